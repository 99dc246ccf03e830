import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{creator,rules}from"./chunk-T3L752E3.js";import"./chunk-UALAOYTQ.js";export{creator,rules};
