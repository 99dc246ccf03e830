import type { SyntaxNode, SyntaxTree } from "../../code/syntax.ts";
import { isCast, isInert } from "./inert.ts";

export interface Token {
  text: string;
  line: number;
  /** A `variable` may be local to its unit. A `member` is any other name. An `end` closes a construct. */
  kind: "variable" | "member" | "end" | "other";
}

/** An outermost function, or a branch or loop outside any function, reduced to what decides its behaviour. */
export interface Unit {
  name: string | undefined;
  tokens: Token[];
  /** Its parameters and variables, in order of declaration. */
  locals: string[];
  /** False for an accessor, a stub, or a constructor that only stores its arguments. */
  computes: boolean;
}

export interface Outline {
  units: Unit[];
  /** The names that the file defines for use outside one unit. */
  declared: Set<string>;
}

const FUNCTION =
  /^((generator_)?function(_declaration|_expression|_definition|_item)?|arrow_function|method(_definition|_declaration)?|singleton_method|(compact_)?constructor_declaration|static_initializer|lambda(_expression)?|func_literal|closure_expression|do_block|macro_definition)$/;
const BRANCH =
  /^((if|for|for_in|while|do|switch|match)_(statement|expression)|if|unless|case|while|(ternary|conditional)(_expression)?|\w+_comprehension)$/;
const COMPUTATION =
  /call|invocation|binary|unary|_operator$|^operator_|augmented|compound_assign|update_|(inc|dec)_statement|subscript|index_exp|element_ref|interpolation|substitution|_modifier$|switch|^(enhanced_for|throw|raise|try)_/;
const BOILERPLATE = /^(super\b|raise NotImplemented|(todo|unimplemented)!)/;
/** Formatters and type annotations add and remove these wrappers freely. */
const TRANSPARENT =
  /^jsx_|parenthesized|parameter|block|body|^(as|satisfies|non_null)_expression$|^(string|pair|then|statement_list|expression_(statement|list)|tuple(_pattern)?|pattern_list|generic_function)$/;
const STRING_TEXT = /string_(fragment|content)$|literal_content$/;
const NAME = /identifier(_pattern)?$|^(constant|instance_variable)$/;
const PROSE = /[a-z]{2,},? [a-z]+ [a-z]{2,}/i;
const QUERY = /\b(select|insert|update|delete|where|join|alter|create)\b.*\b(from|into|set|table|on|and)\b|[=<>|\\]/is;

export function outline({ root }: SyntaxTree): Outline {
  const units: Unit[] = [];
  const declared = new Set<string>();
  root.walk((node) => {
    if (!node.isNamed) return false;
    if (isUnit(node)) {
      if (!isInert(node)) units.push(readUnit(node, declared));
      return false;
    }
    if (NAME.test(node.type) && /^(name|alias|left|key|property)$/.test(node.role ?? "") && !isImported(node)) {
      declared.add(node.text);
    }
    // Types and imports declare names too, so only what could hold a unit is left out.
    return !(/^(if|if_statement|mod_item|call)$/.test(node.type) && isInert(node));
  });
  return { units, declared };
}

function isUnit(node: SyntaxNode): boolean {
  return FUNCTION.test(node.type) || BRANCH.test(node.type) || (node.type === "block" && node.role === "block");
}

function isImported(name: SyntaxNode): boolean {
  return name.role !== "alias" && /import_specifier|scoped_identifier|member_expression/.test(name.parent?.type ?? "");
}

function readUnit(root: SyntaxNode, declared: Set<string>): Unit {
  const nameNode = root.field("name") ?? (root.role === "value" ? root.parent?.children[0] : undefined);
  const unit: Unit = { name: nameNode?.text, tokens: [], locals: [], computes: false };
  if (unit.name) declared.add(unit.name);

  const open: SyntaxNode[] = [];
  const closeBefore = (offset: number) => {
    for (let last = open.at(-1); last && last.end <= offset; last = open.at(-1)) {
      unit.tokens.push({ text: ")", line: last.endLine, kind: "end" });
      open.pop();
    }
  };
  root.walk((node) => {
    if (isInert(node)) return false;
    closeBefore(node.start);
    unit.computes ||= computes(node);
    if (node.children.length > 0 && !STRING_TEXT.test(node.type)) {
      if (!TRANSPARENT.test(node.type) && !isCast(node)) open.push(node);
      return true;
    }
    unit.tokens.push(...tokensOf(node));
    if (isBinding(node) && !unit.locals.includes(node.text)) unit.locals.push(node.text);
    if (isAssignedMember(node)) declared.add(node.text);
    return false;
  });
  closeBefore(root.end);
  return unit;
}

function computes(node: SyntaxNode): boolean {
  if (!node.isNamed || !(BRANCH.test(node.type) || COMPUTATION.test(node.type))) return false;
  return !BOILERPLATE.test(node.text) && node.type !== "explicit_constructor_invocation";
}

function tokensOf(leaf: SyntaxNode): Token[] {
  const { type, line, text } = leaf;
  const token = (kind: Token["kind"], shown = text): Token => ({ text: shown, line, kind });
  if (type.startsWith("shorthand_property")) return [token("member"), token("variable")];
  if (NAME.test(type)) return [token(type === "identifier" && !isMember(leaf) ? "variable" : "member")];
  if (STRING_TEXT.test(type)) {
    if (leaf.parent?.role === "key") return [token("member")];
    return [token("other", PROSE.test(text) && !QUERY.test(text) ? '"wording' : `"${text.replace(/\\(?=["'])/g, "")}`)];
  }
  if (/number|int|float/.test(type)) return [token("other", text.toLowerCase().replaceAll("_", ""))];
  if (/^[[({'"]/.test(text) && leaf.isNamed && !/char|rune|regex/.test(type)) {
    return TRANSPARENT.test(type) && type !== "string" ? [] : [token("other", type)];
  }
  return [token("other")];
}

function isMember({ role, parent }: SyntaxNode): boolean {
  if (role === "name") return /^(keyword_argument|method_invocation)$/.test(parent?.type ?? "");
  return role === "attribute" || role === "method" || role === "field";
}

function isBinding({ type, role, parent, text }: SyntaxNode): boolean {
  if (type === "shorthand_property_identifier_pattern") return true;
  if (type !== "identifier" || !parent || parent.type === "as_pattern") return false;
  // In a pattern, a capital names a variant to match.
  if (/^[A-Z]/.test(text) && parent.type.includes("pattern")) return false;
  if (role === "pattern" || role === "parameter" || role === "parameters") return true;
  if (role === "left" || parent.role === "left") {
    const statement = role === "left" ? parent : parent.type.endsWith("_list") && parent.parent;
    return Boolean(statement && /^(assignment|for_|short_var|range_)/.test(statement.type));
  }
  if (role === "name") return /declarator|parameter|var_spec|const_spec|enhanced_for/.test(parent.type);
  return parent.type === "pair_pattern" || (!role && /parameter|pattern|exception_variable/.test(parent.type));
}

function isAssignedMember({ type, role, parent }: SyntaxNode): boolean {
  if (type === "instance_variable") return role === "left";
  return parent?.role === "left" && /^(this|self)\.\w+$/.test(parent.text);
}
