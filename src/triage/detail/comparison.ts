import { truncate } from "../../support/text.ts";

export interface Comparison {
  expected?: string;
  actual?: string;
}

const MAX_VALUE_LENGTH = 500;

const EXPECTED =
  /^(?:expected|wanted|want|right)(?: (?:value|string|substring|pattern|length|path|to contain|number of calls))? ?: +(.+)/i;
const ACTUAL =
  /^(?:received|actual|got|but was|left)(?: (?:value|string|message|length|array|number of calls))? ?: +(.+)/i;

/** Messages that hold both values. */
const SENTENCES = [
  /expected: ?<(?<expected>.*?)> but was: ?<(?<actual>.*)>/i,
  /expected \[(?<expected>.*?)\] but found \[(?<actual>.*)\]/,
  /Expected:<(?<expected>.*?)>\. Actual:<(?<actual>.*)>/,
  /XCTAssertEqual failed: \("(?<actual>.*?)"\) is not equal to \("(?<expected>.*)"\)/,
  /^Failed asserting that (?<actual>.+?) (?:matches expected|is identical to|is) (?<expected>.+)\.$/,
  /^(?:\w*Error: )?[Ee]xpected (?<actual>(?!\$).+?) to (?:be|(?:deeply |strictly )?equal) (?<expected>.+?)(?: \/\/ .*|\.)?$/,
  /^(?:AssertionError: )?assert (?<actual>.+?) (?:==|is) (?<expected>.+)/,
  /^AssertionError(?: \[ERR_ASSERTION\])?: (?<actual>.+?) [!=]= (?<expected>.+?)(?: : .*)?$/,
  /^(?<actual>\S+|'.*') !== (?<expected>\S+|'.*')$/,
  /(?: =|\bgot:?) (?<actual>[^=]{1,200}?)[,;]? (?:want|wanted|expected):? (?<expected>.+)/,
  /\b(?:[Ee]xpected|want):? (?<expected>(?!no ).{1,200}?)[,;]? (?:but )?got:? (?<actual>.+)/,
  /^(?<actual>.{1,200}?) (?:did not equal|was not equal to) (?<expected>.+?)(?: \(\w+\.scala:\d+\))?$/,
];

/** The legend above a diff says which sign marks the expected value. */
const MINUS_IS_EXPECTED = /^-+ (?:Expected|Snapshot)\b|^\+ actual - expected|\(-want,? \+got\)/;
const PLUS_IS_EXPECTED =
  /^\+ expected - actual|\(- actual, \+ expected\)|\[Diff\] Actual \/ Expected|\(-got,? \+want\)/;
const LEGEND = /^[+-]+ (?:Expected|Received|Actual|Snapshot)\b|^@@/;

/** The two values that an assertion compared, from the lines of its failure. */
export function comparisonIn(lines: readonly string[]): Comparison {
  // pytest marks what it worked out with an E, apart from the source that it quotes.
  const worked = lines.filter((text) => text.startsWith("E  "));
  const texts = (worked.length > 0 ? worked : lines).map((text) => text.replace(/^E {2,}|^\[\w+\]/, "").trim());
  const { expected, actual } = labelled(texts) ?? diffed(texts) ?? inSentence(texts) ?? {};
  if (expected === undefined || actual === undefined) return {};
  return { expected: truncate(expected, MAX_VALUE_LENGTH), actual: truncate(actual, MAX_VALUE_LENGTH) };
}

function labelled(texts: string[]): Comparison | undefined {
  const [expected, actual] = [EXPECTED, ACTUAL].map((label) =>
    texts.map((text) => label.exec(text)?.[1]?.replace(/,$/, "")).find(Boolean),
  );
  return expected && actual && !/^(?:\[\w+\]|[[{])$/.test(expected) ? { expected, actual } : undefined;
}

/** Of a diff, just the lines that differ. */
function diffed(texts: string[]): Comparison | undefined {
  const at = texts.findIndex((text) => MINUS_IS_EXPECTED.test(text) || PLUS_IS_EXPECTED.test(text));
  if (at < 0) return undefined;
  // Bun puts the legend under the diff.
  const isUnder = /^at /.test(texts.slice(at + 2).find(Boolean) ?? "");
  const rest = isUnder ? texts.slice(0, at) : texts.slice(at + 1);
  const end = rest.findIndex((text) => PLUS_IS_EXPECTED.test(text) || /^(?:at |❯ |Call log:)/.test(text));
  const diff = rest.slice(0, end < 0 ? undefined : end).filter((text) => !LEGEND.test(text));
  const side = (sign: string) => diff.flatMap((text) => (text.startsWith(sign) ? text.slice(1).trim() : [])).join("\n");
  const [minus, plus] = [side("-"), side("+")];
  if (!minus && !plus) return undefined;
  return MINUS_IS_EXPECTED.test(texts[at] ?? "")
    ? { expected: minus, actual: plus }
    : { expected: plus, actual: minus };
}

function inSentence(texts: string[]): Comparison | undefined {
  for (const text of texts.slice(0, 60)) {
    for (const sentence of SENTENCES) {
      const groups = sentence.exec(text.slice(0, 400))?.groups;
      if (groups) return { expected: groups.expected, actual: groups.actual };
    }
  }
  return undefined;
}
