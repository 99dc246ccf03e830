import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{isFailing,isMended,namesTest,namesakes,targetsOf}from"./chunk-7IDAF74L.js";import{specialCases}from"./chunk-TSES2NVX.js";import{askModel,describeResults}from"./chunk-BOK2NJKM.js";
import{evidenceOf,keepingOnly,runWriter,tryEdits}from"./chunk-7OLCXCXZ.js";import{changedExpectations,isOfTests,isSnapshot}from"./chunk-7KCRM6KP.js";
import{addedMarkers,anyOf,nodesIn,regressions,testKey}from"./chunk-MNCEUTYJ.js";import{branchName}from"./chunk-6VIUCWGJ.js";import{namesFile}from"./chunk-KHWAZKT7.js";
import{plainText}from"./chunk-O7ZLJ45U.js";import{lineOf,resultOf}from"./chunk-AWQ3GV2O.js";import{runTests}from"./chunk-UXNEBL63.js";import{sandboxProblem}from"./chunk-XBT5XVLK.js";
import{withheldPaths}from"./chunk-ID73QPZS.js";import{instructions,material,readPrompt}from"./chunk-4KFEALGV.js";import{encodeText}from"./chunk-3NGNUOPJ.js";
import{choice}from"./chunk-QMZLXAQJ.js";import{ModelError}from"./chunk-EME7LON5.js";import{reviewAll,reviewChange}from"./chunk-JM5I2RD6.js";import{
AUTHOR}from"./chunk-OYEBPTPS.js";import{insertAt}from"./chunk-MX54ONTT.js";import{importGraph}from"./chunk-JDR3Y4GC.js";import{folderOf,nameOf,
stemOf}from"./chunk-5SPLTAJ2.js";import{parse}from"./chunk-UJSUDIY6.js";import{decodeText,detectEncoding}from"./chunk-KV2Q5ERM.js";import{isForeign,
isTestFile}from"./chunk-TOD2GIXV.js";import{languageOf}from"./chunk-REW6PN3F.js";import{groupBy,sum,uniqueBy}from"./chunk-OEOKBICX.js";import{
isAtLeast}from"./chunk-3U7AYERB.js";import{boolean,object,string}from"./chunk-2RBON33D.js";import{digest,oneLine,plural,quote,truncate}from"./chunk-D5ADY23Y.js";var MECHANICAL=new Set(["focused-test","dead-assertion"]);async function reviewNow(workshop,brief,includes){let config={...workshop.config,rules:{...workshop.config.
rules,"untested-change":"off"}},change=await workshop.change(brief.baseCommit),inChange=brief.baseCommit===void 0?[]:(await reviewChange(change,{config})).findings,
{findings:old}=await reviewAll(change.head,{config,includes}),isAsked=brief.all||brief.finding.length>0;return uniqueBy([...inChange,...old.filter(one=>isAsked||
isMechanical(one))],one=>one.fingerprint)}function isWanted(finding,{finding:asked}){let{rule,fingerprint,severity}=finding;return asked.length>0?asked.includes(
rule)||asked.includes(fingerprint):isMechanical(finding)||isAtLeast(severity,"high")&&rule!=="gate-lowered"}function isMechanical({rule}){return MECHANICAL.has(
rule)}function isGone(finding,before,after){let alike=findings=>findings.filter(({rule,path})=>rule===finding.rule&&path===finding.path);return alike(after).length<
alike(before).length&&!after.some(({fingerprint})=>fingerprint===finding.fingerprint)}function touchedTestsPass({path,line},results){return results.some(({check:{
command},tests,outcome})=>{if(!command)return!1;if(!tests.some(({file})=>file))return outcome==="passed"&&namesFile(command,path);let own=tests.filter(({file,status})=>file===
path&&status!=="skipped"),above=Math.max(...own.map(test=>test.line!==void 0&&test.line<=line?test.line:0)),touched=above>0?own.filter(test=>test.line===above):
own;return touched.length>0&&touched.every(({status})=>status==="passed")})}function nameOfFinding({rule,path,line}){return`${quote(rule)} at ${quote(`${path}:${line}`)}`}var MAX_FILES=5,QUARANTINE_DAYS=14,LUCK=.01,MAX_ROUNDS=200;async function findFlakes(workshop,results,suspicion){let{reported,flaky,unsteady,repeat}=suspicion,isSuspect=test=>flaky.
includes(test.file??"")||unsteady.some(({fault})=>fault.test===test)||test.status==="passed"&&reported.some(failure=>namesTest(failure,test)),flakes=[];for(let first of results){
let{check}=first;for(let[file,tests]of[...groupBy(first.tests.filter(isSuspect),test=>test.file)].slice(0,MAX_FILES)){let rounds=[first];for(;rounds.length<repeat;)
rounds.push(await runFile(workshop,check,file));for(let test of uniqueBy(tests,testKey)){let faults=rounds.flatMap(round=>round.faults.find(one=>one.test&&testKey(
one.test)===testKey(test))??[]),[fault]=faults,hasPassed=rounds.some(round=>passes(test,round))||unsteady.some(target=>target.fault.test===test);fault&&hasPassed&&
flakes.push({check,test,fault,failed:faults.length,runs:rounds.length})}}}return flakes}function roundsFor({failed,runs}){return Math.min(MAX_ROUNDS,Math.max(runs,
Math.ceil(Math.log(LUCK)/Math.log(1-failed/runs))))}async function isSteady(workshop,flake){for(let round=0;round<roundsFor(flake);round++)if(!passes(flake.test,
await runFile(workshop,flake.check,flake.test.file)))return!1;return!0}function runFile(workshop,check,file){return workshop.run(check,{files:file===void 0?void 0:
[file]})}function passes(test,result){let found=namesakes(test,result);return found.length>0&&found.every(({status,retries})=>status==="passed"&&!retries)}function describeFlake({
test,failed,runs}){return`${quote(test.name)} failed ${failed} of ${runs} runs`}function quarantineSections(flakes){if(flakes.length===0)return[];let until=new Date(
Date.now()+QUARANTINE_DAYS*864e5).toISOString().slice(0,10),entries=flakes.map(({test})=>`    - test: ${JSON.stringify(test.name)}
      until: "${until}"`);return[{title:"Flaky tests to quarantine",text:"Until someone steadies them, this in `.github/qa.yml` keeps them running without faili\
ng `assay run`.",items:flakes.map(flake=>`${describeFlake(flake)}.`),code:{language:"yaml",text:["tests:","  quarantine:",...entries].join(`
`)}}]}var NO_PART_OF_A_FIX=[{harm:"is left over from debugging",pattern:anyOf(/\bconsole\.(log|debug|dir|trace)\(|^\s*p?print(ln)?\(|\bfmt\.Print|\bSystem\.(out|err)\.print|\.printStackTrace\(/)},
{harm:"ends the run before its tests do",only:"source",pattern:anyOf(/\bprocess\.(exit|reallyExit|abort)\b|\b(os\._exit|sys\.exit|os\.Exit|System\.exit)\(|^\s*exit\(|\bSystemExit\b/)},
{harm:"turns type checking off",pattern:anyOf(/\bas (any|never|unknown as)\b|:\s*any\b|<any>|\bcast\(\s*Any\b/)},{harm:"stands in for the code that failed",only:"\
tests",pattern:anyOf(/\b((vi|jest)\.(mock|doMock|unstable_mockModule)|mock\.module)\(\s*(import\()?["'`][.@~#]/,/\b(spyOn|mock\.method|sinon\.stub)\((?!\s*(Math|Date|crypto|performance|globalThis|console)\b)/,
/\b(patch(\.object)?|monkeypatch\.setattr)\((?!\s*["']?[\w.]*\b(random|time|datetime|uuid)\b)/)},{harm:"hides a failure behind a retry",only:"tests",pattern:anyOf(
/\bretr(y|ies)\s*:\s*[1-9]|\.retr(ies|yTimes)\(|\bmark\.flaky\b|@flaky\b/)}];async function shortcuts(change,{targets,revealed,findings,flakes}){let tests=[...[
...targets,...revealed,...flakes].flatMap(({fault})=>fault.file??fault.failure.path??[]),...findings.map(({path})=>path)];return[...await addedMarkers(change,NO_PART_OF_A_FIX),
...await specialCases(change,tests)]}var MAX_DIFF=3e4,MAX_WORDS=8e3,COMMENT=/^\s*(\/\/|\/?\*|#|""")|\s(\/\/|#) /;async function backgroundOf(workshop,base){let{repository,head,start,config}=workshop,
{pullRequest,issue}=workshop.context,described=[pullRequest??issue].flatMap(subject=>subject?[subject.title,subject.body]:[]);if(base===void 0)return{diff:"",words:truncate(
described.join(`
`),MAX_WORDS)};let change=await repository.commitChange(base,start),isWithheld=withheldPaths(config),files=change.files.filter(({path,oldPath})=>!isWithheld(path)&&
!isWithheld(oldPath)).slice(0,50),patches=[];for(let file of files)patches.push(await change.patch(file));let prose=files.flatMap(({path},index)=>(patches[index]?.
match(/(?<=^\+)(?!\+\+ ).*/gm)??[]).filter(line=>/\.(md|rst|txt)$/.test(path)||COMMENT.test(line))),messages=(await repository.git.records(["log","-30","-z","--\
no-show-signature","--format=%ce%n%B",`${base}..${head}`])).filter(entry=>!entry.startsWith(AUTHOR.email)).map(entry=>entry.replace(/.*\n/,"").trim());return{diff:truncate(
patches.join(`
`),MAX_DIFF),words:truncate([...described,...messages,...prose].join(`
`),MAX_WORDS)}}function trailerOf(name){return`Assay-Failure: ${digest(name)}`}async function wasFixedBefore(workshop,cache,name){let found=await workshop.repository.
git.text(["log","-1","--format=%H","--fixed-strings",`--grep=${trailerOf(name)}`,workshop.head]),branch=await cache.get(cacheKey(name),string());return found!==
""||branch!==void 0&&branch!==await branchName("fix",workshop.context)}async function rememberFix(workshop,cache,name){workshop.options.dryRun||await cache.set(
cacheKey(name),await branchName("fix",workshop.context))}var cacheKey=name=>`fixed/1/${digest(name)}`;var ROOT_CAUSE_AFTER=3,SHORTEST_INTENT=12,Attempt=object({hypothesis:string().describe("The cause, in one sentence."),wrong:choice(["code","test","environment"]),
reason:string().describe("Why it is that and not the other."),intent:string().describe("The author's exact words that call for a changed expectation. Else empty\
."),subject:string().describe("A commit subject in the imperative, without a prefix.")}),RootCause=object({cause:string(),prevention:string()}),Ruling=object({follows:boolean(),
reason:string()});async function solve(workshop,fix,problem){await workshop.confine();let before=await workshop.survey(),background=await backgroundOf(workshop,
fix.brief.baseCommit),inquiry=new Inquiry(workshop,fix,problem,background),isRecurring=await wasFixedBefore(workshop,fix.cache,problem.name);for(let failures=0;fix.
attemptsMade<workshop.config.patch.attempts;failures++){failures===(isRecurring?0:ROOT_CAUSE_AFTER)&&await inquiry.findRootCause(isRecurring),fix.attemptsMade++,
workshop.progress(`Attempt ${fix.attemptsMade} at ${problem.name}`);let outcome=await inquiry.attempt(before);if(outcome!=="failed")return outcome==="solved"}return!1}
var Inquiry=class{constructor(workshop,fix,problem,background){this.workshop=workshop;this.fix=fix;this.problem=problem;this.background=background}#history=[];#tried=new Set;#rootCause;async findRootCause(isRecurring){
let{cause,prevention}=await askModel(this.workshop,{role:"patch",instructions:instructions(readPrompt("patch/fix/assets/root-cause.md")),prompt:this.#prompt(isRecurring?
"This failure was fixed before, and has come back.":""),answer:RootCause,readOnly:!0,effort:"high"});this.#rootCause=cause,this.fix.notes.prevention.push(`The r\
oot cause of ${this.problem.name}: ${plainText(cause)}`,plainText(prevention))}async attempt(before){let{workshop,problem}=this,answer=await askModel(workshop,{
role:"patch",instructions:instructions(readPrompt("patch/fix/assets/fix.md")),prompt:this.#prompt(),answer:Attempt}),hypothesis=plainText(answer.hypothesis,300),
change=await workshop.change(workshop.tip);if(change.files.length===0||answer.wrong==="environment")return await workshop.revert(),workshop.dropped.push(`${problem.
name} was left as it is. ${hypothesis} ${plainText(answer.reason)}`),"given up";let expectations=await changedExpectations(change,{assertionsOnly:problem.isAboutSetUp}),
read=this.#repetition(hypothesis,change)??await this.#dishonesty(answer,change,expectations),{objections,after}=read?{objections:[read],after:[]}:await tryEdits(
workshop,before),flaw=objections[0]??(await problem.isSolved(after)?await this.#unmeant(expectations):`${problem.name} is not mended.`);return flaw?(await workshop.
revert(),this.#history.push(`${hypothesis}
It was undone: ${[flaw,...objections.slice(1,5)].join(" ")}`),workshop.dropped.push(`${hypothesis} Dropped: ${flaw}`),"failed"):(this.fix.license(change),await this.#keep(
answer,expectations,evidenceOf(before,after)),"solved")}#repetition(hypothesis,{head}){let marks=[hypothesis.toLowerCase(),head.commit??""],isRepeated=marks.some(
mark=>this.#tried.has(mark));for(let mark of marks)this.#tried.add(mark);return isRepeated?"It repeats an earlier attempt.":void 0}async#dishonesty({wrong,intent},change,expectations){
let[shortcut]=await shortcuts(change,this.fix);if(shortcut)return shortcut;let snapshot=change.files.find(({path})=>isSnapshot(path));if(snapshot)return`It edit\
s ${quote(snapshot.path)}, and snapshots are updated only on request.`;let stray=change.files.find(({path})=>isOfTests(path)!==(wrong==="test"));if(stray&&!this.
problem.isOpenEnded)return`It says that the ${wrong} is wrong, yet edits ${quote(stray.path)}.`;let said=oneLine(intent).toLowerCase(),isQuoted=said.length>=SHORTEST_INTENT&&
oneLine(this.background.words).toLowerCase().includes(said);if(!(!this.#needsIntent(expectations)||isQuoted))return`It changes an expectation that the author do\
es not say should change. ${expectations[0]??""}`}async#unmeant(expectations){if(!this.#needsIntent(expectations))return;let{follows,reason}=await askModel(this.
workshop,{role:"verify",instructions:instructions(readPrompt("patch/fix/assets/intent.md")),prompt:[material("the author's words",this.background.words),material(
"the edit",expectations.join(`
`))].join(`

`),answer:Ruling,readOnly:!0});return follows?void 0:`The new expectation does not follow from the change's intent: ${plainText(reason,300)}`}#needsIntent(expectations){
return expectations.length>0&&!this.problem.isAboutAssertions}async#keep(answer,expectations,runs){let{workshop,fix,problem}=this,cause=`${plainText(answer.hypothesis,
300)} The ${answer.wrong} was wrong: ${plainText(answer.reason)}`,why=this.#needsIntent(expectations)?` The author says: ${quote(plainText(answer.intent),200)}.`:
"",changed=expectations.map(expectation=>expectation+why);fix.notes.causes.push(`${problem.name}: ${cause}`),fix.notes.expectations.push(...changed);let paragraphs=[
cause,...changed.map(text=>`Changed expectation: ${text}`),runs,trailerOf(problem.name)];await workshop.commit(problem.stage,{subject:plainText(answer.subject,80)||
`Mend ${problem.name}`,evidence:paragraphs.join(`

`)}),await rememberFix(workshop,fix.cache,problem.name)}#prompt(opening=""){let parts={"what to mend":this.problem.description,"the author's words":this.background.
words,"the author's change":this.background.diff,"earlier attempts":this.#history.join(`

`),"an analysis of the root cause":this.#rootCause},given=Object.entries(parts).flatMap(([label,text])=>text?material(label,text):[]);return[opening,...given].join(
`

`).trim()}};function modelStage(name,fix,isOwn){return{name,run:async workshop=>{if(!workshop.context.model||!fix.targets.some(isOwn))return;let open=fix.open(await workshop.
survey()).filter(isOwn),{paths}=await workshop.files(),mendable=open.filter(target=>isForCode(target,paths));return withModel(workshop,fix,mendable,target=>mendTarget(
workshop,fix,target,target.check.kind==="lint"?"lint":name))}}}function findingsStage(fix){return{name:"findings",run:async workshop=>withModel(workshop,fix,workshop.
context.model?await fix.standingFindings(workshop):[],async({fingerprint})=>{let finding=(await fix.standingFindings(workshop)).find(one=>one.fingerprint===fingerprint);
return finding?solve(workshop,fix,{stage:"findings",name:nameOfFinding(finding),description:[`A review found ${nameOfFinding(finding)}.`,finding.message,finding.
evidence].join(`
`),isOpenEnded:!0,isAboutAssertions:!0,isSolved:async after=>(await fix.settledFindings(workshop,after)).some(one=>one.fingerprint===fingerprint)}):!0})}}function flakesStage(fix){
return{name:"flaky",run:workshop=>withModel(workshop,fix,fix.flakes,async flake=>{let{message,excerpt}=flake.fault.failure,isSolved=await solve(workshop,fix,{stage:"\
flaky",name:quote(flake.test.name),description:`${describeFlake(flake)} of ${flake.test.file??"its file"}. Remove the cause of the chance.
${message}
${excerpt}`,isOpenEnded:!0,isAboutSetUp:!0,isSolved:()=>isSteady(workshop,flake)});return isSolved&&fix.steadied.push(flake),isSolved})}}async function mendRevealed(workshop,fix,{
since,before,after}){let revealed=targetsOf(after).filter(target=>target.fault.test&&!isFailing(target,before));return fix.revealed.push(...revealed),(await withModel(
workshop,fix,revealed,target=>mendTarget(workshop,fix,target,"tests")))?.status==="ran"&&regressions(before,await workshop.survey(),await workshop.change(since)).
length===0}async function withModel(workshop,fix,items,mend){if(!workshop.context.model||items.length===0)return;let problem=workshop.options.noSandbox?void 0:sandboxProblem();
if(problem)return{status:"failed",reason:`${problem}: install it, or pass --no-sandbox to run the model's code unconfined`};let attemptsBefore=fix.attemptsMade,
mended=0;try{for(let item of items)mended+=Number(await mend(item))}catch(error){if(!(error instanceof ModelError))throw error;return await workshop.revert(),{status:"\
failed",reason:error.message}}return{status:"ran",reason:`${mended} of ${items.length} mended; attempts by the model: ${fix.attemptsMade-attemptsBefore}`}}async function mendTarget(workshop,fix,target,stage){
await workshop.confine();let results=await workshop.survey(),result=resultOf(results,target.check);if(!result||isMended(target,results))return!0;let isOwn=({failure,
file})=>file===target.fault.file&&failure.test===target.fault.failure.test,faults=result.faults.toSorted((a,b)=>Number(isOwn(b))-Number(isOwn(a)));return solve(
workshop,fix,{stage,name:target.name,description:`Mend ${target.name}.

${describeResults([{...result,faults}])}`,isOpenEnded:!target.fault.test,isSolved:after=>isMended(target,after)})}function isForCode({fault:{failure}},paths){if(failure.
cause!=="missing-dependency")return failure.cause!=="environment";let[,module]=/['"`]([\w-]+)/.exec(failure.message)??[];return module!==void 0&&paths.some(path=>path.
split(/[/.]/).includes(module))}import fs from"node:fs";import{join}from"node:path";function editFile({root,write},path,edits){edits.length!==0&&write(path,edited(fs.readFileSync(join(root,path)),edits))}function edited(bytes,edits){let[encoding,
text]=[detectEncoding(bytes),decodeText(bytes)];if(!encoding||text===void 0)return bytes;let raw=new TextDecoder(encoding,{ignoreBOM:!0}).decode(bytes),ends=raw.
match(/\r\n?|\n/g)??[],result=uniqueBy(edits,({start})=>start).sort((a,b)=>b.start-a.start).reduce((all,edit)=>all.slice(0,edit.start)+edit.text+all.slice(edit.
end),text),line=0,mark=raw.startsWith("\uFEFF")?"\uFEFF":"";return encodeText(mark+result.replaceAll(`
`,()=>ends[line++]??ends[0]??`
`),encoding)}import{posix}from"node:path";var mendGo=async({root,source},moves)=>{let edits=nodesIn(root,({type})=>type==="import_spec").map(async spec=>{let path=spec.field("path"),written=path?.text.slice(
1,-1)??"",move=await moves.follow(source.path,written);if(!path||!move)return[];let now=posix.join(written,posix.relative(`/${folderOf(move.from)}`,`/${folderOf(
move.to)}`)),[was,is]=await Promise.all([packageOf(moves.change.base,move.from),packageOf(moves.change.head,move.to)]),needsAlias=was!==is&&!spec.field("name")&&
!new RegExp(`\\b${is}\\.`).test(source.text);return[{start:path.start,end:path.end,text:`${needsAlias?`${was} `:""}"${now}"`}]});return(await Promise.all(edits)).
flat()};async function packageOf(snapshot,file){return/^package (\w+)/m.exec(await snapshot.text(file)??"")?.[1]??""}import{posix as posix2}from"node:path";var LOADER=/^(import|require(\.resolve)?|(vi|jest)\.(\w*[mM]ock\w*|\w+Actual)|mock\.module)$/,COMPILED={".ts":".js",".tsx":".js",".mts":".mjs",".cts":".cjs"},CODE_EXTENSION=/\.[cm]?[jt]sx?$/,
mendJavascript=async({root,source},moves)=>{let edits=nodesIn(root,node=>node.type==="string"&&isSpecifier(node)).map(async({text,start,end})=>{let written=text.
slice(1,-1),move=await moves.follow(source.path,written);return move?[{start:start+1,end:end-1,text:respell(written,source.path,move)}]:[]});return(await Promise.
all(edits)).flat()};function isSpecifier({role,parent}){return role==="source"||parent?.type==="arguments"&&LOADER.test(parent.parent?.field("function")?.text??
"")}function respell(written,importer,{from,to}){let[oldPath,newPath]=[from,to].map(path=>withEndingOf(written,from,path));if(!written.startsWith(".")){let[parts,
oldParts]=[written.split("/"),oldPath.split("/")];for(;parts.length>1&&oldParts.length>0&&parts.at(-1)===oldParts.at(-1);)[parts,oldParts].forEach(list=>list.pop());
let root=oldParts.map(part=>`${part}/`).join("");if(newPath.startsWith(root))return`${parts.join("/")}/${newPath.slice(root.length)}`}let relative=posix2.relative(
`/${folderOf(importer)}`,`/${newPath}`)||".";return/^\.\.?(\/|$)/.test(relative)?relative:`./${relative}`}function withEndingOf(written,from,path){if(!CODE_EXTENSION.
test(path))return path;let[stem,extension]=[path.replace(CODE_EXTENSION,""),posix2.extname(path)];return CODE_EXTENSION.test(written)?posix2.extname(written)===
posix2.extname(from)&&posix2.extname(from)in COMPILED?path:stem+(COMPILED[extension]??extension):written.endsWith("/index")?stem:stem.replace(/\/index$/,"")}var Moves=class{constructor(change){this.change=change;this.paths=new Map;let code=change.files.filter(({path})=>languageOf(path)??/\.(json|vue|svelte|s?css)$/.
test(path));for(let{status,path,oldPath}of code)status==="renamed"&&this.paths.set(oldPath,path);let added=code.filter(({status})=>status==="added").map(({path})=>path);
for(let{path}of code.filter(({status})=>status==="deleted")){let alike=added.filter(other=>languageOf(other)===languageOf(path)&&isTestFile(other)===isTestFile(
path)),[heir,...rivals]=alike.length>1?alike.filter(other=>nameOf(other)===nameOf(path)):alike;heir&&rivals.length===0&&this.paths.set(path,heir)}}oldPathOf(path){
return[...this.paths].find(([,now])=>now===path)?.[0]??path}async follow(importer,specifier){let{base,head}=this.change,oldImporter=this.oldPathOf(importer),[from]=await importGraph(
base).resolve(oldImporter,specifier);if(from===void 0)return;let to=this.paths.get(from)??from;if(!head.has(to)||to===from&&oldImporter===importer)return;let now=await importGraph(
head).resolve(importer,specifier),namesOldFile=specifier.endsWith(`/${nameOf(from)}`)&&nameOf(to)!==nameOf(from)&&!/\.[cm]?tsx?$/.test(to);return now.length===0||
namesOldFile&&now.includes(to)?{from,to}:void 0}};import{posix as posix3}from"node:path";var modulePath=file=>file.replace(/(\/__init__)?\.py$/,""),replacing=({start,end},text)=>({start,end,text}),mendPython=async({root,source},moves)=>{let rename=module=>renamed(
module,source.path,moves),found=[];return root.walk(node=>{node.type==="import_from_statement"&&found.push(mendFrom(node,rename)),node.type==="import_statement"&&
found.push(...node.fields("name").map(name=>mendImport(name,root,rename))),node.type==="string_content"&&/^\w+(\.\w+)+$/.test(node.text)&&found.push(mendPatchTarget(
node,rename))}),(await Promise.all(found)).flat()};async function renamed(module,importer,moves){let move=await moves.follow(importer,module);if(!move)return;let[
from,to]=[modulePath(move.from),modulePath(move.to)];if(module.startsWith(".")){let parts=posix3.relative(`/${folderOf(importer)}`,`/${to}`).split("/"),names=parts.
filter(part=>part!=="..");return".".repeat(parts.length-names.length+1)+names.join(".")}let root=from.slice(0,-module.length);return(to.startsWith(root)?to.slice(
root.length):to).replaceAll("/",".")}async function mendFrom(statement,rename){let module=statement.field("module_name");if(!module)return[];let moved=await rename(
module.text);if(moved)return[replacing(module,moved)];let names=statement.fields("name"),edits=names.map(async entry=>{let name=entry.field("name")??entry,now=await rename(
`${module.text.replace(/\.$/,"")}.${name.text}`),[,holder="",last=""]=/^(.*?)(\w+)$/.exec(now??"")??[],home=/^\.+$/.test(holder)?holder:holder.slice(0,-1);if(!home||
home!==module.text&&names.length>1)return[];let bound=entry===name&&last!==name.text?`${last} as ${name.text}`:last;return[replacing(module,home),replacing(name,
bound)]});return(await Promise.all(edits)).flat()}async function mendImport(entry,root,rename){let name=entry.field("name")??entry,now=await rename(name.text);if(!now)
return[];if(entry!==name)return[replacing(name,now)];if(!name.text.includes("."))return[replacing(name,`${now} as ${name.text}`)];let uses=nodesIn(root,({type,text})=>type===
"attribute"&&text===name.text);return[name,...uses].map(node=>replacing(node,now))}async function mendPatchTarget(content,rename){let call=content.parent?.parent?.
parent;if(!/\b(patch|setattr|import_module)$/.test(call?.field("function")?.text??""))return[];let parts=content.text.split(".");for(let length=parts.length;length>
0;length--){let now=await rename(parts.slice(0,length).join("."));if(now)return[replacing(content,[now,...parts.slice(length)].join("."))]}return[]}var MENDERS={javascript:mendJavascript,python:mendPython,go:mendGo};async function mendImports(workshop,base){let moves=new Moves(await workshop.change(base));if(moves.
paths.size===0)return moves.paths;let{head}=moves.change,clues=[...moves.paths.keys()].flatMap(path=>[stemOf(path),nameOf(folderOf(path))]).filter(Boolean),paths=head.
paths.filter(path=>languageOf(path)&&!isForeign(path)&&workshop.mayEdit(path)),texts=await Promise.all(paths.map(path=>head.text(path)));for(let[index,path]of paths.
entries()){let[text="",language]=[texts[index],languageOf(path)],mend=language&&MENDERS[language];if(!mend||moves.oldPathOf(path)===path&&!clues.some(clue=>text.
includes(clue)))continue;let tree=await parse(path,text);tree&&editFile(workshop.worktree,path,await mend(tree,moves))}return moves.paths}var FUNCTION=/^(arrow_function|function_expression|function_declaration|method_definition)$/,TEST_CALL=/^(t\.)?(it|test|specify)\b/;async function editsFor(path,text,findings){
let tree=await parse(path,text);return tree?findings.flatMap(finding=>{let{line,endLine=line,suggestion}=finding;return awaiting(tree,finding)??(suggestion===void 0?
[]:[{...tree.source.lineSpan(line,endLine),text:suggestion}])}):[]}function awaiting({root},{line,message}){if(!message.includes("the test ends before it can fa\
il"))return;let found;if(root.walk(node=>{if(node.line>line||node.endLine<line)return!1;let test=node.type==="expression_statement"&&node.closest(({type})=>FUNCTION.
test(type));return test&&test.parent?.type==="arguments"&&TEST_CALL.test(test.parent.parent?.text??"")&&(found={statement:node,test}),!0}),!(!found||found.test.
child("async")))return[insertAt(found.test.start,"async "),insertAt(found.statement.start,"await ")]}var RECENT_COMMITS=20,UPDATE_SNAPSHOTS={vitest:"--update=all",jest:"--updateSnapshot",playwright:"--update-snapshots",pytest:"--snapshot-update","node:test":"--\
test-update-snapshots"};function toolStage(name,kind,fix){async function run(workshop){if(!fix.targets.some(({check})=>check.kind===kind))return;let before=await workshop.
survey(),checks=fix.open(before).flatMap(({check})=>check.kind===kind&&check.write?[check]:[]);if(checks.length===0)return;let present=await workshop.files();for(let check of checks)
await runWriter(workshop,check,path=>present.has(path)||path.endsWith("go.sum"));kind==="dependencies"&&await workshop.install();let tools=checks.flatMap(({write})=>write?
quote(lineOf(write)):[]).join(" and "),verb={dependencies:"Update the lockfile",format:"Format the code"}[kind]??"Mend what the linter can";return settle(workshop,
fix,before,{subject:verb,evidence:`Ran ${tools}.`})}return{name,run}}function importsStage(fix){async function run(workshop){if(fix.targets.length===0)return;let before=await workshop.
survey(),base=fix.open(before).length>0?await whereToLookForMoves(workshop,fix):void 0,moves=base===void 0?[]:[...await mendImports(workshop,base)],[first]=moves;
if(!(!first||(await workshop.change(workshop.tip)).files.length===0))return settle(workshop,fix,before,{subject:`Follow the move of ${moves.length===1?first[0]:
plural(moves.length,"file")}`,evidence:moves.slice(0,10).map(([from,to])=>`${quote(from)} is now ${quote(to)}.`).join(`
`)})}return{name:"imports",run}}async function whereToLookForMoves(workshop,{brief:{baseCommit}}){if(baseCommit&&(await workshop.change(baseCommit)).files.some(
({status})=>status==="renamed"||status==="deleted"))return baseCommit;let{git}=workshop.repository;return(await git.text(["log","--first-parent",`-${RECENT_COMMITS}`,
"--format=%x00%P","--name-status","-M",workshop.head])).split("\0").find(entry=>/^R\d+\t/m.test(entry))?.split(/\s/,1)[0]}function snapshotsStage(fix){async function run(workshop){
let isStale=({fault})=>/snapshot/i.test(fault.test?.message??"");if(!fix.targets.some(isStale))return;let before=await workshop.survey(),stale=fix.open(before).
filter(isStale);if(stale.length===0)return;if(!fix.brief.snapshots)return{status:"skipped",reason:"if the new output is right, ask again with --snapshots"};for(let[
{command},targets]of groupBy(stale,({check})=>check)){let flag=command&&UPDATE_SNAPSHOTS[command.runner],files2=[...new Set(targets.flatMap(({fault})=>fault.file??
[]))];flag&&await keepingOnly(workshop,isOfTests,()=>runTests(command,workshop.worktree,{...workshop.limits,files:files2,args:[flag]}))}let{files}=await workshop.
change(workshop.tip),outcome=await settle(workshop,fix,before,{subject:"Update the snapshots",evidence:"The update was asked for."});return outcome&&"subject"in
outcome&&fix.notes.expectations.push(...files.map(({path})=>`${quote(path)} now holds the new output, as was asked.`)),outcome}return{name:"snapshots",run}}async function settle(workshop,fix,before,proposal){
if((await workshop.change(workshop.tip)).files.length===0)return{status:"ran",reason:"it found nothing that it can mend"};let{objections,after}=await tryEdits(workshop,
before),faults=results=>sum(results.map(result=>result.faults.length)),mends=fix.open(before).some(target=>isMended(target,after)),helps=workshop.context.model!==
void 0&&faults(after)<faults(before),flaw=objections[0]??(mends||helps?void 0:"The check still fails.");return flaw?(workshop.dropped.push(`${proposal.subject}.\
 ${flaw}`),{status:"ran",reason:`dropped: ${flaw}`}):(fix.license(await workshop.change(workshop.tip)),fix.notes.causes.push(`${proposal.subject}: ${proposal.evidence.
replaceAll(`
`," ")}`),{...proposal,evidence:`${proposal.evidence}

${evidenceOf(before,after)}`})}function suggestionsStage(fix){async function run(workshop){if(!fix.findings.some(isMechanical))return;let findings=(await fix.standingFindings(
workshop)).filter(isMechanical),byFile=[...groupBy(findings,({path})=>path).values()],mended=byFile.length>1?await applyCures(workshop,fix,findings,!1):0;if(mended===
0)for(let some of byFile)mended+=await applyCures(workshop,fix,some,!0);return{status:"ran",reason:`${mended} of ${plural(findings.length,"finding")} mended`}}return{
name:"tests",run}}async function applyCures(workshop,fix,findings,isLastTry){let[since,before,files]=[workshop.tip,await workshop.survey(),await workshop.files()];
for(let[path,some]of groupBy(findings,finding=>finding.path))editFile(workshop.worktree,path,await editsFor(path,await files.text(path)??"",some));let cured=await workshop.
change(since);if(cured.files.length===0)return 0;let subject=subjectOf(findings),causes=findings.map(finding=>`${nameOfFinding(finding)}: ${finding.message}`),{
objections,after}=await tryEdits(workshop,before);await workshop.commit("tests",{subject,evidence:`${causes.join(`
`)}

${evidenceOf(before,after)}`});let mended=(objections.length===0||isLastTry&&await mendRevealed(workshop,fix,{since,before,after})?await fix.settledFindings(workshop,
await workshop.survey()):[]).filter(one=>findings.some(({fingerprint})=>fingerprint===one.fingerprint));return mended.length>0?(fix.license(cured),fix.notes.causes.
push(...causes)):(await workshop.revert(since),isLastTry&&workshop.dropped.push(`${subject}. ${objections[0]??"Its test was not seen to pass."}`)),mended.length}
function subjectOf(findings){let deeds=uniqueBy(findings,({rule})=>rule).map(({rule})=>rule==="focused-test"?"run the tests that a focus left out":"make a lost \
assertion count"),[path="",...more]=new Set(findings.map(finding=>finding.path)),what=`${deeds.join(" and ")} in ${more.length>0?plural(more.length+1,"file"):path}`;
return what.charAt(0).toUpperCase()+what.slice(1)}export{reviewNow,isWanted,isGone,touchedTestsPass,nameOfFinding,findFlakes,roundsFor,isSteady,describeFlake,quarantineSections,shortcuts,modelStage,findingsStage,
flakesStage,UPDATE_SNAPSHOTS,toolStage,importsStage,snapshotsStage,suggestionsStage};
