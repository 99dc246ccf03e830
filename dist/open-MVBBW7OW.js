import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{openModel}from"./chunk-PYAFUPHZ.js";import"./chunk-3UXCRYZG.js";export{openModel};
