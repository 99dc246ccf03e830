import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{_enum,array,int,literal,object,string}from"./chunk-2RBON33D.js";import{digest,oneLine}from"./chunk-D5ADY23Y.js";var SEVERITIES=["critical","high","medium","low"],CONFIDENCES=["proven","confirmed","likely","suspected"],Finding=object({rule:string(),severity:_enum(SEVERITIES),
confidence:_enum(CONFIDENCES),path:string(),line:int().nonnegative(),endLine:int().nonnegative().optional(),side:literal("base").optional(),message:string(),evidence:string().
optional(),suggestion:string().optional(),steps:array(string()).optional(),screenshot:string().optional(),diffImage:string().optional(),fingerprint:string()});function fingerprint(rule,path,...subject){
return digest(rule,path,...subject.map(oneLine))}function picturesOf({screenshot,diffImage}){return Object.entries({Screenshot:screenshot,Difference:diffImage}).
flatMap(([label,file])=>file?{label,file}:[])}function isUrl(path){return/^https?:\/\//.test(path)}function isAtLeast(severity,floor){return SEVERITIES.indexOf(
severity)<=SEVERITIES.indexOf(floor)}function isEstablished({confidence}){return confidence==="proven"||confidence==="confirmed"}function worstFirst(a,b){return SEVERITIES.
indexOf(a.severity)-SEVERITIES.indexOf(b.severity)||CONFIDENCES.indexOf(a.confidence)-CONFIDENCES.indexOf(b.confidence)||+(a.path>b.path)-+(a.path<b.path)||a.line-
b.line}export{SEVERITIES,Finding,fingerprint,picturesOf,isUrl,isAtLeast,isEstablished,worstFirst};
