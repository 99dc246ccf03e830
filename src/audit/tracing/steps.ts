import { languageOf } from "../../code/languages.ts";
import { isForeign } from "../../code/paths.ts";
import { Source } from "../../code/source.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import type { TracedCriterion } from "../../report/details/audit.ts";
import type { Criterion } from "../requirements/criterion.ts";
import { textsOf } from "../texts.ts";

/** Code that Cucumber, Behave or the like runs for a step of a scenario. */
export interface StepDefinition {
  pattern: string;
  /** The words that a step must have, in order. */
  words: string[];
  path: string;
  line: number;
}

const MAY_DEFINE = /step|features\/|cucumber|bdd|test|spec/i;
const DEFINITION =
  /(?:@(?:given|when|then|step)|\b(?:Given|When|Then|And|Step))[ (]+(?:parsers\.\w+\()?[ru]?(["'`/])(.{3,300}?)\1/g;
const PLACEHOLDER = /\{[^{}]*\}|\([^()]*\)|\[[^[\]]*\]|\\[a-z]|\S*[/?]\S*/g;

const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}+/gu) ?? [];

export async function findStepDefinitions(head: Snapshot): Promise<StepDefinition[]> {
  const definitions: StepDefinition[] = [];
  const paths = head.paths.filter((path) => languageOf(path) && MAY_DEFINE.test(path) && !isForeign(path));
  for await (const { path, text } of textsOf(head, paths)) {
    const matches = [...text.matchAll(DEFINITION)];
    const source = new Source(path, matches.length > 0 ? text : "");
    for (const { 2: pattern = "", index } of matches) {
      const words = wordsOf(pattern.replace(PLACEHOLDER, " "));
      if (words.length > 0) definitions.push({ pattern, words, path, line: source.lineAt(index) });
    }
  }
  return definitions;
}

/** A scenario whose steps are all defined is a test itself. Patterns are compared by their words and never run. */
export function bindSteps(
  { steps = [] }: Criterion,
  definitions: StepDefinition[],
): Pick<TracedCriterion, "status" | "matchedBy" | "note" | "tests"> | undefined {
  const bound = steps.map((step) => definitions.find(({ words }) => isWithin(words, wordsOf(step))));
  const last = bound.findLast(Boolean);
  if (!last) return undefined;
  const open = bound.filter((definition) => !definition).length;
  const tests = [{ test: last.pattern, path: last.path, line: last.line }];
  if (open === 0) return { status: "covered", matchedBy: "name", tests };
  return {
    status: "partial",
    matchedBy: "name",
    note: `${open} of its ${steps.length} steps lack a definition`,
    tests,
  };
}

/** A definition's word may lack an optional ending, as in `item(s)`. */
function isWithin(words: string[], step: string[]): boolean {
  let next = 0;
  for (const word of step) if (word === words[next] || word === `${words[next] ?? ""}s`) next++;
  return next >= words.length;
}
