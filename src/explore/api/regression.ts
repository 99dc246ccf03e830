import path from "node:path";
import type { Step } from "../../report/report.ts";
import { plural, quote } from "../../support/text.ts";
import { baselineFolder } from "../folders.ts";
import {
  type Baseline,
  changesBetween,
  readBaseline,
  type Recorded,
  shapeOf,
  valuesOf,
  writeBaseline,
} from "./baseline.ts";
import type { Reply } from "./client.ts";
import type { ApiContext, ApiOptions } from "./context.ts";
import type { Bench, Examined } from "./examine.ts";
import { isSuccess, labelOf } from "./operation.ts";
import type { Request } from "./request.ts";

/** The baseline file, and what it held at the start. */
export interface Saved {
  file: string;
  shown: string;
  baseline?: Baseline;
  /** The user named it, so its absence is no matter of course. */
  isNamed: boolean;
  withValues: boolean;
}

export async function openBaseline({ baseline: given }: ApiOptions, context: ApiContext): Promise<Saved> {
  const place = await baselineFolder(given, context);
  const file = place.endsWith(".json") ? place : path.join(place, "api.json");
  const withValues = context.config.explore.api.compare === "values";
  return {
    file,
    shown: path.relative(context.cwd, file),
    baseline: await readBaseline(file),
    isNamed: given !== undefined,
    withValues,
  };
}

/** The answers to valid input. A 5xx is a finding of its own, and never a thing to remember. */
function answered(results: readonly Examined[]): { result: Examined; request: Request; reply: Reply }[] {
  return results.flatMap((result) => {
    const { valid, status } = result;
    if (!valid || valid.answer.problem || valid.answer.status >= 500 || status === "failed") return [];
    return { result, request: valid.request, reply: valid.answer };
  });
}

/** Adds a problem to each result that differs from the baseline. */
export function compareWithBaseline(
  results: readonly Examined[],
  { baseline, shown, isNamed, withValues }: Saved,
  { credentials }: Bench,
): Step {
  const name = "compare with the baseline";
  if (!baseline)
    return {
      name,
      status: isNamed ? "failed" : "skipped",
      reason: `there is no ${quote(shown)}; record it with --write-baseline`,
    };
  let compared = 0;
  for (const { result, request, reply } of answered(results)) {
    const before = baseline[labelOf(result.operation)];
    if (!before) continue;
    compared++;
    const changes = changesBetween(before, {
      ...shapeOf(reply),
      values: withValues ? valuesOf(reply, credentials.mask) : undefined,
    });
    const [first] = changes;
    if (first === undefined) continue;
    const message = `no longer answers as in the baseline: ${quote(first, 200)}. Restore it, or accept it with --write-baseline.`;
    const details = changes.length > 1 ? changes : [];
    result.problems.push({
      rule: "response-change",
      severity: "high",
      subject: "",
      message,
      details,
      request,
      answer: reply,
    });
  }
  return {
    name,
    status: compared > 0 ? "ran" : "skipped",
    reason: `${plural(compared, "response")} against ${quote(shown)}`,
  };
}

/** An operation that gave no success this time keeps its earlier record. */
export async function updateBaseline(results: readonly Examined[], saved: Saved, bench: Bench): Promise<Step> {
  const baseline: Baseline = {};
  for (const label of results.map(({ operation }) => labelOf(operation))) baseline[label] = saved.baseline?.[label];
  const successes = answered(results).filter(({ reply }) => isSuccess(reply.status));
  for (const { result, request, reply } of successes) {
    const values = saved.withValues && request.method === "GET" ? await steadyValues(request, reply, bench) : undefined;
    baseline[labelOf(result.operation)] = { ...shapeOf(reply), values };
  }
  await writeBaseline(saved.file, baseline);
  return {
    name: "record the baseline",
    status: "ran",
    reason: `${plural(successes.length, "response")} in ${quote(saved.shown)}`,
  };
}

/** The values that a second call gives too. */
async function steadyValues(
  request: Request,
  reply: Reply,
  { client, credentials }: Bench,
): Promise<Recorded["values"]> {
  const again = await client.send(request);
  if (again.problem) return undefined;
  const later = valuesOf(again, credentials.mask);
  return Object.fromEntries(
    Object.entries(valuesOf(reply, credentials.mask)).filter(([place, value]) => later[place] === value),
  );
}
