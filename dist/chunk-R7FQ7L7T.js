import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{conditionChecks,discarded,findVariable,insertAt,isPlaceForTests,keyOf,mayHoldTests,modelOf,originOf,readCode}from"./chunk-MX54ONTT.js";import{importGraph}from"./chunk-JDR3Y4GC.js";
import{ancestors,chainOf,chainsIn,closest,constantOf,contains,hasPart,isChainTop,isOperation,isStatement,lastName,markOf,walk}from"./chunk-V2WZY4LG.js";import{
matchPaths}from"./chunk-AYX6HUNF.js";import{parseAhead}from"./chunk-UJSUDIY6.js";import{MAX_FILE_BYTES}from"./chunk-3NMKU6XS.js";import{parserThread,
prepareToParse}from"./chunk-U25473VN.js";import{isForeign,isGenerated,isTestCode,isTestFile}from"./chunk-TOD2GIXV.js";import{memoize,memoizeWeakly}from"./chunk-6DSNWU76.js";
import{groupBy}from"./chunk-OEOKBICX.js";import{quote}from"./chunk-D5ADY23Y.js";var AFTER_A_RETURN={reason:"comes after a `return`, so it never runs",cure:"Remove the `return`, or move the assertion above it"},AFTER_THE_ERROR={reason:"is in\
side the block that the expected error ends, so it never runs",cure:"Move it below the `with` block"},NEVER_TAKEN={reason:"is under a condition that is always f\
alse, so it never runs",cure:"Remove the condition"};function withReach(check,body,module){let dead=check.dead||check.kind==="subtest"||check.kind==="static"?void 0:
whyUnreached(check,body,module);return dead?{...check,dead}:check}function whyUnreached(check,body,module){let mustRun=!check.isImplied&&check.kind!=="fail";for(let at=check.
at;at.parent&&at!==body;at=at.parent){if(at.kind==="function")return mustRun?neverCalled(at,body,module):void 0;if(at.parent.kind!=="block")continue;if(readsItsOwnError(
check,at.parent.parent))return AFTER_THE_ERROR;if(mustRun&&isNeverTaken(at.parent))return{...NEVER_TAKEN,at:at.parent};let exit=firstReturn(at.parent.statements);
if(exit&&exit.end<=at.start)return{...AFTER_A_RETURN,at:exit}}}function isNeverTaken(branch){let{parent}=branch;return parent?.kind==="if"&&parent.then===branch&&
constantOf(parent.condition)===!1}function neverCalled(routine,body,{source,language}){if(language!=="javascript"&&language!=="python")return;let{name,parent,marks}=routine,
declaration=parent?.kind==="assign"&&parent.targets[0]?.kind==="name"&&parent.mode==="declare"?parent:routine;if(!(!name||name.startsWith("_")||!isStatement(declaration)||
declaration.parent!==body||marks.some(mark=>lastName(mark)!=="async")||(source.text.slice(body.start,declaration.start)+source.text.slice(declaration.end,body.end)).
includes(name)||/\b(locals|eval)\(|@ts-expect-error/.test(source.slice(body))))return{reason:`is in the function \`${name}\`, which nothing calls`,cure:"Call it",
at:routine}}function readsItsOwnError({at},owner){let item=owner?.kind==="with"?owner.items[0]:void 0;return item?.kind!=="assign"||!/raises/i.test(lastName(item.
value))?!1:hasPart(at,part=>part.kind==="name"&&part.name===lastName(item.targets[0]))}var firstReturn=memoizeWeakly(statements=>statements.find(alwaysReturns));
function alwaysReturns(statement){return statement.kind!=="if"?isOperation(statement,"return"):constantOf(statement.condition)===!0&&statement.then.statements.some(
alwaysReturns)}var COMPARISONS=["==","!=","<","<=",">",">=","is","is not","in","not in"];function ownChecks(test,file){let declared=test.declaredChecks??[];return test.routine?
[...declared,...checksIn(test.routine.body,file,testBodies(file))]:declared}var testBodies=memoizeWeakly(file=>new Set(file.tests.map(({routine})=>routine)));function checksIn(body,module,subtests){
let checks=[],add=found=>{for(let check of found)for(let guarded of withGuard(check,body))checks.push(withReach(guarded,body,module))};return walk(body,expr=>expr.
kind==="function"&&subtests?.has(expr)?(checks.push({kind:"subtest",at:expr}),!1):(expr.kind==="operation"?add(operationChecks(expr,body,module)):isChainTop(expr)&&
add(module.adapter.checks(chainOf(expr),module)),!0)),checks}function operationChecks(expr,body,module){let native=check=>({...check,isNative:!0});if(expr.operator===
"assert")return conditionChecks(expr,expr.operands[0]).map(native);if(expr.operator==="?")return[native({kind:"succeeds",at:expr,subject:expr.operands[0],isImplied:!0})];
if(expr.operator==="static")return[{kind:"static",at:expr}];if(expr.operator==="throw")return isFailure(expr,body)?[native({kind:"fail",at:expr})]:[];if(!(isStatement(
expr)||isAssignedToNothing(expr))||!COMPARISONS.includes(expr.operator))return[];let hasPurpose=ancestors(expr,body).some(outer=>outer.kind==="try"||outer.kind===
"function"||outer.kind==="with"&&!outer.items.every(isSetting)),isShould=expr.operands.some(operand=>/\.(should|should_not|must)$|^expect$/.test(chainOf(operand).
path)),isValue=module.language==="rust"&&module.source.text[expr.end]!==";",isShown=/^;? *(\/\/|#) *(true|false|=>)/i.test(module.source.text.slice(expr.end,expr.
end+20));return hasPurpose||isShould||isValue||isShown?[]:[discarded(expr,module.language==="python"&&isStatement(expr)?insertAt(expr.start,"assert "):void 0)]}
function isAssignedToNothing({parent}){return parent?.kind==="assign"&&isStatement(parent)&&parent.targets.every(target=>keyOf(target)==="_")}function isSetting(item){
return/\b(patch|open|freeze_time|subTest|\w*[cC]lient|\w*_context|Temporary\w+) /.test(keyOf(item))}function isFailure(thrown,body){let callback=closest(thrown,
"function",body);return callback?/Assertion|should|expected|unreach|must not|never/i.test(keyOf(thrown))||closest(thrown,"if",callback)!==void 0:closest(thrown,
"with",body)===void 0}function withGuard(check,body){if(check.kind!=="fail"||check.dead)return[check];let branch=closest(check.at,"block"),guard=branch!==body&&
branch?.parent?.kind==="if"?branch.parent:void 0;return guard?conditionChecks(guard,guard.condition,!contains(guard.then,check.at)).map(guarded=>({...inlineDiff(
guarded,guard),isNative:check.isNative})):[check]}function inlineDiff(check,guard){let setUp=guard.parent?.kind==="block"?guard.parent.statements[0]:void 0,diff=setUp?.
kind==="assign"&&setUp.value?.kind==="call"?setUp.value:void 0;return diff&&chainOf(diff).path==="cmp.Diff"?{...check,expected:diff.args[0],subject:diff.args[1]}:
check}var NEAREST_FILES=40;async function productRoutines({links},file,project){let name=links.at(-1)?.name;if(!name)return[];let imported=await importGraph(project.snapshot).
importsOf(file.path),found=[];for(let path of imported.filter(other=>!isTestCode(other)).slice(0,NEAREST_FILES)){let home=(await project.snapshot.text(path))?.includes(
name)?await project.file(path):void 0;home&&found.push(...(home.routines.get(name)??[]).map(routine=>({routine,file:home})))}return found}var SOUNDS_LIKE_A_CHECK=/^_*([aA]ssert|[eE]xpect|[vV]erify|[cC]heck|should|must|ensure|refute)(?![a-z])|[a-z_](Assert|_assert|Should|_should)/,MAX_DEPTH=5;function soundsLikeACheck({
links}){if(links[0]?.name==="console")return!1;let isVerb=({name,call},index)=>call??(index===links.length-1||name.startsWith("Assert"));return links.some((link,index)=>isVerb(
link,index)&&SOUNDS_LIKE_A_CHECK.test(link.name))}var CheckFinder=class{constructor(project,assertionNames){this.project=project;this.#isConfigured=matchPaths(assertionNames)}#isConfigured;own(test,file){
return ownChecksOf(file)(test)}async all(test,file){let found=[...this.own(test,file)];for(let call of this.#calls(test,file)){let checks=await this.behind(call,
file);found.push(...checks.map(check=>({...check,via:call.top})))}return found}async hasAny(test,file){if(this.own(test,file).length>0)return!0;let calls=this.#calls(
test,file).reverse();for(let reach of["test code","anywhere"])for(let call of calls)if((await this.behind(call,file,reach)).length>0)return!0;return!1}#calls(test,file){
let own=this.own(test,file),subtests=own.filter(({kind})=>kind==="subtest").map(({at})=>at),calls=test.routine?callsIn(test.routine,file,own):[];return subtests.
length>0?calls.filter(({top})=>!ancestors(top).some(outer=>subtests.includes(outer))):calls}async behind(call,file,reach="test code",path=[]){let onTrust=[{kind:"\
opaque",at:call.top,file}];if(call.links.some(({name})=>this.#isConfigured(name||"-"))||this.#isConfigured(call.path||"-"))return onTrust;let stages=call.links.
filter(link=>link.call??link.expr===call.top).map(({expr})=>chainOf(expr)),depth=soundsLikeACheck(call)?"anywhere":reach,definitions=(await Promise.all(stages.map(
stage=>this.project.definitionsOf(stage,file,depth)))).flat(),isUsedAsCheck=call.top.kind==="call"||isStatement(call.top);if(definitions.length===0||path.length>=
MAX_DEPTH)return soundsLikeACheck(call)&&isUsedAsCheck&&!await this.#isTheProducts(call,file)?onTrust:[];if(path.length>0&&soundsLikeACheck(call)&&definitions.every(
isLeftToSubclasses))return onTrust;let found=[];for(let definition of definitions.filter(({routine})=>!path.includes(routine)))if(isHelper(definition))found.push(
...await this.#inHelper(definition,reach,path));else if(assertsForItsCaller(definition,call))return onTrust;return found}async#isTheProducts(call,file){let[head]=call.
links;if(/assert|expect|refute|should|must/i.test(call.path)||!SOUNDS_LIKE_A_CHECK.test(call.links.at(-1)?.name??"")||head?.call&&call.links.length===1&&file.imports.
some(({local})=>local===head.name))return!1;let namesakes=await productRoutines(call,file,this.project);return namesakes.length>0&&!namesakes.some(definition=>assertsForItsCaller(
definition,call))}#helpers={"test code":new WeakMap,anywhere:new WeakMap};async#inHelper({routine,file},reach,path){let known=this.#helpers[reach].get(routine);
if(known)return known;let own=checksIn(routine.body,file).filter(check=>!(check.kind==="fail"&&check.isNative&&check.at.parent===routine.body&&routine.body.statements.
length===1)),found=own.filter(({dead})=>!dead).map(check=>({...check,file}));for(let call of callsIn(routine,file,own))found.push(...await this.behind(call,file,
reach,[...path,routine]));let distinct=[...new Set(found)];return this.#helpers[reach].set(routine,distinct),distinct}},ownChecksOf=memoizeWeakly(file=>memoize(
test=>ownChecks(test,file).map(check=>Object.assign(check,{file}))));function callsIn({body},file,checks){let known=new Set(checks.filter(({kind,isImplied})=>kind!==
"opaque"&&!isImplied).map(({at})=>at));return chainsIn(body).filter(({top,links,path})=>known.has(top)?!1:links.some(({call})=>call)?!0:top.parent?.kind==="call"&&
file.routines.has(path)||file.language==="ruby"&&isStatement(top))}function isLeftToSubclasses({routine}){return closest(routine,"class")!==void 0&&!chainsIn(routine.
body).some(({links})=>links.some(({call})=>call))}function isHelper({routine,file}){let isOnlyForTests=outer=>(outer.kind==="class"||outer.kind==="function")&&markOf(
outer,/^cfg$/)!==void 0;return isTestCode(file.path)||[routine,...ancestors(routine)].some(isOnlyForTests)}function assertsForItsCaller({routine,file},call){let checks=checksIn(
routine.body,file).filter(({dead})=>!dead);if(file.language!=="rust"&&checks.some(({isNative,kind})=>!isNative&&kind!=="opaque"))return!0;let givesValue=hasPart(
routine.body,part=>isOperation(part,"return")&&part.operands.length>0);return/assert|expect/i.test(call.path)||soundsLikeACheck(call)&&checks.length>0&&!givesValue}import{posix}from"node:path";var MAX_REEXPORTS=4,Project=class{constructor(snapshot){this.snapshot=snapshot}#files=new Map;#prepared=new Map;file(path){let file=this.#files.get(path);return file||
this.#files.set(path,file=this.#read(path)),file}async prepare(path,text){let tree=this.#files.has(path)?void 0:await parseAhead(path,text);tree&&!this.#files.has(
path)&&this.#prepared.set(path,tree)}release(path){this.#files.delete(path)}resolve(module,specifier){return importGraph(this.snapshot).resolve(module.path,specifier)}async setUpText(module){
return(await Promise.all(this.#companions(module).map(path=>this.snapshot.text(path)))).join(`
`)}async definitionsOf(chain,file,reach){let[head]=chain.links,callee=chain.links.findLast(({call})=>call)??chain.links.at(-1);if(!head||!callee)return[];let local=visibleRoutines(
callee.name,chain,file),isImported=file.imports.some(entry=>entry.local===head.name);if(local.length>0&&!(isImported&&head!==callee))return local.map(routine=>({
routine,file}));let value=isImported?void 0:originOf(head.call?.callee??head.expr),maker=value?.kind==="operation"&&value.operator==="each"?value.operands[0]&&originOf(
value.operands[0]):value,made=maker?.kind==="call"&&!contains(maker,chain.top)?chainOf(maker):void 0;if(made&&head===callee&&made.links[0]?.name!==head.name)return this.
definitionsOf(made,file,reach);let owner=made?.links[0]?.name??head.name,imported=await this.#imported(file,owner,head===callee?void 0:callee.name,reach);return imported.
length>0?imported:this.#inherited(callee.name,chain,file,reach)}async#read(path){let prepared=this.#prepared.get(path);if(this.#prepared.delete(path),prepared)return modelOf(
prepared());let text=await this.snapshot.text(path);return text===void 0?void 0:readCode(path,text)}#companions({adapter,path}){return this.#companionsIn(adapter)(
posix.dirname(path)).filter(other=>other!==path)}#companionsIn=memoize(adapter=>{let all=this.snapshot.paths.filter(path=>adapter.isCompanion(path)&&isTestCode(
path)),homes=[...groupBy(all,path=>posix.dirname(path))];return memoize(folder=>adapter.sharesCompanions?homes.filter(([home])=>adapter.sharesCompanions?.(folder,
home)).flatMap(([,paths])=>paths):all)});async#sources(file,local){let found=file.imports.filter(entry=>entry.local===local||entry.local==="*").map(async({from,
name,local:bound})=>{let separator={python:from.endsWith(".")?"":".",rust:"::"}[file.language],deeper=separator===void 0||name==="*"?[]:await this.resolve(file,
from+separator+name);return[...new Set([...await this.resolve(file,from),...deeper])].map(path=>({path,name:bound==="*"||name==="*"?local:name}))}),neighbour=file.
adapter.neighbour?.(file.path,local);return[...(await Promise.all(found)).flat(),...neighbour&&this.snapshot.has(neighbour)?[{path:neighbour,name:local}]:[]]}async#imported(file,local,member,reach,hops=MAX_REEXPORTS){
for(let{path,name}of hops>0?await this.#sources(file,local):[]){let source=await this.#openIfItNames(path,hops===MAX_REEXPORTS?"":member??name,reach);if(!source)
continue;let found=exported(source,member??name,member===void 0&&file.imports.some(entry=>entry.local===local&&entry.name==="*")),deeper=found.length>0?found:await this.#imported(
source,name,member,reach,hops-1);if(deeper.length>0)return deeper}return[]}async#inherited(name,{top,links},file,reach){let isOwn=links.length===1||links.length===
2&&/^(self|this|cls|super)$/.test(links[0]?.name??""),classes=isOwn?ancestors(top).filter(outer=>outer.kind==="class"):[],imported=isOwn?[]:(await importGraph(this.
snapshot).importsOf(file.path)).filter(isTestCode),paths=[...(await Promise.all(classes.map(owner=>this.#baseFiles(owner,file)))).flat(),...this.#companions(file),
...imported],found=[];for(let path of new Set(paths)){let other=await this.#openIfItNames(path,name,reach);other&&found.push(...exported(other,name,!1))}return found}#basesByClass=new WeakMap;#baseFiles(owner,file,hops=MAX_REEXPORTS){
let search=async base=>{let[first="",...rest]=base.split(/\.|::/),name=rest.at(-1)??first,candidates=[file.path,...(await this.#sources(file,first)).map(({path})=>path)],
above=(await Promise.all(candidates.map(async path=>path===file.path?file:this.#openIfItNames(path,name,"anywhere")))).map(async home=>{let declared=home?.classes.
find(candidate=>candidate.name===name&&candidate!==owner);return home&&declared?[home.path,...await this.#baseFiles(declared,home,hops-1)]:[]});return(await Promise.
all(above)).flat()},known=this.#basesByClass.get(owner);if(known??hops===0)return known??Promise.resolve([]);let files=Promise.all(owner.bases.map(search)).then(
lists=>lists.flat());return files.finally(()=>this.#basesByClass.set(owner,files))}#text=memoize(path=>this.snapshot.text(path));async#openIfItNames(path,name,reach){
if(reach==="test code"&&!isTestCode(path))return;let text=await this.#text(path);return text!==void 0&&(text.includes(name.replace("!",""))||text.includes("expo\
rt *"))?this.file(path):void 0}};function visibleRoutines(name,{top,links},file){let routines=(file.routines.get(name)??[]).filter(routine=>!contains(routine,top));
if(links.length>1||routines.length===0)return routines;let isShadowed=findVariable(name,top)?.isParameter&&file.language!=="python",inScope=routines.filter(routine=>contains(
closest(routine,"function")??file.root,top)),nearest=inScope.filter(routine=>contains(closest(routine,"class")??closest(routine,"function"),top));return isShadowed?
[]:nearest.length>0?nearest:inScope.length>0?inScope:routines}function exported(file,name,mayBeDefault){return(file.routines.get(name)??(mayBeDefault?file.root.
statements.flatMap(expr=>expr.kind==="assign"&&expr.value?[expr.value]:[expr]).filter(expr=>expr.kind==="function"):(()=>{let value=findVariable(name,file.root)?.
writes[0]?.value;return value?.kind==="call"?file.routines.get(lastName(value))??[]:[]})())).map(routine=>({routine,file}))}function readingAhead(items,read){function start(from){let batch=items.slice(from,from+64).map(read);return Promise.allSettled(batch),batch}async function*inOrder(next){
for(let from=64;next.length>0;from+=64){let current=next;next=start(from);for(let result of current)yield await result}}return inOrder(start(0))}var TEST_SYNTAX=/\b(it|test|describe)(\.\w+)*[ (]["'`]|@\w*Test\b|#\[[\w:]*test|def test/,OTHER_TESTS=/(Tests?|Spec|[._](test|spec))\.(cs|php|kt|swift|scala|exs|dart|cc|cpp|c)$/;
function isForeignLanguageTest(path){return OTHER_TESTS.test(path)&&!isForeign(path)}async function openTests(project,path){let text=await textOfTests(project,path);
return typeof text=="string"?testsIn(project,path,text):text}async function*openEach(project,paths){prepareToParse(paths);let prepare=async path=>{let text=await textOfTests(
project,path);return parserThread&&typeof text=="string"&&await project.prepare(path,text),{path,text}},byKind=groupBy(paths,isTestFile),testFiles=readingAhead(
byKind.get(!0)??[],prepare),otherFiles=readingAhead(byKind.get(!1)??[],prepare);for(let files of[otherFiles,testFiles])for await(let{path,text}of files){let opened=typeof text==
"string"?await testsIn(project,path,text):text;opened&&(yield opened)}}async function textOfTests(project,path){if(!isPlaceForTests(path)||isForeign(path))return;
let content=await project.snapshot.read(path);if(content.text!==void 0)return mayHoldTests(path,content.text)&&!isGenerated(content.text)?content.text:void 0;if(!(content.
problem==="missing"||!isTestFile(path)))return{path,reason:content.problem==="binary"?"it is not text":`it is over ${MAX_FILE_BYTES/2**20} MB`}}async function testsIn(project,path,text){
try{let file=await project.file(path);return file?.errorLine===void 0?file:TEST_SYNTAX.test(text)||/[._-](test|spec)\.\w+$|\/test_/.test(`/${path}`)?{path,reason:`\
it does not parse at line ${file.errorLine}`}:void 0}catch(error){if(error instanceof RangeError)return{path,reason:"it nests too deeply"};throw error}}function nameOf(test){return quote(test.name,80)}function codeOf({source},span){return quote(source.slice(span),80)}function checkText({source},{at}){let statement=at.
kind==="if"?{start:at.start,end:at.condition.end}:at;return source.slice(statement)}var PLAIN_WORDS=/^[a-z\d]+( [a-z\d]+)*$/;function wordsOf(name){return PLAIN_WORDS.
test(name)?name:name.replaceAll("\\'","'").replace(/([a-z\d])([A-Z])/g,"$1 $2").replace(/[^\p{L}\d']+/gu," ").trim().toLowerCase()}function commentsAround({comments,
source},span){let reach=source.lineSpan(Math.max(1,source.lineAt(span.start)-1),source.lineAt(span.end));return comments.filter(comment=>contains(reach,{start:comment.
end-1,end:comment.end-1})).map(comment=>source.slice(comment)).join(`
`)}var ONLY_RUNS=/\b(smoke|sanity|fuzz\w*|benchmarks?|performance tests?|compiles|type ?(check(s|ers?|ing)|hints?)|types hints|mypy|pyright|importable|constructor exists|(can|may) be (imported|loaded|constructed|instantiated)|leak(s|ing)?|(raise|throw|fail)s? (\w+ ){0,2}if called|deadlocks?|races?|segfault|crash\w*|(not|n'?t|no|never|without)( \w+){0,3} (throw|rais|error|except|fail|panic|hang|warn|block|break|blow|explod|complain|issue|problem|overflow|infinite|unhandled)\w*)\b/;
function saysItOnlyRuns(text){return ONLY_RUNS.test(wordsOf(text).replace(/(\w)n'?t\b/g,"$1 not"))}function isSaidToOnlyRun(test,file){return[test.name,test.suite.
name,docstringOf(test),...commentsAround(file,test.at).split(`
`)].some(saysItOnlyRuns)}function docstringOf({routine}){let first=routine?.body.statements[0];return first?.kind==="literal"?first.value:""}var ONLY_PRINTS=/(^|\.)(console\.\w+|(log|logger|logging)\.\w+|e?p?print\w*|log[f]?|puts|pp?|dbg|debug)!?$/i;export{checksIn,productRoutines,soundsLikeACheck,CheckFinder,Project,nameOf,codeOf,checkText,wordsOf,commentsAround,saysItOnlyRuns,isSaidToOnlyRun,docstringOf,ONLY_PRINTS,
isForeignLanguageTest,openTests,openEach};
