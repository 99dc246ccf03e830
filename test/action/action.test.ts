import { describe, expect, it } from "vitest";
import { workflowTemplate } from "../../src/bot/templates.ts";
import { answerTo, createWorld, FOCUSED_TEST, GOOD_TEST, PROJECT, summariesOf } from "../bot/world.ts";
import { events, fakeGitHub } from "../fakes/github/index.ts";
import { runAction, shallowCheckout } from "./runner.ts";

const focused = { "add.test.js": FOCUSED_TEST };

describe("on a pull request", () => {
  it("reviews with no checkout and no input, then follows a push", async () => {
    const { fake, repo } = await createWorld();
    const pull = repo.openPull(focused);

    const first = await runAction(repo, events.pullRequest(pull));

    expect(first).toMatchObject({ code: 0, commands: [], outputs: { verdict: first.report.verdict, "cost-usd": "0" } });
    expect(first.report.findings).toMatchObject([{ rule: "focused-test", path: "add.test.js", line: 2 }]);
    expect(first.summary).toContain("1 thing to look at");
    expect(pull.reviewComments).toMatchObject([{ line: 2, commit_id: pull.headSha }]);
    expect(fake.calls.length).toBeLessThanOrEqual(15);

    pull.push({ "add.test.js": GOOD_TEST });
    const second = await runAction(repo, events.pullRequest(pull, "synchronize"));

    expect(second.outputs.verdict).toBe("pass");
    expect(pull.reviewComments).toMatchObject([{ resolved: true }]);
    expect(summariesOf(pull)).toEqual([expect.stringContaining("nothing to look at")]);
    expect(repo.checkRuns.map(({ conclusion }) => conclusion)).toEqual(["neutral", "success"]);
  });

  it("counts lines in the head and not in the merge commit that is checked out, and fails at fail-on", async () => {
    const padding = "\n".repeat(10);
    const { repo } = await createWorld({ "add.test.js": `// top${padding}${GOOD_TEST}` });
    const pull = repo.openPull({ "add.test.js": `// top${padding}${FOCUSED_TEST}` });
    repo.commit("main", { "add.test.js": `// one\n// more\n// top${padding}${GOOD_TEST}` });
    const env = { GITHUB_SHA: pull.mergeCommit() };
    const workspace = await shallowCheckout(repo, `refs/pull/${pull.number}/merge`);

    const { code } = await runAction(repo, events.pullRequest(pull), { workspace, env, inputs: { "fail-on": "warn" } });

    expect(pull.reviewComments).toMatchObject([{ line: 12 }]);
    expect(repo.checkRuns).toMatchObject([{ conclusion: "failure" }]);
    expect(code).toBe(1);
  });

  it("falls back to annotations for a fork and says so, and the workflow_run workflow then comments", async () => {
    const { fake, repo } = await createWorld();
    const odd = FOCUSED_TEST.replace('"adds two numbers"', "`adds\n::error::not ours @someone`");
    const pull = repo.openPull({ "é, b.test.js": odd }, { from: repo.fork() });

    const { code, commands, summary } = await runAction(repo, events.pullRequest(pull), { token: fake.forkToken() });

    expect(code).toBe(0);
    expect(commands).toEqual([
      expect.stringMatching(/^::notice .*read-only.*annotations/),
      expect.stringMatching(/^::warning title=Assay%3A focused-test,file=é%2C b\.test\.js,line=2/),
    ]);
    expect(summary).toMatch(/focused-test[^]*read-only/);
    expect(pull.comments).toEqual([]);

    await runAction(repo, events.workflowRun(repo.addRun({ pull, conclusion: "success" })));
    expect(pull.reviewComments).toMatchObject([{ path: "é, b.test.js" }]);
    expect(summariesOf(pull)).toHaveLength(1);
  });

  it("falls back to annotations with a token that may read only the code", async () => {
    const fake = await fakeGitHub();
    const repo = fake.createRepository(PROJECT, { private: true });
    const token = fake.actionsToken({ contents: "read" });
    fake.fail("pulls/get", { status: 403, message: "Resource not accessible by integration" }, Infinity);

    const { code, commands } = await runAction(repo, events.pullRequest(repo.openPull(focused)), { token });

    expect(code).toBe(0);
    expect(commands).toEqual([expect.stringContaining("`pull-requests`"), expect.stringContaining("focused-test")]);
  });

  it("still shows its result when GitHub will not take it", async () => {
    const { fake, repo } = await createWorld();
    fake.fail("pulls/create-review", { status: 429, headers: { "retry-after": "3600" } });

    const { code, commands } = await runAction(repo, events.pullRequest(repo.openPull(focused)));

    expect(code).toBe(0);
    expect(commands).toEqual([expect.stringContaining("rate limit"), expect.stringContaining("focused-test")]);
  });

  it("leaves publishing to the App where both are installed", async () => {
    const { fake, repo, send } = await createWorld();
    const pull = repo.openPull(focused);
    await send(events.pullRequest(pull));
    fake.calls.length = 0;

    const { summary } = await runAction(repo, events.pullRequest(pull));

    expect(summary).toContain("1 thing to look at");
    expect(fake.calls.filter(({ method }) => method !== "GET")).toEqual([]);
  });

  it.each([
    ["a wrong config", { ".github/qa.yml": "fial-on: warn" }, {}, "Write `fail-on`"],
    ["a wrong command", {}, { command: "reveiw" }, "Write `review`"],
    ["a wrong fail-on", {}, { "fail-on": "always" }, "Use one of block, warn, never"],
    ["a wrong token", {}, { "github-token": "expired" }, "Check that the token is valid"],
  ])("stops on %s with one line and exit code 2", async (_, files, inputs, cure) => {
    const { repo } = await createWorld(files);
    const { code, commands, outputs } = await runAction(repo, events.pullRequest(repo.openPull(focused)), { inputs });

    expect([code, outputs.verdict]).toEqual([2, "incomplete"]);
    expect(commands).toEqual([expect.stringContaining(cure)]);
  });
});

it("reviews what a push brought, and posts only a check run", async () => {
  const { repo } = await createWorld();
  const before = repo.git.resolve("main");
  const GITHUB_SHA = repo.commit("main", focused);

  const { report } = await runAction(repo, { name: "push", payload: { before } }, { env: { GITHUB_SHA } });

  expect(report.findings).toMatchObject([{ rule: "focused-test" }]);
  expect(repo.checkRuns).toMatchObject([{ head_sha: GITHUB_SHA }]);
});

describe("the repository's code", () => {
  const RUNNABLE = {
    ".github/workflows/assay.yml": workflowTemplate("action", {}),
    "package.json": JSON.stringify({ type: "module", scripts: { test: "node --test" } }),
    "add.test.js": `import assert from "node:assert";
import test from "node:test";
import { add } from "./add.js";
test("adds", () => assert.equal(add(1, 2), 3));
test("sees no token", () => assert.doesNotMatch(JSON.stringify(process.env), /ghs_|the-model-key/));
`,
  };
  const broken = { "add.js": "export const add = (a, b) => a - b;\n" };

  it("runs on /qa run in the read-only job, and the trusted job publishes", async () => {
    const { fake, repo } = await createWorld(RUNNABLE);
    const pull = repo.openPull(broken);
    const comment = pull.comment("/qa run");

    expect((await runAction(repo, events.issueComment(pull, comment))).code).toBe(0);
    const [{ inputs, run }] = repo.dispatches;
    expect(comment.reactions).toHaveLength(1);
    const dispatched = events.workflowDispatch(repo, inputs);

    const { report } = await runAction(repo, dispatched, {
      token: fake.forkToken(),
      inputs: { request: inputs.request, "anthropic-api-key": "the-model-key" },
      workspace: await shallowCheckout(repo, inputs.commit),
    });
    expect(report).toMatchObject({ command: "run", verdict: "block", failures: [{ test: "adds" }] });

    run.addArtifact("assay-report", { "report.json": JSON.stringify(report) });
    await runAction(repo, dispatched, { env: { GITHUB_RUN_ID: String(run.id) } });
    expect(summariesOf(pull)).toEqual([expect.stringContaining("`adds`")]);
    expect(answerTo(pull, comment)).toContain("1 thing to look at");
    expect(repo.checkRuns).toMatchObject([{ name: "Assay run", status: "completed" }]);
  });

  it("runs for a fork under pull_request, and under no other event", async () => {
    const { fake, repo } = await createWorld(RUNNABLE);
    const pull = repo.openPull(broken, { from: repo.fork() });
    const event = events.pullRequest(pull);
    const inputs = { command: "run" };
    const { number, headSha: head } = pull;
    const request = JSON.stringify({
      version: 1,
      id: "1",
      publisher: "action",
      command: "run",
      words: [],
      on: "pull-request",
      number,
      head,
    });

    const [allowed, ...refused] = await Promise.all([
      runAction(repo, event, { inputs, token: fake.forkToken() }),
      runAction(repo, { ...event, name: "pull_request_target" }, { inputs }),
      runAction(repo, events.workflowDispatch(repo, { request }), { inputs: { request } }),
    ]);

    expect(allowed.report.failures).toMatchObject([{ test: "adds" }]);
    const refusal = { code: 2, commands: [expect.stringContaining("A fork's code runs only under")] };
    expect(refused).toMatchObject([refusal, refusal]);
  });
});
