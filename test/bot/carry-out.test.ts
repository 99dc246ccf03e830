import { expect, it } from "vitest";
import { publishRun } from "../../src/bot/collect.ts";
import { createReport } from "../../src/report/verdict.ts";
import { createWorld, GOOD_TEST } from "./world.ts";

it.each([
  ["as a draft", "e2e/cart.spec.js", ["qa/generate-1"], "opened the draft"],
  ["only within the limits for generated tests", "add.js", [], "refused the patch"],
])("offers the tests that an exploration wrote %s", async (_, path, drafts, words) => {
  const { repo, session } = await createWorld();
  const pull = repo.openPull({ "note.txt": "" });
  const { number, headSha: head } = pull;
  const files = [{ path, mode: "100644", base64: btoa(GOOD_TEST) }];
  const patch = { branch: "main", base: head, commits: [{ subject: "qa(tests): cover the cart", body: "", files }] };
  const run = repo.addRun({ conclusion: "success" });
  run.addArtifact("assay-report", { "report.json": JSON.stringify(createReport("explore", { patch })) });

  const request = { version: 1, id: "1", publisher: "app", command: "explore", words: [], on: "pull-request" };
  const { answer } = await publishRun(session, { ...request, number, head }, run);

  expect(answer).toContain(words);
  expect(repo.pulls.slice(1).map(({ branch }) => branch)).toEqual(drafts);
  expect(repo.checkRuns.map(({ name }) => name)).toEqual(["Assay explore", "Assay generate"]);
});
