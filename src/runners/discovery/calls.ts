import picomatch from "picomatch";
import { shellWord } from "../words.ts";
import { readRecipes } from "./recipes.ts";
import { contains, folderOf, type Sources, upFrom, within } from "./sources.ts";

/** Shell text that a command stands for: a package script, a Make recipe or a script file. */
export interface Call {
  kind: "script" | "recipe" | "file";
  name: string;
  folder: string;
  script: string;
  /** Where it is written: `package.json: the test script`. */
  source: string;
}

/** What a command runs, if the repository's own files say. */
export function resolveCall(argv: string[], folder: string, sources: Sources): Call[] | undefined {
  const [program = "", ...args] = argv;
  if (/^(npm|pnpm|yarn|bun|turbo|lerna|nx)$/.test(program)) return packageScripts(program, args, folder, sources);
  if (program === "node" && args[0] === "--run") return packageScripts("npm", args.slice(1), folder, sources);
  if (/^(npm-run-all2?|run-[sp]|concurrently)$/.test(program)) return severalScripts(program, args, folder, sources);
  if (/^(g?make|just)$/.test(program)) return recipes(args, folder, sources);
  if (program === "tox") return toxCommands(folder, sources);
  const name = /^(ba|z)?sh$/.test(program) ? args.find((word) => !word.startsWith("-")) : program;
  if (name !== program && args[0] === "-c")
    return [{ kind: "file", name: "", folder, script: args[1] ?? "", source: "" }];
  const script = name && sources.text(folder, name);
  const isShell = script && (name.endsWith(".sh") || /^#!.*\b(ba|z)?sh\b/.test(script));
  return isShell ? [{ kind: "file", name, folder, script, source: within(folder, name) }] : undefined;
}

const VALUED = /^(-[CFtp]|--(filter|workspace|prefix|dir|cwd|scope|targets?|concurrency|workspace-concurrency|jobs))$/;
const EVERY_PACKAGE = /^(-r|--recursive|-ws|--workspaces|workspaces|foreach|run-many|affected)$/;

function packageScripts(program: string, args: string[], folder: string, sources: Sources): Call[] | undefined {
  const rest = [...args];
  const filters: string[] = [];
  let isEverywhere = /^(turbo|lerna|nx)$/.test(program);
  let name: string | undefined;
  const forwarded: string[] = [];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const [flag = "", inline] = word.split(/=(.*)/);
    // npm reads flags on both sides of the script's name. The others pass on all that follows it.
    if (word === "--" || (name && /^(pnpm|yarn|bun)$/.test(program))) {
      forwarded.push(...[word, ...rest.splice(0)].filter((one) => one !== "--"));
    } else if (VALUED.test(flag) || word === "workspace" || (word === "-w" && program === "npm")) {
      const value = inline ?? rest.shift() ?? "";
      if (/^(-C|--(prefix|dir|cwd))$/.test(flag)) folder = within(folder, value);
      else if (/^(-t|--targets?)$/.test(flag)) name = value;
      else if (/filter|workspace$|scope|^-[Fw]$/.test(flag)) filters.push(value);
    } else if (EVERY_PACKAGE.test(word)) isEverywhere = true;
    else if (!/^(-|run(-script)?$)/.test(word)) name ??= word === "t" ? "test" : word;
  }
  if (
    !name ||
    (program === "bun" && args[0] === "test") ||
    (/^(install|ci|publish|exec|dlx)$/.test(name) && !args.includes("run"))
  )
    return undefined;
  const own = upFrom(folder).find((holder) => sources.packageJson(holder)) ?? folder;
  const folders = isEverywhere || filters.length > 0 ? members(own, filters, sources) : [own];
  const calls = folders.flatMap((holder) => scriptWithHook(holder, name, forwarded, sources));
  if (calls.length > 0 || isEverywhere || filters.length > 0) return calls;
  // Yarn and pnpm run an installed program when no script has its name.
  const script = [name, ...forwarded].map(shellWord).join(" ");
  const runsProgram =
    /^(pnpm|yarn|bun)$/.test(program) &&
    !/[./]/.test(name) &&
    !/^(test|add|i|remove|deploy|npm|version|config|store|link|pack|audit)$/.test(name);
  return runsProgram ? [{ kind: "script", name, folder, script, source: "" }] : undefined;
}

function members(root: string, filters: string[], sources: Sources): string[] {
  const patterns = filters
    .map((filter) => filter.replace(/^\.\/|\^?\.\.\.\^?/g, ""))
    .filter((filter) => /^[^![]/.test(filter));
  const isWanted = patterns.length > 0 ? picomatch(patterns) : () => true;
  return [...sources.texts.keys()]
    .filter((file) => file.endsWith("/package.json") && contains(root, file))
    .map(folderOf)
    .filter((folder) => folder !== root && (isWanted(folder) || isWanted(sources.packageJson(folder)?.name ?? folder)));
}

function scriptWithHook(folder: string, name: string, forwarded: string[], sources: Sources): Call[] {
  const scripts = new Map(Object.entries(sources.packageJson(folder)?.scripts ?? {}));
  if (!scripts.has(name)) return [];
  return [`pre${name}`, name, `post${name}`].flatMap((key): Call[] => {
    const script = [scripts.get(key), ...(key === name ? forwarded.map(shellWord) : [])].join(" ");
    const source = `${within(folder, "package.json")}: the ${key} script`;
    return scripts.has(key) ? [{ kind: "script", name: key, folder, script, source }] : [];
  });
}

function severalScripts(program: string, args: string[], folder: string, sources: Sources): Call[] {
  const names = Object.keys(sources.packageJson(folder)?.scripts ?? {});
  return args.flatMap((word): Call[] => {
    if (program === "concurrently" && !/^(npm|pnpm|yarn):/.test(word)) {
      return word.includes(" ") ? [{ kind: "script", name: "", folder, script: word, source: "" }] : [];
    }
    const pattern = word.replace(/^(npm|pnpm|yarn):| .*/g, "").replaceAll(":", "/");
    const matching = names.filter((name) => pattern && picomatch.isMatch(name.replaceAll(":", "/"), pattern));
    return matching.flatMap((name) => scriptWithHook(folder, name, [], sources));
  });
}

export const RECIPE_FILES = ["GNUmakefile", "Makefile", "makefile", "justfile", "Justfile"];

function recipes(args: string[], start: string, sources: Sources): Call[] | undefined {
  const moved = args.indexOf("-C") + 1;
  const folder = moved > 0 ? within(start, args[moved] ?? "") : start;
  const file = sources.find(folder, ...RECIPE_FILES);
  if (!file) return undefined;
  const rules = readRecipes(sources.text("", file) ?? "");
  const seen = new Set<string>();
  const visit = (name: string): Call[] => {
    const rule = seen.has(name) ? undefined : rules.get(name);
    seen.add(name);
    if (!rule) return [];
    const call: Call = { kind: "recipe", name, folder, script: rule.script, source: `${file}: the ${name} target` };
    return [...rule.prerequisites.flatMap(visit), call];
  };
  return args.filter((word, index) => /^\w[^=]*$/.test(word) && (moved === 0 || index !== moved)).flatMap(visit);
}

/** tox would build an environment of its own, which needs the network, so its commands are run in the project's. */
function toxCommands(folder: string, sources: Sources): Call[] | undefined {
  const section = /^\[testenv\]\n((?:[^[\n].*\n?|\n)*)/m.exec(sources.text(folder, "tox.ini") ?? "")?.[1];
  const commands = /^commands *=(.*(?:\n[ \t].*)*)/m.exec(section ?? "")?.[1] ?? "";
  if (!commands) return undefined;
  const script = commands
    .replace(/\{posargs:?([^{}]*)\}/g, "$1")
    .replace(/\{env_?python\}/g, "python3")
    .replace(/\{[^{}]*\}/g, "$$TOX");
  return [{ kind: "file", name: "tox", folder, script, source: `${within(folder, "tox.ini")}: testenv` }];
}
