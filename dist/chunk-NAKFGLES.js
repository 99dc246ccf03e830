import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{MAX_REQUIREMENTS_LENGTH,parseRequirements}from"./chunk-XRTGM62S.js";import{readBugReport}from"./chunk-SWJALMP7.js";import{decodeText}from"./chunk-KV2Q5ERM.js";
import{UsageError}from"./chunk-S5QPUEZJ.js";import{quote}from"./chunk-D5ADY23Y.js";import fs from"node:fs";import path from"node:path";var ISSUE=/^https?:\/\/|^#?\d+$/i;async function givenCriteria(operands,origin){let{issue}=origin,criteria=[...issue&&operands.length===0?await parseRequirements(
issue.body,`#${issue.number}`):[],...(await Promise.all(operands.map(one=>criteriaOf(one,origin)))).flat()];return criteria.length>0?criteria:void 0}async function criteriaOf(operand,origin){
let file=path.resolve(origin.cwd,operand),issue=ISSUE.test(operand)&&!fs.existsSync(file)?await readBugReport(operand,origin):void 0,source=issue?`#${issue.topic}`:
path.relative(origin.repository.root,file).replaceAll(path.sep,"/"),criteria=await parseRequirements(issue?.text??await readNamedFile(operand,origin),source);if(criteria.
length>0)return criteria;throw new UsageError(`Found no acceptance criteria in ${quote(source)}`,'List them under a heading "Acceptance criteria"')}function isNamedSource(operand,{
cwd}){return ISSUE.test(operand)||/[/\\]|\.[a-z]{2,8}$/i.test(operand)||isFile(path.resolve(cwd,operand))}var isFile=file=>fs.statSync(file,{throwIfNoEntry:!1})?.
isFile()===!0;async function readNamedFile(typed,{cwd,github,repository}){let cure="Name a Markdown or Gherkin file, a features.json, or an issue",file=path.resolve(
cwd,typed),isOutside=!!github&&isFile(file)&&!(await repository.workingTree()).has(path.posix.normalize(typed));if(!isFile(file)||isOutside)throw new UsageError(
`${quote(typed)} is not a file`,cure);if(fs.statSync(file).size>2*MAX_REQUIREMENTS_LENGTH)throw new UsageError(`${quote(typed)} is over ${MAX_REQUIREMENTS_LENGTH/
1024} KB`,"Split it");let text=decodeText(fs.readFileSync(file));if(text===void 0)throw new UsageError(`${quote(typed)} is not text`,cure);return text}export{givenCriteria,isNamedSource,readNamedFile};
