import { describe, expect, it } from "vitest";
import { runChecks } from "../../../src/bot/monitor/checks.ts";
import { publishChecks } from "../../../src/bot/monitor/publish.ts";
import { readingOf, settle } from "../../../src/bot/monitor/reading.ts";
import { monitorReport } from "../../../src/bot/monitor/report.ts";
import { createReport } from "../../../src/report/verdict.ts";
import { runAction } from "../../action/runner.ts";
import { answering, specOf } from "../../explore/api/harness.ts";
import { json, listen, SECRETS, SPEC, startLibrary } from "../../explore/api/library.ts";
import { tempFolder } from "../../support/files.ts";
import { createWorld } from "../world.ts";

const configOf = (checks: object) => ({
  ".github/qa.yml": JSON.stringify({ monitor: { checks, "retry-seconds": 0 } }),
});
const titles = (repo, state = "open") => repo.issues.filter((issue) => issue.state === state).map(({ title }) => title);

function runWith(repo, report?: object) {
  const run = repo.addRun({ event: "schedule" });
  if (report) run.addArtifact("assay-report", { "report.json": JSON.stringify(report) });
  return run;
}

/** Both jobs of the workflow, in this process. */
async function monitoring(files: object = {}) {
  const { repo, session } = await createWorld(files as never);
  const heart = await listen((_, response) => response.end());
  const job = { ...session, door: "action" as const, env: { ...SECRETS } as NodeJS.ProcessEnv };
  const publish = (report?: object) => publishChecks(job, { runId: runWith(repo, report).id, heartbeatUrl: heart.url });
  const round = async () =>
    publish((await runChecks(job, { output: tempFolder(), provideDriver: async () => {} })).report);
  return { repo, job, heart, publish, round };
}

it("opens an issue from the Action's two jobs on a schedule, and closes it on recovery", async () => {
  const library = await startLibrary(["unknown-state"]);
  const heart = await listen((_, response) => response.end());
  const { fake, repo } = await createWorld({
    "openapi.yaml": SPEC,
    ...configOf({ library: { kind: "api", url: library.url, openapi: "openapi.yaml" } }),
  });
  const event = { name: "schedule", payload: { schedule: "23 * * * *" } };
  async function workflow() {
    const checks = await runAction(repo, event, {
      inputs: { command: "monitor-checks" },
      token: fake.forkToken(),
      env: SECRETS,
    });
    const called = library.requests.length;
    const env = { GITHUB_RUN_ID: String(runWith(repo, checks.report).id), GITHUB_REF: "refs/heads/main" };
    const keeper = await runAction(repo, event, {
      inputs: { command: "monitor", "heartbeat-url": `${heart.url}/beat` },
      env,
    });
    expect([checks.code, keeper.code, library.requests.length]).toEqual([0, 0, called]);
    return keeper;
  }

  expect((await workflow()).outputs.verdict).toBe("block");
  expect(repo.issues).toMatchObject([
    { state: "open", title: expect.stringMatching(/^Monitor library: `GET \/loans` answers 200/) },
  ]);
  expect(repo.issues[0].body).toMatch(/failed twice[^]*curl .*\$ASSAY_API_TOKEN/);
  expect(repo.issues[0].body).not.toContain(SECRETS.ASSAY_API_TOKEN);

  library.faults.clear();
  const healthy = await workflow();
  expect(healthy.outputs.verdict).toBe("pass");
  expect(repo.issues).toMatchObject([
    { state: "closed", comments: [{ body: expect.stringContaining("no longer fails") }] },
  ]);
  expect(heart.requests).toEqual(["GET /beat", "GET /beat"]);
  expect(healthy.stdout + healthy.summary).not.toContain("/beat");
  expect(library.requests.filter((line) => !line.startsWith("GET"))).toEqual([]);
});

it("retries once, keeps one issue for each failure, and closes none during an outage", async () => {
  const failing = { "/a": 1, "/b": 0, all: 0 };
  const { url } = await listen((request, response) =>
    json(response, failing.all ? 503 : failing[request.url]-- > 0 ? 500 : 200, {}),
  );
  const { repo, heart, round } = await monitoring({
    "api.json": specOf({ "/a": { get: answering() }, "/b": { get: answering() } }),
    ...configOf({ api: { kind: "api", url, openapi: "api.json" } }),
  });

  expect((await round()).report).toMatchObject({ verdict: "pass", monitor: { checks: [{ attempts: 2 }] } });
  expect(repo.issues).toEqual([]);

  Object.assign(failing, { "/a": Infinity, "/b": Infinity });
  await round();
  failing["/a"] = 1;
  await round();
  expect(titles(repo)).toEqual([
    expect.stringContaining("`GET /a` answers 500"),
    expect.stringContaining("`GET /b` answers 500"),
  ]);

  failing.all = 1;
  expect(await round()).toMatchObject({
    report: { verdict: "incomplete" },
    problem: expect.stringContaining("it answers 503"),
  });
  expect(titles(repo)).toHaveLength(3);
  expect(heart.requests).toHaveLength(3);

  failing.all = 0;
  await round();
  expect(titles(repo)).toEqual([expect.stringContaining("GET /b")]);
  expect(titles(repo, "closed")).toEqual([expect.stringContaining("GET /a"), "Monitor api: the check could not run"]);
});

it("runs the tests against the URL, and does not take a skipped test for a recovery", async () => {
  let stock = "sold out";
  const { url } = await listen((_, response) => response.end(stock));
  const journey = (test: string) => `import assert from "node:assert";
import test from "node:test";
test("opens", async () => assert.ok((await fetch(process.env.BASE_URL)).ok));
${test}("has stock", async () => assert.equal(await (await fetch(process.env.BASE_URL)).text(), "in stock"));
`;
  const { repo, round } = await monitoring({
    "package.json": JSON.stringify({ type: "module", scripts: { test: "node --test" } }),
    "e2e/shop.test.js": journey("test"),
    ...configOf({ journeys: { kind: "tests", url, paths: ["e2e"] } }),
  });

  await round();
  expect(titles(repo)).toEqual(["Monitor journeys: has stock fails"]);
  repo.commit("main", { "e2e/shop.test.js": journey("test.skip") });
  await round();
  expect(titles(repo)).toHaveLength(1);
  repo.commit("main", { "e2e/shop.test.js": journey("test") });
  stock = "in stock";
  await round();
  expect(titles(repo)).toEqual([]);
});

describe("the trusted job", () => {
  const finding = (fingerprint: string, rule = "server-error", path = "http://localhost/a") =>
    ({
      rule,
      fingerprint,
      path,
      line: 0,
      severity: "high",
      confidence: "proven",
      message: "@someone <img> broke",
    }) as const;
  let clock = Date.now() - 60_000;
  function reportOf(parts: object, checkedAt = ++clock) {
    const reading = readingOf(createReport("explore", parts), "medium");
    return monitorReport({
      checkedAt: new Date(checkedAt).toISOString(),
      checks: [{ name: "shop", url: "http://localhost", ...settle(reading, reading) }],
    });
  }

  it("says so when the checks left no usable report, and neither closes nor pings", async () => {
    const { repo, heart, publish } = await monitoring();
    await publish(reportOf({ findings: [finding("1")] }));
    expect(repo.issues[0].body).not.toMatch(/ @someone|(?<!\\)<img>/);

    for (const report of [undefined, { not: "a report" }, createReport("run", {})]) {
      expect(await publish(report)).toMatchObject({
        report: { verdict: "incomplete" },
        problem: expect.stringContaining("Could not run"),
      });
    }
    await expect(publish(reportOf({}, Date.now() - 86_400_000))).rejects.toThrow(/hours ago/);
    expect(titles(repo)).toEqual([expect.stringContaining("Monitor shop"), "Monitor: the check could not run"]);
    expect(heart.requests).toHaveLength(1);

    await publish(reportOf({}, Date.now() + 1));
    expect(titles(repo)).toEqual([]);
  });

  it("closes an issue only where the check looked, and after the failure was seen", async () => {
    const { repo, publish } = await monitoring();
    const api = (status: string, findings = []) => ({
      url: "",
      operations: [{ operation: "GET /a", status, requests: 1, findings }],
    });
    const findings = [finding("1"), finding("2", "missing-auth"), finding("3", "page-error", "http://localhost/deep")];
    const earlier = reportOf({});
    await publish(reportOf({ findings, api: api("checked", ["1", "2"]) }));
    const states = () => repo.issues.map(({ state }) => state);

    await publish(earlier);
    await publish(reportOf({ steps: [{ name: "crawl", status: "failed" }] }));
    expect(states()).toEqual(["open", "open", "open", "open"]);
    await publish(
      reportOf({ api: api("access-only"), siteMap: { pages: [], notVisited: [{ url: "http://localhost/deep" }] } }),
    );
    expect(states()).toEqual(["open", "closed", "open", "closed"]);
    await publish(reportOf({ notReviewed: [{ path: "http://localhost/x", reason: "past the limit" }] }));
    expect(states()).toEqual(["open", "closed", "open", "closed"]);
  });

  it("opens ten issues at most, leaves other people's alone, and works only on the default branch", async () => {
    const { repo, job, publish } = await monitoring();
    const { report } = await publish(
      reportOf({ findings: Array.from({ length: 12 }, (_, index) => finding(String(index))) }),
    );
    expect(report.steps).toContainEqual(
      expect.objectContaining({ reason: expect.stringMatching(/^10 opened.*2 more failures/) }),
    );

    const copy = repo.openIssue({ title: "A copy", body: repo.issues[0].body, author: "stranger" });
    await publish(reportOf({}));
    expect(titles(repo)).toEqual([copy.title]);
    job.env.GITHUB_REF = "refs/heads/topic";
    await expect(publish(reportOf({}))).rejects.toThrow(/default branch/);
  });
});
