import { languageOf } from "../code/languages.ts";
import { parse } from "../code/parse.ts";
import { isForeign, isGenerated } from "../code/paths.ts";
import type { SyntaxTree } from "../code/syntax.ts";
import type { Change, ChangedFile } from "../repo/change.ts";
import type { Snapshot } from "../repo/snapshot.ts";
import { inlineTestSpans } from "./red-green/rust.ts";

/** A changed file of a language that Assay reads. */
export interface FileEdit {
  file: ChangedFile;
  path: string;
  before?: SyntaxTree;
  after?: SyntaxTree;
  /** The head's new lines, apart from those in `inlineTestLines`. */
  lines: ReadonlySet<number>;
  /** The new lines among tests that stand in a source file. */
  inlineTestLines: number[];
  /** Whether more than comments, layout and inline tests differ. */
  changesCode: boolean;
  /** Why the head's file cannot be read, if it cannot. */
  problem?: "too large" | "binary";
}

export async function readEdits(change: Change): Promise<FileEdit[]> {
  const files = change.files.filter(({ path }) => languageOf(path) && !isForeign(path));
  return Promise.all(files.map((file) => readEdit(change, file)));
}

async function readEdit(change: Change, file: ChangedFile): Promise<FileEdit> {
  const [before, after, { added }] = await Promise.all([
    treeOf(change.base, file.oldPath),
    treeOf(change.head, file.path),
    change.lines(file),
  ]);
  const content = after ? undefined : await change.head.read(file.path);
  const problem = content && "problem" in content && content.problem !== "missing" ? content.problem : undefined;
  const tests = after
    ? inlineTestSpans(after).map(({ start, end }) => [start, end].map((at) => after.source.lineAt(at)))
    : [];
  const isTestLine = (line: number) => tests.some(([first = 0, last = 0]) => line >= first && line <= last);
  return {
    file,
    path: file.path,
    before,
    after,
    lines: new Set([...added].filter((line) => !isTestLine(line))),
    inlineTestLines: [...added].filter(isTestLine),
    changesCode: !problem && codeOf(before) !== codeOf(after),
    problem,
  };
}

async function treeOf(snapshot: Snapshot, path: string): Promise<SyntaxTree | undefined> {
  const text = await snapshot.text(path);
  return text === undefined || isGenerated(text) ? undefined : parse(path, text);
}

/** The tokens, each with the size of what it is in, so that moving a statement out of a block shows. */
function codeOf(tree: SyntaxTree | undefined): string {
  const tests = inlineTestSpans(tree);
  const words: string[] = [];
  tree?.root.walk((node) => {
    const isTest = node.parent && tests.some(({ start, end }) => node.start >= start && node.end <= end);
    if (node.isComment || isTest) return false;
    if (node.parent) words.push(node.children.length === 0 ? node.text : `${node.type} ${node.parts.length}`);
    return true;
  });
  return words.join("\0");
}
