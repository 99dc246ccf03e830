import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{marked,readMarker}from"./chunk-G7P2FRDL.js";import{optional}from"./chunk-GHS5HXJF.js";import{array,int,object,string}from"./chunk-2RBON33D.js";var Names=array(string()),Stored=object({workflow:string(),jobs:Names,failures:Names,tests:Names}),Issue=object({number:int(),body:string().nullish()});async function breakageIssues({
octokit,repo},creator){let query={...repo,creator,state:"open",per_page:100};return array(Issue).parse(await optional(octokit.paginate(octokit.issues.listForRepo,
query))??[]).flatMap(({number,body})=>{try{return{number,...Stored.parse(JSON.parse(readMarker(body??"","issue")?.breakage??""))}}catch{return[]}})}var isSameBreakage=(a,b)=>a.
failures.some(id=>b.failures.includes(id));async function openBreakageIssue(github,creator,{title,markdown,breakage}){let body=marked("issue",{breakage:JSON.stringify(
breakage)},markdown);await github.createOnce(()=>github.octokit.issues.create({...github.repo,title,body}),async()=>(await breakageIssues(github,creator)).find(
issue=>isSameBreakage(issue,breakage)))}async function closeIssue({octokit,repo},number,markdown){let issue={...repo,issue_number:number};await octokit.issues.update(
{...issue,state:"closed",state_reason:"completed"}),await octokit.issues.createComment({...issue,body:markdown})}export{breakageIssues,isSameBreakage,openBreakageIssue,closeIssue};
