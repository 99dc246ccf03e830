import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{UsageError}from"./chunk-S5QPUEZJ.js";import{quote}from"./chunk-D5ADY23Y.js";import{posix}from"node:path";var TRAILER=/^Assay-Work: (\d+) (\w+) (.+)$/m,FEATURES=/^Assay-Features: (.+)$/m,OUR_BRANCH=/(^|\/)qa[/-](implement|issue)-/,trailerOf=({kind,folder,features})=>`\
Assay-Work: 1 ${kind} ${folder}${features?`
Assay-Features: ${features}`:""}`,topicOf=({folder})=>posix.basename(folder);async function findEarlier(place,topic){let{repository,draft,github,head}=place;if(github)
return draft&&readBranch(repository,draft,head.commit);let current=await repository.git.ask(["symbolic-ref","--quiet","--short","HEAD"]),branches=await ourBranches(
repository),at=await repository.findCommit("HEAD"),isOnOurs=branches.some(({branch,commit})=>current?branch===current:commit===at),outside=isOnOurs?await repository.
defaultBranch().catch(()=>{}):at,found=(await Promise.all(branches.map(one=>readBranch(repository,one,outside)))).flatMap(one=>one??[]),here=isOnOurs?found.find(
({commit})=>commit===at):void 0,wanted=topic??(here&&topicOf(here)),latest=await furthest(repository,found.filter(one=>wanted===void 0||topicOf(one)===wanted));
return latest&&here?.folder===latest.folder&&await refuseUncommitted(repository,latest),latest}async function ourBranches({git}){return(await git.text(["for-eac\
h-ref","--format=%(objectname) %(refname:lstrip=2)","refs/heads","refs/remotes"])).split(`
`).map(line=>line.split(" ")).flatMap(([commit="",branch=""])=>OUR_BRANCH.test(branch)?[{branch,commit}]:[])}async function readBranch(repository,{branch,commit},outside){
let{git}=repository,log=["log","-1","--first-parent","--no-show-signature","--format=%P%n%b","--grep=^Assay-Work: "],record=await git.text([...log,commit,...outside?
["--not",outside]:[],"--"]),[,version,kind,folder]=TRAILER.exec(record)??[],[began]=record.split(/\s/,1);if(!folder||!began)return;if(version!=="1")throw new UsageError(
`${quote(branch)} was written by a later release`,"Update Assay");let fork=outside&&await git.ask(["merge-base",outside,commit]),since=fork&&await holds(repository,
fork,began)?fork:began,features=FEATURES.exec(record)?.[1];return{branch,commit,since,folder,features,kind:kind==="findings"?kind:"feature"}}async function furthest(repository,branches){
for(let one of branches)if((await Promise.all(branches.map(({commit})=>holds(repository,one.commit,commit)))).every(Boolean))return one;if(branches.length===0)return;
let names=branches.map(({branch})=>quote(branch)).join(", ");throw new Set(branches.map(topicOf)).size>1?new UsageError(`There is work on several branches: ${names}`,
"Check out the one to go on with"):new UsageError(`The branches ${names} have diverged`,"Merge them, or delete the one that is out of date")}async function holds({
git},commit,ancestor){return await git.ask(["merge-base","--is-ancestor",ancestor,commit])!==void 0}async function refuseUncommitted({git},{branch}){let[edited]=await git.
records(["diff","--name-only","-z","HEAD","--"]);if(edited)throw new UsageError(`The work goes on from the commits of ${quote(branch)}, and ${quote(edited)} has\
 uncommitted edits`,"Commit or stash them")}export{trailerOf,topicOf,findEarlier};
