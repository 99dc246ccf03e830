import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{memoize}from"./chunk-6DSNWU76.js";import{isUtf8}from"node:buffer";var DIFFERING="\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";function decodeWindows1252(bytes){return Buffer.from(bytes.buffer,bytes.byteOffset,bytes.length).toString("latin1").replace(/[\x80-\x9f]/g,character=>DIFFERING.
charAt(character.charCodeAt(0)-128))}function encodeWindows1252(text){let toByte=character=>DIFFERING.includes(character)?String.fromCharCode(128+DIFFERING.indexOf(
character)):"?";return Buffer.from(text.replace(/[\u0100-\u{10ffff}]/gu,toByte),"latin1")}var SAMPLE_BYTES=8e3,decoderOf=memoize(encoding=>new TextDecoder(encoding));function detectEncoding(bytes){if(bytes[0]===255&&bytes[1]===254)return"utf-16le";if(bytes[0]===
254&&bytes[1]===255)return"utf-16be";let sample=bytes.subarray(0,SAMPLE_BYTES);return sample.includes(0)?unmarkedUtf16(sample):isUtf8(bytes)?"utf-8":"windows-12\
52"}function unmarkedUtf16(sample){let even=0,odd=0;sample.forEach((byte,index)=>{byte===0&&index%2===0?even++:byte===0&&odd++});let most=sample.length*.4,few=sample.
length*.01;return odd>most&&even<=few?"utf-16le":even>most&&odd<=few?"utf-16be":void 0}function decodeText(bytes){let encoding=detectEncoding(bytes);if(!encoding)
return;let text=encoding==="windows-1252"?decodeWindows1252(bytes):decoderOf(encoding).decode(bytes);return text.includes("\r")?text.replace(/\r\n?/g,`
`):text}export{decodeWindows1252,encodeWindows1252,detectEncoding,decodeText};
