import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{connectionFor}from"./chunk-D7FWMELZ.js";import{baseOfCommit,baseOfPull,baseOfRun,caseOf,readCommit,readRun}from"./chunk-4AO2N5Q2.js";import"./chunk-G5T5EQSZ.js";
import"./chunk-3JBVXZNT.js";import{getCiRun,getJob}from"./chunk-ARJ5BOES.js";import"./chunk-6HH5ESE6.js";import{getHome,getPull,isSameName}from"./chunk-KMOX3VOQ.js";
import"./chunk-OWMYSD2P.js";import"./chunk-VTVAX26Q.js";import"./chunk-WQEK3USS.js";import"./chunk-RFFA36Q4.js";import"./chunk-H2LHH2DR.js";
import{GitHub}from"./chunk-KFSPYI7Z.js";import"./chunk-C5ELY2X4.js";import"./chunk-FVPRL574.js";import"./chunk-5OU7TQXP.js";import"./chunk-JRGUQIMC.js";
import"./chunk-DZPZSPA4.js";import"./chunk-6AP6LLWI.js";import"./chunk-WXQVLKOQ.js";import"./chunk-YJ4YPX3M.js";import"./chunk-XVG34HQV.js";
import"./chunk-CDHFBZEX.js";import"./chunk-TJ24HBAO.js";import"./chunk-RCOP3JML.js";import"./chunk-4JEOA2AU.js";import"./chunk-ARHIPRWN.js";
import{UsageError}from"./chunk-LDKPTS2H.js";import"./chunk-TC5DZRMB.js";import"./chunk-G2VMG7RT.js";import"./chunk-YU26SPSF.js";import"./chunk-REW6PN3F.js";
import"./chunk-75QD3C66.js";import"./chunk-R3WNQ6WG.js";import"./chunk-7HRGCI4N.js";import"./chunk-TB5ONY4D.js";import"./chunk-7KKGMJU7.js";
import"./chunk-OEOKBICX.js";import"./chunk-644KR7IZ.js";import"./chunk-2NKOAI6O.js";import{quote}from"./chunk-OZH4D7XX.js";import"./chunk-J3WFURRX.js";
import"./chunk-3UXCRYZG.js";async function caseOfRun(address,context){let{owner,repo}=address.repo;if(context.github&&!isSameName(`${owner}/${repo}`,context.github.fullName))throw new UsageError(
`${quote(`${owner}/${repo}`)} is another repository`,"Give a run of this one");let github=context.github??new GitHub(connectionFor(address,context.env),address.
repo),access={github,cache:context.cache},run=await getCiRun(github,address.runId??(await getJob(github,address.jobId??0)).run_id),reading=await readRun(access,
run,address),base=await baseOfRun(github,run),ci={failing:reading.jobs.length>0?[reading]:[],checks:[],runs:[run]},found=await caseOf(access,ci,base,context.config.
triage["history-runs"]),refs=base.isOnBranch?[]:[`origin/${base.branch}`,base.branch];return{...found,head:run.head_sha,bases:[...base.start?[base.start]:[],...refs]}}
async function caseOfHead(github,context){let access={github,cache:context.cache},{base:before,head}=await context.change(),ci=await readCommit(access,head.commit??
""),base=context.pullRequest?baseOfPull(await getPull(github,context.pullRequest.number),before.commit):await baseOfCommit(github,(await getHome(github)).default_branch,
ci.runs);return caseOf(access,ci,base,context.config.triage["history-runs"])}export{caseOfHead,caseOfRun};
