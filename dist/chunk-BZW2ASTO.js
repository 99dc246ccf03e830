import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{COLUMNS,MAX_TESTS,SOURCE_LINE,cleanLine,failuresOf,mapPaths,mergeJobs,orderSteps,outputOf,readStep,steady,testName,toFailure}from"./chunk-ZXHU3I7M.js";
import{isZip,openZip}from"./chunk-TT3XIOQV.js";import{MAX_JUNIT_BYTES,looksLikeJUnit,parseJUnit}from"./chunk-ZPW4RQLC.js";import{readCode}from"./chunk-MX54ONTT.js";
import{importGraph}from"./chunk-JDR3Y4GC.js";import{createReport}from"./chunk-O6Z4ZETU.js";import{decodeText,decodeWindows1252,detectEncoding}from"./chunk-KV2Q5ERM.js";
import{UsageError}from"./chunk-S5QPUEZJ.js";import{diffArrays}from"./chunk-TC5DZRMB.js";import{redact}from"./chunk-G2VMG7RT.js";import{isTestCode,
isTestFile}from"./chunk-TOD2GIXV.js";import{memoize,memoizeWeakly}from"./chunk-6DSNWU76.js";import{languageOf}from"./chunk-REW6PN3F.js";import{
groupBy,uniqueBy}from"./chunk-OEOKBICX.js";import{array,boolean,int,object,string}from"./chunk-2RBON33D.js";import{digest,oneLine,plural,quote,truncate}from"./chunk-D5ADY23Y.js";import{isUtf8}from"node:buffer";var BinaryLogError=class extends Error{},SNIFFED_BYTES=8e3,BLOCK_BYTES=64*1024,MAX_LINE_BYTES=16*1024,NOT_ASCII=/([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|[\x80-\xff]/g;
async function*blocksOf(chunks){let rest="";for await(let chunk of asUtf8(chunks))for(let at=0;at<chunk.length;at+=BLOCK_BYTES){let text=rest+chunk.toString("la\
tin1",at,at+BLOCK_BYTES),end=endOfWholeLines(text);rest=text.slice(end,end+MAX_LINE_BYTES),end>0&&(yield withLineFeeds(text.slice(0,end)))}rest&&(yield withLineFeeds(
/[\r\n]$/.test(rest)?rest:`${rest}
`))}function decodeBlock(block){let bytes=Buffer.from(block,"latin1");return isUtf8(bytes)?bytes.toString():block.replace(NOT_ASCII,(found,utf8)=>{let part=Buffer.
from(found,"latin1");return utf8?part.toString():decodeWindows1252(part)})}function endOfWholeLines(text){let end=text.lastIndexOf(`
`)+1||(text.length>2?text.lastIndexOf("\r",text.length-3)+1:0),lastLine=end>1?text.lastIndexOf(`
`,end-2)+1:0;return end-lastLine<MAX_LINE_BYTES/2&&text.slice(lastLine,end).includes("##[group]Run ")?lastLine:end}function withLineFeeds(text){return text.includes(
"\r")?text.replace(/\r\r\n|\r\n?/g,`
`):text}async function*asUtf8(chunks){let head=Buffer.alloc(0),convert;for await(let chunk of chunks){if(convert){yield convert(chunk);continue}head=Buffer.concat(
[head,chunk]),!(head.length<SNIFFED_BYTES)&&(convert=converterFor(head.subarray(0,SNIFFED_BYTES)),yield withoutMark(convert(head)))}convert||(yield withoutMark(
converterFor(head)(head)))}var withoutMark=start=>start.subarray(start.toString("latin1",0,3)==="\xEF\xBB\xBF"?3:0);function converterFor(sample){let encoding=detectEncoding(
sample);if(encoding==="utf-16le"||encoding==="utf-16be"){let decoder=new TextDecoder(encoding);return chunk=>Buffer.from(decoder.decode(chunk,{stream:!0}))}if(sample.
filter(byte=>byte<7||byte>13&&byte<27).length>sample.length*.03)throw new BinaryLogError;return chunk=>Buffer.from(chunk.buffer,chunk.byteOffset,chunk.length)}var KEPT_BYTES=2*2**20,End=class{constructor(){this.pieces=[];this.#size=0}#size;add(piece){for(this.pieces.push(piece),this.#size+=piece.length;this.#size-(this.
pieces[0]?.length??0)>KEPT_BYTES;)this.#size-=this.pieces.shift()?.length??0}};function keepingEnd(source){let end=new End;async function*chunks(){for await(let chunk of source())
end.add(chunk),yield chunk}return{chunks:chunks(),open:()=>end.pieces}}function logFinder(sources){let textOf=memoize(source=>readEnd(source).catch(()=>""));return async({
jobs=[],excerpt})=>{let landmark=excerpt.split(`
`).map(line=>line.trim()).reduce((longest,line)=>line.length>longest.length?line:longest);for(let source of sources.filter(({name})=>name===void 0||jobs.includes(
name))){let text=await textOf(source);if(text&&(source.name!==void 0||text.includes(landmark)))return text}return excerpt}}async function readEnd({open}){let end=new End;
for await(let block of blocksOf(await open()))end.add(block);return decodeBlock(end.pieces.join("")).split(`
`).map(line=>cleanLine(line)).join(`
`)}import{posix}from"node:path";var MAX_LINES=300,TOKEN=/\d+(?:\.\d+)?|[\p{L}\d_]+|\s+|./gu,COMMONPLACE=/^(?:true|false|null|nil|none|undefined|nan|-?[01]|\W*)$/i;function alteredValue({expected,
actual,testFile},edits){return expected===void 0||actual===void 0?void 0:explained(expected,actual,edits)??(testFile?.endsWith(".py")?explained(actual,expected,
edits):void 0)}function explained(expected,actual,edits){let[from,to]=[unquoted(expected),unquoted(actual)],whole=find({from,to},edits);if(whole)return whole;let parts=swapsBetween(
from,to).map(swap=>find(swap,edits));return parts.includes(void 0)?void 0:parts[0]}var unquoted=value=>value.trim().replace(/^(["'`])(.*)\1$/s,"$2"),tokensOf=text=>text.
slice(0,1e3).match(TOKEN)??[];function swapsBetween(before,after){let swaps=[],open;for(let{added,removed,value}of diffArrays(tokensOf(before),tokensOf(after))){
let text=value.join("");if(!added&&!removed&&(!open||text.trim())){open=void 0;continue}open||swaps.push(open={from:"",to:""}),added||(open.from+=text),removed||
(open.to+=text)}return swaps.map(({from,to})=>({from:from.trim(),to:to.trim()}))}function find({from,to},edits){if(COMMONPLACE.test(from)||COMMONPLACE.test(to))
return;let literal=from.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&"),value=new RegExp(String.raw`(?<![\p{L}\d_]|\d\.)${literal}(?![\p{L}\d_]|\.\d)`,"gu");for(let{path,
added,removed}of edits){let holders=removed.filter(({text})=>text.search(value)>=0).slice(0,MAX_LINES),swapped=new Set(holders.map(({text})=>text.replace(value,
()=>to))),line=added.find(({text})=>swapped.has(text))?.line;if(line)return{path,line,from,to}}}var MAX_COMPARED_FILES=500,PROSE=/^(?:docs?\/.*\.(?:md|rst|txt|png|jpe?g|gif|svg)|(?:.*\/)?(?:readme|changelog|contributing|licen[sc]e|notice|authors|codeowners)(?:\.(?:md|rst|txt))?|[^/]*\.md)$/i,
DEPENDENCIES=/(?:^|\/)(?:package(?:-lock)?\.json|pnpm-(?:lock|workspace)\.yaml|[^/]*\.lockb?|requirements[^/]*\.(?:txt|in)|pyproject\.toml|setup\.(?:py|cfg)|Pipfile|go\.(?:mod|sum)|Cargo\.toml|Gemfile|[^/]*\.gemspec|pom\.xml|[^/]*\.gradle(?:\.kts)?|libs\.versions\.toml|composer\.json|[^/]*\.[cf]sproj|\.npmrc)$/,
CI_SETUP=/^\.github\/(?:workflows|actions)\/|(?:^|\/)(?:[^/]*Dockerfile[^/]*|(?:docker-)?compose[^/]*\.ya?ml|Makefile|[^/]*\.sh|\.nvmrc|\.tool-versions|\.env[^/]*)$/,
SLASH_COMMENT=/^(?:\/\/(?!go:|\s*[@+/])|\/?\*(?!.*@|.*\*\/\s*\S))/,HASH_COMMENT=/^#(?!!|\s*(?:frozen_string|-\*-))/,isProse=({path})=>PROSE.test(path),listsDependencies=({
path})=>DEPENDENCIES.test(path),setsUpCi=({path})=>CI_SETUP.test(path),editsOf=memoizeWeakly(async change=>{let edits=change.files.map(async(file,at)=>{if(at>=MAX_COMPARED_FILES)
return[{...file,added:[],removed:[]}];let[lines,before,after]=await Promise.all([change.lines(file),change.base.text(file.oldPath),change.head.text(file.path)]),
added=codeLines(file.path,after,lines.added),removed=codeLines(file.path,before,lines.removed);return file.status==="modified"&&lines.added.size+lines.removed.size>
0&&added.length+removed.length===0?[]:[{...file,added,removed}]});return(await Promise.all(edits)).flat()});function codeLines(path,text="",numbers){let comment=/\.(?:[cm]?[jt]sx?|go|rs|java)$/.
test(path)?SLASH_COMMENT:/\.(?:py|rb)$/.test(path)&&HASH_COMMENT,isInBlock=!1;return text.split(`
`).flatMap((raw,at)=>{let line={line:at+1,text:raw.trim()},isStarred=line.text.startsWith("*"),isCode=isStarred&&!isInBlock||!comment||line.text!==""&&!comment.
test(line.text);return isInBlock=(isInBlock&&isStarred||line.text.startsWith("/*"))&&!line.text.includes("*/"),isCode&&numbers.has(line.line)?line:[]})}var codeIn=memoizeWeakly(snapshot=>memoize(async path=>{let text=await snapshot.text(path),code=text===void 0?void 0:await readCode(path,text),textOf=({at})=>oneLine(
text?.slice(at.start,at.end)??"");return(code?.tests??[]).map(test=>({name:test.name,text:textOf(test)}))}));async function testEdit({test="",path,line,frames},file,change){
let edit=(await editsOf(change)).find(each=>each.path===file);if(!edit)return;if(edit.status==="added")return"added";let[before,after]=await Promise.all([codeIn(
change.base)(edit.oldPath),codeIn(change.head)(file)]),named=after.filter(({name})=>name&&test.includes(name)),longest=Math.max(...named.map(({name})=>name.length)),
changed=named.find(({name,text})=>name.length===longest&&!before.some(old=>old.text===text));if(changed)return before.some(({name})=>name===changed.name)?"edite\
d":"added";let lines=[{path,line},...frames].filter(frame=>frame.path===file).map(frame=>frame.line);return edit.added.some(added=>lines.includes(added.line))?"\
edited":void 0}var FROM_OUTSIDE=/playwright|cypress|puppeteer|selenium|capybara|child_process|execa|subprocess|os\/exec|Open3/i,NAMES=[/(?<=:\/\/|(?:ENOTFOUND|EAI_AGAIN|host:?|lookup) )[\w-]{1,63}(?:\.[\w-]{1,63}){0,8}/g,
/\b[A-Z][A-Z\d]{1,30}(?:_[A-Z\d]{1,30}){1,8}\b/g,/(?<=['"`])[\w@.][\w@./:-]{2,100}(?=['"`])/g];async function contactOf(failure,change){let edits=await editsOf(
change),file=[failure.testFile,failure.path].find(path=>path&&change.head.has(path)),isTest=failure.test!==void 0||failure.kind==="test",others=edits.filter(({path})=>!isTest||
!isTestCode(path)),{near,all,isBlind}=await surroundings(file,change),loaded=edits.filter(edit=>edit.path!==file&&(all.has(edit.path)||all.has(edit.oldPath))),inTrace=edit=>[
failure,...failure.frames].filter(({path})=>path===edit.path),traced=others.find(edit=>inTrace(edit).length>0||edit.path===file),imported=loaded.filter(edit=>others.
includes(edit)),closest=imported.find(({path})=>near.has(path))??imported[0],isHarmless=edit=>isProse(edit)||isTest&&(isTestFile(edit.path)||!isBlind&&isOrdinarySource(
edit,file)),reached=traced?{path:traced.path,how:"trace"}:closest&&{path:closest.path,how:near.has(closest.path)?"import":"distant import"};return{changedLine:others.
flatMap(edit=>{let line=inTrace(edit).find(frame=>edit.added.some(added=>added.line===frame.line))?.line;return line?{path:edit.path,line}:[]})[0],reached,helper:loaded.
find(edit=>!others.includes(edit))?.path,test:isTest&&file?await testEdit(failure,file,change):void 0,value:alteredValue(failure,others.filter(edit=>isBlind||!languageOf(
edit.path)||edit===traced||imported.includes(edit))),name:await nameIn(failure.message,change,edits),dependencies:edits.find(listsDependencies)?.path,ciSetup:edits.
find(setsUpCi)?.path,isApart:!reached&&edits.every(edit=>loaded.includes(edit)||isHarmless(edit))}}async function surroundings(file,{base,head}){if(!file||!languageOf(
file))return{near:new Set,all:new Set,isBlind:!0};let graph=importGraph(head),direct=await graph.importsOf(file),second=await Promise.all(direct.map(path=>graph.
importsOf(path))),gone=[...base.has(file)?await importGraph(base).reachedFrom(file):[]].filter(path=>!head.has(path)),all=new Set([...await graph.reachedFrom(file),
...gone]),texts=await Promise.all([file,...[...all].filter(isTestCode)].map(path=>head.text(path))),isBlind=[...all].every(isTestCode)||texts.some((text="")=>FROM_OUTSIDE.
test(text));return{near:new Set([...direct,...second.flat(),...gone]),all,isBlind}}function isOrdinarySource({path},testFile=""){let language=languageOf(path);return language!==
languageOf(testFile)||language==="java"||language==="ruby"?!1:!isTestCode(path)&&!/config|setup|settings|migrat|^build\.rs$|^\./i.test(posix.basename(path))&&!/(?:^|\/)migrations?\//.
test(path)}async function nameIn(message,{base,head},edits){for(let name of NAMES.flatMap(pattern=>message.match(pattern)??[]))for(let edit of edits.filter(each=>!isProse(
each))){let{path,oldPath,added,removed}=edit,holds=({text})=>text.includes(name);if(added.some(holds)&&!(await base.text(oldPath))?.includes(name))return{name,path,
verb:"adds"};if(!head.has(oldPath)&&namesModule(name,oldPath)||removed.some(holds)&&!(await head.text(path))?.includes(name))return{name,path:oldPath,verb:"remo\
ves"}}}function namesModule(name,path){return`/${path.replace(/(?:\/__init__)?\.\w+$/,"")}`.endsWith(`/${name.replaceAll(".","/")}`)}var JobRecord=object({name:string(),attempt:int(),passed:boolean(),failures:array(object({id:string(),test:string().optional(),message:string()})),retried:array(
string()),listsAllTests:boolean()});function identityOf({signature,test,kind,step="",excerpt}){return test?signature:digest(signature,step,kind==="other"||kind===
"test"?steady(excerpt):"")}function recordOf(name,attempt,result){if(result==="passed")return{name,attempt,passed:!0,failures:[],retried:[],listsAllTests:!0};let roots=result.
failures.filter(({isConsequence})=>!isConsequence);return{name,attempt,passed:!1,failures:roots.map(each=>({id:identityOf(each),test:each.test,message:truncate(
each.message,120)})),retried:result.passedOnRetry.map(({test})=>test),listsAllTests:result.state==="failed"&&!result.omitted&&roots.length>0&&roots.every(({test})=>test)}}
function lastAttempts(jobs,attemptOf){return[...groupBy(jobs,({name})=>name).values()].flatMap(named=>{let last=Math.max(...named.map(attemptOf));return named.filter(
job=>attemptOf(job)===last)})}function pastOf(sought,{own,branch,runs,baselines,repeated}){let observations=runs.flatMap(run=>observe(run,sought)??[]),base=baselines.
flatMap(run=>observations.find(each=>each.run===run)??[])[0],isSame=({id})=>id===sought.id,all=[...runs,...repeated],blips=blipsIn(observations);return{branch,passedInAttempt:attemptThatPassed(
own,sought),failedAttempts:new Set(own.jobs.filter(job=>job.failures.some(isSame)).map(({attempt})=>attempt)).size,base,streak:streakOf(observations,base),flakes:[
...new Set([...all.filter(run=>wentAway(run,isSame)),...blips.length>1?blips:[]])],isUnsteady:all.some(run=>wasUnsteady(run,sought.test)),observations}}function observe(run,{
id,test,jobs:names}){let jobs=lastAttempts(run.jobs,({attempt})=>attempt),own=jobs.filter(({name})=>names.includes(name)),same=jobs.filter(({failures})=>failures.
some(failure=>failure.id===id));if(same.length>0){let hasSpread=same.length<names.length&&own.some(job=>!same.includes(job));return{run,outcome:hasSpread?"narro\
wer":"same"}}let other=own.flatMap(({failures})=>failures).find(failure=>failure.test===test);if(other)return{run,outcome:"different",message:other.message};let isSpared=job=>job.
passed||test!==void 0&&job.listsAllTests;return own.length>0&&own.every(isSpared)?{run,outcome:"passed"}:void 0}function attemptThatPassed({jobs},{test,jobs:names}){
let attempts=names.map(name=>{let byAttempt=groupBy(jobs.filter(job=>job.name===name),({attempt})=>attempt),isGreen=job=>job.passed||test!==void 0&&job.retried.
includes(test);return[...byAttempt].find(([,named])=>named.every(isGreen))?.[0]});return attempts.includes(void 0)?void 0:attempts[0]}function wentAway({jobs},picks){
return jobs.some(({name,attempt,failures})=>failures.some(picks)&&jobs.some(job=>job.name===name&&job.attempt!==attempt&&job.passed))}function wasUnsteady(run,test){
return test===void 0?!1:wentAway(run,failure=>failure.test===test)||run.jobs.some(({retried})=>retried.includes(test))}function blipsIn(observations){let isPass=at=>observations[at]?.
outcome==="passed",isBlip=({outcome},at)=>outcome==="same"&&isPass(at-1)&&(isPass(at+1)||at===observations.length-1);return observations.filter(isBlip).map(({run})=>run)}
function streakOf(observations,base){let start=base?.outcome==="same"?observations.indexOf(base):0,rest=observations.slice(start),end=rest.findIndex(({outcome})=>outcome!==
"same"),[latest,first]=[rest[0],end<0?rest.at(-1):rest[end-1]];if(!base||!latest||!first)return;let lastGood=rest.find(({outcome})=>outcome==="passed")?.run;return{
latest:latest.run,first:first.run,lastGood}}var commitOf=({commit})=>quote(commit.slice(0,7)),cited=run=>[commitOf(run),run.url].filter(Boolean).join(", ");function onBase(past){if(!past)return;let branch=quote(
past.branch);if(!past.base)return`There is no recent result on ${branch} to compare with.`;let{run,outcome,message=""}=past.base;return{passed:`It passes on ${branch}\
 (${commitOf(run)}).`,same:`It fails the same way on ${branch} (${cited(run)}).`,narrower:`On ${branch} (${commitOf(run)}) it fails in fewer jobs than here.`,different:`\
It fails on ${branch} too (${commitOf(run)}), but for a different reason: ${quote(message)}.`}[outcome]}function sinceWhen({branch,streak,observations:[newest]}){
if(!streak)return[];let{latest,first,lastGood}=streak;return[`It fails the same way on ${quote(branch)} (${latest===first?commitOf(latest):cited(latest)}).`,lastGood?
`It began with ${cited(first)}; the last good commit is ${commitOf(lastGood)}.`:`It has failed at least since ${cited(first)}; no good commit is among the runs \
that were searched.`,...newest?.outcome==="passed"?[`It passes there again (${commitOf(newest.run)}): update this branch.`]:[]]}function flakeRecord(past){let[latest]=past?.
flakes??[];return past&&latest?`The same failure came and went in ${plural(past.flakes.length,"earlier run")}, such as ${cited(latest)}.`:past?.isUnsteady?"The \
test has been flaky before, but is not known to have failed this way.":void 0}function repetition(past){return past&&past.failedAttempts>1?`It failed this way i\
n ${past.failedAttempts} attempts.`:void 0}function touch({changedLine,reached},isTest){if(changedLine){let place=quote(`${changedLine.path}:${changedLine.line??
0}`);return isTest?`${place}, changed here, is in its trace.`:`This change wrote ${place}.`}if(!reached)return;let path=quote(reached.path);return reached.how!==
"trace"?`${isTest?"The test":"The file"} loads ${path}, which is changed here.`:isTest?`${path}, changed here, is in its trace.`:`This change edits ${path}.`}function testEdited(contact){
return contact?.test?`This change ${contact.test} the test.`:contact?.helper&&`This change edits ${quote(contact.helper)}, which the test loads.`}function nameEdited(contact){
if(!contact?.name)return;let{name,path,verb}=contact.name;return`This change ${verb} ${quote(name)} (${quote(path)}).`}var fileEdited=path=>path&&`This change e\
dits ${quote(path)}.`;var MISSING_PACKAGE=/No module named|Cannot find (?:module|package) ['"](?![./~#]|@\/|[A-Z]:)|Failed to resolve import "(?![./~#]|@\/)|cannot load such file|no required module provides|cannot open shared object|error while loading shared libraries|: (?:command )?not found$|Executable doesn't exist/,
ADVISORY=/vulnerabilit|npm audit|Severity: |│ (?:critical|high|moderate|low) /i,OUTAGE=/\b(?:50[0234]|429)\b|E50[0234]|rate limit|too ?many ?requests|shutdown signal|lost communication|ECONNRESET|connection reset|EAI_AGAIN|temporary failure|TLS handshake timeout/i,
UNREACHABLE=/\b(?:EAI_AGAIN|ENOTFOUND|ENETUNREACH|EHOSTUNREACH)\b|could not resolve host|failure in name resolution|name or service not known|no such host|network is unreachable|TLS handshake timeout/i,
LOCAL_SERVER=/localhost|127\.0\.0\.1|0\.0\.0\.0|::1\b|ECONNREFUSED|connection refused|address already in use|EADDRINUSE|port is already allocated|health ?check|unhealthy|not (?:ready|running)|(?:failed to|did not) (?:start|become)|never became|exited \(|curl: \(7\)/i,
INSTALLS=/\b(?:(?:npm|pnpm|yarn|bun|pip3?|bundle|composer|poetry|apt-get) (?:ci|install)|uv sync|go mod download)\b/,REFUSED=/ECONNREFUSED|connection refused/i,
SERVICE_PORT=/(?::|port )(?:5432|3306|6379|27017|5672|9200|9092|11211)\b/,FULL_DISK=/no space left|ENOSPC|not enough space|disk quota|out of disk space|storage quota/i,
CREDENTIALS=/not accessible by|credentials|token|secret|password|api[ _-]?key|unauthori[sz]ed|forbidden|\b40[13]\b|ENEEDAUTH|authentication|Permission to|Input required/i,
TIMING=/timed? ?out|deadline exceeded|ECONN|socket hang up|address already in use|EADDRINUSE|port is already allocated|health ?check|unhealthy|not (?:ready|running)|(?:failed to|did not) (?:start|become)|never became|exited \(|curl: \(7\)/i,
VAGUE=/^\W*(?:(?:test )?fail(?:ed|ure)?|error)?\W*$|exit(?:ed with)? (?:code|status) \d+\W*$/i,UNDEFINED_NAME=/\b(?:ReferenceError|NameError)\b|^fixture '.{1,100}' not found/,
says=pattern=>({message})=>pattern.test(message),lacksPackage=says(MISSING_PACKAGE),isOutage=says(OUTAGE),lacksDiskSpace=says(FULL_DISK),lacksCredentials=says(CREDENTIALS),
dependsOnTiming=says(TIMING),isVague=says(VAGUE),usesUndefinedName=says(UNDEFINED_NAME),isAdvisory=({message,excerpt})=>ADVISORY.test(`${message}
${excerpt}`),isAboutLocalServer=({message,excerpt,step=""})=>!INSTALLS.test(step)&&[message,excerpt,step].some(text=>LOCAL_SERVER.test(text));function cannotReachService({
expected,message,excerpt}){let lines=[message,...excerpt.split(`
`).filter(line=>!SOURCE_LINE.test(line))],tells=line=>UNREACHABLE.test(line)||REFUSED.test(line)&&SERVICE_PORT.test(line);return expected===void 0&&lines.some(tells)}
var isStatic=({kind})=>["compile","typecheck","lint","format"].includes(kind);var STEADY_RUNS=3,because=(cause,...reasons)=>({cause,reasons:reasons.filter(reason=>typeof reason=="string")}),passesOnBase=past=>past?.base?.outcome==="passed"||
past?.base?.outcome==="narrower",isRepeated=past=>(past?.failedAttempts??0)>1,isLasting=({streak})=>streak?.first!==streak?.latest,isUntouched=contact=>contact?.
isApart===!0&&!contact.test&&!contact.helper,passedUnchanged=({failure,contact,past,passedOnRetry})=>{let attempt=past?.passedInAttempt;if(attempt===void 0&&!passedOnRetry)
return;let reason=attempt?`The same commit passed in attempt ${attempt}.`:"The same commit passed it on a retry.";return failure.kind==="test"?because("flaky",reason,
flakeRecord(past),testEdited(contact)):because(failure.kind==="other"||failure.kind==="timeout"?"flaky":"environment",reason)},objectsToChangedLine=({failure,contact,
past})=>{if(!(!isStatic(failure)||!contact?.changedLine||lacksPackage(failure)))return because("this-change",touch(contact,!1),passesOnBase(past)&&onBase(past))},
knownFlake=({failure,contact,past})=>{if(!(!past?.flakes.length||isStatic(failure)||failure.kind==="infrastructure")&&!(isRepeated(past)||!isUntouched(contact)||
isLasting(past)))return because("flaky",flakeRecord(past),"Nothing that this change edits can reach it.")},outage=({failure,contact,past})=>{let isOutside=failure.
test?cannotReachService(failure)&&isUntouched(contact):failure.kind==="infrastructure"&&(!isAboutLocalServer(failure)||isUntouched(contact)),isFull=failure.kind===
"resource"&&lacksDiskSpace(failure);if(!isOutside&&!isFull)return;let setsItUp=contact?.ciSetup??contact?.dependencies;if(!((contact?.name??contact?.reached??(setsItUp&&
!isOutage(failure)))||isRepeated(past)&&passesOnBase(past)&&!isUntouched(contact)))return because("environment",isFull?"The runner's disk is full.":"The runner,\
 the network or an outside service failed.",past?.base?.outcome==="same"&&onBase(past),contact&&"The error names nothing that this change brings in.")},failsOnBase=({
failure,contact,past})=>{if(!(!past?.streak||past.flakes.length>0&&!isLasting(past)))return failure.test&&isVague(failure)&&contact?.reached?because("inconclusi\
ve",onBase(past),touch(contact,!0),"But its message is too vague to show that the reason is the same. To settle it, compare the logs."):because("pre-existing",...sinceWhen(
past))},missingDependency=({failure,contact,past})=>{let isMissing=lacksPackage(failure);if(!isMissing&&failure.kind!=="dependency")return;let base=past?.base&&
onBase(past),isOwnModule=contact?.name?.verb==="removes"&&contact.name.path!==contact.dependencies;if(isMissing&&isOwnModule)return because("this-change",nameEdited(
contact),base);if(isMissing)return because("missing-dependency","It needs something that is not installed.",nameEdited(contact),base);if(isAdvisory(failure))return;
if(contact?.dependencies??contact?.name)return because("this-change",nameEdited(contact)??fileEdited(contact.dependencies),base);let unchanged=contact&&!contact.
ciSetup&&"This change edits no list of dependencies.";return because("missing-dependency","A dependency could not be installed.",unchanged,base)},brokenSetup=({
failure,contact,past,isFork})=>{if(failure.kind!=="configuration"&&failure.kind!=="infrastructure")return;if(contact?.name&&!isOutage(failure))return because("t\
his-change",nameEdited(contact),past?.base&&onBase(past));if(failure.kind==="infrastructure")return;let isRefused=lacksCredentials(failure);if(isRefused&&isFork&&
!contact?.ciSetup)return because("environment","A run for a fork gets no secrets, and a token that can only read.");if(contact?.ciSetup)return passesOnBase(past)||
!isRefused?because("this-change",fileEdited(contact.ciSetup),onBase(past)):void 0;if(!(!isRefused||!contact||contact.reached))return because("environment","A se\
cret or a permission is missing, and this change edits no workflow.")},outdatedTest=({contact,past})=>{if(!contact?.value||contact.test)return;let{path,line,from,
to}=contact.value;return because("outdated-test",`This change turns ${quote(from)} into ${quote(to)} (${quote(`${path}:${line}`)}), and the test still expects t\
he old value.`,"If that is meant, update the test.",past?.base&&onBase(past))},testBug=({failure,contact})=>{if(failure.kind!=="test"||!contact||!(contact.test??
contact.helper))return;let thrownIn=failure.frames[0]?.path??failure.path??"";return usesUndefinedName(failure)&&isTestCode(thrownIn)?because("test-bug",testEdited(
contact),"The test's own code uses a name that is not defined."):contact.isApart?because("test-bug",testEdited(contact),"The code that it tests is unchanged: th\
e test is wrong, or it has found an old bug."):void 0},reachesChange=({failure,contact,past})=>{if(!contact||!(contact.reached??contact.test))return;let isProven=contact.
changedLine??contact.test??(isRepeated(past)&&passesOnBase(past)),mayBeChance=!!past?.flakes.length||dependsOnTiming(failure)||cannotReachService(failure)&&!contact.
name,isFar=contact.reached?.how==="distant import"&&!passesOnBase(past);if(!(!isProven&&(mayBeChance||isFar)))return because("this-change",onBase(past),touch(contact,
failure.kind==="test"),testEdited(contact),repetition(past),flakeRecord(past))},onlyDifference=({failure,contact,past})=>{if(!past||!contact||!passesOnBase(past)||
isAdvisory(failure))return;let edited=fileEdited(contact.dependencies??contact.ciSetup);if(contact.isApart||failure.kind==="infrastructure")return;if(isStatic(failure))
return because("this-change",onBase(past),"This check gives the same result for the same files.",edited);if(isRepeated(past))return because("this-change",onBase(
past),repetition(past),edited);let{observations}=past,isSteady=!past.isUnsteady&&past.flakes.length===0&&observations.every(o=>o.outcome==="passed");if(failure.
kind!=="test"||!isSteady||dependsOnTiming(failure)||!edited&&observations.length<STEADY_RUNS)return;let record=observations.length>1&&`It passed in all of the l\
ast ${plural(observations.length,"run")} there.`;return because("this-change",onBase(past),record,edited)};function inconclusive({failure,contact,past}){let untraced=isUntouched(
contact)?"Nothing that this change edits is seen to reach it.":void 0;return because("inconclusive",!past&&!contact&&"A log alone does not show whose fault it i\
s.",onBase(past),(contact&&touch(contact,failure.kind==="test"))??untraced,repetition(past),flakeRecord(past),whatWouldSettle({failure,contact,past}))}function whatWouldSettle({
contact,past}){if(!past)return contact?"To settle it, run it on the base, or give the run's URL so that other runs can be compared.":"To settle it, give the run\
's URL, or --base REF in a checkout of the change.";if(passesOnBase(past)&&!isRepeated(past))return"To settle it, rerun the job and see whether it fails again.";
let branch=quote(past.branch);return past.base?.outcome==="different"?`To settle it, mend ${branch} first and run this again.`:`To settle it, run the same job o\
n ${branch} now.`}var RULES=[passedUnchanged,objectsToChangedLine,knownFlake,outage,failsOnBase,missingDependency,brokenSetup,outdatedTest,testBug,reachesChange,
onlyDifference];function judge(evidence){for(let rule of RULES){let judgement=rule(evidence);if(judgement)return judgement}return inconclusive(evidence)}var LEAST_EXCUSING_FIRST=["this-change","outdated-test","test-bug","missing-dependency","inconclusive","pre-existing","environment","flaky"];async function nameCauses(sources,change){
let judged=[],firstCauses=new Map;for(let logged of mergeJobs(sources.flatMap(({jobs})=>jobs))){let root=logged.isConsequence?judged[0]?.failure:void 0,judgement=root?
{cause:root.cause,reasons:["It only follows from another failure."]}:await judgeAcross(sources,logged,change),first=firstCauses.get(logged.group)??judgement.cause;
firstCauses.set(logged.group,first);let group=root?.group??(first===judgement.cause?logged.group:digest(logged.group,judgement.cause));judged.push({logged,failure:toFailure(
{...logged,group},judgement)})}return judged}async function judgeAcross(sources,failure,change){let contact=change&&await contactOf(failure,change),{signature,test}=failure,
judgements=sources.flatMap(({jobs,history,isFork})=>{let failing=jobs.filter(({failures})=>failures.some(each=>each.signature===signature));if(failing.length===
0)return[];let names=[...new Set(failing.flatMap(({name})=>name??[]))],passedOnRetry=failing.every(({name})=>jobs.some(job=>job.name===name&&job.passedOnRetry.some(
each=>isSameTest(each,failure)))),past=history&&pastOf({id:identityOf(failure),test,jobs:names},history);return judge({failure,contact,past,passedOnRetry,isFork})}),
rank=({cause})=>LEAST_EXCUSING_FIRST.indexOf(cause);return judgements.reduce((chosen,other)=>rank(other)<rank(chosen)?other:chosen)}function isSameTest(a,b){return a.
test===b.test&&a.testFile===b.testFile}function judgedIn(jobs,judged){let signatures=new Set(jobs.flatMap(({failures})=>failures.map(({signature})=>signature)));
return judged.filter(({logged})=>signatures.has(logged.signature))}var MAX_RETRIED_SHOWN=20,emptyCase=()=>({sources:[],steps:[],logs:[]});function judgeCase({sources},{head,change}){let mapped=sources.map(source=>({...source,jobs:mapPaths(
source.jobs,head?.paths??[])}));return nameCauses(mapped,change?.files.length?change:void 0)}async function reportCase(found,judged,code,access){let{explainWithModel}=await import("./explain-N7YTY7Z3.js"),
failures=judged.map(({failure})=>failure),parts=await explainWithModel({failures,logOf:logFinder(found.logs),...code},access),sections=[...retriedTests(found.sources),
...parts.sections??[]],steps=[...found.steps,...parts.steps];return createReport("triage",{...parts,steps,sections:sections.length>0?sections:void 0})}function retriedTests(sources){
let retried=sources.flatMap(({jobs,history})=>jobs.flatMap(({passedOnRetry})=>passedOnRetry.map(({test})=>({test,history})))),tests=uniqueBy(retried,({test})=>test),
items=tests.slice(0,MAX_RETRIED_SHOWN).map(({test,history})=>{let earlier=[...history?.runs??[],...history?.repeated??[]].filter(({jobs})=>jobs.some(job=>job.retried.
includes(test)||job.failures.some(failure=>failure.test===test)));return quote(test)+(earlier.length>0?` also failed in ${plural(earlier.length,"earlier run")}`:
"")});return tests.length>0?[{title:`${plural(tests.length,"test")} passed only on a retry`,items}]:[]}function readJUnit(report,name){let cases=parseJUnit(report,name),failed=cases.filter(({status})=>status==="failed");return{state:failed.length>0?"failed":cases.
length>0?"passed":"empty",failures:failuresOf(failed.slice(0,MAX_TESTS).map(sighting)),passedOnRetry:cases.filter(({status,retries})=>status==="passed"&&retries.
length>0).map(testCase=>({test:redact(nameOf(testCase)),testFile:fileOf(testCase)})),omitted:Math.max(failed.length-MAX_TESTS,0)}}var isFile=(name="")=>/\.(?:[cm]?[jt]sx?|py|rb|php|exs)$/.
test(name)&&!name.includes(" "),fileOf=({file,classname,suites})=>file??[classname,...suites].find(isFile);function nameOf({name,classname=""}){let own=testName(
name.trim().split(" > "));return!classname||isFile(classname)||classname==="test"||name.includes(classname)?own:/\s/.test(classname+name.replace(/[[(].*/,""))?testName(
[classname,own]):`${classname}.${own}`}function sighting(testCase){let{message="",details="",type}=testCase.faults[0]??{},[first=""]=message.trim().split(`
`,1),isVague2=/^(?:failed|failure|error|collection failure)?$/i.test(first),test=nameOf(testCase),didNotLoad=first==="collection failure"||isFile(testCase.name),
{lines}=outputOf([test,details.includes(first)?"":message,details].join(`
`)),raised=lines.findLast(({text})=>/^E {3}\w+Error/.test(text))?.text.slice(4);return{kind:"test",tool:"junit",test:didNotLoad?void 0:test,testFile:fileOf(testCase),
line:testCase.line,message:isVague2?raised??(details?void 0:type):outputOf(first).lines[0]?.text,lines}}var leafOf=test=>test.replace(/\(\)$/,"").split(/ › |::|\.(?=[\w$]+(?:[[(].*)?$)/).
at(-1)??test;function withoutLogged(reports,logs){let logged=logs.flatMap(({failures})=>failures.flatMap(({test})=>test??[])),leaves=new Set(logged.map(leafOf)),
spaced=new Set(logged.map(test=>test.replaceAll(" \u203A "," ")));return reports.map(report=>({...report,failures:report.failures.filter(({test})=>!test||!(leaves.
has(leafOf(test))||spaced.has(test)))}))}var HEAD_BYTES=64*1024,TAIL_BYTES=2*1024*1024,MIDDLE_BYTES=2*1024*1024,FAILURE_CUE=/FAIL|not ok|\(fail\)|rror(?:\[E| TS| CS)|: error|icked at|Failed |\xe2(?:\x97\x8f |\x9c[\x95-\x98])|\[error\]/,
StepText=class{#kept=[];#keptBytes=0;#tail=[];#tailBytes=0;#skipped="";#followsFailure=!1;get size(){return this.#keptBytes+this.#tailBytes}add(block){if(!block||
(this.#tail.push(block),this.#tailBytes+=block.length,this.#tailBytes<TAIL_BYTES*1.25))return;let count=0;for(let oldest of this.#tail){if(this.#tailBytes-oldest.
length<TAIL_BYTES)break;this.#tailBytes-=oldest.length,this.#sift(oldest),count++}this.#tail=this.#tail.slice(count)}end(bytes){let text="";for(let at=this.#tail.
length-1;at>=0&&text.length<=bytes;at--)text=(this.#tail[at]??"")+text;return text.length>bytes?text.slice(text.indexOf(`
`,text.length-bytes)+1):text}decode(){return decodeBlock([...this.#kept,...this.#tail].join(""))}#sift(block){if(this.#keptBytes>=HEAD_BYTES+MIDDLE_BYTES)return;
let hasFailure=FAILURE_CUE.test(block);hasFailure||this.#followsFailure||this.#keptBytes<HEAD_BYTES?(this.#kept.push(this.#skipped,block),this.#keptBytes+=this.#skipped.
length+block.length,this.#skipped=""):this.#skipped=block.slice(block.indexOf(`
`,block.length-4096)+1),this.#followsFailure=hasFailure}};var MARK=/##\[(?:error|group\]Run |section\]St)|Post job cleanup|Cleaning up orphan|Current runner v|Complete job name/,BARE_COLUMNS=/^(\S[^\t\n]{0,299})\t([^\t\n]{1,300})\t/,
EXITED=/^##\[error\](?:Process completed with exit code|\S+ exited with code)/,STOPPED=/^##\[error\](?:The (?:action|operation|job|runner|template|self-hosted|hosted)\b|Unable to process|An error occurred trying to start)/,
StepSplitter=class{constructor(onStep){this.onStep=onStep}#step=this.#open({hasRunnerMarks:!1,isFinished:!1},"");add(block){let lastLine=block.slice(block.lastIndexOf(
`
`,block.length-2)+1),{columns}=this.#step;(columns?block.startsWith(columns)&&lastLine.startsWith(columns):!this.#columnsAt(block,0)&&!COLUMNS.test(lastLine))?this.#addWithinColumns(
block):this.#addAcrossColumns(block)}finish(){this.#close("unknown")}#addAcrossColumns(block){let from=0;for(let at=0;at<block.length;at=block.indexOf(`
`,at)+1){if(this.#step.columns&&block.startsWith(this.#step.columns,at))continue;let[,job,step]=this.#columnsAt(block,at)??[];!job||!step||`${job}	${step}	`===this.#step.
columns||(this.#addWithinColumns(block.slice(from,at)),this.#enterColumns(job,step),from=at)}this.#addWithinColumns(block.slice(from))}#columnsAt(block,at){let start=block.
slice(at,at+700),bare=this.#step.columns!==""||at===0&&this.#step.text.size===0?BARE_COLUMNS.exec(start):null;return bare&&block.startsWith(bare[0],block.indexOf(
`
`,at)+1)?bare:COLUMNS.exec(start)}#lineAt(block,start){let{columns}=this.#step,from=block.startsWith(columns,start)?start+columns.length:start;return cleanLine(
decodeBlock(block.slice(from,Math.min(block.indexOf(`
`,start),from+700))))}#enterColumns(jobColumn,stepColumn){let name=decodeBlock(jobColumn),isSameJob=name===this.#step.job.name;this.#close(isSameJob?"passed":"u\
nknown");let job=isSameJob?this.#step.job:{name,hasRunnerMarks:!0,isFinished:!1};this.#step=this.#open(job,`${jobColumn}	${stepColumn}	`)}#addWithinColumns(block){
let from=0;for(let start of markedLines(block)){let end=block.indexOf(`
`,start)+1,line=this.#lineAt(block,start);this.#step.text.add(block.slice(from,start)),from=start,EXITED.test(line)?(this.#step.text.add(block.slice(start,end)),
from=end,this.#step.job.hasRunnerMarks=!0,this.#next("failed")):this.#mark(line,()=>this.#lineAt(block,end))}this.#step.text.add(block.slice(from))}#mark(line,nextLine){
let{job,columns}=this.#step;line.startsWith("##[error]")?(this.#step.hasError=!0,STOPPED.test(line)&&(this.#step.runs="action")):line.startsWith("##[group]Run ")?
this.#begin(line.slice(13),nextLine()):line.startsWith("##[section]Starting: ")?this.#next("passed"):/^(?:Post job cleanup|Cleaning up orphan processes)/.test(line)?
(job.isFinished=job.hasRunnerMarks=!0,this.#next("passed")):line.startsWith("Current runner version")&&!columns?(job.hasRunnerMarks&&this.#close("unknown"),this.#step=
this.#open(job.hasRunnerMarks?{hasRunnerMarks:!0,isFinished:!1}:job,""),job.hasRunnerMarks=!0):line.startsWith("Complete job name: ")&&(job.name??=line.slice(19))}#begin(title,nextLine){
let isAction=/^(?:with:|env:)$/.test(nextLine)||/^[\w.-]+\/[\w./-]+@\S+$/.test(title),isScript=nextLine.trim().startsWith(title.slice(0,40).trim());this.#step.runs&&
!isAction&&!isScript&&nextLine!=="##[endgroup]"||(this.#next("passed"),this.#step.job.hasRunnerMarks=!0,this.#step.name??=title,this.#step.runs=isAction?"action":
isScript?"script":void 0)}#next(outcome){this.#close(outcome),this.#step=this.#open(this.#step.job,this.#step.columns)}#close(outcome){let{hasError,runs,...step}=this.#step;
if(step.text.size===0)return;let failed=hasError&&runs!=="script";this.onStep({...step,columns:decodeBlock(step.columns),outcome:failed?"failed":outcome})}#open(job,columns){
let name=columns.split("	")[1];return{job,columns,name:name!==void 0&&name!=="UNKNOWN STEP"?decodeBlock(name):void 0,text:new StepText,hasError:!1}}};function*markedLines(block){
let marks=new RegExp(MARK,"g");for(let match;match=marks.exec(block);marks.lastIndex=block.indexOf(`
`,match.index))yield block.lastIndexOf(`
`,match.index)+1}var FULLY_READ_BYTES=4*1024*1024,END_BYTES=8*1024,MAX_FAILED_STEPS=128,NOTICE_BYTES=4096,EXPIRED=/logs? (?:for this \w+ )?ha(?:s|ve) expired|logs? (?:is |are )?no longer available|<Code>(?:BlobNotFound|AuthenticationFailed)<|Signed expiry time|"status": ?"?410|"message": ?"(?:Gone|Not Found)"|run log: (?:HTTP 410|log not found)|^(?:HTTP\S* )?410:? Gone|\(HTTP 410\)/im,
MENTIONS_RETRY=/\d flaky|Flakes: [1-9]|\d rerun|\(retry x\d|\(re-run \d|RETRY ERRORS/;async function readLog(chunks,{name}={}){let jobs=new Jobs,splitter=new StepSplitter(
step=>jobs.add(step)),start="";try{for await(let block of blocksOf(chunks))start.length<=NOTICE_BYTES&&(start+=block),splitter.add(block)}catch(error){if(error instanceof
BinaryLogError)return[unreadJob("binary",name)];throw error}if(start.length<=NOTICE_BYTES&&!start.includes("##[")){if(!decodeBlock(start).trim())return[unreadJob(
"empty",name)];if(EXPIRED.test(start)&&start.split(`
`).length<15)return[unreadJob("expired",name)]}return splitter.finish(),jobs.results(name)}function readLogText(text,options){return readLog([Buffer.from(text)],
options)}function unreadJob(state,name){return{name,state,failures:[],passedOnRetry:[],omitted:0}}var Jobs=class{#jobs=new Map;#bytesRead=0;#stepsRead=0;add(step){
let job=this.#jobs.get(step.job)??{steps:[],hasFailed:!1,endsAbruptly:!1,unread:0};this.#jobs.set(step.job,job);let isOver=step.job.isFinished||job.hasFailed,outcome=step.
outcome==="unknown"&&isOver?"passed":step.outcome;if(job.hasFailed||=outcome==="failed",outcome==="passed"&&!MENTIONS_RETRY.test(step.text.end(END_BYTES)))return;
if(this.#stepsRead++>=MAX_FAILED_STEPS){outcome==="failed"&&job.unread++;return}let text=this.#bytesRead<FULLY_READ_BYTES?step.text.decode():decodeBlock(step.text.
end(END_BYTES));this.#bytesRead+=text.length;let result=readStep(outputOf(text,step.columns),outcome,step.name&&redact(step.name));job.steps.push(result);let isStamped=step.
job.hasRunnerMarks||/^\ufeff?\d{4}-\d\d-\d\dT[\d:]{8}\.\d{7}Z /.test(text);job.endsAbruptly=outcome==="unknown"&&!result.endsWithTally&&(isStamped||result.stopsAmidTests)}results(fallbackName){
return[...this.#jobs].map(([job,{steps,hasFailed,endsAbruptly,unread}])=>{let failures=orderSteps(steps.map(step=>step.failures)),state=endsAbruptly?"cut-off":hasFailed||
failures.length>0?"failed":"passed";return{name:job.name===void 0?fallbackName:redact(job.name),state,failures:uniqueBy(failures,({signature,path,line})=>`${signature}\
 ${path??""} ${line??0}`),passedOnRetry:steps.flatMap(step=>step.passedOnRetry),omitted:steps.reduce((count,step)=>count+step.omitted,unread)}})}};async function readZip(bytes){let entries=openZip(bytes,{wanted:name=>/\.(?:txt|log|xml)$/i.test(name)&&!name.startsWith("__MACOSX/")}),logs=[];for(let[name,parts]of jobsIn(
entries.filter(entry=>!isXml(entry))))logs.push(...await readLog(concatenated(parts),{name:redact(name)}));let reports=entries.filter(entry=>isXml(entry)&&entry.
size<=MAX_JUNIT_BYTES).flatMap(entry=>{let xml=decodeText(entry.bytes())??"";return looksLikeJUnit(xml)?readJUnit(xml,entry.name):[]});return{logs,reports}}var isXml=({
name})=>/\.xml$/i.test(name);function jobsIn(entries){let stepOf=({name})=>/^(?<job>.+)\/(?<number>\d+)_[^/]*\.txt$/.exec(name)?.groups,whole=entries.filter(entry=>!stepOf(
entry)&&!entry.name.endsWith("/system.txt")).map(entry=>[entry.name.replace(/^-?\d+_|\.\w+$/g,""),[entry]]),names=new Set(whole.map(([name])=>name.trim())),steps=entries.
filter(stepOf).sort((a,b)=>Number(stepOf(a)?.number)-Number(stepOf(b)?.number));return[...whole,...[...groupBy(steps,entry=>stepOf(entry)?.job??"")].filter(([name])=>!names.
has(name.trim()))]}function*concatenated(parts){for(let[at,part]of parts.entries())at>0&&(yield Buffer.from(`
`)),yield*part.chunks()}var MAX_ZIP_BYTES=256*2**20,SNIFFED_BYTES2=4096;async function readEvidence(source,name,{isJUnit=!1}={}){let{start,chunks}=await peek(source);return isZip(start)?
readZip(await collect(chunks,name,MAX_ZIP_BYTES)):isJUnit||looksLikeJUnit(decodeText(start)??"")?{logs:[],reports:[readJUnit(await collect(chunks,name,MAX_JUNIT_BYTES),
name)]}:{logs:await readLog(chunks),reports:[]}}var UNREADABLE={empty:"is empty",binary:"is binary, not text",expired:"has expired; rerun the job, or ask for a \
new link","cut-off":"is cut off before the job's end, so a failure may be missing"};function readingStep(name,jobs){let step=`read ${name}`;if(jobs.length===0)return{
name:step,status:"failed",reason:"it holds no log and no JUnit report"};let problems=jobs.flatMap(job=>{let problem=UNREADABLE[job.state];return problem?`the lo\
g ${job.name&&jobs.length>1?`of ${job.name} `:""}${problem}`:[]});if(problems.length>0)return{name:step,status:"failed",reason:problems.slice(0,5).join("; ")};if(jobs.
every(({state})=>state==="passed"))return{name:step,status:"ran",reason:"it passed: no failure found"};let omitted=jobs.reduce((count,job)=>count+job.omitted,0);
return{name:step,status:"ran",reason:omitted>0?`${plural(omitted,"more failure")} not listed`:void 0}}async function peek(source){let iterator=source[Symbol.asyncIterator](),
head=Buffer.alloc(0);for(;head.length<SNIFFED_BYTES2;){let next=await iterator.next();if(next.done)break;head=Buffer.concat([head,next.value])}async function*chunks(){
try{yield head;for(let next;!(next=await iterator.next()).done;)yield next.value}finally{await iterator.return?.()}}return{start:head.subarray(0,SNIFFED_BYTES2),
chunks:chunks()}}async function collect(chunks,name,limit){let parts=[],size=0;for await(let chunk of chunks){if(size+=chunk.length,size>limit)throw new UsageError(
`${name} is over ${limit/2**20} MB`,"Give a smaller part of it");parts.push(chunk)}return Buffer.concat(parts)}export{JobRecord,identityOf,recordOf,lastAttempts,withoutLogged,readLog,readLogText,unreadJob,readEvidence,readingStep,judgedIn,keepingEnd,emptyCase,judgeCase,reportCase};
