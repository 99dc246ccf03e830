import { keyOf } from "../../code/ast/print.ts";
import type { CodeFile } from "../../code/model.ts";
import type { Span } from "../../code/source.ts";
import type { TestInFile } from "../rule.ts";
import type { Pairing } from "./pair-tests.ts";
import { bodyKey } from "./similarity.ts";

export interface SwitchedOff {
  file: CodeFile;
  at: Span;
  /** Completes "It ran before and …". */
  how: string;
}

/** Where a test that no longer counts as one still stands: in a comment, or as a function that no runner collects. */
export function findSwitchedOff({ test, file: old }: TestInFile, { files }: Pairing): SwitchedOff | undefined {
  const file = files.find(({ before }) => before === old)?.after;
  if (!file) return undefined;

  const squeeze = (text: string) => text.replace(/\s+/g, "");
  const titleLine = squeeze(old.source.line(old.source.lineAt(test.title.start)));
  const hasTitle =
    ({ source }: CodeFile) =>
    (comment: Span) =>
      squeeze(source.slice(comment)).includes(titleLine);
  const isString = (expr: Span & { kind: string }) => expr.kind === "literal";
  const inert = [
    ...file.comments,
    ...[file.root, ...file.classes.map(({ body }) => body)].flatMap(({ statements }) => statements.filter(isString)),
  ];
  const comment = old.comments.some(hasTitle(old)) ? undefined : inert.find(hasTitle(file));
  if (comment) return { file, at: comment, how: "is now commented out" };

  const isCalled = (name: string) => file.source.text.split(name).length > 2;
  const uncollected = [...file.routines.values()]
    .flat()
    .find(
      (routine) =>
        routine.name &&
        keyOf(routine.body) === bodyKey(test) &&
        bodyKey(test) !== "" &&
        !isCalled(routine.name) &&
        !file.tests.some((other) => other.routine === routine),
    );
  return (
    uncollected && {
      file,
      at: { start: uncollected.start, end: uncollected.body.start },
      how: "is no longer picked up as a test",
    }
  );
}
