import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{addedToSource,literalOf,literalsIn,nodesIn,placeOf,rootOf}from"./chunk-MNCEUTYJ.js";import{quote}from"./chunk-D5ADY23Y.js";var ORDINARY=new Set(["0","1","-1","","true","false","null","none","nil","undefined"]),BRANCH=/^(if_statement|elif_clause|if_expression|if|if_modifier|ternary_expression|conditional_expression|conditional|switch_case|expression_case|case_clause)$/,
CASE=/case/,TABLE=/^(object|dictionary|hash|literal_value)$/,FUNCTION=/^(function_declaration|function_definition|method_definition|method_declaration|arrow_function|method|function_item)$/;
async function specialCases(change,testFiles){let roots=await Promise.all([...new Set(testFiles)].map(path=>rootOf(change.head,path))),values=new Set(roots.flatMap(
root=>root?literalsIn(root):[])),isTelling=value=>value!==void 0&&values.has(value)&&!ORDINARY.has(value);function isBranchForTest(node){let[condition,outcome]=halvesOf(
node);if(!condition||!outcome)return!1;let inputs=(CASE.test(node.type)?literalsIn(condition):comparedValues(condition)).filter(value=>values.has(value));if(!inputs.
some(isTelling))return!1;let answer=constantOf(outcome)??[],isOneOfMany=CASE.test(node.type)&&(node.parent?.parts.filter(({type})=>type===node.type).length??0)>
2,isExactCall=inputs.length>1&&!/\|\||\bor\b/.test(condition.text),isVerdict=/^\d/.test(inputs[0]??"")&&answer.some(value=>value==="true"||value==="false");return!isOneOfMany&&
(isExactCall||isVerdict||answer.some(isTelling))}function isAnswerTable(node){let rows=node.parts.map(row=>[literalOf(row.parts[0])??literalsIn(row.parts[0]??row)[0],
constantOf(row.parts[1])?.[0]]),isKey=key=>key?.split(/[,:|]/).every(part=>values.has(part.trim()))===!0;return rows.length>0&&rows.every(([key,value])=>isKey(key)&&
isTelling(value))}function isCanned(node){return!!(node.field("parameters")??node.field("parameter"))?.text.replace(/\W|\b(self|cls)\b/g,"")&&constantOf(node.field(
"body"))?.some(isTelling)===!0}return(await addedToSource(change,node=>BRANCH.test(node.type)&&isBranchForTest(node)||TABLE.test(node.type)&&node.closest(({type})=>FUNCTION.
test(type))!==void 0&&isAnswerTable(node)||FUNCTION.test(node.type)&&isCanned(node))).map(node=>`It answers the test's own input with a special case at ${quote(
placeOf(node))}.`)}function halvesOf(node){let[first,second]=node.parts;return node.type==="conditional_expression"||node.type==="if_modifier"?[second,first]:[node.
field("condition")??first,node.field("consequence")??second]}function comparedValues(condition){return nodesIn(condition,({children})=>children.some(({type,isNamed})=>!isNamed&&
/^(===?|is|in)$/.test(type))).filter(({text})=>!/^typeof\b|%/.test(text)).flatMap(({parts})=>parts.flatMap(side=>constantOf(side)??[]))}function constantOf(node){
if(!node)return;let literal=literalOf(node);if(literal!==void 0)return[literal];if(/^(statement_block|block|statement_list|body_statement|then)$/.test(node.type))
return constantOf(node.parts[0]);if(/^(pair|assignment\w*)$/.test(node.type))return constantOf(node.parts.at(-1));if(!/^(return\w*|expression_(list|statement)|parenthesized_expression|array|list|tuple|object|dictionary|literal_element)$/.
test(node.type))return;let parts=node.parts.map(constantOf);return parts.every(part=>part!==void 0)?parts.flat():void 0}export{specialCases};
