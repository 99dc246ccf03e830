import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{Failure,exploreDetails}from"./chunk-JBKRV3NG.js";import{modelDetails}from"./chunk-IUGCSPEW.js";import{auditDetails}from"./chunk-3KSB2WA4.js";
import{proveDetails}from"./chunk-62P5TC6E.js";import{groupBy}from"./chunk-OEOKBICX.js";import{Finding}from"./chunk-3U7AYERB.js";import{_enum,array,
boolean,int,literal,number,object,string}from"./chunk-2RBON33D.js";import{truncate}from"./chunk-D5ADY23Y.js";var CriterionResult=object({id:string(),text:string(),result:_enum(["passes","fails","pending","covered","unconfirmed","untested"]),note:string().optional(),tests:array(
object({test:string(),path:string(),line:int()}))}),Implementation=object({spec:string().optional(),criteria:array(CriterionResult),questions:array(string()),next:string().
optional()}),implementDetails={implementation:Implementation.optional()};var Draft=object({title:string(),dryRun:boolean().optional(),redOnPurpose:boolean().optional(),unfinished:string().optional(),closesIssue:boolean().optional()}),
patchDetails={draft:Draft.optional(),refusals:array(string()).optional()};var Count=int().nonnegative(),PlanEntry=object({kind:_enum(["test","lint","format","types","install"]),folder:string(),command:string(),alias:string().optional(),
runner:string().optional(),suite:string().optional(),packageManager:string().optional(),files:array(string()).optional(),write:string().optional(),prerequisites:array(
string()),evidence:array(string())}),TestTotals=object({total:Count,passed:Count,failed:Count,skipped:Count,skippedNames:array(string()).optional(),flaky:Count,
quarantined:Count,durationMs:Count,slowest:array(object({test:string(),path:string().optional(),durationMs:Count}))}),runDetails={mode:_enum(["fast","ci","full"]).
optional(),plan:array(PlanEntry).optional(),tests:TestTotals.optional()};var Step=object({name:string(),status:_enum(["ran","skipped","failed"]),reason:string().optional()}),Section=object({title:string(),text:string().optional(),items:array(
string()).optional(),table:object({columns:array(string()),rows:array(array(string()))}).optional(),code:object({language:string(),text:string()}).optional(),folded:boolean().
optional()}),Commit=object({subject:string(),body:string(),files:array(object({path:string(),mode:string(),base64:string().nullable()}))}),Verdict=_enum(["pass",
"warn","block","incomplete"]),Report=object({schema:literal(1),command:string(),verdict:Verdict,findings:array(Finding),failures:array(Failure),steps:array(Step),
sections:array(Section).optional(),notReviewed:array(object({path:string(),reason:string()})).optional(),ignores:array(object({path:string(),line:int(),rule:string(),
reason:string()})).optional(),patch:object({branch:string(),base:string(),commits:array(Commit)}).optional(),score:number().min(0).max(100).optional(),...runDetails,
...proveDetails,...modelDetails,...exploreDetails,...implementDetails,...auditDetails,...patchDetails});var Result=object({report:Report,omitted:int().optional(),dismissed:int().optional(),commented:array(string()).optional(),advisory:boolean().optional(),offersFix:boolean().
optional(),runUrl:string().optional()}),ROOMS=[{items:2e3,characters:2e4},{items:200,characters:4e3},{items:60,characters:2e3},{items:30,characters:1e3},{items:15,
characters:500},{items:6,characters:300},{items:3,characters:150},{items:1,characters:60}];function fitted(maxBytes,render){let text="";for(let room of ROOMS)if(text=
render(result=>trimmed(result,room)),Buffer.byteLength(text)<=maxBytes)break;return text}function trimmed(result,{items,characters}){let{schema,command,verdict,
score,...full}=result.report,findings=full.findings.slice(0,items),failures=[...groupBy(full.failures,({group})=>group).values()].slice(0,items).flatMap(group=>group.
slice(0,items)),cut=full.findings.length-findings.length+full.failures.length-failures.length,sections=(full.sections??[]).slice(0,items).map(section=>trimmedSection(
section,items)),lists={findings,failures:failures.map(failure=>({...failure,reasons:failure.reasons.slice(0,items),jobs:failure.jobs?.slice(0,items)})),steps:full.
steps.slice(0,items*4),sections:[...sections,...overflow(full,items)],notReviewed:full.notReviewed?.slice(0,items),ignores:full.ignores?.slice(0,items)},report={
schema,command:truncate(command,40),verdict,score,...shortened(lists,characters)};return{...result,report,omitted:(result.omitted??0)+cut}}function overflow({notReviewed=[],
ignores=[]},items){return Object.entries({"files were not reviewed":notReviewed,"ignores were added":ignores}).filter(([,list])=>list.length>items).map(([what,list])=>({
title:`${list.length-items} more ${what} than are listed`}))}function trimmedSection(section,most){let head=(list,note)=>list.length>most+1?[...list.slice(0,most),
note(`and ${list.length-most} more`)]:list,{items,table}=section,width=most+5;return{...section,items:items&&head(items,text=>text),table:table&&{columns:table.
columns.slice(0,width),rows:head(table.rows,text=>[text]).map(row=>row.slice(0,width))}}}function shortened(value,characters){return JSON.parse(JSON.stringify(value,
(_,item)=>typeof item=="string"?truncate(item,characters):item))}export{Report,Result,fitted};
