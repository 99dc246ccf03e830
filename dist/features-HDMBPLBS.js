import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{splitId}from"./chunk-DP6SVHGM.js";import{findNodeAtLocation,getNodeValue,parseTree}from"./chunk-CDHFBZEX.js";import{Source}from"./chunk-RCOP3JML.js";
import"./chunk-OZH4D7XX.js";import"./chunk-3UXCRYZG.js";var LISTS=/^(features|requirements|(user)?stories|epics|items)$/,CRITERIA=/^(acceptance(criteria|tests)?|criteria|acs?|scenarios)$/,TEXTS=["text","criterion","d\
escription","title","name","summary","story"];function readFeatures(text,path){let source=new Source(path,text),errors=[],root=parseTree(text,errors,{allowTrailingComma:!0});
if(!root||errors[0])throw new Error(`it is not JSON at line ${source.lineAt(errors[0]?.offset??0)}`);function read(node,parentId,key){let place={source:path,line:source.
lineAt(node.offset),parentId};if(node.type==="string")return[{id:key,...splitId(String(node.value)),...place}];if(node.type==="array")return(node.children??[]).
flatMap(item=>read(item,key??parentId));let fields=fieldsOf(node),id=scalar(fields.get("id")??fields.get("key"))??key,inner=[...fields].flatMap(([name,value])=>LISTS.
test(name)||CRITERIA.test(name)?readAll(value,id??parentId):[]),said=TEXTS.map(name=>scalar(fields.get(name))).find(Boolean);if(inner.length>0||!said)return inner;
let split=splitId(said);return[{...split,id:id??split.id,...place}]}function readAll(node,parentId){return node.type!=="object"?read(node,parentId):(node.children??
[]).flatMap(({children:[key,value]=[]})=>value?read(value,parentId,String(key?.value)):[])}let found=read(root),isMapOfFeatures=root.children?.every(({children:[
key]=[]})=>findNodeAtLocation(root,[String(key?.value)])?.type==="object");return(found.length===0&&isMapOfFeatures?readAll(root):found).filter(criterion=>criterion.
text)}function fieldsOf({children=[]}){let entries=children.flatMap(({children:[key,value]=[]})=>value?[[String(key?.value).toLowerCase().replace(/[^a-z]/g,""),
value]]:[]);return new Map(entries)}function scalar(node){return node?.type==="string"||node?.type==="number"?String(getNodeValue(node)):void 0}export{readFeatures};
