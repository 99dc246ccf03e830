import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import * as z from "zod";
import type { FileContent, Snapshot } from "../repo/snapshot.ts";
import { decodeText } from "../support/decode.ts";
import { describeError, hasCode, UsageError } from "../support/errors.ts";
import { nearest, quote } from "../support/text.ts";
import { Config } from "./schema.ts";

export const CONFIG_PATHS = [".github/qa.yml", ".github/qa.yaml"] as const;
const MAX_CONFIG_LENGTH = 128 * 1024;
/** Zod would first compile a parser for each object, which a single use does not repay. */
const ONCE = { jitless: true };

export function defaultConfig(): Config {
  return Config.parse({}, ONCE);
}

/** The repository's own config, or the defaults where it has none. */
export async function loadConfig(snapshot: Snapshot): Promise<Config> {
  const path = CONFIG_PATHS.find((candidate) => snapshot.has(candidate));
  return path ? parseContent(await snapshot.read(path), path) : defaultConfig();
}

/** The config in a file that the user named. */
export async function loadConfigFile(file: string): Promise<Config> {
  try {
    // It may be a pipe, which has no size. A character takes at most four bytes.
    const bytes = await buffer(createReadStream(file, { end: 4 * MAX_CONFIG_LENGTH }));
    if (bytes.length > 4 * MAX_CONFIG_LENGTH) throw tooLarge(file);
    const text = decodeText(bytes);
    return await parseContent(text === undefined ? { problem: "binary" } : { text }, file);
  } catch (error) {
    if (!hasCode(error, "ENOENT", "EISDIR", "EACCES")) throw error;
    throw new UsageError(`Cannot read the config ${file}`, "Check the path given to --config");
  }
}

function tooLarge(name: string): UsageError {
  return new UsageError(`${name} is over ${MAX_CONFIG_LENGTH / 1024} KB`, "Use globs in place of long lists");
}

function parseContent(content: FileContent, name: string): Promise<Config> {
  if (content.text === undefined) throw new UsageError(`${name} is ${content.problem}`, "Save it as a YAML text file");
  return parseConfig(content.text, name);
}

export async function parseConfig(text: string, name: string = CONFIG_PATHS[0]): Promise<Config> {
  if (text.length > MAX_CONFIG_LENGTH) throw tooLarge(name);
  const { parseYaml } = await import("../support/yaml.ts");
  let data: unknown;
  try {
    data = parseYaml(text);
  } catch (error) {
    throw new UsageError(`${name} is not valid YAML: ${describeError(error)}`, "Correct that line");
  }
  // A key with nothing under it, as when its entries are commented out, means the default.
  const result = Config.safeParse(withoutNulls(data) ?? {}, ONCE);
  if (result.success) return result.data;
  throw explain(result.error.issues[0], name);
}

function withoutNulls(data: unknown): unknown {
  if (Array.isArray(data)) return data.map(withoutNulls);
  if (typeof data !== "object" || data === null) return data;
  const entries = Object.entries(data).filter(([, value]) => value !== null);
  return Object.fromEntries(entries.map(([key, value]) => [key, withoutNulls(value)]));
}

function explain(issue: z.core.$ZodIssue | undefined, name: string): UsageError {
  const path = (issue?.path ?? []).map(String);
  if (issue?.code === "unrecognized_keys") path.push(issue.keys[0] ?? "");
  const where = path.length > 0 ? quote(path.join(".")) : "the top level";
  if (issue?.code === "unrecognized_keys" || issue?.code === "invalid_key") {
    const meant = nearest(path.at(-1) ?? "", knownKeys(path.slice(0, -1)));
    return new UsageError(
      `${name} has the unknown key ${where}`,
      meant ? `Write ${quote(meant)}` : "Remove it, or see docs/config.md",
    );
  }
  return new UsageError(`${name} is wrong at ${where}: ${issue?.message ?? ""}`, "Correct it as in docs/config.md");
}

/** The keys that the schema allows in the mapping at `path`. */
function knownKeys(path: string[]): string[] {
  type Schema = z.core.JSONSchema.JSONSchema;
  const asSchema = (value: unknown) => (typeof value === "object" ? (value as Schema) : undefined);
  const schema = path.reduce<Schema | undefined>(
    (parent, key) => asSchema(parent?.properties?.[key] ?? parent?.items ?? parent?.additionalProperties),
    configJsonSchema(),
  );
  return asSchema(schema?.propertyNames)?.enum?.map(String) ?? Object.keys(schema?.properties ?? {});
}

/** What editors validate the config with. `npm run docs` writes it to `schema/`. */
export function configJsonSchema(): z.core.JSONSchema.JSONSchema {
  return { title: "Assay configuration", ...z.toJSONSchema(Config, { io: "input", target: "draft-7" }) };
}
