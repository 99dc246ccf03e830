import fs from "node:fs/promises";
import path from "node:path";

/** The licence of every package that one of `files` belongs to. */
export async function licenceNotices(root: string, files: string[]): Promise<string> {
  const folders = new Set(
    files.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file.replaceAll("\\", "/"))?.[0] ?? []),
  );
  const notices = await Promise.all([...folders].map((folder) => noticeOf(path.resolve(root, folder))));
  return [...new Set(notices)].sort().join(`\n${"-".repeat(80)}\n\n`);
}

async function noticeOf(folder: string): Promise<string> {
  const manifest = JSON.parse(await fs.readFile(path.join(folder, "package.json"), "utf8")) as {
    name: string;
    version: string;
    license?: string;
  };
  const names = (await fs.readdir(folder)).filter((name) => /^(licen[cs]e|copying|notice)/i.test(name)).sort();
  const texts = await Promise.all(names.map((name) => fs.readFile(path.join(folder, name), "utf8")));
  const heading = `${manifest.name} ${manifest.version} (${manifest.license ?? "see below"})`;
  return `${[heading, ...texts.map((text) => text.trim())].join("\n\n")}\n`;
}
