import type { Failure } from "../report/failure.ts";
import { uniqueBy } from "../support/collections.ts";
import { oneLine, truncate } from "../support/text.ts";

export interface Annotation {
  path: string;
  start_line: number;
  end_line: number;
  annotation_level: "warning" | "failure";
  title: string;
  message: string;
}

/** What one call may add to a check run. */
const MAX_ANNOTATIONS = 50;
const NOT_THIS_CHANGE: Failure["cause"][] = ["flaky", "environment", "pre-existing"];

/** One annotation for each line of the repository that a failure points at. */
export function failureAnnotations(failures: readonly Failure[]): Annotation[] {
  const annotations = failures.flatMap(({ path, line, cause, test, tool, message, reasons }): Annotation[] => {
    if (!path || !line || /^(\/|\.\.\/|\w+:)/.test(path)) return [];
    const annotation = {
      path,
      start_line: line,
      end_line: line,
      annotation_level: NOT_THIS_CHANGE.includes(cause) ? "warning" : "failure",
      title: truncate(oneLine(test ?? tool ?? "Failure"), 255),
      message: truncate([message || "It failed.", ...reasons].join("\n"), 4000),
    } as const;
    return [annotation];
  });
  return uniqueBy(annotations, ({ path, start_line: line }) => `${path}:${line}`).slice(0, MAX_ANNOTATIONS);
}
