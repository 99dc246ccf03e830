import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{Remote,initRepository,removeFolder}from"./chunk-DU3BF6AK.js";import{externalId,parseExternalId}from"./chunk-6HH5ESE6.js";import{ACTIONS_BOT,canWrite,
getHome,getIssue,getPull,isFromFork,isSameName,mergeBaseOf}from"./chunk-WIOB6GOK.js";import{temporaryFolder}from"./chunk-V7JW5GO3.js";import{marked,
packResults,readMarker,unpackResults,withoutMarker}from"./chunk-G7P2FRDL.js";import{NOT_REPEATED}from"./chunk-K54NDU5J.js";import{hasStatus,isForbidden,
optional}from"./chunk-GHS5HXJF.js";import{COMMANDS,findByName,flagsOf,parseArguments}from"./chunk-MYDLBR6Z.js";import{Repository}from"./chunk-PFKCENML.js";
import{loadConfig,modeOf}from"./chunk-SISOH2OB.js";import{MODEL_RULE_IDS,SWARM_RULE_IDS}from"./chunk-IMPKJALE.js";import{GitError}from"./chunk-ABJNU6NJ.js";
import{createReport,reaches,verdictOf}from"./chunk-O6Z4ZETU.js";import{UsageError,describeError}from"./chunk-S5QPUEZJ.js";import{redact}from"./chunk-G2VMG7RT.js";
import{lazy,memoize}from"./chunk-6DSNWU76.js";import{headline,isWorthSaying,renderSummary}from"./chunk-HKJJYFB7.js";import{inlineComment,isFixable,isMinor}from"./chunk-2FZBL2OA.js";
import{blocks,code,inline,link}from"./chunk-RWRLCXN5.js";import{coerce_exports,iso_exports}from"./chunk-MTIAWP34.js";import{groupBy,sum,uniqueBy}from"./chunk-OEOKBICX.js";
import{array,boolean,int,literal,number,object,record,string,unknown}from"./chunk-2RBON33D.js";import{digest,oneLine,plural,quote,truncate}from"./chunk-D5ADY23Y.js";import{isDeepStrictEqual}from"node:util";var CheckRun=object({id:int(),status:string(),external_id:string().nullish(),app:object({slug:string().optional()}).nullish(),output:object({text:string().nullish(),
annotations_count:int().nullish()}).nullish()}),BUTTONS=[{identifier:"fix",label:"Open a draft fix",description:"Fix what fails, and prove the fix"},{identifier:"\
prove",label:"Prove the tests",description:"Run them against broken code"},{identifier:"rerun",label:"Rerun failed jobs",description:"Run the failed CI jobs aga\
in"}];function checkName(producer){return`Assay ${producer.replace(/-fork$/," (fork)")}`}var Checks=class{constructor(conversation,head,byApp){this.conversation=
conversation;this.head=head;this.byApp=byApp}#seen;refresh(){this.#seen=void 0}async results(){return Object.fromEntries((await this.#own()).flatMap(({results})=>Object.
entries(results)))}async isAppAtWork(){return(await this.#all()).some(({byApp,login})=>byApp&&login!==ACTIONS_BOT)}async state(producer){let check=await this.#latest(
producer);return check?check.isDone?"done":"pending":"none"}async awaited(){return(await this.#own()).flatMap(({isDone,awaited})=>!isDone&&awaited?[awaited]:[])}async start(producer,wait){
if(await this.state(producer)==="pending")return;let output=wait&&{title:wait.title,summary:wait.summary,text:marked("request",{json:wait.request},"")};await optional(
this.#create(producer,{status:wait?"queued":"in_progress",output}))}async finish(producer,{conclusion,title,summary,text="",annotations=[]}){let known=await this.#latest(
producer),results=resultsIn(text),isRepeat=known?.isDone&&isDeepStrictEqual(known.results,results),isOutdated=known?.isDone&&!isRepeat&&(known.isAnnotated||annotations.
length>0),buttons=this.byApp&&this.conversation.number>0&&{actions:BUTTONS},stateWith=added=>{let output={title:truncate(title,255),summary,text,annotations:added};
return{status:"completed",conclusion,output,...buttons}},check=known&&!isOutdated&&await optional(this.#update(known,stateWith(isRepeat?[]:annotations)))||await optional(
this.#create(producer,stateWith(annotations)));return check&&Object.assign(check,{isDone:!0,isAnnotated:annotations.length>0,results}),check!==void 0}#update(check,state){
let{github}=this.conversation,request=state.output?.annotations?.length?NOT_REPEATED:{},update=async()=>(await github.octokit.checks.update({...github.repo,check_run_id:check.
id,...state,request}),check);return github.createOnce(update,async()=>{this.refresh();let latest=await this.#latest(check.producer);return request===NOT_REPEATED&&
latest?.isDone?latest:void 0})}async#create(producer,state){let{github,number:number2}=this.conversation,id={producer,number:number2,byApp:this.byApp},before=await this.#latest(
producer),create=async()=>{let identity={name:checkName(producer),head_sha:this.head,external_id:externalId(id)},{data}=await github.octokit.checks.create({...github.
repo,...identity,...state}),check={...id,id:data.id,isDone:!1,isAnnotated:!1,results:{}};return this.#seen?.push(check),check};return github.createOnce(create,async()=>{
this.refresh();let latest=await this.#latest(producer);return latest?.id===before?.id?void 0:latest})}async#latest(producer){return(await this.#own()).findLast(
check=>check.producer===producer)}async#own(){let{number:number2,identity}=this.conversation,own=[];for(let check of await this.#all())check.number!==number2||check.
byApp!==this.byApp||(!check.login||isSameName(check.login,await identity()))&&own.push(check);return own}async#all(){if(this.#seen)return this.#seen;let{octokit,
repo}=this.conversation.github,query={...repo,ref:this.head,filter:"all",per_page:100},runs=array(CheckRun).parse(await optional(octokit.paginate(octokit.checks.
listForRef,query))??[]);return this.#seen=runs.sort((a,b)=>a.id-b.id).flatMap(toCheck),this.#seen}};function toCheck({id,status,external_id,app,output}){let checkId=parseExternalId(
external_id);if(!checkId)return[];let login=app?.slug&&`${app.slug}[bot]`,isAnnotated=!!output?.annotations_count,text=output?.text??"",held={results:resultsIn(
text),awaited:readMarker(text,"request")?.json};return[{...checkId,...held,id,isDone:status==="completed",isAnnotated,login}]}function resultsIn(text){return unpackResults(
readMarker(text,"result")?.results)}function triggerOf({pull}){return pull&&(pull.draft?"draft":"pull-request")}function conversationOf({github,identity},number2){return{github,identity,number:number2}}
function targetOf(session,number2,head,home=session.home){let conversation=conversationOf(session,number2),checks=new Checks(conversation,head,session.door==="a\
pp");return{...conversation,head,checks,filesUrl:home?.html_url&&`${home.html_url}/blob/${head}`}}async function pullSubject(session,number2,head){let pull=await getPull(
session.github,number2).catch(error=>{if(session.pull?.number!==number2)throw error;return session.pull}),home=session.home??pull.base.repo??await getHome(session.
github),pinned=head??pull.head.sha,target=targetOf(session,number2,pinned,home);return{home,head:pinned,base:pull.base.sha,pull,target,isFork:isFromFork(session.
github,pull)}}async function issueSubject(session,number2,head){let issue=await getIssue(session.github,number2);return{home:session.home??await getHome(session.
github),head,issue}}async function commitSubject(session,head,base){let home=session.home??await getHome(session.github);return{home,head,base,target:targetOf(session,
0,head,home)}}var Comment=object({id:int(),node_id:string().optional(),body:string().default(""),html_url:string().optional(),reactions:object({"-1":int()}).optional().catch(
void 0),user:object({login:string()}).nullish()});async function ownComments({github:{octokit,repo},identity,number:number2},kind,where){let all=await(where==="\
diff"?octokit.paginate(octokit.pulls.listReviewComments,{...repo,pull_number:number2,per_page:100}):octokit.paginate(octokit.issues.listComments,{...repo,issue_number:number2,
per_page:100})),own=[];for(let{id,node_id:nodeId,body,html_url:url,user,reactions}of array(Comment).parse(all)){let fields=readMarker(body,kind);fields&&isSameName(
user?.login,await identity())&&own.push({id,nodeId,body,url,fields,thumbsDown:reactions?.["-1"]})}return own.sort((a,b)=>a.id-b.id)}var keyOf=({kind,id})=>`${kind}\
-${id}`;async function findReply(conversation,prompt){return(await ownComments(conversation,"reply",prompt.thread?"diff":"conversation")).find(({fields})=>fields.
to===keyOf(prompt))}async function reply(conversation,prompt,markdown){let{github,number:number2}=conversation,{octokit,repo}=github,body=marked("reply",{to:keyOf(
prompt)},markdown),find=()=>findReply(conversation,prompt),create=()=>prompt.thread?octokit.pulls.createReplyForReviewComment({...repo,pull_number:number2,comment_id:prompt.
thread,body}):octokit.issues.createComment({...repo,issue_number:number2,body});await find()||await github.createOnce(create,find)}async function say(conversation,matter,markdown){
let{octokit,repo}=conversation.github,earlier=await findReply(conversation,matter);if(!earlier)return reply(conversation,matter,markdown);let body=marked("reply",
{to:keyOf(matter)},markdown);await octokit.issues.updateComment({...repo,comment_id:earlier.id,body})}async function reactWithEyes({octokit,repo},comment){let reaction={
...repo,comment_id:comment.id,content:"eyes"};await optional(comment.thread?octokit.reactions.createForPullRequestReviewComment(reaction):octokit.reactions.createForIssueComment(
reaction))}var MAX_ANNOTATIONS=50,NOT_THIS_CHANGE=["flaky","environment","pre-existing"];function failureAnnotations(failures){let annotations=failures.flatMap(({path:path4,
line,cause,test,tool,message,reasons})=>!path4||!line||/^(\/|\.\.\/|\w+:)/.test(path4)?[]:[{path:path4,start_line:line,end_line:line,annotation_level:NOT_THIS_CHANGE.
includes(cause)?"warning":"failure",title:truncate(oneLine(test??tool??"Failure"),255),message:truncate([message||"It failed.",...reasons].join(`
`),4e3)}]);return uniqueBy(annotations,({path:path4,start_line:line})=>`${path4}:${line}`).slice(0,MAX_ANNOTATIONS)}var BATCH_SIZE=40,Answers=record(string(),unknown());async function mutate(github,mutations){let refused=new Set;for(let start=0;start<mutations.length;start+=BATCH_SIZE){
let batch=mutations.slice(start,start+BATCH_SIZE),answers=Answers.safeParse(await optional(send(github,batch).catch(answersIn))).data;for(let[index,mutation]of batch.
entries())answers?.[numbered(mutation.field,index)]||refused.add(mutation)}return refused}async function mutateSingly(github,mutations){for(let mutation of mutations)
if((await mutate(github,[mutation])).size>0)return}var numbered=(name,index)=>index>0?`${name}${index}`:name;function send({octokit},batch){let declarations=[],
values={},fields=batch.map(({field,input},index)=>{let members=Object.entries(input).map(([key,value])=>{let name=numbered(key,index);return declarations.push(`\
$${name}: ${key==="body"?"String":"ID"}!`),values[name]=value,`${key}: $${name}`});return`${index>0?`${numbered(field,index)}: `:""}${field}(input: { ${members.
join(", ")} }) { clientMutationId }`});return octokit.graphql(`mutation (${declarations.join(", ")}) { ${fields.join(" ")} }`,values)}function answersIn(error){
if(error instanceof Error&&error.name==="GraphqlResponseError"&&"data"in error)return error.data;throw error}var THREADS=`query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) {
      reviewThreads(first: 100, after: $after) {
        pageInfo { hasNextPage endCursor }
        nodes { id isResolved comments(first: 1) { nodes { fullDatabaseId } } }
      }
    }
  }
}`,Thread=object({id:string(),isResolved:boolean(),comments:object({nodes:array(object({fullDatabaseId:coerce_exports.number()}))})}),Page=object({repository:object(
{pullRequest:object({reviewThreads:object({pageInfo:object({hasNextPage:boolean(),endCursor:string().nullish()}).optional(),nodes:array(Thread)})})})});async function listThreads(conversation,after){
let{github,number:number2}=conversation,answer2=await github.octokit.graphql(THREADS,{...github.repo,number:number2,after}),{nodes,pageInfo}=Page.parse(answer2).
repository.pullRequest.reviewThreads;return pageInfo?.hasNextPage?[...nodes,...await listThreads(conversation,pageInfo.endCursor)]:nodes}async function resolutions(conversation,wanted){
return((wanted.size>0?await optional(listThreads(conversation)):void 0)??[]).filter(({isResolved,comments})=>wanted.get(comments.nodes[0]?.fullDatabaseId??0)===
!isResolved).map(({id,isResolved})=>({field:isResolved?"unresolveReviewThread":"resolveReviewThread",input:{threadId:id}}))}var STATUS_LINE=/^\*\*(Fixed|Dismissed)\*\* .*(\r?\n)+/;function findingComments(conversation){return ownComments(conversation,"finding","diff")}function findingBody(producer,{
fingerprint,rule,path:path4,confidence},text){return marked("finding",{producer,fingerprint,rule,file:digest(path4),confidence,state:"open"},text)}function dismissedFingerprints(comments){
return new Set(comments.filter(({fields})=>fields.state==="dismissed").map(({fields})=>fields.fingerprint))}async function settleComments(target,comments,report){
let present=new Set(report.findings.map(({fingerprint})=>fingerprint)),gone=comments.filter(comment=>comment.fields.state==="open"&&!present.has(comment.fields.
fingerprint)&&wasSought(comment,report)),back=comments.filter(({fields})=>fields.state==="fixed"&&present.has(fields.fingerprint)),fixed=`**Fixed** in ${code(target.
head.slice(0,7))}.`;await restate(target,[...gone.map(comment=>restated(comment,"fixed",fixed)),...back.map(comment=>restated(comment,"open"))])}function dismissComment(conversation,comment,login){
return restate(conversation,[restated(comment,"dismissed",`**Dismissed** by ${code(login)}.`)])}function wasSought({fields:{rule,file,confidence}},report){let{steps,
notReviewed=[],workItems}=report;if(notReviewed.some(({path:path4})=>digest(path4)===file))return!1;let ran=steps.filter(({status})=>status==="ran");if(confidence===
"confirmed")return ran.length>0;if(confidence==="proven")return ran.length>0&&steps.every(({status})=>status!=="failed");let isFromSwarm=SWARM_RULE_IDS.some(id=>id===
rule);return ran.some(({name})=>name==="model review")&&isFromSwarm===(workItems!==void 0)}function restated(comment,state,status){let text=withoutMarker(comment.
body).replace(STATUS_LINE,""),fields={...comment.fields,state};return{...comment,fields,body:marked("finding",fields,status?`${status}

${text}`:text)}}async function restate(conversation,comments){let{github}=conversation,threads=await resolutions(conversation,new Map(comments.map(({id,fields})=>[
id,fields.state!=="open"]))),edits=new Map(comments.map(comment=>[editOf(comment),comment])),refused=await mutate(github,[...threads,...edits.keys()]);await mutateSingly(
github,threads.filter(thread=>refused.has(thread)));for(let[edit,{id,body}]of edits)refused.has(edit)&&await optional(github.octokit.pulls.updateReviewComment({
...github.repo,comment_id:id,body}))}function editOf({nodeId="",body}){return{field:"updatePullRequestReviewComment",input:{pullRequestReviewCommentId:nodeId,body}}}var MAX_PULLS=100,User=object({login:string()}).nullish(),Comment2=object({id:int(),body:string().default(""),user:User,created_at:string(),in_reply_to_id:int().
nullish(),reactions:object({"+1":int(),"-1":int()}).catch({"+1":0,"-1":0})});async function objector({octokit,repo},id,mayWrite){let query={...repo,comment_id:id,
content:"-1",per_page:100},answer2=await optional(octokit.reactions.listForPullRequestReviewComment(query));for(let{user}of array(object({user:User})).parse(answer2?.
data??[]))if(user&&await mayWrite(user.login))return user.login}async function dismissThumbedDown(conversation,comments){let{github}=conversation,mayWrite=memoize(
login=>canWrite(github,login)),result=[];for(let comment of comments){let login=(comment.thumbsDown??0)>0&&comment.fields.state!=="dismissed"?await objector(github,
comment.id,mayWrite):void 0;login&&await dismissComment(conversation,comment,login),result.push(login?{...comment,fields:{...comment.fields,state:"dismissed"}}:
comment)}return result}async function receptionsSince(github,identity,since){let{octokit,repo}=github,mayWrite=memoize(login=>canWrite(github,login)),query={...repo,
state:"all",sort:"updated",direction:"desc",per_page:MAX_PULLS},pulls=array(object({number:int(),updated_at:string()})).parse((await octokit.pulls.list(query)).
data),receptions=[];for(let{number:number2}of pulls.filter(pull=>pull.updated_at>=since)){let page={...repo,pull_number:number2,per_page:100},comments=array(Comment2).
parse(await octokit.paginate(octokit.pulls.listReviewComments,page));for(let{id,body,created_at:createdAt,reactions}of comments.filter(({user})=>isSameName(user?.
login,identity))){let{rule,state}=readMarker(body,"finding")??{};if(rule)if(state==="dismissed"||reactions[-1]>0&&await objector(github,id,mayWrite))receptions.
push({id,rule,createdAt,accepted:!1,replies:await repliesTo(id,comments,mayWrite)});else{let isAccepted=state==="fixed"||reactions["+1"]>0;receptions.push({id,rule,
createdAt,accepted:isAccepted||void 0,replies:[]})}}}return receptions}async function repliesTo(id,comments,mayWrite){let replies=[];for(let{in_reply_to_id:thread,
user,body}of comments)thread===id&&user&&await mayWrite(user.login)&&replies.push(body);return replies}async function placeFindings(findings,change,limit){let hunksOf=memoize(change.hunks.bind(change)),placed=[];for(let finding of uniqueBy(findings,({fingerprint})=>fingerprint)){
if(placed.length>=limit)break;if(isMinor(finding))continue;let{path:path4,line,endLine=line,side="head",suggestion}=finding,file=change.files.find(each=>each.path===
path4||side==="base"&&each.oldPath===path4),hunk=file&&(await hunksOf(file)).map(each=>each[side]).find(({first,last})=>first<=line&&line<=last);if(!hunk)continue;
let canApply=suggestion!==void 0&&side==="head"&&line<=endLine&&endLine<=hunk.last,range=canApply&&endLine>line&&{start_line:line,start_side:"RIGHT",line:endLine},
position={path:file.path,line,side:side==="base"?"LEFT":"RIGHT",...range};placed.push({finding,position,canApply})}return placed}async function postReview(target,producer,placed){
let{github,number:number2,head}=target,comments=placed.map(({finding,position,canApply})=>({...position,body:findingBody(producer,finding,inlineComment(finding,
{canApply}))})),body=marked("review",{head},`Assay has ${plural(placed.length,"comment")} on ${code(head.slice(0,7))}.`),review={...github.repo,pull_number:number2,
commit_id:head,event:"COMMENT",body,comments};try{return await github.createOnce(()=>github.octokit.pulls.createReview(review),async()=>(await findingComments(target)).
find(({fields})=>fields.fingerprint===placed[0]?.finding.fingerprint)),!0}catch(error){if(hasStatus(error,422))return!1;throw error}}var MAX_BODY_BYTES=64e3;async function isCurrent({github,number:number2,head}){return number2>0&&(await getPull(github,number2)).head.sha===head}var MAX_ROUNDS=6,MAX_CARRIED_BYTES=2e4;async function syncSummary(target,unchecked={}){let{github,head,checks}=target;for(let round=1;;round++){let[kept,...duplicates]=await ownComments(
target,"summary","conversation");if(kept&&kept.fields.head!==head&&!await isCurrent(target))return;for(let{id}of duplicates)await optional(github.octokit.issues.
deleteComment({...github.repo,comment_id:id}));let carried={...kept?.fields.head===head&&unpackResults(kept.fields.results),...unchecked},checked=await checks.results(),
results={...carried,...checked,...unchecked};if(!kept&&!Object.values(results).some(isWorthSaying))return;let body=bodyOf(target,results,carried);if(body.trim()===
kept?.body.trim()||round===MAX_ROUNDS)return kept?.url;let isEdited=await write(target,body,kept);if(checks.refresh(),isEdited&&Object.keys(carried).length===0&&
bodyOf(target,await checks.results(),{})===body)return kept?.url}}function bodyOf({head,filesUrl},results,carried){let packed=Object.keys(carried).length>0?packResults(
inOrder(carried),MAX_CARRIED_BYTES):"",maxBytes=MAX_BODY_BYTES-packed.length,text=renderSummary(Object.values(inOrder(results)),{commit:head,filesUrl,maxBytes});
return marked("summary",{head,...packed&&{results:packed}},text)}function inOrder(results){return Object.fromEntries(Object.entries(results).sort(([a],[b])=>a.localeCompare(
b,"en")))}async function write(target,body,existing){let{github,number:number2}=target,{issues}=github.octokit;if(!existing)return await github.createOnce(()=>issues.
createComment({...github.repo,issue_number:number2,body}),async()=>(await ownComments(target,"summary","conversation"))[0]),!1;try{return await issues.updateComment(
{...github.repo,comment_id:existing.id,body}),!0}catch(error){if(!hasStatus(error,404))throw error;return!1}}async function publish(target,publication){let{producer,failOn,review}=publication,readOnly=!1;async function ifAllowed(work){try{return readOnly?void 0:await work()}catch(error){
if(!isForbidden(error))throw error;readOnly=!0;return}}let mayComment=await isCurrent(target),readComments=async()=>dismissThumbedDown(target,await findingComments(
target)),comments=target.number>0&&await ifAllowed(readComments)||[],result=withoutDismissed(publication.result,comments);mayComment&&review&&(result.commented=
await ifAllowed(()=>commentOnLines(target,producer,result.report,comments,review)));let results={[producer]:result},{head:commit,filesUrl}=target,isChecked=await target.
checks.finish(producer,{conclusion:conclusionOf(result,failOn),title:headline([result]).replace(/^./,letter=>letter.toUpperCase()),summary:renderSummary([{...result,
commented:[]}],{commit,filesUrl,maxBytes:MAX_BODY_BYTES}),text:marked("result",{results:packResults(results,MAX_BODY_BYTES)},""),annotations:result.advisory?[]:
failureAnnotations(result.report.failures)}),summaryUrl=mayComment?await ifAllowed(()=>syncSummary(target,isChecked?{}:results)):void 0;return{result,summaryUrl,
readOnly,isOvertaken:target.number>0&&!mayComment}}async function commentOnLines(target,producer,report,comments,{change,limit,isDemoted:isDemoted2}){let said=new Set(
comments.map(({fields})=>fields.fingerprint)),trusted=report.findings.filter(finding=>!isDemoted2?.(finding)),unsaid=(trusted.length>0?await placeFindings(trusted,
await change(),limit):[]).filter(({finding})=>!said.has(finding.fingerprint));if(unsaid.length>0&&await postReview(target,producer,unsaid))for(let{finding}of unsaid)
said.add(finding.fingerprint);let own=comments.filter(({fields})=>fields.producer===producer);return await settleComments(target,own,report),report.findings.map(
({fingerprint})=>fingerprint).filter(fingerprint=>said.has(fingerprint))}function withoutDismissed(result,comments){let dismissed=dismissedFingerprints(comments),
{report}=result,findings=report.findings.filter(({fingerprint})=>!dismissed.has(fingerprint)),count=report.findings.length-findings.length;if(count===0)return{...result};
let{verdict}=createReport(report.command,{findings,steps:report.steps,testsFailed:hasRedTests(report)});return{...result,report:{...report,findings,verdict},dismissed:(result.
dismissed??0)+count}}function hasRedTests({command,verdict,findings,failures,steps}){return verdict!=="block"?!1:verdictOf(findings,steps)!=="block"||failures.length>
0&&command!=="triage"}function conclusionOf({report:{verdict},advisory},failOn){return advisory?"neutral":verdict==="pass"?"success":reaches(verdict,failOn)?"fa\
ilure":"neutral"}var LABEL="assay-dashboard",COPY_NOTE="This comment holds a copy of the dashboard's history, so that editing the issue loses nothing.",Issue=object({number:int(),
title:string(),body:string().nullish(),user:object({login:string(),type:string().optional()}).nullish(),pull_request:unknown().optional()}),historyIn=body=>readMarker(
body,"dashboard")?.history;async function findIssue({github:{octokit,repo},identity,title}){let login=await identity();async function list(filter){let query={...repo,
...filter,state:"all",direction:"asc",per_page:100};return array(Issue).parse(await octokit.paginate(octokit.issues.listForRepo,query)).filter(issue=>!issue.pull_request)}
let isOurs=({user})=>isSameName(user?.login,login)||user?.type==="Bot",looksLikeIt=issue=>historyIn(issue.body??"")!==void 0||issue.title===title;return(await list(
{labels:LABEL})).find(isOurs)??(await list({creator:login})).find(looksLikeIt)}async function findDashboard(board){let issue=await findIssue(board);if(!issue)return;
let[comment]=await ownComments({...board,number:issue.number},"dashboard","conversation"),copies=[comment?.fields.history,historyIn(issue.body??"")].filter(copy=>copy!==
void 0);return{number:issue.number,copies,commentId:comment?.id}}async function saveDashboard(board,existing,{markdown,history}){let{github,title}=board,{octokit,
repo}=github,whole=marked("dashboard",{history},markdown),body=Buffer.byteLength(whole)<=MAX_BODY_BYTES?whole:marked("dashboard",{history:""},markdown),{number:number2}=existing??
await github.createOnce(async()=>(await octokit.issues.create({...repo,title,body,labels:[LABEL]})).data,()=>findIssue(board)),copy={...repo,body:marked("dashbo\
ard",{history},COPY_NOTE)};return existing?.commentId?await octokit.issues.updateComment({...copy,comment_id:existing.commentId}):await github.createOnce(()=>octokit.
issues.createComment({...copy,issue_number:number2}),async()=>(await findDashboard(board))?.commentId),existing&&await octokit.issues.update({...repo,issue_number:number2,
body,state:"open"}),number2}import{deflateRawSync,inflateRawSync}from"node:zlib";var VERSION=1,MAX_PACKED_BYTES=6e4,MAX_UNPACKED_BYTES=16*2**20,DAY_MS=1440*6e4,Day=iso_exports.date(),Sample=object({id:int(),rule:string(),day:Day,accepted:boolean(),
reason:string().optional()}),History=object({version:literal(VERSION),ranAt:iso_exports.datetime().optional(),door:string().optional(),trend:array(object({day:Day,
score:number().optional(),coverage:number().optional()})).default([]),flaky:array(object({test:string(),path:string().optional(),first:Day,last:Day})).default([]),
risks:record(string(),number()).default({}),untested:array(string()).optional(),news:array(object({day:Day,signal:string(),text:string()})).default([]),samples:array(
Sample).default([])});function dayOf(time,daysBack=0){return new Date(time.getTime()-daysBack*DAY_MS).toISOString().slice(0,10)}function packHistory(history){let packed=deflateRawSync(
JSON.stringify(history)).toString("base64url");if(packed.length<=MAX_PACKED_BYTES)return packed;let newer=items=>items.slice(Math.ceil(items.length/10)),{trend,
flaky,news,samples,risks}=history;return packHistory({...history,trend:newer(trend),flaky:newer(flaky),news:newer(news),samples:newer(samples),risks:Object.fromEntries(
newer(Object.entries(risks))),untested:void 0})}function unpackHistory(copies=[]){let stored=copies.map(inflate);if(stored.some(data=>object({version:int().gt(VERSION)}).
safeParse(data).success))throw new UsageError("A later release of Assay wrote the dashboard","Upgrade Assay");let readable=stored.flatMap(data=>History.safeParse(
data).data??[]),[newest]=readable.sort((a,b)=>(b.ranAt??"").localeCompare(a.ranAt??""));return newest??History.parse({version:VERSION})}function inflate(packed){
try{let json=inflateRawSync(Buffer.from(packed,"base64url"),{maxOutputLength:MAX_UNPACKED_BYTES});return JSON.parse(json.toString())}catch{return}}var START={rule:.9,model:.7},MIN_SAMPLES=5,SHARE_OF_START=.3,RECENT={samples:5,weight:1.5},MIN_INLINE_WEIGHT=.6,SECURITY_RULE=/security|supply-chain|secret|vulnerab/,
MAX_REASONS=20;function remembered(samples,{learning:{reset=""}}){return samples.filter(({day})=>day>=reset)}function weightsOf(samples,config){let byRule=groupBy(
remembered(samples,config),({rule})=>rule),pins=new Map(Object.entries(config.learning.pin));return[...new Set([...byRule.keys(),...pins.keys()])].map(rule=>{let own=byRule.
get(rule)??[],accepted=own.filter(sample=>sample.accepted).length,weight=pins.get(rule)??learnedWeight(rule,own);return{rule,accepted,rejected:own.length-accepted,
weight,isPinned:pins.has(rule)}}).sort((a,b)=>a.weight-b.weight)}function learnedWeight(rule,samples){let start=MODEL_RULE_IDS.some(id=>id===rule)?START.model:START.
rule;if(samples.length<MIN_SAMPLES)return start;let weights=samples.map((_,index)=>index>=samples.length-RECENT.samples?RECENT.weight:1),rate=sum(weights.filter(
(_,index)=>samples[index]?.accepted))/sum(weights);return SHARE_OF_START*start+(1-SHARE_OF_START)*rate}function isWeak({rule,weight}){return weight<MIN_INLINE_WEIGHT&&
!SECURITY_RULE.test(rule)}function isDemoted({rule,severity},weights){return severity!=="critical"&&weights.some(entry=>entry.rule===rule&&isWeak(entry))}function reasonsOf(samples,config){
let given=remembered(samples,config).flatMap(({rule,reason})=>reason?[{rule,reason}]:[]);return uniqueBy(given.reverse(),({rule,reason})=>`${rule} ${reason}`).slice(
0,MAX_REASONS)}var samplesByWorkspace=new WeakMap;async function lessonsOf(workspace){let{config}=workspace,reading=samplesByWorkspace.get(workspace)??readSamples(workspace);samplesByWorkspace.
set(workspace,reading);let samples=await reading,weights=weightsOf(samples,config);return{isDemoted:finding=>isDemoted(finding,weights),dismissals:reasonsOf(samples,
config).map(({rule,reason})=>`${rule}: ${reason}`)}}async function readSamples({session,config:{dashboard,learning}}){if(!dashboard.enabled||!learning.enabled)return[];
try{return unpackHistory((await findDashboard({...session,title:dashboard.title}))?.copies).samples}catch(error){return session.log(`Could not read what was lea\
rned (${describeError(error)})`),[]}}var READ_ONLY="The token is read-only, as it is for a fork, so Assay could not comment",MAX_ANSWER_BYTES=MAX_BODY_BYTES/2-1e3;function failOnOf({session,config}){
return session.failOn??config["fail-on"]??"never"}async function isLeftToApp(session,target){return session.door==="action"&&target!==void 0&&await target.checks.
isAppAtWork()}async function deliver(workspace,result,producer=result.report.command){let{session,subject,config,context}=workspace,{target}=subject,held=withhold(
workspace,result);if(!target)return held;let{isDemoted:isDemoted2}=await lessonsOf(workspace),limit=config.github["inline-comments"],review=result.advisory?void 0:
{change:context.change,limit,isDemoted:isDemoted2},failOn=failOnOf(workspace);try{if(await isLeftToApp(session,target))return session.log("The Assay App is inst\
alled, so publishing is left to it."),held;let shown={...result,report:held.report,offersFix:offersFix(workspace,held.report)},published=await publish(target,{producer,
result:shown,failOn,review}),{report}=published.result,summary=published.summaryUrl?` See ${link("the summary",published.summaryUrl)}.`:"";return{report:{...held.
report,findings:report.findings,verdict:report.verdict},fails:!result.advisory&&reaches(report.verdict,failOn),isOvertaken:published.isOvertaken,unposted:published.
readOnly?READ_ONLY:void 0,answer:summary?`${code(report.command)} on ${code(target.head.slice(0,7))}: ${headline([published.result])}.${summary}`:held.answer}}catch(error){
if(session.door!=="action")throw error;return{...held,unposted:`Assay could not post to GitHub (${redact(describeError(error))})`}}}function offersFix({session,
subject:{pull},config},{failures}){return pull!==void 0&&!isFromFork(session.github,pull)&&modeOf(config,"fix")==="on-request"&&failures.some(isFixable)}function withhold(workspace,result){
let report=redacted(result.report),setting={commit:workspace.head,filesUrl:workspace.subject.target?.filesUrl,maxBytes:MAX_ANSWER_BYTES},fails=!result.advisory&&
reaches(report.verdict,failOnOf(workspace));return{report,fails,answer:renderSummary([{...result,report}],setting)}}function redacted({patch,...shown}){return{...JSON.
parse(JSON.stringify(shown,(key,value)=>{if(typeof value!="string")return value;let masked=redact(value);return key==="suggestion"&&masked!==value?void 0:masked})),
...patch&&{patch}}}function setback({command,reason,more}){let problem=redact(reason);return{report:createReport(command,{steps:[{name:command,status:"failed",reason:problem}]}),
fails:!1,problem,answer:blocks(inline(problem),more)}}async function noteOnCheck(target,note,{asked=!1,fails=!1}={}){let producer=note.report.command;asked&&await target.
checks.state(producer)!=="pending"||await target.checks.finish(producer,{conclusion:fails?"failure":"neutral",title:`Did not run: ${note.problem??""}`,summary:note.
answer})}async function answer(session,number2,origin,...markdown){let text=blocks(...markdown);try{await reply(conversationOf(session,number2),origin,text)}catch(error){
if(!isForbidden(error))throw error;session.log(`${READ_ONLY}. Its answer: ${text}`)}}function orderFor([name="",...words]){return{command:asGiven(findByName(COMMANDS,name),words),words}}function asGiven(command,words){let{options}=parseArguments(
command,words),runsCode=Object.entries(command.options.shape).some(([key,flag])=>options[key]===!0&&flag.meta()?.runsCode===!0);return runsCode?{...command,runsCode}:
command}function checkCommentWords(command,words){let{options,operands}=parseArguments(command,words),defaults=command.options.safeParse({}).data??{},local=flagsOf(
command.options).find(({local:local2,key})=>local2&&JSON.stringify(options[key])!==JSON.stringify(defaults[key]));if(local)throw new UsageError(`A comment canno\
t give --${local.name}`,"Leave it out");let outside=operands.find(operand=>/^(-$|[/\\~]|[a-z]:[/\\])|(^|[/\\])\.\.([/\\]|$)/i.test(operand));if(outside)throw new UsageError(
`${quote(outside)} is outside the repository`,"Name a path inside it")}function isSideQuestion({origin,words}){return origin!==void 0&&words.length>0}import path3 from"node:path";import{setTimeout as sleep}from"node:timers/promises";var ATTEMPTS=3,REFUSAL=/Authentication failed|could not read Username|error: 40[13]|repository .*not found/i;async function fetching(github,fetch){let{signal,backoffMs=1e3}=github.
connection;for(let attempt=1;;attempt++)try{return await fetch()}catch(error){if(!(error instanceof GitError)||!REFUSAL.test(error.message))throw error;if(!await optional(
github.octokit.repos.listCommits({...github.repo,per_page:1})))throw new UsageError(`git cannot fetch the repository (${describeError(error)})`,"Check that the \
token is valid and has the permission `contents: read`");if(attempt===ATTEMPTS)throw error;await sleep(attempt*backoffMs,void 0,{signal})}}import{existsSync}from"node:fs";import fs from"node:fs/promises";import path from"node:path";var LOCKED=/\.lock|shallow file has changed/,DAMAGED=/corrupt|bad object|bad config|not a git repository|unresolved deltas|is empty|unable to read/i,ABANDONED_MS=15*
6e4,turns=new Map;async function inTurn(folder,work){let turn=(turns.get(folder)??Promise.resolve()).then(work,work);turns.set(folder,turn);try{return await turn}finally{
turns.get(folder)===turn&&turns.delete(folder)}}async function fillCache(folder,fill){try{return await inTurn(folder,async()=>{let repository=existsSync(path.join(
folder,"objects"))?new Repository(folder):await initRepository(folder,["--bare"]);return await fs.utimes(folder,new Date,new Date),{repository,value:await fill(
repository),release:()=>Promise.resolve()}})}catch(error){if(!(error instanceof GitError))throw error;if(LOCKED.test(error.message))await removeAbandonedLock(error.
message);else if(DAMAGED.test(error.message))await removeFolder(folder);else throw error}return inTemporary(["--bare"],fill)}async function inTemporary(flags,fill){
let{path:folder,remove:release}=await temporaryFolder();try{let repository=await initRepository(folder,flags);return{repository,value:await fill(repository),release}}catch(error){
throw await release(),error}}async function removeAbandonedLock(message){let lock=/^(?:fatal|error): .*Unable to create '(.+\.lock)'/m.exec(message)?.[1],stats=lock&&
await fs.stat(lock).catch(()=>{});stats&&Date.now()-stats.mtimeMs>ABANDONED_MS&&await fs.rm(lock,{force:!0})}import{existsSync as existsSync2}from"node:fs";import path2 from"node:path";async function checkOut(remote,head,others,workspace){let repository=workspace&&existsSync2(path2.join(workspace,".git"))?new Repository(workspace):void 0,before=await repository?.
findCommit("HEAD");if(!repository||!before)return inTemporary([],async fresh=>{await remote.fetch(fresh,[head,...others]),await switchTo(fresh,"--detach",head.commit)});
if(await remote.fetch(repository,[head,...others]),before===head.commit)return{repository,release:()=>Promise.resolve()};let branch=await repository.git.ask(["s\
ymbolic-ref","--quiet","--short","HEAD"]);return await switchTo(repository,"--detach",head.commit),{repository,release:()=>switchTo(repository,branch??before)}}
async function switchTo({git},...target){await git.text(["-c","core.hooksPath=/dev/null","checkout","--quiet",...target,"--"])}async function withWorkspace(session,subject,work){let{github,gitFolder,signal}=session,remote=new Remote(subject.home.clone_url,github.connection.token,signal),
folder=path3.join(gitFolder,`${github.fullName}.git`),known=subject.base&&subject.head&&await mergeBaseOf(github,subject.base,subject.head),lease=await fetching(
github,()=>fillCache(folder,bare=>fetchCommits(remote,bare,subject,known)));try{let{repository:bare,value:commits}=lease,config=await loadConfig(await bare.snapshot(
commits.trusted)),contextIn=repository=>({...filesOf(repository,commits),trusted:()=>bare.snapshot(commits.trusted),config,github,pullRequest:subject.pull&&{number:subject.
pull.number,title:subject.pull.title,body:subject.pull.body},issue:subject.issue,env:session.env,cache:session.cache,progress:session.log,signal}),withCheckout=async(use,draft)=>{
if(session.door!=="action")throw new Error("Only a workflow job may run a repository's code");let others=commits.mergeBase?[commits.mergeBase]:[],checkout=await checkOut(
remote,commits.head,others,session.env.GITHUB_WORKSPACE);try{let tip=draft&&{commit:draft.commit,ref:`refs/heads/${draft.branch}`};return tip&&await remote.mergeBase(
checkout.repository,commits.head,tip),await use(contextIn(checkout.repository))}finally{await checkout.release()}};return await work({session,subject,head:commits.
head.commit,config,context:contextIn(bare),withCheckout})}finally{await lease.release()}}async function fetchCommits(remote,bare,subject,known){let{home,pull}=subject,
baseRef=`refs/heads/${pull?.base.ref??home.default_branch}`,onBase=commit=>({commit,ref:baseRef}),pinned=subject.head&&{commit:subject.head,ref:pull?`refs/pull/${pull.
number}/head`:baseRef},wanted=[...pinned?[pinned]:[],...known?[onBase(known)]:[]],trusted=await remote.fetchWithBranch(bare,wanted,home.default_branch),head=pinned||
onBase(trusted);if(!subject.base)return{trusted,head};let mergeBase=known??await remote.mergeBase(bare,onBase(subject.base),head);if(mergeBase)return{trusted,head,
mergeBase:onBase(mergeBase)};throw new UsageError("The change and its base have no merge base","Rebase it onto the base branch")}function filesOf(repository,{head,
mergeBase=head}){return{cwd:repository.root,repository:()=>Promise.resolve(repository),head:()=>repository.snapshot(head.commit),change:lazy(()=>repository.commitChange(
mergeBase.commit,head.commit))}}export{ownComments,findReply,say,reactWithEyes,failureAnnotations,findingComments,dismissComment,receptionsSince,MAX_BODY_BYTES,isCurrent,publish,findDashboard,
saveDashboard,dayOf,packHistory,unpackHistory,weightsOf,isWeak,reasonsOf,lessonsOf,triggerOf,conversationOf,targetOf,pullSubject,issueSubject,commitSubject,failOnOf,
isLeftToApp,deliver,withhold,setback,noteOnCheck,answer,orderFor,asGiven,checkCommentWords,isSideQuestion,withWorkspace};
