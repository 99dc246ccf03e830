import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{ANY_SUBJECT,monitorReport,obstructed,settle}from"./chunk-WRLF3MBZ.js";import{closeIssue}from"./chunk-VBX4Z7ZC.js";import{ARTIFACT_NAME,reportOfRun}from"./chunk-C6Q4VU2J.js";
import{getHome}from"./chunk-WIOB6GOK.js";import"./chunk-TT3XIOQV.js";import{marked,readMarker}from"./chunk-G7P2FRDL.js";import{hasStatus}from"./chunk-GHS5HXJF.js";
import{reaches}from"./chunk-O6Z4ZETU.js";import"./chunk-KV2Q5ERM.js";import{UsageError,describeError}from"./chunk-S5QPUEZJ.js";import{redact}from"./chunk-G2VMG7RT.js";
import"./chunk-6DSNWU76.js";import{failureBlock,findingBlock}from"./chunk-2FZBL2OA.js";import{blocks,code,inline,link}from"./chunk-RWRLCXN5.js";
import"./chunk-BFKT7T5Z.js";import"./chunk-JBKRV3NG.js";import"./chunk-IUGCSPEW.js";import"./chunk-3KSB2WA4.js";import"./chunk-62P5TC6E.js";
import{iso_exports}from"./chunk-MTIAWP34.js";import"./chunk-T5J3AFLM.js";import"./chunk-OEOKBICX.js";import"./chunk-3U7AYERB.js";import{
array,int,object,string}from"./chunk-2RBON33D.js";import{digest,oneLine,plural,quote,truncate}from"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";var Watched=object({monitor:string(),id:string(),subject:string(),since:iso_exports.datetime()}),Issue=object({number:int(),body:string().nullish()}),isSameAlarm=(a,b)=>a.
monitor===b.monitor&&a.id===b.id;async function monitorIssues({octokit,repo},creator){let query={...repo,creator,state:"open",per_page:100};return array(Issue).
parse(await octokit.paginate(octokit.issues.listForRepo,query)).flatMap(({number,body})=>{let watched=Watched.safeParse(readMarker(body??"","issue")).data;return watched?
{number,...watched}:[]})}async function openMonitorIssue(github,creator,{title,markdown,watched}){let body=marked("issue",watched,markdown);await github.createOnce(
()=>github.octokit.issues.create({...github.repo,title,body}),async()=>(await monitorIssues(github,creator)).find(issue=>isSameAlarm(issue,watched)))}var MAX_OPEN_ISSUES=10,MAX_BODY=15e3,COULD_NOT_RUN="could-not-run";async function keepIssues(session,{checks,checkedAt}){let{github}=session,creator=await session.
identity(),issues=await monitorIssues(github,creator),run=session.runUrl?link("this run",session.runUrl):"this run",recovered=issues.filter(issue=>issue.since<checkedAt&&
hasRecovered(issue,checks));for(let{number}of recovered)await closeIssue(github,number,`This no longer fails, as of ${run}.`);let open=issues.filter(issue=>!recovered.
includes(issue)),kept=open.length,waiting=0;for(let draft of checks.flatMap(check=>draftsOf(check,checkedAt,run))){let{watched}=draft;if(!open.some(issue=>isSameAlarm(
issue,watched))){if(watched.id!==COULD_NOT_RUN&&open.filter(({monitor})=>monitor===watched.monitor).length>=MAX_OPEN_ISSUES){waiting++;continue}await openMonitorIssue(
github,creator,draft),open.push(watched)}}let more=waiting>0?`; ${plural(waiting,"more failure")} will get one as these close`:"";return`${open.length-kept} ope\
ned, ${recovered.length} closed, ${kept} still open${more}`}function hasRecovered({monitor,id,subject},checks){let check=checks.find(({name})=>name===monitor);if(!check)
return monitor==="";if(check.obstacle!==void 0)return!1;if(id===COULD_NOT_RUN)return!0;let isSeen=check.alarms.some(alarm=>alarm.id===id)||check.unsettled.includes(
id),isIt=each=>digest(each)===subject;return(check.checked?.some(isIt)===!0||!check.unchecked.some(each=>each===ANY_SUBJECT||isIt(each)))&&!isSeen}function draftsOf({
name,url,isDown,obstacle="",alarms},since,run){let draft=(id,subject,title,...body)=>({title:truncate(oneLine(redact(title)),200),markdown:truncate(redact(blocks(
...body)),MAX_BODY),watched:{monitor:name,id:truncate(id,100),subject:digest(subject),since}}),check=name?`The check ${code(name)} of ${code(url)}`:"The monitor",
outage=draft(COULD_NOT_RUN,"",`Monitor${name&&` ${name}`}: the check could not run`,`${check} could not run to its end in ${run}, so the product's health is unk\
nown. Assay closes this issue when it runs again.`,inline(obstacle)),intro=`${check} failed twice in ${run}. Assay closes this issue when the failure is gone.`;
return[...isDown?[outage]:[],...alarms.map(alarm=>draft(alarm.id,alarm.subject,`Monitor ${name}: ${headlineOf(alarm)}`,intro,blockOf(alarm)))]}function headlineOf({
finding,failure}){return finding?finding.message.replace(/\. [A-Z].*/s,""):`${failure?.test??failure?.path??"the test run"} fails`}function blockOf({finding,failure}){
return blocks(finding&&findingBlock(finding),finding?.screenshot&&"The screenshot is in the run's artifact `assay-screenshots`.",failure&&failureBlock([failure]))}var MAX_AGE_HOURS=6,HEARTBEAT_MS=1e4;async function publishChecks(session,{runId,heartbeatUrl}){await checkBranch(session);let details=await detailsOf(session,runId),
issues=await issueStep(session,details),isWhole=issues.status==="ran"&&details.checks.every(({obstacle})=>obstacle===void 0),report=monitorReport(details,[issues,
await heartbeatStep(heartbeatUrl,isWhole)]),failed=report.steps.find(({status})=>status==="failed");return{report,fails:reaches(report.verdict,session.failOn??"\
never"),problem:failed&&redact(`Could not ${failed.name}: ${failed.reason??""}`)}}async function checkBranch({home,github,env}){let branch=(home??await getHome(
github)).default_branch;if(!(!env.GITHUB_REF||env.GITHUB_REF===`refs/heads/${branch}`))throw new UsageError("Only a run on the default branch keeps the monitor'\
s issues",`Run the workflow on ${quote(branch)}`)}async function detailsOf({github},runId){let broken=reason=>({checkedAt:new Date().toISOString(),checks:[{name:"",
url:"",...settle(obstructed(reason))}]}),report;try{report=await reportOfRun(github,runId)}catch(error){return broken(`The checks' report cannot be read: ${describeError(
error)}`)}if(!report)return broken(`The checks left no report. See that job's log, and check that it uploads the artifact \`${ARTIFACT_NAME}\`.`);if(!report.monitor?.
checks.length)return broken(report.steps.find(({status})=>status==="failed")?.reason??"The report is not one of `monitor-checks`.");let hours=(Date.now()-Date.parse(
report.monitor.checkedAt))/36e5;if(Math.abs(hours)>MAX_AGE_HOURS)throw new UsageError(`The checks ran more than ${MAX_AGE_HOURS} hours ago, so no issue was touc\
hed`,"Run all jobs again");return report.monitor}async function issueStep(session,details){let name="keep the issues";try{return{name,status:"ran",reason:await keepIssues(
session,details)}}catch(error){if(!hasStatus(error,403,404,410))throw error;return{name,status:"failed",reason:`${describeError(error)}; it needs issues, and \`i\
ssues: write\``}}}async function heartbeatStep(url,isWhole){let name="ping the heartbeat";if(!url)return{name,status:"skipped",reason:"there is no `heartbeat-ur\
l`"};if(!isWhole)return{name,status:"skipped",reason:"the monitor did not do all its work"};if(!/^https?:\/\//.test(url)||!URL.canParse(url))return{name,status:"\
failed",reason:"`heartbeat-url` is not an http or https URL"};let fault=await ping(url)&&await ping(url);return fault?{name,status:"failed",reason:fault}:{name,
status:"ran"}}async function ping(url){try{let response=await fetch(url,{redirect:"manual",signal:AbortSignal.timeout(HEARTBEAT_MS)});return await response.body?.
cancel(),response.ok?void 0:`it answers ${response.status}`}catch{return"it does not answer"}}export{publishChecks};
