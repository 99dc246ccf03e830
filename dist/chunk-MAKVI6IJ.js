import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{rememberFailure,troubledPaths}from"./chunk-OV44INOP.js";import{buildsText,calleeOf,countPassed,coverageOf,diffOf,inlineTests,isBinary,isBoolean,isCall,
isCompoundAssignment,isFunction,isIf,isNumber,isOffLimits,isTernary,isThrow,joinGroups,judgeBaseline,mutate,operatorOf,patchCoverage,percentOf,runBaseline,runGroup,
scopeOf,stepResult,totalOf,wholeFilePercent,withoutInlineTests}from"./chunk-IRPQ7A4Q.js";import{createWorktree}from"./chunk-UXNEBL63.js";import{findIgnores}from"./chunk-AKUKOHBG.js";
import{applyPolicy,criticalPaths}from"./chunk-66ZGD3L6.js";import{isExcused}from"./chunk-QALY7YAG.js";import{matchPaths}from"./chunk-AYX6HUNF.js";
import{UsageError}from"./chunk-S5QPUEZJ.js";import{isTestCode,isTestFile}from"./chunk-TOD2GIXV.js";import{lazy}from"./chunk-6DSNWU76.js";import{
groupBy,sum,uniqueBy}from"./chunk-OEOKBICX.js";import{fingerprint}from"./chunk-3U7AYERB.js";import{plural,quote}from"./chunk-D5ADY23Y.js";var LARGE_LINES=50,SWEEPING={lines:800,files:30},GROUNDWORK=/(^|\/)(package-lock\.json|pnpm-lock\.yaml|yarn\.lock|go\.sum|Cargo\.lock|Gemfile\.lock|(poetry|uv)\.lock|requirements[\w-]*\.txt|pom\.xml|(vitest|jest)\.config\.\w+)$/;
function chooseDepth(trigger,risk,config){let at=(level,reason)=>({level,reason}),{sources,paths,hasChangedTests,troubled}=risk,size=sum(sources.map(source=>source.
size)),extent=`${plural(size,"line")} of source changed in ${plural(sources.length,"file")}`,groundwork=paths.find(path=>GROUNDWORK.test(path)),critical=sources.
map(({path})=>path).find(criticalPaths(config)),[trouble]=troubled;return config.prove.depth!=="auto"?at(config.prove.depth,"the config sets `prove.depth`"):sources.
length===0&&!hasChangedTests&&!groundwork?at("shallow","no source or test changed"):trigger==="draft"?at("shallow","the pull request is a draft"):trigger==="mer\
ge-queue"?at("regression","the change is about to be merged"):groundwork?at("regression",`${quote(groundwork)} changed, which any test may depend on`):size>=SWEEPING.
lines||sources.length>=SWEEPING.files?at("regression",extent):critical?at("deep",`${quote(critical)} is a critical path`):trouble?at("deep",`${quote(trouble[0])}\
 ${trouble[1]}`):size>=LARGE_LINES?at("deep",extent):at("standard",sources.length>0?`only ${extent}, none critical or lately troubled`:"only tests changed")}var RULE="uncovered-change",MAX_GAP=4,LINES_SHOWN=8;function missedLineFindings({source,missed,ran},config){let stretches=[];for(let line of missed){let last=stretches.
at(-1)?.at(-1)??-1/0;line-last>MAX_GAP||ran.some(other=>other>last&&other<line)?stretches.push([line]):stretches.at(-1)?.push(line)}let severity=criticalPaths(config)(
source.path)?"high":"medium";return stretches.map(lines=>{let message=lines.length===1?"No test runs this changed line. Add one that reaches it.":`No test runs \
these ${lines.length} changed lines. Add one that reaches them.`;return findingAt(source,lines,{severity,message},"lines")})}function missedBranchFindings({source,
partial}){return partial.map(({line,taken,total})=>{let message=`The tests take ${taken} of the ${plural(total,"branch","branches")} on this changed line. Add a\
 case for the rest.`;return findingAt(source,[line],{severity:"low",message},"branches")})}function thresholdFindings(files,config){return Object.entries(config.
prove["coverage-thresholds"]).flatMap(([glob,threshold])=>{let isMatch=matchPaths([glob]),matching=files.filter(({path})=>isMatch(path)).sort((a,b)=>b.missed.length-
a.missed.length),share=totalOf(matching.map(({lines})=>lines)),[worst]=matching;if(!worst||share.covered*100>=threshold*share.total)return[];let message=`Tests \
run ${percentOf(share)}% of the changed lines in ${quote(glob)} (${share.covered} of ${share.total}), below its threshold of ${threshold}%. Start with this file\
.`;return[{...findingAt(worst.source,worst.missed.slice(0,1),{severity:"high",message},"threshold"),fingerprint:fingerprint(RULE,glob,"threshold")}]})}function findingAt(source,lines,said,kind){
let[line=1]=lines,shown=lines.slice(0,LINES_SHOWN).map(number=>source.line(number)),twins=0;for(let above=1;above<line;above++)source.line(above)===source.line(
line)&&twins++;return{rule:RULE,confidence:"proven",path:source.path,line,...lines.length>1&&{endLine:lines.at(-1)},...said,evidence:[...shown,...lines.length>LINES_SHOWN?
["\u2026"]:[]].join(`
`),fingerprint:fingerprint(RULE,source.path,kind,source.line(line),String(twins))}}async function coverageStep(scope,measured,config){let sources=scope.sources.filter(({lines})=>lines.size>0);if(sources.length===0)return stepResult("coverage",
"skipped","no line of source was added or changed");let files=sources.flatMap(({file,after,lines})=>{let coverage=measured.head.get(file.path);return after&&coverage?
[{file,coverage,patch:patchCoverage(after,lines,coverage)}]:[]}),why=[...new Set(measured.lacks)].join("; ")||"the coverage report leaves out the changed files";
if(files.length===0)return stepResult("coverage","skipped",why);let base=files.some(({file})=>file.status!=="added")?await measured.base():void 0,rows=files.map(
({file,coverage,patch:{path,lines,branches}})=>{let before=base?.get(file.oldPath);return{path,lines,branches,before:before&&wholeFilePercent(before),after:wholeFilePercent(
coverage)}}),patches=files.map(({patch})=>patch),{covered,total}=totalOf(patches.map(({lines})=>lines)),unmeasured=sources.length-files.length,reason=`tests run\
 ${covered} of ${plural(total,"changed line")}`;return{...stepResult("coverage","ran",unmeasured>0?`${reason}; ${plural(unmeasured,"file")} not measured: ${why}`:
reason),findings:[...thresholdFindings(patches,config),...patches.flatMap(patch=>[...missedLineFindings(patch,config),...missedBranchFindings(patch)])],sections:[
sectionOf(rows,scope.change.base.commit)],proof:{coverage:rows}}}function sectionOf(rows,base=""){let share=part=>part.total===0?"none":`${part.covered} of ${part.
total} (${percentOf(part)}%)`,delta=(before,after=0)=>before===void 0?"unknown":`${after>=before?"+":""}${(after-before).toFixed(1)} points`;return{title:"Patch\
 coverage",folded:!0,table:{columns:["File","Changed lines run","Their branches taken","Whole file",`Against ${base.slice(0,7)}`],rows:rows.map(({path,lines,branches,
before,after=0})=>[path,share(lines),share(branches),`${after}%`,delta(before,after)])}}}var WORDS={killed:"killed",survived:"survived",spared:"not tried, since their line has a survivor",unreached:"on lines that no test runs",unloaded:"in files tha\
t no test loads",invalid:"did not compile",inconclusive:"inconclusive",left:"left when the time budget ran out"};async function mutationStep(lab,sources,settings){
let{config,budgetSeconds,troubled,coverage}=settings,isCritical=criticalPaths(config),targets=sources.filter(({lines})=>lines.size>0).map(source=>({...source,risk:2*
Number(isCritical(source.path))+Number(troubled.has(source.path))})),startedAt=Date.now(),tried=await mutate(lab,targets,{budgetMs:budgetSeconds*1e3}),durationMs=Date.
now()-startedAt;if(tried.length===0)return stepResult("mutation","skipped","the changed lines hold nothing to break");let isUncovered=({path,line})=>coverage.get(
path)?.lines.get(line)===!1,blindTo=new Set(tried.flatMap(({status,mutant})=>status==="killed"&&isUncovered(mutant)?mutant.path:[])),isReported=mutant=>isUncovered(
mutant)&&!blindTo.has(mutant.path),results=tried.map(({mutant,...verdict})=>verdict.status==="survived"&&isReported(mutant)?{mutant,status:"unreached"}:{mutant,
...verdict}),byStatus=groupBy(results,({status})=>status),counts=Object.fromEntries([...byStatus].map(([status,{length}])=>[status,length])),tally=Object.entries(
WORDS).flatMap(([status,words])=>counts[status]?`${counts[status]} ${words}`:[]),survivors=uniqueBy(byStatus.get("survived")??[],({mutant})=>`${mutant.path}:${mutant.
line}`),isMissed=({status,mutant})=>status==="unreached"||status==="unloaded"&&sources.some(({path,isImported})=>path===mutant.path&&!isImported),hasAnswer=results.
some(result=>isMissed(result)||["killed","survived","invalid"].includes(result.status)),unreported=results.filter(({mutant})=>!isReported(mutant));return{...stepResult(
"mutation",hasAnswer?"ran":"failed",`${plural(results.length,"mutant")}: ${tally.join(", ")}`),findings:[...survivors.map(survivorFinding),...missedLines(unreported,
isMissed,config)],proof:{mutation:{counts,survivors:survivors.map(({mutant})=>editOf(mutant)),durationMs}},blindTo}}function editOf({id,path,line,start,end,replacement}){
return{id,path,line,start,end,replacement}}function survivorFinding({mutant,tests=0}){let passing=["the tests still pass","the 1 test still passes"][tests]??`al\
l ${plural(tests,"test")} still pass`;return{rule:"surviving-mutant",severity:"medium",confidence:"proven",path:mutant.path,line:mutant.line,message:`With ${mutant.
description}, ${passing}. Add a test that tells the two apart.`,evidence:diffOf(mutant),fingerprint:fingerprint("surviving-mutant",mutant.path,mutant.id)}}function missedLines(results,isMissed,config){
return[...groupBy(results,({mutant})=>mutant.node.source)].flatMap(([source,ofFile])=>{let byLine=groupBy(ofFile,({mutant})=>mutant.line),lines=[...byLine.keys()].
sort((a,b)=>a-b),missed=lines.filter(line=>byLine.get(line)?.every(isMissed));return missedLineFindings({source,missed,ran:lines.filter(line=>!missed.includes(line))},
config)})}var DECISION="a decision",LOGICAL=/^(&&|\|\||\?\?|and|or)$/,STRING_TEXT=/string_(fragment|content)$|literal_content$|^regex_pattern$/,ITERATION=/^(map|flatMap|filter|select|reduce|inject|fold|sum|forEach|each|push|append|add|stream|iter|into_iter|collect|toList|range|len|enumerate|entries|keys|values|items)$/,
SCAFFOLDING=new Set([DECISION,...["true","false","0","1","+"].map(text=>quote(text))]),REFACTORING=/^\W*(refactor|style|perf|rename|move|extract|inline|simplify|tidy|clean ?up|reformat)\b|\brefactor(ing)?\b/i,
NEW_BEHAVIOUR=/^\W*(fix|feat|bugfix|hotfix)\b/i;function statedIntent(titles){return titles.some(title=>NEW_BEHAVIOUR.test(title)&&!REFACTORING.test(title))?"be\
haviour":titles.length>0&&titles.every(title=>REFACTORING.test(title))?"refactoring":void 0}function changedTraits(before,after){let own=new Set([...before,...after].
flatMap(functionNames)),traitsOf=trees=>groupBy(trees.flatMap(tree=>traitsIn(tree,own)),({what})=>what),[old,now]=[traitsOf(before),traitsOf(after)];return{gained:[
...now].flatMap(([what,traits])=>traits.length>(old.get(what)?.length??0)?traits:[]),lost:[...old].flatMap(([what,[first]])=>now.has(what)||SCAFFOLDING.has(what)?
[]:[first])}}function functionNames({root}){let names=[];return root.walk(node=>{let name=isFunction(node)?node.field("name")??node.parent?.field("name"):void 0;
name&&names.push(name.text)}),names}function traitsIn({root},ownFunctions){let traits=[];return root.walk(node=>{if(isOffLimits(node)||isLoopHeader(node)||node.
type==="string"&&node.parent?.type==="expression_statement")return!1;let what=traitOf(node,ownFunctions);return what&&traits.push({what,node}),!0}),traits}function isLoopHeader({
parent,role}){return parent?.type==="for_statement"&&role!=="body"}function traitOf(node,ownFunctions){if(isIf(node)||isTernary(node)||node.type==="if_clause")return DECISION;
if(isThrow(node))return"a throw";if(isNumber(node)||isBoolean(node))return quote(node.text.toLowerCase().replaceAll("_",""));if(STRING_TEXT.test(node.type))return quote(
`"${node.text}"`);if(isBinary(node)||isCompoundAssignment(node)){let operator=operatorOf(node)?.type??"",plain=isBinary(node)?operator.replace(/^([!=]=)=$/,"$1"):
operator.slice(0,-1);return LOGICAL.test(plain)?DECISION:buildsText(node)?void 0:quote(plain)}let callee=isCall(node)?calleeOf(node).name?.text:void 0;return callee&&
!ownFunctions.has(callee)&&!ITERATION.test(callee)?`a call of ${quote(callee)}`:void 0}var FILES_NAMED=3;async function redGreen(scope,titles,openBase){if(scope.sources.length===0)return stepResult("red-green","skipped","no source changed");if(scope.
changedTests.length===0)return stepResult("red-green","skipped","no test is new or changed");let lab=await openBase();await bringTests(lab,scope);let runs=[];for(let group of scope.
changedTests){lab.progress("Running the changed tests on the base");let run=await runGroup(lab,group),redness=describeRedness(run,lab);if(redness)return stepResult(
"red-green","ran",`without the change, ${redness}`);runs.push(run)}let obstacle=runs.find(({outcome})=>outcome==="unavailable");if(obstacle||runs.every(({outcome})=>outcome===
"empty"))return stepResult("red-green","failed",`the tests did not run on the base: ${(obstacle??runs[0])?.reason??""}`);let passed=sum(runs.map(countPassed)),result=`${passed>
0?plural(passed,"test passes","tests pass"):"the tests pass"} without the change too`,sign=signOfNewBehaviour(scope,titles);return sign?{...stepResult("red-gree\
n","ran",result),findings:[findingOf(scope,result,sign)]}:stepResult("red-green","ran",`${result}, which reads as a refactoring`)}async function bringTests({worktree},{
change,edits}){for(let{path,oldPath}of change.files.filter(file=>isTestCode(file.path))){let bytes=await change.head.bytes(path);oldPath!==path&&isTestCode(oldPath)&&
worktree.write(oldPath,null),bytes!=="too large"&&worktree.write(path,bytes==="missing"?null:bytes)}for(let{file,before,after}of edits){let tests=isTestCode(file.
path)?"":inlineTests(after);tests&&worktree.write(file.oldPath,`${withoutInlineTests(before)}
${tests}
`)}}function describeRedness({outcome,tests,reason=""},{worktree}){let failed=tests.filter(({status})=>status==="failed");return failed[0]?`${plural(failed.length,
"test fails","tests fail")}: ${quote(failed[0].name)}${failed[1]?" and others":""}`:outcome==="broken"?`the tests do not compile or load: ${quote(reason.replaceAll(
`${worktree.root}/`,""))}`:outcome==="timed-out"?"the tests do not end":outcome==="failed"?"the tests fail":void 0}function signOfNewBehaviour({sources},titles){
let intent=statedIntent(titles);if(intent==="refactoring")return;let{gained,lost}=changedTraits(sources.flatMap(({before})=>before??[]),sources.flatMap(({after})=>after??
[])),added=gained.find(({node})=>sources.some(({path,lines})=>path===node.source.path&&lines.has(node.line)));return added?`${added.node.source.path}:${added.node.
line} adds ${added.what}: ${added.node.source.line(added.node.line).trim()}`:lost[0]?`${lost[0].node.source.path} loses ${lost[0].what}: ${lost[0].node.source.line(
lost[0].node.line).trim()}`:intent&&"The change calls itself a fix or a feature."}function findingOf({change,testEdits},result,sign){let[first]=testEdits,path=first?.
path??"",where=testEdits.slice(0,FILES_NAMED).map(edit=>quote(edit.path)).join(", ")+(testEdits.length>FILES_NAMED?" and others":"");return{rule:"passes-without\
-change",severity:"medium",confidence:"proven",path,line:first?.line??1,message:`The source's behaviour changed, but in ${where}, ${result}. Add a test that fai\
ls on the old code.`,evidence:`Run against the source of ${shortName(change)}.
${sign}`,fingerprint:fingerprint("passes-without-change",path)}}function shortName({base}){return base.commit?.slice(0,7)??"the base"}var DEEP_STEPS=["red-green","mutation"],PROOF_STEPS=["coverage",...DEEP_STEPS],skipped=(names,reason)=>names.map(name=>stepResult(name,"skipped",reason));async function runSteps(plan){
if(plan.depth==="shallow")return{results:skipped(["tests",...PROOF_STEPS],"the depth is shallow")};let{repository,change,config,signal,progress,timeoutSeconds=config.
tests.timeout}=plan.request,worktrees=[],limits={signal,timeoutMs:timeoutSeconds*1e3},excuse=config.tests.quarantine.length>0?test=>isExcused(config,test):void 0,
labAt=commit=>lazy(async()=>{let lent=commit&&await plan.request.labAt?.(commit);if(lent)return{...lent,isExcused:excuse};let worktree=await createWorktree(repository,
{commit});return worktrees.push(worktree),{worktree,limits,isExcused:excuse,progress}});try{return await takeSteps(plan,{head:labAt(change.head.commit),base:labAt(
change.base.commit)})}finally{await Promise.all(worktrees.map(worktree=>worktree.remove()))}}async function takeSteps(plan,labs){let{request,scope,depth}=plan,reaching=[
...scope.sources.flatMap(({tests:tests2})=>tests2),...scope.changedTests],groups=joinGroups(depth==="regression"?[...scope.allTests,...reaching]:reaching);if(groups.
length===0)return{results:withNothingToRun(scope)};let given=request.coverage?.head,paths=scope.sources.map(({path})=>path),toMeasure=given?[]:scope.sources.flatMap(
({path,lines})=>lines.size>0?path:[]),runs=await runBaseline(await labs.head(),groups,{sources:toMeasure,paths:scope.change.head.paths}),{result:tests,failures}=judgeBaseline(
runs,await labs.head());if(tests.testsFailed&&await rememberFailure(request.cache,paths),tests.step.status==="failed"){let reason=tests.testsFailed?"the tests a\
lready fail":"the tests did not run";return{results:[tests,...skipped(PROOF_STEPS,reason)],failures}}let measurements={head:given??coverageOf(runs,scope.sources),
lacks:given?[]:runs.flatMap(run=>run.coverage?[]:run.lack),base:async()=>request.coverage?.base??(given?void 0:baseCoverage(await labs.base(),scope,runs))},coverage=await coverageStep(
scope,measurements,request.config);if(depth==="standard")return{results:[tests,coverage,...skipped(DEEP_STEPS,"the depth is standard")]};let{red,mutation}=await goDeep(
plan,labs,runs,measurements.head),findings=coverage.findings?.filter(({path})=>!mutation.blindTo?.has(path));return{results:[tests,{...coverage,findings},red,mutation]}}
async function goDeep({request,scope,troubled},labs,runs,coverage){let{config,budgetSeconds=config.prove["mutation-seconds"]}=request,red=await redGreen(scope,await titlesOf(
request),labs.base),lab=await labs.head(),idle=runs.filter(({run})=>run.outcome==="empty").map(({group})=>group.command),sources=scope.sources.map(source=>({...source,
tests:source.tests.filter(({command})=>!idle.includes(command))})),mutation=await mutationStep(lab,sources,{config,budgetSeconds,troubled,coverage}),statuses=Object.
keys(mutation.proof?.mutation?.counts??{});return{red:lab.worktree.copied.length>0&&statuses.join()==="unloaded"&&red.findings?stepResult("red-green","failed","\
the tests do not load the changed source, and may be running an ignored build of it"):red,mutation}}function withNothingToRun({sources}){return sources.length===
0?skipped(["tests",...PROOF_STEPS],"no source or test changed in a language that Assay reads"):[stepResult("tests","failed","no test command covers the changed \
files"),...skipped(PROOF_STEPS,"the tests did not run")]}async function baseCoverage(lab,{change,sources},headRuns){let oldPathOf=path=>change.files.find(file=>file.
path===path)?.oldPath??path,inBase=paths=>paths.map(oldPathOf).filter(path=>change.base.has(path));if(change.files.filter(({status})=>status==="deleted").some(({
path})=>isTestFile(path)))return;let groups=headRuns.flatMap(({group:{command,files},coverage})=>coverage?[{command,files:files&&inBase(files)}]:[]),runs=await runBaseline(
lab,groups,{sources:inBase(sources.map(({path})=>path)),paths:change.base.paths});return runs.every(({run})=>run.outcome==="passed"||run.outcome==="empty")?coverageOf(
runs,[]):void 0}async function titlesOf({title,repository,change}){if(title)return[title];let range=`${change.base.commit??"HEAD"}..${change.head.commit??"HEAD"}`,
subjects=await repository.git.ask(["log","--format=%s","--no-merges",range,"--"]);return subjects?subjects.split(`
`):[]}async function proveChange(request){let{repository,change,config,cache}=request,scope=await scopeOf(change,config),paths=scope.sources.map(({path})=>path),troubled=await troubledPaths(
{git:repository.git,cache},change.base.commit,paths),depth=await depthOf(request,scope,troubled);if(scope.allTests.length===0&&depth.level!=="shallow")throw new UsageError(
"Found no command that runs this repository's tests","Name one under `tests.commands` in .github/qa.yml");let{results,failures}=await runSteps({request,scope,depth:depth.
level,troubled}),findings=results.flatMap(result=>result.findings??[]).filter(finding=>!isIgnored(finding,scope)),notReviewed=scope.edits.flatMap(({path,problem})=>problem?
{path,reason:`it is ${problem}`}:[]),depthSection={title:`Depth: ${depth.level}`,text:`Because ${depth.reason}.`,folded:!0};return{findings:applyPolicy(findings,
config),failures,...notReviewed.length>0&&{notReviewed},testsFailed:results.some(({testsFailed})=>testsFailed),steps:[request.coverage?.step??[],...results.map(
({step})=>step)].flat(),sections:[...request.depth?[depthSection]:[],...results.flatMap(({sections=[]})=>sections)],proof:results.reduce((proof,result)=>({...proof,
...result.proof}),{depth,base:change.base.commit})}}async function depthOf(request,scope,troubled){let{depth,trigger="pull-request",change,config}=request;if(!depth)
return{level:"deep",reason:"`prove` was asked for by name"};if(depth!=="auto")return{level:depth,reason:"`--depth` sets it"};let sources=await Promise.all(scope.
sources.map(async({path,file,lines})=>({path,size:lines.size+(await change.lines(file)).removed.size}))),paths=change.files.map(({path})=>path);return chooseDepth(
trigger,{sources,paths,hasChangedTests:scope.testEdits.length>0,troubled},config)}function isIgnored({rule,path,line},{edits}){let text=edits.find(edit=>edit.path===
path)?.after?.source.text??"";return findIgnores(text).some(ignore=>ignore.rule===rule&&(ignore.target===line||rule==="passes-without-change"))}export{proveChange};
