import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{connectionFor}from"./chunk-D7FWMELZ.js";import{baseOfCommit,baseOfPull,baseOfRun,caseOf,readCommit,readRun}from"./chunk-6ZLRS4E4.js";import"./chunk-JXN2WVV5.js";
import"./chunk-6HH5ESE6.js";import"./chunk-OXYDLGPW.js";import{getCiRun,getJob}from"./chunk-P7UMBFK3.js";import"./chunk-NF3T4UV2.js";import{
getHome,getPull,isSameName}from"./chunk-PVETZ4BW.js";import"./chunk-VTVAX26Q.js";import"./chunk-FDODOZ7U.js";import"./chunk-RFFA36Q4.js";
import"./chunk-G7P2FRDL.js";import{GitHub}from"./chunk-KLRJTI3F.js";import"./chunk-WPCI3JWU.js";import"./chunk-GT4REY4C.js";import"./chunk-3MPAZAQA.js";
import"./chunk-Q7B36POT.js";import"./chunk-JHSX32TF.js";import"./chunk-BU5RK6TV.js";import"./chunk-GOP4XCWV.js";import"./chunk-DPT6MJCP.js";
import"./chunk-5SPLTAJ2.js";import"./chunk-LMIHQTRP.js";import"./chunk-CDHFBZEX.js";import"./chunk-DXNCKTAU.js";import"./chunk-RCOP3JML.js";
import"./chunk-O6Z4ZETU.js";import"./chunk-PR777CVH.js";import{UsageError}from"./chunk-LDKPTS2H.js";import"./chunk-TC5DZRMB.js";import"./chunk-G2VMG7RT.js";
import"./chunk-IBNRIJQL.js";import"./chunk-YJ4YPX3M.js";import"./chunk-XJLD7O5U.js";import"./chunk-C2EVWOBZ.js";import"./chunk-UQ35MD5S.js";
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
