import { type Language, languageOf } from "./languages.ts";

const TEST_FILES: Record<Language, RegExp> = {
  javascript:
    /[._-](test|spec|cy|e2e|e2e-spec|test-d|vitest|node-test)s?\.\w+$|(^|\/)(test|test[-_][^/]*)\.\w+$|(^|\/)(__tests?__|tests?|specs?|e2e|cypress\/integration)\//,
  python: /(^|\/)(test_[^/]*|[^/]*_tests?|tests)\.py$|(^|\/)tests?\/(.*\/)?test[^/]*\.py$/,
  go: /_test\.go$/,
  java: /(Tests?|TestCase|IT)\.java$|(^|\/)src\/\w*[tT]est\w*\/|(^|\/)tests?\//,
  ruby: /_(spec|test)\.rb$|(^|\/)(test|spec)_(?!helper)[^/]*\.rb$/,
  rust: /(^|\/)tests\/|(^|\/|_)tests?\.rs$/,
};

const TEST_SUPPORT =
  /(^|\/)(__tests?__|__mocks__|(\w+[-_])?tests|test|specs?|e2e|cypress|testing|test[-_]?(utils?|helpers?|support|lib|kit)|conftest\.py)(\/|\.\w+$|$)/i;

const TYPE_TESTS = /[./-](test-d|types?\.(test|spec))\.tsx?$|(^|\/)(type[-_]?tests?|test[-_]?(types?|dts?)|typing)\//;

const SET_UP =
  /(^|\/)((vitest|jest|tests?)[.-]setup|setup[-.]?(tests?|vitest|jest)|(tests?|__tests__)\/setup|cypress\/support\/[^/]+)\.[cm]?[jt]sx?$/i;

const SAMPLES = /(^|\/)(_{0,2}fixtures?_{0,2}|test[-_]?(data|fixtures)|__snapshots__|src\/test\/resources)\//;

const FOREIGN =
  /(^|\/)(node_modules|vendor|_vendor|vendored|third[-_]party|site-packages|dist|\.yarn|_{0,2}generated_{0,2})\/|^(build|target|out)\/|[._](min|bundle|gen|generated|pb|pb2|pb2_grpc)\.\w+$/;

const GENERATED_HEADER =
  /@generated|\b(code|auto(matically)?)[- ]?generated\b|\bgenerated (by|from|code|file)\b|\bDO NOT EDIT\b/i;

/** Whether a runner would look for tests in this file. Rust also keeps tests inside its source files. */
export function isTestFile(path: string): boolean {
  const language = languageOf(path);
  return language !== undefined && TEST_FILES[language].test(path) && !isForeign(path) && !path.endsWith(".d.ts");
}

/** Whether the file is a test or exists only to serve tests. */
export function isTestCode(path: string): boolean {
  return isTestFile(path) || TEST_SUPPORT.test(path) || SAMPLES.test(path) || isSetUpFile(path);
}

/** Whether the file's tests are for the compiler. */
export function isTypeTestFile(path: string): boolean {
  return TYPE_TESTS.test(path);
}

/** Whether a JavaScript runner would usually load this file before each test file. */
export function isSetUpFile(path: string): boolean {
  return SET_UP.test(path);
}

/** Whether the path is of code that nobody maintains here: vendored, built, or sample input for tests. */
export function isForeign(path: string): boolean {
  return FOREIGN.test(path) || SAMPLES.test(path);
}

export function isGenerated(text: string): boolean {
  const header = text.slice(0, 1500).split("\n").slice(0, 20);
  return header.some((line) => /^\s*(\/[/*]|[#*]|""")/.test(line) && GENERATED_HEADER.test(line));
}
