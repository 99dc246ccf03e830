import type { Shape } from "../../audit/static/shapes.ts";
import { readSource } from "../../audit/static/source-file.ts";
import type { LineRange } from "../../repo/change.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import { nodesIn, rootOf } from "../gate/syntax.ts";

export type Measure = "file-size" | "function-length" | "complexity";

/** For each measure, its key in `audit.thresholds` and the audit's rule. */
export const MEASURES = {
  "file-size": { threshold: "file-lines", rule: "long-file", label: "file size" },
  "function-length": { threshold: "function-lines", rule: "long-function", label: "function length" },
  complexity: { threshold: "complexity", rule: "complex-function", label: "complexity" },
} as const satisfies Record<Measure, unknown>;

/** A file or a function, with its value by one measure. */
export interface Piece extends LineRange {
  path: string;
  /** Empty for a file and for a callback. */
  name: string;
  value: number;
}

export function piecesOf(
  { path, lines, functions }: { path: string; lines: number; functions: readonly Shape[] },
  measure: Measure,
): Piece[] {
  if (measure === "file-size") return [{ path, name: "", first: 1, last: lines, value: lines }];
  return functions.map((shape) => ({
    path,
    name: shape.name,
    first: shape.line,
    last: shape.line + shape.lines - 1,
    value: measure === "complexity" ? shape.complexity : shape.lines,
  }));
}

/** Measures a file as the audit does. */
export async function readPieces(files: Snapshot, path: string, measure: Measure): Promise<Piece[]> {
  const text = await files.text(path);
  const source = text === undefined ? undefined : await readSource(path, text);
  return source ? piecesOf(source, measure) : [];
}

/** How much code a piece holds, whatever its layout and its comments. */
export async function countTokens(files: Snapshot, { path, first, last }: Piece): Promise<number> {
  const root = await rootOf(files, path);
  if (!root) return 0;
  const tokens = nodesIn(root, (node) => node.children.length === 0 && !node.isComment && !node.parent?.isComment);
  return tokens.filter(({ line }) => first <= line && line <= last).length;
}

export function overlaps(a: Piece, b: Piece): boolean {
  return a.path === b.path && a.first <= b.last && b.first <= a.last;
}
