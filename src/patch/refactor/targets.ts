import { standing } from "../../audit/findings.ts";
import { offendersIn } from "../../audit/static/offenders.ts";
import { readSource, readSources, type SourceFile } from "../../audit/static/source-file.ts";
import { textsOf } from "../../audit/texts.ts";
import { languageOf } from "../../code/languages.ts";
import { editablePaths } from "../../code/patch-limits.ts";
import { isForeign, isGenerated, isTestCode } from "../../code/paths.ts";
import { withheldPaths } from "../../model/files.ts";
import { uniqueBy } from "../../support/collections.ts";
import { UsageError } from "../../support/errors.ts";
import type { PathMatcher } from "../../support/globs.ts";
import { quote } from "../../support/text.ts";
import type { PatchContext } from "../job.ts";
import { type Measure, MEASURES, overlaps, type Piece, piecesOf } from "./measures.ts";

/** Code to refactor, and the measure that must improve. */
export interface Target extends Piece {
  measure: Measure;
  /** The audit's threshold. */
  limit: number;
}

export interface Selection {
  includes: PathMatcher;
  /** A person named the paths, so their worst code is taken even where it is within the limits. */
  isNamed: boolean;
  /** Unset, any. */
  by?: Measure;
}

type Code = Pick<PatchContext, "head" | "config">;

/** What is furthest past its limit comes first. No two overlap. */
export async function findTargets({ includes, isNamed, by }: Selection, code: Code): Promise<Target[]> {
  const { head, config } = code;
  const [mayEdit, isWithheld] = [editablePaths("refactor", config), withheldPaths(config)];
  const paths = head.paths.filter((path) => includes(path) && mayEdit(path) && !isWithheld(path));
  const sources = isNamed ? await readNamed(paths, code) : await readSources(code, paths);
  const measures = by ? [by] : (Object.keys(MEASURES) as Measure[]);
  const candidates = (among: readonly Measure[]) =>
    sources
      .flatMap((source) =>
        among.flatMap((measure) => {
          const limit = config.audit.thresholds[MEASURES[measure].threshold];
          return piecesOf(source, measure).map((piece): Target => ({ ...piece, measure, limit }));
        }),
      )
      .sort((a, b) => b.value / b.limit - a.value / a.limit);

  const offending = await offendingPlaces(sources, code);
  const offenders = candidates(measures).filter(({ measure, path, first, value, limit }) => {
    return value > limit && offending.has([MEASURES[measure].rule, path, measure === "file-size" ? 0 : first].join());
  });
  if (offenders.length > 0 || !isNamed) return withoutOverlaps(offenders);
  const improvable = candidates(by ? [by] : ["complexity", "function-length"]).filter(({ value }) => value > 1);
  return uniqueBy(improvable, ({ path }) => path);
}

/** How a sentence names a target. */
export function labelOf({ measure, name, path, first }: Target): string {
  if (measure === "file-size") return quote(path);
  return name ? `${quote(name)} in ${quote(path)}` : `the function at ${quote(`${path}:${first}`)}`;
}

async function readNamed(paths: readonly string[], { head }: Code): Promise<SourceFile[]> {
  const sources: SourceFile[] = [];
  const wanted = paths.filter((path) => languageOf(path) && !isTestCode(path) && !isForeign(path));
  for await (const { path, text } of textsOf(head, wanted)) {
    const source = isGenerated(text) ? undefined : await readSource(path, text);
    if (source) sources.push(source);
  }
  if (sources.length > 0) return sources;
  throw new UsageError(
    "Those paths hold no code that Assay may refactor",
    "Name application code in a language that it reads, which is not generated, ignored or protected",
  );
}

/** Where the audit has a finding. What the config or a comment silences is not an offender. */
async function offendingPlaces(sources: readonly SourceFile[], code: Code): Promise<Set<string>> {
  const offenders = sources.flatMap((source) => offendersIn(source, code.config.audit.thresholds));
  const findings = await standing(
    offenders.map(({ finding }) => finding),
    code,
  );
  return new Set(findings.map(({ rule, path, line }) => [rule, path, line].join()));
}

function withoutOverlaps(ranked: readonly Target[]): Target[] {
  const kept: Target[] = [];
  for (const target of ranked) if (!kept.some((other) => overlaps(other, target))) kept.push(target);
  return kept;
}
