import { describe, expect, it } from "vitest";
import { COMMANDS } from "../../src/commands/table.ts";
import { API_KEY, startAnthropic } from "../fakes/anthropic/server.ts";
import { events } from "../fakes/github/index.ts";
import { answerTo, createWorld, FOCUSED_TEST, summariesOf } from "./world.ts";

async function setUp(files = {}) {
  const world = await createWorld(files);
  return { ...world, pull: world.repo.openPull({ "add.test.js": FOCUSED_TEST }) };
}

const inAMinute = () => new Date(Date.now() + 60_000).toISOString();

it("reacts first, publishes the review, and answers once however often it is delivered", async () => {
  const { fake, pull, send } = await setUp();
  const comment = pull.comment("Please look.\n/qa review", "stranger");

  await send(events.issueComment(pull, comment));
  await send(events.issueComment(pull, comment));

  expect(fake.calls[0].operation).toBe("reactions/create-for-issue-comment");
  expect(comment.reactions).toMatchObject([{ content: "eyes" }]);
  expect(pull.comments).toHaveLength(3);
  expect(summariesOf(pull)).toHaveLength(1);
  expect(answerTo(pull, comment)).toContain("1 thing to look at. See [the summary]");
});

it("ignores bots, edits and its own words", async () => {
  const { fake, pull, send } = await setUp();
  const { payload } = events.issueComment(pull, pull.comment("/qa review"));

  await send({ name: "issue_comment", payload: { ...payload, action: "edited" } });
  await send(events.issueComment(pull, pull.comment("/qa review", "other[bot]")));
  await send(events.issueComment(pull, pull.comment("<!-- assay:1 reply to=x -->\n/qa review")));

  expect(fake.calls).toEqual([]);
});

it("takes a bare /qa as review and triage on a pull request, and as help on an issue", async () => {
  const { repo, pull, say } = await setUp();

  expect(await say(pull, "/qa")).toMatch(/`review`[^]*triage/);
  expect(await say(repo.openIssue(), "/qa")).toContain("`/qa help [COMMAND]`");
});

it("lists every command of the table in its help", async () => {
  const { pull, say } = await setUp();
  const help = await say(pull, "/qa help", "stranger");
  for (const { name } of [...COMMANDS, { name: "rerun" }, { name: "dismiss" }])
    expect(help).toMatch(new RegExp(`\`(/qa )?${name}\``));
  expect(await say(pull, "/qa help review")).toContain("`--all`");
});

it("gives the reason for each thing that it will not do, and does nothing else", async () => {
  const { repo, pull, say } = await setUp();
  const refusals = [
    ["/qa reveiw", "maintainer", "Write `review`"],
    ["/qa review --nothing-like-it", "maintainer", "See `/qa help review`"],
    ["/qa review ../other", "maintainer", "outside the repository"],
    ["/qa triage /var/log/build.log", "maintainer", "outside the repository"],
    ["/qa dismiss", "maintainer", "as a reply to one"],
    ...["run", "prove", "rerun", "dismiss"].map((name) => [`/qa ${name}`, "stranger", "needs write access"]),
  ];

  for (const [body, login, reason] of refusals) expect(await say(pull, body, login)).toContain(reason);
  expect(await say(repo.openIssue(), "/qa rerun")).toContain("works only on a pull request");
  pull.state = "closed";
  expect(await say(pull, "/qa review")).toContain("is closed");
  expect([...repo.checkRuns, ...repo.dispatches]).toEqual([]);
});

it("calls the model for an outsider's pull request only once someone with write access asks", async () => {
  const { repo, session, send, say } = await createWorld();
  const model = await startAnthropic([{ json: { findings: [] } }]);
  session.env = { ANTHROPIC_API_KEY: API_KEY, ANTHROPIC_BASE_URL: model.url };
  const pull = repo.openPull({ "add.test.js": FOCUSED_TEST }, { from: repo.fork() });

  await send(events.pullRequest(pull));
  expect(summariesOf(pull)).toEqual([expect.stringContaining("a maintainer can ask")]);
  await say(pull, "/qa review", "outsider");
  expect(model.calls).toEqual([]);

  await say(pull, "/qa review");
  expect(model.calls).not.toEqual([]);
});

it("answers a narrowed review in the reply, and leaves the whole result alone", async () => {
  const { repo, pull, send, say } = await setUp();
  await send(events.pullRequest(pull));
  const before = JSON.stringify([summariesOf(pull), repo.checkRuns, pull.reviewComments]);

  expect(await say(pull, "/qa review add.js")).toContain("nothing to look at");
  expect(JSON.stringify([summariesOf(pull), repo.checkRuns, pull.reviewComments])).toBe(before);
});

describe("a push after the comment", () => {
  it.each([
    ["by the branch's own log", () => {}],
    [
      "by the repository's last push, where there is no log",
      (fake) => fake.fail("repos/list-activities", { status: 404 }),
    ],
  ])("is refused %s", async (_, arrange) => {
    const { fake, repo, pull, send } = await setUp();
    const comment = pull.comment("/qa run");
    pull.push({ "add.js": "changed" }, { at: inAMinute() });
    arrange(fake);

    await send(events.issueComment(pull, comment));

    expect(answerTo(pull, comment)).toContain(`\`${pull.headSha.slice(0, 7)}\` was pushed after`);
    expect(fake.callsTo("actions/create-workflow-dispatch")).toEqual([]);
    expect(repo.checkRuns).toEqual([]);
  });

  it("does not count when it went to another branch", async () => {
    const { repo, pull, say } = await setUp();
    repo.commit("other", { "b.txt": "" }, { at: inAMinute() });
    expect(await say(pull, "/qa review")).toContain("1 thing to look at");
  });
});

it("dismisses a finding for good, and takes it out of the verdict", async () => {
  const { repo, pull, send } = await setUp({ ".github/qa.yml": "fail-on: warn" });
  await send(events.pullRequest(pull));
  const [finding] = pull.reviewComments;
  expect(repo.checkRuns).toMatchObject([{ conclusion: "failure" }]);

  const reply = pull.reply(finding, "/qa dismiss it is meant");
  await send(events.reviewComment(pull, reply));

  expect(reply.reactions).toHaveLength(1);
  expect(answerTo(pull, reply)).toContain("Dismissed");
  expect(finding).toMatchObject({ resolved: true, body: expect.stringContaining("**Dismissed** by `maintainer`") });
  expect(repo.checkRuns).toMatchObject([{ conclusion: "success" }]);

  pull.push({ "add.test.js": `\n\n${FOCUSED_TEST}` });
  await send(events.pullRequest(pull, "synchronize"));
  expect(pull.reviews.filter(({ body }) => body)).toHaveLength(1);
  expect(repo.checkRuns[1].conclusion).toBe("success");
  expect(summariesOf(pull)).toEqual([expect.stringContaining("1 finding was dismissed")]);
});

it("reruns the failed jobs of this commit alone", async () => {
  const { repo, pull, say } = await setUp();
  const runs = [{ pull, conclusion: "failure" }, { pull, conclusion: "success" }, { conclusion: "failure" }].map(
    (run) => repo.addRun(run),
  );

  expect(await say(pull, "/qa rerun")).toContain("its failed jobs are running again");
  expect(runs.map(({ attempts }) => attempts.length)).toEqual([2, 1, 1]);
  expect(await say(pull, "/qa rerun")).toContain("No workflow run has failed");
});

it("takes a button as its command, from someone who may and for the present commit", async () => {
  const { repo, pull, send } = await setUp();
  await send(events.pullRequest(pull));
  const [check] = repo.checkRuns;
  const run = repo.addRun({ pull, conclusion: "failure" });
  const press = async (sender: string) => {
    await send(events.checkRun(repo, check, "requested_action", { identifier: "rerun", sender }));
    return pull.comments.at(-1).body;
  };

  expect(check.actions.map(({ identifier }) => identifier)).toEqual(["fix", "prove", "rerun"]);
  expect(await press("stranger")).toContain("needs write access");
  expect(await press("maintainer")).toContain("running again");
  expect(run.attempts).toHaveLength(2);
  pull.push({ "b.txt": "" });
  expect(await press("maintainer")).toContain("was pushed after");
});
