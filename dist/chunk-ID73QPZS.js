import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{ToolRefusal}from"./chunk-QMZLXAQJ.js";import{matchPaths}from"./chunk-AYX6HUNF.js";import{Snapshot,changedLines}from"./chunk-574FVUW2.js";
import{decodeText}from"./chunk-KV2Q5ERM.js";import{redact}from"./chunk-G2VMG7RT.js";import{number,object,string}from"./chunk-2RBON33D.js";import{
truncate}from"./chunk-D5ADY23Y.js";var holdsSecrets=matchPaths([".env",".env.*","*.env",".{envrc,netrc,npmrc,pypirc,pgpass,htpasswd,git-credentials}","*.{pem,key,p12,pfx,jks,keystore,tfstate,tfva\
rs}","id_{rsa,dsa,ecdsa,ed25519}","{credentials,secrets}.{json,yml,yaml,toml}","**/.aws/credentials"]),TEMPLATE=/\.(example|sample|template|dist)$/;function withheldPaths(config){
let isIgnored=matchPaths(config.ignore);return path=>isIgnored(path)||holdsSecrets(path)&&!TEMPLATE.test(path)}function visibleFiles(snapshot,config){let isWithheld=withheldPaths(
config),paths=snapshot.paths.filter(path=>!isWithheld(path));return new Snapshot(snapshot.commit,paths,async path=>{let bytes=await snapshot.bytes(path),text=typeof bytes==
"string"?void 0:decodeText(bytes);return text===void 0?bytes:Buffer.from(redactInPlace(text))})}function redactInPlace(text){let redacted=redact(text);if(redacted===
text)return text;let lines=text.split(`
`);if(redacted.split(`
`).length===lines.length)return redacted;let{removed}=changedLines(text,redacted);return lines.map((line,index)=>removed.has(index+1)?"***":line).join(`
`)}function numbered(lines,first=1){return lines.map((line,index)=>`${first+index} | ${line}`).join(`
`)}import{posix}from"node:path";var LINES_A_READ=400,MAX_MATCHES=60,MAX_PATHS=300,FILES_AT_ONCE=200,Folder=string().optional().describe("Look only below this folder.");function readingTools(source,onRead){
let files=async()=>typeof source=="function"?source():source,read={name:"read_file",description:`Read up to ${LINES_A_READ} numbered lines of a file of the repo\
sitory.`,input:object({path:string().describe("From the repository's root."),line:number().optional().describe("The first line to read.")}),async run({path:typed,
line=1}){let path=posix.normalize(typed),content=await(await files()).read(path);if(content.text===void 0)throw new ToolRefusal(`That file cannot be read: it is\
 ${content.problem}.`);onRead?.(path);let lines=content.text.split(`
`),start=Math.max(0,Math.floor(line)-1),shown=lines.slice(start,start+LINES_A_READ).map(text=>truncate(text,500));return`${numbered(shown,start+1)}
(The file has ${lines.length} lines.)`}},search={name:"search",description:"Find the lines of the repository that hold a text, in any letter case. It is not a p\
attern.",input:object({text:string(),folder:Folder}),async run({text,folder},signal){if(!text.trim())throw new ToolRefusal("Give a text to search for.");let snapshot=await files(),
paths=pathsBelow(snapshot,folder),matches=[];for(let at=0;at<paths.length&&matches.length<=MAX_MATCHES&&!signal.aborted;at+=FILES_AT_ONCE){let some=paths.slice(
at,at+FILES_AT_ONCE);matches=matches.concat(...await Promise.all(some.map(path=>matchingLines(snapshot,path,text))))}return firstOf(matches,MAX_MATCHES)}},list={
name:"list_files",description:"List the paths of the repository's files.",input:object({folder:Folder}),run:async({folder})=>firstOf(pathsBelow(await files(),folder),
MAX_PATHS)};return[read,search,list]}function pathsBelow({paths},folder="."){let prefix=posix.normalize(`${folder||"."}/`);return prefix==="./"?paths:paths.filter(
path=>`${path}/`.startsWith(prefix))}async function matchingLines(snapshot,path,wanted){let needle=wanted.toLowerCase(),text=await snapshot.text(path);return text?.
toLowerCase().includes(needle)?text.split(`
`).flatMap((line,index)=>line.toLowerCase().includes(needle)?[`${path}:${index+1}: ${truncate(line.trim(),200)}`]:[]):[]}function firstOf(lines,most){let more=lines.
length>most?["(There are more. Ask more narrowly.)"]:[];return[...lines.slice(0,most),...more].join(`
`)||"Nothing found."}export{withheldPaths,visibleFiles,numbered,readingTools};
