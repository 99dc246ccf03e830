/** A command line in which each word stays one word, whatever a log made it hold. */
export function shellWords(...words: (string | undefined)[]): string {
  return words.flatMap((word) => (word === undefined ? [] : shellWord(word))).join(" ");
}

function shellWord(word: string): string {
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  return /["$`\\!]/.test(word) ? `'${word.replaceAll("'", String.raw`'\''`)}'` : `"${word}"`;
}

/** A pattern that matches just this text, for runners that select tests by regular expression. */
export function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
