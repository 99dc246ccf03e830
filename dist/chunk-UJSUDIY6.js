import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{Source}from"./chunk-B2FLOOPP.js";import{parserThread}from"./chunk-U25473VN.js";import{inflate}from"./chunk-ADNIHHYY.js";import{grammarOf}from"./chunk-UQ35MD5S.js";
import{languageOf}from"./chunk-REW6PN3F.js";var blank=found=>" ".repeat(found.length),asName=found=>"_".repeat(found.length),RESPELLINGS={javascript:[[/(?<=typeof )import\([^()\n]*\)|\bimport\([^()\n]*\)(?=\.[A-Z])/g,
asName],[/(?<=export )type(?= \*)|(?<=import )defer(?= \*)/g,blank],[/(?<=["'] )(with|assert) \{[^{}\n]*\}/g,blank],[/(?<=for \()(await )?using(?= )/g,found=>"c\
onst".padEnd(found.length)],[/(?<=<|, )(in out|in|out)(?= [A-Z])/g,blank],[/(?<=\w)<[\w\s,.:;[\]{}|?]{1,200}>(?=`)/g,found=>found.replace(/./g," ")],[/(?<!&)&(?!&|#?\w+;)/g,
()=>"|"],[/(?<=\s)(class|for)(?==["'{])/g,asName]],go:[[/\bnew(?=\([\d"'`-])/g,asName]],java:[[/(?<=^import )module(?= \w)/gm,blank]],rust:[[/\bstr(?=!)/g,()=>"\
Str"]]};function respell(text,language){return((language&&RESPELLINGS[language])??[]).reduce((spelled,[pattern,replace])=>spelled.replace(pattern,replace),text)}async function parse(path,text){return(await treeMaker(path,text,!1))?.()}function parseAhead(path,text){return treeMaker(path,text,!0)}async function treeMaker(path,text,isAhead){
let grammar=grammarOf(path);if(!grammar)return;let first=await parseFlat(grammar,text,isAhead),respelled=first.hasError?respell(text,languageOf(path)):text,flat=respelled===
text?first:await parseFlat(grammar,respelled,isAhead);return()=>inflate(flat.rows,namesOf(grammar,flat),new Source(path,text))}async function parseFlat(grammar,text,isAhead){
return await parserThread?.parse(grammar,text,isAhead)??(await import("./tree-sitter-73WRDAYL.js")).parseFlat(grammar,text)}var namesByGrammar=new Map;function namesOf(grammar,{
types,roles}){let names=namesByGrammar.get(grammar);return names||namesByGrammar.set(grammar,names={types:types.map(interned),roles:roles.map(interned)}),names}
function interned(name){return name&&Object.keys({[name]:0})[0]}export{parse,parseAhead};
