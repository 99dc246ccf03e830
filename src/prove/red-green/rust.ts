// Rust keeps unit tests in the file that they test, so a file can be the base's source and the head's tests at once.
import type { Span } from "../../code/source.ts";
import type { SyntaxTree } from "../../code/syntax.ts";
import { isRustTest } from "../mutants/noise.ts";

/** The test modules and test functions at the top of a file, with their attributes. */
export function inlineTestSpans(tree: SyntaxTree | undefined): Span[] {
  const items = tree?.root.parts ?? [];
  return items.flatMap((item, index) => {
    if (!isRustTest(item)) return [];
    const previous = items.findLastIndex(({ type }, at) => at < index && type !== "attribute_item");
    return [{ start: items[previous + 1]?.start ?? item.start, end: item.end }];
  });
}

export function inlineTests(tree: SyntaxTree | undefined): string {
  return inlineTestSpans(tree)
    .map((span) => tree?.source.slice(span))
    .join("\n");
}

export function withoutInlineTests(tree: SyntaxTree | undefined): string {
  return inlineTestSpans(tree).reduceRight(
    (text, { start, end }) => text.slice(0, start) + text.slice(end),
    tree?.source.text ?? "",
  );
}
