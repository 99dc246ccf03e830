import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{hasStatus,optional}from"./chunk-GHS5HXJF.js";import{array,boolean,int,number,object,string}from"./chunk-2RBON33D.js";import{setTimeout as sleep}from"node:timers/promises";var STREAMED={request:{parseSuccessResponseBody:!1}},LOG_RETRIES=6;async function openJobLog(github,jobId,{isFresh=!1}={}){let{octokit,repo,connection}=github;for(let retry=0;;retry++)
try{let{data}=await octokit.actions.downloadJobLogsForWorkflowRun({...repo,job_id:jobId,...STREAMED});return data??"missing"}catch(error){if(hasStatus(error,410))
return"expired";if(hasStatus(error,401,403))return"forbidden";if(!hasStatus(error,404))throw error;if(!isFresh||retry===LOG_RETRIES)return"missing";await sleep(
(connection.backoffMs??400)*2**retry,void 0,{signal:connection.signal})}}var Artifact=object({id:int(),name:string(),size_in_bytes:number(),expired:boolean().default(
!1),created_at:string().nullish()});async function artifactsOf({octokit,repo},runId){let answer=await optional(octokit.actions.listWorkflowRunArtifacts({...repo,
run_id:runId,per_page:100}));return array(Artifact).parse(answer?.data.artifacts??[]).filter(({expired})=>!expired)}async function openArtifact({octokit,repo},{
id}){let query={...repo,artifact_id:id,archive_format:"zip",...STREAMED};return(await optional(octokit.actions.downloadArtifact(query)))?.data}export{openJobLog,artifactsOf,openArtifact};
