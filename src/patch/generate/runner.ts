import * as z from "zod";
import { folderOf, foldersAbove, joinPath } from "../../code/imports/locations.ts";
import { languageOf } from "../../code/languages.ts";
import { encodeLike } from "../../prove/mutation/rewrite.ts";
import { packageTests } from "../../prove/scope.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import { findPython } from "../../runners/adapters/python.ts";
import { nearest } from "../../runners/discover.ts";
import { describeEnd, runProcess } from "../../runners/process.ts";
import { parseJson } from "../../runners/reports.ts";
import { quote } from "../../support/text.ts";
import { Halt } from "../job.ts";
import type { Workshop } from "../workshop.ts";
import { presentState } from "./trials.ts";

const Names = z.record(z.string(), z.string()).optional();
const Manifest = z.looseObject({ scripts: Names, dependencies: Names, devDependencies: Names });

/** Gives a source file's package a way to run tests if it has none, and says what that is. */
export async function setUpRunner(workshop: Workshop, path: string): Promise<string | undefined> {
  const projects = await workshop.projectsAt(await presentState(workshop));
  if (packageTests(projects, path).length > 0) return undefined;
  const files = await workshop.files();
  const language = languageOf(path);
  if (language === "python") return setUpPython(workshop, files, path);
  if (language !== "javascript") return undefined;
  const project = nearest(
    projects.filter(({ ecosystem }) => ecosystem === "node"),
    path,
  );
  return setUpNode(workshop, files, path, project?.packageManager ?? "npm");
}

/** It takes a runner that is there already, Node's own at the least, before it adds a dependency. */
async function setUpNode(workshop: Workshop, files: Snapshot, path: string, packageManager: string): Promise<string> {
  const manifestPath = nearestFile(files, path, "package.json") ?? "package.json";
  const text = (await files.text(manifestPath)) ?? '{\n  "private": true\n}\n';
  const raw = parseJson(text, z.record(z.string(), z.unknown()));
  const manifest = Manifest.safeParse(raw).data;
  if (!manifest) throw new Halt(`${quote(manifestPath)} is not valid, so no test script can be added to it.`);
  const has = (name: string) => name in { ...manifest.dependencies, ...manifest.devDependencies };
  const known = Object.entries({ vitest: "vitest run", jest: "jest", mocha: "mocha --recursive" }).find(([name]) =>
    has(name),
  );
  const own = /\.[cm]?js$/.test(path) ? "node --test" : has("tsx") ? "tsx --test test/*.test.ts" : undefined;
  const script = known?.[1] ?? own;
  if (!script && !(workshop.mayInstall && packageManager === "npm")) {
    const cure = packageManager === "npm" ? "Pass --install to let Assay add `vitest`" : "Add `vitest` to the package";
    throw new Halt(`${quote(path)} needs a test runner that can compile it, and there is none. ${cure}.`);
  }

  const scripts = { ...manifest.scripts, test: script ?? "vitest run" };
  const edited = `${JSON.stringify({ ...raw, scripts }, null, /^[ \t]+/m.exec(text)?.[0] ?? 2)}\n`;
  const bytes = await files.bytes(manifestPath);
  workshop.worktree.write(manifestPath, typeof bytes === "string" ? edited : encodeLike(bytes, edited));
  if (!script) await addVitest(workshop, folderOf(manifestPath));
  return `${quote(scripts.test)} as the test script of ${quote(manifestPath)}`;
}

async function addVitest(workshop: Workshop, folder: string): Promise<void> {
  const { limits } = workshop;
  const argv = ["npm", "install", "--save-dev", "--package-lock-only", "--ignore-scripts", "vitest"];
  const options = { ...limits, network: true, sandbox: limits.sandbox && { network: true } };
  const result = await runProcess({ folder, argv }, workshop.worktree, options);
  if (result.code !== 0) throw new Halt(`${quote(argv.join(" "))} ${describeEnd(result, limits.timeoutMs)}.`);
  await workshop.install();
}

/** Without pytest there is `unittest`, which needs no setting up. */
async function setUpPython(workshop: Workshop, files: Snapshot, path: string): Promise<string | undefined> {
  const folder = folderOf(nearestFile(files, path, "pyproject.toml", "setup.py", "requirements.txt") ?? "");
  const isConfigured = ["pytest.ini", "pyproject.toml", "setup.cfg", "tox.ini"].map(async (name) =>
    /^\[(tool[.:])?pytest/m.test((await files.text(joinPath(folder, name))) ?? ""),
  );
  if ((await Promise.all(isConfigured)).includes(true)) return undefined;
  if (!(await findPython(workshop.worktree, folder, ["pytest"], workshop.limits))) return undefined;
  const settings = joinPath(folder, "pytest.ini");
  const root = path.startsWith(`${joinPath(folder, "src")}/`) ? "src ." : ".";
  workshop.worktree.write(settings, `[pytest]\npythonpath = ${root}\n`);
  return `pytest, with ${quote(settings)}`;
}

function nearestFile(files: Snapshot, path: string, ...names: string[]): string | undefined {
  return foldersAbove(path)
    .flatMap((folder) => names.map((name) => joinPath(folder, name)))
    .find((file) => files.has(file));
}
