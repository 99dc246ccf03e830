import { spawnSync } from "node:child_process";
import { runAction, shallowCheckout } from "../test/action/runner.ts";
import { AppServer } from "../test/app/support/server.ts";
import { preparedDataFolder } from "../test/app/support/stores.ts";
import { FakeGitHub } from "../test/fakes/github/github.ts";
import * as events from "../test/fakes/github/webhooks.ts";
import { bundled } from "../test/support/cli.ts";
import { tempFolder } from "../test/support/files.ts";
import { job, step } from "../test/triage/logs.ts";
import { newPosts } from "./posts.ts";
import type { Screen } from "./screen.ts";
import { PULL_REQUEST, SHOP } from "./shop.ts";

export async function play(screen: Screen): Promise<void> {
  screen.say("Starting `assay serve` on an empty database…");
  const github = await FakeGitHub.start();
  const app = new AppServer(bundled("cli.js", { installed: true }), github, {
    DATA_DIR: await preparedDataFolder(tempFolder()),
  });
  process.on("exit", () => {
    app.stop();
    github.close();
  });
  await app.start();

  const repo = github.createRepository(SHOP);
  await runCi(repo, "main");
  const { changes, ...fields } = PULL_REQUEST;
  const pull = repo.openPull(changes, fields);
  const posts = newPosts(repo);
  async function deliver(event) {
    await app.deliver(event);
    for (const { place, body } of posts()) screen.post(place, body);
  }

  screen.title(`1. A pull request is opened: "${pull.title}"`);
  screen.diff(repo.git.run("diff", "--find-renames", "--unified=1", "main", pull.branch));
  screen.say("The App reviews its tests.");
  await deliver(events.pullRequest(pull));

  screen.title("2. CI fails");
  screen.say("The `test` job runs `node --test`. The App reads its log, and compares it with the last run on `main`.");
  await deliver(events.workflowRun(await runCi(repo, pull.branch, pull)));

  screen.title("3. A maintainer comments /qa fix");
  screen.say(
    "The App never runs a repository's code, so it starts the Assay workflow. There the Action, with a token that " +
      "can only read, reproduces the failure, mends it and runs the tests again. The App publishes its report.",
  );
  await deliver(events.issueComment(pull, pull.comment("/qa fix")));
  await deliver(events.workflowRun(await runAssayWorkflow(repo)));

  const draft = repo.pulls.at(-1);
  if (draft === pull) throw new Error("Assay opened no draft");
  screen.title(`4. The commits of the draft #${draft.number}`);
  screen.diff(
    repo.git.run("log", "--reverse", "--patch", "--unified=1", "--format=%s", `${pull.branch}..${draft.branch}`),
  );
  screen.say("To try it on your own code: `node dist/cli.js review --all -C ../your-repository`");

  await app.stop("SIGTERM");
  github.close();
}

/** Runs the sample's tests, and records their output as a job's log. */
async function runCi(repo, branch: string, pull?) {
  const cwd = await shallowCheckout(repo, branch);
  const { status, stdout } = spawnSync(process.execPath, ["--test"], { cwd, encoding: "utf8" });
  const log = job(step("node --test", stdout.replaceAll(cwd, "/home/runner/work/shop/shop"), status));
  return repo.addRun({ pull, jobs: [{ name: "test", conclusion: status === 0 ? "success" : "failure", log }] });
}

/** Does what the workflow that the App dispatched does: check out, run the Action, upload its report. */
async function runAssayWorkflow(repo) {
  const [{ inputs, run }] = repo.dispatches;
  const { report, stdout } = await runAction(repo, events.workflowDispatch(repo, inputs), {
    token: repo.github.forkToken(),
    inputs: { request: inputs.request },
    workspace: await shallowCheckout(repo, inputs.commit),
  });
  if (!report) throw new Error(`The Action wrote no report:\n${stdout}`);
  run.addArtifact("assay-report", { "report.json": JSON.stringify(report) });
  return run.finish();
}
