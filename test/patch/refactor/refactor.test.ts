import { describe, expect, it } from "vitest";
import { refactor } from "../../../src/commands/refactor.ts";
import { startAnthropic } from "../../fakes/anthropic/server.ts";
import { assay } from "../../support/cli.ts";
import { createRepo } from "../../support/repo.ts";
import { issueWithApp } from "../app.ts";
import { create, hasSandbox, replace, run, scriptedModel, writes } from "../generate/support.ts";
import { itemsOf, section, stagesOf } from "../support.ts";
import { AT_LIMIT, extract, FEE, GUARDED_SHOP, HEADER, plan, SHOP, step } from "./support.ts";

const PLAN = plan("Extract the fee for guests.");
const CHARACTERISES = [writes(create("test/limit.test.js", HEADER + AT_LIMIT))];

async function refactorWith(files, turns, args = ["src/fee.js"]) {
  const repo = createRepo(files);
  const model = await scriptedModel({ steps: PLAN, bugs: CHARACTERISES, ...turns });
  return { repo, model, report: await run(refactor, args, repo.root, model.env) };
}

const stepOf = (report, name) => report.steps.find((one) => one.name === name);

describe.skipIf(!hasSandbox)("refactor", { timeout: 600_000 }, () => {
  it("answers /qa refactor with a draft: tests first, a failed step reverted, and the measure before and after", async () => {
    const { repo, ask } = await issueWithApp(SHOP, { title: "The fee is hard to follow", body: "" });
    const model = await scriptedModel({
      steps: PLAN,
      bugs: CHARACTERISES,
      subject: [step(extract("total >= 500")), step(extract())],
    });

    const { report, answer } = await ask("/qa refactor src/fee.js", model);

    expect(report.patch.commits.map(({ subject, files }) => [subject, ...files.map(({ path }) => path)])).toEqual([
      ["qa(characterise): add 1 characterisation test", "test/limit.test.js"],
      ["qa(refactor): Extract the guests' fee", "src/fee.js"],
    ]);
    expect(itemsOf(report, "Tried and dropped")).toMatch(/Reverted: `charges less .*` now fails/);
    expect(model.calls.at(-1).prompt).toContain("It was reverted");
    expect(repo.pulls).toMatchObject([
      { draft: true, title: "qa(refactor): simplify fee in src/fee.js", body: expect.stringContaining("from 3 to 2") },
    ]);
    const [draft] = repo.pulls;
    expect(repo.git.run("show", `${draft.branch}:src/fee.js`)).toContain("total >= 50 ? 2 : 5");
    expect(answer).toContain(String(draft.number));
  });

  it("refuses a change of behaviour that only the characterisation tests notice", async () => {
    const { report, repo } = await refactorWith(SHOP, { subject: [step(extract("total > 50"))] });
    expect(report.patch).toBeUndefined();
    expect(report.verdict).toBe("incomplete");
    expect(stepOf(report, "refactor")).toMatchObject({ status: "failed", reason: expect.stringMatching(/now fails/) });
    expect(report.refusals).toEqual([expect.stringContaining("`charges less from exactly 50` now fails")]);
    expect(repo.git("branch", "--list", "qa/*")).toBe("");
  });

  it("drops steps that bend the tests, change an export or a signature, or improve nothing", async () => {
    const bend = replace("test/fee.test.js", "fee(50, false), 2", "fee(50, false), 5");
    const moved = `export const fee = (total, member) => inner(total, member);\n\nfunction inner(`;
    const { report, model } = await refactorWith(GUARDED_SHOP, {
      steps: plan("Extract the fee for guests.", "Split the function."),
      subject: [
        step(extract("total > 50"), bend),
        step(extract(), replace("src/fee.js", "function guestFee", "export function guestFee")),
        step(extract(), replace("src/fee.js", ", member)", ", member = true)")),
        step(replace("src/fee.js", "export function fee(", moved)),
      ],
    });
    expect(JSON.stringify(model.calls.flatMap(({ toolResults }) => toolResults))).toContain("may not edit");
    expect(stepOf(report, "characterise").status).toBe("skipped");
    expect(itemsOf(report, "Tried and dropped")).toMatch(/now fails[^]*now exports `guestFee`[^]*signature of `fee`/);
    expect(itemsOf(report, "Left as it is")).toContain("went from 3 to 3");
    expect(report.patch).toBeUndefined();
  });

  it("leaves code alone that the tests would still not guard", async () => {
    const untested = { "package.json": SHOP["package.json"], "src/fee.js": FEE };
    const { report } = await refactorWith(untested, { bugs: [{ json: { bugs: [] } }], subject: [step(extract())] });
    expect(stepOf(report, "refactor").reason).toContain("too many to refactor safely");
    expect(report.patch).toBeUndefined();
  });

  it.each([
    ["are red", { "src/fee.js": FEE.replace("return 5", "return 6") }, "`charges for a small order`"],
    ["cannot start", { "package.json": '{ "scripts": { "test": "no-such-runner" } }' }, "pass --install"],
  ])("asks the model nothing while the code's tests %s", async (_, files, why) => {
    const { report, model } = await refactorWith({ ...SHOP, ...files }, {});
    expect(stepOf(report, "baseline").reason).toContain(why);
    expect(model.calls).toEqual([]);
    expect(report.verdict).toBe("incomplete");
  });

  it("keeps the finished stages when the budget ends, and goes on from the branch", async () => {
    const repo = createRepo(SHOP);
    const first = await startAnthropic(({ fields, toolResults }) => {
      if (fields.includes("steps")) return PLAN[0];
      const { tools, json } = CHARACTERISES[0];
      return toolResults.length === 0 ? { tools } : { json, usage: { output_tokens: 50_000_000 } };
    });
    const stopped = await run(refactor, ["src/fee.js"], repo.root, first.env);
    expect(stagesOf(stopped)).toEqual(["characterise"]);
    expect(stopped.draft.unfinished).toBeDefined();
    expect(section(stopped, "To resume").text).toContain("`assay refactor src/fee.js`");

    repo.git("switch", stopped.patch.branch);
    const second = await scriptedModel({ steps: PLAN, subject: [step(extract())] });
    const resumed = await run(refactor, ["src/fee.js"], repo.root, second.env);
    expect(stagesOf(resumed)).toEqual(["refactor"]);
    expect(section(resumed, "Measures").table.rows).toEqual([["`fee` in `src/fee.js`", "complexity", "3", "2", "12"]]);
  });
});

describe("refactor --dry-run", () => {
  it("lists the model's steps, and runs nothing", async () => {
    const { report } = await refactorWith(SHOP, {}, ["src/fee.js", "--dry-run"]);
    expect(itemsOf(report, "Plan")).toBe(
      "`fee` in `src/fee.js`: complexity 3, with a limit of 12.\nStep 1: Extract the fee for guests.",
    );
    expect(report.steps.map(({ name }) => name)).toEqual(["plan", "gate"]);
    expect(report.patch).toBeUndefined();
  });

  const branches = (name, count) => `export function ${name}(n) {\n${"  if (n) n--;\n".repeat(count)}}\n`;
  const OFFENDERS = {
    "src/a.js": branches("mild", 13) + branches("fine", 2),
    "src/b.js": branches("worst", 40),
    "src/c.js": `// assay-ignore complex-function: a table\n${branches("excused", 50)}`,
    "src/long.py": "x = 1\n".repeat(1000),
    "test/a.test.js": branches("helper", 60),
  };

  it.each([
    [[], ["worst", "src/long.py", "mild"]],
    [["--by", "complexity", "--limit", "1"], ["worst"]],
    [["--by", "file-size"], ["src/long.py"]],
    [["src/a.js", "--by", "function-length"], ["mild"]],
  ])("with %j and no key, takes %j", async (args, names) => {
    const report = await run(refactor, [...args, "--dry-run"], createRepo(OFFENDERS).root);
    expect(section(report, "Plan").items.map((item) => item.split("`")[1])).toEqual(names);
  });

  it("says so when nothing is past a limit, and refuses paths with no application code", async () => {
    const { root } = createRepo(SHOP);
    expect((await run(refactor, ["--dry-run"], root)).steps[0].reason).toContain("no file or function is past");
    await expect(run(refactor, ["test", "--dry-run"], root)).rejects.toThrow("no code that Assay may refactor");
  });
});

it("exits with 2 when there is no key", async () => {
  const { code, stderr } = await assay(["refactor", "src/fee.js"], { cwd: createRepo(SHOP).root });
  expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringContaining("ANTHROPIC_API_KEY") });
});
