import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{temporaryFolder}from"./chunk-V7JW5GO3.js";import{matchPaths}from"./chunk-TSKBP2YV.js";import{isTestCode}from"./chunk-YJ4YPX3M.js";import{
Git}from"./chunk-HQFV46TX.js";import{CONFIG_PATHS}from"./chunk-FMANHUD2.js";import{redact}from"./chunk-G2VMG7RT.js";import{sum}from"./chunk-OEOKBICX.js";
import{oneLine,plural,quote,truncate}from"./chunk-OZH4D7XX.js";import fs from"node:fs/promises";import{join,resolve}from"node:path";var AUTHOR={name:"Assay",email:"assay@assay.invalid"},MAX_SUBJECT=100,LOG=["log","--reverse","--first-parent","--no-show-signature","-z"],DELETED="000000";function stageMessage(stage,{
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
["diff-tree","-p","-M",parent,"refs/heads/patch"])}finally{await scratch.remove()}}var MAX_BYTES=10*2**20,UNSAFE_PART=/^(|\.+|\.git[. ]*|git~\d+|node_modules)$|[\\:\p{Cc}\p{Cf}]/iu,isMachinery=matchPaths([...CONFIG_PATHS,"/.github/{workflows,a\
ctions}","/.{circleci,buildkite,gitlab,gitea,forgejo,woodpecker,husky,githooks}",".{gitlab-ci,travis,drone}.{yml,yaml}","{azure,bitbucket}-pipelines.{yml,yaml}",
"jenkinsfile","codeowners",".git{modules,attributes}"]),isTestSetUp=matchPaths(["*test-plan*.md","{features,package,package-lock}.json","{vitest,jest,playwright\
}.{config,setup}.*","{pytest.ini,.rspec}"]),WRITES_ONLY_TESTS=new Set(["generate","reproduce"]);function editablePaths(command,config){let isProtected=matchPaths(
config.patch.protected);return path=>!path.split("/").some(part=>UNSAFE_PART.test(part))&&!isMachinery(path.toLowerCase())&&!isProtected(path)&&(!WRITES_ONLY_TESTS.
has(command)||isTestCode(path)||isTestSetUp(path))}function limitBreaches(command,commits,config){let files=commits.flatMap(commit=>commit.files),paths=[...new Set(
files.map(({path})=>path))],mayEdit=editablePaths(command,config),irregular=files.filter(({mode,base64})=>base64!==null&&!/^100(644|755)$/.test(mode)),bytes=sum(
files.map(({base64})=>Buffer.byteLength(base64??"","base64"))),most=config.patch["max-files"];return[...paths.filter(path=>!mayEdit(path)).map(path=>`${quote(command)}\
 may not change ${quote(path)}.`),...irregular.map(({path})=>`${quote(path)} is not a regular file.`),...paths.length>most?[`It changes ${plural(paths.length,"f\
ile")}, and \`patch.max-files\` is ${most}.`]:[],...bytes>MAX_BYTES?[`Its files are over ${MAX_BYTES/2**20} MB.`]:[]]}export{AUTHOR,stageMessage,stagesBetween,messageOf,commitsBetween,importCommits,patchDiff,editablePaths,limitBreaches};
