import { criticalPaths } from "../../config/policy.ts";
import type { Config } from "../../config/schema.ts";
import { type Finding, fingerprint } from "../../report/finding.ts";
import type { Coverage } from "../../runners/coverage/coverage.ts";
import { groupBy, uniqueBy } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import { missedLineFindings } from "../coverage/findings.ts";
import type { Lab } from "../lab.ts";
import { diffOf, type Mutant } from "../mutants/mutant.ts";
import type { ChangedSource } from "../scope.ts";
import { type StepResult, stepResult } from "../step.ts";
import { type MutantResult, mutate } from "./mutate.ts";
import type { MutantStatus } from "./verdict.ts";

export interface MutationSettings {
  config: Config;
  budgetSeconds: number;
  /** Files that went wrong lately. */
  troubled: ReadonlyMap<string, string>;
  /** What the coverage step has reported on. */
  coverage: Coverage;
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

/** Also gives the files that the coverage tool is `blindTo`: a test failed for a line that it says no test runs. */
export async function mutationStep(
  lab: Lab,
  sources: readonly ChangedSource[],
  settings: MutationSettings,
): Promise<StepResult & { blindTo?: ReadonlySet<string> }> {
  const { config, budgetSeconds, troubled, coverage } = settings;
  const isCritical = criticalPaths(config);
  const targets = sources
    .filter(({ lines }) => lines.size > 0)
    .map((source) => ({ ...source, risk: 2 * Number(isCritical(source.path)) + Number(troubled.has(source.path)) }));
  const startedAt = Date.now();
  const tried = await mutate(lab, targets, { budgetMs: budgetSeconds * 1000 });
  const durationMs = Date.now() - startedAt;
  if (tried.length === 0) return stepResult("mutation", "skipped", "the changed lines hold nothing to break");

  const isUncovered = ({ path, line }: Mutant) => coverage.get(path)?.lines.get(line) === false;
  const blindTo = new Set(
    tried.flatMap(({ status, mutant }) => (status === "killed" && isUncovered(mutant) ? mutant.path : [])),
  );
  const isReported = (mutant: Mutant) => isUncovered(mutant) && !blindTo.has(mutant.path);
  // A probe stands before a whole statement, so coverage knows better whether one of its lines runs.
  const results = tried.map(({ mutant, ...verdict }): MutantResult =>
    verdict.status === "survived" && isReported(mutant) ? { mutant, status: "unreached" } : { mutant, ...verdict },
  );

  const byStatus = groupBy(results, ({ status }) => status);
  const counts = Object.fromEntries([...byStatus].map(([status, { length }]) => [status, length]));
  const tally = Object.entries(WORDS).flatMap(([status, words]) =>
    counts[status] ? `${counts[status]} ${words}` : [],
  );
  const survivors = uniqueBy(byStatus.get("survived") ?? [], ({ mutant }) => `${mutant.path}:${mutant.line}`);
  // Tests that import a file and yet do not load it are running a built or installed copy.
  const isMissed = ({ status, mutant }: MutantResult) =>
    status === "unreached" ||
    (status === "unloaded" && sources.some(({ path, isImported }) => path === mutant.path && !isImported));
  const hasAnswer = results.some(
    (result) => isMissed(result) || ["killed", "survived", "invalid"].includes(result.status),
  );
  const unreported = results.filter(({ mutant }) => !isReported(mutant));
  return {
    ...stepResult("mutation", hasAnswer ? "ran" : "failed", `${plural(results.length, "mutant")}: ${tally.join(", ")}`),
    findings: [...survivors.map(survivorFinding), ...missedLines(unreported, isMissed, config)],
    proof: { mutation: { counts, survivors: survivors.map(({ mutant }) => editOf(mutant)), durationMs } },
    blindTo,
  };
}

function editOf({ id, path, line, start, end, replacement }: Mutant) {
  return { id, path, line, start, end, replacement };
}

function survivorFinding({ mutant, tests = 0 }: MutantResult): Finding {
  const passing =
    ["the tests still pass", "the 1 test still passes"][tests] ?? `all ${plural(tests, "test")} still pass`;
  return {
    rule: "surviving-mutant",
    severity: "medium",
    confidence: "proven",
    path: mutant.path,
    line: mutant.line,
    message: `With ${mutant.description}, ${passing}. Add a test that tells the two apart.`,
    evidence: diffOf(mutant),
    fingerprint: fingerprint("surviving-mutant", mutant.path, mutant.id),
  };
}

/** The probes of mutants show lines that no test runs, also where there is no coverage tool. */
function missedLines(results: MutantResult[], isMissed: (result: MutantResult) => boolean, config: Config): Finding[] {
  return [...groupBy(results, ({ mutant }) => mutant.node.source)].flatMap(([source, ofFile]) => {
    const byLine = groupBy(ofFile, ({ mutant }) => mutant.line);
    const lines = [...byLine.keys()].sort((a, b) => a - b);
    const missed = lines.filter((line) => byLine.get(line)?.every(isMissed));
    return missedLineFindings({ source, missed, ran: lines.filter((line) => !missed.includes(line)) }, config);
  });
}
