import { withheldPaths } from "../../../model/files.ts";
import type { Cache } from "../../../support/cache.ts";
import { digest, truncate } from "../../../support/text.ts";
import * as z from "zod";
import { branchName } from "../../branch.ts";
import { AUTHOR } from "../../commits.ts";
import type { Workshop } from "../../workshop.ts";

const MAX_DIFF = 30_000;
const MAX_WORDS = 8000;
const COMMENT = /^\s*(\/\/|\/?\*|#|""")|\s(\/\/|#) /;

export interface Background {
  diff: string;
  /** What the author says of the change: its description, its commit messages, and the comments and docs that it adds. */
  words: string;
}

export async function backgroundOf(workshop: Workshop, base: string | undefined): Promise<Background> {
  const { repository, head, start, config } = workshop;
  const { pullRequest, issue } = workshop.context;
  const described = [pullRequest ?? issue].flatMap((subject) => (subject ? [subject.title, subject.body] : []));
  if (base === undefined) return { diff: "", words: truncate(described.join("\n"), MAX_WORDS) };

  const change = await repository.commitChange(base, start);
  const isWithheld = withheldPaths(config);
  const files = change.files.filter(({ path, oldPath }) => !isWithheld(path) && !isWithheld(oldPath)).slice(0, 50);
  const patches: string[] = [];
  for (const file of files) patches.push(await change.patch(file));
  const prose = files.flatMap(({ path }, index) => {
    const added = patches[index]?.match(/(?<=^\+)(?!\+\+ ).*/gm) ?? [];
    return added.filter((line) => /\.(md|rst|txt)$/.test(path) || COMMENT.test(line));
  });
  const log = await repository.git.records([
    "log",
    "-30",
    "-z",
    "--no-show-signature",
    "--format=%ce%n%B",
    `${base}..${head}`,
  ]);
  const messages = log
    .filter((entry) => !entry.startsWith(AUTHOR.email))
    .map((entry) => entry.replace(/.*\n/, "").trim());
  return {
    diff: truncate(patches.join("\n"), MAX_DIFF),
    words: truncate([...described, ...messages, ...prose].join("\n"), MAX_WORDS),
  };
}

/** The line in a commit's body by which a later run knows that this failure was fixed before. */
export function trailerOf(name: string): string {
  return `Assay-Failure: ${digest(name)}`;
}

/** By the history, or by the cache, since a clone in CI has none. Asking again on one branch is no recurrence. */
export async function wasFixedBefore(workshop: Workshop, cache: Cache, name: string): Promise<boolean> {
  const found = await workshop.repository.git.text([
    "log",
    "-1",
    "--format=%H",
    "--fixed-strings",
    `--grep=${trailerOf(name)}`,
    workshop.head,
  ]);
  const branch = await cache.get(cacheKey(name), z.string());
  return found !== "" || (branch !== undefined && branch !== (await branchName("fix", workshop.context)));
}

export async function rememberFix(workshop: Workshop, cache: Cache, name: string): Promise<void> {
  if (!workshop.options.dryRun) await cache.set(cacheKey(name), await branchName("fix", workshop.context));
}

const cacheKey = (name: string) => `fixed/1/${digest(name)}`;
