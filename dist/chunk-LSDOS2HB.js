import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{matchPaths}from"./chunk-AYX6HUNF.js";import{SUITES}from"./chunk-MMB47IDZ.js";var NAMES=[["e2e",/(^|[^a-z])(e2e|end[-_]to[-_]end|cy|cypress|playwright)($|[^a-z])|(^|\/)(tests?|spec)\/(system|acceptance|features)\//i],["integration",/(^|[^a-zA-Z])(integration|integ)($|[^a-z])|[.:]int[.:]|IT\.java$|IntegrationTests?\./],
["unit",/(^|[^a-z])unit($|[^a-z])/]];function suiteOfName(name){return NAMES.find(([,pattern])=>pattern.test(name))?.[0]}function suiteFinder(config){let configured=SUITES.
map(suite=>({suite,matches:matchPaths(config.tests.suites[suite]??[])}));return(file="",command)=>configured.find(({matches})=>file&&matches(file))?.suite??(command?.
suite==="e2e"?"e2e":suiteOfName(file))??command?.suite??"unit"}export{suiteOfName,suiteFinder};
