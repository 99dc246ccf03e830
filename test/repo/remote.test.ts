import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { fillCache } from "../../src/repo/remote-cache.ts";
import { checkOut } from "../../src/repo/remote-checkout.ts";
import { Remote } from "../../src/repo/remote.ts";
import { fakeGitHub } from "../fakes/github/index.ts";
import { tempFolder } from "../support/files.ts";
import { createChange, createRepo } from "../support/repo.ts";

const remoteAt = (url: string, token = "") => new Remote(url, () => token, new AbortController().signal);
const wanted = (commit: string) => ({ commit, ref: "refs/heads/change" });

function setUp() {
  const origin = createChange({ "a.txt": "1" }, { "a.txt": "2" });
  const head = origin.commit({ "a.txt": "3" });
  const remote = remoteAt(`file://${origin.root}`);
  const folder = path.join(tempFolder(), "shop.git");
  const fill = (commit = head) => fillCache(folder, (bare) => remote.fetchWithBranch(bare, [wanted(commit)], "main"));
  return { origin, head, remote, folder, fill };
}

it("fetches a private repository, through a server error, and leaves the token in no file", async () => {
  const fake = await fakeGitHub();
  const repo = fake.createRepository({ "a.txt": "1" }, { private: true });
  const token = fake.actionsToken();
  const folder = tempFolder();
  fake.fail("git", "error-before");

  const { repository, value } = await fillCache(folder, (bare) =>
    remoteAt(repo.cloneUrl, token).fetchWithBranch(bare, [], "main"),
  );

  expect(await (await repository.snapshot(value)).text("a.txt")).toBe("1");
  const files = fs.readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const stored = files.map((entry) => fs.readFileSync(path.join(entry.parentPath, entry.name), "latin1")).join();
  expect(stored).not.toContain(token);
  expect(stored).not.toContain(btoa(`x-access-token:${token}`));
});

it("fetches no history, unless it has to find a merge base", async () => {
  const { origin, head, remote, fill } = setUp();
  const { repository, value: main } = await fill();
  expect(await repository.findCommit(origin.git("rev-parse", "HEAD~"))).toBeUndefined();

  expect(await remote.mergeBase(repository, wanted(main), wanted(head))).toBe(main);
});

it("takes turns when several tasks fetch into one cache", async () => {
  const { origin, folder, fill } = setUp();
  const leases = await Promise.all([1, 2, 3].map((count) => fill(origin.commit({ "b.txt": `${count}` }))));
  expect(leases.map(({ repository }) => repository.root)).toEqual([folder, folder, folder]);
});

it.each([
  ["a lock", "shallow.lock"],
  ["a broken file", "config"],
])("works around %s that a crash left, and heals", async (_, file) => {
  const { origin, folder, fill } = setUp();
  await fill();
  fs.writeFileSync(path.join(folder, file), "[broken");
  fs.utimesSync(path.join(folder, file), 0, 0);
  const next = origin.commit({ "a.txt": "4" });

  const { repository, release } = await fill(next);
  expect(await (await repository.snapshot(next)).text("a.txt")).toBe("4");
  await release();

  expect(fs.existsSync(repository.root)).toBe(false);
  expect((await fill(next)).repository.root).toBe(folder);
});

it("checks out in a workspace beside its dependencies, keeps its history, and puts it back", async () => {
  const { origin, head, remote } = setUp();
  const workspace = createRepo({ ".gitignore": "deps" });
  workspace.write({ "deps/lib.js": "" });

  const { repository, release } = await checkOut(remote, wanted(head), [], workspace.root);
  expect(fs.readdirSync(repository.root).sort()).toEqual([".git", "a.txt", "deps"]);
  await release();

  expect(workspace.git("branch", "--show-current")).toBe("main");
  expect(workspace.git("rev-list", "--count", head)).toBe(origin.git("rev-list", "--count", head));
});

it("checks out in a temporary folder when there is no workspace", async () => {
  const { head, remote } = setUp();
  const { repository, release } = await checkOut(remote, wanted(head), [], tempFolder());
  expect(fs.readFileSync(path.join(repository.root, "a.txt"), "utf8")).toBe("3");
  await release();
  expect(fs.existsSync(repository.root)).toBe(false);
});
