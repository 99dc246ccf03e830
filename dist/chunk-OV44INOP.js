import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{number,record,string}from"./chunk-2RBON33D.js";var KEY="prove/failures/1",Failures=record(string(),number()),MEMORY_MS=720*3600*1e3,COMMITS_READ=200,MANY_FIXES=2;async function troubledPaths({git,cache},base,paths){
let[failures,fixed]=await Promise.all([recentFailures(cache),base?fixedPaths(git,base):[]]),troubled=new Map;for(let path of paths){let fixes=fixed.filter(other=>other===
path).length;failures.has(path)?troubled.set(path,"was part of a change whose tests failed lately"):fixes>=MANY_FIXES&&troubled.set(path,`had ${fixes} fixes or \
reverts in the last ${COMMITS_READ} commits`)}return troubled}async function rememberFailure(cache,paths){let failures=await recentFailures(cache);for(let path of paths)
failures.set(path,Date.now());await cache.set(KEY,Object.fromEntries(failures))}async function recentFailures(cache){let stored=Object.entries(await cache.get(KEY,
Failures)??{});return new Map(stored.filter(([,time])=>Date.now()-time<MEMORY_MS))}async function fixedPaths(git,base){let format=["--format=%x01%s","--name-onl\
y","--no-renames","--min-parents=1","-z"];return(await git.ask(["log",`--max-count=${COMMITS_READ}`,...format,base,"--"])??"").split("").flatMap(commit=>{let[subject="",
...paths]=commit.split(/\0\n?/);return/\b(fix(e[sd])?|hotfix|bug|revert|regression)\b/i.test(subject)?paths:[]})}export{troubledPaths,rememberFailure};
