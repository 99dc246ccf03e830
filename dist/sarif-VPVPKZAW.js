import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{version}from"./chunk-J3WFURRX.js";import{isUrl,picturesOf}from"./chunk-3U7AYERB.js";import"./chunk-2RBON33D.js";import"./chunk-D5ADY23Y.js";
import"./chunk-UALAOYTQ.js";import{pathToFileURL}from"node:url";var LEVELS={critical:"error",high:"error",medium:"warning",low:"note"};function toSarif(report){let results=[...report.findings.map(findingResult),...report.failures.
map(failureResult)],rules=[...new Set(results.map(({ruleId})=>ruleId))].map(id=>({id})),notifications=[...report.steps.filter(({status})=>status!=="ran").map(({
name,status,reason=""})=>({level:status==="failed"?"error":"note",message:message(`${name} ${status}: ${reason}`)})),...(report.notReviewed??[]).map(({path,reason})=>({
level:"warning",message:message(`Not reviewed: ${reason}`),locations:[location(path)]}))];return{$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"\
2.1.0",runs:[{tool:{driver:{name:"Assay",version:version(),rules}},invocations:[{executionSuccessful:report.steps.every(({status})=>status!=="failed"),toolExecutionNotifications:notifications}],
results}]}}function findingResult(finding){let{path,line,endLine=line,suggestion,severity,confidence,evidence}=finding,replacement={deletedRegion:{startLine:line,
endLine},insertedContent:{text:suggestion}},fix={artifactChanges:[{artifactLocation:{uri:uriOf(path)},replacements:[replacement]}]},attachments=picturesOf(finding).
map(({label,file})=>({description:message(label),artifactLocation:{uri:pathToFileURL(file).href}}));return{ruleId:finding.rule,level:LEVELS[severity],message:message(
finding.message),locations:[location(path,line,endLine)],partialFingerprints:{"assay/v1":finding.fingerprint},fixes:suggestion===void 0?void 0:[fix],attachments:attachments.
length>0?attachments:void 0,properties:{severity,confidence,evidence,steps:finding.steps}}}function failureResult({kind,test,path,line,cause,reasons,...failure}){
return{ruleId:`failure/${kind}`,level:"error",message:message(test?`${test}: ${failure.message}`:failure.message),locations:path?[location(path,line)]:[],properties:{
cause,reasons}}}function message(text){return{text:text.replace(/\[(?=[^[\]]*\]\()|\](?=\()/g,"\\$&").replace(/\{\d+\}/g,"{$&}")}}function location(path,startLine=0,endLine=startLine){
let region=startLine>0?{startLine,endLine}:void 0;return{physicalLocation:{artifactLocation:{uri:uriOf(path)},region}}}function uriOf(path){return isUrl(path)?path:
path.split("/").map(encodeURIComponent).join("/")}export{toSarif};
