import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{MAX_REQUIREMENTS_LENGTH,parseRequirements}from"./chunk-22UBHJID.js";import{readBugReport}from"./chunk-FL3NKC7X.js";import"./chunk-D7FWMELZ.js";
import"./chunk-MR5PXQV2.js";import"./chunk-H2LHH2DR.js";import"./chunk-KFSPYI7Z.js";import"./chunk-C5ELY2X4.js";import"./chunk-TSKBP2YV.js";
import"./chunk-YJ4YPX3M.js";import"./chunk-XVG34HQV.js";import{decodeText}from"./chunk-ARHIPRWN.js";import{UsageError}from"./chunk-LDKPTS2H.js";
import"./chunk-G2VMG7RT.js";import"./chunk-REW6PN3F.js";import"./chunk-R3WNQ6WG.js";import"./chunk-7HRGCI4N.js";import"./chunk-TB5ONY4D.js";
import"./chunk-7KKGMJU7.js";import"./chunk-OEOKBICX.js";import"./chunk-644KR7IZ.js";import"./chunk-2NKOAI6O.js";import{quote}from"./chunk-OZH4D7XX.js";
import"./chunk-J3WFURRX.js";import"./chunk-3UXCRYZG.js";import fs from"node:fs";import path from"node:path";var ISSUE=/^https?:\/\/|^#?\d+$/i;async function givenCriteria(operands,origin){let{issue}=origin,criteria=[...issue&&operands.length===0?await parseRequirements(
issue.body,`#${issue.number}`):[],...(await Promise.all(operands.map(one=>criteriaOf(one,origin)))).flat()];return criteria.length>0?criteria:void 0}async function criteriaOf(operand,origin){
let file=path.resolve(origin.cwd,operand),issue=ISSUE.test(operand)&&!fs.existsSync(file)?await readBugReport(operand,origin):void 0,source=issue?`#${issue.topic}`:
path.relative(origin.repository.root,file).replaceAll(path.sep,"/"),criteria=await parseRequirements(issue?.text??textOf(file,operand),source);if(criteria.length>
0)return criteria;throw new UsageError(`Found no acceptance criteria in ${quote(source)}`,'List them under a heading "Acceptance criteria"')}function textOf(file,typed){
let stats=fs.statSync(file,{throwIfNoEntry:!1}),cure="Name a Markdown or Gherkin file, a features.json, or an issue";if(!stats?.isFile())throw new UsageError(`${quote(
typed)} is not a file`,cure);if(stats.size>2*MAX_REQUIREMENTS_LENGTH)throw new UsageError(`${quote(typed)} is over ${MAX_REQUIREMENTS_LENGTH/1024} KB`,"Split it");
let text=decodeText(fs.readFileSync(file));if(text===void 0)throw new UsageError(`${quote(typed)} is not text`,cure);return text}export{givenCriteria};
