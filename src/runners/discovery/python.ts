import path from "node:path";
import { shellWord } from "../words.ts";
import type { Entry } from "./commands.ts";
import type { Conventions, Package } from "./package.ts";
import { folderOf, within } from "./sources.ts";

const MANAGERS = [
  { file: "uv.lock", packageManager: "uv", script: "uv sync --frozen" },
  { file: "poetry.lock", packageManager: "poetry", script: "poetry install" },
  { file: "pdm.lock", packageManager: "pdm", script: "pdm sync" },
  { file: "Pipfile", packageManager: "pipenv", script: "pipenv install --dev" },
];

export async function python(found: Package): Promise<Conventions> {
  const { folder, names, testFiles, sources } = found;
  const source =
    sources.find(folder, "pytest.ini", "conftest.py", "tests/conftest.py") ??
    names
      .filter((name) => /\.(toml|cfg|ini|txt)$/.test(name))
      .map((name) => within(folder, name))
      .find((file) => /\bpytest\b/.test(sources.text("", file) ?? ""));
  const django = sources.find(folder, "manage.py");
  const usual = source ? { script: "pytest", source } : django && { script: "python3 manage.py test", source: django };
  return {
    ...managerOf(found),
    usual: usual && testFiles.length > 0 ? [{ ...usual, folder }] : [],
    guess: await guess(found),
  };
}

function managerOf({ folder, names, sources }: Package): Conventions {
  for (const { file, packageManager, script } of MANAGERS) {
    const because = sources.findUp(folder, file);
    if (because) return { packageManager, install: { script, folder: folderOf(because), because } };
  }
  const requirements = names.filter((name) => /^requirements(-(dev|tests?))?\.txt$/.test(name));
  const manifest = requirements[0] ?? names.find((name) => /^(pyproject\.toml|setup\.py)$/.test(name));
  if (!manifest) return {};
  const what = requirements.length > 0 ? requirements.map((name) => `-r ${name}`).join(" ") : "-e . pytest";
  const script = `python3 -m venv .venv && .venv/bin/pip install ${what}`;
  return { packageManager: "pip", install: { script, folder, because: within(folder, manifest) } };
}

/** Tests written for unittest alone need nothing installed. */
async function guess({ folder, testFiles, sources }: Package): Promise<Entry | undefined> {
  const [source] = testFiles;
  if (!source) return undefined;
  const texts = await Promise.all(testFiles.slice(0, 50).map((file) => sources.snapshot.text(file)));
  const needsPytest = texts.some((text = "") => /^(async )?def test|\bpytest\b|^class Test\w*:/m.test(text));
  const folders = new Set(testFiles.map(folderOf));
  const isImportable = [...folders].every((one) => one === folder || sources.find(one, "__init__.py"));
  const isFound = testFiles.every((file) => path.posix.basename(file).startsWith("test"));
  if (needsPytest || !isFound || (!isImportable && folders.size > 1)) return { script: "pytest", folder, source };
  const start = isImportable ? "" : ` -s ${shellWord(path.posix.relative(`/${folder}`, `/${folderOf(source)}`))}`;
  return { script: `python3 -m unittest discover${start}`, folder, source };
}
