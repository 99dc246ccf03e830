import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{Result,fitted}from"./chunk-BFKT7T5Z.js";import{record,string}from"./chunk-2RBON33D.js";import{deflateRawSync,inflateRawSync}from"node:zlib";var MARKER=/^<!-- assay:1 ([a-z]+) (\S*) -->(?:\r?\n)?/,MAX_UNPACKED_BYTES=16*2**20;function marked(kind,fields,text){return`<!-- assay:1 ${kind} ${new URLSearchParams(
fields).toString()} -->
${text}`}function readMarker(body,kind){let match=MARKER.exec(body);return match?.[1]===kind?Object.fromEntries(new URLSearchParams(match[2])):void 0}function hasMarker(body){
return MARKER.test(body)}function withoutMarker(body){return body.replace(MARKER,"")}function packResults(results,maxBytes){return fitted(maxBytes,trim=>{let entries=Object.
entries(results).map(([producer,result])=>[producer,trim(result)]);return deflateRawSync(JSON.stringify(Object.fromEntries(entries))).toString("base64url")})}function unpackResults(packed=""){
try{let json=inflateRawSync(Buffer.from(packed,"base64url"),{maxOutputLength:MAX_UNPACKED_BYTES});return record(string(),Result).parse(JSON.parse(json.toString()))}catch{
return{}}}export{marked,readMarker,hasMarker,withoutMarker,packResults,unpackResults};
