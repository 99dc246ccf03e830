import * as z from "zod";
import { Failure } from "../failure.ts";
import { Finding } from "../finding.ts";

/** One thing that is wrong with a monitored product. */
export const Alarm = z.object({
  /** The same on every run. */
  id: z.string(),
  /** The page, operation or test that has to be checked to know that it is gone. */
  subject: z.string(),
  finding: Finding.optional(),
  failure: Failure.optional(),
});
export type Alarm = z.infer<typeof Alarm>;

export const CheckResult = z.object({
  name: z.string(),
  url: z.string(),
  attempts: z.int(),
  /** Why its last attempt did not run to the end. */
  obstacle: z.string().optional(),
  /** Set where no attempt ran to the end. */
  isDown: z.boolean(),
  /** What both attempts saw. */
  alarms: z.array(Alarm),
  /** The ids of what was seen and raises no alarm, such as what only one attempt saw. */
  unsettled: z.array(z.string()),
  /** The subjects that were not looked at. `*` stands for any but those in `checked`. */
  unchecked: z.array(z.string()),
  checked: z.array(z.string()).optional(),
});
export type CheckResult = z.infer<typeof CheckResult>;

export const MonitorDetails = z.object({ checkedAt: z.iso.datetime(), checks: z.array(CheckResult) });
export type MonitorDetails = z.infer<typeof MonitorDetails>;
