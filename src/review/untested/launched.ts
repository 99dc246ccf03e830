import { importGraph } from "../../code/imports/graph.ts";
import { captures } from "../../code/imports/lexical.ts";
import { endsWithPath, stemOf } from "../../code/imports/locations.ts";
import { type Language, languageOf } from "../../code/languages.ts";
import { isForeign, isTestCode } from "../../code/paths.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import { groupBy } from "../../support/collections.ts";

interface Launcher {
  /** In a test, shows that it starts the program or its framework. */
  sign: RegExp;
  /** The files that then run without being imported: by their path, and by their text if that is given too. */
  paths: RegExp;
  text?: RegExp;
}

const LAUNCHERS: Record<Language, Launcher[]> = {
  javascript: [
    {
      sign: /\b(page\.goto|cy\.visit)\(/,
      paths: /(^|\/)(pages|routes)\/|(^|\/)(page|layout|route|main|App|src\/index)\.[jt]sx?$/,
    },
    {
      sign: /["'](node:)?(child_process|execa|tinyexec|cross-spawn|zx)["']/,
      paths: /(^|\/)(bin\/[^/]+|(cli|bin|main)(\/index|\.\w+)?\.\w+)$/,
    },
  ],
  python: [
    { sign: /\b(subprocess|runpy|pexpect)\.\w+\(/, paths: /(^|\/)(__main__|cli|main)\.py$/ },
    {
      sign: /\bclient\.(get|post|put|patch|delete)\(/,
      paths: /(^|\/)(urls|settings(\/\w+)?|admin|apps)\.py$|\/templatetags\//,
    },
    { sign: /\bcall_command\(/, paths: /\/management\/commands\// },
  ],
  go: [{ sign: /\bexec\.Command|\btestscript\./, paths: /(^|\/)main\.go$/ }],
  java: [
    {
      sign: /@(SpringBootTest|QuarkusTest|MicronautTest)\b/,
      paths: /\.java$/,
      text: /^@(\w*Controller\w*|Service|Component|Repository|Configuration|\w+Application|Path|Provider|\w+Scoped|Singleton)\b/m,
    },
  ],
  ruby: [
    {
      sign: /IntegrationTest|SystemTest|type: :(request|system|feature)|^\s*(visit|get|post) ["'\w]/m,
      paths: /(^|\/)(app\/(controllers|helpers|views|components|policies|avo|admin)|config)\//,
    },
    { sign: /\bOpen3\b|\baruba\b/i, paths: /(^|\/)cli\.rb$/ },
  ],
  rust: [{ sign: /cargo_bin|CARGO_BIN_EXE|\btrycmd\b|Command::new/, paths: /(^|\/)(main|bin\/[^/]+)\.rs$/ }],
};

const FILE_IN_STRING = /["'`][./]*([\w./-]+)\.(?:[cm]?[jt]s|py|rb|go)["'`\s]/g;
const IMPORT_LINE = /^.*\b(import|from|require|mock|doMock)\b.*$/gm;

/** What tests reach without importing it: by running the program, starting its framework, or naming a file. */
export async function launchedFiles(snapshot: Snapshot, language: Language): Promise<Set<string>> {
  const files = snapshot.paths.filter((path) => languageOf(path) === language && !isForeign(path));
  const sources = files.filter((path) => !isTestCode(path));
  const textOf = async (path: string) => (await snapshot.text(path)) ?? "";
  const tests = await Promise.all(files.filter(isTestCode).map(textOf));

  const byStem = groupBy(sources, stemOf);
  const named = tests
    .filter((text) => text.search(FILE_IN_STRING) >= 0)
    .flatMap((text) => captures(text.replace(IMPORT_LINE, ""), FILE_IN_STRING))
    .map((name) => name.replace(/^(dist|build)\//, ""))
    .flatMap(
      (name) =>
        byStem.get(stemOf(`${name}.js`))?.filter((path) => endsWithPath(path.replace(/\.\w+$/, ""), name)) ?? [],
    );

  const started = LAUNCHERS[language]
    .filter(({ sign }) => tests.some((text) => sign.test(text)))
    .flatMap(({ paths, text }) =>
      sources
        .filter((path) => paths.test(path))
        .map(async (path) => (!text || text.test(await textOf(path)) ? [path] : [])),
    );
  return importGraph(snapshot).reachedFromAll([...named, ...(await Promise.all(started)).flat()]);
}
