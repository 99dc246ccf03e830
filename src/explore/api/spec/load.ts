import SwaggerParser from "@apidevtools/swagger-parser";
import { parse as parseYaml, YAMLError } from "yaml";
import { decodeText } from "../../../support/decode.ts";
import { describeError, UsageError } from "../../../support/errors.ts";
import { quote } from "../../../support/text.ts";
import { isObject, type Operation } from "../operation.ts";
import { operationsOf } from "./operations.ts";

export const MAX_SPEC_BYTES = 50 * 2 ** 20;

/** Where a spec and the files that it refers to come from. */
export interface SpecSource {
  /** What messages call it. */
  name: string;
  /** A `file:` URL, or one on the origin under test. */
  url: URL;
  /** Throws a `UsageError` for what it cannot or may not read. */
  read(url: URL): Promise<Uint8Array>;
}

/** An example may hold a `$ref` of its own, which is data. A property may be called `example` too. */
const EXAMPLE =
  /(?<!\/(properties|schemas|definitions|responses|parameters))\/(example|examples\/[^/]+\/value|x-[^/]+)$/;

export async function loadSpec(source: SpecSource): Promise<Operation[]> {
  const root = parseDocument(await source.read(source.url), source.name);
  const version = isObject(root) ? (root.openapi ?? root.swagger) : undefined;
  if (!isObject(root) || (typeof version !== "string" && typeof version !== "number")) {
    throw new UsageError(
      `${quote(source.name)} is not an OpenAPI spec`,
      "Give a file with `openapi` or `swagger` at its top",
    );
  }
  if (!/^(2(\.0)?|3(\.[01](\..*)?)?)$/.test(String(version))) {
    throw new UsageError(
      `The spec ${quote(source.name)} has the version ${quote(String(version))}`,
      "Give one in OpenAPI 3.0, OpenAPI 3.1 or Swagger 2.0",
    );
  }
  return operationsOf(await dereferenced(root, source), source.name);
}

function parseDocument(bytes: Uint8Array, name: string): unknown {
  const text = decodeText(bytes);
  if (text === undefined) throw new UsageError(`The spec ${quote(name)} is binary`, "Give it as JSON or YAML");
  try {
    return name.endsWith(".json") || /^\s*\{\s*"/.test(text) ? JSON.parse(text) : parseYaml(text, YAML_OPTIONS);
  } catch (error) {
    const line = error instanceof YAMLError ? ` at line ${text.slice(0, error.pos[0]).split("\n").length}` : "";
    const fault = describeError(error) + line;
    throw new UsageError(`The spec ${quote(name)} does not parse: ${quote(fault, 200)}`, "Correct its syntax");
  }
}

/** A spec may use one anchor in every operation. Quoting the source for each of many errors would take minutes. */
const YAML_OPTIONS = { merge: true, prettyErrors: false, maxAliasCount: 10_000, logLevel: "error" } as const;

/** The library's own readers are off, so every file comes through the source and no other host is asked. */
async function dereferenced(root: Record<string, unknown>, source: SpecSource): Promise<unknown> {
  // The library also reads what an example refers to. A file that cannot be read counts only once it is needed.
  const unreadable = new Map<unknown, Error>();
  const read = async ({ url }: { url: string }) => {
    try {
      const target = new URL(url, source.url);
      return parseDocument(await source.read(target), target.pathname.replace(/.*\//, ""));
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      const standIn = { unreadable: true };
      unreadable.set(standIn, error);
      return standIn;
    }
  };
  const onDereference = (_: string, value: unknown) => {
    if (isObject(value) && value.unreadable === true) throw unreadable.get(value) ?? new Error("a file is unreadable");
  };
  const options = {
    resolve: { file: false, http: false, source: { order: 1, canRead: true, read } },
    dereference: { onDereference, excludedPathMatcher: (path: string) => path.includes("/", 2) && EXAMPLE.test(path) },
  };
  // The library refuses a version that YAML read as a number, and neither version matters to it.
  const document = { paths: {}, ...root, info: {}, ...(root.openapi ? { openapi: "3.1.0" } : { swagger: "2.0" }) };
  try {
    return await SwaggerParser.dereference(source.url.href, document as never, options as SwaggerParser.Options);
  } catch (error) {
    const [refusal] = error instanceof UsageError ? [error] : unreadable.values();
    if (refusal) throw refusal;
    const fault = quote(describeError(error), 200);
    throw new UsageError(`The spec ${quote(source.name)} has a \`$ref\` that leads nowhere: ${fault}`, "Correct it");
  }
}
