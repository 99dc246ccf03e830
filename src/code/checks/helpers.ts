import { matchPaths } from "../../support/globs.ts";
import { memoize, memoizeWeakly } from "../../support/memo.ts";
import { type Chain, chainOf, chainsIn, type Link, markOf } from "../ast/chain.ts";
import type { Expr, Routine } from "../ast/expr.ts";
import { ancestors, closest, hasPart, isOperation, isStatement } from "../ast/walk.ts";
import type { CodeFile, Test } from "../model.ts";
import { isTestCode } from "../paths.ts";
import type { Definition, Project, Reach } from "../project.ts";
import type { Check } from "./check.ts";
import { checksIn, ownChecks } from "./collect.ts";
import { productRoutines } from "./product-routines.ts";

/** A check of a test, wherever it is written. */
export interface FoundCheck extends Check {
  file: CodeFile;
  /** The call in the test that leads to it, if it is in a helper. */
  via?: Expr;
}

const SOUNDS_LIKE_A_CHECK =
  /^_*([aA]ssert|[eE]xpect|[vV]erify|[cC]heck|should|must|ensure|refute)(?![a-z])|[a-z_](Assert|_assert|Should|_should)/;
const MAX_DEPTH = 5;

export function soundsLikeACheck({ links }: Chain): boolean {
  if (links[0]?.name === "console") return false;
  const isVerb = ({ name, call }: Link, index: number) =>
    call ?? (index === links.length - 1 || name.startsWith("Assert"));
  return links.some((link, index) => isVerb(link, index) && SOUNDS_LIKE_A_CHECK.test(link.name));
}

/** Finds a test's checks: its own, and those in the helpers that it calls, in any file. */
export class CheckFinder {
  readonly #isConfigured: (name: string) => boolean;

  constructor(
    private readonly project: Project,
    assertionNames: readonly string[],
  ) {
    this.#isConfigured = matchPaths(assertionNames);
  }

  own(test: Test, file: CodeFile): FoundCheck[] {
    return ownChecksOf(file)(test);
  }

  async all(test: Test, file: CodeFile): Promise<FoundCheck[]> {
    const found = [...this.own(test, file)];
    for (const call of this.#calls(test, file)) {
      const checks = await this.behind(call, file);
      found.push(...checks.map((check) => ({ ...check, via: call.top })));
    }
    return found;
  }

  /** Whether the test has any check. Checks come last in a test, and looking there first saves opening files. */
  async hasAny(test: Test, file: CodeFile): Promise<boolean> {
    if (this.own(test, file).length > 0) return true;
    const calls = this.#calls(test, file).reverse();
    for (const reach of ["test code", "anywhere"] as const) {
      for (const call of calls) if ((await this.behind(call, file, reach)).length > 0) return true;
    }
    return false;
  }

  /** The calls that may lead to checks. A subtest keeps its own. */
  #calls(test: Test, file: CodeFile): Chain[] {
    const own = this.own(test, file);
    const subtests = own.filter(({ kind }) => kind === "subtest").map(({ at }) => at);
    const calls = test.routine ? callsIn(test.routine, file, own) : [];
    return subtests.length > 0
      ? calls.filter(({ top }) => !ancestors(top).some((outer) => subtests.includes(outer)))
      : calls;
  }

  /** The checks that a call makes. */
  async behind(call: Chain, file: CodeFile, reach: Reach = "test code", path: Routine[] = []): Promise<FoundCheck[]> {
    const onTrust: FoundCheck[] = [{ kind: "opaque", at: call.top, file }];
    if (call.links.some(({ name }) => this.#isConfigured(name || "-")) || this.#isConfigured(call.path || "-"))
      return onTrust;

    // Each link of `page.open().shows(a)` may be a helper.
    const stages = call.links.filter((link) => link.call ?? link.expr === call.top).map(({ expr }) => chainOf(expr));
    const depth = soundsLikeACheck(call) ? "anywhere" : reach;
    const definitions = (
      await Promise.all(stages.map((stage) => this.project.definitionsOf(stage, file, depth)))
    ).flat();
    const isUsedAsCheck = call.top.kind === "call" || isStatement(call.top);
    if (definitions.length === 0 || path.length >= MAX_DEPTH)
      return soundsLikeACheck(call) && isUsedAsCheck && !(await this.#isTheProducts(call, file)) ? onTrust : [];
    if (path.length > 0 && soundsLikeACheck(call) && definitions.every(isLeftToSubclasses)) return onTrust;

    const found: FoundCheck[] = [];
    for (const definition of definitions.filter(({ routine }) => !path.includes(routine))) {
      if (isHelper(definition)) found.push(...(await this.#inHelper(definition, reach, path)));
      else if (assertsForItsCaller(definition, call)) return onTrust;
    }
    return found;
  }

  /** `cart.checkOut()` only sounds like a check. */
  async #isTheProducts(call: Chain, file: CodeFile): Promise<boolean> {
    const [head] = call.links;
    if (/assert|expect|refute|should|must/i.test(call.path) || !SOUNDS_LIKE_A_CHECK.test(call.links.at(-1)?.name ?? ""))
      return false;
    if (head?.call && call.links.length === 1 && file.imports.some(({ local }) => local === head.name)) return false;
    const namesakes = await productRoutines(call, file, this.project);
    return namesakes.length > 0 && !namesakes.some((definition) => assertsForItsCaller(definition, call));
  }

  readonly #helpers = {
    "test code": new WeakMap<Routine, FoundCheck[]>(),
    anywhere: new WeakMap<Routine, FoundCheck[]>(),
  };

  async #inHelper({ routine, file }: Definition, reach: Reach, path: Routine[]): Promise<FoundCheck[]> {
    const known = this.#helpers[reach].get(routine);
    if (known) return known;
    // A helper that only throws is a stub playing a failure.
    const own = checksIn(routine.body, file).filter(
      (check) =>
        !(
          check.kind === "fail" &&
          check.isNative &&
          check.at.parent === routine.body &&
          routine.body.statements.length === 1
        ),
    );
    const found: FoundCheck[] = own.filter(({ dead }) => !dead).map((check) => ({ ...check, file }));
    for (const call of callsIn(routine, file, own))
      found.push(...(await this.behind(call, file, reach, [...path, routine])));
    const distinct = [...new Set(found)];
    this.#helpers[reach].set(routine, distinct);
    return distinct;
  }
}

const ownChecksOf = memoizeWeakly((file: CodeFile) =>
  memoize((test: Test): FoundCheck[] => ownChecks(test, file).map((check) => Object.assign(check, { file }))),
);

/** The calls in a function that are not checks themselves. A function that is handed on by name may be called too. */
function callsIn({ body }: Routine, file: CodeFile, checks: Check[]): Chain[] {
  const known = new Set(checks.filter(({ kind, isImplied }) => kind !== "opaque" && !isImplied).map(({ at }) => at));
  return chainsIn(body).filter(({ top, links, path }) => {
    if (known.has(top)) return false;
    if (links.some(({ call }) => call)) return true;
    const isHandedOn = top.parent?.kind === "call" && file.routines.has(path);
    return isHandedOn || (file.language === "ruby" && isStatement(top));
  });
}

function isLeftToSubclasses({ routine }: Definition): boolean {
  return (
    closest(routine, "class") !== undefined &&
    !chainsIn(routine.body).some(({ links }) => links.some(({ call }) => call))
  );
}

function isHelper({ routine, file }: Definition): boolean {
  const isOnlyForTests = (outer: Expr) =>
    (outer.kind === "class" || outer.kind === "function") && markOf(outer, /^cfg$/) !== undefined;
  return isTestCode(file.path) || [routine, ...ancestors(routine)].some(isOnlyForTests);
}

/** Product code counts only if it is an assertion by trade: it uses a test library, or is named so and throws. */
function assertsForItsCaller({ routine, file }: Definition, call: Chain): boolean {
  const checks = checksIn(routine.body, file).filter(({ dead }) => !dead);
  if (file.language !== "rust" && checks.some(({ isNative, kind }) => !isNative && kind !== "opaque")) return true;
  const givesValue = hasPart(routine.body, (part) => isOperation(part, "return") && part.operands.length > 0);
  return /assert|expect/i.test(call.path) || (soundsLikeACheck(call) && checks.length > 0 && !givesValue);
}
