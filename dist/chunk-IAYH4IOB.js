import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{MAX_REPAIRS,TestFile,describeWitness,dropCulprits,setUpRunner}from"./chunk-TAS76YUO.js";import{briefing,describeProblems,instructionsFor}from"./chunk-7MDFV5C5.js";
import{askModel,describeResults}from"./chunk-BOK2NJKM.js";import{runWriter}from"./chunk-7OLCXCXZ.js";import{RUNS,labelOf,presentState,problemsOfRun,
readEdits,readNewTests,trialOf}from"./chunk-TEARWF5M.js";import{inspect,listSection,regressions}from"./chunk-MNCEUTYJ.js";import{plainText}from"./chunk-O7ZLJ45U.js";
import{isRed,resultOf}from"./chunk-AWQ3GV2O.js";import{material}from"./chunk-4KFEALGV.js";import{redact}from"./chunk-G2VMG7RT.js";import{isTestCode}from"./chunk-TOD2GIXV.js";
import{groupBy,uniqueBy}from"./chunk-OEOKBICX.js";import{object,string}from"./chunk-2RBON33D.js";import{plural,quote}from"./chunk-D5ADY23Y.js";var Generation=class{constructor(change,standards,addsFilesOnly){this.change=change;this.standards=standards;this.addsFilesOnly=addsFilesOnly;this.scanned=[];this.
kept=[];this.bugs=[];this.coverage=new Map}get gaps(){let changed=new Set(this.change?.files.map(({path})=>path));return this.scanned.filter(({path,missed,testFiles})=>missed.
length>0||changed.has(path)&&!testFiles.some(file=>changed.has(file)))}get missed(){let killed=new Set(this.kept.flatMap(({kills})=>kills));return this.scanned.
flatMap(({missed})=>missed).filter(({id})=>!killed.has(id))}recordOf({path,name}){return this.kept.find(kept=>kept.path===path&&kept.name===name)}};async function proveTests({workshop,change,after},generation){let{tests,problems}=await readNewTests(change),refuse=objections=>({shown:[],objections:[...new Set(
objections)]});if(problems.length>0)return refuse(problems.map(({text})=>text));if(tests.length===0)return["plan","set-up"].includes(workshop.options.stopAfter??
"")?{shown:["It holds no tests yet."],objections:[]}:refuse(["It adds no test."]);let unseen=tests.filter(test=>!after.some(result=>trialOf(test,result).status===
"passed"));if(unseen.length>0)return refuse(unseen.map(test=>`${labelOf(test)} does not pass in the whole suite.`));for(let run=2;run<=RUNS;run++){let failing=await problemsOfRun(
workshop,tests);if(failing.length>0)return refuse(failing.map(({text})=>`Run ${run} of ${RUNS}: ${text}`))}let unproven=await neverFailing(workshop,tests,generation);
if(unproven.length>0)return refuse(unproven.map(test=>`${labelOf(test)} was not seen to fail.`));let present=new Set(tests.map(test=>generation.recordOf(test)));
return generation.kept=generation.kept.filter(kept=>present.has(kept)),{shown:[`${tests.length===1?"The new test":`Each of the ${plural(tests.length,"new test")}`}\
 passed ${RUNS} times, and failed on the code that is named for it.`],objections:[]}}async function neverFailing(workshop,tests,generation){let unproven=new Set(
tests);for(let ofFile of groupBy(tests,({path})=>path).values()){let file=await TestFile.open(workshop,ofFile),witnessOf=test=>generation.recordOf(test)?.witness;
for(let alike of groupBy(ofFile,test=>witnessOf(test)?.mutant??witnessOf(test)?.change).values()){let witness=witnessOf(alike[0]),failing=(witness&&await file?.
failingOn(witness))??[];for(let test of alike)failing.includes(test)&&unproven.delete(test)}}return[...unproven]}var Written=object({summary:string().describe("One sentence on what was added.")});async function setUp(workshop,generation){let{plan}=generation;if(!plan)return;
let helpers=plan.helpers.length>0?await writeHelpers(workshop,generation,plan.helpers):void 0,runners=[];for(let source of new Set(plan.cases.map(one=>one.source))){
let runner=await setUpRunner(workshop,source);runner&&runners.push(`Set up ${runner}.`)}let added=[runners.length>0&&"a test runner",helpers!==void 0&&"test hel\
pers"].filter(Boolean);return added.length===0?{status:"skipped",reason:"the repository has what the tests need"}:{subject:`add ${added.join(" and ")}`,evidence:[
...runners,helpers??""].join(`
`)}}async function writeHelpers(workshop,generation,wanted){workshop.progress("Writing test helpers");let{summary}=await askModel(workshop,{role:"patch",instructions:instructionsFor(
"generate/assets/helpers"),prompt:`${await briefing(workshop,generation)}

${material("helpers to write",wanted.join(`
`))}`,answer:Written,mayEdit:isTestCode}),{tests,problems}=await readEdits(workshop),unproven=tests.map(test=>({text:`${labelOf(test)} was written among the hel\
pers.`})),flaws=[...problems.map(({text})=>({text})),...unproven];flaws.length>0&&await dropCulprits(workshop,flaws);let{files}=await workshop.change(workshop.tip);
if(files.length!==0)return`${plainText(summary)} (${files.map(({path})=>quote(path)).join(", ")})`}function summarySections(generation,isAccepted,leftOut){let hasTests=isAccepted&&generation.kept.length>0,unnoticed=(hasTests?generation.missed:generation.scanned.
flatMap(source=>source.missed)).map(({path,line,description})=>`${quote(`${path}:${line}`)}: ${description}`),folded=section=>({...section,folded:!0});return[...hasTests?
[testsSection(generation)]:[],...generation.scanned.length>0?[gapsSection(generation,hasTests)]:[],...listSection("Mutants that no test notices",unnoticed).map(
folded),...listSection("Not looked at, being beyond `--limit`",leftOut.map(({path})=>quote(path))).map(folded)]}function testsSection({kept}){let rows=kept.map(
({name,path,witness})=>[quote(name,160),quote(path),`It ${describeWitness(witness)}.`].map(cell=>redact(cell)));return{title:"New tests",table:{columns:["Test",
"File","Why it is kept"],rows}}}function gapsSection(generation,hasTests){let{scanned,coverage,missed:left}=generation,rows=scanned.map(({path,reasons,mutants,missed,
unknown,coverage:before})=>{let share=count=>`${count} of ${mutants}${unknown>0?`, ${unknown} not judged`:""}`,stillMissed=left.filter(mutant=>mutant.path===path).
length;return hasTests?[quote(path),before,coverage.get(path)??"not measured",share(missed.length),share(stillMissed)]:[quote(path),before,share(missed.length),
reasons.join("; ")]});return{title:hasTests?"Coverage":"Gaps",table:{columns:hasTests?["File","Line coverage before","After","Mutants missed before","After"]:["\
File","Line coverage","Mutants missed","Risk"],rows}}}var Repaired=object({summary:string().describe("One sentence on what was repaired.")});async function validate(workshop,generation){if(!generation.plan)return;if(generation.
kept.length===0)return await workshop.revert(workshop.base),{status:"failed",reason:"no new test earned its place, so there is no patch"};let before=await workshop.
surveyStart(),own=new Set((await workshop.change()).files.map(({path})=>path)),met=new Set,{objections,worse}=await compare(workshop,before);async function mend(work){
for(let objection of objections)met.add(objection);await work(),{objections,worse}=await compare(workshop,before)}for(let{check}of worse.filter(result=>result.check.
write))await mend(()=>runWriter(workshop,check,path=>own.has(path)));for(let repairs=0;repairs<MAX_REPAIRS&&objections.length>0;repairs++)await mend(()=>askForRepair(
workshop,objections,worse,own));return met.size===0?{status:"ran",reason:"the suite, lint and types are no worse"}:{subject:`mend ${plural(met.size,"problem")} \
that the repository's checks found`,evidence:[...met].map(objection=>`- ${objection}`).join(`
`)}}async function compare(workshop,before){let checks=[...before.map(({check})=>check),...await workshop.checksAt(await presentState(workshop))],change=await workshop.
change(),read=await inspect(workshop,change),after=read.length>0?[]:await workshop.survey(uniqueBy(checks,({line})=>line));return{objections:[...read,...regressions(
before,after,change)],worse:after.filter(result=>{let earlier=resultOf(before,result.check);return isRed(result)&&regressions(earlier?[earlier]:[],[result],change).
length>0})}}function askForRepair(workshop,objections,worse,own){return askModel(workshop,{role:"patch",instructions:instructionsFor("generate/assets/validate"),
prompt:[material("the files of the patch",[...own].join(`
`)),describeProblems([...objections.map(text=>({text})),{text:describeResults(worse)}])].join(`

`),answer:Repaired,mayEdit:path=>own.has(path)})}export{Generation,proveTests,setUp,summarySections,validate};
