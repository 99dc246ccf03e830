import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{Origin,Remote,initRepository,parseRepoName,removeFolder}from"./chunk-BP2EZOKF.js";import{externalId,parseExternalId}from"./chunk-6HH5ESE6.js";
import{ACTIONS_BOT,CommitId,canWrite,getHome,getIssue,getPull,isFromFork,isSameName,mergeBaseOf,openPullsAt}from"./chunk-KMOX3VOQ.js";import{limitBreaches,
patchDiff}from"./chunk-Q6I34KMN.js";import{openZip}from"./chunk-RFFA36Q4.js";import{marked,packResults,readMarker,unpackResults,withoutMarker}from"./chunk-H2LHH2DR.js";
import{temporaryFolder}from"./chunk-V7JW5GO3.js";import{GitHub,NOT_REPEATED}from"./chunk-KFSPYI7Z.js";import{hasStatus,isForbidden,optional}from"./chunk-C5ELY2X4.js";
import{COMMANDS,findByName,flagsOf,parseArguments}from"./chunk-LVN25EBI.js";import{Repository}from"./chunk-2YOIH3NO.js";import{GitError}from"./chunk-HQFV46TX.js";
import{CONFIG_PATHS,loadConfig,modeOf}from"./chunk-FMANHUD2.js";import{MODEL_RULE_IDS,SWARM_RULE_IDS}from"./chunk-GIJTPY6S.js";import{createReport,reaches,
verdictOf}from"./chunk-4JEOA2AU.js";import{iso_exports}from"./chunk-TNDSGGD3.js";import{decodeText}from"./chunk-ARHIPRWN.js";import{UsageError,
describeError}from"./chunk-LDKPTS2H.js";import{redact}from"./chunk-G2VMG7RT.js";import{lazy,memoize}from"./chunk-75QD3C66.js";import{headline,
inlineComment,isFixable,isMinor,isWorthSaying,renderDetails,renderSummary}from"./chunk-DGIAOD6N.js";import{blocks,bullets,code,codeBlock,folded,inline,link}from"./chunk-PH4QOC7I.js";
import{Report}from"./chunk-R3WNQ6WG.js";import{groupBy,sum,uniqueBy}from"./chunk-OEOKBICX.js";import{worstFirst}from"./chunk-644KR7IZ.js";import{
_enum,array,boolean,int,literal,number,object,record,string,unknown}from"./chunk-2NKOAI6O.js";import{digest,oneLine,plural,quote,truncate}from"./chunk-OZH4D7XX.js";
import{assetPath}from"./chunk-J3WFURRX.js";import{isDeepStrictEqual}from"node:util";var CheckRun=object({id:int(),status:string(),external_id:string().nullish(),app:object({slug:string().optional()}).nullish(),output:object({text:string().nullish(),
annotations_count:int().nullish()}).nullish()}),BUTTONS=[{identifier:"fix",label:"Open a draft fix",description:"Fix what fails, and prove the fix"},{identifier:"\
prove",label:"Prove the tests",description:"Run them against broken code"},{identifier:"rerun",label:"Rerun failed jobs",description:"Run the failed CI jobs aga\
in"}];function checkName(producer){return`Assay ${producer.replace(/-fork$/," (fork)")}`}var Checks=class{constructor(conversation,head,byApp){this.conversation=
conversation;this.head=head;this.byApp=byApp}conversation;head;byApp;#seen;refresh(){this.#seen=void 0}async results(){return Object.fromEntries((await this.#own()).
flatMap(({results})=>Object.entries(results)))}async isAppAtWork(){return(await this.#all()).some(({byApp,login})=>byApp&&login!==ACTIONS_BOT)}async state(producer){
let check=await this.#latest(producer);return check?check.isDone?"done":"pending":"none"}async start(producer,status){await this.state(producer)!=="pending"&&await optional(
this.#create(producer,{status}))}async finish(producer,{conclusion,title,summary,text="",annotations=[]}){let known=await this.#latest(producer),results=resultsIn(
text),isRepeat=known?.isDone&&isDeepStrictEqual(known.results,results),isOutdated=known?.isDone&&!isRepeat&&(known.isAnnotated||annotations.length>0),buttons=this.
byApp&&this.conversation.number>0&&{actions:BUTTONS},stateWith=added=>{let output={title:truncate(title,255),summary,text,annotations:added};return{status:"comp\
leted",conclusion,output,...buttons}},check=known&&!isOutdated&&await optional(this.#update(known,stateWith(isRepeat?[]:annotations)))||await optional(this.#create(
producer,stateWith(annotations)));return check&&Object.assign(check,{isDone:!0,isAnnotated:annotations.length>0,results}),check!==void 0}#update(check,state){let{
github}=this.conversation,request=state.output?.annotations.length?NOT_REPEATED:{},update=async()=>(await github.octokit.checks.update({...github.repo,check_run_id:check.
id,...state,request}),check);return github.createOnce(update,async()=>{this.refresh();let latest=await this.#latest(check.producer);return request===NOT_REPEATED&&
latest?.isDone?latest:void 0})}async#create(producer,state){let{github,number:number2}=this.conversation,id={producer,number:number2,byApp:this.byApp},before=await this.#latest(
producer),create=async()=>{let identity={name:checkName(producer),head_sha:this.head,external_id:externalId(id)},{data}=await github.octokit.checks.create({...github.
repo,...identity,...state}),check={...id,id:data.id,isDone:!1,isAnnotated:!1,results:{}};return this.#seen?.push(check),check};return github.createOnce(create,async()=>{
this.refresh();let latest=await this.#latest(producer);return latest?.id===before?.id?void 0:latest})}async#latest(producer){return(await this.#own()).findLast(
check=>check.producer===producer)}async#own(){let{number:number2,identity}=this.conversation,own=[];for(let check of await this.#all())check.number!==number2||check.
byApp!==this.byApp||(!check.login||isSameName(check.login,await identity()))&&own.push(check);return own}async#all(){if(this.#seen)return this.#seen;let{octokit,
repo}=this.conversation.github,query={...repo,ref:this.head,filter:"all",per_page:100},runs=array(CheckRun).parse(await optional(octokit.paginate(octokit.checks.
listForRef,query))??[]);return this.#seen=runs.sort((a,b)=>a.id-b.id).flatMap(toCheck),this.#seen}};function toCheck({id,status,external_id,app,output}){let checkId=parseExternalId(
external_id);if(!checkId)return[];let login=app?.slug&&`${app.slug}[bot]`,isAnnotated=!!output?.annotations_count;return[{...checkId,id,isDone:status==="complet\
ed",isAnnotated,login,results:resultsIn(output?.text??"")}]}function resultsIn(text){return unpackResults(readMarker(text,"result")?.results)}function triggerOf({pull}){return pull&&(pull.draft?"draft":"pull-request")}function conversationOf({github,identity},number2){return{github,identity,number:number2}}
function targetOf(session,number2,head,home=session.home){let conversation=conversationOf(session,number2),checks=new Checks(conversation,head,session.door==="a\
pp");return{...conversation,head,checks,filesUrl:home?.html_url&&`${home.html_url}/blob/${head}`}}async function pullSubject(session,number2,head){let pull=await getPull(
session.github,number2).catch(error=>{if(session.pull?.number!==number2)throw error;return session.pull}),home=session.home??pull.base.repo??await getHome(session.
github),pinned=head??pull.head.sha,target=targetOf(session,number2,pinned,home);return{home,head:pinned,base:pull.base.sha,pull,target,isFork:isFromFork(session.
github,pull)}}async function issueSubject(session,number2,head){let issue=await getIssue(session.github,number2);return{home:session.home??await getHome(session.
github),head,issue}}async function commitSubject(session,head,base){let home=session.home??await getHome(session.github);return{home,head,base,target:targetOf(session,
0,head,home)}}var Comment=object({id:int(),body:string().default(""),html_url:string().optional(),reactions:object({"-1":int()}).optional().catch(void 0),user:object({login:string()}).
nullish()});async function ownComments({github:{octokit,repo},identity,number:number2},kind,where){let all=await(where==="diff"?octokit.paginate(octokit.pulls.listReviewComments,
{...repo,pull_number:number2,per_page:100}):octokit.paginate(octokit.issues.listComments,{...repo,issue_number:number2,per_page:100})),own=[];for(let{id,body,html_url:url,
user,reactions}of array(Comment).parse(all)){let fields=readMarker(body,kind);fields&&isSameName(user?.login,await identity())&&own.push({id,body,url,fields,thumbsDown:reactions?.["\
-1"]})}return own.sort((a,b)=>a.id-b.id)}var keyOf=({kind,id})=>`${kind}-${id}`;async function findReply(conversation,prompt){return(await ownComments(conversation,
"reply",prompt.thread?"diff":"conversation")).find(({fields})=>fields.to===keyOf(prompt))}async function reply(conversation,prompt,markdown){let{github,number:number2}=conversation,
{octokit,repo}=github,body=marked("reply",{to:keyOf(prompt)},markdown),find=()=>findReply(conversation,prompt),create=()=>prompt.thread?octokit.pulls.createReplyForReviewComment(
{...repo,pull_number:number2,comment_id:prompt.thread,body}):octokit.issues.createComment({...repo,issue_number:number2,body});await find()||await github.createOnce(
create,find)}async function say(conversation,matter,markdown){let{octokit,repo}=conversation.github,earlier=await findReply(conversation,matter);if(!earlier)return reply(
conversation,matter,markdown);let body=marked("reply",{to:keyOf(matter)},markdown);await octokit.issues.updateComment({...repo,comment_id:earlier.id,body})}async function reactWithEyes({
octokit,repo},comment){let reaction={...repo,comment_id:comment.id,content:"eyes"};await optional(comment.thread?octokit.reactions.createForPullRequestReviewComment(
reaction):octokit.reactions.createForIssueComment(reaction))}var MAX_ANNOTATIONS=50,NOT_THIS_CHANGE=["flaky","environment","pre-existing"];function failureAnnotations(failures){let annotations=failures.flatMap(({path:path4,
line,cause,test,tool,message,reasons})=>!path4||!line||/^(\/|\.\.\/|\w+:)/.test(path4)?[]:[{path:path4,start_line:line,end_line:line,annotation_level:NOT_THIS_CHANGE.
includes(cause)?"warning":"failure",title:truncate(oneLine(test??tool??"Failure"),255),message:truncate([message||"It failed.",...reasons].join(`
`),4e3)}]);return uniqueBy(annotations,({path:path4,start_line:line})=>`${path4}:${line}`).slice(0,MAX_ANNOTATIONS)}var THREADS=`query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) {
      reviewThreads(first: 100, after: $after) {
        pageInfo { hasNextPage endCursor }
        nodes { id isResolved comments(first: 1) { nodes { databaseId } } }
      }
    }
  }
}`,Thread=object({id:string(),isResolved:boolean(),comments:object({nodes:array(object({databaseId:number().nullish()}))})}),Page=object({repository:object({pullRequest:object(
{reviewThreads:object({pageInfo:object({hasNextPage:boolean(),endCursor:string().nullish()}).optional(),nodes:array(Thread)})})})});async function listThreads(conversation,after){
let{github,number:number2}=conversation,answer2=await github.octokit.graphql(THREADS,{...github.repo,number:number2,after}),{nodes,pageInfo}=Page.parse(answer2).
repository.pullRequest.reviewThreads;return pageInfo?.hasNextPage?[...nodes,...await listThreads(conversation,pageInfo.endCursor)]:nodes}async function setResolved(conversation,wanted){
if(wanted.size!==0)for(let{id,isResolved,comments}of await optional(listThreads(conversation))??[]){if(wanted.get(comments.nodes[0]?.databaseId??0)!==!isResolved)
continue;let mutation=`mutation ($threadId: ID!) { ${isResolved?"unresolveReviewThread":"resolveReviewThread"}(input: { threadId: $threadId }) { thread { id } }\
 }`;if(!await optional(conversation.github.octokit.graphql(mutation,{threadId:id})))return}}var STATUS_LINE=/^\*\*(Fixed|Dismissed)\*\* .*(\r?\n)+/;function findingComments(conversation){return ownComments(conversation,"finding","diff")}function findingBody(producer,{
fingerprint,rule,path:path4,confidence},text){return marked("finding",{producer,fingerprint,rule,file:digest(path4),confidence,state:"open"},text)}function dismissedFingerprints(comments){
return new Set(comments.filter(({fields})=>fields.state==="dismissed").map(({fields})=>fields.fingerprint))}async function settleComments(target,comments,report){
let present=new Set(report.findings.map(({fingerprint})=>fingerprint)),gone=comments.filter(comment=>comment.fields.state==="open"&&!present.has(comment.fields.
fingerprint)&&wasSought(comment,report)),back=comments.filter(({fields})=>fields.state==="fixed"&&present.has(fields.fingerprint));await setResolved(target,new Map(
[...gone,...back].map(comment=>[comment.id,gone.includes(comment)])));for(let comment of gone)await restate(target,comment,"fixed",`**Fixed** in ${code(target.head.
slice(0,7))}.`);for(let comment of back)await restate(target,comment,"open")}async function dismissComment(conversation,comment,login){await setResolved(conversation,
new Map([[comment.id,!0]])),await restate(conversation,comment,"dismissed",`**Dismissed** by ${code(login)}.`)}function wasSought({fields:{rule,file,confidence}},report){
let{steps,notReviewed=[],workItems}=report;if(notReviewed.some(({path:path4})=>digest(path4)===file))return!1;let ran=steps.filter(({status})=>status==="ran");if(confidence===
"confirmed")return ran.length>0;if(confidence==="proven")return ran.length>0&&steps.every(({status})=>status!=="failed");let isFromSwarm=SWARM_RULE_IDS.some(id=>id===
rule);return ran.some(({name})=>name==="model review")&&isFromSwarm===(workItems!==void 0)}async function restate({github},comment,state,status){let text=withoutMarker(
comment.body).replace(STATUS_LINE,""),body=marked("finding",{...comment.fields,state},status?`${status}

${text}`:text);await optional(github.octokit.pulls.updateReviewComment({...github.repo,comment_id:comment.id,body}))}var MAX_PULLS=100,User=object({login:string()}).nullish(),Comment2=object({id:int(),body:string().default(""),user:User,created_at:string(),in_reply_to_id:int().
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
kept?.body.trim()||round===MAX_ROUNDS)return kept?.url;await write(target,body,kept),checks.refresh()}}function bodyOf({head,filesUrl},results,carried){let packed=Object.
keys(carried).length>0?packResults(inOrder(carried),MAX_CARRIED_BYTES):"",maxBytes=MAX_BODY_BYTES-packed.length,text=renderSummary(Object.values(inOrder(results)),
{commit:head,filesUrl,maxBytes});return marked("summary",{head,...packed&&{results:packed}},text)}function inOrder(results){return Object.fromEntries(Object.entries(
results).sort(([a],[b])=>a.localeCompare(b,"en")))}async function write(target,body,existing){let{github,number:number2}=target,{issues}=github.octokit;if(!existing){
await github.createOnce(()=>issues.createComment({...github.repo,issue_number:number2,body}),async()=>(await ownComments(target,"summary","conversation"))[0]);return}
try{await issues.updateComment({...github.repo,comment_id:existing.id,body})}catch(error){if(!hasStatus(error,404))throw error}}async function publish(target,publication){let{producer,failOn,review}=publication,readOnly=!1;async function ifAllowed(work){try{return readOnly?void 0:await work()}catch(error){
if(!isForbidden(error))throw error;readOnly=!0;return}}let mayComment=await isCurrent(target),readComments=async()=>dismissThumbedDown(target,await findingComments(
target)),comments=target.number>0&&await ifAllowed(readComments)||[],result=withoutDismissed(publication.result,comments);mayComment&&review&&(result.commented=
await ifAllowed(()=>commentOnLines(target,producer,result.report,comments,review)));let results={[producer]:result},{head:commit,filesUrl}=target,isChecked=await target.
checks.finish(producer,{conclusion:conclusionOf(result,failOn),title:headline([result]).replace(/^./,letter=>letter.toUpperCase()),summary:renderSummary([{...result,
commented:[]}],{commit,filesUrl,maxBytes:MAX_BODY_BYTES}),text:marked("result",{results:packResults(results,MAX_BODY_BYTES)},""),annotations:result.advisory?[]:
failureAnnotations(result.report.failures)}),summaryUrl=mayComment?await ifAllowed(()=>syncSummary(target,isChecked?{}:results)):void 0;return{result,summaryUrl,
readOnly}}async function commentOnLines(target,producer,report,comments,{change,limit,isDemoted:isDemoted2}){let said=new Set(comments.map(({fields})=>fields.fingerprint)),
trusted=report.findings.filter(finding=>!isDemoted2?.(finding)),unsaid=(trusted.length>0?await placeFindings(trusted,await change(),limit):[]).filter(({finding})=>!said.
has(finding.fingerprint));if(unsaid.length>0&&await postReview(target,producer,unsaid))for(let{finding}of unsaid)said.add(finding.fingerprint);let own=comments.
filter(({fields})=>fields.producer===producer);return await settleComments(target,own,report),report.findings.map(({fingerprint})=>fingerprint).filter(fingerprint=>said.
has(fingerprint))}function withoutDismissed(result,comments){let dismissed=dismissedFingerprints(comments),{report}=result,findings=report.findings.filter(({fingerprint})=>!dismissed.
has(fingerprint)),count=report.findings.length-findings.length;if(count===0)return{...result};let{verdict}=createReport(report.command,{findings,steps:report.steps,
testsFailed:hasRedTests(report)});return{...result,report:{...report,findings,verdict},dismissed:(result.dismissed??0)+count}}function hasRedTests({command,verdict,
findings,failures,steps}){return verdict!=="block"?!1:verdictOf(findings,steps)!=="block"||failures.length>0&&command!=="triage"}function conclusionOf({report:{
verdict},advisory},failOn){return advisory?"neutral":verdict==="pass"?"success":reaches(verdict,failOn)?"failure":"neutral"}var LABEL="assay-dashboard",COPY_NOTE="This comment holds a copy of the dashboard's history, so that editing the issue loses nothing.",Issue=object({number:int(),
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
report,findings:report.findings,verdict:report.verdict},fails:!result.advisory&&reaches(report.verdict,failOn),unposted:published.readOnly?READ_ONLY:void 0,answer:summary?
`${code(report.command)} on ${code(target.head.slice(0,7))}: ${headline([published.result])}.${summary}`:held.answer}}catch(error){if(session.door!=="action")throw error;
return{...held,unposted:`Assay could not post to GitHub (${redact(describeError(error))})`}}}function offersFix({session,subject:{pull},config},{failures}){return pull!==
void 0&&!isFromFork(session.github,pull)&&modeOf(config,"fix")==="on-request"&&failures.some(isFixable)}function withhold(workspace,result){let report=redacted(
result.report),setting={commit:workspace.head,filesUrl:workspace.subject.target?.filesUrl,maxBytes:MAX_ANSWER_BYTES},fails=!result.advisory&&reaches(report.verdict,
failOnOf(workspace));return{report,fails,answer:renderSummary([{...result,report}],setting)}}function redacted({patch,...shown}){return{...JSON.parse(JSON.stringify(
shown,(key,value)=>{if(typeof value!="string")return value;let masked=redact(value);return key==="suggestion"&&masked!==value?void 0:masked})),...patch&&{patch}}}
function setback({command,reason,more}){let problem=redact(reason);return{report:createReport(command,{steps:[{name:command,status:"failed",reason:problem}]}),fails:!1,
problem,answer:blocks(inline(problem),more)}}async function noteOnCheck(target,note,{asked=!1,fails=!1}={}){let producer=note.report.command;asked&&await target.
checks.state(producer)!=="pending"||await target.checks.finish(producer,{conclusion:fails?"failure":"neutral",title:`Did not run: ${note.problem??""}`,summary:note.
answer})}async function answer(session,number2,origin,...markdown){let text=blocks(...markdown);try{await reply(conversationOf(session,number2),origin,text)}catch(error){
if(!isForbidden(error))throw error;session.log(`${READ_ONLY}. Its answer: ${text}`)}}var BRANCH_PREFIX="qa/",TRAILER=/^Assay-Patch: 1 (\w+) (alone|shared) (\w+)$/m,sealOf=(tree,parents)=>digest(tree,...parents);function patchIdOf(base,commits){return digest(
base,JSON.stringify(commits))}async function commitAt({octokit,repo},branch){try{return(await octokit.git.getRef({...repo,ref:`heads/${branch}`})).data.object.sha}catch(error){
if(hasStatus(error,404))return;throw error}}async function tipOf(github,branch){let commit=await commitAt(github,branch);if(!commit)return;let{data}=await github.
octokit.git.getCommit({...github.repo,commit_sha:commit}),[,patchId,company,seal]=TRAILER.exec(data.message.trimEnd().split(`
`).at(-1)??"")??[];return seal===sealOf(data.tree.sha,data.parents.map(({sha})=>sha))?{commit,patchId,isOursAlone:company==="alone"}:{commit,isOursAlone:!1}}async function writeCommits(github,{
base,commits,isShared}){let{octokit,repo}=github,write2=async create=>(await github.createOnce(create,()=>Promise.resolve(void 0))).data.sha,trailer=`Assay-Patc\
h: 1 ${patchIdOf(base,commits)} ${isShared?"shared":"alone"}`,parent=base,tree=(await octokit.git.getCommit({...repo,commit_sha:base})).data.tree.sha;for(let{subject,
body,files}of commits){let entries=[];for(let{path:path4,mode,base64:content}of files){let sha=content===null?null:await write2(()=>octokit.git.createBlob({...repo,
content,encoding:"base64"}));entries.push({path:path4,mode:mode==="100755"?mode:"100644",type:"blob",sha})}tree=await write2(()=>octokit.git.createTree({...repo,
base_tree:tree,tree:entries}));let message=[redact(subject),redact(body).trim(),`${trailer} ${sealOf(tree,[parent])}`].filter(Boolean).join(`

`);parent=await write2(()=>octokit.git.createCommit({...repo,message,tree,parents:[parent]}))}return parent}async function moveBranch(github,branch,{from,to,force}){
if(!branch.startsWith(BRANCH_PREFIX))throw new Error(`Assay writes only to branches under ${BRANCH_PREFIX}`);let{octokit,repo}=github,isThere=async()=>await commitAt(
github,branch)===to||void 0;if(force&&await commitAt(github,branch)!==from)return!1;try{return await github.createOnce(()=>from?octokit.git.updateRef({...repo,ref:`\
heads/${branch}`,sha:to,force,request:NOT_REPEATED}):octokit.git.createRef({...repo,ref:`refs/heads/${branch}`,sha:to}),isThere),!0}catch(error){if(hasStatus(error,
409,422))return!1;throw error}}var Draft=object({number:int(),state:string(),html_url:string(),merged_at:string().nullish(),body:string().nullish(),user:object({login:string()}).nullish(),head:object(
{ref:string()})});async function pullsFrom({octokit,repo},branch){let{data}=await octokit.pulls.list({...repo,head:`${repo.owner}:${branch}`,state:"all",per_page:100});
return array(Draft).parse(data).filter(({head})=>head.ref===branch).sort((a,b)=>b.number-a.number)}async function hasFile({octokit,repo},ref,path4){try{return await octokit.
repos.getContent({...repo,ref,path:path4}),!0}catch(error){if(hasStatus(error,404))return!1;throw error}}function isOurDraft({user,body},identity){return isSameName(
user?.login,identity)&&readMarker(body??"","draft")!==void 0}async function propose(github,identity,proposal){let pulls=await pullsFrom(github,proposal.branch),
wasOurs=pulls.some(pull=>isOurDraft(pull,identity)),why=await writeBranch(github,{...proposal,mayJoin:proposal.mayJoin&&wasOurs});if(why==="taken")return{outcome:"\
nothing",why:wasOurs?"theirs-now":"name-taken"};if(why)return{outcome:"nothing",why};let{octokit,repo}=github,text={title:proposal.title,body:marked("draft",{},
proposal.body)},open=pulls.find(({state})=>state==="open");if(open)return isOurDraft(open,identity)&&await octokit.pulls.update({...repo,pull_number:open.number,
...text}),await addLabel(github,open,proposal.label),{outcome:"updated",draft:open};try{let request={...repo,...text,head:proposal.branch,base:proposal.into,draft:!0},
draft=await github.createOnce(async()=>Draft.parse((await octokit.pulls.create(request)).data),async()=>(await pullsFrom(github,proposal.branch)).find(({state})=>state===
"open"));return await addLabel(github,draft,proposal.label),{outcome:"opened",draft}}catch(error){if(hasStatus(error,422)&&/draft/i.test(String(error)))return{outcome:"\
branch-only",why:"no-drafts"};if(hasStatus(error,403,422))return{outcome:"branch-only",why:"not-permitted"};throw error}}async function writeBranch(github,proposal){
let{branch,head,base,commits,mayJoin}=proposal,tip=await tipOf(github,branch);if(tip?.patchId===patchIdOf(base,commits))return;let isOnTop=tip?.commit===base,isShared=tip!==
void 0&&!tip.isOursAlone;if(isShared&&!(isOnTop&&mayJoin))return"taken";if(!isOnTop&&base!==head)return"unrelated";try{let to=await writeCommits(github,{base,commits,
isShared});return await moveBranch(github,branch,{from:tip?.commit,to,force:tip!==void 0&&!isOnTop})?void 0:"taken"}catch(error){if(isForbidden(error))return"re\
ad-only";throw error}}async function addLabel(github,{number:number2},label){let add=()=>github.octokit.issues.addLabels({...github.repo,issue_number:number2,labels:[
label]});await optional(github.createOnce(add,()=>Promise.resolve(void 0)))}function branchAtFault({pull,branch,home}){return pull?.head.ref??branch??home.default_branch}function draftBranch(subject,command){let{issue,pull}=subject;return BRANCH_PREFIX+
(issue?`issue-${issue.number}`:`${command}-${pull?.number??branchAtFault(subject)}`)}function isOwnDraft(subject){return branchAtFault(subject).startsWith(BRANCH_PREFIX)}
async function earlierDraft(github,branch){let tip=await tipOf(github,branch);if(!tip)return;let[latest]=await pullsFrom(github,branch);return(tip.patchId!==void 0||
readMarker(latest?.body??"","draft")!==void 0)&&latest?.state!=="closed"?{branch,commit:tip.commit}:void 0}async function destinationOf(workspace,{command,draft},patch,origin){let{session,subject,config,head}=workspace,hindrance=draft?.dryRun?"This was a dry run.":await hindranceOf(
workspace,origin);if(hindrance)return hindrance;let elsewhere=command==="generate"&&config.patch["tests-repository"];if(elsewhere)return inTestsRepository(workspace,
elsewhere,patch,origin);let branches={branch:draftBranch(subject,command),into:branchAtFault(subject)};return{github:session.github,url:subject.home.html_url,...branches,
head,base:patch.base}}async function hindranceOf({session:{github},subject,head},origin){let{pull,target}=subject;return pull&&isFromFork(github,pull)?"Assay do\
es not push to forks.":!origin&&isOwnDraft(subject)?"This branch is Assay's own, and it does not patch its patches unasked.":target?(pull?await isCurrent(target):
await commitAt(github,branchAtFault(subject))===head)?pull&&pull.state!=="open"?"The pull request has been closed.":void 0:`It was proven on ${quote(head.slice(
0,7))}, and the branch has moved since. Ask again.`:void 0}async function inTestsRepository({session,subject},name,{commits},origin){let github=new GitHub(session.
github.connection,parseRepoName(name)),home=await optional(getHome(github)),tip=home&&await optional(commitAt(github,home.default_branch));if(!tip)return`Assay \
cannot reach ${quote(name)}, or it is empty. Give Assay a token that can write there.`;if(session.door==="app"&&!(origin?.login&&await canWrite(github,origin.login)))
return`Tests go to ${quote(name)} only when someone with write access there asks for them.`;for(let path4 of new Set(commits.flatMap(({files})=>files.map(file=>file.
path))))if(await hasFile(github,tip,path4))return`${quote(name)} has ${quote(path4)} already, and Assay only adds files there.`;let branch=draftBranch(subject,"\
generate").replace("/",`/${session.github.repo.repo.replaceAll(".","-")}-`);return{github,url:home.html_url,branch,into:home.default_branch,head:tip,base:tip}}function draftText({command,draft},{origin,head,identity,details}){let body=blocks(`Assay's ${code(command)} for ${origin}, made and run on ${code(head.slice(0,
7))}. Read it before you merge it.`,draft?.redOnPurpose&&"**Its tests are red on purpose:** they show the bug.",draft?.unfinished&&`**It is not finished.** ${inline(
truncate(draft.unfinished,1e3))}`,details,identity===ACTIONS_BOT&&"CI does not start by itself for a pull request that a workflow's token opened. Approve its ru\
ns, or give Assay an app's token."),title=oneLine(draft?.title??"")||`qa: ${command} for ${origin}`;return{title:truncate(draft?.unfinished?`Unfinished: ${title}`:
title,200),body}}function orderFor([name="",...words]){return{command:asGiven(findByName(COMMANDS,name),words),words}}function asGiven(command,words){let{options}=parseArguments(
command,words),runsCode=Object.entries(command.options.shape).some(([key,flag])=>options[key]===!0&&flag.meta()?.runsCode===!0);return runsCode?{...command,runsCode}:
command}function checkCommentWords(command,words){let{options,operands}=parseArguments(command,words),defaults=command.options.safeParse({}).data??{},local=flagsOf(
command.options).find(({local:local2,key})=>local2&&JSON.stringify(options[key])!==JSON.stringify(defaults[key]));if(local)throw new UsageError(`A comment canno\
t give --${local.name}`,"Leave it out");let outside=operands.find(operand=>/^(-$|[/\\~]|[a-z]:[/\\])|(^|[/\\])\.\.([/\\]|$)/i.test(operand));if(outside)throw new UsageError(
`${quote(outside)} is outside the repository`,"Name a path inside it")}function isSideQuestion({origin,words}){return origin!==void 0&&words.length>0}var MAX_DIFF_BYTES=25e3,MAX_DETAILS_BYTES=MAX_BODY_BYTES/2,RESUMING=["implement","continue"],REFUSALS={"not-permitted":"GitHub does not let this token open a pu\
ll request. For the Action, turn on \u201CAllow GitHub Actions to create and approve pull requests\u201D in the repository's settings.","no-drafts":"This reposi\
tory has no draft pull requests, and Assay opens no other kind.","read-only":"Assay may not push here. Give it the permission `contents: write`.","name-taken":"\
A branch of that name exists and is not Assay's. Rename or delete it, and ask again.","theirs-now":"Someone else has committed on Assay's branch, so Assay leave\
s it alone. Delete it to start afresh.",unrelated:"The patch stands on neither the commit that was asked about nor the tip of Assay's branch. Ask again."};async function offerPatch(workspace,asker,result){
let{session,subject}=workspace,held=withhold(workspace,result),{report}=held,details=renderDetails({...result,report},{filesUrl:subject.target?.filesUrl,maxBytes:MAX_DETAILS_BYTES}),
offer=report.patch?.commits.length?await place(workspace,asker,report,report.patch,details):noPatch(report,details),isSettled=offer.isDraft??(!report.patch&&report.
verdict==="pass");if(!isSideQuestion(asker)){let ending={conclusion:isSettled?"success":"neutral",title:offer.title,summary:offer.text};await subject.target?.checks.
finish(report.command,ending)}let delivery={...held,answer:offer.text,note:offer.text},number2=subject.pull?.number??subject.issue?.number,isNews=report.patch!==
void 0||report.verdict!=="pass"||isWorthSaying(result);if(asker.origin||!number2||!isNews)return delivery;try{return await say(conversationOf(session,number2),{
kind:"automatic",id:report.command},offer.text),delivery}catch(error){if(!isForbidden(error))throw error;return{...delivery,unposted:"The token is read-only, so\
 Assay could not comment"}}}function noPatch({command,verdict},details){let title=verdict==="pass"?"Nothing to change":"No patch passed the checks";return{title,
text:blocks(`**${code(command)}: ${title.toLowerCase()}.**`,details)}}async function place(workspace,asker,report,patch,details){let{command}=report,{session,subject,
config}=workspace,problems=limitBreaches(command,patch.commits,config);if(problems.length>0){let list=bullets(problems.slice(0,10).map(problem=>inline(truncate(
problem,300))));return{title:"The patch was refused",text:blocks("**Assay refused the patch.**",list,details)}}let instead=async reason=>({title:"A patch, but n\
o pull request",text:blocks(`**Assay has a patch, but opened no pull request.** ${reason}`,await diffBlock(workspace,patch),details)}),destination=await destinationOf(
workspace,report,patch,asker.origin);if(typeof destination=="string")return instead(inline(destination));let{github,branch}=destination,{head}=workspace,number2=subject.
pull?.number??subject.issue?.number,isAway=github!==session.github,origin=isAway?session.github.fullName+(number2?`#${number2}`:`@${head}`):number2?`#${number2}`:
head.slice(0,7),identity=await session.identity(),proposed=await propose(github,identity,{...destination,...draftText(report,{origin,head,identity,details}),commits:patch.
commits,label:config.patch.label,mayJoin:RESUMING.includes(command)});if(proposed.outcome==="nothing")return instead(`${code(branch)}: ${inline(REFUSALS[proposed.
why])}`);if(proposed.outcome==="branch-only"){let compare=link("Open the pull request",compareUrl(destination)),lead=`**The patch is on ${code(branch)}.** ${compare}\
 yourself. ${inline(REFUSALS[proposed.why])}`;return{title:`The patch is on ${branch}`,text:blocks(lead,details)}}let name=`${isAway?github.fullName:""}#${proposed.
draft.number}`,commits=plural(patch.commits.length,"commit"),text=`Assay ${proposed.outcome} the draft ${link(name,proposed.draft.html_url)}, with ${commits} an\
d the evidence.`;return{title:`Draft ${name}`,text,isDraft:!0}}function compareUrl({url="",into,branch}){return`${url}/compare/${encodeURIComponent(`${into}...${branch}`).
replaceAll("%2F","/")}?expand=1`}async function diffBlock({context},patch){let repository=await context.repository(),diff=await repository.findCommit(patch.base)&&
await patchDiff(repository,patch),block=diff&&redact(diff)===diff&&codeBlock(diff,"diff");return block&&Buffer.byteLength(block)<=MAX_DIFF_BYTES?folded("The pat\
ch, for `git apply`",block):"The patch cannot be shown here. It is in the report, in the run's artifact."}async function runCommand(workspace,{command,words,trigger,modelRefusal}){let{session,subject,config}=workspace;checkSwitchedOn(config,command.name);let draft=modeOf(
config,command.name)!==void 0?await earlierDraft(session.github,draftBranch(subject,command.name)):void 0,{dismissals}=await lessonsOf(workspace),run=context=>command.
run(parseArguments(command,words),{...context,draft,trigger,modelRefusal,dismissals});return command.runsCode?workspace.withCheckout(run,draft):run(workspace.context)}
function checkSwitchedOn(config,name){if(modeOf(config,name)==="off")throw new UsageError(`${quote(name)} is switched off for this repository`,`Turn it on in ${CONFIG_PATHS[0]}`)}
async function conclude(workspace,asker,result){let{command}=result.report;return checkSwitchedOn(workspace.config,command),modeOf(workspace.config,command)?offerPatch(
workspace,asker,result):isSideQuestion(asker)?withhold(workspace,result):deliver(workspace,result)}async function carryOut(workspace,order){let report;try{report=
await runCommand(workspace,order)}catch(error){if(!(error instanceof UsageError))throw error;return giveUp(workspace,order,{command:order.command.name,reason:error.
message})}return conclude(workspace,order,{report,runUrl:workspace.session.runUrl})}async function giveUp(workspace,order,why){let note=setback(why),{target}=workspace.
subject,options={asked:order.origin!==void 0,fails:reaches("incomplete",failOnOf(workspace))};return target&&!isSideQuestion(order)&&await noteOnCheck(target,note,
options),note}import path3 from"node:path";import{existsSync}from"node:fs";import fs from"node:fs/promises";import path from"node:path";var LOCKED=/\.lock|shallow file has changed/,DAMAGED=/corrupt|bad object|bad config|not a git repository|unresolved deltas|is empty|unable to read/i,ABANDONED_MS=15*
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
folder=path3.join(gitFolder,`${github.fullName}.git`),known=subject.base&&subject.head&&await mergeBaseOf(github,subject.base,subject.head),lease=await fillCache(
folder,bare=>fetchCommits(remote,bare,subject,known)).catch(explain);try{let{repository:bare,value:commits}=lease,config=await loadConfig(await bare.snapshot(commits.
trusted)),contextIn=repository=>({...filesOf(repository,commits),trusted:()=>bare.snapshot(commits.trusted),config,github,pullRequest:subject.pull&&{number:subject.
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
mergeBase.commit,head.commit))}}function explain(error){let isRefusal=/Authentication failed|could not read Username|error: 40[13]|repository .*not found/i;throw!(error instanceof
GitError)||!isRefusal.test(error.message)?error:new UsageError(`git cannot fetch the repository (${describeError(error)})`,"Check that the token is valid and ha\
s the permission `contents: read`")}var Run=object({id:int(),name:string().nullish(),display_title:string().default(""),status:string().nullish(),conclusion:string().nullish(),html_url:string().optional()}),
MissingWorkflowError=class extends Error{name="MissingWorkflowError"};async function dispatchWorkflow(github,dispatch2,inputs){let request={...github.repo,workflow_id:dispatch2.
workflow,ref:dispatch2.branch,inputs};async function create(){let{actions}=github.octokit,{data}=await actions.createWorkflowDispatch({...request,return_run_details:!0}).
catch(error=>{if(hasStatus(error,422)&&String(error).includes("return_run_details"))return actions.createWorkflowDispatch(request);throw error});return{id:object(
{workflow_run_id:int()}).safeParse(data).data?.workflow_run_id}}try{return(await github.createOnce(create,()=>findDispatchedRun(github,dispatch2))).id}catch(error){
throw hasStatus(error,404,422)?new MissingWorkflowError:explained(error,"start a workflow")}}async function findDispatchedRun({octokit,repo},dispatch2){let query={
workflow_id:dispatch2.workflow,branch:dispatch2.branch,event:"workflow_dispatch",per_page:100},answer2=await optional(octokit.actions.listWorkflowRuns({...repo,
...query}));return array(Run).parse(answer2?.data.workflow_runs??[]).findLast(({display_title:title})=>title.includes(dispatch2.id))}async function getRun({octokit,
repo},runId){let answer2=await optional(octokit.actions.getWorkflowRun({...repo,run_id:runId}));return answer2&&Run.parse(answer2.data)}async function runsAt({octokit,
repo},head){let query={...repo,head_sha:head,per_page:100},runs=await octokit.paginate(octokit.actions.listWorkflowRunsForRepo,query).catch(error=>{throw explained(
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
entry.bytes())}var TRIGGERS=["pull-request","draft","merge-queue"];var Request=object({version:literal(1),id:string(),publisher:_enum(["app","action"]),command:string(),words:array(string()),on:_enum(["pull-request","issue","co\
mmit"]),number:int(),head:CommitId,origin:Origin.optional(),trigger:_enum(TRIGGERS).optional()});function parseRequest(json){try{return Request.parse(JSON.parse(
json))}catch{throw new UsageError("The input `request` is not one that Assay wrote","Start this workflow with a `/qa` comment")}}function subjectOf(session,{on,
number:number2,head}){return on==="commit"?commitSubject(session,head):on==="issue"?issueSubject(session,number2,head):pullSubject(session,number2,head)}var DispatchRecord=object(
{request:Request,workflow:string(),branch:string(),sentAt:number(),state:_enum(["sending","sent","done"]),runId:int().optional()});async function loadRecord({records},id){
return DispatchRecord.safeParse(await records?.get(`request:${id}`)).data}async function saveRecord({records},record2){await records?.set(`request:${record2.request.
id}`,record2),record2.runId&&await records?.set(`run:${record2.runId}`,record2.request.id)}async function recordOfRun(session,runId,title){let id=await session.
records?.get(`run:${runId}`)??/\b[0-9a-f]{16}\b/.exec(title)?.[0];return typeof id=="string"?loadRecord(session,id):void 0}import{readFileSync}from"node:fs";var TEMPLATES={action:"assay.yml",app:"assay-app.yml",forks:"assay-forks.yml",ci:"assay-ci.yml"},PLACEHOLDER="YOUR_ORG/assay@main";function workflowTemplate(name,env){
let running=env.GITHUB_ACTION_REPOSITORY&&`${env.GITHUB_ACTION_REPOSITORY}@${env.GITHUB_ACTION_REF??"main"}`;return readFileSync(assetPath(`bot/assets/${TEMPLATES[name]}`),
"utf8").replaceAll(PLACEHOLDER,env.ASSAY_ACTION||running||PLACEHOLDER)}var FORK_REFUSAL="This command runs the repository's code, and a fork's code runs only in its own `pull_request` workflow, which has no secrets. Add the command\
 to that workflow, or push the branch to this repository.",POLL_SECONDS=60;async function dispatch(workspace,order){let{session,subject,config}=workspace,request=requestFor(
workspace,order),earlier=await loadRecord(session,request.id);if(earlier?.state==="done")return{};if(earlier?.state==="sent")return pollLater(session,request);let place2={
workflow:config.github.workflow,branch:subject.home.default_branch},record2={request,...place2,sentAt:Date.now(),state:"sending"};await saveRecord(session,record2),
isSideQuestion(order)||await subject.target?.checks.start(request.command,"queued");try{let lookup={...place2,id:request.id},inputs={title:`Assay ${request.command}\
 ${request.id}`,commit:request.head,request:JSON.stringify(request)},runId=(earlier&&await findDispatchedRun(session.github,lookup))?.id??await dispatchWorkflow(
session.github,lookup,inputs);return await saveRecord(session,{...record2,state:"sent",runId}),pollLater(session,request)}catch(error){return{deliveries:[await giveUp(
workspace,order,{command:request.command,...whyNot(error,record2,session)})]}}}function pollLater({door,github},{id,number:number2},delaySeconds=POLL_SECONDS){let task={
version:1,repo:github.repo,kind:"collect",number:number2,requestId:id};return door==="app"?{followUps:[{task,delaySeconds}]}:{}}function requestFor({session,subject,
head},{command,words,origin,trigger}){let number2=subject.pull?.number??subject.issue?.number??0,cause=origin?`${origin.kind} ${origin.id}`:`${head} ${trigger??
""}`;return{version:1,id:digest(session.github.fullName,String(number2),command.name,cause),publisher:session.door==="app"?"app":"action",command:command.name,words,
on:subject.pull?"pull-request":subject.issue?"issue":"commit",number:number2,head,origin,trigger}}function whyNot(error,{request,workflow,branch},{env}){if(error instanceof
UsageError)return{reason:error.message};if(!(error instanceof MissingWorkflowError))throw error;return{reason:`\`${request.command}\` runs the repository's code,\
 which needs a workflow that Assay can start. Add this as \`.github/workflows/${workflow}\` on \`${branch}\`, and enable it.`,more:codeBlock(workflowTemplate(request.
publisher,env),"yaml")}}async function afterTriage(workspace,{failures}){return failures.some(isFixable)?startIfAuto(workspace,"fix"):{}}async function afterReview(workspace,{findings}){
return findings.some(({rule})=>rule==="untested-change")?startIfAuto(workspace,"generate"):{}}async function onBugReport({number:number2,login},session){if(!await canWrite(
session.github,login))return{};let outcome=await withWorkspace(session,await issueSubject(session,number2),workspace=>startIfAuto(workspace,"reproduce")),[setback2]=outcome.
deliveries??[];return setback2&&await answer(session,number2,{kind:"automatic",id:"reproduce"},setback2.answer),outcome}async function startIfAuto(workspace,name){
let{session,subject,config}=workspace,{pull,target}=subject,command=COMMANDS.find(each=>each.name===name);if(!command||modeOf(config,name)!=="auto"||isOwnDraft(
subject))return{};if(pull&&isFromFork(session.github,pull)||await isLeftToApp(session,target))return{};if(target&&await target.checks.state(name)==="done")return{};
if(session.door==="action"&&target&&await target.checks.state(name)==="pending")return{};let[latest]=pull??subject.issue?await pullsFrom(session.github,draftBranch(
subject,name)):[];return latest?.state==="closed"&&!latest.merged_at?{}:dispatch(workspace,{command,words:[],trigger:triggerOf(subject)})}function combined(outcomes){return{deliveries:outcomes.flatMap(({deliveries=[]})=>deliveries),followUps:outcomes.flatMap(({followUps=[]})=>followUps)}}var INSIDERS=["OWNER","MEMBER","COLLABORATOR"],AUTOMATIC_WORDS={prove:["--depth","auto"]};function unasked(subject){let{isFork,pull}=subject,isOutsider=isFork&&
!INSIDERS.includes(pull.author_association);return{trigger:triggerOf(subject),modelRefusal:isOutsider?"the pull request is from outside; a maintainer can ask wi\
th `/qa review`":void 0}}async function onNewCode(task,session){let isApp=session.door==="app",subject=await pullSubject(session,task.number,isApp?void 0:task.head),
key=`last commit of ${session.github.fullName}#${task.number}`,commits=`${subject.pull.base.sha}...${subject.head}`;if(isApp&&!task.again&&await session.cache.get(
key,string())===commits)return{};let outcome=await runConfigured(session,subject);return isApp&&!outcome.followUps?.length&&!outcome.deliveries?.some(({problem})=>problem)&&
await session.cache.set(key,commits),outcome}async function runConfigured(session,subject){return subject.pull.state!=="open"?{}:withOwnWorkspace(session,subject,
"review",async workspace=>{let{automatic,drafts}=workspace.config.github,outcomes=[];for(let name of subject.pull.draft&&!drafts?[]:new Set(automatic)){let order={
...orderFor([name]),words:AUTOMATIC_WORDS[name]??[],...unasked(subject)};outcomes.push(await runOrDispatch(workspace,subject,order))}return combined(outcomes)})}
async function runOrDispatch(workspace,{target,isFork},order){let{session}=workspace,{name,runsCode}=order.command;if(!runsCode){session.door==="app"&&await target.
checks.state(name)==="none"&&await target.checks.start(name,"in_progress");let delivery=await carryOut(workspace,order);return combined([{deliveries:[delivery]},
await afterReview(workspace,delivery.report)])}return isOwnDraft(workspace.subject)?{}:await isLeftToApp(session,target)?{}:isFork?(await noteOnCheck(target,setback(
{command:name,reason:FORK_REFUSAL})),{}):dispatch(workspace,order)}async function withOwnWorkspace(session,subject,command,work){try{return await withWorkspace(
session,subject,work)}catch(error){if(!(error instanceof UsageError))throw error;let note=setback({command,reason:error.message});return subject.target&&!await isLeftToApp(
session,subject.target)&&await noteOnCheck(subject.target,note),{deliveries:[note]}}}async function onForkRun({runId,head,fork},session){let report=await usableReport(session,runId),needsReview=session.door!=="app";if(!report&&!needsReview)return{};
let outcomes=[];for(let{number:number2}of await openPullsAt(session.github,head,fork)){let subject=await pullSubject(session,number2,head);if(needsReview&&outcomes.
push(await runConfigured(session,subject)),!report)continue;let publish2=async workspace=>({deliveries:[await deliverAdvisory(workspace,report)]});outcomes.push(
await withOwnWorkspace(session,subject,"review",publish2))}return combined(outcomes)}async function usableReport({github,log},runId){try{let report=await reportOfRun(
github,runId);return COMMANDS.some(({name,runsCode})=>runsCode&&name===report?.command)?report:void 0}catch(error){if(!(error instanceof UsageError))throw error;
log(`The fork's artifact is left out. ${error.message}`);return}}function deliverAdvisory(workspace,report){return deliver(workspace,{report:{...report,patch:void 0},
advisory:!0},`${report.command}-fork`)}export{ownComments,findReply,reactWithEyes,failureAnnotations,findingComments,dismissComment,receptionsSince,MAX_BODY_BYTES,publish,findDashboard,saveDashboard,
dayOf,packHistory,unpackHistory,weightsOf,isWeak,reasonsOf,conversationOf,targetOf,pullSubject,issueSubject,commitSubject,failOnOf,isLeftToApp,deliver,withhold,
setback,noteOnCheck,answer,mergeReports,findDispatchedRun,getRun,runsAt,rerunFailedJobs,orderFor,asGiven,checkCommentWords,isSideQuestion,runCommand,checkSwitchedOn,
conclude,carryOut,giveUp,parseRequest,subjectOf,loadRecord,saveRecord,recordOfRun,FORK_REFUSAL,dispatch,pollLater,withWorkspace,afterTriage,onBugReport,combined,
unasked,onNewCode,withOwnWorkspace,ARTIFACT_NAME,MAX_REPORT_BYTES,parseReport,reportOfRun,onForkRun,deliverAdvisory};
