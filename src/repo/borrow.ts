import fs from "node:fs";
import path from "node:path";
import { copyEntry, foldersAbove, ifPresent, isInside, realPath } from "./disk.ts";
import { Git } from "./git.ts";

/** Tools rebuild these. A stale one in a copy would be wrong or merely large. */
const DISPOSABLE =
  /^(node_modules|target|coverage|htmlcov|__pycache__|logs?|tmp|playwright-report|test-results|\.(git|cache|gradle|next|turbo|nx|tox|nox|idea|nyc_output|coverage|build|stryker-tmp|\w+_cache)|.*\.(log|pyc|tsbuildinfo))$/;
const INSTALLED = /^(vendor|\.yarn|\.bundle|bundle|bower_components|Pods)$/;
const SECRET =
  /^(\.env(\..*)?|\.envrc|\.(npm|net|pypi)rc|.*\.(pem|key|p12|pfx|tfvars|tfstate)|.*(secret|credential).*)$/i;
/** Tools write here, and the original must not be written to. */
const NODE_CACHE = /^\.(cache|vite.*|tmp|astro)$/;
const PYTHON_MANIFEST = /^(pyproject\.toml|setup\.(py|cfg))$/;

/** Of one ignored file or folder. A larger one is data or a cache, and is left out. */
const MAX_COPY = { bytes: 200 * 2 ** 20, files: 20_000 };

/** Gives a copy of a repository what git ignores and tests need: dependencies by link, built files by copy. */
export class Borrower {
  readonly env: Record<string, string> = {};
  readonly linked = new Set<string>();
  readonly copied: string[] = [];

  constructor(
    private readonly origin: string,
    private readonly root: string,
    private readonly withoutSecrets = false,
  ) {}

  async borrow(git: Git): Promise<void> {
    const [ignored, files] = await Promise.all([
      git.records(["ls-files", "--others", "--ignored", "--exclude-standard", "--directory", "-z"]),
      new Git(this.root).records(["ls-files", "--cached", "--others", "--exclude=node_modules", "-z"]),
    ]);
    const foldersWith = (name: RegExp) =>
      files.filter((file) => name.test(path.basename(file))).map((file) => path.dirname(file));

    for (const folder of new Set([".", ...foldersWith(/^package\.json$/)])) this.#nodeModules(folder);
    this.#nodeModulesAbove();
    // git also lists a folder that merely holds nothing but ignored files, ahead of those files.
    const innermost = ignored.filter((entry, index) => !(entry.endsWith("/") && ignored[index + 1]?.startsWith(entry)));
    for (const entry of innermost) this.#ignored(entry.replace(/\/$/, ""));
    this.#pythonPath(foldersWith(PYTHON_MANIFEST));
  }

  #nodeModules(folder: string): void {
    const [from, to] = this.#twins(path.join(folder, "node_modules"));
    const real = realPath(from);
    if (!real || !fs.existsSync(path.dirname(to))) return;
    if (ifPresent(() => fs.lstatSync(to))?.isSymbolicLink()) fs.rmSync(to);
    this.linked.add(real);
    this.#mirror(real, to);
  }

  /** Node looks for packages in the folders above a repository too. */
  #nodeModulesAbove(): void {
    const real = foldersAbove(path.dirname(this.origin))
      .map((folder) => realPath(path.join(folder, "node_modules")))
      .find(Boolean);
    if (!real) return;
    this.linked.add(real);
    this.#mirror(real, path.join(path.dirname(this.root), "node_modules"));
  }

  /** One link a package, so that those of the workspace can point into the copy. */
  #mirror(from: string, to: string): void {
    fs.mkdirSync(to, { recursive: true });
    const present = new Set(fs.readdirSync(to));
    for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
      if (present.has(entry.name) || NODE_CACHE.test(entry.name)) continue;
      const [source, link] = [path.join(from, entry.name), path.join(to, entry.name)];
      if (entry.isDirectory() && /^(@|\.bin$)/.test(entry.name)) this.#mirror(source, link);
      else if (entry.isFile()) copyEntry(source, link);
      else fs.symlinkSync(entry.isSymbolicLink() ? this.#destination(source) : source, link, "junction");
    }
  }

  #destination(link: string): string {
    const target = realPath(link) ?? path.resolve(path.dirname(link), fs.readlinkSync(link));
    const inRepository = path.relative(this.origin, target);
    if (isInside(this.origin, target) && !inRepository.split(path.sep).includes("node_modules")) {
      return path.join(this.root, inRepository);
    }
    // A package linked from elsewhere finds its own dependencies beside it.
    this.linked.add(foldersAbove(target).findLast((folder) => path.basename(folder) === "node_modules") ?? target);
    return target;
  }

  #ignored(entry: string): void {
    const [from, to] = this.#twins(entry);
    const name = path.basename(entry);
    if (this.#isUnwanted(name) || ifPresent(() => fs.lstatSync(to))) return;
    if (INSTALLED.test(name) || fs.existsSync(path.join(from, "pyvenv.cfg"))) {
      fs.mkdirSync(path.dirname(to), { recursive: true });
      fs.symlinkSync(from, to, "junction");
      this.linked.add(from);
      return;
    }
    const files = this.#filesIfSmall(entry);
    for (const file of files) copyEntry(...this.#twins(file), { from: this.origin, to: this.root });
    if (files.length > 0) this.copied.push(entry);
  }

  #filesIfSmall(entry: string): string[] {
    const files: string[] = [];
    const pending = [entry];
    let bytes = 0;
    for (const next of pending) {
      const absolute = path.join(this.origin, next);
      const stats = ifPresent(() => fs.lstatSync(absolute));
      const names = stats?.isDirectory() ? (ifPresent(() => fs.readdirSync(absolute)) ?? []) : [];
      if (!stats?.isDirectory()) files.push(next);
      bytes += stats?.size ?? 0;
      if (bytes > MAX_COPY.bytes || pending.length + names.length > MAX_COPY.files) return [];
      if (names.includes(".git")) continue;
      pending.push(...names.filter((name) => !this.#isUnwanted(name)).map((name) => path.join(next, name)));
    }
    return files;
  }

  /** An editable install points at the original. What is on `PYTHONPATH` comes before it. */
  #pythonPath(projects: string[]): void {
    const inherited = (process.env.PYTHONPATH ?? "").split(path.delimiter).filter(Boolean);
    const moved = inherited.map((entry) =>
      isInside(this.origin, entry) ? path.join(this.root, path.relative(this.origin, entry)) : entry,
    );
    const sources = projects
      .filter((project) => !/(^|\/)(tests?|fixtures|examples?)(\/|$)/.test(project))
      .map((project) => importRoot(path.join(this.root, project)));
    const entries = [...new Set([...moved, ...sources])];
    if (entries.length > 0) this.env.PYTHONPATH = entries.join(path.delimiter);
  }

  #isUnwanted(name: string): boolean {
    return DISPOSABLE.test(name) || (this.withoutSecrets && SECRET.test(name));
  }

  #twins(relative: string): [string, string] {
    return [path.join(this.origin, relative), path.join(this.root, relative)];
  }
}

function importRoot(project: string): string {
  const holdsPackages = (folder: string) => fs.existsSync(folder) && !fs.existsSync(path.join(folder, "__init__.py"));
  return ["src", "python", "lib"].map((name) => path.join(project, name)).find(holdsPackages) ?? project;
}
