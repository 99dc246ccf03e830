import type { Change } from "../../repo/change.ts";
import type { Failure } from "../../report/failure.ts";
import { digest } from "../../support/text.ts";
import { type MergedFailure, mergeJobs, toFailure } from "../order.ts";
import type { JobResult } from "../types.ts";
import { contactOf } from "./contact.ts";
import { type History, identityOf, pastOf } from "./history.ts";
import { judge, type Judgement } from "./judge.ts";

/** Jobs that share a history: those of one workflow run, or some logs of unknown origin. */
export interface Source {
  jobs: JobResult[];
  history?: History;
  isFork?: boolean;
}

/** Where runs disagree on a failure, the cause that excuses least stands. */
const LEAST_EXCUSING_FIRST: Failure["cause"][] = [
  "this-change",
  "outdated-test",
  "test-bug",
  "missing-dependency",
  "inconclusive",
  "pre-existing",
  "environment",
  "flaky",
];

export interface Judged {
  logged: MergedFailure;
  failure: Failure;
}

/** Every failure of the sources with its cause, the root cause first. */
export async function nameCauses(sources: readonly Source[], change: Change | undefined): Promise<Judged[]> {
  const judged: Judged[] = [];
  const firstCauses = new Map<string, Failure["cause"]>();
  for (const logged of mergeJobs(sources.flatMap(({ jobs }) => jobs))) {
    const root = logged.isConsequence ? judged[0]?.failure : undefined;
    const judgement = root
      ? { cause: root.cause, reasons: ["It only follows from another failure."] }
      : await judgeAcross(sources, logged, change);
    // A group is told through its first failure, which must not speak for one of another cause.
    const first = firstCauses.get(logged.group) ?? judgement.cause;
    firstCauses.set(logged.group, first);
    const group = root?.group ?? (first === judgement.cause ? logged.group : digest(logged.group, judgement.cause));
    judged.push({ logged, failure: toFailure({ ...logged, group }, judgement) });
  }
  return judged;
}

async function judgeAcross(sources: readonly Source[], failure: MergedFailure, change?: Change): Promise<Judgement> {
  const contact = change && (await contactOf(failure, change));
  const { signature, test } = failure;
  const judgements = sources.flatMap(({ jobs, history, isFork }) => {
    const failing = jobs.filter(({ failures }) => failures.some((each) => each.signature === signature));
    if (failing.length === 0) return [];
    const names = [...new Set(failing.flatMap(({ name }) => name ?? []))];
    const passedOnRetry = failing.every(({ name }) =>
      jobs.some((job) => job.name === name && job.passedOnRetry.some((each) => isSameTest(each, failure))),
    );
    const past = history && pastOf({ id: identityOf(failure), test, jobs: names }, history);
    return judge({ failure, contact, past, passedOnRetry, isFork });
  });
  const rank = ({ cause }: Judgement) => LEAST_EXCUSING_FIRST.indexOf(cause);
  return judgements.reduce((chosen, other) => (rank(other) < rank(chosen) ? other : chosen));
}

function isSameTest(a: { test?: string; testFile?: string }, b: { test?: string; testFile?: string }): boolean {
  return a.test === b.test && a.testFile === b.testFile;
}

/** Those of the judged failures that some jobs have. */
export function judgedIn(jobs: readonly JobResult[], judged: readonly Judged[]): Judged[] {
  const signatures = new Set(jobs.flatMap(({ failures }) => failures.map(({ signature }) => signature)));
  return judged.filter(({ logged }) => signatures.has(logged.signature));
}
