import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{assignFaults,criteriaSection,findStepDefinitions,gapFinding,isHollow,tally,testsIn,trace,traceWithModel,vouches}from"./chunk-L4F7PPZH.js";import"./chunk-ZVXKS4C4.js";
import"./chunk-ID73QPZS.js";import"./chunk-74TW3YHR.js";import"./chunk-4KFEALGV.js";import"./chunk-QA4XDNRP.js";import{encodeText}from"./chunk-3NGNUOPJ.js";
import{RouteFinder}from"./chunk-LXE67H2I.js";import{actionName,fit,labelOf,methodNamed}from"./chunk-UHHHC3HM.js";import"./chunk-QMZLXAQJ.js";import"./chunk-2RJFJMOI.js";
import"./chunk-EME7LON5.js";import"./chunk-OKQNDOD5.js";import{preferring,savedEvidence}from"./chunk-R7URRU53.js";import{isCoverageName,refuseIfTooLarge}from"./chunk-MGOWVJS3.js";
import{suiteFinder}from"./chunk-LSDOS2HB.js";import{findRequirements}from"./chunk-XRTGM62S.js";import{writeBaseline}from"./chunk-HV2RB3CS.js";
import{FUNCTION_LIMITS,offendersIn}from"./chunk-SNBEQR7W.js";import{readSources,unusedCode}from"./chunk-ASSOJTZY.js";import{finding,standing}from"./chunk-KXWYJKQS.js";
import{expand}from"./chunk-GZLYAC7E.js";import{textsOf}from"./chunk-MR5PXQV2.js";import"./chunk-C52CIJLE.js";import{reviewAll,testReach}from"./chunk-JM5I2RD6.js";
import"./chunk-R7FQ7L7T.js";import"./chunk-EKOT5FV7.js";import"./chunk-BSI3JHQJ.js";import"./chunk-AKUKOHBG.js";import{criticalPaths}from"./chunk-66ZGD3L6.js";
import"./chunk-UIAMMBRV.js";import"./chunk-FOEGBB62.js";import"./chunk-TT3XIOQV.js";import"./chunk-KHROBHMH.js";import"./chunk-ZPW4RQLC.js";
import"./chunk-Q7B36POT.js";import"./chunk-MX54ONTT.js";import{importGraph}from"./chunk-JDR3Y4GC.js";import{callArgs,closest,isOperation,lastName,
option,stringOf,walk}from"./chunk-V2WZY4LG.js";import"./chunk-YLN6PRM7.js";import"./chunk-5SPLTAJ2.js";import{matchPaths}from"./chunk-AYX6HUNF.js";
import"./chunk-LMIHQTRP.js";import"./chunk-CDHFBZEX.js";import"./chunk-UJSUDIY6.js";import"./chunk-B2FLOOPP.js";import"./chunk-574FVUW2.js";
import{createReport}from"./chunk-O6Z4ZETU.js";import"./chunk-MMB47IDZ.js";import{decodeText,detectEncoding}from"./chunk-KV2Q5ERM.js";import{UsageError,
describeError}from"./chunk-S5QPUEZJ.js";import"./chunk-3NMKU6XS.js";import"./chunk-TC5DZRMB.js";import"./chunk-G2VMG7RT.js";import"./chunk-U25473VN.js";
import{isForeign,isTestCode}from"./chunk-TOD2GIXV.js";import"./chunk-ADNIHHYY.js";import{lazy,memoize}from"./chunk-6DSNWU76.js";import"./chunk-UQ35MD5S.js";
import{languageOf}from"./chunk-REW6PN3F.js";import{DIMENSIONS,TrendPoint}from"./chunk-3KSB2WA4.js";import"./chunk-MTIAWP34.js";import{misses,placeOf,
thresholdOf,valueOf}from"./chunk-XVJVIBFO.js";import{groupBy,sum,uniqueBy}from"./chunk-OEOKBICX.js";import"./chunk-J3WFURRX.js";import{isAtLeast,
worstFirst}from"./chunk-3U7AYERB.js";import"./chunk-2RBON33D.js";import{plural,quote}from"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";var GRADE_AT_THRESHOLD=.9;function rounded(value){return Math.round(value*10)/10}function percentOf(part,whole){return whole===0?0:rounded(part/whole*100)}function share(name,part,whole,bounds){
return{name,value:percentOf(part,whole),unit:"%",...bounds}}function gradeShare({value,min=100}){return value>=100?1:value<min?GRADE_AT_THRESHOLD*value/min:GRADE_AT_THRESHOLD+
(1-GRADE_AT_THRESHOLD)*(value-min)/(100-min)}function gradeFloor({value,min=0}){return value>=min?1:value/min}function gradeCeiling({value,max=0},span){return Math.
min(1,Math.max(0,1-(value-max)/span))}function blend(parts){let known=parts.filter(([grade])=>grade!==void 0);if(known.length!==0)return sum(known.map(([grade=0,
weight])=>grade*weight))/sum(known.map(([,weight])=>weight))}var LOADED_BY_CONVENTION=/(^|\/)app\/validators\/.*\.rb$/,COMMITS_READ=300,TELLING={churn:5,complexity:20};async function churnOf(git,commit="HEAD"){let format=[
"--format=","--name-only","--no-renames","--min-parents=1","--no-merges","-z"],log=await git.ask(["log",`--max-count=${COMMITS_READ}`,...format,commit,"--"]);if(!log)
return;let counts2=new Map;for(let path3 of log.split(/\0\n?/))counts2.set(path3,(counts2.get(path3)??0)+1);return counts2}function stakesOf(sources,history,{config}){
let isCritical=criticalPaths(config),saturated=(value,half)=>value/(value+half);return new Map(sources.map(({path:path3,complexity})=>{let[critical,churn]=[isCritical(
path3),history&&(history.get(path3)??0)],weight=Number(critical)/2+(saturated(churn??0,TELLING.churn)+saturated(complexity,TELLING.complexity))/4;return[path3,{
path:path3,critical,churn,complexity,weight}]}))}async function hotspotsOf(stakes,coverage,target){let isReached=reachOf(target),hotspots=[];for(let{weight,...file}of stakes){
if(file.complexity===0)continue;let lines=[...coverage?.get(file.path)?.lines.values()??[]],covered=lines.length>0?percentOf(lines.filter(Boolean).length,lines.
length):void 0,untested=100-(covered??(await isReached(file.path)?100:0));untested>0&&hotspots.push({...file,coverage:covered,risk:rounded(untested*weight)})}return hotspots.
sort((a,b)=>b.risk-a.risk||b.complexity-a.complexity)}function reachOf({head,config}){let[graph,reach]=[importGraph(head),testReach(head)],isMapped=matchPaths(Object.
keys(config.tests.map)),loaded=memoize(async language=>graph.reachedFromAll([...await graph.tests(language)]));return async path3=>{let language=languageOf(path3);
return!language||isMapped(path3)||LOADED_BY_CONVENTION.test(path3)||(await loaded(language)).has(path3)?!0:await reach.byName(path3)||reach.byCode(path3,language)}}
function whyItMatters({critical,churn=0,complexity}){return[critical&&"critical path",churn>0&&plural(churn,"recent commit"),`complexity ${complexity}`].filter(
Boolean).join(", ")}var LINE_COVERAGE="lines",KINDS=[{name:LINE_COVERAGE,threshold:"line-coverage",weight:2},{name:"branches",threshold:"branch-coverage",weight:1.2},{name:"functio\
ns",threshold:"function-coverage",weight:.8}];async function judgeCoverage({coverage,sources,hotspots,tests},target){let{thresholds}=target.config.audit,isIgnored=matchPaths(
target.config.ignore),shapes=new Map(sources.map(({path:path3,functions})=>[path3,functions])),files=[...coverage.value??[]].filter(([path3,{lines}])=>lines.size>
0&&!isTestCode(path3)&&!isForeign(path3)&&!isIgnored(path3)).map(([path3,file])=>countsOf(path3,file,shapes.get(path3)??[])),gaps=tests.length>0?hotspots.filter(
spot=>(spot.coverage??0)<thresholds["line-coverage"]):hotspots,advice=await adviceOn(gaps,files,target);if(files.length===0){let reason=coverage.value?`${coverage.
origin} names no source file of this repository`:coverage.origin;return{...advice,reason,todos:[...advice.todos,...tests.length>0?[{risk:8,text:"Measure coverag\
e: run `assay audit --run`, or leave an LCOV, Cobertura, JaCoCo or Go report in the checkout."}]:[]]}}let measured=KINDS.flatMap(({name,threshold,weight})=>{let[
covered=0,total=0]=[0,1].map(side=>sum(files.map(file=>file[name][side]??0)));return total>0?[{weight,measurement:share(name,covered,total,{min:thresholds[threshold]})}]:
[]}),discounts=discountsOf({sources,hotspots,tests},files),grade=blend(measured.map(({measurement,weight})=>[gradeShare(measurement),weight]))??0;return{...advice,
grade:discounts.reduce((rest,{value})=>rest*(1-value/100),grade),reason:`${plural(files.length,"file")} in ${coverage.origin}`,measurements:[...measured.map(({measurement})=>measurement),
...discounts],sections:[byFile(files)]}}function countsOf(path3,{lines,branches},functions){let ran=({body})=>Array.from({length:body.last-body.first+1},(_,index)=>lines.
get(body.first+index)).filter(state=>state!==void 0),known=functions.filter(shape=>ran(shape).length>0),neverCalled=known.filter(shape=>!ran(shape).includes(!0)),
forks=[...branches.values()];return{path:path3,neverCalled,lines:[[...lines.values()].filter(Boolean).length,lines.size],branches:[sum(forks.map(({taken})=>taken)),
sum(forks.map(({total})=>total))],functions:[known.length-neverCalled.length,known.length]}}function discountsOf({sources,hotspots,tests},files){let languages=new Set(
files.map(({path:path3})=>languageOf(path3))),logicIn=list=>sum(list.filter(({path:path3})=>languages.has(languageOf(path3))).map(({complexity})=>complexity)),running=tests.
filter(({isSkipped,isGroup})=>!isSkipped&&!isGroup);return[share("logic missing from the report",logicIn(hotspots.filter(({coverage})=>coverage===void 0)),logicIn(
sources),{max:0}),share("tests that run code and check nothing",running.filter(isHollow).length,running.length,{max:0})].filter(({value})=>value>0)}async function adviceOn(gaps,files,target){
let counts2=new Map(files.map(file=>[file.path,file])),todos=gaps.map(spot=>{let[worst]=(counts2.get(spot.path)?.neverCalled??[]).filter(({name})=>name).sort((a,b)=>b.
complexity-a.complexity),state=spot.coverage===void 0?"no test loads it":`tests run ${spot.coverage}% of its lines`,start=worst?` Start with ${quote(worst.name)}\
, which is never called.`:"";return{text:`Test ${quote(spot.path,200)}: ${state} (${whyItMatters(spot)}).${start}`,path:spot.path,line:worst?.line,risk:15+spot.
risk*.75}}),all=todos.map(({path:path3="",line=0,text},index)=>finding("coverage-gap","",{severity:gaps[index]?.critical?"medium":"low",path:path3,line,message:text})),
findings=await standing(all,target),kept=new Set(findings.map(({path:path3})=>path3));return{findings,todos:todos.filter(({path:path3=""})=>kept.has(path3))}}var FILES_SHOWN=20;
function byFile(files){let missed=({lines:[covered,total]})=>total-covered,cell=([covered,total])=>total>0?`${percentOf(covered,total)}% of ${total}`:"",rows=files.
toSorted((a,b)=>missed(b)-missed(a)).slice(0,FILES_SHOWN);return{title:"Coverage by file",text:files.length>rows.length?`The ${rows.length} of ${files.length} w\
ith the most lines that never ran.`:void 0,table:{columns:["File",...KINDS.map(({name})=>name)],rows:rows.map(file=>[file.path,...KINDS.map(({name})=>cell(file[name]))])},
folded:!0}}async function judgeCriteria(criteria,target){if(criteria.length===0)return{reason:"found no PRD, user stories, Gherkin file or features.json with criteria"};let withStatus=status=>criteria.
filter(one=>one.status===status),[covered,partial,missing]=[withStatus("covered"),withStatus("partial"),withStatus("missing")],min=target.config.audit.thresholds["\
criteria-covered"],findings=await standing([...missing,...partial].map(one=>gapFinding(one,{path:one.source,line:one.line})),target),[first,...others]=findings,
more=others.length>0?` ${plural(others.length,"more criterion is","more criteria are")} open.`:"",risk=(missing.length>0?30:15)+25*findings.length/criteria.length;
return{grade:gradeShare(share("",covered.length+partial.length/2,criteria.length,{min})),reason:`${plural(criteria.length,"criterion","criteria")}: ${tally(criteria)}`,
measurements:[share("criteria covered",covered.length,criteria.length,{min}),{name:"partly covered",value:partial.length},{name:"missing",value:missing.length}],
findings,todos:first&&[{path:first.path,line:first.line,text:first.message+more,risk}],sections:[criteriaSection("Acceptance criteria",criteria)]}}async function judgeEndToEnd({routes,requests,tests},target){if(routes.length===0)return{reason:"found no routes in the code and no OpenAPI file"};let[reached,touched]=[
reachedBy(vouched(requests,tests),routes),reachedBy(requests,routes)],isCritical=criticalPaths(target.config),isRisky=({path:path3,pattern})=>isCritical(path3)||
isCritical(pattern.slice(1)),weight=route=>Number(isRisky(route))*2+ +(route.method!==void 0&&route.method!=="GET"),gaps=routes.filter(route=>!reached.has(route)).
sort((a,b)=>weight(b)-weight(a)),all=gaps.map(route=>{let label=quote(labelOf(route),160),message=touched.has(route)?`Only tests that are skipped or check nothi\
ng request ${label}. Check its response.`:`No test requests ${label}. Add one that calls it and checks the response.`;return finding("untested-route",labelOf(route),
{severity:isRisky(route)?"medium":"low",path:route.path,line:route.line,message})}),findings=await standing(all,target),[first,...others]=findings,more=others.length>
0?` The same goes for ${others.length} more of the ${routes.length} routes.`:"",risk=22+(gaps[0]?weight(gaps[0])*10:0)+15*gaps.length/routes.length,measurement=share(
"routes reached",reached.size,routes.length,{min:target.config.audit.thresholds["routes-reached"]});return{grade:gradeShare(measurement),reason:`tests request ${reached.
size} of ${plural(routes.length,"route")}`,measurements:[measurement,{name:"routes with no test",value:gaps.length}],findings,todos:first&&[{path:first.path,line:first.
line,text:first.message+more,risk}]}}function vouched(requests,tests){let byPath=groupBy(tests,({path:path3})=>path3);return requests.filter(({path:path3,line})=>{
let inFile=byPath.get(path3)??[],owner=inFile.findLast(test=>test.line<=line&&line<=test.endLine);return owner?vouches(owner):inFile.some(vouches)})}function reachedBy(requests,routes){
let reached=new Set;for(let request of uniqueBy(requests,({method,url,name})=>[method,url,name].join())){let fits=routes.map(route=>fit(route,request)),best=fits.
reduce((most,value)=>Math.max(most,value),0);for(let[index,route]of routes.entries())best>0&&fits[index]===best&&reached.add(route)}return reached}import{posix}from"node:path";var TELLTALE=/A(?:3T[A-Z0-9]|KIA|[GN]PA|IDA|ROA|IPA|NVA|SIA)[A-Z0-9]{16}|(?:SECRET|[Ss]ecret)_?(?:ACCESS|[Aa]ccess)|PRIVATE KEY|_authToken=|npm_\w{36}|xox[bpaor]-|xapp-|hooks\.slack\.com|:\/\/[\w-]+:[\w-]+@|T3BlbkFJ|lin_api_|SG\.\w+\.|shp(?:pa|ca|at|ss)_|gh[pousr]_\w{36}|github_pat_|ops_ey/,
KINDS2={aws:"an AWS credential",gcp:"a Google Cloud key",npm:"an npm token",slack:"a Slack token or webhook",basicauth:"a password in a URL",openai:"an OpenAI k\
ey",linear:"a Linear key",privatekey:"a private key",sendgrid:"a SendGrid key",shopify:"a Shopify token",github:"a GitHub token","1password":"a 1Password token"},
DOCS=/\.(mdx?|rst|adoc|example|sample|template)$|(^|\/)(docs?|examples?|samples?|demos?)\//i,PLACEHOLDER=/(.)\1{9}|EXAMPLE|your[-_]|placeholder|changeme|\$\{|<\w+>|@(\w+\.)*(example\.\w+|\w+\.(test|invalid|local)\b|127\.0)|:\/\/(user(name)?|foo):/i,
KEY_BODY=/[A-Za-z0-9+/]{40}/,scanner=lazy(async()=>{let[{lintSource},{creator}]=await Promise.all([import("./module-SVXUU2B5.js"),import("./module-RRSSSCMN.js")]),
aws={id:"@secretlint/secretlint-rule-aws",options:{enableIDScanRule:!0}},config={rules:[{id:creator.meta.id,rule:creator,rules:[aws]}]};return async(filePath,content)=>{
let ext=posix.extname(filePath).replace(".p12","");return(await lintSource({source:{filePath,content,ext,contentType:"text"},options:{config,maskSecrets:!0,noPhysicFilePath:!0}})).
messages}});async function findSecrets({head,config}){let isIgnored=matchPaths(config.ignore),findings=[],scanned=0;for await(let{path:path3,text}of textsOf(head,
head.paths.filter(one=>!isIgnored(one))))if(scanned++,!!TELLTALE.test(text))for(let{ruleId,messageId,range,loc}of await(await scanner())(path3,text)){let kind=ruleId.
replace(/^.*-rule-/,""),secret=text.slice(range[0],range[1]);(kind==="privatekey"?KEY_BODY.test(secret):kind==="gcp"||!PLACEHOLDER.test(secret))&&messageId!=="A\
WSAccountID"&&findings.push(secretFinding(kind,path3,loc.start.line))}return{findings,scanned}}function secretFinding(kind,path3,line){let severity=severityOf(kind,
path3),what=KINDS2[kind]??"a secret",message=severity==="low"?`This looks like ${what} made for tests or docs. If it opens anything real, revoke it.`:`Revoke ${what}\
 that is committed here, then read it from the environment. Deleting it is not enough: it stays in the history.`;return finding("committed-secret",kind,{severity,
path:path3,line,message})}function severityOf(kind,path3){return(isTestCode(path3)||isForeign(path3)||DOCS.test(path3))&&(kind==="privatekey"||kind==="basicauth")?
"low":kind==="basicauth"?"high":"critical"}var COSTS={critical:{each:1,most:1,risk:100},high:{each:.25,most:.75,risk:65},medium:{each:.05,most:.2,risk:25},low:{each:.01,most:.05,risk:2}};async function judgeSecurity(advisories,target){
let{findings:secrets,scanned}=await findSecrets(target);if(scanned===0&&!advisories.value)return{reason:"found no text files to scan"};let findings=(await standing(
[...secrets,...(advisories.value??[]).map(vulnerability)],target)).sort(worstFirst),costs=[...groupBy(findings,({severity})=>severity)].map(([severity,{length}])=>Math.
min(COSTS[severity].most,COSTS[severity].each*length)),count=(rule,...severities)=>findings.filter(one=>one.rule===rule&&severities.includes(one.severity)).length,
dependencies=[{name:"critical advisories",value:count("vulnerable-dependency","critical"),max:0},{name:"high advisories",value:count("vulnerable-dependency","hi\
gh"),max:0},{name:"lesser advisories",value:count("vulnerable-dependency","medium","low")}],samples=count("committed-secret","low");return{grade:Math.max(0,1-sum(
costs)),reason:`${plural(scanned,"file")} scanned for secrets; dependencies${advisories.value?" from":" not measured:"} ${advisories.origin}`,measurements:[{name:"\
committed secrets",value:count("committed-secret","critical","high","medium"),max:0},...samples>0?[{name:"keys in tests and docs",value:samples}]:[],...advisories.
value?dependencies:[]],findings,todos:[...groupBy(findings,({rule,severity})=>`${rule} ${severity}`).values()].map(todoOf)}}function vulnerability({name,severity,
title,id,fix,path:path3}){let cure=fix?`Upgrade to ${quote(fix)}.`:"Upgrade it, or replace it if there is no fix.",message=`The dependency ${quote(name)} has a \
known vulnerability: ${quote(title,160)}. ${cure}`;return finding("vulnerable-dependency",`${name} ${id}`,{severity,path:path3,line:0,message,evidence:id||void 0})}
function todoOf([{path:path3,line,message,severity},...others]){let more=others.length>0?` ${others.length} more of this kind ${others.length===1?"is":"are"} am\
ong the findings.`:"";return{path:path3,line,text:message+more,risk:COSTS[severity].risk}}async function importCycles(files,head){let types=new Map(files.map(file=>[file.path,file.types])),edges=new Map(await Promise.all(files.map(async file=>[file.path,
await edgesOf(file,types,head)])));return tangles(edges).map(members=>{let[path3=""]=members.sort(),loop=shortestLoop(path3,edges);return finding("import-cycle",
"",{severity:"low",path:path3,line:edges.get(path3)?.get(loop[1]??"")??0,message:`${plural(members.length,"file")} import each other, so what each sees while it\
 loads depends on which comes first. Move what they share to a module of its own.`,evidence:loop.join(" \u2192 ")})})}async function edgesOf({path:path3,eagerImports},types,head){
let edges=new Map;for(let{specifiers,names,line}of eagerImports){let found=(await Promise.all(specifiers.map(specifier=>importGraph(head).resolve(path3,specifier)))).
flat(),needed=found.length>1?found.filter(target=>!target.endsWith("__init__.py")):found,isErased=target=>names.length>0&&names.every(name=>types.get(target)?.includes(
name));for(let target of needed)target!==path3&&!isErased(target)&&!edges.has(target)&&edges.set(target,line)}return edges}function tangles(edges){let pairs=[...edges].
flatMap(([from,targets])=>[...targets.keys()].map(to=>({from,to}))),incoming=groupBy(pairs,({to})=>to),[seen,placed]=[new Set,new Set];return[...edges.keys()].flatMap(
path3=>postOrder(path3,seen,from=>[...edges.get(from)?.keys()??[]])).reverse().map(path3=>postOrder(path3,placed,to=>incoming.get(to)?.map(({from})=>from)??[])).
filter(members=>members.length>1)}function postOrder(start,seen,next){let order=[],stack=[],enter=path3=>{seen.has(path3)||stack.push({path:path3,rest:next(path3)}),
seen.add(path3)};enter(start);for(let top=stack.at(-1);top;top=stack.at(-1)){let child=top.rest.pop();child===void 0?order.push(stack.pop()?.path??""):enter(child)}
return order}function shortestLoop(start,edges){let ways=new Map([[start,[start]]]);for(let[path3,way]of ways)for(let target of edges.get(path3)?.keys()??[]){if(target===
start)return[...way,start];ways.has(target)||ways.set(target,[...way,target])}return[start]}var HOPELESS={files:.4,functions:.2,cycles:.1,unused:.1};async function judgeStaticAnalysis({sources,stakes,checks},target){let runs=checks.value??[];if(sources.
length===0&&runs.length===0)return{reason:"found no source code in a language that Assay reads"};let{thresholds}=target.config.audit,offenders=sources.flatMap(file=>offendersIn(
file,thresholds)),structural=[...await importCycles(sources,target.head),...await unusedCode(sources,target.head)],findings=await standing([...runs.flatMap(failingCheck),
...offenders.map(one=>one.finding),...structural],target),byRule=groupBy(findings,({rule})=>rule),count=rule=>byRule.get(rule)?.length??0,lengths=new Map(sources.
map(({path:path3,lines})=>[path3,lines])),severe=(byRule.get("long-file")??[]).filter(({path:path3})=>(lengths.get(path3)??0)>thresholds["file-lines-severe"]).length,
functions=sum(sources.map(file=>file.functions.length)),rate=(faults,total,hopeless)=>total>0?Math.max(0,1-faults/total/hopeless):void 0;return{grade:blend([[rate(
count("failing-check"),runs.length,1),30],[rate(count("long-file")+severe,sources.length,HOPELESS.files),15],[rate(sum(FUNCTION_LIMITS.map(({rule})=>count(rule))),
functions,HOPELESS.functions),35],[rate(count("import-cycle"),sources.length,HOPELESS.cycles),10],[rate(count("unused-code"),functions,HOPELESS.unused),10]]),reason:`${plural(
functions,"function")} in ${plural(sources.length,"file")}; lint and types${checks.value?" from":" not measured:"} ${checks.origin}`,measurements:[...checkCounts(
runs),...counts(count,severe,thresholds)],findings,todos:todosOf(findings,offenders,stakes,thresholds)}}function failingCheck({name,path:path3,problems,evidence}){
if(problems===0)return[];let message=`${quote(name)} reports ${plural(problems,"problem")}. Mend them, so that a new one stands out.`;return[finding("failing-ch\
eck",name,{severity:"medium",confidence:"proven",path:path3,line:0,message,evidence})]}function checkCounts(runs){return[...groupBy(runs,({kind})=>kind)].map(([
kind,list])=>({name:kind==="lint"?"lint problems":"type errors",value:sum(list.map(({problems})=>problems)),max:0}))}function counts(count,severe,limits){return[
["import cycles",count("import-cycle")],["unused functions",count("unused-code")],[`files over ${limits["file-lines"]} lines`,count("long-file")],[`files over ${limits["\
file-lines-severe"]} lines`,severe],[`functions over ${limits["function-lines"]} lines`,count("long-function")],[`functions over complexity ${limits.complexity}`,
count("complex-function")],[`functions nested over ${limits.nesting} deep`,count("deep-nesting")],[`functions with over ${limits.parameters} parameters`,count("\
many-parameters")]].map(([name,value])=>({name,value,max:0}))}function todosOf(findings,offenders,stakes,limits){let values=new Map(offenders.map(({finding:{rule,
path:path3,line},value})=>[[rule,path3,line].join(),value]));return findings.flatMap(({rule,path:path3,line,message,evidence=""})=>{let stake=stakes.get(path3);
if(rule==="failing-check")return[{text:message,risk:38}];if(rule==="import-cycle")return[{path:path3,line,text:`Break the import cycle ${evidence}.`,risk:12}];if(!stake||
rule!=="complex-function"&&rule!=="long-file")return[];let excess=(values.get([rule,path3,line].join())??0)/limits[rule==="long-file"?"file-lines-severe":"compl\
exity"],text=`${message} (The file: ${whyItMatters(stake)}.)`;return[{path:path3,line,text,risk:Math.min(excess,5)*(2+6*stake.weight)}]})}var MOST_ASSERTIONS_COUNTED=10,RISKS={critical:55,high:35,medium:18,low:3};function judgeTestQuality({tests:all,review,flaky,hasSources},{config}){let{thresholds}=config.
audit,tests=all.filter(({isGroup})=>!isGroup);if(tests.length===0)return withoutTests(review,hasSources);let running=tests.filter(({isSkipped})=>!isSkipped),count=isCounted=>running.
filter(isCounted).length,suiteOf=suiteFinder(config),byFile2=[...groupBy(running,({path:path3})=>path3)],inSuite=suite=>sum(byFile2.map(([path3,list])=>suiteOf(
path3)===suite?list.length:0)),assertions=sum(running.map(test=>Math.min(test.assertions,MOST_ASSERTIONS_COUNTED))),sound=share("sound tests",count(({faults})=>!faults.
some(({severity})=>isAtLeast(severity,"medium"))),tests.length,{min:thresholds["sound-tests"]}),density={name:"assertions in a test",value:rounded(assertions/(running.
length||1)),min:thresholds["assertion-density"]},errors=share("error-path tests",count(({triesError})=>triesError),running.length,{min:thresholds["error-path-te\
sts"]}),endToEnd=share("end-to-end tests",inSuite("e2e"),running.length,{max:thresholds["end-to-end-tests"]}),flakiness=flaky.value&&share("flaky tests",Math.min(
flaky.value.length,tests.length),tests.length,{max:thresholds["flaky-tests"]}),grade=blend([[gradeShare(sound),45],[gradeFloor(density),20],[gradeFloor(errors),
15],[flakiness&&gradeCeiling(flakiness,10),10],[gradeCeiling(endToEnd,70),10]]),isIdle=test=>isHollow(test)||test.assertions===0&&test.faults.length>0;return{grade:(grade??
0)*count(test=>!isIdle(test))/tests.length,reason:`${plural(tests.length,"test")} in ${plural(new Set(tests.map(({path:path3})=>path3)).size,"file")}${flakiness?
"":`; flakiness not measured: ${flaky.origin}`}`,measurements:[sound,density,errors,...flakiness?[flakiness]:[],{name:"skipped tests",value:tests.length-running.
length},share("unit tests",inSuite("unit"),running.length),share("integration tests",inSuite("integration"),running.length),endToEnd],findings:review.findings,todos:[
...findingTodos(review.findings,criticalPaths(config),tests.length),...flakyTodos(flaky),...errorTodos(errors)]}}function withoutTests({notReviewed=[],findings},hasSources){
let[unread]=notReviewed;return unread?{reason:`no test could be read, such as ${unread.path}: ${unread.reason}`}:hasSources?{grade:0,reason:"found no tests",measurements:[
{name:"tests",value:0,min:1}],findings,todos:[{risk:80,text:"Write the first tests: this repository has none. `assay generate` can draft them."}]}:{reason:"foun\
d no code in a language that Assay reads"}}function findingTodos(findings,isCritical,tests){let ordered=findings.toSorted((a,b)=>Number(isCritical(b.path))-Number(
isCritical(a.path))).sort((a,b)=>RISKS[b.severity]-RISKS[a.severity]);return[...groupBy(ordered,({rule,severity})=>`${rule} ${severity}`).values()].sort(([a],[b])=>worstFirst(
a,b)).map(([{rule,severity,path:path3,line,message},...others])=>{let spread=Math.min(1,(others.length+1)/tests*10),more=others.length>0?` ${quote(rule)} report\
s ${others.length} more.`:"";return{path:path3,line,text:message+more,risk:RISKS[severity]*(.7+.6*spread+(isCritical(path3)?.3:0))}})}function flakyTodos({value:[
first,...others]=[]}){if(!first)return[];let more=others.length>0?` and ${others.length} more`:"";return[{text:`Mend the flaky test ${quote(first.test)}${more}.\
 \`assay run --repeat 20\` shows how often it fails, and in which order.`,path:first.path,risk:40}]}function errorTodos({value,min=0}){let text=`Test what happe\
ns when things go wrong: ${value}% of the tests try an error or a refusal, and the threshold is ${min}%.`;return value<min?[{text,risk:20*(1-value/min)}]:[]}import fs from"node:fs";import path from"node:path";var OTHER_REPORTS=/(^|\/)([^/]*junit[^/]*\.xml|TEST-[^/]+\.xml|(test[-_]?)?(results?|reports?)\.xml|test-results\/.*\.xml|([\w.]+[-_.])?audit([-_.](report|results?))?\.(nd)?json|[^/]*(eslint|lint[-_.](report|results?))[^/]*\.json|[^/]*lint[^/]*\.sarif)$/i,
SETTINGS=/eslintrc|tsconfig|(^|\/)\.github\//,OUTPUT_FOLDERS=[[/(^|\/)\.?(coverage|(test[-_])?(reports?|results)|junit)\/$/,["**"]],[/(^|\/)target\/$/,["site/ja\
coco/*.xml","surefire-reports/*.xml"]],[/(^|\/)build\/$/,["reports/jacoco/**","test-results/**","coverage/**"]]];async function reportFiles({head,config},repository,named){
let{root}=repository,relative=file=>path.relative(root,file).replaceAll(path.sep,"/"),isConfigured=matchPaths(config.audit.reports),isUsual=name=>(isCoverageName(
name)||OTHER_REPORTS.test(name))&&!SETTINGS.test(name),isSample=name=>isForeign(name.replace(/^(build|target)\//,"")),given=named.map(file=>{if(!fs.statSync(file,
{throwIfNoEntry:!1})?.isFile())throw new UsageError(`There is no file ${file}`,"Check the path given to --report");return{name:relative(file),isNamed:!0,bytes:()=>bytesOnDisk(
file)}}),ignored=head.commit?[]:(await ignoredFiles(repository,config.audit.reports)).map(relative),found=[...new Set([...head.paths,...ignored])].filter(name=>isConfigured(
name)||isUsual(name)&&!isSample(name)).filter(name=>!given.some(file=>file.name===name)).map(name=>{let stored=async()=>{let blob=await head.bytes(name);if(typeof blob==
"string")throw new Error(`${name} is ${blob}`);return blob};return{name,bytes:head.commit?stored:()=>bytesOnDisk(path.join(root,name))}});return[...given,...found]}
function bytesOnDisk(file){return refuseIfTooLarge(path.basename(file),fs.statSync(file).size),fs.readFileSync(file)}async function ignoredFiles({git,root},globs){
return[...(await git.records(["ls-files","--others","--ignored","--exclude-standard","--directory","-z"])).flatMap(entry=>{if(!entry.endsWith("/"))return[path.join(
root,entry)];let[,places=[]]=OUTPUT_FOLDERS.find(([name])=>name.test(entry))??[];return places.flatMap(place=>expand(path.join(root,entry),place))}),...globs.flatMap(
glob=>expand(root,glob)).filter(file=>file.startsWith(root+path.sep))]}var URL_PATH=/^(?:https?:\/\/[^/\s]*|\*|%[sv]|\{\w*\})?(\/[^\s?#]*)(?:[?#].*)?$/,VERB=/^(get|Get|GET|[Pp]ost|POST|[Pp]ut|[Pp]atch|[Dd]elete|del|[Hh]ead|options)(?![a-z])/,
OPENS=/^(fetch|goto|visit|request|inject|open|Request)$/,MENTIONS=/^(describe|context|it|test|suite|to[A-Z]\w*|assert\w*|equal|strictEqual|Equal|eq|include|expect|intercept|route|redirect_to|mock\w*)$/;
function requestsIn({root,source,path:path3}){let requests=[],controller=/(\w+)_controller_(?:test|spec)\.rb$/.exec(path3)?.[1];return walk(root,expr=>{let isVerb=controller&&
expr.kind==="call"&&methodNamed(lastName(expr)),[action]=isVerb?callArgs(expr):[];controller&&action?.kind==="literal"&&requests.push({name:actionName(controller,
action.value.replace(/^:/,"")),path:path3,line:source.lineAt(expr.start)});let name=routeNameOf(expr),url=name===void 0?URL_PATH.exec(textOf(expr)??"")?.[1]:void 0;
if(name===void 0&&url===void 0)return!0;let call=closest(expr,"call",closest(expr,"block"));return MENTIONS.test(lastName(call))||requests.push({name,url:url?.replace(
/%\w|\{\w*\}/g,"*"),method:methodOf(expr,call),path:path3,line:source.lineAt(expr.start)}),!1}),requests}function textOf(expr){return expr.kind==="literal"?stringOf(
expr):(expr.kind==="collection"&&expr.type==="template"?expr.items:isOperation(expr,"+")?expr.operands:void 0)?.map(part=>textOf(part)??"*").join("").replace(/^\*+/,
"*")}function routeNameOf(expr){if(expr.kind!=="call"&&expr.kind!=="name")return;let name=lastName(expr);return name==="reverse"||name==="reverse_lazy"?stringOf(
callArgs(expr)[0])?.replace(/^.*:/,""):name.endsWith("_path")||name.endsWith("_url")?name.replace(/_[a-z]+$/,""):void 0}function methodStated(expr){return expr?.
kind==="pair"?/^(method|verb)$/i.test(expr.key)?methodStated(expr.value):void 0:methodNamed(stringOf(expr)??/^Method(\w+)$/.exec(lastName(expr))?.[1])}function methodOf(url,call){
let[callee,args]=[lastName(call),callArgs(call)],row=url.parent?.kind==="pair"?url.parent.parent:url.parent,beside=[option(args,"method"),...args,...row?.kind===
"collection"?row.items:[]],method=methodNamed(VERB.exec(callee)?.[1])??beside.map(methodStated).find(Boolean);if(method)return method;if(/^(Sprintf|format|URL)$/.
test(callee)&&call)return methodOf(call,closest(call,"call",closest(call,"block")));let hasUnreadOptions=args.slice(1).some(({kind})=>kind!=="collection")||option(
args,"method")!==void 0;return OPENS.test(callee)&&!hasUnreadOptions?"GET":void 0}var WEIGHTS={coverage:25,"test quality":20,"acceptance criteria":15,"end-to-end gaps":15,security:15,"static analysis":10},ADVICE={inAll:5,ofOneDimension:3,leastRisk:5};
function dimensionsOf(outcomes){return DIMENSIONS.map(name=>{let{grade,measurements=[]}=outcomes[name];return{name,weight:WEIGHTS[name],score:grade===void 0?void 0:
Math.round(grade*100),measurements}})}function scoreOf(dimensions){let isTelling=dimensions.some(({name,score})=>score!==void 0&&(name!=="security"||score<100)),
mean=blend(dimensions.map(({score,weight})=>[score,weight]));return isTelling&&mean!==void 0?Math.round(mean):void 0}function adviceOf(outcomes){let todos=DIMENSIONS.
flatMap(dimension=>(outcomes[dimension].todos??[]).map(todo=>({...todo,dimension}))).filter(({risk})=>risk>=ADVICE.leastRisk).sort((a,b)=>b.risk-a.risk),distinct=uniqueBy(
todos,({dimension,path:path3,text})=>`${dimension} ${path3??text}`);return[...groupBy(distinct,({dimension})=>dimension).values()].flatMap(group=>group.slice(0,
ADVICE.ofOneDimension)).sort((a,b)=>b.risk-a.risk).slice(0,ADVICE.inAll).map(({dimension,text,path:path3,line})=>({dimension,text,path:path3,line:line===0?void 0:
line}))}var HOTSPOTS_SHOWN=10;function sectionsOf(audit,score){let measurements=audit.dimensions.flatMap(({name,measurements:list})=>list.map((one,index)=>[index===0?name:
"",one.name,valueOf(one),thresholdOf(one),misses(one)?"missed":""])),hotspots=audit.hotspots.slice(0,HOTSPOTS_SHOWN).map(({path:path3,risk,critical,churn,complexity,
coverage})=>[path3,String(Math.round(risk)),coverage===void 0?"no test":`${coverage}%`,critical?"yes":"",String(churn??""),String(complexity)]),advice=audit.advice.
map(one=>{let place=placeOf(one);return place?`${quote(place,200)}: ${one.text}`:one.text});return[{title:"Hotspots",table:{columns:["File","Risk","Lines run","\
Critical","Commits","Complexity"],rows:hotspots},folded:!0},{title:"Measurements",table:{columns:["Dimension","Measurement","Value","Threshold",""],rows:measurements},
folded:!0},scoreSection(audit,score),{title:"Do next",items:advice}].filter(({table,items})=>(table?.rows??items)?.length)}function scoreSection({dimensions,trend},score){
let before=trend.slice(0,-1).findLast(point=>point.score!==void 0),measured=dimensions.filter(one=>one.score!==void 0).length,notes=[before&&`It was ${String(before.
score)} on ${before.date.slice(0,10)}.`,measured<dimensions.length&&`${measured} of the ${dimensions.length} dimensions could be measured. The others are left o\
ut of the weights.`];return{title:score===void 0?"No score: too little could be measured":`Score: ${score} of 100`,text:notes.filter(Boolean).join(" ")||void 0,
table:{columns:["Dimension","Weight","Score"],rows:dimensions.map(({name,weight,score:own})=>[name,String(weight),String(own??"skipped")])}}}import fs2 from"node:fs";import path2 from"node:path";var COLUMNS=["date","commit","branch","score",...DIMENSIONS,"line coverage"],MAX_BYTES=16*2**20,POINTS_KEPT=200;function readTrend(file){let stats=fs2.statSync(
file,{throwIfNoEntry:!1}),refusal=cause=>new UsageError(`${file} ${cause}`,"Name another file with --trend");if(stats&&!stats.isFile())throw refusal("is not a f\
ile");if(stats&&stats.size>MAX_BYTES)throw refusal(`is over ${MAX_BYTES/2**20} MB`);let bytes=stats?fs2.readFileSync(file):Buffer.alloc(0),text=decodeText(bytes)??
"\0",separator=/^\s*"?[^",;\t\n]*"?([;\t])/.exec(text)?.[1]??",",[header=[],...rows]=rowsOf(text,separator),columns=header.map(name=>name.trim().toLowerCase());
if(text.trim()&&!(columns.includes("date")&&columns.includes("score")))throw refusal("is not a trend: it has no `date` and `score` columns");let points=rows.flatMap(
row=>pointOf(name=>row[columns.indexOf(name)]?.trim()??"")).slice(1-POINTS_KEPT),style={separator,lineEnd:bytes.includes(13)?`\r
`:`
`,encoding:detectEncoding(bytes)??"utf-8",endsOpen:/[^\n]$/.test(text)};return{file,points,columns,style}}function rowsOf(text,separator){let rows=[[]],cell=new RegExp(
`(?:"((?:[^"]|"")*)"|([^${separator}
]*))(${separator}|
|$)`,"g");for(let[,quoted,bare="",end]of text.matchAll(cell))rows.at(-1)?.push(quoted?.replaceAll('""','"')??bare),end!==separator&&rows.push([]);return rows.filter(
row=>row.some(value=>value.trim()))}function pointOf(cell){let number=name=>cell(name)?Number(cell(name).replace(",",".")):void 0,dimensions=Object.fromEntries(
DIMENSIONS.filter(cell).map(name=>[name,number(name)])),time=Date.parse(cell("date")),point=TrendPoint.safeParse({date:Number.isNaN(time)?void 0:new Date(time).
toISOString(),commit:cell("commit").replace(/^'/,"")||void 0,score:number("score"),dimensions,lineCoverage:number("line coverage")});return point.success?[point.
data]:[]}function appendToTrend({file,columns,style},point,branch){let values={...point.dimensions,date:point.date,commit:point.commit,branch,score:point.score,
"line coverage":point.lineCoverage},row=(columns.length>0?columns:COLUMNS).map(name=>cellOf(Object.hasOwn(values,name)?values[name]:void 0)),text=[...style.endsOpen?
[[]]:[],...columns.length>0?[]:[COLUMNS],row].map(cells=>cells.join(style.separator)+style.lineEnd).join("");try{return fs2.mkdirSync(path2.dirname(file),{recursive:!0}),
fs2.appendFileSync(file,encodeText(text,style.encoding)),{name:"trend",status:"ran",reason:`added a row to ${path2.basename(file)}`}}catch(error){return{name:"t\
rend",status:"failed",reason:describeError(error)}}}function cellOf(value=""){let text=typeof value=="string"?value.replace(/^[=+\-@\t\r]/,"'$&"):String(value);
return/[",;\t\r\n]/.test(text)?`"${text.replaceAll('"','""')}"`:text}var HOTSPOTS_KEPT=50;async function auditRepository(request,context){let{repository,head,config}=context,trend=request.trendFile===void 0?void 0:readTrend(request.
trendFile),history=Promise.all([churnOf(repository.git,head.commit),head.commit??repository.findCommit("HEAD")]),saved=await savedEvidence(await reportFiles(context,
repository,request.reports??[]),context),{sources,routes,tests,requests,review,steps}=await survey(context),evidence=request.run?preferring(await(await import("./run-6ZVL3GG3.js")).
runEvidence(sources.map(({path:path3})=>path3),context),saved):saved;context.progress("Weighing what was found");let[churn,commit]=await history,stakes=stakesOf(
sources,churn,context),hotspots=await hotspotsOf(stakes.values(),evidence.coverage.value,context),traced=await traceCriteria(request.criteria,tests,context),outcomes={
coverage:await judgeCoverage({coverage:evidence.coverage,sources,hotspots,tests},context),"test quality":judgeTestQuality({tests,review,flaky:evidence.flaky,hasSources:sources.
length>0},context),"acceptance criteria":await judgeCriteria(traced.criteria,context),"end-to-end gaps":await judgeEndToEnd({routes,requests,tests},context),security:await judgeSecurity(
evidence.advisories,context),"static analysis":await judgeStaticAnalysis({sources,stakes,checks:evidence.checks},context)},dimensions=dimensionsOf(outcomes),point=pointOf2(
dimensions,commit),audit={dimensions,advice:adviceOf(outcomes),...listsOf(hotspots,evidence),trend:[...trend?.points??[],point]};return trend&&steps.push(appendToTrend(
trend,point,await repository.git.ask(["symbolic-ref","--quiet","--short","HEAD"]))),request.baselineFile&&steps.push(await writeBaseline(request.baselineFile,sources,
config)),createReport("audit",{score:point.score,audit,criteria:traced.criteria.length>0?traced.criteria:void 0,usage:traced.usage,findings:DIMENSIONS.flatMap(name=>outcomes[name].
findings??[]),failures:evidence.failures,testsFailed:evidence.failures.some(({test})=>test!==void 0),steps:[...dimensionSteps(outcomes),...evidence.steps,...traced.
steps,...steps],sections:[...traced.sections??[],...DIMENSIONS.flatMap(name=>outcomes[name].sections??[]),...sectionsOf(audit,point.score)],notReviewed:review.notReviewed})}
async function survey(context){let{head,config,progress}=context;progress("Reading the source");let finder=new RouteFinder(context),sources=await readSources(context,
head.paths,finder.see),{routes,steps}=await finder.all(),tests=[],requests=[],review=await reviewAll(head,{config,progress,async visit(file,version){tests.push(
...await testsIn(file,version)),routes.length>0&&requests.push(...requestsIn(file))}});return assignFaults(tests,review.findings),{sources,routes,tests,requests,
review,steps:[...steps,...review.steps.filter(({status})=>status==="failed")]}}async function traceCriteria(given,tests,context){let{criteria,problems}=given?{criteria:given,
problems:[]}:await findRequirements(context),definitions=criteria.some(({steps})=>steps?.length)?await findStepDefinitions(context.head):[],traced=await traceWithModel(
criteria.length>0?trace(criteria,tests,{definitions}):[],tests,context),unread=problems.map(reason=>({name:"read requirements",status:"failed",reason}));return{
...traced,steps:[...unread,...traced.steps]}}function dimensionSteps(outcomes){return DIMENSIONS.map(name=>({name,status:outcomes[name].grade===void 0?"skipped":
"ran",reason:outcomes[name].reason}))}function listsOf(hotspots,{flaky}){return{hotspots:hotspots.slice(0,HOTSPOTS_KEPT),untested:hotspots.filter(({coverage})=>!coverage).
map(({path:path3,critical})=>({path:path3,critical})),flaky:flaky.value??[]}}function pointOf2(dimensions,commit){return{date:new Date().toISOString(),commit,score:scoreOf(
dimensions),dimensions:Object.fromEntries(dimensions.flatMap(({name,score})=>score===void 0?[]:[[name,score]])),lineCoverage:dimensions.flatMap(({measurements})=>measurements).
find(({name})=>name===LINE_COVERAGE)?.value}}export{auditRepository};
