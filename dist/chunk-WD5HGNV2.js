import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
function blobReader(git){let batch;return async id=>{if(!batch){let ids=new Set,blobs=new Promise(setImmediate).then(()=>(batch=void 0,readBlobs(git,[...ids])));
batch={ids,blobs}}return batch.ids.add(id),(await batch.blobs).get(id)??"missing"}}async function readBlobs(git,ids){let blobs=new Map,wanted=[];for(let header of(await git.
text(["cat-file","--batch-check"],{input:ids.join(`
`)})).split(`
`)){let[id="",type,size]=header.split(" ");type==="blob"&&(Number(size)>2097152?blobs.set(id,"too large"):wanted.push({id,size:Number(size)}))}let output=await git.
bytes(["cat-file","--batch"],{input:wanted.map(({id})=>id).join(`
`)}),offset=0;for(let{id,size}of wanted){let start=output.indexOf(`
`,offset)+1;blobs.set(id,output.subarray(start,start+size)),offset=start+size+1}return blobs}export{blobReader};
