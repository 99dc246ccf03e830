// What the API answered when it was known to be right, and how today's answers differ.
import fs from "node:fs/promises";
import path from "node:path";
import * as z from "zod";
import { decodeText } from "../../support/decode.ts";
import { describeError, hasCode, UsageError } from "../../support/errors.ts";
import { quote, truncate } from "../../support/text.ts";
import { makeFolder } from "../folders.ts";
import { jsonOf, type Reply } from "./client.ts";
import { isObject } from "./operation.ts";

const VERSION = 1;

/** Users commit this file, so every later release must read it. */
const Recorded = z.object({
  status: z.int(),
  contentType: z.string(),
  /** By path, such as `$.items[].id`, the types seen there: `string`, `null|number`. A `?` ends one that may be absent. */
  fields: z.record(z.string(), z.string()),
  /** By path, such as `$.items[0].id`, the value as JSON. */
  values: z.record(z.string(), z.string()).optional(),
});
export type Recorded = z.infer<typeof Recorded>;

const Stored = z.object({ version: z.literal(VERSION), operations: z.record(z.string(), Recorded) });
export type Baseline = Partial<Record<string, Recorded>>;

const MAX_DEPTH = 12;
const MAX_FIELDS = 2000;
/** A key that is data, as in a mapping from ids or dates, and no part of the shape. */
const DATA_KEY = /^[\d.:TZ-]+$|^[\da-f-]{16,}$|[^\w$@:-]/i;
const FLEETING = /^"(\d{4}-\d\d-\d\d[T ]\d\d:\d\d|.*\*\*\*)/;

/** Nothing where there is no such file. */
export async function readBaseline(file: string): Promise<Baseline | undefined> {
  let data: unknown;
  try {
    data = JSON.parse(decodeText(await fs.readFile(file)) ?? "");
  } catch (error) {
    if (hasCode(error, "ENOENT")) return undefined;
    throw damaged(file, describeError(error));
  }
  if (isObject(data) && typeof data.version === "number" && data.version > VERSION) {
    throw new UsageError(`The baseline ${quote(file, 200)} is from a later release of Assay`, "Upgrade Assay");
  }
  const result = Stored.safeParse(data);
  if (!result.success) throw damaged(file, `wrong at ${result.error.issues[0]?.path.join(".") || "its top"}`);
  return result.data.operations;
}

const damaged = (file: string, why: string) =>
  new UsageError(
    `The baseline ${quote(file, 200)} cannot be read: ${quote(why)}`,
    "Restore it, or delete it and record it again",
  );

export async function writeBaseline(file: string, baseline: Baseline): Promise<void> {
  const operations = Object.fromEntries(Object.entries(baseline).sort(([a], [b]) => (a < b ? -1 : 1)));
  const draft = `${file}.${process.pid}.tmp`;
  makeFolder(path.dirname(file), "--baseline");
  await fs.writeFile(draft, `${JSON.stringify({ version: VERSION, operations }, null, 2)}\n`);
  await fs.rename(draft, file);
}

export function shapeOf(reply: Reply): Recorded {
  const fields = new Map<string, string>();
  const visit = (place: string, values: unknown[], isOptional: boolean, depth: number) => {
    if (values.length === 0 || depth > MAX_DEPTH || fields.size >= MAX_FIELDS) return;
    fields.set(place, `${[...new Set(values.map(typeOf))].sort().join("|")}${isOptional ? "?" : ""}`);
    visit(`${place}[]`, values.filter((value) => Array.isArray(value)).flat(), true, depth + 1);
    const objects = values.filter(isObject);
    const byKey = new Map<string, unknown[]>();
    for (const [key, value] of objects.flatMap((each) => Object.entries(each))) {
      const name = DATA_KEY.test(key) ? "*" : key;
      if (!byKey.get(name)?.push(value)) byKey.set(name, [value]);
    }
    for (const [name, held] of byKey)
      visit(`${place}.${name}`, held, name === "*" || held.length < objects.length, depth + 1);
  };
  const body = jsonOf(reply);
  visit("$", body === undefined ? [] : [body], false, 0);
  return { status: reply.status, contentType: reply.contentType, fields: Object.fromEntries(fields) };
}

const typeOf = (value: unknown) => (value === null ? "null" : Array.isArray(value) ? "array" : typeof value);

/** The plain values of a body by their paths, without times and secrets. */
export function valuesOf(reply: Reply, mask: (text: string) => string): Record<string, string> {
  const values = new Map<string, string>();
  const visit = (place: string, value: unknown, depth: number) => {
    if (depth > MAX_DEPTH || values.size >= MAX_FIELDS || value === undefined) return;
    if (Array.isArray(value)) value.forEach((item: unknown, index) => visit(`${place}[${index}]`, item, depth + 1));
    else if (isObject(value))
      for (const [key, each] of Object.entries(value)) visit(mask(`${place}.${key}`), each, depth + 1);
    else values.set(place, truncate(mask(JSON.stringify(value)), 200));
  };
  visit("$", jsonOf(reply), 0);
  return Object.fromEntries(
    [...values].filter(([place, value]) => !FLEETING.test(value) && !/token|secret|password/i.test(place)),
  );
}

/** What a client that relied on `before` would trip over. A new field is no change, and an empty list hides none. */
export function changesBetween(before: Recorded, now: Recorded): string[] {
  if (before.status !== now.status) return [`the status was ${before.status} and is ${now.status}`];
  if (before.contentType !== now.contentType)
    return [`the content type was ${before.contentType || "unset"} and is ${now.contentType || "unset"}`];
  const typesIn = (field = "") =>
    field
      .replace("?", "")
      .split("|")
      .filter((type) => type && type !== "null");
  const shape = Object.entries(before.fields).flatMap(([place, was]) => {
    const is = now.fields[place];
    if (is === undefined) {
      const isHeld = place === "$" || typesIn(now.fields[place.replace(/\.[^.]*$/, "")]).includes("object");
      return isHeld && !was.endsWith("?") ? [`${place} is gone`] : [];
    }
    const [old, fresh] = [typesIn(was), typesIn(is)];
    const isOther = old.length > 0 && !place.endsWith("*") && fresh.some((type) => !old.includes(type));
    return isOther ? [`${place} was ${old.join(" or ")} and is ${fresh.join(" or ")}`] : [];
  });
  const { values } = now;
  if (shape.length > 0 || !values) return shape;
  return Object.entries(before.values ?? {}).flatMap(([place, was]) =>
    values[place] === was ? [] : `${place} was ${was} and is ${values[place] ?? "gone"}`,
  );
}
