import * as z from "zod";
import { FileCoverage, linesBetween, refuseLongSpans, type ReportedFile } from "../coverage.ts";

const Position = z.object({ line: z.number().nullish() });
const Range = z.object({ start: Position, end: Position });
const Count = z.number().nullable();

const Entry = z.object({
  path: z.string().optional(),
  statementMap: z.record(z.string(), Range),
  s: z.record(z.string(), Count),
  branchMap: z.record(z.string(), z.object({ loc: Range.optional(), line: z.number().optional() })).default({}),
  b: z.record(z.string(), z.array(Count)).default({}),
});
/** Some versions of Jest wrap each entry. */
const Report = z.record(z.string(), z.union([Entry, z.object({ data: Entry }).transform(({ data }) => data)]));

/** Reads `coverage-final.json`. */
export function readIstanbul(text: string): ReportedFile[] {
  const report = Report.safeParse(JSON.parse(text));
  if (!report.success) throw new Error("it is JSON, but not Istanbul's coverage-final.json");
  const ranges = Object.values(report.data).flatMap(({ statementMap }) => Object.values(statementMap));
  refuseLongSpans(ranges.map(({ start, end }) => (end.line ?? 0) - (start.line ?? 0) + 1));
  return Object.entries(report.data).map(([name, entry]) => ({ names: [entry.path ?? name], coverage: read(entry) }));
}

function read({ statementMap, s, branchMap, b }: z.output<typeof Entry>): FileCoverage {
  const coverage = new FileCoverage();
  const statements = Object.entries(statementMap).map(([id, { start, end }]) => ({
    first: start.line ?? 0,
    last: end.line ?? 0,
    ran: (s[id] ?? 0) > 0,
  }));
  for (const { first, ran } of statements) coverage.addLine(first, ran);
  // The further lines of a statement share the fate of the smallest one that holds them.
  for (const { first, last, ran } of statements.sort((x, y) => x.last - x.first - (y.last - y.first))) {
    for (const line of linesBetween(first, last)) if (!coverage.lines.has(line)) coverage.addLine(line, ran);
  }
  for (const [id, { loc, line }] of Object.entries(branchMap)) {
    const counts = b[id] ?? [];
    coverage.addBranches(
      loc?.start.line ?? line ?? 0,
      counts.filter((count) => (count ?? 0) > 0).length,
      counts.length,
    );
  }
  return coverage;
}
