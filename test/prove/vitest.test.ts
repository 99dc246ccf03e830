import fs from "node:fs";
import { expect, test } from "vitest";
import { tempFolder } from "../support/files.ts";
import { changeWithPackages, findingsOf, linesOf, manifest, prove, stepOf } from "./support.ts";

const PACKAGE = { "package.json": manifest("vitest", { type: "module" }) };
const NO_COVERAGE = /coverage-v8/;
const testsOf = (names, body) =>
  `import { expect, test } from "vitest";\nimport { ${names} } from "../src/a";\n${body}\n`;

test("measures coverage against the base, and tries every mutant in one start of Vitest", async () => {
  const starts = `${tempFolder()}/starts`;
  const config = `import fs from "node:fs";\nfs.appendFileSync(${JSON.stringify(starts)}, ".");\nexport default {};`;
  const low = 'test("low", () => expect(fee(10)).toBe(5));';
  const repo = changeWithPackages(
    {
      ...PACKAGE,
      "vitest.config.js": config,
      "src/a.ts": "export function fee(total: number) {\n  return 5\n}\n",
      "test/a.test.ts": testsOf("fee", low),
    },
    {
      "src/a.ts": `const FREE = 100
export function fee(total: number) {
  if (total >= FREE) return 0
  return 5
}
export function refund(total: number) {
  // Never called.
  return total * 2
}
`,
      "test/a.test.ts": testsOf("fee", `${low}\ntest("high", () => expect(fee(100)).toBe(0));`),
    },
  );
  const report = await prove(repo);

  expect(report.findings).toMatchObject([
    { rule: "uncovered-change", path: "src/a.ts", line: 8, evidence: "  return total * 2" },
  ]);
  expect(report.proof.coverage).toMatchObject([
    { path: "src/a.ts", before: 100, after: 75, lines: { covered: 2, total: 3 } },
  ]);
  // The constant is read once, as the module loads, so its kill shows that each trial loads it afresh.
  expect(report.proof.mutation.counts).toEqual({ killed: 5, unreached: 3 });
  // Coverage of the head and of the base, red-green, and the mutants.
  expect(fs.readFileSync(starts, "utf8")).toHaveLength(4);
});

test("an endless loop is a kill, whether or not it passes a switch, and the other mutants still get their turn", async () => {
  const source = (step, guard) => `export function count(n) {
  let i = 0;
  while (i < n) {
    ${step}
  }
  return i;
}
export function wait(n) {
  ${guard}
  while (n !== 0) n--;
  return n;
}
`;
  const tests = testsOf("count, wait", 'test("ends", () => expect([count(3), wait(-1), wait(2)]).toEqual([3, 0, 0]));');
  const repo = changeWithPackages(
    { ...PACKAGE, "src/a.js": source("break;", "return 0;") },
    { "src/a.js": source("i++;", "n = n * n;"), "test/a.test.js": tests },
    NO_COVERAGE,
  );
  const report = await prove(repo);
  expect(report.proof.mutation.counts).toEqual({ killed: 2, survived: 1 });
  expect(linesOf(report, "surviving-mutant")).toEqual([9]);
  expect(stepOf(report, "coverage")).toMatchObject({
    status: "skipped",
    reason: "`@vitest/coverage-v8` is not installed",
  });
});

test("a mutant that only a test's child process notices does not survive", async () => {
  const tests = testsOf(
    "isAdult",
    `import { execFileSync } from "node:child_process";
test("here", () => expect([isAdult(30), isAdult(3)]).toEqual([true, false]));
test("there", () => {
  const script = 'import { isAdult } from "./src/a.js"; console.log(isAdult(18))';
  expect(String(execFileSync(process.execPath, ["--input-type=module", "-e", script]))).toContain("true");
}, 60_000);`,
  );
  const repo = changeWithPackages(
    PACKAGE,
    { "src/a.js": "export const isAdult = (age) => age >= 18;\n", "test/a.test.js": tests },
    NO_COVERAGE,
  );
  const report = await prove(repo);
  expect(report.proof.mutation.counts).toEqual({ killed: 3 });
});

test("a test file that cannot run twice in one process kills no mutant by that", async () => {
  const tests = testsOf(
    "isAdult",
    'test("once", () => expect([isAdult(30), isAdult(3), (globalThis.runs = (globalThis.runs ?? 0) + 1)]).toEqual([true, false, 1]));',
  );
  const repo = changeWithPackages(
    PACKAGE,
    { "src/a.js": "export const isAdult = (age) => age >= 18;\n", "test/a.test.js": tests },
    NO_COVERAGE,
  );
  expect(findingsOf(await prove(repo), "surviving-mutant")).toMatchObject([
    { evidence: expect.stringContaining("age > 18") },
  ]);
});

test("a line that coverage misses is not reported when breaking it fails a test", async () => {
  const tests = `import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
test("exits", () => expect(() => execFileSync(process.execPath, ["src/main.js"])).not.toThrow(), 60_000);`;
  const report = await prove(
    changeWithPackages(PACKAGE, { "src/main.js": "process.exitCode = 0;\n", "test/main.test.js": tests }),
  );
  expect(report.proof).toMatchObject({
    coverage: [{ lines: { covered: 0, total: 1 } }],
    mutation: { counts: { killed: 1 } },
  });
  expect(report.findings).toEqual([]);
});

test("finds out at its second run that a file cannot run twice, and spends no trial on it", async () => {
  const runs = `${tempFolder()}/runs`;
  const body = `import fs from "node:fs";
test("sums", () => {
  process.runs = (process.runs ?? 0) + 1;
  fs.appendFileSync(${JSON.stringify(runs)}, process.runs + "\\n");
  expect(process.runs).toBe(1);
  expect(sum(1)).toBeGreaterThan(0);
});`;
  const terms = Array.from({ length: 20 }, (_, index) => `n * ${index + 2}`);
  const source = `export const sum = (n) => Math.abs(${terms.join(" + ")}) + 1;\n`;
  const repo = changeWithPackages(PACKAGE, { "src/a.js": source, "test/a.test.js": testsOf("sum", body) }, NO_COVERAGE);

  const report = await prove(repo);

  expect(report.proof.mutation.counts.survived).toBe(1);
  expect(new Set(fs.readFileSync(runs, "utf8").trim().split("\n"))).toEqual(new Set(["1", "2"]));
});
