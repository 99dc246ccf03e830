import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{Work,documentOf,fixChecks,formatEdits,gapOf,itemsUnder,line,partsOf,proveWork,readSpec,reviseSpec,stageCommits,whyCodeIsNeeded,writeCode,writePlan,writeSpec,
writeTests}from"./chunk-2CDSEXZT.js";import"./chunk-3AEQWUJO.js";import{conventions,describeProblems}from"./chunk-PRFIQU2T.js";import"./chunk-GOI2M3ZU.js";
import"./chunk-7MYDMYPX.js";import{askModel}from"./chunk-4663ZDXF.js";import"./chunk-2AKNO5TD.js";import"./chunk-LFUGWTJ6.js";import{topicOf}from"./chunk-TX23JHH2.js";
import"./chunk-BVUO6FJE.js";import"./chunk-OV44INOP.js";import"./chunk-LB3WODKZ.js";import"./chunk-YYA33WCM.js";import"./chunk-YIUXZTQY.js";
import"./chunk-HY4NVDSA.js";import{runPipeline}from"./chunk-3VWHEHRJ.js";import"./chunk-WCXVBTZ3.js";import"./chunk-GDNCKK7R.js";import"./chunk-SXF4TSZU.js";
import{plainText}from"./chunk-O7ZLJ45U.js";import"./chunk-KZJLL757.js";import"./chunk-VQSGCEW7.js";import"./chunk-IKIZ2WO4.js";import"./chunk-5OLBQAN7.js";
import"./chunk-6USRE2TD.js";import"./chunk-RB72JDLB.js";import{visibleFiles}from"./chunk-AAL5E7VO.js";import"./chunk-QA4XDNRP.js";import"./chunk-74TW3YHR.js";
import{instructions,readPrompt}from"./chunk-5TJSGRDZ.js";import"./chunk-7MSEMBWW.js";import"./chunk-PGQEPH5N.js";import"./chunk-2RJFJMOI.js";
import"./chunk-OC5PRRO3.js";import"./chunk-HRFWL7RF.js";import"./chunk-LSDOS2HB.js";import"./chunk-6JFQFZUV.js";import"./chunk-MM4HMPT7.js";
import"./chunk-W7APULG4.js";import"./chunk-MR5PXQV2.js";import"./chunk-C52CIJLE.js";import"./chunk-BKT77C46.js";import"./chunk-SLFM2BKZ.js";
import"./chunk-6T7EL5DP.js";import"./chunk-U4YQ7JKO.js";import"./chunk-AKUKOHBG.js";import"./chunk-66ZGD3L6.js";import"./chunk-UIAMMBRV.js";
import"./chunk-IVRSWHGE.js";import"./chunk-7WPP3DYO.js";import{editablePaths}from"./chunk-HIB7KAGO.js";import"./chunk-JPFVD5S4.js";import"./chunk-FDODOZ7U.js";
import"./chunk-QALY7YAG.js";import"./chunk-V7JW5GO3.js";import"./chunk-RFFA36Q4.js";import"./chunk-KHROBHMH.js";import"./chunk-3MPAZAQA.js";
import"./chunk-Q7B36POT.js";import"./chunk-6NYGBNJX.js";import"./chunk-BU5RK6TV.js";import"./chunk-GOP4XCWV.js";import"./chunk-DPT6MJCP.js";
import"./chunk-5SPLTAJ2.js";import"./chunk-AYX6HUNF.js";import"./chunk-LMIHQTRP.js";import"./chunk-CDHFBZEX.js";import"./chunk-DXNCKTAU.js";
import"./chunk-RCOP3JML.js";import"./chunk-WO6M7A3J.js";import{IMPLEMENT_STAGES}from"./chunk-PXQ4GYOC.js";import"./chunk-IMPKJALE.js";import"./chunk-KKLPWZJH.js";
import"./chunk-HQFV46TX.js";import"./chunk-ASGX6QYP.js";import{createReport}from"./chunk-O6Z4ZETU.js";import"./chunk-MMB47IDZ.js";import"./chunk-PR777CVH.js";
import{UsageError}from"./chunk-LDKPTS2H.js";import"./chunk-WD5HGNV2.js";import"./chunk-TC5DZRMB.js";import"./chunk-G2VMG7RT.js";import"./chunk-IBNRIJQL.js";
import"./chunk-YJ4YPX3M.js";import"./chunk-XJLD7O5U.js";import"./chunk-C2EVWOBZ.js";import"./chunk-UQ35MD5S.js";import"./chunk-REW6PN3F.js";
import"./chunk-62P5TC6E.js";import"./chunk-MTIAWP34.js";import"./chunk-OEOKBICX.js";import"./chunk-J3WFURRX.js";import"./chunk-3U7AYERB.js";
import{array,object,string}from"./chunk-2RBON33D.js";import{plural,quote}from"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";import{posix as posix2}from"node:path";import{posix}from"node:path";var Note=object({path:string().describe("A file that exists, from the repository's root."),note:string().describe("One sentence.")}),Research=object({code:array(
Note).describe("The code that the change touches or must use."),patterns:array(Note).describe("How this repository does the like, each with a file that shows it\
.")});async function research(workshop,work){let{title}=await work.spec(workshop),files=visibleFiles(await workshop.files(),workshop.config),prompt=`${await work.
briefing(workshop)}

${await conventions(workshop)}`,isReal=({path})=>files.has(posix.normalize(path)),ask=async(feedback="")=>{let found2=await askModel(workshop,{role:"patch",instructions:instructions(
readPrompt("patch/implement/assets/research.md")),prompt:prompt+feedback,answer:Research,readOnly:!0}),invented=[...found2.code,...found2.patterns].filter(note=>!isReal(
note));return{...found2,flaws:invented.map(({path})=>`${quote(plainText(path))} does not exist.`)}};workshop.progress("Reading the code");let found=await ask();
found.flaws.length>0&&(found=await ask(`

${describeProblems(found.flaws.map(text=>({text})))}`)),workshop.dropped.push(...found.flaws.map(flaw=>`A note of the research: ${flaw}`));let listed=notes=>notes.
filter(isReal).map(({path,note})=>`${quote(posix.normalize(path),300)}: ${line(note)}`),[code,patterns]=[listed(found.code),listed(found.patterns)];if(code.length+
patterns.length===0)return{status:"ran",reason:"it found no code to build on"};let lists={"Code to build on":code,"Patterns to follow":patterns};return workshop.
worktree.write(work.pathOf("research"),documentOf(`Research: ${title}`,void 0,lists)),{subject:`note ${plural(code.length,"file")} and ${plural(patterns.length,
"pattern")} to follow`,evidence:"Each path was checked to exist."}}async function implement({requirement,earlier},options,context){if(!earlier&&requirement?.isMet)return createReport("implement",{steps:[{name:"spec",status:"ski\
pped",reason:requirement.isMet}]});let identity=earlier??identityOf(requirement,context),work=new Work(identity,context,requirement,options.answer);refuseBadRequest(
work,options,earlier);let saved=earlier&&await(await context.repository.snapshot(earlier.commit)).text(work.pathOf("spec")),title=requirement?.title??(await readSpec(
saved??"")).title,job={command:"implement",topic:topicOf(identity),title:`qa(implement): ${plainText(title,150)||topicOf(identity)}`,onTopOf:earlier?{...earlier,
resume:!0}:context.draft,stages:IMPLEMENT_STAGES.map(name=>stageOf(name,work,options)),maySetUp:!0,isRedOnPurpose:work.isRedOnPurpose,prove:evidence=>proveWork(
evidence,work),parts:ending=>partsOf(work,{...ending,hasBranch:earlier!==void 0||ending.isAccepted&&!options.dryRun})},{draft,steps,...report}=await runPipeline(
job,options,context),isOfProof=({name})=>/^(prove: |criteria$)/.test(name);return{...report,steps:[...steps.filter(step=>!isOfProof(step)),...steps.filter(isOfProof)],
...draft&&{draft:{...draft,unfinished:draft.unfinished??gapOf(work)}}}}function identityOf(requirement,{config}){let folder=posix2.join(config.implement.folder,
requirement?.topic??"");return{kind:requirement?.findings?"findings":"feature",folder}}function refuseBadRequest(work,{from,skip,stopAfter},earlier){let{config}=work.
context;if(!editablePaths("implement",config)(work.pathOf("spec")))throw new UsageError(`Assay may not write to ${quote(work.identity.folder)}`,"Change `impleme\
nt.folder`");let placeOf=name=>IMPLEMENT_STAGES.findIndex(stage=>stage===name);if(placeOf(stopAfter)>=0&&placeOf(stopAfter)<placeOf(from))throw new UsageError("\
--stop-after names a stage before that of --from","Name a later one");if(!earlier){if(skip.includes("test")||placeOf(from)>placeOf("test"))throw new UsageError(
"Tests come first, and there is no branch that has them","Let the stage `test` run");if((skip.includes("spec")||placeOf(from)>0)&&work.requirement?.criteria.length===
0)throw new UsageError("The requirement lists no acceptance criteria","List them, or let the stage `spec` run")}}function stageOf(name,work,{from,skip}){let place=IMPLEMENT_STAGES.
indexOf(name),isEarly=from!==void 0&&place<IMPLEMENT_STAGES.indexOf(from);return{name,repeats:!0,async run(workshop){if(isEarly||skip.includes(name)){let pause=name===
"implement"?await whyCodeIsNeeded(workshop):void 0;return{status:"skipped",reason:isEarly?`--from ${from}`:`--skip ${name}`,pause}}let result=await runStage(name,
workshop,work,from!==void 0);return"subject"in result?(await formatEdits(workshop),{...result,evidence:work.recorded(workshop,result.evidence)}):result}}}async function runStage(name,workshop,work,again){
if(name==="test")return writeTests(workshop,work,again);if(name==="implement")return writeCode(workshop,work);if(name==="fix")return fixChecks(workshop,work);let stages=(await stageCommits(
workshop)).map(({stage})=>stage),isPast=stage=>IMPLEMENT_STAGES.slice(IMPLEMENT_STAGES.indexOf(stage)).some(later=>stages.includes(later)),{requirement,answer}=work;
if(name==="spec"){if(requirement&&!isPast("spec"))return writeSpec(workshop,work,requirement);let asker=isPast("research")?"plan":"spec",text=await(await workshop.
files()).text(work.pathOf(asker))??"",isAsking=(asker==="spec"||requirement!==void 0&&!isPast("test"))&&itemsUnder(text,"open questions").length>0;if(again||isAsking||
answer)return reviseSpec(workshop,work)}else if(again||!isPast(name))return name==="plan"?writePlan(workshop,work):research(workshop,work);return{status:"skippe\
d",reason:stages.includes(name)?"its commit is on the branch":"the branch is past it"}}export{implement};
