import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { generatedFiles } from "../scripts/reference.ts";
import { RULES } from "../src/review/rules.ts";
import { PAGES } from "./support/docs.ts";

const read = (file: string) => fs.readFileSync(file, "utf8");

it("has generated files that match the code (run `npm run docs`)", async () => {
  for (const [file, content] of Object.entries(await generatedFiles())) expect(read(file), file).toBe(content);
});

it.each(RULES)("has a file, tests and a doc entry for $id", ({ id, severity }) => {
  const tests = { "gate-lowered": "gates", "untested-change": "untested" }[id] ?? `rules/${id}.test.ts`;
  expect([`src/review/rules/${id}.ts`, `test/review/${tests}`].filter((file) => !fs.existsSync(file))).toEqual([]);
  expect(read("docs/rules.md")).toMatch(new RegExp(`^\\| \`${id}\` +\\| [^|]*${severity}`, "m"));
});

it("links only to files that exist", () => {
  const links = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)].map(([, target]) => path.join(path.dirname(page), target)),
  );
  expect(links.filter((file) => !fs.existsSync(file))).toEqual([]);
});

it("links only to headings that exist", () => {
  const anchorOf = (heading: string) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
  const anchorsOf = (page: string) => [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => anchorOf(heading));
  const broken = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#\s]*)#([^)]+)\)/g)]
      .filter(([, file, anchor]) => !anchorsOf(file ? path.join(path.dirname(page), file) : page).includes(anchor))
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

it("keeps download addresses out of the lockfile", () => {
  expect(read("package-lock.json")).not.toContain('"resolved"');
});
