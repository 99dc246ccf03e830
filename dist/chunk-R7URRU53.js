import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{isCoverageName,mergeCoverage,packageOf,readCoverage}from"./chunk-MGOWVJS3.js";import{fromJUnit,maybe,parseJson}from"./chunk-GZLYAC7E.js";import{
looksLikeJUnit,parseJUnit}from"./chunk-ZPW4RQLC.js";import{decodeText}from"./chunk-KV2Q5ERM.js";import{UsageError,describeError}from"./chunk-S5QPUEZJ.js";
import{groupBy,sum,uniqueBy}from"./chunk-OEOKBICX.js";import{array,boolean,literal,number,object,record,string,union}from"./chunk-2RBON33D.js";function preferring(fresh,saved){let pick=(a,b)=>a.value||!b.value?a:b;return{coverage:pick(fresh.coverage,saved.coverage),flaky:pick(fresh.flaky,saved.flaky),advisories:pick(
fresh.advisories,saved.advisories),checks:pick(fresh.checks,saved.checks),steps:[...fresh.steps,...saved.steps],failures:fresh.failures}}var MANIFESTS=["package\
.json","pyproject.toml","requirements.txt","Cargo.toml","Gemfile"];function manifestIn(folder,has){return MANIFESTS.map(name=>folder?`${folder}/${name}`:name).find(
has)}var LEVELS={critical:"critical",high:"high",low:"low",info:"low"},Level=maybe(string()).transform(level=>LEVELS[level?.toLowerCase()??""]??"medium"),Text=maybe(
string()),lastPart=(url="")=>url.slice(url.lastIndexOf("/")+1),NpmEntry=object({severity:Level,via:array(union([string(),object({title:Text,url:Text,severity:Text})])).
default([]),fixAvailable:union([boolean(),object({name:string(),version:string()})]).optional()}),Npm=object({vulnerabilities:record(string(),NpmEntry)}).transform(
({vulnerabilities})=>Object.entries(vulnerabilities).flatMap(([name,{severity,via,fixAvailable}])=>{let fix=typeof fixAvailable=="object"?`${fixAvailable.name}@${fixAvailable.
version}`:void 0;if(via.some(cause=>typeof cause=="string"&&cause in vulnerabilities)&&via.every(cause=>typeof cause=="string"))return[];let own=via.filter(cause=>typeof cause==
"object"),worst=own.find(cause=>Level.parse(cause.severity)===severity)??own[0];return[{name,severity,fix,title:worst?.title??"see npm audit",id:lastPart(worst?.
url)}]})),ClassicAdvisory=object({module_name:string(),title:string(),severity:Level,url:Text,patched_versions:Text}).transform(({module_name:name,title,severity,
url,patched_versions:fix})=>({name,title,severity,id:lastPart(url),fix:fix==="<0.0.0"?void 0:fix})),Classic=object({advisories:record(string(),ClassicAdvisory)}).
transform(({advisories})=>Object.values(advisories)),YarnLine=union([object({type:literal("auditAdvisory"),data:object({advisory:ClassicAdvisory})}).transform(({
data})=>[data.advisory]),object({type:literal("auditSummary")}).transform(()=>[]),object({value:string(),children:object({Issue:string(),URL:Text,Severity:Level})}).
transform(({value,children})=>[{name:value,title:children.Issue,severity:children.Severity,id:lastPart(children.URL)}])]),PipVulnerability=object({id:string(),fix_versions:array(
string()).default([]),description:Text}),Pip=object({dependencies:array(object({name:string(),vulns:array(PipVulnerability).default([])}))}).transform(({dependencies})=>dependencies.
flatMap(({name,vulns})=>vulns.map(({id,fix_versions,description})=>({name,id,title:description??id,severity:"medium",fix:fix_versions[0]})))),CargoEntry=object(
{advisory:object({id:string(),package:string(),title:string()}),versions:object({patched:array(string())}).optional()}),Cargo=object({vulnerabilities:object({list:array(
CargoEntry)})}).transform(({vulnerabilities})=>vulnerabilities.list.map(({advisory:{id,title,package:name},versions})=>({name,id,title,severity:"medium",fix:versions?.
patched[0]}))),BundlerEntry=object({gem:object({name:string()}).optional(),advisory:object({id:string(),title:string(),criticality:Level,patched_versions:array(
string()).default([])}).optional()}),Bundler=object({created_at:string(),results:array(BundlerEntry)}).transform(({results})=>results.flatMap(({gem,advisory})=>gem&&
advisory?[{name:gem.name,id:advisory.id,title:advisory.title,severity:advisory.criticality,fix:advisory.patched_versions.at(-1)}]:[])),WholeReport=union([Cargo,
Npm,Classic,Pip,Bundler]);function readAdvisories(text,path){let byLine=()=>{let lines=text.split(`
`).map(line=>line.startsWith('{"')?parseJson(line,YarnLine):void 0);return lines.some(Boolean)?lines.flatMap(line=>line??[]):void 0},reported=parseJson(text,WholeReport)??
byLine();return reported&&uniqueBy(reported,({name,id})=>`${name} ${id}`).map(one=>({...one,path}))}var EslintErrors=array(object({filePath:string(),errorCount:number()})).min(1).transform(files=>sum(files.map(({errorCount})=>errorCount))),SarifErrors=object({
runs:array(object({results:array(object({level:string().optional()})).default([])}))}).transform(({runs})=>runs.flatMap(({results})=>results).filter(({level})=>level===
"error").length);async function savedEvidence(files,target){let reads=[],steps=[];for(let file of files)try{reads.push({...file,...readReport(file,await file.bytes(),
target)})}catch(error){if(file.isNamed&&error instanceof UsageError)throw error;steps.push({name:`read ${file.name}`,status:"failed",reason:describeError(error)})}
function known(key,what,join){let all=reads.filter(read=>read[key]!==void 0),[first,...others]=all.some(({isNamed})=>isNamed)?all.filter(({isNamed})=>isNamed):all;
return first?{origin:first.name+(others.length>0?` and ${others.length} more`:""),value:join([first,...others].map(read=>read[key]).filter(part=>part!==void 0))}:
{origin:`found no ${what} report, and --run was not given`}}return{coverage:known("coverage","coverage",mergeCoverage),flaky:known("tests","JUnit",flakyAmong),advisories:known(
"advisories","dependency audit",parts=>parts.flat()),checks:known("check","lint",parts=>parts),steps,failures:[]}}function readReport({name,isNamed},bytes,{head}){
let folder=packageOf(name),coverage=()=>({coverage:readCoverage({name,bytes,folder},head.paths)}),text=decodeText(bytes)??"";if(looksLikeJUnit(text))return{tests:parseJUnit(
text,name).map(fromJUnit)};if(isCoverageName(name))return coverage();let has=path=>head.has(path),advisories=readAdvisories(text,manifestIn(folder,has)??manifestIn(
"",has)??name);if(advisories)return{advisories};let problems=parseJson(text,union([EslintErrors,SarifErrors]));if(problems!==void 0)return{check:{kind:"lint",name,
path:name,problems}};if(/(^|\/)(p?npm|yarn|pip|cargo|bundler?)[-_.]audit/.test(name))throw new UsageError(`${name} is not a whole dependency audit`,"Write it ag\
ain with the tool's JSON format");return isNamed||/^\s*((TN|SF):|mode: )|<coverage\b|"statementMap"/.test(text.slice(0,4e3))?coverage():{}}function flakyAmong(runs){
let results=runs.flatMap((tests,run)=>tests.map(test=>({...test,run})));return[...groupBy(results,({file="",name})=>`${file}\0${name}`).values()].flatMap(outcomes=>{
let failedIn=new Set(outcomes.filter(({status})=>status==="failed").map(({run})=>run));return outcomes.some(({status,retries=0,run})=>status==="passed"&&(retries>
0||failedIn.size>0&&!failedIn.has(run)))?[{test:outcomes[0].name,path:outcomes[0].file}]:[]})}export{preferring,manifestIn,readAdvisories,savedEvidence,flakyAmong};
