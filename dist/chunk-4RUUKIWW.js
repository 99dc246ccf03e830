import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{fromFolder,runTests}from"./chunk-UXNEBL63.js";import{findPython}from"./chunk-TCNF6QEW.js";import{runProcess}from"./chunk-XBT5XVLK.js";import{
isCoverageName,mergeCoverage,readCoverageFile}from"./chunk-MGOWVJS3.js";import{expand}from"./chunk-GZLYAC7E.js";import{foldersAbove}from"./chunk-FOEGBB62.js";
import{describeError}from"./chunk-S5QPUEZJ.js";import{assetPath}from"./chunk-J3WFURRX.js";import fs2 from"node:fs";import path2 from"node:path";import fs from"node:fs";import path from"node:path";var asGlob=file=>file.replace(/[()[\]{}*?!+@]/g,"\\$&");function hasPackage({place,command},name){return foldersAbove(path.join(place.root,command.folder)).some(
folder=>fs.existsSync(path.join(folder,"node_modules",name)))}async function succeeds({command,place,options},argv){return(await runProcess({folder:command.folder,
argv},place,options)).code===0}var vitest=job=>{let provider=["v8","istanbul"].find(name=>hasPackage(job,`@vitest/coverage-${name}`));return provider?{args:["en\
abled",`provider=${provider}`,"reporter=json",`reportsDirectory=${job.out}`,...["lines","branches","functions","statements"].map(measure=>`thresholds.${measure}\
=0`),...job.sources.map(source=>`include=${asGlob(fromFolder(job.command.folder,source))}`)].map(setting=>`--coverage.${setting}`)}:"`@vitest/coverage-v8` is no\
t installed"},jest=({command,sources,out})=>({args:["--coverage","--coverageReporters=json",`--coverageDirectory=${out}`,"--coverageThreshold={}",...sources.map(
source=>`--collectCoverageFrom=${asGlob(fromFolder(command.folder,source))}`)]}),c8OrNyc=job=>{let tool=["c8","nyc"].find(name=>hasPackage(job,name));if(!tool)return"\
neither `c8` nor `nyc` is installed";let scratch=`--${tool==="c8"?"temp-directory":"temp-dir"}=${path.join(job.out,"raw")}`;return{argv:[tool,"--reporter=json",
`--report-dir=${job.out}`,scratch,"--check-coverage=false",...job.command.argv]}},nodeTest=job=>job.sources.some(source=>!/\.[cm]?js$/.test(source))?c8OrNyc(job):
{args:["--experimental-test-coverage","--test-reporter=lcov",`--test-reporter-destination=${path.join(job.out,"lcov.info")}`]},python=async job=>{let{command,place,
options,out}=job,isPytest=command.runner==="pytest",interpreter=await findPython(place,command.folder,isPytest?["pytest"]:[],options)??"python3",has=module=>succeeds(
job,[interpreter,"-c",`import ${module}`]),report=path.join(out,"coverage.xml");if(isPytest&&await has("pytest_cov"))return{args:[`--cov=${place.root}`,"--cov-b\
ranch",`--cov-report=xml:${report}`,"--cov-fail-under=0"]};if(!await has("coverage"))return`${isPytest?"neither `pytest-cov` nor `coverage` is":"`coverage` is n\
ot"} installed`;let settings=path.join(out,"settings.ini");fs.writeFileSync(settings,`[run]
branch = True
parallel = True
source = ${place.root}
data_file = ${out}/data
`);let coverage=(...words)=>[interpreter,"-m","coverage",...words,`--rcfile=${settings}`];return{env:{COVERAGE_PROCESS_START:settings,PYTHONPATH:assetPath("runn\
ers/coverage/assets/python")},after:[coverage("combine"),coverage("xml","--ignore-errors","-o",report)]}},go=({out})=>({args:[`-coverprofile=${path.join(out,"co\
ver.out")}`,"-coverpkg=./..."]}),ruby=({out})=>({env:{ASSAY_COVERAGE:out,RUBYLIB:[assetPath("runners/coverage/assets"),process.env.RUBYLIB].filter(Boolean).join(
path.delimiter),RUBYOPT:`-rassay_coverage ${process.env.RUBYOPT??""}`}}),cargo=async job=>{if(!await succeeds(job,["cargo","llvm-cov","--version"]))return"`carg\
o-llvm-cov` is not installed";let measured=["llvm-cov","--lcov","--output-path",path.join(job.out,"lcov.info")];return{argv:job.command.argv.toSpliced(job.command.
argv.indexOf("test"),1,...measured)}},jacoco=(buildFiles,task,report)=>({place,command})=>buildFiles.map(name=>path.join(place.root,command.folder,name)).filter(
file=>fs.existsSync(file)).some(file=>fs.readFileSync(file,"utf8").includes("jacoco"))?{args:[task],reports:[report]}:"the build does not use JaCoCo",COVERAGE_TOOLS={
vitest,jest,mocha:c8OrNyc,"node:test":nodeTest,pytest:python,unittest:python,go,cargo,rspec:ruby,minitest:ruby,maven:jacoco(["pom.xml"],"jacoco:report","**/targ\
et/site/jacoco/jacoco.xml"),gradle:jacoco(["build.gradle","build.gradle.kts"],"jacocoTestReport","**/build/reports/jacoco/**/*.xml")};var USUAL_REPORTS=["{lcov.info,coverage.xml,coverage.out,cover.out}","coverage/{lcov.info,coverage-final.json,*.xml}"];async function runWithCoverage(job,paths){
let{command,place,options,out}=job,runPlainly=()=>runTests(command,place,options),measuring=await COVERAGE_TOOLS[command.runner]?.(job)??{reports:USUAL_REPORTS};
if(typeof measuring=="string")return{run:await runPlainly(),lack:measuring};let{argv=command.argv,args,env,after=[]}=measuring,cwd=path2.join(place.root,command.
folder);for(let stale of writtenElsewhere(cwd,measuring))fs2.rmSync(stale,{force:!0});let run=await runTests({...command,argv},place,{...options,args,env:{...options.
env,...env}}),isInDoubt=["failed","broken"].includes(run.outcome)&&!run.tests.some(({status})=>status==="failed"),isWhole=!isInDoubt||run.errors.length===0;isInDoubt&&
(args??env??measuring.argv)&&(run=await runPlainly());for(let step of after)await runProcess({folder:command.folder,argv:step},place,options);let files=[...(fs2.
existsSync(out)?fs2.readdirSync(out).filter(isCoverageName):[]).map(name=>path2.join(out,name)),...writtenElsewhere(cwd,measuring)];if(files.length===0||!isWhole)
return{run,lack:"the test command wrote no coverage report"};try{return{run,coverage:mergeCoverage(files.map(file=>readCoverageFile(file,paths,command.folder)))}}catch(error){
return{run,lack:describeError(error)}}}function writtenElsewhere(cwd,{reports=[]}){return reports.flatMap(pattern=>expand(cwd,pattern))}export{runWithCoverage};
