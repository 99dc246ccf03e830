import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{MissingWorkflowError,dispatchWorkflow,findDispatchedRun,getRun,reportOfRun}from"./chunk-C6Q4VU2J.js";import{MAX_BODY_BYTES,answer,commitSubject,conversationOf,
deliver,failOnOf,isCurrent,isLeftToApp,isSideQuestion,issueSubject,lessonsOf,noteOnCheck,orderFor,pullSubject,say,setback,triggerOf,withWorkspace,withhold}from"./chunk-KUVCO2IS.js";
import{Origin,parseRepoName}from"./chunk-JIGMU2VD.js";import{limitBreaches}from"./chunk-BWYVW24Q.js";import{patchDiff}from"./chunk-OYEBPTPS.js";
import{ACTIONS_BOT,CommitId,canWrite,getHome,isFromFork,isSameName,openPullsAt}from"./chunk-WIOB6GOK.js";import{marked,readMarker}from"./chunk-G7P2FRDL.js";
import{GitHub,NOT_REPEATED}from"./chunk-K54NDU5J.js";import{hasStatus,isForbidden,optional}from"./chunk-GHS5HXJF.js";import{COMMANDS,parseArguments}from"./chunk-MYDLBR6Z.js";
import{CONFIG_PATHS,modeOf}from"./chunk-SISOH2OB.js";import{createReport,reaches}from"./chunk-O6Z4ZETU.js";import{UsageError}from"./chunk-S5QPUEZJ.js";
import{redact}from"./chunk-G2VMG7RT.js";import{isWorthSaying,renderDetails}from"./chunk-HKJJYFB7.js";import{isFixable}from"./chunk-2FZBL2OA.js";
import{blocks,bullets,code,codeBlock,folded,inline,link}from"./chunk-RWRLCXN5.js";import{assetPath}from"./chunk-J3WFURRX.js";import{_enum,array,int,
literal,number,object,string}from"./chunk-2RBON33D.js";import{digest,oneLine,plural,quote,truncate}from"./chunk-D5ADY23Y.js";var BRANCH_PREFIX="qa/",TRAILER=/^Assay-Patch: 1 (\w+) (alone|shared) (\w+)$/m,sealOf=(tree,parents)=>digest(tree,...parents);function patchIdOf(base,commits){return digest(
base,JSON.stringify(commits))}async function commitAt({octokit,repo},branch){try{return(await octokit.git.getRef({...repo,ref:`heads/${branch}`})).data.object.sha}catch(error){
if(hasStatus(error,404))return;throw error}}async function tipOf(github,branch){let commit=await commitAt(github,branch);if(!commit)return;let{data}=await github.
octokit.git.getCommit({...github.repo,commit_sha:commit}),[,patchId,company,seal]=TRAILER.exec(data.message.trimEnd().split(`
`).at(-1)??"")??[];return seal===sealOf(data.tree.sha,data.parents.map(({sha})=>sha))?{commit,patchId,isOursAlone:company==="alone"}:{commit,isOursAlone:!1}}async function writeCommits(github,{
base,commits,isShared}){let{octokit,repo}=github,write=async create=>(await github.createOnce(create,()=>Promise.resolve(void 0))).data.sha,trailer=`Assay-Patch\
: 1 ${patchIdOf(base,commits)} ${isShared?"shared":"alone"}`,parent=base,tree=(await octokit.git.getCommit({...repo,commit_sha:base})).data.tree.sha;for(let{subject,
body,files}of commits){let entries=[];for(let{path,mode,base64:content}of files){let sha=content===null?null:await write(()=>octokit.git.createBlob({...repo,content,
encoding:"base64"}));entries.push({path,mode:mode==="100755"?mode:"100644",type:"blob",sha})}tree=await write(()=>octokit.git.createTree({...repo,base_tree:tree,
tree:entries}));let message=[redact(subject),redact(body).trim(),`${trailer} ${sealOf(tree,[parent])}`].filter(Boolean).join(`

`);parent=await write(()=>octokit.git.createCommit({...repo,message,tree,parents:[parent]}))}return parent}async function moveBranch(github,branch,{from,to,force}){
if(!branch.startsWith(BRANCH_PREFIX))throw new Error(`Assay writes only to branches under ${BRANCH_PREFIX}`);let{octokit,repo}=github,isThere=async()=>await commitAt(
github,branch)===to||void 0;if(force&&await commitAt(github,branch)!==from)return!1;try{return await github.createOnce(()=>from?octokit.git.updateRef({...repo,ref:`\
heads/${branch}`,sha:to,force,request:NOT_REPEATED}):octokit.git.createRef({...repo,ref:`refs/heads/${branch}`,sha:to}),isThere),!0}catch(error){if(hasStatus(error,
409,422))return!1;throw error}}var Draft=object({number:int(),state:string(),html_url:string(),merged_at:string().nullish(),body:string().nullish(),user:object({login:string()}).nullish(),head:object(
{ref:string()})});async function pullsFrom({octokit,repo},branch){let{data}=await octokit.pulls.list({...repo,head:`${repo.owner}:${branch}`,state:"all",per_page:100});
return array(Draft).parse(data).filter(({head})=>head.ref===branch).sort((a,b)=>b.number-a.number)}async function hasFile({octokit,repo},ref,path){try{return await octokit.
repos.getContent({...repo,ref,path}),!0}catch(error){if(hasStatus(error,404))return!1;throw error}}function isOurDraft({user,body},identity){return isSameName(user?.
login,identity)&&readMarker(body??"","draft")!==void 0}async function propose(github,identity,proposal){let pulls=await pullsFrom(github,proposal.branch),wasOurs=pulls.
some(pull=>isOurDraft(pull,identity)),open=pulls.find(({state})=>state==="open"),earlier=open&&isOurDraft(open,identity)?readMarker(open.body??"","draft")?.command:
void 0,mayReplace=earlier===void 0||earlier===proposal.command,why=await writeBranch(github,{...proposal,mayJoin:proposal.mayJoin&&wasOurs},mayReplace);if(why===
"taken")return{outcome:"nothing",why:wasOurs?"theirs-now":"name-taken"};if(why)return{outcome:"nothing",why};let{octokit,repo}=github,text={title:proposal.title,
body:marked("draft",{command:proposal.command},proposal.body)};if(open)return isOurDraft(open,identity)&&await octokit.pulls.update({...repo,pull_number:open.number,
...text}),await addLabel(github,open,proposal.label),{outcome:"updated",draft:open};try{let request={...repo,...text,head:proposal.branch,base:proposal.into,draft:!0},
draft=await github.createOnce(async()=>Draft.parse((await octokit.pulls.create(request)).data),async()=>(await pullsFrom(github,proposal.branch)).find(({state})=>state===
"open"));return await addLabel(github,draft,proposal.label),{outcome:"opened",draft}}catch(error){if(hasStatus(error,422)&&/draft/i.test(String(error)))return{outcome:"\
branch-only",why:"no-drafts"};if(hasStatus(error,403,422))return{outcome:"branch-only",why:"not-permitted"};throw error}}async function writeBranch(github,proposal,mayReplace){
let{branch,head,base,commits,mayJoin}=proposal,tip=await tipOf(github,branch);if(tip?.patchId===patchIdOf(base,commits))return;let isOnTop=tip?.commit===base,isShared=tip!==
void 0&&!tip.isOursAlone;if(isShared&&!(isOnTop&&mayJoin))return"taken";if(!isOnTop&&base!==head)return"unrelated";if(tip&&!isOnTop&&!mayReplace)return"other-wo\
rk";try{let to=await writeCommits(github,{base,commits,isShared});return await moveBranch(github,branch,{from:tip?.commit,to,force:tip!==void 0&&!isOnTop})?void 0:
"taken"}catch(error){if(isForbidden(error))return"read-only";throw error}}async function addLabel(github,{number:number2},label){let add=()=>github.octokit.issues.
addLabels({...github.repo,issue_number:number2,labels:[label]});await optional(github.createOnce(add,()=>Promise.resolve(void 0)))}function branchAtFault({pull,branch,home}){return pull?.head.ref??branch??home.default_branch}function draftBranch(subject,command){let{issue,pull}=subject;return BRANCH_PREFIX+
(issue?`issue-${issue.number}`:`${command}-${pull?.number??branchAtFault(subject)}`)}function issueOfDraft({pull}){let number2=pull?.head.ref.startsWith(BRANCH_PREFIX)&&
/^[^/]+\/issue-(\d{1,9})$/.exec(pull.head.ref)?.[1];return number2?Number(number2):void 0}function isOwnDraft(subject){return branchAtFault(subject).startsWith(
BRANCH_PREFIX)}async function earlierDraft(github,branch){let tip=await tipOf(github,branch);if(!tip)return;let[latest]=await pullsFrom(github,branch);return(tip.
patchId!==void 0||readMarker(latest?.body??"","draft")!==void 0)&&latest?.state!=="closed"?{branch,commit:tip.commit}:void 0}async function destinationOf(workspace,{command,draft},patch,origin){let{session,subject,config,head}=workspace,hindrance=draft?.dryRun?"This was a dry run.":await hindranceOf(
workspace,origin);if(hindrance)return hindrance;let addsTestIds=patch.commits.some(commit=>commit.subject.startsWith("qa(test-ids): ")),elsewhere=command==="gen\
erate"&&!addsTestIds&&config.patch["tests-repository"];if(elsewhere)return inTestsRepository(workspace,elsewhere,patch,origin);let branches={branch:draftBranch(
subject,command),into:branchAtFault(subject)};return{github:session.github,url:subject.home.html_url,...branches,head,base:patch.base}}async function hindranceOf({
session:{github},subject,head},origin){let{pull,target}=subject;return pull&&isFromFork(github,pull)?"Assay does not push to forks.":!origin&&isOwnDraft(subject)?
"This branch is Assay's own, and it does not patch its patches unasked.":target?(pull?await isCurrent(target):await commitAt(github,branchAtFault(subject))===head)?
pull&&pull.state!=="open"?"The pull request has been closed.":void 0:`It was proven on ${quote(head.slice(0,7))}, and the branch has moved since. Ask again.`:void 0}
async function inTestsRepository({session,subject},name,{commits},origin){let github=new GitHub(session.github.connection,parseRepoName(name)),home=await optional(
getHome(github)),tip=home&&await optional(commitAt(github,home.default_branch));if(!tip)return`Assay cannot reach ${quote(name)}, or it is empty. Give Assay a t\
oken that can write there.`;if(session.door==="app"&&!(origin?.login&&await canWrite(github,origin.login)))return`Tests go to ${quote(name)} only when someone w\
ith write access there asks for them.`;for(let path of new Set(commits.flatMap(({files})=>files.map(file=>file.path))))if(await hasFile(github,tip,path))return`${quote(
name)} has ${quote(path)} already, and Assay only adds files there.`;let branch=draftBranch(subject,"generate").replace("/",`/${session.github.repo.repo.replaceAll(
".","-")}-`);return{github,url:home.html_url,branch,into:home.default_branch,head:tip,base:tip}}function draftText({command:asked,draft,implementation},{origin,issue,head,identity,details}){let command=asked==="continue"?"implement":asked,why=implementation?
"the code is not written yet":"they show the bug",body=blocks(`Assay's ${code(command)} for ${origin}, made and run on ${code(head.slice(0,7))}. Read it before \
you merge it.`,issue!==void 0&&draft?.closesIssue&&!draft.unfinished&&`Closes #${issue}.`,draft?.redOnPurpose&&`**Its tests are red on purpose:** ${why}.`,draft?.
unfinished&&`**It is not finished.** ${inline(truncate(draft.unfinished,1e3))}`,details,identity===ACTIONS_BOT&&"CI does not start by itself for a pull request \
that a workflow's token opened. Approve its runs, or give Assay an app's token."),title=oneLine(draft?.title??"")||`qa: ${command} for ${origin}`;return{title:truncate(
draft?.unfinished?`Unfinished: ${title}`:title,200),body}}var MAX_DIFF_BYTES=25e3,MAX_DETAILS_BYTES=MAX_BODY_BYTES/2,RESUMING=["implement","continue"],REFUSALS={"not-permitted":"GitHub does not let this token open a pu\
ll request. For the Action, turn on \u201CAllow GitHub Actions to create and approve pull requests\u201D in the repository's settings.","no-drafts":"This reposi\
tory has no draft pull requests, and Assay opens no other kind.","read-only":"Assay may not push here. Give it the permission `contents: write`.","name-taken":"\
A branch of that name exists and is not Assay's. Rename or delete it, and ask again.","theirs-now":"Someone else has committed on Assay's branch, so Assay leave\
s it alone. Delete it to start afresh.","other-work":"It holds the work of another command, which this would replace. Merge or close that draft, and ask again.",
unrelated:"The patch stands on neither the commit that was asked about nor the tip of Assay's branch. Ask again."};async function offerPatch(workspace,asker,result){
let{session,subject}=workspace,held=withhold(workspace,result),{report}=held,details=renderDetails({...result,report},{filesUrl:subject.target?.filesUrl,maxBytes:MAX_DETAILS_BYTES}),
offer=report.patch?.commits.length?await place(workspace,asker,report,report.patch,details):noPatch(report,details),isSettled=offer.isDraft??(!report.patch&&report.
verdict==="pass");if(!isSideQuestion(asker)){let ending={conclusion:isSettled?"success":"neutral",title:offer.title,summary:offer.text};await subject.target?.checks.
finish(report.command,ending)}let delivery={...held,answer:offer.text,note:offer.text},number2=subject.pull?.number??subject.issue?.number,isNews=report.patch!==
void 0||report.verdict!=="pass"||isWorthSaying(result);if(asker.origin||!number2||!isNews)return delivery;try{return await say(conversationOf(session,number2),{
kind:"automatic",id:report.command},offer.text),delivery}catch(error){if(!isForbidden(error))throw error;return{...delivery,unposted:"The token is read-only, so\
 Assay could not comment"}}}function noPatch({command,verdict,implementation},details){let outcome=verdict==="pass"?"Nothing to change":"No patch passed the che\
cks",title=implementation?.questions.length?"Questions come first":outcome;return{title,text:blocks(`**${code(command)}: ${title.toLowerCase()}.**`,details)}}async function place(workspace,asker,report,patch,details){
let{command}=report,{session,subject,config}=workspace,problems=limitBreaches(command,patch.commits,config,asker.words.includes("--test-ids"));if(problems.length>
0){let list=bullets(problems.slice(0,10).map(problem=>inline(truncate(problem,300))));return{title:"The patch was refused",text:blocks("**Assay refused the patc\
h.**",list,details)}}let instead=async reason=>({title:"A patch, but no pull request",text:blocks(`**Assay has a patch, but opened no pull request.** ${reason}`,
await diffBlock(workspace,patch),details)}),destination=await destinationOf(workspace,report,patch,asker.origin);if(typeof destination=="string")return instead(
inline(destination));let{github,branch}=destination,{head}=workspace,number2=subject.pull?.number??subject.issue?.number,isAway=github!==session.github,origin=isAway?
session.github.fullName+(number2?`#${number2}`:`@${head}`):number2?`#${number2}`:head.slice(0,7),issue=isAway||subject.pull?void 0:subject.issue?.number,identity=await session.
identity(),proposed=await propose(github,identity,{...destination,...draftText(report,{origin,issue,head,identity,details}),command,commits:patch.commits,label:config.
patch.label,mayJoin:RESUMING.includes(command)});if(proposed.outcome==="nothing")return instead(`${code(branch)}: ${inline(REFUSALS[proposed.why])}`);if(proposed.
outcome==="branch-only"){let compare=link("Open the pull request",compareUrl(destination)),lead=`**The patch is on ${code(branch)}.** ${compare} yourself. ${inline(
REFUSALS[proposed.why])}`;return{title:`The patch is on ${branch}`,text:blocks(lead,details)}}let name=`${isAway?github.fullName:""}#${proposed.draft.number}`,commits=plural(
patch.commits.length,"commit"),text=`Assay ${proposed.outcome} the draft ${link(name,proposed.draft.html_url)}, with ${commits} and the evidence.`;return{title:`\
Draft ${name}`,text:blocks(text,whatIsLeft(report)),isDraft:!0}}function whatIsLeft({draft,steps,implementation}){if(!draft?.unfinished)return;let cause=steps.find(
({status})=>status==="failed")?.reason??"",{questions=[],next}=implementation??{};return blocks(`**It is not finished:** ${inline(truncate(`${draft.unfinished}.\
 ${cause}`.trim(),1e3))}`,bullets(questions.slice(0,20).map(question=>inline(truncate(question,600)))),next&&inline(truncate(next,1e3)))}function compareUrl({url="",
into,branch}){return`${url}/compare/${encodeURIComponent(`${into}...${branch}`).replaceAll("%2F","/")}?expand=1`}async function diffBlock({context},patch){let repository=await context.
repository(),diff=await repository.findCommit(patch.base)&&await patchDiff(repository,patch),block=diff&&redact(diff)===diff&&codeBlock(diff,"diff");return block&&
Buffer.byteLength(block)<=MAX_DIFF_BYTES?folded("The patch, for `git apply`",block):"The patch cannot be shown here. It is in the report, in the run's artifact."}async function runCommand(workspace,{command,words,trigger,fromWorkflow,modelRefusal}){let{session,subject,config}=workspace;checkSwitchedOn(config,command.name);
let draft=modeOf(config,command.name)!==void 0?await earlierDraft(session.github,draftBranch(subject,command.name)):void 0,{dismissals}=await lessonsOf(workspace),
run=context=>command.run(parseArguments(command,words),{...context,draft,trigger,fromWorkflow,modelRefusal,dismissals});return command.runsCode?workspace.withCheckout(
run,draft):run(workspace.context)}function checkSwitchedOn(config,name){if(modeOf(config,name)==="off")throw new UsageError(`${quote(name)} is switched off for \
this repository`,`Turn it on in ${CONFIG_PATHS[0]}`)}async function conclude(workspace,asker,result){let{command}=result.report;if(checkSwitchedOn(workspace.config,
command),modeOf(workspace.config,command))return offerPatch(workspace,asker,result);let delivery=isSideQuestion(asker)?withhold(workspace,result):await deliver(
workspace,result),offer=await offerExploredTests(workspace,asker,result);if(!offer)return delivery;let both=blocks(delivery.answer,offer.answer),answer2=Buffer.
byteLength(both)<=MAX_BODY_BYTES?both:delivery.answer;return{...delivery,answer:answer2,note:answer2}}async function offerExploredTests(workspace,asker,result){
let{command,patch,draft,steps,sections}=result.report;if(!(command!=="explore"||!patch||draft?.dryRun||modeOf(workspace.config,"generate")==="off"))return offerPatch(
workspace,asker,{...result,report:createReport("generate",{patch,draft,steps,sections})})}async function carryOut(workspace,order){let report;try{report=await runCommand(
workspace,order)}catch(error){if(!(error instanceof UsageError))throw error;return giveUp(workspace,order,{command:order.command.name,reason:error.message})}return conclude(
workspace,order,{report,runUrl:workspace.session.runUrl})}async function giveUp(workspace,order,why){let note=setback(why),{target}=workspace.subject,options={asked:order.
origin!==void 0,fails:reaches("incomplete",failOnOf(workspace))};return target&&!isSideQuestion(order)&&await noteOnCheck(target,note,options),note}var TRIGGERS=["pull-request","draft","merge-queue"];var Request=object({version:literal(1),id:string(),publisher:_enum(["app","action"]),command:string(),words:array(string()),on:_enum(["pull-request","issue","co\
mmit"]),number:int(),head:CommitId,origin:Origin.optional(),trigger:_enum(TRIGGERS).optional()});function parseRequest(json){try{return Request.parse(JSON.parse(
json))}catch{throw new UsageError("The input `request` is not one that Assay wrote","Start this workflow with a `/qa` comment")}}function subjectOf(session,{on,
number:number2,head}){return on==="commit"?commitSubject(session,head):on==="issue"?issueSubject(session,number2,head):pullSubject(session,number2,head)}var DispatchRecord=object(
{request:Request,workflow:string(),branch:string(),sentAt:number(),state:_enum(["sending","sent","done"]),runId:int().optional()});async function loadRecord({records},id){
return DispatchRecord.safeParse(await records?.get(`request:${id}`)).data}async function saveRecord({records},record){await records?.set(`request:${record.request.
id}`,record),record.runId&&await records?.set(`run:${record.runId}`,record.request.id)}async function recordOfRun(session,runId,title){let id=await session.records?.
get(`run:${runId}`)??/\b[0-9a-f]{16}\b/.exec(title)?.[0];return typeof id=="string"?loadRecord(session,id):void 0}import{readFileSync}from"node:fs";var TEMPLATES={action:"assay.yml",app:"assay-app.yml",forks:"assay-forks.yml",ci:"assay-ci.yml",monitor:"assay-monitor.yml"},PLACEHOLDER="YOUR_ORG/assay@main";function workflowTemplate(name,env){
let running=env.GITHUB_ACTION_REPOSITORY&&`${env.GITHUB_ACTION_REPOSITORY}@${env.GITHUB_ACTION_REF??"main"}`;return readFileSync(assetPath(`bot/assets/${TEMPLATES[name]}`),
"utf8").replaceAll(PLACEHOLDER,env.ASSAY_ACTION||running||PLACEHOLDER)}var FORK_REFUSAL="This command runs the repository's code, and a fork's code runs only in its own `pull_request` workflow, which has no secrets. Add the command\
 to that workflow, or push the branch to this repository.",POLL_SECONDS=60;async function dispatch(workspace,order){let{session,subject,config}=workspace,request=requestFor(
workspace,order),earlier=await loadRecord(session,request.id);if(earlier?.state==="done")return{};if(earlier?.state==="sent")return pollLater(session,request);let place2={
workflow:config.github.workflow,branch:subject.home.default_branch},record={request,...place2,sentAt:Date.now(),state:"sending"};await saveRecord(session,record),
isSideQuestion(order)||await subject.target?.checks.start(request.command,waitFor(record,workspace));try{let lookup={...place2,id:request.id},inputs={title:`Ass\
ay ${request.command} ${request.id}`,commit:request.head,request:JSON.stringify(request)},runId=(earlier&&await findDispatchedRun(session.github,lookup))?.id??await dispatchWorkflow(
session.github,lookup,inputs);return await saveRecord(session,{...record,state:"sent",runId}),runId&&session.door!=="app"&&await checkStarted(session,record,runId),
pollLater(session,request)}catch(error){return{deliveries:[await giveUp(workspace,order,{command:request.command,...whyNot(error,record,session)})]}}}function waitFor(record,{
session,subject:{home}}){let name=code(record.workflow),runs=home.html_url&&`${home.html_url}/actions/workflows/${encodeURIComponent(record.workflow)}`;return{title:"\
Waiting for the workflow run",summary:blocks(`Assay has asked for a run of ${runs?link(name,runs):name}, and will show its result here.`,session.door!=="app"&&"\
If this stays queued, check that a runner is free. After an hour, any `/qa` comment ends the wait."),request:JSON.stringify(record)}}async function checkStarted({
github},{workflow},runId){if((await getRun(github,runId))?.conclusion==="startup_failure")throw new UsageError(`GitHub could not start ${quote(workflow)}`,"See \
the reason on the repository's Actions page")}function pollLater({door,github},{id,number:number2},delaySeconds=POLL_SECONDS){let task={version:1,repo:github.repo,
kind:"collect",number:number2,requestId:id};return door==="app"?{followUps:[{task,delaySeconds}]}:{}}function requestFor({session,subject,head},{command,words,origin,
trigger}){let number2=subject.pull?.number??subject.issue?.number??0,cause=origin?`${origin.kind} ${origin.id}`:`${head} ${trigger??""}`;return{version:1,id:digest(
session.github.fullName,String(number2),command.name,cause),publisher:session.door==="app"?"app":"action",command:command.name,words,on:subject.pull?"pull-reque\
st":subject.issue?"issue":"commit",number:number2,head,origin,trigger}}function whyNot(error,{request,workflow,branch},{env}){if(error instanceof UsageError)return{
reason:error.message};if(!(error instanceof MissingWorkflowError))throw error;return{reason:`\`${request.command}\` runs the repository's code, which needs a wor\
kflow that Assay can start. Add this as \`.github/workflows/${workflow}\` on \`${branch}\`, and enable it.`,more:codeBlock(workflowTemplate(request.publisher,env),
"yaml")}}async function afterTriage(workspace,{failures}){return failures.some(isFixable)?startIfAuto(workspace,"fix"):{}}async function afterReview(workspace,{findings}){
return findings.some(({rule})=>rule==="untested-change")?startIfAuto(workspace,"generate"):{}}async function onBugReport({number:number2,login},session){if(!await canWrite(
session.github,login))return{};let outcome=await withWorkspace(session,await issueSubject(session,number2),workspace=>startIfAuto(workspace,"reproduce")),[setback2]=outcome.
deliveries??[];return setback2&&await answer(session,number2,{kind:"automatic",id:"reproduce"},setback2.answer),outcome}async function startIfAuto(workspace,name){
let{session,subject,config}=workspace,{pull,target}=subject,command=COMMANDS.find(each=>each.name===name);if(!command||modeOf(config,name)!=="auto"||isOwnDraft(
subject))return{};if(pull&&isFromFork(session.github,pull)||await isLeftToApp(session,target))return{};if(target&&await target.checks.state(name)==="done")return{};
if(session.door==="action"&&target&&await target.checks.state(name)==="pending")return{};let[latest]=pull??subject.issue?await pullsFrom(session.github,draftBranch(
subject,name)):[];return latest?.state==="closed"&&!latest.merged_at?{}:dispatch(workspace,{command,words:[],trigger:triggerOf(subject)})}function combined(outcomes){return{deliveries:outcomes.flatMap(({deliveries=[]})=>deliveries),followUps:outcomes.flatMap(({followUps=[]})=>followUps)}}var INSIDERS=["OWNER","MEMBER","COLLABORATOR"],AUTOMATIC_WORDS={prove:["--depth","auto"]};function unasked(subject){let{isFork,pull}=subject,isOutsider=isFork&&
!INSIDERS.includes(pull.author_association);return{trigger:triggerOf(subject),modelRefusal:isOutsider?"the pull request is from outside; a maintainer can ask wi\
th `/qa review`":void 0}}async function onNewCode(task,session){let isApp=session.door==="app",subject=await pullSubject(session,task.number,isApp?void 0:task.head),
key=`last commit of ${session.github.fullName}#${task.number}`,{base,state,draft}=subject.pull,seen=`${base.sha}...${subject.head} ${state}${draft?" draft":""}`;
if(isApp&&!task.again&&await session.cache.get(key,string())===seen)return{};let outcome=await runConfigured(session,subject),isUnfinished=outcome.deliveries?.some(
({problem,isOvertaken})=>problem??isOvertaken);return isApp&&await session.cache.set(key,isUnfinished||outcome.followUps?.length?"":seen),outcome}async function runConfigured(session,subject){
return subject.pull.state!=="open"?{}:withOwnWorkspace(session,subject,"review",async workspace=>{let{automatic,drafts}=workspace.config.github,outcomes=[];for(let name of subject.
pull.draft&&!drafts?[]:new Set(automatic)){let order={...orderFor([name]),words:AUTOMATIC_WORDS[name]??[],...unasked(subject)};outcomes.push(await runOrDispatch(
workspace,subject,order))}return combined(outcomes)})}async function runOrDispatch(workspace,{target,isFork},order){let{session}=workspace,{name,runsCode}=order.
command;if(!runsCode){session.door==="app"&&await target.checks.state(name)==="none"&&await target.checks.start(name);let delivery=await carryOut(workspace,order);
return combined([{deliveries:[delivery]},await afterReview(workspace,delivery.report)])}return isOwnDraft(workspace.subject)?{}:await isLeftToApp(session,target)?
{}:isFork?(await noteOnCheck(target,setback({command:name,reason:FORK_REFUSAL})),{}):dispatch(workspace,order)}async function withOwnWorkspace(session,subject,command,work){
try{return await withWorkspace(session,subject,work)}catch(error){if(!(error instanceof UsageError))throw error;let note=setback({command,reason:error.message});
return subject.target&&!await isLeftToApp(session,subject.target)&&await noteOnCheck(subject.target,note),{deliveries:[note]}}}async function onForkRun({runId,head,fork},session){let report=await usableReport(session,runId),needsReview=session.door!=="app";if(!report&&!needsReview)return{};
let outcomes=[];for(let{number:number2}of await openPullsAt(session.github,head,fork)){let subject=await pullSubject(session,number2,head);if(needsReview&&outcomes.
push(await runConfigured(session,subject)),!report)continue;let publish=async workspace=>({deliveries:[await deliverAdvisory(workspace,report)]});outcomes.push(
await withOwnWorkspace(session,subject,"review",publish))}return combined(outcomes)}async function usableReport({github,log},runId){try{let report=await reportOfRun(
github,runId);return COMMANDS.some(({name,runsCode})=>runsCode&&name===report?.command)?report:void 0}catch(error){if(!(error instanceof UsageError))throw error;
log(`The fork's artifact is left out. ${error.message}`);return}}function deliverAdvisory(workspace,report){return deliver(workspace,{report:{...report,patch:void 0},
advisory:!0},`${report.command}-fork`)}export{issueOfDraft,runCommand,checkSwitchedOn,conclude,carryOut,giveUp,parseRequest,subjectOf,DispatchRecord,loadRecord,saveRecord,recordOfRun,FORK_REFUSAL,dispatch,
pollLater,afterTriage,onBugReport,combined,unasked,onNewCode,withOwnWorkspace,onForkRun,deliverAdvisory};
