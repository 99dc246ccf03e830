import fs from "node:fs";
import path from "node:path";
import type { Repository } from "../../repo/repository.ts";
import type { Step } from "../../report/report.ts";
import { decodeText, detectEncoding } from "../../support/decode.ts";
import { describeError } from "../../support/errors.ts";

export interface NewFile {
  path: string;
  purpose: string;
  text: string;
}

const DRY_RUN = { status: "skipped", reason: "--dry-run was given" } as const;

/** Asks the disk and not git, so that an ignored file and a broken link count too. */
export function exists({ root }: Repository, file: string): boolean {
  try {
    fs.lstatSync(path.join(root, file));
    return true;
  } catch {
    return false;
  }
}

export function create(repository: Repository, file: NewFile, dryRun: boolean): Step {
  const name = file.path;
  if (exists(repository, name)) return { name, status: "skipped", reason: "it exists, and is kept as it is" };
  if (dryRun) return { name, ...DRY_RUN };
  return written(name, `written: ${file.purpose}`, () => {
    const parts = name.split("/");
    // This refuses a folder that is a link out of the repository.
    for (const index of parts.keys()) repository.relativePath(parts.slice(0, index).join("/"), repository.root);
    const target = path.join(repository.root, name);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, file.text, { flag: "wx" });
  });
}

/** Adds a line that links to the guide at the end of a file, in the file's own encoding and line ends. */
export function linkFrom({ root }: Repository, name: string, guide: string, dryRun: boolean): Step {
  const file = path.join(root, name);
  const bytes = fs.readFileSync(file);
  const [encoding, text] = [detectEncoding(bytes), decodeText(bytes)];
  if (text === undefined) return { name, status: "skipped", reason: "it is not text" };
  if (text.includes(guide)) return { name, status: "skipped", reason: "it names the guide already" };
  if (dryRun) return { name, ...DRY_RUN };

  const gap = text === "" || text.endsWith("\n\n") ? "" : text.endsWith("\n") ? "\n" : "\n\n";
  const isCrlf = new TextDecoder(encoding).decode(bytes).includes("\r\n");
  const line = `${gap}Before you write or change tests, read [the testing guide](${guide}).\n`;
  const added = Buffer.from(
    line.replaceAll("\n", isCrlf ? "\r\n" : "\n"),
    encoding?.startsWith("utf-16") ? "utf16le" : "utf8",
  );
  return written(name, "a link to the guide added at its end", () =>
    fs.appendFileSync(file, encoding === "utf-16be" ? added.swap16() : added),
  );
}

function written(name: string, reason: string, write: () => void): Step {
  try {
    write();
    return { name, status: "ran", reason };
  } catch (error) {
    return {
      name,
      status: "failed",
      reason: `cannot write it (${describeError(error)}). Mend that and run init again`,
    };
  }
}
