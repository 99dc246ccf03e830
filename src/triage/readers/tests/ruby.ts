import { fieldsIn, linesOf, type Reader, sections, type Sighting, toNumber } from "../reader.ts";
import { shellWords } from "../rerun.ts";

const RSPEC_RERUN = /^rspec '?(?<target>(?<file>[^\s:[]+)(?::(?<line>\d+)|\[[\d:]+\]))'? # (?<name>.+)/;

export const rspec: Reader = {
  cue: /Failure\/Error:|^rspec \S+ # |^An error occurred while loading/m,
  read(lines) {
    const listed = sections(lines, RSPEC_RERUN, /^/);
    const byName = new Map(listed.map((entry) => [entry.fields.name, entry]));
    const detailed = sections(lines, /^Failures:$/, /^Finished in |^Pending:/).flatMap(({ body }) =>
      sections(body, /^ {2}\d+\) (?<name>.+)/),
    );
    const failed = (detailed.length > 0 ? detailed : listed).map((section): Sighting => {
      const entry = byName.get(section.fields.name);
      const { target, file, line } = entry?.fields ?? {};
      const said = section.body
        .map(({ text }) => text.trim())
        .filter((text) => text && !/^(?:Failure\/Error:|# |\(compared)/.test(text));
      return {
        kind: "test",
        tool: "rspec",
        test: section.fields.name,
        testFile: file,
        line: toNumber(line),
        message: said.slice(0, 2).join(" ") || undefined,
        lines: [...new Set([...linesOf(section), ...(entry ? [entry.head] : [])])],
        key: entry && [entry.head],
        rerun: shellWords("bundle", "exec", "rspec", ...(target ? [target] : ["-e", section.fields.name])),
      };
    });
    const unloaded = sections(
      lines,
      /^An error occurred while loading (?<file>\S+)\.$/,
      /^(?:Finished in|No examples)/,
    ).map((section): Sighting => {
      const [error] = sections(section.body, /^[A-Z][\w:]+:$/);
      const message = error && `${error.head.text} ${error.body[0]?.text ?? ""}`;
      return { kind: "test", tool: "rspec", testFile: section.fields.file, message, lines: linesOf(section) };
    });
    return [...unloaded, ...failed];
  },
};

export const minitest: Reader = {
  cue: /^\s*(?:\d+\) )?(?:Failure|Error):$/m,
  read: (lines) =>
    sections(
      lines,
      /^\s*(?:\d+\) )?(?:Failure|Error):$/,
      /^\d+ (?:runs|tests), |^Finished in |^[.EFS]+$|^\s*\d+\) Skipped/,
    ).flatMap(({ body }): Sighting[] => {
      const { test, name, file, line } = fieldsIn(
        body.slice(0, 1),
        /^(?<test>\S.*#(?<name>test_.*?))(?: \[(?<file>.+):(?<line>\d+)\])?:$/,
      );
      if (!test) return [];
      const { rails } = fieldsIn(body, /^(?:bin\/)?rails test (?<rails>\S+)/);
      const rerun = rails
        ? shellWords("bin/rails", "test", rails)
        : shellWords("bundle", "exec", "rake", "test", `TESTOPTS=--name=${name ?? ""}`);
      return [{ kind: "test", tool: "minitest", test, testFile: file, line: toNumber(line), lines: body, rerun }];
    }),
};
