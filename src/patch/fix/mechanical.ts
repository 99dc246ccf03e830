import type { Finding } from "../../report/finding.ts";
import { runTests } from "../../runners/run-tests.ts";
import { groupBy, sum, uniqueBy } from "../../support/collections.ts";
import { plural, quote } from "../../support/text.ts";
import { type Check, type CheckResult, lineOf } from "../checks.ts";
import type { Proposal, Stage } from "../job.ts";
import type { Workshop } from "../workshop.ts";
import type { Case } from "./case.ts";
import { isMechanical, nameOfFinding } from "./findings.ts";
import { mendImports } from "./imports/mend.ts";
import { isOfTests } from "./model/expectations.ts";
import { mendRevealed } from "./model/stages.ts";
import { editFile } from "./rewrite.ts";
import { editsFor } from "./suggestions.ts";
import { isMended, type Target } from "./targets.ts";
import { evidenceOf, keepingOnly, runWriter, tryEdits } from "./trial.ts";

type Outcome = Awaited<ReturnType<Stage["run"]>>;

/** How far back a rename is looked for where there is no change to look in. */
const RECENT_COMMITS = 20;

export const UPDATE_SNAPSHOTS: Partial<Record<string, string>> = {
  vitest: "--update=all",
  jest: "--updateSnapshot",
  playwright: "--update-snapshots",
  pytest: "--snapshot-update",
  "node:test": "--test-update-snapshots",
};

/** Runs the repository's own tools of one kind, for the checks that are red. */
export function toolStage(name: string, kind: Check["kind"], fix: Case): Stage {
  async function run(workshop: Workshop): Promise<Outcome> {
    if (!fix.targets.some(({ check }) => check.kind === kind)) return undefined;
    const before = await workshop.survey();
    const checks = fix.open(before).flatMap(({ check }) => (check.kind === kind && check.write ? [check] : []));
    if (checks.length === 0) return undefined;
    const present = await workshop.files();
    for (const check of checks)
      await runWriter(workshop, check, (path) => present.has(path) || path.endsWith("go.sum"));
    if (kind === "dependencies") await workshop.install();
    const tools = checks.flatMap(({ write }) => (write ? quote(lineOf(write)) : [])).join(" and ");
    const verb =
      { dependencies: "Update the lockfile", format: "Format the code" }[kind as string] ?? "Mend what the linter can";
    return settle(workshop, fix, before, { subject: verb, evidence: `Ran ${tools}.` });
  }
  return { name, run };
}

export function importsStage(fix: Case): Stage {
  async function run(workshop: Workshop): Promise<Outcome> {
    if (fix.targets.length === 0) return undefined;
    const before = await workshop.survey();
    const base = fix.open(before).length > 0 ? await whereToLookForMoves(workshop, fix) : undefined;
    const moves = base === undefined ? [] : [...(await mendImports(workshop, base))];
    const [first] = moves;
    if (!first || (await workshop.change(workshop.tip)).files.length === 0) return undefined;
    return settle(workshop, fix, before, {
      subject: `Follow the move of ${moves.length === 1 ? first[0] : plural(moves.length, "file")}`,
      evidence: moves
        .slice(0, 10)
        .map(([from, to]) => `${quote(from)} is now ${quote(to)}.`)
        .join("\n"),
    });
  }
  return { name: "imports", run };
}

async function whereToLookForMoves(workshop: Workshop, { brief: { baseCommit } }: Case): Promise<string | undefined> {
  const isInChange =
    baseCommit &&
    (await workshop.change(baseCommit)).files.some(({ status }) => status === "renamed" || status === "deleted");
  if (isInChange) return baseCommit;
  const { git } = workshop.repository;
  const log = await git.text([
    "log",
    "--first-parent",
    `-${RECENT_COMMITS}`,
    "--format=%x00%P",
    "--name-status",
    "-M",
    workshop.head,
  ]);
  return log
    .split("\0")
    .find((entry) => /^R\d+\t/m.test(entry))
    ?.split(/\s/, 1)[0];
}

export function snapshotsStage(fix: Case): Stage {
  async function run(workshop: Workshop): Promise<Outcome> {
    const isStale = ({ fault }: Target) => /snapshot/i.test(fault.test?.message ?? "");
    if (!fix.targets.some(isStale)) return undefined;
    const before = await workshop.survey();
    const stale = fix.open(before).filter(isStale);
    if (stale.length === 0) return undefined;
    if (!fix.brief.snapshots)
      return { status: "skipped", reason: "if the new output is right, ask again with --snapshots" };
    for (const [{ command }, targets] of groupBy(stale, ({ check }) => check)) {
      const flag = command && UPDATE_SNAPSHOTS[command.runner];
      const files = [...new Set(targets.flatMap(({ fault }) => fault.file ?? []))];
      if (!flag) continue;
      await keepingOnly(workshop, isOfTests, () =>
        runTests(command, workshop.worktree, { ...workshop.limits, files, args: [flag] }),
      );
    }
    const { files } = await workshop.change(workshop.tip);
    const outcome = await settle(workshop, fix, before, {
      subject: "Update the snapshots",
      evidence: "The update was asked for.",
    });
    if (outcome && "subject" in outcome)
      fix.notes.expectations.push(...files.map(({ path }) => `${quote(path)} now holds the new output, as was asked.`));
    return outcome;
  }
  return { name: "snapshots", run };
}

/** Keeps edits that harm nothing and mend a target. With a model to finish the job, fewer faults are enough. */
async function settle(workshop: Workshop, fix: Case, before: CheckResult[], proposal: Proposal): Promise<Outcome> {
  if ((await workshop.change(workshop.tip)).files.length === 0)
    return { status: "ran", reason: "it found nothing that it can mend" };
  const { objections, after } = await tryEdits(workshop, before);
  const faults = (results: CheckResult[]) => sum(results.map((result) => result.faults.length));
  const mends = fix.open(before).some((target) => isMended(target, after));
  const helps = workshop.context.model !== undefined && faults(after) < faults(before);
  const flaw = objections[0] ?? (mends || helps ? undefined : "The check still fails.");
  if (flaw) {
    workshop.dropped.push(`${proposal.subject}. ${flaw}`);
    return { status: "ran", reason: `dropped: ${flaw}` };
  }
  fix.license(await workshop.change(workshop.tip));
  fix.notes.causes.push(`${proposal.subject}: ${proposal.evidence.replaceAll("\n", " ")}`);
  return { ...proposal, evidence: `${proposal.evidence}\n\n${evidenceOf(before, after)}` };
}

/** Applies the exact cures of findings: all at once, and if that does harm, a file at a time. */
export function suggestionsStage(fix: Case): Stage {
  async function run(workshop: Workshop): Promise<Outcome> {
    if (!fix.findings.some(isMechanical)) return undefined;
    const findings = (await fix.standingFindings(workshop)).filter(isMechanical);
    const byFile = [...groupBy(findings, ({ path }) => path).values()];
    let mended = byFile.length > 1 ? await applyCures(workshop, fix, findings, false) : 0;
    if (mended === 0) for (const some of byFile) mended += await applyCures(workshop, fix, some, true);
    return { status: "ran", reason: `${mended} of ${plural(findings.length, "finding")} mended` };
  }
  return { name: "tests", run };
}

/** Commits the cures if they hold, and gives the number of findings that they mend. */
async function applyCures(workshop: Workshop, fix: Case, findings: Finding[], isLastTry: boolean): Promise<number> {
  const [since, before, files] = [workshop.tip, await workshop.survey(), await workshop.files()];
  for (const [path, some] of groupBy(findings, (finding) => finding.path)) {
    editFile(workshop.worktree, path, await editsFor(path, (await files.text(path)) ?? "", some));
  }
  const cured = await workshop.change(since);
  if (cured.files.length === 0) return 0;
  const subject = subjectOf(findings);
  const causes = findings.map((finding) => `${nameOfFinding(finding)}: ${finding.message}`);
  const { objections, after } = await tryEdits(workshop, before);
  await workshop.commit("tests", { subject, evidence: `${causes.join("\n")}\n\n${evidenceOf(before, after)}` });

  // A test that had been left out, or an assertion that had been lost, may have been hiding a bug.
  const isHarmless =
    objections.length === 0 || (isLastTry && (await mendRevealed(workshop, fix, { since, before, after })));
  const settled = isHarmless ? await fix.settledFindings(workshop, await workshop.survey()) : [];
  const mended = settled.filter((one) => findings.some(({ fingerprint }) => fingerprint === one.fingerprint));
  if (mended.length > 0) {
    fix.license(cured);
    fix.notes.causes.push(...causes);
  } else {
    await workshop.revert(since);
    if (isLastTry) workshop.dropped.push(`${subject}. ${objections[0] ?? "Its test was not seen to pass."}`);
  }
  return mended.length;
}

function subjectOf(findings: Finding[]): string {
  const deeds = uniqueBy(findings, ({ rule }) => rule).map(({ rule }) =>
    rule === "focused-test" ? "run the tests that a focus left out" : "make a lost assertion count",
  );
  const [path = "", ...more] = new Set(findings.map((finding) => finding.path));
  const what = `${deeds.join(" and ")} in ${more.length > 0 ? plural(more.length + 1, "file") : path}`;
  return what.charAt(0).toUpperCase() + what.slice(1);
}
