import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{nearest}from"./chunk-TCNF6QEW.js";import{commandLine,describeEnd,inShell,runProcess,shellWord}from"./chunk-XBT5XVLK.js";import{findPrograms,searchPath}from"./chunk-YEI7WCXT.js";
import{redact}from"./chunk-G2VMG7RT.js";import{quote}from"./chunk-D5ADY23Y.js";import path from"node:path";var COMPOSE_FILE=/^(docker-)?compose([.-](test|ci))?\.ya?ml$/;function projectOf(projects,command){return projects.find(({tests})=>tests.includes(command))??nearest(
projects.filter(({tests})=>tests.length>0),command.folder)}function prerequisitesOf(command,install,root){let[program=""]=command.argv,cwd=path.join(root,command.
folder);return[...command.runner!=="pytest"&&findPrograms(program,cwd,searchPath(root,cwd,process.env.PATH)).length===0?[`${quote(program)}, which is not instal\
led`]:[],...install?[`the dependencies that ${quote(commandLine(install))} installs`]:[],...(command.services??[]).map(service=>`a running service: ${service}`),
...command.before.map(step=>`${quote(commandLine(step))}, which Assay runs first`)]}function servicesOf({config,head}){let file=head.paths.filter(one=>COMPOSE_FILE.
test(one)).sort((a,b)=>b.length-a.length)[0],compose=file&&`docker compose --file ${shellWord(file)}`,scripts=config.tests.services??(compose?{start:`${compose}\
 up --detach --wait`,stop:`${compose} stop`}:void 0);return scripts&&{start:{folder:"",argv:inShell(scripts.start)},stop:{folder:"",argv:inShell(scripts.stop)}}}
async function runChore(name,chore,context,options){context.progress(`Running ${commandLine(chore)}`);let result=await runProcess(chore,context.repository,{...options,
network:!0}),line=quote(commandLine(chore));if(result.end==="exited"&&result.code===0)return{name,status:"ran",reason:line};let said=result.output.trim().split(
`
`),last=said.find(text=>/error|not found/i.test(text))??said.at(-1);return{name,status:"failed",reason:redact(`${line} ${describeEnd(result,options.timeoutMs)}${last?
`: ${quote(last,200)}`:""}`)}}export{projectOf,prerequisitesOf,servicesOf,runChore};
