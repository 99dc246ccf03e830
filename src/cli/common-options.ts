import * as z from "zod";
import { FORMATS } from "../report/render.ts";
import { FAIL_ON } from "../report/verdict.ts";

/** The flags that every command takes on the command line. */
export const CommonOptions = z.object({
  directory: z.string().optional().meta({ short: "C", value: "DIR", description: "Run as if started in DIR." }),
  format: z.enum(FORMATS).default("text").describe("How to print the report. Default: text."),
  failOn: z.enum(FAIL_ON).optional().describe("The verdict that exits with 1. Default: the config's, else block."),
  config: z.string().optional().meta({ value: "FILE", description: "Use FILE in place of .github/qa.yml." }),
  noModel: z.boolean().default(false).describe("Call no model, even with a key."),
});
export type CommonOptions = z.output<typeof CommonOptions>;
