import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{Source}from"./chunk-RCOP3JML.js";import{grammarOf,inflate}from"./chunk-YU26SPSF.js";import{lazy}from"./chunk-75QD3C66.js";import{IS_BUNDLED,
assetPath}from"./chunk-J3WFURRX.js";import{availableParallelism}from"node:os";import{Worker}from"node:worker_threads";var parserThread=lazy(()=>IS_BUNDLED&&availableParallelism()>1?new ParserThread:void 0),ParserThread=class{#worker=new Worker(assetPath("parser.js"));#waiting=[];#hasFailed=!1;constructor(){
this.#worker.on("message",tree=>{this.#waiting.shift()?.(tree),this.#waiting.length===0&&this.#worker.unref()}),this.#worker.on("error",()=>{this.#hasFailed=!0;
for(let resolve of this.#waiting.splice(0))resolve()}),this.#worker.unref()}parse(grammar,text){return this.#hasFailed?Promise.resolve(void 0):(this.#worker.ref(),
this.#worker.postMessage({grammar,text}),new Promise(resolve=>this.#waiting.push(resolve)))}};var isThreaded=!1;function parseInBackground(){isThreaded=parserThread()!==void 0}async function parse(path,text){let grammar=grammarOf(path);if(grammar)return inflate(
await parseFlat(grammar,grammar==="rust"?withoutStrMacro(text):text),new Source(path,text))}async function parseFlat(grammar,text){return(isThreaded?await parserThread()?.
parse(grammar,text):void 0)??(await import("./tree-sitter-PTWNFEIO.js")).parseFlat(grammar,text)}function withoutStrMacro(text){return text.replace(/\bstr!/g,"S\
tr!")}export{parseInBackground,parse};
