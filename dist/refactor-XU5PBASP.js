import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{Generation,proveTests,setUp,summarySections,validate}from"./chunk-IAYH4IOB.js";import{scan,writeLayer}from"./chunk-TAS76YUO.js";import"./chunk-7MDFV5C5.js";
import{readStandards}from"./chunk-GOI2M3ZU.js";import{askModel}from"./chunk-BOK2NJKM.js";import{evidenceOf,tryEdits}from"./chunk-7OLCXCXZ.js";
import{changedExpectations,isOfTests}from"./chunk-7KCRM6KP.js";import{readNewTests}from"./chunk-TEARWF5M.js";import{Halt,beyond,inspect,listSection,
nodesIn,regressions,rootOf,runPipeline,withoutStyle}from"./chunk-MNCEUTYJ.js";import"./chunk-6VIUCWGJ.js";import"./chunk-IRPQ7A4Q.js";import{testsFor}from"./chunk-QIOIX3T5.js";
import"./chunk-Y67JIXX4.js";import"./chunk-KHWAZKT7.js";import{plainText}from"./chunk-O7ZLJ45U.js";import{nameOf,summarise}from"./chunk-AWQ3GV2O.js";
import"./chunk-4RUUKIWW.js";import"./chunk-UXNEBL63.js";import"./chunk-TCNF6QEW.js";import"./chunk-XBT5XVLK.js";import"./chunk-RB72JDLB.js";
import{numbered,visibleFiles,withheldPaths}from"./chunk-ID73QPZS.js";import"./chunk-74TW3YHR.js";import{instructions,material,readPrompt}from"./chunk-4KFEALGV.js";
import"./chunk-QA4XDNRP.js";import"./chunk-3NGNUOPJ.js";import"./chunk-QMZLXAQJ.js";import"./chunk-2RJFJMOI.js";import"./chunk-EME7LON5.js";
import"./chunk-MGOWVJS3.js";import"./chunk-LSDOS2HB.js";import{offendersIn}from"./chunk-SNBEQR7W.js";import{readSource,readSources}from"./chunk-ASSOJTZY.js";
import{standing}from"./chunk-KXWYJKQS.js";import"./chunk-GZLYAC7E.js";import{textsOf}from"./chunk-MR5PXQV2.js";import"./chunk-C52CIJLE.js";
import"./chunk-JM5I2RD6.js";import"./chunk-R7FQ7L7T.js";import"./chunk-EKOT5FV7.js";import"./chunk-BSI3JHQJ.js";import"./chunk-AKUKOHBG.js";
import{applyPolicy}from"./chunk-66ZGD3L6.js";import"./chunk-UIAMMBRV.js";import"./chunk-YEI7WCXT.js";import"./chunk-FOEGBB62.js";import{
editablePaths}from"./chunk-BWYVW24Q.js";import"./chunk-OYEBPTPS.js";import"./chunk-ZXHU3I7M.js";import"./chunk-QALY7YAG.js";import"./chunk-V7JW5GO3.js";
import"./chunk-TT3XIOQV.js";import"./chunk-KHROBHMH.js";import"./chunk-ZPW4RQLC.js";import"./chunk-Q7B36POT.js";import"./chunk-MX54ONTT.js";
import"./chunk-JDR3Y4GC.js";import"./chunk-V2WZY4LG.js";import"./chunk-YLN6PRM7.js";import{stemOf}from"./chunk-5SPLTAJ2.js";import"./chunk-AYX6HUNF.js";
import"./chunk-LMIHQTRP.js";import"./chunk-CDHFBZEX.js";import"./chunk-UJSUDIY6.js";import"./chunk-B2FLOOPP.js";import"./chunk-PFKCENML.js";
import"./chunk-SISOH2OB.js";import"./chunk-IMPKJALE.js";import"./chunk-KKLPWZJH.js";import"./chunk-ABJNU6NJ.js";import"./chunk-574FVUW2.js";
import{createReport}from"./chunk-O6Z4ZETU.js";import"./chunk-MMB47IDZ.js";import"./chunk-KV2Q5ERM.js";import{UsageError}from"./chunk-S5QPUEZJ.js";
import"./chunk-3NMKU6XS.js";import"./chunk-TC5DZRMB.js";import{redact}from"./chunk-G2VMG7RT.js";import"./chunk-U25473VN.js";import{isForeign,
isGenerated,isTestCode}from"./chunk-TOD2GIXV.js";import"./chunk-ADNIHHYY.js";import"./chunk-6DSNWU76.js";import"./chunk-UQ35MD5S.js";import{
languageOf}from"./chunk-REW6PN3F.js";import"./chunk-62P5TC6E.js";import"./chunk-MTIAWP34.js";import{groupBy,sum,uniqueBy}from"./chunk-OEOKBICX.js";
import"./chunk-J3WFURRX.js";import"./chunk-3U7AYERB.js";import{array,object,string}from"./chunk-2RBON33D.js";import{oneLine,plural,quote,truncate}from"./chunk-D5ADY23Y.js";
import"./chunk-UALAOYTQ.js";var MEASURES={"file-size":{threshold:"file-lines",rule:"long-file",label:"file size"},"function-length":{threshold:"function-lines",rule:"long-function",label:"\
function length"},complexity:{threshold:"complexity",rule:"complex-function",label:"complexity"}};function piecesOf({path,lines,functions},measure){return measure===
"file-size"?[{path,name:"",first:1,last:lines,value:lines}]:functions.map(shape=>({path,name:shape.name,first:shape.line,last:shape.line+shape.lines-1,value:measure===
"complexity"?shape.complexity:shape.lines}))}async function readPieces(files,path,measure){let text=await files.text(path),source=text===void 0?void 0:await readSource(
path,text);return source?piecesOf(source,measure):[]}async function countTokens(files,{path,first,last}){let root=await rootOf(files,path);return root?nodesIn(root,
node=>node.children.length===0&&!node.isComment&&!node.parent?.isComment).filter(({line})=>first<=line&&line<=last).length:0}function overlaps(a,b){return a.path===
b.path&&a.first<=b.last&&b.first<=a.last}async function findTargets({includes,isNamed,by},code){let{head,config}=code,[mayEdit,isWithheld]=[editablePaths("refactor",config),withheldPaths(config)],paths=head.
paths.filter(path=>includes(path)&&mayEdit(path)&&!isWithheld(path)),sources=isNamed?await readNamed(paths,code):await readSources(code,paths),measures=by?[by]:
Object.keys(MEASURES),candidates=among=>sources.flatMap(source=>among.flatMap(measure=>{let limit=config.audit.thresholds[MEASURES[measure].threshold];return piecesOf(
source,measure).map(piece=>({...piece,measure,limit}))})).sort((a,b)=>b.value/b.limit-a.value/a.limit),offending=await offendingPlaces(sources,code),offenders=candidates(
measures).filter(({measure,path,first,value,limit})=>value>limit&&offending.has([MEASURES[measure].rule,path,measure==="file-size"?0:first].join()));if(offenders.
length>0||!isNamed)return withoutOverlaps(offenders);let improvable=candidates(by?[by]:["complexity","function-length"]).filter(({value})=>value>1);return uniqueBy(
improvable,({path})=>path)}function labelOf({measure,name,path,first}){return measure==="file-size"?quote(path):name?`${quote(name)} in ${quote(path)}`:`the fun\
ction at ${quote(`${path}:${first}`)}`}async function readNamed(paths,{head}){let sources=[],wanted=paths.filter(path=>languageOf(path)&&!isTestCode(path)&&!isForeign(
path));for await(let{path,text}of textsOf(head,wanted)){let source=isGenerated(text)?void 0:await readSource(path,text);source&&sources.push(source)}if(sources.
length>0)return sources;throw new UsageError("Those paths hold no code that Assay may refactor","Name application code in a language that it reads, which is not\
 generated, ignored or protected")}async function offendingPlaces(sources,code){let offenders=sources.flatMap(source=>offendersIn(source,code.config.audit.thresholds)),
findings=await standing(offenders.map(({finding})=>finding),code);return new Set(findings.map(({rule,path,line})=>[rule,path,line].join()))}function withoutOverlaps(ranked){
let kept=[];for(let target of ranked)kept.some(other=>overlaps(other,target))||kept.push(target);return kept}var MAX_STEPS=6,MAX_SOURCE=6e4,Plan=object({steps:array(string()).describe("One sentence each, in order. None if the code is best left as it is."),reason:string().
describe("Why these steps, or why none.")});async function planSteps(workshop,refactoring){for(let work of refactoring.works){workshop.progress(`Planning for ${labelOf(
work.target)}`);let{steps,reason}=await askModel(workshop,{role:"patch",instructions:instructionsFor("plan"),prompt:await briefing(workshop,refactoring,work.target),
answer:Plan,readOnly:!0});work.steps=steps.flatMap(step=>plainText(step,300)||[]).slice(0,MAX_STEPS),work.steps.length===0&&(work.setback=`The model sees no ste\
p worth taking: ${plainText(reason,300)}`)}let count=sum(refactoring.works.map(({steps})=>steps.length));return count>0?{status:"ran",reason:`${plural(count,"st\
ep")} for ${plural(refactoring.open.length,"target")}`}:{status:"failed",reason:"the model sees no step worth taking"}}function instructionsFor(task){return instructions(
readPrompt(`patch/refactor/assets/${task}.md`),readPrompt("patch/refactor/assets/rules.md"))}async function briefing(workshop,{standards},target){let{path,measure,
value,limit}=target,text=await visibleFiles(await workshop.files(),workshop.config).text(path)??"",goal=`Lower the ${MEASURES[measure].label} of ${labelOf(target)}\
. It was ${value}, and the limit is ${limit}.`;return[material("the goal",goal),...standards.map(standard=>material(`the repository's standards: ${standard.path}`,
redact(standard.text))),material(path,truncate(numbered(text.split(`
`)),MAX_SOURCE))].join(`

`)}var LEAST_GAIN=.1,LEAST_SHRINKAGE=.05;async function relocate(target,files){let pieces=await readPieces(files,target.path,target.measure),[nearest]=pieces.filter(
({name,value})=>name===target.name&&value===target.value).sort((a,b)=>Math.abs(a.first-target.first)-Math.abs(b.first-target.first));return nearest&&{...target,
...nearest}}async function improvementOf(target,change){let{measure,value,limit}=target,heirs=await heirsOf(target,change),after=Math.max(0,...heirs.map(heir=>heir.
value)),went=`The ${MEASURES[measure].label} of ${labelOf(target)} went from ${value} to ${after}`;if(!(value>limit&&after<=limit)&&after>value*(1-LEAST_GAIN))return{
after,objection:`${went}, counting the code that moved. That is no real improvement.`};if(measure==="complexity")return{after};let tokens=await Promise.all(heirs.
map(heir=>countTokens(change.head,heir))),share=Math.min(LEAST_SHRINKAGE,(1-after/value)/2);return Math.max(0,...tokens)<=await countTokens(change.base,target)*
(1-share)?{after}:{after,objection:`${went}, but only by its layout or its comments.`}}async function heirsOf(target,{base,head,files}){let{path,measure}=target,
paths=new Set([path,...files.map(file=>file.path)]),pieces=(await Promise.all([...paths].map(one=>readPieces(head,one,measure)))).flat(),before=await readPieces(
base,path,measure),own=before.find(({first,last,name})=>first===target.first&&last===target.last&&name===target.name),encloses=piece=>overlaps(piece,target)&&piece.
value>target.value,bystanders=before.filter(piece=>piece!==own).map(piece=>measure==="function-length"&&encloses(piece)?{...piece,value:1/0}:piece).sort((a,b)=>a.
value-b.value);return pieces.sort((a,b)=>b.value-a.value).filter(({name,value})=>{let index=bystanders.findIndex(other=>other.name===name&&other.value>=value);return index>=
0&&bystanders.splice(index,1),index<0})}function publicNames(root){let language=languageOf(root.source.path);return language?READERS[language](root):[]}function importedNames(root){return root.parts.filter(
({type})=>type==="import_from_statement").flatMap(node=>node.fields("name")).map(name=>(name.field("alias")??name).text)}var READERS={javascript:root=>withMethods(
root.parts.flatMap(javascriptExports),root),python:root=>root.parts.flatMap(pythonNames),go:root=>root.parts.flatMap(goNames),java:root=>root.parts.flatMap(javaNames),
ruby:rubyNames,rust:root=>root.parts.flatMap(rustNames)},nameOf2=node=>node.field("name")?.text??[],membersOf=node=>node.field("body")?.parts??[],within=(owner,members)=>members.
map(member=>`${owner}.${member}`);function javascriptExports(node){if(node.type==="expression_statement")return commonJsExports(node.parts[0]);if(node.type!=="e\
xport_statement")return[];if(node.child("default")??node.child("="))return["default"];let declaration=node.field("declaration");return declaration?declaredNames(
declaration):(node.child("export_clause")?.parts.map(one=>one.field("alias")??one.field("name")??one)??node.child("namespace_export")?.parts)?.map(({text})=>text)??
[`* ${node.field("source")?.text.slice(1,-1)??""}`]}function declaredNames(declaration){let name=declaration.field("name");if(!name)return declaration.parts.flatMap(
declaredNames);let bound=nodesIn(name,({type})=>type==="identifier"||type.startsWith("shorthand_property"));return name.type.endsWith("_pattern")?bound.map(({text})=>text):
[name.text]}function commonJsExports(node){if(node?.type!=="assignment_expression")return[];let[left="",right]=[node.field("left")?.text,node.field("right")],named=/^(?:module\.)?exports\.([\w$]+)$/.
exec(left)?.[1];return left!=="module.exports"?[...named?[named]:[],...commonJsExports(right)]:right?.type!=="object"?["default"]:right.parts.map(part=>(part.field(
"key")??part.field("name")??part).text)}var DEFAULT_EXPORT=/^(?:export default|(?:exports = )?module\.exports =(?: exports =)?) (?:class |function )?([\w$]+)/,ASSIGNED_MEMBER=/^([\w$]+)(?:\.prototype)?\.([a-z$][\w$]*) *=[^=]/i,
isMethod=member=>member.type==="method_definition"||member.field("value")?.type==="arrow_function";function withMethods(names,root){let defaults=root.parts.flatMap(
({text})=>DEFAULT_EXPORT.exec(text)?.[1]??[]),owners=new Set([...names,...defaults]),assigned=root.parts.flatMap(({text})=>{let[,owner="",member=""]=ASSIGNED_MEMBER.
exec(text)??[];return owners.has(owner)?within(owner,[member]):[]}),methods=root.parts.map(node=>node.field("declaration")??node).filter(({type})=>type.endsWith(
"class_declaration")).flatMap(node=>{let owner=node.field("name")?.text??"";if(!owners.has(owner))return[];let open=membersOf(node).filter(member=>isMethod(member)&&
member.child("accessibility_modifier")?.text!=="private");return within(owner,open.flatMap(member=>member.field("property")?.text??nameOf2(member)).filter(name=>!/^[#_]/.
test(name)))});return[...names,...methods,...assigned]}function pythonNames(statement){let node=statement.field("definition")??statement;if(node.child("wildcard\
_import"))return[`* ${node.field("module_name")?.text??""}`];let assignment=node.child("assignment"),name=node.type.endsWith("_definition")?node.field("name"):assignment?.
field("left");if(name?.text==="__all__"){let listed=assignment?.field("right")?.parts.map(({text})=>text.slice(1,-1));return within("__all__",listed??[])}return name?.
type!=="identifier"||/^_(?!_\w+__$)/.test(name.text)?[]:[name.text,...node.type==="class_definition"?within(name.text,membersOf(node).flatMap(pythonNames)):[]]}
function goNames(node){if(/^(type|var|const)_(declaration|spec_list)$/.test(node.type))return node.parts.flatMap(goNames);let names=node.fields("name").flatMap(
({text})=>new RegExp("^\\p{Lu}","u").test(text)?text:[]),receiver=node.field("receiver")?.parts[0]?.field("type")?.text.replace(/^\*/,"");return receiver?within(
receiver,names):names}function javaNames(node){if(!node.child("modifiers")?.children.some(({type})=>type==="public"||type==="protected")&&node.parent?.type!=="i\
nterface_body")return[];let name=node.field("name")?.text;return name?[name,...node.field("parameters")?[]:within(name,membersOf(node).flatMap(javaNames))]:node.
fields("declarator").flatMap(nameOf2)}function rubyNames(scope){let end=scope.parts.findIndex(({text})=>text==="private");return scope.parts.slice(0,end<0?void 0:
end).flatMap(node=>{let body=/^(class|module|singleton_class)$/.test(node.type)?node.field("body"):void 0;return[/^(class|module|method|singleton_method)$/.test(
node.type)?nameOf2(node):[],body?rubyNames(body):[]].flat()})}function rustNames(node){if(node.type==="impl_item")return within(node.field("type")?.text??"",membersOf(
node).flatMap(rustNames));if(node.child("visibility_modifier")?.text!=="pub")return[];let used=node.field("argument");return used?usedNames(used):[nameOf2(node)].
flat()}function usedNames(node){if(node.type==="use_wildcard")return[`* ${node.text}`];let list=node.type==="use_list"?node:node.field("list");return list?list.
parts.flatMap(usedNames):[(node.field("alias")??node.field("name")??node).text]}var FUNCTION=/function|method|constructor/,MANNER=/^(async|static|get|set|\*|unsafe)$/,ROLES=/^(type_parameters|parameters?|return_type|result|type)$/,EXPORTING=/^(export (default |\{|= )|(module\.)?exports\b[^=]*= ?(?![\w\s]*(function|class)\b))/;
function signaturesIn(root){let found=[];return root.walk(node=>{if(!isFunction(node))return!0;let[name,text]=[nameOf3(node),textOf(node)];return name&&found.push(
{name,text,key:`${name} ${text.split(/,(?!\s*[)}\]])/).map(withoutStyle).join()}`}),!1}),found}function publicSignatures(root){let listed=root.parts.filter(({text})=>EXPORTING.
test(text)).flatMap(statement=>nodesIn(statement,node=>node.type==="identifier"&&!node.closest(isFunction))),names=new Set([...publicNames(root).map(lastPart),...listed.
map(({text})=>text)]);return signaturesIn(root).filter(({name})=>names.has(name))}var lastPart=name=>name.slice(name.lastIndexOf(".")+1);function isFunction(node){
let hasParameters=node.children.some(({role})=>role?.startsWith("parameter"));return FUNCTION.test(node.type)&&(hasParameters||node.type.endsWith("method"))}function nameOf3(node){
let{parent,role}=node,binding=role==="value"||role==="right"?["name","key","left","property"].map(one=>parent?.field(one)).find(Boolean):void 0;if(binding?.text===
"module.exports"||parent?.child("default"))return"default";let name=(binding??node.field("name"))?.text;return name&&lastPart(name)}function textOf(node){let parts=node.
children.flatMap(child=>child.type.endsWith("modifiers")?child.children:child).filter(({type,role=""})=>MANNER.test(type)||ROLES.test(role)||type==="throws"),bare=part=>nodesIn(
part,({isComment})=>isComment).reduce((text,comment)=>text.replace(comment.text,""),part.text);return oneLine(parts.map(bare).join(" ")).replace(") :","):")||"(\
)"}function reachOf({path:own},before){return path=>path===own||!before.has(path)&&languageOf(path)===languageOf(own)&&!isOfTests(path)&&!isForeign(path)}async function brokenInvariants(target,change){
let mayEdit=reachOf(target,change.base),strays=change.files.flatMap(({path,oldPath})=>[path,oldPath]).filter(path=>!mayEdit(path));if(strays.length>0)return[...new Set(
strays)].map(path=>`A refactoring may not change ${quote(path)}.`);let[before,after]=await Promise.all([rootOf(change.base,target.path),rootOf(change.head,target.
path)]);if(!before||!after)return[`${quote(target.path)} is gone.`];let added=change.files.filter(({path})=>path!==target.path),others=(await Promise.all(added.
map(({path})=>rootOf(change.head,path)))).flatMap(root=>root??[]),{problems}=await readNewTests(change);return problems.length>0?problems.map(({text})=>text):[...changedExports(
before,after,others),...changedSignatures(before,[after,...others]),...changesElsewhere(target,before,[after,...others])]}function changedSignatures(before,after){
let[old,now]=[publicSignatures(before),after.flatMap(signaturesIn)],fresh=beyond(now,old,({key})=>key);return beyond(old,now,({key})=>key).flatMap(({name,text})=>{
let heir=fresh.find(one=>one.name===name);return heir?`The signature of ${quote(name)} was ${quote(text,200)}, and is ${quote(heir.text,200)}.`:[]})}function changedExports(before,after,others){
let{path}=after.source,language=languageOf(path),old=new Set(publicNames(before)),reexported=wildcard=>others.filter(({source})=>wildcard.includes(stemOf(source.
path))).flatMap(publicNames),own=publicNames(after).flatMap(name=>name.startsWith("* ")&&!old.has(name)?reexported(name):name),moved=others.flatMap(publicNames).
filter(name=>language==="go"||language==="ruby"||name.includes(".")),offered=new Set([...own,...moved,...importedNames(after)]),gained=[...own,...language==="go"?
moved:[]].filter(name=>!old.has(name));return[...[...old].filter(name=>!offered.has(name)).map(name=>`${quote(path)} no longer exports ${quote(name)}.`),...[...new Set(
gained)].map(name=>`${quote(path)} now exports ${quote(name)}, which should be private.`)]}function changesElsewhere(target,before,after){let outside=linesOfCode(
before).filter(({line})=>line<target.first||line>target.last),[lost]=beyond(outside,after.flatMap(linesOfCode),({code})=>code);return lost?[`It changes ${quote(
`${target.path}:${lost.line}`)}, which is no part of ${labelOf(target)}.`]:[]}var IMPORT=/^(import_|use_declaration|package_)/,REQUIRE=/^((const|let|var)\s[^=]+=\s*)?require(_relative)?\b/;
function linesOfCode(root){let isImport=node=>node.parent===root&&(IMPORT.test(node.type)||REQUIRE.test(node.text)),characters=root.source.text.split("");for(let{
start,end}of nodesIn(root,node=>node.isComment||isImport(node)))for(let at=start;at<end;at++)characters[at]!==`
`&&(characters[at]=" ");return characters.join("").split(`
`).map((text,index)=>({line:index+1,code:withoutStyle(text.replace(/^\s*(export|pub(\(\w+\))?) /,""))})).filter(({code})=>/\w/.test(code))}function setbacksOf({works}){return works.some(({done})=>done)?[]:works.map(({target,setback=""})=>`${labelOf(target)} is no better. ${setback}`)}async function proveRefactoring(evidence,refactoring){
let{workshop,change}=evidence,done=refactoring.works.flatMap(work=>work.done??[]),objections=await changedExpectations(change),shown=[];for(let{from,to,target}of done){
let own=await workshop.repository.commitChange(from,to),{after,objection}=await improvementOf(target,own);objections.push(...objection?[objection]:[],...await brokenInvariants(
target,own)),shown.push(`The ${MEASURES[target.measure].label} of ${labelOf(target)} fell from ${target.value} to ${after}.`)}done.length>0&&shown.push("No asse\
rtion, exported name or signature has changed, and each test that passed still does.");let tests=await proveCharacterisation(evidence,refactoring);return{shown:[
...shown,...tests.shown],objections:[...objections,...tests.objections]}}async function proveCharacterisation(evidence,{generation,guarded}){if(generation.kept.
length===0)return{shown:[],objections:[]};let{workshop}=evidence,commit=guarded??workshop.tip,change=await workshop.repository.commitChange(workshop.start,commit);
return workshop.at(commit,async()=>{let results=await workshop.survey(await workshop.checksAt(commit)),{shown,objections}=await proveTests({...evidence,change,after:results},
generation);return{shown,objections:[...objections,...regressions(results,evidence.after,evidence.change)]}})}var Refactoring=class{constructor(targets,standards){this.standards=standards;this.works=targets.map(target=>({target,steps:[]})),this.generation=new Generation(
void 0,standards,!1)}get open(){return this.works.filter(({steps,setback,done})=>steps.length>0&&!setback&&!done)}};var LEAST_NOTICED=.75,LEAST_JUDGED=20;async function runTestsFirst(workshop,{works}){await workshop.confine();let results=(await workshop.survey()).filter(({check})=>check.
command),[first]=results;if(first&&results.every(({outcome})=>outcome==="unavailable"||outcome==="timed-out")){let cure=first.outcome==="unavailable"?"Install t\
he dependencies, or pass --install":"Raise `tests.timeout`";throw new Halt(`The tests do not run: ${first.reason??summarise(first)}. ${cure}.`)}let paths=works.
map(({target})=>target.path),guards=new Set([...(await testsFor(await workshop.files(),workshop.config,paths)).values()].flat()),red=results.flatMap(({check,faults})=>faults.
filter(({file})=>file!==void 0&&guards.has(file)).map(fault=>nameOf(fault,check)));if(red.length>0)throw new Halt(`This code's tests fail already: ${red.slice(0,
3).join(", ")}. Mend that first, as with \`fix\`.`);return{status:"ran",reason:results.map(summarise).join("; ")||"there is no test command"}}async function findGaps(workshop,{
open,generation}){if(open.length===0)return;let sources=[...groupBy(open,({target})=>target.path)].map(([path,works])=>{let lines=works.flatMap(({target:{first,
last}})=>Array.from({length:last-first+1},(_,index)=>first+index));return{path,lines:new Set(lines),risk:0,reasons:[]}});generation.scanned=await scan(workshop,
sources),generation.gaps.length>0&&(generation.plan={cases:generation.gaps.map(caseFor),helpers:[]});let total=key=>sum(generation.scanned.map(source=>source[key])),
unjudged=total("unknown")>0?`; ${total("unknown")} could not be judged`:"";return{status:"ran",reason:`the existing tests miss ${generation.missed.length} of ${plural(
total("mutants"),"mutant")}${unjudged}`}}function caseFor({path,testFiles}){return{layer:"unit",source:path,file:testFiles[0]??"A new test file",kind:"normal",style:"\
example",behaviour:"Characterisation tests, as many as it takes to catch the listed faults. The code is about to be refactored, so record what it does today, ev\
en where that looks wrong. Use only what it exports."}}async function characterise(workshop,{generation}){if(generation.scanned.length===0)return;if(!generation.
plan)return{status:"skipped",reason:"no mutant was seen to survive"};let written=await writeLayer("unit",workshop,generation);return!written||!("subject"in written)?
written:(await validate(workshop,generation),{subject:`add ${plural(generation.kept.length,"characterisation test")}`,evidence:written.evidence})}function weaknessOf(path,{
scanned,missed}){let source=scanned.find(one=>one.path===path),judged=source?source.mutants-source.unknown:0;if(source?.mutants===0&&source.testFiles.length>0)return;
if(judged===0||judged<Math.min(LEAST_JUDGED,(source?.mutants??0)/2))return"Too few mutants were judged to show that the tests would notice a mistake. If time ra\
n out, raise `prove.mutation-seconds`.";let unnoticed=missed.filter(mutant=>mutant.path===path).length;if(!(judged-unnoticed>=judged*LEAST_NOTICED))return`The t\
ests still miss ${unnoticed} of ${plural(judged,"mutant")}, which is too many to refactor safely.`}var TRIES=2,MAX_UNGUARDED=40,Taken=object({subject:string().describe("A commit subject in the imperative, without a prefix.")});async function takeSteps(workshop,refactoring){
let{open,generation}=refactoring;if(open.length===0)return;refactoring.guarded=workshop.tip;for(let work of open){if(work.setback=weaknessOf(work.target.path,generation),
work.setback)continue;let target=await relocate(work.target,await workshop.files());target?await new Rework(workshop,refactoring,work,target).run():work.setback=
"The steps for another target changed it."}let improved=open.filter(({done})=>done).length;return improved>0?{status:"ran",reason:`${improved} of ${plural(open.
length,"target")} improved`}:{status:"failed",reason:open[0]?.setback??""}}var Rework=class{constructor(workshop,refactoring,work,target){this.workshop=workshop;
this.refactoring=refactoring;this.work=work;this.target=target;this.#from=workshop.tip}#from;#history=[];#lastObjection;async run(){try{for(let step of this.work.
steps)for(let tries=0;tries<TRIES&&!await this.#attempt(step);tries++);}finally{await this.#settle()}}async#attempt(step){let{workshop,target}=this;workshop.progress(
`Refactoring ${labelOf(target)}: ${step}`);let before=await this.#survey(),{subject}=await askModel(workshop,{role:"patch",instructions:instructionsFor("step"),
prompt:await this.#prompt(step),answer:Taken,mayEdit:reachOf(target,await workshop.repository.snapshot(this.#from))});if((await workshop.change(workshop.tip)).files.
length===0)return!0;let objections=await this.#objections(before);if(objections.length>0)return await workshop.revert(),this.#lastObjection=objections[0],this.#history.
push(`${step}
It was reverted: ${objections.slice(0,5).join(" ")}`),workshop.dropped.push(`${step} Reverted: ${this.#lastObjection??""}`),!1;let{after}=await improvementOf(target,
await workshop.change(this.#from)),measured=`The ${MEASURES[target.measure].label} of ${labelOf(target)} was ${target.value}, and is ${after}.`;return await workshop.
commit("refactor",{subject:plainText(subject,80)||`Refactor ${target.name||target.path}`,evidence:[step,measured,evidenceOf(before,await this.#survey())].join(`\


`)}),this.#history.push(`${step}
It is done.`),!0}async#objections(before){let{workshop,target}=this,broken=await brokenInvariants(target,await workshop.change(this.#from)),read=broken.length>0?
broken:await inspect(workshop,await workshop.change());if(read.length>0)return read;let{objections}=await tryEdits(workshop,before);return objections.length>0?objections:
regressions(before,await this.#survey(),await workshop.change(workshop.tip))}async#survey(){return this.workshop.survey(await this.workshop.checksAt(this.#from))}async#settle(){
let{workshop,work,target}=this,[from,to]=[this.#from,workshop.tip];if(from===to){work.setback=this.#lastObjection?`No step held. ${this.#lastObjection}`:"No ste\
p was taken.";return}let{after,objection}=await improvementOf(target,await workshop.repository.commitChange(from,to));objection?(work.setback=objection,await workshop.
revert(from)):work.done={from,to,target,after}}async#prompt(step){let{workshop,refactoring,work,target}=this,unguarded=refactoring.generation.missed.filter(({path})=>path===
target.path).slice(0,MAX_UNGUARDED).map(({node,line,description})=>`In ${quote(node.source.line(line))}: ${description}`),parts={"the plan":work.steps.join(`
`),"what has happened":this.#history.join(`

`),"mistakes that no test would notice":redact(unguarded.join(`
`)),"the step to take now":step},given=Object.entries(parts).flatMap(([label,text])=>text?material(label,text):[]);return[await briefing(workshop,refactoring,target),
...given].join(`

`)}};var describe=target=>`${labelOf(target)}: ${MEASURES[target.measure].label} ${target.value}, with a limit of ${target.limit}`;function planSections({works}){return[
{title:"Plan",text:"The tests run first. Where they would miss a mistake in this code, characterisation tests are added. Then each step is made and tested in tu\
rn.",items:works.flatMap(({target,steps,setback})=>[`${describe(target)}.${setback?` ${setback}`:""}`,...steps.map((step,index)=>`Step ${index+1}: ${step}`)]).map(
item=>redact(item))}]}function resultSections({works,generation},isAccepted){let row=({target,done})=>[redact(labelOf(target)),MEASURES[target.measure].label,String(
target.value),isAccepted&&done?String(done.after):"unchanged",String(target.limit)],setbacks=works.flatMap(({target,setback})=>setback?`${labelOf(target)}: ${setback}`:
[]);return[{title:"Measures",table:{columns:["Code","Measure","Before","After","Limit"],rows:works.map(row)}},...listSection("Left as it is",setbacks),...summarySections(
generation,isAccepted,[])]}function beyondLimitSections(targets){return listSection("Not taken, being beyond `--limit`",targets.map(describe)).map(section=>({...section,
folded:!0}))}function resumeSection({works},isOnGitHub){let command=`refactor ${[...new Set(works.map(({target:{path}})=>/\s/.test(path)?JSON.stringify(path):path))].
join(" ")}`;return{title:"To resume",text:`The finished stages are on the branch. To go on, ${isOnGitHub?`write ${quote(`/qa ${command}`,1e3)} on the draft pull\
 request`:`check the branch out and run ${quote(`assay ${command}`,1e3)}`}.`}}var NO_MODEL={status:"skipped",reason:"only a model can list the steps, and there is none"};async function refactorCode(request,options,context){let{config}=context,
ranked=await findTargets(request,context);if(ranked.length===0){let reason=request.isNamed?"that code has no function that could be simpler":"no file or functio\
n is past the audit's limits; name a path to refactor it all the same";return createReport("refactor",{steps:[{name:"plan",status:"skipped",reason}]})}let targets=ranked.
slice(0,request.limit),paths=targets.map(({path})=>path),standards=await readStandards(await context.trusted(),config.model.standards,paths),refactoring=new Refactoring(
targets,standards),isOnlyPlanning=options.dryRun===!0||options.stopAfter==="plan",job={command:"refactor",topic:request.topic,title:`qa(refactor): simplify ${subjectOf(
targets)}`,stages:stagesOf(refactoring).filter(({name})=>!options.dryRun||name==="plan"),maySetUp:!0,whyPointless:isFinished=>isFinished?setbacksOf(refactoring):
[],prove:evidence=>proveRefactoring(evidence,refactoring),parts:({isAccepted,isFinished})=>({findings:applyPolicy(refactoring.generation.bugs,config),sections:[
...isOnlyPlanning?planSections(refactoring):resultSections(refactoring,isAccepted),...isAccepted&&!isFinished?[resumeSection(refactoring,!!context.github)]:[],...beyondLimitSections(
ranked.slice(request.limit))]})};return runPipeline(job,options.dryRun?{dryRun:!0}:options,context)}function stagesOf(refactoring){return[{name:"baseline",run:workshop=>runTestsFirst(
workshop,refactoring)},{name:"plan",run:workshop=>workshop.context.model?planSteps(workshop,refactoring):Promise.resolve(NO_MODEL)},{name:"scan",run:workshop=>findGaps(
workshop,refactoring)},{name:"set-up",run:workshop=>setUp(workshop,refactoring.generation)},{name:"characterise",run:workshop=>characterise(workshop,refactoring)},
{name:"refactor",run:workshop=>takeSteps(workshop,refactoring)}]}function subjectOf(targets){let[first,...others]=targets;if(first?.name&&others.length===0)return`${first.
name} in ${first.path}`;let paths=new Set(targets.map(({path})=>path));return paths.size===1?[...paths].join():plural(paths.size,"file")}export{refactorCode};
