import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{ifPresent}from"./chunk-FOEGBB62.js";import{MAX_JUNIT_BYTES,parseJUnit}from"./chunk-ZPW4RQLC.js";import{require_picomatch}from"./chunk-LMIHQTRP.js";
import{_enum,array,int,number,object,string}from"./chunk-2RBON33D.js";import{__toESM}from"./chunk-UALAOYTQ.js";var import_picomatch=__toESM(require_picomatch(),1);import fs from"node:fs";import path from"node:path";function reportBytes(file){let stats=ifPresent(()=>fs.lstatSync(file));if(!(!stats?.isFile()||stats.size===0)){if(stats.size>MAX_JUNIT_BYTES)throw new Error(`${path.
basename(file)} is over ${MAX_JUNIT_BYTES/2**20} MB`);return fs.readFileSync(file)}}function parseJson(text,schema){try{return schema.safeParse(JSON.parse(text)).
data}catch{return}}function readJson(file,schema){return parseJson(reportBytes(file)?.toString()??"",schema)}function maybe(schema){return schema.nullish().transform(
value=>value??void 0)}var Event=object({event:_enum(["ready","start","passed","failed","skipped","error"]),titles:array(string()).default([]),id:string().default(
""),file:maybe(string()),line:maybe(int()),durationMs:maybe(number()),retries:maybe(int()),message:maybe(string()),details:maybe(string())});function eventChannel({
scratch,cwd,files,names,bail,seed}){let events=path.join(scratch,"events.jsonl"),request=path.join(scratch,"request.json"),absolute=files?.map(file=>path.resolve(
cwd,file));return fs.writeFileSync(request,JSON.stringify({events,files:absolute,names,bail,seed})),{env:{ASSAY_REQUEST:request},read:()=>readEvents(events)}}function readEvents(file){
let lines=reportBytes(file)?.toString().split(`
`);if(!lines)return;let results={tests:[],errors:[]},running=new Map;for(let{event,titles,...facts}of lines.flatMap(line=>parseJson(line,Event)??[])){let test={
...facts,name:titles.join(" \u203A ")};event==="error"?results.errors.push({file:facts.file,message:facts.message??"",details:facts.details??""}):event==="start"?
running.set(facts.id,{...test,status:"failed"}):event!=="ready"&&(running.delete(facts.id),results.tests.push({...test,status:event}))}return{...results,unfinished:[
...running.values()]}}function watchJUnit(folder,globs){let before=stamps(folder,globs);return()=>{let fresh=[...stamps(folder,globs)].filter(([file,stamp])=>before.
get(file)!==stamp);if(fresh.length!==0)return fresh.flatMap(([file])=>parseJUnit(reportBytes(file)??"",path.basename(file)))}}function stamps(folder,globs){let files=globs.
flatMap(glob=>expand(folder,glob));return new Map(files.map(file=>[file,fs.lstatSync(file).ctimeMs]))}function expand(folder,pattern){let{base,glob}=import_picomatch.default.
scan(pattern),start=path.resolve(folder,base);if(ifPresent(()=>fs.statSync(start))?.isFile())return[start];let isMatch=(0,import_picomatch.default)(glob||"**",{
dot:!0});return[...walk(start)].filter(file=>isMatch(path.relative(start,file))).sort()}function*walk(folder){for(let entry of ifPresent(()=>fs.readdirSync(folder,
{withFileTypes:!0}))??[]){let file=path.join(folder,entry.name);entry.isFile()?yield file:entry.isDirectory()&&!/^(node_modules|\.git|\.venv)$/.test(entry.name)&&
(yield*walk(file))}}function fromJUnit(testCase){let{name,classname,file,line,status,durationMs,faults,retries}=testCase,[fault]=[...faults,...retries];return{name:!classname||
name.includes(classname)||name.endsWith(classname)?name:classname+" \u203A "+name,id:name,file,line,status,durationMs,message:fault?.message,details:fault?.details,
retries:retries.length}}export{parseJson,readJson,maybe,eventChannel,watchJUnit,expand,fromJUnit};
