import { parse } from "../../code/parse.ts";
import type { SyntaxNode } from "../../code/syntax.ts";
import { nodesIn } from "../gate/syntax.ts";
import { jsxTags } from "./jsx.ts";
import type { Markup } from "./markup.ts";
import { readTemplate } from "./templates.ts";

/** The tags of a file in any dialect. `raw` keeps its byte-order mark and line ends, and so do the offsets. */
export async function readMarkup(path: string, raw: string): Promise<Markup> {
  const text = raw.replace(/^\ufeff/, " ").replace(/\r(?!\n)/g, "\n");
  if (/\.(vue|html?)$/.test(path)) return readTemplate(text, { isVue: path.endsWith(".vue") });
  const mayHoldTags = text.includes("@Component") || (!path.endsWith(".ts") && /<\/[A-Za-z>]|\/>/.test(text));
  // React Native has no DOM, and names its ids otherwise.
  const tree = mayHoldTags && !/from ["']react-native["']/.test(text) ? await parse(path, text) : undefined;
  if (!tree) return { tags: [] };
  const [error] = tree.errors;
  if (error) return { problem: `line ${error.line} has a syntax error` };
  const parts = [{ tags: jsxTags(tree.root) }, ...nodesIn(tree.root, isInlineTemplate).map(readInline)] as Markup[];
  return parts.find(({ problem }) => problem) ?? { tags: parts.flatMap(({ tags = [] }) => tags) };
}

/** The string in Angular's `@Component({ template: … })`. */
function isInlineTemplate({ type, role, parent }: SyntaxNode): boolean {
  if (role !== "value" || (type !== "string" && type !== "template_string")) return false;
  return (
    parent?.field("key")?.text === "template" && parent.parent?.parent?.parent?.field("function")?.text === "Component"
  );
}

function readInline({ text, start, line }: SyntaxNode): Markup {
  const [delimiter, body] = [text[0], text.slice(1, -1)];
  if (delimiter !== "`" && body.includes("\\")) return { problem: `the template at line ${line} holds escapes` };
  // Blanks of the same length and as many lines keep each offset and line true to the file.
  const lead = "\n".repeat(line - 1).padEnd(start + 1);
  return readTemplate(lead + body, { quote: delimiter === '"' ? "'" : '"' });
}
