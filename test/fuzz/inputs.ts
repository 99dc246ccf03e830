// Inputs made from good samples. Random text alone would never get past a parser's first check.
import fc from "fast-check";

const PIECES = [
  ...` \t\n\r\0\\/:.,-_=*#@&|~!?$"'\`<>()[]{}a1é…\ufeff\u2028\u202e\ud83d`,
  ...["\n\n", " \n", "a ", "a/", "a.", "a:", "1.", "- ", "> ", "*a", "[a](", "<a>", "```", "<!--", "-->", "../"],
  ...["-1", "1e999", "99999999999999999999", "null", "__proto__", "constructor", "$&", "%", "\x1b[31m", "\x1b]0;"],
  ...["@everyone", "#1", "![x](http://127.0.0.1/x)", "<img src=x>", "\n::error::x\n", "##[error]", "</details>"],
];

const place = fc.noBias(fc.nat(1_000_000));
const noise = fc.oneof({ arbitrary: fc.constantFrom(...PIECES), weight: 4 }, fc.string({ maxLength: 6 }));

/** A sample in which a few stretches are dropped, replaced, or copied from another sample. */
export function damaged(samples: string[]) {
  const sample = fc.constantFrom(...samples);
  const borrowed = fc
    .tuple(sample, place, fc.nat(200))
    .map(([text, at, length]) => text.substr(at % text.length, length));
  const edit = fc.tuple(place, fc.oneof(fc.nat(2), fc.nat(40)), fc.oneof(noise, noise, borrowed));
  return fc.tuple(sample, fc.array(edit, { maxLength: 4 })).map(([original, edits]) =>
    edits.reduce((text, [at, length, more]) => {
      const start = at % (text.length + 1);
      return text.slice(0, start) + more + text.slice(start + length);
    }, original),
  );
}

export interface Flood {
  before: string;
  unit: string;
  after: string;
}

/** A sample and something to repeat inside it, which is what makes a pattern backtrack or a parser recurse. */
export function floods(samples: string[]) {
  const own = fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 80 }));
  return fc
    .tuple(fc.constantFrom(...samples), place, fc.oneof(own, fc.constantFrom(...PIECES)), fc.constantFrom("", "!"))
    .map(([text, at, unit, end]): Flood => {
      const start = at % text.length;
      const repeated = typeof unit === "number" ? text.slice(start, start + unit) : unit;
      return { before: text.slice(0, start), unit: repeated, after: end + text.slice(start) };
    });
}

export function flooded({ before, unit, after }: Flood, length: number): string {
  return before + unit.repeat(Math.ceil(length / unit.length)) + after;
}
