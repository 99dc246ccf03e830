const MAX_WORDS = 5;

function wordsOf(text: string): string[] {
  const words = text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .match(/[a-z][a-z\d]*/g);
  return (words ?? []).slice(0, MAX_WORDS);
}

export const kebabCase = (text: string) => wordsOf(text).join("-");
export const pascalCase = (text: string) =>
  wordsOf(text)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("");
export const lowerFirst = (name: string) => name.charAt(0).toLowerCase() + name.slice(1);

/** The first of `name("")`, `name("2")`, `name("3")` and so on that is free. */
export function freeName(name: (number: string) => string, isTaken: (name: string) => boolean): string {
  let count = 1;
  while (isTaken(name(count === 1 ? "" : String(count)))) count++;
  return name(count === 1 ? "" : String(count));
}
