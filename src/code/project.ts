import { posix } from "node:path";
import type { Snapshot } from "../repo/snapshot.ts";
import { groupBy } from "../support/collections.ts";
import { memoize } from "../support/memo.ts";
import { type Chain, chainOf, lastName } from "./ast/chain.ts";
import type { Class, Routine } from "./ast/expr.ts";
import { findVariable, originOf } from "./ast/variables.ts";
import { ancestors, closest, contains } from "./ast/walk.ts";
import { importGraph } from "./imports/graph.ts";
import type { Adapter, CodeFile, Module } from "./model.ts";
import { parseAhead } from "./parse.ts";
import { isTestCode } from "./paths.ts";
import { modelOf, readCode } from "./read.ts";
import type { SyntaxTree } from "./syntax.ts";

export interface Definition {
  routine: Routine;
  file: CodeFile;
}

/** Which files a search may open. Helpers are in test code, and staying there saves parsing the product. */
export type Reach = "test code" | "anywhere";

const MAX_REEXPORTS = 4;

/** The code of one snapshot, parsed on demand: it finds what a call means. */
export class Project {
  readonly #files = new Map<string, Promise<CodeFile | undefined>>();
  readonly #prepared = new Map<string, () => SyntaxTree>();

  constructor(readonly snapshot: Snapshot) {}

  file(path: string): Promise<CodeFile | undefined> {
    let file = this.#files.get(path);
    if (!file) this.#files.set(path, (file = this.#read(path)));
    return file;
  }

  /** Has another thread parse a file that will be asked for soon. */
  async prepare(path: string, text: string): Promise<void> {
    const tree = this.#files.has(path) ? undefined : await parseAhead(path, text);
    if (tree && !this.#files.has(path)) this.#prepared.set(path, tree);
  }

  /** Frees a file that is not likely to be needed again. */
  release(path: string): void {
    this.#files.delete(path);
  }

  resolve(module: Module, specifier: string): Promise<string[]> {
    return importGraph(this.snapshot).resolve(module.path, specifier);
  }

  /** The text of the files that set up a test file's surroundings, such as `conftest.py`. */
  async setUpText(module: Module): Promise<string> {
    return (await Promise.all(this.#companions(module).map((path) => this.snapshot.text(path)))).join("\n");
  }

  /** The functions that a call may mean. It goes by name, so it errs towards finding too many. */
  async definitionsOf(chain: Chain, file: CodeFile, reach: Reach): Promise<Definition[]> {
    const [head] = chain.links;
    const callee = chain.links.findLast(({ call }) => call) ?? chain.links.at(-1);
    if (!head || !callee) return [];

    const local = visibleRoutines(callee.name, chain, file);
    const isImported = file.imports.some((entry) => entry.local === head.name);
    if (local.length > 0 && !(isImported && head !== callee)) return local.map((routine) => ({ routine, file }));

    // `check(…)` may be what a factory returned, and `page.open()` a method of what a class made.
    const value = isImported ? undefined : originOf(head.call?.callee ?? head.expr);
    const maker =
      value?.kind === "operation" && value.operator === "each"
        ? value.operands[0] && originOf(value.operands[0])
        : value;
    const made = maker?.kind === "call" && !contains(maker, chain.top) ? chainOf(maker) : undefined;
    if (made && head === callee && made.links[0]?.name !== head.name) return this.definitionsOf(made, file, reach);

    const owner = made?.links[0]?.name ?? head.name;
    const imported = await this.#imported(file, owner, head === callee ? undefined : callee.name, reach);
    return imported.length > 0 ? imported : this.#inherited(callee.name, chain, file, reach);
  }

  async #read(path: string): Promise<CodeFile | undefined> {
    const prepared = this.#prepared.get(path);
    this.#prepared.delete(path);
    if (prepared) return modelOf(prepared());
    const text = await this.snapshot.text(path);
    return text === undefined ? undefined : readCode(path, text);
  }

  #companions({ adapter, path }: Module): string[] {
    return this.#companionsIn(adapter)(posix.dirname(path)).filter((other) => other !== path);
  }

  /** The files of one folder all have the same companions. */
  readonly #companionsIn = memoize((adapter: Adapter) => {
    const all = this.snapshot.paths.filter((path) => adapter.isCompanion(path) && isTestCode(path));
    const homes = [...groupBy(all, (path) => posix.dirname(path))];
    return memoize((folder: string) =>
      adapter.sharesCompanions
        ? homes.filter(([home]) => adapter.sharesCompanions?.(folder, home)).flatMap(([, paths]) => paths)
        : all,
    );
  });

  /** The files that the name `local` comes from. */
  async #sources(file: Module, local: string): Promise<{ path: string; name: string }[]> {
    const entries = file.imports.filter((entry) => entry.local === local || entry.local === "*");
    const found = entries.map(async ({ from, name, local: bound }) => {
      // In Python and Rust, an imported name may itself be a module.
      const separator = { python: from.endsWith(".") ? "" : ".", rust: "::" }[file.language as string];
      const deeper = separator === undefined || name === "*" ? [] : await this.resolve(file, from + separator + name);
      const paths = [...new Set([...(await this.resolve(file, from)), ...deeper])];
      return paths.map((path) => ({ path, name: bound === "*" || name === "*" ? local : name }));
    });
    const neighbour = file.adapter.neighbour?.(file.path, local);
    return [
      ...(await Promise.all(found)).flat(),
      ...(neighbour && this.snapshot.has(neighbour) ? [{ path: neighbour, name: local }] : []),
    ];
  }

  /** The function `local`, or the method `member` of it, in the file that it is imported from. */
  async #imported(
    file: Module,
    local: string,
    member: string | undefined,
    reach: Reach,
    hops = MAX_REEXPORTS,
  ): Promise<Definition[]> {
    for (const { path, name } of hops > 0 ? await this.#sources(file, local) : []) {
      const source = await this.#openIfItNames(path, hops === MAX_REEXPORTS ? "" : (member ?? name), reach);
      if (!source) continue;
      const found = exported(
        source,
        member ?? name,
        member === undefined && file.imports.some((entry) => entry.local === local && entry.name === "*"),
      );
      const deeper = found.length > 0 ? found : await this.#imported(source, name, member, reach, hops - 1);
      if (deeper.length > 0) return deeper;
    }
    return [];
  }

  /** A function that is in sight without an import: in a base class, a companion file, or imported test code. */
  async #inherited(name: string, { top, links }: Chain, file: CodeFile, reach: Reach): Promise<Definition[]> {
    const isOwn = links.length === 1 || (links.length === 2 && /^(self|this|cls|super)$/.test(links[0]?.name ?? ""));
    const classes = isOwn ? ancestors(top).filter((outer) => outer.kind === "class") : [];
    const imported = isOwn ? [] : (await importGraph(this.snapshot).importsOf(file.path)).filter(isTestCode);
    const paths = [
      ...(await Promise.all(classes.map((owner) => this.#baseFiles(owner, file)))).flat(),
      ...this.#companions(file),
      ...imported,
    ];

    const found: Definition[] = [];
    for (const path of new Set(paths)) {
      const other = await this.#openIfItNames(path, name, reach);
      if (other) found.push(...exported(other, name, false));
    }
    return found;
  }

  readonly #basesByClass = new WeakMap<Class, Promise<string[]>>();

  /** The files of a class's ancestors. */
  #baseFiles(owner: Class, file: CodeFile, hops = MAX_REEXPORTS): Promise<string[]> {
    const search = async (base: string): Promise<string[]> => {
      const [first = "", ...rest] = base.split(/\.|::/);
      const name = rest.at(-1) ?? first;
      const candidates = [file.path, ...(await this.#sources(file, first)).map(({ path }) => path)];
      const homes = await Promise.all(
        candidates.map(async (path) => (path === file.path ? file : this.#openIfItNames(path, name, "anywhere"))),
      );
      const above = homes.map(async (home) => {
        const declared = home?.classes.find((candidate) => candidate.name === name && candidate !== owner);
        return home && declared ? [home.path, ...(await this.#baseFiles(declared, home, hops - 1))] : [];
      });
      return (await Promise.all(above)).flat();
    };
    const known = this.#basesByClass.get(owner);
    if (known ?? hops === 0) return known ?? Promise.resolve([]);
    const files = Promise.all(owner.bases.map(search)).then((lists) => lists.flat());
    // Stored once settled, so that two classes which name each other do not wait for each other.
    return files.finally(() => this.#basesByClass.set(owner, files));
  }

  readonly #text = memoize((path: string) => this.snapshot.text(path));

  async #openIfItNames(path: string, name: string, reach: Reach): Promise<CodeFile | undefined> {
    if (reach === "test code" && !isTestCode(path)) return undefined;
    const text = await this.#text(path);
    return text !== undefined && (text.includes(name.replace("!", "")) || text.includes("export *"))
      ? this.file(path)
      : undefined;
  }
}

/** The functions of this name in the file itself, nearest scope first. */
function visibleRoutines(name: string, { top, links }: Chain, file: Module): Routine[] {
  const routines = (file.routines.get(name) ?? []).filter((routine) => !contains(routine, top));
  if (links.length > 1 || routines.length === 0) return routines;
  const isShadowed = findVariable(name, top)?.isParameter && file.language !== "python";
  const inScope = routines.filter((routine) => contains(closest(routine, "function") ?? file.root, top));
  const nearest = inScope.filter((routine) => contains(closest(routine, "class") ?? closest(routine, "function"), top));
  return isShadowed ? [] : nearest.length > 0 ? nearest : inScope.length > 0 ? inScope : routines;
}

/** A default export has no name to go by, so any of the file's outermost functions may be it. */
function exported(file: CodeFile, name: string, mayBeDefault: boolean): Definition[] {
  const named = file.routines.get(name);
  const outermost = () =>
    file.root.statements.flatMap((expr) => (expr.kind === "assign" && expr.value ? [expr.value] : [expr]));
  const viaFactory = () => {
    const value = findVariable(name, file.root)?.writes[0]?.value;
    return value?.kind === "call" ? (file.routines.get(lastName(value)) ?? []) : [];
  };
  const routines = named ?? (mayBeDefault ? outermost().filter((expr) => expr.kind === "function") : viaFactory());
  return routines.map((routine) => ({ routine, file }));
}
