import type { Language } from "../../../code/languages.ts";
import type { CodeFile, Test } from "../../../code/model.ts";

interface Insertion {
  at: number;
  text: string;
}

const REASON = '"Pending: the behaviour is not there yet"';

/** How each language's runners are told not to run a test. */
const MARKS: Record<Language, (test: Test, file: CodeFile) => Insertion[]> = {
  javascript(test, { source }) {
    const callee = /^[\w$]+/.exec(source.slice(test.at))?.[0] ?? "";
    return [
      above(test, source.text, `// ${REASON.slice(1, -1)}.`),
      { at: test.at.start + callee.length, text: ".skip" },
    ];
  },
  python(test, { source: { text }, imports }) {
    const has = (name: string) => imports.some(({ from, local }) => from === name && local === name);
    if (!has("pytest") && /\bunittest\b|TestCase\b/.test(text)) {
      return [
        above(test, text, `@unittest.skip(${REASON})`),
        ...(has("unittest") ? [] : [importing("unittest", text)]),
      ];
    }
    const mark = above(test, text, `@pytest.mark.skip(reason=${REASON})`);
    return has("pytest") ? [mark] : [mark, importing("pytest", text)];
  },
  go: (test, { source }) => first(test, source.text, `${goSkipper(test, source.slice(test.at))}Skip(${REASON})`),
  ruby: (test, { source }) => first(test, source.text, `skip ${REASON}`),
  java(test, { source: { text } }) {
    const annotation = text.includes("org.junit.jupiter") ? "org.junit.jupiter.api.Disabled" : "org.junit.Ignore";
    return [above(test, text, `@${annotation}(${REASON})`)];
  },
  rust: (test, { source }) => [above(test, source.text, `#[ignore = ${REASON}]`)],
};

/** A file's text, with these tests marked as not to run. */
export function withPending(file: CodeFile, tests: readonly Test[]): string {
  const insertions = tests.flatMap((test) => MARKS[file.language](test, file));
  return [...new Map(insertions.map((one) => [`${one.at} ${one.text}`, one])).values()]
    .sort((a, b) => b.at - a.at)
    .reduce((text, { at, text: added }) => text.slice(0, at) + added + text.slice(at), file.source.text);
}

/** What has the function `Skip`: a testify suite's `T()`, the test's own parameter, or Ginkgo. */
function goSkipper({ routine }: Test, text: string): string {
  const suite = /^func \((\w+) /.exec(text)?.[1];
  if (suite) return `${suite}.T().`;
  return text.startsWith("func ") ? `${routine?.params[0] ?? "t"}.` : (/^\w+\./.exec(text)?.[0] ?? "");
}

/** What stands before an offset on its line. */
function leadOf(at: number, text: string): string {
  return text.slice(text.lastIndexOf("\n", at - 1) + 1, at);
}

/** As the first statement of the test's body, which may be all on one line. */
function first({ routine }: Test, text: string, statement: string): Insertion[] {
  const at = routine?.body.statements[0]?.start;
  if (at === undefined) return [];
  const lead = leadOf(at, text);
  return [{ at, text: statement + (lead.trim() ? "; " : `\n${lead}`) }];
}

function above(test: Test, text: string, line: string): Insertion {
  return { at: test.at.start, text: `${line}\n${/^\s*/.exec(leadOf(test.at.start, text))?.[0] ?? ""}` };
}

function importing(module: string, text: string): Insertion {
  const first = /^(import |from (?!__future__))/m.exec(text) ?? /^(@|def |async |class )/m.exec(text);
  return { at: first?.index ?? 0, text: `import ${module}\n` };
}
