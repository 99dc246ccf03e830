import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{rootOf}from"./chunk-CB3FYPCG.js";import{decodeText}from"./chunk-KV2Q5ERM.js";import{UsageError,describeError}from"./chunk-S5QPUEZJ.js";
import{SiteControl,SiteForm}from"./chunk-JBKRV3NG.js";import{ZodError,_enum,array,boolean,int,looseObject,number,object,string}from"./chunk-2RBON33D.js";
import{quote}from"./chunk-D5ADY23Y.js";import fs from"node:fs";import path from"node:path";var REDIRECT_LOOP="it redirects in a loop",NEEDS_BASIC="it wants a valid name and password in the URL, as in `https://NAME:PASSWORD@HOST`",NETWORK_ERRORS={ERR_TOO_MANY_REDIRECTS:REDIRECT_LOOP,
ERR_CONNECTION_REFUSED:"the connection was refused",ERR_CONNECTION_RESET:"the connection was reset",ERR_EMPTY_RESPONSE:"the server closed the connection without\
 an answer",ERR_NAME_NOT_RESOLVED:"its host name does not resolve",ERR_INVALID_AUTH_CREDENTIALS:NEEDS_BASIC,ERR_UNSAFE_PORT:"browsers refuse to connect to that \
port",ERR_SSL_PROTOCOL_ERROR:"the server does not speak HTTPS",ERR_CERT_AUTHORITY_INVALID:"its certificate is not trusted",ERR_CERT_DATE_INVALID:"its certificat\
e has expired"};function wantsBasic(response){return response.status()===401&&/^basic\b/i.test(response.headers()["www-authenticate"]??"")}function whyUnreachable(error){
if(error instanceof Error&&error.name==="TimeoutError")return"it did not answer in time";let text=describeError(error),code=/net::(\w+)/.exec(text)?.[1];return code?
NETWORK_ERRORS[code]??`the browser says ${code}`:text.replace(/^\w+\.\w+: /,"")}var Names=object({labels:array(string()),placeholder:string(),words:string(),css:array(string())});async function keystroke(does,element){let page=element.page(),
{labels,placeholder,words,css}=Names.parse(await element.evaluate(namesOf)),exact={exact:!0},way=(method,args,locator)=>({link:{method,args},locator}),ways=[way(
"getByRole",["button",{name:words,...exact}],page.getByRole("button",{name:words,...exact})),...labels.map(label=>way("getByLabel",[label,exact],page.getByLabel(
label,exact))),way("getByPlaceholder",[placeholder,exact],page.getByPlaceholder(placeholder,exact)),...css.map(selector=>way("locator",[selector],page.locator(selector)))];
for(let{link,locator}of ways)if(await locator.and(element).count()===1&&await locator.count()===1)return{does,link};return{does}}function namesOf(control){let labels=[
control.getAttribute("aria-label")??"",...Array.from(control.labels??[],one=>one.textContent)],words=control.localName==="input"&&control.type==="submit"?control.
value??"":control.textContent;return{labels:labels.map(label=>label.replace(/\s+/g," ").trim()).filter(Boolean),placeholder:control.getAttribute("placeholder")??
"",words:words.replace(/\s+/g," ").trim(),css:["name","type"].flatMap(key=>{let value=control.getAttribute(key);return value?`${control.localName}[${key}=${JSON.
stringify(value)}]`:[]})}}var PASSWORD="input[type=password]:visible",TEXT="input:is([type=text], [type=email], [type=tel], :not([type])):visible",USERNAME=`${TEXT}:is([type=email], [aut\
ocomplete=username], [name*=user i], [name*=mail i], [name*=login i])`,ONE_TIME_CODE="input[autocomplete=one-time-code]:visible",SUBMIT=/^\s*((log|sign)[ -]?(in|on)|continue|next|submit)\s*$/i,
SETTLE_MS=3e3;async function logIn(browser,path2,credentials){let profile=await browser.newContext(),stoppedBefore=browser.guard.stopped.length;try{let page=await profile.
newPage(),keystrokes=[],fault=await sendForm(page,path2,credentials,keystrokes).catch(whyUnreachable);if(!fault)return{state:await profile.storageState({indexedDB:!0}),
home:page.url(),keystrokes};let stopped=browser.guard.stopped.slice(stoppedBefore).at(-1);return stopped?`it leads to another origin, ${new URL(stopped.url).origin}`:
fault}finally{await profile.close()}}async function sendForm(page,path2,credentials,done){let response=await page.goto(path2);if(response?.status()===404)return"\
the page does not exist";if(response&&wantsBasic(response))return NEEDS_BASIC;let password=page.locator(PASSWORD).first();if(!await happens(page.locator(`${PASSWORD}\
, ${USERNAME}`).first().waitFor()))return"it has no sign-in form";let form=page.locator("form",{has:page.locator(PASSWORD)}).first(),scope=await form.count()>0?
form:page,named=scope.locator(USERNAME),username=(await named.count()>0?named:scope.locator(TEXT)).first(),send=async field=>{let button=scope.getByRole("button",
{name:SUBMIT}).first(),hasButton=await button.count()>0;done.push(await(hasButton?keystroke("click",button):keystroke("enter",field))),await(hasButton?button.click():
field.press("Enter"))};await username.count()>0&&(await username.fill(credentials.username),done.push(await keystroke("username",username)));let hasTwoSteps=await password.
count()===0,entrance=new URL(page.url()).pathname;if(hasTwoSteps&&await send(username),!await happens(password.fill(credentials.password)))return"no password fi\
eld followed the user name";done.push(await keystroke("password",password));let{origin}=new URL(page.url()),reloaded=happens(page.waitForEvent("load")),refusal=page.
waitForResponse(answer=>answer.status()>=400&&answer.request().method()==="POST"&&answer.url().startsWith(origin)).catch(()=>{}),status=200;return page.on("resp\
onse",answer=>{answer.request().isNavigationRequest()&&answer.frame()===page.mainFrame()&&(status=answer.status())}),await send(password),await Promise.race([happens(
password.waitFor({state:"hidden"})),reloaded,refusal]),await happens(page.waitForLoadState("load")),await happens(password.waitFor({state:"hidden",timeout:SETTLE_MS})),
await happens(page.waitForLoadState("networkidle",{timeout:SETTLE_MS})),status>=400?`the site answered ${status}`:await page.locator(ONE_TIME_CODE).count()>0?"i\
t asks for a second factor":hasTwoSteps&&new URL(page.url()).pathname===entrance&&await named.count()>0||await page.locator(PASSWORD).count()===1?"the form is s\
till there after it was sent":void 0}function happens(wait){return wait.then(()=>!0,()=>!1)}var SavedState=object({cookies:array(looseObject({name:string(),value:string(),domain:string(),path:string().default("/"),expires:number().default(-1),httpOnly:boolean().
default(!1),secure:boolean().default(!1),sameSite:_enum(["Strict","Lax","None"]).default("Lax")})).default([]),origins:array(looseObject({origin:string(),localStorage:array(
object({name:string(),value:string()}))})).default([])}).refine(({cookies,origins})=>cookies.length+origins.length>0,"it holds no cookies and no storage"),ROLE_NAME=/^(admin(istrator)?|root|user|test|demo|guest)$/i;
function variablesOf(name,settings){let prefix=`ASSAY_${name.toUpperCase().replaceAll("-","_")}`;return{username:settings["username-env"]??`${prefix}_USERNAME`,
password:settings["password-env"]??`${prefix}_PASSWORD`}}async function signIn(browser,name,settings,context){if(settings.state){let state=readState(path.resolve(
await rootOf(context),settings.state));return{name,state,secrets:tokensIn(state)}}let variables=variablesOf(name,settings),[username,password]=[context.env[variables.
username],context.env[variables.password]];if(!username||!password)throw new UsageError(`The persona ${quote(name)} has no credentials`,`Set ${variables.username}\
 and ${variables.password}, or give it a saved \`state\``);let signedIn=await logIn(browser,settings.login,{username,password});if(typeof signedIn=="string")throw new UsageError(
`Signing in as ${quote(name)} at ${quote(settings.login)} failed: ${signedIn}`,`Check that path, ${variables.username} and ${variables.password}, or use a saved\
 state`);let secrets=[password,...ROLE_NAME.test(username)?[]:[username],...tokensIn(signedIn.state)];return{name,...signedIn,secrets}}function readState(file){
try{return SavedState.parse(JSON.parse(decodeText(fs.readFileSync(file))??""))}catch(error){let syntax=error instanceof SyntaxError?"it is not JSON":describeError(
error);throw new UsageError(`${file} is not a saved browser state (${error instanceof ZodError?error.issues[0]?.message??"":syntax})`,"Save one with `npx playwr\
ight open --save-storage FILE URL`")}}function tokensIn({cookies,origins}){return[...cookies,...origins.flatMap(({localStorage})=>localStorage)].flatMap(({name,
value})=>{let isCredential=/sess|sid|token|auth|jwt|key|secret/i.test(name)&&value.length>=8,tokens=(value.match(/[\w.+~%=-]{16,}/g)??[]).filter(word=>/\d/.test(
word)&&/[a-z]{2}|[a-f]/i.test(word));return isCredential?[value,...tokens]:tokens})}var OFF_ORIGIN="another origin",OriginGuard=class _OriginGuard{constructor(origin,blocksThirdParty){this.origin=origin;this.blocksThirdParty=blocksThirdParty;this.#restrictions=
new Set;this.stopped=[]}#restrictions;static async install(browser,origin,{blockThirdParty=!1}={}){let guard=new _OriginGuard(origin,blockThirdParty),session=await browser.
newBrowserCDPSession();return session.on("Fetch.requestPaused",({requestId,request,resourceType,frameId})=>{let isDocument=resourceType==="Document";((isDocument?
guard.#admits({url:request.url,method:request.method,frame:frameId}):guard.isInside(request.url))?session.send("Fetch.continueRequest",{requestId}):session.send(
"Fetch.failRequest",{requestId,errorReason:isDocument?"Aborted":"BlockedByClient"})).catch(()=>{})}),await session.send("Fetch.enable",{patterns:[blockThirdParty?
{}:{resourceType:"Document"}]}),guard}isInside(url){return URL.parse(url)?.origin===this.origin}blocks(url){return this.blocksThirdParty&&url.startsWith("http")&&
!this.isInside(url)}async restricting(restriction,work){this.#restrictions.add(restriction);try{return await work()}finally{this.#restrictions.delete(restriction)}}#admits(navigation){
let reason=this.isInside(navigation.url)?[...this.#restrictions].map(restriction=>restriction(navigation)).find(Boolean):OFF_ORIGIN;return reason&&this.stopped.
push({...navigation,reason}),!reason}};var PageElement=object({kind:string(),name:string(),isNamed:boolean(),html:string(),text:string(),handle:int()}),Link=object({url:string(),text:string(),acts:boolean()}),
Reading=object({title:string(),headings:array(string()),links:array(Link),forms:array(SiteForm),controls:array(SiteControl),markup:int(),looks:array(int()),overflow:object(
{width:number(),screen:number(),element:PageElement}).optional()});var TRACKING=/^(utm_\w+|fbclid|gclid)$/,SIGNS_OUT=/\b((log|sign) ?(out|off)|abmelden|d[eé]connexion|cerrar sesi[oó]n|end session)\b/,DESTROYS=/\b(delete|destroy|remove|erase|purge|wipe|revoke|deactivate|unsubscribe|löschen|supprimer|eliminar|close (my |your )?account)\b/,
MAY_DESTROY="(del|clear|empty|cancel|trash|reset|disable|discard)",AS_PART=new RegExp(`[/=?&]${MAY_DESTROY}($|[/.?&=])`),AS_COMMAND=new RegExp(`^${MAY_DESTROY}\\\
b`);function pageAddress(href){let url=URL.parse(href);if(!(!url||!/^https?:$/.test(url.protocol))){/^#!?\/./.test(url.hash)||(url.hash="");for(let name of[...url.
searchParams.keys()].filter(key=>TRACKING.test(key)))url.searchParams.delete(name);return url.search===""&&(url.search=""),url.username=url.password="",url.href}}
function shortAddress(url,origin){return url.startsWith(`${origin}/`)?url.slice(origin.length):url}function shapeOf(address){let{pathname,search,hash}=new URL(address);
return routeShape(pathname+search)+routeShape(hash)}function routeShape(route){let[path2="",search]=route.split(/\?(.*)/s),query=[...new Set(new URLSearchParams(
search).keys())].sort().map(key=>`${key}=`);return path2.replace(/[\da-f-]{16,}|\d+/gi,"N")+(query.length>0?`?${query.join("&")}`:"")}function dangerOf({url,text="",
acts=!1}){let{pathname,search,hash}=new URL(url),place=pathname+search+hash,words=phrase=>phrase.replace(/([a-z])([A-Z])/g,"$1 $2").replace(/%20|[^\p{L}]+/gu," ").
trim().toLowerCase(),said=`${words(place)}, ${words(text)}`;return SIGNS_OUT.test(said)?"it looks like signing out":DESTROYS.test(said)||AS_PART.test(place.toLowerCase())||
AS_COMMAND.test(words(text))||acts?"it looks like deleting or changing something":void 0}var OutOfTime=class extends Error{constructor(){super(...arguments);this.name="TimeoutError"}};async function within(ms,work){let timer,late=new Promise((_,reject)=>{
timer=setTimeout(()=>reject(new OutOfTime),Math.max(ms,0))});try{return await Promise.race([work,late])}finally{clearTimeout(timer)}}import{setTimeout as sleep}from"node:timers/promises";var STREAMS=["eventsource","websocket","media","ping"],Recorder=class{constructor(page,isBlocked){this.page=page;this.isBlocked=isBlocked;this.errors=[];this.logged=
[];this.failed=[];this.pending=new Set;this.documents=[];this.wasDenied=!1;this.#hasArrived=!1;let navigated=frame=>{frame!==page.mainFrame()||this.documents.length===
0||(this.#hasArrived=!0)},threw=error=>this.#add(this.errors,error),logged=message=>this.#logged(message),asked=request=>this.#asked(request),answered=response=>this.#answered(
response),finished=request=>this.pending.delete(request),failed=request=>{this.pending.delete(request)&&this.#fail(request,{error:request.failure()?.errorText})};
page.on("framenavigated",navigated).on("pageerror",threw).on("console",logged).on("request",asked),page.on("response",answered).on("requestfinished",finished).on(
"requestfailed",failed),this.stop=()=>{page.off("framenavigated",navigated).off("pageerror",threw).off("console",logged).off("request",asked),page.off("response",
answered).off("requestfinished",finished).off("requestfailed",failed)}}#hasArrived;get awaited(){return[...this.pending].filter(request=>!STREAMS.includes(request.
resourceType()))}get awaitsCode(){let origin=URL.parse(this.page.url())?.origin;return this.awaited.some(request=>request.resourceType()==="script"&&URL.parse(request.
url())?.origin===origin)}#isTop(request){return request.isNavigationRequest()&&request.frame()===this.page.mainFrame()}#asked(request){this.#hasArrived&&(this.isBlocked(
request.url())?this.wasDenied=!0:this.pending.add(request))}#answered(response){let request=response.request();this.#isTop(request)?(this.documents.push(response),
this.pending.clear()):response.status()>=400&&this.pending.delete(request)?this.#fail(request,{status:response.status()}):response.headers()["content-type"]?.startsWith(
"text/event-stream")&&this.pending.delete(request)}#fail(request,how){this.#isTop(request)||this.#add(this.failed,{url:request.url(),method:request.method(),type:request.
resourceType(),...how})}#logged(message){if(message.type()!=="error"&&message.type()!=="assert")return;let{url:source,lineNumber}=message.location(),isFromScript=message.
args().length>0;this.#add(this.logged,{text:message.text(),source,line:lineNumber+1,isFromScript})}#add(list,item){this.#hasArrived&&list.length<200&&list.push(
item)}};var POLL_MS=50,STILL_MS=100,PATIENCE_MS={requests:5e3,changes:2e3},MIN_LOOKS=5,MIN_ANSWER_MS=5e3,MAX_DOCUMENTS=25,Progress=object({state:string(),stillMs:number(),
timerMs:number(),shows:_enum(["nothing","part","all"])});async function load(tab,url,guard,timeoutMs){let deadline=Date.now()+timeoutMs;url.includes("#")&&await tab.
page.goto("about:blank");let events=new Recorder(tab.page,address=>guard.blocks(address)),before=guard.stopped.length,stopped=()=>guard.stopped.slice(before).find(
({frame})=>frame===tab.id),limit=`${timeoutMs/1e3} s`;try{await tab.page.goto(url,{waitUntil:"commit",timeout:timeoutMs});let unsettled=answerOf(events)?void 0:
await settle(tab,events,deadline,stopped);if(unsettled!==void 0&&(tab.isSpent=!0),events.documents.length>MAX_DOCUMENTS)return{kind:"unreachable",reason:REDIRECT_LOOP};
let status=events.documents.at(-1)?.status()??200;return answerOf(events)??{kind:"page",url:tab.page.url(),status,events,unsettled,leadsTo:stopped()}}catch(error){
tab.isSpent=!0;let leadsTo=stopped();return error instanceof OutOfTime?{kind:"stuck",reason:`it never settled: it was busy or loading for ${limit}`}:leadsTo?{kind:"\
stopped",leadsTo}:error instanceof Error&&error.name==="TimeoutError"?{kind:"stuck",reason:`it did not answer within ${limit}`}:answerOf(events)??{kind:"unreach\
able",reason:whyUnreachable(error)}}finally{events.stop()}}function answerOf({documents}){let response=documents.at(-1),status=response?.status()??0;if(!response||
status>=300&&status<400)return;if(status>=400)return{kind:"refused",status,wantsBasic:wantsBasic(response)};let{"content-type":header="text/html","content-dispo\
sition":disposition=""}=response.headers(),type=status===204?"no content":header.split(";")[0]?.toLowerCase()??"";return type.includes("html")&&!disposition.startsWith(
"attachment")?void 0:{kind:"file",type}}async function settle(tab,events,deadline,stopped){let answer=call=>within(Math.max(deadline-Date.now(),MIN_ANSWER_MS),call),
loadedAt,busy={at:0,polls:0},wasIdle=!1,documents=events.documents.length;for(let polls=0;events.documents.length<=MAX_DOCUMENTS;polls++){polls>0&&await sleep(POLL_MS+
5*(polls-1));let progress=await answer(progressOf(tab));if(documents<events.documents.length&&([documents,loadedAt]=[events.documents.length,void 0]),answerOf(events))
return;progress.state==="complete"&&(loadedAt??=Date.now());let[request]=events.awaited,isUnfinished=progress.shows!=="all"&&events.errors.length===0&&!stopped(),
isShell=isUnfinished&&progress.shows==="nothing"&&request!==void 0;(isShell||events.awaitsCode)&&loadedAt!==void 0&&(loadedAt=Date.now());let isIdle=progress.state===
"complete"&&!request&&!isUnfinished&&progress.timerMs<-POLL_MS,isAtRest=isIdle&&wasIdle&&progress.stillMs>=STILL_MS,isLate=Date.now()>deadline,isBusy=request!==
void 0||isUnfinished||loadedAt===void 0;isBusy&&(busy={at:Date.now(),polls});let isRestless=loadedAt!==void 0&&(isBusy?Date.now()-loadedAt>PATIENCE_MS.requests:
Date.now()-Math.max(loadedAt,busy.at)>PATIENCE_MS.changes&&polls-busy.polls>MIN_LOOKS);if(wasIdle=isIdle,!isAtRest&&!isLate&&!isRestless)continue;if(progress.state===
"loading"||isShell){if(isLate)throw new OutOfTime;continue}if(await answer(tab.enter().then(()=>tab.ask(boolean(),"loadImages")))&&!isLate&&!request)[loadedAt,wasIdle]=
[void 0,!1];else return request?`it kept waiting for ${quote(request.url())}`:isUnfinished?progress.shows==="nothing"?"it showed nothing":"it stayed marked as b\
usy":!isAtRest&&progress.stillMs<PATIENCE_MS.changes/2?"it kept changing":void 0}return REDIRECT_LOOP}async function progressOf(tab){let answer=await tab.inPage(
'window[Symbol.for("assay.progress")]()').catch(()=>{});if(tab.page.isClosed())throw new Error("its tab was closed");return Progress.safeParse(answer).data??{state:"\
loading",stillMs:0,timerMs:0,shows:"nothing"}}export{NEEDS_BASIC,whyUnreachable,variablesOf,signIn,tokensIn,PageElement,Reading,pageAddress,shortAddress,shapeOf,dangerOf,OutOfTime,within,load,OFF_ORIGIN,OriginGuard};
