import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{parseExternalId}from"./chunk-6HH5ESE6.js";import{CommitId,Pull}from"./chunk-WIOB6GOK.js";import{readMarker,unpackResults}from"./chunk-G7P2FRDL.js";
import{optional}from"./chunk-GHS5HXJF.js";import{array,int,object,string}from"./chunk-2RBON33D.js";var Text=string().nullish(),CheckRun=object({id:int(),name:string(),head_sha:CommitId,conclusion:Text,external_id:Text,html_url:Text,app:object({slug:Text}).nullish(),
check_suite:object({head_branch:Text}).nullish(),output:object({title:Text,summary:Text,text:Text}).nullish()}),Annotation=object({path:string(),start_line:int().
nullish(),annotation_level:Text,title:Text,message:Text,raw_details:Text}),isOwnCheck=check=>parseExternalId(check.external_id)!==void 0,isJobCheck=check=>check.
app?.slug==="github-actions";async function checksAt({octokit,repo},ref){let checks=await optional(octokit.paginate(octokit.checks.listForRef,{...repo,ref,per_page:100}));
return array(CheckRun).parse(checks??[])}async function thirdPartyChecksAt(github,ref){return(await checksAt(github,ref)).filter(check=>!isOwnCheck(check)&&!isJobCheck(
check))}async function hasOpenTriage(github,ref){return(await checksAt(github,ref)).filter(check=>parseExternalId(check.external_id)?.producer==="triage").some(
check=>!isClean(unpackResults(readMarker(check.output?.text??"","result")?.results)))}var isClean=({triage})=>triage?.report.verdict==="pass"&&triage.report.failures.
length===0;async function annotationsOf({octokit,repo},checkId){let answer=await optional(octokit.checks.listAnnotations({...repo,check_run_id:checkId,per_page:100}));
return array(Annotation).parse(answer?.data??[])}async function pullsShowing({octokit,repo},head){let open=await optional(octokit.paginate(octokit.pulls.list,{...repo,
state:"open",per_page:100}));return array(Pull).parse((open??[]).filter(pull=>pull.head.sha===head))}async function tipOf({octokit,repo},branch){return(await optional(
octokit.repos.getBranch({...repo,branch})))?.data.commit.sha}export{CheckRun,isOwnCheck,isJobCheck,thirdPartyChecksAt,hasOpenTriage,annotationsOf,pullsShowing,tipOf};
