import { posix } from "node:path";
import { folderOf } from "../../../code/imports/locations.ts";
import type { Snapshot } from "../../../repo/snapshot.ts";
import { nodesIn } from "../../gate/syntax.ts";
import type { ImportMender } from "./moves.ts";

export const mendGo: ImportMender = async ({ root, source }, moves) => {
  const specs = nodesIn(root, ({ type }) => type === "import_spec");
  const edits = specs.map(async (spec) => {
    const path = spec.field("path");
    const written = path?.text.slice(1, -1) ?? "";
    const move = await moves.follow(source.path, written);
    if (!path || !move) return [];
    const now = posix.join(written, posix.relative(`/${folderOf(move.from)}`, `/${folderOf(move.to)}`));
    const [was, is] = await Promise.all([
      packageOf(moves.change.base, move.from),
      packageOf(moves.change.head, move.to),
    ]);
    // The file may still call the package by its old name.
    const needsAlias = was !== is && !spec.field("name") && !new RegExp(`\\b${is}\\.`).test(source.text);
    return [{ start: path.start, end: path.end, text: `${needsAlias ? `${was} ` : ""}"${now}"` }];
  });
  return (await Promise.all(edits)).flat();
};

async function packageOf(snapshot: Snapshot, file: string): Promise<string> {
  return /^package (\w+)/m.exec((await snapshot.text(file)) ?? "")?.[1] ?? "";
}
