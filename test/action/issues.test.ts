// From a comment on an issue to a draft pull request, with real git and real runners. Each job has a clone of its own.
import { describe, expect, it } from "vitest";
import { workflowTemplate } from "../../src/bot/templates.ts";
import { answerTo } from "../bot/world.ts";
import { API_KEY } from "../fakes/anthropic/server.ts";
import { events, fakeGitHub } from "../fakes/github/index.ts";
import { hasSandbox, scriptedModel, SHOP } from "../patch/generate/support.ts";
import { COUPONS, promptsFor } from "../patch/implement/support.ts";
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
});
