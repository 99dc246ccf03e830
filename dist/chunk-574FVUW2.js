import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{decodeText}from"./chunk-KV2Q5ERM.js";import{hasCode}from"./chunk-S5QPUEZJ.js";import{MAX_FILE_BYTES,blobReader}from"./chunk-3NMKU6XS.js";
import{diffArrays}from"./chunk-TC5DZRMB.js";import fs from"node:fs";import{join}from"node:path";var Snapshot=class{constructor(commit,paths,load){this.commit=commit;this.#paths=new Set(paths),this.paths=[...this.#paths],this.#load=load}#paths;#load;has(path){
return this.#paths.has(path)}async bytes(path){return this.has(path)?this.#load(path):"missing"}async read(path){let bytes=await this.bytes(path);if(typeof bytes==
"string")return{problem:bytes};let text=decodeText(bytes);return text===void 0?{problem:"binary"}:{text}}async text(path){return(await this.read(path)).text}},EMPTY_SNAPSHOT=new Snapshot(
void 0,[],()=>"missing"),isRegularFile=mode=>mode.startsWith("100");async function commitSnapshot(git,commit){return storedSnapshot(git,commit,blobIds(await git.
records(["ls-tree","-r","-z","--full-tree",commit])))}async function indexSnapshot(git){return storedSnapshot(git,void 0,blobIds(await git.records(["ls-files","\
--stage","-z"])))}async function workingSnapshot(git){let[staged,untracked,deleted]=await Promise.all([git.records(["ls-files","--stage","-z"]),git.records(["ls\
-files","--others","--exclude-standard","-z"]),git.records(["ls-files","--deleted","-z"])]),paths=new Set(blobIds(staged).keys());for(let path of deleted)paths.
delete(path);for(let path of untracked)regularFileStats(join(git.folder,path))&&paths.add(path);return new Snapshot(void 0,paths,path=>readFromDisk(join(git.folder,
path)))}function storedSnapshot(git,commit,ids){let readBlob=blobReader(git);return new Snapshot(commit,ids.keys(),path=>readBlob(ids.get(path)??""))}function blobIds(records){
let ids=new Map;for(let record of records.filter(isRegularFile)){let tab=record.indexOf("	"),[,second="",third=""]=record.slice(0,tab).split(" ");ids.set(record.
slice(tab+1),second==="blob"?third:second)}return ids}function regularFileStats(file){try{let stats=fs.lstatSync(file);return stats.isFile()?stats:void 0}catch(error){
if(hasCode(error,"ENOENT","ENOTDIR"))return;throw error}}function readFromDisk(file){let stats=regularFileStats(file);return stats?stats.size>MAX_FILE_BYTES?"to\
o large":fs.readFileSync(file):"missing"}var MAX_EDITS=3e3;function changedLines(before,after){let[oldLines,newLines]=[linesOf(before),linesOf(after)],rewritten=[{count:oldLines.length,removed:!0,added:!1},
{count:newLines.length,removed:!1,added:!0}],runs=before&&after&&diffArrays(oldLines,newLines,{maxEditLength:MAX_EDITS})||rewritten,added=new Set,removed=new Set,
oldLine=0,newLine=0;for(let run of runs)for(let index=0;index<run.count;index++)run.added||oldLine++,run.removed||newLine++,run.added&&added.add(newLine),run.removed&&
removed.add(oldLine);return{added,removed}}function linesOf(text){return text===""?[]:text.replace(/\n$/,"").split(`
`)}export{changedLines,Snapshot,EMPTY_SNAPSHOT,commitSnapshot,indexSnapshot,workingSnapshot};
