import { chainsIn } from "../../code/ast/chain.ts";
import type { Expr } from "../../code/ast/expr.ts";
import { tokensOf } from "../../code/ast/print.ts";
import { languageOf } from "../../code/languages.ts";
import { isTestCode } from "../../code/paths.ts";
import type { ChangedFile } from "../../repo/change.ts";
import { memoizeWeakly } from "../../support/memo.ts";
import type { ChangeSubject } from "../rule.ts";

/** What a change took out of the product. A test, or an assertion, may rightly go with it. */
export interface Deletions {
  /** Whether the code mentions a name or a message that the change removed. */
  isMentionedIn(code: Expr): boolean;
  /** Whether the code calls a function that the change cut down. */
  isCalledBy(code: Expr): boolean;
  files: ReadonlySet<string>;
}

const WORD = /[A-Za-z_][\w-]{2,}/g;
const wordsIn = (text: string) => text.match(WORD)?.flatMap((word) => [word, ...word.split("-")]) ?? [];

export const deletionsOf = memoizeWeakly(async (subject: ChangeSubject): Promise<Deletions> => {
  const product = subject.change.files.filter(
    ({ oldPath, status }) => status !== "added" && languageOf(oldPath) && !isTestCode(oldPath),
  );
  const losses = await Promise.all(product.map((file) => lossesOf(file, subject)));
  const arrivals = await Promise.all(
    subject.change.files
      .filter(({ path }) => languageOf(path) && !isTestCode(path))
      .map(async (file) => addedWords(file, subject)),
  );
  const moved = new Set(arrivals.flat());
  const vanished = new Set(losses.flatMap(({ words }) => words).filter((word) => !moved.has(word)));
  const cutDown = new Set(losses.flatMap(({ routines }) => routines));
  return {
    isMentionedIn: (code) =>
      tokensOf(code)
        .flatMap(wordsIn)
        .some((word) => vanished.has(word)),
    isCalledBy: (code) => chainsIn(code).some(({ links }) => links.some(({ name }) => cutDown.has(name))),
    files: new Set(product.filter(({ status }) => status === "deleted").map(({ path }) => path)),
  };
});

async function addedWords(file: ChangedFile, { change }: ChangeSubject): Promise<string[]> {
  const [text, { added }] = await Promise.all([change.head.text(file.path), change.lines(file)]);
  return productLines(text).flatMap((line, index) => (added.has(index + 1) ? wordsIn(line) : []));
}

async function lossesOf(file: ChangedFile, { change, base, head }: ChangeSubject) {
  const [before, after, { removed }] = await Promise.all([
    change.base.text(file.oldPath),
    change.head.text(file.path),
    change.lines(file),
  ]);
  if (removed.size === 0) return { words: [], routines: [] };
  const remaining = new Set(productLines(after).flatMap(wordsIn));
  const words = productLines(before).flatMap((line, index) => (removed.has(index + 1) ? wordsIn(line) : []));

  const [old, current] = await Promise.all([base.project.file(file.oldPath), head.project.file(file.path)]);
  const sizeOf = (routines: Expr[] = []) => routines.flatMap((routine) => tokensOf(routine)).length;
  const shrunk = [...(old?.routines ?? [])].filter(
    ([name, routines]) => sizeOf(current?.routines.get(name)) < sizeOf(routines) - MIN_CUT,
  );
  return { words: words.filter((word) => !remaining.has(word)), routines: shrunk.map(([name]) => name) };
}

/** Fewer tokens than a small branch has: a function that lost no more was only reworded. */
const MIN_CUT = 3;

/** The lines before a Rust file's own tests, with comment lines blanked. */
function productLines(text = ""): string[] {
  const product = text.split(/^#\[cfg\(test\)\]\s*mod \w+ \{/m, 1)[0] ?? "";
  return product.split("\n").map((line) => (/^\s*(\/\/|#\s|\/?\*)/.test(line) ? "" : line));
}
