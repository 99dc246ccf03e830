import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{creator,rules}from"./chunk-XT4XLAH3.js";import"./chunk-3UXCRYZG.js";export{creator,rules};
