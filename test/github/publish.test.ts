import { describe, expect, it } from "vitest";
import { SWARM_RULE_IDS } from "../../src/config/model.ts";
import { Checks } from "../../src/github/checks.ts";
import { GitHub } from "../../src/github/client.ts";
import { identityOf } from "../../src/github/people.ts";
import { publish } from "../../src/github/publish.ts";
import { Repository } from "../../src/repo/repository.ts";
import { lazy } from "../../src/support/memo.ts";
import { fakeGitHub, WRITE_ALL } from "../fakes/github/index.ts";
import { failure, finding, numberedLines, report } from "./samples.ts";

const OLD = numberedLines(40, "old");

/** A pull request that adds the 20 lines of `a.test.js`, and changes line 20 of `b.test.js`. */
async function setUp(tokenOf = (fake) => fake.actionsToken()) {
  const fake = await fakeGitHub();
  const repo = fake.createRepository({ "b.test.js": OLD });
  const pull = repo.openPull({ "a.test.js": numberedLines(20), "b.test.js": OLD.replace("old 20", "new 20") });
  const token = tokenOf(fake);
  const github = new GitHub({ apiUrl: fake.url, token: () => token, backoffMs: 1 }, { owner: "acme", repo: "shop" });
  const conversation = { github, identity: lazy(() => identityOf(github)), number: pull.number };

  function post(
    result,
    {
      isDemoted = undefined,
      limit = 10,
      number = pull.number,
      head = pull.headSha,
      failOn = "never" as const,
      advisory = undefined,
    } = {},
  ) {
    const change = () => new Repository(repo.git.folder).commitChange(pull.baseSha, head);
    const target = { ...conversation, number, head, checks: new Checks({ ...conversation, number }, head, false) };
    return publish(target, {
      producer: result.command,
      result: { report: result, advisory },
      failOn,
      review: { change, limit, isDemoted },
    });
  }
  const writes = () => fake.calls.filter(({ method, operation }) => method !== "GET" && operation !== "graphql");
  return { fake, repo, pull, post, writes };
}

describe("a first result", () => {
  it("comments on the worst ten lines in one review, and lists all in the summary and the check", async () => {
    const { repo, pull, post } = await setUp();
    const medium = Array.from({ length: 11 }, (_, index) => finding({ line: index + 1, severity: "medium" }));
    const others = [
      finding({ line: 15, severity: "critical" }),
      finding({ line: 16, severity: "low" }),
      finding({ line: 17, confidence: "suspected" }),
      finding({ path: "b.test.js", line: 2, evidence: "outside the hunks" }),
    ];

    await post(report([...medium, ...others]));

    expect(pull.reviews).toHaveLength(1);
    expect(pull.reviewComments.map(({ line }) => line)).toEqual([15, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
    expect(pull.comments).toHaveLength(1);
    for (const text of ["a.test.js:11", "a.test.js:16", "outside the hunks"]) {
      expect(pull.comments[0].body).toContain(text);
      expect(repo.checkRuns[0].output.summary).toContain(text);
    }
    expect(repo.checkRuns).toMatchObject([{ name: "Assay review", head_sha: pull.headSha, conclusion: "neutral" }]);
  });

  it("puts a removed line on the left, and offers a suggestion only where the diff shows all its lines", async () => {
    const { pull, post } = await setUp();
    await post(
      report([
        finding({ line: 2, endLine: 4, suggestion: "fits" }),
        finding({ path: "b.test.js", line: 20, side: "base" }),
        finding({ path: "b.test.js", line: 22, endLine: 30, suggestion: "too long" }),
      ]),
    );

    const [range, removed, partial] = pull.reviewComments;
    expect(range).toMatchObject({ start_line: 2, line: 4, body: expect.stringContaining("```suggestion\nfits") });
    expect(removed).toMatchObject({ side: "LEFT", line: 20 });
    expect(partial).toMatchObject({ line: 22, body: expect.stringContaining("```\ntoo long") });
  });

  it("names the commit in its review, titles the check, and says which findings have a comment", async () => {
    const { repo, pull, post } = await setUp();
    const { result } = await post(report([finding({ line: 1 }), finding({ path: "b.test.js", line: 2 })]));

    expect(pull.reviews[0].body).toBe(
      `<!-- assay:1 review head=${pull.headSha} -->\nAssay has 1 comment on \`${pull.headSha.slice(0, 7)}\`.`,
    );
    expect(repo.checkRuns[0].output.title).toBe("2 things to look at");
    expect(result.commented).toEqual(["a.test.js:1"]);
  });

  it("comments and suggests on a hunk's last line, with no range for one line", async () => {
    const { pull, post } = await setUp();
    await post(report([finding({ line: 20, suggestion: "fits" })]));

    expect(pull.reviewComments).toMatchObject([{ line: 20, body: expect.stringContaining("```suggestion\nfits") }]);
    expect(pull.reviewComments[0].start_line).toBeFalsy();
  });

  it("is only a check run for a commit that has no pull request", async () => {
    const { fake, repo, post } = await setUp();

    expect(await post(report([]), { number: 0 })).toMatchObject({ isOvertaken: false, readOnly: false });
    expect(repo.checkRuns[0].output.title).toBe("Nothing to look at");
    expect(fake.calls.filter(({ operation }) => /^(pulls|issues)\//.test(operation))).toEqual([]);
  });

  it("keeps a demoted finding off its line, and counts none as dismissed", async () => {
    const { pull, post } = await setUp();
    const { result } = await post(report([finding({ line: 1 }), finding({ line: 2 })]), {
      isDemoted: ({ line }) => line === 1,
    });

    expect(pull.reviewComments.map(({ line }) => line)).toEqual([2]);
    expect(result.dismissed).toBeUndefined();
  });

  it("is overtaken only once a push has replaced its commit", async () => {
    const { pull, post } = await setUp();
    const head = pull.headSha;
    expect((await post(report([]))).isOvertaken).toBe(false);
    pull.push({ "c.txt": "1" });
    expect((await post(report([]), { head })).isOvertaken).toBe(true);
  });

  it("is a green check and no comment when clean", async () => {
    const { repo, post, writes } = await setUp();
    await post(report([]));

    expect(repo.checkRuns).toMatchObject([{ conclusion: "success" }]);
    expect(writes()).toHaveLength(1);
  });

  it("fails the check only at fail-on", async () => {
    const { repo, post } = await setUp();
    await post(report([finding()]), { failOn: "block" });
    expect(repo.checkRuns).toMatchObject([{ conclusion: "neutral" }]);
    await post(report([finding()]), { failOn: "warn" });
    expect(repo.checkRuns).toMatchObject([{ conclusion: "failure" }]);
  });

  it("never fails the check for an advisory result", async () => {
    const { repo, post } = await setUp();
    const failures = [failure({ path: "a.test.js", line: 3 })];
    await post(report([finding({ severity: "critical" })], { failures }), { failOn: "block", advisory: true });
    expect(repo.checkRuns).toMatchObject([{ conclusion: "neutral", annotations: [] }]);
  });

  it("stops asking once the token is refused a comment, and says that it is read-only", async () => {
    const { fake, pull, post } = await setUp((fake) =>
      fake.actionsToken({ ...WRITE_ALL, pull_requests: "read", issues: "read" }),
    );

    expect(await post(report([finding()]))).toMatchObject({ readOnly: true, summaryUrl: undefined });
    expect([pull.reviews, pull.comments, fake.callsTo("issues/create-comment")]).toEqual([[], [], []]);
  });

  it("does not take another refusal of the review for a read-only token", async () => {
    const { fake, post } = await setUp();
    fake.fail("pulls/create-review", { status: 400 });
    await expect(post(report([finding()]))).rejects.toMatchObject({ status: 400 });
  });

  it("keeps the evidence in the summary when GitHub refuses the lines", async () => {
    const { fake, pull, post } = await setUp();
    fake.fail("pulls/create-review", { status: 422, message: "Line could not be resolved" });
    await post(report([finding({ evidence: "the evidence" })]));

    expect(pull.reviewComments).toEqual([]);
    expect(pull.comments[0].body).toContain("the evidence");
  });

  it("fits a huge report into every body", async () => {
    const { pull, post } = await setUp();
    const noise = (line) =>
      Array.from({ length: 300 }, (_, index) => (Math.sin(line * 999 + index) + 2).toString(36)).join("é");
    await post(report(Array.from({ length: 300 }, (_, line) => finding({ line, evidence: noise(line) }))));

    expect(pull.comments[0].body).toMatch(/\d+ more are not shown/);
  });
});

it("annotates a failure's line once, and starts a new check run when that is outdated", async () => {
  const { repo, post } = await setUp();
  const failures = [failure({ path: "a.test.js", line: 3 }), failure({ path: "/usr/lib/x.js", line: 1 }), failure()];
  await post(report([], { failures }, "triage"));
  await post(report([], { failures }, "triage"));
  expect(repo.checkRuns).toMatchObject([{ annotations: [{ path: "a.test.js", start_line: 3 }] }]);

  await post(report([], {}, "triage"));
  expect(repo.checkRuns.map(({ annotations }) => annotations.length)).toEqual([1, 0]);
});

it("does not annotate twice when the answer to the update is lost", async () => {
  const { fake, repo, pull, post } = await setUp();
  repo.addCheckRun({ name: "Assay run", head_sha: pull.headSha, external_id: `assay:1:action:run:${pull.number}` });
  fake.fail("checks/update", "error-after");

  await post(report([], { failures: [failure({ path: "a.test.js", line: 3 })] }, "run"));

  expect(repo.checkRuns).toMatchObject([{ status: "completed", annotations: [{ start_line: 3 }] }]);
});

describe("a later push", () => {
  const [first, second] = [finding({ line: 1 }), finding({ line: 2 })];

  it("edits the summary, repeats nothing, and resolves what is gone until it comes back", async () => {
    const { pull, post } = await setUp();
    await post(report([first, second]));
    pull.push({ "c.txt": "1" });
    await post(report([{ ...second, line: 5 }]));

    expect(pull.reviews).toHaveLength(1);
    expect(pull.reviewComments.map(({ resolved }) => Boolean(resolved))).toEqual([true, false]);
    expect(pull.comments).toHaveLength(1);
    expect(pull.comments[0].body).toContain(`1 thing to look at** (commit \`${pull.headSha.slice(0, 7)}\`)`);

    pull.push({ "c.txt": "2" });
    await post(report([first]));
    expect(pull.reviewComments.map(({ resolved }) => resolved)).toEqual([false, true]);
    expect(pull.reviewComments[0].body).not.toContain("Fixed");
  });

  it.each([
    ["findings", {}, "pass"],
    ["findings and red tests", { testsFailed: true, failures: [failure()] }, "block"],
  ])("judges %s anew once the findings are dismissed", async (_, parts, verdict) => {
    const { pull, post } = await setUp();
    const left = finding({ line: 2, severity: "low" });
    const result = report([finding({ severity: "critical" }), left], parts, "prove");
    await post(result);
    const [comment] = pull.reviewComments;
    comment.body = comment.body.replace("state=open", "state=dismissed");

    expect((await post(result)).result).toMatchObject({ dismissed: 1, report: { verdict, findings: [left] } });
  });

  it("posts its review again after an error, though an earlier review's comment is there", async () => {
    const { fake, pull, post } = await setUp();
    await post(report([first]));
    fake.fail("pulls/create-review", "error-before");

    await post(report([first, second]));

    expect(pull.reviewComments.map(({ line }) => line)).toEqual([first.line, second.line]);
  });

  it("resolves a thread that is on the second page", async () => {
    const { pull, post } = await setUp();
    const crowd = Array.from({ length: 101 }, (_, index) => finding({ fingerprint: `same line, ${index}` }));
    await post(report(crowd), { limit: 101 });

    await post(report(crowd.slice(0, 100)), { limit: 101 });

    expect(pull.reviewComments.flatMap(({ resolved }, index) => (resolved ? index : []))).toEqual([100]);
  });

  it("marks the comment fixed where GraphQL is closed to the token", async () => {
    const { fake, pull, post } = await setUp((fake) => fake.userToken());
    await post(report([first]));
    fake.fail("graphql", { status: 403 }, Infinity);
    await post(report([]));

    expect(pull.reviewComments[0].body).toContain("**Fixed**");
  });

  it("settles the threads one by one where GitHub refuses them together", async () => {
    const { fake, pull, post } = await setUp();
    await post(report([first, second]));
    const refusal = { status: 200, body: { errors: [{ message: "Resource limits for this query exceeded." }] } };
    fake.interceptors.push(({ body }) => (body?.variables?.threadId1 ? refusal : undefined));
    await post(report([]));

    const settled = { resolved: true, body: expect.stringContaining("**Fixed**") };
    expect(pull.reviewComments).toMatchObject([settled, settled]);
    expect(fake.callsTo("pulls/update-review-comment")).toHaveLength(2);
  });

  it("does not take a list of comments that was cut short for an empty one", async () => {
    const { fake, pull, post } = await setUp();
    await post(report([first]));
    for (const operation of ["pulls/list-review-comments", "issues/list-comments"]) fake.fail(operation, "cut-short");
    await post(report([first]));

    expect([pull.reviewComments.length, fake.callsTo("issues/create-comment").length]).toEqual([1, 1]);
  });

  it("marks the comment fixed where the token cannot resolve", async () => {
    const { pull, post } = await setUp((fake) => fake.actionsToken({ ...WRITE_ALL, contents: "read" }));
    await post(report([first]));
    pull.push({ "c.txt": "1" });
    await post(report([]));

    expect(pull.reviewComments[0].resolved).toBeFalsy();
    expect(pull.reviewComments[0].body).toContain(`**Fixed** in \`${pull.headSha.slice(0, 7)}\``);
    expect(pull.comments[0].body).toContain("nothing to look at");
  });

  it.each([
    ["its file was not reviewed", first, report([], { notReviewed: [{ path: first.path, reason: "too large" }] })],
    ["nothing ran", first, report([], { steps: [{ name: "rules", status: "failed" }] })],
    ["the model that found it did not run", finding({ confidence: "likely" }), report([])],
    [
      "other reviewers of the model ran",
      finding({ confidence: "likely", rule: SWARM_RULE_IDS[0] }),
      report([], { steps: [{ name: "model review", status: "ran" }] }),
    ],
    ["another command ran", first, report([], {}, "prove")],
  ])("leaves a thread open when %s", async (_, found, later) => {
    const { pull, post } = await setUp();
    await post(report([found]));
    await post(later);

    expect(pull.reviewComments[0].resolved).toBeFalsy();
    expect(pull.reviewComments[0].body).not.toContain("Fixed");
  });

  it("is not overwritten by a slow run for the commit before it", async () => {
    const { fake, pull, post } = await setUp();
    let overtake = async () => {
      overtake = async () => {};
      pull.push({ "c.txt": "1" });
      await post(report([second]));
    };
    fake.interceptors.push(async ({ operation }) => void (operation === "checks/create" && (await overtake())));

    await post(report([first]));

    expect(pull.comments).toMatchObject([{ body: expect.stringContaining(second.message) }]);
  });

  it("leaves the commit before it a check run and no comment", async () => {
    const { repo, pull, post } = await setUp();
    const head = pull.headSha;
    pull.push({ "c.txt": "1" });
    await post(report([first]), { head });

    expect(repo.checkRuns).toMatchObject([{ head_sha: head }]);
    expect([...pull.comments, ...pull.reviewComments]).toEqual([]);
  });
});

describe("one summary", () => {
  const results = [
    report([finding({ message: "From review." })]),
    report([finding({ line: 2, message: "From prove." })], {}, "prove"),
    report([], { failures: [failure({ message: "From triage" })] }, "triage"),
  ];
  const expectAll = (pull) => {
    expect(pull.comments).toHaveLength(1);
    expect(pull.comments[0].body.match(/From \w+/g).sort()).toEqual(["From prove", "From review", "From triage"]);
  };

  it("holds the results of runs that all created one at the same moment", async () => {
    const { fake, pull, post } = await setUp();
    const waiting = [];
    fake.interceptors.push(async ({ operation }) => {
      if (operation !== "issues/create-comment") return undefined;
      await new Promise((go) => waiting.push(go) === results.length && waiting.forEach((each) => each()));
    });

    await Promise.all(results.map((result) => post(result)));

    expect(fake.callsTo("issues/create-comment")).toHaveLength(3);
    expectAll(pull);
  });

  it("holds a result that came while another run's edit was on its way", async () => {
    const { fake, pull, post } = await setUp();
    await post(results[0]);
    let overtake = () => ((overtake = async () => {}), post(results[2]));
    fake.interceptors.push(async ({ operation }) => void (operation === "issues/update-comment" && (await overtake())));

    await post(results[1]);

    expectAll(pull);
  });

  it("is written all the same when its edit finds it gone", async () => {
    const { fake, pull, post } = await setUp();
    await post(results[0]);
    await post(results[1]);
    fake.fail("issues/update-comment", { status: 404 });

    await post(results[2]);

    expectAll(pull);
  });

  it("does not take another refusal of its edit for a deleted comment", async () => {
    const { fake, post } = await setUp();
    await post(results[0]);
    fake.fail("issues/update-comment", { status: 400 });
    await expect(post(results[1])).rejects.toMatchObject({ status: 400 });
  });

  it("stops rewriting a comment that someone keeps changing back", async () => {
    const { fake, pull, post } = await setUp((fake) => fake.userToken());
    await post(results[0]);
    const [{ body }] = pull.comments;
    fake.interceptors.push(async () => void (pull.comments[0].body = body));

    await post(results[1]);

    expect(fake.callsTo("issues/update-comment")).toHaveLength(5);
  });

  it("holds them all with a person's token, which cannot write check runs", async () => {
    const { repo, pull, post } = await setUp((fake) => fake.userToken());
    for (const result of results) await post(result);

    expect(repo.checkRuns).toEqual([]);
    expectAll(pull);
  });

  it("is never someone else's copy of our comments, nor another comment of our account", async () => {
    const original = await setUp();
    await original.post(results[0]);
    const { pull, post } = await setUp();
    const others = [
      pull.comment(original.pull.comments[0].body, "author"),
      pull.comment("Coverage", "github-actions[bot]"),
    ];
    const bodies = others.map(({ body }) => body);
    pull.reviewComment(original.pull.reviewComments[0].body.replace("open", "dismissed"), "author", {
      path: "a.test.js",
      line: 1,
    });

    await post(results[0]);

    expect(pull.comments.map(({ body }) => body)).toEqual([...bodies, expect.stringContaining("From review")]);
    expect(pull.reviewComments).toHaveLength(2);
  });

  it.each(["error-before", "error-after", "drop-after"] as const)("comes of writes that meet %s", async (fault) => {
    const { fake, repo, pull, post } = await setUp();
    for (const operation of ["pulls/create-review", "checks/create", "issues/create-comment"])
      fake.fail(operation, fault);
    await post(results[0]);

    expect([pull.reviews, pull.comments, repo.checkRuns].map((list) => list.length)).toEqual([1, 1, 1]);
    expect(fake.callsTo("issues/delete-comment")).toEqual([]);
  });
});
