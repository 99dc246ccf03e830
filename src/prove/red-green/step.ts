import { isTestCode } from "../../code/paths.ts";
import type { Change } from "../../repo/change.ts";
import { type Finding, fingerprint } from "../../report/finding.ts";
import type { TestRun } from "../../runners/types.ts";
import { sum } from "../../support/collections.ts";
import { plural, quote } from "../../support/text.ts";
import { countPassed, type Lab, runGroup } from "../lab.ts";
import type { Scope } from "../scope.ts";
import { type StepResult, stepResult } from "../step.ts";
import { changedTraits, statedIntent } from "./behaviour.ts";
import { inlineTests, withoutInlineTests } from "./rust.ts";

const FILES_NAMED = 3;

/** Runs the new and changed tests against the base's source. `titles` are what the change says of itself. */
export async function redGreen(
  scope: Scope,
  titles: readonly string[],
  openBase: () => Promise<Lab>,
): Promise<StepResult> {
  if (scope.sources.length === 0) return stepResult("red-green", "skipped", "no source changed");
  if (scope.changedTests.length === 0) return stepResult("red-green", "skipped", "no test is new or changed");

  const lab = await openBase();
  await bringTests(lab, scope);
  const runs: TestRun[] = [];
  for (const group of scope.changedTests) {
    lab.progress("Running the changed tests on the base");
    const run = await runGroup(lab, group);
    const redness = describeRedness(run, lab);
    if (redness) return stepResult("red-green", "ran", `without the change, ${redness}`);
    runs.push(run);
  }
  const obstacle = runs.find(({ outcome }) => outcome === "unavailable");
  if (obstacle || runs.every(({ outcome }) => outcome === "empty")) {
    return stepResult(
      "red-green",
      "failed",
      `the tests did not run on the base: ${(obstacle ?? runs[0])?.reason ?? ""}`,
    );
  }

  const passed = sum(runs.map(countPassed));
  const result = `${passed > 0 ? plural(passed, "test passes", "tests pass") : "the tests pass"} without the change too`;
  const sign = signOfNewBehaviour(scope, titles);
  if (!sign) return stepResult("red-green", "ran", `${result}, which reads as a refactoring`);
  return { ...stepResult("red-green", "ran", result), findings: [findingOf(scope, result, sign)] };
}

/** Gives the base's worktree the head's tests, helpers and fixtures. */
async function bringTests({ worktree }: Lab, { change, edits }: Scope): Promise<void> {
  for (const { path, oldPath } of change.files.filter((file) => isTestCode(file.path))) {
    const bytes = await change.head.bytes(path);
    if (oldPath !== path && isTestCode(oldPath)) worktree.write(oldPath, null);
    if (bytes !== "too large") worktree.write(path, bytes === "missing" ? null : bytes);
  }
  for (const { file, before, after } of edits) {
    const tests = isTestCode(file.path) ? "" : inlineTests(after);
    if (tests) worktree.write(file.oldPath, `${withoutInlineTests(before)}\n${tests}\n`);
  }
}

function describeRedness({ outcome, tests, reason = "" }: TestRun, { worktree }: Lab): string | undefined {
  const failed = tests.filter(({ status }) => status === "failed");
  if (failed[0])
    return `${plural(failed.length, "test fails", "tests fail")}: ${quote(failed[0].name)}${failed[1] ? " and others" : ""}`;
  if (outcome === "broken")
    return `the tests do not compile or load: ${quote(reason.replaceAll(`${worktree.root}/`, ""))}`;
  if (outcome === "timed-out") return "the tests do not end";
  return outcome === "failed" ? "the tests fail" : undefined;
}

/** What shows that behaviour changed, if anything does. */
function signOfNewBehaviour({ sources }: Scope, titles: readonly string[]): string | undefined {
  const intent = statedIntent(titles);
  if (intent === "refactoring") return undefined;
  const { gained, lost } = changedTraits(
    sources.flatMap(({ before }) => before ?? []),
    sources.flatMap(({ after }) => after ?? []),
  );
  const added = gained.find(({ node }) =>
    sources.some(({ path, lines }) => path === node.source.path && lines.has(node.line)),
  );
  if (added)
    return `${added.node.source.path}:${added.node.line} adds ${added.what}: ${added.node.source.line(added.node.line).trim()}`;
  if (lost[0])
    return `${lost[0].node.source.path} loses ${lost[0].what}: ${lost[0].node.source.line(lost[0].node.line).trim()}`;
  return intent && "The change calls itself a fix or a feature.";
}

function findingOf({ change, testEdits }: Scope, result: string, sign: string): Finding {
  const [first] = testEdits;
  const path = first?.path ?? "";
  const names = testEdits.slice(0, FILES_NAMED).map((edit) => quote(edit.path));
  const where = names.join(", ") + (testEdits.length > FILES_NAMED ? " and others" : "");
  return {
    rule: "passes-without-change",
    severity: "medium",
    confidence: "proven",
    path,
    line: first?.line ?? 1,
    message: `The source's behaviour changed, but in ${where}, ${result}. Add a test that fails on the old code.`,
    evidence: `Run against the source of ${shortName(change)}.\n${sign}`,
    fingerprint: fingerprint("passes-without-change", path),
  };
}

function shortName({ base }: Change): string {
  return base.commit?.slice(0, 7) ?? "the base";
}
