import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{labelOf}from"./chunk-QYIVSA5W.js";import{RouteFinder}from"./chunk-W4HKGSQI.js";import"./chunk-UHHHC3HM.js";import{readSources}from"./chunk-NNCOHUHJ.js";
import"./chunk-TL3RVC2Y.js";import"./chunk-MR5PXQV2.js";import"./chunk-C52CIJLE.js";import"./chunk-GZ37BMOC.js";import"./chunk-U4YQ7JKO.js";
import"./chunk-AKUKOHBG.js";import"./chunk-66ZGD3L6.js";import"./chunk-XVHYIVCM.js";import"./chunk-3VT2PO4O.js";import"./chunk-ZP2EUMZJ.js";
import"./chunk-PYMW7SBX.js";import"./chunk-5SPLTAJ2.js";import"./chunk-YJ4YPX3M.js";import"./chunk-AYX6HUNF.js";import"./chunk-LMIHQTRP.js";
import"./chunk-CDHFBZEX.js";import"./chunk-AWBTKCP4.js";import"./chunk-RCOP3JML.js";import"./chunk-LDKPTS2H.js";import"./chunk-G2VMG7RT.js";
import"./chunk-YU26SPSF.js";import"./chunk-REW6PN3F.js";import"./chunk-75QD3C66.js";import{uniqueBy}from"./chunk-OEOKBICX.js";import"./chunk-J3WFURRX.js";
import"./chunk-3U7AYERB.js";import"./chunk-2RBON33D.js";import"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";var PARAMETER=/:(\w+)(?:\([^)]*\))?[?*+]?|\{\*?(\w+)(?:[^{}]|\{[^{}]*\})*\}|<(?:\w+:)?(\w+)>|\[+(?:\.\.\.)?(\w+)[^\]]*\]+|\*+(\w*)/g;async function operationsInCode(target){
let finder=new RouteFinder(target);await readSources(target,target.head.paths,finder.see);let{routes,steps}=await finder.all();return{operations:uniqueBy(routes.
map(operationOf),labelOf),steps}}function operationOf({method="GET",pattern}){let parameters=[],path=pattern.replace(PARAMETER,(_,...groups)=>{let name=groups.slice(
0,5).find(Boolean)??"rest";return parameters.push({name,in:"path",required:!0,schema:{}}),`{${name}}`}),media=[{type:"application/json",schema:{type:"object"}}],
body=["POST","PUT","PATCH"].includes(method)?{required:!1,media}:void 0;return{method,path,basePath:"",parameters,body,security:[]}}export{operationOf,operationsInCode};
