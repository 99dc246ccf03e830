import { isDeepStrictEqual } from "node:util";
import * as z from "zod";
import { nameOf } from "../../code/imports/locations.ts";
import { isForeign } from "../../code/paths.ts";
import type { Change } from "../../repo/change.ts";
import { matchPaths } from "../../support/globs.ts";
import { quote } from "../../support/text.ts";
import { withoutStyle } from "./markers.ts";

export const isLockfile = matchPaths(["*.lock", "*-lock.{json,yaml}", "npm-shrinkwrap.json", "go.sum"]);

/** Files that say which checks run, on what, and how strictly. */
const isSettings = matchPaths([
  "{vitest,vite,jest,playwright,cypress,karma,ava,babel,eslint,prettier,stylelint,nyc}.{config,conf,workspace}.*",
  ".{eslint,prettier,stylelint,mocha,nyc,c8,babel,swc,npm,yarn,coverage,pylint}rc*",
  ".{eslint,prettier,stylelint,git}ignore",
  "{tsconfig,jsconfig,biome,deno,pyrightconfig}*.{json,jsonc}",
  "{,.}{pytest,tox,mypy}.ini",
  "{,.}{ruff,clippy,rustfmt}.toml",
  "{setup.cfg,.flake8,noxfile.py,sitecustomize.py,.editorconfig,.rspec,.simplecov}",
  ".{golangci,rubocop,rubocop_todo,standard,swiftlint}.*",
  "{Makefile,makefile,GNUmakefile,justfile,Justfile,Rakefile,Taskfile.yml}",
  "{test,tests,run-tests,run_tests,check,lint,ci}*.sh",
]);

/** The keys of a manifest that do the same. */
const PACKAGE_SETTINGS = [
  "workspaces",
  "jest",
  "mocha",
  "ava",
  "c8",
  "nyc",
  "eslintConfig",
  "eslintIgnore",
  "prettier",
  "xo",
];
const TOOL_TABLE = /^\[+(tool\.(?!poetry|uv)|lints|workspace\.lints|test\]|profile)/;

const Manifest = z.record(z.string(), z.unknown());

/** A patch must satisfy the checks, not rewrite them. With `maySetUp` it may add settings where there are none. */
export async function changedSettings(change: Change, maySetUp = false): Promise<string[]> {
  const found = change.files.map(async ({ path, oldPath }) => {
    if (isForeign(path)) return [];
    const [before, after] = await Promise.all([change.base.text(oldPath), change.head.text(path)]);
    const [old, now] = [settingsOf(oldPath, before), settingsOf(path, after)];
    const keys = new Set([...old.keys(), ...(maySetUp ? [] : now.keys())]);
    return [...keys]
      .filter((key) => !isDeepStrictEqual(old.get(key), now.get(key)))
      .map(
        (key) => `It changes ${key === path ? "" : `${quote(key)} in `}${quote(path)}, which decides how checks run.`,
      );
  });
  return (await Promise.all(found)).flat();
}

function settingsOf(path: string, text: string | undefined): Map<string, unknown> {
  if (text === undefined) return new Map();
  if (isSettings(path)) return new Map([[path, withoutStyle(text)]]);
  if (nameOf(path) === "package.json") return packageSettings(text);
  const tables = /^(pyproject|Cargo)\.toml$/.test(nameOf(path)) ? text.split(/^(?=\[)/m) : [];
  return new Map(
    tables
      .filter((table) => TOOL_TABLE.test(table))
      .map((table) => [table.split("\n", 1)[0] ?? "", withoutStyle(table)]),
  );
}

function packageSettings(text: string): Map<string, unknown> {
  let manifest: z.infer<typeof Manifest>;
  try {
    manifest = Manifest.parse(JSON.parse(text));
  } catch {
    return new Map();
  }
  const scripts = Object.entries(Manifest.safeParse(manifest.scripts).data ?? {})
    // What `npm init` writes is no way to run tests.
    .filter(([, script]) => !String(script).includes("no test specified"))
    .map(([name, script]) => [`scripts.${name}`, script] as const);
  const others = PACKAGE_SETTINGS.filter((key) => key in manifest);
  return new Map([...scripts, ...others.map((key) => [key, manifest[key]] as const)]);
}
