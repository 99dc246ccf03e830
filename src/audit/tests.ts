import type { FoundCheck } from "../code/checks/helpers.ts";
import type { CodeFile, Test } from "../code/model.ts";
import { fullName, outrightSkip } from "../code/suites.ts";
import type { Finding } from "../report/finding.ts";
import type { Version } from "../review/rule.ts";
import { wordsOf } from "../review/wording.ts";
import { groupBy } from "../support/collections.ts";

/** All that the audit keeps of a test, so that its tree can go. */
export interface TestFacts {
  /** With its suites. */
  name: string;
  title: string;
  path: string;
  line: number;
  endLine: number;
  /** Its source, with the comments just above it. */
  text: string;
  assertions: number;
  /** It holds other tests, which count in its place. */
  isGroup: boolean;
  isSkipped: boolean;
  triesError: boolean;
  /** What the review rules say of it. */
  faults: Finding[];
}

/** Rules whose finding means that the test cannot fail for a bug in the product. */
const HOLLOW_RULES = new Set(["no-assertion", "tautology", "mock-only"]);
const ERROR_NAME =
  /\b(errors?|err|fail(s|ed|ure|ing)?|invalid|reject(s|ed)?|refuse[sd]?|throw(s|n)?|raises?|panics?|exception|malformed|missing|unknown|illegal|denied|denies|forbidden|unauthori[sz]ed|not found|timeout|bad|wrong|cannot|[45]\d\d)\b/;
const ERROR_CODE = /\bwant_?err|\berr == nil|\.is_err\(|unwrap_err|\bstatus\w*\W{1,12}(\w+\W{1,3})?[45]\d\d\b/i;
const COMMENTS_AT_END = /(?:^[ \t]*(?:\/\/|#|\/?\*).*\n)+[ \t]*$(?![^])/m;
const COMMENT_REACH = 500;

export async function testsIn(file: CodeFile, { finder }: Version): Promise<TestFacts[]> {
  const facts: TestFacts[] = [];
  for (const test of file.tests) {
    const own = finder.own(test, file);
    // Following helpers is dear, and is needed only where a test has no checks of its own.
    facts.push(factsOf(test, file, own.length > 0 || outrightSkip(test) ? own : await finder.all(test, file)));
  }
  return facts;
}

function factsOf(test: Test, { path, source }: CodeFile, checks: FoundCheck[]): TestFacts {
  const live = checks.filter(({ dead, kind }) => !dead && kind !== "subtest");
  const above = source.text.slice(Math.max(0, test.at.start - COMMENT_REACH), test.at.start);
  const text = (COMMENTS_AT_END.exec(above)?.[0] ?? "") + source.slice(test.at);
  const name = fullName(test);
  return {
    name,
    title: test.name,
    path,
    line: source.lineAt(test.at.start),
    endLine: source.lineAt(test.at.end),
    text,
    assertions: live.length,
    isGroup: live.length === 0 && checks.some(({ kind }) => kind === "subtest"),
    isSkipped: outrightSkip(test) !== undefined,
    triesError:
      live.some(({ kind }) => kind === "throws") || ERROR_NAME.test(wordsOf(test.name)) || ERROR_CODE.test(text),
    faults: [],
  };
}

/** Gives each finding to the innermost test that it lies in. */
export function assignFaults(tests: TestFacts[], findings: Finding[]): void {
  const byPath = groupBy(tests, ({ path }) => path);
  for (const finding of findings) {
    const owner = byPath
      .get(finding.path)
      ?.findLast(({ line, endLine }) => line <= finding.line && finding.line <= endLine);
    owner?.faults.push(finding);
  }
}

/** Whether it runs and passes whatever the product does. */
export function isHollow({ faults, assertions, isSkipped }: TestFacts): boolean {
  const isFatal = ({ rule, severity }: Finding) =>
    rule === "dead-assertion" ? assertions === 0 : HOLLOW_RULES.has(rule) && severity !== "low" && assertions <= 1;
  return !isSkipped && faults.some(isFatal);
}

/** Whether it can vouch for what it runs. */
export function vouches(test: TestFacts): boolean {
  return !test.isSkipped && (test.assertions > 0 || test.isGroup) && !isHollow(test);
}
