import { changedLines } from "../../src/repo/changed-lines.ts";
import { Snapshot } from "../../src/repo/snapshot.ts";

const snapshotOf = (files) => new Snapshot(undefined, Object.keys(files), (path) => Buffer.from(files[path]));

/** A change held in memory, for tables of cases. `renames` maps a new path to its old one. */
export function changeBetween(before, after, renames = {}) {
  const statusOf = (path) => (renames[path] ? "renamed" : path in before ? "modified" : "added");
  const files = Object.keys(after)
    .filter((path) => after[path] !== before[path])
    .map((path) => ({ path, oldPath: renames[path] ?? path, status: statusOf(path) }));
  const lines = async ({ path, oldPath }) => changedLines(before[oldPath] ?? "", after[path]);
  return { base: snapshotOf(before), head: snapshotOf(after), files, lines };
}
