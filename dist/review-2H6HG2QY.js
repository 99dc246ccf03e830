import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{reviewAll,reviewChange}from"./chunk-XKB36WGB.js";import"./chunk-X5CHDDEJ.js";import"./chunk-GZ37BMOC.js";import"./chunk-U4YQ7JKO.js";
import"./chunk-AKUKOHBG.js";import"./chunk-66ZGD3L6.js";import"./chunk-UIAMMBRV.js";import"./chunk-XVHYIVCM.js";import"./chunk-3VT2PO4O.js";
import"./chunk-ZP2EUMZJ.js";import"./chunk-PYMW7SBX.js";import"./chunk-5SPLTAJ2.js";import"./chunk-YJ4YPX3M.js";import"./chunk-AYX6HUNF.js";
import"./chunk-LMIHQTRP.js";import"./chunk-CDHFBZEX.js";import"./chunk-AWBTKCP4.js";import"./chunk-RCOP3JML.js";import"./chunk-WD5HGNV2.js";
import"./chunk-TC5DZRMB.js";import"./chunk-G2VMG7RT.js";import"./chunk-YU26SPSF.js";import"./chunk-REW6PN3F.js";import"./chunk-75QD3C66.js";
import"./chunk-OEOKBICX.js";import"./chunk-J3WFURRX.js";import"./chunk-3U7AYERB.js";import"./chunk-2RBON33D.js";import"./chunk-D5ADY23Y.js";
import"./chunk-UALAOYTQ.js";export{reviewAll,reviewChange};
