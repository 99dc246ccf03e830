import * as z from "zod";
import { groupBy } from "../../support/collections.ts";
import { truncate } from "../../support/text.ts";
import { Report, type Section } from "../report.ts";

/** A report as it is shown on GitHub and kept in its check run. Later releases read it: only add optional fields. */
export const Result = z.object({
  report: Report,
  /** How many findings and failures were cut to save room. */
  omitted: z.int().optional(),
  dismissed: z.int().optional(),
  /** The fingerprints of the findings that have a comment on their line. */
  commented: z.array(z.string()).optional(),
  /** It came from a fork's own run, so anyone may have written it. */
  advisory: z.boolean().optional(),
  /** `/qa fix` could take up its failures. */
  offersFix: z.boolean().optional(),
  /** The workflow run that made it. */
  runUrl: z.string().optional(),
});
export type Result = z.infer<typeof Result>;

interface Room {
  items: number;
  characters: number;
}

const ROOMS: Room[] = [
  { items: 2000, characters: 20_000 },
  { items: 200, characters: 4000 },
  { items: 60, characters: 2000 },
  { items: 30, characters: 1000 },
  { items: 15, characters: 500 },
  { items: 6, characters: 300 },
  { items: 3, characters: 150 },
  { items: 1, characters: 60 },
];

/** The fullest rendering that fits in `maxBytes`. What is cut is the least severe, and is counted. */
export function fitted(maxBytes: number, render: (trim: (result: Result) => Result) => string): string {
  let text = "";
  for (const room of ROOMS) {
    text = render((result) => trimmed(result, room));
    if (Buffer.byteLength(text) <= maxBytes) break;
  }
  return text;
}

/** Keeps only what is shown, and of that only what the room holds. */
function trimmed(result: Result, { items, characters }: Room): Result {
  const { schema, command, verdict, score, ...full } = result.report;
  const findings = full.findings.slice(0, items);
  const groups = [...groupBy(full.failures, ({ group }) => group).values()];
  const failures = groups.slice(0, items).flatMap((group) => group.slice(0, items));
  const cut = full.findings.length - findings.length + full.failures.length - failures.length;
  const sections = (full.sections ?? []).slice(0, items).map((section) => trimmedSection(section, items));
  const lists = {
    findings,
    failures: failures.map((failure) => ({
      ...failure,
      reasons: failure.reasons.slice(0, items),
      jobs: failure.jobs?.slice(0, items),
    })),
    steps: full.steps.slice(0, items * 4),
    sections: [...sections, ...overflow(full, items)],
    notReviewed: full.notReviewed?.slice(0, items),
    ignores: full.ignores?.slice(0, items),
  };
  const report = { schema, command: truncate(command, 40), verdict, score, ...shortened(lists, characters) };
  return { ...result, report, omitted: (result.omitted ?? 0) + cut };
}

function overflow({ notReviewed = [], ignores = [] }: Partial<Report>, items: number): Section[] {
  return Object.entries({ "files were not reviewed": notReviewed, "ignores were added": ignores })
    .filter(([, list]) => list.length > items)
    .map(([what, list]) => ({ title: `${list.length - items} more ${what} than are listed` }));
}

function trimmedSection(section: Section, most: number): Section {
  const head = <Item>(list: Item[], note: (text: string) => Item) =>
    list.length > most + 1 ? [...list.slice(0, most), note(`and ${list.length - most} more`)] : list;
  const { items, table } = section;
  const width = most + 5;
  return {
    ...section,
    items: items && head(items, (text) => text),
    table: table && {
      columns: table.columns.slice(0, width),
      rows: head(table.rows, (text) => [text]).map((row) => row.slice(0, width)),
    },
  };
}

function shortened<Value>(value: Value, characters: number): Value {
  const shorten = (_: string, item: unknown) => (typeof item === "string" ? truncate(item, characters) : item);
  return JSON.parse(JSON.stringify(value, shorten)) as Value;
}
