import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{hasStatus,optional}from"./chunk-GHS5HXJF.js";import{UsageError}from"./chunk-S5QPUEZJ.js";import{array,boolean,int,object,string}from"./chunk-2RBON33D.js";var Login=object({login:string()}),ACTIONS_BOT="github-actions[bot]";async function identityOf({octokit}){let user=Login.safeParse((await optional(octokit.users.
getAuthenticated()))?.data).data;if(user)return user.login;let answer=await optional(octokit.graphql("query { viewer { login } }")),login=object({viewer:Login}).
safeParse(answer).data?.viewer.login??ACTIONS_BOT;return login.endsWith("[bot]")?login:`${login}[bot]`}function isSameName(a,b){return a?.toLowerCase()===b.toLowerCase()}
async function canWrite({octokit,repo},username){let answer=await optional(octokit.repos.getCollaboratorPermissionLevel({...repo,username}));return answer!==void 0&&
["admin","maintain","write"].includes(answer.data.permission)}var CommitId=string().regex(/^[0-9a-f]{40}$/,"expected the 40 characters of a commit id"),Home=object({clone_url:string(),html_url:string().optional(),default_branch:string()}),
Issue=object({number:int(),title:string().default(""),body:string().nullish().transform(body=>body??"")}),Pull=Issue.extend({state:string().default("open"),draft:boolean().
default(!1),author_association:string().default("NONE"),head:object({sha:CommitId,ref:string(),repo:object({full_name:string(),pushed_at:string().nullish().catch(
void 0)}).nullish()}),base:object({sha:CommitId,ref:string(),repo:Home.optional().catch(void 0)})});async function getPull(github,number){try{return Pull.parse(
(await github.octokit.pulls.get({...github.repo,pull_number:number})).data)}catch(error){throw hasStatus(error,401,403,404)?new UsageError(`Cannot read pull req\
uest ${number} of ${github.fullName}`,"Check the number, and that the token is valid and has the permission `pull-requests`"):error}}async function getIssue({octokit,
repo},number){return Issue.parse((await octokit.issues.get({...repo,issue_number:number})).data)}async function getHome({octokit,repo}){return Home.parse((await octokit.
repos.get({...repo})).data)}async function openPullsAt({octokit,repo},head,source){return array(Pull).parse(await octokit.paginate(octokit.pulls.list,{...repo,state:"\
open",per_page:100})).filter(pull=>pull.head.sha===head&&isSameName(pull.head.repo?.full_name,source))}function isFromFork(github,pull){return!isSameName(pull.head.
repo?.full_name,github.fullName)}async function mergeBaseOf({octokit,repo},base,head){let answer=await octokit.repos.compareCommitsWithBasehead({...repo,basehead:`${base}\
...${head}`,per_page:1}).catch(()=>{});return object({merge_base_commit:object({sha:CommitId})}).safeParse(answer?.data).data?.merge_base_commit.sha}var Activities=array(
object({after:string(),timestamp:string()})),DatedCommit=object({commit:object({committer:object({date:string()})})});async function wasPushedAfter({octokit,repo},{
head},time){let isLater=other=>Date.parse(other)>Date.parse(time),[owner,name]=head.repo?.full_name.split("/")??[];if(owner&&name){let ref=`refs/heads/${head.ref}`,
log=await optional(octokit.repos.listActivities({owner,repo:name,ref,per_page:1})),push=Activities.safeParse(log?.data).data?.[0];if(push?.after===head.sha)return isLater(
push.timestamp)}let commit=await optional(octokit.repos.getCommit({...repo,ref:head.sha,per_page:1})),committedAt=DatedCommit.safeParse(commit?.data).data?.commit.
committer.date;return[head.repo?.pushed_at,committedAt].some(other=>other&&isLater(other))}export{ACTIONS_BOT,identityOf,isSameName,canWrite,CommitId,Home,Pull,getPull,getIssue,getHome,openPullsAt,isFromFork,mergeBaseOf,wasPushedAfter};
