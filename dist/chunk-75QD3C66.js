import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
function memoize(compute){let values=new Map;return key=>(values.has(key)||values.set(key,compute(key)),values.get(key))}function memoizeWeakly(compute){let values=new WeakMap;
return key=>(values.has(key)||values.set(key,compute(key)),values.get(key))}function lazy(compute){let cell;return()=>(cell??={value:compute()}).value}export{memoize,memoizeWeakly,lazy};
