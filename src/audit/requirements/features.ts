import { findNodeAtLocation, getNodeValue, type Node, type ParseError, parseTree } from "jsonc-parser";
import { Source } from "../../code/source.ts";
import { type Criterion, splitId } from "./criterion.ts";

const LISTS = /^(features|requirements|(user)?stories|epics|items)$/;
const CRITERIA = /^(acceptance(criteria|tests)?|criteria|acs?|scenarios)$/;
const TEXTS = ["text", "criterion", "description", "title", "name", "summary", "story"];

/** Reads `features.json`: a list or a map of features, each with its criteria or else standing as one itself. */
export function readFeatures(text: string, path: string): Criterion[] {
  const source = new Source(path, text);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  if (!root || errors[0]) throw new Error(`it is not JSON at line ${source.lineAt(errors[0]?.offset ?? 0)}`);

  function read(node: Node, parentId?: string, key?: string, featureAt?: number): Criterion[] {
    const place = { source: path, line: source.lineAt(node.offset), parentId, featureAt };
    if (node.type === "string") return [{ id: key, ...splitId(String(node.value)), ...place }];
    if (node.type === "array")
      return (node.children ?? []).flatMap((item) => read(item, key ?? parentId, undefined, featureAt));

    const fields = featureFields(node);
    const id = scalar(fields.get("id") ?? fields.get("key")) ?? key;
    const inner = [...fields].flatMap(([name, value]) =>
      LISTS.test(name) || CRITERIA.test(name)
        ? readAll(value, id ?? parentId, CRITERIA.test(name) ? node.offset : undefined)
        : [],
    );
    const said = TEXTS.map((name) => scalar(fields.get(name))).find(Boolean);
    if (inner.length > 0 || !said) return inner;
    const split = splitId(said);
    return [{ ...split, id: id ?? split.id, ...place, featureAt: featureAt ?? node.offset }];
  }

  /** A map's keys are the ids of its entries. */
  function readAll(node: Node, parentId?: string, featureAt?: number): Criterion[] {
    if (node.type !== "object") return read(node, parentId, undefined, featureAt);
    return (node.children ?? []).flatMap(({ children: [key, value] = [] }) =>
      value ? read(value, parentId, String(key?.value), featureAt) : [],
    );
  }

  const found = read(root);
  const isMapOfFeatures = root.children?.every(
    ({ children: [key] = [] }) => findNodeAtLocation(root, [String(key?.value)])?.type === "object",
  );
  return (found.length === 0 && isMapOfFeatures ? readAll(root) : found).filter((criterion) => criterion.text);
}

/** By name, whatever its case and separators. */
export function featureFields({ children = [] }: Node): Map<string, Node> {
  const entries = children.flatMap(({ children: [key, value] = [] }) =>
    value
      ? [
          [
            String(key?.value)
              .toLowerCase()
              .replace(/[^a-z]/g, ""),
            value,
          ] as const,
        ]
      : [],
  );
  return new Map(entries);
}

function scalar(node: Node | undefined): string | undefined {
  return node?.type === "string" || node?.type === "number" ? String(getNodeValue(node)) : undefined;
}
