import type { Config } from "../../config/schema.ts";
import type { Proof, Share } from "../../report/details/prove.ts";
import type { Section } from "../../report/report.ts";
import type { Coverage } from "../../runners/coverage/coverage.ts";
import { plural } from "../../support/text.ts";
import type { Scope } from "../scope.ts";
import { type StepResult, stepResult } from "../step.ts";
import { missedBranchFindings, missedLineFindings, thresholdFindings } from "./findings.ts";
import { patchCoverage, percentOf, totalOf, wholeFilePercent } from "./patch.ts";

export interface Measurements {
  head: Coverage;
  /** Why some files are not in `head`. */
  lacks: string[];
  base: () => Promise<Coverage | undefined>;
}

/** Finds the changed lines and branches that no test runs. */
export async function coverageStep(scope: Scope, measured: Measurements, config: Config): Promise<StepResult> {
  const sources = scope.sources.filter(({ lines }) => lines.size > 0);
  if (sources.length === 0) return stepResult("coverage", "skipped", "no line of source was added or changed");
  const files = sources.flatMap(({ file, after, lines }) => {
    const coverage = measured.head.get(file.path);
    return after && coverage ? [{ file, coverage, patch: patchCoverage(after, lines, coverage) }] : [];
  });
  const why = [...new Set(measured.lacks)].join("; ") || "the coverage report leaves out the changed files";
  if (files.length === 0) return stepResult("coverage", "skipped", why);

  const base = files.some(({ file }) => file.status !== "added") ? await measured.base() : undefined;
  const rows = files.map(({ file, coverage, patch: { path, lines, branches } }) => {
    const before = base?.get(file.oldPath);
    return { path, lines, branches, before: before && wholeFilePercent(before), after: wholeFilePercent(coverage) };
  });
  const patches = files.map(({ patch }) => patch);
  const { covered, total } = totalOf(patches.map(({ lines }) => lines));
  const unmeasured = sources.length - files.length;
  const reason = `tests run ${covered} of ${plural(total, "changed line")}`;
  return {
    ...stepResult(
      "coverage",
      "ran",
      unmeasured > 0 ? `${reason}; ${plural(unmeasured, "file")} not measured: ${why}` : reason,
    ),
    findings: [
      ...thresholdFindings(patches, config),
      ...patches.flatMap((patch) => [...missedLineFindings(patch, config), ...missedBranchFindings(patch)]),
    ],
    sections: [sectionOf(rows, scope.change.base.commit)],
    proof: { coverage: rows },
  };
}

function sectionOf(rows: NonNullable<Proof["coverage"]>, base = ""): Section {
  const share = (part: Share) => (part.total === 0 ? "none" : `${part.covered} of ${part.total} (${percentOf(part)}%)`);
  const delta = (before: number | undefined, after = 0) =>
    before === undefined ? "unknown" : `${after >= before ? "+" : ""}${(after - before).toFixed(1)} points`;
  return {
    title: "Patch coverage",
    folded: true,
    table: {
      columns: ["File", "Changed lines run", "Their branches taken", "Whole file", `Against ${base.slice(0, 7)}`],
      rows: rows.map(({ path, lines, branches, before, after = 0 }) => [
        path,
        share(lines),
        share(branches),
        `${after}%`,
        delta(before, after),
      ]),
    },
  };
}
