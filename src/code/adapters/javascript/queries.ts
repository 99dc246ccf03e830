import { lastName, pathOf } from "../../ast/chain.ts";
import type { Expr } from "../../ast/expr.ts";
import { originOf } from "../../ast/variables.ts";

/** What Testing Library searches by. A repository's `findById` only looks like one of its queries. */
const TRAITS = "Text|Role|LabelText|PlaceholderText|AltText|Title|DisplayValue|TestId";
export const THROWING_QUERY = new RegExp(`^(get|find)(All)?By(${TRAITS})$`);
/** Any of its queries, and those of Playwright and of React's test renderer. */
const BY = new RegExp(`^(get|find|query)(All)?By(${TRAITS}|Label|Placeholder|Type|Props)$`);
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
