import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{rootOf}from"./chunk-CB3FYPCG.js";import{UsageError,describeError}from"./chunk-S5QPUEZJ.js";import fs from"node:fs";import path from"node:path";async function outputFolder(given,context){let{RUNNER_TEMP}=context.env,usual=context.github&&RUNNER_TEMP?path.join(RUNNER_TEMP,"assay-explore"):path.join(await rootOf(
context),".assay","explore"),folder=given===void 0?usual:path.resolve(context.cwd,given);return makeFolder(folder,"--out"),given===void 0&&fs.writeFileSync(path.
join(folder,".gitignore"),`*
`),folder}async function baselineFolder(given,context){return given===void 0?path.resolve(await rootOf(context),context.config.explore.baseline):path.resolve(context.
cwd,given)}function makeFolder(folder,flag){try{fs.mkdirSync(folder,{recursive:!0}),fs.accessSync(folder,fs.constants.W_OK)}catch(error){throw new UsageError(`C\
annot write to ${folder} (${describeError(error)})`,`Name another folder with ${flag}`)}}export{outputFolder,baselineFolder,makeFolder};
