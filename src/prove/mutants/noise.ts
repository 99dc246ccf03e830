// Code that no test should be asked to pin down, and edits that change nothing.
import type { SyntaxNode } from "../../code/syntax.ts";
import {
  branchesOf,
  calleeOf,
  calleeText,
  conditionOf,
  isAssignment,
  isBlock,
  isCall,
  isFunction,
  isIf,
  isReturn,
  isTernary,
  isThrow,
  returnedBy,
  unwrap,
} from "./shapes.ts";

/** Types, imports, annotations, patterns and the program's own assertions. */
const DECLARATIVE =
  /^(type_(annotation|alias_declaration|arguments|parameters)|(literal|template_literal|array)_type|type|interface_declaration|ambient_declaration|enum_declaration|(future_)?import_(from_)?(statement|declaration)|use_declaration|decorator|(marker_)?annotation|(inner_)?attribute_item|macro_definition|token_tree|assert_statement|case_pattern|match_pattern|switch_label|concatenated_string|chained_string|ERROR)$/;
const DECLARATIVE_ROLES = new Set(["type", "return_type", "source", "tag", "key", "name"]);

const LOGGER = /^[@$_]*(console|s?log|klog|glog|logging|logrus|zap|tracing|warnings|\w*_log|\w*logger)$/i;
const PRINTER =
  /^((this|self)\.)?(p?print|e?print(ln|f)?|puts|pp?|dbg|log|debug|trace|info|warn|log_\w+|log[A-Z]\w*|debugLog|fmt\.Print\w*|System\.(out|err)\.print\w*|.*\.print(StackTrace|_exc)|(process|sys)\.stderr\.write|(\$stderr|STDERR)\.\w+)$/;
const LOADER = /^(require|require_relative|import|__import__|Symbol|TypeVar|NewType|cast|(debug_)?assert\w*)$/;
const ERROR_MAKER = /(Error|Exception|Errorf|\berrors\.\w+|\bexpect|^raise|^fail|^panic|^Err|^invariant)$/;
const TUNING = /sleep|timeout|delay|interval|capacity|reserve|^make$|^Grow$|StringBuilder/i;
const NOT_IN_TESTS = /__name__\s*==|\bTYPE_CHECKING\b|import\.meta\.(vitest|main)|require\.main\s*===|__FILE__\s*==/;

/** Whether nothing in or below the node is worth breaking. */
export function isOffLimits(node: SyntaxNode): boolean {
  if (!node.isNamed || node.isComment || DECLARATIVE.test(node.type)) return true;
  if (DECLARATIVE_ROLES.has(node.role ?? "") || isRustTest(node) || onlyLogs(node)) return true;
  if (isCall(node)) return LOADER.test(calleeText(node)) || node.field("arguments")?.type === "template_string";
  return isIf(node) && NOT_IN_TESTS.test(conditionOf(node)?.text ?? "");
}

export function isRustTest(node: SyntaxNode): boolean {
  if (node.type !== "mod_item" && node.type !== "function_item") return false;
  const siblings = node.parent?.parts ?? [];
  for (let index = siblings.indexOf(node) - 1; siblings[index]?.type === "attribute_item"; index--) {
    if (/\btest\b/.test(siblings[index]?.text.replace(/not\(test\)/, "") ?? "")) return true;
  }
  return false;
}

/** A log call, or a statement or `if` that holds nothing else. */
function onlyLogs(outer: SyntaxNode): boolean {
  const node = unwrap(outer);
  if (isCall(node)) return isLogCall(node);
  if (isBlock(node)) return node.parts.length > 0 && node.parts.every(onlyLogs);
  if (!isIf(node) || node.field("initializer")) return false;
  const [then, otherwise] = branchesOf(node);
  return then !== undefined && onlyLogs(then) && (!otherwise || onlyLogs(otherwise));
}

function isLogCall(call: SyntaxNode): boolean {
  const callee = calleeText(call);
  if (PRINTER.test(callee) || (call.type === "macro_invocation" && callee === "error")) return true;
  const owners =
    calleeOf(call)
      .receiver?.text.replace(/\(.*/s, "")
      .split(/\??\.|::/) ?? [];
  // A list named `log` or `audit_log` is data.
  return owners.some((owner) => LOGGER.test(owner)) && !/\.(push|append|add|map|filter)$/.test(callee);
}

/** Whether a literal or a concatenation only words an error. */
export function isErrorWording(node: SyntaxNode): boolean {
  const owner = node.closest((ancestor) => isBlock(ancestor) || isThrow(ancestor) || makesError(ancestor));
  return owner !== undefined && !isBlock(owner);
}

function makesError(node: SyntaxNode): boolean {
  const maker = isCall(node) ? calleeText(node) : (node.field("constructor") ?? node.field("type"))?.text;
  return node.field("arguments") !== undefined && ERROR_MAKER.test(maker ?? "");
}

/** Whether a number only sets how long to wait or how much room to reserve. */
export function isTuning(number: SyntaxNode): boolean {
  const call = number.closest((ancestor) => isBlock(ancestor) || ancestor.field("arguments") !== undefined);
  if (!call || isBlock(call)) return false;
  return TUNING.test(isCall(call) ? calleeText(call) : (call.field("type")?.text ?? ""));
}

/** Whether both branches agree when the operands are equal, as in a maximum or a clamp, where `<` is as good as `<=`. */
export function isChoiceOfOperands(comparison: SyntaxNode): boolean {
  const choice = comparison.closest((ancestor) => isIf(ancestor) || isTernary(ancestor));
  const condition = choice && conditionOf(choice);
  if (!choice || !condition || unwrap(condition) !== comparison) return false;
  const [then, otherwise] = branchesOf(choice).map((branch) => branch && unwrap(branch));
  if (!then) return false;

  const operands = comparison.parts.map((operand) => operand.text);
  const negated = operands.includes("0") ? operands.map((operand) => `-${operand}`) : [];
  const isOperand = (node: SyntaxNode | undefined) => node && [...operands, ...negated].includes(valueOf(node).text);
  if (isAssignment(then)) return !otherwise && then.parts.every(isOperand);
  const last = choice.closest(isFunction)?.field("body");
  const fallback = otherwise && !isIf(otherwise) ? otherwise : last && lastStatementOf(last);
  return Boolean(isOperand(then) && isOperand(fallback));
}

function valueOf(statement: SyntaxNode): SyntaxNode {
  const node = unwrap(statement);
  return (isReturn(node) && returnedBy(node)[0]) || node;
}

function lastStatementOf(node: SyntaxNode): SyntaxNode | undefined {
  const last = isBlock(node) ? node.parts.at(-1) : undefined;
  return last ? lastStatementOf(last) : node;
}
