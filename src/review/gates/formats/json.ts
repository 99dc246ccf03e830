import { type ParseError, visit } from "jsonc-parser";
import type { Setting } from "./setting.ts";

/** Nothing for a file that does not parse. */
export function jsonSettings(text: string): Setting[] | undefined {
  const settings: Setting[] = [];
  const errors: ParseError["error"][] = [];
  const onLiteralValue = (
    value: unknown,
    _at: number,
    _length: number,
    line: number,
    _column: number,
    path: () => (string | number)[],
  ) => {
    settings.push({ keys: path().filter((key) => typeof key === "string"), value: String(value), line: line + 1 });
  };
  visit(text, { onLiteralValue, onError: (error) => errors.push(error) }, { allowTrailingComma: true });
  return errors.length > 0 ? undefined : settings;
}
