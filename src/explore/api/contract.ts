// Judges one answer. Assay provokes most refusals itself, so it is slow to blame the server for one.
import { quote } from "../../support/text.ts";
import type { Case } from "./cases.ts";
import type { Reply } from "./client.ts";
import { readBody } from "./formats/body.ts";
import { headerValue } from "./formats/text.ts";
import {
  documented,
  type Header,
  HEADER_NAME,
  isJson,
  isSuccess,
  type Media,
  mediaFor,
  type Operation,
} from "./operation.ts";
import type { Problem } from "./problem.ts";
import type { Validator } from "./validator.ts";

export type Fault = Pick<Problem, "rule" | "severity" | "subject" | "message" | "details">;

/** Where a spec lists one status of a family, the server has no reason to answer with another. */
const INVALID_INPUT = [400, 422];
const FAMILIES = [INVALID_INPUT, [404, 410]];
/** What routers, gateways and frameworks answer for any operation, and specs seldom list. */
const COMMON_REFUSALS = [401, 403, 404, 409, 413, 414, 415, 429, 431];

const violation = (severity: Fault["severity"], subject: string, message: string, details?: string[]): Fault => ({
  rule: "contract-violation",
  severity,
  subject,
  message,
  details,
});

export const serverError = (what: string, input: string): Fault => ({
  rule: "server-error",
  severity: "high",
  subject: "",
  message: `${what} for ${input}. Handle the error, and answer 4xx where the input is at fault.`,
});

/** Holds the status, the headers, the content type and the body against the contract. */
export function faultsOf(operation: Operation, sent: Case, reply: Reply, validator: Validator): Fault[] {
  const { status, contentType } = reply;
  if (status >= 500) return [serverError(`answers ${status}`, sent.name)];
  if (!operation.responses) return [];
  const promised = documented(operation, status);
  if (!promised) {
    if (isExcused(operation, sent, status)) return [];
    const listed = Object.keys(operation.responses).join(", ");
    const message = `answers ${status} for ${sent.name}, and the spec lists only ${listed}. Correct the status, or document it.`;
    return [violation(isSuccess(status) || sent.kind === "valid" ? "high" : "medium", `status ${status}`, message)];
  }
  // A path with a made-up value may fit no route, and then it is the router that answers.
  if (status === 404 && sent.kind !== "valid" && !isJson(contentType)) return [];
  return [
    ...promised.headers.flatMap((header) => headerFault(header, reply, validator) ?? []),
    ...contentFaults(operation, promised.media, reply, validator),
  ];
}

function headerFault({ name, required, schema }: Header, reply: Reply, validator: Validator): Fault | undefined {
  const { status, headers } = reply;
  const text = HEADER_NAME.test(name) ? headers.get(name) : undefined;
  const fault = (what: string) =>
    violation(
      "medium",
      `header ${status} ${name.toLowerCase()}`,
      `answers ${status} ${what}. Correct the response or the spec.`,
    );
  if (text === null && required) return fault(`without the required header ${quote(name)}`);
  // A cookie is a secret, which a message would show.
  if (typeof text !== "string" || name.toLowerCase() === "set-cookie") return undefined;
  const value = headerValue(text, schema);
  const [first] = value === undefined ? [] : validator.faults(schema, value);
  return first === undefined
    ? undefined
    : fault(`with a header that breaks its schema: ${quote(name + first.slice(1), 200)}`);
}

function contentFaults({ method }: Operation, media: Media[], reply: Reply, validator: Validator): Fault[] {
  const { status, contentType } = reply;
  if (media.length === 0 || [204, 205, 304].includes(status) || reply.location) return [];
  const fault = (subject: string, what: string, details?: string[]) => [
    violation(
      isSuccess(status) ? "high" : "medium",
      `${subject} ${status}`,
      `answers ${status} with ${what}.`,
      details,
    ),
  ];
  const match = mediaFor(media, contentType);
  if (!match) {
    if (method === "HEAD" && !contentType) return [];
    const actual = contentType ? quote(contentType) : "no content type";
    const wanted = media.map(({ type }) => quote(type)).join(" or ");
    return fault("type", `${actual}, and the spec says ${wanted}. Correct the one that is wrong`);
  }
  // A part of a file is not of the file's format.
  if (method === "HEAD" || status === 206) return [];
  const read = readBody(reply, match.schema ?? {});
  if ("isNot" in read) {
    const what = reply.body.length === 0 ? "an empty body" : `a body that is not ${read.isNot}`;
    return fault(read.isNot.toLowerCase(), `${what}, though it says ${quote(contentType)}. Send valid ${read.isNot}`);
  }
  const { schema } = match;
  const faults = schema ? [...new Set(read.values.flatMap((value) => validator.faults(schema, value)))] : [];
  const [first] = faults;
  if (first === undefined) return [];
  const what = `a body that breaks its schema: ${quote(first, 200)}. Correct the response or the spec`;
  return fault("body", what, faults.length > 1 ? faults : []);
}

function isExcused(operation: Operation, { kind, input }: Case, status: number): boolean {
  const hasInput = kind !== "valid" || input.parameters.size > 0 || input.body !== undefined;
  if (!hasInput) return [401, 403, 429].includes(status);
  if (COMMON_REFUSALS.includes(status)) return true;
  const family = FAMILIES.find((statuses) => statuses.includes(status));
  return family !== undefined && !family.some((other) => documented(operation, other));
}

/** Whether the server draws the line between valid and invalid elsewhere than the spec. The valid input succeeded. */
export function misjudged(operation: Operation, { kind, name, subject }: Case, { status }: Reply): Fault | undefined {
  if (kind === "boundary" && INVALID_INPUT.includes(status) && operation.responses) {
    return violation(
      "medium",
      `refuses ${subject}`,
      `refuses ${name} with ${status}, though the spec allows it. Correct the limit in one of them.`,
    );
  }
  // Ignoring bad input is a fair design, unless the spec promises to refuse it.
  const promised = [...INVALID_INPUT, "4XX"].find((each) => operation.responses?.[each]);
  if (kind !== "invalid" || !isSuccess(status) || promised === undefined) return undefined;
  return violation(
    "medium",
    "accepts",
    `accepts ${name}, which the spec forbids. Refuse it with ${promised}, or loosen the spec.`,
  );
}
