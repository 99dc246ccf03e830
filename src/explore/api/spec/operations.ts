import { uniqueBy } from "../../../support/collections.ts";
import { UsageError } from "../../../support/errors.ts";
import { quote } from "../../../support/text.ts";
import {
  type Documented,
  essenceOf,
  type Media,
  type Operation,
  type Parameter,
  PLACEHOLDER,
  type Schema,
  type Scheme,
} from "../operation.ts";
import {
  type Content,
  Document,
  type RawOperation,
  type RawParameter,
  type RawScheme,
  type Servers,
  VERBS,
} from "./document.ts";

const SEPARATORS: Partial<Record<string, string>> = {
  ssv: " ",
  tsv: "\t",
  pipes: "|",
  spaceDelimited: " ",
  pipeDelimited: "|",
};
/** OpenAPI says to ignore parameters of these names: other parts of a spec describe them. */
const RESERVED_HEADER = /^(accept|content-type|authorization)$/i;

/** The operations of a dereferenced spec, in one form for all its versions. */
export function operationsOf(data: unknown, name: string): Operation[] {
  const result = Document.safeParse(data);
  if (!result.success) {
    const [issue] = result.error.issues;
    const place = quote(issue?.path.join(".") ?? "", 200);
    throw new UsageError(`The spec ${quote(name)} is invalid at ${place}: ${issue?.message ?? ""}`, "Correct it");
  }
  const document = result.data;
  return Object.entries(document.paths).flatMap(([path, item]) =>
    VERBS.flatMap((verb) => {
      const raw = item?.[verb];
      if (!raw) return [];
      const parameters = uniqueBy([...raw.parameters, ...item.parameters], (each) => `${each.in} ${each.name}`);
      return {
        method: verb.toUpperCase(),
        path,
        basePath: basePathOf(raw.servers ?? item.servers ?? document.servers, document.basePath),
        parameters: withPlaceholders(path, parameters.flatMap(parameterOf)),
        body: raw.requestBody
          ? { required: raw.requestBody.required, media: mediaOf(raw.requestBody.content) }
          : swaggerBody(parameters, raw.consumes ?? document.consumes),
        responses: responsesOf(raw, raw.produces ?? document.produces),
        security: (raw.security ?? document.security ?? []).map((set) =>
          Object.keys(set).map((id) => schemeOf(id, document)),
        ),
      };
    }),
  );
}

function basePathOf([server]: Servers = [], basePath = ""): string {
  const url =
    server?.url.replace(PLACEHOLDER, (_, name: string) => server.variables?.[name]?.default ?? "") ?? basePath;
  return url
    .replace(/^([a-z]*:)?\/\/[^/]*/i, "")
    .replace(/^\.?\/?/, "/")
    .replace(/\/+$/, "");
}

function exampleOf({ example, examples = {} }: Pick<RawParameter, "example" | "examples">): unknown {
  return example ?? Object.values(examples)[0]?.value;
}

function mediaOf(content: Content): Media[] {
  return Object.entries(content).map(([type, media]) => ({
    type: essenceOf(type),
    schema: media?.schema,
    example: media ? exampleOf(media) : undefined,
  }));
}

/** Swagger 2 mixes the schema with the parameter's own keys, of which only `required` means something else there. */
const inlineSchema = (raw: Record<string, unknown>): Schema => ({ ...raw, required: undefined, examples: undefined });

function parameterOf(raw: RawParameter): Parameter[] {
  if (raw.in === "body" || raw.in === "formData" || (raw.in === "header" && RESERVED_HEADER.test(raw.name))) return [];
  const [media] = mediaOf(raw.content ?? {});
  const isRepeated = raw.schema ? (raw.explode ?? (raw.style ?? "form") === "form") : raw.collectionFormat === "multi";
  return [
    {
      name: raw.name,
      in: raw.in,
      required: raw.required || raw.in === "path",
      schema: raw.schema ?? media?.schema ?? inlineSchema(raw),
      example: exampleOf(raw) ?? media?.example ?? raw["x-example"],
      separator:
        raw.in === "query" && isRepeated ? undefined : (SEPARATORS[raw.collectionFormat ?? raw.style ?? ""] ?? ","),
      objectStyle: media ? "json" : raw.style === "deepObject" ? "deep" : undefined,
    },
  ];
}

/** Makes the path's parameters agree with its placeholders, which many specs forget to do. */
function withPlaceholders(path: string, parameters: Parameter[]): Parameter[] {
  const inPath = [...path.matchAll(PLACEHOLDER)].map(
    ([, name = ""]): Parameter =>
      parameters.find((each) => each.in === "path" && each.name === name) ?? {
        name,
        in: "path",
        required: true,
        schema: {},
      },
  );
  return [...inPath, ...parameters.filter((each) => each.in !== "path")];
}

function swaggerBody(parameters: RawParameter[], consumes: string[] | undefined): Operation["body"] {
  const offered = (usual: string, schema?: Schema) =>
    (consumes ?? [usual]).map((type) => ({ type: essenceOf(type), schema }));
  const whole = parameters.find((each) => each.in === "body");
  if (whole) return { required: whole.required, media: offered("application/json", whole.schema) };
  const fields = parameters.filter((each) => each.in === "formData");
  if (fields.length === 0) return undefined;
  const required = fields.filter((field) => field.required).map(({ name }) => name);
  const properties = Object.fromEntries(fields.map((field) => [field.name, inlineSchema(field)]));
  return {
    required: required.length > 0,
    media: offered("application/x-www-form-urlencoded", { type: "object", properties, required }),
  };
}

function responsesOf({ responses = {} }: RawOperation, produces = ["*/*"]): Operation["responses"] {
  const entries = Object.entries(responses).map(([status, { content = {}, schema, headers }]): [string, Documented] => [
    status.replace("xx", "XX"),
    {
      media: schema ? produces.map((type) => ({ type: essenceOf(type), schema })) : mediaOf(content),
      headers: Object.entries(headers)
        .filter(([name]) => name.toLowerCase() !== "content-type")
        .map(([name, raw]) => ({ name, required: raw.required, schema: raw.schema ?? inlineSchema(raw) })),
    },
  ]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function schemeOf(id: string, { components, securityDefinitions }: Document): Scheme {
  const raw: RawScheme | undefined = (components?.securitySchemes ?? securityDefinitions)?.[id];
  const type = raw?.type === "http" ? raw.scheme?.toLowerCase() : raw?.type;
  if (type === "apiKey" && raw?.in && raw.name) return { id, kind: "key", in: raw.in, name: raw.name };
  if (type === "basic") return { id, kind: "basic" };
  return { id, kind: type === "bearer" || type === "oauth2" || type === "openIdConnect" ? "bearer" : "other" };
}
