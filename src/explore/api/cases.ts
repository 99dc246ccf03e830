// The inputs that an operation is tried with. Each differs from the valid one in one thing, so a failure names its cause.
import { uniqueBy } from "../../support/collections.ts";
import { quote } from "../../support/text.ts";
import { limitsOf } from "./limits.ts";
import { isJson, isObject, isSafe, type Media, type Operation, type Parameter, type Schema } from "./operation.ts";
import { SchemaError, type Validator } from "./validator.ts";
import { ordinaryValue, type Trial, trialsFor } from "./values.ts";

export interface Input {
  parameters: Map<Parameter, unknown>;
  /** `raw` is sent in place of the value. */
  body?: { type: string; value: unknown; raw?: string };
}

export interface Case {
  kind: "valid" | Trial["kind"];
  /** What it is, to follow "for": `limit` = 0. */
  name: string;
  /** What it changes: a parameter's name or a property's path. */
  subject: string;
  input: Input;
}

const FORMS = ["application/x-www-form-urlencoded", "multipart/form-data"];
const BODY_DEPTH = 3;

function sendableMedia({ body, method }: Operation): Media | undefined {
  const media = isSafe(method) ? [] : (body?.media ?? []);
  const any = media.find(({ type }) => type.includes("*"));
  return (
    media.find(({ type }) => isJson(type)) ??
    media.find(({ type }) => FORMS.includes(type)) ??
    (any ? { ...any, type: "application/json" } : media[0])
  );
}

/** The least that the operation asks for. `known` gives a value that is better than a made-up one. */
export function validCase(operation: Operation, known: (parameter: Parameter) => unknown): Case {
  const values = operation.parameters.map(
    (each) => [each, known(each) ?? (each.required ? usual(each) : undefined)] as const,
  );
  const media = sendableMedia(operation);
  const body = media && { type: media.type, value: media.example ?? ordinaryValue(media.schema ?? { type: "object" }) };
  const parameters = new Map(values.filter(([, value]) => value !== undefined));
  return { kind: "valid", name: "valid input", subject: "", input: { parameters, body } };
}

const usual = ({ example, schema }: Parameter) => example ?? ordinaryValue(schema);

/** The boundary and invalid inputs. Every parameter and property has its turn before any has a second. */
export function otherCases(operation: Operation, { input }: Case, validator: Validator): Case[] {
  const trials = (schema: Schema, isText: boolean) =>
    trialsFor(schema, isText).filter((each) => isAsMeant(each, schema, validator));
  const groups = [
    ...operation.parameters.map((parameter) => parameterCases(parameter, input, trials)),
    ...bodyCases(operation, input, trials),
  ];
  const turns = groups.flatMap((group) => group.map((each, turn) => ({ each, turn })));
  return uniqueBy(
    turns.sort((a, b) => a.turn - b.turn).map(({ each }) => each),
    ({ name }) => name,
  );
}

/** A schema may have keywords that the trials know nothing of, so each is held against the schema itself. */
function isAsMeant({ kind, value }: Trial, schema: Schema, validator: Validator): boolean {
  try {
    return validator.faults(schema, value).length > 0 === (kind === "invalid");
  } catch (error) {
    if (error instanceof SchemaError) return false;
    throw error;
  }
}

type Trials = (schema: Schema, isText: boolean) => Trial[];

function nameOf(subject: string, value: unknown): string {
  if (value === undefined) return `no ${quote(subject)}`;
  if (typeof value === "string" && value.length > 20) return `${quote(subject)} of ${value.length} characters`;
  if (Array.isArray(value)) return `${quote(subject)} with ${value.length} in the list`;
  return `${quote(subject)} = ${quote(JSON.stringify(value), 40)}`;
}

function parameterCases(parameter: Parameter, input: Input, trials: Trials): Case[] {
  const absent: Trial[] = parameter.required && parameter.in !== "path" ? [{ kind: "invalid", value: undefined }] : [];
  const present: Trial[] = input.parameters.has(parameter) ? [] : [{ kind: "odd", value: usual(parameter) }];
  return [...absent, ...trials(parameter.schema, true), ...present]
    .filter(({ value }) => value !== input.parameters.get(parameter) && canCarry(parameter, value))
    .map(({ kind, value }) => {
      const parameters = new Map(input.parameters);
      if (value === undefined) parameters.delete(parameter);
      else parameters.set(parameter, value);
      return { kind, name: nameOf(parameter.name, value), subject: parameter.name, input: { ...input, parameters } };
    });
}

/** An empty segment is another path, an empty list is no parameter at all, and a header holds only ASCII. */
function canCarry(parameter: Parameter, value: unknown): boolean {
  if (Array.isArray(value)) return value.length > 0;
  if (parameter.in === "query" || typeof value !== "string") return true;
  return parameter.in === "path" ? value !== "" : /^[ -~]+$/.test(value);
}

function bodyCases(operation: Operation, input: Input, trials: Trials): Case[][] {
  const { body } = input;
  if (!body) return [];
  const schema = sendableMedia(operation)?.schema ?? {};
  const isText = !isJson(body.type);
  if (isText && !FORMS.includes(body.type)) return [];
  const whole = (kind: Case["kind"], name: string, changed: Input["body"]) => ({
    kind,
    name,
    subject: "the body",
    input: { ...input, body: changed },
  });
  const wholes = [
    whole("odd", "a body with every optional property", { ...body, value: ordinaryValue(schema, true) }),
    whole(operation.body?.required && !isText ? "invalid" : "odd", "no body", undefined),
    ...(isText ? [] : [whole("invalid", "a body that is not JSON", { ...body, raw: '{"a":' })]),
    ...(isText ? [] : [whole("odd", "a body of `null`", { ...body, value: null })]),
  ];
  const fields = [...fieldsOf(schema, body.value, [])].map(({ path, schema: own, isRequired }) => {
    const absent: Trial[] = isRequired ? [{ kind: "invalid", value: undefined }] : [];
    const subject = path.join(".");
    return [...absent, ...trials(own, isText)].map(({ kind, value }) => ({
      // Most servers take `null` for absent, which is no fault where a property may be absent.
      kind: value === null && !isRequired ? "odd" : kind,
      name: `${nameOf(subject, value)} in the body`,
      subject,
      input: { ...input, body: { ...body, value: withValue(body.value, path, value) } },
    }));
  });
  return [wholes, ...fields];
}

interface Field {
  path: string[];
  schema: Schema;
  isRequired: boolean;
}

/** The properties that may be set in `value`, and in the objects that it has. */
function* fieldsOf(schema: Schema, value: unknown, above: string[]): Generator<Field> {
  if (above.length >= BODY_DEPTH) return;
  const { properties, required, items } = limitsOf(schema);
  if (Array.isArray(value) && items) yield* fieldsOf(items, value[0], [...above, "0"]);
  if (!isObject(value)) return;
  for (const [name, own] of properties) {
    if (limitsOf(own).isReadOnly) continue;
    yield { path: [...above, name], schema: own, isRequired: required.includes(name) };
    yield* fieldsOf(own, value[name], [...above, name]);
  }
}

function withValue(holder: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  if (Array.isArray(holder))
    return holder.map((item: unknown, index) => (index === 0 ? withValue(item, rest, value) : item));
  return isObject(holder) ? { ...holder, [key]: withValue(holder[key], rest, value) } : holder;
}
