import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{digest}from"./chunk-D5ADY23Y.js";import{randomUUID}from"node:crypto";import fs from"node:fs/promises";import os from"node:os";import path from"node:path";var MAX_ENTRIES=2e3;function cacheFolder(env){return env.ASSAY_CACHE_DIR??path.join(env.XDG_CACHE_HOME??path.join(os.homedir(),".cache"),"assay")}function folderCache(folder,maxEntries=MAX_ENTRIES){
let fileOf=key=>path.join(folder,`${digest(key)}.json`);async function evict(){let files=(await fs.readdir(folder)).map(name=>path.join(folder,name));if(files.length<=
maxEntries)return;let stale=(await Promise.all(files.map(async file=>({file,time:(await fs.stat(file)).mtimeMs})))).sort((a,b)=>b.time-a.time).slice(Math.ceil(maxEntries/
2));await Promise.all(stale.map(({file})=>fs.rm(file,{force:!0})))}return{async get(key,schema){try{return schema.parse(JSON.parse(await fs.readFile(fileOf(key),
"utf8")))}catch{return}},async set(key,value){try{await fs.mkdir(folder,{recursive:!0});let draft=path.join(folder,randomUUID());await fs.writeFile(draft,JSON.stringify(
value)),await fs.rename(draft,fileOf(key)),await evict()}catch{}}}}export{cacheFolder,folderCache};
