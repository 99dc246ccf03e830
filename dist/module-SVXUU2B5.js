import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{__commonJS,__require,__toESM}from"./chunk-UALAOYTQ.js";var require_lib=__commonJS({"node_modules/boundary/lib/index.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.binarySearch=
exports.upperBound=exports.lowerBound=exports.compare=void 0;function compare(v1,v2){return v1<v2}exports.compare=compare;function upperBound(array,value,comp=compare){
let len=array.length,i=0;for(;len;){let diff=len>>>1,cursor=i+diff;comp(value,array[cursor])?len=diff:(i=cursor+1,len-=diff+1)}return i}exports.upperBound=upperBound;
function lowerBound(array,value,comp=compare){let len=array.length,i=0;for(;len;){let diff=len>>>1,cursor=i+diff;comp(array[cursor],value)?(i=cursor+1,len-=diff+
1):len=diff}return i}exports.lowerBound=lowerBound;function binarySearch(array,value,comp=compare){let cursor=lowerBound(array,value,comp);return cursor!==array.
length&&!comp(value,array[cursor])}exports.binarySearch=binarySearch}});var require_structured_source=__commonJS({"node_modules/structured-source/lib/structured-source.js"(exports){"use strict";Object.defineProperty(exports,"__esMod\
ule",{value:!0});exports.StructuredSource=void 0;var boundary_1=require_lib(),StructuredSource2=class{constructor(source){this.indice=[0];let regexp=/[\r\n\u2028\u2029]/g,
length=source.length;for(regexp.lastIndex=0;;){let result=regexp.exec(source);if(!result)break;let index=result.index;source.charCodeAt(index)===13&&source.charCodeAt(
index+1)===10&&(index+=1);let nextIndex=index+1;if(length<nextIndex)break;this.indice.push(nextIndex),regexp.lastIndex=nextIndex}}get line(){return this.indice.
length}locationToRange(loc){return[this.positionToIndex(loc.start),this.positionToIndex(loc.end)]}rangeToLocation(range){return{start:this.indexToPosition(range[0]),
end:this.indexToPosition(range[1])}}positionToIndex(pos){return this.indice[pos.line-1]+pos.column}indexToPosition(index){let startLine=(0,boundary_1.upperBound)(
this.indice,index);return{line:startLine,column:index-this.indice[startLine-1]}}};exports.StructuredSource=StructuredSource2}});var require_ms=__commonJS({"node_modules/ms/index.js"(exports,module){var s=1e3,m=s*60,h=m*60,d=h*24,w=d*7,y=d*365.25;module.exports=function(val,options){options=
options||{};var type=typeof val;if(type==="string"&&val.length>0)return parse(val);if(type==="number"&&isFinite(val))return options.long?fmtLong(val):fmtShort(val);
throw new Error("val is not a non-empty string or a valid number. val="+JSON.stringify(val))};function parse(str){if(str=String(str),!(str.length>100)){var match=/^(-?(?:\d+)?\.?\d+) *(milliseconds?|msecs?|ms|seconds?|secs?|s|minutes?|mins?|m|hours?|hrs?|h|days?|d|weeks?|w|years?|yrs?|y)?$/i.
exec(str);if(match){var n=parseFloat(match[1]),type=(match[2]||"ms").toLowerCase();switch(type){case"years":case"year":case"yrs":case"yr":case"y":return n*y;case"\
weeks":case"week":case"w":return n*w;case"days":case"day":case"d":return n*d;case"hours":case"hour":case"hrs":case"hr":case"h":return n*h;case"minutes":case"min\
ute":case"mins":case"min":case"m":return n*m;case"seconds":case"second":case"secs":case"sec":case"s":return n*s;case"milliseconds":case"millisecond":case"msecs":case"\
msec":case"ms":return n;default:return}}}}function fmtShort(ms){var msAbs=Math.abs(ms);return msAbs>=d?Math.round(ms/d)+"d":msAbs>=h?Math.round(ms/h)+"h":msAbs>=
m?Math.round(ms/m)+"m":msAbs>=s?Math.round(ms/s)+"s":ms+"ms"}function fmtLong(ms){var msAbs=Math.abs(ms);return msAbs>=d?plural(ms,msAbs,d,"day"):msAbs>=h?plural(
ms,msAbs,h,"hour"):msAbs>=m?plural(ms,msAbs,m,"minute"):msAbs>=s?plural(ms,msAbs,s,"second"):ms+" ms"}function plural(ms,msAbs,n,name){var isPlural=msAbs>=n*1.5;
return Math.round(ms/n)+" "+name+(isPlural?"s":"")}}});var require_common=__commonJS({"node_modules/debug/src/common.js"(exports,module){function setup(env){createDebug.debug=createDebug,createDebug.default=createDebug,
createDebug.coerce=coerce,createDebug.disable=disable,createDebug.enable=enable,createDebug.enabled=enabled,createDebug.humanize=require_ms(),createDebug.destroy=
destroy,Object.keys(env).forEach(key=>{createDebug[key]=env[key]}),createDebug.names=[],createDebug.skips=[],createDebug.formatters={};function selectColor(namespace){
let hash=0;for(let i=0;i<namespace.length;i++)hash=(hash<<5)-hash+namespace.charCodeAt(i),hash|=0;return createDebug.colors[Math.abs(hash)%createDebug.colors.length]}
createDebug.selectColor=selectColor;function createDebug(namespace){let prevTime,enableOverride=null,namespacesCache,enabledCache;function debug2(...args){if(!debug2.
enabled)return;let self=debug2,curr=Number(new Date),ms=curr-(prevTime||curr);self.diff=ms,self.prev=prevTime,self.curr=curr,prevTime=curr,args[0]=createDebug.coerce(
args[0]),typeof args[0]!="string"&&args.unshift("%O");let index=0;args[0]=args[0].replace(/%([a-zA-Z%])/g,(match,format)=>{if(match==="%%")return"%";index++;let formatter=createDebug.
formatters[format];if(typeof formatter=="function"){let val=args[index];match=formatter.call(self,val),args.splice(index,1),index--}return match}),createDebug.formatArgs.
call(self,args),(self.log||createDebug.log).apply(self,args)}return debug2.namespace=namespace,debug2.useColors=createDebug.useColors(),debug2.color=createDebug.
selectColor(namespace),debug2.extend=extend,debug2.destroy=createDebug.destroy,Object.defineProperty(debug2,"enabled",{enumerable:!0,configurable:!1,get:()=>enableOverride!==
null?enableOverride:(namespacesCache!==createDebug.namespaces&&(namespacesCache=createDebug.namespaces,enabledCache=createDebug.enabled(namespace)),enabledCache),
set:v=>{enableOverride=v}}),typeof createDebug.init=="function"&&createDebug.init(debug2),debug2}function extend(namespace,delimiter){let newDebug=createDebug(this.
namespace+(typeof delimiter>"u"?":":delimiter)+namespace);return newDebug.log=this.log,newDebug}function enable(namespaces){createDebug.save(namespaces),createDebug.
namespaces=namespaces,createDebug.names=[],createDebug.skips=[];let split=(typeof namespaces=="string"?namespaces:"").trim().replace(/\s+/g,",").split(",").filter(
Boolean);for(let ns of split)ns[0]==="-"?createDebug.skips.push(ns.slice(1)):createDebug.names.push(ns)}function matchesTemplate(search,template){let searchIndex=0,
templateIndex=0,starIndex=-1,matchIndex=0;for(;searchIndex<search.length;)if(templateIndex<template.length&&(template[templateIndex]===search[searchIndex]||template[templateIndex]===
"*"))template[templateIndex]==="*"?(starIndex=templateIndex,matchIndex=searchIndex,templateIndex++):(searchIndex++,templateIndex++);else if(starIndex!==-1)templateIndex=
starIndex+1,matchIndex++,searchIndex=matchIndex;else return!1;for(;templateIndex<template.length&&template[templateIndex]==="*";)templateIndex++;return templateIndex===
template.length}function disable(){let namespaces=[...createDebug.names,...createDebug.skips.map(namespace=>"-"+namespace)].join(",");return createDebug.enable(
""),namespaces}function enabled(name){for(let skip of createDebug.skips)if(matchesTemplate(name,skip))return!1;for(let ns of createDebug.names)if(matchesTemplate(
name,ns))return!0;return!1}function coerce(val){return val instanceof Error?val.stack||val.message:val}function destroy(){console.warn("Instance method `debug.d\
estroy()` is deprecated and no longer does anything. It will be removed in the next major version of `debug`.")}return createDebug.enable(createDebug.load()),createDebug}
module.exports=setup}});var require_browser=__commonJS({"node_modules/debug/src/browser.js"(exports,module){exports.formatArgs=formatArgs;exports.save=save;exports.load=load;exports.useColors=
useColors;exports.storage=localstorage();exports.destroy=(()=>{let warned=!1;return()=>{warned||(warned=!0,console.warn("Instance method `debug.destroy()` is de\
precated and no longer does anything. It will be removed in the next major version of `debug`."))}})();exports.colors=["#0000CC","#0000FF","#0033CC","#0033FF","\
#0066CC","#0066FF","#0099CC","#0099FF","#00CC00","#00CC33","#00CC66","#00CC99","#00CCCC","#00CCFF","#3300CC","#3300FF","#3333CC","#3333FF","#3366CC","#3366FF","\
#3399CC","#3399FF","#33CC00","#33CC33","#33CC66","#33CC99","#33CCCC","#33CCFF","#6600CC","#6600FF","#6633CC","#6633FF","#66CC00","#66CC33","#9900CC","#9900FF","\
#9933CC","#9933FF","#99CC00","#99CC33","#CC0000","#CC0033","#CC0066","#CC0099","#CC00CC","#CC00FF","#CC3300","#CC3333","#CC3366","#CC3399","#CC33CC","#CC33FF","\
#CC6600","#CC6633","#CC9900","#CC9933","#CCCC00","#CCCC33","#FF0000","#FF0033","#FF0066","#FF0099","#FF00CC","#FF00FF","#FF3300","#FF3333","#FF3366","#FF3399","\
#FF33CC","#FF33FF","#FF6600","#FF6633","#FF9900","#FF9933","#FFCC00","#FFCC33"];function useColors(){if(typeof window<"u"&&window.process&&(window.process.type===
"renderer"||window.process.__nwjs))return!0;if(typeof navigator<"u"&&navigator.userAgent&&navigator.userAgent.toLowerCase().match(/(edge|trident)\/(\d+)/))return!1;
let m;return typeof document<"u"&&document.documentElement&&document.documentElement.style&&document.documentElement.style.WebkitAppearance||typeof window<"u"&&
window.console&&(window.console.firebug||window.console.exception&&window.console.table)||typeof navigator<"u"&&navigator.userAgent&&(m=navigator.userAgent.toLowerCase().
match(/firefox\/(\d+)/))&&parseInt(m[1],10)>=31||typeof navigator<"u"&&navigator.userAgent&&navigator.userAgent.toLowerCase().match(/applewebkit\/(\d+)/)}function formatArgs(args){
if(args[0]=(this.useColors?"%c":"")+this.namespace+(this.useColors?" %c":" ")+args[0]+(this.useColors?"%c ":" ")+"+"+module.exports.humanize(this.diff),!this.useColors)
return;let c="color: "+this.color;args.splice(1,0,c,"color: inherit");let index=0,lastC=0;args[0].replace(/%[a-zA-Z%]/g,match=>{match!=="%%"&&(index++,match==="\
%c"&&(lastC=index))}),args.splice(lastC,0,c)}exports.log=console.debug||console.log||(()=>{});function save(namespaces){try{namespaces?exports.storage.setItem("\
debug",namespaces):exports.storage.removeItem("debug")}catch{}}function load(){let r;try{r=exports.storage.getItem("debug")||exports.storage.getItem("DEBUG")}catch{}
return!r&&typeof process<"u"&&"env"in process&&(r=process.env.DEBUG),r}function localstorage(){try{return localStorage}catch{}}module.exports=require_common()(exports);
var{formatters}=module.exports;formatters.j=function(v){try{return JSON.stringify(v)}catch(error){return"[UnexpectedJSONParseError]: "+error.message}}}});var require_has_flag=__commonJS({"node_modules/has-flag/index.js"(exports,module){"use strict";module.exports=(flag,argv=process.argv)=>{let prefix=flag.startsWith(
"-")?"":flag.length===1?"-":"--",position=argv.indexOf(prefix+flag),terminatorPosition=argv.indexOf("--");return position!==-1&&(terminatorPosition===-1||position<
terminatorPosition)}}});var require_supports_color=__commonJS({"node_modules/supports-color/index.js"(exports,module){"use strict";var os=__require("os"),tty=__require("tty"),hasFlag=require_has_flag(),
{env}=process,forceColor;hasFlag("no-color")||hasFlag("no-colors")||hasFlag("color=false")||hasFlag("color=never")?forceColor=0:(hasFlag("color")||hasFlag("colo\
rs")||hasFlag("color=true")||hasFlag("color=always"))&&(forceColor=1);"FORCE_COLOR"in env&&(env.FORCE_COLOR==="true"?forceColor=1:env.FORCE_COLOR==="false"?forceColor=
0:forceColor=env.FORCE_COLOR.length===0?1:Math.min(parseInt(env.FORCE_COLOR,10),3));function translateLevel(level){return level===0?!1:{level,hasBasic:!0,has256:level>=
2,has16m:level>=3}}function supportsColor(haveStream,streamIsTTY){if(forceColor===0)return 0;if(hasFlag("color=16m")||hasFlag("color=full")||hasFlag("color=true\
color"))return 3;if(hasFlag("color=256"))return 2;if(haveStream&&!streamIsTTY&&forceColor===void 0)return 0;let min=forceColor||0;if(env.TERM==="dumb")return min;
if(process.platform==="win32"){let osRelease=os.release().split(".");return Number(osRelease[0])>=10&&Number(osRelease[2])>=10586?Number(osRelease[2])>=14931?3:
2:1}if("CI"in env)return["TRAVIS","CIRCLECI","APPVEYOR","GITLAB_CI","GITHUB_ACTIONS","BUILDKITE"].some(sign=>sign in env)||env.CI_NAME==="codeship"?1:min;if("TE\
AMCITY_VERSION"in env)return/^(9\.(0*[1-9]\d*)\.|\d{2,}\.)/.test(env.TEAMCITY_VERSION)?1:0;if(env.COLORTERM==="truecolor")return 3;if("TERM_PROGRAM"in env){let version=parseInt(
(env.TERM_PROGRAM_VERSION||"").split(".")[0],10);switch(env.TERM_PROGRAM){case"iTerm.app":return version>=3?3:2;case"Apple_Terminal":return 2}}return/-256(color)?$/i.
test(env.TERM)?2:/^screen|^xterm|^vt100|^vt220|^rxvt|color|ansi|cygwin|linux/i.test(env.TERM)||"COLORTERM"in env?1:min}function getSupportLevel(stream){let level=supportsColor(
stream,stream&&stream.isTTY);return translateLevel(level)}module.exports={supportsColor:getSupportLevel,stdout:translateLevel(supportsColor(!0,tty.isatty(1))),stderr:translateLevel(
supportsColor(!0,tty.isatty(2)))}}});var require_node=__commonJS({"node_modules/debug/src/node.js"(exports,module){var tty=__require("tty"),util=__require("util");exports.init=init;exports.log=log;
exports.formatArgs=formatArgs;exports.save=save;exports.load=load;exports.useColors=useColors;exports.destroy=util.deprecate(()=>{},"Instance method `debug.dest\
roy()` is deprecated and no longer does anything. It will be removed in the next major version of `debug`.");exports.colors=[6,2,3,4,5,1];try{let supportsColor=require_supports_color();
supportsColor&&(supportsColor.stderr||supportsColor).level>=2&&(exports.colors=[20,21,26,27,32,33,38,39,40,41,42,43,44,45,56,57,62,63,68,69,74,75,76,77,78,79,80,
81,92,93,98,99,112,113,128,129,134,135,148,149,160,161,162,163,164,165,166,167,168,169,170,171,172,173,178,179,184,185,196,197,198,199,200,201,202,203,204,205,206,
207,208,209,214,215,220,221])}catch{}exports.inspectOpts=Object.keys(process.env).filter(key=>/^debug_/i.test(key)).reduce((obj,key)=>{let prop=key.substring(6).
toLowerCase().replace(/_([a-z])/g,(_,k)=>k.toUpperCase()),val=process.env[key];return/^(yes|on|true|enabled)$/i.test(val)?val=!0:/^(no|off|false|disabled)$/i.test(
val)?val=!1:val==="null"?val=null:val=Number(val),obj[prop]=val,obj},{});function useColors(){return"colors"in exports.inspectOpts?!!exports.inspectOpts.colors:
tty.isatty(process.stderr.fd)}function formatArgs(args){let{namespace:name,useColors:useColors2}=this;if(useColors2){let c=this.color,colorCode="\x1B[3"+(c<8?c:
"8;5;"+c),prefix=`  ${colorCode};1m${name} \x1B[0m`;args[0]=prefix+args[0].split(`
`).join(`
`+prefix),args.push(colorCode+"m+"+module.exports.humanize(this.diff)+"\x1B[0m")}else args[0]=getDate()+name+" "+args[0]}function getDate(){return exports.inspectOpts.
hideDate?"":new Date().toISOString()+" "}function log(...args){return process.stderr.write(util.formatWithOptions(exports.inspectOpts,...args)+`
`)}function save(namespaces){namespaces?process.env.DEBUG=namespaces:delete process.env.DEBUG}function load(){return process.env.DEBUG}function init(debug2){debug2.
inspectOpts={};let keys=Object.keys(exports.inspectOpts);for(let i=0;i<keys.length;i++)debug2.inspectOpts[keys[i]]=exports.inspectOpts[keys[i]]}module.exports=require_common()(
exports);var{formatters}=module.exports;formatters.o=function(v){return this.inspectOpts.colors=this.useColors,util.inspect(v,this.inspectOpts).split(`
`).map(str=>str.trim()).join(" ")};formatters.O=function(v){return this.inspectOpts.colors=this.useColors,util.inspect(v,this.inspectOpts)}}});var require_src=__commonJS({"node_modules/debug/src/index.js"(exports,module){typeof process>"u"||process.type==="renderer"||process.browser===!0||process.__nwjs?
module.exports=require_browser():module.exports=require_node()}});var import_structured_source=__toESM(require_structured_source(),1);function invariant(condition,message){if(!condition)throw new Error(message)}var SecretLintSourceCodeImpl=class{hasBOM;content;filePath;physicalFilePath;contentType;ext;structuredSource;constructor({content="",ext,filePath,physicalFilePath,
contentType}){invariant(ext||filePath,"should be set either of fileExt or filePath."),this.hasBOM=content.charCodeAt(0)===65279,this.content=this.hasBOM?content.
slice(1):content,this.structuredSource=new import_structured_source.StructuredSource(this.content),this.filePath=filePath,this.physicalFilePath=physicalFilePath,
this.contentType=contentType,this.ext=ext}getFilePath(){return this.filePath}getPhysicalFilePath(){return this.physicalFilePath}locationToRange(loc){return this.
structuredSource.locationToRange(loc)}rangeToLocation(range){let location=this.structuredSource.rangeToLocation(range);return{start:{line:location.start.line,column:location.
start.column},end:{line:location.end.line,column:location.end.column}}}positionToIndex(pos){return this.structuredSource.positionToIndex(pos)}indexToPosition(index){
let position=this.structuredSource.indexToPosition(index);return{line:position.line,column:position.column}}};var EventEmitter=class{#listeners=new Map;on(type,listener){let listenerSet=this.#listeners.get(type)??new Set;listenerSet?.add(listener),this.#listeners.set(type,
listenerSet)}emit(type,...args){let listenerSet=this.#listeners.get(type);if(listenerSet)for(let listenerSetElement of listenerSet)listenerSetElement(...args)}off(type,listener){
let listenerSet=this.#listeners.get(type);if(listenerSet)for(let listenerSetElement of listenerSet)listenerSetElement===listener&&listenerSet.delete(listener)}removeAllListeners(){
this.#listeners.clear()}listenerCount(type){return this.#listeners.get(type)?.size??0}listeners(type){return Array.from(this.#listeners.get(type)??[])}},PromiseEventEmitter=class{events;constructor(){
this.events=new EventEmitter}listenerCount(type){return this.events.listenerCount(type)}on(event,listener){return this.events.on(event,listener)}emit(event,...args){
let promises=[];return this.events.listeners(event).forEach(listener=>{promises.push(listener(...args))}),Promise.all(promises)}};var formatMessage=(messageHandler,props)=>typeof props!="object"||props===null?messageHandler():messageHandler(props),getMatchedLocaleMessage=(locale,locales)=>{
let localKeys=Object.keys(locales),matchLocale=localKeys.find(key=>key===locale);if(matchLocale)return matchLocale;let[lang]=locale.split("-");if(!lang)return"e\
n";let fallbackMatchLocal=localKeys.find(key=>key===lang);return fallbackMatchLocal||"en"},createTranslator=(messages,options)=>(messageId,props)=>{let messageHandler=messages[messageId];
if(!messageHandler)throw new Error(`messages:${String(messageId)} is missing in messages.`);if(typeof messageHandler=="function"){if(typeof messageId!="string")
throw new Error(`message's key:${String(messageId)} should be string`);return{message:formatMessage(messageHandler,props),messageId,data:props}}let defaultLocal=options&&
options.defaultLocale?options.defaultLocale:"en",locale=getMatchedLocaleMessage(defaultLocal,messageHandler),localizedMessage=messageHandler[locale];if(!localizedMessage)
throw messageHandler.en?new Error(`messages${String(messageId)}.${locale} is missing in messages.`):new Error(`message's key:${String(messageId)}.en should be d\
efined in messages.`);if(typeof messageId!="string")throw new Error(`message's key:${String(messageId)}.en should be string`);return{message:formatMessage(localizedMessage,
props),messageId,data:props}};var createContextEvents=()=>{let contextEvents=new EventEmitter,REPORT_SYMBOL=Symbol("report"),IGNORE_SYMBOL=Symbol("ignore");return{report(descriptor){contextEvents.
emit(REPORT_SYMBOL,descriptor)},onReport(handler){let listener=descriptor=>{handler(descriptor)};return contextEvents.on(REPORT_SYMBOL,listener),()=>{contextEvents.
off(REPORT_SYMBOL,listener)}},ignore(descriptor){contextEvents.emit(IGNORE_SYMBOL,descriptor)},onIgnore(handler){let listener=descriptor=>{handler(descriptor)};
return contextEvents.on(IGNORE_SYMBOL,listener),()=>{contextEvents.off(IGNORE_SYMBOL,listener)}}}},createRuleContext=({ruleId,ruleParentId,meta,severity,sourceCode,
contextEvents,sharedOptions,locale})=>({sharedOptions,createTranslator:messages=>createTranslator(messages,{defaultLocale:locale}),ignore(descriptor){let{message}=descriptor.
message;contextEvents.ignore({type:"ignore",ruleId,ruleParentId,range:descriptor.range,targetRuleId:descriptor.targetRuleId,loc:sourceCode.rangeToLocation(descriptor.
range),message})},report(descriptor){let{message,messageId,data}=descriptor.message,severityLevel=severity??"error";ruleParentId?contextEvents.report({...descriptor,
type:"message",ruleId,ruleParentId,loc:sourceCode.rangeToLocation(descriptor.range),severity:severityLevel,message,messageId,docsUrl:meta.docs?.url?`${meta.docs.
url}#${messageId}`:void 0,data}):contextEvents.report({...descriptor,type:"message",ruleId,loc:sourceCode.rangeToLocation(descriptor.range),severity:severityLevel,
message,messageId,docsUrl:meta.docs?.url?`${meta.docs.url}#${messageId}`:void 0,data})}});var SecretLintRule=class{ruleReportHandle;ruleCreator;descriptorRule;constructor({descriptorRule,context}){this.descriptorRule=descriptorRule,this.ruleCreator=descriptorRule.
rule;let ruleCreatorOptions=descriptorRule.options||{};this.ruleReportHandle=this.ruleCreator.create(context,ruleCreatorOptions)}allowMessageIds(){if(!this.descriptorRule.
allowMessageIds)return[];let ruleId=this.ruleCreator.meta.id;return this.descriptorRule.allowMessageIds.map(allowMessageId=>({messageId:allowMessageId,ruleId}))}supportSourceCode(sourceCode){
let contentType=sourceCode.contentType;return contentType==="unknown"||this.ruleCreator.meta.supportedContentTypes.includes("all")?!0:this.ruleCreator.meta.supportedContentTypes.
includes(contentType)}async file(source){let file=this.ruleReportHandle.file;if(file)return file(source)}};var SecretLintProfiler=class{perf;entries=[];measures=[];executionPromises=[];constructor(options){this.perf=options.perf;let pattern=/(.*?)::end(\|\|.*)?/;new options.
PerformanceObserver(items=>{items.getEntries().forEach(entry=>{if(entry.entryType==="mark"){let match=entry.name.match(pattern),endIdentifier=match?match[1]:void 0,
suffix=match&&match[2]?match[2]:"";if(endIdentifier){let startIdentifier=`${endIdentifier}::start`;this.entries.find(savedEntry=>savedEntry.name===startIdentifier),
startIdentifier&&this.executionPromises.push(Promise.resolve().then(()=>{this.perf.measure(endIdentifier+suffix,`${endIdentifier}::start${suffix}`,`${endIdentifier}\
::end${suffix}`)}))}this.entries.push(entry)}else entry.entryType==="measure"&&this.measures.push(entry)})}).observe({entryTypes:["mark","measure"]})}mark(marker){
"id"in marker?this.perf.mark(`${marker.type}||${marker.id}`):this.perf.mark(marker.type)}waifForExecutionPromises=()=>Promise.all(this.executionPromises).finally(
()=>{this.executionPromises.length=0});async getEntries(){return await this.waifForExecutionPromises(),this.entries}async getMeasures(){return await this.waifForExecutionPromises(),
this.measures}};import perf_hooks from"node:perf_hooks";var NullPerformanceObserver=class{disconnect(){}observe(_options){}},secretLintProfiler=new SecretLintProfiler({perf:perf_hooks.performance,PerformanceObserver:perf_hooks.
PerformanceObserver?perf_hooks.PerformanceObserver:NullPerformanceObserver});var createRunningEvents=()=>{let contextEvents=new PromiseEventEmitter,registerSet=new Set,LINT_HANDLE=Symbol("lint:start"),rules=[];return{collectAllowMessageIds(){
let allowMessageIds=[];return rules.forEach(rule=>{allowMessageIds.push(...rule.allowMessageIds())}),allowMessageIds},runLint(options){return contextEvents.emit(
LINT_HANDLE,options)},registerRule({descriptorRule,context}){if(registerSet.has(descriptorRule.id))throw new Error(`rule.id:${descriptorRule.id} is already regi\
stered.
                
Duplicated rule.id is something wrong in .secretlintrc.                
`);registerSet.add(descriptorRule.id);let rule=new SecretLintRule({descriptorRule,context});rules.push(rule),contextEvents.on(LINT_HANDLE,async({sourceCode})=>{
secretLintProfiler.mark({type:"@core>rule-handler::start",id:descriptorRule.rule.meta.id}),rule.supportSourceCode(sourceCode)&&await rule.file(sourceCode),secretLintProfiler.
mark({type:"@core>rule-handler::end",id:descriptorRule.rule.meta.id})})},registerRulePreset({descriptorRulePreset,context}){let rulePresetCreatorOptions=descriptorRulePreset.
options||[];descriptorRulePreset.rule.create(context,rulePresetCreatorOptions)},isRegistered(ruleId){return registerSet.has(ruleId)}}};var createRulePresetContext=({configRulePreset,sourceCode,runningEvents,contextEvents,sharedOptions,locale})=>{let presetRules=configRulePreset.rules||[];if(!Array.
isArray(presetRules))throw console.error(`${configRulePreset.id}:PresetRules is invalid format`,presetRules),new Error("preset's rules should be an array of rul\
e definitions");return{sharedOptions,registerRule(rule,defaultValue){let descriptorRule=presetRules.find(descriptorRule2=>descriptorRule2.id===rule.meta.id),descriptorRuleOptions=descriptorRule?
descriptorRule.options:void 0,descriptorRuleDisabled=descriptorRule?descriptorRule.disabled:void 0,descriptorRuleSeverity=descriptorRule?descriptorRule.severity:
void 0,descriptorAllowMessageIds=descriptorRule?descriptorRule.allowMessageIds:void 0,context=createRuleContext({ruleId:rule.meta.id,ruleParentId:configRulePreset.
id,meta:rule.meta,severity:descriptorRuleSeverity,sourceCode,contextEvents,sharedOptions,locale}),defaultValueOfPreset=defaultValue||{};runningEvents.registerRule(
{descriptorRule:{...defaultValueOfPreset,...descriptorRule,id:rule.meta.id,options:descriptorRuleOptions,rule,disabled:descriptorRuleDisabled,allowMessageIds:descriptorAllowMessageIds,
severity:descriptorRuleSeverity},context})}}};var isContainedRange=(index,range)=>{let[start,end]=range;return start<=index&&index<=end};function filterIgnoredMessages(options){let reportedMessages=options.
reportedMessages,ignoreMessages=options.ignoredMessages;return reportedMessages.filter(message=>!ignoreMessages.some(ignoreMessage=>{let isInIgnoringRange=isContainedRange(
message.range[0],ignoreMessage.range)&&isContainedRange(message.range[1],ignoreMessage.range);return isInIgnoringRange&&ignoreMessage.targetRuleId?ignoreMessage.
targetRuleId==="*"?!0:message.ruleId===ignoreMessage.targetRuleId:isInIgnoringRange}))}var createMessageProcessor=processors=>({process(messages){let originalMessages=messages;if(processors.length===0)throw new Error("processors should be > 0");return processors.
reduce((messages2,filter)=>filter(messages2),originalMessages)}});var isEqualMessage=(aMessage,bMessage)=>aMessage.range[0]===bMessage.range[0]&&aMessage.range[1]===bMessage.range[1]&&"severity"in aMessage&&"severity"in bMessage&&
aMessage.severity===bMessage.severity&&aMessage.message===bMessage.message;function filterDuplicatedMessages(messages=[]){return messages.filter((message,index)=>!messages.
slice(index+1).some(restMessage=>isEqualMessage(message,restMessage)))}function sortMessagesByLocation(messages){return messages.sort(function(a,b){let startIndexDiff=a.range[0]-b.range[0];return startIndexDiff===0?a.range[1]-b.range[1]:
startIndexDiff})}var filterByAllowMessageIds=(messages,allowMessageIds)=>{let disabledSet=new Set(allowMessageIds.map(allowMessage=>`${allowMessage.ruleId}--${allowMessage.messageId}`));
return messages.filter(message=>!disabledSet.has(`${message.ruleId}--${message.messageId}`))};var deepMask=(object,handler)=>{for(let key of Object.keys(object))typeof object[key]=="object"?object[key]=deepMask(object[key],handler):Array.isArray(object[key])?
object[key]=object[key].map(item=>deepMask(item,handler)):typeof object[key]=="string"&&(object[key]=handler(object[key]));return object},createMaskValue=value=>"\
*".repeat(value.length),maskWithValues=(str,maskedValues)=>{let result=str;for(let maskValue of maskedValues)result=result.replaceAll(maskValue,"*".repeat(maskValue.
length));return result},filterMaskSecretsData=(messages=[])=>messages.map(message=>{if(message.type!=="message")return message;let maskedValues=[],maskedData=message.
data?deepMask(message.data,value=>(maskedValues.push(value),createMaskValue(value))):void 0;if(!maskedData)return message;let maskedMessage=maskWithValues(message.
message,maskedValues);return{...message,message:maskedMessage,data:maskedData}});var cleanupMessages=options=>{let reportedMessages=filterIgnoredMessages(options),reportedMessagesWithoutAllowMessageIds=filterByAllowMessageIds(reportedMessages,
options.allowMessageIds),filters=options.maskSecrets?[filterDuplicatedMessages,filterMaskSecretsData]:[filterDuplicatedMessages],filterProcess=createMessageProcessor(
filters);return sortMessagesByLocation(filterProcess.process(reportedMessagesWithoutAllowMessageIds))};var import_debug=__toESM(require_src(),1),debug=(0,import_debug.default)("@secretlint/core"),lintSource=({source,options})=>{secretLintProfiler.mark({type:"@cor\
e>lint::start",id:source.filePath}),debug("source filePath: %O",source.filePath),debug("options: %O",options);let rules=options.config.rules,locale=options.locale??
"en",maskSecrets=options.maskSecrets??!1,contextEvents=createContextEvents(),runningEvents=createRunningEvents(),reportedMessages=[],ignoredMessages=[];contextEvents.
onReport(message=>{reportedMessages.push(message)}),contextEvents.onIgnore(message=>{ignoredMessages.push(message)});let sourceCode=new SecretLintSourceCodeImpl(
{content:source.content,filePath:source.filePath,physicalFilePath:options.noPhysicFilePath?void 0:source.filePath,ext:source.ext||"",contentType:source.contentType});
return secretLintProfiler.mark({type:"@core>setup-rules::start"}),rules.forEach(rule=>{secretLintProfiler.mark({type:"@core>setup-rule::start",id:rule.rule.meta.
id}),registerRule({sourceCode,config:options.config,descriptorRule:rule,contextEvents,runningEvents,locale}),secretLintProfiler.mark({type:"@core>setup-rule::en\
d",id:rule.rule.meta.id})}),secretLintProfiler.mark({type:"@core>setup-rules::end"}),runningEvents.runLint({sourceCode}).then(()=>({filePath:source.filePath,sourceContent:source.
contentType==="text"?source.content:void 0,sourceContentType:source.contentType,messages:cleanupMessages({reportedMessages,ignoredMessages,allowMessageIds:runningEvents.
collectAllowMessageIds(),maskSecrets})})).finally(()=>{secretLintProfiler.mark({type:"@core>lint::end",id:source.filePath})})},isRulePreset=ruleDescriptor=>ruleDescriptor.
rule.meta.type==="preset",isRule=ruleDescriptor=>ruleDescriptor.rule.meta.type==="scanner",registerRule=({sourceCode,config,descriptorRule,contextEvents,runningEvents,
locale})=>{let ruleId=descriptorRule.id;if(descriptorRule.disabled){debug("Skip registerRule %s, because it is disabled",ruleId);return}debug("registerRule %s",
ruleId);let sharedOptionsWithDefault=config.sharedOptions??{};if(isRulePreset(descriptorRule)){let context=createRulePresetContext({configRulePreset:descriptorRule,
sourceCode,contextEvents,runningEvents,sharedOptions:sharedOptionsWithDefault,locale});runningEvents.registerRulePreset({descriptorRulePreset:descriptorRule,context});
return}else if(isRule(descriptorRule)){let context=createRuleContext({ruleId,severity:descriptorRule.severity,meta:descriptorRule.rule.meta,sourceCode,contextEvents,
sharedOptions:sharedOptionsWithDefault,locale});runningEvents.registerRule({descriptorRule,context});return}throw new Error(`Unknown descriptor type: ${descriptorRule}`)};export{lintSource};
