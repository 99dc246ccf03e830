import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{featureFields}from"./chunk-Y3VNABVQ.js";import{parseTree}from"./chunk-CDHFBZEX.js";import{groupBy}from"./chunk-OEOKBICX.js";var FIELDS=["teststatus","tested","passes","status"],DONE=/^(true|done|tested|implemented|complete(d)?|shipped|released|pass(es|ed|ing))$/i;function featuresDone(text){
let features=objectsOf(text);return({featureAt})=>{let feature=features.get(featureAt);return FIELDS.some(name=>feature&&DONE.test(String(featureFields(feature).
get(name)?.value)))}}function withStatuses(text,criteria){let features=objectsOf(text);return[...groupBy(criteria,({featureAt})=>featureAt)].flatMap(([at,own])=>{
let feature=features.get(at),worst=["pending","partial"].find(one=>own.some(({status})=>status===one));return(feature&&editFor(feature,worst??"tested",text))??[]}).
sort((a,b)=>b.offset-a.offset).reduce((edited,{offset,length,content})=>edited.slice(0,offset)+content+edited.slice(offset+length),text)}function editFor(feature,status,text){
let fields=featureFields(feature),field=FIELDS.map(name2=>fields.get(name2)).find(node=>node&&!node.children);if(field){let value2=field.type==="boolean"?status===
"tested":status;return{offset:field.offset,length:field.length,content:JSON.stringify(value2)}}let[first]=feature.children??[],[key,value]=first?.children??[];if(!first||
!key||!value)return;let colon=text.slice(key.offset+key.length,value.offset).includes(" ")?": ":":",gap=/\s*$/.exec(text.slice(feature.offset,first.offset))?.[0]||
colon.slice(1),name=fields.has("status")?"testStatus":"status";return{offset:first.offset+first.length,length:0,content:`,${gap}"${name}"${colon}"${status}"`}}function objectsOf(text){
let within=node=>[...node.type==="object"?[node]:[],...(node.children??[]).flatMap(within)],root=parseTree(text,[],{allowTrailingComma:!0});return new Map((root?
within(root):[]).map(node=>[node.offset,node]))}export{featuresDone,withStatuses};
