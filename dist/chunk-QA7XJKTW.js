import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{UsageError}from"./chunk-S5QPUEZJ.js";var ID=String.raw`\d{1,15}`,PAGE=new RegExp(String.raw`^(?:/api/v3)?(?:/repos)?/(?<owner>[\w.-]+)/(?<repo>[\w.-]+)/`+String.raw`(?:actions/runs/(?<run>${ID})(?:/attempts/(?<attempt>${ID}))?(?:/jobs?/(?<job>${ID}))?`+
String.raw`|(?:actions/jobs|runs)/(?<jobAlone>${ID}))(?:/(?:logs|workflow|usage)?)?$`),isUrl=operand=>/^https?:\/\//i.test(operand);function parseUrl(text){if(URL.
canParse(text))return new URL(text);throw new UsageError("One of the URLs is malformed","Copy it whole, and put it in quotes")}function runAddress({origin,pathname}){
let{owner,repo,run,attempt,job,jobAlone}=PAGE.exec(pathname)?.groups??{};if(!owner||!repo)return;let number=digits=>digits?Number(digits):void 0;return{origin,repo:{
owner,repo},runId:number(run),attempt:number(attempt),jobId:number(job??jobAlone)}}function connectionFor({origin},env){let{host}=new URL(origin),isPublic=/^(?:www\.|api\.)?github\.com$/.
test(host),isConfigured=[env.GITHUB_API_URL,env.GITHUB_SERVER_URL].some(url=>`${url??""}/`.startsWith(`${origin}/`));if(isPublic||isConfigured&&env.GITHUB_API_URL)
return{apiUrl:env.GITHUB_API_URL,token:()=>env.GITHUB_TOKEN||env.GH_TOKEN||""};let isTrusted=env.GH_HOST===host&&origin.startsWith("https:");return{apiUrl:`${origin}\
/api/v3`,token:()=>isTrusted&&env.GH_ENTERPRISE_TOKEN||""}}export{isUrl,parseUrl,runAddress,connectionFor};
