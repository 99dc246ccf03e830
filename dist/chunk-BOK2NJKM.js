import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{assignTests}from"./chunk-KHWAZKT7.js";import{isRed,summarise}from"./chunk-AWQ3GV2O.js";import{readingTools,visibleFiles,withheldPaths}from"./chunk-ID73QPZS.js";
import{ToolRefusal}from"./chunk-QMZLXAQJ.js";import{hasCode}from"./chunk-S5QPUEZJ.js";import{redact}from"./chunk-G2VMG7RT.js";import{array,object,
string}from"./chunk-2RBON33D.js";import{truncate}from"./chunk-D5ADY23Y.js";import{posix as posix2}from"node:path";import{isUtf8}from"node:buffer";import fs from"node:fs/promises";import{dirname,join,posix}from"node:path";var GIT_FOLDER=/^(\.git[. ]*|git~\d+)$/i;function editTool(root,config,mayEdit){let isWithheld=withheldPaths(config);return{name:"edit_file",description:"Replac\
e one passage of a file, or create a file.",input:object({path:string().describe("From the repository's root."),old_text:string().describe("The passage, exactly\
. It must occur once. Empty to create the file."),new_text:string()}),async run({path:typed,old_text:oldText,new_text:newText}){let path=posix.normalize(typed);
if(!staysInside(path)||isWithheld(path)||!mayEdit(path))throw new ToolRefusal("You may not edit that path.");try{return await refuseLinks(root,path),await(oldText?
replace(join(root,path),oldText,newText):create(join(root,path),newText)),`Wrote ${path}.`}catch(error){throw hasCode(error,"ENOENT")?new ToolRefusal("There is \
no such file."):hasCode(error,"EEXIST")?new ToolRefusal("That path exists. Give the passage to replace."):hasCode(error,"EISDIR","ENOTDIR","ENAMETOOLONG","EACCE\
S","EPERM")?new ToolRefusal("That path cannot be written as a file."):error}}}}function staysInside(path){return/[\\:\p{Cc}\p{Cf}]/u.test(path)?!1:path.split("/").
every(part=>part!==""&&part!==".."&&!GIT_FOLDER.test(part))}async function refuseLinks(root,path){let reached=root;for(let part of path.split("/")){reached=join(
reached,part);let stats=await fs.lstat(reached).catch(()=>{});if(stats&&!stats.isFile()&&!stats.isDirectory())throw new ToolRefusal("That path is not a regular \
file.")}}async function create(file,text){await fs.mkdir(dirname(file),{recursive:!0}),await fs.writeFile(file,text,{flag:"wx"})}async function replace(file,oldText,newText){
let bytes=await fs.readFile(file);if(!isUtf8(bytes)||bytes.includes(0))throw new ToolRefusal("Only UTF-8 text can be edited.");let text=bytes.toString(),asInFile=passage=>text.
includes(`\r
`)?passage.replace(/\r?\n/g,`\r
`):passage,parts=redact(text).includes(asInFile(oldText))?text.split(asInFile(oldText)):[text];if(parts.length!==2)throw new ToolRefusal(`The passage occurs ${parts.
length-1} times. It must occur once.`);await fs.writeFile(file,parts.join(asInFile(newText)))}var TOOL_ROUNDS=24,FAULTS_SHOWN=8;async function askModel(workshop,{mayEdit,readOnly,...question}){let{model}=workshop.context;if(!model)throw new Error("A stag\
e asked for a model, and the pipeline was given none");let tools=readingTools(async()=>visibleFiles(await workshop.files(),workshop.config));return readOnly||(await workshop.
confine(),tools.push(editingTool(workshop,mayEdit),runningTool(workshop))),model.ask({maxToolRounds:TOOL_ROUNDS,...question,tools})}function describeResults(results){
return results.map(result=>{let faults=result.faults.slice(0,FAULTS_SHOWN).map(({failure:{test,path,line,message,excerpt}})=>[[test,path&&(line?`${path}:${line}`:
path)].filter(Boolean).join(" at "),message,excerpt].join(`
`)),details=faults.length===0&&isRed(result)?[truncate(result.output,4e3)]:faults;return[`$ ${result.check.line}
${summarise(result)}`,...details].join(`

`)}).join(`

`)}function editingTool(workshop,narrower=()=>!0){let tool=editTool(workshop.worktree.root,workshop.config,path=>workshop.mayEdit(path)&&narrower(path));return{
...tool,async run(input,signal){let path=posix2.normalize(String(input.path));if(workshop.mayEdit(path)&&await workshop.isIgnored(path))throw new ToolRefusal("G\
it ignores that path, so an edit there would not be part of the patch.");return tool.run(input,signal)}}}function runningTool(workshop){return{name:"run_tests",
description:"Run some test files. With none, run all of the repository's tests, lint and type checks.",input:object({files:array(string()).describe("Test files,\
 from the repository's root.")}),async run({files}){let present=await workshop.files(),checks=await workshop.checksAt(present.commit??workshop.tip);if(files.length===
0)return describeResults(await workshop.survey(checks))||"No command was found.";let wanted=files.map(file=>posix2.normalize(file)).filter(file=>present.has(file)),
results=[];for(let group of assignTests([{tests:checks.flatMap(({command})=>command??[])}],wanted)){let check=checks.find(({command})=>command===group.command);
check&&results.push(await workshop.run(check,{files:group.files}))}if(results.length===0)throw new ToolRefusal("No test command runs those files.");return describeResults(
results)}}}export{askModel,describeResults};
