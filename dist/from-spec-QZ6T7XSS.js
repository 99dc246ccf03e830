import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{testsAbout}from"./chunk-2CCVDHQS.js";import{withStatuses}from"./chunk-MXE2645O.js";import{MAX_CRITERIA,TestWriter,criteriaOf,criteriaSections,
formatEdits,passesIn,placeOf,readWrittenTests,testsOf,whyNotGreen}from"./chunk-2CDSEXZT.js";import{TestFile}from"./chunk-3AEQWUJO.js";import{instructionsFor}from"./chunk-PRFIQU2T.js";
import{readStandards}from"./chunk-GOI2M3ZU.js";import"./chunk-7MYDMYPX.js";import"./chunk-4663ZDXF.js";import"./chunk-2AKNO5TD.js";import{
ofFeature,textOf,withTags}from"./chunk-LFUGWTJ6.js";import"./chunk-TX23JHH2.js";import"./chunk-BVUO6FJE.js";import"./chunk-OV44INOP.js";
import{mutate}from"./chunk-LB3WODKZ.js";import"./chunk-YYA33WCM.js";import{RUNS,checksFor,labelOf,leavingNoTrace,readNewTests}from"./chunk-YIUXZTQY.js";
import"./chunk-HY4NVDSA.js";import{listSection,runPipeline}from"./chunk-3VWHEHRJ.js";import"./chunk-WCXVBTZ3.js";import{encodeLike}from"./chunk-GDNCKK7R.js";
import"./chunk-SXF4TSZU.js";import"./chunk-O7ZLJ45U.js";import"./chunk-KZJLL757.js";import"./chunk-VQSGCEW7.js";import"./chunk-IKIZ2WO4.js";
import"./chunk-5OLBQAN7.js";import"./chunk-6USRE2TD.js";import"./chunk-RB72JDLB.js";import{trace}from"./chunk-3VSAN3PB.js";import"./chunk-RX3AHFOF.js";
import"./chunk-AAL5E7VO.js";import"./chunk-QA4XDNRP.js";import"./chunk-74TW3YHR.js";import{material}from"./chunk-5TJSGRDZ.js";import"./chunk-7MSEMBWW.js";
import"./chunk-PGQEPH5N.js";import"./chunk-2RJFJMOI.js";import"./chunk-OC5PRRO3.js";import"./chunk-UEINE3MM.js";import"./chunk-HRFWL7RF.js";
import"./chunk-LSDOS2HB.js";import{givenCriteria,isNamedSource}from"./chunk-CTPPA4OC.js";import{findRequirements}from"./chunk-6JFQFZUV.js";import"./chunk-B6OXYWDB.js";
import"./chunk-D7FWMELZ.js";import"./chunk-Y3VNABVQ.js";import"./chunk-MM4HMPT7.js";import"./chunk-2OYUPIKE.js";import"./chunk-W7APULG4.js";
import"./chunk-MR5PXQV2.js";import"./chunk-C52CIJLE.js";import"./chunk-BKT77C46.js";import"./chunk-SLFM2BKZ.js";import"./chunk-6T7EL5DP.js";
import{isProductCode}from"./chunk-U4YQ7JKO.js";import"./chunk-AKUKOHBG.js";import"./chunk-66ZGD3L6.js";import"./chunk-UIAMMBRV.js";import"./chunk-IVRSWHGE.js";
import"./chunk-7WPP3DYO.js";import"./chunk-62QHRSCV.js";import"./chunk-HIB7KAGO.js";import"./chunk-JPFVD5S4.js";import"./chunk-FDODOZ7U.js";
import"./chunk-QALY7YAG.js";import"./chunk-V7JW5GO3.js";import"./chunk-RFFA36Q4.js";import"./chunk-U4KCVZ3R.js";import"./chunk-KLRJTI3F.js";
import"./chunk-WPCI3JWU.js";import"./chunk-GT4REY4C.js";import"./chunk-KHROBHMH.js";import"./chunk-3MPAZAQA.js";import"./chunk-Q7B36POT.js";
import"./chunk-6NYGBNJX.js";import{importGraph}from"./chunk-BU5RK6TV.js";import{outrightSkip}from"./chunk-GOP4XCWV.js";import"./chunk-DPT6MJCP.js";
import"./chunk-5SPLTAJ2.js";import"./chunk-AYX6HUNF.js";import"./chunk-LMIHQTRP.js";import"./chunk-CDHFBZEX.js";import"./chunk-DXNCKTAU.js";
import"./chunk-RCOP3JML.js";import"./chunk-WO6M7A3J.js";import"./chunk-PXQ4GYOC.js";import"./chunk-IMPKJALE.js";import"./chunk-KKLPWZJH.js";
import"./chunk-HQFV46TX.js";import"./chunk-ASGX6QYP.js";import"./chunk-O6Z4ZETU.js";import"./chunk-MMB47IDZ.js";import"./chunk-PR777CVH.js";
import{UsageError}from"./chunk-LDKPTS2H.js";import"./chunk-WD5HGNV2.js";import"./chunk-TC5DZRMB.js";import{redact}from"./chunk-G2VMG7RT.js";
import"./chunk-IBNRIJQL.js";import{isTestCode,isTestFile}from"./chunk-YJ4YPX3M.js";import"./chunk-XJLD7O5U.js";import"./chunk-C2EVWOBZ.js";
import"./chunk-UQ35MD5S.js";import"./chunk-REW6PN3F.js";import"./chunk-RC2PXER5.js";import"./chunk-IUGCSPEW.js";import"./chunk-JBKRV3NG.js";
import"./chunk-3KSB2WA4.js";import"./chunk-62P5TC6E.js";import"./chunk-MTIAWP34.js";import{groupBy}from"./chunk-OEOKBICX.js";import"./chunk-J3WFURRX.js";
import"./chunk-3U7AYERB.js";import"./chunk-2RBON33D.js";import{plural,quote}from"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";var MAX_SOURCES=5;async function mutantsKilledBy(workshop,tests){let killed=new Map,byPath=groupBy(tests,({path})=>path),budgetMs=workshop.config.prove["mutatio\
n-seconds"]*1e3/byPath.size;for(let[path,own]of byPath){let deadline=Date.now()+budgetMs,file=await TestFile.open(workshop,own);for(let mutant of await noticed(
workshop,path,budgetMs/2)){if(Date.now()>deadline||own.every(test=>killed.has(test)))break;for(let test of await file?.failingOn({mutant})??[])killed.has(test)||
killed.set(test,mutant)}}return killed}async function noticed(workshop,testFile,budgetMs){let files=await workshop.files(),[check]=(await checksFor(workshop,[testFile])).
keys();if(!check?.command)return[];let tests=[{command:check.command,files:[testFile]}],targets=[...await importGraph(files).reachedFrom(testFile)].filter(isProductCode).
slice(0,MAX_SOURCES).map(async path=>{let lines=(await files.text(path)??"").split(`
`).map((_,index)=>index+1);return{path,lines:new Set(lines),tests}});return(await leavingNoTrace(workshop,async()=>mutate(workshop,await Promise.all(targets),{budgetMs,
exhaustive:!0}))).flatMap(({status,mutant})=>status==="killed"?mutant:[])}var REASON='"Pending: the behaviour is not there yet"',MARKS={javascript(test,{source}){let callee=/^[\w$]+/.exec(source.slice(test.at))?.[0]??"";return[above(test,
source.text,`// ${REASON.slice(1,-1)}.`),{at:test.at.start+callee.length,text:".skip"}]},python(test,{source:{text},imports}){let has=name=>imports.some(({from,
local})=>from===name&&local===name);if(!has("pytest")&&/\bunittest\b/.test(text))return[above(test,text,`@unittest.skip(${REASON})`),...has("unittest")?[]:[importing(
"unittest",text)]];let mark=above(test,text,`@pytest.mark.skip(reason=${REASON})`);return has("pytest")?[mark]:[mark,importing("pytest",text)]},go(test,{source}){
let[opening="",name="t"]=/^[^]*?\((\w+) \*testing\.T\)\s*\{/.exec(source.slice(test.at))??[];return[{at:test.at.start+opening.length,text:`
	${name}.Skip(${REASON})`}]},ruby(test,{source}){let[opening=""]=source.slice(test.at).split(`
`,1);return[{at:test.at.start+opening.length,text:`
${indentOf(test,source.text)}  skip ${REASON}`}]},java(test,{source:{text}}){let annotation=text.includes("org.junit.jupiter")?"org.junit.jupiter.api.Disabled":
"org.junit.Ignore";return[above(test,text,`@${annotation}(${REASON})`)]},rust:(test,{source})=>[above(test,source.text,`#[ignore = ${REASON}]`)]};function withPending(file,tests){
let insertions=tests.flatMap(test=>MARKS[file.language](test,file));return[...new Map(insertions.map(one=>[`${one.at} ${one.text}`,one])).values()].sort((a,b)=>b.
at-a.at).reduce((text,{at,text:added})=>text.slice(0,at)+added+text.slice(at),file.source.text)}function indentOf({at},text){return/^[ \t]*/.exec(text.slice(text.
lastIndexOf(`
`,at.start)+1))?.[0]??""}function above(test,text,line){return{at:test.at.start,text:`${line}
${indentOf(test,text)}`}}function importing(module,text){return{at:(/^(import |from (?!__future__))/m.exec(text)??/^(@|def |async |class )/m.exec(text))?.index??
0,text:`import ${module}
`}}async function traceRequirements(operands,feature,context){let id=operands.find(operand=>!feature&&!isNamedSource(operand,context)),given=await givenCriteria(operands.
filter(operand=>operand!==id),context),{criteria:stated,problems}=given?{criteria:given,problems:[]}:await findRequirements(context);if(stated.length===0){let cure="\
Name a features.json, a document or an issue that lists some";throw new UsageError(problems[0]?.replace(/\.$/,"")??"Found no acceptance criteria in this reposit\
ory",cure)}let all=withTags(stated),only=feature??id,asked=only?ofFeature(all,only):all,isSibling=({source,featureAt})=>featureAt!==void 0&&asked.some(one=>one.
source===source&&one.featureAt===featureAt),traced=await traceAll(all.filter(one=>asked.includes(one)||isSibling(one)),context);return{traced,asked:traced.filter(
({criterion})=>asked.includes(criterion)),only,problems}}async function traceAll(criteria,{head,config}){let tests=await testsAbout(criteria,head.paths.filter(isTestFile),
{head},config),isOfIssue=criteria.some(({source})=>source.startsWith("#")),plainly=trace(criteria,tests,{isOwn:()=>!isOfIssue}),byTag=trace(criteria.map(one=>({
...one,id:one.tag,parentId:void 0})),tests);return criteria.map((criterion,index)=>{let covered=[byTag[index]??[],plainly[index]??[]].flat().find(({status})=>status===
"covered"),isSkipped=({path,line})=>tests.some(test=>test.isSkipped&&test.path===path&&test.line===line),own=byTag[index],pending=own?.matchedBy==="id"&&own.tests.
every(isSkipped)?own:void 0,result=pending?"pending":covered?"covered":"untested",text=redact(textOf(criterion));return{criterion,result:{id:criterion.tag,text,
result,tests:(pending??covered)?.tests??[]}}})}var STATUSES={passes:"tested",covered:"tested",pending:"pending"},isPending=({test})=>outrightSkip(test)!==void 0;async function generateFromSpec({operands,feature,
into},options,context){let{traced,asked,only,problems}=await traceRequirements(operands,feature,context),isSeparate=into!==void 0||!!(context.github&&context.config.
patch["tests-repository"]),theirs=await into?.workingTree(),run=new SpecRun(traced,asked,context),job={command:"generate",topic:context.github?void 0:`spec-${only??
""}`,title:`qa(generate): add tests for ${only??"the acceptance criteria"}`,into,stages:[{name:"spec",run:()=>Promise.resolve(run.survey(problems))},{name:"test",
run:workshop=>run.writeTests(workshop)},{name:"status",run:workshop=>run.updateStatuses(workshop)}],maySetUp:!0,mayEdit:path=>!isSeparate||!(context.head.has(path)||
theirs?.has(path)),prove:evidence=>run.prove(evidence),parts:({isAccepted})=>run.parts(isAccepted)};return runPipeline(job,options,context)}var SpecRun=class{constructor(traced,asked,context){
this.traced=traced;this.asked=asked;this.context=context;this.#uncovered=asked.map(({result})=>result).filter(({result})=>result==="untested")}traced;asked;context;#uncovered;#written=new Map;survey(problems){
let found=`${this.#uncovered.length} of ${plural(this.asked.length,"criterion","criteria")} without a test`,more=this.#uncovered.length>MAX_CRITERIA?`; one run \
takes ${MAX_CRITERIA}`:"";return{status:problems.length>0?"failed":"ran",reason:[found+more,...problems].join(". ")}}async writeTests(workshop){let criteria=this.#uncovered.
slice(0,MAX_CRITERIA);if(criteria.length===0)return;let standards=await readStandards(await this.context.trusted(),workshop.config.model.standards,[""]),writer=new TestWriter(
workshop,{criteria,instructions:instructionsFor("generate/assets/spec"),briefing:standards.map(({path,text})=>material(`the repository's standards: ${path}`,text)).
join(`

`),mustFail:!1,mayEdit:isTestCode}),{tests,faults}=await writer.write();await markPending(workshop,[...faults.keys()]);for(let criterion of criteria){let own=testsOf(
criterion,tests,criteria),[fault]=own.flatMap(test=>faults.get(test)??[]),result=own.length===0?"untested":fault||own.some(isPending)?"pending":"passes",note=fault?
`It fails with ${quote(fault.failure.message,200)}.`:writer.untested.get(criterion.id);this.#written.set(criterion.id,{...criterion,result,note})}if(tests.length===
0)return{status:"failed",reason:"no sound test was written"};let pending=tests.filter(test=>faults.has(test)||isPending(test));return{subject:`add ${plural(tests.
length,"test")} for the criteria${pending.length>0?`, ${pending.length} pending`:""}`,evidence:tests.map(test=>`- ${labelOf(test)} ${pending.includes(test)?"is \
pending":"passes"}.`).join(`
`)}}async updateStatuses(workshop){let rated=this.traced.filter(({criterion})=>criterion.featureAt!==void 0).map(({criterion,result})=>({...criterion,status:STATUSES[this.#now(
result).result]??"partial"})),isTouched=one=>rated.some(other=>other.source===one.source&&other.featureAt===one.featureAt&&other.status!=="partial"),bySource=groupBy(
rated.filter(isTouched),({source})=>source),files=await workshop.files(),updated=[];for(let[path,criteria]of bySource){let[bytes,text]=[await files.bytes(path),
await files.text(path)];if(typeof bytes=="string"||text===void 0||!workshop.mayEdit(path)){workshop.dropped.push(`The status in ${quote(path)} is as it was, sin\
ce this patch may not change that file.`);continue}workshop.worktree.write(path,encodeLike(bytes,withStatuses(text,criteria))),updated.push(path)}if(updated.length!==
0)return await formatEdits(workshop),{subject:`update the status in ${updated.join(", ")}`,evidence:"Nothing else in the file changes."}}async prove({workshop,change,
after}){let criteria=this.#uncovered,[{tests},{problems}]=[await readWrittenTests(change),await readNewTests(change)],live=tests.filter(test=>!isPending(test)),
stray=tests.filter(test=>criteriaOf(test,criteria).length===0),failing=live.filter(test=>!passesIn(after,test)),objections=[...problems.map(({text})=>text),...stray.
map(test=>`${labelOf(test)} is for no criterion.`),...await whyNotGreen(workshop,live,failing)];if(objections.length>0)return{shown:[],objections};let killed=await mutantsKilledBy(
workshop,live);for(let[id,result]of this.#written){let own=testsOf(result,tests,criteria),[mutant]=own.flatMap(test=>killed.get(test)??[]),strength=mutant?`It f\
ails with ${mutant.description} at ${quote(`${mutant.path}:${mutant.line}`)}.`:"No mutant was seen to fail it, so read it closely.",note=result.result==="passes"?
strength:result.note;this.#written.set(id,{...result,note,tests:own.map(placeOf)})}let pending=tests.length-live.length;return{shown:[...live.length>0?[`${plural(
live.length,"new test")} passed ${RUNS} times.`]:[],...pending>0?[`${plural(pending,"test is","tests are")} pending: not run, and no proof of anything.`]:[]],objections}}parts(isAccepted){
let criteria=this.asked.map(({result})=>({before:result,now:this.#now(result)})).map(({before,now})=>isAccepted||now.result==="untested"?now:before),pending=criteria.
filter(({result})=>result==="pending").map(({id,tests})=>`${id}: ${tests.map(({test,path})=>labelOf({name:test,path})).join(", ")}`);return{implementation:{criteria,
questions:[]},sections:[...criteriaSections(criteria),...listSection("Pending: the behaviour is not there yet",pending)]}}#now(result){return this.#written.get(
result.id)??result}};async function markPending(workshop,tests){let files=await workshop.files();for(let[path,own]of groupBy(tests,test=>test.path)){let bytes=await files.
bytes(path),marked=withPending(own[0].file,own.map(({test})=>test));typeof bytes!="string"&&workshop.worktree.write(path,encodeLike(bytes,marked))}await formatEdits(
workshop)}export{generateFromSpec};
