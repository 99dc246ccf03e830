/** One value of a config or one line of a script. Every format is flattened to these, so each check is written once. */
export interface Setting {
  /** Outermost first. An item of a list of mappings has a key such as `#2`; plain items share their list's keys. */
  keys: string[];
  value: string;
  line: number;
}

export const isItemKey = (key: string) => key.startsWith("#");

/** The keys in one spelling: `fail_under`, `fail-under` and `failUnder` all give `failunder`. */
export function addressOf({ keys }: Setting): string {
  return keys
    .filter((key) => !isItemKey(key))
    .join(".")
    .toLowerCase()
    .replace(/[-_ ]/g, "");
}

export function isWithin({ keys }: Setting, scope: readonly string[]): boolean {
  return scope.every((key, index) => keys[index] === key);
}

export const unquote = (text: string) => text.trim().replace(/^(["'`])(.*)\1$/s, "$2");

/** A setting for each line of a script, with continued lines joined and comments left out. */
export function scriptLines(keys: string[], script: string, firstLine: number): Setting[] {
  const settings: Setting[] = [];
  let open: Setting | undefined;
  for (const [index, raw] of script.split("\n").entries()) {
    const text = raw.replace(/("[^"]*"|'[^']*')|(?:^|\s)#.*/g, "$1").trim();
    if (!text) continue;
    if (open) open.value = `${open.value.replace(/\s*\\$/, "")} ${text}`;
    else settings.push((open = { keys, value: text, line: firstLine + index }));
    if (!/(\\|&&|\|)$/.test(text)) open = undefined;
  }
  return settings;
}
