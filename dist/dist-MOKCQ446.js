import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{require_dist}from"./chunk-TQUQEVBX.js";import"./chunk-3UXCRYZG.js";export default require_dist();
