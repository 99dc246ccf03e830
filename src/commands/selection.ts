import * as z from "zod";
import type { Snapshot } from "../repo/snapshot.ts";
import { UsageError } from "../support/errors.ts";
import type { PathMatcher } from "../support/globs.ts";
import { quote } from "../support/text.ts";
import type { Context } from "./context.ts";

export const baseOption = z.string().optional().meta({
  value: "REF",
  local: true,
  description: "Compare the working tree with where it left REF. Default: the default branch.",
});

/** Matches the files and folders that the user typed. Each must be in one of the snapshots; none matches everything. */
export async function selectPaths(typed: string[], context: Context, ...snapshots: Snapshot[]): Promise<PathMatcher> {
  if (typed.length === 0) return () => true;
  const repository = await context.repository();
  const matchers = typed.map((operand): PathMatcher => {
    const prefix = repository.relativePath(operand, context.cwd);
    const matches = (path: string) => prefix === "" || path === prefix || path.startsWith(`${prefix}/`);
    if (snapshots.some(({ paths }) => paths.some(matches))) return matches;
    throw new UsageError(
      `${quote(operand)} names no file of this repository`,
      "Check the path, and that git does not ignore it",
    );
  });
  return (path) => matchers.some((matches) => matches(path));
}
