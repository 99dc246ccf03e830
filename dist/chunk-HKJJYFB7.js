import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{failureBlock,findingBlock,findingLine,isMinor,place}from"./chunk-2FZBL2OA.js";import{blocks,bullets,cell,code,codeBlock,folded,inline,link,paragraphs}from"./chunk-RWRLCXN5.js";
import{fitted}from"./chunk-BFKT7T5Z.js";import{groupBy,sum,uniqueBy}from"./chunk-OEOKBICX.js";import{isUrl,worstFirst}from"./chunk-3U7AYERB.js";
import{plural}from"./chunk-D5ADY23Y.js";function renderSummary(results,{commit,filesUrl,maxBytes}){let title=`**Assay: ${headline(results)}**${commit?` (commit ${code(commit.slice(0,7))})`:""}`;return fitted(
maxBytes,trim=>{let shown=results.map(trim),own=shown.filter(({advisory})=>!advisory),fromForks=shown.filter(({advisory})=>advisory).map(result=>withoutFindingsOf(
own,result));return blocks(title,body(own,filesUrl),fromForks.length>0&&"**From the fork's own run.** The fork controls this part, so it is not verified.",body(
fromForks,filesUrl),whatRan(shown))})}function renderDetails(result,{filesUrl,maxBytes}){return fitted(maxBytes,trim=>{let shown=[trim(result)];return blocks(body(
shown,filesUrl),whatRan(shown))})}function headline(results){let reports=results.map(({report})=>report),{failures,findings}=merged(results),minor=findings.filter(
isMinor).length,major=failures.length+findings.length-minor,unread=reports.flatMap(({notReviewed=[]})=>notReviewed),unit=unread.every(({path})=>isUrl(path))?"pa\
ge":"file",gap=reports.some(({steps})=>steps.some(({status})=>status==="failed"))?"not everything ran":unread.length>0&&`${plural(unread.length,unit)} not revie\
wed`,found=major>0?`${plural(major,"thing")} to look at`:minor>0&&plural(minor,"minor note"),isCut=found&&results.some(({omitted})=>omitted),isRed=reports.some(
({verdict})=>verdict==="block"||verdict==="warn"),text=[found,gap].filter(Boolean).join(", ")||(isRed?"something to look at":"nothing to look at");return isCut?
`at least ${text}`:text}function isWorthSaying({report:{findings,failures,ignores=[]}}){return findings.length+failures.length+ignores.length>0}function withoutFindingsOf(others,result){
let known=new Set(merged(others).findings.map(({fingerprint})=>fingerprint)),findings=result.report.findings.filter(({fingerprint})=>!known.has(fingerprint));return{
...result,report:{...result.report,findings}}}function merged(results){let failures=results.flatMap(({report})=>[...groupBy(report.failures,({group})=>group).values()]),
findings=results.flatMap(({report})=>report.findings).sort(worstFirst);return{failures,findings:uniqueBy(findings,({fingerprint,line})=>`${fingerprint} ${line}`)}}
function body(results,filesUrl){let{failures,findings}=merged(results),reports=results.map(({report})=>report),commented=new Set(results.flatMap(result=>result.
commented??[])),minor=findings.filter(isMinor).map(each=>findingLine(each,filesUrl)),omitted=sum(results.map(result=>result.omitted??0)),dismissed=sum(results.map(
result=>result.dismissed??0)),failedSteps=reports.flatMap(({steps})=>steps).filter(({status})=>status==="failed"),ignores=reports.flatMap(report=>report.ignores??
[]).map(ignore=>`${place(ignore,filesUrl)} ${code(ignore.rule)}: ${inline(ignore.reason)}`),unread=reports.flatMap(report=>report.notReviewed??[]).map(({path,reason})=>`${code(
path)}: ${inline(reason)}`);return blocks(...failures.map(group=>failureBlock(group,filesUrl)),results.some(({offersFix})=>offersFix)&&"`/qa fix` opens a draft \
fix.",...findings.filter(finding=>!isMinor(finding)).map(finding=>(commented.has(finding.fingerprint)?findingLine:findingBlock)(finding,filesUrl)),...failedSteps.
map(({name,reason=""})=>`**Did not finish:** ${inline(`${name}. ${reason}`)}`),...reports.flatMap(({sections=[]})=>sections.map(sectionBlock)),ignores.length>0&&
blocks("**Ignores that this change adds**",bullets(ignores)),minor.length>0&&folded(plural(minor.length,"minor note"),bullets(minor)),unread.length>0&&folded("N\
ot reviewed",bullets(unread)),omitted>0&&`${plural(omitted,"more is","more are")} not shown, for lack of room.`,dismissed>0&&`${plural(dismissed,"finding was","\
findings were")} dismissed.`)}function sectionBlock({title,text="",items=[],table,code:listing,folded:isFolded}){let content=blocks(paragraphs(text),bullets(items.
map(inline)),table&&tableBlock(table),listing&&codeBlock(listing.text,listing.language));return isFolded?folded(title,content):blocks(`**${inline(title)}**`,content)}
function tableBlock({columns,rows}){return[columns.map(cell),columns.map(()=>"---"),...rows.map(row=>row.map(cell))].map(cells=>`| ${cells.join(" | ")} |`).join(
`
`)}function whatRan(results){let parts=results.map(({report:{command,verdict,failures,steps,score},runUrl})=>{let outcome=verdict==="pass"&&failures.length>0?"d\
one":verdict,scored=score===void 0?"":`, score ${score}`,run=runUrl?` (${link("workflow run",runUrl)})`:"",lines=steps.map(({name,status,reason})=>`${status}: ${inline(
reason?`${name} (${reason})`:name)}`);return blocks(`${code(command)}: ${outcome}${scored}${run}`,bullets(lines))});return parts.length>0?folded("What ran",blocks(
...parts)):""}export{renderSummary,renderDetails,headline,isWorthSaying};
