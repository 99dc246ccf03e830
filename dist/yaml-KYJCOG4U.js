import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{require_dist}from"./chunk-C52CIJLE.js";import{scriptLines}from"./chunk-UIAMMBRV.js";import{__toESM}from"./chunk-UALAOYTQ.js";var import_yaml=__toESM(require_dist(),1);function yamlSettings(text){let lineCounter=new import_yaml.LineCounter,document=(0,import_yaml.parseDocument)(text,{lineCounter,prettyErrors:!1,schema:"failsaf\
e",uniqueKeys:!1});function flatten(node,keys){if((0,import_yaml.isMap)(node))return node.items.flatMap(({key,value})=>flatten(value,[...keys,String(key)]));if((0,import_yaml.isSeq)(
node))return node.items.flatMap((item,at)=>flatten(item,(0,import_yaml.isMap)(item)?[...keys,`#${at}`]:keys));if(!(0,import_yaml.isScalar)(node))return[];let{line}=lineCounter.
linePos(node.range?.[0]??0);return scriptLines(keys,String(node.value),node.type?.startsWith("BLOCK")?line+1:line)}return document.errors.length>0?void 0:flatten(
document.contents,[])}export{yamlSettings};
