import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{AUDIT_TITLES,misses,placeOf,thresholdOf,valueOf}from"./chunk-XVJVIBFO.js";import{groupBy}from"./chunk-OEOKBICX.js";import{assetPath,version}from"./chunk-J3WFURRX.js";
import{isEstablished,picturesOf}from"./chunk-3U7AYERB.js";import"./chunk-2RBON33D.js";import{plural}from"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";import{readFileSync as readFileSync2}from"node:fs";var Markup=class{constructor(source){this.source=source}},ENTITIES={"&":"&amp;","<":"&lt;",">":"&gt;",'"':"&quot;","'":"&#39;"},UNSEEN=/(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;
function write(content){return content instanceof Markup?content.source:Array.isArray(content)?content.map(write).join(""):content===!1||content===void 0?"":String(
content).replace(/[&<>"']/g,character=>ENTITIES[character]??"").replace(UNSEEN,"\uFFFD").replaceAll("##[","#&#35;[")}function html(parts,...contents){return new Markup(
parts.map((part,index)=>part.replace(/\n\s+/g,`
`)+write(contents[index])).join(""))}function styleSheet(css){return new Markup(`<style>${css}</style>`)}function prose(text){return text.split(/`([^`]+)`/).map(
(part,index)=>index%2===1?html`<code>${part}</code>`:part)}function table(columns,rows){let row=cells=>html`<tr>
      ${cells.map((cell,index)=>html`<td data-label="${columns[index]}">${cell}</td>`)}
    </tr>`;return html`<table class="rows">
    <thead>
      <tr>
        ${columns.map(name=>html`<th scope="col">${name}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(row)}
    </tbody>
  </table>`}var GRID=[100,75,50,25,0],MOST_DOTS=40;function trendChart(trend){let runs=trend.flatMap(({score,date,commit})=>score===void 0?[]:[{score,day:date.slice(0,10),commit}]),
points=runs.map((run,index)=>({...run,x:`${(index/(runs.length-1)*100).toFixed(2)}%`,y:`${100-run.score}%`})),[first,last]=[points[0],points.at(-1)];if(!first||
!last||first===last)return html`<p class="quiet">
      One run so far. Give <code>--trend FILE</code> to each audit, and the scores are drawn here.
    </p>`;let grid=GRID.map(score=>html`<line class="grid" x1="0" x2="100%" y1="${100-score}%" y2="${100-score}%" /><text
          x="-10"
          y="${100-score}%"
          >${score}</text
        >`),lines=points.slice(1).map(({x,y},index)=>html`<line class="path" x1="${points[index]?.x}" y1="${points[index]?.y}" x2="${x}" y2="${y}" />`),dots=(points.
length>MOST_DOTS?[last]:points).map(({x,y,day,score,commit})=>html`<circle cx="${x}" cy="${y}" r="4"
        ><title>${[day,commit?.slice(0,7)].filter(Boolean).join(" ")}: ${score}</title></circle
      >`);return html`<figure class="trend">
    <svg role="img" aria-label="The score went from ${first.score} to ${last.score} in ${plural(points.length,"run")}">
      ${grid}${lines}${dots}
    </svg>
    <figcaption>
      <span>${first.day}</span><span>${plural(points.length,"run")}</span><span>${last.day}</span>
    </figcaption>
  </figure>`}var HOTSPOTS_SHOWN=15,toneOf=score=>score>=80?"good":score>=50?"fair":"poor";function auditParts(audit,{score,steps}){let reasonOf=name=>steps.find(step=>step.name===
name)?.reason,noAdvice=html`<p class="quiet">Nothing stands out in what was measured.</p>`;return html`<div class="top">
      <section class="card score">
        <h2>Score</h2>
        ${gauge(score)}
        <p class="quiet">${standing(audit,score)}</p>
      </section>
      <section class="card">
        <h2>Trend</h2>
        ${trendChart(audit.trend)}
      </section>
    </div>
    <section class="card">
      <h2>Do next</h2>
      ${audit.advice.length>0?html`<ol class="advice">
              ${audit.advice.map(adviceItem)}
            </ol>`:noAdvice}
    </section>
    <div class="dimensions">
      ${audit.dimensions.map(dimension=>dimensionCard(dimension,reasonOf(dimension.name)))}
    </div>
    <section class="card">
      <h2>Hotspots</h2>
      ${hotspotTable(audit.hotspots)}
    </section>`}function gauge(score){let arc=score?html`<circle
        class="arc ${toneOf(score)}"
        cx="60"
        cy="60"
        r="52"
        pathLength="100"
        stroke-dasharray="${score} 100"
      />`:void 0;return html`<div class="gauge">
    <svg viewBox="0 0 120 120" aria-hidden="true">
      <circle cx="60" cy="60" r="52" />
      ${arc}
    </svg>
    <p><strong>${score??"\u2013"}</strong> <span>${score===void 0?"no score":"of 100"}</span></p>
  </div>`}function standing({dimensions,trend},score){let before=trend.slice(0,-1).findLast(point=>point.score!==void 0)?.score,change=score===void 0||before===
void 0?void 0:score-before;return`${change===void 0?"":change===0?"No change. ":`${change>0?"Up":"Down"} ${Math.abs(change)} since the last run. `}${dimensions.
filter(one=>one.score!==void 0).length} of ${dimensions.length} dimensions measured.`}function adviceItem(advice){let place=placeOf(advice);return html`<li>
    ${prose(advice.text)}
    <div class="quiet">${advice.dimension}${place&&html` · <code>${place}</code>`}</div>
  </li>`}function bar(value,tone){return html`<span class="bar" aria-hidden="true"><span class="${tone}" style="width:${value}%"></span></span>`}function dimensionCard({
name,weight,score,measurements},reason=""){return html`<section class="card dimension${score===void 0&&" skipped"}">
    <header>
      <h2>${name}</h2>
      <span class="quiet">weight ${weight}</span><strong>${score??"skipped"}</strong>
    </header>
    ${score!==void 0&&bar(score,toneOf(score))}
    ${measurements.length>0&&html`<table class="measurements">
        ${measurements.map(measurementRow)}
      </table>`}
    <p class="quiet">${prose(reason)}</p>
  </section>`}function measurementRow(measurement){let value=misses(measurement)?html`<span class="poor" title="Misses its threshold">✗ ${valueOf(measurement)}</span>`:
valueOf(measurement);return html`<tr>
    <th scope="row">${measurement.name}</th>
    <td>${value}</td>
    <td class="quiet">${thresholdOf(measurement)}</td>
  </tr>`}function hotspotTable(hotspots){if(hotspots.length===0)return html`<p class="quiet">Found no file with logic that the tests leave out.</p>`;let rows=hotspots.
slice(0,HOTSPOTS_SHOWN).map(({path,risk,critical,churn,complexity,coverage})=>[html`<code>${path}</code>${critical&&html` <span class="tag poor">critical path</span>`}`,
html`<span class="risk">${bar(risk,risk>=40?"poor":"fair")}${Math.round(risk)}</span>`,coverage===void 0?"no test":`${coverage}%`,churn??"\u2013",complexity]);return html`<p class="quiet">
      Code that the tests leave unchecked, weighed by critical path, recent commits and complexity.
    </p>
    ${table(["File","Risk","Lines run","Commits","Complexity"],rows)}`}import{readFileSync,statSync}from"node:fs";var MAX_BYTES=2e6,PNG_SIGNATURE=Buffer.from("89504e470d0a1a0a","hex");function pictures(finding){let figures=picturesOf(finding).map(({label,file})=>{let image=readPng(
file)?.toString("base64");return html`<figure>
      ${image&&html`<img src="data:image/png;base64,${image}" alt="${label} of ${finding.path}" />`}
      <figcaption class="quiet">${label}${!image&&`: ${file}`}</figcaption>
    </figure>`});return figures.length>0&&html`<div class="pictures">${figures}</div>`}function readPng(file){let stats=statSync(file,{throwIfNoEntry:!1}),bytes=stats?.
isFile()&&stats.size<=MAX_BYTES?readFileSync(file):void 0;return bytes?.subarray(0,PNG_SIGNATURE.length).equals(PNG_SIGNATURE)?bytes:void 0}var FINDINGS_OF_A_RULE=100,TONES={critical:"poor",high:"poor",medium:"fair",low:"quiet",block:"poor",warn:"fair",incomplete:"fair",pass:"good"};function renderHtml(report){
let{command,verdict,audit,score,findings,failures,sections=[],notReviewed=[]}=report,run=audit?.trend.at(-1),unread={title:"Not reviewed",items:notReviewed.map(
({path,reason})=>`${path}: ${reason}`),folded:!0},steps={title:"What ran",table:{columns:["Step","Status","Reason"],rows:report.steps.map(({name,status,reason=""})=>[
name,status,reason])},folded:report.steps.every(({status})=>status!=="failed")};return`${html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta
          http-equiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'; img-src data:"
        />
        <title>Assay ${command}: ${score===void 0?verdict:`${score} of 100`}</title>
        ${styleSheet(readFileSync2(assetPath("report/html/assets/page.css"),"utf8"))}
      </head>
      <body>
        <header>
          <h1>Assay ${command}</h1>
          <span class="tag ${TONES[verdict]}">${verdict}</span>
          <span class="quiet">${[run?.date.slice(0,10),run?.commit?.slice(0,7)].filter(Boolean).join(" \xB7 ")}</span>
        </header>
        <main>
          ${audit&&auditParts(audit,report)}
          ${failures.length>0&&html`<section class="card">
              <h2>${plural(failures.length,"failure")}</h2>
              <ul class="findings">
                ${failures.map(failureItem)}
              </ul>
            </section>`}
          ${sections.filter(({title})=>!(audit&&AUDIT_TITLES.test(title))).map(sectionCard)}
          ${findingsCard(findings,!audit)} ${[...notReviewed.length>0?[unread]:[],steps].map(sectionCard)}
        </main>
        <footer class="quiet">Assay ${version()}</footer>
      </body>
    </html>`.source}
`}function block(text){return text&&html`<pre>${text}</pre>`}function sectionCard({title,text,items=[],table:data,code,folded}){return html`<details class="card" ${!folded&&
"open"}>
    <summary><h2>${prose(title)}</h2></summary>
    ${text&&html`<p>${prose(text)}</p>`}
    ${items.length>0&&html`<ul>
        ${items.map(item=>html`<li>${prose(item)}</li>`)}
      </ul>`}
    ${data&&table(data.columns,data.rows.map(row=>row.map(prose)))}
    ${block(code?.text)}
  </details>`}function findingsCard(findings,isOpen){let rules=[...groupBy(findings,({rule})=>rule).values()].map(group=>{let[{rule,severity}]=group,rest=group.
length-FINDINGS_OF_A_RULE;return html`<details class="rule" ${isOpen&&"open"}>
      <summary>
        <code>${rule}</code> <span class="tag ${TONES[severity]}">${severity}</span>
        <span class="quiet">${group.length}</span>
      </summary>
      <ul class="findings">
        ${group.slice(0,FINDINGS_OF_A_RULE).map(findingItem)}
      </ul>
      ${rest>0&&html`<p class="quiet">The JSON report lists ${rest} more.</p>`}
    </details>`});return html`<section class="card">
    <h2>${findings.length>0?plural(findings.length,"finding"):"No findings"}</h2>
    ${rules}
  </section>`}function findingItem(finding){let{path,line,severity,confidence,message,evidence,suggestion,steps=[]}=finding;return html`<li>
    <code>${line>0?`${path}:${line}`:path}</code>
    <span class="quiet">${severity}${!isEstablished(finding)&&`, ${confidence}`}</span>
    <div>${prose(message)}</div>
    ${block(evidence)}${suggestion&&html`<div class="quiet">Suggestion</div>`}${block(suggestion)}
    ${steps.length>0&&html`<ol class="steps">
        ${steps.map(step=>html`<li>${prose(step)}</li>`)}
      </ol>`}
    ${pictures(finding)}
  </li>`}function failureItem({test,tool,kind,path,line,message,cause,reasons,excerpt}){return html`<li>
    <strong>${test??tool??kind}</strong> ${path&&html`<code>${line?`${path}:${line}`:path}</code>`}
    <div>${message}</div>
    <div class="quiet">Cause: ${cause}. ${prose(reasons.join(" "))}</div>
    ${block(excerpt)}
  </li>`}export{renderHtml};
