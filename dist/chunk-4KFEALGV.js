import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{memoize}from"./chunk-6DSNWU76.js";import{assetPath}from"./chunk-J3WFURRX.js";import{digest}from"./chunk-D5ADY23Y.js";import{readFileSync}from"node:fs";var readPrompt=memoize(path=>readFileSync(assetPath(path),"utf8").trim());function instructions(...parts){return[...parts,readPrompt("model/assets/ground-rules.\
md")].filter(Boolean).join(`

`)}function material(label,text){let tag=`material-${digest(label,text).slice(0,12)}`;return`<${tag} label=${JSON.stringify(label)}>
${text}
</${tag}>`}export{readPrompt,instructions,material};
