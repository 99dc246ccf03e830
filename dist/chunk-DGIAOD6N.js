import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{blocks,bullets,cell,code,codeBlock,folded,inline,link,paragraphs,suggestionBlock}from"./chunk-PH4QOC7I.js";import{fitted}from"./chunk-R3WNQ6WG.js";
import{groupBy,sum,uniqueBy}from"./chunk-OEOKBICX.js";import{isEstablished,worstFirst}from"./chunk-644KR7IZ.js";import{plural,truncate}from"./chunk-OZH4D7XX.js";var MAX_TEXT=3e3;function place({path,line,side},filesUrl){let label=code(line?`${path}:${line}`:path),segments=path.split("/");if(!filesUrl||side||segments.some(
segment=>/^\.{0,2}$/.test(segment)))return label;let encoded=segments.map(segment=>encodeURIComponent(Buffer.from(segment).toString())).join("/");return link(label,
`${filesUrl}/${encoded}${line?`#L${line}`:""}`)}function isMinor({severity,confidence}){return severity==="low"||confidence==="suspected"}function tags(finding){
let doubt=isEstablished(finding)?"":`, ${finding.confidence} by the model`;return`${finding.severity}, ${code(truncate(finding.rule,100))}${doubt}`}function evidenceBlock(evidence){
let isComparison=evidence.split(`
`).every(line=>/^([-+ ] |[-+]?$)/.test(line))&&/^[-+] /m.test(evidence);return codeBlock(truncate(evidence,MAX_TEXT),isComparison?"diff":"")}function findingLine(finding,filesUrl){
return`**${place(finding,filesUrl)}** ${inline(finding.message)} <sub>${tags(finding)}</sub>`}function findingBlock(finding,filesUrl){let{evidence,suggestion}=finding;
return blocks(findingLine(finding,filesUrl),evidence&&evidenceBlock(evidence),suggestion&&blocks("Suggestion:",codeBlock(suggestion)))}function inlineComment(finding,{
canApply}){let{message,evidence,suggestion}=finding,isOffered=suggestion!==void 0&&suggestion.length<=MAX_TEXT;return blocks(inline(truncate(message,MAX_TEXT)),
evidence&&evidenceBlock(evidence),isOffered&&(canApply?suggestionBlock(suggestion):suggestion&&blocks("Suggestion:",codeBlock(suggestion))),`<sub>${tags(finding)}\
. Reply \`/qa dismiss\` if this is wrong.</sub>`)}var JOBS_NAMED=3,TESTS_NAMED=20,CAUSES={"this-change":" because of this change","outdated-test":" because a test expects the old behaviour","test-bug":" because\
 of a bug in a test","pre-existing":" without this change too","missing-dependency":" for want of a dependency",environment:" because of the environment",flaky:"\
 at random",inconclusive:""};function isFixable({cause}){return["this-change","outdated-test","test-bug","missing-dependency"].includes(cause)}function failureBlock(group,filesUrl){
let[first,...others]=group,sentences=[`**${subject(group)}${CAUSES[first.cause]}.**`,whatHappened(first,filesUrl),...first.reasons.map(reason=>withRunLinks(reason,
filesUrl)),first.rerun&&`Run it: ${code(first.rerun)}`],names=others.slice(0,TESTS_NAMED).map(other=>code(other.test??other.path??other.message));return others.
length>names.length&&names.push("\u2026"),blocks(sentences.filter(Boolean).join(" "),first.excerpt&&folded("Log excerpt",codeBlock(first.excerpt)),others.length>
0&&folded(`${plural(others.length,"more failure")} with this cause`,bullets(names)))}function withRunLinks(reason,filesUrl){let runs=filesUrl?.replace(/\/blob\/\w+$/,
"/actions/runs/");return inline(reason).replace(/(?<=^|[ (])`(https?:[^\s`]+\/runs\/(\d+)(?:\/(?:job|attempts)\/\d+)?)`(?!`)/g,(shown,url,id)=>runs&&url.startsWith(
runs+id)&&!url.includes("..")?link(`run ${id}`,url):shown)}function subject(group){let jobs=[...new Set(group.flatMap(failure=>failure.jobs??[]))];if(jobs.length>
0){let rest=jobs.length>JOBS_NAMED?` and ${jobs.length-JOBS_NAMED} more`:"";return`CI: ${jobs.slice(0,JOBS_NAMED).map(code).join(", ")}${rest} ${jobs.length===1?
"fails":"fail"}`}let[{kind,tool}]=group;return kind==="test"?group.length===1?"A test fails":`${group.length} tests fail`:`${tool?code(tool):"A step"} fails`}function whatHappened({
test,message,expected,actual,path,line},filesUrl){let name=test?code(test):"",where=path?` (${place({path,line},filesUrl)})`:"";return expected!==void 0&&actual!==
void 0&&expected.length+actual.length<200?`${name||"It"} expected ${code(expected)} and got ${code(actual)}${where}.`:`${name&&`${name}: `}${inline(truncate(message.
trim().replace(/\.$/,""),500))}${where}.`}function renderSummary(results,{commit,filesUrl,maxBytes}){let title=`**Assay: ${headline(results)}**${commit?` (commit ${code(commit.slice(0,7))})`:""}`;return fitted(
maxBytes,trim=>{let shown=results.map(trim),own=shown.filter(({advisory})=>!advisory),fromForks=shown.filter(({advisory})=>advisory).map(result=>withoutFindingsOf(
own,result));return blocks(title,body(own,filesUrl),fromForks.length>0&&"**From the fork's own run.** The fork controls this part, so it is not verified.",body(
fromForks,filesUrl),whatRan(shown))})}function renderDetails(result,{filesUrl,maxBytes}){return fitted(maxBytes,trim=>{let shown=[trim(result)];return blocks(body(
shown,filesUrl),whatRan(shown))})}function headline(results){let reports=results.map(({report})=>report),{failures,findings}=merged(results),minor=findings.filter(
isMinor).length,major=failures.length+findings.length-minor,unread=sum(reports.map(({notReviewed=[]})=>notReviewed.length)),gap=reports.some(({steps})=>steps.some(
({status})=>status==="failed"))?"not everything ran":unread>0&&`${plural(unread,"file")} not reviewed`,found=major>0?`${plural(major,"thing")} to look at`:minor>
0&&plural(minor,"minor note"),isCut=found&&results.some(({omitted})=>omitted),isRed=reports.some(({verdict})=>verdict==="block"||verdict==="warn"),text=[found,gap].
filter(Boolean).join(", ")||(isRed?"something to look at":"nothing to look at");return isCut?`at least ${text}`:text}function isWorthSaying({report:{findings,failures,
ignores=[]}}){return findings.length+failures.length+ignores.length>0}function withoutFindingsOf(others,result){let known=new Set(merged(others).findings.map(({
fingerprint})=>fingerprint)),findings=result.report.findings.filter(({fingerprint})=>!known.has(fingerprint));return{...result,report:{...result.report,findings}}}
function merged(results){let failures=results.flatMap(({report})=>[...groupBy(report.failures,({group})=>group).values()]),findings=results.flatMap(({report})=>report.
findings).sort(worstFirst);return{failures,findings:uniqueBy(findings,({fingerprint,line})=>`${fingerprint} ${line}`)}}function body(results,filesUrl){let{failures,
findings}=merged(results),reports=results.map(({report})=>report),commented=new Set(results.flatMap(result=>result.commented??[])),minor=findings.filter(isMinor).
map(each=>findingLine(each,filesUrl)),omitted=sum(results.map(result=>result.omitted??0)),dismissed=sum(results.map(result=>result.dismissed??0)),failedSteps=reports.
flatMap(({steps})=>steps).filter(({status})=>status==="failed"),ignores=reports.flatMap(report=>report.ignores??[]).map(ignore=>`${place(ignore,filesUrl)} ${code(
ignore.rule)}: ${inline(ignore.reason)}`),unread=reports.flatMap(report=>report.notReviewed??[]).map(({path,reason})=>`${code(path)}: ${inline(reason)}`);return blocks(
...failures.map(group=>failureBlock(group,filesUrl)),results.some(({offersFix})=>offersFix)&&"`/qa fix` opens a draft fix.",...findings.filter(finding=>!isMinor(
finding)).map(finding=>(commented.has(finding.fingerprint)?findingLine:findingBlock)(finding,filesUrl)),...failedSteps.map(({name,reason=""})=>`**Did not finish\
:** ${inline(`${name}. ${reason}`)}`),...reports.flatMap(({sections=[]})=>sections.map(sectionBlock)),ignores.length>0&&blocks("**Ignores that this change adds*\
*",bullets(ignores)),minor.length>0&&folded(plural(minor.length,"minor note"),bullets(minor)),unread.length>0&&folded("Not reviewed",bullets(unread)),omitted>0&&
`${plural(omitted,"more is","more are")} not shown, for lack of room.`,dismissed>0&&`${plural(dismissed,"finding was","findings were")} dismissed.`)}function sectionBlock({
title,text="",items=[],table,code:listing,folded:isFolded}){let content=blocks(paragraphs(text),bullets(items.map(inline)),table&&tableBlock(table),listing&&codeBlock(
listing.text,listing.language));return isFolded?folded(title,content):blocks(`**${inline(title)}**`,content)}function tableBlock({columns,rows}){return[columns.
map(cell),columns.map(()=>"---"),...rows.map(row=>row.map(cell))].map(cells=>`| ${cells.join(" | ")} |`).join(`
`)}function whatRan(results){let parts=results.map(({report:{command,verdict,failures,steps,score},runUrl})=>{let outcome=verdict==="pass"&&failures.length>0?"d\
one":verdict,scored=score===void 0?"":`, score ${score}`,run=runUrl?` (${link("workflow run",runUrl)})`:"",lines=steps.map(({name,status,reason})=>`${status}: ${inline(
reason?`${name} (${reason})`:name)}`);return blocks(`${code(command)}: ${outcome}${scored}${run}`,bullets(lines))});return parts.length>0?folded("What ran",blocks(
...parts)):""}export{isMinor,inlineComment,isFixable,failureBlock,renderSummary,renderDetails,headline,isWorthSaying};
