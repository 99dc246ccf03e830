import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{featureFields,readFeatures}from"./chunk-FZQPFDBU.js";import"./chunk-MM4HMPT7.js";import"./chunk-CDHFBZEX.js";import"./chunk-B2FLOOPP.js";
import"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";export{featureFields,readFeatures};
