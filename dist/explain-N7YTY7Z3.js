import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{plainText,withoutLinks}from"./chunk-O7ZLJ45U.js";import{Memory}from"./chunk-ZVXKS4C4.js";import{visibleFiles,withheldPaths}from"./chunk-ID73QPZS.js";
import{usageParts}from"./chunk-74TW3YHR.js";import{instructions,material,readPrompt}from"./chunk-4KFEALGV.js";import{choice}from"./chunk-QMZLXAQJ.js";
import"./chunk-2RJFJMOI.js";import{ModelError,attempt}from"./chunk-EME7LON5.js";import{openModel}from"./chunk-OKQNDOD5.js";import"./chunk-AYX6HUNF.js";
import"./chunk-LMIHQTRP.js";import{EMPTY_SNAPSHOT}from"./chunk-574FVUW2.js";import"./chunk-KV2Q5ERM.js";import"./chunk-S5QPUEZJ.js";import"./chunk-3NMKU6XS.js";
import"./chunk-TC5DZRMB.js";import{redact}from"./chunk-G2VMG7RT.js";import"./chunk-6DSNWU76.js";import{uniqueBy}from"./chunk-OEOKBICX.js";
import"./chunk-J3WFURRX.js";import{array,object,string}from"./chunk-2RBON33D.js";import{oneLine,plural,truncate}from"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";import{stripVTControlCharacters}from"node:util";var TAIL_LINES=150,LINES_AROUND=40,ALARMING_LINES=60,MAX_LINE_LENGTH=400,ALARMING=/error|fail|fatal|panic|exception|denied|cannot|not found/i,SHORTEST_CITATION=8;
function logView(log,excerpt){let lines=log.trimEnd().split(`
`),landmark=excerpt.split(`
`).reduce((longest,line)=>line.length>longest.length?line:longest,""),at=landmark.trim()?lines.findIndex(line=>line.includes(landmark.trim())):-1,alarms=0,isShown=(line,index)=>index>=
lines.length-TAIL_LINES||at>=0&&Math.abs(index-at)<=LINES_AROUND||alarms<ALARMING_LINES&&ALARMING.test(line)&&++alarms>0,view=[];return lines.forEach((line,index)=>{
isShown(line,index)?view.push(line):view.at(-1)!=="\u2026"&&view.push("\u2026")}),redact(stripVTControlCharacters(view.join(`
`))).split(`
`).map(line=>truncate(line,MAX_LINE_LENGTH))}function citedLines(citations,view){let wanted=citations.flatMap(text=>text.split(`
`)).map(oneLine),lines=view.map(oneLine);if(!wanted.every(text=>lines.some(line=>line.includes(text))))return;let telling=wanted.filter(text=>text.length>=SHORTEST_CITATION),
found=new Set(telling.map(text=>lines.findIndex(line=>line.includes(text))));return found.size>0?view.filter((_,index)=>found.has(index)):void 0}var STEP="model triage",MAX_GROUPS=5,MAX_CITED_LINES=10,MAX_CHANGED_FILES=200,Answer=object({lines:array(string()).describe("The log lines that show the failure\
, copied exactly."),explanation:string().describe("What went wrong and what to do, in one or two sentences."),cause:choice(["this-change","outdated-test","test-\
bug","missing-dependency","environment","inconclusive"])}),NEEDS_A_CHANGE=new Set(["this-change","outdated-test"]),NEEDS_A_RUN=/\bflak(y|e|es|iness)\b/i,isUnclear=({
kind,cause})=>kind==="other"||cause==="inconclusive";async function explainWithModel(evidence,context){let failures=[...evidence.failures],isWithheld=withheldPaths(
context.config),isOpen=failure=>isUnclear(failure)&&!(failure.path&&isWithheld(failure.path)),open=uniqueBy(failures.filter(isOpen),({group})=>group);if(open.length===
0)return{failures,steps:[{name:STEP,status:"skipped",reason:"nothing to ask"}]};let model=await openModel(context);if("reason"in model)return{failures,steps:[{name:STEP,
...model}]};let files=visibleFiles(evidence.head??EMPTY_SNAPSHOT,context.config),changed=evidence.change?.files.map(({path})=>path).filter(path=>!isWithheld(path)),
desk={model,changed,memory:new Memory(context.cache,files)},asked=open.slice(0,MAX_GROUPS),outcomes=await Promise.all(asked.map(async failure=>attempt(read(failure,
await evidence.logOf(failure),desk)))),explain=failure=>{let outcome=outcomes[asked.findIndex(({group})=>group===failure.group)];return isOpen(failure)&&typeof outcome==
"object"&&"lines"in outcome?withReading(failure,outcome):failure},error=outcomes.find(outcome=>outcome instanceof ModelError),notes=[...outcomes.filter(outcome=>typeof outcome==
"string").map(reason=>`Dropped an explanation: ${reason}.`),...open.length>asked.length?[`Not asked about: ${plural(open.length-asked.length,"later cause")}.`]:
[]],step=error?{name:STEP,status:"failed",reason:error.message}:{name:STEP,status:"ran"};return{failures:failures.map(explain),steps:[step],...usageParts(model,
notes)}}async function read(failure,log,{model,memory,changed}){let view=logView(log,failure.excerpt),{test,path,message,reasons}=failure,prompt=[material("What\
 is known",[test,path,message,...reasons].filter(Boolean).join(`
`)),...changed?[material("The changed files",changed.slice(0,MAX_CHANGED_FILES).join(`
`))]:[],material("The log",view.join(`
`))].join(`

`),answer=await memory.ask(model,{role:"triage",instructions:instructions(readPrompt("triage/model/assets/triage.md")),prompt,answer:Answer,maxTokens:8e3}),lines=citedLines(
answer.lines,view)?.slice(0,MAX_CITED_LINES),explanation=plainText(answer.explanation);return lines?NEEDS_A_RUN.test(explanation)?"it speaks of flakiness, which\
 only a rerun can show":NEEDS_A_CHANGE.has(answer.cause)&&!changed?.length?"it blames a change, and none was given":{lines,explanation,cause:answer.cause}:"the \
lines that it cites are not in the log"}function withReading(failure,{lines,explanation,cause}){let isUndecided=failure.cause==="inconclusive";return!isUndecided&&
cause!=="inconclusive"&&cause!==failure.cause?failure:{...failure,cause:isUndecided?cause:failure.cause,reasons:[...failure.reasons,`Claude's reading, not prove\
n: ${explanation}`],excerpt:failure.kind==="other"?withoutLinks(lines.join(`
`)):failure.excerpt}}export{explainWithModel};
