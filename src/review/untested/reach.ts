import { importGraph } from "../../code/imports/graph.ts";
import { captures } from "../../code/imports/lexical.ts";
import { folderOf, nameOf, subjectOf } from "../../code/imports/locations.ts";
import { type Language, languageOf } from "../../code/languages.ts";
import { isForeign, isTestCode, isTestFile } from "../../code/paths.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import { groupBy } from "../../support/collections.ts";
import { lazy, memoize } from "../../support/memo.ts";
import { launchedFiles } from "./launched.ts";

/** Tests in languages that Assay does not read still count by their names. */
const OTHER_TEST = /((Test|Spec)s?\.(kt|groovy|scala)|\.(bats|feature)|[._](test|spec)\.(sh|coffee))$/;
/** These run the application's JavaScript too. */
const RAILS_BROWSER_TEST = /(^|\/)(test|spec)\/(system|features)\/.*\.rb$/;
const INLINE_TESTS = /^\s*>>> \S|\bimport\.meta\.vitest\b/m;
const GO_DECLARATION = /^(?:func (?:\([^)]*\) )?|type |var )(\w+)/gm;

/** The ways in which a test may reach a file, from the cheapest to ask about to the dearest. */
export function testReach(snapshot: Snapshot) {
  const graph = importGraph(snapshot);
  const isTest = (path: string) => isTestFile(path) || OTHER_TEST.test(path);
  const namesakes = lazy(() => groupBy(snapshot.paths.filter(isTest), subjectOf));
  const hasBrowserTests = lazy(() => snapshot.paths.some((path) => RAILS_BROWSER_TEST.test(path)));
  const launched = memoize((language: Language) => launchedFiles(snapshot, language));

  /** A test named for the file counts, unless it is plainly the test of another file of that name. */
  async function byName(path: string): Promise<boolean> {
    const subject = subjectOf(path);
    const language = languageOf(path);
    const counts = async (test: string) => {
      const loaded = await graph.importsOf(test);
      const rivals = loaded.filter((file) => subjectOf(file) === subject && !isTestCode(file));
      return loaded.includes(path) || ((languageOf(test) ?? language) === language && rivals.length === 0);
    };
    // Hundreds of tests may share a name. Those in a folder of the same name are read first.
    const all = namesakes().get(subject) ?? [];
    const nearby = all.filter((test) => `/${test}`.includes(`/${nameOf(folderOf(path))}/`));
    for (const tests of [nearby, all]) if ((await Promise.all(tests.map(counts))).includes(true)) return true;
    return false;
  }

  async function byCode(path: string, language: Language): Promise<boolean> {
    const text = (await snapshot.text(path)) ?? "";
    if (INLINE_TESTS.test(text) || (language === "rust" && onlyExtendsTypes(text))) return true;
    if (language === "javascript" && hasBrowserTests()) return true;
    if (await graph.isTested(path)) return language !== "go" || isUsedInGo(snapshot, path, text);
    return (await launched(language)).has(path);
  }

  async function hasTests(language?: Language): Promise<boolean> {
    if (language && language !== "java") return (await graph.tests(language)).size > 0;
    if (language) return snapshot.paths.some((path) => isTest(path) && /\.(java|kt|groovy|scala)$/.test(path));
    return namesakes().size > 0 || (await graph.tests("rust")).size > 0;
  }

  return { byName, byCode, hasTests };
}

/** Methods on a type of another module are called without any path that leads to their file. */
function onlyExtendsTypes(rust: string): boolean {
  const extended = captures(rust, /^impl\b(?:<.*?>)? (?:.* for )?&?(\w+)/gm);
  return extended.some((type) => !RegExp(`\\b(struct|enum|trait) ${type}\\b`).test(rust));
}

/** A Go test loads its whole package, so a file counts only if some other file uses what it declares. */
async function isUsedInGo(snapshot: Snapshot, path: string, text: string): Promise<boolean> {
  const names = captures(text, GO_DECLARATION);
  if (names.length === 0 || names.includes("init") || names.includes("main")) return true;
  const use = RegExp(`\\b(${names.join("|")})\\b`);
  const others = snapshot.paths.filter((other) => other.endsWith(".go") && other !== path && !isForeign(other));
  for (const files of [others.filter((other) => folderOf(other) === folderOf(path)), others]) {
    const texts = await Promise.all(files.map((file) => snapshot.text(file)));
    if (texts.some((other) => use.test(other ?? ""))) return true;
  }
  return false;
}
