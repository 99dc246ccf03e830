import { SaxesParser } from "saxes";
import type { Setting } from "./setting.ts";

const REPEATED = /^(plugin|execution|rule|limit|profile)$/;

/** A Maven project, with its properties filled in. Nothing for a file that does not parse. */
export function xmlSettings(text: string): Setting[] | undefined {
  const parser = new SaxesParser();
  const open: string[] = [];
  const settings: Setting[] = [];
  const errors: Error[] = [];
  parser.on("error", (error) => errors.push(error));
  parser.on("opentag", ({ name }) => open.push(REPEATED.test(name) ? `#${name}${parser.position}` : name));
  parser.on("closetag", () => open.pop());
  parser.on("text", (value) => {
    if (value.trim()) settings.push({ keys: [...open], value: value.trim(), line: parser.line });
  });
  parser.write(text).close();
  if (errors.length > 0) return undefined;

  const valuesOf = (isWanted: (keys: string[]) => boolean, keyAt: number) =>
    new Map(settings.filter(({ keys }) => isWanted(keys)).map((setting) => [setting.keys.at(keyAt), setting]));
  const properties = valuesOf((keys) => keys.length === 3 && keys[1] === "properties", -1);
  const names = valuesOf((keys) => keys.at(-1) === "artifactId" || keys.at(-1) === "counter", -2);
  return settings.map((setting) => {
    const { value, line } = properties.get(/^\$\{(.+)\}$/.exec(setting.value)?.[1]) ?? setting;
    // A plugin or a limit is known by a name inside it.
    const keys = setting.keys.map((key) =>
      key.startsWith("#profile") ? "profile" : (key.startsWith("#") && names.get(key)?.value) || key,
    );
    return { keys, value, line };
  });
}
