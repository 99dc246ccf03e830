import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{require_saxes}from"./chunk-Q7B36POT.js";import{decodeText}from"./chunk-KV2Q5ERM.js";import{UsageError,describeError}from"./chunk-S5QPUEZJ.js";
import{__toESM}from"./chunk-UALAOYTQ.js";var import_saxes=__toESM(require_saxes(),1);var MAX_JUNIT_BYTES=64*1024*1024,MAX_TEXT=64*1024,MAX_SUITE_DEPTH=100;function looksLikeJUnit(text){let start=text.slice(0,4e3).trimStart();return/^<(\?xml|!--|!DOCTYPE|testsuite)/.
test(start)&&/<testsuites?[\s/>]/.test(start)}function parseJUnit(report,name="The JUnit report"){if(report.length>MAX_JUNIT_BYTES)throw new UsageError(`${name}\
 is over ${MAX_JUNIT_BYTES/2**20} MB`,"Split it, or leave test output out of it");let xml=typeof report=="string"?report:decodeText(report)??new TextDecoder().decode(
report),reader=new CaseReader,parser=new import_saxes.SaxesParser;parser.on("opentag",tag=>{if(reader.open(tag.name,tag.attributes),reader.depth>MAX_SUITE_DEPTH)
throw new UsageError(`${name} nests suites over ${MAX_SUITE_DEPTH} deep`,"Check the tool that wrote it")}),parser.on("closetag",tag=>reader.close(tag.name)),parser.
on("text",text=>reader.text(text)),parser.on("cdata",text=>reader.text(text));try{parser.write(withoutControls(xml).trimStart()).close()}catch(error){if(error instanceof
UsageError)throw error;let cause=describeError(error).replace(/\.$/,"");throw new UsageError(`${name} is not well-formed XML (${cause})`,"Check that the run tha\
t wrote it finished")}if(!reader.sawSuite)throw new UsageError(`${name} holds no <testsuite>`,"Name a JUnit XML report");return reader.cases}function withoutControls(xml){
return xml.replace(/(?:\x1b|&#27;|&?#x1b;?)\[[\d;]{0,30}m|[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/gi,"").replace(/&#(?:x0{0,4}(?:[0-8bcef]|1[\da-f])|0{0,4}(?:[0-8]|1[124-9]|2\d|3[01]));/gi,
"")}var CaseReader=class{constructor(){this.cases=[];this.sawSuite=!1;this.#suites=[];this.#inOutput=!1}#suites;#lastFile;#case;#fault;#inOutput;get depth(){return this.#suites.
length}open(tag,attributes){(tag==="testsuite"||tag==="testsuites")&&(this.sawSuite=!0),tag==="testsuite"&&(this.#lastFile=attributes.file??this.#lastFile),tag===
"testsuite"?this.#suites.push(attributes):tag==="testcase"?this.cases.push(this.#case=this.#newCase(attributes)):this.#case?this.#openInCase(this.#case,tag,attributes):
(tag==="error"||tag==="failure")&&this.#openSuiteFault(tag,attributes)}close(tag){tag==="testsuite"&&this.#suites.pop(),(tag==="system-out"||tag==="system-err")&&
(this.#inOutput=!1),this.#fault&&FAULT.test(tag)&&(this.#fault.details=this.#fault.details.replace(/^\s*\n/,"").trimEnd(),this.#fault.message||=this.#fault.details.
trimStart().split(`
`,1)[0]??"",this.#fault=void 0),tag==="testcase"&&this.#case&&(this.#case.faults.length+this.#case.retries.length===0&&(this.#case.output=""),this.#case=void 0)}text(text){
this.#case&&this.#inOutput?this.#case.output=appended(this.#case.output,text):this.#fault&&(this.#fault.details=appended(this.#fault.details,text))}#newCase({name="",
classname,file,line,time,status}){return{name,classname,suites:this.#suites.flatMap(suite=>suite.name??[]).filter(Boolean),file:file??this.#suites.map(suite=>suite.
file??suite.filepath).findLast(Boolean),reportFile:this.#lastFile,line:/^\d{1,9}$/.test(line??"")?Number(line):void 0,durationMs:milliseconds(time),status:/^(skipped|disabled|notrun)$/.
test(status??"")?"skipped":"passed",faults:[],retries:[],output:""}}#openInCase(testCase,tag,{type,message=""}){if(tag==="skipped"&&testCase.status==="passed"&&
(testCase.status="skipped"),(tag==="system-out"||tag==="system-err")&&(this.#inOutput=!0),!FAULT.test(tag))return;this.#fault={element:/error$/i.test(tag)?"erro\
r":"failure",type,message,details:""};let isRetry=/^(flaky|rerun)/.test(tag);(isRetry?testCase.retries:testCase.faults).push(this.#fault),isRetry||(testCase.status=
"failed")}#openSuiteFault(tag,attributes){let testCase=this.#newCase({name:this.#suites.at(-1)?.name});this.cases.push(testCase),this.#openInCase(testCase,tag,attributes)}},
FAULT=/^(failure|error|(flaky|rerun)(Failure|Error))$/;function appended(text,more){return text+more.slice(0,MAX_TEXT-text.length)}function milliseconds(time=""){
let seconds=Number.parseFloat(time.includes(".")?time.replaceAll(",",""):time.replace(",","."));return seconds>=0&&Number.isFinite(seconds)?Math.round(seconds*1e3):
void 0}export{MAX_JUNIT_BYTES,looksLikeJUnit,parseJUnit};
