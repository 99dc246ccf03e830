import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{describeFlake,findFlakes,findingsStage,flakesStage,importsStage,isGone,isSteady,isWanted,modelStage,nameOfFinding,quarantineSections,reviewNow,roundsFor,
shortcuts,snapshotsStage,suggestionsStage,toolStage,touchedTestsPass}from"./chunk-QUAVNOJ3.js";import{VULNERABLE,isEnvironmental}from"./chunk-JXOUYF7A.js";
import"./chunk-CACYITRX.js";import{isFailing,isMended,reproduces,targetsOf}from"./chunk-7IDAF74L.js";import"./chunk-TSES2NVX.js";import"./chunk-BOK2NJKM.js";
import"./chunk-7OLCXCXZ.js";import{changedExpectations}from"./chunk-7KCRM6KP.js";import{readNewTests,trialOf}from"./chunk-TEARWF5M.js";import{
listSection,runPipeline}from"./chunk-MNCEUTYJ.js";import"./chunk-6VIUCWGJ.js";import"./chunk-KHWAZKT7.js";import"./chunk-O7ZLJ45U.js";import{
isRed,lineOf}from"./chunk-AWQ3GV2O.js";import"./chunk-UXNEBL63.js";import"./chunk-TCNF6QEW.js";import"./chunk-XBT5XVLK.js";import"./chunk-RB72JDLB.js";
import"./chunk-ID73QPZS.js";import"./chunk-74TW3YHR.js";import"./chunk-4KFEALGV.js";import"./chunk-3NGNUOPJ.js";import"./chunk-QMZLXAQJ.js";
import"./chunk-2RJFJMOI.js";import"./chunk-EME7LON5.js";import"./chunk-LSDOS2HB.js";import"./chunk-QA7XJKTW.js";import"./chunk-GZLYAC7E.js";
import"./chunk-C52CIJLE.js";import"./chunk-JM5I2RD6.js";import"./chunk-R7FQ7L7T.js";import"./chunk-EKOT5FV7.js";import"./chunk-BSI3JHQJ.js";
import"./chunk-AKUKOHBG.js";import"./chunk-66ZGD3L6.js";import"./chunk-UIAMMBRV.js";import"./chunk-YEI7WCXT.js";import"./chunk-FOEGBB62.js";
import"./chunk-BZW2ASTO.js";import"./chunk-BWYVW24Q.js";import{stagesBetween}from"./chunk-OYEBPTPS.js";import"./chunk-ZXHU3I7M.js";import"./chunk-QALY7YAG.js";
import"./chunk-V7JW5GO3.js";import"./chunk-TT3XIOQV.js";import"./chunk-GHS5HXJF.js";import"./chunk-KHROBHMH.js";import"./chunk-ZPW4RQLC.js";
import"./chunk-Q7B36POT.js";import"./chunk-MX54ONTT.js";import"./chunk-JDR3Y4GC.js";import"./chunk-V2WZY4LG.js";import"./chunk-YLN6PRM7.js";
import{joinPath}from"./chunk-5SPLTAJ2.js";import"./chunk-AYX6HUNF.js";import"./chunk-LMIHQTRP.js";import"./chunk-CDHFBZEX.js";import"./chunk-UJSUDIY6.js";
import"./chunk-B2FLOOPP.js";import"./chunk-PFKCENML.js";import"./chunk-SISOH2OB.js";import"./chunk-IMPKJALE.js";import"./chunk-KKLPWZJH.js";
import"./chunk-ABJNU6NJ.js";import"./chunk-574FVUW2.js";import"./chunk-O6Z4ZETU.js";import"./chunk-MMB47IDZ.js";import"./chunk-KV2Q5ERM.js";
import{UsageError}from"./chunk-S5QPUEZJ.js";import"./chunk-3NMKU6XS.js";import"./chunk-TC5DZRMB.js";import"./chunk-G2VMG7RT.js";import"./chunk-U25473VN.js";
import"./chunk-TOD2GIXV.js";import"./chunk-ADNIHHYY.js";import"./chunk-6DSNWU76.js";import"./chunk-UQ35MD5S.js";import"./chunk-REW6PN3F.js";
import"./chunk-62P5TC6E.js";import"./chunk-MTIAWP34.js";import{uniqueBy}from"./chunk-OEOKBICX.js";import"./chunk-J3WFURRX.js";import"./chunk-3U7AYERB.js";
import"./chunk-2RBON33D.js";import{plural}from"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";var STALE=[{lockfile:"package-lock.json",check:"npm ci --dry-run --ignore-scripts --no-audit",write:"npm install --package-lock-only --ignore-scripts --no-audit"},
{lockfile:"pnpm-lock.yaml",check:"pnpm install --lockfile-only --frozen-lockfile --ignore-scripts",write:"pnpm install --lockfile-only --no-frozen-lockfile --ig\
nore-scripts"},{lockfile:"uv.lock",check:"uv lock --locked",write:"uv lock"},{lockfile:"poetry.lock",check:"poetry check --lock",write:"poetry lock"},{lockfile:"\
go.mod",check:"go list -deps -test ./...",write:"go mod tidy"},{lockfile:"Cargo.lock",check:"cargo update --workspace --locked",write:"cargo update --workspace"}],
AUDIT={lockfile:"package-lock.json",check:"npm audit --package-lock-only",write:"npm audit fix --package-lock-only --ignore-scripts"};async function dependencyChecks(workshop,withAudit){
if(!workshop.mayInstall){if(withAudit)throw new UsageError("Updating a dependency needs the network","Pass --install");return[]}let[projects,files]=await Promise.
all([workshop.projectsAt(workshop.start),workshop.files()]),checks=projects.flatMap(({folder})=>[...STALE,...withAudit?[AUDIT]:[]].filter(({lockfile})=>files.has(
joinPath(folder,lockfile))).map(({check,write})=>{let invocation={folder,argv:check.split(" ")};return{line:lineOf(invocation),kind:"dependencies",invocation,write:{
folder,argv:write.split(" ")},network:!0}}));return uniqueBy(checks,({line})=>line)}var Case=class{constructor(brief,cache){this.brief=brief;this.cache=cache;this.targets=[];this.findings=[];this.flakes=[];this.unreproduced=[];this.revealed=[];
this.steadied=[];this.licensed=new Set;this.proven=new Set;this.notes={causes:[],expectations:[],prevention:[]};this.attemptsMade=0;this.mendsReproduction=!1;this.#reviewed=
[];this.#scope=()=>!1}#reviewed;#scope;get isEmpty(){return this.targets.length+this.findings.length+this.flakes.length===0}async reproduce(workshop){let{reported,
keepsToLogs,finding,flaky}=this.brief;this.unreproduced=reported;let credible=reported.filter(failure=>!isEnvironmental(failure));if(keepsToLogs&&credible.length===
0)return reported.length>0?{status:"failed",reason:"the environment failed, not the code, so nothing is patched: run the job again"}:{status:"skipped",reason:"t\
he log shows no failure"};workshop.extraChecks.push(...await dependencyChecks(workshop,finding.includes(VULNERABLE)));let results=await workshop.survey(),red=targetsOf(
results),isAsked=target=>keepsToLogs?credible.some(failure=>reproduces(target,failure,results)):finding.length+flaky.length===0?!0:finding.includes(VULNERABLE)&&
target.check.kind==="dependencies",{steady,unsteady}=await confirm(workshop,red.filter(isAsked));return this.targets=steady,this.flakes=await findFlakes(workshop,
results,{...this.brief,reported:credible,unsteady}),this.unreproduced=reported.filter(failure=>isEnvironmental(failure)||!red.some(target=>reproduces(target,failure,
results))),flaky.length===0&&await this.#review(workshop),this.#account(results)}license({files}){for(let{path}of files)this.licensed.add(path)}open(results){return this.
targets.filter(target=>!isMended(target,results))}async standingFindings(workshop){return this.findings.length===0?[]:(workshop.tip===workshop.start?this.#reviewed:
await reviewNow(workshop,this.brief,this.#scope)).filter(({fingerprint})=>this.findings.some(finding=>finding.fingerprint===fingerprint))}async settledFindings(workshop,results){
if(this.findings.length===0)return[];let now=await reviewNow(workshop,this.brief,this.#scope);return this.findings.filter(finding=>isGone(finding,this.#reviewed,
now)&&touchedTestsPass(finding,results))}async#review(workshop){let{all,baseCommit,keepsToLogs}=this.brief;if(keepsToLogs&&this.targets.length===0)return;let failing=new Set(
this.targets.map(({fault})=>fault.file??fault.failure.path)),isWhole=all||(baseCommit??workshop.head)===workshop.head;this.#scope=path=>isWhole||failing.has(path),
this.#reviewed=await reviewNow(workshop,this.brief,this.#scope),this.findings=this.#reviewed.filter(one=>isWanted(one,this.brief)&&(!keepsToLogs||failing.has(one.
path)))}#account(results){let ran=results.filter(result=>isRed(result)||result.outcome==="passed"),counts=[[this.targets.length,"failure"],[this.findings.length,
"finding"],[this.flakes.length,"flaky test"]].flatMap(([count,what])=>count>0?plural(count,what):[]);if(ran.length===0)return{status:"failed",reason:`no check c\
an run here, so no patch could be proven: ${results[0]?.reason??"name a test command under tests.commands in .github/qa.yml"}`};if(counts.length>0)return{status:"\
ran",reason:counts.join(", ")};if(this.unreproduced.length>0)return{status:"failed",reason:"what failed in CI does not fail here, so nothing is patched"};let stuck=results.
find(({check,outcome})=>check.command&&outcome==="unavailable");return stuck?{status:"failed",reason:`the tests cannot run here: ${stuck.reason??""}`}:{status:"\
ran",reason:`${ran.some(isRed)?"nothing of what was asked for":`${plural(ran.length,"check passes","checks pass")}, and there is nothing`} to fix`}}};async function confirm(workshop,targets){
let tests=targets.filter(({fault})=>fault.test),again=[];for(let{check}of uniqueBy(tests,target=>target.check))again.push(await workshop.run(check));let unsteady=tests.
filter(target=>isMended(target,again));return{steady:targets.filter(target=>!unsteady.includes(target)),unsteady}}var isEndToEnd=({check})=>check.command?.suite==="e2e";async function fixRepository(brief,options,context){let{issue,pullRequest,draft}=context,fix=new Case(brief,
context.cache),job={command:"fix",onTopOf:issue&&!pullRequest?draft:void 0,stages:[{name:"reproduce",run:workshop=>fix.reproduce(workshop)},toolStage("dependenc\
ies","dependencies",fix),toolStage("format","format",fix),toolStage("lint","lint",fix),importsStage(fix),modelStage("types",fix,({check})=>check.kind==="lint"||
check.kind==="types"),suggestionsStage(fix),snapshotsStage(fix),modelStage("tests",fix,target=>target.check.kind==="test"&&!isEndToEnd(target)),modelStage("e2e",
fix,isEndToEnd),findingsStage(fix),flakesStage(fix)],prove:evidence=>proveFix(fix,evidence),parts:({isAccepted})=>partsOf(fix,isAccepted,context)},report=await runPipeline(
job,options,context);return report.draft&&fix.mendsReproduction?{...report,draft:{...report.draft,closesIssue:!0}}:report}async function proveFix(fix,{workshop,
change,before,after}){let shown=new Map;for(let target of fix.targets)isFailing(target,before)&&isMended(target,after)&&shown.set(target,`${target.name} failed \
before and passes after.`);for(let finding of await fix.settledFindings(workshop,after))shown.set(finding,`${nameOfFinding(finding)} is gone, and its test passe\
s.`);for(let flake of fix.steadied)await isSteady(workshop,flake)&&shown.set(flake,`${describeFlake(flake)} before, and passes ${roundsFor(flake)} in a row afte\
r.`);for(let mended of shown.keys())fix.proven.add(mended);fix.mendsReproduction=await mendsReproduction(workshop,before,after);let unproven=shown.size===0?["No\
thing that failed before passes after it."]:[],unexplained=(await changedExpectations(change,{except:fix.licensed})).map(what=>`It changes an expectation for no\
 reason that was given. ${what}`);return{shown:[...shown.values()],objections:[...unproven,...unexplained,...await shortcuts(change,fix)]}}async function mendsReproduction(workshop,before,after){
let{job,repository,start}=workshop;if(!job.onTopOf||!(await stagesBetween(repository.git,`${start}^`,start)).has("reproduce"))return!1;let{tests}=await readNewTests(
await repository.commitChange(`${start}^`,start)),has=(results,status)=>tests.some(test=>results.some(result=>trialOf(test,result).status===status));return has(
before,"failed")&&has(after,"passed")}function partsOf(fix,isAccepted,context){let left=items=>items.filter(item=>!isAccepted||!fix.proven.has(item)),[targets,findings,
flakes]=[left(fix.targets),left(fix.findings),left(fix.flakes)],{causes,expectations,prevention}=fix.notes,forAPerson=[...targets.map(({name,fault})=>`${name}: ${fault.
failure.message}`),...findings.map(finding=>`${nameOfFinding(finding)}: ${finding.message}`),...fix.isEmpty&&context.issue&&!context.draft?["No test shows this \
bug yet. `/qa reproduce` writes one."]:[]],hasLeftovers=targets.length+findings.length+flakes.length>0;return{steps:[...fix.brief.steps,...hasLeftovers&&context.
noModel?[{name:"model",...context.noModel}]:[],...hasLeftovers&&!isAccepted?[{name:"patch",status:"failed",reason:"no patch could be proven"}]:[]],failures:[...targets.
map(target=>failureOf(target,fix)),...fix.unreproduced],sections:[...isAccepted?[...listSection("Cause",causes),...listSection("Changed expectations: check thes\
e",expectations)]:[],...listSection("How to prevent it",prevention),...listSection("For a person to look at",forAPerson),...quarantineSections(flakes)]}}function failureOf(target,{
brief}){let{failure}=target.fault,logged=brief.reported.find(reported=>reproduces(target,reported,[])),{cause,reasons}=logged??failure;return{...failure,cause,reasons:[
"It fails here.",...reasons]}}export{fixRepository,proveFix};
