import { isMap, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import { scriptLines, type Setting } from "./setting.ts";

/** Nothing for a file that does not parse. */
export function yamlSettings(text: string): Setting[] | undefined {
  const lineCounter = new LineCounter();
  // A pretty error quotes the source, which takes minutes where there is a flood of them.
  const document = parseDocument(text, { lineCounter, prettyErrors: false, schema: "failsafe", uniqueKeys: false });

  function flatten(node: unknown, keys: string[]): Setting[] {
    if (isMap(node)) return node.items.flatMap(({ key, value }) => flatten(value, [...keys, String(key)]));
    if (isSeq(node)) return node.items.flatMap((item, at) => flatten(item, isMap(item) ? [...keys, `#${at}`] : keys));
    if (!isScalar(node)) return [];
    const { line } = lineCounter.linePos(node.range?.[0] ?? 0);
    return scriptLines(keys, String(node.value), node.type?.startsWith("BLOCK") ? line + 1 : line);
  }
  return document.errors.length > 0 ? undefined : flatten(document.contents, []);
}
