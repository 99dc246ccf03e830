import { folderOf, joinPath, nameOf } from "../../../code/imports/locations.ts";
import { languageOf } from "../../../code/languages.ts";
import { isForeign, isTestCode } from "../../../code/paths.ts";
import type { Config } from "../../../config/schema.ts";
import type { Snapshot } from "../../../repo/snapshot.ts";
import { CONFIG_NAMES, configArgument } from "../../../runners/adapters/playwright-site.ts";
import { discover } from "../../../runners/discover.ts";
import { groupBy } from "../../../support/collections.ts";
import { rootOf } from "../../gate/syntax.ts";
import { codeOf } from "../../generate/new-tests.ts";
import { quoteMarkOf } from "../locator.ts";
import { type PageObject, pageObjectsIn } from "./page-objects.ts";

const MAX_PAGE_OBJECTS = 40;
const SPEC_ENDING = /(\.(spec|test|e2e|e2e-spec))?\.[cm]?[jt]s$/;
const IS_SPEC = /\.(spec|test|e2e|e2e-spec)\.[cm]?[jt]s$/;

/** How a repository writes its Playwright tests, or would. */
export interface Conventions {
  files: Snapshot;
  /** The package that depends on Playwright. Unset if none does. */
  root?: string;
  hasConfig: boolean;
  hasSpecs: boolean;
  /** Its config signs every test in, so a visitor's test must sign out. */
  startsSignedIn: boolean;
  testIdAttribute: string;
  folder: string;
  /** Such as `.spec.ts`. */
  ending: string;
  isCommonJs: boolean;
  /** What a relative import ends in: nothing, `.js` or `.ts`. */
  importEnding: string;
  quoteMark: string;
  /** The names of its tests. */
  titles: string[];
  pageObjects: PageObject[];
}

export async function readConventions(files: Snapshot, config: Config): Promise<Conventions> {
  const { projects } = await discover(files, config);
  const command = projects.flatMap(({ tests }) => tests).find(({ runner }) => runner === "playwright");
  const manifest = (await files.text(joinPath(command?.folder ?? "", "package.json"))) ?? "";
  const root = command?.folder ?? (manifest.includes('"@playwright/test"') ? "" : undefined);
  const named = joinPath(root ?? "", configArgument(command?.argv ?? []) ?? "");
  const configPath = [named, ...CONFIG_NAMES.map((name) => joinPath(named, name))].find((path) => files.has(path));
  const settings = ((configPath && (await files.text(configPath))) ?? "").replace(/^\s*\/\/.*/gm, "");
  const setting = (key: string) => new RegExp(`\\b${key}\\s*:\\s*["'\`]([^"'\`]+)`).exec(settings)?.[1];

  const specs = (command?.claims ?? []).filter((path) => IS_SPEC.test(path));
  const [usual = []] = [...groupBy(specs, folderOf).values()].sort((a, b) => b.length - a.length);
  const [sample] = usual;
  const style = (sample && (await files.text(sample))) ?? settings;
  const isTypeScript = configPath ? configPath.endsWith("ts") : files.has(joinPath(root ?? "", "tsconfig.json"));
  // In a set-up of our own, the name keeps the tests from the unit tests' runner.
  const kind = configPath && !/testMatch.*e2e\./.test(settings) ? "spec" : "e2e";
  const tests = await Promise.all(specs.map(async (path) => (await codeOf(files, path))?.tests ?? []));
  return {
    files,
    root,
    hasConfig: configPath !== undefined,
    hasSpecs: sample !== undefined,
    startsSignedIn: /\bstorageState\b/.test(settings),
    testIdAttribute: /^[\w-]+$/.exec(setting("testIdAttribute") ?? "")?.[0] ?? "data-testid",
    folder: sample
      ? folderOf(sample)
      : joinPath(configPath ? folderOf(configPath) : (root ?? ""), setting("testDir") ?? "e2e"),
    ending: SPEC_ENDING.exec(nameOf(sample ?? ""))?.[0] ?? `.${kind}.${isTypeScript ? "ts" : "js"}`,
    isCommonJs: style
      ? /\brequire\(|\bmodule\.exports\b/.test(style) && !/^import /m.test(style)
      : !isTypeScript && !/"type"\s*:\s*"module"/.test(manifest),
    importEnding: await importEndingOf(files, specs),
    quoteMark: quoteMarkOf(style),
    titles: tests.flat().map(({ name }) => name),
    pageObjects: sample ? await findPageObjects(files, root ?? "") : [],
  };
}

async function importEndingOf(files: Snapshot, specs: readonly string[]): Promise<string> {
  const texts = await Promise.all(specs.map((path) => files.text(path)));
  return /(?:from |require\()["']\.[^"']*(\.[cm]?[jt]s)["']/.exec(texts.join("\n"))?.[1] ?? "";
}

async function findPageObjects(files: Snapshot, root: string): Promise<PageObject[]> {
  const isHelper = (path: string) =>
    path.startsWith(root) &&
    languageOf(path) === "javascript" &&
    isTestCode(path) &&
    !isForeign(path) &&
    !IS_SPEC.test(path);
  const found = files.paths.filter(isHelper).map(async (path) => {
    const tree = /\bclass\b/.test((await files.text(path)) ?? "") ? await rootOf(files, path) : undefined;
    return tree ? pageObjectsIn(tree) : [];
  });
  return (await Promise.all(found)).flat().slice(0, MAX_PAGE_OBJECTS);
}
