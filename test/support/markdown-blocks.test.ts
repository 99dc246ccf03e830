import fc from "fast-check";
import { fromMarkdown } from "mdast-util-from-markdown";
import { expect, it } from "vitest";
import { markdownBlocks } from "../../src/support/markdown-blocks.ts";

const WORDS = "word ".repeat(60);

/** Each node as its type and line, where a list stands for its items. */
const outline = (nodes) =>
  nodes.flatMap((node) => [
    ...(node.type === "list" ? [] : [`${node.type} ${node.position.start.line}`]),
    ...outline(node.children ?? []),
  ]);

it("gives the blocks and lines of the whole document", () => {
  const block = fc.constantFrom(
    `## ${WORDS}`,
    `${WORDS}\nmore`,
    `- ${WORDS}\n  - inner\n- last`,
    `> ${WORDS}\n> - a`,
    `\`\`\`sh\n${WORDS}\n\n# no heading\n\`\`\``,
    `<!--\n${WORDS}\n\n- no item\n-->`,
  );
  const documents = fc.array(block, { minLength: 10, maxLength: 20 }).map((blocks) => blocks.join("\n\n"));
  fc.assert(
    fc.property(documents, (text) => {
      expect(outline(markdownBlocks(text))).toEqual(outline(fromMarkdown(text).children));
    }),
    { numRuns: 20 },
  );
});

it("keeps a code block that is longer than a piece as code", () => {
  const blocks = markdownBlocks(`~~~\n${"# no heading\n".repeat(1000)}~~~\n# Heading`);
  expect(outline(blocks.filter(({ type }) => type !== "code"))).toEqual(["heading 1003", "text 1003"]);
});

it("flattens what is nested more than ten deep", () => {
  expect(outline(markdownBlocks(`${"- ".repeat(1500)}a`))).toHaveLength(12);
});
