import fs from "node:fs";
import path from "node:path";
import { assetPath } from "../../support/assets.ts";
import { type Adapter, type Job, when } from "../adapter.ts";
import { findPrograms, virtualEnvironment } from "../environment.ts";
import { environmentFor, type ProcessOptions, runProcess } from "../process.ts";
import { eventChannel } from "../reports.ts";
import type { Place } from "../types.ts";

const PLUGINS = assetPath("runners/assets/python");

export const pytest: Adapter = {
  language: "python",
  firstSeed: 1,
  notInstalled: /No module named '?pytest\b/,
  syntax: {
    start: /^(py\.?test(-3)?|python[\d.]*( -[XW] ?\S+| -[a-zA-Z]+)*? -m pytest)/,
    canonical: ["pytest"],
    valued:
      /^(-[kmcpoWnr]|--(ignore\S*|deselect|rootdir|confcutdir|basetemp|junit-?xml|maxfail|html|ds|cov(-report|-config|-fail-under|-context)?))$/,
    dropped: /^(-[xf]|--(cov\S*|junit-?xml|html|maxfail|exitfirst|looponfail|pdb|lf|last-failed|snapshot-update))$/,
    takesPaths: true,
  },
  async launch(job) {
    const { command, place, options, files, bail, args, scratch } = job;
    const python = await findPython(place, command.folder, ["pytest"], options);
    const { env, read } = eventChannel(job);
    return {
      argv: [
        ...(python ? [python, "-m", "pytest"] : ["pytest"]),
        ...command.argv.slice(1),
        ...["-p", "assay_pytest", "-o", `cache_dir=${scratch}`, "--color=no", "--continue-on-collection-errors"],
        ...when(bail, "--exitfirst"),
        ...args,
        ...(files ?? command.targets),
      ],
      env: { ...env, PYTHONPATH: importPath(job) },
      read,
    };
  },
  rerun: ({ id, file }) => [file ? id.replace(/^.*?(?=::)/, () => file) : id],
};

export const unittest: Adapter = {
  language: "python",
  firstSeed: 1,
  syntax: {
    start: /^python[\d.]*( -[XW] ?\S+| -[a-zA-Z]+)*? -m unittest/,
    canonical: ["python3", "-m", "unittest"],
    dropped: /^(-f|--failfast)$/,
  },
  async launch(job) {
    const { command, place, options, args } = job;
    const python = (await findPython(place, command.folder, [], options)) ?? "python3";
    const { env, read } = eventChannel(job);
    return {
      argv: [python, "-m", "assay_unittest", ...command.argv.slice(3), ...args],
      env: { ...env, PYTHONPATH: importPath(job) },
      read,
    };
  },
  rerun: ({ id }) => ["-k", id],
};

function importPath({ options }: Job): string {
  return [PLUGINS, ...(options.env?.PYTHONPATH ? [options.env.PYTHONPATH] : [])].join(path.delimiter);
}

/** These keep a project's virtual environment elsewhere, and say where. */
const MANAGERS = [
  { file: "poetry.lock", argv: ["poetry", "env", "info", "--executable"] },
  { file: "Pipfile", argv: ["pipenv", "--py"] },
];

const hasModules = new Set<string>();

/** The project's interpreter: that of its virtual environment, or else the first on the path that has `modules`. */
export async function findPython(
  place: Place,
  folder: string,
  modules: readonly string[],
  { sandbox, signal, env }: ProcessOptions = {},
): Promise<string | undefined> {
  const cwd = path.join(place.root, folder);
  const venv = virtualEnvironment(place.root, cwd);
  if (venv) return path.join(venv, "bin", "python");
  const manager = MANAGERS.find(({ file }) => fs.existsSync(path.join(cwd, file)));
  const managed = manager && (await runProcess({ folder, argv: manager.argv }, place, { sandbox, signal }));
  const named = managed?.code === 0 && /^\/.*python[\d.]*$/m.exec(managed.output)?.[0];
  if (named) return named;
  const { PATH } = environmentFor({ folder, argv: [] }, place, { env });
  const probe = `import sys, importlib.util as u; sys.exit(not all(map(u.find_spec, sys.argv[1:])))`;
  for (const python of ["python3", "python"].flatMap((name) => findPrograms(name, cwd, PATH))) {
    const argv = [python, "-c", probe, ...modules];
    const key = [cwd, ...argv].join("\0");
    if (hasModules.has(key) || (await runProcess({ folder, argv }, place, { sandbox, signal })).code === 0) {
      hasModules.add(key);
      return python;
    }
  }
  return undefined;
}
