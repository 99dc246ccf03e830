import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{findCommandLine}from"./chunk-Z5KYXBCH.js";import{RepoName}from"./chunk-JIGMU2VD.js";import{CheckRun,isJobCheck,isOwnCheck}from"./chunk-UKSGCSBT.js";
import{parseExternalId}from"./chunk-6HH5ESE6.js";import{CiJob,CiRun,hasFailed,hasPassed,isCi,isOwnName}from"./chunk-BYLYBOG5.js";import{CommitId,Home}from"./chunk-WIOB6GOK.js";
import{hasMarker}from"./chunk-G7P2FRDL.js";import{_enum,int,literal,looseObject,object,string,unknown}from"./chunk-2RBON33D.js";var Ended=object({action:literal("completed")}),CheckEvent=Ended.extend({check_run:CheckRun}),RunEvent=Ended.extend({workflow_run:CiRun}),JobEvent=Ended.extend(
{workflow_job:CiJob.extend({head_sha:CommitId,head_branch:string().nullish(),workflow_name:string().nullish()})});function ciTasksFor(event,payload){return event===
"check_run"?checkEnded(payload):event==="workflow_job"?jobEnded(payload):event==="workflow_run"?runEnded(payload):[]}function checkEnded(payload){let check=CheckEvent.
safeParse(payload).data?.check_run;if(!check||isOwnCheck(check)||isOwnName(check.name))return[];let where={head:check.head_sha,branch:check.check_suite?.head_branch??
void 0};return hasPassed(check)?[{...where,kind:"ci-ended",outcome:"job-passed"}]:hasFailed(check)?isJobCheck(check)?[{...where,kind:"ci-log",jobId:check.id,name:check.
name}]:[{...where,kind:"ci-ended",outcome:"failed"}]:[]}function jobEnded(payload){let job=JobEvent.safeParse(payload).data?.workflow_job;if(!job||isOwnName(job.
name)||isOwnName(job.workflow_name))return[];let where={head:job.head_sha,branch:job.head_branch??void 0,runId:job.run_id};return hasPassed(job)?[{...where,kind:"\
ci-ended",outcome:"job-passed"}]:hasFailed(job)?[{...where,kind:"ci-log",jobId:job.id,name:job.name}]:[]}function runEnded(payload){let run=RunEvent.safeParse(payload).
data?.workflow_run;if(!run||!isCi(run))return[];let task={kind:"ci-ended",head:run.head_sha,branch:run.head_branch??void 0,runId:run.id};return hasFailed(run)?[
{...task,outcome:"failed"}]:hasPassed(run)?[{...task,outcome:"run-passed"}]:run.conclusion==="cancelled"?[{...task,outcome:"cancelled"}]:[]}var Envelope=object({repository:looseObject({name:string(),owner:object({login:string()})})}),User=object({login:string(),type:string().optional()}),Pull=object(
{number:int(),head:object({sha:CommitId})}),Comment=object({id:int(),body:string(),user:User,created_at:string().default(()=>new Date().toISOString()),in_reply_to_id:int().
nullish()});function on(schema,read){return(payload,base,deliveryId)=>{let result=schema.safeParse(payload);return result.success?read(result.data,base,deliveryId):
[]}}var pullRequest=on(object({action:string(),pull_request:Pull,changes:object({base:unknown().optional()}).optional()}),({action,pull_request:{number,head},changes},base)=>{
let again=action==="reopened"||action==="ready_for_review"||changes?.base!==void 0;return action==="opened"||action==="synchronize"||again?[{...base,kind:"pull-\
request",number,head:head.sha,again}]:[]}),issueComment=on(object({action:literal("created"),comment:Comment,issue:object({number:int(),pull_request:unknown().optional()})}),
({comment,issue},base)=>commentTasks(base,comment,{number:issue.number,on:issue.pull_request?"pull-request":"issue"})),reviewComment=on(object({action:literal("\
created"),comment:Comment,pull_request:Pull}),({comment,pull_request:{number,head}},base)=>commentTasks(base,comment,{number,on:"pull-request"},{thread:comment.
in_reply_to_id??comment.id,head:head.sha}));function commentTasks(base,{id,body,user,created_at:createdAt},place,inline){let line=user.type==="Bot"||user.login.
endsWith("[bot]")||hasMarker(body)?void 0:findCommandLine(body);if(line===void 0)return[];let origin={kind:"comment",id,createdAt,...inline};return[{...base,kind:"\
acknowledge",origin},{...base,kind:"command",...place,line,login:user.login,origin}]}var bugLabel=on(object({action:literal("labeled"),label:object({name:string().
regex(/^(\w+[:/] ?)?bug$/i)}),issue:object({number:int()}),sender:User}),({issue:{number},sender:{login}},base)=>[{...base,kind:"bug-report",number,login}]),checkButton=on(
object({action:_enum(["requested_action","rerequested"]),check_run:object({external_id:string(),head_sha:CommitId}),requested_action:object({identifier:string()}).
nullish(),sender:User}),({check_run:check,requested_action:button,sender},base,deliveryId)=>{let id=parseExternalId(check.external_id);if(!id?.number)return[];let origin={
kind:"button",id:deliveryId,head:check.head_sha},line=button?.identifier??id.producer;return[{...base,kind:"command",number:id.number,on:"pull-request",line,login:sender.
login,origin}]}),workflowRun=on(object({action:literal("completed"),workflow_run:object({id:int(),event:string(),display_title:string().default(""),head_sha:CommitId,
head_repository:object({full_name:string()}).nullish()})}),({workflow_run:{id:runId,event,display_title:title,head_sha:head,head_repository:source}},base)=>{if(event===
"workflow_dispatch")return[{...base,kind:"run-ended",runId,title}];let isFork=source&&source.full_name.toLowerCase()!==`${base.repo.owner}/${base.repo.repo}`.toLowerCase();
return event==="pull_request"&&isFork?[{...base,kind:"fork-run",runId,head,fork:source.full_name}]:[]}),READERS=new Map([["pull_request",pullRequest],["pull_req\
uest_target",pullRequest],["issue_comment",issueComment],["pull_request_review_comment",reviewComment],["issues",bugLabel],["check_run",checkButton],["workflow_\
run",workflowRun]]);function tasksFor(event,payload,deliveryId){let repository=Envelope.safeParse(payload).data?.repository,repo=RepoName.safeParse({owner:repository?.
owner.login,repo:repository?.name}).data;if(!repo)return[];let base={version:1,repo,home:Home.safeParse(repository).data},ciTasks=ciTasksFor(event,payload).map(
task=>({...base,...task}));return[...READERS.get(event)?.(payload,base,deliveryId)??[],...ciTasks]}export{tasksFor};
