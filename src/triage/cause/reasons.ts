// The sentences that a cause rests on. Each gives nothing where there is nothing to say.
import { plural, quote } from "../../support/text.ts";
import type { Contact } from "./contact.ts";
import type { Past, RunRecord } from "./history.ts";

const commitOf = ({ commit }: RunRecord) => quote(commit.slice(0, 7));
const cited = (run: RunRecord) => [commitOf(run), run.url].filter(Boolean).join(", ");

export function onBase(past: Past | undefined): string | undefined {
  if (!past) return undefined;
  const branch = quote(past.branch);
  if (!past.base) return `There is no recent result on ${branch} to compare with.`;
  const { run, outcome, message = "" } = past.base;
  return {
    passed: `It passes on ${branch} (${commitOf(run)}).`,
    same: `It fails the same way on ${branch} (${cited(run)}).`,
    narrower: `On ${branch} (${commitOf(run)}) it fails in fewer jobs than here.`,
    different: `It fails on ${branch} too (${commitOf(run)}), but for a different reason: ${quote(message)}.`,
  }[outcome];
}

export function sinceWhen({ branch, streak, observations: [newest] }: Past): string[] {
  if (!streak) return [];
  const { latest, first, lastGood } = streak;
  return [
    `It fails the same way on ${quote(branch)} (${latest === first ? commitOf(latest) : cited(latest)}).`,
    lastGood
      ? `It began with ${cited(first)}; the last good commit is ${commitOf(lastGood)}.`
      : `It has failed at least since ${cited(first)}; no good commit is among the runs that were searched.`,
    ...(newest?.outcome === "passed" ? [`It passes there again (${commitOf(newest.run)}): update this branch.`] : []),
  ];
}

export function flakeRecord(past: Past | undefined): string | undefined {
  const [latest] = past?.flakes ?? [];
  if (past && latest) {
    return `The same failure came and went in ${plural(past.flakes.length, "earlier run")}, such as ${cited(latest)}.`;
  }
  return past?.isUnsteady ? "The test has been flaky before, but is not known to have failed this way." : undefined;
}

export function repetition(past: Past | undefined): string | undefined {
  return past && past.failedAttempts > 1 ? `It failed this way in ${past.failedAttempts} attempts.` : undefined;
}

/** The closest that the change comes to the failure. */
export function touch({ changedLine, reached }: Contact, isTest: boolean): string | undefined {
  if (changedLine) {
    const place = quote(`${changedLine.path}:${changedLine.line ?? 0}`);
    return isTest ? `${place}, changed here, is in its trace.` : `This change wrote ${place}.`;
  }
  if (!reached) return undefined;
  const path = quote(reached.path);
  if (reached.how !== "trace") return `${isTest ? "The test" : "The file"} loads ${path}, which is changed here.`;
  return isTest ? `${path}, changed here, is in its trace.` : `This change edits ${path}.`;
}

export function testEdited(contact: Contact | undefined): string | undefined {
  if (contact?.test) return `This change ${contact.test} the test.`;
  return contact?.helper && `This change edits ${quote(contact.helper)}, which the test loads.`;
}

export function nameEdited(contact: Contact | undefined): string | undefined {
  if (!contact?.name) return undefined;
  const { name, path, verb } = contact.name;
  return `This change ${verb} ${quote(name)} (${quote(path)}).`;
}

export const fileEdited = (path: string | undefined) => path && `This change edits ${quote(path)}.`;
