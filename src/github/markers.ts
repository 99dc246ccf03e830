// Hidden notes to ourselves. One counts only at the very start of a text that we wrote, where nobody else's words stand.
import { deflateRawSync, inflateRawSync } from "node:zlib";
import * as z from "zod";
import { fitted, Result } from "../report/markdown/result.ts";

export type MarkerKind =
  "summary" | "finding" | "review" | "reply" | "result" | "request" | "issue" | "draft" | "dashboard";

const MARKER = /^<!-- assay:1 ([a-z]+) (\S*) -->(?:\r?\n)?/;
const MAX_UNPACKED_BYTES = 16 * 2 ** 20;

export function marked(kind: MarkerKind, fields: Record<string, string>, text: string): string {
  return `<!-- assay:1 ${kind} ${new URLSearchParams(fields).toString()} -->\n${text}`;
}

export function readMarker(body: string, kind: MarkerKind): Partial<Record<string, string>> | undefined {
  const match = MARKER.exec(body);
  return match?.[1] === kind ? Object.fromEntries(new URLSearchParams(match[2])) : undefined;
}

export function hasMarker(body: string): boolean {
  return MARKER.test(body);
}

export function withoutMarker(body: string): string {
  return body.replace(MARKER, "");
}

/** Results by the name of their producer. */
export type Results = Record<string, Result>;

/** Results as a marker's field, cut to fit. */
export function packResults(results: Results, maxBytes: number): string {
  return fitted(maxBytes, (trim) => {
    const entries = Object.entries(results).map(([producer, result]) => [producer, trim(result)]);
    return deflateRawSync(JSON.stringify(Object.fromEntries(entries))).toString("base64url");
  });
}

/** What cannot be read counts as lost, and is computed again. */
export function unpackResults(packed = ""): Results {
  try {
    const json = inflateRawSync(Buffer.from(packed, "base64url"), { maxOutputLength: MAX_UNPACKED_BYTES });
    return z.record(z.string(), Result).parse(JSON.parse(json.toString()));
  } catch {
    return {};
  }
}
