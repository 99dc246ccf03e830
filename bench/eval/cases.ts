import fs from "node:fs";
import path from "node:path";
import yaml from "yaml";
import * as z from "zod";
import { MODEL_RULE_IDS } from "../../src/config/model.ts";

const Files = z.record(z.string(), z.string());

const Label = z.strictObject({
  /** Any of these counts. */
  rules: z.array(z.enum(MODEL_RULE_IDS)).min(1),
  /** For each file where the finding may sit, a text on the line that it is about. */
  at: z.record(z.string(), z.string()),
});
export type Label = z.infer<typeof Label>;

/** A small pull request and all that a reviewer should say about it. */
const Case = z.strictObject({
  title: z.string(),
  swarm: z.boolean().default(false),
  before: Files.default({}),
  after: Files,
  labels: z.array(Label),
});
export type Case = z.infer<typeof Case> & { name: string };

export function readCases(): Case[] {
  const folder = path.join(import.meta.dirname, "fixtures");
  return fs.readdirSync(folder).flatMap((file) => {
    const cases = z.record(z.string(), Case).parse(yaml.parse(fs.readFileSync(path.join(folder, file), "utf8")));
    return Object.entries(cases).map(([name, fields]) => ({ name, ...fields }));
  });
}

export function lineOf({ name, after }: Case, file: string, text: string): number {
  const lines = (after[file] ?? "").split("\n").flatMap((line, index) => (line.includes(text) ? [index + 1] : []));
  if (lines.length !== 1) throw new Error(`${name}: ${file} holds the label's text ${lines.length} times: ${text}`);
  return lines[0];
}
