// Reads XML as the value that it stands for, by the `xml` hints of an OpenAPI schema.
import { SaxesParser } from "saxes";
import { limitsOf } from "../limits.ts";
import { isObject, type Schema } from "../operation.ts";
import { isScalar, scalarOf } from "./text.ts";

/** Names are without their prefixes. */
interface Element {
  name: string;
  attributes: Map<string, string>;
  children: Element[];
  text: string;
}

const MAX_DEPTH = 200;

/** The schema does not tell which value the XML stands for. */
class Unclear extends Error {}

const localName = (name: string) => name.replace(/.*:/, "");

/** The root element. Throws for text that is not well-formed. */
export function parseXml(text: string): Element {
  const parser = new SaxesParser();
  const top: Element = { name: "", attributes: new Map(), children: [], text: "" };
  const open = [top];
  const addText = (content: string) => void ((open.at(-1) ?? top).text += content);
  // A document type may define entities, which the parser does not read.
  parser.on("doctype", () => {
    parser.on("error", (error) => {
      if (!error.message.includes("undefined entity")) throw error;
    });
  });
  parser.on("opentag", ({ name, attributes }) => {
    const named = Object.entries(attributes).map(([key, value]) => [localName(key), value] as const);
    const element = { name: localName(name), attributes: new Map(named), children: [], text: "" };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on("closetag", () => open.pop());
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.write(text).close();
  return top.children[0] ?? top;
}

/** Nothing where the schema describes the document as mere text, or has alternatives. */
export function xmlValue(root: Element, schema: Schema): unknown {
  try {
    return isScalar(schema) ? undefined : valueOf(root, schema, 0);
  } catch (error) {
    if (error instanceof Unclear) return undefined;
    throw error;
  }
}

function valueOf(element: Element, schema: Schema, depth: number): unknown {
  const { items, properties, variants, types } = limitsOf(schema);
  if (element.attributes.get("nil") === "true") return null;
  if (isScalar(schema)) return scalarOf(element.text.trim(), schema);
  if (variants.length > 0 || depth > MAX_DEPTH) throw new Unclear();
  if (items ?? types.includes("array")) return element.children.map((child) => valueOf(child, items ?? {}, depth + 1));
  const entries = [...properties].map(([name, property]) => [name, propertyOf(element, name, property, depth + 1)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function propertyOf({ attributes, children }: Element, key: string, schema: Schema, depth: number): unknown {
  const { name = key, attribute, wrapped } = hintsOf(schema);
  if (attribute) {
    const text = attributes.get(name);
    return text === undefined ? undefined : scalarOf(text, schema);
  }
  const { items } = limitsOf(schema);
  if (items && !wrapped) {
    const names = [name, hintsOf(items).name];
    return children.filter((child) => names.includes(child.name)).map((child) => valueOf(child, items, depth));
  }
  // A shared schema's own name is meant for where it is the root, and servers differ in whether they use it inside.
  const child = children.find((each) => each.name === name) ?? children.find((each) => each.name === key);
  return child && valueOf(child, schema, depth);
}

function hintsOf({ xml }: Schema): { name?: string; attribute: boolean; wrapped: boolean } {
  const { name, attribute, wrapped } = isObject(xml) ? xml : {};
  return {
    name: typeof name === "string" ? localName(name) : undefined,
    attribute: attribute === true,
    wrapped: wrapped === true,
  };
}
