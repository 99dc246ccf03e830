import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{readBugReport}from"./chunk-FL3NKC7X.js";import"./chunk-D7FWMELZ.js";import"./chunk-H2LHH2DR.js";import"./chunk-KFSPYI7Z.js";import"./chunk-C5ELY2X4.js";
import"./chunk-ARHIPRWN.js";import"./chunk-LDKPTS2H.js";import"./chunk-G2VMG7RT.js";import"./chunk-R3WNQ6WG.js";import"./chunk-7HRGCI4N.js";
import"./chunk-TB5ONY4D.js";import"./chunk-7KKGMJU7.js";import"./chunk-OEOKBICX.js";import"./chunk-644KR7IZ.js";import"./chunk-2NKOAI6O.js";
import"./chunk-OZH4D7XX.js";import"./chunk-J3WFURRX.js";import"./chunk-3UXCRYZG.js";export{readBugReport};
