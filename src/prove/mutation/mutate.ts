import fs from "node:fs/promises";
import { join } from "node:path";
import { languageOf } from "../../code/languages.ts";
import type { TestCommand } from "../../runners/types.ts";
import { groupBy, sum } from "../../support/collections.ts";
import { decodeText } from "../../support/decode.ts";
import { plural } from "../../support/text.ts";
import { joinGroups, type Lab, type TestGroup } from "../lab.ts";
import { findMutants } from "../mutants/find.ts";
import { type Mutant, MUTANT_KINDS } from "../mutants/mutant.ts";
import { PlainTrials } from "./plain.ts";
import { warmTrials } from "./switching/warm.ts";
import { MUTANT_STATUSES, type Verdict } from "./verdict.ts";

export interface MutationTarget {
  path: string;
  lines: ReadonlySet<number>;
  /** The tests that may reach the file, likeliest first. */
  tests: readonly TestGroup[];
  /** The mutants of riskier files go first. */
  risk?: number;
}

export interface MutationOptions {
  budgetMs: number;
  /** Go on with a line that already has a survivor. */
  exhaustive?: boolean;
  /** The ids of the only mutants to try, such as the survivors of an earlier call. */
  only?: ReadonlySet<string>;
}

export type MutantResult = Verdict & { mutant: Mutant };

/** Breaks the given lines of the worktree's files in every known way, and runs the given tests against each. */
export async function mutate(
  lab: Lab,
  targets: readonly MutationTarget[],
  { budgetMs, exhaustive = false, only }: MutationOptions,
): Promise<MutantResult[]> {
  const deadline = Date.now() + budgetMs;
  const mutants = (await riskiestFirst(lab, targets)).filter(({ id }) => only?.has(id) ?? true);
  const testsOf = ({ path }: Mutant) => targets.find((target) => target.path === path)?.tests ?? [];
  lab.progress(`Trying ${plural(mutants.length, "mutant")}`);

  const trials = new Map<TestCommand, Trials>();
  const isKilled = (mutant: Mutant) => [...trials.values()].some(({ warm }) => warm.get(mutant)?.status === "killed");
  for (const group of joinGroups(mutants.flatMap(testsOf))) {
    const open = mutants.filter(
      (mutant) => !isKilled(mutant) && testsOf(mutant).some(({ command }) => command === group.command),
    );
    const switchable = open.filter(({ path }) => languageOf(path) === "javascript");
    const warm = await warmTrials(lab, group, switchable, deadline);
    trials.set(group.command, { warm, plain: new PlainTrials(lab, group, open) });
  }

  const results: MutantResult[] = [];
  const linesWithSurvivor = new Set<string>();
  for (const mutant of mutants) {
    const line = `${mutant.path}:${mutant.line}`;
    const verdict = await judge(mutant, testsOf(mutant), trials, () => {
      if (!exhaustive && linesWithSurvivor.has(line)) return "spared";
      if (Date.now() >= deadline) return "left";
      lab.progress(`Mutant ${results.length + 1} of ${mutants.length}: ${line}`);
      return undefined;
    });
    if (verdict.status === "survived") linesWithSurvivor.add(line);
    results.push({ ...verdict, mutant });
  }
  return results;
}

interface Trials {
  warm: Map<Mutant, Verdict>;
  plain: PlainTrials;
}

/** `excuse` is asked before each start of a runner, and may give a reason not to. */
async function judge(
  mutant: Mutant,
  groups: readonly TestGroup[],
  trials: ReadonlyMap<TestCommand, Trials>,
  excuse: () => "spared" | "left" | undefined,
): Promise<Verdict> {
  const kill = [...trials.values()].map(({ warm }) => warm.get(mutant)).find((verdict) => verdict?.status === "killed");
  if (kill) return kill;

  const verdicts: Verdict[] = [];
  for (const group of groups) {
    const { warm, plain } = trials.get(group.command) ?? {};
    let verdict = warm?.get(mutant);
    if (plain && (!verdict || (verdict.status === "survived" && mayCheckTypes(group.command, mutant)))) {
      const status = excuse();
      if (status) return { status };
      verdict = await plain.judge(mutant, group);
    }
    if (verdict?.status === "killed" || verdict?.status === "invalid") return verdict;
    if (verdict) verdicts.push(verdict);
  }
  const status =
    MUTANT_STATUSES.find((candidate) => verdicts.some((verdict) => verdict.status === candidate)) ?? "unloaded";
  return status === "survived" ? { status, tests: sum(verdicts.map(({ tests = 0 }) => tests)) } : { status };
}

/** The switches hide a mutant's type errors, so its survival is then confirmed on the file itself. */
function mayCheckTypes({ runner, before }: TestCommand, { path }: Mutant): boolean {
  return (runner === "jest" || before.length > 0) && /\.[cm]?tsx?$/.test(path);
}

/** Within a level of risk every line has its first mutant before any has its second, and decisions come before values. */
async function riskiestFirst(lab: Lab, targets: readonly MutationTarget[]): Promise<Mutant[]> {
  const ranked: { mutant: Mutant; risk: number; round: number; kind: number }[] = [];
  for (const { path, lines, risk = 0 } of targets) {
    const text = decodeText(await fs.readFile(join(lab.worktree.root, path))) ?? "";
    for (const sameLine of groupBy(await findMutants(path, text, lines), ({ line }) => line).values()) {
      ranked.push(
        ...sameLine.map((mutant, round) => ({ mutant, risk, round, kind: MUTANT_KINDS.indexOf(mutant.kind) })),
      );
    }
  }
  return ranked.sort((a, b) => b.risk - a.risk || a.round - b.round || a.kind - b.kind).map(({ mutant }) => mutant);
}
