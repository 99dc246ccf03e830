import { runProcess } from "../../runners/process.ts";
import type { PathMatcher } from "../../support/globs.ts";
import { type Check, type CheckResult, isRed, resultOf, summarise } from "../checks.ts";
import { inspect } from "../gate/gate.ts";
import { regressions } from "../gate/regressions.ts";
import type { Workshop } from "../workshop.ts";

export interface Trial {
  objections: string[];
  /** Empty where reading the edits was enough to object. */
  after: CheckResult[];
}

/** Judges the edits since a commit as the gate would, so that one bad stage does not sink the good ones. */
export async function tryEdits(
  workshop: Workshop,
  before: readonly CheckResult[],
  since = workshop.tip,
): Promise<Trial> {
  const read = await inspect(workshop, await workshop.change(since));
  if (read.length > 0) return { objections: read, after: [] };
  await keepFormatted(workshop, before, since);
  const after = await workshop.survey();
  return { objections: regressions(before, after, await workshop.change(since)), after };
}

/** An edit that is right but for its layout is worth a run of the formatter. */
async function keepFormatted(workshop: Workshop, before: readonly CheckResult[], since: string): Promise<void> {
  const formatters = before.filter(
    ({ check, outcome }) => check.kind === "format" && check.write && outcome === "passed",
  );
  for (const { check } of formatters) {
    if (!(await workshop.survey([check])).some(isRed)) continue;
    const edited = new Set((await workshop.change(since)).files.map(({ path }) => path));
    await runWriter(workshop, check, (path) => edited.has(path));
  }
}

/** Runs the form of a check that mends files. It keeps the changes to existing files that `keeps` allows. */
export async function runWriter(workshop: Workshop, { write, network }: Check, keeps: PathMatcher): Promise<void> {
  if (!write) return;
  await keepingOnly(workshop, keeps, () =>
    runProcess(write, workshop.worktree, { ...workshop.limits, ...(network && { network }) }),
  );
}

/** Runs a tool that writes, and takes back what it wrote to other paths, such as its cache. */
export async function keepingOnly(workshop: Workshop, keeps: PathMatcher, work: () => Promise<unknown>): Promise<void> {
  const before = await workshop.files();
  await work();
  const { files } = await workshop.change(before.commit);
  const unwanted = files
    .flatMap(({ path, oldPath }) => [path, oldPath])
    .filter((path) => !keeps(path) || !workshop.mayEdit(path));
  if (unwanted.length === 0) return;
  const restore = [
    "restore",
    `--source=${before.commit ?? ""}`,
    "--staged",
    "--worktree",
    "--pathspec-from-file=-",
    "--pathspec-file-nul",
  ];
  await workshop.repository.git.text(restore, { input: [...new Set(unwanted)].join("\0") });
}

/** For a commit's body: each command whose result the edits changed, or else the tests. */
export function evidenceOf(before: readonly CheckResult[], after: readonly CheckResult[]): string {
  const rows = after.map((now) => ({ now, was: summarise(resultOf(before, now.check)), is: summarise(now) }));
  const changed = rows.filter(({ was, is }) => was !== is);
  return (changed.length > 0 ? changed : rows.filter(({ now }) => now.check.command))
    .map(({ now, was, is }) => `$ ${now.check.line}\n  before: ${was}\n  after:  ${is}`)
    .join("\n");
}
