import { contains } from "../code/ast/walk.ts";
import type { Check } from "../code/checks/check.ts";
import type { Module, Test } from "../code/model.ts";
import type { Span } from "../code/source.ts";
import { quote } from "../support/text.ts";

export function nameOf(test: Test): string {
  return quote(test.name, 80);
}

export function codeOf({ source }: Module, span: Span): string {
  return quote(source.slice(span), 80);
}

/** A check as its author wrote it. For `if got != want { … }`, the condition. */
export function checkText({ source }: Module, { at }: Check): string {
  const statement = at.kind === "if" ? { start: at.start, end: at.condition.end } : at;
  return source.slice(statement);
}

const PLAIN_WORDS = /^[a-z\d]+( [a-z\d]+)*$/;

/** A name's words in lower case, with spaces between: `parsesJSON_body` is "parses json body". */
export function wordsOf(name: string): string {
  if (PLAIN_WORDS.test(name)) return name;
  return name
    .replaceAll("\\'", "'")
    .replace(/([a-z\d])([A-Z])/g, "$1 $2")
    .replace(/[^\p{L}\d']+/gu, " ")
    .trim()
    .toLowerCase();
}

/** The comments in a span and on the line above it. */
export function commentsAround({ comments, source }: Module, span: Span): string {
  const reach = source.lineSpan(Math.max(1, source.lineAt(span.start) - 1), source.lineAt(span.end));
  return comments
    .filter((comment) => contains(reach, { start: comment.end - 1, end: comment.end - 1 }))
    .map((comment) => source.slice(comment))
    .join("\n");
}

const ONLY_RUNS =
  /\b(smoke|sanity|fuzz\w*|benchmarks?|performance tests?|compiles|type ?(check(s|ers?|ing)|hints?)|types hints|mypy|pyright|importable|constructor exists|(can|may) be (imported|loaded|constructed|instantiated)|leak(s|ing)?|(raise|throw|fail)s? (\w+ ){0,2}if called|deadlocks?|races?|segfault|crash\w*|(not|n'?t|no|never|without)( \w+){0,3} (throw|rais|error|except|fail|panic|hang|warn|block|break|blow|explod|complain|issue|problem|overflow|infinite|unhandled)\w*)\b/;

/** Whether the text says that all a test asks is that the code runs. */
export function saysItOnlyRuns(text: string): boolean {
  return ONLY_RUNS.test(wordsOf(text).replace(/(\w)n'?t\b/g, "$1 not"));
}

/** The same of a test's name, its suite's name, its docstring and its comments. */
export function isSaidToOnlyRun(test: Test, file: Module): boolean {
  return [test.name, test.suite.name, docstringOf(test), ...commentsAround(file, test.at).split("\n")].some(
    saysItOnlyRuns,
  );
}

export function docstringOf({ routine }: Test): string {
  const first = routine?.body.statements[0];
  return first?.kind === "literal" ? first.value : "";
}

/** The dotted name of a call that only shows a value. */
export const ONLY_PRINTS = /(^|\.)(console\.\w+|(log|logger|logging)\.\w+|e?p?print\w*|log[f]?|puts|pp?|dbg|debug)!?$/i;
