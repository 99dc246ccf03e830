import fs from "node:fs/promises";
import path from "node:path";

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice|third-party)/i;

/** The grammars come compiled in one package, whose own licence names none of their authors. All are under MIT. */
const GRAMMAR_COPYRIGHTS: Partial<Record<string, string>> = {
  go: "2014 Max Brunsfeld",
  java: "2017 Ayman Nadeem",
  javascript: "2014 Max Brunsfeld",
  python: "2016 Max Brunsfeld",
  ruby: "2016 Rob Rix",
  rust: "2017 Maxim Sokolov",
  tsx: "2017 Max Brunsfeld",
  typescript: "2017 Max Brunsfeld",
};

/** For the packages that are published without their licence file. Any other such package stops the build. */
const PACKAGE_COPYRIGHTS: Partial<Record<string, string>> = {
  saxes: "Louis-Dominique Dubeau, Isaac Z. Schlueter and Contributors",
  standardwebhooks: "Standard Webhooks",
};

/** Files that hold the standard wording of a licence, below a copyright line. */
const WORDINGS: Partial<Record<string, string>> = { MIT: "LICENSE", ISC: "node_modules/yaml/LICENSE" };

/** The licence of every package and grammar that one of `files` belongs to. */
export async function licenceNotices(root: string, files: string[]): Promise<string> {
  const foldersByPackage = new Map<string, Set<string>>();
  for (const file of files.map((name) => name.replaceAll("\\", "/"))) {
    const top = PACKAGE_FOLDER.exec(file)?.[0];
    if (!top) continue;
    // Code that a package has copied from elsewhere keeps its licence beside it.
    const folders = foldersByPackage.get(top) ?? new Set();
    for (let folder = file; folder !== top;) folders.add((folder = path.posix.dirname(folder)));
    foldersByPackage.set(top, folders);
  }
  const grammars = files.flatMap((file) => /[\\/]tree-sitter-(\w+)\.wasm$/.exec(file)?.[1] ?? []);
  const notices = await Promise.all([
    ...[...foldersByPackage].map(([top, folders]) => packageNotice(root, top, [...folders].sort())),
    ...grammars.map((grammar) => grammarNotice(root, grammar)),
  ]);
  return [...new Set(notices)].sort().join(`\n${"-".repeat(80)}\n\n`);
}

async function packageNotice(root: string, top: string, folders: string[]): Promise<string> {
  const { name, version, license } = JSON.parse(await read(root, top, "package.json")) as {
    name: string;
    version: string;
    license?: string;
  };
  const texts: string[] = [];
  for (const folder of folders) {
    const names = (await fs.readdir(path.resolve(root, folder))).filter((file) => LICENCE_FILE.test(file)).sort();
    for (const file of names) texts.push(await read(root, folder, file));
  }
  if (texts.length === 0) texts.push(await standardText(root, name, license, PACKAGE_COPYRIGHTS[name]));
  return `${[`${name} ${version} (${license ?? "see below"})`, ...texts].join("\n\n")}\n`;
}

async function grammarNotice(root: string, grammar: string): Promise<string> {
  const name = `tree-sitter-${grammar}`;
  return `${name} grammar (MIT)\n\n${await standardText(root, name, "MIT", GRAMMAR_COPYRIGHTS[grammar])}\n`;
}

async function standardText(root: string, name: string, licence = "", copyright?: string): Promise<string> {
  const wording = WORDINGS[licence];
  if (!wording || !copyright) throw new Error(`${name} comes without its licence. Add it in scripts/licences.ts.`);
  const text = await read(root, wording);
  return `Copyright (c) ${copyright}\n\n${text.slice(text.indexOf("Permission"))}`;
}

async function read(...parts: string[]): Promise<string> {
  return (await fs.readFile(path.resolve(...parts), "utf8")).trim();
}
