import { readFileSync } from "node:fs";
import { assetPath, version } from "../support/assets.ts";
import { groupBy } from "../support/collections.ts";
import { plural } from "../support/text.ts";
import type { Failure } from "./failure.ts";
import { type Finding, isEstablished } from "./finding.ts";
import { auditParts } from "./html/audit.ts";
import { type Content, html, type Markup, prose, styleSheet, table } from "./html/markup.ts";
import { pictures } from "./html/pictures.ts";
import { AUDIT_TITLES } from "./measurements.ts";
import type { Report, Section } from "./report.ts";

const FINDINGS_OF_A_RULE = 100;
const TONES = {
  critical: "poor",
  high: "poor",
  medium: "fair",
  low: "quiet",
  block: "poor",
  warn: "fair",
  incomplete: "fair",
  pass: "good",
};

/** Any report as one page that loads nothing and runs no script. */
export function renderHtml(report: Report): string {
  const { command, verdict, audit, score, findings, failures, sections = [], notReviewed = [] } = report;
  const run = audit?.trend.at(-1);
  const unread: Section = {
    title: "Not reviewed",
    items: notReviewed.map(({ path, reason }) => `${path}: ${reason}`),
    folded: true,
  };
  const steps: Section = {
    title: "What ran",
    table: {
      columns: ["Step", "Status", "Reason"],
      rows: report.steps.map(({ name, status, reason = "" }) => [name, status, reason]),
    },
    folded: report.steps.every(({ status }) => status !== "failed"),
  };
  const page = html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta
          http-equiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'; img-src data:"
        />
        <title>Assay ${command}: ${score === undefined ? verdict : `${score} of 100`}</title>
        ${styleSheet(readFileSync(assetPath("report/html/assets/page.css"), "utf8"))}
      </head>
      <body>
        <header>
          <h1>Assay ${command}</h1>
          <span class="tag ${TONES[verdict]}">${verdict}</span>
          <span class="quiet">${[run?.date.slice(0, 10), run?.commit?.slice(0, 7)].filter(Boolean).join(" · ")}</span>
        </header>
        <main>
          ${audit && auditParts(audit, report)}
          ${
            failures.length > 0 &&
            html`<section class="card">
              <h2>${plural(failures.length, "failure")}</h2>
              <ul class="findings">
                ${failures.map(failureItem)}
              </ul>
            </section>`
          }
          ${sections.filter(({ title }) => !(audit && AUDIT_TITLES.test(title))).map(sectionCard)}
          ${findingsCard(findings, !audit)} ${[...(notReviewed.length > 0 ? [unread] : []), steps].map(sectionCard)}
        </main>
        <footer class="quiet">Assay ${version()}</footer>
      </body>
    </html>`;
  return `${page.source}\n`;
}

function block(text: string | undefined): Content {
  return text && html`<pre>${text}</pre>`;
}

function sectionCard({ title, text, items = [], table: data, code, folded }: Section): Markup {
  return html`<details class="card" ${!folded && "open"}>
    <summary><h2>${prose(title)}</h2></summary>
    ${text && html`<p>${prose(text)}</p>`}
    ${
      items.length > 0 &&
      html`<ul>
        ${items.map((item) => html`<li>${prose(item)}</li>`)}
      </ul>`
    }
    ${
      data &&
      table(
        data.columns,
        data.rows.map((row) => row.map(prose)),
      )
    }
    ${block(code?.text)}
  </details>`;
}

function findingsCard(findings: Finding[], isOpen: boolean): Markup {
  const rules = [...groupBy(findings, ({ rule }) => rule).values()].map((group) => {
    const [{ rule, severity }] = group;
    const rest = group.length - FINDINGS_OF_A_RULE;
    return html`<details class="rule" ${isOpen && "open"}>
      <summary>
        <code>${rule}</code> <span class="tag ${TONES[severity]}">${severity}</span>
        <span class="quiet">${group.length}</span>
      </summary>
      <ul class="findings">
        ${group.slice(0, FINDINGS_OF_A_RULE).map(findingItem)}
      </ul>
      ${rest > 0 && html`<p class="quiet">The JSON report lists ${rest} more.</p>`}
    </details>`;
  });
  return html`<section class="card">
    <h2>${findings.length > 0 ? plural(findings.length, "finding") : "No findings"}</h2>
    ${rules}
  </section>`;
}

function findingItem(finding: Finding): Markup {
  const { path, line, severity, confidence, message, evidence, suggestion, steps = [] } = finding;
  return html`<li>
    <code>${line > 0 ? `${path}:${line}` : path}</code>
    <span class="quiet">${severity}${!isEstablished(finding) && `, ${confidence}`}</span>
    <div>${prose(message)}</div>
    ${block(evidence)}${suggestion && html`<div class="quiet">Suggestion</div>`}${block(suggestion)}
    ${
      steps.length > 0 &&
      html`<ol class="steps">
        ${steps.map((step) => html`<li>${prose(step)}</li>`)}
      </ol>`
    }
    ${pictures(finding)}
  </li>`;
}

function failureItem({ test, tool, kind, path, line, message, cause, reasons, excerpt }: Failure): Markup {
  return html`<li>
    <strong>${test ?? tool ?? kind}</strong> ${path && html`<code>${line ? `${path}:${line}` : path}</code>`}
    <div>${message}</div>
    <div class="quiet">Cause: ${cause}. ${prose(reasons.join(" "))}</div>
    ${block(excerpt)}
  </li>`;
}
