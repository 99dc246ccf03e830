#!/usr/bin/env node
import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{FORMATS,render}from"./chunk-NR3H7UBI.js";import{cacheFolder,folderCache}from"./chunk-UXWKSJT4.js";import{COMMANDS,findByName,flagsOf,parseArguments}from"./chunk-MYDLBR6Z.js";
import{Repository}from"./chunk-PFKCENML.js";import{defaultConfig,loadConfig,loadConfigFile}from"./chunk-SISOH2OB.js";import"./chunk-IMPKJALE.js";
import"./chunk-KKLPWZJH.js";import"./chunk-ABJNU6NJ.js";import"./chunk-574FVUW2.js";import{FAIL_ON,reaches}from"./chunk-O6Z4ZETU.js";import"./chunk-MMB47IDZ.js";
import"./chunk-KV2Q5ERM.js";import{UsageError,describeError,hasCode}from"./chunk-S5QPUEZJ.js";import"./chunk-3NMKU6XS.js";import"./chunk-TC5DZRMB.js";
import{redact}from"./chunk-G2VMG7RT.js";import"./chunk-U25473VN.js";import"./chunk-TOD2GIXV.js";import{lazy}from"./chunk-6DSNWU76.js";import"./chunk-UQ35MD5S.js";
import"./chunk-REW6PN3F.js";import"./chunk-62P5TC6E.js";import"./chunk-MTIAWP34.js";import{terminalText,wantsColour}from"./chunk-T5J3AFLM.js";
import{version}from"./chunk-J3WFURRX.js";import"./chunk-3U7AYERB.js";import{_enum,boolean,int,object,string}from"./chunk-2RBON33D.js";import{digest,
oneLine,truncate}from"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";var CommonOptions=object({directory:string().optional().meta({short:"C",value:"DIR",description:"Run as if started in DIR."}),format:_enum(FORMATS).default("tex\
t").describe("How to print the report. Default: text."),failOn:_enum(FAIL_ON).optional().describe("The verdict that exits with 1. Default: the config's, else bl\
ock."),config:string().optional().meta({value:"FILE",description:"Use FILE in place of .github/qa.yml."}),noModel:boolean().default(!1).describe("Call no model,\
 even with a key.")});function overview(entries){return["Assay reviews tests, explains failed CI, and proves that tests can fail.","Usage: assay COMMAND [FLAGS]",block("Commands",entries.
map(({name,summary})=>[name,summary])),`Example:
  assay review --base main`,"`assay COMMAND --help` shows a command's flags.\n"].join(`

`)}function commandHelp({name,summary,operands,options,examples},takesCommonFlags){return[summary,`Usage: assay ${name} [FLAGS]${operands?` ${operands.label}`:""}`,
block("Arguments",operands?[[operands.label,operands.description]]:[]),block("Flags",flagRows(options)),block("Common flags",takesCommonFlags?flagRows(CommonOptions):
[]),`Examples:
${examples.map(example=>`  ${example}
`).join("")}`].filter(Boolean).join(`

`)}function flagRows(options){return flagsOf(options).map(({name,short,value,description})=>[`${short?`-${short}, `:""}--${name}${value?` ${value}`:""}`,description])}
function block(title,rows){if(rows.length===0)return"";let width=Math.max(...rows.map(([term])=>term.length));return[`${title}:`,...rows.map(([term,meaning])=>`\
  ${term.padEnd(width)}  ${meaning}`)].join(`
`)}import{statSync}from"node:fs";import path from"node:path";async function localContext(options,live,{checksConfig=!1}={}){let cwd=path.resolve(options.directory??".");if(!statSync(cwd,{throwIfNoEntry:!1})?.isDirectory())
throw new UsageError(`${cwd} is not a folder`,"Check the path given to -C");let repository=lazy(()=>Repository.open(cwd)),head=async()=>(await repository()).workingTree(),
found=await repository().catch(()=>{});async function config(){return options.config?loadConfigFile(path.resolve(cwd,options.config)):found?loadConfig(await head()):
defaultConfig()}function withoutConfig(error){if(!checksConfig||!(error instanceof UsageError))throw error;return{config:defaultConfig(),configFault:error.message}}
return{cwd,env:process.env,...await config().then(loaded=>({config:loaded}),withoutConfig),repository,head,trusted:head,change:async({base,staged}={})=>staged?(await repository()).
stagedChange():(await repository()).workingChange(base),modelRefusal:options.noModel?"--no-model was given":void 0,cache:folderCache(path.join(cacheFolder(process.
env),"results",digest(found?.root??cwd))),...live}}var CLEAR_LINE="\r\x1B[2K";async function withProgress(stream,title,work){if(!stream.isTTY||process.env.TERM==="dumb")return work(()=>{});let start=Date.now(),latest=title;
function show(message=latest){latest=message;let seconds=Math.floor((Date.now()-start)/1e3),clock=seconds>0?`${Math.floor(seconds/60)}:${String(seconds%60).padStart(
2,"0")} `:"";stream.write(CLEAR_LINE+fitted(clock+terminalText(oneLine(message)),(stream.columns||80)-1))}let timer=setInterval(show,1e3).unref();try{return await work(
show)}finally{clearInterval(timer),stream.write(CLEAR_LINE)}}function fitted(text,columns){let wide=text.slice(0,columns).match(/[\u1100-\uffff]/g)?.length??0;return truncate(
text,Math.max(columns-wide,Math.floor(columns/2)))}var publish={name:"publish",summary:"Post a JSON report on a pull request, with the token in GITHUB_TOKEN or GH_TOKEN.",operands:{label:"REPORT",description:"A \
report written with --format json.",max:1},options:object({repo:string().optional().meta({value:"OWNER/REPO",description:"Default: GITHUB_REPOSITORY."}),pr:int().
positive().optional().describe("The pull request. Default: that of the workflow's event."),commit:string().optional().meta({value:"SHA",description:"The commit \
that the report is about. Default: that of the workflow's event, else the head."}),testIds:boolean().default(!1).describe("Let the patch edit markup, as that of\
 `generate --test-ids` does.")}),examples:["assay publish report.json --repo acme/shop --pr 12"],async start({options,operands:[file]}){let{publishFile}=await import("./publish-file-JQZP4MML.js"),
{message,fails}=await publishFile({...options,file},process.env);return process.stdout.write(`${message}
`),fails?1:0}};var serve={name:"serve",summary:"Run the GitHub App. With no credentials, register one first.",options:object({}),examples:["assay serve","APP_ID=123 PRIVATE_KE\
Y_PATH=app.pem WEBHOOK_SECRET=... assay serve"],async start(){let{readSettings}=await import("./settings-PBF7FDW5.js"),settings=readSettings(process.env),{runServer}=await import("./server-CU4WLFT2.js").
catch(error=>{throw hasCode(error,"ERR_MODULE_NOT_FOUND")?new UsageError("The server's packages are not installed","Run `npm ci --omit=dev` in Assay's folder"):
error});return await runServer(settings),0}};var ENTRIES=[...COMMANDS,serve,publish],EXIT={ok:0,verdictFails:1,couldNotStart:2};async function main(argv){try{return await dispatch(argv)}catch(error){let cure=error instanceof
UsageError?"":". Set ASSAY_DEBUG=1 to see where";return process.stderr.write(`assay: ${terminalText(redact(describeError(error)))}${cure}
`),process.env.ASSAY_DEBUG&&console.error(error),EXIT.couldNotStart}}async function dispatch(argv){let[name,...words]=commandFirst(argv);if(name==="--version"||
name==="-v")return print(`${version()}
`);if(name==="help"&&words[0])return dispatch([words[0],"--help"]);if(name===void 0||name==="help"||isHelpFlag(name))return print(overview(ENTRIES));let entry=findByName(
ENTRIES,name);return words.some(isHelpFlag)?print(commandHelp(entry,"run"in entry)):"run"in entry?runCommand(entry,words):entry.start(parseArguments(entry,words))}
function commandFirst(argv){return argv[0]==="-C"?[...argv.slice(2,3),...argv.slice(0,2),...argv.slice(3)]:argv}async function runCommand(command,words){let input=parseArguments(
{...command,options:command.options.safeExtend(CommonOptions.shape)},words),common=CommonOptions.parse(input.options),{report,config}=await withProgress(process.
stderr,`assay ${command.name}`,async progress=>{let context=await localContext(common,{progress,signal:new AbortController().signal},command);return{report:await command.
run(input,context),config:context.config}});return print(await render(report,common.format,{colour:wantsColour(process.stdout,process.env)})),reaches(report.verdict,
common.failOn??config["fail-on"]??"block")?EXIT.verdictFails:EXIT.ok}function isHelpFlag(word){return word==="--help"||word==="-h"}function print(text){return process.
stdout.write(text),EXIT.ok}process.stdout.on("error",error=>{hasCode(error,"EPIPE")||(process.stderr.write(`assay: Cannot write the output (${describeError(error)}). Send it somewhere els\
e.
`),process.exit(EXIT.couldNotStart))});process.stderr.on("error",()=>{});process.exitCode=await main(process.argv.slice(2));
