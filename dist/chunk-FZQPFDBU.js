import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{splitId}from"./chunk-MM4HMPT7.js";import{findNodeAtLocation,getNodeValue,parseTree}from"./chunk-CDHFBZEX.js";import{Source}from"./chunk-B2FLOOPP.js";var LISTS=/^(features|requirements|(user)?stories|epics|items)$/,CRITERIA=/^(acceptance(criteria|tests)?|criteria|acs?|scenarios)$/,TEXTS=["text","criterion","d\
escription","title","name","summary","story"];function readFeatures(text,path){let source=new Source(path,text),errors=[],root=parseTree(text,errors,{allowTrailingComma:!0});
if(!root||errors[0])throw new Error(`it is not JSON at line ${source.lineAt(errors[0]?.offset??0)}`);function read(node,parentId,key,featureAt){let place={source:path,
line:source.lineAt(node.offset),parentId,featureAt};if(node.type==="string")return[{id:key,...splitId(String(node.value)),...place}];if(node.type==="array")return(node.
children??[]).flatMap(item=>read(item,key??parentId,void 0,featureAt));let fields=featureFields(node),id=scalar(fields.get("id")??fields.get("key"))??key,inner=[
...fields].flatMap(([name,value])=>LISTS.test(name)||CRITERIA.test(name)?readAll(value,id??parentId,CRITERIA.test(name)?node.offset:void 0):[]),said=TEXTS.map(name=>scalar(
fields.get(name))).find(Boolean);if(inner.length>0||!said)return inner;let split=splitId(said);return[{...split,id:id??split.id,...place,featureAt:featureAt??node.
offset}]}function readAll(node,parentId,featureAt){return node.type!=="object"?read(node,parentId,void 0,featureAt):(node.children??[]).flatMap(({children:[key,
value]=[]})=>value?read(value,parentId,String(key?.value),featureAt):[])}let found=read(root),isMapOfFeatures=root.children?.every(({children:[key]=[]})=>findNodeAtLocation(
root,[String(key?.value)])?.type==="object");return(found.length===0&&isMapOfFeatures?readAll(root):found).filter(criterion=>criterion.text)}function featureFields({
children=[]}){let entries=children.flatMap(({children:[key,value]=[]})=>value?[[String(key?.value).toLowerCase().replace(/[^a-z]/g,""),value]]:[]);return new Map(
entries)}function scalar(node){return node?.type==="string"||node?.type==="number"?String(getNodeValue(node)):void 0}export{readFeatures,featureFields};
