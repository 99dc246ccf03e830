import { groupBy } from "../../../support/collections.ts";
import { FileCoverage, linesBetween, refuseLongSpans, type ReportedFile } from "../coverage.ts";

const BLOCK = /^(.+):(\d+)\.\d+,(\d+)\.\d+ (\d+) (\d+)[ \t]*$/gm;

export function readGoProfile(text: string): ReportedFile[] {
  const all = [...text.matchAll(BLOCK)];
  refuseLongSpans(all.map(([, , first, last]) => Number(last) - Number(first) + 1));
  return [...groupBy(all, ([, name = ""]) => name)].map(([name, blocks]) => {
    const coverage = new FileCoverage();
    for (const [, , first, last, statements, count] of blocks) {
      if (statements === "0") continue;
      for (const line of linesBetween(Number(first), Number(last))) coverage.addLine(line, Number(count) > 0);
    }
    return { names: [name], coverage };
  });
}
