import type { Config } from "../../config/schema.ts";
import type { Change } from "../../repo/change.ts";
import { type Finding, isAtLeast } from "../../report/finding.ts";
import { reviewAll, reviewChange } from "../../review/review.ts";
import { quote } from "../../support/text.ts";
import { beyond } from "./markers.ts";

/** What our own review holds against a patch. The config's `rules` and `ignore` do not soften it. */
export async function reviewObjections(change: Change, given: Config): Promise<string[]> {
  const config: Config = { ...given, rules: { "untested-change": "off" }, ignore: [] };
  const { findings, steps } = await reviewChange(change, { config });
  const serious = findings.filter(({ severity }) => isAtLeast(severity, "medium"));
  const paths = new Set(serious.map(({ path }) => path));
  // To touch a test is not to answer for the faults that it had.
  const old =
    paths.size > 0 ? (await reviewAll(change.base, { config, includes: (path) => paths.has(path) })).findings : [];
  return [
    ...beyond(serious, old, ({ fingerprint }) => fingerprint).map(describe),
    ...steps
      .filter(({ status }) => status === "failed")
      .map(({ reason = "" }) => `The review is incomplete: ${reason}.`),
  ];
}

function describe({ rule, path, line, message }: Finding): string {
  return `The review finds ${quote(rule)} at ${quote(`${path}:${line}`)}: ${message}`;
}
