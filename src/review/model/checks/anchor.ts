import { posix } from "node:path";
import type { LineRange } from "../../../repo/change.ts";
import type { Claim } from "../claim.ts";
import type { Subject } from "../subjects.ts";
import { distance, locate, squeezed } from "./locate.ts";

export interface Anchor {
  subject: Subject;
  lines: LineRange;
  /** The quote was not at the line that the claim named. */
  moved: boolean;
}

/** Code that occurs more than once is taken to be the occurrence this near the named line. */
const NEARBY = 10;
/** Only a quote this long identifies a file by itself. */
const DISTINCTIVE = 20;

/** Where the code that a claim quotes really is, if it is in a file under review and the place is beyond doubt. */
export function anchor({ path, line, quote }: Claim, subjects: readonly Subject[]): Anchor | undefined {
  const named = subjects.find((subject) => subject.path === posix.normalize(path));
  const places = named ? locate(quote, named.text).sort((a, b) => distance(a, line) - distance(b, line)) : [];
  const [nearest] = places;
  if (named && nearest) {
    const off = distance(nearest, line);
    return places.length === 1 || off <= NEARBY ? { subject: named, lines: nearest, moved: off > 0 } : undefined;
  }
  if (squeezed(quote).length < DISTINCTIVE) return undefined;
  const elsewhere = subjects
    .filter(({ text }) => squeezed(text).includes(squeezed(quote)))
    .flatMap((subject) => locate(quote, subject.text).map((lines) => ({ subject, lines, moved: true })));
  return elsewhere.length === 1 ? elsewhere[0] : undefined;
}
