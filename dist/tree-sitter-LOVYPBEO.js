import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{parseFlat}from"./chunk-VQ5H46C2.js";import"./chunk-YU26SPSF.js";import"./chunk-REW6PN3F.js";import"./chunk-75QD3C66.js";import"./chunk-J3WFURRX.js";
import"./chunk-UALAOYTQ.js";export{parseFlat};
