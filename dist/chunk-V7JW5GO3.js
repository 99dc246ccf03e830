import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{spawn}from"node:child_process";import fs from"node:fs/promises";import{Socket}from"node:net";import os from"node:os";import path from"node:path";function ifKilled(script,argument){
let janitor=spawn("/bin/sh",["-c",`read -r _ || { ${script}; }`,"assay-janitor",argument],{cwd:"/",detached:!0,stdio:["pipe","ignore","ignore"],env:{PATH:process.
env.PATH}});return janitor.on("error",()=>{}).unref(),janitor.stdin.on("error",()=>{}),janitor.stdin instanceof Socket&&janitor.stdin.unref(),()=>{janitor.stdin.
end(`
`)}}async function temporaryFolder(){let folder=await fs.realpath(await fs.mkdtemp(path.join(os.tmpdir(),"assay-"))),dismiss=ifKilled('rm -rf -- "$1"; sleep 1; \
chmod -R u+w -- "$1"; rm -rf -- "$1"',folder);return{path:folder,remove:()=>fs.rm(folder,{recursive:!0,force:!0,maxRetries:3}).then(dismiss,()=>{})}}export{ifKilled,temporaryFolder};
