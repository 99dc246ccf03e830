import type { Source } from "../../code/source.ts";
import type { SyntaxTree } from "../../code/syntax.ts";
import type { Share } from "../../report/details/prove.ts";
import type { FileCoverage } from "../../runners/coverage/coverage.ts";
import { sum } from "../../support/collections.ts";
import { isOffLimits } from "../mutants/noise.ts";

/** What the tests did on the changed lines of one file. */
export interface PatchCoverage {
  path: string;
  source: Source;
  lines: Share;
  branches: Share;
  /** Ascending. */
  missed: number[];
  ran: number[];
  /** Lines that ran, but not in every way. */
  partial: { line: number; taken: number; total: number }[];
}

export function patchCoverage(tree: SyntaxTree, changed: ReadonlySet<number>, coverage: FileCoverage): PatchCoverage {
  const code = codeLines(tree);
  const measured = [...changed].filter((line) => code.has(line) && coverage.lines.has(line)).sort((a, b) => a - b);
  const ran = measured.filter((line) => coverage.lines.get(line));
  const forks = measured.flatMap((line) => {
    const branches = coverage.branches.get(line);
    return branches ? [{ line, ...branches }] : [];
  });
  return {
    path: tree.source.path,
    source: tree.source,
    lines: { covered: ran.length, total: measured.length },
    branches: { covered: sum(forks.map(({ taken }) => taken)), total: sum(forks.map(({ total }) => total)) },
    missed: measured.filter((line) => !coverage.lines.get(line)),
    ran,
    partial: forks.filter(({ line, taken, total }) => taken < total && coverage.lines.get(line)),
  };
}

const JUMP = /^(return|break|continue|throw|raise|next)$/;

/** The lines that do something. Some tools also count comments, brackets and types, and all count logging. */
function codeLines({ root }: SyntaxTree): Set<number> {
  const lines = new Set<number>();
  root.walk((node) => {
    if (node.isNamed ? node.children.length === 0 && !isOffLimits(node) : JUMP.test(node.type)) lines.add(node.line);
    return !isOffLimits(node);
  });
  return lines;
}

export function percentOf({ covered, total }: Share): number {
  // Rounded down, so that 100% means all.
  return total === 0 ? 100 : Math.floor((covered * 1000) / total) / 10;
}

export function totalOf(shares: readonly Share[]): Share {
  return { covered: sum(shares.map(({ covered }) => covered)), total: sum(shares.map(({ total }) => total)) };
}

export function wholeFilePercent({ lines }: FileCoverage): number {
  return percentOf({ covered: [...lines.values()].filter(Boolean).length, total: lines.size });
}
