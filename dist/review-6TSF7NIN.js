import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{reviewAll,reviewChange}from"./chunk-CHZ5I37E.js";import"./chunk-FGZYH543.js";import"./chunk-6T7EL5DP.js";import"./chunk-U4YQ7JKO.js";
import"./chunk-AKUKOHBG.js";import"./chunk-66ZGD3L6.js";import"./chunk-UIAMMBRV.js";import"./chunk-JHSX32TF.js";import"./chunk-BU5RK6TV.js";
import"./chunk-GOP4XCWV.js";import"./chunk-DPT6MJCP.js";import"./chunk-5SPLTAJ2.js";import"./chunk-AYX6HUNF.js";import"./chunk-LMIHQTRP.js";
import"./chunk-CDHFBZEX.js";import"./chunk-DXNCKTAU.js";import"./chunk-RCOP3JML.js";import"./chunk-NG32WUYI.js";import"./chunk-TC5DZRMB.js";
import"./chunk-G2VMG7RT.js";import"./chunk-IBNRIJQL.js";import"./chunk-YJ4YPX3M.js";import"./chunk-XJLD7O5U.js";import"./chunk-C2EVWOBZ.js";
import"./chunk-UQ35MD5S.js";import"./chunk-REW6PN3F.js";import"./chunk-OEOKBICX.js";import"./chunk-J3WFURRX.js";import"./chunk-3U7AYERB.js";
import"./chunk-2RBON33D.js";import"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";export{reviewAll,reviewChange};
