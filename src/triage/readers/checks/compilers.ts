import { normalizePath } from "../../paths.ts";
import { fieldsIn, linesOf, type Reader, sections, type Sighting, toNumber } from "../reader.ts";
import { shellWords } from "../rerun.ts";
import { at, diagnostics } from "./diagnostic.ts";

const SCRIPTS = "[cm]?[jt]sx?|vue|svelte|astro|json";
const CODE_FRAME = /\s*(?:>? ?\d+ |[|^~])/;

/** The formats that rustc made popular: a heading, then `--> path:line:column`. */
const arrows: Reader = {
  cue: /^\s*--> \S+:\d/m,
  read(lines) {
    const deniesWarnings = lines.some(({ text }) => /clippy|implied by `-D warnings`/.test(text));
    const heading =
      /^\s*(?:error(?:\[(?<code>[\w-]+)\])?:|(?<ruff>[A-Z]{1,5}\d{3,4}|invalid-syntax:|unformatted:)) (?<message>.+)/;
    return sections(lines, heading, /^$|^\s*warning/).flatMap((section): Sighting[] => {
      const { path, line } = fieldsIn(section.body.slice(0, 2), /^\s*--> (?<path>.+?):(?<line>\d+):\d+$/);
      if (!path) return [];
      const { code, ruff, message = "" } = section.fields;
      const found = { path, line: toNumber(line), message, lines: linesOf(section), key: linesOf(section).slice(0, 2) };
      const file = normalizePath(path);
      if (ruff === "unformatted:")
        return [
          { ...found, kind: "format", tool: "ruff", rule: ruff, rerun: shellWords("ruff", "format", "--check", file) },
        ];
      if (ruff)
        return [
          {
            ...found,
            kind: "lint",
            tool: "ruff",
            message: `${ruff} ${message}`,
            rule: ruff,
            rerun: shellWords("ruff", "check", file),
          },
        ];
      if (/\.pyi?$/.test(path)) return [{ ...found, kind: "typecheck", tool: "ty" }];
      if (!code && deniesWarnings)
        return [{ ...found, kind: "lint", tool: "clippy", rerun: "cargo clippy --all-targets -- -D warnings" }];
      return [{ ...found, kind: "compile", tool: "rustc", rerun: "cargo check --all-targets" }];
    });
  },
};

/** Next.js and svelte-check put the place on the line before the error. */
const placeFirst: Reader = {
  cue: /^Type error: |svelte-check/m,
  read: (lines) =>
    sections(lines, at(SCRIPTS, /:(?<line>\d+):\d+$/), /^(?!Type error|Error: |[\s>]|$)/).flatMap(
      (section): Sighting[] => {
        const { label, message } = fieldsIn(section.body.slice(0, 1), /^(?<label>Type error|Error): (?<message>.+)/);
        const { path, line } = section.fields;
        const [tool, rerun] = label === "Error" ? ["svelte-check", "npx svelte-check"] : ["next", "npx next build"];
        return message
          ? [{ kind: "typecheck", tool, path, line: toNumber(line), message, lines: linesOf(section), rerun }]
          : [];
      },
    ),
};

/** Go's linters print as its compiler does, but only the compiler names the package first. */
const go: Reader = {
  cue: /\.go:\d+:\d+: /,
  read(lines) {
    const compiles = lines.some(({ text }) =>
      /^\s*# \S+(?: \[\S+\])?$|\((?:typecheck|compile)\)$|failed\]$/.test(text),
    );
    const pattern = at("go", /:(?<line>\d+):\d+: (?<message>.+)/, / *(?:vet: |Error: |[\d.]+ )?/);
    return sections(lines, pattern, /^(?!\t)/)
      .filter(({ head }) => !/@v\d|no required module|missing go\.sum/.test(head.text))
      .map((section) => {
        const { path, line, message } = section.fields;
        const isCompiler = compiles || /^(?:undefined: |syntax error|cannot use )/.test(message ?? "");
        const place = { path, line: toNumber(line) };
        return {
          kind: isCompiler ? "compile" : "lint",
          tool: "go",
          ...place,
          message,
          lines: linesOf(section).slice(0, 4),
          rerun: "go vet ./...",
        };
      });
  },
};

export const COMPILERS: Reader[] = [
  arrows,
  placeFirst,
  go,
  diagnostics({
    tool: "tsc",
    kind: "typecheck",
    cue: /\berror TS\d/i,
    pattern: at(SCRIPTS, /[(:](?<line>\d+)[,:]\d+(?:\):| -) error (?<message>TS\d+: .+)/, /\s*(?:Error: |ERROR in )?/),
    continues: /\s+\S|\d+ |$/,
    rerun: () => "npx tsc --noEmit",
  }),
  diagnostics({ tool: "tsc", kind: "typecheck", pattern: /^error (?<message>TS\d+: .+)/, continues: /\s+\S/ }),
  diagnostics({
    tool: "tsc",
    kind: "typecheck",
    pattern: /^\s*(?:✘ \[ERROR\] |\[!\] \(plugin \S+\) .{0,60}?)?(?<message>TS\d{4,5}(?: \[ERROR\])?: .+)/,
    continues: /\s+\S|$/,
  }),
  diagnostics({
    tool: "mypy",
    kind: "typecheck",
    pattern: at("pyi?", /:(?:(?<line>\d+):(?:\d+:){0,3})? error: (?<message>.+)/),
    continues: /\S+ note: |\s{4}/,
    rerun: ({ path = "" }) => shellWords("mypy", normalizePath(path)),
  }),
  diagnostics({
    tool: "pyright",
    kind: "typecheck",
    pattern: at("pyi?", /:(?<line>\d+):\d+ - error: (?<message>.+)/),
    continues: /\s{4}/,
    rerun: ({ path = "" }) => shellWords("pyright", normalizePath(path)),
  }),
  diagnostics({
    tool: "cc",
    kind: "compile",
    pattern: at(
      "c|cc|cpp|cxx|cu|h|hh|hpp|inl|mm?|zig|[fF]90",
      /:(?<line>\d+):(?:\d+:)? (?:fatal )?error: (?<message>(?!-\[).+)/,
      /\s*(?:❌ +)?/,
    ),
    continues: CODE_FRAME,
  }),
  diagnostics({
    tool: "swiftc",
    kind: "compile",
    pattern: at("swift", /:(?<line>\d+):\d+: error: (?<message>(?!.* Violation: ).+)/, /\s*(?:❌ +)?/),
    continues: /\s/,
    rerun: () => "swift build",
  }),
  diagnostics({
    tool: "javac",
    kind: "compile",
    pattern: at("java", /:(?<line>\d+): error: (?<message>.+)/),
    continues: /\s+\S|import /,
  }),
  diagnostics({
    tool: "maven",
    kind: "compile",
    pattern: at("java|kt|scala", /: ?[[(](?<line>\d+), ?\d+[\])] (?<message>[^([].*)/, /(?:\[ERROR\]|Error:) +/),
    continues: /(?:\[ERROR\])? {2,}\S/,
    rerun: () => "mvn test-compile",
  }),
  diagnostics({
    tool: "kotlinc",
    kind: "compile",
    pattern: /^e: (?<path>\S+\.kts?):(?: \()?(?<line>\d+)(?::\d+:?|, \d+\):) (?<message>.+)/,
  }),
  diagnostics({
    tool: "scalac",
    kind: "compile",
    pattern: at("scala|java", /:(?<line>\d+):\d+:? ?(?<message>.+)?/, /\[error\] (?:-- .{0,60}Error: )?/),
    continues: /\[error\] [\s\d]/,
    rerun: () => "sbt Test/compile",
  }),
  diagnostics({
    tool: "msbuild",
    kind: "compile",
    cue: /\): (?:fatal )?error [A-Z]/,
    pattern:
      /^\s*(?:\d+>|[\d.]+ )?(?<path>[^\s(][^(]{0,300})\((?<line>\d+)(?:,\d+){0,3}\): (?:fatal )?error (?<message>(?!TS|NU|NETSDK|MSB)[A-Z]{1,6}\d+: .+?)(?: \[[^\]]+\])?$/,
    rerun: () => "dotnet build",
  }),
  diagnostics({
    tool: "dart",
    kind: "compile",
    pattern: at("dart", /:(?<line>\d+):\d+: Error: (?<message>.+)/),
    continues: /\s/,
  }),
];
