import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{Repository}from"./chunk-PFKCENML.js";import{DEFAULT_BASELINE,IMPLEMENT_STAGES}from"./chunk-SISOH2OB.js";import{createReport,verdictOf}from"./chunk-O6Z4ZETU.js";
import{SUITES}from"./chunk-MMB47IDZ.js";import{UsageError}from"./chunk-S5QPUEZJ.js";import{prepareToParse}from"./chunk-U25473VN.js";import{DEPTHS}from"./chunk-62P5TC6E.js";
import{worstFirst}from"./chunk-3U7AYERB.js";import{_enum,array,boolean,int,number,object,string,toJSONSchema}from"./chunk-2RBON33D.js";import{nearest,
quote}from"./chunk-D5ADY23Y.js";import path from"node:path";var audit={name:"audit",summary:"Score the repository from 0 to 100, and say what to do next.",options:object({run:boolean().default(!1).meta({runsCode:!0,description:"\
Run the tests with coverage, the linters, the type checkers and the package manager's audit."}),report:array(string()).default([]).meta({value:"FILE",local:!0,description:"\
Read this coverage, JUnit, lint or dependency report. Repeat it for more."}),requirements:array(string()).default([]).meta({value:"FILE",local:!0,description:"T\
ake the acceptance criteria from this file, or from an issue by its URL. Repeat it for more."}),trend:string().optional().meta({value:"FILE",local:!0,description:"\
Append the scores to this CSV file."}),writeBaseline:boolean().default(!1).meta({local:!0,description:"Record today's long and complex code, so that `review` ca\
n report only what is new."})}),examples:["assay audit","assay audit --run","assay audit --trend qa-trend.csv --format html > audit.html"],permission:"write",runsCode:!1,
on:["pull-request","issue"],async run({options},context){let[{auditRepository},{givenCriteria},repository,head]=await Promise.all([import("./audit-DYIZ2SBH.js"),
import("./given-K4AKU4CZ.js"),context.repository(),context.head()]),{trend,baseline}=context.config.audit,typed=file=>path.resolve(context.cwd,file),configured=file=>path.
join(repository.root,repository.relativePath(file,repository.root)),usualTrend=trend===void 0||head.commit?void 0:configured(trend),request={run:options.run,reports:options.
report.map(typed),criteria:await givenCriteria(options.requirements,{...context,repository}),trendFile:options.trend===void 0?usualTrend:typed(options.trend),baselineFile:options.
writeBaseline?configured(baseline||DEFAULT_BASELINE):void 0};return auditRepository(request,{...context,repository,head})}};function withoutModel(command,noModel,context){if(context.trigger)return createReport(command,{steps:[{name:"model",...noModel}]});let[cause="",...advice]=noModel.
reason.replace(/\.$/,"").split(". "),cure=context.modelRefusal?"Run it where a model may be called":"Set it to a key for Anthropic's API";throw new UsageError(`\
\`${command}\` needs a model, and ${cause}`,advice.join(". ")||cure)}var PatchFlags=object({dryRun:boolean().default(!1).describe("Prove the patch and print its diff, but make no branch."),stopAfter:string().optional().meta({value:"\
STAGE",description:"End after this stage."}),install:boolean().default(!1).describe("Install dependencies first, and allow a lockfile to be updated."),noSandbox:boolean().
default(!1).meta({local:!0,description:"Run the model's code without bubblewrap."})});async function patchContext(context){let{openModel}=await import("./open-OHRKBRWD.js"),
[repository,head,model]=await Promise.all([context.repository(),context.head(),openModel(context)]);return{...context,repository,head,..."status"in model?{noModel:model}:
{model}}}var Stage=_enum(IMPLEMENT_STAGES),StageFlags=object({from:Stage.optional().meta({value:"STAGE",description:"Begin at this stage, and do it anew if it is done."}),
skip:array(string()).default([]).transform(lists=>lists.flatMap(list=>list.split(","))).pipe(array(Stage)).meta({value:"STAGE",description:`Leave out this stage\
: one of ${IMPLEMENT_STAGES.join(", ")}.`}),...PatchFlags.shape}),implement={name:"implement",summary:"Take a requirement through spec, plan and failing tests t\
o proven code.",operands:{label:"[ISSUE | FILE]",description:"An issue's number or URL, a requirements document, features.json or the swarm's fix spec. On an is\
sue, none means that issue.",max:1},options:object({feature:string().optional().meta({value:"ID",description:"Build only this feature, story or finding."}),...StageFlags.
shape}),examples:["assay implement 123","assay implement features.json --feature F-2 --stop-after test","assay implement assay-swarm/fix-spec.md --skip research"],
permission:"write",runsCode:!0,on:["issue"],async run({options,operands},context){let patching=await patchContext(context);if(patching.noModel)return withoutModel(
"implement",patching.noModel,context);let[{readRequirement},{findEarlier},engine]=await Promise.all([import("./requirement-VQSLOPWC.js"),import("./earlier-XV4OWLCB.js"),
import("./implement-4FNDPM7R.js")]),requirement=await readRequirement(operands[0],options.feature,patching);return engine.implement({requirement,earlier:await findEarlier(
patching,requirement.topic)},options,patching)}};var resume={name:"continue",summary:"Approve the plan or answer the questions of `implement`, and go on from its branch.",operands:{label:"[ANSWER...]",description:"\
Your answers, or what to change in the spec."},options:StageFlags,examples:["assay continue","assay continue round half up","assay continue --from plan"],permission:"\
write",runsCode:!0,on:["issue","pull-request"],async run({options,operands},context){let patching=await patchContext(context);if(patching.noModel)return withoutModel(
"continue",patching.noModel,context);let[{readRequirement},{findEarlier,topicOf},{implement:implement2}]=await Promise.all([import("./requirement-VQSLOPWC.js"),
import("./earlier-XV4OWLCB.js"),import("./implement-4FNDPM7R.js")]),earlier=await findEarlier(patching);if(!earlier){let start=context.github?"Write `/qa \
implement` on an issue":"Fetch its branch, or run `assay implement`";throw new UsageError("There is no work of `implement` to go on with",start)}let requirement=topicOf(
earlier).split("-")[0]===String(context.issue?.number)?await readRequirement(void 0,void 0,patching):void 0;return{...await implement2({requirement,earlier},{...options,
answer:operands.join(" ")},patching),command:"continue"}}};var doctor={name:"doctor",summary:"Check the config, token, permissions, runners and key, and give the cure for each fault.",options:object({}),examples:["assay\
 doctor"],permission:"write",runsCode:!0,checksConfig:!0,on:[],async run(_input,context){let{examine}=await import("./doctor-UQHYXBI2.js");return examine({
...context,repository:await context.repository(),head:await context.head()})}};var apiOptions={openapi:string().optional().meta({value:"FILE",description:"Test an API against this OpenAPI or Swagger spec: a file, or a URL on the API's orig\
in."}),api:boolean().default(!1).describe("Test an API, with the config's spec or else the routes in the code."),allowWrites:boolean().default(!1).meta({local:!0,
description:"Also call an API's POST, PUT, PATCH and DELETE operations, and let scenarios submit forms."}),base:string().optional().meta({value:"REF",description:"\
Look for breaking changes since the spec at REF."}),depth:_enum(["standard","deep"]).default("standard").describe("`deep` tries an API with more inputs, and mea\
sures its latency under a short load.")},apiExamples=["assay explore http://localhost:3000 --openapi openapi.yaml","assay explore http://localhost:3000 --api --\
allow-writes"];async function exploreApi(url,options,context){if(!options.api&&options.openapi===void 0)return;let{exploreApiAt}=await import("./api-7XRNGVT5.js");
return exploreApiAt(url,options,context)}var seconds=number().positive().max(86400).optional(),siteOptions={maxPages:int().positive().max(1e4).optional().describe("The most addresses to open as each pe\
rsona."),budget:seconds.meta({value:"SECONDS",description:"The time for the whole crawl."}),timeout:seconds.meta({value:"SECONDS",description:"The time for one \
page or request."}),persona:array(string()).default([]).meta({value:"NAME",description:"Explore only as this persona of the config, or as `visitor`. Repeat it f\
or more."}),login:string().optional().meta({value:"PATH",local:!0,description:"Sign in at this path with ASSAY_USERNAME and ASSAY_PASSWORD."}),storageState:string().
optional().meta({value:"FILE",local:!0,description:"Sign in with this Playwright storage state."}),browser:string().optional().meta({value:"PATH",local:!0,description:"\
The Chromium or Chrome program."}),baseline:string().optional().meta({value:"DIR",local:!0,description:"Compare with the screenshots or responses saved here."}),
writeBaseline:boolean().default(!1).meta({local:!0,description:"Save what is seen as the baseline."}),out:string().optional().meta({value:"DIR",local:!0,description:"\
Where screenshots and the map go. By default, .assay/explore."})};var scenarioOptions={scenarios:int().min(0).max(50).optional().meta({value:"N",description:"The most scenarios that Claude writes."}),noTests:boolean().default(
!1).describe("Try the scenarios, but write no Playwright tests."),dryRun:PatchFlags.shape.dryRun,install:boolean().default(!1).describe("Install dependencies be\
fore the Playwright tests are run.")};async function addScenarios(explored,options,context){let{parts,siteMap}=explored,without=why=>({...parts,steps:[...parts.
steps??[],{name:"scenarios",...why}]}),limit=options.scenarios??context.config.explore.scenarios;if(limit===0)return without({status:"skipped",reason:"their num\
ber is set to 0"});let model=await(await import("./open-OHRKBRWD.js")).openModel(context);if("status"in model)return without(model);if(siteMap.pages.length===
0)return without({status:"skipped",reason:"the map has no page"});let{exploreScenarios}=await import("./scenarios-WKRJFF2O.js");return exploreScenarios(explored,
{...options,limit},model,context)}var explore={name:"explore",summary:"Test the running product: a site in a real browser, or an API against its contract.",operands:{label:"URL",description:"Whe\
re it runs. By default, the pull request's preview deployment or `explore.url`.",max:1},options:object({...siteOptions,...apiOptions,...scenarioOptions}),examples:[
"assay explore http://localhost:3000","assay explore http://localhost:3000 --write-baseline","assay explore --max-pages 20 --format html > explore.html",...apiExamples],
permission:"write",runsCode:!0,on:["pull-request","issue"],async run({options,operands:[url]},given){let context={...given,config:withFlags(given.config,options)},
api=await exploreApi(url,options,context);if(api)return createReport("explore",api);let{exploreSite}=await import("./site-JUPC4SNC.js"),parts=await exploreSite(
url,options,context,explored=>addScenarios(explored,options,context));return createReport("explore",parts)}};function withFlags(config,{maxPages,budget,timeout,
browser}){let{explore:set}=config,flagged={"max-pages":maxPages??set["max-pages"],budget:budget??set.budget,"page-timeout":timeout??set["page-timeout"],browser:browser??
set.browser};return{...config,explore:{...set,...flagged}}}var baseOption=string().optional().meta({value:"REF",local:!0,description:"Compare the working tree with where it left REF. Default: the default branch."});async function selectPaths(typed,context,...snapshots){
if(typed.length===0)return()=>!0;let repository=await context.repository(),matchers=typed.map(operand=>{let prefix=repository.relativePath(operand,context.cwd),
matches=path5=>prefix===""||path5===prefix||path5.startsWith(`${prefix}/`);if(snapshots.some(({paths})=>paths.some(matches)))return matches;throw new UsageError(
`${quote(operand)} names no file of this repository`,"Check the path, and that git does not ignore it")});return path5=>matchers.some(matches=>matches(path5))}var fix={name:"fix",summary:"Mend failing checks and review findings, and prove the patch.",operands:{label:"[URL]",description:"A CI run or job, to mend only w\
hat failed there; or a running site, to repair its tests' locators."},options:object({base:baseOption,log:array(string()).default([]).meta({value:"FILE",local:!0,
description:"Mend only what failed in this log. - is standard input."}),finding:array(string()).default([]).meta({value:"RULE",description:"Mend only the findin\
gs of this rule or fingerprint. `vulnerable-dependency` runs `npm audit`."}),all:boolean().default(!1).describe("Take findings from every test, changed or not."),
snapshots:boolean().default(!1).describe("Update the snapshots that no longer match."),flaky:array(string()).default([]).meta({value:"FILE",description:"Repeat \
this test file, and steady the tests that fail only sometimes."}),repeat:int().min(2).max(200).default(10).describe("How often a test is run to see whether it i\
s flaky."),...PatchFlags.shape,dryRun:PatchFlags.shape.dryRun.meta({local:!0,description:PatchFlags.shape.dryRun.description})}),examples:["assay fix","assay fi\
x --log job.log --base main","assay fix http://localhost:3000","assay fix --finding weakened-assertion --dry-run"],permission:"write",runsCode:!0,on:["pull-requ\
est","issue"],async run({options,operands},context){let[{fixRepository},{readBrief,siteAmong}]=await Promise.all([import("./fix-UELZZVMW.js"),import("./brief-2JMFBPLU.js")]),
ready=await patchContext(context),flaky=options.flaky.map(file=>ready.repository.relativePath(file,context.cwd)),site=siteAmong(operands,options),sources=[...operands.
filter(operand=>operand!==site),...options.log],brief=await readBrief({...options,flaky,sources},context);if(site===void 0)return fixRepository(brief,options,ready);
let{repairLocators}=await import("./repair-V4CMBRR6.js");return repairLocators(site,brief,options,ready,context)}};import path2 from"node:path";var TestIdFlags=object({testIds:boolean().default(!1).describe("Add `data-testid` to interactive elements, and write no tests. It needs no model."),url:string().
optional().meta({value:"URL",description:"With --test-ids, check that they appear on this site."})}),isUrl=operand=>/^https?:\/\//i.test(operand);async function runTestIds(options,operands,context){
if(!options.testIds)throw new UsageError("--url is where test ids are checked","Add --test-ids, or leave it out");if(options.into!==void 0)throw new UsageError(
"Test ids belong in the application's own repository","Leave out --into");let[url,second]=[...options.url===void 0?[]:[options.url],...operands.filter(isUrl)];if(second!==
void 0)throw new UsageError("Test ids are checked on one site","Give only one URL");let paths=operands.filter(operand=>!isUrl(operand)),[repository,head]=await Promise.
all([context.repository(),context.head()]),isNamed=await selectPaths(paths,context,head),changed=options.base!==void 0||options.staged||context.pullRequest&&!options.
all&&paths.length===0?new Set((await context.change(options)).files.map(({path:path5})=>path5)):void 0,includes=path5=>isNamed(path5)&&(changed?.has(path5)??!0),
{generateTestIds}=await import("./test-ids-R2AHCK5Z.js");return generateTestIds({includes,isNamed:paths.length>0,url},options,{...context,repository,head},context)}var generate={name:"generate",summary:"Write tests, and keep those that catch what the existing ones miss.",operands:{label:"[PATH...]",description:"Files and f\
olders to test whole or, with --base or --staged, as far as they changed."},options:object({base:baseOption,staged:boolean().default(!1).meta({local:!0,description:"\
Test what is staged for the next commit."}),all:boolean().default(!1).describe("Test the riskiest gaps of the whole repository."),spec:boolean().default(!1).describe(
"Test each acceptance criterion that has no test. The operands are then requirements, or a feature's id."),feature:string().optional().meta({value:"ID",description:"\
With --spec, test only this feature or criterion."}),limit:int().min(1).max(100).default(8).meta({value:"N",description:"Take the N riskiest source files."}),into:string().
optional().meta({value:"DIR",local:!0,description:"Make the branch in this checkout of a separate QA repository."}),...TestIdFlags.shape,...PatchFlags.shape}),examples:[
"assay generate --base main","assay generate src/cart.ts","assay generate --all --stop-after plan","assay generate --spec features.json --feature F-2","assay ge\
nerate --test-ids src"],permission:"write",runsCode:!0,on:["pull-request","issue"],async run({options,operands},context){let isFromSpec=options.spec||options.feature!==
void 0,selections=[options.base!==void 0,options.staged,options.all,isFromSpec].filter(Boolean).length;if(selections>1)throw new UsageError("--base, --staged, -\
-all and --spec each choose what to test","Give only one of them");let addsTestIds=options.testIds||options.url!==void 0;if(addsTestIds&&isFromSpec)throw new UsageError(
"--spec and --test-ids are different jobs","Give only one of them");if(addsTestIds)return runTestIds(options,operands,context);let patching=await patchContext(context);
if(patching.noModel)return withoutModel("generate",patching.noModel,context);let into=options.into===void 0?void 0:await Repository.open(path2.resolve(context.cwd,
options.into));if(isFromSpec){let{generateFromSpec}=await import("./from-spec-VGK7HEKU.js");return generateFromSpec({operands,feature:options.feature,into},options,
patching)}let request={change:options.all||selections===0&&(operands.length>0||context.issue!==void 0)?void 0:await context.change(options),includes:operands.length>
0?await selectPaths(operands,context,patching.head):void 0,limit:options.limit,topic:context.github?void 0:operands[0]??(options.all?"all":void 0),into},{generateTests}=await import("./generate-TX3YWCFS.js");
return generateTests(request,options,patching)}};var init={name:"init",summary:"Write a config, workflows and a testing guide that fit this repository. It overwrites nothing.",options:object({action:string().optional().
meta({value:"OWNER/REPO@REF",description:"The Assay Action that the workflows use. Default: ASSAY_ACTION, else the one that they use now."}),app:boolean().default(
!1).describe("The Assay App is installed: leave out the workflows whose job it does."),dashboard:boolean().default(!1).describe("Also set up the dashboard issue\
, which lets Assay learn."),monitor:boolean().default(!1).describe("Also add the workflow that checks a deployed product every hour."),dryRun:boolean().default(
!1).describe("Show the files, and write none.")}),examples:["assay init --action acme/assay@v1","assay init --app --dry-run"],permission:"write",runsCode:!1,on:[],
async run({options},{repository,config,env}){let{initialise}=await import("./init-GF5AVSET.js");return initialise(await repository(),config,{...options,action:options.
action??env.ASSAY_ACTION})}};import path4 from"node:path";var CLOSES=/\b(?:clos(?:e[sd]?)|fix(?:e[sd])?|resolve[sd]?):?\s+(?:([\w.-]+\/[\w.-]+)?#|https?:\/\/[^\s/]+\/([\w.-]+\/[\w.-]+)\/issues\/)(\d{1,9})\b/gi,NOT_PROSE=/```[^]*?(?:```|$)|`[^`\n]*`|<!--[^]*?(?:-->|$)/g;function closedIssues(description,repository){let numbers=[...description.replace(NOT_PROSE," ").matchAll(CLOSES)].filter(([,named,linked])=>(named??linked??repository).
toLowerCase()===repository.toLowerCase()).map(match=>Number(match[3]));return[...new Set(numbers)].slice(0,5)}import path3 from"node:path";var SWARM_FOLDER="assay-swarm",ModelOptions=object({estimate:boolean().default(!1).describe("Print what the model's review should cost, and call no model."),swarm:boolean().
default(!1).describe("Have specialists review the code, and write a fix spec and a test plan."),focus:string().max(2e3).optional().meta({value:"TEXT",description:"\
What the swarm should look at most."}),specialist:array(string()).default([]).meta({value:"NAME",description:"Run only this specialist. Repeat it, or use commas\
, for more."}),out:string().optional().meta({value:"DIR",local:!0,description:`Where the swarm writes its files. Default: ${SWARM_FOLDER}.`})});async function withModelReview(rules,scope,options,context){
let swarm=swarmOf(options),folder=swarm&&await documentFolder(scope,options,context),request={scope,swarm,ruleFindings:rules.findings??[]},{estimateReview,reviewWithModel}=await import("./review-G767JWPI.js"),
parts=joined(rules,await(options.estimate?estimateReview:reviewWithModel)(request,context)),report=createReport("review",parts);if(!report.workItems)return report;
let{documentSections,writeDocuments}=await import("./documents-LCRVEANW.js"),more=folder?{steps:[await writeDocuments(report,folder)]}:{sections:documentSections(
report)};return createReport("review",joined(parts,more))}function swarmOf({swarm,focus,specialist,out}){let specialists=specialist.flatMap(names=>names.split("\
,")).map(name=>name.trim());if(swarm)return{specialists,focus};let stray=Object.entries({focus,specialist:specialists[0],out}).find(([,value])=>value!==void 0);
if(stray)throw new UsageError(`--${stray[0]} is for the swarm`,"Add --swarm")}async function documentFolder({head},{out},context){if(out!==void 0)return path3.resolve(
context.cwd,out);if(head.commit)return;let repository=await context.repository();return path3.join(repository.root,repository.relativePath(SWARM_FOLDER,repository.
root))}function joined(first,second){let both=(a=[],b=[])=>a.length+b.length>0?[...a,...b]:void 0;return{...first,...second,findings:both(first.findings,second.
findings),steps:both(first.steps,second.steps),sections:both(first.sections,second.sections),notReviewed:both(first.notReviewed,second.notReviewed)}}var review={name:"review",summary:"Review the tests in a change, or in the whole repository.",operands:{label:"[PATH...]",description:"Report only on these file\
s and folders."},options:object({base:baseOption,staged:boolean().default(!1).meta({local:!0,description:"Review what is staged for the next commit."}),all:boolean().
default(!1).describe("Review every test, changed or not."),...ModelOptions.shape}),examples:["assay review --base main","assay review --all test/cart","assay re\
view --swarm src/billing"],permission:"read",runsCode:!1,on:["pull-request"],async run({options,operands},context){let selections=[options.base!==void 0,options.
staged,options.all].filter(Boolean).length;if(selections>1)throw new UsageError("--base, --staged and --all each choose what to review","Give only one of them");
let swarmsPaths=options.swarm&&operands.length>0&&selections===0&&!context.pullRequest,{config,progress}=context;options.all&&operands.length===0&&prepareToParse(
(await context.head()).paths);let[{reviewAll,reviewChange},change]=await Promise.all([import("./review-VHSNPFXY.js"),options.all||swarmsPaths?void 0:context.
change(options)]),head=change?.head??await context.head(),includes=await selectPaths(operands,context,head,change?.base??head),settings={config,progress,includes},
ruleReview=await(change?reviewChange(change,settings):reviewAll(head,settings)),paths=(change?.files.map(({path:path5})=>path5)??head.paths).filter(includes),scope={
head,change,paths},report=await withModelReview(ruleReview,scope,options,context);return[await againstBaseline(scope,context),options.estimate?void 0:await againstIssues(
report,scope,context)].filter(parts=>parts!==void 0).reduce(extended,report)}};async function againstBaseline(scope,{config,trusted}){if(!config.audit.baseline)
return;let{newOffenders}=await import("./baseline-E7SQN2UM.js");return newOffenders(config.audit.baseline,{...scope,trusted:await trusted()},config)}async function againstIssues(review2,{
change},context){let{github,pullRequest,config}=context;if(!github||!pullRequest||!change||!config.audit["closed-issues"])return;let issues=closedIssues(pullRequest.
body,github.fullName);if(issues.length===0)return;let{reviewAgainstIssues}=await import("./closed-issues-BN6A7HV6.js");return reviewAgainstIssues({issues,github,change,
review:review2},context)}function extended(report,{findings=[],steps=[],sections=[],...rest}){let all={findings:[...report.findings,...findings].sort(worstFirst),
steps:[...report.steps,...steps]},verdict=verdictOf(all.findings,all.steps);return{...report,...rest,...all,verdict,sections:[...sections,...report.sections??[]]}}var prove={name:"prove",summary:"Show that the change's tests can fail: patch coverage, red-green and mutation.",options:object({base:string().optional().describe(
"What to compare with. By default, the default branch.").meta({value:"REF"}),depth:_enum(["auto",...DEPTHS]).optional().describe("How far to go, starting from t\
he static review. `auto` chooses by the risk. Unset, all three steps run."),budget:number().positive().max(86400).optional().describe("The time for mutants.").meta(
{value:"SECONDS"}),timeout:number().positive().max(86400).optional().describe("The limit on one run of the tests.").meta({value:"SECONDS"}),coverage:array(string()).
default([]).describe("A coverage report of the head, or a zip of reports, to read in place of measuring.").meta({value:"FILE",local:!0}),baseCoverage:array(string()).
default([]).describe("The same for the base, to compare with.").meta({value:"FILE",local:!0})}),examples:["assay prove","assay prove --base main --budget 60","a\
ssay prove --depth standard --coverage coverage/lcov.info"],permission:"write",runsCode:!0,on:["pull-request"],async run({options},context){let[{proveChange},{coverageInArtifacts,
coverageInFiles}]=await Promise.all([import("./prove-Q6HYIDHN.js"),import("./given-J6PRKOO3.js")]),[repository,change]=await Promise.all([context.repository(),
context.change({base:options.base})]),inFiles=(files,side)=>coverageInFiles(files.map(file=>path4.resolve(context.cwd,file)),change[side],repository.root),coverage=context.
github?await coverageInArtifacts(context.github,change,context.config):{head:inFiles(options.coverage,"head"),base:inFiles(options.baseCoverage,"base")},proof=await proveChange(
{...context,repository,change,title:context.pullRequest?.title,depth:options.depth,budgetSeconds:options.budget,timeoutSeconds:options.timeout,coverage});if(!options.
depth)return createReport("prove",proof);let input={options:review.options.parse({base:options.base}),operands:[]},{findings,steps,notReviewed,ignores}=await review.
run(input,{...context,modelRefusal:"`prove` asks no model"});return createReport("prove",{...proof,notReviewed:notReviewed??proof.notReviewed,ignores,findings:[
...findings,...proof.findings],steps:[...steps,...proof.steps]})}};var refactor={name:"refactor",summary:"Simplify long or complex code in small, tested steps.",operands:{label:"[PATH...]",description:"Files and folders to refa\
ctor. Default: the audit's worst offenders."},options:object({by:_enum(["file-size","function-length","complexity"]).optional().describe("The measure to improve\
. Default: whichever is furthest past its limit."),limit:int().min(1).max(20).default(3).meta({value:"N",description:"Take the N worst files and functions."}),...PatchFlags.
shape,dryRun:boolean().default(!1).describe("List the plan. Run nothing and change nothing.")}),examples:["assay refactor src/cart.ts","assay refactor --by comp\
lexity --limit 5","assay refactor --dry-run"],permission:"write",runsCode:!0,on:["pull-request","issue"],async run({options,operands},context){let patching=await patchContext(
context);if(patching.noModel&&!options.dryRun)return withoutModel("refactor",patching.noModel,context);let isNamed=operands.length>0,request={includes:isNamed?await selectPaths(
operands,context,patching.head):await defaultPaths(context),isNamed,by:options.by,limit:options.limit,topic:context.github?void 0:operands[0]},{refactorCode}=await import("./refactor-XU5PBASP.js");
return refactorCode(request,options,patching)}};async function defaultPaths(context){if(!context.pullRequest)return()=>!0;let changed=new Set((await context.change()).
files.map(({path:path5})=>path5));return path5=>changed.has(path5)}var reproduce={name:"reproduce",summary:"Turn a bug report into the smallest test that fails for that reason.",operands:{label:"[ISSUE | FILE]",description:"An \
issue's number or URL, or a file that describes the bug. On an issue, none means that issue.",max:1},options:PatchFlags.omit({stopAfter:!0}),examples:["assay re\
produce 123","assay reproduce bug.md --dry-run"],permission:"write",runsCode:!0,on:["issue"],async run({options,operands},context){let patching=await patchContext(
context);if(patching.noModel)return withoutModel("reproduce",patching.noModel,context);let[{readBugReport},{reproduceBug}]=await Promise.all([import("./bug-report-I2G5D3RY.js"),
import("./reproduce-ZKYSCDPA.js")]);return reproduceBug(await readBugReport(operands[0],patching),options,patching)}};var run={name:"run",summary:"Find how the repository is tested, and run its tests.",operands:{label:"PATH...",description:"Run the tests that reach these files \
or folders."},options:object({base:string().optional().meta({value:"REF"}).describe("Run the tests that the change since REF reaches, and run failures on REF to\
 settle their cause."),mode:_enum(["fast","ci","full"]).optional().describe("The tests that the paths or the change reach; what CI runs; or all. Unset, `fast` w\
ith a path or a base, else `full`."),suite:_enum(SUITES).optional().describe("Run only this suite."),plan:boolean().default(!1).describe("Print the commands, wh\
at they need and the evidence for them. Run nothing."),repeat:int().min(1).max(1e3).default(1).describe("Run this many times, in changing order, to find flaky t\
ests."),timeout:number().positive().optional().meta({value:"SECONDS"}).describe("The time that one command may take."),install:boolean().default(!1).describe("I\
nstall dependencies first."),services:boolean().default(!1).describe("Start the services that the tests need, and stop them afterwards."),network:boolean().default(
!1).describe("Let build tools download.")}),examples:["assay run --plan","assay run src/cart.ts","assay run --base main","assay run --suite unit --repeat 10"],permission:"\
write",runsCode:!0,on:["pull-request"],async run({options,operands},context){let{runRepository}=await import("./run-ZNXX4WLA.js"),[repository,head]=await Promise.
all([context.repository(),context.head()]),paths=operands.map(operand=>repository.relativePath(operand,context.cwd)),change=options.base!==void 0||context.pullRequest!==
void 0||options.mode==="fast"&&paths.length===0?await context.change({base:options.base}):void 0,folder=repository.relativePath(".",context.cwd);return runRepository(
{...options,paths,folder,change},{...context,repository,head})}};var triage={name:"triage",summary:"Explain a failed CI run.",operands:{label:"[LOG... | URL]",description:"Log files, a run's zip of logs, - for standard input,\
 or the URL of a run, a job or a signed log. On a pull request, none means all failed jobs."},options:object({base:baseOption,junit:array(string()).default([]).
describe("Also read this JUnit XML report.").meta({value:"FILE",local:!0})}),examples:["assay triage job.log --base main","assay triage https://github.com/OWNER\
/REPO/actions/runs/ID","gh run view --log-failed | assay triage -","assay triage --junit report.xml"],permission:"read",runsCode:!1,on:["pull-request"],async run({
options,operands},context){return(await import("./triage-6DRSILJ6.js")).triage({operands,...options},context)}};var COMMANDS=[review,triage,run,prove,fix,generate,reproduce,audit,init,doctor,implement,resume,refactor,explore];import{parseArgs}from"node:util";var FlagSchema=object({type:string().optional(),enum:array(string()).optional(),description:string().default(""),value:string().optional(),short:string().optional(),
local:boolean().default(!1)});function flagsOf(options){let{properties={}}=toJSONSchema(options,{io:"input"});return Object.entries(properties).map(([key,property])=>{
let{type,enum:choices,value,...rest}=FlagSchema.parse(property),isNumber=type==="number"||type==="integer";return{key,name:key.replace(/[A-Z]/g,letter=>`-${letter.
toLowerCase()}`),value:type==="boolean"?void 0:value??choices?.join("|")??(isNumber?"N":"VALUE"),isNumber,repeats:type==="array",...rest}})}function parseArguments(usage,words){
let flags=flagsOf(usage.options),seeHelp=`See \`assay ${usage.name} --help\``,values={},{tokens,positionals:operands}=parseArgs({args:[...words],options:parserOptions(
flags),strict:!1,tokens:!0});for(let token of tokens){if(token.kind!=="option")continue;let flag2=flags.find(({name})=>name===token.name);if(!flag2){let meant=nearest(
token.name,flags.map(({name})=>name));throw new UsageError(`${usage.name} has no flag ${quote(token.rawName)}`,meant?`Write --${meant}`:seeHelp)}let value=valueOf(
flag2,token.value,token.inlineValue);values[flag2.key]=flag2.repeats?[values[flag2.key]??[],value].flat():value}let extra=operands[usage.operands?usage.operands.
max??1/0:0];if(extra!==void 0)throw new UsageError(`${usage.name} does not take ${quote(extra)}`,seeHelp);let result=usage.options.safeParse(values);if(result.success)
return{options:result.data,operands};let[issue]=result.error.issues,flag=flags.find(({key})=>key===issue?.path[0]);throw new UsageError(`${flag?`--${flag.name}:\
 `:""}${issue?.message??""}`,seeHelp)}function parserOptions(flags){return Object.fromEntries(flags.map(({name,value,short})=>[name,{type:value?"string":"boolea\
n",...short&&{short}}]))}function valueOf(flag,given,isInline=!1){if(!flag.value){if(given!==void 0)throw new UsageError(`--${flag.name} takes no value`,`Write \
--${flag.name} alone`);return!0}if(given===void 0||given.startsWith("--")&&!isInline)throw new UsageError(`--${flag.name} needs a value`,`Write --${flag.name} ${flag.
value}`);return flag.isNumber?Number(given):given}function findByName(entries,name){let entry=entries.find(candidate=>candidate.name===name);if(entry)return entry;
let names=entries.map(candidate=>candidate.name),meant=nearest(name,names);throw new UsageError(`There is no command ${quote(name)}`,meant?`Write ${quote(meant)}`:
`Use one of ${names.join(", ")}`)}export{COMMANDS,flagsOf,parseArguments,findByName};
