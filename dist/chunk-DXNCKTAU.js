import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{Source}from"./chunk-RCOP3JML.js";import{parserThread}from"./chunk-IBNRIJQL.js";import{inflate}from"./chunk-XJLD7O5U.js";import{grammarOf}from"./chunk-UQ35MD5S.js";async function parse(path,text){return(await parseAhead(path,text))?.()}async function parseAhead(path,text){let grammar=grammarOf(path);if(!grammar)return;let flat=await parseFlat(
grammar,grammar==="rust"?withoutStrMacro(text):text);return()=>inflate(flat,new Source(path,text))}async function parseFlat(grammar,text){return await parserThread?.
parse(grammar,text)??(await import("./tree-sitter-5RURSJNR.js")).parseFlat(grammar,text)}function withoutStrMacro(text){return text.replace(/\bstr!/g,"Str!")}export{parse,parseAhead};
