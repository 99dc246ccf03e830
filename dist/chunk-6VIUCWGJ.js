import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{AUTHOR,commitsBetween,importCommits}from"./chunk-OYEBPTPS.js";import{UsageError}from"./chunk-S5QPUEZJ.js";import{languageOf}from"./chunk-REW6PN3F.js";async function branchName(command,context,topic){let{repository,pullRequest,issue}=context,subject=topic??(pullRequest??issue)?.number.toString()??await repository.
git.ask(["symbolic-ref","--quiet","--short","HEAD"])??await repository.git.text(["rev-parse","--short","HEAD"]),slug=slugOf(subject);return`qa/${command}${slug&&
`-${slug}`}`}function slugOf(subject){return subject.toLowerCase().replace(/[^a-z\d]+/g,"-").slice(0,50).replace(/^-|-$/g,"")}async function writeBranch(workshop,name,commits){
let{job,context,head,base}=workshop,{git}=job.into??context.repository,parent=job.into?await job.into.findCommit("HEAD"):job.onTopOf?.commit??head;if(!parent)throw new UsageError(
`${git.folder} has no commit to put the patch on`,"Make a first commit there");let branch=await freeName(git,name,parent),uncommitted=!job.into&&parent!==base&&
await restsOnUncommitted(workshop,commits)?await commitsBetween(workshop.repository.git,parent,base):[];return await importCommits(git,`refs/heads/${branch}`,parent,
[...uncommitted,...commits]),{branch,base:await git.text(["rev-parse",`refs/heads/${branch}~${commits.length}`])}}async function restsOnUncommitted({repository,
head,base},commits){let patched=new Set(commits.flatMap(({files:files2})=>files2.map(({path})=>path))),isStray=path=>!languageOf(path)&&/\.(log|txt|md|out|zip|xml)$/.
test(path)&&!patched.has(path),{files}=await repository.commitChange(head,base);return files.some(({status,path})=>status!=="added"||!isStray(path))}async function freeName(git,wanted,parent){
let listing=await git.text(["for-each-ref","--format=%(refname:lstrip=2) %(worktreepath)","refs/heads/qa"]),branches=new Map(listing.split(`
`).map(line=>[line.split(" ",1)[0]??"",!line.endsWith(" ")])),stem=branches.has("qa")?wanted.replace("/","-"):wanted;async function isFree(name){if(branches.get(
name)||[...branches.keys()].some(other=>other.startsWith(`${name}/`)))return!1;let keptElsewhere=["--exclude=qa[/-]*","--branches","HEAD",parent],log=["log","--\
no-show-signature","--format=%ce",`refs/heads/${name}`,"--not",...keptElsewhere,"--"],committers=await git.ask(log);return!committers||committers.split(`
`).every(email=>email===AUTHOR.email)}for(let count=1;;count++){let name=count===1?stem:`${stem}-${count}`;if(await isFree(name))return name}}export{branchName,slugOf,writeBranch};
