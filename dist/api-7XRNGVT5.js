import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{Client,jsonOf}from"./chunk-GBVX7IXN.js";import{baselineFolder,makeFolder}from"./chunk-JWB6YSRW.js";import{applyUrlPolicy}from"./chunk-JRLDBPE7.js";
import{withTarget}from"./chunk-EMWC4ZAA.js";import{rootOf}from"./chunk-CB3FYPCG.js";import{HEADER_NAME,PLACEHOLDER,documented,essenceOf,isJson,isObject,
isSafe,isSecured,isSuccess,labelOf,mediaFor}from"./chunk-O4JUKYST.js";import{shellWord}from"./chunk-XBT5XVLK.js";import{singular}from"./chunk-UHHHC3HM.js";
import{require_dist}from"./chunk-C52CIJLE.js";import"./chunk-66ZGD3L6.js";import"./chunk-YEI7WCXT.js";import"./chunk-FOEGBB62.js";import"./chunk-V7JW5GO3.js";
import"./chunk-GHS5HXJF.js";import{require_saxes}from"./chunk-Q7B36POT.js";import{matchPaths}from"./chunk-AYX6HUNF.js";import"./chunk-LMIHQTRP.js";
import{GitError}from"./chunk-ABJNU6NJ.js";import{decodeText}from"./chunk-KV2Q5ERM.js";import{UsageError,describeError,hasCode}from"./chunk-S5QPUEZJ.js";
import{redact}from"./chunk-G2VMG7RT.js";import"./chunk-6DSNWU76.js";import{coerce_exports}from"./chunk-MTIAWP34.js";import{groupBy,sum,uniqueBy}from"./chunk-OEOKBICX.js";
import"./chunk-J3WFURRX.js";import{fingerprint}from"./chunk-3U7AYERB.js";import{_enum,array,boolean,custom,int,literal,looseObject,object,preprocess,
record,string,unknown}from"./chunk-2RBON33D.js";import{oneLine,plural,quote,truncate}from"./chunk-D5ADY23Y.js";import{__commonJS,__esm,__export,__require,
__toCommonJS,__toESM}from"./chunk-UALAOYTQ.js";var require_util=__commonJS({"node_modules/@apidevtools/swagger-parser/lib/util.js"(exports){"use strict";var util=__require("util");exports.format=util.format;
exports.inherits=util.inherits;var parse4=u=>new URL(u);exports.swaggerParamRegExp=/\{([^/}]+)}/g;var operationsList=["get","post","put","delete","patch","optio\
ns","head","trace"];function fixServers(server,path5){if(server.url&&server.url.startsWith("/")){let inUrl=parse4(path5),finalUrl=inUrl.protocol+"//"+inUrl.hostname+
server.url;return server.url=finalUrl,server}}function fixOasRelativeServers(schema2,filePath){schema2.openapi&&filePath&&(filePath.startsWith("http:")||filePath.
startsWith("https:"))&&(schema2.servers&&schema2.servers.map(server=>fixServers(server,filePath)),["paths","webhooks"].forEach(component=>{Object.keys(schema2[component]||
[]).forEach(path5=>{let pathItem=schema2[component][path5];Object.keys(pathItem).forEach(opItem=>{opItem==="servers"?pathItem[opItem].map(server=>fixServers(server,
filePath)):operationsList.includes(opItem)&&pathItem[opItem].servers&&pathItem[opItem].servers.map(server=>fixServers(server,filePath))})})}))}exports.fixOasRelativeServers=
fixOasRelativeServers}});var require_code=__commonJS({"node_modules/ajv/dist/compile/codegen/code.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
regexpCode=exports.getEsmExportName=exports.getProperty=exports.safeStringify=exports.stringify=exports.strConcat=exports.addCodeArg=exports.str=exports._=exports.
nil=exports._Code=exports.Name=exports.IDENTIFIER=exports._CodeOrName=void 0;var _CodeOrName=class{};exports._CodeOrName=_CodeOrName;exports.IDENTIFIER=/^[a-z$_][a-z$_0-9]*$/i;
var Name=class extends _CodeOrName{constructor(s){if(super(),!exports.IDENTIFIER.test(s))throw new Error("CodeGen: name must be a valid identifier");this.str=s}toString(){
return this.str}emptyStr(){return!1}get names(){return{[this.str]:1}}};exports.Name=Name;var _Code=class extends _CodeOrName{constructor(code){super(),this._items=
typeof code=="string"?[code]:code}toString(){return this.str}emptyStr(){if(this._items.length>1)return!1;let item=this._items[0];return item===""||item==='""'}get str(){
var _a;return(_a=this._str)!==null&&_a!==void 0?_a:this._str=this._items.reduce((s,c)=>`${s}${c}`,"")}get names(){var _a;return(_a=this._names)!==null&&_a!==void 0?
_a:this._names=this._items.reduce((names,c)=>(c instanceof Name&&(names[c.str]=(names[c.str]||0)+1),names),{})}};exports._Code=_Code;exports.nil=new _Code("");function _(strs,...args){
let code=[strs[0]],i=0;for(;i<args.length;)addCodeArg(code,args[i]),code.push(strs[++i]);return new _Code(code)}exports._=_;var plus=new _Code("+");function str2(strs,...args){
let expr=[safeStringify(strs[0])],i=0;for(;i<args.length;)expr.push(plus),addCodeArg(expr,args[i]),expr.push(plus,safeStringify(strs[++i]));return optimize(expr),
new _Code(expr)}exports.str=str2;function addCodeArg(code,arg){arg instanceof _Code?code.push(...arg._items):arg instanceof Name?code.push(arg):code.push(interpolate(
arg))}exports.addCodeArg=addCodeArg;function optimize(expr){let i=1;for(;i<expr.length-1;){if(expr[i]===plus){let res=mergeExprItems(expr[i-1],expr[i+1]);if(res!==
void 0){expr.splice(i-1,3,res);continue}expr[i++]="+"}i++}}function mergeExprItems(a,b){if(b==='""')return a;if(a==='""')return b;if(typeof a=="string")return b instanceof
Name||a[a.length-1]!=='"'?void 0:typeof b!="string"?`${a.slice(0,-1)}${b}"`:b[0]==='"'?a.slice(0,-1)+b.slice(1):void 0;if(typeof b=="string"&&b[0]==='"'&&!(a instanceof
Name))return`"${a}${b.slice(1)}`}function strConcat(c1,c2){return c2.emptyStr()?c1:c1.emptyStr()?c2:str2`${c1}${c2}`}exports.strConcat=strConcat;function interpolate(x){
return typeof x=="number"||typeof x=="boolean"||x===null?x:safeStringify(Array.isArray(x)?x.join(","):x)}function stringify(x){return new _Code(safeStringify(x))}
exports.stringify=stringify;function safeStringify(x){return JSON.stringify(x).replace(/\u2028/g,"\\u2028").replace(/\u2029/g,"\\u2029")}exports.safeStringify=safeStringify;
function getProperty(key){return typeof key=="string"&&exports.IDENTIFIER.test(key)?new _Code(`.${key}`):_`[${key}]`}exports.getProperty=getProperty;function getEsmExportName(key){
if(typeof key=="string"&&exports.IDENTIFIER.test(key))return new _Code(`${key}`);throw new Error(`CodeGen: invalid export name: ${key}, use explicit $id name ma\
pping`)}exports.getEsmExportName=getEsmExportName;function regexpCode(rx){return new _Code(rx.toString())}exports.regexpCode=regexpCode}});var require_scope=__commonJS({"node_modules/ajv/dist/compile/codegen/scope.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
ValueScope=exports.ValueScopeName=exports.Scope=exports.varKinds=exports.UsedValueState=void 0;var code_1=require_code(),ValueError=class extends Error{constructor(name2){
super(`CodeGen: "code" for ${name2} not defined`),this.value=name2.value}},UsedValueState;(function(UsedValueState2){UsedValueState2[UsedValueState2.Started=0]=
"Started",UsedValueState2[UsedValueState2.Completed=1]="Completed"})(UsedValueState||(exports.UsedValueState=UsedValueState={}));exports.varKinds={const:new code_1.
Name("const"),let:new code_1.Name("let"),var:new code_1.Name("var")};var Scope=class{constructor({prefixes,parent}={}){this._names={},this._prefixes=prefixes,this.
_parent=parent}toName(nameOrPrefix){return nameOrPrefix instanceof code_1.Name?nameOrPrefix:this.name(nameOrPrefix)}name(prefix){return new code_1.Name(this._newName(
prefix))}_newName(prefix){let ng=this._names[prefix]||this._nameGroup(prefix);return`${prefix}${ng.index++}`}_nameGroup(prefix){var _a,_b;if(!((_b=(_a=this._parent)===
null||_a===void 0?void 0:_a._prefixes)===null||_b===void 0)&&_b.has(prefix)||this._prefixes&&!this._prefixes.has(prefix))throw new Error(`CodeGen: prefix "${prefix}\
" is not allowed in this scope`);return this._names[prefix]={prefix,index:0}}};exports.Scope=Scope;var ValueScopeName=class extends code_1.Name{constructor(prefix,nameStr){
super(nameStr),this.prefix=prefix}setValue(value,{property,itemIndex}){this.value=value,this.scopePath=(0,code_1._)`.${new code_1.Name(property)}[${itemIndex}]`}};
exports.ValueScopeName=ValueScopeName;var line=(0,code_1._)`\n`,ValueScope=class extends Scope{constructor(opts){super(opts),this._values={},this._scope=opts.scope,
this.opts={...opts,_n:opts.lines?line:code_1.nil}}get(){return this._scope}name(prefix){return new ValueScopeName(prefix,this._newName(prefix))}value(nameOrPrefix,value){
var _a;if(value.ref===void 0)throw new Error("CodeGen: ref must be passed in value");let name2=this.toName(nameOrPrefix),{prefix}=name2,valueKey=(_a=value.key)!==
null&&_a!==void 0?_a:value.ref,vs=this._values[prefix];if(vs){let _name=vs.get(valueKey);if(_name)return _name}else vs=this._values[prefix]=new Map;vs.set(valueKey,
name2);let s=this._scope[prefix]||(this._scope[prefix]=[]),itemIndex=s.length;return s[itemIndex]=value.ref,name2.setValue(value,{property:prefix,itemIndex}),name2}getValue(prefix,keyOrRef){
let vs=this._values[prefix];if(vs)return vs.get(keyOrRef)}scopeRefs(scopeName,values=this._values){return this._reduceValues(values,name2=>{if(name2.scopePath===
void 0)throw new Error(`CodeGen: name "${name2}" has no value`);return(0,code_1._)`${scopeName}${name2.scopePath}`})}scopeCode(values=this._values,usedValues,getCode){
return this._reduceValues(values,name2=>{if(name2.value===void 0)throw new Error(`CodeGen: name "${name2}" has no value`);return name2.value.code},usedValues,getCode)}_reduceValues(values,valueCode,usedValues={},getCode){
let code=code_1.nil;for(let prefix in values){let vs=values[prefix];if(!vs)continue;let nameSet=usedValues[prefix]=usedValues[prefix]||new Map;vs.forEach(name2=>{
if(nameSet.has(name2))return;nameSet.set(name2,UsedValueState.Started);let c=valueCode(name2);if(c){let def=this.opts.es5?exports.varKinds.var:exports.varKinds.
const;code=(0,code_1._)`${code}${def} ${name2} = ${c};${this.opts._n}`}else if(c=getCode?.(name2))code=(0,code_1._)`${code}${c}${this.opts._n}`;else throw new ValueError(
name2);nameSet.set(name2,UsedValueState.Completed)})}return code}};exports.ValueScope=ValueScope}});var require_codegen=__commonJS({"node_modules/ajv/dist/compile/codegen/index.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
or=exports.and=exports.not=exports.CodeGen=exports.operators=exports.varKinds=exports.ValueScopeName=exports.ValueScope=exports.Scope=exports.Name=exports.regexpCode=
exports.stringify=exports.getProperty=exports.nil=exports.strConcat=exports.str=exports._=void 0;var code_1=require_code(),scope_1=require_scope(),code_2=require_code();
Object.defineProperty(exports,"_",{enumerable:!0,get:function(){return code_2._}});Object.defineProperty(exports,"str",{enumerable:!0,get:function(){return code_2.
str}});Object.defineProperty(exports,"strConcat",{enumerable:!0,get:function(){return code_2.strConcat}});Object.defineProperty(exports,"nil",{enumerable:!0,get:function(){
return code_2.nil}});Object.defineProperty(exports,"getProperty",{enumerable:!0,get:function(){return code_2.getProperty}});Object.defineProperty(exports,"strin\
gify",{enumerable:!0,get:function(){return code_2.stringify}});Object.defineProperty(exports,"regexpCode",{enumerable:!0,get:function(){return code_2.regexpCode}});
Object.defineProperty(exports,"Name",{enumerable:!0,get:function(){return code_2.Name}});var scope_2=require_scope();Object.defineProperty(exports,"Scope",{enumerable:!0,
get:function(){return scope_2.Scope}});Object.defineProperty(exports,"ValueScope",{enumerable:!0,get:function(){return scope_2.ValueScope}});Object.defineProperty(
exports,"ValueScopeName",{enumerable:!0,get:function(){return scope_2.ValueScopeName}});Object.defineProperty(exports,"varKinds",{enumerable:!0,get:function(){return scope_2.
varKinds}});exports.operators={GT:new code_1._Code(">"),GTE:new code_1._Code(">="),LT:new code_1._Code("<"),LTE:new code_1._Code("<="),EQ:new code_1._Code("==="),
NEQ:new code_1._Code("!=="),NOT:new code_1._Code("!"),OR:new code_1._Code("||"),AND:new code_1._Code("&&"),ADD:new code_1._Code("+")};var Node=class{optimizeNodes(){
return this}optimizeNames(_names,_constants){return this}},Def=class extends Node{constructor(varKind,name2,rhs){super(),this.varKind=varKind,this.name=name2,this.
rhs=rhs}render({es5,_n}){let varKind=es5?scope_1.varKinds.var:this.varKind,rhs=this.rhs===void 0?"":` = ${this.rhs}`;return`${varKind} ${this.name}${rhs};`+_n}optimizeNames(names,constants){
if(names[this.name.str])return this.rhs&&(this.rhs=optimizeExpr(this.rhs,names,constants)),this}get names(){return this.rhs instanceof code_1._CodeOrName?this.rhs.
names:{}}},Assign=class extends Node{constructor(lhs,rhs,sideEffects){super(),this.lhs=lhs,this.rhs=rhs,this.sideEffects=sideEffects}render({_n}){return`${this.
lhs} = ${this.rhs};`+_n}optimizeNames(names,constants){if(!(this.lhs instanceof code_1.Name&&!names[this.lhs.str]&&!this.sideEffects))return this.rhs=optimizeExpr(
this.rhs,names,constants),this}get names(){let names=this.lhs instanceof code_1.Name?{}:{...this.lhs.names};return addExprNames(names,this.rhs)}},AssignOp=class extends Assign{constructor(lhs,op,rhs,sideEffects){
super(lhs,rhs,sideEffects),this.op=op}render({_n}){return`${this.lhs} ${this.op}= ${this.rhs};`+_n}},Label=class extends Node{constructor(label){super(),this.label=
label,this.names={}}render({_n}){return`${this.label}:`+_n}},Break=class extends Node{constructor(label){super(),this.label=label,this.names={}}render({_n}){return`\
break${this.label?` ${this.label}`:""};`+_n}},Throw=class extends Node{constructor(error){super(),this.error=error}render({_n}){return`throw ${this.error};`+_n}get names(){
return this.error.names}},AnyCode=class extends Node{constructor(code){super(),this.code=code}render({_n}){return`${this.code};`+_n}optimizeNodes(){return`${this.
code}`?this:void 0}optimizeNames(names,constants){return this.code=optimizeExpr(this.code,names,constants),this}get names(){return this.code instanceof code_1._CodeOrName?
this.code.names:{}}},ParentNode=class extends Node{constructor(nodes=[]){super(),this.nodes=nodes}render(opts){return this.nodes.reduce((code,n)=>code+n.render(
opts),"")}optimizeNodes(){let{nodes}=this,i=nodes.length;for(;i--;){let n=nodes[i].optimizeNodes();Array.isArray(n)?nodes.splice(i,1,...n):n?nodes[i]=n:nodes.splice(
i,1)}return nodes.length>0?this:void 0}optimizeNames(names,constants){let{nodes}=this,i=nodes.length;for(;i--;){let n=nodes[i];n.optimizeNames(names,constants)||
(subtractNames(names,n.names),nodes.splice(i,1))}return nodes.length>0?this:void 0}get names(){return this.nodes.reduce((names,n)=>addNames(names,n.names),{})}},
BlockNode=class extends ParentNode{render(opts){return"{"+opts._n+super.render(opts)+"}"+opts._n}},Root=class extends ParentNode{},Else=class extends BlockNode{};
Else.kind="else";var If=class _If extends BlockNode{constructor(condition,nodes){super(nodes),this.condition=condition}render(opts){let code=`if(${this.condition}\
)`+super.render(opts);return this.else&&(code+="else "+this.else.render(opts)),code}optimizeNodes(){super.optimizeNodes();let cond=this.condition;if(cond===!0)return this.
nodes;let e=this.else;if(e){let ns=e.optimizeNodes();e=this.else=Array.isArray(ns)?new Else(ns):ns}if(e)return cond===!1?e instanceof _If?e:e.nodes:this.nodes.length?
this:new _If(not(cond),e instanceof _If?[e]:e.nodes);if(!(cond===!1||!this.nodes.length))return this}optimizeNames(names,constants){var _a;if(this.else=(_a=this.
else)===null||_a===void 0?void 0:_a.optimizeNames(names,constants),!!(super.optimizeNames(names,constants)||this.else))return this.condition=optimizeExpr(this.condition,
names,constants),this}get names(){let names=super.names;return addExprNames(names,this.condition),this.else&&addNames(names,this.else.names),names}};If.kind="if";
var For=class extends BlockNode{};For.kind="for";var ForLoop=class extends For{constructor(iteration){super(),this.iteration=iteration}render(opts){return`for(${this.
iteration})`+super.render(opts)}optimizeNames(names,constants){if(super.optimizeNames(names,constants))return this.iteration=optimizeExpr(this.iteration,names,constants),
this}get names(){return addNames(super.names,this.iteration.names)}},ForRange=class extends For{constructor(varKind,name2,from,to){super(),this.varKind=varKind,
this.name=name2,this.from=from,this.to=to}render(opts){let varKind=opts.es5?scope_1.varKinds.var:this.varKind,{name:name2,from,to}=this;return`for(${varKind} ${name2}\
=${from}; ${name2}<${to}; ${name2}++)`+super.render(opts)}get names(){let names=addExprNames(super.names,this.from);return addExprNames(names,this.to)}},ForIter=class extends For{constructor(loop,varKind,name2,iterable){
super(),this.loop=loop,this.varKind=varKind,this.name=name2,this.iterable=iterable}render(opts){return`for(${this.varKind} ${this.name} ${this.loop} ${this.iterable}\
)`+super.render(opts)}optimizeNames(names,constants){if(super.optimizeNames(names,constants))return this.iterable=optimizeExpr(this.iterable,names,constants),this}get names(){
return addNames(super.names,this.iterable.names)}},Func=class extends BlockNode{constructor(name2,args,async){super(),this.name=name2,this.args=args,this.async=
async}render(opts){return`${this.async?"async ":""}function ${this.name}(${this.args})`+super.render(opts)}};Func.kind="func";var Return=class extends ParentNode{render(opts){
return"return "+super.render(opts)}};Return.kind="return";var Try=class extends BlockNode{render(opts){let code="try"+super.render(opts);return this.catch&&(code+=
this.catch.render(opts)),this.finally&&(code+=this.finally.render(opts)),code}optimizeNodes(){var _a,_b;return super.optimizeNodes(),(_a=this.catch)===null||_a===
void 0||_a.optimizeNodes(),(_b=this.finally)===null||_b===void 0||_b.optimizeNodes(),this}optimizeNames(names,constants){var _a,_b;return super.optimizeNames(names,
constants),(_a=this.catch)===null||_a===void 0||_a.optimizeNames(names,constants),(_b=this.finally)===null||_b===void 0||_b.optimizeNames(names,constants),this}get names(){
let names=super.names;return this.catch&&addNames(names,this.catch.names),this.finally&&addNames(names,this.finally.names),names}},Catch=class extends BlockNode{constructor(error){
super(),this.error=error}render(opts){return`catch(${this.error})`+super.render(opts)}};Catch.kind="catch";var Finally=class extends BlockNode{render(opts){return"\
finally"+super.render(opts)}};Finally.kind="finally";var CodeGen=class{constructor(extScope,opts={}){this._values={},this._blockStarts=[],this._constants={},this.
opts={...opts,_n:opts.lines?`
`:""},this._extScope=extScope,this._scope=new scope_1.Scope({parent:extScope}),this._nodes=[new Root]}toString(){return this._root.render(this.opts)}name(prefix){
return this._scope.name(prefix)}scopeName(prefix){return this._extScope.name(prefix)}scopeValue(prefixOrName,value){let name2=this._extScope.value(prefixOrName,
value);return(this._values[name2.prefix]||(this._values[name2.prefix]=new Set)).add(name2),name2}getScopeValue(prefix,keyOrRef){return this._extScope.getValue(prefix,
keyOrRef)}scopeRefs(scopeName){return this._extScope.scopeRefs(scopeName,this._values)}scopeCode(){return this._extScope.scopeCode(this._values)}_def(varKind,nameOrPrefix,rhs,constant){
let name2=this._scope.toName(nameOrPrefix);return rhs!==void 0&&constant&&(this._constants[name2.str]=rhs),this._leafNode(new Def(varKind,name2,rhs)),name2}const(nameOrPrefix,rhs,_constant){
return this._def(scope_1.varKinds.const,nameOrPrefix,rhs,_constant)}let(nameOrPrefix,rhs,_constant){return this._def(scope_1.varKinds.let,nameOrPrefix,rhs,_constant)}var(nameOrPrefix,rhs,_constant){
return this._def(scope_1.varKinds.var,nameOrPrefix,rhs,_constant)}assign(lhs,rhs,sideEffects){return this._leafNode(new Assign(lhs,rhs,sideEffects))}add(lhs,rhs){
return this._leafNode(new AssignOp(lhs,exports.operators.ADD,rhs))}code(c){return typeof c=="function"?c():c!==code_1.nil&&this._leafNode(new AnyCode(c)),this}object(...keyValues){
let code=["{"];for(let[key,value]of keyValues)code.length>1&&code.push(","),code.push(key),(key!==value||this.opts.es5)&&(code.push(":"),(0,code_1.addCodeArg)(code,
value));return code.push("}"),new code_1._Code(code)}if(condition,thenBody,elseBody){if(this._blockNode(new If(condition)),thenBody&&elseBody)this.code(thenBody).
else().code(elseBody).endIf();else if(thenBody)this.code(thenBody).endIf();else if(elseBody)throw new Error('CodeGen: "else" body without "then" body');return this}elseIf(condition){
return this._elseNode(new If(condition))}else(){return this._elseNode(new Else)}endIf(){return this._endBlockNode(If,Else)}_for(node,forBody){return this._blockNode(
node),forBody&&this.code(forBody).endFor(),this}for(iteration,forBody){return this._for(new ForLoop(iteration),forBody)}forRange(nameOrPrefix,from,to,forBody,varKind=this.
opts.es5?scope_1.varKinds.var:scope_1.varKinds.let){let name2=this._scope.toName(nameOrPrefix);return this._for(new ForRange(varKind,name2,from,to),()=>forBody(
name2))}forOf(nameOrPrefix,iterable,forBody,varKind=scope_1.varKinds.const){let name2=this._scope.toName(nameOrPrefix);if(this.opts.es5){let arr=iterable instanceof
code_1.Name?iterable:this.var("_arr",iterable);return this.forRange("_i",0,(0,code_1._)`${arr}.length`,i=>{this.var(name2,(0,code_1._)`${arr}[${i}]`),forBody(name2)})}
return this._for(new ForIter("of",varKind,name2,iterable),()=>forBody(name2))}forIn(nameOrPrefix,obj,forBody,varKind=this.opts.es5?scope_1.varKinds.var:scope_1.
varKinds.const){if(this.opts.ownProperties)return this.forOf(nameOrPrefix,(0,code_1._)`Object.keys(${obj})`,forBody);let name2=this._scope.toName(nameOrPrefix);
return this._for(new ForIter("in",varKind,name2,obj),()=>forBody(name2))}endFor(){return this._endBlockNode(For)}label(label){return this._leafNode(new Label(label))}break(label){
return this._leafNode(new Break(label))}return(value){let node=new Return;if(this._blockNode(node),this.code(value),node.nodes.length!==1)throw new Error('CodeG\
en: "return" should have one node');return this._endBlockNode(Return)}try(tryBody,catchCode,finallyCode){if(!catchCode&&!finallyCode)throw new Error('CodeGen: "\
try" without "catch" and "finally"');let node=new Try;if(this._blockNode(node),this.code(tryBody),catchCode){let error=this.name("e");this._currNode=node.catch=
new Catch(error),catchCode(error)}return finallyCode&&(this._currNode=node.finally=new Finally,this.code(finallyCode)),this._endBlockNode(Catch,Finally)}throw(error){
return this._leafNode(new Throw(error))}block(body,nodeCount){return this._blockStarts.push(this._nodes.length),body&&this.code(body).endBlock(nodeCount),this}endBlock(nodeCount){
let len=this._blockStarts.pop();if(len===void 0)throw new Error("CodeGen: not in self-balancing block");let toClose=this._nodes.length-len;if(toClose<0||nodeCount!==
void 0&&toClose!==nodeCount)throw new Error(`CodeGen: wrong number of nodes: ${toClose} vs ${nodeCount} expected`);return this._nodes.length=len,this}func(name2,args=code_1.
nil,async,funcBody){return this._blockNode(new Func(name2,args,async)),funcBody&&this.code(funcBody).endFunc(),this}endFunc(){return this._endBlockNode(Func)}optimize(n=1){
for(;n-- >0;)this._root.optimizeNodes(),this._root.optimizeNames(this._root.names,this._constants)}_leafNode(node){return this._currNode.nodes.push(node),this}_blockNode(node){
this._currNode.nodes.push(node),this._nodes.push(node)}_endBlockNode(N1,N2){let n=this._currNode;if(n instanceof N1||N2&&n instanceof N2)return this._nodes.pop(),
this;throw new Error(`CodeGen: not in block "${N2?`${N1.kind}/${N2.kind}`:N1.kind}"`)}_elseNode(node){let n=this._currNode;if(!(n instanceof If))throw new Error(
'CodeGen: "else" without "if"');return this._currNode=n.else=node,this}get _root(){return this._nodes[0]}get _currNode(){let ns=this._nodes;return ns[ns.length-
1]}set _currNode(node){let ns=this._nodes;ns[ns.length-1]=node}};exports.CodeGen=CodeGen;function addNames(names,from){for(let n in from)names[n]=(names[n]||0)+
(from[n]||0);return names}function addExprNames(names,from){return from instanceof code_1._CodeOrName?addNames(names,from.names):names}function optimizeExpr(expr,names,constants){
if(expr instanceof code_1.Name)return replaceName(expr);if(!canOptimize(expr))return expr;return new code_1._Code(expr._items.reduce((items,c)=>(c instanceof code_1.
Name&&(c=replaceName(c)),c instanceof code_1._Code?items.push(...c._items):items.push(c),items),[]));function replaceName(n){let c=constants[n.str];return c===void 0||
names[n.str]!==1?n:(delete names[n.str],c)}function canOptimize(e){return e instanceof code_1._Code&&e._items.some(c=>c instanceof code_1.Name&&names[c.str]===1&&
constants[c.str]!==void 0)}}function subtractNames(names,from){for(let n in from)names[n]=(names[n]||0)-(from[n]||0)}function not(x){return typeof x=="boolean"||
typeof x=="number"||x===null?!x:(0,code_1._)`!${par(x)}`}exports.not=not;var andCode=mappend(exports.operators.AND);function and(...args){return args.reduce(andCode)}
exports.and=and;var orCode=mappend(exports.operators.OR);function or(...args){return args.reduce(orCode)}exports.or=or;function mappend(op){return(x,y)=>x===code_1.
nil?y:y===code_1.nil?x:(0,code_1._)`${par(x)} ${op} ${par(y)}`}function par(x){return x instanceof code_1.Name?x:(0,code_1._)`(${x})`}}});var require_util2=__commonJS({"node_modules/ajv/dist/compile/util.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.checkStrictMode=
exports.getErrorPath=exports.Type=exports.useFunc=exports.setEvaluated=exports.evaluatedPropsToName=exports.mergeEvaluated=exports.eachItem=exports.unescapeJsonPointer=
exports.escapeJsonPointer=exports.escapeFragment=exports.unescapeFragment=exports.schemaRefOrVal=exports.schemaHasRulesButRef=exports.schemaHasRules=exports.checkUnknownRules=
exports.alwaysValidSchema=exports.toHash=void 0;var codegen_1=require_codegen(),code_1=require_code();function toHash(arr){let hash={};for(let item of arr)hash[item]=
!0;return hash}exports.toHash=toHash;function alwaysValidSchema(it,schema2){return typeof schema2=="boolean"?schema2:Object.keys(schema2).length===0?!0:(checkUnknownRules(
it,schema2),!schemaHasRules(schema2,it.self.RULES.all))}exports.alwaysValidSchema=alwaysValidSchema;function checkUnknownRules(it,schema2=it.schema){let{opts,self:self2}=it;
if(!opts.strictSchema||typeof schema2=="boolean")return;let rules=self2.RULES.keywords;for(let key in schema2)rules[key]||checkStrictMode(it,`unknown keyword: "${key}\
"`)}exports.checkUnknownRules=checkUnknownRules;function schemaHasRules(schema2,rules){if(typeof schema2=="boolean")return!schema2;for(let key in schema2)if(rules[key])
return!0;return!1}exports.schemaHasRules=schemaHasRules;function schemaHasRulesButRef(schema2,RULES){if(typeof schema2=="boolean")return!schema2;for(let key in schema2)
if(key!=="$ref"&&RULES.all[key])return!0;return!1}exports.schemaHasRulesButRef=schemaHasRulesButRef;function schemaRefOrVal({topSchemaRef,schemaPath},schema2,keyword,$data){
if(!$data){if(typeof schema2=="number"||typeof schema2=="boolean")return schema2;if(typeof schema2=="string")return(0,codegen_1._)`${schema2}`}return(0,codegen_1.
_)`${topSchemaRef}${schemaPath}${(0,codegen_1.getProperty)(keyword)}`}exports.schemaRefOrVal=schemaRefOrVal;function unescapeFragment(str2){return unescapeJsonPointer(
decodeURIComponent(str2))}exports.unescapeFragment=unescapeFragment;function escapeFragment(str2){return encodeURIComponent(escapeJsonPointer(str2))}exports.escapeFragment=
escapeFragment;function escapeJsonPointer(str2){return typeof str2=="number"?`${str2}`:str2.replace(/~/g,"~0").replace(/\//g,"~1")}exports.escapeJsonPointer=escapeJsonPointer;
function unescapeJsonPointer(str2){return str2.replace(/~1/g,"/").replace(/~0/g,"~")}exports.unescapeJsonPointer=unescapeJsonPointer;function eachItem(xs,f){if(Array.
isArray(xs))for(let x of xs)f(x);else f(xs)}exports.eachItem=eachItem;function makeMergeEvaluated({mergeNames,mergeToName,mergeValues,resultToName}){return(gen,from,to,toName)=>{
let res=to===void 0?from:to instanceof codegen_1.Name?(from instanceof codegen_1.Name?mergeNames(gen,from,to):mergeToName(gen,from,to),to):from instanceof codegen_1.
Name?(mergeToName(gen,to,from),from):mergeValues(from,to);return toName===codegen_1.Name&&!(res instanceof codegen_1.Name)?resultToName(gen,res):res}}exports.mergeEvaluated=
{props:makeMergeEvaluated({mergeNames:(gen,from,to)=>gen.if((0,codegen_1._)`${to} !== true && ${from} !== undefined`,()=>{gen.if((0,codegen_1._)`${from} === true`,
()=>gen.assign(to,!0),()=>gen.assign(to,(0,codegen_1._)`${to} || {}`).code((0,codegen_1._)`Object.assign(${to}, ${from})`))}),mergeToName:(gen,from,to)=>gen.if(
(0,codegen_1._)`${to} !== true`,()=>{from===!0?gen.assign(to,!0):(gen.assign(to,(0,codegen_1._)`${to} || {}`),setEvaluated(gen,to,from))}),mergeValues:(from,to)=>from===
!0?!0:{...from,...to},resultToName:evaluatedPropsToName}),items:makeMergeEvaluated({mergeNames:(gen,from,to)=>gen.if((0,codegen_1._)`${to} !== true && ${from} !== undefined`,
()=>gen.assign(to,(0,codegen_1._)`${from} === true ? true : ${to} > ${from} ? ${to} : ${from}`)),mergeToName:(gen,from,to)=>gen.if((0,codegen_1._)`${to} !== true`,
()=>gen.assign(to,from===!0?!0:(0,codegen_1._)`${to} > ${from} ? ${to} : ${from}`)),mergeValues:(from,to)=>from===!0?!0:Math.max(from,to),resultToName:(gen,items)=>gen.
var("items",items)})};function evaluatedPropsToName(gen,ps){if(ps===!0)return gen.var("props",!0);let props=gen.var("props",(0,codegen_1._)`{}`);return ps!==void 0&&
setEvaluated(gen,props,ps),props}exports.evaluatedPropsToName=evaluatedPropsToName;function setEvaluated(gen,props,ps){Object.keys(ps).forEach(p=>gen.assign((0,codegen_1.
_)`${props}${(0,codegen_1.getProperty)(p)}`,!0))}exports.setEvaluated=setEvaluated;var snippets={};function useFunc(gen,f){return gen.scopeValue("func",{ref:f,code:snippets[f.
code]||(snippets[f.code]=new code_1._Code(f.code))})}exports.useFunc=useFunc;var Type2;(function(Type3){Type3[Type3.Num=0]="Num",Type3[Type3.Str=1]="Str"})(Type2||
(exports.Type=Type2={}));function getErrorPath(dataProp,dataPropType,jsPropertySyntax){if(dataProp instanceof codegen_1.Name){let isNumber2=dataPropType===Type2.
Num;return jsPropertySyntax?isNumber2?(0,codegen_1._)`"[" + ${dataProp} + "]"`:(0,codegen_1._)`"['" + ${dataProp} + "']"`:isNumber2?(0,codegen_1._)`"/" + ${dataProp}`:
(0,codegen_1._)`"/" + ${dataProp}.replace(/~/g, "~0").replace(/\\//g, "~1")`}return jsPropertySyntax?(0,codegen_1.getProperty)(dataProp).toString():"/"+escapeJsonPointer(
dataProp)}exports.getErrorPath=getErrorPath;function checkStrictMode(it,msg,mode=it.opts.strictSchema){if(mode){if(msg=`strict mode: ${msg}`,mode===!0)throw new Error(
msg);it.self.logger.warn(msg)}}exports.checkStrictMode=checkStrictMode}});var require_names=__commonJS({"node_modules/ajv/dist/compile/names.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});var codegen_1=require_codegen(),
names={data:new codegen_1.Name("data"),valCxt:new codegen_1.Name("valCxt"),instancePath:new codegen_1.Name("instancePath"),parentData:new codegen_1.Name("parent\
Data"),parentDataProperty:new codegen_1.Name("parentDataProperty"),rootData:new codegen_1.Name("rootData"),dynamicAnchors:new codegen_1.Name("dynamicAnchors"),vErrors:new codegen_1.
Name("vErrors"),errors:new codegen_1.Name("errors"),this:new codegen_1.Name("this"),self:new codegen_1.Name("self"),scope:new codegen_1.Name("scope"),json:new codegen_1.
Name("json"),jsonPos:new codegen_1.Name("jsonPos"),jsonLen:new codegen_1.Name("jsonLen"),jsonPart:new codegen_1.Name("jsonPart")};exports.default=names}});var require_errors=__commonJS({"node_modules/ajv/dist/compile/errors.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.extendErrors=
exports.resetErrorsCount=exports.reportExtraError=exports.reportError=exports.keyword$DataError=exports.keywordError=void 0;var codegen_1=require_codegen(),util_1=require_util2(),
names_1=require_names();exports.keywordError={message:({keyword})=>(0,codegen_1.str)`must pass "${keyword}" keyword validation`};exports.keyword$DataError={message:({
keyword,schemaType})=>schemaType?(0,codegen_1.str)`"${keyword}" keyword must be ${schemaType} ($data)`:(0,codegen_1.str)`"${keyword}" keyword is invalid ($data)`};
function reportError(cxt,error=exports.keywordError,errorPaths,overrideAllErrors){let{it}=cxt,{gen,compositeRule,allErrors}=it,errObj=errorObjectCode(cxt,error,
errorPaths);overrideAllErrors??(compositeRule||allErrors)?addError(gen,errObj):returnErrors(it,(0,codegen_1._)`[${errObj}]`)}exports.reportError=reportError;function reportExtraError(cxt,error=exports.
keywordError,errorPaths){let{it}=cxt,{gen,compositeRule,allErrors}=it,errObj=errorObjectCode(cxt,error,errorPaths);addError(gen,errObj),compositeRule||allErrors||
returnErrors(it,names_1.default.vErrors)}exports.reportExtraError=reportExtraError;function resetErrorsCount(gen,errsCount){gen.assign(names_1.default.errors,errsCount),
gen.if((0,codegen_1._)`${names_1.default.vErrors} !== null`,()=>gen.if(errsCount,()=>gen.assign((0,codegen_1._)`${names_1.default.vErrors}.length`,errsCount),()=>gen.
assign(names_1.default.vErrors,null)))}exports.resetErrorsCount=resetErrorsCount;function extendErrors({gen,keyword,schemaValue,data,errsCount,it}){if(errsCount===
void 0)throw new Error("ajv implementation error");let err=gen.name("err");gen.forRange("i",errsCount,names_1.default.errors,i=>{gen.const(err,(0,codegen_1._)`${names_1.
default.vErrors}[${i}]`),gen.if((0,codegen_1._)`${err}.instancePath === undefined`,()=>gen.assign((0,codegen_1._)`${err}.instancePath`,(0,codegen_1.strConcat)(names_1.
default.instancePath,it.errorPath))),gen.assign((0,codegen_1._)`${err}.schemaPath`,(0,codegen_1.str)`${it.errSchemaPath}/${keyword}`),it.opts.verbose&&(gen.assign(
(0,codegen_1._)`${err}.schema`,schemaValue),gen.assign((0,codegen_1._)`${err}.data`,data))})}exports.extendErrors=extendErrors;function addError(gen,errObj){let err=gen.
const("err",errObj);gen.if((0,codegen_1._)`${names_1.default.vErrors} === null`,()=>gen.assign(names_1.default.vErrors,(0,codegen_1._)`[${err}]`),(0,codegen_1._)`${names_1.
default.vErrors}.push(${err})`),gen.code((0,codegen_1._)`${names_1.default.errors}++`)}function returnErrors(it,errs){let{gen,validateName,schemaEnv}=it;schemaEnv.
$async?gen.throw((0,codegen_1._)`new ${it.ValidationError}(${errs})`):(gen.assign((0,codegen_1._)`${validateName}.errors`,errs),gen.return(!1))}var E={keyword:new codegen_1.
Name("keyword"),schemaPath:new codegen_1.Name("schemaPath"),params:new codegen_1.Name("params"),propertyName:new codegen_1.Name("propertyName"),message:new codegen_1.
Name("message"),schema:new codegen_1.Name("schema"),parentSchema:new codegen_1.Name("parentSchema")};function errorObjectCode(cxt,error,errorPaths){let{createErrors}=cxt.
it;return createErrors===!1?(0,codegen_1._)`{}`:errorObject(cxt,error,errorPaths)}function errorObject(cxt,error,errorPaths={}){let{gen,it}=cxt,keyValues=[errorInstancePath(
it,errorPaths),errorSchemaPath(cxt,errorPaths)];return extraErrorProps(cxt,error,keyValues),gen.object(...keyValues)}function errorInstancePath({errorPath},{instancePath}){
let instPath=instancePath?(0,codegen_1.str)`${errorPath}${(0,util_1.getErrorPath)(instancePath,util_1.Type.Str)}`:errorPath;return[names_1.default.instancePath,
(0,codegen_1.strConcat)(names_1.default.instancePath,instPath)]}function errorSchemaPath({keyword,it:{errSchemaPath}},{schemaPath,parentSchema}){let schPath=parentSchema?
errSchemaPath:(0,codegen_1.str)`${errSchemaPath}/${keyword}`;return schemaPath&&(schPath=(0,codegen_1.str)`${schPath}${(0,util_1.getErrorPath)(schemaPath,util_1.
Type.Str)}`),[E.schemaPath,schPath]}function extraErrorProps(cxt,{params,message},keyValues){let{keyword,data,schemaValue,it}=cxt,{opts,propertyName,topSchemaRef,
schemaPath}=it;keyValues.push([E.keyword,keyword],[E.params,typeof params=="function"?params(cxt):params||(0,codegen_1._)`{}`]),opts.messages&&keyValues.push([E.
message,typeof message=="function"?message(cxt):message]),opts.verbose&&keyValues.push([E.schema,schemaValue],[E.parentSchema,(0,codegen_1._)`${topSchemaRef}${schemaPath}`],
[names_1.default.data,data]),propertyName&&keyValues.push([E.propertyName,propertyName])}}});var require_boolSchema=__commonJS({"node_modules/ajv/dist/compile/validate/boolSchema.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
exports.boolOrEmptySchema=exports.topBoolOrEmptySchema=void 0;var errors_1=require_errors(),codegen_1=require_codegen(),names_1=require_names(),boolError={message:"\
boolean schema is false"};function topBoolOrEmptySchema(it){let{gen,schema:schema2,validateName}=it;schema2===!1?falseSchemaError(it,!1):typeof schema2=="object"&&
schema2.$async===!0?gen.return(names_1.default.data):(gen.assign((0,codegen_1._)`${validateName}.errors`,null),gen.return(!0))}exports.topBoolOrEmptySchema=topBoolOrEmptySchema;
function boolOrEmptySchema(it,valid){let{gen,schema:schema2}=it;schema2===!1?(gen.var(valid,!1),falseSchemaError(it)):gen.var(valid,!0)}exports.boolOrEmptySchema=
boolOrEmptySchema;function falseSchemaError(it,overrideAllErrors){let{gen,data}=it,cxt={gen,keyword:"false schema",data,schema:!1,schemaCode:!1,schemaValue:!1,params:{},
it};(0,errors_1.reportError)(cxt,boolError,void 0,overrideAllErrors)}}});var require_rules=__commonJS({"node_modules/ajv/dist/compile/rules.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.getRules=
exports.isJSONType=void 0;var _jsonTypes=["string","number","integer","boolean","null","object","array"],jsonTypes=new Set(_jsonTypes);function isJSONType(x){return typeof x==
"string"&&jsonTypes.has(x)}exports.isJSONType=isJSONType;function getRules(){let groups={number:{type:"number",rules:[]},string:{type:"string",rules:[]},array:{
type:"array",rules:[]},object:{type:"object",rules:[]}};return{types:{...groups,integer:!0,boolean:!0,null:!0},rules:[{rules:[]},groups.number,groups.string,groups.
array,groups.object],post:{rules:[]},all:{},keywords:{}}}exports.getRules=getRules}});var require_applicability=__commonJS({"node_modules/ajv/dist/compile/validate/applicability.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",
{value:!0});exports.shouldUseRule=exports.shouldUseGroup=exports.schemaHasRulesForType=void 0;function schemaHasRulesForType({schema:schema2,self:self2},type2){
let group=self2.RULES.types[type2];return group&&group!==!0&&shouldUseGroup(schema2,group)}exports.schemaHasRulesForType=schemaHasRulesForType;function shouldUseGroup(schema2,group){
return group.rules.some(rule=>shouldUseRule(schema2,rule))}exports.shouldUseGroup=shouldUseGroup;function shouldUseRule(schema2,rule){var _a;return schema2[rule.
keyword]!==void 0||((_a=rule.definition.implements)===null||_a===void 0?void 0:_a.some(kwd=>schema2[kwd]!==void 0))}exports.shouldUseRule=shouldUseRule}});var require_dataType=__commonJS({"node_modules/ajv/dist/compile/validate/dataType.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
exports.reportTypeError=exports.checkDataTypes=exports.checkDataType=exports.coerceAndCheckDataType=exports.getJSONTypes=exports.getSchemaTypes=exports.DataType=
void 0;var rules_1=require_rules(),applicability_1=require_applicability(),errors_1=require_errors(),codegen_1=require_codegen(),util_1=require_util2(),DataType;
(function(DataType2){DataType2[DataType2.Correct=0]="Correct",DataType2[DataType2.Wrong=1]="Wrong"})(DataType||(exports.DataType=DataType={}));function getSchemaTypes(schema2){
let types2=getJSONTypes(schema2.type);if(types2.includes("null")){if(schema2.nullable===!1)throw new Error("type: null contradicts nullable: false")}else{if(!types2.
length&&schema2.nullable!==void 0)throw new Error('"nullable" cannot be used without "type"');schema2.nullable===!0&&types2.push("null")}return types2}exports.getSchemaTypes=
getSchemaTypes;function getJSONTypes(ts){let types2=Array.isArray(ts)?ts:ts?[ts]:[];if(types2.every(rules_1.isJSONType))return types2;throw new Error("type must\
 be JSONType or JSONType[]: "+types2.join(","))}exports.getJSONTypes=getJSONTypes;function coerceAndCheckDataType(it,types2){let{gen,data,opts}=it,coerceTo=coerceToTypes(
types2,opts.coerceTypes),checkTypes=types2.length>0&&!(coerceTo.length===0&&types2.length===1&&(0,applicability_1.schemaHasRulesForType)(it,types2[0]));if(checkTypes){
let wrongType=checkDataTypes(types2,data,opts.strictNumbers,DataType.Wrong);gen.if(wrongType,()=>{coerceTo.length?coerceData(it,types2,coerceTo):reportTypeError(
it)})}return checkTypes}exports.coerceAndCheckDataType=coerceAndCheckDataType;var COERCIBLE=new Set(["string","number","integer","boolean","null"]);function coerceToTypes(types2,coerceTypes){
return coerceTypes?types2.filter(t=>COERCIBLE.has(t)||coerceTypes==="array"&&t==="array"):[]}function coerceData(it,types2,coerceTo){let{gen,data,opts}=it,dataType=gen.
let("dataType",(0,codegen_1._)`typeof ${data}`),coerced=gen.let("coerced",(0,codegen_1._)`undefined`);opts.coerceTypes==="array"&&gen.if((0,codegen_1._)`${dataType} == 'object' && Array.isArray(${data}) && ${data}.length == 1`,
()=>gen.assign(data,(0,codegen_1._)`${data}[0]`).assign(dataType,(0,codegen_1._)`typeof ${data}`).if(checkDataTypes(types2,data,opts.strictNumbers),()=>gen.assign(
coerced,data))),gen.if((0,codegen_1._)`${coerced} !== undefined`);for(let t of coerceTo)(COERCIBLE.has(t)||t==="array"&&opts.coerceTypes==="array")&&coerceSpecificType(
t);gen.else(),reportTypeError(it),gen.endIf(),gen.if((0,codegen_1._)`${coerced} !== undefined`,()=>{gen.assign(data,coerced),assignParentData(it,coerced)});function coerceSpecificType(t){
switch(t){case"string":gen.elseIf((0,codegen_1._)`${dataType} == "number" || ${dataType} == "boolean"`).assign(coerced,(0,codegen_1._)`"" + ${data}`).elseIf((0,codegen_1.
_)`${data} === null`).assign(coerced,(0,codegen_1._)`""`);return;case"number":gen.elseIf((0,codegen_1._)`${dataType} == "boolean" || ${data} === null
              || (${dataType} == "string" && ${data} && ${data} == +${data})`).assign(coerced,(0,codegen_1._)`+${data}`);return;case"integer":gen.elseIf((0,codegen_1.
_)`${dataType} === "boolean" || ${data} === null
              || (${dataType} === "string" && ${data} && ${data} == +${data} && !(${data} % 1))`).assign(coerced,(0,codegen_1._)`+${data}`);return;case"boolean":
gen.elseIf((0,codegen_1._)`${data} === "false" || ${data} === 0 || ${data} === null`).assign(coerced,!1).elseIf((0,codegen_1._)`${data} === "true" || ${data} === 1`).
assign(coerced,!0);return;case"null":gen.elseIf((0,codegen_1._)`${data} === "" || ${data} === 0 || ${data} === false`),gen.assign(coerced,null);return;case"arra\
y":gen.elseIf((0,codegen_1._)`${dataType} === "string" || ${dataType} === "number"
              || ${dataType} === "boolean" || ${data} === null`).assign(coerced,(0,codegen_1._)`[${data}]`)}}}function assignParentData({gen,parentData,parentDataProperty},expr){
gen.if((0,codegen_1._)`${parentData} !== undefined`,()=>gen.assign((0,codegen_1._)`${parentData}[${parentDataProperty}]`,expr))}function checkDataType(dataType,data,strictNums,correct=DataType.
Correct){let EQ=correct===DataType.Correct?codegen_1.operators.EQ:codegen_1.operators.NEQ,cond;switch(dataType){case"null":return(0,codegen_1._)`${data} ${EQ} null`;case"\
array":cond=(0,codegen_1._)`Array.isArray(${data})`;break;case"object":cond=(0,codegen_1._)`${data} && typeof ${data} == "object" && !Array.isArray(${data})`;break;case"\
integer":cond=numCond((0,codegen_1._)`!(${data} % 1) && !isNaN(${data})`);break;case"number":cond=numCond();break;default:return(0,codegen_1._)`typeof ${data} ${EQ} ${dataType}`}
return correct===DataType.Correct?cond:(0,codegen_1.not)(cond);function numCond(_cond=codegen_1.nil){return(0,codegen_1.and)((0,codegen_1._)`typeof ${data} == "number"`,
_cond,strictNums?(0,codegen_1._)`isFinite(${data})`:codegen_1.nil)}}exports.checkDataType=checkDataType;function checkDataTypes(dataTypes,data,strictNums,correct){
if(dataTypes.length===1)return checkDataType(dataTypes[0],data,strictNums,correct);let cond,types2=(0,util_1.toHash)(dataTypes);if(types2.array&&types2.object){
let notObj=(0,codegen_1._)`typeof ${data} != "object"`;cond=types2.null?notObj:(0,codegen_1._)`!${data} || ${notObj}`,delete types2.null,delete types2.array,delete types2.
object}else cond=codegen_1.nil;types2.number&&delete types2.integer;for(let t in types2)cond=(0,codegen_1.and)(cond,checkDataType(t,data,strictNums,correct));return cond}
exports.checkDataTypes=checkDataTypes;var typeError={message:({schema:schema2})=>`must be ${schema2}`,params:({schema:schema2,schemaValue})=>typeof schema2=="st\
ring"?(0,codegen_1._)`{type: ${schema2}}`:(0,codegen_1._)`{type: ${schemaValue}}`};function reportTypeError(it){let cxt=getTypeErrorContext(it);(0,errors_1.reportError)(
cxt,typeError)}exports.reportTypeError=reportTypeError;function getTypeErrorContext(it){let{gen,data,schema:schema2}=it,schemaCode=(0,util_1.schemaRefOrVal)(it,
schema2,"type");return{gen,keyword:"type",data,schema:schema2.type,schemaCode,schemaValue:schemaCode,parentSchema:schema2,params:{},it}}}});var require_defaults=__commonJS({"node_modules/ajv/dist/compile/validate/defaults.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
exports.assignDefaults=void 0;var codegen_1=require_codegen(),util_1=require_util2();function assignDefaults(it,ty){let{properties,items}=it.schema;if(ty==="obj\
ect"&&properties)for(let key in properties)assignDefault(it,key,properties[key].default);else ty==="array"&&Array.isArray(items)&&items.forEach((sch,i)=>assignDefault(
it,i,sch.default))}exports.assignDefaults=assignDefaults;function assignDefault(it,prop,defaultValue){let{gen,compositeRule,data,opts}=it;if(defaultValue===void 0)
return;let childData=(0,codegen_1._)`${data}${(0,codegen_1.getProperty)(prop)}`;if(compositeRule){(0,util_1.checkStrictMode)(it,`default is ignored for: ${childData}`);
return}let condition=(0,codegen_1._)`${childData} === undefined`;opts.useDefaults==="empty"&&(condition=(0,codegen_1._)`${condition} || ${childData} === null || ${childData} === ""`),
gen.if(condition,(0,codegen_1._)`${childData} = ${(0,codegen_1.stringify)(defaultValue)}`)}}});var require_code2=__commonJS({"node_modules/ajv/dist/vocabularies/code.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
validateUnion=exports.validateArray=exports.usePattern=exports.callValidateCode=exports.schemaProperties=exports.allSchemaProperties=exports.noPropertyInData=exports.
propertyInData=exports.isOwnProperty=exports.hasPropFunc=exports.reportMissingProp=exports.checkMissingProp=exports.checkReportMissingProp=void 0;var codegen_1=require_codegen(),
util_1=require_util2(),names_1=require_names(),util_2=require_util2();function checkReportMissingProp(cxt,prop){let{gen,data,it}=cxt;gen.if(noPropertyInData(gen,
data,prop,it.opts.ownProperties),()=>{cxt.setParams({missingProperty:(0,codegen_1._)`${prop}`},!0),cxt.error()})}exports.checkReportMissingProp=checkReportMissingProp;
function checkMissingProp({gen,data,it:{opts}},properties,missing){return(0,codegen_1.or)(...properties.map(prop=>(0,codegen_1.and)(noPropertyInData(gen,data,prop,
opts.ownProperties),(0,codegen_1._)`${missing} = ${prop}`)))}exports.checkMissingProp=checkMissingProp;function reportMissingProp(cxt,missing){cxt.setParams({missingProperty:missing},
!0),cxt.error()}exports.reportMissingProp=reportMissingProp;function hasPropFunc(gen){return gen.scopeValue("func",{ref:Object.prototype.hasOwnProperty,code:(0,codegen_1.
_)`Object.prototype.hasOwnProperty`})}exports.hasPropFunc=hasPropFunc;function isOwnProperty(gen,data,property){return(0,codegen_1._)`${hasPropFunc(gen)}.call(${data}, ${property})`}
exports.isOwnProperty=isOwnProperty;function propertyInData(gen,data,property,ownProperties){let cond=(0,codegen_1._)`${data}${(0,codegen_1.getProperty)(property)} !== undefined`;
return ownProperties?(0,codegen_1._)`${cond} && ${isOwnProperty(gen,data,property)}`:cond}exports.propertyInData=propertyInData;function noPropertyInData(gen,data,property,ownProperties){
let cond=(0,codegen_1._)`${data}${(0,codegen_1.getProperty)(property)} === undefined`;return ownProperties?(0,codegen_1.or)(cond,(0,codegen_1.not)(isOwnProperty(
gen,data,property))):cond}exports.noPropertyInData=noPropertyInData;function allSchemaProperties(schemaMap){return schemaMap?Object.keys(schemaMap).filter(p=>p!==
"__proto__"):[]}exports.allSchemaProperties=allSchemaProperties;function schemaProperties(it,schemaMap){return allSchemaProperties(schemaMap).filter(p=>!(0,util_1.
alwaysValidSchema)(it,schemaMap[p]))}exports.schemaProperties=schemaProperties;function callValidateCode({schemaCode,data,it:{gen,topSchemaRef,schemaPath,errorPath},
it},func,context,passSchema){let dataAndSchema=passSchema?(0,codegen_1._)`${schemaCode}, ${data}, ${topSchemaRef}${schemaPath}`:data,valCxt=[[names_1.default.instancePath,
(0,codegen_1.strConcat)(names_1.default.instancePath,errorPath)],[names_1.default.parentData,it.parentData],[names_1.default.parentDataProperty,it.parentDataProperty],
[names_1.default.rootData,names_1.default.rootData]];it.opts.dynamicRef&&valCxt.push([names_1.default.dynamicAnchors,names_1.default.dynamicAnchors]);let args=(0,codegen_1.
_)`${dataAndSchema}, ${gen.object(...valCxt)}`;return context!==codegen_1.nil?(0,codegen_1._)`${func}.call(${context}, ${args})`:(0,codegen_1._)`${func}(${args})`}
exports.callValidateCode=callValidateCode;var newRegExp=(0,codegen_1._)`new RegExp`;function usePattern({gen,it:{opts}},pattern){let u=opts.unicodeRegExp?"u":"",
{regExp}=opts.code,rx=regExp(pattern,u);return gen.scopeValue("pattern",{key:rx.toString(),ref:rx,code:(0,codegen_1._)`${regExp.code==="new RegExp"?newRegExp:(0,util_2.
useFunc)(gen,regExp)}(${pattern}, ${u})`})}exports.usePattern=usePattern;function validateArray(cxt){let{gen,data,keyword,it}=cxt,valid=gen.name("valid");if(it.
allErrors){let validArr=gen.let("valid",!0);return validateItems(()=>gen.assign(validArr,!1)),validArr}return gen.var(valid,!0),validateItems(()=>gen.break()),valid;
function validateItems(notValid){let len=gen.const("len",(0,codegen_1._)`${data}.length`);gen.forRange("i",0,len,i=>{cxt.subschema({keyword,dataProp:i,dataPropType:util_1.
Type.Num},valid),gen.if((0,codegen_1.not)(valid),notValid)})}}exports.validateArray=validateArray;function validateUnion(cxt){let{gen,schema:schema2,keyword,it}=cxt;
if(!Array.isArray(schema2))throw new Error("ajv implementation error");if(schema2.some(sch=>(0,util_1.alwaysValidSchema)(it,sch))&&!it.opts.unevaluated)return;let valid=gen.
let("valid",!1),schValid=gen.name("_valid");gen.block(()=>schema2.forEach((_sch,i)=>{let schCxt=cxt.subschema({keyword,schemaProp:i,compositeRule:!0},schValid);
gen.assign(valid,(0,codegen_1._)`${valid} || ${schValid}`),cxt.mergeValidEvaluated(schCxt,schValid)||gen.if((0,codegen_1.not)(valid))})),cxt.result(valid,()=>cxt.
reset(),()=>cxt.error(!0))}exports.validateUnion=validateUnion}});var require_keyword=__commonJS({"node_modules/ajv/dist/compile/validate/keyword.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
exports.validateKeywordUsage=exports.validSchemaType=exports.funcKeywordCode=exports.macroKeywordCode=void 0;var codegen_1=require_codegen(),names_1=require_names(),
code_1=require_code2(),errors_1=require_errors();function macroKeywordCode(cxt,def){let{gen,keyword,schema:schema2,parentSchema,it}=cxt,macroSchema=def.macro.call(
it.self,schema2,parentSchema,it),schemaRef=useKeyword(gen,keyword,macroSchema);it.opts.validateSchema!==!1&&it.self.validateSchema(macroSchema,!0);let valid=gen.
name("valid");cxt.subschema({schema:macroSchema,schemaPath:codegen_1.nil,errSchemaPath:`${it.errSchemaPath}/${keyword}`,topSchemaRef:schemaRef,compositeRule:!0},
valid),cxt.pass(valid,()=>cxt.error(!0))}exports.macroKeywordCode=macroKeywordCode;function funcKeywordCode(cxt,def){var _a;let{gen,keyword,schema:schema2,parentSchema,
$data,it}=cxt;checkAsyncKeyword(it,def);let validate=!$data&&def.compile?def.compile.call(it.self,schema2,parentSchema,it):def.validate,validateRef=useKeyword(gen,
keyword,validate),valid=gen.let("valid");cxt.block$data(valid,validateKeyword),cxt.ok((_a=def.valid)!==null&&_a!==void 0?_a:valid);function validateKeyword(){if(def.
errors===!1)assignValid(),def.modifying&&modifyData(cxt),reportErrs(()=>cxt.error());else{let ruleErrs=def.async?validateAsync():validateSync();def.modifying&&modifyData(
cxt),reportErrs(()=>addErrs(cxt,ruleErrs))}}function validateAsync(){let ruleErrs=gen.let("ruleErrs",null);return gen.try(()=>assignValid((0,codegen_1._)`await `),
e=>gen.assign(valid,!1).if((0,codegen_1._)`${e} instanceof ${it.ValidationError}`,()=>gen.assign(ruleErrs,(0,codegen_1._)`${e}.errors`),()=>gen.throw(e))),ruleErrs}
function validateSync(){let validateErrs=(0,codegen_1._)`${validateRef}.errors`;return gen.assign(validateErrs,null),assignValid(codegen_1.nil),validateErrs}function assignValid(_await=def.
async?(0,codegen_1._)`await `:codegen_1.nil){let passCxt=it.opts.passContext?names_1.default.this:names_1.default.self,passSchema=!("compile"in def&&!$data||def.
schema===!1);gen.assign(valid,(0,codegen_1._)`${_await}${(0,code_1.callValidateCode)(cxt,validateRef,passCxt,passSchema)}`,def.modifying)}function reportErrs(errors){
var _a2;gen.if((0,codegen_1.not)((_a2=def.valid)!==null&&_a2!==void 0?_a2:valid),errors)}}exports.funcKeywordCode=funcKeywordCode;function modifyData(cxt){let{gen,
data,it}=cxt;gen.if(it.parentData,()=>gen.assign(data,(0,codegen_1._)`${it.parentData}[${it.parentDataProperty}]`))}function addErrs(cxt,errs){let{gen}=cxt;gen.
if((0,codegen_1._)`Array.isArray(${errs})`,()=>{gen.assign(names_1.default.vErrors,(0,codegen_1._)`${names_1.default.vErrors} === null ? ${errs} : ${names_1.default.
vErrors}.concat(${errs})`).assign(names_1.default.errors,(0,codegen_1._)`${names_1.default.vErrors}.length`),(0,errors_1.extendErrors)(cxt)},()=>cxt.error())}function checkAsyncKeyword({
schemaEnv},def){if(def.async&&!schemaEnv.$async)throw new Error("async keyword in sync schema")}function useKeyword(gen,keyword,result){if(result===void 0)throw new Error(
`keyword "${keyword}" failed to compile`);return gen.scopeValue("keyword",typeof result=="function"?{ref:result}:{ref:result,code:(0,codegen_1.stringify)(result)})}
function validSchemaType(schema2,schemaType,allowUndefined=!1){return!schemaType.length||schemaType.some(st=>st==="array"?Array.isArray(schema2):st==="object"?schema2&&
typeof schema2=="object"&&!Array.isArray(schema2):typeof schema2==st||allowUndefined&&typeof schema2>"u")}exports.validSchemaType=validSchemaType;function validateKeywordUsage({
schema:schema2,opts,self:self2,errSchemaPath},def,keyword){if(Array.isArray(def.keyword)?!def.keyword.includes(keyword):def.keyword!==keyword)throw new Error("a\
jv implementation error");let deps=def.dependencies;if(deps?.some(kwd=>!Object.prototype.hasOwnProperty.call(schema2,kwd)))throw new Error(`parent schema must h\
ave dependencies of ${keyword}: ${deps.join(",")}`);if(def.validateSchema&&!def.validateSchema(schema2[keyword])){let msg=`keyword "${keyword}" value is invalid\
 at path "${errSchemaPath}": `+self2.errorsText(def.validateSchema.errors);if(opts.validateSchema==="log")self2.logger.error(msg);else throw new Error(msg)}}exports.
validateKeywordUsage=validateKeywordUsage}});var require_subschema=__commonJS({"node_modules/ajv/dist/compile/validate/subschema.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
exports.extendSubschemaMode=exports.extendSubschemaData=exports.getSubschema=void 0;var codegen_1=require_codegen(),util_1=require_util2();function getSubschema(it,{
keyword,schemaProp,schema:schema2,schemaPath,errSchemaPath,topSchemaRef}){if(keyword!==void 0&&schema2!==void 0)throw new Error('both "keyword" and "schema" pas\
sed, only one allowed');if(keyword!==void 0){let sch=it.schema[keyword];return schemaProp===void 0?{schema:sch,schemaPath:(0,codegen_1._)`${it.schemaPath}${(0,codegen_1.
getProperty)(keyword)}`,errSchemaPath:`${it.errSchemaPath}/${keyword}`}:{schema:sch[schemaProp],schemaPath:(0,codegen_1._)`${it.schemaPath}${(0,codegen_1.getProperty)(
keyword)}${(0,codegen_1.getProperty)(schemaProp)}`,errSchemaPath:`${it.errSchemaPath}/${keyword}/${(0,util_1.escapeFragment)(schemaProp)}`}}if(schema2!==void 0){
if(schemaPath===void 0||errSchemaPath===void 0||topSchemaRef===void 0)throw new Error('"schemaPath", "errSchemaPath" and "topSchemaRef" are required with "schem\
a"');return{schema:schema2,schemaPath,topSchemaRef,errSchemaPath}}throw new Error('either "keyword" or "schema" must be passed')}exports.getSubschema=getSubschema;
function extendSubschemaData(subschema,it,{dataProp,dataPropType:dpType,data,dataTypes,propertyName}){if(data!==void 0&&dataProp!==void 0)throw new Error('both \
"data" and "dataProp" passed, only one allowed');let{gen}=it;if(dataProp!==void 0){let{errorPath,dataPathArr,opts}=it,nextData=gen.let("data",(0,codegen_1._)`${it.
data}${(0,codegen_1.getProperty)(dataProp)}`,!0);dataContextProps(nextData),subschema.errorPath=(0,codegen_1.str)`${errorPath}${(0,util_1.getErrorPath)(dataProp,
dpType,opts.jsPropertySyntax)}`,subschema.parentDataProperty=(0,codegen_1._)`${dataProp}`,subschema.dataPathArr=[...dataPathArr,subschema.parentDataProperty]}if(data!==
void 0){let nextData=data instanceof codegen_1.Name?data:gen.let("data",data,!0);dataContextProps(nextData),propertyName!==void 0&&(subschema.propertyName=propertyName)}
dataTypes&&(subschema.dataTypes=dataTypes);function dataContextProps(_nextData){subschema.data=_nextData,subschema.dataLevel=it.dataLevel+1,subschema.dataTypes=
[],it.definedProperties=new Set,subschema.parentData=it.data,subschema.dataNames=[...it.dataNames,_nextData]}}exports.extendSubschemaData=extendSubschemaData;function extendSubschemaMode(subschema,{
jtdDiscriminator,jtdMetadata,compositeRule,createErrors,allErrors}){compositeRule!==void 0&&(subschema.compositeRule=compositeRule),createErrors!==void 0&&(subschema.
createErrors=createErrors),allErrors!==void 0&&(subschema.allErrors=allErrors),subschema.jtdDiscriminator=jtdDiscriminator,subschema.jtdMetadata=jtdMetadata}exports.
extendSubschemaMode=extendSubschemaMode}});var require_fast_deep_equal=__commonJS({"node_modules/fast-deep-equal/index.js"(exports,module){"use strict";module.exports=function equal(a,b){if(a===b)return!0;
if(a&&b&&typeof a=="object"&&typeof b=="object"){if(a.constructor!==b.constructor)return!1;var length,i,keys;if(Array.isArray(a)){if(length=a.length,length!=b.length)
return!1;for(i=length;i--!==0;)if(!equal(a[i],b[i]))return!1;return!0}if(a.constructor===RegExp)return a.source===b.source&&a.flags===b.flags;if(a.valueOf!==Object.
prototype.valueOf)return a.valueOf()===b.valueOf();if(a.toString!==Object.prototype.toString)return a.toString()===b.toString();if(keys=Object.keys(a),length=keys.
length,length!==Object.keys(b).length)return!1;for(i=length;i--!==0;)if(!Object.prototype.hasOwnProperty.call(b,keys[i]))return!1;for(i=length;i--!==0;){var key=keys[i];
if(!equal(a[key],b[key]))return!1}return!0}return a!==a&&b!==b}}});var require_json_schema_traverse=__commonJS({"node_modules/json-schema-traverse/index.js"(exports,module){"use strict";var traverse=module.exports=function(schema2,opts,cb){
typeof opts=="function"&&(cb=opts,opts={}),cb=opts.cb||cb;var pre=typeof cb=="function"?cb:cb.pre||function(){},post=cb.post||function(){};_traverse(opts,pre,post,
schema2,"",schema2)};traverse.keywords={additionalItems:!0,items:!0,contains:!0,additionalProperties:!0,propertyNames:!0,not:!0,if:!0,then:!0,else:!0};traverse.
arrayKeywords={items:!0,allOf:!0,anyOf:!0,oneOf:!0};traverse.propsKeywords={$defs:!0,definitions:!0,properties:!0,patternProperties:!0,dependencies:!0};traverse.
skipKeywords={default:!0,enum:!0,const:!0,required:!0,maximum:!0,minimum:!0,exclusiveMaximum:!0,exclusiveMinimum:!0,multipleOf:!0,maxLength:!0,minLength:!0,pattern:!0,
format:!0,maxItems:!0,minItems:!0,uniqueItems:!0,maxProperties:!0,minProperties:!0};function _traverse(opts,pre,post,schema2,jsonPtr,rootSchema,parentJsonPtr,parentKeyword,parentSchema,keyIndex){
if(schema2&&typeof schema2=="object"&&!Array.isArray(schema2)){pre(schema2,jsonPtr,rootSchema,parentJsonPtr,parentKeyword,parentSchema,keyIndex);for(var key in schema2){
var sch=schema2[key];if(Array.isArray(sch)){if(key in traverse.arrayKeywords)for(var i=0;i<sch.length;i++)_traverse(opts,pre,post,sch[i],jsonPtr+"/"+key+"/"+i,rootSchema,
jsonPtr,key,schema2,i)}else if(key in traverse.propsKeywords){if(sch&&typeof sch=="object")for(var prop in sch)_traverse(opts,pre,post,sch[prop],jsonPtr+"/"+key+
"/"+escapeJsonPtr(prop),rootSchema,jsonPtr,key,schema2,prop)}else(key in traverse.keywords||opts.allKeys&&!(key in traverse.skipKeywords))&&_traverse(opts,pre,post,
sch,jsonPtr+"/"+key,rootSchema,jsonPtr,key,schema2)}post(schema2,jsonPtr,rootSchema,parentJsonPtr,parentKeyword,parentSchema,keyIndex)}}function escapeJsonPtr(str2){
return str2.replace(/~/g,"~0").replace(/\//g,"~1")}}});var require_resolve=__commonJS({"node_modules/ajv/dist/compile/resolve.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
getSchemaRefs=exports.resolveUrl=exports.normalizeId=exports._getFullPath=exports.getFullPath=exports.inlineRef=void 0;var util_1=require_util2(),equal=require_fast_deep_equal(),
traverse=require_json_schema_traverse(),SIMPLE_INLINED=new Set(["type","format","pattern","maxLength","minLength","maxProperties","minProperties","maxItems","mi\
nItems","maximum","minimum","uniqueItems","multipleOf","required","enum","const"]);function inlineRef(schema2,limit=!0){return typeof schema2=="boolean"?!0:limit===
!0?!hasRef(schema2):limit?countKeys(schema2)<=limit:!1}exports.inlineRef=inlineRef;var REF_KEYWORDS=new Set(["$ref","$recursiveRef","$recursiveAnchor","$dynamic\
Ref","$dynamicAnchor"]);function hasRef(schema2){for(let key in schema2){if(REF_KEYWORDS.has(key))return!0;let sch=schema2[key];if(Array.isArray(sch)&&sch.some(
hasRef)||typeof sch=="object"&&hasRef(sch))return!0}return!1}function countKeys(schema2){let count=0;for(let key in schema2){if(key==="$ref")return 1/0;if(count++,
!SIMPLE_INLINED.has(key)&&(typeof schema2[key]=="object"&&(0,util_1.eachItem)(schema2[key],sch=>count+=countKeys(sch)),count===1/0))return 1/0}return count}function getFullPath(resolver,id="",normalize){
normalize!==!1&&(id=normalizeId(id));let p=resolver.parse(id);return _getFullPath(resolver,p)}exports.getFullPath=getFullPath;function _getFullPath(resolver,p){
return resolver.serialize(p).split("#")[0]+"#"}exports._getFullPath=_getFullPath;var TRAILING_SLASH_HASH=/#\/?$/;function normalizeId(id){return id?id.replace(TRAILING_SLASH_HASH,
""):""}exports.normalizeId=normalizeId;function resolveUrl(resolver,baseId,id){return id=normalizeId(id),resolver.resolve(baseId,id)}exports.resolveUrl=resolveUrl;
var ANCHOR=/^[a-z_][-a-z0-9._]*$/i;function getSchemaRefs(schema2,baseId){if(typeof schema2=="boolean")return{};let{schemaId,uriResolver}=this.opts,schId=normalizeId(
schema2[schemaId]||baseId),baseIds={"":schId},pathPrefix=getFullPath(uriResolver,schId,!1),localRefs={},schemaRefs=new Set;return traverse(schema2,{allKeys:!0},
(sch,jsonPtr,_,parentJsonPtr)=>{if(parentJsonPtr===void 0)return;let fullPath=pathPrefix+jsonPtr,innerBaseId=baseIds[parentJsonPtr];typeof sch[schemaId]=="strin\
g"&&(innerBaseId=addRef.call(this,sch[schemaId])),addAnchor.call(this,sch.$anchor),addAnchor.call(this,sch.$dynamicAnchor),baseIds[jsonPtr]=innerBaseId;function addRef(ref){
let _resolve=this.opts.uriResolver.resolve;if(ref=normalizeId(innerBaseId?_resolve(innerBaseId,ref):ref),schemaRefs.has(ref))throw ambiguos(ref);schemaRefs.add(
ref);let schOrRef=this.refs[ref];return typeof schOrRef=="string"&&(schOrRef=this.refs[schOrRef]),typeof schOrRef=="object"?checkAmbiguosRef(sch,schOrRef.schema,
ref):ref!==normalizeId(fullPath)&&(ref[0]==="#"?(checkAmbiguosRef(sch,localRefs[ref],ref),localRefs[ref]=sch):this.refs[ref]=fullPath),ref}function addAnchor(anchor){
if(typeof anchor=="string"){if(!ANCHOR.test(anchor))throw new Error(`invalid anchor "${anchor}"`);addRef.call(this,`#${anchor}`)}}}),localRefs;function checkAmbiguosRef(sch1,sch2,ref){
if(sch2!==void 0&&!equal(sch1,sch2))throw ambiguos(ref)}function ambiguos(ref){return new Error(`reference "${ref}" resolves to more than one schema`)}}exports.
getSchemaRefs=getSchemaRefs}});var require_validate=__commonJS({"node_modules/ajv/dist/compile/validate/index.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
exports.getData=exports.KeywordCxt=exports.validateFunctionCode=void 0;var boolSchema_1=require_boolSchema(),dataType_1=require_dataType(),applicability_1=require_applicability(),
dataType_2=require_dataType(),defaults_1=require_defaults(),keyword_1=require_keyword(),subschema_1=require_subschema(),codegen_1=require_codegen(),names_1=require_names(),
resolve_1=require_resolve(),util_1=require_util2(),errors_1=require_errors();function validateFunctionCode(it){if(isSchemaObj(it)&&(checkKeywords(it),schemaCxtHasRules(
it))){topSchemaObjCode(it);return}validateFunction(it,()=>(0,boolSchema_1.topBoolOrEmptySchema)(it))}exports.validateFunctionCode=validateFunctionCode;function validateFunction({
gen,validateName,schema:schema2,schemaEnv,opts},body){opts.code.es5?gen.func(validateName,(0,codegen_1._)`${names_1.default.data}, ${names_1.default.valCxt}`,schemaEnv.
$async,()=>{gen.code((0,codegen_1._)`"use strict"; ${funcSourceUrl(schema2,opts)}`),destructureValCxtES5(gen,opts),gen.code(body)}):gen.func(validateName,(0,codegen_1.
_)`${names_1.default.data}, ${destructureValCxt(opts)}`,schemaEnv.$async,()=>gen.code(funcSourceUrl(schema2,opts)).code(body))}function destructureValCxt(opts){
return(0,codegen_1._)`{${names_1.default.instancePath}="", ${names_1.default.parentData}, ${names_1.default.parentDataProperty}, ${names_1.default.rootData}=${names_1.
default.data}${opts.dynamicRef?(0,codegen_1._)`, ${names_1.default.dynamicAnchors}={}`:codegen_1.nil}}={}`}function destructureValCxtES5(gen,opts){gen.if(names_1.
default.valCxt,()=>{gen.var(names_1.default.instancePath,(0,codegen_1._)`${names_1.default.valCxt}.${names_1.default.instancePath}`),gen.var(names_1.default.parentData,
(0,codegen_1._)`${names_1.default.valCxt}.${names_1.default.parentData}`),gen.var(names_1.default.parentDataProperty,(0,codegen_1._)`${names_1.default.valCxt}.${names_1.
default.parentDataProperty}`),gen.var(names_1.default.rootData,(0,codegen_1._)`${names_1.default.valCxt}.${names_1.default.rootData}`),opts.dynamicRef&&gen.var(
names_1.default.dynamicAnchors,(0,codegen_1._)`${names_1.default.valCxt}.${names_1.default.dynamicAnchors}`)},()=>{gen.var(names_1.default.instancePath,(0,codegen_1.
_)`""`),gen.var(names_1.default.parentData,(0,codegen_1._)`undefined`),gen.var(names_1.default.parentDataProperty,(0,codegen_1._)`undefined`),gen.var(names_1.default.
rootData,names_1.default.data),opts.dynamicRef&&gen.var(names_1.default.dynamicAnchors,(0,codegen_1._)`{}`)})}function topSchemaObjCode(it){let{schema:schema2,opts,
gen}=it;validateFunction(it,()=>{opts.$comment&&schema2.$comment&&commentKeyword(it),checkNoDefault(it),gen.let(names_1.default.vErrors,null),gen.let(names_1.default.
errors,0),opts.unevaluated&&resetEvaluated(it),typeAndKeywords(it),returnResults(it)})}function resetEvaluated(it){let{gen,validateName}=it;it.evaluated=gen.const(
"evaluated",(0,codegen_1._)`${validateName}.evaluated`),gen.if((0,codegen_1._)`${it.evaluated}.dynamicProps`,()=>gen.assign((0,codegen_1._)`${it.evaluated}.props`,
(0,codegen_1._)`undefined`)),gen.if((0,codegen_1._)`${it.evaluated}.dynamicItems`,()=>gen.assign((0,codegen_1._)`${it.evaluated}.items`,(0,codegen_1._)`undefined`))}
function funcSourceUrl(schema2,opts){let schId=typeof schema2=="object"&&schema2[opts.schemaId];return schId&&(opts.code.source||opts.code.process)?(0,codegen_1.
_)`/*# sourceURL=${schId} */`:codegen_1.nil}function subschemaCode(it,valid){if(isSchemaObj(it)&&(checkKeywords(it),schemaCxtHasRules(it))){subSchemaObjCode(it,
valid);return}(0,boolSchema_1.boolOrEmptySchema)(it,valid)}function schemaCxtHasRules({schema:schema2,self:self2}){if(typeof schema2=="boolean")return!schema2;for(let key in schema2)
if(self2.RULES.all[key])return!0;return!1}function isSchemaObj(it){return typeof it.schema!="boolean"}function subSchemaObjCode(it,valid){let{schema:schema2,gen,
opts}=it;opts.$comment&&schema2.$comment&&commentKeyword(it),updateContext(it),checkAsyncSchema(it);let errsCount=gen.const("_errs",names_1.default.errors);typeAndKeywords(
it,errsCount),gen.var(valid,(0,codegen_1._)`${errsCount} === ${names_1.default.errors}`)}function checkKeywords(it){(0,util_1.checkUnknownRules)(it),checkRefsAndKeywords(
it)}function typeAndKeywords(it,errsCount){if(it.opts.jtd)return schemaKeywords(it,[],!1,errsCount);let types2=(0,dataType_1.getSchemaTypes)(it.schema),checkedTypes=(0,dataType_1.
coerceAndCheckDataType)(it,types2);schemaKeywords(it,types2,!checkedTypes,errsCount)}function checkRefsAndKeywords(it){let{schema:schema2,errSchemaPath,opts,self:self2}=it;
schema2.$ref&&opts.ignoreKeywordsWithRef&&(0,util_1.schemaHasRulesButRef)(schema2,self2.RULES)&&self2.logger.warn(`$ref: keywords ignored in schema at path "${errSchemaPath}\
"`)}function checkNoDefault(it){let{schema:schema2,opts}=it;schema2.default!==void 0&&opts.useDefaults&&opts.strictSchema&&(0,util_1.checkStrictMode)(it,"defaul\
t is ignored in the schema root")}function updateContext(it){let schId=it.schema[it.opts.schemaId];schId&&(it.baseId=(0,resolve_1.resolveUrl)(it.opts.uriResolver,
it.baseId,schId))}function checkAsyncSchema(it){if(it.schema.$async&&!it.schemaEnv.$async)throw new Error("async schema in sync schema")}function commentKeyword({
gen,schemaEnv,schema:schema2,errSchemaPath,opts}){let msg=schema2.$comment;if(opts.$comment===!0)gen.code((0,codegen_1._)`${names_1.default.self}.logger.log(${msg})`);else if(typeof opts.
$comment=="function"){let schemaPath=(0,codegen_1.str)`${errSchemaPath}/$comment`,rootName=gen.scopeValue("root",{ref:schemaEnv.root});gen.code((0,codegen_1._)`${names_1.
default.self}.opts.$comment(${msg}, ${schemaPath}, ${rootName}.schema)`)}}function returnResults(it){let{gen,schemaEnv,validateName,ValidationError,opts}=it;schemaEnv.
$async?gen.if((0,codegen_1._)`${names_1.default.errors} === 0`,()=>gen.return(names_1.default.data),()=>gen.throw((0,codegen_1._)`new ${ValidationError}(${names_1.
default.vErrors})`)):(gen.assign((0,codegen_1._)`${validateName}.errors`,names_1.default.vErrors),opts.unevaluated&&assignEvaluated(it),gen.return((0,codegen_1.
_)`${names_1.default.errors} === 0`))}function assignEvaluated({gen,evaluated,props,items}){props instanceof codegen_1.Name&&gen.assign((0,codegen_1._)`${evaluated}.props`,
props),items instanceof codegen_1.Name&&gen.assign((0,codegen_1._)`${evaluated}.items`,items)}function schemaKeywords(it,types2,typeErrors,errsCount){let{gen,schema:schema2,
data,allErrors,opts,self:self2}=it,{RULES}=self2;if(schema2.$ref&&(opts.ignoreKeywordsWithRef||!(0,util_1.schemaHasRulesButRef)(schema2,RULES))){gen.block(()=>keywordCode(
it,"$ref",RULES.all.$ref.definition));return}opts.jtd||checkStrictTypes(it,types2),gen.block(()=>{for(let group of RULES.rules)groupKeywords(group);groupKeywords(
RULES.post)});function groupKeywords(group){(0,applicability_1.shouldUseGroup)(schema2,group)&&(group.type?(gen.if((0,dataType_2.checkDataType)(group.type,data,
opts.strictNumbers)),iterateKeywords(it,group),types2.length===1&&types2[0]===group.type&&typeErrors&&(gen.else(),(0,dataType_2.reportTypeError)(it)),gen.endIf()):
iterateKeywords(it,group),allErrors||gen.if((0,codegen_1._)`${names_1.default.errors} === ${errsCount||0}`))}}function iterateKeywords(it,group){let{gen,schema:schema2,
opts:{useDefaults}}=it;useDefaults&&(0,defaults_1.assignDefaults)(it,group.type),gen.block(()=>{for(let rule of group.rules)(0,applicability_1.shouldUseRule)(schema2,
rule)&&keywordCode(it,rule.keyword,rule.definition,group.type)})}function checkStrictTypes(it,types2){it.schemaEnv.meta||!it.opts.strictTypes||(checkContextTypes(
it,types2),it.opts.allowUnionTypes||checkMultipleTypes(it,types2),checkKeywordTypes(it,it.dataTypes))}function checkContextTypes(it,types2){if(types2.length){if(!it.
dataTypes.length){it.dataTypes=types2;return}types2.forEach(t=>{includesType(it.dataTypes,t)||strictTypesError(it,`type "${t}" not allowed by context "${it.dataTypes.
join(",")}"`)}),narrowSchemaTypes(it,types2)}}function checkMultipleTypes(it,ts){ts.length>1&&!(ts.length===2&&ts.includes("null"))&&strictTypesError(it,"use al\
lowUnionTypes to allow union type keyword")}function checkKeywordTypes(it,ts){let rules=it.self.RULES.all;for(let keyword in rules){let rule=rules[keyword];if(typeof rule==
"object"&&(0,applicability_1.shouldUseRule)(it.schema,rule)){let{type:type2}=rule.definition;type2.length&&!type2.some(t=>hasApplicableType(ts,t))&&strictTypesError(
it,`missing type "${type2.join(",")}" for keyword "${keyword}"`)}}}function hasApplicableType(schTs,kwdT){return schTs.includes(kwdT)||kwdT==="number"&&schTs.includes(
"integer")}function includesType(ts,t){return ts.includes(t)||t==="integer"&&ts.includes("number")}function narrowSchemaTypes(it,withTypes){let ts=[];for(let t of it.
dataTypes)includesType(withTypes,t)?ts.push(t):withTypes.includes("integer")&&t==="number"&&ts.push("integer");it.dataTypes=ts}function strictTypesError(it,msg){
let schemaPath=it.schemaEnv.baseId+it.errSchemaPath;msg+=` at "${schemaPath}" (strictTypes)`,(0,util_1.checkStrictMode)(it,msg,it.opts.strictTypes)}var KeywordCxt=class{constructor(it,def,keyword){
if((0,keyword_1.validateKeywordUsage)(it,def,keyword),this.gen=it.gen,this.allErrors=it.allErrors,this.keyword=keyword,this.data=it.data,this.schema=it.schema[keyword],
this.$data=def.$data&&it.opts.$data&&this.schema&&this.schema.$data,this.schemaValue=(0,util_1.schemaRefOrVal)(it,this.schema,keyword,this.$data),this.schemaType=
def.schemaType,this.parentSchema=it.schema,this.params={},this.it=it,this.def=def,this.$data)this.schemaCode=it.gen.const("vSchema",getData(this.$data,it));else if(this.
schemaCode=this.schemaValue,!(0,keyword_1.validSchemaType)(this.schema,def.schemaType,def.allowUndefined))throw new Error(`${keyword} value must be ${JSON.stringify(
def.schemaType)}`);("code"in def?def.trackErrors:def.errors!==!1)&&(this.errsCount=it.gen.const("_errs",names_1.default.errors))}result(condition,successAction,failAction){
this.failResult((0,codegen_1.not)(condition),successAction,failAction)}failResult(condition,successAction,failAction){this.gen.if(condition),failAction?failAction():
this.error(),successAction?(this.gen.else(),successAction(),this.allErrors&&this.gen.endIf()):this.allErrors?this.gen.endIf():this.gen.else()}pass(condition,failAction){
this.failResult((0,codegen_1.not)(condition),void 0,failAction)}fail(condition){if(condition===void 0){this.error(),this.allErrors||this.gen.if(!1);return}this.
gen.if(condition),this.error(),this.allErrors?this.gen.endIf():this.gen.else()}fail$data(condition){if(!this.$data)return this.fail(condition);let{schemaCode}=this;
this.fail((0,codegen_1._)`${schemaCode} !== undefined && (${(0,codegen_1.or)(this.invalid$data(),condition)})`)}error(append,errorParams,errorPaths){if(errorParams){
this.setParams(errorParams),this._error(append,errorPaths),this.setParams({});return}this._error(append,errorPaths)}_error(append,errorPaths){(append?errors_1.reportExtraError:
errors_1.reportError)(this,this.def.error,errorPaths)}$dataError(){(0,errors_1.reportError)(this,this.def.$dataError||errors_1.keyword$DataError)}reset(){if(this.
errsCount===void 0)throw new Error('add "trackErrors" to keyword definition');(0,errors_1.resetErrorsCount)(this.gen,this.errsCount)}ok(cond){this.allErrors||this.
gen.if(cond)}setParams(obj,assign){assign?Object.assign(this.params,obj):this.params=obj}block$data(valid,codeBlock,$dataValid=codegen_1.nil){this.gen.block(()=>{
this.check$data(valid,$dataValid),codeBlock()})}check$data(valid=codegen_1.nil,$dataValid=codegen_1.nil){if(!this.$data)return;let{gen,schemaCode,schemaType,def}=this;
gen.if((0,codegen_1.or)((0,codegen_1._)`${schemaCode} === undefined`,$dataValid)),valid!==codegen_1.nil&&gen.assign(valid,!0),(schemaType.length||def.validateSchema)&&
(gen.elseIf(this.invalid$data()),this.$dataError(),valid!==codegen_1.nil&&gen.assign(valid,!1)),gen.else()}invalid$data(){let{gen,schemaCode,schemaType,def,it}=this;
return(0,codegen_1.or)(wrong$DataType(),invalid$DataSchema());function wrong$DataType(){if(schemaType.length){if(!(schemaCode instanceof codegen_1.Name))throw new Error(
"ajv implementation error");let st=Array.isArray(schemaType)?schemaType:[schemaType];return(0,codegen_1._)`${(0,dataType_2.checkDataTypes)(st,schemaCode,it.opts.
strictNumbers,dataType_2.DataType.Wrong)}`}return codegen_1.nil}function invalid$DataSchema(){if(def.validateSchema){let validateSchemaRef=gen.scopeValue("valid\
ate$data",{ref:def.validateSchema});return(0,codegen_1._)`!${validateSchemaRef}(${schemaCode})`}return codegen_1.nil}}subschema(appl,valid){let subschema=(0,subschema_1.
getSubschema)(this.it,appl);(0,subschema_1.extendSubschemaData)(subschema,this.it,appl),(0,subschema_1.extendSubschemaMode)(subschema,appl);let nextContext={...this.
it,...subschema,items:void 0,props:void 0};return subschemaCode(nextContext,valid),nextContext}mergeEvaluated(schemaCxt,toName){let{it,gen}=this;it.opts.unevaluated&&
(it.props!==!0&&schemaCxt.props!==void 0&&(it.props=util_1.mergeEvaluated.props(gen,schemaCxt.props,it.props,toName)),it.items!==!0&&schemaCxt.items!==void 0&&(it.
items=util_1.mergeEvaluated.items(gen,schemaCxt.items,it.items,toName)))}mergeValidEvaluated(schemaCxt,valid){let{it,gen}=this;if(it.opts.unevaluated&&(it.props!==
!0||it.items!==!0))return gen.if(valid,()=>this.mergeEvaluated(schemaCxt,codegen_1.Name)),!0}};exports.KeywordCxt=KeywordCxt;function keywordCode(it,keyword,def,ruleType){
let cxt=new KeywordCxt(it,def,keyword);"code"in def?def.code(cxt,ruleType):cxt.$data&&def.validate?(0,keyword_1.funcKeywordCode)(cxt,def):"macro"in def?(0,keyword_1.
macroKeywordCode)(cxt,def):(def.compile||def.validate)&&(0,keyword_1.funcKeywordCode)(cxt,def)}var JSON_POINTER=/^\/(?:[^~]|~0|~1)*$/,RELATIVE_JSON_POINTER=/^([0-9]+)(#|\/(?:[^~]|~0|~1)*)?$/;
function getData($data,{dataLevel,dataNames,dataPathArr}){let jsonPointer,data;if($data==="")return names_1.default.rootData;if($data[0]==="/"){if(!JSON_POINTER.
test($data))throw new Error(`Invalid JSON-pointer: ${$data}`);jsonPointer=$data,data=names_1.default.rootData}else{let matches=RELATIVE_JSON_POINTER.exec($data);
if(!matches)throw new Error(`Invalid JSON-pointer: ${$data}`);let up=+matches[1];if(jsonPointer=matches[2],jsonPointer==="#"){if(up>=dataLevel)throw new Error(errorMsg(
"property/index",up));return dataPathArr[dataLevel-up]}if(up>dataLevel)throw new Error(errorMsg("data",up));if(data=dataNames[dataLevel-up],!jsonPointer)return data}
let expr=data,segments=jsonPointer.split("/");for(let segment of segments)segment&&(data=(0,codegen_1._)`${data}${(0,codegen_1.getProperty)((0,util_1.unescapeJsonPointer)(
segment))}`,expr=(0,codegen_1._)`${expr} && ${data}`);return expr;function errorMsg(pointerType,up){return`Cannot access ${pointerType} ${up} levels up, current\
 level is ${dataLevel}`}}exports.getData=getData}});var require_validation_error=__commonJS({"node_modules/ajv/dist/runtime/validation_error.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
var ValidationError=class extends Error{constructor(errors){super("validation failed"),this.errors=errors,this.ajv=this.validation=!0}};exports.default=ValidationError}});var require_ref_error=__commonJS({"node_modules/ajv/dist/compile/ref_error.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});var resolve_1=require_resolve(),
MissingRefError=class extends Error{constructor(resolver,baseId,ref,msg){super(msg||`can't resolve reference ${ref} from id ${baseId}`),this.missingRef=(0,resolve_1.
resolveUrl)(resolver,baseId,ref),this.missingSchema=(0,resolve_1.normalizeId)((0,resolve_1.getFullPath)(resolver,this.missingRef))}};exports.default=MissingRefError}});var require_compile=__commonJS({"node_modules/ajv/dist/compile/index.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.resolveSchema=
exports.getCompilingSchema=exports.resolveRef=exports.compileSchema=exports.SchemaEnv=void 0;var codegen_1=require_codegen(),validation_error_1=require_validation_error(),
names_1=require_names(),resolve_1=require_resolve(),util_1=require_util2(),validate_1=require_validate(),SchemaEnv=class{constructor(env){var _a;this.refs={},this.
dynamicAnchors={};let schema2;typeof env.schema=="object"&&(schema2=env.schema),this.schema=env.schema,this.schemaId=env.schemaId,this.root=env.root||this,this.
baseId=(_a=env.baseId)!==null&&_a!==void 0?_a:(0,resolve_1.normalizeId)(schema2?.[env.schemaId||"$id"]),this.schemaPath=env.schemaPath,this.localRefs=env.localRefs,
this.meta=env.meta,this.$async=schema2?.$async,this.refs={}}};exports.SchemaEnv=SchemaEnv;function compileSchema(sch){let _sch=getCompilingSchema.call(this,sch);
if(_sch)return _sch;let rootId=(0,resolve_1.getFullPath)(this.opts.uriResolver,sch.root.baseId),{es5,lines}=this.opts.code,{ownProperties}=this.opts,gen=new codegen_1.
CodeGen(this.scope,{es5,lines,ownProperties}),_ValidationError;sch.$async&&(_ValidationError=gen.scopeValue("Error",{ref:validation_error_1.default,code:(0,codegen_1.
_)`require("ajv/dist/runtime/validation_error").default`}));let validateName=gen.scopeName("validate");sch.validateName=validateName;let schemaCxt={gen,allErrors:this.
opts.allErrors,data:names_1.default.data,parentData:names_1.default.parentData,parentDataProperty:names_1.default.parentDataProperty,dataNames:[names_1.default.
data],dataPathArr:[codegen_1.nil],dataLevel:0,dataTypes:[],definedProperties:new Set,topSchemaRef:gen.scopeValue("schema",this.opts.code.source===!0?{ref:sch.schema,
code:(0,codegen_1.stringify)(sch.schema)}:{ref:sch.schema}),validateName,ValidationError:_ValidationError,schema:sch.schema,schemaEnv:sch,rootId,baseId:sch.baseId||
rootId,schemaPath:codegen_1.nil,errSchemaPath:sch.schemaPath||(this.opts.jtd?"":"#"),errorPath:(0,codegen_1._)`""`,opts:this.opts,self:this},sourceCode;try{this.
_compilations.add(sch),(0,validate_1.validateFunctionCode)(schemaCxt),gen.optimize(this.opts.code.optimize);let validateCode=gen.toString();sourceCode=`${gen.scopeRefs(
names_1.default.scope)}return ${validateCode}`,this.opts.code.process&&(sourceCode=this.opts.code.process(sourceCode,sch));let validate=new Function(`${names_1.
default.self}`,`${names_1.default.scope}`,sourceCode)(this,this.scope.get());if(this.scope.value(validateName,{ref:validate}),validate.errors=null,validate.schema=
sch.schema,validate.schemaEnv=sch,sch.$async&&(validate.$async=!0),this.opts.code.source===!0&&(validate.source={validateName,validateCode,scopeValues:gen._values}),
this.opts.unevaluated){let{props,items}=schemaCxt;validate.evaluated={props:props instanceof codegen_1.Name?void 0:props,items:items instanceof codegen_1.Name?void 0:
items,dynamicProps:props instanceof codegen_1.Name,dynamicItems:items instanceof codegen_1.Name},validate.source&&(validate.source.evaluated=(0,codegen_1.stringify)(
validate.evaluated))}return sch.validate=validate,sch}catch(e){throw delete sch.validate,delete sch.validateName,sourceCode&&this.logger.error("Error compiling \
schema, function code:",sourceCode),e}finally{this._compilations.delete(sch)}}exports.compileSchema=compileSchema;function resolveRef(root,baseId,ref){var _a;ref=
(0,resolve_1.resolveUrl)(this.opts.uriResolver,baseId,ref);let schOrFunc=root.refs[ref];if(schOrFunc)return schOrFunc;let _sch=resolve3.call(this,root,ref);if(_sch===
void 0){let schema2=(_a=root.localRefs)===null||_a===void 0?void 0:_a[ref],{schemaId}=this.opts;schema2&&(_sch=new SchemaEnv({schema:schema2,schemaId,root,baseId}))}
if(_sch!==void 0)return root.refs[ref]=inlineOrCompile.call(this,_sch)}exports.resolveRef=resolveRef;function inlineOrCompile(sch){return(0,resolve_1.inlineRef)(
sch.schema,this.opts.inlineRefs)?sch.schema:sch.validate?sch:compileSchema.call(this,sch)}function getCompilingSchema(schEnv){for(let sch of this._compilations)
if(sameSchemaEnv(sch,schEnv))return sch}exports.getCompilingSchema=getCompilingSchema;function sameSchemaEnv(s1,s2){return s1.schema===s2.schema&&s1.root===s2.root&&
s1.baseId===s2.baseId}function resolve3(root,ref){let sch;for(;typeof(sch=this.refs[ref])=="string";)ref=sch;return sch||this.schemas[ref]||resolveSchema.call(this,
root,ref)}function resolveSchema(root,ref){let p=this.opts.uriResolver.parse(ref),refPath=(0,resolve_1._getFullPath)(this.opts.uriResolver,p),baseId=(0,resolve_1.
getFullPath)(this.opts.uriResolver,root.baseId,void 0);if(Object.keys(root.schema).length>0&&refPath===baseId)return getJsonPointer.call(this,p,root);let id=(0,resolve_1.
normalizeId)(refPath),schOrRef=this.refs[id]||this.schemas[id];if(typeof schOrRef=="string"){let sch=resolveSchema.call(this,root,schOrRef);return typeof sch?.schema!=
"object"?void 0:getJsonPointer.call(this,p,sch)}if(typeof schOrRef?.schema=="object"){if(schOrRef.validate||compileSchema.call(this,schOrRef),id===(0,resolve_1.
normalizeId)(ref)){let{schema:schema2}=schOrRef,{schemaId}=this.opts,schId=schema2[schemaId];return schId&&(baseId=(0,resolve_1.resolveUrl)(this.opts.uriResolver,
baseId,schId)),new SchemaEnv({schema:schema2,schemaId,root,baseId})}return getJsonPointer.call(this,p,schOrRef)}}exports.resolveSchema=resolveSchema;var PREVENT_SCOPE_CHANGE=new Set(
["properties","patternProperties","enum","dependencies","definitions"]);function getJsonPointer(parsedRef,{baseId,schema:schema2,root}){var _a;if(((_a=parsedRef.
fragment)===null||_a===void 0?void 0:_a[0])!=="/")return;for(let part of parsedRef.fragment.slice(1).split("/")){if(typeof schema2=="boolean")return;let partSchema=schema2[(0,util_1.
unescapeFragment)(part)];if(partSchema===void 0)return;schema2=partSchema;let schId=typeof schema2=="object"&&schema2[this.opts.schemaId];!PREVENT_SCOPE_CHANGE.
has(part)&&schId&&(baseId=(0,resolve_1.resolveUrl)(this.opts.uriResolver,baseId,schId))}let env;if(typeof schema2!="boolean"&&schema2.$ref&&!(0,util_1.schemaHasRulesButRef)(
schema2,this.RULES)){let $ref=(0,resolve_1.resolveUrl)(this.opts.uriResolver,baseId,schema2.$ref);env=resolveSchema.call(this,root,$ref)}let{schemaId}=this.opts;
if(env=env||new SchemaEnv({schema:schema2,schemaId,root,baseId}),env.schema!==env.root.schema)return env}}});var require_data=__commonJS({"node_modules/ajv/dist/refs/data.json"(exports,module){module.exports={$id:"https://raw.githubusercontent.com/ajv-validator/ajv/mas\
ter/lib/refs/data.json#",description:"Meta-schema for $data reference (JSON AnySchema extension proposal)",type:"object",required:["$data"],properties:{$data:{type:"\
string",anyOf:[{format:"relative-json-pointer"},{format:"json-pointer"}]}},additionalProperties:!1}}});var require_utils=__commonJS({"node_modules/fast-uri/lib/utils.js"(exports,module){"use strict";var isUUID=RegExp.prototype.test.bind(/^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/iu),
isIPv4=RegExp.prototype.test.bind(/^(?:(?:25[0-5]|2[0-4]\d|1\d{2}|[1-9]\d|\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d{2}|[1-9]\d|\d)$/u),isPort=RegExp.prototype.test.bind(
/^\d*$/u),isHexPair=RegExp.prototype.test.bind(/^[\da-f]{2}$/iu),isUnreserved=RegExp.prototype.test.bind(/^[\da-z\-._~]$/iu),isPathCharacter=RegExp.prototype.test.
bind(/^[A-Za-z0-9\-._~!$&'()*+,;=:@/]$/u),isQueryFragmentCharacter=RegExp.prototype.test.bind(/^[A-Za-z0-9\-._~!$&'()*+,;=:@/?]$/u),isUserinfoCharacter=RegExp.prototype.
test.bind(/^[A-Za-z0-9\-._~!$&'()*+,;=:]$/u),BYTE_HEX=new Array(256);{let HEX_DIGITS="0123456789ABCDEF";for(let i=0;i<256;i++)BYTE_HEX[i]="%"+HEX_DIGITS[i>>4]+HEX_DIGITS[i&
15]}function percentEncodeNonAscii(cp){return cp<2048?BYTE_HEX[192|cp>>6]+BYTE_HEX[128|cp&63]:cp<65536?BYTE_HEX[224|cp>>12]+BYTE_HEX[128|cp>>6&63]+BYTE_HEX[128|
cp&63]:BYTE_HEX[240|cp>>18]+BYTE_HEX[128|cp>>12&63]+BYTE_HEX[128|cp>>6&63]+BYTE_HEX[128|cp&63]}function stringArrayToHexStripped(input){let acc="",code=0,i=0;for(i=
0;i<input.length;i++)if(code=input[i].charCodeAt(0),code!==48){if(!(code>=48&&code<=57||code>=65&&code<=70||code>=97&&code<=102))return"";acc+=input[i];break}for(i+=
1;i<input.length;i++){if(code=input[i].charCodeAt(0),!(code>=48&&code<=57||code>=65&&code<=70||code>=97&&code<=102))return"";acc+=input[i]}return acc}var isHextet=RegExp.
prototype.test.bind(/^[\dA-Fa-f]{1,4}$/),isIPvFuture=RegExp.prototype.test.bind(/^[vV][\dA-Fa-f]+\.[A-Za-z\d\-._~!$&'()*+,;=:]+$/),isZoneCharacter=RegExp.prototype.
test.bind(/^[A-Za-z\d\-._~]$/),nonSimpleDomain=RegExp.prototype.test.bind(/[^!"$&'()*+,\-.;=_`a-z{}~]/u);function isZoneIdentifier(zone){if(zone.length===0)return!1;
for(let i=0;i<zone.length;i++)if(!isZoneCharacter(zone[i])){if(zone[i]==="%"&&i+2<zone.length&&isHexPair(zone.slice(i+1,i+3))){i+=2;continue}return!1}return!0}function compressIPv6ZeroRun(hextets){
let bestStart=-1,bestLength=0,runStart=-1,runLength=0;for(let i=0;i<hextets.length;i++)hextets[i]==="0"?(runStart===-1&&(runStart=i),runLength++,runLength>bestLength&&
(bestLength=runLength,bestStart=runStart)):(runStart=-1,runLength=0);if(bestLength<2)return hextets.join(":");let head=hextets.slice(0,bestStart).join(":"),tail=hextets.
slice(bestStart+bestLength).join(":");return head+"::"+tail}function normalizeIPv6Address(input){let compression=input.indexOf("::");if(compression!==-1&&input.
indexOf("::",compression+1)!==-1)return;let left=compression===-1?input.split(":"):input.slice(0,compression).split(":"),right=compression===-1?[]:input.slice(compression+
2).split(":");compression!==-1&&(left.length===1&&left[0]===""&&(left.length=0),right.length===1&&right[0]===""&&(right.length=0));let parts=left.concat(right),
hextetCount=0;for(let i=0;i<parts.length;i++){let part=parts[i];if(part==="")return;if(part.indexOf(".")!==-1){if(i!==parts.length-1||compression!==-1&&right.length===
0||!isIPv4(part))return;hextetCount+=2;continue}if(!isHextet(part))return;parts[i]=parseInt(part,16).toString(16),hextetCount++}if(compression===-1)return hextetCount!==
8?void 0:compressIPv6ZeroRun(parts);if(hextetCount>=8)return;let expanded=parts.slice(0,left.length);for(let i=hextetCount;i<8;i++)expanded.push("0");for(let i=left.
length;i<parts.length;i++)expanded.push(parts[i]);return compressIPv6ZeroRun(expanded)}function normalizeIPv6(host){let bracketed=host[0]==="["&&host[host.length-
1]==="]";if((host[0]==="["||host[host.length-1]==="]")&&!bracketed)return{host,isIPV6:!1,error:!0};let input=bracketed?host.slice(1,-1):host;if(bracketed&&isIPvFuture(
input))return input=input.toLowerCase(),{host:`[${input}]`,escapedHost:input,isIPV6:!1,isIPVFuture:!0};if(findToken(input,":")<2)return{host,isIPV6:!1,error:bracketed};
let zoneIdentifier="",zoneSeparator=input.indexOf("%");if(zoneSeparator!==-1){let separatorLength=input.slice(zoneSeparator,zoneSeparator+3).toLowerCase()==="%2\
5"?3:1;if(zoneIdentifier=input.slice(zoneSeparator+separatorLength),!isZoneIdentifier(zoneIdentifier))return{host,isIPV6:!1,error:!0};input=input.slice(0,zoneSeparator)}
let address=normalizeIPv6Address(input);return address===void 0?{host,isIPV6:!1,error:!0}:{host:address+(zoneIdentifier?"%"+zoneIdentifier:""),escapedHost:address+
(zoneIdentifier?"%25"+zoneIdentifier:""),isIPV6:!0}}function findToken(str2,token){let ind=0;for(let i=0;i<str2.length;i++)str2[i]===token&&ind++;return ind}function removeDotSegments(path5){
let input=path5,output=[],nextSlash=-1,len=0;for(;len=input.length;){if(len===1){if(input===".")break;if(input==="/"){output.push("/");break}else{output.push(input);
break}}else if(len===2){if(input[0]==="."){if(input[1]===".")break;if(input[1]==="/"){input=input.slice(2);continue}}else if(input[0]==="/"&&(input[1]==="."||input[1]===
"/")){output.push("/");break}}else if(len===3&&input==="/.."){output.length!==0&&output.pop(),output.push("/");break}if(input[0]==="."){if(input[1]==="."){if(input[2]===
"/"){input=input.slice(3);continue}}else if(input[1]==="/"){input=input.slice(2);continue}}else if(input[0]==="/"&&input[1]==="."){if(input[2]==="/"){input=input.
slice(2);continue}else if(input[2]==="."&&input[3]==="/"){input=input.slice(3),output.length!==0&&output.pop();continue}}if((nextSlash=input.indexOf("/",1))===-1){
output.push(input);break}else output.push(input.slice(0,nextSlash)),input=input.slice(nextSlash)}return output.join("")}function removeDotSegmentsRelative(path5){
if(path5===""||path5[0]==="/")return removeDotSegments(path5);let segments=path5.split("/"),last=segments.length-1,output=[],trailingDirectory=!1;for(let i=0;i<=
last;i++){let segment=segments[i];segment==="."||segment===".."?(segment===".."&&(output.length!==0&&output[output.length-1]!==".."?output.pop():output.push("..")),
trailingDirectory=i===last):output.push(segment)}return trailingDirectory&&output[output.length-1]!==".."&&output.push(""),(output.length===0||output[0]===""||output[0].
includes(":"))&&output.unshift("."),output.join("/")}var HOST_DELIMS={"@":"%40","/":"%2F","?":"%3F","#":"%23",":":"%3A"},HOST_DELIM_RE=/[@/?#:]/g,HOST_DELIM_NO_COLON_RE=/[@/?#]/g;
function reescapeHostDelimiters(host,isIP){let re=isIP?HOST_DELIM_NO_COLON_RE:HOST_DELIM_RE;return re.lastIndex=0,host.replace(re,ch=>HOST_DELIMS[ch])}function normalizePercentEncoding(input,decodeUnreserved=!1){
if(input.indexOf("%")===-1)return input;let output="";for(let i=0;i<input.length;i++){if(input[i]==="%"&&i+2<input.length){let hex=input.slice(i+1,i+3);if(isHexPair(
hex)){let normalizedHex=hex.toUpperCase(),decoded=String.fromCharCode(parseInt(normalizedHex,16));decodeUnreserved&&isUnreserved(decoded)?output+=decoded:output+=
"%"+normalizedHex,i+=2;continue}}output+=input[i]}return output}function normalizePathEncoding(input){let output="";for(let i=0;i<input.length;i++){let ch=input[i];
if(ch==="%"&&i+2<input.length){let hex=input.slice(i+1,i+3);if(isHexPair(hex)){let normalizedHex=hex.toUpperCase(),decoded=String.fromCharCode(parseInt(normalizedHex,
16));decoded!=="."&&isUnreserved(decoded)?output+=decoded:output+="%"+normalizedHex,i+=2;continue}}if(isPathCharacter(ch))output+=ch;else{let code=input.charCodeAt(
i);if(code<128)output+=isEscapeSafe(code)?ch:BYTE_HEX[code];else if(code<55296||code>57343)output+=percentEncodeNonAscii(code);else if(code<=56319&&i+1<input.length){
let low=input.charCodeAt(i+1);low>=56320&&low<=57343?(output+=percentEncodeNonAscii(65536+(code-55296<<10)+(low-56320)),i++):output+=percentEncodeNonAscii(65533)}else
output+=percentEncodeNonAscii(65533)}}return output}function serializePathEncoding(input,pathNoScheme=!1){let output="",firstSegment=pathNoScheme&&input[0]!=="/";
for(let i=0;i<input.length;i++){let ch=input[i];if(ch==="%"&&i+2<input.length){let hex=input.slice(i+1,i+3);if(isHexPair(hex)){output+="%"+hex.toUpperCase(),i+=
2;continue}}if(ch==="/"&&(firstSegment=!1),isPathCharacter(ch)&&(ch!==":"||!firstSegment))output+=ch;else{let code=input.charCodeAt(i);if(code<128)output+=BYTE_HEX[code];else if(code<
55296||code>57343)output+=percentEncodeNonAscii(code);else if(code<=56319&&i+1<input.length){let low=input.charCodeAt(i+1);low>=56320&&low<=57343?(output+=percentEncodeNonAscii(
65536+(code-55296<<10)+(low-56320)),i++):output+=percentEncodeNonAscii(65533)}else output+=percentEncodeNonAscii(65533)}}return output}function encodeComponent(input,isAllowed){
let output="";for(let i=0;i<input.length;i++){let ch=input[i];if(ch==="%"&&i+2<input.length){let hex=input.slice(i+1,i+3);if(isHexPair(hex)){output+="%"+hex.toUpperCase(),
i+=2;continue}}if(isAllowed(ch))output+=ch;else{let code=input.charCodeAt(i);if(code<128)output+=BYTE_HEX[code];else if(code<55296||code>57343)output+=percentEncodeNonAscii(
code);else if(code<=56319&&i+1<input.length){let low=input.charCodeAt(i+1);low>=56320&&low<=57343?(output+=percentEncodeNonAscii(65536+(code-55296<<10)+(low-56320)),
i++):output+=percentEncodeNonAscii(65533)}else output+=percentEncodeNonAscii(65533)}}return output}function encodeUserinfo(input){return encodeComponent(input,isUserinfoCharacter)}
function encodeQuery(input){return encodeComponent(input,isQueryFragmentCharacter)}function encodeFragment(input){return encodeComponent(input,isQueryFragmentCharacter)}
function isEscapeSafe(cp){return cp>=48&&cp<=57||cp>=65&&cp<=90||cp>=97&&cp<=122||cp===42||cp===43||cp===45||cp===46||cp===47||cp===64||cp===95}function normalizeQueryFragmentEncoding(input){
let output="";for(let i=0;i<input.length;i++){let ch=input[i];if(ch==="%"&&i+2<input.length){let hex=input.slice(i+1,i+3);if(isHexPair(hex)){let normalizedHex=hex.
toUpperCase(),decoded=String.fromCharCode(parseInt(normalizedHex,16));isUnreserved(decoded)?output+=decoded:output+="%"+normalizedHex,i+=2;continue}}if(isQueryFragmentCharacter(
ch))output+=ch;else{let code=input.charCodeAt(i);if(code<128)output+=isEscapeSafe(code)?ch:BYTE_HEX[code];else if(code<55296||code>57343)output+=percentEncodeNonAscii(
code);else if(code<=56319&&i+1<input.length){let low=input.charCodeAt(i+1);low>=56320&&low<=57343?(output+=percentEncodeNonAscii(65536+(code-55296<<10)+(low-56320)),
i++):output+=percentEncodeNonAscii(65533)}else output+=percentEncodeNonAscii(65533)}}return output}function escapePreservingEscapes(input){let output="";for(let i=0;i<
input.length;i++){if(input[i]==="%"&&i+2<input.length){let hex=input.slice(i+1,i+3);if(isHexPair(hex)){output+="%"+hex.toUpperCase(),i+=2;continue}}output+=escape(
input[i])}return output}function recomposeAuthority(component){let uriTokens=[];if(component.userinfo!==void 0&&(uriTokens.push(encodeUserinfo(component.userinfo)),
uriTokens.push("@")),component.host!==void 0){let host=component.host;if(!isIPv4(host)){let ipV6res=normalizeIPv6(host);ipV6res.isIPV6!==!0&&ipV6res.isIPVFuture!==
!0&&(host=normalizePercentEncoding(host,!0),ipV6res=normalizeIPv6(host)),ipV6res.isIPV6===!0||ipV6res.isIPVFuture===!0?host=`[${ipV6res.escapedHost}]`:host=reescapeHostDelimiters(
host,!1)}uriTokens.push(host)}if(typeof component.port=="number"||typeof component.port=="string"){let port=String(component.port);if(!isPort(port))throw new TypeError(
"URI port is malformed.");uriTokens.push(":"),uriTokens.push(port)}return uriTokens.length?uriTokens.join(""):void 0}module.exports={nonSimpleDomain,recomposeAuthority,
reescapeHostDelimiters,normalizePercentEncoding,normalizePathEncoding,serializePathEncoding,normalizeQueryFragmentEncoding,encodeUserinfo,encodeQuery,encodeFragment,
escapePreservingEscapes,removeDotSegments,removeDotSegmentsRelative,isIPv4,isUUID,normalizeIPv6,stringArrayToHexStripped}}});var require_schemes=__commonJS({"node_modules/fast-uri/lib/schemes.js"(exports,module){"use strict";var{isUUID}=require_utils(),URN_REG=/^([\da-z][\d\-a-z]{0,31}):((?:[\w!$'()*+,\-./:;=@]|%[\da-f]{2})+)$/iu,
supportedSchemeNames=["http","https","ws","wss","urn","urn:uuid"];function isValidSchemeName(name2){return supportedSchemeNames.indexOf(name2)!==-1}function wsIsSecure(wsComponent){
return wsComponent.secure===!0?!0:wsComponent.secure===!1?!1:wsComponent.scheme?wsComponent.scheme.length===3&&(wsComponent.scheme[0]==="w"||wsComponent.scheme[0]===
"W")&&(wsComponent.scheme[1]==="s"||wsComponent.scheme[1]==="S")&&(wsComponent.scheme[2]==="s"||wsComponent.scheme[2]==="S"):!1}function httpParse(component){return component.
host||(component.error=component.error||"HTTP URIs must have a host."),component}function httpSerialize(component){let secure=String(component.scheme).toLowerCase()===
"https";return(component.port===(secure?443:80)||component.port==="")&&(component.port=void 0),component.path||(component.path="/"),component}function wsParse(wsComponent){
return wsComponent.secure=wsIsSecure(wsComponent),wsComponent.resourceName=(wsComponent.path||"/")+(wsComponent.query?"?"+wsComponent.query:""),wsComponent.path=
void 0,wsComponent.query=void 0,wsComponent}function wsSerialize(wsComponent){if((wsComponent.port===(wsIsSecure(wsComponent)?443:80)||wsComponent.port==="")&&(wsComponent.
port=void 0),typeof wsComponent.secure=="boolean"&&(wsComponent.scheme=wsComponent.secure?"wss":"ws",wsComponent.secure=void 0),wsComponent.resourceName){let queryIndex=wsComponent.
resourceName.indexOf("?"),path5=queryIndex===-1?wsComponent.resourceName:wsComponent.resourceName.slice(0,queryIndex);wsComponent.path=path5&&path5!=="/"?path5:
void 0,wsComponent.query=queryIndex===-1?void 0:wsComponent.resourceName.slice(queryIndex+1),wsComponent.resourceName=void 0}return wsComponent.fragment=void 0,
wsComponent}function urnParse(urnComponent,options){if(!urnComponent.path)return urnComponent.error="URN can not be parsed",urnComponent;let matches=urnComponent.
path.match(URN_REG);if(matches&&matches[0]===urnComponent.path){let scheme=options.scheme||urnComponent.scheme||"urn";urnComponent.nid=matches[1].toLowerCase(),
urnComponent.nss=matches[2];let urnScheme=`${scheme}:${options.nid||urnComponent.nid}`,schemeHandler=getSchemeHandler(urnScheme);urnComponent.path=void 0,schemeHandler&&
(urnComponent=schemeHandler.parse(urnComponent,options))}else urnComponent.error=urnComponent.error||"URN can not be parsed.";return urnComponent}function urnSerialize(urnComponent,options){
if(urnComponent.nid===void 0)throw new Error("URN without nid cannot be serialized");let scheme=options.scheme||urnComponent.scheme||"urn",nid=urnComponent.nid.
toLowerCase(),urnScheme=`${scheme}:${options.nid||nid}`,schemeHandler=getSchemeHandler(urnScheme);schemeHandler&&(urnComponent=schemeHandler.serialize(urnComponent,
options));let uriComponent=urnComponent,nss=urnComponent.nss;return uriComponent.path=`${nid||options.nid}:${nss}`,options.skipEscape=!0,uriComponent}function urnuuidParse(urnComponent,options){
let uuidComponent=urnComponent;return uuidComponent.uuid=uuidComponent.nss,uuidComponent.nss=void 0,!options.tolerant&&(!uuidComponent.uuid||!isUUID(uuidComponent.
uuid))&&(uuidComponent.error=uuidComponent.error||"UUID is not valid."),uuidComponent}function urnuuidSerialize(uuidComponent){let urnComponent=uuidComponent;return urnComponent.
nss=(uuidComponent.uuid||"").toLowerCase(),urnComponent}var http={scheme:"http",domainHost:!0,parse:httpParse,serialize:httpSerialize},https={scheme:"https",domainHost:http.
domainHost,parse:httpParse,serialize:httpSerialize},ws={scheme:"ws",domainHost:!0,parse:wsParse,serialize:wsSerialize},wss={scheme:"wss",domainHost:ws.domainHost,
parse:ws.parse,serialize:ws.serialize},urn={scheme:"urn",parse:urnParse,serialize:urnSerialize,skipNormalize:!0},urnuuid={scheme:"urn:uuid",parse:urnuuidParse,serialize:urnuuidSerialize,
skipNormalize:!0},SCHEMES={http,https,ws,wss,urn,"urn:uuid":urnuuid};Object.setPrototypeOf(SCHEMES,null);function getSchemeHandler(scheme){return scheme&&(SCHEMES[scheme]||
SCHEMES[scheme.toLowerCase()])||void 0}module.exports={wsIsSecure,SCHEMES,isValidSchemeName,getSchemeHandler}}});var require_fast_uri=__commonJS({"node_modules/fast-uri/index.js"(exports,module){"use strict";var{normalizeIPv6,removeDotSegments,removeDotSegmentsRelative,recomposeAuthority,
normalizePercentEncoding,normalizePathEncoding,serializePathEncoding,normalizeQueryFragmentEncoding,encodeQuery,encodeFragment,reescapeHostDelimiters,isIPv4,nonSimpleDomain}=require_utils(),
{SCHEMES,getSchemeHandler}=require_schemes(),VALID_SCHEME=/^[A-Za-z][A-Za-z0-9+.-]*$/u,MALFORMED_SCHEME_ERROR="URI scheme is malformed.",MALFORMED_HOST_ERROR="U\
RI host is malformed.",FORBIDDEN_DOMAIN_HOST_CHARACTER=/[\0-\x20"#/:<>?@[\\\]^`{|}\x7F]/u;function validateScheme(scheme){let stringScheme=String(scheme);if(!VALID_SCHEME.
test(stringScheme))throw new TypeError(MALFORMED_SCHEME_ERROR);return stringScheme}function normalize(uri,options){return typeof uri=="string"?uri=normalizeString(
uri,options):typeof uri=="object"&&(uri=parse4(serialize(uri,options),options)),uri}function resolve3(baseURI,relativeURI,options){let schemelessOptions=options?
Object.assign({scheme:"null"},options):{scheme:"null"},{parsed:baseParsed,malformedAuthorityOrPort:baseMalformed,malformedPercentEncoding:baseMalformedPercentEncoding,
malformedSchemeSpecific:baseMalformedSchemeSpecific,malformedHost:baseMalformedHost,malformedScheme:baseMalformedScheme}=parseWithStatus(baseURI,schemelessOptions),
{parsed:relativeParsed,malformedAuthorityOrPort:relativeMalformed,malformedPercentEncoding:relativeMalformedPercentEncoding,malformedSchemeSpecific:relativeMalformedSchemeSpecific,
malformedHost:relativeMalformedHost,malformedScheme:relativeMalformedScheme}=parseWithStatus(relativeURI,schemelessOptions);if(baseMalformed||relativeMalformed||
baseMalformedPercentEncoding||relativeMalformedPercentEncoding||baseMalformedSchemeSpecific||relativeMalformedSchemeSpecific||baseMalformedHost||relativeMalformedHost||
baseMalformedScheme||relativeMalformedScheme)throw new Error(baseParsed.error||relativeParsed.error||"URI is malformed.");let resolved=resolveComponent(baseParsed,
relativeParsed,schemelessOptions,!0),resolvedSchemeHandler=getSchemeHandler(options&&options.scheme||resolved.scheme),resolvedHost=resolved.host,resolvedHostIsIP=resolvedHost!==
void 0&&resolvedHost!==""&&(isIPv4(resolvedHost)||normalizeIPv6(resolvedHost).isIPV6);if(hasForbiddenDomainHost(resolved,options||{},resolvedSchemeHandler,resolvedHostIsIP))
throw new Error(MALFORMED_HOST_ERROR);canonicalizeHost(resolved,options||{},resolvedSchemeHandler,resolvedHostIsIP);let encodedASCIIHost=resolvedHost&&resolvedHost.
indexOf("%")!==-1&&!new RegExp("\\P{ASCII}","u").test(resolvedHost);if(resolved.error&&!encodedASCIIHost)throw new Error(resolved.error);return schemelessOptions.
skipEscape=!0,serialize(resolved,schemelessOptions)}function resolveComponent(base,relative,options,skipNormalization){let target={};if(skipNormalization||(base=
parse4(serialize(base,options),options),relative=parse4(serialize(relative,options),options)),options=options||{},!options.tolerant&&relative.scheme)target.scheme=
relative.scheme,target.userinfo=relative.userinfo,target.host=relative.host,target.port=relative.port,target.path=removeDotSegments(relative.path||""),target.query=
relative.query;else{if(relative.userinfo!==void 0||relative.host!==void 0||relative.port!==void 0)target.userinfo=relative.userinfo,target.host=relative.host,target.
port=relative.port,target.path=removeDotSegments(relative.path||""),target.query=relative.query;else{if(!relative.path)target.path=base.path,relative.query!==void 0?
target.query=relative.query:target.query=base.query;else{if(relative.path[0]==="/")target.path=removeDotSegments(relative.path);else{let baseHasAuthority=base.userinfo!==
void 0||base.host!==void 0||base.port!==void 0;baseHasAuthority&&!base.path?target.path="/"+relative.path:base.path?target.path=base.path.slice(0,base.path.lastIndexOf(
"/")+1)+relative.path:target.path=relative.path,target.path=base.scheme===void 0&&!baseHasAuthority&&target.path[0]!=="/"?removeDotSegmentsRelative(target.path):
removeDotSegments(target.path)}target.query=relative.query}target.userinfo=base.userinfo,target.host=base.host,target.port=base.port}target.scheme=base.scheme}return target.
fragment=relative.fragment,target}function equal(uriA,uriB,options){let normalizedA=normalizeComparableURI(uriA,options),normalizedB=normalizeComparableURI(uriB,
options);return normalizedA!==void 0&&normalizedB!==void 0&&normalizedA===normalizedB}function serialize(cmpts,opts){let component={host:cmpts.host,scheme:cmpts.
scheme,userinfo:cmpts.userinfo,port:cmpts.port,path:cmpts.path,query:cmpts.query,nid:cmpts.nid,nss:cmpts.nss,uuid:cmpts.uuid,fragment:cmpts.fragment,reference:cmpts.
reference,resourceName:cmpts.resourceName,secure:cmpts.secure,error:""},options=Object.assign({},opts),uriTokens=[];component.scheme&&(component.scheme=validateScheme(
component.scheme));let schemeHandler=getSchemeHandler(options.scheme||component.scheme);schemeHandler&&schemeHandler.serialize&&schemeHandler.serialize(component,
options);let hasAuthority=component.userinfo!==void 0||component.host!==void 0||component.port!==void 0,schemelessReference=(component.scheme===void 0||options.
reference==="suffix")&&!hasAuthority,pathNoScheme=!options.skipEscape&&schemelessReference;component.path!==void 0&&(options.skipEscape?component.path=normalizePercentEncoding(
component.path):component.path=serializePathEncoding(component.path,pathNoScheme)),options.reference!=="suffix"&&component.scheme&&(component.scheme=validateScheme(
component.scheme),uriTokens.push(component.scheme,":"));let authority=recomposeAuthority(component);if(authority!==void 0&&(options.reference!=="suffix"&&uriTokens.
push("//"),uriTokens.push(authority),component.path&&component.path[0]!=="/"&&uriTokens.push("/")),component.path!==void 0){let s=component.path;!options.absolutePath&&
(!schemeHandler||!schemeHandler.absolutePath)&&(s=schemelessReference&&s[0]!=="/"?removeDotSegmentsRelative(s):removeDotSegments(s)),schemelessReference&&(s=serializePathEncoding(
s,!0)),authority===void 0&&s[0]==="/"&&s[1]==="/"&&(s="/%2F"+s.slice(2)),uriTokens.push(s)}return component.query!==void 0&&uriTokens.push("?",encodeQuery(component.
query)),component.fragment!==void 0&&uriTokens.push("#",encodeFragment(component.fragment)),uriTokens.join("")}var URI_PARSE=/^(?:([^#/:?]+):)?(?:\/\/((?:([^#/?@]*)@)?(\[[^#/?\]]+\]|[^#/:?]*)(?::(\d*))?))?([^#?]*)(?:\?([^#]*))?(?:#((?:.|[\n\r])*))?/u,
AUTHORITY_PREFIX=/^(?:[^#/:?]+:)?\/\/([^/?#]*)/,AUTHORITY_INTRODUCER_REGION=/^(?:[^#/:?]+:)?([/\\\t\n\r]*)/;function getParseError(parsed,matches){if(matches[2]!==
void 0&&parsed.path&&parsed.path[0]!=="/")return'URI path must start with "/" when authority is present.';if(typeof parsed.port=="number"&&(parsed.port<0||parsed.
port>65535))return"URI port is malformed."}function hasMalformedPercentEncoding(component){if(component===void 0)return!1;let percent=component.indexOf("%");for(;percent!==
-1;){if(percent+2>=component.length||!/^[\da-f]{2}$/iu.test(component.slice(percent+1,percent+3)))return!0;percent=component.indexOf("%",percent+3)}return!1}function isIPLiteral(host){
return host[0]==="["&&host[host.length-1]==="]"}function hasMalformedComponentPercentEncoding(matches){let host=matches[4];return hasMalformedPercentEncoding(matches[3])||
host!==void 0&&!isIPLiteral(host)&&hasMalformedPercentEncoding(host)||hasMalformedPercentEncoding(matches[6])||hasMalformedPercentEncoding(matches[7])||hasMalformedPercentEncoding(
matches[8])}function canonicalizeHost(parsed,options,schemeHandler,isIP){if(hasForbiddenDomainHost(parsed,options,schemeHandler,isIP))return parsed.error=parsed.
error||MALFORMED_HOST_ERROR,!0;if(!options.unicodeSupport&&(!schemeHandler||!schemeHandler.unicodeSupport)&&parsed.host&&!isIPLiteral(parsed.host)&&(options.domainHost||
schemeHandler&&schemeHandler.domainHost)&&isIP===!1&&nonSimpleDomain(parsed.host)){let url;try{url=new URL("http://"+parsed.host)}catch(e){return parsed.error=parsed.
error||"Host's domain name can not be converted to ASCII: "+e,!0}if(!isHostOnlyURL(url))return parsed.error=parsed.error||MALFORMED_HOST_ERROR,!0;parsed.host=url.
hostname}return!1}function hasForbiddenDomainHost(parsed,options,schemeHandler,isIP){return!!(parsed.host&&isIP===!1&&!isIPLiteral(parsed.host)&&(options.domainHost||
schemeHandler&&schemeHandler.domainHost)&&FORBIDDEN_DOMAIN_HOST_CHARACTER.test(parsed.host))}function isHostOnlyURL(url){return url.username===""&&url.password===
""&&url.port===""&&url.pathname==="/"&&url.search===""&&url.hash===""&&url.hostname!==""}function parseWithStatus(uri,opts){let options=Object.assign({},opts),parsed={
scheme:void 0,userinfo:void 0,host:"",port:void 0,path:"",query:void 0,fragment:void 0},malformedAuthorityOrPort=!1,malformedPercentEncoding=!1,malformedSchemeSpecific=!1,
malformedHost=!1,malformedIPLiteral=!1,malformedScheme=!1,isIP=!1;options.reference==="suffix"&&(options.scheme?uri=options.scheme+":"+uri:uri="//"+uri);let authorityMatch=uri.
match(AUTHORITY_PREFIX);authorityMatch!==null&&authorityMatch[1].indexOf("\\")!==-1&&(parsed.error="URI authority must not contain a literal backslash.",malformedAuthorityOrPort=
!0);let introducerMatch=uri.match(AUTHORITY_INTRODUCER_REGION);if(introducerMatch!==null){let region=introducerMatch[1],normalizedRegion=region.replace(/[\t\n\r]/g,
"");normalizedRegion.length>=2&&(normalizedRegion.slice(0,2)!=="//"?(parsed.error=parsed.error||"URI authority must not contain a literal backslash.",malformedAuthorityOrPort=
!0):region.length!==normalizedRegion.length&&(parsed.error=parsed.error||"URI authority introducer must not contain whitespace.",malformedAuthorityOrPort=!0))}let matches=uri.
match(URI_PARSE);if(matches){parsed.scheme=matches[1],parsed.userinfo=matches[3],parsed.host=matches[4],parsed.port=parseInt(matches[5],10),parsed.path=matches[6]||
"",parsed.query=matches[7],parsed.fragment=matches[8],parsed.scheme!==void 0&&(VALID_SCHEME.test(parsed.scheme)?parsed.scheme=parsed.scheme.toLowerCase():(parsed.
error=parsed.error||MALFORMED_SCHEME_ERROR,malformedScheme=!0)),malformedPercentEncoding=hasMalformedComponentPercentEncoding(matches),malformedPercentEncoding&&
(parsed.error=parsed.error||"URI contains malformed percent-encoding."),isNaN(parsed.port)&&(parsed.port=matches[5]);let parseError=getParseError(parsed,matches);
if(parseError!==void 0&&(parsed.error=parsed.error||parseError,malformedAuthorityOrPort=!0),parsed.host)if(isIPv4(parsed.host)===!1){let bracketedIPLiteral=isIPLiteral(
parsed.host),hasIPLiteralBracket=parsed.host.indexOf("[")!==-1||parsed.host.indexOf("]")!==-1,ipv6result=normalizeIPv6(parsed.host);isIP=ipv6result.isIPV6||ipv6result.
isIPVFuture===!0,malformedIPLiteral=hasIPLiteralBracket&&(!bracketedIPLiteral||ipv6result.error===!0),parsed.host=isIP?ipv6result.host:ipv6result.host.toLowerCase(),
malformedIPLiteral&&(parsed.error=parsed.error||MALFORMED_HOST_ERROR,malformedAuthorityOrPort=!0)}else isIP=!0;parsed.scheme===void 0&&parsed.userinfo===void 0&&
parsed.host===void 0&&parsed.port===void 0&&parsed.query===void 0&&!parsed.path?parsed.reference="same-document":parsed.scheme===void 0?parsed.reference="relati\
ve":parsed.fragment===void 0?parsed.reference="absolute":parsed.reference="uri",options.reference&&options.reference!=="suffix"&&options.reference!==parsed.reference&&
(parsed.error=parsed.error||"URI is not a "+options.reference+" reference.");let schemeHandler=getSchemeHandler(options.scheme||parsed.scheme);if(malformedIPLiteral||
(malformedHost=canonicalizeHost(parsed,options,schemeHandler,isIP)),uri.indexOf("%")!==-1&&parsed.host!==void 0&&!malformedIPLiteral){let host=isIP?parsed.host:
normalizePercentEncoding(parsed.host,!0);isIP||(host=normalizePercentEncoding(host.toLowerCase())),parsed.host=isIP||options.scheme!=="null"?reescapeHostDelimiters(
host,isIP):host}(!schemeHandler||schemeHandler&&!schemeHandler.skipNormalize)&&(parsed.path&&(parsed.path=normalizePathEncoding(parsed.path)),parsed.query&&(parsed.
query=normalizeQueryFragmentEncoding(parsed.query)),parsed.fragment&&(parsed.fragment=normalizeQueryFragmentEncoding(parsed.fragment))),schemeHandler&&schemeHandler.
parse&&(schemeHandler.parse(parsed,options),schemeHandler===SCHEMES.urn&&parsed.nid===void 0&&(malformedSchemeSpecific=!0))}else parsed.error=parsed.error||"URI\
 can not be parsed.";return{parsed,malformedAuthorityOrPort,malformedPercentEncoding,malformedSchemeSpecific,malformedHost,malformedScheme}}function parse4(uri,opts){
return parseWithStatus(uri,opts).parsed}function normalizeString(uri,opts){return normalizeStringWithStatus(uri,opts).normalized}function normalizeStringWithStatus(uri,opts){
let{parsed,malformedAuthorityOrPort,malformedPercentEncoding,malformedSchemeSpecific,malformedHost,malformedScheme}=parseWithStatus(uri,opts);return{normalized:malformedAuthorityOrPort||
malformedPercentEncoding||malformedSchemeSpecific||malformedHost||malformedScheme?uri:serialize(parsed,opts),malformedAuthorityOrPort,malformedPercentEncoding,malformedSchemeSpecific,
malformedHost,malformedScheme}}function normalizeComparableURI(uri,opts){if(typeof uri!="string"&&typeof uri!="object")return;let value;try{value=typeof uri=="s\
tring"?uri:serialize(uri,opts)}catch{return}let{normalized,malformedAuthorityOrPort,malformedPercentEncoding,malformedSchemeSpecific,malformedHost,malformedScheme}=normalizeStringWithStatus(
value,opts);return malformedAuthorityOrPort||malformedPercentEncoding||malformedSchemeSpecific||malformedHost||malformedScheme?void 0:normalized}var fastUri={SCHEMES,
normalize,resolve:resolve3,resolveComponent,equal,serialize,parse:parse4};module.exports=fastUri;module.exports.default=fastUri;module.exports.fastUri=fastUri}});var require_uri=__commonJS({"node_modules/ajv/dist/runtime/uri.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});var uri=require_fast_uri();
uri.code='require("ajv/dist/runtime/uri").default';exports.default=uri}});var require_core=__commonJS({"node_modules/ajv/dist/core.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.CodeGen=exports.
Name=exports.nil=exports.stringify=exports.str=exports._=exports.KeywordCxt=void 0;var validate_1=require_validate();Object.defineProperty(exports,"KeywordCxt",
{enumerable:!0,get:function(){return validate_1.KeywordCxt}});var codegen_1=require_codegen();Object.defineProperty(exports,"_",{enumerable:!0,get:function(){return codegen_1.
_}});Object.defineProperty(exports,"str",{enumerable:!0,get:function(){return codegen_1.str}});Object.defineProperty(exports,"stringify",{enumerable:!0,get:function(){
return codegen_1.stringify}});Object.defineProperty(exports,"nil",{enumerable:!0,get:function(){return codegen_1.nil}});Object.defineProperty(exports,"Name",{enumerable:!0,
get:function(){return codegen_1.Name}});Object.defineProperty(exports,"CodeGen",{enumerable:!0,get:function(){return codegen_1.CodeGen}});var validation_error_1=require_validation_error(),
ref_error_1=require_ref_error(),rules_1=require_rules(),compile_1=require_compile(),codegen_2=require_codegen(),resolve_1=require_resolve(),dataType_1=require_dataType(),
util_1=require_util2(),$dataRefSchema=require_data(),uri_1=require_uri(),defaultRegExp=(str2,flags)=>new RegExp(str2,flags);defaultRegExp.code="new RegExp";var META_IGNORE_OPTIONS=[
"removeAdditional","useDefaults","coerceTypes"],EXT_SCOPE_NAMES=new Set(["validate","serialize","parse","wrapper","root","schema","keyword","pattern","formats",
"validate$data","func","obj","Error"]),removedOptions={errorDataPath:"",format:"`validateFormats: false` can be used instead.",nullable:'"nullable" keyword is s\
upported by default.',jsonPointers:"Deprecated jsPropertySyntax can be used instead.",extendRefs:"Deprecated ignoreKeywordsWithRef can be used instead.",missingRefs:"\
Pass empty schema with $id that should be ignored to ajv.addSchema.",processCode:"Use option `code: {process: (code, schemaEnv: object) => string}`",sourceCode:"\
Use option `code: {source: true}`",strictDefaults:"It is default now, see option `strict`.",strictKeywords:"It is default now, see option `strict`.",uniqueItems:'\
"uniqueItems" keyword is always validated.',unknownFormats:"Disable strict mode or pass `true` to `ajv.addFormat` (or `formats` option).",cache:"Map is used as \
cache, schema object as key.",serialize:"Map is used as cache, schema object as key.",ajvErrors:"It is default now."},deprecatedOptions={ignoreKeywordsWithRef:"",
jsPropertySyntax:"",unicode:'"minLength"/"maxLength" account for unicode characters by default.'},MAX_EXPRESSION=200;function requiredOptions(o){var _a,_b,_c,_d,
_e,_f,_g,_h,_j,_k,_l,_m,_o,_p,_q,_r,_s,_t,_u,_v,_w,_x,_y,_z,_0;let s=o.strict,_optz=(_a=o.code)===null||_a===void 0?void 0:_a.optimize,optimize=_optz===!0||_optz===
void 0?1:_optz||0,regExp=(_c=(_b=o.code)===null||_b===void 0?void 0:_b.regExp)!==null&&_c!==void 0?_c:defaultRegExp,uriResolver=(_d=o.uriResolver)!==null&&_d!==
void 0?_d:uri_1.default;return{strictSchema:(_f=(_e=o.strictSchema)!==null&&_e!==void 0?_e:s)!==null&&_f!==void 0?_f:!0,strictNumbers:(_h=(_g=o.strictNumbers)!==
null&&_g!==void 0?_g:s)!==null&&_h!==void 0?_h:!0,strictTypes:(_k=(_j=o.strictTypes)!==null&&_j!==void 0?_j:s)!==null&&_k!==void 0?_k:"log",strictTuples:(_m=(_l=
o.strictTuples)!==null&&_l!==void 0?_l:s)!==null&&_m!==void 0?_m:"log",strictRequired:(_p=(_o=o.strictRequired)!==null&&_o!==void 0?_o:s)!==null&&_p!==void 0?_p:
!1,code:o.code?{...o.code,optimize,regExp}:{optimize,regExp},loopRequired:(_q=o.loopRequired)!==null&&_q!==void 0?_q:MAX_EXPRESSION,loopEnum:(_r=o.loopEnum)!==null&&
_r!==void 0?_r:MAX_EXPRESSION,meta:(_s=o.meta)!==null&&_s!==void 0?_s:!0,messages:(_t=o.messages)!==null&&_t!==void 0?_t:!0,inlineRefs:(_u=o.inlineRefs)!==null&&
_u!==void 0?_u:!0,schemaId:(_v=o.schemaId)!==null&&_v!==void 0?_v:"$id",addUsedSchema:(_w=o.addUsedSchema)!==null&&_w!==void 0?_w:!0,validateSchema:(_x=o.validateSchema)!==
null&&_x!==void 0?_x:!0,validateFormats:(_y=o.validateFormats)!==null&&_y!==void 0?_y:!0,unicodeRegExp:(_z=o.unicodeRegExp)!==null&&_z!==void 0?_z:!0,int32range:(_0=
o.int32range)!==null&&_0!==void 0?_0:!0,uriResolver}}var Ajv=class{constructor(opts={}){this.schemas={},this.refs={},this.formats=Object.create(null),this._compilations=
new Set,this._loading={},this._cache=new Map,opts=this.opts={...opts,...requiredOptions(opts)};let{es5,lines}=this.opts.code;this.scope=new codegen_2.ValueScope(
{scope:{},prefixes:EXT_SCOPE_NAMES,es5,lines}),this.logger=getLogger(opts.logger);let formatOpt=opts.validateFormats;opts.validateFormats=!1,this.RULES=(0,rules_1.
getRules)(),checkOptions.call(this,removedOptions,opts,"NOT SUPPORTED"),checkOptions.call(this,deprecatedOptions,opts,"DEPRECATED","warn"),this._metaOpts=getMetaSchemaOptions.
call(this),opts.formats&&addInitialFormats.call(this),this._addVocabularies(),this._addDefaultMetaSchema(),opts.keywords&&addInitialKeywords.call(this,opts.keywords),
typeof opts.meta=="object"&&this.addMetaSchema(opts.meta),addInitialSchemas.call(this),opts.validateFormats=formatOpt}_addVocabularies(){this.addKeyword("$async")}_addDefaultMetaSchema(){
let{$data,meta,schemaId}=this.opts,_dataRefSchema=$dataRefSchema;schemaId==="id"&&(_dataRefSchema={...$dataRefSchema},_dataRefSchema.id=_dataRefSchema.$id,delete _dataRefSchema.
$id),meta&&$data&&this.addMetaSchema(_dataRefSchema,_dataRefSchema[schemaId],!1)}defaultMeta(){let{meta,schemaId}=this.opts;return this.opts.defaultMeta=typeof meta==
"object"?meta[schemaId]||meta:void 0}validate(schemaKeyRef,data){let v;if(typeof schemaKeyRef=="string"){if(v=this.getSchema(schemaKeyRef),!v)throw new Error(`n\
o schema with key or ref "${schemaKeyRef}"`)}else v=this.compile(schemaKeyRef);let valid=v(data);return"$async"in v||(this.errors=v.errors),valid}compile(schema2,_meta){
let sch=this._addSchema(schema2,_meta);return sch.validate||this._compileSchemaEnv(sch)}compileAsync(schema2,meta){if(typeof this.opts.loadSchema!="function")throw new Error(
"options.loadSchema should be a function");let{loadSchema}=this.opts;return runCompileAsync.call(this,schema2,meta);async function runCompileAsync(_schema,_meta){
await loadMetaSchema.call(this,_schema.$schema);let sch=this._addSchema(_schema,_meta);return sch.validate||_compileAsync.call(this,sch)}async function loadMetaSchema($ref){
$ref&&!this.getSchema($ref)&&await runCompileAsync.call(this,{$ref},!0)}async function _compileAsync(sch){try{return this._compileSchemaEnv(sch)}catch(e){if(!(e instanceof
ref_error_1.default))throw e;return checkLoaded.call(this,e),await loadMissingSchema.call(this,e.missingSchema),_compileAsync.call(this,sch)}}function checkLoaded({
missingSchema:ref,missingRef}){if(this.refs[ref])throw new Error(`AnySchema ${ref} is loaded but ${missingRef} cannot be resolved`)}async function loadMissingSchema(ref){
let _schema=await _loadSchema.call(this,ref);this.refs[ref]||await loadMetaSchema.call(this,_schema.$schema),this.refs[ref]||this.addSchema(_schema,ref,meta)}async function _loadSchema(ref){
let p=this._loading[ref];if(p)return p;try{return await(this._loading[ref]=loadSchema(ref))}finally{delete this._loading[ref]}}}addSchema(schema2,key,_meta,_validateSchema=this.
opts.validateSchema){if(Array.isArray(schema2)){for(let sch of schema2)this.addSchema(sch,void 0,_meta,_validateSchema);return this}let id;if(typeof schema2=="o\
bject"){let{schemaId}=this.opts;if(id=schema2[schemaId],id!==void 0&&typeof id!="string")throw new Error(`schema ${schemaId} must be string`)}return key=(0,resolve_1.
normalizeId)(key||id),this._checkUnique(key),this.schemas[key]=this._addSchema(schema2,_meta,key,_validateSchema,!0),this}addMetaSchema(schema2,key,_validateSchema=this.
opts.validateSchema){return this.addSchema(schema2,key,!0,_validateSchema),this}validateSchema(schema2,throwOrLogError){if(typeof schema2=="boolean")return!0;let $schema;
if($schema=schema2.$schema,$schema!==void 0&&typeof $schema!="string")throw new Error("$schema must be a string");if($schema=$schema||this.opts.defaultMeta||this.
defaultMeta(),!$schema)return this.logger.warn("meta-schema not available"),this.errors=null,!0;let valid=this.validate($schema,schema2);if(!valid&&throwOrLogError){
let message="schema is invalid: "+this.errorsText();if(this.opts.validateSchema==="log")this.logger.error(message);else throw new Error(message)}return valid}getSchema(keyRef){
let sch;for(;typeof(sch=getSchEnv.call(this,keyRef))=="string";)keyRef=sch;if(sch===void 0){let{schemaId}=this.opts,root=new compile_1.SchemaEnv({schema:{},schemaId});
if(sch=compile_1.resolveSchema.call(this,root,keyRef),!sch)return;this.refs[keyRef]=sch}return sch.validate||this._compileSchemaEnv(sch)}removeSchema(schemaKeyRef){
if(schemaKeyRef instanceof RegExp)return this._removeAllSchemas(this.schemas,schemaKeyRef),this._removeAllSchemas(this.refs,schemaKeyRef),this;switch(typeof schemaKeyRef){case"\
undefined":return this._removeAllSchemas(this.schemas),this._removeAllSchemas(this.refs),this._cache.clear(),this;case"string":{let sch=getSchEnv.call(this,schemaKeyRef);
return typeof sch=="object"&&this._cache.delete(sch.schema),delete this.schemas[schemaKeyRef],delete this.refs[schemaKeyRef],this}case"object":{let cacheKey=schemaKeyRef;
this._cache.delete(cacheKey);let id=schemaKeyRef[this.opts.schemaId];return id&&(id=(0,resolve_1.normalizeId)(id),delete this.schemas[id],delete this.refs[id]),
this}default:throw new Error("ajv.removeSchema: invalid parameter")}}addVocabulary(definitions){for(let def of definitions)this.addKeyword(def);return this}addKeyword(kwdOrDef,def){
let keyword;if(typeof kwdOrDef=="string")keyword=kwdOrDef,typeof def=="object"&&(this.logger.warn("these parameters are deprecated, see docs for addKeyword"),def.
keyword=keyword);else if(typeof kwdOrDef=="object"&&def===void 0){if(def=kwdOrDef,keyword=def.keyword,Array.isArray(keyword)&&!keyword.length)throw new Error("a\
ddKeywords: keyword must be string or non-empty array")}else throw new Error("invalid addKeywords parameters");if(checkKeyword.call(this,keyword,def),!def)return(0,util_1.
eachItem)(keyword,kwd=>addRule.call(this,kwd)),this;keywordMetaschema.call(this,def);let definition={...def,type:(0,dataType_1.getJSONTypes)(def.type),schemaType:(0,dataType_1.
getJSONTypes)(def.schemaType)};return(0,util_1.eachItem)(keyword,definition.type.length===0?k=>addRule.call(this,k,definition):k=>definition.type.forEach(t=>addRule.
call(this,k,definition,t))),this}getKeyword(keyword){let rule=this.RULES.all[keyword];return typeof rule=="object"?rule.definition:!!rule}removeKeyword(keyword){
let{RULES}=this;delete RULES.keywords[keyword],delete RULES.all[keyword];for(let group of RULES.rules){let i=group.rules.findIndex(rule=>rule.keyword===keyword);
i>=0&&group.rules.splice(i,1)}return this}addFormat(name2,format){return typeof format=="string"&&(format=new RegExp(format)),this.formats[name2]=format,this}errorsText(errors=this.
errors,{separator=", ",dataVar="data"}={}){return!errors||errors.length===0?"No errors":errors.map(e=>`${dataVar}${e.instancePath} ${e.message}`).reduce((text,msg)=>text+
separator+msg)}$dataMetaSchema(metaSchema,keywordsJsonPointers){let rules=this.RULES.all;metaSchema=JSON.parse(JSON.stringify(metaSchema));for(let jsonPointer of keywordsJsonPointers){
let segments=jsonPointer.split("/").slice(1),keywords=metaSchema;for(let seg of segments)keywords=keywords[seg];for(let key in rules){let rule=rules[key];if(typeof rule!=
"object")continue;let{$data}=rule.definition,schema2=keywords[key];$data&&schema2&&(keywords[key]=schemaOrData(schema2))}}return metaSchema}_removeAllSchemas(schemas,regex){
for(let keyRef in schemas){let sch=schemas[keyRef];(!regex||regex.test(keyRef))&&(typeof sch=="string"?delete schemas[keyRef]:sch&&!sch.meta&&(this._cache.delete(
sch.schema),delete schemas[keyRef]))}}_addSchema(schema2,meta,baseId,validateSchema=this.opts.validateSchema,addSchema=this.opts.addUsedSchema){let id,{schemaId}=this.
opts;if(typeof schema2=="object")id=schema2[schemaId];else{if(this.opts.jtd)throw new Error("schema must be object");if(typeof schema2!="boolean")throw new Error(
"schema must be object or boolean")}let sch=this._cache.get(schema2);if(sch!==void 0)return sch;baseId=(0,resolve_1.normalizeId)(id||baseId);let localRefs=resolve_1.
getSchemaRefs.call(this,schema2,baseId);return sch=new compile_1.SchemaEnv({schema:schema2,schemaId,meta,baseId,localRefs}),this._cache.set(sch.schema,sch),addSchema&&
!baseId.startsWith("#")&&(baseId&&this._checkUnique(baseId),this.refs[baseId]=sch),validateSchema&&this.validateSchema(schema2,!0),sch}_checkUnique(id){if(this.
schemas[id]||this.refs[id])throw new Error(`schema with key or id "${id}" already exists`)}_compileSchemaEnv(sch){if(sch.meta?this._compileMetaSchema(sch):compile_1.
compileSchema.call(this,sch),!sch.validate)throw new Error("ajv implementation error");return sch.validate}_compileMetaSchema(sch){let currentOpts=this.opts;this.
opts=this._metaOpts;try{compile_1.compileSchema.call(this,sch)}finally{this.opts=currentOpts}}};Ajv.ValidationError=validation_error_1.default;Ajv.MissingRefError=
ref_error_1.default;exports.default=Ajv;function checkOptions(checkOpts,options,msg,log="error"){for(let key in checkOpts){let opt=key;opt in options&&this.logger[log](
`${msg}: option ${key}. ${checkOpts[opt]}`)}}function getSchEnv(keyRef){return keyRef=(0,resolve_1.normalizeId)(keyRef),this.schemas[keyRef]||this.refs[keyRef]}
function addInitialSchemas(){let optsSchemas=this.opts.schemas;if(optsSchemas)if(Array.isArray(optsSchemas))this.addSchema(optsSchemas);else for(let key in optsSchemas)
this.addSchema(optsSchemas[key],key)}function addInitialFormats(){for(let name2 in this.opts.formats){let format=this.opts.formats[name2];format&&this.addFormat(
name2,format)}}function addInitialKeywords(defs){if(Array.isArray(defs)){this.addVocabulary(defs);return}this.logger.warn("keywords option as map is deprecated,\
 pass array");for(let keyword in defs){let def=defs[keyword];def.keyword||(def.keyword=keyword),this.addKeyword(def)}}function getMetaSchemaOptions(){let metaOpts={
...this.opts};for(let opt of META_IGNORE_OPTIONS)delete metaOpts[opt];return metaOpts}var noLogs={log(){},warn(){},error(){}};function getLogger(logger){if(logger===
!1)return noLogs;if(logger===void 0)return console;if(logger.log&&logger.warn&&logger.error)return logger;throw new Error("logger must implement log, warn and e\
rror methods")}var KEYWORD_NAME=/^[a-z_$][a-z0-9_$:-]*$/i;function checkKeyword(keyword,def){let{RULES}=this;if((0,util_1.eachItem)(keyword,kwd=>{if(RULES.keywords[kwd])
throw new Error(`Keyword ${kwd} is already defined`);if(!KEYWORD_NAME.test(kwd))throw new Error(`Keyword ${kwd} has invalid name`)}),!!def&&def.$data&&!("code"in
def||"validate"in def))throw new Error('$data keyword must have "code" or "validate" function')}function addRule(keyword,definition,dataType){var _a;let post=definition?.
post;if(dataType&&post)throw new Error('keyword with "post" flag cannot have "type"');let{RULES}=this,ruleGroup=post?RULES.post:RULES.rules.find(({type:t})=>t===
dataType);if(ruleGroup||(ruleGroup={type:dataType,rules:[]},RULES.rules.push(ruleGroup)),RULES.keywords[keyword]=!0,!definition)return;let rule={keyword,definition:{
...definition,type:(0,dataType_1.getJSONTypes)(definition.type),schemaType:(0,dataType_1.getJSONTypes)(definition.schemaType)}};definition.before?addBeforeRule.
call(this,ruleGroup,rule,definition.before):ruleGroup.rules.push(rule),RULES.all[keyword]=rule,(_a=definition.implements)===null||_a===void 0||_a.forEach(kwd=>this.
addKeyword(kwd))}function addBeforeRule(ruleGroup,rule,before){let i=ruleGroup.rules.findIndex(_rule=>_rule.keyword===before);i>=0?ruleGroup.rules.splice(i,0,rule):
(ruleGroup.rules.push(rule),this.logger.warn(`rule ${before} is not defined`))}function keywordMetaschema(def){let{metaSchema}=def;metaSchema!==void 0&&(def.$data&&
this.opts.$data&&(metaSchema=schemaOrData(metaSchema)),def.validateSchema=this.compile(metaSchema,!0))}var $dataRef={$ref:"https://raw.githubusercontent.com/ajv\
-validator/ajv/master/lib/refs/data.json#"};function schemaOrData(schema2){return{anyOf:[schema2,$dataRef]}}}});var require_id=__commonJS({"node_modules/ajv/dist/vocabularies/core/id.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});var def={
keyword:"id",code(){throw new Error('NOT SUPPORTED: keyword "id", use "$id" for schema ID')}};exports.default=def}});var require_ref=__commonJS({"node_modules/ajv/dist/vocabularies/core/ref.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
callRef=exports.getValidate=void 0;var ref_error_1=require_ref_error(),code_1=require_code2(),codegen_1=require_codegen(),names_1=require_names(),compile_1=require_compile(),
util_1=require_util2(),def={keyword:"$ref",schemaType:"string",code(cxt){let{gen,schema:$ref,it}=cxt,{baseId,schemaEnv:env,validateName,opts,self:self2}=it,{root}=env;
if(($ref==="#"||$ref==="#/")&&baseId===root.baseId)return callRootRef();let schOrEnv=compile_1.resolveRef.call(self2,root,baseId,$ref);if(schOrEnv===void 0)throw new ref_error_1.
default(it.opts.uriResolver,baseId,$ref);if(schOrEnv instanceof compile_1.SchemaEnv)return callValidate(schOrEnv);return inlineRefSchema(schOrEnv);function callRootRef(){
if(env===root)return callRef(cxt,validateName,env,env.$async);let rootName=gen.scopeValue("root",{ref:root});return callRef(cxt,(0,codegen_1._)`${rootName}.validate`,
root,root.$async)}function callValidate(sch){let v=getValidate(cxt,sch);callRef(cxt,v,sch,sch.$async)}function inlineRefSchema(sch){let schName=gen.scopeValue("\
schema",opts.code.source===!0?{ref:sch,code:(0,codegen_1.stringify)(sch)}:{ref:sch}),valid=gen.name("valid"),schCxt=cxt.subschema({schema:sch,dataTypes:[],schemaPath:codegen_1.
nil,topSchemaRef:schName,errSchemaPath:$ref},valid);cxt.mergeEvaluated(schCxt),cxt.ok(valid)}}};function getValidate(cxt,sch){let{gen}=cxt;return sch.validate?gen.
scopeValue("validate",{ref:sch.validate}):(0,codegen_1._)`${gen.scopeValue("wrapper",{ref:sch})}.validate`}exports.getValidate=getValidate;function callRef(cxt,v,sch,$async){
let{gen,it}=cxt,{allErrors,schemaEnv:env,opts}=it,passCxt=opts.passContext?names_1.default.this:codegen_1.nil;$async?callAsyncRef():callSyncRef();function callAsyncRef(){
if(!env.$async)throw new Error("async schema referenced by sync schema");let valid=gen.let("valid");gen.try(()=>{gen.code((0,codegen_1._)`await ${(0,code_1.callValidateCode)(
cxt,v,passCxt)}`),addEvaluatedFrom(v),allErrors||gen.assign(valid,!0)},e=>{gen.if((0,codegen_1._)`!(${e} instanceof ${it.ValidationError})`,()=>gen.throw(e)),addErrorsFrom(
e),allErrors||gen.assign(valid,!1)}),cxt.ok(valid)}function callSyncRef(){cxt.result((0,code_1.callValidateCode)(cxt,v,passCxt),()=>addEvaluatedFrom(v),()=>addErrorsFrom(
v))}function addErrorsFrom(source){let errs=(0,codegen_1._)`${source}.errors`;gen.assign(names_1.default.vErrors,(0,codegen_1._)`${names_1.default.vErrors} === null ? ${errs} : ${names_1.
default.vErrors}.concat(${errs})`),gen.assign(names_1.default.errors,(0,codegen_1._)`${names_1.default.vErrors}.length`)}function addEvaluatedFrom(source){var _a;
if(!it.opts.unevaluated)return;let schEvaluated=(_a=sch?.validate)===null||_a===void 0?void 0:_a.evaluated;if(it.props!==!0)if(schEvaluated&&!schEvaluated.dynamicProps)
schEvaluated.props!==void 0&&(it.props=util_1.mergeEvaluated.props(gen,schEvaluated.props,it.props));else{let props=gen.var("props",(0,codegen_1._)`${source}.evaluated.props`);
it.props=util_1.mergeEvaluated.props(gen,props,it.props,codegen_1.Name)}if(it.items!==!0)if(schEvaluated&&!schEvaluated.dynamicItems)schEvaluated.items!==void 0&&
(it.items=util_1.mergeEvaluated.items(gen,schEvaluated.items,it.items));else{let items=gen.var("items",(0,codegen_1._)`${source}.evaluated.items`);it.items=util_1.
mergeEvaluated.items(gen,items,it.items,codegen_1.Name)}}}exports.callRef=callRef;exports.default=def}});var require_core2=__commonJS({"node_modules/ajv/dist/vocabularies/core/index.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});var id_1=require_id(),
ref_1=require_ref(),core2=["$schema","$id","$defs","$vocabulary",{keyword:"$comment"},"definitions",id_1.default,ref_1.default];exports.default=core2}});var require_limitNumber=__commonJS({"node_modules/ajv/dist/vocabularies/validation/limitNumber.js"(exports){"use strict";Object.defineProperty(exports,"__esModu\
le",{value:!0});var codegen_1=require_codegen(),ops=codegen_1.operators,KWDs={maximum:{okStr:"<=",ok:ops.LTE,fail:ops.GT},minimum:{okStr:">=",ok:ops.GTE,fail:ops.
LT},exclusiveMaximum:{okStr:"<",ok:ops.LT,fail:ops.GTE},exclusiveMinimum:{okStr:">",ok:ops.GT,fail:ops.LTE}},error={message:({keyword,schemaCode})=>(0,codegen_1.
str)`must be ${KWDs[keyword].okStr} ${schemaCode}`,params:({keyword,schemaCode})=>(0,codegen_1._)`{comparison: ${KWDs[keyword].okStr}, limit: ${schemaCode}}`},def={
keyword:Object.keys(KWDs),type:"number",schemaType:"number",$data:!0,error,code(cxt){let{keyword,data,schemaCode}=cxt;cxt.fail$data((0,codegen_1._)`${data} ${KWDs[keyword].
fail} ${schemaCode} || isNaN(${data})`)}};exports.default=def}});var require_multipleOf=__commonJS({"node_modules/ajv/dist/vocabularies/validation/multipleOf.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",
{value:!0});var codegen_1=require_codegen(),error={message:({schemaCode})=>(0,codegen_1.str)`must be multiple of ${schemaCode}`,params:({schemaCode})=>(0,codegen_1.
_)`{multipleOf: ${schemaCode}}`},def={keyword:"multipleOf",type:"number",schemaType:"number",$data:!0,error,code(cxt){let{gen,data,schemaCode,it}=cxt,prec=it.opts.
multipleOfPrecision,res=gen.let("res"),invalid2=prec?(0,codegen_1._)`Math.abs(Math.round(${res}) - ${res}) > 1e-${prec}`:(0,codegen_1._)`${res} !== parseInt(${res})`;
cxt.fail$data((0,codegen_1._)`(${schemaCode} === 0 || (${res} = ${data}/${schemaCode}, ${invalid2}))`)}};exports.default=def}});var require_ucs2length=__commonJS({"node_modules/ajv/dist/runtime/ucs2length.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});function ucs2length(str2){
let len=str2.length,length=0,pos=0,value;for(;pos<len;)length++,value=str2.charCodeAt(pos++),value>=55296&&value<=56319&&pos<len&&(value=str2.charCodeAt(pos),(value&
64512)===56320&&pos++);return length}exports.default=ucs2length;ucs2length.code='require("ajv/dist/runtime/ucs2length").default'}});var require_limitLength=__commonJS({"node_modules/ajv/dist/vocabularies/validation/limitLength.js"(exports){"use strict";Object.defineProperty(exports,"__esModu\
le",{value:!0});var codegen_1=require_codegen(),util_1=require_util2(),ucs2length_1=require_ucs2length(),error={message({keyword,schemaCode}){let comp=keyword===
"maxLength"?"more":"fewer";return(0,codegen_1.str)`must NOT have ${comp} than ${schemaCode} characters`},params:({schemaCode})=>(0,codegen_1._)`{limit: ${schemaCode}}`},
def={keyword:["maxLength","minLength"],type:"string",schemaType:"number",$data:!0,error,code(cxt){let{keyword,data,schemaCode,it}=cxt,op=keyword==="maxLength"?codegen_1.
operators.GT:codegen_1.operators.LT,len=it.opts.unicode===!1?(0,codegen_1._)`${data}.length`:(0,codegen_1._)`${(0,util_1.useFunc)(cxt.gen,ucs2length_1.default)}(${data})`;
cxt.fail$data((0,codegen_1._)`${len} ${op} ${schemaCode}`)}};exports.default=def}});var require_pattern=__commonJS({"node_modules/ajv/dist/vocabularies/validation/pattern.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
var code_1=require_code2(),util_1=require_util2(),codegen_1=require_codegen(),error={message:({schemaCode})=>(0,codegen_1.str)`must match pattern "${schemaCode}"`,
params:({schemaCode})=>(0,codegen_1._)`{pattern: ${schemaCode}}`},def={keyword:"pattern",type:"string",schemaType:"string",$data:!0,error,code(cxt){let{gen,data,
$data,schema:schema2,schemaCode,it}=cxt,u=it.opts.unicodeRegExp?"u":"";if($data){let{regExp}=it.opts.code,regExpCode=regExp.code==="new RegExp"?(0,codegen_1._)`new RegExp`:
(0,util_1.useFunc)(gen,regExp),valid=gen.let("valid");gen.try(()=>gen.assign(valid,(0,codegen_1._)`${regExpCode}(${schemaCode}, ${u}).test(${data})`),()=>gen.assign(
valid,!1)),cxt.fail$data((0,codegen_1._)`!${valid}`)}else{let regExp=(0,code_1.usePattern)(cxt,schema2);cxt.fail$data((0,codegen_1._)`!${regExp}.test(${data})`)}}};
exports.default=def}});var require_limitProperties=__commonJS({"node_modules/ajv/dist/vocabularies/validation/limitProperties.js"(exports){"use strict";Object.defineProperty(exports,"\
__esModule",{value:!0});var codegen_1=require_codegen(),error={message({keyword,schemaCode}){let comp=keyword==="maxProperties"?"more":"fewer";return(0,codegen_1.
str)`must NOT have ${comp} than ${schemaCode} properties`},params:({schemaCode})=>(0,codegen_1._)`{limit: ${schemaCode}}`},def={keyword:["maxProperties","minPro\
perties"],type:"object",schemaType:"number",$data:!0,error,code(cxt){let{keyword,data,schemaCode}=cxt,op=keyword==="maxProperties"?codegen_1.operators.GT:codegen_1.
operators.LT;cxt.fail$data((0,codegen_1._)`Object.keys(${data}).length ${op} ${schemaCode}`)}};exports.default=def}});var require_required=__commonJS({"node_modules/ajv/dist/vocabularies/validation/required.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
var code_1=require_code2(),codegen_1=require_codegen(),util_1=require_util2(),error={message:({params:{missingProperty}})=>(0,codegen_1.str)`must have required property '${missingProperty}'`,
params:({params:{missingProperty}})=>(0,codegen_1._)`{missingProperty: ${missingProperty}}`},def={keyword:"required",type:"object",schemaType:"array",$data:!0,error,
code(cxt){let{gen,schema:schema2,schemaCode,data,$data,it}=cxt,{opts}=it;if(!$data&&schema2.length===0)return;let useLoop=schema2.length>=opts.loopRequired;if(it.
allErrors?allErrorsMode():exitOnErrorMode(),opts.strictRequired){let props=cxt.parentSchema.properties,{definedProperties}=cxt.it;for(let requiredKey of schema2)
if(props?.[requiredKey]===void 0&&!definedProperties.has(requiredKey)){let schemaPath=it.schemaEnv.baseId+it.errSchemaPath,msg=`required property "${requiredKey}\
" is not defined at "${schemaPath}" (strictRequired)`;(0,util_1.checkStrictMode)(it,msg,it.opts.strictRequired)}}function allErrorsMode(){if(useLoop||$data)cxt.
block$data(codegen_1.nil,loopAllRequired);else for(let prop of schema2)(0,code_1.checkReportMissingProp)(cxt,prop)}function exitOnErrorMode(){let missing=gen.let(
"missing");if(useLoop||$data){let valid=gen.let("valid",!0);cxt.block$data(valid,()=>loopUntilMissing(missing,valid)),cxt.ok(valid)}else gen.if((0,code_1.checkMissingProp)(
cxt,schema2,missing)),(0,code_1.reportMissingProp)(cxt,missing),gen.else()}function loopAllRequired(){gen.forOf("prop",schemaCode,prop=>{cxt.setParams({missingProperty:prop}),
gen.if((0,code_1.noPropertyInData)(gen,data,prop,opts.ownProperties),()=>cxt.error())})}function loopUntilMissing(missing,valid){cxt.setParams({missingProperty:missing}),
gen.forOf(missing,schemaCode,()=>{gen.assign(valid,(0,code_1.propertyInData)(gen,data,missing,opts.ownProperties)),gen.if((0,codegen_1.not)(valid),()=>{cxt.error(),
gen.break()})},codegen_1.nil)}}};exports.default=def}});var require_limitItems=__commonJS({"node_modules/ajv/dist/vocabularies/validation/limitItems.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",
{value:!0});var codegen_1=require_codegen(),error={message({keyword,schemaCode}){let comp=keyword==="maxItems"?"more":"fewer";return(0,codegen_1.str)`must NOT have ${comp} than ${schemaCode} items`},
params:({schemaCode})=>(0,codegen_1._)`{limit: ${schemaCode}}`},def={keyword:["maxItems","minItems"],type:"array",schemaType:"number",$data:!0,error,code(cxt){let{
keyword,data,schemaCode}=cxt,op=keyword==="maxItems"?codegen_1.operators.GT:codegen_1.operators.LT;cxt.fail$data((0,codegen_1._)`${data}.length ${op} ${schemaCode}`)}};
exports.default=def}});var require_equal=__commonJS({"node_modules/ajv/dist/runtime/equal.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});var equal=require_fast_deep_equal();
equal.code='require("ajv/dist/runtime/equal").default';exports.default=equal}});var require_uniqueItems=__commonJS({"node_modules/ajv/dist/vocabularies/validation/uniqueItems.js"(exports){"use strict";Object.defineProperty(exports,"__esModu\
le",{value:!0});var dataType_1=require_dataType(),codegen_1=require_codegen(),util_1=require_util2(),equal_1=require_equal(),error={message:({params:{i,j}})=>(0,codegen_1.
str)`must NOT have duplicate items (items ## ${j} and ${i} are identical)`,params:({params:{i,j}})=>(0,codegen_1._)`{i: ${i}, j: ${j}}`},def={keyword:"uniqueIte\
ms",type:"array",schemaType:"boolean",$data:!0,error,code(cxt){let{gen,data,$data,schema:schema2,parentSchema,schemaCode,it}=cxt;if(!$data&&!schema2)return;let valid=gen.
let("valid"),itemTypes=parentSchema.items?(0,dataType_1.getSchemaTypes)(parentSchema.items):[];cxt.block$data(valid,validateUniqueItems,(0,codegen_1._)`${schemaCode} === false`),
cxt.ok(valid);function validateUniqueItems(){let i=gen.let("i",(0,codegen_1._)`${data}.length`),j=gen.let("j");cxt.setParams({i,j}),gen.assign(valid,!0),gen.if(
(0,codegen_1._)`${i} > 1`,()=>(canOptimize()?loopN:loopN2)(i,j))}function canOptimize(){return itemTypes.length>0&&!itemTypes.some(t=>t==="object"||t==="array")}
function loopN(i,j){let item=gen.name("item"),wrongType=(0,dataType_1.checkDataTypes)(itemTypes,item,it.opts.strictNumbers,dataType_1.DataType.Wrong),indices=gen.
const("indices",(0,codegen_1._)`{}`);gen.for((0,codegen_1._)`;${i}--;`,()=>{gen.let(item,(0,codegen_1._)`${data}[${i}]`),gen.if(wrongType,(0,codegen_1._)`continue`),
itemTypes.length>1&&gen.if((0,codegen_1._)`typeof ${item} == "string"`,(0,codegen_1._)`${item} += "_"`),gen.if((0,codegen_1._)`typeof ${indices}[${item}] == "number"`,
()=>{gen.assign(j,(0,codegen_1._)`${indices}[${item}]`),cxt.error(),gen.assign(valid,!1).break()}).code((0,codegen_1._)`${indices}[${item}] = ${i}`)})}function loopN2(i,j){
let eql=(0,util_1.useFunc)(gen,equal_1.default),outer=gen.name("outer");gen.label(outer).for((0,codegen_1._)`;${i}--;`,()=>gen.for((0,codegen_1._)`${j} = ${i}; ${j}--;`,
()=>gen.if((0,codegen_1._)`${eql}(${data}[${i}], ${data}[${j}])`,()=>{cxt.error(),gen.assign(valid,!1).break(outer)})))}}};exports.default=def}});var require_const=__commonJS({"node_modules/ajv/dist/vocabularies/validation/const.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
var codegen_1=require_codegen(),util_1=require_util2(),equal_1=require_equal(),error={message:"must be equal to constant",params:({schemaCode})=>(0,codegen_1._)`{allowedValue: ${schemaCode}}`},
def={keyword:"const",$data:!0,error,code(cxt){let{gen,data,$data,schemaCode,schema:schema2}=cxt;$data||schema2&&typeof schema2=="object"?cxt.fail$data((0,codegen_1.
_)`!${(0,util_1.useFunc)(gen,equal_1.default)}(${data}, ${schemaCode})`):cxt.fail((0,codegen_1._)`${schema2} !== ${data}`)}};exports.default=def}});var require_enum=__commonJS({"node_modules/ajv/dist/vocabularies/validation/enum.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
var codegen_1=require_codegen(),util_1=require_util2(),equal_1=require_equal(),error={message:"must be equal to one of the allowed values",params:({schemaCode})=>(0,codegen_1.
_)`{allowedValues: ${schemaCode}}`},def={keyword:"enum",schemaType:"array",$data:!0,error,code(cxt){let{gen,data,$data,schema:schema2,schemaCode,it}=cxt;if(!$data&&
schema2.length===0)throw new Error("enum must have non-empty array");let useLoop=schema2.length>=it.opts.loopEnum,eql,getEql=()=>eql??(eql=(0,util_1.useFunc)(gen,
equal_1.default)),valid;if(useLoop||$data)valid=gen.let("valid"),cxt.block$data(valid,loopEnum);else{if(!Array.isArray(schema2))throw new Error("ajv implementat\
ion error");let vSchema=gen.const("vSchema",schemaCode);valid=(0,codegen_1.or)(...schema2.map((_x,i)=>equalCode(vSchema,i)))}cxt.pass(valid);function loopEnum(){
gen.assign(valid,!1),gen.forOf("v",schemaCode,v=>gen.if((0,codegen_1._)`${getEql()}(${data}, ${v})`,()=>gen.assign(valid,!0).break()))}function equalCode(vSchema,i){
let sch=schema2[i];return typeof sch=="object"&&sch!==null?(0,codegen_1._)`${getEql()}(${data}, ${vSchema}[${i}])`:(0,codegen_1._)`${data} === ${sch}`}}};exports.
default=def}});var require_validation=__commonJS({"node_modules/ajv/dist/vocabularies/validation/index.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
var limitNumber_1=require_limitNumber(),multipleOf_1=require_multipleOf(),limitLength_1=require_limitLength(),pattern_1=require_pattern(),limitProperties_1=require_limitProperties(),
required_1=require_required(),limitItems_1=require_limitItems(),uniqueItems_1=require_uniqueItems(),const_1=require_const(),enum_1=require_enum(),validation=[limitNumber_1.
default,multipleOf_1.default,limitLength_1.default,pattern_1.default,limitProperties_1.default,required_1.default,limitItems_1.default,uniqueItems_1.default,{keyword:"\
type",schemaType:["string","array"]},{keyword:"nullable",schemaType:"boolean"},const_1.default,enum_1.default];exports.default=validation}});var require_additionalItems=__commonJS({"node_modules/ajv/dist/vocabularies/applicator/additionalItems.js"(exports){"use strict";Object.defineProperty(exports,"\
__esModule",{value:!0});exports.validateAdditionalItems=void 0;var codegen_1=require_codegen(),util_1=require_util2(),error={message:({params:{len}})=>(0,codegen_1.
str)`must NOT have more than ${len} items`,params:({params:{len}})=>(0,codegen_1._)`{limit: ${len}}`},def={keyword:"additionalItems",type:"array",schemaType:["b\
oolean","object"],before:"uniqueItems",error,code(cxt){let{parentSchema,it}=cxt,{items}=parentSchema;if(!Array.isArray(items)){(0,util_1.checkStrictMode)(it,'"a\
dditionalItems" is ignored when "items" is not an array of schemas');return}validateAdditionalItems(cxt,items)}};function validateAdditionalItems(cxt,items){let{
gen,schema:schema2,data,keyword,it}=cxt;it.items=!0;let len=gen.const("len",(0,codegen_1._)`${data}.length`);if(schema2===!1)cxt.setParams({len:items.length}),cxt.
pass((0,codegen_1._)`${len} <= ${items.length}`);else if(typeof schema2=="object"&&!(0,util_1.alwaysValidSchema)(it,schema2)){let valid=gen.var("valid",(0,codegen_1.
_)`${len} <= ${items.length}`);gen.if((0,codegen_1.not)(valid),()=>validateItems(valid)),cxt.ok(valid)}function validateItems(valid){gen.forRange("i",items.length,
len,i=>{cxt.subschema({keyword,dataProp:i,dataPropType:util_1.Type.Num},valid),it.allErrors||gen.if((0,codegen_1.not)(valid),()=>gen.break())})}}exports.validateAdditionalItems=
validateAdditionalItems;exports.default=def}});var require_items=__commonJS({"node_modules/ajv/dist/vocabularies/applicator/items.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
exports.validateTuple=void 0;var codegen_1=require_codegen(),util_1=require_util2(),code_1=require_code2(),def={keyword:"items",type:"array",schemaType:["object",
"array","boolean"],before:"uniqueItems",code(cxt){let{schema:schema2,it}=cxt;if(Array.isArray(schema2))return validateTuple(cxt,"additionalItems",schema2);it.items=
!0,!(0,util_1.alwaysValidSchema)(it,schema2)&&cxt.ok((0,code_1.validateArray)(cxt))}};function validateTuple(cxt,extraItems,schArr=cxt.schema){let{gen,parentSchema,
data,keyword,it}=cxt;checkStrictTuple(parentSchema),it.opts.unevaluated&&schArr.length&&it.items!==!0&&(it.items=util_1.mergeEvaluated.items(gen,schArr.length,it.
items));let valid=gen.name("valid"),len=gen.const("len",(0,codegen_1._)`${data}.length`);schArr.forEach((sch,i)=>{(0,util_1.alwaysValidSchema)(it,sch)||(gen.if(
(0,codegen_1._)`${len} > ${i}`,()=>cxt.subschema({keyword,schemaProp:i,dataProp:i},valid)),cxt.ok(valid))});function checkStrictTuple(sch){let{opts,errSchemaPath}=it,
l=schArr.length,fullTuple=l===sch.minItems&&(l===sch.maxItems||sch[extraItems]===!1);if(opts.strictTuples&&!fullTuple){let msg=`"${keyword}" is ${l}-tuple, but \
minItems or maxItems/${extraItems} are not specified or different at path "${errSchemaPath}"`;(0,util_1.checkStrictMode)(it,msg,opts.strictTuples)}}}exports.validateTuple=
validateTuple;exports.default=def}});var require_prefixItems=__commonJS({"node_modules/ajv/dist/vocabularies/applicator/prefixItems.js"(exports){"use strict";Object.defineProperty(exports,"__esModu\
le",{value:!0});var items_1=require_items(),def={keyword:"prefixItems",type:"array",schemaType:["array"],before:"uniqueItems",code:cxt=>(0,items_1.validateTuple)(
cxt,"items")};exports.default=def}});var require_items2020=__commonJS({"node_modules/ajv/dist/vocabularies/applicator/items2020.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",
{value:!0});var codegen_1=require_codegen(),util_1=require_util2(),code_1=require_code2(),additionalItems_1=require_additionalItems(),error={message:({params:{len}})=>(0,codegen_1.
str)`must NOT have more than ${len} items`,params:({params:{len}})=>(0,codegen_1._)`{limit: ${len}}`},def={keyword:"items",type:"array",schemaType:["object","bo\
olean"],before:"uniqueItems",error,code(cxt){let{schema:schema2,parentSchema,it}=cxt,{prefixItems}=parentSchema;it.items=!0,!(0,util_1.alwaysValidSchema)(it,schema2)&&
(prefixItems?(0,additionalItems_1.validateAdditionalItems)(cxt,prefixItems):cxt.ok((0,code_1.validateArray)(cxt)))}};exports.default=def}});var require_contains=__commonJS({"node_modules/ajv/dist/vocabularies/applicator/contains.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
var codegen_1=require_codegen(),util_1=require_util2(),error={message:({params:{min,max}})=>max===void 0?(0,codegen_1.str)`must contain at least ${min} valid item(s)`:
(0,codegen_1.str)`must contain at least ${min} and no more than ${max} valid item(s)`,params:({params:{min,max}})=>max===void 0?(0,codegen_1._)`{minContains: ${min}}`:
(0,codegen_1._)`{minContains: ${min}, maxContains: ${max}}`},def={keyword:"contains",type:"array",schemaType:["object","boolean"],before:"uniqueItems",trackErrors:!0,
error,code(cxt){let{gen,schema:schema2,parentSchema,data,it}=cxt,min,max,{minContains,maxContains}=parentSchema;it.opts.next?(min=minContains===void 0?1:minContains,
max=maxContains):min=1;let len=gen.const("len",(0,codegen_1._)`${data}.length`);if(cxt.setParams({min,max}),max===void 0&&min===0){(0,util_1.checkStrictMode)(it,
'"minContains" == 0 without "maxContains": "contains" keyword ignored');return}if(max!==void 0&&min>max){(0,util_1.checkStrictMode)(it,'"minContains" > "maxCont\
ains" is always invalid'),cxt.fail();return}if((0,util_1.alwaysValidSchema)(it,schema2)){let cond=(0,codegen_1._)`${len} >= ${min}`;max!==void 0&&(cond=(0,codegen_1.
_)`${cond} && ${len} <= ${max}`),cxt.pass(cond);return}it.items=!0;let valid=gen.name("valid");max===void 0&&min===1?validateItems(valid,()=>gen.if(valid,()=>gen.
break())):min===0?(gen.let(valid,!0),max!==void 0&&gen.if((0,codegen_1._)`${data}.length > 0`,validateItemsWithCount)):(gen.let(valid,!1),validateItemsWithCount()),
cxt.result(valid,()=>cxt.reset());function validateItemsWithCount(){let schValid=gen.name("_valid"),count=gen.let("count",0);validateItems(schValid,()=>gen.if(schValid,
()=>checkLimits(count)))}function validateItems(_valid,block){gen.forRange("i",0,len,i=>{cxt.subschema({keyword:"contains",dataProp:i,dataPropType:util_1.Type.Num,
compositeRule:!0},_valid),block()})}function checkLimits(count){gen.code((0,codegen_1._)`${count}++`),max===void 0?gen.if((0,codegen_1._)`${count} >= ${min}`,()=>gen.
assign(valid,!0).break()):(gen.if((0,codegen_1._)`${count} > ${max}`,()=>gen.assign(valid,!1).break()),min===1?gen.assign(valid,!0):gen.if((0,codegen_1._)`${count} >= ${min}`,
()=>gen.assign(valid,!0)))}}};exports.default=def}});var require_dependencies=__commonJS({"node_modules/ajv/dist/vocabularies/applicator/dependencies.js"(exports){"use strict";Object.defineProperty(exports,"__esMo\
dule",{value:!0});exports.validateSchemaDeps=exports.validatePropertyDeps=exports.error=void 0;var codegen_1=require_codegen(),util_1=require_util2(),code_1=require_code2();
exports.error={message:({params:{property,depsCount,deps}})=>{let property_ies=depsCount===1?"property":"properties";return(0,codegen_1.str)`must have ${property_ies} ${deps} when property ${property} is present`},
params:({params:{property,depsCount,deps,missingProperty}})=>(0,codegen_1._)`{property: ${property},
    missingProperty: ${missingProperty},
    depsCount: ${depsCount},
    deps: ${deps}}`};var def={keyword:"dependencies",type:"object",schemaType:"object",error:exports.error,code(cxt){let[propDeps,schDeps]=splitDependencies(cxt);
validatePropertyDeps(cxt,propDeps),validateSchemaDeps(cxt,schDeps)}};function splitDependencies({schema:schema2}){let propertyDeps={},schemaDeps={};for(let key in schema2){
if(key==="__proto__")continue;let deps=Array.isArray(schema2[key])?propertyDeps:schemaDeps;deps[key]=schema2[key]}return[propertyDeps,schemaDeps]}function validatePropertyDeps(cxt,propertyDeps=cxt.
schema){let{gen,data,it}=cxt;if(Object.keys(propertyDeps).length===0)return;let missing=gen.let("missing");for(let prop in propertyDeps){let deps=propertyDeps[prop];
if(deps.length===0)continue;let hasProperty=(0,code_1.propertyInData)(gen,data,prop,it.opts.ownProperties);cxt.setParams({property:prop,depsCount:deps.length,deps:deps.
join(", ")}),it.allErrors?gen.if(hasProperty,()=>{for(let depProp of deps)(0,code_1.checkReportMissingProp)(cxt,depProp)}):(gen.if((0,codegen_1._)`${hasProperty} && (${(0,code_1.
checkMissingProp)(cxt,deps,missing)})`),(0,code_1.reportMissingProp)(cxt,missing),gen.else())}}exports.validatePropertyDeps=validatePropertyDeps;function validateSchemaDeps(cxt,schemaDeps=cxt.
schema){let{gen,data,keyword,it}=cxt,valid=gen.name("valid");for(let prop in schemaDeps)(0,util_1.alwaysValidSchema)(it,schemaDeps[prop])||(gen.if((0,code_1.propertyInData)(
gen,data,prop,it.opts.ownProperties),()=>{let schCxt=cxt.subschema({keyword,schemaProp:prop},valid);cxt.mergeValidEvaluated(schCxt,valid)},()=>gen.var(valid,!0)),
cxt.ok(valid))}exports.validateSchemaDeps=validateSchemaDeps;exports.default=def}});var require_propertyNames=__commonJS({"node_modules/ajv/dist/vocabularies/applicator/propertyNames.js"(exports){"use strict";Object.defineProperty(exports,"__es\
Module",{value:!0});var codegen_1=require_codegen(),util_1=require_util2(),error={message:"property name must be valid",params:({params})=>(0,codegen_1._)`{propertyName: ${params.
propertyName}}`},def={keyword:"propertyNames",type:"object",schemaType:["object","boolean"],error,code(cxt){let{gen,schema:schema2,data,it}=cxt;if((0,util_1.alwaysValidSchema)(
it,schema2))return;let valid=gen.name("valid");gen.forIn("key",data,key=>{cxt.setParams({propertyName:key}),cxt.subschema({keyword:"propertyNames",data:key,dataTypes:[
"string"],propertyName:key,compositeRule:!0},valid),gen.if((0,codegen_1.not)(valid),()=>{cxt.error(!0),it.allErrors||gen.break()})}),cxt.ok(valid)}};exports.default=
def}});var require_additionalProperties=__commonJS({"node_modules/ajv/dist/vocabularies/applicator/additionalProperties.js"(exports){"use strict";Object.defineProperty(
exports,"__esModule",{value:!0});var code_1=require_code2(),codegen_1=require_codegen(),names_1=require_names(),util_1=require_util2(),error={message:"must NOT \
have additional properties",params:({params})=>(0,codegen_1._)`{additionalProperty: ${params.additionalProperty}}`},def={keyword:"additionalProperties",type:["o\
bject"],schemaType:["boolean","object"],allowUndefined:!0,trackErrors:!0,error,code(cxt){let{gen,schema:schema2,parentSchema,data,errsCount,it}=cxt;if(!errsCount)
throw new Error("ajv implementation error");let{allErrors,opts}=it;if(it.props=!0,opts.removeAdditional!=="all"&&(0,util_1.alwaysValidSchema)(it,schema2))return;
let props=(0,code_1.allSchemaProperties)(parentSchema.properties),patProps=(0,code_1.allSchemaProperties)(parentSchema.patternProperties);checkAdditionalProperties(),
cxt.ok((0,codegen_1._)`${errsCount} === ${names_1.default.errors}`);function checkAdditionalProperties(){gen.forIn("key",data,key=>{!props.length&&!patProps.length?
additionalPropertyCode(key):gen.if(isAdditional(key),()=>additionalPropertyCode(key))})}function isAdditional(key){let definedProp;if(props.length>8){let propsSchema=(0,util_1.
schemaRefOrVal)(it,parentSchema.properties,"properties");definedProp=(0,code_1.isOwnProperty)(gen,propsSchema,key)}else props.length?definedProp=(0,codegen_1.or)(
...props.map(p=>(0,codegen_1._)`${key} === ${p}`)):definedProp=codegen_1.nil;return patProps.length&&(definedProp=(0,codegen_1.or)(definedProp,...patProps.map(p=>(0,codegen_1.
_)`${(0,code_1.usePattern)(cxt,p)}.test(${key})`))),(0,codegen_1.not)(definedProp)}function deleteAdditional(key){gen.code((0,codegen_1._)`delete ${data}[${key}]`)}
function additionalPropertyCode(key){if(opts.removeAdditional==="all"||opts.removeAdditional&&schema2===!1){deleteAdditional(key);return}if(schema2===!1){cxt.setParams(
{additionalProperty:key}),cxt.error(),allErrors||gen.break();return}if(typeof schema2=="object"&&!(0,util_1.alwaysValidSchema)(it,schema2)){let valid=gen.name("\
valid");opts.removeAdditional==="failing"?(applyAdditionalSchema(key,valid,!1),gen.if((0,codegen_1.not)(valid),()=>{cxt.reset(),deleteAdditional(key)})):(applyAdditionalSchema(
key,valid),allErrors||gen.if((0,codegen_1.not)(valid),()=>gen.break()))}}function applyAdditionalSchema(key,valid,errors){let subschema={keyword:"additionalProp\
erties",dataProp:key,dataPropType:util_1.Type.Str};errors===!1&&Object.assign(subschema,{compositeRule:!0,createErrors:!1,allErrors:!1}),cxt.subschema(subschema,
valid)}}};exports.default=def}});var require_properties=__commonJS({"node_modules/ajv/dist/vocabularies/applicator/properties.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",
{value:!0});var validate_1=require_validate(),code_1=require_code2(),util_1=require_util2(),additionalProperties_1=require_additionalProperties(),def={keyword:"\
properties",type:"object",schemaType:"object",code(cxt){let{gen,schema:schema2,parentSchema,data,it}=cxt;it.opts.removeAdditional==="all"&&parentSchema.additionalProperties===
void 0&&additionalProperties_1.default.code(new validate_1.KeywordCxt(it,additionalProperties_1.default,"additionalProperties"));let allProps=(0,code_1.allSchemaProperties)(
schema2);for(let prop of allProps)it.definedProperties.add(prop);it.opts.unevaluated&&allProps.length&&it.props!==!0&&(it.props=util_1.mergeEvaluated.props(gen,
(0,util_1.toHash)(allProps),it.props));let properties=allProps.filter(p=>!(0,util_1.alwaysValidSchema)(it,schema2[p]));if(properties.length===0)return;let valid=gen.
name("valid");for(let prop of properties)hasDefault(prop)?applyPropertySchema(prop):(gen.if((0,code_1.propertyInData)(gen,data,prop,it.opts.ownProperties)),applyPropertySchema(
prop),it.allErrors||gen.else().var(valid,!0),gen.endIf()),cxt.it.definedProperties.add(prop),cxt.ok(valid);function hasDefault(prop){return it.opts.useDefaults&&
!it.compositeRule&&schema2[prop].default!==void 0}function applyPropertySchema(prop){cxt.subschema({keyword:"properties",schemaProp:prop,dataProp:prop},valid)}}};
exports.default=def}});var require_patternProperties=__commonJS({"node_modules/ajv/dist/vocabularies/applicator/patternProperties.js"(exports){"use strict";Object.defineProperty(exports,
"__esModule",{value:!0});var code_1=require_code2(),codegen_1=require_codegen(),util_1=require_util2(),util_2=require_util2(),def={keyword:"patternProperties",type:"\
object",schemaType:"object",code(cxt){let{gen,schema:schema2,data,parentSchema,it}=cxt,{opts}=it,patterns=(0,code_1.allSchemaProperties)(schema2),alwaysValidPatterns=patterns.
filter(p=>(0,util_1.alwaysValidSchema)(it,schema2[p]));if(patterns.length===0||alwaysValidPatterns.length===patterns.length&&(!it.opts.unevaluated||it.props===!0))
return;let checkProperties=opts.strictSchema&&!opts.allowMatchingProperties&&parentSchema.properties,valid=gen.name("valid");it.props!==!0&&!(it.props instanceof
codegen_1.Name)&&(it.props=(0,util_2.evaluatedPropsToName)(gen,it.props));let{props}=it;validatePatternProperties();function validatePatternProperties(){for(let pat of patterns)
checkProperties&&checkMatchingProperties(pat),it.allErrors?validateProperties(pat):(gen.var(valid,!0),validateProperties(pat),gen.if(valid))}function checkMatchingProperties(pat){
for(let prop in checkProperties)new RegExp(pat).test(prop)&&(0,util_1.checkStrictMode)(it,`property ${prop} matches pattern ${pat} (use allowMatchingProperties)`)}
function validateProperties(pat){gen.forIn("key",data,key=>{gen.if((0,codegen_1._)`${(0,code_1.usePattern)(cxt,pat)}.test(${key})`,()=>{let alwaysValid=alwaysValidPatterns.
includes(pat);alwaysValid||cxt.subschema({keyword:"patternProperties",schemaProp:pat,dataProp:key,dataPropType:util_2.Type.Str},valid),it.opts.unevaluated&&props!==
!0?gen.assign((0,codegen_1._)`${props}[${key}]`,!0):!alwaysValid&&!it.allErrors&&gen.if((0,codegen_1.not)(valid),()=>gen.break())})})}}};exports.default=def}});var require_not=__commonJS({"node_modules/ajv/dist/vocabularies/applicator/not.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
var util_1=require_util2(),def={keyword:"not",schemaType:["object","boolean"],trackErrors:!0,code(cxt){let{gen,schema:schema2,it}=cxt;if((0,util_1.alwaysValidSchema)(
it,schema2)){cxt.fail();return}let valid=gen.name("valid");cxt.subschema({keyword:"not",compositeRule:!0,createErrors:!1,allErrors:!1},valid),cxt.failResult(valid,
()=>cxt.reset(),()=>cxt.error())},error:{message:"must NOT be valid"}};exports.default=def}});var require_anyOf=__commonJS({"node_modules/ajv/dist/vocabularies/applicator/anyOf.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
var code_1=require_code2(),def={keyword:"anyOf",schemaType:"array",trackErrors:!0,code:code_1.validateUnion,error:{message:"must match a schema in anyOf"}};exports.
default=def}});var require_oneOf=__commonJS({"node_modules/ajv/dist/vocabularies/applicator/oneOf.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
var codegen_1=require_codegen(),util_1=require_util2(),error={message:"must match exactly one schema in oneOf",params:({params})=>(0,codegen_1._)`{passingSchemas: ${params.
passing}}`},def={keyword:"oneOf",schemaType:"array",trackErrors:!0,error,code(cxt){let{gen,schema:schema2,parentSchema,it}=cxt;if(!Array.isArray(schema2))throw new Error(
"ajv implementation error");if(it.opts.discriminator&&parentSchema.discriminator)return;let schArr=schema2,valid=gen.let("valid",!1),passing=gen.let("passing",null),
schValid=gen.name("_valid");cxt.setParams({passing}),gen.block(validateOneOf),cxt.result(valid,()=>cxt.reset(),()=>cxt.error(!0));function validateOneOf(){schArr.
forEach((sch,i)=>{let schCxt;(0,util_1.alwaysValidSchema)(it,sch)?gen.var(schValid,!0):schCxt=cxt.subschema({keyword:"oneOf",schemaProp:i,compositeRule:!0},schValid),
i>0&&gen.if((0,codegen_1._)`${schValid} && ${valid}`).assign(valid,!1).assign(passing,(0,codegen_1._)`[${passing}, ${i}]`).else(),gen.if(schValid,()=>{gen.assign(
valid,!0),gen.assign(passing,i),schCxt&&cxt.mergeEvaluated(schCxt,codegen_1.Name)})})}}};exports.default=def}});var require_allOf=__commonJS({"node_modules/ajv/dist/vocabularies/applicator/allOf.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
var util_1=require_util2(),def={keyword:"allOf",schemaType:"array",code(cxt){let{gen,schema:schema2,it}=cxt;if(!Array.isArray(schema2))throw new Error("ajv impl\
ementation error");let valid=gen.name("valid");schema2.forEach((sch,i)=>{if((0,util_1.alwaysValidSchema)(it,sch))return;let schCxt=cxt.subschema({keyword:"allOf",
schemaProp:i},valid);cxt.ok(valid),cxt.mergeEvaluated(schCxt)})}};exports.default=def}});var require_if=__commonJS({"node_modules/ajv/dist/vocabularies/applicator/if.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});var codegen_1=require_codegen(),
util_1=require_util2(),error={message:({params})=>(0,codegen_1.str)`must match "${params.ifClause}" schema`,params:({params})=>(0,codegen_1._)`{failingKeyword: ${params.
ifClause}}`},def={keyword:"if",schemaType:["object","boolean"],trackErrors:!0,error,code(cxt){let{gen,parentSchema,it}=cxt;parentSchema.then===void 0&&parentSchema.
else===void 0&&(0,util_1.checkStrictMode)(it,'"if" without "then" and "else" is ignored');let hasThen=hasSchema(it,"then"),hasElse=hasSchema(it,"else");if(!hasThen&&
!hasElse)return;let valid=gen.let("valid",!0),schValid=gen.name("_valid");if(validateIf(),cxt.reset(),hasThen&&hasElse){let ifClause=gen.let("ifClause");cxt.setParams(
{ifClause}),gen.if(schValid,validateClause("then",ifClause),validateClause("else",ifClause))}else hasThen?gen.if(schValid,validateClause("then")):gen.if((0,codegen_1.
not)(schValid),validateClause("else"));cxt.pass(valid,()=>cxt.error(!0));function validateIf(){let schCxt=cxt.subschema({keyword:"if",compositeRule:!0,createErrors:!1,
allErrors:!1},schValid);cxt.mergeEvaluated(schCxt)}function validateClause(keyword,ifClause){return()=>{let schCxt=cxt.subschema({keyword},schValid);gen.assign(
valid,schValid),cxt.mergeValidEvaluated(schCxt,valid),ifClause?gen.assign(ifClause,(0,codegen_1._)`${keyword}`):cxt.setParams({ifClause:keyword})}}}};function hasSchema(it,keyword){
let schema2=it.schema[keyword];return schema2!==void 0&&!(0,util_1.alwaysValidSchema)(it,schema2)}exports.default=def}});var require_thenElse=__commonJS({"node_modules/ajv/dist/vocabularies/applicator/thenElse.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
var util_1=require_util2(),def={keyword:["then","else"],schemaType:["object","boolean"],code({keyword,parentSchema,it}){parentSchema.if===void 0&&(0,util_1.checkStrictMode)(
it,`"${keyword}" without "if" is ignored`)}};exports.default=def}});var require_applicator=__commonJS({"node_modules/ajv/dist/vocabularies/applicator/index.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
var additionalItems_1=require_additionalItems(),prefixItems_1=require_prefixItems(),items_1=require_items(),items2020_1=require_items2020(),contains_1=require_contains(),
dependencies_1=require_dependencies(),propertyNames_1=require_propertyNames(),additionalProperties_1=require_additionalProperties(),properties_1=require_properties(),
patternProperties_1=require_patternProperties(),not_1=require_not(),anyOf_1=require_anyOf(),oneOf_1=require_oneOf(),allOf_1=require_allOf(),if_1=require_if(),thenElse_1=require_thenElse();
function getApplicator(draft2020=!1){let applicator=[not_1.default,anyOf_1.default,oneOf_1.default,allOf_1.default,if_1.default,thenElse_1.default,propertyNames_1.
default,additionalProperties_1.default,dependencies_1.default,properties_1.default,patternProperties_1.default];return draft2020?applicator.push(prefixItems_1.default,
items2020_1.default):applicator.push(additionalItems_1.default,items_1.default),applicator.push(contains_1.default),applicator}exports.default=getApplicator}});var require_dynamicAnchor=__commonJS({"node_modules/ajv/dist/vocabularies/dynamic/dynamicAnchor.js"(exports){"use strict";Object.defineProperty(exports,"__esMod\
ule",{value:!0});exports.dynamicAnchor=void 0;var codegen_1=require_codegen(),names_1=require_names(),compile_1=require_compile(),ref_1=require_ref(),def={keyword:"\
$dynamicAnchor",schemaType:"string",code:cxt=>dynamicAnchor(cxt,cxt.schema)};function dynamicAnchor(cxt,anchor){let{gen,it}=cxt;it.schemaEnv.root.dynamicAnchors[anchor]=
!0;let v=(0,codegen_1._)`${names_1.default.dynamicAnchors}${(0,codegen_1.getProperty)(anchor)}`,validate=it.errSchemaPath==="#"?it.validateName:_getValidate(cxt);
gen.if((0,codegen_1._)`!${v}`,()=>gen.assign(v,validate))}exports.dynamicAnchor=dynamicAnchor;function _getValidate(cxt){let{schemaEnv,schema:schema2,self:self2}=cxt.
it,{root,baseId,localRefs,meta}=schemaEnv.root,{schemaId}=self2.opts,sch=new compile_1.SchemaEnv({schema:schema2,schemaId,root,baseId,localRefs,meta});return compile_1.
compileSchema.call(self2,sch),(0,ref_1.getValidate)(cxt,sch)}exports.default=def}});var require_dynamicRef=__commonJS({"node_modules/ajv/dist/vocabularies/dynamic/dynamicRef.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{
value:!0});exports.dynamicRef=void 0;var codegen_1=require_codegen(),names_1=require_names(),ref_1=require_ref(),def={keyword:"$dynamicRef",schemaType:"string",
code:cxt=>dynamicRef(cxt,cxt.schema)};function dynamicRef(cxt,ref){let{gen,keyword,it}=cxt;if(ref[0]!=="#")throw new Error(`"${keyword}" only supports hash frag\
ment reference`);let anchor=ref.slice(1);if(it.allErrors)_dynamicRef();else{let valid=gen.let("valid",!1);_dynamicRef(valid),cxt.ok(valid)}function _dynamicRef(valid){
if(it.schemaEnv.root.dynamicAnchors[anchor]){let v=gen.let("_v",(0,codegen_1._)`${names_1.default.dynamicAnchors}${(0,codegen_1.getProperty)(anchor)}`);gen.if(v,
_callRef(v,valid),_callRef(it.validateName,valid))}else _callRef(it.validateName,valid)()}function _callRef(validate,valid){return valid?()=>gen.block(()=>{(0,ref_1.
callRef)(cxt,validate),gen.let(valid,!0)}):()=>(0,ref_1.callRef)(cxt,validate)}}exports.dynamicRef=dynamicRef;exports.default=def}});var require_recursiveAnchor=__commonJS({"node_modules/ajv/dist/vocabularies/dynamic/recursiveAnchor.js"(exports){"use strict";Object.defineProperty(exports,"__e\
sModule",{value:!0});var dynamicAnchor_1=require_dynamicAnchor(),util_1=require_util2(),def={keyword:"$recursiveAnchor",schemaType:"boolean",code(cxt){cxt.schema?
(0,dynamicAnchor_1.dynamicAnchor)(cxt,""):(0,util_1.checkStrictMode)(cxt.it,"$recursiveAnchor: false is ignored")}};exports.default=def}});var require_recursiveRef=__commonJS({"node_modules/ajv/dist/vocabularies/dynamic/recursiveRef.js"(exports){"use strict";Object.defineProperty(exports,"__esModul\
e",{value:!0});var dynamicRef_1=require_dynamicRef(),def={keyword:"$recursiveRef",schemaType:"string",code:cxt=>(0,dynamicRef_1.dynamicRef)(cxt,cxt.schema)};exports.
default=def}});var require_dynamic=__commonJS({"node_modules/ajv/dist/vocabularies/dynamic/index.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
var dynamicAnchor_1=require_dynamicAnchor(),dynamicRef_1=require_dynamicRef(),recursiveAnchor_1=require_recursiveAnchor(),recursiveRef_1=require_recursiveRef(),
dynamic=[dynamicAnchor_1.default,dynamicRef_1.default,recursiveAnchor_1.default,recursiveRef_1.default];exports.default=dynamic}});var require_dependentRequired=__commonJS({"node_modules/ajv/dist/vocabularies/validation/dependentRequired.js"(exports){"use strict";Object.defineProperty(exports,
"__esModule",{value:!0});var dependencies_1=require_dependencies(),def={keyword:"dependentRequired",type:"object",schemaType:"object",error:dependencies_1.error,
code:cxt=>(0,dependencies_1.validatePropertyDeps)(cxt)};exports.default=def}});var require_dependentSchemas=__commonJS({"node_modules/ajv/dist/vocabularies/applicator/dependentSchemas.js"(exports){"use strict";Object.defineProperty(exports,
"__esModule",{value:!0});var dependencies_1=require_dependencies(),def={keyword:"dependentSchemas",type:"object",schemaType:"object",code:cxt=>(0,dependencies_1.
validateSchemaDeps)(cxt)};exports.default=def}});var require_limitContains=__commonJS({"node_modules/ajv/dist/vocabularies/validation/limitContains.js"(exports){"use strict";Object.defineProperty(exports,"__es\
Module",{value:!0});var util_1=require_util2(),def={keyword:["maxContains","minContains"],type:"array",schemaType:"number",code({keyword,parentSchema,it}){parentSchema.
contains===void 0&&(0,util_1.checkStrictMode)(it,`"${keyword}" without "contains" is ignored`)}};exports.default=def}});var require_next=__commonJS({"node_modules/ajv/dist/vocabularies/next.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});var dependentRequired_1=require_dependentRequired(),
dependentSchemas_1=require_dependentSchemas(),limitContains_1=require_limitContains(),next=[dependentRequired_1.default,dependentSchemas_1.default,limitContains_1.
default];exports.default=next}});var require_unevaluatedProperties=__commonJS({"node_modules/ajv/dist/vocabularies/unevaluated/unevaluatedProperties.js"(exports){"use strict";Object.defineProperty(
exports,"__esModule",{value:!0});var codegen_1=require_codegen(),util_1=require_util2(),names_1=require_names(),error={message:"must NOT have unevaluated proper\
ties",params:({params})=>(0,codegen_1._)`{unevaluatedProperty: ${params.unevaluatedProperty}}`},def={keyword:"unevaluatedProperties",type:"object",schemaType:["\
boolean","object"],trackErrors:!0,error,code(cxt){let{gen,schema:schema2,data,errsCount,it}=cxt;if(!errsCount)throw new Error("ajv implementation error");let{allErrors,
props}=it;props instanceof codegen_1.Name?gen.if((0,codegen_1._)`${props} !== true`,()=>gen.forIn("key",data,key=>gen.if(unevaluatedDynamic(props,key),()=>unevaluatedPropCode(
key)))):props!==!0&&gen.forIn("key",data,key=>props===void 0?unevaluatedPropCode(key):gen.if(unevaluatedStatic(props,key),()=>unevaluatedPropCode(key))),it.props=
!0,cxt.ok((0,codegen_1._)`${errsCount} === ${names_1.default.errors}`);function unevaluatedPropCode(key){if(schema2===!1){cxt.setParams({unevaluatedProperty:key}),
cxt.error(),allErrors||gen.break();return}if(!(0,util_1.alwaysValidSchema)(it,schema2)){let valid=gen.name("valid");cxt.subschema({keyword:"unevaluatedPropertie\
s",dataProp:key,dataPropType:util_1.Type.Str},valid),allErrors||gen.if((0,codegen_1.not)(valid),()=>gen.break())}}function unevaluatedDynamic(evaluatedProps,key){
return(0,codegen_1._)`!${evaluatedProps} || !${evaluatedProps}[${key}]`}function unevaluatedStatic(evaluatedProps,key){let ps=[];for(let p in evaluatedProps)evaluatedProps[p]===
!0&&ps.push((0,codegen_1._)`${key} !== ${p}`);return(0,codegen_1.and)(...ps)}}};exports.default=def}});var require_unevaluatedItems=__commonJS({"node_modules/ajv/dist/vocabularies/unevaluated/unevaluatedItems.js"(exports){"use strict";Object.defineProperty(exports,
"__esModule",{value:!0});var codegen_1=require_codegen(),util_1=require_util2(),error={message:({params:{len}})=>(0,codegen_1.str)`must NOT have more than ${len} items`,
params:({params:{len}})=>(0,codegen_1._)`{limit: ${len}}`},def={keyword:"unevaluatedItems",type:"array",schemaType:["boolean","object"],error,code(cxt){let{gen,
schema:schema2,data,it}=cxt,items=it.items||0;if(items===!0)return;let len=gen.const("len",(0,codegen_1._)`${data}.length`);if(schema2===!1)cxt.setParams({len:items}),
cxt.fail((0,codegen_1._)`${len} > ${items}`);else if(typeof schema2=="object"&&!(0,util_1.alwaysValidSchema)(it,schema2)){let valid=gen.var("valid",(0,codegen_1.
_)`${len} <= ${items}`);gen.if((0,codegen_1.not)(valid),()=>validateItems(valid,items)),cxt.ok(valid)}it.items=!0;function validateItems(valid,from){gen.forRange(
"i",from,len,i=>{cxt.subschema({keyword:"unevaluatedItems",dataProp:i,dataPropType:util_1.Type.Num},valid),it.allErrors||gen.if((0,codegen_1.not)(valid),()=>gen.
break())})}}};exports.default=def}});var require_unevaluated=__commonJS({"node_modules/ajv/dist/vocabularies/unevaluated/index.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{
value:!0});var unevaluatedProperties_1=require_unevaluatedProperties(),unevaluatedItems_1=require_unevaluatedItems(),unevaluated=[unevaluatedProperties_1.default,
unevaluatedItems_1.default];exports.default=unevaluated}});var require_format=__commonJS({"node_modules/ajv/dist/vocabularies/format/format.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
var codegen_1=require_codegen(),error={message:({schemaCode})=>(0,codegen_1.str)`must match format "${schemaCode}"`,params:({schemaCode})=>(0,codegen_1._)`{format: ${schemaCode}}`},
def={keyword:"format",type:["number","string"],schemaType:"string",$data:!0,error,code(cxt,ruleType){let{gen,data,$data,schema:schema2,schemaCode,it}=cxt,{opts,
errSchemaPath,schemaEnv,self:self2}=it;if(!opts.validateFormats)return;$data?validate$DataFormat():validateFormat();function validate$DataFormat(){let fmts=gen.
scopeValue("formats",{ref:self2.formats,code:opts.code.formats}),fDef=gen.const("fDef",(0,codegen_1._)`${fmts}[${schemaCode}]`),fType=gen.let("fType"),format=gen.
let("format");gen.if((0,codegen_1._)`typeof ${fDef} == "object" && !(${fDef} instanceof RegExp)`,()=>gen.assign(fType,(0,codegen_1._)`${fDef}.type || "string"`).
assign(format,(0,codegen_1._)`${fDef}.validate`),()=>gen.assign(fType,(0,codegen_1._)`"string"`).assign(format,fDef)),cxt.fail$data((0,codegen_1.or)(unknownFmt(),
invalidFmt()));function unknownFmt(){return opts.strictSchema===!1?codegen_1.nil:(0,codegen_1._)`${schemaCode} && !${format}`}function invalidFmt(){let callFormat=schemaEnv.
$async?(0,codegen_1._)`(${fDef}.async ? await ${format}(${data}) : ${format}(${data}))`:(0,codegen_1._)`${format}(${data})`,validData=(0,codegen_1._)`(typeof ${format} == "function" ? ${callFormat} : ${format}.test(${data}))`;
return(0,codegen_1._)`${format} && ${format} !== true && ${fType} === ${ruleType} && !${validData}`}}function validateFormat(){let formatDef=self2.formats[schema2];
if(!formatDef){unknownFormat();return}if(formatDef===!0)return;let[fmtType,format,fmtRef]=getFormat(formatDef);fmtType===ruleType&&cxt.pass(validCondition());function unknownFormat(){
if(opts.strictSchema===!1){self2.logger.warn(unknownMsg());return}throw new Error(unknownMsg());function unknownMsg(){return`unknown format "${schema2}" ignored\
 in schema at path "${errSchemaPath}"`}}function getFormat(fmtDef){let code=fmtDef instanceof RegExp?(0,codegen_1.regexpCode)(fmtDef):opts.code.formats?(0,codegen_1.
_)`${opts.code.formats}${(0,codegen_1.getProperty)(schema2)}`:void 0,fmt=gen.scopeValue("formats",{key:schema2,ref:fmtDef,code});return typeof fmtDef=="object"&&
!(fmtDef instanceof RegExp)?[fmtDef.type||"string",fmtDef.validate,(0,codegen_1._)`${fmt}.validate`]:["string",fmtDef,fmt]}function validCondition(){if(typeof formatDef==
"object"&&!(formatDef instanceof RegExp)&&formatDef.async){if(!schemaEnv.$async)throw new Error("async format in sync schema");return(0,codegen_1._)`await ${fmtRef}(${data})`}
return typeof format=="function"?(0,codegen_1._)`${fmtRef}(${data})`:(0,codegen_1._)`${fmtRef}.test(${data})`}}}};exports.default=def}});var require_format2=__commonJS({"node_modules/ajv/dist/vocabularies/format/index.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
var format_1=require_format(),format=[format_1.default];exports.default=format}});var require_metadata=__commonJS({"node_modules/ajv/dist/vocabularies/metadata.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
contentVocabulary=exports.metadataVocabulary=void 0;exports.metadataVocabulary=["title","description","default","deprecated","readOnly","writeOnly","examples"];
exports.contentVocabulary=["contentMediaType","contentEncoding","contentSchema"]}});var require_draft2020=__commonJS({"node_modules/ajv/dist/vocabularies/draft2020.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
var core_1=require_core2(),validation_1=require_validation(),applicator_1=require_applicator(),dynamic_1=require_dynamic(),next_1=require_next(),unevaluated_1=require_unevaluated(),
format_1=require_format2(),metadata_1=require_metadata(),draft2020Vocabularies=[dynamic_1.default,core_1.default,validation_1.default,(0,applicator_1.default)(!0),
format_1.default,metadata_1.metadataVocabulary,metadata_1.contentVocabulary,next_1.default,unevaluated_1.default];exports.default=draft2020Vocabularies}});var require_types=__commonJS({"node_modules/ajv/dist/vocabularies/discriminator/types.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
exports.DiscrError=void 0;var DiscrError;(function(DiscrError2){DiscrError2.Tag="tag",DiscrError2.Mapping="mapping"})(DiscrError||(exports.DiscrError=DiscrError=
{}))}});var require_discriminator=__commonJS({"node_modules/ajv/dist/vocabularies/discriminator/index.js"(exports){"use strict";Object.defineProperty(exports,"__esModul\
e",{value:!0});var codegen_1=require_codegen(),types_1=require_types(),compile_1=require_compile(),ref_error_1=require_ref_error(),util_1=require_util2(),error={
message:({params:{discrError,tagName}})=>discrError===types_1.DiscrError.Tag?`tag "${tagName}" must be string`:`value of tag "${tagName}" must be in oneOf`,params:({
params:{discrError,tag,tagName}})=>(0,codegen_1._)`{error: ${discrError}, tag: ${tagName}, tagValue: ${tag}}`},def={keyword:"discriminator",type:"object",schemaType:"\
object",error,code(cxt){let{gen,data,schema:schema2,parentSchema,it}=cxt,{oneOf}=parentSchema;if(!it.opts.discriminator)throw new Error("discriminator: requires\
 discriminator option");let tagName=schema2.propertyName;if(typeof tagName!="string")throw new Error("discriminator: requires propertyName");if(schema2.mapping)
throw new Error("discriminator: mapping is not supported");if(!oneOf)throw new Error("discriminator: requires oneOf keyword");let valid=gen.let("valid",!1),tag=gen.
const("tag",(0,codegen_1._)`${data}${(0,codegen_1.getProperty)(tagName)}`);gen.if((0,codegen_1._)`typeof ${tag} == "string"`,()=>validateMapping(),()=>cxt.error(
!1,{discrError:types_1.DiscrError.Tag,tag,tagName})),cxt.ok(valid);function validateMapping(){let mapping=getMapping();gen.if(!1);for(let tagValue in mapping)gen.
elseIf((0,codegen_1._)`${tag} === ${tagValue}`),gen.assign(valid,applyTagSchema(mapping[tagValue]));gen.else(),cxt.error(!1,{discrError:types_1.DiscrError.Mapping,
tag,tagName}),gen.endIf()}function applyTagSchema(schemaProp){let _valid=gen.name("valid"),schCxt=cxt.subschema({keyword:"oneOf",schemaProp},_valid);return cxt.
mergeEvaluated(schCxt,codegen_1.Name),_valid}function getMapping(){var _a;let oneOfMapping={},topRequired=hasRequired(parentSchema),tagRequired=!0;for(let i=0;i<
oneOf.length;i++){let sch=oneOf[i];if(sch?.$ref&&!(0,util_1.schemaHasRulesButRef)(sch,it.self.RULES)){let ref=sch.$ref;if(sch=compile_1.resolveRef.call(it.self,
it.schemaEnv.root,it.baseId,ref),sch instanceof compile_1.SchemaEnv&&(sch=sch.schema),sch===void 0)throw new ref_error_1.default(it.opts.uriResolver,it.baseId,ref)}
let propSch=(_a=sch?.properties)===null||_a===void 0?void 0:_a[tagName];if(typeof propSch!="object")throw new Error(`discriminator: oneOf subschemas (or referen\
ced schemas) must have "properties/${tagName}"`);tagRequired=tagRequired&&(topRequired||hasRequired(sch)),addMappings(propSch,i)}if(!tagRequired)throw new Error(
`discriminator: "${tagName}" must be required`);return oneOfMapping;function hasRequired({required}){return Array.isArray(required)&&required.includes(tagName)}
function addMappings(sch,i){if(sch.const)addMapping(sch.const,i);else if(sch.enum)for(let tagValue of sch.enum)addMapping(tagValue,i);else throw new Error(`disc\
riminator: "properties/${tagName}" must have "const" or "enum"`)}function addMapping(tagValue,i){if(typeof tagValue!="string"||tagValue in oneOfMapping)throw new Error(
`discriminator: "${tagName}" values must be unique strings`);oneOfMapping[tagValue]=i}}}};exports.default=def}});var require_schema=__commonJS({"node_modules/ajv/dist/refs/json-schema-2020-12/schema.json"(exports,module){module.exports={$schema:"https://json-schema.org/dra\
ft/2020-12/schema",$id:"https://json-schema.org/draft/2020-12/schema",$vocabulary:{"https://json-schema.org/draft/2020-12/vocab/core":!0,"https://json-schema.or\
g/draft/2020-12/vocab/applicator":!0,"https://json-schema.org/draft/2020-12/vocab/unevaluated":!0,"https://json-schema.org/draft/2020-12/vocab/validation":!0,"h\
ttps://json-schema.org/draft/2020-12/vocab/meta-data":!0,"https://json-schema.org/draft/2020-12/vocab/format-annotation":!0,"https://json-schema.org/draft/2020-\
12/vocab/content":!0},$dynamicAnchor:"meta",title:"Core and Validation specifications meta-schema",allOf:[{$ref:"meta/core"},{$ref:"meta/applicator"},{$ref:"met\
a/unevaluated"},{$ref:"meta/validation"},{$ref:"meta/meta-data"},{$ref:"meta/format-annotation"},{$ref:"meta/content"}],type:["object","boolean"],$comment:"This\
 meta-schema also defines keywords that have appeared in previous drafts in order to prevent incompatible extensions as they remain in common use.",properties:{
definitions:{$comment:'"definitions" has been replaced by "$defs".',type:"object",additionalProperties:{$dynamicRef:"#meta"},deprecated:!0,default:{}},dependencies:{
$comment:'"dependencies" has been split and replaced by "dependentSchemas" and "dependentRequired" in order to serve their differing semantics.',type:"object",additionalProperties:{
anyOf:[{$dynamicRef:"#meta"},{$ref:"meta/validation#/$defs/stringArray"}]},deprecated:!0,default:{}},$recursiveAnchor:{$comment:'"$recursiveAnchor" has been rep\
laced by "$dynamicAnchor".',$ref:"meta/core#/$defs/anchorString",deprecated:!0},$recursiveRef:{$comment:'"$recursiveRef" has been replaced by "$dynamicRef".',$ref:"\
meta/core#/$defs/uriReferenceString",deprecated:!0}}}}});var require_applicator2=__commonJS({"node_modules/ajv/dist/refs/json-schema-2020-12/meta/applicator.json"(exports,module){module.exports={$schema:"https://json-\
schema.org/draft/2020-12/schema",$id:"https://json-schema.org/draft/2020-12/meta/applicator",$vocabulary:{"https://json-schema.org/draft/2020-12/vocab/applicato\
r":!0},$dynamicAnchor:"meta",title:"Applicator vocabulary meta-schema",type:["object","boolean"],properties:{prefixItems:{$ref:"#/$defs/schemaArray"},items:{$dynamicRef:"\
#meta"},contains:{$dynamicRef:"#meta"},additionalProperties:{$dynamicRef:"#meta"},properties:{type:"object",additionalProperties:{$dynamicRef:"#meta"},default:{}},
patternProperties:{type:"object",additionalProperties:{$dynamicRef:"#meta"},propertyNames:{format:"regex"},default:{}},dependentSchemas:{type:"object",additionalProperties:{
$dynamicRef:"#meta"},default:{}},propertyNames:{$dynamicRef:"#meta"},if:{$dynamicRef:"#meta"},then:{$dynamicRef:"#meta"},else:{$dynamicRef:"#meta"},allOf:{$ref:"\
#/$defs/schemaArray"},anyOf:{$ref:"#/$defs/schemaArray"},oneOf:{$ref:"#/$defs/schemaArray"},not:{$dynamicRef:"#meta"}},$defs:{schemaArray:{type:"array",minItems:1,
items:{$dynamicRef:"#meta"}}}}}});var require_unevaluated2=__commonJS({"node_modules/ajv/dist/refs/json-schema-2020-12/meta/unevaluated.json"(exports,module){module.exports={$schema:"https://jso\
n-schema.org/draft/2020-12/schema",$id:"https://json-schema.org/draft/2020-12/meta/unevaluated",$vocabulary:{"https://json-schema.org/draft/2020-12/vocab/uneval\
uated":!0},$dynamicAnchor:"meta",title:"Unevaluated applicator vocabulary meta-schema",type:["object","boolean"],properties:{unevaluatedItems:{$dynamicRef:"#met\
a"},unevaluatedProperties:{$dynamicRef:"#meta"}}}}});var require_content=__commonJS({"node_modules/ajv/dist/refs/json-schema-2020-12/meta/content.json"(exports,module){module.exports={$schema:"https://json-schema.\
org/draft/2020-12/schema",$id:"https://json-schema.org/draft/2020-12/meta/content",$vocabulary:{"https://json-schema.org/draft/2020-12/vocab/content":!0},$dynamicAnchor:"\
meta",title:"Content vocabulary meta-schema",type:["object","boolean"],properties:{contentEncoding:{type:"string"},contentMediaType:{type:"string"},contentSchema:{
$dynamicRef:"#meta"}}}}});var require_core3=__commonJS({"node_modules/ajv/dist/refs/json-schema-2020-12/meta/core.json"(exports,module){module.exports={$schema:"https://json-schema.org/d\
raft/2020-12/schema",$id:"https://json-schema.org/draft/2020-12/meta/core",$vocabulary:{"https://json-schema.org/draft/2020-12/vocab/core":!0},$dynamicAnchor:"m\
eta",title:"Core vocabulary meta-schema",type:["object","boolean"],properties:{$id:{$ref:"#/$defs/uriReferenceString",$comment:"Non-empty fragments not allowed.",
pattern:"^[^#]*#?$"},$schema:{$ref:"#/$defs/uriString"},$ref:{$ref:"#/$defs/uriReferenceString"},$anchor:{$ref:"#/$defs/anchorString"},$dynamicRef:{$ref:"#/$def\
s/uriReferenceString"},$dynamicAnchor:{$ref:"#/$defs/anchorString"},$vocabulary:{type:"object",propertyNames:{$ref:"#/$defs/uriString"},additionalProperties:{type:"\
boolean"}},$comment:{type:"string"},$defs:{type:"object",additionalProperties:{$dynamicRef:"#meta"}}},$defs:{anchorString:{type:"string",pattern:"^[A-Za-z_][-A-\
Za-z0-9._]*$"},uriString:{type:"string",format:"uri"},uriReferenceString:{type:"string",format:"uri-reference"}}}}});var require_format_annotation=__commonJS({"node_modules/ajv/dist/refs/json-schema-2020-12/meta/format-annotation.json"(exports,module){module.exports={$schema:"\
https://json-schema.org/draft/2020-12/schema",$id:"https://json-schema.org/draft/2020-12/meta/format-annotation",$vocabulary:{"https://json-schema.org/draft/202\
0-12/vocab/format-annotation":!0},$dynamicAnchor:"meta",title:"Format vocabulary meta-schema for annotation results",type:["object","boolean"],properties:{format:{
type:"string"}}}}});var require_meta_data=__commonJS({"node_modules/ajv/dist/refs/json-schema-2020-12/meta/meta-data.json"(exports,module){module.exports={$schema:"https://json-sch\
ema.org/draft/2020-12/schema",$id:"https://json-schema.org/draft/2020-12/meta/meta-data",$vocabulary:{"https://json-schema.org/draft/2020-12/vocab/meta-data":!0},
$dynamicAnchor:"meta",title:"Meta-data vocabulary meta-schema",type:["object","boolean"],properties:{title:{type:"string"},description:{type:"string"},default:!0,
deprecated:{type:"boolean",default:!1},readOnly:{type:"boolean",default:!1},writeOnly:{type:"boolean",default:!1},examples:{type:"array",items:!0}}}}});var require_validation2=__commonJS({"node_modules/ajv/dist/refs/json-schema-2020-12/meta/validation.json"(exports,module){module.exports={$schema:"https://json-\
schema.org/draft/2020-12/schema",$id:"https://json-schema.org/draft/2020-12/meta/validation",$vocabulary:{"https://json-schema.org/draft/2020-12/vocab/validatio\
n":!0},$dynamicAnchor:"meta",title:"Validation vocabulary meta-schema",type:["object","boolean"],properties:{type:{anyOf:[{$ref:"#/$defs/simpleTypes"},{type:"ar\
ray",items:{$ref:"#/$defs/simpleTypes"},minItems:1,uniqueItems:!0}]},const:!0,enum:{type:"array",items:!0},multipleOf:{type:"number",exclusiveMinimum:0},maximum:{
type:"number"},exclusiveMaximum:{type:"number"},minimum:{type:"number"},exclusiveMinimum:{type:"number"},maxLength:{$ref:"#/$defs/nonNegativeInteger"},minLength:{
$ref:"#/$defs/nonNegativeIntegerDefault0"},pattern:{type:"string",format:"regex"},maxItems:{$ref:"#/$defs/nonNegativeInteger"},minItems:{$ref:"#/$defs/nonNegati\
veIntegerDefault0"},uniqueItems:{type:"boolean",default:!1},maxContains:{$ref:"#/$defs/nonNegativeInteger"},minContains:{$ref:"#/$defs/nonNegativeInteger",default:1},
maxProperties:{$ref:"#/$defs/nonNegativeInteger"},minProperties:{$ref:"#/$defs/nonNegativeIntegerDefault0"},required:{$ref:"#/$defs/stringArray"},dependentRequired:{
type:"object",additionalProperties:{$ref:"#/$defs/stringArray"}}},$defs:{nonNegativeInteger:{type:"integer",minimum:0},nonNegativeIntegerDefault0:{$ref:"#/$defs\
/nonNegativeInteger",default:0},simpleTypes:{enum:["array","boolean","integer","null","number","object","string"]},stringArray:{type:"array",items:{type:"string"},
uniqueItems:!0,default:[]}}}}});var require_json_schema_2020_12=__commonJS({"node_modules/ajv/dist/refs/json-schema-2020-12/index.js"(exports){"use strict";Object.defineProperty(exports,"__esM\
odule",{value:!0});var metaSchema=require_schema(),applicator=require_applicator2(),unevaluated=require_unevaluated2(),content=require_content(),core2=require_core3(),
format=require_format_annotation(),metadata=require_meta_data(),validation=require_validation2(),META_SUPPORT_DATA=["/properties"];function addMetaSchema2020($data){
return[metaSchema,applicator,unevaluated,content,core2,with$data(this,format),metadata,with$data(this,validation)].forEach(sch=>this.addMetaSchema(sch,void 0,!1)),
this;function with$data(ajv,sch){return $data?ajv.$dataMetaSchema(sch,META_SUPPORT_DATA):sch}}exports.default=addMetaSchema2020}});var require__=__commonJS({"node_modules/ajv/dist/2020.js"(exports,module){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.MissingRefError=
exports.ValidationError=exports.CodeGen=exports.Name=exports.nil=exports.stringify=exports.str=exports._=exports.KeywordCxt=exports.Ajv2020=void 0;var core_1=require_core(),
draft2020_1=require_draft2020(),discriminator_1=require_discriminator(),json_schema_2020_12_1=require_json_schema_2020_12(),META_SCHEMA_ID="https://json-schema.\
org/draft/2020-12/schema",Ajv20202=class extends core_1.default{constructor(opts={}){super({...opts,dynamicRef:!0,next:!0,unevaluated:!0})}_addVocabularies(){super.
_addVocabularies(),draft2020_1.default.forEach(v=>this.addVocabulary(v)),this.opts.discriminator&&this.addKeyword(discriminator_1.default)}_addDefaultMetaSchema(){
super._addDefaultMetaSchema();let{$data,meta}=this.opts;meta&&(json_schema_2020_12_1.default.call(this,$data),this.refs["http://json-schema.org/schema"]=META_SCHEMA_ID)}defaultMeta(){
return this.opts.defaultMeta=super.defaultMeta()||(this.getSchema(META_SCHEMA_ID)?META_SCHEMA_ID:void 0)}};exports.Ajv2020=Ajv20202;module.exports=exports=Ajv20202;
module.exports.Ajv2020=Ajv20202;Object.defineProperty(exports,"__esModule",{value:!0});exports.default=Ajv20202;var validate_1=require_validate();Object.defineProperty(
exports,"KeywordCxt",{enumerable:!0,get:function(){return validate_1.KeywordCxt}});var codegen_1=require_codegen();Object.defineProperty(exports,"_",{enumerable:!0,
get:function(){return codegen_1._}});Object.defineProperty(exports,"str",{enumerable:!0,get:function(){return codegen_1.str}});Object.defineProperty(exports,"st\
ringify",{enumerable:!0,get:function(){return codegen_1.stringify}});Object.defineProperty(exports,"nil",{enumerable:!0,get:function(){return codegen_1.nil}});Object.
defineProperty(exports,"Name",{enumerable:!0,get:function(){return codegen_1.Name}});Object.defineProperty(exports,"CodeGen",{enumerable:!0,get:function(){return codegen_1.
CodeGen}});var validation_error_1=require_validation_error();Object.defineProperty(exports,"ValidationError",{enumerable:!0,get:function(){return validation_error_1.
default}});var ref_error_1=require_ref_error();Object.defineProperty(exports,"MissingRefError",{enumerable:!0,get:function(){return ref_error_1.default}})}});var require_apiDeclaration=__commonJS({"node_modules/@apidevtools/openapi-schemas/schemas/v1.2/apiDeclaration.json"(exports,module){module.exports={id:"https://\
raw.githubusercontent.com/OAI/OpenAPI-Specification/master/schemas/v1.2/apiDeclaration.json#",$schema:"http://json-schema.org/draft-04/schema#",type:"object",required:[
"swaggerVersion","basePath","apis"],properties:{swaggerVersion:{enum:["1.2"]},apiVersion:{type:"string"},basePath:{type:"string",format:"uri",pattern:"^https?:/\
/"},resourcePath:{type:"string",format:"uri",pattern:"^/"},apis:{type:"array",items:{$ref:"#/definitions/apiObject"}},models:{type:"object",additionalProperties:{
$ref:"modelsObject.json#"}},produces:{$ref:"#/definitions/mimeTypeArray"},consumes:{$ref:"#/definitions/mimeTypeArray"},authorizations:{$ref:"authorizationObjec\
t.json#"}},additionalProperties:!1,definitions:{apiObject:{type:"object",required:["path","operations"],properties:{path:{type:"string",format:"uri-template",pattern:"\
^/"},description:{type:"string"},operations:{type:"array",items:{$ref:"operationObject.json#"}}},additionalProperties:!1},mimeTypeArray:{type:"array",items:{type:"\
string",format:"mime-type"},uniqueItems:!0}}}}});var require_schema2=__commonJS({"node_modules/@apidevtools/openapi-schemas/schemas/v2.0/schema.json"(exports,module){module.exports={title:"A JSON Schema for Sw\
agger 2.0 API.",id:"http://swagger.io/v2/schema.json#",$schema:"http://json-schema.org/draft-04/schema#",type:"object",required:["swagger","info","paths"],additionalProperties:!1,
patternProperties:{"^x-":{$ref:"#/definitions/vendorExtension"}},properties:{swagger:{type:"string",enum:["2.0"],description:"The Swagger version of this docume\
nt."},info:{$ref:"#/definitions/info"},host:{type:"string",pattern:"^[^{}/ :\\\\]+(?::\\d+)?$",description:"The host (name or ip) of the API. Example: 'swagger.\
io'"},basePath:{type:"string",pattern:"^/",description:"The base path to the API. Example: '/api'."},schemes:{$ref:"#/definitions/schemesList"},consumes:{description:"\
A list of MIME types accepted by the API.",allOf:[{$ref:"#/definitions/mediaTypeList"}]},produces:{description:"A list of MIME types the API can produce.",allOf:[
{$ref:"#/definitions/mediaTypeList"}]},paths:{$ref:"#/definitions/paths"},definitions:{$ref:"#/definitions/definitions"},parameters:{$ref:"#/definitions/paramet\
erDefinitions"},responses:{$ref:"#/definitions/responseDefinitions"},security:{$ref:"#/definitions/security"},securityDefinitions:{$ref:"#/definitions/securityD\
efinitions"},tags:{type:"array",items:{$ref:"#/definitions/tag"},uniqueItems:!0},externalDocs:{$ref:"#/definitions/externalDocs"}},definitions:{info:{type:"obje\
ct",description:"General information about the API.",required:["version","title"],additionalProperties:!1,patternProperties:{"^x-":{$ref:"#/definitions/vendorEx\
tension"}},properties:{title:{type:"string",description:"A unique and precise title of the API."},version:{type:"string",description:"A semantic version number \
of the API."},description:{type:"string",description:"A longer description of the API. Should be different from the title.  GitHub Flavored Markdown is allowed."},
termsOfService:{type:"string",description:"The terms of service for the API."},contact:{$ref:"#/definitions/contact"},license:{$ref:"#/definitions/license"}}},contact:{
type:"object",description:"Contact information for the owners of the API.",additionalProperties:!1,properties:{name:{type:"string",description:"The identifying \
name of the contact person/organization."},url:{type:"string",description:"The URL pointing to the contact information.",format:"uri"},email:{type:"string",description:"\
The email address of the contact person/organization.",format:"email"}},patternProperties:{"^x-":{$ref:"#/definitions/vendorExtension"}}},license:{type:"object",
required:["name"],additionalProperties:!1,properties:{name:{type:"string",description:"The name of the license type. It's encouraged to use an OSI compatible li\
cense."},url:{type:"string",description:"The URL pointing to the license.",format:"uri"}},patternProperties:{"^x-":{$ref:"#/definitions/vendorExtension"}}},paths:{
type:"object",description:"Relative paths to the individual endpoints. They must be relative to the 'basePath'.",patternProperties:{"^x-":{$ref:"#/definitions/v\
endorExtension"},"^/":{$ref:"#/definitions/pathItem"}},additionalProperties:!1},definitions:{type:"object",additionalProperties:{$ref:"#/definitions/schema"},description:"\
One or more JSON objects describing the schemas being consumed and produced by the API."},parameterDefinitions:{type:"object",additionalProperties:{$ref:"#/defi\
nitions/parameter"},description:"One or more JSON representations for parameters"},responseDefinitions:{type:"object",additionalProperties:{$ref:"#/definitions/\
response"},description:"One or more JSON representations for responses"},externalDocs:{type:"object",additionalProperties:!1,description:"information about exte\
rnal documentation",required:["url"],properties:{description:{type:"string"},url:{type:"string",format:"uri"}},patternProperties:{"^x-":{$ref:"#/definitions/ven\
dorExtension"}}},examples:{type:"object",additionalProperties:!0},mimeType:{type:"string",description:"The MIME type of the HTTP message."},operation:{type:"obj\
ect",required:["responses"],additionalProperties:!1,patternProperties:{"^x-":{$ref:"#/definitions/vendorExtension"}},properties:{tags:{type:"array",items:{type:"\
string"},uniqueItems:!0},summary:{type:"string",description:"A brief summary of the operation."},description:{type:"string",description:"A longer description of\
 the operation, GitHub Flavored Markdown is allowed."},externalDocs:{$ref:"#/definitions/externalDocs"},operationId:{type:"string",description:"A unique identif\
ier of the operation."},produces:{description:"A list of MIME types the API can produce.",allOf:[{$ref:"#/definitions/mediaTypeList"}]},consumes:{description:"A\
 list of MIME types the API can consume.",allOf:[{$ref:"#/definitions/mediaTypeList"}]},parameters:{$ref:"#/definitions/parametersList"},responses:{$ref:"#/defi\
nitions/responses"},schemes:{$ref:"#/definitions/schemesList"},deprecated:{type:"boolean",default:!1},security:{$ref:"#/definitions/security"}}},pathItem:{type:"\
object",additionalProperties:!1,patternProperties:{"^x-":{$ref:"#/definitions/vendorExtension"}},properties:{$ref:{type:"string"},get:{$ref:"#/definitions/opera\
tion"},put:{$ref:"#/definitions/operation"},post:{$ref:"#/definitions/operation"},delete:{$ref:"#/definitions/operation"},options:{$ref:"#/definitions/operation"},
head:{$ref:"#/definitions/operation"},patch:{$ref:"#/definitions/operation"},parameters:{$ref:"#/definitions/parametersList"}}},responses:{type:"object",description:"\
Response objects names can either be any valid HTTP status code or 'default'.",minProperties:1,additionalProperties:!1,patternProperties:{"^([0-9]{3})$|^(defaul\
t)$":{$ref:"#/definitions/responseValue"},"^x-":{$ref:"#/definitions/vendorExtension"}},not:{type:"object",additionalProperties:!1,patternProperties:{"^x-":{$ref:"\
#/definitions/vendorExtension"}}}},responseValue:{oneOf:[{$ref:"#/definitions/response"},{$ref:"#/definitions/jsonReference"}]},response:{type:"object",required:[
"description"],properties:{description:{type:"string"},schema:{oneOf:[{$ref:"#/definitions/schema"},{$ref:"#/definitions/fileSchema"}]},headers:{$ref:"#/definit\
ions/headers"},examples:{$ref:"#/definitions/examples"}},additionalProperties:!1,patternProperties:{"^x-":{$ref:"#/definitions/vendorExtension"}}},headers:{type:"\
object",additionalProperties:{$ref:"#/definitions/header"}},header:{type:"object",additionalProperties:!1,required:["type"],properties:{type:{type:"string",enum:[
"string","number","integer","boolean","array"]},format:{type:"string"},items:{$ref:"#/definitions/primitivesItems"},collectionFormat:{$ref:"#/definitions/collec\
tionFormat"},default:{$ref:"#/definitions/default"},maximum:{$ref:"#/definitions/maximum"},exclusiveMaximum:{$ref:"#/definitions/exclusiveMaximum"},minimum:{$ref:"\
#/definitions/minimum"},exclusiveMinimum:{$ref:"#/definitions/exclusiveMinimum"},maxLength:{$ref:"#/definitions/maxLength"},minLength:{$ref:"#/definitions/minLe\
ngth"},pattern:{$ref:"#/definitions/pattern"},maxItems:{$ref:"#/definitions/maxItems"},minItems:{$ref:"#/definitions/minItems"},uniqueItems:{$ref:"#/definitions\
/uniqueItems"},enum:{$ref:"#/definitions/enum"},multipleOf:{$ref:"#/definitions/multipleOf"},description:{type:"string"}},patternProperties:{"^x-":{$ref:"#/defi\
nitions/vendorExtension"}}},vendorExtension:{description:"Any property starting with x- is valid.",additionalProperties:!0,additionalItems:!0},bodyParameter:{type:"\
object",required:["name","in","schema"],patternProperties:{"^x-":{$ref:"#/definitions/vendorExtension"}},properties:{description:{type:"string",description:"A b\
rief description of the parameter. This could contain examples of use.  GitHub Flavored Markdown is allowed."},name:{type:"string",description:"The name of the \
parameter."},in:{type:"string",description:"Determines the location of the parameter.",enum:["body"]},required:{type:"boolean",description:"Determines whether o\
r not this parameter is required or optional.",default:!1},schema:{$ref:"#/definitions/schema"}},additionalProperties:!1},headerParameterSubSchema:{additionalProperties:!1,
patternProperties:{"^x-":{$ref:"#/definitions/vendorExtension"}},properties:{required:{type:"boolean",description:"Determines whether or not this parameter is r\
equired or optional.",default:!1},in:{type:"string",description:"Determines the location of the parameter.",enum:["header"]},description:{type:"string",description:"\
A brief description of the parameter. This could contain examples of use.  GitHub Flavored Markdown is allowed."},name:{type:"string",description:"The name of t\
he parameter."},type:{type:"string",enum:["string","number","boolean","integer","array"]},format:{type:"string"},items:{$ref:"#/definitions/primitivesItems"},collectionFormat:{
$ref:"#/definitions/collectionFormat"},default:{$ref:"#/definitions/default"},maximum:{$ref:"#/definitions/maximum"},exclusiveMaximum:{$ref:"#/definitions/exclu\
siveMaximum"},minimum:{$ref:"#/definitions/minimum"},exclusiveMinimum:{$ref:"#/definitions/exclusiveMinimum"},maxLength:{$ref:"#/definitions/maxLength"},minLength:{
$ref:"#/definitions/minLength"},pattern:{$ref:"#/definitions/pattern"},maxItems:{$ref:"#/definitions/maxItems"},minItems:{$ref:"#/definitions/minItems"},uniqueItems:{
$ref:"#/definitions/uniqueItems"},enum:{$ref:"#/definitions/enum"},multipleOf:{$ref:"#/definitions/multipleOf"}}},queryParameterSubSchema:{additionalProperties:!1,
patternProperties:{"^x-":{$ref:"#/definitions/vendorExtension"}},properties:{required:{type:"boolean",description:"Determines whether or not this parameter is r\
equired or optional.",default:!1},in:{type:"string",description:"Determines the location of the parameter.",enum:["query"]},description:{type:"string",description:"\
A brief description of the parameter. This could contain examples of use.  GitHub Flavored Markdown is allowed."},name:{type:"string",description:"The name of t\
he parameter."},allowEmptyValue:{type:"boolean",default:!1,description:"allows sending a parameter by name only or with an empty value."},type:{type:"string",enum:[
"string","number","boolean","integer","array"]},format:{type:"string"},items:{$ref:"#/definitions/primitivesItems"},collectionFormat:{$ref:"#/definitions/collec\
tionFormatWithMulti"},default:{$ref:"#/definitions/default"},maximum:{$ref:"#/definitions/maximum"},exclusiveMaximum:{$ref:"#/definitions/exclusiveMaximum"},minimum:{
$ref:"#/definitions/minimum"},exclusiveMinimum:{$ref:"#/definitions/exclusiveMinimum"},maxLength:{$ref:"#/definitions/maxLength"},minLength:{$ref:"#/definitions\
/minLength"},pattern:{$ref:"#/definitions/pattern"},maxItems:{$ref:"#/definitions/maxItems"},minItems:{$ref:"#/definitions/minItems"},uniqueItems:{$ref:"#/defin\
itions/uniqueItems"},enum:{$ref:"#/definitions/enum"},multipleOf:{$ref:"#/definitions/multipleOf"}}},formDataParameterSubSchema:{additionalProperties:!1,patternProperties:{
"^x-":{$ref:"#/definitions/vendorExtension"}},properties:{required:{type:"boolean",description:"Determines whether or not this parameter is required or optional\
.",default:!1},in:{type:"string",description:"Determines the location of the parameter.",enum:["formData"]},description:{type:"string",description:"A brief desc\
ription of the parameter. This could contain examples of use.  GitHub Flavored Markdown is allowed."},name:{type:"string",description:"The name of the parameter\
."},allowEmptyValue:{type:"boolean",default:!1,description:"allows sending a parameter by name only or with an empty value."},type:{type:"string",enum:["string",
"number","boolean","integer","array","file"]},format:{type:"string"},items:{$ref:"#/definitions/primitivesItems"},collectionFormat:{$ref:"#/definitions/collecti\
onFormatWithMulti"},default:{$ref:"#/definitions/default"},maximum:{$ref:"#/definitions/maximum"},exclusiveMaximum:{$ref:"#/definitions/exclusiveMaximum"},minimum:{
$ref:"#/definitions/minimum"},exclusiveMinimum:{$ref:"#/definitions/exclusiveMinimum"},maxLength:{$ref:"#/definitions/maxLength"},minLength:{$ref:"#/definitions\
/minLength"},pattern:{$ref:"#/definitions/pattern"},maxItems:{$ref:"#/definitions/maxItems"},minItems:{$ref:"#/definitions/minItems"},uniqueItems:{$ref:"#/defin\
itions/uniqueItems"},enum:{$ref:"#/definitions/enum"},multipleOf:{$ref:"#/definitions/multipleOf"}}},pathParameterSubSchema:{additionalProperties:!1,patternProperties:{
"^x-":{$ref:"#/definitions/vendorExtension"}},required:["required"],properties:{required:{type:"boolean",enum:[!0],description:"Determines whether or not this p\
arameter is required or optional."},in:{type:"string",description:"Determines the location of the parameter.",enum:["path"]},description:{type:"string",description:"\
A brief description of the parameter. This could contain examples of use.  GitHub Flavored Markdown is allowed."},name:{type:"string",description:"The name of t\
he parameter."},type:{type:"string",enum:["string","number","boolean","integer","array"]},format:{type:"string"},items:{$ref:"#/definitions/primitivesItems"},collectionFormat:{
$ref:"#/definitions/collectionFormat"},default:{$ref:"#/definitions/default"},maximum:{$ref:"#/definitions/maximum"},exclusiveMaximum:{$ref:"#/definitions/exclu\
siveMaximum"},minimum:{$ref:"#/definitions/minimum"},exclusiveMinimum:{$ref:"#/definitions/exclusiveMinimum"},maxLength:{$ref:"#/definitions/maxLength"},minLength:{
$ref:"#/definitions/minLength"},pattern:{$ref:"#/definitions/pattern"},maxItems:{$ref:"#/definitions/maxItems"},minItems:{$ref:"#/definitions/minItems"},uniqueItems:{
$ref:"#/definitions/uniqueItems"},enum:{$ref:"#/definitions/enum"},multipleOf:{$ref:"#/definitions/multipleOf"}}},nonBodyParameter:{type:"object",required:["nam\
e","in","type"],oneOf:[{$ref:"#/definitions/headerParameterSubSchema"},{$ref:"#/definitions/formDataParameterSubSchema"},{$ref:"#/definitions/queryParameterSubS\
chema"},{$ref:"#/definitions/pathParameterSubSchema"}]},parameter:{oneOf:[{$ref:"#/definitions/bodyParameter"},{$ref:"#/definitions/nonBodyParameter"}]},schema:{
type:"object",description:"A deterministic version of a JSON Schema object.",patternProperties:{"^x-":{$ref:"#/definitions/vendorExtension"}},properties:{$ref:{
type:"string"},format:{type:"string"},title:{$ref:"http://json-schema.org/draft-04/schema#/properties/title"},description:{$ref:"http://json-schema.org/draft-04\
/schema#/properties/description"},default:{$ref:"http://json-schema.org/draft-04/schema#/properties/default"},multipleOf:{$ref:"http://json-schema.org/draft-04/\
schema#/properties/multipleOf"},maximum:{$ref:"http://json-schema.org/draft-04/schema#/properties/maximum"},exclusiveMaximum:{$ref:"http://json-schema.org/draft\
-04/schema#/properties/exclusiveMaximum"},minimum:{$ref:"http://json-schema.org/draft-04/schema#/properties/minimum"},exclusiveMinimum:{$ref:"http://json-schema\
.org/draft-04/schema#/properties/exclusiveMinimum"},maxLength:{$ref:"http://json-schema.org/draft-04/schema#/definitions/positiveInteger"},minLength:{$ref:"http\
://json-schema.org/draft-04/schema#/definitions/positiveIntegerDefault0"},pattern:{$ref:"http://json-schema.org/draft-04/schema#/properties/pattern"},maxItems:{
$ref:"http://json-schema.org/draft-04/schema#/definitions/positiveInteger"},minItems:{$ref:"http://json-schema.org/draft-04/schema#/definitions/positiveIntegerD\
efault0"},uniqueItems:{$ref:"http://json-schema.org/draft-04/schema#/properties/uniqueItems"},maxProperties:{$ref:"http://json-schema.org/draft-04/schema#/defin\
itions/positiveInteger"},minProperties:{$ref:"http://json-schema.org/draft-04/schema#/definitions/positiveIntegerDefault0"},required:{$ref:"http://json-schema.o\
rg/draft-04/schema#/definitions/stringArray"},enum:{$ref:"http://json-schema.org/draft-04/schema#/properties/enum"},additionalProperties:{anyOf:[{$ref:"#/defini\
tions/schema"},{type:"boolean"}],default:{}},type:{$ref:"http://json-schema.org/draft-04/schema#/properties/type"},items:{anyOf:[{$ref:"#/definitions/schema"},{
type:"array",minItems:1,items:{$ref:"#/definitions/schema"}}],default:{}},allOf:{type:"array",minItems:1,items:{$ref:"#/definitions/schema"}},properties:{type:"\
object",additionalProperties:{$ref:"#/definitions/schema"},default:{}},discriminator:{type:"string"},readOnly:{type:"boolean",default:!1},xml:{$ref:"#/definitio\
ns/xml"},externalDocs:{$ref:"#/definitions/externalDocs"},example:{}},additionalProperties:!1},fileSchema:{type:"object",description:"A deterministic version of\
 a JSON Schema object.",patternProperties:{"^x-":{$ref:"#/definitions/vendorExtension"}},required:["type"],properties:{format:{type:"string"},title:{$ref:"http:\
//json-schema.org/draft-04/schema#/properties/title"},description:{$ref:"http://json-schema.org/draft-04/schema#/properties/description"},default:{$ref:"http://\
json-schema.org/draft-04/schema#/properties/default"},required:{$ref:"http://json-schema.org/draft-04/schema#/definitions/stringArray"},type:{type:"string",enum:[
"file"]},readOnly:{type:"boolean",default:!1},externalDocs:{$ref:"#/definitions/externalDocs"},example:{}},additionalProperties:!1},primitivesItems:{type:"objec\
t",additionalProperties:!1,properties:{type:{type:"string",enum:["string","number","integer","boolean","array"]},format:{type:"string"},items:{$ref:"#/definitio\
ns/primitivesItems"},collectionFormat:{$ref:"#/definitions/collectionFormat"},default:{$ref:"#/definitions/default"},maximum:{$ref:"#/definitions/maximum"},exclusiveMaximum:{
$ref:"#/definitions/exclusiveMaximum"},minimum:{$ref:"#/definitions/minimum"},exclusiveMinimum:{$ref:"#/definitions/exclusiveMinimum"},maxLength:{$ref:"#/defini\
tions/maxLength"},minLength:{$ref:"#/definitions/minLength"},pattern:{$ref:"#/definitions/pattern"},maxItems:{$ref:"#/definitions/maxItems"},minItems:{$ref:"#/d\
efinitions/minItems"},uniqueItems:{$ref:"#/definitions/uniqueItems"},enum:{$ref:"#/definitions/enum"},multipleOf:{$ref:"#/definitions/multipleOf"}},patternProperties:{
"^x-":{$ref:"#/definitions/vendorExtension"}}},security:{type:"array",items:{$ref:"#/definitions/securityRequirement"},uniqueItems:!0},securityRequirement:{type:"\
object",additionalProperties:{type:"array",items:{type:"string"},uniqueItems:!0}},xml:{type:"object",additionalProperties:!1,properties:{name:{type:"string"},namespace:{
type:"string"},prefix:{type:"string"},attribute:{type:"boolean",default:!1},wrapped:{type:"boolean",default:!1}},patternProperties:{"^x-":{$ref:"#/definitions/v\
endorExtension"}}},tag:{type:"object",additionalProperties:!1,required:["name"],properties:{name:{type:"string"},description:{type:"string"},externalDocs:{$ref:"\
#/definitions/externalDocs"}},patternProperties:{"^x-":{$ref:"#/definitions/vendorExtension"}}},securityDefinitions:{type:"object",additionalProperties:{oneOf:[
{$ref:"#/definitions/basicAuthenticationSecurity"},{$ref:"#/definitions/apiKeySecurity"},{$ref:"#/definitions/oauth2ImplicitSecurity"},{$ref:"#/definitions/oaut\
h2PasswordSecurity"},{$ref:"#/definitions/oauth2ApplicationSecurity"},{$ref:"#/definitions/oauth2AccessCodeSecurity"}]}},basicAuthenticationSecurity:{type:"obje\
ct",additionalProperties:!1,required:["type"],properties:{type:{type:"string",enum:["basic"]},description:{type:"string"}},patternProperties:{"^x-":{$ref:"#/def\
initions/vendorExtension"}}},apiKeySecurity:{type:"object",additionalProperties:!1,required:["type","name","in"],properties:{type:{type:"string",enum:["apiKey"]},
name:{type:"string"},in:{type:"string",enum:["header","query"]},description:{type:"string"}},patternProperties:{"^x-":{$ref:"#/definitions/vendorExtension"}}},oauth2ImplicitSecurity:{
type:"object",additionalProperties:!1,required:["type","flow","authorizationUrl"],properties:{type:{type:"string",enum:["oauth2"]},flow:{type:"string",enum:["im\
plicit"]},scopes:{$ref:"#/definitions/oauth2Scopes"},authorizationUrl:{type:"string",format:"uri"},description:{type:"string"}},patternProperties:{"^x-":{$ref:"\
#/definitions/vendorExtension"}}},oauth2PasswordSecurity:{type:"object",additionalProperties:!1,required:["type","flow","tokenUrl"],properties:{type:{type:"stri\
ng",enum:["oauth2"]},flow:{type:"string",enum:["password"]},scopes:{$ref:"#/definitions/oauth2Scopes"},tokenUrl:{type:"string",format:"uri"},description:{type:"\
string"}},patternProperties:{"^x-":{$ref:"#/definitions/vendorExtension"}}},oauth2ApplicationSecurity:{type:"object",additionalProperties:!1,required:["type","f\
low","tokenUrl"],properties:{type:{type:"string",enum:["oauth2"]},flow:{type:"string",enum:["application"]},scopes:{$ref:"#/definitions/oauth2Scopes"},tokenUrl:{
type:"string",format:"uri"},description:{type:"string"}},patternProperties:{"^x-":{$ref:"#/definitions/vendorExtension"}}},oauth2AccessCodeSecurity:{type:"objec\
t",additionalProperties:!1,required:["type","flow","authorizationUrl","tokenUrl"],properties:{type:{type:"string",enum:["oauth2"]},flow:{type:"string",enum:["ac\
cessCode"]},scopes:{$ref:"#/definitions/oauth2Scopes"},authorizationUrl:{type:"string",format:"uri"},tokenUrl:{type:"string",format:"uri"},description:{type:"st\
ring"}},patternProperties:{"^x-":{$ref:"#/definitions/vendorExtension"}}},oauth2Scopes:{type:"object",additionalProperties:{type:"string"}},mediaTypeList:{type:"\
array",items:{$ref:"#/definitions/mimeType"},uniqueItems:!0},parametersList:{type:"array",description:"The parameters needed to send a valid API call.",additionalItems:!1,
items:{oneOf:[{$ref:"#/definitions/parameter"},{$ref:"#/definitions/jsonReference"}]},uniqueItems:!0},schemesList:{type:"array",description:"The transfer protoc\
ol of the API.",items:{type:"string",enum:["http","https","ws","wss"]},uniqueItems:!0},collectionFormat:{type:"string",enum:["csv","ssv","tsv","pipes"],default:"\
csv"},collectionFormatWithMulti:{type:"string",enum:["csv","ssv","tsv","pipes","multi"],default:"csv"},title:{$ref:"http://json-schema.org/draft-04/schema#/prop\
erties/title"},description:{$ref:"http://json-schema.org/draft-04/schema#/properties/description"},default:{$ref:"http://json-schema.org/draft-04/schema#/proper\
ties/default"},multipleOf:{$ref:"http://json-schema.org/draft-04/schema#/properties/multipleOf"},maximum:{$ref:"http://json-schema.org/draft-04/schema#/properti\
es/maximum"},exclusiveMaximum:{$ref:"http://json-schema.org/draft-04/schema#/properties/exclusiveMaximum"},minimum:{$ref:"http://json-schema.org/draft-04/schema\
#/properties/minimum"},exclusiveMinimum:{$ref:"http://json-schema.org/draft-04/schema#/properties/exclusiveMinimum"},maxLength:{$ref:"http://json-schema.org/dra\
ft-04/schema#/definitions/positiveInteger"},minLength:{$ref:"http://json-schema.org/draft-04/schema#/definitions/positiveIntegerDefault0"},pattern:{$ref:"http:/\
/json-schema.org/draft-04/schema#/properties/pattern"},maxItems:{$ref:"http://json-schema.org/draft-04/schema#/definitions/positiveInteger"},minItems:{$ref:"htt\
p://json-schema.org/draft-04/schema#/definitions/positiveIntegerDefault0"},uniqueItems:{$ref:"http://json-schema.org/draft-04/schema#/properties/uniqueItems"},enum:{
$ref:"http://json-schema.org/draft-04/schema#/properties/enum"},jsonReference:{type:"object",required:["$ref"],additionalProperties:!1,properties:{$ref:{type:"s\
tring"}}}}}}});var require_schema3=__commonJS({"node_modules/@apidevtools/openapi-schemas/schemas/v3.0/schema.json"(exports,module){module.exports={id:"https://spec.openapis.o\
rg/oas/3.0/schema/2019-04-02",$schema:"http://json-schema.org/draft-04/schema#",description:"Validation schema for OpenAPI Specification 3.0.X.",type:"object",required:[
"openapi","info","paths"],properties:{openapi:{type:"string",pattern:"^3\\.0\\.\\d(-.+)?$"},info:{$ref:"#/definitions/Info"},externalDocs:{$ref:"#/definitions/E\
xternalDocumentation"},servers:{type:"array",items:{$ref:"#/definitions/Server"}},security:{type:"array",items:{$ref:"#/definitions/SecurityRequirement"}},tags:{
type:"array",items:{$ref:"#/definitions/Tag"},uniqueItems:!0},paths:{$ref:"#/definitions/Paths"},components:{$ref:"#/definitions/Components"}},patternProperties:{
"^x-":{}},additionalProperties:!1,definitions:{Reference:{type:"object",required:["$ref"],patternProperties:{"^\\$ref$":{type:"string",format:"uri-reference"}}},
Info:{type:"object",required:["title","version"],properties:{title:{type:"string"},description:{type:"string"},termsOfService:{type:"string",format:"uri-referen\
ce"},contact:{$ref:"#/definitions/Contact"},license:{$ref:"#/definitions/License"},version:{type:"string"}},patternProperties:{"^x-":{}},additionalProperties:!1},
Contact:{type:"object",properties:{name:{type:"string"},url:{type:"string",format:"uri-reference"},email:{type:"string",format:"email"}},patternProperties:{"^x-":{}},
additionalProperties:!1},License:{type:"object",required:["name"],properties:{name:{type:"string"},url:{type:"string",format:"uri-reference"}},patternProperties:{
"^x-":{}},additionalProperties:!1},Server:{type:"object",required:["url"],properties:{url:{type:"string"},description:{type:"string"},variables:{type:"object",additionalProperties:{
$ref:"#/definitions/ServerVariable"}}},patternProperties:{"^x-":{}},additionalProperties:!1},ServerVariable:{type:"object",required:["default"],properties:{enum:{
type:"array",items:{type:"string"}},default:{type:"string"},description:{type:"string"}},patternProperties:{"^x-":{}},additionalProperties:!1},Components:{type:"\
object",properties:{schemas:{type:"object",patternProperties:{"^[a-zA-Z0-9\\.\\-_]+$":{oneOf:[{$ref:"#/definitions/Schema"},{$ref:"#/definitions/Reference"}]}}},
responses:{type:"object",patternProperties:{"^[a-zA-Z0-9\\.\\-_]+$":{oneOf:[{$ref:"#/definitions/Reference"},{$ref:"#/definitions/Response"}]}}},parameters:{type:"\
object",patternProperties:{"^[a-zA-Z0-9\\.\\-_]+$":{oneOf:[{$ref:"#/definitions/Reference"},{$ref:"#/definitions/Parameter"}]}}},examples:{type:"object",patternProperties:{
"^[a-zA-Z0-9\\.\\-_]+$":{oneOf:[{$ref:"#/definitions/Reference"},{$ref:"#/definitions/Example"}]}}},requestBodies:{type:"object",patternProperties:{"^[a-zA-Z0-9\
\\.\\-_]+$":{oneOf:[{$ref:"#/definitions/Reference"},{$ref:"#/definitions/RequestBody"}]}}},headers:{type:"object",patternProperties:{"^[a-zA-Z0-9\\.\\-_]+$":{oneOf:[
{$ref:"#/definitions/Reference"},{$ref:"#/definitions/Header"}]}}},securitySchemes:{type:"object",patternProperties:{"^[a-zA-Z0-9\\.\\-_]+$":{oneOf:[{$ref:"#/de\
finitions/Reference"},{$ref:"#/definitions/SecurityScheme"}]}}},links:{type:"object",patternProperties:{"^[a-zA-Z0-9\\.\\-_]+$":{oneOf:[{$ref:"#/definitions/Ref\
erence"},{$ref:"#/definitions/Link"}]}}},callbacks:{type:"object",patternProperties:{"^[a-zA-Z0-9\\.\\-_]+$":{oneOf:[{$ref:"#/definitions/Reference"},{$ref:"#/d\
efinitions/Callback"}]}}}},patternProperties:{"^x-":{}},additionalProperties:!1},Schema:{type:"object",properties:{title:{type:"string"},multipleOf:{type:"numbe\
r",minimum:0,exclusiveMinimum:!0},maximum:{type:"number"},exclusiveMaximum:{type:"boolean",default:!1},minimum:{type:"number"},exclusiveMinimum:{type:"boolean",
default:!1},maxLength:{type:"integer",minimum:0},minLength:{type:"integer",minimum:0,default:0},pattern:{type:"string",format:"regex"},maxItems:{type:"integer",
minimum:0},minItems:{type:"integer",minimum:0,default:0},uniqueItems:{type:"boolean",default:!1},maxProperties:{type:"integer",minimum:0},minProperties:{type:"i\
nteger",minimum:0,default:0},required:{type:"array",items:{type:"string"},minItems:1,uniqueItems:!0},enum:{type:"array",items:{},minItems:1,uniqueItems:!1},type:{
type:"string",enum:["array","boolean","integer","number","object","string"]},not:{oneOf:[{$ref:"#/definitions/Schema"},{$ref:"#/definitions/Reference"}]},allOf:{
type:"array",items:{oneOf:[{$ref:"#/definitions/Schema"},{$ref:"#/definitions/Reference"}]}},oneOf:{type:"array",items:{oneOf:[{$ref:"#/definitions/Schema"},{$ref:"\
#/definitions/Reference"}]}},anyOf:{type:"array",items:{oneOf:[{$ref:"#/definitions/Schema"},{$ref:"#/definitions/Reference"}]}},items:{oneOf:[{$ref:"#/definiti\
ons/Schema"},{$ref:"#/definitions/Reference"}]},properties:{type:"object",additionalProperties:{oneOf:[{$ref:"#/definitions/Schema"},{$ref:"#/definitions/Refere\
nce"}]}},additionalProperties:{oneOf:[{$ref:"#/definitions/Schema"},{$ref:"#/definitions/Reference"},{type:"boolean"}],default:!0},description:{type:"string"},format:{
type:"string"},default:{},nullable:{type:"boolean",default:!1},discriminator:{$ref:"#/definitions/Discriminator"},readOnly:{type:"boolean",default:!1},writeOnly:{
type:"boolean",default:!1},example:{},externalDocs:{$ref:"#/definitions/ExternalDocumentation"},deprecated:{type:"boolean",default:!1},xml:{$ref:"#/definitions/\
XML"}},patternProperties:{"^x-":{}},additionalProperties:!1},Discriminator:{type:"object",required:["propertyName"],properties:{propertyName:{type:"string"},mapping:{
type:"object",additionalProperties:{type:"string"}}}},XML:{type:"object",properties:{name:{type:"string"},namespace:{type:"string",format:"uri"},prefix:{type:"s\
tring"},attribute:{type:"boolean",default:!1},wrapped:{type:"boolean",default:!1}},patternProperties:{"^x-":{}},additionalProperties:!1},Response:{type:"object",
required:["description"],properties:{description:{type:"string"},headers:{type:"object",additionalProperties:{oneOf:[{$ref:"#/definitions/Header"},{$ref:"#/defi\
nitions/Reference"}]}},content:{type:"object",additionalProperties:{$ref:"#/definitions/MediaType"}},links:{type:"object",additionalProperties:{oneOf:[{$ref:"#/\
definitions/Link"},{$ref:"#/definitions/Reference"}]}}},patternProperties:{"^x-":{}},additionalProperties:!1},MediaType:{type:"object",properties:{schema:{oneOf:[
{$ref:"#/definitions/Schema"},{$ref:"#/definitions/Reference"}]},example:{},examples:{type:"object",additionalProperties:{oneOf:[{$ref:"#/definitions/Example"},
{$ref:"#/definitions/Reference"}]}},encoding:{type:"object",additionalProperties:{$ref:"#/definitions/Encoding"}}},patternProperties:{"^x-":{}},additionalProperties:!1,
allOf:[{$ref:"#/definitions/ExampleXORExamples"}]},Example:{type:"object",properties:{summary:{type:"string"},description:{type:"string"},value:{},externalValue:{
type:"string",format:"uri-reference"}},patternProperties:{"^x-":{}},additionalProperties:!1},Header:{type:"object",properties:{description:{type:"string"},required:{
type:"boolean",default:!1},deprecated:{type:"boolean",default:!1},allowEmptyValue:{type:"boolean",default:!1},style:{type:"string",enum:["simple"],default:"simp\
le"},explode:{type:"boolean"},allowReserved:{type:"boolean",default:!1},schema:{oneOf:[{$ref:"#/definitions/Schema"},{$ref:"#/definitions/Reference"}]},content:{
type:"object",additionalProperties:{$ref:"#/definitions/MediaType"},minProperties:1,maxProperties:1},example:{},examples:{type:"object",additionalProperties:{oneOf:[
{$ref:"#/definitions/Example"},{$ref:"#/definitions/Reference"}]}}},patternProperties:{"^x-":{}},additionalProperties:!1,allOf:[{$ref:"#/definitions/ExampleXORE\
xamples"},{$ref:"#/definitions/SchemaXORContent"}]},Paths:{type:"object",patternProperties:{"^\\/":{$ref:"#/definitions/PathItem"},"^x-":{}},additionalProperties:!1},
PathItem:{type:"object",properties:{$ref:{type:"string"},summary:{type:"string"},description:{type:"string"},servers:{type:"array",items:{$ref:"#/definitions/Se\
rver"}},parameters:{type:"array",items:{oneOf:[{$ref:"#/definitions/Parameter"},{$ref:"#/definitions/Reference"}]},uniqueItems:!0}},patternProperties:{"^(get|pu\
t|post|delete|options|head|patch|trace)$":{$ref:"#/definitions/Operation"},"^x-":{}},additionalProperties:!1},Operation:{type:"object",required:["responses"],properties:{
tags:{type:"array",items:{type:"string"}},summary:{type:"string"},description:{type:"string"},externalDocs:{$ref:"#/definitions/ExternalDocumentation"},operationId:{
type:"string"},parameters:{type:"array",items:{oneOf:[{$ref:"#/definitions/Parameter"},{$ref:"#/definitions/Reference"}]},uniqueItems:!0},requestBody:{oneOf:[{$ref:"\
#/definitions/RequestBody"},{$ref:"#/definitions/Reference"}]},responses:{$ref:"#/definitions/Responses"},callbacks:{type:"object",additionalProperties:{oneOf:[
{$ref:"#/definitions/Callback"},{$ref:"#/definitions/Reference"}]}},deprecated:{type:"boolean",default:!1},security:{type:"array",items:{$ref:"#/definitions/Sec\
urityRequirement"}},servers:{type:"array",items:{$ref:"#/definitions/Server"}}},patternProperties:{"^x-":{}},additionalProperties:!1},Responses:{type:"object",properties:{
default:{oneOf:[{$ref:"#/definitions/Response"},{$ref:"#/definitions/Reference"}]}},patternProperties:{"^[1-5](?:\\d{2}|XX)$":{oneOf:[{$ref:"#/definitions/Respo\
nse"},{$ref:"#/definitions/Reference"}]},"^x-":{}},minProperties:1,additionalProperties:!1},SecurityRequirement:{type:"object",additionalProperties:{type:"array",
items:{type:"string"}}},Tag:{type:"object",required:["name"],properties:{name:{type:"string"},description:{type:"string"},externalDocs:{$ref:"#/definitions/Exte\
rnalDocumentation"}},patternProperties:{"^x-":{}},additionalProperties:!1},ExternalDocumentation:{type:"object",required:["url"],properties:{description:{type:"\
string"},url:{type:"string",format:"uri-reference"}},patternProperties:{"^x-":{}},additionalProperties:!1},ExampleXORExamples:{description:"Example and examples\
 are mutually exclusive",not:{required:["example","examples"]}},SchemaXORContent:{description:"Schema and content are mutually exclusive, at least one is requir\
ed",not:{required:["schema","content"]},oneOf:[{required:["schema"]},{required:["content"],description:"Some properties are not allowed if content is present",allOf:[
{not:{required:["style"]}},{not:{required:["explode"]}},{not:{required:["allowReserved"]}},{not:{required:["example"]}},{not:{required:["examples"]}}]}]},Parameter:{
type:"object",properties:{name:{type:"string"},in:{type:"string"},description:{type:"string"},required:{type:"boolean",default:!1},deprecated:{type:"boolean",default:!1},
allowEmptyValue:{type:"boolean",default:!1},style:{type:"string"},explode:{type:"boolean"},allowReserved:{type:"boolean",default:!1},schema:{oneOf:[{$ref:"#/def\
initions/Schema"},{$ref:"#/definitions/Reference"}]},content:{type:"object",additionalProperties:{$ref:"#/definitions/MediaType"},minProperties:1,maxProperties:1},
example:{},examples:{type:"object",additionalProperties:{oneOf:[{$ref:"#/definitions/Example"},{$ref:"#/definitions/Reference"}]}}},patternProperties:{"^x-":{}},
additionalProperties:!1,required:["name","in"],allOf:[{$ref:"#/definitions/ExampleXORExamples"},{$ref:"#/definitions/SchemaXORContent"},{$ref:"#/definitions/Par\
ameterLocation"}]},ParameterLocation:{description:"Parameter location",oneOf:[{description:"Parameter in path",required:["required"],properties:{in:{enum:["path"]},
style:{enum:["matrix","label","simple"],default:"simple"},required:{enum:[!0]}}},{description:"Parameter in query",properties:{in:{enum:["query"]},style:{enum:[
"form","spaceDelimited","pipeDelimited","deepObject"],default:"form"}}},{description:"Parameter in header",properties:{in:{enum:["header"]},style:{enum:["simple"],
default:"simple"}}},{description:"Parameter in cookie",properties:{in:{enum:["cookie"]},style:{enum:["form"],default:"form"}}}]},RequestBody:{type:"object",required:[
"content"],properties:{description:{type:"string"},content:{type:"object",additionalProperties:{$ref:"#/definitions/MediaType"}},required:{type:"boolean",default:!1}},
patternProperties:{"^x-":{}},additionalProperties:!1},SecurityScheme:{oneOf:[{$ref:"#/definitions/APIKeySecurityScheme"},{$ref:"#/definitions/HTTPSecurityScheme"},
{$ref:"#/definitions/OAuth2SecurityScheme"},{$ref:"#/definitions/OpenIdConnectSecurityScheme"}]},APIKeySecurityScheme:{type:"object",required:["type","name","in"],
properties:{type:{type:"string",enum:["apiKey"]},name:{type:"string"},in:{type:"string",enum:["header","query","cookie"]},description:{type:"string"}},patternProperties:{
"^x-":{}},additionalProperties:!1},HTTPSecurityScheme:{type:"object",required:["scheme","type"],properties:{scheme:{type:"string"},bearerFormat:{type:"string"},
description:{type:"string"},type:{type:"string",enum:["http"]}},patternProperties:{"^x-":{}},additionalProperties:!1,oneOf:[{description:"Bearer",properties:{scheme:{
enum:["bearer"]}}},{description:"Non Bearer",not:{required:["bearerFormat"]},properties:{scheme:{not:{enum:["bearer"]}}}}]},OAuth2SecurityScheme:{type:"object",
required:["type","flows"],properties:{type:{type:"string",enum:["oauth2"]},flows:{$ref:"#/definitions/OAuthFlows"},description:{type:"string"}},patternProperties:{
"^x-":{}},additionalProperties:!1},OpenIdConnectSecurityScheme:{type:"object",required:["type","openIdConnectUrl"],properties:{type:{type:"string",enum:["openId\
Connect"]},openIdConnectUrl:{type:"string",format:"uri-reference"},description:{type:"string"}},patternProperties:{"^x-":{}},additionalProperties:!1},OAuthFlows:{
type:"object",properties:{implicit:{$ref:"#/definitions/ImplicitOAuthFlow"},password:{$ref:"#/definitions/PasswordOAuthFlow"},clientCredentials:{$ref:"#/definit\
ions/ClientCredentialsFlow"},authorizationCode:{$ref:"#/definitions/AuthorizationCodeOAuthFlow"}},patternProperties:{"^x-":{}},additionalProperties:!1},ImplicitOAuthFlow:{
type:"object",required:["authorizationUrl","scopes"],properties:{authorizationUrl:{type:"string",format:"uri-reference"},refreshUrl:{type:"string",format:"uri-r\
eference"},scopes:{type:"object",additionalProperties:{type:"string"}}},patternProperties:{"^x-":{}},additionalProperties:!1},PasswordOAuthFlow:{type:"object",required:[
"tokenUrl"],properties:{tokenUrl:{type:"string",format:"uri-reference"},refreshUrl:{type:"string",format:"uri-reference"},scopes:{type:"object",additionalProperties:{
type:"string"}}},patternProperties:{"^x-":{}},additionalProperties:!1},ClientCredentialsFlow:{type:"object",required:["tokenUrl"],properties:{tokenUrl:{type:"st\
ring",format:"uri-reference"},refreshUrl:{type:"string",format:"uri-reference"},scopes:{type:"object",additionalProperties:{type:"string"}}},patternProperties:{
"^x-":{}},additionalProperties:!1},AuthorizationCodeOAuthFlow:{type:"object",required:["authorizationUrl","tokenUrl"],properties:{authorizationUrl:{type:"string",
format:"uri-reference"},tokenUrl:{type:"string",format:"uri-reference"},refreshUrl:{type:"string",format:"uri-reference"},scopes:{type:"object",additionalProperties:{
type:"string"}}},patternProperties:{"^x-":{}},additionalProperties:!1},Link:{type:"object",properties:{operationId:{type:"string"},operationRef:{type:"string",format:"\
uri-reference"},parameters:{type:"object",additionalProperties:{}},requestBody:{},description:{type:"string"},server:{$ref:"#/definitions/Server"}},patternProperties:{
"^x-":{}},additionalProperties:!1,not:{description:"Operation Id and Operation Ref are mutually exclusive",required:["operationId","operationRef"]}},Callback:{type:"\
object",additionalProperties:{$ref:"#/definitions/PathItem"},patternProperties:{"^x-":{}}},Encoding:{type:"object",properties:{contentType:{type:"string"},headers:{
type:"object",additionalProperties:{$ref:"#/definitions/Header"}},style:{type:"string",enum:["form","spaceDelimited","pipeDelimited","deepObject"]},explode:{type:"\
boolean"},allowReserved:{type:"boolean",default:!1}},additionalProperties:!1}}}}});var require_schema4=__commonJS({"node_modules/@apidevtools/openapi-schemas/schemas/v3.1/schema.json"(exports,module){module.exports={$id:"https://spec.openapis.\
org/oas/3.1/schema/2021-04-15",$schema:"https://json-schema.org/draft/2020-12/schema",type:"object",properties:{openapi:{type:"string",pattern:"^3\\.1\\.\\d+(-.+)?\
$"},info:{$ref:"#/$defs/info"},jsonSchemaDialect:{$ref:"#/$defs/uri",default:"https://spec.openapis.org/oas/3.1/dialect/base"},servers:{type:"array",items:{$ref:"\
#/$defs/server"}},paths:{$ref:"#/$defs/paths"},webhooks:{type:"object",additionalProperties:{$ref:"#/$defs/path-item-or-reference"}},components:{$ref:"#/$defs/c\
omponents"},security:{type:"array",items:{$ref:"#/$defs/security-requirement"}},tags:{type:"array",items:{$ref:"#/$defs/tag"}},externalDocs:{$ref:"#/$defs/exter\
nal-documentation"}},required:["openapi","info"],anyOf:[{required:["paths"]},{required:["components"]},{required:["webhooks"]}],$ref:"#/$defs/specification-exte\
nsions",unevaluatedProperties:!1,$defs:{info:{type:"object",properties:{title:{type:"string"},summary:{type:"string"},description:{type:"string"},termsOfService:{
type:"string"},contact:{$ref:"#/$defs/contact"},license:{$ref:"#/$defs/license"},version:{type:"string"}},required:["title","version"],$ref:"#/$defs/specificati\
on-extensions",unevaluatedProperties:!1},contact:{type:"object",properties:{name:{type:"string"},url:{type:"string"},email:{type:"string"}},$ref:"#/$defs/specif\
ication-extensions",unevaluatedProperties:!1},license:{type:"object",properties:{name:{type:"string"},identifier:{type:"string"},url:{$ref:"#/$defs/uri"}},required:[
"name"],oneOf:[{required:["identifier"]},{required:["url"]}],$ref:"#/$defs/specification-extensions",unevaluatedProperties:!1},server:{type:"object",properties:{
url:{$ref:"#/$defs/uri"},description:{type:"string"},variables:{type:"object",additionalProperties:{$ref:"#/$defs/server-variable"}}},required:["url"],$ref:"#/$\
defs/specification-extensions",unevaluatedProperties:!1},"server-variable":{type:"object",properties:{enum:{type:"array",items:{type:"string"},minItems:1},default:{
type:"string"},descriptions:{type:"string"}},required:["default"],$ref:"#/$defs/specification-extensions",unevaluatedProperties:!1},components:{type:"object",properties:{
schemas:{type:"object",additionalProperties:{$dynamicRef:"#meta"}},responses:{type:"object",additionalProperties:{$ref:"#/$defs/response-or-reference"}},parameters:{
type:"object",additionalProperties:{$ref:"#/$defs/parameter-or-reference"}},examples:{type:"object",additionalProperties:{$ref:"#/$defs/example-or-reference"}},
requestBodies:{type:"object",additionalProperties:{$ref:"#/$defs/request-body-or-reference"}},headers:{type:"object",additionalProperties:{$ref:"#/$defs/header-\
or-reference"}},securitySchemes:{type:"object",additionalProperties:{$ref:"#/$defs/security-scheme-or-reference"}},links:{type:"object",additionalProperties:{$ref:"\
#/$defs/link-or-reference"}},callbacks:{type:"object",additionalProperties:{$ref:"#/$defs/callbacks-or-reference"}},pathItems:{type:"object",additionalProperties:{
$ref:"#/$defs/path-item-or-reference"}}},patternProperties:{"^(schemas|responses|parameters|examples|requestBodies|headers|securitySchemes|links|callbacks|pathI\
tems)$":{$comment:"Enumerating all of the property names in the regex above is necessary for unevaluatedProperties to work as expected",propertyNames:{pattern:"\
^[a-zA-Z0-9._-]+$"}}},$ref:"#/$defs/specification-extensions",unevaluatedProperties:!1},paths:{type:"object",patternProperties:{"^/":{$ref:"#/$defs/path-item"}},
$ref:"#/$defs/specification-extensions",unevaluatedProperties:!1},"path-item":{type:"object",properties:{summary:{type:"string"},description:{type:"string"},servers:{
type:"array",items:{$ref:"#/$defs/server"}},parameters:{type:"array",items:{$ref:"#/$defs/parameter-or-reference"}}},patternProperties:{"^(get|put|post|delete|o\
ptions|head|patch|trace)$":{$ref:"#/$defs/operation"}},$ref:"#/$defs/specification-extensions",unevaluatedProperties:!1},"path-item-or-reference":{if:{required:[
"$ref"]},then:{$ref:"#/$defs/reference"},else:{$ref:"#/$defs/path-item"}},operation:{type:"object",properties:{tags:{type:"array",items:{type:"string"}},summary:{
type:"string"},description:{type:"string"},externalDocs:{$ref:"#/$defs/external-documentation"},operationId:{type:"string"},parameters:{type:"array",items:{$ref:"\
#/$defs/parameter-or-reference"}},requestBody:{$ref:"#/$defs/request-body-or-reference"},responses:{$ref:"#/$defs/responses"},callbacks:{type:"object",additionalProperties:{
$ref:"#/$defs/callbacks-or-reference"}},deprecated:{default:!1,type:"boolean"},security:{type:"array",items:{$ref:"#/$defs/security-requirement"}},servers:{type:"\
array",items:{$ref:"#/$defs/server"}}},$ref:"#/$defs/specification-extensions",unevaluatedProperties:!1},"external-documentation":{type:"object",properties:{description:{
type:"string"},url:{$ref:"#/$defs/uri"}},required:["url"],$ref:"#/$defs/specification-extensions",unevaluatedProperties:!1},parameter:{type:"object",properties:{
name:{type:"string"},in:{enum:["query","header","path","cookie"]},description:{type:"string"},required:{default:!1,type:"boolean"},deprecated:{default:!1,type:"\
boolean"},allowEmptyValue:{default:!1,type:"boolean"},schema:{$dynamicRef:"#meta"},content:{$ref:"#/$defs/content"}},required:["in"],oneOf:[{required:["schema"]},
{required:["content"]}],dependentSchemas:{schema:{properties:{style:{type:"string"},explode:{type:"boolean"},allowReserved:{default:!1,type:"boolean"}},allOf:[{
$ref:"#/$defs/examples"},{$ref:"#/$defs/parameter/dependentSchemas/schema/$defs/styles-for-path"},{$ref:"#/$defs/parameter/dependentSchemas/schema/$defs/styles-\
for-header"},{$ref:"#/$defs/parameter/dependentSchemas/schema/$defs/styles-for-query"},{$ref:"#/$defs/parameter/dependentSchemas/schema/$defs/styles-for-cookie"},
{$ref:"#/$defs/parameter/dependentSchemas/schema/$defs/styles-for-form"}],$defs:{"styles-for-path":{if:{properties:{in:{const:"path"}},required:["in"]},then:{properties:{
style:{default:"simple",enum:["matrix","label","simple"]},required:{const:!0}},required:["required"]}},"styles-for-header":{if:{properties:{in:{const:"header"}},
required:["in"]},then:{properties:{style:{default:"simple",enum:["simple"]}}}},"styles-for-query":{if:{properties:{in:{const:"query"}},required:["in"]},then:{properties:{
style:{default:"form",enum:["form","spaceDelimited","pipeDelimited","deepObject"]}}}},"styles-for-cookie":{if:{properties:{in:{const:"cookie"}},required:["in"]},
then:{properties:{style:{default:"form",enum:["form"]}}}},"styles-for-form":{if:{properties:{style:{const:"form"}},required:["style"]},then:{properties:{explode:{
default:!0}}},else:{properties:{explode:{default:!1}}}}}}},$ref:"#/$defs/specification-extensions",unevaluatedProperties:!1},"parameter-or-reference":{if:{required:[
"$ref"]},then:{$ref:"#/$defs/reference"},else:{$ref:"#/$defs/parameter"}},"request-body":{type:"object",properties:{description:{type:"string"},content:{$ref:"#\
/$defs/content"},required:{default:!1,type:"boolean"}},required:["content"],$ref:"#/$defs/specification-extensions",unevaluatedProperties:!1},"request-body-or-r\
eference":{if:{required:["$ref"]},then:{$ref:"#/$defs/reference"},else:{$ref:"#/$defs/request-body"}},content:{type:"object",additionalProperties:{$ref:"#/$defs\
/media-type"},propertyNames:{format:"media-range"}},"media-type":{type:"object",properties:{schema:{$dynamicRef:"#meta"},encoding:{type:"object",additionalProperties:{
$ref:"#/$defs/encoding"}}},allOf:[{$ref:"#/$defs/specification-extensions"},{$ref:"#/$defs/examples"}],unevaluatedProperties:!1},encoding:{type:"object",properties:{
contentType:{type:"string",format:"media-range"},headers:{type:"object",additionalProperties:{$ref:"#/$defs/header-or-reference"}},style:{default:"form",enum:["\
form","spaceDelimited","pipeDelimited","deepObject"]},explode:{type:"boolean"},allowReserved:{default:!1,type:"boolean"}},allOf:[{$ref:"#/$defs/specification-ex\
tensions"},{$ref:"#/$defs/encoding/$defs/explode-default"}],unevaluatedProperties:!1,$defs:{"explode-default":{if:{properties:{style:{const:"form"}},required:["\
style"]},then:{properties:{explode:{default:!0}}},else:{properties:{explode:{default:!1}}}}}},responses:{type:"object",properties:{default:{$ref:"#/$defs/respon\
se-or-reference"}},patternProperties:{"^[1-5][0-9X]{2}$":{$ref:"#/$defs/response-or-reference"}},$ref:"#/$defs/specification-extensions",unevaluatedProperties:!1},
response:{type:"object",properties:{description:{type:"string"},headers:{type:"object",additionalProperties:{$ref:"#/$defs/header-or-reference"}},content:{$ref:"\
#/$defs/content"},links:{type:"object",additionalProperties:{$ref:"#/$defs/link-or-reference"}}},required:["description"],$ref:"#/$defs/specification-extensions",
unevaluatedProperties:!1},"response-or-reference":{if:{required:["$ref"]},then:{$ref:"#/$defs/reference"},else:{$ref:"#/$defs/response"}},callbacks:{type:"objec\
t",$ref:"#/$defs/specification-extensions",additionalProperties:{$ref:"#/$defs/path-item-or-reference"}},"callbacks-or-reference":{if:{required:["$ref"]},then:{
$ref:"#/$defs/reference"},else:{$ref:"#/$defs/callbacks"}},example:{type:"object",properties:{summary:{type:"string"},description:{type:"string"},value:!0,externalValue:{
$ref:"#/$defs/uri"}},$ref:"#/$defs/specification-extensions",unevaluatedProperties:!1},"example-or-reference":{if:{required:["$ref"]},then:{$ref:"#/$defs/refere\
nce"},else:{$ref:"#/$defs/example"}},link:{type:"object",properties:{operationRef:{$ref:"#/$defs/uri"},operationId:!0,parameters:{$ref:"#/$defs/map-of-strings"},
requestBody:!0,description:{type:"string"},body:{$ref:"#/$defs/server"}},oneOf:[{required:["operationRef"]},{required:["operationId"]}],$ref:"#/$defs/specificat\
ion-extensions",unevaluatedProperties:!1},"link-or-reference":{if:{required:["$ref"]},then:{$ref:"#/$defs/reference"},else:{$ref:"#/$defs/link"}},header:{type:"\
object",properties:{description:{type:"string"},required:{default:!1,type:"boolean"},deprecated:{default:!1,type:"boolean"},allowEmptyValue:{default:!1,type:"bo\
olean"}},dependentSchemas:{schema:{properties:{style:{default:"simple",enum:["simple"]},explode:{default:!1,type:"boolean"},allowReserved:{default:!1,type:"bool\
ean"},schema:{$dynamicRef:"#meta"}},$ref:"#/$defs/examples"},content:{properties:{content:{$ref:"#/$defs/content"}}}},$ref:"#/$defs/specification-extensions",unevaluatedProperties:!1},
"header-or-reference":{if:{required:["$ref"]},then:{$ref:"#/$defs/reference"},else:{$ref:"#/$defs/header"}},tag:{type:"object",properties:{name:{type:"string"},
description:{type:"string"},externalDocs:{$ref:"#/$defs/external-documentation"}},required:["name"],$ref:"#/$defs/specification-extensions",unevaluatedProperties:!1},
reference:{type:"object",properties:{$ref:{$ref:"#/$defs/uri"},summary:{type:"string"},description:{type:"string"}},unevaluatedProperties:!1},schema:{$dynamicAnchor:"\
meta",type:["object","boolean"]},"security-scheme":{type:"object",properties:{type:{enum:["apiKey","http","mutualTLS","oauth2","openIdConnect"]},description:{type:"\
string"}},required:["type"],allOf:[{$ref:"#/$defs/specification-extensions"},{$ref:"#/$defs/security-scheme/$defs/type-apikey"},{$ref:"#/$defs/security-scheme/$\
defs/type-http"},{$ref:"#/$defs/security-scheme/$defs/type-http-bearer"},{$ref:"#/$defs/security-scheme/$defs/type-oauth2"},{$ref:"#/$defs/security-scheme/$defs\
/type-oidc"}],unevaluatedProperties:!1,$defs:{"type-apikey":{if:{properties:{type:{const:"apiKey"}},required:["type"]},then:{properties:{name:{type:"string"},in:{
enum:["query","header","cookie"]}},required:["name","in"]}},"type-http":{if:{properties:{type:{const:"http"}},required:["type"]},then:{properties:{scheme:{type:"\
string"}},required:["scheme"]}},"type-http-bearer":{if:{properties:{type:{const:"http"},scheme:{const:"bearer"}},required:["type","scheme"]},then:{properties:{bearerFormat:{
type:"string"}},required:["scheme"]}},"type-oauth2":{if:{properties:{type:{const:"oauth2"}},required:["type"]},then:{properties:{flows:{$ref:"#/$defs/oauth-flow\
s"}},required:["flows"]}},"type-oidc":{if:{properties:{type:{const:"openIdConnect"}},required:["type"]},then:{properties:{openIdConnectUrl:{$ref:"#/$defs/uri"}},
required:["openIdConnectUrl"]}}}},"security-scheme-or-reference":{if:{required:["$ref"]},then:{$ref:"#/$defs/reference"},else:{$ref:"#/$defs/security-scheme"}},
"oauth-flows":{type:"object",properties:{implicit:{$ref:"#/$defs/oauth-flows/$defs/implicit"},password:{$ref:"#/$defs/oauth-flows/$defs/password"},clientCredentials:{
$ref:"#/$defs/oauth-flows/$defs/client-credentials"},authorizationCode:{$ref:"#/$defs/oauth-flows/$defs/authorization-code"}},$ref:"#/$defs/specification-extens\
ions",unevaluatedProperties:!1,$defs:{implicit:{type:"object",properties:{authorizationUrl:{type:"string"},refreshUrl:{type:"string"},scopes:{$ref:"#/$defs/map-\
of-strings"}},required:["authorizationUrl","scopes"],$ref:"#/$defs/specification-extensions",unevaluatedProperties:!1},password:{type:"object",properties:{tokenUrl:{
type:"string"},refreshUrl:{type:"string"},scopes:{$ref:"#/$defs/map-of-strings"}},required:["tokenUrl","scopes"],$ref:"#/$defs/specification-extensions",unevaluatedProperties:!1},
"client-credentials":{type:"object",properties:{tokenUrl:{type:"string"},refreshUrl:{type:"string"},scopes:{$ref:"#/$defs/map-of-strings"}},required:["tokenUrl",
"scopes"],$ref:"#/$defs/specification-extensions",unevaluatedProperties:!1},"authorization-code":{type:"object",properties:{authorizationUrl:{type:"string"},tokenUrl:{
type:"string"},refreshUrl:{type:"string"},scopes:{$ref:"#/$defs/map-of-strings"}},required:["authorizationUrl","tokenUrl","scopes"],$ref:"#/$defs/specification-\
extensions",unevaluatedProperties:!1}}},"security-requirement":{type:"object",additionalProperties:{type:"array",items:{type:"string"}}},"specification-extensio\
ns":{patternProperties:{"^x-":!0}},examples:{properties:{example:!0,examples:{type:"object",additionalProperties:{$ref:"#/$defs/example-or-reference"}}}},uri:{type:"\
string",format:"uri"},"map-of-strings":{type:"object",additionalProperties:{type:"string"}}}}}});var require_lib=__commonJS({"node_modules/@apidevtools/openapi-schemas/lib/index.js"(exports,module){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
exports.openapi=exports.openapiV31=exports.openapiV3=exports.openapiV2=exports.openapiV1=void 0;exports.openapiV1=require_apiDeclaration();exports.openapiV2=require_schema2();
exports.openapiV3=require_schema3();exports.openapiV31=require_schema4();exports.openapi={v1:exports.openapiV1,v2:exports.openapiV2,v3:exports.openapiV3,v31:exports.
openapiV31};exports.default=exports.openapi;typeof module=="object"&&typeof module.exports=="object"&&(module.exports=Object.assign(module.exports.default,module.
exports))}});var require_core4=__commonJS({"node_modules/ajv-draft-04/dist/vocabulary/core.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});var ref_1=require_ref(),
core2=["$schema","id","$defs",{keyword:"$comment"},"definitions",ref_1.default];exports.default=core2}});var require_limitNumber2=__commonJS({"node_modules/ajv-draft-04/dist/vocabulary/validation/limitNumber.js"(exports){"use strict";Object.defineProperty(exports,"\
__esModule",{value:!0});var core_1=require_core(),codegen_1=require_codegen(),ops=codegen_1.operators,KWDs={maximum:{exclusive:"exclusiveMaximum",ops:[{okStr:"<\
=",ok:ops.LTE,fail:ops.GT},{okStr:"<",ok:ops.LT,fail:ops.GTE}]},minimum:{exclusive:"exclusiveMinimum",ops:[{okStr:">=",ok:ops.GTE,fail:ops.LT},{okStr:">",ok:ops.
GT,fail:ops.LTE}]}},error={message:cxt=>core_1.str`must be ${kwdOp(cxt).okStr} ${cxt.schemaCode}`,params:cxt=>core_1._`{comparison: ${kwdOp(cxt).okStr}, limit: ${cxt.
schemaCode}}`},def={keyword:Object.keys(KWDs),type:"number",schemaType:"number",$data:!0,error,code(cxt){let{data,schemaCode}=cxt;cxt.fail$data(core_1._`${data} ${kwdOp(
cxt).fail} ${schemaCode} || isNaN(${data})`)}};function kwdOp(cxt){var _a;let keyword=cxt.keyword,opsIdx=!((_a=cxt.parentSchema)===null||_a===void 0)&&_a[KWDs[keyword].
exclusive]?1:0;return KWDs[keyword].ops[opsIdx]}exports.default=def}});var require_limitNumberExclusive=__commonJS({"node_modules/ajv-draft-04/dist/vocabulary/validation/limitNumberExclusive.js"(exports){"use strict";Object.defineProperty(
exports,"__esModule",{value:!0});var KWDs={exclusiveMaximum:"maximum",exclusiveMinimum:"minimum"},def={keyword:Object.keys(KWDs),type:"number",schemaType:"boole\
an",code({keyword,parentSchema}){let limitKwd=KWDs[keyword];if(parentSchema[limitKwd]===void 0)throw new Error(`${keyword} can only be used with ${limitKwd}`)}};
exports.default=def}});var require_validation3=__commonJS({"node_modules/ajv-draft-04/dist/vocabulary/validation/index.js"(exports){"use strict";Object.defineProperty(exports,"__esMod\
ule",{value:!0});var limitNumber_1=require_limitNumber2(),limitNumberExclusive_1=require_limitNumberExclusive(),multipleOf_1=require_multipleOf(),limitLength_1=require_limitLength(),
pattern_1=require_pattern(),limitProperties_1=require_limitProperties(),required_1=require_required(),limitItems_1=require_limitItems(),uniqueItems_1=require_uniqueItems(),
const_1=require_const(),enum_1=require_enum(),validation=[limitNumber_1.default,limitNumberExclusive_1.default,multipleOf_1.default,limitLength_1.default,pattern_1.
default,limitProperties_1.default,required_1.default,limitItems_1.default,uniqueItems_1.default,{keyword:"type",schemaType:["string","array"]},{keyword:"nullabl\
e",schemaType:"boolean"},const_1.default,enum_1.default];exports.default=validation}});var require_draft4=__commonJS({"node_modules/ajv-draft-04/dist/vocabulary/draft4.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
var core_1=require_core4(),validation_1=require_validation3(),applicator_1=require_applicator(),format_1=require_format2(),metadataVocabulary=["title","descript\
ion","default"],draft4Vocabularies=[core_1.default,validation_1.default,applicator_1.default(),format_1.default,metadataVocabulary];exports.default=draft4Vocabularies}});var require_json_schema_draft_04=__commonJS({"node_modules/ajv-draft-04/dist/refs/json-schema-draft-04.json"(exports,module){module.exports={id:"http://json-sch\
ema.org/draft-04/schema#",$schema:"http://json-schema.org/draft-04/schema#",description:"Core schema meta-schema",definitions:{schemaArray:{type:"array",minItems:1,
items:{$ref:"#"}},positiveInteger:{type:"integer",minimum:0},positiveIntegerDefault0:{allOf:[{$ref:"#/definitions/positiveInteger"},{default:0}]},simpleTypes:{enum:[
"array","boolean","integer","null","number","object","string"]},stringArray:{type:"array",items:{type:"string"},minItems:1,uniqueItems:!0}},type:"object",properties:{
id:{type:"string",format:"uri"},$schema:{type:"string",format:"uri"},title:{type:"string"},description:{type:"string"},default:{},multipleOf:{type:"number",minimum:0,
exclusiveMinimum:!0},maximum:{type:"number"},exclusiveMaximum:{type:"boolean",default:!1},minimum:{type:"number"},exclusiveMinimum:{type:"boolean",default:!1},maxLength:{
$ref:"#/definitions/positiveInteger"},minLength:{$ref:"#/definitions/positiveIntegerDefault0"},pattern:{type:"string",format:"regex"},additionalItems:{anyOf:[{type:"\
boolean"},{$ref:"#"}],default:{}},items:{anyOf:[{$ref:"#"},{$ref:"#/definitions/schemaArray"}],default:{}},maxItems:{$ref:"#/definitions/positiveInteger"},minItems:{
$ref:"#/definitions/positiveIntegerDefault0"},uniqueItems:{type:"boolean",default:!1},maxProperties:{$ref:"#/definitions/positiveInteger"},minProperties:{$ref:"\
#/definitions/positiveIntegerDefault0"},required:{$ref:"#/definitions/stringArray"},additionalProperties:{anyOf:[{type:"boolean"},{$ref:"#"}],default:{}},definitions:{
type:"object",additionalProperties:{$ref:"#"},default:{}},properties:{type:"object",additionalProperties:{$ref:"#"},default:{}},patternProperties:{type:"object",
additionalProperties:{$ref:"#"},default:{}},dependencies:{type:"object",additionalProperties:{anyOf:[{$ref:"#"},{$ref:"#/definitions/stringArray"}]}},enum:{type:"\
array",minItems:1,uniqueItems:!0},type:{anyOf:[{$ref:"#/definitions/simpleTypes"},{type:"array",items:{$ref:"#/definitions/simpleTypes"},minItems:1,uniqueItems:!0}]},
allOf:{$ref:"#/definitions/schemaArray"},anyOf:{$ref:"#/definitions/schemaArray"},oneOf:{$ref:"#/definitions/schemaArray"},not:{$ref:"#"}},dependencies:{exclusiveMaximum:[
"maximum"],exclusiveMinimum:["minimum"]},default:{}}}});var require_dist2=__commonJS({"node_modules/ajv-draft-04/dist/index.js"(exports,module){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
CodeGen=exports.Name=exports.nil=exports.stringify=exports.str=exports._=exports.KeywordCxt=void 0;var core_1=require_core(),draft4_1=require_draft4(),discriminator_1=require_discriminator(),
draft4MetaSchema=require_json_schema_draft_04(),META_SUPPORT_DATA=["/properties"],META_SCHEMA_ID="http://json-schema.org/draft-04/schema",Ajv=class extends core_1.
default{constructor(opts={}){super({...opts,schemaId:"id"})}_addVocabularies(){super._addVocabularies(),draft4_1.default.forEach(v=>this.addVocabulary(v)),this.
opts.discriminator&&this.addKeyword(discriminator_1.default)}_addDefaultMetaSchema(){if(super._addDefaultMetaSchema(),!this.opts.meta)return;let metaSchema=this.
opts.$data?this.$dataMetaSchema(draft4MetaSchema,META_SUPPORT_DATA):draft4MetaSchema;this.addMetaSchema(metaSchema,META_SCHEMA_ID,!1),this.refs["http://json-sch\
ema.org/schema"]=META_SCHEMA_ID}defaultMeta(){return this.opts.defaultMeta=super.defaultMeta()||(this.getSchema(META_SCHEMA_ID)?META_SCHEMA_ID:void 0)}};module.
exports=exports=Ajv;Object.defineProperty(exports,"__esModule",{value:!0});exports.default=Ajv;var core_2=require_core();Object.defineProperty(exports,"KeywordC\
xt",{enumerable:!0,get:function(){return core_2.KeywordCxt}});var core_3=require_core();Object.defineProperty(exports,"_",{enumerable:!0,get:function(){return core_3.
_}});Object.defineProperty(exports,"str",{enumerable:!0,get:function(){return core_3.str}});Object.defineProperty(exports,"stringify",{enumerable:!0,get:function(){
return core_3.stringify}});Object.defineProperty(exports,"nil",{enumerable:!0,get:function(){return core_3.nil}});Object.defineProperty(exports,"Name",{enumerable:!0,
get:function(){return core_3.Name}});Object.defineProperty(exports,"CodeGen",{enumerable:!0,get:function(){return core_3.CodeGen}})}});var require_schema5=__commonJS({"node_modules/@apidevtools/swagger-parser/lib/validators/schema.js"(exports,module){"use strict";var util=require_util(),Ajv=require__(),
{openapi}=require_lib();module.exports=validateSchema;function validateSchema(api){let ajv,schema2;if(api.swagger)schema2=openapi.v2,ajv=initializeAjv();else if(api.
openapi.startsWith("3.1")){schema2=openapi.v31;let schemaDynamicRef=schema2.$defs.schema;delete schemaDynamicRef.$dynamicAnchor,schema2.$defs.components.properties.
schemas.additionalProperties=schemaDynamicRef,schema2.$defs.header.dependentSchemas.schema.properties.schema=schemaDynamicRef,schema2.$defs["media-type"].properties.
schema=schemaDynamicRef,schema2.$defs.parameter.properties.schema=schemaDynamicRef,ajv=initializeAjv(!1)}else schema2=openapi.v3,ajv=initializeAjv();if(!ajv.validate(
schema2,api)){let err=ajv.errors,message=`Swagger schema validation failed.
`+formatAjvError(err),error=new SyntaxError(message);throw error.details=err,error}}function initializeAjv(draft04=!0){let opts={allErrors:!0,strict:!1,validateFormats:!1};
if(draft04){let AjvDraft4=require_dist2();return new AjvDraft4(opts)}return new Ajv(opts)}function formatAjvError(errors,indent){indent=indent||"  ";let message="";
for(let error of errors)message+=util.format(`${indent}#${error.instancePath.length?error.instancePath:"/"} ${error.message}
`);return message}}});var require_lib2=__commonJS({"node_modules/@apidevtools/swagger-methods/lib/index.js"(exports,module){"use strict";module.exports=["get","put","post","delete","\
options","head","patch"]}});var require_spec=__commonJS({"node_modules/@apidevtools/swagger-parser/lib/validators/spec.js"(exports,module){"use strict";var util=require_util(),swaggerMethods=require_lib2(),
primitiveTypes=["array","boolean","integer","number","string"],schemaTypes=["array","boolean","integer","number","string","object","null",void 0];module.exports=
validateSpec;function validateSpec(api){if(api.openapi)return;let paths=Object.keys(api.paths||{}),operationIds=[];for(let pathName of paths){let path5=api.paths[pathName],
pathId="/paths"+pathName;path5&&pathName.indexOf("/")===0&&validatePath(api,path5,pathId,operationIds)}let definitions=Object.keys(api.definitions||{});for(let definitionName of definitions){
let definition=api.definitions[definitionName],definitionId="/definitions/"+definitionName;validateRequiredPropertiesExist(definition,definitionId)}}function validatePath(api,path5,pathId,operationIds){
for(let operationName of swaggerMethods){let operation2=path5[operationName],operationId=pathId+"/"+operationName;if(operation2){let declaredOperationId=operation2.
operationId;if(declaredOperationId)if(operationIds.indexOf(declaredOperationId)===-1)operationIds.push(declaredOperationId);else throw new SyntaxError(`Validati\
on failed. Duplicate operation id '${declaredOperationId}'`);validateParameters(api,path5,pathId,operation2,operationId);let responses=Object.keys(operation2.responses||
{});for(let responseName of responses){let response=operation2.responses[responseName],responseId=operationId+"/responses/"+responseName;validateResponse(responseName,
response||{},responseId)}}}}function validateParameters(api,path5,pathId,operation2,operationId){let pathParams=path5.parameters||[],operationParams=operation2.
parameters||[];try{checkForDuplicates(pathParams)}catch(e){throw new SyntaxError(e,`Validation failed. ${pathId} has duplicate parameters`)}try{checkForDuplicates(
operationParams)}catch(e){throw new SyntaxError(e,`Validation failed. ${operationId} has duplicate parameters`)}let params=pathParams.reduce((combinedParams,value)=>(combinedParams.
some(param=>param.in===value.in&&param.name===value.name)||combinedParams.push(value),combinedParams),operationParams.slice());validateBodyParameters(params,operationId),
validatePathParameters(params,pathId,operationId),validateParameterTypes(params,api,operation2,operationId)}function validateBodyParameters(params,operationId){
let bodyParams=params.filter(param=>param.in==="body"),formParams=params.filter(param=>param.in==="formData");if(bodyParams.length>1)throw new SyntaxError(`Vali\
dation failed. ${operationId} has ${bodyParams.length} body parameters. Only one is allowed.`);if(bodyParams.length>0&&formParams.length>0)throw new SyntaxError(
`Validation failed. ${operationId} has body parameters and formData parameters. Only one or the other is allowed.`)}function validatePathParameters(params,pathId,operationId){
let placeholders=pathId.match(util.swaggerParamRegExp)||[];for(let i=0;i<placeholders.length;i++)for(let j=i+1;j<placeholders.length;j++)if(placeholders[i]===placeholders[j])
throw new SyntaxError(`Validation failed. ${operationId} has multiple path placeholders named ${placeholders[i]}`);params=params.filter(param=>param.in==="path");
for(let param of params){if(param.required!==!0)throw new SyntaxError(`Validation failed. Path parameters cannot be optional. Set required=true for the "${param.
name}" parameter at ${operationId}`);let match=placeholders.indexOf("{"+param.name+"}");if(match===-1)throw new SyntaxError(`Validation failed. ${operationId} h\
as a path parameter named "${param.name}", but there is no corresponding {${param.name}} in the path string`);placeholders.splice(match,1)}if(placeholders.length>
0)throw new SyntaxError(`Validation failed. ${operationId} is missing path parameter(s) for ${placeholders}`)}function validateParameterTypes(params,api,operation2,operationId){
for(let param of params){let parameterId=operationId+"/parameters/"+param.name,schema2,validTypes;switch(param.in){case"body":schema2=param.schema,validTypes=schemaTypes;
break;case"formData":schema2=param,validTypes=primitiveTypes.concat("file");break;default:schema2=param,validTypes=primitiveTypes}if(validateSchema(schema2,parameterId,
validTypes),validateRequiredPropertiesExist(schema2,parameterId),schema2.type==="file"){let formData=/multipart\/(.*\+)?form-data/,urlEncoded=/application\/(.*\+)?x-www-form-urlencoded/;
if(!(operation2.consumes||api.consumes||[]).some(consume=>formData.test(consume)||urlEncoded.test(consume)))throw new SyntaxError(`Validation failed. ${operationId}\
 has a file parameter, so it must consume multipart/form-data or application/x-www-form-urlencoded`)}}}function checkForDuplicates(params){for(let i=0;i<params.
length-1;i++){let outer=params[i];for(let j=i+1;j<params.length;j++){let inner=params[j];if(outer.name===inner.name&&outer.in===inner.in)throw new SyntaxError(`\
Validation failed. Found multiple ${outer.in} parameters named "${outer.name}"`)}}}function validateResponse(code,response,responseId){if(code!=="default"&&(code<
100||code>599))throw new SyntaxError(`Validation failed. ${responseId} has an invalid response code (${code})`);let headers=Object.keys(response.headers||{});for(let headerName of headers){
let header=response.headers[headerName],headerId=responseId+"/headers/"+headerName;validateSchema(header,headerId,primitiveTypes)}if(response.schema){let validTypes=schemaTypes.
concat("file");if(validTypes.indexOf(response.schema.type)===-1)throw new SyntaxError(`Validation failed. ${responseId} has an invalid response schema type (${response.
schema.type})`);validateSchema(response.schema,responseId+"/schema",validTypes)}}function validateSchema(schema2,schemaId,validTypes){if(validTypes.indexOf(schema2.
type)===-1)throw new SyntaxError(`Validation failed. ${schemaId} has an invalid type (${schema2.type})`);if(schema2.type==="array"&&!schema2.items)throw new SyntaxError(
`Validation failed. ${schemaId} is an array, so it must include an "items" schema`)}function validateRequiredPropertiesExist(schema2,schemaId){function collectProperties(schemaObj,props){
if(schemaObj.properties)for(let property in schemaObj.properties)schemaObj.properties.hasOwnProperty(property)&&(props[property]=schemaObj.properties[property]);
if(schemaObj.allOf)for(let parent of schemaObj.allOf)collectProperties(parent,props)}if(!(Array.isArray(schema2.type)&&!schema2.type.includes("object"))&&!(!Array.
isArray(schema2.type)&&schema2.type!=="object")&&schema2.required&&Array.isArray(schema2.required)){let props={};collectProperties(schema2,props);for(let requiredProperty of schema2.
required)if(!props[requiredProperty])throw new SyntaxError(`Validation failed. Property '${requiredProperty}' listed as required but does not exist in '${schemaId}\
'`)}}}});function convertPathToPosix(filePath){return filePath.startsWith("\\\\?\\")?filePath:filePath.split("\\").join("/")}var init_convert_path_to_posix=__esm({"node_\
modules/@apidevtools/json-schema-ref-parser/dist/lib/util/convert-path-to-posix.js"(){}});var isWindowsConst,isWindows,init_is_windows=__esm({"node_modules/@apidevtools/json-schema-ref-parser/dist/lib/util/is-windows.js"(){isWindowsConst=/^win/.test(
globalThis.process?globalThis.process.platform:""),isWindows=()=>isWindowsConst}});function resolve(from,to){let fromUrl=new URL(convertPathToPosix(from),"https://aaa.nonexistanturl.com"),resolvedUrl=new URL(convertPathToPosix(to),fromUrl),endSpaces=to.
match(/(\s*)$/)?.[1]||"";if(resolvedUrl.hostname==="aaa.nonexistanturl.com"){let{pathname,search,hash}=resolvedUrl;return pathname+search+decodeURIComponent(hash)+
endSpaces}let resolved=resolvedUrl.toString()+endSpaces;if(resolved.includes("#")){let[base,hash]=resolved.split("#",2);return base+"#"+decodeURIComponent(hash||
"")}return resolved}function cwd(){if(typeof window<"u"&&window.location&&window.location.href){let href=window.location.href;if(!href||!href.startsWith("http"))
try{return new URL(href),href}catch{return"/"}return href}if(typeof process<"u"&&process.cwd){let path5=process.cwd(),lastChar=path5.slice(-1);return lastChar===
"/"||lastChar==="\\"?path5:path5+"/"}return"/"}function getProtocol(path5){let match=protocolPattern.exec(path5||"");if(match)return match[1].toLowerCase()}function getExtension(path5){
let lastDot=path5.lastIndexOf(".");return lastDot>=0?stripQuery(path5.substring(lastDot).toLowerCase()):""}function stripQuery(path5){let queryIndex=path5.indexOf(
"?");return queryIndex>=0&&(path5=path5.substring(0,queryIndex)),path5}function getHash(path5){if(!path5)return"#";let hashIndex=path5.indexOf("#");return hashIndex>=
0?path5.substring(hashIndex):"#"}function stripHash(path5){if(!path5)return"";let hashIndex=path5.indexOf("#");return hashIndex>=0&&(path5=path5.substring(0,hashIndex)),
path5}function isHttp(path5){let protocol=getProtocol(path5);return protocol==="http"||protocol==="https"?!0:protocol===void 0?typeof window<"u":!1}function isUnsafeUrl(path5){
if(!path5||typeof path5!="string")return!0;let normalizedPath=path5.trim().toLowerCase();if(!normalizedPath||normalizedPath.startsWith("javascript:")||normalizedPath.
startsWith("vbscript:")||normalizedPath.startsWith("data:")||normalizedPath.startsWith("file:"))return!0;if(typeof window<"u"&&window.location&&window.location.
href)return!1;try{let url=new URL(normalizedPath.startsWith("//")?"http:"+normalizedPath:normalizedPath);if(isUnsafeHostname(url.hostname))return!0;let port=url.
port;if(port&&isInternalPort(parseInt(port)))return!0}catch{if(normalizedPath.startsWith("/")&&!normalizedPath.startsWith("//"))return!1;if(containsUnsafeHostname(
normalizedPath))return!0}return!1}function isUnsafeHostname(hostname){let normalizedHostname=normalizeHostname(hostname);if(!normalizedHostname||normalizedHostname===
"localhost"||unsafeDomainSuffixes.some(suffix=>normalizedHostname.endsWith(suffix)))return!0;let ipv4=parseIPv4Address(normalizedHostname);if(ipv4)return isUnsafeIPv4Address(
ipv4);let ipv6=parseIPv6Address(normalizedHostname);return ipv6?isUnsafeIPv6Address(ipv6):!1}function normalizeHostname(hostname){let normalizedHostname=hostname.
trim().toLowerCase();for(normalizedHostname.startsWith("[")&&normalizedHostname.endsWith("]")&&(normalizedHostname=normalizedHostname.slice(1,-1));normalizedHostname.
endsWith(".");)normalizedHostname=normalizedHostname.slice(0,-1);return normalizedHostname}function parseIPv4Address(ip){let parts=ip.split(".");if(parts.length!==
4)return;let octets=parts.map(part=>/^\d+$/.test(part)?Number(part):Number.NaN);if(!octets.some(octet=>!Number.isInteger(octet)||octet<0||octet>255))return octets}
function isUnsafeIPv4Address([a,b,c,d]){return a===0||a===10||a===127||a===100&&b>=64&&b<=127||a===169&&b===254||a===172&&b>=16&&b<=31||a===192&&b===0&&c===0||a===
192&&b===168||a===198&&(b===18||b===19)||a>=224||a===255&&b===255&&c===255&&d===255}function parseIPv6Address(ip){if(!ip.includes(":"))return;let normalizedIP=ip,
lastSeparator=normalizedIP.lastIndexOf(":"),possibleIPv4=normalizedIP.slice(lastSeparator+1);if(possibleIPv4.includes(".")){let ipv4=parseIPv4Address(possibleIPv4);
if(!ipv4)return;let firstGroup=ipv4[0]*256+ipv4[1],secondGroup=ipv4[2]*256+ipv4[3];normalizedIP=`${normalizedIP.slice(0,lastSeparator+1)}${firstGroup.toString(16)}\
:${secondGroup.toString(16)}`}let halves=normalizedIP.split("::");if(halves.length>2)return;let head=parseIPv6Groups(halves[0]),tail=halves.length===2?parseIPv6Groups(
halves[1]):[];if(!head||!tail)return;if(halves.length===1)return head.length===8?head:void 0;let missingGroups=8-head.length-tail.length;if(!(missingGroups<1))return[
...head,...Array(missingGroups).fill(0),...tail]}function parseIPv6Groups(groups){if(!groups)return[];let parsedGroups=groups.split(":").map(group=>/^[\da-f]{1,4}$/i.
test(group)?Number.parseInt(group,16):Number.NaN);if(!parsedGroups.some(group=>!Number.isInteger(group)||group<0||group>65535))return parsedGroups}function isUnsafeIPv6Address(groups){
if(groups.length!==8)return!1;let isUnspecified=groups.every(group=>group===0),isLoopback=groups.slice(0,7).every(group=>group===0)&&groups[7]===1,isUniqueLocal=(groups[0]&
65024)===64512,isLinkLocal=(groups[0]&65472)===65152,isMulticast=(groups[0]&65280)===65280;if(isUnspecified||isLoopback||isUniqueLocal||isLinkLocal||isMulticast)
return!0;let mappedIPv4=getMappedIPv4Address(groups);return mappedIPv4?isUnsafeIPv4Address(mappedIPv4):!1}function getMappedIPv4Address(groups){let firstFiveGroupsAreZero=groups.
slice(0,5).every(group=>group===0),firstSixGroupsAreZero=firstFiveGroupsAreZero&&groups[5]===0,isIPv4Mapped=firstFiveGroupsAreZero&&groups[5]===65535;if(!(!firstSixGroupsAreZero&&
!isIPv4Mapped))return[Math.floor(groups[6]/256),groups[6]%256,Math.floor(groups[7]/256),groups[7]%256]}function containsUnsafeHostname(value){return value.split(
/[\s/?#]+/).map(candidate=>candidate.replace(/^[a-z][\d+.a-z-]*:\/\//i,"").replace(/:\d+$/,"")).filter(Boolean).some(candidate=>isUnsafeHostname(candidate))}function isInternalPort(port){
return[22,23,25,53,135,139,445,993,995,1433,1521,3306,3389,5432,5900,6379,8080,8443,9200,27017].includes(port)}function isFileSystemPath(path5){if(typeof window<
"u"||typeof process<"u"&&process.browser)return!1;let protocol=getProtocol(path5);return protocol===void 0||protocol==="file"}function fromFileSystemPath(path5){
if(isWindows()){let projectDir=cwd(),upperPath=path5.toUpperCase(),posixUpper=convertPathToPosix(projectDir).toUpperCase(),hasProjectDir=upperPath.includes(posixUpper),
hasProjectUri=upperPath.includes(posixUpper),isAbsolutePath=isAbsoluteWin32Path.test(path5)||path5.startsWith("http://")||path5.startsWith("https://")||path5.startsWith(
"file://");!(hasProjectDir||hasProjectUri||isAbsolutePath)&&!projectDir.startsWith("http")&&(path5=((a,b)=>a.endsWith("/")||a.endsWith("\\")?a+b:a+"/"+b)(projectDir,
path5)),path5=convertPathToPosix(path5)}path5=encodeURI(path5);for(let pattern of urlEncodePatterns)path5=path5.replace(pattern[0],pattern[1]);return path5}function toFileSystemPath(path5,keepFileProtocol){
path5=path5.replace(/%(?![0-9A-Fa-f]{2})/g,"%25"),path5=decodeURI(path5);for(let i=0;i<urlDecodePatterns.length;i+=2)path5=path5.replace(urlDecodePatterns[i],urlDecodePatterns[i+
1]);let isFileUrl=path5.toLowerCase().startsWith("file://");return isFileUrl&&(path5=path5.replace(/^file:\/\//,"").replace(/^\//,""),isWindows()&&path5[1]==="/"&&
(path5=`${path5[0]}:${path5.substring(1)}`),keepFileProtocol?path5="file:///"+path5:(isFileUrl=!1,path5=isWindows()?path5:"/"+path5)),isWindows()&&!isFileUrl&&(path5=
path5.replace(forwardSlashPattern,"\\"),path5.match(/^[a-z]:\\/i)&&(path5=path5[0].toUpperCase()+path5.substring(1))),path5}function safePointerToPath(pointer){
return pointer.length<=1||pointer[0]!=="#"||pointer[1]!=="/"?[]:pointer.slice(2).split("/").map(value=>value.replace(jsonPointerSlash,"/").replace(jsonPointerTilde,
"~"))}var forwardSlashPattern,protocolPattern,jsonPointerSlash,jsonPointerTilde,isAbsoluteWin32Path,urlEncodePatterns,urlDecodePatterns,unsafeDomainSuffixes,parse,
init_url=__esm({"node_modules/@apidevtools/json-schema-ref-parser/dist/lib/util/url.js"(){init_convert_path_to_posix();init_is_windows();forwardSlashPattern=/\//g,
protocolPattern=/^(\w{2,}):\/\//i,jsonPointerSlash=/~1/g,jsonPointerTilde=/~0/g,isAbsoluteWin32Path=/^[a-zA-Z]:[\\/]/,urlEncodePatterns=[[/\?/g,"%3F"],[/#/g,"%2\
3"]],urlDecodePatterns=[/%23/g,"#",/%24/g,"$",/%26/g,"&",/%2C/g,",",/%40/g,"@"],unsafeDomainSuffixes=[".localhost",".local",".internal",".intranet",".corp",".ho\
me",".lan"],parse=u=>new URL(u)}});function toJSON(){let pojo={},error=this;for(let key of getDeepKeys(error))if(typeof key=="string"){let value=error[key],type2=typeof value;nonJsonTypes.includes(
type2)||(pojo[key]=value)}return pojo}function getDeepKeys(obj,omit=[]){let keys=[];for(;obj&&obj!==objectPrototype;)keys=keys.concat(Object.getOwnPropertyNames(
obj),Object.getOwnPropertySymbols(obj)),obj=Object.getPrototypeOf(obj);let uniqueKeys=new Set(keys);for(let key of omit.concat(protectedProps))uniqueKeys.delete(
key);return uniqueKeys}function isHandledError(err){return err instanceof JSONParserError||err instanceof JSONParserErrorGroup}function normalizeError(err){return err.
path===null&&(err.path=[]),err}var nonJsonTypes,protectedProps,objectPrototype,JSONParserError,JSONParserErrorGroup,ParserError,UnmatchedParserError,ResolverError,
UnmatchedResolverError,MissingPointerError,TimeoutError,InvalidPointerError,init_errors=__esm({"node_modules/@apidevtools/json-schema-ref-parser/dist/lib/util/e\
rrors.js"(){init_url();nonJsonTypes=["function","symbol","undefined"],protectedProps=["constructor","prototype","__proto__"],objectPrototype=Object.getPrototypeOf(
{});JSONParserError=class extends Error{name;message;source;path;code;constructor(message,source){super(),this.code="EUNKNOWN",this.name="JSONParserError",this.
message=message,this.source=source,this.path=null}toJSON=toJSON.bind(this);get footprint(){return`${this.path}+${this.source}+${this.code}+${this.message}`}},JSONParserErrorGroup=
class _JSONParserErrorGroup extends Error{files;constructor(parser){super(),this.files=parser,this.name="JSONParserErrorGroup",this.message=`${this.errors.length}\
 error${this.errors.length>1?"s":""} occurred while reading '${toFileSystemPath(parser.$refs._root$Ref.path)}'`}toJSON=toJSON.bind(this);static getParserErrors(parser){
let errors=[];for(let $ref of Object.values(parser.$refs._$refs))$ref.errors&&errors.push(...$ref.errors);return errors}get errors(){return _JSONParserErrorGroup.
getParserErrors(this.files)}},ParserError=class extends JSONParserError{code="EPARSER";name="ParserError";constructor(message,source){super(`Error parsing ${source}\
: ${message}`,source)}},UnmatchedParserError=class extends JSONParserError{code="EUNMATCHEDPARSER";name="UnmatchedParserError";constructor(source){super(`Could \
not find parser for "${source}"`,source)}},ResolverError=class extends JSONParserError{code="ERESOLVER";name="ResolverError";ioErrorCode;constructor(ex,source){
super(ex.message||`Error reading file "${source}"`,source),"code"in ex&&(this.ioErrorCode=String(ex.code))}},UnmatchedResolverError=class extends JSONParserError{code="\
EUNMATCHEDRESOLVER";name="UnmatchedResolverError";constructor(source){super(`Could not find resolver for "${source}"`,source)}},MissingPointerError=class extends JSONParserError{code="\
EMISSINGPOINTER";name="MissingPointerError";targetToken;targetRef;targetFound;parentPath;constructor(token,path5,targetRef,targetFound,parentPath){super(`Missin\
g $ref pointer "${getHash(path5)}". Token "${token}" does not exist.`,stripHash(path5)),this.targetToken=token,this.targetRef=targetRef,this.targetFound=targetFound,
this.parentPath=parentPath}},TimeoutError=class extends JSONParserError{code="ETIMEOUT";name="TimeoutError";constructor(timeout){super(`Dereferencing timeout re\
ached: ${timeout}ms`)}},InvalidPointerError=class extends JSONParserError{code="EUNMATCHEDRESOLVER";name="InvalidPointerError";constructor(pointer,path5){super(
`Invalid $ref pointer "${pointer}". Pointers must begin with "#/"`,stripHash(path5))}}}});function getSchemaBasePath(basePath,value){let schemaId=getSchemaId(value);return schemaId?resolve(basePath,schemaId):basePath}function usesDynamicIdScope(value){
if(!value||typeof value!="object"||ArrayBuffer.isView(value))return!1;let schema2=value.$schema;if(typeof schema2=="string"&&(schema2.includes("draft/2019-09/")||
schema2.includes("draft/2020-12/")||schema2.includes("oas/3.1/")))return!0;let openapi=value.openapi;return typeof openapi=="string"&&/^3\.1(?:\.|$)/.test(openapi)}
function registerSchemaResources($refs,basePath,value,pathType,dynamicIdScope=!1){if(!dynamicIdScope)return;let seen=new Set,visit=(node,scopeBase)=>{if(!node||
typeof node!="object"||ArrayBuffer.isView(node)||seen.has(node))return;seen.add(node);let nextScopeBase=getSchemaBasePath(scopeBase,node);nextScopeBase!==scopeBase&&
$refs._addAlias(nextScopeBase,node,pathType,dynamicIdScope);for(let key of Object.keys(node))visit(node[key],nextScopeBase)};visit(value,basePath)}function getSchemaId(value){
if(value&&typeof value=="object"&&"$id"in value&&typeof value.$id=="string"&&value.$id.length>0)return value.$id}var init_schema_resources=__esm({"node_modules/\
@apidevtools/json-schema-ref-parser/dist/lib/util/schema-resources.js"(){init_url()}});function resolveIf$Ref(pointer,options,pathFromRoot){if(ref_default.isAllowed$Ref(pointer.value,options)){let resolutionBase=pointer.$ref.dynamicIdScope?pointer.
scopeBase:pointer.path,$refPath=resolve(resolutionBase,pointer.value.$ref);if($refPath===pointer.path&&!isRootPath(pathFromRoot))pointer.circular=!0;else{let resolved=pointer.
$ref.$refs._resolve($refPath,pointer.path,options);return resolved===null?!1:(pointer.indirections+=resolved.indirections+1,ref_default.isExtended$Ref(pointer.value)?
(pointer.value=ref_default.dereference(pointer.value,resolved.value,options),!1):(pointer.$ref=resolved.$ref,pointer.path=resolved.path,pointer.value=resolved.value,
pointer.scopeBase=pointer.$ref.path,!0))}}}function setValue(pointer,token,value){if(pointer.value&&typeof pointer.value=="object")token==="-"&&Array.isArray(pointer.
value)?pointer.value.push(value):pointer.value[token]=value;else throw new JSONParserError(`Error assigning $ref pointer "${pointer.path}". 
Cannot set "${token}" of a non-object.`);return value}function assertSafeSetTokens(pointerPath,tokens){for(let token of tokens)if(unsafeSetTokens.has(token))throw new JSONParserError(
`Error assigning $ref pointer "${pointerPath}". 
Unsafe JSON Pointer token "${token}" cannot be used for assignment.`)}function unwrapOrThrow(value){if(isHandledError(value))throw value;return value}function isRootPath(pathFromRoot){
return typeof pathFromRoot=="string"&&Pointer.parse(pathFromRoot).length==0}function isAliasedResource($ref){return!!($ref.path&&$ref.path in $ref.$refs._aliases)}
var nullSymbol,slashes,tildes,escapedSlash,escapedTilde,unsafeSetTokens,Pointer,pointer_default,init_pointer=__esm({"node_modules/@apidevtools/json-schema-ref-p\
arser/dist/lib/pointer.js"(){init_ref();init_url();init_errors();init_schema_resources();nullSymbol=Symbol("null"),slashes=/\//g,tildes=/~/g,escapedSlash=/~1/g,
escapedTilde=/~0/g,unsafeSetTokens=new Set(["__proto__","constructor","prototype"]),Pointer=class _Pointer{$ref;path;originalPath;scopeBase;value;circular;indirections;constructor($ref,path5,friendlyPath){
this.$ref=$ref,this.path=path5,this.originalPath=friendlyPath||path5,this.scopeBase=$ref.path||stripHash(path5),this.value=void 0,this.circular=!1,this.indirections=
0}resolve(obj,options,pathFromRoot){let tokens=_Pointer.parse(this.path,this.originalPath),found=[];this.value=unwrapOrThrow(obj),this.$ref.dynamicIdScope&&!isAliasedResource(
this.$ref)&&(this.scopeBase=getSchemaBasePath(this.scopeBase,this.value));for(let i=0;i<tokens.length;i++){let wasCircular=this.circular,isExtendedRef=ref_default.
isExtended$Ref(this.value);resolveIf$Ref(this,options,pathFromRoot)?this.path=_Pointer.join(this.path,tokens.slice(i)):!wasCircular&&this.circular&&isExtendedRef&&
(this.circular=!1);let token=tokens[i];if(this.value[token]===void 0||this.value[token]===null&&i===tokens.length-1){let didFindSubstringSlashMatch=!1;for(let j=tokens.
length-1;j>i;j--){let joinedToken=tokens.slice(i,j+1).join("/");if(this.value[joinedToken]!==void 0){this.value=this.value[joinedToken],i=j,didFindSubstringSlashMatch=
!0;break}}if(didFindSubstringSlashMatch)continue;if(token in this.value&&this.value[token]===null){this.value=nullSymbol;continue}this.value=null;let path5=this.
$ref.path||"",targetRef=this.path.replace(path5,""),targetFound=_Pointer.join("",found),parentPath=pathFromRoot?.replace(path5,"");throw new MissingPointerError(
token,decodeURI(this.originalPath),targetRef,targetFound,parentPath)}else this.value=this.value[token];found.push(token),this.$ref.dynamicIdScope&&(this.scopeBase=
getSchemaBasePath(this.scopeBase,this.value))}let finalResolutionBase=this.$ref.dynamicIdScope?this.scopeBase:this.path;return(!this.value||this.value.$ref&&resolve(
finalResolutionBase,this.value.$ref)!==pathFromRoot)&&resolveIf$Ref(this,options,pathFromRoot),this}set(obj,value,options){let tokens=_Pointer.parse(this.path),
token;if(tokens.length===0)return this.value=value,value;assertSafeSetTokens(this.path,tokens),this.value=unwrapOrThrow(obj),this.$ref.dynamicIdScope&&!isAliasedResource(
this.$ref)&&(this.scopeBase=getSchemaBasePath(this.scopeBase,this.value));for(let i=0;i<tokens.length-1;i++)resolveIf$Ref(this,options),token=tokens[i],this.value&&
this.value[token]!==void 0?this.value=this.value[token]:this.value=setValue(this,token,{}),this.$ref.dynamicIdScope&&(this.scopeBase=getSchemaBasePath(this.scopeBase,
this.value));return resolveIf$Ref(this,options),token=tokens[tokens.length-1],setValue(this,token,value),obj}static parse(path5,originalPath){let pointer=getHash(
path5).substring(1);if(!pointer)return[];let split=pointer.split("/");for(let i=0;i<split.length;i++)split[i]=split[i].replace(escapedSlash,"/").replace(escapedTilde,
"~");if(split[0]!=="")throw new InvalidPointerError(pointer,originalPath===void 0?path5:originalPath);return split.slice(1)}static join(base,tokens){base.indexOf(
"#")===-1&&(base+="#"),tokens=Array.isArray(tokens)?tokens:[tokens];for(let i=0;i<tokens.length;i++){let token=tokens[i];base+="/"+token.replace(tildes,"~0").replace(
slashes,"~1")}return base}};pointer_default=Pointer}});function deepMerge(target,source){if(typeof target!="object"||target===null||typeof source!="object"||source===null)return source;let output=Array.isArray(target)?
[...target]:{...target};for(let key of Object.keys(source))Array.isArray(source[key])?output[key]=[...source[key]]:typeof source[key]=="object"&&source[key]!==null?
output[key]=deepMerge(target[key],source[key]):output[key]=source[key];return output}var $Ref,ref_default,init_ref=__esm({"node_modules/@apidevtools/json-schema\
-ref-parser/dist/lib/ref.js"(){init_pointer();init_errors();init_url();$Ref=class _$Ref{path;value;$refs;pathType;dynamicIdScope=!1;errors=[];constructor($refs){
this.$refs=$refs}addError(err){this.errors===void 0&&(this.errors=[]);let existingErrors=this.errors.map(({footprint})=>footprint);"errors"in err&&Array.isArray(
err.errors)?this.errors.push(...err.errors.map(normalizeError).filter(({footprint})=>!existingErrors.includes(footprint))):(!("footprint"in err)||!existingErrors.
includes(err.footprint))&&this.errors.push(normalizeError(err))}exists(path5,options){try{return this.resolve(path5,options),!0}catch{return!1}}get(path5,options){
return this.resolve(path5,options)?.value}resolve(path5,options,friendlyPath,pathFromRoot){let pointer=new pointer_default(this,path5,friendlyPath);try{let resolved=pointer.
resolve(this.value,options,pathFromRoot);return resolved.value===nullSymbol&&(resolved.value=null),resolved}catch(err){if(!options||!options.continueOnError||!isHandledError(
err))throw err;return err.path===null&&(err.path=safePointerToPath(getHash(pathFromRoot))),err instanceof InvalidPointerError&&(err.source=decodeURI(stripHash(pathFromRoot))),
this.addError(err),null}}set(path5,value){let pointer=new pointer_default(this,path5);this.value=pointer.set(this.value,value),this.value===nullSymbol&&(this.value=
null)}static is$Ref(value){return!!value&&typeof value=="object"&&value!==null&&"$ref"in value&&typeof value.$ref=="string"&&value.$ref.length>0}static isExternal$Ref(value){
return _$Ref.is$Ref(value)&&value.$ref[0]!=="#"}static isAllowed$Ref(value,options){if(this.is$Ref(value)){if(value.$ref.substring(0,2)==="#/"||value.$ref==="#")
return!0;if(value.$ref[0]!=="#"&&(!options||options.resolve?.external))return!0}}static isExtended$Ref(value){return _$Ref.is$Ref(value)&&Object.keys(value).length>
1}static dereference($ref,resolvedValue,options){if(resolvedValue&&typeof resolvedValue=="object"&&_$Ref.isExtended$Ref($ref)){let merged={};for(let key of Object.
keys($ref))key!=="$ref"&&(merged[key]=$ref[key]);let mergeKeys=options?.dereference?.mergeKeys??!0;for(let _key of Object.keys(resolvedValue)){let key=_key;key in
merged?mergeKeys&&typeof merged[key]=="object"&&merged[key]!==null&&typeof resolvedValue[key]=="object"&&resolvedValue[key]!==null&&(merged[key]=deepMerge(resolvedValue[key],
merged[key])):merged[key]=resolvedValue[key]}return merged}else return resolvedValue}};ref_default=$Ref}});function getPaths($refs,types2){let paths=Object.keys($refs);return types2=Array.isArray(types2[0])?types2[0]:Array.prototype.slice.call(types2),types2.length>0&&
types2[0]&&(paths=paths.filter(key=>types2.includes($refs[key].pathType))),paths.map(path5=>({encoded:path5,decoded:$refs[path5].pathType==="file"?toFileSystemPath(
path5,!0):path5}))}var $Refs,init_refs=__esm({"node_modules/@apidevtools/json-schema-ref-parser/dist/lib/refs.js"(){init_ref();init_url();init_convert_path_to_posix();
$Refs=class{circular;paths(...types2){return getPaths(this._$refs,types2.flat()).map(path5=>convertPathToPosix(path5.decoded))}values(...types2){let $refs=this.
_$refs;return getPaths($refs,types2.flat()).reduce((obj,path5)=>(obj[convertPathToPosix(path5.decoded)]=$refs[path5.encoded].value,obj),{})}exists(path5,options){
try{return this._resolve(path5,"",options),!0}catch{return!1}}get(path5,options){return this._resolve(path5,"",options).value}set(path5,value){let absPath=resolve(
this._root$Ref.path,path5),$ref=this._getRef(absPath);if(!$ref)throw new Error(`Error resolving $ref pointer "${path5}". 
"${stripHash(absPath)}" not found.`);$ref.set(absPath,value)}_get$Ref(path5){return path5=resolve(this._root$Ref.path,path5),this._getRef(path5)}_add(path5){let withoutHash=stripHash(
path5),$ref=new ref_default(this);return $ref.path=withoutHash,this._$refs[withoutHash]=$ref,this._root$Ref=this._root$Ref||$ref,$ref}_addAlias(path5,value,pathType,dynamicIdScope=!1){
let withoutHash=stripHash(path5);if(!withoutHash||this._$refs[withoutHash]||this._aliases[withoutHash])return this._$refs[withoutHash]||this._aliases[withoutHash];
let $ref=new ref_default(this);return $ref.path=withoutHash,$ref.pathType=pathType,$ref.value=value,$ref.dynamicIdScope=dynamicIdScope,this._aliases[withoutHash]=
$ref,$ref}_resolve(path5,pathFromRoot,options){let absPath=resolve(this._root$Ref.path,path5),$ref=this._getRef(absPath);if(!$ref)throw new Error(`Error resolvi\
ng $ref pointer "${path5}". 
"${stripHash(absPath)}" not found.`);return $ref.resolve(absPath,options,path5,pathFromRoot)}_$refs={};_aliases={};_root$Ref;constructor(){this.circular=!1,this.
_$refs={},this._aliases={},this._root$Ref=null}toJSON=this.values;_getRef(path5){let withoutHash=stripHash(path5);return this._$refs[withoutHash]||this._aliases[withoutHash]}}}});function all(plugins){return Object.keys(plugins||{}).filter(key=>typeof plugins[key]=="object").map(key=>(plugins[key].name=key,plugins[key]))}function filter(plugins,method,file,callback,$refs){
return plugins.filter(plugin=>!!getResult(plugin,method,file,callback,$refs))}function sort(plugins){for(let plugin of plugins)plugin.order=plugin.order||Number.
MAX_SAFE_INTEGER;return plugins.sort((a,b)=>a.order-b.order)}async function run(plugins,method,file,$refs){let plugin,lastError,index=0;return new Promise((resolve3,reject)=>{
runNextPlugin();function runNextPlugin(){if(plugin=plugins[index++],!plugin)return reject(lastError);try{let result=getResult(plugin,method,file,callback,$refs);
if(result&&typeof result.then=="function")result.then(onSuccess,onError);else if(result!==void 0)onSuccess(result);else if(index===plugins.length)throw new Error(
"No promise has been returned or callback has been called.")}catch(e){onError(e)}}function callback(err,result){err?onError(err):onSuccess(result)}function onSuccess(result){
resolve3({plugin,result})}function onError(error){lastError={plugin,error},runNextPlugin()}})}function getResult(obj,prop,file,callback,$refs){let value=obj[prop];
if(typeof value=="function")return value.apply(obj,[file,callback,$refs]);if(!callback){if(value instanceof RegExp)return value.test(file.url);if(typeof value==
"string")return value===file.extension;if(Array.isArray(value))return value.indexOf(file.extension)!==-1}return value}var init_plugins=__esm({"node_modules/@api\
devtools/json-schema-ref-parser/dist/lib/util/plugins.js"(){}});async function parse2(target,$refs,options){let path5=typeof target=="string"?target:target.url,baseUrl=typeof target=="string"?void 0:target.baseUrl,reference=typeof target==
"string"?void 0:target.reference,hashIndex=path5.indexOf("#"),hash="";if(hashIndex>=0&&(hash=path5.substring(hashIndex),path5=path5.substring(0,hashIndex)),reference){
let referenceHashIndex=reference.indexOf("#");referenceHashIndex>=0&&(reference=reference.substring(0,referenceHashIndex))}let $ref=$refs._add(path5),file={url:path5,
hash,extension:getExtension(path5),...reference!==void 0?{reference}:{},...baseUrl!==void 0?{baseUrl}:{}};try{let resolver=await readFile(file,options,$refs);$ref.
pathType=resolver.plugin.name,file.data=resolver.result;let parser=await parseFile(file,options,$refs);return $ref.value=parser.result,$ref.dynamicIdScope=usesDynamicIdScope(
$ref.value),registerSchemaResources($refs,$ref.path,$ref.value,$ref.pathType,$ref.dynamicIdScope),parser.result}catch(err){throw isHandledError(err)&&($ref.value=
err),err}}async function readFile(file,options,$refs){let resolvers=all(options.resolve);resolvers=filter(resolvers,"canRead",file,void 0,$refs),sort(resolvers);
try{return await run(resolvers,"read",file,$refs)}catch(err){throw!err&&options.continueOnError?new UnmatchedResolverError(file.url):!err||!("error"in err)?new SyntaxError(
`Unable to resolve $ref pointer "${file.url}"`,{cause:err}):err.error instanceof ResolverError?err.error:new ResolverError(err,file.url)}}async function parseFile(file,options,$refs){
let allParsers=all(options.parse),filteredParsers=filter(allParsers,"canParse",file),parsers=filteredParsers.length>0?filteredParsers:allParsers;sort(parsers);try{
let parser=await run(parsers,"parse",file,$refs);if(!parser.plugin.allowEmpty&&isEmpty(parser.result))throw new SyntaxError(`Error parsing "${file.url}" as ${parser.
plugin.name}. 
Parsed value is empty`);return parser}catch(err){throw!err&&options.continueOnError?new UnmatchedParserError(file.url):err&&err.message&&err.message.startsWith(
"Error parsing")?err:!err||!("error"in err)?new SyntaxError(`Unable to parse ${file.url}`,{cause:err}):err.error instanceof ParserError?err.error:new ParserError(
err.error.message,file.url)}}function isEmpty(value){return value===void 0||typeof value=="object"&&Object.keys(value).length===0||typeof value=="string"&&value.
trim().length===0||Buffer.isBuffer(value)&&value.length===0}var parse_default,init_parse=__esm({"node_modules/@apidevtools/json-schema-ref-parser/dist/lib/parse\
.js"(){init_url();init_schema_resources();init_plugins();init_errors();parse_default=parse2}});var json_default,init_json=__esm({"node_modules/@apidevtools/json-schema-ref-parser/dist/lib/parsers/json.js"(){init_errors();json_default={order:100,allowEmpty:!0,
canParse:".json",allowBOM:!0,async parse(file){let data=file.data;if(Buffer.isBuffer(data)&&(data=data.toString()),typeof data=="string"){if(data.trim().length===
0)return;try{return JSON.parse(data)}catch(e){if(this.allowBOM)try{let firstCurlyBrace=data.indexOf("{");return data=data.slice(firstCurlyBrace),JSON.parse(data)}catch(e2){
throw new ParserError(e2.message,file.url)}throw new ParserError(e.message,file.url)}}else return data}}}});function getDefaultExportFromCjs(x){return x&&x.__esModule&&Object.prototype.hasOwnProperty.call(x,"default")?x.default:x}function requireCommon(){if(hasRequiredCommon)
return common;hasRequiredCommon=1;function isNothing(subject){return typeof subject>"u"||subject===null}function isObject2(subject){return typeof subject=="obje\
ct"&&subject!==null}function toArray(sequence){return Array.isArray(sequence)?sequence:isNothing(sequence)?[]:[sequence]}function extend(target,source){if(source){
let sourceKeys=Object.keys(source);for(let index=0,length=sourceKeys.length;index<length;index+=1){let key=sourceKeys[index];target[key]=source[key]}}return target}
function repeat(string2,count){let result="";for(let cycle=0;cycle<count;cycle+=1)result+=string2;return result}function isNegativeZero(number){return number===
0&&Number.NEGATIVE_INFINITY===1/number}return common.isNothing=isNothing,common.isObject=isObject2,common.toArray=toArray,common.repeat=repeat,common.isNegativeZero=
isNegativeZero,common.extend=extend,common}function requireException(){if(hasRequiredException)return exception;hasRequiredException=1;function formatError(exception2,compact){
let where="",message=exception2.reason||"(unknown reason)";return exception2.mark?(exception2.mark.name&&(where+='in "'+exception2.mark.name+'" '),where+="("+(exception2.
mark.line+1)+":"+(exception2.mark.column+1)+")",!compact&&exception2.mark.snippet&&(where+=`

`+exception2.mark.snippet),message+" "+where):message}function YAMLException2(reason,mark){Error.call(this),this.name="YAMLException",this.reason=reason,this.mark=
mark,this.message=formatError(this,!1),Error.captureStackTrace?Error.captureStackTrace(this,this.constructor):this.stack=new Error().stack||""}return YAMLException2.
prototype=Object.create(Error.prototype),YAMLException2.prototype.constructor=YAMLException2,YAMLException2.prototype.toString=function(compact){return this.name+
": "+formatError(this,compact)},exception=YAMLException2,exception}function requireSnippet(){if(hasRequiredSnippet)return snippet;hasRequiredSnippet=1;let common2=requireCommon();
function getLine(buffer,lineStart,lineEnd,position,maxLineLength){let head="",tail="",maxHalfLength=Math.floor(maxLineLength/2)-1;return position-lineStart>maxHalfLength&&
(head=" ... ",lineStart=position-maxHalfLength+head.length),lineEnd-position>maxHalfLength&&(tail=" ...",lineEnd=position+maxHalfLength-tail.length),{str:head+buffer.
slice(lineStart,lineEnd).replace(/\t/g,"\u2192")+tail,pos:position-lineStart+head.length}}function padStart(string2,max){return common2.repeat(" ",max-string2.length)+
string2}function makeSnippet(mark,options){if(options=Object.create(options||null),!mark.buffer)return null;options.maxLength||(options.maxLength=79),typeof options.
indent!="number"&&(options.indent=1),typeof options.linesBefore!="number"&&(options.linesBefore=3),typeof options.linesAfter!="number"&&(options.linesAfter=2);let re=/\r?\n|\r|\0/g,
lineStarts=[0],lineEnds=[],match,foundLineNo=-1;for(;match=re.exec(mark.buffer);)lineEnds.push(match.index),lineStarts.push(match.index+match[0].length),mark.position<=
match.index&&foundLineNo<0&&(foundLineNo=lineStarts.length-2);foundLineNo<0&&(foundLineNo=lineStarts.length-1);let result="",lineNoLength=Math.min(mark.line+options.
linesAfter,lineEnds.length).toString().length,maxLineLength=options.maxLength-(options.indent+lineNoLength+3);for(let i=1;i<=options.linesBefore&&!(foundLineNo-
i<0);i++){let line2=getLine(mark.buffer,lineStarts[foundLineNo-i],lineEnds[foundLineNo-i],mark.position-(lineStarts[foundLineNo]-lineStarts[foundLineNo-i]),maxLineLength);
result=common2.repeat(" ",options.indent)+padStart((mark.line-i+1).toString(),lineNoLength)+" | "+line2.str+`
`+result}let line=getLine(mark.buffer,lineStarts[foundLineNo],lineEnds[foundLineNo],mark.position,maxLineLength);result+=common2.repeat(" ",options.indent)+padStart(
(mark.line+1).toString(),lineNoLength)+" | "+line.str+`
`,result+=common2.repeat("-",options.indent+lineNoLength+3+line.pos)+`^
`;for(let i=1;i<=options.linesAfter&&!(foundLineNo+i>=lineEnds.length);i++){let line2=getLine(mark.buffer,lineStarts[foundLineNo+i],lineEnds[foundLineNo+i],mark.
position-(lineStarts[foundLineNo]-lineStarts[foundLineNo+i]),maxLineLength);result+=common2.repeat(" ",options.indent)+padStart((mark.line+i+1).toString(),lineNoLength)+
" | "+line2.str+`
`}return result.replace(/\n$/,"")}return snippet=makeSnippet,snippet}function requireType(){if(hasRequiredType)return type;hasRequiredType=1;let YAMLException2=requireException(),
TYPE_CONSTRUCTOR_OPTIONS=["kind","multi","resolve","construct","instanceOf","predicate","represent","representName","defaultStyle","styleAliases"],YAML_NODE_KINDS=[
"scalar","sequence","mapping"];function compileStyleAliases(map2){let result={};return map2!==null&&Object.keys(map2).forEach(function(style){map2[style].forEach(
function(alias){result[String(alias)]=style})}),result}function Type2(tag,options){if(options=options||{},Object.keys(options).forEach(function(name2){if(TYPE_CONSTRUCTOR_OPTIONS.
indexOf(name2)===-1)throw new YAMLException2('Unknown option "'+name2+'" is met in definition of "'+tag+'" YAML type.')}),this.options=options,this.tag=tag,this.
kind=options.kind||null,this.resolve=options.resolve||function(){return!0},this.construct=options.construct||function(data){return data},this.instanceOf=options.
instanceOf||null,this.predicate=options.predicate||null,this.represent=options.represent||null,this.representName=options.representName||null,this.defaultStyle=
options.defaultStyle||null,this.multi=options.multi||!1,this.styleAliases=compileStyleAliases(options.styleAliases||null),YAML_NODE_KINDS.indexOf(this.kind)===-1)
throw new YAMLException2('Unknown kind "'+this.kind+'" is specified for "'+tag+'" YAML type.')}return type=Type2,type}function requireSchema(){if(hasRequiredSchema)
return schema;hasRequiredSchema=1;let YAMLException2=requireException(),Type2=requireType();function compileList(schema2,name2){let result=[];return schema2[name2].
forEach(function(currentType){let newIndex=result.length;result.forEach(function(previousType,previousIndex){previousType.tag===currentType.tag&&previousType.kind===
currentType.kind&&previousType.multi===currentType.multi&&(newIndex=previousIndex)}),result[newIndex]=currentType}),result}function compileMap(){let result={scalar:{},
sequence:{},mapping:{},fallback:{},multi:{scalar:[],sequence:[],mapping:[],fallback:[]}};function collectType(type2){type2.multi?(result.multi[type2.kind].push(
type2),result.multi.fallback.push(type2)):result[type2.kind][type2.tag]=result.fallback[type2.tag]=type2}for(let index=0,length=arguments.length;index<length;index+=
1)arguments[index].forEach(collectType);return result}function Schema2(definition){return this.extend(definition)}return Schema2.prototype.extend=function(definition){
let implicit=[],explicit=[];if(definition instanceof Type2)explicit.push(definition);else if(Array.isArray(definition))explicit=explicit.concat(definition);else if(definition&&
(Array.isArray(definition.implicit)||Array.isArray(definition.explicit)))definition.implicit&&(implicit=implicit.concat(definition.implicit)),definition.explicit&&
(explicit=explicit.concat(definition.explicit));else throw new YAMLException2("Schema.extend argument should be a Type, [ Type ], or a schema definition ({ impl\
icit: [...], explicit: [...] })");implicit.forEach(function(type2){if(!(type2 instanceof Type2))throw new YAMLException2("Specified list of YAML types (or a sin\
gle Type object) contains a non-Type object.");if(type2.loadKind&&type2.loadKind!=="scalar")throw new YAMLException2("There is a non-scalar type in the implicit\
 list of a schema. Implicit resolving of such types is not supported.");if(type2.multi)throw new YAMLException2("There is a multi type in the implicit list of a\
 schema. Multi tags can only be listed as explicit.")}),explicit.forEach(function(type2){if(!(type2 instanceof Type2))throw new YAMLException2("Specified list o\
f YAML types (or a single Type object) contains a non-Type object.")});let result=Object.create(Schema2.prototype);return result.implicit=(this.implicit||[]).concat(
implicit),result.explicit=(this.explicit||[]).concat(explicit),result.compiledImplicit=compileList(result,"implicit"),result.compiledExplicit=compileList(result,
"explicit"),result.compiledTypeMap=compileMap(result.compiledImplicit,result.compiledExplicit),result},schema=Schema2,schema}function requireStr(){if(hasRequiredStr)
return str;hasRequiredStr=1;let Type2=requireType();return str=new Type2("tag:yaml.org,2002:str",{kind:"scalar",construct:function(data){return data!==null?data:
""}}),str}function requireSeq(){if(hasRequiredSeq)return seq;hasRequiredSeq=1;let Type2=requireType();return seq=new Type2("tag:yaml.org,2002:seq",{kind:"sequen\
ce",construct:function(data){return data!==null?data:[]}}),seq}function requireMap(){if(hasRequiredMap)return map;hasRequiredMap=1;let Type2=requireType();return map=
new Type2("tag:yaml.org,2002:map",{kind:"mapping",construct:function(data){return data!==null?data:{}}}),map}function requireFailsafe(){if(hasRequiredFailsafe)return failsafe;
hasRequiredFailsafe=1;let Schema2=requireSchema();return failsafe=new Schema2({explicit:[requireStr(),requireSeq(),requireMap()]}),failsafe}function require_null(){
if(hasRequired_null)return _null;hasRequired_null=1;let Type2=requireType();function resolveYamlNull(data){if(data===null)return!0;let max=data.length;return max===
1&&data==="~"||max===4&&(data==="null"||data==="Null"||data==="NULL")}function constructYamlNull(){return null}function isNull(object2){return object2===null}return _null=
new Type2("tag:yaml.org,2002:null",{kind:"scalar",resolve:resolveYamlNull,construct:constructYamlNull,predicate:isNull,represent:{canonical:function(){return"~"},
lowercase:function(){return"null"},uppercase:function(){return"NULL"},camelcase:function(){return"Null"},empty:function(){return""}},defaultStyle:"lowercase"}),
_null}function requireBool(){if(hasRequiredBool)return bool;hasRequiredBool=1;let Type2=requireType();function resolveYamlBoolean(data){if(data===null)return!1;
let max=data.length;return max===4&&(data==="true"||data==="True"||data==="TRUE")||max===5&&(data==="false"||data==="False"||data==="FALSE")}function constructYamlBoolean(data){
return data==="true"||data==="True"||data==="TRUE"}function isBoolean(object2){return Object.prototype.toString.call(object2)==="[object Boolean]"}return bool=new Type2(
"tag:yaml.org,2002:bool",{kind:"scalar",resolve:resolveYamlBoolean,construct:constructYamlBoolean,predicate:isBoolean,represent:{lowercase:function(object2){return object2?
"true":"false"},uppercase:function(object2){return object2?"TRUE":"FALSE"},camelcase:function(object2){return object2?"True":"False"}},defaultStyle:"lowercase"}),
bool}function requireInt(){if(hasRequiredInt)return int2;hasRequiredInt=1;let common2=requireCommon(),Type2=requireType();function isHexCode(c){return c>=48&&c<=
57||c>=65&&c<=70||c>=97&&c<=102}function isOctCode(c){return c>=48&&c<=55}function isDecCode(c){return c>=48&&c<=57}function resolveYamlInteger(data){if(data===
null)return!1;let max=data.length,index=0,hasDigits=!1;if(!max)return!1;let ch=data[index];if((ch==="-"||ch==="+")&&(ch=data[++index]),ch==="0"){if(index+1===max)
return!0;if(ch=data[++index],ch==="b"){for(index++;index<max;index++){if(ch=data[index],ch!=="0"&&ch!=="1")return!1;hasDigits=!0}return hasDigits&&isFinite(parseYamlInteger(
data))}if(ch==="x"){for(index++;index<max;index++){if(!isHexCode(data.charCodeAt(index)))return!1;hasDigits=!0}return hasDigits&&isFinite(parseYamlInteger(data))}
if(ch==="o"){for(index++;index<max;index++){if(!isOctCode(data.charCodeAt(index)))return!1;hasDigits=!0}return hasDigits&&isFinite(parseYamlInteger(data))}}for(;index<
max;index++){if(!isDecCode(data.charCodeAt(index)))return!1;hasDigits=!0}return hasDigits?isFinite(parseYamlInteger(data)):!1}function parseYamlInteger(data){let value=data,
sign=1,ch=value[0];if((ch==="-"||ch==="+")&&(ch==="-"&&(sign=-1),value=value.slice(1),ch=value[0]),value==="0")return 0;if(ch==="0"){if(value[1]==="b")return sign*
parseInt(value.slice(2),2);if(value[1]==="x")return sign*parseInt(value.slice(2),16);if(value[1]==="o")return sign*parseInt(value.slice(2),8)}return sign*parseInt(
value,10)}function constructYamlInteger(data){return parseYamlInteger(data)}function isInteger(object2){return Object.prototype.toString.call(object2)==="[objec\
t Number]"&&object2%1===0&&!common2.isNegativeZero(object2)}return int2=new Type2("tag:yaml.org,2002:int",{kind:"scalar",resolve:resolveYamlInteger,construct:constructYamlInteger,
predicate:isInteger,represent:{binary:function(obj){return obj>=0?"0b"+obj.toString(2):"-0b"+obj.toString(2).slice(1)},octal:function(obj){return obj>=0?"0o"+obj.
toString(8):"-0o"+obj.toString(8).slice(1)},decimal:function(obj){return obj.toString(10)},hexadecimal:function(obj){return obj>=0?"0x"+obj.toString(16).toUpperCase():
"-0x"+obj.toString(16).toUpperCase().slice(1)}},defaultStyle:"decimal",styleAliases:{binary:[2,"bin"],octal:[8,"oct"],decimal:[10,"dec"],hexadecimal:[16,"hex"]}}),
int2}function requireFloat(){if(hasRequiredFloat)return float;hasRequiredFloat=1;let common2=requireCommon(),Type2=requireType(),YAML_FLOAT_PATTERN=new RegExp("\
^(?:[-+]?(?:[0-9]+)(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|\\.[0-9]+(?:[eE][-+]?[0-9]+)?|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$"),YAML_FLOAT_SPECIAL_PATTERN=new RegExp(
"^(?:[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");function resolveYamlFloat(data){return data===null||!YAML_FLOAT_PATTERN.test(data)?!1:isFinite(parseFloat(data,
10))?!0:YAML_FLOAT_SPECIAL_PATTERN.test(data)}function constructYamlFloat(data){let value=data.toLowerCase(),sign=value[0]==="-"?-1:1;return"+-".indexOf(value[0])>=
0&&(value=value.slice(1)),value===".inf"?sign===1?Number.POSITIVE_INFINITY:Number.NEGATIVE_INFINITY:value===".nan"?NaN:sign*parseFloat(value,10)}let SCIENTIFIC_WITHOUT_DOT=/^[-+]?[0-9]+e/;
function representYamlFloat(object2,style){if(isNaN(object2))switch(style){case"lowercase":return".nan";case"uppercase":return".NAN";case"camelcase":return".NaN"}else if(Number.
POSITIVE_INFINITY===object2)switch(style){case"lowercase":return".inf";case"uppercase":return".INF";case"camelcase":return".Inf"}else if(Number.NEGATIVE_INFINITY===
object2)switch(style){case"lowercase":return"-.inf";case"uppercase":return"-.INF";case"camelcase":return"-.Inf"}else if(common2.isNegativeZero(object2))return"-\
0.0";let res=object2.toString(10);return SCIENTIFIC_WITHOUT_DOT.test(res)?res.replace("e",".e"):res}function isFloat(object2){return Object.prototype.toString.call(
object2)==="[object Number]"&&(object2%1!==0||common2.isNegativeZero(object2))}return float=new Type2("tag:yaml.org,2002:float",{kind:"scalar",resolve:resolveYamlFloat,
construct:constructYamlFloat,predicate:isFloat,represent:representYamlFloat,defaultStyle:"lowercase"}),float}function requireJson(){return hasRequiredJson||(hasRequiredJson=
1,json=requireFailsafe().extend({implicit:[require_null(),requireBool(),requireInt(),requireFloat()]})),json}function requireCore(){return hasRequiredCore||(hasRequiredCore=
1,core=requireJson()),core}function requireTimestamp(){if(hasRequiredTimestamp)return timestamp;hasRequiredTimestamp=1;let Type2=requireType(),YAML_DATE_REGEXP=new RegExp(
"^([0-9][0-9][0-9][0-9])-([0-9][0-9])-([0-9][0-9])$"),YAML_TIMESTAMP_REGEXP=new RegExp("^([0-9][0-9][0-9][0-9])-([0-9][0-9]?)-([0-9][0-9]?)(?:[Tt]|[ \\t]+)([0-9]\
[0-9]?):([0-9][0-9]):([0-9][0-9])(?:\\.([0-9]*))?(?:[ \\t]*(Z|([-+])([0-9][0-9]?)(?::([0-9][0-9]))?))?$");function resolveYamlTimestamp(data){return data===null?
!1:YAML_DATE_REGEXP.exec(data)!==null||YAML_TIMESTAMP_REGEXP.exec(data)!==null}function constructYamlTimestamp(data){let fraction=0,delta=null,match=YAML_DATE_REGEXP.
exec(data);if(match===null&&(match=YAML_TIMESTAMP_REGEXP.exec(data)),match===null)throw new Error("Date resolve error");let year=+match[1],month=+match[2]-1,day=+match[3];
if(!match[4])return new Date(Date.UTC(year,month,day));let hour=+match[4],minute=+match[5],second=+match[6];if(match[7]){for(fraction=match[7].slice(0,3);fraction.
length<3;)fraction+="0";fraction=+fraction}if(match[9]){let tzHour=+match[10],tzMinute=+(match[11]||0);delta=(tzHour*60+tzMinute)*6e4,match[9]==="-"&&(delta=-delta)}
let date=new Date(Date.UTC(year,month,day,hour,minute,second,fraction));return delta&&date.setTime(date.getTime()-delta),date}function representYamlTimestamp(object2){
return object2.toISOString()}return timestamp=new Type2("tag:yaml.org,2002:timestamp",{kind:"scalar",resolve:resolveYamlTimestamp,construct:constructYamlTimestamp,
instanceOf:Date,represent:representYamlTimestamp}),timestamp}function requireMerge(){if(hasRequiredMerge)return merge;hasRequiredMerge=1;let Type2=requireType();
function resolveYamlMerge(data){return data==="<<"||data===null}return merge=new Type2("tag:yaml.org,2002:merge",{kind:"scalar",resolve:resolveYamlMerge}),merge}
function requireBinary(){if(hasRequiredBinary)return binary;hasRequiredBinary=1;let Type2=requireType(),BASE64_MAP=`ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqr\
stuvwxyz0123456789+/=
\r`;function resolveYamlBinary(data){if(data===null)return!1;let bitlen=0,max=data.length,map2=BASE64_MAP;for(let idx=0;idx<max;idx++){let code=map2.indexOf(data.
charAt(idx));if(!(code>64)){if(code<0)return!1;bitlen+=6}}return bitlen%8===0}function constructYamlBinary(data){let input=data.replace(/[\r\n=]/g,""),max=input.
length,map2=BASE64_MAP,bits=0,result=[];for(let idx=0;idx<max;idx++)idx%4===0&&idx&&(result.push(bits>>16&255),result.push(bits>>8&255),result.push(bits&255)),bits=
bits<<6|map2.indexOf(input.charAt(idx));let tailbits=max%4*6;return tailbits===0?(result.push(bits>>16&255),result.push(bits>>8&255),result.push(bits&255)):tailbits===
18?(result.push(bits>>10&255),result.push(bits>>2&255)):tailbits===12&&result.push(bits>>4&255),new Uint8Array(result)}function representYamlBinary(object2){let result="",
bits=0,max=object2.length,map2=BASE64_MAP;for(let idx=0;idx<max;idx++)idx%3===0&&idx&&(result+=map2[bits>>18&63],result+=map2[bits>>12&63],result+=map2[bits>>6&
63],result+=map2[bits&63]),bits=(bits<<8)+object2[idx];let tail=max%3;return tail===0?(result+=map2[bits>>18&63],result+=map2[bits>>12&63],result+=map2[bits>>6&
63],result+=map2[bits&63]):tail===2?(result+=map2[bits>>10&63],result+=map2[bits>>4&63],result+=map2[bits<<2&63],result+=map2[64]):tail===1&&(result+=map2[bits>>
2&63],result+=map2[bits<<4&63],result+=map2[64],result+=map2[64]),result}function isBinary(obj){return Object.prototype.toString.call(obj)==="[object Uint8Array\
]"}return binary=new Type2("tag:yaml.org,2002:binary",{kind:"scalar",resolve:resolveYamlBinary,construct:constructYamlBinary,predicate:isBinary,represent:representYamlBinary}),
binary}function requireOmap(){if(hasRequiredOmap)return omap;hasRequiredOmap=1;let Type2=requireType(),_hasOwnProperty=Object.prototype.hasOwnProperty,_toString=Object.
prototype.toString;function resolveYamlOmap(data){if(data===null)return!0;let objectKeys={},object2=data;for(let index=0,length=object2.length;index<length;index+=
1){let pair=object2[index],pairHasKey=!1;if(_toString.call(pair)!=="[object Object]")return!1;let pairKey;for(pairKey in pair)if(_hasOwnProperty.call(pair,pairKey))
if(!pairHasKey)pairHasKey=!0;else return!1;if(!pairHasKey||_hasOwnProperty.call(objectKeys,pairKey))return!1;Object.defineProperty(objectKeys,pairKey,{value:!0})}
return!0}function constructYamlOmap(data){return data!==null?data:[]}return omap=new Type2("tag:yaml.org,2002:omap",{kind:"sequence",resolve:resolveYamlOmap,construct:constructYamlOmap}),
omap}function requirePairs(){if(hasRequiredPairs)return pairs;hasRequiredPairs=1;let Type2=requireType(),_toString=Object.prototype.toString;function resolveYamlPairs(data){
if(data===null)return!0;let object2=data,result=new Array(object2.length);for(let index=0,length=object2.length;index<length;index+=1){let pair=object2[index];if(_toString.
call(pair)!=="[object Object]")return!1;let keys=Object.keys(pair);if(keys.length!==1)return!1;result[index]=[keys[0],pair[keys[0]]]}return!0}function constructYamlPairs(data){
if(data===null)return[];let object2=data,result=new Array(object2.length);for(let index=0,length=object2.length;index<length;index+=1){let pair=object2[index],keys=Object.
keys(pair);result[index]=[keys[0],pair[keys[0]]]}return result}return pairs=new Type2("tag:yaml.org,2002:pairs",{kind:"sequence",resolve:resolveYamlPairs,construct:constructYamlPairs}),
pairs}function requireSet(){if(hasRequiredSet)return set;hasRequiredSet=1;let Type2=requireType(),_hasOwnProperty=Object.prototype.hasOwnProperty;function resolveYamlSet(data){
if(data===null)return!0;let object2=data;for(let key in object2)if(_hasOwnProperty.call(object2,key)&&object2[key]!==null)return!1;return!0}function constructYamlSet(data){
return data!==null?data:{}}return set=new Type2("tag:yaml.org,2002:set",{kind:"mapping",resolve:resolveYamlSet,construct:constructYamlSet}),set}function require_default(){
return hasRequired_default||(hasRequired_default=1,_default=requireCore().extend({implicit:[requireTimestamp(),requireMerge()],explicit:[requireBinary(),requireOmap(),
requirePairs(),requireSet()]})),_default}function requireLoader(){if(hasRequiredLoader)return loader;hasRequiredLoader=1;let common2=requireCommon(),YAMLException2=requireException(),
makeSnippet=requireSnippet(),DEFAULT_SCHEMA2=require_default(),_hasOwnProperty=Object.prototype.hasOwnProperty,CONTEXT_FLOW_IN=1,CONTEXT_FLOW_OUT=2,CONTEXT_BLOCK_IN=3,
CONTEXT_BLOCK_OUT=4,CHOMPING_CLIP=1,CHOMPING_STRIP=2,CHOMPING_KEEP=3,MAX_SEQ_KEY_ITEMS=20,MAX_SEQ_KEY_LENGTH=256,PATTERN_NON_PRINTABLE=/[\x00-\x08\x0B\x0C\x0E-\x1F\x7F-\x84\x86-\x9F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?:[^\uD800-\uDBFF]|^)[\uDC00-\uDFFF]/,
PATTERN_NON_ASCII_LINE_BREAKS=/[\x85\u2028\u2029]/,PATTERN_FLOW_INDICATORS=/[,\[\]{}]/,PATTERN_TAG_HANDLE=/^(?:!|!!|![0-9A-Za-z-]+!)$/,PATTERN_TAG_URI=/^(?:!|[^,\[\]{}])(?:%[0-9a-f]{2}|[0-9a-z\-#;/?:@&=+$,_.!~*'()\[\]])*$/i;
function _class(obj){return Object.prototype.toString.call(obj)}function isEol(c){return c===10||c===13}function isWhiteSpace(c){return c===9||c===32}function isWsOrEol(c){
return c===9||c===32||c===10||c===13}function isFlowIndicator(c){return c===44||c===91||c===93||c===123||c===125}function fromHexCode(c){if(c>=48&&c<=57)return c-
48;let lc=c|32;return lc>=97&&lc<=102?lc-97+10:-1}function escapedHexLen(c){return c===120?2:c===117?4:c===85?8:0}function fromDecimalCode(c){return c>=48&&c<=57?
c-48:-1}function simpleEscapeSequence(c){switch(c){case 48:return"\0";case 97:return"\x07";case 98:return"\b";case 116:return"	";case 9:return"	";case 110:return`\

`;case 118:return"\v";case 102:return"\f";case 114:return"\r";case 101:return"\x1B";case 32:return" ";case 34:return'"';case 47:return"/";case 92:return"\\";case 78:
return"\x85";case 95:return"\xA0";case 76:return"\u2028";case 80:return"\u2029";default:return""}}function charFromCodepoint(c){return c<=65535?String.fromCharCode(
c):String.fromCharCode((c-65536>>10)+55296,(c-65536&1023)+56320)}function setProperty(object2,key,value){key==="__proto__"?Object.defineProperty(object2,key,{configurable:!0,
enumerable:!0,writable:!0,value}):object2[key]=value}let simpleEscapeCheck=new Array(256),simpleEscapeMap=new Array(256);for(let i=0;i<256;i++)simpleEscapeCheck[i]=
simpleEscapeSequence(i)?1:0,simpleEscapeMap[i]=simpleEscapeSequence(i);function State(input,options){this.input=input,this.filename=options.filename||null,this.
schema=options.schema||DEFAULT_SCHEMA2,this.onWarning=options.onWarning||null,this.legacy=options.legacy||!1,this.json=options.json||!1,this.listener=options.listener||
null,this.maxDepth=typeof options.maxDepth=="number"?options.maxDepth:100,this.maxTotalMergeKeys=typeof options.maxTotalMergeKeys=="number"?options.maxTotalMergeKeys:
1e4,this.implicitTypes=this.schema.compiledImplicit,this.typeMap=this.schema.compiledTypeMap,this.length=input.length,this.position=0,this.line=0,this.lineStart=
0,this.lineIndent=0,this.depth=0,this.totalMergeKeys=0,this.firstTabInLine=-1,this.documents=[],this.anchorMapTransactions=[]}function generateError(state,message){
let mark={name:state.filename,buffer:state.input.slice(0,-1),position:state.position,line:state.line,column:state.position-state.lineStart};return mark.snippet=
makeSnippet(mark),new YAMLException2(message,mark)}function throwError(state,message){throw generateError(state,message)}function throwWarning(state,message){state.
onWarning&&state.onWarning.call(null,generateError(state,message))}function storeAnchor(state,name2,value){let transactions=state.anchorMapTransactions;if(transactions.
length!==0){let transaction=transactions[transactions.length-1];_hasOwnProperty.call(transaction,name2)||(transaction[name2]={existed:_hasOwnProperty.call(state.
anchorMap,name2),value:state.anchorMap[name2]})}state.anchorMap[name2]=value}function beginAnchorTransaction(state){state.anchorMapTransactions.push(Object.create(
null))}function commitAnchorTransaction(state){let transaction=state.anchorMapTransactions.pop(),transactions=state.anchorMapTransactions;if(transactions.length===
0)return;let parent=transactions[transactions.length-1],names=Object.keys(transaction);for(let index=0,length=names.length;index<length;index+=1){let name2=names[index];
_hasOwnProperty.call(parent,name2)||(parent[name2]=transaction[name2])}}function rollbackAnchorTransaction(state){let transaction=state.anchorMapTransactions.pop(),
names=Object.keys(transaction);for(let index=names.length-1;index>=0;index-=1){let entry=transaction[names[index]];entry.existed?state.anchorMap[names[index]]=entry.
value:delete state.anchorMap[names[index]]}}function snapshotState(state){return{position:state.position,line:state.line,lineStart:state.lineStart,lineIndent:state.
lineIndent,firstTabInLine:state.firstTabInLine,tag:state.tag,anchor:state.anchor,kind:state.kind,result:state.result}}function restoreState(state,snapshot){state.
position=snapshot.position,state.line=snapshot.line,state.lineStart=snapshot.lineStart,state.lineIndent=snapshot.lineIndent,state.firstTabInLine=snapshot.firstTabInLine,
state.tag=snapshot.tag,state.anchor=snapshot.anchor,state.kind=snapshot.kind,state.result=snapshot.result}let directiveHandlers={YAML:function(state,name2,args){
state.version!==null&&throwError(state,"duplication of %YAML directive"),args.length!==1&&throwError(state,"YAML directive accepts exactly one argument");let match=/^([0-9]+)\.([0-9]+)$/.
exec(args[0]);match===null&&throwError(state,"ill-formed argument of the YAML directive");let major=parseInt(match[1],10),minor=parseInt(match[2],10);major!==1&&
throwError(state,"unacceptable YAML version of the document"),state.version=args[0],state.checkLineBreaks=minor<2,minor!==1&&minor!==2&&throwWarning(state,"unsu\
pported YAML version of the document")},TAG:function(state,name2,args){let prefix;args.length!==2&&throwError(state,"TAG directive accepts exactly two arguments");
let handle=args[0];prefix=args[1],PATTERN_TAG_HANDLE.test(handle)||throwError(state,"ill-formed tag handle (first argument) of the TAG directive"),_hasOwnProperty.
call(state.tagMap,handle)&&throwError(state,'there is a previously declared suffix for "'+handle+'" tag handle'),PATTERN_TAG_URI.test(prefix)||throwError(state,
"ill-formed tag prefix (second argument) of the TAG directive");try{prefix=decodeURIComponent(prefix)}catch{throwError(state,"tag prefix is malformed: "+prefix)}
state.tagMap[handle]=prefix}};function captureSegment(state,start,end,checkJson){if(start<end){let _result=state.input.slice(start,end);if(checkJson)for(let _position=0,
_length=_result.length;_position<_length;_position+=1){let _character=_result.charCodeAt(_position);_character===9||_character>=32&&_character<=1114111||throwError(
state,"expected valid JSON character")}else PATTERN_NON_PRINTABLE.test(_result)&&throwError(state,"the stream contains non-printable characters");state.result+=
_result}}function chargeMergeWork(state){state.totalMergeKeys++,state.maxTotalMergeKeys!==-1&&state.totalMergeKeys>state.maxTotalMergeKeys&&throwError(state,"me\
rge keys exceeded maxTotalMergeKeys ("+state.maxTotalMergeKeys+")")}function mergeMappings(state,destination,source,overridableKeys){common2.isObject(source)||throwError(
state,"cannot merge mappings; the provided source object is unacceptable"),chargeMergeWork(state);let sourceKeys=Object.keys(source);for(let index=0,quantity=sourceKeys.
length;index<quantity;index+=1){let key=sourceKeys[index];chargeMergeWork(state),_hasOwnProperty.call(destination,key)||(setProperty(destination,key,source[key]),
overridableKeys[key]=!0)}}function normalizeKey(key){if(Array.isArray(key)){let result="";for(let index=0;index<key.length;index++){if(index===MAX_SEQ_KEY_ITEMS||
result.length===MAX_SEQ_KEY_LENGTH)return result+"...";let item=key[index];if(Array.isArray(item))return null;index>0&&(result+=",");let remaining=MAX_SEQ_KEY_LENGTH-
result.length;if(item==null)item="";else if(typeof item=="object"){let cls=_class(item);cls==="[object Object]"?item="[object Object]":cls==="[object Uint8Array\
]"&&(item="[Binary]")}let part=String(item);if(part.length>remaining)return result+part.slice(0,remaining)+"...";result+=part}return result}if(typeof key=="obje\
ct"&&key!==null){let cls=_class(key);if(cls==="[object Object]")return"[object Object]";if(cls==="[object Uint8Array]")return null}return String(key)}function storeMappingPair(state,_result,overridableKeys,keyTag,keyNode,valueNode,startLine,startLineStart,startPos){
let normalizedKey=normalizeKey(keyNode);if(normalizedKey===null&&throwError(state,Array.isArray(keyNode)?"nested arrays are not supported inside keys":"binary k\
eys are not supported"),keyNode=normalizedKey,_result===null&&(_result={}),keyTag==="tag:yaml.org,2002:merge")if(Array.isArray(valueNode)){valueNode.length>100&&
throwError(state,"abnormal merge sequence size");for(let index=0,quantity=valueNode.length;index<quantity;index+=1)mergeMappings(state,_result,valueNode[index],
overridableKeys)}else mergeMappings(state,_result,valueNode,overridableKeys);else!state.json&&!_hasOwnProperty.call(overridableKeys,keyNode)&&_hasOwnProperty.call(
_result,keyNode)&&(state.line=startLine||state.line,state.lineStart=startLineStart||state.lineStart,state.position=startPos||state.position,throwError(state,"du\
plicated mapping key")),setProperty(_result,keyNode,valueNode),delete overridableKeys[keyNode];return _result}function readLineBreak(state){let ch=state.input.charCodeAt(
state.position);ch===10?state.position++:ch===13?(state.position++,state.input.charCodeAt(state.position)===10&&state.position++):throwError(state,"a line break\
 is expected"),state.line+=1,state.lineStart=state.position,state.firstTabInLine=-1}function skipSeparationSpace(state,allowComments,checkIndent){let lineBreaks=0,
ch=state.input.charCodeAt(state.position);for(;ch!==0;){for(;isWhiteSpace(ch);)ch===9&&state.firstTabInLine===-1&&(state.firstTabInLine=state.position),ch=state.
input.charCodeAt(++state.position);if(allowComments&&ch===35)do ch=state.input.charCodeAt(++state.position);while(ch!==10&&ch!==13&&ch!==0);if(isEol(ch))for(readLineBreak(
state),ch=state.input.charCodeAt(state.position),lineBreaks++,state.lineIndent=0;ch===32;)state.lineIndent++,ch=state.input.charCodeAt(++state.position);else break}
return checkIndent!==-1&&lineBreaks!==0&&state.lineIndent<checkIndent&&throwWarning(state,"deficient indentation"),lineBreaks}function testDocumentSeparator(state){
let _position=state.position,ch=state.input.charCodeAt(_position);return!!((ch===45||ch===46)&&ch===state.input.charCodeAt(_position+1)&&ch===state.input.charCodeAt(
_position+2)&&(_position+=3,ch=state.input.charCodeAt(_position),ch===0||isWsOrEol(ch)))}function writeFoldedLines(state,count){count===1?state.result+=" ":count>
1&&(state.result+=common2.repeat(`
`,count-1))}function readPlainScalar(state,nodeIndent,withinFlowCollection){let captureStart,captureEnd,hasPendingContent,_line,_lineStart,_lineIndent,_kind=state.
kind,_result=state.result,ch=state.input.charCodeAt(state.position);if(isWsOrEol(ch)||isFlowIndicator(ch)||ch===35||ch===38||ch===42||ch===33||ch===124||ch===62||
ch===39||ch===34||ch===37||ch===64||ch===96)return!1;if(ch===63||ch===45){let following=state.input.charCodeAt(state.position+1);if(isWsOrEol(following)||withinFlowCollection&&
isFlowIndicator(following))return!1}for(state.kind="scalar",state.result="",captureStart=captureEnd=state.position,hasPendingContent=!1;ch!==0;){if(ch===58){let following=state.
input.charCodeAt(state.position+1);if(isWsOrEol(following)||withinFlowCollection&&isFlowIndicator(following))break}else if(ch===35){let preceding=state.input.charCodeAt(
state.position-1);if(isWsOrEol(preceding))break}else{if(state.position===state.lineStart&&testDocumentSeparator(state)||withinFlowCollection&&isFlowIndicator(ch))
break;if(isEol(ch))if(_line=state.line,_lineStart=state.lineStart,_lineIndent=state.lineIndent,skipSeparationSpace(state,!1,-1),state.lineIndent>=nodeIndent){hasPendingContent=
!0,ch=state.input.charCodeAt(state.position);continue}else{state.position=captureEnd,state.line=_line,state.lineStart=_lineStart,state.lineIndent=_lineIndent;break}}
hasPendingContent&&(captureSegment(state,captureStart,captureEnd,!1),writeFoldedLines(state,state.line-_line),captureStart=captureEnd=state.position,hasPendingContent=
!1),isWhiteSpace(ch)||(captureEnd=state.position+1),ch=state.input.charCodeAt(++state.position)}return captureSegment(state,captureStart,captureEnd,!1),state.result?
!0:(state.kind=_kind,state.result=_result,!1)}function readSingleQuotedScalar(state,nodeIndent){let captureStart,captureEnd,ch=state.input.charCodeAt(state.position);
if(ch!==39)return!1;for(state.kind="scalar",state.result="",state.position++,captureStart=captureEnd=state.position;(ch=state.input.charCodeAt(state.position))!==
0;)if(ch===39)if(captureSegment(state,captureStart,state.position,!0),ch=state.input.charCodeAt(++state.position),ch===39)captureStart=state.position,state.position++,
captureEnd=state.position;else return!0;else isEol(ch)?(captureSegment(state,captureStart,captureEnd,!0),writeFoldedLines(state,skipSeparationSpace(state,!1,nodeIndent)),
captureStart=captureEnd=state.position):state.position===state.lineStart&&testDocumentSeparator(state)?throwError(state,"unexpected end of the document within a\
 single quoted scalar"):(state.position++,isWhiteSpace(ch)||(captureEnd=state.position));throwError(state,"unexpected end of the stream within a single quoted s\
calar")}function readDoubleQuotedScalar(state,nodeIndent){let captureStart,captureEnd,tmp,ch=state.input.charCodeAt(state.position);if(ch!==34)return!1;for(state.
kind="scalar",state.result="",state.position++,captureStart=captureEnd=state.position;(ch=state.input.charCodeAt(state.position))!==0;){if(ch===34)return captureSegment(
state,captureStart,state.position,!0),state.position++,!0;if(ch===92){if(captureSegment(state,captureStart,state.position,!0),ch=state.input.charCodeAt(++state.
position),isEol(ch))skipSeparationSpace(state,!1,nodeIndent);else if(ch<256&&simpleEscapeCheck[ch])state.result+=simpleEscapeMap[ch],state.position++;else if((tmp=
escapedHexLen(ch))>0){let hexLength=tmp,hexResult=0;for(;hexLength>0;hexLength--)ch=state.input.charCodeAt(++state.position),(tmp=fromHexCode(ch))>=0?hexResult=
(hexResult<<4)+tmp:throwError(state,"expected hexadecimal character");state.result+=charFromCodepoint(hexResult),state.position++}else throwError(state,"unknown\
 escape sequence");captureStart=captureEnd=state.position}else isEol(ch)?(captureSegment(state,captureStart,captureEnd,!0),writeFoldedLines(state,skipSeparationSpace(
state,!1,nodeIndent)),captureStart=captureEnd=state.position):state.position===state.lineStart&&testDocumentSeparator(state)?throwError(state,"unexpected end of\
 the document within a double quoted scalar"):(state.position++,isWhiteSpace(ch)||(captureEnd=state.position))}throwError(state,"unexpected end of the stream wi\
thin a double quoted scalar")}function readFlowCollection(state,nodeIndent){let readNext=!0,_line,_lineStart,_pos,_tag=state.tag,_result,_anchor=state.anchor,terminator,
isPair,isExplicitPair,isMapping,overridableKeys=Object.create(null),keyNode,keyTag,valueNode,ch=state.input.charCodeAt(state.position);if(ch===91)terminator=93,
isMapping=!1,_result=[];else if(ch===123)terminator=125,isMapping=!0,_result={};else return!1;for(state.anchor!==null&&storeAnchor(state,state.anchor,_result),ch=
state.input.charCodeAt(++state.position);ch!==0;){if(skipSeparationSpace(state,!0,nodeIndent),ch=state.input.charCodeAt(state.position),ch===terminator)return state.
position++,state.tag=_tag,state.anchor=_anchor,state.kind=isMapping?"mapping":"sequence",state.result=_result,!0;if(readNext?ch===44&&throwError(state,"expected\
 the node content, but found ','"):throwError(state,"missed comma between flow collection entries"),keyTag=keyNode=valueNode=null,isPair=isExplicitPair=!1,ch===
63){let following=state.input.charCodeAt(state.position+1);isWsOrEol(following)&&(isPair=isExplicitPair=!0,state.position++,skipSeparationSpace(state,!0,nodeIndent))}
_line=state.line,_lineStart=state.lineStart,_pos=state.position,composeNode(state,nodeIndent,CONTEXT_FLOW_IN,!1,!0),keyTag=state.tag,keyNode=state.result,skipSeparationSpace(
state,!0,nodeIndent),ch=state.input.charCodeAt(state.position),(isExplicitPair||state.line===_line)&&ch===58&&(isPair=!0,ch=state.input.charCodeAt(++state.position),
skipSeparationSpace(state,!0,nodeIndent),composeNode(state,nodeIndent,CONTEXT_FLOW_IN,!1,!0),valueNode=state.result),isMapping?storeMappingPair(state,_result,overridableKeys,
keyTag,keyNode,valueNode,_line,_lineStart,_pos):isPair?_result.push(storeMappingPair(state,null,overridableKeys,keyTag,keyNode,valueNode,_line,_lineStart,_pos)):
_result.push(keyNode),skipSeparationSpace(state,!0,nodeIndent),ch=state.input.charCodeAt(state.position),ch===44?(readNext=!0,ch=state.input.charCodeAt(++state.
position)):readNext=!1}throwError(state,"unexpected end of the stream within a flow collection")}function readBlockScalar(state,nodeIndent){let folding,chomping=CHOMPING_CLIP,
didReadContent=!1,detectedIndent=!1,textIndent=nodeIndent,emptyLines=0,atMoreIndented=!1,tmp,ch=state.input.charCodeAt(state.position);if(ch===124)folding=!1;else if(ch===
62)folding=!0;else return!1;for(state.kind="scalar",state.result="";ch!==0;)if(ch=state.input.charCodeAt(++state.position),ch===43||ch===45)CHOMPING_CLIP===chomping?
chomping=ch===43?CHOMPING_KEEP:CHOMPING_STRIP:throwError(state,"repeat of a chomping mode identifier");else if((tmp=fromDecimalCode(ch))>=0)tmp===0?throwError(state,
"bad explicit indentation width of a block scalar; it cannot be less than one"):detectedIndent?throwError(state,"repeat of an indentation width identifier"):(textIndent=
nodeIndent+tmp-1,detectedIndent=!0);else break;if(isWhiteSpace(ch)){do ch=state.input.charCodeAt(++state.position);while(isWhiteSpace(ch));if(ch===35)do ch=state.
input.charCodeAt(++state.position);while(!isEol(ch)&&ch!==0)}for(;ch!==0;){for(readLineBreak(state),state.lineIndent=0,ch=state.input.charCodeAt(state.position);(!detectedIndent||
state.lineIndent<textIndent)&&ch===32;)state.lineIndent++,ch=state.input.charCodeAt(++state.position);if(!detectedIndent&&state.lineIndent>textIndent&&(textIndent=
state.lineIndent),isEol(ch)){emptyLines++;continue}if(!detectedIndent&&textIndent===0&&throwError(state,"missing indentation for block scalar"),state.lineIndent<
textIndent){chomping===CHOMPING_KEEP?state.result+=common2.repeat(`
`,didReadContent?1+emptyLines:emptyLines):chomping===CHOMPING_CLIP&&didReadContent&&(state.result+=`
`);break}folding?isWhiteSpace(ch)?(atMoreIndented=!0,state.result+=common2.repeat(`
`,didReadContent?1+emptyLines:emptyLines)):atMoreIndented?(atMoreIndented=!1,state.result+=common2.repeat(`
`,emptyLines+1)):emptyLines===0?didReadContent&&(state.result+=" "):state.result+=common2.repeat(`
`,emptyLines):state.result+=common2.repeat(`
`,didReadContent?1+emptyLines:emptyLines),didReadContent=!0,detectedIndent=!0,emptyLines=0;let captureStart=state.position;for(;!isEol(ch)&&ch!==0;)ch=state.input.
charCodeAt(++state.position);captureSegment(state,captureStart,state.position,!1)}return!0}function readBlockSequence(state,nodeIndent){let _tag=state.tag,_anchor=state.
anchor,_result=[],detected=!1;if(state.firstTabInLine!==-1)return!1;state.anchor!==null&&storeAnchor(state,state.anchor,_result);let ch=state.input.charCodeAt(state.
position);for(;ch!==0&&(state.firstTabInLine!==-1&&(state.position=state.firstTabInLine,throwError(state,"tab characters must not be used in indentation")),ch===
45);){let following=state.input.charCodeAt(state.position+1);if(!isWsOrEol(following))break;if(detected=!0,state.position++,skipSeparationSpace(state,!0,-1)&&state.
lineIndent<=nodeIndent){_result.push(null),ch=state.input.charCodeAt(state.position);continue}let _line=state.line;if(composeNode(state,nodeIndent,CONTEXT_BLOCK_IN,
!1,!0),_result.push(state.result),skipSeparationSpace(state,!0,-1),ch=state.input.charCodeAt(state.position),(state.line===_line||state.lineIndent>nodeIndent)&&
ch!==0)throwError(state,"bad indentation of a sequence entry");else if(state.lineIndent<nodeIndent)break}return detected?(state.tag=_tag,state.anchor=_anchor,state.
kind="sequence",state.result=_result,!0):!1}function readBlockMapping(state,nodeIndent,flowIndent){let allowCompact,_keyLine,_keyLineStart,_keyPos,_tag=state.tag,
_anchor=state.anchor,_result={},overridableKeys=Object.create(null),keyTag=null,keyNode=null,valueNode=null,atExplicitKey=!1,detected=!1;if(state.firstTabInLine!==
-1)return!1;state.anchor!==null&&storeAnchor(state,state.anchor,_result);let ch=state.input.charCodeAt(state.position);for(;ch!==0;){!atExplicitKey&&state.firstTabInLine!==
-1&&(state.position=state.firstTabInLine,throwError(state,"tab characters must not be used in indentation"));let following=state.input.charCodeAt(state.position+
1),_line=state.line;if((ch===63||ch===58)&&isWsOrEol(following))ch===63?(atExplicitKey&&(storeMappingPair(state,_result,overridableKeys,keyTag,keyNode,null,_keyLine,
_keyLineStart,_keyPos),keyTag=keyNode=valueNode=null),detected=!0,atExplicitKey=!0,allowCompact=!0):atExplicitKey?(atExplicitKey=!1,allowCompact=!0):throwError(
state,"incomplete explicit mapping pair; a key node is missed; or followed by a non-tabulated empty line"),state.position+=1,ch=following;else{if(_keyLine=state.
line,_keyLineStart=state.lineStart,_keyPos=state.position,!composeNode(state,flowIndent,CONTEXT_FLOW_OUT,!1,!0))break;if(state.line===_line){for(ch=state.input.
charCodeAt(state.position);isWhiteSpace(ch);)ch=state.input.charCodeAt(++state.position);if(ch===58)ch=state.input.charCodeAt(++state.position),isWsOrEol(ch)||throwError(
state,"a whitespace character is expected after the key-value separator within a block mapping"),atExplicitKey&&(storeMappingPair(state,_result,overridableKeys,
keyTag,keyNode,null,_keyLine,_keyLineStart,_keyPos),keyTag=keyNode=valueNode=null),detected=!0,atExplicitKey=!1,allowCompact=!1,keyTag=state.tag,keyNode=state.result;else if(detected)
throwError(state,"can not read an implicit mapping pair; a colon is missed");else return state.tag=_tag,state.anchor=_anchor,!0}else if(detected)throwError(state,
"can not read a block mapping entry; a multiline key may not be an implicit key");else return state.tag=_tag,state.anchor=_anchor,!0}if((state.line===_line||state.
lineIndent>nodeIndent)&&(atExplicitKey&&(_keyLine=state.line,_keyLineStart=state.lineStart,_keyPos=state.position),composeNode(state,nodeIndent,CONTEXT_BLOCK_OUT,
!0,allowCompact)&&(atExplicitKey?keyNode=state.result:valueNode=state.result),atExplicitKey||(storeMappingPair(state,_result,overridableKeys,keyTag,keyNode,valueNode,
_keyLine,_keyLineStart,_keyPos),keyTag=keyNode=valueNode=null),skipSeparationSpace(state,!0,-1),ch=state.input.charCodeAt(state.position)),(state.line===_line||
state.lineIndent>nodeIndent)&&ch!==0)throwError(state,"bad indentation of a mapping entry");else if(state.lineIndent<nodeIndent)break}return atExplicitKey&&storeMappingPair(
state,_result,overridableKeys,keyTag,keyNode,null,_keyLine,_keyLineStart,_keyPos),detected&&(state.tag=_tag,state.anchor=_anchor,state.kind="mapping",state.result=
_result),detected}function readTagProperty(state){let isVerbatim=!1,isNamed=!1,tagHandle,tagName,ch=state.input.charCodeAt(state.position);if(ch!==33)return!1;state.
tag!==null&&throwError(state,"duplication of a tag property"),ch=state.input.charCodeAt(++state.position),ch===60?(isVerbatim=!0,ch=state.input.charCodeAt(++state.
position)):ch===33?(isNamed=!0,tagHandle="!!",ch=state.input.charCodeAt(++state.position)):tagHandle="!";let _position=state.position;if(isVerbatim){do ch=state.
input.charCodeAt(++state.position);while(ch!==0&&ch!==62);state.position<state.length?(tagName=state.input.slice(_position,state.position),ch=state.input.charCodeAt(
++state.position)):throwError(state,"unexpected end of the stream within a verbatim tag")}else{for(;ch!==0&&!isWsOrEol(ch);)ch===33&&(isNamed?throwError(state,"\
tag suffix cannot contain exclamation marks"):(tagHandle=state.input.slice(_position-1,state.position+1),PATTERN_TAG_HANDLE.test(tagHandle)||throwError(state,"n\
amed tag handle cannot contain such characters"),isNamed=!0,_position=state.position+1)),ch=state.input.charCodeAt(++state.position);tagName=state.input.slice(_position,
state.position),PATTERN_FLOW_INDICATORS.test(tagName)&&throwError(state,"tag suffix cannot contain flow indicator characters")}tagName&&!PATTERN_TAG_URI.test(tagName)&&
throwError(state,"tag name cannot contain such characters: "+tagName);try{tagName=decodeURIComponent(tagName)}catch{throwError(state,"tag name is malformed: "+tagName)}
return isVerbatim?state.tag=tagName:_hasOwnProperty.call(state.tagMap,tagHandle)?state.tag=state.tagMap[tagHandle]+tagName:tagHandle==="!"?state.tag="!"+tagName:
tagHandle==="!!"?state.tag="tag:yaml.org,2002:"+tagName:throwError(state,'undeclared tag handle "'+tagHandle+'"'),!0}function readAnchorProperty(state){let ch=state.
input.charCodeAt(state.position);if(ch!==38)return!1;state.anchor!==null&&throwError(state,"duplication of an anchor property"),ch=state.input.charCodeAt(++state.
position);let _position=state.position;for(;ch!==0&&!isWsOrEol(ch)&&!isFlowIndicator(ch);)ch=state.input.charCodeAt(++state.position);return state.position===_position&&
throwError(state,"name of an anchor node must contain at least one character"),state.anchor=state.input.slice(_position,state.position),!0}function readAlias(state){
let ch=state.input.charCodeAt(state.position);if(ch!==42)return!1;ch=state.input.charCodeAt(++state.position);let _position=state.position;for(;ch!==0&&!isWsOrEol(
ch)&&!isFlowIndicator(ch);)ch=state.input.charCodeAt(++state.position);state.position===_position&&throwError(state,"name of an alias node must contain at least\
 one character");let alias=state.input.slice(_position,state.position);return _hasOwnProperty.call(state.anchorMap,alias)||throwError(state,'unidentified alias \
"'+alias+'"'),state.result=state.anchorMap[alias],skipSeparationSpace(state,!0,-1),!0}function tryReadBlockMappingFromProperty(state,propertyStart,nodeIndent,flowIndent){
let fallbackState=snapshotState(state);return beginAnchorTransaction(state),restoreState(state,propertyStart),state.tag=null,state.anchor=null,state.kind=null,state.
result=null,readBlockMapping(state,nodeIndent,flowIndent)&&state.kind==="mapping"?(commitAnchorTransaction(state),!0):(rollbackAnchorTransaction(state),restoreState(
state,fallbackState),!1)}function composeNode(state,parentIndent,nodeContext,allowToSeek,allowCompact){let allowBlockScalars,allowBlockCollections,indentStatus=1,
atNewLine=!1,hasContent=!1,propertyStart=null,type2,flowIndent,blockIndent;state.depth>=state.maxDepth&&throwError(state,"nesting exceeded maxDepth ("+state.maxDepth+
")"),state.depth+=1,state.listener!==null&&state.listener("open",state),state.tag=null,state.anchor=null,state.kind=null,state.result=null;let allowBlockStyles=allowBlockScalars=
allowBlockCollections=CONTEXT_BLOCK_OUT===nodeContext||CONTEXT_BLOCK_IN===nodeContext;if(allowToSeek&&skipSeparationSpace(state,!0,-1)&&(atNewLine=!0,state.lineIndent>
parentIndent?indentStatus=1:state.lineIndent===parentIndent?indentStatus=0:state.lineIndent<parentIndent&&(indentStatus=-1)),indentStatus===1)for(;;){let ch=state.
input.charCodeAt(state.position),propertyState=snapshotState(state);if(atNewLine&&(ch===33&&state.tag!==null||ch===38&&state.anchor!==null)||!readTagProperty(state)&&
!readAnchorProperty(state))break;propertyStart===null&&(propertyStart=propertyState),skipSeparationSpace(state,!0,-1)?(atNewLine=!0,allowBlockCollections=allowBlockStyles,
state.lineIndent>parentIndent?indentStatus=1:state.lineIndent===parentIndent?indentStatus=0:state.lineIndent<parentIndent&&(indentStatus=-1)):allowBlockCollections=
!1}if(allowBlockCollections&&(allowBlockCollections=atNewLine||allowCompact),indentStatus===1||CONTEXT_BLOCK_OUT===nodeContext)if(CONTEXT_FLOW_IN===nodeContext||
CONTEXT_FLOW_OUT===nodeContext?flowIndent=parentIndent:flowIndent=parentIndent+1,blockIndent=state.position-state.lineStart,indentStatus===1)if(allowBlockCollections&&
(readBlockSequence(state,blockIndent)||readBlockMapping(state,blockIndent,flowIndent))||readFlowCollection(state,flowIndent))hasContent=!0;else{let ch=state.input.
charCodeAt(state.position);propertyStart!==null&&allowBlockStyles&&!allowBlockCollections&&ch!==124&&ch!==62&&tryReadBlockMappingFromProperty(state,propertyStart,
propertyStart.position-propertyStart.lineStart,flowIndent)||allowBlockScalars&&readBlockScalar(state,flowIndent)||readSingleQuotedScalar(state,flowIndent)||readDoubleQuotedScalar(
state,flowIndent)?hasContent=!0:readAlias(state)?(hasContent=!0,(state.tag!==null||state.anchor!==null)&&throwError(state,"alias node should not have any proper\
ties")):readPlainScalar(state,flowIndent,CONTEXT_FLOW_IN===nodeContext)&&(hasContent=!0,state.tag===null&&(state.tag="?")),state.anchor!==null&&storeAnchor(state,
state.anchor,state.result)}else indentStatus===0&&(hasContent=allowBlockCollections&&readBlockSequence(state,blockIndent));if(state.tag===null)state.anchor!==null&&
storeAnchor(state,state.anchor,state.result);else if(state.tag==="?"){state.result!==null&&state.kind!=="scalar"&&throwError(state,'unacceptable node kind for !\
<?> tag; it should be "scalar", not "'+state.kind+'"');for(let typeIndex=0,typeQuantity=state.implicitTypes.length;typeIndex<typeQuantity;typeIndex+=1)if(type2=
state.implicitTypes[typeIndex],type2.resolve(state.result)){state.result=type2.construct(state.result),state.tag=type2.tag,state.anchor!==null&&storeAnchor(state,
state.anchor,state.result);break}}else if(state.tag!=="!"){if(_hasOwnProperty.call(state.typeMap[state.kind||"fallback"],state.tag))type2=state.typeMap[state.kind||
"fallback"][state.tag];else{type2=null;let typeList=state.typeMap.multi[state.kind||"fallback"];for(let typeIndex=0,typeQuantity=typeList.length;typeIndex<typeQuantity;typeIndex+=
1)if(state.tag.slice(0,typeList[typeIndex].tag.length)===typeList[typeIndex].tag){type2=typeList[typeIndex];break}}type2||throwError(state,"unknown tag !<"+state.
tag+">"),state.result!==null&&type2.kind!==state.kind&&throwError(state,"unacceptable node kind for !<"+state.tag+'> tag; it should be "'+type2.kind+'", not "'+
state.kind+'"'),type2.resolve(state.result,state.tag)?(state.result=type2.construct(state.result,state.tag),state.anchor!==null&&storeAnchor(state,state.anchor,
state.result)):throwError(state,"cannot resolve a node with !<"+state.tag+"> explicit tag")}return state.listener!==null&&state.listener("close",state),state.depth-=
1,state.tag!==null||state.anchor!==null||hasContent}function readDocument(state){let documentStart=state.position,hasDirectives=!1,ch;for(state.version=null,state.
checkLineBreaks=state.legacy,state.tagMap=Object.create(null),state.anchorMap=Object.create(null);(ch=state.input.charCodeAt(state.position))!==0&&(skipSeparationSpace(
state,!0,-1),ch=state.input.charCodeAt(state.position),!(state.lineIndent>0||ch!==37));){hasDirectives=!0,ch=state.input.charCodeAt(++state.position);let _position=state.
position;for(;ch!==0&&!isWsOrEol(ch);)ch=state.input.charCodeAt(++state.position);let directiveName=state.input.slice(_position,state.position),directiveArgs=[];
for(directiveName.length<1&&throwError(state,"directive name must not be less than one character in length");ch!==0;){for(;isWhiteSpace(ch);)ch=state.input.charCodeAt(
++state.position);if(ch===35){do ch=state.input.charCodeAt(++state.position);while(ch!==0&&!isEol(ch));break}if(isEol(ch))break;for(_position=state.position;ch!==
0&&!isWsOrEol(ch);)ch=state.input.charCodeAt(++state.position);directiveArgs.push(state.input.slice(_position,state.position))}ch!==0&&readLineBreak(state),_hasOwnProperty.
call(directiveHandlers,directiveName)?directiveHandlers[directiveName](state,directiveName,directiveArgs):throwWarning(state,'unknown document directive "'+directiveName+
'"')}if(skipSeparationSpace(state,!0,-1),state.lineIndent===0&&state.input.charCodeAt(state.position)===45&&state.input.charCodeAt(state.position+1)===45&&state.
input.charCodeAt(state.position+2)===45?(state.position+=3,skipSeparationSpace(state,!0,-1)):hasDirectives&&throwError(state,"directives end mark is expected"),
composeNode(state,state.lineIndent-1,CONTEXT_BLOCK_OUT,!1,!0),skipSeparationSpace(state,!0,-1),state.checkLineBreaks&&PATTERN_NON_ASCII_LINE_BREAKS.test(state.input.
slice(documentStart,state.position))&&throwWarning(state,"non-ASCII line breaks are interpreted as content"),state.documents.push(state.result),state.position===
state.lineStart&&testDocumentSeparator(state)){state.input.charCodeAt(state.position)===46&&(state.position+=3,skipSeparationSpace(state,!0,-1));return}state.position<
state.length-1&&throwError(state,"end of the stream or a document separator is expected")}function loadDocuments(input,options){input=String(input),options=options||
{},input.length!==0&&(input.charCodeAt(input.length-1)!==10&&input.charCodeAt(input.length-1)!==13&&(input+=`
`),input.charCodeAt(0)===65279&&(input=input.slice(1)));let state=new State(input,options),nullpos=input.indexOf("\0");for(nullpos!==-1&&(state.position=nullpos,
throwError(state,"null byte is not allowed in input")),state.input+="\0";state.input.charCodeAt(state.position)===32;)state.lineIndent+=1,state.position+=1;for(;state.
position<state.length-1;)readDocument(state);return state.documents}function loadAll2(input,iterator,options){iterator!==null&&typeof iterator=="object"&&typeof options>
"u"&&(options=iterator,iterator=null);let documents=loadDocuments(input,options);if(typeof iterator!="function")return documents;for(let index=0,length=documents.
length;index<length;index+=1)iterator(documents[index])}function load2(input,options){let documents=loadDocuments(input,options);if(documents.length!==0){if(documents.
length===1)return documents[0];throw new YAMLException2("expected a single document in the stream, but found more")}}return loader.loadAll=loadAll2,loader.load=
load2,loader}function requireDumper(){if(hasRequiredDumper)return dumper;hasRequiredDumper=1;let common2=requireCommon(),YAMLException2=requireException(),DEFAULT_SCHEMA2=require_default(),
_toString=Object.prototype.toString,_hasOwnProperty=Object.prototype.hasOwnProperty,CHAR_BOM=65279,CHAR_TAB=9,CHAR_LINE_FEED=10,CHAR_CARRIAGE_RETURN=13,CHAR_SPACE=32,
CHAR_EXCLAMATION=33,CHAR_DOUBLE_QUOTE=34,CHAR_SHARP=35,CHAR_PERCENT=37,CHAR_AMPERSAND=38,CHAR_SINGLE_QUOTE=39,CHAR_ASTERISK=42,CHAR_COMMA=44,CHAR_MINUS=45,CHAR_COLON=58,
CHAR_EQUALS=61,CHAR_GREATER_THAN=62,CHAR_QUESTION=63,CHAR_COMMERCIAL_AT=64,CHAR_LEFT_SQUARE_BRACKET=91,CHAR_RIGHT_SQUARE_BRACKET=93,CHAR_GRAVE_ACCENT=96,CHAR_LEFT_CURLY_BRACKET=123,
CHAR_VERTICAL_LINE=124,CHAR_RIGHT_CURLY_BRACKET=125,ESCAPE_SEQUENCES={};ESCAPE_SEQUENCES[0]="\\0",ESCAPE_SEQUENCES[7]="\\a",ESCAPE_SEQUENCES[8]="\\b",ESCAPE_SEQUENCES[9]=
"\\t",ESCAPE_SEQUENCES[10]="\\n",ESCAPE_SEQUENCES[11]="\\v",ESCAPE_SEQUENCES[12]="\\f",ESCAPE_SEQUENCES[13]="\\r",ESCAPE_SEQUENCES[27]="\\e",ESCAPE_SEQUENCES[34]=
'\\"',ESCAPE_SEQUENCES[92]="\\\\",ESCAPE_SEQUENCES[133]="\\N",ESCAPE_SEQUENCES[160]="\\_",ESCAPE_SEQUENCES[8232]="\\L",ESCAPE_SEQUENCES[8233]="\\P";let DEPRECATED_BOOLEANS_SYNTAX=[
"y","Y","yes","Yes","YES","on","On","ON","n","N","no","No","NO","off","Off","OFF"],DEPRECATED_BASE60_SYNTAX=/^[-+]?[0-9_]+(?::[0-9_]+)+(?:\.[0-9_]*)?$/;function compileStyleMap(schema2,map2){
if(map2===null)return{};let result={},keys=Object.keys(map2);for(let index=0,length=keys.length;index<length;index+=1){let tag=keys[index],style=String(map2[tag]);
tag.slice(0,2)==="!!"&&(tag="tag:yaml.org,2002:"+tag.slice(2));let type2=schema2.compiledTypeMap.fallback[tag];type2&&_hasOwnProperty.call(type2.styleAliases,style)&&
(style=type2.styleAliases[style]),result[tag]=style}return result}function encodeHex(character){let handle,length,string2=character.toString(16).toUpperCase();if(character<=
255)handle="x",length=2;else if(character<=65535)handle="u",length=4;else if(character<=4294967295)handle="U",length=8;else throw new YAMLException2("code point\
 within a string may not be greater than 0xFFFFFFFF");return"\\"+handle+common2.repeat("0",length-string2.length)+string2}let QUOTING_TYPE_SINGLE=1,QUOTING_TYPE_DOUBLE=2;
function State(options){this.schema=options.schema||DEFAULT_SCHEMA2,this.indent=Math.max(1,options.indent||2),this.noArrayIndent=options.noArrayIndent||!1,this.
skipInvalid=options.skipInvalid||!1,this.flowLevel=common2.isNothing(options.flowLevel)?-1:options.flowLevel,this.styleMap=compileStyleMap(this.schema,options.styles||
null),this.sortKeys=options.sortKeys||!1,this.lineWidth=options.lineWidth||80,this.noRefs=options.noRefs||!1,this.noCompatMode=options.noCompatMode||!1,this.condenseFlow=
options.condenseFlow||!1,this.quotingType=options.quotingType==='"'?QUOTING_TYPE_DOUBLE:QUOTING_TYPE_SINGLE,this.forceQuotes=options.forceQuotes||!1,this.replacer=
typeof options.replacer=="function"?options.replacer:null,this.implicitTypes=this.schema.compiledImplicit,this.explicitTypes=this.schema.compiledExplicit,this.tag=
null,this.result="",this.duplicates=[],this.usedDuplicates=null}function indentString(string2,spaces){let ind=common2.repeat(" ",spaces),position=0,result="",length=string2.
length;for(;position<length;){let line,next=string2.indexOf(`
`,position);next===-1?(line=string2.slice(position),position=length):(line=string2.slice(position,next+1),position=next+1),line.length&&line!==`
`&&(result+=ind),result+=line}return result}function generateNextLine(state,level){return`
`+common2.repeat(" ",state.indent*level)}function testImplicitResolving(state,str2){for(let index=0,length=state.implicitTypes.length;index<length;index+=1)if(state.
implicitTypes[index].resolve(str2))return!0;return!1}function isWhitespace(c){return c===CHAR_SPACE||c===CHAR_TAB}function isPrintable(c){return c>=32&&c<=126||
c>=161&&c<=55295&&c!==8232&&c!==8233||c>=57344&&c<=65533&&c!==CHAR_BOM||c>=65536&&c<=1114111}function isNsCharOrWhitespace(c){return isPrintable(c)&&c!==CHAR_BOM&&
c!==CHAR_CARRIAGE_RETURN&&c!==CHAR_LINE_FEED}function isPlainSafe(c,prev,inblock){let cIsNsCharOrWhitespace=isNsCharOrWhitespace(c),cIsNsChar=cIsNsCharOrWhitespace&&
!isWhitespace(c);return(inblock?cIsNsCharOrWhitespace:cIsNsCharOrWhitespace&&c!==CHAR_COMMA&&c!==CHAR_LEFT_SQUARE_BRACKET&&c!==CHAR_RIGHT_SQUARE_BRACKET&&c!==CHAR_LEFT_CURLY_BRACKET&&
c!==CHAR_RIGHT_CURLY_BRACKET)&&c!==CHAR_SHARP&&!(prev===CHAR_COLON&&!cIsNsChar)||isNsCharOrWhitespace(prev)&&!isWhitespace(prev)&&c===CHAR_SHARP||prev===CHAR_COLON&&
cIsNsChar}function isPlainSafeFirst(c){return isPrintable(c)&&c!==CHAR_BOM&&!isWhitespace(c)&&c!==CHAR_MINUS&&c!==CHAR_QUESTION&&c!==CHAR_COLON&&c!==CHAR_COMMA&&
c!==CHAR_LEFT_SQUARE_BRACKET&&c!==CHAR_RIGHT_SQUARE_BRACKET&&c!==CHAR_LEFT_CURLY_BRACKET&&c!==CHAR_RIGHT_CURLY_BRACKET&&c!==CHAR_SHARP&&c!==CHAR_AMPERSAND&&c!==
CHAR_ASTERISK&&c!==CHAR_EXCLAMATION&&c!==CHAR_VERTICAL_LINE&&c!==CHAR_EQUALS&&c!==CHAR_GREATER_THAN&&c!==CHAR_SINGLE_QUOTE&&c!==CHAR_DOUBLE_QUOTE&&c!==CHAR_PERCENT&&
c!==CHAR_COMMERCIAL_AT&&c!==CHAR_GRAVE_ACCENT}function isPlainSafeLast(c){return!isWhitespace(c)&&c!==CHAR_COLON}function codePointAt(string2,pos){let first=string2.
charCodeAt(pos),second;return first>=55296&&first<=56319&&pos+1<string2.length&&(second=string2.charCodeAt(pos+1),second>=56320&&second<=57343)?(first-55296)*1024+
second-56320+65536:first}function needIndentIndicator(string2){return/^\n* /.test(string2)}let STYLE_PLAIN=1,STYLE_SINGLE=2,STYLE_LITERAL=3,STYLE_FOLDED=4,STYLE_DOUBLE=5;
function chooseScalarStyle(string2,singleLineOnly,indentPerLevel,lineWidth,testAmbiguousType,quotingType,forceQuotes,inblock){let i,char=0,prevChar=null,hasLineBreak=!1,
hasFoldableLine=!1,shouldTrackWidth=lineWidth!==-1,previousLineBreak=-1,plain3=isPlainSafeFirst(codePointAt(string2,0))&&isPlainSafeLast(codePointAt(string2,string2.
length-1));if(singleLineOnly||forceQuotes)for(i=0;i<string2.length;char>=65536?i+=2:i++){if(char=codePointAt(string2,i),!isPrintable(char))return STYLE_DOUBLE;plain3=
plain3&&isPlainSafe(char,prevChar,inblock),prevChar=char}else{for(i=0;i<string2.length;char>=65536?i+=2:i++){if(char=codePointAt(string2,i),char===CHAR_LINE_FEED)
hasLineBreak=!0,shouldTrackWidth&&(hasFoldableLine=hasFoldableLine||i-previousLineBreak-1>lineWidth&&string2[previousLineBreak+1]!==" ",previousLineBreak=i);else if(!isPrintable(
char))return STYLE_DOUBLE;plain3=plain3&&isPlainSafe(char,prevChar,inblock),prevChar=char}hasFoldableLine=hasFoldableLine||shouldTrackWidth&&i-previousLineBreak-
1>lineWidth&&string2[previousLineBreak+1]!==" "}return!hasLineBreak&&!hasFoldableLine?plain3&&!forceQuotes&&!testAmbiguousType(string2)?STYLE_PLAIN:quotingType===
QUOTING_TYPE_DOUBLE?STYLE_DOUBLE:STYLE_SINGLE:indentPerLevel>9&&needIndentIndicator(string2)?STYLE_DOUBLE:forceQuotes?quotingType===QUOTING_TYPE_DOUBLE?STYLE_DOUBLE:
STYLE_SINGLE:hasFoldableLine?STYLE_FOLDED:STYLE_LITERAL}function writeScalar(state,string2,level,iskey,inblock){state.dump=(function(){if(string2.length===0)return state.
quotingType===QUOTING_TYPE_DOUBLE?'""':"''";if(!state.noCompatMode&&(DEPRECATED_BOOLEANS_SYNTAX.indexOf(string2)!==-1||DEPRECATED_BASE60_SYNTAX.test(string2)))return state.
quotingType===QUOTING_TYPE_DOUBLE?'"'+string2+'"':"'"+string2+"'";let indent=state.indent*Math.max(1,level),lineWidth=state.lineWidth===-1?-1:Math.max(Math.min(
state.lineWidth,40),state.lineWidth-indent),singleLineOnly=iskey||state.flowLevel>-1&&level>=state.flowLevel;function testAmbiguity(string22){return testImplicitResolving(
state,string22)}switch(chooseScalarStyle(string2,singleLineOnly,state.indent,lineWidth,testAmbiguity,state.quotingType,state.forceQuotes&&!iskey,inblock)){case STYLE_PLAIN:
return string2;case STYLE_SINGLE:return"'"+string2.replace(/'/g,"''")+"'";case STYLE_LITERAL:return"|"+blockHeader(string2,state.indent)+dropEndingNewline(indentString(
string2,indent));case STYLE_FOLDED:return">"+blockHeader(string2,state.indent)+dropEndingNewline(indentString(foldString(string2,lineWidth),indent));case STYLE_DOUBLE:
return'"'+escapeString(string2)+'"';default:throw new YAMLException2("impossible error: invalid scalar style")}})()}function blockHeader(string2,indentPerLevel){
let indentIndicator=needIndentIndicator(string2)?String(indentPerLevel):"",clip=string2[string2.length-1]===`
`,chomp=clip&&(string2[string2.length-2]===`
`||string2===`
`)?"+":clip?"":"-";return indentIndicator+chomp+`
`}function dropEndingNewline(string2){return string2[string2.length-1]===`
`?string2.slice(0,-1):string2}function foldString(string2,width){let lineRe=/(\n+)([^\n]*)/g,result=(function(){let nextLF=string2.indexOf(`
`);return nextLF=nextLF!==-1?nextLF:string2.length,lineRe.lastIndex=nextLF,foldLine(string2.slice(0,nextLF),width)})(),prevMoreIndented=string2[0]===`
`||string2[0]===" ",moreIndented,match;for(;match=lineRe.exec(string2);){let prefix=match[1],line=match[2];moreIndented=line[0]===" ",result+=prefix+(!prevMoreIndented&&
!moreIndented&&line!==""?`
`:"")+foldLine(line,width),prevMoreIndented=moreIndented}return result}function foldLine(line,width){if(line===""||line[0]===" ")return line;let breakRe=/ [^ ]/g,
match,start=0,end,curr=0,next=0,result="";for(;match=breakRe.exec(line);)next=match.index,next-start>width&&(end=curr>start?curr:next,result+=`
`+line.slice(start,end),start=end+1),curr=next;return result+=`
`,line.length-start>width&&curr>start?result+=line.slice(start,curr)+`
`+line.slice(curr+1):result+=line.slice(start),result.slice(1)}function escapeString(string2){let result="",char=0;for(let i=0;i<string2.length;char>=65536?i+=2:
i++){char=codePointAt(string2,i);let escapeSeq=ESCAPE_SEQUENCES[char];!escapeSeq&&isPrintable(char)?(result+=string2[i],char>=65536&&(result+=string2[i+1])):result+=
escapeSeq||encodeHex(char)}return result}function writeFlowSequence(state,level,object2){let _result="",_tag=state.tag;for(let index=0,length=object2.length;index<
length;index+=1){let value=object2[index];state.replacer&&(value=state.replacer.call(object2,String(index),value)),(writeNode(state,level,value,!1,!1)||typeof value>
"u"&&writeNode(state,level,null,!1,!1))&&(_result!==""&&(_result+=","+(state.condenseFlow?"":" ")),_result+=state.dump)}state.tag=_tag,state.dump="["+_result+"]"}
function writeBlockSequence(state,level,object2,compact){let _result="",_tag=state.tag;for(let index=0,length=object2.length;index<length;index+=1){let value=object2[index];
state.replacer&&(value=state.replacer.call(object2,String(index),value)),(writeNode(state,level+1,value,!0,!0,!1,!0)||typeof value>"u"&&writeNode(state,level+1,
null,!0,!0,!1,!0))&&((!compact||_result!=="")&&(_result+=generateNextLine(state,level)),state.dump&&CHAR_LINE_FEED===state.dump.charCodeAt(0)?_result+="-":_result+=
"- ",_result+=state.dump)}state.tag=_tag,state.dump=_result||"[]"}function writeFlowMapping(state,level,object2){let _result="",_tag=state.tag,objectKeyList=Object.
keys(object2);for(let index=0,length=objectKeyList.length;index<length;index+=1){let pairBuffer="";_result!==""&&(pairBuffer+=", "),state.condenseFlow&&(pairBuffer+=
'"');let objectKey=objectKeyList[index],objectValue=object2[objectKey];state.replacer&&(objectValue=state.replacer.call(object2,objectKey,objectValue)),writeNode(
state,level,objectKey,!1,!1)&&(state.dump.length>1024&&(pairBuffer+="? "),pairBuffer+=state.dump+(state.condenseFlow?'"':"")+":"+(state.condenseFlow?"":" "),writeNode(
state,level,objectValue,!1,!1)&&(pairBuffer+=state.dump,_result+=pairBuffer))}state.tag=_tag,state.dump="{"+_result+"}"}function writeBlockMapping(state,level,object2,compact){
let _result="",_tag=state.tag,objectKeyList=Object.keys(object2);if(state.sortKeys===!0)objectKeyList.sort();else if(typeof state.sortKeys=="function")objectKeyList.
sort(state.sortKeys);else if(state.sortKeys)throw new YAMLException2("sortKeys must be a boolean or a function");for(let index=0,length=objectKeyList.length;index<
length;index+=1){let pairBuffer="";(!compact||_result!=="")&&(pairBuffer+=generateNextLine(state,level));let objectKey=objectKeyList[index],objectValue=object2[objectKey];
if(state.replacer&&(objectValue=state.replacer.call(object2,objectKey,objectValue)),!writeNode(state,level+1,objectKey,!0,!0,!0))continue;let explicitPair=state.
tag!==null&&state.tag!=="?"||state.dump&&state.dump.length>1024;explicitPair&&(state.dump&&CHAR_LINE_FEED===state.dump.charCodeAt(0)?pairBuffer+="?":pairBuffer+=
"? "),pairBuffer+=state.dump,explicitPair&&(pairBuffer+=generateNextLine(state,level)),writeNode(state,level+1,objectValue,!0,explicitPair)&&(state.dump&&CHAR_LINE_FEED===
state.dump.charCodeAt(0)?pairBuffer+=":":pairBuffer+=": ",pairBuffer+=state.dump,_result+=pairBuffer)}state.tag=_tag,state.dump=_result||"{}"}function detectType(state,object2,explicit){
let typeList=explicit?state.explicitTypes:state.implicitTypes;for(let index=0,length=typeList.length;index<length;index+=1){let type2=typeList[index];if((type2.
instanceOf||type2.predicate)&&(!type2.instanceOf||typeof object2=="object"&&object2 instanceof type2.instanceOf)&&(!type2.predicate||type2.predicate(object2))){
if(explicit?type2.multi&&type2.representName?state.tag=type2.representName(object2):state.tag=type2.tag:state.tag="?",type2.represent){let style=state.styleMap[type2.
tag]||type2.defaultStyle,_result;if(_toString.call(type2.represent)==="[object Function]")_result=type2.represent(object2,style);else if(_hasOwnProperty.call(type2.
represent,style))_result=type2.represent[style](object2,style);else throw new YAMLException2("!<"+type2.tag+'> tag resolver accepts not "'+style+'" style');state.
dump=_result}return!0}}return!1}function writeNode(state,level,object2,block,compact,iskey,isblockseq){state.tag=null,state.dump=object2,detectType(state,object2,
!1)||detectType(state,object2,!0);let type2=_toString.call(state.dump),inblock=block;block&&(block=state.flowLevel<0||state.flowLevel>level);let objectOrArray=type2===
"[object Object]"||type2==="[object Array]",duplicateIndex,duplicate;if(objectOrArray&&(duplicateIndex=state.duplicates.indexOf(object2),duplicate=duplicateIndex!==
-1),(state.tag!==null&&state.tag!=="?"||duplicate||state.indent!==2&&level>0)&&(compact=!1),duplicate&&state.usedDuplicates[duplicateIndex])state.dump="*ref_"+duplicateIndex;else{
if(objectOrArray&&duplicate&&!state.usedDuplicates[duplicateIndex]&&(state.usedDuplicates[duplicateIndex]=!0),type2==="[object Object]")block&&Object.keys(state.
dump).length!==0?(writeBlockMapping(state,level,state.dump,compact),duplicate&&(state.dump="&ref_"+duplicateIndex+state.dump)):(writeFlowMapping(state,level,state.
dump),duplicate&&(state.dump="&ref_"+duplicateIndex+" "+state.dump));else if(type2==="[object Array]")block&&state.dump.length!==0?(state.noArrayIndent&&!isblockseq&&
level>0?writeBlockSequence(state,level-1,state.dump,compact):writeBlockSequence(state,level,state.dump,compact),duplicate&&(state.dump="&ref_"+duplicateIndex+state.
dump)):(writeFlowSequence(state,level,state.dump),duplicate&&(state.dump="&ref_"+duplicateIndex+" "+state.dump));else if(type2==="[object String]")state.tag!=="\
?"&&writeScalar(state,state.dump,level,iskey,inblock);else{if(type2==="[object Undefined]")return!1;if(state.skipInvalid)return!1;throw new YAMLException2("unac\
ceptable kind of an object to dump "+type2)}if(state.tag!==null&&state.tag!=="?"){let tagStr=encodeURI(state.tag[0]==="!"?state.tag.slice(1):state.tag).replace(
/!/g,"%21");state.tag[0]==="!"?tagStr="!"+tagStr:tagStr.slice(0,18)==="tag:yaml.org,2002:"?tagStr="!!"+tagStr.slice(18):tagStr="!<"+tagStr+">",state.dump=tagStr+
" "+state.dump}}return!0}function getDuplicateReferences(object2,state){let objects=[],duplicatesIndexes=[];inspectNode(object2,objects,duplicatesIndexes);let length=duplicatesIndexes.
length;for(let index=0;index<length;index+=1)state.duplicates.push(objects[duplicatesIndexes[index]]);state.usedDuplicates=new Array(length)}function inspectNode(object2,objects,duplicatesIndexes){
if(object2!==null&&typeof object2=="object"){let index=objects.indexOf(object2);if(index!==-1)duplicatesIndexes.indexOf(index)===-1&&duplicatesIndexes.push(index);else if(objects.
push(object2),Array.isArray(object2))for(let i=0,length=object2.length;i<length;i+=1)inspectNode(object2[i],objects,duplicatesIndexes);else{let objectKeyList=Object.
keys(object2);for(let i=0,length=objectKeyList.length;i<length;i+=1)inspectNode(object2[objectKeyList[i]],objects,duplicatesIndexes)}}}function dump2(input,options){
options=options||{};let state=new State(options);state.noRefs||getDuplicateReferences(input,state);let value=input;return state.replacer&&(value=state.replacer.
call({"":value},"",value)),writeNode(state,0,value,!0,!0)?state.dump+`
`:""}return dumper.dump=dump2,dumper}function requireJsYaml(){if(hasRequiredJsYaml)return jsYaml;hasRequiredJsYaml=1;let loader2=requireLoader(),dumper2=requireDumper();
function renamed(from,to){return function(){throw new Error("Function yaml."+from+" is removed in js-yaml 4. Use yaml."+to+" instead, which is now safe by defau\
lt.")}}return jsYaml.Type=requireType(),jsYaml.Schema=requireSchema(),jsYaml.FAILSAFE_SCHEMA=requireFailsafe(),jsYaml.JSON_SCHEMA=requireJson(),jsYaml.CORE_SCHEMA=
requireCore(),jsYaml.DEFAULT_SCHEMA=require_default(),jsYaml.load=loader2.load,jsYaml.loadAll=loader2.loadAll,jsYaml.dump=dumper2.dump,jsYaml.YAMLException=requireException(),
jsYaml.types={binary:requireBinary(),float:requireFloat(),map:requireMap(),null:require_null(),pairs:requirePairs(),set:requireSet(),timestamp:requireTimestamp(),
bool:requireBool(),int:requireInt(),merge:requireMerge(),omap:requireOmap(),seq:requireSeq(),str:requireStr()},jsYaml.safeLoad=renamed("safeLoad","load"),jsYaml.
safeLoadAll=renamed("safeLoadAll","loadAll"),jsYaml.safeDump=renamed("safeDump","dump"),jsYaml}var jsYaml,loader,common,hasRequiredCommon,exception,hasRequiredException,
snippet,hasRequiredSnippet,type,hasRequiredType,schema,hasRequiredSchema,str,hasRequiredStr,seq,hasRequiredSeq,map,hasRequiredMap,failsafe,hasRequiredFailsafe,_null,
hasRequired_null,bool,hasRequiredBool,int2,hasRequiredInt,float,hasRequiredFloat,json,hasRequiredJson,core,hasRequiredCore,timestamp,hasRequiredTimestamp,merge,
hasRequiredMerge,binary,hasRequiredBinary,omap,hasRequiredOmap,pairs,hasRequiredPairs,set,hasRequiredSet,_default,hasRequired_default,hasRequiredLoader,dumper,hasRequiredDumper,
hasRequiredJsYaml,jsYamlExports,yaml,Type,Schema,FAILSAFE_SCHEMA,JSON_SCHEMA,CORE_SCHEMA,DEFAULT_SCHEMA,load,loadAll,dump,YAMLException,types,safeLoad,safeLoadAll,
safeDump,init_js_yaml=__esm({"node_modules/@apidevtools/json-schema-ref-parser/node_modules/js-yaml/dist/js-yaml.mjs"(){jsYaml={},loader={},common={};dumper={};
jsYamlExports=requireJsYaml(),yaml=getDefaultExportFromCjs(jsYamlExports),{Type,Schema,FAILSAFE_SCHEMA,JSON_SCHEMA,CORE_SCHEMA,DEFAULT_SCHEMA,load,loadAll,dump,
YAMLException,types,safeLoad,safeLoadAll,safeDump}=yaml}});var yaml_default,init_yaml=__esm({"node_modules/@apidevtools/json-schema-ref-parser/dist/lib/parsers/yaml.js"(){init_errors();init_js_yaml();init_js_yaml();yaml_default=
{order:200,allowEmpty:!0,canParse:[".yaml",".yml",".json"],async parse(file){let data=file.data;if(Buffer.isBuffer(data)&&(data=data.toString()),typeof data=="s\
tring")try{return yaml.load(data,{schema:JSON_SCHEMA})}catch{try{return yaml.load(data)}catch(e){throw new ParserError(e?.message||"Parser Error",file.url)}}else
return data}}}});var TEXT_REGEXP,text_default,init_text=__esm({"node_modules/@apidevtools/json-schema-ref-parser/dist/lib/parsers/text.js"(){init_errors();TEXT_REGEXP=/\.(txt|htm|html|md|xml|js|min|map|css|scss|less|svg)$/i,
text_default={order:300,allowEmpty:!0,encoding:"utf8",canParse(file){return(typeof file.data=="string"||Buffer.isBuffer(file.data))&&TEXT_REGEXP.test(file.url)},
parse(file){if(typeof file.data=="string")return file.data;if(Buffer.isBuffer(file.data))return file.data.toString(this.encoding);throw new ParserError("data is\
 not text",file.url)}}}});var BINARY_REGEXP,binary_default,init_binary=__esm({"node_modules/@apidevtools/json-schema-ref-parser/dist/lib/parsers/binary.js"(){BINARY_REGEXP=/\.(jpeg|jpg|gif|png|bmp|ico)$/i,
binary_default={order:400,allowEmpty:!0,canParse(file){return Buffer.isBuffer(file.data)&&BINARY_REGEXP.test(file.url)},parse(file){return Buffer.isBuffer(file.
data)?file.data:Buffer.from(file.data)}}}});var file_default,init_file=__esm({"node_modules/@apidevtools/json-schema-ref-parser/dist/lib/resolvers/file.js"(){init_url();init_errors();file_default={order:100,
canRead(file){return isFileSystemPath(file.url)},async read(file){let path5,fs3=await import("fs");try{path5=toFileSystemPath(file.url)}catch(err){let e=err;throw e.
message=`Malformed URI: ${file.url}: ${e.message}`,new ResolverError(e,file.url)}(path5.endsWith("/")||path5.endsWith("\\"))&&(path5=path5.slice(0,-1));try{return await fs3.
promises.readFile(path5)}catch(err){let e=err;throw e.message=`Error opening file ${path5}: ${e.message}`,new ResolverError(e,path5)}}}}});async function download(u,httpOptions,_redirects){u=parse(u);let redirects=_redirects||[];redirects.push(u.href);try{if(httpOptions.safeUrlResolver&&isUnsafeUrl(
u.href))throw new Error(`Unsafe URL blocked by safeUrlResolver: ${u.href}`);let res=await get(u,httpOptions);if(res.status>=400){let error=new Error(`HTTP ERROR\
 ${res.status}`);throw error.status=res.status,error}else if(res.status>=300)if(!Number.isNaN(httpOptions.redirects)&&redirects.length>httpOptions.redirects){let error=new Error(
`Error downloading ${redirects[0]}. 
Too many redirects: 
  ${redirects.join(` 
  `)}`);throw error.status=res.status,new ResolverError(error)}else{let location2=getHeader(res,"location");if(!location2){let error=new Error(`HTTP ${res.status}\
 redirect with no location header`);throw error.status=res.status,error}let redirectTo=resolve(u.href,location2);return download(redirectTo,httpOptions,redirects)}else{
if(res.body){let buf=await res.arrayBuffer();return Buffer.from(buf)}return Buffer.alloc(0)}}catch(err){let e=err;throw e.message=`Error downloading ${u.href}: ${e.
message}`,new ResolverError(e,u.href)}}async function get(u,httpOptions){let controller,timeoutId;httpOptions.timeout&&typeof AbortController<"u"&&(controller=new AbortController,
timeoutId=setTimeout(()=>controller.abort(),httpOptions.timeout));let response=await fetch(u,{method:"GET",headers:httpOptions.headers||{},credentials:httpOptions.
withCredentials?"include":"same-origin",redirect:"manual",signal:controller?controller.signal:null});return timeoutId&&clearTimeout(timeoutId),response}function getHeader(response,name2){
return response.headers.get(name2)}var http_default,init_http=__esm({"node_modules/@apidevtools/json-schema-ref-parser/dist/lib/resolvers/http.js"(){init_url();
init_errors();http_default={order:200,headers:null,timeout:6e4,redirects:5,withCredentials:!1,safeUrlResolver:!0,canRead(file){return isHttp(file.url)&&(!this.safeUrlResolver||
!isUnsafeUrl(file.url))},read(file){let u=parse(file.url);return typeof window<"u"&&!u.protocol&&(u.protocol=parse(location.href).protocol),download(u,this)}}}});function merge2(target,source){if(isMergeable(source)){let keys=Object.keys(source).filter(key=>!["__proto__","constructor","prototype"].includes(key));for(let i=0;i<
keys.length;i++){let key=keys[i],sourceSetting=source[key],targetSetting=target[key];isMergeable(sourceSetting)?target[key]=merge2(targetSetting||{},sourceSetting):
sourceSetting!==void 0&&(target[key]=sourceSetting)}}return target}function isMergeable(val){return val&&typeof val=="object"&&!Array.isArray(val)&&!(val instanceof
RegExp)&&!(val instanceof Date)}var getJsonSchemaRefParserDefaultOptions,getNewOptions,init_options=__esm({"node_modules/@apidevtools/json-schema-ref-parser/dis\
t/lib/options.js"(){init_json();init_yaml();init_text();init_binary();init_file();init_http();getJsonSchemaRefParserDefaultOptions=()=>({parse:{json:{...json_default},
yaml:{...yaml_default},text:{...text_default},binary:{...binary_default}},resolve:{file:{...file_default},http:{...http_default},external:!0},continueOnError:!1,
bundle:{excludedPathMatcher:()=>!1},dereference:{circular:!0,excludedPathMatcher:()=>!1,referenceResolution:"relative",mergeKeys:!0},mutateInputSchema:!0}),getNewOptions=
options=>{let newOptions=getJsonSchemaRefParserDefaultOptions();return options&&merge2(newOptions,options),newOptions}}});function normalizeArgs(_args){let path5,schema2,options,callback,args=Array.prototype.slice.call(_args);typeof args[args.length-1]=="function"&&(callback=args.pop()),
typeof args[0]=="string"?(path5=args[0],typeof args[2]=="object"?(schema2=args[1],options=args[2]):(schema2=void 0,options=args[1])):(path5="",schema2=args[0],options=
args[1]);try{options=getNewOptions(options)}catch(e){console.error(`JSON Schema Ref Parser: Error normalizing options: ${e}`)}return!options.mutateInputSchema&&
typeof schema2=="object"&&(schema2=JSON.parse(JSON.stringify(schema2))),{path:path5,schema:schema2,options,callback}}var normalize_args_default,init_normalize_args=__esm(
{"node_modules/@apidevtools/json-schema-ref-parser/dist/lib/normalize-args.js"(){init_options();normalize_args_default=normalizeArgs}});function resolveExternal(parser,options){if(!options.resolve?.external)return Promise.resolve();try{let rootScopeBase=parser.$refs._root$Ref.dynamicIdScope?getSchemaBasePath(
parser.$refs._root$Ref.path,parser.schema):parser.$refs._root$Ref.path,promises=crawl(parser.schema,parser.$refs._root$Ref.path+"#",rootScopeBase,parser.$refs._root$Ref.
dynamicIdScope,parser.$refs,options);return Promise.all(promises)}catch(e){return Promise.reject(e)}}function crawl(obj,path5,scopeBase,dynamicIdScope,$refs,options,seen,external){
seen||=new Set;let promises=[];if(obj&&typeof obj=="object"&&!ArrayBuffer.isView(obj)&&!seen.has(obj)){seen.add(obj);let currentScopeBase=scopeBase;ref_default.
isExternal$Ref(obj)&&promises.push(resolve$Ref(obj,path5,currentScopeBase,dynamicIdScope,$refs,options));let keys=Object.keys(obj);for(let key of keys){let keyPath=pointer_default.
join(path5,key),value=obj[key],childScopeBase=dynamicIdScope&&value&&typeof value=="object"&&!ArrayBuffer.isView(value)?getSchemaBasePath(currentScopeBase,value):
currentScopeBase;promises=promises.concat(crawl(value,keyPath,childScopeBase,dynamicIdScope,$refs,options,seen,external))}}return promises}async function resolve$Ref($ref,path5,scopeBase,dynamicIdScope,$refs,options){
let resolutionBase=options.dereference?.externalReferenceResolution==="root"?cwd():dynamicIdScope?scopeBase:path5,resolvedPath=resolve(resolutionBase,$ref.$ref),
withoutHash=stripHash(resolvedPath),ref=$refs._get$Ref(withoutHash);if(ref)return Promise.resolve(ref.value);try{let reference=$ref.$ref,parseTarget={url:resolvedPath,
baseUrl:resolutionBase};typeof reference=="string"&&(parseTarget.reference=reference);let result=await parse_default(parseTarget,$refs,options),parsedRef=$refs.
_get$Ref(withoutHash),promises=crawl(result,withoutHash+"#",withoutHash,parsedRef?.dynamicIdScope??!1,$refs,options,new Set,!0);return Promise.all(promises)}catch(err){
if(!options?.continueOnError||!isHandledError(err))throw err;return $refs._$refs[withoutHash]&&(err.source=decodeURI(stripHash(path5)),err.path=safePointerToPath(
getHash(path5))),[]}}var resolve_external_default,init_resolve_external=__esm({"node_modules/@apidevtools/json-schema-ref-parser/dist/lib/resolve-external.js"(){
init_ref();init_pointer();init_parse();init_url();init_errors();init_schema_resources();resolve_external_default=resolveExternal}});function bundle(parser,options){let rootScopeBase=parser.$refs._root$Ref.dynamicIdScope?getSchemaBasePath(parser.$refs._root$Ref.path,parser.schema):parser.$refs.
_root$Ref.path,inventory=[];crawl2(parser,"schema",parser.$refs._root$Ref.path+"#",rootScopeBase,parser.$refs._root$Ref.dynamicIdScope,"#",0,inventory,parser.$refs,
options);let rootId=parser.schema&&typeof parser.schema=="object"&&"$id"in parser.schema?parser.schema.$id:void 0;remap(inventory,options,rootId),(options.bundle||
{}).optimizeInternalRefs!==!1&&fixRefsThroughRefs(inventory,parser.schema)}function crawl2(parent,key,path5,scopeBase,dynamicIdScope,pathFromRoot,indirections,inventory,$refs,options){
let obj=key===null?parent:parent[key],bundleOptions=options.bundle||{},isExcludedPath=bundleOptions.excludedPathMatcher||(()=>!1);if(obj&&typeof obj=="object"&&
!ArrayBuffer.isView(obj)&&!isExcludedPath(pathFromRoot)){let currentScopeBase=scopeBase;if(ref_default.isAllowed$Ref(obj))inventory$Ref(parent,key,path5,currentScopeBase,
dynamicIdScope,pathFromRoot,indirections,inventory,$refs,options);else{let keys=Object.keys(obj).sort((a,b)=>a==="definitions"||a==="$defs"?-1:b==="definitions"||
b==="$defs"?1:a.length-b.length);for(let key2 of keys){let keyPath=pointer_default.join(path5,key2),keyPathFromRoot=pointer_default.join(pathFromRoot,key2),value=obj[key2],
childScopeBase=dynamicIdScope&&value&&typeof value=="object"&&!ArrayBuffer.isView(value)?getSchemaBasePath(currentScopeBase,value):currentScopeBase;ref_default.
isAllowed$Ref(value)?inventory$Ref(obj,key2,keyPath,childScopeBase,dynamicIdScope,keyPathFromRoot,indirections,inventory,$refs,options):crawl2(obj,key2,keyPath,
childScopeBase,dynamicIdScope,keyPathFromRoot,indirections,inventory,$refs,options),value&&typeof value=="object"&&!Array.isArray(value)&&"$ref"in value&&bundleOptions?.
onBundle?.(value.$ref,obj[key2],obj,key2)}}}}function inventory$Ref($refParent,$refKey,path5,scopeBase,dynamicIdScope,pathFromRoot,indirections,inventory,$refs,options){
let $ref=$refKey===null?$refParent:$refParent[$refKey],$refPath=resolve(dynamicIdScope?scopeBase:path5,$ref.$ref),pointer=$refs._resolve($refPath,pathFromRoot,options);
if(pointer===null)return;let depth=pointer_default.parse(pathFromRoot).length,file=stripHash(pointer.path),hash=getHash(pointer.path),external=file!==$refs._root$Ref.
path&&!$refs._aliases[file],extended=ref_default.isExtended$Ref($ref);indirections+=pointer.indirections;let existingEntry=findInInventory(inventory,$refParent,
$refKey);if(existingEntry)if(depth<existingEntry.depth||indirections<existingEntry.indirections)removeFromInventory(inventory,existingEntry);else return;inventory.
push({$ref,parent:$refParent,key:$refKey,pathFromRoot,depth,file,hash,value:pointer.value,circular:pointer.circular,extended,external,indirections}),(!existingEntry||
external)&&crawl2(pointer.value,null,pointer.path,pointer.$ref.path,pointer.$ref.dynamicIdScope,pathFromRoot,indirections+1,inventory,$refs,options)}function remap(inventory,options,rootId){
inventory.sort((a,b)=>{if(a.file!==b.file)return a.file<b.file?-1:1;if(a.hash!==b.hash)return a.hash<b.hash?-1:1;if(a.circular!==b.circular)return a.circular?-1:
1;if(a.extended!==b.extended)return a.extended?1:-1;if(a.indirections!==b.indirections)return a.indirections-b.indirections;if(a.depth!==b.depth)return a.depth-
b.depth;{let aDefinitionsIndex=Math.max(a.pathFromRoot.lastIndexOf("/definitions"),a.pathFromRoot.lastIndexOf("/$defs")),bDefinitionsIndex=Math.max(b.pathFromRoot.
lastIndexOf("/definitions"),b.pathFromRoot.lastIndexOf("/$defs"));return aDefinitionsIndex!==bDefinitionsIndex?bDefinitionsIndex-aDefinitionsIndex:a.pathFromRoot.
length-b.pathFromRoot.length}});let file,hash,pathFromRoot;for(let entry of inventory){let bundleOpts=options.bundle||{};if(!entry.external)bundleOpts.optimizeInternalRefs!==
!1&&(entry.$ref.$ref=entry.hash);else if(entry.file===file&&entry.hash===hash)rootId&&isInsideIdScope(inventory,entry)?entry.$ref.$ref=rootId+pathFromRoot:entry.
$ref.$ref=pathFromRoot;else if(entry.file===file&&entry.hash.indexOf(hash+"/")===0){let subPath=pointer_default.join(pathFromRoot,pointer_default.parse(entry.hash.
replace(hash,"#")));rootId&&isInsideIdScope(inventory,entry)?entry.$ref.$ref=rootId+subPath:entry.$ref.$ref=subPath}else file=entry.file,hash=entry.hash,pathFromRoot=
entry.pathFromRoot,entry.$ref=entry.parent[entry.key]=ref_default.dereference(entry.$ref,entry.value,options),entry.circular&&(entry.$ref.$ref=entry.pathFromRoot)}}
function findInInventory(inventory,$refParent,$refKey){for(let existingEntry of inventory)if(existingEntry&&existingEntry.parent===$refParent&&existingEntry.key===
$refKey)return existingEntry}function removeFromInventory(inventory,entry){let index=inventory.indexOf(entry);inventory.splice(index,1)}function fixRefsThroughRefs(inventory,schema2){
for(let entry of inventory){if(!entry.$ref||typeof entry.$ref!="object"||!("$ref"in entry.$ref))continue;let refValue=entry.$ref.$ref;if(typeof refValue!="strin\
g"||!refValue.startsWith("#/"))continue;let fixedPath=resolvePathThroughRefs(schema2,refValue);fixedPath!==refValue&&(entry.$ref.$ref=fixedPath)}}function resolvePathThroughRefs(schema2,refPath){
if(!refPath.startsWith("#/"))return refPath;let segments=refPath.slice(2).split("/"),current=schema2,resolvedSegments=[];for(let seg of segments){if(current==null||
typeof current!="object")return refPath;if("$ref"in current&&typeof current.$ref=="string"&&current.$ref.startsWith("#/")){let targetSegments=current.$ref.slice(
2).split("/");if(resolvedSegments.length=0,resolvedSegments.push(...targetSegments),current=walkPath(schema2,current.$ref),current==null||typeof current!="objec\
t")return refPath}let decoded=seg.replace(/~1/g,"/").replace(/~0/g,"~"),idx=Array.isArray(current)?parseInt(decoded):decoded;current=current[idx],resolvedSegments.
push(seg)}return"#/"+resolvedSegments.join("/")}function walkPath(schema2,path5){if(!path5.startsWith("#/"))return;let segments=path5.slice(2).split("/"),current=schema2;
for(let seg of segments){if(current==null||typeof current!="object")return;let decoded=seg.replace(/~1/g,"/").replace(/~0/g,"~"),idx=Array.isArray(current)?parseInt(
decoded):decoded;current=current[idx]}return current}function isInsideIdScope(inventory,entry){for(let other of inventory)if(!(other.pathFromRoot==="#"||other.pathFromRoot===
"#/")&&entry.pathFromRoot.startsWith(other.pathFromRoot+"/")&&other.value&&typeof other.value=="object"&&"$id"in other.value)return!0;return!1}var bundle_default,
init_bundle=__esm({"node_modules/@apidevtools/json-schema-ref-parser/dist/lib/bundle.js"(){init_ref();init_pointer();init_url();init_schema_resources();bundle_default=
bundle}});function dereference(parser,options){let start=Date.now(),rootScopeBase=parser.$refs._root$Ref.dynamicIdScope?getSchemaBasePath(parser.$refs._root$Ref.path,parser.
schema):parser.$refs._root$Ref.path,dereferenced2=crawl3(parser.schema,parser.$refs._root$Ref.path,rootScopeBase,parser.$refs._root$Ref.dynamicIdScope,"#",new Set,
new Set,new Map,parser.$refs,options,start,0);parser.$refs.circular=dereferenced2.circular,parser.schema=dereferenced2.value}function crawl3(obj,path5,scopeBase,dynamicIdScope,pathFromRoot,parents,processedObjects,dereferencedCache,$refs,options,startTime,depth){
let dereferenced2,result={value:obj,circular:!1};checkDereferenceTimeout(startTime,options);let derefOptions=options.dereference||{},maxDepth=derefOptions.maxDepth??
500;if(depth>maxDepth)throw new RangeError(`Maximum dereference depth (${maxDepth}) exceeded at ${pathFromRoot}. This likely indicates an extremely deep or recu\
rsive schema. You can increase this limit with the dereference.maxDepth option.`);let isExcludedPath=derefOptions.excludedPathMatcher||(()=>!1);if((derefOptions?.
circular==="ignore"||!processedObjects.has(obj))&&obj&&typeof obj=="object"&&!ArrayBuffer.isView(obj)&&!isExcludedPath(pathFromRoot)){parents.add(obj),processedObjects.
add(obj);let currentScopeBase=scopeBase;if(ref_default.isAllowed$Ref(obj,options))dereferenced2=dereference$Ref(obj,path5,currentScopeBase,dynamicIdScope,pathFromRoot,
parents,processedObjects,dereferencedCache,$refs,options,startTime,depth),result.circular=dereferenced2.circular,result.value=dereferenced2.value;else for(let key of Object.
keys(obj)){checkDereferenceTimeout(startTime,options);let keyPath=pointer_default.join(path5,key),keyPathFromRoot=pointer_default.join(pathFromRoot,key);if(isExcludedPath(
keyPathFromRoot))continue;let value=obj[key],childScopeBase=dynamicIdScope&&value&&typeof value=="object"&&!ArrayBuffer.isView(value)?getSchemaBasePath(currentScopeBase,
value):currentScopeBase,circular;if(ref_default.isAllowed$Ref(value,options)){if(dereferenced2=dereference$Ref(value,keyPath,childScopeBase,dynamicIdScope,keyPathFromRoot,
parents,processedObjects,dereferencedCache,$refs,options,startTime,depth),circular=dereferenced2.circular,obj[key]!==dereferenced2.value){let preserved=new Map;
derefOptions?.preservedProperties&&typeof obj[key]=="object"&&!Array.isArray(obj[key])&&derefOptions?.preservedProperties.forEach(prop=>{prop in obj[key]&&preserved.
set(prop,obj[key][prop])});let assignedValue=dereferenced2.value;derefOptions?.cloneReferences&&!circular&&assignedValue&&typeof assignedValue=="object"&&(assignedValue=
structuredClone(assignedValue)),obj[key]=assignedValue,derefOptions?.preservedProperties&&preserved.size&&typeof obj[key]=="object"&&!Array.isArray(obj[key])&&preserved.
forEach((value2,prop)=>{obj[key][prop]=value2}),derefOptions?.onDereference?.(value.$ref,obj[key],obj,key)}}else parents.has(value)?circular=foundCircularReference(
keyPath,$refs,options):(dereferenced2=crawl3(value,keyPath,childScopeBase,dynamicIdScope,keyPathFromRoot,parents,processedObjects,dereferencedCache,$refs,options,
startTime,depth+1),circular=dereferenced2.circular,obj[key]!==dereferenced2.value&&(obj[key]=dereferenced2.value));result.circular=result.circular||circular}parents.
delete(obj)}return result}function dereference$Ref($ref,path5,scopeBase,dynamicIdScope,pathFromRoot,parents,processedObjects,dereferencedCache,$refs,options,startTime,depth){
let resolutionBase=ref_default.isExternal$Ref($ref)&&options?.dereference?.externalReferenceResolution==="root"?cwd():dynamicIdScope?scopeBase:path5,$refPath=resolve(
resolutionBase,$ref.$ref),cache=dereferencedCache.get($refPath);if(cache){if(!cache.circular){let refKeys=Object.keys($ref);if(refKeys.length>1){let extraKeys={};
for(let key of refKeys)key!=="$ref"&&!(key in cache.value)&&(extraKeys[key]=$ref[key]);return{circular:cache.circular,value:Object.assign({},cache.value,extraKeys)}}
return cache}if(typeof cache.value=="object"&&"$ref"in cache.value&&"$ref"in $ref){if(cache.value.$ref===$ref.$ref)return foundCircularReference(path5,$refs,options),
cache}else return foundCircularReference(path5,$refs,options),cache}let pointer=$refs._resolve($refPath,path5,options);if(pointer===null)return{circular:!1,value:null};
let directCircular=pointer.circular,circular=directCircular||parents.has(pointer.value);circular&&foundCircularReference(path5,$refs,options);let dereferencedValue=ref_default.
dereference($ref,pointer.value,options);if(!circular){let dereferenced2=crawl3(dereferencedValue,pointer.path,pointer.$ref.path,pointer.$ref.dynamicIdScope,pathFromRoot,
parents,processedObjects,dereferencedCache,$refs,options,startTime,depth+1);circular=dereferenced2.circular,dereferencedValue=dereferenced2.value}circular&&!directCircular&&
options.dereference?.circular==="ignore"&&(dereferencedValue=$ref),directCircular&&(dereferencedValue.$ref=pathFromRoot);let dereferencedObject={circular,value:dereferencedValue};
return Object.keys($ref).length===1&&dereferencedCache.set($refPath,dereferencedObject),dereferencedObject}function checkDereferenceTimeout(startTime,options){if(options&&
options.timeoutMs&&Date.now()-startTime>options.timeoutMs)throw new TimeoutError(options.timeoutMs)}function foundCircularReference(keyPath,$refs,options){if($refs.
circular=!0,options?.dereference?.onCircular?.(keyPath),!options.dereference.circular)throw new ReferenceError(`Circular $ref pointer found at ${keyPath}`);return!0}
var dereference_default,init_dereference=__esm({"node_modules/@apidevtools/json-schema-ref-parser/dist/lib/dereference.js"(){init_ref();init_pointer();init_url();
init_schema_resources();init_errors();dereference_default=dereference}});function makeNext(){return typeof process=="object"&&typeof process.nextTick=="function"?process.nextTick:typeof setImmediate=="function"?setImmediate:function(f){
setTimeout(f,0)}}var next_default,init_next=__esm({"node_modules/@apidevtools/json-schema-ref-parser/dist/lib/util/next.js"(){next_default=makeNext()}});function maybe(cb,promise){if(cb){promise.then(function(result){next_default(function(){cb(null,result)})},function(err){next_default(function(){cb(err)})});return}else
return promise}var init_maybe=__esm({"node_modules/@apidevtools/json-schema-ref-parser/dist/lib/util/maybe.js"(){init_next()}});var lib_exports={};__export(lib_exports,{$RefParser:()=>$RefParser,$Refs:()=>$Refs,FileResolver:()=>file_default,HTTPResolver:()=>http_default,InvalidPointerError:()=>InvalidPointerError,
JSONParserError:()=>JSONParserError,JSONParserErrorGroup:()=>JSONParserErrorGroup,MissingPointerError:()=>MissingPointerError,ParserError:()=>ParserError,ResolverError:()=>ResolverError,
UnmatchedParserError:()=>UnmatchedParserError,UnmatchedResolverError:()=>UnmatchedResolverError,bundle:()=>bundle2,default:()=>lib_default,dereference:()=>dereference2,
dereferenceInternal:()=>dereference_default,getJsonSchemaRefParserDefaultOptions:()=>getJsonSchemaRefParserDefaultOptions,isHandledError:()=>isHandledError,isUnsafeUrl:()=>isUnsafeUrl,
jsonSchemaParserNormalizeArgs:()=>normalize_args_default,parse:()=>parse3,resolve:()=>resolve2});function finalize(parser){if(JSONParserErrorGroup.getParserErrors(
parser).length>0)throw new JSONParserErrorGroup(parser)}var $RefParser,lib_default,parse3,resolve2,bundle2,dereference2,init_lib=__esm({"node_modules/@apidevtoo\
ls/json-schema-ref-parser/dist/lib/index.js"(){init_refs();init_parse();init_normalize_args();init_resolve_external();init_bundle();init_dereference();init_url();
init_file();init_http();init_errors();init_maybe();init_schema_resources();init_options();init_url();$RefParser=class _$RefParser{schema=null;$refs=new $Refs;async parse(){
let args=normalize_args_default(arguments),promise;if(!args.path&&!args.schema){let err=new Error(`Expected a file path, URL, or object. Got ${args.path||args.schema}`);
return maybe(args.callback,Promise.reject(err))}this.schema=null,this.$refs=new $Refs;let pathType="http";if(isFileSystemPath(args.path))args.path=fromFileSystemPath(
args.path),pathType="file";else if(!args.path&&args.schema&&"$id"in args.schema&&args.schema.$id){let params=parse(args.schema.$id),port=params.port??(params.protocol===
"https:"?443:80);args.path=`${params.protocol}//${params.hostname}:${port}`}if(args.path=resolve(cwd(),args.path),args.schema&&typeof args.schema=="object"){let $ref=this.
$refs._add(args.path);$ref.value=args.schema,$ref.pathType=pathType,$ref.dynamicIdScope=usesDynamicIdScope($ref.value),registerSchemaResources(this.$refs,$ref.path,
$ref.value,$ref.pathType,$ref.dynamicIdScope),promise=Promise.resolve(args.schema)}else promise=parse_default(args.path,this.$refs,args.options);try{let result=await promise;
if(result!==null&&typeof result=="object"&&!Buffer.isBuffer(result))return this.schema=result,maybe(args.callback,Promise.resolve(this.schema));if(args.options.
continueOnError)return this.schema=null,maybe(args.callback,Promise.resolve(this.schema));throw new SyntaxError(`"${this.$refs._root$Ref.path||result}" is not a\
 valid JSON Schema`)}catch(err){return!args.options.continueOnError||!isHandledError(err)?maybe(args.callback,Promise.reject(err)):(this.$refs._$refs[stripHash(
args.path)]&&this.$refs._$refs[stripHash(args.path)].addError(err),maybe(args.callback,Promise.resolve(null)))}}static parse(){let parser=new _$RefParser;return parser.
parse.apply(parser,arguments)}async resolve(){let args=normalize_args_default(arguments);try{return await this.parse(args.path,args.schema,args.options),await resolve_external_default(
this,args.options),finalize(this),maybe(args.callback,Promise.resolve(this.$refs))}catch(err){return maybe(args.callback,Promise.reject(err))}}static resolve(){
let instance=new _$RefParser;return instance.resolve.apply(instance,arguments)}static bundle(){let instance=new _$RefParser;return instance.bundle.apply(instance,
arguments)}async bundle(){let args=normalize_args_default(arguments);try{return await this.resolve(args.path,args.schema,args.options),bundle_default(this,args.
options),finalize(this),maybe(args.callback,Promise.resolve(this.schema))}catch(err){return maybe(args.callback,Promise.reject(err))}}static dereference(){let instance=new _$RefParser;
return instance.dereference.apply(instance,arguments)}async dereference(){let args=normalize_args_default(arguments);try{return await this.resolve(args.path,args.
schema,args.options),dereference_default(this,args.options),finalize(this),maybe(args.callback,Promise.resolve(this.schema))}catch(err){return maybe(args.callback,
Promise.reject(err))}}},lib_default=$RefParser;parse3=$RefParser.parse,resolve2=$RefParser.resolve,bundle2=$RefParser.bundle,dereference2=$RefParser.dereference}});var require_options=__commonJS({"node_modules/@apidevtools/swagger-parser/lib/options.js"(exports,module){"use strict";var{getJsonSchemaRefParserDefaultOptions:getJsonSchemaRefParserDefaultOptions2}=(init_lib(),__toCommonJS(lib_exports)),
schemaValidator=require_schema5(),specValidator=require_spec();module.exports=ParserOptions;function merge3(target,source){if(isMergeable2(source)){let keys=Object.
keys(source).filter(key=>!["__proto__","constructor","prototype"].includes(key));for(let i=0;i<keys.length;i++){let key=keys[i],sourceSetting=source[key],targetSetting=target[key];
isMergeable2(sourceSetting)?target[key]=merge3(targetSetting||{},sourceSetting):sourceSetting!==void 0&&(target[key]=sourceSetting)}}return target}function isMergeable2(val){
return val&&typeof val=="object"&&!Array.isArray(val)&&!(val instanceof RegExp)&&!(val instanceof Date)}function ParserOptions(_options){let defaultOptions=getJsonSchemaRefParserDefaultOptions2(),
options=merge3(defaultOptions,ParserOptions.defaults);return merge3(options,_options)}ParserOptions.defaults={validate:{schema:schemaValidator,spec:specValidator}}}});var require_next2=__commonJS({"node_modules/call-me-maybe/src/next.js"(exports,module){"use strict";function makeNext2(){return typeof process=="object"&&typeof process.
nextTick=="function"?process.nextTick:typeof setImmediate=="function"?setImmediate:function(f){setTimeout(f,0)}}module.exports=makeNext2()}});var require_maybe=__commonJS({"node_modules/call-me-maybe/src/maybe.js"(exports,module){"use strict";var next=require_next2();module.exports=function(cb,promise){
if(cb){promise.then(function(result){next(function(){cb(null,result)})},function(err){next(function(){cb(err)})});return}else return promise}}});var require_lib3=__commonJS({"node_modules/@apidevtools/swagger-parser/lib/index.js"(exports,module){"use strict";var validateSchema=require_schema5(),validateSpec=require_spec(),
{jsonSchemaParserNormalizeArgs:normalizeArgs2,dereferenceInternal:dereference3,$RefParser:$RefParser2}=(init_lib(),__toCommonJS(lib_exports)),util=require_util(),
Options=require_options(),maybe2=require_maybe(),supported31Versions=["3.1.0","3.1.1","3.1.2"],supported30Versions=["3.0.0","3.0.1","3.0.2","3.0.3","3.0.4"],supportedVersions=[
...supported31Versions,...supported30Versions],SwaggerParser2=class extends $RefParser2{async parse(path5,api,options,callback){let args=normalizeArgs2(arguments);
args.options=new Options(args.options);try{let schema2=await super.parse(args.path,args.schema,args.options);if(schema2.swagger){if(typeof schema2.swagger=="num\
ber")throw new SyntaxError('Swagger version number must be a string (e.g. "2.0") not a number.');if(schema2.info&&typeof schema2.info.version=="number")throw new SyntaxError(
'API version number must be a string (e.g. "1.0.0") not a number.');if(schema2.swagger!=="2.0")throw new SyntaxError(`Unrecognized Swagger version: ${schema2.swagger}\
. Expected 2.0`)}else{if(schema2.paths===void 0)if(supported31Versions.indexOf(schema2.openapi)!==-1){if(schema2.webhooks===void 0)throw new SyntaxError(`${args.
path||args.schema} is not a valid Openapi API definition`)}else throw new SyntaxError(`${args.path||args.schema} is not a valid Openapi API definition`);else{if(typeof schema2.
openapi=="number")throw new SyntaxError('Openapi version number must be a string (e.g. "3.0.0") not a number.');if(schema2.info&&typeof schema2.info.version=="n\
umber")throw new SyntaxError('API version number must be a string (e.g. "1.0.0") not a number.');if(supportedVersions.indexOf(schema2.openapi)===-1)throw new SyntaxError(
`Unsupported OpenAPI version: ${schema2.openapi}. Swagger Parser only supports versions ${supportedVersions.join(", ")}`)}util.fixOasRelativeServers(schema2,args.
path)}return maybe2(args.callback,Promise.resolve(schema2))}catch(err){return maybe2(args.callback,Promise.reject(err))}}async validate(path5,api,options,callback){
let me=this,args=normalizeArgs2(arguments);args.options=new Options(args.options);let circular$RefOption=args.options.dereference.circular;args.options.validate.
schema&&(args.options.dereference.circular="ignore");try{if(await this.dereference(args.path,args.schema,args.options),args.options.dereference.circular=circular$RefOption,
args.options.validate.schema&&(validateSchema(me.api),me.$refs.circular)){if(circular$RefOption===!0)dereference3(me,args.options);else if(circular$RefOption===
!1)throw new ReferenceError("The API contains circular references")}return args.options.validate.spec&&validateSpec(me.api),maybe2(args.callback,Promise.resolve(
me.schema))}catch(err){return maybe2(args.callback,Promise.reject(err))}}};Object.defineProperty(SwaggerParser2.prototype,"api",{configurable:!0,enumerable:!0,get(){
return this.schema}});var defaultExport=SwaggerParser2;defaultExport.validate=(...args)=>new SwaggerParser2().validate(...args);defaultExport.dereference=(...args)=>new SwaggerParser2().
dereference(...args);defaultExport.bundle=(...args)=>new SwaggerParser2().bundle(...args);defaultExport.parse=(...args)=>new SwaggerParser2().parse(...args);defaultExport.
resolve=(...args)=>new SwaggerParser2().resolve(...args);defaultExport.default=defaultExport;defaultExport.SwaggerParser=defaultExport;module.exports=defaultExport}});var require_formats=__commonJS({"node_modules/ajv-formats/dist/formats.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
formatNames=exports.fastFormats=exports.fullFormats=void 0;function fmtDef(validate,compare){return{validate,compare}}exports.fullFormats={date:fmtDef(date,compareDate),
time:fmtDef(getTime(!0),compareTime),"date-time":fmtDef(getDateTime(!0),compareDateTime),"iso-time":fmtDef(getTime(),compareIsoTime),"iso-date-time":fmtDef(getDateTime(),
compareIsoDateTime),duration:/^P(?!$)((\d+Y)?(\d+M)?(\d+D)?(T(?=\d)(\d+H)?(\d+M)?(\d+S)?)?|(\d+W)?)$/,uri,"uri-reference":/^(?:[a-z][a-z0-9+\-.]*:)?(?:\/?\/(?:(?:[a-z0-9\-._~!$&'()*+,;=:]|%[0-9a-f]{2})*@)?(?:\[(?:(?:(?:(?:[0-9a-f]{1,4}:){6}|::(?:[0-9a-f]{1,4}:){5}|(?:[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){4}|(?:(?:[0-9a-f]{1,4}:){0,1}[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){3}|(?:(?:[0-9a-f]{1,4}:){0,2}[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){2}|(?:(?:[0-9a-f]{1,4}:){0,3}[0-9a-f]{1,4})?::[0-9a-f]{1,4}:|(?:(?:[0-9a-f]{1,4}:){0,4}[0-9a-f]{1,4})?::)(?:[0-9a-f]{1,4}:[0-9a-f]{1,4}|(?:(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d\d?))|(?:(?:[0-9a-f]{1,4}:){0,5}[0-9a-f]{1,4})?::[0-9a-f]{1,4}|(?:(?:[0-9a-f]{1,4}:){0,6}[0-9a-f]{1,4})?::)|[Vv][0-9a-f]+\.[a-z0-9\-._~!$&'()*+,;=:]+)\]|(?:(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d\d?)|(?:[a-z0-9\-._~!$&'"()*+,;=]|%[0-9a-f]{2})*)(?::\d*)?(?:\/(?:[a-z0-9\-._~!$&'"()*+,;=:@]|%[0-9a-f]{2})*)*|\/(?:(?:[a-z0-9\-._~!$&'"()*+,;=:@]|%[0-9a-f]{2})+(?:\/(?:[a-z0-9\-._~!$&'"()*+,;=:@]|%[0-9a-f]{2})*)*)?|(?:[a-z0-9\-._~!$&'"()*+,;=:@]|%[0-9a-f]{2})+(?:\/(?:[a-z0-9\-._~!$&'"()*+,;=:@]|%[0-9a-f]{2})*)*)?(?:\?(?:[a-z0-9\-._~!$&'"()*+,;=:@/?]|%[0-9a-f]{2})*)?(?:#(?:[a-z0-9\-._~!$&'"()*+,;=:@/?]|%[0-9a-f]{2})*)?$/i,
"uri-template":/^(?:(?:[^\x00-\x20"'<>%\\^`{|}]|%[0-9a-f]{2})|\{[+#./;?&=,!@|]?(?:[a-z0-9_]|%[0-9a-f]{2})+(?::[1-9][0-9]{0,3}|\*)?(?:,(?:[a-z0-9_]|%[0-9a-f]{2})+(?::[1-9][0-9]{0,3}|\*)?)*\})*$/i,
url:/^(?:https?|ftp):\/\/(?:\S+(?::\S*)?@)?(?:(?!(?:10|127)(?:\.\d{1,3}){3})(?!(?:169\.254|192\.168)(?:\.\d{1,3}){2})(?!172\.(?:1[6-9]|2\d|3[0-1])(?:\.\d{1,3}){2})(?:[1-9]\d?|1\d\d|2[01]\d|22[0-3])(?:\.(?:1?\d{1,2}|2[0-4]\d|25[0-5])){2}(?:\.(?:[1-9]\d?|1\d\d|2[0-4]\d|25[0-4]))|(?:(?:[a-z0-9\u{00a1}-\u{ffff}]+-)*[a-z0-9\u{00a1}-\u{ffff}]+)(?:\.(?:[a-z0-9\u{00a1}-\u{ffff}]+-)*[a-z0-9\u{00a1}-\u{ffff}]+)*(?:\.(?:[a-z\u{00a1}-\u{ffff}]{2,})))(?::\d{2,5})?(?:\/[^\s]*)?$/iu,
email:/^[a-z0-9!#$%&'*+/=?^_`{|}~-]+(?:\.[a-z0-9!#$%&'*+/=?^_`{|}~-]+)*@(?:[a-z0-9](?:[a-z0-9-]*[a-z0-9])?\.)+[a-z0-9](?:[a-z0-9-]*[a-z0-9])?$/i,hostname:/^(?=.{1,253}\.?$)[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?(?:\.[a-z0-9](?:[-0-9a-z]{0,61}[0-9a-z])?)*\.?$/i,
ipv4:/^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/,ipv6:/^((([0-9a-f]{1,4}:){7}([0-9a-f]{1,4}|:))|(([0-9a-f]{1,4}:){6}(:[0-9a-f]{1,4}|((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3})|:))|(([0-9a-f]{1,4}:){5}(((:[0-9a-f]{1,4}){1,2})|:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3})|:))|(([0-9a-f]{1,4}:){4}(((:[0-9a-f]{1,4}){1,3})|((:[0-9a-f]{1,4})?:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3}))|:))|(([0-9a-f]{1,4}:){3}(((:[0-9a-f]{1,4}){1,4})|((:[0-9a-f]{1,4}){0,2}:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3}))|:))|(([0-9a-f]{1,4}:){2}(((:[0-9a-f]{1,4}){1,5})|((:[0-9a-f]{1,4}){0,3}:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3}))|:))|(([0-9a-f]{1,4}:){1}(((:[0-9a-f]{1,4}){1,6})|((:[0-9a-f]{1,4}){0,4}:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3}))|:))|(:(((:[0-9a-f]{1,4}){1,7})|((:[0-9a-f]{1,4}){0,5}:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3}))|:)))$/i,
regex,uuid:/^(?:urn:uuid:)?[0-9a-f]{8}-(?:[0-9a-f]{4}-){3}[0-9a-f]{12}$/i,"json-pointer":/^(?:\/(?:[^~/]|~0|~1)*)*$/,"json-pointer-uri-fragment":/^#(?:\/(?:[a-z0-9_\-.!$&'()*+,;:=@]|%[0-9a-f]{2}|~0|~1)*)*$/i,
"relative-json-pointer":/^(?:0|[1-9][0-9]*)(?:#|(?:\/(?:[^~/]|~0|~1)*)*)$/,byte,int32:{type:"number",validate:validateInt32},int64:{type:"number",validate:validateInt64},
float:{type:"number",validate:validateNumber},double:{type:"number",validate:validateNumber},password:!0,binary:!0};exports.fastFormats={...exports.fullFormats,
date:fmtDef(/^\d\d\d\d-[0-1]\d-[0-3]\d$/,compareDate),time:fmtDef(/^(?:[0-2]\d:[0-5]\d:[0-5]\d|23:59:60)(?:\.\d+)?(?:z|[+-]\d\d(?::?\d\d)?)$/i,compareTime),"dat\
e-time":fmtDef(/^\d\d\d\d-[0-1]\d-[0-3]\dt(?:[0-2]\d:[0-5]\d:[0-5]\d|23:59:60)(?:\.\d+)?(?:z|[+-]\d\d(?::?\d\d)?)$/i,compareDateTime),"iso-time":fmtDef(/^(?:[0-2]\d:[0-5]\d:[0-5]\d|23:59:60)(?:\.\d+)?(?:z|[+-]\d\d(?::?\d\d)?)?$/i,
compareIsoTime),"iso-date-time":fmtDef(/^\d\d\d\d-[0-1]\d-[0-3]\d[t\s](?:[0-2]\d:[0-5]\d:[0-5]\d|23:59:60)(?:\.\d+)?(?:z|[+-]\d\d(?::?\d\d)?)?$/i,compareIsoDateTime),
uri:/^(?:[a-z][a-z0-9+\-.]*:)(?:\/?\/)?[^\s]*$/i,"uri-reference":/^(?:(?:[a-z][a-z0-9+\-.]*:)?\/?\/)?(?:[^\\\s#][^\s#]*)?(?:#[^\\\s]*)?$/i,email:/^[a-z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?(?:\.[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?)*$/i};
exports.formatNames=Object.keys(exports.fullFormats);function isLeapYear(year){return year%4===0&&(year%100!==0||year%400===0)}var DATE=/^(\d\d\d\d)-(\d\d)-(\d\d)$/,
DAYS=[0,31,28,31,30,31,30,31,31,30,31,30,31];function date(str2){let matches=DATE.exec(str2);if(!matches)return!1;let year=+matches[1],month=+matches[2],day=+matches[3];
return month>=1&&month<=12&&day>=1&&day<=(month===2&&isLeapYear(year)?29:DAYS[month])}function compareDate(d1,d2){if(d1&&d2)return d1>d2?1:d1<d2?-1:0}var TIME=/^(\d\d):(\d\d):(\d\d(?:\.\d+)?)(z|([+-])(\d\d)(?::?(\d\d))?)?$/i;
function getTime(strictTimeZone){return function(str2){let matches=TIME.exec(str2);if(!matches)return!1;let hr=+matches[1],min=+matches[2],sec=+matches[3],tz=matches[4],
tzSign=matches[5]==="-"?-1:1,tzH=+(matches[6]||0),tzM=+(matches[7]||0);if(tzH>23||tzM>59||strictTimeZone&&!tz)return!1;if(hr<=23&&min<=59&&sec<60)return!0;let utcMin=min-
tzM*tzSign,utcHr=hr-tzH*tzSign-(utcMin<0?1:0);return(utcHr===23||utcHr===-1)&&(utcMin===59||utcMin===-1)&&sec<61}}function compareTime(s1,s2){if(!(s1&&s2))return;
let t1=new Date("2020-01-01T"+s1).valueOf(),t2=new Date("2020-01-01T"+s2).valueOf();if(t1&&t2)return t1-t2}function compareIsoTime(t1,t2){if(!(t1&&t2))return;let a1=TIME.
exec(t1),a2=TIME.exec(t2);if(a1&&a2)return t1=a1[1]+a1[2]+a1[3],t2=a2[1]+a2[2]+a2[3],t1>t2?1:t1<t2?-1:0}var DATE_TIME_SEPARATOR=/t|\s/i;function getDateTime(strictTimeZone){
let time=getTime(strictTimeZone);return function(str2){let dateTime=str2.split(DATE_TIME_SEPARATOR);return dateTime.length===2&&date(dateTime[0])&&time(dateTime[1])}}
function compareDateTime(dt1,dt2){if(!(dt1&&dt2))return;let d1=new Date(dt1).valueOf(),d2=new Date(dt2).valueOf();if(d1&&d2)return d1-d2}function compareIsoDateTime(dt1,dt2){
if(!(dt1&&dt2))return;let[d1,t1]=dt1.split(DATE_TIME_SEPARATOR),[d2,t2]=dt2.split(DATE_TIME_SEPARATOR),res=compareDate(d1,d2);if(res!==void 0)return res||compareTime(
t1,t2)}var NOT_URI_FRAGMENT=/\/|:/,URI=/^(?:[a-z][a-z0-9+\-.]*:)(?:\/?\/(?:(?:[a-z0-9\-._~!$&'()*+,;=:]|%[0-9a-f]{2})*@)?(?:\[(?:(?:(?:(?:[0-9a-f]{1,4}:){6}|::(?:[0-9a-f]{1,4}:){5}|(?:[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){4}|(?:(?:[0-9a-f]{1,4}:){0,1}[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){3}|(?:(?:[0-9a-f]{1,4}:){0,2}[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){2}|(?:(?:[0-9a-f]{1,4}:){0,3}[0-9a-f]{1,4})?::[0-9a-f]{1,4}:|(?:(?:[0-9a-f]{1,4}:){0,4}[0-9a-f]{1,4})?::)(?:[0-9a-f]{1,4}:[0-9a-f]{1,4}|(?:(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d\d?))|(?:(?:[0-9a-f]{1,4}:){0,5}[0-9a-f]{1,4})?::[0-9a-f]{1,4}|(?:(?:[0-9a-f]{1,4}:){0,6}[0-9a-f]{1,4})?::)|[Vv][0-9a-f]+\.[a-z0-9\-._~!$&'()*+,;=:]+)\]|(?:(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d\d?)|(?:[a-z0-9\-._~!$&'()*+,;=]|%[0-9a-f]{2})*)(?::\d*)?(?:\/(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})*)*|\/(?:(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})+(?:\/(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})*)*)?|(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})+(?:\/(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})*)*)(?:\?(?:[a-z0-9\-._~!$&'()*+,;=:@/?]|%[0-9a-f]{2})*)?(?:#(?:[a-z0-9\-._~!$&'()*+,;=:@/?]|%[0-9a-f]{2})*)?$/i;
function uri(str2){return NOT_URI_FRAGMENT.test(str2)&&URI.test(str2)}var BYTE=/^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$/gm;function byte(str2){
return BYTE.lastIndex=0,BYTE.test(str2)}var MIN_INT32=-(2**31),MAX_INT32=2**31-1;function validateInt32(value){return Number.isInteger(value)&&value<=MAX_INT32&&
value>=MIN_INT32}function validateInt64(value){return Number.isInteger(value)}function validateNumber(){return!0}var Z_ANCHOR=/[^\\]\\Z/;function regex(str2){if(Z_ANCHOR.
test(str2))return!1;try{return new RegExp(str2),!0}catch{return!1}}}});var require_draft7=__commonJS({"node_modules/ajv/dist/vocabularies/draft7.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});var core_1=require_core2(),
validation_1=require_validation(),applicator_1=require_applicator(),format_1=require_format2(),metadata_1=require_metadata(),draft7Vocabularies=[core_1.default,
validation_1.default,(0,applicator_1.default)(),format_1.default,metadata_1.metadataVocabulary,metadata_1.contentVocabulary];exports.default=draft7Vocabularies}});var require_json_schema_draft_07=__commonJS({"node_modules/ajv/dist/refs/json-schema-draft-07.json"(exports,module){module.exports={$schema:"http://json-schema.\
org/draft-07/schema#",$id:"http://json-schema.org/draft-07/schema#",title:"Core schema meta-schema",definitions:{schemaArray:{type:"array",minItems:1,items:{$ref:"\
#"}},nonNegativeInteger:{type:"integer",minimum:0},nonNegativeIntegerDefault0:{allOf:[{$ref:"#/definitions/nonNegativeInteger"},{default:0}]},simpleTypes:{enum:[
"array","boolean","integer","null","number","object","string"]},stringArray:{type:"array",items:{type:"string"},uniqueItems:!0,default:[]}},type:["object","bool\
ean"],properties:{$id:{type:"string",format:"uri-reference"},$schema:{type:"string",format:"uri"},$ref:{type:"string",format:"uri-reference"},$comment:{type:"st\
ring"},title:{type:"string"},description:{type:"string"},default:!0,readOnly:{type:"boolean",default:!1},examples:{type:"array",items:!0},multipleOf:{type:"numb\
er",exclusiveMinimum:0},maximum:{type:"number"},exclusiveMaximum:{type:"number"},minimum:{type:"number"},exclusiveMinimum:{type:"number"},maxLength:{$ref:"#/def\
initions/nonNegativeInteger"},minLength:{$ref:"#/definitions/nonNegativeIntegerDefault0"},pattern:{type:"string",format:"regex"},additionalItems:{$ref:"#"},items:{
anyOf:[{$ref:"#"},{$ref:"#/definitions/schemaArray"}],default:!0},maxItems:{$ref:"#/definitions/nonNegativeInteger"},minItems:{$ref:"#/definitions/nonNegativeIn\
tegerDefault0"},uniqueItems:{type:"boolean",default:!1},contains:{$ref:"#"},maxProperties:{$ref:"#/definitions/nonNegativeInteger"},minProperties:{$ref:"#/defin\
itions/nonNegativeIntegerDefault0"},required:{$ref:"#/definitions/stringArray"},additionalProperties:{$ref:"#"},definitions:{type:"object",additionalProperties:{
$ref:"#"},default:{}},properties:{type:"object",additionalProperties:{$ref:"#"},default:{}},patternProperties:{type:"object",additionalProperties:{$ref:"#"},propertyNames:{
format:"regex"},default:{}},dependencies:{type:"object",additionalProperties:{anyOf:[{$ref:"#"},{$ref:"#/definitions/stringArray"}]}},propertyNames:{$ref:"#"},const:!0,
enum:{type:"array",items:!0,minItems:1,uniqueItems:!0},type:{anyOf:[{$ref:"#/definitions/simpleTypes"},{type:"array",items:{$ref:"#/definitions/simpleTypes"},minItems:1,
uniqueItems:!0}]},format:{type:"string"},contentMediaType:{type:"string"},contentEncoding:{type:"string"},if:{$ref:"#"},then:{$ref:"#"},else:{$ref:"#"},allOf:{$ref:"\
#/definitions/schemaArray"},anyOf:{$ref:"#/definitions/schemaArray"},oneOf:{$ref:"#/definitions/schemaArray"},not:{$ref:"#"}},default:!0}}});var require_ajv=__commonJS({"node_modules/ajv/dist/ajv.js"(exports,module){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.MissingRefError=
exports.ValidationError=exports.CodeGen=exports.Name=exports.nil=exports.stringify=exports.str=exports._=exports.KeywordCxt=exports.Ajv=void 0;var core_1=require_core(),
draft7_1=require_draft7(),discriminator_1=require_discriminator(),draft7MetaSchema=require_json_schema_draft_07(),META_SUPPORT_DATA=["/properties"],META_SCHEMA_ID="\
http://json-schema.org/draft-07/schema",Ajv=class extends core_1.default{_addVocabularies(){super._addVocabularies(),draft7_1.default.forEach(v=>this.addVocabulary(
v)),this.opts.discriminator&&this.addKeyword(discriminator_1.default)}_addDefaultMetaSchema(){if(super._addDefaultMetaSchema(),!this.opts.meta)return;let metaSchema=this.
opts.$data?this.$dataMetaSchema(draft7MetaSchema,META_SUPPORT_DATA):draft7MetaSchema;this.addMetaSchema(metaSchema,META_SCHEMA_ID,!1),this.refs["http://json-sch\
ema.org/schema"]=META_SCHEMA_ID}defaultMeta(){return this.opts.defaultMeta=super.defaultMeta()||(this.getSchema(META_SCHEMA_ID)?META_SCHEMA_ID:void 0)}};exports.
Ajv=Ajv;module.exports=exports=Ajv;module.exports.Ajv=Ajv;Object.defineProperty(exports,"__esModule",{value:!0});exports.default=Ajv;var validate_1=require_validate();
Object.defineProperty(exports,"KeywordCxt",{enumerable:!0,get:function(){return validate_1.KeywordCxt}});var codegen_1=require_codegen();Object.defineProperty(exports,
"_",{enumerable:!0,get:function(){return codegen_1._}});Object.defineProperty(exports,"str",{enumerable:!0,get:function(){return codegen_1.str}});Object.defineProperty(
exports,"stringify",{enumerable:!0,get:function(){return codegen_1.stringify}});Object.defineProperty(exports,"nil",{enumerable:!0,get:function(){return codegen_1.
nil}});Object.defineProperty(exports,"Name",{enumerable:!0,get:function(){return codegen_1.Name}});Object.defineProperty(exports,"CodeGen",{enumerable:!0,get:function(){
return codegen_1.CodeGen}});var validation_error_1=require_validation_error();Object.defineProperty(exports,"ValidationError",{enumerable:!0,get:function(){return validation_error_1.
default}});var ref_error_1=require_ref_error();Object.defineProperty(exports,"MissingRefError",{enumerable:!0,get:function(){return ref_error_1.default}})}});var require_limit=__commonJS({"node_modules/ajv-formats/dist/limit.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.formatLimitDefinition=
void 0;var ajv_1=require_ajv(),codegen_1=require_codegen(),ops=codegen_1.operators,KWDs={formatMaximum:{okStr:"<=",ok:ops.LTE,fail:ops.GT},formatMinimum:{okStr:"\
>=",ok:ops.GTE,fail:ops.LT},formatExclusiveMaximum:{okStr:"<",ok:ops.LT,fail:ops.GTE},formatExclusiveMinimum:{okStr:">",ok:ops.GT,fail:ops.LTE}},error={message:({
keyword,schemaCode})=>(0,codegen_1.str)`should be ${KWDs[keyword].okStr} ${schemaCode}`,params:({keyword,schemaCode})=>(0,codegen_1._)`{comparison: ${KWDs[keyword].
okStr}, limit: ${schemaCode}}`};exports.formatLimitDefinition={keyword:Object.keys(KWDs),type:"string",schemaType:"string",$data:!0,error,code(cxt){let{gen,data,
schemaCode,keyword,it}=cxt,{opts,self:self2}=it;if(!opts.validateFormats)return;let fCxt=new ajv_1.KeywordCxt(it,self2.RULES.all.format.definition,"format");fCxt.
$data?validate$DataFormat():validateFormat();function validate$DataFormat(){let fmts=gen.scopeValue("formats",{ref:self2.formats,code:opts.code.formats}),fmt=gen.
const("fmt",(0,codegen_1._)`${fmts}[${fCxt.schemaCode}]`);cxt.fail$data((0,codegen_1.or)((0,codegen_1._)`typeof ${fmt} != "object"`,(0,codegen_1._)`${fmt} instanceof RegExp`,
(0,codegen_1._)`typeof ${fmt}.compare != "function"`,compareCode(fmt)))}function validateFormat(){let format=fCxt.schema,fmtDef=self2.formats[format];if(!fmtDef||
fmtDef===!0)return;if(typeof fmtDef!="object"||fmtDef instanceof RegExp||typeof fmtDef.compare!="function")throw new Error(`"${keyword}": format "${format}" doe\
s not define "compare" function`);let fmt=gen.scopeValue("formats",{key:format,ref:fmtDef,code:opts.code.formats?(0,codegen_1._)`${opts.code.formats}${(0,codegen_1.
getProperty)(format)}`:void 0});cxt.fail$data(compareCode(fmt))}function compareCode(fmt){return(0,codegen_1._)`${fmt}.compare(${data}, ${schemaCode}) ${KWDs[keyword].
fail} 0`}},dependencies:["format"]};var formatLimitPlugin=ajv=>(ajv.addKeyword(exports.formatLimitDefinition),ajv);exports.default=formatLimitPlugin}});var require_dist3=__commonJS({"node_modules/ajv-formats/dist/index.js"(exports,module){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});var formats_1=require_formats(),
limit_1=require_limit(),codegen_1=require_codegen(),fullName=new codegen_1.Name("fullFormats"),fastName=new codegen_1.Name("fastFormats"),formatsPlugin=(ajv,opts={
keywords:!0})=>{if(Array.isArray(opts))return addFormats(ajv,opts,formats_1.fullFormats,fullName),ajv;let[formats2,exportName]=opts.mode==="fast"?[formats_1.fastFormats,
fastName]:[formats_1.fullFormats,fullName],list=opts.formats||formats_1.formatNames;return addFormats(ajv,list,formats2,exportName),opts.keywords&&(0,limit_1.default)(
ajv),ajv};formatsPlugin.get=(name2,mode="full")=>{let f=(mode==="fast"?formats_1.fastFormats:formats_1.fullFormats)[name2];if(!f)throw new Error(`Unknown format\
 "${name2}"`);return f};function addFormats(ajv,list,fs3,exportName){var _a,_b;(_a=(_b=ajv.opts.code).formats)!==null&&_a!==void 0||(_b.formats=(0,codegen_1._)`require("ajv-formats/dist/formats").${exportName}`);
for(let f of list)ajv.addFormat(f,fs3[f])}module.exports=exports=formatsPlugin;Object.defineProperty(exports,"__esModule",{value:!0});exports.default=formatsPlugin}});var require_openapi_sampler=__commonJS({"node_modules/openapi-sampler/dist/openapi-sampler.js"(exports,module){(function(global,factory){typeof exports=="object"&&
typeof module<"u"?factory(exports):typeof define=="function"&&define.amd?define(["exports"],factory):(global=typeof globalThis<"u"?globalThis:global||self,factory(
global.OpenAPISampler={}))})(exports,(function(exports2){"use strict";function getDefaultExportFromCjs2(x){return x&&x.__esModule&&Object.prototype.hasOwnProperty.
call(x,"default")?x.default:x}var foreach,hasRequiredForeach;function requireForeach(){if(hasRequiredForeach)return foreach;hasRequiredForeach=1;var hasOwn=Object.
prototype.hasOwnProperty,toString=Object.prototype.toString;return foreach=function(obj,fn,ctx){if(toString.call(fn)!=="[object Function]")throw new TypeError("\
iterator must be a function");var l=obj.length;if(l===+l)for(var i=0;i<l;i++)fn.call(ctx,obj[i],i,obj);else for(var k in obj)hasOwn.call(obj,k)&&fn.call(ctx,obj[k],
k,obj)},foreach}var jsonPointer,hasRequiredJsonPointer;function requireJsonPointer(){if(hasRequiredJsonPointer)return jsonPointer;hasRequiredJsonPointer=1;var each=requireForeach();
jsonPointer=api;function api(obj,pointer,value){if(arguments.length===3)return api.set(obj,pointer,value);if(arguments.length===2)return api.get(obj,pointer);var wrapped=api.
bind(api,obj);for(var name2 in api)api.hasOwnProperty(name2)&&(wrapped[name2]=api[name2].bind(wrapped,obj));return wrapped}return api.get=function(obj,pointer){
for(var refTokens=Array.isArray(pointer)?pointer:api.parse(pointer),i=0;i<refTokens.length;++i){var tok=refTokens[i];if(!(typeof obj=="object"&&tok in obj))throw new Error(
"Invalid reference token: "+tok);obj=obj[tok]}return obj},api.set=function(obj,pointer,value){var refTokens=Array.isArray(pointer)?pointer:api.parse(pointer),nextTok=refTokens[0];
if(refTokens.length===0)throw Error("Can not set the root object");for(var i=0;i<refTokens.length-1;++i){var tok=refTokens[i];typeof tok!="string"&&typeof tok!=
"number"&&(tok=String(tok)),!(tok==="__proto__"||tok==="constructor"||tok==="prototype")&&(tok==="-"&&Array.isArray(obj)&&(tok=obj.length),nextTok=refTokens[i+1],
tok in obj||(nextTok.match(/^(\d+|-)$/)?obj[tok]=[]:obj[tok]={}),obj=obj[tok])}return nextTok==="-"&&Array.isArray(obj)&&(nextTok=obj.length),obj[nextTok]=value,
this},api.remove=function(obj,pointer){var refTokens=Array.isArray(pointer)?pointer:api.parse(pointer),finalToken=refTokens[refTokens.length-1];if(finalToken===
void 0)throw new Error('Invalid JSON pointer for remove: "'+pointer+'"');var parent=api.get(obj,refTokens.slice(0,-1));if(Array.isArray(parent)){var index=+finalToken;
if(finalToken===""&&isNaN(index))throw new Error('Invalid array index: "'+finalToken+'"');Array.prototype.splice.call(parent,index,1)}else delete parent[finalToken]},
api.dict=function(obj,descend){var results={};return api.walk(obj,function(value,pointer){results[pointer]=value},descend),results},api.walk=function(obj,iterator,descend){
var refTokens=[];descend=descend||function(value){var type2=Object.prototype.toString.call(value);return type2==="[object Object]"||type2==="[object Array]"},(function next(cur){
each(cur,function(value,key){refTokens.push(String(key)),descend(value)?next(value):iterator(value,api.compile(refTokens)),refTokens.pop()})})(obj)},api.has=function(obj,pointer){
try{api.get(obj,pointer)}catch{return!1}return!0},api.escape=function(str2){return str2.toString().replace(/~/g,"~0").replace(/\//g,"~1")},api.unescape=function(str2){
return str2.replace(/~1/g,"/").replace(/~0/g,"~")},api.parse=function(pointer){if(pointer==="")return[];if(pointer.charAt(0)!=="/")throw new Error("Invalid JSON\
 pointer: "+pointer);return pointer.substring(1).split(/\//).map(api.unescape)},api.compile=function(refTokens){return refTokens.length===0?"":"/"+refTokens.map(
api.escape).join("/")},jsonPointer}var jsonPointerExports=requireJsonPointer(),JsonPointer=getDefaultExportFromCjs2(jsonPointerExports);let schemaKeywordTypes={
multipleOf:"number",maximum:"number",exclusiveMaximum:"number",minimum:"number",exclusiveMinimum:"number",maxLength:"string",minLength:"string",pattern:"string",
items:"array",maxItems:"array",minItems:"array",uniqueItems:"array",additionalItems:"array",maxProperties:"object",minProperties:"object",required:"object",additionalProperties:"\
object",properties:"object",patternProperties:"object",dependencies:"object"};function inferType(schema2){if(schema2.type!==void 0)return Array.isArray(schema2.
type)?schema2.type.length===0?null:schema2.type[0]:schema2.type;let keywords=Object.keys(schemaKeywordTypes);for(var i=0;i<keywords.length;i++){let keyword=keywords[i],
type2=schemaKeywordTypes[keyword];if(schema2[keyword]!==void 0)return type2}return null}let SKIP_SYMBOL=Symbol("skip");function pad(number){return number<10?"0"+
number:number}function toRFCDateTime(date,omitTime,omitDate,milliseconds){var res=omitDate?"":date.getUTCFullYear()+"-"+pad(date.getUTCMonth()+1)+"-"+pad(date.getUTCDate());
return omitTime||(res+="T"+pad(date.getUTCHours())+":"+pad(date.getUTCMinutes())+":"+pad(date.getUTCSeconds())+"Z"),res}function ensureMinLength(sample3,min){return min>
sample3.length?sample3.repeat(Math.trunc(min/sample3.length)+1).substring(0,min):sample3}function mergeDeep(...objects){let isObject2=obj=>obj&&typeof obj=="obj\
ect";return objects.reduce((prev,obj)=>(Object.keys(obj||{}).forEach(key=>{let pVal=prev[key],oVal=obj[key];pVal!==SKIP_SYMBOL&&(isObject2(pVal)&&isObject2(oVal)?
prev[key]=mergeDeep(pVal,oVal):prev[key]=oVal)}),prev),Array.isArray(objects[objects.length-1])?[]:{})}function uuid(str2){var hash=hashCode(str2),random=jsf32(
hash,hash,hash,hash),uuid2="xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g,c=>{var r=random()*16%16|0;return(c=="x"?r:r&3|8).toString(16)});return uuid2}
function getResultForCircular(type2){return{value:type2==="object"?{}:type2==="array"?[]:void 0}}function popSchemaStack(seenSchemasStack2,context){context&&seenSchemasStack2.
pop()}let STRUCTURAL_KEYWORDS=["$ref","$dynamicRef","properties","patternProperties","additionalProperties","items","prefixItems","allOf","oneOf","anyOf"];function hasOwnValue(schema2){
return schema2.example!==void 0||schema2.const!==void 0||schema2.default!==void 0||!!schema2.examples?.length||!!schema2.enum?.length}function isAnnotationOnly(schema2){
return!!schema2&&typeof schema2=="object"&&!hasOwnValue(schema2)&&!STRUCTURAL_KEYWORDS.some(keyword=>schema2[keyword]!==void 0)}function isSingleRefAllOf(allOf){
return Array.isArray(allOf)?allOf.filter(child=>child?.$ref).length===1&&allOf.every(child=>child?.$ref||isAnnotationOnly(child)):!1}function isAnnotatedRef(schema2){
return!!schema2&&isSingleRefAllOf(schema2.allOf)&&schema2.xml===void 0&&isAnnotationOnly({...schema2,allOf:void 0})}function isSampledAsArray(schema2){return!!schema2&&
typeof schema2=="object"&&inferType(schema2)==="array"}function isArraySchema(schema2){let type2=schema2?.type;return(Array.isArray(type2)?type2[0]:type2)==="ar\
ray"}function stripSkipped(value){if(!value||typeof value!="object")return value;let result=value;for(let[key,child]of Object.entries(value)){let stripped=child===
SKIP_SYMBOL?child:stripSkipped(child);stripped===child&&child!==SKIP_SYMBOL||(result===value&&(result=Array.isArray(value)?[...value]:{...value}),child===SKIP_SYMBOL?
delete result[key]:result[key]=stripped)}return result}function shouldIgnoreRefSiblings(spec){return String(spec.openapi??"").startsWith("3.0")||spec.swagger!==
void 0}function mergeRefSiblings(referenced,siblings){let merged=mergeDeep(referenced,siblings);return Array.isArray(referenced.required)&&Array.isArray(siblings.
required)&&(merged.required=[...new Set([...referenced.required,...siblings.required])]),merged}function refPointer($ref){let pointer=decodeURIComponent($ref);return pointer.
startsWith("#")?pointer.substring(1):pointer}function resolveRef(schema2,spec){if(!spec)throw new Error("Your schema contains $ref. You must provide full specif\
ication in the third parameter.");let pointer=refPointer(schema2.$ref),siblings=Object.fromEntries(Object.entries(schema2).filter(([key,value])=>key!=="$ref"&&value!==
void 0)),referenced=Object.keys(siblings).length&&!shouldIgnoreRefSiblings(spec)?mergeRefSiblings(JsonPointer.get(spec,pointer),siblings):JsonPointer.get(spec,pointer);
return{pointer,referenced}}function refXml(schema2,spec){if(!spec||!JsonPointer.has(spec,refPointer(schema2.$ref)))return null;let{pointer,referenced}=resolveRef(
schema2,spec);return{...referenced?.xml,name:referenced?.xml?.name||pointer.split("/").pop()}}function isComposedAllOf(schema2){return!!schema2?.allOf&&!isAnnotatedRef(
schema2)}function firstRefXml(allOf,spec){let ref=allOf.find(child=>child?.$ref),xml=ref&&refXml(ref,spec);return xml?{xml}:null}function prefixed(name2,prefix){
return prefix?`${prefix}:${name2}`:name2}function withNamespace(value,prefix,namespace){if(!namespace)return value;let attribute=`$xmlns${prefix?":"+prefix:""}`;
return value!==null&&typeof value=="object"?Object.assign(Array.isArray(value)?[...value]:{...value},{[attribute]:namespace}):{[attribute]:namespace,"#text":value}}
function nameLiteralItems(values,schema2,spec,fallbackName){let items=schema2?.items,itemRefXml=items?.$ref&&refXml(items,spec),item=getXMLAttributes(itemRefXml?
{xml:itemRefXml}:items);return{name:item.name?prefixed(item.name,item.prefix):fallbackName,values:values.map(value=>withNamespace(value,item.prefix,item.namespace))}}
function getXMLAttributes(schema2){return{name:schema2?.xml?.name||"",prefix:schema2?.xml?.prefix||"",namespace:schema2?.xml?.namespace||null,attribute:schema2?.
xml?.attribute??!1,wrapped:schema2?.xml?.wrapped??!1}}function resolveNodeType(schema2,resultType){let xml=schema2?.xml;if(xml?.nodeType)return xml.nodeType;if(xml?.
attribute===!0)return"attribute";if(xml?.wrapped===!0&&isArraySchema(schema2))return"element";if(schema2?.$ref||schema2?.$dynamicRef||isArraySchema(schema2))return"\
none";if((schema2?.allOf||schema2?.oneOf||schema2?.anyOf)&&hasOwnValue(schema2))return"element";if(isComposedAllOf(schema2))return resultType==="array"?"none":"\
element";let variants=schema2?.oneOf||schema2?.anyOf;return Array.isArray(variants)&&variants.length?resolveNodeType(variants[0],resultType)==="element"?"elemen\
t":"none":schema2?.oneOf||schema2?.anyOf||schema2?.allOf?"none":"element"}function applyXMLAttributes(result,schema2={},context={},spec){let{value:oldValue}=result,
{propertyName:oldPropertyName}=context,xmlSource=!schema2.xml?.name&&!oldPropertyName&&isComposedAllOf(schema2)&&firstRefXml(schema2.allOf,spec)||schema2,{name:name2,
prefix,namespace}=getXMLAttributes(xmlSource),effectiveNodeType=resolveNodeType(schema2,result.type),propertyName=name2||oldPropertyName?prefixed(name2||oldPropertyName,
prefix):null,isLiteralArray=Array.isArray(oldValue)&&(isSampledAsArray(schema2)||result.type==="array"),isItemlessArray=isArraySchema(schema2)&&!!oldPropertyName&&
(oldValue===null||typeof oldValue!="object"),value=typeof oldValue=="object"?Array.isArray(oldValue)?[...oldValue]:{...oldValue}:oldValue;switch(effectiveNodeType){case"\
attribute":propertyName&&(propertyName=`$${propertyName}`);break;case"text":propertyName="#text";break;case"cdata":propertyName="#cdata";break;case"none":isLiteralArray?
{name:propertyName,values:value}=nameLiteralItems(value,schema2,spec,oldPropertyName||propertyName):isItemlessArray||(propertyName=null);break;default:if(isLiteralArray){
let items=nameLiteralItems(value,schema2,spec,propertyName);value={[items.name]:items.values}}break}return effectiveNodeType!=="text"&&effectiveNodeType!=="cdat\
a"&&effectiveNodeType!=="none"&&(value=withNamespace(value,prefix,namespace)),{propertyName,value}}function hashCode(str2){var hash=0;if(str2.length==0)return hash;
for(var i=0;i<str2.length;i++){var char=str2.charCodeAt(i);hash=(hash<<5)-hash+char,hash=hash&hash}return hash}function jsf32(a,b,c,d){return function(){a|=0,b|=
0,c|=0,d|=0;var t=a-(b<<27|b>>>5)|0;return a=b^(c<<17|c>>>15),b=c+d|0,c=d+t|0,d=a+t|0,(d>>>0)/4294967296}}function allOfSample(into,children,options,spec,context){
let res=traverse(into,options,spec),subSamples=[],flattenXmlRefs=options.format==="xml"&&!isAnnotatedRef({...into,allOf:children});for(let subSchema of children){
let childSchema=subSchema.$ref?{...subSchema}:{type:res.type,...subSchema},{type:type2,readOnly,writeOnly,value}=traverse(childSchema,options,spec,{...context,isAllOfChild:!0,
...flattenXmlRefs&&{flattenXmlRef:!0}});res.type&&type2&&type2!==res.type&&(console.warn("allOf: schemas with different types can't be merged"),res.type=type2),
res.type=res.type||type2,res.readOnly=res.readOnly||readOnly,res.writeOnly=res.writeOnly||writeOnly,value!=null&&subSamples.push(value)}if(res.type==="object"){
res.value=mergeDeep(res.value||{},...subSamples.filter(sample3=>typeof sample3=="object"));for(let key in res.value)res.value[key]===SKIP_SYMBOL&&delete res.value[key];
return options.format==="xml"&&(res.value=stripSkipped(res.value)),res}else{res.type==="array"&&(options.quiet||console.warn('OpenAPI Sampler: found allOf with \
"array" type. Result may be incorrect'));let lastSample=subSamples[subSamples.length-1];return res.value=lastSample??res.value,res}}let $refCache={},seenSchemasStack=[];
function clearCache(){$refCache={},seenSchemasStack=[]}function inferExample(schema2){let example;return schema2.const!==void 0?example=schema2.const:schema2.examples!==
void 0&&schema2.examples.length?example=schema2.examples[0]:schema2.enum!==void 0&&schema2.enum.length?example=schema2.enum[0]:schema2.default!==void 0&&(example=
schema2.default),example}function tryInferExample(schema2){let example=inferExample(schema2);if(example!==void 0)return{value:example,readOnly:schema2.readOnly,
writeOnly:schema2.writeOnly,type:null}}function traverse(schema2,options,spec,context){if(context){if(seenSchemasStack.includes(schema2))return getResultForCircular(
inferType(schema2));seenSchemasStack.push(schema2)}if(context&&context.depth>options.maxSampleDepth)return popSchemaStack(seenSchemasStack,context),getResultForCircular(
inferType(schema2));if(schema2.$ref){let{pointer:ref,referenced}=resolveRef(schema2,spec),result;if($refCache[ref]!==!0){$refCache[ref]=!0;let traverseResult=traverse(
referenced,options,spec,context);if(options.format==="xml"&&!(context?.flattenXmlRef&&traverseResult.type!=="array")){let refName=ref.split("/").pop(),xmlContext={
...context,propertyName:context?.propertyName||refName},{propertyName,value}=applyXMLAttributes(traverseResult,referenced,xmlContext,spec);result={...traverseResult,
value:{[propertyName||"root"]:value}}}else result=traverseResult;$refCache[ref]=!1}else{let referencedType=inferType(referenced);result=getResultForCircular(referencedType)}
return popSchemaStack(seenSchemasStack,context),result}if(schema2.example!==void 0)return popSchemaStack(seenSchemasStack,context),{value:schema2.example,readOnly:schema2.
readOnly,writeOnly:schema2.writeOnly,type:schema2.type};if(schema2.allOf!==void 0)return popSchemaStack(seenSchemasStack,context),tryInferExample(schema2)||allOfSample(
{...schema2,allOf:void 0},schema2.allOf,options,spec,context);if(schema2.oneOf&&schema2.oneOf.length){schema2.anyOf&&(options.quiet||console.warn("oneOf and any\
Of are not supported on the same level. Skipping anyOf")),popSchemaStack(seenSchemasStack,context);let firstOneOf=Object.assign({readOnly:schema2.readOnly,writeOnly:schema2.
writeOnly},schema2.oneOf[0]);return traverseOneOrAnyOf(schema2,firstOneOf)}if(schema2.anyOf&&schema2.anyOf.length){popSchemaStack(seenSchemasStack,context);let firstAnyOf=Object.
assign({readOnly:schema2.readOnly,writeOnly:schema2.writeOnly},schema2.anyOf[0]);return traverseOneOrAnyOf(schema2,firstAnyOf)}if(schema2.if&&schema2.then){popSchemaStack(
seenSchemasStack,context);let{if:ifSchema,then,...rest}=schema2;return traverse(mergeDeep(rest,ifSchema,then),options,spec,context)}let example=inferExample(schema2),
type2=null;if(example===void 0){example=null,type2=schema2.type,Array.isArray(type2)&&schema2.type.length>0&&(type2=schema2.type[0]),type2||(type2=inferType(schema2));
let sampler=_samplers[type2];sampler&&(example=sampler(schema2,options,spec,context))}return popSchemaStack(seenSchemasStack,context),{value:example,readOnly:schema2.
readOnly,writeOnly:schema2.writeOnly,type:type2};function traverseOneOrAnyOf(schema3,selectedSubSchema){let inferred=tryInferExample(schema3);if(inferred!==void 0)
return inferred;let localExample=traverse({...schema3,oneOf:void 0,anyOf:void 0},options,spec,context),subSchemaExample=traverse(selectedSubSchema,options,spec,
context);if(typeof localExample.value=="object"&&typeof subSchemaExample.value=="object"){let mergedExample=mergeDeep(localExample.value,subSchemaExample.value);
return{...subSchemaExample,value:mergedExample}}return subSchemaExample}}function sampleArray(schema2,options={},spec,context){let depth=context&&context.depth||
1,arrayLength=Math.min(schema2.maxItems!=null?schema2.maxItems:1/0,schema2.minItems||1),items=schema2.prefixItems||schema2.items||schema2.contains;Array.isArray(
items)&&(arrayLength=Math.max(arrayLength,items.length));let itemSchemaGetter=itemNumber=>Array.isArray(items)?items[itemNumber]||{}:items||{},res=[];if(!items)
return res;for(let i=0;i<arrayLength;i++){let itemSchema=itemSchemaGetter(i),{value:sample3}=traverse(itemSchema,options,spec,{depth:depth+1});if(options?.format===
"xml"){let{value,propertyName}=applyXMLAttributes({value:sample3},itemSchema,context,spec);if(!propertyName&&(value===null||typeof value!="object")){let{name:name2,
prefix}=getXMLAttributes(schema2);propertyName=prefixed(name2||"root",prefix)}propertyName?(res?.[propertyName]||(res={...res,[propertyName]:[]}),res[propertyName].
push(value)):res={...res,...value}}else res.push(sample3)}if(options?.format==="xml"&&depth===1){let{value,propertyName}=applyXMLAttributes({value:null},schema2,
context,spec);propertyName&&(value?res=Array.isArray(res)?{[propertyName]:{...value,...res.map(item=>({"#text":{...item}}))}}:{[propertyName]:{...res,...value}}:
res={[propertyName]:res})}return res}function sampleBoolean(schema2){return!0}function sampleNumber(schema2){let res=0;if(schema2.type==="number"&&(schema2.format===
"float"||schema2.format==="double")&&(res=.1),typeof schema2.exclusiveMinimum=="boolean"||typeof schema2.exclusiveMaximum=="boolean"){if(Number.isFinite(schema2.
maximum)&&Number.isFinite(schema2.minimum))return res=schema2.exclusiveMinimum?Math.floor(schema2.minimum)+1:schema2.minimum,(schema2.exclusiveMaximum&&res>=schema2.
maximum||!schema2.exclusiveMaximum&&res>schema2.maximum)&&(res=(schema2.maximum+schema2.minimum)/2),res;if(Number.isFinite(schema2.minimum))return schema2.exclusiveMinimum?
Math.floor(schema2.minimum)+1:schema2.minimum;if(Number.isFinite(schema2.maximum))return schema2.exclusiveMaximum?schema2.maximum>0?0:Math.floor(schema2.maximum)-
1:schema2.maximum>0?0:schema2.maximum}else{if(Number.isFinite(schema2.minimum))return schema2.minimum;Number.isFinite(schema2.exclusiveMinimum)?(res=Math.floor(
schema2.exclusiveMinimum)+1,res===schema2.exclusiveMaximum&&(res=(res+Math.floor(schema2.exclusiveMaximum)-1)/2)):Number.isFinite(schema2.exclusiveMaximum)?res=
Math.floor(schema2.exclusiveMaximum)-1:Number.isFinite(schema2.maximum)&&(res=schema2.maximum)}return res}function sampleObject(schema2,options={},spec,context){
let res={},depth=context&&context.depth||1;if(schema2&&typeof schema2.properties=="object"){let requiredProperties=Array.isArray(schema2.required)?schema2.required:
[],requiredPropertiesMap={};for(let requiredProperty of requiredProperties)requiredPropertiesMap[requiredProperty]=!0;Object.keys(schema2.properties).forEach(propertyName=>{
if(options.skipNonRequired&&!requiredPropertiesMap.hasOwnProperty(propertyName))return;let sample3=traverse(schema2.properties[propertyName],options,spec,{propertyName,
depth:depth+1});if(options.skipReadOnly&&sample3.readOnly){context?.isAllOfChild&&(res[propertyName]=SKIP_SYMBOL);return}if(options.skipWriteOnly&&sample3.writeOnly){
context?.isAllOfChild&&(res[propertyName]=SKIP_SYMBOL);return}if(options?.format==="xml"){let{propertyName:newPropertyName,value}=applyXMLAttributes(sample3,schema2.
properties[propertyName],{propertyName},spec);newPropertyName?res[newPropertyName]=value:value!==null&&typeof value=="object"&&(res={...res,...value})}else res[propertyName]=
sample3.value})}if(schema2&&typeof schema2.additionalProperties=="object"){let propertyName=schema2.additionalProperties["x-additionalPropertiesName"]||"propert\
y";res[`${String(propertyName)}1`]=traverse(schema2.additionalProperties,options,spec,{depth:depth+1}).value,res[`${String(propertyName)}2`]=traverse(schema2.additionalProperties,
options,spec,{depth:depth+1}).value}if(schema2&&typeof schema2.properties=="object"&&schema2.maxProperties!==void 0&&Object.keys(res).length>schema2.maxProperties){
let filteredResult={},propertiesAdded=0;(Array.isArray(schema2.required)?schema2.required:[]).forEach(propName2=>{res[propName2]!==void 0&&(filteredResult[propName2]=
res[propName2],propertiesAdded++)}),Object.keys(res).forEach(propName2=>{propertiesAdded<schema2.maxProperties&&!filteredResult.hasOwnProperty(propName2)&&(filteredResult[propName2]=
res[propName2],propertiesAdded++)}),res=filteredResult}return res}function intSample(min,_max){return min}function getRepetitionsBasedOnQuantifierParameters(quantifierSymbol,quantifierMin,quantifierMax){
let repetitions=1;if(quantifierSymbol)switch(quantifierSymbol){case"?":{repetitions=0;break}case"*":{repetitions=intSample(0);break}case"+":{repetitions=intSample(
1);break}default:throw new Error("Unknown quantifier symbol provided.")}else quantifierMin!=null&&quantifierMax!=null?repetitions=intSample(parseInt(quantifierMin)):
quantifierMin!=null&&quantifierMax==null&&(repetitions=parseInt(quantifierMin));return repetitions}function regexSample$1(pattern){let isCaseInsensitive=!1;pattern instanceof
RegExp&&(isCaseInsensitive=pattern.flags.includes("i"),pattern=pattern.toString(),pattern=pattern.match(/\/(.+?)\//)?.[1]??""),pattern=pattern.replace(/^(\^)?(.*?)(\$)?$/,
"$2");let min,max,repetitions,SINGLE_CHAR_REG=/([.A-Za-z0-9])(?:\{(\d+)(?:\,(\d+)|)\}|(\?|\*|\+))(?![^[]*]|[^{]*})/,token=pattern.match(SINGLE_CHAR_REG);for(;token!=
null;){let quantifierMin=token[2],quantifierMax=token[3],quantifierSymbol=token[4];repetitions=getRepetitionsBasedOnQuantifierParameters(quantifierSymbol,quantifierMin,
quantifierMax),pattern=pattern.slice(0,token.index)+token[1].repeat(repetitions)+pattern.slice(token.index+token[0].length),token=pattern.match(SINGLE_CHAR_REG)}
let SINGLE_RANGE_REG=/(\d-\d|\w-\w|\d|\w|[-!@#$&()`.+,/"])/,RANGE_ALPHANUMEMRIC_REG=/\[(\^|)(-|)(.+?)\](?:\{(\d+)(?:\,(\d+)|)\}|(\?|\*|\+)|)/;for(token=pattern.
match(RANGE_ALPHANUMEMRIC_REG);token!=null;){let isNegated=token[1]==="^",includesDash=token[2]==="-",quantifierMin=token[4],quantifierMax=token[5],quantifierSymbol=token[6],
rangeCodes=[],ranges=token[3],range=ranges.match(SINGLE_RANGE_REG);for(includesDash&&rangeCodes.push(45);range!=null;){if(range[0].indexOf("-")===-1)isCaseInsensitive&&
isNaN(Number(range[0]))?(rangeCodes.push(range[0].toUpperCase().charCodeAt(0)),rangeCodes.push(range[0].toLowerCase().charCodeAt(0))):rangeCodes.push(range[0].charCodeAt(
0));else{let rangeMinMax=range[0].split("-").map(x=>x.charCodeAt(0));if(min=rangeMinMax[0],max=rangeMinMax[1],min>max)throw new Error("Character range provided \
is out of order.");for(let i=min;i<=max;i++)if(isCaseInsensitive&&isNaN(Number(String.fromCharCode(i)))){let ch=String.fromCharCode(i);rangeCodes.push(ch.toUpperCase().
charCodeAt(0)),rangeCodes.push(ch.toLowerCase().charCodeAt(0))}else rangeCodes.push(i)}ranges=ranges.substring(range[0].length),range=ranges.match(SINGLE_RANGE_REG)}
if(repetitions=getRepetitionsBasedOnQuantifierParameters(quantifierSymbol,quantifierMin,quantifierMax),isNegated){let index=-1;for(let i=48;i<=57;i++){if(index=
rangeCodes.indexOf(i),index>-1){rangeCodes.splice(index,1);continue}rangeCodes.push(i)}for(let i=65;i<=90;i++){if(index=rangeCodes.indexOf(i),index>-1){rangeCodes.
splice(index,1);continue}rangeCodes.push(i)}for(let i=97;i<=122;i++){if(index=rangeCodes.indexOf(i),index>-1){rangeCodes.splice(index,1);continue}rangeCodes.push(
i)}}let generatedString=Array.from({length:repetitions},()=>String.fromCharCode(rangeCodes[intSample(0)])).join("");pattern=pattern.slice(0,token.index)+generatedString+
pattern.slice(token.index+token[0].length),token=pattern.match(RANGE_ALPHANUMEMRIC_REG)}let RANGE_REP_REG=/(.)\{(\d+)\,(\d+)\}/;for(token=pattern.match(RANGE_REP_REG);token!=
null;){if(min=parseInt(token[2]),max=parseInt(token[3]),min>max)throw new Error("Numbers out of order in {} quantifier.");repetitions=intSample(min),pattern=pattern.
slice(0,token.index)+token[1].repeat(repetitions)+pattern.slice(token.index+token[0].length),token=pattern.match(RANGE_REP_REG)}let REP_REG=/(.)\{(\d+)\}/;for(token=
pattern.match(REP_REG);token!=null;)repetitions=parseInt(token[2]),pattern=pattern.slice(0,token.index)+token[1].repeat(repetitions)+pattern.slice(token.index+token[0].
length),token=pattern.match(REP_REG);return pattern}let passwordSymbols="qwerty!@#$%^123456";function emailSample(){return"user@example.com"}function idnEmailSample(){
return"\u043F\u043E\u0448\u0442\u0430@\u0443\u043A\u0440.\u043D\u0435\u0442"}function passwordSample(min,max){let res="pa$$word";return min>res.length&&(res+="_",
res+=ensureMinLength(passwordSymbols,min-res.length).substring(0,min-res.length)),res}function commonDateTimeSample({min,max,omitTime,omitDate}){let res=toRFCDateTime(
new Date("2019-08-24T14:15:22.123Z"),omitTime,omitDate);return res.length<min&&console.warn(`Using minLength = ${min} is incorrect with format "date-time"`),max&&
res.length>max&&console.warn(`Using maxLength = ${max} is incorrect with format "date-time"`),res}function dateTimeSample(min,max){return commonDateTimeSample({
min,max,omitTime:!1,omitDate:!1})}function dateSample(min,max){return commonDateTimeSample({min,max,omitTime:!0,omitDate:!1})}function timeSample(min,max){return commonDateTimeSample(
{min,max,omitTime:!1,omitDate:!0}).slice(1)}function defaultSample(min,max,_propertyName,pattern,enablePatterns=!1){if(pattern&&enablePatterns)return regexSample$1(
pattern);let res=ensureMinLength("string",min);return max&&res.length>max&&(res=res.substring(0,max)),res}function ipv4Sample(){return"192.168.0.1"}function ipv6Sample(){
return"2001:0db8:85a3:0000:0000:8a2e:0370:7334"}function hostnameSample(){return"example.com"}function idnHostnameSample(){return"\u043F\u0440\u0438\u043A\u043B\u0430\u0434.\u0443\u043A\u0440"}
function uriSample(){return"http://example.com"}function uriReferenceSample(){return"../dictionary"}function uriTemplateSample(){return"http://example.com/{endp\
oint}"}function iriSample(){return"http://example.com/entity/1"}function iriReferenceSample(){return"/entity/1"}function uuidSample(_min,_max,propertyName){return uuid(
propertyName||"id")}function jsonPointerSample(){return"/json/pointer"}function relativeJsonPointerSample(){return"1/relative/json/pointer"}function regexSample(){
return"/regex/"}let stringFormats={email:emailSample,"idn-email":idnEmailSample,password:passwordSample,"date-time":dateTimeSample,date:dateSample,time:timeSample,
ipv4:ipv4Sample,ipv6:ipv6Sample,hostname:hostnameSample,"idn-hostname":idnHostnameSample,iri:iriSample,"iri-reference":iriReferenceSample,uri:uriSample,"uri-ref\
erence":uriReferenceSample,"uri-template":uriTemplateSample,uuid:uuidSample,default:defaultSample,"json-pointer":jsonPointerSample,"relative-json-pointer":relativeJsonPointerSample,
regex:regexSample};function sampleString(schema2,options,spec,context){let format=schema2.format||"default",sampler=stringFormats[format]||defaultSample,propertyName=context&&
context.propertyName;return sampler(schema2.minLength||0,schema2.maxLength,propertyName,schema2.pattern,options?.enablePatterns)}let nameStartChar10=":A-Za-z_\xC0-\
\xD6\xD8-\xF6\xF8-\u02FF\u0370-\u037D\u037F-\u0486\u0488-\u1FFF\u200C-\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD",nameChar10=nameStartChar10+
"\\-\\.\\d\xB7\u0300-\u036F\u203F-\u2040",nameStartChar11=":A-Za-z_\xC0-\u02FF\u0370-\u037D\u037F-\u0486\u0488-\u1FFF\u200C-\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\u{10000}-\u{EFFFF}",
nameChar11=nameStartChar11+"\\-\\.\\d\xB7\u0300-\u036F\u0487\u203F-\u2040",buildRegexes=(startChar,char,flags="")=>{let ncStart=startChar.replace(":",""),ncChar=char.
replace(":",""),ncNamePat=`[${ncStart}][${ncChar}]*`;return{name:new RegExp(`^[${startChar}][${char}]*$`,flags),ncName:new RegExp(`^${ncNamePat}$`,flags),qName:new RegExp(
`^${ncNamePat}(?::${ncNamePat})?$`,flags),nmToken:new RegExp(`^[${char}]+$`,flags),nmTokens:new RegExp(`^[${char}]+(?:\\s+[${char}]+)*$`,flags)}},regexes10=buildRegexes(
nameStartChar10,nameChar10),regexes11=buildRegexes(nameStartChar11,nameChar11,"u"),nameStartCharAscii=":A-Za-z_",nameCharAscii=nameStartCharAscii+"\\-\\.\\d",regexesAscii=buildRegexes(
nameStartCharAscii,nameCharAscii),getRegexes=(xmlVersion="1.0",asciiOnly=!1)=>asciiOnly?regexesAscii:xmlVersion==="1.1"?regexes11:regexes10,PRODUCTIONS=["name",
"ncName","qName","nmToken","nmTokens"],createValidator=(production,{xmlVersion="1.0",asciiOnly=!1,maxCacheSize=2048}={})=>{if(!PRODUCTIONS.includes(production))
throw new TypeError(`Unknown production "${production}". Must be one of: ${PRODUCTIONS.join(", ")}`);let regex=getRegexes(xmlVersion,asciiOnly)[production],cache=new Map,
validator=str2=>{let cached=cache.get(str2);if(cached!==void 0)return cached;let result=regex.test(str2);return cache.size<maxCacheSize&&cache.set(str2,result),
result};return validator.reset=()=>{cache=new Map},validator};class Expression{constructor(pattern,options={},data){this.pattern=pattern,this.separator=options.
separator||".",this.segments=this._parse(pattern),this.data=data,this._hasDeepWildcard=this.segments.some(seg=>seg.type==="deep-wildcard"),this._hasAttributeCondition=
this.segments.some(seg=>seg.attrName!==void 0),this._hasPositionSelector=this.segments.some(seg=>seg.position!==void 0)}_parse(pattern){let segments=[],i=0,currentPart="";
for(;i<pattern.length;)pattern[i]===this.separator?i+1<pattern.length&&pattern[i+1]===this.separator?(currentPart.trim()&&(segments.push(this._parseSegment(currentPart.
trim())),currentPart=""),segments.push({type:"deep-wildcard"}),i+=2):(currentPart.trim()&&segments.push(this._parseSegment(currentPart.trim())),currentPart="",i++):
(currentPart+=pattern[i],i++);return currentPart.trim()&&segments.push(this._parseSegment(currentPart.trim())),segments}_parseSegment(part){let segment={type:"t\
ag"},bracketContent=null,withoutBrackets=part,bracketMatch=part.match(/^([^\[]+)(\[[^\]]*\])(.*)$/);if(bracketMatch&&(withoutBrackets=bracketMatch[1]+bracketMatch[3],
bracketMatch[2])){let content=bracketMatch[2].slice(1,-1);content&&(bracketContent=content)}let namespace,tagAndPosition=withoutBrackets;if(withoutBrackets.includes(
"::")){let nsIndex=withoutBrackets.indexOf("::");if(namespace=withoutBrackets.substring(0,nsIndex).trim(),tagAndPosition=withoutBrackets.substring(nsIndex+2).trim(),
!namespace)throw new Error(`Invalid namespace in pattern: ${part}`)}let tag,positionMatch=null;if(tagAndPosition.includes(":")){let colonIndex=tagAndPosition.lastIndexOf(
":"),tagPart=tagAndPosition.substring(0,colonIndex).trim(),posPart=tagAndPosition.substring(colonIndex+1).trim();["first","last","odd","even"].includes(posPart)||
/^nth\(\d+\)$/.test(posPart)?(tag=tagPart,positionMatch=posPart):tag=tagAndPosition}else tag=tagAndPosition;if(!tag)throw new Error(`Invalid segment pattern: ${part}`);
if(segment.tag=tag,namespace&&(segment.namespace=namespace),bracketContent)if(bracketContent.includes("=")){let eqIndex=bracketContent.indexOf("=");segment.attrName=
bracketContent.substring(0,eqIndex).trim(),segment.attrValue=bracketContent.substring(eqIndex+1).trim()}else segment.attrName=bracketContent.trim();if(positionMatch){
let nthMatch=positionMatch.match(/^nth\((\d+)\)$/);nthMatch?(segment.position="nth",segment.positionValue=parseInt(nthMatch[1],10)):segment.position=positionMatch}
return segment}get length(){return this.segments.length}hasDeepWildcard(){return this._hasDeepWildcard}hasAttributeCondition(){return this._hasAttributeCondition}hasPositionSelector(){
return this._hasPositionSelector}toString(){return this.pattern}}class MatcherView{constructor(matcher){this._matcher=matcher}get separator(){return this._matcher.
separator}getCurrentTag(){let path5=this._matcher.path;return path5.length>0?path5[path5.length-1].tag:void 0}getCurrentNamespace(){let path5=this._matcher.path;
return path5.length>0?path5[path5.length-1].namespace:void 0}getAttrValue(attrName){let path5=this._matcher.path;if(path5.length!==0)return path5[path5.length-1].
values?.[attrName]}hasAttr(attrName){let path5=this._matcher.path;if(path5.length===0)return!1;let current=path5[path5.length-1];return current.values!==void 0&&
attrName in current.values}getAnyParentAttr(attrName){return this._matcher.getAnyParentAttr(attrName)}hasAnyParentAttr(attrName){return this._matcher.hasAnyParentAttr(
attrName)}getPosition(){let path5=this._matcher.path;return path5.length===0?-1:path5[path5.length-1].position??0}getCounter(){let path5=this._matcher.path;return path5.
length===0?-1:path5[path5.length-1].counter??0}getIndex(){return this.getPosition()}getDepth(){return this._matcher.path.length}toString(separator,includeNamespace=!0){
return this._matcher.toString(separator,includeNamespace)}toArray(){return this._matcher.path.map(n=>n.tag)}matches(expression){return this._matcher.matches(expression)}matchesAny(exprSet){
return exprSet.matchesAny(this._matcher)}}class Matcher{constructor(options={}){this.separator=options.separator||".",this.path=[],this.siblingStacks=[],this._pathStringCache=
null,this._view=new MatcherView(this),this._keptAttrs=[]}push(tagName,attrValues=null,namespace=null,options=null){this._pathStringCache=null,this.path.length>0&&
(this.path[this.path.length-1].values=void 0);let currentLevel=this.path.length,level=this.siblingStacks[currentLevel];level||(level={counts:new Map,total:0},this.
siblingStacks[currentLevel]=level);let siblingKey=namespace?`${namespace}:${tagName}`:tagName,counter=level.counts.get(siblingKey)||0,position=level.total;level.
counts.set(siblingKey,counter+1),level.total++;let node={tag:tagName,position,counter};namespace!=null&&(node.namespace=namespace),attrValues!=null&&(node.values=
attrValues),this.path.push(node);let depth=this.path.length,keep=options!==null?options.keep:null;if(keep!=null&&keep.length>0&&attrValues)for(let i=0;i<keep.length;i++){
let name2=keep[i];attrValues[name2]!==void 0&&this._keptAttrs.push({depth,name:name2,value:attrValues[name2]})}}pop(){if(this.path.length===0)return;this._pathStringCache=
null;let node=this.path.pop();this.siblingStacks.length>this.path.length+1&&(this.siblingStacks.length=this.path.length+1);let poppedDepth=this.path.length+1;for(;this.
_keptAttrs.length>0&&this._keptAttrs[this._keptAttrs.length-1].depth>=poppedDepth;)this._keptAttrs.pop();return node}updateCurrent(attrValues){if(this.path.length>
0){let current=this.path[this.path.length-1];attrValues!=null&&(current.values=attrValues)}}getCurrentTag(){return this.path.length>0?this.path[this.path.length-
1].tag:void 0}getCurrentNamespace(){return this.path.length>0?this.path[this.path.length-1].namespace:void 0}getAttrValue(attrName){if(this.path.length!==0)return this.
path[this.path.length-1].values?.[attrName]}hasAttr(attrName){if(this.path.length===0)return!1;let current=this.path[this.path.length-1];return current.values!==
void 0&&attrName in current.values}getAnyParentAttr(attrName){let kept=this._keptAttrs;for(let i=kept.length-1;i>=0;i--)if(kept[i].name===attrName)return kept[i].
value}hasAnyParentAttr(attrName){let kept=this._keptAttrs;for(let i=kept.length-1;i>=0;i--)if(kept[i].name===attrName)return!0;return!1}getPosition(){return this.
path.length===0?-1:this.path[this.path.length-1].position??0}getCounter(){return this.path.length===0?-1:this.path[this.path.length-1].counter??0}getIndex(){return this.
getPosition()}getDepth(){return this.path.length}toString(separator,includeNamespace=!0){let sep=separator||this.separator;if(sep===this.separator&&includeNamespace===
!0){if(this._pathStringCache!==null)return this._pathStringCache;let result=this.path.map(n=>n.namespace?`${n.namespace}:${n.tag}`:n.tag).join(sep);return this.
_pathStringCache=result,result}return this.path.map(n=>includeNamespace&&n.namespace?`${n.namespace}:${n.tag}`:n.tag).join(sep)}toArray(){return this.path.map(n=>n.
tag)}reset(){this._pathStringCache=null,this.path=[],this.siblingStacks=[],this._keptAttrs=[]}matches(expression){let segments=expression.segments;return segments.
length===0?!1:expression.hasDeepWildcard()?this._matchWithDeepWildcard(segments):this._matchSimple(segments)}_matchSimple(segments){if(this.path.length!==segments.
length)return!1;for(let i=0;i<segments.length;i++)if(!this._matchSegment(segments[i],this.path[i],i===this.path.length-1))return!1;return!0}_matchWithDeepWildcard(segments){
let pathIdx=this.path.length-1,segIdx=segments.length-1;for(;segIdx>=0&&pathIdx>=0;){let segment=segments[segIdx];if(segment.type==="deep-wildcard"){if(segIdx--,
segIdx<0)return!0;let nextSeg=segments[segIdx],found=!1;for(let i=pathIdx;i>=0;i--)if(this._matchSegment(nextSeg,this.path[i],i===this.path.length-1)){pathIdx=i-
1,segIdx--,found=!0;break}if(!found)return!1}else{if(!this._matchSegment(segment,this.path[pathIdx],pathIdx===this.path.length-1))return!1;pathIdx--,segIdx--}}return segIdx<
0}_matchSegment(segment,node,isCurrentNode){if(segment.tag!=="*"&&segment.tag!==node.tag||segment.namespace!==void 0&&segment.namespace!=="*"&&segment.namespace!==
node.namespace||segment.attrName!==void 0&&(!isCurrentNode||!node.values||!(segment.attrName in node.values)||segment.attrValue!==void 0&&String(node.values[segment.
attrName])!==String(segment.attrValue)))return!1;if(segment.position!==void 0){if(!isCurrentNode)return!1;let counter=node.counter??0;if(segment.position==="fir\
st"&&counter!==0)return!1;if(segment.position==="odd"&&counter%2!==1)return!1;if(segment.position==="even"&&counter%2!==0)return!1;if(segment.position==="nth"&&
counter!==segment.positionValue)return!1}return!0}matchesAny(exprSet){return exprSet.matchesAny(this)}snapshot(){return{path:this.path.map(node=>({...node})),siblingStacks:this.
siblingStacks.map(level=>level&&{counts:new Map(level.counts),total:level.total}),keptAttrs:this._keptAttrs.map(entry=>({...entry}))}}restore(snapshot){this._pathStringCache=
null,this.path=snapshot.path.map(node=>({...node})),this.siblingStacks=snapshot.siblingStacks.map(level=>level&&{counts:new Map(level.counts),total:level.total}),
this._keptAttrs=(snapshot.keptAttrs||[]).map(entry=>({...entry}))}readOnly(){return this._view}}function valToStr(val){return typeof val=="number"&&Object.is(val,
-0)?"-0":String(val)}function safeComment(val){return valToStr(val).replace(/--/g,"- -").replace(/--/g,"- -").replace(/-$/,"- ")}function safeCdata(val){return valToStr(
val).replace(/\]\]>/g,"]]]]><![CDATA[>")}function escapeAttribute(val){return valToStr(val).replace(/"/g,"&quot;").replace(/'/g,"&apos;")}let EOL=`
`;function detectXmlVersionFromArray(jArray,options){if(!Array.isArray(jArray)||jArray.length===0)return"1.0";let first=jArray[0];if(propName(first)==="?xml"){let attrs=first["\
:@"];if(attrs){let versionKey=options.attributeNamePrefix+"version";if(attrs[versionKey])return attrs[versionKey]}}return"1.0"}function resolveTagName$1(name2,isAttribute2,options,matcher,qNameValidator){
return!options.sanitizeName||qNameValidator(name2)?name2:options.sanitizeName(name2,{isAttribute:isAttribute2,matcher:matcher.readOnly()})}function toXml(jArray,options){
let indentation="";options.format&&(indentation=EOL);let stopNodeExpressions=[];if(options.stopNodes&&Array.isArray(options.stopNodes))for(let i=0;i<options.stopNodes.
length;i++){let node=options.stopNodes[i];typeof node=="string"?stopNodeExpressions.push(new Expression(node)):node instanceof Expression&&stopNodeExpressions.push(
node)}let xmlVersion=detectXmlVersionFromArray(jArray,options),qNameValidator=createValidator("qName",{xmlVersion}),matcher=new Matcher;return arrToStr(jArray,options,
indentation,matcher,stopNodeExpressions,qNameValidator)}function arrToStr(arr,options,indentation,matcher,stopNodeExpressions,qNameValidator){let xmlStr="",isPreviousElementTag=!1;
if(options.maxNestedTags&&matcher.getDepth()>options.maxNestedTags)throw new Error("Maximum nested tags exceeded");if(!Array.isArray(arr)){if(arr!=null){let text=valToStr(
arr);return text=replaceEntitiesValue(text,options),text}return""}for(let i=0;i<arr.length;i++){let tagObj=arr[i],rawTagName=propName(tagObj);if(rawTagName===void 0)
continue;let tagName=rawTagName===options.textNodeName||rawTagName===options.cdataPropName||rawTagName===options.commentPropName||rawTagName[0]==="?"?rawTagName:
resolveTagName$1(rawTagName,!1,options,matcher,qNameValidator),attrValues=extractAttributeValues(tagObj[":@"],options);matcher.push(tagName,attrValues);let isStopNode=checkStopNode(
matcher,stopNodeExpressions);if(tagName===options.textNodeName){let tagText=tagObj[rawTagName];isStopNode||(tagText=options.tagValueProcessor(tagName,tagText),tagText=
replaceEntitiesValue(tagText,options)),tagText=valToStr(tagText),isPreviousElementTag&&(xmlStr+=indentation),xmlStr+=tagText,isPreviousElementTag=!1,matcher.pop();
continue}else if(tagName===options.cdataPropName){isPreviousElementTag&&(xmlStr+=indentation);let val=tagObj[rawTagName][0][options.textNodeName],safeVal=safeCdata(
val);xmlStr+=`<![CDATA[${safeVal}]]>`,isPreviousElementTag=!1,matcher.pop();continue}else if(tagName===options.commentPropName){let val=tagObj[rawTagName][0][options.
textNodeName],safeVal=safeComment(val);xmlStr+=indentation+`<!--${safeVal}-->`,isPreviousElementTag=!0,matcher.pop();continue}else if(tagName[0]==="?"){let attStr2=attr_to_str(
tagObj[":@"],options,isStopNode,matcher,qNameValidator);xmlStr+=(tagName==="?xml"?"":indentation)+`<${tagName}${attStr2}?>`,isPreviousElementTag=!0,matcher.pop();
continue}let newIdentation=indentation;newIdentation!==""&&(newIdentation+=options.indentBy);let attStr=attr_to_str(tagObj[":@"],options,isStopNode,matcher,qNameValidator),
tagStart=indentation+`<${tagName}${attStr}`,tagValue;isStopNode?tagValue=getRawContent(tagObj[rawTagName],options):tagValue=arrToStr(tagObj[rawTagName],options,
newIdentation,matcher,stopNodeExpressions,qNameValidator),options.unpairedTags.indexOf(tagName)!==-1?options.suppressUnpairedNode?xmlStr+=tagStart+">":xmlStr+=tagStart+
"/>":(!tagValue||tagValue.length===0)&&options.suppressEmptyNode?xmlStr+=tagStart+"/>":tagValue&&tagValue.endsWith(">")?xmlStr+=tagStart+`>${tagValue}${indentation}\
</${tagName}>`:(xmlStr+=tagStart+">",tagValue&&indentation!==""&&(tagValue.includes("/>")||tagValue.includes("</"))?xmlStr+=indentation+options.indentBy+tagValue+
indentation:xmlStr+=tagValue,xmlStr+=`</${tagName}>`),isPreviousElementTag=!0,matcher.pop()}return xmlStr}function extractAttributeValues(attrMap,options){if(!attrMap||
options.ignoreAttributes)return null;let attrValues={},hasAttrs=!1;for(let attr in attrMap){if(!Object.prototype.hasOwnProperty.call(attrMap,attr))continue;let cleanAttrName=attr.
startsWith(options.attributeNamePrefix)?attr.substr(options.attributeNamePrefix.length):attr;attrValues[cleanAttrName]=escapeAttribute(attrMap[attr]),hasAttrs=!0}
return hasAttrs?attrValues:null}function getRawContent(arr,options){if(!Array.isArray(arr))return arr!=null?valToStr(arr):"";let content="";for(let i=0;i<arr.length;i++){
let item=arr[i],tagName=propName(item);if(tagName===options.textNodeName)content+=valToStr(item[tagName]);else if(tagName===options.cdataPropName)content+=item[tagName][0][options.
textNodeName];else if(tagName===options.commentPropName)content+=item[tagName][0][options.textNodeName];else{if(tagName&&tagName[0]==="?")continue;if(tagName){let attStr=attr_to_str_raw(
item[":@"],options),nestedContent=getRawContent(item[tagName],options);!nestedContent||nestedContent.length===0?content+=`<${tagName}${attStr}/>`:content+=`<${tagName}${attStr}\
>${nestedContent}</${tagName}>`}}}return content}function attr_to_str_raw(attrMap,options){let attrStr="";if(attrMap&&!options.ignoreAttributes)for(let attr in attrMap){
if(!Object.prototype.hasOwnProperty.call(attrMap,attr))continue;let attrVal=attrMap[attr];attrVal===!0&&options.suppressBooleanAttributes?attrStr+=` ${attr.substr(
options.attributeNamePrefix.length)}`:attrStr+=` ${attr.substr(options.attributeNamePrefix.length)}="${escapeAttribute(attrVal)}"`}return attrStr}function propName(obj){
let keys=Object.keys(obj);for(let i=0;i<keys.length;i++){let key=keys[i];if(Object.prototype.hasOwnProperty.call(obj,key)&&key!==":@")return key}}function attr_to_str(attrMap,options,isStopNode,matcher,qNameValidator){
let attrStr="";if(attrMap&&!options.ignoreAttributes)for(let attr in attrMap){if(!Object.prototype.hasOwnProperty.call(attrMap,attr))continue;let cleanAttrName=attr.
substr(options.attributeNamePrefix.length),resolvedAttrName=isStopNode?cleanAttrName:resolveTagName$1(cleanAttrName,!0,options,matcher,qNameValidator),attrVal;isStopNode?
attrVal=attrMap[attr]:(attrVal=options.attributeValueProcessor(attr,attrMap[attr]),attrVal=replaceEntitiesValue(attrVal,options)),attrVal===!0&&options.suppressBooleanAttributes?
attrStr+=` ${resolvedAttrName}`:attrStr+=` ${resolvedAttrName}="${escapeAttribute(attrVal)}"`}return attrStr}function checkStopNode(matcher,stopNodeExpressions){
if(!stopNodeExpressions||stopNodeExpressions.length===0)return!1;for(let i=0;i<stopNodeExpressions.length;i++)if(matcher.matches(stopNodeExpressions[i]))return!0;
return!1}function replaceEntitiesValue(textValue,options){if(textValue&&textValue.length>0&&options.processEntities)for(let i=0;i<options.entities.length;i++){let entity=options.
entities[i];textValue=textValue.replace(entity.regex,entity.val)}return textValue}function getIgnoreAttributesFn(ignoreAttributes){return typeof ignoreAttributes==
"function"?ignoreAttributes:Array.isArray(ignoreAttributes)?attrName=>{for(let pattern of ignoreAttributes)if(typeof pattern=="string"&&attrName===pattern||pattern instanceof
RegExp&&pattern.test(attrName))return!0}:()=>!1}let defaultOptions={attributeNamePrefix:"@_",attributesGroupName:!1,textNodeName:"#text",ignoreAttributes:!0,cdataPropName:!1,
format:!1,indentBy:"  ",suppressEmptyNode:!1,suppressUnpairedNode:!0,suppressBooleanAttributes:!0,tagValueProcessor:function(key,a){return a},attributeValueProcessor:function(attrName,a){
return a},preserveOrder:!1,commentPropName:!1,unpairedTags:[],entities:[{regex:new RegExp("&","g"),val:"&amp;"},{regex:new RegExp(">","g"),val:"&gt;"},{regex:new RegExp(
"<","g"),val:"&lt;"},{regex:new RegExp("'","g"),val:"&apos;"},{regex:new RegExp('"',"g"),val:"&quot;"}],processEntities:!0,stopNodes:[],oneListGroup:!1,maxNestedTags:100,
jPath:!0,sanitizeName:!1};function Builder(options){if(this.options=Object.assign({},defaultOptions,options),this.options.stopNodes&&Array.isArray(this.options.
stopNodes)&&(this.options.stopNodes=this.options.stopNodes.map(node=>typeof node=="string"&&node.startsWith("*.")?".."+node.substring(2):node)),this.stopNodeExpressions=
[],this.options.stopNodes&&Array.isArray(this.options.stopNodes))for(let i=0;i<this.options.stopNodes.length;i++){let node=this.options.stopNodes[i];typeof node==
"string"?this.stopNodeExpressions.push(new Expression(node)):node instanceof Expression&&this.stopNodeExpressions.push(node)}this.options.ignoreAttributes===!0||
this.options.attributesGroupName?this.isAttribute=function(){return!1}:(this.ignoreAttributesFn=getIgnoreAttributesFn(this.options.ignoreAttributes),this.attrPrefixLen=
this.options.attributeNamePrefix.length,this.isAttribute=isAttribute),this.processTextOrObjNode=processTextOrObjNode,this.options.format?(this.indentate=indentate,
this.tagEndChar=`>
`,this.newLine=`
`):(this.indentate=function(){return""},this.tagEndChar=">",this.newLine="")}function detectXmlVersionFromObj(jObj,options){let decl=jObj["?xml"];if(decl&&typeof decl==
"object"){if(options.attributesGroupName&&decl[options.attributesGroupName]){let v2=decl[options.attributesGroupName][options.attributeNamePrefix+"version"];if(v2)
return v2}let v=decl[options.attributeNamePrefix+"version"];if(v)return v}return"1.0"}function resolveTagName(name2,isAttribute2,options,matcher,qNameValidator){
return!options.sanitizeName||qNameValidator(name2)?name2:options.sanitizeName(name2,{isAttribute:isAttribute2,matcher:matcher.readOnly()})}Builder.prototype.build=
function(jObj){if(this.options.preserveOrder)return toXml(jObj,this.options);{Array.isArray(jObj)&&this.options.arrayNodeName&&this.options.arrayNodeName.length>
1&&(jObj={[this.options.arrayNodeName]:jObj});let matcher=new Matcher,xmlVersion=detectXmlVersionFromObj(jObj,this.options),qNameValidator=createValidator("qNam\
e",{xmlVersion});return this.j2x(jObj,0,matcher,qNameValidator).val}},Builder.prototype.j2x=function(jObj,level,matcher,qNameValidator){let attrStr="",val="";if(this.
options.maxNestedTags&&matcher.getDepth()>=this.options.maxNestedTags)throw new Error("Maximum nested tags exceeded");let jPath=this.options.jPath?matcher.toString():
matcher,isCurrentStopNode=this.checkStopNode(matcher);for(let key in jObj){if(!Object.prototype.hasOwnProperty.call(jObj,key))continue;let resolvedKey=key===this.
options.textNodeName||key===this.options.cdataPropName||key===this.options.commentPropName||this.options.attributesGroupName&&key===this.options.attributesGroupName||
this.isAttribute(key)||key[0]==="?"?key:resolveTagName(key,!1,this.options,matcher,qNameValidator);if(typeof jObj[key]>"u")this.isAttribute(key)&&(val+="");else if(jObj[key]===
null)this.isAttribute(key)||resolvedKey===this.options.cdataPropName||resolvedKey===this.options.commentPropName?val+="":resolvedKey[0]==="?"?val+=this.indentate(
level)+"<"+resolvedKey+"?"+this.tagEndChar:val+=this.indentate(level)+"<"+resolvedKey+"/"+this.tagEndChar;else if(jObj[key]instanceof Date)val+=this.buildTextValNode(
jObj[key],resolvedKey,"",level,matcher);else if(typeof jObj[key]!="object"){let attr=this.isAttribute(key);if(attr&&!this.ignoreAttributesFn(attr,jPath)){let resolvedAttr=resolveTagName(
attr,!0,this.options,matcher,qNameValidator);attrStr+=this.buildAttrPairStr(resolvedAttr,valToStr(jObj[key]),isCurrentStopNode)}else if(!attr)if(key===this.options.
textNodeName){let newval=this.options.tagValueProcessor(key,valToStr(jObj[key]));val+=this.replaceEntitiesValue(newval)}else{matcher.push(resolvedKey);let isStopNode=this.
checkStopNode(matcher);if(matcher.pop(),isStopNode){let textValue=valToStr(jObj[key]);textValue===""?val+=this.indentate(level)+"<"+resolvedKey+this.closeTag(resolvedKey)+
this.tagEndChar:val+=this.indentate(level)+"<"+resolvedKey+">"+textValue+"</"+resolvedKey+this.tagEndChar}else val+=this.buildTextValNode(jObj[key],resolvedKey,
"",level,matcher)}}else if(Array.isArray(jObj[key])){let arrLen=jObj[key].length,listTagVal="",listTagAttr="";for(let j=0;j<arrLen;j++){let item=jObj[key][j];if(!(typeof item>
"u"))if(item===null)resolvedKey[0]==="?"?val+=this.indentate(level)+"<"+resolvedKey+"?"+this.tagEndChar:val+=this.indentate(level)+"<"+resolvedKey+"/"+this.tagEndChar;else if(typeof item==
"object")if(this.options.oneListGroup){matcher.push(resolvedKey);let result=this.j2x(item,level+1,matcher,qNameValidator);matcher.pop(),listTagVal+=result.val,this.
options.attributesGroupName&&item.hasOwnProperty(this.options.attributesGroupName)&&(listTagAttr+=result.attrStr)}else listTagVal+=this.processTextOrObjNode(item,
resolvedKey,level,matcher,qNameValidator);else if(this.options.oneListGroup){let textValue=this.options.tagValueProcessor(resolvedKey,item);textValue=this.replaceEntitiesValue(
textValue),textValue=valToStr(textValue),listTagVal+=textValue}else{matcher.push(resolvedKey);let isStopNode=this.checkStopNode(matcher);if(matcher.pop(),isStopNode){
let textValue=valToStr(item);textValue===""?listTagVal+=this.indentate(level)+"<"+resolvedKey+this.closeTag(resolvedKey)+this.tagEndChar:listTagVal+=this.indentate(
level)+"<"+resolvedKey+">"+textValue+"</"+resolvedKey+this.tagEndChar}else listTagVal+=this.buildTextValNode(item,resolvedKey,"",level,matcher)}}this.options.oneListGroup&&
(listTagVal=this.buildObjectNode(listTagVal,resolvedKey,listTagAttr,level)),val+=listTagVal}else if(this.options.attributesGroupName&&key===this.options.attributesGroupName){
let Ks=Object.keys(jObj[key]),L=Ks.length;for(let j=0;j<L;j++){let resolvedAttr=resolveTagName(Ks[j],!0,this.options,matcher,qNameValidator);attrStr+=this.buildAttrPairStr(
resolvedAttr,valToStr(jObj[key][Ks[j]]),isCurrentStopNode)}}else val+=this.processTextOrObjNode(jObj[key],resolvedKey,level,matcher,qNameValidator)}return{attrStr,
val}},Builder.prototype.buildAttrPairStr=function(attrName,val,isStopNode){return isStopNode||(val=this.options.attributeValueProcessor(attrName,valToStr(val)),
val=this.replaceEntitiesValue(val)),this.options.suppressBooleanAttributes&&val==="true"?" "+attrName:" "+attrName+'="'+escapeAttribute(val)+'"'};function processTextOrObjNode(object2,key,level,matcher,qNameValidator){
let attrValues=this.extractAttributes(object2);if(matcher.push(key,attrValues),this.checkStopNode(matcher)){let rawContent=this.buildRawContent(object2),attrStr=this.
buildAttributesForStopNode(object2);return matcher.pop(),this.buildObjectNode(rawContent,key,attrStr,level)}let result=this.j2x(object2,level+1,matcher,qNameValidator);
return matcher.pop(),key[0]==="?"?this.buildTextValNode("",key,result.attrStr,level,matcher):object2[this.options.textNodeName]!==void 0&&Object.keys(object2).length===
1?this.buildTextValNode(object2[this.options.textNodeName],key,result.attrStr,level,matcher):this.buildObjectNode(result.val,key,result.attrStr,level)}Builder.prototype.
extractAttributes=function(obj){if(!obj||typeof obj!="object")return null;let attrValues={},hasAttrs=!1;if(this.options.attributesGroupName&&obj[this.options.attributesGroupName]){
let attrGroup=obj[this.options.attributesGroupName];for(let attrKey in attrGroup){if(!Object.prototype.hasOwnProperty.call(attrGroup,attrKey))continue;let cleanKey=attrKey.
startsWith(this.options.attributeNamePrefix)?attrKey.substring(this.options.attributeNamePrefix.length):attrKey;attrValues[cleanKey]=escapeAttribute(attrGroup[attrKey]),
hasAttrs=!0}}else for(let key in obj){if(!Object.prototype.hasOwnProperty.call(obj,key))continue;let attr=this.isAttribute(key);attr&&(attrValues[attr]=escapeAttribute(
obj[key]),hasAttrs=!0)}return hasAttrs?attrValues:null},Builder.prototype.buildRawContent=function(obj){if(typeof obj=="string")return obj;if(typeof obj!="objec\
t"||obj===null)return String(obj);if(obj[this.options.textNodeName]!==void 0)return obj[this.options.textNodeName];let content="";for(let key in obj){if(!Object.
prototype.hasOwnProperty.call(obj,key)||this.isAttribute(key)||this.options.attributesGroupName&&key===this.options.attributesGroupName)continue;let value=obj[key];
if(key===this.options.textNodeName)content+=value;else if(Array.isArray(value)){for(let item of value)if(typeof item=="string"||typeof item=="number")content+=`\
<${key}>${item}</${key}>`;else if(typeof item=="object"&&item!==null){let nestedContent=this.buildRawContent(item),nestedAttrs=this.buildAttributesForStopNode(item);
nestedContent===""?content+=`<${key}${nestedAttrs}/>`:content+=`<${key}${nestedAttrs}>${nestedContent}</${key}>`}}else if(typeof value=="object"&&value!==null){
let nestedContent=this.buildRawContent(value),nestedAttrs=this.buildAttributesForStopNode(value);nestedContent===""?content+=`<${key}${nestedAttrs}/>`:content+=
`<${key}${nestedAttrs}>${nestedContent}</${key}>`}else content+=`<${key}>${value}</${key}>`}return content},Builder.prototype.buildAttributesForStopNode=function(obj){
if(!obj||typeof obj!="object")return"";let attrStr="";if(this.options.attributesGroupName&&obj[this.options.attributesGroupName]){let attrGroup=obj[this.options.
attributesGroupName];for(let attrKey in attrGroup){if(!Object.prototype.hasOwnProperty.call(attrGroup,attrKey))continue;let cleanKey=attrKey.startsWith(this.options.
attributeNamePrefix)?attrKey.substring(this.options.attributeNamePrefix.length):attrKey,val=attrGroup[attrKey];val===!0&&this.options.suppressBooleanAttributes?
attrStr+=" "+cleanKey:attrStr+=" "+cleanKey+'="'+escapeAttribute(val)+'"'}}else for(let key in obj){if(!Object.prototype.hasOwnProperty.call(obj,key))continue;let attr=this.
isAttribute(key);if(attr){let val=obj[key];val===!0&&this.options.suppressBooleanAttributes?attrStr+=" "+attr:attrStr+=" "+attr+'="'+escapeAttribute(val)+'"'}}return attrStr},
Builder.prototype.buildObjectNode=function(val,key,attrStr,level){if(val==="")return key[0]==="?"?this.indentate(level)+"<"+key+attrStr+"?"+this.tagEndChar:this.
indentate(level)+"<"+key+attrStr+this.closeTag(key)+this.tagEndChar;if(key[0]==="?")return this.indentate(level)+"<"+key+attrStr+"?"+this.tagEndChar;{let tagEndExp="\
</"+key+this.tagEndChar,piClosingChar="";return key[0]==="?"&&(piClosingChar="?",tagEndExp=""),(attrStr||attrStr==="")&&val.indexOf("<")===-1?this.indentate(level)+
"<"+key+attrStr+piClosingChar+">"+val+tagEndExp:this.options.commentPropName!==!1&&key===this.options.commentPropName&&piClosingChar.length===0?this.indentate(level)+
`<!--${safeComment(val)}-->`+this.newLine:this.indentate(level)+"<"+key+attrStr+piClosingChar+this.tagEndChar+val+this.indentate(level)+tagEndExp}},Builder.prototype.
closeTag=function(key){let closeTag="";return this.options.unpairedTags.indexOf(key)!==-1?this.options.suppressUnpairedNode||(closeTag="/"):this.options.suppressEmptyNode?
closeTag="/":closeTag=`></${key}`,closeTag},Builder.prototype.checkStopNode=function(matcher){if(!this.stopNodeExpressions||this.stopNodeExpressions.length===0)
return!1;for(let i=0;i<this.stopNodeExpressions.length;i++)if(matcher.matches(this.stopNodeExpressions[i]))return!0;return!1},Builder.prototype.buildTextValNode=
function(val,key,attrStr,level,matcher){if(this.options.cdataPropName!==!1&&key===this.options.cdataPropName){let safeVal=safeCdata(val);return this.indentate(level)+
`<![CDATA[${safeVal}]]>`+this.newLine}else if(this.options.commentPropName!==!1&&key===this.options.commentPropName){let safeVal=safeComment(val);return this.indentate(
level)+`<!--${safeVal}-->`+this.newLine}else{if(key[0]==="?")return this.indentate(level)+"<"+key+attrStr+"?"+this.tagEndChar;{let textValue=this.options.tagValueProcessor(
key,val);return textValue=this.replaceEntitiesValue(textValue),textValue=valToStr(textValue),textValue===""?this.indentate(level)+"<"+key+attrStr+this.closeTag(
key)+this.tagEndChar:this.indentate(level)+"<"+key+attrStr+">"+textValue+"</"+key+this.tagEndChar}}},Builder.prototype.replaceEntitiesValue=function(textValue){
if(textValue&&textValue.length>0&&this.options.processEntities)for(let i=0;i<this.options.entities.length;i++){let entity=this.options.entities[i];textValue=textValue.
replace(entity.regex,entity.val)}return textValue};function indentate(level){return this.options.indentBy.repeat(level)}function isAttribute(name2){return name2.
startsWith(this.options.attributeNamePrefix)&&name2!==this.options.textNodeName?name2.substr(this.attrPrefixLen):!1}var _samplers={};let defaults={skipReadOnly:!1,
maxSampleDepth:15};function convertJsonToXml(obj,schema2,spec){if(obj==null)throw new Error("Unknown format output for building XML.");let rootSchema=schema2?.$ref?
void 0:schema2,isComposed=isComposedAllOf(rootSchema),xmlSource=isComposed&&!rootSchema.xml?.name?firstRefXml(rootSchema.allOf,spec):rootSchema,{name:name2,prefix,
namespace}=getXMLAttributes(xmlSource),nodeType=rootSchema?.xml?.nodeType,isPrimitive=typeof obj!="object",isArray=isSampledAsArray(rootSchema);return Array.isArray(
obj)&&(obj=literalArrayToXml(obj,rootSchema,spec)),name2&&!isArray&&(!nodeType||nodeType==="element")?obj={[prefixed(name2,prefix)]:withNamespace(obj,prefix,namespace)}:
isPrimitive||isComposed||Object.keys(obj).length>1?obj={[name2||"root"]:obj}:hasRepeatedRootElement(obj)&&(obj={root:obj}),new Builder({ignoreAttributes:!1,format:!0,
attributeNamePrefix:"$",textNodeName:"#text",cdataPropName:"#cdata"}).build(obj)}function hasRepeatedRootElement(obj){let[key,value]=Object.entries(obj)[0]||[];
return Array.isArray(value)&&value.length>1&&!key.startsWith("#")&&!key.startsWith("$")}function literalArrayToXml(values,schema2,spec){let array2=getXMLAttributes(
schema2),items=nameLiteralItems(values,schema2,spec,array2.name?prefixed(array2.name,array2.prefix):"root"),value={[items.name]:items.values},nodeType=schema2?.
xml?.nodeType||(schema2?.xml?.wrapped===!0?"element":"none");return isArraySchema(schema2)&&array2.name&&nodeType==="element"?{[prefixed(array2.name,array2.prefix)]:withNamespace(
value,array2.prefix,array2.namespace)}:value}function sample2(schema2,options,spec){let opts=Object.assign({},defaults,options);clearCache();let result=traverse(
schema2,opts,spec).value;return opts?.format==="xml"?convertJsonToXml(result,schema2,spec):result}function _registerSampler(type2,sampler){_samplers[type2]=sampler}
_registerSampler("array",sampleArray),_registerSampler("boolean",sampleBoolean),_registerSampler("integer",sampleNumber),_registerSampler("number",sampleNumber),
_registerSampler("object",sampleObject),_registerSampler("string",sampleString),exports2._registerSampler=_registerSampler,exports2._samplers=_samplers,exports2.
inferType=inferType,exports2.sample=sample2}))}});var listOf=value=>Array.isArray(value)?value:[],isString=value=>typeof value=="string",isNumber=value=>typeof value=="number",alternativesOf=schema2=>listOf(schema2.
oneOf??schema2.anyOf).filter(isObject),variantsOf=schema2=>alternativesOf(schema2).filter(({type:type2})=>type2!=="null");function partsOf(schema2){let parts=new Set(
[schema2]);for(let part of parts){let variants=variantsOf(part);for(let next of[...listOf(part.allOf).filter(isObject),...variants.length===1?variants:[]])parts.
add(next)}return[...parts]}function limitsOf(schema2){let parts=partsOf(schema2),all2=key=>parts.flatMap(part=>part[key]===void 0?[]:[part[key]]),number=key=>all2(
key).find(isNumber),bound=(key,exclusiveKey)=>{let value=number(exclusiveKey)??number(key);return value===void 0?void 0:{value,isExclusive:all2(exclusiveKey).some(
each=>each!==!1)}},types2=all2("type").slice(0,1).flat().filter(isString),choices=all2("const").length>0?all2("const"):all2("enum").map(listOf)[0],properties=all2(
"properties").filter(isObject).flatMap(each=>Object.entries(each)).reverse();return{types:types2.filter(type2=>type2!=="null"),isNullable:types2.includes("null")||
[...all2("nullable"),...all2("x-nullable")].includes(!0)||parts.flatMap(alternativesOf).some(({type:type2})=>type2==="null"),choices:choices?.filter(choice=>choice!==
null),format:all2("format").find(isString),pattern:all2("pattern").find(isString),minimum:bound("minimum","exclusiveMinimum"),maximum:bound("maximum","exclusive\
Maximum"),minLength:number("minLength"),maxLength:number("maxLength"),minItems:number("minItems"),maxItems:number("maxItems"),items:all2("items").find(isObject),
properties:new Map([...new Map(properties)].reverse().map(([name2,each])=>[name2,isObject(each)?each:{}])),required:all2("required").flatMap(listOf).filter(isString),
variants:parts.map(variantsOf).find(variants=>variants.length>1)??[],isReadOnly:all2("readOnly").includes(!0),isWriteOnly:all2("writeOnly").includes(!0)}}var keyOf=({method,path:path5})=>`${method} ${path5.replace(PLACEHOLDER,"{}")}`;function breaksBetween(base,head){let now=new Map(head.map(operation2=>[keyOf(operation2),
operation2])),byWholePath=new Map(head.map(each=>[keyOf({...each,path:each.basePath+each.path}),each]));return base.flatMap(operation2=>{let after=byWholePath.get(
keyOf({...operation2,path:operation2.basePath+operation2.path}))??now.get(keyOf(operation2)),changes=after?[...new Set(operationChanges(operation2,after))]:["th\
e operation is removed"];return changes.length>0?{operation:operation2,changes}:[]})}function*operationChanges(before,after){!isSecured(before)&&isSecured(after)?
yield"it now needs credentials":isSecured(after)&&(yield*lostSchemes(before,after));let earlier=new Map(before.parameters.map((each,index)=>[parameterKey(each,index),
each]));for(let[index,parameter]of after.parameters.entries()){let was=earlier.get(parameterKey(parameter,index)),place=`the ${parameter.in} parameter ${parameter.
name}`;parameter.required&&!was?.required&&(yield`${place} is now required`),was&&(yield*schemaChanges(was.schema,parameter.schema,place,"request")),earlier.delete(
parameterKey(parameter,index))}for(let gone of earlier.values())yield`the ${gone.in} parameter ${gone.name} is removed`;after.body?.required&&!before.body?.required&&
(yield"a body is now required"),before.body&&after.body&&(yield*mediaChanges(before.body.media,after.body.media,"the request","request"));for(let[status,was]of Object.
entries(before.responses??{})){let now=after.responses?.[status]??after.responses?.[`${status.charAt(0)}XX`];now?yield*responseChanges(was,now,`the ${status} re\
sponse`):status.startsWith("2")&&(yield`the ${status} response is removed`)}}function*responseChanges(before,after,place){yield*mediaChanges(before.media,after.
media,place,"response");for(let was of before.headers){let now=after.headers.find(({name:name2})=>name2.toLowerCase()===was.name.toLowerCase()),header=`in ${place}\
, the header ${was.name}`;now?was.required&&!now.required?yield`${header} may now be absent`:yield*schemaChanges(was.schema,now.schema,header,"response"):yield`${header}\
 is removed`}}function parameterKey({in:place,name:name2},index){return place==="path"?String(index):`${place} ${place==="header"?name2.toLowerCase():name2}`}function*lostSchemes(before,after){
let forms=set2=>set2.map(each=>each.kind==="key"?`${each.in} ${each.name.toLowerCase()}`:each.kind);for(let set2 of before.security)after.security.some(other=>forms(
other).every(form=>forms(set2).includes(form)))||(yield`${set2.map(({id})=>id).join(" and ")} no longer opens it`)}function*mediaChanges(before,after,place,direction){
for(let was of before){let now=mediaFor(after,was.type)??after.find(({type:type2})=>mediaFor([was],type2));now?was.schema&&now.schema&&(yield*schemaChanges(was.
schema,now.schema,`in ${place}, $`,direction)):yield`${place} is no longer ${was.type}`}}function*schemaChanges(before,after,root,direction){let seen=new Map,queue=[
{before,after,place:root}];for(let{before:old,after:fresh,place}of queue){if(seen.get(old)?.has(fresh))continue;seen.set(old,(seen.get(old)??new Set).add(fresh));
let[was,is]=[limitsOf(old),limitsOf(fresh)],retyped=typeChange(was,is,direction);if(retyped){yield`${place} ${retyped}`;continue}if(was.variants.length>0||is.variants.
length>0){let pairs2=was.variants.length===is.variants.length?was.variants:[];for(let variant of pairs2){let twin=twinOf(variant,is.variants);twin&&queue.push({
before:variant,after:twin,place})}continue}for(let change of direction==="request"?tightened(was,is):loosened(was,is))yield`${place}${change}`;was.items&&is.items&&
queue.push({before:was.items,after:is.items,place:`${place}[]`});for(let[name2,property]of was.properties){let now=is.properties.get(name2),isUnused=limitsOf(property)[direction===
"request"?"isReadOnly":"isWriteOnly"];now&&!isUnused&&queue.push({before:property,after:now,place:`${place}.${name2}`})}}}function twinOf({title},variants){let twins=variants.
filter(variant=>title!==void 0&&variant.title===title);return twins.length===1?twins[0]:void 0}function typeChange(was,is,direction){let[narrow,wide]=direction===
"request"?[was.types,is.types]:[is.types,was.types],fits=type2=>wide.includes(type2)||type2==="integer"&&wide.includes("number");return wide.length===0||narrow.
every(fits)?void 0:`was ${was.types.join(" or ")} and is ${is.types.join(" or ")}`}var lacking=(all2,some)=>{let present=new Set(some.map(choice=>JSON.stringify(
choice)));return all2.map(choice=>JSON.stringify(choice)).filter(choice=>!present.has(choice))};function*tightened(was,is){for(let name2 of is.required)!was.required.
includes(name2)&&!limitsOf(is.properties.get(name2)??{}).isReadOnly&&(yield`.${name2} is now required`);was.isNullable&&!is.isNullable&&is.types.length>0&&(yield"\
 may no longer be null");let lost=was.choices&&is.choices?lacking(was.choices,is.choices):[];lost.length>0&&(yield` no longer takes ${lost.join(", ")}`),is.choices&&
!was.choices&&(yield` now takes only ${lacking(is.choices,[]).join(", ")}`),is.pattern!==void 0&&was.pattern===void 0&&(yield` must now match ${is.pattern}`),isTighter(
was.minimum,is.minimum,1)&&(yield` has a higher minimum, ${is.minimum?.value??0}`),isTighter(was.maximum,is.maximum,-1)&&(yield` has a lower maximum, ${is.maximum?.
value??0}`);for(let key of["minLength","minItems"])(is[key]??0)>(was[key]??0)&&(yield` has a higher ${key}, ${is[key]??0}`);for(let key of["maxLength","maxItems"])
(is[key]??1/0)<(was[key]??1/0)&&(yield` has a lower ${key}, ${is[key]??0}`)}function isTighter(was,is,inward){return!was||!is?is!==void 0:was.value===is.value?is.
isExclusive&&!was.isExclusive:(is.value-was.value)*inward>0}function*loosened(was,is){for(let[name2,property]of was.properties)limitsOf(property).isWriteOnly||(is.
properties.has(name2)?was.required.includes(name2)&&!is.required.includes(name2)&&(yield`.${name2} may now be absent`):yield`.${name2} is removed`);is.isNullable&&
!was.isNullable&&was.types.length>0&&(yield" may now be null")}var import_swagger_parser=__toESM(require_lib3(),1),import_yaml2=__toESM(require_dist(),1);var AnySchema=custom(value=>isObject(value)||typeof value=="boolean","a schema must be a mapping").transform(schema2=>typeof schema2=="boolean"?schema2?{}:{not:{}}:
schema2),exemplified={schema:AnySchema.optional(),example:unknown().optional(),examples:record(string(),looseObject({value:unknown().optional()})).optional().catch(
void 0)},Content=record(string(),object(exemplified).nullable()),RawParameter=looseObject({...exemplified,name:string(),in:_enum(["path","query","header","cooki\
e","body","formData"]),required:boolean().default(!1),content:Content.optional(),style:string().optional(),explode:boolean().optional(),collectionFormat:string().
optional()}),RawHeader=looseObject({schema:AnySchema.optional(),required:boolean().catch(!1)}),Servers=array(object({url:string(),variables:record(string(),object(
{default:coerce_exports.string()})).optional()})),inherited={servers:Servers.optional(),security:array(record(string(),unknown())).optional(),consumes:array(string()).
optional(),produces:array(string()).optional()};function plain(key,value){return preprocess(data=>isObject(data)?Object.fromEntries(Object.entries(data).filter(
([name2])=>!name2.startsWith("x-"))):data,record(key,value))}var RawOperation=object({...inherited,parameters:array(RawParameter).default([]),requestBody:object(
{required:boolean().default(!1),content:Content}).optional(),responses:plain(string().regex(/^([1-5](\d\d|XX|xx)|default)$/),object({content:Content.optional(),
schema:AnySchema.optional(),headers:record(string(),RawHeader.catch({required:!1})).catch({})})).optional()}),VERBS=["get","head","options","post","put","patch",
"delete"],operation=RawOperation.optional(),PathItem=object({servers:Servers.optional(),parameters:array(RawParameter).default([]),get:operation,head:operation,
options:operation,post:operation,put:operation,patch:operation,delete:operation}),RawScheme=object({type:string(),scheme:string().optional(),name:string().optional(),
in:_enum(["header","query","cookie"]).optional().catch(void 0)}),Schemes=record(string(),RawScheme).optional(),Document=object({...inherited,swagger:unknown().optional(),
basePath:string().optional(),paths:plain(string().startsWith("/"),PathItem.nullable()),securityDefinitions:Schemes,components:object({securitySchemes:Schemes}).
nullish()});var SEPARATORS={ssv:" ",tsv:"	",pipes:"|",spaceDelimited:" ",pipeDelimited:"|"},RESERVED_HEADER=/^(accept|content-type|authorization)$/i;function operationsOf(data,name2){
let result=Document.safeParse(data);if(!result.success){let[issue]=result.error.issues,place=quote(issue?.path.join(".")??"",200);throw new UsageError(`The spec\
 ${quote(name2)} is invalid at ${place}: ${issue?.message??""}`,"Correct it")}let document=result.data;return Object.entries(document.paths).flatMap(([path5,item])=>VERBS.
flatMap(verb=>{let raw=item?.[verb];if(!raw)return[];let parameters=uniqueBy([...raw.parameters,...item.parameters],each=>`${each.in} ${each.name}`);return{method:verb.
toUpperCase(),path:path5,basePath:basePathOf(raw.servers??item.servers??document.servers,document.basePath),parameters:withPlaceholders(path5,parameters.flatMap(
parameterOf)),body:raw.requestBody?{required:raw.requestBody.required,media:mediaOf(raw.requestBody.content)}:swaggerBody(parameters,raw.consumes??document.consumes),
responses:responsesOf(raw,raw.produces??document.produces),security:(raw.security??document.security??[]).map(set2=>Object.keys(set2).map(id=>schemeOf(id,document)))}}))}
function basePathOf([server]=[],basePath=""){return(server?.url.replace(PLACEHOLDER,(_,name2)=>server.variables?.[name2]?.default??"")??basePath).replace(/^([a-z]*:)?\/\/[^/]*/i,
"").replace(/^\.?\/?/,"/").replace(/\/+$/,"")}function exampleOf({example,examples={}}){return example??Object.values(examples)[0]?.value}function mediaOf(content){
return Object.entries(content).map(([type2,media])=>({type:essenceOf(type2),schema:media?.schema,example:media?exampleOf(media):void 0}))}var inlineSchema=raw=>({
...raw,required:void 0,examples:void 0});function parameterOf(raw){if(raw.in==="body"||raw.in==="formData"||raw.in==="header"&&RESERVED_HEADER.test(raw.name))return[];
let[media]=mediaOf(raw.content??{}),isRepeated=raw.schema?raw.explode??(raw.style??"form")==="form":raw.collectionFormat==="multi";return[{name:raw.name,in:raw.
in,required:raw.required||raw.in==="path",schema:raw.schema??media?.schema??inlineSchema(raw),example:exampleOf(raw)??media?.example??raw["x-example"],separator:raw.
in==="query"&&isRepeated?void 0:SEPARATORS[raw.collectionFormat??raw.style??""]??",",objectStyle:media?"json":raw.style==="deepObject"?"deep":void 0}]}function withPlaceholders(path5,parameters){
return[...[...path5.matchAll(PLACEHOLDER)].map(([,name2=""])=>parameters.find(each=>each.in==="path"&&each.name===name2)??{name:name2,in:"path",required:!0,schema:{}}),
...parameters.filter(each=>each.in!=="path")]}function swaggerBody(parameters,consumes){let offered=(usual2,schema2)=>(consumes??[usual2]).map(type2=>({type:essenceOf(
type2),schema:schema2})),whole=parameters.find(each=>each.in==="body");if(whole)return{required:whole.required,media:offered("application/json",whole.schema)};let fields=parameters.
filter(each=>each.in==="formData");if(fields.length===0)return;let required=fields.filter(field=>field.required).map(({name:name2})=>name2),properties=Object.fromEntries(
fields.map(field=>[field.name,inlineSchema(field)]));return{required:required.length>0,media:offered("application/x-www-form-urlencoded",{type:"object",properties,
required})}}function responsesOf({responses={}},produces=["*/*"]){let entries=Object.entries(responses).map(([status,{content={},schema:schema2,headers}])=>[status.
replace("xx","XX"),{media:schema2?produces.map(type2=>({type:essenceOf(type2),schema:schema2})):mediaOf(content),headers:Object.entries(headers).filter(([name2])=>name2.
toLowerCase()!=="content-type").map(([name2,raw])=>({name:name2,required:raw.required,schema:raw.schema??inlineSchema(raw)}))}]);return entries.length>0?Object.
fromEntries(entries):void 0}function schemeOf(id,{components,securityDefinitions}){let raw=(components?.securitySchemes??securityDefinitions)?.[id],type2=raw?.type===
"http"?raw.scheme?.toLowerCase():raw?.type;return type2==="apiKey"&&raw?.in&&raw.name?{id,kind:"key",in:raw.in,name:raw.name}:type2==="basic"?{id,kind:"basic"}:
{id,kind:type2==="bearer"||type2==="oauth2"||type2==="openIdConnect"?"bearer":"other"}}var MAX_SPEC_BYTES=50*2**20,EXAMPLE=/(?<!\/(properties|schemas|definitions|responses|parameters))\/(example|examples\/[^/]+\/value|x-[^/]+)$/;async function loadSpec(source){
let root=parseDocument(await source.read(source.url),source.name),version=isObject(root)?root.openapi??root.swagger:void 0;if(!isObject(root)||typeof version!="\
string"&&typeof version!="number")throw new UsageError(`${quote(source.name)} is not an OpenAPI spec`,"Give a file with `openapi` or `swagger` at its top");if(!/^(2(\.0)?|3(\.[01](\..*)?)?)$/.
test(String(version)))throw new UsageError(`The spec ${quote(source.name)} has the version ${quote(String(version))}`,"Give one in OpenAPI 3.0, OpenAPI 3.1 or S\
wagger 2.0");return operationsOf(await dereferenced(root,source),source.name)}function parseDocument(bytes,name2){let text=decodeText(bytes);if(text===void 0)throw new UsageError(
`The spec ${quote(name2)} is binary`,"Give it as JSON or YAML");try{return name2.endsWith(".json")||/^\s*\{\s*"/.test(text)?JSON.parse(text):(0,import_yaml2.parse)(
text,YAML_OPTIONS)}catch(error){let line=error instanceof import_yaml2.YAMLError?` at line ${text.slice(0,error.pos[0]).split(`
`).length}`:"",fault=describeError(error)+line;throw new UsageError(`The spec ${quote(name2)} does not parse: ${quote(fault,200)}`,"Correct its syntax")}}var YAML_OPTIONS={
merge:!0,prettyErrors:!1,maxAliasCount:1e4,logLevel:"error"};async function dereferenced(root,source){let unreadable=new Map,options={resolve:{file:!1,http:!1,source:{
order:1,canRead:!0,read:async({url})=>{try{let target=new URL(url,source.url);return parseDocument(await source.read(target),target.pathname.replace(/.*\//,""))}catch(error){
if(!(error instanceof UsageError))throw error;let standIn={unreadable:!0};return unreadable.set(standIn,error),standIn}}}},dereference:{onDereference:(_,value)=>{
if(isObject(value)&&value.unreadable===!0)throw unreadable.get(value)??new Error("a file is unreadable")},excludedPathMatcher:path5=>path5.includes("/",2)&&EXAMPLE.
test(path5)}},document={paths:{},...root,info:{},...root.openapi?{openapi:"3.1.0"}:{swagger:"2.0"}};try{return await import_swagger_parser.default.dereference(source.
url.href,document,options)}catch(error){let[refusal]=error instanceof UsageError?[error]:unreadable.values();if(refusal)throw refusal;let fault=quote(describeError(
error),200);throw new UsageError(`The spec ${quote(source.name)} has a \`$ref\` that leads nowhere: ${fault}`,"Correct it")}}import fs from"node:fs/promises";import path from"node:path";import{fileURLToPath,pathToFileURL}from"node:url";var elsewhere=url=>new UsageError(`The spec needs ${quote(url.href)}, which Assay does not fetch`,"Save that file in the repository and refer to it by a relativ\
e path");function fileOf(url){if(url.protocol!=="file:"||url.host)throw elsewhere(url);return fileURLToPath(url)}function specOnDisk(name2,cwd2,within){return{name:name2,
url:pathToFileURL(path.resolve(cwd2,name2)),async read(url){let file=fileOf(url),shown=quote(path.relative(cwd2,file));within?.relativePath(file,cwd2);try{let stats=await fs.
stat(file);if(stats.size>MAX_SPEC_BYTES)throw new UsageError(`The spec ${shown} is over ${MAX_SPEC_BYTES/2**20} MB`,"Give the form that keeps its `$ref`s");if(stats.
isFile())return await fs.readFile(file)}catch(error){if(!hasCode(error,"ENOENT","ENOTDIR","EACCES"))throw error}throw new UsageError(`Cannot read the spec ${shown}`,
"Check its path")}}}function specAtCommit(repository,commit,file){return{name:`${file} at ${commit.slice(0,7)}`,url:pathToFileURL(path.join(repository.root,file)),
async read(url){let inside=path.relative(repository.root,fileOf(url)).split(path.sep).join("/");try{return await repository.git.bytes(["cat-file","blob",`${commit}\
:${inside}`])}catch(error){throw error instanceof GitError?new UsageError(`The base has no ${quote(inside)}`,"Commit it"):error}}}}function specOnServer(address,client,secrets){
return{name:address.href,url:address,async read(url){if(url.origin!==client.origin)throw elsewhere(url);let answer=await client.send({method:"GET",url,headers:{},
secrets},{maxBytes:MAX_SPEC_BYTES});if(!answer.problem&&isSuccess(answer.status))return answer.body;let why=answer.problem?answer.reason:`it answers ${answer.status}`;
throw new UsageError(`Cannot read the spec ${quote(url.href)}: ${why}`,"Check its URL, or give it as a file")}}}var name="compare with the base's spec",without=(status,reason)=>({breaks:[],step:{name,status,reason}});async function compareWithBase({file,operations},ref,context){
if(file===void 0)return without("skipped","there is no spec in a file");if(context.github&&!context.pullRequest)return without("skipped","there is no pull reque\
st");let base;try{base=await baseOf(await context.repository(),file,ref,context)}catch(error){if(ref!==void 0||!(error instanceof UsageError))throw error;return without(
"skipped",error.message)}if(!base)return without("skipped","the base does not have this spec");try{let before=await loadSpec(base),reason=`${plural(before.length,
"operation")} in ${base.name}`;return{breaks:breaksBetween(before,operations),step:{name,status:"ran",reason}}}catch(error){if(!(error instanceof UsageError))throw error;
return without("failed",error.message)}}async function baseOf(repository,file,ref,context){let path5=repository.relativePath(file,repository.root),{base,files}=await context.
change({base:ref}),oldPath=files.find(each=>each.path===path5)?.oldPath??path5;return base.commit&&base.has(oldPath)?specAtCommit(repository,base.commit,oldPath):
void 0}var import_ajv_formats=__toESM(require_dist3(),1),import__=__toESM(require__(),1);var SchemaError=class extends Error{},PLAIN=["type","enum","const","format","pattern","multipleOf","minimum","maximum","minLength","maxLength","exclusiveMinimum",
"exclusiveMaximum","minItems","maxItems","uniqueItems","minContains","maxContains","minProperties","maxProperties","dependentRequired"],HOLDS_ONE=["items","cont\
ains","not","if","then","else","additionalProperties","propertyNames","unevaluatedItems","unevaluatedProperties"],HOLDS_LIST=["allOf","prefixItems"],HOLDS_MAP=[
"properties","patternProperties","dependentSchemas"],lenientRegExp=Object.assign(pattern=>{for(let flags of["u",""])try{return new RegExp(pattern,flags)}catch{continue}
return/(?:)/},{code:"lenientRegExp"}),Validator=class{constructor(direction){this.direction=direction;import_ajv_formats.default.default(this.#ajv)}#ids=new Map;#ajv=new import__.Ajv2020(
{strict:!1,allErrors:!0,verbose:!0,logger:!1,meta:!1,validateSchema:!1,inlineRefs:!1,multipleOfPrecision:6,code:{regExp:lenientRegExp,optimize:!1}});faults(schema2,value){
let validate;try{validate=this.#ajv.getSchema(this.#register(schema2))}catch(error){throw new SchemaError(describeError(error))}if(!validate||validate(value))return[];
let errors=(validate.errors??[]).filter(({keyword})=>keyword!=="if"),unions=new Set(errors.filter(({keyword})=>keyword==="anyOf").map(({instancePath})=>instancePath)),
own=errors.filter(({keyword,instancePath})=>prefixesOf(instancePath).every(prefix=>!unions.has(prefix)||keyword==="anyOf"&&prefix===instancePath));return uniqueBy(
own,({instancePath,message=""})=>`${instancePath.replace(/\/\d+/g,"/")} ${message}`).map(sentenceOf)}#register(schema2){let id=this.#ids.get(schema2);return id===
void 0&&(id=`schema${this.#ids.size}`,this.#ids.set(schema2,id),this.#ajv.addSchema(this.#translate(schema2),id)),id}#inner=schema2=>isObject(schema2)?[...HOLDS_ONE,
...HOLDS_LIST,...HOLDS_MAP,"oneOf","anyOf"].some(key=>key in schema2)?{$ref:this.#register(schema2)}:this.#translate(schema2):typeof schema2=="boolean"?schema2:
!0;#translate(schema2){let result={};for(let[key,value]of Object.entries(schema2))value===void 0||value===null&&key!=="const"||(PLAIN.includes(key)?result[key]=
value:HOLDS_ONE.includes(key)?result[key]=this.#inner(value):HOLDS_LIST.includes(key)&&Array.isArray(value)?result[key]=value.map(this.#inner):HOLDS_MAP.includes(
key)&&isObject(value)&&(result[key]=Object.fromEntries(Object.entries(value).map(([name2,each])=>[name2,this.#inner(each)]))));result.type==="file"&&delete result.
type;for(let[flag,bound]of[["exclusiveMinimum","minimum"],["exclusiveMaximum","maximum"]])typeof result[flag]=="boolean"&&(result[flag]=result[flag]?result[bound]:
void 0);Array.isArray(schema2.required)&&(result.required=this.#demanded(schema2,schema2.required));let alternatives=schema2.oneOf??schema2.anyOf,listed=Array.isArray(
alternatives)?alternatives:[],variants=listed.filter(each=>!isObject(each)||each.type!=="null").map(this.#inner);return variants.length>1?result.anyOf=variants:
variants.length===1&&(result.allOf=[result.allOf??[],variants].flat()),schema2.nullable===!0||schema2["x-nullable"]===!0||variants.length<listed.length?{if:{type:"\
null"},else:result}:result}#demanded(schema2,required){let{properties}=limitsOf(schema2),exempt=this.direction==="request"?"isReadOnly":"isWriteOnly";return required.
filter(name2=>!limitsOf(properties.get(String(name2))??{})[exempt])}};function prefixesOf(pointer){return pointer.split("/").map((_,index,parts)=>parts.slice(0,
index+1).join("/"))}function sentenceOf({instancePath,keyword,message="",params,data}){let place=`$${instancePath.replace(/\/(\d+)(?=\/|$)/g,"[$1]").replaceAll(
"/",".")}`,shown=value=>truncate(JSON.stringify(value),80);if(keyword==="required")return`${place}.${String(params.missingProperty)} is missing`;if(keyword==="a\
dditionalProperties")return`${place}.${String(params.additionalProperty)} is not in the schema`;if(keyword==="anyOf")return`${place} fits none of its alternativ\
es`;let demand=keyword==="enum"?`must be one of ${shown(params.allowedValues)}`:message,actual=Array.isArray(data)?`a list of ${data.length}`:isObject(data)?"an\
 object":shown(data);return`${place} ${demand}, and is ${actual}`}var import_openapi_sampler=__toESM(require_openapi_sampler(),1);var LONGEST=2e3,MOST_ITEMS=100,MOST_CHOICES=6,ODD_TEXT=`\xE9'"<&% \u{1F600}`,CHECKED_FORMATS=["date","date-time","email","uuid","uri","ipv4","ipv6"];function ordinaryValue(schema2,isFull=!1){
let{types:types2,minimum,maximum,choices,properties,variants,pattern}=limitsOf(schema2),isGiven=[schema2.example,schema2.examples,schema2.default,choices,pattern].
some(each=>each!==void 0);if((types2.length===0?properties.size+variants.length===0:/^(integer|number)$/.test(types2[0]??""))&&!isGiven&&!schema2.multipleOf&&(minimum?.
value??0)<1&&(maximum?.value??2)>1)return 1;let options={skipNonRequired:!isFull,skipReadOnly:!0,quiet:!0,enablePatterns:!0,maxSampleDepth:isFull?4:8};try{return(0,import_openapi_sampler.sample)(
schema2,options)??"a"}catch{return"a"}}function trialsFor(schema2,isText){let limits=limitsOf(schema2),[type2]=limits.types;if(limits.variants.length>0||limits.
types.length>1)return[];let wrongType=type2==="string"?isText?[]:[12345]:type2&&!(isText&&/array|object/.test(type2))?["abc"]:[],nothing=isText||!type2?[]:limits.
isNullable?odd(null):invalid(null);return[...trialsOfType(limits),...invalid(...wrongType),...nothing]}var of=kind=>(...values)=>values.map(value=>({kind,value})),
[boundary,odd,invalid]=[of("boundary"),of("odd"),of("invalid")];function trialsOfType(limits){let{choices,types:types2}=limits;if(choices){let numbers=choices.filter(
choice=>typeof choice=="number");return[...odd(...choices.slice(0,MOST_CHOICES)),...invalid(numbers.length>0?Math.max(...numbers)+1:"not-a-choice")]}switch(types2[0]){case"\
integer":case"number":return numberTrials(limits);case"string":return stringTrials(limits);case"array":return listTrials(limits);case"boolean":return odd(!0,!1);case void 0:
return limits.properties.size>0?[]:odd(0,-1,999999999,"abc",ODD_TEXT);default:return[]}}function numberTrials({minimum,maximum,types:types2}){let isWhole=types2[0]===
"integer",around=({value,isExclusive},outward)=>Math.abs(value)>=Number.MAX_SAFE_INTEGER?[]:isExclusive?[...isWhole?boundary(value-outward):[],...invalid(value)]:
[...boundary(value),...invalid(value+outward)];return[...minimum?around(minimum,-1):odd(0,-1),...maximum?around(maximum,1):odd(2**31-1),...isWhole?invalid((minimum?.
value??1)+.5):[]]}function stringTrials({minLength=0,maxLength,format="",pattern}){let text=length=>"a".repeat(Math.min(length,LONGEST+1)),tooLong=maxLength!==void 0&&
maxLength<=LONGEST?invalid(text(maxLength+1)):[],tooShort=minLength>0?invalid(text(minLength-1)):[];return pattern!==void 0||CHECKED_FORMATS.includes(format)?[...invalid(
"?!"),...tooShort,...tooLong]:[...minLength>0?boundary(text(minLength)):odd(""),...tooLong.length>0?boundary(text(maxLength??0)):odd(text(LONGEST/2)),...odd(ODD_TEXT),
...tooShort,...tooLong]}function listTrials({minItems=0,maxItems=1/0,items={}}){let list=length=>Array(Math.min(length,MOST_ITEMS+1)).fill(ordinaryValue(items));
return[...minItems>0?invalid(list(minItems-1)):odd([]),...maxItems<=MOST_ITEMS?[...odd(list(maxItems)),...invalid(list(maxItems+1))]:[]]}var FORMS=["application/x-www-form-urlencoded","multipart/form-data"],BODY_DEPTH=3;function sendableMedia({body,method}){let media=isSafe(method)?[]:body?.media??
[],any=media.find(({type:type2})=>type2.includes("*"));return media.find(({type:type2})=>isJson(type2))??media.find(({type:type2})=>FORMS.includes(type2))??(any?
{...any,type:"application/json"}:media[0])}function validCase(operation2,known){let values=operation2.parameters.map(each=>[each,known(each)??(each.required?usual(
each):void 0)]),media=sendableMedia(operation2),body=media&&{type:media.type,value:media.example??ordinaryValue(media.schema??{type:"object"})};return{kind:"val\
id",name:"valid input",subject:"",input:{parameters:new Map(values.filter(([,value])=>value!==void 0)),body}}}var usual=({example,schema:schema2})=>example??ordinaryValue(
schema2);function otherCases(operation2,{input},validator){let trials=(schema2,isText)=>trialsFor(schema2,isText).filter(each=>isAsMeant(each,schema2,validator)),
turns=[...operation2.parameters.map(parameter=>parameterCases(parameter,input,trials)),...bodyCases(operation2,input,trials)].flatMap(group=>group.map((each,turn)=>({
each,turn})));return uniqueBy(turns.sort((a,b)=>a.turn-b.turn).map(({each})=>each),({name:name2})=>name2)}function isAsMeant({kind,value},schema2,validator){try{
return validator.faults(schema2,value).length>0==(kind==="invalid")}catch(error){if(error instanceof SchemaError)return!1;throw error}}function nameOf(subject,value){
return value===void 0?`no ${quote(subject)}`:typeof value=="string"&&value.length>20?`${quote(subject)} of ${value.length} characters`:Array.isArray(value)?`${quote(
subject)} with ${value.length} in the list`:`${quote(subject)} = ${quote(JSON.stringify(value),40)}`}function parameterCases(parameter,input,trials){let absent=parameter.
required&&parameter.in!=="path"?[{kind:"invalid",value:void 0}]:[],present=input.parameters.has(parameter)?[]:[{kind:"odd",value:usual(parameter)}];return[...absent,
...trials(parameter.schema,!0),...present].filter(({value})=>value!==input.parameters.get(parameter)&&canCarry(parameter,value)).map(({kind,value})=>{let parameters=new Map(
input.parameters);return value===void 0?parameters.delete(parameter):parameters.set(parameter,value),{kind,name:nameOf(parameter.name,value),subject:parameter.name,
input:{...input,parameters}}})}function canCarry(parameter,value){return Array.isArray(value)?value.length>0:parameter.in==="query"||typeof value!="string"?!0:parameter.
in==="path"?value!=="":/^[ -~]+$/.test(value)}function bodyCases(operation2,input,trials){let{body}=input;if(!body)return[];let schema2=sendableMedia(operation2)?.
schema??{},isText=!isJson(body.type);if(isText&&!FORMS.includes(body.type))return[];let whole=(kind,name2,changed)=>({kind,name:name2,subject:"the body",input:{
...input,body:changed}}),wholes=[whole("odd","a body with every optional property",{...body,value:ordinaryValue(schema2,!0)}),whole(operation2.body?.required&&!isText?
"invalid":"odd","no body",void 0),...isText?[]:[whole("invalid","a body that is not JSON",{...body,raw:'{"a":'})],...isText?[]:[whole("odd","a body of `null`",{
...body,value:null})]],fields=[...fieldsOf(schema2,body.value,[])].map(({path:path5,schema:own,isRequired})=>{let absent=isRequired?[{kind:"invalid",value:void 0}]:
[],subject=path5.join(".");return[...absent,...trials(own,isText)].map(({kind,value})=>({kind:value===null&&!isRequired?"odd":kind,name:`${nameOf(subject,value)}\
 in the body`,subject,input:{...input,body:{...body,value:withValue(body.value,path5,value)}}}))});return[wholes,...fields]}function*fieldsOf(schema2,value,above){
if(above.length>=BODY_DEPTH)return;let{properties,required,items}=limitsOf(schema2);if(Array.isArray(value)&&items&&(yield*fieldsOf(items,value[0],[...above,"0"])),
!!isObject(value))for(let[name2,own]of properties)limitsOf(own).isReadOnly||(yield{path:[...above,name2],schema:own,isRequired:required.includes(name2)},yield*fieldsOf(
own,value[name2],[...above,name2]))}function withValue(holder,[key,...rest],value){return key===void 0?value:Array.isArray(holder)?holder.map((item,index)=>index===
0?withValue(item,rest,value):item):isObject(holder)?{...holder,[key]:withValue(holder[key],rest,value)}:holder}var USUAL_VARIABLES={bearer:"ASSAY_API_TOKEN",key:"ASSAY_API_KEY",basic:"ASSAY_API_BASIC_SECRET"},MADE_UP="made-up",SHORTEST_MASKED=4,Credentials=class{constructor(env,settings,login){
this.settings=settings;this.login=login;this.mask=text=>redact(this.#forms.reduce((rest,form)=>withoutStart(rest.replaceAll(form,"***"),form),text));this.#env={
...env,...login&&{[USUAL_VARIABLES.basic]:`${login.username}:${login.password}`}};let values=[USUAL_VARIABLES,settings.credentials,settings.headers].flatMap(each=>Object.
values(each)).flatMap(variable=>this.#read(variable)??[]);this.#forms=[...new Set(values.flatMap(formsOf))].filter(form=>form.length>=SHORTEST_MASKED).sort((a,b)=>b.
length-a.length)}#forms;#env;for(operation2){let found=(operation2.responses||isSecured(operation2)?operation2.security:[[{id:"",kind:"bearer"}]]).map(set2=>set2.
map(scheme=>this.#secretFor(scheme))).find(set2=>set2.length>0&&set2.every(Boolean));if(!(!found&&isSecured(operation2)))return[...(found??[]).filter(secret=>secret!==
void 0),...this.anonymous(operation2)]}anonymous({security}){let own=security.flat().map(scheme=>scheme.kind!=="key"?"authorization":scheme.in==="cookie"?"cooki\
e":scheme.name.toLowerCase()),headers=Object.entries(this.settings.headers).flatMap(([name2,variable])=>{let value=this.#read(variable);return value?[{in:"heade\
r",name:name2,value,shell:`$${variable}`}]:[]}),basic=this.login&&this.#secretFor({id:"",kind:"basic"});return[...headers,...basic?[basic]:[]].filter(({name:name2})=>!own.
includes(name2.toLowerCase()))}madeUp(operation2){return[...(operation2.security[0]??[]).flatMap(scheme=>{let value=scheme.kind==="basic"?`${MADE_UP}:${MADE_UP}`:
MADE_UP;return placed(scheme,value,value)??[]}),...this.anonymous(operation2)]}wantedBy({security}){return uniqueBy((security[0]??[]).flatMap(scheme=>this.#variableFor(
scheme)??[]),String)}#variableFor({id,kind}){return kind==="other"?void 0:this.settings.credentials[id]??USUAL_VARIABLES[kind]}#secretFor(scheme){let variable=this.#variableFor(
scheme),value=variable&&this.#read(variable);return value?placed(scheme,value,`$${variable}`):void 0}#read(variable){let value=this.#env[variable]?.trim();if(value&&
new RegExp("\\p{Cc}","u").test(value))throw new UsageError(`${variable} holds a line break or a control character`,"Set it to the secret alone");return value||void 0}};
function withoutStart(text,form){return text.split("\u2026").map((piece,index,pieces)=>{let longest=index<pieces.length-1?Math.min(form.length,piece.length):0;for(let length=longest;length>=
SHORTEST_MASKED;length--)if(piece.endsWith(form.slice(0,length)))return`${piece.slice(0,-length)}***`;return piece}).join("\u2026")}function placed(scheme,value,shell){
return scheme.kind==="key"?{in:scheme.in,name:scheme.name,value,shell}:scheme.kind==="basic"?{in:"user",name:"Authorization",value,shell}:scheme.kind==="bearer"?
{in:"header",name:"Authorization",prefix:"Bearer ",value,shell}:void 0}function formsOf(value){return[value,value.slice(value.indexOf(":")+1),value.replace(/^\w+ /,
"")].flatMap(part=>[part,encodeURIComponent(part),new URLSearchParams({"":part}).toString().slice(1),JSON.stringify(part).slice(1,-1),Buffer.from(part).toString(
"base64").replace(/=+$/,"")])}var import_yaml3=__toESM(require_dist(),1);var NUMBER=/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i,HTTP_DATE=/^\w{3}, \d\d \w{3} \d{4} [\d:]{8} GMT$/;function isScalar(schema2){let{types:types2,choices,properties,
items,variants}=limitsOf(schema2);return!(types2.includes("object")||types2.includes("array")||properties.size>0||items!==void 0)&&variants.every(isTyped)&&(types2.
length>0||choices!==void 0||variants.length>0)}function isTyped(variant){return limitsOf(variant).variants.length===0&&isScalar(variant)}function scalarOf(text,schema2){
let limits=limitsOf(schema2),all2=[limits,...limits.variants.map(limitsOf)],choice=all2.flatMap(({choices=[]})=>choices).find(each=>String(each)===text),types2=all2.
flatMap(each=>each.types);return choice!==void 0?choice:text===""&&limits.isNullable?null:(types2.includes("integer")||types2.includes("number"))&&NUMBER.test(text)?
Number(text):types2.includes("boolean")&&/^(true|false)$/i.test(text)?text.toLowerCase()==="true":text}function headerValue(text,schema2){let{items,format}=limitsOf(
schema2);if(items)return isScalar(items)?text.split(",").map(item=>scalarOf(item.trim(),items)):void 0;if(!(format?.startsWith("date")&&HTTP_DATE.test(text)))return isScalar(
schema2)?scalarOf(text,schema2):void 0}function formValue(text,schema2){let{properties}=limitsOf(schema2),isFlat=[...properties.values()].every(property=>isScalar(
limitsOf(property).items??property));if(properties.size===0||!isFlat)return;let form=new URLSearchParams(text),entries=[...form].map(([name2,value])=>{let property=properties.
get(name2)??{},{items}=limitsOf(property);return[name2,items?form.getAll(name2).map(item=>scalarOf(item,items)):scalarOf(value,property)]});return Object.fromEntries(
entries)}var import_saxes=__toESM(require_saxes(),1);var MAX_DEPTH=200,Unclear=class extends Error{},localName=name2=>name2.replace(/.*:/,"");function parseXml(text){let parser=new import_saxes.SaxesParser,top={name:"",
attributes:new Map,children:[],text:""},open=[top],addText=content=>{(open.at(-1)??top).text+=content};return parser.on("doctype",()=>{parser.on("error",error=>{
if(!error.message.includes("undefined entity"))throw error})}),parser.on("opentag",({name:name2,attributes})=>{let named=Object.entries(attributes).map(([key,value])=>[
localName(key),value]),element={name:localName(name2),attributes:new Map(named),children:[],text:""};open.at(-1)?.children.push(element),open.push(element)}),parser.
on("closetag",()=>open.pop()),parser.on("text",addText),parser.on("cdata",addText),parser.write(text).close(),top.children[0]??top}function xmlValue(root,schema2){
try{return isScalar(schema2)?void 0:valueOf(root,schema2,0)}catch(error){if(error instanceof Unclear)return;throw error}}function valueOf(element,schema2,depth){
let{items,properties,variants,types:types2}=limitsOf(schema2);if(element.attributes.get("nil")==="true")return null;if(isScalar(schema2))return scalarOf(element.
text.trim(),schema2);if(variants.length>0||depth>MAX_DEPTH)throw new Unclear;if(items??types2.includes("array"))return element.children.map(child=>valueOf(child,
items??{},depth+1));let entries=[...properties].map(([name2,property])=>[name2,propertyOf(element,name2,property,depth+1)]);return Object.fromEntries(entries.filter(
([,value])=>value!==void 0))}function propertyOf({attributes,children},key,schema2,depth){let{name:name2=key,attribute,wrapped}=hintsOf(schema2);if(attribute){let text=attributes.
get(name2);return text===void 0?void 0:scalarOf(text,schema2)}let{items}=limitsOf(schema2);if(items&&!wrapped){let names=[name2,hintsOf(items).name];return children.
filter(child2=>names.includes(child2.name)).map(child2=>valueOf(child2,items,depth))}let child=children.find(each=>each.name===name2)??children.find(each=>each.
name===key);return child&&valueOf(child,schema2,depth)}function hintsOf({xml}){let{name:name2,attribute,wrapped}=isObject(xml)?xml:{};return{name:typeof name2==
"string"?localName(name2):void 0,attribute:attribute===!0,wrapped:wrapped===!0}}var FORMATS=[{name:"JSON Lines",types:/^application\/(x-)?(ndjson|jsonl|jsonlines)$/,read:readLines},{name:"XML",types:/[/+]xml$/,read:(text,schema2)=>[xmlValue(
parseXml(text),schema2)]},{name:"YAML",types:/[/+](x-)?yaml$/,read:readYaml},{name:"form data",types:/\/x-www-form-urlencoded$/,read:(text,schema2)=>[formValue(
text,schema2)]},{name:"text",types:/^text\/plain$/,read:readPlain}],SIGNATURES=new Map([["application/pdf",{name:"PDF",start:/%PDF-/}],["application/zip",{name:"\
ZIP",start:/^PK/}],["image/png",{name:"PNG",start:/^\x89PNG/}],["image/jpeg",{name:"JPEG",start:/^\xff\xd8\xff/}],["image/gif",{name:"GIF",start:/^GIF8/}],["ima\
ge/webp",{name:"WebP",start:/^RIFF.{4}WEBP/s}]]);function readBody(reply,schema2){let{contentType,body}=reply;if(isJson(contentType)){let value=jsonOf(reply);return value===
void 0?{isNot:"JSON"}:{values:[value]}}let signature=SIGNATURES.get(contentType);if(signature&&!signature.start.test(body.toString("latin1",0,1024)))return{isNot:signature.
name};let format=FORMATS.find(({types:types2})=>types2.test(contentType)),text=format&&decodeText(body);if(!format||text===void 0)return{values:[]};try{return{values:format.
read(text,schema2).filter(value=>value!==void 0)}}catch{return{isNot:format.name}}}function readLines(text,schema2){let lines=text.split(`
`).flatMap(line=>line.trim()?[JSON.parse(line)]:[]);return isScalar(schema2)?[]:limitsOf(schema2).types.includes("array")?[lines]:lines}function readYaml(text,schema2){
let documents=(0,import_yaml3.parseAllDocuments)(text,{prettyErrors:!1,logLevel:"silent"}),[error]=documents.flatMap(({errors})=>errors);if(error)throw error;return isScalar(
schema2)?[]:documents.map(document=>document.toJS())}function readPlain(text,schema2){return isScalar(schema2)?[scalarOf(text.replace(/\n$/,""),schema2)]:[]}var INVALID_INPUT=[400,422],FAMILIES=[INVALID_INPUT,[404,410]],COMMON_REFUSALS=[401,403,404,409,413,414,415,429,431],violation=(severity,subject,message,details)=>({
rule:"contract-violation",severity,subject,message,details}),serverError=(what,input)=>({rule:"server-error",severity:"high",subject:"",message:`${what} for ${input}\
. Handle the error, and answer 4xx where the input is at fault.`});function faultsOf(operation2,sent,reply,validator){let{status,contentType}=reply;if(status>=500)
return[serverError(`answers ${status}`,sent.name)];if(!operation2.responses)return[];let promised=documented(operation2,status);if(!promised){if(isExcused(operation2,
sent,status))return[];let listed=Object.keys(operation2.responses).join(", "),message=`answers ${status} for ${sent.name}, and the spec lists only ${listed}. Co\
rrect the status, or document it.`;return[violation(isSuccess(status)||sent.kind==="valid"?"high":"medium",`status ${status}`,message)]}return status===404&&sent.
kind!=="valid"&&!isJson(contentType)?[]:[...promised.headers.flatMap(header=>headerFault(header,reply,validator)??[]),...contentFaults(operation2,promised.media,
reply,validator)]}function headerFault({name:name2,required,schema:schema2},reply,validator){let{status,headers}=reply,text=HEADER_NAME.test(name2)?headers.get(
name2):void 0,fault=what=>violation("medium",`header ${status} ${name2.toLowerCase()}`,`answers ${status} ${what}. Correct the response or the spec.`);if(text===
null&&required)return fault(`without the required header ${quote(name2)}`);if(typeof text!="string"||name2.toLowerCase()==="set-cookie")return;let value=headerValue(
text,schema2),[first]=value===void 0?[]:validator.faults(schema2,value);return first===void 0?void 0:fault(`with a header that breaks its schema: ${quote(name2+
first.slice(1),200)}`)}function contentFaults({method},media,reply,validator){let{status,contentType}=reply;if(media.length===0||[204,205,304].includes(status)||
reply.location)return[];let fault=(subject,what2,details)=>[violation(isSuccess(status)?"high":"medium",`${subject} ${status}`,`answers ${status} with ${what2}.`,
details)],match=mediaFor(media,contentType);if(!match){if(method==="HEAD"&&!contentType)return[];let actual=contentType?quote(contentType):"no content type",wanted=media.
map(({type:type2})=>quote(type2)).join(" or ");return fault("type",`${actual}, and the spec says ${wanted}. Correct the one that is wrong`)}if(method==="HEAD"||
status===206)return[];let read=readBody(reply,match.schema??{});if("isNot"in read){let what2=reply.body.length===0?"an empty body":`a body that is not ${read.isNot}`;
return fault(read.isNot.toLowerCase(),`${what2}, though it says ${quote(contentType)}. Send valid ${read.isNot}`)}let{schema:schema2}=match,faults=schema2?[...new Set(
read.values.flatMap(value=>validator.faults(schema2,value)))]:[],[first]=faults;if(first===void 0)return[];let what=`a body that breaks its schema: ${quote(first,
200)}. Correct the response or the spec`;return fault("body",what,faults.length>1?faults:[])}function isExcused(operation2,{kind,input},status){if(!(kind!=="val\
id"||input.parameters.size>0||input.body!==void 0))return[401,403,429].includes(status);if(COMMON_REFUSALS.includes(status))return!0;let family=FAMILIES.find(statuses=>statuses.
includes(status));return family!==void 0&&!family.some(other=>documented(operation2,other))}function misjudged(operation2,{kind,name:name2,subject},{status}){if(kind===
"boundary"&&INVALID_INPUT.includes(status)&&operation2.responses)return violation("medium",`refuses ${subject}`,`refuses ${name2} with ${status}, though the spe\
c allows it. Correct the limit in one of them.`);let promised=[...INVALID_INPUT,"4XX"].find(each=>operation2.responses?.[each]);if(!(kind!=="invalid"||!isSuccess(
status)||promised===void 0))return violation("medium","accepts",`accepts ${name2}, which the spec forbids. Refuse it with ${promised}, or loosen the spec.`)}var BOUNDARY="assay-form-boundary",FRAMING_HEADER=/^(host|connection|content-length|transfer-encoding|keep-alive|upgrade|expect)$/i,textOf=value=>typeof value==
"string"?value:JSON.stringify(value),encoded=text=>encodeURIComponent(Buffer.from(text).toString());function urlOf(base,path5){let url=new URL(base.origin);return url.
pathname=`${base.pathname.replace(/\/+$/,"")}${path5.replace(/[?#].*/s,"")}`,url}function requestFor(base,operation2,input,secrets){let pairsIn=place=>[...input.
parameters].flatMap(([parameter,value])=>parameter.in===place?pairsOf(parameter,value):[]),inPath=new Map(pairsIn("path")),url=urlOf(base,operation2.path.replace(
PLACEHOLDER,(_,name2)=>encoded(inPath.get(name2)??"")));url.search=[...new URLSearchParams(/\?([^#]*)/.exec(operation2.path)?.[1]),...pairsIn("query")].map(pair=>pair.
map(encoded).join("=")).join("&");let own=pairsIn("header").filter(([name2])=>HEADER_NAME.test(name2)&&!FRAMING_HEADER.test(name2)),headers=Object.fromEntries(own.
map(([name2,value])=>[name2,value.replace(/[^ -~]/gu,encoded)])),cookies=pairsIn("cookie").map(pair=>pair.map(encoded).join("="));cookies.length>0&&(headers.Cookie=
cookies.join("; "));let accepted=acceptedBy(operation2);if(accepted&&(headers.Accept=accepted),input.body){let{type:type2}=input.body;headers["Content-Type"]=type2===
"multipart/form-data"?`${type2}; boundary=${BOUNDARY}`:type2}return{method:operation2.method,url,headers,body:input.body&&bodyOf(input.body),secrets}}function acceptedBy({
responses={}}){let json2=Object.entries(responses).filter(([status])=>isSuccess(Number(status.replace("XX","00")))).flatMap(([,{media}])=>media).find(({type:type2})=>isJson(
type2));return json2&&`${json2.type}, */*;q=0.1`}function pairsOf({name:name2,separator,objectStyle},value){if(value===void 0)return[];if(objectStyle==="json")return[
[name2,JSON.stringify(value)]];if(Array.isArray(value)){let items=value.map(textOf);return separator===void 0?items.map(item=>[name2,item]):[[name2,items.join(separator)]]}
if(!isObject(value))return[[name2,textOf(value)]];let entries=Object.entries(value).map(([key,each])=>[key,textOf(each)]);return objectStyle==="deep"?entries.map(
([key,each])=>[`${name2}[${key}]`,each]):separator===void 0?entries:[[name2,entries.flat().join(separator)]]}function bodyOf({type:type2,value,raw}){if(raw!==void 0||
isJson(type2))return raw??JSON.stringify(value);let fields=Object.entries(isObject(value)?value:{}).flatMap(([name2,each])=>pairsOf({name:name2,objectStyle:isObject(
each)?"json":void 0},each));return type2==="application/x-www-form-urlencoded"?new URLSearchParams(fields).toString():type2!=="multipart/form-data"?textOf(value):
`${fields.map(([name2,text])=>`--${BOUNDARY}\r
Content-Disposition: form-data; name="${encoded(name2)}"\r
\r
${text}\r
`).join("")}--${BOUNDARY}--\r
`}function curlLine({method,url,headers,body,secrets}){let withSecret=(text,{shell})=>`${text&&shellWord(text)}"${shell}"`,address=secrets.filter(secret=>secret.
in==="query").reduce((line,secret,index)=>line+withSecret(`${index>0||url.search?"&":"?"}${encoded(secret.name)}=`,secret),shellWord(url.href)),secretWords=secrets.
flatMap(secret=>secret.in==="user"?["-u",withSecret("",secret)]:secret.in==="cookie"?["-b",withSecret(`${secret.name}=`,secret)]:secret.in==="header"?["-H",withSecret(
`${secret.name}: ${secret.prefix??""}`,secret)]:[]);return["curl",...method==="HEAD"?["-I"]:method==="GET"?["-i"]:["-i","-X",method],.../[[\]{}]/.test(url.href)?
["-g"]:[],address,...Object.entries(headers).flatMap(([name2,value])=>["-H",shellWord(`${name2}: ${value}`)]),...secretWords,...body===void 0?[]:["--data-raw",bodyWord(
body)]].join(" ")}function bodyWord(body){if(!/[\r\n]/.test(body))return shellWord(body);let escaped=body.trimEnd().replaceAll("\\","\\\\").replaceAll("\r","\\r").
replaceAll(`
`,"\\n");return`"$(printf %b ${shellWord(escaped)})"`}var Halt=class extends Error{},Examination=class{constructor(bench,operation2){this.bench=bench;this.operation=operation2;this.#result={operation:operation2,status:"\
checked",requests:0,problems:[]},this.#valid=validCase(operation2,parameter=>bench.known.for(operation2,parameter))}#result;#valid;async run(){try{let gap=await this.#check();
return{...this.#result,...gap}}catch(error){if(error instanceof Halt)return{...this.#result,status:"failed",reason:error.message};if(!(error instanceof SchemaError))
throw error;return{...this.#result,status:"failed",reason:`a schema of its response is invalid: ${quote(error.message)}`}}}async#check(){let{operation:operation2,
bench}=this,given=bench.credentials.for(operation2),access=isSecured(operation2)?await this.#checkAccess():void 0,secrets=given??(access==="open"?bench.credentials.
anonymous(operation2):void 0),wanted=bench.credentials.wantedBy(operation2).join(" and ");if(!secrets)return{status:"access-only",reason:wanted?`it needs creden\
tials: set ${wanted}`:"Assay cannot supply its credentials"};let{request,answer}=await this.#send(this.#valid,secrets);if(this.#result.valid={request,answer},answer.
problem)return;if(answer.status===401&&isSecured(operation2))throw new Halt(`it refuses the credentials in ${wanted}`);if(answer.location&&answer.location.origin!==
bench.client.origin&&!listsRedirect(operation2,answer.status))throw new Halt(`it redirects off the origin, to ${quote(answer.location.origin)}, where Assay does\
 not follow`);isSuccess(answer.status)&&bench.known.learn(operation2,jsonOf(answer));let cases=otherCases(operation2,this.#valid,bench.validators.request);for(let each of cases.
slice(0,bench.maxCases))await this.#try(each,secrets,isSuccess(answer.status));return answer.status>=400&&answer.status<500?{status:"partly",reason:unreached(operation2,
answer)}:access==="unclear"?{status:"partly",reason:"a call with no credentials got neither 401 nor 403, nor was it served"}:cases.length>bench.maxCases?{status:"\
checked",reason:`${bench.maxCases} of its ${plural(cases.length,"input")} were tried`}:void 0}async#checkAccess(){let{operation:operation2}=this,{credentials}=this.
bench,attempts=[{name:"a call with no credentials",secrets:credentials.anonymous(operation2)},{name:"a call with made-up credentials",secrets:credentials.madeUp(
operation2)}],isClosed=!0;for(let[index,{name:name2,secrets}]of attempts.entries()){let sent={...this.#valid,kind:"odd",name:name2},{request,answer}=await this.#send(
sent,secrets,(reply,asked)=>isSamePlace(reply,asked)&&!reply.location);if(answer.problem)return"unclear";if(isSuccess(answer.status)&&isSamePlace(answer,request)){
let schemes=operation2.security.map(set2=>set2.map(({id})=>quote(id)).join(" and ")).join(" or "),message=`answers ${answer.status} to ${name2}, though the spec\
 demands ${schemes}. Refuse it with 401.`;return this.#note({rule:"missing-auth",severity:"critical",subject:"",message},sent,request,answer),index===0?"open":"\
closed"}isClosed&&=[401,403].includes(answer.status)||answer.location!==void 0||!isSamePlace(answer,request)}return isClosed?"closed":"unclear"}async#try(sent,secrets,hasSucceeded){
let{request,answer}=await this.#send(sent,secrets),fault=hasSucceeded&&!answer.problem?misjudged(this.operation,sent,answer):void 0;if(fault){if(sent.kind==="bo\
undary"){let control=(await this.#send(this.#valid,secrets)).answer;if(control.problem||!isSuccess(control.status))return}this.#note(fault,sent,request,answer)}}async#send(sent,secrets,isOwn=()=>!0){
let{operation:operation2}=this,{client,baseOf:baseOf2,hasTime,validators}=this.bench;if(!hasTime())throw new Halt("the time ran out (--budget)");let request=requestFor(
baseOf2(operation2),operation2,sent.input,secrets),answer=await client.send(request,{follows:status=>!listsRedirect(operation2,status)});if(this.#result.requests++,
answer.problem==="dropped")this.#note(serverError("breaks off the connection",sent.name),sent,request,answer);else{if(answer.problem)throw new Halt(sent.kind===
"valid"||this.#result.requests===1?answer.reason:`${answer.reason} for ${sent.name}`);if(answer.status===429)throw new Halt("it answers 429, so Assay stopped ca\
lling it");if(isOwn(answer,request)&&(!answer.location||answer.location.origin===client.origin))for(let fault of faultsOf(operation2,sent,answer,validators.response))
this.#note(fault,sent,request,answer)}return{request,answer}}#note(fault,{name:name2},request,answer){this.#result.problems.push({...fault,request,answer,input:name2})}};
function listsRedirect({responses={}},status){return status in responses||"3XX"in responses}function isSamePlace(reply,request){return reply.url.pathname.replace(
/\/$/,"")===request.url.pathname.replace(/\/$/,"")}function unreached({parameters},{status}){let names=parameters.filter(({required})=>required).map(({name:name2})=>quote(
name2)),cure=names.length>0&&status!==401&&status!==403?`: give ${names.join(", ")} in \`api.parameters\``:"";return`valid input got ${status}, so no success wa\
s checked${cure}`}var plain2=name2=>name2.replace(/[^a-z\d]/gi,"").toLowerCase(),collectionOf=path5=>path5.replace(PLACEHOLDER,"{}").replace(/\/$/,""),KnownValues=class{constructor(configured){
this.configured=configured}#listed=new Map;#created=new Map;learn({method,path:path5},body){let item=method==="POST"?createdIn(body):method==="GET"?firstIn(body):
void 0;item&&(method==="POST"?this.#created:this.#listed).set(collectionOf(path5),item)}for({method,path:path5},{name:name2,in:place}){if(Object.hasOwn(this.configured,
name2)||place!=="path")return this.configured[name2];let collection=collectionOf(path5.slice(0,path5.indexOf(`{${name2}}`))),item=(isSafe(method)?this.#listed.get(
collection):void 0)??this.#created.get(collection),fields=new Map(Object.entries(item??{}).map(([key,value])=>[plain2(key),value])),noun=plain2(singular(collection.
replace(/.*\//,"")));return[plain2(name2),plain2(name2).replace(noun,""),noun+plain2(name2),"id"].map(key=>fields.get(key)).find(value=>typeof value=="number"||
typeof value=="string"&&!/^\.*$/.test(value))}};function firstIn(body){return(isObject(body)?Object.values(body):[body]).filter(each=>Array.isArray(each)).map(list=>list[0]).
find(isObject)}function createdIn(body){if(isObject(body))return isObject(body.data)?body.data:body}var LOAD={operations:10,requests:100,concurrency:4,seconds:3};async function putUnderLoad(results,bench){let latencies=[];for(let result of results){let{request,
answer}=result.valid??{};if(!(request?.method!=="GET"||!answer||answer.problem||!isSuccess(answer.status)||result.status==="failed")){if(latencies.length>=LOAD.
operations||!bench.hasTime())break;latencies.push(await measure(result,request,bench))}}return latencies}async function measure(result,request,{client}){let times=[],
deadline=performance.now()+LOAD.seconds*1e3,[requests,errors]=[0,0],work=async()=>{for(;requests<LOAD.requests&&performance.now()<deadline;){requests++;let answer=await client.
send(request);if(!answer.problem&&answer.status<400){times.push(answer.ms);continue}if(errors++,deadline=0,!answer.problem&&answer.status<500)continue;let fault=serverError(
answer.problem?"gives no answer":`answers ${answer.status}`,`valid input, ${LOAD.concurrency} calls at a time`);result.problems.push({...fault,request,answer,input:"\
load"})}};return await Promise.all(Array.from({length:LOAD.concurrency},work)),{operation:labelOf(result.operation),requests,errors,...percentilesOf(times)}}function percentilesOf(times){
let sorted=times.toSorted((a,b)=>a-b),at=percent=>{let time=sorted[Math.ceil(sorted.length*percent/100)-1];return time===void 0?void 0:Math.round(time*10)/10};return{
p50:at(50),p95:at(95),p99:at(99)}}var ACTS=/\/(log-?_?(out|off)|sign-?_?out|delete|destroy|remove|revoke|reset|unsubscribe|shutdown|quit)(\/|\.\w+$|$)/i;function skipper({allowWrites,exclude,follow}){
let[isExcluded,isHarmless]=[matchPaths(exclude),matchPaths(follow)];return({method,path:path5,basePath})=>{let forms=[path5,basePath+path5].map(form=>form.slice(
1)).filter(Boolean);return forms.some(form=>isExcluded(form))||exclude.includes(path5)?"`explore.exclude` names it":allowWrites?void 0:isSafe(method)?ACTS.test(
path5)&&!forms.some(form=>isHarmless(form))?"its path says that it acts; list it in `explore.follow` if it is safe":void 0:"it writes; allow that with --allow-w\
rites"}}function inOrder(operations){let rank=({method,path:path5})=>{let depth=path5.split("{").length;return ACTS.test(path5)?2e3:method==="DELETE"?1e3-depth:
depth*2+ +!isSafe(method)};return operations.toSorted((a,b)=>rank(a)-rank(b))}async function locate(url,callable,client,credentials){let asGiven=()=>url,asSpecified=url.
pathname==="/"?({basePath})=>urlOf(url,basePath):asGiven,probe=callable.find(({method,path:path5})=>method==="GET"&&!path5.includes("{")&&!ACTS.test(path5)),statusBelow=async base=>{
let secrets=credentials.anonymous({security:[]}),answer=await client.send({method:"GET",url:urlOf(base,probe?.path??""),headers:{},secrets});if(answer.problem===
"unreachable")throw cannotTest(url,answer.reason);return answer.problem?void 0:answer.status};return!probe?.basePath||asSpecified===asGiven?asSpecified:await statusBelow(
asSpecified(probe))===404&&await statusBelow(url)!==404?asGiven:asSpecified}function cannotTest(url,reason){return new UsageError(`Cannot test the API at ${url.
href}: ${reason}`,"Check the URL, and that the server is running")}var MOST_DETAILS=8;function findingsOf(problems,label,url,mask){return[...groupBy(problems,({rule,subject})=>`${rule} ${subject}`).values()].map(([first,...rest])=>{
let{rule,severity,subject,message,details=[],request,answer}=first,others=[...new Set(rest.flatMap(({input})=>input&&input!==first.input?input:[]))],evidence=[curlLine(
request),...answer?[answerLine(answer,mask)]:[],...atMost(details),...others.length>0?[`Also for ${atMost(others).join("; ").replaceAll("`","")}`]:[]];return{rule,
severity,confidence:answer?"proven":"confirmed",path:url,line:0,message:mask(`\`${label}\` ${message}`),evidence:mask(evidence.join(`
`)),fingerprint:fingerprint(rule,label,subject)}})}function atMost(lines){let more=lines.length-MOST_DETAILS;return more>0?[...lines.slice(0,MOST_DETAILS),`and ${more}\
 more`]:lines}function answerLine(answer,mask){if(answer.problem)return`\u2192 ${answer.reason}`;let{status,contentType,body}=answer,shown=!body.subarray(0,1e3).
includes(0)?truncate(oneLine(mask(body.toString("utf8",0,2e4))),300):plural(body.length,"byte");return`\u2192 ${[status,contentType,shown].filter(Boolean).join(
" ")}`}import path3 from"node:path";import fs2 from"node:fs/promises";import path2 from"node:path";var VERSION=1,Recorded=object({status:int(),contentType:string(),fields:record(string(),string()),values:record(string(),string()).optional()}),Stored=object({version:literal(
VERSION),operations:record(string(),Recorded)}),MAX_DEPTH2=12,MAX_FIELDS=2e3,DATA_KEY=/^[\d.:TZ-]+$|^[\da-f-]{16,}$|[^\w$@:-]/i,FLEETING=/^"(\d{4}-\d\d-\d\d[T ]\d\d:\d\d|.*\*\*\*)/;
async function readBaseline(file){let data;try{data=JSON.parse(decodeText(await fs2.readFile(file))??"")}catch(error){if(hasCode(error,"ENOENT"))return;throw damaged(
file,describeError(error))}if(isObject(data)&&typeof data.version=="number"&&data.version>VERSION)throw new UsageError(`The baseline ${quote(file,200)} is from \
a later release of Assay`,"Upgrade Assay");let result=Stored.safeParse(data);if(!result.success)throw damaged(file,`wrong at ${result.error.issues[0]?.path.join(
".")||"its top"}`);return result.data.operations}var damaged=(file,why)=>new UsageError(`The baseline ${quote(file,200)} cannot be read: ${quote(why)}`,"Restore\
 it, or delete it and record it again");async function writeBaseline(file,baseline){let operations=Object.fromEntries(Object.entries(baseline).sort(([a],[b])=>a<
b?-1:1)),draft=`${file}.${process.pid}.tmp`;makeFolder(path2.dirname(file),"--baseline"),await fs2.writeFile(draft,`${JSON.stringify({version:VERSION,operations},
null,2)}
`),await fs2.rename(draft,file)}function shapeOf(reply){let fields=new Map,visit=(place,values,isOptional,depth)=>{if(values.length===0||depth>MAX_DEPTH2||fields.
size>=MAX_FIELDS)return;fields.set(place,`${[...new Set(values.map(typeOf))].sort().join("|")}${isOptional?"?":""}`),visit(`${place}[]`,values.filter(value=>Array.
isArray(value)).flat(),!0,depth+1);let objects=values.filter(isObject),byKey=new Map;for(let[key,value]of objects.flatMap(each=>Object.entries(each))){let name2=DATA_KEY.
test(key)?"*":key;byKey.get(name2)?.push(value)||byKey.set(name2,[value])}for(let[name2,held]of byKey)visit(`${place}.${name2}`,held,name2==="*"||held.length<objects.
length,depth+1)},body=jsonOf(reply);return visit("$",body===void 0?[]:[body],!1,0),{status:reply.status,contentType:reply.contentType,fields:Object.fromEntries(
fields)}}var typeOf=value=>value===null?"null":Array.isArray(value)?"array":typeof value;function valuesOf(reply,mask){let values=new Map,visit=(place,value,depth)=>{
if(!(depth>MAX_DEPTH2||values.size>=MAX_FIELDS||value===void 0))if(Array.isArray(value))value.forEach((item,index)=>visit(`${place}[${index}]`,item,depth+1));else if(isObject(
value))for(let[key,each]of Object.entries(value))visit(mask(`${place}.${key}`),each,depth+1);else values.set(place,truncate(mask(JSON.stringify(value)),200))};return visit(
"$",jsonOf(reply),0),Object.fromEntries([...values].filter(([place,value])=>!FLEETING.test(value)&&!/token|secret|password/i.test(place)))}function changesBetween(before,now){
if(before.status!==now.status)return[`the status was ${before.status} and is ${now.status}`];if(before.contentType!==now.contentType)return[`the content type wa\
s ${before.contentType||"unset"} and is ${now.contentType||"unset"}`];let typesIn=(field="")=>field.replace("?","").split("|").filter(type2=>type2&&type2!=="nul\
l"),shape=Object.entries(before.fields).flatMap(([place,was])=>{let is=now.fields[place];if(is===void 0)return(place==="$"||typesIn(now.fields[place.replace(/\.[^.]*$/,
"")]).includes("object"))&&!was.endsWith("?")?[`${place} is gone`]:[];let[old,fresh]=[typesIn(was),typesIn(is)];return old.length>0&&!place.endsWith("*")&&fresh.
some(type2=>!old.includes(type2))?[`${place} was ${old.join(" or ")} and is ${fresh.join(" or ")}`]:[]}),{values}=now;return shape.length>0||!values?shape:Object.
entries(before.values??{}).flatMap(([place,was])=>values[place]===was?[]:`${place} was ${was} and is ${values[place]??"gone"}`)}async function openBaseline({baseline:given},context){let place=await baselineFolder(given,context),file=place.endsWith(".json")?place:path3.join(place,"api.jso\
n"),withValues=context.config.explore.api.compare==="values";return{file,shown:path3.relative(context.cwd,file),baseline:await readBaseline(file),isNamed:given!==
void 0,withValues}}function answered(results){return results.flatMap(result=>{let{valid,status}=result;return!valid||valid.answer.problem||valid.answer.status>=
500||status==="failed"?[]:{result,request:valid.request,reply:valid.answer}})}function compareWithBaseline(results,{baseline,shown,isNamed,withValues},{credentials}){
let name2="compare with the baseline";if(!baseline)return{name:name2,status:isNamed?"failed":"skipped",reason:`there is no ${quote(shown)}; record it with --wri\
te-baseline`};let compared=0;for(let{result,request,reply}of answered(results)){let before=baseline[labelOf(result.operation)];if(!before)continue;compared++;let changes=changesBetween(
before,{...shapeOf(reply),values:withValues?valuesOf(reply,credentials.mask):void 0}),[first]=changes;if(first===void 0)continue;let message=`no longer answers \
as in the baseline: ${quote(first,200)}. Restore it, or accept it with --write-baseline.`,details=changes.length>1?changes:[];result.problems.push({rule:"respon\
se-change",severity:"high",subject:"",message,details,request,answer:reply})}return{name:name2,status:compared>0?"ran":"skipped",reason:`${plural(compared,"resp\
onse")} against ${quote(shown)}`}}async function updateBaseline(results,saved,bench){let baseline={};for(let label of results.map(({operation:operation2})=>labelOf(
operation2)))baseline[label]=saved.baseline?.[label];let successes=answered(results).filter(({reply})=>isSuccess(reply.status));for(let{result,request,reply}of successes){
let values=saved.withValues&&request.method==="GET"?await steadyValues(request,reply,bench):void 0;baseline[labelOf(result.operation)]={...shapeOf(reply),values}}
return await writeBaseline(saved.file,baseline),{name:"record the baseline",status:"ran",reason:`${plural(successes.length,"response")} in ${quote(saved.shown)}`}}
async function steadyValues(request,reply,{client,credentials}){let again=await client.send(request);if(again.problem)return;let later=valuesOf(again,credentials.
mask);return Object.fromEntries(Object.entries(valuesOf(reply,credentials.mask)).filter(([place,value])=>later[place]===value))}var MOST_FAILED_STEPS=10,MOST_ROWS=200;function stepsOf(results,hasSpec){let called=results.filter(({requests})=>requests>0),secured=called.filter(({operation:operation2})=>isSecured(
operation2)),failed=groupBy(results.filter(({status})=>status==="failed"),({reason})=>reason),noSpec={status:"skipped",reason:"there is no spec; give one with -\
-openapi"};return[{name:"call the operations",...callingOf(results,called)},{name:"check the contract's schemas",...hasSpec?{status:called.length>0?"ran":"skipp\
ed"}:noSpec},{name:"check access",...hasSpec?{status:secured.length>0?"ran":"skipped",reason:plural(secured.length,"secured operation")}:noSpec},...[...failed].
slice(0,MOST_FAILED_STEPS).map(([reason,[first,...others]])=>{let more=others.length>0?` and ${others.length} more`:"";return{name:`check ${quote(labelOf(first.
operation))}${more}`,status:"failed",reason}})]}function callingOf(results,called){if(called.length===0)return{status:"failed",reason:`none was called: ${results[0]?.
reason??""}`};let statuses=called.flatMap(({valid})=>valid&&!valid.answer.problem?valid.answer.status:[]);if(statuses.length===0)return{status:"failed",reason:`\
none got as far as valid input: ${called[0]?.reason??"no answer came"}`};if(statuses.every(status=>status>=400&&status<500)){let cure=statuses.includes(404)?"ch\
eck the URL's path and `explore.api.parameters`":"check the credentials and `explore.api.parameters`";return{status:"failed",reason:`valid input got only ${[...new Set(
statuses)].join(", ")}; ${cure}`}}let requests=plural(sum(called.map(each=>each.requests)),"request");return{status:"ran",reason:`${called.length.toLocaleString(
"en")} of ${plural(results.length,"operation")}, ${requests}`}}function loadStep(latency){return latency?.length?{name:"load",status:"ran",reason:plural(latency.
length,"operation")}:{name:"load",status:"skipped",reason:latency?"no read succeeded in the time":"it runs at --depth deep"}}function sectionsOf({operations,latency}){
let rows=operations.map(({operation:operation2,status,requests,reason=""})=>[operation2,status,String(requests),reason]),text=rows.length>MOST_ROWS?`The first ${MOST_ROWS}\
 of ${rows.length}. The JSON report has all.`:void 0,table={columns:["Operation","Result","Requests","Why not all"],rows:rows.slice(0,MOST_ROWS)};return[{title:"\
Operations",text,table,folded:!0},...latency?.length?[latencySection(latency)]:[]]}function latencySection(latency){let rows=latency.map(({operation:operation2,
requests,errors,p50,p95,p99})=>[operation2,...[requests,errors].map(String),...[p50,p95,p99].map(ms=>ms===void 0?"":`${ms} ms`)]);return{title:"Latency",text:`W\
ith ${LOAD.concurrency} calls at a time.`,table:{columns:["Operation","Requests","Errors","p50","p95","p99"],rows}}}import path4 from"node:path";async function findSurface({openapi},client,credentials,context){let name2=openapi??context.config.explore.api.openapi;if(name2===void 0)return routesInCode(context);
context.progress("Reading the spec");let folder=openapi===void 0?await rootOf(context):context.cwd,address=/^https?:\/\//i.test(name2)?URL.parse(name2):null,operations=await loadSpec(
address?specOnServer(address,client,credentials.anonymous({security:[]})):specOnDisk(name2,folder,context.github&&await context.repository()));if(operations.length===
0)throw new UsageError(`The spec ${quote(name2)} has no operations`,"List them under `paths`");let steps=[{name:"read the spec",status:"ran",reason:plural(operations.
length,"operation")}];return{operations,steps,hasSpec:!0,file:address?void 0:path4.resolve(folder,name2)}}async function routesInCode(context){context.progress(
"Looking for routes in the code");let{operationsInCode}=await import("./routes-U3JLGEN5.js"),{operations,steps}=await operationsInCode({head:await context.
head(),config:context.config});if(operations.length===0)throw new UsageError("Found no routes in this repository's code","Give a spec with --openapi FILE");let found={
name:"find routes in the code",status:"ran",reason:plural(operations.length,"route")};return{operations,steps:[found,...steps],hasSpec:!1}}var MAX_CASES={standard:60,deep:300},MAX_SILENT=3;function exploreApiAt(url,options,context){return withTarget(url,context,target=>testApi(target,options,context))}
async function testApi({url,credentials:login},options,context){let{explore}=context.config,client=new Client(url.origin,explore["page-timeout"],context.signal),
credentials=new Credentials(context.env,explore.api,login),surface=await findSurface(options,client,credentials,context),saved=await openBaseline(options,context),
{breaks,step:comparison}=await compareWithBase(surface,options.base,context),whySkipped=skipper({...explore,allowWrites:options.allowWrites||explore.api["allow-\
writes"]}),deadline=performance.now()+explore.budget*1e3,bench={client,credentials,known:new KnownValues(explore.api.parameters),validators:{request:new Validator(
"request"),response:new Validator("response")},baseOf:await locate(url,surface.operations.filter(each=>!whySkipped(each)),client,credentials),maxCases:MAX_CASES[options.
depth],hasTime:()=>performance.now()<deadline},results=await examineAll(url,surface.operations,whySkipped,bench,context),regression=options.writeBaseline?await updateBaseline(
results,saved,bench):compareWithBaseline(results,saved,bench),latency=options.depth==="deep"?await putUnderLoad(results,bench):void 0,found=(operation2,problems)=>{
let{origin,pathname}=bench.baseOf(operation2),place=`${origin}${pathname.replace(/\/$/,"")}${operation2.path}`;return problems.length>0?applyUrlPolicy(findingsOf(
problems,labelOf(operation2),place,credentials.mask),context.config):[]},judged=results.map(result=>({...result,reason:result.reason&&credentials.mask(result.reason),
findings:found(result.operation,result.problems)})),api={url:url.origin+url.pathname,operations:judged.map(entryOf),latency};return{findings:[...judged.flatMap(
({findings})=>findings),...breaks.flatMap(each=>found(each.operation,[breakingProblem(each,bench)]))],steps:[...surface.steps,...stepsOf(judged,surface.hasSpec),
regression,comparison,loadStep(latency)],sections:sectionsOf(api),api}}async function examineAll(url,operations,whySkipped,bench,{progress}){let results=[],silent=[];
for(let operation2 of inOrder(operations)){let reason=whySkipped(operation2);if(reason||silent.length>=MAX_SILENT){results.push({operation:operation2,status:reason?
"skipped":"failed",reason:reason??"the server stopped answering",requests:0,problems:[]});continue}progress(`Calling ${labelOf(operation2)}`);let before=bench.client.
responses,result=await new Examination(bench,operation2).run();result.requests>0&&(silent=bench.client.responses===before?[...silent,result]:[]),results.push(result)}
let[first]=silent;if(first&&bench.client.responses===0)throw cannotTest(url,first.reason??"it breaks off every connection");return results}function entryOf({operation:operation2,
status,reason,requests,findings}){return{operation:labelOf(operation2),status,reason,requests,findings:findings.map(({fingerprint:fingerprint2})=>fingerprint2)}}
function breakingProblem({operation:operation2,changes},{baseOf:baseOf2,known,credentials}){let{input}=validCase(operation2,parameter=>known.for(operation2,parameter));
return{rule:"breaking-change",severity:"high",subject:"",message:`breaks the clients of the base's spec: ${quote(changes[0]??"",200)}. Keep the old form, or rel\
ease this as a new version.`,details:changes.length>1?changes:[],request:requestFor(baseOf2(operation2),operation2,input,credentials.for(operation2)??[])}}export{exploreApiAt};
