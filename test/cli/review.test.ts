import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { assay, assayReport } from "../support/cli.ts";
import { tempFolder } from "../support/files.ts";
import { createChange, createRepo } from "../support/repo.ts";

const sound = 'it("totals the cart", () => {\n  expect(total([])).toBe(0);\n});\n';
const focused = sound.replace("it(", "it.only(");
const places = ({ findings }) => findings.map(({ rule, path: file, line }) => `${rule} ${file}:${line}`);

describe("assay review", () => {
  it("prints a finding with its evidence and cure, and exits 1", async () => {
    const { root } = createChange({ "a.test.js": sound }, { "a.test.js": focused });
    const { code, stdout, stderr } = await assay(["-C", root, "review"]);
    expect({ code, stderr }).toEqual({ code: 1, stderr: "" });
    expect(stdout).toMatch(
      /^a\.test\.js:1 {2}critical {2}focused-test\n.*Remove the focus\.\n.*it\.only\(.*\n {2}Suggestion:\n/,
    );
    expect(stdout).toContain("Assay review: block, 1 finding (1 critical)");
  });

  it("writes SARIF with a fix, and obeys --fail-on", async () => {
    const { root } = createChange({}, { "é a.test.js": focused });
    const { code, stdout } = await assay(["review", "--format", "sarif", "--fail-on", "never"], { cwd: root });
    const [result] = JSON.parse(stdout).runs[0].results;
    expect(code).toBe(0);
    expect(result.locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: "%C3%A9%20a.test.js" },
      region: { startLine: 1, endLine: 1 },
    });
    expect(result.fixes[0].artifactChanges[0].replacements[0].insertedContent.text).toBe(sound.split("\n")[0]);
  });

  it("reads the index under --staged, not the files", async () => {
    const repo = createRepo();
    repo.write({ "a.test.js": focused });
    repo.git("add", "--all");
    repo.write({ "a.test.js": sound, "b.test.js": focused });
    expect(places(await assayReport(["review", "--staged"], { cwd: repo.root }))).toEqual(["focused-test a.test.js:1"]);
  });

  it("stops a commit as the pre-commit hook, only once the fault is staged", async () => {
    const [hook] = parse(fs.readFileSync(".pre-commit-hooks.yaml", "utf8"));
    const [script, ...args] = hook.entry.split(" ");
    expect(() => fs.accessSync(script, fs.constants.X_OK)).not.toThrow();

    const repo = createRepo();
    repo.write({ "a.test.js": focused });
    expect((await assay(args, { cwd: repo.root })).code).toBe(0);
    repo.git("add", "--all");
    expect((await assay(args, { cwd: repo.root })).code).toBe(1);
  });

  it("takes paths from the current folder, and applies the config", async () => {
    const { root } = createRepo({
      ".github/qa.yml": "\ufeffrules:\r\n  focused-test: low\r\nignore: [old/]\r\n",
      "web/a.test.js": focused,
      "web/old/a.test.js": focused,
      "api/a.test.js": focused,
    });
    const report = await assayReport(["review", "--all", "."], { cwd: path.join(root, "web") });
    expect(report).toMatchObject({ verdict: "pass", findings: [{ path: "web/a.test.js", severity: "low" }] });
  });

  it("reads every ordinary encoding alike, and lists what it cannot read", async () => {
    const text = `// café\n${focused}`;
    const repo = createChange(
      {},
      {
        "bom.test.js": `\ufeff${text.replaceAll("\n", "\r\n")}`,
        "latin.test.js": Buffer.from(text, "latin1"),
        "le.test.js": Buffer.from(`\ufeff${text}`, "utf16le"),
        "be.test.js": Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
        "broken.test.js": "it('a', () => { expect(",
        "huge.test.js": sound.repeat(40_000),
        "test/samples/input.js": "function (",
        "CartTests.cs": "class CartTests {}",
      },
    );
    fs.symlinkSync("bom.test.js", path.join(repo.root, "link.test.js"));
    const report = await assayReport(["review"], { cwd: repo.root });
    expect(places(report)).toEqual(["be", "bom", "latin", "le"].map((name) => `focused-test ${name}.test.js:2`));
    expect(report.notReviewed).toEqual([
      { path: "broken.test.js", reason: "it does not parse at line 1" },
      { path: "huge.test.js", reason: "it is over 2 MB" },
      { path: "CartTests.cs", reason: "Assay does not read its language" },
    ]);
    expect(report.steps).toContainEqual(expect.objectContaining({ name: "reading files", status: "failed" }));
  });

  it("finds the same when many files are parsed in the background", async () => {
    const names = Array.from({ length: 40 }, (_, index) => `t${index + 10}.test.js`);
    const { root } = createRepo(Object.fromEntries(names.map((name, index) => [name, "\n".repeat(index) + focused])));
    const report = await assayReport(["review", "--all"], { cwd: root });
    expect(places(report)).toEqual(names.map((name, index) => `focused-test ${name}:${index + 1}`));
  });

  it("gives each file its own tree when helpers are parsed out of turn", async () => {
    const ids = Array.from({ length: 150 }, (_, id) => id);
    const isIdle = (id) => id % 50 === 7;
    const files = ids.flatMap((id) => [
      [`test/${id}.test.js`, `import { looks } from "../testing/${id}.js";\nit("totals", () => looks(total()));\n`],
      [`testing/${id}.js`, `export function looks(sum) { ${isIdle(id) ? "" : "expect(sum).toBe(0);"} }\n`],
    ]);
    const { root } = createChange({}, Object.fromEntries(files));
    expect(places(await assayReport(["review", "--all"], { cwd: root })).sort()).toEqual(
      ["107", "57", "7"].map((id) => `no-assertion test/${id}.test.js:2`),
    );
  });

  it("lets no escape or workflow command through to the terminal", async () => {
    const { root } = createChange(
      {},
      { "::a.test.js": 'it("\x1b[2J ##[error]", () => {\n`\n::stop-commands::x`;\n});' },
    );
    const { stdout } = await assay(["review"], { cwd: root });
    expect(stdout).toContain("no-assertion");
    expect(stdout).not.toContain("\x1b");
    expect(stdout).not.toMatch(/^\s*::|##\[/m);
  });

  it.each([
    ["no repository", () => [tempFolder()], /is not in a git repository\. Run Assay in a checkout/],
    ["an unknown base", () => [createRepo().root, "--base", "nope"], /The base `nope` is not a branch.*fetch it/],
    [
      "a wrong config key",
      () => [createRepo({ ".github/qa.yml": "rule: {}" }).root],
      /unknown key `rule`\. Write `rules`/,
    ],
    ["a mistyped flag", () => [createRepo().root, "--stagd"], /no flag `--stagd`\. Write --staged/],
    ["a path that is not there", () => [createRepo().root, "--all", "nope"], /`nope` names no file/],
    ["two selections", () => [createRepo().root, "--all", "--staged"], /Give only one/],
    ["no merge base", () => [unrelatedBranch(), "--base", "main"], /have no merge base\. Name a related one/],
  ])("answers %s with one line and exit 2", async (_, args, message) => {
    const { code, stdout, stderr } = await assay(["review", "-C", ...args()]);
    expect({ code, stdout, lines: stderr.trimEnd().split("\n").length }).toEqual({ code: 2, stdout: "", lines: 1 });
    expect(stderr).toMatch(message);
  });
});

function unrelatedBranch() {
  const repo = createRepo();
  repo.git("checkout", "--quiet", "--orphan", "other");
  repo.commit({ "a.txt": "a" });
  return repo.root;
}
