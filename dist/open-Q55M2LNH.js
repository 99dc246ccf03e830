import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{openModel}from"./chunk-UEINE3MM.js";import"./chunk-UALAOYTQ.js";export{openModel};
