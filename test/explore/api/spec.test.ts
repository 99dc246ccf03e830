import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { breaksBetween } from "../../../src/explore/api/breaking.ts";
import { otherCases, validCase } from "../../../src/explore/api/cases.ts";
import { curlLine, requestFor } from "../../../src/explore/api/request.ts";
import { operationOf } from "../../../src/explore/api/routes.ts";
import { operationsOf } from "../../../src/explore/api/spec/operations.ts";
import { Validator } from "../../../src/explore/api/validator.ts";
import { UsageError } from "../../../src/support/errors.ts";
import { answering, operationsIn, specOf } from "./harness.ts";
import { SPEC } from "./library.ts";

const BASE = new URL("http://localhost");
const validRequest = (operation) => requestFor(BASE, operation, validCase(operation, () => undefined).input, []);
const only = (operation: object, method = "post") => operationsOf({ paths: { "/a": { [method]: operation } } }, "spec");

const SWAGGER = `swagger: 2.0
info: { version: 1.0 }
basePath: /api/
produces: [application/json]
securityDefinitions: { key: { type: apiKey, in: header, name: X-Key } }
security: [{ key: [] }]
paths:
  x-note: anything
  /pets/{id}:
    post:
      parameters:
        - { name: tags, in: query, required: true, type: array, minItems: 2, items: { type: string } }
        - { name: name, in: formData, required: true, type: string }
      responses:
        200: { schema: { $ref: "#/definitions/Pet" } }
definitions:
  Pet: { properties: { friend: { $ref: "#/definitions/Pet" } }, example: { $ref: data } }
`;

describe("reading a spec", () => {
  it("reads Swagger 2, in UTF-16 with CRLF too", async () => {
    for (const text of [SWAGGER, Buffer.from(`\ufeff${SWAGGER.replaceAll("\n", "\r\n")}`, "utf16le")]) {
      const [operation] = await operationsIn(text);
      expect(operation).toMatchObject({ basePath: "/api", security: [[{ kind: "key", in: "header", name: "X-Key" }]] });
      expect(validRequest(operation)).toMatchObject({
        url: new URL("/pets/1?tags=string%2Cstring", BASE),
        body: "name=string",
      });
      const [{ schema }] = operation.responses[200].media;
      expect(new Validator("response").faults({ allOf: [schema] }, { friend: { friend: {} } })).toEqual([]);
    }
  });

  it("follows $refs through files and folders with spaces in their names", async () => {
    const [operation] = await operationsIn(specOf({ "/a": { $ref: "my parts/a.yaml" } }), {
      "my parts/a.yaml": "get: { parameters: [{ $ref: '../b.json#/q' }] }",
      "b.json": JSON.stringify({ q: { name: "q", in: "query", schema: {} } }),
    });
    expect(operation.parameters).toMatchObject([{ name: "q" }]);
  });

  it("gives operations or a clear error for any document", () => {
    const keys = fc.constantFrom(
      "parameters",
      "responses",
      "requestBody",
      "security",
      "servers",
      "200",
      "content",
      "schema",
    );
    const junk = fc.dictionary(
      keys,
      fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.dictionary(keys, fc.jsonValue({ maxDepth: 1 }))),
    );
    fc.assert(
      fc.property(junk, (operation) => {
        try {
          expect(only(operation).map(validRequest)).toHaveLength(1);
        } catch (error) {
          expect(error).toBeInstanceOf(UsageError);
        }
      }),
    );
  });
});

it.each([
  [{ type: "string", nullable: true, enum: ["a"] }, null, []],
  [{ type: ["string", "null"] }, null, []],
  [{ type: "string", "x-nullable": true }, null, []],
  [{ type: "string" }, null, ["$ must be string, and is null"]],
  [
    { anyOf: [{ properties: { a: { type: "string" } } }, { type: "null" }] },
    { a: 1 },
    ["$.a must be string, and is 1"],
  ],
  [{ oneOf: [{ type: "number" }, { type: "integer" }] }, 1, []],
  [{ oneOf: [{ type: "number" }, { type: "string" }] }, true, ["$ fits none of its alternatives"]],
  [{ minimum: 1, exclusiveMinimum: true }, 1, ["$ must be > 1, and is 1"]],
  [{ maximum: 1, exclusiveMaximum: false }, 1, []],
  [{ exclusiveMinimum: 1 }, 1, ["$ must be > 1, and is 1"]],
  [{ multipleOf: 0.01 }, 19.99, []],
  [{ format: "date" }, "soon", ['$ must match format "date", and is "soon"']],
  [{ format: "isbn", pattern: "(?i)^a\\_" }, "b", []],
  [{ required: ["pin"], properties: { pin: { writeOnly: true } } }, {}, []],
  [{ additionalProperties: false }, { hash: "x" }, ["$.hash is not in the schema"]],
  [{ items: { required: ["id"] } }, [{}, {}], ["$[0].id is missing"]],
  [{ prefixItems: [{ const: 1 }], items: false }, [1], []],
])("holds against %j the value %j", (schema, value, faults) => {
  expect(new Validator("response").faults(schema, value)).toEqual(faults);
});

it("calls an input invalid exactly when the schema does", async () => {
  const validator = new Validator("request");
  const operation = (await operationsIn(SPEC)).find(({ method }) => method === "POST");
  const cases = otherCases(
    operation,
    validCase(operation, () => undefined),
    validator,
  ).filter(({ input }) => input.body?.value && !input.body.raw);
  const isRefused = ({ input }) =>
    validator.faults(operation.body.media[0].schema, JSON.parse(JSON.stringify(input.body.value))).length > 0;
  expect(cases.filter(isRefused)).toEqual(cases.filter(({ kind }) => kind === "invalid"));
  expect(cases.map(({ name }) => name)).toEqual(
    expect.arrayContaining([
      "`title` of 40 characters in the body",
      "`title` of 41 characters in the body",
      "no `pages` in the body",
    ]),
  );
});

it.each([
  [{ example: ["a", "b"] }, "?p=a&p=b"],
  [{ example: ["a", "b"], explode: false }, "?p=a%2Cb"],
  [{ example: ["a", "b"], style: "pipeDelimited" }, "?p=a%7Cb"],
  [{ example: { k: 1 }, style: "deepObject" }, "?p%5Bk%5D=1"],
  [{ examples: { one: { value: "a&b" } } }, "?p=a%26b"],
])("writes the query parameter %j as %s", (fields, search) => {
  const [operation] = only({ parameters: [{ name: "p", in: "query", required: true, schema: {}, ...fields }] });
  expect(validRequest(operation).url.search).toBe(search);
});

it("quotes a curl line for the shell, with a variable for each secret", () => {
  const secrets = [{ in: "query" as const, name: "k", value: "hidden", shell: "$KEY" }];
  const line = curlLine({
    method: "POST",
    url: new URL("/a?b=1&c", BASE),
    headers: { X: "$(date)" },
    body: "it's `x`",
    secrets,
  });
  expect(line).toBe(
    `curl -i -X POST 'http://localhost/a?b=1&c''&k='"$KEY" -H 'X: $(date)' --data-raw 'it'\\''s \`x\`'`,
  );
});

it.each([
  ["/a/:id(\\d+)/:rest?", "/a/{id}/{rest}"],
  ["/a/{id:[0-9]{2}}/{*path}", "/a/{id}/{path}"],
  ["/a/<int:pk>/<slug>", "/a/{pk}/{slug}"],
  ["/a/[id]/[[...slug]]", "/a/{id}/{slug}"],
  ["/a/*", "/a/{rest}"],
])("reads the route %s as %s", (pattern, path) => {
  expect(operationOf({ pattern })).toMatchObject({ method: "GET", path });
});

describe("breaking changes", () => {
  const taking = (schema) => ({ requestBody: { content: { "application/json": { schema } } } });
  const query = (fields) => ({ parameters: [{ name: "q", in: "query", schema: {}, ...fields }] });
  const thing = (a, rest = {}) => ({ properties: { a }, ...rest });

  // The other way round, each of these is harmless.
  it.each([
    [{}, { security: [{ token: [] }] }, "it now needs credentials"],
    [query({}), query({ required: true }), "the query parameter q is now required"],
    [query({}), {}, "the query parameter q is removed"],
    [query({ schema: { maximum: 9 } }), query({ schema: { maximum: 5 } }), "q has a lower maximum, 5"],
    [query({ schema: { enum: [1, 2] } }), query({ schema: { enum: [1] } }), "q no longer takes 2"],
    [taking(thing({})), taking(thing({}, { required: ["a"] })), "in the request, $.a is now required"],
    [taking(thing({ type: "number" })), taking(thing({ type: "integer" })), "$.a was number and is integer"],
    [taking(thing({})), taking(thing({ maxLength: 3 })), "$.a has a lower maxLength, 3"],
    [answering({ items: { allOf: [thing({})] } }), answering({ items: {} }), "in the 200 response, $[].a is removed"],
    [answering(thing({}, { required: ["a"] })), answering(thing({})), "$.a may now be absent"],
    [answering({ type: "string" }), answering({ type: "string", nullable: true }), "$ may now be null"],
    [answering({ type: "integer" }), answering({ type: "number" }), "$ was integer and is number"],
    [
      { responses: { 200: { headers: { ETag: {} } } } },
      { responses: { 200: {} } },
      "in the 200 response, the header ETag is removed",
    ],
    [{ responses: { 200: {}, 201: {} } }, { responses: { 200: {} } }, "the 201 response is removed"],
  ])("from %j to %j", (before, after, change) => {
    expect(breaksBetween(only(before), only(after))).toMatchObject([{ changes: [expect.stringContaining(change)] }]);
    expect(breaksBetween(only(after), only(before))).toEqual([]);
  });

  it("sees none in a renamed path parameter or a move to OpenAPI 3.1", async () => {
    const after = SPEC.replaceAll("bookId", "id")
      .replace("3.0.3", "3.1.0")
      .replace(/nullable: true([^]*)allOf: \[/, '$1anyOf: [{ type: "null" }, ');
    expect(breaksBetween(await operationsIn(SPEC), await operationsIn(after))).toEqual([]);
  });
});
