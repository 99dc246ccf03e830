// The parts of OpenAPI 3 and Swagger 2 that the checks rest on. A fault elsewhere in a spec does not stop them.
import * as z from "zod";
import { isObject, type Schema } from "../operation.ts";

/** Kept as it is, because a schema is known by its identity. OpenAPI 3.1 also allows `true` and `false`. */
const AnySchema = z
  .custom<Schema | boolean>((value) => isObject(value) || typeof value === "boolean", "a schema must be a mapping")
  .transform((schema): Schema => (typeof schema === "boolean" ? (schema ? {} : { not: {} }) : schema));

const exemplified = {
  schema: AnySchema.optional(),
  example: z.unknown().optional(),
  examples: z
    .record(z.string(), z.looseObject({ value: z.unknown().optional() }))
    .optional()
    .catch(undefined),
};

export const Content = z.record(z.string(), z.object(exemplified).nullable());
export type Content = z.infer<typeof Content>;

/** Loose, because Swagger 2 writes a parameter's schema into the parameter. */
export const RawParameter = z.looseObject({
  ...exemplified,
  name: z.string(),
  in: z.enum(["path", "query", "header", "cookie", "body", "formData"]),
  required: z.boolean().default(false),
  content: Content.optional(),
  style: z.string().optional(),
  explode: z.boolean().optional(),
  collectionFormat: z.string().optional(),
});
export type RawParameter = z.infer<typeof RawParameter>;

/** Loose for the same reason. */
const RawHeader = z.looseObject({ schema: AnySchema.optional(), required: z.boolean().catch(false) });

const Servers = z.array(
  z.object({ url: z.string(), variables: z.record(z.string(), z.object({ default: z.coerce.string() })).optional() }),
);
export type Servers = z.infer<typeof Servers>;

const inherited = {
  servers: Servers.optional(),
  security: z.array(z.record(z.string(), z.unknown())).optional(),
  consumes: z.array(z.string()).optional(),
  produces: z.array(z.string()).optional(),
};

/** A mapping without its `x-` extensions, which may hold anything. */
function plain<Value extends z.ZodType>(key: z.ZodString, value: Value) {
  const own = (data: unknown) =>
    isObject(data) ? Object.fromEntries(Object.entries(data).filter(([name]) => !name.startsWith("x-"))) : data;
  return z.preprocess(own, z.record(key, value));
}

export const RawOperation = z.object({
  ...inherited,
  parameters: z.array(RawParameter).default([]),
  requestBody: z.object({ required: z.boolean().default(false), content: Content }).optional(),
  responses: plain(
    z.string().regex(/^([1-5](\d\d|XX|xx)|default)$/),
    z.object({
      content: Content.optional(),
      schema: AnySchema.optional(),
      headers: z.record(z.string(), RawHeader.catch({ required: false })).catch({}),
    }),
  ).optional(),
});
export type RawOperation = z.infer<typeof RawOperation>;

/** TRACE is left out: it only echoes the request, and `fetch` refuses it. */
export const VERBS = ["get", "head", "options", "post", "put", "patch", "delete"] as const;
const operation = RawOperation.optional();

const PathItem = z.object({
  servers: Servers.optional(),
  parameters: z.array(RawParameter).default([]),
  get: operation,
  head: operation,
  options: operation,
  post: operation,
  put: operation,
  patch: operation,
  delete: operation,
});

export const RawScheme = z.object({
  type: z.string(),
  scheme: z.string().optional(),
  name: z.string().optional(),
  in: z.enum(["header", "query", "cookie"]).optional().catch(undefined),
});
export type RawScheme = z.infer<typeof RawScheme>;
const Schemes = z.record(z.string(), RawScheme).optional();

export const Document = z.object({
  ...inherited,
  swagger: z.unknown().optional(),
  basePath: z.string().optional(),
  paths: plain(z.string().startsWith("/"), PathItem.nullable()),
  securityDefinitions: Schemes,
  components: z.object({ securitySchemes: Schemes }).nullish(),
});
export type Document = z.infer<typeof Document>;
