import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{findPrograms,searchPath,testEnvironment}from"./chunk-YEI7WCXT.js";import{ifPresent,isInside,realPath}from"./chunk-FOEGBB62.js";import{ifKilled}from"./chunk-V7JW5GO3.js";
import{UsageError}from"./chunk-S5QPUEZJ.js";import{lazy}from"./chunk-6DSNWU76.js";import{assetPath}from"./chunk-J3WFURRX.js";function inShell(script){return["sh","-c",script]}function commandLine({argv,env={}}){let isScript=argv.length===3&&argv[0]==="sh"&&argv[1]==="-c";return[...Object.
entries(env).map(([name,value])=>`${name}=${shellWord(value)}`),...isScript?argv.slice(2):argv.map(shellWord)].join(" ")}function shellWord(word){return/^[\w@%+=:,./-]+$/.
test(word)?word:`'${word.replaceAll("'","'\\''")}'`}import{spawnSync}from"node:child_process";import fs from"node:fs";import os from"node:os";import path from"node:path";var ISOLATION=["--unshare-all","--die-with-parent","--cap-drop","ALL","--proc","/proc","--dev","/dev"],SYSTEM=["/usr","/bin","/sbin","/lib","/lib32","/lib64","/\
opt","/nix/store","/var/lib/gems"],SETTINGS=["alternatives","passwd","group","hosts","resolv.conf","nsswitch.conf","services","protocols","localtime","ld.so.cac\
he","ld.so.conf","ld.so.conf.d","os-release","mime.types","fonts","maven","chromium.d","ssl/certs","ssl/openssl.cnf","pki/tls/certs","pki/ca-trust"].map(name=>`\
/etc/${name}`),TOOLCHAINS=[".cargo/bin",".cargo/registry",".cargo/git",".rustup","go/pkg/mod","go/bin",".m2/repository",".pyenv",".rbenv",".rvm",".gem/ruby",".n\
vm",".volta",".asdf",".sdkman/candidates",".local/lib",".local/share/uv/python",".local/share/mise",".local/share/gem/ruby",".cache/ms-playwright"],sandboxProblem=lazy(
()=>{let trial=spawnSync("bwrap",[...ISOLATION,...SYSTEM.flatMap(readOnly),"true"],{encoding:"utf8"});return trial.error?"bubblewrap is not installed":trial.status===
0?void 0:`bubblewrap does not work here (${trial.stderr.trim()})`});function sandboxed(argv,place,cwd,sandbox,env){let home=env.HOME??os.homedir(),readable=[...[
path.dirname(path.dirname(process.execPath)),...(env.PATH??"").split(path.delimiter).filter(folder=>path.isAbsolute(folder)&&/s?bin|shims/.test(folder)),...[env.
VIRTUAL_ENV,env.GOROOT,env.GOMODCACHE,env.JAVA_HOME,env.RUSTUP_HOME].flatMap(folder=>folder??[]),...TOOLCHAINS.map(folder=>path.join(home,folder))].filter(folder=>!isInside(
folder,home)&&!SYSTEM.some(system=>isInside(system,folder))),assetPath("runners/assets"),path.join(path.dirname(place.root),"node_modules"),...place.linked??[],
...sandbox.readable??[]].filter(folder=>realPath(folder)&&!isInside(place.root,folder));return[...ISOLATION,...sandbox.network?["--share-net"]:[],...[...SYSTEM,
...SETTINGS,...javaSettings()].flatMap(readOnly),...[...new Set(["/tmp",os.tmpdir(),home])].flatMap(folder=>["--tmpfs",folder]),...outermost(readable).flatMap(readOnly),
...[place.root,...sandbox.writable??[]].flatMap(folder=>["--bind",folder,folder]),...readOnly(path.join(place.root,".git")),"--chdir",cwd,"--",...argv]}function readOnly(folder){
return["--ro-bind-try",folder,folder]}function outermost(folders){return[...new Set(folders)].filter(folder=>!folders.some(other=>other!==folder&&isInside(other,
folder)))}function javaSettings(){return(ifPresent(()=>fs.readdirSync("/etc"))??[]).filter(name=>name.startsWith("java")).map(name=>`/etc/${name}`)}import{spawn}from"node:child_process";import{randomBytes}from"node:crypto";import path2 from"node:path";import{StringDecoder}from"node:string_decoder";import{stripVTControlCharacters}from"node:util";var HEAD_BYTES=64*1024,TAIL_BYTES=512*1024,MAX_LINE=64*1024,BoundedOutput=class{constructor(){
this.bytes=0;this.#head=[];this.#tail=[];this.#tailBytes=0;this.#dropped=0}#head;#tail;#tailBytes;#dropped;add(chunk){let isHead=this.bytes<HEAD_BYTES;this.bytes+=
chunk.length,(isHead?this.#head:this.#tail).push(chunk),isHead||(this.#tailBytes+=chunk.length),this.#tailBytes>2*TAIL_BYTES&&this.#trim()}text(){let gap=this.#dropped>
0?`
[${this.#dropped.toLocaleString("en")} bytes left out]
`:"",text=Buffer.concat([...this.#head,Buffer.from(gap),...this.#tail]).toString();return stripVTControlCharacters(text).replace(/\r\n?/g,`
`)}#trim(){let kept=Buffer.concat(this.#tail.splice(0)).subarray(-TAIL_BYTES);this.#dropped+=this.#tailBytes-kept.length,this.#tail.push(kept),this.#tailBytes=kept.
length}};function lineSplitter(onLine){let decoder=new StringDecoder,partial="";return chunk=>{let lines=(partial+decoder.write(chunk)).split(/\r?\n/);partial=(lines.
pop()??"").slice(0,MAX_LINE),lines.forEach(line=>onLine(line))}}import{spawnSync as spawnSync2}from"node:child_process";import fs2 from"node:fs";var ProcessTree=class{constructor(leader,mark){this.leader=leader;this.mark=mark;
this.#started=linuxProcess(String(leader))?.started}#started;kill(){if(process.platform==="win32"){spawnSync2("taskkill",["/pid",String(this.leader),"/t","/f"],
{stdio:"ignore"});return}send(-this.leader,"SIGSTOP");for(let pid of this.#members())send(pid,"SIGKILL");send(-this.leader,"SIGKILL")}#members(){let all=allProcesses(),
running=new Map(all.map(entry=>[entry.pid,entry])),roots=all.filter(entry=>entry.group===this.leader||this.#isStray(entry,running.get(entry.parent))),members=new Set(
roots.map(({pid})=>pid));for(let pid of members)for(let entry of all)entry.parent===pid&&members.add(entry.pid);return members}#isStray({pid,started=0},parent){
return this.#started===void 0||started<this.#started||(parent?.started??0)>=this.#started?!1:readProc(`${pid}/environ`)?.includes(this.mark)??!1}};function allProcesses(){
if(process.platform==="linux")return fs2.readdirSync("/proc").flatMap(name=>/^\d+$/.test(name)?linuxProcess(name)??[]:[]);let{output}=spawnSync2("ps",["-A","-o",
"pid=,ppid=,pgid="],{encoding:"utf8"});return[...String(output).matchAll(/(\d+) +(\d+) +(\d+)/g)].map(([,pid,parent,group])=>({pid:Number(pid),parent:Number(parent),
group:Number(group)}))}function linuxProcess(pid){let stat=readProc(`${pid}/stat`);if(!stat)return;let fields=stat.slice(stat.lastIndexOf(")")+2).split(" ");return{
pid:Number(pid),parent:Number(fields[1]),group:Number(fields[2]),started:Number(fields[19])}}function readProc(file){try{return fs2.readFileSync(`/proc/${file}`,
"latin1")}catch{return}}function send(pid,signal){try{process.kill(pid,signal)}catch{}}var DEFAULT_TIMEOUT_MS=10*6e4,MAX_OUTPUT_BYTES=256*2**20,DRAIN_MS=2e3;function environmentFor(invocation,place,options={}){let cwd=path2.join(place.root,invocation.
folder),inherited=testEnvironment(process.env,{network:options.network,strict:!!options.sandbox}),env={...inherited,PWD:cwd,...place.env,...invocation.env,...options.
env},PYTHONPATH=[options.env,invocation.env,place.env?.PYTHONPATH?place.env:inherited].flatMap(source=>source?.PYTHONPATH??[]).join(path2.delimiter)||void 0;return{
...env,PYTHONPATH,PATH:searchPath(place.root,cwd,env.PATH)}}function startProcess(invocation,place,options={}){options.signal?.throwIfAborted();let cwd=path2.join(
place.root,invocation.folder),mark=`ASSAY_PROCESS_${randomBytes(8).toString("hex")}`,env={...environmentFor(invocation,place,options),[mark]:"1"},[program="",...args]=confined(
invocation.argv,place,cwd,options.sandbox,env),child=spawn(program,args,{cwd,env,detached:process.platform!=="win32",stdio:["ignore","pipe","pipe",...options.ipc?
["ipc"]:[]]});return supervise(child,mark,options)}async function runProcess(invocation,place,options={}){let result=await startProcess(invocation,place,options).
done;return options.signal?.throwIfAborted(),result}function describeEnd({end,code,signal},timeoutMs=DEFAULT_TIMEOUT_MS){return end==="timed-out"?`timed out aft\
er ${Math.round(timeoutMs/100)/10} s and was stopped`:end==="flooded"?`printed more than ${MAX_OUTPUT_BYTES/2**20} MB of output and was stopped`:end==="missing"?
"is not installed":code===null?`was ended by ${signal??"a signal"}`:`exited with code ${code}`}function confined(argv,place,cwd,sandbox,env){if(!sandbox)return argv;
let problem=sandboxProblem();if(problem)throw new UsageError(problem,"Install it, or pass --no-sandbox to run the code unconfined");let[bwrap="bwrap"]=findPrograms(
"bwrap","/",process.env.PATH);return[bwrap,...sandboxed(argv,place,cwd,sandbox,env)]}function supervise(child,mark,options){let startedAt=performance.now(),output=new BoundedOutput,
tree=child.pid===void 0?void 0:new ProcessTree(child.pid,mark),dismissJanitor=tree&&ifKilled('kill -s KILL -- "-$1"',String(child.pid)),end=tree?void 0:"missing";
function endAs(reason){end||(end=reason,(reason!=="exited"||!options.leavesDaemons)&&tree?.kill(),setTimeout(()=>child.stdio.forEach(stream=>stream?.destroy()),
DRAIN_MS).unref())}let abort=()=>endAs("stopped"),timer=setTimeout(endAs,Math.min(options.timeoutMs??DEFAULT_TIMEOUT_MS,2**31-1),"timed-out");options.signal?.addEventListener(
"abort",abort);for(let name of["stdout","stderr"]){let{onLine}=options;onLine&&child[name]?.on("data",lineSplitter(line=>onLine(line,name))),child[name]?.on("da\
ta",chunk=>{output.add(chunk),output.bytes>MAX_OUTPUT_BYTES&&endAs("flooded")})}child.on("error",error=>output.add(Buffer.from(`${error.message}
`))),child.on("exit",()=>endAs("exited"));let done=new Promise(resolve=>{child.on("close",(code,signal)=>{clearTimeout(timer),options.signal?.removeEventListener(
"abort",abort),dismissJanitor?.();let text=output.text(),durationMs=Math.round(performance.now()-startedAt),isMissing=text.startsWith("bwrap: execvp ");resolve(
{end:isMissing?"missing":end??"exited",code,signal:signal??void 0,output:text,durationMs})})});return{child,done,stop:()=>(abort(),done)}}export{sandboxProblem,environmentFor,startProcess,runProcess,describeEnd,inShell,commandLine,shellWord};
