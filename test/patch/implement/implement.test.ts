import { describe, expect, it } from "vitest";
import { resume } from "../../../src/commands/continue.ts";
import { implement } from "../../../src/commands/implement.ts";
import { createRepo } from "../../support/repo.ts";
import { create, hasSandbox, HEADER, replace, run, scriptedModel, SHOP, testOf } from "../generate/support.ts";
import { itemsOf, stagesOf, subjectsOf } from "../support.ts";
import {
  agrees,
  AUTO,
  CODE,
  codes,
  COUPON_HEADER,
  COUPONS,
  PLAN,
  PROJECT,
  promptsFor,
  resultsOf,
  says,
  SPEC,
  stepOf,
  STUB,
  TAKES_OFF,
  tests,
} from "./support.ts";

const BRANCH = "qa/implement-coupons";
const SPEC_FILE = "docs/changes/coupons/spec.md";
/** For a test that is not about `prove`: each mutant would cost a run. */
const NO_MUTANTS = { ".github/qa.yml": "prove:\n  mutation-seconds: 0.001\n" };

function cloneOf(origin) {
  const clone = createRepo();
  clone.git("remote", "add", "origin", origin.root);
  clone.git("fetch", "--quiet", "origin");
  clone.git("reset", "--quiet", "--hard", "origin/main");
  return clone;
}

describe.skipIf(!hasSandbox)("implement", { timeout: 600_000 }, () => {
  it("stops after a challenged plan, and goes on in another clone with a person's edit to the spec", async () => {
    const repo = createRepo(PROJECT);
    const invented = {
      code: [
        { path: "src/cart.js", note: "Prices." },
        { path: "src/money.js", note: "Rounds." },
      ],
      patterns: [],
    };
    const planner = await scriptedModel({
      ...COUPONS,
      patterns: says(invented),
      objections: [...says({ objections: ["It ignores `shipping`."] }), ...says({ objections: [] })],
    });
    const planned = await run(implement, ["coupons.md"], repo.root, planner.env);
    expect(stagesOf(planned)).toEqual(["spec", "research", "plan"]);
    expect(planned).toMatchObject({ verdict: "pass", draft: { unfinished: "the plan waits for approval" } });
    expect(planned.implementation.next).toContain("`assay continue`");
    const read = (path) => repo.git("show", `${BRANCH}:${path}`);
    expect(read(SPEC_FILE)).toContain(
      "- AC-1: Given a total of `200`, when a coupon of `25` is used, then the total is `150`.",
    );
    expect(read("docs/changes/coupons/research.md")).toMatch(/^(?![^]*money)[^]*src\/cart\.js/);
    expect(read("docs/changes/coupons/plan.md")).toContain("It ignores `shipping`.");
    expect(promptsFor(planner, "approach")[1]).toContain("It ignores `shipping`.");

    const added = "- Given a coupon of `120`, when it is used, then it is refused.";
    repo.git("checkout", "--quiet", BRANCH);
    repo.write({ [SPEC_FILE]: `${read(SPEC_FILE)}\n${added}\n`.replaceAll("\n", "\r\n") });
    await expect(run(resume, [], repo.root, planner.env)).rejects.toThrow(/uncommitted edits/);
    repo.commit({}, "Refuse a coupon over the total");
    repo.git("checkout", "--quiet", "main");

    const clone = cloneOf(repo);
    const refuses = testOf("AC-2: refuses too much", "assert.throws(() => discounted(10, 120), RangeError);");
    const guarded = CODE.replace("{\n", '{\n  if (percent > 100) throw new RangeError("too much");\n');
    const builder = await scriptedModel({
      untested: [
        tests(create("src/coupon.js", STUB), create("test/coupon.test.js", COUPON_HEADER + TAKES_OFF + refuses)),
      ],
      failures: COUPONS.failures,
      blocker: [
        codes(replace("src/coupon.js", STUB, guarded), replace("src/cart.js", "0 : 5", "0 : 6")),
        { tools: [replace("src/cart.js", "0 : 6", "0 : 5")], json: { subject: "restore the fee", blocker: "" } },
      ],
    });
    const done = await run(resume, [], clone.root, builder.env);
    expect(done.refusals).toBeUndefined();
    expect(stagesOf(done)).toEqual(["test", "implement", "fix"]);
    expect(promptsFor(builder, "untested")[0]).toContain("AC-2: Given a coupon of 120");
    expect(resultsOf(done)).toEqual(["AC-1 passes", "AC-2 passes"]);
    expect(done.draft.unfinished).toBeUndefined();
    expect(["coverage", "red-green", "mutation"].map((name) => stepOf(done, `prove: ${name}`))).toMatchObject(
      Array(3).fill({ status: "ran" }),
    );
    expect(done.proof.mutation.counts.killed).toBeGreaterThan(0);
    expect(clone.git("log", "--format=%s", `main..${BRANCH}`).split("\n")).toHaveLength(7);
    expect(clone.git("status", "--porcelain")).toBe("");
  });

  it("refuses an implementation that edits its tests, and keeps the finished stages", async () => {
    const repo = createRepo({ ...PROJECT, ...AUTO });
    const bent = replace("test/coupon.test.js", "150", "175");
    const wrong = CODE.replace("(total * percent) / 100", "percent");
    const model = await scriptedModel({ ...COUPONS, blocker: [codes(replace("src/coupon.js", STUB, wrong), bent)] });
    const report = await run(implement, ["coupons.md", "--skip", "research"], repo.root, model.env);
    expect(stagesOf(report)).toEqual(["spec", "plan", "test"]);
    expect(report).toMatchObject({
      verdict: "incomplete",
      draft: { redOnPurpose: true, unfinished: expect.any(String) },
    });
    expect(report.refusals).toEqual([expect.stringContaining("tried to change `test/coupon.test.js`")]);
    expect(resultsOf(report)).toEqual(["AC-1 fails"]);
    expect(repo.git("show", `${BRANCH}:test/coupon.test.js`)).toContain("150");

    // The gate does not rely on the editing tool: it finds such a commit however it came to be there.
    repo.git("checkout", "--quiet", BRANCH);
    repo.commit({ "test/coupon.test.js": COUPON_HEADER + TAKES_OFF.replace("150", "175") }, "qa(implement): bend it");
    const second = await scriptedModel({ blocker: [codes(replace("src/coupon.js", STUB, wrong))] });
    const refused = await run(resume, [], repo.root, second.env);
    expect(refused.patch).toBeUndefined();
    expect(refused.refusals).toContain("The implementation changes `test/coupon.test.js`, and its tests are locked.");
  });

  it("keeps its tests when the budget ends, follows a person's cut to the spec, and proves their code", async () => {
    const features = '[{ "id": "F-1", "title": "A coupon lowers the total" }, { "id": "F-2", "title": "Gifts" }]\n';
    const repo = createRepo({ ...SHOP, ...NO_MUTANTS, "features.json": features });
    const [branch, spec] = ["qa/implement-features", "docs/changes/features/spec.md"];
    const kept = COUPON_HEADER + TAKES_OFF.replace("AC-1", "F-1");
    const gift = testOf("F-2: a gift is free", "assert.equal(discounted(200, 100), 0);");
    const model = await scriptedModel({
      assumptions: says({ ...SPEC, criteria: [{ ...SPEC.criteria[0], id: "F-1" }] }),
      untested: [
        tests(
          create("src/coupon.js", STUB),
          create("test/coupon.test.js", kept.replace("discounted(", "discountd(") + gift),
        ),
        tests(replace("test/coupon.test.js", "discountd", "discounted")),
      ],
      failures: [COUPONS.failures[0], { ...COUPONS.failures[0], usage: { input_tokens: 9_000_000 } }],
    });
    const report = await run(implement, ["features.json", "--skip", "research,plan"], repo.root, model.env);
    expect(promptsFor(model, "untested")[1]).toContain("fails in its own set-up");
    // The model's spec lacked F-2.
    expect([stagesOf(report), resultsOf(report)]).toEqual([
      ["spec", "test"],
      ["F-1 fails", "F-2 fails"],
    ]);
    expect(stepOf(report, "implement")).toMatchObject({ status: "failed", reason: expect.stringContaining("budget") });
    expect(report.draft.unfinished).toBeDefined();
    expect(report.implementation.next).toContain("`assay continue`");

    const read = (path) => `${repo.git("show", `${branch}:${path}`)}\n`;
    function commitOnBranch(files) {
      repo.git("checkout", "--quiet", branch);
      repo.commit(files);
      repo.git("checkout", "--quiet", "main");
    }
    commitOnBranch({ [spec]: read(spec).replace(/^- F-2.*\n/m, "") });
    const calls = model.calls.length;
    const cut = await run(resume, ["--skip", "implement"], repo.root, model.env);
    expect([subjectsOf(cut), resultsOf(cut)]).toEqual([["qa(spec): remove 1 test"], ["F-1 fails"]]);
    expect(cut.draft).toMatchObject({ redOnPurpose: true, unfinished: "the tests wait for their code" });
    expect(read("test/coupon.test.js")).toBe(kept);

    commitOnBranch({ "src/coupon.js": CODE });
    const finished = await run(resume, [], repo.root, model.env);
    expect([stagesOf(finished), resultsOf(finished)]).toEqual([["fix", "status"], ["F-1 passes"]]);
    expect(finished.draft.unfinished).toBeUndefined();
    expect(read("features.json")).toBe(features.replace('"F-1",', '"F-1", "status": "tested",'));
    expect((await run(resume, [], repo.root, model.env)).patch).toBeUndefined();
    expect(model.calls).toHaveLength(calls);
  });

  it("fixes the swarm's findings most urgent first, keeps them when it stops partway, and leaves one unconfirmed", async () => {
    const item = (id, priority, acceptance) =>
      `## ${id}: ${priority} correctness\n\n- Place: \`src/cart.js:3\`\n- Acceptance: ${acceptance}\n`;
    const items = [
      item("F1", "P2", "A total of 0 ships free."),
      item("F2", "P0", "NaN is refused."),
      item("F3", "P1", "50 ships free."),
    ];
    const repo = createRepo({
      ...SHOP,
      ...NO_MUTANTS,
      "fix-spec.md": `---\nassay: fix-spec\nversion: 1\n---\n\n${items.join("\n")}`,
    });
    const written = [
      testOf("F1: ships nothing for free", "assert.equal(shipping(0), 0);"),
      testOf("F2: refuses NaN", "assert.throws(() => shipping(NaN), RangeError);"),
      testOf("F3: ships free from 50", "assert.equal(shipping(50), 0);"),
    ];
    const model = await scriptedModel({
      untested: [tests(create("test/findings.test.js", HEADER + written.join("")))],
      failures: agrees("AssertionError"),
      blocker: [
        codes(replace("src/cart.js", "total < 0", "!(total >= 0)")),
        { json: { subject: "", blocker: "Is an empty cart an order?" } },
        codes(replace("src/cart.js", "total >= 50", "total === 0 || total >= 50")),
      ],
    });
    const partway = await run(implement, ["fix-spec.md", "--from", "test"], repo.root, model.env);
    expect(resultsOf(partway)).toEqual(["F2 passes", "F3 unconfirmed", "F1 fails"]);
    expect(partway).toMatchObject({
      draft: { redOnPurpose: true, unfinished: expect.stringMatching(/^F1 is not done/) },
      implementation: { questions: ["Is an empty cart an order?"] },
    });

    const report = await run(resume, [], repo.root, model.env);
    expect(report.draft.unfinished).toBeUndefined();
    expect(report.refusals).toBeUndefined();
    expect(resultsOf(report)).toEqual(["F2 passes", "F3 unconfirmed", "F1 passes"]);
    expect(report.implementation.criteria[1].note).toContain("passes before any code is written");
    expect(promptsFor(model, "blocker").map((prompt) => /to meet now">\n(F\d)/.exec(prompt)[1])).toEqual([
      "F2",
      "F1",
      "F1",
    ]);
    expect(repo.git("show", "qa/implement-fix-spec:test/findings.test.js")).not.toContain("F3");

    const spec = "docs/changes/fix-spec/spec.md";
    repo.git("checkout", "--quiet", report.patch.branch);
    repo.commit({ [spec]: repo.git("show", `HEAD:${spec}`).replace(/^- F1[^]*/m, "") });
    const late = await run(resume, [], repo.root, model.env);
    expect(stepOf(late, "test").reason).toMatch(/F1.* has left the spec\. Delete it on the branch, with any code/);
  });

  it("asks at an ambiguity and at a risky step, also when the config says auto", async () => {
    const repo = createRepo({ ...PROJECT, ...AUTO });
    const question = "Is the total rounded?";
    const model = await scriptedModel({
      ...COUPONS,
      assumptions: says({ ...SPEC, questions: [question] }),
      revision: [
        {
          tools: [replace(SPEC_FILE, `Open questions\n\n- ${question}`, "Assumptions\n\n- No rounding.")],
          json: { revision: "None." },
        },
      ],
      approach: says({
        ...PLAN,
        steps: [...PLAN.steps, { path: "db/migrations/2.sql", change: "A table.", criteria: [] }],
        dependencies: ["big.js"],
      }),
      untested: [tests(create("src/billing/coupon.js", STUB))],
    });
    const asked = await run(implement, ["coupons.md"], repo.root, model.env);
    expect([stagesOf(asked), asked.implementation.questions]).toEqual([["spec"], [question]]);

    const planned = await run(resume, ["never", "round", "--skip", "research"], repo.root, model.env);
    expect(promptsFor(model, "revision")[0]).toContain("never round");
    expect(stagesOf(planned)).toEqual(["spec", "plan"]);
    expect(itemsOf(planned, "Questions")).toMatch(/is a migration[^]*new dependency `big.js`/);

    const unplanned = await run(implement, ["coupons.md"], repo.root, model.env);
    expect(stagesOf(unplanned)).toEqual(["plan"]);
    expect(unplanned.implementation.questions).toEqual([
      "`src/billing/coupon.js` is on a critical path. May Assay change it?",
    ]);
  });

  it("answers an empty or vague requirement with questions, and no code", async () => {
    const repo = createRepo({ ...SHOP, "empty.md": "\n", "vague.md": "Make it better." });
    const model = await scriptedModel({ assumptions: says({ ...SPEC, criteria: [], questions: ["Better at what?"] }) });
    const empty = await run(implement, ["empty.md"], repo.root, model.env);
    expect([empty.implementation.questions.length, model.calls.length]).toEqual([3, 0]);
    const vague = await run(implement, ["vague.md"], repo.root, model.env);
    expect(vague).toMatchObject({ verdict: "incomplete", implementation: { questions: ["Better at what?"] } });
    expect([empty.patch, vague.patch, repo.git("branch", "--list", "qa/*")]).toEqual([undefined, undefined, ""]);
  });
});

it("names the cause and the cure where it cannot start", async () => {
  const repo = createRepo({ ...PROJECT, "features.json": '[{"id":"F-1","title":"Coupons"}]', "broken.json": "{" });
  const model = await scriptedModel({});
  const cases = [
    [implement, ["coupons.md"], /needs a model.*ANTHROPIC_API_KEY/, { ANTHROPIC_API_KEY: "" }],
    [implement, [], /No requirement was named/],
    [implement, ["nowhere.md"], /is not a file/],
    [implement, ["broken.json"], /not JSON/],
    [implement, ["features.json", "--feature", "F-2"], /no feature `F-2`/],
    [implement, ["coupons.md", "--skip", "test"], /Tests come first/],
    [implement, ["coupons.md", "--skip", "spec"], /lists no acceptance criteria/],
    [implement, ["coupons.md", "--skip", "gate"], /--skip/],
    [implement, ["coupons.md", "--from", "test", "--stop-after", "plan"], /a stage before/],
    [resume, [], /no work of `implement`/],
  ];
  for (const [command, args, message, env = model.env] of cases) {
    await expect(run(command, args, repo.root, env), args.join(" ")).rejects.toThrow(message);
  }
  expect(model.calls).toEqual([]);
});
