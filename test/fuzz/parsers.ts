// Each parser of ours, with good samples and what must hold for any input. It may refuse one only with a UsageError.
import { fromMarkdown } from "mdast-util-from-markdown";
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { closedIssues } from "../../src/audit/requirements/closing.ts";
import { parseRequirements } from "../../src/audit/requirements/read.ts";
import { readAdvisories } from "../../src/audit/security/advisories.ts";
import { readTrend } from "../../src/audit/trend.ts";
import { findCommandLine, splitWords } from "../../src/bot/comment-command.ts";
import { parseOwners } from "../../src/bot/dashboard/owners.ts";
import { parseReport } from "../../src/bot/intake.ts";
import { findByName, parseArguments } from "../../src/commands/arguments.ts";
import { COMMANDS } from "../../src/commands/table.ts";
import { parseConfig } from "../../src/config/load.ts";
import { Config } from "../../src/config/schema.ts";
import { marked, readMarker, unpackResults, withoutMarker } from "../../src/github/markers.ts";
import { changedLines } from "../../src/repo/changed-lines.ts";
import { TrendPoint } from "../../src/report/details/audit.ts";
import { FORMATS, render } from "../../src/report/render.ts";
import { Report } from "../../src/report/report.ts";
import { createReport } from "../../src/report/verdict.ts";
import { readCoverage } from "../../src/runners/coverage/read.ts";
import { lazy } from "../../src/support/memo.ts";
import { redact } from "../../src/support/redact.ts";
import { readJUnit } from "../../src/triage/read-junit.ts";
import { readLogText } from "../../src/triage/read-log.ts";
import { stored } from "../stored/stored.ts";
import { tempFolder } from "../support/files.ts";
import * as samples from "./samples.ts";

interface Parser {
  name: string;
  samples: string[];
  check: (text: string) => unknown;
}

const OWN_HTML = /^(<\/?(sub|code|details)>|<details><summary>([^<>@]|@&#8203;|<\/?code>)*<\/summary>)$/;
// eslint-disable-next-line no-control-regex -- control characters are what it looks for
const COMMANDS_A_TERMINAL = /[\x1b\r\0]|^[^\S\n]*::|##\[/m;

function assertInert({ type, value, children = [] }) {
  const isLive = ["image", "link", "definition"].includes(type) || (type === "html" && !OWN_HTML.test(value));
  assert.ok(!isLive && !(type === "text" && /@\w/.test(value)), `${type} ${value ?? ""}`);
  children.forEach(assertInert);
}

/** Whatever its strings hold, a report mentions nobody, loads nothing, and commands no terminal or runner. */
async function assertStaysText(report: Report) {
  const [text, json, markdown, sarif, html] = await Promise.all(FORMATS.map((format) => render(report, format)));
  for (const output of [text, json, markdown, sarif]) assert.doesNotMatch(output, COMMANDS_A_TERMINAL);
  assert.doesNotMatch(html, /<img/);
  // The Markdown parser that judges the output is itself slow on a flood.
  if (markdown.length < 20_000) assertInert(fromMarkdown(markdown));
}

async function assertReportable(jobs) {
  const failures = jobs.flatMap((job) => job.failures).map((one) => ({ ...one, cause: "inconclusive", reasons: [] }));
  for (const { excerpt } of failures) assert.ok(excerpt.split("\n").length <= 40);
  await assertStaysText(Report.parse(createReport("triage", { failures: failures.slice(0, 5) })));
}

const requirements = (source: string) => async (text: string) => {
  const lines = text.split(/\r\n?|\n/).length;
  for (const { line } of await parseRequirements(text, source)) assert.ok(line >= 1 && line <= lines);
};

const trendFile = lazy(() => path.join(tempFolder(), "trend.csv"));

export const PARSERS: Parser[] = [
  { name: "logs", samples: samples.LOGS, check: async (text) => assertReportable(await readLogText(text)) },
  { name: "JUnit", samples: samples.JUNIT, check: (text) => assertReportable([readJUnit(Buffer.from(text))]) },
  {
    name: "coverage",
    samples: samples.COVERAGE,
    check(text) {
      for (const [file, { lines, branches }] of readCoverage(
        { name: "a", bytes: Buffer.from(text) },
        samples.COVERED,
      )) {
        assert.ok(samples.COVERED.includes(file));
        for (const line of [...lines.keys(), ...branches.keys()]) assert.ok(Number.isSafeInteger(line) && line > 0);
        for (const { taken, total } of branches.values()) assert.ok(taken <= total && Number.isSafeInteger(total));
      }
    },
  },
  {
    name: "dependency audits",
    samples: samples.ADVISORIES,
    check(text) {
      for (const { severity } of readAdvisories(text, "a") ?? [])
        assert.match(severity, /^(critical|high|medium|low)$/);
    },
  },
  { name: "Markdown requirements", samples: samples.MARKDOWN_REQUIREMENTS, check: requirements("prd.md") },
  { name: "Gherkin", samples: samples.GHERKIN, check: requirements("pay.feature") },
  { name: "feature lists", samples: samples.FEATURE_LISTS, check: requirements("features.json") },
  {
    name: "comments",
    samples: samples.COMMENTS,
    check(text) {
      assert.ok(closedIssues(text, "acme/shop").every(Number.isSafeInteger));
      assert.equal(findCommandLine(text.replace(/^|(?<=[\r\n])/g, "> ")), undefined);
      const [name = "", ...words] = splitWords(findCommandLine(text) ?? "");
      parseArguments(findByName(COMMANDS, name), words);
    },
  },
  {
    name: "markers",
    samples: [stored("check-run.md"), stored("finding.md")],
    check(text) {
      for (const { report } of Object.values(unpackResults(readMarker(text, "result")?.results))) Report.parse(report);
      const body = marked("reply", { to: text }, text);
      assert.deepEqual(readMarker(body, "reply"), { to: text.toWellFormed() });
      assert.equal(body.indexOf("-->"), body.indexOf("\n") - 3);
      assert.equal(withoutMarker(body), text);
    },
  },
  {
    name: "diffs",
    samples: samples.SOURCE,
    check(after) {
      const [before] = samples.SOURCE;
      const { added, removed } = changedLines(before, after);
      const kept = (text: string, changed: ReadonlySet<number>) =>
        text
          ? text
              .replace(/\n$/, "")
              .split("\n")
              .filter((_, at) => !changed.has(at + 1))
          : [];
      assert.deepEqual(kept(after, added), kept(before, removed));
    },
  },
  {
    name: "reports",
    samples: ["review", "triage", "fix"].map((command) => stored(`reports/${command}.json`)),
    check: (text) => assertStaysText(parseReport(Buffer.from(text))),
  },
  {
    name: "config",
    samples: ["fail-on: warn\nignore: [&a 'vendor/**', *a]\nrules:\n  tautology: low\nmodel: { max-cost: 2 }\n"],
    check: async (text) =>
      assert.deepEqual(
        Object.keys(await parseConfig(text)).filter((key) => !(key in Config.shape)),
        [],
      ),
  },
  {
    name: "trend",
    samples: [stored("trend.csv")],
    check(text) {
      fs.writeFileSync(trendFile(), text);
      for (const point of readTrend(trendFile()).points) TrendPoint.parse(point);
    },
  },
  {
    name: "CODEOWNERS",
    samples: samples.CODEOWNERS,
    check: (text) => assert.ok(parseOwners(text)("docs/deep/a/page.js").every((owner) => text.includes(owner))),
  },
  {
    name: "redaction",
    samples: samples.SECRETS,
    check: (text) => assert.doesNotMatch(redact(`${text} ghp_${"x9".repeat(18)}`), /(x9){18}/),
  },
];
