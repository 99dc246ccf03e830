import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{assignFaults,criteriaSection,gapFinding,stemsOf,tally,testsIn,trace,traceWithModel}from"./chunk-4H23VPAW.js";import"./chunk-CYI6PGIJ.js";import"./chunk-IUK5CJ7Q.js";
import"./chunk-6YFGM5DJ.js";import"./chunk-KHME25L6.js";import{parseRequirements}from"./chunk-22UBHJID.js";import"./chunk-OC5PRRO3.js";import"./chunk-PYAFUPHZ.js";
import{standing}from"./chunk-O7R3CSAL.js";import{textsOf}from"./chunk-MR5PXQV2.js";import{CheckFinder,Project,openTests}from"./chunk-MY4AWYJR.js";
import"./chunk-TQXAMF42.js";import{isProductCode}from"./chunk-LJDV7H4X.js";import"./chunk-AKUKOHBG.js";import"./chunk-T2ENVPL3.js";import{
getIssue}from"./chunk-KMOX3VOQ.js";import{optional}from"./chunk-C5ELY2X4.js";import"./chunk-JRGUQIMC.js";import"./chunk-DZPZSPA4.js";import"./chunk-6AP6LLWI.js";
import"./chunk-WXQVLKOQ.js";import{matchPaths}from"./chunk-TSKBP2YV.js";import{isTestFile}from"./chunk-YJ4YPX3M.js";import"./chunk-XVG34HQV.js";
import"./chunk-CDHFBZEX.js";import"./chunk-TJ24HBAO.js";import"./chunk-RCOP3JML.js";import"./chunk-VHVVGWAT.js";import"./chunk-ARHIPRWN.js";
import{UsageError,describeError}from"./chunk-LDKPTS2H.js";import"./chunk-WD5HGNV2.js";import"./chunk-TC5DZRMB.js";import"./chunk-G2VMG7RT.js";
import"./chunk-YU26SPSF.js";import"./chunk-REW6PN3F.js";import"./chunk-75QD3C66.js";import{Tokens}from"./chunk-7HRGCI4N.js";import"./chunk-OEOKBICX.js";
import"./chunk-644KR7IZ.js";import"./chunk-2NKOAI6O.js";import"./chunk-OZH4D7XX.js";import"./chunk-J3WFURRX.js";import"./chunk-3UXCRYZG.js";async function readIssueCriteria(github,number){let issue=await optional(getIssue(github,number));if(issue)return parseRequirements(issue.body,`#${number}`);throw new UsageError(
`Cannot read issue ${number} of ${github.fullName}`,"Check the number, and that the token has the permission `issues: read`")}var STEP="acceptance criteria",MOST_OTHER_FILES=60;async function reviewAgainstIssues({issues,github,change,review},context){let{config}=context,criteria=[],steps=[];
for(let number of issues)try{let found=await readIssueCriteria(github,number);found.length===0&&steps.push({name:STEP,status:"skipped",reason:`#${number} lists \
none`}),criteria.push(...found)}catch(error){steps.push({name:STEP,status:"skipped",reason:describeError(error)})}if(criteria.length===0)return{steps};let changed=change.
files.filter(({status})=>status!=="deleted").map(({path})=>path),tests=await testsAbout(criteria,changed,change,config);assignFaults(tests,review.findings);let plainly=trace(
criteria,tests,{isOwn:({path})=>changed.includes(path)}),model={...config.model,"max-cost":Math.max(0,config.model["max-cost"]-(review.usage?.costUsd??0))},traced=await traceWithModel(
plainly,tests,{...context,config:{...config,model}}),isIgnored=matchPaths(config.ignore),places=changed.filter(path=>!isIgnored(path)),place={path:places.find(isProductCode)??
places[0]??".",line:0},gaps=traced.criteria.filter(({status})=>status!=="covered").map(criterion=>gapFinding(criterion,place)),sources=[...new Set(criteria.map(
({source})=>source))].join(", ");return{criteria:traced.criteria,usage:combined(review.usage,traced.usage),findings:await standing(gaps,{head:change.head,config}),
steps:[{name:STEP,status:"ran",reason:`${sources}: ${tally(traced.criteria)}`},...steps,...traced.steps],sections:[{...criteriaSection(`Acceptance criteria of ${sources}`,
traced.criteria),folded:gaps.length===0},...traced.sections??[]]}}function combined(first,second){if(!first||!second)return first??second;let total={...first,models:[
...new Set([...first.models,...second.models])]};for(let key of[...Tokens.keyof().options,"calls","costUsd"])total[key]+=second[key];return total}async function testsAbout(criteria,changed,{
head},config){let wordings=criteria.map(({text})=>[...stemsOf(text)].map(stem=>stem.replace(/y$/,""))),others=[];for await(let{path,text}of textsOf(head,head.paths.
filter(one=>isTestFile(one)&&!changed.includes(one)))){let lower=`${path} ${text}`.toLowerCase(),fit=Math.max(...wordings.map(words=>words.filter(word=>lower.includes(
word)).length/(words.length||1)));fit>=.4&&others.push({path,fit})}let likeliest=others.sort((a,b)=>b.fit-a.fit).slice(0,MOST_OTHER_FILES).map(({path})=>path),project=new Project(
head),version={project,finder:new CheckFinder(project,config["assertion-names"])},isIgnored=matchPaths(config.ignore),files=await Promise.all([...changed,...likeliest].
filter(path=>!isIgnored(path)).map(path=>openTests(project,path))),tests=[];for(let file of files)file&&"tests"in file&&tests.push(...await testsIn(file,version));
return tests}export{reviewAgainstIssues};
