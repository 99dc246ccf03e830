import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{essenceOf,isSafe}from"./chunk-O4JUKYST.js";import{describeError}from"./chunk-S5QPUEZJ.js";import{quote}from"./chunk-D5ADY23Y.js";var MAX_BODY_BYTES=10*2**20,MAX_REDIRECTS=5,REDIRECTS=[301,302,303,307,308],DROPPED=/^(ECONNRESET|EPIPE|UND_ERR_SOCKET|UND_ERR_RES_\w+|HPE_\w+|Z_\w+)$/,Client=class{constructor(origin,timeoutSeconds,signal){
this.origin=origin;this.timeoutSeconds=timeoutSeconds;this.signal=signal;this.responses=0}async send(request,options={}){let answer=await this.#attempt(request,
options);return answer.problem==="dropped"&&isSafe(request.method)?this.#attempt(request,options):answer}async#attempt(first,{maxBytes=MAX_BODY_BYTES,follows=()=>!0}){
let started=performance.now(),timeout=AbortSignal.timeout(Math.ceil(this.timeoutSeconds*1e3)),request=first,hasBegun=!1;try{for(let hop=0;hop<=MAX_REDIRECTS;hop++){
let response=await this.#fetch(request,AbortSignal.any([timeout,this.signal]));this.responses++;let{status,headers}=response,location=REDIRECTS.includes(status)?
locationOf(headers,request.url):void 0;if(location?.origin===this.origin&&follows(status)&&(isSafe(request.method)||status>=307)){await response.body?.cancel(),
request={...request,url:location};continue}hasBegun=!0;let contentType=essenceOf(headers.get("content-type")??""),body=await bodyOf(response,contentType,maxBytes);
return body?{status,contentType,headers,body,url:request.url,location,ms:performance.now()-started}:{problem:"too-large",reason:`its body is over ${maxBytes/2**
20} MB`}}return{problem:"redirect-loop",reason:`it redirects in a loop (more than ${MAX_REDIRECTS} times)`}}catch(error){return this.signal.throwIfAborted(),timeout.
aborted?{problem:"timeout",reason:`${hasBegun?"its body did not end":"it did not answer"} within ${this.timeoutSeconds} s`}:noReplyFor(error)}}#fetch({method,url:shown,
headers:given,body,secrets},signal){if(shown.origin!==this.origin)throw new Error(`${shown.origin} is not the origin under test`);let url=new URL(shown),headers=new Headers(
{"User-Agent":"assay",...given});for(let{in:place,name,prefix="",value}of secrets)place==="query"?url.searchParams.set(name,value):place==="cookie"?headers.append(
"Cookie",`${name}=${value}`):headers.set(name,place==="user"?`Basic ${Buffer.from(value).toString("base64")}`:prefix+value);return fetch(url,{method,headers,body,
signal,redirect:"manual"})}};function locationOf(headers,from){let location=headers.get("location");return location!==null&&URL.canParse(location,from.href)?new URL(
location,from):void 0}async function bodyOf({body},contentType,maxBytes){if(!body||contentType==="text/event-stream")return await body?.cancel(),Buffer.alloc(0);
let chunks=[],size=0;for await(let chunk of body){if(size+=chunk.length,size>maxBytes)return;chunks.push(chunk)}return Buffer.concat(chunks)}function noReplyFor(error){
let cause=error instanceof Error&&error.cause instanceof Error?error.cause:error,code=cause instanceof Error&&"code"in cause?String(cause.code):describeError(cause);
return DROPPED.test(code)?{problem:"dropped",reason:`it broke off the connection (${code})`}:{problem:"unreachable",reason:`it is unreachable (${/^\w+$/.test(code)?
code:quote(code)})`}}function jsonOf({body}){try{return JSON.parse(new TextDecoder().decode(body))}catch{return}}export{Client,jsonOf};
