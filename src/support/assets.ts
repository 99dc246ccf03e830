import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** Whether this code runs from `dist/`, where every module lies at the top, or from `src/`. */
export const IS_BUNDLED = !import.meta.url.endsWith(".ts");

/** Where a file that ships beside the code is, given its path below `src/`, such as `model/assets/review.md`. */
export function assetPath(path: string): string {
  return fileURLToPath(new URL(IS_BUNDLED ? `./${path}` : `../${path}`, import.meta.url));
}

export function version(): string {
  const manifest = readFileSync(assetPath(IS_BUNDLED ? "package.json" : "../package.json"), "utf8");
  return (JSON.parse(manifest) as { version: string }).version;
}
