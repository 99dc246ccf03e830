import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{slugOf}from"./chunk-6VIUCWGJ.js";import{idPattern}from"./chunk-QA4XDNRP.js";import{featureFields}from"./chunk-FZQPFDBU.js";import{stemOf}from"./chunk-5SPLTAJ2.js";
import{parseTree}from"./chunk-CDHFBZEX.js";import{UsageError}from"./chunk-S5QPUEZJ.js";import{groupBy}from"./chunk-OEOKBICX.js";import{nearest,
quote}from"./chunk-D5ADY23Y.js";var FIELDS=["teststatus","tested","passes","status"],DONE=/^(true|done|tested|implemented|complete(d)?|shipped|released|pass(es|ed|ing))$/i;function featuresDone(text){
let features=objectsOf(text);return({featureAt})=>{let feature=features.get(featureAt);return FIELDS.some(name=>feature&&DONE.test(String(featureFields(feature).
get(name)?.value)))}}function withStatuses(text,criteria){let features=objectsOf(text);return[...groupBy(criteria,({featureAt})=>featureAt)].flatMap(([at,own])=>{
let feature=features.get(at),worst=["pending","partial"].find(one=>own.some(({status})=>status===one));return(feature&&editFor(feature,worst??"tested",text))??[]}).
sort((a,b)=>b.offset-a.offset).reduce((edited,{offset,length,content})=>edited.slice(0,offset)+content+edited.slice(offset+length),text)}function editFor(feature,status,text){
let fields=featureFields(feature),field=FIELDS.map(name2=>fields.get(name2)).find(node=>node&&!node.children);if(field){let value2=field.type==="boolean"?status===
"tested":status;return{offset:field.offset,length:field.length,content:JSON.stringify(value2)}}let[first]=feature.children??[],[key,value]=first?.children??[];if(!first||
!key||!value)return;let colon=text.slice(key.offset+key.length,value.offset).includes(" ")?": ":":",gap=/\s*$/.exec(text.slice(feature.offset,first.offset))?.[0]||
colon.slice(1),name=fields.has("status")?"testStatus":"status";return{offset:first.offset+first.length,length:0,content:`,${gap}"${name}"${colon}"${status}"`}}function objectsOf(text){
let within=node=>[...node.type==="object"?[node]:[],...(node.children??[]).flatMap(within)],root=parseTree(text,[],{allowTrailingComma:!0});return new Map((root?
within(root):[]).map(node=>[node.offset,node]))}function withTags(criteria){let siblings=groupBy(criteria,({source,parentId=""})=>`${source}\0${parentId}`),places=new Map([...siblings.values()].flatMap(group=>group.
map((one,index)=>[one,index+1]))),tagged=criteria.map(one=>({...one,tag:tagOf(one,places.get(one)??1)})),namesakes=groupBy(tagged,({tag})=>tag.toLowerCase());return tagged.
map(one=>{let alike=namesakes.get(one.tag.toLowerCase())??[one];return alike.length>1?{...one,tag:`${one.tag}-${alike.indexOf(one)+1}`}:one})}function tagOf({id,
parentId,source},place){let parent=parentId&&traceable(parentId,"feature");return id&&!parent||id&&parentId&&id.startsWith(parentId)?traceable(id,"feature"):`${parent??
(source.startsWith("#")?`issue-${source.slice(1)}`:slugOf(stemOf(source))||"spec")}-${id?traceable(id,"AC"):`AC-${place}`}`}function traceable(id,prefix){let word=id.
replace(/[^A-Za-z\d.]+/g,"-").replace(/^-|-$/g,"");return idPattern(word)?word:`${prefix}-${word||"1"}`}function ofFeature(criteria,feature){let namesOf=({id,parentId,
tag})=>[parentId??[],id??[],tag].flat(),own=criteria.filter(one=>namesOf(one).some(name=>name.toLowerCase()===feature.toLowerCase()));if(own.length>0)return own;
let known=[...new Set(criteria.flatMap(one=>namesOf(one)[0]??[]))],meant=nearest(feature,known),some=known.slice(0,10).map(id=>quote(id));throw new UsageError(`\
The requirements have no feature ${quote(feature)}`,meant?`Write ${quote(meant)}`:some.length>0?`Name one such as ${some.join(", ")}`:"Name their file")}function textOf({
text,steps=[]}){return steps.length>0?`${text}: ${steps.join("; ")}`:text}function listCriteria(criteria){return criteria.map(({id,text})=>`${id}: ${text}`).join(
`
`)}export{featuresDone,withStatuses,withTags,ofFeature,textOf,listCriteria};
