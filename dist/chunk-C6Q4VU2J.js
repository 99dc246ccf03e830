import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{openZip}from"./chunk-TT3XIOQV.js";import{hasStatus,optional}from"./chunk-GHS5HXJF.js";import{verdictOf}from"./chunk-O6Z4ZETU.js";import{
decodeText}from"./chunk-KV2Q5ERM.js";import{UsageError}from"./chunk-S5QPUEZJ.js";import{Report}from"./chunk-BFKT7T5Z.js";import{worstFirst}from"./chunk-3U7AYERB.js";
import{array,int,object,string}from"./chunk-2RBON33D.js";import{quote}from"./chunk-D5ADY23Y.js";var Run=object({id:int(),name:string().nullish(),display_title:string().default(""),status:string().nullish(),conclusion:string().nullish(),html_url:string().optional()}),
MissingWorkflowError=class extends Error{constructor(){super(...arguments);this.name="MissingWorkflowError"}};async function dispatchWorkflow(github,dispatch,inputs){
let request={...github.repo,workflow_id:dispatch.workflow,ref:dispatch.branch,inputs};async function create(){let{actions}=github.octokit,{data}=await actions.createWorkflowDispatch(
{...request,return_run_details:!0}).catch(error=>{if(hasStatus(error,422)&&String(error).includes("return_run_details"))return actions.createWorkflowDispatch(request);
throw error});return{id:object({workflow_run_id:int()}).safeParse(data).data?.workflow_run_id}}try{return(await github.createOnce(create,()=>findDispatchedRun(github,
dispatch))).id}catch(error){throw hasStatus(error,404,422)?new MissingWorkflowError:explained(error,"start a workflow")}}async function findDispatchedRun({octokit,
repo},dispatch){let query={workflow_id:dispatch.workflow,branch:dispatch.branch,event:"workflow_dispatch",per_page:100},answer=await optional(octokit.actions.listWorkflowRuns(
{...repo,...query}));return array(Run).parse(answer?.data.workflow_runs??[]).findLast(({display_title:title})=>title.includes(dispatch.id))}async function getRun({
octokit,repo},runId){let answer=await optional(octokit.actions.getWorkflowRun({...repo,run_id:runId}));return answer&&Run.parse(answer.data)}async function runsAt({
octokit,repo},head){let query={...repo,head_sha:head,per_page:100},runs=await octokit.paginate(octokit.actions.listWorkflowRunsForRepo,query).catch(error=>{throw explained(
error,"see workflow runs")});return array(Run).parse(runs)}async function rerunFailedJobs(github,runId){let isRunning=async()=>(await getRun(github,runId))?.status===
"completed"?void 0:!0;await github.createOnce(()=>github.octokit.actions.reRunWorkflowFailedJobs({...github.repo,run_id:runId}),isRunning)}async function downloadArtifact({
octokit,repo},runId,{name,maxBytes}){let artifact=(await octokit.actions.listWorkflowRunArtifacts({...repo,run_id:runId,name}).catch(error=>{throw explained(error,
"read artifacts")})).data.artifacts.find(each=>each.name===name&&!each.expired);if(!artifact)return;if(artifact.size_in_bytes>maxBytes)throw new UsageError(`The\
 artifact is over ${maxBytes/2**20} MB`,"Upload only the report");let zip=await optional(octokit.actions.downloadArtifact({...repo,artifact_id:artifact.id,archive_format:"\
zip",request:{parseSuccessResponseBody:!1}}));return zip&&new Uint8Array(await new Response(zip.data).arrayBuffer())}function explained(error,what){return hasStatus(
error,403)?new UsageError(`Assay may not ${what}`,"Give it the permission `actions: write`"):error}var WORST_FIRST=["block","warn","incomplete","pass"];function worstVerdict(verdicts){return WORST_FIRST.find(verdict=>verdicts.includes(verdict))??"pass"}function mergeReports(first,second){
let both=(a=[],b=[])=>[...a,...b];return{...second,...first,verdict:worstVerdict([first.verdict,second.verdict]),findings:both(first.findings,second.findings).sort(
worstFirst),failures:both(first.failures,second.failures),steps:both(first.steps,second.steps),sections:both(first.sections,second.sections),notReviewed:both(first.
notReviewed,second.notReviewed),ignores:both(first.ignores,second.ignores)}}var ARTIFACT_NAME="assay-report",MAX_REPORT_BYTES=25*2**20,CURE="Give it as Assay wrote it, with `--format json`";function parseReport(bytes){let data;try{data=
JSON.parse(decodeText(bytes)??"")}catch{throw new UsageError("The report is not JSON",CURE)}let result=Report.safeParse(data);if(!result.success)throw new UsageError(
`The report is wrong at ${quote(result.error.issues[0]?.path.join(".")||"its top")}`,CURE);let report=result.data,verdict=worstVerdict([report.verdict,verdictOf(
report.findings,report.steps)]);return{...report,verdict,findings:report.findings.toSorted(worstFirst)}}async function reportOfRun(github,runId){let zip=await downloadArtifact(
github,runId,{name:ARTIFACT_NAME,maxBytes:MAX_REPORT_BYTES});if(!zip)return;let limits={entries:100,bytes:MAX_REPORT_BYTES},[entry,...others]=openZip(zip,{wanted:name=>name.
endsWith(".json"),limits});if(!entry||others.length>0)throw new UsageError("The artifact does not hold one JSON file","Upload only the report");return parseReport(
entry.bytes())}export{mergeReports,MissingWorkflowError,dispatchWorkflow,findDispatchedRun,getRun,runsAt,rerunFailedJobs,ARTIFACT_NAME,MAX_REPORT_BYTES,parseReport,reportOfRun};
