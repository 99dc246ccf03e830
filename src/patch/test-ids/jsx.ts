import type { SyntaxNode } from "../../code/syntax.ts";
import { nodesIn } from "../gate/syntax.ts";
import type { Attribute, Tag } from "./markup.ts";

const isElement = ({ type }: SyntaxNode) => type === "jsx_element" || type === "jsx_self_closing_element";

export function jsxTags(root: SyntaxNode): Tag[] {
  const tags = new Map<SyntaxNode | undefined, Tag>();
  for (const node of nodesIn(root, isElement)) {
    const opening = node.child("jsx_opening_element") ?? node;
    const name = opening.field("name");
    // A fragment has no name.
    if (!name) continue;
    const attributes = opening.parts.filter(({ type }) => /^jsx_(attribute|expression)$/.test(type)).map(attributeFrom);
    const spread = attributes.findIndex((attribute) => attribute.name === "");
    const last = (spread < 0 ? attributes : attributes.slice(0, spread)).at(-1);
    const parent = tags.get(node.closest((outer) => tags.has(outer)));
    const tag: Tag = {
      name: name.text,
      start: node.start,
      isComponent: !/^[a-z][\w-]*$/.test(name.text),
      attributes,
      slot: (last ?? opening.child("type_arguments") ?? name).end,
      content: node === opening ? [] : node.parts.flatMap(contentFrom),
      parent,
      children: [],
      owner: ownerOf(node),
      isRepeated: node.closest(isLoop) !== undefined,
    };
    parent?.children.push(tag);
    tags.set(node, tag);
  }
  return [...tags.values()];
}

function attributeFrom(node: SyntaxNode): Attribute {
  const { start, end } = node;
  if (node.type === "jsx_expression") return { name: "", code: node.text, start, end };
  const [name, value] = node.parts;
  return { name: name?.text ?? "", start, end, ...(value && valueOf(value)) };
}

function valueOf(node: SyntaxNode): Pick<Attribute, "text" | "code"> {
  const inner = node.type === "jsx_expression" ? node.parts[0] : node;
  return inner?.type === "string" ? { text: inner.text.slice(1, -1) } : { code: inner?.text };
}

function contentFrom(node: SyntaxNode): Tag["content"] {
  if (node.type === "jsx_text") return [{ text: node.text }];
  return node.type === "jsx_expression" && nodesIn(node, isElement).length === 0 ? [valueOf(node)] : [];
}

function ownerOf(node: SyntaxNode): string | undefined {
  const isComponent = (outer: SyntaxNode) =>
    /^(function|class|variable)_declarat(ion|or)$/.test(outer.type) &&
    /^[A-Z]+[a-z]/.test(outer.field("name")?.text ?? "");
  return node.closest(isComponent)?.field("name")?.text;
}

function isLoop(node: SyntaxNode): boolean {
  const method = node.field("function")?.field("property")?.text ?? "";
  return /^for_(in_)?statement$/.test(node.type) || /^(map|flatMap|forEach|from)$/.test(method);
}
