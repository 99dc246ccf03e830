import { languageOf } from "../../code/languages.ts";
import { isForeign, isTestCode } from "../../code/paths.ts";

const SIDE_FOLDER =
  /(^|\/)(\.[^/]+|scripts?|tools?|tooling|hack|ci|bin|config|([\w-]+[-_])?examples?|samples?|demos?|docs?(_src)?|documentation|www|website|bench(es|marks?)?|perf(ormance)?|fuzz|playgrounds?|sandbox|templates?|xtask|buildSrc|rakelib)\//;
/** Below these, a folder named `tools`, `config` or `example` is part of the product. */
const SOURCE_ROOT = /(^|\/)(src|lib|app|internal|pkg)\/.*/;
const SIDE_FOLDER_ANYWHERE = /(^|\/)(\w+[-_]tests|mocks?|fakes|stories|examples|scripts|src\/jmh|db\/seeds)\//;
const SIDE_FILE =
  /(^|\/)(\.[^/]*|(setup|conf|manage|noxfile|fabfile|settings|wsgi|asgi)\.py|build\.rs|magefile\.go|(gulp|grunt|danger)file\.\w+|db\/(seeds|schema)\.rb|setupTests\.\w+|mock_[^/]*|zz_generated[^/]*)$|\.(config|conf|setup|workspace|stories|story|bench|d)(\.\w+)?\.[cm]?[jt]sx?$|_mock\.go$/i;

/** Whether the file is run by hand, wherever it lies: it stands outside the source roots and starts itself. */
export function isScript(path: string, text: string): boolean {
  if (SOURCE_ROOT.test(path) || /(^|\/)(app|main|__main__|cli|server|index)\.\w+$/.test(path)) return false;
  return (
    text.startsWith("#!") ||
    /^\/\/go:build (ignore|tools)/m.test(text) ||
    (!path.includes("/") && (/^if __name__ ==/m.test(text) || onlyPrints(text)))
  );
}

function onlyPrints(text: string): boolean {
  return text.includes("console.log(") && !/\b(exports?|function|class|listen)\b/.test(text);
}

/** Whether the file is code that the project ships, and so owes tests: no test, config, script, example or doc. */
export function isProductCode(path: string): boolean {
  if (!languageOf(path) || isTestCode(path) || isForeign(path)) return false;
  return (
    !SIDE_FILE.test(path) && !SIDE_FOLDER_ANYWHERE.test(path) && !SIDE_FOLDER.test(path.replace(SOURCE_ROOT, "$1"))
  );
}
