import type { Change, ChangedFile } from "../../repo/change.ts";
import { memoizeWeakly } from "../../support/memo.ts";

export interface EditedLine {
  line: number;
  text: string;
}

/** A changed file, with its changed lines other than blank ones and comments. */
export interface Edit extends ChangedFile {
  added: EditedLine[];
  removed: EditedLine[];
}

/** Of a larger change, the further files count as changed with no lines known. */
const MAX_COMPARED_FILES = 500;

const PROSE =
  /^(?:docs?\/.*\.(?:md|rst|txt|png|jpe?g|gif|svg)|(?:.*\/)?(?:readme|changelog|contributing|licen[sc]e|notice|authors|codeowners)(?:\.(?:md|rst|txt))?|[^/]*\.md)$/i;
const DEPENDENCIES =
  /(?:^|\/)(?:package(?:-lock)?\.json|pnpm-(?:lock|workspace)\.yaml|[^/]*\.lockb?|requirements[^/]*\.(?:txt|in)|pyproject\.toml|setup\.(?:py|cfg)|Pipfile|go\.(?:mod|sum)|Cargo\.toml|Gemfile|[^/]*\.gemspec|pom\.xml|[^/]*\.gradle(?:\.kts)?|libs\.versions\.toml|composer\.json|[^/]*\.[cf]sproj|\.npmrc)$/;
const CI_SETUP =
  /^\.github\/(?:workflows|actions)\/|(?:^|\/)(?:[^/]*Dockerfile[^/]*|(?:docker-)?compose[^/]*\.ya?ml|Makefile|[^/]*\.sh|\.nvmrc|\.tool-versions|\.env[^/]*)$/;

/** Comments that steer a compiler or a runner are code. */
const SLASH_COMMENT = /^(?:\/\/(?!go:|\s*[@+/])|\/?\*(?!.*@|.*\*\/\s*\S))/;
const HASH_COMMENT = /^#(?!!|\s*(?:frozen_string|-\*-))/;

export const isProse = ({ path }: ChangedFile) => PROSE.test(path);
export const listsDependencies = ({ path }: ChangedFile) => DEPENDENCIES.test(path);
export const setsUpCi = ({ path }: ChangedFile) => CI_SETUP.test(path);

/** The changed files in which more changed than comments and blank lines. */
export const editsOf = memoizeWeakly(async (change: Change): Promise<Edit[]> => {
  const edits = change.files.map(async (file, at): Promise<Edit[]> => {
    if (at >= MAX_COMPARED_FILES) return [{ ...file, added: [], removed: [] }];
    const [lines, before, after] = await Promise.all([
      change.lines(file),
      change.base.text(file.oldPath),
      change.head.text(file.path),
    ]);
    const added = codeLines(file.path, after, lines.added);
    const removed = codeLines(file.path, before, lines.removed);
    const isInert = file.status === "modified" && lines.added.size + lines.removed.size > 0;
    return isInert && added.length + removed.length === 0 ? [] : [{ ...file, added, removed }];
  });
  return (await Promise.all(edits)).flat();
});

function codeLines(path: string, text = "", numbers: ReadonlySet<number>): EditedLine[] {
  const hasSlashes = /\.(?:[cm]?[jt]sx?|go|rs|java)$/.test(path);
  const comment = hasSlashes ? SLASH_COMMENT : /\.(?:py|rb)$/.test(path) && HASH_COMMENT;
  let isInBlock = false;
  return text.split("\n").flatMap((raw, at) => {
    const line = { line: at + 1, text: raw.trim() };
    // Outside a block comment, a leading star multiplies or dereferences.
    const isStarred = line.text.startsWith("*");
    const isCode = (isStarred && !isInBlock) || !comment || (line.text !== "" && !comment.test(line.text));
    isInBlock = ((isInBlock && isStarred) || line.text.startsWith("/*")) && !line.text.includes("*/");
    return isCode && numbers.has(line.line) ? line : [];
  });
}
