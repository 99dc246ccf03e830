import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{parseFlat}from"./chunk-GCKADGVP.js";import"./chunk-ADNIHHYY.js";import"./chunk-6DSNWU76.js";import"./chunk-UQ35MD5S.js";import"./chunk-REW6PN3F.js";
import"./chunk-J3WFURRX.js";import"./chunk-UALAOYTQ.js";export{parseFlat};
