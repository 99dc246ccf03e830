import { markSkip } from "../../code/adapters/python/tests.ts";
import { callArgs, lastName, option, positional } from "../../code/ast/chain.ts";
import type { Call, Expr } from "../../code/ast/expr.ts";
import { keyOf } from "../../code/ast/print.ts";
import { originOf } from "../../code/ast/variables.ts";
import type { Skip, Test } from "../../code/model.ts";
import { strongest } from "../../code/suites.ts";
import type { TestPair } from "./pair-tests.ts";

/** The skips that a change puts on single rows of a pytest table, as `pytest.param(…, marks=…)`, which ran before. */
export function newlySkippedCases({ before, after }: TestPair): Skip[] {
  if (after.file.language !== "python" || !after.test.cases) return [];
  const ran = new Set(rowsOf(before.test).flatMap((row) => (skipOf(row) ? [] : [valuesOf(row)])));
  return rowsOf(after.test).flatMap((row) => (ran.has(valuesOf(row)) ? (skipOf(row) ?? []) : []));
}

function rowsOf({ routine }: Test): Expr[] {
  const tables = (routine?.marks ?? [])
    .filter((mark) => lastName(mark) === "parametrize")
    .flatMap((mark) => option(callArgs(mark), "argvalues") ?? positional(callArgs(mark))[1] ?? [])
    .map((table) => originOf(table));
  return tables.flatMap((table) => (table.kind === "collection" ? table.items : []));
}

const isParam = (row: Expr): row is Call => row.kind === "call" && lastName(row) === "param";

function valuesOf(row: Expr): string {
  return (isParam(row) ? positional(row.args) : [row]).map(keyOf).join(" ");
}

function skipOf(row: Expr): Skip | undefined {
  const marks = isParam(row) ? option(row.args, "marks") : undefined;
  const skip = marks && strongest((marks.kind === "collection" ? marks.items : [marks]).map(markSkip));
  return skip?.isConditional ? undefined : skip;
}
