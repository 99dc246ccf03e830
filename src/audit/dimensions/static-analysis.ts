import type { Thresholds } from "../../config/audit.ts";
import type { Measurement } from "../../report/details/audit.ts";
import type { Finding } from "../../report/finding.ts";
import { groupBy, sum } from "../../support/collections.ts";
import { plural, quote } from "../../support/text.ts";
import { blend, type Outcome, type Todo } from "../dimension.ts";
import type { CheckRun, Evidence } from "../evidence/evidence.ts";
import { finding, standing, type Target } from "../findings.ts";
import { type Stake, whyItMatters } from "../hotspots.ts";
import { importCycles } from "../static/cycles.ts";
import { FUNCTION_LIMITS, type Offender, offendersIn } from "../static/offenders.ts";
import type { SourceFile } from "../static/source-file.ts";
import { unusedCode } from "../static/unused.ts";

/** The share of files or functions at fault that leaves a measure with no marks. */
const HOPELESS = { files: 0.4, functions: 0.2, cycles: 0.1, unused: 0.1 };

interface Input {
  sources: SourceFile[];
  stakes: Map<string, Stake>;
  checks: Evidence["checks"];
}

export async function judgeStaticAnalysis({ sources, stakes, checks }: Input, target: Target): Promise<Outcome> {
  const runs = checks.value ?? [];
  if (sources.length === 0 && runs.length === 0)
    return { reason: "found no source code in a language that Assay reads" };
  const { thresholds } = target.config.audit;
  const offenders = sources.flatMap((file) => offendersIn(file, thresholds));
  const structural = [...(await importCycles(sources, target.head)), ...(await unusedCode(sources, target.head))];
  const findings = await standing(
    [...runs.flatMap(failingCheck), ...offenders.map((one) => one.finding), ...structural],
    target,
  );

  const byRule = groupBy(findings, ({ rule }) => rule);
  const count = (rule: string) => byRule.get(rule)?.length ?? 0;
  const lengths = new Map(sources.map(({ path, lines }) => [path, lines]));
  const severe = (byRule.get("long-file") ?? []).filter(
    ({ path }) => (lengths.get(path) ?? 0) > thresholds["file-lines-severe"],
  ).length;
  const functions = sum(sources.map((file) => file.functions.length));
  const rate = (faults: number, total: number, hopeless: number) =>
    total > 0 ? Math.max(0, 1 - faults / total / hopeless) : undefined;
  return {
    grade: blend([
      [rate(count("failing-check"), runs.length, 1), 30],
      [rate(count("long-file") + severe, sources.length, HOPELESS.files), 15],
      [rate(sum(FUNCTION_LIMITS.map(({ rule }) => count(rule))), functions, HOPELESS.functions), 35],
      [rate(count("import-cycle"), sources.length, HOPELESS.cycles), 10],
      [rate(count("unused-code"), functions, HOPELESS.unused), 10],
    ]),
    reason: `${plural(functions, "function")} in ${plural(sources.length, "file")}; lint and types${checks.value ? " from" : " not measured:"} ${checks.origin}`,
    measurements: [...checkCounts(runs), ...counts(count, severe, thresholds)],
    findings,
    todos: todosOf(findings, offenders, stakes, thresholds),
  };
}

function failingCheck({ name, path, problems, evidence }: CheckRun): Finding[] {
  if (problems === 0) return [];
  const message = `${quote(name)} reports ${plural(problems, "problem")}. Mend them, so that a new one stands out.`;
  return [
    finding("failing-check", name, { severity: "medium", confidence: "proven", path, line: 0, message, evidence }),
  ];
}

function checkCounts(runs: CheckRun[]): Measurement[] {
  return [...groupBy(runs, ({ kind }) => kind)].map(([kind, list]) => ({
    name: kind === "lint" ? "lint problems" : "type errors",
    value: sum(list.map(({ problems }) => problems)),
    max: 0,
  }));
}

function counts(count: (rule: string) => number, severe: number, limits: Thresholds): Measurement[] {
  const rows: [string, number][] = [
    ["import cycles", count("import-cycle")],
    ["unused functions", count("unused-code")],
    [`files over ${limits["file-lines"]} lines`, count("long-file")],
    [`files over ${limits["file-lines-severe"]} lines`, severe],
    [`functions over ${limits["function-lines"]} lines`, count("long-function")],
    [`functions over complexity ${limits.complexity}`, count("complex-function")],
    [`functions nested over ${limits.nesting} deep`, count("deep-nesting")],
    [`functions with over ${limits.parameters} parameters`, count("many-parameters")],
  ];
  return rows.map(([name, value]) => ({ name, value, max: 0 }));
}

/** Complex code is worth the work where it is often changed, or critical. */
function todosOf(findings: Finding[], offenders: Offender[], stakes: Map<string, Stake>, limits: Thresholds): Todo[] {
  const values = new Map(
    offenders.map(({ finding: { rule, path, line }, value }) => [[rule, path, line].join(), value]),
  );
  return findings.flatMap(({ rule, path, line, message, evidence = "" }): Todo[] => {
    const stake = stakes.get(path);
    if (rule === "failing-check") return [{ text: message, risk: 38 }];
    if (rule === "import-cycle") return [{ path, line, text: `Break the import cycle ${evidence}.`, risk: 12 }];
    if (!stake || (rule !== "complex-function" && rule !== "long-file")) return [];
    const excess =
      (values.get([rule, path, line].join()) ?? 0) / limits[rule === "long-file" ? "file-lines-severe" : "complexity"];
    const text = `${message} (The file: ${whyItMatters(stake)}.)`;
    return [{ path, line, text, risk: Math.min(excess, 5) * (2 + 6 * stake.weight) }];
  });
}
