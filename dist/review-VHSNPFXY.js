import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{reviewAll,reviewChange}from"./chunk-JM5I2RD6.js";import"./chunk-R7FQ7L7T.js";import"./chunk-EKOT5FV7.js";import"./chunk-BSI3JHQJ.js";
import"./chunk-AKUKOHBG.js";import"./chunk-66ZGD3L6.js";import"./chunk-UIAMMBRV.js";import"./chunk-MX54ONTT.js";import"./chunk-JDR3Y4GC.js";
import"./chunk-V2WZY4LG.js";import"./chunk-YLN6PRM7.js";import"./chunk-5SPLTAJ2.js";import"./chunk-AYX6HUNF.js";import"./chunk-LMIHQTRP.js";
import"./chunk-CDHFBZEX.js";import"./chunk-UJSUDIY6.js";import"./chunk-B2FLOOPP.js";import"./chunk-3NMKU6XS.js";import"./chunk-TC5DZRMB.js";
import"./chunk-G2VMG7RT.js";import"./chunk-U25473VN.js";import"./chunk-TOD2GIXV.js";import"./chunk-ADNIHHYY.js";import"./chunk-6DSNWU76.js";
import"./chunk-UQ35MD5S.js";import"./chunk-REW6PN3F.js";import"./chunk-OEOKBICX.js";import"./chunk-J3WFURRX.js";import"./chunk-3U7AYERB.js";
import"./chunk-2RBON33D.js";import"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";export{reviewAll,reviewChange};
