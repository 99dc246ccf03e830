import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{offendersIn}from"./chunk-SNBEQR7W.js";import{readSources}from"./chunk-ASSOJTZY.js";import{standing}from"./chunk-KXWYJKQS.js";import{parseJson}from"./chunk-GZLYAC7E.js";
import{describeError}from"./chunk-S5QPUEZJ.js";import{groupBy}from"./chunk-OEOKBICX.js";import{array,literal,number,object,string}from"./chunk-2RBON33D.js";
import{plural,quote}from"./chunk-D5ADY23Y.js";import fs from"node:fs/promises";import path from"node:path";var STEP="baseline",Entry=object({path:string(),rule:string(),name:string(),value:number()}),Baseline=object({version:literal(1),offenders:array(Entry)}),entryOf=({
finding,name,value})=>({path:finding.path,rule:finding.rule,name,value});async function writeBaseline(file,sources,config){let entries=sources.flatMap(source=>offendersIn(
source,config.audit.thresholds)).map(entryOf),lines=entries.map(entry=>`
    ${JSON.stringify(entry)}`).sort();try{await fs.mkdir(path.dirname(file),{recursive:!0}),await fs.writeFile(file,`{
  "version": 1,
  "offenders": [${lines.join(",")}
  ]
}
`)}catch(error){return{name:STEP,status:"failed",reason:describeError(error)}}let hint=config.audit.baseline?"":". Set `audit.baseline: true` to have `review` r\
eport new ones";return{name:STEP,status:"ran",reason:`wrote ${plural(entries.length,"offender")} to ${path.basename(file)}${hint}`}}async function newOffenders(file,{
head,change,paths,trusted},config){let text=await trusted.text(path.posix.normalize(file)),baseline=parseJson(text??"",Baseline);if(!baseline){let cause=text===
void 0?"is not in the repository":"is not a baseline that this release reads",reason=`${quote(file)} ${cause}. Write it with \`assay audit --write-baseline\`.`;
return{steps:[{name:STEP,status:"failed",reason}]}}let offendersAt=async(snapshot,among)=>(await readSources({head:snapshot,config},among)).flatMap(source=>offendersIn(
source,config.audit.thresholds)),oldPaths=new Map(change?.files.map(changed=>[changed.path,changed.oldPath])),oldPathOf=now=>oldPaths.get(now)??now,current=await offendersAt(
head,paths),earlier=change?await offendersAt(change.base,[...new Set(current.map(({finding})=>oldPathOf(finding.path)))]):[],keyOf=entry=>[oldPathOf(entry.path),
entry.rule,entry.name,entry.rule==="long-file"&&entry.value>config.audit.thresholds["file-lines-severe"]].join("\0"),excuses=[baseline.offenders,earlier.map(entryOf)].
map(entries=>groupBy(entries,keyOf)),fresh=[...groupBy(current,offender=>keyOf(entryOf(offender)))].flatMap(([key,alike])=>alike.slice(Math.max(...excuses.map(known=>known.
get(key)?.length??0)))),findings=fresh.map(({finding})=>({...finding,severity:"medium"}));return{findings:await standing(findings,{head,config}),steps:[{name:STEP,
status:"ran",reason:`${plural(current.length-fresh.length,"old offender")} excused`}]}}export{writeBaseline,newOffenders};
