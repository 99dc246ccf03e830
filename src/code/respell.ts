import type { Language } from "./languages.ts";

// Valid code that the grammars cannot read, each with a spelling of the same length that they can. Every offset stays,
// and a node's text is still taken from the file itself.

type Respelling = [pattern: RegExp, respell: (found: string) => string];

const blank = (found: string) => " ".repeat(found.length);
const asName = (found: string) => "_".repeat(found.length);

const RESPELLINGS: Partial<Record<Language, Respelling[]>> = {
  javascript: [
    // importOriginal<typeof import("a")>() and import("a").Cart[]
    [/(?<=typeof )import\([^()\n]*\)|\bimport\([^()\n]*\)(?=\.[A-Z])/g, asName],
    // export type * and import defer *
    [/(?<=export )type(?= \*)|(?<=import )defer(?= \*)/g, blank],
    // from "a.json" assert { type: "json" }
    [/(?<=["'] )(with|assert) \{[^{}\n]*\}/g, blank],
    // for (using a of b)
    [/(?<=for \()(await )?using(?= )/g, (found) => "const".padEnd(found.length)],
    // interface Box<in out T>
    [/(?<=<|, )(in out|in|out)(?= [A-Z])/g, blank],
    // sql<Row[]>`…`
    [/(?<=\w)<[\w\s,.:;[\]{}|?]{1,200}>(?=`)/g, (found) => found.replace(/./g, " ")],
    // <a href="?a=1&b=2">Q&A</a>
    [/(?<!&)&(?!&|#?\w+;)/g, () => "|"],
    // <label class="a" for="b">
    [/(?<=\s)(class|for)(?==["'{])/g, asName],
  ],
  // new(3)
  go: [[/\bnew(?=\([\d"'`-])/g, asName]],
  // import module java.base;
  java: [[/(?<=^import )module(?= \w)/gm, blank]],
  // The snapshot macro `str!`, which the grammar takes for the type.
  rust: [[/\bstr(?=!)/g, () => "Str"]],
};

/** For a text that did not parse. It is the same text if nothing in it is a known gap of the grammar. */
export function respell(text: string, language: Language | undefined): string {
  const respellings = (language && RESPELLINGS[language]) ?? [];
  return respellings.reduce((spelled, [pattern, replace]) => spelled.replace(pattern, replace), text);
}
