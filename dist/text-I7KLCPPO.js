import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{terminalText}from"./chunk-T5J3AFLM.js";import{groupBy}from"./chunk-OEOKBICX.js";import{SEVERITIES,isEstablished,picturesOf}from"./chunk-3U7AYERB.js";
import"./chunk-2RBON33D.js";import{oneLine,plural}from"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";import{styleText}from"node:util";var SEVERITY_STYLES={critical:"red",high:"red",medium:"yellow",low:"cyan"},VERDICT_STYLES={block:"red",warn:"yellow",incomplete:"yellow",pass:"green"},MORE_TESTS_SHOWN=5,
AUDIT_FINDINGS_SHOWN=10;function renderText(report,colour){let paint=(style,text)=>colour?styleText(style,text,{validateStream:!1}):text,groups=[...groupBy(report.
failures,failure=>failure.group).values()],shown=report.score===void 0?report.findings:report.findings.slice(0,AUDIT_FINDINGS_SHOWN),hidden=report.findings.length-
shown.length;return`${[...groups.map(group=>failureBlock(group,paint)),...shown.map(finding=>findingBlock(finding,paint)),...hidden>0?[[paint("dim",`${plural(hidden,
"more finding")}: see --format html or json`)]]:[],...sectionsOf(report).map(section=>sectionBlock(section,paint)),[...report.steps.map(step=>stepLine(step,paint)),
closingLine(report,paint)]].map(lines=>lines.join(`
`)).join(`

`)}
`}var inline=text=>terminalText(oneLine(text));function indented(text,margin="  "){return text?text.split(`
`).map(line=>terminalText(margin+line).trimEnd()):[]}function findingBlock(finding,paint){let{path,line,severity,rule,confidence,message,evidence,suggestion}=finding,
place=inline(line>0?`${path}:${line}`:path),label=inline(isEstablished(finding)?rule:`${rule} (${confidence})`);return[`${paint("bold",place)}  ${paint(SEVERITY_STYLES[severity],
severity)}  ${paint("dim",label)}`,...indented(message),...indented(evidence,"  \u2502 ").map(text=>paint("dim",text)),...(finding.steps??[]).map((step,index)=>`\
  ${index+1}. ${inline(step)}`),...picturesOf(finding).map(({label:label2,file})=>paint("dim",`  ${label2}: ${inline(file)}`)),...suggestion?["  Suggestion:",...indented(
suggestion,"  \u2502 ").map(text=>paint("green",text))]:[]]}function failureBlock([first,...others],paint){let place=first.path&&(first.line?`${first.path}:${first.
line}`:first.path),title=first.test??`${first.tool??"The step"} failed`,names=others.map(failure=>failure.test??failure.path??failure.message).slice(0,MORE_TESTS_SHOWN),
comparison=first.expected!==void 0&&first.actual!==void 0;return[`${paint("red","\u2717")} ${paint("bold",inline(title))}  ${paint("dim",inline([place,first.kind].
filter(Boolean).join("  ")))}`,...indented(first.jobs?.length?`In: ${first.jobs.join(", ")}`:void 0),...indented(first.message),...indented(comparison?`Expected\
: ${first.expected??""}
Actual:   ${first.actual??""}`:void 0),...indented(first.excerpt,"  \u2502 ").map(text=>paint("dim",text)),...indented(`Cause: ${first.cause}. ${first.reasons.join(
" ")}`),...indented(first.rerun&&`Run it: ${first.rerun}`),...indented(others.length>0?`${others.length} more with this cause:`:void 0),...names.map(name=>`    ${inline(
name)}`),...others.length>names.length?["    \u2026"]:[]]}function sectionsOf({sections=[],notReviewed=[],ignores=[],siteMap}){let unread=siteMap?[]:notReviewed,
lists=[{title:"Ignores that this change adds",items:ignores.map(entry=>`${entry.path}:${entry.line} ${entry.rule}: ${entry.reason}`)},{title:"Not reviewed",items:unread.
map(({path,reason})=>`${path}: ${reason}`)}];return[...sections,...lists.filter(({items})=>items.length>0)]}function sectionBlock({title,text,items=[],table,code},paint){
return[paint("bold",inline(title)),...indented(text),...items.map(item=>`  - ${inline(item)}`),...table?tableLines([table.columns,...table.rows]):[],...indented(
code?.text)]}function tableLines(rows){let cells=rows.map(row=>row.map(inline)),widths=cells[0]?.map((_,column)=>cells.reduce((width,row)=>Math.max(width,row[column]?.
length??0),0));return cells.map(row=>`  ${row.map((cell,column)=>cell.padEnd(widths?.[column]??0)).join("  ")}`.trimEnd())}function stepLine({name,status,reason},paint){
return paint(status==="failed"?"yellow":"dim",inline(`${status}: ${name}${reason?` (${reason})`:""}`))}function closingLine({command,verdict,findings,failures},paint){
let bySeverity=groupBy(findings,finding=>finding.severity),counts=SEVERITIES.filter(severity=>bySeverity.has(severity)).map(severity=>`${bySeverity.get(severity)?.
length??0} ${severity}`),totals=[...failures.length>0?[plural(failures.length,"failure")]:[],...findings.length>0?[`${plural(findings.length,"finding")} (${counts.
join(", ")})`]:[]],outcome=verdict==="pass"&&failures.length>0?[]:[paint(VERDICT_STYLES[verdict],verdict)];return`Assay ${inline(command)}: ${[...outcome,totals.
join(", ")||"no findings"].join(", ")}`}export{renderText};
