import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{parseFlat}from"./chunk-GCKADGVP.js";import"./chunk-ADNIHHYY.js";import"./chunk-6DSNWU76.js";import"./chunk-UQ35MD5S.js";import"./chunk-REW6PN3F.js";
import"./chunk-J3WFURRX.js";import"./chunk-UALAOYTQ.js";import{on}from"node:events";import{setFlagsFromString}from"node:v8";import{parentPort,receiveMessageOnPort}from"node:worker_threads";var TEXT_IN_A_MESSAGE=32*1024;setFlagsFromString("--max-inlined-bytecode-size-cumulative=0");setFlagsFromString("--wasm-tiering-budget=30000000");var port=parentPort;
for await(let[queue]of on(port,"message")){let answers=[],textLength=0;for(let request=takeNext(queue);request;request=takeNext(queue))answers.push({id:request.
id,tree:await parseFlat(request.grammar,request.text)}),textLength+=request.text.length,!(request.isAhead&&queue.length>0&&textLength<TEXT_IN_A_MESSAGE)&&(port.
postMessage(answers.splice(0)),textLength=0)}function takeNext(queue){for(let more=receiveMessageOnPort(port);more;more=receiveMessageOnPort(port))queue.push(...more.
message);let awaited=queue.findIndex(({isAhead})=>!isAhead);return queue.splice(Math.max(awaited,0),1)[0]}
