import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{ADAPTERS}from"./chunk-TCNF6QEW.js";import{commandLine,describeEnd,runProcess,shellWord}from"./chunk-XBT5XVLK.js";import{copyEntry,foldersAbove,
ifPresent,isInside,realPath}from"./chunk-FOEGBB62.js";import{condense,describe,outputOf,readStep,show}from"./chunk-ZXHU3I7M.js";import{temporaryFolder}from"./chunk-V7JW5GO3.js";
import{Git}from"./chunk-ABJNU6NJ.js";import{describeError}from"./chunk-S5QPUEZJ.js";import{memoize}from"./chunk-6DSNWU76.js";import{plural,quote}from"./chunk-D5ADY23Y.js";import path from"node:path";import{stripVTControlCharacters}from"node:util";var RAN_NOTHING=/^\W*(no tests? (files? )?(were )?(found|ran|to run|specified|is available|yet)|no test files|0 (passing|examples|runs|specs|tests)\b|(ran|executed) 0 tests|collected 0 items|tests:? +0\b|1\.\.0$)|Error: No test files found|Could not find '.*\*/im,
RAN_SOME=/\b[1-9]\d* (pass\w*|examples?|runs?|specs?|tests?)\b|^ok\b/im,COMMAND_NOT_FOUND=127,NO_TESTS_COLLECTED=5;function judge(command,process2,reported,{timeoutMs,
reportIsOptional}){let{output,durationMs,end,code}=process2,{tests=[],errors=[],unfinished=[]}=reported??{},counted=reported!==void 0||!reportIsOptional,run={tests,
errors,unfinished,counted,output,durationMs},name=quote(commandLine({argv:command.argv})),ending=`${name} ${describeEnd(process2,timeoutMs)}`,failed=tests.filter(
({status})=>status==="failed"),passed=tests.filter(({status})=>status==="passed");if(end==="missing")return{...run,outcome:"unavailable",reason:`${quote(command.
argv[0]??"")} is not installed`};if(end!=="exited"){let during=unfinished[0]?` during ${quote(unfinished[0].name)}`:"";return{...run,outcome:"timed-out",reason:ending+
during}}let lack=code!==0&&failed.length+passed.length===0&&whatIsMissing(command,process2);if(lack)return{...run,errors:[],outcome:"unavailable",reason:`${name}\
 cannot start: ${quote(lack,200)}`};let crashed=failed.length>0?[]:unfinished.map(test=>({...test,message:`${ending} during this test`}));if(failed.length+crashed.
length>0){let reason2=`${plural(failed.length+crashed.length,"test")} failed`;return{...run,tests:[...tests,...crashed],unfinished:[],outcome:"failed",reason:reason2}}
if(errors[0])return{...run,outcome:"broken",reason:errors[0].message};if(passed.length>0)return code===0?{...run,outcome:"passed"}:{...run,outcome:"failed",reason:`${ending}\
, though no test failed`};let saysNothingRan=RAN_NOTHING.test(output)&&!RAN_SOME.test(output);if(!counted&&!saysNothingRan)return code===0?{...run,outcome:"pass\
ed"}:{...run,outcome:"failed",reason:ending};if(code===0||saysNothingRan||reported&&code===NO_TESTS_COLLECTED){let why=tests.length>0?`: ${plural(tests.length,"\
test was","tests were")} skipped`:"";return{...run,outcome:"empty",reason:`${name} ran no tests${!reported&&command.junit?" that it wrote JUnit XML for":why}`}}
let reason=`${ending} before any test ran`,message=(/^\W*(\w*(Error|Exception)\b|error\b|ERROR\b).*/m.exec(output)?.[0]??output.trim().split(`
`,1)[0])?.trim()||reason;return{...run,errors:[{message,details:output}],outcome:"broken",reason}}function whatIsMissing({runner},{code,output}){let pattern=code===
COMMAND_NOT_FOUND?/not found|No such file/:ADAPTERS[runner].notInstalled;return pattern&&output.split(`
`).find(line=>pattern.test(line))?.trim()}var NOTHING={tests:[],errors:[],counted:!0,output:"",durationMs:0};async function runTests(command,place,options={}){if(options.files?.length===0||options.names?.
length===0)return{...NOTHING,outcome:"empty",reason:"No tests were selected"};let unprepared=options.prepared?void 0:await prepare(command,place,options);if(unprepared)
return unprepared;let scratch=await temporaryFolder();try{let cwd=path.join(realPath(place.root)??place.root,command.folder),files=runsBuiltTests(command)?void 0:
options.files?.map(file=>fromFolder(command.folder,file)),job={...options,command,place,options,cwd,files,args:options.args??[],scratch:scratch.path},launch=await ADAPTERS[command.
runner].launch(job),result=await runProcess({...command,argv:launch.argv},place,{...options,env:{...options.env,...launch.env},sandbox:options.sandbox&&{...options.
sandbox,writable:[scratch.path,...options.sandbox.writable??[]]},onLine:launch.onLine});return judge(command,result,readResults(launch,job),{...options,reportIsOptional:launch.
reportIsOptional})}finally{await scratch.remove()}}function fromFolder(folder,file){return path.posix.relative(`/${folder}`,`/${file}`).replace(/^[-@]/,"./$&")}
function runsBuiltTests({targets}){return targets.length>0&&targets.every(target=>/^(\.\/)?(dist|build|out|\.build|\.?tmp)\b/.test(target))}async function prepare(command,place,options){
for(let step of command.before){let result=await runProcess(step,place,options);if(result.end==="exited"&&result.code===0)continue;let{output,durationMs}=result,
reason=`${quote(commandLine(step))}, which comes before the tests, ${describeEnd(result,options.timeoutMs)}`,run={...NOTHING,reason,output,durationMs};return result.
end==="missing"||result.code===127?{...run,outcome:"unavailable"}:result.end!=="exited"?{...run,outcome:"timed-out"}:{...run,outcome:"broken",errors:[{message:reason,
details:output}]}}}function readResults(launch,{place,cwd}){let root=realPath(place.root)??place.root,relative=memoize(file=>{let absolute=file&&path.resolve(cwd,
file);return absolute&&isInside(root,absolute)?path.relative(root,absolute).replaceAll(path.sep,"/"):void 0}),plain=text=>stripVTControlCharacters(text),tidy=test=>({
...test,file:relative(test.file),durationMs:test.durationMs&&Math.round(test.durationMs),message:test.message&&plain(test.message),details:test.details&&plain(test.
details)});try{let results=launch.read();return results&&{tests:results.tests.map(tidy),unfinished:results.unfinished?.map(tidy),errors:results.errors.map(({file,
message,details})=>({file:relative(file),message:plain(message),details:plain(details)}))}}catch(error){return{tests:[],errors:[{message:`The report cannot be r\
ead: ${describeError(error)}`,details:""}]}}}import path2 from"node:path";var MAX_EXCERPT_LINES=40,MAX_TEXT=1e5,REFUSED=/ECONNREFUSED|[Cc]onnection refused|could not connect to server|ENOTFOUND|EAI_AGAIN|[Nn]etwork is unreachable/;function failuresOf(command,run,root){
return faultsOf(command,run,root).map(({failure})=>failure)}function faultsOf(command,run,root){let reader=new FaultReader(command,realPath(root)??root),faults=[
...run.errors.map(error=>reader.ofError(error)),...run.tests.filter(({status})=>status==="failed").map(test=>reader.ofTest(test))];return run.outcome==="timed-o\
ut"?[reader.ofStop(run),...faults]:run.outcome==="failed"&&faults.length===0?reader.ofOutput(run):faults}var FaultReader=class{constructor(command,root){this.command=
command;this.root=root}ofTest(test){let{name,file,line,message="",details=""}=test,text=[name,details.includes(message.split(`
`,1)[0]??"")?"":message,details].join(`
`),sighting={kind:"test",test:name,testFile:file,line,message:summary(this.#local(message))};return{...this.#fault({...sighting,rerun:this.#rerun(test)},text),test,
file}}ofError({file,message,details}){let text=details.includes(message)?details:`${message}
${details}`,fault=this.#fault({kind:"test",testFile:file,message:summary(this.#local(message)),headingLength:0},text),isCompiled=/^(go|cargo|maven|gradle)$/.test(
this.command.runner)&&/\.(go|rs|java|kt):\[?\d/.test(text);return fault.failure.kind==="test"&&(fault.failure.kind=isCompiled||/Parse|Unexpected token|syntax ?error/i.
test(text)?"compile":"other"),{...fault,file}}ofStop({reason="",output,unfinished=[]}){let[test]=unfinished,kind=reason.includes("of output")?"resource":"timeou\
t",tail=output.trimEnd().split(`
`).slice(-MAX_EXCERPT_LINES/2),sighting={kind,test:test?.name,testFile:test?.file,message:reason,rerun:test&&this.#rerun(test)};return{...this.#fault(sighting,tail.
join(`
`)),file:test?.file}}ofOutput({reason="",output}){let{failures}=readStep(outputOf(this.#local(output)),"failed"),rerun=this.#inFolder(commandLine(this.command)),
fallback=this.#fault({kind:"test",message:reason,rerun},output.slice(-MAX_TEXT)),read=failures.filter(({isConsequence})=>!isConsequence).map(failure=>toFault({...failure,
rerun}));return read.length>0?read:[fallback]}#fault(sighting,text){let{lines}=outputOf(this.#local(text.slice(0,MAX_TEXT))),tool=this.command.runner==="command"?
void 0:this.command.runner,excerpt=show(condense(lines,[],MAX_EXCERPT_LINES+1).slice(sighting.kind==="test"&&sighting.test?1:0).slice(0,MAX_EXCERPT_LINES));return toFault(
{...describe({...sighting,tool,lines}),excerpt})}#local(text){return text.replaceAll(`file://${this.root}/`,"").replaceAll(this.root+path2.sep,"")}#rerun({id,file}){
let{runner,folder,argv,targets}=this.command,words=ADAPTERS[runner].rerun?.({id,file:file&&fromFolder(folder,file)})??targets,launcher=/^(vitest|jest|mocha|playwright|cypress|tsx)$/.
test(argv[0]??"")?["npx"]:[];return this.#inFolder(commandLine({...this.command,argv:[...launcher,...argv,...words]}))}#inFolder(line){return this.command.folder?
`cd ${shellWord(this.command.folder)} && ${line}`:line}};function summary(message){let lines=message.split(`
`).filter(line=>line.trim()),end=lines.findIndex((line,index)=>index>0&&/^\s*([+-] |Diff:|\(compared using)/.test(line));return lines.slice(0,Math.min(end<0?3:end,
3)).join(" ")||void 0}function toFault(logged){let{group,kind,tool,test,path:file,line,message,excerpt,expected,actual,rerun,signature}=logged;return{signature,
failure:{...{group,kind,tool,test,path:file,line,message,excerpt,expected,actual,rerun},...evidentCause(logged)}}}function evidentCause({kind,message}){return kind===
"dependency"?{cause:"missing-dependency",reasons:["It needs a package that is not installed."]}:REFUSED.test(message)?{cause:"environment",reasons:["It could no\
t reach a server."]}:{cause:"inconclusive",reasons:[]}}import fs2 from"node:fs";import os from"node:os";import path4 from"node:path";import fs from"node:fs";import path3 from"node:path";var DISPOSABLE=/^(node_modules|target|coverage|htmlcov|__pycache__|logs?|tmp|playwright-report|test-results|\.(git|cache|gradle|next|turbo|nx|tox|nox|idea|nyc_output|coverage|build|stryker-tmp|\w+_cache)|.*\.(log|pyc|tsbuildinfo))$/,
INSTALLED=/^(vendor|\.yarn|\.bundle|bundle|bower_components|Pods)$/,SECRET=/^(\.env(\..*)?|\.envrc|\.(npm|net|pypi)rc|.*\.(pem|key|p12|pfx|tfvars|tfstate)|.*(secret|credential).*)$/i,
NODE_CACHE=/^\.(cache|vite.*|tmp|astro)$/,PYTHON_MANIFEST=/^(pyproject\.toml|setup\.(py|cfg))$/,MAX_COPY={bytes:200*2**20,files:2e4},Borrower=class{constructor(origin,root,withoutSecrets=!1){
this.origin=origin;this.root=root;this.withoutSecrets=withoutSecrets;this.env={};this.linked=new Set;this.copied=[]}async borrow(git){let[ignored,files]=await Promise.
all([git.records(["ls-files","--others","--ignored","--exclude-standard","--directory","-z"]),new Git(this.root).records(["ls-files","--cached","--others","--ex\
clude=node_modules","-z"])]),foldersWith=name=>files.filter(file=>name.test(path3.basename(file))).map(file=>path3.dirname(file));for(let folder of new Set([".",
...foldersWith(/^package\.json$/)]))this.#nodeModules(folder);this.#nodeModulesAbove();let innermost=ignored.filter((entry,index)=>!(entry.endsWith("/")&&ignored[index+
1]?.startsWith(entry)));for(let entry of innermost)this.#ignored(entry.replace(/\/$/,""));this.#pythonPath(foldersWith(PYTHON_MANIFEST))}#nodeModules(folder){let[
from,to]=this.#twins(path3.join(folder,"node_modules")),real=realPath(from);!real||!fs.existsSync(path3.dirname(to))||(ifPresent(()=>fs.lstatSync(to))?.isSymbolicLink()&&
fs.rmSync(to),this.linked.add(real),this.#mirror(real,to))}#nodeModulesAbove(){let real=foldersAbove(path3.dirname(this.origin)).map(folder=>realPath(path3.join(
folder,"node_modules"))).find(Boolean);real&&(this.linked.add(real),this.#mirror(real,path3.join(path3.dirname(this.root),"node_modules")))}#mirror(from,to){fs.
mkdirSync(to,{recursive:!0});let present=new Set(fs.readdirSync(to));for(let entry of fs.readdirSync(from,{withFileTypes:!0})){if(present.has(entry.name)||NODE_CACHE.
test(entry.name))continue;let[source,link]=[path3.join(from,entry.name),path3.join(to,entry.name)];entry.isDirectory()&&/^(@|\.bin$)/.test(entry.name)?this.#mirror(
source,link):entry.isFile()?copyEntry(source,link):fs.symlinkSync(entry.isSymbolicLink()?this.#destination(source):source,link,"junction")}}#destination(link){let target=realPath(
link)??path3.resolve(path3.dirname(link),fs.readlinkSync(link)),inRepository=path3.relative(this.origin,target);return isInside(this.origin,target)&&!inRepository.
split(path3.sep).includes("node_modules")?path3.join(this.root,inRepository):(this.linked.add(foldersAbove(target).findLast(folder=>path3.basename(folder)==="no\
de_modules")??target),target)}#ignored(entry){let[from,to]=this.#twins(entry),name=path3.basename(entry);if(this.#isUnwanted(name)||ifPresent(()=>fs.lstatSync(to)))
return;if(INSTALLED.test(name)||fs.existsSync(path3.join(from,"pyvenv.cfg"))){fs.mkdirSync(path3.dirname(to),{recursive:!0}),fs.symlinkSync(from,to,"junction"),
this.linked.add(from);return}let files=this.#filesIfSmall(entry);for(let file of files)copyEntry(...this.#twins(file),{from:this.origin,to:this.root});files.length>
0&&this.copied.push(entry)}#filesIfSmall(entry){let files=[],pending=[entry],bytes=0;for(let next of pending){let absolute=path3.join(this.origin,next),stats=ifPresent(
()=>fs.lstatSync(absolute)),names=stats?.isDirectory()?ifPresent(()=>fs.readdirSync(absolute))??[]:[];if(stats?.isDirectory()||files.push(next),bytes+=stats?.size??
0,bytes>MAX_COPY.bytes||pending.length+names.length>MAX_COPY.files)return[];names.includes(".git")||pending.push(...names.filter(name=>!this.#isUnwanted(name)).
map(name=>path3.join(next,name)))}return files}#pythonPath(projects){let moved=(process.env.PYTHONPATH??"").split(path3.delimiter).filter(Boolean).map(entry=>isInside(
this.origin,entry)?path3.join(this.root,path3.relative(this.origin,entry)):entry),sources=projects.filter(project=>!/(^|\/)(tests?|fixtures|examples?)(\/|$)/.test(
project)).map(project=>importRoot(path3.join(this.root,project))),entries=[...new Set([...moved,...sources])];entries.length>0&&(this.env.PYTHONPATH=entries.join(
path3.delimiter))}#isUnwanted(name){return DISPOSABLE.test(name)||this.withoutSecrets&&SECRET.test(name)}#twins(relative){return[path3.join(this.origin,relative),
path3.join(this.root,relative)]}};function importRoot(project){let holdsPackages=folder=>fs.existsSync(folder)&&!fs.existsSync(path3.join(folder,"__init__.py"));
return["src","python","lib"].map(name=>path3.join(project,name)).find(holdsPackages)??project}var PLAIN=["core.sparseCheckout=false","core.splitIndex=false","core.fsmonitor=false","submodule.recurse=false",`core.hooksPath=${os.devNull}`].flatMap(setting=>[
"-c",setting]);async function createWorktree(repository,options={}){let origin=fs2.realpathSync(repository.root),{path:parent,remove}=await temporaryFolder(),root=path4.
join(parent,path4.basename(origin).replace(/^\.+|\.git$/g,"")||"repository");try{let commit=options.commit??await repository.findCommit("HEAD"),objects=await startRepository(
repository.git,root,commit);if(commit){let update=options.commit?["--reset","-u"]:[],env2={GIT_INDEX_FILE:path4.join(root,".git","index")};await repository.git.
text([...PLAIN,`--work-tree=${root}`,"read-tree",...update,commit],{env:env2})}let borrower=new Borrower(origin,root,options.withoutSecrets);await repository.git.
text(["rev-parse","--is-inside-work-tree"])==="true"&&(await(options.commit?copySubmodules(repository.git,root):copyWorkingFiles(repository.git,root)),await borrower.
borrow(repository.git));let{env,linked,copied}=borrower,write=(file,content)=>writeInside(root,file,content);return{root,env,linked:[objects,...linked],copied,write,
remove}}catch(error){throw await remove(),error}}async function withWorktree(repository,options,use){let worktree=await createWorktree(repository,options);try{return await use(
worktree)}finally{await worktree.remove()}}async function startRepository(original,root,commit){let facts=await original.text(["rev-parse","--show-object-format",
"--git-common-dir"]),[format="sha1",common=".git"]=facts.split(`
`),theirs=path4.resolve(original.folder,common),ours=path4.join(root,".git");await new Git(path4.dirname(root)).text(["init","--quiet","--template=",`--object-f\
ormat=${format}`,root]),fs2.writeFileSync(path4.join(ours,"objects/info/alternates"),`${path4.join(theirs,"objects")}
`);for(let file of["shallow","info/exclude"])copyEntry(path4.join(theirs,file),path4.join(ours,file));if(commit){let id=await original.text(["rev-parse","--veri\
fy","--end-of-options",`${commit}^{commit}`]);fs2.writeFileSync(path4.join(ours,"HEAD"),`${id}
`)}return path4.join(theirs,"objects")}async function copyWorkingFiles(git,root){let listing=["ls-files","--cached","--others","--exclude-standard","--exclude=n\
ode_modules","-z"];for(let file of await git.records(listing)){let[from,to]=[path4.join(git.folder,file),path4.join(root,file)];copyEntry(from,to,{from:git.folder,
to:root})||await copyNestedRepository(from,to)}}async function copySubmodules(git,root){if(fs2.existsSync(path4.join(root,".gitmodules")))for(let record of await new Git(
root).records(["ls-files","--stage","-z"])){let folder=record.slice(record.indexOf("	")+1);record.startsWith("160000")&&await copyNestedRepository(path4.join(git.
folder,folder),path4.join(root,folder))}}async function copyNestedRepository(from,to){fs2.existsSync(path4.join(from,".git"))&&await copyWorkingFiles(new Git(from),
to)}function writeInside(root,file,content){let target=path4.resolve(root,file),holder=foldersAbove(path4.dirname(target)).find(folder=>fs2.existsSync(folder))??
root;if(target===root||!isInside(root,fs2.realpathSync(holder))||isInside(path4.join(root,".git"),target))throw new Error(`${file} is outside the worktree`);let isLink=fs2.
lstatSync(target,{throwIfNoEntry:!1})?.isSymbolicLink();(content===null||isLink)&&fs2.rmSync(target,{force:!0}),content!==null&&(fs2.mkdirSync(path4.dirname(target),
{recursive:!0}),fs2.writeFileSync(target,content))}export{runTests,fromFolder,failuresOf,faultsOf,createWorktree,withWorktree};
