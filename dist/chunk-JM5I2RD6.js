import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{CheckFinder,ONLY_PRINTS,Project,checkText,checksIn,codeOf,commentsAround,docstringOf,isForeignLanguageTest,isSaidToOnlyRun,nameOf as nameOf2,openEach,openTests,
productRoutines,saysItOnlyRuns,soundsLikeACheck,wordsOf}from"./chunk-R7FQ7L7T.js";import{addedIgnores,beforeAndAfter,distinct,excerpt,place,withoutIgnored}from"./chunk-EKOT5FV7.js";
import{isProductCode,isScript}from"./chunk-BSI3JHQJ.js";import{applyPolicy,criticalPaths}from"./chunk-66ZGD3L6.js";import{addressOf,isItemKey,isWithin,
scriptLines,unquote}from"./chunk-UIAMMBRV.js";import{findVariable,isWildcard,keyOf,markSkip,measuredBy,originOf,soleValue,tokensOf,variableOf}from"./chunk-MX54ONTT.js";
import{importGraph}from"./chunk-JDR3Y4GC.js";import{ancestors,argsOf,callArgs,callbackOf,chainOf,chainsIn,closest,constantOf,contains,findAll,fullName,hasPart,
hooksOf,isOperation,isPlainData,isStatement,lastName,markOf,numberOf,option,outrightSkip,pathOf,positional,statementOf,stringOf,strongest,suitesOf,topOf,walk}from"./chunk-V2WZY4LG.js";
import{captures}from"./chunk-YLN6PRM7.js";import{endsWithPath,folderOf,nameOf,stemOf,subjectOf}from"./chunk-5SPLTAJ2.js";import{matchPaths}from"./chunk-AYX6HUNF.js";
import{require_picomatch}from"./chunk-LMIHQTRP.js";import{parse}from"./chunk-UJSUDIY6.js";import{Source}from"./chunk-B2FLOOPP.js";import{diffArrays}from"./chunk-TC5DZRMB.js";
import{isForeign,isGenerated,isTestCode,isTestFile,isTypeTestFile}from"./chunk-TOD2GIXV.js";import{lazy,memoize,memoizeWeakly}from"./chunk-6DSNWU76.js";
import{languageOf}from"./chunk-REW6PN3F.js";import{groupBy,sum,uniqueBy}from"./chunk-OEOKBICX.js";import{fingerprint}from"./chunk-3U7AYERB.js";
import{oneLine,plural,quote,truncate}from"./chunk-D5ADY23Y.js";import{__toESM}from"./chunk-UALAOYTQ.js";var tracesIn=memoizeWeakly(({adapter,source})=>memoize(trace=>adapter.traces?.[trace]?.test(source.text)??!0));function mayHold(trace,module){return tracesIn(module)(
trace)}var HANDLING_CALLS=new Set(["catch","then","catch_unwind"]);function handlersIn(body,module){if(!mayHold("handler",module))return[];let handlers=[];return walk(
body,expr=>{expr.kind==="try"?handlers.push(...catchClauses(expr,module),...returnInCleanUp(expr)):expr.kind==="with"?handlers.push(...suppressions(expr,module)):
expr.kind==="call"&&HANDLING_CALLS.has(lastName(expr))?handlers.push(...rejectionHandler(expr),...ignoredPanic(expr)):expr.kind==="if"?handlers.push(...errorBranch(
expr,module)):expr.kind==="other"&&module.language==="rust"&&handlers.push(...errorArm(expr))}),handlers}function catchClauses(owner,{adapter}){let taker=owner.
catches.find(({types})=>adapter.catchesFailure(types));return owner.catches.map(at=>({at,owner,guarded:owner.body,body:at.body,variable:at.variable,types:at.types,
catchesFailure:at===taker}))}function returnInCleanUp(owner){let at=owner.cleanup?.statements.find(statement=>isOperation(statement,"return"));return at?[{at,owner,
guarded:owner.body,catchesFailure:!0}]:[]}function suppressions(owner,{adapter}){return owner.items.filter(item=>item.kind==="call"&&lastName(item)==="suppress").
map(at=>({at,owner,guarded:owner.body,catchesFailure:adapter.catchesFailure(at.args.map(pathOf))}))}function rejectionHandler(owner){let{callee}=owner;if(callee.
kind!=="member")return[];let handler=callee.name==="catch"?owner.args[0]:callee.name==="then"?owner.args[1]:void 0;if(!handler)return[];let at={start:callee.end-
callee.name.length,end:owner.end},routine=handler.kind==="function"?handler:void 0;return[{at,owner,guarded:callee.object,body:routine?.body??handler,variable:routine?.
params[0],catchesFailure:!0}]}function errorBranch(owner,{language}){if(owner.otherwise)return[];let{condition}=owner,matchesError=isOperation(condition,"let")&&
chainOf(condition.operands[0]??condition).path==="Err",[value,other]=language==="go"&&isOperation(condition,"!=")?condition.operands:[],hasError=value&&keyOf(other)===
"nil"&&(keyOf(value)==="err"||keyOf(originOf(value))==="recover )");return matchesError||hasError?[{at:owner,owner,body:owner.then,catchesFailure:!1}]:[]}function errorArm(owner){
let[pattern,body,...more]=owner.parts;return pattern?.kind==="other"&&pathOf(pattern.parts[0])==="Err"&&more.length===0&&body?[{at:owner,owner,body,catchesFailure:!1}]:
[]}function ignoredPanic(owner){if(lastName(owner)!=="catch_unwind")return[];let top=topOf(owner);return(isStatement(top)||top.parent?.kind==="assign"&&top.parent.
targets.every(name=>lastName(name).startsWith("_")))&&/^(catch_unwind|ok)$/.test(lastName(top))?[{at:owner.callee,owner,guarded:owner,catchesFailure:!0}]:[]}async function applyRules(rules,scope){let{file}=scope,problems=[],testRules=rules.filter(rule=>"onTest"in rule);for(let test of file.tests.filter(candidate=>scope.
isTouched(candidate)&&!outrightSkip(candidate))){let subject=subjectOf2(test,scope);for(let rule of testRules){if(rule.suspects?.(subject)===!1)continue;let found=rule.
onTest?.(subject)??[];for(let problem of Array.isArray(found)?found:await found)problems.push({...problem,rule,file,test})}}for(let rule of rules)if(rule.onFile)
for(let problem of await rule.onFile(scope))problems.push({...problem,rule,file});return problems}function subjectOf2(test,{file,project,finder,earlier}){let body=test.
routine?.body,own=finder.own(test,file),subtests=own.filter(({kind})=>kind==="subtest"),isOwn=span=>!subtests.some(({at})=>contains(at,span));return{test,file,project,
finder,own,isNew:!earlier(test),checks:lazy(()=>finder.all(test,file)),chains:lazy(()=>body?chainsIn(body).filter(({top})=>isOwn(top)):[]),handlers:lazy(()=>body?
handlersIn(body,file).filter(({at})=>isOwn(at)):[])}}var MOST_OF_A_NAME=.8,bodyTokens=memoizeWeakly(test=>tokensOf(test.routine?.body)),bodyKey=memoizeWeakly(test=>bodyTokens(test).join(" ")),bodyFeatures=memoizeWeakly(
test=>{let tokens=bodyTokens(test).filter(token=>!/^(\)|assign|await|self|expect|assert|t|to|toBe|toEqual|==)$/.test(token));return new Set([...tokens,...tokens.
slice(1).map((token,index)=>`${tokens[index]??""} ${token}`)])}),nameFeatures=memoizeWeakly(test=>new Set(wordsOf(test.name).split(" ").filter(word=>!/^(test|should|an?|the|it)$/.
test(word))));function overlap(a,b){let shared=0;for(let item of a)b.has(item)&&shared++;return shared===0?0:2*shared/(a.size+b.size)}function similarity(a,b){let body=overlap(
bodyFeatures(a),bodyFeatures(b)),name=overlap(nameFeatures(a),nameFeatures(b));return Math.max(body,.6*body+.4*name,.3*body+.6*name)}function keepsItsName(before,after){
let words=wordsOf(before.name);return nameFeatures(before).size>=2&&wordsOf(after.name).startsWith(`${words} `)||overlap(nameFeatures(before),nameFeatures(after))>=
MOST_OF_A_NAME}function doesAllOf(test,part){let wanted=bodyTokens(part),found=0;for(let token of bodyTokens(test))token.toLowerCase()===wanted[found]?.toLowerCase()&&
found++;return found===wanted.length}var KEYS=[({home,test})=>[home.changed.path,fullName(test),bodyKey(test)].join("\0"),({home,test})=>[home.changed.path,fullName(test)].join("\0"),({test})=>[wordsOf(
test.name),bodyKey(test)].join("\0"),({test})=>bodyKey(test)||void 0,({test})=>test.suite.name?fullName(test):void 0,({home,test})=>[home.changed.path,test.name].
join("\0")],SIMILAR_ENOUGH=.6,SIMILAR_ENOUGH_ELSEWHERE=.7,MAX_COMPARISONS=25e4;function pairTests(files){let entriesOf=side=>new Set(files.flatMap(home=>home[side]?.
tests.map(test=>({test,file:home[side],home}))??[])),[removed,added]=[entriesOf("before"),entriesOf("after")],pairs=new Map;function match(before,after){!after||
!removed.has(before)||!added.has(after)||(removed.delete(before),added.delete(after),pairs.set(after.test,{before,after,isEdited:versionKey(before.test)!==versionKey(
after.test)}))}for(let keyFor of KEYS){let candidates=groupBy(added,keyFor);candidates.delete(void 0);for(let before of removed)match(before,candidates.get(keyFor(
before))?.shift())}for(let{before,after}of likelyPairs([...removed],[...added]))match(before,after);return{files,pairs:[...pairs.values()],added:[...added],removed:[
...removed],pairOf:test=>pairs.get(test)}}function likelyPairs(removed,added){let isFew=removed.length*added.length<=MAX_COMPARISONS,byHome=groupBy(added,({home})=>home);
return removed.flatMap(before=>(isFew?added:byHome.get(before.home)??[]).flatMap(after=>{let isMoved=before.home!==after.home,floor=!isMoved&&keepsItsName(before.
test,after.test)?SIMILAR_ENOUGH:0,score=Math.max(floor,similarity(before.test,after.test)),isNamesake=wordsOf(before.test.name)===wordsOf(after.test.name);return score>=
(isMoved&&!isNamesake?SIMILAR_ENOUGH_ELSEWHERE:SIMILAR_ENOUGH)?[{before,after,score}]:[]})).sort((a,b)=>b.score-a.score)}function versionKey(test){return[bodyKey(
test),...(test.declaredChecks??[]).map(({at})=>keyOf(at)),outrightSkip(test)!==void 0].join("\0")}var deadAssertion={id:"dead-assertion",severity:"high",suspects:({own})=>own.some(({dead})=>dead),onTest({test,file,own}){let isMeant=at=>at.kind==="operation"&&
at.operator!=="assert"&&isABenchmark(test,file),dead=own.flatMap(({at,dead:why})=>why&&!isMeant(at)?[{...why,check:at}]:[]);return uniqueBy(dead,({at,check})=>at??
check).map(({check,reason,cure,edit})=>({at:check,message:`This assertion ${reason}. ${cure}.`,edit}))}};function isABenchmark({name},{path}){return/\bbench(es|marks?)?\b/.
test(wordsOf(`${path} ${name}`))}var duplicateTest={id:"duplicate-test",severity:"low",onFile({file,earlier}){let named=file.tests.filter(({cases,canBeHidden})=>canBeHidden??!cases);return[...groupBy(
named,({suite})=>suite).values()].flatMap(tests=>[...groupBy(tests,({name})=>name).values()]).filter(group=>group.length>1).flatMap(([first,...later])=>{if([first,
...later].every(test=>earlier(test)?.name===test.name))return[];let line=file.source.lineAt(first.title.start);return later.map(test=>({test,at:test.title,severity:test.
canBeHidden?"high":void 0,message:test.canBeHidden?`${nameOf2(test)} replaces the test of that name on line ${line}, which now never runs. Rename one of them.`:
`${nameOf2(test)} has the name of the test on line ${line}, so a failure will not say which one broke. Rename one of them.`}))})}};import{posix}from"node:path";var importedNames=memoizeWeakly(({imports,language})=>{let qualified=({from,name,local})=>{if(language==="java"&&name==="*")return local;let owner=from.replaceAll(
"::",".");return name==="*"||name==="default"?owner:`${owner}.${name}`};return new Map(imports.map(entry=>[entry.local,qualified(entry)]))});function qualifiedPath({
path,links,root,top},module){let head=links[0];if(!head||root)return`?.${path}`;let imported=importedNames(module).get(head.name);return imported!==void 0?imported+
path.slice(head.name.length):module.language==="javascript"||!findVariable(head.name,top)?path:`?.${path}`}async function isControlled(pattern,{test,file,project}){
return[test.at,...hooksOf(test).map(({body})=>body)].some(span=>pattern.test(file.source.slice(span)))?!0:pattern.test(textOutsideTests(file))||pattern.test(await project.
setUpText(file))}var textOutsideTests=memoizeWeakly(({source,tests})=>{let text="",from=0;for(let{at}of tests)text+=source.text.slice(from,Math.max(from,at.start)),
from=Math.max(from,at.end);return text+source.text.slice(from)});var A_MOMENT_MS=5,IN_LINE=/^(Run|step|act|then|block_on|within|aggregate_failures|run)$/,WRITES_TO_A_PEER=/(sock(et)?|conn(ection)?|stream|pipe|stdin|\breq)\d*\.(write\w*|send(all)?|end)$/i,
UNITS={nano:1e-6,micro:.001,milli:1,sec:1e3,minute:6e4},fixedSleep={id:"fixed-sleep",severity:"medium",suspects:({file,chains})=>mayHold("sleep",file)&&chains().
some(chain=>sleepOf(chain,file)),async onTest(subject){let{file,chains}=subject,{effects}=file.adapter,waits=chains().flatMap(chain=>{let sleep=sleepOf(chain,file),
ms=sleep&&millisecondsOf(sleep);return sleep&&ms!==0&&isInTheFlow(chain.top,subject)&&!playsASlowPeer(chain.top)?[{at:chain.top,ms}]:[]});if(waits.length===0||await isControlled(
effects.fakeTimers,subject))return[];let checks=(await subject.checks()).filter(({kind,isImplied})=>kind!=="action"&&(!isImplied||kind==="value")),holdsUp=(wait2,check)=>callArgs(
wait2)[0]?.kind==="function"&&lastName(wait2)==="setTimeout"?contains(wait2,check):check.start>wait2.start,before=waits.filter(wait2=>checks.some(({at,via})=>holdsUp(
wait2.at,via??at))),longest=before.find(({ms=1/0})=>ms>A_MOMENT_MS)??before[0];if(!longest)return[];let wait=longest.ms===void 0?codeOf(file,longest.at):`A fixe\
d wait of ${longest.ms.toLocaleString("en")} ms`;return[{at:longest.at,severity:(longest.ms??1/0)>A_MOMENT_MS?void 0:"low",message:`${wait} stands before an ass\
ertion: it slows every run, and only guesses how long is enough. Wait for the condition itself, or use a fake clock.`}]}};function sleepOf(chain,file){return chain.
top.kind==="call"?file.adapter.effects.sleep(chain,qualifiedPath(chain,file)):void 0}function isInTheFlow(wait,{test,file,own}){let isUnderTest=posix.basename(file.
path).startsWith(`${lastName(wait)}.`),isCutShort=own.some(({kind,at})=>kind==="throws"&&at.parent?.kind==="with"&&contains(at.parent,wait));if(isUnderTest||isCutShort)
return!1;let subtest=ancestors(wait,test.routine).find(outer=>outer.kind==="call"&&lastName(outer)==="Run");return ancestors(wait,subtest??test.routine).every(outer=>outer.
kind==="function"?outer.parent?.kind==="call"&&IN_LINE.test(lastName(outer.parent)):outer.kind==="class"?!1:outer.kind==="call"?!/^(spawn|timeout|race|select!|join!|create_task|wait_for|gather)$/.
test(lastName(outer)):outer.kind!=="loop"?!0:outer.header.some(part=>part.kind==="assign"&&isOperation(part.value,"each"))&&!hasPart(outer.body,part=>isOperation(
part,"break","return")||part.kind==="if"||part.kind==="try")&&hasPart(outer.body,part=>part.start>wait.end))}function playsASlowPeer(wait){let statement=statementOf(
wait),siblings=statement.parent?.kind==="block"?statement.parent.statements:[],following=siblings[siblings.indexOf(statement)+1],next=isOperation(following,"awa\
it")?following.operands[0]:following,path=isOperation(next,"<<")?`${pathOf(next.operands[0])}.write`:pathOf(next);return WRITES_TO_A_PEER.test(path)}function millisecondsOf({
duration,unit}){let value=originOf(duration),plain=numberOf(value);if(plain!==void 0)return plain*unit;let parts=isOperation(value,"*")?value.operands:[value,...callArgs(
value)],named=parts.map(part=>UNITS[/nano|micro|milli|sec|minute/.exec(lastName(part).toLowerCase())?.[0]??""]).find(Boolean),count=parts.length===1?1:parts.map(
numberOf).find(number=>number!==void 0);return named&&count!==void 0&&/^(time|std|Duration)\b/.test(parts.map(part=>chainOf(part).path).find(Boolean)??"")?count*
named:void 0}var focusedTest={id:"focused-test",severity:"critical",onFile({file,isTouched,earlier}){let focuses=new Set;for(let test of file.tests){let before=earlier(test);
if(!(before&&!isTouched(test)&&focusesOf(before).length>=focusesOf(test).length))for(let focus of focusesOf(test))focuses.add(focus)}return[...focuses].map(({at,
remove})=>({at,message:`${codeOf(file,at)} focuses the run, so the other tests are left out and the suite stays green without them. Remove the focus.`,edit:remove&&
{start:remove.start,end:remove.end,text:""}}))}};function focusesOf(test){return[test,...suitesOf(test)].flatMap(({focus})=>focus??[])}var COMMAND_KEY=/(^|\.)(scripts|tasks)\.|(^|\.)(run|script|commands?|cmds?|bash|sh|bat|pwsh|powershell|testscript|uses|args)$/,TEST_TASK=String.raw`(?:[\w-]*[:_-])?(?:tests?|specs?|e2e|unit|coverage|cov)(?![\w:-]*(?:lint|types?|tsc|format|build|setup|install|deps|upload|report|clean|html|watch|update|docs|size|seed|db))(?:[:_-][\w:-]+)?`,
RUNNERS=[/vitest|jest|mocha|ava|tap|jasmine|karma start|(?:playwright|ng|bun|deno|react-scripts|hatch|dotnet|rails|manage\.py|django-admin) test\S*|cypress run|(?:node|tsx) (?:\S+ )*?--test/,
/py\.?test|unittest|nose2|(?:tox|nox)(?!.* -[es] ?\S*(?:lint|docs|typ|mypy|style|format|flake|pre-commit))|coverage report|diff-cover|(?:nyc|c8) check-coverage/,
/(?:go|\$[({]GO\w*[)}]) test|gotestsum|ginkgo|go-test-coverage|cargo (?:\+\S+ )?(?:test|nextest run|tarpaulin|llvm-cov(?! clean))|rspec|cucumber|rake$/,/mvnw? (?:\S+ )*?(?:test|verify|install|package|jacoco:check)|gradlew? (?:\S+ )*?[\w:]*(?:[tT]est(?!Report|Classes|Java)\w*|check|build|koverVerify)/,
RegExp(String.raw`(?:npm|pnpm|yarn|bun|turbo|nx|lerna|make|\$\(MAKE\)|just|task|rake|(?:hatch|pdm) run|poe) (?:\S+ )*?${TEST_TASK}|npm t`),/(?:run[-_]?)?tests?\.sh|(?:scripts?|bin)\/test|cypress-io\/github-action\S*/],
RUNNER=RegExp(String.raw`(?<![^\s/"'(@])(?:${RUNNERS.map(({source})=>source).join("|")})(?![^\s"')])`),OWN_SCRIPT=/^(\.\/|(node|tsx|python3?|ruby|bash|sh|make|npm run|yarn|pnpm|docker)\b)\S*/,
TESTS_NAME=/^(run )?(the )?((unit|integration|e2e|all)[ -])?tests?( suite|:(unit|integration|e2e|ci))?$/i,NOT_A_RUN=/^[@-]*(echo|printf|rm|cp|mv|mkdir|cd|cat|ls|git|grep|which|command|chmod|export|sed|find|test|\[+|pkill|curl)\s|\b(pip3?|pipx|npm|pnpm|yarn|gem|go|cargo|uv|tool|poetry|conda|apt-get) (install|add|i|get|ls|show|uninstall)\b|--(version|help|collect-only|no-run|list\w*)\b|\b(eslint|prettier|ruff|mypy|flake8|black|pylint|rubocop|tsc|vitest bench)\s/,
SEGMENT=/((?:"[^"]*"|'[^']*'|\$\([^()]*\)|\$\{\{.*?\}\}|[<>]&|&>|[^;&|])+)/g,isCommand=setting=>COMMAND_KEY.test(addressOf(setting));function testRuns({settings}){
return settings.filter(isCommand).flatMap(setting=>{let known=runsIn(setting,RUNNER);return known.length===0&&isCalledTests(setting,settings)?runsIn(setting,OWN_SCRIPT):
known})}function isCalledTests(command,settings){let{keys}=command,siblings=settings.filter(other=>other.keys.length===keys.length&&isWithin(other,keys.slice(0,
-1))),name=keys[0]==="scripts"?keys[1]:siblings.find(other=>other.keys.at(-1)==="name")?.value??keys[0];return TESTS_NAME.test(name??"")&&siblings.filter(other=>other.
keys.at(-1)===keys.at(-1)).length===1}function runsIn(setting,runners){let line=oneLine(setting.value),end=0;return captures(line,SEGMENT).flatMap(segment=>{end=
line.indexOf(segment,end)+segment.length;let command=segment.trim().replace(/^[@(-]+ ?/,""),runner=NOT_A_RUN.test(command)?void 0:runners.exec(command)?.[0].split(
" ")[0];return runner?[{setting,command,runner,owner:ownerOf(setting),rest:line.slice(end)}]:[]})}function ownerOf({keys}){let itemAt=keys.findIndex(isItemKey);
return keys.slice(0,itemAt<0?void 0:itemAt).join(".")}function without(items,others,keyOf2){let left=others.map(keyOf2);return items.filter(item=>{let index=left.indexOf(keyOf2(item));return index<0||left.splice(index,
1).length===0})}function placeOf(file,line,text){let offset=file.lines.slice(line-1,line+15).findIndex(content=>content.includes(text));return{file,line:line+Math.
max(0,offset)}}var import_picomatch=__toESM(require_picomatch(),1);var KEYS2=[[/coveragepathignorepatterns$|coverage\.exclude$|(nyc|c8)[\w.]*[:.]exclude$|(run|report)\.omit$|codecov.*:ignore$|addfilter$|jacoco.*exclude$|excludefiles$/,
"not covered"],[/(test|module)pathignorepatterns$|[:.]test\.exclude$|testignore$|excludespecpattern$|mocha(rc[\w.]*:|\.)(ignore|exclude)$|karma.*:exclude$/,"not\
 paths"],[/norecursedirs$|collectignore(glob)?$|(surefire|failsafe).*\.excludes\.exclude$|gradle(\.kts)?:.*test.*\.exclude(testsmatching)?$|excludepattern$/,"no\
t paths"],[/excludedgroups$|exclude(tags|categories|groups)$|filterrunexcluding$|grepinvert$/,"not names"],[/test(match|regex|paths)$|[:.]test\.include$|specpattern$|mocha(rc[\w.]*:|\.)spec$|ava[\w.]*[:.]files$|(surefire|failsafe).*\.includes\.include$|rakefile:\w+\.pattern$/,
"only paths"]],VALUE=String.raw`[= ]\s*("[^"]*"|'[^']*'|[^\s"']+)`,FLAGS=[[RegExp(`(?:--(?:ignore(?:-glob)?|deselect|exclude(?:-pattern)?|testPathIgnorePatterns\
)|grep -E?vE?(?: -E)?)${VALUE}`,"g"),"not paths"],[RegExp(`(?<!\\S)(?:--?skip|--grep-invert|--exclude-tag|--test-skip-pattern|-DexcludedGroups)${VALUE}`,"g"),"n\
ot names"],[/(?<!\S)(?:-[kmE]|--tag|-t|-Dtest)[= ]\s*("[^"]*(?:\bnot\b|[!~])[^"]*"|'[^']*(?:\bnot\b|[!~])[^']*'|\\?[!~]\S+)/g,"not names"],[/(?:--grep|-g|--fgrep)[= ]("[^"]*"|'[^']*'|\S+)(?= (?:--invert|-i)\b)/g,
"not names"]],TAKES_PATHS=/^(py\.?test|go|rspec|jest|vitest|mocha)$/;function selectorsIn(file){let inOptions=file.settings.filter(setting=>/addopts$/.test(addressOf(
setting))||isCommand(setting)&&file.path.endsWith(".rspec")),options=inOptions.slice(0,1).map(setting=>({setting,owner:"options",command:inOptions.map(({value})=>value.
startsWith("-")?value:`"${value}"`).join(" ")})),runs=testRuns(file);return[...file.settings.flatMap(setting=>declared(file,setting)),...[...options,...runs].flatMap(
({setting,owner,command})=>inFlags(file,setting,owner,command)),...runs.flatMap(({setting:{line},owner,command,runner})=>TAKES_PATHS.test(runner)?pathArguments(
command,runner).map(pattern=>({file,line,owner,pattern,kind:"only paths"})):[])]}function declared(file,setting){let owner=addressOf(setting),kind=KEYS2.find(([
key])=>key.test(`${file.path.toLowerCase()}:${owner}`))?.[1];return kind?setting.value.split(/\.(ini|cfg|coveragerc|xml)$/.test(file.path)?/[\s,]+/:`
`).filter(Boolean).map(pattern=>{let isNegated=kind==="only paths"&&pattern.startsWith("!");return{file,line:setting.line,owner,kind:isNegated?"not paths":kind,
pattern:pattern.slice(Number(isNegated))}}):[]}function inFlags(file,{line},owner,command){return FLAGS.flatMap(([flag,kind])=>[...command.matchAll(flag)].flatMap(
([,quoted=""])=>{let value=unquote(quoted.replace(/\)+$/,"")),negated=[...value.matchAll(/(?:\bnot\s+\(?|[!~])([\w#*.:]+)/g)].map(([,name=""])=>name);return(kind===
"not names"&&negated.length>0?negated:[value]).map(pattern=>({...placeOf(file,line,pattern),owner,kind,pattern}))}))}function pathArguments(command,runner){let words=command.
slice(command.indexOf(runner)+runner.length).split(" ").map(unquote),paths=words.filter((word,at)=>/^(?![-$])[^=]*\/|^(tests?|spec)$/.test(word)&&!/^(--(?!race|verbose|run\b)[\w.-]+|-[cor]|-cover\w+|>)$/.
test(words[at-1]??"")&&!(runner==="go"&&word==="test"));return paths.length===0||command.includes("$")?["**"]:paths}function pathMatcher({pattern,file}){let home=file.
path.startsWith(".")?"":folderOf(file.path).replace(/(^|\/)(scripts?|ci|bin|config)$/,""),bare=pattern.replace(/^(<rootDir>|\.)\/|::.*|\/\.\.\.$|\/$/g,"").replace(
/^\.\.\.$|^\.?$/,"**").replace(/\.class$/,".java"),asClass=`${bare.replace(/(Test|IT)\.\w+$/,"$1").replaceAll(".","/")}.java`,isGlob=(0,import_picomatch.default)(
[bare,asClass].flatMap(glob=>[`**/${glob}`,`**/${glob}/**`]).map(glob=>glob.replace("//","/")),{dot:!0}),expression=/^\*|\*\*/.test(bare)?void 0:regularExpression(
pattern.replace("<rootDir>","^"));return path=>path.startsWith(home)&&(isGlob(path)||(expression?.test(`/${path.slice(home?home.length+1:0)}`)??!1))}function regularExpression(source){
if(!(!/[\\|$^/]|\.\*|\.(test|spec)/.test(source)||/\)[*+{]/.test(source)||source.split(/[*+]/).length>4))try{return RegExp(source.replace(/^\/(.*\\.*)\/$/,"$1"))}catch{
return}}var TOOL_LANGUAGES=[[/\.([cm]?[jt]s|json)$/,"javascript"],[/(\.(py|ini|cfg)|pyproject\.toml)$/,"python"],[/\.(xml|gradle|kts)$/,"java"]],NAMED_AS_TEST=/(test|spec|cy|e2e)[^/]*$|IT\.java$|\.rs$|__tests__\/[^/]+$|(^|\/)test\/[^/]+\.[cm]?[jt]s$/i,
BROWSER_TEST=/["']@playwright\/test["']|\bcy\.\w+\(/;async function excludedTests(gates){let found=gates.edits.map(async edit=>{let[old,now]=[selectorsIn(edit.before),
selectorsIn(edit.after)],everyOld=gates.edits.flatMap(({before})=>selectorsIn(before)),lowerings=without(now,everyOld,({kind,pattern})=>`${kind} ${pattern}`).filter(
selector=>ranBefore(selector,edit)).map(async selector=>selector.kind==="not covered"?uncovered(selector,everyOld,gates):selector.kind==="only paths"||isRunElsewhere(
selector,gates)?[]:selector.kind==="not names"?byName(selector,gates.change):byPath(selector,everyOld,gates.change));return[...(await Promise.all(lowerings)).flat(),
...await narrowed(old,now,gates)]});return(await Promise.all(found)).flat()}function ranBefore({owner},{before,after}){let count=file=>testRuns(file).filter(run=>run.
owner===owner).length;return count(after)<=count(before)}function isRunElsewhere({pattern,file},{edits}){let words=(pattern.match(/[a-z][a-z\d]+/gi)??[]).filter(
word=>!/^(tests?|specs?|src|rootDir|[jt]sx?|py|rb|java)$/i.test(word)),mentions=text=>words.some(word=>text.toLowerCase().includes(word.toLowerCase()));return edits.
some(({before,after})=>{let positive=side=>{let selectors=selectorsIn(side);return[...testRuns(side).filter(({command})=>!selectors.some(other=>other.kind!=="on\
ly paths"&&mentions(other.pattern)&&command.includes(other.pattern))).map(({command,owner})=>`${owner} ${command}`),...selectors.filter(({kind})=>kind==="only p\
aths").map(other=>other.pattern)]};return after!==file&&before.settings.length===0&&mentions(after.path)||without(positive(after),positive(before),String).some(
mentions)})}async function byPath(selector,old,change){let wasOut=old.filter(({kind})=>kind==="not paths").map(pathMatcher),wasIn=old.filter(({kind,file})=>kind===
"only paths"&&file.path===selector.file.path).map(pathMatcher),isOut=pathMatcher(selector),ran=path=>!wasOut.some(matches=>matches(path))&&(wasIn.length===0||wasIn.
some(matches=>matches(path))),isOneTest=selector.pattern.includes("::"),tests=await lastingTests(change,selector,path=>isOut(path)&&(isOneTest||ran(path)));return tests.
length===0?[]:[leftOut(selector,`The new exclusion ${quote(selector.pattern)} stops ${isOneTest?"a test":listed(tests)} from running`)]}async function byName(selector,{
base,head}){let name=selector.pattern.match(/\w{3,}/g)?.at(-1),tests=base.paths.filter(path=>head.has(path)&&(isTestFile(path)||path.endsWith(".rs"))),texts=await Promise.
all(tests.map(async path=>`${path} ${await head.text(path)??""}`));return!name||!texts.some(text=>text.includes(name))?[]:[leftOut(selector,`The new filter stop\
s the tests that match ${quote(selector.pattern)} from running`)]}async function narrowed(old,now,gates){let included=selectors=>selectors.filter(({kind})=>kind===
"only paths"),runCount=side=>gates.edits.flatMap(edit=>testRuns(edit[side])).length;if(runCount("after")>runCount("before"))return[];let stillIn=gates.edits.flatMap(
({before,after})=>without(included(selectorsIn(after)),included(selectorsIn(before)),({pattern})=>pattern)),found=[...groupBy(included(now),({owner})=>owner)].map(
async([owner,selectors])=>{let former=included(old).filter(selector2=>selector2.owner===owner),[gone]=without(former,selectors,({pattern})=>pattern);if(!gone||selectors.
some(({pattern})=>/^[\w.]+$|\$\{/.test(pattern)&&pattern.includes(".")))return[];let[wasIn,isIn]=[former.map(pathMatcher),[...selectors,...stillIn].map(pathMatcher)],
kinds=new Set(gates.change.head.paths.filter(path=>isIn.some(matches=>matches(path))).map(languageOf)),tests=await lastingTests(gates.change,gone,path=>kinds.has(
languageOf(path))&&wasIn.some(matches=>matches(path))&&!isIn.some(matches=>matches(path))),selector=selectors.find(candidate=>stillIn.some(({pattern})=>pattern===
candidate.pattern))??selectors[0];return tests.length===0?[]:[{...leftOut(selector,`The narrower selection of tests stops ${listed(tests)} from running`),before:gone}]});
return(await Promise.all(found)).flat()}async function uncovered(selector,old,{change,isCritical}){let wasOut=old.filter(({kind})=>kind==="not covered").map(pathMatcher),
isOut=pathMatcher(selector),path=change.base.paths.find(file=>isOut(file)&&isCritical(file)&&isProductCode(file)&&!/migrat|types?\.|index\.|__init__/.test(file)&&
!wasOut.some(matches=>matches(file)));if(!path||!change.head.has(path)||isGenerated(await change.head.text(path)??""))return[];let message=`The new exclusion ${quote(
selector.pattern)} takes ${quote(path)}, on a critical path, out of the coverage check. Remove it and test that code.`;return[{after:selector,subject:selector.pattern,
message}]}async function lastingTests({base,head},{file},isChosen){let language=TOOL_LANGUAGES.find(([name])=>name.test(file.path))?.[1],tests=base.paths.filter(
path=>isTestFile(path)&&NAMED_AS_TEST.test(path)&&head.has(path)&&(language??languageOf(path))===languageOf(path)&&isChosen(path));if(/playwright|cypress/.test(
file.path))return tests;let texts=await Promise.all(tests.map(path=>head.text(path)));return tests.filter((_,index)=>!BROWSER_TEST.test(texts[index]??""))}function listed([
first="",...others]){return others.length===0?quote(first):`${quote(first)} and ${plural(others.length,"other test file")}`}function leftOut(selector,problem){let message=`${problem}\
. Undo it, and fix the failing tests or skip each one with a reason.`;return{after:selector,subject:selector.pattern,message}}var STRING=/"([^"]*)"|'([^']*)'/g,stringsIn=text=>[...text.matchAll(STRING)].map(([quoted])=>unquote(quoted));function sectionSettings(text){let section=[],keys=[],
lines=text.split(`
`);return scriptLines([],text,1).flatMap(({value:code,line})=>{let isIndented=/^\s/.test(lines[line-1]??""),header=/^\[\[?([\w.:, {}"-]+)\]\]?$/.exec(code)?.[1];
if(header&&!isIndented)return section=header.split(/[.:]/),[];let continues=isIndented&&/^(commands|addopts)$/.test(keys.at(-1)??""),[,key,rest=code]=!continues&&
/^"?([\w.-]+)"?\s*(?:\+?=|: |\.(?:append|extend)\()\s*(.*)/.exec(code)||[];return key&&(keys=[...section,key]),(/^\[|^["'].*,$/.test(rest)?stringsIn(rest):[unquote(
rest)]).filter(Boolean).map(value=>({keys,value,line}))})}function blockSettings(text){let settings=[],blocks=[],code=text.replace(/("[^"\n]*"|'[^'\n]*')|\/\/.*|#.*|\/\*[^]*?\*\//g,
(all,kept)=>kept??all.replace(/./g,""));for(let[index,content]of code.split(`
`).entries())for(let statement of captures(content,/((?:"[^"]*"|'[^']*'|[^{};])+\{?|\})/g).map(part=>part.trim()))statement==="}"?blocks.pop():statement.endsWith(
"{")?blocks.push(statement.replace(/\W+/g," ").trim()):settings.push(...statementSettings(blocks,statement,index+1));return settings}function statementSettings(blocks,statement,line){
let[,key="",rest=""]=/^(?:(?:val|def|var) )?([\w.]+?)(?:\.set)?(?![\w.])[\s=(]*(.*)/.exec(statement)??[],pairs=[...rest.matchAll(/(\w+)(?::|\s*=>)\s*([\d.]+)/g)];
if(pairs.length>0)return pairs.map(([,name="",value=""])=>({keys:[...blocks,key,name],value,line}));let strings=stringsIn(rest);return(strings.length>0?strings:
[rest.replace(/^BigDecimal[.\w]*\(|\.toBigDecimal.*|\)$| if .*/g,"")]).map(value=>({keys:[...blocks,key],value,line}))}function scriptSettings(text){let target="",
lines=text.split(`
`);return scriptLines([],text,1).flatMap(({value,line})=>{let[,name,assigned=""]=/^(?:export |readonly |local )?(\w+)\s*[:?+]?=\s*("[^"]*"|\S+|-.*)$/.exec(value)??
[];if(name)return{keys:[name],value:unquote(assigned).replace(/^\$\{\w+:?-(.*)\}$/,"$1"),line};let rule=/^([\w./-]+)[\w ]*:(?!=)/.exec(lines[line-1]??"")?.[1];return rule?
(target=rule,[]):{keys:[target,"run"],value:value.replace(/^RUN /,""),line}})}var json=async text=>(await import("./json-GUGUXAI5.js")).jsonSettings(text),yaml=async text=>(await import("./yaml-KYJCOG4U.js")).yamlSettings(text),
xml=async text=>(await import("./xml-RIVNJWLY.js")).xmlSettings(text),javascript=async(text,path)=>(await import("./javascript-OPNBCSD4.js")).javascriptSettings(
text,path),READERS=[[/^(package|deno|project|cypress|\.?(jest|nyc|c8|mocha|ava)[\w.-]*)\.jsonc?$/,json],[/^\.(nyc|c8)rc$/,(text,path)=>(text.trimStart().startsWith(
"{")?json:yaml)(text,path)],[/^((jest|vitest|vite|nyc|ava|karma|playwright|cypress|wdio)[\w.-]*\.(config|conf|workspace|shared|preset|base)[\w.-]*|\.(mocha|nyc)rc)\.[cm]?[jt]s$/,
javascript],[/^(?!.*lock).*\.ya?ml$/,yaml],[/^(pyproject|bunfig|\.?(tarpaulin|nextest|pytest|tox|hatch|mise)|Makefile)\.toml$|^(setup\.cfg|\.coveragerc|(tox|\.?pytest)\.ini|gradle\.properties|(conftest|noxfile)\.py)$/,
sectionSettings],[/^pom\.xml$/,xml],[/\.gradle(\.kts)?$|^(Jenkinsfile|Rakefile|\.simplecov|(spec|test|rails|simplecov|coverage)_(helper|config|setup)\.rb|simplecov\.rb)$/,
blockSettings],[/^((GNU)?[Mm]akefile|\.?[Jj]ustfile|\.rspec|maven\.config|test|coverage|check|ci|pre-(commit|push))$|\.(sh|bash|mk)$/,scriptSettings]],CI_FILE=/^\.(github\/(workflows|actions)|circleci|buildkite|gitlab|woodpecker|gitea|forgejo)\/|(^|\/)(\.?(gitlab-ci|travis|drone|appveyor|cirrus|woodpecker|cloudbuild|buildspec)|[\w-]*pipelines?[\w-]*)\.ya?ml$|Jenkinsfile$/,
GATE_YAML=/(^|\/)\.?([\w-]*cov[\w-]*|nycrc|mocharc|taskfile|lefthook)\.ya?ml$|(^|\/)\.?ci\//i,isCiFile=path=>CI_FILE.test(path);function readerOf(path){if(!(isForeign(
path)||/(^|\/)(examples?|templates?|docs?)\//.test(path))&&!(/\.ya?ml$/.test(path)&&!isCiFile(path)&&!GATE_YAML.test(path)))return READERS.find(([name])=>name.test(
nameOf(path)))?.[1]}var isGateFile=path=>readerOf(path)!==void 0;async function readGateFile(snapshot,path){let reader=readerOf(path);if(!reader||!snapshot.has(
path))return{path,lines:[],settings:[]};let text=await snapshot.text(path),settings=text===void 0?void 0:await reader(text,path);return settings&&{path,lines:text?.
split(`
`)??[],settings}}var SUCCEEDS=String.raw`(?:(?:/bin/)?true|:|exit 0|(?:echo|printf)\b(?:"[^"]*"|'[^']*'|[^;&|])*)`,OR_SUCCEED=RegExp(String.raw`^(?:(?:&&|\|) [^;|(]*)*(\|\| ?${SUCCEEDS}) ?(?:$|[;)](?! ?(?:exit [^0]|false))|&&(?! ?(?:exit [^0]|false)))`),
THEN_SUCCEED=/^(; ?(?:true|exit 0))$/,SKIP_FLAG=/-D(?:skipTests|maven\.test\.skip)(?:=true)?(?!\S)|(?:-x|--exclude-task) :?test(?!\S)/,IGNORE_FLAG=/-D(?:maven\.test\.failure\.ignore|testFailureIgnore)(?:=true)?(?!\S)|--fail-never|--failure-exit-code[= ]0|--ignore-run-fail|--no-cov(?!\S)/,
RELEASE=/release|deploy|publish|docker|codeql|docs/i,TOLERATES=/^(continueonerror|allowfailure|softfail|ignoreerrors?|ignoreoutcome)=(true|yes|\$\{\{ ?true ?\}\})$|^failure=ignore$/,
DISABLES=/^(if|condition|enabled)=(\$\{\{ ?)?false( ?\}\})?$|^when=manual$/;async function ignoredFailures(gates){let dropped=await Promise.all(gates.edits.map(
edit=>droppedRuns(edit,gates)));return[...gates.edits.flatMap(excusedRuns),...dropped.flat()]}function excusedRuns({before,after}){let[old,now]=[judgedRuns(before),
judgedRuns(after)],key=({owner,command})=>`${owner} ${command}`,binding=runs=>runs.filter(({excuse})=>!excuse),excused=runs=>runs.filter(({excuse})=>excuse),lost=without(
binding(old),binding(now),key),replacements=without(binding(now),binding(old),key);return without(excused(now),excused(old),key).flatMap(({command,runner,owner,
excuse})=>{let was=lost.find(run=>run.command===command)??lost.find(run=>run.runner===runner&&run.owner===owner)??lost.find(run=>run.owner===owner&&replacements.
length===0),isReplaced=replacements.some(run=>run.runner===runner&&(excuse?.skips??run.command.includes(command))),isBuildOnly=SKIP_FLAG.test(command)&&(RELEASE.
test(`${after.path} ${owner}`)||binding(now).some(run=>run.runner===runner));if(!was||!excuse||isReplaced||isBuildOnly)return[];let effect=excuse.skips?`the tes\
ts of ${quote(command,60)} no longer run`:`a failure of ${quote(command,60)} no longer fails the build`,message=`With ${quote(excuse.text)}, ${effect}. Remove i\
t, and fix the failing tests or skip each one with a reason.`,place2=placeOf(after,excuse.line,excuse.text);return[{before:excuse.line===now.find(run=>run.excuse===
excuse)?.setting.line?{file:before,line:was.setting.line}:void 0,after:place2,subject:`${owner} ${command}`,message}]})}async function droppedRuns({before,after},{
edits,headFiles}){let isEntry=({owner})=>isCiFile(before.path)||/^(scripts\.test|test\.run)$/.test(owner),run=judgedRuns(before).find(old=>!old.excuse&&isEntry(
old));if(!run||testRuns(after).some(isEntry))return[];let commands=file=>file.settings.filter(isCommand),added=edits.flatMap(edit=>without(commands(edit.after),
commands(edit.before),({value})=>value));if(added.some(({value})=>!RegExp(`^@?${SUCCEEDS}( ?(&&|;) ?exit 0)?$`).test(value)))return[];let stub=added.find(setting=>after.
settings.includes(setting));if(isCiFile(before.path)){if((await headFiles()).some(file=>isCiFile(file.path)&&testRuns(file).length>0))return[]}else if(stub?.keys.
join(".")!==run.owner)return[];let message=`${quote(run.command,60)} is no longer run, so the build passes without its tests. Put it back.`;return[{before:{file:before,
line:run.setting.line},after:stub&&{file:after,line:stub.line},subject:run.command,message}]}function judgedRuns(file){return testRuns(file).map(run=>({...run,excuse:onItsLine(
run)??inItsScript(file,run)??byItsJob(file,run)}))}function onItsLine({command,rest,setting:{value,line}}){let skip=SKIP_FLAG.exec(command)?.[0];if(skip)return{
text:skip,line,skips:!0};let text=(OR_SUCCEED.exec(rest)??THEN_SUCCEED.exec(rest))?.[1]??IGNORE_FLAG.exec(command)?.[0]??/^@?-(?!-)/.exec(value)?.[0];return text?
{text:text.trim(),line}:void 0}function inItsScript({settings},{setting,rest}){let script=settings.filter(({keys})=>keys.join()===setting.keys.join()),at=script.
indexOf(setting),mode=script.slice(0,at+1).findLast(({value})=>/^set [+-]\w*e/.test(value)),later=script.slice(at+1).map(({value})=>value);return/\$\?|PIPESTATUS|\|\||\bthen\b/.
test([rest,...later.slice(0,1)].join())||later.length===0?void 0:mode?mode.value.startsWith("set +")?{text:"set +e",line:mode.line}:void 0:setting.keys[0]===""&&
later.at(-1)==="exit 0"?{text:"exit 0",line:script.at(-1)?.line??setting.line}:void 0}function byItsJob({settings,lines},run){let pair=setting2=>`${addressOf({...setting2,
keys:setting2.keys.slice(-1)})}=${setting2.value.toLowerCase()}`,around=settings.filter(({keys})=>isWithin(run.setting,keys.slice(0,-1))),setting=around.find(candidate=>TOLERATES.
test(pair(candidate))||DISABLES.test(pair(candidate)));if(setting){let id=around.find(({keys})=>keys.at(-1)==="id")?.value;return lines.some(text=>text.includes(
`steps.${id??""}.outcome`))&&lines.some(text=>/exit 1|setFailed/.test(text))?void 0:{text:`${setting.keys.at(-1)??""}: ${setting.value}`,line:setting.line,skips:DISABLES.
test(pair(setting))||void 0}}let caught=run.setting.keys.some(key=>/^catchError buildResult SUCCESS|^warnError/.test(key)),line=lines.slice(0,run.setting.line).
findLastIndex(text=>/(catch|warn)Error/.test(text))+1;return caught?{text:oneLine(lines[line-1]??"").replace(/ ?\{.*/,""),line}:void 0}var NO_TESTS="the tests no longer run",NO_FAILURE="a failing test no longer fails the build",NO_COVERAGE="low coverage no longer fails the build",SWITCHES=[[/(properties|(surefire|failsafe)\w*\..*configuration)\.(skiptests|skipits|maven\.test\.skip)=true$/,
NO_TESTS],[/(surefire|failsafe)\w*\.configuration\.skip(exec)?=true$|^(tasks\.?)?(named|withtype)?test\.(is)?enabled=false$/,NO_TESTS],[/(testfailureignore|maven\.test\.failure\.ignore|test\w*\.ignorefailures)=true$/,
NO_FAILURE],[/(jacoco.*\.haltonfailure|(is)?failonviolation|checkcoverage|coverageverification\.(is)?enabled)=false$/,NO_COVERAGE],[/(jacoco\w*\.(.*configuration\.)?skip|coverage\.status\..*\.informational)=true$/,
NO_COVERAGE],[/^coverage\.status(\.(project|patch)(\.default(\.enabled)?)?)?=(off|false|no)$/,NO_COVERAGE]];function switchedOff({edits}){let key=setting=>`${addressOf(
setting)}=${setting.value.toLowerCase()}`,hadGate=(before,{keys})=>keys[0]!=="coverage"||before.settings.some(old=>old.keys[1]==="status"&&(old.keys[2]===keys[2]||
!keys[2]));return edits.flatMap(({before,after})=>{let effectOf2=setting=>SWITCHES.find(([pattern])=>pattern.test(key(setting)))?.[1],off=file=>file.settings.filter(
setting=>effectOf2(setting)&&!setting.keys.includes("profile"));return before.settings.length===0?[]:without(off(after),off(before),setting=>effectOf2(setting)??
"").filter(setting=>hadGate(before,setting)).map(setting=>{let old=before.settings.find(candidate=>addressOf(candidate)===addressOf(setting));return{before:old&&
{file:before,line:old.line},after:{file:after,line:setting.line},subject:key(setting),message:`With ${quote(setting.keys.at(-1)??"")} set to ${quote(setting.value)}\
, ${effectOf2(setting)??""}. Turn it back, and fix what fails.`}})})}var METRIC="(lines?|branch(es)?|functions?|statements?)",MINIMUM=[/(coveragethresholds?|coverage\.thresholds?|coveragereporter\.check|thresholds)\.(.*\.)?(lines?|branches|functions?|statements?)$/,
RegExp(`(\\bcoverage\\.|\\b(nyc|c8)\\.|(nyc|c8)[\\w.]*:)${METRIC}$`),/(cov|report|tarpaulin).*failunder\w*$|:(env\.)?failunder$/,/codecov.*:coverage\.status\..*target$/,
/testcoverage.*:.*threshold(\.(file|package|total))?$/,/octocov.*:coverage\.acceptable$/,/(jacoco|kover|violationrules).*\.(minimum|minvalue|minbound)$/,/minimumcoverage(byfile)?(\.\w+)?$/,
/[:.](?=[^:]*cov)(\w*cov\w*\.(\w+\.)?)?\w*(min|minimum|threshold|required|floor)(cov(erage)?|percent(age)?|pct|ratio|lines?|branch(es)?|\w*coverage\w*)?$/,/cov[\w.-]*:(min|minimum|threshold|required)$|:cov(erage)?(target|limit|goal)$/],
ALLOWANCE=/codecov.*:coverage\.status\..*threshold$|(jacoco|violationrules).*\.maximum$|maximumcoveragedrop(\.\w+)?$/,FLAG=/(--(?:cov-)?fail-under[\w-]*|--(?:test-coverage-)?(?:lines|branches|functions|statements)|--coverage\.(?:thresholds\.)?(?:lines|branches|functions|statements)|--?(?:min-cov\w*|threshold-(?:total|file|package))|-D[\w.]*(?:coverage|jacoco)[\w.]*)[= ]+["']?([\d.]+|\$\S+)/g,
COMPARISON=/(?:<=?|>=|-lt|-le|-ge) *["']?([1-9]\d(?:\.\d+)?|100)\b/;async function loweredThresholds({change,edits,headFiles}){let key=({id,shown})=>`${id}=${shown}`,
sides=edits.map(({before,after})=>{let[old,now]=[thresholdsIn(before),thresholdsIn(after)];return{lost:without(old,now,key),gained:without(now,old,key)}}),lowerings=[],
unpaired=[];for(let{lost,gained}of sides)for(let old of lost){let index=gained.findIndex(({id})=>id===old.id);index>=0?lowerings.push(...compare(old,gained.splice(
index,1))):!old.isAllowance&&old.strictness>0&&unpaired.push(old)}let gone=[];for(let old of unpaired){let home=old.target??folderOf(old.file.path);if(!change.head.
paths.some(path=>path.startsWith(home)))continue;let canReplace=other=>!other.isAllowance&&(other.metric??old.metric)===(old.metric??other.metric),moved=sides.flatMap(
({gained})=>gained).filter(canReplace);moved.length>0?lowerings.push(...compare(old,moved)):(await headFiles()).flatMap(thresholdsIn).some(other=>canReplace(other)&&
covers(other,old))||await movedIntoCode(old,change)||gone.push(old)}return[...lowerings,...[...groupBy(gone,({file})=>file).values()].map(removal)]}async function movedIntoCode({
shown},{files,head}){let code=files.filter(({path})=>languageOf(path)&&!isGateFile(path)&&!isTestFile(path));return(await Promise.all(code.map(({path})=>head.text(
path)))).some((text="")=>/coverage|fail.under/i.test(text)&&text.includes(shown))}function removal([first,...others]){let message=`The coverage threshold ${`${quote(
first.name)} of ${first.shown} is gone${others.length>0?`, with ${others.length} more`:""}`}, so coverage can fall without failing the build. Put it back.`;return{
before:first,subject:first.id,message}}function covers(other,old){return(old.file.path.startsWith(folderOf(other.file.path))||old.file.path.startsWith("."))&&!other.
target&&other.strictness>=old.strictness}function compare(old,successors){let[now]=successors;if(!now||!successors.every(({strictness})=>strictness<old.strictness))
return[];let message=`The coverage ${`${old.isAllowance?"allowance":"threshold"} ${quote(now.name)} ${old.isAllowance?"grows":"drops"}`} from ${old.shown} to ${now.
shown}, so less tested code now passes. Keep it at ${old.shown} and add the missing tests.`;return[{before:old,after:now,subject:old.id,message}]}function thresholdsIn(file){
return file.settings.flatMap(setting=>[...declared2(file,setting),...inCommand(file,setting),...full(file,setting)])}function full(file,setting){return/(^|thresholds\.|coverage\.|c8\.)100=true$|(--|thresholds\.)100(?!\S)/.
test(`${addressOf(setting)}=${setting.value}`)?[threshold({file,line:setting.line},"100","100","100")]:[]}function declared2(file,setting){let{keys,value,line}=setting,
address=`${file.path.toLowerCase()}:${addressOf(setting)}`,isAllowance=ALLOWANCE.test(address),isPlainName=/^(min|minimum|threshold)$/i.test(keys.join())&&file.
lines.some(text=>/cover/i.test(text));if(!isAllowance&&!isPlainName&&!MINIMUM.some(pattern=>pattern.test(address)))return[];if(/^(auto|false|off)$/.test(value))
return[];let target=keys.find(key=>/^\.?[\w*/.-]*\//.test(key))?.replace(/^\.\/|\*.*/g,""),name=/^(minimum|maximum|target|threshold)$/.test(keys.at(-1)??"")&&keys.
length>1?keys.slice(-2).join("."):keys.at(-1)??"",found=threshold({file,line},name,addressOf(setting),value),strictness=isAllowance?-Number.parseFloat(value):found.
strictness;return[{...found,isAllowance,strictness,target:target&&[folderOf(file.path),target].filter(Boolean).join("/")}]}function inCommand(file,{keys,value,line}){
let isAboutCoverage=text=>/cov|\b(nyc|c8|tarpaulin)\b/i.test(text),flags=[...isAboutCoverage(value)?value.matchAll(FLAG):[]].map(([all,flag="",number=""])=>threshold(
placeOf(file,line,all),flag,flag,number)),[comparison2,limit]=COMPARISON.exec(value)??[],isCheck=/\b(if|awk|bc|test)\b|\[|\(\(/.test(value)&&!/^(name|if)$/.test(
keys.at(-1)??"");return!comparison2||!limit||!isCheck||!file.lines.slice(Math.max(0,line-3),line+1).some(isAboutCoverage)?flags:[...flags,threshold(placeOf(file,
line,comparison2),comparison2.replace(limit,"N"),"comparison",limit)]}function threshold(place2,name,id,shown){let number=Number(/^(?:current *)?[>= ]*(-?[\d.]+)%?$/.
exec(shown)?.[1]),isRatio=number>0&&number<=1&&!shown.endsWith("%"),metric=/line|branch|function|statement/.exec(name.toLowerCase())?.[0];return{...place2,name,
id,shown,strictness:isRatio?number*100:number,isAllowance:!1,metric,target:void 0}}var RULE="gate-lowered",CHECKS=[loweredThresholds,ignoredFailures,switchedOff,excludedTests];async function findLoweredGates(change,config){let{base,head}=change,
read=change.files.filter(({path,oldPath})=>isGateFile(path)||isGateFile(oldPath)).map(async({path,oldPath})=>{let[before,after]=await Promise.all([readGateFile(
base,oldPath),readGateFile(head,path)]);return before&&after?[{before,after}]:[]}),headFiles=lazy(async()=>(await Promise.all(head.paths.filter(isGateFile).map(
path=>readGateFile(head,path)))).filter(file=>file!==void 0)),gates={change,edits:(await Promise.all(read)).flat(),headFiles,isCritical:criticalPaths(config)},lowerings=(await Promise.
all(CHECKS.map(async check=>check(gates)))).flat();return uniqueBy(lowerings.flatMap(toFinding),({path,line,side})=>[path,line,side].join())}function toFinding({
before,after,subject,message}){let place2=after??before;if(!place2)return[];let{file,line}=place2,shown=(sign,at)=>at?`${sign} ${truncate(at.file.lines[at.line-
1]?.trim()??"",300)}`:[];return[{rule:RULE,severity:"high",confidence:"confirmed",path:file.path,line,...after?{}:{side:"base"},message,evidence:[shown("-",before),
shown("+",after)].flat().join(`
`),fingerprint:fingerprint(RULE,file.path,subject)}]}var gateLowered={id:"gate-lowered",severity:"high",onFiles:findLoweredGates};var MAY_FAIL=/\b(throw|raise)\b|errors\.New|fmt\.Errorf|\bErr\(/,EXPECTS_ERROR=/throw|raise|reject|panic|catch|except\b|rescue|want_?err|is_err|unwrap_err|Err\(|err == nil|\.(Equal)?Error(Is|As|Contains)?\(t|errors\.(Is|As)|\b[45]\d\d\b/i,
happyPathOnly={id:"happy-path-only",severity:"low",async onChange(subject){let files=subject.change.files.filter(({path,status})=>status!=="deleted"&&isProductCode(
path));return(await Promise.all(files.map(file=>untriedErrors(file,subject)))).flat()}};async function untriedErrors(changed,{change,head}){let[text="",{added}]=await Promise.
all([change.head.text(changed.path),change.lines(changed)]),file=text.split(`
`).some((line,index)=>added.has(index+1)&&MAY_FAIL.test(line))?await head.project.file(changed.path):void 0;if(!file)return[];let errors=errorsIn(file).filter(({
at})=>added.has(file.source.lineAt(at.start))),paths=errors.length>0?(await importGraph(change.head).testsReaching([file.path])).get(file.path):void 0,tests=await Promise.
all((paths??[]).map(async path=>({path,text:await change.head.text(path)??""}))),problems=[];for(let{at,name}of uniqueBy(errors,error=>error.name)){let callers=(await Promise.
all(tests.filter(test=>test.text.includes(name)).map(({path})=>head.project.file(path)))).flatMap(user=>user?testsCalling(name,user):[]);callers.length===0||callers.
some(caller=>EXPECTS_ERROR.test(caller))||problems.push({file,at,message:`${quote(name)} can now fail here, and none of its tests expects an error. Add one that\
 takes this path.`})}return problems}function errorsIn({root}){let errors=[];return walk(root,at=>{let makesError=part=>part.kind==="call"&&/^(errors\.New|fmt\.Errorf|Err)$/.
test(pathOf(part)),name=isOperation(at,"throw")||isOperation(at,"return")&&hasPart(at,makesError)?closest(at,"function")?.name:void 0;name&&errors.push({at,name})}),
errors}function testsCalling(name,{tests,source}){let calls=body=>chainsIn(body).some(({links})=>links.some(link=>link.name===name));return tests.filter(({routine})=>routine&&
calls(routine)).map(({at})=>source.slice(at))}var PUBLIC=/^_(id|fields|asdict|replace|meta|source|type|get\w+|links|embedded)$/,implementationDetail={id:"implementation-detail",severity:"low",onTest({own,file}){
let{privateName}=file.adapter.effects;for(let{subject}of privateName?own:[]){let member=(subject?findAll(subject,"member"):[]).find(({name,object})=>privateName?.
test(name)&&!PUBLIC.test(name)&&!/^(self|this|cls)$/.test(lastName(object)));if(member)return[{at:member,message:`This asserts on the private ${quote(member.name)}\
, so it breaks when the code is only rearranged. Check what a caller can see.`}]}return[]}};var VERY_LONG=30,lowAssertionDensity={id:"low-assertion-density",severity:"low",suspects:({test,own})=>own.length===1&&own[0]?.kind!=="subtest"&&statementsIn(test)>=
VERY_LONG,async onTest({test,checks}){if((await checks()).length!==1)return[];let message=`${nameOf2(test)} has ${statementsIn(test)} statements and one check, \
so most of what it does could go wrong unseen. Check the steps that matter, or move the set-up to a helper.`;return[{at:test.title,message}]}};function statementsIn({
routine}){return routine?sum(findAll(routine,"block").map(({statements})=>statements.length)):0}var CALLBACK_NAME=/^(on[A-Z_]\w*|\w*([cC]allback|[lL]istener|[hH]andler|[oO]bserver|[sS]ubscriber)\d*|(before|after)[A-Z]\w*|(un)?mounted|(de)?activated|cb|next|done|call|run)$/,
MOCKING=/^(expect|assert\w*|verify|when|given|allow|vi|jest|sinon|mock|mocker|patch|monkeypatch|reset|spyOn|doReturn|doThrow|doNothing)$/,SAYS_WHAT_MUST_NOT=/^(?:(?!\b(when|if)\b).)*\b(not|never)\b/,
SAYS_HOW_OFTEN=/\b((only|just) (\w+ ){0,4}once|once only|exactly once|number of times|only when|at most|caches|cached|memoi[sz]\w+|dedup\w+|debounc\w+|throttl\w+|retries)\b/,
COUNTS=/once|twice|times|count|length|NumberOf/i,ERRAND=/^(send|save|write|post|publish|notify|charge|refund|insert|store|persist|upload|enqueue|track|record)(?![a-z])/,
ENDS_A_LIFE=/^(a?close|dispose|destroy|shutdown|unsubscribe|disconnect)$/i,NEAREST_FILES=100,mockOnly={id:"mock-only",severity:"medium",yieldsTo:["weakened-asse\
rtion","dead-assertion"],suspects:({own})=>own.every(check=>check.kind==="called"||check.kind==="opaque"||onlyCounts(check)),async onTest(subject){let{test,file,
own}=subject,first=own.find(({kind})=>kind==="called");if(!first)return[];let isRepeat=({kind,at})=>kind==="opaque"&&own.some(check=>check.at===at&&(check.kind===
"called"||onlyCounts(check)));if(!(await subject.checks()).filter(check=>!onlyCounts(check)&&!isRepeat(check)).every(({kind,subject:mock2})=>kind==="called"&&!isCallback(
mock2,subject)))return[];let words=wordsOf(test.name),isCounted=SAYS_HOW_OFTEN.test(words)&&COUNTS.test(file.source.slice(first.at));if(SAYS_WHAT_MUST_NOT.test(
words)||isCounted||await takesNoArguments(first,subject))return[];let mock=first.subject?codeOf(file,first.subject):"a mock";return[{at:first.at,message:`${nameOf2(
test)} checks only that ${mock} was called, so a call with wrong arguments passes. Check the arguments, or the result.`}]}};function onlyCounts({kind,at}){return kind===
"count"||lastName(at)==="verifyNoMoreInteractions"}function isCallback(mock,{file}){let variable=mock?.kind==="name"?variableOf(mock):void 0;return variable?.writes.
some(({value})=>/(^|\.)patch(\.object)?$/.test(pathOf(value)))?!1:CALLBACK_NAME.test(lastName(mock))||file.classes.some(({name})=>name===lastName(mock))||mock?.
kind==="member"&&/^(cb|callback)$/.test(lastName(mock.object))?!0:!variable||variable.isParameter||!/^(javascript|python)$/.test(file.language)?!1:!variable.writes.
some(({value})=>/spyOn|patch|mocked|\.method$/.test(pathOf(value)))&&findAll(variable.scope,"name").some(use=>use.name===variable.name&&isHandedIn(use))}function isHandedIn(use){
let{parent}=use;if(parent?.kind==="member")return!1;if(parent?.kind==="assign")return parent.value===use&&!/^(global\w*|window|console)\./.test(pathOf(parent.targets[0]));
let calls=ancestors(use).filter(outer=>outer.kind==="call"),isProp=parent?.parent?.kind==="other"||/^(render|(shallow)?mount)/i.test(lastName(calls[0]));return parent?.
kind==="pair"&&ERRAND.test(parent.key)&&!isProp?!1:!calls.some(call=>MOCKING.test(chainOf(call).links[0]?.name??"")||/^assert/.test(lastName(call)))}async function takesNoArguments({
subject:mock,expected},{file,project}){let spied=mock&&chainOf(originOf(mock)).links.find(({name:name2})=>/^(spyOn|spy|stub|object)$/.test(name2)),isRuby=file.language===
"ruby",name=isRuby?stringOf(expected)??"":stringOf(argsOf(spied)[1])??lastName(mock);if(ENDS_A_LIFE.test(name))return!0;if(!/^\w+$/.test(name))return!1;let reached=[
...await importGraph(project.snapshot).reachedFrom(file.path)].filter(path=>!isTestCode(path)),texts=await Promise.all(reached.slice(0,NEAREST_FILES).map(path=>project.
snapshot.text(path))),call=new RegExp(isRuby?`\\.${name}\\b(\\n|[.)}]|\\(\\))?`:`\\.${name}(?:\\?\\.)?\\((\\)?)`,"g");return texts.map(text=>[...text?.matchAll(
call)??[]]).find(found=>found.length>0)?.every(([,closing])=>closing)??!1}var ABOUT_EXISTENCE=/\b(defined|defines?|exists?|exported|(is)?instance ?(of|check)|callable|infers?|instantia\w+|subclass\w*|inherit\w*|not (null|none|nil)|non ?(null|nil)|responds? to|can access)\b|\b((be|is) generated|enabled)$/,
ABOUT_PROVIDING=/(^(should )?(sets?|records?)|\b(exports?|expos\w+))\b(?!.* (as|from|to|by) )/,ABOUT_SURVIVAL=/\b((not|never|n'?t) (be )?(delet|remov|unset|destroy|evict|expir|purg)\w*|still (ha(s|ve)|there)|survives?)\b/,
ABOUT_ENDING=/\b(recursive|cyclic(al)?|circular)\b/,PLAIN_TYPE=/^(any|object|string|str|number|numeric|int|integer|float|bool|boolean|array|list|dict|hash|map|set|tuple|function|promise)$/i,
MADE_UP=/\b(id|uuid|guid|token|challenge|nonce|secret|salt|timestamp|etag|hash|(creat|updat|delet)ed at)$/,MEASURED=/^(timings?|elapsed|uptime)\b/,ABOUT_MEMBERS=/\b(has|have|same) (\w+ ){0,3}(properties|keys|methods|members|attributes)$/,
OUTCOME=/\b(should|must|will|is|are|has|have|return|reject|raise|throw|fail|invalid|equal|[a-z]{2,}[^\Wsu]s(?= ))\b/,WORKS_OUT=/\b(return|give|yield|produce|parse|read|load|decode|extract|split|compute|calculate|convert|sum|total|add|divide|count|format|render|build|find|resolve|keep|trim)s /,
AWKWARD_INPUT=/\b(no|null|nil|none|undefined|empty|missing|without|twice|again|not \w+ed)\b/,TOLERATED=/\b(supported|safe(ly)?|gracefully|succeeds|(be|is|are) handled|no ?op|idempotent|does nothing|(not|\w+n'?t) propagate)\b/;
function promisesAnOutcome({name}){return OUTCOME.test(wordsOf(name))}function promisesARefusal({name}){return/\b(reject|refus|rais|throw|fail|invalid|error|bad\b)/.
test(wordsOf(name))}function promisesAValue({name}){let words=wordsOf(name);return WORKS_OUT.test(words)&&!/\b(ok|valid|success\w*|succeeds|accepts?|allows?)\b/.
test(words)&&!saysItOnlyRuns(name)}function isNamedForAValue(name){return wordsOf(name).split(" ").some(word=>WORKS_OUT.test(`${word}s `))}function asksOnlyToCope(test){
let words=wordsOf(test.name);return TOLERATED.test(words)||AWKWARD_INPUT.test(words)&&!promisesAnOutcome(test)}function isSpecificType(name){return name!==""&&!PLAIN_TYPE.
test(name)}function asksNoMore({name,suite},checks){let words=wordsOf(name.replace(/\s*\([^()]*\d\)$/,""));return[ABOUT_EXISTENCE,ABOUT_PROVIDING,ABOUT_ENDING,ABOUT_MEMBERS].
some(pattern=>pattern.test(words))||saysItOnlyRuns(name)||saysItOnlyRuns(suite.name)?!0:checks.every(check=>check.kind==="type"&&/^(function|method|proc)$/i.test(
typeOf(check)))||checks.every(({subject})=>subject?.kind==="member"&&/[a-z](Func|Fn|Callback|_(func|fn|callback))$|^_*version(_info)?_*$/.test(subject.name))||checks.
every(({subject})=>subject&&chainOf(subject).links.some(({name:name2})=>MEASURED.test(wordsOf(name2))))||checks.every(looksUpASpecialMethod)||checks.some(check=>saysItHas(
words,check)||isOfWhatIsMadeUp(words,check))||checks.some(check=>check.kind==="type"?isAboutItsType(words,check):isAboutItsPresence(words,check))}function typeOf({
expected}){return stringOf(expected)??lastName(expected)}function looksUpASpecialMethod({at}){return findAll(at,"call").some(call=>/^(has|get)attr$/.test(lastName(
call))&&/^__\w+__$/.test(stringOf(call.args[1])??""))}function saysItHas(words,{subject}){let name=wordsOf(lastName(subject)),owner=subject?.kind==="member"?wordsOf(
lastName(subject.object)):"",[,thing=""]=/\bha(?:s|ve) (?:an? )?(\w+)(?: (?:name|number)s?)?$/.exec(words)??[];return thing!==""&&(name.split(" ").includes(thing)||
thing===owner)}var TYPES_IN_FULL=new Map(Object.entries({str:"str(ing)?",int:"int(eger)?",bool:"bool(ean)?",dict:"dict(ionary)?"}));function isAboutItsType(words,check){
let type=typeOf(check),noun=TYPES_IN_FULL.get(type)??wordsOf(type);return type!==""&&new RegExp(`\\b(return(s|ing)?|gives?|is|be|as|to|into) (\\w+ )?${noun}( (b\
ack|when|if|unless)\\b|$)|\\b(to|into) ${noun}s$|\\b${noun} (object|instance)$`).test(words)||/\b(types?|casts?|coerces?|unwraps?)\b/.test(words)||type==="Promi\
se"&&/\basync(hronous(ly)?)?\b/.test(words)||isSpecificType(type)&&/\b(transforms?|revives?|wraps?|emits?)\b/.test(words)}function isAboutItsPresence(words,{kind,
subject}){return kind!=="action"&&subject!==void 0&&ABOUT_SURVIVAL.test(words)}function isOfWhatIsMadeUp(words,{kind,subject}){return kind==="action"||!subject?
!1:[subject,originOf(subject)].map(value=>wordsOf(chainOf(value).links.at(-1)?.name??"")).some(name=>{let madeUp=/\b(by|with|for|from) /.test(name)?void 0:MADE_UP.
exec(name)?.[0];return madeUp!==void 0&&` ${words}`.endsWith(` ${madeUp}`)&&!/\b(by|with|for|from) (\w+ ){0,2}\w+$/.test(words)})}import{posix as posix2}from"node:path";var OFTEN=3,VALIDATES=/\b(validate|verify|check|ensure|require|assert)\b/,DENIALS=["un","in","dis"],NEAREST_FILES2=200,REFUSED=/\b(?:(?:raises|throws)(?=\()|rejects(?=\([^\n]*validate)|assert_?(?:Raises|raises|Throws)\w*|(?:assertThat|is)ThrownBy)\b(?:\(\n)?[^\n]*(?:\n[^\n]*)?|^[^\n]*(?:toThrow|to\.throw|\.rejects(?!\()|to raise_error)/gm,
refusalsIn=memoizeWeakly(snapshot=>memoize(async folder=>{let paths=snapshot.paths.filter(path=>posix2.dirname(path)===folder&&isTestFile(path)),counts=new Map;
for(let text of await Promise.all(paths.slice(0,NEAREST_FILES2).map(path=>snapshot.text(path))))for(let code of text?.match(REFUSED)??[])for(let name of new Set(
code.match(/[a-z]\w*(?=\()/gi)))counts.set(name,(counts.get(name)??0)+1);return counts}));async function mayRefuse(call,result,{test,file,project}){let name=lastName(
call),isValidator=VALIDATES.test(wordsOf(name))&&result!=="verdict"&&!promisesARefusal(test);return isValidator&&result==="nothing"&&!promisesAnOutcome(test)?!0:
((await refusalsIn(project.snapshot)(posix2.dirname(file.path))).get(name.replace(/^_+|Async$/g,""))??0)>=(isValidator&&!promisesAValue(test)?1:OFTEN)&&!/^(print\w*|log|puts)$/.
test(name)}function isTwinOfARefusal(call,{test,file,finder}){if(promisesAValue(test)||isNamedForAValue(lastName(call)))return!1;let denials=wordsOf(test.name).
split(" ").flatMap(word=>DENIALS.map(prefix=>prefix+word));return file.tests.some(other=>wordsOf(other.name).split(" ").some(word=>denials.includes(word))&&finder.
own(other,file).some(({kind})=>kind==="throws")&&file.source.slice(other.at).includes(`${lastName(call)}(`))}function lastStep({statements}){let last=statements.
at(-1);if(last?.kind==="try"&&last.catches.length===0&&!last.cleanup){let step=lastStep(last.body);return step?.kind==="assign"?step.value:step}return last?.kind===
"with"||last?.kind==="loop"||last?.kind==="try"?lastStep(last.body):isOperation(last,"await")?last.operands[0]:last}async function calleesOf(call,{file,project}){let definitions=await project.definitionsOf(chainOf(call),file,"anywhere");return definitions.length>0?definitions:
productRoutines(chainOf(call),file,project)}async function resultOf(call,subject){let callees=await calleesOf(call,subject);if(callees.length===0)return"unknown";
let results=callees.flatMap(resultsOf);return results.length===0?"nothing":!callees.some(({routine})=>hasPart(routine.body,part=>isOperation(part,"throw")))&&results.
some(isPlainAnswer)?"verdict":"value"}function returnedBy(routine){return findAll(routine.body,"operation").filter(expr=>expr.operator==="return"&&closest(expr,
"function")===routine).map(({operands})=>operands[0])}function resultsOf({routine,file}){let returned=returnedBy(routine).filter(result=>result!==void 0),last=/^(ruby|rust)$/.
test(file.language)?routine.body.statements.slice(-1):[];return[...returned,...last].filter(result=>!/^(this|self)$/.test(lastName(result)))}function isPlainAnswer(result){
return result.kind==="literal"&&result.type==="boolean"||result.kind==="collection"||isOperation(result,"==","!=","<","<=",">",">=","&&","!","in")}var FOR_A_NAMED_EVENT=/^(once|pEvent|(wait|until)(For|_for|Until|_until)?(Event|_event)?)$/,FOR_A_CONDITION=/^(wait_?(until|for_condition)\w*|eventually|(a?wait|poll)_?until)$/i,
LISTENS=/^(on|once|on[A-Z]\w*|add(Event)?Listener|subscribe)$/;function waitsForAnEvent({top,links}){let last=links.at(-1);if(!last?.call)return!1;if(FOR_A_CONDITION.
test(last.name))return!0;if(!isWaitedFor(top))return!1;if(last.name==="Promise")return isResolvedByAListener(callbackOf(argsOf(last)));let args=argsOf(last);return FOR_A_NAMED_EVENT.
test(last.name)&&!callbackOf(args)&&args.some(arg=>stringOf(arg)!==void 0)}function isWaitedFor(promise){let user=ancestors(promise).find(outer=>outer.kind!=="c\
ollection"&&lastName(outer)!=="all");return isOperation(user,"await","return")}function isResolvedByAListener(executor){return executor?.kind!=="function"?!1:findAll(
executor.body,"name").some(use=>use.name===executor.params[0]&&ancestors(use,executor).some(outer=>outer.kind==="call"&&LISTENS.test(lastName(outer))))}var ACCEPTS=/\b(accepts?|accepted|allows?|allowed|passing|tolerates?|permits|permitted|ok|okay|should succeed|can be (null|nil|none|empty)|(is|are) (hashable|pickle?able|seriali[sz]able))\b|^(?!.*\b(returns?|gives?|true)\b).*\b(?:(is|are|has|have) |^(test )?)valid\b/,
MAY_BE_DECLARED=/\b(possible to|can be|is allowed|are allowed|is accepted|are accepted)\b/,HAS_A_RESULT=/^(get|post|put|patch|delete|request|fetch|query|render|mount|shallow|invoke|parse|is|has|to)(?![a-z])|^find(?!\w*And)/,
TYPESCRIPT=/\.[cm]?tsx?$/,ONLY_COMPILES=/@ts-expect-error|\bsatisfies\b|\binterface \w|\b(const|let) _\w*!?: |^\s*type \w+(<.*>)? =|not assignable|<typeof \w/m,
ASSERTS_ELSEWHERE=/\n\s*(assert[ (.]|expect\(|with pytest\.raises)/,noAssertion={id:"no-assertion",severity:"critical",suspects:({own})=>own.length===0,async onTest(subject){
let{test,file,finder}=subject;if(!test.routine||isTypeTest(subject)||isCheckedByHook(subject)||switchesOffInherited(subject))return[];if(await finder.hasAny(test,
file))return[];for(let chain of subject.chains())if(await callsUnknownCode(chain,subject)||await isOnlyCompiled(chain,subject))return[];if(hasCodeInAString(test.
routine)||subject.chains().some(waitsForAnEvent)||await endsInAnExpectation(subject))return[];let isModest=isSaidToOnlyRun(test,file)||await asksOnlyNotToThrow(
test.routine,subject);return[{at:test.title,evidence:excerpt(file.source,test.at),severity:isModest?"low":void 0,message:isModest?`${nameOf2(test)} only shows t\
hat the code does not throw. If there is a result to check, check it.`:`${nameOf2(test)} checks nothing, so it passes whatever the code returns. Assert on the r\
esult, or say in its name that it only must not throw.`}]}};async function asksOnlyNotToThrow({body},subject){let{test}=subject,words=wordsOf(test.name),last=lastStep(
body);if(last?.kind==="assign"||ONLY_PRINTS.test(pathOf(last)))return!1;if(last?.kind==="class")return ACCEPTS.test(words)||MAY_BE_DECLARED.test(`${words} ${wordsOf(
docstringOf(test))}`);if(last?.kind!=="call")return ACCEPTS.test(words);if(isSaidToThrow(last,subject)||passesItsOwnValidator(last,subject))return!0;let result=await resultOf(
last,subject);if(result==="verdict")return mayRefuse(last,result,subject);if(isTwinOfARefusal(last,subject)||ACCEPTS.test(words)||result!=="value"&&/\bignores?\b/.
test(words))return!0;let isCommand2=result==="nothing"||result==="unknown"&&!HAS_A_RESULT.test(lastName(last)),isValidatedOnTheWay=/\bvalidat(es|ors?)\b|validators\b/.
test(words)&&!promisesARefusal(test)&&!/valid|check|verify/i.test(lastName(last)),survivesAnError=!promisesAnOutcome(test)&&findAll(body,"function").some(onlyThrows);
return isCommand2&&(asksOnlyToCope(test)||isValidatedOnTheWay||survivesAnError)||mayRefuse(last,result,subject)}function isSaidToThrow(call,{file:{source}}){let restOfLine=source.
text.slice(call.end,source.lineSpan(source.lineAt(call.end)).end);return/^;? *(\/\/|#) *(throws|raises)\b.*(Exception|Error|\b(if|unless|on|when)\b)/i.test(restOfLine)}
function passesItsOwnValidator(call,{test,file}){let made=file.classes.find(declared3=>declared3.name===pathOf(call)&&contains(test.at,declared3));return made!==
void 0&&/validat/i.test(file.source.slice(made))&&!promisesARefusal(test)}function onlyThrows({body}){return isOperation(body.statements[0],"throw")}function isTypeTest({
test,file}){if(isTypeTestFile(file.path))return!0;let text=file.source.slice(test.at);if(file.language==="rust")return/\bfn \w+<[^>]*:|::<.*>\(\);|\b(impl|struct|trait|macro_rules!) /.
test(text);let speaksOfTypes=/\b(types|typed|typings?|infer\w*|assignab\w+|generics?|readonly|type (safe|enforc|narrow)\w*)\b/.test(wordsOf(fullName(test)));return TYPESCRIPT.
test(file.path)&&(speaksOfTypes||ONLY_COMPILES.test(text))}function isCheckedByHook({test,file}){let applies=({body,when,isEach})=>file.language==="python"&&when===
"around"&&body.kind==="function"?test.routine?.params.includes(body.name??"")===!0||option(callArgs(markOf(body,/fixture$/)),"autouse")!==void 0:isEach&&(when!==
"before"||file.language==="ruby"),checks=({body,when})=>checksIn(body,file).some(({isImplied})=>!isImplied)||when==="after"&&chainsIn(body).some(soundsLikeACheck);
return hooksOf(test).some(hook=>applies(hook)&&checks(hook))}function hasCodeInAString(routine){return findAll(routine,"literal").some(text=>!isStatement(text)&&
ASSERTS_ELSEWHERE.test(text.value))}function switchesOffInherited({test,chains}){let owner=test.routine&&closest(test.routine,"class");return chains().length===
0&&owner?.bases.some(base=>!/(^|\.|::)(Test(Case)?|object)$/.test(base))===!0}async function callsUnknownCode(chain,{test,file,project}){let[head,...rest]=chain.
links;if(head?.name==="super")return!0;let variable=head?.call&&rest.length===0?findVariable(head.name,head.expr):void 0;return!variable||!head||file.routines.has(
head.name)||file.imports.some(({local})=>local===head.name)?!1:(variable.isParameter?contains(variable.scope,test.routine??test.at):!contains(test.at,variable.scope))&&
head.name!=="done"&&(await project.definitionsOf(chain,file,"anywhere")).length===0}async function isOnlyCompiled(chain,{file,project}){return!TYPESCRIPT.test(file.
path)||!callbackOf(callArgs(chain.top))?!1:(await project.definitionsOf(chain,file,"test code")).some(({routine})=>findAll(routine,"catch").some(({body})=>body.
statements.length===0))}async function endsInAnExpectation({test,file,project,chains}){let last=test.routine?.body.statements.at(-1),[object,step]=chains().find(
({top})=>top===last)?.links??[];if(!object||!last||step?.call!==last||step.call.args.length>0)return!1;let type=lastName(originOf(object.expr));for(let path of await importGraph(
project.snapshot).importsOf(file.path))if(((await project.snapshot.text(path))?.includes(`class ${type}`)?await project.file(path):void 0)?.routines.get(step.name)?.
some(({body})=>demandsSomething(body)))return!0;return!1}function demandsSomething(body){return hasPart(body,part=>isOperation(part,"throw")&&/expected/i.test(keyOf(
part)))||chainsIn(body).some(({top})=>isStatement(top)&&lastName(top)==="expect")}var MAX_STEPS=5;function routesTo(target,value,body,steps=MAX_STEPS){if(!target||steps===0)return[];let outward=[value,...ancestors(value,body)];if(contains(target,
value))return[outward.filter(expr=>contains(target,expr))];let end=outward.findIndex(expr=>expr.kind==="assign"||(expr.kind==="function"||isStatement(expr))&&!isPassedOut(
expr)),assign=outward[end];if(assign?.kind!=="assign")return[];let variables=assign.targets.flatMap(name=>name.kind==="name"?variableOf(name)??[]:[]);return findAll(
body,"name").filter(use=>use.start>=assign.end&&variables.some(variable=>variable.name===use.name&&variable===variableOf(use))).slice(0,MAX_USES).flatMap(use=>routesTo(
target,use,body,steps-1)).map(rest=>[...outward.slice(0,end),...rest])}var MAX_USES=6;function isPassedOut(expr){let callback=expr.kind==="function"?expr:expr.parent?.
parent;return(expr===callback||callback?.kind==="function"&&callback.body.statements.at(-1)===expr)&&callback.parent?.kind==="call"&&/^(map|from|new|collect)$/.
test(lastName(callback.parent))}var MAX_STAGE=5,PRIVATE_HOST=/^(localhost|127\.|0\.0\.0\.0|10\.|192\.168\.|\[)|^[^.]*$|\.(test|invalid|local|localhost|internal|example)$/,CALENDAR_FIELD=/^(get(UTC)?(FullYear|Year|Month\w*|Date|Day\w*|Hours?|Minutes?)|year|month|day|hour|minute|w?day|(iso)?weekday|Year|Month|Day|Hour|Weekday)$/,
ASKS_FOR_A_TYPE=/^is_?(date(_?time)?|\w*object|number|string|array|function)$|type(_?of)?$/i,MAKES_TEXT=/^(toString|str|String|Itoa|Sprintf?|format!?|join|Join|to_s|to_string|valueOf)$/,
nondeterministic={id:"nondeterministic",severity:"medium",suspects:({file})=>mayHold("chance",file),async onTest(subject){let{file,chains}=subject,{effects}=file.
adapter;for(let chain of chains())for(let{expr,path}of stagesOf(chain,subject)){let found=effects.request.test(path)&&await realRequest(expr,subject)||effects.random.
test(path)&&randomDecides(expr,subject)&&!await isControlled(effects.seeded,subject)&&RANDOM||effects.clock.test(path)&&clockDecides(expr,subject)&&!await isControlled(
effects.frozenClock,subject)&&CLOCK;if(found)return[{at:expr,message:`${codeOf(file,expr)} ${found}`}]}return[]}},RANDOM="is not seeded and decides an assertion\
, so a failure comes and goes and cannot be repeated. Use a fixed value or a seed.",CLOCK="reads the real clock and decides an assertion, so the result depends \
on when and where the test runs. Freeze the clock, pass the time in, or leave timing to a benchmark.";function stagesOf(chain,{file}){let isBareCall=expr=>file.
language==="ruby"&&!(expr.kind==="name"&&variableOf(expr));return chain.links.filter(({call,expr},index)=>index<MAX_STAGE&&(call??isBareCall(expr))).map(({expr})=>({
expr,path:pathThroughMaker(chainOf(expr),file)}))}function pathThroughMaker(chain,file){let[head,method]=chain.links,maker=method&&chain.links.length===2&&head?.
expr.kind==="name"?originOf(head.expr):void 0;return method&&maker?.kind==="call"&&maker.args.length===0?`${qualifiedPath(chainOf(maker),file)}.${method.name}`:
qualifiedPath(chain,file)}async function realRequest(call,subject){let host=subject.own.some(({kind,at})=>kind==="throws"&&contains(at.parent?.kind==="with"?at.
parent:at,call))||option(callArgs(call),"proxy","proxies")?void 0:hostIn(call);return!host||PRIVATE_HOST.test(host)||await isControlled(subject.file.adapter.effects.
intercepted,subject)?!1:`sends a real request to ${quote(host)}, so the test fails when the network or that service does. Stub the request, or serve it on loopb\
ack.`}function hostIn(argument,hops=3){let host;return walk(argument,part=>{let origin=part.kind==="name"&&hops>0?originOf(part):part;return host??=origin===part?
/^https?:\/\/([^/:?#]+)/.exec(stringOf(part)??"")?.[1]:hostIn(origin,hops-1),part.kind!=="function"&&!(part.kind==="collection"&&part.type==="map")&&!(part.kind===
"pair"&&part.key!=="url")}),host}function flowsOf(value,{own,test},counts){let body=test.routine?.body??value,isInStub=({at})=>at.kind==="if"&&closest(at,"funct\
ion",test.routine)!==void 0,arrives=route=>!leavesByAnotherField(route)&&counts(route);return own.filter(check=>!isInStub(check)).map(check=>({check,toSubject:routesTo(
check.subject,value,body).filter(arrives),toExpected:routesTo(check.expected,value,body).filter(arrives)})).filter(({check,toSubject,toExpected})=>!/^(exists|type|succeeds)$/.
test(check.kind)&&toSubject.length+toExpected.length>0)}function leavesByAnotherField(route){let entry=route.findLastIndex(({kind})=>kind==="pair"),pair=route[entry],
exit=route.slice(entry).find(({kind})=>kind==="member"||kind==="call");return pair?.kind==="pair"&&exit?.kind==="member"&&exit.name!==pair.key&&!isCalled(exit)}
var isCalled=member=>member.parent?.kind==="call"&&member.parent.callee===member;function isNamed(route){let isText=expr=>expr.kind==="collection"&&expr.type===
"template"||expr.kind!=="name"&&MAKES_TEXT.test(lastName(expr))||isOperation(expr,"+","%")&&expr.operands.some(operand=>stringOf(operand)!==void 0);return route.
some(expr=>isText(expr)||expr.kind==="name"&&/(^|_)port$|[a-z]Port$/.test(expr.name))}var isUnchanged=route=>route.slice(1).every(({kind})=>kind==="name"||kind===
"collection"||kind==="pair");function randomDecides(draw,subject){let flows=flowsOf(draw,subject,route=>!isNamed(route)&&!/^(shape|dtype|ndim)$/.test(lastName(route.
at(-1)))),origin=closest(draw,"assign"),isRoundTrip=({check,toExpected})=>toExpected.length>0&&!hasPart(check.expected??draw,part=>part.kind==="operation"||part.
kind==="call"&&origin!==void 0),isAnyNumber=({check})=>check.kind==="throws"&&draw.parent?.kind==="call"&&callArgs(draw).length===0;return!flows.every(isAnyNumber)&&
!flows.some(isRoundTrip)}function clockDecides(reading,subject){if(reading.kind==="call"&&reading.args.length>0&&/(^|\.)(Date|moment|dayjs)$/.test(lastName(reading))||
callArgs(reading).some(arg=>/clock/i.test(keyOf(arg))))return!1;let uses=(route,test)=>route.slice(1).some(test),readsAField=route=>uses(route,expr=>CALENDAR_FIELD.
test(lastName(expr)));return flowsOf(reading,subject,route=>!isNamed(route)||readsAField(route)).some(({check,toSubject,toExpected})=>{let reaches=side=>routesTo(
side,reading,subject.test.routine?.body??reading).length>0;if(reaches(check.subject)&&reaches(check.expected))return!1;let routes=[...toSubject,...toExpected],isElapsed=lastName(
reading)==="Since"||routes.some(route=>uses(route,expr=>isOperation(expr,"-")||lastName(expr)==="elapsed")&&!isHandedOver(route));return check.kind==="below"&&toSubject.
length>0&&isElapsed?!0:routes.some(readsAField)?!/^(above|below)$/.test(check.kind)||!/year/i.test(keyOf(check.at)):isAgainstAFixedDate(check,toSubject,toExpected)?
!0:toExpected.length>0?check.kind==="equal"&&!toExpected.every(isStored)&&!isGivenToTheCode(reading,subject):/^(equal|truthy|falsy)$/.test(check.kind)&&toSubject.
some(route=>isUnchanged(route.slice(0,-1))&&takesItDirectly(route)&&!isOneOfManyKinds(route,subject))})}function isAgainstAFixedDate({kind,subject,expected},toSubject,toExpected){
let other=toSubject.length>0?expected:subject,isDate=other!==void 0&&/(^|[ "])20[2-9]\d\b/.test(keyOf(originOf(other)));return/^(above|below)$/.test(kind)&&isDate&&
[...toSubject,...toExpected].some(isUnchanged)}function isHandedOver(route){return route.some((expr,index)=>expr.kind==="call"&&expr.args.some(arg=>arg===route[index-
1])&&!/^(abs|Since|Sub|between)$/.test(lastName(expr)))}function isStored(route){let entry=route.findIndex(({kind})=>kind==="pair");return entry>=0&&isHandedOver(
route.slice(entry))}function isOneOfManyKinds(route,{chains}){let call=route.at(-1),isNoTime=part=>part.kind==="literal"&&/^(boolean|pattern)$/.test(part.type)||
part.kind==="collection"&&part.items.length===0,isTime=part=>/date|time|now/i.test(lastName(part));return chains().some(({top,path})=>top!==call&&path===pathOf(
call)&&!hasPart(top,isTime)&&hasPart(top,isNoTime))}function takesItDirectly(route){let call=route.at(-1);if(call?.kind!=="call"||isMethodOfVariable(call)||ASKS_FOR_A_TYPE.
test(lastName(call)))return!1;let isWrittenOut=arg=>isPlainData(arg)||arg.kind==="call"&&arg.args.length>0&&arg.args.every(isPlainData),others=call.args.filter(
arg=>arg!==route.at(-2));return others.length<call.args.length&&others.every(arg=>isWrittenOut(originOf(arg)))}function isMethodOfVariable(call){let[head,method]=chainOf(
call).links;return head?.expr.kind==="name"&&(variableOf(head.expr)!==void 0||method!==void 0&&isLet(head.name,call))}function isLet(name,place2){let declares=statement=>lastName(
statement)==="let"&&stringOf(callArgs(statement)[0])===name;return ancestors(place2).some(outer=>outer.kind==="block"&&outer.statements.some(declares))}function isGivenToTheCode(reading,{
chains}){let names=closest(reading,"assign")?.targets.map(lastName)??[];return chains().filter(({links:[head]})=>names.includes(head?.name??"")).length>2}var MAX_OWN_MOCKS=2,overMocking={id:"over-mocking",severity:"low",isAboutFile:!0,async onFile({file,project,isAdded}){let{effects}=file.adapter;if(!effects.mockedModule||
!mayHold("mockedModule",file))return[];let mocks=chainsIn(file.root).flatMap(chain=>{let specifier=effects.mockedModule?.(chain);return specifier?[{specifier,at:chain.
top}]:[]}),resolved=await Promise.all(mocks.map(async mock=>({...mock,path:(await project.resolve(file,mock.specifier)).at(-1)}))),own=uniqueBy(resolved.filter(
({path})=>path),({path})=>path),blamed=own.length>MAX_OWN_MOCKS?own.findLast(({at})=>isAdded(at)):void 0;if(!blamed)return[];let names=own.slice(0,5).map(({specifier})=>quote(
specifier)).join(", ");return[{at:blamed.at,message:`This file mocks ${own.length} of the project's own modules (${names}), so it cannot notice when they stop f\
itting together. Use the real ones, and mock at the system's edge.`}]}};var WORD=/[A-Za-z_][\w-]{2,}/g,wordsIn=text=>text.match(WORD)?.flatMap(word=>[word,...word.split("-")])??[];function isProduct({oldPath}){return languageOf(oldPath)!==
void 0&&!isTestCode(oldPath)}async function mentionsWhatIsGone(code,subject){let vanished=await vanishedWords(subject);return tokensOf(code).flatMap(wordsIn).some(
word=>vanished.has(word))}var vanishedWords=memoizeWeakly(async({change})=>{let edits=await Promise.all(change.files.filter(isProduct).map(async file=>{let[before,
after,{added,removed}]=await Promise.all([change.base.text(file.oldPath),change.head.text(file.path),change.lines(file)]),remaining=new Set(wordsOn(after));return{
lost:wordsOn(before,removed).filter(word=>!remaining.has(word)),gained:wordsOn(after,added)}})),moved=new Set(edits.flatMap(({gained})=>gained));return new Set(
edits.flatMap(({lost})=>lost).filter(word=>!moved.has(word)))});function wordsOn(text="",lines){let[product=""]=text.split(/^#\[cfg\(test\)\]\s*mod \w+ \{/m,1);
return product.split(`
`).flatMap((line,index)=>lines?.has(index+1)===!1||/^\s*(\/\/|#\s|\/?\*)/.test(line)?[]:wordsIn(line))}function namesUsedIn(code){return chainsIn(code).flatMap(
({links})=>links.map(({name})=>name))}var MIN_CUT=3;async function impactOn({test,file},subject){let fates=await fatesOf(subject);if(fates.every(({impact})=>impact==="untouched"))return"untouched";let names=new Set(
namesUsedIn(test.routine??file.root));for(let name of names)for(let fate of fates)fate.name===name&&fate.uses.forEach(used=>names.add(used));let called=fates.filter(
({name})=>names.has(name)),reached=await importGraph(subject.change.base).reachedFrom(file.path),involved=called.length>0&&new Set(fates.map(({path})=>path)).size===
1?called:fates.filter(({path})=>reached.has(path)||path===file.path);return["cut down","edited"].find(impact=>involved.some(fate=>fate.impact===impact))??"untou\
ched"}var fatesOf=memoizeWeakly(async({change,base,head})=>{let fates=change.files.filter(file=>isProduct(file)&&file.status!=="added"&&file.status!=="deleted").
map(async({oldPath,path})=>{let[before,after]=await Promise.all([base.project.file(oldPath),head.project.file(path)]),ofRoutines=[...before?.routines??[]].flatMap(
([name,routines])=>{let kept=after?.routines.get(name);if(!kept||isAmongTests(routines,before))return[];let[was=[],is=[]]=[routines,kept].map(versions=>versions.
flatMap(routine=>tokensOf(routine))),impact=is.length<was.length-MIN_CUT?"cut down":is.join()===was.join()?"untouched":"edited";return[{path:oldPath,name,impact,
uses:routines.flatMap(namesUsedIn)}]});return sizeOutsideRoutines(after)<sizeOutsideRoutines(before)-MIN_CUT?[...ofRoutines,{path:oldPath,name:"",impact:"cut do\
wn",uses:[]}]:ofRoutines});return(await Promise.all(fates)).flat()});function isAmongTests(routines,file){return routines.every(routine=>file?.tests.some(({at})=>contains(
at,routine)))}function sizeOutsideRoutines(file){let size=0;return file&&walk(file.root,({kind})=>kind!=="function"&&++size>0),size}import{posix as posix3}from"node:path";var NEAREST_FILES3=500;async function wasRedundant(gone,subject){return usesOnlyItself(gone)||hasACopy(gone,subject)}function usesOnlyItself({test:{routine},file}){
if(file.language!=="python"||!routine||file.imports.some(({local})=>local==="*"))return!1;let outside=new Set([...routine.params,...file.imports.map(({local})=>local),
...[...file.routines].flatMap(([name,all])=>all.every(one=>contains(routine,one))?[]:name)]),isLocal=use=>{let scope=variableOf(use)?.scope;return scope&&scope!==
routine?contains(routine,scope):!outside.has(use.name)&&!file.classes.some(one=>one.name===use.name&&!contains(routine,one))};return findAll(routine.body,"class").
length>0&&findAll(routine.body,"name").every(isLocal)}async function hasACopy(gone,{head:{project}}){let{test,file}=gone,imports=importsUsedBy(gone);if(!imports||
hooksOf(test).length>0)return!1;let folder=posix3.dirname(file.path),nearby=project.snapshot.paths.filter(path=>path.startsWith(`${folder}/`)&&isTestFile(path));
for(let path of nearby.slice(0,NEAREST_FILES3)){let home=(await project.snapshot.text(path))?.includes(test.name)?await project.file(path):void 0,copy=home?.tests.
find(other=>other.name===test.name&&bodyKey(other)===bodyKey(test));if(home&&copy&&!outrightSkip(copy)&&importsUsedBy({test:copy,file:home})===imports)return!0}
return!1}function importsUsedBy({test,file}){let used=new Set(test.routine?namesUsedIn(test.routine):[]),usesItsFile=use=>{let scope=variableOf(use)?.scope;return scope?
scope===file.root:file.routines.has(use.name)};if(test.suite.name||!test.routine||findAll(test.routine.body,"name").some(usesItsFile))return"";let keys=file.imports.
flatMap(({from,name,local})=>{let[bound=local]=local.split("."),place2=from.startsWith(".")?posix3.join(posix3.dirname(file.path),from):from;return used.has(bound)?
`${bound===local?place2:bound} ${name}`:[]});return[...new Set(keys)].sort().join(`
`)}function findSwitchedOff({test,file:old},{files}){let file=files.find(({before})=>before===old)?.after;if(!file)return;let squeeze=text=>text.replace(/\s+/g,""),
titleLine=squeeze(old.source.line(old.source.lineAt(test.title.start))),hasTitle=({source})=>comment2=>squeeze(source.slice(comment2)).includes(titleLine),isString=expr=>expr.
kind==="literal",inert=[...file.comments,...[file.root,...file.classes.map(({body})=>body)].flatMap(({statements})=>statements.filter(isString))],comment=old.comments.
some(hasTitle(old))?void 0:inert.find(hasTitle(file));if(comment)return{file,at:comment,how:"is now commented out"};let isCalled2=name=>file.source.text.split(name).
length>2,uncollected=[...file.routines.values()].flat().find(routine=>routine.name&&keyOf(routine.body)===bodyKey(test)&&bodyKey(test)!==""&&!isCalled2(routine.
name)&&!file.tests.some(other=>other.routine===routine));return uncollected&&{file,at:{start:uncollected.start,end:uncollected.body.start},how:"is no longer pic\
ked up as a test"}}var FOLDED=.75,LISTED_APART=3,OF_A_WHOLE_APP=/(^|\/)(system|integration|e2e|features|functional)\//,removedTest={id:"removed-test",severity:"high",async onChange(subject){
let{pairing}=subject,newText=lazy(()=>newTestText(subject)),lost=[];for(let gone of pairing.removed)!didRun(gone)||findSwitchedOff(gone,pairing)||hasTwin(gone,subject)||
becameASuite(gone,subject)||isFoldedInto(await newText(),gone)||await wentWithItsCode(gone,subject)||!await wasReplaced(gone,subject)&&!await wasRedundant(gone,
subject)&&lost.push(gone);let outermost=lost.filter(({test})=>!lost.some(other=>other.test!==test&&other.test.at===test.suite.at)),problems=[];for(let tests of groupBy(
outermost,({file})=>file).values()){let isUnsure=await mayHaveGoneWithItsBehaviour(tests,subject);tests.length>LISTED_APART?problems.push(problemOf(tests[0],tests.
length-1,isUnsure)):problems.push(...tests.map(gone=>problemOf(gone,0,isUnsure)))}return problems}};function didRun({test}){return test.routine!==void 0&&!outrightSkip(
test)&&bodyKey(test)!==""}function hasTwin({test},{pairing}){let setUp=some=>hooksOf(some).map(({body})=>keyOf(body)).join(),isAlike=({test:other,file})=>other.
suite.name===test.suite.name||file.language==="javascript"&&setUp(other)===setUp(test),covers2=other=>bodyKey(other)===bodyKey(test)||keepsItsName(test,other)&&
doesAllOf(other,test);return pairing.pairs.some(({after})=>covers2(after.test)&&isAlike(after))}function becameASuite({test,file},{pairing}){let successor=pairing.
files.find(({before})=>before===file)?.after,isNewSuite=({name})=>!file.tests.some(old=>suitesOf(old).some(suite=>suite.name===name));return pairing.added.filter(
({test:{suite},file:home})=>home===successor&&` ${wordsOf(test.name)} `.includes(` ${wordsOf(suite.name)} `)&&isNewSuite(suite)).length>1}async function newTestText({
change,pairing}){let addedLines=change.files.filter(file=>isTestCode(file.path)||pairing.files.some(({changed,after})=>changed===file&&after)).map(async file=>{
let[text="",{added}]=await Promise.all([change.head.text(file.path),change.lines(file)]);return text.split(`
`).filter((_,index)=>added.has(index+1))}),edited=pairing.pairs.filter(({isEdited,after})=>isEdited||after.test.cases).map(({after})=>after.file.source.slice(after.
test.at)),lines=(await Promise.all(addedLines)).flat();return lines.length>0?[...lines,...edited].join(`
`):""}function isFoldedInto(text,{test,file}){if(!test.routine||text==="")return!1;let words=new Set(text.match(/[\w.]+/g)?.flatMap(word=>[word,...word.split(".")])),
isThere=value=>/^[\w.]+$/.test(value)?words.has(value):text.includes(value),literals=findAll(test.routine.body,"literal").filter(literal=>isPartOfTheCase(literal,
file)),calls=chainsIn(test.routine.body).flatMap(({links})=>links.flatMap(({name,call})=>call?[name.replace("!","")]:[])),marks=new Set(literals.length>0?literals.
map(({value})=>value):calls);return[...marks].filter(isThere).length>=FOLDED*marks.size}function isPartOfTheCase(literal,{language}){let isMessage=ancestors(literal).
some(outer=>isOperation(outer,"assert")&&contains(outer.operands[1],literal)),isFormat=language==="go"&&/%[a-z+#]/.test(literal.value);return literal.type!=="nu\
ll"&&!isMessage&&!isFormat&&!isStatement(literal)}async function wentWithItsCode(gone,subject){let{test,file}=gone,{change}=subject;for(let code of[test.routine??
file.root,...hooksOf(test).map(({body})=>body)])if(await mentionsWhatIsGone(code,subject))return!0;let deleted=change.files.filter(changed=>changed.status==="de\
leted"&&isProduct(changed)),imports=deleted.length>0&&!change.head.has(file.path)?await importGraph(change.base).importsOf(file.path):[];return deleted.some(({path})=>imports.
includes(path)||subjectOf(path)===subjectOf(file.path))?!0:await impactOn(gone,subject)==="cut down"}async function wasReplaced(gone,subject){let{files,added,pairs}=subject.
pairing,grown=pairs.filter(({before,after})=>bodyKey(after.test).length>bodyKey(before.test).length).map(({after})=>after),successor=files.find(({before})=>before===
gone.file)?.after;return[...added,...grown].some(({file})=>file===successor)&&await impactOn(gone,subject)==="edited"}async function mayHaveGoneWithItsBehaviour(tests,subject){
let{change,pairing}=subject,edited=change.files.filter(file=>isProduct(file)&&file.status!=="added"),writesTests=pairing.added.length>0||pairing.pairs.some(({isEdited})=>isEdited);
if(edited.length===0||!(writesTests||tests.length>LISTED_APART||edited.length>1))return!1;if(await impactOn(tests[0],subject)!=="untouched")return!0;let{path}=tests[0].
file,reached=await importGraph(change.base).reachedFrom(path);return(OF_A_WHOLE_APP.test(path)||[...reached].every(isTestCode))&&edited.some(({oldPath})=>oldPath!==
path)}function problemOf({test,file},more,isUnsure){let subject=more>0?`${nameOf2(test)} and ${more} more tests in this file are deleted, but the code that they`:
`${nameOf2(test)} is deleted, but the code that it`,cure=isUnsure?"That code has changed too. Unless the behaviour went with it, restore what was deleted.":"Res\
tore what was deleted, or say what covers that code now.";return{file,side:"base",test,at:test.title,severity:isUnsure?"low":void 0,evidence:beforeAndAfter(excerpt(
file.source,test.at)),message:`${subject} exercised is still here. ${cure}`}}var ADDS=/^(push|push_\w+|unshift|splice|add|add[A-Z_]\w*|enqueue|set|put|putAll|append|extend|insert|update|setdefault|[sS]tore|concat|merge!|increment\w*|register|fetch_add|pop|shift|Setenv|set_var|setProperty|putenv)$/,
REMOVES=/^(clear|reset\w*|delete|remove|discard|mockClear|mockReset|Unsetenv|remove_var|clearProperty|unsetenv)$/;function accessesIn(body,module){return chainsIn(
body).flatMap(chain=>accessOf(chain,body,module)??[])}function writesIn(body,module){return chainsIn(body).filter(chain=>effectOf(chain)!=="read").flatMap(chain=>accessOf(
chain,body,module)??[])}function accessOf(chain,body,module){let access=environmentAccess(chain,module)??variableAccess(chain,body,module);return access&&!runsInABrowser(
chain.top,body)?access:void 0}function runsInABrowser(expr,body){return/^(evaluate\w*|\$?\$eval|waitForFunction|addInitScript)$/.test(lastName(closest(expr,"fun\
ction",body)?.parent))}function effectOf({top,links}){let assigned=assignmentKind(top);if(assigned)return assigned;let isResultDropped=isStatement(top)||isOperation(
top.parent,"await")&&isStatement(top.parent);if(links.length<2||top.kind!=="call"&&!isResultDropped)return"read";let method=(links.findLast(({call})=>call)??links.
at(-1))?.name??"";return REMOVES.test(method)?"remove":isResultDropped&&ADDS.test(method)?"change":"read"}function assignmentKind(top){let{parent}=top;return isOperation(
parent,"delete")?"remove":isOperation(parent,"<<")&&parent.operands[0]===top?"change":parent?.kind!=="assign"||!parent.targets.includes(top)||parent.mode==="dec\
lare"&&top.kind==="name"?void 0:parent.mode==="update"?isStatement(parent)?"change":"read":parent.value!==void 0&&chainsIn(parent.value).some(({path})=>path===chainOf(
top).path)?"change":"replace"}function environmentAccess(chain,module){if(/env|Propert/i.test(chain.path))for(let link of chain.links.slice(0,4).reverse()){let match=module.
adapter.effects.environment.exec(qualifiedPath(chainOf(link.expr),module)),name=match&&(match[1]??stringOf(argsOf(link)[0]));if(!name||link.call&&match[1])continue;
let effect=link.name==="pop"?"remove":effectOf(chain),kind=effect==="change"&&link.call?"replace":effect;return{state:`environment ${name}`,name,kind,at:chain.top}}}
function variableAccess(chain,body,module){let{top,links:all,root}=chain,owner=closest(top,"class"),isOfClass=all.length>1&&owner!==void 0&&[owner.name,"self","\
cls"].includes(all[0]?.name??"")&&module.language==="python",[head,...rest]=isOfClass?all.slice(1):all;if(!head||head.call||root||isOfClass&&all[0]?.name==="sel\
f"&&rest.length===0&&assignmentKind(top))return;let variable=findVariable(head.name,isOfClass?owner:top),isGlobal=module.language==="ruby"?/^(\$(?!std)|@@)/.test(
head.name):!variable&&isSettingOfModule(head.name,rest,module);if(!isGlobal&&(!variable||variable.isParameter||head.name.startsWith("@")||variable.scope.parent&&
contains(body.parent,variable.scope)))return;let base={state:isGlobal||!variable?head.name:variable,name:head.name,at:top},kind=effectOf(chain),first=rest[0],key=first&&
(first.call?stringOf(argsOf(first)[0]):/^(\[\]|length|size|count)$/.test(first.name)?void 0:first.name);if(assignmentKind(top)){let isWhole=rest.length===0||key!==
void 0;return{...base,key,kind:isWhole?kind:lastName(top)==="length"?"replace":"change"}}let isOfOneEntry=kind==="read"?!first?.call||/^(get|has|fetch)$/.test(first.
name):/^(set|put|insert|store)$/.test(lastName(top));return{...base,key:isOfOneEntry?key:void 0,kind}}function isSettingOfModule(name,[property],{imports}){return property!==
void 0&&!property.call&&(/^global(This)?$/.test(name)||imports.some(({local})=>local===name))}var RESTORES_ENVIRONMENT=/process\.env\s*=[^=]|unstubAllEnvs|patch\.dict\(|environ\.(clear|copy)\(|ENV\.(replace|to_h)|ClimateControl|setProperties|Clearenv/,sharedState={
id:"shared-state",severity:"medium",async onFile(subject){let{file,isTouched}=subject;if(!file.tests.some(({routine})=>routine&&writesIn(routine.body,file).length>
0))return[];let uses=file.tests.filter(test=>!outrightSkip(test)&&!suitesOf(test).some(({isOrdered})=>isOrdered)).flatMap(test=>test.routine?accessesIn(test.routine.
body,file).map(access=>({...access,test})):[]),problems=[];for(let group of groupBy(uses,({state})=>state).values()){let byTest=[...groupBy(group,({test})=>test).
values()];for(let write of byTest.flatMap(own=>lastingWrite(own)??[])){let read=[...byTest.map(own=>dependentRead(own,write,subject)),await readByProduct(write,
group,subject)].find(found=>found&&(isTouched(found.test)||isTouched(write.test)));if(!(!read||isRefused(write,subject)||await isReset(write,read,subject))){problems.
push({test:write.test,at:write.at,message:`${nameOf2(write.test)} changes ${quote(write.name)}, which ${nameOf2(read.test)} reads, and nothing resets it, so the\
 result depends on their order. Reset it in a hook, or give each test its own.`});break}}}return uniqueBy(problems,({test})=>test)}};function lastingWrite(uses){
let writes=uses.filter(({kind})=>kind!=="read"),[first]=writes,last=writes.at(-1);if(!first||!last||first.kind==="remove")return;let isCleanUp=({at})=>ancestors(
at,first.test.routine).some(outer=>outer.kind==="try"&&contains(outer.cleanup,at)||isOperation(outer,"defer")||/clean_?up|finalizer|onTestFinished|^after$|teardown/i.
test(lastName(outer)));return last!==first&&(last.kind==="remove"||last.kind==="replace"&&uses.at(-1)===last)||writes.some(isCleanUp)?void 0:first}function isRefused({
at,test},{file,finder}){let attempt=closest(at,"try",test.routine)?.body;return finder.own(test,file).some(check=>check.kind==="throws"?contains(check.at.parent?.
kind==="with"?check.at.parent:check.at,at):check.kind==="fail"&&attempt?.statements.at(-1)===check.at&&contains(attempt.statements.at(-2),at))}function dependentRead(uses,write,{
file,finder}){let[{test}=write]=uses;if(contains(test.at,write.at)||contains(write.test.at,test.at))return;let overlaps=({key})=>key===void 0||write.key===void 0||
key===write.key,related=uses.filter(overlaps),read=related.find(({kind})=>kind==="read"),prepares=related.some(({kind,at,key})=>at.start<(read?.at.start??0)&&(kind===
"replace"||kind==="remove"||kind==="change"&&key!==void 0));if(!read||prepares)return;if(write.kind==="replace"&&write.key===void 0)return read;let isChecked=related.
some(({at,kind})=>kind==="read"&&finder.own(test,file).some(check=>contains(check.at,at)));return isCollection(write.state)||isChecked&&test.at.start>write.at.start&&
!related.some(({kind})=>kind==="change")?read:void 0}async function readByProduct(write,uses,{file,project}){if(write.state!==`environment ${write.name}`)return;
let imported=(await importGraph(project.snapshot).importsOf(file.path)).filter(path=>!isTestCode(path)),readers=[];for(let path of imported){let source=(await project.
snapshot.text(path))?.includes(write.name)?await project.file(path):void 0;for(let[name,routines]of source?.routines??[])routines.some(routine=>source?.source.slice(
routine).includes(write.name))&&readers.push(name)}let callsReader=({routine})=>routine&&chainsIn(routine.body).some(({links})=>links.some(({name})=>readers.includes(
name))),setsIt=test2=>uses.some(use=>use.test===test2)||file.source.slice(test2.at).includes(write.name),test=file.tests.find(other=>other.at.start>=write.test.
at.end&&callsReader(other)&&!setsIt(other));return test&&{...write,test,kind:"read"}}function isCollection(state){if(typeof state=="string")return!0;let value=state.
writes[0]?.value;return!value||value.kind==="collection"||value.kind==="literal"||/^(\w*(Map|Set|List|Array)|list|dict|set|defaultdict|make)$/.test(lastName(value))}
async function isReset(write,read,{file,project}){let hooks=[...hooksOf(write.test),...hooksOf(read.test)].filter(hook=>hook.isEach||!hooksOf(read.test).includes(
hook)||!hooksOf(write.test).includes(hook)),helpers=[...file.routines.values()].flat().filter(routine=>!file.tests.some(({at})=>contains(at,routine))),mentions=text=>text.
includes(write.name);if(hooks.some(({body})=>mentions(file.source.slice(body)))||helpers.some(({body})=>writesIn(body,file).some(({state,kind})=>state===write.state&&
(kind==="replace"||kind==="remove")))||typeof write.state=="string"&&/\bdefer |\.Cleanup\(/.test(file.source.slice(write.test.at)))return!0;let setUp=await project.
setUpText(file);return typeof write.state=="string"&&(RESTORES_ENVIRONMENT.test(file.source.text+setUp)||file.language!=="go"&&mentions(setUp))}function newlySkippedCases({before,after}){if(after.file.language!=="python"||!after.test.cases)return[];let ran=new Set(rowsOf(before.test).flatMap(row=>skipOf(
row)?[]:[valuesOf(row)]));return rowsOf(after.test).flatMap(row=>ran.has(valuesOf(row))?skipOf(row)??[]:[])}function rowsOf({routine}){return(routine?.marks??[]).
filter(mark=>lastName(mark)==="parametrize").flatMap(mark=>option(callArgs(mark),"argvalues")??positional(callArgs(mark))[1]??[]).map(table=>originOf(table)).flatMap(
table=>table.kind==="collection"?table.items:[])}var isParam=row=>row.kind==="call"&&lastName(row)==="param";function valuesOf(row){return(isParam(row)?positional(
row.args):[row]).map(keyOf).join(" ")}function skipOf(row){let marks=isParam(row)?option(row.args,"marks"):void 0,skip=marks&&strongest((marks.kind==="collectio\
n"?marks.items:[marks]).map(markSkip));return skip?.isConditional?void 0:skip}var ISSUE_LINK=/https?:\/\/\S+|#\d+|\b(?!UTF|SHA|ISO)[A-Z][A-Z0-9]+-\d+\b|\b(issue|bug|gh|bpo)[ -]?\d+/,skippedTest={id:"skipped-test",severity:"high",onChange({
pairing}){let skipped=(test,file)=>{let skip=outrightSkip(test);return skip?[{test,file,at:skip.at,how:`is now ${skip.kind}`}]:[]},inPart=pair=>newlySkippedCases(
pair).map(({at,kind})=>({...pair.after,at,how:`one of its cases is now ${kind}`})),stopped=[...pairing.pairs.filter(({before})=>!outrightSkip(before.test)).flatMap(
pair=>outrightSkip(pair.after.test)?skipped(pair.after.test,pair.after.file):inPart(pair)),...pairing.removed.flatMap(gone=>{let remains=outrightSkip(gone.test)?
void 0:findSwitchedOff(gone,pairing);return remains?[{...remains,test:gone.test}]:[]}),...pairing.added.flatMap(({test,file})=>test.routine?skipped(test,file):[]).
map(entry=>({...entry,isNew:!0}))];return[...groupBy(stopped,({at})=>at).values()].map(problemOf2)}};function problemOf2([{test,file,at,how,isNew},...others]){if(isNew)
return{file,test,at,severity:"low",message:`${nameOf2(test)} is added but does not run. Switch it on when it can pass.`};let{source}=file,line=source.lineSpan(source.
lineAt(at.start),source.lineAt(at.end)),isTracked=ISSUE_LINK.test(`${source.slice(line)}
${commentsAround(file,at)}`),rest=others.length>0?`, as ${others.length===1?"is one more test":`are ${others.length} more tests`}`:"",cure=isTracked?"Switch it \
back on when the linked issue is done.":"Fix it, or link the issue that tracks it.";return{file,test,at,severity:isTracked?"low":void 0,message:`${nameOf2(test)}\
 ran before and ${how}${rest}, so what it covered can break unseen. ${cure}`}}import{posix as posix4}from"node:path";var LARGE_LINES=50,snapshotOnly={id:"snapshot-only",severity:"low",suspects:({own,isNew})=>isNew&&own.every(({kind})=>kind==="snapshot"),async onTest(subject){let{
test,own}=subject,[first]=own;if(!first)return[];let lines=await snapshotLines(subject);if(lines<LARGE_LINES||!(await subject.checks()).every(({kind})=>kind==="\
snapshot"))return[];let message=`${nameOf2(test)} checks only a snapshot of ${lines} lines in another file, which tends to be updated unread. Also assert on the\
 parts that matter.`;return[{at:first.at,message}]}};async function snapshotLines({test,file,project}){let{dir,base}=posix4.parse(file.path),entries=(await project.
snapshot.text(posix4.join(dir,"__snapshots__",`${base}.snap`)))?.split(/^exports\[`/m)??[],keys=[" "," > "].map(separator=>`${fullName(test).replaceAll(" \u203A ",
separator)} 1\``);return entries.find(entry=>keys.some(key=>entry.startsWith(key)))?.trim().split(`
`).length??0}function checksWithin(span,checks){return checks.filter(({at,via,dead})=>!dead&&contains(span,via??at))}function passesFailureOn({body,variable},checks){if(!body)
return!1;if(body.kind!=="block")return!/^(console|logger|log) |^noop$/.test(keyOf(body));let mentionsError=expr=>hasPart(expr,part=>part.kind==="name"&&part.name===
variable);return hasPart(body,part=>isOperation(part,"throw")||part.kind==="name"&&part.name==="raise")||hasPart(body,part=>part.kind==="assign"&&isKept(part,body)||
isOperation(part,"return")&&isBareError(part,variable))||chainsIn(body).filter(({top})=>!checks.some(({at})=>at===top)).some(({top,path})=>!LOGGING.test(path)&&
top.kind==="call"&&top.parent?.kind!=="call"&&(mentionsError(top)||FAILS.test(path)))}var LOGGING=/(^|\.)(console|log|logger|logging|LOG|LOGGER|warnings|traceback|System|stderr|stdout|\$stderr|STDERR)\.|^t\.(log|diagnostic|comment)$|(^|\.)(skip|skipTest|xfail)$|^(print|puts|p|pp|warn|debug|log)$|printStackTrace$|\.(getMessage|message)$/,
FAILS=/(^|\.)(reject|fail|exit|push|append|add)$/;function isKept({targets},body){let scope=ancestors(body).findLast(({kind})=>kind==="function")??body,usesOutside=name=>part=>part.
kind==="name"&&part.name===name&&!contains(body,part);return targets.some(target=>target.kind!=="name"||hasPart(scope,usesOutside(target.name)))}function isBareError({
operands},variable){return operands.some(operand=>operand.kind==="name"&&operand.name===variable)}var swallowedError={id:"swallowed-error",severity:"high",suspects:({handlers})=>handlers().some(({catchesFailure})=>catchesFailure),async onTest(subject){let handlers=subject.
handlers().filter(({catchesFailure})=>catchesFailure),checks=await subject.checks();return checks.some(({kind})=>kind==="count")?[]:handlers.flatMap(handler=>{let[
eaten]=checksWithin(handler.guarded,checks).filter(isWrittenToCheck);return!eaten||passesFailureOn(handler,checks)||checksWithin(handler.body,checks).some(check=>!isBareDone(
check))||isRetry(handler,subject,checks)?[]:[{at:handler.at,evidence:excerpt(subject.file.source,handler.owner),message:`If ${codeOf(subject.file,eaten.via??eaten.
at)} fails, this handler eats the failure and the test passes. Rethrow it, or move the assertion out of its reach.`}]})}};function isWrittenToCheck({kind,isImplied,
isNative,isRecorded,via}){return!isRecorded&&kind!=="fail"&&kind!=="action"&&kind!=="succeeds"&&!isImplied&&!(via&&isNative&&kind!=="equal")}function isRetry({owner},{
test},checks){let loop=closest(owner,"loop",test.routine);return!loop||!hasPart(loop,part=>isOperation(part,"break","return"))?!1:checks.some(({at,via})=>!contains(
owner,via??at)&&(via??at).start>loop.start)||ancestors(loop,test.routine).some(({kind})=>kind==="function")}function isBareDone({kind,at}){return kind==="succee\
ds"&&at.kind==="call"&&at.callee.kind==="name"&&at.args.length===0}var tautology={id:"tautology",severity:"critical",onTest(subject){for(let check of subject.own){let why=check.dead?void 0:whyItAlwaysHolds(check,subject);if(!why||
marksAPath(check,subject)||isTyped(check,subject))continue;let severity=saysItOnlyRuns(subject.test.name)?"low":void 0,message=`${codeOf(subject.file,check.at)}\
 ${why}, so it holds whatever the code does.`,cure=check.subject?.kind==="collection"&&check.kind==="truthy"?"Remove the parentheses.":"Compare what the code gi\
ves with the value that you expect.";return[{at:check.at,severity,message:`${message} ${cure}`}]}return[]}};function whyItAlwaysHolds(check,subject){let{kind,subject:actual,
expected,at}=check;return!actual||check.isByFunction||at.kind==="if"&&actual.kind!=="name"&&!expected?void 0:kind==="truthy"&&actual.kind==="collection"&&actual.
type==="tuple"&&actual.items.length>0?"asserts a tuple, which is always true":kind==="truthy"||kind==="falsy"||kind==="exists"?isFixed(actual,subject)?"checks o\
nly a literal":stubbed(check,subject):kind==="above"&&measuredBy(actual)&&numberOf(expected)===0&&/OrEqual|>=|least|gte/.test(subject.file.source.slice(at))?"as\
ks that a length is not negative":expected?kind==="differs"&&isFixed(actual,subject)&&isFixed(expected,subject)||/^(above|below|partial|size)$/.test(kind)&&isPlainData(
actual)&&isPlainData(expected)&&subject.own.length===1?"compares two literals":kind!=="equal"?void 0:isPlainData(actual)&&isPlainData(expected)&&keyOf(actual)===
keyOf(expected)||isFixed(actual,subject)&&isFixed(expected,subject)&&constantOf(originOf(actual))===constantOf(originOf(expected))?"compares two literals":(isItself(
actual,expected)||isAlias(actual,expected,subject)||isAlias(expected,actual,subject))&&!testsEquality(check,subject)?"compares a value with itself":stubbed(check,
subject):void 0}function isFixed(expr,{test,file,own}){if(constantOf(expr)!==void 0)return!0;let variable=expr.kind==="name"?variableOf(expr):void 0;if(variable?.
writes.length!==1||!contains(test.at,variable.scope)||constantOf(originOf(expr))===void 0)return!1;let isOnlyCompared=use=>contains(variable.writes[0],use)||own.
some(check=>check.subject===use||check.expected===use);return!/^(go|rust|ruby)$/.test(file.language)||findAll(variable.scope,"name").every(use=>use.name!==variable.
name||isOnlyCompared(use))}function isItself(actual,expected){return!hasPart(actual,({kind})=>kind!=="name"&&kind!=="member"&&kind!=="index"&&kind!=="literal")&&
keyOf(actual)===keyOf(expected)}function isAlias(alias,original,{file}){if(alias.kind!=="name"||original.kind!=="name"||/^(go|rust)$/.test(file.language))return!1;
let value=soleValue(alias),source=variableOf(original);return value?.kind==="name"&&variableOf(value)===source&&value.parent?.parent?.kind!=="with"&&source?.writes.
length===1&&!source.isParameter}function testsEquality(check,{test,file,own}){let isProperty=check.subject?.kind!=="name";if(isProperty&&(check.isIdentity===!0?
file.language!=="javascript":file.language==="ruby"))return!0;if(/\b(eq|ne|equal\w*|compar\w+|cmp|hash\w*|reflexiv\w+|identi\w+|itself|same|cach\w+|memoi\w+|singleton|stable|ord|ordering|clone|cop\w+)\b/.
test(wordsOf(`${test.suite.name} ${test.name}`)))return file.language!=="javascript"||isProperty;let key=keyOf(check.subject),text=file.source.slice(test.at);if(text.
includes(`${key}.hashCode(`)||file.language==="python"&&text.includes(` hash(${key})`))return!0;let isComparedOtherwise=own.some(other=>other!==check&&[other.subject,
other.expected].some(side=>keyOf(side)===key)&&other.expected&&!isPlainData(other.expected));return file.language!=="javascript"&&isComparedOtherwise}function stubbed({
subject:actual,expected},{file,chains}){let{effects}=file.adapter,call=actual&&originOf(actual);if(!effects.stubs||!call||call.kind!=="call"&&file.language!=="r\
uby")return;let stubs=[];for(let chain of chains())chain.top.start<call.start&&stubs.push(...effects.stubs(chain));if(stubs.length===0||chainOf(call).root)return;
let target=pathOf(call),isAnswer=value=>!expected||keyOf(originOf(value))===keyOf(originOf(expected)),isTarget=name=>name===target||target.includes(".")&&name.endsWith(
`.${target}`);return stubs.some(stub=>isTarget(stub.target)&&isAnswer(stub.value))?"checks the answer that this test has just stubbed":void 0}function marksAPath(check,{
test,own}){if(constantOf(check.subject)===void 0||own.every(other=>constantOf(other.subject)!==void 0))return!1;let isInBranch=ancestors(check.at,test.routine).
some(({kind})=>/^(catch|if|function|try)$/.test(kind)),hasMessage=check.kind==="truthy"&&callArgs(check.at).some(arg=>stringOf(arg)!==void 0);return isInBranch||
hasMessage||own.some(({kind})=>kind==="count")}function isTyped({subject:actual},{file}){let write=actual?.kind==="name"&&file.language==="javascript"?variableOf(
actual)?.writes[0]:void 0;return write!==void 0&&/^\w+\s*:\s*[A-Z]/.test(file.source.slice(write))}var CURES={javascript:"`expect(\u2026).toThrow()` or `await expect(\u2026).rejects`",python:"`pytest.raises` or `assertRaises`",java:"`assertThrows`",ruby:"`rai\
se_error` or `assert_raises`",go:"an `else` that fails the test",rust:"`unwrap_err()`"},MAX_HOPS=4,unguardedCatch={id:"unguarded-catch",severity:"medium",suspects:({
file,handlers})=>handlers().length>0&&!isTypeTestFile(file.path),async onTest({test,file,handlers,checks:findChecks}){let checks=(await findChecks()).filter(({kind,
dead,isImplied})=>kind!=="static"&&!dead&&!isImplied);if(checks.some(({kind})=>kind==="count"))return[];let problem=(handler,what)=>[{at:handler.at,evidence:excerpt(
file.source,handler.owner),message:`${what}, so ${nameOf2(test)} also passes when nothing is thrown. Use ${CURES[file.language]}.`}];return handlers().flatMap(handler=>{
let inHandler=checksWithin(handler.body,checks),guarded=checksWithin(handler.guarded,checks);return guarded.length>0?guarded.every(check=>isMarker(check)&&isCaught(
check,handler))&&inHandler.every(passesForAnyError)&&!passesFailureOn(handler,checks)&&!isJudgedLater(handler,checks)?problem(handler,"This handler also catches\
 the failure that is meant to follow the call"):[]:inHandler.some(check=>check.kind!=="fail"&&check.kind!=="succeeds"&&!onlyRulesOutAType(check))&&checks.every(
check=>isPrelude(check,handler)||handlers().some(({body})=>checksWithin(body,[check]).length>0))&&!alwaysThrows(handler)&&!throwsOnSuccess(handler)&&!saysItOnlyRuns(
test.name)?problem(handler,"The assertions are all in this handler"):[]})}};function isMarker({kind,at,isNative}){return kind==="fail"&&(!isNative||!isOperation(
at,"throw")||/Assertion|should|expect|unreach|must|fail|did ?n/i.test(keyOf(at)))}function isCaught({at,isRecorded},{catchesFailure,types=[]}){return catchesFailure&&
!isRecorded&&(pathOf(at)!=="pytest.fail"||types.length===0||types.includes("BaseException"))}function passesForAnyError({kind,expected,subject}){let isOfTheError=subject?.
kind==="member"?subject.name==="message":subject?.kind!=="index";return kind==="type"?/^(Error|Exception|BaseException|Throwable)$/.test(keyOf(expected)):(kind===
"exists"||kind==="truthy")&&isOfTheError&&subject?.kind!=="call"}function onlyRulesOutAType({at}){return/not[ _]?(to[ _]?)?(be[ _]?)?(an?[ _])?(is)?(instance|kind)/i.
test(keyOf(at))}function isPrelude({at,via,kind},{owner}){return(via??at).end<=owner.start&&(kind==="exists"||kind==="succeeds")}function isJudgedLater({owner},checks){
return owner.kind==="try"&&checksWithin(owner.cleanup,checks).length>0?!0:checks.some(({at,via,kind})=>(via??at).start>=owner.end&&kind==="fail")}function alwaysThrows({
owner,body}){return body!==void 0&&hasPart(body,part=>part.kind==="name"&&/^(done|resolve)$/.test(part.name))||owner.kind==="try"&&owner.body.statements.some(statement=>throwsByItself(
statement))}function throwsOnSuccess({owner}){let onSuccess=lastName(owner)==="then"?callArgs(owner)[0]:void 0;return onSuccess?.kind==="function"&&isOperation(
onSuccess.body.statements[0],"throw")}function throwsByItself(statement,hops=MAX_HOPS){let step=isOperation(statement,"return","await")?statement.operands[0]:statement;
if(isOperation(step,"throw")||isOperation(step,"/")&&constantOf(step.operands[1])===0)return!0;let test=step?.kind==="call"&&hops>0?ancestors(step).findLast(({kind})=>kind===
"function"):void 0;return(test&&findAll(test,"function").find(({name})=>name===pathOf(step)))?.body.statements.some(inner=>throwsByItself(inner,hops-1))??!1}var TYPE_SYNTAX=/_annotation$|^(annotation|type_(arguments|parameters?|alias_\w+|declaration|item)|(interface|ambient)_declaration|(abstract_method|function|method)_signature|implements_clause|where_clause|throws|lifetime)$/,
TYPE_ROLES=new Set(["type","return_type","result"]),ACTS_ON_TYPE=/creation_expression|cast_expression|type_case|type_assertion_expression|conversion|_pattern$/,
ASSERTS_TYPE=/^(as|satisfies|non_null)_expression$/,BOOKKEEPING=/^(import_\w*(statement|declaration)|use_declaration|package_\w*(clause|declaration)|(inner_)?attribute_item|modifiers|(visibility|accessibility|override)_modifier|pass_statement|empty_statement|string_(start|end))$/,
LAYOUT_WORDS=new Set(["do","end","then","const","let","var","readonly"]),LOG_CALL=/^((this|self|\w)\.|Rails\.)?_?(console|log|logger|logging|slog|tracing)(\.|::)(log|trace|debug|info|warn|error|exception|print)\w*\b|^(trace|debug|info|warn)!/i,
NEVER_UNDER_TEST=/^if\s*\(?\s*((\w+\.)?TYPE_CHECKING|__name__ ==|__FILE__ ==|require\.main ===)/;function isInert(node){let{type,parent}=node;if(!parent)return!1;
if(isCast(parent))return node!==parent.parts.at(-1);if(ASSERTS_TYPE.test(parent.type))return node!==parent.children[0];if(parent.type.startsWith("jsx_")&&parent.
type!=="jsx_expression")return isMarkup(node);if(!node.isNamed)return LAYOUT_WORDS.has(type)||introducesType(node,parent);if(node.isComment||BOOKKEEPING.test(type))
return!0;if(TYPE_ROLES.has(node.role??""))return!ACTS_ON_TYPE.test(parent.type);if(TYPE_SYNTAX.test(type))return!(type==="interface_declaration"&&node.source.path.
endsWith(".java"));switch(type){case"expression_statement":return onlyDescribes(node)||LOG_CALL.test(node.text);case"call":return LOG_CALL.test(node.text)||/^sig\s*(\{|do\b)/.
test(node.text);case"if":case"if_statement":return NEVER_UNDER_TEST.test(node.text);case"mod_item":case"function_item":return isRustTest(node,parent);default:return!1}}
function isMarkup(node){return node.type==="jsx_attribute"?/^(className|class|style|data-[\w-]+)=/.test(node.text):node.type!=="jsx_expression"?!/^jsx_(opening_|self_closing_)?element$/.
test(node.type):!/call|binary|ternary|unary|function|jsx|parenthesized/.test(node.parts[0]?.type??"")}function introducesType({type},parent){return type==="->"||
type===":"&&parent.type!=="slice"||type==="?"&&parent.type.includes("parameter")}function onlyDescribes({children:[content]}){return content?.type==="assignment"?
!content.field("right"):/^(string|ellipsis)$/.test(content?.type??"")}function isCast(node){let call=node.type==="argument_list"?node.parent:node;return call?.type===
"call"&&/^(t\.|typing\.)?cast$/.test(call.field("function")?.text??"")}function isRustTest(item,parent){let before=parent.children[parent.children.indexOf(item)-
1];return before?.type==="attribute_item"&&/\btest\b/.test(before.text)}var FUNCTION=/^((generator_)?function(_declaration|_expression|_definition|_item)?|arrow_function|method(_definition|_declaration)?|singleton_method|(compact_)?constructor_declaration|static_initializer|lambda(_expression)?|func_literal|closure_expression|do_block|macro_definition)$/,
BRANCH=/^((if|for|for_in|while|do|switch|match)_(statement|expression)|if|unless|case|while|(ternary|conditional)(_expression)?|\w+_comprehension)$/,COMPUTATION=/call|invocation|binary|unary|_operator$|^operator_|augmented|compound_assign|update_|(inc|dec)_statement|subscript|index_exp|element_ref|interpolation|substitution|_modifier$|switch|^(enhanced_for|throw|raise|try)_/,
BOILERPLATE=/^(super\b|raise NotImplemented|(todo|unimplemented)!)/,TRANSPARENT=/^jsx_|parenthesized|parameter|block|body|^(as|satisfies|non_null)_expression$|^(string|pair|then|statement_list|expression_(statement|list)|tuple(_pattern)?|pattern_list|generic_function)$/,
STRING_TEXT=/string_(fragment|content)$|literal_content$/,NAME=/identifier(_pattern)?$|^(constant|instance_variable)$/,PROSE=/[a-z]{2,},? [a-z]+ [a-z]{2,}/i,QUERY=/\b(select|insert|update|delete|where|join|alter|create)\b.*\b(from|into|set|table|on|and)\b|[=<>|\\]/is;
function outline({root}){let units=[],declared3=new Set;return root.walk(node=>node.isNamed?isUnit(node)?(isInert(node)||units.push(readUnit(node,declared3)),!1):
(NAME.test(node.type)&&/^(name|alias|left|key|property)$/.test(node.role??"")&&!isImported(node)&&declared3.add(node.text),!(/^(if|if_statement|mod_item|call)$/.
test(node.type)&&isInert(node))):!1),{units,declared:declared3}}function isUnit(node){return FUNCTION.test(node.type)||BRANCH.test(node.type)||node.type==="bloc\
k"&&node.role==="block"}function isImported(name){return name.role!=="alias"&&/import_specifier|scoped_identifier|member_expression/.test(name.parent?.type??"")}
function readUnit(root,declared3){let unit={name:(root.field("name")??(root.role==="value"?root.parent?.children[0]:void 0))?.text,tokens:[],locals:[],computes:!1};
unit.name&&declared3.add(unit.name);let open=[],closeBefore=offset=>{for(let last=open.at(-1);last&&last.end<=offset;last=open.at(-1))unit.tokens.push({text:")",
line:last.endLine,kind:"end"}),open.pop()};return root.walk(node=>isInert(node)?!1:(closeBefore(node.start),unit.computes||=computes(node),node.children.length>
0&&!STRING_TEXT.test(node.type)?(!TRANSPARENT.test(node.type)&&!isCast(node)&&open.push(node),!0):(unit.tokens.push(...tokensOf2(node)),isBinding(node)&&!unit.locals.
includes(node.text)&&unit.locals.push(node.text),isAssignedMember(node)&&declared3.add(node.text),!1))),closeBefore(root.end),unit}function computes(node){return!node.
isNamed||!(BRANCH.test(node.type)||COMPUTATION.test(node.type))?!1:!BOILERPLATE.test(node.text)&&node.type!=="explicit_constructor_invocation"}function tokensOf2(leaf){
let{type,line,text}=leaf,token=(kind,shown=text)=>({text:shown,line,kind});return type.startsWith("shorthand_property")?[token("member"),token("variable")]:NAME.
test(type)?[token(type==="identifier"&&!isMember(leaf)?"variable":"member")]:STRING_TEXT.test(type)?leaf.parent?.role==="key"?[token("member")]:[token("other",PROSE.
test(text)&&!QUERY.test(text)?'"wording':`"${text.replace(/\\(?=["'])/g,"")}`)]:/number|int|float/.test(type)?[token("other",text.toLowerCase().replaceAll("_",""))]:
/^[[({'"]/.test(text)&&leaf.isNamed&&!/char|rune|regex/.test(type)?TRANSPARENT.test(type)&&type!=="string"?[]:[token("other",type)]:[token("other")]}function isMember({
role,parent}){return role==="name"?/^(keyword_argument|method_invocation)$/.test(parent?.type??""):role==="attribute"||role==="method"||role==="field"}function isBinding({
type,role,parent,text}){if(type==="shorthand_property_identifier_pattern")return!0;if(type!=="identifier"||!parent||parent.type==="as_pattern"||/^[A-Z]/.test(text)&&
parent.type.includes("pattern"))return!1;if(role==="pattern"||role==="parameter"||role==="parameters")return!0;if(role==="left"||parent.role==="left"){let statement=role===
"left"?parent:parent.type.endsWith("_list")&&parent.parent;return!!(statement&&/^(assignment|for_|short_var|range_)/.test(statement.type))}return role==="name"?
/declarator|parameter|var_spec|const_spec|enhanced_for/.test(parent.type):parent.type==="pair_pattern"||!role&&/parameter|pattern|exception_variable/.test(parent.
type)}function isAssignedMember({type,role,parent}){return type==="instance_variable"?role==="left":parent?.role==="left"&&/^(this|self)\.\w+$/.test(parent.text)}var MAX_EDITS=400,NOTHING={units:[],declared:new Set};async function logicEdits(change,file){let{versions,everywhere}=comparison(change),{before,after}=await versions(
file),unchanged=new Set(before.units.map(unit=>shapeOf(unit))),edited=after.units.filter(unit=>!unchanged.has(shapeOf(unit)));if(edited.length===0)return[];let kept=new Set(
after.units.map(unit=>shapeOf(unit))),replaced=before.units.filter(unit=>!kept.has(shapeOf(unit))),{renamed,departed}=await everywhere();return edited.flatMap(unit=>{
if(departed.has(shapeOf(unit,renamed)))return[];let index=replaced.findIndex(({name})=>name===unit.name),[old]=index<0?[]:replaced.splice(index,1),lines=unit.computes||
old?.computes?differingLines(old,unit,renamed):[];return lines.length>0?[{name:unit.name,isNew:!old,lines}]:[]})}var comparison=memoizeWeakly(compare2);function compare2(change){
let versions=memoize(async({path,oldPath})=>{let[before,after]=await Promise.all([outlineOf(change.base,oldPath),outlineOf(change.head,path)]);return{before,after}}),
everywhere=lazy(async()=>{let files=await Promise.all(change.files.filter(({path})=>languageOf(path)).map(versions)),renamed=new Set;for(let{before,after}of files){
for(let name of before.declared)after.declared.has(name)||renamed.add(name);for(let name of after.declared)before.declared.has(name)||renamed.add(name)}let departed=files.
flatMap(({before,after})=>{let kept=new Set(after.units.map(unit=>shapeOf(unit)));return before.units.filter(unit=>!kept.has(shapeOf(unit))).map(unit=>shapeOf(unit,
renamed))});return{renamed,departed:new Set(departed)}});return{versions,everywhere}}async function outlineOf(snapshot,path){let text=isForeign(path)?void 0:await snapshot.
text(path),tree=text&&!isGenerated(text)?await parse(path,text):void 0;if(!tree)return NOTHING;let{units,declared:declared3}=outline(tree);return{units,declared:declared3.
add(stemOf(path)).add(nameOf(folderOf(path)))}}var isName=({kind})=>kind==="variable"||kind==="member";function shapeOf({tokens,locals},renamed){return tokens.map(
token=>{let local=token.kind==="variable"?locals.indexOf(token.text):-1;return local>=0?`local ${local}`:isName(token)&&renamed?.has(token.text)?"renamed":token.
text}).join("\0")}function differingLines(old,unit,renamed){let words=({tokens:tokens2,locals},other)=>tokens2.map(token=>{let isRenamed=renamed.has(token.text)||
locals.includes(token.text)&&!other.locals.includes(token.text);return isName(token)&&isRenamed?"renamed":token.text}),runs=old&&diffArrays(words(old,unit),words(
unit,old),{maxEditLength:MAX_EDITS}),added=[],afterGaps=[],at=0;for(let run of runs??[{count:unit.tokens.length,added:!0,removed:!1}])run.added&&added.push(...unit.
tokens.slice(at,at+run.count)),run.removed?afterGaps.push(...unit.tokens.slice(Math.min(at,unit.tokens.length-1)).slice(0,1)):at+=run.count;let written=added.filter(
({kind})=>kind!=="end"),tokens=written.length>0?written:[...added,...afterGaps];return[...new Set(tokens.map(({line})=>line))].sort((a,b)=>a-b)}var LAUNCHERS={javascript:[{sign:/\b(page\.goto|cy\.visit)\(/,paths:/(^|\/)(pages|routes)\/|(^|\/)(page|layout|route|main|App|src\/index)\.[jt]sx?$/},{sign:/["'](node:)?(child_process|execa|tinyexec|cross-spawn|zx)["']/,
paths:/(^|\/)(bin\/[^/]+|(cli|bin|main)(\/index|\.\w+)?\.\w+)$/}],python:[{sign:/\b(subprocess|runpy|pexpect)\.\w+\(/,paths:/(^|\/)(__main__|cli|main)\.py$/},{sign:/\bclient\.(get|post|put|patch|delete)\(/,
paths:/(^|\/)(urls|settings(\/\w+)?|admin|apps)\.py$|\/templatetags\//},{sign:/\bcall_command\(/,paths:/\/management\/commands\//}],go:[{sign:/\bexec\.Command|\btestscript\./,
paths:/(^|\/)main\.go$/}],java:[{sign:/@(SpringBootTest|QuarkusTest|MicronautTest)\b/,paths:/\.java$/,text:/^@(\w*Controller\w*|Service|Component|Repository|Configuration|\w+Application|Path|Provider|\w+Scoped|Singleton)\b/m}],
ruby:[{sign:/IntegrationTest|SystemTest|type: :(request|system|feature)|^\s*(visit|get|post) ["'\w]/m,paths:/(^|\/)(app\/(controllers|helpers|views|components|policies|avo|admin)|config)\//},
{sign:/\bOpen3\b|\baruba\b/i,paths:/(^|\/)cli\.rb$/}],rust:[{sign:/cargo_bin|CARGO_BIN_EXE|\btrycmd\b|Command::new/,paths:/(^|\/)(main|bin\/[^/]+)\.rs$/}]},FILE_IN_STRING=/["'`][./]*([\w./-]+)\.(?:[cm]?[jt]s|py|rb|go)["'`\s]/g,
IMPORT_LINE=/^.*\b(import|from|require|mock|doMock)\b.*$/gm;async function launchedFiles(snapshot,language){let files=snapshot.paths.filter(path=>languageOf(path)===
language&&!isForeign(path)),sources=files.filter(path=>!isTestCode(path)),textOf=async path=>await snapshot.text(path)??"",tests=await Promise.all(files.filter(
isTestCode).map(textOf)),byStem=groupBy(sources,stemOf),named=tests.filter(text=>text.search(FILE_IN_STRING)>=0).flatMap(text=>captures(text.replace(IMPORT_LINE,
""),FILE_IN_STRING)).map(name=>name.replace(/^(dist|build)\//,"")).flatMap(name=>byStem.get(stemOf(`${name}.js`))?.filter(path=>endsWithPath(path.replace(/\.\w+$/,
""),name))??[]),started=LAUNCHERS[language].filter(({sign})=>tests.some(text=>sign.test(text))).flatMap(({paths,text})=>sources.filter(path=>paths.test(path)).map(
async path=>!text||text.test(await textOf(path))?[path]:[]));return importGraph(snapshot).reachedFromAll([...named,...(await Promise.all(started)).flat()])}var OTHER_TEST=/((Test|Spec)s?\.(kt|groovy|scala)|\.(bats|feature)|[._](test|spec)\.(sh|coffee))$/,RAILS_BROWSER_TEST=/(^|\/)(test|spec)\/(system|features)\/.*\.rb$/,
INLINE_TESTS=/^\s*>>> \S|\bimport\.meta\.vitest\b/m,GO_DECLARATION=/^(?:func (?:\([^)]*\) )?|type |var )(\w+)/gm;function testReach(snapshot){let graph=importGraph(
snapshot),isTest=path=>isTestFile(path)||OTHER_TEST.test(path),namesakes=lazy(()=>groupBy(snapshot.paths.filter(isTest),subjectOf)),hasBrowserTests=lazy(()=>snapshot.
paths.some(path=>RAILS_BROWSER_TEST.test(path))),launched=memoize(language=>launchedFiles(snapshot,language));async function byName2(path){let subject=subjectOf(
path),language=languageOf(path),counts=async test=>{let loaded=await graph.importsOf(test),rivals=loaded.filter(file=>subjectOf(file)===subject&&!isTestCode(file));
return loaded.includes(path)||(languageOf(test)??language)===language&&rivals.length===0},all=namesakes().get(subject)??[],nearby=all.filter(test=>`/${test}`.includes(
`/${nameOf(folderOf(path))}/`));for(let tests of[nearby,all])if((await Promise.all(tests.map(counts))).includes(!0))return!0;return!1}async function byCode(path,language){
let text=await snapshot.text(path)??"";return INLINE_TESTS.test(text)||language==="rust"&&onlyExtendsTypes(text)||language==="javascript"&&hasBrowserTests()?!0:
await graph.isTested(path)?language!=="go"||isUsedInGo(snapshot,path,text):(await launched(language)).has(path)}async function hasTests(language){return language&&
language!=="java"?(await graph.tests(language)).size>0:language?snapshot.paths.some(path=>isTest(path)&&/\.(java|kt|groovy|scala)$/.test(path)):namesakes().size>
0||(await graph.tests("rust")).size>0}return{byName:byName2,byCode,hasTests}}function onlyExtendsTypes(rust){return captures(rust,/^impl\b(?:<.*?>)? (?:.* for )?&?(\w+)/gm).
some(type=>!RegExp(`\\b(struct|enum|trait) ${type}\\b`).test(rust))}async function isUsedInGo(snapshot,path,text){let names=captures(text,GO_DECLARATION);if(names.
length===0||names.includes("init")||names.includes("main"))return!0;let use=RegExp(`\\b(${names.join("|")})\\b`),others=snapshot.paths.filter(other=>other.endsWith(
".go")&&other!==path&&!isForeign(other));for(let files of[others.filter(other=>folderOf(other)===folderOf(path)),others])if((await Promise.all(files.map(file=>snapshot.
text(file)))).some(other=>use.test(other??"")))return!0;return!1}var RULE2="untested-change",EVIDENCE_LINES=5,MIGRATION=/(^|\/)(migrat(e|ions?)|alembic)\//,EDITS_SCHEMA=/(create|add|drop|remove|alter|change|rename)[_ ]?(table|column|index|reference|foreign|constraint)/i,
MOVES_DATA=/\b(for|while|\w*each|map|update(_all)?|delete(_all)?|insert)\b/i,LANGUAGE_NAMES={javascript:"JavaScript or TypeScript",python:"Python",go:"Go",java:"\
Java",ruby:"Ruby",rust:"Rust"};async function findUntestedChanges(change,config){let reach=testReach(change.head),[isIgnored,isCritical]=[matchPaths(config.ignore),
criticalPaths(config)];async function examine(file){let{path}=file,language=languageOf(path);if(!language||file.status==="deleted"||!isProductCode(path)||isIgnored(
path))return[];if(await reach.byName(path))return[];let edits=await logicEdits(change,file),lines=[...new Set(edits.flatMap(edit=>edit.lines))],[line]=lines;if(line===
void 0)return[];let source=new Source(path,await change.head.text(path)??""),code=lines.map(number=>source.line(number));return isScript(path,source.text)||onlyEditsSchema(
path,code.join(`
`))||await reach.byCode(path,language)?[]:[{path,language,edits,line,code,isCritical:isCritical(path)}]}let untested=(await Promise.all(change.files.map(examine))).
flat();untested.sort((a,b)=>Number(b.isCritical)-Number(a.isCritical));let[worst]=untested;if(!worst)return[];if(!await reach.hasTests())return[noTests(worst,untested.
length,"tests")];let findings=[...groupBy(untested,({language})=>language)].map(async([language,files])=>await reach.hasTests(language)?files.map(unreached):[noTests(
files[0],files.length,`${LANGUAGE_NAMES[language]} tests`)]);return(await Promise.all(findings)).flat()}function onlyEditsSchema(path,code){return MIGRATION.test(
path)&&EDITS_SCHEMA.test(code)&&!MOVES_DATA.test(code)}function unreached(file){let message=`No test reaches ${describe(file.edits)}: none imports this file, di\
rectly or through other files, and none is named for it. Add a test that calls it and checks the result.`;return{...findingAt(file),message,fingerprint:fingerprint(
RULE2,file.path)}}function noTests(first,count,tests){let message=`This repository has no ${tests}, so nothing checks the logic that changed in ${plural(count,"\
file")}. Start with a test of ${describe(first.edits)}.`;return{...findingAt(first),message,fingerprint:fingerprint(RULE2,"",tests)}}function findingAt({path,line,
code,isCritical}){let evidence=code.slice(0,EVIDENCE_LINES).map(text=>`+ ${truncate(text,160)}`).join(`
`);return{rule:RULE2,severity:isCritical?"high":"medium",confidence:"confirmed",path,line,evidence}}function describe(edits){let logic=`the ${edits.every(({isNew})=>isNew)?
"new":"changed"} logic`,names=[...new Set(edits.flatMap(({name})=>name?quote(name,60):[]))];if(names.length===0)return`${logic} here`;let listed2=names.length>2?
[names[0],plural(names.length-1,"other function")]:names;return`${logic} in ${listed2.join(" and ")}`}var untestedChange={id:"untested-change",severity:"medium",onFiles:findUntestedChanges};var vacuousAssertion={id:"vacuous-assertion",severity:"medium",yieldsTo:["weakened-assertion","tautology","dead-assertion","unguarded-catch","swallowed-error"],
suspects:({own})=>own.every(({kind})=>/^(exists|type|truthy|action|succeeds)$/.test(kind)),async onTest(subject){let{test,file,own}=subject,first=own.find(({kind})=>kind!==
"succeeds");if(!first)return onlyOk(subject);if(own.some(({kind,isImplied,at})=>kind==="succeeds"&&!isImplied&&at.start>first.at.start))return[];let checks=(await subject.
checks()).filter(({kind})=>kind!=="succeeds");for(let check of checks)if(!await isVacuous(check,subject))return[];if(hooksOf(test).some(({when,body})=>when==="a\
fter"&&checksIn(body,file).length>0))return[];let shown=checks.find(({kind,via})=>kind!=="action"&&!via),severity=asksNoMore(test,checks)||isSaidToOnlyRun(test,
file)||listsExports(checks,subject)?"low":void 0;if(!shown)return[{at:test.title,severity,message:`${nameOf2(test)} acts on the page but checks no outcome. Asse\
rt on what the user should then see.`}];let what=shown.kind==="type"?"has the right type":"exists",message=`${nameOf2(test)} checks only that a value ${what} (${quote(
checkText(file,shown),80)}), so a wrong value passes. Assert on the value itself.`;return[{at:shown.at,severity,message}]}};async function onlyOk(subject){let{test,
file,own,checks}=subject,check=file.language==="rust"?own.find(({isImplied})=>!isImplied):void 0,call=check?.subject&&originOf(check.subject);if(!check||call?.kind!==
"call"||!promisesAValue(test))return[];if((await checks()).some(({kind})=>kind!=="succeeds"))return[];let givesAValue=({routine,file:home})=>/->[^<]*Result<(?!\s*\(\))/.
test(home.source.slice({start:routine.start,end:routine.body.start}));if(!(await calleesOf(call,subject)).some(givesAValue))return[];let message=`${nameOf2(test)}\
 checks only that there is no error (${quote(checkText(file,check),80)}), so a wrong value passes. Assert on the value itself.`;return[{at:check.at,message}]}function listsExports(checks,{
chains}){let isCheck=top=>checks.some(({at})=>at===top);return checks.length>1&&checks.every(({file,subject})=>file.language==="javascript"&&subject&&isOfAModule(
subject))&&chains().every(({top,links})=>isCheck(top)||links.every(({call})=>!call))}function isOfAModule(value){let[head]=chainOf(value).links,variable=head?.expr.
kind==="name"?variableOf(head.expr):void 0;return head?.name!=="this"&&(variable?.writes??[]).every(({value:value2})=>pathOf(value2).startsWith("require"))}async function isVacuous(check,subject){
if(check.kind==="action")return!0;if(check.kind==="truthy")return check.expected===void 0&&!check.via&&isAlwaysAnObject(check,subject);if((closest(check.at,"cat\
ch")??/^(e|ex|err|error|exc|exception|thrown|throwable|caught|cause|__cause__)$/i.test(lastName(check.subject)))||isSetInAHandler(check)||check.kind==="exists"&&
isAboutEquality(check,subject))return!1;if(check.kind==="type")return!isOperation(check.expected,"typeof")&&!isAChoiceOfClass(check,subject);let origin=check.subject&&
originOf(check.subject),isLookUp=/^(search|(\w+_)?match(es)?|fullmatch|exec|first|selectFirst|find_by)$/.test(lastName(origin))||/^(find|detect|index)$/.test(lastName(
origin))&&callbackOf(callArgs(origin))!==void 0||lastName(origin)==="get"&&/^[A-Z]/.test(stringOf(callArgs(origin)[0])??"")||origin!==void 0&&/\b(get|downcast)\w*::</.
test(subject.file.source.slice(origin))||origin?.kind==="index"&&!/^\w+$/.test(stringOf(origin.key)??"")&&numberOf(origin.key)===void 0,isEverAbsent=checksInFile(
subject).some(other=>other.kind==="equal"&&constantOf(other.expected)===null&&other.subject&&keyOf(originOf(other.subject))===keyOf(origin));return check.kind===
"exists"&&!isLookUp&&!isEverAbsent}function isSetInAHandler({subject}){let[head,getter]=subject?chainOf(subject).links:[],variable=head?.expr.kind==="name"?variableOf(
head.expr):void 0;if(variable?.scope.kind!=="function")return!1;if(getter)return getter.expr===subject&&lastName(variable.writes[0]?.value)==="AtomicReference";
let isOwn=closest(subject??variable.scope,"function")===variable.scope;return variable.writes.some(write=>closest(write,"catch")??(isOwn&&closest(write,"functio\
n")!==variable.scope))}function isAboutEquality({at},{test}){return/\bequal(s|ity)?\b/.test(wordsOf(test.name))&&/equal/i.test(keyOf(at))}function isAChoiceOfClass({
subject:value,expected},subject){let{test,file}=subject,name=lastName(expected),maker=made=>pathOf(made&&originOf(made)),rivals=checksInFile(subject).filter(other=>other.
kind==="type"&&lastName(other.expected)!==name&&!contains(test.at,other.at));if(rivals.some(other=>maker(other.subject)===maker(value)))return!0;let isSpecific=type=>type?.
kind==="member"||isSpecificType(lastName(type)),isInstalled=value?.kind==="member"&&file.imports.some(({local})=>local===pathOf(value.object)),isOneOfSeveral=subject.
own.some(other=>other.kind==="type"&&isSpecific(other.expected)&&lastName(other.expected)!==name);return isSpecific(expected)&&(/\b(class|cls)\b/.test(wordsOf(test.
name))||file.classes.some(declared3=>declared3.name===name)||isInstalled||isOneOfSeveral||rivals.some(other=>isSpecific(other.expected)))}function checksInFile({
file,finder}){return file.tests.flatMap(test=>finder.own(test,file))}async function isAlwaysAnObject({subject:value},{file,project}){let origin=value&&originOf(
value);if(origin?.kind!=="call")return!1;if(origin.isNew)return!0;let results=(await project.definitionsOf(chainOf(origin),file,"anywhere")).flatMap(({routine})=>returnedBy(
routine));return results.length>0&&results.every(result=>{let made=result&&originOf(result);return made?.kind==="call"&&lastName(made)==="get"&&made.args.length>
1?!1:made?.kind==="call"?made.isNew===!0||/^([A-Z][a-z]\w*|get|find)$/.test(lastName(made).replace(/^Boolean$/,"")):made?.kind==="collection"&&made.items.length>
0})}var SAYS_NOTHING=/^(test ?)?(it )?(should )?(works?( (correctly|fine|as expected))?|test|case|foo|bar|stuff|something|ok|pass(es)?|it|temp|todo|)( ?\d+)?$/,vagueName={
id:"vague-name",severity:"low",onFile({file,earlier}){return file.tests.filter(test=>earlier(test)?.name!==test.name&&!test.cases&&/\w/.test(test.name)&&SAYS_NOTHING.
test(wordsOf(test.name))).map(test=>({test,at:test.title,message:`${nameOf2(test)} will not say what broke when it fails. Name the case and the expected result.`}))}};function checkKey({kind,at,subject,expected,tolerance,error}){let asked=(subject?kind!=="value"&&kind!=="called-with":expected??error)?valueKey(expected):keyOf(
at);return[kind,valueKey(subject),asked,tolerance,error?.type,error?.message].join("\0")}function valueKey(expr,passed=[]){let origin=expr&&originOf(expr);if(!origin||
passed.includes(origin))return keyOf(origin);let keyOfPart=part=>valueKey(part,[...passed,origin]);return origin.kind==="member"?`${keyOfPart(origin.object)} ${origin.
name}`:origin.kind==="call"&&origin.callee.kind==="member"?[keyOfPart(origin.callee),...origin.args.map(keyOf),")"].join(" "):origin.kind==="index"?`${keyOfPart(
origin.object)} ${keyOf(origin.key)}`:keyOf(origin)}function isAboutTheSame(a,b){if(a.kind==="throws"&&b.kind==="throws")return!0;let[first,second]=[a,b].map(({
subject})=>subject&&(measuredBy(subject)??subject));return first!==void 0&&(keyOf(first)===keyOf(second)||valueKey(first)===valueKey(second))}function isPartOf(part,whole){
return!part||!whole?!1:keyOf(part).startsWith(`${keyOf(whole)} `)||valueKey(part).startsWith(`${valueKey(whole)} `)}var STRENGTH={equal:4,near:4,snapshot:4,"called-with":4,value:3,partial:3,size:3,above:2,below:2,differs:2,called:2,truthy:1,type:1,exists:0,succeeds:0},TEN_TIMES=9.999,
WIDEST_DEFAULT=.01;function isExact({kind}){return STRENGTH[kind]===STRENGTH.equal}function howWeaker(before,after){if(before.kind==="throws"&&after.kind==="thr\
ows")return errorLoss(before,after);if(before.kind==="equal"&&after.kind==="throws"&&!after.error&&lastName(before.expected)==="Err")return"no longer checks the\
 error's type";if(before.kind==="near"&&after.kind==="near"){let ratio=(after.tolerance??NaN)/(before.tolerance??NaN);return ratio>=TEN_TIMES&&Number.isFinite(ratio)&&
![before,after].every(hasDefaultTolerance)?`has a tolerance ${Math.round(ratio).toLocaleString("en")} times as wide`:void 0}if(before.kind==="equal"&&isFarTooWide(
after))return"now accepts a wide range where it asked for one value";if(isCircular(after)&&!isCircular(before))return"now takes its expected value from the code\
 under test";if(before.kind==="partial"&&after.kind==="partial"&&hasFewerEntries(before,after))return"now checks fewer fields";if(before.kind===after.kind)return isLoosened(
before,after)?"accepts any value where it asked for one":void 0;if(after.kind==="value"||after.kind==="truthy"&&(after.expected??before.kind==="truthy")||before.
kind==="truthy"&&!before.expected||before.kind==="falsy"&&after.kind==="truthy"||spellsItOut(before,after)||rulesOutEveryError(before,after)||opensTheWrapper(before,
after))return;let was=before.kind==="truthy"||before.kind==="falsy"?STRENGTH.equal:STRENGTH[before.kind];return(STRENGTH[after.kind]??1/0)<(was??-1/0)&&!isEmptiness(
before,after)?"now checks less":void 0}function errorLoss(before,after){let details=({error})=>+(error?.type!==void 0)+ +(error?.message!==void 0);if(!(details(
after)>=details(before)))return before.error?.message&&!after.error?.message?"no longer checks the error's message":"no longer checks the error's type"}function hasDefaultTolerance({
at}){return findAll(at,"call").filter(call=>/^(approx|assertAlmostEqual)$/.test(lastName(call))).some(call=>call.args.length===(lastName(call)==="approx"?1:2))}
function isFarTooWide({kind,expected,tolerance=0}){let value=Math.abs(numberOf(expected&&originOf(expected))??1/0);return kind==="near"&&tolerance>WIDEST_DEFAULT&&
tolerance>=value/10}function spellsItOut({expected:text},{expected:pattern}){let body=pattern?.kind==="literal"&&pattern.type==="pattern"?/^\/(?:\^|\\A)(.*)(?:\$|\\z)\/\w*$/s.
exec(pattern.value)?.[1]:void 0,letters=(some="")=>some.match(/[\p{L}\d]/gu)?.length??0,needed=letters(stringOf(text));return needed>0&&letters(body?.replace(/\\.|\[[^\]]*\]|\{[\d,]+\}/g,
""))>=needed&&!body?.includes("|")}function rulesOutEveryError(before,after){let[was,is]=[before,after].map(({subject})=>keyOf(subject&&originOf(subject))),isNil=before.
kind==="equal"&&constantOf(before.expected)===null;return(before.kind==="differs"||isNil)&&after.kind==="succeeds"&&was===is}function opensTheWrapper({expected:wrapped},after){
let content=keyOf(callArgs(wrapped)[0]);return pathOf(wrapped)==="Ok"?after.kind==="succeeds"&&content==="":pathOf(wrapped)==="Optional.of"&&content===keyOf(after.
expected)}function isEmptiness(before,after){return after.kind==="size"&&keyOf(after.expected)==="0"&&keyOf(before.expected)===""}function leavesOf({at}){let leaves={
loose:0,pinned:0};return walk(at,part=>(isWildcard(part)?leaves.loose++:(part.kind==="literal"||part.kind==="name")&&leaves.pinned++,!isWildcard(part))),leaves}
function isLoosened(before,after){let[was,is]=[leavesOf(before),leavesOf(after)];return is.loose>was.loose&&is.pinned<was.pinned}function hasFewerEntries(before,after){
let[was=[],is=[]]=[before,after].map(({expected})=>expected?.kind==="collection"?expected.items.map(keyOf):[]);return is.length>0&&is.length<was.length&&is.every(
entry=>was.includes(entry))}function isCircular({kind,subject,expected}){return kind==="equal"&&subject!==void 0&&expected!==void 0&&keyOf(originOf(subject))===
keyOf(originOf(expected))}function isFeeble({kind,subject}){return kind==="exists"||kind==="type"||kind==="called"||kind==="succeeds"||kind==="truthy"&&subject?.kind==="name"}function implies(kept,lost){
if(checkKey(kept)===checkKey(lost)||readsItsKey(kept,lost))return!0;let isSame=isAboutTheSame(kept,lost)&&lost.kind!=="throws";return isSame&&kept.kind==="calle\
d-with"&&lost.kind==="called-with"&&argumentsKey(kept)===argumentsKey(lost)?!0:/^(exists|type|truthy|called)$/.test(lost.kind)&&(!lost.expected||constantOf(lost.
expected)===null)?isSame&&kept.kind!==lost.kind||isPartOf(kept.subject,lost.subject):isExact(kept)&&(isPartOf(lost.subject,kept.subject)||isSame&&!isExact(lost))}
function readsItsKey({subject:entry},{kind,subject,expected}){return kind!=="partial"&&kind!=="exists"||!isPartOf(entry,subject)?!1:entry?.kind==="index"?keyOf(
entry.key)===keyOf(expected):kind==="exists"&&entry?.kind==="member"&&entry.name===stringOf(expected)}function argumentsKey({at}){return callArgs(at).map(keyOf).
join()}function mayCoverMany(gained,lost){if(gained.via!==void 0||/^(opaque|subtest|snapshot)$/.test(gained.kind)||ancestors(gained.at).some(({kind})=>kind==="l\
oop")&&!ancestors(lost.at).some(({kind})=>kind==="loop"))return!0;if(gained.kind==="throws")return lost.kind==="fail"||ancestors(lost.at).some(({kind})=>kind===
"catch")||gained.error?.message!==void 0;let isOfTheWhole=isPartOf(lost.subject,gained.subject);if(isOfTheWhole&&!isFeeble(gained)&&gained.expected?.kind==="col\
lection"||gained.kind==="value"&&(isOfTheWhole||isAboutTheSame(gained,lost))||isOfTheWhole&&/^(get|unwrap|orElseThrow)$/.test(lastName(lost.subject))&&keyOf(gained.
expected)===keyOf(lost.expected))return!0;let tokens=new Set([...tokensOf(gained.at),...tokensOf(gained.expected&&originOf(gained.expected))]);return(gained.expected?.
kind!=="literal"||isOperation(gained.subject,"&&"))&&lost.expected!==void 0&&tokensOf(lost.expected).every(token=>tokens.has(token))}function without2(checks,others){let stock=groupBy(others,checkKey);return checks.filter(check=>!stock.get(checkKey(check))?.shift())}function isDeliberate({kind,
isImplied,at,via,isNative},after){if(isImplied===!0||/^(subtest|action|count|static|succeeds)$/.test(kind))return!1;let isStillCalled=after.some(check=>check.via&&
pathOf(check.via)===pathOf(via)),isGuard=isNative===!0&&at.kind==="if";return via?(soundsLikeACheck(chainOf(via))||isStillCalled&&!isGuard)&&!(isNative&&kind===
"fail"):kind!=="opaque"||soundsLikeACheck(chainOf(at))}function lossesBetween(before,after){let gained=without2(after,before).filter(({kind,isImplied})=>kind!==
"action"&&!isImplied),unused=new Set(gained),losses=[],unmatched=without2(before,after).filter(lost=>isDeliberate(lost,after)).filter(lost=>{let successors=[...unused].
filter(check=>isAboutTheSame(lost,check)),successor=successors.find(check=>!howWeaker(lost,check))??successors[0];if(!successor)return!0;unused.delete(successor);
let how=howWeaker(lost,successor),isSplit=gained.some(check=>isExact(check)&&isPartOf(check.subject,lost.subject));return how&&!isSplit&&!isErrorCheckedApart(lost,
gained)&&losses.push({before:lost,after:successor,how}),!1});if(![...unused].every(isFeeble)){let narrowed2=unmatched.filter(lost=>keepsSomeFields(lost,[...unused],
after));return[...losses,...narrowed2.map(lost=>({before:lost,how:"now checks only some of the fields"}))]}for(let lost of unmatched){if(after.some(check=>implies(
check,lost))||gained.some(check=>mayCoverMany(check,lost)))continue;let successor=[...unused].find(check=>!howWeaker(lost,check))??[...unused][0];successor&&unused.
delete(successor);let how=successor&&howWeaker(lost,successor);if(successor&&!how)continue;let isInItsPlace=how&&gained.every(isFeeble);losses.push(isInItsPlace?
{before:lost,after:successor,how}:{before:lost,how:"has lost an assertion"})}return losses}function keepsSomeFields(lost,fresh,after){let fields=(lost.kind==="e\
qual"&&lost.expected?.kind==="collection"?lost.expected.items:[]).filter(item=>item.kind==="pair"),repeatsAField=({subject,expected})=>isPartOf(subject,lost.subject)&&
fields.some(({key,value})=>key===fieldOf(subject)&&keyOf(value)===keyOf(expected)),isNamed2=({key})=>after.some(({at})=>keyOf(at).includes(key));return fresh.every(
repeatsAField)&&!fields.every(isNamed2)}function fieldOf(value){return value&&chainOf(value).links.at(-1)?.name}function isErrorCheckedApart({error},gained){let details=[
error?.type,error?.message].filter(detail=>detail!==void 0);return details.length>0&&details.every(detail=>gained.some(({at})=>` ${keyOf(at)} `.includes(` ${detail}\
 `)))}var STILL_THE_SAME=.7,weakenedAssertion={id:"weakened-assertion",severity:"high",yieldsTo:["no-assertion","tautology","dead-assertion","swallowed-error","unguar\
ded-catch","skipped-test"],async onChange(subject){let{pairing,base,head}=subject,moved=lazy(()=>checksGained(subject)),problems=[];for(let pair of pairing.pairs.
filter(mayHaveChanged)){let{before,after}=pair,[was,is]=await Promise.all([base.finder.all(before.test,before.file),head.finder.all(after.test,after.file)]),losses=[];
for(let loss of lossesBetween(was,is))!isInputWrittenOut(loss,after.test)&&!(await moved()).some(check=>isSameCheck(check,loss.before,is))&&!await wentWithItsCode2(
loss,pair,subject)&&losses.push(loss);let[first]=losses.toSorted((a,b)=>+!a.after-+!b.after);first&&problems.push(problemOf3(first,losses.length-1,pair))}return problems}};
function mayHaveChanged({before,after,isEdited}){return(outrightSkip(before.test)??outrightSkip(after.test))||before.test.name!==after.test.name&&similarity(before.
test,after.test)<STILL_THE_SAME?!1:isEdited||helpersKey(before.file)!==helpersKey(after.file)}var helpersKey=memoizeWeakly(({routines,tests})=>[...routines.values()].
flat().filter(routine=>!tests.some(({at})=>contains(at,routine))).map(keyOf).join(`
`));async function checksGained({pairing,base,head}){let inNew=pairing.added.map(({test,file})=>head.finder.all(test,file)),inEdited=pairing.pairs.filter(({isEdited})=>isEdited).
map(async({before,after})=>without2(await head.finder.all(after.test,after.file),await base.finder.all(before.test,before.file)));return(await Promise.all([...inNew,
...inEdited])).flat()}function isSameCheck(candidate,lost,own){if(own.some(({at})=>at===candidate.at))return!1;let asksTheSame=candidate.kind===lost.kind&&lost.
expected!==void 0&&keyOf(candidate.expected)===keyOf(lost.expected);return checkKey(candidate)===checkKey(lost)||keyOf(candidate.at)===keyOf(lost.at)||asksTheSame&&
lastName(candidate.subject)===lastName(lost.subject)}function isInputWrittenOut({before:{subject,expected},after},{routine}){return after||!routine||subject?.kind!==
"member"||originOf(subject.object).kind!=="call"?!1:findAll(routine,"call").flatMap(({args})=>args.filter(arg=>keyOf(arg)===keyOf(subject.object))).some(input=>{
let written=option([originOf(input)],subject.name);return written!==void 0&&keyOf(written)===keyOf(expected)})}async function wentWithItsCode2({before,after},pair,subject){
return after?!1:await mentionsWhatIsGone(before.via??before.at,subject)||await impactOn(pair.before,subject)==="cut down"}function problemOf3({before,after,how},more,pair){
let{test,file}=pair.after,text=check=>quote(checkText(check.file,check),80),lines=check=>excerpt(check.file.source,check.at),detail=after?`${text(before)} becam\
e ${text(after)}`:`${text(before)} is gone`,at=after&&after.file===file?after.at:after?.via??test.title;return{file,test,at,evidence:beforeAndAfter(lines(before),
after&&lines(after)),message:`${nameOf2(test)} ${how}: ${detail}${more>0?`, and ${more} more like it`:""}. Restore it, with the new expected value if the behavi\
our has changed.`}}var RULES=[noAssertion,tautology,focusedTest,deadAssertion,swallowedError,duplicateTest,unguardedCatch,vacuousAssertion,mockOnly,fixedSleep,nondeterministic,sharedState,
implementationDetail,overMocking,snapshotOnly,vagueName,lowAssertionDensity,happyPathOnly,weakenedAssertion,skippedTest,removedTest,gateLowered,untestedChange];async function reviewAll(head,options){let{config,progress}=options,rules=rulesOf(config),version=versionOf(head,config),paths=head.paths.filter(scopeOf(options)),
placed=[],unreadable=[],testCounts=[];for await(let file of openEach(version.project,paths)){if("reason"in file&&unreadable.push(file),"reason"in file||file.tests.
length===0)continue;progress?.(`Reviewing ${file.path}`);let everything={...version,file,isTouched:()=>!0,isAdded:()=>!0,earlier:()=>{}};placed.push(...place(await applyRules(
rules,everything))),testCounts.push(file.tests.length),await options.visit?.(file,version),version.project.release(file.path)}let steps=[testRulesStep(testCounts),
{name:"change rules",status:"skipped",reason:"--all has no change to compare"}];return{findings:await settle(placed,head,options),...withGaps(steps,unreadable,paths)}}
async function reviewChange(change,options){let{config}=options,rules=rulesOf(config),[base,head]=[versionOf(change.base,config),versionOf(change.head,config)],
[ofOtherFiles,ignores,opened]=await Promise.all([Promise.all(rules.map(async rule=>await rule.onFiles?.(change,config)??[])),addedIgnores(change),Promise.all(change.
files.map(changed=>openBoth(changed,base,head)))]),pairing=pairTests(opened.filter(entry=>"changed"in entry)),inScope=scopeOf(options),problems=[],testCounts=[];
for(let{changed,before,after:file}of pairing.files){if(!file||!inScope(file.path))continue;let{added}=await change.lines(changed),hasAddedLine=({at})=>[...added].
some(line=>line>=file.source.lineAt(at.start)&&line<=file.source.lineAt(at.end)),isTouched=test=>pairing.pairOf(test)?.isEdited??(before!==void 0||changed.status===
"added"||hasAddedLine(test)),earlier=test=>pairing.pairOf(test)?.before.test,isAdded=({start})=>added.has(file.source.lineAt(start));problems.push(...await applyRules(
rules,{...head,file,isTouched,isAdded,earlier})),testCounts.push(file.tests.filter(isTouched).length)}for(let rule of rules){let found=await rule.onChange?.({change,
config,base,head,pairing})??[];problems.push(...found.map(problem=>({...problem,rule})))}let placed=[...place(problems),...ofOtherFiles.flat().map(finding=>({finding}))],
paths=change.files.map(({path})=>path).filter(inScope),against=change.base.commit?` against ${change.base.commit.slice(0,7)}`:"",steps=[testRulesStep(testCounts),
{name:"change rules",status:"ran",reason:plural(paths.length,"changed file")+against}],unreadable=opened.filter(entry=>"reason"in entry).filter(({path})=>inScope(
path));return{findings:await settle(placed,change.head,options),...withGaps(steps,unreadable,paths),...ignores.length>0&&{ignores}}}async function openBoth(changed,base,head){
let[before,after]=await Promise.all([openTests(base.project,changed.oldPath),openTests(head.project,changed.path)]),readable=file=>file&&"tests"in file?file:void 0;
return after&&"reason"in after?after:{changed,before:readable(before),after}}function versionOf(snapshot,config){let project=new Project(snapshot);return{project,
finder:new CheckFinder(project,config["assertion-names"])}}function rulesOf(config){return RULES.filter(({id})=>config.rules[id]!=="off")}function scopeOf({config,
includes=()=>!0}){let isIgnored=matchPaths(config.ignore);return path=>includes(path)&&!isIgnored(path)}async function settle(placed,head,options){let inScope=scopeOf(
options),findings=await withoutIgnored(placed.filter(({finding})=>inScope(finding.path)),head);return distinct(applyPolicy(findings,options.config))}function testRulesStep(testCounts){
let files=testCounts.filter(count=>count>0).length;return{name:"test rules",status:"ran",reason:`${plural(sum(testCounts),"test")} in ${plural(files,"file")}`}}
function withGaps(steps,unreadable,paths){let unknown=paths.filter(isForeignLanguageTest).map(path=>({path,reason:"Assay does not read its language"})),gap=(name,status,[
first,...rest])=>first?[{name,status,reason:`${first.path}${rest.length>0?` and ${rest.length} more`:""} not reviewed: ${first.reason}`}]:[],notReviewed=[...unreadable,
...unknown];return{steps:[...steps,...gap("reading files","failed",unreadable),...gap("other languages","skipped",unknown)],...notReviewed.length>0&&{notReviewed}}}export{testReach,reviewAll,reviewChange};
