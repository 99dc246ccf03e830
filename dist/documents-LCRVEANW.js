import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{documentSections,fixSpec,writeDocuments}from"./chunk-AKASV7LM.js";import"./chunk-S5QPUEZJ.js";import"./chunk-BH22VZDS.js";import"./chunk-HKJJYFB7.js";
import"./chunk-2FZBL2OA.js";import"./chunk-RWRLCXN5.js";import"./chunk-BFKT7T5Z.js";import"./chunk-JBKRV3NG.js";import"./chunk-IUGCSPEW.js";
import"./chunk-3KSB2WA4.js";import"./chunk-62P5TC6E.js";import"./chunk-MTIAWP34.js";import"./chunk-T5J3AFLM.js";import"./chunk-OEOKBICX.js";
import"./chunk-3U7AYERB.js";import"./chunk-2RBON33D.js";import"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";export{documentSections,fixSpec,writeDocuments};
