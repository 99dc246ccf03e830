import { describe, expect, test } from "vitest";
import { readMarker, unpackResults } from "../../../src/github/markers.ts";
import { Failure } from "../../../src/report/failure.ts";
import { runAction } from "../../action/runner.ts";
import { startApp } from "../../app/support/index.ts";
import { events, fakeGitHub } from "../../fakes/github/index.ts";
import { BREAKS_CART, job, SHOP } from "../../triage/ci/jobs.ts";
import { summariesOf } from "../world.ts";
import { land, SCENARIOS } from "./scenarios.ts";

function expectPublished(run, { name, cause, says }) {
  const check = run.repo.checkRuns.findLast((each) => each.name === "Assay triage");
  const { report } = unpackResults(readMarker(check.output.text, "result").results).triage;
  expect(
    report.failures.map((failure) => failure.cause),
    name,
  ).toEqual([cause]);
  for (const words of says) expect(report.failures[0].reasons.join(" "), name).toMatch(words);
  expect(summariesOf(run.pull), name).toEqual([expect.stringContaining("**CI: `test` fails")]);
}

test("the scenarios cover every cause", () => {
  expect(new Set(SCENARIOS.map(({ cause }) => cause))).toEqual(new Set(Failure.shape.cause.options));
});

test("the App names every cause", { timeout: 600_000 }, async () => {
  const github = await fakeGitHub();
  const runs = SCENARIOS.map(({ play }, at) => play(github.createRepository(SHOP, { name: `shop-${at}` })));
  const server = await startApp(github);
  for (const run of runs) await server.deliver(events.workflowJob(run.jobs[0]));
  for (const [at, run] of runs.entries()) expectPublished(run, SCENARIOS[at]);
});

describe("the Action", () => {
  test.each(SCENARIOS)("calls $name $cause", async (scenario) => {
    const run = scenario.play((await fakeGitHub()).createRepository(SHOP));
    const { code, report } = await runAction(run.repo, events.workflowRun(run));
    expect({ code, cause: report.failures[0].cause }).toEqual({ code: 0, cause: scenario.cause });
    expectPublished(run, scenario);
  });

  test("explains the other jobs of its own run, as a last job", async () => {
    const repo = (await fakeGitHub()).createRepository(SHOP);
    land(repo);
    const run = repo.addRun({ pull: repo.openPull(BREAKS_CART) });
    run.addJob(job(BREAKS_CART));
    run.addJob({ name: "explain", conclusion: null });

    const options = { inputs: { command: "triage" }, env: { GITHUB_RUN_ID: String(run.id) } };
    const { code, summary } = await runAction(repo, events.pullRequest(run.pull), options);

    expect(code).toBe(0);
    expect(summary).toContain("fails because of this change");
    expectPublished(run, SCENARIOS[0]);
  });
});
