// What a client that was written for the base's spec would trip over in the head's.
import { type Bound, type Limits, limitsOf } from "./limits.ts";
import {
  type Documented,
  isSecured,
  type Media,
  mediaFor,
  type Operation,
  type Parameter,
  PLACEHOLDER,
  type Schema,
} from "./operation.ts";

export interface Break {
  /** As the base has it. */
  operation: Operation;
  changes: string[];
}

type Direction = "request" | "response";

const keyOf = ({ method, path }: Operation) => `${method} ${path.replace(PLACEHOLDER, "{}")}`;

export function breaksBetween(base: readonly Operation[], head: readonly Operation[]): Break[] {
  const now = new Map(head.map((operation) => [keyOf(operation), operation]));
  // Text may have moved between the server's URL and the paths.
  const byWholePath = new Map(head.map((each) => [keyOf({ ...each, path: each.basePath + each.path }), each]));
  return base.flatMap((operation) => {
    const after =
      byWholePath.get(keyOf({ ...operation, path: operation.basePath + operation.path })) ?? now.get(keyOf(operation));
    const changes = after ? [...new Set(operationChanges(operation, after))] : ["the operation is removed"];
    return changes.length > 0 ? { operation, changes } : [];
  });
}

function* operationChanges(before: Operation, after: Operation): Generator<string> {
  if (!isSecured(before) && isSecured(after)) yield "it now needs credentials";
  else if (isSecured(after)) yield* lostSchemes(before, after);

  const earlier = new Map(before.parameters.map((each, index) => [parameterKey(each, index), each]));
  for (const [index, parameter] of after.parameters.entries()) {
    const was = earlier.get(parameterKey(parameter, index));
    const place = `the ${parameter.in} parameter ${parameter.name}`;
    if (parameter.required && !was?.required) yield `${place} is now required`;
    if (was) yield* schemaChanges(was.schema, parameter.schema, place, "request");
    earlier.delete(parameterKey(parameter, index));
  }
  for (const gone of earlier.values()) yield `the ${gone.in} parameter ${gone.name} is removed`;

  if (after.body?.required && !before.body?.required) yield "a body is now required";
  if (before.body && after.body) yield* mediaChanges(before.body.media, after.body.media, "the request", "request");
  for (const [status, was] of Object.entries(before.responses ?? {})) {
    const now = after.responses?.[status] ?? after.responses?.[`${status.charAt(0)}XX`];
    if (now) yield* responseChanges(was, now, `the ${status} response`);
    else if (status.startsWith("2")) yield `the ${status} response is removed`;
  }
}

function* responseChanges(before: Documented, after: Documented, place: string): Generator<string> {
  yield* mediaChanges(before.media, after.media, place, "response");
  for (const was of before.headers) {
    const now = after.headers.find(({ name }) => name.toLowerCase() === was.name.toLowerCase());
    const header = `in ${place}, the header ${was.name}`;
    if (!now) yield `${header} is removed`;
    else if (was.required && !now.required) yield `${header} may now be absent`;
    else yield* schemaChanges(was.schema, now.schema, header, "response");
  }
}

/** A path's parameters come first and are known by their place, since a client never sees their names. */
function parameterKey({ in: place, name }: Parameter, index: number): string {
  return place === "path" ? String(index) : `${place} ${place === "header" ? name.toLowerCase() : name}`;
}

function* lostSchemes(before: Operation, after: Operation): Generator<string> {
  const forms = (set: Operation["security"][number]) =>
    set.map((each) => (each.kind === "key" ? `${each.in} ${each.name.toLowerCase()}` : each.kind));
  for (const set of before.security) {
    if (after.security.some((other) => forms(other).every((form) => forms(set).includes(form)))) continue;
    yield `${set.map(({ id }) => id).join(" and ")} no longer opens it`;
  }
}

function* mediaChanges(before: Media[], after: Media[], place: string, direction: Direction): Generator<string> {
  for (const was of before) {
    const now = mediaFor(after, was.type) ?? after.find(({ type }) => mediaFor([was], type));
    if (!now) yield `${place} is no longer ${was.type}`;
    else if (was.schema && now.schema) yield* schemaChanges(was.schema, now.schema, `in ${place}, $`, direction);
  }
}

/** Breadth first, and each pair of schemas once, so a change in a shared schema is told at its shortest path. */
function* schemaChanges(before: Schema, after: Schema, root: string, direction: Direction): Generator<string> {
  const seen = new Map<Schema, Set<Schema>>();
  const queue = [{ before, after, place: root }];
  for (const { before: old, after: fresh, place } of queue) {
    if (seen.get(old)?.has(fresh)) continue;
    seen.set(old, (seen.get(old) ?? new Set<Schema>()).add(fresh));
    const [was, is] = [limitsOf(old), limitsOf(fresh)];
    const retyped = typeChange(was, is, direction);
    if (retyped) {
      yield `${place} ${retyped}`;
      continue;
    }
    if (was.variants.length > 0 || is.variants.length > 0) {
      const pairs = was.variants.length === is.variants.length ? was.variants : [];
      for (const variant of pairs) {
        const twin = twinOf(variant, is.variants);
        if (twin) queue.push({ before: variant, after: twin, place });
      }
      continue;
    }
    for (const change of direction === "request" ? tightened(was, is) : loosened(was, is)) yield `${place}${change}`;
    if (was.items && is.items) queue.push({ before: was.items, after: is.items, place: `${place}[]` });
    for (const [name, property] of was.properties) {
      const now = is.properties.get(name);
      const isUnused = limitsOf(property)[direction === "request" ? "isReadOnly" : "isWriteOnly"];
      if (now && !isUnused) queue.push({ before: property, after: now, place: `${place}.${name}` });
    }
  }
}

/** Alternatives have no names and may be reordered, so only one with a title of its own can be followed. */
function twinOf({ title }: Schema, variants: Schema[]): Schema | undefined {
  const twins = variants.filter((variant) => title !== undefined && variant.title === title);
  return twins.length === 1 ? twins[0] : undefined;
}

/** A request may come to take more types, and a response may come to give fewer. */
function typeChange(was: Limits, is: Limits, direction: Direction): string | undefined {
  const [narrow, wide] = direction === "request" ? [was.types, is.types] : [is.types, was.types];
  const fits = (type: string) => wide.includes(type) || (type === "integer" && wide.includes("number"));
  return wide.length === 0 || narrow.every(fits)
    ? undefined
    : `was ${was.types.join(" or ")} and is ${is.types.join(" or ")}`;
}

const lacking = (all: unknown[], some: unknown[]) => {
  const present = new Set(some.map((choice) => JSON.stringify(choice)));
  return all.map((choice) => JSON.stringify(choice)).filter((choice) => !present.has(choice));
};

function* tightened(was: Limits, is: Limits): Generator<string> {
  for (const name of is.required) {
    if (!was.required.includes(name) && !limitsOf(is.properties.get(name) ?? {}).isReadOnly)
      yield `.${name} is now required`;
  }
  if (was.isNullable && !is.isNullable && is.types.length > 0) yield " may no longer be null";
  const lost = was.choices && is.choices ? lacking(was.choices, is.choices) : [];
  if (lost.length > 0) yield ` no longer takes ${lost.join(", ")}`;
  if (is.choices && !was.choices) yield ` now takes only ${lacking(is.choices, []).join(", ")}`;
  if (is.pattern !== undefined && was.pattern === undefined) yield ` must now match ${is.pattern}`;
  if (isTighter(was.minimum, is.minimum, 1)) yield ` has a higher minimum, ${is.minimum?.value ?? 0}`;
  if (isTighter(was.maximum, is.maximum, -1)) yield ` has a lower maximum, ${is.maximum?.value ?? 0}`;
  for (const key of ["minLength", "minItems"] as const)
    if ((is[key] ?? 0) > (was[key] ?? 0)) yield ` has a higher ${key}, ${is[key] ?? 0}`;
  for (const key of ["maxLength", "maxItems"] as const)
    if ((is[key] ?? Infinity) < (was[key] ?? Infinity)) yield ` has a lower ${key}, ${is[key] ?? 0}`;
}

function isTighter(was: Bound | undefined, is: Bound | undefined, inward: number): boolean {
  if (!was || !is) return is !== undefined;
  return was.value === is.value ? is.isExclusive && !was.isExclusive : (is.value - was.value) * inward > 0;
}

/** A new value of an enum is left out: most APIs add them freely, and tell their clients to expect that. */
function* loosened(was: Limits, is: Limits): Generator<string> {
  for (const [name, property] of was.properties) {
    if (limitsOf(property).isWriteOnly) continue;
    if (!is.properties.has(name)) yield `.${name} is removed`;
    else if (was.required.includes(name) && !is.required.includes(name)) yield `.${name} may now be absent`;
  }
  if (is.isNullable && !was.isNullable && was.types.length > 0) yield " may now be null";
}
