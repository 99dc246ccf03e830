import { expect, it, onTestFinished, vi } from "vitest";
import { workflowTemplate } from "../../src/bot/templates.ts";
import { GitHub } from "../../src/github/client.ts";
import { events } from "../fakes/github/index.ts";
import { answerTo, createWorld, FOCUSED_TEST } from "./world.ts";

/** A pull request on which the Action, with no App, has dispatched `/qa prove`. */
async function setUp(arrange?) {
  const { fake, repo, session, send, say } = await createWorld({
    ".github/workflows/assay.yml": workflowTemplate("action", {}),
  });
  const github = new GitHub({ ...session.github.connection, token: () => fake.actionsToken() }, session.github.repo);
  Object.assign(session, { door: "action", github, identity: async () => "github-actions[bot]", records: undefined });
  const pull = repo.openPull({ "add.test.js": FOCUSED_TEST });
  const comment = pull.comment("/qa prove");
  arrange?.(fake, repo);
  await send(events.issueComment(pull, comment));

  async function askAfter(minutes: number) {
    vi.setSystemTime(Date.now() + minutes * 60_000);
    onTestFinished(() => void vi.useRealTimers());
    await say(pull, "/qa help");
  }
  return { repo, run: repo.dispatches[0].run, askAfter, answer: () => answerTo(pull, comment) };
}

it("shows what a queued check waits for, and a later job says that it never started", async () => {
  const { repo, askAfter, answer } = await setUp();
  await askAfter(30);
  expect(answer()).toBeUndefined();
  expect(repo.checkRuns).toMatchObject([
    { status: "queued", output: { summary: expect.stringContaining("/actions/workflows/assay.yml") } },
  ]);

  await askAfter(31);
  expect(answer()).toContain("never started");
  expect(repo.checkRuns).toMatchObject([{ status: "completed", conclusion: "neutral" }]);
});

it("leaves a run that is at work alone, and says when it has ended with no word", async () => {
  const { repo, run, askAfter, answer } = await setUp();
  run.addJob({ conclusion: null });
  await askAfter(61);
  expect(answer()).toBeUndefined();

  run.finish([], "cancelled");
  await askAfter(0);
  expect(answer()).toContain("ended without publishing a result");
  expect(repo.checkRuns[0]).toMatchObject({ name: "Assay prove", status: "completed" });
});

it("says at once that GitHub could not start the run", async () => {
  const { repo, answer } = await setUp((fake, repo) =>
    fake.interceptors.push(() => void repo.dispatches[0]?.run.finish([], "startup_failure")),
  );

  expect(answer()).toContain("could not start");
  expect(repo.checkRuns).toMatchObject([{ status: "completed" }]);
});
