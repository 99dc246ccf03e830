import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{featuresDone,listCriteria,ofFeature,textOf,withTags}from"./chunk-3PLP5G7C.js";import{slugOf}from"./chunk-6VIUCWGJ.js";import"./chunk-QA4XDNRP.js";
import{readNamedFile}from"./chunk-NAKFGLES.js";import{parseRequirements}from"./chunk-XRTGM62S.js";import{readBugReport}from"./chunk-SWJALMP7.js";
import"./chunk-QA7XJKTW.js";import{fixSpec}from"./chunk-AKASV7LM.js";import"./chunk-FZQPFDBU.js";import"./chunk-MM4HMPT7.js";import{parseJson}from"./chunk-GZLYAC7E.js";
import"./chunk-MR5PXQV2.js";import{isInside}from"./chunk-FOEGBB62.js";import"./chunk-OYEBPTPS.js";import"./chunk-V7JW5GO3.js";import"./chunk-G7P2FRDL.js";
import"./chunk-K54NDU5J.js";import"./chunk-WPCI3JWU.js";import"./chunk-GHS5HXJF.js";import"./chunk-KHROBHMH.js";import"./chunk-ZPW4RQLC.js";
import"./chunk-Q7B36POT.js";import{stemOf}from"./chunk-5SPLTAJ2.js";import"./chunk-AYX6HUNF.js";import"./chunk-LMIHQTRP.js";import"./chunk-CDHFBZEX.js";
import"./chunk-B2FLOOPP.js";import"./chunk-ABJNU6NJ.js";import"./chunk-KV2Q5ERM.js";import{UsageError}from"./chunk-S5QPUEZJ.js";import{redact}from"./chunk-G2VMG7RT.js";
import"./chunk-TOD2GIXV.js";import"./chunk-6DSNWU76.js";import"./chunk-REW6PN3F.js";import"./chunk-BH22VZDS.js";import"./chunk-HKJJYFB7.js";
import"./chunk-2FZBL2OA.js";import"./chunk-RWRLCXN5.js";import{Report}from"./chunk-BFKT7T5Z.js";import"./chunk-JBKRV3NG.js";import"./chunk-IUGCSPEW.js";
import"./chunk-3KSB2WA4.js";import"./chunk-62P5TC6E.js";import"./chunk-MTIAWP34.js";import"./chunk-T5J3AFLM.js";import"./chunk-OEOKBICX.js";
import"./chunk-J3WFURRX.js";import"./chunk-3U7AYERB.js";import"./chunk-2RBON33D.js";import{digest,oneLine,quote,truncate}from"./chunk-D5ADY23Y.js";
import"./chunk-UALAOYTQ.js";import fs from"node:fs";import path from"node:path";var FRONT_MATTER=/^---[ \t]*\nassay: fix-spec[ \t]*\nversion: (.*)\n/m,HEADING=/^(F\d+):\s+(P[0-3])\b/;function readFixSpec(text){let version=FRONT_MATTER.exec(
text)?.[1]?.trim();if(version===void 0)return;if(version!=="1")throw new UsageError(`The fix spec is of version ${quote(version)}`,"Update Assay");let items=text.
split(/^## /m).flatMap((block,index)=>{if(index===0)return[];let[,id,priority]=HEADING.exec(block)??[];if(id&&priority)return[{id,priority,fields:fieldsOf(block)}];
if(!/^F\d/.test(block))return[];let heading=quote(block.split(`
`,1).join());throw new UsageError(`The fix spec's heading ${heading} cannot be read`,"Write it as `## F1: P0 rule`")}),twice=items.find((item,index)=>items.findIndex(
({id})=>id===item.id)!==index);if(twice)throw new UsageError(`The fix spec has two findings named ${twice.id}`,"Give each its own number");return items.sort((a,b)=>a.
priority.localeCompare(b.priority))}function fieldsOf(block){let lines=block.matchAll(/^[-*] (\w+):[ \t]*(.*(?:\n[ \t]+\S.*)*)/gm);return new Map([...lines].map(
([,name="",value=""])=>[name,value.trim()]))}var MAX_CHARACTERS=1e5,ISSUE=/^https?:\/\/|^#?\d+$/i;async function readRequirement(operand,feature,origin){let{source,title,name,text}=await readSource(operand,
origin),topic=slugOf([name,feature].filter(Boolean).join("-"))||digest(name).slice(0,8),isJson=/\.json$/i.test(source),report=isJson?parseJson(text,Report):void 0,
all=readFixSpec(report?fixSpec(report):text);if(all)return{...ofFindings(all,feature),topic};let stated=withTags(await parseRequirements(text,source)),done=isJson?
featuresDone(text):void 0,chosen=feature?ofFeature(stated,feature):stated.filter(one=>!done?.(one)),criteria=chosen.map(one=>({id:one.tag,text:redact(textOf(one))})),
scope=feature||chosen.length<stated.length?`Only these are wanted:
${listCriteria(criteria)}

`:"";if(!scope&&text.length>MAX_CHARACTERS)throw new UsageError(`${quote(source)} is too long for one change`,"Split it, or name one part with --feature");return{
title:feature??title,topic,text:truncate(scope+redact(text),MAX_CHARACTERS).trim(),criteria,features:isJson&&stated.length>0?pathInRepository(source,origin):void 0,
isMet:stated.length>0&&chosen.length===0?`each feature in ${quote(source)} is marked as done`:void 0}}function pathInRepository(typed,{cwd,repository}){return isInside(
fs.realpathSync(repository.root),fs.realpathSync(path.resolve(cwd,typed)))?repository.relativePath(typed,cwd):void 0}function ofFindings(all,only){let findings=all.
filter(({id})=>!only||id.toLowerCase()===only.toLowerCase());if(only&&findings.length===0)throw new UsageError(`The fix spec has no finding ${quote(only)}`,"Nam\
e one by its number, such as F1");let criteria=findings.map(({id,priority,fields})=>({id,text:redact(`(${priority}) ${oneLine(fields.get("Acceptance")||(fields.
get("Problem")??""))}`)})),isMet=findings.length===0?"the fix spec lists no finding":void 0;return{title:"Fix the swarm's findings",text:listCriteria(criteria),
criteria,findings,isMet}}async function readSource(operand,origin){let{github,issue,cwd}=origin;if(operand===void 0&&!issue)throw new UsageError("No requirement\
 was named","Give an issue's number or URL, or a file");if(operand!==void 0&&(!ISSUE.test(operand)||!github&&fs.existsSync(path.resolve(cwd,operand)))){let text2=await readNamedFile(
operand,origin),name=stemOf(operand);return{source:operand,name,text:text2,title:redact(/^#+ +(.+)/m.exec(text2)?.[1]??name)}}if(github&&operand!==void 0&&operand.
replace("#","")!==String(issue?.number))throw new UsageError("Here the requirement is this issue, or a file","Comment `/qa implement` on the other issue");let{title,
text,topic}=await readBugReport(operand,origin);return{source:`#${topic}`,name:topic,title,text:text.replace(/\r\n?/g,`
`)}}export{readRequirement};
