import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { Config } from "../../src/config/schema.ts";
import { editTool } from "../../src/model/edit-tool.ts";
import { visibleFiles } from "../../src/model/files.ts";
import { ToolRefusal } from "../../src/model/question.ts";
import { readingTools } from "../../src/model/reading-tools.ts";
import { Repository } from "../../src/repo/repository.ts";
import { tempFolder, writeFiles } from "../support/files.ts";
import { createRepo } from "../support/repo.ts";

const config = Config.parse({ ignore: ["private/"] });
const TOKEN = `ghp_${"a1".repeat(18)}`;
const { signal } = new AbortController();

async function setUp() {
  const outside = tempFolder();
  writeFiles(outside, { "note.txt": "needle outside" });
  const repo = createRepo({
    "src/a.js": `const needle = "${TOKEN}";\nexport {};\n`,
    "src/crlf.js": "one\r\ntwo\r\ntwo\r\n",
    "src/key.js": `a\n-----BEGIN PRIVATE KEY-----\n${"QUJD".repeat(16)}\n${"REVG".repeat(16)}\n-----END PRIVATE KEY-----\nlast\n`,
    "private/plan.md": "needle",
    ".env": "needle=1",
    ".env.example": "needle=",
  });
  fs.symlinkSync(outside, path.join(repo.root, "linked"));
  fs.symlinkSync(path.join(outside, "note.txt"), path.join(repo.root, "link.txt"));
  const files = async () => visibleFiles(await new Repository(repo.root).workingTree(), config);
  const tools = [...readingTools(files), editTool(repo.root, config, (file) => file !== "package.json")];
  const use = (name, input) => tools.find((tool) => tool.name === name).run(input, signal);
  const escapes = [path.join(outside, "note.txt"), `../${path.basename(outside)}/note.txt`];
  return {
    repo,
    outside,
    use,
    forbidden: [...escapes, "linked/note.txt", "link.txt", ".git/config", "private/plan.md", ".env"],
  };
}

describe("the reading tools", () => {
  it("read numbered lines with secrets masked, and keep line numbers after a key of many lines", async () => {
    const { use } = await setUp();
    expect(await use("read_file", { path: "./src/a.js" })).toContain('1 | const needle = "***";');
    const key = await use("read_file", { path: "src/key.js" });
    expect(key).toContain("6 | last");
    expect(key).not.toMatch(/QUJD|REVG/);
  });

  it("reach nothing outside the repository, ignored or secret", async () => {
    const { use, forbidden } = await setUp();
    for (const path of forbidden) await expect(use("read_file", { path }), path).rejects.toThrow(ToolRefusal);
    expect(await use("search", { text: "NEEDLE" })).toBe('.env.example:1: needle=\nsrc/a.js:1: const needle = "***";');
    expect(await use("search", { text: TOKEN.slice(0, 8) })).toBe("Nothing found.");
    expect(await use("list_files", { folder: ".." })).toBe("Nothing found.");
    expect(await use("list_files", { folder: "src/" })).toBe("src/a.js\nsrc/crlf.js\nsrc/key.js");
  });
});

describe("the edit tool", () => {
  const edit = (path, old_text, new_text = "changed") => ["edit_file", { path, old_text, new_text }];

  it("creates a file that can then be read, and keeps a file's line ends", async () => {
    const { repo, use } = await setUp();
    await use(...edit("test/new.js", "", "$& made"));
    await use(...edit("src/crlf.js", "one\ntwo", "1\n$&"));
    expect(await use("read_file", { path: "test/new.js" })).toContain("1 | $& made");
    expect(fs.readFileSync(path.join(repo.root, "src/crlf.js"), "utf8")).toBe("1\r\n$&\r\ntwo\r\n");
  });

  it.each([
    ["src/crlf.js", "two", "occurs 2 times"],
    ["src/crlf.js", "three", "occurs 0 times"],
    ["src/a.js", TOKEN.slice(0, 8), "occurs 0 times"],
    ["src/a.js", "", "exists"],
    ["src/none.js", "x", "no such file"],
    ["src", "x", "cannot be written"],
  ])("refuses %s with the passage %j", async (path, passage, reason) => {
    const { use } = await setUp();
    await expect(use(...edit(path, passage))).rejects.toThrow(reason);
  });

  it("writes nothing outside the worktree or the allowed paths", async () => {
    const { use, forbidden, outside } = await setUp();
    for (const path of [...forbidden, "linked/new.txt", ".GIT/hooks/pre-commit", "src/../package.json"]) {
      for (const passage of ["", "needle"])
        await expect(use(...edit(path, passage)), path).rejects.toThrow(ToolRefusal);
    }
    expect(fs.readdirSync(outside)).toEqual(["note.txt"]);
    expect(fs.readFileSync(path.join(outside, "note.txt"), "utf8")).toBe("needle outside");
  });
});
