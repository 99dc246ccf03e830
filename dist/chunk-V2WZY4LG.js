import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{memoizeWeakly}from"./chunk-6DSNWU76.js";function eachChild(expr,visit){switch(expr.kind){case"literal":case"name":return;case"member":visit(expr.object);return;case"index":visit(expr.object),visit(expr.
key);return;case"call":visit(expr.callee);for(let arg of expr.args)visit(arg);return;case"pair":visit(expr.value);return;case"collection":for(let item of expr.items)
visit(item);return;case"operation":for(let operand of expr.operands)visit(operand);return;case"block":for(let statement of expr.statements)visit(statement);return;case"\
other":for(let part of expr.parts)visit(part);return;default:for(let part of partsOf(expr))part&&visit(part)}}function partsOf(expr){switch(expr.kind){case"assi\
gn":return[...expr.targets,expr.value];case"function":case"class":return[...expr.marks,expr.body];case"if":return[expr.condition,expr.then,expr.otherwise];case"\
loop":return[...expr.header,expr.body];case"catch":return[expr.body];case"try":return[expr.body,...expr.catches,expr.otherwise,expr.cleanup];case"with":return[...expr.
items,expr.body]}}function walk(root,visit){let step=expr=>{visit(expr)!==!1&&eachChild(expr,step)};step(root)}function findAll(root,kind){let found=[];return walk(
root,expr=>expr.kind!==kind||found.push(expr)),found}function hasPart(root,test){let isFound=!1;return walk(root,expr=>!(isFound||=test(expr))),isFound}function ancestors(expr,limit){
let found=[];for(let at=expr.parent;at&&at!==limit&&expr!==limit;at=at.parent)found.push(at);return found}function closest(expr,kind,limit){for(let at=expr.parent;at&&
at!==limit;at=at.parent)if(at.kind===kind)return at}function contains(outer,inner){return outer!==void 0&&outer.start<=inner.start&&inner.end<=outer.end}function isOperation(expr,...operators){
return expr?.kind==="operation"&&operators.includes(expr.operator)}function isStatement(expr){return expr.parent?.kind==="block"}function statementOf(expr){return isStatement(
expr)||!expr.parent?expr:statementOf(expr.parent)}function chainOf(top){return top.chain??=readChain(top)}function readChain(top){let links=[],root=top;for(;root;){let call=root.kind==="call"?root:void 0,target=call?.
callee??root,expr=root;if(target.kind==="name")root=void 0,links.push({name:target.name,call,expr});else if(target.kind==="member"||target.kind==="index")root=target.
object,links.push({name:target.kind==="member"?target.name:stringOf(target.key)??"[]",call,expr,receiver:root});else if(call)root=target,links.push({name:"",call,
expr,receiver:root});else break}return links.reverse(),{top,root,links,path:links.reduce((path,{name},index)=>index>0?`${path}.${name}`:name,"")}}function isContinued(expr){
let{parent}=expr;return parent?.kind==="call"?parent.callee===expr:(parent?.kind==="member"||parent?.kind==="index")&&parent.object===expr}function isChainTop(expr){
return(expr.kind==="call"||expr.kind==="member"||expr.kind==="index"||expr.kind==="name")&&!isContinued(expr)}function topOf(expr){return expr.parent&&isContinued(
expr)?topOf(expr.parent):expr}var chainsIn=memoizeWeakly(root=>{let chains=[];return walk(root,expr=>!isChainTop(expr)||chains.push(chainOf(expr))),chains});function pathOf(expr){
return expr?chainOf(expr).path:""}function lastName(expr){return expr?.kind==="call"?lastName(expr.callee):expr?.kind==="name"||expr?.kind==="member"?expr.name:
""}function stringOf(expr){return expr?.kind==="literal"&&expr.type==="string"?expr.value:void 0}function argsOf(link){return link?.call?.args??[]}function callArgs(expr){
return expr?.kind==="call"?expr.args:[]}function positional(args){return args.filter(({kind})=>kind!=="pair")}function option(args,...keys){for(let arg of args)
for(let entry of arg.kind==="collection"&&arg.type==="map"?arg.items:[arg])if(entry.kind==="pair"&&keys.includes(entry.key))return entry.value}function callbackOf(args){
return args.findLast(arg=>arg.kind==="function")}function markOf({marks},pattern){return marks.find(mark=>pattern.test(pathOf(mark)))}var ARITHMETIC={"+":(a,b)=>a+b,"-":(a,b)=>a-b,"*":(a,b)=>a*b,"/":(a,b)=>a/b,"<":(a,b)=>a<b,"<=":(a,b)=>a<=b,">":(a,b)=>a>b,">=":(a,b)=>a>=b};function constantOf(expr){
if(expr?.kind==="literal")return literalValue(expr);if(expr?.kind!=="operation")return;let{operator,operands}=expr,a=constantOf(operands[0]);if(operands.length===
1)return a===void 0?void 0:operator==="!"?!a:operator==="-"&&typeof a=="number"?-a:void 0;let b=constantOf(operands[1]);if(operator==="||"&&(a===!0||b===!0))return!0;
if(!(a===void 0||b===void 0||operands.length>2))return operator==="=="||operator==="!="?a===b==(operator==="=="):typeof a=="number"&&typeof b=="number"?ARITHMETIC[operator]?.(
a,b):void 0}function literalValue({type,value}){if(type==="number"){let number=Number(value.replaceAll("_","").replace(/(?<!^0x.*)([fdln]|[iuf]\d+|[iu]size)$/i,
""));return Number.isNaN(number)?void 0:number}return type==="boolean"?value==="true":type==="null"?null:type==="string"?value:void 0}function numberOf(expr){let value=constantOf(
expr);return typeof value=="number"?value:void 0}function isPlainData(expr){return expr.kind==="collection"?expr.items.every(isPlainData):expr.kind==="pair"?isPlainData(
expr.value):expr.kind==="literal"||constantOf(expr)!==void 0}function fileSuite({root}){return{name:"",at:root,hooks:[]}}function suitesOf(test){let suites=[];for(let suite=test.suite;suite;suite=suite.parent)suites.push(
suite);return suites}function fullName(test){return[...suitesOf(test).map(({name})=>name).reverse(),test.name].filter(Boolean).join(" \u203A ")}function hooksOf(test){
return suitesOf(test).flatMap(({hooks})=>hooks)}function outrightSkip(test){return outrightSkipOf(test,test.suite)}function outrightSkipOf({skip},outer){return skip&&
!skip.isConditional?skip:outer&&outrightSkipOf(outer,outer.parent)}function skipIf(at,condition,kind="skipped",skipsWhen=!0){let value=condition?constantOf(condition):
skipsWhen;return value===void 0?{at,kind,isConditional:!0}:!!value===skipsWhen?{at,kind,isConditional:!1}:void 0}function strongest(skips){return skips.find(skip=>skip&&
!skip.isConditional)??skips.find(Boolean)}function skipInBody(body,skipOf){let skips=body?.statements.map(statement=>{let expr=isOperation(statement,"throw","re\
turn")?statement.operands[0]:statement;return expr&&isChainTop(expr)?skipOf(chainOf(expr)):void 0});return skips&&strongest(skips)}function declarationsIn(body){
let found=[];return walk(body,expr=>expr.kind!=="function"&&expr.kind!=="class"?!0:(found.push(expr),!1)),found}function routineTest(routine,suite,{source}){let name=routine.
name??"",start=Math.max(routine.start,source.text.lastIndexOf(name,routine.body.start-name.length));return{name,suite,at:routine,title:{start,end:start+name.length},
routine}}export{eachChild,walk,findAll,hasPart,ancestors,closest,contains,isOperation,isStatement,statementOf,chainOf,isChainTop,topOf,chainsIn,pathOf,lastName,stringOf,
argsOf,callArgs,positional,option,callbackOf,markOf,constantOf,numberOf,isPlainData,fileSuite,suitesOf,fullName,hooksOf,outrightSkip,skipIf,strongest,skipInBody,
declarationsIn,routineTest};
