// Outside JSON every value is text, and only its schema tells which type it stands for.
import { limitsOf } from "../limits.ts";
import type { Schema } from "../operation.ts";

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const HTTP_DATE = /^\w{3}, \d\d \w{3} \d{4} [\d:]{8} GMT$/;

/** Whether a schema describes one text, number or truth value. */
export function isScalar(schema: Schema): boolean {
  const { types, choices, properties, items, variants } = limitsOf(schema);
  const isStructure = types.includes("object") || types.includes("array") || properties.size > 0 || items !== undefined;
  return !isStructure && variants.every(isTyped) && (types.length > 0 || choices !== undefined || variants.length > 0);
}

function isTyped(variant: Schema): boolean {
  return limitsOf(variant).variants.length === 0 && isScalar(variant);
}

/** Text that is none of the schema's types stays text, for the validator to refuse. */
export function scalarOf(text: string, schema: Schema): unknown {
  const limits = limitsOf(schema);
  const all = [limits, ...limits.variants.map(limitsOf)];
  const choice = all.flatMap(({ choices = [] }) => choices).find((each) => String(each) === text);
  const types = all.flatMap((each) => each.types);
  if (choice !== undefined) return choice;
  if (text === "" && limits.isNullable) return null;
  if ((types.includes("integer") || types.includes("number")) && NUMBER.test(text)) return Number(text);
  return types.includes("boolean") && /^(true|false)$/i.test(text) ? text.toLowerCase() === "true" : text;
}

/** Nothing where the schema does not say how the header is written. */
export function headerValue(text: string, schema: Schema): unknown {
  const { items, format } = limitsOf(schema);
  if (items) return isScalar(items) ? text.split(",").map((item) => scalarOf(item.trim(), items)) : undefined;
  // Specs call `Expires` and its like a date-time, and HTTP prescribes another form for them.
  if (format?.startsWith("date") && HTTP_DATE.test(text)) return undefined;
  return isScalar(schema) ? scalarOf(text, schema) : undefined;
}

/** Nothing for a form that nests, since servers differ in how they write that. */
export function formValue(text: string, schema: Schema): unknown {
  const { properties } = limitsOf(schema);
  const isFlat = [...properties.values()].every((property) => isScalar(limitsOf(property).items ?? property));
  if (properties.size === 0 || !isFlat) return undefined;
  const form = new URLSearchParams(text);
  const entries = [...form].map(([name, value]) => {
    const property = properties.get(name) ?? {};
    const { items } = limitsOf(property);
    return [name, items ? form.getAll(name).map((item) => scalarOf(item, items)) : scalarOf(value, property)];
  });
  return Object.fromEntries(entries);
}
