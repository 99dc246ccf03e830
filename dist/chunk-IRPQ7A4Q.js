import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{testsFor}from"./chunk-QIOIX3T5.js";import{withTexts}from"./chunk-Y67JIXX4.js";import{assignTests}from"./chunk-KHWAZKT7.js";import{runWithCoverage}from"./chunk-4RUUKIWW.js";
import{failuresOf,runTests}from"./chunk-UXNEBL63.js";import{ADAPTERS,discover,nearest}from"./chunk-TCNF6QEW.js";import{commandLine}from"./chunk-XBT5XVLK.js";
import{mergeCoverage}from"./chunk-MGOWVJS3.js";import{suiteFinder}from"./chunk-LSDOS2HB.js";import{isProductCode}from"./chunk-BSI3JHQJ.js";import{
findIgnores}from"./chunk-AKUKOHBG.js";import{matchPaths}from"./chunk-AYX6HUNF.js";import{parse}from"./chunk-UJSUDIY6.js";import{decodeText}from"./chunk-KV2Q5ERM.js";
import{isForeign,isGenerated,isTestCode,isTestFile}from"./chunk-TOD2GIXV.js";import{lazy,memoize}from"./chunk-6DSNWU76.js";import{languageOf}from"./chunk-REW6PN3F.js";
import{groupBy,sum,uniqueBy}from"./chunk-OEOKBICX.js";import{assetPath}from"./chunk-J3WFURRX.js";import{_enum,array,boolean,int,number,object,string}from"./chunk-2RBON33D.js";
import{digest,oneLine,plural,quote}from"./chunk-D5ADY23Y.js";var oneOf=(...types)=>{let names=new Set(types);return node=>node!==void 0&&node.isNamed&&names.has(node.type)},isBinary=oneOf("binary_expression","binary","bin\
ary_operator","boolean_operator","comparison_operator"),isUnary=oneOf("unary_expression","unary","unary_operator","not_operator"),isCall=oneOf("call_expression",
"call","method_invocation","macro_invocation"),isTernary=oneOf("ternary_expression","conditional_expression","conditional"),isIf=oneOf("if_statement","elif_clau\
se","if_expression","if","elsif","unless","if_modifier","unless_modifier"),isWhile=oneOf("while_statement","while_expression","do_statement","for_statement","fo\
r_clause","while","while_modifier"),isReturn=oneOf("return_statement","return_expression","return"),isThrow=oneOf("throw_statement","raise_statement"),isAssignment=oneOf(
"assignment_expression","assignment","assignment_statement"),isCompoundAssignment=oneOf("augmented_assignment_expression","augmented_assignment","operator_assig\
nment","compound_assignment_expr"),isIncrement=oneOf("update_expression","inc_statement","dec_statement"),isFunction=oneOf("function_declaration","function_expr\
ession","arrow_function","method_definition","function_definition","method_declaration","constructor_declaration","func_literal","lambda_expression","method","s\
ingleton_method","function_item","closure_expression"),isBlock=oneOf("statement_block","block","statement_list","constructor_body","switch_block_statement_group",
"body_statement","block_body","then","else","do","begin","ensure"),isString=oneOf("string","template_string","interpreted_string_literal","string_literal"),isNumber=oneOf(
"number","integer","float","int_literal","float_literal","integer_literal","decimal_integer_literal","decimal_floating_point_literal"),isBoolean=oneOf("true","f\
alse","boolean_literal"),isWrapper=oneOf("parenthesized_expression","parenthesized_statements","expression_statement","expression_list","else_clause"),ORDERINGS=new Set(
["<","<=",">",">="]),EQUALITIES=new Set(["==","!=","===","!==","is","is not","in","not in","instanceof"]);function unwrap(node){let[only,another]=isWrapper(node)||
isBlock(node)?node.parts:[];return only&&!another?unwrap(only):node}function operatorOf(node){return node.children.find(child=>!child.isNamed)}function isComparison(node){
let operator=isBinary(node)?operatorOf(node)?.type??"":"";return ORDERINGS.has(operator)||EQUALITIES.has(operator)}function conditionOf(node){return node.type===
"conditional_expression"?node.parts[1]:node.type==="if_clause"||node.type==="for_statement"&&isBinary(node.parts[0])?node.parts[0]:isIf(node)||isTernary(node)||
isWhile(node)?node.field("condition"):void 0}function branchesOf(node){return node.type==="conditional_expression"?[node.parts[0],node.parts[2]]:[node.field("co\
nsequence")??node.field("body"),node.field("alternative")]}function calleeOf(call){let callee=call.field("function")??call.field("macro");if(!callee)return{name:call.
field("name")??call.field("method"),receiver:call.field("object")??call.field("receiver")};let{parts}=callee;return parts.length>1?{name:parts.at(-1),receiver:parts[0]}:
{name:callee}}function calleeText(call){let{name}=calleeOf(call);return name?call.source.text.slice(call.start,name.end):""}function returnedBy(statement){let[value]=statement.
parts;return value?.type==="expression_list"||value?.type==="argument_list"?value.parts:statement.parts}function buildsText(node){return!isComparison(node)&&node.
parts.some(operand=>isString(operand)||isBinary(operand)&&buildsText(operand))}var DECLARATIVE=/^(type_(annotation|alias_declaration|arguments|parameters)|(literal|template_literal|array)_type|type|interface_declaration|ambient_declaration|enum_declaration|(future_)?import_(from_)?(statement|declaration)|use_declaration|decorator|(marker_)?annotation|(inner_)?attribute_item|macro_definition|token_tree|assert_statement|case_pattern|match_pattern|switch_label|concatenated_string|chained_string|ERROR)$/,
DECLARATIVE_ROLES=new Set(["type","return_type","source","tag","key","name"]),LOGGER=/^[@$_]*(console|s?log|klog|glog|logging|logrus|zap|tracing|warnings|\w*_log|\w*logger)$/i,
PRINTER=/^((this|self)\.)?(p?print|e?print(ln|f)?|puts|pp?|dbg|log|debug|trace|info|warn|log_\w+|log[A-Z]\w*|debugLog|fmt\.Print\w*|System\.(out|err)\.print\w*|.*\.print(StackTrace|_exc)|(process|sys)\.stderr\.write|(\$stderr|STDERR)\.\w+)$/,
LOADER=/^(require|require_relative|import|__import__|Symbol|TypeVar|NewType|cast|(debug_)?assert\w*)$/,ERROR_MAKER=/(Error|Exception|Errorf|\berrors\.\w+|\bexpect|^raise|^fail|^panic|^Err|^invariant)$/,
TUNING=/sleep|timeout|delay|interval|capacity|reserve|^make$|^Grow$|StringBuilder/i,NOT_IN_TESTS=/__name__\s*==|\bTYPE_CHECKING\b|import\.meta\.(vitest|main)|require\.main\s*===|__FILE__\s*==/;
function isOffLimits(node){return!node.isNamed||node.isComment||DECLARATIVE.test(node.type)||DECLARATIVE_ROLES.has(node.role??"")||isRustTest(node)||onlyLogs(node)?
!0:isCall(node)?LOADER.test(calleeText(node))||node.field("arguments")?.type==="template_string":isIf(node)&&NOT_IN_TESTS.test(conditionOf(node)?.text??"")}function isRustTest(node){
if(node.type!=="mod_item"&&node.type!=="function_item")return!1;let siblings=node.parent?.parts??[];for(let index=siblings.indexOf(node)-1;siblings[index]?.type===
"attribute_item";index--)if(/\btest\b/.test(siblings[index]?.text.replace(/not\(test\)/,"")??""))return!0;return!1}function onlyLogs(outer){let node=unwrap(outer);
if(isCall(node))return isLogCall(node);if(isBlock(node))return node.parts.length>0&&node.parts.every(onlyLogs);if(!isIf(node)||node.field("initializer"))return!1;
let[then,otherwise]=branchesOf(node);return then!==void 0&&onlyLogs(then)&&(!otherwise||onlyLogs(otherwise))}function isLogCall(call){let callee=calleeText(call);
return PRINTER.test(callee)||call.type==="macro_invocation"&&callee==="error"?!0:(calleeOf(call).receiver?.text.replace(/\(.*/s,"").split(/\??\.|::/)??[]).some(
owner=>LOGGER.test(owner))&&!/\.(push|append|add|map|filter)$/.test(callee)}function isErrorWording(node){let owner=node.closest(ancestor=>isBlock(ancestor)||isThrow(
ancestor)||makesError(ancestor));return owner!==void 0&&!isBlock(owner)}function makesError(node){let maker=isCall(node)?calleeText(node):(node.field("construct\
or")??node.field("type"))?.text;return node.field("arguments")!==void 0&&ERROR_MAKER.test(maker??"")}function isTuning(number2){let call=number2.closest(ancestor=>isBlock(
ancestor)||ancestor.field("arguments")!==void 0);return!call||isBlock(call)?!1:TUNING.test(isCall(call)?calleeText(call):call.field("type")?.text??"")}function isChoiceOfOperands(comparison){
let choice=comparison.closest(ancestor=>isIf(ancestor)||isTernary(ancestor)),condition=choice&&conditionOf(choice);if(!choice||!condition||unwrap(condition)!==comparison)
return!1;let[then,otherwise]=branchesOf(choice).map(branch=>branch&&unwrap(branch));if(!then)return!1;let operands=comparison.parts.map(operand=>operand.text),negated=operands.
includes("0")?operands.map(operand=>`-${operand}`):[],isOperand=node=>node&&[...operands,...negated].includes(valueOf(node).text);if(isAssignment(then))return!otherwise&&
then.parts.every(isOperand);let last=choice.closest(isFunction)?.field("body"),fallback=otherwise&&!isIf(otherwise)?otherwise:last&&lastStatementOf(last);return!!(isOperand(
then)&&isOperand(fallback))}function valueOf(statement){let node=unwrap(statement);return isReturn(node)&&returnedBy(node)[0]||node}function lastStatementOf(node){
let last=isBlock(node)?node.parts.at(-1):void 0;return last?lastStatementOf(last):node}function inlineTestSpans(tree){let items=tree?.root.parts??[];return items.flatMap((item,index)=>{if(!isRustTest(item))return[];let previous=items.findLastIndex(
({type},at)=>at<index&&type!=="attribute_item");return[{start:items[previous+1]?.start??item.start,end:item.end}]})}function inlineTests(tree){return inlineTestSpans(
tree).map(span=>tree?.source.slice(span)).join(`
`)}function withoutInlineTests(tree){return inlineTestSpans(tree).reduceRight((text,{start,end})=>text.slice(0,start)+text.slice(end),tree?.source.text??"")}async function readEdits(change){let files=change.files.filter(({path:path4})=>languageOf(path4)&&!isForeign(path4));return Promise.all(files.map(file=>readEdit(
change,file)))}async function readEdit(change,file){let[before,after,{added}]=await Promise.all([treeOf(change.base,file.oldPath),treeOf(change.head,file.path),
change.lines(file)]),content=after?void 0:await change.head.read(file.path),problem=content&&"problem"in content&&content.problem!=="missing"?content.problem:void 0,
tests=after?inlineTestSpans(after).map(({start,end})=>[start,end].map(at=>after.source.lineAt(at))):[],isTestLine=line=>tests.some(([first=0,last=0])=>line>=first&&
line<=last);return{file,path:file.path,before,after,lines:new Set([...added].filter(line=>!isTestLine(line))),inlineTestLines:[...added].filter(isTestLine),changesCode:!problem&&
codeOf(before)!==codeOf(after),problem}}async function treeOf(snapshot,path4){let text=await snapshot.text(path4);return text===void 0||isGenerated(text)?void 0:
parse(path4,text)}function codeOf(tree){let tests=inlineTestSpans(tree),words=[];return tree?.root.walk(node=>{let isTest=node.parent&&tests.some(({start,end})=>node.
start>=start&&node.end<=end);return node.isComment||isTest?!1:(node.parent&&words.push(node.children.length===0?node.text:`${node.type} ${node.parts.length}`),!0)}),
words.join("\0")}var TYPE_TEST=/\.(test|spec)-d\.\w+$/;async function scopeOf(change,config){let[edits,{projects}]=await Promise.all([readEdits(change),discover(change.head,config)]),
isIgnored=matchPaths(config.ignore),suiteOf=suiteFinder(config),groupsFor=files=>assignTests(projects,files.filter(file=>suiteOf(file)!=="e2e")).filter(({command})=>command.
suite!=="e2e"),candidates=edits.filter(({path:path4,changesCode})=>changesCode&&!isTestCode(path4)&&!isIgnored(path4)),reaching=await testsFor(change.head,config,
candidates.map(({path:path4})=>path4)),sources=candidates.flatMap(edit=>{let tests=groupsFor(reaching.get(edit.path)?.filter(file=>!TYPE_TEST.test(file))??[]);return tests.
length>0?[{...edit,tests,isImported:!0}]:isProductCode(edit.path)?[{...edit,tests:packageTests(projects,edit.path),isImported:!1}]:[]}),testEdits=edits.flatMap(
({path:path4,after,lines,inlineTestLines,changesCode})=>{let[line]=isTestFile(path4)&&after&&changesCode?[...lines,...inlineTestLines,1]:inlineTestLines;return line===
void 0?[]:[{path:path4,line}]}),allTests=projects.flatMap(({tests})=>tests.filter(({suite})=>suite!=="e2e").map(command=>({command})));return{change,edits,sources,
testEdits,changedTests:groupsFor(testEdits.map(({path:path4})=>path4)),allTests}}function packageTests(projects,path4){let fitting=projects.flatMap(({tests})=>tests).
filter(({runner,suite})=>suite!=="e2e"&&[void 0,languageOf(path4)].includes(ADAPTERS[runner].language)),command=nearest(fitting,path4);return command?[{command}]:
[]}import fs from"node:fs/promises";import path from"node:path";async function runGroup(lab,{command,files},options={}){let bail=options.bail&&!lab.isExcused;return pardon(lab,await runTests(command,lab.worktree,{...lab.limits,
files,...options,bail}))}function pardon({isExcused},run){let excused=run.tests.filter(test=>test.status==="failed"&&isExcused?.(test));if(run.outcome!=="failed"||
excused.length===0)return run;let tests=run.tests.map(test=>excused.includes(test)?{...test,status:"skipped"}:test),has=status=>tests.some(test=>test.status===status);
return has("failed")||run.errors.length>0?{...run,tests}:{...run,tests,outcome:has("passed")?"passed":"empty"}}function joinGroups(groups){return[...groupBy(groups,
({command})=>command)].map(([command,parts])=>({command,files:parts.every(({files})=>files)?[...new Set(parts.flatMap(({files=[]})=>files))]:void 0}))}function countPassed({
tests}){return tests.filter(({status})=>status==="passed").length}async function withScratch(lab,folder,use){let scratch=await fs.mkdtemp(path.join(lab.worktree.
root,folder,".assay-"));try{return await use(scratch)}finally{await fs.rm(scratch,{recursive:!0,force:!0,maxRetries:3})}}import fs5 from"node:fs/promises";import{join}from"node:path";var DIALECTS={javascript:{language:"javascript",true:"true",false:"false",nothing:"undefined",emptyStatement:";",opposites:[["startsWith","endsWith"],["min","ma\
x"],["some","every"],["floor","ceil"],["toUpperCase","toLowerCase"],["trimStart","trimEnd"]],refinements:["trim","slice","substring","substr","filter","sort","t\
oSorted","reverse","replace","charAt"]},python:{language:"python",true:"True",false:"False",nothing:"None",emptyStatement:"pass",opposites:[["startswith","endsw\
ith"],["min","max"],["any","all"],["floor","ceil"],["upper","lower"],["lstrip","rstrip"]],refinements:["strip","replace","filter","exclude"]},go:{language:"go",
true:"true",false:"false",emptyValues:[[/^(u?int\d*|float\d+|byte|rune)$/,"0"],[/^string$/,'""'],[/^bool$/,"false"],[/^(error$|any$|\*|\[\]|map\[)/,"nil"]],emptyStatement:"",
opposites:[["HasPrefix","HasSuffix"],["min","max"],["Min","Max"],["Floor","Ceil"],["ToUpper","ToLower"],["Before","After"]],refinements:[]},java:{language:"java",
true:"true",false:"false",emptyValues:[[/^(int|long|short|byte|float|double)$/,"0"],[/^boolean$/,"false"],[/^[A-Z]|\]$/,"null"]],emptyStatement:";",opposites:[[
"startsWith","endsWith"],["min","max"],["anyMatch","allMatch"],["floor","ceil"],["toUpperCase","toLowerCase"],["isBefore","isAfter"]],refinements:["trim","strip",
"substring","filter","sorted","distinct","replace"]},ruby:{language:"ruby",true:"true",false:"false",nothing:"nil",emptyStatement:"nil",opposites:[["start_with?",
"end_with?"],["min","max"],["any?","all?"],["floor","ceil"],["upcase","downcase"],["select","reject"]],refinements:["strip","sort","uniq","compact","reverse","a\
bs","round"]},rust:{language:"rust",true:"true",false:"false",emptyValues:[[/^[iu](\d+|size)$/,"0"],[/^f\d+$/,"0.0"],[/^bool$/,"false"],[/^String$/,"String::new\
()"],[/^Vec</,"Vec::new()"],[/^Option</,"None"]],emptyStatement:"",opposites:[["starts_with","ends_with"],["min","max"],["any","all"],["floor","ceil"],["to_uppe\
rcase","to_lowercase"],["is_some","is_none"],["is_ok","is_err"]],refinements:["trim","filter","rev","abs"]}};var MUTANT_KINDS=["boundary","operator","condition","removal","return","method","literal","regex"],QUOTED_LENGTH=60;function replace(kind,node,replacement,span=node){
let description=`${quote(node.source.slice(span),QUOTED_LENGTH)} changed to ${quote(replacement,QUOTED_LENGTH)}`;return{kind,start:span.start,end:span.end,replacement,
description}}function remove(kind,node,span=node,filler=""){let description=`${quote(node.source.slice(span),QUOTED_LENGTH)} removed`;return{kind,start:span.start,
end:span.end,replacement:filler,description}}function mutatedText({node,start,end,replacement},span=wholeOf(node.source)){let{text}=node.source;return text.slice(
span.start,start)+replacement+text.slice(end,span.end)}function wholeOf(source){return{start:0,end:source.text.length}}function diffOf(mutant){let{source}=mutant.
node,lines=source.lineSpan(source.lineAt(mutant.start),source.lineAt(mutant.end)),marked=(mark,text)=>text.trim()?text.split(`
`).map(line=>`${mark} ${line}`):[];return[...marked("-",source.slice(lines)),...marked("+",mutatedText(mutant,lines))].join(`
`)}var oppositeCall=(node,{opposites})=>{let name=isCall(node)?calleeOf(node).name:void 0,other=name&&opposites.find(pair=>pair.includes(name.text))?.find(word=>word!==
name.text);return other?[replace("method",name,other)]:[]},droppedRefinement=(node,{refinements})=>{let{name,receiver}=isCall(node)?calleeOf(node):{};if(!name||
!receiver||!refinements.includes(name.text)||receiver.type==="super")return[];let dot=receiver.end+node.source.text.slice(receiver.end,name.start).search(/[?&]?\.\s*$|$/);
return[remove("method",node,{start:dot,end:node.end})]};var NEUTRAL={"&&":"true",and:"true","||":"false",or:"false"},constantCondition=(node,dialect)=>{if(unwrap(node)!==node||isBoolean(node)||node.type.startsWith("l\
et_"))return[];let owner=node.closest(ancestor=>unwrap(ancestor)!==node),condition=owner&&conditionOf(owner),isCondition=condition!==void 0&&unwrap(condition)===
node;if(!isCondition&&(!isComparison(node)||isBinary(owner)||isUnary(owner)))return[];if(node.type==="empty_statement")return[];let isLoop=isCondition&&isWhile(
owner);return(isLoop?["false"]:["true","false"]).map(value=>force(node,value,dialect,isLoop))};function force(node,value,dialect,isLoop){let replacement=dialect.
language==="go"||dialect.language==="java"&&isLoop?`${value} ${value==="true"?"||":"&&"} (${node.text})`:dialect[value];return{...replace("condition",node,replacement),
description:`${quote(node.text,60)} made always ${value}`}}var droppedOperand=(node,dialect)=>{let operator=isBinary(node)?operatorOf(node)?.type:void 0,[left,right]=node.
parts,neutral=NEUTRAL[operator??""];return!left||!right||!neutral&&operator!=="??"?[]:(isBinary(left)&&operatorOf(left)?.type===operator?[right]:[right,left]).map(
operand=>{if(neutral&&left.line!==right.endLine)return replace("condition",operand,dialect[neutral]);let span=operand===right?{start:left.end,end:right.end}:{start:left.
start,end:right.start};return remove("condition",node,span)})};var EMPTY_COLLECTIONS={array:"[]",list:"[]",object:"{}",dictionary:"{}",hash:"{}"},INERT_PARENTS=new Set(["expression_statement","jsx_attribute","export_specifi\
er"]),flippedBoolean=(node,dialect)=>!isBoolean(node)||isWhile(node.closest(ancestor=>unwrap(ancestor)!==node))?[]:[replace("literal",node,node.text===dialect.true?
dialect.false:dialect.true)],shiftedNumber=node=>{let match=isNumber(node)?/^(0|[1-9][\d_]{0,13})((?:\.\d+)?(?:[nLlfFdD]|_?[iuf]\w+)?)$/.exec(node.text):null;if(!match||
isTuning(node)||isErrorWording(node)||isLimit(node))return[];if(node.parent?.type==="field_expression")return[];let[,whole="",rest=""]=match;return[replace("lit\
eral",node,`${Number(whole.replaceAll("_",""))+1}${rest}`)]};function isLimit({parent}){return isUnary(parent)||parent!==void 0&&isBinary(parent)&&ORDERINGS.has(
operatorOf(parent)?.type??"")}var emptiedString=node=>{if(!isString(node)||INERT_PARENTS.has(node.parent?.type??"")||isErrorWording(node))return[];let[,prefix="",
mark]=/^([a-zA-Z]*)(["'`])/.exec(node.text)??[];if(!mark||/^["']utf-?8["']$/i.test(node.text))return[];let isEmpty=node.text.length===prefix.length+2;return[replace(
"literal",node,`${prefix}${mark}${isEmpty?"x":""}${mark}`)]},emptiedCollection=node=>{let empty=EMPTY_COLLECTIONS[node.type];return!empty||isErrorWording(node)||
/^(__all__|__slots__)$/.test(node.parent?.field("left")?.text??"")?[]:node.parts.length>0?[replace("literal",node,empty)]:empty==="[]"?[replace("literal",node,'\
["x"]')]:[]};var bothWays=(...pairs)=>new Map([...pairs,...pairs.map(([a,b])=>[b,a])]),BOUNDARIES=bothWays(["<","<="],[">",">="]),RANGES={range:bothWays(["..","..."]),range_expression:bothWays(
["..","..="])},OPPOSITES=bothWays(["==","!="],["===","!=="],["is","is not"],["&&","||"],["and","or"],["+","-"],["*","/"],["+=","-="],["*=","/="],["++","--"],["&\
&=","||="]).set("not in","in").set("%","*").set("//","*").set("??=","&&="),NEUTRAL2={"+":/^0$/,"-":/^0$/,"*":/^1(\.0)?$/,"/":/^1(\.0)?$/},boundary=node=>{let table=RANGES[node.
type]??(isBinary(node)?BOUNDARIES:void 0);return!table||node.parts.length<2?[]:node.children.flatMap(operator=>{let moved=table.get(operator.type);return moved&&
!isChoiceOfOperands(node)?[replace("boundary",operator,moved)]:[]})},opposite=node=>{let operator=isBinary(node)||isAssignment(node)||isCompoundAssignment(node)||
isIncrement(node)?operatorOf(node):void 0,swapped=operator&&OPPOSITES.get(operator.type);if(!swapped||NEUTRAL2[operator.type]?.test(node.parts[1]?.text??""))return[];
if(/^[+%*]/.test(operator.type)&&(buildsText(node)||isErrorWording(node)))return[];let gap=/[+-]/.test(node.source.text.charAt(operator.end))?" ":"";return[replace(
"operator",operator,swapped+gap)]},negation=node=>{let[operand]=isUnary(node)?node.parts:[];return!operand||!["!","not","-"].includes(operatorOf(node)?.type??"")||
operand.text==="0"?[]:isUnary(operand)||isUnary(node.parent)?[]:[replace("operator",node,operand.text)]},optionalChain=node=>{let mark=node.child("optional_chai\
n")??node.child("?.")??node.child("&.");return!mark||node.type==="optional_chain"?[]:[node.type==="subscript_expression"||node.type==="call_expression"?remove("\
method",mark):replace("method",mark,".")]};var TOKEN=/\\[pPuk][{<][^}>]*[}>]|\\.|\[(?:\\.|[^\]\\])*\]|\(\?|(?:[*+?]|\{\d+,?\d*\})[?+]?|[$^]/g,loosenedRegex=node=>{let[pattern,next]=node.type==="regex"?node.
parts:[];if(!pattern||[pattern,next].some(part=>part?.type==="interpolation"))return[];let{text}=pattern;return[...text.matchAll(TOKEN)].flatMap(({0:token,index})=>{
let replacement=token===text?negate(token):negate(token)??drop(token,text,index);if(replacement===void 0)return[];let mutated=text.slice(0,index)+replacement+text.
slice(index+token.length),description=`${quote(`/${text}/`,60)} changed to ${quote(`/${mutated}/`,60)}`,start=pattern.start+index;return[{kind:"regex",start,end:start+
token.length,replacement,description}]})};function negate(token){if(/^\\[dsw]$/.test(token))return token.toUpperCase();if(/^\\[DSW]$/.test(token))return token.toLowerCase();
if(token.startsWith("["))return token.startsWith("[^")?`[${token.slice(2)}`:`[^${token.slice(1)}`}function drop(token,text,index){if(!(token.startsWith("\\")||token===
"(?")&&!(token==="^"&&/^\(?\.[*+]/.test(text.slice(index+1))))return token==="$"&&/\.[*+]\)?$/.test(text.slice(0,index))?void 0:""}var JUMPS=/^(break|continue)_statement$/,HOUSEKEEPING=/^super$|(^|\.|::)(sleep|r?(un)?lock|close|flush|unref|drop|freeze)$/i,MAX_REMOVED_LINES=8,removedStatement=(node,dialect)=>{
if(!isStatement(node,dialect)||node.endLine-node.line>=MAX_REMOVED_LINES||!hasEffect(node,dialect))return[];let canBeBlank=isBlock(node.parent)&&dialect.emptyStatement===
";";return[remove("removal",node,node,canBeBlank?"":dialect.emptyStatement)]};function isStatement(node,{language}){return node.closest(isFunction)?language==="\
ruby"?isBlock(node.parent)||isIf(node.parent)&&node.role==="body":node.type.endsWith("_statement")&&!["initializer","update","condition"].includes(node.role??""):
!1}function hasEffect(statement,{language}){let node=statement.type==="expression_statement"?statement.parts[0]??statement:statement;return/^(await|try)(_expression)?$/.
test(node.type)&&(node=node.parts[0]??node),isCall(node)?!HOUSEKEEPING.test(calleeText(node))&&(language!=="rust"||statement.text.endsWith(";")):isThrow(node)||
isCompoundAssignment(node)?!0:JUMPS.test(node.type)?statement.parent?.parts.at(-1)!==statement||isIf(statement.parent.parent):isAssignment(node)?!["python","rub\
y"].includes(language)||node.field("left")?.type!=="identifier":!1}var emptiedResult=(node,dialect)=>{let values=resultsAround(node,dialect);if(!values.includes(
node)||isCoveredElsewhere(unwrap(node)))return[];let types=resultTypes(node.closest(isFunction)),type=types.length===values.length?types[values.indexOf(node)]??
"":"",empty=dialect.nothing??dialect.emptyValues?.find(([pattern])=>pattern.test(type))?.[1];return empty&&node.text!==empty?[replace("return",node,empty)]:[]};
function resultsAround(node,{language}){let{parent}=node,statement=[parent,parent?.parent].find(isReturn);return statement&&!isFunction(parent)?returnedBy(statement):
parent?.type==="arrow_function"?node.role==="body"&&!isBlock(node)?[node]:[]:language==="rust"&&parent?.parent?.type==="function_item"&&parent.type==="block"&&parent.
parts.at(-1)===node&&!/_(statement|declaration)$/.test(node.type)?[node]:[]}function resultTypes(owner){let declared=owner?.field("result")??owner?.field("retur\
n_type")??owner?.field("type");return declared?.type!=="parameter_list"?declared?[declared.text]:[]:declared.parts.map(result=>result.field("type")?.text??"")}function isCoveredElsewhere(value){
return[isBoolean,isNumber,isString,isComparison].some(test=>test(value))||/^(null|undefined|nil|None|void 0)$/.test(value.text)||value.endLine-value.line>=MAX_REMOVED_LINES}var MUTATORS=[boundary,opposite,negation,constantCondition,droppedOperand,removedStatement,emptiedResult,oppositeCall,droppedRefinement,optionalChain,flippedBoolean,
shiftedNumber,emptiedString,emptiedCollection,loosenedRegex];async function findMutants(path4,text,lines){let language=languageOf(path4),tree=await parse(path4,
text);if(!language||!tree)return[];let ignores=findIgnores(text).filter(({rule})=>rule==="surviving-mutant"),wanted=[...lines].filter(line=>!ignores.some(({target})=>target===
line)),distinct=uniqueBy(editsOn(tree,DIALECTS[language],new Set(wanted)),({start,end,replacement})=>[start,end,replacement].join()),rank=({kind})=>MUTANT_KINDS.
indexOf(kind);return named(distinct).sort((a,b)=>a.line-b.line||rank(a)-rank(b)||a.start-b.start)}function editsOn({root,source},dialect,lines){let edits=[];return root.
walk(node=>{if(!spansAny(node,lines)||isOffLimits(node))return!1;for(let edit of MUTATORS.flatMap(mutator=>mutator(node,dialect))){let line=source.lineAt(edit.start);
lines.has(line)&&edits.push({...edit,path:source.path,line,node})}return!0}),edits}function spansAny({line:first,endLine},lines){for(let line=first;line<=endLine;line++)
if(lines.has(line))return!0;return!1}function named(edits){return[...groupBy(edits,({line})=>line)].flatMap(([line,sameLine])=>{let{source}=sameLine[0].node,text=source.
line(line),codeStart=source.lineSpan(line).start+text.search(/\S/);return sameLine.map(edit=>{let owner=edit.node.closest(ancestor=>isFunction(ancestor)&&ancestor.
field("name")!==void 0),twins=0;for(let above=owner?.line??1;above<line;above++)source.line(above)===text&&twins++;let place=[owner?.field("name")?.text,twins,edit.
start-codeStart,edit.end-edit.start].join(),scope=owner?.closest(ancestor=>ancestor.field("name")!==void 0)??owner,within=(owner?.field("receiver")??scope?.field(
"name"))?.text??"",signature=oneLine(owner?.field("parameters")?.text??"");return{...edit,id:digest(edit.path,within,signature,place,oneLine(text),edit.replacement)}})})}import fs2 from"node:fs/promises";var MARKERS={python:path4=>`__import__("os").makedirs(${path4}, exist_ok=True)`,ruby:path4=>`(::Dir.mkdir(${path4}) unless ::FileTest.exist?(${path4}))`,go:path4=>`\
_ = assayos.Mkdir(${path4}, 0700)`,java:path4=>`new java.io.File(${path4}).mkdir()`,rust:path4=>`let _ = ::std::fs::create_dir(${path4})`};function instrument(mutants,folder){
let result={texts:new Map,marks:new Map,loadMarks:new Map};for(let[path4,entries]of groupBy(mutants.entries(),([,mutant])=>mutant.path)){let language=languageOf(
path4)??"javascript",marker=mark=>language==="javascript"?`__assay(${mark})`:MARKERS[language](JSON.stringify(`${folder}/${mark}`)),wraps=entries.flatMap(([mark,
mutant])=>{let wrap=language==="javascript"?switchFor(mutant,marker(mark)):probeFor(mutant,marker(mark),language);return wrap&&result.marks.set(mutant,mark),wrap??
[]}),text=weave(entries[0][1].node.source.text,wraps);if(language==="javascript"&&(text=withSwitchboard(text,folder)),language==="go"&&wraps.length>0&&(text=text.
replace(/^package [^\s;/]+/m,'$&; import assayos "os"')),["javascript","python","ruby"].includes(language)){let mark=mutants.length+result.loadMarks.size;result.
loadMarks.set(path4,mark),text+=`
${marker(mark)}
`}result.texts.set(path4,text)}return result}function weave(text,wraps){let outermostFirst=wraps.toSorted((a,b)=>a.start-b.start||b.end-a.end||a.close.length-b.
close.length),insertions=[...outermostFirst.map(({end,close})=>({at:end,text:close})).reverse(),...outermostFirst.map(({start,open})=>({at:start,text:open}))].sort(
(a,b)=>a.at-b.at);return insertions.map(({at,text:inserted},index)=>text.slice(insertions[index-1]?.at??0,at)+inserted).join("")+text.slice(insertions.at(-1)?.at??
0)}function probeFor({node},marker,language){let isScript=language==="python"||language==="ruby",takesProbe=({parent,type})=>(isBlock(parent)||isScript&&!parent?.
parent)&&!/^(case_clause|rescue|block_parameters|explicit_constructor_invocation|const_item)$/.test(type),statement=takesProbe(node)?node:node.closest(takesProbe);
if(!statement)return;let{start,end,source,line}=statement,margin=source.slice({start:source.lineSpan(line).start,end:start}),separator=language==="python"&&margin.
trim()===""?`
${margin}`:"; ";return{start,end,open:marker+separator,close:""}}function switchFor(mutant,isOn){let host=hostOf(mutant.node),{start,end}=host;if(mutant.kind===
"removal")return{start,end,open:`if (${isOn}) {} else `,close:""};let opensStatement=host.closest(ancestor=>ancestor.type==="expression_statement")?.start===start;
return{start,end,open:`${opensStatement?"void 0, ":""}(${isOn} ? (${mutatedText(mutant,host)}) : (`,close:"))"}}function hostOf(node){let{parent,role=""}=node,isBound=/^(binary|unary|update|non_null|await)_expression$/.
test(parent?.type??"")||["object","function","constructor","left"].includes(role)&&parent?.type.endsWith("_expression");return parent&&isBound?hostOf(parent):node}
function withSwitchboard(text,folder){return`${text.replace(/^(#!.*\n)?/,`$1// @ts-nocheck
`)}
;function __assay(mark) {
  if (globalThis.__assayIsOn) return globalThis.__assayIsOn(mark);
  if (!__assay[mark]) globalThis.process?.getBuiltinModule?.("fs").mkdirSync(${JSON.stringify(folder)} + "/" + mark, { recursive: true });
  __assay[mark] = true;
  return false;
}`}async function readMarks(folder){return new Set((await fs2.readdir(folder)).filter(name=>/^\d+$/.test(name)).map(Number))}function reachOf(mutant,{marks,loadMarks},met){
let[mark,loadMark]=[marks.get(mutant),loadMarks.get(mutant.path)];if(mark!==void 0)return met.has(mark)?"reached":loadMark===void 0||met.has(loadMark)?"unreache\
d":"unloaded"}var MUTANT_STATUSES=["killed","invalid","left","inconclusive","survived","unreached","unloaded","spared"],ENDLESS={status:"killed",by:"endless loop"},PATIENCE={
factor:3,slackMs:5e3};var COMPILED=new Set(["go","java","rust"]),COMPILER_ERROR=/\bTS\d{4,5}\b|SyntaxError/,PlainTrials=class{constructor(lab,group,mutants){this.lab=lab;this.group=group;
this.mutants=mutants}async judge(mutant,tests){let{baseline,reach}=await this.#survey();if(baseline.outcome!=="passed")return{status:"inconclusive"};let reached=reach?.(
mutant);if(reached==="unreached"||reached==="unloaded")return{status:reached};let timeoutMs=baseline.durationMs*PATIENCE.factor+PATIENCE.slackMs,run=await withTexts(
this.lab.worktree,new Map([[mutant.path,mutatedText(mutant)]]),()=>runGroup(this.lab,tests,{bail:!0,timeoutMs}));return run.outcome!=="passed"?verdictOfFailure(
mutant,run):reached==="reached"||await this.#isNeeded(mutant.path)?{status:"survived",tests:countPassed(run)}:{status:"unloaded"}}#survey=lazy(()=>withScratch(this.
lab,"",async folder=>{let probed=instrument(this.mutants,folder),baseline=await withTexts(this.lab.worktree,probed.texts,()=>runGroup(this.lab,this.group));if(baseline.
outcome!=="passed")return{baseline:await runGroup(this.lab,this.group)};let met=await readMarks(folder);return{baseline,reach:mutant=>reachOf(mutant,probed,met)}}));#isNeeded=memoize(
async path4=>{let run=await withTexts(this.lab.worktree,new Map([[path4,`)(
`]]),()=>runGroup(this.lab,this.group,{bail:!0}));return run.outcome==="broken"||run.outcome==="failed"||run.outcome==="empty"})};function verdictOfFailure({path:path4},{
outcome,tests,errors}){return outcome==="timed-out"?ENDLESS:outcome==="failed"?{status:"killed",by:tests.find(({status})=>status==="failed")?.name}:outcome!=="b\
roken"?{status:"inconclusive"}:COMPILED.has(languageOf(path4)??"")||errors.some(({message,details})=>COMPILER_ERROR.test(message+details))?{status:"invalid"}:{status:"\
killed",by:errors[0]?.file}}import fs4 from"node:fs/promises";import path3 from"node:path";import{setTimeout as sleep}from"node:timers/promises";import fs3 from"node:fs/promises";import path2 from"node:path";var Entry=object({event:_enum(["open","try","killed","survived","unsure","left","close"]),file:string(),mutant:int().optional(),until:number().optional(),by:string().
optional(),tests:int().optional(),isSound:boolean().optional(),met:array(int()).optional()}),fileIn=folder=>path2.join(folder,"journal.jsonl");async function appendToJournal(folder,entries){
await fs3.appendFile(fileIn(folder),entries.map(entry=>`${JSON.stringify(entry)}
`).join(""))}async function readJournal(folder){return(await fs3.readFile(fileIn(folder),"utf8")).split(`
`).slice(0,-1).map(line=>Entry.parse(JSON.parse(line)))}function latestEntries(journal){return[...new Map(journal.map(entry=>[entry.file,entry])).values()]}function verdictsIn(journal,isComplete){
let unsound=new Set(journal.filter(({isSound})=>isSound===!1).map(({file})=>file)),verdicts=new Map;for(let[mutant,entries]of groupBy(journal,entry=>entry.mutant)){
if(mutant===void 0)continue;let results=entries.filter(({event})=>event!=="try"),kill=results.find(({event,file})=>event==="killed"&&!unsound.has(file));kill?verdicts.
set(mutant,kill.by===void 0?ENDLESS:{status:"killed",by:kill.by}):isComplete&&results.length>0&&results.every(({event})=>event==="survived")&&verdicts.set(mutant,
{status:"survived",tests:sum(results.map(({tests=0})=>tests))})}return verdicts}var WAYS={vitest:[["--reporter","vitest-reporter.mjs","--coverage.enabled=false","--no-isolate"],["--reporter","vitest-reporter.mjs","--coverage.enabled=false"]],
jest:[["--runner","jest-runner.cjs","--coverage=false"]]},WATCH_INTERVAL_MS=250;async function warmTrials(lab,group,mutants,deadline){let verdicts=new Map;for(let way of WAYS[group.
command.runner]??[]){let open=mutants.filter(mutant=>!verdicts.has(mutant));if(open.length===0||Date.now()>=deadline)break;let session=await trySession(lab,group,
open,{way,deadline});for(let[mutant,verdict]of session.verdicts)verdicts.set(mutant,verdict);if(session.isComplete)break}return verdicts}function trySession(lab,group,mutants,{
way,deadline}){let[flag,asset,...flags]=way;return withScratch(lab,group.command.folder,async folder=>{await fs4.cp(assetPath("prove/mutation/switching/assets"),
folder,{recursive:!0}),await fs4.writeFile(path3.join(folder,"plan.json"),JSON.stringify({count:mutants.length,deadline,patience:PATIENCE})),await appendToJournal(
folder,[]);let instrumented=instrument(mutants,folder),args=[`${flag}=${path3.join(folder,asset)}`,...flags],ranToEnd=await withTexts(lab.worktree,instrumented.
texts,()=>drive(lab,group,{folder,args,deadline})),[journal,metElsewhere]=await Promise.all([readJournal(folder),readMarks(folder)]),closings=latestEntries(journal),
isComplete=ranToEnd&&closings.length>0&&closings.every(({isSound})=>isSound),met=new Set([...metElsewhere,...closings.flatMap(entry=>entry.met??[])]),tried=verdictsIn(
journal,isComplete),verdicts=new Map;for(let[index,mutant]of mutants.entries()){let verdict=tried.get(index),reach=reachOf(mutant,instrumented,met);verdict&&(verdict.
status==="killed"||!metElsewhere.has(index))?verdicts.set(mutant,verdict):isComplete&&(reach==="unreached"||reach==="unloaded")&&verdicts.set(mutant,{status:reach})}
return{verdicts,isComplete}})}async function drive(lab,group,{folder,args,deadline}){let env={ASSAY_TRIALS:path3.join(folder,"trials.cjs")};for(;Date.now()<deadline;){
let stop=new AbortController,signal=AbortSignal.any([stop.signal,lab.limits.signal??stop.signal]),timeoutMs=deadline-Date.now()+PATIENCE.slackMs,[run,overdue]=await Promise.
all([runGroup(lab,group,{args,env,signal,timeoutMs}).catch(error=>{if(!stop.signal.aborted)throw error}).finally(()=>stop.abort()),watch(folder,stop)]);if(run?.
outcome==="timed-out")return!1;let crashed=latestEntries(await readJournal(folder)).filter(({event})=>event==="try");if(overdue.length+crashed.length===0)return run?.
tests.length===0;let culprits=overdue.length>0?overdue:crashed.map(entry=>({...entry,by:"a crash"}));await appendToJournal(folder,culprits.map(entry=>({...entry,
event:"killed"})))}return!1}async function watch(folder,stop){let startedAt=Date.now();for(;await sleep(WATCH_INTERVAL_MS,!0,{signal:stop.signal}).catch(()=>!1);){
let overdue=latestEntries(await readJournal(folder)).filter(({until=0})=>until>startedAt&&until<Date.now());if(overdue.length!==0)return stop.abort(),overdue}return[]}async function mutate(lab,targets,{budgetMs,exhaustive=!1,only}){let deadline=Date.now()+budgetMs,mutants=(await riskiestFirst(lab,targets)).filter(({id})=>only?.
has(id)??!0),testsOf=({path:path4})=>targets.find(target=>target.path===path4)?.tests??[];lab.progress(`Trying ${plural(mutants.length,"mutant")}`);let trials=new Map,
isKilled=mutant=>[...trials.values()].some(({warm})=>warm.get(mutant)?.status==="killed");for(let group of joinGroups(mutants.flatMap(testsOf))){let open=mutants.
filter(mutant=>!isKilled(mutant)&&testsOf(mutant).some(({command})=>command===group.command)),switchable=open.filter(({path:path4})=>languageOf(path4)==="javasc\
ript"),warm=await warmTrials(lab,group,switchable,deadline);trials.set(group.command,{warm,plain:new PlainTrials(lab,group,open)})}let results=[],linesWithSurvivor=new Set;
for(let mutant of mutants){let line=`${mutant.path}:${mutant.line}`,verdict=await judge(mutant,testsOf(mutant),trials,()=>{if(!exhaustive&&linesWithSurvivor.has(
line))return"spared";if(Date.now()>=deadline)return"left";lab.progress(`Mutant ${results.length+1} of ${mutants.length}: ${line}`)});verdict.status==="survived"&&
linesWithSurvivor.add(line),results.push({...verdict,mutant})}return results}async function judge(mutant,groups,trials,excuse){let kill=[...trials.values()].map(
({warm})=>warm.get(mutant)).find(verdict=>verdict?.status==="killed");if(kill)return kill;let verdicts=[];for(let group of groups){let{warm,plain}=trials.get(group.
command)??{},verdict=warm?.get(mutant);if(plain&&(!verdict||verdict.status==="survived"&&mayCheckTypes(group.command,mutant))){let status2=excuse();if(status2)return{
status:status2};verdict=await plain.judge(mutant,group)}if(verdict?.status==="killed"||verdict?.status==="invalid")return verdict;verdict&&verdicts.push(verdict)}
let status=MUTANT_STATUSES.find(candidate=>verdicts.some(verdict=>verdict.status===candidate))??"unloaded";return status==="survived"?{status,tests:sum(verdicts.
map(({tests=0})=>tests))}:{status}}function mayCheckTypes({runner,before},{path:path4}){return(runner==="jest"||before.length>0)&&/\.[cm]?tsx?$/.test(path4)}async function riskiestFirst(lab,targets){
let ranked=[];for(let{path:path4,lines,risk=0}of targets){let text=decodeText(await fs5.readFile(join(lab.worktree.root,path4)))??"";for(let sameLine of groupBy(
await findMutants(path4,text,lines),({line})=>line).values())ranked.push(...sameLine.map((mutant,round)=>({mutant,risk,round,kind:MUTANT_KINDS.indexOf(mutant.kind)})))}
return ranked.sort((a,b)=>b.risk-a.risk||a.round-b.round||a.kind-b.kind).map(({mutant})=>mutant)}function stepResult(name,status,reason){return{step:{name,status,reason}}}async function runBaseline(lab,groups,{sources,paths}){let runs=[];for(let group of groups){let{command,files}=group;lab.progress(`Running ${commandLine(command)}`);
let job={command,place:lab.worktree,options:{...lab.limits,files},sources},measured=sources.length===0?{run:await runGroup(lab,group),lack:"coverage was not mea\
sured"}:await withScratch(lab,"",out=>runWithCoverage({...job,out},paths));runs.push({...measured,run:pardon(lab,measured.run),group})}return runs}function judgeBaseline(runs,{
worktree}){let red=runs.filter(({run})=>["failed","broken","timed-out"].includes(run.outcome)),failures=red.flatMap(({group,run})=>failuresOf(group.command,run,
worktree.root));if(red[0]){let reason=`the tests already fail, so they can prove nothing: ${red[0].run.reason??""}`;return{result:{...stepResult("tests","failed",
reason),testsFailed:!0},failures}}let isAnyGreen=runs.some(({run})=>run.outcome==="passed"),idle=runs.find(({run})=>run.outcome==="unavailable")??(isAnyGreen?void 0:
runs[0]);if(idle)return{result:stepResult("tests","failed",idle.run.reason??"no test ran"),failures};let passed=sum(runs.map(({run})=>countPassed(run)));return{
result:stepResult("tests","ran",passed>0?`${plural(passed,"test")} passed`:"the test command passed"),failures}}function coverageOf(runs,sources){let merged=mergeCoverage(
runs.flatMap(({coverage})=>coverage?[coverage]:[]));for(let{path:path4,tests}of sources){let reaching=runs.filter(({group})=>tests.some(({command})=>command===group.
command));[...merged.get(path4)?.lines.values()??[]].includes(!1)&&reaching.some(({coverage})=>!coverage?.has(path4))&&merged.delete(path4)}return merged}function patchCoverage(tree,changed,coverage){let code=codeLines(tree),measured=[...changed].filter(line=>code.has(line)&&coverage.lines.has(line)).sort((a,b)=>a-
b),ran=measured.filter(line=>coverage.lines.get(line)),forks=measured.flatMap(line=>{let branches=coverage.branches.get(line);return branches?[{line,...branches}]:
[]});return{path:tree.source.path,source:tree.source,lines:{covered:ran.length,total:measured.length},branches:{covered:sum(forks.map(({taken})=>taken)),total:sum(
forks.map(({total})=>total))},missed:measured.filter(line=>!coverage.lines.get(line)),ran,partial:forks.filter(({line,taken,total})=>taken<total&&coverage.lines.
get(line))}}var JUMP=/^(return|break|continue|throw|raise|next)$/;function codeLines({root}){let lines=new Set;return root.walk(node=>((node.isNamed?node.children.
length===0&&!isOffLimits(node):JUMP.test(node.type))&&lines.add(node.line),!isOffLimits(node))),lines}function percentOf({covered,total}){return total===0?100:Math.
floor(covered*1e3/total)/10}function totalOf(shares){return{covered:sum(shares.map(({covered})=>covered)),total:sum(shares.map(({total})=>total))}}function wholeFilePercent({
lines}){return percentOf({covered:[...lines.values()].filter(Boolean).length,total:lines.size})}export{runGroup,pardon,joinGroups,countPassed,mutatedText,diffOf,isBinary,isCall,isTernary,isIf,isThrow,isCompoundAssignment,isFunction,isNumber,isBoolean,operatorOf,
calleeOf,buildsText,isOffLimits,PATIENCE,mutate,stepResult,runBaseline,judgeBaseline,coverageOf,patchCoverage,percentOf,totalOf,wholeFilePercent,inlineTests,withoutInlineTests,
readEdits,scopeOf,packageTests};
