import * as z from "zod";

/** What the model made of a site's map. */
export const Scenarios = z.object({
  features: z.array(z.object({ name: z.string(), description: z.string() })),
  /** `account` is a persona of the config, or `visitor`. */
  personas: z.array(z.object({ name: z.string(), goal: z.string(), account: z.string() })),
  tried: z.array(
    z.object({
      feature: z.string(),
      persona: z.string(),
      title: z.string(),
      given: z.string(),
      when: z.string(),
      then: z.string(),
      /** `refused` needs the user's leave or leaves the site, and `dropped` is the model's own mistake. */
      status: z.enum(["passed", "failed", "refused", "dropped"]),
      reason: z.string().optional(),
    }),
  ),
});
export type Scenarios = z.infer<typeof Scenarios>;

export const scenarioDetails = { scenarios: Scenarios.optional() };
