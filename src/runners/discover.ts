import path from "node:path";
import { languageOf } from "../code/languages.ts";
import { isForeign, isTestFile } from "../code/paths.ts";
import type { Config } from "../config/schema.ts";
import type { Snapshot } from "../repo/snapshot.ts";
import { groupBy, uniqueBy } from "../support/collections.ts";
import { ciJobs, guideEntries, type Job } from "./discovery/ci.ts";
import { identityOf, testCommandsOf } from "./discovery/commands.ts";
import { configuredChecks, configuredTests } from "./discovery/configured.ts";
import { type Ecosystem, ECOSYSTEMS, OTHER } from "./discovery/ecosystems.ts";
import { readProject } from "./discovery/project.ts";
import { contains, folderOf, Sources } from "./discovery/sources.ts";
import { invocationOf, stepsOf } from "./discovery/steps.ts";
import type { Check, Project, TestCommand } from "./types.ts";
import { commandLine } from "./words.ts";

export interface Discovery {
  /** Outermost first. */
  projects: Project[];
  /** The test commands of CI. */
  ci: TestCommand[];
}

interface Site {
  folder: string;
  ecosystem: Ecosystem;
}

/** Packages that show or measure something, and those that are the input of tests. */
const NOT_THE_PRODUCT =
  /(^|\/)(examples?|samples?|demos?|templates?|playgrounds?|bench(marks?)?|\.[^/]+)(\/|$)|(^|\/)(tests?|__tests__|spec)\/[^/]+\//i;

/** Finds how a repository is tested and checked, by reading alone. */
export async function discover(snapshot: Snapshot, config: Config): Promise<Discovery> {
  const sources = await Sources.read(snapshot);
  const namesByFolder = groupBy(
    snapshot.paths.filter((file) => !isForeign(file)),
    folderOf,
  );
  const testFiles = snapshot.paths
    .filter((file) => isTestFile(file) && !NOT_THE_PRODUCT.test(file.replace(/(^|\/)(tests?|__tests__|spec)\/.*/, "")))
    .sort();
  const sites = findSites(namesByFolder, testFiles, sources);
  const siteOf = (command: TestCommand) => {
    const fits = ({ ecosystem }: Site) => command.runner === "command" || ecosystem.runners.includes(command.runner);
    return nearest(sites.filter(fits), command.folder) ?? sites[0];
  };

  const jobs = ciJobs(sources);
  const ci = uniqueBy(
    jobs.flatMap((job) => jobCommands(job, sources)),
    identityOf,
  );
  const guides = guideEntries(sources)
    .flatMap((entry) => testCommandsOf(entry, sources))
    .filter((command) => isCredible(command, sites, sources));
  const ciEntries = jobs.flatMap(({ entries }) => entries);
  const filesBySite = groupBy(testFiles, (file) =>
    nearest(
      sites.filter(({ ecosystem }) => ecosystem.language === languageOf(file)),
      file,
    ),
  );
  const [tests, checks] = [configuredTests(config, sources), configuredChecks(config)];

  const projects = await Promise.all(
    sites.map(async (site) => {
      const { folder, ecosystem } = site;
      const names = (namesByFolder.get(folder) ?? []).map((file) => path.posix.basename(file));
      const found = { folder, names, testFiles: filesBySite.get(site) ?? [], sources };
      const owns = (command: TestCommand) => siteOf(command) === site;
      const here = sites.filter((other) => other.folder === folder);
      const isOwn = (check: Check) =>
        (here.find((other) => other.ecosystem.checks?.test(commandLine(check))) ?? here[0]) === site;
      const project = await readProject(found, ecosystem, {
        ci,
        ciEntries: folder === "" ? ciEntries : [],
        guides,
        owns,
      });
      const ownChecks = checks.filter((check) => nearest(sites, check.folder) === site);
      const isReplaced = (kind: string) => ownChecks.some((check) => check.kind === kind);
      return {
        ...project,
        tests: await withClaims(tests.length > 0 ? tests.filter(owns) : project.tests, found.testFiles, snapshot),
        checks: [...ownChecks, ...project.checks.filter((check) => isOwn(check) && !isReplaced(check.kind))],
      };
    }),
  );
  return { projects, ci };
}

/** The innermost of the things whose folder holds a path. Of several in one folder, the first. */
export function nearest<Item extends { folder: string }>(items: readonly Item[], file: string): Item | undefined {
  return items.filter(({ folder }) => contains(folder, file)).sort((a, b) => b.folder.length - a.folder.length)[0];
}

function findSites(filesByFolder: Map<string, string[]>, testFiles: string[], sources: Sources): Site[] {
  const folders = [...filesByFolder].filter(([folder]) => !NOT_THE_PRODUCT.test(`${folder}/`));
  const sites = ECOSYSTEMS.flatMap((ecosystem) => {
    const declared = folders
      .filter(([, files]) => files.some((file) => ecosystem.manifest.test(path.posix.basename(file))))
      .filter(([folder]) => !ecosystem.isModule?.(folder, sources))
      .map(([folder]) => ({ folder, ecosystem }));
    // Script languages need no manifest. Their tests alone make the root a project.
    const strays = /node|python|ruby/.test(ecosystem.name)
      ? testFiles.filter((file) => languageOf(file) === ecosystem.language && !nearest(declared, file))
      : [];
    const homes = strays.map((file) => folderOf(sources.findUp(folderOf(file), "requirements.txt") ?? ""));
    const isPlausible = (folder: string) =>
      folder !== "" ||
      !ECOSYSTEMS.some((other) => other.isModule && filesByFolder.get("")?.some((file) => other.manifest.test(file)));
    return [...declared, ...[...new Set(homes)].filter(isPlausible).map((folder) => ({ folder, ecosystem }))];
  });
  if (!sites.some(({ folder }) => folder === "")) sites.push({ folder: "", ecosystem: OTHER });
  return sites.sort((a, b) => Number(a.folder > b.folder) - Number(a.folder < b.folder));
}

/** A job's test commands, each after the build scripts that the job has run by then. */
function jobCommands({ entries, services }: Job, sources: Sources): TestCommand[] {
  return entries.flatMap((entry, index) =>
    testCommandsOf(entry, sources).map((command) => {
      const builds = entries
        .slice(0, index)
        .flatMap(({ script, folder }) => stepsOf(script, sources, folder))
        .filter(
          ({ role, via }) => role === "other" && via[0]?.name === "build" && via.every(({ kind }) => kind === "script"),
        )
        .flatMap((step) => invocationOf(step) ?? []);
      return {
        ...command,
        before: [...builds, ...command.before],
        services: [...services, ...(command.services ?? [])],
      };
    }),
  );
}

/** A guide also shows its readers how to test their own projects. */
function isCredible({ runner, folder, targets, argv }: TestCommand, sites: Site[], { snapshot }: Sources): boolean {
  const exists = (target: string) =>
    /^\.(\/\.\.\.)?$|\*/.test(target) ||
    snapshot.paths.some((file) => contains(path.posix.join(folder, target).replace(/\/$/, ""), file));
  if (runner === "command")
    return (argv.at(-1) ?? "")
      .split(" ")
      .filter((word) => /[/.]/.test(word) && !word.includes("vendor/"))
      .every(exists);
  return sites.some(({ ecosystem }) => ecosystem.runners.includes(runner)) && targets.every(exists);
}

/** Playwright's files are named like any others, so only their imports tell whose they are. */
async function withClaims(commands: TestCommand[], testFiles: string[], snapshot: Snapshot): Promise<TestCommand[]> {
  if (!commands.some(({ runner }) => runner === "playwright")) return commands;
  const texts = await Promise.all(testFiles.map((file) => snapshot.text(file)));
  const claims = testFiles.filter((_, index) => /@playwright\/test|\(\{ page\b/.test(texts[index] ?? ""));
  return commands.map((command) => (command.runner === "playwright" ? { ...command, claims } : command));
}
