import { parse as parseJsonc } from "jsonc-parser";
import * as z from "zod";
import type { Snapshot } from "../../repo/snapshot.ts";
import { groupBy } from "../../support/collections.ts";
import { memoize } from "../../support/memo.ts";
import { captures } from "./lexical.ts";
import { endsWithPath, folderOf, joinPath, nameOf } from "./locations.ts";

/** A `*` in the pattern stands for any text, which then fills the `*` of each target. */
export interface Alias {
  pattern: string;
  targets: string[];
}

export function substitute({ pattern, targets }: Alias, specifier: string): string[] {
  const [prefix = "", suffix] = pattern.split("*");
  if (suffix === undefined) return specifier === pattern ? targets : [];
  if (!specifier.startsWith(prefix) || !specifier.endsWith(suffix)) return [];
  const middle = specifier.slice(prefix.length, specifier.length - suffix.length);
  return targets.map((target) => joinPath(target.replaceAll("*", () => middle)));
}

const TS_CONFIG = /^[jt]sconfig(\..+)?\.json$/;
const TOOL_CONFIG = /^((vite|vitest|jest|webpack|babel|svelte)\.config\.\w+|\.babelrc|package\.json)$/;

const TsConfig = z
  .object({
    extends: z.union([z.string().transform((one) => [one]), z.array(z.string())]).catch([]),
    compilerOptions: z
      .object({ baseUrl: z.string().optional(), paths: z.record(z.string(), z.array(z.string())).optional() })
      .catch({}),
  })
  .catch({ extends: [], compilerOptions: {} });

interface PathOptions {
  baseUrl?: string;
  paths?: { folder: string; patterns: Record<string, string[]> };
}

/** The files that may bear on what a bare specifier means, by folder. */
export function configsByFolder({ paths }: Snapshot): Map<string, string[]> {
  return groupBy(
    paths.filter((path) => TS_CONFIG.test(nameOf(path)) || TOOL_CONFIG.test(nameOf(path))),
    folderOf,
  );
}

/** The aliases that hold in a folder, from the nearest config outwards. */
export function aliasFinder(
  snapshot: Snapshot,
  configsIn: Map<string, string[]>,
): (folder: string) => Promise<Alias[]> {
  const aliasesIn = memoize(async (folder: string): Promise<Alias[]> => {
    const own = (configsIn.get(folder) ?? []).map(async (path) =>
      TS_CONFIG.test(nameOf(path))
        ? compilerAliases(await pathOptions(snapshot, path, []))
        : toolAliases(folder, (await snapshot.text(path)) ?? ""),
    );
    const inherited = folder === "" ? conventionalAliases("") : aliasesIn(folderOf(folder));
    const conventional = folder && snapshot.has(`${folder}/package.json`) ? conventionalAliases(folder) : [];
    return (await Promise.all([...own, Promise.resolve(conventional), Promise.resolve(inherited)])).flat();
  });
  return aliasesIn;
}

/** Frameworks set these in generated configs that are never committed. */
function conventionalAliases(folder: string): Alias[] {
  const targets = [joinPath(folder, "src/*"), joinPath(folder, "*")];
  return [
    { pattern: "@/*", targets },
    { pattern: "~/*", targets },
    ...prefixAliases("$lib", joinPath(folder, "src/lib")),
  ];
}

async function pathOptions(snapshot: Snapshot, path: string, visiting: string[]): Promise<PathOptions> {
  if (visiting.includes(path)) return {};
  const config = TsConfig.parse(parseJsonc((await snapshot.text(path)) ?? ""));
  const folder = folderOf(path);
  const options: PathOptions = {};
  for (const specifier of config.extends) {
    const parent = extendedConfig(snapshot, folder, specifier);
    if (parent) Object.assign(options, await pathOptions(snapshot, parent, [...visiting, path]));
  }
  const { baseUrl, paths } = config.compilerOptions;
  if (baseUrl !== undefined) options.baseUrl = joinPath(folder, baseUrl);
  if (paths) options.paths = { folder, patterns: paths };
  return options;
}

function extendedConfig(snapshot: Snapshot, folder: string, specifier: string): string | undefined {
  const file = specifier.endsWith(".json") ? specifier : `${specifier}.json`;
  if (file.startsWith(".")) return joinPath(folder, file);
  return snapshot.paths.find((path) => endsWithPath(path, file.replace(/^@[^/]+\//, "")));
}

function compilerAliases({ baseUrl, paths }: PathOptions): Alias[] {
  const aliases = Object.entries(paths?.patterns ?? {})
    .sort(([a], [b]) => b.length - a.length)
    .map(([pattern, targets]) => ({
      pattern,
      targets: targets.map((target) => joinPath(baseUrl ?? paths?.folder ?? "", target)),
    }));
  return baseUrl === undefined ? aliases : [...aliases, { pattern: "*", targets: [joinPath(baseUrl, "*")] }];
}

const ALIAS_SECTION = /\b(?:alias|moduleNameMapper)["']?\s*:\s*(\{(?:[^{}]|\{[^{}]*\})*\}|\[[^\]]*\])/g;
const ALIAS_ENTRY =
  /(?:find:\s*["']([^"'\n]+)["'],\s*replacement|["']([^"'\n]+)["']|([\w$]+))\s*:\s*[^"'`,:\n]*(?:,\s*)?["'`]([^"'`\n]+)["'`]/g;
const MODULE_FOLDERS = /\b(?:modulePaths|moduleDirectories)["']?\s*:\s*\[([^\]]*)\]/g;

/** Vite's, webpack's and Babel's `alias` and Jest's `moduleNameMapper`, where they are written out plainly. */
function toolAliases(folder: string, text: string): Alias[] {
  const located = (target: string) => joinPath(folder, target.replace(/^(<rootDir>|\$\{\w+\})/, "").replace("$1", "*"));
  const entries = captures(text, ALIAS_SECTION).flatMap((section) => [...section.matchAll(ALIAS_ENTRY)]);
  const aliases = entries.flatMap(([, find, quoted, bare, target = ""]) => {
    const key = find ?? quoted ?? bare ?? "";
    const pattern = key.replace(/\(\.[*+]\)/, "*").replace(/^\^|\$$|\\/g, "");
    return pattern.includes("*") ? { pattern, targets: [located(target)] } : prefixAliases(pattern, located(target));
  });
  const roots = captures(text, MODULE_FOLDERS).flatMap((list) => captures(list, /["']([^"']+)["']/g));
  return [...aliases, ...roots.map((root) => ({ pattern: "*", targets: [joinPath(located(root), "*")] }))];
}

function prefixAliases(prefix: string, target: string): Alias[] {
  return [
    { pattern: prefix, targets: [target] },
    { pattern: `${prefix.replace(/\/$/, "")}/*`, targets: [joinPath(target, "*")] },
  ];
}
