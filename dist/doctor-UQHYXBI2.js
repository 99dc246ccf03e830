import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{PLACEHOLDER_ACTION,WORKFLOWS,asPattern,followedBy,isAssayStep,readWorkflows,stepsOf,usesAssay}from"./chunk-546UBPFR.js";import{discover,findPython}from"./chunk-TCNF6QEW.js";
import{commandLine,runProcess,sandboxProblem}from"./chunk-XBT5XVLK.js";import"./chunk-RB72JDLB.js";import{ModelError,attempt}from"./chunk-EME7LON5.js";
import{openModel}from"./chunk-OKQNDOD5.js";import"./chunk-LSDOS2HB.js";import"./chunk-GZLYAC7E.js";import"./chunk-C52CIJLE.js";import{findPrograms,
searchPath}from"./chunk-YEI7WCXT.js";import"./chunk-FOEGBB62.js";import{hasExpired}from"./chunk-QALY7YAG.js";import"./chunk-V7JW5GO3.js";
import{GitHub}from"./chunk-K54NDU5J.js";import"./chunk-WPCI3JWU.js";import{hasStatus,optional}from"./chunk-GHS5HXJF.js";import"./chunk-KHROBHMH.js";
import"./chunk-ZPW4RQLC.js";import"./chunk-Q7B36POT.js";import{matchPaths}from"./chunk-AYX6HUNF.js";import"./chunk-LMIHQTRP.js";import{CONFIG_PATHS}from"./chunk-SISOH2OB.js";
import"./chunk-IMPKJALE.js";import"./chunk-KKLPWZJH.js";import{createReport}from"./chunk-O6Z4ZETU.js";import"./chunk-MMB47IDZ.js";import"./chunk-KV2Q5ERM.js";
import{describeError}from"./chunk-S5QPUEZJ.js";import{redact}from"./chunk-G2VMG7RT.js";import"./chunk-TOD2GIXV.js";import"./chunk-6DSNWU76.js";
import"./chunk-REW6PN3F.js";import"./chunk-62P5TC6E.js";import"./chunk-MTIAWP34.js";import{uniqueBy}from"./chunk-OEOKBICX.js";import"./chunk-J3WFURRX.js";
import{fingerprint}from"./chunk-3U7AYERB.js";import{boolean,object}from"./chunk-2RBON33D.js";import{plural,quote}from"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";var MISPLACED=/^(\.?qa|\.?assay|\.github\/(assay|qa))\.ya?ml$/i;function checkConfig({config,configFault,head}){let used=CONFIG_PATHS.find(path2=>head.has(path2)),
place2=used??CONFIG_PATHS[0];if(configFault)return{saw:place2,faults:[{place:place2,message:configFault}]};let unread=head.paths.filter(path2=>MISPLACED.test(path2)&&
path2!==used).map(path2=>({place:path2,message:`Assay does not read this file. Move its settings to ${quote(place2)}.`})),globs={"critical-paths":config["critic\
al-paths"]??[],"model.standards":config.model.standards},unmatched=Object.entries(globs).flatMap(([key,patterns])=>patterns.filter(pattern=>!head.paths.some(matchPaths(
[pattern]))).map(pattern=>`${quote(pattern)} in ${quote(key)} matches no file. Correct it, or remove it.`)),expired=config.tests.quarantine.filter(hasExpired).map(
({test,until})=>`The quarantine of ${quote(test)} ended on ${until}. Remove it, or give a later day.`),faults=[...unread,...[...unmatched,...expired].map(message=>({
place:place2,message}))];return{saw:used??"the defaults",faults:faults.map(fault=>({...fault,isMinor:!0}))}}async function accessOf({octokit,repo}){let{data:home}=await octokit.repos.get({...repo}),one={...repo,per_page:1},probes={contents:()=>octokit.repos.listCommits(
one),"pull-requests":()=>octokit.pulls.list(one),issues:()=>octokit.issues.listForRepo(one),actions:()=>octokit.actions.listWorkflowRunsForRepo(one)},unreadable=[];
for(let[scope,probe]of Object.entries(probes))try{await probe()}catch(error){if(!hasStatus(error,409,410,403,404))throw error;hasStatus(error,403,404)&&unreadable.
push(scope)}let isPerson=await optional(octokit.users.getAuthenticated())!==void 0;return{unreadable,canPush:isPerson?home.permissions?.push:void 0}}var NO_TOKEN={skipped:"there is no working token"},REMOTE=/^(?:\w+:\/\/)?(?:[^@/]+@)?([^:/]+)(?::\d+)?[:/]([\w.-]+)\/([\w.-]+?)(?:\.git)?\/?$/;async function checkAccess(patient){
let{env,signal}=patient,place2=env.GITHUB_TOKEN?"GITHUB_TOKEN":"GH_TOKEN",token=env[place2]?.trim(),unchecked=skipped=>({token:{skipped},permissions:NO_TOKEN}),
broken=message=>({token:{saw:place2,faults:[{place:place2,message}]},permissions:NO_TOKEN});if(!token)return unchecked("GITHUB_TOKEN and GH_TOKEN are not set; o\
nly `publish` and a run's URL need one here");if(/[^!-~]/.test(token))return broken("The token holds a character that no token has. Copy it again.");let repo=await repositoryOf(
patient);if(typeof repo=="string")return unchecked(repo);let github=new GitHub({apiUrl:env.GITHUB_API_URL,token:()=>token,signal,maxPauseSeconds:0},repo);try{let access=await accessOf(
github);return{token:{saw:`it reaches ${github.fullName}`,faults:[]},permissions:permissionsOf(access,place2)}}catch(error){return broken(explain(error,quote(github.
fullName)))}}async function repositoryOf({env,repository}){let[,namedOwner,named]=/^([\w.-]+)\/([\w.-]+)$/.exec(env.GITHUB_REPOSITORY??"")??[];if(namedOwner&&named)
return{owner:namedOwner,repo:named};let[,host,owner,repo]=REMOTE.exec(await repository.git.ask(["config","remote.origin.url"])??"")??[];return!owner||!repo?"the\
 remote `origin` names no repository; set GITHUB_REPOSITORY to OWNER/REPO":host==="github.com"||env.GITHUB_API_URL?{owner,repo}:"`origin` is not on github.com; \
set GITHUB_API_URL"}function explain(error,name){return hasStatus(error,401)?"GitHub refused the token (401): it is wrong or has expired. Make a new one.":hasStatus(
error,403,404)?`The token cannot see ${name}. Give it access to that repository.`:`Cannot reach GitHub (${describeError(error)}). Check the network and GITHUB_A\
PI_URL, and try again.`}function permissionsOf({unreadable,canPush},place2){let faults=unreadable.map(scope=>({place:place2,message:`The token cannot read ${scope}\
. Give it the permission \`${scope}: read\`.`}));return{saw:"it can read all that Assay reads; no write was tried",faults:canPush===!1?[...faults,{place:place2,
message:"The token's owner cannot write to this repository, so `publish` may fail. Ask for write access.",isMinor:!0}]:faults}}var place="ANTHROPIC_API_KEY";async function checkKey(patient){let model=await openModel(patient);if("reason"in model)return model.status==="skipped"?{skipped:`${model.
reason}; all that needs no model works`}:{saw:place,faults:[{place,message:model.reason}]};let answer=await attempt(model.ask({role:"review",instructions:"This \
call checks a connection.",prompt:"Answer with ok set to true.",answer:object({ok:boolean()}),maxTokens:200,effort:"low"})),isFault=answer instanceof ModelError&&
answer.fault!=="answer";return{saw:`${patient.config.model.roles.review} answers`,faults:isFault?[{place,message:answer.message}]:[]}}import path from"node:path";async function checkRunners(patient){let{projects}=await discover(patient.head,patient.config),commands=uniqueBy(projects.flatMap(project=>project.tests.map(command=>({
project,command}))),({command})=>`${command.folder} ${command.runner}`);if(commands.length===0)return{saw:"none found",faults:[{place:".",message:"No test comma\
nd was found, so nothing can be run. Name one in the config's `tests.commands`.",isMinor:!0}]};let faults=[];for(let{project,command}of commands)await isInstalled(
command,patient)||faults.push(notInstalled(project,command));return{saw:[...new Set(commands.map(({command})=>command.runner))].join(", "),faults}}async function isInstalled({
runner,folder,argv},{repository,env,signal}){if(runner==="pytest"){let python=await findPython(repository,folder,["pytest"],{signal});return python?(await runProcess(
{folder,argv:[python,"-c","import pytest"]},repository,{signal})).code===0:!1}let cwd=path.join(repository.root,folder);return findPrograms(argv[0]??"",cwd,searchPath(
repository.root,cwd,env.PATH)).length>0}function notInstalled({install,ecosystem},{folder,argv:[program=""]}){let cure=install&&(ecosystem==="node"||ecosystem===
"python")?`Run ${quote(commandLine(install))}${install.folder?` in ${quote(install.folder)}`:""}`:"Install it, and put it on the PATH";return{place:folder||".",
message:`The tests need ${quote(program)}, which is not installed. ${cure}.`}}function checkSandbox(){let problem=sandboxProblem();return problem?{saw:"none",faults:[
{place:"bwrap",message:`Code that the model writes has no sandbox: ${problem}. Install bubblewrap and allow user namespaces, or give patch commands --no-sandbox\
.`,isMinor:!0}]}:{saw:"bubblewrap",faults:[]}}var TO_REVIEW=["contents: read","checks: write","pull-requests: write"],TO_KEEP_DASHBOARD=["actions: read","contents: read","issues: write","pull-requests: read"],
TO_MONITOR=["actions: read","contents: read","issues: write"],DISPATCH_INPUTS=["title","commit","request"];async function checkWorkflows({head,config}){let all=await readWorkflows(
head),ours=all.filter(usesAssay),faults=[...all.flatMap(({path:path2,problem})=>problem?[{place:path2,message:`This is not valid YAML: ${problem}. Correct that \
line.`}]:[]),...ours.flatMap(workflow=>faultsOf(workflow,all).map(message=>({place:workflow.path,message}))),...dispatchFaults(`${WORKFLOWS}/${config.github.workflow}`,
all)];return{saw:ours.map(({path:path2})=>path2.slice(WORKFLOWS.length+1)).join(", ")||"none uses Assay",faults}}function faultsOf(workflow,all){let isKnown=pattern=>/(?<!\\)\*/.
test(pattern)||all.some(({name})=>name===pattern||asPattern(name)===pattern);return[...stepsOf(workflow).some(({uses})=>uses===PLACEHOLDER_ACTION)?[`${quote(PLACEHOLDER_ACTION)}\
 is a placeholder. Write the repository and tag that you take Assay from.`]:[],...followedBy(workflow).filter(name=>!isKnown(name)).map(name=>`It waits for a wo\
rkflow named ${quote(name)}, and there is none. Write your CI's \`name\`.`),...Object.entries(workflow.jobs).flatMap(([id,{steps,permissions=workflow.permissions}])=>{
let needs=steps.filter(isAssayStep).flatMap(step=>needsOf(step,workflow)),lacks=[...new Set(needs)].filter(need=>!grants(permissions,need)).map(need=>quote(need));
return lacks.length>0?[`The job ${quote(id)} lacks permissions. Add ${lacks.join(", ")} to them.`]:[]})]}function needsOf({with:{command,request}},{on}){return command===
"dashboard"?TO_KEEP_DASHBOARD:command==="monitor"?TO_MONITOR:command||request?["contents: read"]:"workflow_run"in on?[...TO_REVIEW,"actions: read"]:TO_REVIEW}function grants(permissions={
contents:"read"},need){let[scope="",level]=need.split(": "),held=typeof permissions=="string"?permissions.replace("-all",""):permissions[scope];return held==="w\
rite"||held===level}function dispatchFaults(path2,all){let workflow=all.find(each=>each.path===path2),trigger=JSON.stringify(workflow?.on.workflow_dispatch??{});
return workflow?.problem||DISPATCH_INPUTS.every(input=>trigger.includes(`"${input}":`))?[]:[{place:path2,message:workflow?"It lacks the `workflow_dispatch` inpu\
ts `title`, `commit` and `request`, so `/qa` cannot run tests or make patches. Rename it and run `assay init`.":"There is no such workflow, so `/qa` cannot run \
tests or make patches. Run `assay init`.",isMinor:!0}]}async function examine(patient){let[workflows,access,runners,key]=await Promise.all([checkWorkflows(patient),checkAccess(patient),checkRunners(patient),checkKey(
patient)]),all=Object.entries({config:checkConfig(patient),workflows,...access,runners,sandbox:checkSandbox(),key});return createReport("doctor",{steps:all.map(
stepOf),findings:all.flatMap(findingsOf)})}function stepOf([name,diagnosis]){if("skipped"in diagnosis)return{name,status:"skipped",reason:diagnosis.skipped};let count=diagnosis.
faults.filter(({isMinor})=>!isMinor).length;return count>0?{name,status:"failed",reason:plural(count,"fault")}:{name,status:"ran",reason:diagnosis.saw}}function findingsOf([
name,diagnosis]){let rule=`setup-${name}`;return("faults"in diagnosis?diagnosis.faults:[]).map(({place:place2,message,isMinor})=>({rule,severity:isMinor?"low":"\
critical",confidence:"confirmed",path:place2,line:0,message:redact(message),fingerprint:fingerprint(rule,place2,message)}))}export{examine};
