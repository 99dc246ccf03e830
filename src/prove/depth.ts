import { criticalPaths } from "../config/policy.ts";
import type { Config } from "../config/schema.ts";
import type { Depth, Proof } from "../report/details/prove.ts";
import { sum } from "../support/collections.ts";
import { plural, quote } from "../support/text.ts";

export type Trigger = "pull-request" | "draft" | "merge-queue";

export interface Risk {
  /** The changed source files, with how many of their lines were added or removed. */
  sources: { path: string; size: number }[];
  /** Every changed path. */
  paths: readonly string[];
  hasChangedTests: boolean;
  /** Changed files that went wrong lately, with how. */
  troubled: ReadonlyMap<string, string>;
}

const LARGE_LINES = 50;
const SWEEPING = { lines: 800, files: 30 };
/** What any test may depend on without importing it. */
const GROUNDWORK =
  /(^|\/)(package-lock\.json|pnpm-lock\.yaml|yarn\.lock|go\.sum|Cargo\.lock|Gemfile\.lock|(poetry|uv)\.lock|requirements[\w-]*\.txt|pom\.xml|(vitest|jest)\.config\.\w+)$/;

/** The depth of a run that nobody asked for by name, and why. The first rule that fits decides. */
export function chooseDepth(trigger: Trigger, risk: Risk, config: Config): Proof["depth"] {
  const at = (level: Depth, reason: string) => ({ level, reason });
  const { sources, paths, hasChangedTests, troubled } = risk;
  const size = sum(sources.map((source) => source.size));
  const extent = `${plural(size, "line")} of source changed in ${plural(sources.length, "file")}`;
  const groundwork = paths.find((path) => GROUNDWORK.test(path));
  const critical = sources.map(({ path }) => path).find(criticalPaths(config));
  const [trouble] = troubled;

  if (config.prove.depth !== "auto") return at(config.prove.depth, "the config sets `prove.depth`");
  if (sources.length === 0 && !hasChangedTests && !groundwork) return at("shallow", "no source or test changed");
  if (trigger === "draft") return at("shallow", "the pull request is a draft");
  if (trigger === "merge-queue") return at("regression", "the change is about to be merged");
  if (groundwork) return at("regression", `${quote(groundwork)} changed, which any test may depend on`);
  if (size >= SWEEPING.lines || sources.length >= SWEEPING.files) return at("regression", extent);
  if (critical) return at("deep", `${quote(critical)} is a critical path`);
  if (trouble) return at("deep", `${quote(trouble[0])} ${trouble[1]}`);
  if (size >= LARGE_LINES) return at("deep", extent);
  return at("standard", sources.length > 0 ? `only ${extent}, none critical or lately troubled` : "only tests changed");
}
