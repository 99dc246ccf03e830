import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{findFailures,triage}from"./chunk-CACYITRX.js";import"./chunk-QA7XJKTW.js";import"./chunk-BZW2ASTO.js";import"./chunk-ZXHU3I7M.js";
import"./chunk-TT3XIOQV.js";import"./chunk-ZPW4RQLC.js";import"./chunk-Q7B36POT.js";import"./chunk-MX54ONTT.js";import"./chunk-JDR3Y4GC.js";
import"./chunk-V2WZY4LG.js";import"./chunk-YLN6PRM7.js";import"./chunk-5SPLTAJ2.js";import"./chunk-LMIHQTRP.js";import"./chunk-CDHFBZEX.js";
import"./chunk-UJSUDIY6.js";import"./chunk-B2FLOOPP.js";import"./chunk-O6Z4ZETU.js";import"./chunk-KV2Q5ERM.js";import"./chunk-S5QPUEZJ.js";
import"./chunk-TC5DZRMB.js";import"./chunk-G2VMG7RT.js";import"./chunk-U25473VN.js";import"./chunk-TOD2GIXV.js";import"./chunk-ADNIHHYY.js";
import"./chunk-6DSNWU76.js";import"./chunk-UQ35MD5S.js";import"./chunk-REW6PN3F.js";import"./chunk-OEOKBICX.js";import"./chunk-J3WFURRX.js";
import"./chunk-3U7AYERB.js";import"./chunk-2RBON33D.js";import"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";export{findFailures,triage};
