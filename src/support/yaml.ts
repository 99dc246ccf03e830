import { parseDocument } from "yaml";

/** The data of a YAML text. The library's own messages quote the source for each error, which is slow on a flood. */
export function parseYaml(text: string, { merge = false, uniqueKeys = true } = {}): unknown {
  const document = parseDocument(text, { prettyErrors: false, logLevel: "error", merge, uniqueKeys });
  const [error] = document.errors;
  if (error) {
    const lines = text.slice(0, error.pos[0]).split("\n");
    throw new Error(`${error.message} at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`);
  }
  const data: unknown = document.toJS();
  try {
    JSON.stringify(data);
  } catch {
    throw new Error("An alias stands inside what it names");
  }
  return data;
}
