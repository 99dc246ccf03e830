import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{parseFlat}from"./chunk-HDCVR2IM.js";import"./chunk-XJLD7O5U.js";import"./chunk-C2EVWOBZ.js";import"./chunk-UQ35MD5S.js";import"./chunk-REW6PN3F.js";
import"./chunk-J3WFURRX.js";import"./chunk-UALAOYTQ.js";import{on}from"node:events";import{setFlagsFromString}from"node:v8";import{parentPort}from"node:worker_threads";var TREES_IN_A_MESSAGE=16;setFlagsFromString("--no-turbo-inlining");setFlagsFromString("--wasm-tiering-budget=30000000");var port=parentPort;for await(let[requests]of on(
port,"message"))for(;requests.length>0;){let trees=[];for(let{grammar,text}of requests.splice(0,TREES_IN_A_MESSAGE))trees.push(await parseFlat(grammar,text));port.
postMessage(trees)}
