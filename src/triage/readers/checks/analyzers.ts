import { fieldsIn, linesOf, type Reader, sections, type Sighting, toNumber } from "../reader.ts";
import { at, diagnostics } from "./diagnostic.ts";

/** Terraform boxes each error. One that names a line of the configuration, and no provider's refusal, is a mistake in it. */
const terraform: Reader = {
  cue: /^│ +on \S+\.tf line \d/m,
  read: (lines) =>
    sections(lines, /^│ Error: (?<message>.+)/, /^(?!│)/).flatMap((section): Sighting[] => {
      const { path, line } = fieldsIn(section.body, /^│ +on (?<path>\S+\.tf) line (?<line>\d+)/);
      if (!path || section.body.some(({ text }) => /^│ +with \S+,$/.test(text))) return [];
      const told = linesOf(section).filter(({ text }) => text !== "│");
      const { message } = section.fields;
      return [
        {
          kind: "configuration",
          tool: "terraform",
          path,
          line: toNumber(line),
          message,
          lines: told,
          key: told.slice(0, 6),
          rerun: "terraform validate",
        },
      ];
    }),
};

export const ANALYZERS: Reader[] = [
  terraform,
  diagnostics({
    tool: "clang-tidy",
    kind: "lint",
    cue: /,-warnings-as-errors\]$/m,
    pattern: at(
      "c|cc|cpp|cxx|h|hh|hpp",
      /:(?<line>\d+):\d+: error: (?<message>.+ \[(?<rule>[\w.-]+)[\w.,-]*,-warnings-as-errors\])$/,
    ),
    continues: /\s*(?:\d+ *)?\|/,
  }),
  diagnostics({
    tool: "cspell",
    kind: "lint",
    pattern: /^(?<path>[^\s:]+):(?<line>\d+):\d+ +- (?<message>(?<rule>Unknown|Forbidden|Misspelled) word \(.+)/,
  }),
  diagnostics({
    tool: "typos",
    kind: "lint",
    pattern: /^error: (?<message>`[^`\n]+` (?<rule>should be) `.+)/,
    continues: /\s*(?:\d+ *)?(?:-->|[|│╭╰])/,
  }),
];
