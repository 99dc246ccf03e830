import type { PlanEntry } from "../report/details/run.ts";
import type { Section } from "../report/report.ts";
import { nearest } from "../runners/discover.ts";
import { contains } from "../runners/discovery/sources.ts";
import { fromFolder } from "../runners/run-tests.ts";
import type { Project } from "../runners/types.ts";
import { commandLine } from "../runners/words.ts";
import { groupBy, uniqueBy } from "../support/collections.ts";
import { redact } from "../support/redact.ts";
import { plural } from "../support/text.ts";
import { prerequisitesOf, projectOf } from "./prerequisites.ts";
import type { PlannedRun } from "./select.ts";

const MAX_FILES_SHOWN = 20;

/** The test commands of a plan, then the install commands and checks of their packages and of those above them. */
export function planEntries(runs: PlannedRun[], projects: Project[], root: string): PlanEntry[] {
  const tests = runs.map(({ command, files }): PlanEntry => {
    const project = projectOf(projects, command);
    return {
      kind: "test",
      folder: command.folder || ".",
      command: redact(commandLine({ ...command, argv: [...command.argv, ...(files ? [] : command.targets)] })),
      alias: command.alias && redact(command.alias),
      runner: command.runner,
      suite: command.suite,
      packageManager: project?.packageManager,
      files,
      prerequisites: prerequisitesOf(command, project?.install, root).map(redact),
      evidence: command.evidence.map(redact),
    };
  });
  const involved = projects.filter(
    ({ folder }) =>
      runs.some(({ command }) => contains(folder, command.folder)) || nearest(projects, "")?.folder === folder,
  );
  const installs = involved.flatMap(({ install, packageManager }) =>
    install ? [{ ...install, kind: "install" as const, packageManager, write: undefined }] : [],
  );
  const others = [...installs, ...involved.flatMap(({ checks }) => checks)].map((other): PlanEntry => ({
    kind: other.kind,
    folder: other.folder || ".",
    command: redact(commandLine(other)),
    packageManager: "packageManager" in other ? other.packageManager : undefined,
    write: other.write && redact(commandLine({ argv: other.write })),
    prerequisites: [],
    evidence: other.evidence.map(redact),
  }));
  return [...tests, ...uniqueBy(others, ({ folder, command }) => `${folder} ${command}`)];
}

export function planSections(entries: PlanEntry[]): Section[] {
  const others = groupBy(
    entries.filter(({ kind }) => kind !== "test"),
    ({ folder }) => folder,
  );
  return [
    ...entries.filter(({ kind }) => kind === "test").map(testSection),
    ...[...others].map(([folder, group]) => ({
      title: `Other commands${where(folder)}`,
      items: group.map(
        ({ kind, command, write, evidence }) =>
          `${kind}: \`${command}\`${write ? `, mended by \`${write}\`` : ""} (${evidence.join("; ").replace(/ runs `.*/, "")})`,
      ),
    })),
  ];
}

function testSection({
  folder,
  command,
  alias,
  runner,
  suite,
  packageManager,
  files,
  prerequisites,
  evidence,
}: PlanEntry): Section {
  const shown = files?.slice(0, MAX_FILES_SHOWN).map((file) => fromFolder(folder, file)) ?? [];
  const more = files && files.length > shown.length ? ", …" : "";
  const facts = [
    runner === "command" ? undefined : runner,
    suite,
    packageManager === runner ? undefined : packageManager,
  ].filter(Boolean);
  return {
    title: `Tests${where(folder)}${facts.length > 0 ? ` (${facts.join(", ")})` : ""}`,
    text: `\`${command}\`${alias && alias !== command ? `, from \`${alias}\`` : ""}`,
    items: [
      ...(files ? [`Only ${plural(files.length, "file")}: ${shown.join(", ")}${more}`] : []),
      ...prerequisites.map((need) => `Needs ${need}`),
      ...evidence.map((fact) => `Evidence: ${fact}`),
    ],
  };
}

function where(folder: string): string {
  return folder === "." ? "" : ` in ${folder}`;
}
