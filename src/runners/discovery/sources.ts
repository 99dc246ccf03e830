import path from "node:path";
import * as z from "zod";
import { isForeign } from "../../code/paths.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import { memoize } from "../../support/memo.ts";
import { parseJson } from "../reports.ts";

/** The files that can say how a repository is tested. */
const TELLING =
  /(^|\/)(package\.json|(GNU)?[Mm]akefile|[Jj]ustfile|pyproject\.toml|setup\.cfg|tox\.ini|requirements[^/]*\.txt|Cargo\.toml|Gemfile|Rakefile|[^/]+\.(sh|gemspec))$|^(scripts?|bin|ci|\.ci)\/[\w-]+$|^\.github\/workflows\/[^/]+\.ya?ml$|^(\.gitlab-ci|\.circleci\/config|\.travis)\.yml$/;
export const GUIDES =
  /^(\.github\/|docs\/)?(README|CONTRIBUTING|DEVELOPMENT|TESTING|HACKING|AGENTS|CLAUDE)(\.(md|rst|txt))?$/i;

const Strings = z.record(z.string(), z.string().catch("")).catch({});
const PackageJson = z.object({
  name: z.string().optional().catch(undefined),
  packageManager: z.string().optional().catch(undefined),
  scripts: Strings,
  dependencies: Strings,
  devDependencies: Strings,
});
export type PackageJson = z.infer<typeof PackageJson>;

/** A path below a folder of the repository. The root is the empty string. */
export function within(folder: string, ...parts: string[]): string {
  return path.posix.join(folder, ...parts).replace(/^\.\/?$|\/$/, "");
}

export function folderOf(file: string): string {
  return within(path.posix.dirname(file));
}

export function contains(folder: string, file: string): boolean {
  return folder === "" || file === folder || file.startsWith(`${folder}/`);
}

/** A folder and each one above it, nearest first. */
export function upFrom(folder: string): string[] {
  return folder === "" ? [""] : [folder, ...upFrom(folderOf(folder))];
}

/** A snapshot whose manifests, workflows, scripts and guides have been read, all in one batch. */
export class Sources {
  private constructor(
    readonly snapshot: Snapshot,
    readonly texts: ReadonlyMap<string, string>,
  ) {}

  static async read(snapshot: Snapshot): Promise<Sources> {
    const files = snapshot.paths.filter((file) => (TELLING.test(file) || GUIDES.test(file)) && !isForeign(file)).sort();
    const entries = await Promise.all(files.map(async (file) => [file, (await snapshot.text(file)) ?? ""] as const));
    return new Sources(snapshot, new Map(entries));
  }

  text(folder: string, name: string): string | undefined {
    return this.texts.get(within(folder, name));
  }

  /** The path of the first of these files that the folder has. */
  find(folder: string, ...names: string[]): string | undefined {
    return names.map((name) => within(folder, name)).find((file) => this.snapshot.has(file));
  }

  /** As `find`, in the folder or else the nearest one above it. */
  findUp(folder: string, ...names: string[]): string | undefined {
    return upFrom(folder)
      .map((holder) => this.find(holder, ...names))
      .find(Boolean);
  }

  readonly packageJson = memoize((folder: string) => parseJson(this.text(folder, "package.json") ?? "", PackageJson));
}
