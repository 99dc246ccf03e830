import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{applyPolicy}from"./chunk-66ZGD3L6.js";import{matchPaths}from"./chunk-AYX6HUNF.js";function matchUrls(globs){let matches=matchPaths(globs);return url=>{let{pathname="",search="",hash=""}=URL.parse(url)??{},path=pathname.slice(1);return[path,path+
search+hash,url].some(form=>form!==""&&matches(form))}}function applyUrlPolicy(findings,config){let isIgnored=matchUrls(config.ignore),kept=findings.filter(({path})=>!isIgnored(
path));return applyPolicy(kept,{...config,ignore:[]})}export{matchUrls,applyUrlPolicy};
