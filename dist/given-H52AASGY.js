import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{mergeCoverage,packageOf,readCoverage,readCoverageFile,refuseIfTooLarge}from"./chunk-N543J7YV.js";import{artifactsOf,openArtifact}from"./chunk-3JBVXZNT.js";
import{ciRunsAt,isForkRun}from"./chunk-ARJ5BOES.js";import"./chunk-KMOX3VOQ.js";import"./chunk-RFFA36Q4.js";import"./chunk-C5ELY2X4.js";
import"./chunk-5OU7TQXP.js";import{matchPaths}from"./chunk-TSKBP2YV.js";import"./chunk-XVG34HQV.js";import"./chunk-ARHIPRWN.js";import{describeError}from"./chunk-LDKPTS2H.js";
import"./chunk-OEOKBICX.js";import"./chunk-2NKOAI6O.js";import{quote}from"./chunk-OZH4D7XX.js";import"./chunk-3UXCRYZG.js";import path from"node:path";import{buffer}from"node:stream/consumers";function coverageInFiles(files,snapshot,root){let folderOf=file=>packageOf(path.relative(root,file).replaceAll(path.sep,"/")),reports=files.map(file=>readCoverageFile(
file,snapshot.paths,folderOf(file)));return reports.length>0?mergeCoverage(reports):void 0}async function coverageInArtifacts(github,change,config){let globs=config.
prove["coverage-artifacts"];if(globs.length===0)return{};let step=(status,reason)=>({name:"read coverage artifacts",status,reason});try{let[head,base]=await Promise.
all([change.head,change.base].map(side=>coverageAt(github,side,globs)));return head?{head,base,step:step("ran")}:{step:step("skipped","CI has uploaded none for \
this commit")}}catch(error){return{step:step("failed",describeError(error))}}}async function coverageAt(github,snapshot,globs){let isWanted=matchPaths(globs),runs=snapshot.
commit?await ciRunsAt(github,snapshot.commit):[],reports=[];for(let run of runs.filter(candidate=>!isForkRun(github,candidate)))for(let artifact of(await artifactsOf(
github,run.id)).filter(({name})=>isWanted(name))){let name=`The artifact ${quote(artifact.name)}`;refuseIfTooLarge(name,artifact.size_in_bytes);let zip=await openArtifact(
github,artifact);zip&&reports.push(readCoverage({name,bytes:await buffer(zip)},snapshot.paths))}return reports.length>0?mergeCoverage(reports):void 0}export{coverageAt,coverageInArtifacts,coverageInFiles};
