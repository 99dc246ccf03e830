import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{Generation,proveTests,setUp,summarySections,validate}from"./chunk-IAYH4IOB.js";import{LAYERS,measureCoverage,scan,writeLayer,writePlan}from"./chunk-TAS76YUO.js";
import"./chunk-7MDFV5C5.js";import{readStandards}from"./chunk-GOI2M3ZU.js";import"./chunk-BOK2NJKM.js";import"./chunk-7OLCXCXZ.js";import"./chunk-TEARWF5M.js";
import{runPipeline}from"./chunk-MNCEUTYJ.js";import"./chunk-6VIUCWGJ.js";import{troubledPaths}from"./chunk-OV44INOP.js";import{readEdits}from"./chunk-IRPQ7A4Q.js";
import"./chunk-QIOIX3T5.js";import"./chunk-Y67JIXX4.js";import"./chunk-KHWAZKT7.js";import"./chunk-O7ZLJ45U.js";import"./chunk-AWQ3GV2O.js";
import"./chunk-4RUUKIWW.js";import"./chunk-UXNEBL63.js";import"./chunk-TCNF6QEW.js";import"./chunk-XBT5XVLK.js";import"./chunk-RB72JDLB.js";
import{withheldPaths}from"./chunk-ID73QPZS.js";import"./chunk-74TW3YHR.js";import"./chunk-4KFEALGV.js";import"./chunk-QA4XDNRP.js";import"./chunk-3NGNUOPJ.js";
import"./chunk-QMZLXAQJ.js";import"./chunk-2RJFJMOI.js";import"./chunk-EME7LON5.js";import"./chunk-MGOWVJS3.js";import"./chunk-LSDOS2HB.js";
import"./chunk-GZLYAC7E.js";import"./chunk-C52CIJLE.js";import"./chunk-JM5I2RD6.js";import"./chunk-R7FQ7L7T.js";import"./chunk-EKOT5FV7.js";
import{isProductCode,isScript}from"./chunk-BSI3JHQJ.js";import"./chunk-AKUKOHBG.js";import{applyPolicy,criticalPaths}from"./chunk-66ZGD3L6.js";
import"./chunk-UIAMMBRV.js";import"./chunk-YEI7WCXT.js";import"./chunk-FOEGBB62.js";import"./chunk-BWYVW24Q.js";import"./chunk-OYEBPTPS.js";
import"./chunk-ZXHU3I7M.js";import"./chunk-QALY7YAG.js";import"./chunk-V7JW5GO3.js";import"./chunk-TT3XIOQV.js";import"./chunk-KHROBHMH.js";
import"./chunk-ZPW4RQLC.js";import"./chunk-Q7B36POT.js";import"./chunk-MX54ONTT.js";import{importGraph}from"./chunk-JDR3Y4GC.js";import"./chunk-V2WZY4LG.js";
import"./chunk-YLN6PRM7.js";import"./chunk-5SPLTAJ2.js";import"./chunk-AYX6HUNF.js";import"./chunk-LMIHQTRP.js";import"./chunk-CDHFBZEX.js";
import"./chunk-UJSUDIY6.js";import"./chunk-B2FLOOPP.js";import"./chunk-PFKCENML.js";import"./chunk-SISOH2OB.js";import"./chunk-IMPKJALE.js";
import"./chunk-KKLPWZJH.js";import"./chunk-ABJNU6NJ.js";import{changedLines}from"./chunk-574FVUW2.js";import{createReport}from"./chunk-O6Z4ZETU.js";
import"./chunk-MMB47IDZ.js";import"./chunk-KV2Q5ERM.js";import"./chunk-S5QPUEZJ.js";import"./chunk-3NMKU6XS.js";import"./chunk-TC5DZRMB.js";
import"./chunk-G2VMG7RT.js";import"./chunk-U25473VN.js";import{isForeign,isGenerated,isTestCode}from"./chunk-TOD2GIXV.js";import"./chunk-ADNIHHYY.js";
import"./chunk-6DSNWU76.js";import"./chunk-UQ35MD5S.js";import{languageOf}from"./chunk-REW6PN3F.js";import"./chunk-62P5TC6E.js";import"./chunk-MTIAWP34.js";
import{sum}from"./chunk-OEOKBICX.js";import"./chunk-J3WFURRX.js";import"./chunk-3U7AYERB.js";import"./chunk-2RBON33D.js";import{plural}from"./chunk-D5ADY23Y.js";
import"./chunk-UALAOYTQ.js";var DECISION=/\b(if|elif|elsif|unless|case|when|match|catch|except|rescue|for|while|and|or)\b|&&|\|\||\?\?| \? /g;async function rankSources({change,includes},{
head,config,repository,cache}){let isWithheld=withheldPaths(config),selected=((change&&(await readEdits(change)).filter(({changesCode})=>changesCode))?.map(({path})=>path)??
head.paths).filter(path=>languageOf(path)&&!isTestCode(path)&&!isForeign(path)&&!isWithheld(path)&&(includes?.(path)??!0)),paths=includes!==void 0&&!selected.some(
isProductCode)?selected:selected.filter(isProductCode),commit=head.commit??await repository.findCommit("HEAD"),troubled=await troubledPaths({git:repository.git,
cache},commit,paths),isCritical=criticalPaths(config),sources=paths.map(async path=>{let text=await head.text(path);if(!text||isGenerated(text)||!includes&&isScript(
path,text))return[];let oldPath=change?.files.find(file=>file.path===path)?.oldPath??path,lines=changedLines(await change?.base.text(oldPath)??"",text).added;if(lines.
size===0)return[];let decisions=text.split(`
`).filter((_,index)=>lines.has(index+1)).join(`
`).match(DECISION)?.length??0,trouble=troubled.get(path),factors=[{weight:4,reason:!await importGraph(head).isTested(path)&&"no test reaches it"},{weight:3,reason:isCritical(
path)&&"it is on a critical path"},{weight:2,reason:trouble!==void 0&&`it ${trouble}`}].flatMap(({weight,reason})=>reason?[{weight,reason}]:[]),risk=factors.reduce(
(product,{weight})=>product*weight,Math.log2(1.1+decisions));return[{path,lines,risk,reasons:factors.map(({reason})=>reason)}]});return(await Promise.all(sources)).
flat().sort((a,b)=>b.risk-a.risk||(a.path<b.path?-1:1))}async function generateTests(request,options,context){let{config,head}=context,{change,limit,topic,into}=request,ranked=await rankSources(request,context);if(ranked.
length===0)return createReport("generate",{steps:[{name:"scan",status:"skipped",reason:change?"the change adds no application code; name a path, or pass --all":
"there is no application code in a language that Assay reads"}]});let sources=ranked.slice(0,limit),paths=sources.map(({path})=>path),standards=await readStandards(
await context.trusted(),config.model.standards,paths),isSeparate=into!==void 0||!!context.github&&config.patch["tests-repository"]!==void 0,theirs=await into?.workingTree(),
generation=new Generation(change,standards,isSeparate),job={command:"generate",topic,into,title:`qa(generate): add tests for ${paths.length===1?paths.join():plural(
paths.length,"file")}`,stages:stagesOf(generation,sources),maySetUp:!0,mayEdit:path=>!isSeparate||!(head.has(path)||theirs?.has(path)),async prove(evidence){let proof=await proveTests(
evidence,generation);return proof.objections.length===0&&generation.kept.length>0&&(generation.coverage=await measureCoverage(evidence.workshop,generation.scanned)),
proof},parts:({isAccepted})=>({findings:applyPolicy(generation.bugs,config),sections:summarySections(generation,isAccepted,ranked.slice(limit))})};return runPipeline(
job,options,context)}function stagesOf(generation,sources){return[{name:"scan",run:workshop=>findGaps(workshop,generation,sources)},{name:"plan",run:workshop=>writePlan(
workshop,generation)},{name:"set-up",run:workshop=>setUp(workshop,generation)},...LAYERS.map(layer=>({name:layer,run:workshop=>writeLayer(layer,workshop,generation)})),
{name:"validate",run:workshop=>validate(workshop,generation)}]}async function findGaps(workshop,generation,sources){await workshop.confine(),generation.scanned=
await scan(workshop,sources);let total=key=>sum(generation.scanned.map(source=>source[key])),unknown=total("unknown")>0?`; ${total("unknown")} could not be judg\
ed`:"";return{status:unknown&&generation.gaps.length===0?"failed":"ran",reason:`the existing tests miss ${generation.missed.length} of ${plural(total("mutants"),
"mutant")} in ${plural(sources.length,"file")}${unknown}`}}export{generateTests};
