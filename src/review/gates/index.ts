import { criticalPaths } from "../../config/policy.ts";
import type { Config } from "../../config/schema.ts";
import type { Change } from "../../repo/change.ts";
import { type Finding, fingerprint } from "../../report/finding.ts";
import { uniqueBy } from "../../support/collections.ts";
import { lazy } from "../../support/memo.ts";
import { truncate } from "../../support/text.ts";
import type { Edit, GateChange, Lowering, Place } from "./comparison.ts";
import { excludedTests } from "./exclusions.ts";
import { ignoredFailures } from "./failures.ts";
import { isGateFile, readGateFile } from "./files.ts";
import { switchedOff } from "./switches.ts";
import { loweredThresholds } from "./thresholds.ts";

const RULE = "gate-lowered";

const CHECKS: ((gates: GateChange) => Promise<Lowering[]> | Lowering[])[] = [
  loweredThresholds,
  ignoredFailures,
  switchedOff,
  excludedTests,
];

/** Finds edits to configs, scripts and CI files that let a build pass which would have failed before. */
export async function findLoweredGates(change: Change, config: Config): Promise<Finding[]> {
  const { base, head } = change;
  const read = change.files
    .filter(({ path, oldPath }) => isGateFile(path) || isGateFile(oldPath))
    .map(async ({ path, oldPath }): Promise<Edit[]> => {
      const [before, after] = await Promise.all([readGateFile(base, oldPath), readGateFile(head, path)]);
      return before && after ? [{ before, after }] : [];
    });
  const headFiles = lazy(async () => {
    const files = await Promise.all(head.paths.filter(isGateFile).map((path) => readGateFile(head, path)));
    return files.filter((file) => file !== undefined);
  });
  const gates = { change, edits: (await Promise.all(read)).flat(), headFiles, isCritical: criticalPaths(config) };

  const lowerings = (await Promise.all(CHECKS.map(async (check) => check(gates)))).flat();
  return uniqueBy(lowerings.flatMap(toFinding), ({ path, line, side }) => [path, line, side].join());
}

function toFinding({ before, after, subject, message }: Lowering): Finding[] {
  const place = after ?? before;
  if (!place) return [];
  const { file, line } = place;
  const shown = (sign: string, at?: Place) =>
    at ? `${sign} ${truncate(at.file.lines[at.line - 1]?.trim() ?? "", 300)}` : [];
  return [
    {
      rule: RULE,
      severity: "high",
      confidence: "confirmed",
      path: file.path,
      line,
      ...(after ? {} : { side: "base" }),
      message,
      evidence: [shown("-", before), shown("+", after)].flat().join("\n"),
      fingerprint: fingerprint(RULE, file.path, subject),
    },
  ];
}
