import { workflowTemplate } from "../../src/bot/templates.ts";
import { runAction, shallowCheckout } from "../action/runner.ts";
import { answerTo, createWorld } from "../bot/world.ts";
import { API_KEY } from "../fakes/anthropic/server.ts";
import { events } from "../fakes/github/index.ts";

/** A repository that has the App, and an issue on which to ask it for a patch. */
export async function issueWithApp(files, report: { title: string; body: string }) {
  const workflow = { ".github/workflows/assay.yml": workflowTemplate("app", {}) };
  const { fake, repo, send } = await createWorld({ "add.js": null, "add.test.js": null, ...files, ...workflow });
  const issue = repo.openIssue(report);

  /** Comments, runs the read-only job that the App starts, and lets the App publish its report. */
  async function ask(body: string, model) {
    const comment = issue.comment(body);
    await send(events.issueComment(issue, comment));
    const { inputs, run } = repo.dispatches.at(-1);
    const { report } = await runAction(repo, events.workflowDispatch(repo, inputs), {
      token: fake.forkToken(),
      inputs: { request: inputs.request, "anthropic-api-key": API_KEY },
      workspace: await shallowCheckout(repo, inputs.commit),
      env: { ANTHROPIC_BASE_URL: model.url },
    });
    run.addArtifact("assay-report", { "report.json": JSON.stringify(report) });
    await send(events.workflowRun(run.finish()));
    return { report, answer: answerTo(issue, comment) };
  }
  return { repo, ask };
}
