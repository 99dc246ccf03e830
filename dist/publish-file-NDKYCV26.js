import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{MAX_REPORT_BYTES,conclude,deliverAdvisory,parseReport,pullSubject,withWorkspace}from"./chunk-LEKVVD4F.js";import{parseRepoName}from"./chunk-BP2EZOKF.js";
import"./chunk-6HH5ESE6.js";import{CommitId,identityOf}from"./chunk-KMOX3VOQ.js";import"./chunk-Q6I34KMN.js";import"./chunk-RFFA36Q4.js";
import"./chunk-H2LHH2DR.js";import{temporaryFolder}from"./chunk-V7JW5GO3.js";import{GitHub}from"./chunk-KFSPYI7Z.js";import"./chunk-C5ELY2X4.js";
import"./chunk-TSKBP2YV.js";import"./chunk-YJ4YPX3M.js";import"./chunk-XVG34HQV.js";import{folderCache}from"./chunk-VYXDWL6H.js";import{
COMMANDS,findByName}from"./chunk-LVN25EBI.js";import"./chunk-2YOIH3NO.js";import"./chunk-HQFV46TX.js";import"./chunk-VHVVGWAT.js";import"./chunk-FMANHUD2.js";
import"./chunk-GIJTPY6S.js";import"./chunk-LQI5Q6M7.js";import"./chunk-4JEOA2AU.js";import"./chunk-OD5IFCGY.js";import"./chunk-TNDSGGD3.js";
import"./chunk-ARHIPRWN.js";import{UsageError}from"./chunk-LDKPTS2H.js";import"./chunk-WD5HGNV2.js";import"./chunk-TC5DZRMB.js";import"./chunk-G2VMG7RT.js";
import"./chunk-REW6PN3F.js";import{lazy}from"./chunk-75QD3C66.js";import"./chunk-DGIAOD6N.js";import"./chunk-PH4QOC7I.js";import"./chunk-R3WNQ6WG.js";
import"./chunk-7HRGCI4N.js";import"./chunk-TB5ONY4D.js";import"./chunk-7KKGMJU7.js";import"./chunk-T5J3AFLM.js";import"./chunk-OEOKBICX.js";
import"./chunk-644KR7IZ.js";import{int,object}from"./chunk-2NKOAI6O.js";import{quote}from"./chunk-OZH4D7XX.js";import"./chunk-J3WFURRX.js";
import"./chunk-3UXCRYZG.js";import fs from"node:fs/promises";import path from"node:path";var Event=object({pull_request:object({number:int(),head:object({sha:CommitId})}).optional(),issue:object({number:int()}).optional()});async function publishFile(input,env){
let report=await readReport(input.file);findByName(COMMANDS,report.command);let{number,commit}=await destination(input,env),github=connect(input,env),{path:gitFolder,
remove}=await temporaryFolder(),session={door:"cli",github,identity:lazy(()=>identityOf(github)),gitFolder,cache:folderCache(path.join(gitFolder,"results")),env,
log:()=>{},signal:new AbortController().signal};try{let subject=await pullSubject(session,number,commit),{fails,unposted}=await withWorkspace(session,subject,workspace=>subject.
isFork?deliverAdvisory(workspace,report):conclude(workspace,{words:[]},{report}));if(unposted)throw new UsageError(unposted,"Use a token with the permission `pu\
ll-requests: write`");let stale=subject.head===subject.pull.head.sha?"":" It is no longer the head, so no comment was posted.",where=`${github.fullName}#${number}\
 at ${subject.head.slice(0,7)}`;return{message:`Published ${report.command} on ${where}.${stale}`,fails}}finally{await remove()}}async function readReport(file){
if(!file)throw new UsageError("publish needs a report","Name a file written with `--format json`");let stats=await fs.stat(file).catch(()=>{});if(!stats?.isFile())
throw new UsageError(`Cannot read the report ${quote(file)}`,"Check its path");if(stats.size>MAX_REPORT_BYTES)throw new UsageError(`The report is over ${MAX_REPORT_BYTES/
2**20} MB`,"Report on fewer paths");return parseReport(await fs.readFile(file))}async function destination({pr,commit},env){let{pull_request:pull,issue}=await fs.
readFile(env.GITHUB_EVENT_PATH??"","utf8").then(json=>Event.parse(JSON.parse(json))).catch(()=>({})),number=pr??pull?.number??issue?.number;if(!number)throw new UsageError(
"No pull request is named","Give --pr N");if(commit!==void 0&&!CommitId.safeParse(commit).success)throw new UsageError(`${quote(commit)} is not a commit id`,"Gi\
ve all 40 characters to --commit");return{number,commit:commit??(number===pull?.number?pull.head.sha:void 0)}}function connect({repo},env){let name=repo??env.GITHUB_REPOSITORY;
if(!name)throw new UsageError("No repository is named","Give --repo OWNER/REPO");let token=env.GITHUB_TOKEN||env.GH_TOKEN;if(!token)throw new UsageError("There \
is no token","Set GITHUB_TOKEN or GH_TOKEN");return new GitHub({apiUrl:env.GITHUB_API_URL,token:()=>token},parseRepoName(name))}export{publishFile};
