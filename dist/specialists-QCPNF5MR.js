import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{readPrompt}from"./chunk-4KFEALGV.js";import{require_dist}from"./chunk-C52CIJLE.js";import{UsageError,describeError}from"./chunk-S5QPUEZJ.js";
import"./chunk-6DSNWU76.js";import{assetPath}from"./chunk-J3WFURRX.js";import{array,boolean,strictObject,string}from"./chunk-2RBON33D.js";import{
nearest,quote}from"./chunk-D5ADY23Y.js";import{__toESM}from"./chunk-UALAOYTQ.js";var import_yaml=__toESM(require_dist(),1);import{readdirSync}from"node:fs";import{posix}from"node:path";var BUILT_IN="review/model/assets/specialists",OWN=".github/qa/specialists",FRONT_MATTER=/^---[ \t]*\n([^]*?)^---[ \t]*$/m,Words=array(string().min(1)).default(
[]),Tags=strictObject({always:boolean().default(!1),"all-source":boolean().default(!1),paths:Words,mentions:Words});async function loadSpecialists(trusted,chosen){
let builtIn=readdirSync(assetPath(BUILT_IN)).sort().map(file=>parseSpecialist(file,readPrompt(`${BUILT_IN}/${file}`))),ownPaths=trusted.paths.filter(path=>posix.
dirname(path)===OWN&&/(?<!\/readme)\.md$/i.test(path)),own=await Promise.all(ownPaths.map(async path=>parseSpecialist(path,await trusted.text(path)??""))),byName=new Map(
[...builtIn,...own].map(specialist=>[specialist.name,specialist]));return chosen.length===0?[...byName.values()]:[...new Set(chosen)].map(name=>{let specialist=byName.
get(name);if(specialist)return{...specialist,always:!0};let meant=nearest(name,byName.keys()),cure=meant?`Write ${quote(meant)}`:`Use one of ${[...byName.keys()].
join(", ")}`;throw new UsageError(`There is no specialist ${quote(name)}`,cure)})}function parseSpecialist(path,text){let wrong=problem=>new UsageError(`${path}\
 ${problem}`,"Correct it as in docs/model.md"),header=text.startsWith("---")?FRONT_MATTER.exec(text):null,brief=text.slice(header?.[0].length??0).trim();if(!brief)
throw wrong("does not say what the specialist looks for");let data;try{data=import_yaml.default.parse(header?.[1]??"",{logLevel:"error"})}catch(error2){throw wrong(
`has front matter that is not YAML: ${describeError(error2).replace(/:$/,"")}`)}let{data:tags,error}=Tags.safeParse(data??{});if(!tags)throw wrong(`has wrong fr\
ont matter: ${error.issues.map(describeIssue).join("; ")}`);let isUntagged=tags.paths.length+tags.mentions.length===0;return{...tags,"all-source":tags["all-sour\
ce"]||isUntagged,name:posix.basename(path,posix.extname(path)),brief}}function describeIssue({path,message}){return path.length>0?`${path.join(".")}: ${message}`:
message}export{loadSpecialists,parseSpecialist};
