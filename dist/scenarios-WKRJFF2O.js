import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{VISITOR,castOf}from"./chunk-D5TMYBU7.js";import{OFF_ORIGIN,dangerOf,shapeOf,shortAddress,signIn,variablesOf}from"./chunk-BOQFRKOB.js";import{
argumentsOf,keyOf,linkOf,methodOf,printLocator,quoteMarkOf,receiverOf,replaceSpan,stringLiteral,valueOf,withoutStatements}from"./chunk-EVUCZ2U5.js";import{
hiddenIn,hiding}from"./chunk-VU4JKALM.js";import{runWriter}from"./chunk-7OLCXCXZ.js";import{RUNS,checksFor,codeOf,labelOf,presentState,problemOf,readEdits,
readNewTests,trialOf}from"./chunk-TEARWF5M.js";import{listSection,nodesIn,rootOf,runPipeline}from"./chunk-MNCEUTYJ.js";import"./chunk-6VIUCWGJ.js";
import{encodeLike,withTexts}from"./chunk-Y67JIXX4.js";import"./chunk-KHWAZKT7.js";import{applyUrlPolicy,matchUrls}from"./chunk-JRLDBPE7.js";import"./chunk-CB3FYPCG.js";
import{plainText}from"./chunk-O7ZLJ45U.js";import"./chunk-AWQ3GV2O.js";import"./chunk-UXNEBL63.js";import{CONFIG_NAMES,configArgument,discover,
siteEnvironment}from"./chunk-TCNF6QEW.js";import"./chunk-XBT5XVLK.js";import"./chunk-RB72JDLB.js";import{usageParts}from"./chunk-74TW3YHR.js";
import{instructions,material,readPrompt}from"./chunk-4KFEALGV.js";import"./chunk-3NGNUOPJ.js";import{ToolRefusal,choice}from"./chunk-QMZLXAQJ.js";
import"./chunk-2RJFJMOI.js";import{ModelError,attempt}from"./chunk-EME7LON5.js";import"./chunk-LSDOS2HB.js";import"./chunk-GZLYAC7E.js";
import"./chunk-C52CIJLE.js";import"./chunk-JM5I2RD6.js";import"./chunk-R7FQ7L7T.js";import"./chunk-EKOT5FV7.js";import"./chunk-BSI3JHQJ.js";
import"./chunk-AKUKOHBG.js";import"./chunk-66ZGD3L6.js";import"./chunk-UIAMMBRV.js";import"./chunk-YEI7WCXT.js";import{isInside}from"./chunk-FOEGBB62.js";
import"./chunk-BWYVW24Q.js";import"./chunk-OYEBPTPS.js";import"./chunk-ZXHU3I7M.js";import"./chunk-QALY7YAG.js";import"./chunk-V7JW5GO3.js";
import{escapeRegExp}from"./chunk-KHROBHMH.js";import"./chunk-ZPW4RQLC.js";import"./chunk-Q7B36POT.js";import"./chunk-MX54ONTT.js";import"./chunk-JDR3Y4GC.js";
import"./chunk-V2WZY4LG.js";import"./chunk-YLN6PRM7.js";import{folderOf,joinPath,nameOf}from"./chunk-5SPLTAJ2.js";import"./chunk-AYX6HUNF.js";
import"./chunk-LMIHQTRP.js";import"./chunk-CDHFBZEX.js";import"./chunk-UJSUDIY6.js";import"./chunk-B2FLOOPP.js";import"./chunk-PFKCENML.js";
import"./chunk-SISOH2OB.js";import"./chunk-IMPKJALE.js";import"./chunk-KKLPWZJH.js";import"./chunk-ABJNU6NJ.js";import"./chunk-574FVUW2.js";
import"./chunk-O6Z4ZETU.js";import"./chunk-MMB47IDZ.js";import"./chunk-KV2Q5ERM.js";import{UsageError}from"./chunk-S5QPUEZJ.js";import"./chunk-3NMKU6XS.js";
import"./chunk-TC5DZRMB.js";import"./chunk-G2VMG7RT.js";import"./chunk-U25473VN.js";import{isForeign,isTestCode}from"./chunk-TOD2GIXV.js";
import"./chunk-ADNIHHYY.js";import{memoize}from"./chunk-6DSNWU76.js";import"./chunk-UQ35MD5S.js";import{languageOf}from"./chunk-REW6PN3F.js";
import"./chunk-JBKRV3NG.js";import"./chunk-62P5TC6E.js";import"./chunk-MTIAWP34.js";import{groupBy,uniqueBy}from"./chunk-OEOKBICX.js";import"./chunk-J3WFURRX.js";
import{fingerprint}from"./chunk-3U7AYERB.js";import{array,object,string}from"./chunk-2RBON33D.js";import{oneLine,plural,quote,truncate}from"./chunk-D5ADY23Y.js";
import"./chunk-UALAOYTQ.js";var PAGE=/^(this\.)?page$/;function pageObjectsIn(root){let{path:path3,text}=root.source;return nodesIn(root,({type,isNamed})=>isNamed&&(type==="class_declarati\
on"||type==="class")).flatMap(node=>{let[name,body]=[node.field("name")?.text,node.field("body")];if(!name||!body)return[];let parameters=body.parts.find(one=>one.
field("name")?.text==="constructor")?.field("parameters")?.parts,inherits=node.child("class_heritage")!==void 0,takesPage=parameters?parameters.length===1&&/\bpage\b/.
test(parameters[0]?.text??""):inherits,isDefaultExport=new RegExp(`(export default( class)?|module\\.exports =( class)?) ${name}\\b`).test(text),isExported=new RegExp(
`export (class |\\{[^}]*\\b)${name}\\b|exports(\\.| = \\{[^}]*\\b)${name}\\b`).test(text);if(!takesPage||!(isDefaultExport||isExported)||!/\bpage\.(getBy|locator|goto)/.
test(body.text))return[];let end=/\bthis\.page\b|\b(private|protected|public|readonly) page\b/.test(body.text)?body.end-1:void 0;return[{name,path:path3,isDefaultExport,
members:membersOf(body),opener:openerOf(body),end}]})}function membersOf(body){let nameOf2=member=>(member.field("name")??member.field("property"))?.text??"",hidden=body.
parts.filter(({text})=>/^(private|protected|static|#)/.test(text)).map(nameOf2),declared=body.parts.map(member=>{let returned=member.child("get")&&member.field(
"body")?.parts[0]?.parts[0];return{name:nameOf2(member),value:member.field("value")??returned}}),assigned=nodesIn(body,({type})=>type==="assignment_expression").
flatMap(assignment=>{let name=/^this\.(\w+)$/.exec(assignment.field("left")?.text??"")?.[1];return name===void 0?[]:[{name,value:assignment.field("right")}]});return[
...declared,...assigned].map(({name,value})=>({name,links:hidden.includes(name)?void 0:linksIn(value)}))}function linksIn(value){let link=value&&linkOf(value),receiver=value&&
receiverOf(value);if(!link||!receiver||!/^(getBy[A-Z]\w+|locator|filter|first|last|nth)$/.test(link.method))return;let before=PAGE.test(receiver.text)?[]:linksIn(
receiver);return before&&[...before,link]}function openerOf(body){return body.parts.flatMap(method=>{let[statement,...more]=method.field("body")?.parts??[],[call]=statement?
nodesIn(statement,node=>methodOf(node)?.text==="goto"):[],page=call&&valueOf(argumentsOf(call)[0]);return more.length===0&&method.field("parameters")?.parts.length===
0&&!/^(private|protected)/.test(method.text)&&typeof page=="string"?[{name:method.field("name")?.text??"",page}]:[]})[0]}var MAX_PAGE_OBJECTS=40,SPEC_ENDING=/(\.(spec|test|e2e|e2e-spec))?\.[cm]?[jt]s$/,IS_SPEC=/\.(spec|test|e2e|e2e-spec)\.[cm]?[jt]s$/;async function readConventions(files,config){
let{projects}=await discover(files,config),command=projects.flatMap(({tests:tests2})=>tests2).find(({runner})=>runner==="playwright"),manifest=await files.text(
joinPath(command?.folder??"","package.json"))??"",root=command?.folder??(manifest.includes('"@playwright/test"')?"":void 0),named=joinPath(root??"",configArgument(
command?.argv??[])??""),configPath=[named,...CONFIG_NAMES.map(name=>joinPath(named,name))].find(path3=>files.has(path3)),settings=((configPath&&await files.text(
configPath))??"").replace(/^\s*\/\/.*/gm,""),setting=key=>new RegExp(`\\b${key}\\s*:\\s*["'\`]([^"'\`]+)`).exec(settings)?.[1],specs=(command?.claims??[]).filter(
path3=>IS_SPEC.test(path3)),[usual=[]]=[...groupBy(specs,folderOf).values()].sort((a,b)=>b.length-a.length),[sample]=usual,style=(sample&&await files.text(sample))??
settings,isTypeScript=configPath?configPath.endsWith("ts"):files.has(joinPath(root??"","tsconfig.json")),kind=configPath&&!/testMatch.*e2e\./.test(settings)?"sp\
ec":"e2e",tests=await Promise.all(specs.map(async path3=>(await codeOf(files,path3))?.tests??[]));return{files,root,hasConfig:configPath!==void 0,hasSpecs:sample!==
void 0,startsSignedIn:/\bstorageState\b/.test(settings),testIdAttribute:/^[\w-]+$/.exec(setting("testIdAttribute")??"")?.[0]??"data-testid",folder:sample?folderOf(
sample):joinPath(configPath?folderOf(configPath):root??"",setting("testDir")??"e2e"),ending:SPEC_ENDING.exec(nameOf(sample??""))?.[0]??`.${kind}.${isTypeScript?
"ts":"js"}`,isCommonJs:style?/\brequire\(|\bmodule\.exports\b/.test(style)&&!/^import /m.test(style):!isTypeScript&&!/"type"\s*:\s*"module"/.test(manifest),importEnding:await importEndingOf(
files,specs),quoteMark:quoteMarkOf(style),titles:tests.flat().map(({name})=>name),pageObjects:sample?await findPageObjects(files,root??""):[]}}async function importEndingOf(files,specs){
let texts=await Promise.all(specs.map(path3=>files.text(path3)));return/(?:from |require\()["']\.[^"']*(\.[cm]?[jt]s)["']/.exec(texts.join(`
`))?.[1]??""}async function findPageObjects(files,root){let isHelper=path3=>path3.startsWith(root)&&languageOf(path3)==="javascript"&&isTestCode(path3)&&!isForeign(
path3)&&!IS_SPEC.test(path3),found=files.paths.filter(isHelper).map(async path3=>{let tree=/\bclass\b/.test(await files.text(path3)??"")?await rootOf(files,path3):
void 0;return tree?pageObjectsIn(tree):[]});return(await Promise.all(found)).flat().slice(0,MAX_PAGE_OBJECTS)}import{relative,resolve,sep}from"node:path";var MAX_STEPS=25,Element=object({role:string().describe("Its ARIA role. Empty if it is found by its test id."),name:string().describe("With a role, its exact ac\
cessible name. Empty for any name."),testId:string(),holding:string().describe("Keeps only those that hold this text, as for one row of a list. Usually empty.")}),
on=array(Element).describe("The element, after any containers that single it out. Empty for the page."),Action=object({do:choice(["open","click","fill","select",
"check","uncheck","press"]),on,value:string().describe("The path to open, the text to fill, the option's label or the key. Else empty.")}),Outcome=object({expect:choice(
["visible","hidden","text","value","count","checked","unchecked","enabled","disabled","url"]),on,value:string().describe("Text that it must contain, the field's\
 value, the count or the path. Else empty.")}),sentence=word=>string().describe(`The sentence that follows "${word}", in a user's words.`),Scenario=object({feature:string().
describe("The name of one of the features."),persona:string().describe("The name of one of the personas."),title:string().describe("The behaviour, as a test's n\
ame."),given:object({text:sentence("Given"),actions:array(Action)}),when:object({text:sentence("When"),actions:array(Action)}),then:object({text:sentence("Then"),
outcomes:array(Outcome)})});function actionsOf({given,when}){return[...given.actions,...when.actions]}function linksOf(elements){return elements.flatMap(({role,
name,testId,holding})=>[testId?{method:"getByTestId",args:[testId]}:{method:"getByRole",args:name?[role,{name,exact:!0}]:[role]},...holding?[{method:"filter",args:[
{hasText:holding}]}]:[]])}function isAbsence({expect,value}){return expect==="hidden"||expect==="count"&&Number(value)===0}function flawOf(scenario){let{title,when,
then}=scenario;return title?when.actions.length===0?"Its When has no action.":then.outcomes.length===0?"Its Then has no outcome.":then.outcomes.length>MAX_STEPS?
`It has more than ${MAX_STEPS} outcomes.`:flawOfActions(actionsOf(scenario))??then.outcomes.map(flawOfOutcome).find(Boolean):"It has no title."}function flawOfActions(actions){
return actions[0]?.do!=="open"?"Its first action must open a page.":actions.length>MAX_STEPS?`It has more than ${MAX_STEPS} actions.`:actions.map(action=>action.
do==="open"?flawOfPath(action.value):flawOfElement(action.on)).find(Boolean)}function flawOfOutcome({expect,on:elements,value}){return expect==="url"?flawOfPath(
value):expect==="count"&&!/^\d{1,6}$/.test(value)?`${quote(value)} is not a count.`:expect==="text"&&!value.trim()?"Every element contains the empty text.":expect===
"text"&&elements.length===0?void 0:flawOfElement(elements)}function flawOfPath(path3){let origin="http://site";return path3.startsWith("/")&&!new RegExp("^.[/\\\\\
]|\\p{Cc}","u").test(path3)&&URL.parse(path3,origin)?.origin===origin?void 0:`${quote(path3)} is not a path of this site.`}function flawOfElement(elements){return elements.
length>0&&elements.every(({role,testId})=>testId||/^[a-z]+$/.test(role))?void 0:"Each element needs a role or a test id."}function describeAction({do:verb,on:elements,
value}){if(verb==="open")return`Open ${quote(value,200)}`;let element=describeElement(elements);if(verb==="fill")return`Fill ${element} with ${quote(value)}`;let opening=verb.
charAt(0).toUpperCase()+verb.slice(1);return verb==="press"||verb==="select"?`${opening} ${quote(value)} in ${element}`:`${opening} ${element}`}function describeOutcome({
expect,on:elements,value}){let element=elements.length>0?describeElement(elements):"the page";return expect==="url"?`the address is ${quote(value,200)}`:expect===
"text"?`${element} contains ${quote(value)}`:expect==="value"?`${element} holds ${quote(value)}`:expect==="count"?`there are ${value} of ${element}`:`${element}\
 is ${expect}`}function describeElement(elements){return elements.map(({role,name,testId,holding})=>{let own=testId?`the element ${quote(testId)}`:`the ${role}${name&&
` ${quote(name)}`}`;return holding?`${own} with ${quote(holding)}`:own}).reverse().join(" in ")}function behaviourOf(scenario){let steps=[...actionsOf(scenario),
...scenario.then.outcomes];return JSON.stringify(steps.map(({on:elements,...rest})=>[printLocator(linksOf(elements)),rest]))}function wordsOf(text){return(text.normalize("NFKD").replace(new RegExp("\\p{M}","gu"),"").replace(/([a-z])([A-Z])/g,"$1 $2").toLowerCase().match(/[a-z][a-z\d]*/g)??
[]).slice(0,5)}var kebabCase=text=>wordsOf(text).join("-"),pascalCase=text=>wordsOf(text).map(word=>word.charAt(0).toUpperCase()+word.slice(1)).join(""),lowerFirst=name=>name.
charAt(0).toLowerCase()+name.slice(1);function freeName(name,isTaken){let count=1;for(;isTaken(name(count===1?"":String(count)));)count++;return name(count===1?
"":String(count))}import path from"node:path";function signInOf({name,settings},personas,conventions,root){let{quoteMark,startsSignedIn}=conventions,literal=text=>stringLiteral(text,quoteMark),signedOut=startsSignedIn?
"test.use({ storageState: { cookies: [], origins: [] } });":void 0;if(!settings)return{use:signedOut,steps:[],variables:[]};if(settings.state){let file=path.resolve(
root,settings.state),relative2=path.relative(path.join(root,conventions.root??""),file).replaceAll(path.sep,"/");return isInside(root,file)?{use:`test.use({ sto\
rageState: ${literal(relative2)} });`,steps:[],variables:[]}:void 0}let variables=variablesOf(name,settings),{keystrokes=[]}=personas.find(persona=>persona.name===
name)??{},calls={username:`fill(process.env.${variables.username} ?? ${literal("")})`,password:`fill(process.env.${variables.password} ?? ${literal("")})`,enter:`\
press(${literal("Enter")})`,click:"click()"},on2=(link,call)=>`await page.${printLocator([link],quoteMark)}.${call};`,typed=keystrokes.flatMap(({does,link})=>link?
on2(link,calls[does]):[]),password=keystrokes.find(({does})=>does==="password")?.link;if(!password||typed.length<keystrokes.length)return;let steps=[`await page\
.goto(${literal(settings.login)});`,...typed,on2(password,`waitFor({ state: ${literal("hidden")} })`)];return{use:signedOut,steps,variables:[variables.username,
variables.password]}}import{posix as posix2}from"node:path";var isSame=(a,b)=>a.map(keyOf).join()===b.map(keyOf).join(),shapeOf2=page=>page.replace(/\/[^/]*\d[^/]*/g,"/detail").replace(/\/$/,""),Library=class{constructor(conventions){
this.conventions=conventions;this.#objects=conventions.pageObjects.map(object2=>({...object2,members:[...object2.members]}))}#objects;#created=new Set;#getters=new Map;opener(page){
let object2=this.#objects.find(({opener})=>opener?.page===page);return object2?.opener&&{object:object2,member:object2.opener.name}}locator(links,{page,aliases}){
let isHere=({opener})=>!opener||shapeOf2(opener.page)===shapeOf2(page);for(let object3 of this.#objects.filter(isHere)){let member=object3.members.find(({links:own})=>own&&
[links,...aliases].some(one=>isSame(one,own)));if(member)return{object:object3,member:member.name}}let object2=this.#objectFor(page);if(object2?.end===void 0)return;
let name=freeName(number=>memberName(links)+number,one=>object2.members.some(old=>old.name===one));object2.members.push({name,links});let getter=`  get ${name}(\
) {
    return this.page.${printLocator(links,this.conventions.quoteMark)};
  }
`;return this.#getters.set(object2,[...this.#getters.get(object2)??[],getter]),{object:object2,member:name}}async files(){let files=new Map;for(let[path3,objects]of groupBy(
this.#getters.keys(),object2=>object2.path)){let text=await this.conventions.files.text(path3)??"";for(let object2 of objects.toSorted((a,b)=>(b.end??0)-(a.end??
0))){let getters=`
${(this.#getters.get(object2)??[]).join(`
`)}`,{end=0}=object2;text=this.#created.has(object2)?this.#newClass(object2,getters):replaceSpan(text,{start:end,end},getters)}files.set(path3,text)}return files}#objectFor(page){
let[sample]=this.#objects,stem=pascalCase(shapeOf2(page))||"Home",own=this.#objects.find(({opener:opener2})=>opener2&&shapeOf2(opener2.page)===shapeOf2(page))??
this.#objects.find(({name:name2,opener:opener2})=>name2===`${stem}Page`&&!opener2);if(own||!sample)return own;let name=freeName(number=>`${stem}${number}Page`,one=>this.#objects.
some(object3=>object3.name===one)),path3=joinPath(folderOf(sample.path),fileName(name,nameOf(sample.path)));if(this.conventions.files.has(path3)||this.#objects.
some(object3=>object3.path===path3))return;let opener={name:sample.opener?.name??"goto",page},members=[{name:"page"},{name:opener.name}],object2={name,path:path3,
isDefaultExport:sample.isDefaultExport,members,opener,end:0};return this.#objects.push(object2),this.#created.add(object2),object2}#newClass({name,path:path3,isDefaultExport,
opener},getters){let{isCommonJs,quoteMark}=this.conventions,literal=text=>stringLiteral(text,quoteMark),isTyped=path3.endsWith("ts"),exported=isCommonJs?"":isDefaultExport?
"export default ":"export ";return[isTyped?`import type { Page } from ${literal("@playwright/test")};

`:"",`${exported}class ${name} {
`,isTyped?`  readonly page: Page;

`:"",`  constructor(page${isTyped?": Page":""}) {
    this.page = page;
  }
`,opener?`
  async ${opener.name}() {
    await this.page.goto(${literal(opener.page)});
  }
`:"",`${getters}}
`,isCommonJs?`
module.exports = ${isDefaultExport?name:`{ ${name} }`};
`:""].join("")}};function memberName(links){let{method,args:[first,options]=[]}=links.findLast(link=>link.method!=="filter")??{},label=typeof options=="object"&&
"name"in options&&typeof options.name=="string"?options.name:"",kind=typeof first=="string"?pascalCase(first):"";return lowerFirst(method==="getByRole"?pascalCase(
label)+kind:kind)||"element"}function fileName(className,other){let[,stem="",suffix="",ending=""]=/^(.*?)([.-](?:page|po))?(\.\w+)$/.exec(other)??[];return!suffix&&
/[A-Z]/.test(stem)?(/^[A-Z]/.test(stem)?className:lowerFirst(className))+ending:kebabCase(className.replace(/Page$/,""))+suffix+ending}var scriptOf=({path:path3,test},scripts)=>scripts.find(script=>script.path===path3&&script.scenario.title===test.name);async function examineTests(workshop,scripts){
let{tests,problems}=await readNewTests(await workshop.change());if(problems.length>0)return problems;if(tests.length===0)return[{text:"It adds no test."}];let checks=[
...(await checksFor(workshop,tests.map(({path:path3})=>path3))).keys()],trialsIn=results=>tests.map(test=>{let trials=results.map(result=>trialOf(test,result));
return[test,trials.find(({status})=>status!=="absent")??trials[0]??trialOf(test,void 0)]}),problemsIn=results=>trialsIn(results).flatMap(([test,trial])=>problemOf(
test,trial)??[]),run=async(...args)=>{let results=[];for(let check of checks)results.push(await workshop.run(check,{args}));return results},failing=problemsIn(await workshop.
survey(checks));if(failing.length>0)return failing;let unsteady=problemsIn(await run(`--repeat-each=${RUNS-1}`));if(unsteady.length>0)return unsteady.map(problem=>({
...problem,text:`When repeated: ${problem.text}`}));let without=await withTexts(workshop.worktree,await withoutKeyActions(workshop,tests,scripts),run);return trialsIn(
without).flatMap(([test,trial])=>failsAtAssertion(trial)?[]:[{test,text:`${labelOf(test)} does not fail when its key action is left out.`}])}function failsAtAssertion(trial){
return trial.status==="failed"&&/\bexpect[(.]/.test(trial.fault.test?.message??"")}async function withoutKeyActions(workshop,tests,scripts){let files=await workshop.
files(),texts=new Map;for(let[path3,own]of groupBy(tests,test=>test.path)){let root=await rootOf(files,path3);if(!root)continue;let steps=nodesIn(root,({type,text})=>type===
"expression_statement"&&text.startsWith("await ")),keys=own.flatMap(test=>{let script=scriptOf(test,scripts),inside=steps.filter(({start,end})=>test.test.at.start<=
start&&end<=test.test.at.end);return(script&&inside[actionsOf(script.scenario).length-1])??[]});texts.set(path3,withoutStatements(root.source.text,keys))}return texts}import{posix}from"node:path";var MATCHERS={visible:"toBeVisible",hidden:"toBeHidden",checked:"toBeChecked",unchecked:"not.toBeChecked",enabled:"toBeEnabled",disabled:"toBeDisabled"},Spec=class{constructor(conventions,library){
this.conventions=conventions;this.library=library}#imported=new Set;#used=new Set;write(scripts){let groups=[...groupBy(scripts,({account})=>account).values()].
map(group=>this.#group(group)),imports=[...this.#imported].map(object2=>this.#importOf(object2,scripts[0].path)).sort();return`${[this.#import("{ expect, test }",
"@playwright/test"),...imports].join(`
`)}

${groups.join(`

`)}
`}#group(scripts){let[{scenario,account,signIn:signIn2}]=scripts,{use,steps}=signIn2,name=`${scenario.feature||"Site"}, as ${account}`,parts=[...use?[use]:[],...steps.
length>0?[block("test.beforeEach(async ({ page }) => {",steps.join(`
`))]:[],...scripts.map(script=>this.#test(script))];return block(`test.describe(${this.#literal(name)}, () => {`,parts.join(`

`))}#test({scenario:{title,given,when,then},footprints}){this.#used=new Set;let places=footprints.values(),place=()=>places.next().value??{page:"/",aliases:[]},
paragraphs=[[comment("Given",given.text),...given.actions.map(action=>this.#action(action,place()))],[comment("When",when.text),...when.actions.map(action=>this.#action(
action,place()))],[comment("Then",then.text),...then.outcomes.map(outcome=>this.#outcome(outcome,place()))]],body=[[...this.#used].map(({name})=>`const ${variableOf(
name)} = new ${name}(page);`),...paragraphs].flatMap(lines=>lines.length>0?lines.join(`
`):[]);return block(`test(${this.#literal(title)}, async ({ page }) => {`,body.join(`

`))}#action({do:verb,on:on2,value},place){let text=this.#literal(value);if(verb==="open"){let opener=this.library.opener(value);return opener?`await ${this.#member(
opener)}();`:`await page.goto(${text});`}let calls={click:"click()",check:"check()",uncheck:"uncheck()",fill:`fill(${text})`,press:`press(${text})`,select:`sele\
ctOption({ label: ${text} })`};return`await ${this.#element(on2,place)}.${calls[verb]};`}#outcome({expect,on:on2,value},place){let text=this.#literal(value);if(expect===
"url")return`await expect(page).toHaveURL(${text});`;if(on2.length===0)return`await expect(page.getByText(${text}).first()).toBeVisible();`;let subject=`await e\
xpect(${this.#element(on2,place)})`;return expect==="text"?`${subject}.toContainText(${text});`:expect==="value"?`${subject}.toHaveValue(${text});`:expect==="co\
unt"?`${subject}.toHaveCount(${Number(value)});`:`${subject}.${MATCHERS[expect]}();`}#element(on2,place){let links=linksOf(on2),use=this.library.locator(links,place);
return use?this.#member(use):`page.${printLocator(links,this.conventions.quoteMark)}`}#member({object:object2,member}){return this.#imported.add(object2),this.#used.
add(object2),`${variableOf(object2.name)}.${member}`}#importOf({name,path:path3,isDefaultExport},from){let relative2=posix.relative(`/${folderOf(from)}`,`/${path3}`).
replace(/\.\w+$/,this.conventions.importEnding);return this.#import(isDefaultExport?name:`{ ${name} }`,relative2.startsWith("../")?relative2:`./${relative2}`)}#import(names,module){
let source=this.#literal(module);return this.conventions.isCommonJs?`const ${names} = require(${source});`:`import ${names} from ${source};`}#literal(text){return stringLiteral(
text,this.conventions.quoteMark)}};function variableOf(className){return lowerFirst(/.Page$/.test(className)?className:`${className}Page`)}function comment(word,text){
return`// ${word} ${oneLine(text)}`.trim()}function block(opening,body){return`${opening}
${body.replace(/^(?=.)/gm,"  ")}
});`}var Suite=class{constructor(scripts,conventions){this.scripts=scripts;this.conventions=conventions}#examined=new Map;setUp({worktree,config},url){let{hasConfig,
hasSpecs,root="",folder,ending,isCommonJs,quoteMark}=this.conventions;if(hasConfig)return;let literal=text=>stringLiteral(text,quoteMark),{start,url:served}=config.
explore,settings=[...hasSpecs?[]:[`testDir: ${literal(posix2.relative(`/${root}`,`/${folder}`))}`,`testMatch: ${literal(`*${ending}`)}`],`use: { baseURL: proces\
s.env.BASE_URL ?? ${literal(served??url.origin)} }`,...start&&served&&root===""?[`webServer: { command: ${literal(start)}, url: ${literal(served)}, reuseExistin\
gServer: true }`]:[]],module=literal("@playwright/test"),[imports,exports]=isCommonJs?[`const { defineConfig } = require(${module});`,"module.exports ="]:[`impo\
rt { defineConfig } from ${module};`,"export default"],path3=joinPath(root,`playwright.config${posix2.extname(ending)}`);return worktree.write(path3,`${imports}\


${exports} defineConfig({
${settings.map(line=>`  ${line},
`).join("")}});
`),{subject:"add a Playwright config",evidence:"The new tests open paths, so they need a base URL."}}async write(workshop){for(;this.scripts.length>0;){await workshop.
revert(),await this.#writeFiles(workshop);let read=(await readEdits(workshop)).problems,problems=read.length>0?read:await this.#examine(workshop);if(problems.length===
0)return this.#proposal();workshop.dropped.push(...problems.map(({text})=>text));let isBlamed=script=>problems.some(({test,path:path3})=>test?scriptOf(test,this.
scripts)===script:path3===script.path),left=this.scripts.filter(script=>!isBlamed(script));this.scripts=left.length<this.scripts.length?left:[]}return await workshop.
revert(workshop.base),{status:"failed",reason:`no test could be proven: ${workshop.dropped.at(-1)??""}`}}async prove({workshop}){return{shown:[`${this.scripts.length===
1?"The new test":`Each of the ${plural(this.scripts.length,"new test")}`} passed ${RUNS} times against the site, and failed with its key action left out.`],objections:(await this.#examine(
workshop)).map(({text})=>text)}}async#examine(workshop){let state=await presentState(workshop),problems=this.#examined.get(state)??await examineTests(workshop,this.
scripts);return this.#examined.set(state,problems),problems}async#writeFiles(workshop){let{conventions}=this,library=new Library(conventions),specs=[...groupBy(
this.scripts,({path:path3})=>path3)].map(([path3,scripts])=>[path3,new Spec(conventions,library).write(scripts)]);for(let[path3,text]of[...specs,...await library.
files()]){let bytes=await conventions.files.bytes(path3);workshop.worktree.write(path3,typeof bytes=="string"?text:encodeLike(bytes,text))}let own=new Set((await workshop.
change()).files.map(({path:path3})=>path3)),writers=(await workshop.checksAt(workshop.start)).filter(({write})=>write);for(let check of writers)await runWriter(
workshop,check,path3=>own.has(path3))}#proposal(){let variables=[...new Set(this.scripts.flatMap(({signIn:signIn2})=>signIn2.variables))],lines=this.scripts.map(
({scenario:{title,when}})=>`- ${quote(title,120)} fails unless ${when.text}.`),needs=variables.length>0?["",`To sign in, they read ${variables.join(", ")}.`]:[];
return{subject:`add ${plural(this.scripts.length,"browser test")}`,evidence:[...lines,...needs].join(`
`)}}};var STEP="e2e";async function writeBrowserTests(handover,options,context){let{site,conventions}=handover,skip=reason=>({steps:[{name:STEP,status:"skipped",reason}]});
if(!conventions)return skip("there is no repository to write tests in");if(context.config.patch.generate==="off")return skip("`patch.generate` is off");if(conventions.
root===void 0)return skip("add `@playwright/test` to the repository to get the scenarios as tests");let repository=await context.repository();if(!await repository.
findCommit("HEAD"))return skip("the repository has no commit to put tests on");let exposed=await exposedState(handover.cast,conventions,repository);if(exposed)return skip(
`add ${quote(exposed)} to .gitignore, or the branch would get the session that it holds`);let{scripts,leftOut}=scriptsOf(handover,conventions,repository.root);if(scripts.
length===0)return skip(leftOut.join(" "));let suite=new Suite(scripts,conventions),{url,credentials}=site.target,only=[...new Set(scripts.map(({path:path3})=>path3))],
variables=scripts.flatMap(({signIn:signIn2})=>signIn2.variables).map(name=>[name,context.env[name]??""]),job={command:"generate",topic:"scenarios",maySetUp:!0,env:{
...Object.fromEntries(variables),...siteEnvironment({url:url.href,credentials,browser:site.browser.executable,only})},stages:[{name:"set-up",run:workshop=>Promise.
resolve(suite.setUp(workshop,url))},{name:STEP,run:workshop=>suite.write(workshop)}],prove:evidence=>suite.prove(evidence),parts:({isAccepted})=>({sections:[...isAccepted?
[testsSection(suite.scripts)]:[],...listSection("Not written as tests",leftOut)]})},{patch,draft,refusals,steps,sections}=await runPipeline(job,options,{...context,
repository,head:conventions.files});return{patch,draft,refusals,steps,sections}}async function exposedState(cast,{files},repository){let{root}=repository,paths=cast.
flatMap(({settings})=>settings?.state??[]).map(state=>relative(root,resolve(root,state)).replaceAll(sep,"/")),committed=await repository.snapshot("HEAD");return paths.
find(path3=>files.has(path3)&&!committed.has(path3))}function scriptsOf({working,cast,site},conventions,root){let{files,folder,ending}=conventions,pathOf=memoize(
stem=>freeName(number=>joinPath(folder,`${stem}${number&&`-${number}`}${ending}`),path3=>files.has(path3))),titles=new Set(conventions.titles),scripts=[],leftOut=[];
for(let one of working){let{title,feature}=one.scenario,role=cast.find(({name})=>name===one.account),signIn2=role&&signInOf(role,site.personas,conventions,root);
titles.has(title)?leftOut.push(`There is already a test named ${quote(title)}.`):signIn2?scripts.push({...one,signIn:signIn2,path:pathOf(kebabCase(feature)||"si\
te")}):leftOut.push(`To sign in as ${quote(one.account)}, a test needs a form whose fields it can name, or a saved state inside the repository.`),titles.add(title)}
return{scripts,leftOut}}function testsSection(scripts){let rows=scripts.map(({scenario:{title,when},path:path3})=>[quote(title,160),quote(path3),when.actions.slice(
-1).map(describeAction).join()]);return{title:"New tests",table:{columns:["Test","File","It fails without"],rows}}}var SAFE_METHOD=/^(GET|HEAD|OPTIONS)$/,BINDING="assayFormSent",STOP_FORMS=`
  addEventListener("submit", (event) => { event.preventDefault(); event.stopImmediatePropagation(); ${BINDING}(); }, true);
  HTMLFormElement.prototype.submit = () => void ${BINDING}();`,WriteGuard=class _WriteGuard{constructor(){this.isLoading=!0}static async install(profile){let guard=new _WriteGuard;
return await profile.exposeFunction(BINDING,()=>{guard.stopped??="submits a form"}),await profile.addInitScript(STOP_FORMS),await profile.route("**/*",route=>{let request=route.
request();return guard.isLoading||SAFE_METHOD.test(request.method())?route.continue():(request.resourceType()!=="ping"&&(guard.stopped??=`sends a ${request.method()}\
 request`),route.abort("aborted"))}),guard}};import{setTimeout as pause}from"node:timers/promises";var POLL_MS=100,MAX_SNAPSHOT=12e3,MAX_TEST_IDS=80,Stumble=class extends Error{constructor(kind,message){super(message);this.kind=kind;this.name="Stumble"}},Visit=class{constructor(page,settings){
this.page=page;this.settings=settings;this.faults=[];page.on("pageerror",error=>this.faults.push(`Uncaught ${error.name}: ${oneLine(error.message)}`)),page.on("\
response",response=>{let{origin,pathname}=new URL(response.url()),request=response.request();response.status()<500||!(request.isNavigationRequest()||page.url().
startsWith(`${origin}/`))||this.faults.push(`${request.method()} ${pathname} answered ${response.status()}`)})}get path(){let{pathname,search,hash}=new URL(this.
page.url());return pathname+search+hash}async act({do:verb,on:on2,value},check){if(verb==="open"){if((await this.page.goto(value).catch(stumble))?.status()===404)
throw new Stumble("wrong","there is no such page");return}let element=this.locate(linksOf(on2));await this.#until(async()=>await element.count()===1);let count=await element.
count().catch(stumble);if(count!==1)throw new Stumble("wrong",count===0?"the page has no such element":`${count} elements fit`);await check(element),await{click:()=>element.
click(),fill:()=>element.fill(value),select:()=>element.selectOption({label:value}),check:()=>element.check(),uncheck:()=>element.uncheck(),press:()=>element.press(
value)}[verb]().catch(stumble),await this.page.waitForLoadState().catch(stumble)}async awaitOutcome(outcome){return await this.#until(async()=>await this.shortfall(
outcome)===void 0),this.shortfall(outcome).catch(stumble)}async shortfall({expect,on:on2,value}){let unless=(holds,seen)=>holds?void 0:seen;if(expect==="url")return unless(
this.page.url()===new URL(value,this.page.url()).href,`it is ${quote(this.path,200)}`);if(on2.length===0)return unless(await this.page.getByText(value).first().
isVisible(),"it does not");let element=this.locate(linksOf(on2)),count=await element.count();if(expect==="count")return unless(count===Number(value),`there are ${count}`);
if(count>1)throw new Stumble("wrong",`${count} elements fit`);if(expect==="hidden")return unless(await element.isHidden(),"it is still shown");if(count===0)return"\
there is no such element";if(expect==="visible")return unless(await element.isVisible(),"it is hidden");if(expect==="text")return missingText(element,oneLine(value));
if(expect==="value"){let seen=await element.inputValue();return unless(seen===value,`it holds ${quote(seen,300)}`)}let isOn=expect.endsWith("checked")?await element.
isChecked():await element.isEnabled();return unless(isOn===(expect==="checked"||expect==="enabled"),"it is not")}locate(links){let{testIdAttribute}=this.settings;
return links.reduce((scope,{method,args})=>method==="getByTestId"?scope.locator(`[${testIdAttribute}=${JSON.stringify(args[0])}]`):Reflect.apply(Reflect.get(scope,
method),scope,args.map(revive)),this.page)}async describe(){let{testIdAttribute:attribute}=this.settings,readIds=`[...document.querySelectorAll(${JSON.stringify(
`[${attribute}]`)})].slice(0, ${MAX_TEST_IDS}).map(
      (one) => one.getAttribute(${JSON.stringify(attribute)}) + ": " + one.textContent.trim().slice(0, 60))`;try{let[tree,ids]=await Promise.all([this.page.locator(
"body").ariaSnapshot(),this.page.evaluate(readIds)]),listed=ids.length>0?["Test ids:",...ids.map(oneLine)]:[];return[`Address: ${this.path}`,truncate(tree,MAX_SNAPSHOT),
...listed].join(`
`)}catch{return`Address: ${this.path}
The page does not answer.`}}async#until(holds){let deadline=Date.now()+this.settings.waitMs;for(;!await holds().catch(()=>!1)&&Date.now()<deadline;)await pause(
POLL_MS)}};async function missingText(element,text){let pattern=new RegExp(escapeRegExp(text).replaceAll(" ","\\s+"));if(await element.filter({hasText:pattern}).
count()>0)return;let seen=oneLine(await element.innerText());if(seen.includes(text))throw new Stumble("wrong","that text is spread over several elements, or is \
restyled");return`it reads ${quote(seen,300)}`}function stumble(error){if(error instanceof Stumble)throw error;let message=error instanceof Error?error.message:
String(error),reason=/element is not (enabled|visible|stable|editable)|intercepts pointer events/.exec(message)?.[0]?.replace(/^intercepts.*/,"element is covere\
d by another");throw new Stumble(reason?"blocked":"wrong",reason?`the ${reason}`:quote(message.split(`
`,1)[0]??"",200))}function revive(value){return typeof value!="object"?value:typeof value.pattern=="string"&&typeof value.flags=="string"?new RegExp(value.pattern,
value.flags):Object.fromEntries(Object.entries(value).map(([key,inner])=>[key,revive(inner)]))}var NEEDS_LEAVE="which needs `--allow-writes`",Refusal=class extends Error{constructor(){super(...arguments);this.name="Refusal"}},Driver=class{constructor(site,rules,context){
this.site=site;this.rules=rules;this.context=context;this.hide=text=>this.site.hide(hiding(this.#secrets)(text));this.#secrets=site.personas.flatMap(({secrets})=>secrets)}#secrets;async visit(account,use){
let{browser}=this.site,{allowWrites,testIdAttribute}=this.rules;this.context.signal.throwIfAborted();let profile=await browser.newContext({state:(await this.#persona(
account))?.state});try{let writes=allowWrites?void 0:await WriteGuard.install(profile),waitMs=this.context.config.explore["scenario-wait"]*1e3,visit=new Visit(await profile.
newPage(),{waitMs,testIdAttribute}),refuseIfStopped=await this.#watch(profile,visit.page,writes),act=(action,inspect)=>this.#act(visit,action,writes,inspect).finally(
refuseIfStopped),restriction=({url})=>this.#whyClosed(url);return await browser.guard.restricting(restriction,()=>use(visit,act).finally(refuseIfStopped))}finally{
await profile.close()}}screenshot({page}){let mask=[...new Set(this.#secrets)].map(secret=>page.getByText(secret));return page.screenshot({mask,animations:"disa\
bled"}).catch(()=>{})}async#act(visit,action,writes,inspect){let before=async element=>{writes&&action.do!=="fill"&&await this.#refuseDanger(element,visit),await inspect?.(
element),writes&&(writes.isLoading=!1)};await visit.act(action,before).catch(error=>{throw error instanceof Stumble?new Stumble(error.kind,`${describeAction(action)}\
: ${error.message}.`):error})}async#refuseDanger(element,{page}){let[,text=""]=/"(.*)"/.exec((await element.ariaSnapshot()).split(`
`,1)[0]??"")??[],danger=dangerOf({url:new URL("/",page.url()).href,text});if(danger)throw new Refusal(`It uses ${quote(text)}, and ${danger}, ${NEEDS_LEAVE}.`)}async#watch(profile,page,writes){
let{stopped}=this.site.browser.guard,earlier=stopped.length,{targetInfo}=await(await profile.newCDPSession(page)).send("Target.getTargetInfo");return()=>{let detour=stopped.
slice(earlier).find(({frame})=>frame===targetInfo.targetId);if(detour)throw new Refusal(detour.reason===OFF_ORIGIN?"It leads to another origin.":detour.reason);
if(writes?.stopped)throw new Refusal(`It ${writes.stopped}, ${NEEDS_LEAVE}.`);if(profile.pages().length>1)throw new Refusal("It opens another tab.")}}#whyClosed(url){
let{exclude,follow}=this.context.config.explore,path3=quote(new URL(url).pathname);if(matchUrls(exclude)(url))return`It opens ${path3}, which \`explore.exclude\` \
closes.`;let danger=this.rules.allowWrites||matchUrls(follow)(url)?void 0:dangerOf({url});return danger&&`It opens ${path3}, and ${danger}, ${NEEDS_LEAVE}.`}async#persona(account){
let settings=this.rules.cast.find(({name})=>name===account)?.settings;if(!settings||!this.rules.allowWrites)return this.site.personas.find(({name})=>name===account);
let fresh=await signIn(this.site.browser,account,settings,this.context).catch(()=>{throw new Refusal(`It needs ${quote(account)}, who can no longer sign in.`)});
return this.#secrets.push(...fresh.secrets),fresh}};var MAX_MAP=6e4,MAX_TITLES=8e3,PAGES_OF_A_KIND=2,LOOKS=12,Plan=object({features:array(object({name:string(),description:string()})),personas:array(object({name:string().
describe("A kind of user, such as `first-time buyer`."),goal:string(),account:string().describe("One of the accounts that you were given.")})),scenarios:array(Scenario)});
function instructionsFor(task){return instructions(...[task,"language"].map(name=>readPrompt(`explore/scenarios/assets/${name}.md`)))}function makePlan(model,driver,limit,existing){
let{cast,allowWrites}=driver.rules,prompt=[[`Write at most ${limit} scenarios.`,`The accounts: ${cast.map(({name})=>name).join(", ")}. \`${VISITOR}\` is signed o\
ut.`,allowWrites?"You may submit forms and change data.":"You may not submit any form, not even a search, nor change data, delete or sign out."].join(" "),material(
"the map of the site",truncate(describeMap(driver.site.siteMap),MAX_MAP)),...existing.length>0?[material("the existing tests",truncate(existing.join(`
`),MAX_TITLES))]:[]];return model.ask({role:"patch",instructions:instructionsFor("plan"),prompt:driver.hide(prompt.join(`

`)),answer:Plan,tools:[lookTool(driver)],maxToolRounds:LOOKS})}function lookTool(driver){return{name:"look",description:"Do some actions in a fresh browser prof\
ile, the first an `open`, and see the page that they lead to.",input:object({account:string(),actions:array(Action)}),async run({account,actions}){let flaw=driver.
rules.cast.some(({name})=>name===account)?flawOfActions(actions):"There is no such account.";if(flaw)throw new ToolRefusal(flaw);try{let seen=await driver.visit(
account,async(visit,act)=>{try{for(let action of actions)await act(action);return await visit.describe()}catch(error){if(error instanceof Stumble)return`${error.
message}
${await visit.describe()}`;throw error}});return material("the page",driver.hide(seen))}catch(error){throw error instanceof Refusal?new ToolRefusal(driver.hide(
error.message)):error}}}}function describeMap({url,pages}){let{origin}=new URL(url),shapeIn=({url:address})=>URL.canParse(address)?shapeOf(address):address,kinds=groupBy(
pages,page=>`${page.persona??""} ${shapeIn(page)}`),told=new Set;return[...kinds.values()].flatMap(alike=>alike.slice(0,PAGES_OF_A_KIND)).map(({url:address,persona=VISITOR,
status,title,headings,links,forms,controls})=>{let fresh=links.map(link=>`${link.text} -> ${shortAddress(link.url,origin)}`).filter(link=>!told.has(link));for(let link of fresh)
told.add(link);let page=shortAddress(address,origin);return JSON.stringify({page,as:persona,status,title,headings,newLinks:fresh,forms,controls})}).join(`
`)}async function tryScenario(driver,account,scenario,{known=[],isPictured=!1}){try{return await driver.visit(account,(visit,act)=>new Performance(driver,visit,act,
known,isPictured).run(scenario))}catch(error){if(error instanceof Refusal)return{status:"refused",reason:error.message};throw error}}var Performance=class{constructor(driver,visit,act,known,isPictured){
this.driver=driver;this.visit=visit;this.act=act;this.known=known;this.isPictured=isPictured}#footprints=[];#before="";#earlierFaults=0;async run(scenario){try{
let needless=await this.#doActions(scenario),unmet=await this.#checkOutcomes(scenario);return unmet?await this.#fail("failed",unmet):needless?await this.#fail("\
wrong",needless):{status:"passed",footprints:this.#footprints}}catch(error){if(!(error instanceof Stumble))throw error;let isSuspect=error.kind==="blocked"||this.#faults.
length>0;return this.#fail(isSuspect?"failed":"wrong",error.message)}}async#doActions(scenario){let actions=actionsOf(scenario),needless;for(let[index,action]of actions.
entries()){let prepare=async element=>{await this.#tread(element,action.do==="open"?action.value:void 0),index===actions.length-1&&index>0&&(needless=await this.#lookBefore(
scenario)),this.#earlierFaults=this.visit.faults.length};action.do==="open"&&await prepare(),await this.act(action,prepare)}return needless}async#lookBefore({then:{
outcomes}}){this.#before=await this.visit.describe();let isMet=await Promise.all(outcomes.map(async outcome=>await this.visit.shortfall(outcome).catch(()=>"unkn\
own")===void 0));if(isMet.every(Boolean))return"Its outcomes hold without the last action of When.";let unseen=outcomes.find((outcome,index)=>isAbsence(outcome)&&
isMet[index]);return unseen&&`It checks that ${describeOutcome(unseen)}, and that element was not there before either.`}async#checkOutcomes({then:{outcomes}}){for(let outcome of outcomes){
let expected=`Expected that ${describeOutcome(outcome)}`,seen=await this.visit.awaitOutcome(outcome).catch(error=>{throw error instanceof Stumble?new Stumble("w\
rong",`${expected}, but ${error.message}.`):error});if(seen)return`${expected}, but ${seen}.`;let isAboutElement=outcome.on.length>0&&!/^(visible|hidden|count|url)$/.
test(outcome.expect);await this.#tread(isAboutElement?this.visit.locate(linksOf(outcome.on)):void 0)}}async#tread(element,path3=this.visit.path){let findsIt=async(links,target)=>{
let other=this.visit.locate(links);return await other.count()===1&&await other.and(target).count()===1},hits=element?await Promise.all(this.known.map(links=>findsIt(
links,element).catch(()=>!1))):[];this.#footprints.push({page:path3.replace(/[?#].*/s,""),aliases:this.known.filter((_,index)=>hits[index])})}get#faults(){let{faults}=this.
visit,earlier=new Set(faults.slice(0,this.#earlierFaults));return[...new Set(faults.slice(this.#earlierFaults))].filter(fault=>!earlier.has(fault))}async#fail(status,reason){
let{driver,visit}=this;return{status,reason,url:visit.page.url(),before:this.#before,after:await visit.describe(),faults:this.#faults,screenshot:status==="faile\
d"&&this.isPictured?await driver.screenshot(visit):void 0}}};var MAX_REVISIONS=2,SHORTEST_QUOTE=4,Revision=object({fault:choice(["mistake","bug","unworkable"]),explanation:string().describe("One or two sentences."),scenario:Scenario}),
Ruling=object({ruling:choice(["bug","mistake","unsure"]),quote:string(),reason:string()}),Audition=class{constructor(model,driver,known){this.model=model;this.driver=
driver;this.known=known}async hear(written,account,revisions=0){let scenario=tidied(written),drop=reason2=>({scenario,account,status:"dropped",reason:reason2}),
flaw=flawOf(scenario),trial=flaw===void 0?await tryScenario(this.driver,account,scenario,{known:this.known}):void 0;if(trial?.status==="passed"||trial?.status===
"refused")return{scenario,account,...trial};let reason=trial?.reason??flaw??"",revision=await this.#ask(this.#revise(scenario,account,reason,trial));if(trial?.status===
"failed"&&(!revision||revision.fault==="bug"))return this.#accuse(scenario,account,trial,revision?.explanation);if(revision?.fault!=="mistake"||revisions===MAX_REVISIONS)
return drop(reason);let{feature,persona}=scenario;return this.hear({...revision.scenario,feature,persona},account,revisions+1)}async#accuse(scenario,account,trial,claim=""){
let drop=reason=>({scenario,account,status:"dropped",reason}),again=await tryScenario(this.driver,account,scenario,{isPictured:!0}),stepOf2=({reason})=>reason.split(
/, but |: /,1)[0];if(again.status!=="failed"||stepOf2(again)!==stepOf2(trial))return drop(`It failed once, and not in that way again. ${trial.reason}`);let ruling=claim?
await this.#ask(this.#verify(scenario,trial)):void 0;if(ruling?.ruling==="mistake")return drop(`${trial.reason} A second model blames the scenario: ${plainText(
ruling.reason)}`);let quoted=oneLine(ruling?.quote??""),shown=oneLine(this.driver.hide([trial.before,trial.after,...trial.faults].join(`
`))),isUpheld=ruling?.ruling==="bug"&&quoted.length>=SHORTEST_QUOTE&&shown.includes(quoted),faults=trial.faults.filter(fault=>again.faults.includes(fault)),confidence=isUpheld?
faults.length>0?"proven":"likely":"suspected";return{scenario,account,status:"failed",trial:{...trial,faults,screenshot:again.screenshot},explanation:plainText(
claim),confidence}}#revise(scenario,account,reason,trial){return this.model.ask({role:"patch",instructions:instructionsFor("revise"),prompt:`The account is \`${account}\
\`.

${this.#brief(scenario,reason,trial)}`,answer:Revision,tools:[lookTool(this.driver)],maxToolRounds:3})}#verify(scenario,trial){return this.model.ask({role:"veri\
fy",instructions:instructions(readPrompt("explore/scenarios/assets/verify.md")),prompt:this.#brief(scenario,trial.reason,trial),answer:Ruling})}#brief(scenario,reason,trial){
let parts={"the scenario":JSON.stringify(scenario),"what went wrong":[reason,...trial?.faults??[]].join(`
`),"the page before the key action":trial?.before,"the page at the end":trial?.after};return Object.entries(parts).flatMap(([label,text])=>text?material(label,this.
driver.hide(text)):[]).join(`

`)}async#ask(asked){let answer=await attempt(asked);if(!(answer instanceof ModelError))return answer;this.modelFault??=answer}};function tidied({feature,persona,
title,given,when,then}){let sentence2=text=>plainText(text,200).replace(/^(given|when|then) |\.$/gi,"");return{feature:plainText(feature,60),persona:plainText(persona,
60),title:plainText(title,120),given:{...given,text:sentence2(given.text)},when:{...when,text:sentence2(when.text)},then:{...then,text:sentence2(then.text)}}}import fs from"node:fs";import path2 from"node:path";var RULE="failed-scenario",STATUSES=["passed","failed","refused","dropped"];function findingOf(result,output){if(result.status!=="failed")return;let{scenario,account,
trial,explanation,confidence}=result,id=fingerprint(RULE,account,behaviourOf(scenario)),screenshot=path2.join(output,`${RULE}-${id}.png`);trial.screenshot&&fs.writeFileSync(
screenshot,trial.screenshot);let{title,given,when,then}=scenario;return{rule:RULE,severity:"high",confidence,path:trial.url,line:0,message:[`The scenario ${quote(
title,120)} fails.`,trial.reason,explanation].join(" ").trim(),evidence:[`Given ${given.text}`,`When ${when.text}`,`Then ${then.text}`,"",trial.reason,...trial.
faults].join(`
`),steps:[...account===VISITOR?[]:[`Sign in as ${quote(account)}`],...actionsOf(scenario).map(describeAction)],screenshot:trial.screenshot&&screenshot,fingerprint:id}}
function recordOf({features,personas},results){return{features:features.map(({name,description})=>({name:plainText(name,60),description:plainText(description,200)})),
personas:personas.map(({name,goal,account})=>({name:plainText(name,60),goal:plainText(goal,200),account:plainText(account,60)})),tried:results.map(result=>{let{
feature,persona,title,given,when,then}=result.scenario,reason=result.status==="failed"?result.trial.reason:"reason"in result?result.reason:void 0;return{feature,
persona,title,given:given.text,when:when.text,then:then.text,status:result.status,reason}})}}function stepOf({tried}){let counts=STATUSES.flatMap(status=>{let count=tried.
filter(one=>one.status===status).length;return count>0?`${count} ${status}`:[]});return{name:"scenarios",status:tried.length>0&&tried.every(({status})=>status===
"dropped")?"failed":"ran",reason:counts.join(", ")||"the model wrote none"}}function sectionsOf(scenarios){let{personas,tried}=scenarios;if(tried.length===0)return[];
let rows=tried.map(({feature,title,persona,status,reason})=>[feature,title,persona,reason?`${status}: ${reason}`:status]);return[{title:"Scenarios",table:{columns:[
"Feature","Scenario","Persona","Result"],rows}},{title:"Personas",items:personas.map(({name,goal,account})=>`${name} (${quote(account)}): ${goal}`),folded:!0},{
title:"Features",code:{language:"gherkin",text:gherkinOf(scenarios)},folded:!0}]}function gherkinOf({features,tried}){let byFeature=groupBy(tried,({feature})=>feature);
return[...new Set([...features.map(({name})=>name),...byFeature.keys()])].flatMap(name=>[`Feature: ${name}
  ${features.find(one=>one.name===name)?.description??""}`.trimEnd(),...(byFeature.get(name)??[]).map(({title,given,when,then,status})=>[`  @${status}`,`  Scena\
rio: ${title}`,`    Given ${given}`,`    When ${when}`,`    Then ${then}`].join(`
`))]).join(`

`)}var OWN_WORDS=["rule","severity","confidence","fingerprint","status","screenshot"];async function exploreScenarios(site,request,model,context){let own=await playScenarios(
site,request,model,context),cost=usageParts(model);return joined(site.parts,own,cost)}async function playScenarios(site,request,model,context){let conventions=await context.
head().then(files=>readConventions(files,context.config),error=>{if(!(error instanceof UsageError))throw error}),cast=castOf(request,context).filter(({name,settings})=>!settings||
site.personas.some(persona=>persona.name===name)),testIdAttribute=conventions?.testIdAttribute??"data-testid",driver=new Driver(site,{cast,allowWrites:request.allowWrites,
testIdAttribute},context);context.progress("Planning scenarios");let plan=await attempt(makePlan(model,driver,request.limit,conventions?.titles??[]));if(plan instanceof
ModelError)return{steps:[{name:"scenarios",status:"failed",reason:plan.message}]};let known=conventions?.pageObjects.flatMap(({members})=>members.flatMap(({links})=>links?
[links]:[])),audition=new Audition(model,driver,known??[]),results=await hearAll(plan,request.limit,audition,driver,context),scenarios=recordOf(plan,results),found={
scenarios,findings:applyUrlPolicy(results.flatMap(result=>findingOf(result,site.output)??[]),context.config),steps:[stepOf(scenarios),...audition.modelFault?[{name:"\
model",status:"failed",reason:audition.modelFault.message}]:[]],sections:sectionsOf(scenarios)},working=results.filter(result=>result.status==="passed"),tests=working.
length>0&&!request.noTests?await writeBrowserTests({working,site,cast,conventions},request,context):{};return{...hiddenIn(joined(found,tests),driver.hide,OWN_WORDS),
patch:tests.patch}}async function hearAll(plan,limit,audition,driver,context){let results=[],distinct=uniqueBy(plan.scenarios,scenario=>scenario.persona+behaviourOf(
scenario));for(let scenario of distinct.slice(0,limit)){let account=plan.personas.find(({name})=>name===scenario.persona)?.account??scenario.persona,tidy=tidied(
scenario);context.progress(driver.hide(`Trying ${quote(tidy.title)}`)),results.push(driver.rules.cast.some(({name})=>name===account)?await audition.hear(scenario,
account):{scenario:tidy,account,status:"dropped",reason:"Its persona has no account here."})}return results}function joined(...all){return{...all.reduce((whole,parts)=>({
...whole,...parts})),findings:all.flatMap(({findings=[]})=>findings),steps:all.flatMap(({steps=[]})=>steps),sections:all.flatMap(({sections=[]})=>sections)}}export{exploreScenarios};
