import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{temporaryFolder}from"./chunk-V7JW5GO3.js";import{Git}from"./chunk-ABJNU6NJ.js";import{redact}from"./chunk-G2VMG7RT.js";import{oneLine,truncate}from"./chunk-D5ADY23Y.js";import fs from"node:fs/promises";import{join,resolve}from"node:path";var AUTHOR={name:"Assay",email:"assay@assay.invalid"},MAX_SUBJECT=100,LOG=["log","--reverse","--first-parent","--no-show-signature","-z"],DELETED="000000";function stageMessage(stage,{
subject,evidence}){return{subject:truncate(redact(`qa(${stage}): ${oneLine(subject)}`),MAX_SUBJECT),body:redact(evidence).replaceAll("\0","").trim()}}async function stagesBetween(git,base,tip){
let subjects=base===tip?[]:await git.records([...LOG,"--format=%s",`${base}..${tip}`,"--"]);return new Set(subjects.flatMap(subject=>/^qa\(([\w-]+)\): /.exec(subject)?.[1]??
[]))}function messageOf({subject,body}){return body?`${subject}

${body}
`:`${subject}
`}async function commitsBetween(git,base,tip){let commits=[];for(let record of await git.records([...LOG,"--format=%H%n%s%n%b",`${base}..${tip}`,"--"])){let[id="",
subject="",...body]=record.split(`
`);commits.push({subject,body:body.join(`
`).trim(),files:await filesBetween(git,`${id}^`,id)})}return commits}async function filesBetween(git,from,to){let records=await git.records(["diff-tree","-r","-\
z","--no-renames",from,to]),files=[];for(let index=0;index<records.length;index+=2){let[oldMode="",mode="",,id=""]=(records[index]??"").slice(1).split(" "),path=records[index+
1]??"";if(mode===DELETED)files.push({path,mode:oldMode,base64:null});else{let bytes=mode==="160000"?Buffer.from(id):await git.bytes(["cat-file","blob",id]);files.
push({path,mode,base64:bytes.toString("base64")})}}return files}async function importCommits(git,ref,parent,commits){let data=bytes=>[`data ${bytes.length}
`,bytes,`
`],stream=commits.flatMap(commit=>[`commit ${ref}
committer ${AUTHOR.name} <${AUTHOR.email}> now
`,...data(Buffer.from(messageOf(commit))),...commit.files.flatMap(({path,mode,base64})=>{let name=`"${path.replace(/["\\]/g,"\\$&").replaceAll(`
`,"\\n")}"`;return base64===null?[`D ${name}
`]:[`M ${mode} inline ${name}
`,...data(Buffer.from(base64,"base64"))]})]),parts=[`reset ${ref}
from ${parent}
`,...stream,`done
`].map(part=>Buffer.from(part));await git.text(["fast-import","--quiet","--force","--done","--date-format=now"],{input:Buffer.concat(parts)})}async function patchDiff({
git},{base,commits}){let scratch=await temporaryFolder();try{let own=new Git(scratch.path),objects=resolve(git.folder,await git.text(["rev-parse","--git-path","\
objects"]));await own.text(["init","--quiet","--bare","--template="]),await fs.writeFile(join(scratch.path,"objects/info/alternates"),`${objects}
`);let parent=await own.text(["rev-parse","--verify","--end-of-options",base]);return await importCommits(own,"refs/heads/patch",parent,commits),await own.text(
["diff-tree","-p","-M",parent,"refs/heads/patch"])}finally{await scratch.remove()}}export{AUTHOR,stageMessage,stagesBetween,messageOf,commitsBetween,importCommits,patchDiff};
