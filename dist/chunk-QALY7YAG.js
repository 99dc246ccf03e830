import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{matchPaths}from"./chunk-AYX6HUNF.js";var spaced=name=>name.replace(/ [›>] |::/g," ");function isEntryFor({test,path},{name,id=name,file=""}){let titles=name.split(" \u203A ");return[id,`${file} ${name}`,
...titles.map((_,index)=>titles.slice(index).join(" "))].some(one=>spaced(one)===spaced(test))&&(path===void 0||matchPaths([path])(file))}function hasExpired({until}){
return until<new Date().toISOString().slice(0,10)}function quarantineOf(config,test){let entries=config.tests.quarantine.filter(entry=>isEntryFor(entry,test));return entries.
find(entry=>!hasExpired(entry))??entries[0]}function isExcused(config,test){let entry=quarantineOf(config,test);return entry!==void 0&&!hasExpired(entry)}export{isEntryFor,hasExpired,quarantineOf,isExcused};
