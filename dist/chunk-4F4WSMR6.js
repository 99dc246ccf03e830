import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{askModel,inspect}from"./chunk-KQSL2IZA.js";import{assignTests,namesFile}from"./chunk-GGDS4HYH.js";import{plainText}from"./chunk-4PFGX37V.js";
import{numbered,visibleFiles}from"./chunk-IUK5CJ7Q.js";import{instructions,material,readPrompt}from"./chunk-6YFGM5DJ.js";import{escapeRegExp}from"./chunk-KHROBHMH.js";
import{readCode}from"./chunk-JRGUQIMC.js";import{importGraph}from"./chunk-DZPZSPA4.js";import{fullName}from"./chunk-6AP6LLWI.js";import{closestTo}from"./chunk-WXQVLKOQ.js";
import{isForeign,isTestCode,isTestFile}from"./chunk-YJ4YPX3M.js";import{redact}from"./chunk-G2VMG7RT.js";import{languageOf}from"./chunk-REW6PN3F.js";
import{groupBy}from"./chunk-OEOKBICX.js";import{boolean,object,string}from"./chunk-2NKOAI6O.js";import{oneLine,quote,truncate}from"./chunk-OZH4D7XX.js";async function readNewTests(change){let tests=[],problems=[];for(let{path,oldPath}of change.files){let[before,file]=await Promise.all([codeOf(change.base,oldPath),
codeOf(change.head,path)]);if(!file)continue;if(file.errorLine!==void 0&&before?.errorLine===void 0){problems.push({path,text:`${quote(`${path}:${file.errorLine}`)}\
 has a syntax error.`});continue}let old=before?wholeTests(before):[],oldNames=groupBy(old,fullName),texts=new Set(wholeTests(file).map(test=>textOf(test,file)));
for(let altered of old.filter(test=>before&&!texts.has(textOf(test,before))))problems.push({path,text:`The existing test ${quote(fullName(altered))} was changed\
. Only add tests.`});for(let[name,namesakes]of groupBy(wholeTests(file),fullName))namesakes.length>(oldNames.get(name)?.length??1)?problems.push({path,text:`Two\
 tests in ${quote(path)} are named ${quote(name)}.`}):oldNames.has(name)||tests.push({path,name,test:namesakes[0],file})}return{tests,problems}}function wholeTests({
tests}){return tests.filter(({at})=>!tests.some(outer=>outer.at.start<at.start&&at.end<=outer.at.end))}function isResultOf({path,test,file},result){if(result.file!==
void 0&&result.file!==path)return!1;let tests=wholeTests(file),{name,line}=result,{source}=file,holdsLine=({at})=>line!==void 0&&source.lineAt(at.start)<=line&&
line<=source.lineAt(at.end),alike=tests.filter(one=>patternOf(one,file).test(name));return(tests.find(one=>fullName(one)===name)??alike.find(holdsLine)??alike[0]??
tests.find(holdsLine))===test}function labelOf({name,path}){return`${quote(name,160)} in ${quote(path)}`}async function codeOf(snapshot,path){let text=await snapshot.text(path);return text===
void 0?void 0:readCode(path,text)}function textOf(test,{source}){return`${fullName(test)}\0${oneLine(source.slice(test.at))}`}var PLACEHOLDER=/%[a-z#$]|[$#]\{[^}]*\}|\$[\w.]+/;
function patternOf(test,{source}){let name=test.cases!==void 0&&test.routine?.name===void 0&&!/^["'`]/.test(source.slice(test.title))?fullName({...test,name:"%s"}):
fullName(test);return new RegExp(`(^|[.:]| \u203A )${name.split(PLACEHOLDER).map(escapeRegExp).join(".*")}($|[/[(]| [\u203A(])`,"s")}var RUNS=3;async function presentState(workshop){return(await workshop.files()).commit??workshop.tip}async function leavingNoTrace(workshop,work){return workshop.
at(await presentState(workshop),work)}async function readEdits(workshop){let{tests,problems}=await readNewTests(await workshop.change(workshop.tip));if(problems.
length>0)return{tests,problems};let whole=await workshop.change(),paths=whole.files.map(({path})=>path),objections=await inspect(workshop,whole);return{tests,problems:objections.
map(text=>locate(text,paths,tests))}}function locate(text,paths,tests){let places=[...text.matchAll(/`([^`]+?)(?::(\d+))?`/g)],[,path,line]=places.find(([,named=""])=>paths.
includes(named))??[],test=tests.find(({file:{source},test:{at},...one})=>one.path===path&&source.lineAt(at.start)<=Number(line)&&Number(line)<=source.lineAt(at.
end));return{text,path,test}}async function checksFor(workshop,paths){let checks=await workshop.checksAt(await presentState(workshop)),groups=assignTests([{tests:checks.
flatMap(({command})=>command??[])}],paths);return new Map(groups.flatMap(({command,files})=>{let check=checks.find(one=>one.command===command),own=files.filter(
file=>namesFile(command,file));return check&&own.length>0?[[check,own]]:[]}))}async function runOnce(workshop,tests){let byPath=groupBy(tests,({path})=>path),results=new Map;
for(let[check,files]of await checksFor(workshop,byPath.keys())){let result=await workshop.run(check,{files});for(let file of files)results.set(file,result)}return new Map(
tests.map(test=>[test,trialOf(test,results.get(test.path))]))}function trialOf(test,run){let{path}=test,absent=problem=>({status:"absent",problem});if(!run)return absent(
{path,text:`None of the repository's test commands takes in ${quote(path)}.`});let failed=run.faults.find(fault=>fault.test&&isResultOf(test,fault.test));if(failed)
return{status:"failed",fault:failed};let own=run.tests.filter(result=>isResultOf(test,result));if(own.length>0&&own.every(({status})=>status==="passed"))return own.
some(({retries})=>retries)?absent({test,text:`${labelOf(test)} passed only when it was retried.`}):{status:"passed"};let outside=run.faults.filter(fault=>!fault.
test),stop=outside.find(({file})=>file===path)??(run.tests.length===0?outside[0]:void 0);if(stop){let{message,excerpt}=stop.failure;return absent({path,text:`${quote(
path)} does not run: ${quote(message,200)}.`,details:excerpt})}let why=run.tests.length===0&&run.reason?` ${run.reason}.`:"",details=truncate(run.output,2e3);return absent(
{test,text:`${quote(run.check.line)} does not run ${labelOf(test)}.${why}`,details})}function problemOf(test,trial){if(trial.status==="passed")return;if(trial.status===
"absent")return trial.problem;let{message,excerpt}=trial.fault.failure;return{test,text:`${labelOf(test)} fails: ${quote(message,200)}.`,details:excerpt,isFailure:!0}}
async function problemsOfRun(workshop,tests){return[...await runOnce(workshop,tests)].flatMap(([test,trial])=>problemOf(test,trial)??[])}var MAX_SOURCE=3e4,MAX_EXAMPLE=6e3,MAX_MUTANTS=60,MAX_PATHS=40,MAX_PROBLEMS=20;function instructionsFor(task){return instructions(readPrompt(`patch/${task}.md`),
readPrompt("patch/generate/assets/good-tests.md"))}async function briefing(workshop,generation,gaps=generation.gaps){let files=visibleFiles(await workshop.files(),
workshop.config),examples=new Set(gaps.flatMap(gap=>exampleFor(gap,files)??[])),{pullRequest}=workshop.context,parts=[await conventions(workshop),generation.addsFilesOnly&&
"The tests go to a separate repository, so put them all in new files.",pullRequest&&material("what the change says of itself",redact(`${pullRequest.title}

${pullRequest.body}`)),...generation.standards.map(({path,text})=>material(`the repository's standards: ${path}`,redact(text))),...[...examples].map(async path=>material(
`an existing test to follow: ${path}`,truncate(await files.text(path)??"",MAX_EXAMPLE))),...gaps.map(gap=>describeGap(gap,files,generation))];return(await Promise.
all(parts.map(part=>Promise.resolve(part)))).filter(Boolean).join(`

`)}async function conventions(workshop){let{paths}=visibleFiles(await workshop.files(),workshop.config),checks=await workshop.checksAt(await presentState(workshop)),
code=paths.filter(path=>languageOf(path)&&isTestCode(path)&&!isForeign(path)),isHelper=path=>!isTestFile(path)||/helper|factor|support|util|setup/i.test(path),list=(label,items)=>material(
label,items.slice(0,MAX_PATHS).join(`
`)||"None.");return[list("test commands",checks.flatMap(({command,line})=>command?redact(`${line} (${command.runner})`):[])),list("test files",code.filter(path=>!isHelper(
path))),list("test helpers and factories",code.filter(isHelper))].join(`

`)}function describeProblems(problems){let texts=new Set(problems.map(({text,details})=>[text,details].filter(Boolean).join(`
`)));return material("problems",redact([...texts].slice(0,MAX_PROBLEMS).join(`

`)))}function exampleFor({path,testFiles},files){let alike=files.paths.filter(other=>isTestFile(other)&&languageOf(other)===languageOf(path));return testFiles.find(
file=>files.has(file))??closestTo(path,alike)[0]}async function describeGap({path,lines},files,{missed,change}){let text=truncate(numbered((await files.text(path)??
"").split(`
`)),MAX_SOURCE),mutants=missed.filter(mutant=>mutant.path===path).slice(0,MAX_MUTANTS).sort((a,b)=>a.line-b.line).map(({line,description})=>`Line ${line}: ${description}`);
return[material(`to be tested: ${path}`,text),change&&material(`the changed lines of ${path}`,[...lines].join(", ")),material(`faults in ${path} that no test wo\
uld notice`,redact(mutants.join(`
`))||"None is known.")].filter(Boolean).join(`

`)}var Opinion=object({reasoning:string().describe("One or two sentences."),line:string().describe("The part of the failure's output that shows the bug, copied exa\
ctly. Else empty."),showsTheBug:boolean()});async function confirmFailure(workshop,test,claim){let fault=await failsSteadily(workshop,test,claim);if("text"in fault)
return fault;let output=outputOf(fault),opinion=await askModel(workshop,{role:"verify",instructions:instructions(readPrompt("patch/reproduce/assets/confirm.md")),
prompt:[material(claim.isByModel?"a model's claim":"the bug report",claim.text),material(`the test ${test.name} in ${test.path}`,redact(numbered(test.file.source.
text.split(`
`)))),material("how it fails",output)].join(`

`),answer:Opinion,readOnly:!0}),reason=plainText(opinion.reasoning),isGrounded=opinion.line.trim()!==""&&oneLine(output).includes(oneLine(opinion.line));if(opinion.
showsTheBug&&isGrounded)return{fault,reason};let why=opinion.showsTheBug?"Nothing in its output shows it.":reason;return{test,text:`${labelOf(test)} fails, but \
not for the stated reason. ${why}`,details:output}}async function failsSteadily(workshop,test,claim){let label=labelOf(test),files=await workshop.files(),first;
for(let run=1;;run++){let trial=(await runOnce(workshop,[test])).get(test);if(trial?.status==="absent")return trial.problem;if(trial?.status!=="failed")return{test,
text:first?`${label} failed, and then passed in run ${run}.`:`${label} passes.`};let{fault}=trial,message=quote(fault.failure.message,200);if(isSetUpError(fault,
files,claim))return{test,text:`${label} fails in its own set-up: ${message}.`,details:outputOf(fault)};if(!await usesApplication(test,files))return{test,text:`${label}\
 uses none of the application's code.`};if(first??=fault,fault.signature!==first.signature)return{test,text:`${label} fails in another way in run ${run}: ${message}\
.`};if(run===RUNS)return first}}var MISTAKE=new RegExp([String.raw`\b(Reference|Syntax|Name|Import|ModuleNotFound|Attribute|NoMethod|Load|FileNotFound|NoClassDefFound)Error\b`,
"is not (defined|a function|a constructor)|Cannot find (module|package)|ENOENT|uninitialized constant","fixture .* not found|required positional argument|unexpe\
cted keyword argument|wrong number of arguments"].join("|"));function isSetUpError(fault,files,claim){let{message,cause}=fault.failure;if(oneLine(claim.text).includes(
oneLine(message).replace(/^\w+Error: /,""))&&!claim.isByModel)return!1;if(cause==="environment"||cause==="missing-dependency")return!0;if(/^\W*Assertion/.test(message)||
!MISTAKE.test(message))return!1;let trace=fault.test?.details??"";return!files.paths.some(path=>isApplication(path)&&hasFrameIn(trace,path))}function hasFrameIn(trace,path){
return trace.split(path).some((before,index,parts)=>/(^|[\s/("'])$/.test(before)&&/^(:\d|", line \d)/.test(parts[index+1]??""))}var STARTS_A_PROGRAM=/child_process|\bexeca\b|\bsubprocess\b|\brunpy\b|\bimportlib\b/;
async function usesApplication({path,file},files){if(file.language!=="javascript"&&file.language!=="python")return!0;let reached=[path,...await importGraph(files).
reachedFrom(path)];return reached.some(other=>!isTestCode(other))?!0:(await Promise.all(reached.map(other=>files.text(other)))).some((text="")=>STARTS_A_PROGRAM.
test(text))}function isApplication(path){return languageOf(path)!==void 0&&!isTestCode(path)&&!isForeign(path)}function outputOf({failure:{message,excerpt}}){return redact(
oneLine(excerpt).includes(oneLine(message))?excerpt:`${message}
${excerpt}`)}export{readNewTests,wholeTests,isResultOf,labelOf,RUNS,presentState,leavingNoTrace,readEdits,checksFor,trialOf,problemsOfRun,instructionsFor,briefing,conventions,
describeProblems,confirmFailure,failsSteadily,outputOf};
