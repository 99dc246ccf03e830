import picomatch from "picomatch";
import { folderOf } from "../../code/imports/locations.ts";
import { isCommand, testRuns } from "./commands.ts";
import { type Place, placeOf } from "./comparison.ts";
import type { GateFile } from "./files.ts";
import { addressOf, type Setting, unquote } from "./formats/setting.ts";

/** Something that chooses which tests run, or which code counts for coverage. */
export interface Selector extends Place {
  kind: "only paths" | "not paths" | "not names" | "not covered";
  pattern: string;
  /** The setting or command that it is part of. */
  owner: string;
}

/** Each pattern is tried on `FILE:address`. The first that matches decides. */
const KEYS: [RegExp, Selector["kind"]][] = [
  [
    /coveragepathignorepatterns$|coverage\.exclude$|(nyc|c8)[\w.]*[:.]exclude$|(run|report)\.omit$|codecov.*:ignore$|addfilter$|jacoco.*exclude$|excludefiles$/,
    "not covered",
  ],
  [
    /(test|module)pathignorepatterns$|[:.]test\.exclude$|testignore$|excludespecpattern$|mocha(rc[\w.]*:|\.)(ignore|exclude)$|karma.*:exclude$/,
    "not paths",
  ],
  [
    /norecursedirs$|collectignore(glob)?$|(surefire|failsafe).*\.excludes\.exclude$|gradle(\.kts)?:.*test.*\.exclude(testsmatching)?$|excludepattern$/,
    "not paths",
  ],
  [/excludedgroups$|exclude(tags|categories|groups)$|filterrunexcluding$|grepinvert$/, "not names"],
  [
    /test(match|regex|paths)$|[:.]test\.include$|specpattern$|mocha(rc[\w.]*:|\.)spec$|ava[\w.]*[:.]files$|(surefire|failsafe).*\.includes\.include$|rakefile:\w+\.pattern$/,
    "only paths",
  ],
];

const VALUE = String.raw`[= ]\s*("[^"]*"|'[^']*'|[^\s"']+)`;
const FLAGS: [RegExp, Selector["kind"]][] = [
  [
    RegExp(
      `(?:--(?:ignore(?:-glob)?|deselect|exclude(?:-pattern)?|testPathIgnorePatterns)|grep -E?vE?(?: -E)?)${VALUE}`,
      "g",
    ),
    "not paths",
  ],
  [
    RegExp(`(?<!\\S)(?:--?skip|--grep-invert|--exclude-tag|--test-skip-pattern|-DexcludedGroups)${VALUE}`, "g"),
    "not names",
  ],
  [
    /(?<!\S)(?:-[kmE]|--tag|-t|-Dtest)[= ]\s*("[^"]*(?:\bnot\b|[!~])[^"]*"|'[^']*(?:\bnot\b|[!~])[^']*'|\\?[!~]\S+)/g,
    "not names",
  ],
  [/(?:--grep|-g|--fgrep)[= ]("[^"]*"|'[^']*'|\S+)(?= (?:--invert|-i)\b)/g, "not names"],
];
const TAKES_PATHS = /^(py\.?test|go|rspec|jest|vitest|mocha)$/;

export function selectorsIn(file: GateFile): Selector[] {
  const inOptions = file.settings.filter(
    (setting) => /addopts$/.test(addressOf(setting)) || (isCommand(setting) && file.path.endsWith(".rspec")),
  );
  // A list of options may give a flag and its value as two items.
  const options = inOptions.slice(0, 1).map((setting) => ({
    setting,
    owner: "options",
    command: inOptions.map(({ value }) => (value.startsWith("-") ? value : `"${value}"`)).join(" "),
  }));
  const runs = testRuns(file);
  return [
    ...file.settings.flatMap((setting) => declared(file, setting)),
    ...[...options, ...runs].flatMap(({ setting, owner, command }) => inFlags(file, setting, owner, command)),
    ...runs.flatMap(({ setting: { line }, owner, command, runner }) =>
      TAKES_PATHS.test(runner)
        ? pathArguments(command, runner).map((pattern) => ({ file, line, owner, pattern, kind: "only paths" as const }))
        : [],
    ),
  ];
}

function declared(file: GateFile, setting: Setting): Selector[] {
  const owner = addressOf(setting);
  const kind = KEYS.find(([key]) => key.test(`${file.path.toLowerCase()}:${owner}`))?.[1];
  if (!kind) return [];
  const patterns = setting.value.split(/\.(ini|cfg|coveragerc|xml)$/.test(file.path) ? /[\s,]+/ : "\n").filter(Boolean);
  return patterns.map((pattern) => {
    const isNegated = kind === "only paths" && pattern.startsWith("!");
    return {
      file,
      line: setting.line,
      owner,
      kind: isNegated ? "not paths" : kind,
      pattern: pattern.slice(Number(isNegated)),
    };
  });
}

function inFlags(file: GateFile, { line }: Setting, owner: string, command: string): Selector[] {
  return FLAGS.flatMap(([flag, kind]) =>
    [...command.matchAll(flag)].flatMap(([, quoted = ""]) => {
      const value = unquote(quoted.replace(/\)+$/, ""));
      const negated = [...value.matchAll(/(?:\bnot\s+\(?|[!~])([\w#*.:]+)/g)].map(([, name = ""]) => name);
      const patterns = kind === "not names" && negated.length > 0 ? negated : [value];
      return patterns.map((pattern) => ({ ...placeOf(file, line, pattern), owner, kind, pattern }));
    }),
  );
}

/** The paths given to a runner. With none, or with some that are computed, it may run everything. */
function pathArguments(command: string, runner: string): string[] {
  const words = command
    .slice(command.indexOf(runner) + runner.length)
    .split(" ")
    .map(unquote);
  const paths = words.filter(
    (word, at) =>
      /^(?![-$])[^=]*\/|^(tests?|spec)$/.test(word) &&
      !/^(--(?!race|verbose|run\b)[\w.-]+|-[cor]|-cover\w+|>)$/.test(words[at - 1] ?? "") &&
      !(runner === "go" && word === "test"),
  );
  return paths.length === 0 || command.includes("$") ? ["**"] : paths;
}

/** Tools read a pattern as a glob, a regular expression, a folder or a class name. This accepts any of them. */
export function pathMatcher({ pattern, file }: Selector): (path: string) => boolean {
  const home = file.path.startsWith(".") ? "" : folderOf(file.path).replace(/(^|\/)(scripts?|ci|bin|config)$/, "");
  const bare = pattern
    .replace(/^(<rootDir>|\.)\/|::.*|\/\.\.\.$|\/$/g, "")
    .replace(/^\.\.\.$|^\.?$/, "**")
    .replace(/\.class$/, ".java");
  const asClass = `${bare.replace(/(Test|IT)\.\w+$/, "$1").replaceAll(".", "/")}.java`;
  const isGlob = picomatch(
    [bare, asClass].flatMap((glob) => [`**/${glob}`, `**/${glob}/**`]).map((glob) => glob.replace("//", "/")),
    { dot: true },
  );
  const expression = /^\*|\*\*/.test(bare) ? undefined : regularExpression(pattern.replace("<rootDir>", "^"));
  return (path) =>
    path.startsWith(home) &&
    (isGlob(path) || (expression?.test(`/${path.slice(home ? home.length + 1 : 0)}`) ?? false));
}

/** Nothing for a plain word, which is a folder's name, or for a pattern that could take very long to match. */
function regularExpression(source: string): RegExp | undefined {
  if (!/[\\|$^/]|\.\*|\.(test|spec)/.test(source) || /\)[*+{]/.test(source) || source.split(/[*+]/).length > 4)
    return undefined;
  try {
    return RegExp(source.replace(/^\/(.*\\.*)\/$/, "$1"));
  } catch {
    return undefined;
  }
}
