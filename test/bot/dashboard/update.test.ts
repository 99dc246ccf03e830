import fs from "node:fs";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { onSchedule, updateDashboard } from "../../../src/bot/dashboard/update.ts";
import { perform } from "../../../src/bot/perform.ts";
import { createReport } from "../../../src/report/verdict.ts";
import { runAction } from "../../action/runner.ts";
import { createWorld } from "../world.ts";

const ON = { ".github/qa.yml": "dashboard: { enabled: true }\n" };

/** Updates the dashboard on a day of March, from an audit that a run uploaded. Gives the issue's text. */
async function update({ repo, session }, day: number, { score = 70, lineCoverage = 80, ...found } = {}) {
  const now = new Date(Date.UTC(2026, 2, day, 5, 17));
  const trend = [{ date: now.toISOString(), score, lineCoverage, dimensions: {} }];
  const audit = { dimensions: [], advice: [], hotspots: [], untested: [], flaky: [], trend, ...found };
  const run = repo.addRun();
  run.addArtifact("assay-report", { "report.json": JSON.stringify(createReport("audit", { score, audit })) });
  await updateDashboard(session, { runId: run.id, now });
  return repo.issues[0].body;
}

it("shows the score, each signal, and unsteady tests with their owners, in one issue", async () => {
  const quarantine = "tests: { quarantine: [{ test: pays, path: pay/a.test.js, until: 2999-01-01 }] }\n";
  const world = await createWorld({
    ".github/qa.yml": ON[".github/qa.yml"] + quarantine,
    CODEOWNERS: "* @acme/all\r\npay/ @acme/pay\r\n",
  });
  const hotspot = (risk: number) => [{ path: "cart.js", risk, critical: false, complexity: 3 }];
  const old = { path: "old.js", critical: false };

  expect(await update(world, 1, { hotspots: hotspot(20), untested: [old] })).toContain("### Signals\n\nNone.");
  for (const conclusion of ["success", "failure", "failure", "failure"]) {
    world.repo.addRun({ event: "push", head_branch: "main", jobs: [{ conclusion }] });
  }
  const page = await update(world, 2, {
    score: 60,
    lineCoverage: 75,
    hotspots: hotspot(50),
    untested: [old, { path: "auth.js", critical: true }],
    flaky: [{ test: "adds | <b>@all</b>", path: "add.test.js" }],
  });

  expect(world.repo.issues).toHaveLength(1);
  for (const text of [
    "## Score: 60 of 100",
    "█▁ from 70 on 2026-03-01",
    "Last run: 2026-03-02 05:17 UTC",
    "**Coverage declining:** from 80% of lines to 75%",
    "**Untested critical path:** `auth.js`",
    "**Persistent failure:** `CI` (3 runs in a row)",
    "**New flaky test:** `adds | <b>@all</b>`",
    "**Jump in risk:** `cart.js` from 20 to 50",
    "**New untested code:** `auth.js` (",
    "&lt;/b&gt;</code> | `add.test.js` | flaky since 2026-03-02, last on 2026-03-02 | `@acme/all` |",
    "| `pays` | `pay/a.test.js` | quarantined until 2999-01-01 | `@acme/pay` |",
  ]) {
    expect(page).toContain(text);
  }
});

it("loses no history when the issue is rewritten and closed, or its comment is deleted", async () => {
  const world = await createWorld(ON);
  await update(world, 1);
  const [issue] = world.repo.issues;

  Object.assign(issue, { body: "Tidied up", title: "Old", state: "closed" });
  await update(world, 2);
  Object.assign(issue, { labels: [] }).comments.length = 0;
  const page = await update(world, 3);

  expect(page.match(/^\| 2026-03-0\d/gm)).toHaveLength(3);
  expect(world.repo.issues).toMatchObject([{ state: "open", comments: [{}] }]);
});

it("audits once a day for the App, and only where the config asks", async () => {
  const { fake, repo, session } = await createWorld();
  const task = { version: 1, kind: "dashboard", repo: session.github.repo } as const;
  await perform(task, session);
  expect(repo.issues).toEqual([]);

  repo.commit("main", ON);
  await perform(task, session);
  expect(repo.issues[0].body).toMatch(/## Score: [\d.]+ of 100/);

  const ranAt = new Date(/Last run: (\S+)/.exec(repo.issues[0].body)[1]);
  await onSchedule(session, ranAt);
  expect(fake.callsTo("issues/update")).toEqual([]);
});

it("runs in the Action with the inputs and permissions of its workflow, and the App then stands back", async () => {
  const { fake, repo, session } = await createWorld({
    ...ON,
    "package.json": JSON.stringify({ type: "module", scripts: { test: "node --test" } }),
    "add.test.js": `import { test } from "node:test";\nimport { add } from "./add.js";\ntest("adds", () => add(1, 2));\n`,
  });
  const { jobs } = parse(fs.readFileSync("src/bot/assets/assay-dashboard.yml", "utf8"));
  const run = repo.addRun();
  function runJob({ permissions, steps }) {
    const scopes = Object.entries(permissions).map(([scope, level]) => [scope.replace("-", "_"), level]);
    const inputs = steps.find(({ uses }) => uses.includes("/assay@")).with;
    const env = { GITHUB_RUN_ID: String(run.id), GITHUB_SHA: repo.git.resolve("main") };
    const token = fake.actionsToken(Object.fromEntries(scopes));
    return runAction(repo, { name: "schedule", payload: {} }, { inputs, token, env });
  }

  const audited = await runJob(jobs.audit);
  run.addArtifact("assay-report", { "report.json": JSON.stringify(audited.report) });
  const updated = await runJob(jobs.dashboard);

  expect([audited.code, updated.code]).toEqual([0, 0]);
  expect(repo.issues).toMatchObject([{ title: "Assay dashboard", body: expect.stringMatching(/\| coverage \| \d/) }]);
  await onSchedule(session, new Date(Date.now() + 24 * 60 * 60_000));
  expect(fake.callsTo("issues/update")).toEqual([]);
}, 300_000);
