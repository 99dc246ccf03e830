import { posix } from "node:path";
import { callArgs, type Chain, chainOf, lastName, pathOf } from "../../code/ast/chain.ts";
import { numberOf } from "../../code/ast/constants.ts";
import type { Expr } from "../../code/ast/expr.ts";
import { originOf } from "../../code/ast/variables.ts";
import { ancestors, contains, hasPart, isOperation, statementOf } from "../../code/ast/walk.ts";
import type { Module, Sleep } from "../../code/model.ts";
import { mayHold } from "../../code/traces.ts";
import { isControlled, qualifiedPath } from "../effects.ts";
import type { Rule, Subject } from "../rule.ts";
import { codeOf } from "../wording.ts";

/** A wait this short only lets other work take its turn. */
const A_MOMENT_MS = 5;
/** Callbacks that are a part of the test's own flow. */
const IN_LINE = /^(Run|step|act|then|block_on|within|aggregate_failures|run)$/;
const WRITES_TO_A_PEER = /(sock(et)?|conn(ection)?|stream|pipe|stdin|\breq)\d*\.(write\w*|send(all)?|end)$/i;
const UNITS: Partial<Record<string, number>> = { nano: 1e-6, micro: 1e-3, milli: 1, sec: 1000, minute: 60_000 };

export const fixedSleep: Rule = {
  id: "fixed-sleep",
  severity: "medium",

  suspects: ({ file, chains }) => mayHold("sleep", file) && chains().some((chain) => sleepOf(chain, file)),

  async onTest(subject) {
    const { file, chains } = subject;
    const { effects } = file.adapter;
    const waits = chains().flatMap((chain) => {
      const sleep = sleepOf(chain, file);
      const ms = sleep && millisecondsOf(sleep);
      return sleep && ms !== 0 && isInTheFlow(chain.top, subject) && !playsASlowPeer(chain.top)
        ? [{ at: chain.top, ms }]
        : [];
    });
    if (waits.length === 0 || (await isControlled(effects.fakeTimers, subject))) return [];

    const checks = (await subject.checks()).filter(
      ({ kind, isImplied }) => kind !== "action" && (!isImplied || kind === "value"),
    );
    // A timer holds up only what is in its callback.
    const holdsUp = (wait: Expr, check: Expr) =>
      callArgs(wait)[0]?.kind === "function" && lastName(wait) === "setTimeout"
        ? contains(wait, check)
        : check.start > wait.start;
    const before = waits.filter((wait) => checks.some(({ at, via }) => holdsUp(wait.at, via ?? at)));
    const longest = before.find(({ ms = Infinity }) => ms > A_MOMENT_MS) ?? before[0];
    if (!longest) return [];
    const wait =
      longest.ms === undefined ? codeOf(file, longest.at) : `A fixed wait of ${longest.ms.toLocaleString("en")} ms`;
    return [
      {
        at: longest.at,
        severity: (longest.ms ?? Infinity) > A_MOMENT_MS ? undefined : "low",
        message: `${wait} stands before an assertion: it slows every run, and only guesses how long is enough. Wait for the condition itself, or use a fake clock.`,
      },
    ];
  },
};

function sleepOf(chain: Chain, file: Module): Sleep | undefined {
  return chain.top.kind === "call" ? file.adapter.effects.sleep(chain, qualifiedPath(chain, file)) : undefined;
}

/** Not the interval of a polling loop, a delay in a stub that plays a slow dependency, or a wait that is to time out. */
function isInTheFlow(wait: Expr, { test, file, own }: Subject): boolean {
  const isUnderTest = posix.basename(file.path).startsWith(`${lastName(wait)}.`);
  const isCutShort = own.some(
    ({ kind, at }) => kind === "throws" && at.parent?.kind === "with" && contains(at.parent, wait),
  );
  if (isUnderTest || isCutShort) return false;

  // A table's loop around a subtest repeats the test. It does not poll.
  const subtest = ancestors(wait, test.routine).find((outer) => outer.kind === "call" && lastName(outer) === "Run");
  return ancestors(wait, subtest ?? test.routine).every((outer) => {
    if (outer.kind === "function") return outer.parent?.kind === "call" && IN_LINE.test(lastName(outer.parent));
    if (outer.kind === "class") return false;
    if (outer.kind === "call")
      return !/^(spawn|timeout|race|select!|join!|create_task|wait_for|gather)$/.test(lastName(outer));
    if (outer.kind !== "loop") return true;
    const isOverItems = outer.header.some((part) => part.kind === "assign" && isOperation(part.value, "each"));
    return (
      isOverItems &&
      !hasPart(
        outer.body,
        (part) => isOperation(part, "break", "return") || part.kind === "if" || part.kind === "try",
      ) &&
      hasPart(outer.body, (part) => part.start > wait.end)
    );
  });
}

/** A pause before more is written to an open connection is a part of the input. */
function playsASlowPeer(wait: Expr): boolean {
  const statement = statementOf(wait);
  const siblings = statement.parent?.kind === "block" ? statement.parent.statements : [];
  const following = siblings[siblings.indexOf(statement) + 1];
  const next = isOperation(following, "await") ? following.operands[0] : following;
  const path = isOperation(next, "<<") ? `${pathOf(next.operands[0])}.write` : pathOf(next);
  return WRITES_TO_A_PEER.test(path);
}

function millisecondsOf({ duration, unit }: Sleep): number | undefined {
  const value = originOf(duration);
  const plain = numberOf(value);
  if (plain !== undefined) return plain * unit;
  // `2 * time.Second` and `Duration::from_millis(2)` carry their own unit.
  const parts = isOperation(value, "*") ? value.operands : [value, ...callArgs(value)];
  const named = parts
    .map((part) => UNITS[/nano|micro|milli|sec|minute/.exec(lastName(part).toLowerCase())?.[0] ?? ""])
    .find(Boolean);
  const count = parts.length === 1 ? 1 : parts.map(numberOf).find((number) => number !== undefined);
  return named &&
    count !== undefined &&
    /^(time|std|Duration)\b/.test(parts.map((part) => chainOf(part).path).find(Boolean) ?? "")
    ? count * named
    : undefined;
}
