import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { generatedFiles } from "../scripts/reference.ts";
import { parseConfig } from "../src/config/load.ts";
import { RULES } from "../src/review/rules.ts";

const read = (file: string) => fs.readFileSync(file, "utf8");
const pages = ["README.md", ...fs.readdirSync("docs", { recursive: true }).map((name) => `docs/${name}`)].filter(
  (file) => file.endsWith(".md"),
);

it("has generated files that match the code (run `npm run docs`)", async () => {
  for (const [file, content] of Object.entries(await generatedFiles())) expect(read(file), file).toBe(content);
});

it.each(RULES)("has a file, tests and a doc entry for $id", ({ id, severity }) => {
  const tests = { "gate-lowered": "gates", "untested-change": "untested" }[id] ?? `rules/${id}.test.ts`;
  expect([`src/review/rules/${id}.ts`, `test/review/${tests}`].filter((file) => !fs.existsSync(file))).toEqual([]);
  expect(read("docs/rules.md")).toMatch(new RegExp(`^\\| \`${id}\` +\\| [^|]*${severity}`, "m"));
});

it("links only to files that exist", () => {
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)].map(([, target]) => path.join(path.dirname(page), target)),
  );
  expect(links.filter((file) => !fs.existsSync(file))).toEqual([]);
});

it("shows a valid config", async () => {
  const [, example] = /```yaml\n(.*?)```/s.exec(read("docs/config.md"))!;
  expect(await parseConfig(example)).toMatchObject({ rules: { "vague-name": "off" } });
});

it("keeps download addresses out of the lockfile", () => {
  expect(read("package-lock.json")).not.toContain('"resolved"');
});
