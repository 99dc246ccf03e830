import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{PASSES_ALREADY,Work,fixChecks,formatEdits,gapOf,itemsUnder,partsOf,proveWork,readSpec,reasonsUnconfirmed,research,reviseSpec,stageCommits,traceAll,whyCodeIsNeeded,
writeCode,writePlan,writeSpec,writeStatuses,writeTests}from"./chunk-JH55S3LX.js";import{readWrittenTests,testsOf}from"./chunk-TAS76YUO.js";import"./chunk-7MDFV5C5.js";
import"./chunk-GOI2M3ZU.js";import"./chunk-TSES2NVX.js";import"./chunk-BOK2NJKM.js";import"./chunk-7OLCXCXZ.js";import"./chunk-7KCRM6KP.js";
import"./chunk-TEARWF5M.js";import{runPipeline}from"./chunk-MNCEUTYJ.js";import{withTags}from"./chunk-3PLP5G7C.js";import"./chunk-6VIUCWGJ.js";
import{topicOf}from"./chunk-YGX2GVCK.js";import"./chunk-KQS4UMS2.js";import"./chunk-MAKVI6IJ.js";import"./chunk-OV44INOP.js";import"./chunk-IRPQ7A4Q.js";
import"./chunk-QIOIX3T5.js";import"./chunk-Y67JIXX4.js";import"./chunk-KHWAZKT7.js";import{plainText}from"./chunk-O7ZLJ45U.js";import"./chunk-AWQ3GV2O.js";
import"./chunk-4RUUKIWW.js";import"./chunk-UXNEBL63.js";import"./chunk-TCNF6QEW.js";import"./chunk-XBT5XVLK.js";import"./chunk-RB72JDLB.js";
import"./chunk-L4F7PPZH.js";import"./chunk-ZVXKS4C4.js";import"./chunk-ID73QPZS.js";import"./chunk-74TW3YHR.js";import"./chunk-4KFEALGV.js";
import"./chunk-QA4XDNRP.js";import"./chunk-3NGNUOPJ.js";import"./chunk-QMZLXAQJ.js";import"./chunk-2RJFJMOI.js";import"./chunk-EME7LON5.js";
import"./chunk-OKQNDOD5.js";import"./chunk-MGOWVJS3.js";import"./chunk-LSDOS2HB.js";import"./chunk-NAKFGLES.js";import{parseRequirements}from"./chunk-XRTGM62S.js";
import"./chunk-SWJALMP7.js";import"./chunk-QA7XJKTW.js";import"./chunk-FZQPFDBU.js";import"./chunk-MM4HMPT7.js";import"./chunk-KXWYJKQS.js";
import"./chunk-GZLYAC7E.js";import"./chunk-MR5PXQV2.js";import"./chunk-C52CIJLE.js";import"./chunk-JM5I2RD6.js";import"./chunk-R7FQ7L7T.js";
import"./chunk-EKOT5FV7.js";import"./chunk-BSI3JHQJ.js";import"./chunk-AKUKOHBG.js";import"./chunk-66ZGD3L6.js";import"./chunk-UIAMMBRV.js";
import"./chunk-YEI7WCXT.js";import"./chunk-FOEGBB62.js";import{editablePaths}from"./chunk-BWYVW24Q.js";import"./chunk-OYEBPTPS.js";import"./chunk-WIOB6GOK.js";
import"./chunk-ZXHU3I7M.js";import"./chunk-QALY7YAG.js";import"./chunk-V7JW5GO3.js";import"./chunk-TT3XIOQV.js";import"./chunk-G7P2FRDL.js";
import"./chunk-K54NDU5J.js";import"./chunk-WPCI3JWU.js";import"./chunk-GHS5HXJF.js";import"./chunk-KHROBHMH.js";import"./chunk-ZPW4RQLC.js";
import"./chunk-Q7B36POT.js";import"./chunk-MX54ONTT.js";import"./chunk-JDR3Y4GC.js";import"./chunk-V2WZY4LG.js";import"./chunk-YLN6PRM7.js";
import"./chunk-5SPLTAJ2.js";import"./chunk-AYX6HUNF.js";import"./chunk-LMIHQTRP.js";import"./chunk-CDHFBZEX.js";import"./chunk-UJSUDIY6.js";
import"./chunk-B2FLOOPP.js";import"./chunk-PFKCENML.js";import{IMPLEMENT_STAGES}from"./chunk-SISOH2OB.js";import"./chunk-IMPKJALE.js";import"./chunk-KKLPWZJH.js";
import"./chunk-ABJNU6NJ.js";import"./chunk-574FVUW2.js";import{createReport}from"./chunk-O6Z4ZETU.js";import"./chunk-MMB47IDZ.js";import"./chunk-KV2Q5ERM.js";
import{UsageError}from"./chunk-S5QPUEZJ.js";import"./chunk-3NMKU6XS.js";import"./chunk-TC5DZRMB.js";import"./chunk-G2VMG7RT.js";import"./chunk-U25473VN.js";
import"./chunk-TOD2GIXV.js";import"./chunk-ADNIHHYY.js";import"./chunk-6DSNWU76.js";import"./chunk-UQ35MD5S.js";import"./chunk-REW6PN3F.js";
import"./chunk-BFKT7T5Z.js";import"./chunk-JBKRV3NG.js";import"./chunk-IUGCSPEW.js";import"./chunk-3KSB2WA4.js";import"./chunk-62P5TC6E.js";
import"./chunk-MTIAWP34.js";import"./chunk-OEOKBICX.js";import"./chunk-J3WFURRX.js";import"./chunk-3U7AYERB.js";import"./chunk-2RBON33D.js";
import{quote}from"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";import{posix}from"node:path";async function updateFeatures(workshop,work,path){let head=await workshop.files(),text=await head.text(path);if(text===void 0)return{status:"skipped",reason:`${quote(
path)} is not in the repository`};let{criteria}=await work.spec(workshop),{tests}=await readWrittenTests(await workshop.change()),tested=criteria.filter(one=>testsOf(
one,tests,criteria).length>0),reasons=await reasonsUnconfirmed(workshop,work),gap=criteria.find(one=>!tested.includes(one)&&!reasons.get(one.id)?.endsWith(PASSES_ALREADY));
if(gap)return{status:"skipped",reason:`no test shows ${gap.id}`};let isBuilt=tag=>tested.some(({id,text:text2})=>id===tag||text2.startsWith(`${tag}: `)),stated=withTags(
await parseRequirements(text,path)),built=new Set(stated.filter(({tag})=>isBuilt(tag)).map(({featureAt})=>featureAt)),own=stated.filter(({featureAt})=>built.has(
featureAt)),rated=(await traceAll(own,{head,config:workshop.config})).map(({criterion,result})=>({criterion,result:isBuilt(criterion.tag)?{...result,result:"pas\
ses"}:result}));return await writeStatuses(workshop,rated)??{status:"skipped",reason:"no feature's status changes"}}async function implement({requirement,earlier},options,context){if(!earlier&&requirement?.isMet)return createReport("implement",{steps:[{name:"spec",status:"ski\
pped",reason:requirement.isMet}]});let identity=earlier??identityOf(requirement,context),work=new Work(identity,context,requirement,options.answer);refuseBadRequest(
work,options,earlier);let saved=earlier&&await(await context.repository.snapshot(earlier.commit)).text(work.pathOf("spec")),title=requirement?.title??(await readSpec(
saved??"")).title,job={command:"implement",topic:topicOf(identity),title:`qa(implement): ${plainText(title,150)||topicOf(identity)}`,onTopOf:earlier?{...earlier,
resume:!0}:context.draft,stages:[...IMPLEMENT_STAGES.map(name=>stageOf(name,work,options)),...statusStages(work)],maySetUp:!0,isRedOnPurpose:work.isRedOnPurpose,
prove:evidence=>proveWork(evidence,work),parts:ending=>partsOf(work,{...ending,hasBranch:earlier!==void 0||ending.isAccepted&&!options.dryRun})},stopAfter=options.
stopAfter==="fix"?void 0:options.stopAfter,{draft,steps,...report}=await runPipeline(job,{...options,stopAfter},context),isOfProof=({name})=>/^(prove: |criteria$)/.
test(name);return{...report,steps:[...steps.filter(step=>!isOfProof(step)),...steps.filter(isOfProof)],...draft&&{draft:completed(draft,work)}}}function completed(draft,work){
let{identity,context,shown}=work,unfinished=draft.unfinished??gapOf(work),isWhole=topicOf(identity)===String(context.issue?.number),isOpen=identity.kind==="find\
ings"&&shown?.results.some(({result})=>result!=="passes");return{...draft,unfinished,...isWhole&&!unfinished&&!isOpen&&{closesIssue:!0}}}function statusStages(work){
let{features}=work.identity;return features?[{name:"status",repeats:!0,run:workshop=>updateFeatures(workshop,work,features)}]:[]}function identityOf(requirement,{
config}){let folder=posix.join(config.implement.folder,requirement?.topic??"");return{kind:requirement?.findings?"findings":"feature",folder,features:requirement?.
features}}function refuseBadRequest(work,{from,skip,stopAfter},earlier){let{config}=work.context;if(!editablePaths("implement",config)(work.pathOf("spec")))throw new UsageError(
`Assay may not write to ${quote(work.identity.folder)}`,"Change `implement.folder`");let placeOf=name=>IMPLEMENT_STAGES.findIndex(stage=>stage===name);if(placeOf(
stopAfter)>=0&&placeOf(stopAfter)<placeOf(from))throw new UsageError("--stop-after names a stage before that of --from","Name a later one");if(!earlier){if(skip.
includes("test")||placeOf(from)>placeOf("test"))throw new UsageError("Tests come first, and there is no branch that has them","Let the stage `test` run");if((skip.
includes("spec")||placeOf(from)>0)&&work.requirement?.criteria.length===0)throw new UsageError("The requirement lists no acceptance criteria","List them, or let\
 the stage `spec` run")}}function stageOf(name,work,{from,skip}){let place=IMPLEMENT_STAGES.indexOf(name),isEarly=from!==void 0&&place<IMPLEMENT_STAGES.indexOf(
from);return{name,repeats:!0,async run(workshop){if(isEarly||skip.includes(name)){let pause=name==="implement"?await whyCodeIsNeeded(workshop):void 0;return{status:"\
skipped",reason:isEarly?`--from ${from}`:`--skip ${name}`,pause}}let result=await runStage(name,workshop,work,from!==void 0);return"subject"in result?(await formatEdits(
workshop),{...result,evidence:work.recorded(workshop,result.evidence)}):result}}}async function runStage(name,workshop,work,again){if(name==="test")return writeTests(
workshop,work,again);if(name==="implement")return writeCode(workshop,work);if(name==="fix")return fixChecks(workshop,work);let stages=(await stageCommits(workshop)).
map(({stage})=>stage),isPast=stage=>IMPLEMENT_STAGES.slice(IMPLEMENT_STAGES.indexOf(stage)).some(later=>stages.includes(later)),{requirement,answer}=work;if(name===
"spec"){if(requirement&&!isPast("spec"))return writeSpec(workshop,work,requirement);let asker=isPast("research")?"plan":"spec",text=await(await workshop.files()).
text(work.pathOf(asker))??"",isAsking=(asker==="spec"||requirement!==void 0&&!isPast("test"))&&itemsUnder(text,"open questions").length>0;if(again||isAsking||answer)
return reviseSpec(workshop,work)}else if(again||!isPast(name))return name==="plan"?writePlan(workshop,work):research(workshop,work);return{status:"skipped",reason:stages.
includes(name)?"its commit is on the branch":"the branch is past it"}}export{implement};
