import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{Source}from"./chunk-RCOP3JML.js";import{grammarOf,inflate}from"./chunk-YU26SPSF.js";import{lazy}from"./chunk-75QD3C66.js";import{IS_BUNDLED,
assetPath}from"./chunk-J3WFURRX.js";import{availableParallelism}from"node:os";import{Worker}from"node:worker_threads";var parserThread=lazy(()=>IS_BUNDLED&&availableParallelism()>1?new ParserThread:void 0),ParserThread=class{#worker=new Worker(assetPath("parser.js"));#unsent=[];#waiting=[];#hasFailed=!1;constructor(){
this.#worker.on("message",trees=>{for(let tree of trees)this.#waiting.shift()?.(tree);this.#waiting.length===0&&this.#worker.unref()}),this.#worker.on("error",()=>{
this.#hasFailed=!0;for(let resolve of this.#waiting.splice(0))resolve()}),this.#worker.unref()}parse(grammar,text){return this.#hasFailed?Promise.resolve(void 0):
(this.#worker.ref(),this.#unsent.push({grammar,text})===1&&queueMicrotask(()=>this.#worker.postMessage(this.#unsent.splice(0))),new Promise(resolve=>this.#waiting.
push(resolve)))}};var here=async(grammar,text)=>(await import("./tree-sitter-LOVYPBEO.js")).parseFlat(grammar,text),inThread=async(grammar,text)=>await parserThread()?.parse(grammar,
text)??here(grammar,text);async function parse(path,text){return(await parseWith(here,path,text))?.()}function parseAhead(path,text){return parseWith(inThread,path,
text)}async function parseWith(parser,path,text){let grammar=grammarOf(path);if(!grammar)return;let flat=await parser(grammar,grammar==="rust"?withoutStrMacro(text):
text);return()=>inflate(flat,new Source(path,text))}function withoutStrMacro(text){return text.replace(/\bstr!/g,"Str!")}export{parse,parseAhead};
