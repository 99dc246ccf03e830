import { either } from "../../patterns.ts";
import type { Kind } from "../../types.ts";

/** A phrase that gives away what kind of failure a step met. */
export interface Sign {
  kind: Kind;
  tool?: string;
  pattern: RegExp;
  /**
   * Steps that go on to succeed also print a `weak` sign, so it counts only in a step's last lines. Checks word their
   * findings like a `vague` one, so it counts only where the step's purpose is unknown.
   */
  strength: "strong" | "weak" | "vague";
}

export const sign = (kind: Kind, tool: string | undefined, ...phrases: RegExp[]): Sign => ({
  kind,
  tool,
  pattern: new RegExp(either(...phrases), "i"),
  strength: "strong",
});

export const weak = (kind: Kind, ...phrases: RegExp[]): Sign => ({
  ...sign(kind, undefined, ...phrases),
  strength: "weak",
});

export const vague = (kind: Kind, ...phrases: RegExp[]): Sign => ({
  ...sign(kind, undefined, ...phrases),
  strength: "vague",
});
