import { expect, test } from "vitest";
import { Config } from "../../src/config/schema.ts";
import { coverageInArtifacts } from "../../src/prove/coverage/given.ts";
import { Snapshot } from "../../src/repo/snapshot.ts";
import { createWorld } from "../bot/world.ts";

const CONFIG = Config.parse({ prove: { "coverage-artifacts": ["coverage-*"] } });

async function readAfter(upload) {
  const { repo, session } = await createWorld();
  const run = repo.addRun({ pull: repo.openPull({ "add.js": "changed" }), jobs: [{ conclusion: "success" }] });
  upload(run);
  const at = (commit) => new Snapshot(commit, ["add.js"], () => "missing");
  return coverageInArtifacts(session.github, { head: at(run.head_sha), base: at("0".repeat(40)) }, CONFIG);
}

test("the named artifacts of the head's runs are merged", async () => {
  const { head, base, step } = await readAfter((run) => {
    run.addArtifact("coverage-1", { "lcov.info": "SF:/ci/add.js\nDA:1,1\nDA:2,0\nDA:3,0\n" });
    run.addArtifact("coverage-2", { "lcov.info": "SF:/ci/add.js\nDA:2,1\n" });
    run.addArtifact("other", { "lcov.info": "SF:/ci/add.js\nDA:3,1\n" });
  });
  expect([...head.get("add.js").lines.values()]).toEqual([true, true, false]);
  expect([base, step.status]).toEqual([undefined, "ran"]);
});

test.each([
  [() => {}, "skipped", /uploaded none/],
  [
    (run) => run.addArtifact("coverage-html", { "index.html": "" }),
    "failed",
    /`coverage-html` holds no coverage report/,
  ],
])("without a readable one, the step says so %#", async (upload, status, reason) => {
  expect(await readAfter(upload)).toEqual({
    step: { name: expect.any(String), status, reason: expect.stringMatching(reason) },
  });
});
