import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{newOffenders,writeBaseline}from"./chunk-UF2PHALZ.js";import"./chunk-OUMYASPF.js";import"./chunk-NNCOHUHJ.js";import"./chunk-TL3RVC2Y.js";
import"./chunk-3FOMR3OB.js";import"./chunk-MR5PXQV2.js";import"./chunk-GZ37BMOC.js";import"./chunk-U4YQ7JKO.js";import"./chunk-AKUKOHBG.js";
import"./chunk-66ZGD3L6.js";import"./chunk-7WPP3DYO.js";import"./chunk-KHROBHMH.js";import"./chunk-2K7WDA6S.js";import"./chunk-Q7B36POT.js";
import"./chunk-ZP2EUMZJ.js";import"./chunk-PYMW7SBX.js";import"./chunk-5SPLTAJ2.js";import"./chunk-YJ4YPX3M.js";import"./chunk-AYX6HUNF.js";
import"./chunk-LMIHQTRP.js";import"./chunk-CDHFBZEX.js";import"./chunk-AWBTKCP4.js";import"./chunk-RCOP3JML.js";import"./chunk-XE2TCLHF.js";
import"./chunk-LDKPTS2H.js";import"./chunk-G2VMG7RT.js";import"./chunk-YU26SPSF.js";import"./chunk-REW6PN3F.js";import"./chunk-75QD3C66.js";
import"./chunk-OEOKBICX.js";import"./chunk-J3WFURRX.js";import"./chunk-3U7AYERB.js";import"./chunk-2RBON33D.js";import"./chunk-D5ADY23Y.js";
import"./chunk-UALAOYTQ.js";export{newOffenders,writeBaseline};
