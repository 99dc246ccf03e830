import fs from "node:fs/promises";
import path from "node:path";
import * as z from "zod";
import type { Config } from "../../config/schema.ts";
import type { Change } from "../../repo/change.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import type { Step } from "../../report/report.ts";
import type { ReportParts } from "../../report/verdict.ts";
import { parseJson } from "../../runners/reports.ts";
import { groupBy } from "../../support/collections.ts";
import { describeError } from "../../support/errors.ts";
import { plural, quote } from "../../support/text.ts";
import { standing } from "../findings.ts";
import { type Offender, offendersIn } from "./offenders.ts";
import { readSources, type SourceFile } from "./source-file.ts";

const STEP = "baseline";

const Entry = z.object({ path: z.string(), rule: z.string(), name: z.string(), value: z.number() });
type Entry = z.infer<typeof Entry>;
/** Users commit this file, so later releases must read it. */
const Baseline = z.object({ version: z.literal(1), offenders: z.array(Entry) });

const entryOf = ({ finding, name, value }: Offender): Entry => ({
  path: finding.path,
  rule: finding.rule,
  name,
  value,
});

/** One offender a line and no line numbers, so that the file merges well and changes only when they do. */
export async function writeBaseline(file: string, sources: SourceFile[], config: Config): Promise<Step> {
  const entries = sources.flatMap((source) => offendersIn(source, config.audit.thresholds)).map(entryOf);
  const lines = entries.map((entry) => `\n    ${JSON.stringify(entry)}`).sort();
  try {
    await fs.mkdir(path.dirname(file), { recursive: true });
    await fs.writeFile(file, `{\n  "version": 1,\n  "offenders": [${lines.join(",")}\n  ]\n}\n`);
  } catch (error) {
    return { name: STEP, status: "failed", reason: describeError(error) };
  }
  const hint = config.audit.baseline ? "" : ". Set `audit.baseline: true` to have `review` report new ones";
  return {
    name: STEP,
    status: "ran",
    reason: `wrote ${plural(entries.length, "offender")} to ${path.basename(file)}${hint}`,
  };
}

interface Scope {
  head: Snapshot;
  change?: Change;
  paths: readonly string[];
  /** Where the baseline is read, so that a change cannot excuse itself. */
  trusted: Snapshot;
}

/** The long or complex code among `paths` that is neither in the baseline nor was there before the change. */
export async function newOffenders(
  file: string,
  { head, change, paths, trusted }: Scope,
  config: Config,
): Promise<ReportParts> {
  const text = await trusted.text(path.posix.normalize(file));
  const baseline = parseJson(text ?? "", Baseline);
  if (!baseline) {
    const cause = text === undefined ? "is not in the repository" : "is not a baseline that this release reads";
    const reason = `${quote(file)} ${cause}. Write it with \`assay audit --write-baseline\`.`;
    return { steps: [{ name: STEP, status: "failed", reason }] };
  }

  const offendersAt = async (snapshot: Snapshot, among: readonly string[]) =>
    (await readSources({ head: snapshot, config }, among)).flatMap((source) =>
      offendersIn(source, config.audit.thresholds),
    );
  const oldPaths = new Map(change?.files.map((changed) => [changed.path, changed.oldPath]));
  const oldPathOf = (now: string) => oldPaths.get(now) ?? now;
  const current = await offendersAt(head, paths);
  const earlier = change
    ? await offendersAt(change.base, [...new Set(current.map(({ finding }) => oldPathOf(finding.path)))])
    : [];

  // A long file is new once more when it passes the second limit.
  const keyOf = (entry: Entry) =>
    [
      oldPathOf(entry.path),
      entry.rule,
      entry.name,
      entry.rule === "long-file" && entry.value > config.audit.thresholds["file-lines-severe"],
    ].join("\0");
  const excuses = [baseline.offenders, earlier.map(entryOf)].map((entries) => groupBy(entries, keyOf));
  const fresh = [...groupBy(current, (offender) => keyOf(entryOf(offender)))].flatMap(([key, alike]) =>
    alike.slice(Math.max(...excuses.map((known) => known.get(key)?.length ?? 0))),
  );
  const findings = fresh.map(({ finding }) => ({ ...finding, severity: "medium" as const }));
  return {
    findings: await standing(findings, { head, config }),
    steps: [{ name: STEP, status: "ran", reason: `${plural(current.length - fresh.length, "old offender")} excused` }],
  };
}
