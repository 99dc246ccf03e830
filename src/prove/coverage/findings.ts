import type { Source } from "../../code/source.ts";
import { criticalPaths } from "../../config/policy.ts";
import type { Config } from "../../config/schema.ts";
import { type Finding, fingerprint } from "../../report/finding.ts";
import { matchPaths } from "../../support/globs.ts";
import { plural, quote } from "../../support/text.ts";
import { type PatchCoverage, percentOf, totalOf } from "./patch.ts";

const RULE = "uncovered-change";
/** Lines that are missed and at most this far apart are one finding, unless a line between them ran. */
const MAX_GAP = 4;
const LINES_SHOWN = 8;

/** One finding for each stretch of lines that no test runs. */
export function missedLineFindings(
  { source, missed, ran }: Pick<PatchCoverage, "source" | "missed" | "ran">,
  config: Config,
): Finding[] {
  const stretches: number[][] = [];
  for (const line of missed) {
    const last = stretches.at(-1)?.at(-1) ?? -Infinity;
    const isApart = line - last > MAX_GAP || ran.some((other) => other > last && other < line);
    if (isApart) stretches.push([line]);
    else stretches.at(-1)?.push(line);
  }
  const severity = criticalPaths(config)(source.path) ? "high" : "medium";
  return stretches.map((lines) => {
    const message =
      lines.length === 1
        ? "No test runs this changed line. Add one that reaches it."
        : `No test runs these ${lines.length} changed lines. Add one that reaches them.`;
    return findingAt(source, lines, { severity, message }, "lines");
  });
}

export function missedBranchFindings({ source, partial }: PatchCoverage): Finding[] {
  return partial.map(({ line, taken, total }) => {
    const message = `The tests take ${taken} of the ${plural(total, "branch", "branches")} on this changed line. Add a case for the rest.`;
    return findingAt(source, [line], { severity: "low", message }, "branches");
  });
}

/** One finding for each configured glob whose changed lines are covered less than it asks. */
export function thresholdFindings(files: readonly PatchCoverage[], config: Config): Finding[] {
  return Object.entries(config.prove["coverage-thresholds"]).flatMap(([glob, threshold]) => {
    const isMatch = matchPaths([glob]);
    const matching = files.filter(({ path }) => isMatch(path)).sort((a, b) => b.missed.length - a.missed.length);
    const share = totalOf(matching.map(({ lines }) => lines));
    const [worst] = matching;
    if (!worst || share.covered * 100 >= threshold * share.total) return [];
    const message = `Tests run ${percentOf(share)}% of the changed lines in ${quote(glob)} (${share.covered} of ${share.total}), below its threshold of ${threshold}%. Start with this file.`;
    const finding = findingAt(worst.source, worst.missed.slice(0, 1), { severity: "high", message }, "threshold");
    return [{ ...finding, fingerprint: fingerprint(RULE, glob, "threshold") }];
  });
}

function findingAt(
  source: Source,
  lines: number[],
  said: Pick<Finding, "severity" | "message">,
  kind: string,
): Finding {
  const [line = 1] = lines;
  const shown = lines.slice(0, LINES_SHOWN).map((number) => source.line(number));
  let twins = 0;
  for (let above = 1; above < line; above++) if (source.line(above) === source.line(line)) twins++;
  return {
    rule: RULE,
    confidence: "proven",
    path: source.path,
    line,
    ...(lines.length > 1 && { endLine: lines.at(-1) }),
    ...said,
    evidence: [...shown, ...(lines.length > LINES_SHOWN ? ["…"] : [])].join("\n"),
    fingerprint: fingerprint(RULE, source.path, kind, source.line(line), String(twins)),
  };
}
