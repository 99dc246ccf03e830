import { describe, expect, it, onTestFinished, vi } from "vitest";
import { workflowTemplate } from "../../src/bot/templates.ts";
import { events } from "../fakes/github/index.ts";
import { finding, report } from "../github/samples.ts";
import { answerTo, createWorld, FOCUSED_TEST, summariesOf } from "./world.ts";

const WORKFLOW = { ".github/workflows/assay.yml": workflowTemplate("app", {}) };
const survivor = finding({ path: "add.test.js", line: 3, confidence: "proven", message: "A mutant survives." });
const PROVED = report([survivor], {}, "prove");

const upload = (run, content: unknown) =>
  run.addArtifact("assay-report", { "report.json": typeof content === "string" ? content : JSON.stringify(content) });

/** A pull request on which `/qa prove` has been dispatched. */
async function setUp(arrange?: (fake) => void) {
  const world = await createWorld(WORKFLOW);
  const pull = world.repo.openPull({ "add.test.js": FOCUSED_TEST });
  const comment = pull.comment("/qa prove");
  arrange?.(world.fake);
  await world.send(events.issueComment(pull, comment));
  const { run } = world.repo.dispatches[0];
  const end = (conclusion = "success") => world.send(events.workflowRun(run.finish([], conclusion)));
  return { ...world, pull, comment, run, end, answer: () => answerTo(pull, comment) };
}

describe("a command that runs code", () => {
  it("is dispatched once, and its report is published where our own record says", async () => {
    const { repo, pull, comment, run, send, end, runDelayed, answer } = await setUp();
    const other = repo.openPull({ "b.txt": "" });
    await send(events.issueComment(pull, comment));
    expect(repo.dispatches).toMatchObject([{ ref: "main", inputs: { commit: pull.headSha } }]);
    expect(repo.checkRuns).toMatchObject([{ name: "Assay prove", status: "queued" }]);

    upload(run, { ...PROVED, verdict: "pass", number: other.number, head: other.headSha });
    await end();
    await runDelayed();

    expect(repo.checkRuns).toMatchObject([{ head_sha: pull.headSha, conclusion: "neutral" }]);
    expect(pull.reviewComments).toMatchObject([{ line: 3 }]);
    expect(summariesOf(pull)).toEqual([expect.stringContaining("A mutant survives.")]);
    expect(answer()).toContain("1 thing to look at");
    expect([pull.comments.length, other.comments.length]).toEqual([3, 0]);
  });

  it("is found by its title when the answer to the dispatch is lost, and by polling when the event is", async () => {
    const { repo, run, runDelayed, answer } = await setUp((fake) =>
      fake.fail("actions/create-workflow-dispatch", "drop-after"),
    );
    await runDelayed();
    expect(answer()).toBeUndefined();

    upload(run.finish(), PROVED);
    await runDelayed();

    expect(repo.dispatches).toHaveLength(1);
    expect(answer()).toContain("1 thing to look at");
  });

  it("stays with its commit when a push comes meanwhile", async () => {
    const { repo, pull, run, end, answer } = await setUp();
    const asked = pull.headSha;
    pull.push({ "b.txt": "" });
    upload(run, PROVED);
    await end();

    expect(repo.checkRuns).toMatchObject([{ head_sha: asked, status: "completed" }]);
    expect(answer()).toMatch(new RegExp(`${asked.slice(0, 7)}[^]*A mutant survives`));
    expect([...summariesOf(pull), ...pull.reviewComments]).toEqual([]);
  });

  it.each([
    ["no artifact", () => {}, "ended with `failure` and left no report"],
    ["broken JSON", (run) => upload(run, "{"), "not JSON"],
    ["something else", (run) => upload(run, { ...PROVED, findings: [{}] }), "wrong at `findings.0.rule`"],
    ["another command's report", (run) => upload(run, report([])), "`review`, which was not asked for"],
    ["a damaged zip", (run) => run.addArtifact("assay-report", new Uint8Array(40)), "damaged"],
    ["too much", (run) => upload(run, " ".repeat(26 * 2 ** 20)), "more than 25 MB"],
  ])("says so when its run leaves %s", async (_, leave, reason) => {
    const { repo, pull, run, end, answer } = await setUp();
    leave(run);
    await end("failure");

    expect(answer()).toContain(reason);
    expect(repo.checkRuns).toMatchObject([
      { conclusion: "neutral", output: { summary: expect.stringContaining(reason) } },
    ]);
    expect(summariesOf(pull)).toEqual([]);
  });

  it("says so when its run never starts", async () => {
    const { repo, runDelayed, answer } = await setUp();
    vi.setSystemTime(Date.now() + 61 * 60_000);
    onTestFinished(() => void vi.useRealTimers());
    await runDelayed();

    expect(answer()).toContain("never started");
    expect(repo.checkRuns).toMatchObject([{ status: "completed" }]);
  });

  it("takes nothing from a run that it did not start", async () => {
    const { repo, send, answer } = await setUp();
    const other = repo.addRun({
      event: "workflow_dispatch",
      display_title: repo.dispatches[0].inputs.title,
      conclusion: "success",
    });
    upload(other, PROVED);
    await send(events.workflowRun(other));

    expect(answer()).toBeUndefined();
  });

  it("is answered with the file to add when there is no workflow", async () => {
    const { repo, say } = await createWorld();
    const answer = await say(repo.openPull({ "b.txt": "" }), "/qa run");

    expect(answer).toContain("`.github/workflows/assay.yml`");
    expect(answer).toContain(workflowTemplate("app", {}));
    expect(repo.checkRuns).toMatchObject([{ status: "completed" }]);
  });

  it("is dispatched on every push where the config says so, but never for a fork", async () => {
    const { repo, send, say } = await createWorld({ ...WORKFLOW, ".github/qa.yml": "github: { automatic: [prove] }" });
    const fork = repo.openPull({ "b.txt": "" }, { from: repo.fork() });
    await send(events.pullRequest(fork));
    expect(await say(fork, "/qa prove")).toContain("a fork's code runs only in its own");
    expect(repo.dispatches).toEqual([]);

    await send(events.pullRequest(repo.openPull({ "c.txt": "" }, { draft: true })));
    expect(repo.dispatches.map(({ inputs }) => JSON.parse(inputs.request))).toMatchObject([
      { command: "prove", trigger: "draft" },
    ]);
  });
});

describe("a fork's artifact", () => {
  async function afterForkRun(content) {
    const { repo, send } = await createWorld({ ".github/qa.yml": "fail-on: warn" });
    const pull = repo.openPull({ "add.test.js": FOCUSED_TEST }, { from: repo.fork() });
    await send(events.pullRequest(pull));
    const run = repo.addRun({ pull, conclusion: "success" });
    upload(run, content);
    await send(events.workflowRun(run));
    return { repo, pull };
  }

  it("is shown as the fork's word, beside our own result", async () => {
    const { repo, pull } = await afterForkRun(PROVED);

    expect(summariesOf(pull)).toEqual([expect.stringMatching(/focused-test[^]*not verified[^]*A mutant survives/)]);
    expect(pull.reviewComments).toHaveLength(1);
    expect(repo.checkRuns).toMatchObject([
      { conclusion: "failure" },
      { name: "Assay prove (fork)", conclusion: "neutral" },
    ]);
  });

  it("cannot pass for a clean review", async () => {
    const { repo, pull } = await afterForkRun(report([]));

    expect(repo.checkRuns).toMatchObject([{ conclusion: "failure" }]);
    expect(pull.reviewComments[0].resolved).toBeFalsy();
  });
});
