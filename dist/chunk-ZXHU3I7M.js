import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{redact}from"./chunk-G2VMG7RT.js";import{isTestCode}from"./chunk-TOD2GIXV.js";import{groupBy,uniqueBy}from"./chunk-OEOKBICX.js";import{object,
string}from"./chunk-2RBON33D.js";import{digest,oneLine,truncate}from"./chunk-D5ADY23Y.js";import{posix}from"node:path";function shellWords(...words){return words.flatMap(word=>word===void 0?[]:shellWord(word)).join(" ")}function shellWord(word){return/^[\w@%+=:,./-]+$/.test(word)?
word:/["$`\\!]/.test(word)?`'${word.replaceAll("'",String.raw`'\''`)}'`:`"${word}"`}function literal(text){return text.replace(/[\\^$.*+?()[\]{}|]/g,"\\$&")}var WORKSPACE=/(?:(?:\/(?:home|Users)\/runner\/work|\/?[A-Za-z]:\/a|\/[a-z]\/a|\/__w|(?:[A-Za-z]:)?(?:\/[\w.-]{1,60}){0,6}\/_work)\/(?!_)[\w.-]{1,100}\/[\w.-]{1,100}|\/github\/workspace)(?:\/|$)/,
IN_WORKSPACE=new RegExp(`^${WORKSPACE.source}`);function normalizePath(printed){let path=printed.replace(/\\+/g,"/").replace(/^(?:file:\/\/|webpack:\/\/[^/]*\/)/,
"").replaceAll("%20"," ");return posix.normalize(path.replace(IN_WORKSPACE,""))}var isAbsolute=path=>/^(?:[A-Za-z]:)?\//.test(path);function pathFinder(tracked){
let byName=groupBy(tracked,path=>posix.basename(path));return(printed,folder="")=>{let path=normalizePath(printed).replace(/^(?:\.\.\/)+/,""),whole=isAbsolute(path)?
path:posix.join(folder,normalizePath(printed)),named=byName.get(posix.basename(path))??[],exact=[whole,path].find(candidate=>named.some(file=>file===candidate));
if(exact===whole)return exact;let[best,second]=named.filter(file=>file.endsWith(`/${path}`)||`/${path}`.endsWith(`/${file}`)||movedRoot(file,path)).map(file=>({
file,score:sharedEnd(file,whole)+(isInFolderNamed(file,folder)?.5:0)})).sort((a,b)=>b.score-a.score);return best?.score===second?.score?exact:best?.file}}var movedRoot=(file,path)=>isAbsolute(
path)&&sharedEnd(file,path)>=2,isInFolderNamed=(file,folder)=>folder!==""&&`/${file}`.includes(`/${posix.basename(folder)}/`);function sharedEnd(a,b){let[left,right]=[
a.split("/").reverse(),b.split("/").reverse()],differs=left.findIndex((segment,at2)=>segment!==right[at2]);return differs<0?left.length:differs}function mapPaths(jobs,tracked){
let find=pathFinder(tracked);return jobs.map(job=>({...job,failures:job.failures.map(failure=>mapFailure(failure,find)),passedOnRetry:job.passedOnRetry.map(({test,
testFile})=>({test,testFile:testFile&&(find(testFile)??testFile)}))}))}function mapFailure(failure,find){let locate=path2=>path2&&find(path2,failure.folder),frames=failure.
frames.map(frame=>({...frame,path:locate(frame.path)??frame.path})),path=locate(failure.path),fallback=path?void 0:frames.find(frame=>find(frame.path)===frame.path),
testFile=locate(failure.testFile)??failure.testFile;return{...failure,...fallback??{path:path??failure.path},frames,testFile,rerun:rerunFromRoot(failure,failure.
testFile?testFile:path)}}function rerunFromRoot({rerun:rerun2,testFile,path},tracked){let printed=testFile??path;return!rerun2||!printed||!tracked||!rerun2.includes(
printed)?rerun2:isAbsolute(printed)?rerun2.replace(printed,()=>shellWords(tracked)):tracked.endsWith(`/${printed}`)?`${shellWords("cd",tracked.slice(0,-printed.
length-1))} && ${rerun2}`:rerun2}var EXTENSIONS="[cm]?[jt]sx?|vue|svelte|astro|py|go|rs|rb|java|kts?|scala|groovy|cs|fs|vb|php|swift|mm?|c|cc|cpp|cxx|h|hpp|exs?|dart|sh|bats|lua|feature",LOCATION=new RegExp(
String.raw`(?:^|[\s(['"<@])((?:file://)?/?(?:[A-Za-z]:)?[\p{L}\d_./\\@~$%+-][\p{L}\d_./\\@~$%+[\]-]{0,300}\.(?:${EXTENSIONS}))(?:\?[\w=&.]{1,40})?(?::line |:|\(| line )(\d{1,7})`,
"u"),BRACKETED=/^\s*at [^(]{0,300}\(((?:file:|webpack:|[A-Za-z]:|\/)[^:]{1,300}):(\d+):\d+\)/,PYTHON=/^\s*(?:E\s+)?File "([^"]{1,300})", line (\d+)/,JVM=/^\s*(?:at )?(?:[\w.@]{0,80}\/{1,2})?((?:[a-z_]\w*\.)*)[A-Z][^(]{0,300}\((\w+\.(?:java|kt|scala|groovy)):(\d+)\)/,
FOREIGN=/(?:^|\/)(?:node_modules|site-packages|dist-packages|vendor|gems|\.cargo|\.rustup|hostedtoolcache|_actions|\.venv|pkg\/mod)\/|^\/(?:rustc|usr\/(?:local\/)?(?:lib|go|include))|\/lib\/python\d|^(?:node:|internal\/.*\.js$|<|_testmain|(?:java|javax|jdk|sun|kotlin|scala|junit|org\/(?:junit|testng|gradle|assertj|hamcrest|mockito|opentest4j|springframework|apache\/maven))\/)/;
function frameIn(text){if(!/\d/.test(text))return;let jvm=JVM.exec(text);if(jvm)return{path:(jvm[1]??"").replaceAll(".","/")+(jvm[2]??""),line:Number(jvm[3])};let[
,path,line]=PYTHON.exec(text)??BRACKETED.exec(text)??LOCATION.exec(text)??[];return path?{path:normalizePath(path),line:Number(line)}:void 0}var isForeignPath=path=>FOREIGN.
test(path);function framesIn(texts){let own=texts.flatMap(text=>SOURCE_LINE.test(text)?[]:frameIn(text)??[]).filter(({path})=>!isForeignPath(path)),isOutermostFirst=own[0]?.
path.endsWith(".py")&&!texts.some(text=>text.includes("recent call first"));return uniqueBy(isOutermostFirst?own.reverse():own,({path,line})=>`${path}:${line??0}`)}
var SOURCE_LINE=/^\s*(?:>\s*)?(?:\d+\s*)?[|│]/;var MAX_SHOWN_LENGTH=400,STATES_ERROR=/^\s*(?:Caused by: |Uncaught |thrown: |[\w.$:\\]{0,200}(?:Error|Exception|Failure|Failed)(?: \[\w+\])?(?::|$)|(?:error|panic|fatal)(?:\[\w+\])?:|E {2,}\S)|: (?:fatal )?error: /,
STATES_VALUE=/^\s*(?:E\s+)?(?:[+-] ?\s*\S|(?:expected|received|actual|got|want|left|right|but was)\b)/i,FAILING_SOURCE=/^\s*>\s+\S/,STACK_LINE=/^\s*(?:at |❯ |# \S+:\d|from \S+:\d|\d+: \S+::|\.\.\. \d+ (?:more|lines))|^\s+\/\S+:\d+ \+0x|\(node:\S+\)$/,
DECORATION=/^[\s\-=_~^*⎯─━┈│|╷╵┌┐└┘├┤┬┴┼]*$/;function condense(lines,key,limit){let musts=new Set(key),seen=new Set,ownFrames=0,
sinceError=1/0,errors=0,sources=0,worth=(line,at2)=>{let{text}=line;if(sinceError++,musts.has(line))return 100;if(at2===0)return 90;if(seen.has(text.trim())&&text.
trim().length>8)return 0;if(seen.add(text.trim()),STATES_ERROR.test(text))return errors++>=3?45:(sinceError=0,80);if(SOURCE_LINE.test(text)&&/^\s*[>\d]/.test(text))
return isPointedAt(line,lines[at2+1])&&sources++<2?60:0;if(/\.\.\. ?(?:FAILED|mismatch|error)$/.test(text))return 75;let frame=frameIn(text);return(frame?isForeignPath(
frame.path)&&!/\berror\b/i.test(text):STACK_LINE.test(text))?0:frame?ownFrames++<2?65:25:at2<=2||sinceError<=2?70:FAILING_SOURCE.test(text)?60:STATES_VALUE.test(
text)?55:/error|fail|mismatch|timed? ?out|not found|refused|denied/i.test(text)?50:20};return lines.filter(line=>musts.has(line)||!DECORATION.test(line.text)).map(
(line,at2)=>({line,at:at2,worth:worth(line,at2)})).filter(entry=>entry.worth>0).sort((a,b)=>b.worth-a.worth||a.at-b.at).slice(0,limit).sort((a,b)=>a.at-b.at).map(
({line})=>line)}function isPointedAt({text},next){return FAILING_SOURCE.test(text)||/^[\s|│]*[\^~]/.test(next?.text??"")}function show(lines){let texts=redact(
lines.map(({prefix,text})=>prefix+text).join(`
`)).split(`
`),margin=Math.min(...texts.map(text=>text.length-text.trimStart().length));return texts.map(text=>truncate(text.slice(margin),MAX_SHOWN_LENGTH)).join(`
`)}import{posix as posix2}from"node:path";var MAX_VALUE_LENGTH=500,EXPECTED=/^(?:expected|wanted|want|right)(?: (?:value|string|substring|pattern|length|path|to contain|number of calls))? ?: +(.+)/i,ACTUAL=/^(?:received|actual|got|but was|left)(?: (?:value|string|message|length|array|number of calls))? ?: +(.+)/i,
SENTENCES=[/expected: ?<(?<expected>.*?)> but was: ?<(?<actual>.*)>/i,/expected \[(?<expected>.*?)\] but found \[(?<actual>.*)\]/,/Expected:<(?<expected>.*?)>\. Actual:<(?<actual>.*)>/,
/XCTAssertEqual failed: \("(?<actual>.*?)"\) is not equal to \("(?<expected>.*)"\)/,/^Failed asserting that (?<actual>.+?) (?:matches expected|is identical to|is) (?<expected>.+)\.$/,
/^(?:\w*Error: )?[Ee]xpected (?<actual>(?!\$).+?) to (?:be|(?:deeply |strictly )?equal) (?<expected>.+?)(?: \/\/ .*|\.)?$/,/^(?:AssertionError: )?assert (?<actual>.+?) (?:==|is) (?<expected>.+)/,
/^AssertionError(?: \[ERR_ASSERTION\])?: (?<actual>.+?) [!=]= (?<expected>.+?)(?: : .*)?$/,/^(?<actual>\S+|'.*') !== (?<expected>\S+|'.*')$/,/(?: =|\bgot:?) (?<actual>[^=]{1,200}?)[,;]? (?:want|wanted|expected):? (?<expected>.+)/,
/\b(?:[Ee]xpected|want):? (?<expected>(?!no ).{1,200}?)[,;]? (?:but )?got:? (?<actual>.+)/,/^(?<actual>.{1,200}?) (?:did not equal|was not equal to) (?<expected>.+?)(?: \(\w+\.scala:\d+\))?$/],
MINUS_IS_EXPECTED=/^-+ (?:Expected|Snapshot)\b|^\+ actual - expected|\(-want,? \+got\)/,PLUS_IS_EXPECTED=/^\+ expected - actual|\(- actual, \+ expected\)|\[Diff\] Actual \/ Expected|\(-got,? \+want\)/,
LEGEND=/^[+-]+ (?:Expected|Received|Actual|Snapshot)\b|^@@/;function comparisonIn(lines){let worked=lines.filter(text=>text.startsWith("E  ")),texts=(worked.length>
0?worked:lines).map(text=>text.replace(/^E {2,}|^\[\w+\]/,"").trim()),{expected,actual}=labelled(texts)??diffed(texts)??inSentence(texts)??{};return expected===
void 0||actual===void 0?{}:{expected:truncate(expected,MAX_VALUE_LENGTH),actual:truncate(actual,MAX_VALUE_LENGTH)}}function labelled(texts){let[expected,actual]=[
EXPECTED,ACTUAL].map(label=>texts.map(text=>label.exec(text)?.[1]?.replace(/,$/,"")).find(Boolean));return expected&&actual&&!/^(?:\[\w+\]|[[{])$/.test(expected)?
{expected,actual}:void 0}function diffed(texts){let at2=texts.findIndex(text=>MINUS_IS_EXPECTED.test(text)||PLUS_IS_EXPECTED.test(text));if(at2<0)return;let rest=/^at /.
test(texts.slice(at2+2).find(Boolean)??"")?texts.slice(0,at2):texts.slice(at2+1),end=rest.findIndex(text=>PLUS_IS_EXPECTED.test(text)||/^(?:at |❯ |Call log:)/.
test(text)),diff=rest.slice(0,end<0?void 0:end).filter(text=>!LEGEND.test(text)),side=sign2=>diff.flatMap(text=>text.startsWith(sign2)?text.slice(1).trim():[]).
join(`
`),[minus,plus]=[side("-"),side("+")];if(!(!minus&&!plus))return MINUS_IS_EXPECTED.test(texts[at2]??"")?{expected:minus,actual:plus}:{expected:plus,actual:minus}}
function inSentence(texts){for(let text of texts.slice(0,60))for(let sentence of SENTENCES){let groups=sentence.exec(text.slice(0,400))?.groups;if(groups)return{
expected:groups.expected,actual:groups.actual}}}var VOLATILE=[[/\\+/g,"/"],[/file:\/\//g,""],[new RegExp(WORKSPACE,"g"),""],[/(?:\/private)?(?:\/tmp|\/var\/folders|\w:\/Users\/[^/]{1,40}\/AppData\/Local\/Temp)\/[^\s'"]*/g,
"TEMP"],[/\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d[\d.,]*Z?|\b\d\d:\d\d:\d\d[\d.]*/g,"TIME"],[/\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b|\b0x[\da-f]{6,}|\b(?=\d{0,63}[a-f])[\da-f]{12,64}\b|\b1\d{9,12}\b/gi,
"ID"],[/\b[\dA-F]{4}(?::[\dA-F]{4,8}){4}\b|(?<=\w@)[\da-f]{6,8}\b/g,"ID"],[/(\b(?:after|in|took|within) |\()\d[\d.]{0,12} ?(?:ms|s|secs?|seconds)\b/g,"$1DURATIO\
N"],[/(localhost|\d\.\d{1,3}|::1\]?):\d{5}\b/g,"$1:PORT"],[/\b(?!127\.)\d{1,3}(?:\.\d{1,3}){3}\b/g,"ADDRESS"],[/(\.[a-z]{1,6})(?::\d+(?::\d+)?|\(\d+,\d+\))/g,"$\
1"],[/\b(pid|goroutine|process|line)[ =:]+\d+/gi,"$1"]];function steady(text){return oneLine(VOLATILE.reduce((result,[pattern,stand])=>result.replace(pattern,stand),
text))}var MAX_MESSAGE_LENGTH=400,MAX_FRAMES=30,COMPARED_LINES=120,MISSING_PACKAGE=/No module named|Cannot find (?:module|package) ['"](?![./~#]|@\/|src\/|[A-Z]:)|Failed to (?:resolve import|load url) "?(?![./~#"]|@\/)|cannot load such file -- \w|cannot open shared object|cannot import name .{1,200}site-packages/,
BAD_SYNTAX=/\b(?:Syntax|Indentation|Parse)Error\b|Transform failed|Failed to parse source/,NOT_TRANSFORMED=/outside a module|Unexpected token '?export|JSON/,ASSERTS=/assert|expect|\bwant\b|should|not equal/i;
function describe(sighting6){let texts=sighting6.lines.map(({text})=>text),message=truncate(oneLine(redact(sighting6.message??messageIn(sighting6))),MAX_MESSAGE_LENGTH),
frames=framesIn(texts).slice(0,MAX_FRAMES),compared=sighting6.kind==="test"&&sighting6.expected===void 0?comparisonIn(texts.slice(0,COMPARED_LINES).map(redact)):
sighting6,place=placeOf(sighting6,frames),testFile=sighting6.testFile??(sighting6.test&&place&&isTestCode(place.path)?place.path:void 0),failure={kind:kindOf(sighting6,
message),tool:sighting6.tool,test:hidden(sighting6.test),testFile:hidden(testFile&&normalizePath(testFile)),path:hidden(place?.path),line:place?.line,folder:sighting6.
folder&&normalizePath(sighting6.folder),message,expected:hidden(compared.expected),actual:hidden(compared.actual),rerun:hidden(sighting6.rerun),frames,isConsequence:sighting6.
isConsequence};return{...failure,...identify(failure,sighting6)}}var hidden=text=>text&&redact(text);function messageIn({lines,headingLength=1}){let body=lines.
slice(headingLength).map(({text})=>text.trim()).filter(text=>/[\p{L}\d]/u.test(text)&&!SOURCE_LINE.test(text)&&!STACK_LINE.test(text)).filter(text=>!/^(?:Error Message|Message|Stack(?: Trace)?|stacktrace):$|^\S+:\d+$|^═+╡/.
test(text)),stated=body.slice(0,3).findIndex(text=>STATES_ERROR.test(text)),[first,second=""]=body.slice(Math.max(stated,0));return first===void 0?lines[0]?.text??
"":first.endsWith(":")&&/^[+-] (?:actual|expected)/i.test(second)?first.slice(0,-1):first.endsWith(":")||/^Expected:/.test(first)?`${first} ${second}`:first}function placeOf({
path,line,testFile},frames){if(path)return{path:normalizePath(path),line};if(!testFile)return frames.find(frame=>isTestCode(frame.path))??frames[0];let file=normalizePath(
testFile),inFile=frames.find(frame=>posix2.basename(frame.path)===posix2.basename(file)&&frame.line!==line);return{path:file,line:inFile?.line??line}}function kindOf({
kind,test},message){return kind!=="test"||test!==void 0?kind:MISSING_PACKAGE.test(message)?"dependency":/\bTS\d{4,5}\b/.test(message)?"typecheck":BAD_SYNTAX.test(
message)&&!NOT_TRANSFORMED.test(message)?"compile":kind}function identify(failure,{lines,rule}){let{kind,tool="",test="",path="",line=0,message,expected="",actual="",
frames}=failure,what=[kind,...[message,expected,actual].map(steady)],file=posix2.basename(path),source=test?steady(failingSource(lines)):"",origin=test!==""&&(expected!==
""||ASSERTS.test(message)||message.length<12)?`${file}:${frames[0]?.line??(line||test)}`:"";return{signature:digest(test,file,source,...what),group:rule===void 0?
digest(origin,...what):digest(kind,tool,rule)}}function failingSource(lines){return lines.find((line,at2)=>/^\s*(?:> |\d+ ?\|)/.test(line.text)&&isPointedAt(line,
lines[at2+1]))?.text.replace(/^[\s>]*(?:\d+ ?\|)?/,"")??""}var TIMESTAMP=String.raw`\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{1,9})?Z`,BOM=String.raw`(?:\ufeff|[\x80-\uffff]{3,9}(?=\d{4}-|##\[|Current runner))?`,COLUMNS=new RegExp(
String.raw`^([^\t\n]{1,300})\t([^\t\n]{1,300})\t(?=${BOM}(?:${TIMESTAMP}|##\[|Current runner))`),SPACED_COLUMNS=String.raw`(?:[^\s\d].{0,200}? (?=${BOM}[\d-]{10}T[\d:]{8}\.\d{7}Z )(?<=\S {2,8}\S.{0,150}))?`,
STAMP=new RegExp(`^${SPACED_COLUMNS}${BOM}(?:${TIMESTAMP}(?: |$))?`),ESCAPES=/(?:\x1b|\^\[|\u241b|\ufffd)(?:\[[\d;:?]{0,40}[A-Za-z]|\(B)|\x1b\][^\x07\x1b]{0,500}(?:\x07|\x1b\\)|[\0-\x08\v-\x1f\x7f]/g,
BARE_COLOURS=/(?<!x1[bB]|001[bB]|033|\\e)\[\d{1,2}(?:;\d{1,3}){0,4}m/g;function cleanLine(raw,columns=""){let line=raw.slice(0,4e3),text=(columns&&line.startsWith(
columns)?line.slice(columns.length):line.replace(COLUMNS,"")).replace(STAMP,"").replace(ESCAPES,""),plain=/\[(?:0|39|22)m/.test(text)?text.replace(BARE_COLOURS,
""):text;return restoreMarks(repairSymbols(plain)).slice(0,1e3).trimEnd()}var CODE_PAGES={\u0393:"\xC7\xFC\xE9\xE2\xE4\xE0\xE5\xE7\xEA\xEB\xE8\xEF\xEE\xEC\xC4\xC5\xC9\xE6\xC6\xF4\xF6\xF2\xFB\xF9\xFF\xD6\xDC\xA2\xA3\xA5\u20A7\u0192\xE1\xED\xF3\xFA\xF1\xD1\xAA\xBA\xBF\u2310\xAC\xBD\xBC\xA1\xAB\xBB\u2591\u2592\u2593\u2502\u2524\u2561\u2562\u2556\u2555\u2563\u2551\u2557\u255D\u255C\
\u255B\u2510",\u00D4:"\xC7\xFC\xE9\xE2\xE4\xE0\xE5\xE7\xEA\xEB\xE8\xEF\xEE\xEC\xC4\xC5\xC9\xE6\xC6\xF4\xF6\xF2\xFB\xF9\xFF\xD6\xDC\xF8\xA3\xD8\xD7\u0192\xE1\xED\xF3\xFA\xF1\xD1\xAA\xBA\xBF\xAE\xAC\xBD\xBC\xA1\xAB\xBB\u2591\u2592\u2593\u2502\u2524\xC1\xC2\xC0\xA9\u2563\u2551\u2557\u255D\xA2\xA5\u2510",
\u00E2:"\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178\xA0\xA1\xA2\xA3\xA4\xA5\xA6\xA7\xA8\xA9\xAA\xAB\xAC\xAD\xAE\xAF\xB0\xB1\xB2\xB3\xB4\xB5\xB6\xB7\xB8\xB9\xBA\xBB\xBC\xBD\xBE\xBF"};
function repairSymbols(text){return text.replace(/([ΓÔâ])(.)(.)/g,(garbled,lead,second,third)=>{let bytes=[second,third].map(character=>CODE_PAGES[lead]?.indexOf(
character)??-1);return bytes.includes(-1)?garbled:Buffer.from([226,...bytes.map(byte=>byte+128)]).toString()})}function restoreMarks(text){if(!text.includes("?"))
return text;let marked=text.replaceAll(" \u9225?"," \u203A ").replaceAll("\u923C?","\u25CF ");return/:\d+:\d+ \?\?\S/.test(marked)?marked.replaceAll(" ??"," \u203A "):
marked}var either=(...patterns)=>new RegExp(patterns.map(({source})=>source).join("|")),atStart=(...patterns)=>new RegExp(`^(?:${either(...patterns).source})`);var EXIT=/^(?:Process completed with exit code|\S+ exited with code) '?(-?\d+)/,LINES_AT_EACH_END=3e4,WRAPPERS=[/#\d{1,4} \d{1,5}\.\d{1,3}(?: |$)/,/(?:\.|[\w.@-]{1,60}(?:\/[\w.@-]{1,60}){1,6}|\.\.\.\S{1,60}) [a-z][\w:-]{1,40}:(?: |$)/,
/[\w-]{1,40} (?:test|lint|build|typecheck)[\w:-]{0,30}:(?: |$)/,/[@a-z/][\w./@-]{0,80}:(?:test|lint|build|type|check|format|e2e|ci)[\w:-]{0,30}:(?: |$)/,/@[\w.-]{1,40}\/[\w.-]{1,60}:(?: |$)/,
/[a-z][\w.-]{1,60}[-_]\d{1,2} {1,30}\|(?: |$)/,/\[\d\](?: |$)/,/\[[\w .()-]{1,80} #\d+-\d+\](?: |$)/,/(?:➤ YN0000: )?\[@[\w./-]{1,80}\]:(?: |$)/],WRAPPER=atStart(
...WRAPPERS),RUNNER_MARK=/^(?:##\[(\w+)\]|::(error|warning|notice|group|endgroup)(?: [^:]{0,500})?::)/,QUIET_MARKS=new Set(["endgroup","debug","section"]);function outputOf(text,columns=""){
let all=text.split(`
`),cleaned=(all.length>2*LINES_AT_EACH_END?[...all.slice(0,LINES_AT_EACH_END),...all.slice(-LINES_AT_EACH_END)]:all).map(line=>cleanLine(line,columns)),{command,
length}=headerOf(cleaned),lines=[];for(let whole of withoutKeys(cleaned.slice(length))){let[marked="",runnerMark,commandMark]=RUNNER_MARK.exec(whole)??[],mark=runnerMark??
commandMark??"";if(QUIET_MARKS.has(mark))continue;let rest=whole.slice(marked.length),prefix=WRAPPER.exec(rest)?.[0]??"",label=mark==="warning"&&!/warn/i.test(rest)?
"Warning: ":"";lines.push({index:0,text:label+rest.slice(prefix.length),prefix,isError:mark==="error"})}let ordered=untangle(lines);return ordered.forEach((line,index)=>line.
index=index),{command,lines:ordered}}function withoutKeys(lines){let isInKey=!1;return lines.filter(line=>{let isSecret=isInKey&&/(?:^|\s)(?:[A-Za-z\d+/]{16,80}={0,2}|[A-Za-z\d+/]{2,16}={1,2})$/.
test(line);return isInKey=isSecret||/PRIVATE KEY(?: BLOCK)?-----$/.test(line)||isInKey&&/^(?:[\w-]+: |$)/.test(line),!isSecret})}function headerOf(lines){let title=/^##\[group\]Run (.*)/.
exec(lines[0]??"")?.[1];if(title===void 0)return{command:"",length:0};let end=lines.indexOf("##[endgroup]"),echo=lines.slice(1,Math.max(end,1)),settings=echo.findIndex(
line=>/^(?:shell: |with:$|env:$)/.test(line));return settings<0?{command:title,length:end===2&&echo[0]===title?3:1}:{command:echo.slice(0,settings).join(`
`)||title,length:end+1}}function untangle(lines){let taskOf=({prefix})=>prefix.startsWith("#")?prefix.split(" ",1)[0]:prefix.trimEnd(),ordered=[],run=[],flush=()=>{
ordered.push(...[...groupBy(run.reverse(),taskOf).values()].reverse().map(task=>task.reverse())),run=[]};for(let line of lines)line.prefix?run.push(line):(run.length>
0&&flush(),ordered.push([line]));return flush(),ordered.flat()}var EXCERPT_LINES={full:14,oneOfMany:7,repeat:4},FEW=3;function failuresOf(sightings){let groups=new Set;return sightings.map((sighting6,at2)=>{let failure=describe(
sighting6),isFull=at2===0||sightings.length<=FEW,limit=EXCERPT_LINES[isFull?"full":groups.has(failure.group)?"repeat":"oneOfMany"];groups.add(failure.group);let{
lines,key=[],isWhole,tally}=sighting6,shown=isWhole?key:condense(lines,key,limit);return{...failure,excerpt:show(tally&&at2===0?[...shown,tally]:shown)}})}var ROOT_FIRST=["dependency","compile","typecheck","resource","test","lint","format","configuration","infrastructure","timeout","other"],HARMLESS_TO_CODE=["lint",
"format","configuration","other"],LEADING=3;function rankOf(failure){return!failure||failure.isConsequence?ROOT_FIRST.length:ROOT_FIRST.indexOf(failure.kind)}function orderSteps(steps){
let breaksCode=failure=>failure?.tool!==void 0&&rankOf(failure)<=rankOf({kind:"test"}),last=steps.findLastIndex(([first])=>breaksCode(first)),place=(step,at2)=>step[0]?.
isConsequence?steps.length:at2<last&&HARMLESS_TO_CODE.includes(step[0]?.kind??"other")?last+.5:at2;return steps.map((step,at2)=>({step,place:place(step,at2)})).
sort((a,b)=>a.place-b.place).flatMap(({step})=>step)}function mergeJobs(jobs){let all=jobs.toSorted((a,b)=>rankOf(a.failures[0])-rankOf(b.failures[0])).flatMap(
({name,failures})=>failures.map(failure=>({failure,name}))),merged=[...groupBy(all,({failure})=>`${failure.signature} ${failure.path??""} ${failure.line??0}`).values()].
map(copies=>({...copies[0].failure,jobs:[...new Set(copies.flatMap(({name})=>name??[]))]})),groups=groupBy(merged,({group})=>group),late=new Set([...groups.values()].
flatMap(group=>group.slice(LEADING))),tier=failure=>failure.isConsequence?2:late.has(failure)?1:0;return merged.toSorted((a,b)=>tier(a)-tier(b))}function toFailure(failure,{
cause,reasons}){let{group,kind,tool,test,path,line,message,excerpt,expected,actual,rerun:rerun2,step}=failure,jobs=failure.jobs.length>0?failure.jobs:void 0;return{
group,kind,cause,reasons,tool,test,path,line,message,excerpt,expected,actual,rerun:rerun2,step,jobs}}var RELAYS_FAILURE=atStart(/npm (?:ERR!|error) (?:A complete log|Lifecycle script|code (?:\d|ELIFE)|command (?:failed|sh)|errno \d|Failed at)/,/\s*\[?(?:ELIFECYCLE|ERR_PNPM_RECURSIVE_RUN_FIRST|ERROR +run failed)/,
/Exit status \d|error Command failed with exit|error: script ".*" exited|The process '.*' failed with exit code/,/g?make(?:\[\d+\])?: \*\*\* \[|ninja: build stopped|FAILURE: Build |BUILD FAILED/),
BOILERPLATE=either(RELAYS_FAILURE,atStart(/npm (?:ERR!|error)(?: 404)?$/,/npm (?:ERR!|error) +(?:path |workspace |location |This is probably|For a full report|Fix the upstream|this command with|to accept an|node_modules\/|\/)/,
/info Visit https|Node\.js v[\d.]+$|g?make(?:\[\d+\])?: Leaving/,/\[ERROR\](?:$| (?:-> \[Help|To see the full|Re-run Maven|For more information|\[Help|After correcting))/,
/\[INFO\] (?:-|Total time|Finished at|BUILD)/,/> (?:Run with|Get more help)|\* (?:Try|Get more help)|\d+ actionable tasks|\[Incubating\]|Deprecated Gradle features/,
/You can use '--warning-mode|For more on this, please|Read more about|\[notice\] (?:A new release|To update)/)),PROGRESS=atStart(/npm (?:warn|WARN|notice)|go: downloading |Get:\d|Hit:\d|Progress[: ]|Requirement already satisfied/,
/\s*(?:Compiling|Download(?:ing|ed)|Collecting|Using cached|Unpacking|Preparing to unpack|Selecting previously) /,/> Task \S+(?: [A-EG-Z][A-Z-]+| FROM-CACHE)?$|#\d+ (?:sha256:|DONE|CACHED|CANCELED|extracting|transferring)/,
/\s*[\da-f]{12}:? [A-Z]/),HARMLESS=/^\W{0,6}(?:npm )?(?:warn(?:ing)?|notice|deprecat\w+|debug|hint|note)\b|Warning: |\bretrying\b|will retry|falling back|\(ignored\)|non-fatal|^\s*⚠|\[warn(?:ing)?\]|^\s*(?:[✓✔✅+]|ok |PASS|\(pass\)|Compiling |Downloading |Collecting |echo |\d+ \|)|^#\d+ \[/i,
COUNTS_NONE=/\b(?:0|no) (?:errors?|fail)|\b(?:errors?|fail\w*)"?[:=] ?0\b/i,ALARMS=/\b(?:error|fatal|panic|failed|failure|exception)\b\]?[:!]|^\W{0,4}(?:error|fatal|fail|failed|E:)(?:\s|$)|[❌✗✘✖⨯]|[a-z]Error: /i,
SHOUTS=/\b(?:CVE|GHSA)-\w|\bERR!|\bERR_[A-Z]|\b(?:FAIL|FAILED|FAILURE|ERROR)\b/,COMPLAINS=/(?<![\w/.-])(?:errors?|fail(?:s|ed|ure)?|cannot|can't|couldn't|could not|unable to|not found|no such|invalid|missing|denied|refused|unexpected|must|exceeds?|mismatch|conflict\w*|insufficient|not (?:allowed|supported|exist|ready)|does not|aborted|segmentation fault)(?![\w/-])/i;
function alarm({text:whole,isError}){if(BOILERPLATE.test(whole))return 0;if(isError)return 4;let text=whole.replace(/^npm (?:ERR!|error) /,"");return HARMLESS.test(
text)||COUNTS_NONE.test(text)||STACK_LINE.test(text)?0:STATES_ERROR.test(text)||/^\s*(?:ERROR|FATAL):/.test(text)?3:ALARMS.test(text)||SHOUTS.test(text)?2:Number(
COMPLAINS.test(text))}var showsFailure=line=>alarm(line)>=2||RELAYS_FAILURE.test(line.text);var ENDINGS=[["timeout",/has timed out|exceeded the maximum execution time/],["infrastructure",/received a shutdown signal|lost communication with the server/]],
CANCELLED=/^The (?:operation|job|run) was cancell?ed/;function readEnding(lines){let errors=lines.filter(({isError})=>isError),upTo=last=>{let key=[...lines.filter(
({text,index})=>text&&index<last.index).slice(-7),last];return{lines:key,key}};for(let[kind,pattern]of ENDINGS){let line=errors.find(({text})=>pattern.test(text));
if(line)return{kind,message:line.text,...upTo(line)}}let cancelled=errors.find(({text})=>CANCELLED.test(text));return cancelled&&{kind:"timeout",message:"The jo\
b was cancelled: it reached its time limit, or another job or a person stopped it",isConsequence:!0,...upTo(cancelled)}}var sign=(kind,tool,...phrases)=>({kind,tool,pattern:new RegExp(either(...phrases),"i"),strength:"strong"}),weak=(kind,...phrases)=>({...sign(kind,void 0,...phrases),
strength:"weak"}),vague=(kind,...phrases)=>({...sign(kind,void 0,...phrases),strength:"vague"});var RELEASE=[sign("other","git",/! \[(?:remote )?rejected\]|failed to push some refs|^CONFLICT \(|nothing to commit, working|tag '.{1,80}' already exists/,/cannot (?:pull with rebase|rebase)|local changes .{0,40}would be overwritten|Automatic merge failed|Need to specify how to reconcile|no changes added to commit|nothing added to commit|git is (?:currently )?in a dirty state/),
sign("other",void 0,/cannot publish over|previously published version|crate .{1,80} already (?:exists|uploaded)|File already exists/,/\bEPUBLISHCONFLICT\b|already_exists|release with the same tag|(?:version|release) .{0,60}(?:already (?:exists|published|been (?:used|published)))|Repushing of gem/)],
COVERAGE=sign("test","coverage",/coverage threshold for .{1,60} not met|Coverage for \w+ \(.{1,12}\) does not meet|Required test coverage of .{1,12} not reached|Coverage failure: total/,
/coverage\b.{0,40}\b(?:is )?below .{0,30}(?:threshold|minimum|\d%)|Rule violated for (?:bundle|package|class)/,/coverage\b.{0,60}\b(?:is (?:less|lower) than|(?:does not|did not|doesn.t) (?:meet|reach)|too low)|(?:failed to meet|below (?:the )?(?:minimum|required)|Insufficient) .{0,20}coverage|Coverage checks? (?:have not been met|failed)|SimpleCov failed with exit 2/),
CHECK=[sign("format","spotless",/files had format violations|spotless(?::apply|Apply)/),sign("format",void 0,/Code style issues (?:were )?found|(?:files?|code) (?:is |are )?not (?:properly |correctly )?formatted|(?:files?|code) (?:needs?|requires?) (?:re)?formatting|must be formatted|Formatting (?:issues|violations|errors) (?:found|detected)|--check-formatted|Terraform exited with code 3|of \d+ files that can be fixed/),
sign("lint",void 0,/Lint found (?:\d+ |fatal )?errors?|Analysis failed with \d+ weighted|You have \d+ (?:Checkstyle|PMD) violation|(?:Checkstyle|PMD) rule violations were found|Found errors in (?:the )?\S+ linter|leaks found: [1-9]|QUALITY GATE STATUS: FAILED|Quality Gate has FAILED|[1-9]\d* (?:dead|broken) links? found|You have commit messages with errors/)],
BROKEN_SOURCE=sign("compile",void 0,/\b(?:Syntax|Indentation|Tab)Error: (?!.*JSON)|PHP Parse error|\(CompileError\)|== Compilation error|undefined reference to|Undefined symbols for|error LNK\d|ld: (?:error|cannot find)|linking with .{1,30} failed/,
/Module not found: |Module (?:build|parse) failed|^\s*ERROR in \S|✘ \[ERROR\]|Rollup failed to resolve|Could not resolve ["'](?:\.|entry)|is not exported by|Transform failed with/,
/linker command failed|ld returned \d|ld(?:\.\w+)?: .{0,40}(?:symbol\(s\) not found|library .{0,60}not found|framework .{0,60}not found)|multiple definition of|region .{1,30} overflowed|Unable to resolve module|\[(?:UNRESOLVED_IMPORT|MISSING_EXPORT|PARSE_ERROR)\]|\[vite[\w:-]{0,30}\]:? .{0,30}(?:Could not|Failed|Unexpected)|Turbopack build failed|SassError|AAPT: error|SCRIPT ERROR: Parse Error|Compiler run failed|^! (?:LaTeX Error|Undefined control sequence)/),
BUILD_STOPPED=sign("compile",void 0,/Failed to compile|Compilation (?:failed|failure|error)|could not compile|error during build|Build failed with \d+ error|^CMake Error|Android resource linking failed|Manifest merger failed/,
/Error occurred prerendering|Build error occurred|\*\* BUILD FAILED|\berror (?:CS|C|BC|FS|NG)\d{4}|\bundefined variable\b/,/\*\* ARCHIVE FAILED|The following build commands failed|Failed to collect page data|Export encountered (?:an )?error|compiled with \d+ errors?|bundle generation failed|Missing classes detected while running R8|Liquid (?:Exception|syntax error)|Error:? building site|Docusaurus found broken|Aborted with \d+ warnings in strict|warnings? treated as errors?|Sphinx error|could not document/),
TYPE_ERROR=weak("typecheck",/\berror TS\d{4}/,/\bTS\d{4,5}: |^Type error: /);var EXHAUSTION=sign("resource",void 0,/no space left on device|\bENOSPC\b|not enough space on the disk|disk quota exceeded|running out of disk space/,/out of memory|OutOfMemoryError|\bMemoryError\b|cannot allocate memory|OOMKilled|\bENOMEM\b|memory allocation of \d+ bytes failed/,
/too many open files|\bEMFILE\b|^Killed$|\d+ Killed {2}|signal: (?:9|killed)|exit code:? 137|storage quota has been hit/,/Java heap space|GC overhead limit|Reached heap limit|std::bad_alloc|Killed signal terminated program|virtual memory exhausted|paging file is too small/,
/daemon disappeared unexpectedly|exited with (?:code|status) 137|(?:signal|by) SIGKILL|insufficient (?:disk|memory|storage)|not enough (?:free )?(?:disk )?(?:space|memory)|database or disk is full/),
OUTAGE=sign("infrastructure",void 0,/\b(?:ECONNRESET|ETIMEDOUT|EAI_AGAIN|ENOTFOUND|ESOCKETTIMEDOUT|ENETUNREACH|EHOSTUNREACH|ERR_SOCKET_TIMEOUT|UND_ERR_CONNECT_TIMEOUT)\b|socket hang up/,
/could not resolve host|temporary failure (?:in name resolution|resolving)|name or service not known|no such host|network is unreachable/,/TLS handshake timeout|i\/o timeout|connection (?:reset|timed out)|read timed out|connect timed out|Client\.Timeout exceeded|remote end hung up|early EOF|RPC failed/,
/\b50[0234]\b.{0,4}(?:bad gateway|service (?:temporarily )?unavailable|gateway time-?out|internal server error)|\bE50[0234]\b/,/(?:HTTP(?:\/[\d.]+)?(?: error| response| status)?|status(?: code)?|returned(?: error)?|response(?: code)?|responded with)[:= (]{1,3}(?:50[0234]|429)\b/,
/too ?many ?requests|rate limit (?:exceeded|reached)|exceeded a secondary rate|reached your .{0,20}rate limit|services aren't available|Hash Sum mismatch|httpReadSeeker: failed|Failed to (?:CreateArtifact|FinalizeArtifact): Unable to make request/,
/curl: \((?:6|18|28|35|52|56|92)\)|Cannot connect to the Docker daemon|Failed to download action|Failed to initialize container|One or more containers failed/,/ERR_PNPM_(?:META_FETCH_FAIL|FETCH_5)|trouble with your network|net::ERR_(?:NAME_NOT|CONNECTION_(?:RESET|TIMED)|INTERNET)|UnknownHostException|nodename nor servname|no route to host/,
/IncompleteRead|RemoteDisconnected|Connection (?:broken|aborted)|(?:ReadTimeout|ConnectTimeout)(?:Error)?\b|error sending request for url|stream error: stream ID|SSL_ERROR_SYSCALL|unexpected disconnect|Premature (?:EOF|end of Content)|Timeout \(control socket\)/,
/\bRESOURCE_EXHAUSTED\b|RateLimitError|ThrottlingException|quota exceeded|exceeded your current quota|service (?:is )?(?:currently |temporarily )?unavailable|\b50[0234] Server Error|Cache service responded with|Failed to get ID Token.{0,60}timeout/,
/Could not get lock|Error acquiring the state lock|Mirror sync in progress|Timeout waiting for emulator|Unable to boot (?:the )?(?:device|simulator)|account is locked due to a billing|spending limit|was not acquired by Runner/),
SERVICE_DOWN=weak("infrastructure",/\bECONNREFUSED\b|connection refused|failed to connect to|fetch failed|network error|certificate (?:has expired|verify failed)|address already in use/,
/container\b.{0,80}\b(?:is unhealthy|is not (?:ready|running)|exited \([1-9])|dependency failed to start|port is already allocated|\bEADDRINUSE\b|curl: \(7\)|Max retries exceeded/,
/(?:could not|couldn't|cannot|can't|unable to) (?:connect|reach)\b|Communications link failure|ServerSelection\w{0,8}Error|database system is starting up|server closed the connection|Connection closed by|kex_exchange_identification/,
/(?:database|postgres\w{0,3}|mysql|redis|server|service|backend|emulator)\b.{0,30}\b(?:not ready|failed to (?:start|become)|did not (?:start|become)|never became)|health ?check failed|Internal Server Error|Bad Gateway/),
WAITED=weak("timeout",/\btimed out\b|deadline exceeded|timeout (?:of \w+ )?(?:exceeded|reached|waiting)|Timeout (?:of )?\w+ (?:exceeded|hit)|TimeoutError|(?:respond|start|ready|healthy) (?:after|within|in) \d+ ?s/,
/\bTimeout(?:Exception|Expired)\b|exceeded (?:its |the )?(?:progress deadline|time limit|timeout)|Timeout reached|(?:not|n't|never|failed to) (?:\w+ )?(?:ready|healthy|respond|come up|finish|complete) in time|(?:not|n't|never|failed to) bec[oa]me (?:ready|healthy|available)|gave up (?:waiting|after)|^\++ Timeout \+/);var MODULE_MISMATCH=sign("dependency",void 0,/Named export .{1,80} not found|requested module '[^./].{0,100} does not provide an export|\bERR_(?:REQUIRE_ESM|PACKAGE_PATH_NOT_EXPORTED)\b/),
OLD_TOOLCHAIN=sign("dependency",void 0,/\b(?:Node(?:\.js)?|Python|Ruby|PHP|Java|Go)(?: version)? v?[\d.]+\S{0,8} is (?:not|no longer) supported|Unsupported (?:Node(?:\.js)?|Python|Ruby|PHP|Java) version/,
/\d\+? or (?:greater|higher|newer|later|above) is required|requires (?:at least )?\S{1,30} (?:version )?v?[\d.]+ or (?:greater|higher|newer|later|above)/),INSTALL=[
sign("dependency","npm",/\bERESOLVE (?:could not|unable)|\bETARGET\b|No matching version found|404 Not Found - GET|can only install (?:packages when|with an existing)|\bEINTEGRITY\b|code EBADENGINE|code EBADPLATFORM/,
/ERR_PNPM_(?:OUTDATED|LOCKFILE|NO_LOCKFILE|NO_MATCHING|FETCH_404|PEER|UNSUPPORTED|BAD_PM|BROKEN|FROZEN|WORKSPACE_PKG)|lockfile (?:needs to be updated|would have been modified|had changes)|The engine "node" is incompatible|Couldn't find (?:any versions|package)/,
/npm (?:ERR!|error) (?:code (?:E404|EOVERRIDE|EUNSUPPORTEDPROTOCOL|EUSAGE)|Missing: .{1,150} from lock file)|ERR_PNPM_(?:IGNORED_BUILDS|TARBALL|PATCH)|\bYN00(?:09|18|28|35|82)\b|Found incompatible module|lockfile is frozen|Cannot find matching keyid|could not determine executable to run|Invalid tag name|bug related to optional dependencies|compiled against a different Node/),
sign("dependency","pip",/Could not find a version that satisfies|No matching distribution found|ResolutionImpossible|have conflicting dependencies|requires a different Python|No solution found when resolving/,
/pyproject\.toml changed significantly|lockfile at .{1,30} needs to be updated|Failed (?:building wheel|to build (?:installable|`))|metadata-generation-failed|subprocess-exited-with-error|DO NOT MATCH THE HASHES/,
/Invalid requirement|In --require-hashes mode|not a supported wheel|externally-managed-environment|Unable to find installation candidates|(?:ResolvePackage|PackagesNot|Package)NotFound|PackagesNotFoundError|LibMambaUnsatisfiable|Could not solve for environment|Pipfile\.lock .{0,30}out of date|have a source distribution or wheel|No interpreter found for|binary incompatibility/),
sign("dependency","apt",/has no installation candidate|Unable to locate package|have unmet dependencies|E: (?:Failed to fetch|Version .{1,60} was not)|does not have a Release file|unable to select packages/,
/held broken packages|NO_PUBKEY/),sign("dependency","docker",/manifest (?:unknown|for .{1,200} not found)|failed to resolve source metadata|pull access denied|no match(?:ing manifest)? for (?:platform|linux)/,
/No such image|Unable to find image .{1,200}: not found|ImagePullBackOff/),sign("dependency",void 0,/requires? Node(?:\.js)? (?:version|v?\d|>)|Node\.js version .{1,40} is required|failed to run custom build command|gyp ERR! build error|development files not found/,
/version solving failed|no matching versions? for|go mod tidy|Cannot find native binding|requires the Flutter SDK|doesn't support the .{1,30} SDK|CocoaPods could not find/,
/ModuleNotFoundError|No module named|ImportError: |Cannot find (?:module|package) ['"](?![./]|[A-Z]:)|cannot load such file|error while loading shared libraries/,
/Could not (?:resolve (?:all (?:files|dependencies|artifacts|task dep)|dependencies)|find artifact|transfer artifact)|Non-resolvable (?:parent|import) POM|Plugin \[id: .{1,150} was not found|error NU\d{4}|error NETSDK1045/,
/failed to select a version|no matching package named|lock file .{1,200} needs to be updated|requires rustc \d|feature `edition\d+` is required|missing go\.sum entry|no required module provides|updates to go\.mod needed|invalid version: unknown revision|requires go >=/,
/Could not find (?:gem|compatible versions|a package configuration)|Bundler could not|Your bundle only supports|requires Ruby version|Your requirements could not be resolved|lock file does not contain a compatible|Could NOT find \w+ \(missing|not found in the pkg-config|Executable doesn't exist at/,
/No available formula|No match for argument|error: target not found|Failed to find package|Failed to (?:query available provider|install provider)|Inconsistent dependency lock file|found in Chart\.yaml, but missing|there is no package called|is not available for (?:this version of R|package)|Unable to find package|building \S+ failed with: BUILD_FAILED/,
/Could not find [\w.-]+:[\w.-]+:\w|Duplicate class \S+ found in|AAR metadata|compiled with an incompatible version of Kotlin|sbt\.librarymanagement\.ResolveException|Could not resolve package dependencies|Unable to find a specification for|sandbox is not in sync|Unchecked dependencies for|current Dart SDK version is/,
/failed to (?:get `.{1,80}` as a dependency|load source for dependency)|is not installed for the toolchain|target may not be installed|lock file version .?\d.? (?:requires|was found)|rustc [\d.]+ is not supported|checksum mismatch|inconsistent vendoring|go\.mod requires go|Gem::Ext::BuildError|An error occurred while installing|gemspecs for path gems changed|Your Ruby version is|is not present in the lock file|requires (?:php|ext-\w+) .{0,60}(?:does not satisfy|missing)|workloads must be installed|You must install or update \.NET/,
/GLIBC(?:XX)?_[\d.]+' not found|cannot open shared object|Library not loaded|missing dependencies to run browsers|Cypress binary is missing|Could not find Chrom|only supports Chrome version|No package '.{1,60}' found|required packages were not found|was not found in the pkg|NoClassDefFoundError/)],
AUDIT=weak("dependency",/^# npm audit report|^│ (?:critical|high|moderate|low) +│|^Severity: (?:critical|high)|Found \d+ known vulnerabilit|\d+ vulnerabilit(?:y|ies) (?:found|reported)|detected vulnerable packages|^Vulnerability #\d|error\[vulnerability\]|^Total: [1-9]\d* \(.{0,60}(?:HIGH|CRITICAL)/,
/^[1-9]\d* (?:\w+ severity )?vulnerabilit|(?:critical|high)\b.{0,30}\bvulnerabilit\w+ (?:were |was )?(?:found|detected)|\bRUSTSEC-\d|\bGHSA-\w{4}-|\bCVE-\d{4}-\d|affected by \d+ vulnerabilit|identified with (?:known )?vulnerabilit|Vulnerabilities found|security vulnerability advisor|(?:advisories|licenses|bans) FAILED|incompatible licen[sc]es/),
MISSING_PROGRAM=weak("dependency",/: (?:command )?not found$|is not recognized as (?:an internal|the name|a name)|executable file not found|spawn \S+ ENOENT|Failed to spawn: |Cannot find module|no such (?:tool|command)|ERROR 404|returned error: 404|HTTP response: 404|not in gzip format/,
/not (?:found|available) (?:in|on) (?:the |your )?\$?PATH|\bis not installed|command not found|Unable to locate executable|Cannot run program|env: .{1,40}: No such file|exec: .{1,60} not found|is not a docker command|ClassNotFoundException|Could not find or load main class/);var ACCESS=sign("configuration",void 0,/Resource not accessible by|Bad credentials|Permission to \S+ denied|Write access to repository not granted|refusing to allow an? .{1,30} to|not permitted to create/,
/Input required and not supplied|Username and password required|Password required|(?:token|secret|api[ _-]?key|credentials?)\w{0,20}\b.{0,40}\b(?:not (?:set|found|provided|configured|defined|specified)|is (?:required|missing|empty|invalid)|must be (?:set|provided))/,
/(?:missing|no|invalid|expired) (?:required |valid )?(?:\w{1,30} )?(?:\w{1,30}_)?(?:token|secrets?|api[ _-]?key|credentials)\b|environment variables?\b.{0,60}\b(?:not set|required|missing)|missing .{0,30}environment variable|set the GH_TOKEN/,
/\bENEEDAUTH\b|\bE40[13]\b|\bEOTP\b|401.{0,3}Unauthorized|403.{0,3}Forbidden|(?:HTTP|error:|status(?: code)?:?) 40[13]\b|authentication (?:failed|required)|could not read Username|unauthorized: |denied: (?:permission|requested access|installation)/,
/PERMISSION_DENIED|AccessDenied|is not authorized to|does not have .{0,60}(?:permission|access)|Permission denied \(publickey|Could not (?:load credentials|assume role)|ACTIONS_ID_TOKEN_REQUEST|invalid-publisher|must specify exactly one of/,
/404 Not Found - PUT|GH006|GH013|protected branch|Ensure GitHub Pages|Get Pages site failed|not allowed to deploy to|is not enabled for this repo|must be enabled for this repo/,
/(?:token|secret|api[ _-]?key|credentials?|password)\w{0,20}\b.{0,40}\b(?:not valid|(?:has |is )?expired|was revoked|(?:is|was) incorrect|are (?:required|missing|invalid)|(?:cannot|must not) be empty)|(?:incorrect|wrong) (?:api key|username or password|password)/,
/Unable to locate credentials|Credentials could not be loaded|DefaultCredentialsError|NoCredentialsError|InvalidClientTokenId|SignatureDoesNotMatch|InvalidAccessKeyId|ExpiredToken|invalid[_-](?:grant|client|auth|api[_-]key|token)\b|\bUNAUTHENTICATED\b|\bAADSTS\d|AuthorizationFailed|AuthenticationError|Authentication error/,
/Failed to (?:authenticate|log ?in)|Login failed|not (?:logged in|authenticated)|must be logged in|(?:run|use) .{0,3}(?:az|gh auth|gcloud auth|firebase|docker|npm|eas|vercel) login|user account is required|do not currently have an active account|Cannot perform an interactive login|no basic auth|insufficient[_ ]scope|Token required/,
/Host key verification failed|unable to authenticate|error in libcrypto|Load key .{1,100}invalid format|ssh: no key found|can't connect without a private SSH key|missing server host|Login (?:incorrect|authentication)|gpg: (?:no valid OpenPGP|signing failed)/,
/\b40[13] Client Error|\bError:? \(?40[13]\b|Permission .{1,100} denied (?:on|for)|(?:do not|not) have permission|Access (?:is )?denied for|Requires authentication|API has not been used in project|SERVICE_DISABLED|billing (?:account|must be|is not)|(?:Advanced Security|Code scanning|Dependency (?:graph|review)) (?:must be|is not)|environment protection rules|Trusted publishing exchange failure/),
WORKFLOW=sign("configuration","github actions",/Unable to process file command|The (?:template|workflow) is not valid|Invalid workflow file|Unrecognized named-value|Unable to resolve action|Can't find 'action\.ya?ml'/,
/uses a deprecated version of|An error occurred trying to start process|Dependencies lock file is not found|Some specified paths were not resolved|No file in .{1,200} matched to/,
/Unable to locate executable file|version .{1,60} was not found|Unable to find \w+ version|No pnpm version is specified|Multiple versions of pnpm|Artifact not found|No files were found with the provided path|an artifact with this name already/,
/Unable to (?:download artifact|find any artifact|locate the current sha)|No artifacts? (?:named|found)|Multiple artifacts named|artifact name is not valid|Missing download info for|(?:version|go-version|node-version) file .{0,200}(?:does not exist|doesn.t exist|not found)|Could not find satisfied version|Unable to determine Flutter version/,
/Cache folder path is retrieved|Path Validation Error|Input does not meet YAML|Unexpected value '|Error reading JToken|Matrix vector .{1,60} does not contain|Container action is only supported|GitHub Releases requires a tag|Pattern .{1,200} does not match any files|set-env. command is disabled|Parameter token or opts\.auth/),
TOOL_SETTINGS=sign("configuration",void 0,/Missing script: |ERR_PNPM_(?:RECURSIVE_RUN_)?NO_SCRIPT|Command ".{1,60}" not found|No rule to make target|Task '.{1,80}' not found|unrecognized arguments|Could not open requirements file|ESLint couldn't find|Could not read package\.json/,
/A problem occurred (?:configuring|evaluating)|provisioning (?:profile|settings)|No profiles for|Signing certificate|requires a development team|Keystore file .{0,200}not (?:found|set)|SDK location not found|google-services\.json is missing/,
/Invalid environment variables|\w{1,30}(?:Url|Key) is required|Missing \w{1,30}Key|KeyError: '[A-Z]+_[A-Z_]+'|Failed to load (?:config|plugin|PostCSS)|No test(?:s| files) found|file or directory not found: /,
/syntax error near unexpected token|unexpected EOF while looking|: unbound variable|bad interpreter|: bad substitution|^ParserError|YAML(?:Exception|ParseError)|EJSONPARSE/,
/failed to read dockerfile|dockerfile parse error|failed to (?:compute cache key|calculate checksum)|invalid (?:reference format|tag ")|must be lowercase|MSB100[39]|no POM in this directory|can't load config|invalid (?:target|source) release|release version \d+ not supported|Unsupported class file major/,
/GradleWrapperMain|MavenWrapperMain|gradle-wrapper\.(?:jar|properties)|does not contain a Gradle build|Minimum supported Gradle|Gradle plugin requires Java|JAVA_HOME is (?:not|set to an invalid)|UnsupportedClassVersionError|Could not (?:find method|get unknown property|compile (?:build|settings) file)|Namespace not specified|Cannot locate tasks? that|Could not find goal|Unknown lifecycle phase|Non-parseable POM/,
/Failed to read key|keystore (?:password was|was tampered)|SigningConfig .{1,60} is missing|licen[sc]es? (?:have|has) not been accepted|does not contain a scheme|Unable to find a (?:destination|device) matching|xcodebuild: error: |future Xcode project file format|invalid developer directory|Code ?Sign(?:ing)? Error|requires a provisioning|SecKeychainItemImport|deleted Android v1 embedding|unsupported Gradle project/,
/No pubspec\.yaml|could not find .Cargo\.toml|go\.mod file not found|does not contain main module|Could not locate Gemfile|could not find a (?:pyproject\.toml|composer\.json)|No .?pyproject\.toml.? found|does not appear to (?:be a Python project|contain CMakeLists)|no configuration file provided|ERR_PNPM_NO_(?:PKG|IMPORTER)_MANIFEST|no makefile found|missing separator|Couldn't find any .pages. or .app|Could not resolve entry module/,
/Environment variable not found|ImproperlyConfigured|validation errors? for \w{0,30}(?:Settings|Config)|required variable \S+ is missing|parameter null or not set|Could not resolve placeholder|No application encryption key|(?:database|role) .{1,60} does not exist|Unknown database|Prisma schema validation|environment is non-interactive|not a tty/,
/Invalid (?:options? object|configuration|project directory)|Oops! Something went wrong|How would you like to configure ESLint|Configuration for rule .{1,80} is invalid|Config(?:uration)? (?:error|value '|file .{0,100}(?:not found|does not exist))|Could not find (?:a )?config|Unknown compiler option|TOML(?:DecodeError| parse error)|failed to parse (?:manifest|.{0,100}\.(?:toml|ya?ml))|yaml: (?:line \d|unmarshal)|mapping values are not allowed|Multiple top-level packages/,
/No value for required variable|Unsupported (?:argument|block type|Terraform Core)|Missing required argument|Reference to undeclared|Backend initialization required|Invalid provider configuration|No configuration files|error validating (?:data|.{1,100}\.ya?ml)|no matches for kind|Kubernetes cluster unreachable|Missing region|Input required|NoSuchBucket|ResourceNotFound|Missing entry-point|No currently active project|Not in a Firebase app|Could not retrieve Project Settings|No Output Directory named|ERROR: \(gcloud\.[\w.-]+\) (?:argument|INVALID_ARG|NOT_FOUND)/,
/No url found for submodule|dubious ownership|Author identity unknown|src refspec .{1,80} does not match|pathspec .{1,200} did not match|paths are ignored by one of your|bad (?:revision|object)|no merge base|not currently on a branch|here-document at line|syntax error: unexpected|Illegal option -o|exec format error|cannot execute: required file|Could not open input file|can't open file '/),
REFUSAL=weak("configuration",/permission denied|\bEACCES\b|\bunauthori[sz]ed\b|\bforbidden\b|unknown (?:option|flag|command)|unexpected argument|Please tell me who you are|invalid config|project not found|insufficient permissions|not authori[sz]ed|repository not found|not a git repository|couldn't find remote ref|unknown revision or path|requires a tag|is not (?:set|configured)|is required/,
/unrecognized (?:option|command)|no such option|invalid (?:option|choice)|Unknown arguments?|flag provided but not defined|flag needs an argument|arguments are required|missing (?:an? )?(?:required )?(?:argument|operand|value for)|argument missing|parameter cannot be found|(?:service|site|app|bucket|branch|environment|resource group) .{0,60}(?:not found|could not be found|does not exist)|base64: invalid input/),
MISSING_FILE=weak("configuration",/No such file or directory|\bENOENT\b|(?:file|path|directory) .{0,100}(?:does not exist|not found)/,/FileNotFound(?:Error|Exception)|Cannot find path|cannot find the (?:file|path)|Could not find (?:a part of the path|file)|can't cd to/),
SOMETHING_UNSET=vague("configuration",/\bno (?:\S{1,60} ){1,3}found\b|(?:could not|couldn't|cannot|can't|unable to|failed to) (?:find|locate|open|load|read)\b/,
/\bnot found\b|does(?: not|n't) exist|\b(?:is|are) (?:missing|empty)\b|must be (?:set|specified|provided|defined)|not (?:set|specified|provided|configured|enabled)\b|misconfigur|\bmissing required\b/,
/(?:did not|didn't) find|\b(?:config(?:uration)?|settings?|property|option|parameter|input|variable|secret)\b.{0,80}\b(?:invalid|not valid|unknown|unsupported|malformed)/,
/\b(?:invalid|unknown|unsupported|malformed|missing|bad)\b.{0,40}\b(?:config(?:uration)?|settings?|option|parameter|input|variable|secret)\b/);var SIGNS=[EXHAUSTION,OUTAGE,ACCESS,WORKFLOW,...RELEASE,COVERAGE,...CHECK,MODULE_MISMATCH,BROKEN_SOURCE,...INSTALL,OLD_TOOLCHAIN,TOOL_SETTINGS,BUILD_STOPPED,AUDIT,
MISSING_PROGRAM,REFUSAL,SERVICE_DOWN,TYPE_ERROR,WAITED,MISSING_FILE,SOMETHING_UNSET],anyOf=(...patterns)=>new RegExp(either(...patterns),"i"),COMMAND_KINDS=[["f\
ormat",anyOf(/(?<!--|-output-)\b(?:prettier|black|isort|fmt|format(?:ting)?|spotless\w*|php-cs-fixer|pint)\b(?!=|-(?!check))/,/\b(?:gofmt|gofumpt|goimports|rustfmt|shfmt|scalafmt\w*|swiftformat|ktfmt\w*|stylua|dprint|yapf|autopep8|csharpier|treefmt)\b/)],
["typecheck",/\b(?:tsc|tsgo|mypy|(?:based)?pyright|pyrefly|type[- :]?check(?:s|ing)?|check[-:]types|(?:svelte|astro|deno|flow|ty)[- ]check|phpstan|psalm|dialyzer|srb tc)\b/i],
["lint",anyOf(/lint|\b(?:ruff|flake8|clippy|rubocop|shellcheck|phpcs|biome|vet|staticcheck|knip|detekt|credo|analy[sz]e|checkstyle|pre-commit)\b/,/\b(?:pycodestyle|pydocstyle|vulture|standardrb|luacheck|cppcheck|clang-tidy|spotbugs\w*|pmd|phpmd|ScriptAnalyzer|hassfest|static analysis)\b/,
/\b(?:typos|cspell|codespell|spell(?:ing|[- ]?check)|vale|lychee|link[- ]?check(?:er)?|htmlproofer|spectral)\b/,/\b(?:bandit|semgrep|gosec|brakeman|gitleaks|trufflehog|detect-secrets|checkov|tfsec|zizmor|slither)\b/)],
["dependency",anyOf(/\b(?:npm|pnpm|yarn|bun|pip3?|pipenv|bundle|composer|poetry|pdm|conda|gem|pod|apt(?:-get)?|brew|choco|vcpkg|conan|cargo|go|playwright) (?:ci|install|audit|deny)\b/,
/\b(?:uv (?:sync|lock)|go mod|(?:dotnet|nuget) restore|pub get|deps\.get|apk add|(?:install|restore) (?:\w+ )?(?:dependencies|deps|packages))\b/,/\b(?:pip-audit|audit-ci|bundler?-audit|trivy|govulncheck|grype|snyk|osv-scanner|safety (?:check|scan)|dependency[- ](?:review|check))\b/)],
["compile",/\bcompile\b/i],["test",anyOf(/\b(?<![-/.])tests?(?![ ]-[a-z] |[/.-])\b|\b(?:run|unit|smoke|integration)[-_]tests?\b/,/\b(?:pytest|vitest|jest|mocha|rspec|phpunit|e2e|tox|ctest|nextest|cypress|cucumber|behave|newman|maestro|tarpaulin|llvm-cov)\b/)]];var LAST_LINES=30,NAMES_TASK=either(/^Script .* returned|script \S+ (?:failed|exited)|[Rr]ecipe .* failed|\*\*\* \[|Failed to run task|^\s*Failed: +\S+#/,/Execution failed for task|Failed to execute goal/),
SHOWS_COMMAND=/^[>$+] (?!\S+@\S* )[a-z]/,RUNS_NOTHING=/^\s*(?:$|#|(?:echo|printf|Write-\w+|cd|export|set|source|mkdir|chmod|cp|mv|rm|ls|cat|exit|git|fi|else|done)\b|if \[|\w+=(?!"?\$\()\S*$|\w+="[^$]*"$)/,
PREPARES=/\b(?:install|restore|pub get|sync|ci)\b/,POLICY=/\b(?:PR|pull[- ]request)[-_ ](?:title|body|description|label)|semantic-pull|branch[- ]nam|\b(?:changelog|changeset|DCO|CLA)\b/i,
SIGNS_IN=/\blog-?in\b|\/auth@|configure-\w+-credentials|app-token|ssh-agent|import-(?:gpg|codesign)|(?:check|validate|verify) (?:\w+ )?(?:secrets|credentials|env)/i,
BUILDS=either(/\b(?:npm|pnpm|yarn|bun|turbo|nx|vite|next|nuxt|astro|ng|gatsby|tauri|cargo|go|dotnet|swift|zig|flutter|bazel|west|mkdocs|jekyll|mdbook)(?: run)? build\b|\b(?:run|wails|expo|hardhat|forge|docusaurus) build\b/,
/\b(?:webpack|rollup|esbuild|tsup|xcodebuild|msbuild|ninja|hugo|sphinx-build|latexmk|cmake --build|cargo (?:check|doc)|pio run)\b/),kindNamedBy=(text="")=>COMMAND_KINDS.
find(([,pattern])=>pattern.test(text))?.[0],commandsOf=script=>script.replaceAll(`\\
`," ").split(/\n|&&/).filter(line=>!RUNS_NOTHING.test(line));function checkRunBy(script,title,lines){let task=lines.slice(-LAST_LINES).find(({text})=>NAMES_TASK.
test(text))?.text.replace(/ on project .*/,""),commands=commandsOf(script),isOwnTitle=!script.startsWith(title)&&!/build|^Run \S+\/\S+@/i.test(title);return kindNamedBy(
task?.replace(/(?<=[a-z])(?=[A-Z])|[:#]/g," "))??kindNamedBy(lines.findLast(({text})=>SHOWS_COMMAND.test(text))?.text)??(POLICY.test(isOwnTitle?`${title}
${script}`:script)&&!commands.some(kindNamedBy)?"other":void 0)??kindOfScript(commands)??(isOwnTitle?kindNamedBy(title):void 0)}function kindOfScript(commands){
let kinds=commands.flatMap((command,at2)=>{let kind=kindNamedBy(command);return kind==="dependency"&&at2<commands.length-1&&PREPARES.test(command)?[]:kind??[]});
return new Set(kinds).size===1?kinds[0]:void 0}function workDoneBy(script,title){let last=commandsOf(script).at(-1)??"";return SIGNS_IN.test(`${title}
${last}`)?"configuration":BUILDS.test(last)?"compile":void 0}function sections(lines,start,end){let found=[],open;for(let line of lines){let match=start.exec(line.text);match?found.push(open={head:line,body:[],fields:match.
groups??{}}):open&&(open.body.length>=2e3||end?.test(line.text))?open=void 0:open?.body.push(line)}return found}var linesOf=({head,body})=>[head,...body],matching=(lines,pattern)=>lines.
filter(({text})=>pattern.test(text));function fieldsIn(lines,pattern){for(let{text}of lines){let groups=pattern.exec(text)?.groups;if(groups)return groups}return{}}
function above(lines,pattern){let inForce=new Map,fields={};for(let line of lines)inForce.set(line,fields=pattern.exec(line.text)?.groups??fields);return line=>inForce.
get(line)??{}}var indentOf=({text})=>text.length-text.trimStart().length,firstText=lines=>lines.find(({text})=>text)?.text.trim(),toNumber=digits=>digits===void 0?
void 0:Number(digits),testName=parts=>parts.join(" \u203A ");function headedTests({tool,cue,start,end,isTest=()=>!0,rerun:rerun2}){return{cue,read:lines=>sections(
lines,start,end).filter(isTest).map(section=>{let{test,file,line,message}=section.fields,place={testFile:file,line:toNumber(line)};return{kind:"test",tool,test,
...place,message,lines:linesOf(section),rerun:rerun2?.(section.fields)}})}}var TESTS_START=either(/^\s*RUN {1,2}v\d/,/^=+ test session starts/,/^\s*[Rr]unning \d+ tests?\b/,/^\s*Starting \d+ tests? across/,/^=== RUN /,/^\s*(?:PASS|FAIL) +\S+\.[cm]?[jt]sx?\b/,
/^(?:bun test v|TAP version )\d/,/^(?:\[INFO\])? +T E S T S$/,/^Starting test execution/),TALLY=either(/^\s*Tests:? +\d+ (?:passed|failed|skipped)/,/^(?:=+ )?\d+ (?:passed|failed|errors?|skipped)\b.* in \d/,
/^\s*test result: /,/^\s*Summary \[.{1,20}\] +\d+(?:\/\d+)? tests? run/,/^\s*\d+ (?:passing|failing|passed|failed|fail)(?: \(.{1,20}\))?$/,/^(?:ℹ|#) fail \d/,
/^(?:ok|FAIL) *\t\S/,/^(?:\[\w+\] )?Tests run: \d+, Failures: \d+, Errors: \d+, Skipped: \d+(?:, Flakes: \d+)?$/,/^\d+ (?:examples?|runs?|specs?|tests?)(?: completed)?, .*\d+ fail/,
/^(?:Passed|Failed)! +- Failed:/,/^(?:OK|FAILED)(?: \(.*\))?$|^(?:ok|FAILED) \| \d+ passed/,/^Tests: \d+, Assertions/,/^\s*Executed \d+ tests?, with/),COUNTS_FAILURES=/[1-9]\d* (?:fail|error)|(?:Fail\w*|Errors): +[1-9]|fail [1-9]|^FAIL|FAILED/;
function outsideTestRuns(lines,{keepUnfinished}){let outside=[],inside=[];for(let line of lines)inside.length===0&&!TESTS_START.test(line.text)?outside.push(line):
TALLY.test(line.text)?inside=[]:inside.push(line);return keepUnfinished?outside.concat(inside):outside}var WINDOW={farthest:1200,far:300,near:30,weak:12},EXCERPT_LINES2={usual:14,most:24},WORTH_BY_ALARM=[0,42,52,60,70],ONLY_RELAYS=/did not complete successfully|exit(?:ed with)? (?:code|status)|(?:Command|Action) failed|--debug/i,
ONLY_A_CODE=/^npm (?:ERR!|error) (?:code|errno) /,THROWN_BY_BUG=/\b(?:Type|Reference|Attribute|Name|Index)Error\b|SQLSTATE/,SAYS_TESTS_FAILED=/\b(?:tests?|specs?|scenarios?|suites?)(?:\(s\))? (?:have |has )?failed|failed tests?\b|(?:are|were) (?:failing tests|test failures)|[1-9]\d* (?:tests?|scenarios?|assertions?)\b.{0,40}\b[1-9]\d* fail/i,
GATE=/["']failure["']|alls-green|(?:jobs?|checks?) (?:have |has )?(?:failed|did not (?:pass|succeed))/i;function searched(lines){return[...lines.slice(-WINDOW.farthest,
-WINDOW.far).filter(line=>alarm(line)>=2),...lines.slice(-WINDOW.far)]}function findSign(lines,signs=SIGNS){let told=searched(lines).filter(({text})=>text&&!HARMLESS.
test(text)&&!BOILERPLATE.test(text)).filter(({text})=>!STACK_LINE.test(text)),earlier=told.slice(0,-WINDOW.near).filter(line=>alarm(line)>0);return firstSign(told.
slice(-WINDOW.near),signs,"strong")??firstSign(told.slice(-WINDOW.weak),signs,"weak")??firstSign(earlier,signs,"strong")}function firstSign(lines,signs,strength){
for(let sign2 of signs.filter(candidate=>candidate.strength===strength)){let telling=matching(lines,sign2.pattern),line=telling.find(({text})=>!ONLY_A_CODE.test(
text))??telling[0];if(line)return{sign:sign2,line}}}function readGeneral({command,lines:all},step=""){let exit=all.findLast(({text})=>EXIT.test(text)),lines=all.
filter(line=>line!==exit&&/[\p{L}\d]/u.test(line.text)),found=findSign(lines),anchor=found?.line??likeliest(lines)??exit,key=excerptAround(lines,anchor),code=EXIT.
exec(exit?.text??"")?.[1],around=anchor?lines.filter(({index})=>Math.abs(index-anchor.index)<=40):[],shown=key.length<3&&exit?[...key,exit]:key;return{kind:sumsUpFailedTests(
lines)&&found?.sign!==EXHAUSTION?"test":found?.sign.kind??kindOfExit(code)??kindOfStep(command,step,lines,anchor),tool:found?.sign.tool??/^([\w.-]+\/[\w./-]+)@/.
exec(command)?.[1],message:anchor?.text??"The step failed and printed nothing",lines:around.filter(line=>line===anchor||STACK_LINE.test(line.text)||/^\s*File "/.
test(line.text)),key:shown,isWhole:!0,isConsequence:!found&&lines.length<30&&GATE.test(`${command}
${anchor?.text??""}`)?!0:void 0}}function likeliest(lines){let recent=searched(lines),gradle2=recent.findIndex(({text})=>text.trim()==="* What went wrong:");if(gradle2>=
0)return recent.slice(gradle2+1).find(({text})=>!text.startsWith("> Task"));let scores=recent.map((line,at3)=>{let fromEnd=recent.length-1-at3,own=Math.max(alarm(
line),fromEnd===0&&/^[a-z][\w./-]*: \S/.test(line.text)?1.5:0);return(ONLY_RELAYS.test(line.text)?Math.min(own,1.2):own)-(fromEnd>=WINDOW.near?1.2:0)}),best=Math.
max(...scores),at2=recent.some(({text})=>text.includes("Traceback (most"))?scores.lastIndexOf(best):scores.indexOf(best);return best>0?recent[at2]:lines.findLast(
({text})=>!BOILERPLATE.test(text))}function excerptAround(all,anchor){let lines=all.slice(-WINDOW.farthest).filter(line=>line===anchor||!isNoise(line)),center=anchor?
lines.indexOf(anchor):-1,alarms=lines.map(alarm),worth=at2=>{let fromEnd=lines.length-1-at2,offset=at2-center;if(offset===0)return 100;let nearAnchor=offset>0?66-
4*offset:62+7*offset,introduces=back=>(alarms[at2-back]??0)>=(lines[at2-back]?.text.endsWith(":")?1:2),explains=introduces(1)?44:introduces(2)?36:0,own=Math.max(
WORTH_BY_ALARM[alarms[at2]??0]??0,explains);return Math.max(nearAnchor,own-Math.min(fromEnd/8,Math.abs(offset)/4,22),56-5*fromEnd)},ranked=lines.map((line,at2)=>({
line,worth:worth(at2)})).sort((a,b)=>b.worth-a.worth||a.line.index-b.line.index),isShort=lines.length<=EXCERPT_LINES2.usual;return uniqueBy(ranked,({line})=>line.
text.replace(/^[\d.]+ |^\S{0,12}\d\d:\d\d:\d\d\S*/,"").trim()).filter(({worth:worth2},rank)=>isShort||(rank<EXCERPT_LINES2.usual?worth2>10:worth2>=40)).slice(0,
EXCERPT_LINES2.most).map(({line})=>line).sort((a,b)=>a.index-b.index)}function isNoise({text,isError}){let frame=STACK_LINE.test(text)&&(frameIn(text)??{path:/\/.*:\d+:\d+:$/.
test(text)?text:"<"});return BOILERPLATE.test(text)||!isError&&PROGRESS.test(text)||frame&&isForeignPath(frame.path)}function kindOfExit(code=""){return{137:"re\
source",124:"timeout",126:"configuration",127:"dependency",143:"infrastructure"}[code]}function sumsUpFailedTests(lines){return lines.slice(-WINDOW.weak).some(({
text})=>TALLY.test(text)&&/[1-9]\d* fail|Failures: [1-9]/.test(text))}function kindOfStep(command,title,lines,anchor){let check=checkRunBy(command,title,lines);
if(check)return check;if(lines.slice(-WINDOW.near).some(line=>SAYS_TESTS_FAILED.test(line.text)&&alarm(line)>0))return"test";let stated=anchor?[anchor]:[];return(firstSign(
stated,SIGNS,"weak")??firstSign(stated.filter(({text})=>!THROWN_BY_BUG.test(text)),SIGNS,"vague"))?.sign.kind??workDoneBy(command,title)??"other"}var MAX_LISTED_TESTS=20,SHOWN_LINES=4,LISTS_TEST=either(/^\s*(?:(?:[✗✘✕×❌⨯] +)?(?:\[(?:FAIL(?:ED)?|Fail(?:ed)?)\]:?|FAIL(?:ED)?:|Fail\s+\|\||Test failed:)|[✗✘✕✖×❌⨯])\s+(?<test>\S.*?)(?: \([\d.]+ ?m?s\))?$/,
/^\s*(?:\d+\/\d+ )?(?<named>\S.*?)(?: ?\.{3,} ?\[?|: | - | {2,}(?:\| )?)(?:FAIL(?:ED)?)\b/);function listedTests(lines){let listed2=sections(lines,LISTS_TEST,/^(?!\s)/).
flatMap(section=>{let{test=section.fields.named??""}=section.fields;return/\btests? (?:\w+ )?failed|^\d+ |coverage|^(?:test )?(?:result|status|overall)/i.test(test)?
[]:[{kind:"test",test,lines:linesOf(section).slice(0,SHOWN_LINES)}]});return uniqueBy([...failedScenarios(lines),...listed2],({test})=>test).slice(0,MAX_LISTED_TESTS)}
function failedScenarios(lines){return sections(lines,/^\s*Scenario(?: Outline)?: (?<test>\S.*?)(?: # \S+)?$/,/^\s*Feature: |^\d+ (?:features?|scenarios?)\b/).flatMap(
({head,body,fields})=>{let error=body.find(({text})=>/^\s/.test(text)&&(STATES_ERROR.test(text)||/Failed asserting|Error\)$/.test(text)));return error?[{kind:"t\
est",test:fields.test?.trim(),lines:[head,error]}]:[]})}function sight(readers,all){let lines=all.filter(({text:text2,isError})=>!(isError&&EXIT.test(text2))),text=lines.flatMap(line=>line.text||[]).join(`
`);return distinct(readers.flatMap(reader=>reader.cue.test(text)?reader.read(lines):[]))}function distinct(sightings){return[...groupBy(sightings,({test,testFile,
folder,path,line,message,lines:[head]})=>{let scope=head&&packageOf(head);return JSON.stringify(test?[test,testFile,folder,scope]:[testFile,path,line,message])}).
values()].map(group=>group.find(({passedOnRetry})=>passedOnRetry)??group[0])}function packageOf({prefix}){return/^\[?(@?[a-z][\w./-]*)[ :\]]/.exec(prefix)?.[1]}var PATH=String.raw`(?<path>(?:[A-Za-z]:)?[^\s:(][^\s:]{0,300}`,CONTEXT_LINES=6;function diagnostics({tool,kind,pattern,continues,cue,rerun:rerun2}){let end=continues?
new RegExp(`^(?!${continues.source})`):/^/;return{cue:cue??new RegExp(pattern,"m"),read:lines=>sections(lines,pattern,end).map(section=>{let{path,line,message=section.
head.text,rule}=section.fields,place={path,line:toNumber(line)};return{kind,tool,...place,message,rule,lines:linesOf(section).slice(0,CONTEXT_LINES),rerun:rerun2?.(
section.fields)}})}}function at(extensions,rest,before=/\s*/){return new RegExp(String.raw`^${before.source}${PATH}\.(?:${extensions}))${rest.source}`)}var terraform={cue:/^│ +on \S+\.tf line \d/m,read:lines=>sections(lines,/^│ Error: (?<message>.+)/,/^(?!│)/).flatMap(section=>{let{path,line}=fieldsIn(section.
body,/^│ +on (?<path>\S+\.tf) line (?<line>\d+)/);if(!path||section.body.some(({text})=>/^│ +with \S+,$/.test(text)))return[];let told=linesOf(section).filter(
({text})=>text!=="\u2502"),{message}=section.fields;return[{kind:"configuration",tool:"terraform",path,line:toNumber(line),message,lines:told,key:told.slice(0,6),
rerun:"terraform validate"}]})},ANALYZERS=[terraform,diagnostics({tool:"clang-tidy",kind:"lint",cue:/,-warnings-as-errors\]$/m,pattern:at("c|cc|cpp|cxx|h|hh|hpp",
/:(?<line>\d+):\d+: error: (?<message>.+ \[(?<rule>[\w.-]+)[\w.,-]*,-warnings-as-errors\])$/),continues:/\s*(?:\d+ *)?\|/}),diagnostics({tool:"cspell",kind:"lin\
t",pattern:/^(?<path>[^\s:]+):(?<line>\d+):\d+ +- (?<message>(?<rule>Unknown|Forbidden|Misspelled) word \(.+)/}),diagnostics({tool:"typos",kind:"lint",pattern:/^error: (?<message>`[^`\n]+` (?<rule>should be) `.+)/,
continues:/\s*(?:\d+ *)?(?:-->|[|│╭╰])/})];var SCRIPTS="[cm]?[jt]sx?|vue|svelte|astro|json",CODE_FRAME=/\s*(?:>? ?\d+ |[|^~])/,arrows={cue:/^\s*--> \S+:\d/m,read(lines){let deniesWarnings=lines.some(({text})=>/clippy|implied by `-D warnings`/.
test(text));return sections(lines,/^\s*(?:error(?:\[(?<code>[\w-]+)\])?:|(?<ruff>[A-Z]{1,5}\d{3,4}|invalid-syntax:|unformatted:)) (?<message>.+)/,/^$|^\s*warning/).
flatMap(section=>{let{path,line}=fieldsIn(section.body.slice(0,2),/^\s*--> (?<path>.+?):(?<line>\d+):\d+$/);if(!path)return[];let{code,ruff,message=""}=section.
fields,found={path,line:toNumber(line),message,lines:linesOf(section),key:linesOf(section).slice(0,2)},file=normalizePath(path);return ruff==="unformatted:"?[{...found,
kind:"format",tool:"ruff",rule:ruff,rerun:shellWords("ruff","format","--check",file)}]:ruff?[{...found,kind:"lint",tool:"ruff",message:`${ruff} ${message}`,rule:ruff,
rerun:shellWords("ruff","check",file)}]:/\.pyi?$/.test(path)?[{...found,kind:"typecheck",tool:"ty"}]:!code&&deniesWarnings?[{...found,kind:"lint",tool:"clippy",
rerun:"cargo clippy --all-targets -- -D warnings"}]:[{...found,kind:"compile",tool:"rustc",rerun:"cargo check --all-targets"}]})}},placeFirst={cue:/^Type error: |svelte-check/m,
read:lines=>sections(lines,at(SCRIPTS,/:(?<line>\d+):\d+$/),/^(?!Type error|Error: |[\s>]|$)/).flatMap(section=>{let{label,message}=fieldsIn(section.body.slice(
0,1),/^(?<label>Type error|Error): (?<message>.+)/),{path,line}=section.fields,[tool,rerun2]=label==="Error"?["svelte-check","npx svelte-check"]:["next","npx ne\
xt build"];return message?[{kind:"typecheck",tool,path,line:toNumber(line),message,lines:linesOf(section),rerun:rerun2}]:[]})},go={cue:/\.go:\d+:\d+: /,read(lines){
let compiles=lines.some(({text})=>/^\s*# \S+(?: \[\S+\])?$|\((?:typecheck|compile)\)$|failed\]$/.test(text)),pattern=at("go",/:(?<line>\d+):\d+: (?<message>.+)/,
/ *(?:vet: |Error: |[\d.]+ )?/);return sections(lines,pattern,/^(?!\t)/).filter(({head})=>!/@v\d|no required module|missing go\.sum/.test(head.text)).map(section=>{
let{path,line,message}=section.fields,isCompiler=compiles||/^(?:undefined: |syntax error|cannot use )/.test(message??""),place={path,line:toNumber(line)};return{
kind:isCompiler?"compile":"lint",tool:"go",...place,message,lines:linesOf(section).slice(0,4),rerun:"go vet ./..."}})}},COMPILERS=[arrows,placeFirst,go,diagnostics(
{tool:"tsc",kind:"typecheck",cue:/\berror TS\d/i,pattern:at(SCRIPTS,/[(:](?<line>\d+)[,:]\d+(?:\):| -) error (?<message>TS\d+: .+)/,/\s*(?:Error: |ERROR in )?/),
continues:/\s+\S|\d+ |$/,rerun:()=>"npx tsc --noEmit"}),diagnostics({tool:"tsc",kind:"typecheck",pattern:/^error (?<message>TS\d+: .+)/,continues:/\s+\S/}),diagnostics(
{tool:"tsc",kind:"typecheck",pattern:/^\s*(?:✘ \[ERROR\] |\[!\] \(plugin \S+\) .{0,60}?)?(?<message>TS\d{4,5}(?: \[ERROR\])?: .+)/,continues:/\s+\S|$/}),diagnostics(
{tool:"mypy",kind:"typecheck",pattern:at("pyi?",/:(?:(?<line>\d+):(?:\d+:){0,3})? error: (?<message>.+)/),continues:/\S+ note: |\s{4}/,rerun:({path=""})=>shellWords(
"mypy",normalizePath(path))}),diagnostics({tool:"pyright",kind:"typecheck",pattern:at("pyi?",/:(?<line>\d+):\d+ - error: (?<message>.+)/),continues:/\s{4}/,rerun:({
path=""})=>shellWords("pyright",normalizePath(path))}),diagnostics({tool:"cc",kind:"compile",pattern:at("c|cc|cpp|cxx|cu|h|hh|hpp|inl|mm?|zig|[fF]90",/:(?<line>\d+):(?:\d+:)? (?:fatal )?error: (?<message>(?!-\[).+)/,
/\s*(?:❌ +)?/),continues:CODE_FRAME}),diagnostics({tool:"swiftc",kind:"compile",pattern:at("swift",/:(?<line>\d+):\d+: error: (?<message>(?!.* Violation: ).+)/,
/\s*(?:❌ +)?/),continues:/\s/,rerun:()=>"swift build"}),diagnostics({tool:"javac",kind:"compile",pattern:at("java",/:(?<line>\d+): error: (?<message>.+)/),continues:/\s+\S|import /}),
diagnostics({tool:"maven",kind:"compile",pattern:at("java|kt|scala",/: ?[[(](?<line>\d+), ?\d+[\])] (?<message>[^([].*)/,/(?:\[ERROR\]|Error:) +/),continues:/(?:\[ERROR\])? {2,}\S/,
rerun:()=>"mvn test-compile"}),diagnostics({tool:"kotlinc",kind:"compile",pattern:/^e: (?<path>\S+\.kts?):(?: \()?(?<line>\d+)(?::\d+:?|, \d+\):) (?<message>.+)/}),
diagnostics({tool:"scalac",kind:"compile",pattern:at("scala|java",/:(?<line>\d+):\d+:? ?(?<message>.+)?/,/\[error\] (?:-- .{0,60}Error: )?/),continues:/\[error\] [\s\d]/,
rerun:()=>"sbt Test/compile"}),diagnostics({tool:"msbuild",kind:"compile",cue:/\): (?:fatal )?error [A-Z]/,pattern:/^\s*(?:\d+>|[\d.]+ )?(?<path>[^\s(][^(]{0,300})\((?<line>\d+)(?:,\d+){0,3}\): (?:fatal )?error (?<message>(?!TS|NU|NETSDK|MSB)[A-Z]{1,6}\d+: .+?)(?: \[[^\]]+\])?$/,
rerun:()=>"dotnet build"}),diagnostics({tool:"dart",kind:"compile",pattern:at("dart",/:(?<line>\d+):\d+: Error: (?<message>.+)/),continues:/\s/})];var DIFF_LINES=10,FORMATS=[{tool:"prettier",pattern:/^\[warn\] (?<path>(?!Code style|Ignored unknown).+\.\w+)$/,summary:/Code style issues (?:were )?found/,check:[
"npx","prettier","--check"]},{tool:"ruff",pattern:/^Would reformat: (?<path>.+)/,summary:/would be reformatted/,check:["ruff","format","--check"]},{tool:"black",
pattern:/^would reformat (?<path>.+)/,summary:/would be reformatted/,check:["black","--check"]},{tool:"isort",pattern:/^ERROR: (?<path>.+) Imports are incorrectly sorted/,
check:["isort","--check"]},{tool:"rustfmt",pattern:/^Diff in (?<path>.+?)(?::| at line )(?<line>\d+):$/,check:["rustfmt","--check"]},{tool:"gofmt",pattern:/^diff (?:-u )?\S+\.go\.orig (?<path>\S+\.go)$/,
check:["gofmt","-d"]},{tool:"clang-format",pattern:/^(?<path>\S+):(?<line>\d+):\d+: \w+: code should be clang-formatted/,check:["clang-format","--dry-run"]},{tool:"\
dotnet format",pattern:/^\s*(?<path>[^\s(][^(\n]{0,300})\((?<line>\d+),\d+\): error (?:WHITESPACE|IMPORTS|FINALNEWLINE|ENDOFLINE|CHARSET):/,check:["dotnet","for\
mat","--verify-no-changes","--include"]},{tool:"pint",pattern:/^\s*⨯ (?<path>\S+\.php)/,summary:/FAIL .* style issues?/,check:["vendor/bin/pint","--test"]},{tool:"\
deno fmt",pattern:/^from (?<path>.+):$/,summary:/Found \d+ not formatted files?/,check:["deno","fmt","--check"]},{tool:"dart format",pattern:/^(?:Changed|Formatted) (?<path>\S+\.dart)$/,
summary:/^Formatted \d+ files? \([1-9]\d* changed/,check:["dart","format","--output=none","--set-exit-if-changed"]}],FORMATTERS=FORMATS.map(({tool,pattern,summary,
check})=>({cue:new RegExp(summary??pattern,"m"),read(lines){let tally=summary&&lines.findLast(({text})=>summary.test(text));return sections(lines,pattern,/^(?![ \t+@-]|$)/).
map(section=>{let path=normalizePath(section.fields.path??"");return{kind:"format",tool,path,line:toNumber(section.fields.line),message:`${path} is not formatte\
d`,rule:"format",lines:linesOf(section).filter(({text})=>text).slice(0,DIFF_LINES),tally,rerun:shellWords(...check,path)}})}}));var onFile=(...words)=>({path=""})=>shellWords(...words,normalizePath(path)),STYLISH_FILE=/^(?<path>(?:[A-Za-z]:)?[^\s:][^:]{0,300}\.\w{1,7})$/,STYLISH=/^\s*(?<line>\d+):\d+ +(?<level>error|warning|Error:|Warning:|✖|⚠) +(?<message>\S(?:.*?\S)??)(?: {2,}(?<rule>[\w@/-]+))?$/,
stylish={cue:/^\s*\d+:\d+ +(?:error|warning|Error:|✖) /m,read(lines){let fileAt=above(lines,STYLISH_FILE),headings=new Map(matching(lines,STYLISH_FILE).map(line=>[
line.text,line])),problems=sections(lines,STYLISH,/^/),errors=problems.filter(({fields})=>/error|✖/i.test(fields.level??"")),refusal=matching(lines,/too many warnings|Max warnings exceeded/i),
tally=lines.findLast(({text})=>/^\s*✖ \d+ problems? \([1-9]/.test(text))??refusal[0];return(errors.length>0||refusal.length===0?errors:problems).map(({head,fields:{
line,message,rule}})=>{let{path}=fileAt(head),heading=headings.get(path??""),tool=/\.(?:s?css|less)$/.test(path??"")?"stylelint":/\.ya?ml$/.test(path??"")?"yaml\
lint":"eslint";return{kind:rule==="prettier/prettier"?"format":"lint",tool,path,line:toNumber(line),message:rule?`${message??""} (${rule})`:message,rule,lines:heading?
[heading,head]:[head],key:[head],tally,rerun:path&&shellWords(tool==="yamllint"?void 0:"npx",tool,normalizePath(path))}})}},biome={cue:/ ━{5}/,read:lines=>sections(
lines,/^(?<path>\S+\.\w+)(?::(?<line>\d+):\d+)? (?<rule>[\w/]+) +(?:FIXABLE +)?━/,/ ━{5}|^\S/).flatMap(section=>{let{message}=fieldsIn(section.body.slice(0,
3),/^\s+[×✖] (?<message>.+)/),{path,line,rule}=section.fields,kind=rule==="format"?"format":"lint",rerun2=onFile("npx","biome","check")(section.fields),key=matching(
section.body,/^[\s\d]+│ [+-] /).slice(0,6);return message?[{kind,tool:"biome",path,line:toNumber(line),message,rule,lines:linesOf(section),key,rerun:rerun2}]:
[]})},oxlint={cue:/^\s+[x×] [\w-]+\([\w/-]+\): /m,read:lines=>sections(lines,/^\s+[x×] (?<message>(?<rule>[\w-]+\([\w/-]+\)): .+)/,/^$/).map(section=>{let{path,
line}=fieldsIn(section.body,/[,╭][-─]\[(?<path>.+):(?<line>\d+):\d+\]/);return{kind:"lint",tool:"oxlint",path,line:toNumber(line),...section.fields,lines:linesOf(
section)}})},shellcheck={cue:/\^ SC\d{4}|\^-- SC\d{4}/,read:lines=>sections(lines,/^In (?<path>.+) line (?<line>\d+):$/,/^$/).map(section=>{let{message,rule}=fieldsIn(
section.body,/(?<message>(?<rule>SC\d{4}).+)/),{path,line}=section.fields,rerun2=onFile("shellcheck")(section.fields);return{kind:"lint",tool:"shellcheck",path,
line:toNumber(line),message,rule,lines:linesOf(section),rerun:rerun2}})},bandit={cue:/^>> Issue: \[B/m,read:lines=>sections(lines,/^>> Issue: (?<message>\[(?<rule>B\d+).+)/,
/^-{20}/).map(section=>{let{path,line}=fieldsIn(section.body,/Location: (?<path>.+?):(?<line>\d+)/);return{kind:"lint",tool:"bandit",path,line:toNumber(line),...section.
fields,lines:linesOf(section).slice(0,5)}})},flutter={cue:/\.dart:\d+:\d+ [•-] \w+$/m,read(lines){let issues=sections(lines,/^\s*(?<level>error|warning|info) [•-] (?<message>.+) [•-] (?<path>\S+):(?<line>\d+):\d+ [•-] (?<rule>\w+)$/,
/^/),errors=issues.filter(({fields})=>fields.level==="error");return(errors.length>0?errors:issues).map(({head,fields:{path,line,message,rule}})=>({kind:"lint",
tool:"flutter analyze",path,line:toNumber(line),message,rule,lines:[head],rerun:"flutter analyze"}))}},phpstan={cue:/^\s*Line {2,}\S+\.php/m,read(lines){let fileAt=above(
lines,/^\s*Line {2,}(?<path>\S+\.php)/);return sections(lines,/^ {1,3}:?(?<line>\d+) {2,}(?<message>\S.*)/,/^(?! {6})/).flatMap(section=>{let{path}=fileAt(section.
head),{line,message}=section.fields;return path?[{kind:"typecheck",tool:"phpstan",path,line:toNumber(line),message,lines:linesOf(section)}]:[]})}},FORMATTERS2=/format|fmt|black|isort|prettier|whitespace|end-of-file|line-ending/,
preCommit={cue:/^- hook id: /m,read:lines=>sections(lines,/^(?<name>.+?)\.{3,}Failed$/,/\.{3}(?:\(no files to check\))?(?:Passed|Skipped)$|^pre-commit hook/).map(
section=>{let{id=""}=fieldsIn(section.body,/^- hook id: (?<id>\S+)/);return{kind:FORMATTERS2.test(id)?"format":/mypy|pyright|tsc/.test(id)?"typecheck":"lint",tool:"\
pre-commit",message:`The hook ${id} failed`,lines:linesOf(section),wrapsAnother:!0,rerun:shellWords("pre-commit","run",id,"--all-files")}})},pythonLint=(tool,cue,...command)=>diagnostics(
{tool,kind:"lint",cue,pattern:at("pyi?|ipynb",/:(?:cell \d+:)?(?<line>\d+):\d+: (?<message>(?<rule>[A-Z]{1,5}\d{3,4}) .+)/),continues:/\s*(?:\d+ *)?\|/,rerun:onFile(
...command)}),LINTERS=[stylish,biome,oxlint,shellcheck,bandit,flutter,phpstan,preCommit,pythonLint("ruff",/^Found \d+ errors?(?:\.| \()|\[\*\]|^\s*\d* *\|/m,"ru\
ff","check"),pythonLint("flake8",/:\d+: [A-Z]{1,5}\d{3}/,"flake8"),diagnostics({tool:"pylint",kind:"lint",pattern:at("py",/:(?<line>\d+):\d+: (?<message>(?<rule>[CRWEF]\d{4}): .+)/),
rerun:onFile("pylint")}),diagnostics({tool:"golangci-lint",kind:"lint",pattern:at("go",/:(?<line>\d+)(?::\d+)?: (?<message>.+ \((?<rule>(?!typecheck|compile)\w+)\))$/,
/(?:Error: )?/),continues:/\t|\s*\^/,rerun:()=>"golangci-lint run"}),diagnostics({tool:"rubocop",kind:"lint",pattern:/^(?<path>[^\s:]+):(?<line>\d+):\d+: [CWEF]: (?:\[Correctable\] )?(?<message>(?:(?<rule>\w+\/[\w/]+): )?.+)/,
continues:/\s/,rerun:onFile("bundle","exec","rubocop")}),diagnostics({tool:"markdownlint",kind:"lint",pattern:at("mdx?",/:(?<line>\d+)(?::\d+)?:? (?:error )?(?<message>(?<rule>MD\d{3})\/.+)/),
rerun:onFile("npx","markdownlint-cli")}),diagnostics({tool:"checkstyle",kind:"lint",pattern:at("java",/:\[?(?<line>\d+)(?:[:,]\d+)?(?:\] |: )(?<message>\(\w+\) \w+: .+|.+ \[(?<rule>\w+)\]$)/,
/(?:\[ant:checkstyle\] )?\[ERROR\] /)}),diagnostics({tool:"android lint",kind:"lint",pattern:at("kts?|java|xml|gradle",/:(?<line>\d+): Error: (?<message>.+ \[(?<rule>\w+)[\w. ]*\])$/)}),
diagnostics({tool:"ktlint",kind:"lint",pattern:at("kts?",/:(?<line>\d+):\d+:? (?<message>.+ [[(](?<rule>[\w:-]+)[\])])$/)}),diagnostics({tool:"swiftlint",kind:"\
lint",pattern:at("swift",/:(?<line>\d+):(?:\d+:)? error: (?<message>.+ Violation: .+ \((?<rule>\w+)\))$/)}),diagnostics({tool:"actionlint",kind:"lint",pattern:at(
"ya?ml",/:(?<line>\d+):\d+: (?<message>.+ \[(?<rule>[\w-]+)\])$/),continues:/\s*(?:\d+ *)?\|/}),diagnostics({tool:"hadolint",kind:"lint",pattern:/^(?<path>\S*Dockerfile[\w.-]*):(?<line>\d+) (?<message>(?<rule>(?:DL|SC)\d{4}) .+)/}),
diagnostics({tool:"dart analyze",kind:"lint",cue:/\.dart:\d/,pattern:/^\s*(?:error|warning|info) - (?<path>\S+\.dart):(?<line>\d+):\d+ - (?<message>.+) - (?<rule>\w+)$/}),
diagnostics({tool:"codespell",kind:"lint",pattern:/^(?<path>[^\s:]+):(?<line>\d+): (?<message>\S+ (?<rule>==>) .+)/})];var CASE=String.raw`(?:-\[(?<suite>[\w.]+) (?<method>\w+)\]|(?<plain>\w+\.\w+))`,ASSERTION=new RegExp(String.raw`^(?<file>\S.*?):(?<line>\d+): error: ${CASE} : (?<message>.*)`),
FAILED=new RegExp(String.raw`^Test [Cc]ase '${CASE}(?:\(\))?' failed`),PRETTY=/^\s+(?:✗|✖|❌) (?<method>test\w+), (?<message>.+)/,xctest={cue:/^Test [Cc]ase '.*' failed|: error: -\[|(?:✗|✖|❌) test\w+, /m,
read(lines){let suiteAt=above(lines,/^(?:Test Suite '?)?(?<suite>\w+Tests?)\b/);return[ASSERTION,PRETTY,FAILED].flatMap(pattern=>sections(lines,pattern,/^(?:Test |\s*$|\s+[✓✔])/)).
map(section=>{let{suite=suiteAt(section.head).suite,method="",plain,file,line,message}=section.fields,test=plain??(suite?`${suite}.${method}`:method),rerun2=shellWords(
"swift","test","--filter",test.replace(/\.(?=\w+$)/,"/"));return{kind:"test",tool:"xctest",test,...file&&{path:file,line:Number(line)},message,lines:linesOf(section),
rerun:rerun2}})}},swiftTesting=headedTests({tool:"swift-testing",cue:/recorded an issue/,start:/^\s*\S{1,2} +Test "?(?<test>.+?)"? recorded an issue (?:with .* )?at (?<file>[^:]+):(?<line>\d+):\d+: (?<message>.+)/,
end:/^(?!↳)/,rerun:({test=""})=>shellWords("swift","test","--filter",test.replace(/\(.*/,""))});var FILE=/^(?<file>\S+\.[cm]?[jt]sx?):$/,RESULT=/\((?:pass|fail|skip|todo)\) |^[✓✗»] /,FAILED2=/(?:\(fail\)|^✗) (?<name>.+?)(?: \[[\d.]+m?s\])?$/,MAX_LINES_BEFORE=120,
bun={cue:/\(fail\) |^bun test v/m,read(lines){let fileAt=above(lines,FILE),found=[],printed=[],isSummary=!1;for(let[at2,line]of lines.entries()){isSummary=/^\d+ tests? failed:$/.
test(line.text)||isSummary&&!FILE.test(line.text);let parts=isSummary?void 0:FAILED2.exec(line.text)?.groups?.name?.split(" > ");if(parts){let{file}=fileAt(line),
timeout=matching(lines.slice(at2+1,at2+2),/^\s+\^ /),error=timeout[0]??printed.findLast(({text})=>STATES_ERROR.test(text)&&!/^\s/.test(text)),from=error?Math.max(
printed.indexOf(error)-2,0):0;found.push({kind:"test",tool:"bun test",test:testName(parts),testFile:file,message:error?.text,lines:[...printed.slice(from).slice(
-MAX_LINES_BEFORE),line,...timeout],key:error?[error,line]:[line],rerun:shellWords("bun","test",file&&normalizePath(file),"-t",literal(parts.at(-1)??""))})}RESULT.
test(line.text)||FILE.test(line.text)?printed=[]:printed.push(line)}return[...sections(lines,/^# Unhandled error between tests/,/^$|\((?:pass|fail)\)/).map(section=>{
let details=[section.head,...lines.slice(section.head.index+1,section.head.index+16)],message=matching(details,STATES_ERROR)[0]?.text;return{kind:"test",tool:"b\
un test",testFile:fileAt(section.head).file,message,lines:message?details:linesOf(section)}}),...found]}};var LISTED=/^test (?<name>.+?)(?: - should panic)? \.\.\. FAILED$/,DETAILS=/^---- (?<name>.+) stdout ----$/,PANIC=/^\s*thread '(?<name>[^']+)' (?:\(\d+\) )?(?:panicked at (?:'(?<said>.*)', )?|has overflowed)/,
NEXTEST=/^\s*(?:TRY \d+ )?(?<outcome>FAIL|SIG[A-Z]+|ABORT|TIMEOUT|FLAKY(?: \d+\/\d+)?) \[[ >\d.]+s\] (?:\([ \d/─]+\) )?\S+ (?<name>\S+)$/,NEXTEST_END=/^\s*(?:(?:TRY \d+ )?(?:PASS|SLOW|SKIP|START|LEAK) \[|Summary \[|Cancell?ing )|^─{8}/,
CHATTER=/^\s*(?:running \d|failures:|test result|note: (?:run with|Some details)|stack backtrace|Compiling|Finished|std(?:out|err) ─)|\.\.\. ok$|\b(?:TRACE|DEBUG|INFO)\b/,
cargo={cue:/\.\.\. FAILED$|^---- .* stdout|(?:FAIL|SIG[A-Z]+|ABORT|TIMEOUT|FLAKY \S+) \[|has overflowed its stack/m,read(lines){let nextest=sections(lines,NEXTEST,
NEXTEST_END);if(nextest.length>0)return[...groupBy(nextest,({fields})=>fields.name)].map(([name="",tries])=>({...sighting(name,linesOf(tries.find(({body})=>body.
length>1)??tries[0])),tool:"cargo nextest",rerun:shellWords("cargo","nextest","run",name),passedOnRetry:tries.some(({fields})=>fields.outcome?.startsWith("FLAKY"))}));
let listed2=new Map(sections(lines,LISTED,/^/).map(({head,fields})=>[fields.name,head])),details=new Map(sections(lines,DETAILS,/^failures:$/).map(section=>[section.
fields.name,section])),panics=new Map(sections(lines,PANIC,/^(?:test |note: |$)/).map(section=>[section.fields.name,section])),overflowed=[...panics].filter(([,
{head}])=>head.text.includes("overflowed")).map(([name])=>name);return[...new Set([...listed2.keys(),...details.keys(),...overflowed])].map((name="")=>{let[head,
block]=[listed2.get(name),details.get(name)??panics.get(name)];return sighting(name,[...head?[head]:[],...block?linesOf(block):[]])})}};function sighting(test,printed){
let lines=printed.filter(({text})=>!CHATTER.test(text)),[panic]=sections(lines,PANIC),said=panic?.body.filter(({text})=>text).slice(0,3)??[],error=matching(lines,
/^\s*(?:Error|error(?:\[\w+\])?): /)[0],[,file,line]=/^(\S+\.rs) - .*\(line (\d+)\)/.exec(test)??[];return{kind:"test",tool:"cargo test",test,...file&&{path:file,
line:Number(line)},message:panic?.fields.said??firstText(said)??error?.text,lines,key:panic&&[panic.head,...said.slice(0,1)],rerun:file?shellWords("cargo","test",
"--doc"):shellWords("cargo","test",test,"--","--exact")}}import{posix as posix3}from"node:path";var RUNNING=/^=== (?:RUN|CONT|NAME|PAUSE) +(?<name>\S+)/,RESULT2=/^\s*(?:--- |=== (?=\w+: \S+ ))(?<outcome>FAIL|PASS|SKIP): (?:(?<pkg>\S+) (?=[A-Z]))?(?<name>\S+) (?:\(re-run \d+\) )?\(/,
PACKAGE_END=/^(?:ok|FAIL)\s+(?<pkg>\S+)\s+(?:[\d.]+s|\(cached\)|\[)/,PANIC2=/^(?:panic: |fatal error: )/,LOGGED=/^\s+[\w.-]+\.go:\d+: ?(?<said>.*)/,COMPLAINS2=/error|fail|expect|want|\bgot\b|mismatch|should|not |timed? ?out|race/i,
go2={cue:/--- FAIL: |=== FAIL: |^panic: test timed out/m,read(raw){let lines=raw.map(fromJson),failed=collect(lines).filter(({failure})=>failure),parents=new Set(
failed.flatMap(({name})=>ancestors(name))),leaves=failed.filter(({name})=>!parents.has(name)).filter(({printed})=>!printed.some(({text})=>/^\s*• \[FAILED/.test(
text))),byName=new Map(failed.map(test=>[test.name,test])),saidByParent=({name})=>ancestors(name).flatMap(parent=>byName.get(parent)?.printed??[]);return[...leaves.
map(test=>sighting2(test.printed.length>0?test:{...test,printed:saidByParent(test)})),...sections(lines,/^panic: test timed out after/,PACKAGE_END).map(section=>timedOut(
linesOf(section)))]}},ginkgo={cue:/^\s*• \[(?:FAILED|PANICKED|TIMEDOUT)\]/m,read:lines=>sections(lines,/^\s*• \[(?:FAILED|PANICKED|TIMEDOUT)\]/,/^-{20}/).map(
({body})=>{let test=body[0]?.text.replace(/\[It\] /,""),{message}=fieldsIn(body,/^\s+\[(?:FAILED|PANICKED|TIMEDOUT)\] (?<message>(?!in \[).+)/),{path,line}=fieldsIn(
body,/In \[\w+\] at: (?<path>\S+):(?<line>\d+)/),rerun2=test&&shellWords("ginkgo","-r","--focus",literal(test));return{kind:"test",tool:"ginkgo",test,path,line:toNumber(
line),message,lines:body,key:matching(body,/^\s+\[FAILED\]/),rerun:rerun2}})},Event=object({Output:string()});function fromJson(line){if(!line.text.startsWith('\
{"Time"'))return line;try{return{...line,text:Event.parse(JSON.parse(line.text)).Output.trimEnd()}}catch{return{...line,text:""}}}var ancestors=name=>[...name.matchAll(
/\//g)].map(({index})=>name.slice(0,index));function collect(lines){let all=[],inPackage=new Map,current,result;for(let line of lines){let fields=(RUNNING.exec(
line.text)??RESULT2.exec(line.text))?.groups,pkg=PACKAGE_END.exec(line.text)?.groups?.pkg;if(fields?.name)current=inPackage.get(fields.name)??{name:fields.name,
pkg:fields.pkg,printed:[]},inPackage.has(fields.name)||all.push(current),inPackage.set(fields.name,current),result=fields.outcome?line:void 0,fields.outcome==="\
FAIL"&&(current.failure=line);else if(pkg){for(let test of inPackage.values())test.pkg??=pkg;for(let test of all)test.failure&&test.pkg===pkg&&line.text.startsWith(
"ok")&&(test.passedOnRetry=!0);inPackage=new Map,current=void 0}else line.text&&!/^(?:FAIL$|PASS$|exit status|coverage: |DONE \d)/.test(line.text)&&(PANIC2.test(
line.text)&&(result=void 0),(!result||indentOf(line)>0||result.text.startsWith("==="))&&current?.printed.push(line))}return all}function sighting2({name,pkg,printed,
failure,passedOnRetry}){let logged=matching(printed,LOGGED),complaint=logged.find(({text})=>/: ?$/.test(text))??logged.findLast(({text})=>COMPLAINS2.test(text)),
reason=matching(printed,PANIC2)[0]??(logged.length>3?complaint:matching(logged,COMPLAINS2)[0])??logged.at(-1),from=reason?printed.slice(printed.indexOf(reason)):
printed,[testify]=sections(from,/^\s+Error: +\t(?<error>.*)/,/^\s+\t?(?:Test|Messages): /),stated=testify&&`${testify.fields.error??""} ${testify.body[0]?.text??
""}`,{file,line}=fieldsIn(from.slice(0,1),/^\s+(?<file>[\w.-]+\.go):(?<line>\d+)/),earlier=printed.slice(0,printed.length-from.length).slice(-4);return{kind:"te\
st",tool:"go test",test:name,...file&&{path:file,line:Number(line)},folder:pkg,message:stated??reason?.text.replace(LOGGED,"$<said>").replace(" [recovered]",""),
lines:[...failure?[failure]:[],...earlier,...from],key:reason&&[reason],rerun:rerun(name,pkg),passedOnRetry}}function timedOut(lines){let{name}=fieldsIn(lines,/^(?:\s+|\S+\.)(?<name>Test[\w/]+)(?: \(\d|\(|\.func)/),
{pkg}=fieldsIn(lines,/^(?<pkg>\S+)\.Test\w+[(.]/),told=lines.filter(({text},at2)=>at2===0||/running tests|\bTest[A-Z]|_test\.go/.test(text)),folder=pkg&&posix3.
normalize(pkg).replace(/_test$/,"");return{kind:"timeout",tool:"go test",test:name,message:lines[0]?.text,lines:told,rerun:name&&rerun(name,folder)}}function rerun(name,pkg){
let pattern=name.split("/").map(part=>`^${literal(part)}$`);return shellWords("go","test",pkg&&/^[^/]+\.|^\w+$/.test(pkg)?pkg:"./...","-run",pattern.join("/"))}var FILE2=/^\s*(?<status>PASS|FAIL) +(?:\S(?:.{0,58}?\S)?? +)?(?<file>\S+\.[cm]?[jt]sx?)(?: \(.{1,40}\))?$/,HEADING=/^\s*● (?<name>.+)/,END=/^\s*(?:(?:PASS|FAIL) +\S|Test Suites: |Summary of all failing|› \d+ snapshots? )|^-{5,}\||^\s{0,2}console\.\w+$/,
NO_TEST=/^\s*(?:Console$|Validation |Deprecation |Multiple configs|Cannot log after|process\.exit called|Unrecognized CLI)/,SUITE_FAILED="Test suite failed to r\
un",jest={cue:/^\s*(?:FAIL +\S|Tests: .*failed|● .* › )|RETRY ERRORS/m,read(lines){let fileAt=above(lines,FILE2),sighting6=section=>{let{name=""}=section.fields,
{file}=fileAt(section.head),test=name===SUITE_FAILED?void 0:name,filter=test?["-t",literal(test.replaceAll(" \u203A "," "))]:[],rerun2=shellWords("npx","jest",file&&
normalizePath(file),...filter),message=test?void 0:loadError(section);return{kind:"test",tool:"jest",test,testFile:file,lines:linesOf(section),message,rerun:rerun2}},
detailed2=sections(lines,HEADING,END).filter(({head,fields})=>!NO_TEST.test(fields.name??"")&&fileAt(head).status!=="PASS"),listed2=()=>sections(lines,/^\s+✕ (?<name>.+?)(?: \(\d+ m?s\))?$/,
/^/),failed=(detailed2.length>0?detailed2:listed2()).map(sighting6),stillFailing=new Set(failed.map(({test})=>test?.replaceAll(" \u203A "," "))),retried=sections(
lines,/^\s*LOGGING RETRY ERRORS +(?<name>.+)/,/^/).filter(({fields})=>!stillFailing.has(fields.name)).map(section=>({...sighting6(section),passedOnRetry:!0}));return[
...failed,...retried]}};function loadError({body}){return matching(body,/^\s*SyntaxError: /)[0]?.text}var SUREFIRE=/^(?:\[ERROR\] )?(?!Tests run|\[ERROR)(?<title>\S.*?) +(?:-- )?Time elapsed: [\d.,]+ s(?:ec)? +<<< (?:FAILURE|ERROR)!/,SUREFIRE_CLASS=/(?:FAILURE|ERROR)! -+ in (?<owner>\S+)/,
SUREFIRE_LISTS=/^(?:\[ERROR\] (?:Failures|Errors):|Failed tests:|Tests in error:)$/,SUREFIRE_ENTRY=/^(?:\[ERROR\])? {2,3}(?:Run \d+: )?(?<owner>[\w.$]+)[.>](?<method>[\w$]+)\S* ?(?<message>.*)/,
MAVEN_LINE=/^\[(?:INFO|WARNING|ERROR)\]|^(?:Running |Results ?:|Tests run: )/,simpleName=owner=>owner.slice(owner.lastIndexOf(".")+1),mavenRerun=(owner,method)=>shellWords(
"mvn","test",`-Dtest=${simpleName(owner)}${method?`#${method.replace(/[([{].*/,"")}`:""}`),maven={cue:/<<< (?:FAILURE|ERROR)!|^\[ERROR\] (?:Failures|Errors):|^Failed tests:|^Tests in error:/m,
read(lines){let classAt=above(lines,SUREFIRE_CLASS),entries=sections(lines,SUREFIRE_LISTS,/Tests run: /).flatMap(({body})=>sections(body,SUREFIRE_ENTRY,MAVEN_LINE)),
flaky=sections(lines,/^\[WARNING\] Flakes:/,/Tests run: /).flatMap(({body})=>body.map(({text})=>text)),detailed2=sections(lines,SUREFIRE,MAVEN_LINE).map(section=>{
let{owner,method}=splitTitle(section.fields.title??"",classAt(section.head).owner),name=`${simpleName(owner)}.${method?.replace(/[([{].*/,"")??""}`,entry=entries.
find(({head})=>head.text.includes(`${name}:`)||head.text.includes(`${name} `));return{kind:"test",tool:"maven",test:method?`${owner}.${method}`:owner,lines:[...linesOf(
section),...entry?[entry.head]:[]],key:[...entry?[entry.head]:[],...matching(section.body,/^Caused by: /).slice(-1)],rerun:mavenRerun(owner,method),passedOnRetry:flaky.
some(text=>text.includes(name))}});return detailed2.length>0?detailed2:entries.map(section=>{let{owner="",method="",message}=section.fields;return{kind:"test",tool:"\
maven",test:`${owner}.${method}`,message,lines:linesOf(section),rerun:mavenRerun(owner,method)}})}};function splitTitle(title,owner=""){if(title===owner)return{
owner};let old=/^(?<method>[^(]+)\((?<owner>\w+\.[\w.$]+)\)$/.exec(title)?.groups,{owner:named=owner,method=title}=old??/^(?<owner>[\w.$]+)\.(?<method>.+)/.exec(
title)?.groups??{};return{owner:named,method}}var gradle={cue:/ > .* FAILED$/m,read(lines){let taskAt=above(lines,/^> Task (?<task>:\S*[tT]est\w*)/),lastPass=new Map(
sections(lines,/^(?<title>\S.* > .+) PASSED$/,/^/).map(({head,fields})=>[fields.title,head.index]));return sections(lines,/^(?<title>[^\s>].* > .+?) ?FAILED(?: \(.{1,12}\))?$/,
/^\S/).map(section=>{let{title=""}=section.fields,parts=title.split(" > ").filter(part=>!part.startsWith("Gradle Test ")),filter=`${parts[0]??""}.${(parts.at(-1)??
"").replace(/[([].*/,"")}`;return{kind:"test",tool:"gradle",test:parts.join(" \u203A "),message:firstText(section.body),lines:linesOf(section),rerun:shellWords(
"./gradlew",taskAt(section.head).task??"test","--tests",filter),passedOnRetry:(lastPass.get(title)??-1)>section.head.index}})}},scalatest=headedTests({tool:"sbt",
cue:/\*\*\* FAILED \*\*\*/,start:/^(?:\[info\] )?\s*- (?<test>.+) \*\*\* FAILED \*\*\*/,end:/^(?!\[info\] {3}| {2})|^(?:\[info\])?\s*- /,rerun:({test=""})=>shellWords(
"sbt",`testOnly * -- -z "${test}"`)}),munit=headedTests({tool:"sbt",cue:/==> X /,start:/^==> X (?<test>.+?) +[\d.]+s (?<message>.+)/,end:/^(?:\[|\s+\+ |\S+:$)/});var FAILING=/^\s*\d+ failing(?: \(.{1,12}\))?$/,HEADING2=/^\s{0,4}\d+\)(?: (?<title>.+)|$)/,END2=/^\s*\((?:Results|Screenshots)\)|^\s+\d+ passing|^-{5,}\||^npm (?:ERR|error)|^={10}/,
CYPRESS_SPEC=/^\s+Running: +(?<spec>\S+)/,MAX_DEPTH=12,mocha={cue:/\d failing\b/,read(lines){let specAt=above(lines,CYPRESS_SPEC);return sections(lines,FAILING,
END2).flatMap(({body})=>sections(body,HEADING2)).map(({head,body,fields:{title=""}})=>{let depth=title.endsWith(":")||!head.text.startsWith(" ")?0:body.slice(0,
MAX_DEPTH).findIndex(({text})=>text.endsWith(":"))+1,titles=body.slice(0,depth),details=body.slice(depth),parts=[title,...titles.map(({text})=>text.trim())].map(
part=>part.replace(/:$/,"")).filter(Boolean),{spec}=specAt(head),file=framesIn(details.map(({text})=>text)).at(-1)?.path;return{kind:"test",tool:spec?"cypress":
"mocha",test:testName(parts),testFile:spec,lines:[head,...titles,...details],key:[head,...titles.filter(({text})=>text)],headingLength:depth+1,rerun:spec?shellWords(
"npx","cypress","run","--spec",`**/${spec}`):shellWords("npx","mocha",file,"--fgrep",parts.join(" "))}})}};var GTEST_END=/^(?:\d+: )?\[ {2}FAILED {2}\] (?<test>[\w/]+\.[\w/]+).* \(\d+ ms\)$/,CTEST_RESULT=/^\s*\d+\/\d+ Test +#\d+: (?<name>.+?) \.*\*{3}(?!Skipped|Not Run \(Disabled)/,
native={cue:/\[ {2}FAILED {2}\]|The following tests FAILED|\*\*\*(?:Failed|Exception|Timeout)/,read(lines){let gtests=sections(lines,/^(?:\d+: )?\[ RUN {6}\] /,
/^(?:\d+: )?\[(?: {7}OK |-{10}|={10})\]/).flatMap(({body})=>{let end=body.findIndex(({text})=>GTEST_END.test(text)),last=body[end],test=last&&GTEST_END.exec(last.
text)?.groups?.test;if(!test)return[];let from=body.findIndex(({text})=>/: (?:Failure$|error: )/.test(text)),own=body.slice(Math.max(from,0),end+1);return[{kind:"\
test",tool:"googletest",test,lines:own,key:[last],rerun:ctestRerun(test)}]}),explained=new Set(gtests.flatMap(sighting6=>sighting6.lines)),detailed2=sections(lines,
CTEST_RESULT,/^\s*(?:Start +\d+: |\d+\/\d+ Test |\d+% tests passed)/),listed2=sections(lines,/^The following tests FAILED:/,/^\S/).flatMap(({body})=>sections(body,
/^\s+\d+ - (?<name>.+?) \([\w ]+\)/)),ctests=(detailed2.length>0?detailed2:listed2).filter(({body})=>!body.some(line=>explained.has(line))).map(section=>{let{name=""}=section.
fields,message=(matching(section.body,/error|fail|assert/i)[0]??section.body.findLast(({text})=>text))?.text,entry=listed2.filter(other=>other!==section&&other.
fields.name===name).map(({head})=>head);return{kind:"test",tool:"ctest",test:name,message,lines:[...linesOf(section),...entry],key:entry,rerun:ctestRerun(name)}});
return[...gtests,...ctests]}},ctestRerun=name=>shellWords("ctest","--output-on-failure","-R",literal(name)),doctest=headedTests({tool:"doctest",cue:/^\[doctest\] Status: FAILURE/m,
start:/^TEST CASE: +(?<test>.+)/,end:/^={20}/}),catch2={cue:/: FAILED:$/m,read:lines=>lines.flatMap((head,at2)=>{if(!/^-{70,}$/.test(lines[at2-1]?.text??"")||!/^\w/.
test(head.text)||/:\d+$/.test(head.text))return[];let[failure]=sections(lines.slice(at2,at2+20),/^(?<path>\S+):(?<line>\d+): FAILED:$/,/^$/);if(!failure)return[];
let{path,line}=failure.fields;return[{kind:"test",tool:"catch2",test:head.text,path,line:Number(line),message:failure.body[0]?.text.trim(),lines:[head,...linesOf(
failure)]}]})};var FAILED3=/^\s*✖ (?<name>.+) \([\d.]+ms\)$/,END3=/^\s*(?:[✔▶ℹ﹣] |✖ failing|test at )|^\S/,MAX_CRASH_LINES=60,PLACE=/^test at (?<file>.+):(?<line>\d+):\d+$/,
ONLY_ECHOES=/^\s*'(?:\d+ subtests? failed|test did not finish before its parent)/;function nodeTestRerun(file,name){let filter=name===void 0?void 0:`--test-name\
-pattern=${literal(name)}`;return shellWords("node","--test",filter,file&&normalizePath(file))}var isFileName=name=>/^\S+\.[cm]?[jt]s$/.test(name);function crashedFile(file,heading,lines){
let at2=lines.indexOf(heading),before=lines.slice(Math.max(at2-MAX_CRASH_LINES,0),at2).filter(({text})=>!text.startsWith("# Subtest")),printed=before.slice(before.
findLastIndex(({text})=>/^(?:[✔✖▶] |(?:not )?ok \d|TAP version| {2}\.\.\.$)/.test(text))+1).map(line=>({...line,text:line.text.replace(/^# ?/,"")})),error=printed.
findLast(({text})=>STATES_ERROR.test(text));return{kind:"test",tool:"node:test",testFile:file,message:error?.text??"The test file failed outside any test",lines:[
heading,...printed],key:error&&[error],rerun:nodeTestRerun(file,void 0)}}var nodeTest={cue:/✖ .*ms\)$/m,read(lines){let summary=lines.findIndex(({text})=>text===
"\u2716 failing tests:"),suites=suitesOf(lines),places=new Map(sections(lines,PLACE,/^/).map(({head,fields})=>[head.index+1,fields])),failed=sections(lines.slice(
summary+1),FAILED3,END3).filter(({head,body})=>!ONLY_ECHOES.test(body[0]?.text??"")&&(summary<0||indentOf(head)===0)),explained=failed.filter(({body})=>body.some(
({text})=>text));return(explained.length>0?explained:failed).map(section=>{let{name=""}=section.fields;if(isFileName(name))return crashedFile(name,lines.find(({
text})=>text===section.head.text)??section.head,lines);let{file,line}=places.get(section.head.index)??{};return{kind:"test",tool:"node:test",test:testName([...suites.
get(section.head.text.trim())??[],name]),testFile:file,line:toNumber(line),lines:linesOf(section),rerun:nodeTestRerun(file,name)}})}};function suitesOf(lines){let suites=new Map,
open=[];for(let line of lines){let text=line.text.trim();/^[▶✖✔] /.test(text)&&(open=open.filter(suite=>indentOf(suite)<indentOf(line)),text.startsWith("\u25B6")&&
!text.endsWith("ms)")&&open.push(line),text.startsWith("\u2716")&&!suites.has(text)&&suites.set(text,open.map(suite=>suite.text.trim().slice(2))))}return suites}var deno={cue:/^ ?ERRORS$/m,read:lines=>sections(lines,/^ ?ERRORS$/,/^ ?FAILURES$/).flatMap(({body})=>sections(body,/^(?:(?<name>\S.*) => (?<file>\S+):(?<line>\d+):\d+|(?<broken>\S+) \(uncaught error\))$/)).
map(section=>{let{name,file,line,broken}=section.fields,parts=name?.split(" ... "),own=broken??(file?.startsWith(".")&&!file.includes("node_modules")?file:void 0);
return{kind:"test",tool:"deno test",test:parts&&testName(parts),testFile:own,line:own&&line?Number(line):void 0,lines:linesOf(section),rerun:shellWords("deno","\
test",own,parts&&"--filter",parts?.[0])}})},ava={cue:/✘ \[fail\]: /,read(lines){let listed2=sections(lines,/^\s*✘ \[fail\]: (?<title>.+)/,/^/),blocks=sections(
lines,/^ {2}─$/).flatMap(({body})=>body),titles=blocks.filter(({text})=>/^ {2}\S/.test(text)&&listed2.slice(0,100).some(({fields})=>`${fields.title??""} `.startsWith(
`${text.trim()} `)));return titles.length===0?listed2.map(({head,fields})=>({kind:"test",tool:"ava",test:fields.title,lines:[head]})):titles.map((title,at2)=>{let test=title.
text.trim(),details=blocks.slice(blocks.indexOf(title),titles[at2+1]&&blocks.indexOf(titles[at2+1]??title)).filter(({text})=>!/^\s+\d+: /.test(text));return{kind:"\
test",tool:"ava",test,lines:details,rerun:shellWords("npx","ava","--match",test.split(" \u203A ").at(-1))}})}},jasmine={cue:/^\d+ specs?, \d+ failure|^Executed \d+ of \d+ specs?/m,
read:lines=>sections(lines,/^Failures:$|^\*\s+Failures\s+\*$/,/^Pending:|^\d+ specs?, |^Executed \d|^\*\s+Pending/).flatMap(({body})=>sections(body,/^\d+\) (?<test>.+)/)).
map(section=>{let{test=""}=section.fields;return{kind:"test",tool:"jasmine",test,lines:linesOf(section),rerun:shellWords("npx","jasmine",`--filter=${test}`)}})},
karma=headedTests({tool:"karma",cue:/\) .* FAILED$/m,start:/^(?:Chrom|Firefox|HeadlessChrome|Safari|Edge|PhantomJS|Electron)[^(]{0,40}\([^)]{1,40}\) (?<test>.+) FAILED$/,
end:/^\S/});var dotnet=headedTests({tool:"dotnet test",cue:/^\s*(?:[Ff]ailed|X) \S.* [[(][< \d.]+m?s?.{0,10}[\])]$/m,start:/^\s*(?:(?:Failed|X)(?= .*\]$)|failed(?= .*\)$)) (?<test>[^\s(]+(?:\(.*\))?|[A-Z].*?) [[(](?:< )?\d[\d ms]{1,14}[\])]$/,
end:/^\s*(?:Passed|Skipped|Failed!|Test Run|Test run|Total tests|Results File|Standard Output|\[xUnit)/,rerun:({test=""})=>shellWords("dotnet","test","--filter",
`FullyQualifiedName~${test.replace(/\(.*/,"")}`)}),exunit={cue:/^\s+\d+\) (?:test|doctest|property) /m,read:lines=>sections(lines,/^\s+\d+\) (?:test|doctest|property) (?<test>.+ \([A-Z][\w.]+\))$/,
/^\S/).map(section=>{let{file,line}=fieldsIn(section.body,/^\s+(?<file>\S+\.exs):(?<line>\d+)$/),rerun2=file&&shellWords("mix","test",`${file}:${line??""}`);return{
kind:"test",tool:"exunit",test:section.fields.test,testFile:file,line:toNumber(line),lines:linesOf(section),rerun:rerun2}})},dartRerun=({file,test})=>shellWords(
"dart","test",file,"--plain-name",test),dart=headedTests({tool:"dart test",cue:/ \[E\]$/m,start:/^[\d:]+ \+\d+(?: ~\d+)? -\d+: (?:(?<file>\S+\.dart): )?(?<test>.+) \[E\]$/,
end:/^[\d:]+ \+\d|^To run this test again/,rerun:dartRerun}),dartOnGitHub=headedTests({tool:"dart test",cue:/^❌ .* \(failed\)$/m,start:/^❌ (?:(?<file>\S+\.dart): )?(?<test>.+) \(failed\)$/,
end:/^(?:✅|❎|⏭️|\d+ tests? passed)/,rerun:dartRerun}),foundry=headedTests({tool:"forge",cue:/^Suite result: FAILED|^Failing tests:/m,start:/^\[FAIL(?:(?:\. Reason)?: (?<message>.+))?\] (?<test>\w+)\(/,
end:/^(?!\s|Logs:)/,rerun:({test})=>shellWords("forge","test","--match-test",test)}),pester=headedTests({tool:"pester",cue:/^Tests Passed: \d+, Failed: [1-9]/m,
start:/^\s*\[-\] (?<test>.+) [\d.]+m?s \(\S+\)$/,end:/^\s*\[[+!]\]|^(?:Describing|Running tests|Tests completed)/}),testthat=headedTests({tool:"testthat",cue:/\[ FAIL [1-9]/,
start:/^\s*(?:──|--) (?:Failure|Error) \('?(?<file>[^:]+):(?<line>\d+)(?::\d+)?'?\): (?<test>.+?) [─-]+$/,end:/^$|\[ FAIL/}),clojure=headedTests({tool:"cl\
ojure.test",cue:/^(?:FAIL|ERROR) in \(/m,start:/^(?:FAIL|ERROR) in \((?<test>[^)]+)\) \((?<file>[^:]+):(?<line>\d+)\)/,end:/^$/}),bazel=headedTests({tool:"bazel",
cue:/^Executed \d+ out of \d+ tests?/m,start:/^(?<test>@{0,2}[\w.-]*\/\/\S+) +(?<message>(?:FAILED|TIMEOUT) in .+)/,end:/^\S/,rerun:({test})=>shellWords("bazel",
"test",test)});var phpunit={cue:/^There (?:was|were) \d+ (?:failure|error)/m,read:lines=>sections(lines,/^There (?:was|were) \d+ (?:failure|error)s?:/,/^There (?:was|were) |^(?:FAILURES|ERRORS)!|^--$/).
flatMap(({body})=>sections(body,/^\d+\) (?<test>(?:[\w\\]*\\)?(?<filter>\w+(?:::\w+)?).*)/)).map(section=>({kind:"test",tool:"phpunit",test:section.fields.test,
lines:linesOf(section),rerun:shellWords("vendor/bin/phpunit","--filter",section.fields.filter)}))},pest=headedTests({tool:"pest",cue:/FAILED {2}\S+ > /,start:/^\s+FAILED {2}(?<test>\S+ > (?<name>.+?))(?: {2,}\w+)?$/,
end:/^\s*(?:─{10}|Tests: )/,rerun:({name=""})=>shellWords("vendor/bin/pest","--filter",literal(name.replace(/…$/,"")))});var TITLE=String.raw`(?:\[(?<project>[^\]]{1,80})\] › )?(?<file>\S+):(?<line>\d+):\d+ › (?<name>[^─]+)`,HEADING3=new RegExp(String.raw`^\s*\d+\) ${TITLE}`),
IN_SUMMARY=new RegExp(String.raw`^\s+${TITLE}`),IN_LIST=new RegExp(String.raw`^\s+[✘x] +\d+ ${TITLE}`),END4=/^\s+(?:Retry #\d|attachment #\d|\d+ (?:failed|flaky|passed|skipped)\b|[✓✘] +\d)|^\[\d+\/\d+\]/,
playwright={cue:/:\d+:\d+ › /,read(lines){let listedAs=outcome=>sections(lines,new RegExp(String.raw`^\s+\d+ ${outcome}$`),/^(?!\s.* › )/).flatMap(({body})=>sections(
body,IN_SUMMARY)),placeOf2=({fields:{project="",file="",line=""}})=>`${project} ${file}:${line}`,failed=listedAs("failed"),flaky=listedAs("flaky").filter(retried=>!failed.
some(other=>nameOf(other)===nameOf(retried))),flakyPlaces=new Set(flaky.map(section=>placeOf2(section)+nameOf(section))),detailed2=sections(lines,HEADING3,END4).
filter(section=>!flakyPlaces.has(placeOf2(section)+nameOf(section))),unfinished=failed.length+flaky.length+detailed2.length===0?sections(lines,IN_LIST,/^/):[];return[
...[...detailed2,...failed,...unfinished].map(sighting3),...flaky.map(section=>({...sighting3(section),passedOnRetry:!0}))]}},nameOf=({fields:{name=""}})=>name.
trim().replace(/(?: \(retry #\d+\))?(?: \([\d.]+m?s?\))?$/,"");function sighting3(section){let{project,file="",line=""}=section.fields;return{kind:"test",tool:"\
playwright",test:nameOf(section),testFile:file,line:Number(line),lines:linesOf(section),rerun:shellWords("npx","playwright","test",`${normalizePath(file)}:${line}`,
project&&`--project=${project}`)}}var NODE=String.raw`(?<id>(?<file>[^\s:]+\.\w{1,7})(?:::[^\s[]+(?:\[.*?\])?)?)`,SUMMARY=new RegExp(String.raw`^(?:FAILED|ERROR|SUBFAIL\S*) ${NODE}(?: - (?<reason>.*))?$`),
PROGRESS2=new RegExp(String.raw`^${NODE} (?<outcome>FAILED|ERROR|RERUN)\b`),WORKER_PROGRESS=new RegExp(String.raw`^\[gw\d+\] \[ *\d+%\] (?<outcome>FAILED|ERROR|RERUN) ${NODE}$`),
HEADING4=/^_+ (?:ERROR (?:at \w+ of|(?<collecting>collecting)) )?(?<title>[^_\s].*?|_\S.*?) _+$/,END5=/^={3,} |^-{3,} (?:coverage|generated|Generated)|^_+ coverage/,
CAPTURED=/^-+ Captured /,pytest={cue:/^(?:FAILED|ERROR) \S+\.\w|^=+ (?:FAILURES|ERRORS) =|::.* (?:FAILED|ERROR|RERUN)|\] (?:FAILED|RERUN) |ImportError while loading conftest/m,
read(lines){let blocks=sections(lines,/^=+ (?:FAILURES|ERRORS) =/,END5).flatMap(({body})=>sections(body,HEADING4)),byTitle=groupBy(blocks,({fields})=>fields.title),
progress=[PROGRESS2,WORKER_PROGRESS].flatMap(pattern=>sections(lines,pattern,/^/)),summary=sections(lines,SUMMARY,/^/).filter(({fields})=>/\.py$|::/.test(fields.
id??"")),listed2=summary.length>0?summary:progress.filter(({fields})=>fields.outcome!=="RERUN"),failed=listed2.map(entry=>sighting4(entry,byTitle.get(titleOf(entry))?.
shift())),unlisted=[...byTitle.values()].flat().filter(({fields})=>listed2.length===0||fields.collecting),failing=new Set(listed2.map(({fields})=>fields.id)),retried=progress.
filter(({fields})=>fields.outcome==="RERUN"&&!failing.has(fields.id));return[...sections(lines,/^ImportError while loading conftest '(?<title>.+)'/).map(unnamed),
...failed,...unlisted.map(unnamed),...retried.map(entry=>({...sighting4(entry),passedOnRetry:!0}))]}};function titleOf({fields:{id="",file}}){let[name="",...parameters]=id.
slice(`${file??""}::`.length).split("[");return/\.(?:rst|txt|md)$/.test(file??"")?`[doctest] ${name}`:id===file?file:[name.replaceAll("::","."),...parameters].join(
"[")}function sighting4({head,fields:{id="",file="",reason}},block){let details=block?essentials(block):[],error=errorOf(details),test=normalizePath(file)+id.slice(
file.length);return{kind:"test",tool:"pytest",test:id===file?void 0:test,testFile:file,message:error?.text.replace(/^E\s+/,"")??reason??head.text,lines:[...details,
head],key:error?[error,head]:[head],rerun:shellWords("pytest",test)}}function unnamed(block){let{title=""}=block.fields;if(title.endsWith(".py"))return sighting4(
{...block,fields:{id:title,file:title}},{...block,head:block.body[0]??block.head});let{file}=fieldsIn(block.body,/^(?<file>\S+\.py):\d+: /),name=title.replace(/^(\w+)\.(?=\w)/,
"$1::"),found=sighting4({...block,fields:{id:`${file??""}::${name}`,file}},block);return{...found,lines:found.lines.slice(0,-1),...!file&&{test:name,testFile:void 0,
rerun:void 0}}}function essentials(block){let captured=block.body.findIndex(({text})=>CAPTURED.test(text)),trace=captured<0?block.body:block.body.slice(0,captured),
printed=captured<0?[]:matching(block.body.slice(captured),/^(?:ERROR|CRITICAL)\b|^\w+Error: /);if(!trace.some(({text})=>text.startsWith("E ")))return linesOf(block);
let isTold=(line,at2)=>/^(?:E |>|\S+:\d+:(?: |$)|ImportError while)/.test(line.text)||/^[^\s/.]\S*:\d+: in /.test(trace[at2-1]?.text??"");return[block.head,...trace.
filter(isTold),...printed.slice(0,3)]}function errorOf(details){let start=details.findLastIndex(({text},at2)=>/^E\s/.test(text)&&!/^E\b/.test(details[at2-1]?.text??
""));if(start<0)return details.findLast(({text})=>/^[\w.]+(?:Error|Exception)\b/.test(text));let errors=matching(details.slice(start),/^E\s/);return/^E\s+File "/.
test(errors[0]?.text??"")?errors.at(-1):errors[0]}var RSPEC_RERUN=/^rspec '?(?<target>(?<file>[^\s:[]+)(?::(?<line>\d+)|\[[\d:]+\]))'? # (?<name>.+)/,rspec={cue:/Failure\/Error:|^rspec \S+ # |^An error occurred while loading/m,
read(lines){let listed2=sections(lines,RSPEC_RERUN,/^/),byName=new Map(listed2.map(entry=>[entry.fields.name,entry])),detailed2=sections(lines,/^Failures:$/,/^Finished in |^Pending:/).
flatMap(({body})=>sections(body,/^ {2}\d+\) (?<name>.+)/)),failed=(detailed2.length>0?detailed2:listed2).map(section=>{let entry=byName.get(section.fields.name),
{target,file,line}=entry?.fields??{},said=section.body.map(({text})=>text.trim()).filter(text=>text&&!/^(?:Failure\/Error:|# |\(compared)/.test(text));return{kind:"\
test",tool:"rspec",test:section.fields.name,testFile:file,line:toNumber(line),message:said.slice(0,2).join(" ")||void 0,lines:[...new Set([...linesOf(section),...entry?
[entry.head]:[]])],key:entry&&[entry.head],rerun:shellWords("bundle","exec","rspec",...target?[target]:["-e",section.fields.name])}});return[...sections(lines,/^An error occurred while loading (?<file>\S+)\.$/,
/^(?:Finished in|No examples)/).map(section=>{let[error]=sections(section.body,/^[A-Z][\w:]+:$/),message=error&&`${error.head.text} ${error.body[0]?.text??""}`;
return{kind:"test",tool:"rspec",testFile:section.fields.file,message,lines:linesOf(section)}}),...failed]}},minitest={cue:/^\s*(?:\d+\) )?(?:Failure|Error):$/m,
read:lines=>sections(lines,/^\s*(?:\d+\) )?(?:Failure|Error):$/,/^\d+ (?:runs|tests), |^Finished in |^[.EFS]+$|^\s*\d+\) Skipped/).flatMap(({body})=>{let{test,name,
file,line}=fieldsIn(body.slice(0,1),/^(?<test>\S.*#(?<name>test_.*?))(?: \[(?<file>.+):(?<line>\d+)\])?:$/);if(!test)return[];let{rails}=fieldsIn(body,/^(?:bin\/)?rails test (?<rails>\S+)/),
rerun2=rails?shellWords("bin/rails","test",rails):shellWords("bundle","exec","rake","test",`TESTOPTS=--name=${name??""}`);return[{kind:"test",tool:"minitest",test,
testFile:file,line:toNumber(line),lines:body,rerun:rerun2}]})};var cucumber=headedTests({tool:"cucumber",cue:/^\d+ scenarios? \(.*failed/m,start:/^\d+\) Scenario: (?<test>.+?) # (?<file>\S+):(?<line>\d+)$/,end:/^\S/,rerun:({
file="",line=""})=>shellWords("npx","cucumber-js",`${file}:${line}`)}),behave=headedTests({tool:"behave",cue:/^(?:Failing|Errored) scenarios:/m,start:/^ {2}(?<file>\S+\.feature):(?<line>\d+) {2}(?<test>.+)/,
end:/^/,rerun:({file="",line=""})=>shellWords("behave",`${file}:${line}`)}),robot=headedTests({tool:"robot",cue:/\| FAIL \|$/m,start:/^(?<test>\S(?:.*\S)?) +\| FAIL \|$/,
end:/^[-=]{20}/,isTest:({body})=>!body.some(({text})=>/^\d+ (?:critical )?tests?, \d+ passed/.test(text)),rerun:({test})=>shellWords("robot","--test",test,".")});var FAILED4=/^\s*not ok \d+ (?:- )?(?<name>.+?)(?: # time=\S+| in \d+ms)?$/,END6=/^\s*(?:ok \d|\d+\.\.\d|# Subtest|\.\.\.$|# tests \d)|^[^\s#]/,SUBTEST=/^\s*# Subtest: (?<name>.+)/,
tap={cue:/not ok \d/,read(lines){let suites=suitesOf2(lines);return sections(lines,FAILED4,END6).flatMap(section=>{let name=(section.fields.name??"").replaceAll(
"\\#","#"),{body,head}=section,{type}=fieldsIn(body,/^\s+failureType: '(?<type>\w+)'/);if(/ # (?:TODO|SKIP)/i.test(name)||type==="subtestsFailed")return[];if(type&&
isFileName(name))return[crashedFile(name,head,lines)];let{file,line}=fieldsIn(body,/(?:^\s+location: '|in test file )(?<file>.+?)(?::|, line )(?<line>\d+)[:)]/),
isBats=file?.endsWith(".bats")===!0,rerun2=isBats?shellWords("bats",file,"--filter",literal(name)):type&&nodeTestRerun(file,name);return[{kind:"test",tool:type?
"node:test":isBats?"bats":"tap",test:testName([...suites.get(head)??[],name]),testFile:file,line:toNumber(line),message:isBats?body[1]?.text.replace(/^#/,""):errorIn(
body)??name,lines:linesOf(section).filter(({text})=>!/^\s+(?:duration_ms|failureType|type):/.test(text)),rerun:rerun2}]})}};function errorIn(body){let[error]=sections(
body,/^\s+(?:error|message): (?<value>.+)/,/^\s+(?:code|name|stack|severity):/);if(!error)return;let{value=""}=error.fields;if(!/^[|>]-?$/.test(value))return value.
replace(/^(['"])(.*)\1$/,"$2");let texts=error.body.filter(({text})=>text),first=firstText(texts);return first?.endsWith(":")?`${first} ${firstText(texts.slice(
1))??""}`:first}function suitesOf2(lines){let suites=new Map,open=[];for(let line of lines){let name=SUBTEST.exec(line.text)?.groups?.name;if(name===void 0&&!FAILED4.
test(line.text))continue;open=open.filter(({indent})=>indent<indentOf(line));let names=open.map(suite=>suite.name).filter(suite=>!/\.[cm]?[jt]s$/.test(suite));name===
void 0?suites.set(line,names):open.push({indent:indentOf(line),name})}return suites}var HEADING5=/^(?:FAIL|ERROR): (?<name>[\w.]+) \((?<owner>[\w.]+)\)/,EXCEPTION=/^[\w.]+(?:Error|Exception|Exit|Exist|Failure)\b/,unittest={cue:/^(?:FAIL|ERROR): [\w.]+ \(/m,
read:lines=>sections(lines,HEADING5,/^={20}|^Ran \d+ test/).map(section=>{let{name="",owner=""}=section.fields,test=owner.includes("_FailedTest")?void 0:owner.endsWith(
`.${name}`)?owner:`${owner}.${name}`,key=matching(section.body,EXCEPTION).slice(-1),rerun2=shellWords("python","-m","unittest",test??name);return{kind:"test",tool:"\
unittest",test,message:key[0]?.text,key,lines:linesOf(section),rerun:rerun2}})},pythonCrash={cue:/Fatal Python error|Windows fatal exception|\+ Timeout \+/,read:lines=>sections(
lines,/(?<message>(?:Fatal Python error|Windows fatal exception): .+|\+{5} Timeout \+{5})/,/^Extension modules|^={5}/).slice(0,1).flatMap(section=>{let inTest=/^\s*File "(?<file>[^"]+)", line (?<line>\d+),? in (?<name>test\w*)$/,
{file,line,name}=fieldsIn(section.body,inTest);if(!file||!name)return[];let message=section.fields.message?.replace(/^\+.*/,"The test ran out of time"),key=[...matching(
section.body,/^\s*File "/).slice(0,2),...matching(section.body,inTest).slice(0,1)],rerun2=shellWords("pytest","-k",name);return[{kind:"test",tool:"pytest",test:name,
testFile:file,line:toNumber(line),message,key,lines:linesOf(section),rerun:rerun2}]})};var FILE3=String.raw`(?<file>\S+\.(?:[cm]?[jt]sx?|vue|svelte))`,FAILED5=new RegExp(String.raw`^\s*FAIL {1,3}(?:\|[^|]{1,60}\| | ?[^\s>]{1,60}(?: \(\w+\))? {1,2})?${FILE3}(?::\d+){0,2}(?: > (?<name>.+)| \[ .+ \])$`),
UNHANDLED=/^⎯+ (?:Unhandled (?:Rejection|Error)|Uncaught Exception|Startup Error) ⎯/,END7=/^\s*⎯{3}|^\s*Test Files /,LISTED_FILE=new RegExp(String.raw`^\s*[❯✓] (?:\|[^|]{1,60}\| )?${FILE3} +\(\d+ test`),
LISTED_FAILURE=/^\s+× (?<name>.+?)(?: \d+ms)?$/,RETRIED=/^\s*✓ (?<name>.+?)(?: \d+ms)? \(retry x\d+\)/,vitest={cue:/⎯⎯|FAIL .* > | RUN {1,2}v\d|\(retry x\d/,
read(lines){let failed=detailed(lines),unhandled=sections(lines,UNHANDLED,END7).map(section=>({kind:"test",tool:"vitest",lines:linesOf(section),message:firstText(
section.body)})),retried=listed(lines,RETRIED).map(sighting6=>({...sighting6,passedOnRetry:!0}));return[...failed.length>0?failed:listed(lines,LISTED_FAILURE),...unhandled,
...retried]}};function detailed(lines){let shared=[];return sections(lines,FAILED5,END7).reverse().map(({head,body,fields})=>(body.length>0&&(shared=body),sighting5(
fields.file,fields.name?.split(" > "),[head,...shared]))).reverse()}function listed(lines,pattern){let fileAt=above(lines,LISTED_FILE);return sections(lines,pattern,
/^(?!\s+→)/).flatMap(section=>{let parts=(section.fields.name??"").split(" > "),file=parts.length>1&&/\.[cm]?[jt]sx?$/.test(parts[0]??"")?parts.shift():fileAt(
section.head).file;return file?sighting5(file,parts,linesOf(section)):[]})}function sighting5(file,parts,lines){let filter=parts?["-t",literal(parts.at(-1)??"")]:
[],rerun2=shellWords("npx","vitest","run",file&&normalizePath(file),...filter);return{kind:"test",tool:"vitest",test:parts&&testName(parts),testFile:file,lines,
rerun:rerun2}}var TEST_READERS=[vitest,jest,mocha,nodeTest,tap,playwright,bun,deno,ava,jasmine,karma,pytest,unittest,pythonCrash,go2,ginkgo,cargo,maven,gradle,scalatest,munit,
rspec,minitest,dotnet,phpunit,pest,xctest,swiftTesting,catch2,doctest,native,exunit,dart,dartOnGitHub,cucumber,behave,robot,foundry,pester,testthat,clojure,bazel],
CHECK_READERS=[...FORMATTERS,...LINTERS,...ANALYZERS,...COMPILERS];var MAX_TESTS=500,MAX_DIAGNOSTICS=30,COUNTS_PROBLEMS=/^\s*(?:Found [1-9]\d* errors?|error: could not compile|[1-9]\d* issues?\b)|\d offenses? detected/;function explain(output,tests,hasFailed,step){
let claimed=new Set(tests.flatMap(({lines})=>lines)),rest=outsideTestRuns(output.lines,{keepUnfinished:hasFailed}).filter(line=>!claimed.has(line)),checks=lastToolFirst(
innermost(sight(CHECK_READERS,rest)),output.lines),found=[...checks.slice(0,MAX_DIAGNOSTICS),...tests.slice(0,MAX_TESTS)],omitted=checks.length+tests.length-found.
length,named=withTally(tests.length>0?rootsFirst(found):found,output.lines),ending=readEnding(output.lines);if(ending)return{shown:ending.isConsequence?[...named,
ending]:[ending,...named],omitted};let unnamed2=named.length>0?laterTrouble(rest,named):unexplained(output.lines,rest,hasFailed);if(!unnamed2)return{shown:named,
omitted};let general=readGeneral({...output,lines:unnamed2},step);return{shown:[general,...general.kind==="test"&&!general.tool?listedTests(unnamed2):named],omitted}}
function laterTrouble(lines,named){let last=named.reduce((index,sighting6)=>Math.max(index,sighting6.lines.at(-1)?.index??0),0),later=lines.filter(({index})=>index>
last);return findSign(later,[EXHAUSTION])&&later}function unexplained(all,outside,hasFailed){if(findSign(all.slice(-40),[EXHAUSTION])&&!all.slice(-12).some(({text})=>TALLY.
test(text)))return all;let tally=all.findLast(({text})=>TALLY.test(text));if(tally&&COUNTS_FAILURES.test(tally.text))return all;let kept=new Set([...outside,...matching(
all,COVERAGE.pattern)]),lines=all.filter(line=>kept.has(line));if(hasFailed)return lines;let last=lines.filter(({text,index})=>text&&(index>(tally?.index??-1)||
COVERAGE.pattern.test(text))).slice(-15);return last.some(showsFailure)||findSign(last)?lines:void 0}function innermost(checks){let inner=new Set(checks.flatMap(
({lines,wrapsAnother})=>wrapsAnother?[]:lines)),kept=checks.filter(({lines,wrapsAnother})=>!wrapsAnother||!lines.some(line=>inner.has(line)));return uniqueBy(kept,
({key,lines})=>key?.[0]??lines[0])}function lastToolFirst(checks,lines){let startOf=sighting6=>sighting6?.lines[0]?.index??0,inOrder=checks.toSorted((a,b)=>startOf(
a)-startOf(b)),tools=[...groupBy(inOrder,({kind})=>kind).values()],runsAll=lines.some(({text})=>text.startsWith("- hook id: ")),breaksBuild=tool=>+(tool[0]?.kind===
"compile");return runsAll||tools.sort((a,b)=>breaksBuild(b)-breaksBuild(a)||startOf(b.at(-1))-startOf(a.at(-1))),[...tools.flatMap(tool=>tool.slice(0,8)),...tools.
flatMap(tool=>tool.slice(8))]}function rootsFirst(sightings){let rank=sighting6=>sighting6.kind==="typecheck"&&sighting6.path?.endsWith(".py")?rankOf({kind:"lin\
t"}):rankOf(sighting6)-(sighting6.testFile&&!sighting6.test?.5:0);return sightings.toSorted((a,b)=>rank(a)-rank(b))}function withTally([first,...others],lines){
if(!first)return[];let isCount=text=>first.kind==="test"?TALLY.test(text)&&COUNTS_FAILURES.test(text):COUNTS_PROBLEMS.test(text),tally=first.tally??lines.findLast(
({text})=>isCount(text));return[{...first,tally:tally&&!first.lines.includes(tally)?tally:void 0},...others]}var FOLDER=/^\s*(?:RUN {1,2}v[\d.]+\S* |rootdir: |> \S+@\S* \S+ (?=\/|[A-Z]:)|make\S* Entering directory ')(?<folder>[^\s,']+)/;function readStep(output,outcome,step){
let{lines}=output,tests=sight(TEST_READERS,lines),failed=tests.filter(({passedOnRetry})=>!passedOnRetry),{shown,omitted}=outcome==="passed"?{shown:[],omitted:0}:
explain(output,failed,outcome==="failed",step),folderAt=above(shown.length>0?lines:[],FOLDER),placed=shown.map(sighting6=>{let[head]=sighting6.lines;return{...sighting6,
folder:sighting6.folder??(head&&(packageOf(head)??folderAt(head).folder))}}),lastTally=lines.findLastIndex(({text})=>TALLY.test(text));return{failures:failuresOf(
placed).map(failure=>({...failure,step})),passedOnRetry:tests.flatMap(({passedOnRetry,test,testFile})=>passedOnRetry&&test?{test:redact(test),testFile:testFile&&
normalizePath(testFile)}:[]),omitted,endsWithTally:lastTally>=0&&lastTally>=lines.length-12,stopsAmidTests:shown.length===0&&lines.slice(lastTally+1).some(({text})=>TESTS_START.
test(text))}}export{mapPaths,steady,SOURCE_LINE,condense,show,describe,failuresOf,orderSteps,mergeJobs,toFailure,COLUMNS,cleanLine,outputOf,COMMAND_KINDS,testName,MAX_TESTS,
readStep};
