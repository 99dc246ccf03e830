import * as z from "zod";
import { digest, oneLine } from "../support/text.ts";

/** Worst first: P0 to P3. */
export const SEVERITIES = ["critical", "high", "medium", "low"] as const;
export type Severity = (typeof SEVERITIES)[number];

/** Known by a run; by syntax; by the model, twice; by the model, once. */
const CONFIDENCES = ["proven", "confirmed", "likely", "suspected"] as const;

export const Finding = z.object({
  rule: z.string(),
  severity: z.enum(SEVERITIES),
  confidence: z.enum(CONFIDENCES),
  /** Relative to the repository; a URL for a running product. */
  path: z.string(),
  line: z.int().nonnegative(),
  /** Set when the finding covers several lines. */
  endLine: z.int().nonnegative().optional(),
  /** Set when the lines are those of the base, as for a removed test. */
  side: z.literal("base").optional(),
  /** What is wrong and what to do. */
  message: z.string(),
  /** The code or output that the finding rests on. A before and after has `- ` and `+ ` at its line starts. */
  evidence: z.string().optional(),
  /** What should stand in place of the whole lines `line` to `endLine`. */
  suggestion: z.string().optional(),
  /** How to see it in a running product. */
  steps: z.array(z.string()).optional(),
  /** The paths of PNG files, on the machine that made the report. */
  screenshot: z.string().optional(),
  diffImage: z.string().optional(),
  fingerprint: z.string(),
});
export type Finding = z.infer<typeof Finding>;

/** Names a finding by what it is about and never by its line, so that it survives moved lines and rebases. */
export function fingerprint(rule: string, path: string, ...subject: string[]): string {
  return digest(rule, path, ...subject.map(oneLine));
}

/** A finding's pictures, each with what to call it. */
export function picturesOf({ screenshot, diffImage }: Finding): { label: string; file: string }[] {
  const files = Object.entries({ Screenshot: screenshot, Difference: diffImage });
  return files.flatMap(([label, file]) => (file ? { label, file } : []));
}

export function isUrl(path: string): boolean {
  return /^https?:\/\//.test(path);
}

export function isAtLeast(severity: Severity, floor: Severity): boolean {
  return SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(floor);
}

/** Only what plain code established counts towards a verdict. */
export function isEstablished({ confidence }: Finding): boolean {
  return confidence === "proven" || confidence === "confirmed";
}

export function worstFirst(a: Finding, b: Finding): number {
  return (
    SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
    CONFIDENCES.indexOf(a.confidence) - CONFIDENCES.indexOf(b.confidence) ||
    Number(a.path > b.path) - Number(a.path < b.path) ||
    a.line - b.line
  );
}
