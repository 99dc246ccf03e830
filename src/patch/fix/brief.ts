import { RULE_IDS } from "../../config/rule-ids.ts";
import { isForbidden, isTransient } from "../../github/errors.ts";
import type { Failure } from "../../report/failure.ts";
import type { Step } from "../../report/report.ts";
import { isUrl, parseUrl, runAddress } from "../../triage/ci/address.ts";
import { findFailures, type TriageContext } from "../../triage/ci/triage.ts";
import { describeError, UsageError } from "../../support/errors.ts";
import { nearest, quote } from "../../support/text.ts";

export const VULNERABLE = "vulnerable-dependency";

export interface FixRequest {
  /** Logs, and URLs of runs. */
  sources: string[];
  base?: string;
  /** Rule ids and fingerprints. */
  finding: string[];
  all: boolean;
  snapshots: boolean;
  /** Test files, from the repository's root. */
  flaky: string[];
  repeat: number;
}

/** All that is known of what to fix before anything has run. */
export interface Brief extends FixRequest {
  /** Where the change began. Unset where there is no branch to compare with. */
  baseCommit?: string;
  /** What the logs show. */
  reported: Failure[];
  /** Only what the logs show is to be mended. */
  keepsToLogs: boolean;
  steps: Step[];
}

export async function readBrief(request: FixRequest, context: TriageContext & { trigger?: string }): Promise<Brief> {
  await refuseBadRequest(request, context);
  const baseCommit = await context.change({ base: request.base }).then(
    ({ base }) => base.commit,
    (error: unknown) => {
      if (error instanceof UsageError && request.base === undefined) return undefined;
      throw error;
    },
  );
  const keepsToLogs = request.sources.length > 0 || context.trigger !== undefined;
  const brief = { ...request, baseCommit, keepsToLogs, reported: [], steps: [] };
  if (!keepsToLogs && !context.pullRequest) return brief;
  try {
    const { failures, steps } = await findFailures({ operands: request.sources, base: request.base }, context);
    return { ...brief, reported: failures, steps: keepsToLogs ? steps : [] };
  } catch (error) {
    // The checks run here anyway, so CI's account of them is a help and not a need.
    if (keepsToLogs || !(isForbidden(error) || isTransient(error) || error instanceof UsageError)) throw error;
    return { ...brief, steps: [{ name: "read CI", status: "skipped", reason: describeError(error) }] };
  }
}

/** The operand that is a running site. A log's link is signed in its query, and GitHub's pages are no site to test. */
export function siteAmong(
  operands: readonly string[],
  { finding, flaky, snapshots, all }: Pick<FixRequest, "finding" | "flaky" | "snapshots" | "all">,
): string | undefined {
  const [site, other] = operands.filter((operand) => {
    if (!isUrl(operand)) return /^(localhost|127(\.\d+){3}):\d+(\/|$)/.test(operand);
    const url = parseUrl(operand);
    return !runAddress(url) && !url.search && !/^(www\.|api\.)?github\.com$/.test(url.host);
  });
  if (other !== undefined) throw new UsageError("`fix` was given two sites", "Give one at a time");
  if (site !== undefined && (finding.length + flaky.length > 0 || snapshots || all)) {
    throw new UsageError(
      "Given a site, `fix` repairs only locators",
      "Leave out the URL to use --finding, --all, --flaky or --snapshots",
    );
  }
  return site;
}

async function refuseBadRequest({ finding, flaky }: FixRequest, context: TriageContext): Promise<void> {
  const rules: string[] = [...RULE_IDS, VULNERABLE];
  const unknown = finding.find((word) => !rules.includes(word) && !/^[\da-f]{16}$/.test(word));
  if (unknown !== undefined) {
    const meant = nearest(unknown, rules);
    throw new UsageError(
      `${quote(unknown)} is not a rule id or a fingerprint`,
      meant ? `Try ${meant}` : "Take one from `assay review --format json`",
    );
  }
  const head = await context.head();
  const missing = flaky.find((file) => !head.has(file));
  if (missing !== undefined) throw new UsageError(`There is no test file ${quote(missing)}`, "Check its path");
}

/** No edit to the code would be the right answer to it. */
export function isEnvironmental({ cause, kind }: Failure): boolean {
  const isOutsideCode = kind === "infrastructure" || kind === "resource" || kind === "configuration";
  return cause === "environment" || (isOutsideCode && cause !== "this-change");
}
