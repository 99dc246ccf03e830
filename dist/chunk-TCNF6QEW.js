import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{commandLine,environmentFor,inShell,runProcess,shellWord}from"./chunk-XBT5XVLK.js";import{parseYaml}from"./chunk-RB72JDLB.js";import{suiteOfName}from"./chunk-LSDOS2HB.js";
import{eventChannel,expand,fromJUnit,maybe,parseJson,readJson,watchJUnit}from"./chunk-GZLYAC7E.js";import{findPrograms,virtualEnvironment}from"./chunk-YEI7WCXT.js";
import{foldersAbove,ifPresent}from"./chunk-FOEGBB62.js";import{anyOf,escapeRegExp,headline,when}from"./chunk-KHROBHMH.js";import{require_picomatch}from"./chunk-LMIHQTRP.js";
import{isForeign,isTestFile}from"./chunk-TOD2GIXV.js";import{lazy,memoize}from"./chunk-6DSNWU76.js";import{languageOf}from"./chunk-REW6PN3F.js";
import{coerce_exports}from"./chunk-MTIAWP34.js";import{groupBy,uniqueBy}from"./chunk-OEOKBICX.js";import{assetPath}from"./chunk-J3WFURRX.js";import{
_enum,array,int,number,object,record,string,unknown}from"./chunk-2RBON33D.js";import{plural,quote}from"./chunk-D5ADY23Y.js";import{__commonJS,__toESM}from"./chunk-UALAOYTQ.js";var require_quote=__commonJS({"node_modules/shell-quote/quote.js"(exports,module){"use strict";var OPS=["||","&&",";;&",";;",";&","|&","<(",">(","<<<","<<-","<<",
">>",">&",">|","&>>","&>","<&","<>","&",";","(",")","|","<",">"],LINE_TERMINATORS=/[\n\r\u2028\u2029]/,GLOB_SHELL_SPECIAL=/[\s#!"$&'():;<=>@\\^`|~]/g;module.exports=
function(xs){var sawComment=!1;return xs.map(function(s){if(sawComment&&typeof s=="string"&&LINE_TERMINATORS.test(s))throw new TypeError("a token after a `comme\
nt` must not contain line terminators");if(s==="")return"''";if(s&&typeof s=="object"){if("op"in s&&s.op==="glob"){if(typeof s.pattern!="string")throw new TypeError(
"glob token requires a string `pattern`");if(LINE_TERMINATORS.test(s.pattern))throw new TypeError("glob `pattern` must not contain line terminators");return s.pattern===
""?"''":s.pattern.replace(GLOB_SHELL_SPECIAL,"\\$&")}if("op"in s&&typeof s.op=="string"){if(OPS.indexOf(s.op)<0)throw new TypeError("invalid `op` value: "+JSON.
stringify(s.op));return s.op.replace(/[\s\S]/g,"\\$&")}if("comment"in s&&typeof s.comment=="string"){if(LINE_TERMINATORS.test(s.comment))throw new TypeError("`c\
omment` must not contain line terminators");return sawComment=!0,"#"+s.comment}throw new TypeError("unrecognized object token shape")}return/'/.test(s)&&/!/.test(
s)?"'"+s.replace(/'/g,`'"'"'`)+"'":/["\s\\]/.test(s)&&!/'/.test(s)?"'"+s+"'":/["'\s]/.test(s)?'"'+s.replace(/(["\\$`])/g,"\\$1")+'"':String(s).replace(/([A-Za-z]:)?([#!"$&'()*,:;<=>?@[\\\]^`{|}~])/g,
"$1\\$2")}).join(" ")}}});var require_parse=__commonJS({"node_modules/shell-quote/parse.js"(exports,module){"use strict";var CONTROL="(?:"+["\\|\\|","\\&(?:\\&|>>?)",";;\\&?","[;|]\\&","\
\\<\\(","\\<\\<\\<","\\<\\<-","\\<\\<(?!\\()",">>",">[&|(]","<[&>]","[&;()|<>]"].join("|")+")",controlRE=new RegExp("^"+CONTROL+"$"),META="|&;()<> \\t",SINGLE_QUOTE="\
'([^']*?)'",ANSI_C_BODY="(?:\\\\[\\s\\S]|[^\\\\'])*?",ANSI_C_QUOTE="\\$'"+ANSI_C_BODY+"'",ansiCAt=new RegExp("\\$'"+ANSI_C_BODY+"(?:(')|\\\\?$)","g"),ANSI_C_LETTERS="\
abeEfnrtv",ANSI_C_CHARS=`\x07\b\x1B\x1B\f
\r	\v`,hash=/^#$/,SQ="'",DQ='"',DS="$",TOKEN="",mult=4294967296;for(i=0;i<4;i++)TOKEN+=(mult*Math.random()).toString(16);var i,startsWithToken=new RegExp("^"+TOKEN);
function matchAll(s,r){for(var origIndex=r.lastIndex,matches=[],matchObj;matchObj=r.exec(s);)matches[matches.length]=matchObj,r.lastIndex===matchObj.index&&(r.lastIndex+=
1);return r.lastIndex=origIndex,matches}function getVar(env,pre,key){var r=typeof env=="function"?env(key):env[key];return typeof r>"u"&&key!=""?r="":typeof r>"\
u"&&(r="$"),typeof r=="object"?pre+TOKEN+JSON.stringify(r)+TOKEN:pre+r}var ansiCEscape=/\\([0-7]{1,3}|x[\dA-Fa-f]{1,2}|u[\dA-Fa-f]{1,4}|U[\dA-Fa-f]{1,8}|c(?:\\\\|[\s\S])|[abeEfnrtv\\'"?])/g;
function expandAnsiCEscape(m,escape){var kind=escape.charAt(0);if(kind==="c"){var ctrl=escape.charAt(1);return ctrl==="?"?"\x7F":String.fromCharCode(ctrl.charCodeAt(
0)&31)}if(kind==="x"||kind==="u"||kind==="U"){var cp=parseInt(escape.slice(1),16);return cp>1114111?m:String.fromCharCode.apply(null,cp>65535?[55232+(cp>>10),56320+
(cp&1023)]:[cp])}if(kind>="0"&&kind<="7")return String.fromCharCode(parseInt(escape,8)&255);var letter=ANSI_C_LETTERS.indexOf(escape);return letter<0?escape:ANSI_C_CHARS.
charAt(letter)}function expandAnsiC(body){return body.replace(ansiCEscape,expandAnsiCEscape).split("\0")[0]}function closesAnsiC(s,i2){return ansiCAt.lastIndex=
i2,!!ansiCAt.exec(s)[1]}function parseInternal(string2,env,opts){opts||(opts={});var BS=opts.escape||"\\",ifs=opts.splitUnquoted===!0?` 	
`:typeof opts.splitUnquoted=="string"?opts.splitUnquoted:"",BAREWORD="(\\"+BS+`['"$\\`+BS+META+"]|\\$\\$|\\$(?!"+ANSI_C_QUOTE.slice(2)+`)|[^\\s'"$`+META+"])+",DOUBLE_QUOTE='\
"(?:\\'+BS+'[\\s\\S]|[^"\\'+BS+'])*"',chunker=new RegExp(["("+CONTROL+")","("+ANSI_C_QUOTE+"|"+BAREWORD+"|"+DOUBLE_QUOTE+"|"+SINGLE_QUOTE+")+"].join("|"),"g"),matches=matchAll(
string2,chunker);if(matches.length===0)return[];env||(env={});var commented=!1;return matches.map(function(match){var s=match[0];if(!s||commented)return;if(controlRE.
test(s))return{op:s};var quote2=!1,esc=!1,out="",words=[],sawQuote=!1,pendingNw=null,isGlob=!1,i2;function parseEnvVar(){i2+=1;var varend,varname,char=s.charAt(
i2);if(char==="{"){if(i2+=1,s.charAt(i2)==="}")throw new Error("Bad substitution: "+s.slice(i2-2,i2+1));var depth=1;for(varend=i2;depth>0&&varend<s.length;)s.charAt(
varend)==="{"&&s.charAt(varend-1)==="$"?depth+=1:s.charAt(varend)==="}"&&(depth-=1),varend+=1;if(depth!==0)throw new Error("Bad substitution: "+s.slice(i2));varend-=
1,varname=s.slice(i2,varend),i2=varend}else if(/[*@#?$!-]/.test(char))varname=char;else{var slicedFromI=s.slice(i2);varend=slicedFromI.match(/[^\w\d_]/),varend?
(varname=slicedFromI.slice(0,varend.index),i2+=varend.index-1):(varname=slicedFromI,i2=s.length)}return getVar(env,"",varname)}function flushRun(){if(pendingNw!==
null){if(pendingNw===0)out!==""&&(words[words.length]=out,out="");else{words[words.length]=out,out="";for(var fe=1;fe<pendingNw;fe+=1)words[words.length]=""}pendingNw=
null}}for(i2=0;i2<s.length;i2++){var c=s.charAt(i2);if(ifs&&c!==DS&&flushRun(),isGlob=isGlob||!quote2&&(c==="*"||c==="?"),esc)out+=c,esc=!1;else if(quote2)c===quote2?
quote2=!1:quote2==SQ?out+=c:c===BS?(i2+=1,c=s.charAt(i2),c===DQ||c===BS||c===DS?out+=c:out+=BS+c):c===DS?out+=parseEnvVar():out+=c;else if(c===DQ||c===SQ)quote2=
c,sawQuote=!0;else{if(controlRE.test(c))return{op:s};if(hash.test(c)){commented=!0;var commentObj={comment:string2.slice(match.index+i2+1)};return out.length?[out,
commentObj]:[commentObj]}else if(c===BS)esc=!0;else if(c===DS&&s.charAt(i2+1)===SQ&&closesAnsiC(s,i2))flushRun(),sawQuote=!0,out+=expandAnsiC(s.slice(i2+2,ansiCAt.
lastIndex-1)),i2=ansiCAt.lastIndex-1;else if(c===DS){var value=parseEnvVar();if(!ifs)out+=value;else for(var vi=0;vi<value.length;vi+=1){var vc=value.charAt(vi);
ifs.indexOf(vc)<0?(flushRun(),out+=vc):pendingNw===null?pendingNw=vc===" "||vc==="	"||vc===`
`?0:1:vc!==" "&&vc!=="	"&&vc!==`
`&&(pendingNw+=1)}}else out+=c}}if(isGlob)return{op:"glob",pattern:out};if(ifs){if(pendingNw!==null&&pendingNw>0){words[words.length]=out,out="";for(var te=1;te<
pendingNw;te+=1)words[words.length]=""}return(out!==""||sawQuote&&words.length===0)&&(words[words.length]=out),words}return out}).reduce(function(prev,arg){return typeof arg>
"u"||[].concat(arg).forEach(function(entry){prev[prev.length]=entry}),prev},[])}module.exports=function(s,env,opts){var mapped=parseInternal(s,env,opts);return typeof env!=
"function"?mapped:mapped.reduce(function(acc,s2){if(typeof s2=="object")return acc[acc.length]=s2,acc;var xs=s2.split(RegExp("("+TOKEN+".*?"+TOKEN+")","g"));return xs.
length===1?(acc[acc.length]=xs[0],acc):(xs.filter(Boolean).forEach(function(x){acc[acc.length]=startsWithToken.test(x)?JSON.parse(x.split(TOKEN)[1]):x}),acc)},[])}}});var require_shell_quote=__commonJS({"node_modules/shell-quote/index.js"(exports){"use strict";exports.quote=require_quote();exports.parse=require_parse()}});import fs from"node:fs";import path from"node:path";var VARIABLE="ASSAY_PLAYWRIGHT_SITE",CONFIG_NAMES=["ts","js","mts","mjs","cts","cjs"].map(ending=>`playwright.config.${ending}`),Site=object({url:string(),browser:string(),
credentials:object({username:string(),password:string()}).optional(),only:array(string()).optional()});function siteEnvironment(site){return{[VARIABLE]:JSON.stringify(
site)}}function configArgument(argv){let at=argv.findLastIndex(word=>/^(-c$|--config(=|$))/.test(word));return at<0?void 0:/=(.*)/.exec(argv[at]??"")?.[1]??argv[at+
1]}function aimAtSite({options,command,cwd}){let site=parseJson(options.env?.[VARIABLE]??"",Site);if(!site)return;let named=path.resolve(cwd,configArgument(command.
argv)??"."),own=[...CONFIG_NAMES.map(name=>path.join(named,name)),named].find(isFile),wrapper=own?path.join(path.dirname(own),`.assay-site${path.extname(own)}`):
path.join(cwd,".assay-site.mjs"),lines=[own?`import own from ${JSON.stringify(`./${path.basename(own)}`)};`:"const own = {};",fs.readFileSync(assetPath("runners\
/assets/playwright-site.js"),"utf8"),`export default aim(own, JSON.parse(process.env.${VARIABLE}));`];return fs.writeFileSync(wrapper,lines.join(`
`)),{files:site.only?.map(file=>path.posix.relative(`/${command.folder}`,`/${file}`)),args:[`--config=${wrapper}`],remove:()=>fs.rmSync(wrapper,{force:!0})}}function isFile(file){
return fs.existsSync(file)&&fs.statSync(file).isFile()}import path15 from"node:path";import path2 from"node:path";var TELLING=/(^|\/)(package\.json|(GNU)?[Mm]akefile|[Jj]ustfile|pyproject\.toml|setup\.cfg|tox\.ini|requirements[^/]*\.txt|Cargo\.toml|Gemfile|Rakefile|[^/]+\.(sh|gemspec))$|^(scripts?|bin|ci|\.ci)\/[\w-]+$|^\.github\/workflows\/[^/]+\.ya?ml$|^(\.gitlab-ci|\.circleci\/config|\.travis)\.yml$/,
GUIDES=/^(\.github\/|docs\/)?(README|CONTRIBUTING|DEVELOPMENT|TESTING|HACKING|AGENTS|CLAUDE)(\.(md|rst|txt))?$/i,Strings=record(string(),string().catch("")).catch(
{}),PackageJson=object({name:string().optional().catch(void 0),packageManager:string().optional().catch(void 0),scripts:Strings,dependencies:Strings,devDependencies:Strings});
function within(folder,...parts){return path2.posix.join(folder,...parts).replace(/^\.\/?$|\/$/,"")}function folderOf(file){return within(path2.posix.dirname(file))}
function contains(folder,file){return folder===""||file===folder||file.startsWith(`${folder}/`)}function upFrom(folder){return folder===""?[""]:[folder,...upFrom(
folderOf(folder))]}var Sources=class _Sources{constructor(snapshot,texts){this.snapshot=snapshot;this.texts=texts;this.packageJson=memoize(folder=>parseJson(this.
text(folder,"package.json")??"",PackageJson))}static async read(snapshot){let files=snapshot.paths.filter(file=>(TELLING.test(file)||GUIDES.test(file))&&!isForeign(
file)).sort(),entries=await Promise.all(files.map(async file=>[file,await snapshot.text(file)??""]));return new _Sources(snapshot,new Map(entries))}text(folder,name){
return this.texts.get(within(folder,name))}find(folder,...names){return names.map(name=>within(folder,name)).find(file=>this.snapshot.has(file))}findUp(folder,...names){
return upFrom(folder).map(holder=>this.find(holder,...names)).find(Boolean)}};var Scalars=record(string(),coerce_exports.string().catch("")).catch({}),Defaults=object({run:object({"working-directory":string()})}).optional().catch(void 0),
WorkflowStep=object({run:string(),if:coerce_exports.string().optional(),"working-directory":string().optional(),env:Scalars}).optional().catch(void 0),Workflow=object(
{on:unknown(),env:Scalars,defaults:Defaults,jobs:record(string(),object({"runs-on":unknown().optional(),if:coerce_exports.string().optional(),env:Scalars,defaults:Defaults,
services:record(string(),unknown()).catch({}),steps:array(WorkflowStep).catch([])}))});function ciJobs(sources){let workflows=[...sources.texts].filter(([file])=>file.
startsWith(".github/workflows/")).flatMap(([file,text])=>{let workflow=Workflow.safeParse(dataOf(text)).data;return workflow?[{file,workflow,triggers:JSON.stringify(
workflow.on??"")}]:[]}),onChange=workflows.filter(({triggers})=>/pull_request|merge_group|workflow_call|"push"(?!:\{"tags)/.test(triggers)),chosen=onChange.length>
0?onChange:workflows,others=[".gitlab-ci.yml",".circleci/config.yml",".travis.yml"].map(file=>({services:[],entries:scriptsIn(dataOf(sources.text("",file)??"")).
map(script=>({script,folder:"",source:file}))}));return[...chosen.flatMap(({file,workflow})=>workflowJobs(file,workflow)),...others]}function workflowJobs(file,workflow){
let folderOf2=defaults=>defaults?.run["working-directory"];return Object.entries(workflow.jobs).filter(([,job])=>job.if!=="false"&&!/^"windows/.test(JSON.stringify(
job["runs-on"]??""))).map(([name,job])=>({services:Object.keys(job.services),entries:job.steps.flatMap(step=>{if(!step||step.if==="false"||/== '(windows|macos)/i.
test(step.if??""))return[];let folder=within(step["working-directory"]??folderOf2(job.defaults)??folderOf2(workflow.defaults)??"");if(/\$|^\/|^\.\./.test(folder))
return[];let env=Object.entries({...workflow.env,...job.env,...step.env}).filter(([key,value])=>!value.includes("${{")&&!/COLOR|^(CI|PATH|HOME)$/.test(key));return[
{script:step.run,folder,env:Object.fromEntries(env),source:`${file}: the ${name} job`}]})}))}function scriptsIn(node2,key="",depth=0){return typeof node2=="stri\
ng"?/^(script|run|command)$/.test(key)?[node2]:[]:typeof node2!="object"||node2===null||depth>8?[]:Object.entries(node2).flatMap(([name,value])=>scriptsIn(value,
Array.isArray(node2)?key:name,depth+1))}function guideEntries(sources){return[...sources.texts].filter(([file])=>GUIDES.test(file)).flatMap(([source,text])=>{let blocks=[
...text.matchAll(/^ *```.*\n([^]*?)^ *```/gm)].flatMap(([,block=""])=>block.split(`
`)),spans=[...text.matchAll(/`([^`\n]+)`|^ {4,8}(\S.*)/gm)].map(([,span,indented])=>span??indented??""),commands=[...blocks,...spans].map(line=>line.trim().replace(
/^[$>] /,"")).filter(line=>/^[\w./][^<>[\]{}()]{0,200}$/.test(line)&&/test|spec/.test(line)&&/^\.\/| |^\w+$/.test(line));return[...new Set(commands)].map(script=>({
script,folder:"",source}))})}function dataOf(text){try{return parseYaml(text,{uniqueKeys:!1,merge:!0})}catch{return}}var import_shell_quote=__toESM(require_shell_quote(),1),UNKNOWN="\uFFFD",QUOTED=String.raw`'[^']*'|"(?:\\[^]|[^"\\])*"|\\[^]`,SUBSTITUTION=String.raw`\$\((?:[^()]|\([^()]*\))*\)|\x60[^\x60]*\x60`,
COMMENT_OR_QUOTED=new RegExp(String.raw`(?<=^|\s)#.*|(${QUOTED})`,"g"),COMMAND=new RegExp(String.raw`(\|\|)|(?:${QUOTED}|${SUBSTITUTION}|[<>]&|&>|\|(?!\|)|[^;&|\n])+`,
"g"),BARE_VARIABLE=new RegExp(String.raw`${QUOTED}|\$\{?(\w+)\}?`,"g"),KEYWORDS=/^(?:(?:if|then|elif|else|do|while|until|time|exec|!)\s+|[({]\s*)+/,MAX_SCRIPT=5e4;
function shellCommands(script,variables={}){let known=new Map(Object.entries(variables)),source=script.slice(0,MAX_SCRIPT).replace(/\$\{\{[^}]{0,500}\}\}/g,UNKNOWN).
replace(COMMENT_OR_QUOTED,"$1").replaceAll(`\\
`," "),commands=[],isFallback=!1;for(let{0:segment,1:or,index}of source.matchAll(COMMAND)){let text=segment.trim().replace(KEYWORDS,"").replace(/^([^(]*)\)$/,"$\
1");if(!or&&text){let end=index+segment.length,isBackground=source[end]==="&"&&source[end+1]!=="&",command={...wordsOf(text,known),text,isFallback,isBackground},
[,name,value=""]=/^(?:export )?(\w+)=(.*)$/.exec(command.words.join(" "))??[];name&&command.words.length<=2&&!known.has(name)&&known.set(name,value),commands.push(
command)}isFallback=!!or}return commands}function wordsOf(text,known){let plain2=text.replace(new RegExp(SUBSTITUTION,"g"),UNKNOWN).replace(/"?\$(?:[@*]|\{@\})"?/g,
"").replace(/\$\{\w+:?-([^{}]*)\}/g,"$1").replace(/\s[\d&]>/g," >").replace(BARE_VARIABLE,(match,name)=>known.get(name??"")?.replace(/[^\w\s./,=:@+-]/g,"\\$&")??
match),words=[],globs=[];try{for(let entry of(0,import_shell_quote.parse)(plain2,name=>known.get(name)??UNKNOWN)){if(typeof entry!="string"&&!("pattern"in entry))
return{words,globs,needsShell:!0};words.push(typeof entry=="string"?entry:entry.pattern),typeof entry!="string"&&globs.push(entry.pattern)}}catch{return{words:[
UNKNOWN],globs,needsShell:!0}}return{words:words.filter(Boolean),globs,needsShell:words.some(word=>word.includes(UNKNOWN))}}var import_picomatch2=__toESM(require_picomatch(),1);var import_picomatch=__toESM(require_picomatch(),1);var MAX_VALUE=1e4;function readRecipes(text){let variables=new Map([["MAKE","make"],["RM","rm -f"]]),rules=new Map,open=[];for(let line of text.replaceAll(`\\
`," ").split(`
`)){let[,name,operator,value=""]=/^(?:export )?([\w.-]+) *([:?+]{0,2}=) *([^#]*)/.exec(line)??[],[,targets,needs="",inline=""]=/^@?([\w./ -]+)::?(?!=)([^#;=]*)(?:;(.*)|#.*)?$/.
exec(line)??[];if(/^\s/.test(line))for(let rule of open)rule.script+=`
${line.trim().replace(/^[@+-]+/,"")}`;else if(name){let old=variables.get(name);(operator==="+="||old===void 0)&&variables.set(name,`${old??""} ${value}`.trim())}else
targets&&(open=targets.trim().split(/ +/).map(target=>{let rule=rules.get(target)??{prerequisites:[],script:""};return rules.set(target,rule),rule.prerequisites.
push(...needs.split(/\s+/).filter(Boolean)),rule.script+=inline,rule}))}for(let rule of rules.values())rule.script=substitute(rule.script,variables).replaceAll(
"$$","$");return rules}function substitute(text,variables,depth=0){return text.replace(/\{\{[^{}]*\}\}/g,UNKNOWN).replace(/(?<!\$)\$[({]([\w.-]+)[)}]/g,(_,name)=>depth<
4?substitute(variables.get(name)??"",variables,depth+1):UNKNOWN).slice(0,MAX_VALUE)}function resolveCall(argv,folder,sources){let[program="",...args]=argv;if(/^(npm|pnpm|yarn|bun|turbo|lerna|nx)$/.test(program))return packageScripts(program,args,
folder,sources);if(program==="node"&&args[0]==="--run")return packageScripts("npm",args.slice(1),folder,sources);if(/^(npm-run-all2?|run-[sp]|concurrently)$/.test(
program))return severalScripts(program,args,folder,sources);if(/^(g?make|just)$/.test(program))return recipes(args,folder,sources);if(program==="tox")return toxCommands(
folder,sources);let name=/^(ba|z)?sh$/.test(program)?args.find(word=>!word.startsWith("-")):program;if(name!==program&&args[0]==="-c")return[{kind:"file",name:"",
folder,script:args[1]??"",source:""}];let script=name&&sources.text(folder,name);return script&&(name.endsWith(".sh")||/^#!.*\b(ba|z)?sh\b/.test(script))?[{kind:"\
file",name,folder,script,source:within(folder,name)}]:void 0}var VALUED=/^(-[CFtp]|--(filter|workspace|prefix|dir|cwd|scope|targets?|concurrency|workspace-concurrency|jobs))$/,
EVERY_PACKAGE=/^(-r|--recursive|-ws|--workspaces|workspaces|foreach|run-many|affected)$/;function packageScripts(program,args,folder,sources){let rest=[...args],
filters=[],isEverywhere=/^(turbo|lerna|nx)$/.test(program),name,forwarded=[];for(let word=rest.shift();word!==void 0;word=rest.shift()){let[flag="",inline]=word.
split(/=(.*)/);if(word==="--"||name&&/^(pnpm|yarn|bun)$/.test(program))forwarded.push(...[word,...rest.splice(0)].filter(one=>one!=="--"));else if(VALUED.test(flag)||
word==="workspace"||word==="-w"&&program==="npm"){let value=inline??rest.shift()??"";/^(-C|--(prefix|dir|cwd))$/.test(flag)?folder=within(folder,value):/^(-t|--targets?)$/.
test(flag)?name=value:/filter|workspace$|scope|^-[Fw]$/.test(flag)&&filters.push(value)}else EVERY_PACKAGE.test(word)?isEverywhere=!0:/^(-|run(-script)?$)/.test(
word)||(name??=word==="t"?"test":word)}if(!name||program==="bun"&&args[0]==="test"||/^(install|ci|publish|exec|dlx)$/.test(name)&&!args.includes("run"))return;let own=upFrom(
folder).find(holder=>sources.packageJson(holder))??folder,calls=(isEverywhere||filters.length>0?members(own,filters,sources):[own]).flatMap(holder=>scriptWithHook(
holder,name,forwarded,sources));if(calls.length>0||isEverywhere||filters.length>0)return calls;let script=[name,...forwarded].map(shellWord).join(" ");return/^(pnpm|yarn|bun)$/.
test(program)&&!/[./]/.test(name)&&!/^(test|add|i|remove|deploy|npm|version|config|store|link|pack|audit)$/.test(name)?[{kind:"script",name,folder,script,source:""}]:
void 0}function members(root,filters,sources){let patterns=filters.map(filter=>filter.replace(/^\.\/|\^?\.\.\.\^?/g,"")).filter(filter=>/^[^![]/.test(filter)),isWanted=patterns.
length>0?(0,import_picomatch.default)(patterns):()=>!0;return[...sources.texts.keys()].filter(file=>file.endsWith("/package.json")&&contains(root,file)).map(folderOf).
filter(folder=>folder!==root&&(isWanted(folder)||isWanted(sources.packageJson(folder)?.name??folder)))}function scriptWithHook(folder,name,forwarded,sources){let scripts=new Map(
Object.entries(sources.packageJson(folder)?.scripts??{}));return scripts.has(name)?[`pre${name}`,name,`post${name}`].flatMap(key=>{let script=[scripts.get(key),
...key===name?forwarded.map(shellWord):[]].join(" "),source=`${within(folder,"package.json")}: the ${key} script`;return scripts.has(key)?[{kind:"script",name:key,
folder,script,source}]:[]}):[]}function severalScripts(program,args,folder,sources){let names=Object.keys(sources.packageJson(folder)?.scripts??{});return args.
flatMap(word=>{if(program==="concurrently"&&!/^(npm|pnpm|yarn):/.test(word))return word.includes(" ")?[{kind:"script",name:"",folder,script:word,source:""}]:[];
let pattern=word.replace(/^(npm|pnpm|yarn):| .*/g,"").replaceAll(":","/");return names.filter(name=>pattern&&import_picomatch.default.isMatch(name.replaceAll(":",
"/"),pattern)).flatMap(name=>scriptWithHook(folder,name,[],sources))})}var RECIPE_FILES=["GNUmakefile","Makefile","makefile","justfile","Justfile"];function recipes(args,start,sources){
let moved=args.indexOf("-C")+1,folder=moved>0?within(start,args[moved]??""):start,file=sources.find(folder,...RECIPE_FILES);if(!file)return;let rules=readRecipes(
sources.text("",file)??""),seen=new Set,visit=name=>{let rule=seen.has(name)?void 0:rules.get(name);if(seen.add(name),!rule)return[];let call={kind:"recipe",name,
folder,script:rule.script,source:`${file}: the ${name} target`};return[...rule.prerequisites.flatMap(visit),call]};return args.filter((word,index)=>/^\w[^=]*$/.
test(word)&&(moved===0||index!==moved)).flatMap(visit)}function toxCommands(folder,sources){let section=/^\[testenv\]\n((?:[^[\n].*\n?|\n)*)/m.exec(sources.text(
folder,"tox.ini")??"")?.[1],commands=/^commands *=(.*(?:\n[ \t].*)*)/m.exec(section??"")?.[1]??"";if(!commands)return;let script=commands.replace(/\{posargs:?([^{}]*)\}/g,
"$1").replace(/\{env_?python\}/g,"python3").replace(/\{[^{}]*\}/g,"$$TOX");return[{kind:"file",name:"tox",folder,script,source:`${within(folder,"tox.ini")}: tes\
tenv`}]}import fs2 from"node:fs";import path3 from"node:path";var MAX_TEXT=64e3,STATUS={ok:"passed",FAILED:"failed",ignored:"skipped"},cargo={language:"rust",notInstalled:/but --offline was specified|offline mode|rustup could not choose|toolchain '.*' is not installed/,
syntax:{start:/^cargo( \+\S+)? (test|nextest run)(?!.* --no-run)/,canonical:["cargo","test"],dropped:/^(-q|-v+|--(quiet|verbose|no-fail-fast|no-?capture|show-output))$/},
launch({command,place,cwd,files,names,bail,args}){let split2=command.argv.includes("--")?command.argv.indexOf("--"):command.argv.length,crates=files?.flatMap(file=>crateOf(
path3.resolve(cwd,file))??[])??[],options=command.argv.slice(0,split2).filter(word=>crates.length===0||!/^--(workspace|all)$/.test(word)),reader2=new LibtestReader(
workspaceRoot(place.root,cwd));return{argv:[...options,...[...new Set(crates)].flatMap(name=>["--package",name]),...when(!bail,"--no-fail-fast"),...args,...args.
includes("--")?[]:["--"],...command.argv.slice(split2+1),...when(names,"--exact",...names??[])],env:{RUST_BACKTRACE:"0"},onLine:(line,stream)=>stream==="stdout"?
reader2.fromTests(line):reader2.fromCargo(line),read:()=>reader2.results()}},rerun:({id})=>[id]},manifestIn=folder=>ifPresent(()=>fs2.readFileSync(path3.join(folder,
"Cargo.toml"),"utf8"));function crateOf(file){let manifest=foldersAbove(path3.dirname(file)).map(manifestIn).find(Boolean);return/^\[package\][^]*?^name\s*=\s*["']([^"']+)/m.
exec(manifest??"")?.[1]}function workspaceRoot(root,cwd){return foldersAbove(cwd).filter(folder=>folder.length>=root.length).find(folder=>/^\[workspace\b/m.test(
manifestIn(folder)??""))??cwd}var LibtestReader=class{constructor(root){this.root=root}#tests=[];#current=new Map;#explained;#started=!1;#cargo="";#inWarning=!1;fromCargo(line){
/^(error|warning)\b/.test(line)&&(this.#inWarning=line.startsWith("warning")),!this.#inWarning&&this.#cargo.length<MAX_TEXT&&(this.#cargo+=`${line}
`)}fromTests(line){let result=/^test (.+?)(?: - (?:should panic|compile(?: fail)?))? \.\.\. (ok|FAILED|ignored)\b/.exec(line),heading=/^---- (.+) stdout ----$/.
exec(line);if(/^running \d+ tests?$/.test(line))this.#started=!0,this.#current=new Map;else if(heading)this.#explained=this.#current.get(heading[1]??"");else if(/^(failures:$|test result:)/.
test(line))this.#explained=void 0;else if(this.#explained)this.#explained.details=`${this.#explained.details??""}${line}
`.slice(-MAX_TEXT);else if(result){let[,name="",status]=result,test={name,id:name,status:STATUS[status]};this.#tests.push(test),this.#current.set(name,test)}}results(){
let errors=this.#errors();if(!(!this.#started&&errors.length===0))return{tests:this.#tests.map(test=>this.#explain(test)),errors}}#explain(test){if(test.status!==
"failed")return test;let details=test.details?.replace(/^note: run with `RUST_BACKTRACE.*/m,"").trim()??"",[,file,line,message]=/panicked at (?:'[^]*', )?(\S+?):(\d+):\d+:?\n?([^]*)/.
exec(details)??[],place=file&&{file:path3.resolve(this.root,file),line:Number(line)};return{...test,...place,message:message||details||"The test failed",details}}#errors(){
return this.#cargo.split(/^(?=error\b)/m).flatMap(details=>{let[,message,file]=/^(error.*)\n\s*--> (\S+?):\d+/.exec(details)??[];if(message&&file)return[{file:path3.
resolve(this.root,file),message,details}];let signal=/process didn't exit successfully: .*\((signal: .*)\)/.exec(details)?.[1];return signal?[{message:`A test p\
rogram crashed (${signal})`,details}]:[]})}};import path4 from"node:path";var cypress={language:"javascript",notInstalled:/Cypress (binary|executable) (is missing|not found)|No version of Cypress is installed/,syntax:{start:/^cypress (run|open)/,
canonical:["cypress","run"],valued:/^(-[rokt]|--(reporter(-options)?|key|group|tag|ci-build-id))$/,dropped:/^(-[rokt]|--(reporter(-options)?|record|key|parallel|group|tag|ci-build-id|headed|no-exit))$/},
launch({command,files,args,scratch}){let cases=watchJUnit(scratch,["*.xml"]),options=`mochaFile=${path4.join(scratch,"[hash].xml")},includePending=true`;return{
argv:[...command.argv,"--reporter","junit","--reporter-options",options,...when(files,"--spec",files?.join(",")??""),...args],read(){let tests=cases()?.map(testCase=>fromJUnit(
{...testCase,file:testCase.file??testCase.reportFile}));return tests&&{tests,errors:[]}}}},rerun:({file})=>when(file,"--spec",file??"")};import fs3 from"node:fs";import path5 from"node:path";var GoEvent=object({Action:string(),Package:string().default(""),Test:string().default(""),Output:string().default(""),Elapsed:number().default(0)}),STATUS2={pass:"\
passed",fail:"failed",skip:"skipped"},MAX_TEXT2=32e3,go={language:"go",firstSeed:2,notInstalled:/module lookup disabled by GOPROXY=off|toolchain not available|invalid go version|requires go >=/,
syntax:{start:/^(go test|gotestsum( (?!-- )\S+)*( --)?)/,canonical:["go","test"],valued:/^--?(run|skip|tags|timeout|count|p|parallel|cpu|ldflags|gcflags|mod|exec|bench|cover(profile|mode|pkg))$/,
dropped:/^--?(v|json|count|failfast|cover\w*|bench\w*|update)$/,takesPaths:!0},launch({command,cwd,files,names,bail,seed,args}){let reader2=new EventReader(cwd),
packages=files?[...new Set(files.map(packageOf))]:command.targets;return{argv:[...command.argv,"-json","-count=1",...when(names,`-run=${anyOf((names??[]).map(name=>name.
replace(/\/.*/,"")))}`),...when(bail,"-failfast"),...when(seed,`-shuffle=${seed??0}`),...args,...packages],onLine:line=>reader2.add(line),read:()=>reader2.results()}},
rerun:({id,file})=>["-run",id.split("/").map(part=>`^${escapeRegExp(part)}$`).join("/"),file?packageOf(file):"./..."]};function packageOf(file){return`./${path5.
posix.dirname(file)}`.replace(/^\.\/\.$/,".")}var EventReader=class{constructor(cwd){this.cwd=cwd}#entries=new Map;#build="";add(line){let event=line.startsWith(
"{")?parseJson(line,GoEvent):void 0;if(!event||event.Action.startsWith("build-")){this.#build.length<MAX_TEXT2&&(this.#build+=event?.Output??`${line}
`);return}let key=`${event.Package} ${event.Test}`,entry=this.#entries.get(key)??{package:event.Package,name:event.Test,output:""};this.#entries.set(key,entry),
entry.output.length<MAX_TEXT2&&!/^\s*(===|---) [A-Z]+/.test(event.Output)&&(entry.output+=event.Output),STATUS2[event.Action]&&Object.assign(entry,{status:STATUS2[event.
Action],seconds:event.Elapsed})}results(){let entries=[...this.#entries.values()],errors=this.#buildErrors();if(entries.length+errors.length===0)return;let parents=new Set(
entries.flatMap(ancestors)),blamed=new Set(entries.filter(({status})=>status==="failed"||!status).flatMap(ancestors)),own=entries.filter(entry=>{let key=`${entry.
package} ${entry.name}`;return entry.status==="failed"?!blamed.has(key):!parents.has(key)}),crashed=own.filter(({name,status,output})=>!name&&status==="failed"&&
!/ failed\]/.test(output)),tests=own.filter(({name})=>name);return{tests:tests.filter(({status})=>status).map(entry=>this.#result(entry)),unfinished:tests.filter(
({status})=>!status).map(entry=>this.#result(entry)),errors:[...errors,...crashed.map(({output})=>({message:firstLine(output),details:output}))]}}#buildErrors(){
return this.#build.split(/^# .*\n/m).flatMap(details=>{let[,file,message]=/^(?:vet: )?(\S+\.go):\d+(?::\d+)?: (?!warning)(.*)/m.exec(details)??[];return message?
[{file,message,details}]:[]})}#result({package:importPath2,name,status="failed",seconds=0,output}){let place=this.#declarations(importPath2).get(name.replace(/\/.*/,
"")),failure=status==="failed"&&{message:firstLine(output)||"The test failed",details:output};return{name,id:name,...place,status,durationMs:seconds*1e3,...failure}}#declarations=memoize(
importPath2=>{let found=new Map,folder=packageFolder(this.cwd,importPath2);for(let name of ifPresent(()=>fs3.readdirSync(folder))??[]){let file=path5.join(folder,
name);(name.endsWith("_test.go")?ifPresent(()=>fs3.readFileSync(file,"utf8").split(`
`)):[])?.forEach((text,index)=>{let declared=/^func ([^\s(]+)\(/.exec(text)?.[1];declared&&found.set(declared,{file,line:index+1})})}return found})};function ancestors({
package:importPath2,name}){let parts=name?name.split("/"):[];return parts.map((_,count)=>`${importPath2} ${parts.slice(0,count).join("/")}`)}function packageFolder(cwd,importPath2){
let root=foldersAbove(cwd).find(folder=>fs3.existsSync(path5.join(folder,"go.mod")))??cwd,module=/^module\s+"?([^\s"]+)/m.exec(ifPresent(()=>fs3.readFileSync(path5.
join(root,"go.mod"),"utf8"))??"");return path5.join(root,importPath2.slice(module?.[1]?.length))}function firstLine(output){return(/^panic: .*|^\s+Error: +\S.*/m.
exec(output)?.[0]??output.trim().split(`
`,1)[0]??"").trim().replace(/^\S+\.go:\d+: /,"")}import fs4 from"node:fs";import path6 from"node:path";var Assertion=object({ancestorTitles:array(string()),title:string(),status:string(),duration:maybe(number()),failureMessages:maybe(array(string())),location:maybe(
object({line:int()})),invocations:maybe(int())}),JestReport=object({testResults:array(object({name:string(),status:string(),message:maybe(string()),assertionResults:array(
Assertion)}))});function readJestReport(file){let files=readJson(file,JestReport)?.testResults;if(!files)return;let failedAlone=files.filter(({status,assertionResults})=>status===
"failed"&&!assertionResults.some(test=>test.status==="failed"));return{tests:files.flatMap(({name,assertionResults})=>assertionResults.map(test=>toResult(name,test))),
errors:failedAlone.map(({name,message=""})=>({file:name,message:headline(message.replace(/^.*Test suite failed to run\s*/,""))||"A hook of this file failed",details:message}))}}
function toResult(file,test){let titles=[...test.ancestorTitles.filter(Boolean),test.title],failures=test.failureMessages??[],retries=test.invocations?test.invocations-
1:test.status==="passed"?failures.length:0;return{name:titles.join(" \u203A "),id:titles.join(" "),file,line:test.location?.line,status:test.status==="passed"||
test.status==="failed"?test.status:"skipped",durationMs:test.duration,message:failures[0]?.split(/\n\s+at /,1)[0],details:failures.join(`
`)||void 0,retries}}var REPORTER=assetPath("runners/assets/jest-reporter.cjs"),jest={language:"javascript",firstSeed:2,syntax:{start:/^(jest|node( --\S+)* \S*node_modules\/(\.bin\/jest|jest\/bin\/jest(\.js)?)|(react-scripts|craco|react-app-rewired) test)/,
valued:/^(-[ctw]|--(config|rootDir|roots|projects|env|testEnvironment|testMatch|testRegex|testPath\w+|setupFiles\w*|reporters|outputFile|shard|coverage(Reporters|Directory)|collectCoverageFrom))$/,
dropped:/^(-[ubo]|--(no-)?(watch|watchAll|ci|json|updateSnapshot|coverage\w*|collectCoverage\w*|reporters|outputFile|bail|shard|onlyChanged|passWithNoTests))$/,
takesPaths:!0},launch({command,cwd,files,names,bail,seed,args,scratch}){let report=path6.join(scratch,"jest.json"),isNarrowed=files!==void 0||names!==void 0;return{
argv:[...command.argv,"--ci","--watchAll=false","--reporters=default",`--reporters=${REPORTER}`,"--testLocationInResults","--passWithNoTests","--forceExit",...when(
isNarrowed&&!args.some(word=>/coverage/i.test(word)),"--coverage=false"),...when(names,`--testNamePattern=${anyOf(names??[])}`),...when(bail,"--bail=1"),...when(
seed!==void 0&&canShuffle(cwd),"--randomize",`--seed=${seed??0}`),...args,...when(files,"--runTestsByPath"),"--",...files?.map(file=>path6.resolve(cwd,file))??command.
targets],env:{ASSAY_REPORT:report},read:()=>readJestReport(report)}},rerun:({id,file})=>[...when(file,file??""),"-t",escapeRegExp(id)]};function canShuffle(cwd){
let manifest=foldersAbove(cwd).map(folder=>path6.join(folder,"node_modules/jest/package.json")).find(file=>fs4.existsSync(file)),version=manifest&&readJson(manifest,
object({version:string()}))?.version;return!version||version.localeCompare("29.5","en",{numeric:!0})>=0}import path7 from"node:path";var maven={language:"java",firstSeed:1,notInstalled:/in offline mode|JAVA_HOME .* not (defined|set)/,syntax:{start:/^(\.\/)?mvnw?(?= (.* )?(test|verify)( |$))(?!.* -D(skipTests|maven\.test\.skip)(=true)?( |$))/},
launch(job){let{command,options,files,names,bail,seed,args}=job,selected=names??files?.map(className);return{argv:[...command.argv,"--batch-mode",...when(!options.
network,"--offline"),...when(selected,`-Dtest=${selected?.join(",")??""}`,"-Dsurefire.failIfNoSpecifiedTests=false"),bail?"-Dsurefire.skipAfterFailureCount=1":"\
--fail-at-end",...when(seed,"-Dsurefire.runOrder=random",`-Dsurefire.runOrder.random.seed=${seed??0}`),...args],read:reader(job,"**/target/{surefire,failsafe}-r\
eports/TEST-*.xml")}},rerun:({id})=>[`-Dtest=${id}`]},gradle={language:"java",notInstalled:/offline mode|JAVA_HOME is not set|UnknownHostException/,syntax:{start:/^(\.\/)?gradlew?(?= (.* )?(\S*:)?(test|check|\w+Test)( |$))(?!.* -x test( |$))/,
dropped:/^(-t|--(continuous|scan|daemon))$/},launch(job){let{command,options,files,names,bail,args}=job,selected=names?.map(name=>name.replace("#","."))??files?.
map(className)??[];return{argv:[...command.argv.toSpliced(1,0,"cleanTest"),...selected.flatMap(name=>["--tests",name]),"--console=plain","--no-daemon","--no-bui\
ld-cache",...when(!options.network,"--offline"),...when(!bail,"--continue"),...args],read:reader(job,"**/build/test-results/**/*.xml")}},rerun:({id})=>["--tests",
id.replace("#",".")]};function className(file){return path7.parse(file).name}function reader({cwd,command},reports){let cases=watchJUnit(cwd,command.junit??[reports]),
sources=lazy(()=>groupBy(expand(cwd,"**/src/**/*.{java,kt,groovy,scala}"),className));return()=>{let tests=cases()?.map(testCase=>{let owner=(testCase.classname??
"").replace(/\$.*/,""),file=sources().get(owner.slice(owner.lastIndexOf(".")+1))?.find(source=>source.includes(`${owner.replaceAll(".",path7.sep)}.`));return{...fromJUnit(
testCase),id:`${testCase.classname??""}#${testCase.name.replace(/[([].*/,"")}`,file}});return tests&&{tests,errors:[]}}}var SET_UP=/(setup|helpers?|bootstrap|hooks|common|globals?|env|init)\.\w+$/i,mocha={language:"javascript",firstSeed:1,syntax:{start:/^(_?mocha|ts-mocha)/,valued:/^(-[rRtugfsOnjp]|--(require|import|loader|config|package|opts|file|ignore|exclude|extension|grep|fgrep|ui|timeout|slow|reporter(-options?)?|watch-\w+))$/,
dropped:/^(-[wRObG]|--(watch\S*|reporter(-options?)?|bail|growl|inspect\S*))$/,takesPaths:!0},launch(job){let{command,files,names,bail,seed,args}=job;return{argv:[
...command.argv,"--reporter",assetPath("runners/assets/mocha-reporter.cjs"),"--exit",...when(files??names??seed,"--no-parallel"),...when(bail,"--bail"),...args,
...files?[...command.targets.filter(target=>SET_UP.test(target)),...files]:command.targets],...eventChannel(job)}},rerun:({id,file})=>[...when(file,file??""),"-\
-fgrep",id]};import path8 from"node:path";import{pathToFileURL}from"node:url";var nodeTest={language:"javascript",syntax:{start:/^(node|tsx)(?= (.* )?--test( |$))/,valued:/^(-[rC]|--(require|import|loader|experimental-loader|conditions|env-file|test-(reporter\S*|name-pattern|skip-pattern|shard|coverage-\w+)))$/,
dropped:/^--(watch\S*|test-(reporter\S*|shard|update-snapshots|coverage-\w+)|experimental-test-coverage|inspect\S*)$/,takesPaths:!0},launch(job){let{command,cwd,
files,names,args}=job,targets=command.targets.flatMap(target=>{let matches=/[*{]/.test(target)?expand(cwd,target).map(file=>path8.relative(cwd,file)):[];return matches.
length>0?matches:[target]});return{argv:[...command.argv,`--test-reporter=${pathToFileURL(assetPath("runners/assets/node-reporter.mjs")).href}`,"--test-reporter\
-destination=stdout",...when(names,`--test-name-pattern=${anyOf(names??[])}`),...args,...files??targets],...eventChannel(job)}},rerun:({id,file})=>[`--test-name\
-pattern=${escapeRegExp(id)}`,...when(file,file??"")]};var plain={launch:job=>launch(job,[])},swift={syntax:{start:/^swift test/},launch:plain.launch},dotnet={syntax:{start:/^dotnet test/,dropped:/^--no-(build|restore)$/},
notInstalled:/NETSDK1004/,launch:job=>launch(job,job.options.network?[]:["--no-restore"])};function launch({command,cwd,args},extra){let cases=watchJUnit(cwd,command.
junit??[]);return{argv:[...command.argv,...command.targets,...extra,...args],reportIsOptional:!command.junit,read(){let tests=cases()?.map(fromJUnit);return tests&&
{tests,errors:[]}}}}import path9 from"node:path";var Fault=object({message:string().default(""),stack:maybe(string()),location:maybe(object({file:string()}))}),Spec=object({title:string(),file:string(),line:int(),
tests:array(object({projectName:string().default(""),status:_enum(["expected","unexpected","flaky","skipped"]),results:array(object({duration:number(),error:maybe(
Fault),errors:array(Fault).default([])}))}))}),Group=object({title:string(),specs:array(Spec).default([]),get suites(){return array(Group).optional()}}),PlaywrightReport=object(
{config:object({rootDir:string()}),suites:array(Group),errors:array(Fault).default([])}),STATUS3={expected:"passed",flaky:"passed",unexpected:"failed",skipped:"\
skipped"},NO_BROWSER=/browserType\.launch: .*(executable doesn't exist|is not found at)/i,TAGS=String.raw`( @\S+)*`,playwright={language:"javascript",syntax:{start:/^playwright test/,
valued:/^(-[cgj]|--(config|grep|grep-invert|project|reporter|output|shard|tsconfig))$/,dropped:/^(-[ux]|--(ui\S*|headed|debug|reporter|shard|update-snapshots|pass-with-no-tests))$/,
takesPaths:!0},notInstalled:NO_BROWSER,launch(job){let{command,files,names,bail,args,scratch}=job,report=path9.join(scratch,"playwright.json"),start=command.argv.
indexOf("test")+1,site=aimAtSite(job);return{argv:[...command.argv.slice(0,start),...(files??site?.files)?.map(escapeRegExp)??command.targets,...command.argv.slice(
start),"--reporter=json,line",...when(names,`--grep=${patternOf(names??[])}`),...when(bail,"--max-failures=1"),...site?.args??[],...args],env:{PLAYWRIGHT_JSON_OUTPUT_NAME:report,
PLAYWRIGHT_JSON_OUTPUT_FILE:report},read(){return site?.remove(),readReport(report)}}},rerun:({id,file})=>[...when(file,file??""),"-g",escapeRegExp(id)]};function patternOf(ids){
let alternatives=ids.map(id=>escapeRegExp(id).replaceAll(" ",`${TAGS} `));return String.raw`\.[cm]?[jt]sx?${TAGS} (${alternatives.join("|")})${TAGS}$`}function readReport(file){
let report=readJson(file,PlaywrightReport);if(!report)return;let errors=report.errors.filter(({message})=>!/No tests found|stopped early/.test(message)),tests=report.
suites.flatMap(group=>testsOf(group,[],report.config.rootDir));return{tests:tests.every(({status,message=""})=>status==="skipped"||NO_BROWSER.test(message))?tests.
filter(({status})=>status==="skipped"):tests,errors:errors.map(({message,stack,location})=>({file:location?.file,message:headline(message),details:stack??message}))}}
function testsOf(group,titles,root){return[...group.specs.flatMap(({title,file,line,tests})=>tests.map(({projectName,status,results})=>{let error=status==="expe\
cted"?void 0:errorOf(results.findLast(result=>result.error));return{name:[...when(projectName!=="",`[${projectName}]`),...titles,title].join(" \u203A "),id:[...titles,
title].join(" "),file:path9.join(root,file),line,status:STATUS3[status],durationMs:results.at(-1)?.duration,message:error&&headline(error.message),details:error?.
stack??error?.message,retries:Math.max(results.length-1,0)}})),...(group.suites??[]).flatMap(inner=>testsOf(inner,[...titles,inner.title],root))]}function errorOf(result){
return(result?.error?.message.includes("Test timeout of")&&!result.error.location?result?.errors.find(({location})=>location):void 0)??result?.error}import fs5 from"node:fs";import path10 from"node:path";var PLUGINS=assetPath("runners/assets/python"),pytest={language:"python",firstSeed:1,notInstalled:/No module named '?pytest\b/,syntax:{start:/^(py\.?test(-3)?|python[\d.]*( -[XW] ?\S+| -[a-zA-Z]+)*? -m pytest)/,
canonical:["pytest"],valued:/^(-[kmcpoWnr]|--(ignore\S*|deselect|rootdir|confcutdir|basetemp|junit-?xml|maxfail|html|ds|cov(-report|-config|-fail-under|-context)?))$/,
dropped:/^(-[xf]|--(cov\S*|junit-?xml|html|maxfail|exitfirst|looponfail|pdb|lf|last-failed|snapshot-update))$/,takesPaths:!0},async launch(job){let{command,place,
options,files,bail,args,scratch}=job,python2=await findPython(place,command.folder,["pytest"],options),{env,read}=eventChannel(job);return{argv:[...python2?[python2,
"-m","pytest"]:["pytest"],...command.argv.slice(1),"-p","assay_pytest","-o",`cache_dir=${scratch}`,"--color=no","--continue-on-collection-errors",...when(bail,"\
--exitfirst"),...args,...files??command.targets],env:{...env,PYTHONPATH:importPath(job)},read}},rerun:({id,file})=>[file?id.replace(/^.*?(?=::)/,()=>file):id]},
unittest={language:"python",firstSeed:1,syntax:{start:/^python[\d.]*( -[XW] ?\S+| -[a-zA-Z]+)*? -m unittest/,canonical:["python3","-m","unittest"],dropped:/^(-f|--failfast)$/},
async launch(job){let{command,place,options,args}=job,python2=await findPython(place,command.folder,[],options)??"python3",{env,read}=eventChannel(job);return{argv:[
python2,"-m","assay_unittest",...command.argv.slice(3),...args],env:{...env,PYTHONPATH:importPath(job)},read}},rerun:({id})=>["-k",id]};function importPath({options}){
return[PLUGINS,...options.env?.PYTHONPATH?[options.env.PYTHONPATH]:[]].join(path10.delimiter)}var MANAGERS=[{file:"poetry.lock",argv:["poetry","env","info","--e\
xecutable"]},{file:"Pipfile",argv:["pipenv","--py"]}],hasModules=new Set;async function findPython(place,folder,modules,{sandbox,signal,env}={}){let cwd=path10.
join(place.root,folder),venv=virtualEnvironment(place.root,cwd);if(venv)return path10.join(venv,"bin","python");let manager=MANAGERS.find(({file})=>fs5.existsSync(
path10.join(cwd,file))),managed=manager&&await runProcess({folder,argv:manager.argv},place,{sandbox,signal}),named=managed?.code===0&&/^\/.*python[\d.]*$/m.exec(
managed.output)?.[0];if(named)return named;let{PATH:PATH2}=environmentFor({folder,argv:[]},place,{env}),probe="import sys, importlib.util as u; sys.exit(not all\
(map(u.find_spec, sys.argv[1:])))";for(let python2 of["python3","python"].flatMap(name=>findPrograms(name,cwd,PATH2))){let argv=[python2,"-c",probe,...modules],
key=[cwd,...argv].join("\0");if(hasModules.has(key)||(await runProcess({folder,argv},place,{sandbox,signal})).code===0)return hasModules.add(key),python2}}import path11 from"node:path";var GEMS_MISSING=/Bundler::GemNotFound|Run `bundle install`|bundler: command not found/,RSpecReport=object({messages:array(string()).default([]),examples:array(
object({full_description:string(),status:_enum(["passed","failed","pending"]),file_path:string(),line_number:int(),run_time:number(),exception:maybe(object({class:string(),
message:string(),backtrace:maybe(array(string()))}))}))}),rspec={language:"ruby",firstSeed:1,notInstalled:GEMS_MISSING,syntax:{start:/^(bundle exec )?(\.\/)?(bin\/)?rspec/,
valued:/^(-[rIfotePO]|--(require|format|out|tag|example|pattern|exclude-pattern|options|order|default-path))$/,dropped:/^(-[fo]|--(format|out|fail-fast|only-failures|profile))$/,
takesPaths:!0},launch(job){let{command,files,names,bail,seed,args,scratch}=job,report=path11.join(scratch,"rspec.json");return{argv:[...withBundler(job,command.
argv),"--format","progress","--format","json","--out",report,...(names??[]).flatMap(name=>["--example-matches",`\\A${escapeRegExp(name)}\\z`]),...when(bail,"--f\
ail-fast=1"),...when(seed,"--order",`rand:${seed??0}`),...args,...files??command.targets],read:()=>readRSpec(report)}},rerun:({id,file})=>[...when(file,file??""),
"-e",id]},LOAD_FILES="ARGV.shift(ARGV.index('--') || ARGV.size).each { |file| require File.expand_path(file) }; ARGV.shift",minitest={language:"ruby",firstSeed:1,
notInstalled:GEMS_MISSING,syntax:{start:/^(bundle exec )?((\.\/)?(bin\/)?(rake|rails) test|ruby (-Ilib )?-I(lib:)?test(?! -e))/,takesPaths:!0},launch(job){let{command,
cwd,files,names,seed,args}=job,{env,read}=eventChannel(job),isRails=command.argv.some(word=>word.endsWith("rails")),isDirect=command.argv.includes("ruby")||!isRails&&
(files??names??args[0])!==void 0,patterns=command.targets.length>0?command.targets:["test/**/{*_test,test_*}.rb"],ruby2=[...when(command.argv[0]==="bundle","bun\
dle","exec"),"ruby","-Ilib","-Itest","-Ispec"],argv=isDirect?[...ruby2,"-e",LOAD_FILES,...files??patterns.flatMap(pattern=>expand(cwd,pattern)),"--"]:[...command.
argv,...files??command.targets],assets=assetPath("runners/assets");return{argv:[...withBundler(job,argv),...when(names,`--name=/${anyOf(names??[])}/`),...args],
env:{...env,RUBYLIB:[assets,job.options.env?.RUBYLIB??process.env.RUBYLIB].filter(Boolean).join(path11.delimiter),RUBYOPT:`-rassay_minitest ${job.options.env?.RUBYOPT??
process.env.RUBYOPT??""}`,...seed!==void 0&&{SEED:String(seed)}},read,reportIsOptional:!isDirect}}};function withBundler({cwd},argv){return argv[0]==="bundle"&&
findPrograms("bundle",cwd,process.env.PATH).length===0?argv.slice(2):argv}function readRSpec(file){let report=readJson(file,RSpecReport);if(!report)return;let faults=report.
messages.filter(text=>/An error occurred|While loading/.test(text));return{tests:report.examples.map(({full_description:name,status,exception,...example})=>{let frames=exception?.
backtrace?.filter(frame=>!/\/(gems|rubygems\S*|bin|exe)\//.test(frame))??[],message=status==="failed"?exception?.message.trim():void 0;return{name,id:name,file:example.
file_path,line:example.line_number,status:status==="pending"?"skipped":status,durationMs:example.run_time*1e3,message,details:message&&[`${exception?.class??""}\
: ${message}`,...frames].join(`
`)}}),errors:faults.map(details=>({file:/loading (\S+\.rb)/.exec(details)?.[1],message:/^\S*Error:\n.*/m.exec(details)?.[0].replace(/\n\s*/," ")??details.trim().
split(`
`,1)[0]??"",details}))}}import path12 from"node:path";var vitest={language:"javascript",firstSeed:3,syntax:{start:/^vitest(?! (bench|list|init|typecheck|related)\b)( (run|watch|dev))?/,canonical:["vitest","run"],valued:/^(-[crt]|--(config|root|dir|project|workspace|exclude|reporter|outputFile\S*|bail|shard|coverage\.(reporter|provider|include|exclude)))$/,
dropped:/^(-[wu]|--(no-)?(run|watch|ui|open|update|coverage\S*|reporter|outputFile\S*|bail|shard|changed|passWithNoTests|inspect\S*))$/,takesPaths:!0},launch({command,
cwd,files,names,bail,seed,args,scratch}){let report=path12.join(scratch,"vitest.json"),isNarrowed=files!==void 0||names!==void 0;return{argv:[...command.argv,...files?.
map(file=>path12.resolve(cwd,file))??command.targets,"--reporter=json","--reporter=dot",`--outputFile.json=${report}`,"--passWithNoTests",...when(isNarrowed&&!args.
some(word=>word.includes("coverage")),"--coverage.enabled=false"),...when(names,`--testNamePattern=${anyOf(names??[]).replace("^","^ ?")}`),...when(bail,"--bail\
=1"),...when(seed,"--sequence.shuffle.tests",`--sequence.seed=${seed??0}`),...args],read:()=>readJestReport(report)}},rerun:({id,file})=>[...when(file,file??""),
"-t",escapeRegExp(id)]};var ADAPTERS={vitest,jest,mocha,"node:test":nodeTest,playwright,cypress,pytest,unittest,go,cargo,rspec,minitest,maven,gradle,swift,dotnet,command:plain};var RUNNER_NAMES=["vitest","jest","mocha","node:test","playwright","cypress","pytest","unittest","go","cargo","rspec","minitest","maven","gradle","swift","dotne\
t","command"];var WRAPPERS=[{start:/^(cross-env(-shell)?|env|nice|xvfb-run|command)/},{start:/^timeout( -\S+)* \d\S*/},{start:/^(npx|bunx|pnpx|(npm|pnpm|yarn) (exec|dlx))/,valued:/^(-p|--package)$/},
{start:/^(c8|nyc)(?! (report|check-coverage|merge|instrument)\b)/,valued:/^(-[rxno]|--(reporter|include|exclude|lines|branches|functions|statements|require|extension|reports?-dir|temp-dir\w*|config))$/},
{start:/^(uv|poetry|pdm|pipenv|rye) run/,valued:/^(-p|--(with|group|extra|python|only-group|package|env-file))$/}],COVERAGE=/^(python[\d.]* -m )?coverage run( (?!-m )\S+)* -m/,
LOCAL_PROGRAM=/^(.*\/)?(node_modules\/\.bin|\.?v?env\/bin)\//;function unwrap(words){let argv=[...words],env={};for(let length=1/0;argv.length<length;){length=argv.
length;let[,name,value=""]=/^(\w+)=([^]*)$/.exec(argv[0]??"")??[];name&&(env[name]=value,argv.shift()),argv[0]&&(argv[0]=argv[0].replace(LOCAL_PROGRAM,""));let measured=startLength(
argv,COVERAGE);measured>0&&argv.splice(0,measured,"python3","-m");for(let{start,valued}of WRAPPERS)if(argv.splice(0,startLength(argv,start)).length!==0)for(;argv[0]?.
startsWith("-");)argv.splice(0,valued?.test(argv[0])?2:1)}return{argv,env}}function startLength(argv,start){let line=argv.map(word=>word.replaceAll(" ","_")).join(
" "),match=start.exec(line)?.[0];return match&&(line[match.length]??" ")===" "?match.split(" ").length:0}var UNSAFE_GOAL=/^(\S*:)?(clean|install|deploy\w*|publish\w*|release\S*|upload\w*|site-deploy|jib\w*|coveralls\S*)$/i,PATH=/[/*]|^\.$|\.[a-z]+$|^(tests?|specs?|src|lib|e2e|__tests__)$/;
function recognise(words){for(let name of RUNNER_NAMES){let{syntax}=ADAPTERS[name],length=syntax?startLength(words,syntax.start):0;if(!syntax||length===0)continue;
let{options,targets}=split(words.slice(length),syntax),isBuildTool=name==="maven"||name==="gradle",kept=options.filter(word=>!(isBuildTool&&UNSAFE_GOAL.test(word)));
return{name,argv:[...syntax.canonical??words.slice(0,length),...kept],targets}}}function split(words,{valued,dropped,takesPaths}){let options=[],targets=[];for(let word=words.
shift();word!==void 0;word=words.shift()){if(!word.startsWith("-")||word==="--"){!word.includes(UNKNOWN)&&!(takesPaths&&word==="--")&&(takesPaths?targets:options).
push(word);continue}let[flag=word]=word.split("=",1),next=words[0]??"-",mayHaveValue=flag===word&&!next.startsWith("-"),isLikelyValue=dropped?.test(flag)?/^(\d+|true|false)$/.
test(next):takesPaths?!PATH.test(next):next.includes(UNKNOWN),group=mayHaveValue&&(valued?.test(flag)||isLikelyValue)?[word,...words.splice(0,1)]:[word];!dropped?.
test(flag)&&!group.join().includes(UNKNOWN)&&options.push(...group)}return{options,targets}}var FIX={modes:/^--fix\S*$/,write:["--fix"]},WRITES_UNLESS_CHECKING={modes:/^--(check(-only)?|diff)$/,check:["--check"],write:[]},BIOME={modes:/^--(write|apply\S*|fix|unsafe)$/,
write:["--write"]},CHECK_TOOLS=[{name:"eslint",kind:"lint",...FIX,file:/^(eslint\.config\.|\.eslintrc)/,usual:"eslint ."},{name:"biome",kind:"lint",start:/^biome (check|lint)/,
...BIOME,file:/^biome\.jsonc?$/,usual:"biome lint ."},{name:"biome",kind:"lint",start:/^biome ci/},{name:"biome",kind:"format",start:/^biome format/,...BIOME,file:/^biome\.jsonc?$/,
usual:"biome format ."},{kind:"lint",start:/^(oxlint|xo|standard|stylelint|tslint|markdownlint\S*|(next|ng) lint)/,...FIX},{kind:"format",start:/^(prettier|oxfmt)/,
modes:/^(-[wcl]|--(write|check|list-different))$/,check:["--check"],write:["--write"],file:/^(\.prettierrc|prettier\.config\.)/,usual:"prettier ."},{name:"tsc",
kind:"types",start:/^(tsc|vue-tsc|tsgo)(?=.* --noEmit)/,file:/^tsconfig\.json$/,usual:"tsc --noEmit"},{kind:"types",start:/^(tsd|svelte-check|flow check|pyright|ty check|(bundle exec )?(srb tc|steep check))/},
{name:"ruff",kind:"format",start:/^ruff format/,...WRITES_UNLESS_CHECKING,manifest:/^\[tool\.ruff\.format/m,usual:"ruff format ."},{name:"ruff",kind:"lint",start:/^ruff( check)?/,
...FIX,file:/^\.?ruff\.toml$/,manifest:/^\[tool\.ruff/m,usual:"ruff check ."},{name:"black",kind:"format",...WRITES_UNLESS_CHECKING,manifest:/^\[tool\.black/m,usual:"\
black ."},{name:"isort",kind:"format",...WRITES_UNLESS_CHECKING,manifest:/^\[tool\.isort/m,usual:"isort ."},{name:"flake8",kind:"lint",file:/^\.flake8$/,manifest:/^\[flake8\]/m,
usual:"flake8"},{name:"pylint",kind:"lint"},{name:"mypy",kind:"types",file:/^\.?mypy\.ini$/,manifest:/^\[(tool\.)?mypy\]/m,usual:"mypy ."},{name:"golangci-lint",
kind:"lint",start:/^golangci-lint run/,...FIX,file:/^\.golangci\./,usual:"golangci-lint run"},{name:"go vet",kind:"lint",start:/^(go vet|staticcheck)/,file:/^go\.mod$/,
usual:"go vet ./..."},{name:"gofmt",kind:"format",start:/^(gofmt|gofumpt|goimports)/,modes:/^-[wld]$/,check:["-l"],write:["-w"],file:/^go\.mod$/,usual:"gofmt ."},
{name:"clippy",kind:"lint",start:/^cargo( \+\S+)? clippy/,modes:/^--(fix|allow-dirty)$/,write:["--fix","--allow-dirty"],file:/^Cargo\.toml$/,usual:"cargo clippy"},
{name:"rustfmt",kind:"format",start:/^cargo( \+\S+)? fmt/,...WRITES_UNLESS_CHECKING,file:/^Cargo\.toml$/,usual:"cargo fmt --all"},{name:"cargo check",kind:"type\
s",start:/^cargo check/,file:/^Cargo\.toml$/,usual:"cargo check"},{name:"rubocop",kind:"lint",start:/^(bundle exec |bin\/)?rubocop/,modes:/^(-[aA]|--auto-?correct\S*)$/,
write:["-a"],file:/^\.rubocop\.yml$/,usual:"bundle exec rubocop"},{name:"standard",kind:"lint",start:/^(bundle exec )?standardrb/,...FIX,file:/^\.standard\.yml$/,
usual:"bundle exec standardrb"},{name:"swiftlint",kind:"lint",...FIX,file:/^\.swiftlint\.yml$/,usual:"swiftlint"},{name:"dotnet format",kind:"format",start:/^dotnet format/,
modes:/^--verify-no-changes$/,check:["--verify-no-changes"],write:[],file:/\.slnx?$/,usual:"dotnet format"}];function checkToolOf(argv){let skipped=startLength(
argv,/^python[\d.]* -m/);for(let tool of CHECK_TOOLS){let length=startLength(argv.slice(skipped),tool.start??new RegExp(`^${tool.name??""}`));if(length>0)return{
tool,length:skipped+length}}}var UNSAFE_NAME=/(^|[^a-z])(pre|post|un)?(deploy\w*|publish\w*|release|upload|ship|destroy|purge|wipe|nuke|prune|delete|drop|reset|clean\w*|prod(uction)?)($|[^a-z])/i,
UNSAFE=new RegExp([String.raw`^(sudo|rm|rmdir|rimraf|premove|del|del-cli|trash|shred|unlink|truncate|dd|dropdb|shx rm|ssh|scp|rsync|curl|wget)( |$)`,String.raw`^(vercel|netlify|wrangler|serverless|sls|flyctl|fly|heroku|surge|gh-pages|gh|aws|gcloud|gsutil|az|kubectl|helm|terraform|pulumi|cdk|cap|kamal|ansible\S*)( |$)`,
String.raw`^(semantic-release|release-it|np|twine|goreleaser|codecov|coveralls|chromatic)( |$)`,String.raw`^git (\S+ )*(push|clean|reset|checkout|restore|rm|stash|tag|commit)( |$)`,
String.raw`^(docker|podman)(-compose)? (\S+ )*(push|rm|rmi|prune|down)( |$)|^(gem|nuget|dotnet nuget) (push|yank)`,String.raw`^find .* -(delete|exec rm)|\b(rmSync|rmtree|flushall)\b|\b(drop (database|table|schema)|delete from)\b`].
join("|"),"i"),INSTALL=/^((npm|pnpm|yarn|bun) (i|ci|install|add)|yarn|bundle|(\S+ -m |uv )?(pip3?|pipx|poetry|pdm|pipenv|gem|bundle|cargo|go|apt|apt-get|brew|composer|playwright|cypress) install|uv (sync|venv)|\S+ -m venv|virtualenv|go (get|mod)|dotnet restore|rustup|corepack)( |$)(?!exec )/,
SERVICE=/^(docker|podman|docker-compose|service|systemctl|pg_ctl|redis-server|mongod|supabase)( |$)/,ENDLESS=/^(nodemon|watch|watchexec|entr|chokidar|onchange|ptw|guard|cargo watch|(next|vite|nuxt|astro) (dev|start|preview))( |$)| (-w|--watch(All)?)(=true)?( |$)/,
NOISE=/^(echo|printf|true|false|exit|return|set|unset|export|source|\.|:|\[\[?|test|fi|done|else|then|do|esac|case|for|\}|cat|ls|pwd|sleep|wait|trap|open|coverage|nyc|c8|go tool)( |$)/,
OTHER_RUNNERS=/^(ava|tap|tape|uvu|jasmine|karma|qunit|borp|lab|wtr|web-test-runner|wdio|testcafe|bats|ctest|(\S*\/)?(phpunit|pest)|cucumber(-js)?|behave|nose2|(bun|deno|ng|mix|dart|flutter|sbt|ember|vue-cli-service|hatch|composer) test\S*|\S*python\S* \S*manage\.py test|(bundle exec )?rake (spec|test\S+))( |$)/,
TEST_SCRIPT=/^((node|tsx|ts-node|python[\d.]*|ruby|bash|sh|perl|php) (-\S+ )*|(?=\S*\/))(?!\S*(setup|prepare|build|gen|seed))(\S*[^a-z\s])?(run)?(tests?|specs?)([^a-z/\s][^/\s]*|\/[^/\s]+\.[cm]?[jt]s)?( |$)/;
function roleOf(argv,text){let line=argv.join(" ");if(isUnsafe(argv,text))return"unsafe";if(INSTALL.test(line))return"install";if(SERVICE.test(line))return"serv\
ice";if(line===""||NOISE.test(line))return"noise";let tool=checkToolOf(argv)?.tool;return ENDLESS.test(line)&&tool?.kind!=="format"?"endless":tool?"check":OTHER_RUNNERS.
test(line)||TEST_SCRIPT.test(line)?"test":"other"}function isUnsafe(argv,text){return UNSAFE.test(argv.join(" "))||/(\||\bxargs( -\S+)*) *(sudo|rm|sh|bash|curl|coveralls|codecov)\b/.
test(text)?!0:NOISE.test(argv.join(" "))||checkToolOf(argv)?!1:argv.some(word=>!/^-|[._](test|spec)\.|(^|\/)test_/.test(word)&&UNSAFE_NAME.test(word))}var MAX_DEPTH=8,MAX_STEPS=2e3;function stepsOf(script,sources,folder,env={}){let steps=[];function readScript(text,outer){let scope={...outer};for(let command of shellCommands(
text,outer.env)){let[program,...args]=command.words;if(steps.length>=MAX_STEPS)return;program==="cd"||program==="pushd"?scope.folder=movedTo(scope.folder,args[0]??
""):program==="export"?scope.env={...scope.env,...unwrap(args).env}:readCommand(command,scope)}}function readCommand(command,scope){let{argv,env:env2}=unwrap(command.
words.flatMap(word=>expandGlob(word,command,scope.folder,sources))),inner={...scope,env:knownOnly({...scope.env,...env2})},calls=scope.via.length<MAX_DEPTH?resolveCall(
argv,scope.folder,sources):void 0;if(command.isBackground&&!calls?.some(({name})=>name.includes("test"))&&!recognise(argv)){steps.push({...inner,argv,role:roleOf(
argv,command.text)==="unsafe"?"unsafe":"service"});return}if(!calls||command.isFallback){steps.push(toStep(argv,command,inner));return}for(let call of calls){if(call.
source&&scope.via.some(({source})=>source===call.source))continue;let scripts=call.kind==="recipe"?call.script.split(`
`):[call.script];for(let text of scripts)readScript(text,{...inner,folder:call.folder,via:[...scope.via,call]})}}return readScript(script,{folder,env:knownOnly(
env),via:[]}),steps}function toStep(argv,command,scope){let runner=command.isFallback?void 0:recognise(argv),script=command.needsShell?command.text:void 0,role=runner?
"test":roleOf(argv,command.text),isUnsafe2=role==="unsafe"||!runner&&role!=="check"&&scope.via.some(({name})=>UNSAFE_NAME.test(name));return{...scope,argv,script,
runner,role:isUnsafe2?"unsafe":command.isFallback?"noise":role}}function invocationOf({folder,argv,env,script,via}){if(!(script&&(script.includes(UNKNOWN)||via.
at(-1)?.kind!=="script")))return{folder,argv:script?inShell(script):argv,env}}function movedTo(folder,target){let moved=within(folder,target);return target.includes(
UNKNOWN)||/^[/~-]/.test(target)||moved.startsWith("..")?folder:moved}function knownOnly(env){return Object.fromEntries(Object.entries(env).filter(([,value])=>!value.
includes(UNKNOWN)))}function expandGlob(word,{globs},folder,{snapshot}){if(!globs.includes(word)||word.startsWith("-"))return[word];let isMatch=(0,import_picomatch2.default)(
word.replace(/^\.\//,""),{noglobstar:!0}),matches=snapshot.paths.filter(file=>contains(folder,file)).map(file=>file.slice(folder?folder.length+1:0)).filter(file=>isMatch(
file)&&!file.startsWith("-")).sort();return matches.length>0?matches:[word]}var NEVER_RUN=new Set(["unsafe","install","service","endless"]);function testCommandsOf(entry,sources){let steps=stepsOf(entry.script,sources,entry.folder,entry.
env),isClean=!steps.some(({role})=>NEVER_RUN.has(role)),commands=steps.some(({runner})=>runner)?steps.flatMap((step,index)=>stepCommand(step,steps.slice(0,index),
entry)):wholeCommand(steps,entry,isClean),left=steps.filter(({role})=>role==="unsafe").length,services=steps.filter(({role})=>role==="service").map(step=>`what ${quote(
commandLine(step))} starts`);return commands.map(command=>({...command,alias:isClean&&!/[\n;&|$]/.test(entry.script)&&steps[0]?.via[0]?entry.script:void 0,evidence:[
...command.evidence,...left>0?[`${plural(left,"unsafe step is","unsafe steps are")} left out`]:[]],services}))}function identityOf({folder,argv,targets}){return JSON.
stringify([folder,argv,targets])}function evidenceOf(step,entry){let trail=[entry.source,...step.via.map(({source})=>source)].filter(Boolean),line=commandLine({
argv:step.argv}).replaceAll(UNKNOWN,"\u2026");return[`${trail.join(" \u2192 ")} runs ${step.runner&&/^(maven|gradle)$/.test(step.runner.name)?step.runner.name:quote(
line)}`]}function stepCommand(step,earlier,entry){let isScripted=step.via.at(-1)?.kind==="script",invocation=step.runner??(step.role==="test"&&isScripted?invocationOf(
step):void 0);if(!invocation)return[];let runner=step.runner?.name??"command",targets=step.runner?.targets??[],isBrowser=runner==="playwright"||runner==="cypres\
s";return[{runner,folder:step.folder,argv:invocation.argv,env:step.env,targets:runner==="go"&&step.script&&targets.length===0?["./..."]:targets,suite:isBrowser?
"e2e":suiteOfSteps([step]),before:preparation(step,earlier),evidence:evidenceOf(step,entry)}]}function preparation(step,earlier){let needed=earlier.filter(other=>other.
role==="other"&&other.via.length>0&&other.via.every(({kind,name})=>kind!=="file"&&!/lint|format|fmt|type|check|^post/.test(name))&&(other.folder===step.folder||
other.via[0]===step.via[0]));return uniqueBy(needed.flatMap(other=>invocationOf(other)??[]),invocation=>JSON.stringify(invocation))}function wholeCommand(steps,entry,isClean){
let working=steps.filter(({role,via})=>role==="test"||role==="other"&&via.length>0),isWhole=isClean&&!entry.script.includes("${{")&&steps.every(step=>step.role!==
"other"||working.includes(step)),isNamedTest=step=>step.via.some(({name})=>/(^|[^a-z])(tests?|specs?)($|[^a-z])/.test(name.replace(/.*\//,""))),main=working.find(
({role})=>role==="test")??working.findLast(step=>entry.isTest===!0||isNamedTest(step));if(!main||working.some(({argv})=>argv[0]?.includes(UNKNOWN)))return[];let base={
runner:"command",targets:[],before:[],suite:suiteOfSteps(working),evidence:evidenceOf(main,entry)};if(isWhole)return[{...base,folder:entry.folder,env:entry.env,
argv:inShell(entry.script.trim())}];let parts=working.map(step=>step.folder===main.folder&&step.via.at(-1)?.kind!=="file"?invocationOf(step):void 0);return parts.
includes(void 0)?[]:[{...base,folder:main.folder,argv:inShell(parts.flatMap(part=>part?commandLine(part):[]).join(" && "))}]}function suiteOfSteps(steps){let suites=new Set(
steps.map(({via})=>via.map(({name})=>suiteOfName(name)).findLast(Boolean)));return suites.size===1?[...suites][0]:void 0}function configuredTests(config,sources){return config.tests.commands.map(({run,suite,junit,...rest})=>{let folder=within(rest.folder),evidence=["the config: te\
sts.commands"],[step,...more]=stepsOf(run,sources,folder),isPlain=step?.runner&&more.length===0&&!step.script&&!junit&&step.via.every(({kind})=>kind==="script"),
[known]=isPlain?testCommandsOf({script:run,folder},sources):[];return known?{...known,suite:suite??known.suite,evidence}:{runner:"command",folder,argv:inShell(run),
targets:[],before:[],suite,junit,evidence}})}function configuredChecks(config){return config.checks.map(({kind,run,write,folder})=>({kind,folder:within(folder),
argv:inShell(run),write:write===void 0?void 0:inShell(write),evidence:["the config: checks"]}))}var LOCKFILES={"pnpm-lock.yaml":"pnpm","pnpm-workspace.yaml":"pnpm","yarn.lock":"yarn","bun.lock":"bun","bun.lockb":"bun","package-lock.json":"npm","npm-shrinkw\
rap.json":"npm"},RUNNERS=[{module:"vitest",config:/^vitest\.(config|workspace)\./,script:"vitest run"},{module:"jest",config:/^jest\.config\./,script:"jest"},{module:"\
mocha",config:/^\.mocharc\./,script:"mocha"},{module:"@playwright/test",config:/^playwright\.config\./,script:"playwright test"},{module:"cypress",config:/^cypress\.(config\.|json)/,
script:"cypress run"}];async function node(found){let{folder,names,testFiles,sources}=found,manifest=sources.packageJson(folder),{packageManager,install}=managerOf(
found),usual=RUNNERS.flatMap(({module,config,script})=>{let isDependency=manifest&&module in{...manifest.dependencies,...manifest.devDependencies},name=names.find(
one=>config.test(one))??(isDependency&&testFiles.length>0?"package.json":void 0);return name?[{script,folder,source:within(folder,name)}]:[]}),run=name=>`${packageManager}\
 ${name==="test"&&packageManager!=="bun"?"":"run "}${shellWord(name)}`;return{packageManager,install,scripts:{names:Object.keys(manifest?.scripts??{}),run},usual,
guess:await guess(found)}}function managerOf({folder,sources}){let lockfile=sources.findUp(folder,...Object.keys(LOCKFILES)),declaring=upFrom(folder).find(holder=>sources.
packageJson(holder)?.packageManager),packageManager=/^(npm|pnpm|yarn|bun)@/.exec(sources.packageJson(declaring??folder)?.packageManager??"")?.[1]??LOCKFILES[lockfile?.
replace(/.*\//,"")??""]??"npm",isLocked=lockfile?.includes("lock")??!1,frozen=sources.findUp(folder,".yarnrc.yml")?" --immutable":" --frozen-lockfile",script=packageManager===
"npm"&&isLocked?"npm ci":`${packageManager} install${isLocked?frozen:""}`,because=lockfile??within(declaring??folder,"package.json");return{packageManager,install:sources.
snapshot.has(because)?{script,folder:folderOf(because),because}:void 0}}async function guess({folder,testFiles,sources}){for(let source of testFiles.slice(0,5)){
let imported=/["'](node:test|vitest|@jest\/globals)["']/.exec(await sources.snapshot.text(source)??"")?.[1];if(imported)return{script:{"node:test":"node --test",
vitest:"vitest run"}[imported]??"jest",folder,source}}}import path13 from"node:path";var MANAGERS2=[{file:"uv.lock",packageManager:"uv",script:"uv sync --frozen"},{file:"poetry.lock",packageManager:"poetry",script:"poetry install"},{file:"pdm.lo\
ck",packageManager:"pdm",script:"pdm sync"},{file:"Pipfile",packageManager:"pipenv",script:"pipenv install --dev"}];async function python(found){let{folder,names,
testFiles,sources}=found,source=sources.find(folder,"pytest.ini","conftest.py","tests/conftest.py")??names.filter(name=>/\.(toml|cfg|ini|txt)$/.test(name)).map(
name=>within(folder,name)).find(file=>/\bpytest\b/.test(sources.text("",file)??"")),django=sources.find(folder,"manage.py"),usual=source?{script:"pytest",source}:
django&&{script:"python3 manage.py test",source:django};return{...managerOf2(found),usual:usual&&testFiles.length>0?[{...usual,folder}]:[],guess:await guess2(found)}}
function managerOf2({folder,names,sources}){for(let{file,packageManager,script:script2}of MANAGERS2){let because=sources.findUp(folder,file);if(because)return{packageManager,
install:{script:script2,folder:folderOf(because),because}}}let requirements=names.filter(name=>/^requirements(-(dev|tests?))?\.txt$/.test(name)),manifest=requirements[0]??
names.find(name=>/^(pyproject\.toml|setup\.py)$/.test(name));return manifest?{packageManager:"pip",install:{script:`python3 -m venv .venv && .venv/bin/pip insta\
ll ${requirements.length>0?requirements.map(name=>`-r ${name}`).join(" "):"-e . pytest"}`,folder,because:within(folder,manifest)}}:{}}async function guess2({folder,
testFiles,sources}){let[source]=testFiles;if(!source)return;let needsPytest=(await Promise.all(testFiles.slice(0,50).map(file=>sources.snapshot.text(file)))).some(
(text="")=>/^(async )?def test|\bpytest\b|^class Test\w*:/m.test(text)),folders=new Set(testFiles.map(folderOf)),isImportable=[...folders].every(one=>one===folder||
sources.find(one,"__init__.py")),isFound=testFiles.every(file=>path13.posix.basename(file).startsWith("test"));return needsPytest||!isFound||!isImportable&&folders.
size>1?{script:"pytest",folder,source}:{script:`python3 -m unittest discover${isImportable?"":` -s ${shellWord(path13.posix.relative(`/${folder}`,`/${folderOf(source)}`))}`}`,
folder,source}}function standard({folder,names},manifest,packageManager,test,install){let because=within(folder,names.find(name=>manifest.test(name))??"");return{packageManager,
install:{script:install,folder,because},usual:[{script:test,folder,source:because}]}}var above=folder=>upFrom(folder).slice(1),isCargoWorkspace=(folder,sources)=>/^\[workspace\b/m.
test(sources.text(folder,"Cargo.toml")??""),GRADLE=["settings.gradle","settings.gradle.kts","build.gradle","build.gradle.kts"],ECOSYSTEMS=[{name:"node",language:"\
javascript",manifest:/^package\.json$/,runners:["vitest","jest","mocha","node:test","playwright","cypress"],conventions:node},{name:"python",language:"python",manifest:/^(pyproject\.toml|setup\.(py|cfg)|pytest\.ini|tox\.ini|Pipfile|manage\.py)$/,
runners:["pytest","unittest"],checks:/ruff|black|isort|flake8|pylint|mypy|pyright/,conventions:python},{name:"go",language:"go",manifest:/^go\.mod$/,runners:["g\
o"],checks:/\bgo(fmt|fumpt|imports|langci-lint)?\b|staticcheck/,conventions:found=>standard(found,/^go\.mod$/,"go","go test ./...","go mod download")},{name:"ru\
st",language:"rust",manifest:/^Cargo\.toml$/,runners:["cargo"],checks:/^cargo/,isModule:(folder,sources)=>!isCargoWorkspace(folder,sources)&&above(folder).some(
parent=>isCargoWorkspace(parent,sources)),conventions(found){let test=isCargoWorkspace(found.folder,found.sources)?"cargo test --workspace":"cargo test";return standard(
found,/^Cargo\.toml$/,"cargo",test,"cargo fetch")}},{name:"ruby",language:"ruby",manifest:/^(Gemfile|\.rspec|.*\.gemspec)$/,runners:["rspec","minitest"],checks:/rubocop|standardrb|^bundle/,
conventions:ruby},{name:"jvm",language:"java",manifest:/^(pom\.xml|(build|settings)\.gradle(\.kts)?)$/,runners:["maven","gradle"],isModule:(folder,sources)=>above(
folder).some(parent=>sources.find(parent,"pom.xml",...GRADLE)),conventions(found){let has=name=>found.names.includes(name),[maven2,gradle2]=[has("mvnw")?"./mvnw":
"mvn",has("gradlew")?"./gradlew":"gradle"];return has("pom.xml")?standard(found,/^pom\.xml$/,"maven",`${maven2} test`,`${maven2} --batch-mode dependency:go-offl\
ine`):standard(found,/\.gradle/,"gradle",`${gradle2} test`,`${gradle2} --no-daemon testClasses`)}},{name:"swift",manifest:/^Package\.swift$/,runners:["swift"],checks:/^swift/,
conventions:found=>standard(found,/^Package\.swift$/,"swiftpm","swift test","swift package resolve")},{name:"dotnet",manifest:/\.slnx?$|Tests?\.[cf]sproj$/,runners:[
"dotnet"],checks:/^dotnet/,isModule:(folder,{snapshot})=>snapshot.paths.some(file=>/\.slnx?$/.test(file)&&above(folder).includes(within(file,".."))),conventions:found=>standard(
found,/\.slnx?$|proj$/,"nuget","dotnet test","dotnet restore")}],OTHER={name:"other",manifest:/$^/,runners:[],conventions:()=>({})};function ruby({folder,testFiles,
sources}){let gemfile=sources.findUp(folder,"Gemfile"),bundled=gemfile?"bundle exec ":"",spec=sources.find(folder,".rspec")??testFiles.find(file=>file.endsWith(
"_spec.rb")),test=testFiles.find(file=>/(^|\/)test\//.test(file)&&!file.endsWith("_spec.rb")),hasTask=/TestTask/.test(sources.text(folder,"Rakefile")??""),minitest2=sources.
find(folder,"bin/rails")?"bin/rails test":bundled+(hasTask?"rake test":"ruby -Itest");return{packageManager:gemfile&&"bundler",install:gemfile?{script:"bundle i\
nstall",folder,because:gemfile}:void 0,usual:[...spec?[{script:`${bundled}rspec`,folder,source:spec}]:[],...test?[{script:minitest2,folder,source:hasTask?within(
folder,"Rakefile"):test}]:[]]}}import path14 from"node:path";var KIND_BY_NAME=[["types",/^(test:|lint:|check:)?(type-?check\w*|types|check-?types|tsc)$/],["lint",/^lint$/],["format",/^(format|fmt|prettier)[:-]check$|^check[:-](format|fmt)$/]],
CHECK_NAME=/lint|format|fmt|prettier|type|tsc|check|vet|style|^test$/;function checksOf(folder,entries,files,sources){let written=entries.flatMap(entry=>stepsOf(
entry.script,sources,entry.folder).filter(step=>step.folder===folder&&!step.argv.join().includes(UNKNOWN)).flatMap(step=>step.role==="check"?toCheck(folder,step.
argv,evidenceOf(step,entry)):byName(step,entry))),usual=CHECK_TOOLS.flatMap(({file,manifest,usual:line})=>{let says=name2=>manifest?.test(sources.text(folder,name2)??
""),name=files.find(one=>file?.test(one))??["pyproject.toml","setup.cfg","tox.ini"].find(says);return name&&line?toCheck(folder,line.split(" "),[`${within(folder,
name)} suggests it`]):[]});return uniqueBy([...written,...usual],({kind,tool})=>`${kind} ${tool??""}`)}function toCheck(folder,argv,evidence){let found=checkToolOf(
argv);if(!found)return[];let{tool,length}=found,rest=argv.slice(length).filter(word=>!tool.modes?.test(word)),withFlags=flags=>[...argv.slice(0,length),...flags,
...rest],check=withFlags(tool.check??[]);return[{kind:tool.kind,tool:tool.name??argv.slice(0,length).join(" "),folder,argv:tool.name==="gofmt"?["sh","-c",`! ${commandLine(
{argv:check})} | grep .`]:check,write:tool.write&&withFlags(tool.write),evidence}]}function byName(step,entry){let kind=KIND_BY_NAME.find(([,name])=>name.test(step.
via.at(-1)?.name??""))?.[0];if(!kind||step.role!=="other"||step.script||step.argv.some(word=>/^-*(fix|write)$/.test(word)))return[];let tool=path14.posix.basename(
step.argv[0]??"");return[{kind,tool,folder:step.folder,argv:step.argv,evidence:evidenceOf(step,entry)}]}var MAIN_NAMES=["test","tests","test:ci","test:all","test:run","spec"],TEST_NAME=/(^|[^a-z])(tests?|specs?|unit|e2e|integration|cy|cypress|playwright|jest|vitest|mocha|coverage)($|[^a-z])/,
VARIANT=/watch|debug|update|dev\b|open|\bui\b|headed|snapshot|bench|^(pre|post)|setup|install|build|lint|serve|start|report/;async function readProject(found,ecosystem,around){
let{folder,names,sources}=found,conventions=await ecosystem.conventions(found),{packageManager,install}=conventions,named=namedEntries(found,conventions),checkEntries=named.
filter(({name})=>CHECK_NAME.test(name)&&!/fix|watch/.test(name));return{folder,ecosystem:ecosystem.name,packageManager,install:install&&{folder:install.folder,argv:inShell(
install.script),evidence:[install.because]},tests:testsOf2(found,named,conventions,around).map(command=>corroborated(command,around)),checks:checksOf(folder,[...checkEntries.
sort((a,b)=>a.name.length-b.name.length),...around.ciEntries],names,sources)}}function namedEntries({folder,sources},{scripts}){let file=sources.find(folder,...RECIPE_FILES),
targets=[...readRecipes((file&&sources.text("",file))??"").keys()];return[...scripts?.names.map(name=>({name,script:scripts.run(name),folder}))??[],...targets.map(
name=>({name,script:`${/just/i.test(file??"")?"just":"make"} ${name}`,folder}))].filter(({name})=>!UNSAFE_NAME.test(name))}function testsOf2(found,named,conventions,around){
let commandsOf=entry=>testCommandsOf(entry,found.sources).filter(around.owns),conventional=entry=>(entry?commandsOf(entry):[]).map(command=>({...command,evidence:[
`${entry?.source??""} suggests ${quote(entry?.script??"")}`]})),candidates=named.filter(({name})=>TEST_NAME.test(name)&&!VARIANT.test(name)),main=MAIN_NAMES.flatMap(
name=>candidates.filter(entry=>entry.name===name)),suites=candidates.filter(({name})=>suiteOfName(name)).sort((a,b)=>a.name.length-b.name.length),bySuite=uniqueBy(
suites.map(commandsOf).filter(commands=>commands.length>0),([first])=>first?.suite).flat(),usual=(conventions.usual??[]).flatMap(conventional),isKnown=({runner})=>runner!==
"command",primary=[...main.map(entry=>commandsOf({...entry,isTest:!0})),bySuite.filter(({suite})=>suite==="unit"),...candidates.filter(entry=>!suites.includes(entry)).
map(entry=>commandsOf(entry).filter(isKnown)),uniqueBy(usual.filter(({suite})=>suite!=="e2e"),({runner})=>/vitest|jest|mocha/.test(runner)||runner),around.ci.filter(
around.owns).slice(0,1),around.guides.filter(around.owns).slice(0,1),conventional(conventions.guess),named.filter(({name})=>name==="check").flatMap(commandsOf)].
find(commands=>commands.length>0)??[],written=[...primary,...bySuite.filter(extra=>!primary.some(command=>covers(command,extra)))],browsers=usual.filter(({suite,
runner})=>suite==="e2e"&&!written.some(command=>command.runner===runner));return uniqueBy([...written,...browsers],identityOf)}function covers(command,extra){let script=extra.
evidence[0]?.split(" runs ",1)[0];if(script&&command.evidence[0]?.includes(script))return!0;let runsAll=command.targets.length===0&&command.runner!=="mocha";return commandLine(
{argv:command.argv})===commandLine({argv:extra.argv})&&(runsAll||identityOf(command)===identityOf(extra))}function corroborated(command,{ci,guides}){let agrees=other=>other.
folder===command.folder&&other.runner===command.runner&&(other.runner!=="command"||other.evidence[0]?.endsWith(command.evidence[0]??"")),[inCi,inGuides]=[ci.find(
agrees),guides.find(agrees)],mentions=[inCi,inGuides].flatMap(other=>other?.evidence[0]?.replace(/ → .*/,()=>` runs ${other.alias?quote(other.alias):"it"}`)??
[]);return{...command,evidence:[...new Set([...command.evidence,...mentions])],services:[...new Set([...command.services??[],...inCi?.services??[]])]}}var NOT_THE_PRODUCT=/(^|\/)(examples?|samples?|demos?|templates?|playgrounds?|bench(marks?)?|\.[^/]+)(\/|$)|(^|\/)(tests?|__tests__|spec)\/[^/]+\//i;async function discover(snapshot,config){
let sources=await Sources.read(snapshot),namesByFolder=groupBy(snapshot.paths.filter(file=>!isForeign(file)),folderOf),testFiles=snapshot.paths.filter(file=>isTestFile(
file)&&!NOT_THE_PRODUCT.test(file.replace(/(^|\/)(tests?|__tests__|spec)\/.*/,""))).sort(),sites=findSites(namesByFolder,testFiles,sources),siteOf=command=>{let fits=({
ecosystem})=>command.runner==="command"||ecosystem.runners.includes(command.runner);return nearest(sites.filter(fits),command.folder)??sites[0]},jobs=ciJobs(sources),
ci=uniqueBy(jobs.flatMap(job=>jobCommands(job,sources)),identityOf),guides=guideEntries(sources).flatMap(entry=>testCommandsOf(entry,sources)).filter(command=>isCredible(
command,sites,sources)),ciEntries=jobs.flatMap(({entries})=>entries),filesBySite=groupBy(testFiles,file=>nearest(sites.filter(({ecosystem})=>ecosystem.language===
languageOf(file)),file)),[tests,checks]=[configuredTests(config,sources),configuredChecks(config)];return{projects:await Promise.all(sites.map(async site=>{let{
folder,ecosystem}=site,names=(namesByFolder.get(folder)??[]).map(file=>path15.posix.basename(file)),found={folder,names,testFiles:filesBySite.get(site)??[],sources},
owns=command=>siteOf(command)===site,here=sites.filter(other=>other.folder===folder),isOwn=check=>(here.find(other=>other.ecosystem.checks?.test(commandLine(check)))??
here[0])===site,project=await readProject(found,ecosystem,{ci,ciEntries:folder===""?ciEntries:[],guides,owns}),ownChecks=checks.filter(check=>nearest(sites,check.
folder)===site),isReplaced=kind=>ownChecks.some(check=>check.kind===kind);return{...project,tests:await withClaims(tests.length>0?tests.filter(owns):project.tests,
found.testFiles,snapshot),checks:[...ownChecks,...project.checks.filter(check=>isOwn(check)&&!isReplaced(check.kind))]}})),ci}}function nearest(items,file){return items.
filter(({folder})=>contains(folder,file)).sort((a,b)=>b.folder.length-a.folder.length)[0]}function findSites(filesByFolder,testFiles,sources){let folders=[...filesByFolder].
filter(([folder])=>!NOT_THE_PRODUCT.test(`${folder}/`)),sites=ECOSYSTEMS.flatMap(ecosystem=>{let declared=folders.filter(([,files])=>files.some(file=>ecosystem.
manifest.test(path15.posix.basename(file)))).filter(([folder])=>!ecosystem.isModule?.(folder,sources)).map(([folder])=>({folder,ecosystem})),homes=(/node|python|ruby/.
test(ecosystem.name)?testFiles.filter(file=>languageOf(file)===ecosystem.language&&!nearest(declared,file)):[]).map(file=>folderOf(sources.findUp(folderOf(file),
"requirements.txt")??"")),isPlausible=folder=>folder!==""||!ECOSYSTEMS.some(other=>other.isModule&&filesByFolder.get("")?.some(file=>other.manifest.test(file)));
return[...declared,...[...new Set(homes)].filter(isPlausible).map(folder=>({folder,ecosystem}))]});return sites.some(({folder})=>folder==="")||sites.push({folder:"",
ecosystem:OTHER}),sites.sort((a,b)=>+(a.folder>b.folder)-+(a.folder<b.folder))}function jobCommands({entries,services},sources){return entries.flatMap((entry,index)=>testCommandsOf(
entry,sources).map(command=>{let builds=entries.slice(0,index).flatMap(({script,folder})=>stepsOf(script,sources,folder)).filter(({role,via})=>role==="other"&&via[0]?.
name==="build"&&via.every(({kind})=>kind==="script")).flatMap(step=>invocationOf(step)??[]);return{...command,before:[...builds,...command.before],services:[...services,
...command.services??[]]}}))}function isCredible({runner,folder,targets,argv},sites,{snapshot}){let exists=target=>/^\.(\/\.\.\.)?$|\*/.test(target)||snapshot.paths.
some(file=>contains(path15.posix.join(folder,target).replace(/\/$/,""),file));return runner==="command"?(argv.at(-1)??"").split(" ").filter(word=>/[/.]/.test(word)&&
!word.includes("vendor/")).every(exists):sites.some(({ecosystem})=>ecosystem.runners.includes(runner))&&targets.every(exists)}async function withClaims(commands,testFiles,snapshot){
if(!commands.some(({runner})=>runner==="playwright"))return commands;let texts=await Promise.all(testFiles.map(file=>snapshot.text(file))),claims=testFiles.filter(
(_,index)=>/@playwright\/test|\(\{ page\b/.test(texts[index]??""));return commands.map(command=>command.runner==="playwright"?{...command,claims}:command)}export{CONFIG_NAMES,siteEnvironment,configArgument,findPython,ADAPTERS,within,folderOf,contains,upFrom,discover,nearest};
