import type { SyntaxNode } from "../../code/syntax.ts";

const TYPE_SYNTAX =
  /_annotation$|^(annotation|type_(arguments|parameters?|alias_\w+|declaration|item)|(interface|ambient)_declaration|(abstract_method|function|method)_signature|implements_clause|where_clause|throws|lifetime)$/;
const TYPE_ROLES = new Set(["type", "return_type", "result"]);
/** Here a type decides what happens at run time. */
const ACTS_ON_TYPE = /creation_expression|cast_expression|type_case|type_assertion_expression|conversion|_pattern$/;
const ASSERTS_TYPE = /^(as|satisfies|non_null)_expression$/;
const BOOKKEEPING =
  /^(import_\w*(statement|declaration)|use_declaration|package_\w*(clause|declaration)|(inner_)?attribute_item|modifiers|(visibility|accessibility|override)_modifier|pass_statement|empty_statement|string_(start|end))$/;
const LAYOUT_WORDS = new Set(["do", "end", "then", "const", "let", "var", "readonly"]);

const LOG_CALL =
  /^((this|self|\w)\.|Rails\.)?_?(console|log|logger|logging|slog|tracing)(\.|::)(log|trace|debug|info|warn|error|exception|print)\w*\b|^(trace|debug|info|warn)!/i;
const NEVER_UNDER_TEST = /^if\s*\(?\s*((\w+\.)?TYPE_CHECKING|__name__ ==|__FILE__ ==|require\.main ===)/;

/** Whether the node can change without changing what a test could see: comments, types, imports, logging, markup. */
export function isInert(node: SyntaxNode): boolean {
  const { type, parent } = node;
  if (!parent) return false;
  if (isCast(parent)) return node !== parent.parts.at(-1);
  if (ASSERTS_TYPE.test(parent.type)) return node !== parent.children[0];
  if (parent.type.startsWith("jsx_") && parent.type !== "jsx_expression") return isMarkup(node);
  if (!node.isNamed) return LAYOUT_WORDS.has(type) || introducesType(node, parent);
  if (node.isComment || BOOKKEEPING.test(type)) return true;
  if (TYPE_ROLES.has(node.role ?? "")) return !ACTS_ON_TYPE.test(parent.type);
  // A Java interface may hold default methods.
  if (TYPE_SYNTAX.test(type)) return !(type === "interface_declaration" && node.source.path.endsWith(".java"));

  switch (type) {
    case "expression_statement":
      return onlyDescribes(node) || LOG_CALL.test(node.text);
    case "call":
      return LOG_CALL.test(node.text) || /^sig\s*(\{|do\b)/.test(node.text);
    case "if":
    case "if_statement":
      return NEVER_UNDER_TEST.test(node.text);

    case "mod_item":
    case "function_item":
      return isRustTest(node, parent);
    default:
      return false;
  }
}

/** In JSX only the embedded calls, conditions and handlers are logic. */
function isMarkup(node: SyntaxNode): boolean {
  if (node.type === "jsx_attribute") return /^(className|class|style|data-[\w-]+)=/.test(node.text);
  if (node.type !== "jsx_expression") return !/^jsx_(opening_|self_closing_)?element$/.test(node.type);
  return !/call|binary|ternary|unary|function|jsx|parenthesized/.test(node.parts[0]?.type ?? "");
}

function introducesType({ type }: SyntaxNode, parent: SyntaxNode): boolean {
  return (
    type === "->" || (type === ":" && parent.type !== "slice") || (type === "?" && parent.type.includes("parameter"))
  );
}

/** A docstring, or an annotation with no value. */
function onlyDescribes({ children: [content] }: SyntaxNode): boolean {
  return content?.type === "assignment" ? !content.field("right") : /^(string|ellipsis)$/.test(content?.type ?? "");
}

/** Python's `cast(T, value)`, or its arguments. It stands for the value alone. */
export function isCast(node: SyntaxNode): boolean {
  const call = node.type === "argument_list" ? node.parent : node;
  return call?.type === "call" && /^(t\.|typing\.)?cast$/.test(call.field("function")?.text ?? "");
}

function isRustTest(item: SyntaxNode, parent: SyntaxNode): boolean {
  const before = parent.children[parent.children.indexOf(item) - 1];
  return before?.type === "attribute_item" && /\btest\b/.test(before.text);
}
