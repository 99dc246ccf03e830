import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{mergeCoverage,packageOf,readCoverage,readCoverageFile,refuseIfTooLarge}from"./chunk-MGOWVJS3.js";import{artifactsOf,openArtifact}from"./chunk-QNSZNTM5.js";
import{ciRunsAt,isForkRun}from"./chunk-BYLYBOG5.js";import"./chunk-WIOB6GOK.js";import"./chunk-TT3XIOQV.js";import"./chunk-GHS5HXJF.js";
import"./chunk-Q7B36POT.js";import{matchPaths}from"./chunk-AYX6HUNF.js";import"./chunk-LMIHQTRP.js";import"./chunk-KV2Q5ERM.js";import{describeError}from"./chunk-S5QPUEZJ.js";
import"./chunk-6DSNWU76.js";import"./chunk-OEOKBICX.js";import"./chunk-2RBON33D.js";import{quote}from"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";import path from"node:path";import{buffer}from"node:stream/consumers";function coverageInFiles(files,snapshot,root){let folderOf=file=>packageOf(path.relative(root,file).replaceAll(path.sep,"/")),reports=files.map(file=>readCoverageFile(
file,snapshot.paths,folderOf(file)));return reports.length>0?mergeCoverage(reports):void 0}async function coverageInArtifacts(github,change,config){let globs=config.
prove["coverage-artifacts"];if(globs.length===0)return{};let step=(status,reason)=>({name:"read coverage artifacts",status,reason});try{let[head,base]=await Promise.
all([change.head,change.base].map(side=>coverageAt(github,side,globs)));return head?{head,base,step:step("ran")}:{step:step("skipped","CI has uploaded none for \
this commit")}}catch(error){return{step:step("failed",describeError(error))}}}async function coverageAt(github,snapshot,globs){let isWanted=matchPaths(globs),runs=snapshot.
commit?await ciRunsAt(github,snapshot.commit):[],reports=[];for(let run of runs.filter(candidate=>!isForkRun(github,candidate)))for(let artifact of(await artifactsOf(
github,run.id)).filter(({name})=>isWanted(name))){let name=`The artifact ${quote(artifact.name)}`;refuseIfTooLarge(name,artifact.size_in_bytes);let zip=await openArtifact(
github,artifact);zip&&reports.push(readCoverage({name,bytes:await buffer(zip)},snapshot.paths))}return reports.length>0?mergeCoverage(reports):void 0}export{coverageInArtifacts,coverageInFiles};
