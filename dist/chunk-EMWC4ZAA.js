import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{rootOf}from"./chunk-CB3FYPCG.js";import{describeEnd,inShell,startProcess}from"./chunk-XBT5XVLK.js";import{optional}from"./chunk-GHS5HXJF.js";
import{UsageError}from"./chunk-S5QPUEZJ.js";import{uniqueBy}from"./chunk-OEOKBICX.js";import{quote}from"./chunk-D5ADY23Y.js";import{unescape}from"node:querystring";var WILDCARD="assay-any-label";function isAllowed(url,{url:own,allow}){return url.username||url.password?!1:own!==void 0&&new URL(own).origin===url.origin||allow.
some(entry=>covers(entry,url))}function covers(entry,url){let allowed=URL.parse(entry.replace(/\/\*+$/,"/").replaceAll("*",WILDCARD));if(allowed?.protocol!==url.
protocol||allowed.port!==url.port)return!1;let host=allowed.hostname.replace(/[^\w-]/g,"\\$&").replaceAll(WILDCARD,"[a-z\\d-]+"),folder=allowed.pathname.replace(
/\/?$/,"/");return new RegExp(`^${host}$`).test(url.hostname)&&`${url.pathname}/`.startsWith(folder)}import{setTimeout as sleep}from"node:timers/promises";var MAX_DEPLOYMENTS=20;async function deploymentsOf({octokit,repo},sha){let listed=await optional(octokit.repos.listDeployments({...repo,sha,per_page:MAX_DEPLOYMENTS})),
latest=uniqueBy(listed?.data??[],({environment})=>environment);return Promise.all(latest.map(async({id,environment,production_environment:isProduction=!1})=>{let{
data}=await octokit.repos.listDeploymentStatuses({...repo,deployment_id:id,per_page:1});return{environment,isProduction,state:data[0]?.state??"pending",url:data[0]?.
environment_url||void 0}}))}var POLL_MS=3e3,UNDER_WAY=["pending","queued","in_progress"];async function previewUrl(context){let{github,pullRequest,signal}=context,{preview,"start-timeout":seconds}=context.
config.explore,commit=github&&pullRequest&&preview&&(await context.head()).commit;if(commit)for(let deadline=Date.now()+seconds*1e3;;){let previews=(await deploymentsOf(
github,commit)).filter(({environment,isProduction})=>preview===!0?!isProduction:environment.toLowerCase()===preview.toLowerCase()),ready=previews.find(({state,url})=>state===
"success"&&url),awaited=previews.find(({state})=>UNDER_WAY.includes(state)),failed=previews.find(({state})=>state==="failure"||state==="error");if(ready)return ready.
url;if(!awaited&&!failed)return;let name=`The preview deployment ${quote((awaited??failed)?.environment??"")}`;if(!awaited)throw new UsageError(`${name} failed`,
"Deploy it again, or give a URL");if(Date.now()>=deadline)throw new UsageError(`${name} was not ready in ${seconds} s`,"Ask again, or raise `explore.start-timeo\
ut`");context.progress("Waiting for the preview deployment"),await sleep(Math.min(POLL_MS,deadline-Date.now()),void 0,{signal})}}import{setTimeout as sleep2}from"node:timers/promises";var POLL_MS2=150,PROBE_MS=5e3,LIFETIME_MS=6*36e5;async function startApp(command,url,context){let{signal,config}=context;if(await answers(url))return()=>Promise.
resolve();context.progress(`Starting ${command}`);let app=startProcess({folder:"",argv:inShell(command)},{root:await rootOf(context)},{signal,network:!0,timeoutMs:LIFETIME_MS}),
seconds=config.explore["start-timeout"],deadline=Date.now()+seconds*1e3,fault=(what,{output})=>{let last=output.trim().split(`
`).slice(-8).join(" ").slice(-400);return`${quote(command)} ${what}${last&&`, after printing ${quote(last,400)}`}`};for(;!await answers(url);){let ended=await Promise.
race([app.done,sleep2(POLL_MS2)]);if(signal.throwIfAborted(),ended)throw new UsageError(fault(`${describeEnd(ended)} before ${url.href} answered`,ended),"Set `e\
xplore.start` to a command that serves it and keeps running");if(Date.now()>deadline)throw new UsageError(fault(`did not serve ${url.href} within ${seconds} s`,
await app.stop()),"Check `explore.url`, or raise `explore.start-timeout`")}return app.stop}async function answers(url){try{let response=await fetch(url,{redirect:"\
manual",signal:AbortSignal.timeout(PROBE_MS)});return await response.body?.cancel(),![502,503,504].includes(response.status)}catch{return!1}}async function withTarget(operand,context,use){let target=await findTarget(operand,context),{url,start}=context.config.explore,own=url===void 0?void 0:parseTarget(
url,"config").url,stop=start&&own?.origin===target.url.origin?await startApp(start,own,context):void 0;try{return await use(target)}finally{await stop?.()}}async function findTarget(operand,context){
let{url,start}=context.config.explore;if(operand!==void 0)return givenTarget(operand,context);let preview=start?void 0:await previewUrl(context);if(preview)return parseTarget(
preview,"preview");if(url)return parseTarget(url,"config");throw new UsageError(context.pullRequest?"No URL was given, and the commit has no preview deployment":
"No URL was given",`Give one, or set \`explore.url\` in the config${context.pullRequest?". Finding a preview needs `deployments: read`":""}`)}function givenTarget(operand,{
github,fromWorkflow,config}){let target=parseTarget(operand,"argument");if(!github||fromWorkflow||!target.credentials&&isAllowed(target.url,config.explore))return target;
throw new UsageError(`The config does not allow exploring ${quote(target.url.href)}${target.credentials?" with a password":""}`,"Add it to `explore.allow` on th\
e default branch")}function parseTarget(text,source){let isLocal=/^(localhost|127(\.\d+){3}|\[::1\])(:\d+)?(\/|$)/.test(text),url=URL.parse(isLocal?`http://${text}`:
text);if(!url||!/^https?:$/.test(url.protocol))throw new UsageError(`${quote(text)} is not an http or https URL`,"Write it as `http://localhost:3000`");let credentials={
username:unescape(url.username),password:unescape(url.password)};return url.username=url.password="",{url,source,...(credentials.username||credentials.password)&&
{credentials}}}export{withTarget,findTarget};
