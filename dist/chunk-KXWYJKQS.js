import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{distinct,withoutIgnored}from"./chunk-EKOT5FV7.js";import{applyPolicy}from"./chunk-66ZGD3L6.js";import{redact}from"./chunk-G2VMG7RT.js";
import{fingerprint}from"./chunk-3U7AYERB.js";function finding(rule,subject,{message,evidence,...facts}){return{rule,confidence:"confirmed",...facts,message:redact(message),evidence:evidence&&redact(evidence),
fingerprint:fingerprint(rule,facts.path,subject)}}async function standing(findings,{head,config}){let placed=applyPolicy(findings,config).map(one=>({finding:one,
scope:one.line>0?{first:one.line,last:one.line}:void 0})),kept=await withoutIgnored(placed,head);return distinct(kept.map((one,index)=>({...one,line:index}))).map(
one=>({...one,line:kept[one.line]?.line??0}))}export{finding,standing};
