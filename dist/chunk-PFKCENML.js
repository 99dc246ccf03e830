import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{Git,GitError}from"./chunk-ABJNU6NJ.js";import{EMPTY_SNAPSHOT,changedLines,commitSnapshot,indexSnapshot,workingSnapshot}from"./chunk-574FVUW2.js";
import{UsageError,describeError}from"./chunk-S5QPUEZJ.js";import{lazy,memoize}from"./chunk-6DSNWU76.js";import{quote}from"./chunk-D5ADY23Y.js";
import{__commonJS,__toESM}from"./chunk-UALAOYTQ.js";var require_parse_diff=__commonJS({"node_modules/parse-diff/index.js"(exports,module){module.exports=n=>{if(!n)return[];if(typeof n!="string"||n.match(/^\s+$/))
return[];let s=n.split(`
`);if(s.length===0)return[];let a=[],o=null,d=null,u=0,m=0,l=null,g=e=>{d?.changes.push({type:"normal",normal:!0,ln1:u++,ln2:m++,content:e}),l.oldLines--,l.newLines--},
p=e=>{let[t,r]=parseFiles(e)??[];o={chunks:[],deletions:0,additions:0,from:t,to:r},a.push(o)},i=()=>{(!o||o.chunks.length)&&p()},$=(e,t)=>{i(),o.new=!0,o.newMode=
t[1],o.from="/dev/null"},N=(e,t)=>{i(),o.deleted=!0,o.oldMode=t[1],o.to="/dev/null"},x=(e,t)=>{i(),o.oldMode=t[1]},F=(e,t)=>{i(),o.newMode=t[1]},S=(e,t)=>{i(),o.
index=e.split(" ").slice(1),t[1]&&(o.oldMode=o.newMode=t[1].trim())},k=e=>{i(),o.from=parseOldOrNewFile(e)},y=e=>{i(),o.to=parseOldOrNewFile(e)},f=e=>+(e||1),M=(e,t)=>{
o||p(e);let[r,c,w,L]=t.slice(1);u=+r,m=+w,d={content:e,changes:[],oldStart:+r,oldLines:f(c),newStart:+w,newLines:f(L)},l={oldLines:f(c),newLines:f(L)},o.chunks.
push(d)},R=e=>{d&&(d.changes.push({type:"del",del:!0,ln:u++,content:e}),o.deletions++,l.oldLines--)},b=e=>{d&&(d.changes.push({type:"add",add:!0,ln:m++,content:e}),
o.additions++,l.newLines--)},h=e=>{if(!d)return;let[t]=d.changes.slice(-1);d.changes.push({type:t.type,[t.type]:!0,ln1:t.ln1,ln2:t.ln2,ln:t.ln,content:e})},_=[[
/^diff\s/,p],[/^new file mode (\d+)$/,$],[/^deleted file mode (\d+)$/,N],[/^old mode (\d+)$/,x],[/^new mode (\d+)$/,F],[/^index\s[\da-zA-Z]+\.\.[\da-zA-Z]+(\s(\d+))?$/,
S],[/^---\s/,k],[/^\+\+\+\s/,y],[/^@@\s+-(\d+),?(\d+)?\s+\+(\d+),?(\d+)?\s@@/,M],[/^\\ No newline at end of file$/,h]],v=[[/^\\ No newline at end of file$/,h],[
/^-/,R],[/^\+/,b],[/^\s*/,g]],C=e=>{for(let[t,r]of v){let c=e.match(t);if(c){r(e,c);break}}l.oldLines===0&&l.newLines===0&&(l=null)},H=e=>{for(let[t,r]of _){let c=e.
match(t);if(c){r(e,c);break}}},O=e=>{l?C(e):H(e)};for(let e of s)O(e);return a};var fileNameDiffRegex=/(a|i|w|c|o|1|2)\/.*(?=["']? ["']?(b|i|w|c|o|1|2)\/)|(b|i|w|c|o|1|2)\/.*$/g,
gitFileHeaderRegex=/^(a|b|i|w|c|o|1|2)\//,parseFiles=n=>n?.match(fileNameDiffRegex)?.map(a=>a.replace(gitFileHeaderRegex,"").replace(/("|')$/,"")),qoutedFileNameRegex=/^\\?['"]|\\?['"]$/g,
parseOldOrNewFile=n=>{let s=leftTrimChars(n,"-+").trim();return s=removeTimeStamp(s),s.replace(qoutedFileNameRegex,"").replace(gitFileHeaderRegex,"")},leftTrimChars=(n,s)=>{
if(n=makeString(n),!s&&String.prototype.trimLeft)return n.trimLeft();let a=formTrimmingString(s);return n.replace(new RegExp(`^${a}+`),"")},timeStampRegex=/\t.*|\d{4}-\d\d-\d\d\s\d\d:\d\d:\d\d(.\d+)?\s(\+|-)\d\d\d\d/,
removeTimeStamp=n=>{let s=timeStampRegex.exec(n);return s&&(n=n.substring(0,s.index).trim()),n},formTrimmingString=n=>n==null?"\\s":n instanceof RegExp?n.source:
`[${makeString(n).replace(/([.*+?^=!:${}()|[\]/\\])/g,"\\$1")}]`,makeString=n=>`${n??""}`}});import{existsSync,realpathSync}from"node:fs";import path from"node:path";var import_parse_diff=__toESM(require_parse_diff(),1);var DIFF=["diff","--no-color","--no-ext-diff","--no-textconv","--src-prefix=a/","--dst-prefix=b/","-M"],Change=class _Change{constructor(base,head,files,git,revisions){
this.base=base;this.head=head;this.files=files;this.git=git;this.revisions=revisions;this.lines=memoize(async file=>{let[before,after]=await Promise.all([this.base.
text(file.oldPath),this.head.text(file.path)]);return changedLines(before??"",after??"")})}static async between(git,base,head,revisions){let records=await git.records(
[...DIFF,"--name-status","-z","--ignore-submodules",...revisions,"--"]),files=new Map;for(let index=0;index<records.length;){let isRename=records[index++]?.startsWith(
"R"),oldPath=records[index++]??"",path2=isRename?records[index++]??"":oldPath,status=statusOf(base.has(oldPath),head.has(path2),oldPath!==path2);status&&files.set(
path2,{status,path:path2,oldPath})}for(let path2 of head.paths)!base.has(path2)&&!files.has(path2)&&files.set(path2,{status:"added",path:path2,oldPath:path2});return new _Change(
base,head,[...files.values()],git,revisions)}patch(file){return this.git.text([...DIFF,"--unified=3",...this.revisions,"--",file.oldPath,file.path])}async hunks(file){
return(0,import_parse_diff.default)(await this.patch(file)).flatMap(entry=>entry.chunks).map(({oldStart,oldLines,newStart,newLines})=>({base:{first:oldStart,last:oldStart+
oldLines-1},head:{first:newStart,last:newStart+newLines-1}}))}};function statusOf(inBase,inHead,moved){return inBase&&inHead?moved?"renamed":"modified":inHead?"\
added":inBase?"deleted":void 0}var USUAL_DEFAULT_BRANCHES=["origin/HEAD","origin/main","origin/master","main","master","trunk"],Repository=class _Repository{constructor(root){this.root=root;this.
snapshot=memoize(commit=>commitSnapshot(this.git,commit));this.workingTree=lazy(()=>workingSnapshot(this.git));this.index=lazy(()=>indexSnapshot(this.git));this.
git=new Git(root)}static async open(folder){try{return new _Repository(await new Git(folder).text(["rev-parse","--show-toplevel"]))}catch(error){throw error instanceof
GitError?/not a git repository|must be run in a work tree/.test(error.message)?new UsageError(`${folder} is not in a git repository`,"Run Assay in a checkout, o\
r name one with -C DIR"):new UsageError(`git cannot open ${folder} (${describeError(error)})`,"Run `git status` there for the cure"):error}}findCommit(ref){return this.
git.ask(["rev-parse","--verify","--quiet","--end-of-options",`${ref}^{commit}`])}async defaultBranch(){for(let ref of USUAL_DEFAULT_BRANCHES)if(await this.findCommit(
ref))return ref;throw new UsageError("Found no default branch to compare with","Name one with --base REF, or use --staged or --all")}async mergeBase(base,head="\
HEAD"){let commit=await this.git.ask(["merge-base","--end-of-options",base,head]);if(commit)return commit;if(!await this.findCommit(base))throw new UsageError(`\
The base ${quote(base)} is not a branch, tag or commit here`,"Check its name, or fetch it");let cure=await this.git.text(["rev-parse","--is-shallow-repository"])===
"true"?"This clone is shallow: run `git fetch --unshallow`":"Name a related one with --base REF";throw new UsageError(`${quote(base)} and ${head} have no merge \
base`,cure)}async workingChange(base){let commit=await this.mergeBase(base??await this.defaultBranch()),[before,after]=await Promise.all([this.snapshot(commit),
this.workingTree()]);return Change.between(this.git,before,after,[commit])}async stagedChange(){let commit=await this.findCommit("HEAD"),[before,after]=await Promise.
all([commit?this.snapshot(commit):EMPTY_SNAPSHOT,this.index()]);return Change.between(this.git,before,after,["--cached"])}async commitChange(baseCommit,headCommit){
let[before,after]=await Promise.all([this.snapshot(baseCommit),this.snapshot(headCommit)]);return Change.between(this.git,before,after,[baseCommit,headCommit])}relativePath(typed,folder){
let absolute=path.resolve(folder,typed),real=existsSync(absolute)?realpathSync(absolute):path.resolve(realpathSync(folder),typed),relative=path.relative(realpathSync(
this.root),real).split(path.sep).join("/");if(relative===".."||relative.startsWith("../")||path.isAbsolute(relative))throw new UsageError(`${quote(typed)} is ou\
tside the repository`,"Name a path inside it");return relative}};export{Repository};
