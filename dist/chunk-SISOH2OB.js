import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{MODEL_RULE_IDS,modelSettings}from"./chunk-IMPKJALE.js";import{RULE_IDS}from"./chunk-KKLPWZJH.js";import{FAIL_ON}from"./chunk-O6Z4ZETU.js";
import{runSettings}from"./chunk-MMB47IDZ.js";import{decodeText}from"./chunk-KV2Q5ERM.js";import{UsageError,describeError,hasCode}from"./chunk-S5QPUEZJ.js";
import{DEPTHS}from"./chunk-62P5TC6E.js";import{iso_exports}from"./chunk-MTIAWP34.js";import{SEVERITIES}from"./chunk-3U7AYERB.js";import{_enum,
array,boolean,int,number,partialRecord,record,strictObject,string,toJSONSchema,union,url}from"./chunk-2RBON33D.js";import{nearest,quote}from"./chunk-D5ADY23Y.js";var IMPLEMENT_STAGES=["spec","research","plan","test","implement","fix"],implementSettings={implement:strictObject({folder:string().min(1).default("docs/changes").
describe("Where each change gets a folder for its spec, research and plan.")}).prefault({}).describe("How `implement` works. `patch.implement: auto` lets it go \
on without approval of its plan.")};import{createReadStream}from"node:fs";import{buffer}from"node:stream/consumers";var percent=(fallback,description)=>number().min(0).max(100).default(fallback).describe(description),limit=(fallback,description)=>int().positive().default(fallback).
describe(description),Text=string().min(1),Thresholds=strictObject({"line-coverage":percent(80,"The least percentage of lines that tests run."),"branch-coverage":percent(
70,"The least percentage of branches that tests take."),"function-coverage":percent(80,"The least percentage of functions that tests call."),"sound-tests":percent(
95,"The least percentage of tests that run and that no review rule faults."),"assertion-density":number().min(0).default(1.5).describe("The least number of asse\
rtions in the average test."),"error-path-tests":percent(15,"The least percentage of tests that try an error or a refusal."),"flaky-tests":percent(1,"The greate\
st percentage of tests that are flaky."),"end-to-end-tests":percent(30,"The greatest percentage of tests that are end-to-end."),"criteria-covered":percent(90,"T\
he least percentage of acceptance criteria that tests cover."),"routes-reached":percent(80,"The least percentage of routes that tests request."),"file-lines":limit(
500,"The lines past which a file is long."),"file-lines-severe":limit(800,"The lines past which a long file weighs double."),"function-lines":limit(100,"The lin\
es past which a function is long."),complexity:limit(12,"The greatest cyclomatic complexity of a function."),nesting:limit(4,"The greatest depth of branches and\
 loops in a function."),parameters:limit(5,"The most parameters of a function.")}),DEFAULT_BASELINE=".github/qa-baseline.json",auditSettings={audit:strictObject(
{thresholds:Thresholds.prefault({}).describe("What each measurement is held against."),requirements:array(Text).optional().describe("Globs of the files that hol\
d acceptance criteria. Unset, they are found by name and by heading."),reports:array(Text).default([]).describe("Globs of more coverage, JUnit, lint and depende\
ncy reports, where their names are not the usual ones."),trend:Text.optional().describe("A CSV file that each local audit appends its scores to, as `--trend` do\
es."),baseline:union([boolean(),Text]).default(!1).transform(value=>value===!0?DEFAULT_BASELINE:value).describe(`Have \`review\` report long or complex code that \
is not in the baseline: \`true\` for ${DEFAULT_BASELINE}, or a path.`),"closed-issues":boolean().default(!0).describe("Review a pull request against the accepta\
nce criteria of the issues that it closes.")}).prefault({}).describe("The repository's score, and acceptance criteria.")},AUDIT_RULE_IDS=["coverage-gap","untest\
ed-criterion","untested-route","committed-secret","vulnerable-dependency","failing-check","import-cycle","unused-code","long-file","long-function","complex-func\
tion","deep-nesting","many-parameters"];var Text2=string().min(1),Variable=string().regex(/^[A-Za-z_]\w*$/,"Give the name of an environment variable, not its value"),Api=strictObject({openapi:Text2.optional().
describe("The spec that `--api` uses. Unset, it uses the routes in the code."),"allow-writes":boolean().default(!1).describe("Also call POST, PUT, PATCH and DEL\
ETE."),parameters:record(Text2,union([string(),number(),boolean()])).default({}).describe("A value for each parameter name, such as the id of something that exi\
sts."),credentials:record(Text2,Variable).default({}).describe("For each security scheme, the variable with its secret. Unset, `ASSAY_API_TOKEN`, `ASSAY_API_KEY\
` or `ASSAY_API_BASIC_SECRET`."),headers:record(string().regex(/^[\w-]+$/),Variable).default({}).describe("For each header to send with every request, the varia\
ble with its value."),compare:_enum(["shape","values"]).default("shape").describe("What the baseline holds: the status, fields and types, or for fixed data the \
values too.")}),apiSettings={api:Api.prefault({}).describe("Testing an API.")},Check=strictObject({kind:_enum(["site","api","tests"]).describe("Crawl a site, te\
st an API, or run the repository's tests."),url:url({protocol:/^https?$/}).refine(url2=>!/^[^/]*\/\/[^/]*@/.test(url2),"Keep the password out of the config").describe(
"Where it is deployed."),openapi:Text2.optional().describe("For `api`, the spec. Unset, as for `explore --api`."),paths:array(Text2).default([]).describe("For `\
tests`, their files or folders. Unset, the end-to-end suite.")}).refine(({kind,openapi})=>kind==="api"||!openapi,{path:["openapi"],error:"It is only for the kin\
d `api`"}).refine(({kind,paths})=>kind==="tests"||paths.length===0,{path:["paths"],error:"It is only for the kind `tests`"}),monitorSettings={monitor:strictObject(
{checks:record(string().regex(/^[a-z][\w-]{0,59}$/i),Check).default({}).describe("What to check, by a name that stays: a check's issues are known by it."),severity:_enum(
SEVERITIES).default("medium").describe("The lowest severity that gets an issue."),"retry-seconds":number().min(0).max(600).default(30).describe("The pause befor\
e a failed check's one retry.")}).prefault({}).describe("Scheduled checks of a deployed product.")};var scenarioSettings={scenarios:int().min(0).max(50).default(8).describe("The most scenarios that Claude writes. With 0 it is not called."),"scenario-wait":number().
positive().max(600).default(5).describe("The seconds that a scenario's element or outcome may take to appear on a loaded page.")};var Text3=string().min(1),Variable2=string().regex(/^[A-Za-z_]\w*$/,"Give the name of an environment variable, not its value"),seconds=(fallback,description)=>number().
positive().max(86400).default(fallback).describe(description),VIEWPORT_NAMES=["desktop","phone"],Persona=strictObject({state:Text3.optional().describe("A Playwr\
ight storage state file, saved while signed in."),login:Text3.default("/login").describe("The path of the sign-in form, where there is no `state`."),"username-e\
nv":Variable2.optional().describe("The variable that holds the user name. Unset, `ASSAY_NAME_USERNAME`."),"password-env":Variable2.optional().describe("The vari\
able that holds the password. Unset, `ASSAY_NAME_PASSWORD`.")}),exploreSettings={explore:strictObject({url:url({protocol:/^https?$/}).optional().describe("What \
to explore when no URL is given."),start:Text3.optional().describe("A shell command that serves `url`. It is stopped afterwards."),"start-timeout":seconds(120,"\
The seconds to wait for `start`, or for a preview deployment under way."),preview:union([boolean(),Text3]).default(!0).describe("Explore a pull request's previe\
w deployment: `true`, `false`, or the name of its environment."),allow:array(string().regex(/^https?:\/\/[^/]/,"Start it with http:// or https://")).default([]).
describe("The URLs that a `/qa` comment may name besides `url`. A `*` stands for part of one host label."),browser:Text3.optional().describe("The Chromium or Ch\
rome program. Unset, `ASSAY_BROWSER`, then the PATH."),"max-pages":int().positive().max(1e4).default(100).describe("The most addresses to open as each persona."),
budget:seconds(300,"The seconds for the whole crawl."),"page-timeout":seconds(20,"The seconds for one page to load and settle."),viewports:array(_enum(VIEWPORT_NAMES)).
min(1).default([...VIEWPORT_NAMES]).describe("The screens to see each page on."),paths:array(Text3).default([]).describe("More paths to start from, for pages th\
at nothing links to."),exclude:array(Text3).default([]).describe("Globs of URL paths that are never opened."),follow:array(Text3).default([]).describe("Globs of\
 URL paths that are safe to open, though they look like signing out or deleting."),"third-party":_enum(["allow","block"]).default("allow").describe("Whether pag\
es may load scripts, images and data from other origins."),"ignore-messages":array(Text3).default([]).describe("Drop the faults whose message holds one of these\
 texts, such as a console line or an axe rule id."),personas:record(string().regex(/^[a-z][\w-]*$/i),Persona.prefault({})).default({}).describe("Who to sign in \
as, by name. Each is crawled after the signed-out visitor."),baseline:Text3.default(".github/qa-snapshots").describe("The folder of saved screenshots and respon\
ses."),mask:array(Text3).default([]).describe("CSS selectors of what changes by itself, hidden from `visual-change`."),tolerance:int().nonnegative().default(20).
describe("How many pixels may differ from a baseline screenshot."),...apiSettings,...scenarioSettings}).refine(({start,url:url2})=>!start||url2,{path:["start"],
error:"Set `url` to the address that it serves"}).prefault({}).describe("Testing the running product."),...monitorSettings};var githubSettings={github:strictObject({automatic:array(_enum(["review","run","prove"])).default(["review"]).describe("The commands that run on every push to a\
 pull request."),drafts:boolean().default(!0).describe("Whether they also run while the pull request is a draft."),"inline-comments":int().min(0).max(30).default(
10).describe("How many of the worst findings get a comment on their line. The rest are in the summary."),workflow:string().regex(/^[\w.-]+\.ya?ml$/,"expected a \
file name such as assay.yml").default("assay.yml").describe("The file in `.github/workflows/` that runs the repository's code for Assay.")}).prefault({}).describe(
"What the Action and the App do on GitHub.")};var learningSettings={dashboard:strictObject({enabled:boolean().default(!1).describe("Keep one issue up to date with the score, signals and flaky tests."),title:string().
trim().min(1).max(200).default("Assay dashboard").describe("The title that it is opened with.")}).prefault({}).describe("The dashboard issue."),learning:strictObject(
{enabled:boolean().default(!0).describe("Learn from the team's answers. It needs the dashboard."),pin:partialRecord(_enum([...RULE_IDS,...MODEL_RULE_IDS,...AUDIT_RULE_IDS]),
number().min(0).max(1)).default({}).describe("A fixed weight for each rule id. Below 0.6, its findings go to the summary and not on their lines."),reset:iso_exports.
date().optional().describe("Forget the answers to findings made before this day, as YYYY-MM-DD.")}).prefault({}).describe("How the team's answers to findings ch\
ange later reviews.")};var PATCH_COMMANDS=["fix","generate","reproduce","implement","refactor"],MODES=["off","on-request","auto"];function modeOf(config,command){let known=PATCH_COMMANDS.
find(name=>name===(command==="continue"?"implement":command));return known&&config.patch[known]}var mode=command=>_enum(MODES).default("on-request").describe(`W\
hether \`${command}\` never runs, runs when someone asks, or also runs unasked on GitHub.`),patchSettings={patch:strictObject({fix:mode("fix"),generate:mode("ge\
nerate"),reproduce:mode("reproduce"),implement:mode("implement").describe("Whether `implement` never runs, stops after its plan for approval, or with `auto` goe\
s on by itself."),refactor:mode("refactor"),"max-files":int().min(1).max(1e3).default(100).describe("How many files one patch may change."),"max-lines":int().min(
1).default(2e3).describe("How many lines it may add and remove, lockfiles aside."),protected:array(string().min(1)).default([]).describe("Globs of more paths th\
at no patch may change."),attempts:int().min(1).max(10).default(10).describe("How many hypotheses the model may try in one `fix`."),"tests-repository":string().
regex(/^[\w.-]+\/[\w.-]+$/,"expected OWNER/NAME").optional().describe("The OWNER/NAME of a separate QA repository. On GitHub, `generate` opens its draft there."),
label:string().min(1).max(50).default("assay").describe("The label of Assay's draft pull requests.")}).prefault({}).describe("The commands that change code.")};var proveSettings={prove:strictObject({depth:_enum(["auto",...DEPTHS]).default("auto").describe("How deep `prove` goes when it runs unasked. `auto` chooses by t\
he trigger and the risk."),"mutation-seconds":number().positive().max(86400).default(300).describe("The time budget for mutants. The riskiest lines go first."),
"coverage-thresholds":record(string().min(1),number().min(0).max(100)).default({}).describe("For each glob, the percentage of its changed lines that tests must \
run."),"coverage-artifacts":array(string().min(1)).default([]).describe("Globs of the names of CI artifacts that hold coverage reports. On GitHub they are read \
in place of measuring.")}).prefault({}).describe("Patch coverage, red-green and mutation.")};var triageSettings={triage:strictObject({automatic:boolean().default(!0).describe("Whether failed CI is explained without being asked."),"history-runs":int().min(
1).max(100).default(20).describe("How many of the base branch's runs of a failed workflow are searched for the same failure."),issues:boolean().default(!1).describe(
"Whether a failure on the default branch opens one issue a cause, which closes on recovery."),rerun:boolean().default(!1).describe("Whether a run's failed jobs \
are rerun once when every cause is flaky or environmental.")}).prefault({}).describe("What happens when CI fails.")};var Globs=array(string().min(1)),Config=strictObject({"fail-on":_enum(FAIL_ON).optional().describe("The verdict that fails. Unset, it is `block` on the command \
line and `never` on GitHub."),rules:partialRecord(_enum([...RULE_IDS,...MODEL_RULE_IDS,...AUDIT_RULE_IDS]),_enum([...SEVERITIES,"off"])).default({}).describe("A\
 severity, or `off`, for each rule id."),ignore:Globs.default([]).describe("Globs of paths that Assay neither reports on nor sends to a model."),"critical-paths":Globs.
optional().describe("Globs of paths where a gap in the tests weighs more. Unset, paths that name auth, payments, billing, permissions or migrations."),"assertio\
n-names":array(string().min(1)).default([]).describe("More functions that count as assertions, such as `verifyPage` or `screens.*`."),...githubSettings,...triageSettings,
...runSettings,...proveSettings,...modelSettings,...exploreSettings,...implementSettings,...learningSettings,...auditSettings,...patchSettings});var CONFIG_PATHS=[".github/qa.yml",".github/qa.yaml"],MAX_CONFIG_LENGTH=128*1024,ONCE={jitless:!0};function defaultConfig(){return Config.parse({},ONCE)}async function loadConfig(snapshot){
let path=CONFIG_PATHS.find(candidate=>snapshot.has(candidate));return path?parseContent(await snapshot.read(path),path):defaultConfig()}async function loadConfigFile(file){
try{let bytes=await buffer(createReadStream(file,{end:4*MAX_CONFIG_LENGTH}));if(bytes.length>4*MAX_CONFIG_LENGTH)throw tooLarge(file);let text=decodeText(bytes);
return await parseContent(text===void 0?{problem:"binary"}:{text},file)}catch(error){throw hasCode(error,"ENOENT","EISDIR","EACCES")?new UsageError(`Cannot read\
 the config ${file}`,"Check the path given to --config"):error}}function tooLarge(name){return new UsageError(`${name} is over ${MAX_CONFIG_LENGTH/1024} KB`,"Us\
e globs in place of long lists")}function parseContent(content,name){if(content.text===void 0)throw new UsageError(`${name} is ${content.problem}`,"Save it as a\
 YAML text file");return parseConfig(content.text,name)}async function parseConfig(text,name=CONFIG_PATHS[0]){if(text.length>MAX_CONFIG_LENGTH)throw tooLarge(name);
let{parseYaml}=await import("./yaml-ZT5FXHOU.js"),data;try{data=parseYaml(text)}catch(error){throw new UsageError(`${name} is not valid YAML: ${describeError(
error)}`,"Correct that line")}let result=Config.safeParse(withoutNulls(data)??{},ONCE);if(result.success)return result.data;throw explain(result.error.issues[0],
name)}function withoutNulls(data){if(Array.isArray(data))return data.map(withoutNulls);if(typeof data!="object"||data===null)return data;let entries=Object.entries(
data).filter(([,value])=>value!==null);return Object.fromEntries(entries.map(([key,value])=>[key,withoutNulls(value)]))}function explain(issue,name){let path=(issue?.
path??[]).map(String);issue?.code==="unrecognized_keys"&&path.push(issue.keys[0]??"");let where=path.length>0?quote(path.join(".")):"the top level";if(issue?.code===
"unrecognized_keys"||issue?.code==="invalid_key"){let meant=nearest(path.at(-1)??"",knownKeys(path.slice(0,-1)));return new UsageError(`${name} has the unknown \
key ${where}`,meant?`Write ${quote(meant)}`:"Remove it, or see docs/config.md")}return new UsageError(`${name} is wrong at ${where}: ${issue?.message??""}`,"Cor\
rect it as in docs/config.md")}function knownKeys(path){let asSchema=value=>typeof value=="object"?value:void 0,schema=path.reduce((parent,key)=>asSchema(parent?.
properties?.[key]??parent?.items??parent?.additionalProperties),configJsonSchema());return asSchema(schema?.propertyNames)?.enum?.map(String)??Object.keys(schema?.
properties??{})}function configJsonSchema(){return{title:"Assay configuration",...toJSONSchema(Config,{io:"input",target:"draft-7"})}}export{modeOf,DEFAULT_BASELINE,IMPLEMENT_STAGES,CONFIG_PATHS,defaultConfig,loadConfig,loadConfigFile,parseConfig};
