import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{connectionFor}from"./chunk-QA7XJKTW.js";import{baseOfCommit,baseOfPull,baseOfRun,caseOf,readCommit,readRun}from"./chunk-EZRGX4WE.js";import"./chunk-UKSGCSBT.js";
import"./chunk-6HH5ESE6.js";import"./chunk-QNSZNTM5.js";import{getCiRun,getJob}from"./chunk-BYLYBOG5.js";import"./chunk-BZW2ASTO.js";import{
getHome,getPull,isSameName}from"./chunk-WIOB6GOK.js";import"./chunk-VTVAX26Q.js";import"./chunk-ZXHU3I7M.js";import"./chunk-TT3XIOQV.js";
import"./chunk-G7P2FRDL.js";import{GitHub}from"./chunk-K54NDU5J.js";import"./chunk-WPCI3JWU.js";import"./chunk-GHS5HXJF.js";import"./chunk-ZPW4RQLC.js";
import"./chunk-Q7B36POT.js";import"./chunk-MX54ONTT.js";import"./chunk-JDR3Y4GC.js";import"./chunk-V2WZY4LG.js";import"./chunk-YLN6PRM7.js";
import"./chunk-5SPLTAJ2.js";import"./chunk-LMIHQTRP.js";import"./chunk-CDHFBZEX.js";import"./chunk-UJSUDIY6.js";import"./chunk-B2FLOOPP.js";
import"./chunk-O6Z4ZETU.js";import"./chunk-KV2Q5ERM.js";import{UsageError}from"./chunk-S5QPUEZJ.js";import"./chunk-TC5DZRMB.js";import"./chunk-G2VMG7RT.js";
import"./chunk-U25473VN.js";import"./chunk-TOD2GIXV.js";import"./chunk-ADNIHHYY.js";import"./chunk-6DSNWU76.js";import"./chunk-UQ35MD5S.js";
import"./chunk-REW6PN3F.js";import"./chunk-BFKT7T5Z.js";import"./chunk-JBKRV3NG.js";import"./chunk-IUGCSPEW.js";import"./chunk-3KSB2WA4.js";
import"./chunk-62P5TC6E.js";import"./chunk-MTIAWP34.js";import"./chunk-OEOKBICX.js";import"./chunk-J3WFURRX.js";import"./chunk-3U7AYERB.js";
import"./chunk-2RBON33D.js";import{quote}from"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";async function caseOfRun(address,context){let{owner,repo}=address.repo;if(context.github&&!isSameName(`${owner}/${repo}`,context.github.fullName))throw new UsageError(
`${quote(`${owner}/${repo}`)} is another repository`,"Give a run of this one");let github=context.github??new GitHub(connectionFor(address,context.env),address.
repo),access={github,cache:context.cache},run=await getCiRun(github,address.runId??(await getJob(github,address.jobId??0)).run_id),reading=await readRun(access,
run,address),base=await baseOfRun(github,run),ci={failing:reading.jobs.length>0?[reading]:[],checks:[],runs:[run]},found=await caseOf(access,ci,base,context.config.
triage["history-runs"]),refs=base.isOnBranch?[]:[`origin/${base.branch}`,base.branch];return{...found,head:run.head_sha,bases:[...base.start?[base.start]:[],...refs]}}
async function caseOfHead(github,context){let access={github,cache:context.cache},{base:before,head}=await context.change(),ci=await readCommit(access,head.commit??
""),base=context.pullRequest?baseOfPull(await getPull(github,context.pullRequest.number),before.commit):await baseOfCommit(github,(await getHome(github)).default_branch,
ci.runs);return caseOf(access,ci,base,context.config.triage["history-runs"])}export{caseOfHead,caseOfRun};
