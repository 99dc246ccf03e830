import { expect, it } from "vitest";
import { createWorld, FOCUSED_TEST, summariesOf } from "../bot/world.ts";
import { finding, report } from "../github/samples.ts";
import { assay } from "../support/cli.ts";
import { tempFolder, writeFiles } from "../support/files.ts";

const REPORT = JSON.stringify(report([finding({ path: "add.test.js", line: 2 })]));

async function setUp(content: string | Uint8Array = REPORT) {
  const { fake, repo } = await createWorld();
  const cwd = tempFolder();
  writeFiles(cwd, { "report.json": content });
  const env = { GITHUB_API_URL: fake.url, GITHUB_REPOSITORY: repo.fullName, GITHUB_TOKEN: fake.actionsToken() };
  const publish = (args: string[], more = {}) => assay(["publish", ...args], { cwd, env: { ...env, ...more } });
  return { fake, repo, publish };
}

it("publishes a report, even one that a shell saved as UTF-16", async () => {
  const { repo, publish } = await setUp(Buffer.from(`\ufeff${REPORT}`, "utf16le"));
  const pull = repo.openPull({ "add.test.js": FOCUSED_TEST });

  const { code, stdout } = await publish(["report.json", "--pr", "1"]);

  expect([code, stdout]).toEqual([0, `Published review on acme/shop#1 at ${pull.headSha.slice(0, 7)}.\n`]);
  expect([pull.reviewComments.length, summariesOf(pull).length, repo.checkRuns.length]).toEqual([1, 1, 1]);
});

it("publishes a report on a fork as advisory", async () => {
  const { repo, publish } = await setUp();
  const pull = repo.openPull({ "add.test.js": FOCUSED_TEST }, { from: repo.fork() });

  await publish(["report.json", "--pr", "1"]);

  expect(summariesOf(pull)).toEqual([expect.stringContaining("not verified")]);
  expect(pull.reviewComments).toEqual([]);
});

it("names the cause and the cure of bad input", async () => {
  const { fake, repo, publish } = await setUp();
  repo.openPull({ "add.test.js": FOCUSED_TEST });
  const cases: [string[], object, string][] = [
    [["missing.json"], {}, "Check its path"],
    [["report.json"], {}, "Give --pr N"],
    [["report.json", "--pr", "1"], { GITHUB_TOKEN: "" }, "Set GITHUB_TOKEN"],
    [["report.json", "--pr", "9"], {}, "Cannot read pull request 9"],
    [["report.json", "--pr", "1"], { GITHUB_TOKEN: fake.forkToken() }, "`pull-requests: write`"],
  ];

  for (const [args, env, cure] of cases) {
    const { code, stderr } = await publish(args, env);
    expect([code, stderr.trim().split("\n")]).toEqual([2, [expect.stringContaining(cure)]]);
  }
});
