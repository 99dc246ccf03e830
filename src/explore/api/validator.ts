import formats from "ajv-formats";
import { Ajv2020, type ErrorObject } from "ajv/dist/2020.js";
import { uniqueBy } from "../../support/collections.ts";
import { describeError } from "../../support/errors.ts";
import { truncate } from "../../support/text.ts";
import { limitsOf } from "./limits.ts";
import { isObject, type Schema } from "./operation.ts";

/** The spec holds a schema that is no JSON Schema. */
export class SchemaError extends Error {}

const PLAIN = [
  ...["type", "enum", "const", "format", "pattern", "multipleOf", "minimum", "maximum", "minLength", "maxLength"],
  ...["exclusiveMinimum", "exclusiveMaximum", "minItems", "maxItems", "uniqueItems", "minContains", "maxContains"],
  ...["minProperties", "maxProperties", "dependentRequired"],
];
const HOLDS_ONE = [
  ...["items", "contains", "not", "if", "then", "else", "additionalProperties", "propertyNames"],
  ...["unevaluatedItems", "unevaluatedProperties"],
];
const HOLDS_LIST = ["allOf", "prefixItems"];
const HOLDS_MAP = ["properties", "patternProperties", "dependentSchemas"];

/** Specs hold patterns in the dialects of other languages. One that JavaScript cannot read demands nothing. */
const lenientRegExp = Object.assign(
  (pattern: string) => {
    for (const flags of ["u", ""]) {
      try {
        return new RegExp(pattern, flags);
      } catch {
        continue;
      }
    }
    return /(?:)/;
  },
  { code: "lenientRegExp" },
);

/** Checks values against the schemas of a spec, for one direction. Schemas that operations share are compiled once. */
export class Validator {
  readonly #ids = new Map<Schema, string>();
  readonly #ajv = new Ajv2020({
    strict: false,
    allErrors: true,
    verbose: true,
    logger: false,
    meta: false,
    validateSchema: false,
    inlineRefs: false,
    multipleOfPrecision: 6,
    code: { regExp: lenientRegExp, optimize: false },
  });

  constructor(private readonly direction: "request" | "response") {
    formats.default(this.#ajv);
  }

  /** What is wrong with the value, a sentence for each kind of fault. */
  faults(schema: Schema, value: unknown): string[] {
    let validate;
    try {
      validate = this.#ajv.getSchema(this.#register(schema));
    } catch (error) {
      throw new SchemaError(describeError(error));
    }
    if (!validate || validate(value)) return [];
    const errors = (validate.errors ?? []).filter(({ keyword }) => keyword !== "if");
    // The reasons why each alternative fails contradict each other, so only their sum is told.
    const unions = new Set(errors.filter(({ keyword }) => keyword === "anyOf").map(({ instancePath }) => instancePath));
    const own = errors.filter(({ keyword, instancePath }) =>
      prefixesOf(instancePath).every(
        (prefix) => !unions.has(prefix) || (keyword === "anyOf" && prefix === instancePath),
      ),
    );
    return uniqueBy(own, ({ instancePath, message = "" }) => `${instancePath.replace(/\/\d+/g, "/")} ${message}`).map(
      sentenceOf,
    );
  }

  #register(schema: Schema): string {
    let id = this.#ids.get(schema);
    if (id === undefined) {
      id = `schema${this.#ids.size}`;
      this.#ids.set(schema, id);
      this.#ajv.addSchema(this.#translate(schema), id);
    }
    return id;
  }

  /** Only a schema that holds others can be part of a cycle, so only such a one needs a name. */
  readonly #inner = (schema: unknown): unknown => {
    if (!isObject(schema)) return typeof schema === "boolean" ? schema : true;
    const holdsOthers = [...HOLDS_ONE, ...HOLDS_LIST, ...HOLDS_MAP, "oneOf", "anyOf"].some((key) => key in schema);
    return holdsOthers ? { $ref: this.#register(schema) } : this.#translate(schema);
  };

  /** From any of OpenAPI's dialects to JSON Schema 2020-12. */
  #translate(schema: Schema): Schema {
    const result: Schema = {};
    for (const [key, value] of Object.entries(schema)) {
      if (value === undefined || (value === null && key !== "const")) continue;
      if (PLAIN.includes(key)) result[key] = value;
      else if (HOLDS_ONE.includes(key)) result[key] = this.#inner(value);
      else if (HOLDS_LIST.includes(key) && Array.isArray(value)) result[key] = value.map(this.#inner);
      else if (HOLDS_MAP.includes(key) && isObject(value)) {
        result[key] = Object.fromEntries(Object.entries(value).map(([name, each]) => [name, this.#inner(each)]));
      }
    }
    if (result.type === "file") delete result.type;
    for (const [flag, bound] of [
      ["exclusiveMinimum", "minimum"],
      ["exclusiveMaximum", "maximum"],
    ] as const) {
      if (typeof result[flag] === "boolean") result[flag] = result[flag] ? result[bound] : undefined;
    }
    if (Array.isArray(schema.required)) result.required = this.#demanded(schema, schema.required);

    // Alternatives overlap in many specs, which is no fault of the server's: `oneOf` is read as `anyOf`.
    const alternatives = schema.oneOf ?? schema.anyOf;
    const listed: unknown[] = Array.isArray(alternatives) ? alternatives : [];
    const variants = listed.filter((each) => !isObject(each) || each.type !== "null").map(this.#inner);
    if (variants.length > 1) result.anyOf = variants;
    else if (variants.length === 1) result.allOf = [result.allOf ?? [], variants].flat();
    const isNullable = schema.nullable === true || schema["x-nullable"] === true || variants.length < listed.length;
    return isNullable ? { if: { type: "null" }, else: result } : result;
  }

  /** A request leaves out what is read-only, and a response what is write-only. */
  #demanded(schema: Schema, required: unknown[]): unknown[] {
    const { properties } = limitsOf(schema);
    const exempt = this.direction === "request" ? "isReadOnly" : "isWriteOnly";
    return required.filter((name) => !limitsOf(properties.get(String(name)) ?? {})[exempt]);
  }
}

function prefixesOf(pointer: string): string[] {
  return pointer.split("/").map((_, index, parts) => parts.slice(0, index + 1).join("/"));
}

function sentenceOf({ instancePath, keyword, message = "", params, data }: ErrorObject): string {
  const place = `$${instancePath.replace(/\/(\d+)(?=\/|$)/g, "[$1]").replaceAll("/", ".")}`;
  const shown = (value: unknown) => truncate(JSON.stringify(value), 80);
  if (keyword === "required") return `${place}.${String(params.missingProperty)} is missing`;
  if (keyword === "additionalProperties") return `${place}.${String(params.additionalProperty)} is not in the schema`;
  if (keyword === "anyOf") return `${place} fits none of its alternatives`;
  const demand = keyword === "enum" ? `must be one of ${shown(params.allowedValues)}` : message;
  const actual = Array.isArray(data) ? `a list of ${data.length}` : isObject(data) ? "an object" : shown(data);
  return `${place} ${demand}, and is ${actual}`;
}
