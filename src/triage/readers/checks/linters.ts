import { normalizePath } from "../../paths.ts";
import {
  above,
  type Fields,
  fieldsIn,
  linesOf,
  matching,
  type Reader,
  sections,
  type Sighting,
  toNumber,
} from "../reader.ts";
import { shellWords } from "../rerun.ts";
import { at, diagnostics } from "./diagnostic.ts";

const onFile =
  (...words: string[]) =>
  ({ path = "" }: Fields) =>
    shellWords(...words, normalizePath(path));

const STYLISH_FILE = /^(?<path>(?:[A-Za-z]:)?[^\s:][^:]{0,300}\.\w{1,7})$/;
const STYLISH =
  /^\s*(?<line>\d+):\d+ +(?<level>error|warning|Error:|Warning:|✖|⚠) +(?<message>\S(?:.*?\S)??)(?: {2,}(?<rule>[\w@/-]+))?$/;

/** ESLint's default format, which Stylelint and `next lint` share: a file's name, then its problems. */
const stylish: Reader = {
  cue: /^\s*\d+:\d+ +(?:error|warning|Error:|✖) /m,
  read(lines) {
    const fileAt = above(lines, STYLISH_FILE);
    const headings = new Map(matching(lines, STYLISH_FILE).map((line) => [line.text, line]));
    const problems = sections(lines, STYLISH, /^/);
    const errors = problems.filter(({ fields }) => /error|✖/i.test(fields.level ?? ""));
    const refusal = matching(lines, /too many warnings|Max warnings exceeded/i);
    const tally = lines.findLast(({ text }) => /^\s*✖ \d+ problems? \([1-9]/.test(text)) ?? refusal[0];
    return (errors.length > 0 || refusal.length === 0 ? errors : problems).map(
      ({ head, fields: { line, message, rule } }): Sighting => {
        const { path } = fileAt(head);
        const heading = headings.get(path ?? "");
        const tool = /\.(?:s?css|less)$/.test(path ?? "")
          ? "stylelint"
          : /\.ya?ml$/.test(path ?? "")
            ? "yamllint"
            : "eslint";
        return {
          kind: rule === "prettier/prettier" ? "format" : "lint",
          tool,
          path,
          line: toNumber(line),
          message: rule ? `${message ?? ""} (${rule})` : message,
          rule,
          lines: heading ? [heading, head] : [head],
          key: [head],
          tally,
          rerun: path && shellWords(tool === "yamllint" ? undefined : "npx", tool, normalizePath(path)),
        };
      },
    );
  },
};

const biome: Reader = {
  cue: / ━{5}/,
  read: (lines) =>
    sections(lines, /^(?<path>\S+\.\w+)(?::(?<line>\d+):\d+)? (?<rule>[\w/]+) +(?:FIXABLE +)?━/, / ━{5}|^\S/).flatMap(
      (section): Sighting[] => {
        const { message } = fieldsIn(section.body.slice(0, 3), /^\s+[×✖] (?<message>.+)/);
        const { path, line, rule } = section.fields;
        const kind = rule === "format" ? "format" : "lint";
        const rerun = onFile("npx", "biome", "check")(section.fields);
        const key = matching(section.body, /^[\s\d]+│ [+-] /).slice(0, 6);
        return message
          ? [{ kind, tool: "biome", path, line: toNumber(line), message, rule, lines: linesOf(section), key, rerun }]
          : [];
      },
    ),
};

/** Oxlint, and `deno lint`. */
const oxlint: Reader = {
  cue: /^\s+[x×] [\w-]+\([\w/-]+\): /m,
  read: (lines) =>
    sections(lines, /^\s+[x×] (?<message>(?<rule>[\w-]+\([\w/-]+\)): .+)/, /^$/).map((section) => {
      const { path, line } = fieldsIn(section.body, /[,╭][-─]\[(?<path>.+):(?<line>\d+):\d+\]/);
      return { kind: "lint", tool: "oxlint", path, line: toNumber(line), ...section.fields, lines: linesOf(section) };
    }),
};

const shellcheck: Reader = {
  cue: /\^ SC\d{4}|\^-- SC\d{4}/,
  read: (lines) =>
    sections(lines, /^In (?<path>.+) line (?<line>\d+):$/, /^$/).map((section) => {
      const { message, rule } = fieldsIn(section.body, /(?<message>(?<rule>SC\d{4}).+)/);
      const { path, line } = section.fields;
      const rerun = onFile("shellcheck")(section.fields);
      return {
        kind: "lint",
        tool: "shellcheck",
        path,
        line: toNumber(line),
        message,
        rule,
        lines: linesOf(section),
        rerun,
      };
    }),
};

const bandit: Reader = {
  cue: /^>> Issue: \[B/m,
  read: (lines) =>
    sections(lines, /^>> Issue: (?<message>\[(?<rule>B\d+).+)/, /^-{20}/).map((section) => {
      const { path, line } = fieldsIn(section.body, /Location: (?<path>.+?):(?<line>\d+)/);
      return {
        kind: "lint",
        tool: "bandit",
        path,
        line: toNumber(line),
        ...section.fields,
        lines: linesOf(section).slice(0, 5),
      };
    }),
};

const flutter: Reader = {
  cue: /\.dart:\d+:\d+ [•-] \w+$/m,
  read(lines) {
    const pattern =
      /^\s*(?<level>error|warning|info) [•-] (?<message>.+) [•-] (?<path>\S+):(?<line>\d+):\d+ [•-] (?<rule>\w+)$/;
    const issues = sections(lines, pattern, /^/);
    const errors = issues.filter(({ fields }) => fields.level === "error");
    return (errors.length > 0 ? errors : issues).map(({ head, fields: { path, line, message, rule } }) => {
      return {
        kind: "lint",
        tool: "flutter analyze",
        path,
        line: toNumber(line),
        message,
        rule,
        lines: [head],
        rerun: "flutter analyze",
      };
    });
  },
};

/** PHPStan's table: a file's name in its head, then a row a problem. */
const phpstan: Reader = {
  cue: /^\s*Line {2,}\S+\.php/m,
  read(lines) {
    const fileAt = above(lines, /^\s*Line {2,}(?<path>\S+\.php)/);
    return sections(lines, /^ {1,3}:?(?<line>\d+) {2,}(?<message>\S.*)/, /^(?! {6})/).flatMap((section): Sighting[] => {
      const { path } = fileAt(section.head);
      const { line, message } = section.fields;
      return path
        ? [{ kind: "typecheck", tool: "phpstan", path, line: toNumber(line), message, lines: linesOf(section) }]
        : [];
    });
  },
};

const FORMATTERS = /format|fmt|black|isort|prettier|whitespace|end-of-file|line-ending/;

/** A hook that failed, where no other reader knows what it printed. */
const preCommit: Reader = {
  cue: /^- hook id: /m,
  read: (lines) =>
    sections(
      lines,
      /^(?<name>.+?)\.{3,}Failed$/,
      /\.{3}(?:\(no files to check\))?(?:Passed|Skipped)$|^pre-commit hook/,
    ).map((section) => {
      const { id = "" } = fieldsIn(section.body, /^- hook id: (?<id>\S+)/);
      return {
        kind: FORMATTERS.test(id) ? "format" : /mypy|pyright|tsc/.test(id) ? "typecheck" : "lint",
        tool: "pre-commit",
        message: `The hook ${id} failed`,
        lines: linesOf(section),
        wrapsAnother: true,
        rerun: shellWords("pre-commit", "run", id, "--all-files"),
      };
    }),
};

const pythonLint = (tool: string, cue: RegExp, ...command: string[]) =>
  diagnostics({
    tool,
    kind: "lint",
    cue,
    pattern: at("pyi?|ipynb", /:(?:cell \d+:)?(?<line>\d+):\d+: (?<message>(?<rule>[A-Z]{1,5}\d{3,4}) .+)/),
    continues: /\s*(?:\d+ *)?\|/,
    rerun: onFile(...command),
  });

export const LINTERS: Reader[] = [
  stylish,
  biome,
  oxlint,
  shellcheck,
  bandit,
  flutter,
  phpstan,
  preCommit,
  // The two print alike, and only Ruff sums up. The first reader to find a diagnostic names its tool.
  pythonLint("ruff", /^Found \d+ errors?(?:\.| \()|\[\*\]|^\s*\d* *\|/m, "ruff", "check"),
  pythonLint("flake8", /:\d+: [A-Z]{1,5}\d{3}/, "flake8"),
  diagnostics({
    tool: "pylint",
    kind: "lint",
    pattern: at("py", /:(?<line>\d+):\d+: (?<message>(?<rule>[CRWEF]\d{4}): .+)/),
    rerun: onFile("pylint"),
  }),
  diagnostics({
    tool: "golangci-lint",
    kind: "lint",
    pattern: at("go", /:(?<line>\d+)(?::\d+)?: (?<message>.+ \((?<rule>(?!typecheck|compile)\w+)\))$/, /(?:Error: )?/),
    continues: /\t|\s*\^/,
    rerun: () => "golangci-lint run",
  }),
  diagnostics({
    tool: "rubocop",
    kind: "lint",
    pattern:
      /^(?<path>[^\s:]+):(?<line>\d+):\d+: [CWEF]: (?:\[Correctable\] )?(?<message>(?:(?<rule>\w+\/[\w/]+): )?.+)/,
    continues: /\s/,
    rerun: onFile("bundle", "exec", "rubocop"),
  }),
  diagnostics({
    tool: "markdownlint",
    kind: "lint",
    pattern: at("mdx?", /:(?<line>\d+)(?::\d+)?:? (?:error )?(?<message>(?<rule>MD\d{3})\/.+)/),
    rerun: onFile("npx", "markdownlint-cli"),
  }),
  diagnostics({
    tool: "checkstyle",
    kind: "lint",
    pattern: at(
      "java",
      /:\[?(?<line>\d+)(?:[:,]\d+)?(?:\] |: )(?<message>\(\w+\) \w+: .+|.+ \[(?<rule>\w+)\]$)/,
      /(?:\[ant:checkstyle\] )?\[ERROR\] /,
    ),
  }),
  diagnostics({
    tool: "android lint",
    kind: "lint",
    pattern: at("kts?|java|xml|gradle", /:(?<line>\d+): Error: (?<message>.+ \[(?<rule>\w+)[\w. ]*\])$/),
  }),
  diagnostics({
    tool: "ktlint",
    kind: "lint",
    pattern: at("kts?", /:(?<line>\d+):\d+:? (?<message>.+ [[(](?<rule>[\w:-]+)[\])])$/),
  }),
  diagnostics({
    tool: "swiftlint",
    kind: "lint",
    pattern: at("swift", /:(?<line>\d+):(?:\d+:)? error: (?<message>.+ Violation: .+ \((?<rule>\w+)\))$/),
  }),
  diagnostics({
    tool: "actionlint",
    kind: "lint",
    pattern: at("ya?ml", /:(?<line>\d+):\d+: (?<message>.+ \[(?<rule>[\w-]+)\])$/),
    continues: /\s*(?:\d+ *)?\|/,
  }),
  diagnostics({
    tool: "hadolint",
    kind: "lint",
    pattern: /^(?<path>\S*Dockerfile[\w.-]*):(?<line>\d+) (?<message>(?<rule>(?:DL|SC)\d{4}) .+)/,
  }),
  diagnostics({
    tool: "dart analyze",
    kind: "lint",
    cue: /\.dart:\d/,
    pattern: /^\s*(?:error|warning|info) - (?<path>\S+\.dart):(?<line>\d+):\d+ - (?<message>.+) - (?<rule>\w+)$/,
  }),
  diagnostics({
    tool: "codespell",
    kind: "lint",
    pattern: /^(?<path>[^\s:]+):(?<line>\d+): (?<message>\S+ (?<rule>==>) .+)/,
  }),
];
