import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{openModel}from"./chunk-OKQNDOD5.js";import"./chunk-UALAOYTQ.js";export{openModel};
