import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{readStandards,standardsFor}from"./chunk-GOI2M3ZU.js";import{plainText,withoutLinks}from"./chunk-O7ZLJ45U.js";import{Memory}from"./chunk-ZVXKS4C4.js";
import{readingTools,visibleFiles}from"./chunk-ID73QPZS.js";import{usageParts}from"./chunk-74TW3YHR.js";import{instructions,material,readPrompt}from"./chunk-4KFEALGV.js";
import{choice}from"./chunk-QMZLXAQJ.js";import{NO_TOKENS,costOf,dollars}from"./chunk-2RJFJMOI.js";import{ModelError,attempt}from"./chunk-EME7LON5.js";
import{openModel}from"./chunk-OKQNDOD5.js";import{findIgnores}from"./chunk-AKUKOHBG.js";import{applyPolicy}from"./chunk-66ZGD3L6.js";import{importGraph}from"./chunk-JDR3Y4GC.js";
import"./chunk-YLN6PRM7.js";import"./chunk-5SPLTAJ2.js";import{matchPaths}from"./chunk-AYX6HUNF.js";import"./chunk-LMIHQTRP.js";import"./chunk-CDHFBZEX.js";
import{SWARM_RULE_IDS,TEST_REVIEW_RULE_IDS}from"./chunk-IMPKJALE.js";import{changedLines}from"./chunk-574FVUW2.js";import"./chunk-KV2Q5ERM.js";
import"./chunk-S5QPUEZJ.js";import"./chunk-3NMKU6XS.js";import"./chunk-TC5DZRMB.js";import"./chunk-G2VMG7RT.js";import{isForeign,isGenerated,
isTestCode}from"./chunk-TOD2GIXV.js";import"./chunk-6DSNWU76.js";import"./chunk-REW6PN3F.js";import{groupBy,sum,uniqueBy}from"./chunk-OEOKBICX.js";
import"./chunk-J3WFURRX.js";import{SEVERITIES,fingerprint,worstFirst}from"./chunk-3U7AYERB.js";import{_enum,array,number,object,string}from"./chunk-2RBON33D.js";
import{plural,quote,truncate}from"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";var SAME_PLACE=5;function merge(candidates){let merged=[];for(let candidate of candidates.toSorted((a,b)=>worstFirst(a.finding,b.finding))){let{rule,path,line}=candidate.
finding,twin=merged.find(({finding})=>finding.rule===rule&&finding.path===path&&Math.abs(finding.line-line)<=SAME_PLACE);twin?twin.reviewers=[...new Set([...twin.
reviewers,...candidate.reviewers])]:merged.push({...candidate})}let rank=({finding})=>SEVERITIES.indexOf(finding.severity);return merged.sort((a,b)=>rank(a)-rank(
b)||b.reviewers.length-a.reviewers.length)}var SOURCE=/\.([cm]?[jt]sx?|vue|svelte|astro|py|go|java|kts?|scala|rb|rs|cs|php|swift|dart|exs?|lua|c|cc|cpp|h|hpp|sh|bash|sql)$/,WHOLE_FILE_LINES=400,LINES_AROUND_CHANGE=40,
MAX_LINE_LENGTH=500,MAX_LISTING=2e5;function isSource(path){return SOURCE.test(path)}async function readSubjects({change,paths},files,config,isWanted){let base=change&&
visibleFiles(change.base,config),oldPaths=new Map(change?.files.map(({path,oldPath})=>[path,oldPath]));async function read(path){let content=await files.read(path);
if(content.text===void 0)return content.problem==="too large"?tooLarge(path):void 0;if(!content.text.trim()||isGenerated(content.text))return;let before=base&&(await base.
text(oldPaths.get(path)??path)??"");if(before===content.text)return;let subject=subjectOf(path,content.text,before);return listing(subject).length>MAX_LISTING?tooLarge(
path):subject}let wanted=paths.filter(path=>files.has(path)&&!isForeign(path)&&isWanted(path)).sort(),results=(await Promise.all(wanted.map(read))).filter(result=>result!==
void 0);return{subjects:results.filter(result=>"rows"in result),gaps:results.filter(result=>"reason"in result)}}function tooLarge(path){return{path,reason:"Too \
large for the model's review."}}function subjectOf(path,text,before){let changed=before===void 0?void 0:changedLines(before,text),rows=markedRows(text,before??text,
changed??{added:new Set,removed:new Set}),touched=changed&&[...new Set(rows.filter(({mark})=>mark!==" ").map(({line})=>line))],isShown=touched&&rows.length>WHOLE_FILE_LINES?
within(touched,LINES_AROUND_CHANGE):()=>!0,shown=rows.filter(({line})=>isShown(line)).map(({line,mark,code})=>({line,text:`${mark}${mark==="-"?"":line} | ${truncate(
code,MAX_LINE_LENGTH)}`}));return{path,text,touched,rows:shown}}function markedRows(text,before,{added,removed}){let oldLines=before.split(`
`),rows=[],oldLine=1,addRemovedBefore=line=>{for(;removed.has(oldLine);oldLine++)rows.push({line,mark:"-",code:oldLines[oldLine-1]??""})},lines=text.replace(/\n$/,
"").split(`
`);return lines.forEach((code,index)=>{let line=index+1;addRemovedBefore(line),rows.push({line,mark:added.has(line)?"+":" ",code}),added.has(line)||oldLine++}),
addRemovedBefore(lines.length),rows}function within(lines,distance2){let near=new Set;for(let line of lines)for(let step=-distance2;step<=distance2;step++)near.
add(line+step);return line=>near.has(line)}function listing({rows},first=1,last=1/0){return rows.filter(({line})=>line>=first&&line<=last).map(({line,text},index,shown)=>line>
(shown[index-1]?.line??0)+1?`\u2026
${text}`:text).join(`
`)}var Text=string().optional(),Claim=object({kind:string(),severity:_enum(SEVERITIES),path:string(),line:number(),quote:string(),message:string(),fix:string(),input:Text,
expected:Text,standard:Text,test:Text});function claimsAnswer(kinds,own){let claim=object({kind:choice(kinds),severity:choice(SEVERITIES),path:string().describe(
"The file's path, as in its label."),line:number().describe("The number of the first quoted line."),quote:string().describe("One to five whole lines of that fil\
e, copied exactly, without numbers or marks."),message:string().describe("What is wrong and what follows from it, in one or two sentences."),fix:string().describe(
"What to do, in one sentence."),...own});return object({findings:array(claim)})}var RELATED_FILES=3,RELATED_CHARACTERS=2e4,DESCRIPTION_CHARACTERS=8e3,Answer=claimsAnswer(TEST_REVIEW_RULE_IDS,{input:string().describe("For missing-case, the c\
oncrete input or call. Otherwise empty."),expected:string().describe("For missing-case, the result to expect. Otherwise empty."),standard:string().describe("For\
 standard-departure, the standard's sentence, copied exactly. Otherwise empty.")});async function testReviewer(grounds){let{files,subjects}=grounds,graph=importGraph(
files),tests=await graph.testsReaching(subjects.map(({path})=>path).filter(path=>!isTestCode(path))),underReview=new Map(subjects.map(subject=>[subject.path,subject]));
async function assign(subject){let{path}=subject,related=(tests.get(path)??await graph.importsOf(path)).filter(other=>other!==path),background=briefing(path,grounds);
for(let other of related.slice(0,RELATED_FILES)){let file=underReview.get(other)??subjectOf(other,await files.text(other)??"");background.set(other,material(other,
truncate(listing(file),RELATED_CHARACTERS)))}return{subject,background}}return{name:"tests",role:"review",instructions:instructions(readPrompt("review/model/ass\
ets/test-review.md"),readPrompt("review/model/assets/reporting.md")),answer:Answer,assignments:await Promise.all(subjects.map(assign))}}function statedScope({title,
body}){return truncate(`${title}

${body}`,DESCRIPTION_CHARACTERS)}function briefing(path,{standards,ruleFindings,pullRequest}){let known=ruleFindings.filter(finding=>finding.path===path).map(({
line,rule,message})=>`Line ${line}, ${rule}: ${message}`),topics=[...standardsFor(path,standards).map(file=>[`Standard: ${file.path}`,file.text]),["The pull req\
uest's title and description",pullRequest&&statedScope(pullRequest)],[`Already reported in ${path}`,known.join(`
`)]];return new Map(topics.flatMap(([label,text])=>text?[[label,material(label,text)]]:[]))}var Answer2=object({evidence:string().describe("The code that settles it, by path and line, in a sentence or two."),verdict:choice(["confirmed","refuted","unsur\
e"])}),LINES_AROUND=120;async function tryToRefute({finding,subject},{pullRequest},{model,memory}){let{rule,path,line,message}=finding,prompt=[material("The cla\
im",`${rule} at ${path}:${line}
${message}`),material(path,listing(subject,line-LINES_AROUND,line+LINES_AROUND)),...pullRequest&&rule==="scope-mismatch"?[material("The pull request",statedScope(
pullRequest))]:[]].join(`

`),{verdict}=await memory.ask(model,{role:"verify",instructions:instructions(readPrompt("review/model/assets/refute.md")),prompt,answer:Answer2,maxToolRounds:5,
maxTokens:8e3});return verdict}import{posix as posix2}from"node:path";import{posix}from"node:path";var GUTTER=/^[ +]?\d+ \| ?/gm;var squeezed=text=>text.replace(/\s+/g,"");function locate(quote2,text){let lines=text.split(`
`).map(squeezed),whole=lines.join(""),needle=[quote2,quote2.replace(GUTTER,"")].map(squeezed).find(form=>whole.includes(form));if(!needle||needle.length<6||!new RegExp(
"\\p{L}","u").test(needle))return[];let lineAt=new Uint32Array(whole.length),offset=0;lines.forEach((line,index)=>lineAt.fill(index+1,offset,offset+=line.length));
let places=[];for(let at=whole.indexOf(needle);at>=0;at=whole.indexOf(needle,at+needle.length))places.push({first:lineAt[at]??1,last:lineAt[at+needle.length-1]??
1});return places}function distance({first,last},line){return Math.max(first-line,line-last,0)}var NEARBY=10,DISTINCTIVE=20;function anchor({path,line,quote:quote2},subjects){let named=subjects.find(subject=>subject.path===posix.normalize(path)),places=named?
locate(quote2,named.text).sort((a,b)=>distance(a,line)-distance(b,line)):[],[nearest]=places;if(named&&nearest){let off=distance(nearest,line);return places.length===
1||off<=NEARBY?{subject:named,lines:nearest,moved:off>0}:void 0}if(squeezed(quote2).length<DISTINCTIVE)return;let elsewhere=subjects.filter(({text})=>squeezed(text).
includes(squeezed(quote2))).flatMap(subject=>locate(quote2,subject.text).map(lines=>({subject,lines,moved:!0})));return elsewhere.length===1?elsewhere[0]:void 0}var NEAR_CHANGE=15,EVIDENCE_LINES=8,ABOUT_A_TEST=new Set(["misleading-test","coupled-test","leaky-test"]);async function screen(claim,reviewer,grounds,config){let place=anchor(
claim,grounds.subjects);if(!place)return whyUnplaced(claim,grounds);let{subject,lines}=place;if(subject.touched?.every(line=>distance(lines,line)>NEAR_CHANGE))return"\
outside-scope";let support=supportFor(claim,subject.path,grounds);if(support===void 0||!plainText(claim.message))return"unsupported";let isHere=({path,line})=>path===
subject.path&&distance(lines,line)===0;if(ABOUT_A_TEST.has(claim.kind)&&grounds.ruleFindings.some(isHere))return"duplicate";let[finding]=applyPolicy([findingOf(
claim,place,support)],config),isIgnored=findIgnores(subject.text).some(({rule,target})=>rule===claim.kind&&distance(lines,target)===0);return finding&&!isIgnored?
{...place,claim,finding,reviewers:[reviewer]}:"silenced"}async function whyUnplaced({path,quote:quote2},{files,subjects}){let named=posix2.normalize(path),text=subjects.
some(subject=>subject.path===named)?void 0:await files.text(named);return text&&locate(quote2,text).length>0?"outside-scope":"quote-not-found"}function supportFor(claim,path,{
standards,pullRequest}){switch(claim.kind){case"missing-case":{let[input,expected]=[claim.input,claim.expected].map((text="")=>plainText(text,200).replace(/\.$/,
""));return input&&expected?`Input: ${input}. Expected: ${expected}.`:void 0}case"standard-departure":{let{standard=""}=claim,[source]=standardsFor(path,standards).
flatMap(file=>locate(standard,file.text).map(({first})=>`${file.path}:${first}`));return source&&`${source} says: "${plainText(standard,300)}"`}case"scope-misma\
tch":return pullRequest&&"";default:return""}}function findingOf(claim,{subject,lines},support){let source=subject.text.split(`
`),last=Math.min(lines.last,lines.first+EVIDENCE_LINES-1),quoted=source.slice(lines.first-1,last),opening=squeezed(quoted[0]??""),twinsAbove=source.slice(0,lines.
first-1).filter(line=>squeezed(line)===opening).length;return{rule:claim.kind,severity:claim.severity,confidence:"suspected",path:subject.path,line:lines.first,
...last>lines.first&&{endLine:last},message:[plainText(claim.message),support,plainText(claim.fix,300)].filter(Boolean).join(" "),evidence:withoutLinks(quoted.map(
line=>truncate(line,200)).join(`
`)),fingerprint:fingerprint(claim.kind,subject.path,opening,String(twinsAbove))}}var DROP_REASONS={"quote-not-found":"the quoted code is not there","outside-scope":"about code that is not under review",unsupported:"without the case, standard\
 or stated scope that its kind needs",duplicate:"already said",silenced:"switched off by the config or an assay-ignore comment",refuted:"refuted by a second cal\
l"};async function checkClaims(reviews,grounds,desk,config){let screened=await Promise.all(reviews.flatMap(({reviewer,claims})=>claims.map(claim=>screen(claim,reviewer.
name,grounds,config)))),candidates=screened.filter(result=>typeof result!="string"),merged=merge(candidates),rulings=await Promise.all(merged.map(candidate=>attempt(
tryToRefute(candidate,grounds,desk)))),kept=merged.flatMap((candidate,index)=>{if(rulings[index]==="refuted")return[];let confidence=rulings[index]==="confirmed"?
"likely":"suspected";return[{...candidate,finding:{...candidate.finding,confidence}}]}),drops=[...screened.filter(result=>typeof result=="string"),...Array(candidates.
length-merged.length).fill("duplicate"),...rulings.filter(ruling=>ruling==="refuted")],counts={claimed:screened.length,kept:kept.length,moved:kept.filter(({moved})=>moved).
length,dropped:Object.fromEntries([...groupBy(drops,String)].map(([reason,all])=>[reason,all.length]))};return{kept,counts,errors:rulings.filter(ruling=>ruling instanceof
ModelError)}}function describeChecks({claimed,kept,moved,dropped}){if(claimed===0)return[];let movedNote=moved>0?`, ${moved} of them moved to the code that they\
 quote`:"";return[`Kept ${kept} of ${plural(claimed,"claim")}${movedNote}.`,...Object.entries(dropped).map(([reason,count])=>`Dropped ${count}: ${DROP_REASONS[reason]}\
.`)]}var LABEL="Why the maintainers dismissed earlier findings";function withDismissals(reviewer,dismissals){if(dismissals.length===0)return reviewer;let text=`Do no\
t report what one of these reasons already answers.

${material(LABEL,dismissals.join(`
`))}`,assignments=reviewer.assignments.map(assignment=>({...assignment,background:new Map([...assignment.background,[LABEL,text]])}));return{...reviewer,assignments}}var BATCH_CHARACTERS=6e4,BATCH_FILES=12,REVIEWERS_SHARE=.7;async function planWork(reviewer,memory,settings){let recalled=[];for(let assignment of reviewer.assignments)
recalled.push(await memory.recall(asked(reviewer,assignment,settings),array(Claim)));let fresh=reviewer.assignments.filter((_,index)=>!recalled[index]);return{reviewer,
remembered:recalled.flatMap(claims=>claims??[]),batches:inBatches(fresh)}}async function runReviewers(workloads,desk){let jobs=workloads.flatMap(({reviewer,batches})=>batches.
map((batch,turn)=>({reviewer,batch,turn}))).sort((a,b)=>a.turn-b.turn),results=await Promise.all(jobs.map(async job=>({...job,outcome:await attempt(reviewBatch(
job.reviewer,job.batch,desk))})));return workloads.map(({reviewer,remembered})=>{let own=results.filter(result=>result.reviewer===reviewer);return{reviewer,claims:[
...remembered,...own.flatMap(({outcome})=>outcome instanceof ModelError?[]:outcome)],failed:own.flatMap(({batch,outcome})=>outcome instanceof ModelError?batch.map(
({subject})=>({path:subject.path,error:outcome})):[])}})}function promptFor(batch){let background=new Map(batch.flatMap(assignment=>[...assignment.background]));
for(let{subject}of batch)background.delete(subject.path);return[...background.size>0?["# Background",...background.values()]:[],"# Files to review",...batch.map(
({subject})=>material(subject.path,listing(subject)))].join(`

`)}async function reviewBatch(reviewer,batch,{model,memory,files}){let{role,instructions:instructions2,answer}=reviewer,read=new Set,tools=readingTools(files,path=>read.
add(path)),prompt=promptFor(batch),{findings}=await model.ask({role,instructions:instructions2,prompt,answer,tools,budgetShare:REVIEWERS_SHARE}),byAssignment=groupBy(
findings,({path})=>batch.find(({subject})=>subject.path===path)??batch[0]);for(let assignment of batch){let claims=byAssignment.get(assignment)??[];await memory.
keep(asked(reviewer,assignment,model.settings),claims,claims.length>0?[...read]:[])}return findings}function asked({role,instructions:instructions2},assignment,settings){
return[settings.roles[role],instructions2,promptFor([assignment])]}function inBatches(assignments){let batches=[];for(let assignment of assignments){let last=batches.
at(-1);last&&last.length<BATCH_FILES&&growth([...last,assignment])<=BATCH_CHARACTERS?last.push(assignment):batches.push([assignment])}return batches}function growth(batch){
return promptFor(batch).length-promptFor(batch.slice(0,1)).length}var CHARACTERS_A_TOKEN=3,TOOL_TOKENS=4e3,REVIEW_OUTPUT_TOKENS=4e3,CLAIMS_A_BATCH=2,REFUTATION={inputTokens:8e3,outputTokens:1500};function estimateCost(workloads,settings){
let call=(role,tokens)=>({...tokens,cost:costOf(settings.roles[role],{...NO_TOKENS,...tokens},settings)}),reviews=workloads.flatMap(({reviewer,batches})=>batches.
map(batch=>{let prompt=Math.ceil((reviewer.instructions.length+promptFor(batch).length)/CHARACTERS_A_TOKEN);return call(reviewer.role,{inputTokens:prompt+TOOL_TOKENS,
outputTokens:REVIEW_OUTPUT_TOKENS})})),refutations=Array.from({length:reviews.length*CLAIMS_A_BATCH},()=>call("verify",REFUTATION)),calls=[...reviews,...refutations],
estimate={calls:calls.length,inputTokens:sum(calls.map(({inputTokens})=>inputTokens)),outputTokens:sum(calls.map(({outputTokens})=>outputTokens)),costUsd:Number(
sum(calls.map(({cost})=>cost)).toFixed(4)),budgetUsd:settings["max-cost"]};return{estimate,sections:[describe(estimate,workloads)]}}function describe({calls,inputTokens,
outputTokens,costUsd,budgetUsd},workloads){let limit=costUsd>budgetUsd?`That is over the budget, so the run would stop at ${dollars(budgetUsd)} and list what is\
 left.`:`The budget is ${dollars(budgetUsd)}.`;return{title:"Estimated cost",text:`About ${dollars(costUsd)}: ${plural(calls,"call")}, ${plural(inputTokens,"tok\
en")} in and ${outputTokens.toLocaleString("en")} out. ${limit}
The prompts are sized from the files. The length of answers and ${CLAIMS_A_BATCH} claims a review are assumed.`,table:{columns:["Reviewer","Files","Already paid\
 for"],rows:workloads.map(({reviewer:{name,assignments},batches})=>[name,assignments.length,assignments.length-batches.flat().length].map(String))}}}var PRIORITIES={critical:"P0",high:"P1",medium:"P2",low:"P3"};function swarmResults(reviews,kept){let workItems=kept.map(({finding,claim,reviewers})=>({fingerprint:finding.
fingerprint,priority:PRIORITIES[finding.severity],specialists:reviewers,problem:plainText(claim.message),fix:plainText(claim.fix),test:plainText(claim.test??"")})),
ranking={title:"Swarm findings by priority",folded:!0,table:{columns:["Priority","Place","Kind","Confidence","Agreement"],rows:kept.map(({finding:{severity,path,
line,rule,confidence},reviewers})=>[PRIORITIES[severity],quote(`${path}:${line}`),rule,confidence,`${reviewers.length} (${reviewers.join(", ")})`])}},specialists={
title:"Specialists",folded:!0,table:{columns:["Specialist","Files reviewed","Claims"],rows:reviews.map(({reviewer:{name,assignments},claims,failed})=>[name,`${assignments.
length-failed.length} of ${assignments.length}`,String(claims.length)])}};return{workItems,sections:kept.length>0?[ranking,specialists]:[specialists]}}var Answer3=claimsAnswer(SWARM_RULE_IDS,{test:string().describe("A test that fails now and passes once fixed: Given \u2026, when \u2026, then \u2026.")});function swarmReviewers(specialists,subjects,focus){
let allSource=subjects.filter(({path})=>isSource(path)),product=allSource.filter(({path})=>!isTestCode(path)),source=new Set(product.length>0?product:allSource);
return specialists.flatMap(specialist=>{let tagged=taggedFor(specialist,subjects,source),files=tagged.length===0&&specialist.always?[...source]:tagged,reviewer={
name:specialist.name,role:"swarm",instructions:instructions(readPrompt("review/model/assets/swarm.md"),`# Your speciality: ${specialist.name}

${specialist.brief}`,focus?`# Focus

The maintainer wants attention on this above all: ${focus}`:"",readPrompt("review/model/assets/reporting.md")),answer:Answer3,assignments:files.map(subject=>({subject,
background:new Map}))};return files.length>0?[reviewer]:[]})}function taggedFor(specialist,subjects,source){let isNamed=matchPaths(specialist.paths),callsForIt=({
rows})=>specialist["all-source"]||rows.some(({text})=>specialist.mentions.some(word=>text.includes(word)));return subjects.filter(subject=>isNamed(subject.path)||
source.has(subject)&&callsForIt(subject))}var STEP="model review";async function reviewWithModel(request,context){let specialists=await specialistsFor(request,context),model=await openModel(context);if("\
reason"in model)return{steps:[{name:STEP,...model}]};let{grounds,memory,workloads,gaps}=await prepare(request,specialists,context);if(workloads.length===0)return{
steps:[{name:STEP,status:"skipped",reason:"no source code to review"}],notReviewed:gaps};let desk={model,memory,files:grounds.files};context.progress(`Asking Cl\
aude about ${plural(grounds.subjects.length,"file")}`);let reviews=await runReviewers(workloads,desk);context.progress("Checking what Claude claims");let{kept,counts,
errors}=await checkClaims(reviews,grounds,desk,context.config),{usage,sections}=usageParts(model,describeChecks(counts)),swarm=specialists&&progressOf(reviews).
done>0?swarmResults(reviews,kept):void 0;return{findings:kept.map(({finding})=>finding),steps:[reviewStep(reviews),...errors[0]?[uncheckedStep(errors[0],errors.
length)]:[]],notReviewed:[...gaps,...unfinished(reviews)],sections:[...swarm?.sections??[],...sections],workItems:swarm?.workItems,modelChecks:counts,usage}}async function estimateReview(request,context){
let{workloads}=await prepare(request,await specialistsFor(request,context),context);return{steps:[{name:STEP,status:"skipped",reason:"--estimate was given"}],...estimateCost(
workloads,context.config.model)}}async function specialistsFor({swarm},context){if(!swarm)return;let{loadSpecialists}=await import("./specialists-QCPNF5MR.js");
return loadSpecialists(await context.trusted(),swarm.specialists)}async function prepare({scope,ruleFindings,swarm},specialists,{config,cache,pullRequest,trusted,
dismissals=[]}){let files=visibleFiles(scope.head,config),isTagged=matchPaths(specialists?.flatMap(({paths:paths2})=>paths2)??[]),{subjects,gaps}=await readSubjects(
scope,files,config,path=>isSource(path)||isTagged(path)),paths=subjects.map(({path})=>path),standards=await readStandards(visibleFiles(await trusted(),config),config.
model.standards,paths),grounds={files,subjects,standards,ruleFindings,pullRequest},busy=(specialists?swarmReviewers(specialists,subjects,swarm?.focus):[await testReviewer(
grounds)]).filter(({assignments})=>assignments.length>0).map(reviewer=>withDismissals(reviewer,dismissals)),memory=new Memory(cache,files),workloads=await Promise.
all(busy.map(reviewer=>planWork(reviewer,memory,config.model)));return{grounds,memory,workloads,gaps}}function progressOf(reviews){let all=sum(reviews.map(({reviewer})=>reviewer.
assignments.length));return{all,done:all-sum(reviews.map(({failed})=>failed.length))}}function reviewStep(reviews){let causes=[...new Set(reviews.flatMap(({failed})=>failed.
map(({error})=>error.message)))];if(causes.length===0)return{name:STEP,status:"ran"};let{all,done}=progressOf(reviews),behind=reviews.filter(({failed})=>failed.
length>0).map(({reviewer})=>reviewer.name),extent=reviews.length>1?`Unfinished: ${behind.join(", ")}.`:`${done} of ${all} files were reviewed.`;return{name:STEP,
status:"failed",reason:[...causes.slice(0,2),...done>0?[extent]:[]].join(" ")}}function uncheckedStep({message},count){return{name:"model second opinion",status:"\
failed",reason:`${message} Left as suspected: ${plural(count,"finding")}.`}}function unfinished(reviews){if(progressOf(reviews).done===0)return[];let gaps=reviews.
flatMap(({failed})=>failed.map(({path,error})=>({path,reason:`The model's review is unfinished: ${error.fault==="budget"?"the budget ran out":"a call failed"}.`})));
return uniqueBy(gaps,({path})=>path)}export{estimateReview,reviewWithModel};
