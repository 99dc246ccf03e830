import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{PLACEHOLDER_ACTION,WORKFLOWS,asPattern,checksChanges,followedBy,isAssayStep,readWorkflows,runsCommand,stepsOf,usesAssay}from"./chunk-546UBPFR.js";import{
discover,upFrom,within}from"./chunk-TCNF6QEW.js";import{commandLine,shellWord}from"./chunk-XBT5XVLK.js";import"./chunk-RB72JDLB.js";import"./chunk-LSDOS2HB.js";
import"./chunk-GZLYAC7E.js";import{require_dist}from"./chunk-C52CIJLE.js";import{criticalPaths}from"./chunk-66ZGD3L6.js";import"./chunk-YEI7WCXT.js";
import"./chunk-FOEGBB62.js";import"./chunk-V7JW5GO3.js";import"./chunk-KHROBHMH.js";import"./chunk-ZPW4RQLC.js";import"./chunk-Q7B36POT.js";
import"./chunk-AYX6HUNF.js";import"./chunk-LMIHQTRP.js";import{CONFIG_PATHS}from"./chunk-SISOH2OB.js";import"./chunk-IMPKJALE.js";import"./chunk-KKLPWZJH.js";
import{createReport}from"./chunk-O6Z4ZETU.js";import"./chunk-MMB47IDZ.js";import{decodeText,detectEncoding}from"./chunk-KV2Q5ERM.js";import{UsageError,
describeError}from"./chunk-S5QPUEZJ.js";import{isForeign,isTestCode,isTestFile}from"./chunk-TOD2GIXV.js";import"./chunk-6DSNWU76.js";import{languageOf}from"./chunk-REW6PN3F.js";
import{blocks,bullets,code,codeBlock}from"./chunk-RWRLCXN5.js";import"./chunk-62P5TC6E.js";import"./chunk-MTIAWP34.js";import"./chunk-T5J3AFLM.js";
import{groupBy,uniqueBy}from"./chunk-OEOKBICX.js";import{assetPath}from"./chunk-J3WFURRX.js";import"./chunk-3U7AYERB.js";import"./chunk-2RBON33D.js";
import{plural,quote}from"./chunk-D5ADY23Y.js";import{__toESM}from"./chunk-UALAOYTQ.js";import fs from"node:fs";import path from"node:path";var DRY_RUN={status:"skipped",reason:"--dry-run was given"};function exists({root},file){try{return fs.lstatSync(path.join(root,file)),!0}catch{return!1}}function create(repository,file,dryRun){
let name=file.path;return exists(repository,name)?{name,status:"skipped",reason:"it exists, and is kept as it is"}:dryRun?{name,...DRY_RUN}:written(name,`writte\
n: ${file.purpose}`,()=>{let parts=name.split("/");for(let index of parts.keys())repository.relativePath(parts.slice(0,index).join("/"),repository.root);let target=path.
join(repository.root,name);fs.mkdirSync(path.dirname(target),{recursive:!0}),fs.writeFileSync(target,file.text,{flag:"wx"})})}function linkFrom({root},name,guide,dryRun){
let file=path.join(root,name),bytes=fs.readFileSync(file),[encoding,text]=[detectEncoding(bytes),decodeText(bytes)];if(text===void 0)return{name,status:"skipped",
reason:"it is not text"};if(text.includes(guide))return{name,status:"skipped",reason:"it names the guide already"};if(dryRun)return{name,...DRY_RUN};let gap=text===
""||text.endsWith(`

`)?"":text.endsWith(`
`)?`
`:`

`,isCrlf=new TextDecoder(encoding).decode(bytes).includes(`\r
`),line=`${gap}Before you write or change tests, read [the testing guide](${guide}).
`,added=Buffer.from(line.replaceAll(`
`,isCrlf?`\r
`:`
`),encoding?.startsWith("utf-16")?"utf16le":"utf8");return written(name,"a link to the guide added at its end",()=>fs.appendFileSync(file,encoding==="utf-16be"?
added.swap16():added))}function written(name,reason,write){try{return write(),{name,status:"ran",reason}}catch(error){return{name,status:"failed",reason:`cannot\
 write it (${describeError(error)}). Mend that and run init again`}}}import{posix}from"node:path";var NODE_TOOL=/^(vitest|jest|mocha|playwright|cypress|eslint|prettier|tsc|vue-tsc|biome|oxlint|xo|standard)$/,PYTHON_TOOL=/^(pytest|python3?|ruff|black|isort|flake8|pylint|mypy|pyright)$/,
NODE_LAUNCHERS={pnpm:"pnpm exec ",yarn:"yarn ",bun:"bunx "};function typed({ecosystem,packageManager},{folder,argv,env}){let[program=""]=argv,launcher="";return ecosystem===
"node"&&NODE_TOOL.test(program)&&(launcher=NODE_LAUNCHERS[packageManager??""]??"npx "),ecosystem==="python"&&packageManager&&PYTHON_TOOL.test(program)&&(launcher=
packageManager==="pip"?".venv/bin/":`${packageManager} run `),{folder,line:`${commandLine({argv:[],env})} ${launcher}${commandLine({argv})}`.trim()}}function testLines(project,command){
if(command.alias)return[{folder:command.folder,line:command.alias}];let whole={...command,argv:[...command.argv,...command.targets]};return[...command.before,whole].
map(invocation=>typed(project,invocation))}var placeOf=({folder,line})=>`${folder}\0${line}`;var MAX_LISTED=12,MAX_LAYOUTS=4,TEST_FOLDER=/(^|\/)(tests?|__tests__|specs?|e2e)\//,AFFIX=/^test_|([._-](tests?|spec|cy)|Tests?|IT)(?=\.\w+$)/,HABITS=["A change\
 in behaviour comes with a test that fails without it.","Assert on results, and cover the error paths too.","Do not skip, focus or weaken a test to make it pass\
. Wait for a condition, never for a fixed time.","Before you push, `assay review` checks the tests of your change and `assay prove` shows that they can fail."];
function guideFile({files,own,projects,critical}){let script=uniqueBy(projects.flatMap(commandsOf),placeOf).slice(0,2*MAX_LISTED).map(({folder,line,job})=>`${folder?
`(cd ${shellWord(folder)} && ${line})`:line}  # ${job}`),more=critical.length>MAX_LISTED?[`and ${critical.length-MAX_LISTED} more`]:[],text=blocks("# Testing","\
## Commands",script.length>0?codeBlock(script.join(`
`),"sh"):"There is no test command yet.","## Conventions",bullets([...layouts(own),...HABITS]),"## Critical paths",critical.length>0?blocks("Change these only w\
ith tests.",bullets([...critical.slice(0,MAX_LISTED).map(code),...more])):"None is named yet. List the code that must not break under `critical-paths` in `.gith\
ub/qa.yml`.");return{path:files.paths.find(path2=>/^((docs?|\.github)\/)?testing\.md$/i.test(path2))??"TESTING.md",purpose:"the testing guide",text:`${text}
`}}function commandsOf(project){let{install,tests,checks}=project;return[...install?[{...typed(project,install),job:"install"}]:[],...uniqueBy(tests,({runner,suite})=>`${runner}\
 ${suite??""}`).flatMap(command=>testLines(project,command).map((line,index,{length})=>({...line,job:index<length-1?"build":`${command.suite??""} tests`.trim()}))),
...uniqueBy(checks,({kind})=>kind).map(check=>({...typed(project,check),job:check.kind}))]}function layouts(paths){let tests=paths.filter(isTestFile).sort(),marked=tests.
filter(path2=>AFFIX.test(posix.basename(path2)));return[...groupBy(marked.length>tests.length/2?marked:tests,layoutOf)].sort(([,a],[,b])=>b.length-a.length).slice(
0,MAX_LAYOUTS).map(([layout,all])=>`Tests are ${layout}: ${plural(all.length,"file")}, such as ${code(all[0])}.`)}function layoutOf(path2){let[name,extension]=[
posix.basename(path2),posix.extname(path2)],affix=AFFIX.exec(name)?.[0]??"",pattern=affix==="test_"?`test_*${extension}`:`*${affix}${extension}`,folder=TEST_FOLDER.
exec(path2)?.[2];return`named ${code(pattern)}, ${folder?`under ${code(`${folder}/`)}`:"beside the code"}`}var EXAMPLE=/(^|\/)(examples?|samples?|demos?)\//,OTHER_CI=/^(\.gitlab-ci\.yml|\.travis\.yml|\.circleci\/|\.buildkite\/|Jenkinsfile|azure-pipelines\.ya?ml|\.drone\.yml|bitbucket-pipelines\.yml)/;
async function survey(repository,config,action){if(action&&!/^[\w.-]+\/[\w./-]+@[\w./-]+$/.test(action))throw new UsageError(`${quote(action)} does not name an \
Action`,"Write it as OWNER/REPO@REF");let files=await repository.workingTree(),[{projects,ci},workflows]=await Promise.all([discover(files,config),readWorkflows(
files)]),own=files.paths.filter(path2=>!isForeign(path2)&&!EXAMPLE.test(path2.replace(/\/(java|kotlin)\/.*/,""))),tested=projects.filter(({tests})=>tests.length>
0),mayTest=workflow=>!!workflow.problem||checksChanges(workflow)&&!usesAssay(workflow);return{files,own,config,projects:tested.length>0?tested:projects,workflows,
hasCi:ci.length>0||workflows.some(mayTest)||files.paths.some(path2=>OTHER_CI.test(path2)),branch:await defaultBranch(repository),action:action||(workflows.flatMap(
stepsOf).find(isAssayStep)?.uses??PLACEHOLDER_ACTION),critical:config["critical-paths"]??criticalPlaces(own,config)}}async function defaultBranch(repository){let known=await repository.
defaultBranch().catch(()=>"HEAD"),ref=known==="origin/HEAD"?"refs/remotes/origin/HEAD":known;return(ref.endsWith("HEAD")?await repository.git.ask(["symbolic-ref",
"--quiet","--short",ref]):ref)?.replace(/^origin\//,"")??"main"}function criticalPlaces(paths,config){let isCritical=criticalPaths(config),places=paths.filter(path2=>languageOf(
path2)&&!isTestCode(path2)&&isCritical(path2)).map(path2=>{let parts=path2.split("/"),place=parts.slice(0,parts.findIndex(isCritical)+1).join("/");return place===
path2?path2:`${place}/`});return[...new Set(places)].sort()}var import_yaml=__toESM(require_dist(),1);import{readFileSync}from"node:fs";var fileOr=(input,file,version)=>file?{[`${input}-file`]:file}:{[input]:version},SET_UP={node:({project:{packageManager},find})=>[{uses:"actions/setup-node@v6",
with:fileOr("node-version",find(".nvmrc",".node-version"),"lts/*")},...packageManager==="bun"?[{uses:"oven-sh/setup-bun@v2"}]:[],...packageManager==="pnpm"||packageManager===
"yarn"?[{run:"npm install --global --force corepack && corepack enable"}]:[]],python:({project:{packageManager="pip"},find})=>[{uses:"actions/setup-python@v6",with:fileOr(
"python-version",find(".python-version"),"3.x")},...packageManager==="pip"?[]:[{run:`pipx install ${packageManager}`}]],go:({find})=>[{uses:"actions/setup-go@v7",
with:fileOr("go-version",find("go.mod"),"stable")}],ruby:({find})=>[{uses:"ruby/setup-ruby@v1",with:{"ruby-version":find(".ruby-version")??"ruby"}}],jvm:({find})=>[
{uses:"actions/setup-java@v5",with:{distribution:"temurin",...fileOr("java-version",find(".java-version"),"21")}}],dotnet:({find})=>{let file=find("global.json");
return file?[{uses:"actions/setup-dotnet@v5",with:{"global-json-file":file}}]:[]}};function runStep({folder,line}){return{run:line,...folder&&{"working-director\
y":folder}}}function toolchainSteps(projects,files,ci){let setUps=projects.flatMap(project=>{let find=(...names)=>upFrom(project.folder).flatMap(folder=>names.map(
name=>within(folder,name))).find(path2=>files.has(path2));return(SET_UP[project.ecosystem]?.({project,find})??[]).map(step=>asInCi(step,ci))});return[...uniqueBy(
setUps,step=>"uses"in step?step.uses:step.run),...uniqueBy(projects.flatMap(installSteps),step=>JSON.stringify(step))]}function installSteps(project){return project.
install?[runStep(typed(project,project.install))]:project.tests.some(({runner})=>runner==="pytest")?[{run:"pip install pytest"}]:[]}function asInCi(step,ci){if(!("\
uses"in step))return step;let action=step.uses.replace(/@.*/,"@"),theirs=ci.flatMap(stepsOf).find(({uses})=>uses.startsWith(action));if(!theirs)return step;let versions=Object.
entries(theirs.with).filter(([input])=>/-version(-file)?$|^distribution$/.test(input)),isFixed=versions.length>0&&versions.every(([,value])=>!String(value).includes(
"${{"));return{uses:theirs.uses,with:isFixed?Object.fromEntries(versions):step.with}}var TEST_WORKFLOW="Tests",TOOLCHAIN_LINE=/^( *)# Set up the toolchain.*\n/m,toYaml=value=>import_yaml.default.stringify(value,{lineWidth:0,aliasDuplicateObjects:!1});
function workflowFiles(survey2,{app,dashboard,monitor}){let{workflows,config}=survey2,ours=workflows.filter(usesAssay),tests=testWorkflow(survey2),existing=ours.
find(({on})=>(app?"workflow_dispatch":"pull_request")in on),main={path:existing?.path??`${WORKFLOWS}/${config.github.workflow}`,purpose:app?"runs the repository\
's code for the App":"reviews pull requests and answers `/qa`",text:fitted(app?"assay-app.yml":"assay.yml",survey2)},hasChecks=Object.keys(config.monitor.checks).
length>0,scheduled=[...dashboard||config.dashboard.enabled?[scheduledWorkflow("dashboard","updates the dashboard each day",survey2)]:[],...monitor||hasChecks?[scheduledWorkflow(
"monitor","checks the deployed product each hour",survey2)]:[]];if(app)return[...tests,main,...scheduled];function follower(template,names,purpose){let patterns=[
...new Set(names.map(asPattern))],same=ours.find(workflow=>followedBy(workflow).some(name=>patterns.includes(name))),list=`workflows: [${patterns.map(pattern=>JSON.
stringify(pattern)).join(", ")}]`,text=fitted(template,survey2).replace(/workflows: \[.*\]/,()=>list);return names.length>0?[{path:same?.path??`${WORKFLOWS}/${template}`,
purpose,text}]:[]}let ci=workflows.filter(workflow=>checksChanges(workflow)&&!usesAssay(workflow)).map(({name})=>name);return[...tests,main,...follower("assay-c\
i.yml",tests.length>0?[TEST_WORKFLOW]:ci,"explains failed CI"),...follower("assay-forks.yml",[existing?.name??"Assay"],"comments on pull requests from forks"),...scheduled]}
function scheduledWorkflow(command,purpose,survey2){let name=`assay-${command}.yml`;return{path:survey2.workflows.find(workflow=>runsCommand(workflow,command))?.
path??`${WORKFLOWS}/${name}`,purpose,text:fitted(name,survey2)}}function fitted(template,{action,projects,files,workflows}){let steps=toolchainSteps(projects,files,
workflows.filter(checksChanges));return readFileSync(assetPath(`bot/assets/${template}`),"utf8").replaceAll(PLACEHOLDER_ACTION,()=>action).replace(TOOLCHAIN_LINE,
(line,margin)=>steps.length>0?toYaml(steps).replace(/^(?=.)/gm,margin):line)}function testWorkflow({hasCi,projects,files,branch}){let lines=projects.flatMap(project=>project.
tests.filter(({suite,runner})=>suite!=="e2e"&&runner!=="playwright"&&runner!=="cypress").filter((command,index,all)=>index===all.findIndex(({runner})=>runner===
command.runner)).flatMap(command=>testLines(project,command)));if(hasCi||lines.length===0)return[];let steps=[{uses:"actions/checkout@v7",with:{"persist-credent\
ials":!1}},...toolchainSteps(projects,files,[]),...uniqueBy(lines,placeOf).map(runStep)],parts=[{name:TEST_WORKFLOW},{on:{pull_request:{},push:{branches:[asPattern(
branch)]}}},{permissions:{contents:"read"}},{jobs:{test:{"runs-on":"ubuntu-latest","timeout-minutes":30,steps}}}];return[{path:`${WORKFLOWS}/tests.yml`,purpose:"\
runs the tests",text:parts.map(toYaml).join(`
`)}]}var AGENT_FILE=/^(AGENTS|CLAUDE)\.md$/i,MAX_EXAMPLES=5,MONITOR_EXAMPLE=`
# What the monitor workflow checks. The kind is site, api or tests.
# monitor:
#   checks:
#     site: { kind: site, url: https://example.com }
`;async function initialise(repository,config,options){let found=await survey(repository,config,options.action),guide=guideFile(found),files=[configFile(found,options),
...workflowFiles(found,options),guide],missing=files.filter(({path:path2})=>!exists(repository,path2)),steps=files.map(file=>create(repository,file,options.dryRun));
if(options.dryRun||exists(repository,guide.path)){let readers=found.files.paths.filter(path2=>AGENT_FILE.test(path2));steps.push(...readers.map(path2=>linkFrom(
repository,path2,guide.path,options.dryRun)))}let next={title:"Next",items:nextSteps(found,missing,options)};return createReport("init",{steps,sections:[...options.
dryRun?missing.map(preview):[],next]})}function preview({path:path2,text}){return{title:path2,code:{language:path2.endsWith(".md")?"markdown":"yaml",text}}}function configFile({
files,critical},{dashboard,monitor}){let examples=critical.length>0?critical.slice(0,MAX_EXAMPLES):["src/core/"],text=`# Assay's settings. Every key is optional\
.

# The verdict that fails Assay's check: block, warn or never. Unset, it only advises on GitHub.
# fail-on: block

github:
  # What runs on each push to a pull request. Add prove to run the tests against broken code.
  automatic: [review]

dashboard:
  # One issue with the score, signals and flaky tests. With it, Assay learns which findings you accept.
  enabled: ${String(dashboard)}

# Where a gap in the tests weighs more. Unset, paths that name auth, payments, billing, permissions or migrations.
# critical-paths:
${examples.map(place=>`#   - ${JSON.stringify(place)}
`).join("")}${monitor?MONITOR_EXAMPLE:""}`;return{path:CONFIG_PATHS.find(path2=>files.has(path2))??CONFIG_PATHS[0],purpose:"the config",text}}function nextSteps({
action,workflows,config,projects,branch},missing,{app,dashboard,monitor}){let main=workflows.find(({path:path2})=>path2===`${WORKFLOWS}/${config.github.workflow}`);
return[action===PLACEHOLDER_ACTION&&`In the workflows, replace ${quote(action)} with the repository and tag that you take Assay from.`,main&&!usesAssay(main)&&`${quote(
main.path)} does not use Assay. Name a free file in the config's \`github.workflow\` and run init again.`,dashboard&&!config.dashboard.enabled&&!missing.some(({
path:path2})=>path2===CONFIG_PATHS[0])&&"Your config was kept: set `dashboard.enabled` to `true` in it.",monitor&&Object.keys(config.monitor.checks).length===0&&
"Name what to check in the config's `monitor.checks`. For a heartbeat, add the secret ASSAY_HEARTBEAT_URL.",projects.every(({tests})=>tests.length===0)&&"No tes\
t command was found. If there is one, name it in the config's `tests.commands`.",missing.length>0&&`Commit the files and merge them into ${quote(branch)}, where\
 Assay reads them.`,missing.length>0&&`For Claude's ${app?"patches":"review"}, add the repository secret ANTHROPIC_API_KEY. The rest works without it.`,"`assay \
doctor` checks the set-up."].filter(item=>typeof item=="string")}export{initialise};
