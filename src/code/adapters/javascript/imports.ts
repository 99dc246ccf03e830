import { textOf } from "../../ast/lowering.ts";
import type { Import } from "../../model.ts";
import type { SyntaxNode } from "../../syntax.ts";

/** Imports, re-exports, and `require` calls at the top of the file. */
export function imports(root: SyntaxNode): Import[] {
  return root.parts.flatMap((statement) => {
    const source = statement.field("source");
    if (source) return moduleBindings(statement, source.text.slice(1, -1));
    return statement.type.endsWith("_declaration") ? statement.parts.flatMap(requiredBindings) : [];
  });
}

function moduleBindings(statement: SyntaxNode, from: string): Import[] {
  const found: Import[] = [];
  statement.walk((node) => {
    if (node.type.endsWith("_specifier")) {
      found.push({ from, name: textOf(node.field("name")), local: textOf(node.field("alias") ?? node.field("name")) });
      return false;
    }
    if (node.type === "identifier") found.push({ from, name: "*", local: node.text });
    return true;
  });
  return found.length > 0 ? found : [{ from, name: "*", local: "*" }];
}

function requiredBindings(declarator: SyntaxNode): Import[] {
  const value = declarator.field("value");
  const match =
    value && /^(?:require|await import)\(\s*["'`]([^"'`]+)["'`]\s*\)(?:\.(\w+))?/.exec(value.text.slice(0, 300));
  const pattern = declarator.field("name");
  if (!match || !pattern) return [];
  const [, from = "", name = "*"] = match;
  if (pattern.type === "identifier") return [{ from, name, local: pattern.text }];
  return pattern.parts.map((part) => ({
    from,
    name: textOf(part.field("key") ?? part),
    local: textOf(part.field("value") ?? part),
  }));
}
