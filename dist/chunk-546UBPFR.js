import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{require_dist}from"./chunk-C52CIJLE.js";import{describeError}from"./chunk-S5QPUEZJ.js";import{array,number,object,record,string,union,unknown}from"./chunk-2RBON33D.js";
import{__toESM}from"./chunk-UALAOYTQ.js";var import_yaml=__toESM(require_dist(),1);var WORKFLOWS=".github/workflows",PLACEHOLDER_ACTION="YOUR_ORG/assay@main",ASSAY_ACTION=/^[\w.-]+\/[\w.-]*assay[\w.-]*@/i,Mapping=record(string(),unknown()),Permissions=union(
[string(),Mapping]).optional().catch(void 0),Step=object({uses:string().catch(""),with:Mapping.catch({})}).catch({uses:"",with:{}}),Job=object({permissions:Permissions,
steps:array(Step).catch([])}),Triggers=union([string().transform(name=>({[name]:null})),array(string()).transform(names=>Object.fromEntries(names.map(one=>[one,
null]))),Mapping]),Definition=object({name:union([string(),number().transform(String)]).optional().catch(void 0),on:Triggers.catch({}),permissions:Permissions,jobs:record(
string(),Job).catch({})});async function readWorkflows(snapshot){let paths=snapshot.paths.filter(path=>/^\.github\/workflows\/[^/]+\.ya?ml$/.test(path)).sort();
return Promise.all(paths.map(async path=>parseWorkflow(path,await snapshot.text(path)??"")))}function parseWorkflow(path,text){let empty={path,name:path,on:{},jobs:{}};
try{let definition=Definition.safeParse(import_yaml.default.parse(text,{logLevel:"error"})).data;return{...empty,...definition,name:definition?.name||path}}catch(error){
return{...empty,problem:describeError(error).replace(/:$/,"")}}}var isAssayStep=({uses})=>ASSAY_ACTION.test(uses),stepsOf=({jobs})=>Object.values(jobs).flatMap(
({steps})=>steps),usesAssay=workflow=>stepsOf(workflow).some(isAssayStep),runsCommand=(workflow,command)=>stepsOf(workflow).some(step=>isAssayStep(step)&&step.with.
command===command);function checksChanges({on}){let filters=Object.keys(Mapping.safeParse(on.push).data??{}),isForTags=filters.includes("tags")&&!filters.some(filter=>filter.
startsWith("branches"));return"pull_request"in on||"merge_group"in on||"push"in on&&!isForTags}function followedBy({on}){return[object({workflows:union([string(),
array(string())])}).safeParse(on.workflow_run).data?.workflows??[]].flat()}var asPattern=name=>name.replace(/[\\*?+[\]!]/g,"\\$&");export{WORKFLOWS,PLACEHOLDER_ACTION,readWorkflows,isAssayStep,stepsOf,usesAssay,runsCommand,checksChanges,followedBy,asPattern};
