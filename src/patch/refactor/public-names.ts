import { type Language, languageOf } from "../../code/languages.ts";
import type { SyntaxNode } from "../../code/syntax.ts";
import { nodesIn } from "../gate/syntax.ts";

/**
 * The names that other code can use of a file. A member is `Owner.member`, and a re-export of a whole module is `* `
 * and that module.
 */
export function publicNames(root: SyntaxNode): string[] {
  const language = languageOf(root.source.path);
  return language ? READERS[language](root) : [];
}

/** The names that a Python module imports, and so still offers after their code has moved. */
export function importedNames(root: SyntaxNode): string[] {
  const imports = root.parts.filter(({ type }) => type === "import_from_statement");
  return imports.flatMap((node) => node.fields("name")).map((name) => (name.field("alias") ?? name).text);
}

const READERS: Record<Language, (root: SyntaxNode) => string[]> = {
  javascript: (root) => withMethods(root.parts.flatMap(javascriptExports), root),
  python: (root) => root.parts.flatMap(pythonNames),
  go: (root) => root.parts.flatMap(goNames),
  java: (root) => root.parts.flatMap(javaNames),
  ruby: rubyNames,
  rust: (root) => root.parts.flatMap(rustNames),
};

const nameOf = (node: SyntaxNode) => node.field("name")?.text ?? [];
const membersOf = (node: SyntaxNode) => node.field("body")?.parts ?? [];
const within = (owner: string, members: string[]) => members.map((member) => `${owner}.${member}`);

function javascriptExports(node: SyntaxNode): string[] {
  if (node.type === "expression_statement") return commonJsExports(node.parts[0]);
  if (node.type !== "export_statement") return [];
  if (node.child("default") ?? node.child("=")) return ["default"];
  const declaration = node.field("declaration");
  if (declaration) return declaredNames(declaration);
  const listed = node.child("export_clause")?.parts.map((one) => one.field("alias") ?? one.field("name") ?? one);
  const names = listed ?? node.child("namespace_export")?.parts;
  return names?.map(({ text }) => text) ?? [`* ${node.field("source")?.text.slice(1, -1) ?? ""}`];
}

function declaredNames(declaration: SyntaxNode): string[] {
  const name = declaration.field("name");
  if (!name) return declaration.parts.flatMap(declaredNames);
  const bound = nodesIn(name, ({ type }) => type === "identifier" || type.startsWith("shorthand_property"));
  return name.type.endsWith("_pattern") ? bound.map(({ text }) => text) : [name.text];
}

function commonJsExports(node: SyntaxNode | undefined): string[] {
  if (node?.type !== "assignment_expression") return [];
  const [left = "", right] = [node.field("left")?.text, node.field("right")];
  const named = /^(?:module\.)?exports\.([\w$]+)$/.exec(left)?.[1];
  if (left !== "module.exports") return [...(named ? [named] : []), ...commonJsExports(right)];
  if (right?.type !== "object") return ["default"];
  return right.parts.map((part) => (part.field("key") ?? part.field("name") ?? part).text);
}

const DEFAULT_EXPORT =
  /^(?:export default|(?:exports = )?module\.exports =(?: exports =)?) (?:class |function )?([\w$]+)/;
const ASSIGNED_MEMBER = /^([\w$]+)(?:\.prototype)?\.([a-z$][\w$]*) *=[^=]/i;

const isMethod = (member: SyntaxNode) =>
  member.type === "method_definition" || member.field("value")?.type === "arrow_function";

/** Adds the public methods of the classes and functions that are exported, by name or as the default. */
function withMethods(names: string[], root: SyntaxNode): string[] {
  const defaults = root.parts.flatMap(({ text }) => DEFAULT_EXPORT.exec(text)?.[1] ?? []);
  const owners = new Set([...names, ...defaults]);
  const assigned = root.parts.flatMap(({ text }) => {
    const [, owner = "", member = ""] = ASSIGNED_MEMBER.exec(text) ?? [];
    return owners.has(owner) ? within(owner, [member]) : [];
  });
  const classes = root.parts
    .map((node) => node.field("declaration") ?? node)
    .filter(({ type }) => type.endsWith("class_declaration"));
  const methods = classes.flatMap((node) => {
    const owner = node.field("name")?.text ?? "";
    if (!owners.has(owner)) return [];
    const open = membersOf(node).filter(
      (member) => isMethod(member) && member.child("accessibility_modifier")?.text !== "private",
    );
    return within(
      owner,
      open.flatMap((member) => member.field("property")?.text ?? nameOf(member)).filter((name) => !/^[#_]/.test(name)),
    );
  });
  return [...names, ...methods, ...assigned];
}

function pythonNames(statement: SyntaxNode): string[] {
  const node = statement.field("definition") ?? statement;
  if (node.child("wildcard_import")) return [`* ${node.field("module_name")?.text ?? ""}`];
  const assignment = node.child("assignment");
  const name = node.type.endsWith("_definition") ? node.field("name") : assignment?.field("left");
  if (name?.text === "__all__") {
    const listed = assignment?.field("right")?.parts.map(({ text }) => text.slice(1, -1));
    return within("__all__", listed ?? []);
  }
  if (name?.type !== "identifier" || /^_(?!_\w+__$)/.test(name.text)) return [];
  return [
    name.text,
    ...(node.type === "class_definition" ? within(name.text, membersOf(node).flatMap(pythonNames)) : []),
  ];
}

function goNames(node: SyntaxNode): string[] {
  if (/^(type|var|const)_(declaration|spec_list)$/.test(node.type)) return node.parts.flatMap(goNames);
  const names = node.fields("name").flatMap(({ text }) => (/^\p{Lu}/u.test(text) ? text : []));
  const receiver = node.field("receiver")?.parts[0]?.field("type")?.text.replace(/^\*/, "");
  return receiver ? within(receiver, names) : names;
}

function javaNames(node: SyntaxNode): string[] {
  const isOpen = node.child("modifiers")?.children.some(({ type }) => type === "public" || type === "protected");
  if (!isOpen && node.parent?.type !== "interface_body") return [];
  const name = node.field("name")?.text;
  if (!name) return node.fields("declarator").flatMap(nameOf);
  return [name, ...(node.field("parameters") ? [] : within(name, membersOf(node).flatMap(javaNames)))];
}

/** A method may move to a module that its class includes, so it is named without its owner. */
function rubyNames(scope: SyntaxNode): string[] {
  const end = scope.parts.findIndex(({ text }) => text === "private");
  return scope.parts.slice(0, end < 0 ? undefined : end).flatMap((node) => {
    const body = /^(class|module|singleton_class)$/.test(node.type) ? node.field("body") : undefined;
    const own = /^(class|module|method|singleton_method)$/.test(node.type) ? nameOf(node) : [];
    return [own, body ? rubyNames(body) : []].flat();
  });
}

function rustNames(node: SyntaxNode): string[] {
  if (node.type === "impl_item") return within(node.field("type")?.text ?? "", membersOf(node).flatMap(rustNames));
  if (node.child("visibility_modifier")?.text !== "pub") return [];
  const used = node.field("argument");
  return used ? usedNames(used) : [nameOf(node)].flat();
}

function usedNames(node: SyntaxNode): string[] {
  if (node.type === "use_wildcard") return [`* ${node.text}`];
  const list = node.type === "use_list" ? node : node.field("list");
  return list ? list.parts.flatMap(usedNames) : [(node.field("alias") ?? node.field("name") ?? node).text];
}
