export const SLASH_COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/;
export const HASH_COMMENT = /#.*/;
/** Ends with its line at the latest, so that a stray apostrophe hides nothing beyond. */
export const QUOTED = /"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'/;
export const TRIPLE_QUOTED = /"""[^]*?"""|'''[^]*?'''/;

/** Matches whichever pattern starts first, so that a comment or string swallows what only looks like code inside it. */
export function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join("|"), "g");
}

/** The first group of every match that has one. */
export function captures(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].flatMap((match) => match[1] ?? []);
}
