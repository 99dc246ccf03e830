import picomatch from "picomatch";
import type { Snapshot } from "../../repo/snapshot.ts";
import { javascriptResolver } from "./javascript-resolve.ts";
import { anyOf, QUOTED, SLASH_COMMENT } from "./lexical.ts";
import { folderOf, joinPath } from "./locations.ts";
import type { ImportReader } from "./reader.ts";

const STATIC_IMPORT =
  /\b(?:import|export)\b(?<clause>[\w$\s,*]{0,200}?(?:\{[^{}]{0,20000}\}\s*)?from)?\s*["'](?<source>[^"'\n]+)["']/;
const CALL =
  /\b(?<callee>import(?:\.meta\.glob)?|require(?:\.resolve|Actual)?|importActual|proxyquire|rewire|esmock|new URL|(?:vi|vitest|jest)\s*\.(?:mock|doMock|unstable_mockModule)|mock\.module)(?:<[^()\n]*(?:\([^()\n]*\))?>)?\(\s*(?:\/\*.*?\*\/\s*)?(?:import\()?["'`](?<argument>[^"'`\n]+)["'`](?<isPrefix>\s*\+)?/;
const TEMPLATE = /`[^`\\]*(?:\\[^][^`\\]*)*`/;
const REGEX_LITERAL = /\/(?<=[(,=:!&|?[] ?\/)(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\//;
const TOKEN = anyOf(SLASH_COMMENT, STATIC_IMPORT, CALL, QUOTED, TEMPLATE, REGEX_LITERAL);

const TYPES_ONLY = /^\s*type\s+(?!from$)|^\s*\{\s*type\s[^,}]+(,\s*type\s[^,}]+)*(,\s*)?\}/;
/** What follows the module's name in a mock that keeps the real code. */
const KEEPS_ORIGINAL = /^\)?\s*,\s*(\{\s*spy:\s*true|(async\s*)?(function\s*)?(\(\s*\w|(?!async|function)\w+\s*=>))/;

export function javascriptImports(snapshot: Snapshot): ImportReader {
  const resolve = javascriptResolver(snapshot);

  /** A specifier may be a glob, or have a part that is computed at run time. */
  function expand(path: string, specifier: string): Promise<string[]> {
    const glob = specifier.replace(/\$\{.*/, "*");
    return glob.includes("*") ? Promise.resolve(matching(path, glob)) : resolve(path, specifier);
  }

  function matching(path: string, glob: string): string[] {
    if (!glob.startsWith(".")) return [];
    const pattern = joinPath(folderOf(path), glob);
    const isMatch = picomatch([pattern, `${pattern}/index.*`]);
    return snapshot.paths.filter((candidate) => isMatch(candidate));
  }

  return {
    resolve,
    async read(path, text) {
      const { loaded, mocked } = scanJavascript(text);
      const files = async (specifiers: string[]) =>
        (await Promise.all(specifiers.map((specifier) => expand(path, specifier)))).flat();
      return { loaded: await files(loaded), mocked: await files(mocked) };
    },
  };
}

export function scanJavascript(text: string): { loaded: string[]; mocked: string[] } {
  const loaded = new Set<string>();
  const mocked = new Set<string>();
  const real = new Set<string>();
  for (const match of text.matchAll(TOKEN)) {
    const { clause = "", source, callee = "", argument, isPrefix } = match.groups ?? {};
    if (source && !TYPES_ONLY.test(clause)) loaded.add(source);
    if (!argument) continue;
    const end = match.index + match[0].length;
    if (/mock/i.test(callee) && callee !== "esmock") {
      if (!KEEPS_ORIGINAL.test(text.slice(end, end + 80))) mocked.add(argument);
    } else {
      loaded.add(isPrefix ? `${argument}*` : argument);
      if (callee.endsWith("Actual")) real.add(argument);
    }
  }
  return { loaded: [...loaded], mocked: [...mocked].filter((specifier) => !real.has(specifier)) };
}
