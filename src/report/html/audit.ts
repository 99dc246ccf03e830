import type { Advice, Audit, DimensionResult, Hotspot, Measurement } from "../details/audit.ts";
import { misses, placeOf, thresholdOf, valueOf } from "../measurements.ts";
import type { Report } from "../report.ts";
import { type Content, html, type Markup, prose, table } from "./markup.ts";
import { trendChart } from "./trend.ts";

const HOTSPOTS_SHOWN = 15;

const toneOf = (score: number) => (score >= 80 ? "good" : score >= 50 ? "fair" : "poor");

export function auditParts(audit: Audit, { score, steps }: Report): Content {
  const reasonOf = (name: string) => steps.find((step) => step.name === name)?.reason;
  const noAdvice = html`<p class="quiet">Nothing stands out in what was measured.</p>`;
  return html`<div class="top">
      <section class="card score">
        <h2>Score</h2>
        ${gauge(score)}
        <p class="quiet">${standing(audit, score)}</p>
      </section>
      <section class="card">
        <h2>Trend</h2>
        ${trendChart(audit.trend)}
      </section>
    </div>
    <section class="card">
      <h2>Do next</h2>
      ${
        audit.advice.length > 0
          ? html`<ol class="advice">
              ${audit.advice.map(adviceItem)}
            </ol>`
          : noAdvice
      }
    </section>
    <div class="dimensions">
      ${audit.dimensions.map((dimension) => dimensionCard(dimension, reasonOf(dimension.name)))}
    </div>
    <section class="card">
      <h2>Hotspots</h2>
      ${hotspotTable(audit.hotspots)}
    </section>`;
}

function gauge(score: number | undefined): Markup {
  const arc = score
    ? html`<circle
        class="arc ${toneOf(score)}"
        cx="60"
        cy="60"
        r="52"
        pathLength="100"
        stroke-dasharray="${score} 100"
      />`
    : undefined;
  return html`<div class="gauge">
    <svg viewBox="0 0 120 120" aria-hidden="true">
      <circle cx="60" cy="60" r="52" />
      ${arc}
    </svg>
    <p><strong>${score ?? "–"}</strong> <span>${score === undefined ? "no score" : "of 100"}</span></p>
  </div>`;
}

function standing({ dimensions, trend }: Audit, score: number | undefined): string {
  const before = trend.slice(0, -1).findLast((point) => point.score !== undefined)?.score;
  const change = score === undefined || before === undefined ? undefined : score - before;
  const moved =
    change === undefined
      ? ""
      : change === 0
        ? "No change. "
        : `${change > 0 ? "Up" : "Down"} ${Math.abs(change)} since the last run. `;
  return `${moved}${dimensions.filter((one) => one.score !== undefined).length} of ${dimensions.length} dimensions measured.`;
}

function adviceItem(advice: Advice): Markup {
  const place = placeOf(advice);
  return html`<li>
    ${prose(advice.text)}
    <div class="quiet">${advice.dimension}${place && html` · <code>${place}</code>`}</div>
  </li>`;
}

function bar(value: number, tone: string): Markup {
  return html`<span class="bar" aria-hidden="true"><span class="${tone}" style="width:${value}%"></span></span>`;
}

function dimensionCard({ name, weight, score, measurements }: DimensionResult, reason = ""): Markup {
  return html`<section class="card dimension${score === undefined && " skipped"}">
    <header>
      <h2>${name}</h2>
      <span class="quiet">weight ${weight}</span><strong>${score ?? "skipped"}</strong>
    </header>
    ${score !== undefined && bar(score, toneOf(score))}
    ${
      measurements.length > 0 &&
      html`<table class="measurements">
        ${measurements.map(measurementRow)}
      </table>`
    }
    <p class="quiet">${prose(reason)}</p>
  </section>`;
}

function measurementRow(measurement: Measurement): Markup {
  const value = misses(measurement)
    ? html`<span class="poor" title="Misses its threshold">✗ ${valueOf(measurement)}</span>`
    : valueOf(measurement);
  return html`<tr>
    <th scope="row">${measurement.name}</th>
    <td>${value}</td>
    <td class="quiet">${thresholdOf(measurement)}</td>
  </tr>`;
}

function hotspotTable(hotspots: Hotspot[]): Markup {
  if (hotspots.length === 0) return html`<p class="quiet">Found no file with logic that the tests leave out.</p>`;
  const rows = hotspots
    .slice(0, HOTSPOTS_SHOWN)
    .map(({ path, risk, critical, churn, complexity, coverage }) => [
      html`<code>${path}</code>${critical && html` <span class="tag poor">critical path</span>`}`,
      html`<span class="risk">${bar(risk, risk >= 40 ? "poor" : "fair")}${Math.round(risk)}</span>`,
      coverage === undefined ? "no test" : `${coverage}%`,
      churn ?? "–",
      complexity,
    ]);
  return html`<p class="quiet">
      Code that the tests leave unchecked, weighed by critical path, recent commits and complexity.
    </p>
    ${table(["File", "Risk", "Lines run", "Commits", "Complexity"], rows)}`;
}
