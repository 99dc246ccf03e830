import { inflateRawSync } from "node:zlib";
import { expect, it } from "vitest";
import { PULL_REQUEST, SHOP } from "../../demo/shop.ts";
import { unpackHistory } from "../../src/bot/dashboard/history.ts";
import { tipOf } from "../../src/github/branches.ts";
import { breakageIssues } from "../../src/github/ci/issues.ts";
import { Checks } from "../../src/github/checks.ts";
import { findReply } from "../../src/github/comments.ts";
import { findDashboard } from "../../src/github/dashboard/issue.ts";
import { readMarker } from "../../src/github/markers.ts";
import { createWorld, summariesOf } from "../bot/world.ts";
import { events } from "../fakes/github/index.ts";
import { stored } from "./stored.ts";

const BOT = "assay[bot]";
const HEAD = "51b4a5d9a8f31a3e78b18870dc0449613a303f5b";

/** What a marker's field holds, read without any code of ours. */
function packedIn(name: string, field: string) {
  const [, packed] = new RegExp(`${field}=([\\w-]+)`).exec(stored(name));
  return JSON.parse(inflateRawSync(Buffer.from(packed, "base64url")).toString());
}

it.each([
  ["summary", { head: HEAD }],
  ["review", { head: HEAD }],
  ["draft", {}],
  ["finding", { producer: "review", rule: "weakened-assertion", confidence: "confirmed", state: "open" }],
] as const)("the marker of a %s opens", (kind, fields) => {
  expect(readMarker(stored(`${kind}.md`), kind)).toMatchObject(fields);
});

it("what was said on a pull request is known again, and not said twice", async () => {
  const { fake, repo, session, send } = await createWorld(SHOP);
  const pull = repo.openPull(PULL_REQUEST.changes);
  const conversation = { ...session, number: pull.number };
  const summary = pull.comment(stored("summary.md"), BOT);
  const reply = pull.comment(stored("reply.md"), BOT);
  pull.reviewComment(stored("finding.md"), BOT, { path: "test/tax.test.js", line: 6 });
  const check = { name: "Assay review", external_id: "assay:1:app:review:1", conclusion: "neutral", app: fake.app };
  repo.addCheckRun({ ...check, head_sha: pull.baseSha, output: { text: stored("check-run.md") } });

  await send(events.pullRequest(pull));

  expect(pull.reviewComments.map(({ line }) => line)).toEqual([6, 9]);
  expect(summariesOf(pull)).toEqual([summary.body]);
  expect(summary.body).toContain(pull.headSha);
  expect(await findReply(conversation, { kind: "comment", id: 1009 })).toMatchObject({ id: reply.id });
  const results = await new Checks(conversation, pull.baseSha, true).results();
  expect(results).toMatchObject(packedIn("check-run.md", "results"));
});

it("the dashboard and the issue of a broken branch open whole", async () => {
  const { repo, session } = await createWorld();
  repo.openIssue({ author: BOT, body: stored("issue.md") });
  repo.openIssue({ author: BOT, body: stored("dashboard.md") });

  const { copies } = await findDashboard({ ...session, title: "Another title" });

  expect(unpackHistory(copies)).toMatchObject(packedIn("dashboard.md", "history"));
  expect(await breakageIssues(session.github, BOT)).toEqual([
    { number: 1, workflow: "CI", jobs: ["test (22)"], failures: ["5f1c0de2a9b34c77"], tests: ["9ab0c1d2e3f40516"] },
  ]);
});

it("the last commit of a draft is still known as ours", async () => {
  const { fake, repo, session } = await createWorld();
  const [, tree, parent, message] = /^tree (\w+)\nparent (\w+)[^]*?\n\n([^]*)/.exec(stored("draft-commit.txt"));
  repo.commit("qa/fix");
  const [permission, getCommit] = fake.routes["git/get-commit"];
  const asStored = (real) => ({
    ...real,
    message,
    tree: { ...real.tree, sha: tree },
    parents: [{ ...real.parents[0], sha: parent }],
  });
  fake.routes["git/get-commit"] = [permission, (call) => asStored(getCommit(call))];

  expect(await tipOf(session.github, "qa/fix")).toMatchObject({ patchId: "bff88032c872d28a", isOursAlone: true });
});
