import { posix } from "node:path";
import { isTestFile } from "../../code/paths.ts";
import { blocks, bullets, code, codeBlock } from "../../report/markdown/escape.ts";
import type { Project } from "../../runners/types.ts";
import { shellWord } from "../../runners/words.ts";
import { groupBy, uniqueBy } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import { placeOf, testLines, typed } from "./commands.ts";
import type { NewFile } from "./files.ts";
import type { Survey } from "./survey.ts";

const MAX_LISTED = 12;
const MAX_LAYOUTS = 4;
const TEST_FOLDER = /(^|\/)(tests?|__tests__|specs?|e2e)\//;
const AFFIX = /^test_|([._-](tests?|spec|cy)|Tests?|IT)(?=\.\w+$)/;

const HABITS = [
  "A change in behaviour comes with a test that fails without it.",
  "Assert on results, and cover the error paths too.",
  "Do not skip, focus or weaken a test to make it pass. Wait for a condition, never for a fixed time.",
  "Before you push, `assay review` checks the tests of your change and `assay prove` shows that they can fail.",
];

/** The testing guide, for people and coding agents. */
export function guideFile({ files, own, projects, critical }: Survey): NewFile {
  const commands = uniqueBy(projects.flatMap(commandsOf), placeOf).slice(0, 2 * MAX_LISTED);
  const script = commands.map(
    ({ folder, line, job }) => `${folder ? `(cd ${shellWord(folder)} && ${line})` : line}  # ${job}`,
  );
  const more = critical.length > MAX_LISTED ? [`and ${critical.length - MAX_LISTED} more`] : [];
  const text = blocks(
    "# Testing",
    "## Commands",
    script.length > 0 ? codeBlock(script.join("\n"), "sh") : "There is no test command yet.",
    "## Conventions",
    bullets([...layouts(own), ...HABITS]),
    "## Critical paths",
    critical.length > 0
      ? blocks("Change these only with tests.", bullets([...critical.slice(0, MAX_LISTED).map(code), ...more]))
      : "None is named yet. List the code that must not break under `critical-paths` in `.github/qa.yml`.",
  );
  const existing = files.paths.find((path) => /^((docs?|\.github)\/)?testing\.md$/i.test(path));
  return { path: existing ?? "TESTING.md", purpose: "the testing guide", text: `${text}\n` };
}

function commandsOf(project: Project) {
  const { install, tests, checks } = project;
  return [
    ...(install ? [{ ...typed(project, install), job: "install" }] : []),
    ...uniqueBy(tests, ({ runner, suite }) => `${runner} ${suite ?? ""}`).flatMap((command) =>
      testLines(project, command).map((line, index, { length }) => ({
        ...line,
        job: index < length - 1 ? "build" : `${command.suite ?? ""} tests`.trim(),
      })),
    ),
    ...uniqueBy(checks, ({ kind }) => kind).map((check) => ({ ...typed(project, check), job: check.kind })),
  ];
}

/** How test files are named and where they lie, the commonest way first. */
function layouts(paths: readonly string[]): string[] {
  const tests = paths.filter(isTestFile).sort();
  // Where tests have a mark in their names, the files without one are their helpers.
  const marked = tests.filter((path) => AFFIX.test(posix.basename(path)));
  return [...groupBy(marked.length > tests.length / 2 ? marked : tests, layoutOf)]
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, MAX_LAYOUTS)
    .map(([layout, all]) => `Tests are ${layout}: ${plural(all.length, "file")}, such as ${code(all[0])}.`);
}

function layoutOf(path: string): string {
  const [name, extension] = [posix.basename(path), posix.extname(path)];
  const affix = AFFIX.exec(name)?.[0] ?? "";
  const pattern = affix === "test_" ? `test_*${extension}` : `*${affix}${extension}`;
  const folder = TEST_FOLDER.exec(path)?.[2];
  return `named ${code(pattern)}, ${folder ? `under ${code(`${folder}/`)}` : "beside the code"}`;
}
