import { posix } from "node:path";
import { chainOf, lastName } from "../code/ast/chain.ts";
import type { Block, Expr } from "../code/ast/expr.ts";
import { hasPart, isOperation } from "../code/ast/walk.ts";
import { isTestFile } from "../code/paths.ts";
import type { Snapshot } from "../repo/snapshot.ts";
import { memoize, memoizeWeakly } from "../support/memo.ts";
import { promisesAnOutcome } from "./modest-names.ts";
import type { Subject } from "./rule.ts";
import { wordsOf } from "./wording.ts";

// A validator answers by throwing. A test that only calls it is the other half of the tests that expect it to throw.

/** One such test may be about a guard of a function that also has a result. This many make refusing its job. */
const OFTEN = 3;
const VALIDATES = /\b(validate|verify|check|ensure|require|assert)\b/;
const NEAREST_FILES = 200;
/** The code that a test expects an error of: after the words that say so, or before them. */
const REFUSED =
  /\b(?:(?:raises|throws)(?=\()|assert_?(?:Raises|raises|Throws)\w*|(?:assertThat|is)ThrownBy)\b(?:\(\n)?[^\n]*(?:\n[^\n]*)?|^[^\n]*(?:toThrow|to\.throw|\.rejects|to raise_error)/gm;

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

/** Whether the test ends by calling a validator, or what the tests around it often expect to throw, and drops the result. */
export async function endsInWhatMayRefuse(subject: Subject): Promise<boolean> {
  const { test, file, project } = subject;
  const last = test.routine && lastStep(test.routine.body);
  if (last?.kind !== "call") return false;
  const isValidator = VALIDATES.test(wordsOf(lastName(last))) && !promisesAnOutcome(test);
  if (isValidator && (await givesNothing(last, subject))) return true;
  const counts = await refusalsIn(project.snapshot)(posix.dirname(file.path));
  return (
    (counts.get(lastName(last).replace(/^_+|Async$/g, "")) ?? 0) >= OFTEN &&
    !/^(print\w*|log|puts)$/.test(lastName(last))
  );
}

/** Whether the call is known to have no result that a test could check. */
export async function givesNothing(call: Expr, { file, project }: Subject): Promise<boolean> {
  // There the last expression is a result too.
  if (call.kind !== "call" || file.language === "ruby" || file.language === "rust") return false;
  const definitions = await project.definitionsOf(chainOf(call), file, "anywhere");
  const isResult = (part: Expr) => isOperation(part, "return") && part.operands.length > 0;
  return definitions.length > 0 && !definitions.some(({ routine }) => hasPart(routine.body, isResult));
}

export function lastStep({ statements }: Block): Expr | undefined {
  const last = statements.at(-1);
  if (last?.kind === "with" || last?.kind === "loop" || last?.kind === "try") return lastStep(last.body);
  return isOperation(last, "await") ? last.operands[0] : last;
}
