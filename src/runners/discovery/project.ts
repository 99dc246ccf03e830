import { uniqueBy } from "../../support/collections.ts";
import { quote } from "../../support/text.ts";
import { suiteOfName } from "../suites.ts";
import type { Project, TestCommand } from "../types.ts";
import { commandLine, inShell } from "../words.ts";
import { RECIPE_FILES } from "./calls.ts";
import { CHECK_NAME, checksOf } from "./checks.ts";
import { type Entry, identityOf, testCommandsOf } from "./commands.ts";
import type { Ecosystem } from "./ecosystems.ts";
import type { Conventions, Package } from "./package.ts";
import { readRecipes } from "./recipes.ts";
import { UNSAFE_NAME } from "./roles.ts";

/** What the repository as a whole says, beside a package's own files. */
export interface Surroundings {
  ci: TestCommand[];
  ciEntries: Entry[];
  guides: TestCommand[];
  /** Whether a command belongs to this package and to no other. */
  owns: (command: TestCommand) => boolean;
}

const MAIN_NAMES = ["test", "tests", "test:ci", "test:all", "test:run", "spec"];
const TEST_NAME =
  /(^|[^a-z])(tests?|specs?|unit|e2e|integration|cy|cypress|playwright|jest|vitest|mocha|coverage)($|[^a-z])/;
const VARIANT =
  /watch|debug|update|dev\b|open|\bui\b|headed|snapshot|bench|^(pre|post)|setup|install|build|lint|serve|start|report/;

export async function readProject(found: Package, ecosystem: Ecosystem, around: Surroundings): Promise<Project> {
  const { folder, names, sources } = found;
  const conventions = await ecosystem.conventions(found);
  const { packageManager, install } = conventions;
  const named = namedEntries(found, conventions);
  const checkEntries = named.filter(({ name }) => CHECK_NAME.test(name) && !/fix|watch/.test(name));
  return {
    folder,
    ecosystem: ecosystem.name,
    packageManager,
    install: install && { folder: install.folder, argv: inShell(install.script), evidence: [install.because] },
    tests: testsOf(found, named, conventions, around).map((command) => corroborated(command, around)),
    checks: checksOf(
      folder,
      [...checkEntries.sort((a, b) => a.name.length - b.name.length), ...around.ciEntries],
      names,
      sources,
    ),
  };
}

/** The package's scripts and the targets of its Makefile. */
function namedEntries({ folder, sources }: Package, { scripts }: Conventions): (Entry & { name: string })[] {
  const file = sources.find(folder, ...RECIPE_FILES);
  const targets = [...readRecipes((file && sources.text("", file)) ?? "").keys()];
  return [
    ...(scripts?.names.map((name) => ({ name, script: scripts.run(name), folder })) ?? []),
    ...targets.map((name) => ({ name, script: `${/just/i.test(file ?? "") ? "just" : "make"} ${name}`, folder })),
  ].filter(({ name }) => !UNSAFE_NAME.test(name));
}

function testsOf(found: Package, named: (Entry & { name: string })[], conventions: Conventions, around: Surroundings) {
  const commandsOf = (entry: Entry) => testCommandsOf(entry, found.sources).filter(around.owns);
  const conventional = (entry: Entry | undefined) =>
    (entry ? commandsOf(entry) : []).map((command) => ({
      ...command,
      evidence: [`${entry?.source ?? ""} suggests ${quote(entry?.script ?? "")}`],
    }));
  const candidates = named.filter(({ name }) => TEST_NAME.test(name) && !VARIANT.test(name));
  const main = MAIN_NAMES.flatMap((name) => candidates.filter((entry) => entry.name === name));
  const suites = candidates.filter(({ name }) => suiteOfName(name)).sort((a, b) => a.name.length - b.name.length);
  const bySuite = uniqueBy(
    suites.map(commandsOf).filter((commands) => commands.length > 0),
    ([first]) => first?.suite,
  ).flat();
  const usual = (conventions.usual ?? []).flatMap(conventional);
  const isKnown = ({ runner }: TestCommand) => runner !== "command";

  // The first source that says anything decides. The rest only add suites that it leaves out.
  const primary =
    [
      ...main.map((entry) => commandsOf({ ...entry, isTest: true })),
      bySuite.filter(({ suite }) => suite === "unit"),
      ...candidates.filter((entry) => !suites.includes(entry)).map((entry) => commandsOf(entry).filter(isKnown)),
      uniqueBy(
        usual.filter(({ suite }) => suite !== "e2e"),
        ({ runner }) => /vitest|jest|mocha/.test(runner) || runner,
      ),
      around.ci.filter(around.owns).slice(0, 1),
      around.guides.filter(around.owns).slice(0, 1),
      conventional(conventions.guess),
      named.filter(({ name }) => name === "check").flatMap(commandsOf),
    ].find((commands) => commands.length > 0) ?? [];
  const written = [...primary, ...bySuite.filter((extra) => !primary.some((command) => covers(command, extra)))];
  const browsers = usual.filter(
    ({ suite, runner }) => suite === "e2e" && !written.some((command) => command.runner === runner),
  );
  return uniqueBy([...written, ...browsers], identityOf);
}

/** Whether `extra` only names some of the tests that `command` runs anyway. */
function covers(command: TestCommand, extra: TestCommand): boolean {
  const script = extra.evidence[0]?.split(" runs ", 1)[0];
  if (script && command.evidence[0]?.includes(script)) return true;
  const runsAll = command.targets.length === 0 && command.runner !== "mocha";
  return (
    commandLine({ argv: command.argv }) === commandLine({ argv: extra.argv }) &&
    (runsAll || identityOf(command) === identityOf(extra))
  );
}

function corroborated(command: TestCommand, { ci, guides }: Surroundings): TestCommand {
  const agrees = (other: TestCommand) =>
    other.folder === command.folder &&
    other.runner === command.runner &&
    (other.runner !== "command" || other.evidence[0]?.endsWith(command.evidence[0] ?? ""));
  const [inCi, inGuides] = [ci.find(agrees), guides.find(agrees)];
  const mentions = [inCi, inGuides].flatMap(
    (other) => other?.evidence[0]?.replace(/ → .*/, () => ` runs ${other.alias ? quote(other.alias) : "it"}`) ?? [],
  );
  return {
    ...command,
    evidence: [...new Set([...command.evidence, ...mentions])],
    services: [...new Set([...(command.services ?? []), ...(inCi?.services ?? [])])],
  };
}
