import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{briefing,confirmFailure,describeProblems,instructionsFor}from"./chunk-7MDFV5C5.js";import{askModel}from"./chunk-BOK2NJKM.js";import{RUNS,checksFor,
isResultOf,labelOf,presentState,problemsOfRun,readEdits,readVersions,wholeTests}from"./chunk-TEARWF5M.js";import{Halt,testKey,withoutStyle}from"./chunk-MNCEUTYJ.js";
import{PATIENCE,coverageOf,joinGroups,mutate,mutatedText,packageTests,pardon,runBaseline,runGroup,wholeFilePercent}from"./chunk-IRPQ7A4Q.js";import{testsFor}from"./chunk-QIOIX3T5.js";
import{encodeLike,withTexts}from"./chunk-Y67JIXX4.js";import{assignTests}from"./chunk-KHWAZKT7.js";import{plainText}from"./chunk-O7ZLJ45U.js";
import{findPython,nearest}from"./chunk-TCNF6QEW.js";import{describeEnd,runProcess}from"./chunk-XBT5XVLK.js";import{material}from"./chunk-4KFEALGV.js";
import{idPattern,spaced}from"./chunk-QA4XDNRP.js";import{choice}from"./chunk-QMZLXAQJ.js";import{suiteFinder}from"./chunk-LSDOS2HB.js";import{
parseJson}from"./chunk-GZLYAC7E.js";import{fullName,suitesOf}from"./chunk-V2WZY4LG.js";import{folderOf,foldersAbove,joinPath,stemOf}from"./chunk-5SPLTAJ2.js";
import{parse}from"./chunk-UJSUDIY6.js";import{redact}from"./chunk-G2VMG7RT.js";import{isTestCode,isTestFile}from"./chunk-TOD2GIXV.js";import{languageOf}from"./chunk-REW6PN3F.js";
import{groupBy}from"./chunk-OEOKBICX.js";import{fingerprint}from"./chunk-3U7AYERB.js";import{array,looseObject,number,object,record,string,unknown}from"./chunk-2RBON33D.js";
import{plural,quote}from"./chunk-D5ADY23Y.js";var COMMENTS_AT_END=/(?:^[ \t]*(?:\/\/|#|\/?\*).*\n)+[ \t]*$(?![^])/m,COMMENT_REACH=500;async function readWrittenTests(change){let tests=[],{versions,problems}=await readVersions(
change);for(let{path,before,file}of versions){let old=groupBy(before?wholeTests(before):[],fullName),oldTexts=new Set(before&&wholeTests(before).map(test=>textOf(
test,before)));for(let[name,namesakes]of groupBy(wholeTests(file),fullName)){let test=namesakes.find(one=>!oldTexts.has(textOf(one,file)));namesakes.length>(old.
get(name)?.length??1)?problems.push({path,text:`Two tests in ${quote(path)} are named ${quote(name)}.`}):test&&tests.push({path,name,test,file,isRewritten:old.has(
name)})}}return{tests,problems}}function criteriaOf({name,test,file},criteria){let above=file.source.text.slice(Math.max(0,test.at.start-COMMENT_REACH),test.at.
start),label=spaced(`${name}
${COMMENTS_AT_END.exec(above)?.[0]??""}`);return criteria.toSorted((a,b)=>b.id.length-a.id.length).filter(({id})=>{let pattern=idPattern(spaced(id)),rest=pattern?
label.split(pattern):[label];return label=rest.join(`
`),rest.length>1})}function testsOf(criterion,tests,all){return tests.filter(test=>criteriaOf(test,all).some(({id})=>id===criterion.id))}function textOf(test,{source}){
return`${fullName(test)}\0${withoutStyle(source.slice(test.at))}`}import{posix}from"node:path";var LAYERS=["unit","integration","api","component"],Case=object({layer:choice(LAYERS),source:string().describe("The file under test."),file:string().describe("T\
he test file, new or existing, from the repository's root."),kind:choice(["normal","boundary","error","permission","state","concurrency"]),style:choice(["exampl\
e","property","contract","snapshot"]),behaviour:string().describe("One sentence: what is done, and what must come of it.")}),Plan=object({cases:array(Case),helpers:array(
string()).describe("Each factory or helper that several tests need and the repository lacks.")}),MAX_CASES=60;async function writePlan(workshop,generation){if(generation.
gaps.length===0)return;workshop.progress("Planning the tests");let answer=await askModel(workshop,{role:"patch",instructions:instructionsFor("generate/assets/pl\
an"),prompt:await briefing(workshop,generation),answer:Plan,readOnly:!0}),cases=answer.cases.map(one=>({...one,source:posix.normalize(one.source),file:posix.normalize(
one.file)})).filter(one=>{let flaw=flawOf(one,workshop,generation);return flaw&&workshop.dropped.push(`The planned case ${quote(plainText(one.behaviour))} ${flaw}\
.`),!flaw}).slice(0,MAX_CASES),[first]=cases;if(!first)throw new Halt("The model planned no test that could be written.");generation.plan={cases,helpers:answer.
helpers};let stem=joinPath(folderOf(first.file),stemOf(first.source)),path=await freePlanPath(workshop,stem);if(!path)throw new Halt(`The config protects ${quote(
`${stem}.test-plan.md`)}, where the plan would go.`);workshop.worktree.write(path,planText(cases));let sources=[...new Set(cases.map(({source})=>source))];return{
subject:`plan ${plural(cases.length,"test")} for ${sources.length===1?first.source:plural(sources.length,"file")}`,evidence:generation.gaps.map(({path:path2,missed,
mutants})=>`The existing tests miss ${missed.length} of ${plural(mutants,"mutant")} in ${path2}.`).join(`
`)}}function flawOf({source,file},workshop,{gaps}){if(!gaps.some(({path})=>path===source))return`is for ${quote(source)}, which has no known gap`;if(!isTestFile(
file)||!workshop.mayEdit(file))return`would go in ${quote(file)}, which is no place for a test`}async function freePlanPath(workshop,stem){let files=await workshop.
files();for(let count=1;count<100;count++){let path=`${stem}.test-plan${count===1?"":`-${count}`}.md`;if(!files.has(path)&&workshop.mayEdit(path))return path}}function describeCase({
kind,style,behaviour}){return`${plainText(behaviour,300)} (${style==="example"?kind:`${kind}, ${style}`})`}function planText(cases){let ordered=LAYERS.flatMap(layer=>cases.
filter(one=>one.layer===layer));return`${["# Test plan","A case is kept only if its test catches a fault that no other test does.",...[...groupBy(ordered,({layer,
source,file})=>`${quote(source,300)}: ${layer} tests in ${quote(file,300)}`)].map(([heading,own])=>`## ${heading}

${own.map(one=>`- ${describeCase(one)}`).join(`
`)}`)].join(`

`)}
`}var MISSED=new Set(["survived","unreached","unloaded"]),UNKNOWN=new Set(["left","inconclusive"]);function scan(workshop,sources){return workshop.leavingNoTrace(
async()=>{let{measured,runs}=await measure(workshop,sources),lab=excusingRedTests(workshop,runs),unusable=runs.find(({run})=>!["passed","empty"].includes(pardon(
lab,run).outcome));if(unusable){let why=quote(unusable.run.reason??"",200);throw new Halt(`The existing tests do not run, so what they miss cannot be known: ${why}\
. Mend that first.`)}let isGreen=({command})=>runs.some(({group,run})=>group.command===command&&pardon(lab,run).outcome==="passed"),targets=measured.map(source=>({
...source,tests:source.tests.filter(isGreen)})),budgetMs=workshop.config.prove["mutation-seconds"]*1e3,results=await mutate(lab,targets,{budgetMs,exhaustive:!0});
return measured.map(source=>{let own=results.filter(({mutant})=>mutant.path===source.path);return{...source,mutants:own.filter(({status})=>status!=="invalid").length,
missed:own.filter(({status})=>MISSED.has(status)).map(({mutant})=>mutant),unknown:own.filter(({status})=>UNKNOWN.has(status)).length}})})}async function measureCoverage(workshop,sources){
let{measured}=await workshop.leavingNoTrace(()=>measure(workshop,sources));return new Map(measured.map(({path,coverage})=>[path,coverage]))}function excusingRedTests({
worktree,limits,progress},runs){let red=new Set(runs.flatMap(({run})=>run.tests.filter(({status})=>status==="failed").map(testKey)));return{worktree,limits,progress,
isExcused:red.size>0?test=>red.has(testKey(test)):void 0}}async function measure(workshop,sources){let files=await workshop.files(),projects=await workshop.projectsAt(
files.commit??workshop.tip),paths=sources.map(({path})=>path),reaching=await testsFor(files,workshop.config,paths),suiteOf=suiteFinder(workshop.config),reached=sources.
map(source=>{let testFiles=(reaching.get(source.path)??[]).filter(file=>suiteOf(file)!=="e2e"),groups2=assignTests(projects,testFiles).filter(({command})=>command.
suite!=="e2e");return{...source,testFiles,tests:groups2.length>0?groups2:packageTests(projects,source.path)}}),groups=joinGroups(reached.flatMap(({tests})=>tests)),
runs=await runBaseline(workshop,groups,{sources:paths,paths:files.paths}),coverage=coverageOf(runs,reached);return{measured:reached.map(source=>{let lines=coverage.
get(source.path),lack=source.testFiles.length===0?"no test":"not measured";return{...source,coverage:lines?`${wholeFilePercent(lines)}%`:lack}}),runs}}async function withoutTests(file,tests,original=""){let{source}=file,isGone=({at})=>tests.some(test=>holds(test.at,at)),isEmptied=suite=>suite.parent!==void 0&&
suite.at!==file.root&&file.tests.every(test=>isGone(test)||!holds(suite.at,test.at)),spans=tests.map(test=>(suitesOf(test).findLast(isEmptied)??test).at),{text}=source,
removed="";for(let span of[...new Set(spans)].sort((a,b)=>b.start-a.start))removed+=`${source.slice(span)}
`,text=cutLines(text,span,original);for(let orphan;orphan=await findOrphan(file.path,text,removed,original);)removed+=`${orphan.node.text}
`,text=orphan.isStatement?cutLines(text,orphan.node,original):cutItem(text,orphan.node);return text}var holds=(outer,inner)=>outer.start<=inner.start&&inner.end<=
outer.end;function cutLines(text,{start,end},original){let above=text.slice(0,start).split(`
`),indent=above.pop()??"",tail=/^[;,]?[ \t]*((\/\/|#).*)?(\n|$)/.exec(text.slice(end))?.[0];if(indent.trim()||tail===void 0)return text.slice(0,start)+text.slice(
end).replace(/^;? */,"");let isOwnComment=(line="")=>/^\s*(\/\/|#(?!!)|\/\*.*\*\/$)/.test(line)&&!original.includes(line);for(;isOwnComment(above.at(-1));)above.
pop();let before=above.map(line=>`${line}
`).join(""),after=text.slice(end+tail.length),[gapBefore="",gapAfter=""]=[/(?<=^|\n)\n*$/.exec(before)?.[0],/^\n*/.exec(after)?.[0]],[head,rest]=[before.slice(0,
before.length-gapBefore.length),after.slice(gapAfter.length)],isAtEdge=/^$|[{(:]\n$|\bdo\n$/.test(head)||/^\s*([})]|end\b|$)/.test(rest);return head+(isAtEdge?"":
gapBefore.length>gapAfter.length?gapBefore:gapAfter)+rest}function cutItem(text,{start,end}){let[before,after]=[text.slice(0,start),text.slice(end)];return/(^|\n)[ \t]*$/.
test(before)&&/^,?[ \t]*\n/.test(after)?before.replace(/[ \t]*$/,"")+after.replace(/^.*\n/,""):/^\s*,/.test(after)?before+after.replace(/^\s*,\s*/,""):before.replace(
/,\s*$/,"")+after}async function findOrphan(path,text,removed,original){let root=(await parse(path,text))?.root,mentioned=new Set(removed.match(/[\p{L}\d_$]+/gu)),
uses=[];root?.walk(node=>(node.children.length===0&&mentioned.has(node.text)&&uses.push(node),!node.isComment));for(let statement of root?.parts.filter(part=>!original.
includes(part.text))??[]){let bindings=bindingsOf(statement),isUsed=({name})=>uses.some(use=>use.text===name&&!holds(statement,use)),orphans=bindings.filter(binding=>mentioned.
has(binding.name)&&!isUsed(binding));if(orphans[0]){let isStatement=orphans.length===bindings.length;return{node:isStatement?statement:orphans[0].node,isStatement}}}}
function bindingsOf(statement){let declared=(statement.field("definition")??statement).field("name");if(/^(function_declaration|(function|decorated)_definition)$/.
test(statement.type))return declared?[{name:declared.text,node:statement}]:[];if(!/^(import_|use_declaration|(lexical|variable)_declaration)/.test(statement.type))
return[];let bindings=[];return statement.walk(node=>{let name=boundBy(node);return name&&bindings.push({name,node}),!name&&node.role!=="value"}),bindings}function boundBy(node){
let{type,role,parent,text}=node,lastWord=/[\p{L}\d_$]+(?=\W*$)/u.exec(text)?.[0];return type==="import_spec"?node.field("name")?.text??/(\w+)(?:[/.]v\d+)?"$/.exec(
text)?.[1]:type==="dotted_name"&&role==="name"?text.split(".",1)[0]:type==="identifier"?/^(import_clause|use_list)$/.test(parent?.type??"")||role==="name"?text:
void 0:/^(import_specifier|namespace_import|aliased_import|pair_pattern|shorthand_property_identifier_pattern)$/.test(type)?lastWord:void 0}var BugClaim=object({test:string().describe("The failing test's name, as it is written."),path:string().describe("The application file that is at fault."),line:number(),
explanation:string().describe("What the code does, what it should do, and what says so.")});function claimAbout({name,test},claims){return claims.find(claim=>claim.
test===name)??claims.find(claim=>claim.test===test.name)}async function judgeClaim(workshop,test,claim){let{path}=claim,text=isTestCode(path)?void 0:await(await workshop.
files()).text(path);if(text===void 0)return{test,text:`${labelOf(test)} blames ${quote(path)}, which is no application file.`};let explanation=plainText(claim.explanation),
verdict=await confirmFailure(workshop,test,{text:`${path}:${claim.line}: ${explanation}`,isByModel:!0});if("text"in verdict)return verdict;let others=wholeTests(
test.file).filter(other=>other!==test.test),alone=await withoutTests(test.file,others);return{rule:"exposed-bug",severity:"high",confidence:"likely",path,line:Math.
min(Math.max(1,Math.round(claim.line)),text.split(`
`).length),message:`${explanation} A new test fails on it, and is left out of the patch.`,evidence:redact(`${test.path}:
${alone.trim()}

It fails with: ${verdict.fault.failure.message}`),fingerprint:fingerprint("exposed-bug",path,test.name)}}async function dropCulprits(workshop,problems){if(workshop.dropped.push(...problems.map(({text})=>text)),problems.some(({path,test})=>!path&&!test))return workshop.
revert();let before=await presentState(workshop);await removeTests(workshop,problems.flatMap(({test})=>test??[]));for(let{path,test}of problems)path&&!test&&await restore(
workshop,path);await presentState(workshop)===before&&await workshop.revert()}async function removeTests(workshop,unwanted,since=workshop.tip){let change=await workshop.
change(since),{tests:all}=await readWrittenTests(change);for(let[path,tests]of groupBy(new Set(unwanted),test=>test.path)){let bytes=await change.head.bytes(path);
if(typeof bytes=="string"||all.filter(test=>test.path===path).length<=tests.length){await restore(workshop,path,since);continue}let text=await withoutTests(tests[0].
file,tests.map(({test})=>test),await change.base.text(path));workshop.worktree.write(path,encodeLike(bytes,text))}}async function restore(workshop,path,to=workshop.
tip){let bytes=await(await workshop.repository.snapshot(to)).bytes(path);bytes!=="too large"&&workshop.worktree.write(path,bytes==="missing"?null:bytes)}function describeWitness({mutant}){return mutant?`fails with ${mutant.description} at ${quote(`${mutant.path}:${mutant.line}`)}, which the existing tests miss`:
"fails without the change"}async function findWitnesses(workshop,tests,{missed,change}){let witnesses=new Map,kills=new Map,byPath=groupBy(tests,({path})=>path);
for(let ofFile of byPath.values()){let file=await TestFile.open(workshop,ofFile),open=missed.filter(({id})=>!kills.has(id)),budgetMs=workshop.config.prove["muta\
tion-seconds"]*1e3/byPath.size;for(let[mutant,test]of await file?.killers(open,budgetMs)??[])kills.set(mutant.id,test),witnesses.has(test)||witnesses.set(test,{
mutant});if(file&&change&&ofFile.some(test=>!witnesses.has(test)))for(let test of await file.failingOn({change}))witnesses.has(test)||witnesses.set(test,{change})}
return{witnesses,kills}}var TestFile=class _TestFile{constructor(workshop,tests,group,baseline){this.workshop=workshop;this.tests=tests;this.group=group;this.baseline=
baseline}static async open(workshop,tests){let files=[tests[0].path],[check]=(await checksFor(workshop,files)).keys();if(!check?.command)return;let group={command:check.
command,files};return new _TestFile(workshop,tests,group,await workshop.recall(check,{files}))}async failingOn({mutant,change}){let{workshop,group,baseline}=this,
run=()=>runGroup(workshop,group,{timeoutMs:baseline.durationMs*PATIENCE.factor+PATIENCE.slackMs}),{tests:results}=await workshop.leavingNoTrace(async()=>mutant?
withTexts(workshop.worktree,new Map([[mutant.path,mutatedText(mutant)]]),run):(await undo(change,workshop),run()));return this.tests.filter(test=>results.some(result=>result.
status==="failed"&&isResultOf(test,result)))}async killers(mutants,budgetMs){let{workshop,group,baseline}=this,targets=[...groupBy(mutants,({path})=>path)].map(
([path,own])=>({path,lines:new Set(own.map(({line})=>line)),tests:[group]})),options={budgetMs,exhaustive:!0,only:new Set(mutants.map(({id})=>id))},lab=excusingRedTests(
workshop,[{run:baseline}]),results=await workshop.leavingNoTrace(()=>mutate(lab,targets,options)),left=results.filter(({status})=>status==="left").length;left>0&&
workshop.dropped.push(`Time ran out with ${plural(left,"mutant")} not tried on ${quote(group.files.join())}.`);let killers=new Map;for(let{mutant,by}of results){
let named=baseline.tests.filter(({name})=>by&&(name===by||name.endsWith(` \u203A ${by}`))),suspects=this.tests.filter(test=>named.some(result=>isResultOf(test,result))),
[killer]=suspects.length>1?await this.failingOn({mutant}):suspects;killer&&killers.set(mutant,killer)}return killers}};async function undo({files,base},{worktree}){
for(let{path,oldPath}of files.filter(file=>!isTestCode(file.path))){let bytes=await base.bytes(oldPath);bytes!=="too large"&&((bytes==="missing"||path!==oldPath)&&
worktree.write(path,null),bytes!=="missing"&&worktree.write(oldPath,bytes))}}var MAX_REPAIRS=3,Written=object({bugs:array(BugClaim).describe("The tests that fail because the application is wrong.")});async function writeLayer(layer,workshop,generation){
let cases=generation.plan?.cases.filter(one=>one.layer===layer)??[];if(cases.length===0)return;let gaps=generation.gaps.filter(({path})=>cases.some(({source})=>source===
path)),wanted=cases.map(one=>`${one.file}, for ${one.source}: ${describeCase(one)}`).join(`
`),prompt=`${await briefing(workshop,generation,gaps)}

${material(`${layer} tests to write`,wanted)}`;workshop.progress(`Writing ${layer} tests`);let sound=await dropUnsound(workshop,generation,await writeAndRepair(
workshop,generation,prompt)),kept=await keepProven(workshop,generation,sound);return kept.length===0?{status:"ran",reason:"no test earned its place"}:(generation.
kept.push(...kept),{subject:`add ${plural(kept.length,`${layer==="api"?"API":layer} test`)}`,evidence:kept.map(one=>`- ${labelOf(one)} ${describeWitness(one.witness)}\
.`).join(`
`)})}async function writeAndRepair(workshop,generation,prompt){let request=prompt;for(let repairs=0;;repairs++){let{bugs}=await askModel(workshop,{role:"patch",
instructions:instructionsFor("generate/assets/write"),prompt:request,answer:Written,mayEdit:isTestCode}),examined=await setBugsAside(workshop,generation,bugs);if(examined.
problems.length===0||repairs===MAX_REPAIRS)return examined;workshop.progress(`Repair ${repairs+1} of ${MAX_REPAIRS}`),request=`${prompt}

The tests are written, and have these problems. Repair them.

${describeProblems(examined.problems)}`}}async function setBugsAside(workshop,generation,claims){let examined=await examine(workshop,generation),exposing=[],doubts=new Map;
for(let{test,isFailure}of examined.problems){let claim=test&&isFailure&&claimAbout(test,claims);if(!claim)continue;let verdict=await judgeClaim(workshop,test,claim);
"rule"in verdict?(generation.bugs.push(verdict),exposing.push(test)):doubts.set(labelOf(test),verdict)}exposing.length>0&&await removeTests(workshop,exposing);let{
tests,problems}=exposing.length>0?await examine(workshop,generation):examined,explained=problems.map(problem=>{let doubt=problem.test&&doubts.get(labelOf(problem.
test));return doubt?{...problem,text:doubt.text}:problem});return{tests,problems:explained}}async function examine(workshop,generation,runs=RUNS){let{tests,problems}=await readEdits(
workshop);if(problems.length>0||tests.length===0)return{tests,problems};let failing=await problemsOfRun(workshop,tests,"recall");if(failing.length>0)return{tests,
problems:failing};let files=await workshop.files(),padded=generation.gaps.map(async({path})=>[path,`${await files.text(path)??""}
`]),texts=new Map(await Promise.all(padded));for(let run=2;run<=runs;run++){let unsteady=await withTexts(workshop.worktree,texts,()=>problemsOfRun(workshop,tests)),
explain=({text,...rest})=>({...rest,isFailure:!1,text:`${text} It passed before, so it is flaky or it reads the source's text.`});if(unsteady.length>0)return{tests,
problems:unsteady.map(explain)}}return{tests,problems:[]}}async function dropUnsound(workshop,generation,found,runs=RUNS){let{tests,problems}=found;for(;problems.
length>0;){if(await dropCulprits(workshop,problems),(await workshop.change(workshop.tip)).files.length===0)return[];({tests,problems}=await examine(workshop,generation,
runs))}return tests}async function keepProven(workshop,generation,tests){let{witnesses,kills}=await findWitnesses(workshop,tests,generation),idle=tests.filter(test=>!witnesses.
has(test)),lack=`kills no mutant that other tests miss${generation.change?", and does not fail without the change":""}`,problems=idle.map(test=>({test,text:`${labelOf(
test)} ${lack}.`})),left=new Set((await dropUnsound(workshop,generation,{tests,problems},1)).map(labelOf));return tests.flatMap(test=>{let witness=witnesses.get(
test),own=[...kills].filter(([,killer])=>killer===test).map(([id])=>id);return witness&&left.has(labelOf(test))?[{path:test.path,name:test.name,witness,kills:own}]:
[]})}var Names=record(string(),string()).optional(),Manifest=looseObject({scripts:Names,dependencies:Names,devDependencies:Names});async function setUpRunner(workshop,path){
let projects=await workshop.projectsAt(await presentState(workshop));if(packageTests(projects,path).length>0)return;let files=await workshop.files(),language=languageOf(
path);if(language==="python")return setUpPython(workshop,files,path);if(language!=="javascript")return;let project=nearest(projects.filter(({ecosystem})=>ecosystem===
"node"),path);return setUpNode(workshop,files,path,project?.packageManager??"npm")}async function setUpNode(workshop,files,path,packageManager){let manifestPath=nearestFile(
files,path,"package.json")??"package.json",text=await files.text(manifestPath)??`{
  "private": true
}
`,raw=parseJson(text,record(string(),unknown())),manifest=Manifest.safeParse(raw).data;if(!manifest)throw new Halt(`${quote(manifestPath)} is not valid, so no t\
est script can be added to it.`);let has=name=>name in{...manifest.dependencies,...manifest.devDependencies},known=Object.entries({vitest:"vitest run",jest:"jes\
t",mocha:"mocha --recursive"}).find(([name])=>has(name)),own=/\.[cm]?js$/.test(path)?"node --test":has("tsx")?"tsx --test test/*.test.ts":void 0,script=known?.[1]??
own;if(!script&&!(workshop.mayInstall&&packageManager==="npm")){let cure=packageManager==="npm"?"Pass --install to let Assay add `vitest`":"Add `vitest` to the \
package";throw new Halt(`${quote(path)} needs a test runner that can compile it, and there is none. ${cure}.`)}let scripts={...manifest.scripts,test:script??"vi\
test run"},edited=`${JSON.stringify({...raw,scripts},null,/^[ \t]+/m.exec(text)?.[0]??2)}
`,bytes=await files.bytes(manifestPath);return workshop.worktree.write(manifestPath,typeof bytes=="string"?edited:encodeLike(bytes,edited)),script||await addVitest(
workshop,folderOf(manifestPath)),`${quote(scripts.test)} as the test script of ${quote(manifestPath)}`}async function addVitest(workshop,folder){let{limits}=workshop,
argv=["npm","install","--save-dev","--package-lock-only","--ignore-scripts","vitest"],options={...limits,network:!0,sandbox:limits.sandbox&&{network:!0}},result=await runProcess(
{folder,argv},workshop.worktree,options);if(result.code!==0)throw new Halt(`${quote(argv.join(" "))} ${describeEnd(result,limits.timeoutMs)}.`);await workshop.install()}
async function setUpPython(workshop,files,path){let folder=folderOf(nearestFile(files,path,"pyproject.toml","setup.py","requirements.txt")??""),isConfigured=["p\
ytest.ini","pyproject.toml","setup.cfg","tox.ini"].map(async name=>/^\[(tool[.:])?pytest/m.test(await files.text(joinPath(folder,name))??""));if((await Promise.
all(isConfigured)).includes(!0)||!await findPython(workshop.worktree,folder,["pytest"],workshop.limits))return;let settings=joinPath(folder,"pytest.ini"),root=path.
startsWith(`${joinPath(folder,"src")}/`)?"src .":".";return workshop.worktree.write(settings,`[pytest]
pythonpath = ${root}
`),`pytest, with ${quote(settings)}`}function nearestFile(files,path,...names){return foldersAbove(path).flatMap(folder=>names.map(name=>joinPath(folder,name))).
find(file=>files.has(file))}export{readWrittenTests,criteriaOf,testsOf,dropCulprits,removeTests,LAYERS,writePlan,freePlanPath,scan,measureCoverage,describeWitness,TestFile,MAX_REPAIRS,writeLayer,
setUpRunner};
