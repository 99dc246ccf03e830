import type { Commit, Report, Section } from "../report/report.ts";
import { redact } from "../support/redact.ts";
import { plural, quote } from "../support/text.ts";
import { isRed, nameOf, resultOf, summarise } from "./checks.ts";
import type { Judgement } from "./gate/gate.ts";
import type { Workshop } from "./workshop.ts";

const MAX_LISTED = 20;
const MAX_REFUSED_LINES = 200;

export function titleOf(command: string, commits: readonly Commit[]): string {
  const what = commits.map(({ subject }) => subject.replace(/^qa\([\w-]+\): /, ""));
  const more = what.length > 1 ? `, and ${plural(what.length - 1, "more change")}` : "";
  return `qa(${command}): ${what.at(-1) ?? ""}${more}`;
}

export function stagesSection(commits: readonly Commit[], unfinished: string | undefined): Section {
  return {
    title: "Stages",
    text: unfinished && `This is not complete: ${unfinished}.`,
    items: commits.map(({ subject, files }) => `${subject} (${plural(files.length, "file")})`),
  };
}

export function judgementSections({ objections, shown, before, after }: Judgement): Section[] {
  const rows = after.map((result) => [
    quote(result.check.line, 300),
    summarise(resultOf(before, result.check)),
    summarise(result),
  ]);
  const stillRed = after.flatMap(({ check, faults }) => {
    const earlier = resultOf(before, check);
    const names = new Set(earlier && isRed(earlier) ? earlier.faults.map((fault) => nameOf(fault, check)) : []);
    return faults.map((fault) => nameOf(fault, check)).filter((name) => names.has(name));
  });
  return [
    ...listSection("Why the gate refused the patch", objections),
    ...listSection("Proof", objections.length > 0 ? [] : shown),
    ...(rows.length > 0 ? [{ title: "Checks", table: { columns: ["Command", "Before", "After"], rows } }] : []),
    ...listSection("Red before, and still red", stillRed),
  ];
}

export function droppedSections(dropped: readonly string[]): Section[] {
  return listSection("Tried and dropped", dropped).map((section) => ({ ...section, folded: true }));
}

/** Nothing where there are no items. */
export function listSection(title: string, all: readonly string[]): Section[] {
  const items = [...new Set(all)].map((item) => redact(item));
  const more = items.length > MAX_LISTED ? [`And ${items.length - MAX_LISTED} more.`] : [];
  return items.length > 0 ? [{ title, items: [...items.slice(0, MAX_LISTED), ...more] }] : [];
}

export async function diffSection(
  { repository, base, tip }: Workshop,
  title: string,
  folded: boolean,
): Promise<Section> {
  const diff = await repository.git.text(["diff-tree", "-p", "-M", base, tip]);
  const lines = redact(diff).split("\n");
  const shown = folded && lines.length > MAX_REFUSED_LINES ? [...lines.slice(0, MAX_REFUSED_LINES), "…"] : lines;
  return { title, code: { language: "diff", text: shown.join("\n") }, folded };
}

export function offerSection(
  { branch, base }: NonNullable<Report["patch"]>,
  { job, head }: Workshop,
  isFinished: boolean,
): Section {
  const holdsUncommitted = !job.into && !job.onTopOf && base !== head;
  const take = holdsUncommitted ? `git diff ${base.slice(0, 10)} ${branch} | git apply` : `git merge ${branch}`;
  const lines = [
    `The patch is on \`${branch}\`${job.into ? ` in ${job.into.root}` : ""}, and your files are as they were.`,
    ...(holdsUncommitted ? ["The first commit there holds your uncommitted changes."] : []),
    // Half of a feature is nothing to merge, as the first stages of any other patch are.
    ...(isFinished || job.command !== "implement" ? [`Take it with \`${take}\`.`] : []),
  ];
  return { title: "Branch", text: lines.join("\n") };
}
