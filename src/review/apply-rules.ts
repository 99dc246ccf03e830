import { chainsIn } from "../code/ast/chain.ts";
import { contains } from "../code/ast/walk.ts";
import { handlersIn } from "../code/checks/handlers.ts";
import type { Test } from "../code/model.ts";
import type { Span } from "../code/source.ts";
import { outrightSkip } from "../code/suites.ts";
import { lazy } from "../support/memo.ts";
import type { Reported } from "./findings.ts";
import type { FileSubject, Rule, Subject } from "./rule.ts";

/** Runs the rules that look at one version of one file. */
export async function applyRules(rules: readonly Rule[], scope: FileSubject): Promise<Reported[]> {
  const { file } = scope;
  const problems: Reported[] = [];
  const testRules = rules.filter((rule) => "onTest" in rule);
  for (const test of file.tests.filter((candidate) => scope.isTouched(candidate) && !outrightSkip(candidate))) {
    const subject = subjectOf(test, scope);
    for (const rule of testRules) {
      if (rule.suspects?.(subject) === false) continue;
      const found = rule.onTest?.(subject) ?? [];
      for (const problem of Array.isArray(found) ? found : await found) problems.push({ ...problem, rule, file, test });
    }
  }
  for (const rule of rules) {
    if (rule.onFile) for (const problem of await rule.onFile(scope)) problems.push({ ...problem, rule, file });
  }
  return problems;
}

function subjectOf(test: Test, { file, project, finder, earlier }: FileSubject): Subject {
  const body = test.routine?.body;
  const own = finder.own(test, file);
  const subtests = own.filter(({ kind }) => kind === "subtest");
  const isOwn = (span: Span) => !subtests.some(({ at }) => contains(at, span));
  return {
    test,
    file,
    project,
    finder,
    own,
    isNew: !earlier(test),
    checks: lazy(() => finder.all(test, file)),
    chains: lazy(() => (body ? chainsIn(body).filter(({ top }) => isOwn(top)) : [])),
    handlers: lazy(() => (body ? handlersIn(body, file).filter(({ at }) => isOwn(at)) : [])),
  };
}
