import { expect, it } from "vitest";
import { loadConfig } from "../../src/config/load.ts";
import { Repository } from "../../src/repo/repository.ts";
import { examine } from "../../src/setup/doctor/doctor.ts";
import { startAnthropic } from "../fakes/anthropic/server.ts";
import { fakeGitHub } from "../fakes/github/index.ts";
import { assay } from "../support/cli.ts";
import { createRepo } from "../support/repo.ts";
import { init, NODE } from "./support.ts";

async function doctor(root: string, env = {}) {
  const repository = new Repository(root);
  const head = await repository.workingTree();
  const config = await loadConfig(head);
  const report = await examine({ repository, head, config, env, signal: new AbortController().signal });
  const said = (check: string) =>
    report.findings.filter(({ rule }) => rule === `setup-${check}`).map(({ message }) => message);
  return { ...report, said, status: Object.fromEntries(report.steps.map(({ name, status }) => [name, status])) };
}

async function connected() {
  const fake = await fakeGitHub();
  const remote = fake.createRepository(NODE, { private: true });
  const repo = createRepo(NODE);
  repo.git("config", "remote.origin.url", `${fake.url}/${remote.fullName}.git`);
  return { fake, root: repo.root, env: { GITHUB_API_URL: fake.url, GITHUB_TOKEN: fake.actionsToken() } };
}

it("passes what init wrote, and skips the checks that have no token or key", async () => {
  const { root, env } = await connected();
  const model = await startAnthropic([{ json: { ok: true } }]);
  await init(root, { dashboard: true });

  const { verdict, status } = await doctor(root, { ...env, ...model.env });

  expect(verdict).toBe("pass");
  expect(new Set(Object.values(status))).toEqual(new Set(["ran"]));
  expect((await doctor(root)).status).toMatchObject({ token: "skipped", permissions: "skipped", key: "skipped" });
});

it("gives the cure for a wrong token, a missing permission and a wrong key", async () => {
  const { fake, root, env } = await connected();
  const model = await startAnthropic([{ json: { ok: true } }]);

  const wrong = await doctor(root, { ...env, ...model.env, GITHUB_TOKEN: "stale", ANTHROPIC_API_KEY: "wrong" });
  const narrow = await doctor(root, {
    ...env,
    GITHUB_TOKEN: fake.actionsToken({ contents: "read", pull_requests: "read", issues: "read" }),
  });

  expect(wrong.verdict).toBe("block");
  expect(wrong.said("token")).toEqual([expect.stringContaining("Make a new one")]);
  expect(wrong.said("key")).toEqual([expect.stringContaining("Check ANTHROPIC_API_KEY")]);
  expect(narrow.said("permissions")).toEqual([expect.stringContaining("`actions: read`")]);
});

it("gives the cure for faults in the config, the workflows and the runners", async () => {
  const { root } = createRepo({
    ...NODE,
    "package.json": JSON.stringify({ scripts: { test: "cypress run" } }),
    "qa.yml": "fail-on: warn\n",
    ".github/qa.yml": "critical-paths: [src/biling]\ntests: { quarantine: [{ test: taxes, until: 2020-01-01 }] }\n",
    ".github/workflows/broken.yml": "on: [\n",
    ".github/workflows/assay.yml": `on: { workflow_run: { workflows: [CI] } }
permissions: { contents: read, checks: write, actions: read }
jobs: { qa: { steps: [{ uses: YOUR_ORG/assay@main }] } }`,
  });

  const { said } = await doctor(root);

  for (const cure of ["Move its settings", "`src/biling`", "2020-01-01"]) expect(said("config").join()).toContain(cure);
  for (const cure of ["not valid YAML", "placeholder", "named `CI`", "Add `pull-requests: write` to", "`request`"]) {
    expect(said("workflows").join()).toContain(cure);
  }
  expect(said("runners")).toEqual(["The tests need `cypress`, which is not installed. Run `npm ci`."]);
});

it("reports a wrong config with the other checks, and exits with 1", async () => {
  const { root } = createRepo({ ...NODE, ".github/qa.yml": "fail-om: warn\n" });

  const { code, stdout } = await assay(["doctor"], { cwd: root });

  expect(code).toBe(1);
  expect(stdout).toMatch(/Write `fail-on`[^]*failed: config[^]*ran: runners/);
});
