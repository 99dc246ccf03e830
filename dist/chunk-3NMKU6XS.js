import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{memoizeWeakly}from"./chunk-6DSNWU76.js";var MAX_FILE_BYTES=2*1024*1024,KEPT_BYTES=4*1024*1024,blobReader=memoizeWeakly(git=>{let kept=new Map,room=KEPT_BYTES,batch;return async id=>{let known=kept.get(
id);if(known)return known;if(!batch){let ids=new Set,blobs=new Promise(setImmediate).then(()=>(batch=void 0,readBlobs(git,[...ids])));batch={ids,blobs}}batch.ids.
add(id);let blob=(await batch.blobs).get(id)??"missing";return typeof blob!="string"&&blob.length<=room&&!kept.has(id)&&(kept.set(id,Buffer.from(blob)),room-=blob.
length),blob}});async function readBlobs(git,ids){let blobs=new Map,wanted=[];for(let header of(await git.text(["cat-file","--batch-check"],{input:ids.join(`
`)})).split(`
`)){let[id="",type,size]=header.split(" ");type==="blob"&&(Number(size)>MAX_FILE_BYTES?blobs.set(id,"too large"):wanted.push({id,size:Number(size)}))}let output=await git.
bytes(["cat-file","--batch"],{input:wanted.map(({id})=>id).join(`
`)}),offset=0;for(let{id,size}of wanted){let start=output.indexOf(`
`,offset)+1;blobs.set(id,output.subarray(start,start+size)),offset=start+size+1}return blobs}export{MAX_FILE_BYTES,blobReader};
