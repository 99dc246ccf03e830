// From a comment on an issue to a draft pull request, with real git and real runners. Each job has a clone of its own.
import { describe, expect, it } from "vitest";
import { workflowTemplate } from "../../src/bot/templates.ts";
import { answerTo } from "../bot/world.ts";
import { API_KEY } from "../fakes/anthropic/server.ts";
import { events, fakeGitHub } from "../fakes/github/index.ts";
import {
  create,
  hasSandbox,
  HEADER,
  planned,
  plans,
  replace,
  scriptedModel,
  SHOP,
  testOf,
  writes,
} from "../patch/generate/support.ts";
import { COUPONS, promptsFor, says } from "../patch/implement/support.ts";
import { runAction, shallowCheckout } from "./runner.ts";

async function repositoryWith(files) {
  const fake = await fakeGitHub();
  const repo = fake.createRepository({ ...files, ".github/workflows/assay.yml": workflowTemplate("action", {}) });

  /** Comments, and runs the workflow that this starts: its read-only job, then the one that publishes. */
  async function ask(place, body: string, model) {
    const comment = place.comment(body);
    await runAction(repo, events.issueComment(place, comment));
    const { inputs, run } = repo.dispatches.at(-1);
    const dispatched = events.workflowDispatch(repo, inputs);
    const { report } = await runAction(repo, dispatched, {
      token: fake.forkToken(),
      inputs: { request: inputs.request, "anthropic-api-key": API_KEY },
      workspace: await shallowCheckout(repo, inputs.commit),
      env: { ANTHROPIC_BASE_URL: model.url },
    });
    run.addArtifact("assay-report", { "report.json": JSON.stringify(report) });
    await runAction(repo, dispatched, { env: { GITHUB_RUN_ID: String(run.id) } });
    return comment;
  }
  const subjectsOn = (branch: string) => repo.git.run("log", "--reverse", "--format=%s", `main..${branch}`).split("\n");
  const stagesOn = (branch: string) =>
    subjectsOn(branch).map((subject) => /^qa\((\w+)\)/.exec(subject)?.[1] ?? subject);
  return { repo, ask, stagesOn };
}

describe.skipIf(!hasSandbox)("on an issue", { timeout: 900_000 }, () => {
  it("`/qa implement` stops at its plan, and `/qa continue` ends in a draft that maps criteria to tests", async () => {
    const { repo, ask, stagesOn } = await repositoryWith(SHOP);
    const issue = repo.openIssue({ title: "Coupons", body: "A coupon takes its percentage off the total." });
    const model = await scriptedModel(COUPONS);

    const asked = await ask(issue, "/qa implement", model);
    expect(answerTo(issue, asked)).toMatch(/opened the draft[^]*waits for approval[^]*`\/qa continue`/);
    const [draft] = repo.pulls;
    expect(draft).toMatchObject({ draft: true, base: "main", title: "Unfinished: qa(implement): Coupons" });
    expect(stagesOn(draft.branch)).toEqual(["spec", "research", "plan"]);

    const spec = "docs/changes/1/spec.md";
    draft.push(
      { [spec]: repo.read(draft.branch, spec).replace("is used", "is redeemed") },
      { message: "Say redeemed" },
    );
    const approved = await ask(draft, "/qa continue", model);
    expect(answerTo(draft, approved)).toContain("will answer on #1");
    expect(answerTo(issue, approved)).toContain("updated the draft");
    expect(promptsFor(model, "untested")[0]).toContain("is redeemed");
    expect(stagesOn(draft.branch)).toEqual(["spec", "research", "plan", "Say redeemed", "test", "implement"]);
    expect(repo.pulls).toHaveLength(1);
    expect(draft).toMatchObject({ draft: true, title: "qa(implement): Coupons" });
    expect(draft.body).toMatch(/\| AC-1: Given .*redeemed.* \| `AC-1: takes the percentage off` .* \| passes/);
    expect(draft.body).toContain("mutation");
    expect(draft.body).not.toContain("not finished");
  });

  it("`/qa fix` puts the fix on top of the red test that `/qa reproduce` wrote", async () => {
    const { repo, ask, stagesOn } = await repositoryWith(SHOP);
    const issue = repo.openIssue({ title: "An empty cart is charged", body: "Shipping for 0 is 5. It should be 0." });
    const red = create(
      "test/empty.test.js",
      HEADER + testOf("ships nothing for free", "assert.equal(shipping(0), 0);"),
    );
    const cure = {
      hypothesis: "Zero is not free.",
      wrong: "code",
      reason: "The report.",
      intent: "",
      subject: "Waive it",
    };
    const model = await scriptedModel({
      reproduced: [{ tools: [red], json: { reproduced: true, tried: [], missing: [] } }],
      showsTheBug: says({ showsTheBug: true, line: "5 !== 0", reasoning: "It is charged." }),
      hypothesis: [{ tools: [replace("src/cart.js", "total >= 50", "total === 0 || total >= 50")], json: cure }],
    });
    await ask(issue, "/qa reproduce", model);
    const [draft] = repo.pulls;
    expect(draft.body).toContain("red on purpose");
    expect(answerTo(issue, await ask(issue, "/qa fix", model))).toContain("updated the draft");
    expect(stagesOn(draft.branch)).toEqual(["reproduce", "tests"]);
    expect(draft.body).not.toContain("red on purpose");
  });

  it("`/qa generate` opens a draft with a test for the riskiest gap", async () => {
    const source = { "src/cart.js": "export const shipping = (total) => (total >= 50 ? 0 : 5);\n" };
    const { repo, ask, stagesOn } = await repositoryWith({ ...SHOP, ...source });
    const issue = repo.openIssue({ title: "More tests" });
    const test = create("test/limit.test.js", HEADER + testOf("ships free from 50", "assert.equal(shipping(50), 0);"));
    const model = await scriptedModel({ cases: plans([planned("test/limit.test.js")]), bugs: [writes(test)] });
    expect(answerTo(issue, await ask(issue, "/qa generate", model))).toContain("opened the draft");
    expect(stagesOn(repo.pulls[0].branch)).toEqual(["plan", "unit"]);
    expect(repo.pulls[0].body).toContain("which the existing tests miss");
  });
});
