// Values for one schema: an ordinary one, and those that try its edges.
import { sample } from "openapi-sampler";
import { type Bound, type Limits, limitsOf } from "./limits.ts";
import type { Schema } from "./operation.ts";

/** A `boundary` is at a limit that the schema states. An `odd` value is one that it allows and few expect. */
export interface Trial {
  kind: "boundary" | "odd" | "invalid";
  value: unknown;
}

const LONGEST = 2000;
const MOST_ITEMS = 100;
const MOST_CHOICES = 6;
const ODD_TEXT = `é'"<&% 😀`;
const CHECKED_FORMATS = ["date", "date-time", "email", "uuid", "uri", "ipv4", "ipv6"];

/** The schema's own example, or else the plainest value that fits. With `isFull`, optional properties are there too. */
export function ordinaryValue(schema: Schema, isFull = false): unknown {
  const { types, minimum, maximum, choices, properties, variants, pattern } = limitsOf(schema);
  const isGiven = [schema.example, schema.examples, schema.default, choices, pattern].some(
    (each) => each !== undefined,
  );
  const isNumeric =
    types.length === 0 ? properties.size + variants.length === 0 : /^(integer|number)$/.test(types[0] ?? "");
  // The sampler would say 0, which is seldom an id or a quantity.
  if (isNumeric && !isGiven && !schema.multipleOf && (minimum?.value ?? 0) < 1 && (maximum?.value ?? 2) > 1) return 1;
  const options = {
    skipNonRequired: !isFull,
    skipReadOnly: true,
    quiet: true,
    enablePatterns: true,
    maxSampleDepth: isFull ? 4 : 8,
  };
  try {
    return sample(schema, options) ?? "a";
  } catch {
    // It throws for an `allOf` whose parts disagree.
    return "a";
  }
}

/** `isText` is for a value that travels as text, where a number is a string too and there is no null. */
export function trialsFor(schema: Schema, isText: boolean): Trial[] {
  const limits = limitsOf(schema);
  const [type] = limits.types;
  if (limits.variants.length > 0 || limits.types.length > 1) return [];
  const wrongType =
    type === "string" ? (isText ? [] : [12345]) : type && !(isText && /array|object/.test(type)) ? ["abc"] : [];
  const nothing = isText || !type ? [] : limits.isNullable ? odd(null) : invalid(null);
  return [...trialsOfType(limits), ...invalid(...wrongType), ...nothing];
}

const of =
  (kind: Trial["kind"]) =>
  (...values: unknown[]) =>
    values.map((value) => ({ kind, value }));
const [boundary, odd, invalid] = [of("boundary"), of("odd"), of("invalid")];

function trialsOfType(limits: Limits): Trial[] {
  const { choices, types } = limits;
  if (choices) {
    const numbers = choices.filter((choice) => typeof choice === "number");
    return [
      ...odd(...choices.slice(0, MOST_CHOICES)),
      ...invalid(numbers.length > 0 ? Math.max(...numbers) + 1 : "not-a-choice"),
    ];
  }
  switch (types[0]) {
    case "integer":
    case "number":
      return numberTrials(limits);
    case "string":
      return stringTrials(limits);
    case "array":
      return listTrials(limits);
    case "boolean":
      return odd(true, false);
    case undefined:
      return limits.properties.size > 0 ? [] : odd(0, -1, 999_999_999, "abc", ODD_TEXT);
    default:
      return [];
  }
}

function numberTrials({ minimum, maximum, types }: Limits): Trial[] {
  const isWhole = types[0] === "integer";
  const around = ({ value, isExclusive }: Bound, outward: number) => {
    if (Math.abs(value) >= Number.MAX_SAFE_INTEGER) return [];
    if (!isExclusive) return [...boundary(value), ...invalid(value + outward)];
    return [...(isWhole ? boundary(value - outward) : []), ...invalid(value)];
  };
  return [
    ...(minimum ? around(minimum, -1) : odd(0, -1)),
    ...(maximum ? around(maximum, 1) : odd(2 ** 31 - 1)),
    ...(isWhole ? invalid((minimum?.value ?? 1) + 0.5) : []),
  ];
}

function stringTrials({ minLength = 0, maxLength, format = "", pattern }: Limits): Trial[] {
  const text = (length: number) => "a".repeat(Math.min(length, LONGEST + 1));
  const tooLong = maxLength !== undefined && maxLength <= LONGEST ? invalid(text(maxLength + 1)) : [];
  const tooShort = minLength > 0 ? invalid(text(minLength - 1)) : [];
  if (pattern !== undefined || CHECKED_FORMATS.includes(format)) return [...invalid("?!"), ...tooShort, ...tooLong];
  return [
    ...(minLength > 0 ? boundary(text(minLength)) : odd("")),
    ...(tooLong.length > 0 ? boundary(text(maxLength ?? 0)) : odd(text(LONGEST / 2))),
    ...odd(ODD_TEXT),
    ...tooShort,
    ...tooLong,
  ];
}

function listTrials({ minItems = 0, maxItems = Infinity, items = {} }: Limits): Trial[] {
  const list = (length: number) => Array<unknown>(Math.min(length, MOST_ITEMS + 1)).fill(ordinaryValue(items));
  return [
    ...(minItems > 0 ? invalid(list(minItems - 1)) : odd([])),
    ...(maxItems <= MOST_ITEMS ? [...odd(list(maxItems)), ...invalid(list(maxItems + 1))] : []),
  ];
}
