import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{inspect}from"./chunk-MNCEUTYJ.js";import{assignTests,namesFile}from"./chunk-KHWAZKT7.js";import{escapeRegExp}from"./chunk-KHROBHMH.js";
import{readCode}from"./chunk-MX54ONTT.js";import{fullName}from"./chunk-V2WZY4LG.js";import{groupBy}from"./chunk-OEOKBICX.js";import{oneLine,quote,
truncate}from"./chunk-D5ADY23Y.js";async function readNewTests(change){let tests=[],{versions,problems}=await readVersions(change);for(let{path,before,file}of versions){let old=before?wholeTests(
before):[],oldNames=groupBy(old,fullName),texts=new Set(wholeTests(file).map(test=>textOf(test,file)));for(let altered of old.filter(test=>before&&!texts.has(textOf(
test,before))))problems.push({path,text:`The existing test ${quote(fullName(altered))} was changed. Only add tests.`});for(let[name,namesakes]of groupBy(wholeTests(
file),fullName))namesakes.length>(oldNames.get(name)?.length??1)?problems.push({path,text:`Two tests in ${quote(path)} are named ${quote(name)}.`}):oldNames.has(
name)||tests.push({path,name,test:namesakes[0],file})}return{tests,problems}}async function readVersions(change){let versions=[],problems=[];for(let{path,oldPath}of change.
files){let[before,file]=await Promise.all([codeOf(change.base,oldPath),codeOf(change.head,path)]);file?.errorLine!==void 0&&before?.errorLine===void 0?problems.
push({path,text:`${quote(`${path}:${file.errorLine}`)} has a syntax error.`}):file&&versions.push({path,before,file})}return{versions,problems}}function wholeTests({
tests}){return tests.filter(({at})=>!tests.some(outer=>outer.at.start<at.start&&at.end<=outer.at.end))}function isResultOf({path,test,file},result){if(result.file!==
void 0&&result.file!==path)return!1;let tests=wholeTests(file),{name,line}=result,{source}=file,holdsLine=({at})=>line!==void 0&&source.lineAt(at.start)<=line&&
line<=source.lineAt(at.end),alike=tests.filter(one=>patternOf(one,file).test(name));return(tests.find(one=>fullName(one)===name)??alike.find(holdsLine)??alike[0]??
tests.find(holdsLine))===test}function lineOf({test,file}){return file.source.lineAt(test.title.start)}function labelOf({name,path}){return`${quote(name,160)} i\
n ${quote(path)}`}async function codeOf(snapshot,path){let text=await snapshot.text(path);return text===void 0?void 0:readCode(path,text)}function textOf(test,{
source}){return`${fullName(test)}\0${oneLine(source.slice(test.at))}`}var PLACEHOLDER=/%[a-z#$]|[$#]\{[^}]*\}|\$[\w.]+/;function patternOf(test,{source}){let name=test.
cases!==void 0&&test.routine?.name===void 0&&!/^["'`]/.test(source.slice(test.title))?fullName({...test,name:"%s"}):fullName(test);return new RegExp(`(^|[.:]| \u203A\
 )${name.split(PLACEHOLDER).map(escapeRegExp).join(".*")}($|[/[(]| [\u203A(])`,"s")}var RUNS=3;async function presentState(workshop){return(await workshop.files()).commit??workshop.tip}async function readEdits(workshop){let{tests,problems}=await readNewTests(
await workshop.change(workshop.tip));if(problems.length>0)return{tests,problems};let whole=await workshop.change(),paths=whole.files.map(({path})=>path),objections=await inspect(
workshop,whole);return{tests,problems:objections.map(text=>locate(text,paths,tests))}}function locate(text,paths,tests){let places=[...text.matchAll(/`([^`]+?)(?::(\d+))?`/g)],
[,path,line]=places.find(([,named=""])=>paths.includes(named))??[],test=tests.find(({file:{source},test:{at},...one})=>one.path===path&&source.lineAt(at.start)<=
Number(line)&&Number(line)<=source.lineAt(at.end));return{text,path,test}}async function checksFor(workshop,paths){let checks=await workshop.checksAt(await presentState(
workshop)),groups=assignTests([{tests:checks.flatMap(({command})=>command??[])}],paths);return new Map(groups.flatMap(({command,files})=>{let check=checks.find(
one=>one.command===command),own=files.filter(file=>namesFile(command,file));return check&&own.length>0?[[check,own]]:[]}))}async function runOnce(workshop,tests,how="\
run"){let byPath=groupBy(tests,({path})=>path),results=new Map;for(let[check,files]of await checksFor(workshop,byPath.keys())){let result=await workshop[how](check,
{files});for(let file of files)results.set(file,result)}return new Map(tests.map(test=>[test,trialOf(test,results.get(test.path))]))}function trialOf(test,run){
let{path}=test,absent=problem=>({status:"absent",problem});if(!run)return absent({path,text:`None of the repository's test commands takes in ${quote(path)}.`});
let failed=run.faults.find(fault=>fault.test&&isResultOf(test,fault.test));if(failed)return{status:"failed",fault:failed};let own=run.tests.filter(result=>isResultOf(
test,result));if(own.length>0&&own.every(({status})=>status==="passed"))return own.some(({retries})=>retries)?absent({test,text:`${labelOf(test)} passed only wh\
en it was retried.`}):{status:"passed"};let outside=run.faults.filter(fault=>!fault.test),stop=outside.find(({file})=>file===path)??(run.tests.length===0?outside[0]:
void 0);if(stop){let{message,excerpt}=stop.failure;return absent({path,text:`${quote(path)} does not run: ${quote(message,200)}.`,details:excerpt})}let why=run.
tests.length===0&&run.reason?` ${run.reason}.`:"",details=truncate(run.output,2e3);return absent({test,text:`${quote(run.check.line)} does not run ${labelOf(test)}\
.${why}`,details})}function problemOf(test,trial){if(trial.status==="passed")return;if(trial.status==="absent")return trial.problem;let{message,excerpt}=trial.fault.
failure;return{test,text:`${labelOf(test)} fails: ${quote(message,200)}.`,details:excerpt,isFailure:!0}}async function problemsOfRun(workshop,tests,how){return[
...await runOnce(workshop,tests,how)].flatMap(([test,trial])=>problemOf(test,trial)??[])}export{readNewTests,readVersions,wholeTests,isResultOf,lineOf,labelOf,codeOf,RUNS,presentState,readEdits,locate,checksFor,runOnce,trialOf,problemOf,problemsOfRun};
