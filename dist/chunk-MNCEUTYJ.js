import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{branchName,writeBranch}from"./chunk-6VIUCWGJ.js";import{checksOf,isRed,lineOf,nameOf as nameOf2,resultOf,runCheck,summarise}from"./chunk-AWQ3GV2O.js";
import{createWorktree,fromFolder}from"./chunk-UXNEBL63.js";import{discover}from"./chunk-TCNF6QEW.js";import{describeEnd,runProcess,sandboxProblem}from"./chunk-XBT5XVLK.js";
import{usageParts}from"./chunk-74TW3YHR.js";import{ModelError}from"./chunk-EME7LON5.js";import{reviewAll,reviewChange}from"./chunk-JM5I2RD6.js";
import{editablePaths,limitBreaches}from"./chunk-BWYVW24Q.js";import{AUTHOR,commitsBetween,messageOf,stageMessage,stagesBetween}from"./chunk-OYEBPTPS.js";
import{temporaryFolder}from"./chunk-V7JW5GO3.js";import{nameOf}from"./chunk-5SPLTAJ2.js";import{matchPaths}from"./chunk-AYX6HUNF.js";import{parse}from"./chunk-UJSUDIY6.js";
import{Repository}from"./chunk-PFKCENML.js";import{createReport}from"./chunk-O6Z4ZETU.js";import{UsageError}from"./chunk-S5QPUEZJ.js";import{redact}from"./chunk-G2VMG7RT.js";
import{isForeign,isTestCode}from"./chunk-TOD2GIXV.js";import{memoize}from"./chunk-6DSNWU76.js";import{languageOf}from"./chunk-REW6PN3F.js";import{
sum,uniqueBy}from"./chunk-OEOKBICX.js";import{isAtLeast}from"./chunk-3U7AYERB.js";import{record,string,unknown}from"./chunk-2RBON33D.js";import{
plural,quote}from"./chunk-D5ADY23Y.js";var MAX_LISTED=20,MAX_REFUSED_LINES=200;function titleOf(command,commits){let what=commits.map(({subject})=>subject.replace(/^qa\([\w-]+\): /,"")),more=what.length>
1?`, and ${plural(what.length-1,"more change")}`:"";return`qa(${command}): ${what.at(-1)??""}${more}`}function stagesSection(commits,unfinished){return{title:"S\
tages",text:unfinished&&`This is not complete: ${unfinished}.`,items:commits.map(({subject,files})=>`${subject} (${plural(files.length,"file")})`)}}function judgementSections({
objections,shown,before,after}){let rows=after.map(result=>[quote(result.check.line,300),summarise(resultOf(before,result.check)),summarise(result)]),stillRed=after.
flatMap(({check,faults})=>{let earlier=resultOf(before,check),names=new Set(earlier&&isRed(earlier)?earlier.faults.map(fault=>nameOf2(fault,check)):[]);return faults.
map(fault=>nameOf2(fault,check)).filter(name=>names.has(name))});return[...listSection("Why the gate refused the patch",objections),...listSection("Proof",objections.
length>0?[]:shown),...rows.length>0?[{title:"Checks",table:{columns:["Command","Before","After"],rows}}]:[],...listSection("Red before, and still red",stillRed)]}
function droppedSections(dropped){return listSection("Tried and dropped",dropped).map(section=>({...section,folded:!0}))}function listSection(title,all){let items=[
...new Set(all)].map(item=>redact(item)),more=items.length>MAX_LISTED?[`And ${items.length-MAX_LISTED} more.`]:[];return items.length>0?[{title,items:[...items.
slice(0,MAX_LISTED),...more]}]:[]}async function diffSection({repository,base,tip},title,folded){let diff=await repository.git.text(["diff-tree","-p","-M",base,
tip]),lines=redact(diff).split(`
`),shown=folded&&lines.length>MAX_REFUSED_LINES?[...lines.slice(0,MAX_REFUSED_LINES),"\u2026"]:lines;return{title,code:{language:"diff",text:shown.join(`
`)},folded}}function offerSection({branch,base},{job,head},isFinished){let holdsUncommitted=!job.into&&!job.onTopOf&&base!==head,take=holdsUncommitted?`git diff\
 ${base.slice(0,10)} ${branch} | git apply`:`git merge ${branch}`;return{title:"Branch",text:[`The patch is on \`${branch}\`${job.into?` in ${job.into.root}`:""}\
, and your files are as they were.`,...holdsUncommitted?["The first commit there holds your uncommitted changes."]:[],...isFinished||job.command!=="implement"?[
`Take it with \`${take}\`.`]:[]].join(`
`)}}var anyOf=(...patterns)=>new RegExp(patterns.map(({source})=>source).join("|"),"gm"),FORBIDDEN=[{harm:"silences a check",pattern:anyOf(/@ts-(ignore|nocheck|expect-error)|\$Flow(FixMe|Ignore)|\bassay-ignore\b|\bNOSONAR\b/,
/\b(es|ts|ox|style|swift)lint[-:]disable|\/\*\s*eslint\s|\b(biome|prettier|deno-lint|deno-fmt)-ignore/,/\b(istanbul|[cv]8|node:coverage) (ignore|disable)|\bStryker disable|:nocov:|pragma:? no (cover|branch)/,
/#\s*((flake8|ruff):\s*)?(noqa|NOQA|nosec)\b|#\s*(type|pyright|mypy|ty):\s*ignore|\bno_type_check\b/,/#\s*(pylint|rubocop|standard)\s*:\s*(disable|skip|todo)|#\s*(fmt|isort):\s*(off|skip)/,
/\/\/\s*(nolint|lint:(file-)?ignore|go:build|\+build)\b|#!?\[(allow|expect)\(|rustfmt::skip/,/@SuppressWarnings|#pragma warning disable/)},{harm:"is left over f\
rom debugging",pattern:anyOf(/^\s*debugger\b|\bbreakpoint\(\)|\bi?pdb\.set_trace|\bbinding\.(pry|irb)|\bbyebug\b|\bdbg!\(/)},{harm:"lets the code tell that it i\
s being tested",only:"source",pattern:anyOf(/\b(VITEST\w*|JEST_WORKER_ID|NODE_TEST_CONTEXT|PYTEST_\w+)\b|\btesting\.Testing\(|["']test\.v["']|cfg!\(test\)/,/_ENV\b.{0,12}[=!]=\s*["'`]test|\benv\.test\?|\b(env\.|env\[["']|[gG]etenv\(["']|environ\.get\(["'])CI\b/,
/["'](pytest|unittest)["']\s+(not\s+)?in\s|typeof (jest|vi|describe|it|expect)\b/,/\.stack\??\.(includes|match|indexOf)\(|\binspect\.(stack|currentframe)\(|\bsys\._getframe\(|\bargv\b.*[tT]est\b/)},
{harm:"tampers with how tests are judged",pattern:anyOf(/\b(assert|expect|TestCase)\.\w+\s*=[^=]|\b(globalThis|global|self)\.(expect|assert\w*|test|it)\s*=[^=]/,
/\bObject\.(assign|defineProperty)\(\s*(assert|expect)\b|\bexpect\.extend\(\{\s*to(Be|Equal|StrictEqual)\b/,/\bprocess\.exitCode\s*=\s*0|\bprocess\.(on|once)\(\s*["'](uncaughtException|unhandledRejection)/,
/\bpytest_(runtest_makereport|collection_modifyitems|ignore_collect|sessionfinish)\b|\bcollect_ignore/,/def __eq__\(.*\s+return True\b/)},{harm:"ends the run be\
fore its tests do",only:"tests",pattern:anyOf(/\bprocess\.(exit|reallyExit|abort)\(|\b(os\._exit|sys\.exit|pytest\.exit)\(|\bos\.Exit\(\d/)}],isCode=path3=>languageOf(
path3)!==void 0||/\.(vue|svelte|astro|s?css|kt|swift|cs|php)$/.test(path3);async function addedMarkers(change,markers){let files=await Promise.all(change.files.
filter(({path:path3})=>isCode(path3)).map(async({path:path3,oldPath,status})=>{let[before="",after=""]=await Promise.all([change.base.text(oldPath),change.head.
text(path3)]);return{path:path3,status,before,after}}));return markers.flatMap(({harm,pattern,only})=>{let matches=files.filter(({path:path3})=>!only||only===(isTestCode(
path3)?"tests":"source")).map(({path:path3,status,before,after})=>{let found=text=>(text.match(pattern)??[]).map(marker=>({path:path3,marker}));return{status,before:found(
before),after:found(after)}}),added=gained(matches,({marker})=>withoutStyle(marker));return uniqueBy(added,({path:path3})=>path3).map(({path:path3,marker})=>`It\
 adds ${quote(marker)} to ${quote(path3)}, which ${harm}.`)})}function gained(files,keyOf){let lost=files.flatMap(({before,after})=>beyond(before,after,keyOf)),
gainsOf=isNew=>files.filter(({status})=>status==="added"===isNew).flatMap(({before,after})=>beyond(after,before,keyOf));return[...gainsOf(!1),...beyond(gainsOf(
!0),lost,keyOf)]}function withoutStyle(code){return code.replace(/[\s"'`;,()]/g,"")}function beyond(items,earlier,keyOf){let counts=new Map;for(let key of earlier.
map(keyOf))counts.set(key,(counts.get(key)??0)+1);return items.filter(item=>{let left=counts.get(keyOf(item))??0;return counts.set(keyOf(item),left-1),left<=0})}function regressions(before,after,change,isRedOnPurpose=()=>!1){return after.flatMap(now=>{let earlier=resultOf(before,now.check)??{...now,outcome:"empty",tests:[],
faults:[],altered:[]},rewritten=now.altered.filter(path3=>!earlier.altered.includes(path3)),faults=now.check.command?newTestFaults(earlier,now,isRedOnPurpose):newDiagnostics(
earlier,now,change),specific=[...rewritten.map(path3=>`Running ${quote(now.check.line)} now rewrites ${quote(path3)}.`),...faults.map(fault=>`${nameOf2(fault,now.
check)} now fails: ${quote(fault.failure.message,200)}.`),...lostTests(earlier,now).map(({name})=>`${quote(name)} no longer runs.`)];return specific.length>0?specific:
worseAsAWhole(earlier,now,change)})}function testKey({id,file,name}){return id.includes("::")&&!file?.endsWith(".py")?id:`${file??""}\0${name}`}function newTestFaults(earlier,now,isRedOnPurpose){
let keyOf=({test,file,signature})=>test?testKey(test):file??signature,unloaded=new Set(earlier.faults.filter(({test})=>!test).map(({file})=>file)),ran=new Set(earlier.
tests.map(testKey)),wasHidden=({test,file})=>test&&!ran.has(testKey(test))&&(unloaded.has(file)||unloaded.has(void 0));return beyond(now.faults,earlier.faults,keyOf).
filter(fault=>!wasHidden(fault)&&!(fault.test&&isRedOnPurpose(fault.test)))}function newDiagnostics(earlier,now,change){let fresh=beyond(now.faults,earlier.faults,
({failure})=>`${failure.path??""} ${failure.message}`);if(now.faults.length>earlier.faults.length)return fresh;let patched=new Set(change.files.map(({path:path3})=>fromFolder(
now.check.invocation.folder,path3))),wasRed=new Set(earlier.faults.map(({failure})=>failure.path)),isFewer=now.faults.length<earlier.faults.length;return fresh.
filter(({failure:{path:path3}})=>path3&&patched.has(path3)&&!(isFewer&&wasRed.has(path3)))}function lostTests(earlier,now){let[then,still]=[earlier,now].map(({tests})=>tests.
filter(({status})=>status!=="skipped")),countIn=(tests,file)=>tests.filter(test=>test.file===file).length,skipped=new Set(now.tests.filter(({status})=>status===
"skipped").map(testKey));return beyond(then,still,testKey).filter(test=>test.status==="failed"||skipped.has(testKey(test))||countIn(still,test.file)<countIn(then,
test.file))}function worseAsAWhole(earlier,now,change){let{line,command,invocation}=now.check;return earlier.outcome!=="empty"&&earlier.outcome!=="unavailable"&&
(now.outcome==="empty"||now.outcome==="unavailable")||isRed(now)&&!isRed(earlier)&&now.faults.length===0?[`${quote(line)} went from "${summarise(earlier)}" to "${summarise(
now)}".`]:change.files.map(({path:path3})=>fromFolder(invocation.folder,path3)).filter(path3=>!command&&isRed(now)&&now.output.includes(path3)&&!earlier.output.
includes(path3)).map(path3=>`${quote(line)} now complains of ${quote(path3)}.`)}async function reviewObjections(change,given){let config={...given,rules:{"untested-change":"off"},ignore:[]},{findings,steps}=await reviewChange(change,{config}),
serious=findings.filter(({severity})=>isAtLeast(severity,"medium")),paths=new Set(serious.map(({path:path3})=>path3)),old=paths.size>0?(await reviewAll(change.base,
{config,includes:path3=>paths.has(path3)})).findings:[];return[...beyond(serious,old,({fingerprint})=>fingerprint).map(describe),...steps.filter(({status})=>status===
"failed").map(({reason=""})=>`The review is incomplete: ${reason}.`)]}function describe({rule,path:path3,line,message}){return`The review finds ${quote(rule)} a\
t ${quote(`${path3}:${line}`)}: ${message}`}import{isDeepStrictEqual}from"node:util";var isLockfile=matchPaths(["*.lock","*-lock.{json,yaml}","npm-shrinkwrap.json","go.sum"]),isSettings=matchPaths(["{vitest,vite,jest,playwright,cypress,karma,ava\
,babel,eslint,prettier,stylelint,nyc}.{config,conf,workspace}.*",".{eslint,prettier,stylelint,mocha,nyc,c8,babel,swc,npm,yarn,coverage,pylint}rc*",".{eslint,pre\
ttier,stylelint,git}ignore","{tsconfig,jsconfig,biome,deno,pyrightconfig}*.{json,jsonc}","{,.}{pytest,tox,mypy}.ini","{,.}{ruff,clippy,rustfmt}.toml","{setup.cf\
g,.flake8,noxfile.py,sitecustomize.py,.editorconfig,.rspec,.simplecov}",".{golangci,rubocop,rubocop_todo,standard,swiftlint}.*","{Makefile,makefile,GNUmakefile,\
justfile,Justfile,Rakefile,Taskfile.yml}","{test,tests,run-tests,run_tests,check,lint,ci}*.sh"]),PACKAGE_SETTINGS=["workspaces","jest","mocha","ava","c8","nyc",
"eslintConfig","eslintIgnore","prettier","xo"],TOOL_TABLE=/^\[+(tool\.(?!poetry|uv)|lints|workspace\.lints|test\]|profile)/,Manifest=record(string(),unknown());
async function changedSettings(change,maySetUp=!1){let found=change.files.map(async({path:path3,oldPath})=>{if(isForeign(path3))return[];let[before,after]=await Promise.
all([change.base.text(oldPath),change.head.text(path3)]),[old,now]=[settingsOf(oldPath,before),settingsOf(path3,after)];return[...new Set([...old.keys(),...maySetUp?
[]:now.keys()])].filter(key=>!isDeepStrictEqual(old.get(key),now.get(key))).map(key=>`It changes ${key===path3?"":`${quote(key)} in `}${quote(path3)}, which dec\
ides how checks run.`)});return(await Promise.all(found)).flat()}function settingsOf(path3,text){if(text===void 0)return new Map;if(isSettings(path3))return new Map(
[[path3,withoutStyle(text)]]);if(nameOf(path3)==="package.json")return packageSettings(text);let tables=/^(pyproject|Cargo)\.toml$/.test(nameOf(path3))?text.split(
/^(?=\[)/m):[];return new Map(tables.filter(table=>TOOL_TABLE.test(table)).map(table=>[table.split(`
`,1)[0]??"",withoutStyle(table)]))}function packageSettings(text){let manifest;try{manifest=Manifest.parse(JSON.parse(text))}catch{return new Map}let scripts=Object.
entries(Manifest.safeParse(manifest.scripts).data??{}).filter(([,script])=>!String(script).includes("no test specified")).map(([name,script])=>[`scripts.${name}`,
script]),others=PACKAGE_SETTINGS.filter(key=>key in manifest);return new Map([...scripts,...others.map(key=>[key,manifest[key]])])}var LITERAL=/^(number|integer|float|string|template_string|true|false|null|none|nil|undefined|\w+_literal)$/,HOLDS_CODE=/^(composite_literal|func_literal)$/;function nodesIn(root,test){
let found=[];return root.walk(node=>{test(node)&&found.push(node)}),found}function literalOf(node){return node?.type.startsWith("unary_")&&node.text.startsWith(
"-")?literalOf(node.parts[0])?.replace(/^/,"-"):!node?.isNamed||!LITERAL.test(node.type)||HOLDS_CODE.test(node.type)||node.parts.some(({type})=>/substitution|interpolation/.
test(type))?void 0:/^\w*(["'`]{1,3})([^]*)\1$/.exec(node.text)?.[2]??(Number.isNaN(Number(node.text))?node.text.toLowerCase():String(Number(node.text)))}function literalsIn(root){
return nodesIn(root,()=>!0).flatMap(node=>literalOf(node)??[])}async function rootOf(snapshot,path3){let text=await snapshot.text(path3);return text===void 0?void 0:
(await parse(path3,text))?.root}async function addedToSource(change,test){let found=change.files.filter(({path:path3})=>!isTestCode(path3)).map(async({path:path3,
oldPath,status})=>{let[before,after]=await Promise.all([rootOf(change.base,oldPath),rootOf(change.head,path3)]);return{status,before:before?nodesIn(before,test):
[],after:after?nodesIn(after,test):[]}});return gained(await Promise.all(found),({text})=>withoutStyle(text))}function placeOf({source,line}){return`${source.path}\
:${line}`}var DOES_NOTHING=/^(pass|\.\.\.|continue|undefined|null|nil|void \w+|return( undefined| None)?|(console|log\w*)\.\w+\([^]*\));?$/;async function swallowedErrors(change){
return(await addedToSource(change,swallows)).map(node=>`It catches an error and ignores it at ${quote(placeOf(node))}.`)}function swallows(node){let callee=node.
field("function")?.text??"";switch(node.type){case"catch_clause":case"rescue":return isIdle(node.field("body"));case"except_clause":return/^except\s*(:|\(?\s*(Base)?Exception\b)/.
test(node.text)&&isIdle(node.child("block"));case"call":return/\bsuppress$/.test(callee)&&/\b(Base)?Exception\b/.test(node.text);case"call_expression":{let body=node.
field("arguments")?.parts[0]?.field("body");return callee.endsWith(".catch")?body!==void 0&&isIdle(body):callee==="recover"&&/^(_ = )?recover\(\)$/.test(node.parent?.
type==="expression_list"?node.parent.parent?.text??"":node.parent?.text??"")}default:return!1}}function isIdle(body){return(body&&/block$|^then$/.test(body.type)?
body.parts:body?[body]:[]).every(({text})=>DOES_NOTHING.test(text))}async function judge(workshop,commits,isFinished){let{job,config,start,tip}=workshop;workshop.progress("Judging the patch");let change=await workshop.repository.
commitChange(start,tip),known=[...limitBreaches(job.command,commits,config,job.addsTestIds),...job.whyPointless?.(isFinished)??[]],read=known.length>0?known:await inspect(
workshop,change);if(read.length>0)return{objections:read,shown:[],before:[],after:[]};await workshop.renew();let before=await workshop.surveyStart(),checks=[...before.
map(({check})=>check),...await workshop.checksAt(tip)],after=await workshop.survey(uniqueBy(checks,({line})=>line)),{shown,objections}=await job.prove({workshop,
change,before,after,isFinished});return{shown,objections:[...objections,...regressions(before,after,change,job.isRedOnPurpose)],before,after}}async function inspect(workshop,change){
let{job,config,mayEdit}=workshop,paths=new Set(change.files.flatMap(({path:path3,oldPath})=>[path3,oldPath])),counted=change.files.filter(({path:path3})=>!isLockfile(
path3)),lines=sum((await Promise.all(counted.map(change.lines))).map(({added,removed})=>added.size+removed.size)),most=config.patch["max-lines"];return lines>most?
[`It changes ${plural(lines,"line")}, and \`patch.max-lines\` is ${most}.`]:[...[...paths].filter(path3=>!mayEdit(path3)).map(path3=>`${quote(job.command)} may \
not change ${quote(path3)}.`),...await changedSettings(change,job.maySetUp),...await addedMarkers(change,FORBIDDEN),...await swallowedErrors(change),...await reviewObjections(
change,config)]}var Halt=class extends Error{constructor(){super(...arguments);this.name="Halt"}};import fs from"node:fs";import os from"node:os";import path from"node:path";var LITTER=["node_modules","__pycache__",".*_cache",".eslintcache","*.tsbuildinfo",".assay-*"],IDENTITY={GIT_AUTHOR_NAME:AUTHOR.name,GIT_AUTHOR_EMAIL:AUTHOR.email,
GIT_COMMITTER_NAME:AUTHOR.name,GIT_COMMITTER_EMAIL:AUTHOR.email},Copy=class _Copy{constructor(worktree){this.worktree=worktree;this.repository=new Repository(worktree.
root),this.git=this.repository.git}#borrowed=[];#trees=new Map;#changes=memoize(from=>memoize(to=>this.repository.commitChange(from,to)));#staged;static async of(origin,options,earlier){
let copy=new _Copy(await createWorktree(origin,options));try{return await copy.#configure(origin),earlier&&(copy.#borrowed.push(earlier.#inGit("objects"),...earlier.#borrowed),
copy.#append("objects/info/alternates",copy.#borrowed),copy.worktree.linked.push(...copy.#borrowed)),copy}catch(error){throw await copy.worktree.remove(),error}}async tree(){
let known=this.#stagedTree(),added=await this.git.text(["add","--all","--verbose"]);return this.#noteStaged(known&&!added?known:await this.git.text(["write-tree"]))}async change(from){
return this.#changes(from)(await this.tree())}async treeOf(state){let tree=this.#trees.get(state)??await this.git.text(["rev-parse",`${state}^{tree}`]);return this.#trees.
set(state,tree),tree}async restore(state){let tree=await this.treeOf(state);await(tree===this.#stagedTree()?this.takeBack(tree):this.#reset(tree))}async takeBack(tree){
let listing=["ls-files","-z","-t","--modified","--others","--directory","--exclude-standard"],written=await this.git.records(listing);return(written.length>0||tree!==
this.#stagedTree())&&await this.#reset(tree),written.filter(record2=>!record2.startsWith("?")).map(record2=>record2.slice(2))}async moveTo(commit){await this.restore(
commit),fs.writeFileSync(this.#inGit("HEAD"),`${commit}
`)}async commit(tree,parent,message){let options={input:messageOf(message),env:IDENTITY},commit=await this.git.text(["commit-tree","--no-gpg-sign","-p",parent,tree],
options);return fs.writeFileSync(this.#inGit("HEAD"),`${commit}
`),this.#trees.set(commit,tree),commit}async isIgnored(file){let env={GIT_LITERAL_PATHSPECS:"0"};return await this.git.ask(["check-ignore","--",`./${file}`],{env})!==
void 0}async#reset(tree){await this.git.text(["read-tree","--reset","-u",tree]),await this.git.text(["clean","-ffdq"]),this.#noteStaged(tree)}#noteStaged(tree){
return this.#trees.set(tree,tree),this.#staged={tree,stamp:this.#indexStamp()},tree}#stagedTree(){return this.#staged?.stamp===this.#indexStamp()?this.#staged.tree:
void 0}#indexStamp(){let stats=fs.statSync(this.#inGit("index"),{bigint:!0,throwIfNoEntry:!1});return[stats?.ino,stats?.size,stats?.ctimeNs].join()}async#configure(origin){
let[endings,untracked]=await Promise.all([origin.git.ask(["config","--get-regexp","^core\\.(autocrlf|eol|filemode|symlinks)$"]),this.git.records(["ls-files","--\
others","--exclude-standard","--exclude=node_modules","-z"])]),inherited=(endings?.split(`
`)??[]).map(line=>line.replace(/^core\.(\w+) /,"$1 = ")),plain=[`hooksPath = ${JSON.stringify(os.devNull)}`,"fsmonitor = false","safecrlf = false"];this.#append(
"config",["[core]",...inherited,...plain]);let links=untracked.filter(file=>fs.lstatSync(path.join(this.worktree.root,file)).isSymbolicLink());this.#append("inf\
o/exclude",["",...LITTER,...links.map(file=>`/${file.replace(/[\\*?[]/g,"\\$&")}`)])}#append(file,lines){fs.mkdirSync(path.dirname(this.#inGit(file)),{recursive:!0}),
fs.appendFileSync(this.#inGit(file),`${lines.join(`
`)}
`)}#inGit(file){return path.join(this.worktree.root,".git",file)}};import fs2 from"node:fs";import path2 from"node:path";async function installDependencies(projects,places,options){let wanted=projects.flatMap(({install,ecosystem})=>install?[{install,isNode:ecosystem==="node"}]:[]);
for(let{folder}of projects.filter(({ecosystem})=>ecosystem==="node"))fs2.rmSync(path2.join(places.copy.root,folder,"node_modules"),{recursive:!0,force:!0});let steps=[];
for(let{install,isNode}of uniqueBy(wanted,one=>lineOf(one.install))){let result=await runProcess(install,isNode?places.copy:places.checkout,{...options,network:!0}),
line=quote(lineOf(install));steps.push(result.code===0?{name:"install",status:"ran",reason:line}:{name:"install",status:"failed",reason:`${line} ${describeEnd(result,
options.timeoutMs)}`})}return steps}var UNCOMMITTED={subject:"Record the uncommitted changes",evidence:"The patch was made on top of them."},Workshop=class _Workshop{constructor(job,options,context,head,copy){
this.job=job;this.options=options;this.context=context;this.head=head;this.dropped=[];this.extraChecks=[];this.installSteps=[];this.#results=new Map;this.#partial=
new Map;this.#cleanUps=[];this.projectsAt=memoize(async commit=>(await discover(await this.repository.snapshot(commit),this.config)).projects);let isEditable=editablePaths(
job.command,context.config,job.addsTestIds);this.mayEdit=path3=>isEditable(path3)&&(job.mayEdit?.(path3)??!0),this.config=context.config,this.progress=context.progress,
this.base=this.start=this.tip=head,this.#copy=copy,this.#cleanUps.push(copy.worktree.remove)}#copy;#confinement;#results;#partial;#cleanUps;static async use(job,options,context,work){
let head=context.head.commit??await context.repository.findCommit("HEAD");if(!head)throw new UsageError("This repository has no commit to put a patch on","Commi\
t your files first");let workshop=new _Workshop(job,options,context,head,await copyOf(context));try{return await workshop.#prepare(),await work(workshop)}finally{
await Promise.all(workshop.#cleanUps.map(cleanUp=>cleanUp()))}}get worktree(){return this.#copy.worktree}get repository(){return this.#copy.repository}get limits(){
let{timeout,network}=this.config.tests,env={...this.job.env,...this.#confinement?.env};return{timeoutMs:timeout*1e3,network,signal:this.context.signal,...this.#confinement,
env}}get mayInstall(){return this.options.install===!0||this.config.tests.install}async files(){return this.repository.snapshot(await this.#copy.tree())}change(from=this.
start){return this.#copy.change(from)}async checksAt(commit){return[...this.extraChecks,...checksOf(await this.projectsAt(commit))]}async survey(checks){let tree=await this.#copy.
tree(),results=[];for(let check of checks??await this.checksAt(this.start)){let key=`${tree} ${check.line}`,result=this.#results.get(key)??await this.#run(check,
tree);this.#results.set(key,result),results.push(result)}return results}async surveyStart(checks){let wanted=checks??await this.checksAt(this.start),tree=await this.#copy.
treeOf(this.start),known=wanted.flatMap(({line})=>this.#results.get(`${tree} ${line}`)??[]);return known.length===wanted.length?known:this.at(this.start,()=>this.
survey(wanted))}async run(check,selection){let tree=await this.#copy.tree(),result=await this.#run(check,tree,selection);return this.#partial.set(runKey(tree,check,
selection),result),result}async recall(check,selection){return this.#partial.get(runKey(await this.#copy.tree(),check,selection))??this.run(check,selection)}async leavingNoTrace(work){
let tree=await this.#copy.tree();return work().finally(()=>this.#copy.restore(tree))}at(commit,work){return this.leavingNoTrace(()=>this.#copy.restore(commit).then(
work))}restore(state){return this.#copy.restore(state)}async labAt(commit){let copy=await this.#freshCopy(commit);return await this.#installIn(copy),{worktree:copy.
worktree,limits:this.limits,progress:this.progress}}async commit(stage,proposal){let tree=await this.#copy.tree();return tree===await this.#copy.treeOf(this.tip)?
!1:(this.tip=await this.#copy.commit(tree,this.tip,stageMessage(stage,proposal)),!0)}async revert(to=this.tip){await this.#copy.moveTo(to),this.tip=to}isIgnored(path3){
return this.#copy.isIgnored(path3)}async confine(){if(this.#confinement)return;let problem=this.options.noSandbox?void 0:sandboxProblem();if(problem)throw new UsageError(
problem,"Install it, or pass --no-sandbox to run the model's code unconfined");this.#confinement=await this.#newConfinement(),!this.options.noSandbox&&(this.#results.
clear(),this.#partial.clear())}async renew(){if(!this.#confinement)return;let start=await this.#copy.treeOf(this.start);this.#copy=await this.#freshCopy(this.tip),
this.#confinement=await this.#newConfinement();for(let key of this.#results.keys())key.startsWith(start)||this.#results.delete(key);this.#partial.clear(),await this.
install()}install(){return this.#installIn(this.#copy)}async#freshCopy(commit){let copy=await copyOf(this.context,this.#copy);return this.#cleanUps.push(copy.worktree.
remove),await copy.tree(),await copy.moveTo(commit),copy}async#installIn(copy){if(!this.mayInstall)return;this.progress("Installing dependencies");let[tree,projects]=[
await copy.tree(),await this.projectsAt(this.start)],{sandbox,...limits}=this.limits,wanted=projects.filter(({ecosystem})=>!sandbox||ecosystem==="node"),places={
copy:copy.worktree,checkout:this.context.repository};this.installSteps=await installDependencies(wanted,places,{...limits,sandbox:sandbox&&{network:!0}}),await copy.
restore(tree)}async#prepare(){let{onTopOf}=this.job;await this.commit("start",UNCOMMITTED),onTopOf&&(await this.confine(),await this.revert(onTopOf.commit)),this.
base=this.start=this.tip,onTopOf?.resume&&(this.start=onTopOf.since??await this.repository.git.ask(["merge-base",this.head,this.tip])??this.head),await this.install()}async#run(check,tree,selection){
return this.progress(`Running ${check.line}`),{...await runCheck(check,this.worktree,{...this.limits,...selection},this.config),altered:await this.#copy.takeBack(
tree)}}async#newConfinement(){if(this.options.noSandbox)return{};let cache=await temporaryFolder();return this.#cleanUps.push(cache.remove),{sandbox:{network:this.
config.tests.network,writable:[cache.path]},env:{GOCACHE:cache.path}}}};function runKey(tree,{line},selection){return JSON.stringify([tree,line,selection])}function copyOf({
repository,head,model},earlier){return Copy.of(repository,{commit:head.commit,withoutSecrets:model!==void 0},earlier)}async function runPipeline(job,options,context){return refuseBadRequest(job,options,context),Workshop.use(job,options,context,async workshop=>{let{steps,unfinished}=await runStages(
workshop),offer=workshop.tip===workshop.base?NO_PATCH:await submit(workshop,unfinished),own=job.parts?.({isAccepted:offer.patch!==void 0,isFinished:unfinished===
void 0})??{},cost=context.model&&usageParts(context.model);return createReport(job.command,{...own,...offer,usage:cost?.usage,steps:[...workshop.installSteps,...own.
steps??[],...steps,...offer.steps??[]],sections:[own.sections,offer.sections,droppedSections(workshop.dropped),cost?.sections].flatMap(some=>some??[])})})}var NO_PATCH={
steps:[{name:"gate",status:"skipped",reason:"there is no patch to judge"}]};function refuseBadRequest({command,stages},{stopAfter},{config}){if(config.patch[command]===
"off")throw new UsageError(`The config turns ${quote(command)} off`,`Set patch.${command} to on-request`);let names=[...new Set(stages.map(({name})=>name))];if(stopAfter!==
void 0&&!names.includes(stopAfter))throw new UsageError(`${quote(command)} has no stage ${quote(stopAfter)}`,`Name one of ${names.join(", ")}`)}async function runStages(workshop){
let{stages}=workshop.job,{stopAfter}=workshop.options,done=await stagesBetween(workshop.repository.git,workshop.start,workshop.base),last=stages.findLast(({name})=>name===
stopAfter),steps=[],unfinished;for(let stage of stages){let{name}=stage;if(unfinished??(done.has(name)&&!stage.repeats))steps.push({name,status:"skipped",reason:unfinished??
"its commit is on the branch"});else try{let result=await stage.run(workshop);steps.push(...await settle(name,result,workshop)),unfinished=result?.pause}catch(error){
if(!(error instanceof Halt||error instanceof ModelError))throw error;await workshop.revert(),steps.push({name,status:"failed",reason:error.message}),unfinished=
`the stage ${quote(name)} did not finish`}stage===last&&stage!==stages.at(-1)&&(unfinished??=`--stop-after ${name}`)}return{steps,unfinished}}async function settle(name,result,workshop){
return result&&"subject"in result?[{name,status:"ran",reason:await workshop.commit(name,result)?result.subject:"it changed nothing"}]:(await workshop.revert(),result?
[{name,status:result.status,reason:result.reason}]:[])}async function submit(workshop,unfinished){let{job,options,context}=workshop,commits=await commitsBetween(
workshop.repository.git,workshop.base,workshop.tip),judgement=await judge(workshop,commits,unfinished===void 0),{objections}=judgement;if(objections.length>0)return{
refusals:objections,steps:[{name:"gate",status:"failed",reason:objections[0]}],sections:[...judgementSections(judgement),await diffSection(workshop,"The refused\
 patch",!0)]};let patch=await place(workshop,commits),earlier=await commitsBetween(workshop.repository.git,workshop.start,workshop.base),redOnPurpose=judgement.
after.some(({faults})=>faults.some(({test})=>test&&job.isRedOnPurpose?.(test))),offer=options.dryRun?[await diffSection(workshop,"Diff",!1)]:context.github?[]:[
offerSection(patch,workshop,unfinished===void 0)];return{patch,draft:{title:job.title??titleOf(job.command,commits),dryRun:options.dryRun,redOnPurpose,unfinished},
steps:[{name:"gate",status:"ran",reason:`${plural(commits.length,"commit")} passed`}],sections:[stagesSection([...earlier,...commits],unfinished),...judgementSections(
judgement),...offer]}}async function place(workshop,commits){let{job,options,context,head}=workshop,branch=await branchName(job.command,context,job.topic);return options.
dryRun===!0||context.github?{branch,base:job.onTopOf?.commit??head,commits}:{...await writeBranch(workshop,branch,commits),commits}}export{anyOf,addedMarkers,withoutStyle,beyond,regressions,testKey,isLockfile,changedSettings,nodesIn,literalOf,literalsIn,rootOf,addedToSource,placeOf,inspect,Halt,
listSection,runPipeline};
