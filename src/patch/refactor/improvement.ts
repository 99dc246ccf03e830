import type { Change } from "../../repo/change.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import { countTokens, MEASURES, overlaps, type Piece, readPieces } from "./measures.ts";
import { labelOf, type Target } from "./targets.ts";

/** The share by which a measure must fall, unless it comes within its limit. */
const LEAST_GAIN = 0.1;
/** The share by which the code itself must shrink where its lines do. */
const LEAST_SHRINKAGE = 0.05;

export interface Improvement {
  /** The value of the worst piece that the target became. */
  after: number;
  /** Why that is no real improvement. */
  objection?: string;
}

/** The target where it stands after other edits to its file. Nothing if they changed it too. */
export async function relocate(target: Target, files: Snapshot): Promise<Target | undefined> {
  const pieces = await readPieces(files, target.path, target.measure);
  const [nearest] = pieces
    .filter(({ name, value }) => name === target.name && value === target.value)
    .sort((a, b) => Math.abs(a.first - target.first) - Math.abs(b.first - target.first));
  return nearest && { ...target, ...nearest };
}

/** Measures what a change made of a target. To rename it, move it or squeeze its layout gains nothing. */
export async function improvementOf(target: Target, change: Change): Promise<Improvement> {
  const { measure, value, limit } = target;
  const heirs = await heirsOf(target, change);
  const after = Math.max(0, ...heirs.map((heir) => heir.value));
  const went = `The ${MEASURES[measure].label} of ${labelOf(target)} went from ${value} to ${after}`;
  const cameWithinLimit = value > limit && after <= limit;
  if (!cameWithinLimit && after > value * (1 - LEAST_GAIN)) {
    return { after, objection: `${went}, counting the code that moved. That is no real improvement.` };
  }
  if (measure === "complexity") return { after };
  const tokens = await Promise.all(heirs.map((heir) => countTokens(change.head, heir)));
  const share = Math.min(LEAST_SHRINKAGE, (1 - after / value) / 2);
  const hasShrunk = Math.max(0, ...tokens) <= (await countTokens(change.base, target)) * (1 - share);
  return hasShrunk ? { after } : { after, objection: `${went}, but only by its layout or its comments.` };
}

/** The pieces that may hold the target's code now: all but those that were there beside it, and have not grown. */
async function heirsOf(target: Target, { base, head, files }: Change): Promise<Piece[]> {
  const { path, measure } = target;
  const paths = new Set([path, ...files.map((file) => file.path)]);
  const pieces = (await Promise.all([...paths].map((one) => readPieces(head, one, measure)))).flat();
  const before = await readPieces(base, path, measure);
  const own = before.find(
    ({ first, last, name }) => first === target.first && last === target.last && name === target.name,
  );
  // A function around the target grows longer by the helpers that are put beside it.
  const encloses = (piece: Piece) => overlaps(piece, target) && piece.value > target.value;
  const bystanders = before
    .filter((piece) => piece !== own)
    .map((piece) => (measure === "function-length" && encloses(piece) ? { ...piece, value: Infinity } : piece))
    .sort((a, b) => a.value - b.value);
  return pieces
    .sort((a, b) => b.value - a.value)
    .filter(({ name, value }) => {
      const index = bystanders.findIndex((other) => other.name === name && other.value >= value);
      if (index >= 0) bystanders.splice(index, 1);
      return index < 0;
    });
}
