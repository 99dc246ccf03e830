import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{require_saxes}from"./chunk-Q7B36POT.js";import{__toESM}from"./chunk-UALAOYTQ.js";var import_saxes=__toESM(require_saxes(),1),REPEATED=/^(plugin|execution|rule|limit|profile)$/;function xmlSettings(text){let parser=new import_saxes.SaxesParser,
open=[],settings=[],errors=[];if(parser.on("error",error=>errors.push(error)),parser.on("opentag",({name})=>open.push(REPEATED.test(name)?`#${name}${parser.position}`:
name)),parser.on("closetag",()=>open.pop()),parser.on("text",value=>{value.trim()&&settings.push({keys:[...open],value:value.trim(),line:parser.line})}),parser.
write(text).close(),errors.length>0)return;let valuesOf=(isWanted,keyAt)=>new Map(settings.filter(({keys})=>isWanted(keys)).map(setting=>[setting.keys.at(keyAt),
setting])),properties=valuesOf(keys=>keys.length===3&&keys[1]==="properties",-1),names=valuesOf(keys=>keys.at(-1)==="artifactId"||keys.at(-1)==="counter",-2);return settings.
map(setting=>{let{value,line}=properties.get(/^\$\{(.+)\}$/.exec(setting.value)?.[1])??setting;return{keys:setting.keys.map(key=>key.startsWith("#profile")?"pro\
file":key.startsWith("#")&&names.get(key)?.value||key),value,line}})}export{xmlSettings};
