import { plainText } from "../../model/plain-text.ts";
import type { CriterionResult } from "../../report/details/implement.ts";
import type { Section, Step } from "../../report/report.ts";
import type { ReportParts } from "../../report/verdict.ts";
import { groupBy } from "../../support/collections.ts";
import { quote } from "../../support/text.ts";
import { listSection } from "../sections.ts";
import { PASSES_ALREADY } from "./test-writer.ts";
import type { Work } from "./work.ts";

interface Ending {
  isAccepted: boolean;
  isFinished: boolean;
  /** A later call will find commits to go on from. */
  hasBranch: boolean;
}

export function partsOf(work: Work, { isAccepted, isFinished, hasBranch }: Ending): ReportParts {
  const { questions, refusals, shown } = work;
  const criteria = shown?.results ?? [];
  const { findings, proof, sections = [], steps = [] } = (isAccepted && shown?.proof) || {};
  const next = isFinished ? undefined : nextStep(work, hasBranch);
  const gap = isFinished && gapOf(work);
  const unmet: Step[] = gap ? [{ name: "criteria", status: "failed", reason: gap }] : [];
  return {
    findings,
    proof,
    ...(refusals.length > 0 && { refusals }),
    implementation: { spec: hasBranch ? work.pathOf("spec") : undefined, criteria, questions, next },
    steps: [...steps.map((step) => ({ ...step, name: `prove: ${step.name}` })), ...unmet],
    sections: [
      ...listSection("Questions", questions),
      ...listSection("Why the implementation was refused", refusals),
      ...(next ? [{ title: "To go on", text: next }] : []),
      ...criteriaSections(criteria),
      ...listSection("Changed expectations: check these", shown?.expectations ?? []),
      ...sections,
    ],
  };
}

/** A finding that no test confirms may be no fault at all. A feature's criterion without a test is a gap. */
export function gapOf({ shown, identity }: Work): string | undefined {
  const gaps = (shown?.results ?? []).filter(({ result, note }) =>
    result === "unconfirmed" ? identity.kind === "feature" && !note?.endsWith(PASSES_ALREADY) : result !== "passes",
  );
  return gaps.length > 0 ? `no test shows ${gaps.map(({ id }) => id).join(", ")}` : undefined;
}

function nextStep(work: Work, hasBranch: boolean): string {
  const { github } = work.context;
  const asks = work.questions.length > 0;
  if (!hasBranch) {
    const again = github ? "write `/qa implement` again" : "run `assay implement` again";
    return asks ? `Add the answers to the requirement, and ${again}.` : `Nothing is on a branch yet, so ${again}.`;
  }
  const command = github ? "`/qa continue`" : "`assay continue`";
  const read = `The finished stages are on the branch. Read ${quote(work.identity.folder, 300)} there, and commit any edits.`;
  return `${read} Then ${command} goes on${asks ? ": put any answers after it" : ""}.`;
}

export function criteriaSections(criteria: readonly CriterionResult[]): Section[] {
  if (criteria.length === 0) return [];
  const rows = criteria.map(({ id, text, tests, result, note }) => [
    `${id}: ${plainText(text, 300)}`,
    tests.map(({ test, path, line }) => `${quote(test, 120)} (${path}:${line})`).join(", "),
    note ? `${result}. ${note}` : result,
  ]);
  const tally = [...groupBy(criteria, ({ result }) => result)].map(([result, own]) => `${result}: ${own.length}`);
  return [{ title: `Criteria (${tally.join(", ")})`, table: { columns: ["Criterion", "Test", "Result"], rows } }];
}
