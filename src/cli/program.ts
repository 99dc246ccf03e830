import type * as z from "zod";
import type { Usage } from "../commands/command.ts";

/** Something that only the command line starts, and that gives an exit code where a command gives a report. */
export interface Program<Options extends z.ZodObject = z.ZodObject> extends Usage<Options> {
  start(input: { options: z.output<Options>; operands: string[] }): Promise<number>;
}

export function defineProgram<Options extends z.ZodObject>(program: Program<Options>): Program<Options> {
  return program;
}
