import { parse } from "../../../code/parse.ts";
import type { SyntaxNode } from "../../../code/syntax.ts";
import { type Setting, unquote } from "./setting.ts";

const VALUE = /^(string|template_string|number|true|false|unary_expression|identifier|member_expression|regex)$/;

/** The values in a config module's object literals, with its constants filled in. */
export async function javascriptSettings(text: string, path: string): Promise<Setting[] | undefined> {
  const tree = await parse(path, text);
  if (!tree || tree.errors.length > 0) return undefined;
  const constants = new Map<string, SyntaxNode | undefined>();
  tree.root.walk((node) => {
    if (node.type === "variable_declarator") constants.set(node.field("name")?.text ?? "", node.field("value"));
  });

  function flatten(node: SyntaxNode | undefined, keys: string[], expanding: string[]): Setting[] {
    if (!node) return [];
    const { type, text: code, line } = node;
    if (type === "pair")
      return flatten(node.field("value"), [...keys, unquote(node.field("key")?.text ?? "")], expanding);
    const ownKeys = type === "shorthand_property_identifier" ? [...keys, code] : keys;
    if (type.endsWith("identifier") && ownKeys.length > 0 && constants.has(code) && !expanding.includes(code)) {
      return flatten(constants.get(code), ownKeys, [...expanding, code]);
    }
    if (VALUE.test(type)) return keys.length > 0 ? [{ keys, value: unquote(code).replaceAll("\\\\", "\\"), line }] : [];
    return node.parts.flatMap((part) => flatten(part, keys, expanding));
  }
  return flatten(tree.root, [], []);
}
