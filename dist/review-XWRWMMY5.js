import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{reviewAll,reviewChange}from"./chunk-XL64PNDT.js";import"./chunk-MY4AWYJR.js";import"./chunk-TQXAMF42.js";import"./chunk-LJDV7H4X.js";
import"./chunk-AKUKOHBG.js";import"./chunk-T2ENVPL3.js";import"./chunk-UIAMMBRV.js";import"./chunk-JRGUQIMC.js";import"./chunk-DZPZSPA4.js";
import"./chunk-6AP6LLWI.js";import"./chunk-WXQVLKOQ.js";import"./chunk-TSKBP2YV.js";import"./chunk-YJ4YPX3M.js";import"./chunk-XVG34HQV.js";
import"./chunk-CDHFBZEX.js";import"./chunk-TJ24HBAO.js";import"./chunk-RCOP3JML.js";import"./chunk-WD5HGNV2.js";import"./chunk-TC5DZRMB.js";
import"./chunk-G2VMG7RT.js";import"./chunk-YU26SPSF.js";import"./chunk-REW6PN3F.js";import"./chunk-75QD3C66.js";import"./chunk-OEOKBICX.js";
import"./chunk-644KR7IZ.js";import"./chunk-2NKOAI6O.js";import"./chunk-OZH4D7XX.js";import"./chunk-J3WFURRX.js";import"./chunk-3UXCRYZG.js";export{reviewAll,reviewChange};
