import { languageOf } from "../../code/languages.ts";
import { isForeign, isTestCode } from "../../code/paths.ts";
import type { Hotspot, Measurement } from "../../report/details/audit.ts";
import type { Section } from "../../report/report.ts";
import type { FileCoverage } from "../../runners/coverage/coverage.ts";
import { sum } from "../../support/collections.ts";
import { matchPaths } from "../../support/globs.ts";
import { plural, quote } from "../../support/text.ts";
import { blend, gradeShare, type Outcome, percentOf, share, type Todo } from "../dimension.ts";
import type { Evidence } from "../evidence/evidence.ts";
import { finding, standing, type Target } from "../findings.ts";
import { whyItMatters } from "../hotspots.ts";
import type { Shape } from "../static/shapes.ts";
import type { SourceFile } from "../static/source-file.ts";
import { isHollow, type TestFacts } from "../tests.ts";

export const LINE_COVERAGE = "lines";
const KINDS = [
  { name: LINE_COVERAGE, threshold: "line-coverage", weight: 2 },
  { name: "branches", threshold: "branch-coverage", weight: 1.2 },
  { name: "functions", threshold: "function-coverage", weight: 0.8 },
] as const;

type Count = [covered: number, total: number];
type FileCounts = Record<(typeof KINDS)[number]["name"], Count> & { path: string; neverCalled: Shape[] };

interface Input {
  coverage: Evidence["coverage"];
  sources: SourceFile[];
  hotspots: Hotspot[];
  tests: TestFacts[];
}

export async function judgeCoverage({ coverage, sources, hotspots, tests }: Input, target: Target): Promise<Outcome> {
  const { thresholds } = target.config.audit;
  const isIgnored = matchPaths(target.config.ignore);
  const shapes = new Map(sources.map(({ path, functions }) => [path, functions]));
  const files = [...(coverage.value ?? [])]
    .filter(([path, { lines }]) => lines.size > 0 && !isTestCode(path) && !isForeign(path) && !isIgnored(path))
    .map(([path, file]) => countsOf(path, file, shapes.get(path) ?? []));
  const gaps =
    tests.length > 0 ? hotspots.filter((spot) => (spot.coverage ?? 0) < thresholds["line-coverage"]) : hotspots;
  const advice = await adviceOn(gaps, files, target);
  if (files.length === 0) {
    const reason = coverage.value ? `${coverage.origin} names no source file of this repository` : coverage.origin;
    const text =
      "Measure coverage: run `assay audit --run`, or leave an LCOV, Cobertura, JaCoCo or Go report in the checkout.";
    return { ...advice, reason, todos: [...advice.todos, ...(tests.length > 0 ? [{ risk: 8, text }] : [])] };
  }

  const measured = KINDS.flatMap(({ name, threshold, weight }) => {
    const [covered = 0, total = 0] = [0, 1].map((side) => sum(files.map((file) => file[name][side] ?? 0)));
    return total > 0 ? [{ weight, measurement: share(name, covered, total, { min: thresholds[threshold] }) }] : [];
  });
  const discounts = discountsOf({ sources, hotspots, tests }, files);
  const grade = blend(measured.map(({ measurement, weight }) => [gradeShare(measurement), weight])) ?? 0;
  return {
    ...advice,
    grade: discounts.reduce((rest, { value }) => rest * (1 - value / 100), grade),
    reason: `${plural(files.length, "file")} in ${coverage.origin}`,
    measurements: [...measured.map(({ measurement }) => measurement), ...discounts],
    sections: [byFile(files)],
  };
}

/** Few formats record functions, so one counts as called when a line of its body ran. */
function countsOf(path: string, { lines, branches }: FileCoverage, functions: Shape[]): FileCounts {
  const ran = ({ body }: Shape) =>
    Array.from({ length: body.last - body.first + 1 }, (_, index) => lines.get(body.first + index)).filter(
      (state) => state !== undefined,
    );
  const known = functions.filter((shape) => ran(shape).length > 0);
  const neverCalled = known.filter((shape) => !ran(shape).includes(true));
  const forks = [...branches.values()];
  return {
    path,
    neverCalled,
    lines: [[...lines.values()].filter(Boolean).length, lines.size],
    branches: [sum(forks.map(({ taken }) => taken)), sum(forks.map(({ total }) => total))],
    functions: [known.length - neverCalled.length, known.length],
  };
}

/** What a report's own percentages hide: files that no test loads, and lines run by tests that check nothing. */
function discountsOf({ sources, hotspots, tests }: Omit<Input, "coverage">, files: FileCounts[]): Measurement[] {
  const languages = new Set(files.map(({ path }) => languageOf(path)));
  const logicIn = (list: Pick<Hotspot, "path" | "complexity">[]) =>
    sum(list.filter(({ path }) => languages.has(languageOf(path))).map(({ complexity }) => complexity));
  const running = tests.filter(({ isSkipped, isGroup }) => !isSkipped && !isGroup);
  return [
    share(
      "logic missing from the report",
      logicIn(hotspots.filter(({ coverage }) => coverage === undefined)),
      logicIn(sources),
      { max: 0 },
    ),
    share("tests that run code and check nothing", running.filter(isHollow).length, running.length, { max: 0 }),
  ].filter(({ value }) => value > 0);
}

async function adviceOn(gaps: Hotspot[], files: FileCounts[], target: Target) {
  const counts = new Map(files.map((file) => [file.path, file]));
  const todos = gaps.map((spot): Todo => {
    const [worst] = (counts.get(spot.path)?.neverCalled ?? [])
      .filter(({ name }) => name)
      .sort((a, b) => b.complexity - a.complexity);
    const state = spot.coverage === undefined ? "no test loads it" : `tests run ${spot.coverage}% of its lines`;
    const start = worst ? ` Start with ${quote(worst.name)}, which is never called.` : "";
    const text = `Test ${quote(spot.path, 200)}: ${state} (${whyItMatters(spot)}).${start}`;
    return { text, path: spot.path, line: worst?.line, risk: 15 + spot.risk * 0.75 };
  });
  const all = todos.map(({ path = "", line = 0, text }, index) =>
    finding("coverage-gap", "", { severity: gaps[index]?.critical ? "medium" : "low", path, line, message: text }),
  );
  const findings = await standing(all, target);
  const kept = new Set(findings.map(({ path }) => path));
  return { findings, todos: todos.filter(({ path = "" }) => kept.has(path)) };
}

const FILES_SHOWN = 20;

function byFile(files: FileCounts[]): Section {
  const missed = ({ lines: [covered, total] }: FileCounts) => total - covered;
  const cell = ([covered, total]: Count) => (total > 0 ? `${percentOf(covered, total)}% of ${total}` : "");
  const rows = files.toSorted((a, b) => missed(b) - missed(a)).slice(0, FILES_SHOWN);
  return {
    title: "Coverage by file",
    text:
      files.length > rows.length
        ? `The ${rows.length} of ${files.length} with the most lines that never ran.`
        : undefined,
    table: {
      columns: ["File", ...KINDS.map(({ name }) => name)],
      rows: rows.map((file) => [file.path, ...KINDS.map(({ name }) => cell(file[name]))]),
    },
    folded: true,
  };
}
