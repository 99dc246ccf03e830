import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{array,object,string}from"./chunk-2RBON33D.js";function deadline(ms,signal){let timeout=new AbortController;return setTimeout(()=>timeout.abort(new DOMException(`No answer in ${ms/1e3} s`,"TimeoutError")),ms).
unref(),signal?AbortSignal.any([timeout.signal,signal]):timeout.signal}var GraphqlErrors=object({errors:array(object({type:string().optional(),message:string()}))});async function fetchWhole(...request){let response=await fetch(...request);
return await response.clone().arrayBuffer(),response}function throwIfPassingFailure(response){for(let{type,message}of GraphqlErrors.safeParse(response.data).data?.
errors??[]){if(type==="RATE_LIMITED")throw Object.assign(new Error(message),{status:429,response});if(message.startsWith("Something went wrong"))throw Object.assign(
new Error(message),{status:502,response})}}export{deadline,fetchWhole,throwIfPassingFailure};
