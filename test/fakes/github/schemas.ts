import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { lazy } from "../../../src/support/memo.ts";
import { digest } from "../../../src/support/text.ts";
import { complete } from "./complete.ts";

const require = createRequire(import.meta.url);
const CACHE = path.join(import.meta.dirname, "../../../node_modules/.cache/fake-github");
const PROSE = new Set(["description", "example", "examples", "title", "discriminator", "externalDocs"]);

/** OpenAPI's dialect as plain JSON Schema, without prose. GitHub's `oneOf` branches overlap, so they become `anyOf`. */
function simplify(schema) {
  if (Array.isArray(schema)) return schema.map(simplify);
  if (typeof schema !== "object" || schema === null) return schema;
  const { nullable, oneOf, properties, ...rest } = schema;
  const kept = Object.entries(rest).filter(([key]) => !PROSE.has(key) && !key.startsWith("x-"));
  const plain = mapValues(Object.fromEntries(kept), simplify);
  if (oneOf) plain.anyOf = simplify(oneOf);
  if (properties) plain.properties = mapValues(properties, simplify);
  return nullable ? { anyOf: [{ type: "null" }, plain] } : plain;
}

function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
}

function reduce(description) {
  const follow = (node) => node?.$ref?.split("/").reduce((at, key) => at[key] ?? at, description) ?? node;
  const jsonOf = (message) => simplify(follow(message)?.content?.["application/json"]?.schema);
  const operations = Object.entries(description.paths ?? {}).flatMap(([template, methods]) =>
    Object.entries(methods).map(([method, { operationId, parameters = [], requestBody, responses }]) => [
      operationId,
      {
        method: method.toUpperCase(),
        template,
        parameters: parameters.map(follow).map((p) => ({ name: p.name, in: p.in, schema: simplify(p.schema) })),
        body: jsonOf(requestBody),
        replies: mapValues(responses, (response) => jsonOf(response) ?? null),
      },
    ]),
  );
  return { operations: Object.fromEntries(operations), schemas: mapValues(description.components.schemas, simplify) };
}

/** The published description is 13 MB, so a reduced copy is kept for each version of it and of this file. */
function readReduced(packageName: string) {
  const source = require.resolve(`${packageName}/generated/api.github.com.json`);
  const version = digest(`${packageName} ${fs.statSync(source).size} ${fs.readFileSync(import.meta.filename, "utf8")}`);
  const file = path.join(CACHE, `${version}.json`);
  if (!fs.existsSync(file)) {
    const draft = path.join(CACHE, randomUUID());
    fs.mkdirSync(CACHE, { recursive: true });
    fs.writeFileSync(draft, JSON.stringify(reduce(JSON.parse(fs.readFileSync(source, "utf8")))));
    fs.renameSync(draft, file);
  }
  return JSON.parse(fs.readFileSync(file, "utf8"));
}

function open(packageName: string) {
  const { operations, schemas } = readReduced(packageName);
  const ajv = new Ajv2020({ strict: false, validateSchema: false, inlineRefs: false, code: { optimize: false } });
  addFormats(ajv);
  ajv.addFormat("repo.nwo", true);
  const resolve = (reference: string) => schemas[reference.split("/").at(-1)];

  const registered = new Set();
  /** A copy that refers to other schemas by bare name. Ajv is told of those only when one is first needed. */
  const link = (schema) =>
    JSON.parse(JSON.stringify(schema), (key, value) => {
      if (key !== "$ref" || typeof value !== "string") return value;
      const name = value.split("/").at(-1);
      if (!registered.has(name)) {
        registered.add(name);
        ajv.addSchema(link(schemas[name]), name);
      }
      return name;
    });

  const validators = new WeakMap();
  return {
    operations,
    schemas,
    /** The value, with whatever else the schema requires filled in. */
    complete: (schema, value) => complete(schema, value, resolve),
    /** Why the value does not fit the schema, if it does not. */
    problem(schema, value): string | undefined {
      if (!validators.has(schema)) validators.set(schema, ajv.compile(link(schema)));
      const validate = validators.get(schema);
      return validate(value) ? undefined : ajv.errorsText(validate.errors);
    },
  };
}

export const restApi = lazy(() => open("@octokit/openapi"));
export const webhookApi = lazy(() => open("@octokit/openapi-webhooks"));
