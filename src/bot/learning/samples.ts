import { receptionsSince } from "../../github/dashboard/votes.ts";
import { groupBy } from "../../support/collections.ts";
import { redact } from "../../support/redact.ts";
import { oneLine, truncate } from "../../support/text.ts";
import { findCommandLine } from "../comment-command.ts";
import { dayOf, type Sample } from "../dashboard/history.ts";
import type { Session } from "../session.ts";

/** A reaction does not count as a change to its pull request, so each run looks well past the last. */
const LOOK_BACK_DAYS = 30;
const SAMPLES_PER_RULE = 50;
const MAX_REASON = 300;

/** The known samples and the new ones, oldest first. An answer that was changed or taken back replaces its sample. */
export async function gatherSamples(session: Session, known: readonly Sample[], now: Date): Promise<Sample[]> {
  const receptions = await receptionsSince(session.github, await session.identity(), dayOf(now, LOOK_BACK_DAYS));
  const samples = new Map(known.map((sample) => [sample.id, sample]));
  for (const { id, rule, createdAt, accepted, replies } of receptions) {
    if (accepted === undefined) samples.delete(id);
    else
      samples.set(id, { id, rule, day: createdAt.slice(0, 10), accepted, reason: replies.map(reasonIn).find(Boolean) });
  }
  const byAge = (a: Sample, b: Sample) => a.id - b.id;
  const byRule = groupBy([...samples.values()].sort(byAge), ({ rule }) => rule);
  return [...byRule.values()].flatMap((own) => own.slice(-SAMPLES_PER_RULE)).sort(byAge);
}

/** What follows `/qa dismiss`, on its line or below. */
function reasonIn(reply: string): string | undefined {
  if (!/^dismiss\b/i.test(findCommandLine(reply) ?? "")) return undefined;
  const [, reason = ""] = /\/qa\s+dismiss\b[\s:,.-]*([^]*)/i.exec(reply) ?? [];
  return truncate(oneLine(redact(reason)), MAX_REASON) || undefined;
}
