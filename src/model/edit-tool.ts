import { isUtf8 } from "node:buffer";
import fs from "node:fs/promises";
import { dirname, join, posix } from "node:path";
import * as z from "zod";
import type { Config } from "../config/schema.ts";
import { hasCode } from "../support/errors.ts";
import type { PathMatcher } from "../support/globs.ts";
import { redact } from "../support/redact.ts";
import { withheldPaths } from "./files.ts";
import { defineTool, type Tool, ToolRefusal } from "./question.ts";

/** Also as Windows and macOS would resolve it. */
const GIT_FOLDER = /^(\.git[. ]*|git~\d+)$/i;

/** A tool that edits and creates text files in the worktree at `root`, where `mayEdit` allows. */
export function editTool(root: string, config: Config, mayEdit: PathMatcher): Tool {
  const isWithheld = withheldPaths(config);
  return defineTool({
    name: "edit_file",
    description: "Replace one passage of a file, or create a file.",
    input: z.object({
      path: z.string().describe("From the repository's root."),
      old_text: z.string().describe("The passage, exactly. It must occur once. Empty to create the file."),
      new_text: z.string(),
    }),
    async run({ path: typed, old_text: oldText, new_text: newText }) {
      const path = posix.normalize(typed);
      if (!staysInside(path) || isWithheld(path) || !mayEdit(path))
        throw new ToolRefusal("You may not edit that path.");
      try {
        await refuseLinks(root, path);
        await (oldText ? replace(join(root, path), oldText, newText) : create(join(root, path), newText));
        return `Wrote ${path}.`;
      } catch (error) {
        if (hasCode(error, "ENOENT")) throw new ToolRefusal("There is no such file.");
        if (hasCode(error, "EEXIST")) throw new ToolRefusal("That path exists. Give the passage to replace.");
        if (hasCode(error, "EISDIR", "ENOTDIR", "ENAMETOOLONG", "EACCES", "EPERM")) {
          throw new ToolRefusal("That path cannot be written as a file.");
        }
        throw error;
      }
    },
  });
}

function staysInside(path: string): boolean {
  if (/[\\:\p{Cc}\p{Cf}]/u.test(path)) return false;
  return path.split("/").every((part) => part !== "" && part !== ".." && !GIT_FOLDER.test(part));
}

/** A symbolic link anywhere on the way could lead out of the worktree, or to a path that is not allowed. */
async function refuseLinks(root: string, path: string): Promise<void> {
  let reached = root;
  for (const part of path.split("/")) {
    reached = join(reached, part);
    const stats = await fs.lstat(reached).catch(() => undefined);
    if (stats && !stats.isFile() && !stats.isDirectory()) throw new ToolRefusal("That path is not a regular file.");
  }
}

async function create(file: string, text: string): Promise<void> {
  await fs.mkdir(dirname(file), { recursive: true });
  await fs.writeFile(file, text, { flag: "wx" });
}

async function replace(file: string, oldText: string, newText: string): Promise<void> {
  const bytes = await fs.readFile(file);
  if (!isUtf8(bytes) || bytes.includes(0)) throw new ToolRefusal("Only UTF-8 text can be edited.");
  const text = bytes.toString();
  // The model reads every file with `\n` line ends.
  const asInFile = (passage: string) => (text.includes("\r\n") ? passage.replace(/\r?\n/g, "\r\n") : passage);
  // Matching only what the model can see keeps it from guessing at a masked secret.
  const parts = redact(text).includes(asInFile(oldText)) ? text.split(asInFile(oldText)) : [text];
  if (parts.length !== 2) throw new ToolRefusal(`The passage occurs ${parts.length - 1} times. It must occur once.`);
  await fs.writeFile(file, parts.join(asInFile(newText)));
}
