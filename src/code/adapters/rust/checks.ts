import { argsOf, type Chain } from "../../ast/chain.ts";
import { isStatement } from "../../ast/walk.ts";
import { type Check, discarded } from "../../checks/check.ts";
import { conditionChecks } from "../../checks/conditions.ts";
import { functionCheck } from "../../checks/matchers.ts";
import type { Module } from "../../model.ts";

export function checks({ top: at, links }: Chain, { source }: Module): Check[] {
  const last = links.at(-1);
  if (!last) return [];
  const name = last.name.replace(/^(debug|prop)_/, "");
  const args = argsOf(last);

  if (name === "assert!") return conditionChecks(at, args[0]);
  if (name === "assert_eq!" || name === "assert_ne!") return [functionCheck(at, name, args.slice(0, 2))];
  if (/^(panic|unreachable|bail)!$/.test(name)) return [{ kind: "fail", at }];
  if (/^(matches!|is_(ok|err|some|none))$/.test(name) && last.call && isStatement(at) && source.text[at.end] === ";")
    return [discarded(at)];
  if (name.endsWith("!") && /assert|expect|check|ensure|verify/.test(name))
    return [{ kind: "value", at, subject: args[0], expected: args[1] }];

  return links.flatMap(({ name: method, call, receiver: subject }): Check[] => {
    if (!call || !subject) return [];
    if (/^(unwrap|expect)$/.test(method)) return [{ kind: "succeeds", at, subject, isImplied: true, isNative: true }];
    if (/^(unwrap|expect)_err$/.test(method)) return [{ kind: "throws", at, subject }];
    return /^(assert|expect_\w+|compile_fail)$/.test(method) ? [{ kind: "value", at }] : [];
  });
}
