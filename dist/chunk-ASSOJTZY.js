import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{finding}from"./chunk-KXWYJKQS.js";import{textsOf}from"./chunk-MR5PXQV2.js";import{isProductCode,isScript}from"./chunk-BSI3JHQJ.js";import{
captures,scanJavascript,scanPython}from"./chunk-YLN6PRM7.js";import{folderOf,stemOf}from"./chunk-5SPLTAJ2.js";import{matchPaths}from"./chunk-AYX6HUNF.js";
import{parse}from"./chunk-UJSUDIY6.js";import{isForeign,isGenerated}from"./chunk-TOD2GIXV.js";import{languageOf}from"./chunk-REW6PN3F.js";import{
groupBy,sum}from"./chunk-OEOKBICX.js";import{quote}from"./chunk-D5ADY23Y.js";var TYPES={function:`arrow_function function_expression function_declaration generator_function generator_function_declaration
    method_definition function_definition method_declaration constructor_declaration func_literal lambda_expression
    method singleton_method function_item closure_expression`,branch:`if_statement if_expression if unless for_statement for_in_statement enhanced_for_statement\
 for_expression for
    while_statement while_expression while until do_statement loop_expression`,block:`switch_statement switch_expression expression_switch_statement type_switch\
_statement select_statement
    match_statement match_expression case case_match try_statement try_with_resources_statement`,decision:`elif_clause elsif if_modifier unless_modifier while_m\
odifier until_modifier ternary_expression
    conditional_expression conditional catch_clause except_clause rescue switch_case switch_label expression_case
    type_case communication_case case_clause when in_clause match_arm for_in_clause if_clause`},ROLES=new Map(Object.entries(TYPES).flatMap(([role,types])=>types.
split(/\s+/).map(type=>[type,role]))),SHORT_CIRCUITS=new Set(["&&","||","and","or"]),NO_PARAMETER=/^(self|cls|&(mut )?self|mut self|\*|\/|this:.*)$/;function shapesIn(root){
let shapes=[],visit=(node,outer,outerDepth)=>{let[shape,depth]=[outer,outerDepth],role=roleOf(node);role==="function"?(shape=shapeOf(node),depth=0,shape&&shapes.
push(shape)):role&&shape&&(role!=="block"&&shape.complexity++,role!=="decision"&&!isElseIf(node)&&(shape.nesting=Math.max(shape.nesting,++depth)));for(let child of node.
children)isInlineTest(child)||visit(child,shape,depth)};return visit(root,void 0,0),shapes}function roleOf(node){return node.isNamed?node.type==="switch_label"&&
node.text==="default"?void 0:ROLES.get(node.type):SHORT_CIRCUITS.has(node.type)&&node.role==="operator"?"decision":void 0}function isElseIf({type,role,parent}){
let isWholeElse=parent?.type==="else_clause"&&parent.parts.length===1;return type.startsWith("if")&&(role==="alternative"||isWholeElse)}function isInlineTest(node){
return node.type!=="mod_item"?!1:/#\[cfg\(test\)\]\s*$/.test(node.source.text.slice(Math.max(0,node.start-80),node.start))}function shapeOf(node){let body=node.
field("body");if(!body)return;let statements=/block|body/.test(body.type)?body.parts:[body];return{name:nameOf(node),line:node.line,lines:node.endLine-node.line+
1,body:{first:(statements[0]??body).line,last:(statements.at(-1)??body).endLine},complexity:1,nesting:0,parameters:parametersOf(node)}}function nameOf(node){let{
parent,role}=node,given=role==="value"||role==="right"?parent?.children.find(part=>/^(name|key|left|property)$/.test(part.role??"")):void 0;return(node.field("n\
ame")??given)?.text??""}function parametersOf(node){return(node.field("parameters")?.parts.filter(({text})=>!NO_PARAMETER.test(text))??[]).reduce((count,part)=>count+
Math.max(1,part.fields("name").length),0)}var ENTRY=/(^|\/)(index|main|mod|__init__|handler|middleware|hooks?|plugin|gatsby-\w+)\.[\w.]+$|(^|\/)(pages|routes|app|api|functions|migrations?)\//,CALLED_BY_THE_LANGUAGE=/^(main|init|_|__\w+__|read(Object|Resolve)|write(Object|Replace))$/,
WORD=/[A-Za-z_$][\w$]*/g,EXPORTS_ALL=/\bexport \* (?:as \w+ )?from ["']([^"']+)["']/g,declared=(node,isExported)=>{let name=node.field("name")?.text??"";return/^[A-Za-z_$][\w$]*$/.
test(name)?[{name,line:node.line,isExported}]:[]};function javascriptFunctions(node,isExported=!1){return node.type==="export_statement"&&!node.child("default")?
node.parts.flatMap(part=>javascriptFunctions(part,!0)):node.type==="lexical_declaration"?node.parts.flatMap(part=>javascriptFunctions(part,isExported)):node.type===
"function_declaration"||node.field("value")?.type==="arrow_function"?declared(node,isExported):[]}var FUNCTIONS={javascript:node=>javascriptFunctions(node),python:node=>node.
type==="function_definition"?declared(node,!node.field("name")?.text.startsWith("_")):[],go:node=>node.type==="function_declaration"?declared(node).filter(({name})=>/^[a-z]/.
test(name)):[],java:node=>(node.field("body")?.parts??[]).filter(member=>member.type==="method_declaration"&&/^private[^@]*$/.test(member.child("modifiers")?.text??
"")).flatMap(member=>declared(member)),rust:node=>{let hasAttribute=/\]\s*$/.test(node.source.text.slice(Math.max(0,node.start-20),node.start));return node.type===
"function_item"&&!node.child("visibility_modifier")&&!hasAttribute?declared(node):[]}};function unusedCandidates(root){let{path,text}=root.source,language=languageOf(
path),functionsOf=language&&FUNCTIONS[language];return(functionsOf?root.parts.flatMap(functionsOf):[]).filter(({name,isExported})=>!CALLED_BY_THE_LANGUAGE.test(
name)&&!(isExported&&ENTRY.test(path))&&occursOnce(name,text))}function occursOnce(name,text){let count=0;for(let at=text.indexOf(name);at>=0&&count<2;at=text.indexOf(
name,at+name.length))/\w/.test((text[at-1]??"")+(text[at+name.length]??""))||count++;return count===1}async function unusedCode(files,head){let candidates=files.
flatMap(({path,unusedHere})=>unusedHere.map(one=>({...one,path}))),open=groupBy(candidates,({name})=>name),reexported=new Set,paths=head.paths.filter(path=>!isForeign(
path)&&!/baseline[^/]*\.json$|lock\.\w+$/.test(path));for await(let{path,text}of textsOf(head,paths)){if(open.size===0)break;for(let[,module=""]of text.matchAll(
EXPORTS_ALL))reexported.add(stemOf(module.replace(/(\.[cm]?[jt]sx?)?$/,".js")));for(let word of text.match(WORD)??[])open.get(word)?.every(one=>one.path!==path)&&
open.delete(word)}return[...open.values()].flat().filter(({path,isExported})=>!(isExported&&reexported.has(stemOf(path)))).map(({name,path,line})=>finding("unus\
ed-code",name,{severity:"low",path,line,message:`Nothing in this repository names ${quote(name)}. Delete it, or test it if it is for others to call.`}))}var TEST_RIG=/^(integration|acceptance|smoke|conformance|tests?[-_][\w-]+)\//,RUN_BY_HAND=/(^|\/)(db\/migrate|lib\/tasks)\//,BENCHMARK=/Benchmarks?\.\w+$/;async function readSources({
head,config},paths,see){let isIgnored=matchPaths(config.ignore),files=[],benchmarks=groupBy(head.paths.filter(path=>BENCHMARK.test(path)),folderOf),isAside=path=>TEST_RIG.
test(path)||RUN_BY_HAND.test(path)||(benchmarks.get(folderOf(path))?.length??0)>1,wanted=paths.filter(path=>isProductCode(path)&&!isAside(path)&&!isIgnored(path));
for await(let{path,text}of textsOf(head,wanted)){let file=isGenerated(text)||isScript(path,text)||holdsMinified(text)?void 0:await readSource(path,text);file&&(files.
push(file),await see?.(path,text))}return files}var MINIFIED={lineLength:1e3,functions:10};function holdsMinified(text){let isMinified=line=>line.length>MINIFIED.
lineLength&&line.split(/function\(|\)=>/).length>MINIFIED.functions;return text.split(`
`).some(isMinified)}async function readSource(path,text){let root=(await parse(path,text))?.root;if(!root)return;let testLines=sum(root.children.filter(isInlineTest).
map(({line,endLine})=>endLine-line+1)),functions=shapesWithin(root);return{path,lines:root.endLine-testLines,functions,complexity:sum(functions.map(({complexity})=>complexity)),
eagerImports:eagerImports(root),types:captures(text,/^export (?:type|interface) (\w+)/gm),unusedHere:unusedCandidates(root)}}function shapesWithin(root){try{return shapesIn(
root)}catch(error){if(error instanceof RangeError)return[];throw error}}var REQUIRE=/^(?:const|let|var)\s[^=()]+=\s*require\([^()]*\)|^require\([^()]*\)/;function eagerImports(root){
let language=languageOf(root.source.path);return language!=="javascript"&&language!=="python"?[]:root.children.flatMap(node=>{let text=node.type.startsWith("imp\
ort_")||node.field("source")!==void 0?node.text:REQUIRE.exec(node.text)?.[0];if(!text)return[];let names=captures(/^\w+\s*\{(.*)\}/s.exec(text)?.[1]??"",/(?:^|,)\s*(?:type )?(\w+)/g);
return{specifiers:(language==="python"?scanPython:scanJavascript)(text).loaded,names,line:node.line}})}export{unusedCode,readSources,readSource};
