import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{connectionFor,isUrl,parseUrl}from"./chunk-QA7XJKTW.js";import{hasMarker}from"./chunk-G7P2FRDL.js";import{GitHub}from"./chunk-K54NDU5J.js";
import{hasStatus}from"./chunk-GHS5HXJF.js";import{decodeText}from"./chunk-KV2Q5ERM.js";import{UsageError,describeError}from"./chunk-S5QPUEZJ.js";
import{redact}from"./chunk-G2VMG7RT.js";import{array,object,string}from"./chunk-2RBON33D.js";import{oneLine,quote,truncate}from"./chunk-D5ADY23Y.js";import fs from"node:fs";import path from"node:path";var Text=object({body:string().nullish()}),Issue=Text.extend({title:string()});async function readIssue({octokit,repo,fullName},number){let at={...repo,issue_number:number};
try{let{title,body}=Issue.parse((await octokit.issues.get(at)).data),{data}=await octokit.issues.listComments({...at,per_page:100}),comments=array(Text).parse(data).
map(comment=>comment.body?.trim()??"").filter(text=>text&&!hasMarker(text)&&!/^\/qa\b.*$/.test(text));return{title,body:body??"",comments}}catch(error){throw hasStatus(
error,401,403,404,410)?new UsageError(`Issue ${number} of ${fullName} cannot be read (${describeError(error)})`,"Check its number, and that GITHUB_TOKEN may rea\
d issues"):error}}var MAX_FILE_BYTES=2**20,MAX_CHARACTERS=6e4,NUMBER=/^#?([1-9]\d{0,9})$/;async function readBugReport(operand,origin){let{cwd,github,issue}=origin,number=Number(
NUMBER.exec(operand??"")?.[1]??0);if(github){if(issue&&(operand===void 0||number===issue.number))return fromIssue(github,issue.number);throw new UsageError("Her\
e the report is the issue that the command is given on","Comment `/qa reproduce` on it")}if(operand===void 0)throw new UsageError("No bug report was named","Giv\
e an issue's number or URL, or a file");if(isUrl(operand))return fromUrl(parseUrl(operand),origin);let file=path.resolve(cwd,operand);if(number===0||fs.statSync(
file,{throwIfNoEntry:!1})?.isFile())return fromFile(file,operand);let home=await homeOf(origin);return fromIssue(clientFor(home.origin,home.repo,origin),number)}
function fromFile(file,typed){let stats=fs.statSync(file,{throwIfNoEntry:!1});if(!stats?.isFile())throw new UsageError(`${quote(typed)} is not a file`,"Give an \
issue's number or URL, or a file");if(stats.size>MAX_FILE_BYTES)throw new UsageError(`${quote(typed)} is over 1 MB`,"Cut it down to the bug");let text=decodeText(
fs.readFileSync(file))?.trim();if(!text)throw new UsageError(`${quote(typed)} holds no text`,"Write what was done, what was expected and what happened");return reportOf(
text.split(`
`,1).join().replace(/^#+/,""),text,path.parse(file).name)}function fromUrl(url,origin){let[,owner,repo,number]=/^\/([\w.-]+)\/([\w.-]+)\/issues\/(\d{1,10})\/?$/.
exec(url.pathname)??[];if(!owner||!repo)throw new UsageError("The URL is not that of a GitHub issue","Give one that ends in /issues/NUMBER");return fromIssue(clientFor(
url.origin,{owner,repo},origin),Number(number))}async function fromIssue(github,number){let{title,body,comments}=await readIssue(github,number),text=[title,body,
...comments.map(comment=>`A comment:
${comment}`)].filter(Boolean).join(`

`);return reportOf(title,text,String(number))}function reportOf(title,text,topic){return{title:truncate(oneLine(redact(title)),80),text:truncate(redact(text),MAX_CHARACTERS),
topic}}async function homeOf({repository,env}){let remote=await repository.git.ask(["config","--get","remote.origin.url"])??"",address=env.GITHUB_REPOSITORY&&`${env.
GITHUB_SERVER_URL??"https://github.com"}/${env.GITHUB_REPOSITORY}`||remote.replace(/^(?:ssh:\/\/)?[\w.-]+@([\w.-]+)(?::\d+\/|[:/])/,"https://$1/"),url=isUrl(address)&&
URL.canParse(address)?new URL(address):void 0,[,owner,repo]=/^\/([\w.-]+)\/([\w.-]+?)(?:\.git)?\/?$/.exec(url?.pathname??"")??[];if(url&&owner&&repo)return{origin:url.
origin,repo:{owner,repo}};throw new UsageError("This checkout has no `origin` on GitHub to look for the issue in","Give the issue's URL")}function clientFor(origin,repo,{
env,signal}){return new GitHub({...connectionFor({origin,repo},env),signal},repo)}export{readBugReport};
