import { chainsIn } from "../../code/ast/chain.ts";
import type { Expr } from "../../code/ast/expr.ts";
import { tokensOf } from "../../code/ast/print.ts";
import { languageOf } from "../../code/languages.ts";
import { isTestCode } from "../../code/paths.ts";
import type { ChangedFile } from "../../repo/change.ts";
import { memoizeWeakly } from "../../support/memo.ts";
import type { ChangeSubject } from "../rule.ts";

// A test, or an assertion, may rightly go when the code that it was about goes.

const WORD = /[A-Za-z_][\w-]{2,}/g;
const wordsIn = (text: string) => text.match(WORD)?.flatMap((word) => [word, ...word.split("-")]) ?? [];

export function isProduct({ oldPath }: ChangedFile): boolean {
  return languageOf(oldPath) !== undefined && !isTestCode(oldPath);
}

/** Whether the code mentions a name or a message that the change took out of the product. */
export async function mentionsWhatIsGone(code: Expr, subject: ChangeSubject): Promise<boolean> {
  const vanished = await vanishedWords(subject);
  return tokensOf(code)
    .flatMap(wordsIn)
    .some((word) => vanished.has(word));
}

const vanishedWords = memoizeWeakly(async ({ change }: ChangeSubject) => {
  const edits = await Promise.all(
    change.files.filter(isProduct).map(async (file) => {
      const [before, after, { added, removed }] = await Promise.all([
        change.base.text(file.oldPath),
        change.head.text(file.path),
        change.lines(file),
      ]);
      const remaining = new Set(wordsOn(after));
      return { lost: wordsOn(before, removed).filter((word) => !remaining.has(word)), gained: wordsOn(after, added) };
    }),
  );
  const moved = new Set(edits.flatMap(({ gained }) => gained));
  return new Set(edits.flatMap(({ lost }) => lost).filter((word) => !moved.has(word)));
});

/** Comment lines, and a Rust file's own tests, are left out. */
function wordsOn(text = "", lines?: ReadonlySet<number>): string[] {
  const [product = ""] = text.split(/^#\[cfg\(test\)\]\s*mod \w+ \{/m, 1);
  return product
    .split("\n")
    .flatMap((line, index) =>
      lines?.has(index + 1) === false || /^\s*(\/\/|#\s|\/?\*)/.test(line) ? [] : wordsIn(line),
    );
}

export function namesUsedIn(code: Expr): string[] {
  return chainsIn(code).flatMap(({ links }) => links.map(({ name }) => name));
}
