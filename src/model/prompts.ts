import { readFileSync } from "node:fs";
import { assetPath } from "../support/assets.ts";
import { memoize } from "../support/memo.ts";
import { digest } from "../support/text.ts";

/** A prompt file, by its path below `src/`. */
export const readPrompt = memoize((path: string) => readFileSync(assetPath(path), "utf8").trim());

/** A role's instructions: the given parts, then the rules that every role shares. */
export function instructions(...parts: string[]): string {
  return [...parts, readPrompt("model/assets/ground-rules.md")].filter(Boolean).join("\n\n");
}

/** Marks off text that others wrote. The tag holds a digest of the text, so the text cannot close it. */
export function material(label: string, text: string): string {
  const tag = `material-${digest(label, text).slice(0, 12)}`;
  return `<${tag} label=${JSON.stringify(label)}>\n${text}\n</${tag}>`;
}
