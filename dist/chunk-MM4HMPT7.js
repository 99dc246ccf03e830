import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{oneLine,truncate}from"./chunk-D5ADY23Y.js";var MAX_TEXT=500,ID=String.raw`[A-Za-z]{1,12}(?:[-_][A-Za-z\d]{1,12}){0,3}[-_ ]?\d+(?:\.\d+)*[a-z]?`,LEADING_ID=new RegExp(String.raw`^(?:[[(](${ID})[\])]:?|(${ID})\s*(?:[:.)|–—]|-(?=\s))|([A-Z]{1,8}(?:-[A-Z]+)*-\d+(?:\.\d+)*|(?:AC|REQ|N?FR|US)\d+))\s+(?=\S)`),
TRAILING_ID=/\s*[[(]([A-Z]{1,8}-\d+(?:\.\d+)*)[\])]\.?$/,NO_ID=/^(step|phase|version|v|week|day|q|option|part|level|http|utf|sha|iso|rfc|python|node)[-_ ]?\d/i;
function splitId(line){let whole=truncate(oneLine(line),MAX_TEXT),match=LEADING_ID.exec(whole)??TRAILING_ID.exec(whole),id=match?.slice(1).find(Boolean);return match&&
id&&!NO_ID.test(id)?{id,text:whole.replace(match[0],"")}:{text:whole}}function isId(word){return new RegExp(`^${ID}$`).test(word)&&!NO_ID.test(word)}export{splitId,isId};
