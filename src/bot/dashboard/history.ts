// What the dashboard remembers. It lives in users' issues: add only optional fields, and never change the meaning of one.
import { deflateRawSync, inflateRawSync } from "node:zlib";
import * as z from "zod";
import { UsageError } from "../../support/errors.ts";

const VERSION = 1;
const MAX_PACKED_BYTES = 60_000;
const MAX_UNPACKED_BYTES = 16 * 2 ** 20;
const DAY_MS = 24 * 60 * 60_000;

/** As YYYY-MM-DD, in UTC. */
const Day = z.iso.date();

/** The team's answer to one finding. */
export const Sample = z.object({
  /** That of our comment. */
  id: z.int(),
  rule: z.string(),
  /** When the finding was made. */
  day: Day,
  accepted: z.boolean(),
  reason: z.string().optional(),
});
export type Sample = z.infer<typeof Sample>;

export const History = z.object({
  version: z.literal(VERSION),
  ranAt: z.iso.datetime().optional(),
  /** Whether the App or the Action wrote it last. */
  door: z.string().optional(),
  /** One row a day, oldest first. */
  trend: z.array(z.object({ day: Day, score: z.number().optional(), coverage: z.number().optional() })).default([]),
  flaky: z.array(z.object({ test: z.string(), path: z.string().optional(), first: Day, last: Day })).default([]),
  /** Of the last run's hotspots, by path. */
  risks: z.record(z.string(), z.number()).default({}),
  /** Short digests of the last run's untested files. Unset where there were too many to keep. */
  untested: z.array(z.string()).optional(),
  /** The signals that mark a change, which stay in view for some days. */
  news: z.array(z.object({ day: Day, signal: z.string(), text: z.string() })).default([]),
  /** Oldest first. */
  samples: z.array(Sample).default([]),
});
export type History = z.infer<typeof History>;

export function dayOf(time: Date, daysBack = 0): string {
  return new Date(time.getTime() - daysBack * DAY_MS).toISOString().slice(0, 10);
}

/** Past the room that a comment has, the oldest entries go. */
export function packHistory(history: History): string {
  const packed = deflateRawSync(JSON.stringify(history)).toString("base64url");
  if (packed.length <= MAX_PACKED_BYTES) return packed;
  const newer = <Item>(items: Item[]) => items.slice(Math.ceil(items.length / 10));
  const { trend, flaky, news, samples, risks } = history;
  return packHistory({
    ...history,
    trend: newer(trend),
    flaky: newer(flaky),
    news: newer(news),
    samples: newer(samples),
    risks: Object.fromEntries(newer(Object.entries(risks))),
    untested: undefined,
  });
}

/** The newest of the copies that can be read, or an empty history. */
export function unpackHistory(copies: readonly string[] = []): History {
  const stored = copies.map(inflate);
  if (stored.some((data) => z.object({ version: z.int().gt(VERSION) }).safeParse(data).success)) {
    throw new UsageError("A later release of Assay wrote the dashboard", "Upgrade Assay");
  }
  const readable = stored.flatMap((data) => History.safeParse(data).data ?? []);
  const [newest] = readable.sort((a, b) => (b.ranAt ?? "").localeCompare(a.ranAt ?? ""));
  return newest ?? History.parse({ version: VERSION });
}

function inflate(packed: string): unknown {
  try {
    const json = inflateRawSync(Buffer.from(packed, "base64url"), { maxOutputLength: MAX_UNPACKED_BYTES });
    return JSON.parse(json.toString());
  } catch {
    return undefined;
  }
}
