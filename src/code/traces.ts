import { memoize, memoizeWeakly } from "../support/memo.ts";
import type { Module, Trace } from "./model.ts";

const tracesIn = memoizeWeakly(({ adapter, source }: Module) =>
  memoize((trace: Trace) => adapter.traces?.[trace]?.test(source.text) ?? true),
);

/** False only where the file's text shows that it has no such thing. */
export function mayHold(trace: Trace, module: Module): boolean {
  return tracesIn(module)(trace);
}
