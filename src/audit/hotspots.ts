import { importGraph } from "../code/imports/graph.ts";
import { languageOf } from "../code/languages.ts";
import { criticalPaths } from "../config/policy.ts";
import type { Git } from "../repo/git.ts";
import type { Hotspot } from "../report/details/audit.ts";
import { testReach } from "../review/untested/reach.ts";
import type { Coverage } from "../runners/coverage/coverage.ts";
import { matchPaths } from "../support/globs.ts";
import { memoize } from "../support/memo.ts";
import { plural } from "../support/text.ts";
import { percentOf, rounded } from "./dimension.ts";
import type { Target } from "./findings.ts";
import type { SourceFile } from "./static/source-file.ts";

/** Rails finds these by an option's name, so no import leads to them. */
const LOADED_BY_CONVENTION = /(^|\/)app\/validators\/.*\.rb$/;
const COMMITS_READ = 300;
/** The churn and the complexity at which each counts half of its most. */
const TELLING = { churn: 5, complexity: 20 };

/** A file of the product, and what a fault in it would cost. */
export interface Stake extends Pick<Hotspot, "path" | "critical" | "churn" | "complexity"> {
  /** From 0 to 1. A critical path is half of it, and churn and complexity a quarter each. */
  weight: number;
}

/** How many recent commits changed each file. Nothing where there is no history, as in a clone of depth 1. */
export async function churnOf(git: Git, commit = "HEAD"): Promise<Map<string, number> | undefined> {
  const format = ["--format=", "--name-only", "--no-renames", "--min-parents=1", "--no-merges", "-z"];
  const log = await git.ask(["log", `--max-count=${COMMITS_READ}`, ...format, commit, "--"]);
  if (!log) return undefined;
  const counts = new Map<string, number>();
  for (const path of log.split(/\0\n?/)) counts.set(path, (counts.get(path) ?? 0) + 1);
  return counts;
}

export function stakesOf(
  sources: SourceFile[],
  history: Map<string, number> | undefined,
  { config }: Target,
): Map<string, Stake> {
  const isCritical = criticalPaths(config);
  const saturated = (value: number, half: number) => value / (value + half);
  return new Map(
    sources.map(({ path, complexity }) => {
      const [critical, churn] = [isCritical(path), history && (history.get(path) ?? 0)];
      const weight =
        Number(critical) / 2 + (saturated(churn ?? 0, TELLING.churn) + saturated(complexity, TELLING.complexity)) / 4;
      return [path, { path, critical, churn, complexity, weight }];
    }),
  );
}

/** The files with logic that tests leave unchecked, riskiest first: by the report, else by what the tests can reach. */
export async function hotspotsOf(
  stakes: Iterable<Stake>,
  coverage: Coverage | undefined,
  target: Target,
): Promise<Hotspot[]> {
  const isReached = reachOf(target);
  const hotspots: Hotspot[] = [];
  for (const { weight, ...file } of stakes) {
    if (file.complexity === 0) continue;
    const lines = [...(coverage?.get(file.path)?.lines.values() ?? [])];
    const covered = lines.length > 0 ? percentOf(lines.filter(Boolean).length, lines.length) : undefined;
    const untested = 100 - (covered ?? ((await isReached(file.path)) ? 100 : 0));
    if (untested > 0) hotspots.push({ ...file, coverage: covered, risk: rounded(untested * weight) });
  }
  return hotspots.sort((a, b) => b.risk - a.risk || b.complexity - a.complexity);
}

function reachOf({ head, config }: Target): (path: string) => Promise<boolean> {
  const [graph, reach] = [importGraph(head), testReach(head)];
  const isMapped = matchPaths(Object.keys(config.tests.map));
  const loaded = memoize(async (language: Parameters<typeof graph.tests>[0]) =>
    graph.reachedFromAll([...(await graph.tests(language))]),
  );
  return async (path) => {
    const language = languageOf(path);
    if (!language || isMapped(path) || LOADED_BY_CONVENTION.test(path) || (await loaded(language)).has(path))
      return true;
    return (await reach.byName(path)) || reach.byCode(path, language);
  };
}

/** Why a file matters, as in "critical path, 12 recent commits, complexity 40". */
export function whyItMatters({ critical, churn = 0, complexity }: Omit<Stake, "weight">): string {
  const reasons = [
    critical && "critical path",
    churn > 0 && plural(churn, "recent commit"),
    `complexity ${complexity}`,
  ];
  return reasons.filter(Boolean).join(", ");
}
