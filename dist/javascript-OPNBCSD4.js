import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{unquote}from"./chunk-UIAMMBRV.js";import{parse}from"./chunk-UJSUDIY6.js";import"./chunk-B2FLOOPP.js";import"./chunk-U25473VN.js";
import"./chunk-TOD2GIXV.js";import"./chunk-ADNIHHYY.js";import"./chunk-UQ35MD5S.js";import"./chunk-REW6PN3F.js";import"./chunk-J3WFURRX.js";
import"./chunk-UALAOYTQ.js";var VALUE=/^(string|template_string|number|true|false|unary_expression|identifier|member_expression|regex)$/;async function javascriptSettings(text,path){let tree=await parse(
path,text);if(!tree||tree.errors.length>0)return;let constants=new Map;tree.root.walk(node=>{node.type==="variable_declarator"&&constants.set(node.field("name")?.
text??"",node.field("value"))});function flatten(node,keys,expanding){if(!node)return[];let{type,text:code,line}=node;if(type==="pair")return flatten(node.field(
"value"),[...keys,unquote(node.field("key")?.text??"")],expanding);let ownKeys=type==="shorthand_property_identifier"?[...keys,code]:keys;return type.endsWith("\
identifier")&&ownKeys.length>0&&constants.has(code)&&!expanding.includes(code)?flatten(constants.get(code),ownKeys,[...expanding,code]):VALUE.test(type)?keys.length>
0?[{keys,value:unquote(code).replaceAll("\\\\","\\"),line}]:[]:node.parts.flatMap(part=>flatten(part,keys,expanding))}return flatten(tree.root,[],[])}export{javascriptSettings};
