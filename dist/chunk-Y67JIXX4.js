import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{encodeText}from"./chunk-3NGNUOPJ.js";import{detectEncoding}from"./chunk-KV2Q5ERM.js";import fs from"node:fs/promises";import{join}from"node:path";async function withTexts(worktree,texts,use){let originals=new Map;try{for(let[path,text]of texts){let original=await fs.readFile(join(worktree.root,path));originals.
set(path,original),worktree.write(path,encodeLike(original,text))}return await use()}finally{for(let[path,original]of originals)worktree.write(path,original)}}function encodeLike(original,text){
let encoding=detectEncoding(original)??"utf-8",before=new TextDecoder(encoding,{ignoreBOM:!0}).decode(original),after=(before.startsWith("\uFEFF")?"\uFEFF":"")+
text.replaceAll(`
`,/\r\n?|\n/.exec(before)?.[0]??`
`);return encodeText(after,encoding)}export{withTexts,encodeLike};
