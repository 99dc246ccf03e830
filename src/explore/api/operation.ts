// What an API offers, whichever version of OpenAPI describes it or whether it was read from the code.

/** A JSON Schema in the spec's own dialect, with every `$ref` replaced by its target. It may hold cycles. */
export type Schema = Record<string, unknown>;

export interface Parameter {
  name: string;
  in: "path" | "query" | "header" | "cookie";
  required: boolean;
  schema: Schema;
  example?: unknown;
  /** What stands between the items of a list. Unset, the name is repeated for each. */
  separator?: string;
  /** How an object is written where it is not one pair for each property. */
  objectStyle?: "deep" | "json";
}

export interface Media {
  type: string;
  schema?: Schema;
  example?: unknown;
}

export interface Header {
  name: string;
  required: boolean;
  schema: Schema;
}

/** What the contract says of one status. */
export interface Documented {
  media: Media[];
  headers: Header[];
}

/** How a security scheme wants its secret. `other` is one that Assay cannot supply, such as a client certificate. */
export type Scheme = { id: string } & (
  { kind: "bearer" | "basic" | "other" } | { kind: "key"; in: "header" | "query" | "cookie"; name: string }
);

export interface Operation {
  method: string;
  /** With `{name}` for each parameter. */
  path: string;
  /** The path of its server's URL, such as `/v1`. The server's host is never used. */
  basePath: string;
  parameters: Parameter[];
  body?: { required: boolean; media: Media[] };
  /** By `200`, `4XX` or `default`. Unset where there is no contract. */
  responses?: Record<string, Documented>;
  /** Any one of these sets of schemes opens it. An empty set, or no set, means that it is public. */
  security: Scheme[][];
}

export const labelOf = ({ method, path }: Pick<Operation, "method" | "path">) => `${method} ${path}`;

export const isSafe = (method: string) => ["GET", "HEAD", "OPTIONS"].includes(method);

export const isSecured = ({ security }: Operation) => security.length > 0 && security.every((set) => set.length > 0);

export const isSuccess = (status: number) => status >= 200 && status < 300;

export const isJson = (mediaType: string) => /^[\w.-]+\/([\w.-]+\+)?json$/.test(mediaType);

/** A content type without its parameters. */
export const essenceOf = (contentType: string) => contentType.replace(/;.*/s, "").trim().toLowerCase();

export const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;

export const PLACEHOLDER = /\{([^{}/]+)\}/g;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** What the contract says of a status: by its code, by its class, or else by default. */
export function documented({ responses = {} }: Operation, status: number): Documented | undefined {
  return responses[status] ?? responses[`${Math.floor(status / 100)}XX`] ?? responses.default;
}

/** The entry that covers a content type, the most exact one first. */
export function mediaFor(media: readonly Media[], type: string): Media | undefined {
  const named = (wanted: string) => media.find((each) => each.type === wanted);
  return named(type) ?? named(type.replace(/\/.*/, "/*")) ?? named("*/*");
}
