import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{findFailures}from"./chunk-CACYITRX.js";import{isUrl,parseUrl,runAddress}from"./chunk-QA7XJKTW.js";import{isForbidden,isTransient}from"./chunk-GHS5HXJF.js";
import{RULE_IDS}from"./chunk-KKLPWZJH.js";import{UsageError,describeError}from"./chunk-S5QPUEZJ.js";import{nearest,quote}from"./chunk-D5ADY23Y.js";var VULNERABLE="vulnerable-dependency";async function readBrief(request,context){await refuseBadRequest(request,context);let baseCommit=await context.change({base:request.
base}).then(({base})=>base.commit,error=>{if(!(error instanceof UsageError&&request.base===void 0))throw error}),keepsToLogs=request.sources.length>0||context.trigger!==
void 0,brief={...request,baseCommit,keepsToLogs,reported:[],steps:[]};if(!keepsToLogs&&!context.pullRequest)return brief;try{let{failures,steps}=await findFailures(
{operands:request.sources,base:request.base},context);return{...brief,reported:failures,steps:keepsToLogs?steps:[]}}catch(error){if(keepsToLogs||!(isForbidden(error)||
isTransient(error)||error instanceof UsageError))throw error;return{...brief,steps:[{name:"read CI",status:"skipped",reason:describeError(error)}]}}}function siteAmong(operands,{
finding,flaky,snapshots,all}){let[site,other]=operands.filter(operand=>{if(!isUrl(operand))return/^(localhost|127(\.\d+){3}):\d+(\/|$)/.test(operand);let url=parseUrl(
operand);return!runAddress(url)&&!url.search&&!/^(www\.|api\.)?github\.com$/.test(url.host)});if(other!==void 0)throw new UsageError("`fix` was given two sites",
"Give one at a time");if(site!==void 0&&(finding.length+flaky.length>0||snapshots||all))throw new UsageError("Given a site, `fix` repairs only locators","Leave \
out the URL to use --finding, --all, --flaky or --snapshots");return site}async function refuseBadRequest({finding,flaky},context){let rules=[...RULE_IDS,VULNERABLE],
unknown=finding.find(word=>!rules.includes(word)&&!/^[\da-f]{16}$/.test(word));if(unknown!==void 0){let meant=nearest(unknown,rules);throw new UsageError(`${quote(
unknown)} is not a rule id or a fingerprint`,meant?`Try ${meant}`:"Take one from `assay review --format json`")}let head=await context.head(),missing=flaky.find(
file=>!head.has(file));if(missing!==void 0)throw new UsageError(`There is no test file ${quote(missing)}`,"Check its path")}function isEnvironmental({cause,kind}){
return cause==="environment"||(kind==="infrastructure"||kind==="resource"||kind==="configuration")&&cause!=="this-change"}export{VULNERABLE,readBrief,siteAmong,isEnvironmental};
