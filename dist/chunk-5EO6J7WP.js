import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{breakageIssues,closeIssue,isSameBreakage,openBreakageIssue}from"./chunk-VBX4Z7ZC.js";import{DispatchRecord,FORK_REFUSAL,afterTriage,carryOut,checkSwitchedOn,
combined,conclude,dispatch,giveUp,issueOfDraft,loadRecord,onBugReport,onForkRun,onNewCode,pollLater,recordOfRun,runCommand,saveRecord,subjectOf,unasked,withOwnWorkspace}from"./chunk-SPHMWQTU.js";
import{ARTIFACT_NAME,findDispatchedRun,getRun,reportOfRun,rerunFailedJobs,runsAt}from"./chunk-C6Q4VU2J.js";import{MAX_BODY_BYTES,answer,asGiven,checkCommentWords,
commitSubject,conversationOf,dayOf,deliver,dismissComment,failOnOf,findDashboard,findReply,findingComments,isLeftToApp,isSideQuestion,isWeak,issueSubject,noteOnCheck,
orderFor,ownComments,packHistory,publish,pullSubject,reactWithEyes,reasonsOf,receptionsSince,saveDashboard,setback,targetOf,unpackHistory,weightsOf,withWorkspace,
withhold}from"./chunk-KUVCO2IS.js";import{findCommandLine,splitWords}from"./chunk-Z5KYXBCH.js";import{baseOfCommit,baseOfPull,caseOf,endedJobs,failedNow,
isRed,isRunOnBranch,readCommit,readJobLog,readLogs,readRun}from"./chunk-EZRGX4WE.js";import{hasOpenTriage,pullsShowing,tipOf}from"./chunk-UKSGCSBT.js";
import{ciRunsAt,hasFailed,hasPassed,isBefore,runsLike}from"./chunk-BYLYBOG5.js";import{identityOf,judgeCase,judgedIn,recordOf,reportCase}from"./chunk-BZW2ASTO.js";
import{canWrite,getHome,isFromFork,wasPushedAfter}from"./chunk-WIOB6GOK.js";import{hasExpired,isEntryFor}from"./chunk-QALY7YAG.js";import{hasStatus,
optional}from"./chunk-GHS5HXJF.js";import{require_picomatch}from"./chunk-LMIHQTRP.js";import{COMMANDS,findByName,flagsOf}from"./chunk-MYDLBR6Z.js";
import{CONFIG_PATHS,defaultConfig,modeOf,parseConfig}from"./chunk-SISOH2OB.js";import{decodeText}from"./chunk-KV2Q5ERM.js";import{UsageError,describeError}from"./chunk-S5QPUEZJ.js";
import{redact}from"./chunk-G2VMG7RT.js";import{lazy,memoize}from"./chunk-6DSNWU76.js";import{failureBlock}from"./chunk-2FZBL2OA.js";import{blocks,
bullets,cell,code,codeBlock,folded,inline,link}from"./chunk-RWRLCXN5.js";import{groupBy,uniqueBy}from"./chunk-OEOKBICX.js";import{array,object,string}from"./chunk-2RBON33D.js";
import{digest,oneLine,plural,quote,truncate}from"./chunk-D5ADY23Y.js";import{__toESM}from"./chunk-UALAOYTQ.js";var FAILED=["failure","timed_out","cancelled"],rerun={name:"rerun",summary:"Run the failed CI jobs again.",permission:"write",on:["pull-request"],async act({github},{
head}){let runs=await runsAt(github,head),commit=code(head.slice(0,7)),lines=[];for(let run of runs.filter(({conclusion})=>FAILED.includes(conclusion??""))){let name=link(
code(run.name??run.display_title),run.html_url??"");try{await rerunFailedJobs(github,run.id),lines.push(`${name}: its failed jobs are running again.`)}catch(error){
if(!hasStatus(error,403,409,422))throw error;lines.push(`${name}: GitHub refused, or Assay lacks \`actions: write\`. ${inline(describeError(error))}`)}}if(lines.
length>0)return blocks(`Failed workflow runs on ${commit}:`,bullets(lines));let isBusy=runs.some(({status})=>status!=="completed");return`No workflow run has fa\
iled on ${commit}.${isBusy?" A run can be repeated only once it has ended.":""}`}},dismiss={name:"dismiss",summary:"As a reply to a finding: drop it from this p\
ull request for good. A reason may follow.",permission:"write",on:["pull-request"],async act(session,subject,{origin,login}){let{target}=subject,thread=origin.kind===
"comment"?origin.thread:void 0,comment=thread&&(await findingComments(target)).find(({id})=>id===thread);if(!comment)throw new UsageError("There is no finding h\
ere to dismiss","Write `/qa dismiss` as a reply to one");await dismissComment(target,comment,login);let affected=Object.entries(await target.checks.results()).filter(
([,{report}])=>report.findings.some(({fingerprint})=>fingerprint===comment.fields.fingerprint)),failOn=await withWorkspace(session,subject,workspace=>Promise.resolve(
failOnOf(workspace)));for(let[producer,result]of affected)await publish(target,{producer,result,failOn});return"Dismissed. Assay will not raise this again on th\
is pull request."}},CHORES=[rerun,dismiss];var ENTRIES=[...COMMANDS,...CHORES];function isOffered({on},place){return on.some(each=>each===place)}function needsWrite(entry){return entry.permission==="writ\
e"||entry.runsCode}function describe(entry){return`${code(`/qa ${entry.name}`)}: ${inline(entry.summary)}${needsWrite(entry)?" Needs write access.":""}`}function overview(place){
let elsewhere=ENTRIES.filter(entry=>!isOffered(entry,place)).map(({name})=>code(name));return blocks("Start a line of a comment with one of these:",bullets([...place===
"pull-request"?["`/qa`: Review the tests and explain failed CI."]:[],...ENTRIES.filter(entry=>isOffered(entry,place)).map(describe),"`/qa help [COMMAND]`: Show \
this list, or a command's flags."]),elsewhere.length>0&&`On ${place==="issue"?"a pull request":"an issue"} there is also ${elsewhere.join(", ")}.`)}function helpFor(entry){
if(!("run"in entry))return describe(entry);let{operands}=entry;return blocks(describe(entry),bullets([...operands?[`${code(operands.label)}: ${inline(operands.description)}`]:
[],...flagsOf(entry.options).filter(({local})=>!local).map(({name,value,description})=>`${code(`--${name} ${value??""}`)}: ${inline(description)}`)]))}var HELP={name:"help"},BARE=["review","triage"];async function onCommand(task,session){let{number,origin}=task;if(await findReply(conversationOf(session,number),
origin))return{};let pull=task.on==="pull-request"?await pullSubject(session,number):void 0;if(await isLeftToApp(session,pull?.target))return session.log("The A\
ssay App is installed, so this command is left to it."),{};let{answers,...outcome}=await respond(task,session,pull).catch(error=>{if(!(error instanceof UsageError))
throw error;return{answers:[inline(redact(error.message.replace(/`assay (\w+) --help`/,"`/qa help $1`")))]}});return answers.length>0&&await answer(session,number,
origin,...answers),{...outcome,deliveries:outcome.deliveries?.map(delivery=>({...delivery,problem:void 0}))}}async function respond(task,session,pull){let[name,
...words]=splitWords(task.line);if(name===void 0&&!pull)return{answers:[overview(task.on)]};let entries=[];for(let each of name===void 0?BARE:[name.toLowerCase().
replace(/^--?h(elp)?$/,"help")]){let entry=findByName([...ENTRIES,HELP],each);if(!("on"in entry))return{answers:[words[0]?helpFor(findByName(ENTRIES,words[0])):
overview(task.on)]};if(words.includes("--help"))return{answers:[helpFor(entry)]};entries.push("run"in entry?asGiven(entry,words):entry)}let mayWrite=await canWrite(
session.github,task.login);for(let entry of entries)checkAllowed(entry,task,mayWrite);let[first]=entries;if(pull&&await checkStillMeant(session,pull,task.origin,
first?.name==="dismiss"),pull&&first&&"act"in first)return{answers:[await first.act(session,pull,task)]};let modelRefusal=mayWrite?void 0:"the commenter has no \
write access",orders=entries.filter(entry=>"run"in entry).map(command=>({command,words,origin:{...task.origin,login:task.login},modelRefusal}));for(let{command}of orders)
checkCommentWords(command,words);return pull&&first?.name==="continue"?continueOnIssue(session,pull,orders):runOrders(session,pull??await issueSubject(session,task.
number),orders)}async function continueOnIssue(session,draft,orders){let number=draft.isFork?void 0:issueOfDraft(draft);if(!number)throw new UsageError("This is\
 not a draft of `implement`","Write `/qa continue` on such a draft, or on its issue");let unthreaded=orders.map(order=>({...order,origin:order.origin?.kind==="c\
omment"?{...order.origin,thread:void 0}:order.origin})),response=await runOrders(session,await issueSubject(session,number),unthreaded),handedOn=`Assay goes on \
from this branch, and will answer on #${number}.`;return response.answers.length>0?response:{...response,answers:[handedOn]}}function checkAllowed(entry,{on,login},mayWrite){
let command=quote(`/qa ${entry.name}`);if(!isOffered(entry,on)){let other=on==="issue"?"a pull request":"an issue";throw new UsageError(`${command} works only o\
n ${other}`,"Write `/qa help` to see what works here")}if(needsWrite(entry)&&!mayWrite)throw new UsageError(`${command} needs write access, which ${quote(login)}\
 does not have`,"Ask a maintainer to write it")}async function checkStillMeant({github},{pull,head},origin,isAboutThread){if(isAboutThread)return;if(pull.state!==
"open")throw new UsageError("This pull request is closed","Reopen it and ask again");if(origin.head!==void 0&&origin.head!==head||origin.kind==="comment"&&await wasPushedAfter(
github,pull,origin.createdAt))throw new UsageError(`The commit ${quote(head.slice(0,7))} was pushed after this was asked, so nothing ran`,"Look at the new commi\
t and ask again")}function runOrders(session,subject,orders){return withWorkspace(session,subject,async workspace=>{let responses=[];for(let order of orders)responses.
push(await runOrder(workspace,order));return{...combined(responses),answers:responses.flatMap(({answers})=>answers)}})}async function runOrder(workspace,order){
let{session,subject,config}=workspace,{name,runsCode}=order.command;if(checkSwitchedOn(config,name),runsCode&&subject.pull&&isFromFork(session.github,subject.pull))
return modeOf(config,name)?suggestInstead(workspace,order,subject.pull.number):{answers:[inline(FORK_REFUSAL)]};let outcome=runsCode?await dispatch(workspace,order):
{deliveries:[await carryOut(workspace,order)]},deliveries=outcome.deliveries??[];return{...outcome,answers:deliveries.map(delivery=>delivery.answer)}}async function suggestInstead(workspace,order,number){
let review=await carryOut(workspace,{...order,...orderFor(["review"])}),count=review.report.findings.filter(({suggestion})=>suggestion!==void 0).length,answers=[
"Assay does not run or push to a fork from here. Once you have read the change, this makes the patch on your machine:",codeBlock(`gh pr checkout ${number}
assay ${order.command.name}`,"sh"),count>0?`The review has ${plural(count,"suggestion")} to apply. See its comments and the summary.`:""];return{deliveries:[review],
answers}}var MAX_OPEN_ISSUES=10,MAX_REMEMBERED=50;async function openIssues({session,subject},branch,failing,judged){let{github}=session,creator=await session.identity(),
open=await breakageIssues(github,creator),known=open.length,name="open an issue for each cause";try{for(let{run,jobs}of failing){if(!await isLatestOn(github,run,
branch))continue;let roots=judgedIn(jobs,judged).filter(({logged})=>!logged.isConsequence);for(let group of groupBy(roots,({failure})=>failure.group).values()){
let breakage=breakageOf(group,run,jobs);open.length>=MAX_OPEN_ISSUES||open.some(issue=>isSameBreakage(issue,breakage))||(await openBreakageIssue(github,creator,
{...wording(group,run,branch,subject.target?.filesUrl),breakage}),open.push(breakage))}}}catch(error){if(!hasStatus(error,403,410))throw error;return[{name,status:"\
failed",reason:`${describeError(error)}; it needs \`issues: write\``}]}return open.length>known?[{name,status:"ran",reason:plural(open.length-known,"new issue")}]:
[]}async function closeRecovered(session,branch,head){let{github}=session,issues=await breakageIssues(github,await session.identity());for(let run of issues.length>
0?await ciRunsAt(github,head):[]){let own=issues.filter(({workflow})=>workflow===run.path);if(own.length===0||!await isLatestOn(github,run,branch))continue;let reading=await readRun(
session,run),note=`This no longer fails on ${code(head.slice(0,7))} (${link("workflow run",run.html_url)}).`;for(let issue of own.filter(each=>hasRecovered(each,
reading)))await closeIssue(github,issue.number,note),issues.splice(issues.indexOf(issue),1)}}async function isLatestOn(github,run,branch){return isRunOnBranch(github,
run,branch)?!(await runsLike(github,run,branch)).some(other=>isBefore(run,other)&&(hasPassed(other)||hasFailed(other))):!1}function hasRecovered({jobs:names,failures,
tests},{run,ended,failed,jobs}){return names.length===0?hasPassed(run):names.every(name=>{let isNamed=job=>redact(job.name)===name;if(!failed.some(isNamed))return ended.
some(isNamed);let records=jobs.filter(isNamed).map(job=>recordOf(name,run.run_attempt,job)),persists=({id,test=""})=>failures.includes(id)||tests.includes(digest(
test)),isSpared=records.every(record=>record.listsAllTests&&!record.failures.some(persists));return tests.length>0&&records.length>0&&isSpared})}function breakageOf(group,run,jobs){
let logged=group.slice(0,MAX_REMEMBERED).map(each=>each.logged),names=jobs.filter(job=>judgedIn([job],group).length>0).map(({name})=>name);return{workflow:run.path,
jobs:logged[0]?.path===run.path?[]:names,failures:logged.map(identityOf),tests:logged.flatMap(({test})=>test?digest(test):[])}}function wording([{failure},...others],run,branch,filesUrl){
let commit=code(run.head_sha.slice(0,7));return{title:truncate(oneLine(`CI fails on ${branch}: ${quote(failure.test??failure.message,150)}`),250),markdown:blocks(
`${link("This run",run.html_url)} on ${commit} failed. Assay closes this issue when the failure is gone.`,failureBlock([failure,...others.map(other=>other.failure)],
filesUrl))}}async function rerunExcused(github,failing,judged){let steps=[];for(let{run}of failing.filter(reading=>isExcused(reading,judged))){let name=`rerun the failed jo\
bs of ${quote(run.name??run.path)}`;try{await rerunFailedJobs(github,run.id),steps.push({name,status:"ran",reason:"every cause is flaky or environmental"})}catch(error){
if(!hasStatus(error,403,409,422))throw error;steps.push({name,status:"failed",reason:`${describeError(error)}; it needs \`actions: write\``})}}return steps}function isExcused({
run,jobs,steps},judged){let isWhole=steps.every(({status})=>status!=="failed")&&jobs.every(({omitted})=>omitted===0),roots=judgedIn(jobs,judged).filter(({logged})=>!logged.
isConsequence),isChance=({failure:{cause}})=>cause==="flaky"||cause==="environment";return hasFailed(run)&&run.run_attempt===1&&isWhole&&roots.length>0&&roots.every(
isChance)}async function tell(workspace,ci,base,{asked,modelRefusal}){let{session,subject,context,config,head}=workspace,settings=config.triage,isUnwanted=!settings.automatic&&
isRed(ci);if(!asked&&(isUnwanted||await isLeftToApp(session,subject.target)))return{};let found=await caseOf(session,ci,base,settings["history-runs"]),code2={head:await context.
head(),change:await context.change()},judged=await judgeCase(found,code2),actions=settings.rerun?await rerunExcused(session.github,ci.failing,judged):[],isRerun=actions.
some(({status})=>status==="ran");base.isOnBranch&&(await closeRecovered(session,base.branch,head),settings.issues&&actions.push(...await openIssues(workspace,base.
branch,ci.failing,judged)));let report=await reportCase({...found,steps:[...found.steps,...actions]},judged,code2,{...context,modelRefusal}),runUrl=ci.failing[0]?.
run.html_url??session.runUrl,deliveries=[await deliver(workspace,{report,runUrl})],proven={...report,failures:judged.map(({failure})=>failure)};return combined(
[{deliveries},isRerun||!subject.pull?{}:await afterTriage(workspace,proven)])}async function onCiLog({jobId,name,...task},session){await readJobLog(session,{id:jobId,name},{isFresh:!0});let next={...task,kind:"ci-ended",outcome:"failed"};
return session.door==="app"?{followUps:[{task:next,delaySeconds:0}]}:onCiEnded(next,session)}async function onCiEnded(task,session){let{github}=session,{head,outcome}=task,
isGreen=outcome==="job-passed"||outcome==="run-passed";if(!isGreen&&!await secureLogs(session,task))return{};let isOpen=isGreen&&await hasOpenTriage(github,head);
if(outcome==="job-passed"&&!isOpen)return{};let{default_branch:branch}=session.home??await getHome(github),pulls=await pullsShowing(github,head);if(isGreen&&!isOpen&&
(task.branch===branch&&await closeRecovered(session,branch,head),!await showsEarlierFailure(session,pulls)))return{};if(pulls.length===0&&task.branch!==branch)return{};
let ci=await readCommit(session,head);if(!isGreen&&!isRed(ci))return{};let outcomes=[];for(let{number}of pulls)outcomes.push(await tellPull(session,ci,{number,head}));
return(ci.runs.length===0?pulls.length===0:ci.runs.some(run=>isRunOnBranch(github,run,branch)))&&task.branch===branch&&outcomes.push(await tellCommit(session,ci,
{head})),combined(outcomes)}async function secureLogs(session,{runId,outcome}){let failed=runId?failedNow(await endedJobs(session,runId)):[];return outcome==="c\
ancelled"&&!failed.some(({conclusion})=>conclusion==="timed_out")?!1:(await readLogs(session,failed),!0)}async function triageInJob(session,{head,number,base}){
let ci=await readCommit(session,head);return number?tellPull(session,ci,{number,head,asked:!0}):tellCommit(session,ci,{head,base,asked:!0})}async function showsEarlierFailure(session,pulls){
for(let{number,head}of pulls){let[summary]=await ownComments(conversationOf(session,number),"summary","conversation"),shown2=summary?.fields.head;if(shown2&&shown2!==
head.sha&&await hasOpenTriage(session.github,shown2))return!0}return!1}async function tellPull(session,ci,{number,head,asked=!1}){let subject=await pullSubject(
session,number,head);return withOwnWorkspace(session,subject,"triage",async workspace=>{let base=baseOfPull(subject.pull,(await workspace.context.change()).base.
commit);return tell(workspace,ci,base,{asked,modelRefusal:unasked(subject).modelRefusal})})}async function tellCommit(session,ci,{head,base:given,asked=!1}){let subject=await commitSubject(
session,head),runs=[...ci.failing.map(({run})=>run),...ci.runs],base=await baseOfCommit(session.github,subject.home.default_branch,runs),from=base.isOnBranch?base.
start??given:await tipOf(session.github,base.branch);return withOwnWorkspace(session,{...subject,base:from},"triage",workspace=>tell(workspace,ci,base,{asked}))}var PATIENCE_MINUTES={toAppear:10,toStart:60,toEnd:420},MAX_POLL_SECONDS=600;async function onRunEnded({runId,title},session){let record=await recordOfRun(session,
runId,title);return record&&record.state!=="done"?pollLater(session,record.request,0):{}}async function onCollect({requestId},session){let record=await loadRecord(
session,requestId);if(!record||record.state==="done")return{};let{request,runId}=record,run=await(runId?getRun(session.github,runId):findDispatchedRun(session.github,
{...record,id:request.id})),delivery;if(run?.status==="completed")delivery=await publishRun(session,request,run);else{let seconds=(Date.now()-record.sentAt)/1e3,
reason=whyOverdue(record,run);if(!reason)return pollLater(session,request,Math.round(Math.min(30+seconds/4,MAX_POLL_SECONDS)));delivery=await abandon(session,request,
reason,run)}return await saveRecord(session,{...record,state:"done"}),{deliveries:[delivery]}}function whyOverdue({workflow,sentAt},run){let minutes=(Date.now()-
sentAt)/6e4,{toAppear,toStart,toEnd}=PATIENCE_MINUTES;if(run?.status==="in_progress")return minutes>toEnd?"The workflow run never ended. Cancel it and ask again\
.":void 0;if(!(minutes<=(run?toStart:toAppear)))return`The workflow ${quote(workflow)} never started. Check that Actions is enabled and that a runner is free.`}
async function publishRun(session,request,run){let delivery;try{delivery=await withWorkspace(session,await subjectOf(session,request),async workspace=>{let report=await reportOfRun(
session.github,run.id);if(report?.command===request.command)return conclude(workspace,request,{report,runUrl:run.html_url});let ended=`The workflow run ended${run.
conclusion?` with ${quote(run.conclusion)}`:""}`,reason=report?`The workflow run reported on ${quote(report.command)}, which was not asked for.`:`${ended} and l\
eft no report. See its log, and check that it uploads the artifact \`${ARTIFACT_NAME}\`.`;return giveUp(workspace,request,{command:request.command,reason,more:linkTo(
run)})})}catch(error){if(!(error instanceof UsageError))throw error;return abandon(session,request,error.message,run)}return request.origin&&await answer(session,
request.number,request.origin,delivery.answer),delivery}async function abandon(session,request,reason,run){let{command,on,number,head,origin}=request,note=setback(
{command,reason,more:linkTo(run)});return on!=="issue"&&!isSideQuestion(request)&&await noteOnCheck(targetOf(session,number,head),note,{asked:origin!==void 0}),
origin&&await answer(session,number,origin,note.answer),note}function linkTo(run){return run?.html_url&&link("The workflow run",run.html_url)}var Run=object({path:string(),name:string().nullish(),event:string(),conclusion:string().nullish()});async function failingWorkflows({octokit,repo},branch){let query={
...repo,branch,status:"completed",per_page:100},answer2=await optional(octokit.actions.listWorkflowRunsForRepo(query)),runs=array(Run).parse(answer2?.data.workflow_runs??
[]).filter(({event})=>event==="push"||event==="schedule").filter(({conclusion})=>["success","failure","timed_out"].includes(conclusion??""));return[...groupBy(runs,
({path})=>path)].flatMap(([path,newestFirst])=>{let passed=newestFirst.findIndex(({conclusion})=>conclusion==="success");return passed===0?[]:{name:newestFirst[0].
name??path,runs:passed<0?newestFirst.length:passed}})}var LOOK_BACK_DAYS=30,SAMPLES_PER_RULE=50,MAX_REASON=300;async function gatherSamples(session,known,now){let receptions=await receptionsSince(session.github,await session.
identity(),dayOf(now,LOOK_BACK_DAYS)),samples=new Map(known.map(sample=>[sample.id,sample]));for(let{id,rule,createdAt,accepted,replies}of receptions)accepted===
void 0?samples.delete(id):samples.set(id,{id,rule,day:createdAt.slice(0,10),accepted,reason:replies.map(reasonIn).find(Boolean)});let byAge=(a,b)=>a.id-b.id;return[
...groupBy([...samples.values()].sort(byAge),({rule})=>rule).values()].flatMap(own=>own.slice(-SAMPLES_PER_RULE)).sort(byAge)}function reasonIn(reply){if(!/^dismiss\b/i.
test(findCommandLine(reply)??""))return;let[,reason=""]=/\/qa\s+dismiss\b[\s:,.-]*([^]*)/i.exec(reply)??[];return truncate(oneLine(redact(reason)),MAX_REASON)||
void 0}var import_picomatch=__toESM(require_picomatch(),1);var PLACES=[".github/CODEOWNERS","CODEOWNERS","docs/CODEOWNERS"],MAX_PATTERN={length:1e3,wildcards:6};async function readOwners(files){let place=PLACES.find(path=>files.
has(path));return parseOwners((place&&await files.text(place))??"")}function parseOwners(text){let matcherOf=memoize(matcher),rules=text.split(`
`).flatMap(line=>{let[pattern,...owners]=line.replace(/(^|\s)#.*/,"").match(/(?:\\.|\S)+/g)??[];return pattern&&isPlausible(pattern)?[{matches:matcherOf(pattern),
owners}]:[]});return path=>rules.findLast(({matches})=>matches(path))?.owners??[]}function isPlausible(pattern){return pattern.length<=MAX_PATTERN.length&&(pattern.
match(/\*+/g)??[]).length<=MAX_PATTERN.wildcards}function matcher(pattern){let trimmed=pattern.replace(/\\(.)/g,"$1").replace(/\/+$/,"").replace(/[\\[\]{}()!+@|"]/g,
"\\$&"),glob=trimmed.includes("/")?trimmed.replace(/^\//,""):`**/${trimmed||"*"}`,words=glob.match(/\w+/g)??[],compiled=lazy(()=>(0,import_picomatch.default)(trimmed.
endsWith("/*")?[glob]:[glob,`${glob}/**`],{dot:!0}));return path=>words.every(word=>path.includes(word))&&compiled()(path)}var BARS="\u2581\u2582\u2583\u2584\u2585\u2586\u2587\u2588",MAX_DAYS=30,MAX_ROWS=25,MAX_ADVICE=5;function renderDashboard(view){let{history,report,commit,runUrl}=view,
time=`${(history.ranAt??"").slice(0,16).replace("T"," ")} UTC`,advice=report.audit?.advice.slice(0,MAX_ADVICE).map(({text})=>inline(truncate(text,400)))??[];return blocks(
score(view),`Last run: ${runUrl?link(time,runUrl):time}, on ${code(commit.slice(0,7))}.`,...report.steps.filter(({status})=>status==="failed").map(({name,reason=""})=>inline(
`${quote(name)} failed: ${truncate(reason,400)}`)),"### Signals",signals(view),advice.length>0&&blocks("### What to do next",bullets(advice)),"### Flaky and qua\
rantined tests",unsteadyTests(view),view.config.learning.enabled&&blocks("### What Assay has learned",learned(view)),"<sub>Assay rewrites this issue on each run\
. To stop it, set `dashboard.enabled` to `false` in the config.</sub>")}function table(columns,rows,limit=MAX_ROWS){let text=[columns,columns.map(()=>"---"),...rows.
slice(0,limit).map(row=>row.map(cell))].map(cells=>`| ${cells.join(" | ")} |`).join(`
`);return blocks(text,rows.length>limit&&`And ${rows.length-limit} more.`)}var shown=(value,unit="")=>value===void 0?"not measured":`${value}${unit}`;function score({
history:{trend},report}){let recent=trend.slice(-MAX_DAYS),scores=recent.flatMap(row=>row.score??[]),[least,most]=[Math.min(...scores),Math.max(...scores)],bars=scores.
map(value=>BARS[Math.round((value-least)/Math.max(most-least,10)*7)]).join(""),dimensions=report.audit?.dimensions.map(one=>[one.name,shown(one.score&&Math.round(
one.score))]),days=recent.toReversed().map(row=>[row.day,shown(row.score),shown(row.coverage,"%")]);return blocks(`## Score: ${shown(report.score," of 100")}`,scores.
length>1&&`${bars} from ${scores[0]??0} on ${recent.find(row=>row.score!==void 0)?.day??""}`,dimensions&&table(["Dimension","Score"],dimensions),days.length>0&&
folded("Trend",table(["Day","Score","Line coverage"],days,MAX_DAYS)))}function signals({signals:standing,history:{news}}){let recent=news.toReversed().map(({signal,
text,day})=>({signal,text:`${text} (${day})`})),lines=[...standing,...recent].slice(0,MAX_ROWS).map(({signal,text})=>`**${inline(signal)}:** ${inline(text)}`);return bullets(
lines)||"None."}function unsteadyTests({history:{flaky},config,ownersOf}){let row=(test,path,state)=>[quote(test),path?quote(path):"",state,(path?ownersOf(path):
[]).slice(0,5).map(owner=>quote(owner,60)).join(", ")],{quarantine}=config.tests,fits=(entry,{test,path})=>isEntryFor(entry,{name:test,file:path}),rows=[...flaky.
filter(test=>!quarantine.some(entry=>fits(entry,test))).map(({test,path,first,last})=>row(test,path,`flaky since ${first}, last on ${last}`)),...quarantine.map(
entry=>{let state=`${hasExpired(entry)?"quarantine ended on":"quarantined until"} ${entry.until}`,path=flaky.find(test=>fits(entry,test))?.path??entry.path;return row(
entry.test,path,entry.reason?`${state}: ${truncate(entry.reason,100)}`:state)})];return rows.length>0?table(["Test","File","State","Owners"],rows):"None is know\
n."}function learned({history:{samples},config}){let rows=weightsOf(samples,config).map(entry=>[quote(entry.rule),String(entry.accepted),String(entry.rejected),
`${entry.weight.toFixed(2)}${entry.isPinned?" (pinned)":""}`,isWeak(entry)?"in the summary":"inline"]),reasons=reasonsOf(samples,config).map(({rule,reason})=>inline(
`${quote(rule)}: ${reason}`));return blocks(rows.length>0?table(["Rule","Accepted","Rejected","Weight","Shown"],rows,1/0):"Nothing yet. Fix a finding or give it\
 \u{1F44D} to accept it. Give it \u{1F44E} or reply `/qa dismiss` to reject it.",reasons.length>0&&folded("Reasons that the model is told",bullets(reasons)))}var KEPT_DAYS={trend:730,flaky:30,news:7},COVERAGE={runs:7,points:1},RISK_POINTS=15,FAILED_RUNS=3,MAX_UNTESTED=2e3,MAX_FLAKY=100,MAX_NAMED=5,MAX_NAME=200,short=path=>digest(
path).slice(0,8),keyOf=({test,path=""})=>`${path}\0${test}`,tenths=value=>value===void 0?void 0:Math.round(value*10)/10;function named(signal,names){let more=names.
length>MAX_NAMED?` and ${names.length-MAX_NAMED} more`:"";return names.length>0?[{signal,text:`${names.slice(0,MAX_NAMED).join(", ")}${more}`}]:[]}function withAudit(history,audit,now){
let day=dayOf(now),{score:score2,lineCoverage}=audit.trend.at(-1)??{},seen=audit.flaky.map(({test,path})=>({test:truncate(test,MAX_NAME),path,first:day,last:day})),
isSeen=new Set(seen.map(keyOf)),flaky=uniqueBy([...history.flaky,...seen],keyOf).map(entry=>isSeen.has(keyOf(entry))?{...entry,last:day}:entry).filter(({last})=>last>
dayOf(now,KEPT_DAYS.flaky)).slice(0,MAX_FLAKY),news=changes(history,audit,flaky).map(signal=>({...signal,day}));return{...history,trend:[...history.trend.filter(
row=>row.day!==day&&row.day>dayOf(now,KEPT_DAYS.trend)),{day,score:tenths(score2),coverage:tenths(lineCoverage)}],flaky,risks:Object.fromEntries(audit.hotspots.
map(({path,risk})=>[path,Math.round(risk)])),untested:audit.untested.length<=MAX_UNTESTED?audit.untested.map(({path})=>short(path)):void 0,news:[...history.news.
filter(entry=>entry.day>dayOf(now,KEPT_DAYS.news)),...news]}}function changes(before,audit,flaky){if(before.trend.length===0)return[];let wasFlaky=new Set(before.
flaky.map(keyOf)),wasUntested=before.untested&&new Set(before.untested),risks=new Map(Object.entries(before.risks)),floor=risks.size>0?Math.min(...risks.values()):
0,jumps=audit.hotspots.filter(({path,risk})=>risk-(risks.get(path)??floor)>=RISK_POINTS).map(({path,risk})=>`${quote(path)} ${risks.has(path)?`from ${risks.get(
path)??0} `:""}to ${Math.round(risk)}`),newlyFlaky=flaky.filter(entry=>!wasFlaky.has(keyOf(entry))).map(({test})=>quote(test));if(!(before.trend.at(-1)?.coverage===
void 0==(audit.trend.at(-1)?.lineCoverage===void 0)))return named("New flaky test",newlyFlaky);let newlyUntested=audit.untested.filter(({path})=>wasUntested?.has(
short(path))===!1);return[...named("New flaky test",newlyFlaky),...named("Jump in risk",jumps),...named("New untested code",newlyUntested.map(({path})=>quote(path)))]}
function standingSignals(history,audit,failing){let critical=audit?.untested.filter(file=>file.critical).map(({path})=>quote(path))??[],red=failing.filter(({runs})=>runs>=
FAILED_RUNS).map(({name,runs})=>`${quote(name)} (${runs} runs in a row)`);return[...named("Persistent failure",red),...named("Untested critical path",critical),
...coverageDecline(history)]}function coverageDecline({trend}){let latest=trend.at(-1)?.coverage,best=Math.max(...trend.slice(-COVERAGE.runs-1).map(({coverage=0})=>coverage));
return latest===void 0||(tenths(best-latest)??0)<COVERAGE.points?[]:[{signal:"Coverage declining",text:`from ${best}% of lines to ${latest}%`}]}var WORKFLOW_GRACE_DAYS=7;async function onSchedule(session,now=new Date){let{enabled,title}=(await peekAtConfig(session)).dashboard;if(!enabled)return{};let{ranAt="",
door}=unpackHistory((await findDashboard({...session,title}))?.copies);return ranAt>=dayOf(now,door==="action"?WORKFLOW_GRACE_DAYS:0)?{}:updateDashboard(session,
{now})}async function peekAtConfig({github:{octokit,repo}}){for(let path of CONFIG_PATHS){let file=(await optional(octokit.repos.getContent({...repo,path})))?.data;
if(!(!file||!("content"in file)))return parseConfig(decodeText(Buffer.from(file.content,"base64"))??"").catch(defaultConfig)}return defaultConfig()}async function updateDashboard(session,{
runId,now=new Date}={}){let home=session.home??await getHome(session.github);return withWorkspace(session,{home},async workspace=>{let{config,context,head:commit}=workspace;
if(!config.dashboard.enabled)return session.log(`The dashboard is off. Set \`dashboard.enabled\` in ${CONFIG_PATHS[0]} to have one.`),{};let board={...session,title:config.
dashboard.title},issue=await findDashboard(board),before=unpackHistory(issue?.copies),{report}=withhold(workspace,{report:await auditOf(workspace,runId)}),history={
...report.audit?withAudit(before,report.audit,now):before,samples:config.learning.enabled?await gatherSamples(session,before.samples,now):before.samples,ranAt:now.
toISOString(),door:session.door},signals2=standingSignals(history,report.audit,await failingWorkflows(session.github,home.default_branch)),ownersOf=await readOwners(
await context.head()),page=renderDashboard({history,report,signals:signals2,config,ownersOf,commit,runUrl:session.runUrl}),number=await saveDashboard(board,issue,
{markdown:wholeLines(page),history:packHistory(history)});return session.log(`The dashboard is issue ${number}.`),{deliveries:[{report,fails:!1}]}})}async function auditOf(workspace,runId){
try{let uploaded=runId?await optional(reportOfRun(workspace.session.github,runId)):void 0;return uploaded?.audit?uploaded:await runCommand(workspace,{...orderFor(
["audit"]),modelRefusal:"the dashboard spends no money"})}catch(error){if(!(error instanceof UsageError))throw error;return setback({command:"audit",reason:error.
message}).report}}function wholeLines(page){let bytes=Buffer.from(page);return bytes.length<=MAX_BODY_BYTES?page:bytes.toString("utf8",0,bytes.lastIndexOf(`
`,MAX_BODY_BYTES))}async function noteOverdueRuns(session,number){let{target,head}=await pullSubject(session,number);for(let record of(await target.checks.awaited()).map(parseRecord)){
if(record?.request.number!==number||record.request.head!==head)continue;let run=await findDispatchedRun(session.github,{...record,id:record.request.id}),reason=run?.
status==="completed"?"The workflow run ended without publishing a result. See its log, and ask again.":whyOverdue(record,run);target.checks.refresh(),reason&&await target.
checks.state(record.request.command)==="pending"&&await abandon(session,record.request,reason,run)}}function parseRecord(json){try{return DispatchRecord.parse(JSON.
parse(json))}catch{return}}async function perform(task,lent){let session={...lent,home:task.home??lent.home};switch(task.kind){case"pull-request":return onNewCode(task,session);case"ackno\
wledge":return await reactWithEyes(session.github,task.origin),{};case"command":return session.door==="action"&&task.on==="pull-request"&&await noteOverdueRuns(
session,task.number),onCommand(task,session);case"bug-report":return onBugReport(task,session);case"run-ended":return onRunEnded(task,session);case"collect":return onCollect(
task,session);case"ci-log":return onCiLog(task,session);case"ci-ended":return onCiEnded(task,session);case"dashboard":return onSchedule(session);case"fork-run":
return onForkRun(task,session)}}async function reportFailure(task,session,error){let reason=error instanceof UsageError?error.message:`Assay failed (${describeError(
error)}). Ask again with \`/qa\`.`;if(task.kind==="pull-request"){let latest=session.door==="app"?await pullSubject(session,task.number).catch(()=>{}):void 0;await noteOnCheck(
latest?.target??targetOf(session,task.number,task.head),setback({command:"review",reason}))}else if(task.kind==="command"){if(await answer(session,task.number,task.
origin,setback({command:task.line,reason}).answer),task.on==="pull-request"){let{target}=await pullSubject(session,task.number);await noteOnCheck(target,setback(
{command:task.line.trim().toLowerCase(),reason}),{asked:!0})}}else if(task.kind==="ci-log"||task.kind==="ci-ended"){if(task.kind==="ci-ended"&&task.outcome!=="f\
ailed")return;for(let{number}of await pullsShowing(session.github,task.head))await noteOnCheck(targetOf(session,number,task.head),setback({command:"triage",reason}))}else if(task.
kind==="collect"){let record=await loadRecord(session,task.requestId);if(!record||record.state==="done")return;await abandon(session,record.request,reason),await saveRecord(
session,{...record,state:"done"})}}export{triageInJob,publishRun,updateDashboard,perform,reportFailure};
