import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { Repository } from "../../src/repo/repository.ts";
import { createWorktree, withWorktree } from "../../src/repo/worktree.ts";
import { tempFolder } from "../support/files.ts";
import { createRepo } from "../support/repo.ts";

const read = (root, file) =>
  fs.existsSync(path.join(root, file)) ? fs.readFileSync(path.join(root, file), "utf8") : null;
const listing = (root) =>
  fs
    .readdirSync(root, { recursive: true })
    .sort()
    .map((file) => [file, fs.lstatSync(path.join(root, file)).mtimeMs]);

describe("a worktree", () => {
  it("copies the working tree or a commit, and leaves no trace", async () => {
    const repo = createRepo({ "edited.txt": "old", "deleted.txt": "old" });
    repo.write({ "edited.txt": "new", "deleted.txt": null, "a b/untracked.txt": "new" });
    const before = listing(repo.root);
    const files = ({ root }) => ["edited.txt", "deleted.txt", "a b/untracked.txt"].map((file) => read(root, file));

    const working = await createWorktree(new Repository(repo.root));
    expect(files(working)).toEqual(["new", null, "new"]);
    expect(execFileSync("git", ["diff", "--name-only"], { cwd: working.root }).toString()).toBe(
      "deleted.txt\nedited.txt\n",
    );
    working.write("edited.txt", "mutant");
    await working.remove();

    expect(await withWorktree(new Repository(repo.root), { commit: "main" }, files)).toEqual(["old", "old", null]);
    expect(fs.existsSync(working.root)).toBe(false);
    expect(listing(repo.root)).toEqual(before);
  });

  it("copies a commit of a bare repository", async () => {
    const bare = tempFolder();
    createRepo({ "a.txt": "a" }).git("clone", "--bare", ".", bare);
    expect(await withWorktree(new Repository(bare), { commit: "main" }, ({ root }) => read(root, "a.txt"))).toBe("a");
  });

  it.each([
    ["hoisted", "node_modules/@shop/money", "../../packages/money"],
    ["per package", "packages/cart/node_modules/@shop/money", "../../../money"],
  ])("resolves workspace packages to the copy and others to the original: %s", async (_, link, target) => {
    const repo = createRepo({
      ".gitignore": "node_modules/\n",
      "packages/money/package.json": "{}",
      "packages/money/index.js": 'module.exports = "original"',
      "packages/cart/package.json": "{}",
      "packages/cart/index.js": 'console.log(require("@shop/money"), require("installed"))',
      "node_modules/installed/index.js": 'module.exports = "installed"',
    });
    fs.mkdirSync(path.dirname(path.join(repo.root, link)), { recursive: true });
    fs.symlinkSync(target, path.join(repo.root, link));
    await withWorktree(new Repository(repo.root), {}, async ({ root, write }) => {
      write("packages/money/index.js", 'module.exports = "copy"');
      expect(execFileSync("node", ["packages/cart"], { cwd: root }).toString()).toBe("copy installed\n");
      expect(() => write("node_modules/installed/index.js", "")).toThrow("outside the worktree");
      expect(() => write("../escape", "")).toThrow("outside the worktree");
    });
    expect(read(repo.root, "node_modules/installed/index.js")).toContain("installed");
  });

  it("brings built files, leaves caches and on request secrets, and puts Python sources first", async () => {
    const repo = createRepo({ ".gitignore": "dist\n.env\n__pycache__\n", "pyproject.toml": "", "src/shop.py": "" });
    repo.write({ "dist/a.js": "built", ".env": "KEY=1", "src/__pycache__/shop.pyc": "stale" });
    for (const withoutSecrets of [false, true]) {
      await withWorktree(new Repository(repo.root), { withoutSecrets }, async ({ root, env }) => {
        const files = ["dist/a.js", ".env", "src/__pycache__/shop.pyc"].map((file) => read(root, file));
        expect(files).toEqual(["built", withoutSecrets ? null : "KEY=1", null]);
        expect(env.PYTHONPATH).toContain(path.join(root, "src"));
      });
    }
  });
});
