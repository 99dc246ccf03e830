const FILLER = new Set(
  `a an the and or of to in on at by for from with as is are be been was it its this that their they them his her i we you my our
  can could should must shall will would may able does do has have get gets given when then if so want wants need needs
  user users system test tests spec works work correctly properly successfully`.split(/\s+/),
);
const NEGATIONS =
  /\b(not|no|never|cannot|without|(can|don|doesn|won|isn|mustn|shouldn)'?t|reject\w*|refus\w*|den(y|ies|ied)|prevent\w*|block\w*|fail\w*|error|throw\w*|rais\w*)\b/;
const NEGATION_WORD = /^(not|no|never|cannot|t)$/;

/** Text with a space wherever an identifier starts a new word. */
export function spaced(text: string): string {
  return text.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|_/g, " ");
}

/** The stems of the words that carry meaning. */
export function stemsOf(text: string): Set<string> {
  const joined = spaced(text)
    .toLowerCase()
    .replace(/\b(log|sign|check)(?:s|ged|ed|ging|ing)?[ -](in|out|up)\b/g, "$1$2");
  const words = joined.match(/\p{L}+|\d+/gu) ?? [];
  return new Set(words.filter((word) => !FILLER.has(word) && !NEGATION_WORD.test(word) && word !== "s").map(stem));
}

/** Crude, and enough: "applies", "applied" and "apply" only have to come out the same. */
function stem(word: string): string {
  if (word.length < 4) return word;
  const bare = word.replace(/(?<=..)(ie[sd]|ying)$/, "y").replace(/(?<=...)(ing|ed|(?<![su])s)$/, "");
  return bare.replace(/(?<=...)(e|ion)$/, "").replace(/(?<=..)(\p{L})\1$/u, "$1");
}

/** Whether it speaks of something that must not happen. */
export function isNegative(text: string): boolean {
  return NEGATIONS.test(spaced(text).toLowerCase());
}

/** Finds `AC-1` as `ac_1` and `AC1` too, in `spaced` text, but not in `AC-10` or `AC-1.2`. */
export function idPattern(id: string): RegExp | undefined {
  const parts = id.match(/[A-Za-z]+|\d+/g) ?? [];
  // A bare number or a plain word would match by chance.
  if (parts.length < 2 || !/[A-Za-z]/.test(id)) return undefined;
  const body = parts.map((part) => part.replace(/^0*(?=\d)/, "0*")).join("[-. ]?");
  return new RegExp(String.raw`(?<![A-Za-z\d])${body}(?![A-Za-z\d]|\.\d)`, "i");
}
