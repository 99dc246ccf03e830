import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
async function*textsOf(head,paths){for(let start=0;start<paths.length;start+=128){let batch=paths.slice(start,start+128).map(async path=>({path,text:await head.
text(path)}));for(let{path,text}of await Promise.all(batch))text!==void 0&&(yield{path,text})}}export{textsOf};
