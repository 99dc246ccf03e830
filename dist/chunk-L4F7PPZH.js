import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{Memory}from"./chunk-ZVXKS4C4.js";import{withheldPaths}from"./chunk-ID73QPZS.js";import{usageParts}from"./chunk-74TW3YHR.js";import{instructions,
material,readPrompt}from"./chunk-4KFEALGV.js";import{idPattern,isNegative,spaced,stemsOf}from"./chunk-QA4XDNRP.js";import{choice}from"./chunk-QMZLXAQJ.js";
import{ModelError,attempt}from"./chunk-EME7LON5.js";import{openModel}from"./chunk-OKQNDOD5.js";import{finding}from"./chunk-KXWYJKQS.js";import{
textsOf}from"./chunk-MR5PXQV2.js";import{wordsOf}from"./chunk-R7FQ7L7T.js";import{fullName,outrightSkip}from"./chunk-V2WZY4LG.js";import{subjectOf}from"./chunk-5SPLTAJ2.js";
import{Source}from"./chunk-B2FLOOPP.js";import{EMPTY_SNAPSHOT}from"./chunk-574FVUW2.js";import{redact}from"./chunk-G2VMG7RT.js";import{isForeign}from"./chunk-TOD2GIXV.js";
import{lazy}from"./chunk-6DSNWU76.js";import{languageOf}from"./chunk-REW6PN3F.js";import{groupBy}from"./chunk-OEOKBICX.js";import{array,number,
object,string}from"./chunk-2RBON33D.js";import{oneLine,plural,quote,truncate}from"./chunk-D5ADY23Y.js";var HOLLOW_RULES=new Set(["no-assertion","tautology","mock-only"]),ERROR_NAME=/\b(errors?|err|fail(s|ed|ure|ing)?|invalid|reject(s|ed)?|refuse[sd]?|throw(s|n)?|raises?|panics?|exception|malformed|missing|unknown|illegal|denied|denies|forbidden|unauthori[sz]ed|not found|timeout|bad|wrong|cannot|[45]\d\d)\b/,
ERROR_CODE=/\bwant_?err|\berr == nil|\.is_err\(|unwrap_err|\bstatus\w*\W{1,12}(\w+\W{1,3})?[45]\d\d\b/i,COMMENTS_AT_END=/(?:^[ \t]*(?:\/\/|#|\/?\*).*\n)+[ \t]*$(?![^])/m,
COMMENT_REACH=500;async function testsIn(file,{finder}){let facts=[];for(let test of file.tests){let own=finder.own(test,file);facts.push(factsOf(test,file,own.
length>0||outrightSkip(test)?own:await finder.all(test,file)))}return facts}function factsOf(test,{path,source},checks){let live=checks.filter(({dead,kind})=>!dead&&
kind!=="subtest"),above=source.text.slice(Math.max(0,test.at.start-COMMENT_REACH),test.at.start),text=(COMMENTS_AT_END.exec(above)?.[0]??"")+source.slice(test.at);
return{name:fullName(test),title:test.name,path,line:source.lineAt(test.at.start),endLine:source.lineAt(test.at.end),text,assertions:live.length,isGroup:live.length===
0&&checks.some(({kind})=>kind==="subtest"),isSkipped:outrightSkip(test)!==void 0,triesError:live.some(({kind})=>kind==="throws")||ERROR_NAME.test(wordsOf(test.name))||
ERROR_CODE.test(text),faults:[]}}function assignFaults(tests,findings){let byPath=groupBy(tests,({path})=>path);for(let finding2 of findings)byPath.get(finding2.
path)?.findLast(({line,endLine})=>line<=finding2.line&&finding2.line<=endLine)?.faults.push(finding2)}function isHollow({faults,assertions,isSkipped}){let isFatal=({
rule,severity})=>rule==="dead-assertion"?assertions===0:HOLLOW_RULES.has(rule)&&severity!=="low"&&assertions<=1;return!isSkipped&&faults.some(isFatal)}function vouches(test){
return!test.isSkipped&&(test.assertions>0||test.isGroup)&&!isHollow(test)}var STATUSES=["missing","partial","covered"],ROWS_SHOWN=100,titleOf=({id,text})=>id?`${id}: ${text}`:text;function tally(criteria){return STATUSES.toReversed().
map(status=>`${criteria.filter(one=>one.status===status).length} ${status}`).join(", ")}function criteriaSection(title,criteria){let ordered=STATUSES.flatMap(status=>criteria.
filter(one=>one.status===status)),rows=ordered.slice(0,ROWS_SHOWN).map(criterion=>{let{status,matchedBy="",note,tests:[test]}=criterion,place=test?`${test.path}\
:${test.line}`:"";return[truncate(titleOf(criterion),90),status,matchedBy,note?`${place} (${note})`:place]}),cut=ordered.length>rows.length?` The JSON report li\
sts all ${ordered.length}.`:"";return{title,text:`${tally(criteria)}.${cut}`,table:{columns:["Criterion","Status","Matched by","Test"],rows}}}function gapFinding(criterion,place){
let{id,text,status,note="",source,tests:[test]}=criterion,what=`${quote(titleOf(criterion),160)}${source.startsWith("#")?` of ${source}`:""}`,message=status==="\
missing"?`Found no test for the criterion ${what}. Write one, or put ${id?quote(id):"its words"} in the name of the test that checks it.`:`The criterion ${what}\
 is only partly covered: ${note}.`,evidence=test&&`${test.path}:${test.line} ${test.test}`;return finding("untested-criterion",`${source} ${id??text}`,{...place,
severity:status==="missing"?"medium":"low",confidence:"suspected",message,evidence})}var MAY_DEFINE=/step|features\/|cucumber|bdd|test|spec/i,DEFINITION=/(?:@(?:given|when|then|step)|\b(?:Given|When|Then|And|Step))[ (]+(?:parsers\.\w+\()?[ru]?(["'`/])(.{3,300}?)\1/g,
PLACEHOLDER=/\{[^{}]*\}|\([^()]*\)|\[[^[\]]*\]|\\[a-z]|\S*[/?]\S*/g,wordsOf2=text=>text.toLowerCase().match(new RegExp("\\p{L}+","gu"))??[];async function findStepDefinitions(head){
let definitions=[],paths=head.paths.filter(path=>languageOf(path)&&MAY_DEFINE.test(path)&&!isForeign(path));for await(let{path,text}of textsOf(head,paths)){let matches=[
...text.matchAll(DEFINITION)],source=new Source(path,matches.length>0?text:"");for(let{2:pattern="",index}of matches){let words=wordsOf2(pattern.replace(PLACEHOLDER,
" "));words.length>0&&definitions.push({pattern,words,path,line:source.lineAt(index)})}}return definitions}function bindSteps({steps=[]},definitions){let bound=steps.
map(step=>definitions.find(({words})=>isWithin(words,wordsOf2(step)))),last=bound.findLast(Boolean);if(!last)return;let open=bound.filter(definition=>!definition).
length,tests=[{test:last.pattern,path:last.path,line:last.line}];return open===0?{status:"covered",matchedBy:"name",tests}:{status:"partial",matchedBy:"name",note:`${open}\
 of its ${steps.length} steps lack a definition`,tests}}function isWithin(words,step){let next=0;for(let word of step)(word===words[next]||word===`${words[next]??
""}s`)&&next++;return next>=words.length}var TESTS_LISTED=5;function trace(criteria,tests,{definitions=[],isOwn=()=>!0}={}){let entries=tests.map(entryOf),withWord=groupBy(entries.flatMap(entry=>[...entry.
context].map(word=>({word,entry}))),({word})=>word),byId=groupBy(criteria,({id})=>id?.toLowerCase());return criteria.map(criterion=>{let{id,text,source,line}=criterion,
words=stemsOf(text),isShared=(byId.get(id?.toLowerCase())?.length??0)>1,alike=new Set([...words].flatMap(word=>withWord.get(word)??[]).map(({entry})=>entry)),parent=idPattern(
criterion.parentId??""),isOfParent=entry=>parent?.test(entry.label())===!0,isMeant=entry=>!isShared&&isOwn(entry.test)||isOfParent(entry)||common(words,entry.context)>=
Math.min(2,words.size),pattern=idPattern(id??""),named=pattern?entries.filter(entry=>pattern.test(entry.label())&&isMeant(entry)):[],matches=[()=>matchOf(named,
"id"),()=>byName(criterion,words,[...alike]),()=>bindSteps(criterion,definitions),()=>matchOf(parent?entries.filter(isOfParent):[],"id",`a test names ${criterion.
parentId??""}, but none this criterion of it`)];return{id,text:redact(text),source,line,...best(matches)}})}function best(matches){let partial;for(let attempt2 of matches){
let match=attempt2();if(match?.status==="covered")return match;partial??=match}return partial??{status:"missing",tests:[]}}function entryOf(test){let notes=()=>test.
text.match(/(\/\/|\/\*|^\s*\*|#|@|"""|\btags?:).*/gm)??[];return{test,title:stemsOf(test.title),context:stemsOf(`${subjectOf(test.path)} ${test.name}`),label:lazy(
()=>spaced([test.name,...notes()].join(`
`)))}}function common(words,others){return[...words].filter(word=>others.has(word)).length}function byName({text},words,entries){let numbers=new Set([...words].
filter(word=>/^\d/.test(word))),rated=entries.map(entry=>{let[shared,own]=[common(words,entry.context),common(words,entry.title)],[recall,precision]=[shared/words.
size,own/(entry.title.size||1)],agrees=!(numbers.size>0&&[...entry.title].some(word=>/^\d/.test(word))&&common(numbers,entry.title)===0)&&isNegative(text)===isNegative(
entry.test.name),isEnough=own>0&&shared>=Math.min(2,words.size),isWhole=agrees&&(recall>=.8||recall>=.6&&precision===1);return{entry,recall,level:isEnough?isWhole?
2:+(recall>.5||recall>=.4&&precision===1):0}}),at=level=>rated.filter(one=>one.level===level).sort((a,b)=>b.recall-a.recall).map(({entry})=>entry);return matchOf(
at(2),"name")??matchOf(at(1),"name","a test's name says only part of it")}function matchOf(entries,matchedBy,doubt){let tests=entries.map(({test})=>test),sound=tests.
filter(vouches),[first]=tests;if(!first)return;let note=sound.length>0?doubt:first.isSkipped?"its test is skipped":"its test checks nothing";return{status:note?
"partial":"covered",matchedBy,note,tests:(sound.length>0?sound:tests).slice(0,TESTS_LISTED).map(placeOf)}}function placeOf({name,path,line}){return{test:redact(
name),path,line}}var STEP="criteria by model",LIMITS={criteria:100,inOneCall:10,testsForEach:6,testsAtLeast:30,testLength:1500,shortestQuote:8},Answer=object({matches:array(object(
{criterion:number(),test:number(),status:choice(["covered","partial"]),quote:string()}))});async function traceWithModel(criteria,tests,context){let isWithheld=withheldPaths(
context.config),open=criteria.filter(({status,source})=>status!=="covered"&&!isWithheld(source)),usable=tests.filter(test=>vouches(test)&&!isWithheld(test.path));
if(open.length===0||usable.length===0)return{criteria,steps:[]};let model=await openModel(context);if("reason"in model)return{criteria,steps:[{name:STEP,...model}]};
let asked=open.slice(0,LIMITS.criteria),indexed=usable.map(test=>({test,name:stemsOf(`${test.path} ${test.name}`),body:stemsOf(truncate(test.text,LIMITS.testLength))})),
memory=new Memory(context.cache,EMPTY_SNAPSHOT),batches=Array.from({length:Math.ceil(asked.length/LIMITS.inOneCall)},(_,index)=>asked.slice(index*LIMITS.inOneCall,
(index+1)*LIMITS.inOneCall)),outcomes=await Promise.all(batches.map(batch=>attempt(ask(batch,likeliest(batch,indexed),model,memory)))),matched=new Map(outcomes.
flatMap(outcome=>outcome instanceof ModelError?[]:outcome)),error=outcomes.find(outcome=>outcome instanceof ModelError),reason=error?.message??`matched ${matched.
size} of ${plural(open.length,"open criterion","open criteria")}`;return{criteria:criteria.map(criterion=>matched.get(criterion)??criterion),steps:[{name:STEP,status:error?
"failed":"ran",reason}],...usageParts(model,open.length>asked.length?[`Asked about the first ${asked.length} open criteria only.`]:[])}}function likeliest(criteria,tests){
let chosen=new Set(criteria.flatMap(({text})=>{let words=[...stemsOf(text)];return tests.map(({test,name,body})=>({test,score:words.filter(word=>name.has(word)).
length*2+words.filter(word=>body.has(word)).length})).sort((a,b)=>b.score-a.score).slice(0,LIMITS.testsForEach).map(({test})=>test)}));for(let{test}of tests)chosen.
size<LIMITS.testsAtLeast&&chosen.add(test);return[...chosen]}async function ask(criteria,tests,model,memory){let shown=tests.map(({text})=>redact(truncate(text,
LIMITS.testLength))),{matches}=await memory.ask(model,{role:"review",instructions:instructions(readPrompt("audit/tracing/assets/trace.md")),prompt:[material("Th\
e criteria",criteria.map(({text},index)=>`Criterion ${index+1}: ${text}`).join(`
`)),material("The tests",tests.map(({path},index)=>`Test ${index+1}, in ${path}:
${shown[index]??""}`).join(`

`))].join(`

`),answer:Answer,maxTokens:8e3});return matches.flatMap(({status,quote:quote2,...numbers})=>{let[criterion,test]=[criteria[numbers.criterion-1],tests[numbers.test-
1]],isQuoted=oneLine(quote2).length>=LIMITS.shortestQuote&&oneLine(shown[numbers.test-1]??"").includes(oneLine(quote2));return!criterion||!test||!isQuoted||status===
criterion.status?[]:[[criterion,{...criterion,status,matchedBy:"model",note:status==="partial"?"its test checks only part of it":void 0,tests:[placeOf(test)]}]]})}export{testsIn,assignFaults,isHollow,vouches,tally,criteriaSection,gapFinding,findStepDefinitions,trace,traceWithModel};
