import type { Change } from "../../repo/change.ts";
import { runTests } from "../../runners/run-tests.ts";
import { quote } from "../../support/text.ts";
import { resultOf } from "../checks.ts";
import { UPDATE_SNAPSHOTS } from "../fix/mechanical.ts";
import { isOfTests } from "../fix/model/expectations.ts";
import { keepingOnly } from "../fix/trial.ts";
import type { Proposal } from "../job.ts";
import type { Workshop } from "../workshop.ts";

/** Also as a snapshot escapes it, or prints it among an element's props. */
const ATTRIBUTE = /(\\*")?data-testid(\\*")?(=|: )\\*["']([\w-]+)\\*["'],?/g;

/** Has the runner write the new ids into the snapshots that matched before them. */
export async function updateSnapshots(workshop: Workshop): Promise<Proposal | undefined> {
  if (workshop.tip === workshop.start) return undefined;
  const before = await workshop.at(workshop.start, () => workshop.survey());
  for (const { check, faults } of await workshop.survey()) {
    const { command } = check;
    const flag = command && UPDATE_SNAPSHOTS[command.runner];
    const wereRed = new Set(resultOf(before, check)?.faults.map(({ file }) => file));
    const stale = faults.filter(({ test, file }) => /snapshot/i.test(test?.message ?? "") && !wereRed.has(file));
    const files = [...new Set(stale.flatMap(({ file }) => file ?? []))];
    if (!flag || files.length === 0) continue;
    await keepingOnly(workshop, isOfTests, () =>
      runTests(command, workshop.worktree, { ...workshop.limits, files, args: [flag] }),
    );
  }
  if ((await workshop.change(workshop.tip)).files.length === 0) return undefined;
  return { subject: "add the ids to the snapshots", evidence: "They gain the new attributes, and nothing else." };
}

/** Each file of tests or snapshots that differs in more than these ids and the space around them. */
export async function beyondSnapshotIds({ files, base, head }: Change, ids: ReadonlySet<string>): Promise<string[]> {
  const bare = (text = "") =>
    text.replace(ATTRIBUTE, (all, ...groups: string[]) => (ids.has(groups[3] ?? "") ? "" : all)).replace(/\s/g, "");
  const flaws = files
    .filter(({ path }) => isOfTests(path))
    .map(async ({ path }) => {
      const [before, after] = await Promise.all([base.text(path), head.text(path)]);
      return bare(before) === bare(after) ? [] : `${quote(path)} changes in more than the new ids.`;
    });
  return (await Promise.all(flaws)).flat();
}
