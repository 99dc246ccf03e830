import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{OFF_ORIGIN,OriginGuard,dangerOf,pageAddress,shapeOf}from"./chunk-BOQFRKOB.js";import{matchUrls}from"./chunk-JRLDBPE7.js";import{findChromium,
loadDriver}from"./chunk-U6O6BSRF.js";import{testEnvironment}from"./chunk-YEI7WCXT.js";import{UsageError,describeError}from"./chunk-S5QPUEZJ.js";
import{memoize}from"./chunk-6DSNWU76.js";import{assetPath}from"./chunk-J3WFURRX.js";var VIEWPORTS={desktop:{width:1280,height:800},phone:{width:375,height:740}},QUIET_FLAGS=["--disable-gpu","--disable-quic","--no-first-run","--no-pings","--disa\
ble-background-networking","--disable-component-update","--disable-domain-reliability","--disable-sync"],DISABLED_FEATURES=["AvoidUnnecessaryBeforeUnloadCheckSy\
nc","DestroyProfileOnBrowserClose","PaintHolding","Translate","HttpsUpgrades","HttpsFirstBalancedModeAutoEnable","AvoidCorsURLLoaderRestartOnRedirect","ThirdPar\
tyStoragePartitioning","MediaRouter","LensOverlay","AimEnabled","PreconnectToSearch","OptimizationHints","NetworkTimeServiceQuerying","AutofillServerCommunicati\
on","msForceBrowserSignIn","InitialWebUI","WebUIReloadButton","WebUIOmniboxPopup","WebUIOmniboxAimPopup","WebUIOmniboxFullPopup","RenderDocument","SpareRenderer\
ForSitePerProcess"],FLAGS=[...QUIET_FLAGS,`--disable-features=${DISABLED_FEATURES.join(",")}`];async function withBrowser({url,credentials},context,use){let{config,
signal}=context,blockThirdParty=config.explore["third-party"]==="block",executable=findChromium(context),noOtherHosts=`--host-resolver-rules=MAP * ~NOTFOUND, EX\
CLUDE ${url.hostname.replace(/[[\]]/g,"")}`,browser=await launch(executable,blockThirdParty?[noOtherHosts]:[],context.env),close=()=>{browser.close()};signal.addEventListener(
"abort",close);let newContext=async({viewport="desktop",state}={})=>{let profile=await browser.newContext({baseURL:url.href,viewport:VIEWPORTS[viewport],...viewport===
"phone"&&{hasTouch:!0,userAgent:phoneAgent(browser)},storageState:state,httpCredentials:credentials&&{...credentials,origin:url.origin},serviceWorkers:"block",acceptDownloads:!1,
reducedMotion:"reduce",locale:"en-US",timezoneId:"UTC"});return profile.setDefaultTimeout(config.explore["page-timeout"]*1e3),profile};try{signal.throwIfAborted();
let guard=await OriginGuard.install(browser,url.origin,{blockThirdParty});return await use({url,executable,guard,newContext})}finally{signal.removeEventListener(
"abort",close),await browser.close()}}async function launch(executablePath,flags,env){let driver=loadDriver(env),args=[...FLAGS,...flags],options={executablePath,
args,env:testEnvironment(env,{strict:!0})},sandboxed=process.getuid?.()!==0&&await driver.launch({...options,chromiumSandbox:!0}).catch(()=>{});try{return sandboxed||
await driver.launch(options)}catch(error){throw new UsageError(`The browser ${executablePath} did not start (${describeError(error)})`,"Give the path of a worki\
ng Chromium or Chrome in ASSAY_BROWSER")}}function phoneAgent(browser){return`Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/${browser.
version()} Mobile Safari/537.36`}import{readFileSync}from"node:fs";var WORLD="assay",script=memoize(name=>readFileSync(assetPath(`explore/crawl/assets/${name}.js`),"utf8")),Tab=class _Tab{constructor(page,viewport,id,session){this.
page=page;this.viewport=viewport;this.id=id;this.session=session;this.isSpent=!1;this.#libraries=new Set;page.on("popup",popup=>{popup.close().catch(()=>{})})}#world;#libraries;static async open(profile,viewport){
let page=await profile.newPage(),session=await profile.newCDPSession(page),{frameTree}=await session.send("Page.getFrameTree");return process.platform==="linux"&&
await minimize(session).catch(()=>{}),new _Tab(page,viewport,frameTree.frame.id,session)}inPage(expression){return this.#evaluate(expression)}async enter(){let world=await this.
session.send("Page.createIsolatedWorld",{frameId:this.id,worldName:WORLD});this.#world=world.executionContextId,await this.#evaluate(`${script("inspect")};0`,this.#world)}async loadLibrary(name,source){
if(!this.#libraries.has(name)){this.#libraries.add(name);let loader=`globalThis.load_${name} = () => {${source}
}`;await this.session.send("Page.enable"),await this.session.send("Page.addScriptToEvaluateOnNewDocument",{source:loader,worldName:WORLD,runImmediately:!0})}await this.#evaluate(
`load_${name}()`,this.#world)}async ask(answer,name,...args){return answer.parse(await this.#evaluate(`assay.${name}(...${JSON.stringify(args)})`,this.#world))}async screenshot(){
let{data}=await this.session.send("Page.captureScreenshot",{optimizeForSpeed:!0});return Buffer.from(data,"base64")}async#evaluate(expression,contextId){let options={
expression,contextId,returnByValue:!0,awaitPromise:!0},{result,exceptionDetails:thrown}=await this.session.send("Runtime.evaluate",options);if(thrown)throw new Error(
thrown.exception?.description??thrown.text);return result.value}};async function minimize(session){let{windowId}=await session.send("Browser.getWindowForTarget");
await session.send("Browser.setWindowBounds",{windowId,bounds:{windowState:"minimized"}})}var Tabs=class{constructor(browser,state){this.browser=browser;this.state=
state}#idle=[];#profiles=new Map;#isClosed=!1;async lend(viewport,use){let index=this.#idle.findIndex(tab2=>tab2.viewport===viewport),[idle]=index<0?[]:this.#idle.
splice(index,1),tab=idle??await Tab.open(await this.#profile(viewport),viewport);try{return await use(tab)}catch(error){throw tab.isSpent=!0,error}finally{tab.isSpent?
tab.page.close().catch(()=>{}):this.#idle.push(tab)}}async close(){this.#isClosed=!0;let closing=[...this.#profiles.values()].map(async opening=>{let profile=await opening;
return profile.cookies().finally(()=>profile.close())});return(await Promise.allSettled(closing)).flatMap(result=>result.status==="fulfilled"?result.value:[])}#profile(viewport){
if(this.#isClosed)throw new Error("The crawl is over");let profile=this.#profiles.get(viewport)??this.#newProfile(viewport);return this.#profiles.set(viewport,profile),
profile}async#newProfile(viewport){let profile=await this.browser.newContext({viewport,state:this.state});return await profile.addInitScript(script("watch")),profile}};var MAX_ADDRESSES=2e4,PARAMETER_COST=3,Frontier=class{constructor(origin,starts,settings){this.origin=origin;this.known=new Map;this.barred=new Map;this.#waiting=
new Map;this.#opened=new Map;this.#isExcluded=matchUrls(settings.exclude),this.#isSafe=matchUrls(settings.follow),this.#starts=new Set(starts.flatMap(url=>pageAddress(
url)??[])),this.add([...this.#starts].map(url=>({url,text:"",acts:!1})))}#waiting;#opened;#starts;#isExcluded;#isSafe;add(links,from){for(let link of links){let url=pageAddress(
link.url);if(!url||url===from)continue;let address=this.known.get(url)??this.#meet(url);if(!address)continue;from&&address.referrers.at(-1)?.url!==from&&address.
referrers.push({url:from,text:link.text});let reason=this.objection({...link,url});reason&&this.#waiting.get(shapeOf(url))?.includes(address)&&this.#bar(url,reason)}}reached(url,by){
this.known.set(url,{url,referrers:by.referrers})}objection(link){let{url}=link;if(new URL(url).origin!==this.origin)return OFF_ORIGIN;if(!this.#starts.has(url))
return this.#isExcluded(url)?"the config excludes it":this.barred.get(url)??(this.#isSafe(url)?void 0:dangerOf(link))}next(){let best;for(let[shape,addresses]of this.#waiting){
let turn=(this.#opened.get(shape)??0)+1,cost=turn*PARAMETER_COST**(shape.split("=").length-1);addresses.length>0&&(!best||cost<best.cost)&&(best={shape,turn,cost})}
if(best)return this.#opened.set(best.shape,best.turn),this.#waiting.get(best.shape)?.shift()}get waiting(){return[...this.#waiting.values()].flat()}get greediest(){
let unfinished=[...this.#opened].filter(([shape])=>this.#waiting.get(shape)?.length),[most]=unfinished.sort(([,a],[,b])=>b-a);return most&&{shape:most[0],count:most[1]}}#meet(url){
if(this.known.size>=MAX_ADDRESSES)return;let address={url,referrers:[]},shape=shapeOf(url),alike=this.#waiting.get(shape)??[];return alike.push(address),this.#waiting.
set(shape,alike),this.known.set(url,address),address}#bar(url,reason){let shape=shapeOf(url);this.barred.set(url,reason),this.#waiting.set(shape,this.#waiting.get(
shape)?.filter(address=>address.url!==url)??[])}};export{VIEWPORTS,withBrowser,Frontier,Tabs};
