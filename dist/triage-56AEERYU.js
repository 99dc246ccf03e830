import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{findFailures,triage}from"./chunk-L7YOYVIV.js";import"./chunk-D7FWMELZ.js";import"./chunk-OWMYSD2P.js";import"./chunk-WQEK3USS.js";
import"./chunk-RFFA36Q4.js";import"./chunk-FVPRL574.js";import"./chunk-5OU7TQXP.js";import"./chunk-JRGUQIMC.js";import"./chunk-DZPZSPA4.js";
import"./chunk-6AP6LLWI.js";import"./chunk-WXQVLKOQ.js";import"./chunk-YJ4YPX3M.js";import"./chunk-XVG34HQV.js";import"./chunk-CDHFBZEX.js";
import"./chunk-TJ24HBAO.js";import"./chunk-RCOP3JML.js";import"./chunk-4JEOA2AU.js";import"./chunk-ARHIPRWN.js";import"./chunk-LDKPTS2H.js";
import"./chunk-TC5DZRMB.js";import"./chunk-G2VMG7RT.js";import"./chunk-YU26SPSF.js";import"./chunk-REW6PN3F.js";import"./chunk-75QD3C66.js";
import"./chunk-OEOKBICX.js";import"./chunk-644KR7IZ.js";import"./chunk-2NKOAI6O.js";import"./chunk-OZH4D7XX.js";import"./chunk-J3WFURRX.js";
import"./chunk-3UXCRYZG.js";export{findFailures,triage};
