// Failures that GitHub or another service states, where there is no log to read.
import type { Annotation } from "../../github/ci/checks.ts";
import { failuresOf } from "../detail/failures.ts";
import { outputOf } from "../log/output.ts";
import { readLogText } from "../read-log.ts";
import type { Sighting } from "../readers/reader.ts";
import { COMMAND_KINDS } from "../readers/signs.ts";
import type { Kind, LoggedFailure } from "../types.ts";

const MAX_ANNOTATIONS = 30;

function failureOf(sighting: Omit<Sighting, "lines">, text: string): LoggedFailure {
  const [failure] = failuresOf([{ ...sighting, lines: outputOf(text).lines }]);
  if (!failure) throw new Error("A sighting gave no failure");
  return failure;
}

export function statedFailure(kind: Kind, message: string, details = "", tool?: string): LoggedFailure {
  return failureOf({ kind, tool, message }, details || message);
}

/** What a check's name, such as `ESLint` or `unit tests`, says of its failures. */
export const kindNamedBy = (name = "") => COMMAND_KINDS.find(([, pattern]) => pattern.test(name))?.[0] ?? "other";

/** The failures in a text that may quote a tool's output, if a reader knows it. */
export async function recognised(text: string): Promise<LoggedFailure[]> {
  const jobs = await readLogText(text);
  return jobs.flatMap(({ failures }) => failures).filter(({ kind }) => kind !== "other");
}

export async function readAnnotations(annotations: Annotation[], check?: string): Promise<LoggedFailure[]> {
  const errors = annotations.filter(({ annotation_level: level }) => level === "failure").slice(0, MAX_ANNOTATIONS);
  const failures = errors.map(async ({ path, start_line: line, title, message, raw_details: details }) => {
    const text = [title, message, details].filter(Boolean).join("\n");
    // Actions files what concerns the whole job under this path.
    if (path === ".github") {
      const [known] = await recognised(`##[error]${message ?? ""}`);
      return known ?? statedFailure("other", message ?? text, text);
    }
    const kind = kindNamedBy(check);
    const test = (kind === "test" && title) || undefined;
    const [first] = (message ?? text).trim().split("\n", 1);
    return failureOf({ kind, tool: check, test, path, line: line ?? undefined, message: first }, text);
  });
  return Promise.all(failures);
}
