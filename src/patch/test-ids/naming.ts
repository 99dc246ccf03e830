import { ancestorsOf, type Attribute, attributeOf, descendantsOf, type Tag } from "./markup.ts";
import { wordsOf, wordsOfCode, wordsOfProse } from "./words.ts";

const MAX_WORDS = 4;
const FIELDS = new Set(["input", "textarea", "select", "checkbox", "radio", "slider"]);
/** Files and folders that are named for their place in a framework, and not for their content. */
const STOCK = /^(index|page|route|layout|main|src|public|static|templates?|views?|pages|components?|routes|www)$/;
/** In a component's name these tell its library or its look, as in `mat-icon-button`, and not its purpose. */
const LIBRARY_WORD = /^(\w{1,3}|base|icon|router|nuxt|next|styled|custom|primary|secondary|loading|text)$/;
const LOOSE_END = /^(a|an|the|to|of|for|and|or|with|your|by|is)$/;

/** The first part of an id: the component, or else the file. */
export function contextOf(tag: Tag, path: string): string[] {
  const places = path
    .replace(/\.[^/]*$/, "")
    .split("/")
    .filter((part) => !/^[[(]/.test(part))
    .reverse();
  const names = [tag.owner ?? "", ...places].map(wordsOf);
  const words = names.find((name) => name.length > 0 && !STOCK.test(name.join("-"))) ?? ["home"];
  return words.filter((word, index) => index === 0 || !/^(component|page|route|view)$/.test(word)).slice(0, MAX_WORDS);
}

/** The middle part: what tells the element from its neighbours. `tags` are all those of its file. */
export function descriptionOf(tag: Tag, kind: string, tags: readonly Tag[]): string[] {
  const clues = kind === "form" ? formClues(tag) : FIELDS.has(kind) ? fieldClues(tag, kind, tags) : actionClues(tag);
  for (const clue of clues) {
    const words = clue.filter((word) => word !== kind && word !== "btn").slice(0, MAX_WORDS);
    while (words.length > 2 && LOOSE_END.test(words.at(-1) ?? "")) words.pop();
    if (words.length > 0) return words;
  }
  return [];
}

function formClues(form: Tag): string[][] {
  const submit = descendantsOf(form).find((tag) => attributeOf(tag, "type")?.text === "submit");
  const named = wordsIn(form, "arialabel", "name", "id");
  return [
    ...named,
    ...(submit ? [ownWords(submit), ...wordsIn(submit, "value")] : []),
    ...wordsIn(form, "action", "onsubmit", "onngsubmit", "formgroup"),
  ];
}

/** A field's name outlasts its label, and is the same in each language. */
function fieldClues(tag: Tag, kind: string, tags: readonly Tag[]): string[][] {
  const registered = tag.attributes.flatMap(({ code }) => /\bregister\(\s*["']([^"']+)/.exec(code ?? "")?.[1] ?? []);
  const names = [...textsIn(tag, "name", "formcontrolname"), ...registered].map(wordsOf);
  const [choice = ""] = kind === "radio" || kind === "checkbox" ? textsIn(tag, "value") : [];
  const id = attributeOf(tag, "id")?.text;
  const label =
    tags.find((other) => id !== undefined && attributeOf(other, "for", "htmlfor")?.text === id) ??
    ancestorsOf(tag).find(({ name }) => name === "label");
  const models = ["vmodel", "ngmodel", "formcontrol"].flatMap((name) => attributeOf(tag, name) ?? []);
  return [
    ...names.map((name) => [...name, ...wordsOf(choice)]),
    ...wordsIn(tag, "arialabel", "label"),
    label ? wordsOfProse(label.content.map(({ text = "" }) => text).join(" ")) : [],
    ...textsIn(tag, "id").map(wordsOf),
    ...models.map(({ code = "", text }) => wordsOf((text ?? code).replace(/^.*\./, ""))),
    ...wordsIn(tag, "placeholder", "title"),
    tag.name === "input" || tag.isComponent ? ownWords(tag) : [],
    ...wordsIn(tag, "value", "checked", "name", "onchange"),
    ...textsIn(tag, "type").map(wordsOf),
  ];
}

function actionClues(tag: Tag): string[][] {
  const inside = descendantsOf(tag);
  const icons = inside.flatMap((inner) => [
    ...wordsIn(inner, "alt", "arialabel"),
    /icon/i.test(inner.name) ? wordsOf(inner.name).filter((word) => word !== "icon") : [],
  ]);
  return [
    ...wordsIn(tag, "arialabel"),
    ownWords(tag),
    ...wordsIn(tag, "label", "title", "alt", ...(tag.name === "input" ? ["value"] : [])),
    ...textsIn(tag, "name", "id").map(wordsOf),
    tag.isComponent
      ? wordsOf(tag.name)
          .slice(0, -1)
          .filter((word) => !LIBRARY_WORD.test(word))
      : [],
    ...[tag, ...inside].flatMap(({ content }) =>
      content.map(({ code = "" }) => (isWording(code) ? wordsOfCode(code) : [])),
    ),
    ...wordsIn(tag, "onclick", "ngclick"),
    ...["href", "to", "routerlink"].map((name) => destinationOf(attributeOf(tag, name))),
    ...icons,
    textsIn(tag, "type").filter((type) => type === "submit"),
    ...tag.content.map(({ code = "" }) => wordsOfCode(code)),
    ...textsIn(tag, "class", "classname").map((names) => wordsOf(names.split(" ", 1)[0] ?? "")),
  ];
}

const isWording = (code: string) => /["']/.test(code);

/** The fixed words in and below an element. An icon font's ligature counts only where there are no others. */
function ownWords(tag: Tag): string[] {
  const all = [tag, ...descendantsOf(tag)].filter(({ name }) => !/^(svg|style|script|option)$/.test(name));
  const wordsAmong = (tags: Tag[]) =>
    tags.flatMap(({ content }) => content.flatMap(({ text = "" }) => wordsOfProse(text)));
  const words = wordsAmong(all.filter(({ name }) => !/icon$/.test(name)));
  return words.length > 0 ? words : wordsAmong(all);
}

function destinationOf(attribute: Attribute | undefined): string[] {
  if (attribute?.text === undefined) return wordsOfCode(attribute?.code ?? "");
  const path = attribute.text.replace(/^\w+:(\/\/)?(www\.)?|\?.*|\.html?$/g, "");
  return path === "/" ? ["home"] : wordsOf(path.split("/").findLast((part) => /[a-z]/i.test(part)) ?? "");
}

function textsIn(tag: Tag, ...names: string[]): string[] {
  return names.flatMap((name) => attributeOf(tag, name)?.text ?? []);
}

function wordsIn(tag: Tag, ...names: string[]): string[][] {
  return names
    .flatMap((name) => attributeOf(tag, name) ?? [])
    .map(({ text, code = "" }) => (text === undefined ? wordsOfCode(code) : wordsOf(text)));
}
