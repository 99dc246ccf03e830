import type { ApiDetails, Latency } from "../../report/details/explore-api.ts";
import type { Section, Step } from "../../report/report.ts";
import { groupBy, sum } from "../../support/collections.ts";
import { plural, quote } from "../../support/text.ts";
import type { Examined } from "./examine.ts";
import { LOAD } from "./load.ts";
import { isSecured, labelOf } from "./operation.ts";

const MOST_FAILED_STEPS = 10;
const MOST_ROWS = 200;

/** What was called, and each reason why an operation could not be. */
export function stepsOf(results: readonly Examined[], hasSpec: boolean): Step[] {
  const called = results.filter(({ requests }) => requests > 0);
  const secured = called.filter(({ operation }) => isSecured(operation));
  const failed = groupBy(
    results.filter(({ status }) => status === "failed"),
    ({ reason }) => reason,
  );
  const noSpec = { status: "skipped", reason: "there is no spec; give one with --openapi" } as const;
  return [
    { name: "call the operations", ...callingOf(results, called) },
    { name: "check the contract's schemas", ...(hasSpec ? { status: called.length > 0 ? "ran" : "skipped" } : noSpec) },
    {
      name: "check access",
      ...(hasSpec
        ? { status: secured.length > 0 ? "ran" : "skipped", reason: plural(secured.length, "secured operation") }
        : noSpec),
    },
    ...[...failed].slice(0, MOST_FAILED_STEPS).map(([reason, [first, ...others]]): Step => {
      const more = others.length > 0 ? ` and ${others.length} more` : "";
      return { name: `check ${quote(labelOf(first.operation))}${more}`, status: "failed", reason };
    }),
  ];
}

function callingOf(results: readonly Examined[], called: readonly Examined[]): Omit<Step, "name"> {
  if (called.length === 0) return { status: "failed", reason: `none was called: ${results[0]?.reason ?? ""}` };
  const statuses = called.flatMap(({ valid }) => (valid && !valid.answer.problem ? valid.answer.status : []));
  if (statuses.length === 0)
    return { status: "failed", reason: `none got as far as valid input: ${called[0]?.reason ?? "no answer came"}` };
  if (statuses.every((status) => status >= 400 && status < 500)) {
    const cure = statuses.includes(404)
      ? "check the URL's path and `explore.api.parameters`"
      : "check the credentials and `explore.api.parameters`";
    return { status: "failed", reason: `valid input got only ${[...new Set(statuses)].join(", ")}; ${cure}` };
  }
  const requests = plural(sum(called.map((each) => each.requests)), "request");
  return {
    status: "ran",
    reason: `${called.length.toLocaleString("en")} of ${plural(results.length, "operation")}, ${requests}`,
  };
}

export function loadStep(latency: Latency[] | undefined): Step {
  if (latency?.length) return { name: "load", status: "ran", reason: plural(latency.length, "operation") };
  return {
    name: "load",
    status: "skipped",
    reason: latency ? "no read succeeded in the time" : "it runs at --depth deep",
  };
}

export function sectionsOf({ operations, latency }: ApiDetails): Section[] {
  const rows = operations.map(({ operation, status, requests, reason = "" }) => [
    operation,
    status,
    String(requests),
    reason,
  ]);
  const text =
    rows.length > MOST_ROWS ? `The first ${MOST_ROWS} of ${rows.length}. The JSON report has all.` : undefined;
  const table = { columns: ["Operation", "Result", "Requests", "Why not all"], rows: rows.slice(0, MOST_ROWS) };
  return [{ title: "Operations", text, table, folded: true }, ...(latency?.length ? [latencySection(latency)] : [])];
}

function latencySection(latency: Latency[]): Section {
  const rows = latency.map(({ operation, requests, errors, p50, p95, p99 }) => [
    operation,
    ...[requests, errors].map(String),
    ...[p50, p95, p99].map((ms) => (ms === undefined ? "" : `${ms} ms`)),
  ]);
  return {
    title: "Latency",
    text: `With ${LOAD.concurrency} calls at a time.`,
    table: { columns: ["Operation", "Requests", "Errors", "p50", "p95", "p99"], rows },
  };
}
