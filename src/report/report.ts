import * as z from "zod";
import { auditDetails } from "./details/audit.ts";
import { exploreDetails } from "./details/explore.ts";
import { implementDetails } from "./details/implement.ts";
import { modelDetails } from "./details/model.ts";
import { patchDetails } from "./details/patch.ts";
import { proveDetails } from "./details/prove.ts";
import { runDetails } from "./details/run.ts";
import { Failure } from "./failure.ts";
import { Finding } from "./finding.ts";

// Every string in a report is plain text, never markup. Renderers escape it, and show `backticked` parts as code.

export const Step = z.object({
  name: z.string(),
  status: z.enum(["ran", "skipped", "failed"]),
  reason: z.string().optional(),
});
export type Step = z.infer<typeof Step>;

/** What a command has to show besides findings and failures. Every renderer shows it, in this order of parts. */
export const Section = z.object({
  title: z.string(),
  text: z.string().optional(),
  items: z.array(z.string()).optional(),
  table: z.object({ columns: z.array(z.string()), rows: z.array(z.array(z.string())) }).optional(),
  code: z.object({ language: z.string(), text: z.string() }).optional(),
  /** Shown closed where the medium can fold. */
  folded: z.boolean().optional(),
});
export type Section = z.infer<typeof Section>;

export const Commit = z.object({
  subject: z.string(),
  body: z.string(),
  /** A file whose content is null is deleted. */
  files: z.array(z.object({ path: z.string(), mode: z.string(), base64: z.string().nullable() })),
});
export type Commit = z.infer<typeof Commit>;

export const Verdict = z.enum(["pass", "warn", "block", "incomplete"]);
export type Verdict = z.infer<typeof Verdict>;

export const Report = z.object({
  schema: z.literal(1),
  command: z.string(),
  verdict: Verdict,
  /** Worst first. */
  findings: z.array(Finding),
  /** The root cause first. */
  failures: z.array(Failure),
  steps: z.array(Step),
  sections: z.array(Section).optional(),
  /** Files that were not looked at. A finding that is absent from one of them is not known to be fixed. */
  notReviewed: z.array(z.object({ path: z.string(), reason: z.string() })).optional(),
  /** The `assay-ignore` comments that the change adds. */
  ignores: z.array(z.object({ path: z.string(), line: z.int(), rule: z.string(), reason: z.string() })).optional(),
  /** Present only when it passed the gate. */
  patch: z.object({ branch: z.string(), base: z.string(), commits: z.array(Commit) }).optional(),
  score: z.number().min(0).max(100).optional(),
  ...runDetails,
  ...proveDetails,
  ...modelDetails,
  ...exploreDetails,
  ...implementDetails,
  ...auditDetails,
  ...patchDetails,
});
export type Report = z.infer<typeof Report>;
