import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{isUtf8}from"node:buffer";var SAMPLE_BYTES=8e3;function detectEncoding(bytes){if(bytes[0]===255&&bytes[1]===254)return"utf-16le";if(bytes[0]===254&&bytes[1]===
255)return"utf-16be";let sample=bytes.subarray(0,SAMPLE_BYTES);return sample.includes(0)?unmarkedUtf16(sample):isUtf8(bytes)?"utf-8":"windows-1252"}function unmarkedUtf16(sample){
let even=0,odd=0;sample.forEach((byte,index)=>{byte===0&&index%2===0?even++:byte===0&&odd++});let most=sample.length*.4,few=sample.length*.01;return odd>most&&even<=
few?"utf-16le":even>most&&odd<=few?"utf-16be":void 0}function decodeText(bytes){let encoding=detectEncoding(bytes);if(!encoding)return;let text=new TextDecoder(
encoding).decode(bytes);return text.includes("\r")?text.replace(/\r\n?/g,`
`):text}export{detectEncoding,decodeText};
