import { languageOf } from "../code/languages.ts";
import type { CodeFile } from "../code/model.ts";
import { isForeign, isGenerated, isTestFile } from "../code/paths.ts";
import type { Project } from "../code/project.ts";
import { mayHoldTests } from "../code/read.ts";
import { MAX_FILE_BYTES } from "../repo/blobs.ts";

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

/** A file's tests, or why they cannot be read. Nothing where it has none to review. */
export async function openTests(project: Project, path: string): Promise<CodeFile | Unreadable | undefined> {
  if (!languageOf(path) || isForeign(path)) return undefined;
  const content = await project.snapshot.read(path);
  if (content.text === undefined) {
    if (content.problem === "missing" || !isTestFile(path)) return undefined;
    return {
      path,
      reason: content.problem === "binary" ? "it is not text" : `it is over ${MAX_FILE_BYTES / 2 ** 20} MB`,
    };
  }
  if (!mayHoldTests(path, content.text) || isGenerated(content.text)) return undefined;
  try {
    const file = await project.file(path);
    if (file?.errorLine === undefined) return file;
    // Broken code is often kept under a tests folder on purpose, as input.
    const isMeantAsTests = TEST_SYNTAX.test(content.text) || /[._-](test|spec)\.\w+$|\/test_/.test(`/${path}`);
    return isMeantAsTests ? { path, reason: `it does not parse at line ${file.errorLine}` } : undefined;
  } catch (error) {
    if (error instanceof RangeError) return { path, reason: "it nests too deeply" };
    throw error;
  }
}
