import { importGraph } from "../code/imports/graph.ts";
import { languageOf } from "../code/languages.ts";
import { isTestCode, isTestFile } from "../code/paths.ts";
import { ADAPTERS } from "../runners/adapters.ts";
import { assignTests, namesFile } from "../runners/assign.ts";
import { type Discovery, nearest } from "../runners/discover.ts";
import { contains } from "../runners/discovery/sources.ts";
import { suiteFinder } from "../runners/suites.ts";
import type { Suite, TestCommand } from "../runners/types.ts";
import { UsageError } from "../support/errors.ts";
import { plural, quote } from "../support/text.ts";
import { testsFor } from "./reach.ts";
import type { Mode, RunContext, RunRequest } from "./request.ts";

export interface PlannedRun {
  command: TestCommand;
  /** Unset, all of its tests. */
  files?: string[];
}

export interface Plan {
  mode: Mode;
  /** Why these tests. */
  reason: string;
  runs: PlannedRun[];
}

const PROSE =
  /\.(md|mdx|rst|adoc|png|jpe?g|gif|svg|ico)$|^(docs?|\.github|\.vscode|\.changeset)\/|(^|\/)(LICEN[CS]E|NOTICE|CODEOWNERS|\.git\w+|\.editorconfig)[^/]*$/i;
/** Code that a runner loads without any test importing it. */
const SETTINGS = /(^|\/)([^/]*\.(config|setup|workspace)\.\w+|setup[^/]*|\.[^/]+|build\.rs)$/;

/** Chooses the commands to run, and the files for each. */
export async function selectTests(discovery: Discovery, request: RunRequest, context: RunContext): Promise<Plan> {
  const { paths = [], change, suite } = request;
  const named = paths.flatMap((path) => filesAt(path, context));
  const selector = new Selector(discovery, context);
  const mode = request.mode ?? (paths.length > 0 || change ? "fast" : "full");
  const inSuite = (one: Suite) => (suite ? one === suite : mode !== "fast" || one !== "e2e");

  if (mode === "fast") {
    const changed = paths.length > 0 ? named : (change?.files.flatMap(({ path, oldPath }) => [path, oldPath]) ?? []);
    const files = [...new Set(changed)].filter((path) => !/(^|\/)(node_modules|__pycache__)\//.test(path));
    // A test that is asked for by name runs, whatever its suite.
    const asked = suite ? [] : paths.flatMap((path) => (isTestCode(path) ? filesAt(path, context) : []));
    const runs = await selector.reaching(files, inSuite, new Set(asked));
    const subject =
      paths.length > 0 ? paths.map((path) => quote(path || ".")).join(", ") : plural(files.length, "changed file");
    if (runs.length > 0) return { mode, runs, reason: `the tests that reach ${subject}` };
    if (request.mode || paths.length > 0)
      return { mode, runs, reason: `no ${suite ?? "unit or integration"} test reaches ${subject}` };
    const all = await selector.whole(selector.commands, inSuite);
    return { mode, runs: all, reason: `no test is known to reach ${subject}, so all run but the end-to-end ones` };
  }

  const hasCi = mode === "ci" && discovery.ci.length > 0;
  const commands = hasCi ? discovery.ci : selector.commands;
  const scoped = paths.length > 0 ? commandsAt(commands, paths) : commandsAt(commands, [request.folder ?? ""]);
  const runs = await selector.whole(scoped, inSuite);
  const what = hasCi ? "what CI runs" : mode === "ci" ? "CI shows no test command, so all tests" : "all tests";
  if (runs.length === 0) return { mode, runs, reason: `found no ${suite ? `${suite} ` : ""}tests there` };
  return { mode, runs, reason: suite ? `${what}, of the ${suite} suite` : what };
}

function filesAt(path: string, { head }: RunContext): string[] {
  const files = head.paths.filter((file) => contains(path, file));
  if (files.length === 0)
    throw new UsageError(`${quote(path)} is not a file or folder of the repository`, "Check the path");
  return files;
}

/** The commands of the packages below each path, and of the nearest one that holds it. */
function commandsAt(commands: TestCommand[], paths: string[]): TestCommand[] {
  return commands.filter(({ folder }) =>
    paths.some((path) => contains(path, folder) || nearest(commands, path)?.folder === folder),
  );
}

class Selector {
  readonly commands: TestCommand[];
  readonly #suiteOf: ReturnType<typeof suiteFinder>;

  constructor(
    private readonly discovery: Discovery,
    private readonly context: RunContext,
  ) {
    this.commands = discovery.projects.flatMap(({ tests }) => tests);
    this.#suiteOf = suiteFinder(context.config);
  }

  /** Each command with all of its tests of the wanted suites. */
  async whole(commands: TestCommand[], isWanted: (suite: Suite) => boolean): Promise<PlannedRun[]> {
    const owned = assignTests([{ tests: commands }], this.context.head.paths.filter(isTestFile));
    const inline = commands.some(({ runner }) => runner === "cargo")
      ? await importGraph(this.context.head).tests("rust")
      : [];
    return commands.flatMap((command): PlannedRun[] => {
      const assigned =
        owned.find((one) => one.command === command)?.files.filter((file) => namesFile(command, file)) ?? [];
      const all = command.runner === "cargo" ? [...inline].filter((file) => contains(command.folder, file)) : assigned;
      if (all.length === 0 || !selectsFiles(command)) return isWanted(command.suite ?? "unit") ? [{ command }] : [];
      const files = all.filter((file) => isWanted(this.#suiteOf(file, command)));
      if (files.length === 0) return [];
      return [files.length === all.length ? { command } : { command, files }];
    });
  }

  async reaching(paths: string[], isWanted: (suite: Suite) => boolean, asked: Set<string>): Promise<PlannedRun[]> {
    const { head, config } = this.context;
    const reached = await testsFor(head, config, paths);
    const isTraceable = (path: string) =>
      Boolean(reached.get(path)?.length) ||
      (head.has(path) && languageOf(path) && !SETTINGS.test(path) && !isTestCode(path));
    const relevant = paths.filter((path) => !PROSE.test(path) || isTestCode(path));
    const opaque = relevant.filter((path) => !isTraceable(path) && !(isTestFile(path) && !head.has(path)));
    // Imports do not show what a manifest, a setting or a deleted file affects, nor what an unknown runner runs.
    const affected = this.commands.filter((command) => {
      const isNear = (path: string) => nearest(this.commands, path)?.folder === command.folder;
      const isAbove = (path: string) => contains(nearest(this.discovery.projects, path)?.folder ?? "", command.folder);
      return opaque.some((path) => isNear(path) || isAbove(path)) || (!selectsFiles(command) && relevant.some(isNear));
    });
    const whole = await this.whole(affected, isWanted);
    const narrow = assignTests(this.discovery.projects, [...reached.values()].flat()).flatMap(
      ({ command, files }): PlannedRun[] => {
        if (whole.some((run) => run.command === command)) return [];
        const wanted = files.filter((file) => asked.has(file) || isWanted(this.#suiteOf(file, command))).sort();
        if (wanted.length === 0) return [];
        return [selectsFiles(command) ? { command, files: wanted } : { command }];
      },
    );
    return [...whole, ...narrow];
  }
}

function selectsFiles({ runner }: TestCommand): boolean {
  return ADAPTERS[runner].language !== undefined;
}
