import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{CommitId,Home}from"./chunk-WIOB6GOK.js";import{UsageError}from"./chunk-S5QPUEZJ.js";import{_enum,boolean,discriminatedUnion,int,literal,object,
string}from"./chunk-2RBON33D.js";import{quote}from"./chunk-D5ADY23Y.js";var where={head:CommitId,branch:string().optional(),runId:int().optional()},ciLogFields={...where,kind:literal("ci-log"),jobId:int(),name:string()},ciEndedFields={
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
automatic}}}export{RepoName,parseRepoName,Origin,Task,schedulingOf};
