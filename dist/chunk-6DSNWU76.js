import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
function memoize(compute){let values=new Map;return key=>(values.has(key)||values.set(key,compute(key)),values.get(key))}var Host=function(host){return host};function memoizeWeakly(compute){
class Slot extends Host{#value;static{this.of=key=>{if(#value in key)return key.#value;let value=compute(key);return(#value in key?key:new Slot(key)).#value=value}}}
return Slot.of}function lazy(compute){let cell;return()=>(cell??={value:compute()}).value}export{memoize,memoizeWeakly,lazy};
