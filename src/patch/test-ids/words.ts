/** The words of a name or a label in lower-case ASCII: `saveDraft` and "Sauvé!" give `save draft` and `sauve`. */
export function wordsOf(text: string): string[] {
  const plain = text
    .replace(/&#?\w+;/g, " ")
    .normalize("NFKD")
    .replace(/[\p{M}'’]/gu, "")
    .replaceAll("ß", "ss")
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z]{2})/g, "$1$3 $2$4");
  return plain.toLowerCase().match(/[a-z\d]+/g) ?? [];
}

/** The words of a label, in which `GitHub` is one. */
export function wordsOfProse(text: string): string[] {
  return wordsOf(text.toLowerCase().replace(/\b(or )?(click|tap) here( to)?\b/, " "));
}

/** What a programmer calls things that say nothing of one element. */
const FILLER = new Set(
  "on handle handler click clicked e event this props rest attrs children value target current null undefined true false void to href paths id".split(
    " ",
  ),
);

/** The telling words of an expression: its text or translation key, or else the thing that it names or calls. */
export function wordsOfCode(code: string): string[] {
  const body = code.replace(/^[^]*?=>\s*\{?/, "").trim();
  const key =
    /(?:\b(?:t|\$t|_|translate|formatMessage)\(\s*(?:\{\s*id:\s*)?|^)["']([\w.:-]+)["']\s*(?:[,)}]|\|\s*transl)/.exec(
      body,
    )?.[1];
  if (key)
    return wordsOf(key.split(/[.:]/).findLast((part) => !/^(label|title|text|placeholder|button)$/.test(part)) ?? key);
  const named = /^[!\s]*([\w$]+(?:[?!]?\.[\w$]+)*)/.exec(body)?.[1] ?? "";
  const isChoice = /^[^(]*(\(\))?[^(]*\s\?\s/.test(body);
  const isCarrier = /(^|\.)(\$?emit|register|navigate|push|dispatch|url_for|url|route|get)$/.test(named);
  const literals = [...body.matchAll(/(["'`])((?:(?!\1)[^])*)\1/g)].map(([, , text = ""]) =>
    text.replace(/\$\{[^}]*\}/g, " "),
  );
  // Of `busy ? "Saving" : "Save"`, the second is how it looks at rest.
  const literal = isChoice ? literals.at(-1) : isCarrier || !named ? literals[0] : undefined;
  if (literal !== undefined) return wordsOf(literal);
  const parts = named.split(".").filter((part) => !/^(emit|getHref|bind|mutate|toString)$/.test(part));
  // `cart.clear` needs both its parts, and `query.fetchNextPage` only the last.
  return parts
    .slice(wordsOf(parts.at(-1) ?? "").length > 1 ? -1 : -2)
    .flatMap(wordsOf)
    .filter((word) => !FILLER.has(word));
}
