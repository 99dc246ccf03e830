import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{parse}from"./chunk-UJSUDIY6.js";var ESCAPES={n:`
`,r:"\r",t:"	",b:"\b",f:"\f"};async function parseLocator(text){let tree=await parse("locator.js",`page.${text}`),[statement,...more]=tree?.root.parts??[];if(!tree||
tree.errors.length+more.length>0)return;let links=[],node=statement?.parts[0];for(;node&&node.type!=="identifier";node=receiverOf(node)){let link=linkOf(node);if(!link)
return;links.unshift(link)}return node&&links}var methodOf=call=>call.type==="call_expression"?call.field("function")?.field("property"):void 0,receiverOf=call=>call.
field("function")?.field("object"),argumentsOf=call=>call.field("arguments")?.parts??[];function linkOf(call){let method=methodOf(call)?.text,args=argumentsOf(call).
map(valueOf);return method!==void 0&&args.every(value=>value!==void 0)?{method,args}:void 0}function valueOf(node){if(node?.type==="string"||node?.type==="templ\
ate_string"&&!node.child("template_substitution"))return node.text.slice(1,-1).replace(/\\(u[\da-f]{4}|x[\da-f]{2}|.)/gis,(_,code)=>code.length>1?String.fromCharCode(
parseInt(code.slice(1),16)):ESCAPES[code]??code);if(node?.type==="number")return Number(node.text);if(node?.type==="true"||node?.type==="false")return node.type===
"true";if(node?.type==="regex")return{pattern:node.field("pattern")?.text??"",flags:node.field("flags")?.text??""};if(node?.type!=="object")return;let entries=node.
parts.flatMap(pair=>{let[key,value]=[pair.field("key")?.text.replace(/["']/g,""),valueOf(pair.field("value"))];return key===void 0||value===void 0?[]:[[key,value]]});
return entries.length===node.parts.length?Object.fromEntries(entries):void 0}function keyOf({method,args}){let plain=value=>typeof value=="object"?Object.entries(
value).filter(([key,inner])=>key!=="exact"||inner!==!1).sort(([a],[b])=>a.localeCompare(b)):value;return JSON.stringify([method,...args.map(plain).filter(value=>!Array.
isArray(value)||value.length>0)])}function printLocator(links,quoteMark='"'){let print=value=>typeof value=="string"?stringLiteral(value,quoteMark):typeof value!=
"object"?String(value):typeof value.pattern=="string"&&typeof value.flags=="string"?`/${value.pattern}/${value.flags}`:`{ ${Object.entries(value).map(([key,inner])=>`${key}\
: ${print(inner)}`).join(", ")} }`;return links.map(({method,args})=>`${method}(${args.map(print).join(", ")})`).join(".")}function stringLiteral(text,quoteMark='\
"'){let json=JSON.stringify(text).replace(/[\u2028\u2029]/g,mark=>`\\u${mark.charCodeAt(0).toString(16)}`);return quoteMark==='"'?json:`'${json.slice(1,-1).replace(
/\\.|'/g,part=>part==="'"?"\\'":part==='\\"'?'"':part)}'`}function quoteMarkOf(code){let count=pattern=>code.match(pattern)?.length??0;return count(/(\(|from )'/g)>
count(/(\(|from )"/g)?"'":'"'}function replaceSpan(text,{start,end},replacement){return text.slice(0,start)+replacement+text.slice(end)}function withoutStatements(text,statements){return statements.
toSorted((a,b)=>b.start-a.start).reduce((rest,node)=>replaceSpan(rest,node,`;${`
`.repeat(node.endLine-node.line)}`),text)}export{parseLocator,methodOf,receiverOf,argumentsOf,linkOf,valueOf,keyOf,printLocator,stringLiteral,quoteMarkOf,replaceSpan,withoutStatements};
