import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{faultsOf,runTests}from"./chunk-UXNEBL63.js";import{commandLine,describeEnd,runProcess,shellWord}from"./chunk-XBT5XVLK.js";import{isExcused}from"./chunk-QALY7YAG.js";
import{uniqueBy}from"./chunk-OEOKBICX.js";import{plural,quote}from"./chunk-D5ADY23Y.js";var NOT_INSTALLED=/: No module named \w+$|: (command )?not found$|could not determine executable|no such command/m;function lineOf(invocation){return(invocation.
folder?`cd ${shellWord(invocation.folder)} && `:"")+commandLine(invocation)}function checksOf(projects){let tools=projects.flatMap(({checks})=>checks).map(check=>({
line:lineOf(check),kind:check.kind,invocation:check,write:check.write&&{...check,argv:check.write}})),tests=projects.flatMap(project=>project.tests).sort((a,b)=>+(a.
suite==="e2e")-+(b.suite==="e2e")).map(command=>{let invocation={...command,argv:[...command.argv,...command.targets]};return{line:lineOf(invocation),kind:"test",
invocation,command}});return uniqueBy([...tools,...tests],({line})=>line)}async function runCheck(check,place,options,config){let run=await(check.command?runTests(
check.command,place,options):runTool(check,place,options)),command=check.command??{...check.invocation,runner:"command",targets:[],before:[],evidence:[]},all=faultsOf(
command,run,place.root).map(fault=>check.command?fault:asFaultOf(check,fault)),faults=all.filter(({test})=>!test||!isExcused(config,test)),outcome=all.length>0&&
faults.length===0?"passed":run.outcome;return{check,outcome,reason:run.reason,tests:run.tests,faults,output:run.output,durationMs:run.durationMs}}async function runTool({
invocation,network,line},place,options){let result=await runProcess(invocation,place,{...options,network:network??options.network}),{end,code,output,durationMs}=result,
run={tests:[],errors:[],counted:!1,output,durationMs};if(end==="missing"||code===127||NOT_INSTALLED.test(output))return{...run,outcome:"unavailable",reason:`${quote(
line)} is not installed`};if(end==="exited"&&code===0)return{...run,outcome:"passed"};let reason=`${quote(line)} ${describeEnd(result,options.timeoutMs)}`;return{
...run,outcome:end==="exited"?"failed":"timed-out",reason}}function asFaultOf({kind},fault){if(fault.failure.kind!=="test"&&fault.failure.kind!=="other")return fault;
let known=kind==="types"?"typecheck":kind==="dependencies"?"dependency":kind;return{...fault,failure:{...fault.failure,kind:known}}}function isRed({outcome}){return outcome===
"failed"||outcome==="broken"||outcome==="timed-out"}function resultOf(results,{line}){return results.find(({check})=>check.line===line)}function summarise(result){
if(!result)return"not there";let{outcome,tests,faults}=result,counts=["failed","passed","skipped"].flatMap(status=>{let count=tests.filter(test=>test.status===status).
length;return count>0?[`${count} ${status}`]:[]}),others=faults.filter(({test})=>!test).length;return counts.length>0?[...others>0?[plural(others,"error")]:[],...counts].
join(", "):outcome==="passed"||outcome==="failed"?outcome:{empty:"no tests",unavailable:"not installed",broken:"did not load","timed-out":"timed out"}[outcome]}
function nameOf({failure,file},check){let place=file??failure.path;return failure.test?quote(failure.test):quote(check.line)+(place?` on ${quote(place)}`:"")}export{lineOf,checksOf,runCheck,isRed,resultOf,summarise,nameOf};
