import { describe, expect, it } from "vitest";
import { tasksFor } from "../../src/bot/events.ts";
import { reportFailure } from "../../src/bot/perform.ts";
import { events } from "../fakes/github/index.ts";
import { createWorld, FOCUSED_TEST, GOOD_TEST, summariesOf } from "./world.ts";

const CONFIG = ".github/qa.yml";
const focused = { "add.test.js": FOCUSED_TEST };

it("reviews ten files in at most 15 calls, the token's included, and a repeated delivery in one", async () => {
  const { fake, repo, send } = await createWorld();
  const pull = repo.openPull(Object.fromEntries([..."abcdefghij"].map((name) => [`${name}.test.js`, FOCUSED_TEST])));

  await send(events.pullRequest(pull));
  expect(pull.reviewComments).toHaveLength(10);
  expect(fake.calls.splice(0).length + 1).toBeLessThanOrEqual(15);

  await send(events.pullRequest(pull));
  expect(fake.calls).toHaveLength(1);
});

it("stays within 15 calls when a push fixes ten findings and brings ten others", async () => {
  const { fake, repo, send } = await createWorld();
  const files = (content) => Object.fromEntries([..."abcdefghij"].map((name) => [`${name}.test.js`, content]));
  const pull = repo.openPull(files(FOCUSED_TEST));
  await send(events.pullRequest(pull));
  const fixed = [...pull.reviewComments];
  fake.calls.length = 0;

  pull.push(files(GOOD_TEST.replace(/expect\((.*)\)\.toBe.*/, "$1;")));
  await send(events.pullRequest(pull, "synchronize"));

  expect(fixed).toMatchObject(Array(10).fill({ resolved: true, body: expect.stringContaining("**Fixed**") }));
  expect(pull.reviewComments).toHaveLength(20);
  // The fifteenth is for a token.
  expect(fake.calls).toHaveLength(14);
});

describe("when git is refused", () => {
  async function setUp(times: number) {
    const { fake, repo, send } = await createWorld();
    const pull = repo.openPull(focused);
    fake.fail("git", "secondary-rate-limit", times);
    return { fake, repo, pull, review: () => send(events.pullRequest(pull)) };
  }

  it("for a moment, the review is made", async () => {
    const { pull, review } = await setUp(1);
    await review();
    expect(summariesOf(pull)).toHaveLength(1);
  });

  it.each([
    ["while the API is not", () => {}, "403"],
    [
      "for a long rate limit",
      (fake) => fake.fail("repos/list-commits", { status: 403, headers: { "retry-after": "900" } }),
      "Try again in 15 min",
    ],
  ])("%s, the task is left for the queue to try again", async (_, arrange, message) => {
    const { fake, repo, review } = await setUp(Infinity);
    arrange(fake);
    await expect(review()).rejects.toThrow(message);
    expect(repo.checkRuns).toEqual([]);
  });

  it("for want of a permission, the check run names it", async () => {
    const { fake, repo, review } = await setUp(Infinity);
    fake.fail("repos/list-commits", { status: 403, message: "Resource not accessible by integration" });
    await review();
    expect(repo.checkRuns).toMatchObject([{ output: { summary: expect.stringContaining("contents: read") } }]);
  });
});

it("comments on a commit that a push overtook, once the branch is set back to it", async () => {
  const { fake, repo, send } = await createWorld();
  const pull = repo.openPull(focused);
  const { headSha } = pull;
  let overtake = () => ((overtake = () => {}), pull.push({ "note.txt": "" }));
  fake.interceptors.push(({ operation }) => void (operation === "checks/create" && overtake()));
  await send(events.pullRequest(pull));
  expect(pull.comments).toEqual([]);

  repo.git.writeRef(`refs/heads/${pull.branch}`, headSha);
  repo.followBranches();
  await send(events.pullRequest(pull, "synchronize"));

  expect(summariesOf(pull)).toEqual([expect.stringContaining(headSha.slice(0, 7))]);
});

it("takes an event only when it brings code to review", async () => {
  const { repo } = await createWorld();
  const pull = repo.openPull(focused);
  const isTaken = (action: string, fields?) =>
    tasksFor("pull_request", { ...events.pullRequest(pull).payload, action, ...fields }, "1").length > 0;

  expect(
    ["opened", "synchronize", "reopened", "ready_for_review", "closed", "labeled", "edited"].filter(
      (action) => !isTaken(action),
    ),
  ).toEqual(["closed", "labeled", "edited"]);
  expect(isTaken("edited", { changes: { base: {} } })).toBe(true);
});

it("reviews the newest commit when an old event comes late", async () => {
  const { repo, send } = await createWorld();
  const pull = repo.openPull(focused);
  const late = events.pullRequest(pull);
  pull.push({ "add.test.js": GOOD_TEST });

  await send(late);

  expect(repo.checkRuns).toMatchObject([{ head_sha: pull.headSha, conclusion: "success" }]);
  expect(pull.comments).toEqual([]);
});

it.each([
  ["GitHub's answer", () => {}],
  ["git, when GitHub gives none", (fake) => fake.fail("repos/compare-commits", { status: 404 })],
])("leaves out what the base gained meanwhile, finding the merge base by %s", async (_, arrange) => {
  const { fake, repo, send } = await createWorld();
  const pull = repo.openPull({ "note.txt": "1" });
  repo.commit("main", { "add.test.js": GOOD_TEST + GOOD_TEST.replace("two", "other").replace("1, 2", "2, 1") });
  pull.push({ "note.txt": "2" });
  arrange(fake);

  await send(events.pullRequest(pull, "synchronize"));

  expect(repo.checkRuns).toMatchObject([{ conclusion: "success", output: { title: "Nothing to look at" } }]);
});

it("takes the config from the default branch, so a change cannot switch off its review", async () => {
  const { repo, send } = await createWorld({ [CONFIG]: "fail-on: warn" });
  const pull = repo.openPull({ ...focused, [CONFIG]: "rules: { focused-test: off }" });

  await send(events.pullRequest(pull));

  expect(repo.checkRuns).toMatchObject([{ conclusion: "failure" }]);
  expect(summariesOf(pull)).toEqual([expect.stringContaining("focused-test")]);
});

it("lists an ignore that the change adds", async () => {
  const { repo, send } = await createWorld();
  const pull = repo.openPull({
    "add.test.js": FOCUSED_TEST.replace("test.only", "// assay-ignore focused-test: on purpose\n$&"),
  });

  await send(events.pullRequest(pull));

  expect(summariesOf(pull)).toEqual([expect.stringContaining("`focused-test`: on purpose")]);
  expect(pull.reviewComments).toEqual([]);
});

it("notes a wrong config once, on the check run", async () => {
  const { repo, send } = await createWorld({ [CONFIG]: "fial-on: warn" });
  const pull = repo.openPull(focused);

  await send(events.pullRequest(pull));
  await send(events.pullRequest(pull));

  const summary = expect.stringContaining("unknown key `fial-on`. Write `fail-on`");
  expect(repo.checkRuns).toMatchObject([{ conclusion: "neutral", output: { summary } }]);
  expect(pull.comments).toEqual([]);
});

// A push that is delivered late takes the place of the waiting task for the event that follows it.
it.each(["ready_for_review", "synchronize"])(
  "waits for a draft to be ready where the config says so, then takes %s",
  async (action) => {
    const { repo, send } = await createWorld({ [CONFIG]: "github: { drafts: false, inline-comments: 0 }" });
    const pull = repo.openPull(focused, { draft: true });
    await send(events.pullRequest(pull));
    expect(repo.checkRuns).toEqual([]);

    pull.draft = false;
    await send(events.pullRequest(pull, action));
    expect(summariesOf(pull)).toHaveLength(1);
    expect(pull.reviews).toEqual([]);
  },
);

it("shows work that failed for good on its check run", async () => {
  const { fake, repo, session } = await createWorld();
  const [task] = tasksFor("pull_request", events.pullRequest(repo.openPull(focused)).payload, "1");

  await reportFailure(task, session, new Error(`The disk is full, said ${fake.actionsToken()}`));

  const summary = expect.stringContaining("The disk is full, said \\*\\*\\*");
  expect(repo.checkRuns).toMatchObject([{ status: "completed", conclusion: "neutral", output: { summary } }]);
});
