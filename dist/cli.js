#!/usr/bin/env node
import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{FORMATS,render}from"./chunk-K7S5MO25.js";import{cacheFolder,folderCache}from"./chunk-VYXDWL6H.js";import{COMMANDS,findByName,flagsOf,parseArguments}from"./chunk-LVN25EBI.js";
import{Repository}from"./chunk-2YOIH3NO.js";import"./chunk-HQFV46TX.js";import"./chunk-VHVVGWAT.js";import{defaultConfig,loadConfig,loadConfigFile}from"./chunk-FMANHUD2.js";
import"./chunk-GIJTPY6S.js";import"./chunk-LQI5Q6M7.js";import{FAIL_ON,reaches}from"./chunk-4JEOA2AU.js";import"./chunk-OD5IFCGY.js";import"./chunk-TNDSGGD3.js";
import"./chunk-ARHIPRWN.js";import{UsageError,describeError,hasCode}from"./chunk-LDKPTS2H.js";import"./chunk-WD5HGNV2.js";import"./chunk-TC5DZRMB.js";
import{redact}from"./chunk-G2VMG7RT.js";import{lazy}from"./chunk-75QD3C66.js";import"./chunk-7KKGMJU7.js";import{terminalText,wantsColour}from"./chunk-T5J3AFLM.js";
import"./chunk-644KR7IZ.js";import{_enum,boolean,int,object,string}from"./chunk-2NKOAI6O.js";import{digest,oneLine,truncate}from"./chunk-OZH4D7XX.js";
import{version}from"./chunk-J3WFURRX.js";import"./chunk-3UXCRYZG.js";var CommonOptions=object({directory:string().optional().meta({short:"C",value:"DIR",description:"Run as if started in DIR."}),format:_enum(FORMATS).default("tex\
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
env),"results",digest(found?.root??cwd))),...live}}var CLEAR_LINE="\r\x1B[2K";function progressLine(stream){let write=text=>{stream.isTTY&&process.env.TERM!=="dumb"&&stream.write(CLEAR_LINE+text)};return{show:message=>write(
truncate(terminalText(oneLine(message)),(stream.columns||80)-1)),clear:()=>write("")}}var publish={name:"publish",summary:"Post a JSON report on a pull request, with the token in GITHUB_TOKEN or GH_TOKEN.",operands:{label:"REPORT",description:"A \
report written with --format json.",max:1},options:object({repo:string().optional().meta({value:"OWNER/REPO",description:"Default: GITHUB_REPOSITORY."}),pr:int().
positive().optional().describe("The pull request. Default: that of the workflow's event."),commit:string().optional().meta({value:"SHA",description:"The commit \
that the report is about. Default: that of the workflow's event, else the head."})}),examples:["assay publish report.json --repo acme/shop --pr 12"],async start({
options,operands:[file]}){let{publishFile}=await import("./publish-file-NDKYCV26.js"),{message,fails}=await publishFile({...options,file},process.env);return process.
stdout.write(`${message}
`),fails?1:0}};var serve={name:"serve",summary:"Run the GitHub App. With no credentials, register one first.",options:object({}),examples:["assay serve","APP_ID=123 PRIVATE_KE\
Y_PATH=app.pem WEBHOOK_SECRET=... assay serve"],async start(){let{readSettings}=await import("./settings-NG2OIZWA.js"),settings=readSettings(process.env),{runServer}=await import("./server-3MRMZ5AT.js").
catch(error=>{throw hasCode(error,"ERR_MODULE_NOT_FOUND")?new UsageError("The server's packages are not installed","Run `npm ci --omit=dev` in Assay's folder"):
error});return await runServer(settings),0}};var ENTRIES=[...COMMANDS,serve,publish],EXIT={ok:0,verdictFails:1,couldNotStart:2};async function main(argv){try{return await dispatch(argv)}catch(error){let cure=error instanceof
UsageError?"":". Set ASSAY_DEBUG=1 to see where";return process.stderr.write(`assay: ${terminalText(redact(describeError(error)))}${cure}
`),process.env.ASSAY_DEBUG&&console.error(error),EXIT.couldNotStart}}async function dispatch(argv){let[name,...words]=commandFirst(argv);if(name==="--version"||
name==="-v")return print(`${version()}
`);if(name==="help"&&words[0])return dispatch([words[0],"--help"]);if(name===void 0||name==="help"||isHelpFlag(name))return print(overview(ENTRIES));let entry=findByName(
ENTRIES,name);return words.some(isHelpFlag)?print(commandHelp(entry,"run"in entry)):"run"in entry?runCommand(entry,words):entry.start(parseArguments(entry,words))}
function commandFirst(argv){return argv[0]==="-C"?[...argv.slice(2,3),...argv.slice(0,2),...argv.slice(3)]:argv}async function runCommand(command,words){let input=parseArguments(
{...command,options:command.options.safeExtend(CommonOptions.shape)},words),common=CommonOptions.parse(input.options),progress=progressLine(process.stderr),context=await localContext(
common,{progress:progress.show,signal:new AbortController().signal},command),report=await command.run(input,context).finally(progress.clear);return print(await render(
report,common.format,{colour:wantsColour(process.stdout,process.env)})),reaches(report.verdict,common.failOn??context.config["fail-on"]??"block")?EXIT.verdictFails:
EXIT.ok}function isHelpFlag(word){return word==="--help"||word==="-h"}function print(text){return process.stdout.write(text),EXIT.ok}process.stdout.on("error",error=>{if(!hasCode(error,"EPIPE"))throw error});process.exitCode=await main(process.argv.slice(2));
