import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{findEarlier,topicOf,trailerOf}from"./chunk-YGX2GVCK.js";import"./chunk-S5QPUEZJ.js";import"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";export{findEarlier,topicOf,trailerOf};
