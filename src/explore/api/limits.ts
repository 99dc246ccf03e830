import { isObject, type Schema } from "./operation.ts";

/** What a schema demands of one value, with its `allOf` folded in and its dialect evened out. */
export interface Limits {
  /** Without `null`. Empty where any type will do. */
  types: string[];
  isNullable: boolean;
  choices?: unknown[];
  format?: string;
  pattern?: string;
  minimum?: Bound;
  maximum?: Bound;
  minLength?: number;
  maxLength?: number;
  minItems?: number;
  maxItems?: number;
  items?: Schema;
  properties: Map<string, Schema>;
  required: string[];
  /** The alternatives of `oneOf` or `anyOf`, where there are several. */
  variants: Schema[];
  isReadOnly: boolean;
  isWriteOnly: boolean;
}

export interface Bound {
  value: number;
  isExclusive: boolean;
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const isString = (value: unknown) => typeof value === "string";
const isNumber = (value: unknown) => typeof value === "number";
const alternativesOf = (schema: Schema) => listOf(schema.oneOf ?? schema.anyOf).filter(isObject);
const variantsOf = (schema: Schema) => alternativesOf(schema).filter(({ type }) => type !== "null");

/** The schema and all that hold together with it. "This or null" counts as this. */
function partsOf(schema: Schema): Schema[] {
  const parts = new Set([schema]);
  for (const part of parts) {
    const variants = variantsOf(part);
    for (const next of [...listOf(part.allOf).filter(isObject), ...(variants.length === 1 ? variants : [])])
      parts.add(next);
  }
  return [...parts];
}

export function limitsOf(schema: Schema): Limits {
  const parts = partsOf(schema);
  const all = (key: string) => parts.flatMap((part) => (part[key] === undefined ? [] : [part[key]]));
  const number = (key: string) => all(key).find(isNumber);
  const bound = (key: string, exclusiveKey: string): Bound | undefined => {
    const value = number(exclusiveKey) ?? number(key);
    return value === undefined ? undefined : { value, isExclusive: all(exclusiveKey).some((each) => each !== false) };
  };
  const types = all("type").slice(0, 1).flat().filter(isString);
  const choices = all("const").length > 0 ? all("const") : all("enum").map(listOf)[0];
  const properties = all("properties")
    .filter(isObject)
    .flatMap((each) => Object.entries(each))
    .reverse();
  return {
    types: types.filter((type) => type !== "null"),
    isNullable:
      types.includes("null") ||
      [...all("nullable"), ...all("x-nullable")].includes(true) ||
      parts.flatMap(alternativesOf).some(({ type }) => type === "null"),
    choices: choices?.filter((choice) => choice !== null),
    format: all("format").find(isString),
    pattern: all("pattern").find(isString),
    minimum: bound("minimum", "exclusiveMinimum"),
    maximum: bound("maximum", "exclusiveMaximum"),
    minLength: number("minLength"),
    maxLength: number("maxLength"),
    minItems: number("minItems"),
    maxItems: number("maxItems"),
    items: all("items").find(isObject),
    properties: new Map([...new Map(properties)].reverse().map(([name, each]) => [name, isObject(each) ? each : {}])),
    required: all("required").flatMap(listOf).filter(isString),
    variants: parts.map(variantsOf).find((variants) => variants.length > 1) ?? [],
    isReadOnly: all("readOnly").includes(true),
    isWriteOnly: all("writeOnly").includes(true),
  };
}
