import type { SyntaxNode } from "../../code/syntax.ts";
import type { Change } from "../../repo/change.ts";
import { quote } from "../../support/text.ts";
import { addedToSource, placeOf } from "./syntax.ts";

const DOES_NOTHING =
  /^(pass|\.\.\.|continue|undefined|null|nil|void \w+|return( undefined| None)?|(console|log\w*)\.\w+\([^]*\));?$/;

/** The handlers that a change adds which catch any error and do nothing about it. */
export async function swallowedErrors(change: Change): Promise<string[]> {
  const handlers = await addedToSource(change, swallows);
  return handlers.map((node) => `It catches an error and ignores it at ${quote(placeOf(node))}.`);
}

function swallows(node: SyntaxNode): boolean {
  const callee = node.field("function")?.text ?? "";
  switch (node.type) {
    case "catch_clause":
    case "rescue":
      return isIdle(node.field("body"));
    case "except_clause":
      // To expect one kind of error, such as a missing file, is a decision.
      return /^except\s*(:|\(?\s*(Base)?Exception\b)/.test(node.text) && isIdle(node.child("block"));
    case "call":
      return /\bsuppress$/.test(callee) && /\b(Base)?Exception\b/.test(node.text);
    case "call_expression": {
      const body = node.field("arguments")?.parts[0]?.field("body");
      if (callee.endsWith(".catch")) return body !== undefined && isIdle(body);
      return (
        callee === "recover" &&
        /^(_ = )?recover\(\)$/.test(
          node.parent?.type === "expression_list" ? (node.parent.parent?.text ?? "") : (node.parent?.text ?? ""),
        )
      );
    }
    default:
      return false;
  }
}

function isIdle(body: SyntaxNode | undefined): boolean {
  const statements = body && /block$|^then$/.test(body.type) ? body.parts : body ? [body] : [];
  return statements.every(({ text }) => DOES_NOTHING.test(text));
}
