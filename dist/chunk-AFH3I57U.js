import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{MAX_JUNIT_BYTES,parseJUnit}from"./chunk-FVPRL574.js";import{require_picomatch}from"./chunk-XVG34HQV.js";import{hasCode}from"./chunk-LDKPTS2H.js";
import{_enum,array,int,number,object,string}from"./chunk-2NKOAI6O.js";import{__toESM}from"./chunk-3UXCRYZG.js";var import_picomatch=__toESM(require_picomatch(),1);import fs2 from"node:fs";import path2 from"node:path";import fs from"node:fs";import path from"node:path";function isInside(folder,file){return file===folder||file.startsWith(folder.endsWith(path.sep)?folder:folder+path.sep)}function foldersAbove(folder){let parent=path.
dirname(folder);return parent===folder?[folder]:[folder,...foldersAbove(parent)]}function ifPresent(look){try{return look()}catch(error){if(hasCode(error,"ENOEN\
T","ENOTDIR","ELOOP","EACCES"))return;throw error}}function realPath(file){return ifPresent(()=>fs.realpathSync.native(file))}function copyEntry(from,to,roots){
let stats=ifPresent(()=>fs.lstatSync(from));if(!stats?.isFile()&&!stats?.isSymbolicLink())return!1;if(fs.mkdirSync(path.dirname(to),{recursive:!0}),stats.isFile()||
!roots)return ifPresent(()=>fs.copyFileSync(from,to,fs.constants.COPYFILE_FICLONE)),!0;let written=fs.readlinkSync(from),target=path.resolve(path.dirname(from),
written),twin=path.isAbsolute(written)?path.join(roots.to,path.relative(roots.from,target)):written;return fs.rmSync(to,{force:!0}),fs.symlinkSync(isInside(roots.
from,target)?twin:target,to),!0}function reportBytes(file){let stats=ifPresent(()=>fs2.lstatSync(file));if(!(!stats?.isFile()||stats.size===0)){if(stats.size>MAX_JUNIT_BYTES)throw new Error(`${path2.
basename(file)} is over ${MAX_JUNIT_BYTES/2**20} MB`);return fs2.readFileSync(file)}}function parseJson(text,schema){try{return schema.safeParse(JSON.parse(text)).
data}catch{return}}function readJson(file,schema){return parseJson(reportBytes(file)?.toString()??"",schema)}function maybe(schema){return schema.nullish().transform(
value=>value??void 0)}var Event=object({event:_enum(["ready","start","passed","failed","skipped","error"]),titles:array(string()).default([]),id:string().default(
""),file:maybe(string()),line:maybe(int()),durationMs:maybe(number()),retries:maybe(int()),message:maybe(string()),details:maybe(string())});function eventChannel({
scratch,cwd,files,names,bail,seed}){let events=path2.join(scratch,"events.jsonl"),request=path2.join(scratch,"request.json"),absolute=files?.map(file=>path2.resolve(
cwd,file));return fs2.writeFileSync(request,JSON.stringify({events,files:absolute,names,bail,seed})),{env:{ASSAY_REQUEST:request},read:()=>readEvents(events)}}function readEvents(file){
let lines=reportBytes(file)?.toString().split(`
`);if(!lines)return;let results={tests:[],errors:[]},running=new Map;for(let{event,titles,...facts}of lines.flatMap(line=>parseJson(line,Event)??[])){let test={
...facts,name:titles.join(" \u203A ")};event==="error"?results.errors.push({file:facts.file,message:facts.message??"",details:facts.details??""}):event==="start"?
running.set(facts.id,{...test,status:"failed"}):event!=="ready"&&(running.delete(facts.id),results.tests.push({...test,status:event}))}return{...results,unfinished:[
...running.values()]}}function watchJUnit(folder,globs){let before=stamps(folder,globs);return()=>{let fresh=[...stamps(folder,globs)].filter(([file,stamp])=>before.
get(file)!==stamp);if(fresh.length!==0)return fresh.flatMap(([file])=>parseJUnit(reportBytes(file)??"",path2.basename(file)))}}function stamps(folder,globs){let files=globs.
flatMap(glob=>expand(folder,glob));return new Map(files.map(file=>[file,fs2.lstatSync(file).ctimeMs]))}function expand(folder,pattern){let{base,glob}=import_picomatch.default.
scan(pattern),start=path2.resolve(folder,base);if(ifPresent(()=>fs2.statSync(start))?.isFile())return[start];let isMatch=(0,import_picomatch.default)(glob||"**",
{dot:!0});return[...walk(start)].filter(file=>isMatch(path2.relative(start,file))).sort()}function*walk(folder){for(let entry of ifPresent(()=>fs2.readdirSync(folder,
{withFileTypes:!0}))??[]){let file=path2.join(folder,entry.name);entry.isFile()?yield file:entry.isDirectory()&&!/^(node_modules|\.git|\.venv)$/.test(entry.name)&&
(yield*walk(file))}}function fromJUnit(testCase){let{name,classname,file,line,status,durationMs,faults,retries}=testCase,[fault]=[...faults,...retries];return{name:!classname||
name.includes(classname)||name.endsWith(classname)?name:classname+" \u203A "+name,id:name,file,line,status,durationMs,message:fault?.message,details:fault?.details,
retries:retries.length}}export{isInside,foldersAbove,ifPresent,realPath,copyEntry,parseJson,readJson,maybe,eventChannel,watchJUnit,expand,fromJUnit};
