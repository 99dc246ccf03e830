import { uniqueBy } from "../../support/collections.ts";
import { normalizePath } from "../paths.ts";
import type { Frame } from "../types.ts";

const EXTENSIONS =
  "[cm]?[jt]sx?|vue|svelte|astro|py|go|rs|rb|java|kts?|scala|groovy|cs|fs|vb|php|swift|mm?|c|cc|cpp|cxx|h|hpp|exs?|dart|sh|bats|lua|feature";
const LOCATION = new RegExp(
  String.raw`(?:^|[\s(['"<@])((?:file://)?/?(?:[A-Za-z]:)?[\p{L}\d_./\\@~$%+-][\p{L}\d_./\\@~$%+[\]-]{0,300}\.(?:${EXTENSIONS}))(?:\?[\w=&.]{1,40})?(?::line |:|\(| line )(\d{1,7})`,
  "u",
);
/** A path that is set off by brackets or quotes may hold spaces. */
const BRACKETED = /^\s*at [^(]{0,300}\(((?:file:|webpack:|[A-Za-z]:|\/)[^:]{1,300}):(\d+):\d+\)/;
const PYTHON = /^\s*(?:E\s+)?File "([^"]{1,300})", line (\d+)/;
const JVM =
  /^\s*(?:at )?(?:[\w.@]{0,80}\/{1,2})?((?:[a-z_]\w*\.)*)[A-Z][^(]{0,300}\((\w+\.(?:java|kt|scala|groovy)):(\d+)\)/;

const FOREIGN =
  /(?:^|\/)(?:node_modules|site-packages|dist-packages|vendor|gems|\.cargo|\.rustup|hostedtoolcache|_actions|\.venv|pkg\/mod)\/|^\/(?:rustc|usr\/(?:local\/)?(?:lib|go|include))|\/lib\/python\d|^(?:node:|internal\/.*\.js$|<|_testmain|(?:java|javax|jdk|sun|kotlin|scala|junit|org\/(?:junit|testng|gradle|assertj|hamcrest|mockito|opentest4j|springframework|apache\/maven))\/)/;

export function frameIn(text: string): Frame | undefined {
  if (!/\d/.test(text)) return undefined;
  const jvm = JVM.exec(text);
  if (jvm) return { path: (jvm[1] ?? "").replaceAll(".", "/") + (jvm[2] ?? ""), line: Number(jvm[3]) };
  const [, path, line] = PYTHON.exec(text) ?? BRACKETED.exec(text) ?? LOCATION.exec(text) ?? [];
  return path ? { path: normalizePath(path), line: Number(line) } : undefined;
}

/** Whether a path lies in an installed package or the runtime. */
export const isForeignPath = (path: string) => FOREIGN.test(path);

/** The project's own places that some lines name, innermost first. */
export function framesIn(texts: readonly string[]): Frame[] {
  const frames = texts.flatMap((text) => (SOURCE_LINE.test(text) ? [] : (frameIn(text) ?? [])));
  const own = frames.filter(({ path }) => !isForeignPath(path));
  const isOutermostFirst = own[0]?.path.endsWith(".py") && !texts.some((text) => text.includes("recent call first"));
  return uniqueBy(isOutermostFirst ? own.reverse() : own, ({ path, line }) => `${path}:${line ?? 0}`);
}

/** A numbered line of a code frame, or the line that points into one. */
export const SOURCE_LINE = /^\s*(?:>\s*)?(?:\d+\s*)?[|│]/;
