import { closestTo } from "../../code/imports/locations.ts";
import { languageOf } from "../../code/languages.ts";
import { isForeign, isTestCode, isTestFile } from "../../code/paths.ts";
import { numbered, visibleFiles } from "../../model/files.ts";
import { instructions, material, readPrompt } from "../../model/prompts.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import { redact } from "../../support/redact.ts";
import { truncate } from "../../support/text.ts";
import type { Workshop } from "../workshop.ts";
import type { Generation } from "./generation.ts";
import type { Problem } from "./new-tests.ts";
import type { Scanned } from "./scan.ts";
import { presentState } from "./trials.ts";

const MAX_SOURCE = 30_000;
const MAX_EXAMPLE = 6000;
const MAX_MUTANTS = 60;
const MAX_PATHS = 40;
const MAX_PROBLEMS = 20;

/** A stage's instructions, with what every test must be like. */
export function instructionsFor(task: string): string {
  return instructions(readPrompt(`patch/${task}.md`), readPrompt("patch/generate/assets/good-tests.md"));
}

/** The code to be tested, what its tests miss, and how this repository writes tests. */
export async function briefing(workshop: Workshop, generation: Generation, gaps = generation.gaps): Promise<string> {
  const files = visibleFiles(await workshop.files(), workshop.config);
  const examples = new Set(gaps.flatMap((gap) => exampleFor(gap, files) ?? []));
  const { pullRequest } = workshop.context;
  const parts = [
    await conventions(workshop),
    generation.addsFilesOnly && "The tests go to a separate repository, so put them all in new files.",
    pullRequest && material("what the change says of itself", redact(`${pullRequest.title}\n\n${pullRequest.body}`)),
    ...generation.standards.map(({ path, text }) => material(`the repository's standards: ${path}`, redact(text))),
    ...[...examples].map(async (path) =>
      material(`an existing test to follow: ${path}`, truncate((await files.text(path)) ?? "", MAX_EXAMPLE)),
    ),
    ...gaps.map((gap) => describeGap(gap, files, generation)),
  ];
  return (await Promise.all(parts.map((part) => Promise.resolve(part)))).filter(Boolean).join("\n\n");
}

/** How tests are run here, and where they and their helpers lie. */
export async function conventions(workshop: Workshop): Promise<string> {
  const { paths } = visibleFiles(await workshop.files(), workshop.config);
  const checks = await workshop.checksAt(await presentState(workshop));
  const code = paths.filter((path) => languageOf(path) && isTestCode(path) && !isForeign(path));
  const isHelper = (path: string) => !isTestFile(path) || /helper|factor|support|util|setup/i.test(path);
  const list = (label: string, items: string[]) => material(label, items.slice(0, MAX_PATHS).join("\n") || "None.");
  return [
    list(
      "test commands",
      checks.flatMap(({ command, line }) => (command ? redact(`${line} (${command.runner})`) : [])),
    ),
    list(
      "test files",
      code.filter((path) => !isHelper(path)),
    ),
    list("test helpers and factories", code.filter(isHelper)),
  ].join("\n\n");
}

export function describeProblems(problems: readonly Problem[]): string {
  const texts = new Set(problems.map(({ text, details }) => [text, details].filter(Boolean).join("\n")));
  return material("problems", redact([...texts].slice(0, MAX_PROBLEMS).join("\n\n")));
}

function exampleFor({ path, testFiles }: Scanned, files: Snapshot): string | undefined {
  const alike = files.paths.filter((other) => isTestFile(other) && languageOf(other) === languageOf(path));
  return testFiles.find((file) => files.has(file)) ?? closestTo(path, alike)[0];
}

async function describeGap({ path, lines }: Scanned, files: Snapshot, { missed, change }: Generation): Promise<string> {
  const text = truncate(numbered(((await files.text(path)) ?? "").split("\n")), MAX_SOURCE);
  const mutants = missed
    .filter((mutant) => mutant.path === path)
    .slice(0, MAX_MUTANTS)
    .sort((a, b) => a.line - b.line)
    .map(({ line, description }) => `Line ${line}: ${description}`);
  return [
    material(`to be tested: ${path}`, text),
    change && material(`the changed lines of ${path}`, [...lines].join(", ")),
    material(`faults in ${path} that no test would notice`, redact(mutants.join("\n")) || "None is known."),
  ]
    .filter(Boolean)
    .join("\n\n");
}
