import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{encodeWindows1252}from"./chunk-KV2Q5ERM.js";function encodeText(text,encoding){if(encoding==="windows-1252")return encodeWindows1252(text);if(encoding==="utf-8")return Buffer.from(text);let littleEndian=Buffer.
from(text,"utf16le");return encoding==="utf-16le"?littleEndian:littleEndian.swap16()}export{encodeText};
