const BY_FORMAT = {
  uri: "http://127.0.0.1:9/",
  "uri-template": "http://127.0.0.1:9/",
  "date-time": "2026-01-01T00:00:00Z",
  date: "2026-01-01",
  email: "test@example.com",
};

const typesOf = (schema): string[] => [schema.type ?? []].flat();

function kindOf(value): string {
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  return Number.isInteger(value) ? "integer" : typeof value;
}

function blank(schema) {
  const types = typesOf(schema);
  if (schema.enum) return schema.enum.includes(null) && types.includes("null") ? null : schema.enum[0];
  if (types.includes("null")) return null;
  if (types.includes("string")) return BY_FORMAT[schema.format] ?? "x".repeat(schema.minLength ?? 0);
  if (types.includes("integer") || types.includes("number")) return schema.minimum ?? 0;
  if (types.includes("boolean")) return false;
  return types.includes("array") ? [] : {};
}

/** How well a value suits one branch of an `anyOf`. A missing value prefers null. */
function fit(schema, value): number {
  const types = typesOf(schema);
  if (value === undefined) return Number(types.includes("null"));
  if (types.length > 0 && !types.includes(kindOf(value))) return -Infinity;
  if (kindOf(value) !== "object") return 0;
  const known = Object.keys(value).filter((key) => schema.properties?.[key]);
  const contradicts = known.some((key) => schema.properties[key].enum?.includes(value[key]) === false);
  return contradicts ? -1 : known.length;
}

/**
 * Fills in the fields that a schema requires and the value leaves out, so that a route states only what matters.
 * Like GitHub, it leaves out the fields that the schema does not name.
 */
export function complete(schema, value, resolve) {
  const direct = (node) => (node.$ref ? direct(resolve(node.$ref)) : node);
  const fill = (node, given) => complete(node, given, resolve);
  const { anyOf, allOf, ...own } = direct(schema);

  if (allOf) {
    const parts = allOf.map((part) => fill(part, value));
    return kindOf(parts[0]) === "object" ? parts.reduce(mergeDeep) : parts[0];
  }
  if (anyOf && !own.properties) {
    const best = anyOf.map(direct).reduce((a, b) => (fit(b, value) > fit(a, value) ? b : a));
    return fill(best, value);
  }
  const given = value === undefined ? blank(own) : value;
  if (Array.isArray(given)) return own.items ? given.map((item) => fill(own.items, item)) : given;
  if (kindOf(given) !== "object" || !own.properties) return given;

  const filled = own.additionalProperties ? { ...given } : {};
  for (const [key, property] of Object.entries(own.properties)) {
    if (given[key] !== undefined || own.required?.includes(key)) filled[key] = fill(property, given[key]);
  }
  for (const key of own.required ?? []) if (!(key in filled)) filled[key] = given[key] ?? null;
  return filled;
}

function mergeDeep(first, second) {
  if (kindOf(first) !== "object" || kindOf(second) !== "object") return first ?? second;
  const keys = Object.keys({ ...first, ...second });
  return Object.fromEntries(keys.map((key) => [key, key in second ? mergeDeep(first[key], second[key]) : first[key]]));
}
