import { captures } from "../../../code/imports/lexical.ts";
import { scriptLines, type Setting, unquote } from "./setting.ts";

const STRING = /"([^"]*)"|'([^']*)'/g;
const stringsIn = (text: string) => [...text.matchAll(STRING)].map(([quoted]) => unquote(quoted));

/** TOML, INI, properties and the top level of a Python file: `[section]`, `key = value`, and values that run on. */
export function sectionSettings(text: string): Setting[] {
  let section: string[] = [];
  let keys: string[] = [];
  const lines = text.split("\n");
  return scriptLines([], text, 1).flatMap(({ value: code, line }) => {
    const isIndented = /^\s/.test(lines[line - 1] ?? "");
    const header = /^\[\[?([\w.:, {}"-]+)\]\]?$/.exec(code)?.[1];
    if (header && !isIndented) {
      section = header.split(/[.:]/);
      return [];
    }
    const continues = isIndented && /^(commands|addopts)$/.test(keys.at(-1) ?? "");
    const [, key, rest = code] =
      (!continues && /^"?([\w.-]+)"?\s*(?:\+?=|: |\.(?:append|extend)\()\s*(.*)/.exec(code)) || [];
    if (key) keys = [...section, key];
    const isList = /^\[|^["'].*,$/.test(rest);
    return (isList ? stringsIn(rest) : [unquote(rest)]).filter(Boolean).map((value) => ({ keys, value, line }));
  });
}

/** Gradle, Jenkins and Ruby: nested blocks of `key value`, `key = value` and `key(value)`. */
export function blockSettings(text: string): Setting[] {
  const settings: Setting[] = [];
  const blocks: string[] = [];
  const code = text.replace(
    /("[^"\n]*"|'[^'\n]*')|\/\/.*|#.*|\/\*[^]*?\*\//g,
    (all, kept?: string) => kept ?? all.replace(/./g, ""),
  );
  for (const [index, content] of code.split("\n").entries()) {
    for (const statement of captures(content, /((?:"[^"]*"|'[^']*'|[^{};])+\{?|\})/g).map((part) => part.trim())) {
      if (statement === "}") blocks.pop();
      else if (statement.endsWith("{")) blocks.push(statement.replace(/\W+/g, " ").trim());
      else settings.push(...statementSettings(blocks, statement, index + 1));
    }
  }
  return settings;
}

function statementSettings(blocks: string[], statement: string, line: number): Setting[] {
  const [, key = "", rest = ""] = /^(?:(?:val|def|var) )?([\w.]+?)(?:\.set)?(?![\w.])[\s=(]*(.*)/.exec(statement) ?? [];
  const pairs = [...rest.matchAll(/(\w+)(?::|\s*=>)\s*([\d.]+)/g)];
  if (pairs.length > 0)
    return pairs.map(([, name = "", value = ""]) => ({ keys: [...blocks, key, name], value, line }));
  const strings = stringsIn(rest);
  const values = strings.length > 0 ? strings : [rest.replace(/^BigDecimal[.\w]*\(|\.toBigDecimal.*|\)$| if .*/g, "")];
  return values.map((value) => ({ keys: [...blocks, key], value, line }));
}

/** Shell scripts, Makefiles and justfiles: variables by their names, and commands under `TARGET.run`. */
export function scriptSettings(text: string): Setting[] {
  let target = "";
  const lines = text.split("\n");
  return scriptLines([], text, 1).flatMap(({ value, line }) => {
    const [, name, assigned = ""] =
      /^(?:export |readonly |local )?(\w+)\s*[:?+]?=\s*("[^"]*"|\S+|-.*)$/.exec(value) ?? [];
    if (name) return { keys: [name], value: unquote(assigned).replace(/^\$\{\w+:?-(.*)\}$/, "$1"), line };
    const rule = /^([\w./-]+)[\w ]*:(?!=)/.exec(lines[line - 1] ?? "")?.[1];
    if (!rule) return { keys: [target, "run"], value: value.replace(/^RUN /, ""), line };
    target = rule;
    return [];
  });
}
