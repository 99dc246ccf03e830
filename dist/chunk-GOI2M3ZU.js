import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{matchPaths}from"./chunk-AYX6HUNF.js";import{truncate}from"./chunk-D5ADY23Y.js";import{posix}from"node:path";var USUAL=/(^|\/)(CLAUDE|AGENTS|CONTRIBUTING)\.md$/i,SIDE_FOLDERS=new Set([".",".github",".claude","docs"]),MAX_CHARACTERS=4e4;async function readStandards(trusted,globs,paths){
let isConfigured=matchPaths(globs),found=trusted.paths.filter(path=>isConfigured(path)||USUAL.test(path)).map(path=>{let folder=posix.dirname(path);return{path,
governs:isConfigured(path)||SIDE_FOLDERS.has(folder)?"":`${folder}/`}}).filter(({governs})=>paths.some(path=>path.startsWith(governs)));return Promise.all(found.
map(async file=>({...file,text:truncate(await trusted.text(file.path)??"",MAX_CHARACTERS)})))}function standardsFor(path,standards){return standards.filter(({governs})=>path.
startsWith(governs))}export{readStandards,standardsFor};
