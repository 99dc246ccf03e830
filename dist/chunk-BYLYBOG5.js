import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{CommitId,isSameName}from"./chunk-WIOB6GOK.js";import{hasStatus,optional}from"./chunk-GHS5HXJF.js";import{UsageError}from"./chunk-S5QPUEZJ.js";
import{uniqueBy}from"./chunk-OEOKBICX.js";import{array,int,object,string}from"./chunk-2RBON33D.js";var CiRun=object({id:int(),name:string().nullish(),path:string().default(""),workflow_id:int().default(0),event:string().default(""),head_sha:CommitId,head_branch:string().
nullish(),head_repository:object({full_name:string()}).nullish(),run_attempt:int().default(1),status:string().nullish(),conclusion:string().nullish(),created_at:string().
default(""),html_url:string().default("")}),CiJob=object({id:int(),run_id:int(),name:string(),run_attempt:int().default(1),conclusion:string().nullish(),started_at:string().
nullish()}),hasFailed=({conclusion})=>["failure","timed_out","startup_failure"].includes(conclusion??""),hasPassed=({conclusion})=>conclusion==="success",REACTIONS=[
"workflow_run","check_run","issues","issue_comment","pull_request_review_comment"],isOwnName=name=>/^assay(?:$|[ :])/i.test(name??"");function isCi({name,path,event}){
return!isOwnName(name)&&!/\/assay(?:-(?:app|forks|ci))?\.ya?ml$/.test(path)&&!REACTIONS.includes(event)}var isForPull=({event})=>event.startsWith("pull_request");
function isForkRun({fullName},{head_repository:source}){return!!source&&!isSameName(source?.full_name,fullName)}async function getCiRun({octokit,repo,fullName},runId){
let call=octokit.actions.getWorkflowRun({...repo,run_id:runId});return CiRun.parse((await call.catch(unreadable(`run ${runId} of ${fullName}`))).data)}async function getJob({
octokit,repo,fullName},jobId){let call=octokit.actions.getJobForWorkflowRun({...repo,job_id:jobId});return CiJob.parse((await call.catch(unreadable(`job ${jobId}\
 of ${fullName}`))).data)}async function jobsOf({octokit,repo,fullName},runId){let query={...repo,run_id:runId,filter:"all",per_page:100},call=octokit.paginate(
octokit.actions.listJobsForWorkflowRun,query);return array(CiJob).parse(await call.catch(unreadable(`run ${runId} of ${fullName}`))).filter(({name})=>!isOwnName(
name))}async function ciRunsAt({octokit,repo,fullName},head){let call=octokit.paginate(octokit.actions.listWorkflowRunsForRepo,{...repo,head_sha:head,per_page:100}),
runs=newestFirst(await call.catch(unreadable(`the workflow runs of ${fullName}`))).filter(isCi);return uniqueBy(runs,run=>`${run.workflow_id} ${run.event} ${run.
head_branch??""}`)}async function runsLike(github,{workflow_id},branch){let{octokit,repo}=github,answer=await optional(octokit.actions.listWorkflowRuns({...repo,
workflow_id,branch,per_page:100})),runs=newestFirst(answer?.data.workflow_runs??[]).filter(run=>!isForkRun(github,run));return branch?runs.filter(run=>isCi(run)&&
!isForPull(run)):runs}function isBefore(run,other){return(Date.parse(run.created_at)-Date.parse(other.created_at)||run.id-other.id)<0}function newestFirst(runs){
return array(CiRun).parse(runs).sort((a,b)=>isBefore(a,b)?1:-1)}function unreadable(what){return error=>{throw hasStatus(error,401,403,404)?new UsageError(`Cann\
ot read ${what}`,"Check that it exists, and that the token has `actions: read`"):error}}export{CiRun,CiJob,hasFailed,hasPassed,isOwnName,isCi,isForPull,isForkRun,getCiRun,getJob,jobsOf,ciRunsAt,runsLike,isBefore};
