import { posix } from "node:path";
import * as z from "zod";
import type { Snapshot } from "../repo/snapshot.ts";
import { truncate } from "../support/text.ts";
import { numbered } from "./files.ts";
import { defineTool, type Tool, ToolRefusal } from "./question.ts";

const LINES_A_READ = 400;
const MAX_MATCHES = 60;
const MAX_PATHS = 300;
const FILES_AT_ONCE = 200;

const Folder = z.string().optional().describe("Look only below this folder.");

/**
 * Tools to read, search and list. They reach only what the snapshot lists and never the file system, so no path leads
 * outside it. Give them `visibleFiles`, or to follow edits a function that makes them anew for each use.
 */
export function readingTools(source: Snapshot | (() => Promise<Snapshot>), onRead?: (path: string) => void): Tool[] {
  const files = async () => (typeof source === "function" ? source() : source);

  const read = defineTool({
    name: "read_file",
    description: `Read up to ${LINES_A_READ} numbered lines of a file of the repository.`,
    input: z.object({
      path: z.string().describe("From the repository's root."),
      line: z.number().optional().describe("The first line to read."),
    }),
    async run({ path: typed, line = 1 }) {
      const path = posix.normalize(typed);
      const content = await (await files()).read(path);
      if (content.text === undefined) throw new ToolRefusal(`That file cannot be read: it is ${content.problem}.`);
      onRead?.(path);
      const lines = content.text.split("\n");
      const start = Math.max(0, Math.floor(line) - 1);
      const shown = lines.slice(start, start + LINES_A_READ).map((text) => truncate(text, 500));
      return `${numbered(shown, start + 1)}\n(The file has ${lines.length} lines.)`;
    },
  });

  const search = defineTool({
    name: "search",
    description: "Find the lines of the repository that hold a text, in any letter case. It is not a pattern.",
    input: z.object({ text: z.string(), folder: Folder }),
    async run({ text, folder }, signal) {
      if (!text.trim()) throw new ToolRefusal("Give a text to search for.");
      const snapshot = await files();
      const paths = pathsBelow(snapshot, folder);
      let matches: string[] = [];
      for (let at = 0; at < paths.length && matches.length <= MAX_MATCHES && !signal.aborted; at += FILES_AT_ONCE) {
        const some = paths.slice(at, at + FILES_AT_ONCE);
        matches = matches.concat(...(await Promise.all(some.map((path) => matchingLines(snapshot, path, text)))));
      }
      return firstOf(matches, MAX_MATCHES);
    },
  });

  const list = defineTool({
    name: "list_files",
    description: "List the paths of the repository's files.",
    input: z.object({ folder: Folder }),
    run: async ({ folder }) => firstOf(pathsBelow(await files(), folder), MAX_PATHS),
  });

  return [read, search, list];
}

function pathsBelow({ paths }: Snapshot, folder = "."): readonly string[] {
  const prefix = posix.normalize(`${folder || "."}/`);
  return prefix === "./" ? paths : paths.filter((path) => `${path}/`.startsWith(prefix));
}

async function matchingLines(snapshot: Snapshot, path: string, wanted: string): Promise<string[]> {
  const needle = wanted.toLowerCase();
  const text = await snapshot.text(path);
  if (!text?.toLowerCase().includes(needle)) return [];
  return text
    .split("\n")
    .flatMap((line, index) =>
      line.toLowerCase().includes(needle) ? [`${path}:${index + 1}: ${truncate(line.trim(), 200)}`] : [],
    );
}

function firstOf(lines: readonly string[], most: number): string {
  const more = lines.length > most ? ["(There are more. Ask more narrowly.)"] : [];
  return [...lines.slice(0, most), ...more].join("\n") || "Nothing found.";
}
