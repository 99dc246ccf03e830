import type { Config } from "../../../config/schema.ts";
import { attempt, ModelError } from "../../../model/error.ts";
import type { DropReason, ModelChecks } from "../../../report/details/model.ts";
import { groupBy } from "../../../support/collections.ts";
import { plural } from "../../../support/text.ts";
import type { Desk, Review } from "../reviewer.ts";
import type { Grounds } from "../test-reviewer.ts";
import { merge } from "./merge.ts";
import { tryToRefute } from "./refute.ts";
import { type Candidate, screen } from "./screen.ts";

export interface Checked {
  /** Most urgent first. */
  kept: Candidate[];
  counts: ModelChecks;
  /** One for each claim that stays `suspected` because the second call failed. */
  errors: ModelError[];
}

const DROP_REASONS: Record<DropReason, string> = {
  "quote-not-found": "the quoted code is not there",
  "outside-scope": "about code that is not under review",
  unsupported: "without the case, standard or stated scope that its kind needs",
  duplicate: "already said",
  silenced: "switched off by the config or an assay-ignore comment",
  refuted: "refuted by a second call",
};

/** The free checks come first, so that only what passes them costs a second call. */
export async function checkClaims(reviews: Review[], grounds: Grounds, desk: Desk, config: Config): Promise<Checked> {
  const screened = await Promise.all(
    reviews.flatMap(({ reviewer, claims }) => claims.map((claim) => screen(claim, reviewer.name, grounds, config))),
  );
  const candidates = screened.filter((result) => typeof result !== "string");
  const merged = merge(candidates);
  const rulings = await Promise.all(merged.map((candidate) => attempt(tryToRefute(candidate, grounds, desk))));
  const kept = merged.flatMap((candidate, index): Candidate[] => {
    if (rulings[index] === "refuted") return [];
    const confidence = rulings[index] === "confirmed" ? "likely" : "suspected";
    return [{ ...candidate, finding: { ...candidate.finding, confidence } }];
  });

  const drops = [
    ...screened.filter((result) => typeof result === "string"),
    ...Array<DropReason>(candidates.length - merged.length).fill("duplicate"),
    ...rulings.filter((ruling) => ruling === "refuted"),
  ];
  const counts = {
    claimed: screened.length,
    kept: kept.length,
    moved: kept.filter(({ moved }) => moved).length,
    dropped: Object.fromEntries([...groupBy(drops, String)].map(([reason, all]) => [reason, all.length])),
  };
  return { kept, counts, errors: rulings.filter((ruling) => ruling instanceof ModelError) };
}

export function describeChecks({ claimed, kept, moved, dropped }: ModelChecks): string[] {
  if (claimed === 0) return [];
  const movedNote = moved > 0 ? `, ${moved} of them moved to the code that they quote` : "";
  return [
    `Kept ${kept} of ${plural(claimed, "claim")}${movedNote}.`,
    ...Object.entries(dropped).map(([reason, count]) => `Dropped ${count}: ${DROP_REASONS[reason as DropReason]}.`),
  ];
}
