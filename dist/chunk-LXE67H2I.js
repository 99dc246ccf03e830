import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{METHODS,actionName,joinUrl,keyOf,methodNamed,singular}from"./chunk-UHHHC3HM.js";import{textsOf}from"./chunk-MR5PXQV2.js";import{require_dist}from"./chunk-C52CIJLE.js";
import{findVariable,readCode}from"./chunk-MX54ONTT.js";import{importGraph}from"./chunk-JDR3Y4GC.js";import{ancestors,callArgs,chainOf,closest,findAll,
lastName,option,pathOf,positional,stringOf,walk}from"./chunk-V2WZY4LG.js";import{matchPaths}from"./chunk-AYX6HUNF.js";import{Source}from"./chunk-B2FLOOPP.js";
import{describeError}from"./chunk-S5QPUEZJ.js";import{isForeign,isTestCode}from"./chunk-TOD2GIXV.js";import{uniqueBy}from"./chunk-OEOKBICX.js";
import{__toESM}from"./chunk-UALAOYTQ.js";var FILE_ROUTE=/(?:^|\/)(?:app\/(.*?)\/?(?:route|page)\.[jt]sx?|routes\/(.*?)\/?\+server\.[jt]s|pages\/(api\/.*?)(?:\/index)?\.[jt]s)$/,EXPORTED_METHOD=new RegExp(
String.raw`^export (?:async )?(?:function|const) (${METHODS.join("|")})\b`,"gm");function fileRoutes(path,text){let match=FILE_ROUTE.exec(path);if(!match)return[];
let folders=(match[1]??match[2]??match[3]??"").split("/").filter(folder=>!/^[(@]/.test(folder)),route={pattern:joinUrl(...folders),path,line:1};if(match[3]!==void 0)
return[route];if(/page\.\w+$/.test(path))return/^export default/m.test(text)?[{...route,method:"GET"}]:[];let source=new Source(path,text);return[...text.matchAll(
EXPORTED_METHOD)].map(({1:method,index})=>({...route,method,line:source.lineAt(index)}))}var NEST_DECORATOR=/^\s*@(Controller|Get|Post|Put|Patch|Delete|Head|Options|All)\((?:[^()'"`]*?["'`]([^"'`]*)["'`])?/gm;
function nestRoutes(path,text){if(!text.includes("@nestjs/"))return[];let source=new Source(path,text),base;return[...text.matchAll(NEST_DECORATOR)].flatMap(({0:whole,
1:name,2:url,index})=>{name==="Controller"&&(base=url);let line=source.lineAt(index+whole.indexOf("@"));return name==="Controller"?[]:[{method:methodNamed(name),
pattern:joinUrl(base,url),path,line,isRelative:!0}]})}var isRouteTable=path=>/(^|\/)(urls\.py|config\/routes\.rb)$/.test(path);function tableRoutes(file){return findAll(
file.root,"call").flatMap(call=>(file.language==="python"?djangoRoutes(call):railsRoutes(call)).map(route=>({...route,path:file.path,line:file.source.lineAt(call.
start)})))}function djangoRoutes(call){let[url,view]=positional(call.args),written=stringOf(url);if(lastName(call)!=="path"||written===void 0||/^(include|urls)$/.
test(lastName(view)))return[];let names=[stringOf(option(call.args,"name"))??written];return[{pattern:`/${written}`,names,isRelative:!0}]}function djangoIncludes(file){
return findAll(file.root,"call").flatMap(call=>{let[url,view]=positional(call.args),[prefix,module]=[stringOf(url),stringOf(callArgs(view)[0])];return lastName(
call)==="path"&&lastName(view)==="include"&&prefix!==void 0&&module?[{module,prefix}]:[]})}var ACTIONS=[{action:"index",method:"GET",isMember:!1},{action:"creat\
e",method:"POST",isMember:!1},{action:"show",method:"GET",isMember:!0},{action:"update",method:"PATCH",isMember:!0},{action:"destroy",method:"DELETE",isMember:!0}],
wordOf=expr=>expr?.kind==="literal"?expr.value.replace(/^:/,""):void 0;function railsRoutes(call){let verb=lastName(call),[first]=call.args,word=first?.kind==="\
pair"?first.key:wordOf(first);if(word===void 0)return[];let outer=ancestors(call).filter(expr=>expr.kind==="call").reverse(),isOnCollection=outer.some(expr=>lastName(
expr)==="collection")||wordOf(option(call.args,"on"))==="collection",scopes=outer.flatMap(expr=>{let name=/^(namespace|scope|resources?)$/.test(lastName(expr))?
wordOf(expr.args[0]):void 0;return name===void 0?[]:[{name,hasId:lastName(expr)==="resources",controller:wordOf(option(expr.args,"controller"))??name}]}),prefix=scopes.
map(({name,hasId},index)=>hasId&&!(isOnCollection&&index===scopes.length-1)?`${name}/:id`:name),helper=last=>[...scopes.map(({name,hasId})=>hasId?singular(name):
name),last].join("_"),method=methodNamed(verb);if(method){let last=wordOf(option(call.args,"as"))??word.replace(/^\//,""),target=wordOf(first?.kind==="pair"?first.
value:option(call.args,"to","action"))??word,[action="",controller=scopes.at(-1)?.controller??""]=target.split("#").reverse(),onResource=[singular,String].map(number=>`${last}\
_${scopes.map(({name})=>number(name)).join("_")}`);return[{method,pattern:joinUrl(...prefix,word),names:[last,helper(last),...onResource,actionName(controller,action)]}]}
if(verb!=="resources")return[];let listed=key=>{let list=option(call.args,key);return list&&findAll(list,"literal").map(wordOf)};return ACTIONS.filter(({action})=>(listed(
"only")?.includes(action)??!0)&&!listed("except")?.includes(action)).map(one=>({method:one.method,pattern:joinUrl(...prefix,word,one.isMember?":id":""),names:[helper(
one.isMember?singular(word):word),actionName(wordOf(option(call.args,"controller"))??word,one.action)]}))}var MAY_ROUTE=/(?:\.|^\s*|#\[)(?:get|post|put|patch|delete|all|any|route|handle|handlefunc|use|mount|register)\s*(?:<[^()\n]*>)?[( ]\s*(?:["'`](?:[A-Z]+ )?\/|\{\s*(?:method|url)\b)|@\w*(?:Mapping|Controller|Path)\b|\b(?:include_router|register_blueprint|APIRouter)\(/im,
CLIENT=/^(axios|https?|\$http|ky|got|superagent|request|requests|httpx|fetch|cy|page|cache|map|\w*([cC]lient|[sS]ession))$/,ANY_METHOD=/^(all|any|route|api_route|handle|handlefunc|requestmapping)$/i,
ROOT_APP=/^(app|server|fastify|application|mux|http|engine)$/,GROUPS=/^(Group|Route|PathPrefix|basePath|namespace|scope)$/;function declaredRoutes(file){let mounts=findAll(
file.root,"call").flatMap(mountOf),prefixOf=receiver=>[mounts.find(({local})=>local===pathOf(receiver))?.prefix,ownPrefix(receiver)],found=[];return walk(file.root,
expr=>{expr.kind==="function"?found.push(...decorated(expr,file,prefixOf)):expr.kind==="call"&&!isMark(expr)&&found.push(...called(expr,file,prefixOf))}),{mounts,
routes:found.map(({at,...route})=>({...route,path:file.path,line:file.source.lineAt(at.start)}))}}var receiverOf=call=>call.kind==="call"&&call.callee.kind==="m\
ember"?call.callee.object:void 0;function isMark(call){return(call.parent?.kind==="function"||call.parent?.kind==="class")&&call.parent.marks.includes(call)}function mountOf(call){
let name=lastName(call),args=positional(call.args),leads=/^(use|route|mount|Mount|nest)$/.test(name);if(!leads&&!/^(register|include_router|register_blueprint)$/.
test(name))return[];let prefix=stringOf(leads?args[0]:option(call.args,"prefix","url_prefix")),router=leads?args.slice(1).at(-1):args[0];if(!prefix?.startsWith(
"/")||!router)return[];let module=lastName(router)==="require"?stringOf(callArgs(router)[0]):void 0;return[{prefix,module,local:chainOf(router).links[0]?.name}]}
function ownPrefix(receiver,hops=8){let made=receiver?.kind==="name"?findVariable(receiver.name,receiver)?.writes[0]?.value:receiver;if(made?.kind!=="call"||hops===
0)return;let own=stringOf(GROUPS.test(lastName(made))?made.args[0]:option(made.args,"prefix","url_prefix"));return joinUrl(ownPrefix(receiverOf(made),hops-1),own)}
function methodsIn(expr){return(expr?.kind==="collection"?expr.items:expr?.kind==="other"?expr.parts:expr?[expr]:[]).flatMap(item=>methodNamed(stringOf(item)??lastName(
item).replace(/^Method/,""))??[])}function called(call,{language},prefixOf){let[name,receiver,args]=[lastName(call),receiverOf(call),positional(call.args)],method=methodNamed(
name);if(!method&&!ANY_METHOD.test(name))return[];if(name==="Route"&&args.at(-1)?.kind==="function")return[];let owner=receiver&&chainOf(receiver).links.filter(
link=>!link.call).at(-1)?.name;if(!(language==="ruby"&&!receiver&&args.at(-1)?.kind==="function")&&(!receiver||CLIENT.test(owner??"")||language==="python"||language===
"ruby"))return[];let shared=method&&chainOf(call).links.find(link=>link.name==="route"&&link.call?.args.length===1),written=stringOf(shared?shared.call?.args[0]:
option(call.args,"url","path")??args[0]),[,verb,url]=/^(?:([A-Z]+) +)?(\/\S*)$/.exec(written??"")??[],handlers=shared?args:args.slice(1),hasHandler=option(call.
args,"handler")!==void 0||handlers.some(arg=>isHandler(arg,owner));if(url===void 0||!hasHandler||name==="route"&&language==="javascript"&&args.length>1)return[];
let around=ancestors(call).filter((outer,index,all)=>isGroupAround(outer,all[index-1]??call)),router=shared?shared.receiver:receiver,pattern=joinUrl(...prefixOf(
router),...around.reverse().map(outer=>stringOf(callArgs(outer)[0])),url),methods=method?[method]:verb?[verb]:otherMethods(call),isRelative=!ROOT_APP.test(owner??
"app")||closest(call,"function")!==void 0;return(methods.length>0?methods:[void 0]).map(one=>({method:one,pattern,isRelative,at:call}))}function isGroupAround(outer,inner){
return outer.kind!=="call"||!outer.args.includes(inner)?!1:lastName(outer)==="nest"||GROUPS.test(lastName(outer))&&inner.kind==="function"}function isHandler(arg,owner=""){
let isRouter=ROOT_APP.test(owner)||/route|group|^(r|e|g|v\d+|)$/i.test(owner);return arg.kind==="function"?!0:arg.kind!=="literal"&&arg.kind!=="collection"&&(isRouter||
/handle|controller|^[a-z]\w*\.[A-Z]/i.test(pathOf(arg))||arg.parent?.parent?.kind==="block")}function otherMethods(call){let next=call.parent?.parent;if(next?.kind===
"call"&&lastName(next)==="Methods")return next.args.flatMap(methodsIn);let routed=call.args[1]?.kind==="call"?chainOf(call.args[1]).links.flatMap(({name})=>methodNamed(
name)??[]):[];return[...methodsIn(option(call.args,"method")),...routed]}var urlIn=mark=>{let given=option(callArgs(mark),"value","path")??positional(callArgs(mark))[0];
return stringOf(given?.kind==="collection"?given.items[0]:given?.kind==="other"?given.parts[0]:given)};function decorated(routine,{language},prefixOf){let base=closest(
routine,"class")?.marks.find(mark=>/^(RequestMapping|Path)$/.test(lastName(mark)));return routine.marks.flatMap(mark=>{let name=lastName(mark),method=methodNamed(
name.replace(/Mapping$/,"")),own=urlIn(mark)??urlIn(routine.marks.find(other=>lastName(other)==="Path")),receiver=receiverOf(mark);if(!(language==="java"?routine.
body.statements.length>0:own?.startsWith("/")===!0||own===""&&receiver!==void 0)||!method&&!ANY_METHOD.test(name))return[];let listed=method?[method]:methodsIn(
option(callArgs(mark),"methods","method")),methods=listed.length>0?listed:[language==="python"?"GET":void 0],pattern=joinUrl(...prefixOf(receiver),urlIn(base),own);
return methods.map(one=>({method:one,pattern,isRelative:!ROOT_APP.test(pathOf(receiver)),at:mark}))})}var import_yaml=__toESM(require_dist(),1);var OPENAPI_FILE=/(^|\/)([^/]*(openapi|swagger)[^/]*|api([-_.](spec|docs?))?|(openapi|swagger)\/[^/]+)\.(ya?ml|json)$/i;function openApiRoutes(path,text){if(!/["']?\b(openapi|swagger)["']?\s*:/.
test(text))return[];let lineCounter=new import_yaml.LineCounter,document=(0,import_yaml.parseDocument)(text,{lineCounter,uniqueKeys:!1,prettyErrors:!1}),[error]=document.
errors;if(error)throw new Error(`it does not parse at line ${lineCounter.linePos(error.pos[0]).line}`);return entriesOf(document.get("paths")).flatMap(({name:pattern,
value})=>entriesOf(value).flatMap(({name,offset})=>{let method=methodNamed(name);return method?[{method,pattern,path,line:lineCounter.linePos(offset).line,isRelative:!0}]:
[]}))}function entriesOf(node){return(0,import_yaml.isMap)(node)?node.items.flatMap(({key,value})=>(0,import_yaml.isScalar)(key)?[{name:String(key.value),offset:key.
range?.[0]??0,value}]:[]):[]}var COMMENT_LINE=/^[ \t]*(?:\/\/|\/?\*|#(?!\[)).*/gm,MOST_MOUNTS=5,RouteFinder=class{constructor(target){this.target=target;this.#routes=[];this.#mounts=new Map;
this.see=async(path,text)=>{if(isRouteTable(path))return;this.#routes.push(...fileRoutes(path,text),...nestRoutes(path,text));let file=MAY_ROUTE.test(text)&&MAY_ROUTE.
test(text.replace(COMMENT_LINE,""))?await readCode(path,text):void 0;if(!file)return;let{routes,mounts}=declaredRoutes(file);this.#routes.push(...routes);for(let mount of mounts){
let router=await this.#fileOf(mount,file);router&&this.#mounts.set(router,{by:path,prefix:mount.prefix})}}}#routes;#mounts;async all(){let{head,config}=this.target,
isIgnored=matchPaths(config.ignore),isOwn=path=>!isForeign(path)&&!isTestCode(path)&&!isIgnored(path)&&!/(^|\/)examples?\//.test(path),tabled=[],documented=[],steps=[];
for await(let{path,text}of textsOf(head,head.paths.filter(one=>(isRouteTable(one)||OPENAPI_FILE.test(one))&&isOwn(one))))try{let file=await readCode(path,text);
file?tabled.push(...this.#readTable(file)):documented.push(...openApiRoutes(path,text))}catch(error){steps.push({name:`read ${path}`,status:"failed",reason:describeError(
error)})}let routes=[...this.#routes.map(route=>({...route,pattern:joinUrl(this.#prefixOf(route.path),route.pattern)})),...tabled.map(route=>({...route,pattern:this.#prefixOf(
route.path).replace(/\/$/,"")+route.pattern}))],inCode=new Set(routes.map(keyOf)),isInCode=route=>{let[method="",...segments]=keyOf(route).split("/");return routes.
some(other=>(other.method??method)===method&&keyOf(other).endsWith(`/${segments.join("/")}`))},others=documented.filter(route=>!inCode.has(keyOf(route))&&!isInCode(
route));return{routes:[...uniqueBy(routes,route=>`${keyOf(route)} ${route.path}`),...uniqueBy(others,keyOf)],steps}}#readTable(file){for(let{module,prefix}of djangoIncludes(
file)){let suffix=`/${module.replaceAll(".","/")}.py`,included=this.target.head.paths.find(path=>`/${path}`.endsWith(suffix));included&&this.#mounts.set(included,
{by:file.path,prefix})}return tableRoutes(file)}async#fileOf({local,module},file){let entry=file.imports.find(candidate=>candidate.local===local),submodule=entry&&
file.language==="python"?[`${entry.from.replace(/\.$/,"")}.${entry.name}`]:[],specifiers=module?[module]:entry?[...submodule,entry.from]:[];return(await Promise.
all(specifiers.map(specifier=>importGraph(this.target.head).resolve(file.path,specifier)))).flat()[0]}#prefixOf(path,hops=MOST_MOUNTS){let mount=hops>0?this.#mounts.
get(path):void 0;return mount?joinUrl(this.#prefixOf(mount.by,hops-1),mount.prefix):""}};export{RouteFinder};
