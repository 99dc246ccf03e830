import * as z from "zod";
import type { Role } from "../config/model.ts";

/** Something that a model may ask plain code to do. */
export interface Tool<Input extends z.ZodObject = z.ZodObject> {
  name: string;
  description: string;
  input: Input;
  /** Throws a `ToolRefusal` to tell the model no. */
  run(input: z.output<Input>, signal: AbortSignal): Promise<string>;
}

export function defineTool<Input extends z.ZodObject>(tool: Tool<Input>): Tool<Input> {
  return tool;
}

/** A tool will not or cannot do what the model asked. The model reads the message and may go on. */
export class ToolRefusal extends Error {
  override name = "ToolRefusal";
}

export interface Question<Answer> {
  role: Role;
  /** Ours alone. The API caches them, so keep them the same from call to call. */
  instructions: string;
  /** What to work on. Wrap what others wrote with `material`. */
  prompt: string;
  /** An object with every field required. The API does not enforce lengths or ranges, so state none. */
  answer: z.ZodType<Answer>;
  tools?: readonly Tool[];
  /** How many times the model may use tools before it must answer. */
  maxToolRounds?: number;
  /** For each reply, thinking included. */
  maxTokens?: number;
  /** It is not asked once this share of the budget is spent, which leaves the rest for later work. */
  budgetShare?: number;
  effort?: "low" | "medium" | "high";
}

/** An enum for an answer. The API may change the case of a value. */
export function choice<const Values extends readonly [string, ...string[]]>(values: Values) {
  return z.preprocess((value) => (typeof value === "string" ? value.toLowerCase() : value), z.enum(values));
}
