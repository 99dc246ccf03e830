import { posix } from "node:path";
import type { Step } from "../../report/report.ts";
import type { RunContext } from "../../run/request.ts";
import { describeEnd, type ProcessOptions, runProcess } from "../../runners/process.ts";
import type { Place, Project } from "../../runners/types.ts";
import { quote } from "../../support/text.ts";
import { type Advisory, readAdvisories } from "../security/advisories.ts";
import { type Known, manifestIn } from "./evidence.ts";

/** By the file that pins what is installed. In one folder, the first that is there stands for its ecosystem. */
const AUDITORS: Partial<Record<Project["ecosystem"], [lockFile: string, command: string][]>> = {
  node: [
    ["pnpm-lock.yaml", "pnpm audit --json"],
    [".yarnrc.yml", "yarn npm audit --all --recursive --json"],
    ["yarn.lock", "yarn audit --json"],
    ["package-lock.json", "npm audit --json"],
    ["npm-shrinkwrap.json", "npm audit --json"],
  ],
  python: [
    ["requirements.txt", "pip-audit --format json --requirement requirements.txt"],
    ["pyproject.toml", "pip-audit --format json ."],
  ],
  rust: [["Cargo.lock", "cargo-audit audit --json"]],
  ruby: [["Gemfile.lock", "bundler-audit check --update --quiet --format json"]],
};
/** A registry that does not answer must not hold up the audit. */
const MOST_MS = 120_000;

type Job = Pick<RunContext, "head" | "progress"> & { place: Place; options: ProcessOptions; steps: Step[] };

/** Asks each package's manager, which asks its registry. */
export async function auditDependencies(projects: Project[], job: Job): Promise<Known<Advisory[]>> {
  const answers: { command: string; advisories: Advisory[] }[] = [];
  let lack = "found no lock file that a known auditor reads";
  for (const { ecosystem, folder } of projects) {
    const [, command] = AUDITORS[ecosystem]?.find(([lockFile]) => job.head.has(posix.join(folder, lockFile))) ?? [];
    if (!command) continue;
    const { advisories, step } = await ask(command, folder, job);
    job.steps.push(step);
    if (advisories) answers.push({ command, advisories });
    else lack = `${quote(command)} ${step.reason ?? ""}`;
  }
  const origin = [...new Set(answers.map(({ command }) => quote(command)))].join(", ");
  return answers.length > 0 ? { origin, value: answers.flatMap(({ advisories }) => advisories) } : { origin: lack };
}

async function ask(
  command: string,
  folder: string,
  { head, place, options, progress }: Job,
): Promise<{ advisories?: Advisory[]; step: Step }> {
  progress(`Running ${command}`);
  const lines: string[] = [];
  const timeoutMs = Math.min(options.timeoutMs ?? MOST_MS, MOST_MS);
  const onLine = (line: string, stream: string) => stream === "stdout" && lines.push(line);
  const result = await runProcess({ folder, argv: command.split(" ") }, place, {
    ...options,
    timeoutMs,
    network: true,
    onLine,
  });
  const name = `run ${command}${folder && ` in ${folder}`}`;
  if (result.end === "missing") return { step: { name, status: "skipped", reason: "is not installed" } };

  const output = lines.join("\n").trim();
  const manifest = manifestIn(folder, (path) => head.has(path)) ?? (folder || ".");
  // Yarn prints nothing when it finds nothing.
  const advisories =
    result.code === 0 && !output && command.startsWith("yarn npm") ? [] : readAdvisories(output, manifest);
  const reason = `${describeEnd(result, timeoutMs)} and gave no report: check that it can reach its registry`;
  return { advisories, step: advisories ? { name, status: "ran" } : { name, status: "failed", reason } };
}
