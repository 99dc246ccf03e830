import type { Expr } from "../ast/expr.ts";
import type { Span } from "../source.ts";

export type CheckKind =
  // On a value
  | "equal"
  | "near"
  | "differs"
  | "below"
  | "above"
  | "size"
  | "partial" // contains, matches, starts with
  | "truthy"
  | "falsy"
  | "exists"
  | "type"
  | "snapshot" // one that is kept in another file
  | "value" // by a matcher that Assay does not know
  // On how a call ends
  | "throws"
  | "succeeds"
  // On a mock
  | "called"
  | "called-with"
  | "not-called"
  // Others
  | "fail" // fails whenever it is reached
  | "count" // fails unless other assertions ran
  | "action" // a browser action, which fails on a missing element
  | "static" // checked by the compiler
  | "subtest"
  | "opaque"; // taken on trust: a helper that Assay cannot read

/** Something in a test that can make it fail. */
export interface Check {
  kind: CheckKind;
  at: Expr;
  subject?: Expr;
  expected?: Expr;
  /** It asks for the same object, not an equal one. */
  isIdentity?: boolean;
  /** It is made by a function such as `equals`, which may be the code under test. */
  isByFunction?: boolean;
  tolerance?: number;
  /** What is asked of the error, for `throws`. */
  error?: { type?: string; message?: string };
  /** It is a feature of the language, such as `throw`, that any code may use. */
  isNative?: boolean;
  /** It comes with using a value, as `unwrap` does, and was not written to check anything. */
  isImplied?: boolean;
  /** The runner notes its failure, so that no handler can undo it. */
  isRecorded?: boolean;
  dead?: Dead;
}

/** Why a check never runs or never counts. */
export interface Dead {
  /** Completes "This assertion …". */
  reason: string;
  cure: string;
  /** What is at fault, where that is not the assertion alone. */
  at?: Span;
  edit?: Edit;
}

export interface Edit extends Span {
  text: string;
}

export function insertAt(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

export const NO_MATCHER: Dead = {
  reason: "has no matcher, so it checks nothing",
  cure: "Add one that states the expected value",
};

export function discarded(at: Expr, edit?: Edit): Check {
  return {
    kind: "value",
    at,
    dead: { reason: "is a comparison whose result is thrown away", cure: "Assert on it", edit },
  };
}

/** An error that is made as a statement, with no `throw` before it. */
export function unthrown(at: Expr, cure: string, edit?: Edit): Check {
  return { kind: "fail", at, dead: { reason: "builds an error and drops it", cure, edit } };
}
