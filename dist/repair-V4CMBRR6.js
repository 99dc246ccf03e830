import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{argumentsOf,keyOf,linkOf,methodOf,parseLocator,printLocator,quoteMarkOf,replaceSpan,valueOf,withoutStatements}from"./chunk-EVUCZ2U5.js";import{hiddenIn,
hiding}from"./chunk-VU4JKALM.js";import{isFailing,isMended,namesakes,reproduces,targetsOf}from"./chunk-7IDAF74L.js";import{changedExpectations}from"./chunk-7KCRM6KP.js";
import{RUNS}from"./chunk-TEARWF5M.js";import{listSection,nodesIn,placeOf,rootOf,runPipeline,testKey}from"./chunk-MNCEUTYJ.js";import"./chunk-6VIUCWGJ.js";
import{encodeLike,withTexts}from"./chunk-Y67JIXX4.js";import"./chunk-KHWAZKT7.js";import{withTarget}from"./chunk-EMWC4ZAA.js";import"./chunk-CB3FYPCG.js";
import{resultOf}from"./chunk-AWQ3GV2O.js";import"./chunk-UXNEBL63.js";import{siteEnvironment}from"./chunk-TCNF6QEW.js";import"./chunk-XBT5XVLK.js";
import"./chunk-RB72JDLB.js";import{usageParts}from"./chunk-74TW3YHR.js";import{instructions,material,readPrompt}from"./chunk-4KFEALGV.js";import"./chunk-3NGNUOPJ.js";
import"./chunk-2RJFJMOI.js";import{ModelError,attempt}from"./chunk-EME7LON5.js";import"./chunk-LSDOS2HB.js";import{readJson}from"./chunk-GZLYAC7E.js";
import"./chunk-C52CIJLE.js";import"./chunk-JM5I2RD6.js";import"./chunk-R7FQ7L7T.js";import"./chunk-EKOT5FV7.js";import"./chunk-BSI3JHQJ.js";
import"./chunk-AKUKOHBG.js";import{applyPolicy}from"./chunk-66ZGD3L6.js";import"./chunk-UIAMMBRV.js";import{findChromium}from"./chunk-U6O6BSRF.js";
import"./chunk-YEI7WCXT.js";import"./chunk-FOEGBB62.js";import"./chunk-BWYVW24Q.js";import"./chunk-OYEBPTPS.js";import"./chunk-ZXHU3I7M.js";
import"./chunk-QALY7YAG.js";import"./chunk-V7JW5GO3.js";import"./chunk-GHS5HXJF.js";import"./chunk-KHROBHMH.js";import"./chunk-ZPW4RQLC.js";
import"./chunk-Q7B36POT.js";import"./chunk-MX54ONTT.js";import"./chunk-JDR3Y4GC.js";import"./chunk-V2WZY4LG.js";import"./chunk-YLN6PRM7.js";
import{folderOf,joinPath}from"./chunk-5SPLTAJ2.js";import"./chunk-AYX6HUNF.js";import"./chunk-LMIHQTRP.js";import"./chunk-CDHFBZEX.js";import"./chunk-UJSUDIY6.js";
import"./chunk-B2FLOOPP.js";import"./chunk-PFKCENML.js";import"./chunk-SISOH2OB.js";import"./chunk-IMPKJALE.js";import"./chunk-KKLPWZJH.js";
import"./chunk-ABJNU6NJ.js";import"./chunk-574FVUW2.js";import"./chunk-O6Z4ZETU.js";import"./chunk-MMB47IDZ.js";import"./chunk-KV2Q5ERM.js";
import{UsageError}from"./chunk-S5QPUEZJ.js";import"./chunk-3NMKU6XS.js";import"./chunk-TC5DZRMB.js";import"./chunk-G2VMG7RT.js";import"./chunk-U25473VN.js";
import{isTestCode}from"./chunk-TOD2GIXV.js";import"./chunk-ADNIHHYY.js";import"./chunk-6DSNWU76.js";import"./chunk-UQ35MD5S.js";import{languageOf}from"./chunk-REW6PN3F.js";
import"./chunk-62P5TC6E.js";import"./chunk-MTIAWP34.js";import{groupBy,uniqueBy}from"./chunk-OEOKBICX.js";import{assetPath}from"./chunk-J3WFURRX.js";
import{fingerprint}from"./chunk-3U7AYERB.js";import{_enum,array,int,literal,number,object,strictObject,string,union}from"./chunk-2RBON33D.js";import{
plural,quote,require_mod}from"./chunk-D5ADY23Y.js";import{__toESM}from"./chunk-UALAOYTQ.js";var Choice=object({element:number().describe("The number of the same control, or -1.")});async function choose(model,{links,verb},candidates,{title,mask}){let listed=candidates.
map(({element:{role,name,text,testId}},index)=>`${index}. ${JSON.stringify({role,name:name||text,testId})}`),{element}=await model.ask({role:"patch",instructions:instructions(
readPrompt("patch/browser/assets/choose.md")),prompt:[material("the test and its step",mask(`${title}
page.${printLocator(links)}.${verb}()`)),material("the page's elements",mask(listed.join(`
`)))].join(`

`),answer:Choice,effort:"low"});return candidates.filter((_,index)=>index===element)}import fs from"node:fs";import{join}from"node:path";var PROBE=".assay-probe.cjs",SERIAL=/describe\.serial\b|mode:\s*["']serial/,Way=object({link:object({method:_enum(["getByRole","getByTestId"]),args:array(union(
[string(),strictObject({name:string(),exact:literal(!0)})]))}),matches:int()}),Element=object({role:string(),name:string(),testId:string(),text:string(),marks:array(
string()),ways:array(Way)}),Scene=object({url:string(),text:string(),faults:array(string()),matches:int(),at:int(),elements:array(Element)});async function selectionOf(workshop,tests,all){
let snapshot=await workshop.files(),names=new Set(tests.map(({id})=>id));for(let{file="",line=1/0}of tests)if(SERIAL.test(await snapshot.text(file)??""))for(let other of all)
other.file===file&&(other.line??0)<=line&&names.add(other.id);return{files:[...new Set(tests.flatMap(({file})=>file??[]))],names:[...names]}}async function replay(workshop,{
check,test,peers}){return replayOf(test,await workshop.run(check,await selectionOf(workshop,[test],peers)))}async function replayWatched(workshop,check,cases){let{
worktree}=workshop,files=await workshop.files(),beside=(path,name)=>joinPath(folderOf(path),name),watched=cases.map(({patient:{test,path},links},index)=>({test,
path,links,notes:`.assay-scene-${index}.json`})),texts=new Map;for(let[path,own]of groupBy(watched,one=>one.path)){let wanted=own.map(({test:{name},links,notes})=>({
name,links,notes})),hook=`import { test as assayTest } from "@playwright/test"; import assayProbe from "./${PROBE}"; assayProbe(assayTest, ${JSON.stringify(wanted)}\
); `;texts.set(path,hook+(await files.text(path)??"")),worktree.write(beside(path,PROBE),fs.readFileSync(assetPath("patch/browser/assets/probe.cjs")))}try{let tests=watched.
map(({test})=>test),selection=await selectionOf(workshop,tests,cases[0]?.patient.peers??[]),result=await withTexts(worktree,texts,()=>workshop.run(check,selection));
return watched.map(({test,path,notes})=>({...replayOf(test,result),scene:readJson(join(worktree.root,beside(path,notes)),Scene)}))}finally{for(let{path,notes}of watched)
for(let name of[PROBE,notes])worktree.write(beside(path,name),null)}}function replayOf(test,{tests,faults}){let fault=faults.find(one=>one.test&&testKey(one.test)===
testKey(test));return fault?.test?{status:"failed",fault,test:fault.test}:{status:tests.some(one=>testKey(one)===testKey(test)&&one.status==="passed")?"passed":
"absent"}}import fs3 from"node:fs";import fs2 from"node:fs";var import_fastest_levenshtein=__toESM(require_mod(),1);var MAX_TRIED=3,ALIKE=.3,EVIDENT=.6,NOISE=/^(a|an|the|to|of|my|your|btn|button|link|input|field|data|test|testid|id|js|css|div|span|type|name|text|has|class)$/,
GRAVE=/\b(delete|remove|destroy|erase|reset|clear|cancel|deactivate|unsubscribe|(log|sign) ?(out|off))\b/i,TYPED=/^(textbox|searchbox|combobox|spinbutton|slider)$/,
CHECKED=/^(checkbox|radio|switch|menuitem\w+)$/,CLICKED=/^(button|link|tab|option|menuitem\w*|checkbox|radio|switch|treeitem|combobox)$/,ROLES=[[/^(fill|type|clear|pressSequentially|inputValue|toHaveValue)$/,
TYPED],[/^(check|uncheck|setChecked|toBeChecked)$/,CHECKED],[/^selectOption$/,/^(combobox|listbox)$/]];function readsContent({method,args}){return method==="loc\
ator"?/text[=(]/i.test(JSON.stringify(args)):method!=="getByTestId"&&(method!=="getByRole"||args.length>1)}function candidatesFor(symptom,scene){let stale=symptom.
links[scene.at];if(!stale||!/^(getBy|locator$)/.test(stale.method))return[];let wanted=wordsOf(textsOf(stale.method==="getByRole"?stale.args.slice(1):stale.args).
join(" ")),isLast=scene.at===symptom.links.length-1,ranked=scene.elements.flatMap(element=>{let link=linkTo(element,stale,symptom.verb==="toHaveCount"),isGrave=GRAVE.
test(`${element.name} ${element.testId}`)&&!GRAVE.test(wanted.join(" "));if(!link||isGrave||isLast&&!fits(element,stale,symptom))return[];let labels=[element.name,
element.testId,element.text,...element.marks].map(wordsOf),[best]=labels.map(words=>compare(wanted,words)).sort((a,b)=>b.likeness-a.likeness);if(!best||isNeighbour(
best,element,scene))return[];let isEvident=best.likeness>=EVIDENT&&(best.lost.length===0||best.gained.length===0);return[{element,link,likeness:best.likeness,isEvident}]}).
sort((a,b)=>b.likeness-a.likeness);return uniqueBy(ranked,({link})=>keyOf(link))}var isAlike=({likeness})=>likeness>=ALIKE;function fewOfKind(candidates,{links,
verb},{at}){let stale=links[at],role=stale?.method==="getByRole"?stale.args[0]:/click|tap/i.test(verb)?"button":void 0,ofKind=candidates.filter(({element})=>role===
void 0||element.role===role);return at===links.length-1&&ofKind.length<=MAX_TRIED?ofKind:[]}function linkTo({ways,name},stale,mayBeMany){let links=ways.filter(({
matches})=>matches===1||mayBeMany&&matches>0).map(({link})=>link),[byRole,byId]=["getByRole","getByTestId"].map(method=>links.find(link=>link.method===method));
if(!((stale.method==="getByLabel"||stale.method==="getByRole"&&stale.args.length>1)&&!name))return stale.method==="getByTestId"||!name||/\d/.test(name)?byId??byRole:
byRole??byId}function fits({role,testId},{method},{verb,isAssertion}){let needed=ROLES.find(([verbs])=>verbs.test(verb))?.[1];return needed?needed.test(role):method===
"getByRole"&&!role?!1:isAssertion||!/click|tap/i.test(verb)||CLICKED.test(role)||!role&&testId!==""}function isNeighbour({lost,gained},element,{text}){let isNumber=word=>/^\d+$/.
test(word);if(lost.some(isNumber)&&gained.some(isNumber))return!0;let elsewhere=new Set(wordsOf(text.replaceAll(element.text||element.name||"\0"," "))),standsElsewhere=words=>words.
length>0&&words.every(word=>elsewhere.has(word));return standsElsewhere(lost)&&standsElsewhere(gained)}function compare(before,after){if(before.length>0&&before.
join("")===after.join(""))return{likeness:1,lost:[],gained:[]};let lost=before.filter(word=>!after.some(other=>isLike(word,other))),gained=after.filter(word=>!before.
some(other=>isLike(word,other))),total=before.length+after.length;return{likeness:total&&1-(lost.length+gained.length)/total,lost,gained}}function isLike(a,b){return a===
b||Math.min(a.length,b.length)>=4&&!/\d/.test(a+b)&&(0,import_fastest_levenshtein.distance)(a,b)<=1}function wordsOf(text){return(text.replace(new RegExp("(\\p{L\
l})(\\p{Lu})","gu"),"$1 $2").toLowerCase().match(new RegExp("\\p{L}+|\\d+","gu"))??[]).filter(word=>!NOISE.test(word))}function textsOf(args){return args.flatMap(
value=>typeof value!="object"?typeof value=="string"?[value]:[]:textsOf(Object.entries(value).flatMap(([key,inner])=>key==="flags"?[]:[inner])))}var TAKES_SELECTOR=/^(click|dblclick|tap|hover|focus|fill|type|press|check|uncheck|setChecked|selectOption|setInputFiles)$/;async function findOrigin(files,link,{
frames}){let callsIn=async path=>{let root=await rootOf(files,path);return root?nodesIn(root,node=>writes(node,link)):[]};for(let{path,line}of frames){let calls=await callsIn(
path),here=calls.find(call=>statementOf(call).line<=line&&line<=statementOf(call).endLine),kept=calls.filter(isKept),nearest=here??kept.findLast(call=>call.line<=
line)??kept[0];if(nearest)return nearest}let helpers=files.paths.filter(path=>isTestCode(path)&&languageOf(path)==="javascript"),[word=""]=/\w+/.exec(JSON.stringify(
link.args))??[],found2=[];for(let path of helpers.filter(one=>!/\.(spec|test)\.\w+$/.test(one)))(await files.text(path))?.includes(word)&&found2.push(...(await callsIn(
path)).filter(isKept));return found2.length===1?found2[0]:void 0}function rewrite(call,link){let{text}=call.source,method=methodOf(call)??call,rest=argumentsOf(
call).slice(1),action=TAKES_SELECTOR.test(method.text)?`.${method.text}(${rest.map(one=>one.text).join(", ")})`:"";return replaceSpan(text,{start:method.start,end:call.
end},printLocator([link],quoteMarkOf(text))+action)}function isInAssertion(node){return node.closest(({type,text})=>type==="call_expression"&&/^(expect|assert)\b/.
test(text))!==void 0}async function failingStatement(files,{frames:[frame]}){let root=frame&&await rootOf(files,frame.path);return root&&nodesIn(root,({type,line,
endLine})=>type==="expression_statement"&&frame!==void 0&&line<=frame.line&&frame.line<=endLine).at(-1)}function writes(node,link){let method=methodOf(node)?.text??
"",selector=TAKES_SELECTOR.test(method)?valueOf(argumentsOf(node)[0]):void 0,written=selector===void 0?linkOf(node):{method:"locator",args:[selector]};return written!==
void 0&&keyOf(written)===keyOf(link)}function statementOf(node){return node.closest(({type})=>/_(statement|declaration|definition)$/.test(type))??node}function isKept(call){
let statement=statementOf(call);return!/^await\b/.test(statement.text)&&!isInAssertion(call)}var FINDS=/^(getBy[A-Z]\w+|locator|filter|first|last|nth|contentFrame|frameLocator)$/;async function symptomOf({details=""},root){let[heading=""]=details.split(
`
`,1),matcher=/\bexpect(?:\.\w+)?\(.*\)\.(?:not\.)?(to\w+)|- Expect "(?:soft |not )*(to\w+)"/.exec(withoutCode(details)),strict=/strict mode violation: (.+) resolved to \d+ elements/.
exec(details)?.[1],awaited=/^\s*- waiting for ((?:getBy\w+|locator|frameLocator)\(.*\))(?: to be \w+)?$/m.exec(details)?.[1],printed=strict??awaited,links=(printed===
void 0?void 0:await parseLocator(printed))??[],wasFound=/locator resolved to (?!0 elements)/.test(details);function kind(){return/net::ERR_(?!ABORTED|HTTP_RESPONSE|TOO_MANY)|browserType\.launch|ECONNREFUSED/.
test(heading)?"unreachable":strict?"ambiguous":awaited&&!wasFound?"missing":matcher?"unmet":awaited?"blocked":"other"}return{kind:kind(),links:links.every(({method})=>FINDS.
test(method))?links:[],verb:matcher?.[1]??matcher?.[2]??/\b(?:locator|page|frame)\.(\w+):/.exec(heading)?.[1]??"",isAssertion:matcher!==null,frames:details.split(
`
`).flatMap(line=>{let[,path,number2]=/^(.+):(\d+):\d+\)?$/.exec(/^\s+at /.test(line)?line.split(`${root}/`)[1]??"":"")??[];return path===void 0||path.includes("\
node_modules/")?[]:[{path,line:Number(number2)}]})}}var isLost=({kind})=>kind==="missing"||kind==="ambiguous",lostLinks=symptom=>isLost(symptom)?symptom.links:[];
function isSame(a,b){let key=({kind,links,frames})=>JSON.stringify([kind,printLocator(links),frames[0]]);return key(a)===key(b)}function withoutCode(details){return details.
replace(/^>?\s*\d+ \|.*$/gm,"")}var MAX_REPLAYS=16,CHECKS_PRESENCE=/^toBe(Visible|Attached|InViewport)$/,Examination=class{constructor(workshop,patient,helpers){this.workshop=workshop;this.patient=
patient;this.helpers=helpers}#replays=0;async diagnose(failed,replayed){let{fault}=failed,symptom=await this.#symptomOf(failed);if(symptom.kind==="unreachable")
return found("environment",fault,"It could not reach a page.");if(this.#replays++>=MAX_REPLAYS)return found("unknown",fault,`${MAX_REPLAYS} replays did not sett\
le it.`);let{workshop,patient}=this,[again]=replayed?[replayed]:await replayWatched(workshop,patient.check,[{patient,links:lostLinks(symptom)}]);if(again?.status===
"passed")return{verdict:"passes",repairs:[]};if(again?.status!=="failed")return found("unknown",fault,"It could not be replayed by itself.");if(!isSame(symptom,
await this.#symptomOf(again)))return this.diagnose(again);let{scene}=again;return scene?isLost(symptom)?symptom.links.length===0?found("unknown",fault,"Its loca\
tor is of a form that is not read."):scene.matches===1?found("unknown",fault,"Its element appears, but later than the test waits."):this.#relocate(symptom,scene,
fault):judgeFound(symptom,scene,fault):found("unknown",fault,"The page could not be read when it failed.")}async#relocate(symptom,scene,fault){let stale=symptom.
links[scene.at];if(!stale)return judgeLost(symptom,scene,fault);let origin=await findOrigin(await this.workshop.files(),stale,symptom),furthest;for await(let candidate of this.#candidates(
symptom,scene,stale)){if(!origin||!this.workshop.mayEdit(origin.source.path)){let reason=`${nameOf([stale])} is computed, or lies where no patch may go. The pag\
e has ${nameOf([candidate.link])}.`;return found(candidate.isEvident?"stale-locator":"unknown",fault,reason)}let outcome=await this.#attempt(symptom,origin,stale,
candidate,fault);if(outcome?.verdict==="passes")return outcome;if(furthest??=outcome,furthest&&candidate.isEvident)break}return furthest??judgeLost(symptom,scene,
fault)}async*#candidates(symptom,scene,stale){let isExpectation=symptom.isAssertion&&symptom.kind==="missing"&&readsContent(stale),isPublic=({link})=>this.helpers.
mask(printLocator([link]))===printLocator([link]),all=isExpectation?[]:candidatesFor(symptom,scene).filter(isPublic),mayGuess=!symptom.isAssertion&&scene.faults.
length===0,alike=all.filter(one=>one.isEvident||mayGuess&&isAlike(one)).slice(0,MAX_TRIED);yield*alike;let others=all.filter(one=>!alike.includes(one));!mayGuess||
others.length===0||(yield*await this.helpers.choose(symptom,others,this.patient.test.name)??fewOfKind(others,symptom,scene))}async#attempt(symptom,origin,stale,candidate,fault){
let{workshop}=this,files=await workshop.files(),bytes=await files.bytes(origin.source.path);if(typeof bytes=="string")return;workshop.worktree.write(origin.source.
path,encodeLike(bytes,rewrite(origin,candidate.link)));let swap=`${nameOf([stale])} at ${quote(placeOf(origin))} is now ${nameOf([candidate.link])}`,outcome=await this.#goOn(
symptom,candidate);if(outcome?.verdict==="passes")if(isInAssertion(origin)||CHECKS_PRESENCE.test(symptom.verb)){let reason=`The test passes if ${swap}. That wou\
ld change an assertion, which is for a person to do.`;outcome=found("stale-locator",fault,reason)}else{if(candidate.isEvident||await this.#needsStep(symptom))return{
...outcome,repairs:[`${swap}.`,...outcome.repairs]};outcome=found("unknown",fault,`The test passes if ${swap}, but also without that step, so that is a guess.`)}else
outcome&&outcome.reasons.unshift(`It seems that ${swap}, and with that the test fails further on.`);return await putBack(workshop,files),outcome}async#goOn(earlier,candidate){
this.#replays++;let result=await replay(this.workshop,this.patient);if(result.status==="passed")return{verdict:"passes",repairs:[]};if(result.status==="absent")
return;let symptom=await this.#symptomOf(result);if(isSame(earlier,symptom)||!isAlike(candidate)&&symptom.isAssertion)return;let further=await this.diagnose(result);
return further.verdict==="passes"||isAlike(candidate)?further:void 0}async#needsStep(symptom){let statement=await failingStatement(await this.workshop.files(),symptom);
if(!statement)return!1;let texts=new Map([[statement.source.path,withoutStatements(statement.source.text,[statement])]]);return(await withTexts(this.workshop.worktree,
texts,()=>replay(this.workshop,this.patient))).status==="failed"}#symptomOf({test}){return symptomOf(test,fs2.realpathSync(this.workshop.worktree.root))}};async function putBack(workshop,earlier){
for(let{path}of(await workshop.change(earlier.commit)).files){let bytes=await earlier.bytes(path);typeof bytes!="string"&&workshop.worktree.write(path,bytes)}}function judgeFound({
kind,links,verb},scene,fault){if(kind==="other"){let verdict=scene.faults.length>0?"product-bug":"unknown";return found(verdict,fault,"It does not fail at a loc\
ator.",...troubles(scene))}let subject=links.length>0?`${nameOf(links)} finds its element`:"Each step finds its element",flaw=kind==="blocked"?"the element cann\
ot be used":`${quote(verb)} does not hold`;return found("product-bug",fault,`${subject}, and ${flaw}.`,...troubles(scene))}function judgeLost({links,isAssertion},scene,fault){
let where=quote(URL.canParse(scene.url)?new URL(scene.url).pathname:scene.url);if(scene.matches>1){let reason2=`${nameOf(links)} finds ${scene.matches} elements\
 on ${where}, and none is plainly the one meant.`;return found("unknown",fault,reason2,...troubles(scene))}let reason=isAssertion?`The test expects ${nameOf(links)}\
, and ${where} does not show it.`:`${nameOf(links)} is gone from ${where}, and nothing found there takes its place.`;return found("product-bug",fault,reason,...troubles(
scene))}function troubles({faults}){return[...new Set(faults)].slice(0,3).map(fault=>`During the test: ${quote(fault,200)}.`)}function found(verdict,fault,...reasons){
return{verdict,fault,reasons}}function nameOf(links){return quote(printLocator(links),200)}async function examineAll(workshop,targets,before,helpers){let root=fs3.realpathSync(workshop.worktree.root),admitted=[];for(let target of targets){let{test}=target.
fault;if(!test?.file)continue;let symptom=await symptomOf(test,root);admitted.push({target,symptom,patient:{check:target.check,test,path:test.file,peers:resultOf(
before,target.check)?.tests??[]},links:lostLinks(symptom)})}let first=uniqueBy(admitted,({links})=>links.length>0?printLocator(links):Symbol()),diagnoses=[];for(let round of[
first,admitted.filter(one=>!first.includes(one))])for(let group of groupBy(round,({patient})=>patient.check).values())diagnoses.push(...await examineTogether(workshop,
group,helpers));return diagnoses}async function examineTogether(workshop,group,helpers){let cases=group.filter(({symptom})=>symptom.kind!=="unreachable"),check=cases[0]?.
patient.check,footings=await footingsOf(workshop,cases);check&&workshop.progress(`Replaying ${plural(cases.length,"test")}`);let replays=check?await replayWatched(
workshop,check,cases):[],diagnoses=[];for(let one of group){let{target,patient}=one,index=cases.indexOf(one),[footing]=await footingsOf(workshop,[one]),holds=footing===
footings[index]&&replays[index]?.status!=="absent";workshop.progress(`Examining ${target.name}`);let failed={status:"failed",fault:target.fault,test:patient.test},
examination=new Examination(workshop,patient,helpers);diagnoses.push([target,await examination.diagnose(failed,holds?replays[index]:void 0)])}return diagnoses}async function footingsOf(workshop,cases){
let files=await workshop.files(),footingOf=async({symptom})=>{let lines=symptom.frames.map(async({path,line})=>(await files.text(path))?.split(`
`)[line-1]),origins=symptom.links.map(async link=>(await findOrigin(files,link,symptom))?.text);return JSON.stringify(await Promise.all([...lines,...origins]))};
return Promise.all(cases.map(footingOf))}var CAUSES={"stale-locator":{cause:"outdated-test",label:"A stale locator."},"product-bug":{cause:"inconclusive",label:"A product bug, unless the behaviour was \
changed on purpose."},environment:{cause:"environment",label:"The environment."},unknown:{cause:"inconclusive",label:"The cause is not known."}},Ward=class{constructor(brief,helpers){
this.brief=brief;this.helpers=helpers;this.steps=[];this.#before=[];this.#targets=[];this.#diagnoses=new Map;this.#proven=new Set}#before;#targets;#diagnoses;#proven;async admit(workshop){
let checks=(await workshop.checksAt(workshop.start)).filter(({command})=>command?.runner==="playwright");if(checks.length===0)return{status:"failed",reason:"no \
Playwright tests were found: name their command under tests.commands"};let results=await workshop.survey(checks);this.#before=results;let{keepsToLogs,reported}=this.
brief,isAsked=target=>!keepsToLogs||reported.some(one=>reproduces(target,one,results));if(this.#targets=targetsOf(results).filter(isAsked),this.#targets.length>
0)return{status:"ran",reason:plural(this.#targets.length,"failure")};let idle=results.find(({outcome})=>outcome==="unavailable"||outcome==="empty");return idle?
{status:"failed",reason:`the tests cannot run here: ${idle.reason??""}`}:{status:"ran",reason:`no browser test ${keepsToLogs?"of the log ":""}fails against the \
site`}}async treat(workshop){for(let open=[...this.#targets];open.length>0;open=await this.#admitRevealed(workshop)){let diagnoses=await examineAll(workshop,open,
this.#before,this.helpers);for(let[target,diagnosis]of diagnoses)this.#diagnoses.set(target,diagnosis)}let repairs=this.#repairs;return repairs.length===0?this.#targets[0]&&
{status:"ran",reason:"no locator could be repaired"}:{subject:`repair ${plural(repairs.length,"stale locator")}`,evidence:["Each was checked against the live pa\
ge.","",...repairs.map(repair=>`- ${repair}`)].join(`
`)}}async#admitRevealed(workshop){if(this.#repairs.length===0)return[];let known=new Set(this.#targets.map(({fault:{test}})=>test&&testKey(test))),revealed=targetsOf(
await workshop.survey(this.#before.map(({check})=>check))).filter(({fault:{test}})=>test&&this.wasSkipped(test)&&!known.has(testKey(test)));return this.#targets.
push(...revealed),revealed}wasSkipped(test){return this.#before.some(result=>namesakes(test,result).some(({status})=>status==="skipped"))}async prove({workshop,
change,before,after}){let mended=this.#targets.filter(target=>isMended(target,after)),objections=(await changedExpectations(change,{assertionsOnly:!0})).map(what=>`\
It changes an assertion. ${what}`);mended.some(target=>isFailing(target,before))||objections.push("Nothing that failed before passes after it.");for(let[check,targets]of groupBy(
mended,target=>target.check)){let tests=targets.flatMap(({fault})=>fault.test??[]),selection=await selectionOf(workshop,tests,resultOf(before,check)?.tests??[]),
again=await workshop.run(check,{...selection,args:[`--repeat-each=${RUNS-1}`]});for(let target of targets)isMended(target,[again])?this.#proven.add(target):objections.
push(`${target.name} does not pass ${RUNS} times in a row.`)}return{shown:[...mended.map(({name})=>`${name} failed before, and passes ${RUNS} times after.`),"No\
 assertion was changed."],objections}}parts(isAccepted,config){let left=this.#targets.filter(target=>!isAccepted||!this.#proven.has(target)),failures=left.map(target=>this.#failureOf(
target)),bugs=left.flatMap(target=>bugOf(this.#diagnoses.get(target))??[]),reason=isAccepted?`it leaves ${plural(left.length,"failure")}`:"no patch could be pro\
ven";return{failures,findings:applyPolicy(bugs,config),steps:[...this.brief.steps,...this.steps.slice(0,1),...left.length>0?[{name:"patch",status:"failed",reason}]:
[]],sections:isAccepted?listSection("Stale locators",this.#repairs):[]}}get#repairs(){return[...this.#diagnoses.values()].flatMap(diagnosis=>"repairs"in diagnosis?
diagnosis.repairs:[])}#failureOf(target){let{failure}=target.fault,diagnosis=this.#diagnoses.get(target);if(!diagnosis)return failure;if(diagnosis.verdict!=="pa\
sses"){let{cause,label}=CAUSES[diagnosis.verdict];return{...failure,cause,reasons:[label,...diagnosis.reasons]}}if(this.#repairs.length===0)return{...failure,cause:"\
flaky",reasons:["It passed when it was replayed."]};let reasons=["It passed by itself with the repairs, and the gate could not confirm that.",...diagnosis.repairs];
return{...failure,cause:diagnosis.repairs.length>0?"outdated-test":"inconclusive",reasons}}};function bugOf(diagnosis){if(diagnosis?.verdict!=="product-bug")return;
let{test,file="",failure}=diagnosis.fault;return{rule:"exposed-bug",severity:"high",confidence:"likely",path:failure.path??file,line:failure.line??test?.line??1,
message:`${CAUSES["product-bug"].label} ${diagnosis.reasons.join(" ")} The test is left as it is.`,evidence:failure.excerpt,fingerprint:fingerprint("exposed-bug",
file,test?.name??"")}}var CREDENTIAL=/PASSW|_USERNAME|SECRET|TOKEN|(^|_)(KEY|PASS)(_|$)/i,SHORTEST_SECRET=6,OWN_WORDS=["command","verdict","status","kind","cause","rule","severity","\
confidence"];function repairLocators(url,brief,options,{model,...patching},context){let browser=findChromium(context);return withTarget(url,context,async site=>{
await refuseUnreachable(site,context);let mask=hiding(secretsOf(site,context)),chooser=async(symptom,candidates,title)=>{let chosen=model&&await attempt(choose(
model,symptom,candidates,{title,mask}));if(!(chosen instanceof ModelError))return chosen;ward.steps.push({name:"model",status:"failed",reason:chosen.message})},
ward=new Ward(brief,{choose:chooser,mask}),job={command:"fix",env:siteEnvironment({url:site.url.href,credentials:site.credentials,browser}),stages:[{name:"repro\
duce",run:workshop=>ward.admit(workshop)},{name:"locators",run:workshop=>ward.treat(workshop)}],isRedOnPurpose:test=>ward.wasSkipped(test),prove:evidence=>ward.
prove(evidence),parts:({isAccepted})=>ward.parts(isAccepted,context.config)},report=await runPipeline(job,options,patching),cost=model&&usageParts(model),sections=[
...report.sections??[],...cost?.sections??[]],draft=report.draft&&{...report.draft,redOnPurpose:!1};return{...hiddenIn({...report,draft,usage:cost?.usage,sections},
mask,OWN_WORDS),patch:report.patch}})}async function refuseUnreachable({url},{config,signal}){let limit=AbortSignal.timeout(config.explore["page-timeout"]*1e3);
try{await(await fetch(url,{redirect:"manual",signal:AbortSignal.any([signal,limit])})).body?.cancel()}catch(error){if(signal.throwIfAborted(),error instanceof Error&&
/certificate/i.test(String(error.cause)))return;throw new UsageError(`Cannot reach ${url.origin}`,"Start the site, or give the URL of a CI run")}}function secretsOf({
credentials},{env,config}){let named=Object.values(config.explore.personas).flatMap(one=>[one["username-env"],one["password-env"]]);return[...Object.entries(env).
flatMap(([name,value=""])=>CREDENTIAL.test(name)||named.includes(name)?[value]:[]).filter(({length})=>length>=SHORTEST_SECRET),credentials?.password??""]}export{repairLocators};
