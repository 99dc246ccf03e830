import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{isTestFile}from"./chunk-YJ4YPX3M.js";import{grammarOf}from"./chunk-UQ35MD5S.js";import{IS_BUNDLED,assetPath}from"./chunk-J3WFURRX.js";import{availableParallelism}from"node:os";import{Worker}from"node:worker_threads";var MANY_FILES=24,parserThread;function prepareToParse(paths){if(parserThread??(!IS_BUNDLED||availableParallelism()===1))return;let tests=0,typical=paths.find(path=>isTestFile(
path)&&++tests>MANY_FILES),grammar=typical&&grammarOf(typical);grammar&&(parserThread=new ParserThread,parserThread.parse(grammar,""))}var ParserThread=class{#worker=new Worker(
assetPath("parser.js"));#unsent=[];#waiting=[];#hasFailed=!1;constructor(){this.#worker.on("message",trees=>{for(let tree of trees)this.#waiting.shift()?.(tree);
this.#waiting.length===0&&this.#worker.unref()}),this.#worker.on("error",()=>{this.#hasFailed=!0;for(let resolve of this.#waiting.splice(0))resolve()}),this.#worker.
unref()}parse(grammar,text){return this.#hasFailed?Promise.resolve(void 0):(this.#worker.ref(),this.#unsent.push({grammar,text})===1&&queueMicrotask(()=>this.#worker.
postMessage(this.#unsent.splice(0))),new Promise(resolve=>this.#waiting.push(resolve)))}};export{parserThread,prepareToParse};
