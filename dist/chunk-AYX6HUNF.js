import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{require_picomatch}from"./chunk-LMIHQTRP.js";import{__toESM}from"./chunk-UALAOYTQ.js";var import_picomatch=__toESM(require_picomatch(),1);function matchPaths(patterns){if(patterns.length===0)return()=>!1;let globs=patterns.flatMap(pattern=>{let trimmed=pattern.
replace(/\/+$/,""),glob=trimmed.includes("/")?trimmed.replace(/^\.?\//,""):`**/${trimmed}`;return[glob,`${glob}/**`]}),isMatch=(0,import_picomatch.default)(globs,
{dot:!0});return path=>isMatch(path)}export{matchPaths};
