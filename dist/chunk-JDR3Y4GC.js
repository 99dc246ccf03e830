import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{HASH_COMMENT,QUOTED,SLASH_COMMENT,TRIPLE_QUOTED,anyOf,captures,javascriptImports,pythonImports}from"./chunk-YLN6PRM7.js";import{closestTo,endsWithPath,
folderOf,foldersAbove,joinPath,nameOf,sharedDepth,stemOf,subjectOf}from"./chunk-5SPLTAJ2.js";import{isForeign,isTestFile}from"./chunk-TOD2GIXV.js";import{
lazy,memoize,memoizeWeakly}from"./chunk-6DSNWU76.js";import{languageOf}from"./chunk-REW6PN3F.js";import{groupBy}from"./chunk-OEOKBICX.js";var IMPORT=/\bimport\b\s*(\((?:\/\/.*\n|[^)/]|\/(?!\/))*\)|[\w.]*\s*"[^"\n]*")/,TOKEN=anyOf(SLASH_COMMENT,IMPORT,QUOTED,/`[^`]*`/),IMPORT_PATH=anyOf(SLASH_COMMENT,
/"([^"\n]+)"/);function goImports(snapshot){let sources=snapshot.paths.filter(path=>path.endsWith(".go")&&!path.endsWith("_test.go")),packages=groupBy(sources,folderOf),
modules=lazy(async()=>{let found=snapshot.paths.filter(path=>nameOf(path)==="go.mod").map(async path=>({folder:folderOf(path),name:/^module\s+"?([^\s"]+)/m.exec(
await snapshot.text(path)??"")?.[1]??""}));return(await Promise.all(found)).sort((a,b)=>b.name.length-a.name.length)});async function resolve(fromPath,specifier){
if(specifier.startsWith("."))return packages.get(joinPath(folderOf(fromPath),specifier))??[];let module=(await modules()).find(({name})=>`${specifier}/`.startsWith(
`${name}/`));return(module&&packages.get(joinPath(module.folder,specifier.slice(module.name.length))))??[]}return{resolve,async read(path,text){let specifiers=captures(
text,TOKEN).flatMap(block=>captures(block,IMPORT_PATH)),ownPackage=path.endsWith("_test.go")?["."]:[];return{loaded:(await Promise.all([...ownPackage,...specifiers].
map(specifier=>resolve(path,specifier)))).flat()}}}}var NOT_CODE=anyOf(SLASH_COMMENT,TRIPLE_QUOTED,QUOTED),TYPE_NAME=/(?<![\w.])((?:[a-z_]\w*\.)*[A-Z]\w*)/g,LOADED_BY_NAME=/\b(?:forName|loadClass)\(\s*"([\w.]+)/g,
OPEN_PACKAGE=/\b(?:package\s+|import\s+(?=[\w.]+\*))([\w.]*\w)/g,MOCKED_TYPE=/(?:@Mock(?:Bean|itoBean)?\s+(?:(?:private|protected|public|final)\s+)*|\bmock\((?=\w+\.class\)))([A-Z]\w*)/g;
function javaImports(snapshot){let sources=snapshot.paths.filter(path=>path.endsWith(".java")),byClass=groupBy(sources,stemOf);function resolve(fromPath,specifier){
let names=specifier.split("."),classAt=names.findIndex(name=>/^[A-Z]/.test(name));if(classAt<0){let folder=names.filter(name=>name!=="*").join("/");return sources.
filter(path=>endsWithPath(folderOf(path),folder))}let namesakes=byClass.get(names[classAt]??"");if(!namesakes)return[];let tail=`${names.slice(0,classAt+1).join(
"/")}.java`;return closestTo(fromPath,namesakes.filter(path=>endsWithPath(path,tail)))}return{resolve,read(path,text){let code=text.replace(NOT_CODE," "),packages=captures(
code,OPEN_PACKAGE),names=[...new Set([...captures(code,TYPE_NAME),...captures(text,LOADED_BY_NAME)])],imported=names.filter(name=>name.includes(".")).flatMap(name=>resolve(
path,name)),importedNames=new Set(imported.map(stemOf)),visible=names.filter(name=>byClass.has(name)&&!importedNames.has(name)).flatMap(name=>packages.length>0?
packages.flatMap(open=>resolve(path,`${open}.${name}`)):resolve(path,name)),loaded=[...imported,...visible],mocks=captures(code,MOCKED_TYPE).filter(name=>!RegExp(
`new ${name}\\b|\\b${name}\\.(?!class)\\w+\\(`).test(code));return{loaded,mocked:loaded.filter(file=>mocks.includes(stemOf(file)))}}}}var REQUIRE=/\b(?<verb>require(?:_relative|_dependency)?|load|autoload[ (]+:\w+,)[ (]*(?<isNearby>File\.\w+\((?:__dir__, *)?)?["'](?<feature>[^"'\n]+)["'](?<isFromFile>, *__FILE__)?/,
DOUBLE=/\b(?:instance|class)_(?:double|spy)[ (]+[\w:]+/,DEFINITION=/\b(?:class|module) +[\w:]+/,CONSTANT=/\b(?<constant>[A-Z]\w*(?:::[A-Z]\w*)*)/,MODEL=/\b(?:has_many|has_one|belongs_to|create|build)[ (]+:(?<model>\w+)/,
TOKEN2=anyOf(/\n=begin\b[^]*?\n=end/,HASH_COMMENT,REQUIRE,QUOTED,DOUBLE,DEFINITION,MODEL,CONSTANT),LOAD_PATH=/(^|\/)(lib|test|spec|src|app(\/\w+)?)\/$|^$/,flatten=name=>name.
toLowerCase().replaceAll("_","").replaceAll("::","/");function rubyImports(snapshot){let sources=snapshot.paths.filter(path=>path.endsWith(".rb")&&!isForeign(path)),
byName=groupBy(sources,path=>flatten(stemOf(path))),preloaded=lazy(async()=>captures(await snapshot.text(".rspec")??"",/(?:--require|-r)[ =]+(\S+)/g));function resolve(fromPath,specifier){
let file=specifier.replace(/(\.rb)?$/,".rb");if(file.startsWith("."))return[joinPath(folderOf(fromPath),file),joinPath(file)].filter(path=>snapshot.has(path)).slice(
0,1);let onLoadPath=path=>endsWithPath(path,file)&&LOAD_PATH.test(path.slice(0,-file.length));return closestTo(fromPath,(byName.get(flatten(stemOf(file)))??[]).
filter(onLoadPath))}let filesDefining=memoize(constant=>{let tail=`${flatten(constant)}.rb`,files=(byName.get(stemOf(tail))??[]).filter(path=>endsWithPath(flatten(
path),tail)),outer=constant.slice(0,Math.max(0,constant.lastIndexOf("::")));return files.length>0||!outer?files:filesDefining(outer)});return{resolve,async read(path,text){
let loaded=[];for(let match of text.matchAll(TOKEN2)){let{verb,feature,isNearby,isFromFile,model,constant}=match.groups??{};if(constant&&loaded.push(...filesDefining(
constant)),model&&loaded.push(...[model,model.replace(/ies$/,"y").replace(/s$/,"")].flatMap(filesDefining)),!feature)continue;let start=isFromFile?"./file/":isNearby||
verb==="require_relative"?"./":"";loaded.push(...resolve(path,start+feature))}return isTestFile(path)&&loaded.push(...(await preloaded()).flatMap(feature=>resolve(
path,feature))),{loaded}}}}var NOT_CODE2=anyOf(SLASH_COMMENT,/\bb?r(#*)"[^]*?"\1/,/"[^"\\]*(?:\\[^][^"\\]*)*"/,/'(?:\\.|[^'\\])'/),TEST_ATTRIBUTE=/#\[(\w+::)*(test|rstest|test_case|quickcheck|wasm_bindgen_test)\b/,
DOC_TEST=/^[ \t]*\/\/[/!] *```(rust|should_panic)?\n[ \t]*\/\/[/!] *(# )?(use|let|assert)/m,FILE_BY_PATH=/^[ \t]*(?:#\[path *= *|include!\()"([^"]+\.rs)"/gm,CRATE_ROOT=/(^|\/)((lib|main)|(tests|examples|benches|bin)\/[^/]+)\.rs$/;
function rustImports(snapshot){let firstOf=(...paths)=>paths.find(path=>snapshot.has(path)),rootIn=folder=>firstOf(joinPath(folder,"lib.rs"),joinPath(folder,"ma\
in.rs")),moduleAt=path=>firstOf(`${path}.rs`,joinPath(path,"mod.rs")),ownsFolder=file=>nameOf(file)==="mod.rs"||CRATE_ROOT.test(file),childFolder=file=>ownsFolder(
file)?folderOf(file):file.replace(/\.rs$/,"");function parentOf(file){let folder=folderOf(nameOf(file)==="mod.rs"?folderOf(file):file);return rootIn(folder)??moduleAt(
folder)}let libraries=lazy(async()=>{let entries=snapshot.paths.filter(path=>nameOf(path)==="Cargo.toml").map(async path=>{let text=await snapshot.text(path)??"",
name=setting(text,"lib","name")??setting(text,"package","name")??"",root=joinPath(folderOf(path),setting(text,"lib","path")??"src/lib.rs");return[name.replaceAll(
"-","_"),firstOf(root)]});return new Map(await Promise.all(entries))});function follow(fromPath,specifier,crates){let files=[];for(let name of specifier.split("\
::")){let current=files.at(-1)??fromPath,next;if(name==="crate"?next=foldersAbove(fromPath).map(rootIn).find(Boolean)??fromPath:name==="self"?next=current:name===
"super"?next=parentOf(current):next=moduleAt(joinPath(childFolder(current),name))??(files.length?void 0:crates.get(name)),!next)break;files.push(next)}return files}
return{resolve:async(fromPath,specifier)=>follow(fromPath,specifier,await libraries()).slice(-1),async read(path,text){let crates=await libraries(),code=text.replace(
NOT_CODE2," "),[main="",...inline]=code.split(/\bmod \w*tests?\s*\{/),used=usedPaths([main,...inline.map(part=>part.replace(/(?<!::)\bsuper::/g,"self::"))].join(
`
`)),declared=isTestFile(path)?captures(code,/\bmod (\w+);/g):[],scopes=used.flatMap(entry=>entry.endsWith("::*")?entry.slice(0,-1):[]),specifiers=[...declared,...used,
...scopes.flatMap(scope=>used.map(entry=>scope+entry))],spliced=captures(text,FILE_BY_PATH).flatMap(file=>firstOf(joinPath(folderOf(path),file))??[]);return{loaded:[
...specifiers.flatMap(specifier=>follow(path,specifier,crates).slice(-1)),...spliced],hasInlineTests:TEST_ATTRIBUTE.test(code)||DOC_TEST.test(text)}}}}function setting(manifest,table,key){
let body=manifest.split(/^(?=\[)/m).find(section=>section.startsWith(`[${table}]`));return RegExp(`^${key}\\s*=\\s*["']([^"']+)`,"m").exec(body??"")?.[1]}function usedPaths(code){
let paths=captures(code,/\b([a-z_]\w*(?:::\w+)+)/g);for(let tree of captures(code,/\buse\s+([\w\s:{},*]+);/g)){tree=tree.replace(/\s+as\s+\w+|\s/g,"");for(let before="";before!==
tree;)before=tree,tree=tree.replace(/(?<![\w:])([\w:]*)\{([^{}]*)\}/g,(_,prefix,names)=>names.replace(/[^,]+/g,name=>prefix+name));paths.push(...tree.split(",").
filter(Boolean))}return[...new Set(paths)]}var READERS={javascript:javascriptImports,python:pythonImports,go:goImports,java:javaImports,ruby:rubyImports,rust:rustImports},readAs=path=>/\.(vue|svelte|astro)$/.
test(path)?"javascript":languageOf(path),importGraph=memoizeWeakly(snapshot=>new ImportGraph(snapshot)),ImportGraph=class{constructor(snapshot){this.snapshot=snapshot;
this.reachedFrom=memoize(async path=>{let{loaded,mocked,hasInlineTests}=await this.#imports(path);return this.#flood(hasInlineTests?[path,...loaded]:loaded,mocked)});
this.testFiles=memoize(language=>this.snapshot.paths.filter(path=>languageOf(path)===language&&isTestFile(path)));this.tests=memoize(async language=>{let sources=language===
"rust"?this.snapshot.paths.filter(path=>path.endsWith(".rs")&&!isForeign(path)):[],imports=await Promise.all(sources.map(this.#imports));return new Set([...this.
testFiles(language),...sources.filter((_,index)=>imports[index]?.hasInlineTests)])});this.#reader=memoize(language=>READERS[language](this.snapshot));this.#testsBySubject=
memoize(language=>groupBy(this.testFiles(language),subjectOf));this.#imports=memoize(async path=>{let language=readAs(path),text=language&&await this.snapshot.text(
path),found=language&&text?await this.#reader(language).read(path,text):{loaded:[]},loaded=[...new Set(found.loaded)].filter(file=>file!==path);return{mocked:[],
hasInlineTests:!1,...found,loaded}});this.#importers=memoize(async language=>{let importers=new Map;for(let file of await this.reachedFromAll([...await this.tests(
language)]))for(let imported of await this.importsOf(file)){let known=importers.get(imported);known?known.push(file):importers.set(imported,[file])}return importers})}async resolve(fromPath,specifier){
let language=readAs(fromPath);return language?this.#reader(language).resolve(fromPath,specifier):[]}async importsOf(path){return(await this.#imports(path)).loaded}reachedFromAll(paths){
return this.#flood(paths,[])}async testsReaching(paths){let entries=[...paths].map(async path=>{let tests=[];for await(let test of this.#testsReaching(path))tests.
push(test);return[path,tests]});return new Map(await Promise.all(entries))}async isTested(path){let language=readAs(path);if(!language)return!1;if(language==="r\
ust"&&(await this.#imports(path)).hasInlineTests)return!0;let namesakes=this.#testsBySubject(language).get(subjectOf(path))??[];for(let{loaded,mocked}of await Promise.
all(namesakes.map(this.#imports)))if(loaded.includes(path)&&!mocked.includes(path))return!0;return!(await this.#testsReaching(path).next()).done}async*#testsReaching(path){
let language=readAs(path);if(!language)return;let[tests,importers]=await Promise.all([this.tests(language),this.#importers(language)]),seen=new Set([path]);for(let level=[
path];level.length>0;){for(let test of likeliestFirst(path,level.filter(file=>tests.has(file)))){let{mocked}=await this.#imports(test);(mocked.length===0||(await this.
reachedFrom(test)).has(path))&&(yield test)}level=level.flatMap(file=>importers.get(file)??[]).filter(file=>!seen.has(file)&&seen.add(file))}}#reader;#testsBySubject;#imports;#importers;async#flood(start,barred){
let reached=new Set;for(let level=start;level.length>0;){let fresh=level.filter(file=>!reached.has(file)&&!barred.includes(file)&&reached.add(file));level=(await Promise.
all(fresh.map(this.#imports))).flatMap(({loaded})=>loaded)}return reached}};function likeliestFirst(path,tests){let subject=subjectOf(path);return tests.map(test=>({
test,isNamesake:+(subjectOf(test)===subject),depth:sharedDepth(path,test)})).sort((a,b)=>b.isNamesake-a.isNamesake||b.depth-a.depth||(a.test<b.test?-1:1)).map(({
test})=>test)}export{importGraph};
