import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{UsageError,hasCode}from"./chunk-S5QPUEZJ.js";import{spawn}from"node:child_process";var GitError=class extends Error{constructor(){super(...arguments);this.name="GitError"}},PREDICTABLE={GIT_LITERAL_PATHSPECS:"1",GIT_TERMINAL_PROMPT:"0",GIT_OPTIONAL_LOCKS:"\
0",LC_ALL:"C"},Git=class{constructor(folder){this.folder=folder}bytes(args,{input,env,signal}={}){return new Promise((resolve,reject)=>{let child=spawn("git",["\
-C",this.folder,...args],{env:{...process.env,...PREDICTABLE,...env},signal}),stdout=[],stderr=[];child.stdout.on("data",chunk=>stdout.push(chunk)),child.stderr.
on("data",chunk=>stderr.push(chunk)),child.on("error",error=>{reject(hasCode(error,"ENOENT")?new UsageError("git is not on the PATH","Install git"):error)}),child.
on("close",code=>{code===0?resolve(Buffer.concat(stdout)):reject(new GitError(Buffer.concat(stderr).toString().trim()||`git exited with ${String(code)}`))}),child.
stdin.on("error",()=>{}).end(input)})}async text(args,options){return(await this.bytes(args,options)).toString().replace(/\n$/,"")}async ask(args,options){try{return await this.
text(args,options)}catch(error){if(error instanceof GitError)return;throw error}}async records(args,options){return(await this.bytes(args,options)).toString().split(
"\0").slice(0,-1)}};export{GitError,Git};
