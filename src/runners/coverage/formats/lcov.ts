import { FileCoverage, type ReportedFile } from "../coverage.ts";

export function readLcov(text: string): ReportedFile[] {
  const files: ReportedFile[] = [];
  let coverage: FileCoverage | undefined;
  for (const [, record, value = ""] of text.matchAll(/^[ \t]*(SF|DA|BRDA):(.*)$/gm)) {
    if (record === "SF") {
      coverage = new FileCoverage();
      files.push({ names: [value.trim()], coverage });
      continue;
    }
    const fields = value.split(",");
    if (record === "DA") coverage?.addLine(Number(fields[0]), Number(fields[1]) > 0);
    // A branch's name may hold commas, and its count is `-` where it was never weighed.
    else coverage?.addBranches(Number(fields[0]), Number(Number(fields.at(-1)) > 0), 1);
  }
  return files;
}
