import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{deadline}from"./chunk-WPCI3JWU.js";import{Repository}from"./chunk-PFKCENML.js";import{Git,GitError}from"./chunk-ABJNU6NJ.js";import{UsageError}from"./chunk-S5QPUEZJ.js";import fs from"node:fs/promises";import{setTimeout as sleep}from"node:timers/promises";var FETCH_ATTEMPTS=3,TRANSIENT=/returned error: (5\d\d|429)|RPC failed|early EOF|Empty reply|Connection reset/,FETCH_TIMEOUT_MS=10*6e4,DEPTHS=[50,1e3,2**31-1],Remote=class{constructor(url,token,signal){
this.url=url;this.token=token;this.signal=signal}async fetchWithBranch(repository,wanted,branch){let tip="refs/assay/default";return await this.fetch(repository,
wanted,[`+refs/heads/${branch}:${tip}`]),repository.git.text(["rev-parse",tip])}async fetch(repository,wanted,refspecs=[]){let missing=await missingFrom(repository,
wanted);if(missing.length+refspecs.length===0)return;let depth=await hasWholeHistory(repository)?[]:["--depth=1"];try{await this.#fetch(repository,depth,[...refspecs,
...missing.map(({commit})=>commit)])}catch(error){if(!(error instanceof GitError)||!/unadvertised|not our ref|dumb http/.test(error.message))throw error;let whole=await isShallow(
repository)?["--unshallow"]:[];await this.#fetch(repository,whole,[...refspecs,...new Set(missing.map(({ref})=>ref))]);let[lost]=await missingFrom(repository,missing);
if(lost)throw new UsageError(`The commit ${lost.commit.slice(0,7)} is gone`,"Ask again for the newest one")}}async mergeBase(repository,base,head){await this.fetch(
repository,[base,head]);let ask=()=>repository.git.ask(["merge-base",base.commit,head.commit]);for(let depth of DEPTHS){if(await ask()||!await isShallow(repository))
break;await this.#fetch(repository,[`--depth=${depth}`],[base.commit,head.commit])}return ask()}async#fetch({git},flags,refspecs){let quiet=["--quiet","--no-tag\
s","--no-recurse-submodules","--no-auto-gc","--no-write-fetch-head"];for(let attempt=1;;attempt++)try{await git.text(["fetch",...quiet,...flags,"--",this.url,...refspecs],
{env:await this.#credentials(),signal:deadline(FETCH_TIMEOUT_MS,this.signal)});return}catch(error){if(attempt===FETCH_ATTEMPTS||!(error instanceof GitError)||!TRANSIENT.
test(error.message))throw error;await sleep(attempt*500,void 0,{signal:this.signal})}}async#credentials(){let token=await this.token();if(!token||!/^https?:\/\//.
test(this.url))return{};let key=`http.${this.url}.extraheader`,header=`Authorization: Basic ${Buffer.from(`x-access-token:${token}`).toString("base64")}`,first=Number(
process.env.GIT_CONFIG_COUNT??0);return{GIT_CONFIG_COUNT:String(first+2),[`GIT_CONFIG_KEY_${first}`]:key,[`GIT_CONFIG_VALUE_${first}`]:"",[`GIT_CONFIG_KEY_${first+
1}`]:key,[`GIT_CONFIG_VALUE_${first+1}`]:header}}};async function missingFrom(repository,wanted){let isWhole=({commit})=>repository.git.ask(["rev-list","--quiet",
"--objects","--no-walk",commit]),answers=await Promise.all(wanted.map(isWhole));return wanted.filter((_,index)=>answers[index]===void 0)}async function isShallow({
git}){return await git.text(["rev-parse","--is-shallow-repository"])==="true"}async function hasWholeHistory({git}){return!!(await git.ask(["rev-parse","--is-sh\
allow-repository","HEAD","--"]))?.startsWith("false")}async function initRepository(folder,flags=[]){return await fs.mkdir(folder,{recursive:!0}),await new Git(
folder).text(["init","--quiet","--template=",...flags]),new Repository(folder)}function removeFolder(folder){return fs.rm(folder,{recursive:!0,force:!0,maxRetries:3})}export{Remote,initRepository,removeFolder};
