import type { Section } from "../../report/report.ts";
import { redact } from "../../support/redact.ts";
import { quote } from "../../support/text.ts";
import { listSection } from "../sections.ts";
import type { Generation } from "./generation.ts";
import type { Source } from "./sources.ts";
import { describeWitness } from "./witness.ts";

export function summarySections(generation: Generation, isAccepted: boolean, leftOut: readonly Source[]): Section[] {
  const hasTests = isAccepted && generation.kept.length > 0;
  const missed = hasTests ? generation.missed : generation.scanned.flatMap((source) => source.missed);
  const unnoticed = missed.map(({ path, line, description }) => `${quote(`${path}:${line}`)}: ${description}`);
  const folded = (section: Section) => ({ ...section, folded: true });
  return [
    ...(hasTests ? [testsSection(generation)] : []),
    ...(generation.scanned.length > 0 ? [gapsSection(generation, hasTests)] : []),
    ...listSection("Mutants that no test notices", unnoticed).map(folded),
    ...listSection(
      "Not looked at, being beyond `--limit`",
      leftOut.map(({ path }) => quote(path)),
    ).map(folded),
  ];
}

function testsSection({ kept }: Generation): Section {
  const rows = kept.map(({ name, path, witness }) =>
    [quote(name, 160), quote(path), `It ${describeWitness(witness)}.`].map((cell) => redact(cell)),
  );
  return { title: "New tests", table: { columns: ["Test", "File", "Why it is kept"], rows } };
}

function gapsSection(generation: Generation, hasTests: boolean): Section {
  const { scanned, coverage, missed: left } = generation;
  const rows = scanned.map(({ path, reasons, mutants, missed, unknown, coverage: before }) => {
    const share = (count: number) => `${count} of ${mutants}${unknown > 0 ? `, ${unknown} not judged` : ""}`;
    const stillMissed = left.filter((mutant) => mutant.path === path).length;
    return hasTests
      ? [quote(path), before, coverage.get(path) ?? "not measured", share(missed.length), share(stillMissed)]
      : [quote(path), before, share(missed.length), reasons.join("; ")];
  });
  const columns = hasTests
    ? ["File", "Line coverage before", "After", "Mutants missed before", "After"]
    : ["File", "Line coverage", "Mutants missed", "Risk"];
  return { title: hasTests ? "Coverage" : "Gaps", table: { columns, rows } };
}
