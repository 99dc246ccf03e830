import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{askModel}from"./chunk-BOK2NJKM.js";import{RUNS,labelOf,presentState,runOnce}from"./chunk-TEARWF5M.js";import{plainText}from"./chunk-O7ZLJ45U.js";
import{numbered,visibleFiles}from"./chunk-ID73QPZS.js";import{instructions,material,readPrompt}from"./chunk-4KFEALGV.js";import{importGraph}from"./chunk-JDR3Y4GC.js";
import{closestTo}from"./chunk-5SPLTAJ2.js";import{redact}from"./chunk-G2VMG7RT.js";import{isForeign,isTestCode,isTestFile}from"./chunk-TOD2GIXV.js";
import{languageOf}from"./chunk-REW6PN3F.js";import{boolean,object,string}from"./chunk-2RBON33D.js";import{oneLine,quote,truncate}from"./chunk-D5ADY23Y.js";var MAX_SOURCE=3e4,MAX_EXAMPLE=6e3,MAX_MUTANTS=60,MAX_PATHS=40,MAX_PROBLEMS=20;function instructionsFor(task){return instructions(readPrompt(`patch/${task}.md`),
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
for(let run=1;;run++){let trial=(await runOnce(workshop,[test],run===1?"recall":"run")).get(test);if(trial?.status==="absent")return trial.problem;if(trial?.status!==
"failed")return{test,text:first?`${label} failed, and then passed in run ${run}.`:`${label} passes.`};let{fault}=trial,message=quote(fault.failure.message,200);
if(isSetUpError(fault,files,claim))return{test,text:`${label} fails in its own set-up: ${message}.`,details:outputOf(fault)};if(!await usesApplication(test,files))
return{test,text:`${label} uses none of the application's code.`};if(first??=fault,fault.signature!==first.signature)return{test,text:`${label} fails in another\
 way in run ${run}: ${message}.`};if(run===RUNS)return first}}var MISTAKE=new RegExp([String.raw`\b(Reference|Syntax|Name|Import|ModuleNotFound|Attribute|NoMethod|Load|FileNotFound|NoClassDefFound)Error\b`,
"is not (defined|a function|a constructor)|Cannot find (module|package)|ENOENT|uninitialized constant","fixture .* not found|required positional argument|unexpe\
cted keyword argument|wrong number of arguments"].join("|"));function isSetUpError(fault,files,claim){let{message,cause}=fault.failure;if(oneLine(claim.text).includes(
oneLine(message).replace(/^\w+Error: /,""))&&!claim.isByModel)return!1;if(cause==="environment"||cause==="missing-dependency")return!0;if(/^\W*Assertion/.test(message)||
!MISTAKE.test(message))return!1;let trace=fault.test?.details??"";return!files.paths.some(path=>isApplication(path)&&hasFrameIn(trace,path))}function hasFrameIn(trace,path){
return trace.split(path).some((before,index,parts)=>/(^|[\s/("'])$/.test(before)&&/^(:\d|", line \d)/.test(parts[index+1]??""))}var STARTS_A_PROGRAM=/child_process|\bexeca\b|\bsubprocess\b|\brunpy\b|\bimportlib\b/;
async function usesApplication({path,file},files){if(file.language!=="javascript"&&file.language!=="python")return!0;let reached=[path,...await importGraph(files).
reachedFrom(path)];return reached.some(other=>!isTestCode(other))?!0:(await Promise.all(reached.map(other=>files.text(other)))).some((text="")=>STARTS_A_PROGRAM.
test(text))}function isApplication(path){return languageOf(path)!==void 0&&!isTestCode(path)&&!isForeign(path)}function outputOf({failure:{message,excerpt}}){return redact(
oneLine(excerpt).includes(oneLine(message))?excerpt:`${message}
${excerpt}`)}export{instructionsFor,briefing,conventions,describeProblems,confirmFailure,failsSteadily,isSetUpError,usesApplication,outputOf};
