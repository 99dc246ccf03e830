import { findIgnores } from "../code/ignores.ts";
import { applyPolicy } from "../config/policy.ts";
import type { Config } from "../config/schema.ts";
import type { Change } from "../repo/change.ts";
import type { Repository } from "../repo/repository.ts";
import type { Depth, Proof } from "../report/details/prove.ts";
import type { Finding } from "../report/finding.ts";
import type { Step } from "../report/report.ts";
import type { ReportParts } from "../report/verdict.ts";
import type { Cache } from "../support/cache.ts";
import { UsageError } from "../support/errors.ts";
import type { GivenCoverage } from "./coverage/given.ts";
import { chooseDepth, type Trigger } from "./depth.ts";
import { troubledPaths } from "./history.ts";
import type { Lab } from "./lab.ts";
import { type Scope, scopeOf } from "./scope.ts";
import { runSteps } from "./steps.ts";

export interface ProofRequest {
  repository: Repository;
  change: Change;
  config: Config;
  /** Unset, it was asked for by name, and does all three steps. */
  depth?: Depth | "auto";
  trigger?: Trigger;
  /** The pull request's. */
  title?: string;
  budgetSeconds?: number;
  timeoutSeconds?: number;
  coverage?: GivenCoverage;
  /** Lends the copy in which a commit's tests run, as for code that must stay in the sandbox. */
  labAt?: (commit: string) => Promise<Lab>;
  cache: Cache;
  progress: (message: string) => void;
  signal: AbortSignal;
}

/** Runs a change's tests, and then shows by coverage, red-green and mutation whether they can fail. */
export async function proveChange(
  request: ProofRequest,
): Promise<ReportParts & { findings: Finding[]; steps: Step[] }> {
  const { repository, change, config, cache } = request;
  const scope = await scopeOf(change, config);
  const paths = scope.sources.map(({ path }) => path);
  const troubled = await troubledPaths({ git: repository.git, cache }, change.base.commit, paths);
  const depth = await depthOf(request, scope, troubled);
  if (scope.allTests.length === 0 && depth.level !== "shallow") {
    throw new UsageError(
      "Found no command that runs this repository's tests",
      "Name one under `tests.commands` in .github/qa.yml",
    );
  }

  const { results, failures } = await runSteps({ request, scope, depth: depth.level, troubled });
  const findings = results.flatMap((result) => result.findings ?? []).filter((finding) => !isIgnored(finding, scope));
  const notReviewed = scope.edits.flatMap(({ path, problem }) => (problem ? { path, reason: `it is ${problem}` } : []));
  const depthSection = { title: `Depth: ${depth.level}`, text: `Because ${depth.reason}.`, folded: true };
  return {
    findings: applyPolicy(findings, config),
    failures,
    ...(notReviewed.length > 0 && { notReviewed }),
    testsFailed: results.some(({ testsFailed }) => testsFailed),
    steps: [request.coverage?.step ?? [], ...results.map(({ step }) => step)].flat(),
    sections: [...(request.depth ? [depthSection] : []), ...results.flatMap(({ sections = [] }) => sections)],
    proof: results.reduce<Proof>((proof, result) => ({ ...proof, ...result.proof }), {
      depth,
      base: change.base.commit,
    }),
  };
}

async function depthOf(
  request: ProofRequest,
  scope: Scope,
  troubled: ReadonlyMap<string, string>,
): Promise<Proof["depth"]> {
  const { depth, trigger = "pull-request", change, config } = request;
  if (!depth) return { level: "deep", reason: "`prove` was asked for by name" };
  if (depth !== "auto") return { level: depth, reason: "`--depth` sets it" };
  const sources = await Promise.all(
    scope.sources.map(async ({ path, file, lines }) => ({
      path,
      size: lines.size + (await change.lines(file)).removed.size,
    })),
  );
  const paths = change.files.map(({ path }) => path);
  return chooseDepth(trigger, { sources, paths, hasChangedTests: scope.testEdits.length > 0, troubled }, config);
}

function isIgnored({ rule, path, line }: Finding, { edits }: Scope): boolean {
  const text = edits.find((edit) => edit.path === path)?.after?.source.text ?? "";
  // That the tests pass without the change is said of a whole file, so the comment may stand anywhere in it.
  return findIgnores(text).some(
    (ignore) => ignore.rule === rule && (ignore.target === line || rule === "passes-without-change"),
  );
}
