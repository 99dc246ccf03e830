import { readdirSync } from "node:fs";
import { posix } from "node:path";
import yaml from "yaml";
import * as z from "zod";
import { readPrompt } from "../../../model/prompts.ts";
import type { Snapshot } from "../../../repo/snapshot.ts";
import { assetPath } from "../../../support/assets.ts";
import { describeError, UsageError } from "../../../support/errors.ts";
import { nearest, quote } from "../../../support/text.ts";

const BUILT_IN = "review/model/assets/specialists";
const OWN = ".github/qa/specialists";
const FRONT_MATTER = /^---[ \t]*\n([^]*?)^---[ \t]*$/m;

const Words = z.array(z.string().min(1)).default([]);
const Tags = z.strictObject({
  /** Runs even when no file is tagged for it, and then gets all source files. */
  always: z.boolean().default(false),
  /** Gets every source file. */
  "all-source": z.boolean().default(false),
  /** Gets the files that match one of these globs. */
  paths: Words,
  /** Gets the source files that hold one of these texts. */
  mentions: Words,
});

export interface Specialist extends z.output<typeof Tags> {
  name: string;
  brief: string;
}

/** Ours and the repository's, which replace ours of the same name. With `chosen`, only those, and each will run. */
export async function loadSpecialists(trusted: Snapshot, chosen: readonly string[]): Promise<Specialist[]> {
  const builtIn = readdirSync(assetPath(BUILT_IN))
    .sort()
    .map((file) => parseSpecialist(file, readPrompt(`${BUILT_IN}/${file}`)));
  const ownPaths = trusted.paths.filter((path) => posix.dirname(path) === OWN && /(?<!\/readme)\.md$/i.test(path));
  const own = await Promise.all(ownPaths.map(async (path) => parseSpecialist(path, (await trusted.text(path)) ?? "")));
  const byName = new Map([...builtIn, ...own].map((specialist) => [specialist.name, specialist]));
  if (chosen.length === 0) return [...byName.values()];

  return [...new Set(chosen)].map((name) => {
    const specialist = byName.get(name);
    if (specialist) return { ...specialist, always: true };
    const meant = nearest(name, byName.keys());
    const cure = meant ? `Write ${quote(meant)}` : `Use one of ${[...byName.keys()].join(", ")}`;
    throw new UsageError(`There is no specialist ${quote(name)}`, cure);
  });
}

export function parseSpecialist(path: string, text: string): Specialist {
  const wrong = (problem: string) => new UsageError(`${path} ${problem}`, "Correct it as in docs/model.md");
  const header = text.startsWith("---") ? FRONT_MATTER.exec(text) : null;
  const brief = text.slice(header?.[0].length ?? 0).trim();
  if (!brief) throw wrong("does not say what the specialist looks for");

  let data: unknown;
  try {
    data = yaml.parse(header?.[1] ?? "", { logLevel: "error" });
  } catch (error) {
    throw wrong(`has front matter that is not YAML: ${describeError(error).replace(/:$/, "")}`);
  }
  const { data: tags, error } = Tags.safeParse(data ?? {});
  if (!tags) throw wrong(`has wrong front matter: ${error.issues.map(describeIssue).join("; ")}`);
  const isUntagged = tags.paths.length + tags.mentions.length === 0;
  return {
    ...tags,
    "all-source": tags["all-source"] || isUntagged,
    name: posix.basename(path, posix.extname(path)),
    brief,
  };
}

function describeIssue({ path, message }: z.core.$ZodIssue): string {
  return path.length > 0 ? `${path.join(".")}: ${message}` : message;
}
