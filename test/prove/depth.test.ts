import { expect, test } from "vitest";
import { Config } from "../../src/config/schema.ts";
import { chooseDepth } from "../../src/prove/depth.ts";
import { troubledPaths } from "../../src/prove/history.ts";
import { Git } from "../../src/repo/git.ts";
import { folderCache } from "../../src/support/cache.ts";
import { tempFolder } from "../support/files.ts";
import { createRepo } from "../support/repo.ts";

const changed = (path, size = 4) => ({ sources: [{ path, size }], paths: [path] });
const SMALL = changed("src/cart.ts");

test.each([
  ["pull-request", { sources: [], paths: ["README.md"] }, {}, "shallow", "no source"],
  ["draft", SMALL, {}, "shallow", "draft"],
  ["pull-request", SMALL, {}, "standard", "only 4 lines"],
  ["pull-request", { sources: [], paths: ["a.test.ts"], hasChangedTests: true }, {}, "standard", "only tests"],
  ["pull-request", changed("src/cart.ts", 50), {}, "deep", "50 lines"],
  ["pull-request", changed("src/auth/login.ts"), {}, "deep", "critical path"],
  ["pull-request", { ...SMALL, troubled: new Map([["src/cart.ts", "had 3 fixes"]]) }, {}, "deep", "had 3 fixes"],
  ["pull-request", changed("src/cart.ts", 800), {}, "regression", "800 lines"],
  ["pull-request", { sources: [], paths: ["web/yarn.lock"] }, {}, "regression", "yarn.lock"],
  ["merge-queue", SMALL, {}, "regression", "merged"],
  ["draft", SMALL, { prove: { depth: "deep" } }, "deep", "config"],
])("%s with %j and %j is %s", (trigger, risk, config, level, reason) => {
  const depth = chooseDepth(trigger, { hasChangedTests: false, troubled: new Map(), ...risk }, Config.parse(config));
  expect(depth).toEqual({ level, reason: expect.stringContaining(reason) });
});

test("a file that was fixed again and again is troubled", async () => {
  const repo = createRepo();
  repo.commit({ "a.js": "1", "b.js": "1" }, "Fix the rounding");
  repo.commit({ "b.js": "2" }, "Add a prefix");
  const base = repo.commit({ "a.js": "2" }, 'Revert "Round down"');
  const troubled = await troubledPaths({ git: new Git(repo.root), cache: folderCache(tempFolder()) }, base, [
    "a.js",
    "b.js",
  ]);
  expect([...troubled]).toEqual([["a.js", "had 2 fixes or reverts in the last 200 commits"]]);
});
