import fc from "fast-check";
import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { changedLines } from "../../src/repo/changed-lines.ts";
import { Repository } from "../../src/repo/repository.ts";
import { createChange, createRepo } from "../support/repo.ts";

const numbered = (count: number) => Array.from({ length: count }, (_, index) => `line ${index + 1}\n`).join("");

it("lists what changed since the merge base, untracked files included, and no link or submodule", async () => {
  const repo = createChange(
    { "old.txt": numbered(20), "gone.txt": "a", "kept.txt": "b", ".gitignore": "*.log" },
    { "old.txt": null, 'é "new".txt': numbered(20), "gone.txt": null },
  );
  repo.git("update-index", "--add", "--cacheinfo", `160000,${repo.git("rev-parse", "HEAD")},vendored`);
  repo.write({ "kept.txt": "c", "fresh file.txt": "d", "noise.log": "e" });
  fs.symlinkSync("kept.txt", path.join(repo.root, "link.txt"));

  const { files } = await new Repository(repo.root).workingChange();
  expect(files.map(({ status, oldPath, path: now }) => `${status} ${oldPath} > ${now}`).sort()).toEqual([
    "added fresh file.txt > fresh file.txt",
    "deleted gone.txt > gone.txt",
    "modified kept.txt > kept.txt",
    'renamed old.txt > é "new".txt',
  ]);
});

it("sees no changed line in a new encoding or line ending", async () => {
  const utf16 = Buffer.from("\ufeffcafé\r\nb\r\nnew\r\n", "utf16le");
  const change = await new Repository(createChange({ "a.txt": "café\nb\n" }, { "a.txt": utf16 }).root).workingChange(
    "main",
  );
  expect(await change.lines(change.files[0])).toEqual({ added: new Set([3]), removed: new Set() });
});

it("gives the hunks whatever the user's diff settings", async () => {
  const repo = createChange({ "a.txt": numbered(20) }, { "a.txt": numbered(20).replace("line 10", "ten") });
  for (const setting of ["diff.noprefix=true", "color.diff=always", "diff.context=0"])
    repo.git("config", ...setting.split("="));
  const change = await new Repository(repo.root).workingChange("main");
  expect(await change.hunks(change.files[0])).toEqual([{ base: { first: 7, last: 13 }, head: { first: 7, last: 13 } }]);
});

it("does not read a file past the size limit, or a binary one as text", async () => {
  const repository = new Repository(
    createRepo({ "big.txt": "a".repeat(2 ** 21 + 1), "a.png": Buffer.from([137, 0, 0, 0, 1, 2]) }).root,
  );
  for (const snapshot of [await repository.snapshot("main"), await repository.workingTree()]) {
    expect(await Promise.all(["big.txt", "a.png", "none"].map((name) => snapshot.read(name)))).toEqual([
      { problem: "too large" },
      { problem: "binary" },
      { problem: "missing" },
    ]);
  }
});

it("leaves the same lines on both sides of any diff", () => {
  const lines = fc.array(fc.constantFrom("a", "b", "c", ""));
  const kept = (all: string[], changed: ReadonlySet<number>) => all.filter((_, index) => !changed.has(index + 1));
  fc.assert(
    fc.property(lines, lines, (before, after) => {
      const { added, removed } = changedLines(
        ...([before, after].map((side) => side.map((line) => `${line}\n`).join("")) as [string, string]),
      );
      expect(kept(after, added)).toEqual(kept(before, removed));
    }),
  );
});
