import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{closestTo,endsWithPath,folderOf,foldersAbove,joinPath,nameOf}from"./chunk-5SPLTAJ2.js";import{require_picomatch}from"./chunk-LMIHQTRP.js";import{
parse}from"./chunk-CDHFBZEX.js";import{isForeign,isTestCode,isTestFile}from"./chunk-TOD2GIXV.js";import{lazy,memoize}from"./chunk-6DSNWU76.js";
import{groupBy}from"./chunk-OEOKBICX.js";import{array,object,record,string,union,unknown}from"./chunk-2RBON33D.js";import{__toESM}from"./chunk-UALAOYTQ.js";var SLASH_COMMENT=/\/\/.*|\/\*[^]*?(?:\*\/|$)/,HASH_COMMENT=/#.*/,QUOTED=/"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'/,TRIPLE_QUOTED=/"""[^]*?"""|'''[^]*?'''/;
function anyOf(...patterns){return new RegExp(patterns.map(({source})=>source).join("|"),"g")}function captures(text,pattern){return[...text.matchAll(pattern)].
flatMap(match=>match[1]??[])}var import_picomatch=__toESM(require_picomatch(),1);import{isBuiltin}from"node:module";function substitute({pattern,targets},specifier){let[prefix="",suffix]=pattern.split("*");if(suffix===void 0)return specifier===pattern?targets:[];if(!specifier.
startsWith(prefix)||!specifier.endsWith(suffix))return[];let middle=specifier.slice(prefix.length,specifier.length-suffix.length);return targets.map(target=>joinPath(
target.replaceAll("*",()=>middle)))}var TS_CONFIG=/^[jt]sconfig(\..+)?\.json$/,TOOL_CONFIG=/^((vite|vitest|jest|webpack|babel|svelte)\.config\.\w+|\.babelrc|package\.json)$/,
TsConfig=object({extends:union([string().transform(one=>[one]),array(string())]).catch([]),compilerOptions:object({baseUrl:string().optional(),paths:record(string(),
array(string())).optional()}).catch({})}).catch({extends:[],compilerOptions:{}});function configsByFolder({paths}){return groupBy(paths.filter(path=>TS_CONFIG.test(
nameOf(path))||TOOL_CONFIG.test(nameOf(path))),folderOf)}function aliasFinder(snapshot,configsIn){let aliasesIn=memoize(async folder=>{let own=(configsIn.get(folder)??
[]).map(async path=>TS_CONFIG.test(nameOf(path))?compilerAliases(await pathOptions(snapshot,path,[])):toolAliases(folder,await snapshot.text(path)??"")),inherited=folder===
""?conventionalAliases(""):aliasesIn(folderOf(folder)),conventional=folder&&snapshot.has(`${folder}/package.json`)?conventionalAliases(folder):[];return(await Promise.
all([...own,Promise.resolve(conventional),Promise.resolve(inherited)])).flat()});return aliasesIn}function conventionalAliases(folder){let targets=[joinPath(folder,
"src/*"),joinPath(folder,"*")];return[{pattern:"@/*",targets},{pattern:"~/*",targets},...prefixAliases("$lib",joinPath(folder,"src/lib"))]}async function pathOptions(snapshot,path,visiting){
if(visiting.includes(path))return{};let config=TsConfig.parse(parse(await snapshot.text(path)??"")),folder=folderOf(path),options={};for(let specifier of config.
extends){let parent=extendedConfig(snapshot,folder,specifier);parent&&Object.assign(options,await pathOptions(snapshot,parent,[...visiting,path]))}let{baseUrl,paths}=config.
compilerOptions;return baseUrl!==void 0&&(options.baseUrl=joinPath(folder,baseUrl)),paths&&(options.paths={folder,patterns:paths}),options}function extendedConfig(snapshot,folder,specifier){
let file=specifier.endsWith(".json")?specifier:`${specifier}.json`;return file.startsWith(".")?joinPath(folder,file):snapshot.paths.find(path=>endsWithPath(path,
file.replace(/^@[^/]+\//,"")))}function compilerAliases({baseUrl,paths}){let aliases=Object.entries(paths?.patterns??{}).sort(([a],[b])=>b.length-a.length).map(
([pattern,targets])=>({pattern,targets:targets.map(target=>joinPath(baseUrl??paths?.folder??"",target))}));return baseUrl===void 0?aliases:[...aliases,{pattern:"\
*",targets:[joinPath(baseUrl,"*")]}]}var ALIAS_SECTION=/\b(?:alias|moduleNameMapper)["']?\s*:\s*(\{(?:[^{}]|\{[^{}]*\})*\}|\[[^\]]*\])/g,ALIAS_ENTRY=/(?:find:\s*["']([^"'\n]+)["'],\s*replacement|["']([^"'\n]+)["']|([\w$]+))\s*:\s*[^"'`,:\n]*(?:,\s*)?["'`]([^"'`\n]+)["'`]/g,
MODULE_FOLDERS=/\b(?:modulePaths|moduleDirectories)["']?\s*:\s*\[([^\]]*)\]/g;function toolAliases(folder,text){let located=target=>joinPath(folder,target.replace(
/^(<rootDir>|\$\{\w+\})/,"").replace("$1","*")),aliases=captures(text,ALIAS_SECTION).flatMap(section=>[...section.matchAll(ALIAS_ENTRY)]).flatMap(([,find,quoted,
bare,target=""])=>{let pattern=(find??quoted??bare??"").replace(/\(\.[*+]\)/,"*").replace(/^\^|\$$|\\/g,"");return pattern.includes("*")?{pattern,targets:[located(
target)]}:prefixAliases(pattern,located(target))}),roots=captures(text,MODULE_FOLDERS).flatMap(list=>captures(list,/["']([^"']+)["']/g));return[...aliases,...roots.
map(root=>({pattern:"*",targets:[joinPath(located(root),"*")]}))]}function prefixAliases(prefix,target){return[{pattern:prefix,targets:[target]},{pattern:`${prefix.
replace(/\/$/,"")}/*`,targets:[joinPath(target,"*")]}]}var Manifest=record(string(),unknown()).catch({});function packageFinder(snapshot){let manifestIn=memoize(async folder=>Manifest.parse(parse(await snapshot.text(
joinPath(folder,"package.json"))??""))),manifestsByName=lazy(async()=>{let paths=snapshot.paths.filter(path=>nameOf(path)==="package.json"&&!isForeign(path)),names=await Promise.
all(paths.map(async path=>[path,(await manifestIn(folderOf(path))).name])),nameAt=new Map(names);return groupBy(paths,path=>nameAt.get(path))});async function entryPoints(folder,subpath="\
."){if(!snapshot.has(joinPath(folder,"package.json")))return[];let{exports,source,module,main}=await manifestIn(folder),hasSubpaths=Object.keys(Manifest.parse(exports)).
some(key=>key.startsWith(".")),exported=mapped(hasSubpaths?exports:{".":exports},subpath),usual=subpath==="."?[...stringsIn([source,module,main]),"src",".","lib"]:
[subpath,`src/${subpath}`];return[...exported,...usual].map(target=>joinPath(folder,target))}async function candidates(folder,specifier){let from=joinPath(folder,
"package.json");if(specifier.startsWith("#")){let root=foldersAbove(from).find(above=>snapshot.has(joinPath(above,"package.json")))??"";return mapped((await manifestIn(
root)).imports,specifier).map(target=>joinPath(root,target))}let name=/^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0]??"",roots=closestTo(from,(await manifestsByName()).
get(name)??[]).map(folderOf);return(await Promise.all(roots.map(root=>entryPoints(root,`.${specifier.slice(name.length)}`)))).flat()}return{entryPoints,candidates}}
function mapped(map,key){let isDeclaration=path=>Number(/\.d\.[cm]?ts$/.test(path));return Object.entries(Manifest.parse(map)).sort(([a],[b])=>b.length-a.length).
flatMap(([pattern,value])=>substitute({pattern,targets:stringsIn(value)},key)).sort((a,b)=>isDeclaration(a)-isDeclaration(b))}function stringsIn(value){return typeof value==
"string"?[value]:typeof value=="object"&&value!==null?Object.values(value).flatMap(stringsIn):[]}var EXTENSIONS=[".ts",".tsx",".js",".jsx",".mts",".mjs",".cts",".cjs",".vue",".svelte",".json"],COMPILED_EXTENSION=/(\.d)?\.[cm]?[jt]sx?$/,BUILD_FOLDER=/(^|\/)(?:dist|build|lib|out|esm|cjs)(?:\/(?:esm?|cjs|commonjs|types|node|src))?(?=\/|$)(?!.*\/(?:dist|build)\/)/;
function javascriptResolver(snapshot){let configs=configsByFolder(snapshot),aliasesIn=aliasFinder(snapshot,configs),packages=packageFinder(snapshot);function fileAt(path){
if(snapshot.has(path))return path;for(let stem of[path,path.replace(COMPILED_EXTENSION,""),path?`${path}/index`:"index"]){let extension=EXTENSIONS.find(candidate=>snapshot.
has(stem+candidate));if(extension)return stem+extension}}function sourceAt(path){let file=fileAt(path);return file!==void 0||!BUILD_FOLDER.test(path)?file:fileAt(
path.replace(BUILD_FOLDER,"$1src"))??(path.includes("/")?fileAt(joinPath(path.replace(BUILD_FOLDER,""))):void 0)}function firstSource(paths){for(let path of paths){
let file=sourceAt(path);if(file)return file}}async function locate(folder,specifier){if(/^\.\.?(\/|$)/.test(specifier)){let path=joinPath(folder,specifier);return sourceAt(
path)??firstSource(await packages.entryPoints(path))}let aliased=(await aliasesIn(folder)).flatMap(alias=>substitute(alias,specifier));return firstSource(aliased)??
firstSource(await packages.candidates(folder,specifier))}let resolverIn=memoize(folder=>memoize(async specifier=>{let file=isBuiltin(specifier)?void 0:await locate(
folder,specifier.replace(/\?.*/,""));return file?[file]:[]})),scopeOf=memoize(folder=>folder===""||configs.has(folder)?folder:scopeOf(folderOf(folder)));return(fromPath,specifier)=>{
let folder=folderOf(fromPath);return resolverIn(specifier.startsWith(".")?folder:scopeOf(folder))(specifier)}}var STATIC_IMPORT=/\b(?:import|export)\b(?<clause>[\w$\s,*]{0,200}?(?:\{[^{}]{0,20000}\}\s*)?from)?\s*["'](?<source>[^"'\n]+)["']/,CALL=/\b(?<callee>import(?:\.meta\.glob)?|require(?:\.resolve|Actual)?|importActual|proxyquire|rewire|esmock|new URL|(?:vi|vitest|jest)\s*\.(?:mock|doMock|unstable_mockModule)|mock\.module)(?:<[^()\n]*(?:\([^()\n]*\))?>)?\(\s*(?:\/\*.*?\*\/\s*)?(?:import\()?["'`](?<argument>[^"'`\n]+)["'`](?<isPrefix>\s*\+)?/,
TEMPLATE=/`[^`\\]*(?:\\[^][^`\\]*)*`/,REGEX_LITERAL=/\/(?<=[(,=:!&|?[] ?\/)(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\//,TOKEN=anyOf(SLASH_COMMENT,STATIC_IMPORT,
CALL,QUOTED,TEMPLATE,REGEX_LITERAL),TYPES_ONLY=/^\s*type\s+(?!from$)|^\s*\{\s*type\s[^,}]+(,\s*type\s[^,}]+)*(,\s*)?\}/,KEEPS_ORIGINAL=/^\)?\s*,\s*(\{\s*spy:\s*true|(async\s*)?(function\s*)?(\(\s*\w|(?!async|function)\w+\s*=>))/;
function javascriptImports(snapshot){let resolve=javascriptResolver(snapshot);function expand(path,specifier){let glob=specifier.replace(/\$\{.*/,"*");return glob.
includes("*")?Promise.resolve(matching(path,glob)):resolve(path,specifier)}function matching(path,glob){if(!glob.startsWith("."))return[];let pattern=joinPath(folderOf(
path),glob),isMatch=(0,import_picomatch.default)([pattern,`${pattern}/index.*`]);return snapshot.paths.filter(candidate=>isMatch(candidate))}return{resolve,async read(path,text){
let{loaded,mocked}=scanJavascript(text),files=async specifiers=>(await Promise.all(specifiers.map(specifier=>expand(path,specifier)))).flat();return{loaded:await files(
loaded),mocked:await files(mocked)}}}}function scanJavascript(text){let loaded=new Set,mocked=new Set,real=new Set;for(let match of text.matchAll(TOKEN)){let{clause="",
source,callee="",argument,isPrefix}=match.groups??{};if(source&&!TYPES_ONLY.test(clause)&&loaded.add(source),!argument)continue;let end=match.index+match[0].length;
/mock/i.test(callee)&&callee!=="esmock"?KEEPS_ORIGINAL.test(text.slice(end,end+80))||mocked.add(argument):(loaded.add(isPrefix?`${argument}*`:argument),callee.endsWith(
"Actual")&&real.add(argument))}return{loaded:[...loaded],mocked:[...mocked].filter(specifier=>!real.has(specifier))}}var FROM_IMPORT=/\bfrom\s+(?<module>[\w.]+)\s+import\b\s*(?<names>\([^)]*\)|(?:[\w, *]|\\\n)+)/,IMPORT=/\bimport[ \t]+(?<modules>(?:[\w., ]|\\\n)+)/,REPLACED_MODULE=/\bsys\.modules["']?(?:\[|,\s*\{?)\s*["'](?<replaced>[\w.]+)["'](?:\]\s*=[^=]|\s*[:,])/,
PATCH_TARGET=/\b(?:patch|setattr)\(\s*["'](?!sys\.modules)[\w.]+["']/,NAMED_MODULE=/["'](?<named>\.*[A-Za-z_]\w*(?:\.\w+)+|(?<=(?:import_module|importorskip)\(.)[\w.]+)(?::\w+)?["']/,
TOKEN2=anyOf(HASH_COMMENT,TRIPLE_QUOTED,FROM_IMPORT,IMPORT,REPLACED_MODULE,PATCH_TARGET,NAMED_MODULE,QUOTED),modulePath=file=>file.replace(/(\/__init__)?\.py$/,
"");function pythonImports(snapshot){let files=snapshot.paths.filter(path=>path.endsWith(".py")),byLastName=groupBy(files,file=>nameOf(modulePath(file))),existing=paths=>paths.
filter(path=>snapshot.has(path)),isPackage=folder=>folder!==""&&snapshot.has(`${folder}/__init__.py`),isProject=folder=>/(^|\/)(src|lib|python)$/.test(folder)||
existing(["pyproject.toml","setup.py","manage.py"].map(name=>joinPath(folder,name))).length>0;function resolve(fromPath,specifier){let dots=/^\.*/.exec(specifier)?.[0].
length??0,tail=specifier.slice(dots).replaceAll(".","/");if(dots>0){let path=joinPath(folderOf(fromPath),"../".repeat(dots-1),tail);return existing([joinPath(path,
"__init__.py"),`${path}.py`]).slice(0,1)}let importable=(byLastName.get(nameOf(tail))??[]).filter(file=>endsWithPath(modulePath(file),tail)).filter(file=>{let root=modulePath(
file).slice(0,-tail.length).replace(/\/$/,"");return root===""||isProject(root)&&!isPackage(root)?!0:isPackage(root)?isProject(root)&&tail.includes("/"):fromPath.
startsWith(`${root}/`)||!isForeign(file)&&(tail.includes("/")||isTestCode(fromPath))});return closestTo(fromPath,importable).slice(0,1)}let packagesAbove=file=>existing(
foldersAbove(file).map(folder=>`${folder}/__init__.py`));return{resolve,read(path,text){let{loaded,mocked}=scanPython(text),modules=[...new Set(loaded.flatMap(specifier=>resolve(
path,specifier)))],conftests=isTestFile(path)?foldersAbove(path).map(folder=>joinPath(folder,"conftest.py")):[];return{loaded:[...modules,...modules.flatMap(packagesAbove),
...existing(conftests)],mocked:mocked.flatMap(specifier=>resolve(path,specifier))}}}}function scanPython(text){let loaded=[],mocked=[];for(let match of text.matchAll(
TOKEN2)){let{module,names="",modules,replaced,named}=match.groups??{};module&&loaded.push(module,...listed(names).map(name=>`${module.replace(/\.$/,"")}.${name}`)),
named&&loaded.push(named,...named.split(".").length>2?[named.replace(/\.\w+$/,"")]:[]),modules&&loaded.push(...listed(modules)),replaced&&mocked.push(replaced)}
return{loaded,mocked}}function listed(names){return names.replace(/#.*/g,"").split(",").flatMap(name=>/[\w.]+/.exec(name)?.[0]??[])}export{SLASH_COMMENT,HASH_COMMENT,QUOTED,TRIPLE_QUOTED,anyOf,captures,javascriptImports,scanJavascript,pythonImports,scanPython};
