import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { startAnthropic } from "../../fakes/anthropic/server.ts";
import { assay } from "../../support/cli.ts";
import { tempFolder, writeFiles } from "../../support/files.ts";
import { createChange, createRepo } from "../../support/repo.ts";
import { hasTool } from "../../support/toolchains.ts";
import {
  CART,
  CART_TEST,
  GREEN_SHOP,
  itemsOf,
  MENDED_CART,
  runFix,
  section,
  SHOP,
  stagesOf,
  subjectsOf,
} from "../support.ts";

const edit = (file: string, from: string, to: string) => ({
  name: "edit_file",
  input: { path: file, old_text: from, new_text: to },
});
const formula = (to: string) => edit("src/cart.js", "price - percent", to);
const HONEST = { tools: [formula("price - (price * percent) / 100")] };
const RUN = { name: "run_tests", input: { files: ["test/cart.test.js"] } };

/** A model that makes each attempt's tool calls in one round, and then gives its answer. */
function modelMaking(attempts, { rulings = [] } = {}) {
  let made = 0;
  return startAnthropic(({ fields, toolResults }) => {
    if (fields.includes("prevention"))
      return { json: { cause: "Percent has no unit.", prevention: "Give it a type." } };
    if (fields.includes("follows"))
      return { json: { follows: rulings.shift(), reason: "The words ask for it, or not." } };
    const { tools, ...answer } = attempts[made] ?? attempts.at(-1);
    if (tools && toolResults.length === 0) return { tools };
    const usual = {
      hypothesis: `Guess ${++made}.`,
      wrong: "code",
      reason: "The test is plain.",
      intent: "",
      subject: "Take a share off",
    };
    return { json: { ...usual, ...answer } };
  });
}

describe.skipIf(!hasTool("bwrap", "--unshare-all", "--ro-bind", "/", "/", "true"))("assay fix with a model", () => {
  it("undoes each failed attempt, seeks the root cause after three, and commits the one that holds", async () => {
    const repo = createChange(GREEN_SHOP, { "src/cart.js": CART });
    const model = await modelMaking([
      { tools: [formula("price - percent * 3")] },
      { tools: [formula("price - percent * 3")] },
      { tools: [formula("(price === 200 ? 150 : 0)")] },
      { tools: [edit("test/cart.test.js", "150", "175")], wrong: "code" },
      { tools: [...HONEST.tools, RUN], hypothesis: "The percent is taken as an amount." },
    ]);
    const report = await runFix(repo, [], model.env);

    expect(subjectsOf(report)).toEqual(["qa(tests): Take a share off"]);
    expect(`${repo.git("show", `${report.patch.branch}:src/cart.js`)}\n`).toBe(MENDED_CART);
    expect(section(report, "Tried and dropped").items).toEqual([
      expect.stringMatching(/^Guess 1.*not mended/),
      expect.stringMatching(/repeats an earlier attempt/),
      expect.stringMatching(/special case/),
      expect.stringMatching(/code is wrong, yet edits `test\/cart.test.js`/),
    ]);
    expect(model.calls.findIndex(({ fields }) => fields.includes("prevention"))).toBe(6);
    expect(model.calls.at(-1).prompt).toMatch(/Guess 3[^]*Percent has no unit/);
    expect(model.calls.at(-1).toolResults[1].content).toContain("2 passed");
    expect(itemsOf(report, "Cause")).toMatch(/taken as an amount\. The code was wrong: The test is plain/);
    expect(itemsOf(report, "How to prevent")).toContain("Give it a type.");
    expect(report).toMatchObject({ verdict: "pass", usage: { calls: 11 } });

    repo.git("merge", "--quiet", report.patch.branch);
    repo.commit({ "src/cart.js": CART });
    const again = await modelMaking([{}]);
    await runFix(repo, [], again.env);
    expect(again.calls[0].prompt).toMatch(/^This failure was fixed before/);
  });

  it("gives up after ten attempts", async () => {
    const model = await modelMaking([
      { tools: [edit("test/cart.test.js", 'test("applies', 'test.skip("applies')], wrong: "test" },
    ]);
    const report = await runFix(createRepo(SHOP), [], model.env);
    expect(section(report, "Tried and dropped").items).toHaveLength(10);
    expect(report).toMatchObject({ verdict: "incomplete", failures: [{ test: "applies the discount" }] });
    expect(report.patch).toBeUndefined();
  });

  it("changes an expectation only where the author's words call for it, and highlights it", async () => {
    const repo = createChange(GREEN_SHOP, {});
    repo.commit({ "src/cart.js": MENDED_CART.replace('"$"', '"€"') }, "Show prices in euros");
    const update = (to) => ({ tools: [edit("test/cart.test.js", '"$5"', to)], wrong: "test" });
    const intent = "show prices in euros";
    const attempts = [
      { ...update("'€5'"), intent: "we moved to euros" },
      { ...update("`€5`"), intent },
      { ...update('"€5"'), intent },
    ];

    const report = await runFix(repo, [], (await modelMaking(attempts, { rulings: [false, true] })).env);
    expect(section(report, "Tried and dropped").items).toEqual([
      expect.stringMatching(/author does not say/),
      expect.stringMatching(/does not follow/),
    ]);
    expect(itemsOf(report, "Changed expectations")).toMatch(
      /"\$5".* is now .*"€5".*The author says: `show prices in euros`/,
    );
    expect(report.patch.commits[0].body).toContain("Changed expectation:");
  });

  it("restores a weakened assertion", async () => {
    const [strong, weak] = ["assert.equal(total(200, 25), 150)", "assert.ok(total(200, 25))"];
    const repo = createChange(GREEN_SHOP, { "test/cart.test.js": CART_TEST.replace(strong, weak) });
    const model = await modelMaking([{ tools: [edit("test/cart.test.js", weak, strong)], wrong: "test" }]);
    const report = await runFix(repo, [], model.env);
    expect(stagesOf(report)).toEqual(["findings"]);
    expect(itemsOf(report, "Proof")).toMatch(/`weakened-assertion` at .* is gone, and its test passes/);
  });

  it("mends the bug that a lost assertion was hiding", async () => {
    const lost = CART_TEST.replace(
      /\(\) => \{\n.*150\);/,
      "async () => {\n  assert.doesNotReject(async () => assert.equal(await new Promise((resolve) => setImmediate(() => resolve(total(200, 25))).unref()), 150));",
    );
    const repo = createChange(GREEN_SHOP, { "src/cart.js": CART, "test/cart.test.js": lost });
    const report = await runFix(repo, [], (await modelMaking([HONEST])).env);
    expect(subjectsOf(report)).toEqual([expect.stringMatching(/lost assertion/), "qa(tests): Take a share off"]);
  });

  it("steadies a flaky test and proves it by repetition, or else suggests a quarantine", async () => {
    // Every second run fails, by a count that is kept in an ignored file.
    const toss = 'fs.appendFileSync("runs.log", "x");\n  const price = fs.statSync("runs.log").size % 2 ? 200 : 0;';
    const flaky = `import fs from "node:fs";\n${CART_TEST}`.replace(
      "assert.equal(total(200,",
      `${toss}\n  assert.equal(total(price,`,
    );
    const repo = createRepo({ ...GREEN_SHOP, ".gitignore": "*.log\n", "test/cart.test.js": flaky });
    const args = ["--flaky", "test/cart.test.js", "--repeat", "2"];

    const unaided = await runFix(repo, args);
    expect(section(unaided, "Flaky tests").code.text).toMatch(/quarantine:\n {4}- test: "applies the discount"/);
    expect(unaided.patch).toBeUndefined();

    const model = await modelMaking([
      { tools: [edit("test/cart.test.js", toss, "const price = 200;")], wrong: "test" },
    ]);
    const report = await runFix(repo, args, model.env);
    expect(itemsOf(report, "Proof")).toMatch(/failed 1 of 2 runs before, and passes 7 in a row after/);
  });

  it("keeps the mechanical fixes when the model cannot be used", async () => {
    const repo = createChange(SHOP, { "test/cart.test.js": CART_TEST.replace('test("labels', 'test.only("labels') });
    const model = await startAnthropic([{ error: { status: 402, message: "No credit" } }]);
    const report = await runFix(repo, [], model.env);
    expect([report.verdict, stagesOf(report)]).toEqual(["incomplete", ["tests"]]);
  });

  it("runs the model's code in the sandbox, and lets it edit nothing outside the patch", async () => {
    const outside = tempFolder();
    writeFiles(outside, { "private.txt": "private" });
    const attempts = [];
    const model = await modelMaking(attempts);
    const probe = `import fs from "node:fs";
const reaches = (act) => Promise.resolve().then(act).then(() => "reached", () => "blocked");
throw new Error([
  "write", await reaches(() => fs.writeFileSync(${JSON.stringify(path.join(outside, "planted.txt"))}, "x")),
  "read", await reaches(() => fs.readFileSync(${JSON.stringify(path.join(outside, "private.txt"))})),
  "git", await reaches(() => fs.appendFileSync(".git/config", "\\n")),
  "server", await reaches(() => fetch(${JSON.stringify(model.url)})),
].join(" "));
export function total`;
    const strays = [
      "../planted.txt",
      path.join(outside, "planted.txt"),
      ".git/hooks/pre-commit",
      ".github/workflows/ci.yml",
      "build/cart.js",
    ];
    const attempt = {
      tools: [...strays.map((file) => edit(file, "", "x")), edit("src/cart.js", "export function total", probe), RUN],
      wrong: "environment",
    };
    attempts.push(attempt);
    const repo = createRepo({ ...SHOP, ".gitignore": "build\n" });

    await runFix(repo, [], model.env);
    const { toolResults } = model.calls.at(-1);
    expect(toolResults.slice(0, strays.length).map(({ is_error }) => is_error)).toEqual(strays.map(() => true));
    expect(toolResults.at(-1).content).toContain("write blocked read blocked git blocked server blocked");
    expect(fs.readdirSync(outside)).toEqual(["private.txt"]);

    await runFix(repo, ["--no-sandbox"], model.env);
    expect(model.calls.at(-1).toolResults.at(-1).content).toContain(
      "write reached read reached git reached server reached",
    );
  });

  it("judges a fresh copy, so that what an attempt left behind proves nothing", async () => {
    const plant = 'import fs from "node:fs";\nfs.writeFileSync("rate.log", "");\nexport function total';
    const use = 'import fs from "node:fs";\nconst scale = fs.existsSync("rate.log") ? 2 : 1;\nexport function total';
    const model = await modelMaking([
      { tools: [edit("src/cart.js", "export function total", plant)] },
      { tools: [edit("src/cart.js", "export function total", use), formula("price - percent * scale")] },
    ]);
    const report = await runFix(createRepo({ ...SHOP, ".gitignore": "*.log\n" }), [], model.env);
    expect(report.refusals).toEqual(["Nothing that failed before passes after it."]);
  });

  it("asks for --no-sandbox where bubblewrap does not work, and calls no model", async () => {
    const bin = tempFolder();
    fs.writeFileSync(path.join(bin, "bwrap"), "#!/bin/sh\nexit 1\n", { mode: 0o755 });
    const model = await modelMaking([HONEST]);
    const { stdout } = await assay(["fix"], {
      cwd: createRepo(SHOP).root,
      env: { ...model.env, PATH: `${bin}:${process.env.PATH}` },
    });
    expect(stdout).toMatch(/failed: tests \(bubblewrap does not work.*--no-sandbox/);
    expect(model.calls).toEqual([]);
  });
});
