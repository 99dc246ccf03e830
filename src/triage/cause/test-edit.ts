import type { Test } from "../../code/model.ts";
import { readCode } from "../../code/read.ts";
import type { Change } from "../../repo/change.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import { memoize, memoizeWeakly } from "../../support/memo.ts";
import { oneLine } from "../../support/text.ts";
import type { LoggedFailure } from "../types.ts";
import { editsOf } from "./edits.ts";

const codeIn = memoizeWeakly((snapshot: Snapshot) =>
  memoize(async (path: string) => {
    const text = await snapshot.text(path);
    const code = text === undefined ? undefined : await readCode(path, text);
    const textOf = ({ at }: Test) => oneLine(text?.slice(at.start, at.end) ?? "");
    return (code?.tests ?? []).map((test) => ({ name: test.name, text: textOf(test) }));
  }),
);

/** What the change did to the failing test itself. An edit to its neighbour in the file does not count. */
export async function testEdit(
  { test = "", path, line, frames }: LoggedFailure,
  file: string,
  change: Change,
): Promise<"added" | "edited" | undefined> {
  const edit = (await editsOf(change)).find((each) => each.path === file);
  if (!edit) return undefined;
  if (edit.status === "added") return "added";

  const [before, after] = await Promise.all([codeIn(change.base)(edit.oldPath), codeIn(change.head)(file)]);
  const named = after.filter(({ name }) => name && test.includes(name));
  const longest = Math.max(...named.map(({ name }) => name.length));
  const changed = named.find(({ name, text }) => name.length === longest && !before.some((old) => old.text === text));
  if (changed) return before.some(({ name }) => name === changed.name) ? "edited" : "added";
  const lines = [{ path, line }, ...frames].filter((frame) => frame.path === file).map((frame) => frame.line);
  return edit.added.some((added) => lines.includes(added.line)) ? "edited" : undefined;
}
