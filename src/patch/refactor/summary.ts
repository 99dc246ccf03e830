import type { Section } from "../../report/report.ts";
import { redact } from "../../support/redact.ts";
import { quote } from "../../support/text.ts";
import { summarySections } from "../generate/summary.ts";
import { listSection } from "../sections.ts";
import { MEASURES } from "./measures.ts";
import type { Refactoring, Work } from "./refactoring.ts";
import { labelOf, type Target } from "./targets.ts";

const describe = (target: Target) =>
  `${labelOf(target)}: ${MEASURES[target.measure].label} ${target.value}, with a limit of ${target.limit}`;

export function planSections({ works }: Refactoring): Section[] {
  const items = works.flatMap(({ target, steps, setback }) => [
    `${describe(target)}.${setback ? ` ${setback}` : ""}`,
    ...steps.map((step, index) => `Step ${index + 1}: ${step}`),
  ]);
  const text =
    "The tests run first. Where they would miss a mistake in this code, characterisation tests are added. Then each step is made and tested in turn.";
  return [{ title: "Plan", text, items: items.map((item) => redact(item)) }];
}

export function resultSections({ works, generation }: Refactoring, isAccepted: boolean): Section[] {
  const row = ({ target, done }: Work) => [
    redact(labelOf(target)),
    MEASURES[target.measure].label,
    String(target.value),
    isAccepted && done ? String(done.after) : "unchanged",
    String(target.limit),
  ];
  const setbacks = works.flatMap(({ target, setback }) => (setback ? `${labelOf(target)}: ${setback}` : []));
  return [
    { title: "Measures", table: { columns: ["Code", "Measure", "Before", "After", "Limit"], rows: works.map(row) } },
    ...listSection("Left as it is", setbacks),
    ...summarySections(generation, isAccepted, []),
  ];
}

export function beyondLimitSections(targets: readonly Target[]): Section[] {
  return listSection("Not taken, being beyond `--limit`", targets.map(describe)).map((section) => ({
    ...section,
    folded: true,
  }));
}

/** What is finished is on the branch, so the same command there finds only what is left. */
export function resumeSection({ works }: Refactoring, isOnGitHub: boolean): Section {
  const paths = new Set(works.map(({ target: { path } }) => (/\s/.test(path) ? JSON.stringify(path) : path)));
  const command = `refactor ${[...paths].join(" ")}`;
  const how = isOnGitHub
    ? `write ${quote(`/qa ${command}`, 1000)} on the draft pull request`
    : `check the branch out and run ${quote(`assay ${command}`, 1000)}`;
  return { title: "To resume", text: `The finished stages are on the branch. To go on, ${how}.` };
}
