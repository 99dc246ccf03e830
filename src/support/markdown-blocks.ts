import type { Nodes, RootContent } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";

/** The parser's time grows with the square of a list or a paragraph, and faster with nesting, so it gets pieces. */
const PIECE = { usual: 2000, most: 4000 };
const DEEP_NESTING = /^((?:[ \t]{0,8}(?:>|(?:[-*+]|\d{1,9}[.)])(?=[ \t]))){10})[\s\d>*+.)-]+/;
const STARTS_BLOCK = /^(#{1,6}|[-*+]|\d{1,9}[.)]) /;
const OPENS_RAW_BLOCK = /^\s*(?:(`{3,})[^`]*$|(~{3,})|<!--(?!.*-->))/;

/** The top-level blocks of a document, in time that is linear in its length. A long list comes as several. */
export function markdownBlocks(text: string): RootContent[] {
  return [...piecesOf(text)].flatMap(({ lines, linesBefore }) => {
    const { children } = fromMarkdown(lines.join("\n"));
    for (const block of children) moveDown(block, linesBefore);
    return children;
  });
}

function* piecesOf(text: string): Generator<{ lines: string[]; linesBefore: number }> {
  let piece = { lines: [] as string[], linesBefore: 0 };
  let length = 0;
  let raw: { opening: string; end: string } | undefined;
  for (const [index, whole] of text.split("\n").entries()) {
    const line = whole.slice(0, PIECE.most).replace(DEEP_NESTING, "$1 ");
    const isBoundary = !raw && (STARTS_BLOCK.test(line) || (piece.lines.at(-1) === "" && /^\S/.test(line)));
    if (length > (isBoundary ? PIECE.usual : PIECE.most)) {
      yield piece;
      piece = raw ? { lines: [raw.opening], linesBefore: index - 1 } : { lines: [], linesBefore: index };
      length = 0;
    }
    piece.lines.push(line);
    length += line.length + 1;
    if (!raw) raw = rawBlockOpenedBy(line);
    else if (raw.end === "-->" ? line.includes(raw.end) : line.trimStart().startsWith(raw.end)) raw = undefined;
  }
  yield piece;
}

/** A code fence or a comment, which the next piece must open again. */
function rawBlockOpenedBy(line: string): { opening: string; end: string } | undefined {
  const match = OPENS_RAW_BLOCK.exec(line);
  const fence = match?.[1] ?? match?.[2];
  return match ? { opening: fence ?? "<!--", end: fence ?? "-->" } : undefined;
}

function moveDown(node: Nodes, lines: number): void {
  if (node.position) {
    const { start, end } = node.position;
    node.position = { start: { ...start, line: start.line + lines }, end: { ...end, line: end.line + lines } };
  }
  if ("children" in node) for (const child of node.children) moveDown(child, lines);
}
