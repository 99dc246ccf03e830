import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{inspect,regressions}from"./chunk-MNCEUTYJ.js";import{isRed,resultOf,summarise}from"./chunk-AWQ3GV2O.js";import{runProcess}from"./chunk-XBT5XVLK.js";async function tryEdits(workshop,before,since=workshop.tip){let read=await inspect(workshop,await workshop.change(since));if(read.length>0)return{objections:read,
after:[]};await keepFormatted(workshop,before,since);let after=await workshop.survey();return{objections:regressions(before,after,await workshop.change(since)),
after}}async function keepFormatted(workshop,before,since){let formatters=before.filter(({check,outcome})=>check.kind==="format"&&check.write&&outcome==="passed");
for(let{check}of formatters){if(!(await workshop.survey([check])).some(isRed))continue;let edited=new Set((await workshop.change(since)).files.map(({path})=>path));
await runWriter(workshop,check,path=>edited.has(path))}}async function runWriter(workshop,{write,network},keeps){write&&await keepingOnly(workshop,keeps,()=>runProcess(
write,workshop.worktree,{...workshop.limits,...network&&{network}}))}async function keepingOnly(workshop,keeps,work){let before=await workshop.files();await work();
let{files}=await workshop.change(before.commit),unwanted=files.flatMap(({path,oldPath})=>[path,oldPath]).filter(path=>!keeps(path)||!workshop.mayEdit(path));if(unwanted.
length===0)return;let restore=["restore",`--source=${before.commit??""}`,"--staged","--worktree","--pathspec-from-file=-","--pathspec-file-nul"];await workshop.
repository.git.text(restore,{input:[...new Set(unwanted)].join("\0")})}function evidenceOf(before,after){let rows=after.map(now=>({now,was:summarise(resultOf(before,
now.check)),is:summarise(now)})),changed=rows.filter(({was,is})=>was!==is);return(changed.length>0?changed:rows.filter(({now})=>now.check.command)).map(({now,was,
is})=>`$ ${now.check.line}
  before: ${was}
  after:  ${is}`).join(`
`)}export{tryEdits,runWriter,keepingOnly,evidenceOf};
