import fs from "node:fs";
import path from "node:path";
import { fixture, job, step, withColumns } from "../triage/logs.ts";

const json = (value) => JSON.stringify(value, null, 1);

const OUTPUTS = fs
  .readdirSync(path.join(import.meta.dirname, "../triage/fixtures"))
  .filter((name) => name.endsWith(".log"))
  .map(fixture);
const JOB = job(step("npm ci", "added 1 package", 0), step("npm test", fixture("jest.log")));
export const LOGS = [...OUTPUTS, JOB, withColumns(JOB, "test")];

export const JUNIT = [
  fixture("pytest.xml"),
  `<testsuites><testsuite name="cart" file="cart.test.js"><testcase name="adds" classname="cart" time="0.1" line="3">
<failure message="expected 1 to be 2" type="AssertionError"><![CDATA[at cart.test.js:4:9]]></failure>
<flakyFailure message="timed out"/><system-out>hello</system-out></testcase>
<testcase name="later"><skipped/></testcase><error message="no database"/></testsuite></testsuites>`,
];

const range = (first: number, last: number) => ({ start: { line: first }, end: { line: last } });

export const COVERED = ["src/a.js", "shop/a.py", "src/main/java/shop/A.java", "tax/a.go"];
export const COVERAGE = [
  "TN:\nSF:/ci/src/a.js\nDA:1,4\nDA:2,0\nBRDA:1,0,0,4\nBRDA:1,0,1,-\nend_of_record\n",
  "mode: set\nexample.com/shop/tax/a.go:1.20,2.9 1 1\nexample.com/shop/tax/a.go:2.9,4.2 1 0\n",
  json({
    "/ci/src/a.js": { statementMap: { 0: range(1, 2) }, s: { 0: 4 }, branchMap: { 0: { line: 1 } }, b: { 0: [4, 0] } },
  }),
  `<coverage><sources><source>/ci/shop</source></sources><class filename="a.py"><lines>
<line number="1" hits="4" condition-coverage="50% (1/2)"/><line number="2" hits="0"/></lines></class></coverage>`,
  `<report name="core"><package name="shop"><sourcefile name="A.java">
<line nr="1" mi="0" ci="3" mb="1" cb="1"/></sourcefile></package></report>`,
];

export const ADVISORIES = [
  json({
    vulnerabilities: { pad: { severity: "high", via: [{ title: "Slow", url: "a/GHSA-1" }], fixAvailable: true } },
  }),
  json({ advisories: { 1: { module_name: "pad", title: "Slow", severity: "low", patched_versions: ">=2" } } }),
  json({ dependencies: [{ name: "pad", version: "1", vulns: [{ id: "PYSEC-1", fix_versions: ["2"] }] }] }),
];

export const MARKDOWN_REQUIREMENTS = [
  `# Shop\n\n## US-1: Pay\nAs a buyer, I want to pay.\n\n**Acceptance criteria**\n- [ ] AC-1: Takes *cards*\n  - and [cash](a)
• Given a cart\n- When I pay\n\n> Scenario: By card\n\n| Id | Text |\n|---|---|\n| FR-1 | Ships \`fast\` |\n`,
];
export const GHERKIN = [
  "Feature: Pay\n  @smoke @AC-2\n  Scenario Outline: By card\n    Given a <cart>\n    Then it ships\n  Examples:\n    | cart |\n    | full |\n",
];
export const FEATURE_LISTS = [
  json({ features: [{ id: "F-1", title: "Pay", acceptance_criteria: ["AC-1: Cards", { id: "AC-2", text: "Cash" }] }] }),
  json({ "F-1": { title: "Pay" }, "F-2": { description: "Ship" } }),
];

export const COMMENTS = [
  "Thanks. Fixes #12, closes acme/shop#3.\n\n/qa review --all 'test/my cart' `b`\n",
  "> /qa fix\n```sh\n/qa fix\n```\n<!-- note -->\n`a` <pre>\n/qa fix</pre>\n/qa run --repeat=3 “a b”",
];

export const CODEOWNERS = ["# Owners\n* @all\n*.js @js # scripts\ndocs/**/a/* @docs\n/app/[id]/my\\ page/ @page\n"];
export const SOURCE = [
  "import a from './a.js';\n\n-- a\n++ b\n@@ -1 +1 @@\ndiff --git a/a b/a\n\\ No newline\n}\n}\nend\n",
];
export const SECRETS = [
  `Authorization: Bearer ${"a1".repeat(15)} https://me:hunter2@127.0.0.1/a?token=abcd API_KEY="abcd1234" eyJ${"a".repeat(12)}.`,
];
