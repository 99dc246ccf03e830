import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{_enum,preprocess}from"./chunk-2RBON33D.js";var ToolRefusal=class extends Error{constructor(){super(...arguments);this.name="ToolRefusal"}};function choice(values){return preprocess(value=>typeof value=="\
string"?value.toLowerCase():value,_enum(values))}export{ToolRefusal,choice};
