import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{createReport}from"./chunk-O6Z4ZETU.js";import{uniqueBy}from"./chunk-OEOKBICX.js";import{isAtLeast,isEstablished}from"./chunk-3U7AYERB.js";
import{digest,plural,quote}from"./chunk-D5ADY23Y.js";var ANY_SUBJECT="*",obstructed=obstacle=>({obstacle,alarms:[],quiet:[],unchecked:[ANY_SUBJECT]}),isClean=({obstacle,alarms})=>obstacle===void 0&&alarms.length===
0;function readingOf(report,floor){let failed=report.steps.find(({status})=>status==="failed"),reading=report.command==="run"?testReading(report):exploreReading(
report,floor);return failed?{...reading,obstacle:[failed.name,failed.reason].filter(Boolean).join(": ")}:reading}var BLIND_RULES={checked:[],partly:["contract-v\
iolation"],"access-only":["contract-violation","response-change","server-error"],skipped:["contract-violation","response-change","server-error","missing-auth"]};
function exploreReading({findings,api,siteMap,notReviewed=[]},floor){let subjectOf=({fingerprint,rule,path})=>{let owner=api?.operations.find(each=>each.findings.
includes(fingerprint));return owner?`${rule} ${owner.operation}`:path},isLoud=finding=>isEstablished(finding)&&isAtLeast(finding.severity,floor);return{alarms:findings.
filter(isLoud).map(finding=>({id:finding.fingerprint,subject:subjectOf(finding),finding})),quiet:findings.filter(finding=>!isLoud(finding)).map(({fingerprint})=>fingerprint),
checked:siteMap?.pages.map(({url})=>url),unchecked:[...(api?.operations??[]).flatMap(({status,operation})=>BLIND_RULES[status==="failed"?"skipped":status].map(rule=>`${rule}\
 ${operation}`)),...notReviewed.length>0?[ANY_SUBJECT]:(siteMap?.notVisited??[]).map(({url})=>url)]}}function testReading({failures,tests}){let all=failures.map(
failure=>{let{path="",test,kind}=failure;return{id:digest(path,test??kind),subject:test??"",failure}}),loud=all.length-(tests?.quarantined??0);return{obstacle:tests!==
void 0&&tests.total>0&&tests.skipped===tests.total?"every test was skipped":void 0,alarms:uniqueBy(all.slice(0,loud),({id})=>id),quiet:all.slice(loud).map(({id})=>id),
unchecked:failures.some(({test})=>test===void 0)?[ANY_SUBJECT]:tests?.skippedNames??[]}}function settle(first,retry){let last=retry??first,alarms=last.alarms.filter(
({id})=>first.alarms.some(earlier=>earlier.id===id)),seen=new Set([first,last].flatMap(each=>[...each.alarms.map(({id})=>id),...each.quiet]));for(let{id}of alarms)
seen.delete(id);return{attempts:retry?2:1,obstacle:last.obstacle,isDown:first.obstacle!==void 0&&last.obstacle!==void 0,alarms,unsettled:[...seen],unchecked:last.
unchecked,checked:last.checked}}function monitorReport(monitor,more=[]){let alarms=monitor.checks.flatMap(check=>check.alarms);return createReport("monitor",{findings:alarms.flatMap(({finding})=>finding??
[]),failures:alarms.flatMap(({failure})=>failure??[]),testsFailed:alarms.length>0,steps:[...monitor.checks.map(stepOf),...more],monitor})}function stepOf({name:own,
url,obstacle,attempts,alarms}){let name=own?`check ${quote(own)} at ${url}`:"run the checks";return obstacle!==void 0?{name,status:"failed",reason:obstacle}:alarms.
length>0?{name,status:"ran",reason:`${plural(alarms.length,"failure")} in both attempts`}:{name,status:"ran",reason:attempts>1?"nothing failed twice":"nothing f\
ailed"}}export{ANY_SUBJECT,obstructed,isClean,readingOf,settle,monitorReport};
