import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{matchPaths}from"./chunk-AYX6HUNF.js";var CRITICAL_WORD=/^(o?auth[nz]?|authenticat\w+|authori[sz]\w+|payments?|billing|permissions?|migrations?)$/;function criticalPaths(config){let globs=config["cr\
itical-paths"];return globs?matchPaths(globs):path=>path.split(/[^A-Za-z]+|(?<=[a-z])(?=[A-Z])/).some(word=>CRITICAL_WORD.test(word.toLowerCase()))}function applyPolicy(findings,config){
let isIgnored=matchPaths(config.ignore),settings=config.rules;return findings.flatMap(finding=>{let severity=settings[finding.rule]??finding.severity;return severity===
"off"||isIgnored(finding.path)?[]:[{...finding,severity}]})}export{criticalPaths,applyPolicy};
