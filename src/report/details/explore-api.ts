import * as z from "zod";
import { MonitorDetails } from "./monitor.ts";

const Count = z.int().nonnegative();

/** Percentiles are in milliseconds, over the calls that succeeded. */
export const Latency = z.object({
  operation: z.string(),
  requests: Count,
  errors: Count,
  p50: z.number().optional(),
  p95: z.number().optional(),
  p99: z.number().optional(),
});
export type Latency = z.infer<typeof Latency>;

export const ApiDetails = z.object({
  url: z.string(),
  operations: z.array(
    z.object({
      /** Such as `GET /orders/{id}`. */
      operation: z.string(),
      /** `partly` never got a success to check, or a clear refusal. `failed` could not be finished. */
      status: z.enum(["checked", "partly", "access-only", "skipped", "failed"]),
      reason: z.string().optional(),
      requests: Count,
      /** The fingerprints of what its calls showed. */
      findings: z.array(z.string()),
    }),
  ),
  latency: z.array(Latency).optional(),
});
export type ApiDetails = z.infer<typeof ApiDetails>;

/** The fields that testing an API, and monitoring, add to a report. All are optional. */
export const apiDetails = { api: ApiDetails.optional(), monitor: MonitorDetails.optional() };
