import { criticalPaths } from "../../config/policy.ts";
import type { Config } from "../../config/schema.ts";
import { type Finding, fingerprint } from "../../report/finding.ts";
import { groupBy, uniqueBy } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import { missedLineFindings } from "../coverage/findings.ts";
import type { Lab } from "../lab.ts";
import { diffOf } from "../mutants/mutant.ts";
import type { ChangedSource } from "../scope.ts";
import { type StepResult, stepResult } from "../step.ts";
import { type MutantResult, mutate } from "./mutate.ts";
import type { MutantStatus } from "./verdict.ts";

export interface MutationSettings {
  config: Config;
  budgetSeconds: number;
  /** Files that went wrong lately. */
  troubled: ReadonlyMap<string, string>;
  /** Files whose missed lines the coverage step has reported. */
  measured: ReadonlySet<string>;
}

const WORDS: Record<MutantStatus, string> = {
  killed: "killed",
  survived: "survived",
  spared: "not tried, since their line has a survivor",
  unreached: "on lines that no test runs",
  unloaded: "in files that no test loads",
  invalid: "did not compile",
  inconclusive: "inconclusive",
  left: "left when the time budget ran out",
};

export async function mutationStep(
  lab: Lab,
  sources: readonly ChangedSource[],
  settings: MutationSettings,
): Promise<StepResult> {
  const { config, budgetSeconds, troubled } = settings;
  const isCritical = criticalPaths(config);
  const targets = sources
    .filter(({ lines }) => lines.size > 0)
    .map((source) => ({ ...source, risk: 2 * Number(isCritical(source.path)) + Number(troubled.has(source.path)) }));
  const startedAt = Date.now();
  const results = await mutate(lab, targets, { budgetMs: budgetSeconds * 1000 });
  const durationMs = Date.now() - startedAt;
  if (results.length === 0) return stepResult("mutation", "skipped", "the changed lines hold nothing to break");

  const byStatus = groupBy(results, ({ status }) => status);
  const counts = Object.fromEntries([...byStatus].map(([status, { length }]) => [status, length]));
  const tally = Object.entries(WORDS).flatMap(([status, words]) =>
    counts[status] ? [`${counts[status]} ${words}`] : [],
  );
  const survivors = uniqueBy(byStatus.get("survived") ?? [], ({ mutant }) => `${mutant.path}:${mutant.line}`);
  const missed = sources.flatMap((source) => missedLines(source, results, settings));
  const hasAnswer =
    byStatus.has("killed") ||
    survivors.length > 0 ||
    results.every(({ status }) => status === "invalid" || status === "unreached") ||
    missed.length > 0;
  return {
    ...stepResult("mutation", hasAnswer ? "ran" : "failed", `${plural(results.length, "mutant")}: ${tally.join(", ")}`),
    findings: [...survivors.map(survivorFinding), ...missed],
    proof: {
      mutation: {
        counts,
        survivors: survivors.map(({ mutant: { id, path, line, start, end, replacement } }) => ({
          id,
          path,
          line,
          start,
          end,
          replacement,
        })),
        durationMs,
      },
    },
  };
}

function survivorFinding({ mutant, tests = 0 }: MutantResult): Finding {
  const verdict =
    tests > 1
      ? `all ${plural(tests, "test")} still pass`
      : tests === 1
        ? "the 1 test still passes"
        : "the tests still pass";
  return {
    rule: "surviving-mutant",
    severity: "medium",
    confidence: "proven",
    path: mutant.path,
    line: mutant.line,
    message: `With ${mutant.description}, ${verdict}. Add a test that tells the two apart.`,
    evidence: diffOf(mutant),
    fingerprint: fingerprint("surviving-mutant", mutant.path, mutant.id),
  };
}

/** Where no coverage tool measured a file, the probes of its mutants still show lines that no test runs. */
function missedLines(
  { path, after, isImported }: ChangedSource,
  results: MutantResult[],
  { config, measured }: MutationSettings,
): Finding[] {
  if (!after || measured.has(path)) return [];
  // Tests that import a file and yet do not load it are running a built or installed copy.
  const isMissed = ({ status }: MutantResult) => status === "unreached" || (status === "unloaded" && !isImported);
  const byLine = groupBy(
    results.filter(({ mutant }) => mutant.path === path),
    ({ mutant }) => mutant.line,
  );
  const lines = [...byLine.keys()].sort((a, b) => a - b);
  const missed = lines.filter((line) => byLine.get(line)?.every(isMissed));
  return missedLineFindings(
    { source: after.source, missed, ran: lines.filter((line) => !missed.includes(line)) },
    config,
  );
}
