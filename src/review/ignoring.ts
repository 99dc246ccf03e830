import { findIgnores, type Ignore } from "../code/ignores.ts";
import { languageOf } from "../code/languages.ts";
import type { Change } from "../repo/change.ts";
import type { Snapshot } from "../repo/snapshot.ts";
import type { Finding } from "../report/finding.ts";
import type { Report } from "../report/report.ts";
import { memoize } from "../support/memo.ts";
import type { Placed } from "./findings.ts";

/** The findings that no `assay-ignore` comment speaks of. */
export async function withoutIgnored(placed: Placed[], head: Snapshot): Promise<Finding[]> {
  const ignoresIn = memoize(async (path: string) => findIgnores((await head.text(path)) ?? ""));
  const kept = placed.map(async ({ finding, scope }) => {
    const applies = ({ rule, line, target }: Ignore) =>
      rule === finding.rule && (!scope || (target >= scope.first && line <= scope.last));
    return (await ignoresIn(finding.path)).some(applies) ? [] : [finding];
  });
  return (await Promise.all(kept)).flat();
}

/** A change could silence its own review, so the reader is told of each ignore that it adds. */
export async function addedIgnores(change: Change): Promise<NonNullable<Report["ignores"]>> {
  const files = change.files.filter(
    ({ path, status }) => status !== "deleted" && (languageOf(path) ?? !/\.(mdx?|rst|txt)$/.test(path)),
  );
  const found = files.map(async (file) => {
    const ignores = findIgnores((await change.head.text(file.path)) ?? "");
    const added = ignores.length > 0 ? (await change.lines(file)).added : undefined;
    return ignores
      .filter(({ line }) => added?.has(line))
      .map(({ line, rule, reason }) => ({ path: file.path, line, rule, reason }));
  });
  return (await Promise.all(found)).flat();
}
