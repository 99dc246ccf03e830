import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{isZip,openZip}from"./chunk-TT3XIOQV.js";import{require_saxes}from"./chunk-Q7B36POT.js";import{decodeText}from"./chunk-KV2Q5ERM.js";import{
UsageError,describeError}from"./chunk-S5QPUEZJ.js";import{groupBy,sum}from"./chunk-OEOKBICX.js";import{array,number,object,record,string,union}from"./chunk-2RBON33D.js";
import{__toESM}from"./chunk-UALAOYTQ.js";var isCount=value=>Number.isInteger(value)&&value>0&&value<2**31,FileCoverage=class{constructor(){this.lines=new Map;this.branches=new Map}addLine(line,ran){isCount(
line)&&this.lines.set(line,ran||this.lines.get(line)===!0)}addBranches(line,taken,total){if(!(isCount(line)&&isCount(total)&&taken>=0))return;let known=this.branches.
get(line)??{taken:0,total:0};this.branches.set(line,{taken:known.taken+Math.min(taken,total),total:known.total+total})}merge(other){for(let[line,ran]of other.lines)
this.addLine(line,ran);for(let[line,branches]of other.branches)branches.taken>=(this.branches.get(line)?.taken??0)&&this.branches.set(line,branches)}};function mergeCoverage(parts){
let merged=new Map;for(let part of parts)for(let[path,coverage]of part){let known=merged.get(path)??new FileCoverage;known.merge(coverage),merged.set(path,known)}
return merged}var MAX_SPAN=1e4,MAX_SPANNED_LINES=2e7;function refuseLongSpans(lengths){if(sum(lengths.filter(length=>length>0&&length<=MAX_SPAN))>MAX_SPANNED_LINES)
throw new Error(`it spans over ${MAX_SPANNED_LINES/1e6} million lines`)}function linesBetween(first,last){return last-first<MAX_SPAN?Array.from({length:last-first+
1},(_,index)=>first+index):[]}import fs from"node:fs";var BLOCK=/^(.+):(\d+)\.\d+,(\d+)\.\d+ (\d+) (\d+)[ \t]*$/gm;function readGoProfile(text){let all=[...text.matchAll(BLOCK)];return refuseLongSpans(all.map(([,,first,
last])=>Number(last)-Number(first)+1)),[...groupBy(all,([,name=""])=>name)].map(([name,blocks])=>{let coverage=new FileCoverage;for(let[,,first,last,statements,
count]of blocks)if(statements!=="0")for(let line of linesBetween(Number(first),Number(last)))coverage.addLine(line,Number(count)>0);return{names:[name],coverage}})}var Position=object({line:number().nullish()}),Range=object({start:Position,end:Position}),Count=number().nullable(),Entry=object({path:string().optional(),statementMap:record(
string(),Range),s:record(string(),Count),branchMap:record(string(),object({loc:Range.optional(),line:number().optional()})).default({}),b:record(string(),array(
Count)).default({})}),Report=record(string(),union([Entry,object({data:Entry}).transform(({data})=>data)]));function readIstanbul(text){let report=Report.safeParse(
JSON.parse(text));if(!report.success)throw new Error("it is JSON, but not Istanbul's coverage-final.json");let ranges=Object.values(report.data).flatMap(({statementMap})=>Object.
values(statementMap));return refuseLongSpans(ranges.map(({start,end})=>(end.line??0)-(start.line??0)+1)),Object.entries(report.data).map(([name,entry])=>({names:[
entry.path??name],coverage:read(entry)}))}function read({statementMap,s,branchMap,b}){let coverage=new FileCoverage,statements=Object.entries(statementMap).map(
([id,{start,end}])=>({first:start.line??0,last:end.line??0,ran:(s[id]??0)>0}));for(let{first,ran}of statements)coverage.addLine(first,ran);for(let{first,last,ran}of statements.
sort((x,y)=>x.last-x.first-(y.last-y.first)))for(let line of linesBetween(first,last))coverage.lines.has(line)||coverage.addLine(line,ran);for(let[id,{loc,line}]of Object.
entries(branchMap)){let counts=b[id]??[];coverage.addBranches(loc?.start.line??line??0,counts.filter(count=>(count??0)>0).length,counts.length)}return coverage}function readLcov(text){let files=[],coverage;for(let[,record2,value=""]of text.matchAll(/^[ \t]*(SF|DA|BRDA):(.*)$/gm)){if(record2==="SF"){coverage=new FileCoverage,
files.push({names:[value.trim()],coverage});continue}let fields=value.split(",");record2==="DA"?coverage?.addLine(Number(fields[0]),Number(fields[1])>0):coverage?.
addBranches(Number(fields[0]),+(Number(fields.at(-1))>0),1)}return files}var import_saxes=__toESM(require_saxes(),1);var MAX_DEPTH=100,MAX_SOURCES=1e3;function scan(xml,open,text){let parser=new import_saxes.SaxesParser,parents=[];parser.on("opentag",({name,attributes})=>{if(open(
name,attributes,parents),parents.push(name)>MAX_DEPTH)throw new Error(`it nests elements over ${MAX_DEPTH} deep`)}),parser.on("closetag",()=>parents.pop()),parser.
on("text",content=>text?.(content,parents.at(-1))),parser.write(xml.trimStart()).close()}function readCobertura(xml){let files=[],sources=[];return scan(xml,(tag,{
filename="",number:number2,hits,"condition-coverage":conditions=""},parents)=>{if(tag==="class"&&files.push({names:[...sources.map(source=>`${source}/${filename}`),
filename],coverage:new FileCoverage}),tag!=="line"||parents.includes("method"))return;let[,taken,total]=/\((\d+)\/(\d+)\)/.exec(conditions)??[];files.at(-1)?.coverage.
addLine(Number(number2),Number(hits)>0),files.at(-1)?.coverage.addBranches(Number(number2),Number(taken),Number(total))},(content,parent)=>{if(parent==="source"&&
content.trim()&&sources.push(content.trim()),sources.length>MAX_SOURCES)throw new Error(`it names over ${MAX_SOURCES} sources`)}),files}function readJacoco(xml){
let files=[],folder="";return scan(xml,(tag,{name="",nr,ci,mb,cb})=>{tag==="package"&&(folder=name),tag==="sourcefile"&&files.push({names:[`${folder}/${name}`],
coverage:new FileCoverage}),tag==="line"&&(files.at(-1)?.coverage.addLine(Number(nr),Number(ci)>0),files.at(-1)?.coverage.addBranches(Number(nr),Number(cb),Number(
cb)+Number(mb)))}),files}import{posix}from"node:path";var INSTALLED=/(^|\/)(node_modules|site-packages|dist-packages|\.cargo\/registry)\//;function pathMatcher(paths,folder=""){let byName=groupBy(paths,path=>posix.
basename(path));function match(reported){let name=posix.normalize(reported.replaceAll("\\","/").replace(/^file:\/\//,"")),candidates=INSTALLED.test(name)?[]:byName.
get(posix.basename(name))??[],local=posix.join(folder,name);if(candidates.some(path=>path===local))return local;let parts=name.split("/").filter(part=>part!==""&&
part!==".."),[best,second]=candidates.map(path=>({path,score:scoreOf(path,parts,folder)})).filter(({score})=>score>0).sort((a,b)=>b.score-a.score);return best?.
score===second?.score?void 0:best?.path}return names=>names.map(match).find(path=>path!==void 0)}function scoreOf(path,reported,folder){let parts=path.split("/"),
shared=0;for(;shared<parts.length&&parts.at(-1-shared)===reported.at(-1-shared);)shared++;let isInFolder=folder!==""&&path.startsWith(`${folder}/`),ownDepth=parts.
length-(isInFolder?folder.split("/").length:0),isWhole=shared>=ownDepth||shared===reported.length;return!isWhole&&!path.endsWith(".go")?0:shared*4+Number(isInFolder)*
2+Number(isWhole)}var MAX_COVERAGE_BYTES=128*1024*1024,FORMATS=[[/^mode: \w+/,readGoProfile],[/^(TN|SF):/,readLcov],[/^\{/,readIstanbul],[/^(?=<)[^]*<coverage\b(?![^>]*\bgenerated=)/,
readCobertura],[/^(?=<)[^]*<report[\s>]/,readJacoco]];function isCoverageName(path){return/(^|\/)(lcov[^/]*\.info|[^/]*\.lcov|coverage-final\.json|[^/]*(coverage|cobertura|jacoco)[^/]*\.xml|(c|cover[^/]*)\.out|cover(age)?\.(txt|info)|[^/]*\.coverprofile)$/i.
test(path)}function readCoverage({name,bytes,folder},paths){if(refuseIfTooLarge(name,bytes.length),isZip(bytes))return readArchive({name,bytes},paths);let match=pathMatcher(
paths,folder),matched=parse(name,(decodeText(bytes)??"").trimStart()).flatMap(({names,coverage})=>{let path=match(names);return path===void 0?[]:[[path,coverage]]});
return mergeCoverage([matched])}function readCoverageFile(file,paths,folder){let stats=fs.statSync(file,{throwIfNoEntry:!1});if(!stats?.isFile())throw new UsageError(
`There is no file ${file}`,"Name a coverage report, or a zip of reports");return refuseIfTooLarge(file,stats.size),readCoverage({name:file,bytes:fs.readFileSync(
file),folder},paths)}function readArchive({name,bytes},paths){let reports=openZip(bytes,{wanted:isCoverageName,limits:{bytes:MAX_COVERAGE_BYTES}}).map(entry=>({
name:entry.name,bytes:entry.bytes()})).filter(entry=>!isZip(entry.bytes));if(reports.length===0)throw new UsageError(`${name} holds no coverage report`,"Add one\
 such as lcov.info or coverage.xml");return mergeCoverage(reports.map(report=>readCoverage({...report,folder:packageOf(report.name)},paths)))}function packageOf(report){
return report.replace(/(^|\/)((coverage|target|build)\/.*|[^/]*)$/,"")}function refuseIfTooLarge(name,size){if(!(size<=MAX_COVERAGE_BYTES))throw new UsageError(
`${name} is over ${MAX_COVERAGE_BYTES/2**20} MB`,"Write one report a package")}function parse(name,text){let[,read2]=FORMATS.find(([opening])=>opening.test(text.
slice(0,4e3)))??[],cure="Name a whole LCOV, Istanbul, Cobertura, JaCoCo or Go coverage report";if(!read2)throw new UsageError(`${name} is ${text?"not a coverage\
 report":"empty or binary"}`,cure);try{return read2(text)}catch(error){throw new UsageError(`Cannot read ${name}: ${describeError(error).replace(/\.$/,"")}`,cure)}}export{mergeCoverage,isCoverageName,readCoverage,readCoverageFile,packageOf,refuseIfTooLarge};
