import { expect, it } from "vitest";
import { workflowTemplate } from "../../src/bot/templates.ts";
import { events } from "../fakes/github/index.ts";
import { createWorld, FOCUSED_TEST } from "./world.ts";

const UNTESTED = {
  "tax.js": `export function tax(price) {\n${"  price = price > 9 ? price * 2 : price + 1;\n".repeat(12)}  return price;\n}\n`,
};
const LOG =
  "FAIL ./add.test.js\n  ● adds two numbers\n\n    Expected: 3\n    Received: -1\n\n      at Object.<anonymous> (add.test.js:3:21)\n\nTests: 1 failed, 1 total\n";

async function setUp(patch: string) {
  const workflow = { ".github/workflows/assay.yml": workflowTemplate("app", {}) };
  const world = await createWorld({ ...workflow, ".github/qa.yml": `patch: { ${patch} }` });
  const { repo, send } = world;
  repo.addRun({ jobs: [{ name: "test" }] });
  return {
    ...world,
    dispatched: () =>
      repo.dispatches
        .map(({ inputs }) => JSON.parse(inputs.request))
        .map(({ command, number }) => `${command} ${number}`),
    failCi: (pull) =>
      send(events.workflowRun(repo.addRun({ pull, jobs: [{ name: "test", conclusion: "failure", log: LOG }] }))),
  };
}

const broken = { "add.js": "export const add = (a, b) => a - b;\n" };

it("only offers a fix by default", async () => {
  const { repo, failCi, dispatched } = await setUp("");
  const pull = repo.openPull(broken);
  await failCi(pull);

  expect(pull.comments[0].body).toContain("`/qa fix` opens a draft fix");
  expect(dispatched()).toEqual([]);
});

it("starts a fix once for a failing commit, and never for a fork, its own draft, or after its draft was closed", async () => {
  const { repo, failCi, dispatched } = await setUp("fix: auto");
  const pull = repo.openPull(broken);
  const draft = repo.openPull(broken, { branch: "qa/fix-1", base: pull.branch });
  const fork = repo.openPull(broken, { from: repo.fork() });

  for (const each of [pull, pull, draft, fork]) await failCi(each);
  expect(dispatched()).toEqual(["fix 1"]);

  draft.state = "closed";
  pull.push({ "b.txt": "" });
  await failCi(pull);
  expect(dispatched()).toEqual(["fix 1"]);
});

it("starts generate for a change that lacks tests", async () => {
  const { repo, send, dispatched } = await setUp("generate: auto");
  for (const files of [{ "b.txt": "" }, UNTESTED]) await send(events.pullRequest(repo.openPull(files)));
  expect(dispatched()).toEqual(["generate 2"]);
});

it("starts reproduce when someone with write access labels a bug", async () => {
  const { repo, send, dispatched } = await setUp("reproduce: auto");
  for (const [author, name] of [
    ["stranger", "bug"],
    ["maintainer", "not a bug"],
    ["maintainer", "bug"],
  ]) {
    await send(events.issues(repo.openIssue({ author }), "labeled", { label: { name } }));
  }
  expect(dispatched()).toEqual(["reproduce 3"]);
});

it("refuses a command that is off", async () => {
  const { repo, say, dispatched } = await setUp("fix: off");
  expect(await say(repo.openPull(broken), "/qa fix")).toContain("switched off");
  expect(dispatched()).toEqual([]);
});

it("gives a fork suggestions and the command to run locally", async () => {
  const { repo, say, dispatched } = await setUp("");
  const pull = repo.openPull({ "add.test.js": FOCUSED_TEST }, { from: repo.fork() });

  expect(await say(pull, "/qa fix")).toContain("gh pr checkout 1\nassay fix");
  expect(pull.reviewComments).toMatchObject([{ body: expect.stringContaining("```suggestion") }]);
  expect(dispatched()).toEqual([]);
});
