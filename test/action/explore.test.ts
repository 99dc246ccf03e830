import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { DRIVER, needsBrowser } from "../../src/action/driver.ts";
import { workflowTemplate } from "../../src/bot/templates.ts";
import { answerTo, createWorld } from "../bot/world.ts";
import { answering, specOf } from "../explore/api/harness.ts";
import { json, listen } from "../explore/api/library.ts";
import { events } from "../fakes/github/index.ts";
import { tempFolder } from "../support/files.ts";
import { hasTool } from "../support/toolchains.ts";
import { runAction } from "./runner.ts";

/** An `npm` that needs no registry, first on the PATH. It notes its arguments and then runs `script`. */
function npmThat(script: string) {
  const folder = tempFolder();
  const log = path.join(folder, "log");
  fs.writeFileSync(path.join(folder, "npm"), `#!/bin/sh\necho "$@" >> '${log}'\n${script}\n`, { mode: 0o755 });
  return { env: { PATH: `${folder}${path.delimiter}${process.env.PATH}` }, calls: () => fs.readFileSync(log, "utf8") };
}

it("from a comment explores only what the config allows, and never on the App's server", async () => {
  const [allowed, other] = [
    await listen((_, response) => json(response, 500, {})),
    await listen((_, response) => response.end()),
  ];
  const { fake, repo, send } = await createWorld({
    ".github/workflows/assay.yml": workflowTemplate("app", {}),
    ".github/qa.yml": JSON.stringify({ explore: { allow: [allowed.url] } }),
    "api.json": specOf({ "/a": { get: answering() } }),
  });
  // The change cannot allow a URL for itself.
  const pull = repo.openPull({ ".github/qa.yml": JSON.stringify({ explore: { allow: [other.url] } }) });

  async function ask(words: string) {
    const comment = pull.comment(`/qa explore ${words}`);
    const before = { dispatches: repo.dispatches.length, requests: allowed.requests.length };
    await send(events.issueComment(pull, comment));
    expect(allowed.requests).toHaveLength(before.requests);
    for (const { inputs, run } of repo.dispatches.slice(before.dispatches)) {
      const options = { token: fake.forkToken(), inputs: { request: inputs.request } };
      const { report } = await runAction(repo, events.workflowDispatch(repo, inputs), options);
      const fetched = allowed.requests.length;
      run.addArtifact("assay-report", { "report.json": JSON.stringify(report) });
      await send(events.workflowRun(run.finish()));
      expect(allowed.requests).toHaveLength(fetched);
    }
    return answerTo(pull, comment);
  }

  expect(await ask(`${other.url} --openapi api.json`)).toContain("The config does not allow exploring");
  expect(await ask(`${allowed.url} --openapi ${other.url}/api.json`)).toContain("which Assay does not fetch");
  expect(await ask(`${allowed.url} --openapi api.json --allow-writes`)).toContain("A comment cannot give");
  expect(await ask(`${allowed.url} --openapi api.json`)).toContain("`GET /a` answers 500");
  expect(other.requests).toEqual([]);
});

describe.skipIf(!hasTool("chromium", "--version"))("the browser driver", () => {
  const PAGE = `<!doctype html><html lang="en"><title>Shop</title><main><h1>Shop</h1></main><script>throw new Error("boom")</script></html>`;
  const serve = () => listen((_, response) => response.writeHead(200, { "content-type": "text/html" }).end(PAGE));
  const schedule = { name: "schedule", payload: {} };

  it("is installed for a monitored site, whose screenshots are left for the artifact", async () => {
    const { url } = await serve();
    const config = {
      explore: { viewports: ["desktop"], "page-timeout": 120 },
      monitor: { "retry-seconds": 0, checks: { shop: { kind: "site", url } } },
    };
    const { repo } = await createWorld({ ".github/qa.yml": JSON.stringify(config) });
    const npm = npmThat(`mkdir node_modules && ln -s '${path.resolve("node_modules/playwright-core")}' node_modules/`);

    const { report, outputs } = await runAction(repo, schedule, {
      inputs: { command: "monitor-checks" },
      env: npm.env,
    });

    expect(npm.calls()).toMatch(new RegExp(`^install --ignore-scripts .*${DRIVER}\n$`));
    const { finding } = report.monitor.checks[0].alarms.find((alarm) => alarm.finding.rule === "page-error");
    expect(finding.screenshot.startsWith(outputs.screenshots + path.sep)).toBe(true);
    expect(fs.readFileSync(finding.screenshot).subarray(1, 4).toString()).toBe("PNG");
  });

  it("is explained when npm fails, for a URL that the workflow itself names", async () => {
    const { url } = await serve();
    const { repo } = await createWorld();
    const env = { ...npmThat("echo 'no registry' >&2; exit 1").env, GITHUB_SHA: repo.git.resolve("main") };

    const { code, stdout, commands, outputs } = await runAction(repo, schedule, {
      inputs: { command: `explore ${url}` },
      env,
    });

    expect(code).toBe(2);
    expect(stdout).toContain("npm could not install the browser driver: no registry");
    expect(commands).toEqual([expect.stringMatching(/^::error::The browser driver.*npm install.*ASSAY_DRIVER/)]);
    expect(outputs.screenshots).toBeUndefined();
  });
});

it("installs the driver that is tested, and only for what drives a browser", () => {
  expect(DRIVER).toBe(
    `playwright-core@${JSON.parse(fs.readFileSync("node_modules/playwright-core/package.json", "utf8")).version}`,
  );
  const lines = [
    "explore",
    "generate --url=x",
    "fix http://localhost",
    "fix http://localhost/a/b/actions/runs/1",
    "explore --api",
    "explore x --openapi=a.json",
    "fix",
  ];
  expect(lines.map((line) => needsBrowser(line.split(" ")))).toEqual([true, true, true, false, false, false, false]);
});

it.each(["action", "app", "monitor"] as const)("uploads the screenshots in the %s template", (name) => {
  const [{ steps }] = Object.values<{ steps }>(parse(workflowTemplate(name, {})).jobs);
  expect(steps.at(-1).with).toMatchObject({
    name: "assay-screenshots",
    path: "${{ steps.assay.outputs.screenshots }}",
  });
});
