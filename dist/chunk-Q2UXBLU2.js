import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{RateLimitError}from"./chunk-GHS5HXJF.js";import{describeError}from"./chunk-S5QPUEZJ.js";var Channel=class{constructor(send,methods){this.send=send;this.methods=methods}#waiting=new Map;#lastId=0;#closed;call(method,...args){return new Promise((resolve,reject)=>{
if(this.#closed)throw this.#closed;this.#waiting.set(++this.#lastId,{resolve,reject}),this.send({id:this.#lastId,method,args})})}receive(message){if("method"in message)
return void this.#serve(message.id,message.method,message.args);let{id,value,failure}=message,caller=this.#waiting.get(id);this.#waiting.delete(id),failure?failure.
pauseSeconds===void 0?caller?.reject(new Error(failure.message)):caller?.reject(new RateLimitError(failure.pauseSeconds)):caller?.resolve(value)}close(reason){this.#closed=
reason;for(let caller of this.#waiting.values())caller.reject(reason);this.#waiting.clear()}async#serve(id,method,args){try{this.send({id,value:await this.methods[method]?.(
...args)})}catch(error){let pauseSeconds=error instanceof RateLimitError?error.seconds:void 0;this.send({id,failure:{message:describeError(error),pauseSeconds}})}}};export{Channel};
