import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{findFailures,triage}from"./chunk-CSQUUQPF.js";import"./chunk-D7FWMELZ.js";import"./chunk-NF3T4UV2.js";import"./chunk-FDODOZ7U.js";
import"./chunk-RFFA36Q4.js";import"./chunk-3MPAZAQA.js";import"./chunk-Q7B36POT.js";import"./chunk-JHSX32TF.js";import"./chunk-BU5RK6TV.js";
import"./chunk-GOP4XCWV.js";import"./chunk-DPT6MJCP.js";import"./chunk-5SPLTAJ2.js";import"./chunk-LMIHQTRP.js";import"./chunk-CDHFBZEX.js";
import"./chunk-DXNCKTAU.js";import"./chunk-RCOP3JML.js";import"./chunk-O6Z4ZETU.js";import"./chunk-PR777CVH.js";import"./chunk-LDKPTS2H.js";
import"./chunk-TC5DZRMB.js";import"./chunk-G2VMG7RT.js";import"./chunk-IBNRIJQL.js";import"./chunk-YJ4YPX3M.js";import"./chunk-XJLD7O5U.js";
import"./chunk-C2EVWOBZ.js";import"./chunk-UQ35MD5S.js";import"./chunk-REW6PN3F.js";import"./chunk-OEOKBICX.js";import"./chunk-J3WFURRX.js";
import"./chunk-3U7AYERB.js";import"./chunk-2RBON33D.js";import"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";export{findFailures,triage};
