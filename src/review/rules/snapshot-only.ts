import { posix } from "node:path";
import { fullName } from "../../code/suites.ts";
import type { Rule, Subject } from "../rule.ts";
import { nameOf } from "../wording.ts";

const LARGE_LINES = 50;

export const snapshotOnly: Rule = {
  id: "snapshot-only",
  severity: "low",

  suspects: ({ own, isNew }) => isNew && own.every(({ kind }) => kind === "snapshot"),

  async onTest(subject) {
    const { test, own } = subject;
    const [first] = own;
    if (!first) return [];
    const lines = await snapshotLines(subject);
    if (lines < LARGE_LINES || !(await subject.checks()).every(({ kind }) => kind === "snapshot")) return [];
    const message = `${nameOf(test)} checks only a snapshot of ${lines} lines in another file, which tends to be updated unread. Also assert on the parts that matter.`;
    return [{ at: first.at, message }];
  },
};

/** Jest joins a test's names with spaces, and Vitest with `>`. */
async function snapshotLines({ test, file, project }: Subject): Promise<number> {
  const { dir, base } = posix.parse(file.path);
  const entries =
    (await project.snapshot.text(posix.join(dir, "__snapshots__", `${base}.snap`)))?.split(/^exports\[`/m) ?? [];
  const keys = [" ", " > "].map((separator) => `${fullName(test).replaceAll(" › ", separator)} 1\``);
  return (
    entries
      .find((entry) => keys.some((key) => entry.startsWith(key)))
      ?.trim()
      .split("\n").length ?? 0
  );
}
