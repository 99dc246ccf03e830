import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{ancestors,argsOf,callArgs,callbackOf,chainOf,chainsIn,closest,constantOf,contains,declarationsIn,eachChild,fileSuite,findAll,hasPart,isChainTop,isOperation,
isPlainData,isStatement,lastName,markOf,numberOf,option,pathOf,positional,routineTest,skipIf,skipInBody,stringOf,strongest,topOf,walk}from"./chunk-V2WZY4LG.js";
import{parse}from"./chunk-UJSUDIY6.js";import{isSetUpFile,isTestCode,isTestFile}from"./chunk-TOD2GIXV.js";import{memoize,memoizeWeakly}from"./chunk-6DSNWU76.js";
import{languageOf}from"./chunk-REW6PN3F.js";import{groupBy}from"./chunk-OEOKBICX.js";function tokensOf(expr,tokens=[]){if(!expr)return tokens;let before=leadingToken(expr);return before&&tokens.push(before),eachChild(expr,child=>tokensOf(child,tokens)),
expr.kind==="member"?tokens.push(expr.name):expr.kind==="call"&&tokens.push(")"),tokens}function leadingToken(expr){switch(expr.kind){case"literal":return expr.
type==="string"?`"${expr.value.replace(/\\(?=["'])/g,"")}`:expr.value;case"name":return expr.name;case"pair":return expr.key;case"operation":return expr.operator;case"\
catch":return`catch ${expr.types.join()}`;case"assign":case"if":case"loop":case"try":return expr.kind;default:return}}function keyOf(expr){return tokensOf(expr).
join(" ")}var isScope=expr=>expr.kind==="function"||expr.kind==="class"||!expr.parent,variablesOf=memoizeWeakly(collectVariables);function collectVariables(scope){let variables2=new Map,
declare=(name2,isParameter)=>variables2.set(name2,{name:name2,scope,isParameter,writes:[]});if(scope.kind==="function")for(let name2 of scope.params)declare(name2,
!0);let assigns=scope.assigns??[];for(let assign of assigns)for(let target of scopeOf(assign)===scope?assign.targets:[])target.kind!=="name"||variables2.has(target.
name)||(assign.mode==="declare"||!findVariable(target.name,scope.parent))&&declare(target.name,!1);for(let assign of assigns)if(!(assign.mode==="declare"&&scopeOf(
assign)!==scope))for(let target of assign.targets)target.kind==="name"&&variables2.get(target.name)?.writes.push(assign);return variables2}function registerAssignment(assign){
for(let scope=scopeOf(assign);scope;scope=scopeOf(scope))(scope.assigns??=[]).push(assign)}function scopeOf(expr){return!expr.parent||isScope(expr.parent)?expr.
parent:scopeOf(expr.parent)}function findVariable(name2,place){for(let at=place;at;at=at.parent){let variable=isScope(at)?variablesOf(at).get(name2):void 0;if(variable)
return variable}}function variableOf(use){return findVariable(use.name,use)}function assignedValue({targets,value},name2){return targets.length===1||value?.kind!==
"collection"||value.items.length!==targets.length?value:value.items[targets.findIndex(target=>target.kind==="name"&&target.name===name2)]}function soleValue(use){
let variable=variableOf(use);if(!variable||variable.isParameter)return;let[write,...others]=variable.writes.filter(({value,mode})=>value??mode==="update");return write&&
write.mode!=="update"&&others.length===0&&!comesBefore(use,write)?assignedValue(write,use.name):void 0}function comesBefore(use,{value}){let routine7=closest(use,
"function");return value!==void 0&&contains(value,use)&&routine7===closest(value.parent??value,"function")}var MAX_HOPS=6;function originOf(expr,hops=MAX_HOPS){
let next=isOperation(expr,"await")?expr.operands[0]:expr.kind==="name"?soleValue(expr):void 0;return next&&hops>0?originOf(next,hops-1):expr}import{posix}from"node:path";function insertAt(offset,text){return{start:offset,end:offset,text}}var NO_MATCHER={reason:"has no matcher, so it checks nothing",cure:"Add one that states the \
expected value"};function discarded(at,edit){return{kind:"value",at,dead:{reason:"is a comparison whose result is thrown away",cure:"Assert on it",edit}}}function unthrown(at,cure,edit){
return{kind:"fail",at,dead:{reason:"builds an error and drops it",cure,edit}}}var NOWHERE={start:0,end:0},Lowerer=class{constructor(table,groups){this.groups=groups;this.#table=new Map(Object.entries(table))}#table;expr(node){if(!node)return{
kind:"other",...NOWHERE,parts:[]};let lower=this.#table.get(node.type);return lower?lower(node,this):{kind:"other",start:node.start,end:node.end,parts:this.all(
node.parts)}}#lower=node=>this.expr(node);maybe(node){return node&&this.expr(node)}all(nodes=[]){return(nodes.includes(void 0)?nodes.filter(node=>node!==void 0):
nodes).map(this.#lower)}block(node,fallback=NOWHERE){return blockOf(node??{start:fallback.end,end:fallback.end},node?this.statements([node]):[])}returning(node){
return blockOf(node,[operationOf(node,"return",[this.expr(node)])])}maybeBlock(node){return node&&this.block(node)}statements(nodes,into=[]){for(let node of nodes)
this.groups.has(node.type)?this.statements(node.parts,into):into.push(this.expr(node));return into}};function blockOf({start,end},statements){return{kind:"block",
start,end,statements}}function nameOf({start,end},name2){return{kind:"name",start,end,name:name2}}function literalOf({start,end},type,value){return{kind:"litera\
l",start,end,type,value}}function operationOf({start,end},operator,operands){return{kind:"operation",start,end,operator,operands}}function assignOf({start,end},mode,targets,value){
return{kind:"assign",start,end,mode,targets,value}}function routineOf(node,body,marks=[]){let params=paramsOf(node.field("parameters")??node.field("parameter"));
return{kind:"function",start:node.start,end:node.end,name:node.field("name")?.text,params,body,marks}}function each(types,lower){return Object.fromEntries(types.
split(/\s+/).map(type=>[type,lower]))}function textOf(node){return node?.text??""}function boundNames(pattern){let names=[];return pattern?.walk(node=>{let isDefault=node.
role==="right"||node.role==="value"&&node.parent?.type!=="pair_pattern";return node!==pattern&&(node.role==="type"||isDefault)?!1:(/^(identifier|shorthand_\w+)$/.
test(node.type)&&names.push(nameOf(node,node.text)),!0)}),names}function paramsOf(list){return boundNames(list).map(({name:name2})=>name2)}var name=node=>nameOf(
node,node.text),nothing=({start,end})=>({kind:"other",start,end,parts:[]}),firstPart=(node,to)=>to.expr(node.parts[0]),block=(node,to)=>blockOf(node,to.statements(
node.parts));function fieldOnly(field2){return(node,to)=>to.expr(node.field(field2))}function literal(type){return node=>literalOf(node,type,type==="boolean"?node.
text.toLowerCase():node.text)}function string(hole){return(node,to)=>{let parts=node.parts.filter(({type})=>type!=="string_start"&&type!=="string_end");if(!parts.
some(({type})=>type===hole))return literalOf(node,"string",parts.map(textOf).join(""));let items=parts.map(part=>part.type===hole?to.expr(part.parts[0]):literalOf(
part,"string",part.text));return{kind:"collection",start:node.start,end:node.end,type:"template",items}}}function collection(type){return(node,to)=>({kind:"coll\
ection",start:node.start,end:node.end,type,items:to.all(node.parts)})}function member(object,property){return(node,to)=>({kind:"member",start:node.start,end:node.
end,object:to.expr(node.field(object)),name:textOf(node.field(property))})}var index=(node,to)=>{let[object,key]=node.parts.filter(({type})=>type!=="optional_ch\
ain");return{kind:"index",start:node.start,end:node.end,object:to.expr(object),key:to.expr(key)}};function pair(key,value){return(node,to)=>({kind:"pair",start:node.
start,end:node.end,key:textOf(node.field(key)).replace(/^[:"']|["']$/g,""),value:to.expr(node.field(value))})}var call=(node,to)=>({kind:"call",start:node.start,
end:node.end,callee:to.expr(node.field("function")),args:to.all(node.field("arguments")?.parts)}),SPELLINGS={"===":"==","!==":"!=",and:"&&",or:"||",not:"!"};function operation(operator){
return(node,to)=>{let spelling=operator??node.children.find(({isNamed})=>!isNamed)?.type??"";return operationOf(node,SPELLINGS[spelling]??spelling,to.all(node.parts))}}
function assignment(mode){return(node,to)=>{let target=to.expr(node.field("left")),targets=target.kind==="collection"?target.items:[target],isCompound=node.children.
some(({isNamed,type})=>!isNamed&&/^[^:]+=$/.test(type));return assignOf(node,isCompound?"update":mode,targets,to.maybe(node.field("right")))}}var increment=(node,to)=>assignOf(
node,"update",to.all(node.parts)),conditional=(node,to)=>({kind:"if",start:node.start,end:node.end,condition:to.expr(node.field("condition")),then:to.block(node.
field("consequence"),node),otherwise:to.maybeBlock(node.field("alternative"))});function loop(variables2,items="right"){return(node,to)=>{let header=variables2?
[assignOf(node.field(items)??node,"declare",boundNames(node.field(variables2)),eachOf(to.expr(node.field(items))))]:to.all(node.parts.filter(({role})=>role!=="b\
ody"));return{kind:"loop",start:node.start,end:node.end,header,body:to.block(node.field("body"),node)}}}function eachOf(whole){return operationOf(whole,"each",[
whole])}var WILDCARD=/^(expect\.any(thing)?|(\w+\.)*(ANY|Anything(OfType)?|Any|any(_args|thing|[A-Z]\w*)?|an_instance_of|kind_of|instance_of|isA|notNull))$/,CALL_COUNT=/(^|\.)(call_count|await_count|callCount|calls\.count|mock\.calls\.length)$/,
CALL_LIST=/\.(mock\.calls|call_args_list|mock_calls)$/,WAS_CALLED=/\.(called|calledOnce|calledTwice|calledThrice)$/,ERROR_NAME=/^(err\d*|\w+Err(or)?)$/,PYTEST_DEFAULT_TOLERANCE=1e-6;
function isWildcard(expr){return WILDCARD.test(pathOf(expr))}function conditionCheck(at,condition,holds=!0){if(!condition)return{kind:"opaque",at};let constant=constantOf(
condition);return constant!==void 0&&!!constant!==holds?{kind:"fail",at}:(constant!==void 0?void 0:condition.kind==="operation"?operationCheck(at,condition,holds):
condition.kind==="call"?predicateCheck(at,condition,holds):mockStateCheck(at,condition,holds))??{kind:holds?"truthy":"falsy",at,subject:condition}}function conditionChecks(at,condition,holds=!0){
return isOperation(condition,holds?"&&":"||")?condition.operands.flatMap(operand=>conditionChecks(at,operand,holds)):[conditionCheck(at,condition,holds)]}function operationCheck(at,{
operator,operands},holds){let[subject,expected]=operands;if(operator==="!")return conditionCheck(at,subject,!holds);if(!(!subject||!expected||operands.length>2))
switch(operator){case"==":case"is":return equalityCheck({at,subject,expected,isIdentity:operator==="is"},holds);case"!=":case"is not":return equalityCheck({at,subject,
expected,isIdentity:operator==="is not"},!holds);case"<":case"<=":case">":case">=":return boundCheck(at,subject,expected,operator.startsWith("<")===holds);case"\
instanceof":return{kind:holds?"type":"partial",at,subject,expected};case"in":case"not in":return isPlainData(expected)?{kind:"partial",at,subject,expected}:{kind:"\
partial",at,subject:expected,expected:subject};default:return}}function predicateCheck(at,call5,holds){let name2=lastName(call5),receiver=call5.callee.kind==="m\
ember"?call5.callee.object:void 0,[first,second]=positional(call5.args);if(/^(equals?|DeepEqual|Equal|eq)$/.test(name2)){let[subject,expected]=second?[first,second]:
[receiver,first],isByFunction=!/^(reflect|bytes|slices|maps|Arrays)$/.test(pathOf(receiver));return subject&&expected&&{...equalityCheck({at,subject,expected},holds),
isByFunction}}if(name2==="isclose"&&holds){let tolerance=numberOf(option(call5.args,"abs_tol","rel_tol","atol","rtol"));return{kind:"near",at,subject:first,expected:second,
tolerance}}if(/^(Is|As)$/.test(name2)&&pathOf(receiver)==="errors"&&holds)return{kind:"throws",at,subject:first,error:{type:pathOf(second)}};if(/^is_(err|ok)$/.
test(name2))return{kind:name2==="is_err"===holds?"throws":"succeeds",at,subject:receiver};if(/^(is_some|isPresent|is_none)$/.test(name2)&&name2!=="is_none"===holds)
return{kind:"exists",at,subject:receiver};if(/^(isinstance|callable|isArray)$/.test(name2)&&holds)return{kind:"type",at,subject:first,expected:second};if(/^(is_a|kind_of|instance_of)\?$/.
test(name2)&&holds)return{kind:"type",at,subject:receiver,expected:first};if(name2==="hasattr"&&holds)return{kind:"exists",at,subject:first};if(name2==="matches\
!")return{kind:"value",at,subject:first,expected:second};if(/^(contains|includes?|starts?_?with|ends?_?with|HasPrefix|HasSuffix)\??$/i.test(name2)){let[subject,
expected]=pathOf(receiver)==="strings"?[first,second]:[receiver,first];return{kind:"partial",at,subject,expected}}}function mockStateCheck(at,condition,holds){if(condition.
kind==="member")return condition.name==="nil?"&&!holds?{kind:"exists",at,subject:condition.object}:WAS_CALLED.test(pathOf(condition))?{kind:holds?"called":"not-\
called",at,subject:condition.object}:void 0}function boundCheck(at,subject,limit,isUpper){if(isPlainData(subject)&&!isPlainData(limit))return boundCheck(at,limit,
subject,!isUpper);let distance=subject.kind==="call"&&/^abs$/i.test(lastName(subject))?subject.args[0]??chainOf(subject).root:void 0;return isUpper&&isOperation(
distance,"-")?{kind:"near",at,subject:distance.operands[0],expected:distance.operands[1],tolerance:numberOf(originOf(limit))}:!isUpper&&CALL_COUNT.test(pathOf(subject))?
{kind:"called",at,subject:mockOf(subject)}:{kind:isUpper?"below":"above",at,subject,expected:limit}}function equalityCheck(sides,isEqual=!0){let{at,subject,expected,
isIdentity}=sides,asking=kind=>({kind,at,subject,expected,isIdentity});if(isPlainData(subject)&&!isPlainData(expected))return equalityCheck({...sides,subject:expected,
expected:subject},isEqual);let wanted=constantOf(expected),got=constantOf(subject);if(wanted!==void 0&&got!==void 0&&wanted===got!==isEqual)return{kind:"fail",at};
if(typeof wanted=="boolean"&&got===void 0){let check=conditionCheck(at,subject,wanted===isEqual);return check.kind==="truthy"?{...check,expected}:check}if(wanted===
null&&(ERROR_NAME.test(lastName(subject))||/recover|panic/i.test(lastName(originOf(subject)))))return{kind:isEqual?"succeeds":"throws",at,subject};if(!isEqual)return asking(
wanted===null?"exists":"differs");if(CALL_COUNT.test(pathOf(subject)))return{kind:wanted===0?"not-called":"called",at,subject:mockOf(subject)};if(isWildcard(expected))
return asking("type");if(lastName(expected)==="approx"){let args=callArgs(expected),given=option(args,"abs","rel")??positional(args)[1];return{kind:"near",at,subject,
expected:args[0],tolerance:given?numberOf(given):PYTEST_DEFAULT_TOLERANCE}}if(isOperation(subject,"typeof")||pathOf(subject)==="type"&&subject.kind==="call")return{
kind:stringOf(expected)==="undefined"?"equal":"type",at,subject:subject.kind==="call"?subject.args[0]:subject.operands[0],expected};let measured=measuredBy(subject);
return measured?sizeCheck(at,measured,expected):asking("equal")}function sizeCheck(at,subject,expected){return CALL_LIST.test(pathOf(subject))?{kind:constantOf(
expected)===0?"not-called":"called",at,subject:mockOf(subject)}:{kind:"size",at,subject,expected}}function measuredBy(expr){if(/^(len|length|size)$/.test(lastName(
expr)))return chainOf(expr).links.at(-1)?.receiver??callArgs(expr)[0]}function mockOf(count){let{links}=chainOf(count);return(links.find(({name:name2},index2)=>/^(mock|calls)$/.
test(name2)&&index2>0)??links.at(-1))?.receiver}var FILLER=new Set("assert to be been is has have must should does and with".split(" ")),NEGATION=new Set(["not","no","refute","wont","never"]),MEANINGS={null:/^(null|nil|none|undefined)(value)?$/,
defined:/^(defined|exists?|present|respond|hasattr)$/,true:/^true$/,false:/^false$/,truthy:/^(truthy|ok)$/,falsy:/^fals[ey]y?$/,type:/^(an?|(exactly|an?)?(instance|kind)(of)?|type(of)?|assignabletypeof|implements|function|object|array|string|number|boolean)$/,
equal:/^((deep|strict|loose|list|dict|set|tuple|array|iterable|sequence|multiline)*(eq|eql|equals?)(values)?|same(as)?|exactly|containsexactly|matchinlinesnapshot|)$/,
differs:/^ne$/,near:/^(close|almostequals?|indelta|inepsilon|approximately|allclose|within)$/,above:/^(greater|above|least|gte?|positive)/,below:/^(less|below|most|lte?|negative)/,
size:/^(length(of)?|len|size)$/,partial:/^(contains?(equal|text|string)?|includes?|match(es|object)?|regexp?|in|(starts?|ends?)|like|subset|visible|attached|inthedocument)$/,
shows:/^(text(content)?|value|url|title|count)$/,property:/^property$/,empty:/^(empty|zero)$/,throws:/^(throws?(error|async|exactly)?|raises?(regexp?|error|exception|message)?|rejects?|rejected(error)?|panics?)$/,
error:/^(error(as|is|contains)?|equalerror|matcherror|occurred)$/,snapshot:/^(match(file|image)?snapshot|snapshot|screenshot)$/,called:/^(called(once|twice|thrice|times)?|awaited(once)?|callcount)$/,
fail:/^(fail(now)?|flunk|unreachable)$/,pass:/^(pass|iferror|succeed)$/},NAMES_A_TYPE=/^(function|object|array|string|number|boolean)$/,parseMatcher=memoize(name2=>{
let words=name2.split(/[\W_]+|(?<=[a-z])(?=[A-Z])/).map(word=>word.toLowerCase()),core=words.filter(word=>!FILLER.has(word)&&!NEGATION.has(word)).join("");return{
meaning:Object.keys(MEANINGS).find(key=>MEANINGS[key].test(core)),core,isNegated:words.some(word=>NEGATION.has(word)),isIdentity:/^(same(as)?|)$/.test(core),checksArguments:/(called|awaited|received).*with|anycall|hascalls/i.
test(words.join(""))}});function matcherCheck(assertion){let{at,subject,args}=assertion,matcher=parseMatcher(assertion.name),holds=matcher.isNegated===(assertion.
isNegated??!1),[expected]=positional(args),asking=kind=>({kind,at,subject,expected});if(matcher.checksArguments)return asking(holds?callKind(args):"not-called");
if(matcher.meaning==="fail")return{kind:"fail",at};if(matcher.meaning==="pass")return{kind:"succeeds",at};if(matcher.meaning==="throws"||matcher.meaning==="erro\
r")return holds?{kind:"throws",at,subject,error:errorDetails(args)}:{kind:"succeeds",at,subject};if(!subject)return{kind:"value",at};if(expected&&NAMES_A_TYPE.test(
matcher.core))return asking("value");switch(matcher.meaning){case"null":return equalityCheck({at,subject,expected:literalOf({start:at.end,end:at.end},"null","nu\
ll")},holds);case"defined":return{at,subject,kind:holds?"exists":"equal"};case"true":case"false":return equalityCheck({at,subject,expected:literalOf({start:at.end,
end:at.end},"boolean",matcher.meaning)},holds);case"truthy":case"falsy":return conditionCheck(at,subject,matcher.meaning==="truthy"===holds);case"equal":case"di\
ffers":return expected?equalityCheck({at,subject,expected,isIdentity:matcher.isIdentity},holds===(matcher.meaning==="equal")):matcher.core===""?conditionCheck(at,
subject,holds):asking("equal");case"near":return{kind:holds?"near":"differs",at,subject,expected,tolerance:toleranceOf(assertion)};case"above":case"below":return expected?
boundCheck(at,subject,expected,matcher.meaning==="below"===holds):asking("partial");case"property":return asking(holds&&args.length===1&&expected?.kind==="liter\
al"?"exists":"value");case"shows":return asking(holds&&expected?"equal":"value");case"empty":return{at,subject,kind:holds?"equal":"differs"};case"called":return expected&&
constantOf(expected)===void 0?asking("value"):{at,subject,kind:holds&&constantOf(expected)!==0?"called":"not-called"};case"size":return holds?sizeCheck(at,subject,
expected):asking("partial");case"partial":return!holds&&matcher.core==="inthedocument"?asking("value"):subject.kind==="collection"&&isPlainData(subject)&&expected&&
!isPlainData(expected)?{kind:"partial",at,subject:expected,expected:subject}:asking("partial");case"type":case"snapshot":return asking(holds?matcher.meaning:"pa\
rtial");case void 0:return asking("value")}}function callKind(args){let values=args.map(arg=>arg.kind==="pair"?arg.value:arg);return values.length>0&&values.every(
isWildcard)?"called":"called-with"}var ANY_ERROR=/^(\w+\.)*(Error|Exception|BaseException|StandardError|RuntimeException|Throwable)$/;function errorDetails(args){
let isText=arg=>arg.kind==="literal"||arg.kind==="collection"&&arg.type==="template",values=positional(args).filter(({kind})=>kind!=="function"),type=option(args,
"instanceOf","name","code")??values.find(arg=>!isText(arg)),message=option(args,"match","message","expected")??values.find(isText)??(type?.kind==="call"?type.args[0]:
void 0);return{type:type!==void 0&&!ANY_ERROR.test(pathOf(type).replace(/\.class$/,""))?keyOf(type):void 0,message:message&&keyOf(message)}}function toleranceOf({
name:name2,args}){let extra=positional(args)[1],distance=option(args,"delta","atol","rtol");if(distance)return numberOf(distance);if(name2==="toBeCloseTo"||/almost/i.
test(name2)){let given2=option(args,"places")??extra,digits=given2?numberOf(given2):name2==="toBeCloseTo"?2:7;return digits===void 0?void 0:10**-digits/2}let given=extra?.
kind==="call"&&/within|offset/i.test(lastName(extra))?extra.args[0]:extra;return numberOf(given&&originOf(given))}function functionCheck(at,name2,args){let[subject,
...rest]=args,{meaning,core}=parseMatcher(name2);return meaning==="equal"&&core===""&&!/is|not/i.test(name2)?conditionCheck(at,subject,!/refute/.test(name2)):meaning===
"partial"&&core==="in"&&subject&&rest[0]?{kind:"partial",at,subject:rest[0],expected:subject}:matcherCheck({at,name:name2,subject,args:rest})}function isKnownMatcher(name2){
let{meaning,checksArguments}=parseMatcher(name2);return meaning!==void 0||checksArguments}var TESTING_T=/(^|\.)(t|tt|tb|st|t\d|T)$/,FAILS=/(^|\.)(t|tt|tb|st|c|t\d|T|log)\.(Error|Errorf|Fatal|Fatalf|Fail|FailNow)$/,BARE_COMPARISON=/^(reflect\.DeepEqual|errors\.Is|(bytes|cmp|slices|maps)\.Equal|cmp\.Diff|assert\.ObjectsAreEqual\w*|strings\.Contains)$/,
EXPECTED_FIRST=/^(Not)?(Equal|EqualValues|Exactly|Same|InDelta|InEpsilon|IsType|Implements|Regexp|JSONEq)$/;function checks({top:at,links,path}){let last=links.
at(-1);if(!last?.call)return[];let args=argsOf(last);if(FAILS.test(path)||path==="Fail")return[{kind:"fail",at}];if(path==="panic")return[{kind:"fail",at,isNative:!0,
isImplied:!0}];if(isStatement(at)&&BARE_COMPARISON.test(path))return[discarded(at)];if(isStatement(at)&&/^(fmt\.Errorf|errors\.New)$/.test(path))return[unthrown(
at,"Call `t.Errorf`")];let expectation=links.findIndex(({name:name3})=>name3==="EXPECT");if(expectation>=0)return[gomockCheck(at,links.slice(expectation+1))];let gomega=gomegaChecks(
at,links);if(gomega)return gomega;if(/^Assert(Called|NumberOfCalls|NotCalled)$/.test(last.name))return[mockCheck(at,last.name,last.receiver,args.slice(2))];if(last.
name==="AssertExpectations")return expectationsOf(at,last.receiver);if(path==="gomock.NewController")return[{kind:"count",at}];let takesT=args[0]!==void 0&&isTestingT(
args[0]),name2=last.name.replace(/(?<=[a-z]{2})f$/,"");return(/^(assert|require|must|is)\.\w+$|^(s|suite|\w+Suite)\.((Require|Assert)\.)?\w+$/.test(path)||/^[ar]\.\w+$/.
test(path)&&args.length>0)&&name2!=="New"&&(isKnownMatcher(name2)||/^(assert|require)\.|\.(Require|Assert)\./.test(path))?[testifyCheck(at,name2,takesT?args.slice(
1):args)]:args.some(isTestingT)&&!/^(assert|require)\.New$/.test(path)?[{kind:"opaque",at}]:[]}function isTestingT(arg){return arg.kind==="operation"?arg.operands.
some(isTestingT):arg.kind==="collection"?arg.items.some(item=>isTestingT(item.kind==="pair"?item.value:item)):TESTING_T.test(pathOf(arg))}function testifyCheck(at,name2,args){
let[first,second,...rest]=args;return name2==="Error"||name2==="Panics"?functionCheck(at,name2,args.slice(0,1)):functionCheck(at,name2,first&&second&&EXPECTED_FIRST.
test(name2)?[second,first,...rest]:args)}function mockCheck(at,name2,subject,args){if(name2==="AssertCalled")return{kind:callKind(args),at,subject};let isZero=args[0]?.
kind==="literal"&&args[0].value==="0";return{kind:name2==="AssertNotCalled"||isZero?"not-called":"called",at,subject}}function gomockCheck(at,[method,...rest]){
let times=rest.find(({name:name2})=>name2==="Times");if(constantOf(argsOf(times)[0])===0)return{kind:"not-called",at};let hasCode=rest.some(({name:name2})=>name2.
startsWith("Do")),subject=method?.call?.callee;return{kind:hasCode?"called-with":callKind(argsOf(method)),at,subject}}function gomegaChecks(at,links){let start=links.
findIndex(({name:name2,call:call5})=>call5&&/^(Expect|Ω|Eventually|Consistently)$/.test(name2));if(start<0||start>0&&!/^(g|gomega)$/.test(links[0]?.name??""))return;
let[subject]=argsOf(links[start]),verb=links.find(({name:name2})=>/^(To|ToNot|NotTo|Should|ShouldNot)$/.test(name2)),[matcher]=argsOf(verb);if(!verb)return start===
links.length-1&&isStatement(at)?[{kind:"value",at,dead:NO_MATCHER}]:void 0;let isNegated=verb.name.includes("Not");return[matcherCheck({at,name:lastName(matcher)||
"custom",subject,args:callArgs(matcher),isNegated})]}function expectationsOf(at,subject){let described=chainsIn(closest(at,"function")??at).filter(({path})=>path.
startsWith(`${pathOf(subject)}.On`)),isLoose=({links})=>!links.some(({name:name2})=>name2==="Run")&&callKind(argsOf(links.find(({name:name2})=>name2==="On")).slice(
1))==="called";return[{kind:described.length>0&&described.every(isLoose)?"called":"opaque",at,subject}]}var routine=(node,to)=>({...routineOf(node,to.block(node.field("body"),node)),receiver:node.field("receiver")?.parts[0]?.field("type")?.text.replace("*","")}),variables=(node,to)=>{
let names=node.fields("name").filter(({isNamed})=>isNamed);return textOf(names[0])==="_"&&node.field("type")?operationOf(node,"static",[]):assignOf(node,"declar\
e",to.all(names),to.maybe(node.field("value")))},ifStatement=(node,to)=>{let setUp=node.field("initializer");return setUp?blockOf(node,[to.expr(setUp),conditional(
node,to)]):conditional(node,to)},forStatement=(node,to)=>{let range=node.child("range_clause");if(!range)return loop()(node,to);let header=assignOf(range,"decla\
re",boundNames(range.field("left")),eachOf(to.expr(range.field("right"))));return{kind:"loop",start:node.start,end:node.end,header:[header],body:to.block(node.field(
"body"))}},literalValue=(node,to)=>collection(node.child("keyed_element")?"map":"list")(node,to),lowerer=new Lowerer({...each("identifier field_identifier",name),
...each("interpreted_string_literal raw_string_literal",string()),...each("int_literal float_literal",literal("number")),rune_literal:literal("string"),...each(
"true false",literal("boolean")),nil:literal("null"),composite_literal:fieldOnly("body"),literal_value:literalValue,keyed_element:pair("key","value"),expression_list:(node,to)=>(node.
parts.length===1?firstPart:collection("tuple"))(node,to),selector_expression:member("operand","field"),index_expression:index,call_expression:call,...each("pare\
nthesized_expression literal_element",firstPart),...each("unary_expression binary_expression return_statement break_statement defer_statement go_statement",operation()),
short_var_declaration:assignment("declare"),assignment_statement:assignment("set"),...each("inc_statement dec_statement",increment),...each("var_spec const_spec",
variables),...each("function_declaration method_declaration func_literal",routine),if_statement:ifStatement,for_statement:forStatement,statement_list:block,...each(
"import_declaration package_clause type_declaration",nothing)},new Set(["block","statement_list","expression_statement","var_declaration","var_spec_list","const\
_declaration"]));var SPEC=/^[FPX]?(It|Specify|DescribeTable)$/,CONTAINER=/^[FPX]?(Describe|Context|When)$/,HOOK=/^(Just)?(Before|After)(Each|All|Suite)$/;function ginkgoSpecs(module,file){
let found=[];function visit(expr,suite){let routine7=expr.kind==="call"?callbackOf(expr.args):void 0;if(expr.kind!=="call"||!routine7){eachChild(expr,child=>visit(
child,suite));return}let keyword=lastName(expr),[title=expr]=expr.args,declared={name:stringOf(title)??module.source.slice(title),at:expr,skip:skipOf(expr),focus:focusOf(
expr)};if(HOOK.test(keyword)){let when=keyword.includes("Before")?"before":"after";suite.hooks.push({when,isEach:keyword.endsWith("Each"),body:routine7})}else if(SPEC.
test(keyword)){let isComputed=keyword.endsWith("Table")||stringOf(title)===void 0||closest(expr,"loop");found.push({...declared,suite,title,routine:routine7,cases:isComputed?
!0:void 0})}else{let isOrdered=decorator(expr,"Ordered")!==void 0;visit(routine7,CONTAINER.test(keyword)?{...declared,parent:suite,hooks:[],isOrdered}:suite)}}return module.
imports.some(({from})=>from.includes("ginkgo"))&&visit(module.root,file),found}function decorator({args},name2){return args.find(arg=>arg.kind!=="call"&&lastName(
arg)===name2)}function skipOf(call5){let mark=/^[PX]/.test(lastName(call5))?call5.callee:decorator(call5,"Pending");return mark?skipIf(mark,void 0):skipInBody(callbackOf(
call5.args)?.body,({top})=>/^(ginkgo\.)?Skip$/.test(pathOf(top))?skipIf(top,void 0):void 0)}function focusOf(call5){let keyword=lastName(call5),start=call5.callee.
end-keyword.length;if(keyword.startsWith("F"))return{at:call5.callee,remove:{start,end:start+1}};let mark=decorator(call5,"Focus");return mark&&{at:mark}}var TEST_NAME=/^Test(?!Main$)([^a-z]|$)/,SUITE_HOOK=/^(Setup|TearDown|Before|After)(Test|SubTest|Suite)$/;function tests(module){let file={...fileSuite(module),
skip:buildIgnore(module)},suites=new Map([[void 0,file]]);return[...declarationsIn(module.root).flatMap(routine7=>{if(routine7.kind!=="function")return[];let{name:name2="",
receiver,params}=routine7,suite=suites.get(receiver)??{name:receiver??"",parent:file,at:module.root,hooks:[]};return suites.set(receiver,suite),SUITE_HOOK.test(
name2)&&suite.hooks.push({when:/^(Setup|Before)/.test(name2)?"before":"after",isEach:!name2.endsWith("Suite"),body:routine7}),!TEST_NAME.test(name2)||params.length!==
(receiver?0:1)?[]:withSubtests({...routineTest(routine7,suite,module),skip:skipOf2(routine7)},routine7)}),...ginkgoSpecs(module,file)]}function withSubtests(test,routine7){
let suite={name:test.name,parent:test.suite,at:test.at,hooks:[],skip:test.skip},found=[test];return walk(routine7.body,call5=>{if(call5.kind!=="call"||!/^\w+\.Run$/.
test(chainOf(call5).path))return!0;let[title]=call5.args,name2=stringOf(title),body=callbackOf(call5.args);if(!title||name2===void 0||!body)return!0;let cases=closest(
call5,"loop",routine7)?!0:void 0;return found.push(...withSubtests({name:name2,suite,at:call5,title,routine:body,cases,skip:skipOf2(body)},body)),!1}),found}function skipOf2({
body}){return skipInBody(body,({top,path})=>/^\w+(\.T)?\.Skip(f|Now)?$/.test(path)?skipIf(top,void 0):void 0)}function buildIgnore({comments,source}){let constraint=comments.
find(comment=>/^\/\/go:build ignore\b/.test(source.slice(comment)));return constraint&&skipIf(constraint,void 0)}var go={lowerer,imports,tests,checks,catchesFailure:()=>!1,isCompanion:path=>path.endsWith("_test.go"),sharesCompanions:(folder,home)=>folder===home,effects:{sleep:({
top,links},path)=>{let[duration]=argsOf(links.at(-1)),isBareWait=path==="time.After"&&top.parent?.kind==="operation"&&top.parent.parent?.kind==="block";return(path===
"time.Sleep"||isBareWait)&&duration?{duration,unit:1e-6}:void 0},random:/^math\/rand(\/v2)?\.(Int\w*|Uint\w*|Float\w+|Perm|N)$/,clock:/^time\.(Now|Since)$/,request:/^net\/http\.(Get|Post|PostForm|Head|DefaultClient\.(Get|Post|Do))$/,
environment:/^os\.(?:Getenv|LookupEnv|Setenv|Unsetenv)$/,fakeTimers:/\bsynctest\./,frozenClock:/\bsynctest\./,seeded:/rand\.Seed\(\d/,intercepted:/\b(httpmock|gock|go-vcr|DefaultTransport|DefaultClient\.Transport)\b/,
stubs}};function stubs({links}){let at=links.findIndex(({name:name2})=>name2==="On"||name2==="EXPECT"),[value]=argsOf(links.find(({name:name2})=>name2==="Return")),
method=links[at]?.name==="On"?stringOf(argsOf(links[at])[0]):links[at+1]?.name;return at>0&&value&&method?[{target:`${pathOf(links[at]?.receiver)}.${method}`,value}]:
[]}function imports(root){let found=[];return root.walk(node=>{let from=node.type==="import_spec"?node.field("path")?.text.slice(1,-1):void 0,alias=node.field("\
name")?.text;return from&&found.push({from,name:"*",local:alias==="."?"*":alias??posix.basename(from.replace(/\/v\d+$/,""))}),node===root||node.type.startsWith(
"import_")}),found}import{posix as posix2}from"node:path";var PREPARES=/^(as|describedAs|withFailMessage|overridingErrorMessage|extracting|using\w+|ignoring\w+|filteredOn|that|asString|asList)$/,FAILS2=/^(fail(Now|Because\w+|WithMessage)?|shouldHaveThrown)$/,
FLUENT_CHECK=/^(andExpect(All)?|expect(Status|Body|Next|Error|Message|Cause)?|verify(Complete|Error\w*)|statusCode|until(Asserted)?|assert(Value|Result|Complete|Error)s?)$/;
function checks2(chain,module){let{top:at,links,path}=chain,first=links.findIndex(({call:call5})=>call5),[head,...tail]=links.slice(first);if(first<0||!head)return[];
let args=argsOf(head);if(/^assertThat(ThrownBy|Code|ExceptionOfType|NoException|\w+Exception)$/.test(head.name))return[thrownCheck(at,head,tail)];if(/^(assertThat|assertWithMessage)$/.
test(head.name)){if(head.name==="assertThat"&&args.length>1)return[hamcrestCheck(at,args)];let found=fluentChecks(at,args[0],tail);return isNeverCollected(head,
module)?found.map(check=>({...check,dead:SOFT})):found}return head.name==="that"&&links[0]?.name==="expect"?fluentChecks(at,args[0],tail):head.name==="verify"&&
args.length>0&&(tail.length>0||isMockitos(head,module))?[verification(at,args[0],args[1],tail[0])]:head.name==="then"&&tail[0]?.name.startsWith("should")?[verification(
at,args[0],argsOf(tail[0])[0],tail[1])]:head.name==="then"&&first===0&&args.length===1&&tail.length>0?fluentChecks(at,args[0],tail):/^verify(No|Zero)\w*Interactions$/.
test(head.name)?[{kind:"not-called",at}]:FAILS2.test(head.name)?[{kind:"fail",at}]:/^assert[A-Z]/.test(head.name)&&isKnownMatcher(head.name)?[{...junitCheck(at,
head.name,args),dead:isNeverCollected(head,module)?SOFT:void 0}]:path.includes(".then.body")||links.some(({name:name2,call:call5},index2)=>index2>0&&call5&&FLUENT_CHECK.
test(name2))?[{kind:"value",at}]:links.at(-1)?.name==="equals"&&isStatement(at)&&closest(at,"block")?.parent?.kind==="function"?[discarded(at)]:[]}var NO_METHOD={
reason:"names the mock but no method, so it verifies nothing",cure:"Write `verify(mock).method(\u2026)`"},OBJECT_EQUALS={reason:"calls `Object.equals`, whose re\
sult is thrown away",cure:"Call `isEqualTo`"},SOFT={reason:"is a soft assertion that nothing collects",cure:"Call `assertAll()` at the end of the test"};function isMockitos({
receiver},{imports:imports7,routines}){return receiver?lastName(receiver)==="Mockito":!routines.has("verify")&&imports7.some(({from})=>from.startsWith("org.mock\
ito"))}function isNeverCollected({receiver,expr},{source}){let method=receiver&&closest(expr,"function"),text=method?source.slice(method):"";return text.includes(
`${lastName(receiver)} = new SoftAssert`)&&!/assertAll|\breturn\b/.test(text)}function fluentChecks(at,subject,tail){let matchers=tail.filter(({name:name2})=>!PREPARES.
test(name2));return matchers.length===0?[{kind:"value",at,subject,dead:isStatement(at)?NO_MATCHER:void 0}]:tail.at(-1)?.name==="equals"&&isStatement(at)?[{kind:"\
equal",at,subject,dead:OBJECT_EQUALS}]:matchers.map(link2=>link2.name==="exists"?{kind:"partial",at,subject}:matcherCheck({at,name:link2.name,subject,args:argsOf(
link2)}))}function thrownCheck(at,head,tail){if(head.name==="assertThatNoException"||tail.some(({name:name2})=>name2.startsWith("doesNotThrow")))return{kind:"su\
cceeds",at};if(head.name==="assertThatCode"&&tail.length===0&&isStatement(at))return{kind:"value",at,dead:NO_MATCHER};let type=head.name==="assertThatExceptionO\
fType"?head:tail.find(({name:name2})=>name2.includes("InstanceOf")),message=argsOf(tail.find(({name:name2})=>/^(has|with)Message/.test(name2)))[0],named=/^assertThat(?!ExceptionOfType)(\w+Exception)$/.
exec(head.name)?.[1];return{kind:"throws",at,error:{type:named??errorDetails(argsOf(type))?.type,message:message&&keyOf(message)}}}function hamcrestCheck(at,args){
let[subject,given]=args.slice(-2),matcher=given,isNegated=!1;for(;/^(is|not)$/.test(lastName(matcher))&&callArgs(matcher)[0]?.kind==="call"&&isKnownMatcher(lastName(
callArgs(matcher)[0]));)isNegated=isNegated!==(lastName(matcher)==="not"),matcher=callArgs(matcher)[0];return matcherCheck({at,name:matcher?.kind==="call"?lastName(
matcher):"matches",subject,args:callArgs(matcher),isNegated})}function verification(at,subject,mode,method){return method?{kind:lastName(mode)==="never"||constantOf(
callArgs(mode)[0])===0?"not-called":callKind(argsOf(method)),at,subject,expected:argsOf(method)[0]}:{kind:"called",at,dead:isStatement(at)?NO_METHOD:void 0}}function junitCheck(at,name2,all){
if(name2.startsWith("assertThrows"))return{kind:"throws",at,error:errorDetails(all.filter(arg=>stringOf(arg)===void 0).slice(0,1))};let arity=/Equals|Same|InstanceOf/.
test(name2)?2:1,isText=arg=>stringOf(arg)!==void 0||arg?.kind==="operation"&&arg.operands.some(isText),args=all.length>arity&&isText(all[0])&&!isText(all.at(-1))?
all.slice(1):all,[first,second,third]=args;return arity===1||!first||!second?functionCheck(at,name2,args.slice(0,1)):name2==="assertEquals"&&third!==void 0&&!isText(
third)&&third.kind!=="function"?functionCheck(at,"inDelta",[second,first,third]):functionCheck(at,name2,[second,first])}var withoutGenerics=node=>textOf(node).replace(/<.*/s,"");function marksOf(node,to){return(node.child("modifiers")?.children.filter(({isComment})=>!isComment)??
[]).map(modifier=>{if(!modifier.isNamed)return nameOf(modifier,modifier.type);let callee=nameOf(modifier,textOf(modifier.field("name")).replace(/.*\./,""));return{
kind:"call",start:modifier.start,end:modifier.end,callee,args:to.all(modifier.field("arguments")?.parts)}})}var routine2=(node,to)=>{let body=node.field("body"),
isExpression=body!==void 0&&!/block|body/.test(body.type);return routineOf(node,isExpression?to.returning(body):to.block(body,node),marksOf(node,to))},classDeclaration=(node,to)=>({
kind:"class",start:node.start,end:node.end,name:textOf(node.field("name")),bases:[...node.field("superclass")?.parts??[],...node.field("interfaces")?.parts[0]?.
parts??[]].map(withoutGenerics),body:to.block(node.field("body")),marks:marksOf(node,to)}),invocation=(node,to)=>{let method=node.field("name")??node,object=to.
maybe(node.field("object")),callee=object?{kind:"member",start:node.start,end:method.end,object,name:method.text}:nameOf(method,method.text);return{kind:"call",
start:node.start,end:node.end,callee,args:to.all(node.field("arguments")?.parts)}},creation=(node,to)=>{let type=node.field("type")??node,args=to.all([...node.field(
"arguments")?.parts??[],node.child("class_body")]);return{kind:"call",start:node.start,end:node.end,callee:nameOf(type,withoutGenerics(type)),args,isNew:!0}},declarator=(node,to)=>assignOf(
node,"declare",to.all([node.field("name")]),to.maybe(node.field("value"))),field=(node,to)=>{let declarators=node.fields("declarator"),isStatic=node.child("modi\
fiers")?.child("static")!==void 0;return blockOf(node,to.all(isStatic?declarators:declarators.map(part=>part.field("value"))))},tryStatement=(node,to)=>{let body=to.
block(node.field("body")),resources=node.field("resources");return{kind:"try",start:node.start,end:node.end,body:resources?blockOf({start:resources.start,end:body.
end},[...to.all(resources.parts),...body.statements]):body,catches:node.children.filter(({type})=>type==="catch_clause").map(clause=>catchClause(clause,to)),cleanup:to.
maybeBlock(node.child("finally_clause")?.child("block"))}};function catchClause(node,to){let parameter=node.child("catch_formal_parameter"),types=parameter?.child(
"catch_type")?.parts.map(textOf)??[];return{kind:"catch",start:node.start,end:node.end,types,variable:parameter?.field("name")?.text,body:to.block(node.field("b\
ody"))}}var lowerer2=new Lowerer({...each("identifier this super type_identifier scoped_type_identifier",name),class_literal:node=>nameOf(node,withoutGenerics(node.
parts[0])),string_literal:string(),character_literal:literal("string"),...each("decimal_integer_literal hex_integer_literal decimal_floating_point_literal",literal(
"number")),...each("true false",literal("boolean")),null_literal:literal("null"),...each("array_initializer element_value_array_initializer",collection("list")),
element_value_pair:pair("key","value"),field_access:member("object","field"),array_access:index,method_invocation:invocation,object_creation_expression:creation,
parenthesized_expression:firstPart,cast_expression:fieldOnly("value"),...each("unary_expression binary_expression instanceof_expression",operation()),...each("r\
eturn_statement throw_statement break_statement assert_statement",operation()),assignment_expression:assignment("set"),update_expression:increment,...each("vari\
able_declarator resource",declarator),local_variable_declaration:(node,to)=>blockOf(node,to.all(node.fields("declarator"))),field_declaration:field,...each("met\
hod_declaration constructor_declaration lambda_expression",routine2),...each("class_declaration interface_declaration enum_declaration record_declaration",classDeclaration),
if_statement:conditional,enhanced_for_statement:loop("name","value"),...each("for_statement while_statement do_statement",loop()),...each("try_statement try_wit\
h_resources_statement",tryStatement),...each("block switch_block_statement_group switch_rule",block),...each("import_declaration package_declaration",nothing)},
new Set(["block","constructor_body","class_body","interface_body","expression_statement"]));var TEST=/^(Test|ParameterizedTest|RepeatedTest|TestFactory|TestTemplate|Theory|Property)$/,HOOK2=/^(Before|After)(Each|Method|All|Class)?$/;function tests2(module){
return testsIn(module.root,fileSuite(module),!1,module)}function testsIn(body,suite,isJUnit3,module){return declarationsIn(body).flatMap(declaration2=>{let name2=declaration2.
name??"";if(declaration2.kind==="class"){let isOrdered=markOf(declaration2,/MethodOrder$/)!==void 0,inner={name:name2,parent:suite,at:declaration2,hooks:[],skip:disabling(
declaration2),isOrdered};return testsIn(declaration2.body,inner,declaration2.bases.includes("TestCase"),module)}if(markOf(declaration2,HOOK2)??/^(setUp|tearDown)$/.
test(name2)){let when=markOf(declaration2,/^After/)??name2==="tearDown"?"after":"before";suite.hooks.push({when,isEach:!markOf(declaration2,/(All|Class)$/),body:declaration2})}
return(markOf(declaration2,TEST)??(isJUnit3&&name2.startsWith("test")))&&!markOf(declaration2,/^abstract$/)?[testOf(declaration2,suite,module)]:[]})}function testOf(routine7,suite,module){
let assumption=skipInBody(routine7.body,({top,links,path})=>{let name2=/(?:^|\.)(assumeTrue|assumeFalse|abort|SkipException)$/.exec(path)?.[1];return name2?skipIf(
top,name2.startsWith("assume")?argsOf(links.at(-1))[0]:void 0,"skipped",name2!=="assumeTrue"):void 0});return{...routineTest(routine7,suite,module),declaredChecks:declaredChecks(
routine7),cases:markOf(routine7,/Source$/)??(routine7.params.length>0||void 0),skip:strongest([disabling(routine7),assumption])}}function declaredChecks(routine7){
let at=markOf(routine7,TEST),error=option(callArgs(at),"expected","expectedExceptions");return at&&error?[{kind:"throws",at,error:errorDetails([error])}]:at&&markOf(
routine7,/^(TestFactory|Property)$/)?[{kind:"opaque",at}]:[]}function disabling(declaration2){let disabled=markOf(declaration2,/^(Disabled|Ignore)$/),enabled=option(
callArgs(markOf(declaration2,TEST)),"enabled");return disabled?skipIf(disabled,void 0):enabled&&skipIf(enabled,enabled,"skipped",!1)}var java={lowerer:lowerer2,imports:imports2,tests:tests2,checks:checks2,catchesFailure:types=>types.some(type=>/(^|\.)(Throwable|Error|AssertionError|AssertionFailedError|ComparisonFailure)$/.
test(type)),isCompanion:()=>!1,neighbour:(path,className)=>posix2.join(posix2.dirname(path),`${className}.java`),effects:{sleep,random:/(^|\.)(Math\.random|(Random|ThreadLocalRandom\.current)\.next(Int|Long|Double|Float|Boolean))$/,
clock:/(^|\.)((Instant|Local(Date|Time|DateTime)|(Zoned|Offset)DateTime|Year)\.now|System\.(currentTimeMillis|nanoTime)|Date)$/,request:/(^|\.)(openConnection|openStream|\w*[cC]lient(\.\w+)*\.send(Async)?|[rR]estTemplate\.getFor\w+)$/,
environment:/^System\.(?:getProperty|setProperty|clearProperty)$/,fakeTimers:/\bTestScheduler\b/,frozenClock:/Clock\.fixed|mockStatic\(/,seeded:/new Random\([^)]|setSeed\(/,
intercepted:/WireMock|MockWebServer|MockRestServiceServer|Hoverfly|mock\(HttpClient|@Mock\b/,stubs:stubs2}};function imports2(root){return root.parts.filter(({type})=>type===
"import_declaration").map(node=>{let path=node.parts[0]?.text??"";if(node.child("asterisk"))return{from:path,name:"*",local:"*"};let local=path.slice(path.lastIndexOf(
".")+1);return node.child("static")?{from:path.slice(0,-local.length-1),name:local,local}:{from:path,name:"*",local}})}var UNITS={Thread:1,MILLISECONDS:1,SECONDS:1e3,
MINUTES:6e4};function sleep({links},path){let unit=UNITS[/(\w+)\.sleep$/.exec(path)?.[1]??""],[duration]=argsOf(links.at(-1));return unit&&duration?{duration,unit}:
void 0}function stubs2({links}){let link2=pattern=>links.find(({name:name2})=>pattern.test(name2)),[value]=argsOf(link2(/^(thenReturn|willReturn|doReturn)$/)),[
stubbed]=argsOf(link2(/^(when|given)$/));return!value||!stubbed?[]:[{target:link2(/^doReturn$/)?`${pathOf(stubbed)}.${links.at(-1)?.name??""}`:pathOf(stubbed),value}]}var DONE=/^(done|cb|callback|next|finish(ed)?|end)$/;function isFloating(top){let{parent}=top;if(isStatement(top)||isOperation(parent,"void"))return!0;let target=parent?.
kind==="assign"&&parent.mode==="declare"?parent.targets[0]:void 0,scope=target?.kind==="name"?variableOf(target)?.scope:void 0;return scope!==void 0&&findAll(scope,
"name").filter(({name:name2})=>name2===lastName(target)).length===1}function notAwaited(top,reason){let routine7=closest(top,"function"),canAwait=routine7&&markOf(
routine7,/^async$/)&&isStatement(top),cure=canAwait?"Put `await` before it":"Await it in an `async` test, or return it",isLast=routine7?.body.statements.at(-1)===
top,keyword=canAwait?"await ":isLast?"return ":void 0;return{reason:`${reason}, so the test ends before it can fail`,cure,at:top,edit:keyword?insertAt(top.start,
keyword):void 0}}function isHeldOpen(expr,{source}){let routines=ancestors(expr).filter(ancestor=>ancestor.kind==="function"),test=routines.find(isTestBody)??routines.
at(-1);if(!test)return!0;let isExecutor=routine7=>lastName(routine7.parent)==="Promise";return routines.some(routine7=>isExecutor(routine7)||routine7.params.some(
param=>DONE.test(param)))||/\.(assertions|hasAssertions|plan|end)\(|\b(fakeAsync|waitForAsync|assert\.async)\(/.test(source.slice(test))}function isTestBody({parent}){
return parent?.kind==="call"&&/^((Deno|QUnit)\.)?[xf]?(it|test|specify)(\.|$)/.test(chainOf(parent).path)}function lostInCallback(assertion,module){for(let callback=closest(
assertion,"function");callback&&!isTestBody(callback);callback=closest(callback,"function")){let call5=callback.parent;if(call5?.kind!=="call")return;let dead=lostBy(
lastName(call5),topOf(call5),callback);if(dead&&chainOf(call5).links[0]?.name!=="cy"&&!isHeldOpen(call5,module)&&!usesCypress(module))return dead}}function lostBy(name2,top,callback){
if(name2==="waitFor"&&isFloating(top))return notAwaited(top,"is in a `waitFor` that is not awaited");if(!waitsLater(top)){if(/^(then|catch|finally)$/.test(name2)&&
isFloating(top))return notAwaited(top,"is in a promise chain that is neither awaited nor returned");if((name2==="forEach"||name2==="map"&&isStatement(top))&&hasPart(
callback.body,part=>isOperation(part,"await")))return{reason:`is in an async \`${name2}\` callback, which nothing waits for`,cure:"Use a `for\u2026of` loop",at:top};
if(/^(setTimeout|setImmediate|nextTick)$/.test(name2)&&isStatement(top))return{reason:`is in a \`${name2}\` callback that runs after the test has ended`,cure:"A\
wait it, or use fake timers"}}}function waitsLater(expr){let routine7=closest(expr,"function");if(!routine7||!isTestBody(routine7))return!0;let yields=part=>isOperation(
part,"await","return")||/^(advanceTimers|run\w*Timers|runAll|tick|flush)/.test(lastName(part));return hasPart(routine7.body,part=>part.start>=expr.end&&yields(part))}
function usesCypress({source}){return/\bcy\.\w+\(/.test(source.text)}var TRAITS="Text|Role|LabelText|PlaceholderText|AltText|Title|DisplayValue|TestId",THROWING_QUERY=new RegExp(`^(get|find)(All)?By(${TRAITS})$`),BY=new RegExp(`^\
(get|find|query)(All)?By(${TRAITS}|Label|Placeholder|Type|Props)$`),CUSTOM=/\b(screen|within|page|canvas)\.(get|find|query)(All)?By\w+$/,SEARCH=/^(querySelector(All)?|closest|match|exec|\$)$/;
function queryBehind(value){let origin=value&&originOf(value);return BY.test(lastName(origin))||CUSTOM.test(pathOf(origin))?lastName(origin):void 0}function isFromAThrowingQuery(value){
return/^(get|find)/.test(queryBehind(value)??"")}function isFromASearch(value){return queryBehind(value)!==void 0||SEARCH.test(lastName(value&&originOf(value)))}var CONNECTIVE=/^(to|be|been|is|that|which|and|has|have|with|at|of|same|but|does|still|also|not|deep|nested|own|ordered|any|all|resolves|rejects|eventually|soft|withContext)$/,
CHAI_METHOD=/^(an?|equals?|eql?|includes?|contains?|throws?|match|property|length(Of)?|above|below|instance[oO]f|keys|members|closeTo|calledWith)$/,ASYNC_LINK=/^(resolves|rejects|eventually|become|fulfilled|rejected(With)?|poll|element|toPass|toMatchFileSnapshot)$/,
LOOSE_VALUE=/^expect\.(object|array|string)(Containing|Matching)$/,PLAYWRIGHT_MATCHER=/^to(Be(Attached|Checked|Disabled|Editable|Empty|Enabled|Focused|Hidden|InViewport|Visible|OK)|Contain(Text|Class)|Have(Accessible\w+|Attribute|Class|Count|CSS|Id|JSProperty|Role|Screenshot|Text|Title|URL|Values?))$/;
function expectationChecks(chain,subject,tail,module){let{top}=chain,end=tail.findIndex(({name:name2})=>/^(then|catch|finally|notify)$/.test(name2)),links=end<0?
tail:tail.slice(0,tail[end-1]?.name==="and"?end-1:end),last=links.at(-1);if(!last||CONNECTIVE.test(last.name)&&!isGivenAValue(last)){let isReturned=isOperation(
top.parent,"return")&&top.parent.start===top.start,isUnused=isStatement(top)||isReturned||isOperation(top.parent,"await")&&isStatement(top.parent),isQuery=isFromAThrowingQuery(
subject);return[{kind:"value",at:top,subject,dead:isUnused&&!isQuery?NO_MATCHER:void 0}]}let names=links.map(({name:name2})=>name2),dead=uncalled(last,links)??unawaited(
chain,last,module),at=last.expr;return links.filter(link2=>link2===last||link2.call&&!CONNECTIVE.test(link2.name)).map(link2=>{let args=argsOf(link2);if(names.includes(
"rejects"))return{kind:"throws",at,subject,error:errorDetails(args),dead};let name2=names.includes("length")||names.includes("lengthOf")?"length":link2.name==="\
be"?"toBe":link2.name,check=matcherCheck({at,name:name2,subject,args,isNegated:names.includes("not")});return(check.kind==="exists"||check.kind==="truthy")&&isFromASearch(
subject)&&(check.kind="value"),check.kind==="equal"&&check.expected?.kind==="call"&&LOOSE_VALUE.test(pathOf(check.expected))&&(check.kind="partial"),check.dead=
dead,check})}function isGivenAValue(link2){return link2.name!=="withContext"&&argsOf(link2).length>0}function uncalled(last,links){let isChai=links.length>1&&CHAI_METHOD.
test(last.name);if(last.call||!(isChai||/^to[A-Z]/.test(last.name)))return;let edit=/^to(Be(Defined|Undefined|Null|NaN|Truthy|Falsy|InTheDocument|Visible|Disabled)|HaveBeenCalled(Once)?|Throw)$|^throws?$/.
test(last.name)?insertAt(last.expr.end,"()"):void 0;return{reason:`names the matcher \`${last.name}\` but never calls it`,cure:"Call it",edit}}function unawaited({
top,links},last,module){if(!(!(links[0]?.name==="expectAsync"||links.some(({name:name2},index2)=>index2>0&&ASYNC_LINK.test(name2))||PLAYWRIGHT_MATCHER.test(last.
name)&&usesPlaywright(module))||!isFloating(top)||chainOf(top).path.endsWith(".notify")||isHeldOpen(top,module)))return notAwaited(top,"gives a promise that is \
neither awaited nor returned")}var usesPlaywright=memoizeWeakly(({imports:imports7,source})=>imports7.some(({from})=>from.includes("playwright/test"))||/\(\s*\{\s*page\b/.
test(source.text));var ASSERT_MODULE=/(^|:|\/)(power-)?assert(\/strict|@[^/]+|\/mod\.ts|s\.ts)?$/,ASYNC_ASSERTION=/^(rejects|assertRejects|doesNotReject|(notT|t)hrowsAsync|isRejected|isFulfilled|becomes)$/,
CONTEXT_TOOL=/^(log|comment|test|skip|todo|teardown|(before|after)(Each)?|timeout(After)?|setTimeout|testdir|fixture|mock\w*|capture\w*|intercept)$/,TYPE_TEST=/^(expectTypeOf|assertType|expect(Not)?(Type|Assignable)|expectError|attest)$/,
BROWSER_ACTION=/^(click|dblclick|fill|type|press|check|uncheck|select(Option)?|hover|goto|visit|get|find|submit|trigger|clear)$/,BROWSER_WAIT=/^waitFor(URL|Selector|Function|Response|Request|Event|ElementToBeRemoved)?$/;
function checks3(chain,module){if(chain.top.kind==="name")return handedOn(chain);let found=libraryChecks(chain,module),lost=found.some(({kind})=>kind!=="static")?
lostInCallback(chain.top,module):void 0;return lost?found.map(check=>({...check,dead:check.dead??lost})):found}function libraryChecks(chain,module){let{links,top:at}=chain,
start=links.findIndex(({name:name2})=>name2==="expect"||name2==="expectAsync");if(start===0&&!chain.root)return expectChecks(chain,links,module);if(start===1&&/^(chai|t|ctx|context)$/.
test(links[0]?.name??""))return expectChecks(chain,links.slice(1),module);if(start>=0)return requestChecks(chain,module);let head=links[0]?.name??"";if(head==="\
cy"||links.some(({name:name2,call:call5})=>name2==="should"&&stringOf(call5?.args[0])))return cypressChecks(chain);let should=links.findIndex(({name:name2})=>name2===
"should");return should===0&&!chain.root&&!links[0]?.call&&links.at(-1)?.call?[functionCheck(at,links.slice(1).map(({name:name2})=>name2).join("."),argsOf(links.
at(-1)))]:should>=0&&should<links.length-1?expectationChecks(chain,links[should]?.receiver??argsOf(links[should])[0],links.slice(should+1),module):head==="requi\
re"&&ASSERT_MODULE.test(stringOf(argsOf(links[0])[0])??"")&&links[1]?[{...functionCheck(at,lastName(at)||"assert",argsOf(links.at(-1))),isNative:!0}]:TYPE_TEST.
test(head)?[{kind:"static",at}]:functionChecks(chain,module)??browserChecks(chain,module)}function expectChecks(chain,[expect,...rest],module){if(expect?.call)return expectationChecks(
chain,argsOf(expect)[0],rest,module);let[helper,...tail]=rest,name2=helper?.name??"";return/^(soft|poll|element)$/.test(name2)?expectationChecks(chain,argsOf(helper)[0],
tail,module):/^(assertions|hasAssertions)$/.test(name2)?[{kind:"count",at:chain.top}]:name2==="assert"?[functionCheck(chain.top,tail[0]?.name??"ok",argsOf(tail[0]??
helper))]:/^(fail|unreachable)$/.test(name2)?[{kind:"fail",at:chain.top}]:[]}function requestChecks({top,links},module){let isSent=links.some(link2=>/^(end|then)$/.
test(link2.name)||argsOf(link2).some(({kind})=>kind==="function")),dead=links.some(({name:name2,call:call5})=>call5&&/^(get|post|put|patch|delete|del|head)$/.test(
name2))&&!isSent&&isStatement(top)&&!isHeldOpen(top,module)?notAwaited(top,"is on a request that is neither awaited nor returned"):void 0;return links.filter(({
name:name2,call:call5})=>name2==="expect"&&call5).map(link2=>({kind:"value",at:top,expected:argsOf(link2)[0],dead}))}function cypressChecks({top:at,links}){let found=links.
flatMap(link2=>{let[first,...args]=argsOf(link2);if(link2.name==="contains")return[{kind:"value",at,subject:link2.expr,expected:first}];if(link2.name==="request"||
link2.name==="wait"&&stringOf(first))return[{kind:"succeeds",at}];if(link2.name!=="should"&&link2.name!=="and")return[];let name2=stringOf(first),before=links.find(
earlier=>earlier.name==="should")?.receiver,subject=pathOf(before)==="cy.wrap"?callArgs(before)[0]:before,check=name2===void 0?void 0:matcherCheck({at,name:name2,
subject,args});return[check&&check.kind!=="exists"?check:{kind:check?"partial":"value",at,subject}]});return found.length>0?found:links.some(({name:name2})=>THROWING_QUERY.
test(name2))&&!BROWSER_ACTION.test(links.at(-1)?.name??"")?[{kind:"value",at}]:links.some(({name:name2})=>BROWSER_ACTION.test(name2))?[{kind:"action",at}]:[]}function functionChecks({
top:at,links,root},module){let called=links.findIndex(({call:call5})=>call5),link2=links[called],owners=links.slice(0,Math.max(called,0)).map(({name:name3})=>name3);
if(called<0&&links.length===2&&links[0]?.name==="assert"&&isStatement(at))return[{kind:"value",at,dead:{reason:"is named but never called",cure:"Call it"}}];if(root||
!link2?.call||owners[0]==="console")return;let head=owners[0]??link2.name,imported=module.imports.find(({local,from})=>local===head&&ASSERT_MODULE.test(from)),name2=owners.
length===0&&imported&&imported.name!=="*"?imported.name:link2.name;if(owners.length===0&&!imported&&name2!=="assert")return callbackChecks(at,link2);let isRecorded=owners.
length===1&&isRunnersContext(head,at,module),isContext=isRecorded||owners.length===1&&/^(t|st|tt)$/.test(head)&&findVariable(head,at)?.isParameter;if(isContext&&
name2==="plan")return[{kind:"count",at}];if(isContext&&name2==="end")return link2.call.args.length>0?[{kind:"succeeds",at}]:[];let isOfContext=isContext&&(isKnownMatcher(
name2)||isRecorded&&!CONTEXT_TOOL.test(name2));if(!(imported??(name2==="assert"||owners.includes("assert")||isOfContext)))return;let isBare=owners.length===0&&(imported?.
name==="*"||name2==="strict"),check=functionCheck(at,isBare?"assert":name2,link2.call.args),isLost=(ASYNC_ASSERTION.test(name2)||owners.includes("eventually"))&&
isFloating(at)&&!isHeldOpen(at,module);return[{...check,isNative:imported!==void 0,isRecorded,dead:isLost?notAwaited(at,"gives a promise that is neither awaited\
 nor returned"):void 0}]}function isRunnersContext(name2,at,{imports:imports7}){if(!imports7.some(({from})=>from==="ava"||from==="tap"||from==="tape"))return!1;
let{scope}=findVariable(name2,at)??{};return scope?.kind==="function"&&scope.params[0]===name2&&/\b(test|tape|ava|it)\b/.test(pathOf(scope.parent))}function callbackChecks(at,{
name:name2,call:call5}){if(name2==="fail")return[{kind:"fail",at}];if(!DONE.test(name2)&&name2!=="reject")return;let variable=findVariable(name2,at);if(!variable?.
isParameter||!isRunnerCallback(variable.scope,name2))return;let[error]=call5?.args??[];return error?[{kind:originOf(error).kind==="call"||error.kind==="literal"?
"fail":"succeeds",at}]:closest(at,"function")===variable.scope?[]:[{kind:"succeeds",at}]}function isRunnerCallback(scope,name2){let owner=scope.parent?.kind==="\
call"?lastName(scope.parent):"";return name2==="done"||/^([xf]?(it|test|specify)|only|skip|Promise)$/.test(owner)}function handedOn({top:at,path}){return path!==
"done"||at.parent?.kind!=="call"||lastName(at.parent)==="setTimeout"?[]:findVariable(path,at)?.isParameter?[{kind:"succeeds",at}]:[]}function browserChecks({top:at,
links,path},module){let last=links.at(-1);if(!last?.call)return[];if(path==="done.fail")return[{kind:"fail",at}];if(/^(verify|done|assertNoPendingInterceptors)$/.
test(last.name)&&links.length===2&&last.call.args.length===0&&isStatement(at)){let owner=`${path} ${pathOf(last.receiver&&originOf(last.receiver))}`;return/mock|scope|nock|http|agent/i.
test(owner)?[{kind:"opaque",at}]:[]}if(/[tT]ester\.run$/.test(path))return[{kind:"opaque",at}];if(BROWSER_WAIT.test(last.name)&&(links.length>1||last.name!=="wa\
itFor")&&links[0]?.name!=="vi")return[{kind:"value",at}];let isQuery=links.some(({name:name2,call:call5})=>call5&&THROWING_QUERY.test(name2)),isAction=BROWSER_ACTION.
test(last.name)&&isOperation(at.parent,"await");return!isQuery&&!isAction?[]:usesPlaywright(module)?isAction&&last.name!=="get"?[{kind:"action",at}]:[]:isQuery?
[{kind:"value",at,subject:at,isImplied:!0}]:[]}function fixedAnswerOf(standIn){if(standIn?.kind!=="function"||standIn.params.length>0)return;let[only,...more]=standIn.body.statements;if(!(more.length>0))return isOperation(
only,"return")?only.operands[0]:only?.kind==="literal"?only:void 0}var FAKE_TIMERS=/useFakeTimers|fake-timers|mock\.timers|\bclock(\(\))?\.(install|tick)|cy\.clock|fakeAsync|advanceTimersBy|fakeTimers/,effects={sleep:sleep2,random:/^(Math\.random|(node:)?crypto\.randomInt|(_|lodash)\.(random|sample|shuffle)|faker\.(number|datatype)\.\w+)$/,
clock:/^(Date(\.now)?|performance\.now|process\.hrtime(\.bigint)?|moment|dayjs|DateTime\.now)$/,request:/^((globalThis\.|window\.|global\.)?fetch|(node-fetch|cross-fetch|axios|got|ky|superagent|supertest|undici|(node:)?https?)(\.(get|post|put|patch|delete|head|request|fetch))?)$/,
environment:/^Deno\.env\.(?:get|set|delete)$|^(?:process|import\.meta|Bun)\.env\.(\w+)/,fakeTimers:FAKE_TIMERS,frozenClock:new RegExp(`${FAKE_TIMERS.source}|set\
SystemTime|[mM]ock[dD]ate|timekeeper|spyOn\\((global\\w*\\.)?(Date|performance)\\b|stub\\(Date|Date\\.now ?=[^=]`),seeded:/seedrandom|\.seed\(|(spyOn|stub|method)\((global\w*\.)?Math\b|Math\.random ?=[^=]/,
intercepted:/\b(nock|msw|MockAgent|MockAdapter|fetch-?[mM]ock|pollyjs|moxios|setupServer|jasmine\.Ajax|useFakeXMLHttpRequest|fakeServer|xhr-mock)\b|(stubGlobal|mock|doMock)\(\s*["'](fetch|axios|got|ky|undici|node-fetch|(node:)?https?)["']|(spyOn|stub|method)\((global\w*|window|axios|https?)\b|\.fetch ?=[^=]/,
stubs:stubs3,mockedModule:({path,links})=>/^(vi|jest)\.(mock|doMock|unstable_mockModule)$/.test(path)?stringOf(argsOf(links[1])[0]):void 0,privateName:/^(_[a-zA-Z]\w{2,}|#\w+)$/},
traces={sleep:/sleep|delay|\bwait(ms)?\b|pause|timeout/i,chance:/random|sample|shuffle|faker|Date|performance|hrtime|moment|dayjs|https?:/,handler:/\b(try|catch|then)\b/,
mockedModule:/mock(Module)?\b/i};function sleep2({top,links},path){let last=links.at(-1),[first,second]=argsOf(last),inMilliseconds=duration=>duration&&{duration,
unit:1};return path==="cy.wait"||links[0]?.name==="cy"&&last?.name==="wait"?mayBeACount(first)?inMilliseconds(first):void 0:path==="setTimeout"&&first?.kind==="\
function"&&isStatement(top)?inMilliseconds(second):path==="Bun.sleepSync"?inMilliseconds(first):isOperation(top.parent,"await","return")?path==="Promise"?inMilliseconds(
delayOf(top)):second??!mayBeACount(first)?void 0:/(^|[./])((sleep|delay|wait|pause)(Ms)?|sleepFor|timeout|waitForTimeout|setTimeout)$/.test(path)||isOwnSleep(top)?
inMilliseconds(first):void 0:void 0}function mayBeACount(argument){let value=argument&&originOf(argument);return value!==void 0&&value.kind!=="function"&&value.
kind!=="collection"&&stringOf(value)===void 0}function delayOf(promise){let calls=findAll(callbackOf(callArgs(promise))??promise,"call");return calls.length<=2?
calls.find(call5=>lastName(call5)==="setTimeout")?.args[1]:void 0}function isOwnSleep(call5){let routine7=call5.kind==="call"?declarationOf(call5.callee)??originOf(
call5.callee):void 0;if(lastName(routine7)==="promisify")return lastName(callArgs(routine7)[0])==="setTimeout";if(routine7?.kind!=="function"||routine7.body.statements.
length!==1)return!1;let promise=findAll(routine7,"call").find(part=>lastName(part)==="Promise");return promise!==void 0&&lastName(delayOf(promise))===routine7.params[0]}
function declarationOf(callee){if(callee.kind==="name")return ancestors(callee).flatMap(outer=>outer.kind==="block"?outer.statements:[]).find(statement=>statement.
kind==="function"&&statement.name===callee.name)}function stubs3({top,links,path}){if(!/mock|return|resolves|fn|spy|stub|method/i.test(path))return[];let answer=links.
find(({name:name2})=>/^(mock(Return|Resolved)Value(Once)?|returns|resolves|returnValue)$/.test(name2)),maker=links.find(({name:name2,call:call5})=>call5&&/^(fn|spyOn|stub|mocked|mock|method|createSpy)$/.
test(name2)),implementation=callbackOf(argsOf(links.find(({name:name2})=>name2.startsWith("mockImplementation"))??maker)),value=argsOf(answer)[0]??fixedAnswerOf(
implementation);if(!value)return[];let[object,method]=callArgs(maker?.expr);return[{target:object&&object.kind!=="function"&&object.kind!=="literal"?[pathOf(object),
stringOf(method)].filter(Boolean).join("."):maker?holderOf(top):chainOf(answer?.receiver??top).path.replace(/\.and$/,""),value}]}function holderOf({parent}){return parent?.
kind==="assign"?pathOf(parent.targets[0]):parent?.kind==="pair"&&parent.parent?`${holderOf(parent.parent)}.${parent.key}`:""}function imports3(root){return root.parts.flatMap(statement=>{let source=statement.field("source");return source?moduleBindings(statement,source.text.slice(1,-1)):
statement.type.endsWith("_declaration")?statement.parts.flatMap(requiredBindings):[]})}function moduleBindings(statement,from){let found=[];return statement.walk(
node=>node.type.endsWith("_specifier")?(found.push({from,name:textOf(node.field("name")),local:textOf(node.field("alias")??node.field("name"))}),!1):(node.type===
"identifier"&&found.push({from,name:"*",local:node.text}),!0)),found.length>0?found:[{from,name:"*",local:"*"}]}function requiredBindings(declarator3){let value=declarator3.
field("value"),match=value&&/^(?:require|await import)\(\s*["'`]([^"'`]+)["'`]\s*\)(?:\.(\w+))?/.exec(value.text.slice(0,300)),pattern=declarator3.field("name");
if(!match||!pattern)return[];let[,from="",name2="*"]=match;return pattern.type==="identifier"?[{from,name:name2,local:pattern.text}]:pattern.parts.map(part=>({from,
name:textOf(part.field("key")??part),local:textOf(part.field("value")??part)}))}var routine3=(node,to)=>{let body=node.field("body"),isExpression=body!==void 0&&body.type!=="statement_block",async=node.child("async");return routineOf(node,isExpression?
to.returning(body):to.block(body,node),async&&[nameOf(async,"async")])},call2=(node,to)=>{let list=node.field("arguments"),callee=to.expr(node.field("function")??
node.field("constructor")),awaited=callee.kind==="operation"&&callee.operator==="await"&&callee.start===node.start?callee.operands[0]:void 0,lowered={kind:"call",
start:awaited?.start??node.start,end:node.end,callee:awaited??callee,args:to.all(list?.type==="template_string"?[list]:list?.parts),isNew:node.type==="new_expre\
ssion",isGeneric:node.field("type_arguments")!==void 0};return awaited?operationOf(node,"await",[lowered]):lowered},declarator2=(node,to)=>{let pattern=node.field(
"name")??node.field("property"),value=to.maybe(node.field("value"));return pattern?.type.endsWith("identifier")?assignOf(node,"declare",[nameOf(pattern,pattern.
text)],value):assignOf(node,"declare",boundNames(pattern),value&&eachOf(value))},classDeclaration2=(node,to)=>{let heritage=node.child("class_heritage"),base=heritage?.
child("extends_clause")?.field("value")??heritage?.parts[0],body=to.block(node.field("body"));return{kind:"class",start:node.start,end:node.end,name:textOf(node.
field("name")),bases:base?[base.text]:[],body,marks:[]}},tryStatement2=(node,to)=>({kind:"try",start:node.start,end:node.end,body:to.block(node.field("body")),catches:node.
fields("handler").map(clause=>catchClause2(clause,to)),cleanup:to.maybeBlock(node.field("finalizer")?.field("body"))});function catchClause2(node,to){let variable=node.
field("parameter")?.text;return{kind:"catch",start:node.start,end:node.end,types:[],variable,body:to.block(node.field("body"))}}var jsxAttribute=(node,to)=>{let[
key,value]=node.parts;return{kind:"pair",start:node.start,end:node.end,key:textOf(key),value:to.expr(value)}},lowerer3=new Lowerer({...each("identifier this sup\
er shorthand_property_identifier_pattern",name),shorthand_property_identifier:node=>({kind:"pair",start:node.start,end:node.end,key:node.text,value:nameOf(node,
node.text)}),...each("string template_string",string("template_substitution")),number:literal("number"),regex:literal("pattern"),...each("true false",literal("b\
oolean")),...each("null undefined",literal("null")),jsx_text:node=>literalOf(node,"string",node.text.replace(/\s+/g," ").trim()),...each("array array_pattern",collection(
"list")),...each("object object_pattern",collection("map")),pair:pair("key","value"),jsx_attribute:jsxAttribute,member_expression:member("object","property"),subscript_expression:index,
...each("call_expression new_expression",call2),...each("parenthesized_expression non_null_expression as_expression jsx_expression",firstPart),satisfies_expression:(node,to)=>node.
parent?.type==="expression_statement"?operationOf(node,"static",to.all(node.parts)):to.expr(node.parts[0]),...each("unary_expression binary_expression await_exp\
ression return_statement throw_statement break_statement",operation()),assignment_expression:(node,to)=>assignment(node.child("using")?"declare":"set")(node,to),
augmented_assignment_expression:assignment("update"),update_expression:increment,...each("variable_declarator public_field_definition field_definition",declarator2),
...each("arrow_function function_expression function_declaration generator_function generator_function_declaration method_definition",routine3),...each("class c\
lass_declaration abstract_class_declaration",classDeclaration2),if_statement:conditional,for_in_statement:loop("left"),...each("for_statement while_statement do\
_statement",loop()),try_statement:tryStatement2,switch_case:block,switch_default:block,...each("import_statement type_annotation type_arguments interface_declar\
ation",nothing),type_alias_declaration:node=>operationOf(node,/\b(Expect|Assert|Equal|IsExact)\w*</.test(node.text)?"static":"type",[])},new Set(["statement_blo\
ck","expression_statement","else_clause","lexical_declaration","variable_declaration","export_statement","class_body"]));var TEST2=/^[xf]?(it|test|specify)$/,SUITE=/^[xf]?(describe|context|suite)$/,HOOK3=/^(before|after|around)(Each|All)?$|^(setup|teardown)$/,MODIFIER=/^(only|skip|todo|each|for|concurrent|sequential|serial|parallel|fails|failing|fail|fixme|ignore|skipIf|runIf|if|shuffle|cb|always|prop|)$/,
NESTS_TESTS=/\b(it|test|(before|after)(Each)?)[.(]/,RUNNERS=/^(vitest|@jest\/globals|node:test|ava|@playwright\/|bun:test|mocha|tap$|tape$|uvu$|(jsr:)?@std\/testing)/,
DEFAULT_IS_TEST=/^(ava|tape|node:test)$/;function tests3(module){let found=[];function visit(expr,suite,enclosing){let declaration2=expr.kind==="call"&&isChainTop(
expr)?declarationOf2(chainOf(expr),module,enclosing)??chosenDeclarationOf(expr,module,enclosing):void 0;if(declaration2?.role==="hook"){suite.hooks.push(hookOf(
declaration2));return}let test=declaration2?.role==="test"?testOf2(declaration2,suite,module):void 0;test&&found.push(test);let inner=declaration2?.role==="suit\
e"?suiteOf(declaration2,suite,module):test&&subtestsOf(test);test&&!NESTS_TESTS.test(module.source.slice(test.routine??test.title))||eachChild(expr,child=>visit(
child,inner??suite,test??enclosing))}return visit(module.root,fileSuite(module)),found}function subtestsOf({name:name2,suite,at,skip}){return{name:name2,parent:suite,
at,hooks:[],skip}}function declarationOf2({links,root,top},module,enclosing){let[first,second]=links;if(!first||root||top.kind!=="call")return;let isQualified=second&&
(SUITE.test(second.name)||HOOK3.test(second.name)||TEST2.test(second.name))&&!first.call,isContext=first.name===enclosing?.routine?.params[0]||isRunnerObject(first,
module),[head,...modifiers]=isQualified&&(isContext||TEST2.test(runnerName(first,module)))?links.slice(1):links;if(!head||!modifiers.every(({name:name3})=>MODIFIER.
test(name3)))return;let name2=head===first?runnerName(head,module):head.name,title=titleIn(top);if(HOOK3.test(name2)&&(callbackOf(top.args)??(name2.endsWith("Ea\
ch")&&title)))return{role:"hook",head,modifiers,call:top};let role=TEST2.test(name2)?"test":SUITE.test(name2)?"suite":void 0,isTitled=stringOf(title)!==void 0||
title?.kind==="collection",isConditionalSkip=!isTitled&&modifiers.some(link2=>/^(skip|fixme|fail)$/.test(link2.name)&&link2.call===top),isWellFormed=title!==void 0&&
title.kind!=="function"&&(top.args.length>1||title!==top.args[0]||isTitled&&!enclosing);if(!(!role||!isWellFormed||isConditionalSkip&&!callbackOf(top.args)))return{
role,head:{...head,name:name2},modifiers,call:top}}function chosenDeclarationOf(call5,module,enclosing){let choice=call5.args.length>1?originOf(call5.callee):void 0,
[,...branches2]=choice?.kind==="other"&&choice.parts.length===3?choice.parts:[],running=branches2.filter(branch=>!/^x|\.(skip|todo)$/.test(pathOf(branch))),declaration2=running[0]&&
declarationOf2({...chainOf(running[0]),top:call5},module,enclosing);return declaration2&&running.length===1?{...declaration2,choice}:void 0}function isRunnerObject({
name:name2},{imports:imports7}){return/^(Deno|QUnit)$/.test(name2)||imports7.some(({local,from})=>local===name2&&from==="tap")}function titleIn({args}){return option(
args.slice(0,1),"name")??args[0]}function routineIn({args}){let methods=args.flatMap(arg=>arg.kind==="collection"&&option([arg],"name")?arg.items:[]);return callbackOf(
args)??callbackOf(methods.map(item=>item.kind==="pair"?item.value:item))}function runnerName({name:name2,expr},{imports:imports7,routines}){if(!TEST2.test(name2)&&
!SUITE.test(name2)&&!HOOK3.test(name2)){let imported=imports7.find(({local,from:from2})=>local===name2&&RUNNERS.test(from2));return imported?imported.name==="*"&&
DEFAULT_IS_TEST.test(imported.from)?"test":imported.name:imports7.some(({from:from2})=>from2==="uvu")&&pathOf(findVariable(name2,expr)?.writes[0]?.value)==="sui\
te"?"test":""}let from=imports7.find(({local})=>local===name2)?.from,isCommon=/^(it|test|describe)$/.test(name2);return from!==void 0?isCommon||RUNNERS.test(from)||
isTestCode(from)?name2:"":!routines.has(name2)&&(isCommon||!findVariable(name2,expr))?name2:""}function hookOf({head:{name:name2},modifiers,call:call5}){let when=name2.
startsWith("around")?"around":/^(before|setup)/.test(name2)?"before":"after",isEach=/Each$|^setup$|^teardown$/.test(name2)||modifiers[0]?.name==="each";return{when,
isEach,body:callbackOf(call5.args)??call5}}function titleOf({call:call5},{source}){let title=titleIn(call5)??call5;return{title,name:stringOf(title)??source.slice(
title).replace(/^`|`$/g,"")}}function suiteOf(declaration2,parent,module){let{call:call5,modifiers}=declaration2,routine7=callbackOf(call5.args);return{name:titleOf(
declaration2,module).name,parent,at:call5,hooks:[],skip:skipOf3(declaration2,routine7),focus:focusOf2(declaration2),isOrdered:modifiers.some(({name:name2})=>name2===
"serial")}}function testOf2(declaration2,suite,module){let{call:call5,modifiers}=declaration2,{name:name2,title}=titleOf(declaration2,module),routine7=routineIn(
call5),table=argsOf(modifiers.find(link2=>/^(each|for|prop)$/.test(link2.name)))[0],isComputed=stringOf(title)===void 0||closest(call5,"loop")!==void 0,isDelegated=!routine7&&
call5.args.length>1;return{name:name2,suite,at:call5,title,routine:routine7,declaredChecks:isDelegated?[{kind:"opaque",at:call5}]:void 0,cases:table??(isComputed||
void 0),skip:routine7||isDelegated?skipOf3(declaration2,routine7):skipIf(call5,void 0),focus:focusOf2(declaration2)}}function skipOf3({head,modifiers,call:call5,
choice},routine7){let fromOption=option(call5.args,"skip","todo","ignore");return strongest([head.name.startsWith("x")?skipIf(call5.callee,void 0):void 0,...modifiers.
map(link2=>modifierSkip(link2,link2.call===call5?void 0:argsOf(link2)[0])),choice&&skipIf(call5.callee,choice),fromOption&&skipIf(fromOption,fromOption),skipInBody(
routine7?.body,({links})=>{if(links.length>2)return;let[owner,link2]=links;if(owner?.name==="pending"&&owner.call&&!link2)return skipIf(owner.call,void 0);let isRunner=owner&&
!owner.call&&(/^(this|test|testInfo)$/.test(owner.name)||owner.name===routine7?.params[0]),isSkipCall=link2?.call&&!callbackOf(argsOf(link2))&&(link2.name!=="fa\
il"||owner?.name==="test");return isRunner&&isSkipCall?modifierSkip(link2,argsOf(link2)[0]):void 0})])}function modifierSkip({name:name2,expr,call:call5},condition){
let at=call5&&!condition?call5.callee:expr;return/^(skip|todo|fixme|ignore|skipIf)$/.test(name2)?skipIf(at,condition):/^(runIf|if)$/.test(name2)?skipIf(at,condition,
"skipped",!1):/^fail(s|ing)?$/.test(name2)?skipIf(at,condition,"expected to fail"):void 0}function focusOf2({head,modifiers,call:call5}){let{start}=head.expr;if(head.
name.startsWith("f"))return{at:call5.callee,remove:{start,end:start+1}};let only=modifiers.find(({name:name2})=>name2==="only");if(only?.receiver)return{at:call5.
callee,remove:{start:only.receiver.end,end:(only.call?.callee??only.expr).end}};let flag=option(call5.args,"only");return flag?.parent&&constantOf(flag)===!0?{at:flag.
parent,remove:flag.parent}:void 0}var javascript={lowerer:lowerer3,imports:imports3,tests:tests3,checks:checks3,catchesFailure:()=>!0,isCompanion:isSetUpFile,effects,traces};import{posix as posix3}from"node:path";var EXPECTS_ERROR=/^((pytest\.)?(raises|warns|deprecated_call|RaisesGroup)|(\w+\.)*assert_?(Raises|raises|Warns|warns)\w*)$/,RAISES_IF_WRONG=/(^|\.)(raise_for_status|check_returncode)$|^jsonschema\.validate$/,
MOCK_ASSERTION=/^assert_(called|not_called|any_call|has_calls|awaited|not_awaited|any_await|has_awaits)/,MOCK_LOOKALIKE=/^(called_once(_with)?|called_with|not_called|any_call|has_calls|awaited_once(_with)?|awaited_with)$/;
function checks4({top:at,links,path},module){let last=links.at(-1);if(!last)return[];let{name:name2,receiver}=last;if(EXPECTS_ERROR.test(path)&&last.call)return[
errorCheck(at,argsOf(last))];if(/^(pytest|self)\.fail$/.test(path))return[{kind:"fail",at}];if(path==="AssertionError"&&last.call&&isStatement(at))return[unthrown(
at,"Put `raise` before it",insertAt(at.start,"raise "))];if(/^(typing\.)?(assert_type|reveal_type)$/.test(path))return[{kind:"static",at}];if(RAISES_IF_WRONG.test(
path)||path==="subprocess.run"&&constantOf(option(argsOf(last),"check"))===!0)return[{kind:"succeeds",at}];if(/^warnings\.(simplefilter|filterwarnings)$/.test(path)&&
stringOf(argsOf(last)[0])==="error")return[{kind:"succeeds",at,isImplied:!0}];if(path==="isinstance"&&last.call&&isStatement(at))return[discarded(at,insertAt(at.
start,"assert "))];if(/^(fnmatch_lines|re_match_lines|no_fnmatch_line|assert_outcomes|match)/.test(name2)&&isStatement(at)&&receiver)return/^re\./.test(path)?[]:
[{kind:"value",at,subject:receiver,expected:argsOf(last)[0]}];if(receiver&&(MOCK_LOOKALIKE.test(name2)||MOCK_ASSERTION.test(name2)))return mockChecks(at,last);if(name2===
"called"&&isStatement(at))return[{kind:"called",at,dead:{reason:"only reads `called`",cure:"Use `assert_called()`"}}];if(/^page\..*\b(click|fill|goto|press|check|select_option)$/.
test(path))return[{kind:"action",at}];if(/^(expect|assert_that)$/.test(path)&&argsOf(last).length===1&&isStatement(at)&&isFromALibrary(path,module))return[{kind:"\
value",at,dead:NO_MATCHER}];if(/^(expect|assert_that)$/.test(links[0]?.name??"")&&links.length>1)return[matcherCheck({at,name:name2,subject:argsOf(links[0])[0],
args:argsOf(last)})];let isUnittest=/^(self|cls)\.(assert[A-Z_]\w*|fail(If|Unless)\w*)$/.test(path);if(isUnittest&&!last.call&&isStatement(at))return[{kind:"val\
ue",at,dead:neverCalled(last)}];if(!last.call||!(isUnittest||/testing\.assert_\w+$/.test(path)))return[];let isOfTruth=name2==="assert_"||name2==="assertTrue"&&
stringOf(argsOf(last)[0])!==void 0;return isKnownMatcher(name2)?[functionCheck(at,isOfTruth?"assert":name2,argsOf(last))]:[]}function isFromALibrary(name2,{imports:imports7}){
return imports7.some(({local,from})=>local===name2&&/^(assertpy|playwright)\b/.test(from))}function errorCheck(at,args){let[type,second]=positional(args),details=[
type,second?.kind==="literal"?second:void 0,...args.filter(({kind})=>kind==="pair")],hasCode=second!==void 0&&(second.kind!=="literal"||positional(args).length>
2),dead={reason:"is not used in a `with` statement, so it watches no code",cure:"Put the call that should raise in a `with` block under it"};return{kind:"throws",
at,error:errorDetails(details.filter(arg=>arg!==void 0)),dead:isStatement(at)&&!hasCode?dead:void 0}}function mockChecks(at,link2){let{name:name2,receiver:subject,
call:call5}=link2,isUsedAsCheck=isStatement(at)||isOperation(at.parent,"assert")||lastName(at.parent)==="assertTrue",check=matcherCheck({at,name:name2,subject,args:argsOf(
link2)});if(MOCK_ASSERTION.test(name2))return call5?[check]:isUsedAsCheck?[{...check,dead:neverCalled(link2)}]:[];if(!isUsedAsCheck)return[];let edit=call5&&isStatement(
at)?insertAt(call5.callee.end-name2.length,"assert_"):void 0;return[{...check,dead:{reason:`uses \`${name2}\`, which a mock makes up on the spot, so it always pa\
sses`,cure:`Call \`assert_${name2}\``,edit}}]}function neverCalled({name:name2,expr}){let edit=/^assert_(not_)?(called|awaited)(_once)?$/.test(name2)&&isStatement(
expr)?insertAt(expr.end,"()"):void 0;return{reason:`names \`${name2}\` but never calls it`,cure:"Call it",edit}}var patched=names=>`(patch(\\.object)?|setattr)\\([^)]{0,80}\\b(${names})\\b`,effects2={sleep:({links},path)=>{let[duration]=argsOf(links.at(-1));return path.endsWith(
".wait_for_timeout")?duration&&{duration,unit:1}:/^(time|asyncio|anyio|trio|gevent)\.sleep$/.test(path)?duration&&{duration,unit:1e3}:void 0},random:/^((numpy\.)?random\.((Random|default_rng)\.)?(random|rand|randn|randint|randrange|integers|getrandbits|uniform|choices?|sample|shuffle|gauss|normal)|secrets\.(randbelow|choice))$/,
clock:/^(time\.(time|monotonic|perf_counter)(_ns)?|(datetime\.)*(datetime|date)\.(now|utcnow|today)|(\w+\.)*timezone\.now)$/,request:/^((requests(\.[sS]ession)?|httpx(\.(Async)?Client)?|aiohttp\.ClientSession)\.(get|post|put|patch|delete|head|request)|urllib\.request\.(urlopen|urlretrieve))$/,
environment:/^os\.(?:environ(?:\.(?:get|pop|setdefault|update|\[\])$|\.(\w+))|getenv$|putenv$|unsetenv$)/,fakeTimers:new RegExp(`${patched("sleep")}|autojump_cl\
ock|MockClock|looptime`),frozenClock:new RegExp(`freez(e_time|egun|er)|time_machine|${patched("datetime|date|time|now")}`),seeded:new RegExp(`\\bseed\\(|(Random|d\
efault_rng)\\([^)]|pytest.randomly|${patched("random")}`),intercepted:new RegExp(`\\b(responses\\.(activate|add|get|post|RequestsMock)|import responses|respx|http\
retty|vcr|requests_mock|aioresponses|\\.mount\\(|httpx_mock|pook|betamax|mocket)|${patched("requests|httpx|urlopen|urllib|socket")}`),stubs:stubs4,mockedModule:({
path,links})=>/(^|\.)(patch|setattr)$/.test(path)?stringOf(argsOf(links.at(-1))[0])?.replace(/\.\w+$/,""):void 0,privateName:/^_{1,2}[a-zA-Z]\w*[a-zA-Z0-9]$/};function stubs4({
top,links,path}){let{parent}=top;if(path.endsWith(".return_value")&&parent?.kind==="assign"&&parent.targets[0]===top&&parent.value)return[{target:path.replace(/\.return_value$/,
""),value:parent.value}];let args=argsOf(links.at(-1)),[first,second,third]=args,value=option(args,"return_value")??(path.endsWith(".setattr")?fixedAnswerOf(third):
void 0);if(!value)return[];let patchedName=/(patch\.object|setattr)$/.test(path)?`${pathOf(first)}.${stringOf(second)??""}`:stringOf(first),holder=parent?.kind===
"assign"?pathOf(parent.targets[0]):void 0;return[patchedName,holder].filter(target=>target!==void 0).map(target=>({target,value}))}var routine4=(node,to)=>{let body=node.field("body"),async=node.child("async"),lowered=body&&node.type==="lambda"?to.returning(body):to.block(body,node);return routineOf(
node,lowered,async&&[nameOf(async,"async")])},decorated=(node,to)=>{let definition=to.expr(node.field("definition"));if(definition.kind!=="function"&&definition.
kind!=="class")return definition;let decorators=node.parts.filter(({type})=>type==="decorator").map(decorator2=>to.expr(decorator2.parts[0]));return{...definition,
start:node.start,marks:[...decorators,...definition.marks]}},classDefinition=(node,to)=>({kind:"class",start:node.start,end:node.end,name:textOf(node.field("nam\
e")),bases:node.field("superclasses")?.parts.map(textOf)??[],body:to.block(node.field("body")),marks:[]}),call3=(node,to)=>{let list=node.field("arguments"),args=to.
all(list?.type==="generator_expression"?[list]:list?.parts);return{kind:"call",start:node.start,end:node.end,callee:to.expr(node.field("function")),args}},outerNames=memoizeWeakly(
routine7=>[...routine7.text.matchAll(/^[ \t]*(?:global|nonlocal) (.+)/gm)].flatMap(([,names=""])=>names.split(/\W+/))),assignment2=(node,to)=>{let routine7=node.
closest(({type})=>type==="function_definition"),isOuter=routine7&&outerNames(routine7).includes(textOf(node.field("left")));return assignment(isOuter?"set":"dec\
lare")(node,to)};function branches([first,...rest],to){if(first?.type!=="elif_clause")return to.maybeBlock(first?.field("body"));let span={start:first.start,end:(rest.
at(-1)??first).end},then=to.block(first.field("consequence"));return blockOf(span,[{kind:"if",...span,condition:to.expr(first.field("condition")),then,otherwise:branches(
rest,to)}])}var ifStatement2=(node,to)=>({kind:"if",start:node.start,end:node.end,condition:to.expr(node.field("condition")),then:to.block(node.field("consequen\
ce")),otherwise:branches(node.fields("alternative"),to)});function withElse(loop2){return(node,to)=>{let otherwise=node.field("alternative")?.field("body");return otherwise?
{kind:"other",start:node.start,end:node.end,parts:[loop2(node,to),to.block(otherwise)]}:loop2(node,to)}}var tryStatement3=(node,to)=>({kind:"try",start:node.start,
end:node.end,body:to.block(node.field("body")),catches:node.parts.filter(({type})=>type.startsWith("except")).map(clause=>exceptClause(clause,to)),otherwise:to.
maybeBlock(node.child("else_clause")?.field("body")),cleanup:to.maybeBlock(node.child("finally_clause")?.child("block"))});function exceptClause(node,to){let value=node.
field("value"),caught=value?.type==="as_pattern"?value.parts[0]:value,types=caught?(caught.type==="tuple"?caught.parts:[caught]).map(textOf):[];return{kind:"cat\
ch",start:node.start,end:node.end,types,variable:value?.field("alias")?.text,body:to.block(node.child("block"))}}var withStatement=(node,to)=>{let items=(node.child(
"with_clause")?.parts??[]).map(item=>{let value=item.field("value");return value?.type!=="as_pattern"?to.expr(value):assignOf(value,"declare",boundNames(value.field(
"alias")),to.expr(value.parts[0]))});return{kind:"with",start:node.start,end:node.end,items,body:to.block(node.field("body"))}},lowerer4=new Lowerer({identifier:name,
string:string("interpolation"),concatenated_string:collection("template"),...each("integer float",literal("number")),...each("true false",literal("boolean")),none:literal(
"null"),...each("list set",collection("list")),...each("tuple expression_list pattern_list tuple_pattern",collection("tuple")),dictionary:collection("map"),pair:pair(
"key","value"),keyword_argument:pair("name","value"),attribute:member("object","attribute"),subscript:index,call:call3,parenthesized_expression:firstPart,...each(
"comparison_operator boolean_operator binary_operator unary_operator not_operator",operation()),...each("await yield assert_statement return_statement break_sta\
tement",operation()),raise_statement:operation("throw"),delete_statement:operation("delete"),...each("assignment augmented_assignment",assignment2),...each("fun\
ction_definition lambda",routine4),class_definition:classDefinition,decorated_definition:decorated,if_statement:ifStatement2,for_statement:withElse(loop("left")),
while_statement:withElse(loop()),try_statement:tryStatement3,with_statement:withStatement,block,...each("import_statement import_from_statement global_statement\
 nonlocal_statement type",nothing)},new Set(["block","expression_statement"]));var HOOK4=/^(async)?(set_?up|tear_?down)(_?(method|function|class|module))?$/i,FIXTURE=/(^|\.)(fixture|yield_fixture)$/;function tests4(module){return testsIn2(
module.root,{...fileSuite(module),skip:moduleSkip(module.root)},module)}function testsIn2(body,suite,module){return declarationsIn(body).flatMap(declaration2=>{
let{name:name2="",marks}=declaration2;if(declaration2.kind==="class"){let isCollected=/^Test|Tests?$|TestCase|Mixin$/.test(name2)||declaration2.bases.some(base=>/Test|Case|Base|Mixin/.
test(base)),skip=strongest([...marks.map(markSkip),moduleSkip(declaration2.body)]);return isCollected?testsIn2(declaration2.body,{name:name2,parent:suite,at:declaration2,
hooks:[],skip},module):[]}let hook=hookOf2(declaration2);return hook&&suite.hooks.push(hook),name2.startsWith("test")&&!markOf(declaration2,FIXTURE)&&!markOf(declaration2,
/^(property|abstractmethod)$|\.(route|command)$/)?[testOf3(declaration2,suite,module)]:[]})}function testOf3(routine7,suite,module){let table=markOf(routine7,/parametrize$|parameterized|(^|\.)(given|data|expand)$/),
inBody=skipInBody(routine7.body,({top,path})=>/^(pytest\.)?xfail$/.test(path)?skipIf(top,void 0,"expected to fail"):/^(pytest\.skip|skip|self\.skipTest|(unittest\.)?SkipTest)$/.
test(path)&&endsTestEarly(top,routine7)?skipIf(top,void 0):void 0);return{...routineTest(routine7,suite,module),cases:table,declaredChecks:routine7.params.includes(
"benchmark")||/check|assert|verify/.test(keyOf(markOf(routine7,/usefixtures$/)))?[{kind:"opaque",at:routine7}]:void 0,skip:strongest([...routine7.marks.map(markSkip),
inBody]),canBeHidden:closest(routine7,"if")===void 0}}function endsTestEarly(skip,{body}){return!hasPart(body,part=>part.end<=skip.start&&isOperation(part,"retu\
rn"))}function hookOf2(routine7){let fixture=markOf(routine7,FIXTURE);if(fixture)return{when:"around",isEach:(stringOf(option(callArgs(fixture),"scope"))??"func\
tion")==="function",body:routine7};let name2=routine7.name??"";return HOOK4.test(name2)?{when:/tear/i.test(name2)?"after":"before",isEach:!/class|module/i.test(
name2),body:routine7}:void 0}function markSkip(mark){let resolved=originOf(mark),name2=chainOf(resolved).links.at(-1)?.name,args=callArgs(resolved),given=option(
args,"condition")??positional(args)[0],condition=typeof constantOf(given)=="string"?mark:given;return name2==="skip"?skipIf(mark,void 0):name2==="skipif"||name2===
"skipIf"?skipIf(mark,condition??mark):name2==="skipUnless"?skipIf(mark,condition,"skipped",!1):name2==="xfail"||name2==="expectedFailure"?skipIf(mark,condition,
"expected to fail"):void 0}function moduleSkip({statements}){return strongest(statements.flatMap(statement=>{if(statement.kind!=="assign")return pathOf(statement)===
"pytest.skip"?skipIf(statement,void 0):[];let{targets,value}=statement;return pathOf(targets[0])==="__test__"?skipIf(statement,value,"skipped",!1):pathOf(targets[0])===
"pytestmark"&&value?(value.kind==="collection"?value.items:[value]).map(markSkip):[]}))}var python={lowerer:lowerer4,imports:imports4,tests:tests4,checks:checks4,catchesFailure:types=>types.length===0||types.some(type=>/^(AssertionError|Exception|BaseException|self\.failureException)$/.
test(type)),isCompanion:path=>posix3.basename(path)==="conftest.py",sharesCompanions:(folder,home)=>home==="."||`${folder}/`.startsWith(`${home}/`),effects:effects2,
traces:{mockedModule:/mock|patch/i}};function imports4(root){let found=[];return root.walk(node=>{if(node.type!=="import_statement"&&node.type!=="import_from_st\
atement")return/^(module|block)$|_(definition|clause)$|^(if|try)_/.test(node.type);let from=node.field("module_name")?.text;from&&node.child("wildcard_import")&&
found.push({from,name:"*",local:"*"});for(let item of node.fields("name")){let name2=textOf(item.field("name")??item),local=item.field("alias")?.text??name2;found.
push(from?{from,name:name2,local}:{from:name2,name:"*",local})}return!1}),found}var EXPECTED_FIRST2=/_(equal|same|in_delta|in_epsilon|match|instance_of|kind_of)$/;function checks5({top:at,links,path}){let[head]=links,last=links.at(-1);return!head||
!last?[]:/^(expect|is_expected|expect_any_instance_of)$/.test(head.name)||head.name.endsWith("_expect")&&links[1]?.name==="to"?rspecChecks(at,argsOf(head)[0],links[1]):
/^(should|should_not)$/.test(last.name)?last.call?rspecChecks(at,last.receiver,last):[{kind:"value",at}]:/^(must|wont)_/.test(last.name)?[matcherCheck({at,name:last.
name,subject:argsOf(head)[0]??last.receiver,args:argsOf(last)})]:/^(flunk|fail)$/.test(path)?[{kind:"fail",at}]:/^(visit|click_(on|button|link)|fill_in|choose|find\.click)$/.
test(path)?[{kind:"action",at}]:path==="super"?[{kind:"opaque",at}]:head.name==="stub_request"&&links.some(({name:name2})=>name2==="with")?[{kind:"succeeds",at,
isImplied:!0}]:path==="pass"?[{kind:"succeeds",at}]:links.some(({name:name2},index2)=>index2>0&&/^(expects|should_receive|never)$/.test(name2))?[{kind:links.some(
({name:name2})=>name2==="never")?"not-called":"called-with",at}]:last.name==="verify"&&links.length===2&&/mock/i.test(head.name)?[{kind:"called-with",at}]:/^(assert|refute)(_|$)/.
test(head.name)&&head.call?minitestChecks(at,head.name,argsOf(head)):[]}function minitestChecks(at,name2,args){let[first,second,...rest]=args;return/^assert_raises?(_with_message)?$/.
test(name2)?[{kind:"throws",at,error:errorDetails(args)}]:name2==="assert_nothing_raised"?[{kind:"succeeds",at}]:name2==="assert_not"?[conditionCheck(at,first,!1)]:
!isKnownMatcher(name2)||/_exists?$/.test(name2)?[]:[functionCheck(at,name2,first&&second&&EXPECTED_FIRST2.test(name2)?[second,first,...rest]:args)]}function rspecChecks(at,subject,verb){
let[matcher]=argsOf(verb);if(!verb){let isUnused=isStatement(at)||isOperation(at.parent,"==")&&isStatement(at.parent);return at.kind==="call"&&isUnused&&closest(
at,"function")?.name===void 0?[{kind:"value",at,subject,dead:NO_MATCHER}]:[]}if(!verb.call&&/^(to|not_to|to_not)$/.test(verb.name)&&verb.expr===at&&isStatement(
at))return[{kind:"value",at,subject,dead:NO_MATCHER}];if(/^(eql\?|equal\?)$/.test(verb.name)&&isStatement(at))return[discarded(at)];if(!matcher||!/^(to|not_to|to_not|should|should_not)$/.
test(verb.name))return[{kind:"value",at,subject}];let isNegated=verb.name.includes("not"),limit=isOperation(matcher,"<","<=",">",">=")?matcher.operands[1]:void 0;
if(subject&&limit)return[boundCheck(at,subject,limit,isOperation(matcher,"<","<=")!==isNegated)];let{links}=chainOf(matcher),[first]=links;if(!first||matcher.kind===
"operation"||links.some(({name:name2})=>name2==="and"||name2==="or"))return[{kind:"value",at,subject}];if(/^(receive|have_received)$/.test(first.name))return[messageCheck(
at,subject,links,isNegated)];let args=first.name==="be_within"?[...argsOf(links[1]),...argsOf(first)]:links.flatMap(link2=>positional(argsOf(link2)));return[/^(exist|be_(ok|string|object|number|function|array|error|defined|positive|negative))$/.
test(first.name)?{kind:"value",at,subject}:matcherCheck({at,name:first.name,subject,args,isNegated})]}function messageCheck(at,subject,links,isNegated){let link2=name2=>links.
find(candidate=>candidate.name===name2);if(isNegated||link2("never")||constantOf(argsOf(link2("exactly"))[0])===0)return{kind:"not-called",at,subject};let hasBlock=links.
some(candidate=>argsOf(candidate).some(({kind})=>kind==="function")),given=link2("with");return{kind:given?callKind(argsOf(given)):hasBlock?"called-with":"calle\
d",at,subject,expected:argsOf(links[0])[0]}}var CLAUSES=new Set(["rescue","else","ensure"]),guardedBody=(node,to)=>{let statements=node.parts.filter(({type})=>!CLAUSES.has(type)),end=node.parts.find(({type})=>CLAUSES.
has(type))?.start,body=blockOf({start:node.start,end:end??node.end},to.statements(statements));return end===void 0?body:{kind:"try",start:node.start,end:node.end,
body,catches:node.parts.filter(({type})=>type==="rescue").map(clause=>rescueClause(clause,to)),otherwise:to.maybeBlock(node.child("else")),cleanup:to.maybeBlock(
node.child("ensure"))}};function rescueClause(node,to){let types=node.field("exceptions")?.parts.map(textOf)??[],variable=node.field("variable")?.parts[0]?.text;
return{kind:"catch",start:node.start,end:node.end,types,variable,body:to.block(node.field("body"),node)}}var rescueModifier=(node,to)=>{let handler=to.block(node.
field("handler")),catches=[{kind:"catch",start:handler.start,end:handler.end,types:[],body:handler}];return{kind:"try",start:node.start,end:node.end,body:to.block(
node.field("body")),catches}};function bodyOf(node,to){let body=node.field("body");if(!body)return to.block(void 0,node);if(body.type==="block"||body.type==="do\
_block")return bodyOf(body,to);let lowered=to.expr(body);return lowered.kind==="block"?lowered:blockOf(body,[lowered])}var routine5=(node,to)=>routineOf(node,bodyOf(
node,to)),classDefinition2=(node,to)=>{let includes=node.field("body")?.parts.filter(part=>/^(include|extend)$/.test(textOf(part.field("method"))))??[],bases=[node.
field("superclass")?.parts[0],...includes.flatMap(part=>part.field("arguments")?.parts??[])];return{kind:"class",start:node.start,end:node.end,name:textOf(node.
field("name")),bases:bases.map(textOf).filter(Boolean),body:bodyOf(node,to),marks:[]}},call4=(node,to)=>{let method=node.field("method"),name2=method?.text??"ca\
ll",object=to.maybe(node.field("receiver")),callee=object?{kind:"member",start:node.start,end:(method??node).end,object,name:name2}:nameOf(method??node,name2),[
list,block2]=[node.field("arguments"),node.field("block")];if(!list&&!block2&&name2!=="new")return callee;let args=to.all([...list?.parts??[],block2]);return!object&&
name2==="raise"?operationOf(node,"throw",args):{kind:"call",start:node.start,end:node.end,callee,args,isNew:name2==="new"}};function conditional2(then,isNegated){
return(node,to)=>{let condition=to.expr(node.field("condition"));return{kind:"if",start:node.start,end:node.end,condition:isNegated?operationOf(condition,"!",[condition]):
condition,then:to.block(node.field(then),node),otherwise:to.maybeBlock(node.field("alternative"))}}}var lowerer5=new Lowerer({...each("identifier constant self \
super instance_variable class_variable global_variable",name),...each("string delimited_symbol bare_string",string("interpolation")),simple_symbol:node=>literalOf(
node,"string",node.text.slice(1)),...each("integer float",literal("number")),regex:literal("pattern"),...each("true false",literal("boolean")),nil:literal("null"),
heredoc_body:node=>literalOf(node,"string",node.text.replace(/\s+/g," ")),...each("array string_array left_assignment_list right_assignment_list",collection("li\
st")),hash:collection("map"),pair:pair("key","value"),scope_resolution:(node,to)=>(node.field("scope")?member("scope","name"):fieldOnly("name"))(node,to),element_reference:index,
call:call4,parenthesized_statements:(node,to)=>(node.parts.length===1?firstPart:block)(node,to),...each("unary binary return break yield",operation()),...each("\
assignment operator_assignment",assignment("set")),...each("method singleton_method block do_block lambda",routine5),...each("class module",classDefinition2),...each(
"if elsif",conditional2("consequence",!1)),unless:conditional2("consequence",!0),if_modifier:conditional2("body",!1),unless_modifier:conditional2("body",!0),...each(
"while until for while_modifier until_modifier",loop()),...each("begin body_statement block_body",guardedBody),rescue_modifier:rescueModifier,then:block},new Set(
["then","else","ensure","do"]));var EXAMPLE=/^([xf]?(it|specify|example|scenario)|test|should|its|focus|skip|pending)$/,GROUP=/^(RSpec\.)?([xf]?(describe|context|feature)|shared_(examples(_for)?|context))$/,
HOOK5=/^(before|after|around|setup|teardown)$/;function tests5(module){let found=[];function visit(expr,suite){let name2=expr.kind==="call"?chainOf(expr).path:expr.
kind==="function"?expr.name??"":"";if(HOOK5.test(name2))addHook(name2,expr,suite);else if(expr.kind==="function"&&name2)name2.startsWith("test_")&&expr.params.length===
0&&suite.parent&&found.push({...routineTest(expr,suite,module),skip:skipInRoutine(expr),focus:focusAbove(expr),canBeHidden:!0});else if(expr.kind==="call"&&EXAMPLE.
test(name2)&&suite.parent)found.push(exampleOf(name2,expr,suite,module));else{let inner=suiteOf2(name2,expr,suite,module)??suite;eachChild(expr,child=>visit(child,
inner))}}return visit(module.root,fileSuite(module)),found}function addHook(name2,expr,suite){let body=expr.kind==="call"?callbackOf(expr.args):expr,scope=expr.
kind==="call"?stringOf(expr.args[0]):void 0,when=name2==="around"?"around":/^(before|setup)$/.test(name2)?"before":"after";body?.kind==="function"&&(suite.hooks.
push({when,isEach:!/^(all|context|suite)$/.test(scope??""),body}),when==="before"&&(suite.skip=strongest([suite.skip,skipInRoutine(body)])))}function suiteOf2(name2,expr,parent,{
source}){if(expr.kind==="class")return{name:expr.name,parent,at:expr,hooks:[]};if(expr.kind!=="call"||!GROUP.test(name2))return;let[title=expr.callee]=expr.args,
keyword=name2.replace("RSpec.","");return{name:stringOf(title)??source.slice(title),parent,at:expr,hooks:[],skip:skipOf4(keyword,expr),focus:focusOf3(keyword,expr)}}
function exampleOf(keyword,call5,suite,{source}){let routine7=callbackOf(call5.args),[title]=positional(call5.args).filter(arg=>arg!==routine7),isGenerated=ancestors(
call5).some(outer=>outer.kind==="call"&&/\.(each\w*|times|map)$/.test(chainOf(outer).path));return{name:title?stringOf(title)??source.slice(title).replace(/^"|"$/g,
""):source.slice(routine7?.body??call5).trim()||keyOf(call5),suite,at:call5,title:title??call5.callee,routine:routine7,cases:isGenerated||stringOf(title)===void 0||
void 0,skip:routine7?strongest([skipOf4(keyword,call5),skipInRoutine(routine7)]):skipIf(call5,void 0),focus:focusOf3(keyword,call5)}}function metadata({args},name2){
return args.slice(1).find(arg=>stringOf(arg)===name2)??option(args,name2)}function skipOf4(keyword,call5){if(/^(x|skip$|pending$)/.test(keyword))return skipIf(call5.
callee,void 0);let[skip,pending,onlyIf]=["skip","pending","if"].map(name2=>metadata(call5,name2));return strongest([skip&&skipIf(skip,skip),pending&&skipIf(pending,
pending,"expected to fail"),onlyIf&&skipIf(onlyIf,onlyIf,"skipped",!1)])}function skipInRoutine({body}){return skipInBody(body,({top,path})=>/^(skip|omit|pending)$/.
test(path)?skipIf(top,void 0,path==="pending"?"expected to fail":"skipped"):void 0)}function focusOf3(keyword,call5){let{callee,args}=call5,start=callee.end-keyword.
length;if(/^f(?!eature$|ocus$)/.test(keyword))return{at:callee,remove:{start,end:start+1}};if(keyword==="focus")return{at:callee};let flag=metadata(call5,"focus");
if(!flag||!constantOf(flag))return;let index2=args.findIndex(arg=>arg===flag||arg===flag.parent);return{at:flag,remove:index2>0?{start:args[index2-1]?.end??flag.
start,end:flag.end}:void 0}}function focusAbove(test){let siblings=test.parent?.kind==="block"?test.parent.statements:[],above=siblings[siblings.indexOf(test)-1];
return above?.kind==="name"&&above.name==="focus"?{at:above,remove:above}:void 0}var SUPPORT=/(^|\/)(spec|test)\/((support|helpers|shared)\/.*|\w*helpers?|\w*test_?case)\.rb$/,ruby={lowerer:lowerer5,imports:imports5,tests:tests5,checks:checks5,
catchesFailure:types=>types.some(type=>/(^|::)(Exception|Assertion|ExpectationNotMetError)$/.test(type)),isCompanion:path=>SUPPORT.test(path),effects:{sleep:({links},path)=>{
let[duration]=argsOf(links.at(-1));return/^(Kernel\.)?sleep$/.test(path)&&duration?{duration,unit:1e3}:void 0},random:/^((Kernel\.)?rand|\?(\.to_a)?\.(sample|shuffle)|Random(\.new)?\.rand|SecureRandom\.(rand|random_number))$/,
clock:/^((Time|DateTime)\.(zone\.)?(now|current)|Date\.(today|current)|Process\.clock_gettime)$/,request:/^(Net\.HTTP\.(get|get_response|post|post_form)|URI\.open|(HTTParty|Faraday|RestClient|HTTP)\.(get|post))$/,
environment:/^ENV\.(?:(?:fetch|delete|store|\[\])$|(\w+))/,fakeTimers:/(receive|stubs?)\(:sleep/,frozenClock:/Timecop|travel_to|freeze_time|(receive|stubs?)[( ]:(now|today|current)/,
seeded:/\bsrand\b|Random\.new\(\d|(receive|stubs?)\(:rand/,intercepted:/WebMock|webmock|stub_request|VCR|:vcr|(allow|expect)\((Net::HTTP|URI|HTTParty|Faraday)\)|Net::HTTP\.stub/,
stubs:stubs5,privateName:/^instance_variable_get$/}};function imports5(root){return root.parts.flatMap(node=>{let[,relative,path]=node.type==="call"&&/^require(_relative)?\W+?([\w./-]+)/.
exec(node.text.slice(0,300))||[];return path?[{from:relative&&!path.startsWith(".")?`./${path}`:path,name:"*",local:"*"}]:[]})}function stubs5({top,links}){let[
head,verb]=links;if(head?.name==="allow"){let[receive,...rest]=chainOf(argsOf(verb)[0]??top).links,value=argsOf(rest.find(({name:name2})=>name2==="and_return"))[0]??
fixedAnswerOf(argsOf(receive)[1]);return value?[{target:`${pathOf(argsOf(head)[0])}.${stringOf(argsOf(receive)[0])??""}`,value}]:[]}let[method,answer]=verb?.name===
"stub"?argsOf(verb):[];if(answer)return[{target:`${head?.name??""}.${stringOf(method)??""}`,value:answer}];if(!/^(double|instance_double|spy)$/.test(head?.name??
"")||top.parent?.kind!=="assign")return[];let holder=pathOf(top.parent.targets[0]);return callArgs(top).flatMap(arg=>arg.kind==="pair"?[{target:`${holder}.${arg.
key}`,value:arg.value}]:[])}function checks6({top:at,links},{source}){let last=links.at(-1);if(!last)return[];let name2=last.name.replace(/^(debug|prop)_/,""),args=argsOf(last);return name2===
"assert!"?conditionChecks(at,args[0]):name2==="assert_eq!"||name2==="assert_ne!"?[functionCheck(at,name2,args.slice(0,2))]:/^(panic|unreachable|bail)!$/.test(name2)?
[{kind:"fail",at}]:/^(matches!|is_(ok|err|some|none))$/.test(name2)&&last.call&&isStatement(at)&&source.text[at.end]===";"?[discarded(at)]:name2.endsWith("!")&&
/assert|expect|check|ensure|verify/.test(name2)?[{kind:"value",at,subject:args[0],expected:args[1]}]:links.flatMap(({name:method,call:call5,receiver:subject})=>!call5||
!subject?[]:/^(unwrap|expect)$/.test(method)?[{kind:"succeeds",at,subject,isImplied:!0,isNative:!0}]:/^(unwrap|expect)_err$/.test(method)?[{kind:"throws",at,subject}]:
/^(assert|expect_\w+|compile_fail)$/.test(method)?[{kind:"value",at}]:[])}var PRECEDENCE=[["="],["||"],["&&"],["==","!=","<",">","<=",">="],["+","-"],["*","/","%"]];function macroArguments(tree,to){let runs=[],previous;for(let token of tree?.
children??[])(!previous||/[,;]/.test(gapBetween(previous,token)))&&runs.push([]),token.isComment||runs.at(-1)?.push(token),previous=token;return runs.filter(run=>run.
length>0).map(run=>expression(withoutTurbofish(run),to))}function gapBetween(left,right){return left.source.slice({start:left.end,end:right.start})}function withoutTurbofish(tokens){
let depth=0;return tokens.filter((token,index2)=>{let opens=token.type==="::"&&tokens[index2+1]?.type==="<",isInside=depth>0||token.type==="<"&&tokens[index2-1]?.
type==="::";return isInside&&/^[<>]+$/.test(token.type)&&(depth+=token.type.startsWith("<")?token.type.length:-token.type.length),!opens&&!isInside})}function expression(tokens,to){
let[first]=tokens;if(!first)return to.expr(void 0);let span={start:first.start,end:(tokens.at(-1)??first).end};for(let operators of PRECEDENCE){let at=tokens.findLastIndex(
(token,index2)=>operators.includes(token.type)&&isOperand(tokens[index2-1])),operator=tokens[at]?.type;if(!operator)continue;let right=expression(tokens.slice(at+
1),to);return operator==="="?{kind:"pair",...span,key:first.text,value:right}:operationOf(span,operator,[expression(tokens.slice(0,at),to),right])}return/^(&|\*|mutable_specifier)$/.
test(first.type)?expression(tokens.slice(1),to):first.type==="!"||first.type==="-"?operationOf(span,first.type,[expression(tokens.slice(1),to)]):tokens.slice(1).
reduce((left,token,index2)=>postfix(left,tokens[index2]??first,token,to),primary(first,to))}function isOperand(token){return token!==void 0&&(token.isNamed||token.
type==="?"||token.type==="await")}function primary(token,to){if(token.type!=="token_tree")return token.isNamed?to.expr(token):nameOf(token,token.type);let items=macroArguments(
token,to),[only]=items;return only&&items.length===1&&token.text.startsWith("(")?only:{kind:"collection",start:token.start,end:token.end,type:"list",items}}function postfix(left,previous,token,to){
let span={start:left.start,end:token.end};if(token.type==="::")return left;if(token.type==="?"||token.type==="await")return operationOf(span,token.type,[left]);
if(token.type==="!"&&left.kind==="name")return nameOf(span,`${left.name}!`);if(token.type==="token_tree"){let args=macroArguments(token,to);return token.text.startsWith(
"[")&&previous.type!=="!"&&args[0]?{kind:"index",...span,object:left,key:args[0]}:{kind:"call",...span,callee:left,args}}return previous.type==="::"||gapBetween(
previous,token).trim()==="."?{kind:"member",...span,object:left,name:token.text}:{kind:"other",...span,parts:[left,primary(token,to)]}}function attributesOf(node,to){let siblings=node.parent?.children??[],marks=[];for(let index2=siblings.indexOf(node)-1;index2>=0;index2--){let sibling=siblings[index2];
if(sibling?.isComment)continue;let attribute=sibling?.type==="attribute_item"?sibling.parts[0]:void 0;if(!sibling||!attribute)break;let args=[...macroArguments(
attribute.field("arguments"),to),...to.all(attribute.fields("value"))];marks.unshift({kind:"call",start:sibling.start,end:sibling.end,callee:to.expr(attribute.parts[0]),
args})}return marks}var routine6=(node,to)=>{let marks=node.type==="function_item"?attributesOf(node,to):[];return{...routineOf(node,to.block(node.field("body"),
node),marks),start:marks[0]?.start??node.start}},macroDefinition=(node,to)=>{let statements=node.parts.flatMap(rule=>macroArguments(rule.field("right"),to));return{
kind:"function",start:node.start,end:node.end,name:`${textOf(node.field("name"))}!`,params:[],body:blockOf(node,statements),marks:[]}},container=(node,to)=>({kind:"\
class",start:node.start,end:node.end,name:textOf(node.field("name")??node.field("type")),bases:[],body:to.block(node.field("body"),node),marks:attributesOf(node,
to)}),macro=(node,to)=>{let name2=node.field("macro")??node,args=macroArguments(node.child("token_tree"),to);return name2.text==="vec"?{kind:"collection",start:node.
start,end:node.end,type:"list",items:args}:{kind:"call",start:node.start,end:node.end,callee:nameOf(name2,`${name2.text.replace(/.*::/,"")}!`),args}},declaration=(node,to)=>{
let pattern=node.field("pattern")??node.field("name"),value=to.maybe(node.field("value")),isWhole=pattern?.type==="identifier"||pattern?.type==="_",assign=assignOf(
node,"declare",boundNames(pattern),value&&!isWhole?eachOf(value):value),otherwise=node.field("alternative");return node.field("type")&&textOf(pattern).startsWith(
"_")?operationOf(node,"static",[assign]):otherwise?{kind:"other",start:node.start,end:node.end,parts:[assign,to.block(otherwise)]}:assign},tuplePattern=(node,to)=>{
let[callee,...args]=to.all(node.parts);return{kind:"call",start:node.start,end:node.end,callee:callee??to.expr(void 0),args}},lowerer6=new Lowerer({...each("ide\
ntifier self super crate type_identifier primitive_type metavariable",name),...each("string_literal raw_string_literal",string()),char_literal:literal("string"),
...each("integer_literal float_literal",literal("number")),boolean_literal:literal("boolean"),...each("array_expression tuple_expression",collection("list")),field_initializer:pair(
"field","value"),field_expression:member("value","field"),scoped_identifier:member("path","name"),index_expression:index,call_expression:call,tuple_struct_pattern:tuplePattern,
macro_invocation:macro,macro_definition:macroDefinition,generic_function:fieldOnly("function"),generic_type:fieldOnly("type"),parenthesized_expression:firstPart,
...each("reference_expression type_cast_expression",fieldOnly("value")),unary_expression:(node,to)=>(node.child("*")?firstPart:operation())(node,to),...each("bi\
nary_expression try_expression await_expression return_expression break_expression let_condition",operation()),...each("assignment_expression compound_assignmen\
t_expr",assignment("set")),...each("let_declaration static_item const_item",declaration),...each("function_item closure_expression",routine6),...each("mod_item \
impl_item",container),if_expression:conditional,for_expression:loop("pattern","value"),...each("while_expression loop_expression",loop()),...each("use_declarati\
on attribute_item inner_attribute_item struct_item enum_item type_item",nothing)},new Set(["block","declaration_list","expression_statement","else_clause"]));var TEST3=/(^|\.)(test|rstest|test_case|wasm_bindgen_test|quickcheck)$/,rust={lowerer:lowerer6,imports:imports6,tests:module=>testsIn3(module.root,fileSuite(module),
module),checks:checks6,catchesFailure:()=>!1,isCompanion:path=>/(^|\/)tests\/(common|support|utils?|helpers?|macros)(\/\w+)?\.rs$/.test(path),effects:{sleep:({links},path)=>{
let[duration]=argsOf(links.at(-1));return/(^|\.)(thread|time|task)\.sleep$/.test(path)&&duration?{duration,unit:1}:void 0},random:/^rand\.(random(_range)?|(thread_rng|rng)\.(gen|random)\w*)$/,
clock:/(^|\.)(SystemTime|Instant|Utc|Local)\.now$/,request:/^(reqwest(\.blocking)?(\.Client\.new)?|ureq)\.(get|post)$/,environment:/(?:^|\.)env\.(?:var|var_os|set_var|remove_var)$/,
fakeTimers:/start_paused|time::pause|\bpause\(\)/,frozenClock:/start_paused|time::pause|\bpause\(\)/,seeded:/seed_from_u64|from_seed/,intercepted:/\b(mockito|wiremock|httpmock)\b/}};
function testsIn3(body,suite,module){return declarationsIn(body).flatMap(item=>{if(item.kind==="class")return testsIn3(item.body,{name:item.name,parent:suite,at:item,
hooks:[]},module);if(!markOf(item,TEST3))return[];let ignore=markOf(item,/^ignore$/),cases=markOf(item,/^(case|test_case)$/)??(markOf(item,/^cfg$/)&&!0);return[
{...routineTest(item,suite,module),declaredChecks:declaredChecks2(item,module),cases,skip:ignore&&skipIf(ignore,void 0)}]})}function declaredChecks2(routine7,{source}){
let at=markOf(routine7,/^should_panic$/);return at?[{kind:"throws",at,error:errorDetails(callArgs(at))}]:source.slice({start:routine7.start,end:routine7.body.start}).
includes("->")&&!/^\{?\s*Ok\(\(\)\)/.test(source.slice(routine7.body.statements.at(-1)??routine7.body))?[{kind:"opaque",at:routine7}]:[]}function imports6(root){
let found=[];return root.walk(node=>(node.type==="use_declaration"&&found.push(...useTree(node.field("argument"),[])),/^(source_file|mod_item|declaration_list)$/.
test(node.type))),found}function useTree(node,prefix){if(!node)return[];if(node.type==="use_list")return node.parts.flatMap(part=>useTree(part,prefix));if(node.
type==="scoped_use_list")return useTree(node.field("list"),[...prefix,textOf(node.field("path"))]);let segments=[...prefix,textOf(node.type==="use_as_clause"?node.
field("path"):node)].join("::").split("::");segments.at(-1)==="self"&&segments.pop();let name2=segments.pop()??"";return[{from:segments.join("::")||name2,name:segments.
length>0?name2:"*",local:node.field("alias")?.text??name2}]}var ADAPTERS={javascript,python,go,java,ruby,rust},INLINE_TESTS={javascript:/import\.meta\.vitest/,rust:/#\[\s*[\w:]*test/};function inlineTestsOf(path){let language=languageOf(
path);return language&&INLINE_TESTS[language]}function isPlaceForTests(path){return inlineTestsOf(path)!==void 0||isTestFile(path)}function mayHoldTests(path,text){
return isTestFile(path)||inlineTestsOf(path)?.test(text)===!0}async function readCode(path,text){let tree=await parse(path,text);return tree&&modelOf(tree)}function modelOf(tree){
let{path,text}=tree.source,language=languageOf(path);if(!language)return;let adapter=ADAPTERS[language],root=blockOf(tree.root,adapter.lowerer.statements(tree.root.
parts)),routines=[],classes=[];link(root,routines,classes);let module={path,language,adapter,source:tree.source,root,imports:adapter.imports(tree.root),routines:groupBy(
routines,({name:name2})=>name2??""),classes,comments:tree.comments.map(({start,end})=>({start,end}))};return{...module,tests:mayHoldTests(path,text)?adapter.tests(
module):[],errorLine:tree.errors[0]?.line}}function link(expr,routines,classes){expr.kind==="assign"&&registerAssignment(expr),expr.kind==="class"&&classes.push(
expr),expr.kind==="function"&&(expr.name??=givenName(expr))&&routines.push(expr),eachChild(expr,child=>{child.parent=expr,link(child,routines,classes)})}function givenName({
parent}){if(parent?.kind==="pair")return parent.key;let target=parent?.kind==="assign"?parent.targets[0]:void 0;return target?.kind==="name"||target?.kind==="me\
mber"?target.name:void 0}export{tokensOf,keyOf,insertAt,discarded,findVariable,variableOf,soleValue,originOf,isWildcard,conditionChecks,measuredBy,markSkip,isPlaceForTests,mayHoldTests,
readCode,modelOf};
