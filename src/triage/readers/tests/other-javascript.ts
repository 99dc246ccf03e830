import { headedTests, linesOf, type Reader, sections, testName } from "../reader.ts";
import { shellWords } from "../rerun.ts";

export const deno: Reader = {
  cue: /^ ?ERRORS$/m,
  read: (lines) =>
    sections(lines, /^ ?ERRORS$/, /^ ?FAILURES$/)
      .flatMap(({ body }) =>
        sections(body, /^(?:(?<name>\S.*) => (?<file>\S+):(?<line>\d+):\d+|(?<broken>\S+) \(uncaught error\))$/),
      )
      .map((section) => {
        const { name, file, line, broken } = section.fields;
        const parts = name?.split(" ... ");
        // A test that a library registers is placed in that library.
        const own = broken ?? (file?.startsWith(".") && !file.includes("node_modules") ? file : undefined);
        return {
          kind: "test",
          tool: "deno test",
          test: parts && testName(parts),
          testFile: own,
          line: own && line ? Number(line) : undefined,
          lines: linesOf(section),
          rerun: shellWords("deno", "test", own, parts && "--filter", parts?.[0]),
        };
      }),
};

export const ava: Reader = {
  cue: /✘ \[fail\]: /,
  read(lines) {
    const listed = sections(lines, /^\s*✘ \[fail\]: (?<title>.+)/, /^/);
    const blocks = sections(lines, /^ {2}─$/).flatMap(({ body }) => body);
    // The list puts the error's message after the title; the details have the title alone.
    const titles = blocks.filter(
      ({ text }) =>
        /^ {2}\S/.test(text) &&
        listed.slice(0, 100).some(({ fields }) => `${fields.title ?? ""} `.startsWith(`${text.trim()} `)),
    );
    if (titles.length === 0)
      return listed.map(({ head, fields }) => ({ kind: "test", tool: "ava", test: fields.title, lines: [head] }));
    return titles.map((title, at) => {
      const test = title.text.trim();
      const own = blocks.slice(blocks.indexOf(title), titles[at + 1] && blocks.indexOf(titles[at + 1] ?? title));
      const details = own.filter(({ text }) => !/^\s+\d+: /.test(text));
      return {
        kind: "test",
        tool: "ava",
        test,
        lines: details,
        rerun: shellWords("npx", "ava", "--match", test.split(" › ").at(-1)),
      };
    });
  },
};

export const jasmine: Reader = {
  cue: /^\d+ specs?, \d+ failure|^Executed \d+ of \d+ specs?/m,
  read: (lines) =>
    sections(lines, /^Failures:$|^\*\s+Failures\s+\*$/, /^Pending:|^\d+ specs?, |^Executed \d|^\*\s+Pending/)
      .flatMap(({ body }) => sections(body, /^\d+\) (?<test>.+)/))
      .map((section) => {
        const { test = "" } = section.fields;
        return {
          kind: "test",
          tool: "jasmine",
          test,
          lines: linesOf(section),
          rerun: shellWords("npx", "jasmine", `--filter=${test}`),
        };
      }),
};

export const karma = headedTests({
  tool: "karma",
  cue: /\) .* FAILED$/m,
  start: /^(?:Chrom|Firefox|HeadlessChrome|Safari|Edge|PhantomJS|Electron)[^(]{0,40}\([^)]{1,40}\) (?<test>.+) FAILED$/,
  end: /^\S/,
});
