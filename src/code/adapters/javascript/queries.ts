import { lastName, pathOf } from "../../ast/chain.ts";
import type { Expr } from "../../ast/expr.ts";
import { originOf } from "../../ast/variables.ts";

/** Testing Library's queries, and Playwright's locators. A repository's `findById` only looks like one. */
const BY =
  /^(get|find|query)(All)?By(Text|Role|Label(Text)?|Placeholder(Text)?|AltText|Title|DisplayValue|TestId|Type|Props)$/;
/** A project's own query, on what holds the library's. */
const CUSTOM = /\b(screen|within|page|canvas)\.(get|find|query)(All)?By\w+$/;
const SEARCH = /^(querySelector(All)?|closest|match|exec|\$)$/;

function queryBehind(value: Expr | undefined): string | undefined {
  const origin = value && originOf(value);
  return BY.test(lastName(origin)) || CUSTOM.test(pathOf(origin)) ? lastName(origin) : undefined;
}

/** Whether the value comes from a query that throws if it finds nothing. */
export function isFromAThrowingQuery(value: Expr | undefined): boolean {
  return /^(get|find)/.test(queryBehind(value) ?? "");
}

/** Whether the value comes from a search, which has already checked something when it gives one. */
export function isFromASearch(value: Expr | undefined): boolean {
  return queryBehind(value) !== undefined || SEARCH.test(lastName(value && originOf(value)));
}
