import { expect, it } from "vitest";
import { createWorld, FOCUSED_TEST, summariesOf } from "../bot/world.ts";
import { WRITE_ALL } from "../fakes/github/index.ts";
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

it("lets a patch of generate edit markup only with --test-ids", async () => {
  const { fake, repo, publish } = await setUp();
  const pull = repo.openPull({ "page.html": "<button>Pay</button>\n" });
  const base64 = Buffer.from('<button data-testid="page-pay-button">Pay</button>\n').toString("base64");
  const commits = [{ subject: "Add test ids", body: "", files: [{ path: "page.html", mode: "100644", base64 }] }];
  const patch = { branch: "qa/test-ids", base: pull.headSha, commits };
  const folder = tempFolder();
  writeFiles(folder, { "ids.json": JSON.stringify({ ...report([]), command: "generate", patch }) });
  const args = [`${folder}/ids.json`, "--pr", "1"];
  const writes = { GITHUB_TOKEN: fake.actionsToken(WRITE_ALL) };

  await publish(args, writes);
  expect(repo.pulls).toHaveLength(1);

  await publish([...args, "--test-ids"], writes);
  expect(repo.pulls).toHaveLength(2);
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
