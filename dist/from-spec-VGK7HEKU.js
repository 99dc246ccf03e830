import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{MAX_CRITERIA,TestWriter,criteriaSections,documentOf,formatEdits,line,passesIn,placeOf,planAndChallenge,readTheCode,traceRequirements,whyNotGreen,writeStatuses}from"./chunk-JH55S3LX.js";
import{TestFile,criteriaOf,freePlanPath,readWrittenTests,testsOf}from"./chunk-TAS76YUO.js";import{conventions,instructionsFor}from"./chunk-7MDFV5C5.js";
import{readStandards}from"./chunk-GOI2M3ZU.js";import"./chunk-TSES2NVX.js";import"./chunk-BOK2NJKM.js";import"./chunk-7OLCXCXZ.js";import"./chunk-7KCRM6KP.js";
import{RUNS,checksFor,labelOf,readNewTests}from"./chunk-TEARWF5M.js";import{listSection,runPipeline}from"./chunk-MNCEUTYJ.js";import{listCriteria}from"./chunk-3PLP5G7C.js";
import{slugOf}from"./chunk-6VIUCWGJ.js";import"./chunk-YGX2GVCK.js";import"./chunk-KQS4UMS2.js";import"./chunk-MAKVI6IJ.js";import"./chunk-OV44INOP.js";
import{mutate}from"./chunk-IRPQ7A4Q.js";import"./chunk-QIOIX3T5.js";import{encodeLike}from"./chunk-Y67JIXX4.js";import"./chunk-KHWAZKT7.js";
import{plainText}from"./chunk-O7ZLJ45U.js";import"./chunk-AWQ3GV2O.js";import"./chunk-4RUUKIWW.js";import"./chunk-UXNEBL63.js";import"./chunk-TCNF6QEW.js";
import"./chunk-XBT5XVLK.js";import"./chunk-RB72JDLB.js";import"./chunk-L4F7PPZH.js";import"./chunk-ZVXKS4C4.js";import"./chunk-ID73QPZS.js";
import"./chunk-74TW3YHR.js";import{material}from"./chunk-4KFEALGV.js";import"./chunk-QA4XDNRP.js";import"./chunk-3NGNUOPJ.js";import"./chunk-QMZLXAQJ.js";
import"./chunk-2RJFJMOI.js";import"./chunk-EME7LON5.js";import"./chunk-OKQNDOD5.js";import"./chunk-MGOWVJS3.js";import"./chunk-LSDOS2HB.js";
import"./chunk-NAKFGLES.js";import"./chunk-XRTGM62S.js";import"./chunk-SWJALMP7.js";import"./chunk-QA7XJKTW.js";import"./chunk-FZQPFDBU.js";
import"./chunk-MM4HMPT7.js";import"./chunk-KXWYJKQS.js";import"./chunk-GZLYAC7E.js";import"./chunk-MR5PXQV2.js";import"./chunk-C52CIJLE.js";
import"./chunk-JM5I2RD6.js";import"./chunk-R7FQ7L7T.js";import"./chunk-EKOT5FV7.js";import{isProductCode}from"./chunk-BSI3JHQJ.js";import"./chunk-AKUKOHBG.js";
import"./chunk-66ZGD3L6.js";import"./chunk-UIAMMBRV.js";import"./chunk-YEI7WCXT.js";import"./chunk-FOEGBB62.js";import"./chunk-BWYVW24Q.js";
import"./chunk-OYEBPTPS.js";import"./chunk-WIOB6GOK.js";import"./chunk-ZXHU3I7M.js";import"./chunk-QALY7YAG.js";import"./chunk-V7JW5GO3.js";
import"./chunk-TT3XIOQV.js";import"./chunk-G7P2FRDL.js";import"./chunk-K54NDU5J.js";import"./chunk-WPCI3JWU.js";import"./chunk-GHS5HXJF.js";
import"./chunk-KHROBHMH.js";import"./chunk-ZPW4RQLC.js";import"./chunk-Q7B36POT.js";import"./chunk-MX54ONTT.js";import{importGraph}from"./chunk-JDR3Y4GC.js";
import{outrightSkip}from"./chunk-V2WZY4LG.js";import"./chunk-YLN6PRM7.js";import"./chunk-5SPLTAJ2.js";import"./chunk-AYX6HUNF.js";import"./chunk-LMIHQTRP.js";
import"./chunk-CDHFBZEX.js";import"./chunk-UJSUDIY6.js";import"./chunk-B2FLOOPP.js";import"./chunk-PFKCENML.js";import"./chunk-SISOH2OB.js";
import"./chunk-IMPKJALE.js";import"./chunk-KKLPWZJH.js";import"./chunk-ABJNU6NJ.js";import"./chunk-574FVUW2.js";import"./chunk-O6Z4ZETU.js";
import"./chunk-MMB47IDZ.js";import"./chunk-KV2Q5ERM.js";import"./chunk-S5QPUEZJ.js";import"./chunk-3NMKU6XS.js";import"./chunk-TC5DZRMB.js";
import"./chunk-G2VMG7RT.js";import"./chunk-U25473VN.js";import{isTestCode,isTestFile}from"./chunk-TOD2GIXV.js";import"./chunk-ADNIHHYY.js";
import"./chunk-6DSNWU76.js";import"./chunk-UQ35MD5S.js";import"./chunk-REW6PN3F.js";import"./chunk-BFKT7T5Z.js";import"./chunk-JBKRV3NG.js";
import"./chunk-IUGCSPEW.js";import"./chunk-3KSB2WA4.js";import"./chunk-62P5TC6E.js";import"./chunk-MTIAWP34.js";import{groupBy}from"./chunk-OEOKBICX.js";
import"./chunk-J3WFURRX.js";import"./chunk-3U7AYERB.js";import{array,object,string}from"./chunk-2RBON33D.js";import{plural,quote}from"./chunk-D5ADY23Y.js";
import"./chunk-UALAOYTQ.js";var MAX_SOURCES=5;async function mutantsKilledBy(workshop,tests){let killed=new Map,byPath=groupBy(tests,({path})=>path),budgetMs=workshop.config.prove["mutatio\
n-seconds"]*1e3/byPath.size;for(let[path,own]of byPath){let deadline=Date.now()+budgetMs,file=await TestFile.open(workshop,own);for(let mutant of await noticed(
workshop,path,budgetMs/2)){if(Date.now()>deadline||own.every(test=>killed.has(test)))break;for(let test of await file?.failingOn({mutant})??[])killed.has(test)||
killed.set(test,mutant)}}return killed}async function noticed(workshop,testFile,budgetMs){let files=await workshop.files(),[check]=(await checksFor(workshop,[testFile])).
keys();if(!check?.command)return[];let tests=[{command:check.command,files:[testFile]}],targets=[...await importGraph(files).reachedFrom(testFile)].filter(isProductCode).
slice(0,MAX_SOURCES).map(async path=>{let lines=(await files.text(path)??"").split(`
`).map((_,index)=>index+1);return{path,lines:new Set(lines),tests}});return(await workshop.leavingNoTrace(async()=>mutate(workshop,await Promise.all(targets),{budgetMs,
exhaustive:!0}))).flatMap(({status,mutant})=>status==="killed"?mutant:[])}var REASON='"Pending: the behaviour is not there yet"',MARKS={javascript(test,{source}){let callee=/^[\w$]+/.exec(source.slice(test.at))?.[0]??"";return[above(test,
source.text,`// ${REASON.slice(1,-1)}.`),{at:test.at.start+callee.length,text:".skip"}]},python(test,{source:{text},imports}){let has=name=>imports.some(({from,
local})=>from===name&&local===name);if(!has("pytest")&&/\bunittest\b|TestCase\b/.test(text))return[above(test,text,`@unittest.skip(${REASON})`),...has("unittest")?
[]:[importing("unittest",text)]];let mark=above(test,text,`@pytest.mark.skip(reason=${REASON})`);return has("pytest")?[mark]:[mark,importing("pytest",text)]},go:(test,{
source})=>first(test,source.text,`${goSkipper(test,source.slice(test.at))}Skip(${REASON})`),ruby:(test,{source})=>first(test,source.text,`skip ${REASON}`),java(test,{
source:{text}}){let annotation=text.includes("org.junit.jupiter")?"org.junit.jupiter.api.Disabled":"org.junit.Ignore";return[above(test,text,`@${annotation}(${REASON}\
)`)]},rust:(test,{source})=>[above(test,source.text,`#[ignore = ${REASON}]`)]};function withPending(file,tests){let insertions=tests.flatMap(test=>MARKS[file.language](
test,file));return[...new Map(insertions.map(one=>[`${one.at} ${one.text}`,one])).values()].sort((a,b)=>b.at-a.at).reduce((text,{at,text:added})=>text.slice(0,at)+
added+text.slice(at),file.source.text)}function goSkipper({routine},text){let suite=/^func \((\w+) /.exec(text)?.[1];return suite?`${suite}.T().`:text.startsWith(
"func ")?`${routine?.params[0]??"t"}.`:/^\w+\./.exec(text)?.[0]??""}function leadOf(at,text){return text.slice(text.lastIndexOf(`
`,at-1)+1,at)}function first({routine},text,statement){let at=routine?.body.statements[0]?.start;if(at===void 0)return[];let lead=leadOf(at,text);return[{at,text:statement+
(lead.trim()?"; ":`
${lead}`)}]}function above(test,text,line2){return{at:test.at.start,text:`${line2}
${/^\s*/.exec(leadOf(test.at.start,text))?.[0]??""}`}}function importing(module,text){return{at:(/^(import |from (?!__future__))/m.exec(text)??/^(@|def |async |class )/m.
exec(text))?.index??0,text:`import ${module}
`}}import{posix}from"node:path";var Cases=object({cases:array(object({id:string().describe("The criterion's id."),file:string().describe("The test file, new or existing, from the repository's \
root."),check:string().describe("One sentence: what is done, and what must come of it.")}))}),TestPlan=class{constructor(criteria,topic,trusted){this.criteria=criteria;
this.topic=topic;this.trusted=trusted}#lists={};#path;async research(workshop){if(this.criteria.length===0)return;let{lists,result}=await readTheCode(workshop,await this.#task(
workshop));return"subject"in result?this.#record(workshop,lists,result):result}async plan(workshop){if(this.criteria.length===0)return;let{plan,answered,standing,
evidence}=await planAndChallenge(workshop,{briefing:`${await this.#task(workshop)}

${await conventions(workshop)}`,instructions:instructionsFor("generate/assets/spec-plan"),answer:Cases,describe,flawsOf:cases=>this.#flawsOf(cases,workshop)}),lists={
Tests:describe(plan),Challenge:answered,"Objections that stand":standing};return this.#record(workshop,lists,{subject:`plan ${plural(plan.cases.length,"test")}`,
evidence})}async briefing({config}){return[...(await readStandards(await this.trusted(),config.model.standards,[""])).map(({path,text})=>material(`the repositor\
y's standards: ${path}`,text)),...Object.keys(this.#lists).length>0?[material("the test plan",this.#text())]:[]].join(`

`)}async#task(workshop){let wanted=material("the criteria to test",listCriteria(this.criteria));return`${await this.briefing(workshop)}

Only tests will be written, and no code.

${wanted}`.trim()}#flawsOf({cases},{mayEdit}){let served=new Set(cases.map(({id})=>id.toUpperCase())),isPlace=path=>isTestFile(path)&&mayEdit(path);return[...cases.
flatMap(({file})=>isPlace(posix.normalize(file))?[]:`${quote(plainText(file))} is no place for a new test.`),...this.criteria.flatMap(({id})=>served.has(id.toUpperCase())?
[]:`No test is planned for ${id}.`)]}async#record(workshop,lists,proposal){this.#lists={...this.#lists,...lists};let{folder}=workshop.config.implement;return this.#path??=
await freePlanPath(workshop,posix.join(folder,this.topic)),this.#path?(workshop.worktree.write(this.#path,this.#text()),await formatEdits(workshop),proposal):{status:"\
ran",reason:`it is not kept, since Assay may not write to ${quote(folder)}`}}#text(){return documentOf("Test plan",void 0,this.#lists)}};function describe({cases}){
return cases.map(({id,file,check})=>`${quote(posix.normalize(file),300)}: ${line(check)} (${line(id)})`)}var isPending=({test})=>outrightSkip(test)!==void 0;async function generateFromSpec({operands,feature,into},options,context){let{traced,asked,only,problems}=await traceRequirements(
operands,feature,context),isSeparate=into!==void 0||!!(context.github&&context.config.patch["tests-repository"]),theirs=await into?.workingTree(),run=new SpecRun(
traced,asked),plan=new TestPlan(run.wanted,slugOf(only??"")||"criteria",()=>context.trusted()),job={command:"generate",topic:context.github?void 0:`spec-${only??
""}`,title:`qa(generate): add tests for ${only??"the acceptance criteria"}`,into,stages:[{name:"spec",run:()=>Promise.resolve(run.survey(problems))},{name:"rese\
arch",run:workshop=>plan.research(workshop)},{name:"plan",run:workshop=>plan.plan(workshop)},{name:"test",run:workshop=>run.writeTests(workshop,plan)},{name:"st\
atus",run:workshop=>run.updateStatuses(workshop)}],maySetUp:!0,mayEdit:path=>!isSeparate||!(context.head.has(path)||theirs?.has(path)),prove:evidence=>run.prove(
evidence),parts:({isAccepted,isFinished})=>run.parts(isAccepted,isFinished?void 0:nextStep(context))};return runPipeline(job,options,context)}function nextStep({
github}){return`${github?"Write `/qa generate --spec` again":"Run `assay generate --spec` again"}. It plans anew, and writes the tests that are missing.`}var SpecRun=class{constructor(traced,asked){
this.traced=traced;this.asked=asked;this.#uncovered=asked.map(({result})=>result).filter(({result})=>result==="untested")}#uncovered;#written=new Map;get wanted(){
return this.#uncovered.slice(0,MAX_CRITERIA)}survey(problems){let found=`${this.#uncovered.length} of ${plural(this.asked.length,"criterion","criteria")} withou\
t a test`,more=this.#uncovered.length>MAX_CRITERIA?`; one run takes ${MAX_CRITERIA}`:"";return{status:problems.length>0?"failed":"ran",reason:[found+more,...problems].
join(". ")}}async writeTests(workshop,plan){let criteria=this.wanted;if(criteria.length===0)return;let writer=new TestWriter(workshop,{criteria,instructions:instructionsFor(
"generate/assets/spec"),briefing:await plan.briefing(workshop),mustFail:!1,mayEdit:isTestCode}),{tests,faults}=await writer.write();await markPending(workshop,[
...faults.keys()]);for(let criterion of criteria){let own=testsOf(criterion,tests,criteria),[fault]=own.flatMap(test=>faults.get(test)??[]),result=own.length===
0?"untested":fault||own.some(isPending)?"pending":"passes",note=fault?`It fails with ${quote(fault.failure.message,200)}.`:writer.untested.get(criterion.id);this.#written.
set(criterion.id,{...criterion,result,note})}if(tests.length===0)return await workshop.revert(workshop.base),{status:"failed",reason:"no sound test was written"};
let pending=tests.filter(test=>faults.has(test)||isPending(test));return{subject:`add ${plural(tests.length,"test")} for the criteria${pending.length>0?`, ${pending.
length} pending`:""}`,evidence:tests.map(test=>`- ${labelOf(test)} ${pending.includes(test)?"is pending":"passes"}.`).join(`
`)}}updateStatuses(workshop){let traced=this.traced.map(({criterion,result})=>({criterion,result:this.#now(result)}));return writeStatuses(workshop,traced)}async prove({
workshop,change,after}){let criteria=this.#uncovered,[{tests},{problems}]=[await readWrittenTests(change),await readNewTests(change)],live=tests.filter(test=>!isPending(
test)),stray=tests.filter(test=>criteriaOf(test,criteria).length===0),failing=live.filter(test=>!passesIn(after,test)),objections=[...problems.map(({text})=>text),
...stray.map(test=>`${labelOf(test)} is for no criterion.`),...await whyNotGreen(workshop,live,failing)];if(objections.length>0)return{shown:[],objections};let killed=await mutantsKilledBy(
workshop,live);for(let[id,result]of this.#written){let own=testsOf(result,tests,criteria),[mutant]=own.flatMap(test=>killed.get(test)??[]),strength=mutant?`It c\
atches ${mutant.description} at ${quote(`${mutant.path}:${mutant.line}`)}.`:"No mutant was seen to fail it, so read it closely.",note=result.result==="passes"?strength:
result.note;this.#written.set(id,{...result,note,tests:own.map(placeOf)})}let pending=tests.length-live.length;return{shown:[...tests.length===0?["It holds no n\
ew test."]:[],...live.length>0?[`${plural(live.length,"new test")} passed ${RUNS} times.`]:[],...pending>0?[`${plural(pending,"test is","tests are")} pending: n\
ot run, and no proof of anything.`]:[]],objections}}parts(isAccepted,next){let criteria=this.asked.map(({result})=>({before:result,now:this.#now(result)})).map(
({before,now})=>isAccepted||now.result==="untested"?now:before),pending=criteria.filter(({result})=>result==="pending").map(({id,tests})=>`${id}: ${tests.map(({
test,path})=>labelOf({name:test,path})).join(", ")}`);return{implementation:{criteria,questions:[],next},sections:[...next?[{title:"To go on",text:next}]:[],...criteriaSections(
criteria),...listSection("Pending: the behaviour is not there yet",pending)]}}#now(result){return this.#written.get(result.id)??result}};async function markPending(workshop,tests){
let files=await workshop.files();for(let[path,own]of groupBy(tests,test=>test.path)){let bytes=await files.bytes(path),marked=withPending(own[0].file,own.map(({
test})=>test));typeof bytes!="string"&&workshop.worktree.write(path,encodeLike(bytes,marked))}await formatEdits(workshop)}export{generateFromSpec};
