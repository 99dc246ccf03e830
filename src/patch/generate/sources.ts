import { importGraph } from "../../code/imports/graph.ts";
import { languageOf } from "../../code/languages.ts";
import { isForeign, isGenerated, isTestCode } from "../../code/paths.ts";
import { criticalPaths } from "../../config/policy.ts";
import { withheldPaths } from "../../model/files.ts";
import { readEdits } from "../../prove/edits.ts";
import { troubledPaths } from "../../prove/history.ts";
import type { Change } from "../../repo/change.ts";
import { changedLines } from "../../repo/changed-lines.ts";
import { isProductCode, isScript } from "../../review/untested/scope.ts";
import type { Cache } from "../../support/cache.ts";
import type { PathMatcher } from "../../support/globs.ts";
import type { PatchContext } from "../job.ts";

/** What to write tests for. */
export interface Selection {
  /** Unset, whole files. */
  change?: Change;
  /** Set when paths were named. */
  includes?: PathMatcher;
}

/** Lines that are to be tested. */
export interface Source {
  path: string;
  lines: ReadonlySet<number>;
  risk: number;
  /** What makes it risky. */
  reasons: string[];
}

const DECISION = /\b(if|elif|elsif|unless|case|when|match|catch|except|rescue|for|while|and|or)\b|&&|\|\||\?\?| \? /g;

/** The application code that is selected, riskiest first. */
export async function rankSources(
  { change, includes }: Selection,
  { head, config, repository, cache }: PatchContext & { cache: Cache },
): Promise<Source[]> {
  const isWithheld = withheldPaths(config);
  const edits = change && (await readEdits(change)).filter(({ changesCode }) => changesCode);
  const selected = (edits?.map(({ path }) => path) ?? head.paths).filter(
    (path) =>
      languageOf(path) && !isTestCode(path) && !isForeign(path) && !isWithheld(path) && (includes?.(path) ?? true),
  );
  // Scripts and tools owe no tests, unless they are all that was named.
  const wantsScripts = includes !== undefined && !selected.some(isProductCode);
  const paths = wantsScripts ? selected : selected.filter(isProductCode);
  const commit = head.commit ?? (await repository.findCommit("HEAD"));
  const troubled = await troubledPaths({ git: repository.git, cache }, commit, paths);
  const isCritical = criticalPaths(config);

  const sources = paths.map(async (path): Promise<Source[]> => {
    const text = await head.text(path);
    if (!text || isGenerated(text) || (!includes && isScript(path, text))) return [];
    const oldPath = change?.files.find((file) => file.path === path)?.oldPath ?? path;
    const lines = changedLines((await change?.base.text(oldPath)) ?? "", text).added;
    if (lines.size === 0) return [];
    const code = text.split("\n").filter((_, index) => lines.has(index + 1));
    const decisions = code.join("\n").match(DECISION)?.length ?? 0;
    const trouble = troubled.get(path);
    const factors = [
      { weight: 4, reason: !(await importGraph(head).isTested(path)) && "no test reaches it" },
      { weight: 3, reason: isCritical(path) && "it is on a critical path" },
      { weight: 2, reason: trouble !== undefined && `it ${trouble}` },
    ].flatMap(({ weight, reason }) => (reason ? [{ weight, reason }] : []));
    // Size counts for less and less, so that a large tested file does not outrank a small untested one.
    const risk = factors.reduce((product, { weight }) => product * weight, Math.log2(1.1 + decisions));
    return [{ path, lines, risk, reasons: factors.map(({ reason }) => reason) }];
  });
  return (await Promise.all(sources)).flat().sort((a, b) => b.risk - a.risk || (a.path < b.path ? -1 : 1));
}
