import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{isUrl,parseUrl,runAddress}from"./chunk-QA7XJKTW.js";import{judgeCase,keepingEnd,readEvidence,readingStep,reportCase,unreadJob,withoutLogged}from"./chunk-BZW2ASTO.js";
import{UsageError,hasCode}from"./chunk-S5QPUEZJ.js";import{plural,quote}from"./chunk-D5ADY23Y.js";import{createReadStream as createReadStream2}from"node:fs";import path2 from"node:path";import{createReadStream}from"node:fs";import path from"node:path";async function readLocalInputs(files,cwd,stdin){let all={logs:[],reports:[]},steps=[];for(let file of new Set([...files.logs,...files.junit])){let options={isJUnit:files.
junit.includes(file)},{logs,reports}=await(file==="-"?readEvidence(stdin??process.stdin,"Standard input",options):readLocal(file,cwd,options)),fallbackName=files.
logs.length>1?path.basename(file):void 0;all.logs.push(...logs.map(job=>({...job,name:job.name??fallbackName}))),all.reports.push(...reports),steps.push(readingStep(
file==="-"?"standard input":file,[...logs,...reports]))}return{jobs:[...all.logs,...withoutLogged(all.reports,all.logs)],steps}}async function readLocal(file,cwd,options){
try{return await readEvidence(createReadStream(path.resolve(cwd,file),{highWaterMark:256*1024}),quote(file),options)}catch(error){throw hasCode(error,"ENOENT","\
ENOTDIR")?new UsageError(`There is no file ${quote(file)}`,"Check its path"):hasCode(error,"EISDIR")?new UsageError(`${quote(file)} is a folder`,"Name the logs \
in it"):hasCode(error,"EACCES","EPERM")?new UsageError(`${quote(file)} may not be read`,"Check its permissions"):error}}var TIMEOUT_MS=12e4,GONE=[401,403,404,410];async function readSignedLog(url){let name=`the log at ${url.host}`;if(!url.search)throw new UsageError(`${quote(url.
origin+url.pathname)} is not the URL of a run, a job or a signed log`,"Give one such as https://github.com/OWNER/REPO/actions/runs/ID");let response=await fetch(
url,{signal:AbortSignal.timeout(TIMEOUT_MS)}).catch(()=>{throw new UsageError(`Cannot reach ${url.host}`,"Check the link and the network")}),{body,ok,status}=response;
if(!ok||!body){if(await body?.cancel(),!GONE.includes(status))throw new UsageError(`${url.host} answered ${status}`,"Try again, or get a new link");return{sources:[],
steps:[readingStep(name,[unreadJob("expired")])],logs:[]}}if(response.headers.get("content-type")?.startsWith("text/html"))throw await body.cancel(),new UsageError(
`${url.host} answered with a web page, not a log`,"Give the URL of a run or a job");let log=keepingEnd(()=>body),{logs,reports}=await readEvidence(log.chunks,name),
jobs=[...logs,...reports];return{sources:[{jobs}],steps:[readingStep(name,jobs)],logs:[log]}}var COMPARE="compare with the change";async function triage(inputs,context){let{found,code}=await gather(inputs,context);return reportCase(found,await judgeCase(
found,code),code,context)}async function findFailures(inputs,context){let{found,code}=await gather(inputs,context);return{failures:(await judgeCase(found,code)).
map(({failure})=>failure),steps:found.steps}}async function gather(inputs,context){let cases=await readInputs(inputs,context),run=cases.find(each=>"head"in each),
{step,...code}=await codeOf(run,inputs.base,context);return{found:{sources:cases.flatMap(({sources})=>sources),steps:[...cases.flatMap(({steps})=>steps),step],logs:cases.
flatMap(({logs})=>logs)},code}}async function readInputs({operands,junit=[]},context){let{github}=context,fromGitHub=()=>import("./from-github-Y6QHSM3A.js"),files=operands.
filter(operand=>!isUrl(operand)),urls=[...new Set(operands.filter(isUrl))].map(parseUrl);if(github&&(files.length+junit.length>0||!urls.every(runAddress)))throw new UsageError(
"On GitHub, triage reads only this repository's runs","Give a run's or a job's URL, or nothing");if(operands.length+junit.length===0){if(github)return[await(await fromGitHub()).
caseOfHead(github,context)];throw new UsageError("triage needs something to read","Name a log file, a run's URL, - for standard input, or --junit FILE")}let remote=urls.
map(async url=>{let address=runAddress(url);return address?(await fromGitHub()).caseOfRun(address,context):readSignedLog(url)});return Promise.all([...remote,...files.
length+junit.length>0?[readFiles(files,junit,context.cwd)]:[]])}async function readFiles(files,junit,cwd){let piped=keepingEnd(()=>process.stdin),{jobs,steps}=await readLocalInputs(
{logs:files,junit},cwd,piped.chunks),logs=files.map(file=>file==="-"?piped:{open:()=>createReadStream2(path2.resolve(cwd,file))});return{sources:[{jobs}],steps,
logs}}async function codeOf(run,base,context){let head=await context.head().catch(()=>{});try{let change=!run||run.head===head?.commit?await context.change({base}):
await changeOfRun(run,base,await context.repository()),count=change.files.length,step=count>0?{name:COMPARE,status:"ran",reason:plural(count,"changed file")}:{name:COMPARE,
status:"skipped",reason:"no file differs from the base"};return{head:change.head,change,step}}catch(error){if(!(error instanceof UsageError)||base!==void 0)throw error;
let reason=head?error.message:"there is no repository here";return{head,step:{name:COMPARE,status:"skipped",reason}}}}async function changeOfRun({head,bases},base,repository){
if(!await repository.findCommit(head))throw new UsageError(`The run's commit ${quote(head.slice(0,7))} is not here`,"Fetch it, or check out its branch");let known=await Promise.
all(bases.map(ref=>repository.findCommit(ref))),from=base??known.find(Boolean)??await repository.defaultBranch();return repository.commitChange(await repository.
mergeBase(from,head),head)}export{triage,findFailures};
