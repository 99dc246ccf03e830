import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{describeError}from"./chunk-S5QPUEZJ.js";import{renderMarkdown}from"./chunk-BH22VZDS.js";import{quote}from"./chunk-D5ADY23Y.js";import fs from"node:fs/promises";import path from"node:path";function document(report,kind,title,fields){let blocks=(report.workItems??[]).flatMap(item=>{let finding=report.findings.find(({fingerprint})=>fingerprint===item.
fingerprint);return finding?[{...finding,...item}]:[]}).map((entry,index)=>{let lines=Object.entries({Place:quote(`${entry.path}:${entry.line}`,500),...fields(entry)});
return[`## F${index+1}: ${entry.priority} ${entry.rule}
`,...lines.map(([name,value])=>`- ${name}: ${value}`),`- Fingerprint: ${entry.fingerprint}`].join(`
`)}),body=[...report.steps.flatMap(({status,name,reason=""})=>status==="failed"?[`Incomplete: ${name} failed. ${reason}`]:[]),...blocks].join(`

`)||"The swarm found nothing.";return`---
assay: ${kind}
version: 1
---

# ${title}

${body}
`}function fixSpec(report){return document(report,"fix-spec","Fix spec",({confidence,specialists,problem,fix,test})=>({Confidence:confidence,Specialists:specialists.
join(", "),Problem:problem,Fix:fix,Acceptance:test}))}function testPlan(report){return document(report,"test-plan","Test plan",({problem,test})=>({Test:test,"Fa\
ils now because":problem}))}function documentSections(report){return report.workItems?.length?[{title:"Fix spec",folded:!0,code:{language:"markdown",text:fixSpec(
report)}},{title:"Test plan",folded:!0,code:{language:"markdown",text:testPlan(report)}}]:[]}async function writeDocuments(report,folder){let name="swarm docume\
nts",documents={"report.md":renderMarkdown(report),"fix-spec.md":fixSpec(report),"test-plan.md":testPlan(report)};try{await fs.mkdir(folder,{recursive:!0})&&await fs.
writeFile(path.join(folder,".gitignore"),`*
`);for(let[file,text]of Object.entries(documents))await fs.rm(path.join(folder,file),{force:!0}),await fs.writeFile(path.join(folder,file),text);return{name,status:"\
ran",reason:`${Object.keys(documents).join(", ")} are in ${folder}`}}catch(error){return{name,status:"failed",reason:`${describeError(error)}. Name another fold\
er with --out.`}}}export{fixSpec,documentSections,writeDocuments};
