import { expect, it } from "vitest";
import { workflowTemplate } from "../../../src/bot/templates.ts";
import { runAction, shallowCheckout } from "../../action/runner.ts";
import { answerTo } from "../../bot/world.ts";
import { API_KEY } from "../../fakes/anthropic/server.ts";
import { events, fakeGitHub } from "../../fakes/github/index.ts";
import { create, hasSandbox, HEADER, scriptedModel, SHOP, testOf } from "../generate/support.ts";

it.skipIf(!hasSandbox)("answers /qa reproduce with a draft that is red on purpose", { timeout: 600_000 }, async () => {
  const github = await fakeGitHub();
  const repo = github.createRepository({ ...SHOP, ".github/workflows/assay.yml": workflowTemplate("action", {}) });
  const issue = repo.openIssue({ title: "An empty cart is charged", body: "Shipping for 0 is 5, and should be 0." });
  const test = HEADER + testOf("ships an empty cart for free", "assert.equal(shipping(0), 0);");
  const model = await scriptedModel({
    reproduced: [{ tools: [create("test/empty.test.js", test)], json: { reproduced: true, tried: [], missing: [] } }],
    showsTheBug: [{ json: { showsTheBug: true, line: "5 !== 0", reasoning: "It is charged." } }],
  });

  const comment = issue.comment("/qa reproduce");
  await runAction(repo, events.issueComment(issue, comment));
  const [{ inputs, run }] = repo.dispatches;
  const dispatched = events.workflowDispatch(repo, inputs);
  const { report } = await runAction(repo, dispatched, {
    token: github.forkToken(),
    inputs: { request: inputs.request, "anthropic-api-key": API_KEY },
    env: { ANTHROPIC_BASE_URL: model.url },
    workspace: await shallowCheckout(repo, inputs.commit),
  });
  run.addArtifact("assay-report", { "report.json": JSON.stringify(report) });
  await runAction(repo, dispatched, { env: { GITHUB_RUN_ID: String(run.id) } });

  expect(model.calls[0].prompt).toContain("Shipping for 0 is 5");
  expect(repo.pulls).toMatchObject([{ draft: true, base: "main", body: expect.stringContaining("red on purpose") }]);
  const [draft] = repo.pulls;
  expect(repo.git.run("show", `${draft.branch}:test/empty.test.js`).trim()).toBe(test.trim());
  expect(answerTo(issue, comment)).toContain(String(draft.number));
});
