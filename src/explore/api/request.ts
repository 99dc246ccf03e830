import { shellWord } from "../../runners/words.ts";
import type { Input } from "./cases.ts";
import type { Secret } from "./credentials.ts";
import { HEADER_NAME, isJson, isObject, isSuccess, type Operation, type Parameter, PLACEHOLDER } from "./operation.ts";

/** Its secrets stand apart until it is sent, so everything else in it can be shown. */
export interface Request {
  method: string;
  url: URL;
  headers: Record<string, string>;
  body?: string;
  secrets: Secret[];
}

const BOUNDARY = "assay-form-boundary";
/** These frame the message, so they are the client's to set. */
const FRAMING_HEADER = /^(host|connection|content-length|transfer-encoding|keep-alive|upgrade|expect)$/i;

const textOf = (value: unknown) => (typeof value === "string" ? value : JSON.stringify(value));
const encoded = (text: string) => encodeURIComponent(Buffer.from(text).toString());

/** Setting the path of a copy, unlike resolving it against the base, cannot change the host. */
export function urlOf(base: URL, path: string): URL {
  const url = new URL(base.origin);
  url.pathname = `${base.pathname.replace(/\/+$/, "")}${path.replace(/[?#].*/s, "")}`;
  return url;
}

export function requestFor(base: URL, operation: Operation, input: Input, secrets: Secret[]): Request {
  const pairsIn = (place: Parameter["in"]) =>
    [...input.parameters].flatMap(([parameter, value]) => (parameter.in === place ? pairsOf(parameter, value) : []));
  const inPath = new Map(pairsIn("path"));
  const url = urlOf(
    base,
    operation.path.replace(PLACEHOLDER, (_, name: string) => encoded(inPath.get(name) ?? "")),
  );
  url.search = [...new URLSearchParams(/\?([^#]*)/.exec(operation.path)?.[1]), ...pairsIn("query")]
    .map((pair) => pair.map(encoded).join("="))
    .join("&");

  const own = pairsIn("header").filter(([name]) => HEADER_NAME.test(name) && !FRAMING_HEADER.test(name));
  const headers = Object.fromEntries(own.map(([name, value]) => [name, value.replace(/[^ -~]/gu, encoded)]));
  const cookies = pairsIn("cookie").map((pair) => pair.map(encoded).join("="));
  if (cookies.length > 0) headers.Cookie = cookies.join("; ");
  const accepted = acceptedBy(operation);
  if (accepted) headers.Accept = accepted;
  if (input.body) {
    const { type } = input.body;
    headers["Content-Type"] = type === "multipart/form-data" ? `${type}; boundary=${BOUNDARY}` : type;
  }
  return { method: operation.method, url, headers, body: input.body && bodyOf(input.body), secrets };
}

/** JSON where the contract offers it, since a schema describes that form exactly. */
function acceptedBy({ responses = {} }: Operation): string | undefined {
  const successes = Object.entries(responses).filter(([status]) => isSuccess(Number(status.replace("XX", "00"))));
  const json = successes.flatMap(([, { media }]) => media).find(({ type }) => isJson(type));
  return json && `${json.type}, */*;q=0.1`;
}

type Styled = Pick<Parameter, "name" | "separator" | "objectStyle">;

function pairsOf({ name, separator, objectStyle }: Styled, value: unknown): [string, string][] {
  if (value === undefined) return [];
  if (objectStyle === "json") return [[name, JSON.stringify(value)]];
  if (Array.isArray(value)) {
    const items = value.map(textOf);
    return separator === undefined ? items.map((item) => [name, item]) : [[name, items.join(separator)]];
  }
  if (!isObject(value)) return [[name, textOf(value)]];
  const entries = Object.entries(value).map(([key, each]): [string, string] => [key, textOf(each)]);
  if (objectStyle === "deep") return entries.map(([key, each]) => [`${name}[${key}]`, each]);
  return separator === undefined ? entries : [[name, entries.flat().join(separator)]];
}

function bodyOf({ type, value, raw }: NonNullable<Input["body"]>): string {
  if (raw !== undefined || isJson(type)) return raw ?? JSON.stringify(value);
  const fields = Object.entries(isObject(value) ? value : {}).flatMap(([name, each]) =>
    pairsOf({ name, objectStyle: isObject(each) ? "json" : undefined }, each),
  );
  if (type === "application/x-www-form-urlencoded") return new URLSearchParams(fields).toString();
  if (type !== "multipart/form-data") return textOf(value);
  const parts = fields.map(
    ([name, text]) => `--${BOUNDARY}\r\nContent-Disposition: form-data; name="${encoded(name)}"\r\n\r\n${text}\r\n`,
  );
  return `${parts.join("")}--${BOUNDARY}--\r\n`;
}

/** The request as one line for a POSIX shell. A secret is there as the variable that holds it. */
export function curlLine({ method, url, headers, body, secrets }: Request): string {
  const withSecret = (text: string, { shell }: Secret) => `${text && shellWord(text)}"${shell}"`;
  const address = secrets
    .filter((secret) => secret.in === "query")
    .reduce(
      (line, secret, index) =>
        line + withSecret(`${index > 0 || url.search ? "&" : "?"}${encoded(secret.name)}=`, secret),
      shellWord(url.href),
    );
  const secretWords = secrets.flatMap((secret) => {
    if (secret.in === "user") return ["-u", withSecret("", secret)];
    if (secret.in === "cookie") return ["-b", withSecret(`${secret.name}=`, secret)];
    return secret.in === "header" ? ["-H", withSecret(`${secret.name}: ${secret.prefix ?? ""}`, secret)] : [];
  });
  return [
    "curl",
    ...(method === "HEAD" ? ["-I"] : method === "GET" ? ["-i"] : ["-i", "-X", method]),
    ...(/[[\]{}]/.test(url.href) ? ["-g"] : []),
    address,
    ...Object.entries(headers).flatMap(([name, value]) => ["-H", shellWord(`${name}: ${value}`)]),
    ...secretWords,
    ...(body === undefined ? [] : ["--data-raw", bodyWord(body)]),
  ].join(" ");
}

/** Line breaks go through `printf`, so that the command stays on one line. */
function bodyWord(body: string): string {
  if (!/[\r\n]/.test(body)) return shellWord(body);
  const escaped = body.trimEnd().replaceAll("\\", "\\\\").replaceAll("\r", "\\r").replaceAll("\n", "\\n");
  return `"$(printf %b ${shellWord(escaped)})"`;
}
