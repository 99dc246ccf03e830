import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from "@actions/workflow-parser";
import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { parseConfig } from "../../src/config/load.ts";
import { runAction, shallowCheckout } from "../action/runner.ts";
import { answerTo, createWorld } from "../bot/world.ts";
import { events } from "../fakes/github/index.ts";
import { assayReport } from "../support/cli.ts";
import { tempFolder } from "../support/files.ts";
import { createRepo } from "../support/repo.ts";
import { ACTION, init, NODE, read } from "./support.ts";

const workflow = (root: string, name: string) => parse(read(root, `.github/workflows/${name}.yml`));
const written = ({ steps }) => steps.filter(({ status }) => status === "ran").map(({ name }) => name);
const ci = (name: string, on: string, steps = "[{ run: npm test }]") =>
  `${name}\non: ${on}\njobs:\n  test:\n    runs-on: ubuntu-latest\n    steps: ${steps}\n`;

it.each([
  ["npm", NODE, ["npm ci", "npm test"]],
  [
    "uv and Go",
    {
      "api/pyproject.toml": "[tool.pytest.ini_options]\n",
      "api/uv.lock": "",
      "api/tests/test_a.py": "def test_a():\n    assert 1\n",
      "cli/go.mod": "module cli\n",
      "cli/a_test.go": "package cli\n",
    },
    ["pipx install uv", "uv sync --frozen", "go mod download", "uv run pytest", "go test ./..."],
  ],
])("writes valid workflows for %s, with a test workflow as there is no CI", async (_, files, runs) => {
  const { root } = createRepo(files);

  const report = await init(root, { dashboard: true });

  const workflows = written(report).filter((file) => file.includes("workflows/"));
  expect(workflows).toHaveLength(5);
  for (const name of workflows) {
    const result = parseWorkflow({ name, content: read(root, name) }, new NoOperationTraceWriter());
    await convertWorkflowTemplate(result.context, result.value);
    expect(result.context.errors.getErrors(), name).toEqual([]);
  }
  const tests = workflow(root, "tests");
  expect(tests).toMatchObject({ permissions: { contents: "read" }, on: { push: { branches: ["main"] } } });
  expect(tests.jobs.test.steps.flatMap(({ run }) => run ?? [])).toEqual(runs);
  expect(workflow(root, "assay").jobs.run.steps.map(({ run }) => run)).toContain(runs[0]);
  expect(workflow(root, "assay-ci").on.workflow_run.workflows).toEqual(["Tests"]);
  expect(read(root, "TESTING.md")).toContain(runs.at(-1));
  expect(await parseConfig(read(root, ".github/qa.yml"))).toMatchObject({ dashboard: { enabled: true } });
});

it("follows the names and the toolchain of the CI that there is, however it was saved", async () => {
  const setUp = "[{ uses: actions/setup-node@v4, with: { node-version: 22 } }, { run: npm test }]";
  const { root } = createRepo({
    ...NODE,
    ".github/workflows/a.yml": Buffer.from(`\ufeff${ci('name: "C++: $& all"', "[push]", setUp)}`, "utf16le"),
    ".github/workflows/b.yml": ci("", "pull_request"),
    ".github/workflows/release.yml": ci("name: Release", "{ push: { tags: [v*] } }"),
  });

  expect(written(await init(root))).not.toContain(".github/workflows/tests.yml");

  expect(workflow(root, "assay-ci").on.workflow_run.workflows).toEqual(["C\\+\\+: $& all", ".github/workflows/b.yml"]);
  expect(workflow(root, "assay").jobs.run.steps).toContainEqual({
    uses: "actions/setup-node@v4",
    with: { "node-version": 22 },
  });
  expect(read(root, "TESTING.md")).toMatch(/`\*\.test\.js`, beside the code[^]*- `src\/billing\/`/);
});

it("overwrites nothing, links the guide in the file's own encoding, and changes nothing the second time", async () => {
  const agents = Buffer.from("\ufeff# Agents\r\n", "utf16le");
  const own = { ".github/qa.yaml": "fail-on: warn\n", "docs/testing.md": "Ours\n" };
  const repo = createRepo({ ...NODE, ...own, "AGENTS.md": agents });

  await init(repo.root);

  expect(repo.git("diff", "--name-only")).toBe("AGENTS.md");
  expect(repo.git("ls-files", "--others")).not.toMatch(/qa\.yml|TESTING/);
  expect(fs.readFileSync(path.join(repo.root, "AGENTS.md"), "utf16le")).toMatch(
    /^\ufeff# Agents\r\n\r\n.*\(docs\/testing\.md\)\.\r\n$/,
  );
  fs.renameSync(path.join(repo.root, ".github/workflows/assay.yml"), path.join(repo.root, ".github/workflows/qa.yml"));
  repo.commit();
  expect(written(await init(repo.root))).toEqual([]);
  expect(repo.git("status", "--porcelain")).toBe("");
});

it("shows the App's files in a dry run, refuses a wrong Action, and writes through no link", async () => {
  const { root, git } = createRepo(NODE);

  const { sections } = await init(root, { app: true, dryRun: true });

  expect(sections.map(({ title }) => path.basename(title)).join(" ")).toBe(
    "qa.yml tests.yml assay.yml TESTING.md Next",
  );
  await expect(init(root, { action: "a b" })).rejects.toThrow("OWNER/REPO@REF");
  expect(git("status", "--porcelain")).toBe("");

  const outside = tempFolder();
  fs.symlinkSync(outside, path.join(root, ".github"));
  expect((await init(root)).verdict).toBe("incomplete");
  expect(fs.readdirSync(outside)).toEqual([]);
});

it("writes files that drive the Action from a pull request to a run of the tests", async () => {
  const { root } = createRepo(NODE);
  const files = written(await assayReport(["init", "--action", ACTION], { cwd: root }));
  const { fake, repo } = await createWorld({
    ...NODE,
    ...Object.fromEntries(files.map((file) => [file, read(root, file)])),
  });
  const { on, jobs } = workflow(root, "assay");

  /** Starts a job's Assay step with the inputs and the permissions that the workflow gives it. */
  function runJob(id: string, event, options = {}) {
    expect(on).toHaveProperty(event.name);
    const { steps, permissions } = jobs[id];
    const inputs = Object.entries<string>(steps.find(({ uses }) => uses === ACTION).with).map(([name, value]) => [
      name,
      value.replace(/\$\{\{ (\w+)\.(\w+) \}\}/, (_, from, key) => event.payload[from]?.[key] ?? ""),
    ]);
    const scopes = Object.entries(permissions).map(([scope, level]) => [scope.replace("-", "_"), level]);
    const token = fake.actionsToken(Object.fromEntries(scopes));
    return runAction(repo, event, { token, inputs: Object.fromEntries(inputs), ...options });
  }

  const failing = `const { test } = require("node:test");\nconst assert = require("node:assert");\ntest.only("taxes", () => { assert.equal(require("./tax.js").tax(5), 2); });\n`;
  const pull = repo.openPull({ "src/billing/tax.test.js": failing });
  await runJob("assay", events.pullRequest(pull));
  expect(pull.reviewComments).toMatchObject([{ body: expect.stringContaining("focused-test") }]);

  const comment = pull.comment("/qa run");
  await runJob("assay", events.issueComment(pull, comment));
  const [{ inputs, run }] = repo.dispatches;
  const dispatched = events.workflowDispatch(repo, inputs);
  const { report } = await runJob("run", dispatched, { workspace: await shallowCheckout(repo, inputs.commit) });
  expect(report.failures).toMatchObject([{ test: "taxes" }]);
  run.addArtifact(jobs.run.steps.find((step) => step.with?.path?.includes("outputs.report")).with.name, {
    "report.json": JSON.stringify(report),
  });
  await runJob("assay", dispatched, { env: { GITHUB_RUN_ID: String(run.id) } });
  expect(answerTo(pull, comment)).toContain("to look at");
}, 300_000);

it("adds the monitor when asked, or when the config has checks, and not twice", async () => {
  const monitor = ".github/workflows/assay-monitor.yml";
  const config = { ".github/qa.yml": "monitor: { checks: { site: { kind: site, url: 'http://localhost' } } }" };
  const { root } = createRepo(NODE);

  expect(written(await init(root, { monitor: true }))).toContain(monitor);
  expect(workflow(root, "assay-monitor").jobs.check.steps).toContainEqual(expect.objectContaining({ run: "npm ci" }));
  expect(written(await init(createRepo({ ...NODE, ...config }).root))).toContain(monitor);
  const renamed = createRepo({ ...NODE, ...config, ".github/workflows/watch.yml": read(root, monitor) });
  expect(written(await init(renamed.root))).not.toContain(monitor);
});
