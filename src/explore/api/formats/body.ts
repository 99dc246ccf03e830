import { parseAllDocuments } from "yaml";
import { decodeText } from "../../../support/decode.ts";
import { jsonOf, type Reply } from "../client.ts";
import { limitsOf } from "../limits.ts";
import { isJson, type Schema } from "../operation.ts";
import { formValue, isScalar, scalarOf } from "./text.ts";
import { parseXml, xmlValue } from "./xml.ts";

/** The values to hold against the schema, of which there may be none; or the format that the body fails to be. */
export type Body = { values: unknown[] } | { isNot: string };

interface Format {
  name: string;
  types: RegExp;
  /** Throws for text of another format. */
  read: (text: string, schema: Schema) => unknown[];
}

const FORMATS: Format[] = [
  { name: "JSON Lines", types: /^application\/(x-)?(ndjson|jsonl|jsonlines)$/, read: readLines },
  { name: "XML", types: /[/+]xml$/, read: (text, schema) => [xmlValue(parseXml(text), schema)] },
  { name: "YAML", types: /[/+](x-)?yaml$/, read: readYaml },
  { name: "form data", types: /\/x-www-form-urlencoded$/, read: (text, schema) => [formValue(text, schema)] },
  { name: "text", types: /^text\/plain$/, read: readPlain },
];

/** How a file of each type begins. */
const SIGNATURES = new Map([
  ["application/pdf", { name: "PDF", start: /%PDF-/ }],
  ["application/zip", { name: "ZIP", start: /^PK/ }],
  ["image/png", { name: "PNG", start: /^\x89PNG/ }],
  ["image/jpeg", { name: "JPEG", start: /^\xff\xd8\xff/ }],
  ["image/gif", { name: "GIF", start: /^GIF8/ }],
  ["image/webp", { name: "WebP", start: /^RIFF.{4}WEBP/s }],
]);

/** Reads a body as what its content type says it is. */
export function readBody(reply: Reply, schema: Schema): Body {
  const { contentType, body } = reply;
  if (isJson(contentType)) {
    const value = jsonOf(reply);
    return value === undefined ? { isNot: "JSON" } : { values: [value] };
  }
  const signature = SIGNATURES.get(contentType);
  if (signature && !signature.start.test(body.toString("latin1", 0, 1024))) return { isNot: signature.name };
  const format = FORMATS.find(({ types }) => types.test(contentType));
  const text = format && decodeText(body);
  if (!format || text === undefined) return { values: [] };
  try {
    return { values: format.read(text, schema).filter((value) => value !== undefined) };
  } catch {
    return { isNot: format.name };
  }
}

/** Specs describe such a stream as a list, by one of its lines, or as mere text. */
function readLines(text: string, schema: Schema): unknown[] {
  const lines = text.split("\n").flatMap((line) => (line.trim() ? [JSON.parse(line) as unknown] : []));
  return isScalar(schema) ? [] : limitsOf(schema).types.includes("array") ? [lines] : lines;
}

function readYaml(text: string, schema: Schema): unknown[] {
  const documents = parseAllDocuments(text, { prettyErrors: false, logLevel: "silent" });
  const [error] = documents.flatMap(({ errors }) => errors);
  if (error) throw error;
  return isScalar(schema) ? [] : documents.map((document) => document.toJS() as unknown);
}

function readPlain(text: string, schema: Schema): unknown[] {
  return isScalar(schema) ? [scalarOf(text.replace(/\n$/, ""), schema)] : [];
}
