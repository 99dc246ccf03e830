import * as z from "zod";

/** Keys under `explore`. */
export const scenarioSettings = {
  scenarios: z
    .int()
    .min(0)
    .max(50)
    .default(8)
    .describe("The most scenarios that Claude writes. With 0 it is not called."),
  "scenario-wait": z
    .number()
    .positive()
    .max(600)
    .default(5)
    .describe("The seconds that a scenario's element or outcome may take to appear on a loaded page."),
};
