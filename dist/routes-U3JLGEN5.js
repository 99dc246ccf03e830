import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{labelOf}from"./chunk-O4JUKYST.js";import{RouteFinder}from"./chunk-LXE67H2I.js";import"./chunk-UHHHC3HM.js";import{readSources}from"./chunk-ASSOJTZY.js";
import"./chunk-KXWYJKQS.js";import"./chunk-MR5PXQV2.js";import"./chunk-C52CIJLE.js";import"./chunk-EKOT5FV7.js";import"./chunk-BSI3JHQJ.js";
import"./chunk-AKUKOHBG.js";import"./chunk-66ZGD3L6.js";import"./chunk-MX54ONTT.js";import"./chunk-JDR3Y4GC.js";import"./chunk-V2WZY4LG.js";
import"./chunk-YLN6PRM7.js";import"./chunk-5SPLTAJ2.js";import"./chunk-AYX6HUNF.js";import"./chunk-LMIHQTRP.js";import"./chunk-CDHFBZEX.js";
import"./chunk-UJSUDIY6.js";import"./chunk-B2FLOOPP.js";import"./chunk-S5QPUEZJ.js";import"./chunk-G2VMG7RT.js";import"./chunk-U25473VN.js";
import"./chunk-TOD2GIXV.js";import"./chunk-ADNIHHYY.js";import"./chunk-6DSNWU76.js";import"./chunk-UQ35MD5S.js";import"./chunk-REW6PN3F.js";
import{uniqueBy}from"./chunk-OEOKBICX.js";import"./chunk-J3WFURRX.js";import"./chunk-3U7AYERB.js";import"./chunk-2RBON33D.js";import"./chunk-D5ADY23Y.js";
import"./chunk-UALAOYTQ.js";var PARAMETER=/:(\w+)(?:\([^)]*\))?[?*+]?|\{\*?(\w+)(?:[^{}]|\{[^{}]*\})*\}|<(?:\w+:)?(\w+)>|\[+(?:\.\.\.)?(\w+)[^\]]*\]+|\*+(\w*)/g;async function operationsInCode(target){
let finder=new RouteFinder(target);await readSources(target,target.head.paths,finder.see);let{routes,steps}=await finder.all();return{operations:uniqueBy(routes.
map(operationOf),labelOf),steps}}function operationOf({method="GET",pattern}){let parameters=[],path=pattern.replace(PARAMETER,(_,...groups)=>{let name=groups.slice(
0,5).find(Boolean)??"rest";return parameters.push({name,in:"path",required:!0,schema:{}}),`{${name}}`}),media=[{type:"application/json",schema:{type:"object"}}],
body=["POST","PUT","PATCH"].includes(method)?{required:!1,media}:void 0;return{method,path,basePath:"",parameters,body,security:[]}}export{operationOf,operationsInCode};
