import type { Sighting } from "../readers/reader.ts";
import type { LoggedFailure } from "../types.ts";
import { describe } from "./describe.ts";
import { condense, show } from "./excerpt.ts";

/** The more there is to read, the less each further failure shows. */
const EXCERPT_LINES = { full: 14, oneOfMany: 7, repeat: 4 };
const FEW = 3;

export function failuresOf(sightings: readonly Sighting[]): LoggedFailure[] {
  const groups = new Set<string>();
  return sightings.map((sighting, at) => {
    const failure = describe(sighting);
    const isFull = at === 0 || sightings.length <= FEW;
    const limit = EXCERPT_LINES[isFull ? "full" : groups.has(failure.group) ? "repeat" : "oneOfMany"];
    groups.add(failure.group);
    const { lines, key = [], isWhole, tally } = sighting;
    const shown = isWhole ? key : condense(lines, key, limit);
    return { ...failure, excerpt: show(tally && at === 0 ? [...shown, tally] : shown) };
  });
}
