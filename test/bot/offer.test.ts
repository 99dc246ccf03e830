import { describe, expect, it } from "vitest";
import { publishRun } from "../../src/bot/collect.ts";
import { earlierDraft } from "../../src/bot/draft-branch.ts";
import { GitHub } from "../../src/github/client.ts";
import { createReport } from "../../src/report/verdict.ts";
import { answerTo, createWorld, summariesOf } from "./world.ts";

const commit = (stage: string, files: Record<string, string | null>, mode = "100644") => ({
  subject: `qa(${stage}): mend it`,
  body: "The check failed before and passes after.",
  files: Object.entries(files).map(([path, text]) => ({ path, mode, base64: text === null ? null : btoa(text) })),
});
const MENDED = [commit("tests", { "add.js": "mended\n" })];

async function setUp(files = {}) {
  const world = await createWorld(files);
  const { repo, session } = world;
  const pull = repo.openPull({ "add.js": "broken\n", "old.js": "" });

  /** Publishes the report of a run that made these commits, and gives the answer. */
  async function offer(
    commits,
    {
      on = pull,
      command = "fix",
      head = on.headSha ?? repo.git.resolve("main"),
      base = head,
      asked = true,
      ...parts
    } = {},
  ) {
    const comment = asked ? on.comment(`/qa ${command}`) : undefined;
    const origin =
      comment && ({ kind: "comment", id: comment.id, createdAt: comment.created_at, login: "maintainer" } as const);
    const patch = commits && { branch: "main", base, commits };
    const sections = [{ title: "Cause", text: "A sign was flipped, says @someone." }];
    const run = repo.addRun({ conclusion: "success" });
    run.addArtifact("assay-report", {
      "report.json": JSON.stringify(createReport(command, { patch, sections, ...parts })),
    });
    const place = { on: on.branch ? "pull-request" : "issue", number: on.number, head } as const;
    await publishRun(session, { version: 1, id: "1", publisher: "app", command, words: [], origin, ...place }, run);
    return comment && answerTo(on, comment);
  }
  const drafts = () => repo.pulls.filter(({ branch }) => branch.startsWith("qa/"));
  const subjectsOn = (draft) =>
    repo.git.run("log", "--reverse", "--format=%s", `${draft.base}..${draft.branch}`).split("\n");
  return { ...world, pull, offer, drafts, subjectsOn };
}

it("opens a labelled draft against the branch at fault, with a commit for each stage", async () => {
  const { repo, pull, offer, drafts, subjectsOn } = await setUp();
  const commits = [commit("lint", { "old.js": null, "run.js": "\xff" }), ...MENDED];

  const answer = await offer(commits, { draft: { title: "Mend the sum" } });

  const [draft] = drafts();
  expect(draft).toMatchObject({
    draft: true,
    branch: "qa/fix-1",
    base: pull.branch,
    labels: ["assay"],
    title: "Mend the sum",
  });
  expect(draft.body).toMatch(/for #1[^]*A sign was flipped, says @&#8203;someone/);
  expect(subjectsOn(draft)).toEqual(["qa(lint): mend it", "qa(tests): mend it"]);
  expect(repo.git.run("diff", "--name-status", pull.headSha, draft.branch)).toBe("M\tadd.js\nD\told.js\nA\trun.js");
  expect([...repo.git.bytes(["cat-file", "blob", `${draft.branch}:run.js`])]).toEqual([0xff]);
  expect(answer).toContain(`opened the draft [#${draft.number}]`);
  expect(repo.checkRuns).toMatchObject([{ name: "Assay fix", conclusion: "success" }]);
  expect(summariesOf(pull)).toEqual([]);
});

it("updates its draft when asked again, until someone else has committed there", async () => {
  const { repo, offer, drafts, subjectsOn } = await setUp();
  await offer(MENDED);

  expect(await offer([commit("types", { "add.js": "better\n" })])).toContain("updated the draft");
  expect(drafts().map(subjectsOn)).toEqual([["qa(types): mend it"]]);

  // Their commit has the very words of ours, as an amended one would.
  const message = repo.git.run("log", "-1", "--format=%B", "qa/fix-1");
  const theirs = repo.commit("qa/fix-1", { "add.js": "theirs\n" }, { message });
  expect(await offer(MENDED)).toMatch(/Someone else has committed[^]*-broken\n\+mended/);
  expect(repo.git.resolve("qa/fix-1")).toBe(theirs);
});

describe("on an issue", () => {
  it("adds the fix to the test that reproduces the bug", async () => {
    const { repo, session, offer, drafts, subjectsOn } = await setUp();
    const on = repo.openIssue();
    await offer([commit("reproduce", { "bug.test.js": "red\n" })], {
      on,
      command: "reproduce",
      draft: { title: "A bug", redOnPurpose: true },
    });
    expect(drafts()).toMatchObject([{ base: "main", body: expect.stringContaining("red on purpose") }]);

    const { commit: base } = await earlierDraft(session.github, `qa/issue-${on.number}`);
    await offer(MENDED, { on, base });

    expect(drafts().map(subjectsOn)).toEqual([["qa(reproduce): mend it", "qa(tests): mend it"]]);
    expect(drafts()[0].body).not.toContain("red on purpose");
  });

  it("keeps one command's work from being replaced by another's", async () => {
    const { repo, offer, drafts, subjectsOn } = await setUp();
    const on = repo.openIssue();
    await offer([commit("spec", { "spec.md": "Sums\n" })], { on, command: "implement" });

    const answer = await offer([commit("write", { "new.test.js": "1\n" })], { on, command: "generate" });

    expect(answer).toContain("work of another command");
    expect(drafts().map(subjectsOn)).toEqual([["qa(spec): mend it"]]);
  });

  it("lets implement go on from a person's edit, which nothing replaces afterwards", async () => {
    const { repo, offer, drafts, subjectsOn } = await setUp();
    const on = repo.openIssue();
    await offer([commit("test", { "new.test.js": "1\n" })], {
      on,
      command: "implement",
      draft: { title: "Sums", unfinished: "It waits." },
    });
    expect(drafts()[0].title).toBe("Unfinished: Sums");
    const base = repo.commit(drafts()[0].branch, { "new.test.js": "2\n" }, { message: "Edit" });

    expect(await offer(MENDED, { on, base })).toContain("Someone else has committed");
    await offer(MENDED, { on, base, command: "implement" });
    expect(await offer(MENDED, { on, command: "implement" })).toContain("Someone else has committed");
    expect(drafts().map(subjectsOn)).toEqual([["qa(test): mend it", "Edit", "qa(tests): mend it"]]);
  });
});

it.each([
  ["the head has moved", ({ pull }) => pull.push({ "b.txt": "" }), "has moved since"],
  ["the name is taken", ({ repo }) => repo.commit("qa/fix-1", { "b.txt": "" }), "is not Assay's"],
  ["it may not push", ({ fake }) => (fake.installations.get(1).permissions.contents = "read"), "`contents: write`"],
])("shows the patch and the reason when %s", async (_, arrange, reason) => {
  const world = await setUp();
  const head = world.pull.headSha;
  arrange(world);

  const answer = await world.offer(MENDED, { head });

  expect(answer).toContain(reason);
  expect(answer).toContain("-broken\n+mended");
  expect(world.drafts()).toEqual([]);
});

it.each([
  [{ actionsMayCreatePulls: false }, "Allow GitHub Actions"],
  [{ draftPulls: false }, "no draft pull requests"],
])("pushes the branch and links to it in a repository with %j", async (settings, reason) => {
  const { fake, repo, pull, session, offer } = await setUp();
  Object.assign(repo.settings, settings);
  const github = new GitHub({ apiUrl: fake.url, token: () => fake.actionsToken() }, session.github.repo);
  Object.assign(session, { door: "action", github, identity: async () => "github-actions[bot]" });

  const answer = await offer(MENDED);

  expect(answer).toContain(`/compare/${pull.branch}...qa/fix-1?expand=1`);
  expect(answer).toContain(reason);
  expect(repo.read("qa/fix-1", "add.js")).toBe("mended\n");
});

it("adds generated tests to a separate repository, for someone who may write there", async () => {
  const { fake, offer, drafts } = await setUp({ ".github/qa.yml": "patch: { tests-repository: acme/qa }" });
  const tests = fake.createRepository({ "old.test.js": "" }, { name: "qa" });
  const generate = (path: string) => offer([commit("unit", { [path]: "new\n" })], { command: "generate" });

  expect(await generate("old.test.js")).toContain("has `old.test.js` already");
  expect(await generate("new.test.js")).toContain("[acme/qa#1]");
  expect(tests.pulls).toMatchObject([{ draft: true, base: "main", body: expect.stringContaining("for acme/shop#1") }]);
  expect(tests.pulls[0].files()).toHaveLength(1);
  expect(drafts()).toEqual([]);

  tests.collaborators.maintainer = "read";
  expect(await generate("other.test.js")).toContain("only when someone with write access there asks");
});

it("writes nothing of an artifact's patch that breaks the limits or stands elsewhere", async () => {
  const { fake, repo, offer } = await setUp({ ".github/qa.yml": "patch: { max-files: 2, refactor: off }" });
  const paths = [".github/workflows/ci.yml", ".github/qa.yml", ".git/config", "../out.js"];
  const bad = [
    ...paths.map((path) => commit("x", { [path]: "" })),
    commit("x", { "a.js": "" }, "120000"),
    commit("x", { "a.js": "", "b.js": "", "c.js": "" }),
  ];

  for (const each of bad) expect(await offer([each])).toContain("refused the patch");
  expect(await offer(MENDED, { base: repo.git.resolve("main") })).toContain("stands on neither");
  expect(await offer(MENDED, { command: "refactor" })).toContain("switched off");
  expect(fake.calls.filter(({ operation }) => operation.startsWith("git/create"))).toEqual([]);
});

it("comments with the evidence, in one place, when an unasked run has no patch that passed", async () => {
  const { repo, pull, offer, drafts } = await setUp();
  for (const reason of ["It skips a test.", "It weakens a test."]) {
    await offer(undefined, { asked: false, steps: [{ name: "gate", status: "failed", reason }] });
  }

  expect(pull.comments).toMatchObject([{ body: expect.stringMatching(/no patch passed[^]*It weakens a test/) }]);
  expect(repo.checkRuns).toMatchObject([{ conclusion: "neutral" }]);
  expect(drafts()).toEqual([]);
});

it.each(["git/create-commit", "git/create-ref", "pulls/create", "issues/add-labels"])(
  "leaves nothing half made after a crash at %s, and finishes on the next try",
  async (operation) => {
    const { fake, offer, drafts, subjectsOn } = await setUp();
    const commits = [commit("lint", { "old.js": null }), ...MENDED];
    fake.fail(operation, { status: 429, headers: { "retry-after": "3600" } });

    await expect(offer(commits)).rejects.toThrow("rate limit");
    expect(drafts().map((draft) => subjectsOn(draft).length)).toEqual(operation === "issues/add-labels" ? [2] : []);

    for (const lost of ["git/create-ref", "pulls/create"]) fake.fail(lost, "drop-after");
    await offer(commits);
    expect(drafts().map((draft) => [subjectsOn(draft).length, draft.labels])).toEqual([[2, ["assay"]]]);
  },
);
