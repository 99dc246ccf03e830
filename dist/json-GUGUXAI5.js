import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{visit}from"./chunk-CDHFBZEX.js";import"./chunk-UALAOYTQ.js";function jsonSettings(text){let settings=[],errors=[];return visit(text,{onLiteralValue:(value,_at,_length,line,_column,path)=>{settings.push({keys:path().filter(
key=>typeof key=="string"),value:String(value),line:line+1})},onError:error=>errors.push(error)},{allowTrailingComma:!0}),errors.length>0?void 0:settings}export{jsonSettings};
