import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{assignFaults,criteriaSection,gapFinding,tally,testsIn,trace,traceWithModel}from"./chunk-L4F7PPZH.js";import{stemsOf}from"./chunk-QA4XDNRP.js";
import{parseRequirements}from"./chunk-XRTGM62S.js";import{standing}from"./chunk-KXWYJKQS.js";import{textsOf}from"./chunk-MR5PXQV2.js";import{CheckFinder,
Project,openTests}from"./chunk-R7FQ7L7T.js";import{isProductCode}from"./chunk-BSI3JHQJ.js";import{getIssue}from"./chunk-WIOB6GOK.js";import{optional}from"./chunk-GHS5HXJF.js";
import{matchPaths}from"./chunk-AYX6HUNF.js";import{UsageError,describeError}from"./chunk-S5QPUEZJ.js";import{isTestFile}from"./chunk-TOD2GIXV.js";
import{Tokens}from"./chunk-IUGCSPEW.js";async function readIssueCriteria(github,number){let issue=await optional(getIssue(github,number));if(issue)return parseRequirements(issue.body,`#${number}`);throw new UsageError(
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
return tests}export{reviewAgainstIssues,testsAbout};
