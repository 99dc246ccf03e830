import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{parseYaml}from"./chunk-RB72JDLB.js";import"./chunk-C52CIJLE.js";import"./chunk-UALAOYTQ.js";export{parseYaml};
