import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{CommitId,Home}from"./chunk-KMOX3VOQ.js";import{Repository}from"./chunk-2YOIH3NO.js";import{Git,GitError}from"./chunk-HQFV46TX.js";import{
UsageError}from"./chunk-LDKPTS2H.js";import{_enum,boolean,discriminatedUnion,int,literal,object,string}from"./chunk-2NKOAI6O.js";import{quote}from"./chunk-OZH4D7XX.js";var where={head:CommitId,branch:string().optional(),runId:int().optional()},ciLogFields={...where,kind:literal("ci-log"),jobId:int(),name:string()},ciEndedFields={
...where,kind:literal("ci-ended"),outcome:_enum(["failed","cancelled","job-passed","run-passed"])};function ciScheduling(task,repo){if(task.kind==="ci-log")return{
serial:`${repo} job ${task.jobId}`,supersedes:`${repo} job ${task.jobId}`};let which=task.outcome==="cancelled"?` ${task.runId??0}`:"";return{serial:`${repo} ci\
 ${task.branch??task.head}`,supersedes:`${repo}@${task.head} ${task.outcome}${which}`}}var Name=string().regex(/^(?!\.\.?$)[\w.-]{1,100}$/),RepoName=object({owner:Name,repo:Name});function parseRepoName(fullName){let[owner,repo,...rest]=fullName.split(
"/"),name=RepoName.safeParse({owner,repo}).data;if(name&&rest.length===0)return name;throw new UsageError(`${quote(fullName)} is not the name of a repository`,"\
Write it as OWNER/REPO")}var CommentOrigin=object({kind:literal("comment"),id:int(),thread:int().optional(),createdAt:string(),login:string().optional(),head:CommitId.
optional()}),Origin=discriminatedUnion("kind",[CommentOrigin,object({kind:literal("button"),id:string(),head:CommitId,login:string().optional()})]),taskBase={version:literal(
1),repo:RepoName,home:Home.optional()},Task=discriminatedUnion("kind",[object({...taskBase,kind:literal("pull-request"),number:int(),head:CommitId,again:boolean().
optional()}),object({...taskBase,kind:literal("acknowledge"),origin:CommentOrigin}),object({...taskBase,kind:literal("command"),number:int(),on:_enum(["pull-req\
uest","issue"]),line:string(),login:string(),origin:Origin}),object({...taskBase,kind:literal("bug-report"),number:int(),login:string()}),object({...taskBase,kind:literal(
"run-ended"),runId:int(),title:string()}),object({...taskBase,kind:literal("collect"),number:int(),requestId:string()}),object({...taskBase,kind:literal("fork-r\
un"),runId:int(),head:CommitId,fork:string()}),object({...taskBase,kind:literal("dashboard")}),object({...taskBase,...ciLogFields}),object({...taskBase,...ciEndedFields})]),
PRIORITY={logs:40,acknowledge:30,asked:20,automatic:10,scheduled:0};function schedulingOf(task){let repo=`${task.repo.owner}/${task.repo.repo}`.toLowerCase();switch(task.
kind){case"pull-request":return{serial:`${repo}#${task.number}`,supersedes:`${repo}#${task.number}`,priority:PRIORITY.automatic};case"bug-report":return{serial:`${repo}\
#${task.number}`,priority:PRIORITY.automatic};case"acknowledge":return{serial:`${repo} comment ${task.origin.id}`,priority:PRIORITY.acknowledge};case"command":case"\
collect":return{serial:`${repo}#${task.number}`,priority:PRIORITY.asked};case"run-ended":return{serial:`${repo} run ${task.runId}`,priority:PRIORITY.asked};case"\
ci-log":return{...ciScheduling(task,repo),priority:PRIORITY.logs};case"ci-ended":return{...ciScheduling(task,repo),priority:PRIORITY.automatic};case"dashboard":
return{serial:`${repo} dashboard`,supersedes:`${repo} dashboard`,priority:PRIORITY.scheduled};case"fork-run":return{serial:`${repo}@${task.head}`,priority:PRIORITY.
automatic}}}import fs from"node:fs/promises";import{setTimeout as sleep}from"node:timers/promises";var FETCH_ATTEMPTS=3,TRANSIENT=/returned error: (5\d\d|429)|RPC failed|early EOF|Empty reply|Connection reset/,FETCH_TIMEOUT_MS=10*6e4,DEPTHS=[50,1e3,2**31-1],Remote=class{constructor(url,token,signal){
this.url=url;this.token=token;this.signal=signal}url;token;signal;async fetchWithBranch(repository,wanted,branch){let tip="refs/assay/default";return await this.
fetch(repository,wanted,[`+refs/heads/${branch}:${tip}`]),repository.git.text(["rev-parse",tip])}async fetch(repository,wanted,refspecs=[]){let missing=await missingFrom(
repository,wanted);if(missing.length+refspecs.length===0)return;let depth=await hasWholeHistory(repository)?[]:["--depth=1"];try{await this.#fetch(repository,depth,
[...refspecs,...missing.map(({commit})=>commit)])}catch(error){if(!(error instanceof GitError)||!/unadvertised|not our ref|dumb http/.test(error.message))throw error;
let whole=await isShallow(repository)?["--unshallow"]:[];await this.#fetch(repository,whole,[...refspecs,...new Set(missing.map(({ref})=>ref))]);let[lost]=await missingFrom(
repository,missing);if(lost)throw new UsageError(`The commit ${lost.commit.slice(0,7)} is gone`,"Ask again for the newest one")}}async mergeBase(repository,base,head){
await this.fetch(repository,[base,head]);let ask=()=>repository.git.ask(["merge-base",base.commit,head.commit]);for(let depth of DEPTHS){if(await ask()||!await isShallow(
repository))break;await this.#fetch(repository,[`--depth=${depth}`],[base.commit,head.commit])}return ask()}async#fetch({git},flags,refspecs){let quiet=["--quie\
t","--no-tags","--no-recurse-submodules","--no-auto-gc","--no-write-fetch-head"];for(let attempt=1;;attempt++)try{await git.text(["fetch",...quiet,...flags,"--",
this.url,...refspecs],{env:await this.#credentials(),signal:AbortSignal.any([this.signal,AbortSignal.timeout(FETCH_TIMEOUT_MS)])});return}catch(error){if(attempt===
FETCH_ATTEMPTS||!(error instanceof GitError)||!TRANSIENT.test(error.message))throw error;await sleep(attempt*500,void 0,{signal:this.signal})}}async#credentials(){
let token=await this.token();if(!token||!/^https?:\/\//.test(this.url))return{};let key=`http.${this.url}.extraheader`,header=`Authorization: Basic ${Buffer.from(
`x-access-token:${token}`).toString("base64")}`,first=Number(process.env.GIT_CONFIG_COUNT??0);return{GIT_CONFIG_COUNT:String(first+2),[`GIT_CONFIG_KEY_${first}`]:key,
[`GIT_CONFIG_VALUE_${first}`]:"",[`GIT_CONFIG_KEY_${first+1}`]:key,[`GIT_CONFIG_VALUE_${first+1}`]:header}}};async function missingFrom(repository,wanted){let isWhole=({
commit})=>repository.git.ask(["rev-list","--quiet","--objects","--no-walk",commit]),answers=await Promise.all(wanted.map(isWhole));return wanted.filter((_,index)=>answers[index]===
void 0)}async function isShallow({git}){return await git.text(["rev-parse","--is-shallow-repository"])==="true"}async function hasWholeHistory({git}){return!!(await git.
ask(["rev-parse","--is-shallow-repository","HEAD","--"]))?.startsWith("false")}async function initRepository(folder,flags=[]){return await fs.mkdir(folder,{recursive:!0}),
await new Git(folder).text(["init","--quiet","--template=",...flags]),new Repository(folder)}function removeFolder(folder){return fs.rm(folder,{recursive:!0,force:!0,
maxRetries:3})}export{Remote,initRepository,removeFolder,RepoName,parseRepoName,Origin,Task,schedulingOf};
