import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{textsOf}from"./chunk-MR5PXQV2.js";import{matchPaths}from"./chunk-AYX6HUNF.js";import{UsageError,describeError}from"./chunk-S5QPUEZJ.js";
import{isForeign}from"./chunk-TOD2GIXV.js";var MAX_REQUIREMENTS_LENGTH=512*1024,BY_NAME=/\.feature$|(^|\/)features?([-_]list)?\.json$/i,MARKDOWN=/\.(md|markdown|mdx)$/i,NAMED_FOR_IT=/(^|[^a-z])(prds?|requirements?|user[-_ ]?stor(y|ies)|stories|acceptance)([^a-z]|$)/i,
HAS_CRITERIA=/^[#*_> \t]*(\d[\d.]* )?acceptance criteria[*_: \t]*$/im,NOT_THE_PRODUCTS=/(^|\/)(\.(?!kiro|specify)[^/]+|examples?|samples?|templates?)\/|template|change(log|s)|contributing/i;
async function parseRequirements(text,source){try{if(text.length>MAX_REQUIREMENTS_LENGTH)throw new Error(`it is over ${MAX_REQUIREMENTS_LENGTH/1024} KB`);let clean=text.
replace(/^\ufeff/,"").replace(/\r\n?/g,`
`);return/\.feature$/i.test(source)?(await import("./gherkin-ZLRKKCAK.js")).readGherkin(clean,source):/\.json$/i.test(source)?(await import("./features-OPVYFMEP.js")).
readFeatures(clean,source):(await import("./markdown-FLBY4QRY.js")).readMarkdown(clean,source)}catch(error){throw new UsageError(`Cannot read the requirement\
s in ${source}: ${describeError(error)}`,"Mend the file, or split it")}}async function findRequirements({head,config}){let globs=config.audit.requirements,isIgnored=matchPaths(
config.ignore),mayHold=globs?matchPaths(globs):path=>(BY_NAME.test(path)||MARKDOWN.test(path))&&!isForeign(path)&&!NOT_THE_PRODUCTS.test(path),paths=head.paths.
filter(path=>mayHold(path)&&!isIgnored(path)),found={criteria:[],problems:[]};globs?.length&&paths.length===0&&found.problems.push("`audit.requirements` matches\
 no file. Check its globs.");for await(let{path,text}of textsOf(head,paths))if(!(!globs&&MARKDOWN.test(path)&&!NAMED_FOR_IT.test(path)&&!HAS_CRITERIA.test(text)))
try{found.criteria.push(...await parseRequirements(text,path))}catch(error){found.problems.push(describeError(error))}return found}export{MAX_REQUIREMENTS_LENGTH,parseRequirements,findRequirements};
