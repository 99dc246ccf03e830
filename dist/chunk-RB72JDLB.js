import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{require_dist}from"./chunk-C52CIJLE.js";import{__toESM}from"./chunk-UALAOYTQ.js";var import_yaml=__toESM(require_dist(),1);function parseYaml(text,{merge=!1,uniqueKeys=!0}={}){let document=(0,import_yaml.parseDocument)(text,{prettyErrors:!1,
logLevel:"error",merge,uniqueKeys}),[error]=document.errors;if(error){let lines=text.slice(0,error.pos[0]).split(`
`);throw new Error(`${error.message} at line ${lines.length}, column ${(lines.at(-1)?.length??0)+1}`)}let data=document.toJS();try{JSON.stringify(data)}catch{throw new Error(
"An alias stands inside what it names")}return data}export{parseYaml};
