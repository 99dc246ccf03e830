import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{isTestFile}from"./chunk-TOD2GIXV.js";import{grammarOf}from"./chunk-UQ35MD5S.js";import{IS_BUNDLED,assetPath}from"./chunk-J3WFURRX.js";import{availableParallelism}from"node:os";import{Worker}from"node:worker_threads";var MANY_FILES=24,parserThread;function prepareToParse(paths){if(parserThread??(!IS_BUNDLED||availableParallelism()===1))return;let tests=0,typical=paths.find(path=>isTestFile(
path)&&++tests>MANY_FILES),grammar=typical&&grammarOf(typical);grammar&&(parserThread=new ParserThread,parserThread.parse(grammar,"",!0))}var ParserThread=class{#worker=new Worker(
assetPath("parser.js"));#unsent=[];#waiting=new Map;#lastId=0;#hasFailed=!1;constructor(){this.#worker.on("message",answers=>{for(let{id,tree}of answers)this.#waiting.
get(id)?.(tree),this.#waiting.delete(id);this.#waiting.size===0&&this.#worker.unref()}),this.#worker.on("error",()=>{this.#hasFailed=!0;for(let resolve of this.#waiting.
values())resolve();this.#waiting.clear()}),this.#worker.unref()}parse(grammar,text,isAhead){if(this.#hasFailed)return Promise.resolve(void 0);this.#worker.ref();
let id=++this.#lastId;return this.#unsent.push({id,grammar,text,isAhead})===1&&queueMicrotask(()=>this.#worker.postMessage(this.#unsent.splice(0))),new Promise(
resolve=>this.#waiting.set(id,resolve))}};export{parserThread,prepareToParse};
