import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{foldersAbove,realPath}from"./chunk-FOEGBB62.js";import path from"node:path";var OUR_SECRETS=/^((GITHUB|GH)_(\w*_)?(TOKEN|PAT|KEY|SECRET)|ANTHROPIC_\w*|CLAUDE_\w*|ASSAY_\w*(TOKEN|KEY|SECRET)|ACTIONS_\w*|INPUT_.*|(APP_)?PRIVATE_KEY(_PATH)?|WEBHOOK_(SECRET|PROXY_URL)|NPM_TOKEN|NODE_AUTH_TOKEN|GIT_CONFIG_(COUNT|PARAMETERS|KEY_\d+|VALUE_\d+)|GIT_ASKPASS)$/i,
OUR_SECRET_VALUES=/\b(gh[pousr]_|github_pat_|sk-ant-)[\w-]{8}/,OUR_STATE=/^(GITHUB_(ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)|GIT_(DIR|WORK_TREE|INDEX_FILE|PREFIX)|VITEST(_\w+)?|JEST_WORKER_ID|NODE_TEST_CONTEXT|NODE_CHANNEL_\w+|PYTEST_CURRENT_TEST|FORCE_COLOR|npm_(package|lifecycle)_\w+)$/,
ANY_SECRET=/TOKEN|SECRET|PASSW|CREDENTIAL|(^|_)(KEY|AUTH|PAT|DSN|PASS)(_|$)|APIKEY/i,URL_WITH_PASSWORD=/:\/\/[^\s/@]*:[^\s/@]+@/,MIN_SECRET_LENGTH=12,UNATTENDED={
CI:"true",NO_COLOR:"1",PYTHONDONTWRITEBYTECODE:"1",CARGO_TERM_COLOR:"never"},OFFLINE={GOPROXY:"off",CARGO_NET_OFFLINE:"true",COREPACK_ENABLE_NETWORK:"0",npm_config_offline:"\
true",npm_config_update_notifier:"false",YARN_ENABLE_NETWORK:"0",PIP_NO_INDEX:"1",UV_OFFLINE:"1"};function testEnvironment(inherited,{network=!1,strict=!1}={}){
let entries=Object.entries(inherited).flatMap(([name,value])=>value===void 0?[]:[{name,value}]),secrets=entries.filter(({name,value})=>OUR_SECRETS.test(name)&&ANY_SECRET.
test(name.replaceAll("-","_"))&&value.length>=MIN_SECRET_LENGTH).map(({value})=>value),kept=entries.filter(({name,value})=>OUR_SECRETS.test(name)||OUR_STATE.test(
name)||OUR_SECRET_VALUES.test(value)||strict&&(ANY_SECRET.test(name)||URL_WITH_PASSWORD.test(value))?!1:!secrets.some(secret=>value.includes(secret)));return{...Object.
fromEntries(kept.map(({name,value})=>[name,value])),...UNATTENDED,...!network&&OFFLINE}}function virtualEnvironment(root,cwd){return foldersAbove(cwd).filter(folder=>folder.
length>=root.length).flatMap(folder=>[".venv","venv","env"].map(name=>path.join(folder,name))).find(folder=>realPath(path.join(folder,"pyvenv.cfg")))}function searchPath(root,cwd,inherited=""){
let venv=virtualEnvironment(root,cwd);return[...[...foldersAbove(cwd).map(folder=>path.join(folder,"node_modules",".bin")).filter(folder=>realPath(folder)),...venv?
[path.join(venv,"bin")]:[]],inherited,path.dirname(process.execPath)].filter(Boolean).join(path.delimiter)}function findPrograms(program,cwd,search=""){return(program.
includes("/")?[cwd]:search.split(path.delimiter).filter(Boolean)).map(folder=>path.resolve(cwd,folder,program)).filter(file=>realPath(file))}export{testEnvironment,virtualEnvironment,searchPath,findPrograms};
