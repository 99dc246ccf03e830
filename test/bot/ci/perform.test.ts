import { describe, expect, test } from "vitest";
import { startAnthropic } from "../../fakes/anthropic/server.ts";
import { events } from "../../fakes/github/index.ts";
import {
  BREAKS_CART,
  BREAKS_CART_OTHERWISE,
  CART,
  job,
  SHOP,
  stepLog,
  UNLUCKY,
  UNRELATED,
} from "../../triage/ci/jobs.ts";
import { createWorld, summariesOf } from "../world.ts";
import { DOWNLOAD, flakeOnMain, land, propose } from "./scenarios.ts";

const shop = (config?: string) => createWorld({ ...SHOP, ...(config && { ".github/qa.yml": `triage: {${config}}` }) });
const triageCheck = (repo) => repo.checkRuns.findLast(({ name }) => name === "Assay triage");
const writes = (fake) => fake.calls.filter(({ method }) => method !== "GET");
const LOGS = "actions/download-job-logs-for-workflow-run";
const OTHER_APP = { id: 77, slug: "other-ci" };

describe("getting the evidence", () => {
  test("reads a failed job's log first, through its 404s, while the run goes on", async () => {
    const { fake, repo, send } = await shop();
    const run = repo.addRun({ pull: repo.openPull(BREAKS_CART) });
    const { id } = run.addJob({ ...job(BREAKS_CART), logDelay: 2 });
    run.addJob({ name: "e2e", conclusion: null });

    await send(
      events.checkRun(
        repo,
        repo.checkRuns.find((check) => check.id === id),
      ),
    );

    expect(fake.calls.slice(0, 3)).toEqual(fake.callsTo(LOGS));
    expect(summariesOf(run.pull)[0]).toContain("`applies the discount` expected `90` and got `110`");
    expect(triageCheck(repo).annotations).toMatchObject([{ path: "test/cart.test.js", start_line: 7 }]);
  });

  test("finds a fork's pull request, even from a branch named like the default one", async () => {
    const { repo, send } = await shop("issues: true");
    const pull = repo.openPull(BREAKS_CART, { from: repo.fork(), branch: "main" });
    await send(events.workflowRun(repo.addRun({ pull, jobs: [job(BREAKS_CART)] })));
    expect(summariesOf(pull)[0]).toContain("because of this change");
    expect(repo.issues).toEqual([pull]);
  });

  test("takes the tests from a JUnit artifact where the log names none", async () => {
    const { repo, send } = await shop();
    const xml = job(BREAKS_CART, { command: "node --test --test-reporter=junit" }).log.replace(/^\ufeff?\S+Z /gm, "");
    const run = propose(repo, BREAKS_CART, { command: "node --test > results.txt" });
    run.addArtifact("test-results", { "junit.xml": /<\?xml[^]*<\/testsuites>/.exec(xml)[0] });
    run.addArtifact("broken-report", { "junit.xml": "<testsuites><testcase" });

    await send(events.workflowRun(run));

    const [summary] = summariesOf(run.pull);
    expect(summary).toContain("1 thing to look at");
    expect(summary).toMatch(/`test` fails because of this change.*`applies the discount`/);
  });

  test("reads another service's annotations and output", async () => {
    const { repo, send } = await shop();
    const pull = repo.openPull(BREAKS_CART);
    const common = { app: OTHER_APP, head_sha: pull.headSha, conclusion: "failure" };
    const note = { path: "src/cart.js", start_line: 4, end_line: 4, annotation_level: "failure", message: "No plus" };
    repo.addCheckRun({ ...common, name: "Style lint", annotations: [note] });
    const text = `\`\`\`\n${job(BREAKS_CART).log.replace(/^\ufeff?\S+Z (##.*|Cleaning.*)?/gm, "")}\`\`\``;
    const check = repo.addCheckRun({
      ...common,
      name: "Build",
      output: { title: "Failed", summary: "See below", text },
    });

    await send(events.checkRun(repo, check));

    const [summary] = summariesOf(pull);
    expect(summary).toMatch(/`Style lint` fails because of this change.*No plus/);
    expect(summary).toMatch(/`Build` fails because of this change.*`applies the discount`/);
  });

  test.each([
    [{ logExpired: true }, "has expired"],
    [{ logDelay: 99 }, "GitHub has no log for it"],
  ])("says so where there is no log: %o", async (trouble, words) => {
    const { repo, send } = await shop();
    const jobs = [{ conclusion: "failure", ...trouble }];
    await send(events.workflowRun(repo.addRun({ pull: repo.openPull(UNRELATED), jobs })));
    expect(triageCheck(repo)).toMatchObject({
      conclusion: "neutral",
      output: { summary: expect.stringContaining(words) },
    });
  });

  test("tells a job that ran out of time from one that was cancelled", async () => {
    const { repo, send } = await shop();
    const message = "The job has exceeded the maximum execution time of 10m0s";
    const annotations = [{ path: ".github", start_line: 1, end_line: 1, annotation_level: "failure", message }];
    const log = stepLog("npm test", "waiting\n##[error]The operation was canceled.", 0);
    const jobs = [{ conclusion: "cancelled", log, annotations }];
    const run = repo.addRun({ pull: repo.openPull(UNRELATED), jobs, conclusion: "cancelled" });
    await send(events.workflowRun(run));
    expect(summariesOf(run.pull)[0]).toContain("reached its time limit");
  });

  test("explains a workflow that could not start", async () => {
    const { repo, send } = await shop();
    const pull = repo.openPull({ ".github/workflows/ci.yml": "jobs: 3" });
    await send(events.workflowRun(repo.addRun({ pull, conclusion: "startup_failure" })));
    expect(summariesOf(pull)[0]).toMatch(/because of this change.*before any job started/);
  });

  test("reads each earlier run once", async () => {
    const { fake, repo, send } = await shop();
    flakeOnMain(repo);
    await send(events.workflowRun(propose(repo, UNRELATED, UNLUCKY)));
    const before = fake.callsTo(LOGS).length;

    const run = propose(repo, { "README.md": "Shop" }, UNLUCKY);
    await send(events.workflowRun(run));

    expect(fake.callsTo(LOGS).length).toBe(before + 1);
    expect(summariesOf(run.pull)[0]).toContain("fails at random");
  });

  test("takes no word of flakiness from a fork's runs", async () => {
    const { repo, send } = await shop();
    land(repo);
    propose(repo, UNRELATED, { ...UNLUCKY, from: repo.fork() })
      .rerun()
      .finish([job()]);
    const run = propose(repo, { "README.md": "Shop" }, UNLUCKY);
    await send(events.workflowRun(run));
    expect(summariesOf(run.pull)[0]).toContain("To settle it");
  });

  test("compares with the base that the run was merged with, not the one that the branch left", async () => {
    const { repo, send } = await shop();
    land(repo, BREAKS_CART);
    const pull = repo.openPull({ "src/cart.js": `${BREAKS_CART["src/cart.js"]}export const FEE = 2;\n` });
    land(repo, { "src/cart.js": CART });
    await send(events.workflowRun(repo.addRun({ pull, jobs: [job(BREAKS_CART)] })));
    expect(summariesOf(pull)[0]).toContain("because of this change");
  });

  test("does not compare with a base run that is months old", async () => {
    const { repo, send } = await shop();
    land(repo, BREAKS_CART).created_at = "2020-01-01T00:00:00Z";
    const run = propose(repo, UNRELATED, { onMain: BREAKS_CART });
    await send(events.workflowRun(run));
    expect(summariesOf(run.pull)[0]).toContain("There is no recent result on `main`");
  });
});

describe("saying it", () => {
  test("says it once for a matrix, beside the review, however often it is told", async () => {
    const { fake, repo, send } = await shop();
    const pull = repo.openPull({ ...BREAKS_CART, "add.test.js": `test.only("adds two numbers", () => {});\n` });
    const run = repo.addRun({ pull, jobs: ["20", "22"].map((v) => job(BREAKS_CART, { name: `test (${v})` })) });
    await send(events.pullRequest(pull));
    for (const event of [...run.jobs.map((each) => events.workflowJob(each)), events.workflowRun(run)])
      await send(event);

    expect(summariesOf(pull)).toEqual([
      expect.stringMatching(/CI: `test \(20\)`, `test \(22\)` fail[^]*add\.test\.js/),
    ]);
    expect(fake.callsTo("issues/create-comment")).toHaveLength(1);
    expect(triageCheck(repo).annotations).toHaveLength(1);
  });

  test("keeps a failure while its job is rerun, and clears it when the job passes", async () => {
    const { repo, send } = await shop();
    const run = repo.addRun({ pull: repo.openPull(UNRELATED), jobs: [job({}, UNLUCKY)] });
    await send(events.workflowRun(run));

    run.rerun();
    await send(events.workflowJob(run.addJob({ name: "lint" })));
    expect(summariesOf(run.pull)[0]).toContain("applies the discount");

    await send(events.workflowJob(run.addJob(job())));
    expect(summariesOf(run.pull)).toEqual([expect.stringContaining("nothing to look at")]);
    expect(triageCheck(repo).annotations).toEqual([]);
  });

  test("clears it when a later commit passes", async () => {
    const { repo, send } = await shop();
    const { pull } = propose(repo, BREAKS_CART);
    await send(events.workflowRun(repo.runs[0]));
    pull.push({ "src/cart.js": CART });
    await send(events.workflowRun(repo.addRun({ pull, jobs: [job()] })));
    expect(summariesOf(pull)).toEqual([expect.stringContaining("nothing to look at")]);
  });

  test("stays silent on green runs, its own checks and runs that a push replaced", async () => {
    const { fake, repo, send } = await shop();
    const green = propose(repo, UNRELATED);
    const own = repo.addRun({
      pull: green.pull,
      name: "Assay",
      path: ".github/workflows/qa.yml",
      jobs: [job(BREAKS_CART)],
    });
    const ownCheck = repo.addCheckRun({
      ...{ name: "review", head_sha: green.head_sha, conclusion: "failure" },
      ...{ app: fake.app, external_id: "assay:1:app:review:1" },
    });
    const pull = repo.openPull(BREAKS_CART);
    const jobs = [job(BREAKS_CART), { name: "e2e", conclusion: "cancelled" }];
    const replaced = repo.addRun({ pull, jobs, conclusion: "cancelled" });
    pull.push(UNRELATED);

    for (const run of [green, own, replaced]) await send(events.workflowRun(run));
    for (const run of [green, own, replaced]) await send(events.workflowJob(run.jobs[0]));
    await send(events.checkRun(repo, ownCheck));
    await send(
      events.checkRun(
        repo,
        repo.checkRuns.find(({ id }) => id === own.jobs[0].id),
      ),
    );

    expect(writes(fake)).toEqual([]);
  });

  test("answers /qa triage even where it does not speak unasked", async () => {
    const { repo, send, say } = await shop("automatic: false");
    const run = propose(repo, BREAKS_CART);
    await send(events.workflowRun(run));
    expect(run.pull.comments).toEqual([]);

    expect(await say(run.pull, "/qa triage")).toContain("1 thing to look at");
    expect(summariesOf(run.pull)[0]).toContain("because of this change");
    expect(await say(run.pull, `/qa triage ${repo.htmlUrl}/actions/runs/${run.id}`)).toContain("applies the discount");
  });

  test("reads nothing but its own repository's runs for a comment", async () => {
    const { fake, repo, say } = await shop();
    const pull = repo.openPull(UNRELATED);
    expect(await say(pull, "/qa triage package.json")).toContain("reads only this repository's runs");
    expect(await say(pull, `/qa triage ${fake.url}/log?sig=s3cret`)).toMatch(/^(?![^]*s3cret)[^]*reads only this/);
    expect(await say(pull, `/qa triage ${fake.url}/acme/other/actions/runs/1`)).toContain("is another repository");
  });
});

describe("rerunning", () => {
  const attemptsAfter = async (config: string | undefined, jobs) => {
    const { repo, send } = await shop(config);
    flakeOnMain(repo);
    const run = repo.addRun({ pull: repo.openPull(UNRELATED), jobs });
    await send(events.workflowRun(run));
    if (run.attempts.length > 1) await send(events.workflowRun(run.finish(jobs)));
    return run.attempts.length;
  };
  const excused = () => [job({}, UNLUCKY), job({}, { ...DOWNLOAD, name: "build" })];

  test("happens once where every cause is flaky or environmental", async () => {
    expect(await attemptsAfter("rerun: true", excused())).toBe(2);
  });

  test("does not happen unasked, for another cause, or with a log unread", async () => {
    expect(await attemptsAfter(undefined, excused())).toBe(1);
    expect(await attemptsAfter("rerun: true", [...excused(), job(BREAKS_CART, { name: "unit" })])).toBe(1);
    const unread = { name: "unit", conclusion: "failure", logExpired: true };
    expect(await attemptsAfter("rerun: true", [...excused(), unread])).toBe(1);
  });
});

test("shows the model the log of an unclear failure, and reruns nothing on its word", async () => {
  const { repo, send, session } = await shop("rerun: true");
  const reading = { lines: ["the frob is asleep"], explanation: "The frob must be woken.", cause: "environment" };
  session.env = (await startAnthropic([{ json: reading }])).env;
  const log = stepLog("./frob", `the frob is asleep\n${"working\n".repeat(60)}giving up`);
  const run = repo.addRun({ pull: repo.openPull(UNRELATED), jobs: [{ conclusion: "failure", log }] });

  await send(events.workflowRun(run));

  expect(summariesOf(run.pull)[0]).toContain("not proven: The frob must be woken.");
  expect(run.attempts).toHaveLength(1);
});

describe("issues for the default branch", () => {
  const RELABELLED = { "src/cart.js": CART.replace("Total due", "Amount due") };
  const BOTH = { "src/cart.js": BREAKS_CART["src/cart.js"].replace("Total due", "Amount due") };
  const states = (repo) => repo.issues.map(({ title, state }) => `${state}: ${title}`);

  test("opens one a cause, and closes each when it recovers", async () => {
    const { repo, send } = await shop("issues: true");
    const push = (changes, options?) => send(events.workflowRun(land(repo, changes, options)));
    await push({});
    await push(BOTH);
    await push(BOTH);
    expect(states(repo)).toEqual([
      "open: CI fails on main: `applies the discount`",
      "open: CI fails on main: `labels the total`",
    ]);
    expect(repo.issues[0].body).toContain("because of this change");

    await push(RELABELLED);
    expect(repo.issues.map(({ state }) => state)).toEqual(["closed", "open"]);
    await push({ "src/cart.js": CART });
    expect(repo.issues.map(({ state }) => state)).toEqual(["closed", "closed"]);
  });

  test("takes neither a late event nor a job that broke before its tests for a recovery", async () => {
    const { repo, send } = await shop("issues: true");
    const [old, red] = [land(repo), land(repo, BREAKS_CART_OTHERWISE)];
    await send(events.workflowRun(red));
    await send(events.workflowRun(old));
    await send(events.workflowRun(land(repo, {}, DOWNLOAD)));
    expect(states(repo)[0]).toBe("open: CI fails on main: `applies the discount`");
  });

  test("opens none unasked, and still explains the commit", async () => {
    const { repo, send } = await shop();
    land(repo);
    await send(events.workflowRun(land(repo, BREAKS_CART)));
    expect(repo.issues).toEqual([]);
    expect(triageCheck(repo).output.summary).toContain("because of this change");
  });
});
