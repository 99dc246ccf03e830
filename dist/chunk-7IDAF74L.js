import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{testKey}from"./chunk-MNCEUTYJ.js";import{isRed,nameOf,resultOf}from"./chunk-AWQ3GV2O.js";import{isEntryFor}from"./chunk-QALY7YAG.js";import{
folderOf}from"./chunk-5SPLTAJ2.js";import{quote}from"./chunk-D5ADY23Y.js";function targetsOf(results){return results.filter(isRed).flatMap(({check,faults})=>check.command?faults.map(fault=>({check,fault,name:nameOf(fault,check)})):faults.
slice(0,1).map(fault=>({check,fault,name:quote(check.line)})))}function isFailing({check,fault},results){let result=resultOf(results,check);if(!result||!isRed(result))
return!1;let{test}=fault;return test?namesakes(test,result).some(({status})=>status==="failed"):!isMended({check,fault},results)}function isMended({check,fault},results){
let result=resultOf(results,check);if(!result)return!1;let{test,file}=fault;if(test)return allPass(namesakes(test,result));if(result.outcome==="passed")return!0;
if(!file||result.faults.some(other=>!other.test&&(other.file??file)===file))return!1;let unitOf=path=>check.command?.runner==="go"?folderOf(path):path;return allPass(
result.tests.filter(one=>one.file&&unitOf(one.file)===unitOf(file)&&one.status!=="skipped"))}function namesakes(test,{tests}){return tests.filter(other=>testKey(
other)===testKey(test))}function allPass(tests){return tests.length>0&&tests.every(({status})=>status==="passed")}function namesTest({test:logged},test){if(logged===
void 0)return!1;let words=name=>` ${name.replace(/[^\p{L}\p{N}_]+/gu," ").trim()}`;return words(logged).endsWith(words(test.name))||isEntryFor({test:logged,until:""},
test)}var CHECK_KINDS={lint:["lint","format"],format:["format","lint"],typecheck:["types"],compile:["types","lint"],dependency:["dependencies"]};function reproduces({
check,fault},reported,results){if(fault.test)return reported.test?namesTest(reported,fault.test):isVague(reported)||reported.path===fault.file;if(check.command)
return reported.kind!=="lint"&&reported.kind!=="format"&&!isElsewhere(reported,fault);let faults=resultOf(results,check)?.faults??[],isOfKind=CHECK_KINDS[reported.
kind]?.includes(check.kind)??!1;return isVague(reported)||isOfKind&&faults.some(one=>!isElsewhere(reported,one)||one.failure.kind===reported.kind)}function isVague({
kind,test,path}){return!test&&!path&&(kind==="other"||kind==="test")}function isElsewhere({path,test,message},{file,failure}){let places=[file,failure.path].flatMap(
place=>place??[]),said=[path,test,message].join(" ");return path!==void 0&&places.length>0&&!places.some(place=>said.includes(place))}export{targetsOf,isFailing,isMended,namesakes,namesTest,reproduces};
