import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{MAX_PAGE_BYTES,renderMarkdown}from"./chunk-RJO575O3.js";import"./chunk-DGIAOD6N.js";import"./chunk-PH4QOC7I.js";import"./chunk-R3WNQ6WG.js";
import"./chunk-7HRGCI4N.js";import"./chunk-TB5ONY4D.js";import"./chunk-7KKGMJU7.js";import"./chunk-T5J3AFLM.js";import"./chunk-OEOKBICX.js";
import"./chunk-644KR7IZ.js";import"./chunk-2NKOAI6O.js";import"./chunk-OZH4D7XX.js";import"./chunk-3UXCRYZG.js";export{MAX_PAGE_BYTES,renderMarkdown};
