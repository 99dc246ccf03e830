import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{annotationsOf,pullsShowing,thirdPartyChecksAt}from"./chunk-UKSGCSBT.js";import{artifactsOf,openArtifact,openJobLog}from"./chunk-QNSZNTM5.js";
import{ciRunsAt,hasFailed,hasPassed,isBefore,isForPull,isForkRun,jobsOf,runsLike}from"./chunk-BYLYBOG5.js";import{JobRecord,emptyCase,lastAttempts,readEvidence,
readLog,readLogText,readingStep,recordOf,unreadJob,withoutLogged}from"./chunk-BZW2ASTO.js";import{getHome,mergeBaseOf}from"./chunk-WIOB6GOK.js";import{
pLimit}from"./chunk-VTVAX26Q.js";import{COMMAND_KINDS,failuresOf,outputOf}from"./chunk-ZXHU3I7M.js";import{RateLimitError}from"./chunk-GHS5HXJF.js";
import{UsageError,describeError}from"./chunk-S5QPUEZJ.js";import{redact}from"./chunk-G2VMG7RT.js";import{Failure}from"./chunk-JBKRV3NG.js";import{
uniqueBy}from"./chunk-OEOKBICX.js";import{_enum,array,boolean,int,object,string}from"./chunk-2RBON33D.js";import{plural,quote}from"./chunk-D5ADY23Y.js";function isRunOnBranch(github,run,branch){return run.head_branch===branch&&!isForPull(run)&&!isForkRun(github,run)}function baseOfPull({base},mergeBase){return{
branch:base.ref,start:mergeBase,tip:base.sha,isOnBranch:!1}}async function baseOfCommit(github,branch,runs){let run=runs.find(each=>isRunOnBranch(github,each,branch)),
previous=(run&&(await runsLike(github,run,branch)).filter(other=>isBefore(other,run)))?.find(({conclusion})=>conclusion!=="cancelled");return{branch,start:previous?.
head_sha,isOnBranch:run!==void 0}}async function baseOfRun(github,run){let[pull]=await pullsShowing(github,run.head_sha);return pull?baseOfPull(pull,await mergeBaseOf(
github,pull.base.sha,run.head_sha)):baseOfCommit(github,(await getHome(github)).default_branch,[run])}function cacheKey({github},what){return`triage 1 ${github.connection.apiUrl??""} ${github.fullName} ${what}`}var MAX_ARTIFACTS=10,MAX_BYTES={likely:25*2**20,other:2**20},LIKELY=/junit|xunit|test|spec|result|report|surefire|xml/i,isLikely=({name})=>LIKELY.test(name),wordsOf=name=>name.
toLowerCase().match(/[a-z]+|\d+/g)??[],namesTests=({failures})=>failures.some(({test})=>test);async function withReports({github},failed,jobs){let result={jobs:[
...jobs],retried:[],steps:[]};if(!failed[0])return result;let start=Math.min(...failed.map(job=>Date.parse(job.started_at??""))),chosen=(await artifactsOf(github,
failed[0].run_id)).filter(({name,created_at:created})=>name!=="assay-report"&&!(Date.parse(created??"")<start)).filter(artifact=>artifact.size_in_bytes<=MAX_BYTES[isLikely(
artifact)?"likely":"other"]).sort((a,b)=>Number(isLikely(b))-Number(isLikely(a))).slice(0,MAX_ARTIFACTS),contents=await pLimit(4).map(chosen,async artifact=>{let zip=await openArtifact(
github,artifact),reports=zip?await readEvidence(zip,"It").then(evidence=>evidence.reports,refusal):[];return{artifact,reports}});for(let{artifact,reports}of contents){
let name=`read the artifact ${quote(artifact.name)}`;if(typeof reports=="string"&&result.steps.push({name,status:"skipped",reason:reports}),typeof reports=="str\
ing"||reports.length===0)continue;result.steps.push({name,status:"ran",reason:plural(reports.length,"JUnit report")}),result.retried.push(...reports.flatMap(({passedOnRetry})=>passedOnRetry));
let owner=ownerOf(artifact,jobs),unlogged=withoutLogged(reports,jobs);result.jobs=result.jobs.map((job,at)=>jobs[at]===owner?joined(job,unlogged):job)}return result}
function refusal(error){if(error instanceof UsageError)return error.message;throw error}function ownerOf(artifact,jobs){let words=wordsOf(artifact.name),fit=job=>wordsOf(
job.name).filter(word=>words.includes(word)).length+(namesTests(job)?0:.5);return jobs.toSorted((a,b)=>fit(b)-fit(a))[0]}function joined(job,reports){let reported=reports.
flatMap(({failures})=>failures);if(reported.length===0)return job;let telling=job.failures.filter(({kind,test,path})=>(test??path)||kind!=="test"&&kind!=="other"),
omitted=reports.reduce((count,report)=>count+report.omitted,job.omitted);return{...job,failures:[...telling,...reported],omitted}}var MAX_ANNOTATIONS=30;function failureOf(sighting,text){let[failure]=failuresOf([{...sighting,lines:outputOf(text).lines}]);if(!failure)throw new Error("A sigh\
ting gave no failure");return failure}function statedFailure(kind,message,details="",tool){return failureOf({kind,tool,message},details||message)}var kindNamedBy=(name="")=>COMMAND_KINDS.
find(([,pattern])=>pattern.test(name))?.[0]??"other";async function recognised(text){return(await readLogText(text)).flatMap(({failures})=>failures).filter(({kind})=>kind!==
"other")}async function readAnnotations(annotations,check){let failures=annotations.filter(({annotation_level:level})=>level==="failure").slice(0,MAX_ANNOTATIONS).
map(async({path,start_line:line,title,message,raw_details:details})=>{let text=[title,message,details].filter(Boolean).join(`
`);if(path===".github"){let[known]=await recognised(`##[error]${message??""}`);return known??statedFailure("other",message??text,text)}let kind=kindNamedBy(check),
test=kind==="test"&&title||void 0,[first]=(message??text).trim().split(`
`,1);return failureOf({kind,tool:check,test,path,line:line??void 0,message:first},text)});return Promise.all(failures)}var Stored=object({state:_enum(["failed","passed","cut-off","empty","binary","expired"]),failures:array(Failure.omit({cause:!0,reasons:!0,jobs:!0}).extend({testFile:string().
optional(),folder:string().optional(),frames:array(object({path:string(),line:int().optional()})),signature:string(),isConsequence:boolean().optional()})),passedOnRetry:array(
object({test:string(),testFile:string().optional()})),omitted:int()}),NO_LOG={missing:"GitHub has no log for it",forbidden:"GitHub refuses its log; it needs a t\
oken with `actions: read`"},RAN_OUT_OF_TIME=/exceeded the maximum execution time/;async function readJobLog(access,job,options){let name=redact(job.name),key=cacheKey(
access,`job ${job.id}`),known=await access.cache.get(key,Stored);if(known)return{...known,name};let log=await openJobLog(access.github,job.id,options);if(log===
"missing"||log==="forbidden")return{...unreadJob("failed"),name,problem:NO_LOG[log]};let[result=unreadJob("empty")]=log==="expired"?[unreadJob("expired")]:await readLog(
log);return result.state!=="cut-off"&&result.state!=="empty"&&await access.cache.set(key,result),{...result,name}}async function readFailedJob(access,job,options){
let read=await readJobLog(access,job,options);if(read.failures.some(({isConsequence})=>!isConsequence))return read;let state=read.state==="passed"?"failed":read.
state;if(job.conclusion==="timed_out"){let timeout=statedFailure("timeout","The job reached its time limit",read.failures[0]?.excerpt);return{...read,state,failures:[
timeout]}}if(read.failures.length>0)return read;let failures=await readAnnotations(await annotationsOf(access.github,job.id)),isUnexplained=failures.length===0&&
read.state==="passed";return{...read,state,failures:isUnexplained?[statedFailure("other","Its log does not say why")]:failures}}async function ranOutOfTime({github},job){
return(await annotationsOf(github,job.id)).some(({message})=>RAN_OUT_OF_TIME.test(message??""))}var MAX_LOGS=30,MAX_CANCELLED=10;async function endedJobs(access,runId){let jobs=await jobsOf(access.github,runId),cancelled=jobs.filter(({conclusion})=>conclusion===
"cancelled").slice(-MAX_CANCELLED),timedOut=await pLimit(4).map(cancelled,async job=>await ranOutOfTime(access,job)?{...job,conclusion:"timed_out"}:[]);return[...jobs.
filter(job=>hasFailed(job)||hasPassed(job)),...timedOut.flat()]}function failedNow(ended,{attempt,jobId}={}){if(jobId)return ended.filter(job=>job.id===jobId&&hasFailed(
job));let upTo=ended.filter(job=>job.run_attempt<=(attempt??1/0));return lastAttempts(upTo,job=>job.run_attempt).filter(hasFailed)}function readLogs(access,failed){
return pLimit(4).map(failed.slice(0,MAX_LOGS),job=>readFailedJob(access,job,{isFresh:!0}))}async function readRun(access,run,focus){let ended=await endedJobs(access,
run.id),failed=failedNow(ended,focus),name=run.name??run.path;if(ended.length===0&&hasFailed(run)){let message=`The workflow ${run.path} failed before any job s\
tarted. GitHub shows why on the run's page`,failure={...statedFailure("configuration",message,"","github actions"),path:run.path};return{run,ended,failed,jobs:[
{...unreadJob("failed"),name,failures:[failure]}],retried:[],steps:[]}}let logs=await readLogs(access,failed),{jobs,retried,steps}=await withReports(access,failed,
logs),unread=failed.length-logs.length;if(unread>0){let reason=`only the first ${MAX_LOGS} logs of a run are read`;steps.push({name:`read ${plural(unread,"more \
job")} of ${quote(name)}`,status:"failed",reason})}return{run,ended,failed,jobs,retried,steps:[...logs.map(stepOf),...steps]}}function stepOf(job){let step=readingStep(
`the job ${quote(job.name)}`,[job]);return job.problem?{...step,status:"failed",reason:job.problem}:step}async function readCheck({github},check){let{title,summary,text}=check.output??{},name=redact(check.name),output=[summary,text].filter(Boolean).join(`
`).replace(/^\s*```.*\n?/gm,""),quoted=await recognised(output),annotated=quoted.some(({test,path})=>test??path)?[]:await readAnnotations(await annotationsOf(github,
check.id),name),kind=check.conclusion==="timed_out"?"timeout":kindNamedBy(name),stated=[statedFailure(kind,title||"The check gives no reason",output,name)],failures=[
annotated,quoted].find(({length})=>length>0)??stated;return{...unreadJob("failed"),name,failures}}async function historyOfChecks(access,jobs,{branch,start,tip}){
let runs=[];for(let commit of new Set([start,tip].filter(each=>each!==void 0))){let checks=(await thirdPartyChecksAt(access.github,commit)).filter(check=>jobs.some(
({name})=>name===redact(check.name))).filter(check=>hasPassed(check)||hasFailed(check)),records=checks.map(async check=>recordOf(redact(check.name),1,hasPassed(
check)?"passed":await readCheck(access,check)));runs.push({commit,url:checks.find(hasFailed)?.html_url??"",jobs:await Promise.all(records)})}return{own:{commit:"",
url:"",jobs:jobs.map(job=>recordOf(job.name,1,job))},branch,runs:runs.toReversed(),baselines:runs,repeated:[]}}var MAX_CHECKS=20,isRed=({failing,checks})=>failing.length+checks.length>0;async function readCommit(access,head){let runs=await ciRunsAt(access.github,head),open=runs.
filter(run=>!hasPassed(run)&&run.conclusion!=="skipped"),readings=await pLimit(4).map(open,run=>readRun(access,run)),failed=(await thirdPartyChecksAt(access.github,
head)).filter(hasFailed).slice(0,MAX_CHECKS),checks=await pLimit(4).map(failed,check=>readCheck(access,check));return{failing:readings.filter(hasOwnFailure),checks,
runs}}function hasOwnFailure({run,jobs}){return run.conclusion!=="cancelled"?jobs.length>0:jobs.some(({failures})=>failures.some(({isConsequence})=>!isConsequence))}var MAX_REPEATED_RUNS=5,MAX_LOGS_A_RUN=6,STALE_MS=720*60*60*1e3;async function historyOf(access,reading,{branch,start,tip},historyRuns){let{run}=reading,[onBranch,
everywhere]=await Promise.all([runsLike(access.github,run,branch),runsLike(access.github,run)]),usable=onBranch.filter(other=>other.id!==run.id&&(tip!==void 0||
isBefore(other,run))),exact=[start,tip].flatMap(commit=>usable.find(other=>other.head_sha===commit)??[]),wanted=new Set([...usable.slice(0,historyRuns),...exact]),
chosen=usable.filter(other=>wanted.has(other)),repeated=everywhere.filter(other=>other.run_attempt>1&&hasPassed(other)&&!onBranch.some(({id})=>id===other.id)).filter(
other=>other.head_branch!==run.head_branch).slice(0,MAX_REPEATED_RUNS),names=reading.jobs.map(({name})=>name),records=await pLimit(4).map([...chosen,...repeated],
other=>recordRun(access,other,names)),isRecent=other=>!(Date.parse(run.created_at)-Date.parse(other.created_at)>STALE_MS),earlier=chosen.filter(other=>isBefore(
other,run)),closestFirst=[...isForPull(run)?[...earlier,...exact.toReversed()]:[...exact,...earlier],...chosen.toReversed()].filter(isRecent);return{own:await ownRecord(
access,reading),branch,runs:records.slice(0,chosen.length),baselines:uniqueBy(closestFirst,({id})=>id).flatMap(other=>records[chosen.indexOf(other)]??[]),repeated:records.
slice(chosen.length)}}async function ownRecord(access,{run,ended,failed,jobs}){let names=jobs.map(({name})=>name),others=ended.filter(job=>!failed.includes(job)&&
names.includes(redact(job.name))),now=jobs.map((job,at)=>recordOf(job.name,failed[at]?.run_attempt??run.run_attempt,job)),{records}=await recordJobs(access,others,
names);return{commit:run.head_sha,url:run.html_url,jobs:[...now,...records]}}var Stored2=object({records:array(JobRecord),unread:array(string())});async function recordRun(access,run,names){
let key=cacheKey(access,`run ${run.id} attempt ${run.run_attempt}`),stored=await access.cache.get(key,Stored2);return(!stored||stored.unread.some(name=>names.includes(
name)))&&(stored=await recordJobs(access,await endedJobs(access,run.id),names),run.status==="completed"&&await access.cache.set(key,stored)),{commit:run.head_sha,
url:run.html_url,jobs:stored.records}}async function recordJobs(access,jobs,names){let isNamed=job=>Number(names.includes(redact(job.name))),failed=jobs.filter(
hasFailed).sort((a,b)=>isNamed(b)-isNamed(a)||b.run_attempt-a.run_attempt),read=failed.slice(0,Math.max(MAX_LOGS_A_RUN,names.length)),logs=await pLimit(4).map(read,
job=>readFailedJob(access,job)),results=logs.some(({failures})=>failures.every(({test,path})=>!test&&!path))?(await withReports(access,read,logs)).jobs:logs,records=jobs.
flatMap(job=>{let result=hasPassed(job)?"passed":results[read.indexOf(job)];return result?recordOf(redact(job.name),job.run_attempt,result):[]}),unread=failed.filter(
(_,at)=>!logs[at]||logs[at].problem).map(({name})=>redact(name));return{records,unread}}async function caseOf(access,{failing,checks,runs},baseline,historyRuns){let found=emptyCase();for(let reading of failing){let{run,jobs,retried,failed,steps}=reading,
{history,step}=await compare(run.name??run.path,baseline,historyOf(access,reading,baseline,historyRuns));found.sources.push({jobs:[...jobs,{...unreadJob("passed"),
passedOnRetry:retried}],history,isFork:isForkRun(access.github,run)}),found.steps.push(...steps,step),found.logs.push(...failed.map(({id,name})=>({name,open:()=>streamOf(
access,id)})))}if(checks.length>0){let{history,step}=await compare("other checks",baseline,historyOfChecks(access,checks,baseline));found.sources.push({jobs:checks,
history}),found.steps.push(...checks.map(({name})=>({name:`read the check ${quote(name)}`,status:"ran"})),step)}if(found.sources.length===0){let reason=runs.some(
({status})=>status!=="completed")?"no job has failed so far":"no job has failed";found.steps.push({name:"look for failed jobs",status:"ran",reason})}return found}
async function compare(what,{branch},search){let name=`compare ${quote(what)} with ${quote(branch)}`;try{let history=await search,count=history.runs.filter(({jobs})=>jobs.
length>0).length,step=count>0?{name,status:"ran",reason:plural(count,"run")}:{name,status:"skipped",reason:"it has not run there"};return{history,step}}catch(error){
if(error instanceof RateLimitError)throw error;return{step:{name,status:"failed",reason:describeError(error)}}}}async function streamOf({github},jobId){let log=await openJobLog(
github,jobId);return typeof log=="string"?[]:log}export{isRunOnBranch,baseOfPull,baseOfCommit,baseOfRun,readJobLog,endedJobs,failedNow,readLogs,readRun,isRed,readCommit,caseOf};
