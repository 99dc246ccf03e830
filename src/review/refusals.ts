import { posix } from "node:path";
import { lastName } from "../code/ast/chain.ts";
import type { Block, Expr } from "../code/ast/expr.ts";
import { isOperation } from "../code/ast/walk.ts";
import { isTestFile } from "../code/paths.ts";
import type { Snapshot } from "../repo/snapshot.ts";
import { memoize, memoizeWeakly } from "../support/memo.ts";
import { isNamedForAValue, promisesAnOutcome, promisesARefusal, promisesAValue } from "./modest-names.ts";
import type { Result } from "./results.ts";
import type { Subject } from "./rule.ts";
import { wordsOf } from "./wording.ts";

// A validator answers by throwing. A test that only calls it is the other half of the tests that expect it to throw.

/** One such test may be about a guard of a function that also has a result. This many make refusing its job. */
const OFTEN = 3;
const VALIDATES = /\b(validate|verify|check|ensure|require|assert)\b/;
const DENIALS = ["un", "in", "dis"];
const NEAREST_FILES = 200;
/** The code that a test expects an error of: after the words that say so, or before them. */
const REFUSED =
  /\b(?:(?:raises|throws)(?=\()|rejects(?=\([^\n]*validate)|assert_?(?:Raises|raises|Throws)\w*|(?:assertThat|is)ThrownBy)\b(?:\(\n)?[^\n]*(?:\n[^\n]*)?|^[^\n]*(?:toThrow|to\.throw|\.rejects(?!\()|to raise_error)/gm;

/** How often the tests in a folder expect an error of a call, by the name that is called. */
const refusalsIn = memoizeWeakly((snapshot: Snapshot) =>
  memoize(async (folder: string) => {
    const paths = snapshot.paths.filter((path) => posix.dirname(path) === folder && isTestFile(path));
    const counts = new Map<string, number>();
    for (const text of await Promise.all(paths.slice(0, NEAREST_FILES).map((path) => snapshot.text(path)))) {
      for (const code of text?.match(REFUSED) ?? []) {
        for (const name of new Set(code.match(/[a-z]\w*(?=\()/gi))) counts.set(name, (counts.get(name) ?? 0) + 1);
      }
    }
    return counts;
  }),
);

/** Whether the call is of a validator that can only throw, or of what the tests around it often expect to throw. */
export async function mayRefuse(call: Expr, result: Result, { test, file, project }: Subject): Promise<boolean> {
  const name = lastName(call);
  const isValidator = VALIDATES.test(wordsOf(name)) && result !== "verdict" && !promisesARefusal(test);
  if (isValidator && result === "nothing" && !promisesAnOutcome(test)) return true;
  const counts = await refusalsIn(project.snapshot)(posix.dirname(file.path));
  const refusals = counts.get(name.replace(/^_+|Async$/g, "")) ?? 0;
  return refusals >= (isValidator && !promisesAValue(test) ? 1 : OFTEN) && !/^(print\w*|log|puts)$/.test(name);
}

/** "takes a trusted host", beside "takes an untrusted host", which expects an error of the same call. */
export function isTwinOfARefusal(call: Expr, { test, file, finder }: Subject): boolean {
  if (promisesAValue(test) || isNamedForAValue(lastName(call))) return false;
  const denials = wordsOf(test.name)
    .split(" ")
    .flatMap((word) => DENIALS.map((prefix) => prefix + word));
  return file.tests.some(
    (other) =>
      wordsOf(other.name)
        .split(" ")
        .some((word) => denials.includes(word)) &&
      finder.own(other, file).some(({ kind }) => kind === "throws") &&
      file.source.slice(other.at).includes(`${lastName(call)}(`),
  );
}

export function lastStep({ statements }: Block): Expr | undefined {
  const last = statements.at(-1);
  // Java's `try (var reader = open(file)) {}` names its result only to have it closed.
  if (last?.kind === "try" && last.catches.length === 0 && !last.cleanup) {
    const step = lastStep(last.body);
    return step?.kind === "assign" ? step.value : step;
  }
  if (last?.kind === "with" || last?.kind === "loop" || last?.kind === "try") return lastStep(last.body);
  return isOperation(last, "await") ? last.operands[0] : last;
}
