import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{isEstablished,worstFirst}from"./chunk-3U7AYERB.js";var FAIL_ON=["block","warn","never"];function createReport(command,parts){let{findings=[],failures=[],steps=[],testsFailed=!1,...rest}=parts,verdict=testsFailed?
"block":verdictOf(findings,steps);return{schema:1,command,verdict,findings:findings.toSorted(worstFirst),failures,steps,...rest}}function verdictOf(findings,steps){
let count=severity=>findings.filter(finding=>finding.severity===severity&&isEstablished(finding)).length;return count("critical")>=1||count("high")>=3?"block":count(
"high")>=1||count("medium")>=5?"warn":steps.some(step=>step.status==="failed")?"incomplete":"pass"}function reaches(verdict,failOn){return failOn==="never"?!1:failOn===
"block"?verdict==="block":verdict!=="pass"}export{FAIL_ON,createReport,verdictOf,reaches};
