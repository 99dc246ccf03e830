import fs from "node:fs";
import { expect, it } from "vitest";
import { licenceNotices } from "../../scripts/licences.ts";
import { bundled } from "../support/cli.ts";
import { tempFolder, writeFiles } from "../support/files.ts";

it("ships the terms of every grammar and bundled package", () => {
  const notices = fs.readFileSync(bundled("LICENCES.txt"), "utf8").split(`\n${"-".repeat(80)}\n\n`);
  const grammars = fs.readdirSync(bundled("grammars")).map((file) => file.replace(".wasm", ""));

  expect(notices.map((notice) => notice.split(" ")[0])).toEqual(expect.arrayContaining([...grammars, "saxes", "zod"]));
  expect(notices.filter((notice) => !/permission|redistribut|public domain|Mozilla/i.test(notice))).toEqual([]);
});

it("includes the licence of copied code, and refuses a package that has none", async () => {
  const root = tempFolder();
  writeFiles(root, {
    "node_modules/kept/package.json": '{ "name": "kept", "version": "1.0.0", "license": "MIT" }',
    "node_modules/kept/LICENSE": "Its own terms",
    "node_modules/kept/copied/LICENSE.md": "Other terms",
    "node_modules/bare/package.json": '{ "name": "bare", "version": "1.0.0", "license": "MIT" }',
  });

  expect(await licenceNotices(root, ["node_modules/kept/copied/index.js"])).toBe(
    "kept 1.0.0 (MIT)\n\nIts own terms\n\nOther terms\n",
  );
  await expect(licenceNotices(root, ["node_modules/bare/index.js"])).rejects.toThrow("bare comes without its licence");
});
