import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{VULNERABLE,isEnvironmental,readBrief,siteAmong}from"./chunk-NWBZURZE.js";import"./chunk-HJJC3NMD.js";import"./chunk-D7FWMELZ.js";import"./chunk-6SWCQRV6.js";
import"./chunk-DWRQJNJW.js";import"./chunk-RFFA36Q4.js";import"./chunk-GT4REY4C.js";import"./chunk-2K7WDA6S.js";import"./chunk-Q7B36POT.js";
import"./chunk-XVHYIVCM.js";import"./chunk-3VT2PO4O.js";import"./chunk-ZP2EUMZJ.js";import"./chunk-PYMW7SBX.js";import"./chunk-5SPLTAJ2.js";
import"./chunk-YJ4YPX3M.js";import"./chunk-LMIHQTRP.js";import"./chunk-CDHFBZEX.js";import"./chunk-AWBTKCP4.js";import"./chunk-RCOP3JML.js";
import"./chunk-KKLPWZJH.js";import"./chunk-O6Z4ZETU.js";import"./chunk-XE2TCLHF.js";import"./chunk-LDKPTS2H.js";import"./chunk-TC5DZRMB.js";
import"./chunk-G2VMG7RT.js";import"./chunk-YU26SPSF.js";import"./chunk-REW6PN3F.js";import"./chunk-75QD3C66.js";import"./chunk-OEOKBICX.js";
import"./chunk-J3WFURRX.js";import"./chunk-3U7AYERB.js";import"./chunk-2RBON33D.js";import"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";export{VULNERABLE,isEnvironmental,readBrief,siteAmong};
