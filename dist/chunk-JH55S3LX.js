import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{MAX_REPAIRS,criteriaOf,dropCulprits,readWrittenTests,removeTests,setUpRunner,testsOf}from"./chunk-TAS76YUO.js";import{conventions,describeProblems,
instructionsFor,isSetUpError,outputOf,usesApplication}from"./chunk-7MDFV5C5.js";import{readStandards}from"./chunk-GOI2M3ZU.js";import{specialCases}from"./chunk-TSES2NVX.js";
import{askModel,describeResults}from"./chunk-BOK2NJKM.js";import{evidenceOf,runWriter}from"./chunk-7OLCXCXZ.js";import{changedExpectations,isOfTests}from"./chunk-7KCRM6KP.js";
import{RUNS,isResultOf,labelOf,lineOf,locate,presentState,problemsOfRun,readNewTests,runOnce,trialOf}from"./chunk-TEARWF5M.js";import{Halt,changedSettings,
inspect,isLockfile,listSection,regressions}from"./chunk-MNCEUTYJ.js";import{listCriteria,ofFeature,textOf,withStatuses,withTags}from"./chunk-3PLP5G7C.js";
import{trailerOf}from"./chunk-YGX2GVCK.js";import{testsAbout}from"./chunk-KQS4UMS2.js";import{proveChange}from"./chunk-MAKVI6IJ.js";import{encodeLike}from"./chunk-Y67JIXX4.js";
import{plainText}from"./chunk-O7ZLJ45U.js";import{isRed,summarise}from"./chunk-AWQ3GV2O.js";import{trace}from"./chunk-L4F7PPZH.js";import{numbered,
visibleFiles}from"./chunk-ID73QPZS.js";import{instructions,material,readPrompt}from"./chunk-4KFEALGV.js";import{idPattern}from"./chunk-QA4XDNRP.js";
import{ModelError,attempt}from"./chunk-EME7LON5.js";import{givenCriteria,isNamedSource}from"./chunk-NAKFGLES.js";import{findRequirements,parseRequirements}from"./chunk-XRTGM62S.js";
import{isId}from"./chunk-MM4HMPT7.js";import{criticalPaths}from"./chunk-66ZGD3L6.js";import{outrightSkip}from"./chunk-V2WZY4LG.js";import{matchPaths}from"./chunk-AYX6HUNF.js";
import{UsageError}from"./chunk-S5QPUEZJ.js";import{redact}from"./chunk-G2VMG7RT.js";import{isTestCode,isTestFile}from"./chunk-TOD2GIXV.js";import{
languageOf}from"./chunk-REW6PN3F.js";import{groupBy,uniqueBy}from"./chunk-OEOKBICX.js";import{array,boolean,int,object,string}from"./chunk-2RBON33D.js";
import{oneLine,plural,quote,truncate}from"./chunk-D5ADY23Y.js";async function formatEdits(workshop){let formatters=(await workshop.checksAt(workshop.start)).filter(({kind,write})=>kind==="format"&&write);if(formatters.length===
0)return;await workshop.confine();let{files}=await workshop.change(workshop.tip),old=await workshop.repository.snapshot(workshop.start);for(let{check,outcome}of await workshop.
surveyStart(formatters)){let paths=files.map(({path})=>path).filter(path=>outcome==="passed"||!old.has(path));paths.length>0&&await runWriter(workshop,check,path=>paths.
includes(path))}}async function compareChecks(workshop,isRedOnPurpose){await workshop.confine();let before=await workshop.surveyStart(),checks=[...before.map(({
check})=>check),...await workshop.checksAt(await presentState(workshop))],after=await workshop.survey(uniqueBy(checks,({line:line2})=>line2)),worse=regressions(
before,after,await workshop.change(),isRedOnPurpose),details=describeResults(after.filter(isRed));return{before,after,problems:worse.map((text,index)=>index===0?
{text,details}:{text})}}var line=text=>oneLine(redact(text));function documentOf(title,summary,lists){let sections=Object.entries(lists).filter(([,items])=>items.length>0).map(([heading,
items])=>`## ${heading}

${items.map(item=>`- ${item}`).join(`
`)}`);return`${[`# ${line(title)}`,...summary?[line(summary)]:[],...sections].join(`

`)}
`}function specText({title,summary,criteria,assumptions=[],questions=[]}){return documentOf(title,summary,{"Acceptance criteria":criteria.map(({id,text,details=[]})=>[
`${id}: ${line(text)}`,...details.map(detail=>`  - ${line(detail)}`)].join(`
`)),Assumptions:assumptions.map(line),"Open questions":questions.map(line)})}async function readSpec(text){let listed=sectionOf(text,"acceptance criteria"),stated=await parseRequirements(
listed===void 0?text:`## Acceptance criteria
${listed}`,"spec.md");return{title:/^# +(.+)/m.exec(text)?.[1]??"",criteria:numbered2(stated.map(one=>({id:one.id,text:textOf(one)}))),questions:itemsUnder(text,
"open questions"),text}}function numbered2(criteria){let taken=new Set(criteria.map(({id})=>id?.toUpperCase())),count=0;return criteria.map(({id,text},index)=>{
if(id&&criteria.findIndex(other=>other.id?.toUpperCase()===id.toUpperCase())===index)return{id,text};for(;taken.has(`AC-${++count}`););return{id:`AC-${count}`,text}})}
function itemsUnder(text,heading){return(sectionOf(text,heading)?.split(/^(?:[-*+]|\d+[.)]) /m)??[]).slice(1).map(oneLine).filter(Boolean)}function sectionOf(text,heading){
return text.split(/^## +/m).find((part,index)=>index>0&&part.toLowerCase().startsWith(heading))?.replace(/^.*/,"")}var DOCUMENTS=["spec","research","plan","checks"],MAX_DOCUMENT=4e4,Work=class{constructor(identity,context,requirement,answer){this.identity=identity;this.context=
context;this.requirement=requirement;this.answer=answer;this.questions=[];this.refusals=[];this.unconfirmed=new Map;this.waiting=[];this.isRedOnPurpose=result=>this.
waiting.some(test=>isResultOf(test,result))}pathOf(document){return`${this.identity.folder}/${document}.md`}isDocument(path){return DOCUMENTS.some(document=>path===
this.pathOf(document))}recorded({start,tip},evidence){return tip===start?`${evidence}

${trailerOf(this.identity)}`:evidence}begin({worktree},spec){for(let document of DOCUMENTS)worktree.write(this.pathOf(document),document==="spec"?spec:null)}async spec(workshop){
let path=this.pathOf("spec"),isBegun=workshop.tip!==workshop.start,text=isBegun?await(await workshop.files()).text(path):void 0;!isBegun&&this.requirement&&(text=
specText(this.requirement),this.begin(workshop,text));let spec=await readSpec(text??"");if(spec.criteria.length>0)return spec;throw new Halt(`${quote(path)} has\
 no criteria. List them there under "Acceptance criteria".`)}async briefing(workshop){let files=await workshop.files(),documents=await Promise.all(DOCUMENTS.map(
async name=>({name,text:await files.text(this.pathOf(name))}))),named=documents.flatMap(({text=""})=>quotedIn(text));return[...(await readStandards(await this.context.
trusted(),workshop.config.model.standards,["",...named])).map(({path,text})=>material(`the repository's standards: ${path}`,text)),...documents.flatMap(({name,text})=>text?
material(`the ${name}`,truncate(text,MAX_DOCUMENT)):[]),...this.answer?[material("the maintainer's answer",this.answer)]:[]].join(`

`)}};function quotedIn(text){return[...text.matchAll(/`([^`\n]+)`/g)].map(([,words=""])=>words)}async function stageCommits({repository,start,tip}){let log=["lo\
g","--reverse","--first-parent","--no-show-signature","-z","--format=%H %s%n%b"];return(await repository.git.records([...log,`${start}..${tip}`,"--"])).flatMap(
record=>{let[,id,stage]=/^(\w+) qa\((\w+)\): /.exec(record)??[];return id&&stage?[{id,stage,body:record.replace(/^.*\n/,"")}]:[]})}import{posix}from"node:path";var ROUNDS=2,Challenge=object({objections:array(string()).describe("Each way in which the plan would fail or do harm. None if it is sound.")});async function planAndChallenge(workshop,planning){
let{briefing,answer,describe,flawsOf:flawsOf2}=planning,raised=[];for(let round=1,feedback="";;round++){workshop.progress(round===1?"Planning":"Revising the pla\
n");let plan=await askModel(workshop,{role:"patch",instructions:planning.instructions,prompt:briefing+feedback,answer,readOnly:!0}),proposed=material("the propo\
sed plan",describe(plan).join(`
`));workshop.progress("Challenging the plan");let{objections}=await askModel(workshop,{role:"verify",instructions:instructions(readPrompt("patch/implement/asset\
s/challenge.md")),prompt:`${briefing}

${proposed}`,answer:Challenge,readOnly:!0}),standing=[...flawsOf2(plan),...objections.map(text=>plainText(text)).filter(Boolean)];if(standing.length===0||round===
ROUNDS)return{plan,standing,answered:raised.map(objection=>`${objection} The plan was revised for this.`),evidence:`An independent call challenged it: ${plural(
raised.length,"objection")} to the first draft, ${standing.length} to this plan.`};raised=standing,feedback=`

${proposed}

Revise it.

${describeProblems(raised.map(text=>({text})))}`}}var MIGRATION=/(^|\/)(migrations?|migrate|alembic|flyway|liquibase)\/|(^|\/)(schema|structure)\.(prisma|rb|sql)$/i,isManifest=matchPaths(["{package.json,pyproje\
ct.toml,Pipfile,setup.py,go.mod,Gemfile,Cargo.toml,pom.xml,composer.json}","requirements*.{txt,in}","**/requirements/*.{txt,in}","*.{gemspec,gradle,gradle.kts,c\
sproj}"]);function riskOf(path,config){if(!isTestCode(path))return MIGRATION.test(path)?"is a migration":isManifest(path)||isLockfile(path)?"holds the dependenc\
ies":criticalPaths(config)(path)?"is on a critical path":void 0}function questionAbout(path,config){let risk=riskOf(path,config);return risk?[`${quote(path,300)}\
 ${risk}. May Assay change it?`]:[]}var Bounds=class _Bounds{constructor(config,work,approved){this.config=config;this.work=work;this.approved=approved;this.risky=
new Set;this.tests=new Set;this.mayEdit=path=>{if(this.work.isDocument(path)||path===this.work.identity.features)return!1;let isRisky=riskOf(path,this.config)!==
void 0&&!this.approved.has(path),reached=isOfTests(path)?this.tests:isRisky?this.risky:void 0;return reached?.add(path),reached===void 0}}static async of({repository,
base,start,config},work){let plan=base===start?void 0:await(await repository.snapshot(base)).text(work.pathOf("plan"));return new _Bounds(config,work,new Set(quotedIn(
plan??"")))}};var Plan=object({approach:string().describe("Two or three sentences."),steps:array(object({path:string().describe("One file, new or existing, from the repositor\
y's root. Not a test."),change:string().describe("What changes there, with the names and signatures that tests will use."),criteria:array(string()).describe("Th\
e ids of the criteria that it serves.")})),dependencies:array(string()).describe("Each package that must be added."),migrations:array(string()).describe("Each c\
hange to the form of stored data, a sentence each."),questions:array(string()).describe("Each real ambiguity that the code has brought to light.")});async function writePlan(workshop,work){
let spec=await work.spec(workshop),{plan,answered,standing,evidence}=await planAndChallenge(workshop,{briefing:await work.briefing(workshop),instructions:instructions(
readPrompt("patch/implement/assets/plan.md")),answer:Plan,describe:drafted=>[drafted.approach,...stepsOf(drafted)],flawsOf:drafted=>flawsOf(drafted,spec,workshop)}),
{config}=workshop;work.questions=[...new Set(plan.steps.flatMap(({path})=>questionAbout(posix.normalize(path),config))),...plan.dependencies.map(name=>`It needs\
 the new dependency ${quote(plainText(name))}. If you agree, add it on the branch.`),...plan.migrations.map(what=>`May it migrate stored data? ${plainText(what)}`),
...plan.questions.map(question=>plainText(question)),...standing.map(objection=>`Does this objection matter? ${objection}`)];let lists={Steps:stepsOf(plan),Challenge:answered,
"Open questions":work.questions};workshop.worktree.write(work.pathOf("plan"),documentOf(`Plan: ${spec.title}`,plan.approach,lists));let waits=config.patch.implement===
"auto"?void 0:"the plan waits for approval";return{subject:`plan ${plural(plan.steps.length,"step")}`,evidence,pause:work.questions.length>0?`the plan has ${plural(
work.questions.length,"open question")}`:waits}}async function askForPaths(workshop,work,paths){await workshop.revert(),await work.spec(workshop),work.questions=
[...paths].flatMap(path2=>questionAbout(path2,workshop.config));let[files,path]=[await workshop.files(),work.pathOf("plan")],[bytes,text=`# Plan
`]=[await files.bytes(path),await files.text(path)],amended=`${text}
## Also needed

${work.questions.map(question=>`- ${question}`).join(`
`)}
`;workshop.worktree.write(path,typeof bytes=="string"?amended:encodeLike(bytes,amended)),await formatEdits(workshop);let evidence=work.recorded(workshop,work.questions.
join(`
`));return await workshop.commit("plan",{subject:`add ${plural(paths.size,"risky step")}`,evidence}),{status:"skipped",reason:"it needs a step that the plan lac\
ked",pause:"a risky step waits for approval"}}function flawsOf({steps},{criteria},{mayEdit}){let served=new Set(steps.flatMap(step=>step.criteria.map(id=>id.toUpperCase())));
return[...steps.flatMap(({path})=>mayEdit(posix.normalize(path))?[]:`Assay may not change ${quote(plainText(path))}.`),...criteria.flatMap(({id})=>served.has(id.
toUpperCase())?[]:`No step serves ${id}.`)]}function stepsOf({steps}){return steps.map(({path,change,criteria})=>`${quote(posix.normalize(path),300)}: ${line(change)}\
 (${line(criteria.join(", "))})`)}var ATTEMPTS=4,UNPROVEN="The work stopped here, before its proof.",Coded=object({subject:string().describe("What the code now does, as a commit's subject: imper\
ative, under 60 characters."),blocker:string().describe("A question for a person, if the tests cannot be met honestly. Else empty.")});async function writeCode(workshop,work){
let{criteria}=await work.spec(workshop),{tests}=await readWrittenTests(await workshop.change()),tested=criteria.filter(one=>testsOf(one,tests,criteria).length>0);
if(tested.length===0)throw new Halt("Tests come first, and no criterion has one. Run the stage `test`.");let coder=new Coder(workshop,work,await Bounds.of(workshop,
work),tests),done=[],own=new Set,pause;for(let batch of work.identity.kind==="findings"?tested.map(one=>[one]):[tested]){for(let test of batch.flatMap(one=>testsOf(
one,tests,criteria)))own.add(test);let state=await presentState(workshop),outcome=await attempt(coder.mend("implement",batch,()=>problemsOfRun(workshop,[...own],
"recall"))),ids=batch.map(({id})=>id).join(", ");if(outcome instanceof ModelError||outcome.problems.length>0){if(await workshop.restore(state),done.length===0||
!await canStand(workshop,tests))return coder.giveUp(outcome);pause=`${ids} is not done: ${coder.explain(outcome).replace(/\.$/,"")}`;break}outcome.subject!==void 0&&
done.push({ids,subject:outcome.subject})}let[first]=done;return first?{subject:done.length===1?first.subject:`fix ${plural(done.length,"finding")}`,evidence:[...done.
map(({ids,subject})=>`${ids}: ${subject}. The tests failed before, and pass.`),...pause??workshop.options.stopAfter==="implement"?[UNPROVEN]:[]].join(`
`),pause}:{status:"skipped",reason:"the tests pass already"}}async function canStand(workshop,tests){let{problems}=await compareChecks(workshop,result=>tests.some(
test=>isResultOf(test,result)));return problems.length===0}async function whyCodeIsNeeded(workshop){let{tests}=await readWrittenTests(await workshop.change());return(await problemsOfRun(
workshop,tests,"recall")).length>0?"the tests wait for their code":void 0}async function fixChecks(workshop,work){let first=await compareChecks(workshop);if(first.
problems.length===0)return workshop.tip!==workshop.base||await wasFinished(workshop)?{status:"ran",reason:"the suite, lint and types are no worse"}:recordChecks(
workshop,work,first);let{tests}=await readWrittenTests(await workshop.change()),coder=new Coder(workshop,work,await Bounds.of(workshop,work),tests),outcome=await attempt(
coder.mend("fix",[],async()=>(await compareChecks(workshop)).problems));if(outcome instanceof ModelError||outcome.problems.length>0)return await dropCode(workshop),
coder.giveUp(outcome);let{after}=await compareChecks(workshop);return{subject:outcome.subject??"mend the checks",evidence:evidenceOf(first.after,after)}}async function wasFinished(workshop){
let last=(await stageCommits(workshop)).at(-1);return last?.id===workshop.tip&&["implement","fix","status"].includes(last.stage)&&!last.body.includes(UNPROVEN)}
function recordChecks({worktree,tip},work,{before,after}){let results=after.map(result=>`${quote(result.check.line,300)}: ${summarise(result)}`);return worktree.
write(work.pathOf("checks"),documentOf("Checks",`Run on ${quote(tip.slice(0,7))}.`,{Results:results})),{subject:"record that nothing is left to mend",evidence:evidenceOf(
before,after)}}async function dropCode(workshop){let last=(await stageCommits(workshop)).at(-1);last?.stage!=="implement"||workshop.tip===workshop.base||(workshop.
dropped.push("The implementation passed its own tests, and made other checks worse."),await workshop.revert(await workshop.repository.git.text(["rev-parse",`${last.
id}^`])))}async function cheatsIn(change,tests,work){let files=change.files.flatMap(({path,oldPath})=>[path,oldPath]).filter(path=>isOfTests(path)&&!work.isDocument(
path)),inline=(await readNewTests(change)).problems.flatMap(({path})=>path??[]),[edited,testFiles]=[new Set([...files,...inline]),tests.map(({path})=>path)];return[
...[...edited].map(path=>`The implementation changes ${quote(path)}, and its tests are locked.`),...await changedSettings(change),...await specialCases(change,testFiles)]}
var Coder=class{constructor(workshop,work,bounds,tests){this.workshop=workshop;this.work=work;this.bounds=bounds;this.tests=tests}async mend(task,criteria,run){
let{workshop,work,bounds}=this;await workshop.confine();let outcome={problems:await run()},briefing=[await work.briefing(workshop),...criteria.length>0?[material(
"the criteria to meet now",listCriteria(criteria))]:[],material("the locked tests",this.tests.map(labelOf).join(`
`))];for(let count=1;count<=ATTEMPTS&&outcome.problems.length>0;count++){workshop.progress(`${task==="fix"?"Mending the checks":"Writing the code"}, attempt ${count}`);
let{subject,blocker}=await askModel(workshop,{role:"patch",instructions:instructions(...[task,"good-code"].map(name=>readPrompt(`patch/implement/assets/${name}.\
md`))),prompt:[...briefing,describeProblems(outcome.problems)].join(`

`),answer:Coded,mayEdit:bounds.mayEdit});outcome.subject=plainText(subject,80).replace(/\.$/,"")||"meet the criteria",await formatEdits(workshop);let change=await workshop.
change(workshop.tip);if(work.refusals=[...await cheatsIn(change,this.tests,work),...await inspect(workshop,await workshop.change())],outcome.problems=work.refusals.
length>0?work.refusals.map(text=>({text})):await run(),outcome.problems.length===0||(plainText(blocker)&&(work.questions=[plainText(blocker)]),work.questions.length>
0||bounds.risky.size>0))break}return outcome}explain(outcome){if(outcome instanceof ModelError)return outcome.message;let{work,bounds}=this,locked=[...bounds.tests].
map(path=>`The implementation tried to change ${quote(path)}, and its tests are locked.`);return work.refusals=[...locked,...work.refusals],work.refusals[0]??outcome.
problems[0]?.text??""}async giveUp(outcome){if(outcome instanceof ModelError)throw outcome;if(this.bounds.risky.size>0)return askForPaths(this.workshop,this.work,
this.bounds.risky);throw new Halt(this.explain(outcome))}};var STATUSES={passes:"tested",covered:"tested",pending:"pending"};async function writeStatuses(workshop,traced){let rated=traced.filter(({criterion})=>criterion.
featureAt!==void 0).map(({criterion,result})=>({...criterion,status:STATUSES[result.result]??"partial"})),withTests=[...groupBy(rated,({source,featureAt=0})=>`${featureAt}\
 ${source}`).values()].filter(feature=>feature.some(({status})=>status!=="partial")).flat(),files=await workshop.files(),updated=[];for(let[path,criteria]of groupBy(
withTests,({source})=>source)){let[bytes,text]=[await files.bytes(path),await files.text(path)];if(typeof bytes=="string"||text===void 0||!workshop.mayEdit(path)){
workshop.dropped.push(`The status in ${quote(path)} is as it was, since this patch may not change that file.`);continue}let edited=withStatuses(text,criteria);edited!==
text&&(workshop.worktree.write(path,encodeLike(bytes,edited)),updated.push(path))}if(updated.length!==0)return await formatEdits(workshop),{subject:`update the \
status in ${updated.join(", ")}`,evidence:"Nothing else in the file changes."}}async function traceRequirements(operands,feature,context){let id=operands.find(operand=>!feature&&!isNamedSource(operand,context)),given=await givenCriteria(operands.
filter(operand=>operand!==id),context),{criteria:stated,problems}=given?{criteria:given,problems:[]}:await findRequirements(context);if(stated.length===0){let cure="\
Name a features.json, a document or an issue that lists some";throw new UsageError(problems[0]?.replace(/\.$/,"")??"Found no acceptance criteria in this reposit\
ory",cure)}let all=withTags(stated),only=feature??id,asked=only?ofFeature(all,only):all,isSibling=({source,featureAt})=>featureAt!==void 0&&asked.some(one=>one.
source===source&&one.featureAt===featureAt),traced=await traceAll(all.filter(one=>asked.includes(one)||isSibling(one)),context);return{traced,asked:traced.filter(
({criterion})=>asked.includes(criterion)),only,problems}}async function traceAll(criteria,{head,config}){let tests=await testsAbout(criteria,head.paths.filter(isTestFile),
{head},config),isOfIssue=criteria.some(({source})=>source.startsWith("#")),plainly=trace(criteria,tests,{isOwn:()=>!isOfIssue}),byTag=trace(criteria.map(one=>({
...one,id:one.tag,parentId:void 0})),tests);return criteria.map((criterion,index)=>{let covered=[byTag[index]??[],plainly[index]??[]].flat().find(({status})=>status===
"covered"),isSkipped=({path,line:line2})=>tests.some(test=>test.isSkipped&&test.path===path&&test.line===line2),own=byTag[index],pending=own?.matchedBy==="id"&&
own.tests.every(isSkipped)?own:void 0,result=pending?"pending":covered?"covered":"untested",text=redact(textOf(criterion));return{criterion,result:{id:criterion.
tag,text,result,tests:(pending??covered)?.tests??[]}}})}var MAX_FILE=3e4,ABSENT=[/([\w$]+)\)? is not a (?:function|constructor)/,/(?:has no attribute|cannot import name|unexpected keyword argument|undefined method) [`']([\w?!]+)/,
/(?:Cannot find module|No module named) '(?:[^']*\/|(?:\w+\.)+(?!\w{2,3}'))?([\w-]+)(?:\.\w+)?'/,/uninitialized constant (?:\w+::)*(\w+)/,/(\w+)\(\) (?:takes|missing) \d/],
Opinions=object({failures:array(object({number:int().describe("The failure's number."),reasoning:string().describe("One sentence."),line:string().describe("The \
part of its output that shows the behaviour to be missing, copied exactly."),isRightReason:boolean()}))});async function setUpProblem(workshop,red,toBeBuilt){let{
test,fault,claim}=red,{message}=fault.failure,missed=ABSENT.map(pattern=>pattern.exec(message)?.[1]).find(Boolean),words=`${claim}
${toBeBuilt??""}`.split(/[^\w$?!-]+/);if(!(missed&&(toBeBuilt===void 0||words.includes(missed)))&&isSetUpError(fault,await workshop.files(),{text:claim,isByModel:!0}))
return{test,text:`${labelOf(test)} fails in its own set-up: ${quote(message,200)}.`,details:outputOf(fault)}}async function wrongReasons(workshop,reds){if(reds.
length===0)return[];let files=uniqueBy(reds,({test})=>test.path).map(({test:{path,file}})=>material(path,truncate(numbered(file.source.text.split(`
`)),MAX_FILE))),described=reds.map(({test,fault,claim},index)=>material(`failure ${index+1}`,`Criterion ${claim}
Test ${labelOf(test)}

${outputOf(fault)}`)),{failures}=await askModel(workshop,{role:"verify",instructions:instructions(readPrompt("patch/implement/assets/red.md")),prompt:[...files,
...described].join(`

`),answer:Opinions,readOnly:!0});return reds.flatMap(({test,fault},index)=>{let{isRightReason=!1,line:line2="",reasoning=""}=failures.find(one=>one.number===index+
1)??{},details=outputOf(fault);if(isRightReason&&line2.trim()&&oneLine(details).includes(oneLine(line2)))return[];let why=!isRightReason&&plainText(reasoning)||
"Nothing in its output shows it.";return[{test,details,text:`${labelOf(test)} fails, but not for want of the behaviour. ${why}`}]})}var Written=object({untested:array(object({id:string(),reason:string().describe("One sentence.")})).describe("Each criterion that you leave without a test.")}),
TestWriter=class{constructor(workshop,order){this.workshop=workshop;this.order=order;this.untested=new Map;this.#confirmed=new Set}#confirmed;async write(){let{
criteria}=this.order,found=await this.#writeAndRepair();for(;found.problems.length>0;){for(let{test,text}of found.problems)for(let{id}of test?criteriaOf(test,criteria):
[])this.untested.set(id,text);let[first]=found.problems;await dropCulprits(this.workshop,found.problems.map(wholeFileIfRewritten)),found=await this.#examine();for(let{
id}of found.tests.length===0?criteria:[])first&&!this.untested.has(id)&&this.untested.set(id,first.text)}for(let criterion of criteria)testsOf(criterion,found.tests,
criteria).length>0?this.untested.delete(criterion.id):this.untested.has(criterion.id)||this.untested.set(criterion.id,"No test was written for it.");return found}async#writeAndRepair(){
let{workshop}=this,{criteria,instructions:instructions2,briefing,mayEdit,mustStop}=this.order,wanted=material("the criteria to test",listCriteria(criteria)),prompt=[
briefing,await conventions(workshop),wanted].filter(Boolean).join(`

`);for(let repairs=0,feedback="";;repairs++){workshop.progress(repairs===0?"Writing the tests":`Repair ${repairs} of ${MAX_REPAIRS}`);let question={role:"patch",
instructions:instructions2,prompt:prompt+feedback,answer:Written,mayEdit};for(let{id,reason}of(await askModel(workshop,question)).untested)criteria.some(one=>one.
id===id)&&this.untested.set(id,plainText(reason,300));let found=await this.#examine(),lacking=criteria.filter(one=>!this.untested.has(one.id)&&testsOf(one,found.
tests,criteria).length===0).map(({id})=>({text:`No test carries the id ${id}.`})),problems=[...found.problems,...lacking];if(problems.length===0||repairs===MAX_REPAIRS||
mustStop?.())return found;feedback=`

The tests are written, and have these problems. Repair them.

${describeProblems(problems)}`}}async#examine(){let{workshop}=this;await formatEdits(workshop);let change=await workshop.change(workshop.tip),{tests,problems:unreadable}=await readWrittenTests(
change),faults=new Map;if(change.files.length===0)return{tests,faults,problems:[]};let waiting=()=>[...faults.keys(),...this.order.waiting??[]],checks=[()=>Promise.
resolve(unreadable),()=>this.#read(tests),()=>this.#run(tests,faults),async()=>(await compareChecks(workshop,one=>waiting().some(test=>isResultOf(test,one)))).problems,
()=>this.#confirm(faults)];for(let check of checks){let problems=await check();if(problems.length>0)return{tests,faults,problems}}return{tests,faults,problems:[]}}async#read(tests){
let{workshop}=this,{criteria,mustFail}=this.order;if(tests.length===0)return[{text:"The edits hold no test."}];for(let path of new Set(tests.map(test=>test.path)))
await setUpRunner(workshop,path);let[change,files]=[await workshop.change(workshop.tip),await workshop.files()],paths=change.files.map(({path})=>path),problems=(await inspect(
workshop,change)).map(text=>locate(text,paths,tests));for(let file of change.files.filter(({path})=>!isOfTests(path)&&languageOf(path))){let[before="",after=""]=await Promise.
all([change.base.text(file.oldPath),files.text(file.path)]);onlyAdds(before,after)||problems.push({text:`${quote(file.path)} may only gain stubs before the test\
s.`})}for(let test of tests){let flaw=criteriaOf(test,criteria).length===0&&"carries the id of no criterion to test"||test.isRewritten&&!mustFail&&"was there be\
fore. Only add tests"||(outrightSkip(test.test)?mustFail&&"does not run":void 0)||!outrightSkip(test.test)&&!await usesApplication(test,files)&&"uses none of th\
e application's code";flaw&&problems.push({test,text:`${labelOf(test)} ${flaw}.`})}return problems}async#run(all,faults){let tests=all.filter(({test})=>!outrightSkip(
test));for(let run=1;run<=RUNS;run++){let trials=await runOnce(this.workshop,tests,run===1?"recall":"run"),problems=tests.flatMap(test=>{let trial=trials.get(test);
if(trial?.status==="absent")return[trial.problem];let fault=trial?.status==="failed"?trial.fault:void 0;return run===1&&fault&&faults.set(test,fault),!!fault!==
faults.has(test)?[{test,text:`${labelOf(test)} fails only sometimes.`}]:!fault&&this.order.mustFail?[{test,text:`${labelOf(test)} ${PASSES_ALREADY}`}]:[]});if(problems.
length>0)return problems}return[]}async#confirm(faults){let{workshop}=this,{criteria,briefing,mustFail}=this.order,keyOf=({test,fault})=>`${fault.signature} ${test.
file.source.slice(test.test.at)}`,reds=[...faults].map(([test,fault])=>({test,fault,claim:listCriteria(criteriaOf(test,criteria))})).filter(red=>!this.#confirmed.
has(keyOf(red))),problems=[];for(let red of reds)problems.push(...[await setUpProblem(workshop,red,mustFail?briefing:void 0)??[]].flat());let isSound=({test})=>!problems.
some(problem=>problem.test===test);problems.push(...await wrongReasons(workshop,reds.filter(isSound)));for(let red of reds.filter(isSound))this.#confirmed.add(keyOf(
red));return problems}},PASSES_ALREADY="passes before any code is written.";function wholeFileIfRewritten(problem){let{test}=problem;return test&&"isRewritten"in
test&&test.isRewritten?{text:problem.text,path:test.path}:problem}function onlyAdds(before,after){let[old,now]=[before,after].map(text=>text.match(/[\w$]+|[^\s\w"'`;,()]/g)??
[]),kept=0;for(let word of now??[])word===old?.[kept]&&kept++;return kept===old?.length}var UNCONFIRMED=/^(\S+) is unconfirmed: (.*)$/gm;async function writeTests(workshop,work,again){let{criteria:all}=await work.spec(workshop),tried=await triedCriteria(
workshop,work);await dropOrphans(workshop,all,tried);let{tests:waiting}=await readWrittenTests(await workshop.change()),criteria=all.filter(criterion=>{let earlier=tried.
find(({id})=>id===criterion.id);return earlier&&earlier.text!==criterion.text?!0:(again||!earlier)&&testsOf(criterion,waiting,all).length===0});if(criteria.length===
0)return{status:"skipped",reason:"its commit is on the branch"};let briefing=await work.briefing(workshop);await workshop.revert();let bounds=await Bounds.of(workshop,
work),writer=new TestWriter(workshop,{criteria,briefing,waiting,instructions:instructionsFor("implement/assets/tests"),mustFail:!0,mayEdit:path=>!work.isDocument(
path)&&(isOfTests(path)||work.identity.kind==="feature"&&bounds.mayEdit(path)),mustStop:()=>bounds.risky.size>0}),{faults}=await writer.write();if(writer.untested.
size>0&&bounds.risky.size>0)return askForPaths(workshop,work,bounds.risky);if(work.unconfirmed=writer.untested,faults.size===0){if(waiting.length>0)return{status:"\
ran",reason:"no further test could be made to fail"};throw work.shown={results:criteria.map(one=>unconfirmed(one,work.unconfirmed)),expectations:[]},new Halt("N\
o test could be made to fail for the right reason, so no code is written.")}return await work.spec(workshop),{subject:`add ${plural(faults.size,"failing test")}`,
evidence:[...[...faults].map(([test,{failure}])=>`${labelOf(test)} fails with ${quote(failure.message,200)}.`),...[...writer.untested].map(([id,reason])=>`${id}\
 is unconfirmed: ${oneLine(reason)}`)].join(`
`)}}async function dropOrphans(workshop,criteria,tried){let{tests}=await readWrittenTests(await workshop.change()),orphans=tests.filter(test=>criteriaOf(test,criteria).
length===0&&criteriaOf(test,tried).length>0),[first]=orphans;if(!first)return;let gone="is for a criterion that has left the spec",rewritten=orphans.find(({isRewritten})=>isRewritten);
if(rewritten)throw new Halt(`${labelOf(rewritten)} ${gone}. Put it back as it was, on the branch.`);if((await stageCommits(workshop)).some(({stage})=>stage==="i\
mplement"||stage==="fix"))throw new Halt(`${labelOf(first)} ${gone}. Delete it on the branch, with any code that was written for it.`);await removeTests(workshop,
orphans,workshop.start),await formatEdits(workshop);let evidence=orphans.map(test=>`${labelOf(test)} ${gone}.`).join(`
`);await workshop.commit("spec",{subject:`remove ${plural(orphans.length,"test")}`,evidence})}async function reasonsUnconfirmed(workshop,work){let earlier=[...(await stageCommits(
workshop)).filter(({stage})=>stage==="test").map(({body})=>body).join(`
`).matchAll(UNCONFIRMED)].map(([,id="",why=""])=>[id,why]);return new Map([...earlier,...work.unconfirmed])}function unconfirmed(criterion,reasons){let note=reasons.
get(criterion.id);return{...criterion,result:note===void 0?"untested":"unconfirmed",note,tests:[]}}async function triedCriteria(workshop,work){let last=(await stageCommits(
workshop)).findLast(({stage})=>stage==="test"),text=last&&await(await workshop.repository.snapshot(last.id)).text(work.pathOf("spec"));return text?(await readSpec(
text)).criteria:[]}async function proveWork(evidence,work){let{workshop,change,after,isFinished}=evidence,{tests}=await readWrittenTests(change),{seenRed,objections}=await checkHistory(
workshop,work,tests),failing=tests.filter(test=>!passesIn(after,test));if(work.waiting=isFinished?[]:failing,isFinished&&objections.length===0&&objections.push(
...await whyNotGreen(workshop,tests,failing)),objections.length>0)return{shown:[],objections};let{criteria}=await readSpec(await change.head.text(work.pathOf("s\
pec"))??""),reasons=await reasonsUnconfirmed(workshop,work),results=criteria.map(criterion=>{let own=testsOf(criterion,tests,criteria);if(own.length===0)return unconfirmed(
criterion,reasons);let result=own.some(test=>failing.includes(test))?"fails":"passes",note=own.some(test=>seenRed.has(labelOf(test)))?"It failed before the code\
.":void 0;return{...criterion,result,note:result==="passes"?note:void 0,tests:own.map(placeOf)}}),proof=isFinished?await proveOwnChange(evidence,work):void 0;work.
shown={results,proof,expectations:await changedExpectations(change)};let count=tests.filter(test=>seenRed.has(labelOf(test))).length;return{shown:[count>0?`${plural(
count,"test")} failed before the code was written.`:"It holds no failing test yet.",...isFinished?[`No later stage changed a test, and each passed ${RUNS} times\
.`]:[]],objections}}function passesIn(results,test){return results.some(result=>trialOf(test,result).status==="passed")}function placeOf(test){return{test:test.
name,path:test.path,line:lineOf(test)}}async function whyNotGreen(workshop,tests,failing){if(failing.length>0)return failing.map(test=>`${labelOf(test)} does no\
t pass in the whole suite.`);for(let run=2;run<=RUNS;run++){let problems=await problemsOfRun(workshop,tests);if(problems.length>0)return problems.map(({text})=>`\
Run ${run} of ${RUNS}: ${text}`)}return[]}async function checkHistory(workshop,work,final){let seenRed=new Set,objections=[];for(let{id,stage}of await stageCommits(
workshop)){let change=await workshop.repository.commitChange(`${id}^`,id);if(stage==="implement"||stage==="fix")final.length===0&&objections.push("It adds code,\
 and no test for it."),objections.push(...await cheatsIn(change,final,work));else if(stage==="test"){let{tests}=await readWrittenTests(change);for(let[test,{status}]of await workshop.
at(id,()=>runOnce(workshop,tests)))status==="failed"?seenRed.add(labelOf(test)):objections.push(`${labelOf(test)} does not fail before the code is written.`)}}return{
seenRed,objections:[...new Set(objections)]}}function proveOwnChange({workshop,change},{context}){let{repository,config,progress,tip}=workshop,labAt=async commit=>commit===
tip?{worktree:workshop.worktree,limits:workshop.limits,progress}:workshop.labAt(commit),{cache,signal}=context;return workshop.leavingNoTrace(()=>proveChange({repository,
change,config,labAt,cache,progress,signal}))}import{posix as posix2}from"node:path";var Note=object({path:string().describe("A file that exists, from the repository's root."),note:string().describe("One sentence.")}),Research=object({code:array(
Note).describe("The code that the change touches or must use."),patterns:array(Note).describe("How this repository does the like, each with a file that shows it\
.")});async function research(workshop,work){let{title}=await work.spec(workshop),{lists,result}=await readTheCode(workshop,await work.briefing(workshop));return workshop.
worktree.write(work.pathOf("research"),documentOf(`Research: ${title}`,void 0,lists)),result}async function readTheCode(workshop,briefing){let files=visibleFiles(
await workshop.files(),workshop.config),prompt=`${briefing}

${await conventions(workshop)}`,isReal=({path})=>files.has(posix2.normalize(path)),ask=async(feedback="")=>{let found2=await askModel(workshop,{role:"patch",instructions:instructions(
readPrompt("patch/implement/assets/research.md")),prompt:prompt+feedback,answer:Research,readOnly:!0}),invented=[...found2.code,...found2.patterns].filter(note=>!isReal(
note));return{...found2,flaws:invented.map(({path})=>`${quote(plainText(path))} does not exist.`)}};workshop.progress("Reading the code");let found=await ask();
found.flaws.length>0&&(found=await ask(`

${describeProblems(found.flaws.map(text=>({text})))}`)),workshop.dropped.push(...found.flaws.map(flaw=>`A note of the research: ${flaw}`));let listed=notes=>notes.
filter(isReal).map(({path,note})=>`${quote(posix2.normalize(path),300)}: ${line(note)}`),[code,patterns]=[listed(found.code),listed(found.patterns)],lists={"Cod\
e to build on":code,"Patterns to follow":patterns};if(code.length+patterns.length===0)return{lists,result:{status:"ran",reason:"it found no code to build on"}};
let subject=`note ${plural(code.length,"file")} and ${plural(patterns.length,"pattern")} to follow`;return{lists,result:{subject,evidence:"Each path was checked\
 to exist."}}}var MAX_CRITERIA=40,USUAL_QUESTIONS=["What should someone be able to do that they cannot do today?","What is one example, with its input and the exact result?",
"What should happen when the input is wrong?"],Drafted=object({title:string().describe("The change, in a few words."),summary:string().describe("One or two sent\
ences on what is wanted, and why."),criteria:array(object({id:string().describe("The id that the requirement gives it. Else empty."),given:string(),when:string(),
then:string()})).describe("None if the requirement is too vague to test."),assumptions:array(string()).describe("Each small gap that you filled, a sentence each\
."),questions:array(string()).describe("Each real ambiguity, with what you would assume.")}),Revised=object({revision:string().describe("One sentence on what ch\
anged, or that nothing did.")});async function writeSpec(workshop,work,requirement){let{text,questions,count}=requirement.findings?ofFindings(requirement):await draft(
workshop,work,requirement);if(count===0)throw work.questions=questions.length>0?questions:USUAL_QUESTIONS,new Halt("The requirement does not say enough to write\
 a test for it.");if(count>MAX_CRITERIA)throw new Halt(`It has ${count} criteria, and one change may have ${MAX_CRITERIA}. Name a part with --feature.`);return work.
begin(workshop,text),work.questions=questions,{subject:`state ${plural(count,"criterion","criteria")}`,evidence:`Edit ${quote(work.pathOf("spec"),300)} on this \
branch to change what is built.`,pause:questions.length>0?`the spec has ${plural(questions.length,"open question")}`:void 0}}async function reviseSpec(workshop,work){
let{requirement}=work;workshop.progress("Revising the spec");let{revision}=await askModel(workshop,{role:"patch",instructions:instructions(readPrompt("patch/imp\
lement/assets/revise.md")),prompt:[`The spec is ${work.pathOf("spec")}.`,await work.briefing(workshop),...requirement?[material("the requirement, with any answe\
rs",requirement.text)]:[]].join(`

`),answer:Revised,mayEdit:path=>path===work.pathOf("spec")});return await work.spec(workshop),{subject:"work in the answers",evidence:plainText(revision)}}function ofFindings({
title,criteria,findings=[]}){let detailed=criteria.map((criterion,index)=>({...criterion,details:[...findings[index]?.fields??[]].filter(([name,value])=>value&&
["Place","Problem","Fix"].includes(name)).map(([name,value])=>`${name}: ${value}`)}));return{text:specText({title,criteria:detailed}),questions:[],count:criteria.
length}}async function draft(workshop,work,{text,title,features,criteria:stated}){if(!new RegExp("\\p{L}","u").test(text))return{text:"",questions:[],count:0};workshop.
progress("Writing the spec");let answer=await askModel(workshop,{role:"patch",instructions:instructions(readPrompt("patch/implement/assets/spec.md")),prompt:[material(
"the requirement",text),...stated.length>0?[material("its criteria, with their ids",listCriteria(stated))]:[],...work.answer?[material("the maintainer's answer",
work.answer)]:[]].join(`

`),answer:Drafted,readOnly:!0}),isUsable=id=>stated.some(one=>one.id===id)||isId(id)&&idPattern(id),drafted=answer.criteria.filter(({when,then})=>when.trim()&&then.
trim()).map(({id,...steps})=>({id:isUsable(id)?id:void 0,text:sentenceOf(steps)})),lost=features&&drafted.length>0?stated.filter(({id})=>!drafted.some(one=>one.
id===id)):[],criteria=numbered2([...drafted,...lost]),questions=answer.questions.map(question=>plainText(question)).filter(Boolean),outline={...answer,title:answer.
title.trim()||title,criteria,questions};return{text:specText(outline),questions,count:criteria.length}}function sentenceOf({given,when,then}){let bare=step=>step.
trim().replace(/^(given|when|then)\s+|[.,]$/gi,"");return`Given ${bare(given)||"any state"}, when ${bare(when)}, then ${bare(then)}.`}function partsOf(work,{isAccepted,isFinished,hasBranch}){let{questions,refusals,shown}=work,criteria=shown?.results??[],{findings,proof,sections=[],steps=[]}=isAccepted&&
shown?.proof||{},next=isFinished?void 0:nextStep(work,hasBranch),gap=isFinished&&gapOf(work),unmet=gap?[{name:"criteria",status:"failed",reason:gap}]:[];return{
findings,proof,...refusals.length>0&&{refusals},implementation:{spec:hasBranch?work.pathOf("spec"):void 0,criteria,questions,next},steps:[...steps.map(step=>({...step,
name:`prove: ${step.name}`})),...unmet],sections:[...listSection("Questions",questions),...listSection("Why the implementation was refused",refusals),...next?[{
title:"To go on",text:next}]:[],...criteriaSections(criteria),...listSection("Changed expectations: check these",shown?.expectations??[]),...sections]}}function gapOf({
shown,identity}){let gaps=(shown?.results??[]).filter(({result,note})=>result==="unconfirmed"?identity.kind==="feature"&&!note?.endsWith(PASSES_ALREADY):result!==
"passes");return gaps.length>0?`no test shows ${gaps.map(({id})=>id).join(", ")}`:void 0}function nextStep(work,hasBranch){let{github}=work.context,asks=work.questions.
length>0;if(!hasBranch){let again=github?"write `/qa implement` again":"run `assay implement` again";return asks?`Add the answers to the requirement, and ${again}\
.`:`Nothing is on a branch yet, so ${again}.`}let command=github?"`/qa continue`":"`assay continue`";return`${`The finished stages are on the branch. Read ${quote(
work.identity.folder,300)} there, and commit any edits.`} Then ${command} goes on${asks?": put any answers after it":""}.`}function criteriaSections(criteria){if(criteria.
length===0)return[];let rows=criteria.map(({id,text,tests,result,note})=>[`${id}: ${plainText(text,300)}`,tests.map(({test,path,line:line2})=>`${quote(test,120)}\
 (${path}:${line2})`).join(", "),note?`${result}. ${note}`:result]);return[{title:`Criteria (${[...groupBy(criteria,({result})=>result)].map(([result,own])=>`${result}\
: ${own.length}`).join(", ")})`,table:{columns:["Criterion","Test","Result"],rows}}]}export{formatEdits,planAndChallenge,line,documentOf,readSpec,itemsUnder,Work,stageCommits,writePlan,writeCode,whyCodeIsNeeded,fixChecks,writeStatuses,traceRequirements,
traceAll,TestWriter,PASSES_ALREADY,writeTests,reasonsUnconfirmed,proveWork,passesIn,placeOf,whyNotGreen,research,readTheCode,MAX_CRITERIA,writeSpec,reviseSpec,partsOf,
gapOf,criteriaSections};
