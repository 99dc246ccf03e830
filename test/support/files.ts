import fs from "node:fs";
import path from "node:path";
import { scratch } from "./scratch.ts";

/** File contents by path. Null deletes. */
export type Files = Record<string, string | Uint8Array | null>;

/** A new empty folder, removed when the run ends. */
export function tempFolder(): string {
  return fs.mkdtempSync(scratch("t-"));
}

export function writeFiles(folder: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    if (content === null) {
      fs.rmSync(file);
    } else {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, content);
    }
  }
}
