import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{slugOf}from"./chunk-WCXVBTZ3.js";import{idPattern}from"./chunk-QA4XDNRP.js";import{stemOf}from"./chunk-5SPLTAJ2.js";import{UsageError}from"./chunk-LDKPTS2H.js";
import{groupBy}from"./chunk-OEOKBICX.js";import{nearest,quote}from"./chunk-D5ADY23Y.js";function withTags(criteria){let siblings=groupBy(criteria,({source,parentId=""})=>`${source}\0${parentId}`),places=new Map([...siblings.values()].flatMap(group=>group.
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
`)}export{withTags,ofFeature,textOf,listCriteria};
