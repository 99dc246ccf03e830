import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{featureFields,readFeatures}from"./chunk-Y3VNABVQ.js";import"./chunk-MM4HMPT7.js";import"./chunk-CDHFBZEX.js";import"./chunk-RCOP3JML.js";
import"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";export{featureFields,readFeatures};
