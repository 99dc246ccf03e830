// Whether a change is meant to alter behaviour cannot be known for sure. These signs err towards "refactoring".
import type { SyntaxNode, SyntaxTree } from "../../code/syntax.ts";
import { groupBy } from "../../support/collections.ts";
import { quote } from "../../support/text.ts";
import { isOffLimits } from "../mutants/noise.ts";
import {
  buildsText,
  calleeOf,
  isBinary,
  isBoolean,
  isCall,
  isCompoundAssignment,
  isFunction,
  isIf,
  isNumber,
  isTernary,
  isThrow,
  operatorOf,
} from "../mutants/shapes.ts";

/** What a reader takes a file to do: a decision, an operator, a literal, a throw or a call of other code. */
export interface Trait {
  what: string;
  node: SyntaxNode;
}

const DECISION = "a decision";
const LOGICAL = /^(&&|\|\||\?\?|and|or)$/;
const STRING_TEXT = /string_(fragment|content)$|literal_content$|^regex_pattern$/;
/** Loops by another name. */
const ITERATION =
  /^(map|flatMap|filter|select|reduce|inject|fold|sum|forEach|each|push|append|add|stream|iter|into_iter|collect|toList|range|len|enumerate|entries|keys|values|items)$/;
/** These come and go as code is tidied. */
const SCAFFOLDING = new Set([DECISION, ...["true", "false", "0", "1", "+"].map((text) => quote(text))]);

const REFACTORING =
  /^\W*(refactor|style|perf|rename|move|extract|inline|simplify|tidy|clean ?up|reformat)\b|\brefactor(ing)?\b/i;
const NEW_BEHAVIOUR = /^\W*(fix|feat|bugfix|hotfix)\b/i;

/** What the titles of a change say that it is, if they agree. */
export function statedIntent(titles: readonly string[]): "refactoring" | "behaviour" | undefined {
  if (titles.some((title) => NEW_BEHAVIOUR.test(title) && !REFACTORING.test(title))) return "behaviour";
  return titles.length > 0 && titles.every((title) => REFACTORING.test(title)) ? "refactoring" : undefined;
}

/** The traits that the head has more of than the base, and those that it has lost altogether. */
export function changedTraits(before: SyntaxTree[], after: SyntaxTree[]): { gained: Trait[]; lost: Trait[] } {
  const own = new Set([...before, ...after].flatMap(functionNames));
  const traitsOf = (trees: SyntaxTree[]) =>
    groupBy(
      trees.flatMap((tree) => traitsIn(tree, own)),
      ({ what }) => what,
    );
  const [old, now] = [traitsOf(before), traitsOf(after)];
  return {
    gained: [...now].flatMap(([what, traits]) => (traits.length > (old.get(what)?.length ?? 0) ? traits : [])),
    lost: [...old].flatMap(([what, [first]]) => (now.has(what) || SCAFFOLDING.has(what) ? [] : [first])),
  };
}

function functionNames({ root }: SyntaxTree): string[] {
  const names: string[] = [];
  root.walk((node) => {
    const name = isFunction(node) ? (node.field("name") ?? node.parent?.field("name")) : undefined;
    if (name) names.push(name.text);
  });
  return names;
}

function traitsIn({ root }: SyntaxTree, ownFunctions: ReadonlySet<string>): Trait[] {
  const traits: Trait[] = [];
  root.walk((node) => {
    if (
      isOffLimits(node) ||
      isLoopHeader(node) ||
      (node.type === "string" && node.parent?.type === "expression_statement")
    )
      return false;
    const what = traitOf(node, ownFunctions);
    if (what) traits.push({ what, node });
    return true;
  });
  return traits;
}

function isLoopHeader({ parent, role }: SyntaxNode): boolean {
  return parent?.type === "for_statement" && role !== "body";
}

function traitOf(node: SyntaxNode, ownFunctions: ReadonlySet<string>): string | undefined {
  if (isIf(node) || isTernary(node) || node.type === "if_clause") return DECISION;
  if (isThrow(node)) return "a throw";
  if (isNumber(node) || isBoolean(node)) return quote(node.text.toLowerCase().replaceAll("_", ""));
  if (STRING_TEXT.test(node.type)) return quote(`"${node.text}"`);
  if (isBinary(node) || isCompoundAssignment(node)) {
    const operator = operatorOf(node)?.type ?? "";
    const plain = isBinary(node) ? operator.replace(/^([!=]=)=$/, "$1") : operator.slice(0, -1);
    if (LOGICAL.test(plain)) return DECISION;
    return buildsText(node) ? undefined : quote(plain);
  }
  const callee = isCall(node) ? calleeOf(node).name?.text : undefined;
  return callee && !ownFunctions.has(callee) && !ITERATION.test(callee) ? `a call of ${quote(callee)}` : undefined;
}
