import type { Snapshot } from "../../repo/snapshot.ts";
import { groupBy } from "../../support/collections.ts";
import { memoize, memoizeWeakly } from "../../support/memo.ts";
import { type Language, languageOf } from "../languages.ts";
import { isForeign, isTestFile } from "../paths.ts";
import { goImports } from "./go.ts";
import { javaImports } from "./java.ts";
import { javascriptImports } from "./javascript.ts";
import { sharedDepth, subjectOf } from "./locations.ts";
import { pythonImports } from "./python.ts";
import type { ImportReader, Imports } from "./reader.ts";
import { rubyImports } from "./ruby.ts";
import { rustImports } from "./rust.ts";

const READERS: Record<Language, (snapshot: Snapshot) => ImportReader> = {
  javascript: javascriptImports,
  python: pythonImports,
  go: goImports,
  java: javaImports,
  ruby: rubyImports,
  rust: rustImports,
};

/** Components are not reviewed, but tests reach code through them. */
const readAs = (path: string) => (/\.(vue|svelte|astro)$/.test(path) ? "javascript" : languageOf(path));

export const importGraph = memoizeWeakly((snapshot: Snapshot) => new ImportGraph(snapshot));

/** Which files of a snapshot load which. A file is read when a question first needs it, and only once. */
export class ImportGraph {
  constructor(private readonly snapshot: Snapshot) {}

  /** The repository files that a specifier names, as it is written in `fromPath`. None for third-party code. */
  async resolve(fromPath: string, specifier: string): Promise<string[]> {
    const language = readAs(fromPath);
    return language ? this.#reader(language).resolve(fromPath, specifier) : [];
  }

  /** What the file loads directly, also without saying so: its `conftest.py`, its own Go or Java package. */
  async importsOf(path: string): Promise<string[]> {
    return (await this.#imports(path)).loaded;
  }

  /** All that the file loads, nearest first, but not the modules that it mocks away nor what lies behind them. */
  readonly reachedFrom = memoize(async (path: string): Promise<ReadonlySet<string>> => {
    const { loaded, mocked, hasInlineTests } = await this.#imports(path);
    return this.#flood(hasInlineTests ? [path, ...loaded] : loaded, mocked);
  });

  /** The files themselves and all that they load. */
  reachedFromAll(paths: string[]): Promise<Set<string>> {
    return this.#flood(paths, []);
  }

  /** For each path, the tests that reach it, nearest first. A Rust file with inline tests is a test of itself. */
  async testsReaching(paths: Iterable<string>): Promise<Map<string, string[]>> {
    const entries = [...paths].map(async (path) => {
      const tests: string[] = [];
      for await (const test of this.#testsReaching(path)) tests.push(test);
      return [path, tests] as const;
    });
    return new Map(await Promise.all(entries));
  }

  /** Whether any test reaches the file. It reads the whole repository only if the likeliest tests do not. */
  async isTested(path: string): Promise<boolean> {
    const language = readAs(path);
    if (!language) return false;
    if (language === "rust" && (await this.#imports(path)).hasInlineTests) return true;
    const namesakes = this.#testsBySubject(language).get(subjectOf(path)) ?? [];
    for (const { loaded, mocked } of await Promise.all(namesakes.map(this.#imports))) {
      if (loaded.includes(path) && !mocked.includes(path)) return true;
    }
    return !(await this.#testsReaching(path).next()).done;
  }

  readonly testFiles = memoize((language: Language) =>
    this.snapshot.paths.filter((path) => languageOf(path) === language && isTestFile(path)),
  );

  /** The test files, and the source files that hold tests. */
  readonly tests = memoize(async (language: Language): Promise<ReadonlySet<string>> => {
    const sources =
      language === "rust" ? this.snapshot.paths.filter((path) => path.endsWith(".rs") && !isForeign(path)) : [];
    const imports = await Promise.all(sources.map(this.#imports));
    return new Set([...this.testFiles(language), ...sources.filter((_, index) => imports[index]?.hasInlineTests)]);
  });

  async *#testsReaching(path: string): AsyncGenerator<string> {
    const language = readAs(path);
    if (!language) return;
    const [tests, importers] = await Promise.all([this.tests(language), this.#importers(language)]);
    const seen = new Set([path]);
    for (let level = [path]; level.length > 0;) {
      for (const test of likeliestFirst(
        path,
        level.filter((file) => tests.has(file)),
      )) {
        const { mocked } = await this.#imports(test);
        if (mocked.length === 0 || (await this.reachedFrom(test)).has(path)) yield test;
      }
      level = level.flatMap((file) => importers.get(file) ?? []).filter((file) => !seen.has(file) && seen.add(file));
    }
  }

  readonly #reader = memoize((language: Language) => READERS[language](this.snapshot));

  readonly #testsBySubject = memoize((language: Language) => groupBy(this.testFiles(language), subjectOf));

  readonly #imports = memoize(async (path: string): Promise<Required<Imports>> => {
    const language = readAs(path);
    const text = language && (await this.snapshot.text(path));
    const found = language && text ? await this.#reader(language).read(path, text) : { loaded: [] };
    const loaded = [...new Set(found.loaded)].filter((file) => file !== path);
    return { mocked: [], hasInlineTests: false, ...found, loaded };
  });

  /** The graph reversed, for all that the language's tests reach. */
  readonly #importers = memoize(async (language: Language) => {
    const importers = new Map<string, string[]>();
    for (const file of await this.reachedFromAll([...(await this.tests(language))])) {
      for (const imported of await this.importsOf(file)) {
        const known = importers.get(imported);
        if (known) known.push(file);
        else importers.set(imported, [file]);
      }
    }
    return importers;
  });

  /** Goes a level at a time, so that each level is one batch of reads. */
  async #flood(start: string[], barred: string[]): Promise<Set<string>> {
    const reached = new Set<string>();
    for (let level = start; level.length > 0;) {
      const fresh = level.filter((file) => !reached.has(file) && !barred.includes(file) && reached.add(file));
      level = (await Promise.all(fresh.map(this.#imports))).flatMap(({ loaded }) => loaded);
    }
    return reached;
  }
}

function likeliestFirst(path: string, tests: string[]): string[] {
  const subject = subjectOf(path);
  return tests
    .map((test) => ({ test, isNamesake: Number(subjectOf(test) === subject), depth: sharedDepth(path, test) }))
    .sort((a, b) => b.isNamesake - a.isNamesake || b.depth - a.depth || (a.test < b.test ? -1 : 1))
    .map(({ test }) => test);
}
