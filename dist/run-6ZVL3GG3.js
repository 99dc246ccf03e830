import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{runChore}from"./chunk-55YGXY3H.js";import{checksOf,runCheck}from"./chunk-AWQ3GV2O.js";import{runWithCoverage}from"./chunk-4RUUKIWW.js";
import{faultsOf,runTests,withWorktree}from"./chunk-UXNEBL63.js";import{discover,nearest}from"./chunk-TCNF6QEW.js";import{describeEnd,runProcess}from"./chunk-XBT5XVLK.js";
import"./chunk-RB72JDLB.js";import{flakyAmong,manifestIn,readAdvisories}from"./chunk-R7URRU53.js";import{mergeCoverage}from"./chunk-MGOWVJS3.js";
import"./chunk-LSDOS2HB.js";import"./chunk-GZLYAC7E.js";import"./chunk-C52CIJLE.js";import"./chunk-YEI7WCXT.js";import"./chunk-FOEGBB62.js";
import"./chunk-ZXHU3I7M.js";import{isExcused}from"./chunk-QALY7YAG.js";import{temporaryFolder}from"./chunk-V7JW5GO3.js";import"./chunk-TT3XIOQV.js";
import"./chunk-KHROBHMH.js";import"./chunk-ZPW4RQLC.js";import"./chunk-Q7B36POT.js";import"./chunk-AYX6HUNF.js";import"./chunk-LMIHQTRP.js";
import"./chunk-ABJNU6NJ.js";import"./chunk-MMB47IDZ.js";import"./chunk-KV2Q5ERM.js";import"./chunk-S5QPUEZJ.js";import{redact}from"./chunk-G2VMG7RT.js";
import"./chunk-TOD2GIXV.js";import"./chunk-6DSNWU76.js";import"./chunk-REW6PN3F.js";import"./chunk-MTIAWP34.js";import"./chunk-OEOKBICX.js";
import"./chunk-J3WFURRX.js";import"./chunk-2RBON33D.js";import{plural,quote,truncate}from"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";import{posix}from"node:path";var AUDITORS={node:[["pnpm-lock.yaml","pnpm audit --json"],[".yarnrc.yml","yarn npm audit --all --recursive --json"],["yarn.lock","yarn audit --json"],["package\
-lock.json","npm audit --json"],["npm-shrinkwrap.json","npm audit --json"]],python:[["requirements.txt","pip-audit --format json --requirement requirements.txt"],
["pyproject.toml","pip-audit --format json ."]],rust:[["Cargo.lock","cargo-audit audit --json"]],ruby:[["Gemfile.lock","bundler-audit check --update --quiet --f\
ormat json"]]},MOST_MS=12e4;async function auditDependencies(projects,job){let answers=[],lack="found no lock file that a known auditor reads";for(let{ecosystem,
folder}of projects){let[,command]=AUDITORS[ecosystem]?.find(([lockFile])=>job.head.has(posix.join(folder,lockFile)))??[];if(!command)continue;let{advisories,step}=await ask(
command,folder,job);job.steps.push(step),advisories?answers.push({command,advisories}):lack=`${quote(command)} ${step.reason??""}`}let origin=[...new Set(answers.
map(({command})=>quote(command)))].join(", ");return answers.length>0?{origin,value:answers.flatMap(({advisories})=>advisories)}:{origin:lack}}async function ask(command,folder,{
head,place,options,progress}){progress(`Running ${command}`);let lines=[],timeoutMs=Math.min(options.timeoutMs??MOST_MS,MOST_MS),onLine=(line,stream)=>stream===
"stdout"&&lines.push(line),result=await runProcess({folder,argv:command.split(" ")},place,{...options,timeoutMs,network:!0,onLine}),name=`run ${command}${folder&&
` in ${folder}`}`;if(result.end==="missing")return{step:{name,status:"skipped",reason:"is not installed"}};let output=lines.join(`
`).trim(),manifest=manifestIn(folder,path=>head.has(path))??(folder||"."),advisories=result.code===0&&!output&&command.startsWith("yarn npm")?[]:readAdvisories(
output,manifest),reason=`${describeEnd(result,timeoutMs)} and gave no report: check that it can reach its registry`;return{advisories,step:advisories?{name,status:"\
ran"}:{name,status:"failed",reason}}}var PROBLEMS_SHOWN=5;async function runEvidence(sources,context){let{repository,head,config,signal}=context,{projects}=await discover(head,config),options={timeoutMs:config.
tests.timeout*1e3,network:config.tests.network,signal},steps=[];for(let{install}of config.tests.install?projects:[])install&&steps.push(await runChore("install",
install,context,options));return withWorktree(repository,{commit:head.commit},async place=>{let bench=new Bench(context,projects,place,options,steps),tested=await bench.
test(sources),checks=await bench.check(),advisories=await auditDependencies(projects,{...context,place,options,steps});return{...tested,checks,advisories,steps}})}
var Bench=class{constructor(context,projects,place,options,steps){this.context=context;this.projects=projects;this.place=place;this.options=options;this.steps=steps}async test(sources){
let all=checksOf(this.projects).flatMap(({line,command})=>command?[{line,command}]:[]),quick=all.filter(({command})=>command.suite!=="e2e"),runs=[];for(let{line,
command}of quick.length>0?quick:all){let own=sources.filter(path=>nearest([command],path));runs.push(await this.#measure(line,command,own))}let reports=runs.flatMap(
({coverage})=>coverage?[coverage]:[]),rounds=runs.flatMap(run=>run.rounds).filter(({length})=>length>0),lack=runs.find(run=>run.lack)?.lack??"found no test comm\
and";return{coverage:reports.length>0?{value:mergeCoverage(reports),origin:"this run"}:{origin:lack},flaky:rounds.length>0?{value:runs.flatMap(run=>flakyAmong(run.
rounds)),origin:"this run"}:{origin:"no test ran"},failures:runs.flatMap(({failures})=>failures)}}async#measure(line,command,sources){let{place,options,context}=this;
context.progress(`Running ${line}`);let out=await temporaryFolder(),measured=await runWithCoverage({command,place,options,sources,out:out.path},context.head.paths).
finally(out.remove),{run}=measured,didRun=run.outcome==="passed"||run.outcome==="failed",last=run.outcome==="failed"?await runTests(command,place,{...options,prepared:!0}):
run,faults=faultsOf(command,last,place.root).filter(({test})=>!test||!isExcused(context.config,test)),failed=last.tests.filter(({status})=>status==="failed").length,
reason=didRun?`${plural(last.tests.length,"test")}, ${failed} failed`:run.reason;return this.steps.push({name:`run ${line}`,status:didRun?"ran":run.outcome==="e\
mpty"?"skipped":"failed",reason}),{coverage:didRun?measured.coverage:void 0,lack:didRun?measured.coverage?void 0:measured.lack:run.reason,rounds:last===run?[run.
tests]:[run.tests,last.tests],failures:faults.map(({failure})=>failure)}}async check(){let checks=checksOf(this.projects).filter(({kind})=>kind==="lint"||kind===
"types"),runs=[];for(let check of checks)runs.push(...await this.#checkWith(check));return runs.length>0?{value:runs,origin:runs.map(({name})=>quote(name)).join(
", ")}:{origin:checks.length>0?"their commands did not run":"found no lint or type command"}}async#checkWith(check){let{line:name,invocation}=check;this.context.
progress(`Running ${name}`);let{outcome,reason,faults}=await runCheck(check,this.place,this.options,this.context.config),didRun=outcome==="passed"||outcome==="f\
ailed";if(this.steps.push({name:`run ${name}`,status:didRun?"ran":"failed",reason}),!didRun)return[];let lines=faults.slice(0,PROBLEMS_SHOWN).map(({failure:{path,
line,message}})=>{let place=path?`${path}${line?`:${line}`:""}: `:"";return truncate(redact(place+message),200)}),problems=outcome==="failed"?Math.max(1,faults.
length):0;return[{kind:check.kind==="types"?"types":"lint",name,path:invocation.folder||".",problems,evidence:lines.join(`
`)}]}};export{runEvidence};
