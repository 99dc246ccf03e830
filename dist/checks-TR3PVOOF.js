import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{isClean,monitorReport,obstructed,readingOf,settle}from"./chunk-WRLF3MBZ.js";import{Client}from"./chunk-GBVX7IXN.js";import"./chunk-O4JUKYST.js";
import{orderFor,withWorkspace,withhold}from"./chunk-KUVCO2IS.js";import"./chunk-DU3BF6AK.js";import"./chunk-6HH5ESE6.js";import{getHome}from"./chunk-WIOB6GOK.js";
import"./chunk-V7JW5GO3.js";import"./chunk-G7P2FRDL.js";import"./chunk-K54NDU5J.js";import"./chunk-WPCI3JWU.js";import"./chunk-GHS5HXJF.js";
import{parseArguments}from"./chunk-MYDLBR6Z.js";import"./chunk-PFKCENML.js";import{CONFIG_PATHS}from"./chunk-SISOH2OB.js";import"./chunk-IMPKJALE.js";
import"./chunk-KKLPWZJH.js";import"./chunk-ABJNU6NJ.js";import"./chunk-574FVUW2.js";import"./chunk-O6Z4ZETU.js";import"./chunk-MMB47IDZ.js";
import"./chunk-KV2Q5ERM.js";import{UsageError,describeError}from"./chunk-S5QPUEZJ.js";import"./chunk-3NMKU6XS.js";import"./chunk-TC5DZRMB.js";
import"./chunk-G2VMG7RT.js";import"./chunk-U25473VN.js";import"./chunk-TOD2GIXV.js";import"./chunk-6DSNWU76.js";import"./chunk-UQ35MD5S.js";
import"./chunk-REW6PN3F.js";import"./chunk-HKJJYFB7.js";import"./chunk-2FZBL2OA.js";import"./chunk-RWRLCXN5.js";import"./chunk-BFKT7T5Z.js";
import"./chunk-JBKRV3NG.js";import"./chunk-IUGCSPEW.js";import"./chunk-3KSB2WA4.js";import"./chunk-62P5TC6E.js";import"./chunk-MTIAWP34.js";
import"./chunk-T5J3AFLM.js";import"./chunk-OEOKBICX.js";import"./chunk-J3WFURRX.js";import"./chunk-3U7AYERB.js";import"./chunk-2RBON33D.js";
import"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";import path from"node:path";import{setTimeout as sleep}from"node:timers/promises";var GATEWAY_ERRORS=[502,503,504];async function runChecks(session,{output,provideDriver}){let home=session.home??await getHome(session.github);return withWorkspace(
session,{home},async workspace=>{let wanted=Object.entries(workspace.config.monitor.checks);if(wanted.length===0)throw new UsageError("There is nothing to monit\
or",`Add \`monitor.checks\` to ${CONFIG_PATHS[0]}`);wanted.some(([,{kind}])=>kind==="site")&&await provideDriver();let checks=[],checkedAt=new Date().toISOString();
await workspace.withCheckout(async context=>{for(let[name,check]of wanted)checks.push(await runCheck(name,check,path.join(output,name),context))});let{report}=withhold(
workspace,{report:monitorReport({checkedAt,checks})});return{report,fails:!1}})}async function runCheck(name,check,output,context){let{progress,config,signal}=context;
progress(`Checking ${name}`);let first=await attempt(check,output,context);return isClean(first)?{name,url:check.url,...settle(first)}:(progress(`Checking ${name}\
 again`),await sleep(config.monitor["retry-seconds"]*1e3,void 0,{signal}),{name,url:check.url,...settle(first,await attempt(check,output,context))})}async function attempt(check,output,given){
let{config}=given,explore={...config.explore,start:void 0,api:{...config.explore.api,"allow-writes":!1}},context={...given,config:{...config,explore},fromWorkflow:!0,
modelRefusal:"monitoring spends no money"};try{let outage=await outageAt(new URL(check.url),context);if(outage)return obstructed(outage);let{command,words}=orderFor(
commandFor(check,output)),report=await withBaseUrl(check.url,()=>command.run(parseArguments(command,words),context));return readingOf(report,config.monitor.severity)}catch(error){
return obstructed(describeError(error))}}function commandFor({kind,url,openapi,paths},output){return kind==="tests"?["run",...paths.length>0?["--",...paths]:["-\
-suite","e2e"]]:kind==="site"?["explore",url,`--out=${output}`]:["explore",url,openapi?`--openapi=${openapi}`:"--api"]}async function outageAt(url,{config,signal}){
let client=new Client(url.origin,config.explore["page-timeout"],signal),answer=await client.send({method:"GET",url,headers:{},secrets:[]},{follows:()=>!1});return answer.
problem?client.responses===0?answer.reason:void 0:GATEWAY_ERRORS.includes(answer.status)?`it answers ${answer.status}`:void 0}async function withBaseUrl(url,work){
let before=process.env.BASE_URL;process.env.BASE_URL=url;try{return await work()}finally{before===void 0?delete process.env.BASE_URL:process.env.BASE_URL=before}}export{runChecks};
