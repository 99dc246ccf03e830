import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{Generation,proveTests,setUp,summarySections,validate}from"./chunk-M7JLZJZA.js";import{LAYERS,measureCoverage,scan,writeLayer,writePlan}from"./chunk-H2GBURQK.js";
import"./chunk-O3WWA6TN.js";import{readStandards}from"./chunk-GOI2M3ZU.js";import"./chunk-52SYLVAW.js";import"./chunk-RWYKLWS7.js";import"./chunk-4TCR2NKZ.js";
import{runPipeline}from"./chunk-QG77D44D.js";import"./chunk-WCXVBTZ3.js";import{troubledPaths}from"./chunk-OV44INOP.js";import{readEdits}from"./chunk-T3W4HBER.js";
import"./chunk-YYA33WCM.js";import"./chunk-GDNCKK7R.js";import"./chunk-SXF4TSZU.js";import"./chunk-O7ZLJ45U.js";import"./chunk-TRTMXF4P.js";
import"./chunk-KZJLL757.js";import"./chunk-IKIZ2WO4.js";import"./chunk-5OLBQAN7.js";import"./chunk-6USRE2TD.js";import"./chunk-RB72JDLB.js";
import{withheldPaths}from"./chunk-Y44JCAJY.js";import"./chunk-74TW3YHR.js";import"./chunk-5TJSGRDZ.js";import"./chunk-QA4XDNRP.js";import"./chunk-7MSEMBWW.js";
import"./chunk-PGQEPH5N.js";import"./chunk-2RJFJMOI.js";import"./chunk-OC5PRRO3.js";import"./chunk-HRFWL7RF.js";import"./chunk-LSDOS2HB.js";
import"./chunk-W7APULG4.js";import"./chunk-C52CIJLE.js";import"./chunk-CHZ5I37E.js";import"./chunk-FGZYH543.js";import"./chunk-6T7EL5DP.js";
import{isProductCode,isScript}from"./chunk-U4YQ7JKO.js";import"./chunk-AKUKOHBG.js";import{applyPolicy,criticalPaths}from"./chunk-66ZGD3L6.js";
import"./chunk-UIAMMBRV.js";import"./chunk-IVRSWHGE.js";import"./chunk-7WPP3DYO.js";import"./chunk-HIB7KAGO.js";import"./chunk-JPFVD5S4.js";
import"./chunk-FDODOZ7U.js";import"./chunk-QALY7YAG.js";import"./chunk-V7JW5GO3.js";import"./chunk-RFFA36Q4.js";import"./chunk-KHROBHMH.js";
import"./chunk-3MPAZAQA.js";import"./chunk-Q7B36POT.js";import"./chunk-JHSX32TF.js";import{importGraph}from"./chunk-BU5RK6TV.js";import"./chunk-GOP4XCWV.js";
import"./chunk-DPT6MJCP.js";import"./chunk-5SPLTAJ2.js";import"./chunk-AYX6HUNF.js";import"./chunk-LMIHQTRP.js";import"./chunk-CDHFBZEX.js";
import"./chunk-DXNCKTAU.js";import"./chunk-RCOP3JML.js";import"./chunk-2MZTIRQY.js";import"./chunk-PXQ4GYOC.js";import"./chunk-IMPKJALE.js";
import"./chunk-KKLPWZJH.js";import"./chunk-HQFV46TX.js";import{changedLines}from"./chunk-5GOMXB7I.js";import{createReport}from"./chunk-O6Z4ZETU.js";
import"./chunk-MMB47IDZ.js";import"./chunk-PR777CVH.js";import"./chunk-LDKPTS2H.js";import"./chunk-NG32WUYI.js";import"./chunk-TC5DZRMB.js";
import"./chunk-G2VMG7RT.js";import"./chunk-IBNRIJQL.js";import{isForeign,isGenerated,isTestCode}from"./chunk-YJ4YPX3M.js";import"./chunk-XJLD7O5U.js";
import"./chunk-C2EVWOBZ.js";import"./chunk-UQ35MD5S.js";import{languageOf}from"./chunk-REW6PN3F.js";import"./chunk-62P5TC6E.js";import"./chunk-MTIAWP34.js";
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
