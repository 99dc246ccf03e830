import { UNKNOWN } from "./shell.ts";

export interface Recipe {
  prerequisites: string[];
  script: string;
}

const MAX_VALUE = 10_000;

/** The rules of a Makefile or justfile, with simple variables filled in. Make is never asked: even `-n` runs code. */
export function readRecipes(text: string): Map<string, Recipe> {
  const variables = new Map([
    ["MAKE", "make"],
    ["RM", "rm -f"],
  ]);
  const rules = new Map<string, Recipe>();
  let open: Recipe[] = [];
  for (const line of text.replaceAll("\\\n", " ").split("\n")) {
    const [, name, operator, value = ""] = /^(?:export )?([\w.-]+) *([:?+]{0,2}=) *([^#]*)/.exec(line) ?? [];
    const [, targets, needs = "", inline = ""] = /^@?([\w./ -]+)::?(?!=)([^#;=]*)(?:;(.*)|#.*)?$/.exec(line) ?? [];
    if (/^\s/.test(line)) {
      for (const rule of open) rule.script += `\n${line.trim().replace(/^[@+-]+/, "")}`;
    } else if (name) {
      const old = variables.get(name);
      if (operator === "+=" || old === undefined) variables.set(name, `${old ?? ""} ${value}`.trim());
    } else if (targets) {
      open = targets
        .trim()
        .split(/ +/)
        .map((target) => {
          const rule = rules.get(target) ?? { prerequisites: [], script: "" };
          rules.set(target, rule);
          rule.prerequisites.push(...needs.split(/\s+/).filter(Boolean));
          rule.script += inline;
          return rule;
        });
    }
  }
  for (const rule of rules.values()) rule.script = substitute(rule.script, variables).replaceAll("$$", "$");
  return rules;
}

function substitute(text: string, variables: Map<string, string>, depth = 0): string {
  return text
    .replace(/\{\{[^{}]*\}\}/g, UNKNOWN)
    .replace(/(?<!\$)\$[({]([\w.-]+)[)}]/g, (_, name: string) =>
      depth < 4 ? substitute(variables.get(name) ?? "", variables, depth + 1) : UNKNOWN,
    )
    .slice(0, MAX_VALUE);
}
