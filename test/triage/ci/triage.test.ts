import fc from "fast-check";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { connectionFor, runAddress } from "../../../src/triage/ci/address.ts";
import { keepingEnd, logFinder } from "../../../src/triage/ci/log-ends.ts";
import { fakeGitHub } from "../../fakes/github/index.ts";
import { assay, assayReport } from "../../support/cli.ts";
import { tempFolder } from "../../support/files.ts";
import { createChange } from "../../support/repo.ts";
import { BREAKS_CART, job, SHOP, UNLUCKY, UNRELATED } from "./jobs.ts";

const causes = ({ failures }) => failures.map(({ cause }) => cause);

describe("assay triage LOG", () => {
  function saved(log: string): string {
    const file = path.join(tempFolder(), "job.log");
    fs.writeFileSync(file, log);
    return file;
  }

  test("compares the log with the change", async () => {
    const { root: cwd } = createChange(SHOP, BREAKS_CART);
    const report = await assayReport(["triage", "-", "--base", "main"], { cwd, input: job(BREAKS_CART).log });
    expect(report.failures).toMatchObject([{ cause: "this-change", path: "test/cart.test.js", line: 7 }]);
  });

  test("says what would settle it outside a repository", async () => {
    const { failures, verdict } = await assayReport(["triage", saved(job(BREAKS_CART).log)]);
    expect({ verdict, ...failures[0] }).toMatchObject({ verdict: "pass", cause: "inconclusive" });
    expect(failures[0].reasons.at(-1)).toContain("To settle it");
  });

  test("refuses a base that does not exist", async () => {
    const { root: cwd } = createChange(SHOP, BREAKS_CART);
    const { code, stderr } = await assay(["triage", saved(job().log), "--base", "nope"], { cwd });
    expect([code, stderr]).toEqual([2, expect.stringContaining("`nope` is not a branch")]);
  });

  test("lists a test that passed on a retry, and no failure", async () => {
    const xml = `<testsuite><testcase name="pays"><flakyFailure message="slow"/></testcase></testsuite>`;
    const { failures, sections } = await assayReport(["triage", "--junit", saved(xml)]);
    expect({ failures, sections }).toMatchObject({ failures: [], sections: [{ items: ["`pays`"] }] });
  });
});

describe("assay triage URL", () => {
  async function setUp() {
    const fake = await fakeGitHub();
    const repo = fake.createRepository(SHOP);
    repo.addRun({ jobs: [job()] });
    const env = { GITHUB_API_URL: fake.url, GITHUB_TOKEN: fake.userToken("maintainer"), ASSAY_CACHE_DIR: tempFolder() };
    return { fake, repo, env, urlOf: (run) => `${repo.htmlUrl}/actions/runs/${run.id}` };
  }

  test("compares a run with the change that it tested, whatever is checked out", async () => {
    const { repo, env, urlOf } = await setUp();
    const run = repo.addRun({ pull: repo.openPull(BREAKS_CART), jobs: [job(BREAKS_CART)] });
    const { root: cwd, git } = createChange({}, {});
    git("fetch", "--quiet", repo.git.folder, run.pull.branch);

    const { failures } = await assayReport(["triage", urlOf(run)], { cwd, env });

    expect(failures).toMatchObject([{ cause: "this-change", jobs: ["test"], path: "test/cart.test.js" }]);
    expect(failures[0].reasons[0]).toContain("It passes on `main`");
  });

  test("reads an earlier attempt, and a job of it", async () => {
    const { repo, env, urlOf } = await setUp();
    const run = repo.addRun({ pull: repo.openPull(UNRELATED), jobs: [job({}, UNLUCKY)] });
    const [{ id }] = run.jobs;
    run.rerun().finish([job()]);

    const urls = ["", "/attempts/1", `/job/${id}?pr=1#step:4:2`].map((end) => urlOf(run) + end);
    const reports = await Promise.all(urls.map((url) => assayReport(["triage", url], { env })));

    expect(reports.map(causes)).toEqual([[], ["flaky"], ["flaky"]]);
  });

  test("does not excuse a merged change by the runs that came after it", async () => {
    const { repo, env, urlOf } = await setUp();
    const run = repo.addRun({ pull: repo.openPull(BREAKS_CART), jobs: [job(BREAKS_CART)] });
    run.pull.state = "closed";
    repo.addRun({ head_sha: repo.commit("main", BREAKS_CART), jobs: [job(BREAKS_CART)] });
    expect(causes(await assayReport(["triage", urlOf(run)], { env }))).toEqual(["inconclusive"]);
  });

  test("names a run that cannot be read", async () => {
    const { env, urlOf } = await setUp();
    const { code, stderr } = await assay(["triage", urlOf({ id: 404 })], { env });
    expect([code, stderr]).toEqual([2, expect.stringContaining("Cannot read run 404 of acme/shop")]);
  });

  test("reads a signed log, names an expired one, and never repeats the signature", async () => {
    const { fake, env } = await setUp();
    fake.downloads.set("/log?sig=s3cret", { content: job(BREAKS_CART).log, type: "text/plain" });
    const triage = (name) => assay(["triage", `${fake.storageUrl}/${name}?sig=s3cret`], { env });

    const [fresh, expired] = await Promise.all([triage("log"), triage("gone")]);

    expect(fresh.stdout).toContain("applies the discount");
    expect(expired.stdout).toContain("has expired");
    expect(JSON.stringify([fresh, expired])).not.toContain("s3cret");
  });
});

describe("addresses", () => {
  const addressOn = (origin: string) => runAddress(new URL(`${origin}/acme/shop/actions/runs/1`));

  test("give back the run and the job that they were made from", () => {
    const name = fc.stringMatching(/^\w[\w.-]{0,20}$/);
    const id = fc.integer({ min: 1, max: 2 ** 40 });
    fc.assert(
      fc.property(name, name, id, id, (owner, repo, runId, jobId) => {
        const url = new URL(`https://github.com/${owner}/${repo}/actions/runs/${runId}/job/${jobId}`);
        expect(runAddress(url)).toMatchObject({ repo: { owner, repo }, runId, jobId });
      }),
    );
  });

  test("get a token only where it is theirs", () => {
    const env = { GITHUB_TOKEN: "public", GH_ENTERPRISE_TOKEN: "company", GH_HOST: "git.example.com" };
    const origins = ["https://github.com", "https://git.example.com", "https://github.com.example.org"];
    expect(origins.map((origin) => connectionFor(addressOn(origin), env).token())).toEqual(["public", "company", ""]);
  });
});

test("the model gets the cleaned log that holds a failure, even a piped one", async () => {
  const piped = keepingEnd(async function* () {
    yield Buffer.from("2026-01-05T10:00:00.0000000Z before\nthe widget broke\n");
  });
  for await (const chunk of piped.chunks) expect(chunk).not.toHaveLength(0);
  const logOf = logFinder([{ open: () => [Buffer.from("another log\n")] }, piped]);
  expect(await logOf({ excerpt: "the widget broke" })).toBe("before\nthe widget broke\n");
});
