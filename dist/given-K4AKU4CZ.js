import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{givenCriteria,isNamedSource,readNamedFile}from"./chunk-NAKFGLES.js";import"./chunk-XRTGM62S.js";import"./chunk-SWJALMP7.js";import"./chunk-QA7XJKTW.js";
import"./chunk-MR5PXQV2.js";import"./chunk-G7P2FRDL.js";import"./chunk-K54NDU5J.js";import"./chunk-WPCI3JWU.js";import"./chunk-GHS5HXJF.js";
import"./chunk-AYX6HUNF.js";import"./chunk-LMIHQTRP.js";import"./chunk-KV2Q5ERM.js";import"./chunk-S5QPUEZJ.js";import"./chunk-G2VMG7RT.js";
import"./chunk-TOD2GIXV.js";import"./chunk-6DSNWU76.js";import"./chunk-REW6PN3F.js";import"./chunk-BFKT7T5Z.js";import"./chunk-JBKRV3NG.js";
import"./chunk-IUGCSPEW.js";import"./chunk-3KSB2WA4.js";import"./chunk-62P5TC6E.js";import"./chunk-MTIAWP34.js";import"./chunk-OEOKBICX.js";
import"./chunk-J3WFURRX.js";import"./chunk-3U7AYERB.js";import"./chunk-2RBON33D.js";import"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";export{givenCriteria,isNamedSource,readNamedFile};
