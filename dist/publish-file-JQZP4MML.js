import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{conclude,deliverAdvisory}from"./chunk-SPHMWQTU.js";import{MAX_REPORT_BYTES,parseReport}from"./chunk-C6Q4VU2J.js";import{pullSubject,withWorkspace}from"./chunk-KUVCO2IS.js";
import{parseRepoName}from"./chunk-JIGMU2VD.js";import"./chunk-DU3BF6AK.js";import"./chunk-6HH5ESE6.js";import"./chunk-BWYVW24Q.js";import"./chunk-OYEBPTPS.js";
import{CommitId,identityOf}from"./chunk-WIOB6GOK.js";import{temporaryFolder}from"./chunk-V7JW5GO3.js";import"./chunk-TT3XIOQV.js";import"./chunk-G7P2FRDL.js";
import{GitHub}from"./chunk-K54NDU5J.js";import"./chunk-WPCI3JWU.js";import"./chunk-GHS5HXJF.js";import"./chunk-AYX6HUNF.js";import"./chunk-LMIHQTRP.js";
import{folderCache}from"./chunk-UXWKSJT4.js";import{COMMANDS,findByName}from"./chunk-MYDLBR6Z.js";import"./chunk-PFKCENML.js";import"./chunk-SISOH2OB.js";
import"./chunk-IMPKJALE.js";import"./chunk-KKLPWZJH.js";import"./chunk-ABJNU6NJ.js";import"./chunk-574FVUW2.js";import"./chunk-O6Z4ZETU.js";
import"./chunk-MMB47IDZ.js";import"./chunk-KV2Q5ERM.js";import{UsageError}from"./chunk-S5QPUEZJ.js";import"./chunk-3NMKU6XS.js";import"./chunk-TC5DZRMB.js";
import"./chunk-G2VMG7RT.js";import"./chunk-U25473VN.js";import"./chunk-TOD2GIXV.js";import{lazy}from"./chunk-6DSNWU76.js";import"./chunk-UQ35MD5S.js";
import"./chunk-REW6PN3F.js";import"./chunk-HKJJYFB7.js";import"./chunk-2FZBL2OA.js";import"./chunk-RWRLCXN5.js";import"./chunk-BFKT7T5Z.js";
import"./chunk-JBKRV3NG.js";import"./chunk-IUGCSPEW.js";import"./chunk-3KSB2WA4.js";import"./chunk-62P5TC6E.js";import"./chunk-MTIAWP34.js";
import"./chunk-T5J3AFLM.js";import"./chunk-OEOKBICX.js";import"./chunk-J3WFURRX.js";import"./chunk-3U7AYERB.js";import{int,object}from"./chunk-2RBON33D.js";
import{quote}from"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";import fs from"node:fs/promises";import path from"node:path";var Event=object({pull_request:object({number:int(),head:object({sha:CommitId})}).optional(),issue:object({number:int()}).optional()});async function publishFile(input,env){
let report=await readReport(input.file);findByName(COMMANDS,report.command);let{number,commit}=await destination(input,env),github=connect(input,env),{path:gitFolder,
remove}=await temporaryFolder(),session={door:"cli",github,identity:lazy(()=>identityOf(github)),gitFolder,cache:folderCache(path.join(gitFolder,"results")),env,
log:()=>{},signal:new AbortController().signal};try{let subject=await pullSubject(session,number,commit),words=input.testIds?["--test-ids"]:[],{fails,unposted}=await withWorkspace(
session,subject,workspace=>subject.isFork?deliverAdvisory(workspace,report):conclude(workspace,{words},{report}));if(unposted)throw new UsageError(unposted,"Use\
 a token with the permission `pull-requests: write`");let stale=subject.head===subject.pull.head.sha?"":" It is no longer the head, so no comment was posted.",where=`${github.
fullName}#${number} at ${subject.head.slice(0,7)}`;return{message:`Published ${report.command} on ${where}.${stale}`,fails}}finally{await remove()}}async function readReport(file){
if(!file)throw new UsageError("publish needs a report","Name a file written with `--format json`");let stats=await fs.stat(file).catch(()=>{});if(!stats?.isFile())
throw new UsageError(`Cannot read the report ${quote(file)}`,"Check its path");if(stats.size>MAX_REPORT_BYTES)throw new UsageError(`The report is over ${MAX_REPORT_BYTES/
2**20} MB`,"Report on fewer paths");return parseReport(await fs.readFile(file))}async function destination({pr,commit},env){let{pull_request:pull,issue}=await fs.
readFile(env.GITHUB_EVENT_PATH??"","utf8").then(json=>Event.parse(JSON.parse(json))).catch(()=>({})),number=pr??pull?.number??issue?.number;if(!number)throw new UsageError(
"No pull request is named","Give --pr N");if(commit!==void 0&&!CommitId.safeParse(commit).success)throw new UsageError(`${quote(commit)} is not a commit id`,"Gi\
ve all 40 characters to --commit");return{number,commit:commit??(number===pull?.number?pull.head.sha:void 0)}}function connect({repo},env){let name=repo??env.GITHUB_REPOSITORY;
if(!name)throw new UsageError("No repository is named","Give --repo OWNER/REPO");let token=env.GITHUB_TOKEN||env.GH_TOKEN;if(!token)throw new UsageError("There \
is no token","Set GITHUB_TOKEN or GH_TOKEN");return new GitHub({apiUrl:env.GITHUB_API_URL,token:()=>token},parseRepoName(name))}export{publishFile};
