import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{findFailures}from"./chunk-L7YOYVIV.js";import{isForbidden,isTransient}from"./chunk-C5ELY2X4.js";import{RULE_IDS}from"./chunk-LQI5Q6M7.js";
import{UsageError,describeError}from"./chunk-LDKPTS2H.js";import{nearest,quote}from"./chunk-OZH4D7XX.js";var VULNERABLE="vulnerable-dependency";async function readBrief(request,context){await refuseBadRequest(request,context);let baseCommit=await context.change({base:request.
base}).then(({base})=>base.commit,error=>{if(!(error instanceof UsageError&&request.base===void 0))throw error}),keepsToLogs=request.sources.length>0||context.trigger!==
void 0,brief={...request,baseCommit,keepsToLogs,reported:[],steps:[]};if(!keepsToLogs&&!context.pullRequest)return brief;try{let{failures,steps}=await findFailures(
{operands:request.sources,base:request.base},context);return{...brief,reported:failures,steps:keepsToLogs?steps:[]}}catch(error){if(keepsToLogs||!(isForbidden(error)||
isTransient(error)||error instanceof UsageError))throw error;return{...brief,steps:[{name:"read CI",status:"skipped",reason:describeError(error)}]}}}async function refuseBadRequest({
finding,flaky},context){let rules=[...RULE_IDS,VULNERABLE],unknown=finding.find(word=>!rules.includes(word)&&!/^[\da-f]{16}$/.test(word));if(unknown!==void 0){let meant=nearest(
unknown,rules);throw new UsageError(`${quote(unknown)} is not a rule id or a fingerprint`,meant?`Try ${meant}`:"Take one from `assay review --format json`")}let head=await context.
head(),missing=flaky.find(file=>!head.has(file));if(missing!==void 0)throw new UsageError(`There is no test file ${quote(missing)}`,"Check its path")}function isEnvironmental({
cause,kind}){return cause==="environment"||(kind==="infrastructure"||kind==="resource"||kind==="configuration")&&cause!=="this-change"}export{VULNERABLE,readBrief,isEnvironmental};
