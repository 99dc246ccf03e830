import type { CodeFile } from "../code/model.ts";
import { parserThread, prepareToParse } from "../code/parser-thread.ts";
import { isForeign, isGenerated, isTestFile } from "../code/paths.ts";
import type { Project } from "../code/project.ts";
import { isPlaceForTests, mayHoldTests } from "../code/read.ts";
import { MAX_FILE_BYTES } from "../repo/blobs.ts";
import { groupBy } from "../support/collections.ts";
import { readingAhead } from "../support/read-ahead.ts";

export interface Unreadable {
  path: string;
  reason: string;
}

const TEST_SYNTAX = /\b(it|test|describe)(\.\w+)*[ (]["'`]|@\w*Test\b|#\[[\w:]*test|def test/;
const OTHER_TESTS = /(Tests?|Spec|[._](test|spec))\.(cs|php|kt|swift|scala|exs|dart|cc|cpp|c)$/;

/** Tests in a language that Assay does not read. */
export function isForeignLanguageTest(path: string): boolean {
  return OTHER_TESTS.test(path) && !isForeign(path);
}

type Opened = CodeFile | Unreadable | undefined;

/** A file's tests, or why they cannot be read. Nothing where it has none to review. */
export async function openTests(project: Project, path: string): Promise<Opened> {
  const text = await textOfTests(project, path);
  return typeof text === "string" ? testsIn(project, path, text) : text;
}

/** Opens each file in turn. Where there are many, another thread parses the next ones meanwhile. */
export async function* openEach(project: Project, paths: readonly string[]): AsyncGenerator<CodeFile | Unreadable> {
  prepareToParse(paths);
  const prepare = async (path: string) => {
    const text = await textOfTests(project, path);
    if (parserThread && typeof text === "string") await project.prepare(path, text);
    return { path, text };
  };
  // Few of the other files hold tests, and looking through them gives the thread time to warm up on the test files.
  const byKind = groupBy(paths, isTestFile);
  const testFiles = readingAhead(byKind.get(true) ?? [], prepare);
  const otherFiles = readingAhead(byKind.get(false) ?? [], prepare);
  for (const files of [otherFiles, testFiles]) {
    for await (const { path, text } of files) {
      const opened = typeof text === "string" ? await testsIn(project, path, text) : text;
      if (opened) yield opened;
    }
  }
}

async function textOfTests(project: Project, path: string): Promise<string | Unreadable | undefined> {
  if (!isPlaceForTests(path) || isForeign(path)) return undefined;
  const content = await project.snapshot.read(path);
  if (content.text !== undefined)
    return mayHoldTests(path, content.text) && !isGenerated(content.text) ? content.text : undefined;
  if (content.problem === "missing" || !isTestFile(path)) return undefined;
  return {
    path,
    reason: content.problem === "binary" ? "it is not text" : `it is over ${MAX_FILE_BYTES / 2 ** 20} MB`,
  };
}

async function testsIn(project: Project, path: string, text: string): Promise<Opened> {
  try {
    const file = await project.file(path);
    if (file?.errorLine === undefined) return file;
    // Broken code is often kept under a tests folder on purpose, as input.
    const isMeantAsTests = TEST_SYNTAX.test(text) || /[._-](test|spec)\.\w+$|\/test_/.test(`/${path}`);
    return isMeantAsTests ? { path, reason: `it does not parse at line ${file.errorLine}` } : undefined;
  } catch (error) {
    if (error instanceof RangeError) return { path, reason: "it nests too deeply" };
    throw error;
  }
}
