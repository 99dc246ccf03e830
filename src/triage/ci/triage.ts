import { createReadStream } from "node:fs";
import path from "node:path";
import type { GitHub } from "../../github/client.ts";
import type { ModelAccess } from "../../model/open.ts";
import type { Change } from "../../repo/change.ts";
import type { Repository } from "../../repo/repository.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import type { Failure } from "../../report/failure.ts";
import type { Report, Step } from "../../report/report.ts";
import type { Cache } from "../../support/cache.ts";
import { UsageError } from "../../support/errors.ts";
import { plural, quote } from "../../support/text.ts";
import { readLocalInputs } from "../local.ts";
import { isUrl, parseUrl, runAddress } from "./address.ts";
import { type Case, type Code, judgeCase, reportCase } from "./explain.ts";
import type { RunCase } from "./from-github.ts";
import { keepingEnd } from "./log-ends.ts";
import { readSignedLog } from "./signed-log.ts";

/** The part of a command's context that triage uses. */
export interface TriageContext extends ModelAccess {
  cwd: string;
  cache: Cache;
  repository: () => Promise<Repository>;
  head: () => Promise<Snapshot>;
  change: (selection?: { base?: string }) => Promise<Change>;
  github?: GitHub;
  pullRequest?: { number: number };
}

export interface TriageInputs {
  /** Files, `-` and URLs. On GitHub, none means all that has failed on the head commit. */
  operands: readonly string[];
  junit?: readonly string[];
  base?: string;
}

const COMPARE = "compare with the change";

export async function triage(inputs: TriageInputs, context: TriageContext): Promise<Report> {
  const { found, code } = await gather(inputs, context);
  return reportCase(found, await judgeCase(found, code), code, context);
}

/** The failures with the causes that plain code finds, the root cause first. No model is asked. */
export async function findFailures(
  inputs: TriageInputs,
  context: TriageContext,
): Promise<{ failures: Failure[]; steps: Step[] }> {
  const { found, code } = await gather(inputs, context);
  return { failures: (await judgeCase(found, code)).map(({ failure }) => failure), steps: found.steps };
}

async function gather(inputs: TriageInputs, context: TriageContext): Promise<{ found: Case; code: Code }> {
  const cases = await readInputs(inputs, context);
  const run = cases.find((each) => "head" in each);
  const { step, ...code } = await codeOf(run, inputs.base, context);
  const found = {
    sources: cases.flatMap(({ sources }) => sources),
    steps: [...cases.flatMap(({ steps }) => steps), step],
    logs: cases.flatMap(({ logs }) => logs),
  };
  return { found, code };
}

async function readInputs({ operands, junit = [] }: TriageInputs, context: TriageContext): Promise<(Case | RunCase)[]> {
  const { github } = context;
  const fromGitHub = () => import("./from-github.ts");
  const files = operands.filter((operand) => !isUrl(operand));
  const urls = [...new Set(operands.filter(isUrl))].map(parseUrl);
  if (github && (files.length + junit.length > 0 || !urls.every(runAddress))) {
    throw new UsageError(
      "On GitHub, triage reads only this repository's runs",
      "Give a run's or a job's URL, or nothing",
    );
  }
  if (operands.length + junit.length === 0) {
    if (github) return [await (await fromGitHub()).caseOfHead(github, context)];
    throw new UsageError(
      "triage needs something to read",
      "Name a log file, a run's URL, - for standard input, or --junit FILE",
    );
  }
  // All at once, as a signed link lasts only minutes.
  const remote = urls.map(async (url) => {
    const address = runAddress(url);
    return address ? (await fromGitHub()).caseOfRun(address, context) : readSignedLog(url);
  });
  return Promise.all([...remote, ...(files.length + junit.length > 0 ? [readFiles(files, junit, context.cwd)] : [])]);
}

async function readFiles(files: string[], junit: readonly string[], cwd: string): Promise<Case> {
  const piped = keepingEnd(() => process.stdin);
  const { jobs, steps } = await readLocalInputs({ logs: files, junit }, cwd, piped.chunks);
  const logs = files.map((file) => (file === "-" ? piped : { open: () => createReadStream(path.resolve(cwd, file)) }));
  return { sources: [{ jobs }], steps, logs };
}

/** A log can be read anywhere, so only a base that was asked for must exist. */
async function codeOf(run: RunCase | undefined, base: string | undefined, context: TriageContext) {
  const head = await context.head().catch(() => undefined);
  try {
    const isHere = !run || run.head === head?.commit;
    const change = isHere ? await context.change({ base }) : await changeOfRun(run, base, await context.repository());
    const count = change.files.length;
    const step: Step =
      count > 0
        ? { name: COMPARE, status: "ran", reason: plural(count, "changed file") }
        : { name: COMPARE, status: "skipped", reason: "no file differs from the base" };
    return { head: change.head, change, step };
  } catch (error) {
    if (!(error instanceof UsageError) || base !== undefined) throw error;
    const reason = head ? error.message : "there is no repository here";
    return { head, step: { name: COMPARE, status: "skipped", reason } satisfies Step };
  }
}

/** The change that the run tested, whatever is checked out now. */
async function changeOfRun(
  { head, bases }: RunCase,
  base: string | undefined,
  repository: Repository,
): Promise<Change> {
  if (!(await repository.findCommit(head))) {
    throw new UsageError(
      `The run's commit ${quote(head.slice(0, 7))} is not here`,
      "Fetch it, or check out its branch",
    );
  }
  const known = await Promise.all(bases.map((ref) => repository.findCommit(ref)));
  const from = base ?? known.find(Boolean) ?? (await repository.defaultBranch());
  return repository.commitChange(await repository.mergeBase(from, head), head);
}
