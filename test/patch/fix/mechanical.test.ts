import fs from "node:fs";
import path from "node:path";
import { describe, expect, it, vi } from "vitest";
import { installedRepo, manifest, SYSTEM_FIRST } from "../../runners/projects.ts";
import { assay, assayReport } from "../../support/cli.ts";
import { tempFolder, writeFiles } from "../../support/files.ts";
import { createChange, createRepo } from "../../support/repo.ts";
import { hasTool } from "../../support/toolchains.ts";
import {
  CART_TEST,
  GREEN_SHOP,
  itemsOf,
  MANIFEST,
  MENDED_CART,
  runFix,
  section,
  SHOP,
  stagesOf,
  subjectsOf,
} from "../support.ts";

const FOCUSED = CART_TEST.replace('test("labels', 'test.only("labels');
const PRETTIER = { ".prettierrc": "{}\n" };
const UNTIDY = { "src/tax.js": "export const rate   =   19\n" };
const shown = (repo, report, file: string) => `${repo.git("show", `${report.patch.branch}:${file}`)}\n`;

function logFile(...lines: string[]) {
  const folder = tempFolder();
  writeFiles(folder, {
    "job.log": [
      "##[group]Run npm test",
      "##[endgroup]",
      ...lines,
      "##[error]Process completed with exit code 1.",
      "",
    ].join("\n"),
  });
  return path.join(folder, "job.log");
}

describe("assay fix with no key", () => {
  it("puts one commit a stage on a branch, and leaves the checkout as it was", async () => {
    const repo = installedRepo({ ...GREEN_SHOP, ...PRETTIER });
    repo.git("checkout", "--quiet", "-b", "feature/Rename");
    const head = repo.commit({
      ...UNTIDY,
      "src/cart.js": null,
      "src/basket.js": MENDED_CART,
      "test/cart.test.js": FOCUSED,
    });
    repo.write({ "notes.txt": "mine" });

    const report = await assayReport(["fix"], { cwd: repo.root });

    expect(report).toMatchObject({ verdict: "pass", patch: { branch: "qa/fix-feature-rename", base: head } });
    expect(stagesOf(report)).toEqual(["format", "imports", "tests"]);
    expect(repo.git("log", "--reverse", "--format=%s", `${head}..${report.patch.branch}`).split("\n")).toEqual(
      subjectsOf(report),
    );
    expect(report.patch.commits[1].body).toMatch(/\$ node --test\n {2}before: did not load\n {2}after: {2}2 passed/);
    expect(shown(repo, report, "test/cart.test.js")).toBe(CART_TEST.replace("cart.js", "basket.js"));
    expect(section(report, "Checks").table.rows).toContainEqual(["`prettier --check .`", "failed", "passed"]);
    expect(repo.git("status", "--porcelain", "--branch")).toBe("## feature/Rename\n?? notes.txt");
  });

  it("prints the diff of a dry run, and writes nothing", async () => {
    const repo = createChange(GREEN_SHOP, { "test/cart.test.js": FOCUSED });
    const objects = repo.git("count-objects");
    const { stdout, code } = await assay(["fix", "--dry-run"], { cwd: repo.root });
    expect(stdout).toMatch(/-test\.only\("labels.*\n\s*\+test\("labels/);
    expect([code, repo.git("branch", "--list", "qa/*"), repo.git("count-objects")]).toEqual([0, "", objects]);
  });

  it("awaits an assertion, makes its test async, and keeps the file's line ends", async () => {
    const lost = `${CART_TEST}\ntest("refuses", () => {\n  assert.rejects(Promise.reject(new Error(label(1))), /1/);\n});\n`;
    const repo = createChange(GREEN_SHOP, { "test/cart.test.js": lost.replaceAll("\n", "\r\n") });
    const report = await runFix(repo);
    const wanted = lost
      .replace('"refuses", ()', '"refuses", async ()')
      .replace("assert.rejects", "await assert.rejects");
    expect(atob(report.patch.commits[0].files[0].base64)).toBe(wanted.replaceAll("\n", "\r\n"));
  });

  it("offers no patch where the awaited assertion fails, and says so", async () => {
    // Without a limit of its own, Node 24 would wait for ever on the promise.
    const lost = `${CART_TEST}\ntest("totals later", { timeout: 500 }, async () => {\n  new Promise(() => {}).then(() => assert.equal(total(1, 0), 2));\n});\n`;
    const report = await runFix(createChange(GREEN_SHOP, { "test/cart.test.js": lost }));
    expect(report).toMatchObject({ verdict: "incomplete" });
    expect(report.patch).toBeUndefined();
    expect(itemsOf(report, "Tried and dropped")).toMatch(/`totals later` now fails/);
  });

  it("runs the linter's own fixes, and lists what stays red", async () => {
    const config = 'export default [{ rules: { "prefer-const": "error" } }];\n';
    const repo = installedRepo({
      ...SHOP,
      "eslint.config.js": config,
      "src/tax.js": "let rate = 19;\nexport { rate };\n",
    });
    const report = await runFix(repo);
    expect(stagesOf(report)).toEqual(["lint"]);
    expect(shown(repo, report, "src/tax.js")).toMatch(/^const rate/);
    expect(itemsOf(report, "Red before")).toBe("`applies the discount`");
    expect(report.steps).toContainEqual({ name: "model", status: "skipped", reason: "ANTHROPIC_API_KEY is not set" });
  });

  it("lifts a focus under Vitest, and updates a snapshot on request", async () => {
    const repo = installedRepo({
      "package.json": manifest({ test: "vitest --pool=threads --no-isolate" }, { type: "module" }),
      "src/cart.js": MENDED_CART,
      "test/cart.test.js": `import { expect, it } from "vitest";\nimport { label } from "../src/cart.js";\nit("labels", () => expect(label(5)).toMatchInlineSnapshot(\`"5"\`));\n`,
      "test/tax.test.js": `import { expect, it } from "vitest";\nimport { total } from "../src/cart.js";\nit.only("totals", () => expect(total(8, 50)).toBe(4));\nit("keeps", () => expect(total(8, 0)).toBe(8));\n`,
    });
    const asked = await runFix(repo, ["--snapshots"]);
    expect(stagesOf(asked)).toEqual(["tests", "snapshots"]);
    expect(shown(repo, asked, "test/cart.test.js")).toContain('"$5"');
    expect(itemsOf(asked, "Changed expectations")).toContain("test/cart.test.js");
  });

  it("updates no snapshot unasked", async () => {
    const stale = CART_TEST.replace("150)", '150, "The snapshot does not match")');
    const report = await runFix(createRepo({ ...SHOP, "test/cart.test.js": stale }));
    expect(report.steps.find(({ name }) => name === "snapshots").reason).toMatch(/--snapshots/);
    expect(report.patch).toBeUndefined();
  });

  it("updates a stale lockfile only with --install", async () => {
    const lock = { name: "shop", lockfileVersion: 3, requires: true, packages: { "": { name: "shop" } } };
    const repo = createRepo({
      ...GREEN_SHOP,
      "package.json": JSON.stringify({ ...JSON.parse(MANIFEST), dependencies: { money: "file:money" } }),
      "package-lock.json": JSON.stringify(lock),
      "money/package.json": '{ "name": "money", "version": "1.0.0" }',
      ".npmrc": "offline=true\naudit=false\nupdate-notifier=false\nregistry=http://127.0.0.1:9\n",
    });
    expect((await runFix(repo)).patch).toBeUndefined();
    const report = await runFix(repo, ["--install"]);
    expect([report.verdict, stagesOf(report)]).toEqual(["pass", ["dependencies"]]);
    expect(shown(repo, report, "package-lock.json")).toContain("node_modules/money");
    expect(fs.existsSync(path.join(repo.root, "node_modules"))).toBe(false);
  });

  it.skipIf(!hasTool("/usr/bin/python3", "-m", "pytest", "--version"))(
    "follows a Python module that was renamed but not yet committed",
    async () => {
      vi.stubEnv("PATH", SYSTEM_FIRST.PATH);
      const cart = "def total(a, b):\n    return a + b\n";
      const repo = createRepo({
        "pyproject.toml": '[tool.pytest.ini_options]\ntestpaths = ["tests"]\n',
        "shop/__init__.py": "",
        "shop/cart.py": cart,
        "tests/test_cart.py": "from shop.cart import total\n\n\ndef test_adds():\n    assert total(2, 3) == 5\n",
      });
      repo.write({ "shop/cart.py": null, "shop/basket.py": cart });
      const report = await runFix(repo).finally(vi.unstubAllEnvs);
      expect(subjectsOf(report)).toEqual(["qa(imports): Follow the move of shop/cart.py"]);
      expect(shown(repo, report, "tests/test_cart.py")).toMatch(/^from shop\.basket import total/);
      expect(repo.git("log", "-1", "--format=%s", report.patch.base)).toBe("qa(start): Record the uncommitted changes");
    },
  );

  it.skipIf(!hasTool("go", "version"))("formats Go, and follows a package that moved", async () => {
    const money = "package money\n\nfunc Add(a, b int) int { return a + b }\n";
    const repo = createChange(
      {
        "go.mod": "module shop\n\ngo 1.19\n",
        "money/money.go": money,
        "cart.go": 'package shop\n\nimport "shop/money"\n\nfunc Total(a, b int) int { return money.Add(a, b) }\n',
        "cart_test.go":
          'package shop\n\nimport "testing"\n\nfunc TestTotal(t *testing.T) {\n\tif Total(2, 3) != 5 {\n\t\tt.Fatal("wrong")\n\t}\n}\n',
      },
      { "money/money.go": null, "internal/money/money.go": money, "tax.go": "package shop\n\nconst  Rate =  19\n" },
    );
    const report = await runFix(repo);
    expect(stagesOf(report)).toEqual(["format", "imports"]);
    expect(shown(repo, report, "cart.go")).toContain('"shop/internal/money"');
    expect(report.failures).toEqual([]);
  });

  it("patches nothing for a failure of the environment, whatever else is wrong", async () => {
    const log = logFile(
      "npm error code EAI_AGAIN",
      "npm error network request to https://packages.example/left-pad failed, reason: getaddrinfo EAI_AGAIN packages.example",
    );
    const report = await runFix(createChange(GREEN_SHOP, { "test/cart.test.js": FOCUSED }), ["--log", log]);
    expect(report).toMatchObject({ verdict: "incomplete", failures: [{ cause: "environment" }] });
    expect(report.patch).toBeUndefined();
  });

  it("mends what a log shows, and only what it can reproduce", async () => {
    const repo = installedRepo({ ...GREEN_SHOP, ...PRETTIER, ...UNTIDY, "test/cart.test.js": FOCUSED });
    const format = logFile(
      "Checking formatting...",
      "[warn] src/tax.js",
      "[warn] Code style issues found in the above file. Run Prettier with --write to fix.",
    );
    expect(stagesOf(await runFix(repo, ["--log", format]))).toEqual(["format"]);

    const types = logFile("src/cart.ts(3,1): error TS2304: Cannot find name 'tax'.");
    const report = await runFix(createRepo({ ...SHOP, "test/cart.test.js": FOCUSED }), ["--log", types]);
    expect(report.patch).toBeUndefined();
    expect(report.steps).toContainEqual(expect.objectContaining({ name: "reproduce", status: "failed" }));
  });

  it("passes with no branch when there is nothing to fix, but not when nothing could run", async () => {
    const repo = createRepo(GREEN_SHOP);
    expect(await runFix(repo)).toMatchObject({ verdict: "pass", failures: [] });
    expect(repo.git("branch", "--list", "qa/*")).toBe("");
    expect(await runFix(createRepo({ "README.md": "# Shop\n" }))).toMatchObject({ verdict: "incomplete" });
  });

  it.each([
    [["--finding", "focussed-test"], /Try focused-test/],
    [["--stop-after", "tea"], /has no stage `tea`/],
    [["--log", "none.log"], /There is no file/],
    [["--flaky", "none.js"], /There is no test file/],
    [["--base", "nowhere"], /not a branch/],
    [["--finding", "vulnerable-dependency"], /Pass --install/],
  ])("refuses %j", (args, message) => expect(runFix(createRepo(GREEN_SHOP), args)).rejects.toThrow(message));
});
