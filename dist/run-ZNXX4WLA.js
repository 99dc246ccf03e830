import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{testsFor}from"./chunk-QIOIX3T5.js";import{assignTests,namesFile}from"./chunk-KHWAZKT7.js";import{prerequisitesOf,projectOf,runChore,servicesOf}from"./chunk-55YGXY3H.js";
import{faultsOf,fromFolder,runTests,withWorktree}from"./chunk-UXNEBL63.js";import{ADAPTERS,contains,discover,folderOf,nearest}from"./chunk-TCNF6QEW.js";
import{commandLine}from"./chunk-XBT5XVLK.js";import"./chunk-RB72JDLB.js";import{suiteFinder}from"./chunk-LSDOS2HB.js";import"./chunk-GZLYAC7E.js";
import"./chunk-C52CIJLE.js";import{findIgnores}from"./chunk-AKUKOHBG.js";import{applyPolicy}from"./chunk-66ZGD3L6.js";import"./chunk-YEI7WCXT.js";
import"./chunk-FOEGBB62.js";import"./chunk-ZXHU3I7M.js";import{hasExpired,isEntryFor,isExcused,quarantineOf}from"./chunk-QALY7YAG.js";import"./chunk-V7JW5GO3.js";
import"./chunk-KHROBHMH.js";import"./chunk-ZPW4RQLC.js";import"./chunk-Q7B36POT.js";import{importGraph}from"./chunk-JDR3Y4GC.js";import"./chunk-YLN6PRM7.js";
import"./chunk-5SPLTAJ2.js";import"./chunk-AYX6HUNF.js";import"./chunk-LMIHQTRP.js";import"./chunk-CDHFBZEX.js";import"./chunk-ABJNU6NJ.js";
import{createReport}from"./chunk-O6Z4ZETU.js";import"./chunk-MMB47IDZ.js";import"./chunk-KV2Q5ERM.js";import{UsageError}from"./chunk-S5QPUEZJ.js";
import{redact}from"./chunk-G2VMG7RT.js";import{isTestCode,isTestFile}from"./chunk-TOD2GIXV.js";import"./chunk-6DSNWU76.js";import{languageOf}from"./chunk-REW6PN3F.js";
import"./chunk-MTIAWP34.js";import{groupBy,sum,uniqueBy}from"./chunk-OEOKBICX.js";import"./chunk-J3WFURRX.js";import{fingerprint}from"./chunk-3U7AYERB.js";
import"./chunk-2RBON33D.js";import{plural,quote,truncate}from"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";import fs from"node:fs";import path from"node:path";var BUILT=/(^|\/)(dist|build|lib|out)$/;async function settleOnBase(execution,faults,change,base,head){let{command}=execution,name=`the base (${change.base.commit?.
slice(0,7)??""})`,oldPath=file=>change.files.find(one=>one.path===file)?.oldPath??file,files=faults.every(({file})=>file)?[...new Set(faults.flatMap(({file})=>file??
[]))]:execution.files,oldFiles=files?.map(file=>oldPath(file)??file).filter(file=>change.base.has(file)),exists=fs.existsSync(path.join(base.root,command.folder));
head.progress("Running the failures on the base");let run=await runTests(command,base,{...head.options,files:exists?oldFiles:[]}),there=faultsOf(command,run,base.
root),stale=command.before.length>0?void 0:await staleBuild(base,change,command.folder,files??[]);function causeOf({test,file,signature,failure}){let twins=there.
filter(other=>other.failure.test===failure.test&&other.file===oldPath(file));return!exists||file&&!change.base.has(oldPath(file)??"")?because("this-change",`Its\
 file is not on ${name}.`):twins.some(twin=>twin.signature===signature||twin.failure.message===failure.message)?stale?because("inconclusive",`It fails on ${name}\
 too, but ${quote(stale)} there was built from this change.`):because(failure.cause==="inconclusive"?"pre-existing":failure.cause,`It fails in the same way on ${name}\
.`):twins[0]?because("inconclusive",`It fails on ${name} too, in another way: ${quote(twins[0].failure.message)}.`):run.tests.find(other=>other.name===test?.name&&
(other.file??oldPath(file))===oldPath(file))?.status==="passed"||!test&&run.outcome==="passed"?because("this-change",`It passes on ${name}.`):!finished(run)||run.
errors.some(error=>(error.file??oldPath(file))===oldPath(file))?because("inconclusive",`It could not be run on ${name}: ${run.reason??""}.`):because("this-chang\
e",test?`The test does not run on ${name}: it is new, renamed or was skipped.`:`This does not happen on ${name}.`)}let causes=new Map(faults.map(fault=>[fault,causeOf(
fault)])),blamed=faults.filter(fault=>fault.test&&causes.get(fault)?.cause==="this-change");if(blamed.length>0&&execution.rounds.length===1){let second=await runTests(
command,head.place,{...head.options,files:execution.files??files,prepared:!0});for(let fault of blamed){let namesakes=second.tests.filter(test=>test.name===fault.
test?.name&&(test.file??fault.file)===fault.file);namesakes.length>0&&namesakes.every(({status})=>status==="passed")&&causes.set(fault,because("flaky","It passe\
d when its file was run again, with no change."))}}for(let[fault,cause]of causes)Object.assign(fault.failure,cause)}function because(cause,reason){return{cause,
reasons:[reason]}}function finished({outcome}){return outcome!=="timed-out"&&outcome!=="unavailable"}async function staleBuild(base,change,folder,tests){let texts=await Promise.
all(tests.map(file=>change.head.text(file)));return base.copied.find(built=>BUILT.test(built)&&change.files.some(file=>contains(folderOf(built),file.path))&&(folderOf(
built)!==folder||texts.some(text=>text?.includes(`/${path.posix.basename(built)}`))))}var ORDER_CHECKS=2,isFlaky=({failedIn,passedIn,retries})=>passedIn.length>0&&failedIn.length+retries>0;async function execute(planned,repeat,{place,options,progress}){
let{command,files}=planned,{firstSeed}=ADAPTERS[command.runner],again=seed=>runTests(command,place,{...options,files,seed,prepared:!0}),label=commandLine({argv:command.
argv})+(command.folder&&` in ${command.folder}`);progress(`Running ${label}`);let rounds=[await runTests(command,place,{...options,files})],seeds=[void 0];for(;rounds.
length<repeat&&ranTests(rounds.at(-1));)progress(`Running ${label}, round ${rounds.length+1} of ${repeat}`),seeds.push(firstSeed&&firstSeed+rounds.length-1),rounds.
push(await again(seeds.at(-1)));let records=recordsOf(rounds.map(round=>keyed(round,command)),seeds);firstSeed&&await findOrderDependence([...records],async seed=>keyed(
await again(seed),command),progress);let seen=new Set,faults=rounds.flatMap(round=>{let fresh=faultsOf(command,round,place.root).filter(fault=>!seen.has(faultKey(
fault)));for(let fault of fresh)seen.add(faultKey(fault));return fresh});return{...planned,rounds,records:[...records.values()],faults}}function testKey({file,name}){
return`${file??""}\0${name}`}function faultKey({test,signature}){return test?testKey(test):signature}function ranTests(run){return run?.outcome==="passed"||run?.
outcome==="failed"}function keyed({tests},{runner}){let result=new Map,counts=new Map;for(let test of tests.toSorted((a,b)=>a.status.localeCompare(b.status))){let key=testKey(
runner==="cargo"?{name:test.name}:test);counts.set(key,(counts.get(key)??0)+1),result.set(`${key}\0${counts.get(key)??0}`,test)}return result}function recordsOf(rounds,seeds){
let records=new Map;return rounds.forEach((round,index)=>{for(let[key,test]of round){let record=records.get(key)??{test,failedIn:[],passedIn:[],retries:0};records.
set(key,record),test.status!=="skipped"&&(record.failedIn.length===0&&(record.test=test),(test.status==="failed"?record.failedIn:record.passedIn).push(seeds[index]),
test.status==="passed"&&(record.retries+=test.retries??0),test.durationMs!==void 0&&(record.durationMs=Math.min(test.durationMs,record.durationMs??1/0)))}}),records}
async function findOrderDependence(records,again,progress){let replays=new Map;async function always(key,status,seed){for(let check=0;check<ORDER_CHECKS;check++){
let id=`${seed??"usual"} ${check}`;replays.has(id)||progress("Checking whether the order of tests matters");let replay=replays.get(id)??await again(seed);if(replays.
set(id,replay),replay.get(key)?.status!==status)return!1}return!0}for(let[key,record]of records){let{failedIn,passedIn}=record;failedIn.length===0||passedIn.length===
0||await always(key,"failed",failedIn[0])&&await always(key,"passed",passedIn[0])&&(record.failingOrder={seed:failedIn[0]})}}function seconds(milliseconds){return`${(milliseconds/1e3).toFixed(milliseconds<1e4?2:0)} s`}function flakiness({failedIn,passedIn,retries,failingOrder}){if(failedIn.
length===0)return`passed only on a retry, after ${plural(retries,"failed attempt")}`;let count2=`failed ${failedIn.length} of ${failedIn.length+passedIn.length}\
 runs`;if(!failingOrder)return`${count2} with no change to the code`;let order=failingOrder.seed===void 0?"the usual order":`the order of seed ${failingOrder.seed}`;
return`${count2} and depends on the order of tests: it fails every time in ${order}`}async function findingsOf(executions,head,config){let suiteOf=suiteFinder(config),
findings=executions.flatMap(({command,records})=>records.flatMap(record=>{let{test,durationMs=0}=record,name=quote(test.name,200),suite=suiteOf(test.file,command),
limit=config.tests.slow[suite],found=[];if(isFlaky(record)){let cure=record.failingOrder?"Make each test set up the state that it needs.":"Look for what varies,\
 such as time, chance or a race.",evidence=test.message&&truncate(redact(test.message),500);found.push({rule:"flaky-test",severity:isExcused(config,test)?"low":
"medium",message:`${name} ${flakiness(record)}. ${cure}`,evidence})}if(durationMs>limit*1e3&&record.passedIn.length>0){let message=`${name} took ${seconds(durationMs)}\
, and the limit for ${suite} tests is ${limit} s. Make it faster, or move it to a slower suite.`;found.push({rule:"slow-test",severity:"low",message})}return found.
map(async facts=>{let path2=test.file??(command.folder||"."),source=await head.text(path2)??"",line=test.line??lineOf(test,source);return findIgnores(source).some(
({rule,target})=>rule===facts.rule&&target===line)?[]:[{...facts,message:redact(facts.message),confidence:"proven",path:path2,line,fingerprint:fingerprint(facts.
rule,path2,test.name)}]})}));return applyPolicy((await Promise.all(findings)).flat(),config)}function lineOf({name},source){let title=name.split(" \u203A ").at(
-1)??name,forms=[`"${title}"`,`'${title}'`,`\`${title}\``,` ${title}(`];return source.split(`
`).findIndex(line=>forms.some(form=>line.includes(form)))+1}async function settleCauses(executions,change,head,context){let open=executions.map(execution=>({execution,faults:execution.faults.filter(fault=>!markIfFlaky(fault,
execution,context))})).filter(({faults})=>faults.length>0),commit=change?.base.commit;open.length>0&&change&&commit&&await withWorktree(context.repository,{commit},
async base=>{for(let{execution,faults}of open)await settleOnBase(execution,faults,change,base,head)});for(let{execution,faults}of open)for(let fault of faults)advise(
fault,execution,context);if(open.length===0)return[];let name="run on the base";return commit?[{name,status:"ran",reason:`${plural(open.flatMap(({faults})=>faults).
length,"failure")} on ${commit.slice(0,7)}`}]:[{name,status:"skipped",reason:"pass --base REF to learn whether the failures are new"}]}function markIfFlaky({test,
failure},{records,rounds},{config}){let record=test&&records.find(one=>isFlaky(one)&&testKey(one.test)===testKey(test)),entry=test&&quarantineOf(config,test),green=rounds.
filter(({outcome})=>outcome==="passed").length,reasons=[...record?[`It ${flakiness(record)}.`]:[],...!test&&green>0?[`The command failed ${rounds.length-green} \
of ${rounds.length} runs with no change to the code.`]:[],...entry&&!hasExpired(entry)?[`It is quarantined until ${entry.until}, so it does not fail the run.`]:
[]];return reasons.length>0&&Object.assign(failure,{cause:"flaky",reasons}),reasons.length>0}function advise({test,failure},{command,rounds},{config}){let entry=test&&
quarantineOf(config,test);if(entry&&failure.reasons.push(`Its quarantine expired on ${entry.until}.`),rounds.length>1&&test&&failure.reasons.push(`It failed in \
each of ${rounds.length} runs.`),failure.cause==="missing-dependency"&&failure.reasons.push("Install the dependencies, or pass --install."),failure.cause==="env\
ironment"){let needed=command.services?.length?`These tests need ${command.services.join(", ")}. `:"";failure.reasons.push(`${needed}Assay starts services only \
with --services.`)}failure.reasons.length===0&&failure.reasons.push("It was not run on a base.")}var MAX_FILES_SHOWN=20;function planEntries(runs,projects,root){let tests=runs.map(({command,files})=>{let project=projectOf(projects,command);return{kind:"test",
folder:command.folder||".",command:redact(commandLine({...command,argv:[...command.argv,...files?[]:command.targets]})),alias:command.alias&&redact(command.alias),
runner:command.runner,suite:command.suite,packageManager:project?.packageManager,files,prerequisites:prerequisitesOf(command,project?.install,root).map(redact),
evidence:command.evidence.map(redact)}}),involved=projects.filter(({folder})=>runs.some(({command})=>contains(folder,command.folder))||nearest(projects,"")?.folder===
folder),others=[...involved.flatMap(({install,packageManager})=>install?[{...install,kind:"install",packageManager,write:void 0}]:[]),...involved.flatMap(({checks})=>checks)].
map(other=>({kind:other.kind,folder:other.folder||".",command:redact(commandLine(other)),packageManager:"packageManager"in other?other.packageManager:void 0,write:other.
write&&redact(commandLine({argv:other.write})),prerequisites:[],evidence:other.evidence.map(redact)}));return[...tests,...uniqueBy(others,({folder,command})=>`${folder}\
 ${command}`)]}function planSections(entries){let others=groupBy(entries.filter(({kind})=>kind!=="test"),({folder})=>folder);return[...entries.filter(({kind})=>kind===
"test").map(testSection),...[...others].map(([folder,group])=>({title:`Other commands${where(folder)}`,items:group.map(({kind,command,write,evidence})=>`${kind}\
: \`${command}\`${write?`, mended by \`${write}\``:""} (${evidence.join("; ").replace(/ runs `.*/,"")})`)}))]}function testSection({folder,command,alias,runner,
suite,packageManager,files,prerequisites,evidence}){let shown=files?.slice(0,MAX_FILES_SHOWN).map(file=>fromFolder(folder,file))??[],more=files&&files.length>shown.
length?", \u2026":"",facts=[runner==="command"?void 0:runner,suite,packageManager===runner?void 0:packageManager].filter(Boolean);return{title:`Tests${where(folder)}${facts.
length>0?` (${facts.join(", ")})`:""}`,text:`\`${command}\`${alias&&alias!==command?`, from \`${alias}\``:""}`,items:[...files?[`Only ${plural(files.length,"fil\
e")}: ${shown.join(", ")}${more}`]:[],...prerequisites.map(need=>`Needs ${need}`),...evidence.map(fact=>`Evidence: ${fact}`)]}}function where(folder){return folder===
"."?"":` in ${folder}`}var PROSE=/\.(md|mdx|rst|adoc|png|jpe?g|gif|svg|ico)$|^(docs?|\.github|\.vscode|\.changeset)\/|(^|\/)(LICEN[CS]E|NOTICE|CODEOWNERS|\.git\w+|\.editorconfig)[^/]*$/i,
SETTINGS=/(^|\/)([^/]*\.(config|setup|workspace)\.\w+|setup[^/]*|\.[^/]+|build\.rs)$/;async function selectTests(discovery,request,context){let{paths=[],change,
suite}=request,named=paths.flatMap(path2=>filesAt(path2,context)),selector=new Selector(discovery,context),mode=request.mode??(paths.length>0||change?"fast":"fu\
ll"),inSuite=one=>suite?one===suite:mode!=="fast"||one!=="e2e";if(mode==="fast"){let changed=paths.length>0?named:change?.files.flatMap(({path:path2,oldPath})=>[
path2,oldPath])??[],files=[...new Set(changed)].filter(path2=>!/(^|\/)(node_modules|__pycache__)\//.test(path2)),asked=suite?[]:paths.flatMap(path2=>isTestCode(
path2)?filesAt(path2,context):[]),runs2=await selector.reaching(files,inSuite,new Set(asked)),subject=paths.length>0?paths.map(path2=>quote(path2||".")).join(",\
 "):plural(files.length,"changed file");if(runs2.length>0)return{mode,runs:runs2,reason:`the tests that reach ${subject}`};if(request.mode||paths.length>0)return{
mode,runs:runs2,reason:`no ${suite??"unit or integration"} test reaches ${subject}`};let all=await selector.whole(selector.commands,inSuite);return{mode,runs:all,
reason:`no test is known to reach ${subject}, so all run but the end-to-end ones`}}let hasCi=mode==="ci"&&discovery.ci.length>0,commands=hasCi?discovery.ci:selector.
commands,scoped=paths.length>0?commandsAt(commands,paths):commandsAt(commands,[request.folder??""]),runs=await selector.whole(scoped,inSuite),what=hasCi?"what C\
I runs":mode==="ci"?"CI shows no test command, so all tests":"all tests";return runs.length===0?{mode,runs,reason:`found no ${suite?`${suite} `:""}tests there`}:
{mode,runs,reason:suite?`${what}, of the ${suite} suite`:what}}function filesAt(path2,{head}){let files=head.paths.filter(file=>contains(path2,file));if(files.length===
0)throw new UsageError(`${quote(path2)} is not a file or folder of the repository`,"Check the path");return files}function commandsAt(commands,paths){return commands.
filter(({folder})=>paths.some(path2=>contains(path2,folder)||nearest(commands,path2)?.folder===folder))}var Selector=class{constructor(discovery,context){this.discovery=
discovery;this.context=context;this.commands=discovery.projects.flatMap(({tests})=>tests),this.#suiteOf=suiteFinder(context.config)}#suiteOf;async whole(commands,isWanted){
let owned=assignTests([{tests:commands}],this.context.head.paths.filter(isTestFile)),inline=commands.some(({runner})=>runner==="cargo")?await importGraph(this.context.
head).tests("rust"):[];return commands.flatMap(command=>{let assigned=owned.find(one=>one.command===command)?.files.filter(file=>namesFile(command,file))??[],all=command.
runner==="cargo"?[...inline].filter(file=>contains(command.folder,file)):assigned;if(all.length===0||!selectsFiles(command))return isWanted(command.suite??"unit")?
[{command}]:[];let files=all.filter(file=>isWanted(this.#suiteOf(file,command)));return files.length===0?[]:[files.length===all.length?{command}:{command,files}]})}async reaching(paths,isWanted,asked){
let{head,config}=this.context,reached=await testsFor(head,config,paths),isTraceable=path2=>!!reached.get(path2)?.length||head.has(path2)&&languageOf(path2)&&!SETTINGS.
test(path2)&&!isTestCode(path2),relevant=paths.filter(path2=>!PROSE.test(path2)||isTestCode(path2)),opaque=relevant.filter(path2=>!isTraceable(path2)&&!(isTestFile(
path2)&&!head.has(path2))),affected=this.commands.filter(command=>{let isNear=path2=>nearest(this.commands,path2)?.folder===command.folder,isAbove=path2=>contains(
nearest(this.discovery.projects,path2)?.folder??"",command.folder);return opaque.some(path2=>isNear(path2)||isAbove(path2))||!selectsFiles(command)&&relevant.some(
isNear)}),whole=await this.whole(affected,isWanted),narrow=assignTests(this.discovery.projects,[...reached.values()].flat()).flatMap(({command,files})=>{if(whole.
some(run=>run.command===command))return[];let wanted=files.filter(file=>asked.has(file)||isWanted(this.#suiteOf(file,command))).sort();return wanted.length===0?
[]:[selectsFiles(command)?{command,files:wanted}:{command}]});return[...whole,...narrow]}};function selectsFiles({runner}){return ADAPTERS[runner].language!==void 0}var SLOWEST_LISTED=5,NOTICEABLE_MS=100;function count(records){let failed=records.filter(({failedIn})=>failedIn.length>0).length,passed=records.filter(({failedIn,
passedIn})=>failedIn.length===0&&passedIn.length>0).length;return{total:records.length,passed,failed,skipped:records.length-passed-failed}}function tally({passed,
failed,skipped}){return`${passed} passed, ${failed} failed, ${skipped} skipped`}function totalsOf(executions,config){let records=executions.flatMap(execution=>execution.
records),timed=records.flatMap(({test,durationMs})=>durationMs?[{test:redact(test.name),path:test.file,durationMs}]:[]),skipped=records.filter(({failedIn,passedIn})=>failedIn.
length+passedIn.length===0);return{...count(records),...skipped.length>0&&{skippedNames:skipped.map(({test})=>redact(test.name))},flaky:records.filter(isFlaky).
length,quarantined:records.filter(({test,failedIn})=>failedIn.length>0&&isExcused(config,test)).length,durationMs:sum(executions.flatMap(({rounds})=>rounds.map(
({durationMs})=>durationMs))),slowest:timed.sort((a,b)=>b.durationMs-a.durationMs).slice(0,SLOWEST_LISTED)}}function stepName({command}){return[command.runner===
"command"?truncate(redact(commandLine({argv:command.argv})),60):command.runner,command.suite&&`(${command.suite})`,command.folder&&`in ${command.folder}`].filter(
Boolean).join(" ")}function stepOf(execution,install){let{command,rounds,records}=execution,name=stepName(execution),last=rounds.at(-1)??rounds[0];if(last.outcome===
"passed"||last.outcome==="failed"){let red=rounds.filter(({outcome})=>outcome==="failed").length,result=last.counted?tally(count(records)):`${red>0?"failed":"pa\
ssed"} by its exit code, with no count of tests`,order=ADAPTERS[command.runner].firstSeed?"in changing order":"in one order, as this runner cannot shuffle";return{
name,status:"ran",reason:rounds.length>1?`${result}; ${rounds.length} rounds ${order}, ${red} red`:result}}let cures={unavailable:install?`Install what is missi\
ng; the dependencies come with ${quote(commandLine(install))} or --install`:"Install it","timed-out":last.reason?.includes("timed out")?"If it needs longer, rai\
se --timeout":"Make the tests print less",empty:"Check the runner's settings, or name the command under tests.commands in .github/qa.yml",broken:records.length>
0?`Of the other tests, ${tally(count(records))}`:"No test ran"},reason=last.outcome==="broken"?`Did not compile or load: ${quote(last.reason??"",200)}`:last.reason;
return{name,status:"failed",reason:redact(`${reason??""}. ${cures[last.outcome]}`)}}function sectionsOf(totals,executions,config){let records=executions.flatMap(
execution=>execution.records),slowest=totals.slowest.filter(({durationMs})=>durationMs>=NOTICEABLE_MS),quarantine=config.tests.quarantine.map(entry=>{let own=records.
filter(({test})=>isEntryFor(entry,test)),result=own.length>0?tally(count(own)):"not in this run";return[entry.test,result,hasExpired(entry)?`expired on ${entry.
until}`:entry.until,entry.reason??""]}),excused=totals.quarantined>0?` ${plural(totals.quarantined,"failure is","failures are")} quarantined.`:"";return[totals.
total>0&&{title:"Tests",text:`${plural(totals.total,"test")}: ${tally(totals)}, in ${seconds(totals.durationMs)}.${excused}`},slowest.length>0&&{title:"Slowest \
tests",folded:!0,table:{columns:["Time","Test","File"],rows:slowest.map(({test,path:path2="",durationMs})=>[seconds(durationMs),truncate(test,80),path2])}},quarantine.
length>0&&{title:"Quarantine",table:{columns:["Test","Result","Until","Reason"],rows:quarantine}}].filter(section=>section!==!1)}async function runRepository(request,context){let discovery=await discover(context.head,context.config),{projects}=discovery;if(projects.every(({tests})=>tests.
length===0)&&discovery.ci.length===0)throw new UsageError("Found no safe test command in this repository's manifests, Makefile, CI or docs","Name one under test\
s.commands in .github/qa.yml");let{mode,reason,runs}=await selectTests(discovery,request,context),plan=planEntries(runs,projects,context.repository.root),selection={
name:"select tests",status:runs.length>0?"ran":"failed",reason:`${mode}: ${reason}`};if(request.plan||runs.length===0){let skipped={name:"tests",status:"skipped",
reason:request.plan?"--plan runs nothing":"no tests ran"};return createReport("run",{mode,plan,sections:request.plan?planSections(plan):[],steps:[selection,skipped]})}
let{steps=[],...parts}=await new Run(request,context,projects).carryOut(runs);return createReport("run",{...parts,mode,plan,steps:[selection,...steps]})}var Run=class{constructor(request,context,projects){
this.request=request;this.context=context;this.projects=projects;let{timeout,network}=context.config.tests;this.#options={timeoutMs:(request.timeout??timeout)*1e3,
network:request.network===!0||network,signal:context.signal}}#steps=[];#options;async carryOut(runs){let{repository,head,config}=this.context;(this.request.install||
config.tests.install)&&await this.#install(runs);let inPlace=place=>this.#test(runs,{place,options:this.#options,progress:this.context.progress}),executions=await this.#withServices(
()=>head.commit?withWorktree(repository,{commit:head.commit},inPlace):inPlace(repository)),faults=executions.flatMap(execution=>execution.faults),isRed=({test})=>!test||
!isExcused(config,test),tests=totalsOf(executions,config);return{tests,steps:this.#steps,testsFailed:faults.some(isRed),failures:[...faults.filter(isRed),...faults.
filter(fault=>!isRed(fault))].map(({failure})=>failure),findings:await findingsOf(executions,head,config),sections:sectionsOf(tests,executions,config)}}async#install(runs){
let installs=runs.flatMap(({command})=>projectOf(this.projects,command)?.install??[]);installs.length===0&&this.#steps.push({name:"install",status:"skipped",reason:"\
found nothing to install"});for(let install of uniqueBy(installs,one=>`${one.folder} ${commandLine(one)}`))this.#steps.push(await runChore("install",install,this.
context,this.#options))}async#withServices(work){if(!this.request.services)return work();let services=servicesOf(this.context);if(!services)throw new UsageError(
"Found no services to start","Set tests.services in .github/qa.yml");let started=await runChore("start services",services.start,this.context,{...this.#options,leavesDaemons:!0});
this.#steps.push(started);try{return started.status==="ran"?await work():[]}finally{this.#steps.push(await runChore("stop services",services.stop,this.context,{
...this.#options,signal:void 0}))}}async#test(runs,executor){let executions=[],testless=[],owned=assignTests(this.projects,this.context.head.paths.filter(isTestFile));
for(let planned of runs){let done=executions.filter(({command})=>command.runner===planned.command.runner&&command.folder!==planned.command.folder).flatMap(({records})=>records.
map(({test})=>test)),[doneFiles,doneTests]=[new Set(done.map(({file})=>file)),new Set(done.filter(({file})=>file).map(testKey))],files=planned.files??owned.find(
({command})=>command===planned.command)?.files;if(files?.every(file=>doneFiles.has(file))){this.#steps.push({name:stepName(planned),status:"skipped",reason:"its\
 tests ran from a folder above"});continue}let execution=await execute(planned,this.request.repeat??1,executor),step=stepOf(execution,projectOf(this.projects,planned.
command)?.install);!files&&planned.command.runner!=="command"&&execution.rounds[0].outcome==="empty"&&testless.push(step),this.#steps.push(step),executions.push(
{...execution,records:execution.records.filter(({test})=>!doneTests.has(testKey(test)))})}if(executions.some(({rounds})=>rounds[0].outcome==="passed"))for(let step of testless)
Object.assign(step,{status:"skipped",reason:"it has no test files"});return this.#steps.push(...await settleCauses(executions,this.request.change,executor,this.
context)),executions}};export{runRepository};
