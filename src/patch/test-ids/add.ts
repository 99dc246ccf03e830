import { Source } from "../../code/source.ts";
import { hasSpread, kindOf } from "./kinds.ts";
import { idAttributeOf, type Tag, TEST_ID } from "./markup.ts";
import { contextOf, descriptionOf } from "./naming.ts";
import { RawText } from "./raw-text.ts";
import { readMarkup } from "./read.ts";

export interface TestId {
  id: string;
  path: string;
  line: number;
  element: string;
  isRepeated: boolean;
}

export interface MarkedFile {
  path: string;
  /** With the new ids. */
  bytes: Uint8Array;
  added: TestId[];
  /** The ids that were written out on its interactive elements already. */
  existing: string[];
  /** Why the file, or an element of it, is left alone. */
  notes: string[];
}

/** Gives each interactive element of a file an id, if it has none. */
export async function addTestIds(path: string, bytes: Uint8Array): Promise<MarkedFile> {
  const file: MarkedFile = { path, bytes, added: [], existing: [], notes: [] };
  const raw = RawText.of(bytes);
  if (!raw) return file;
  const { tags, problem } = await readMarkup(path, raw.text);
  if (!tags) return { ...file, notes: [problem] };

  const source = new Source(path, raw.text.replace(/\r(?!\n)/g, "\n"));
  const taken = new Set(tags.flatMap(idsIn));
  const usualQuote = usualQuoteOf(tags, raw.text);
  const edits = tags.flatMap((tag) => {
    const [kind, own] = [kindOf(tag), idAttributeOf(tag)];
    if (kind && own?.text) file.existing.push(own.text);
    if (!kind || own) return [];
    const line = source.lineAt(tag.start);
    const description = descriptionOf(tag, kind, tags);
    if (isWrapper(tag, description)) {
      file.notes.push(`the ${tag.name} at line ${line} takes its attributes from its callers`);
      return [];
    }
    const id = freeId(contextOf(tag, path), description, kind, taken);
    taken.add(id);
    file.added.push({ id, path, line, element: tag.name, isRepeated: tag.isRepeated });
    const quote = tag.quote ?? usualQuote;
    return { start: tag.slot, end: tag.slot, text: `${gapAt(tag, raw.text)}${TEST_ID}=${quote}${id}${quote}` };
  });
  return { ...file, bytes: raw.edited(edits) };
}

/** The ids that a tag may have. A bound one may be any of the texts in its code. */
export function idsIn(tag: Tag): string[] {
  const { text, code = "" } = idAttributeOf(tag) ?? {};
  return text === undefined ? (code.match(/[\w-]+/g) ?? []) : [text];
}

/** An id in a shared `Button` would be on every button of the application. */
function isWrapper(tag: Tag, description: readonly string[]): boolean {
  const hasWords = tag.content.some(({ text }) => text?.trim());
  const passesOn = tag.attributes.some(
    ({ name, code = "" }) => name === "" && /\b(props|rest|other|\$attrs)/i.test(code),
  );
  const hasName = tag.attributes.some(
    ({ name, text }) => text && !/^(class|className|type|role|variant|size)$/.test(name),
  );
  return hasSpread(tag) && (description.length === 0 || (passesOn && !hasWords && !hasName));
}

function freeId(context: string[], description: string[], kind: string, taken: ReadonlySet<string>): string {
  const where = context.length > 1 && context.at(-1) === kind ? context.slice(0, -1) : context;
  const stem = [...where, ...(description.length > 0 ? description : ["main"])].join("-");
  for (let count = 1; ; count++) {
    const id = `${stem}${count > 1 ? `-${count}` : ""}-${kind}`;
    if (!taken.has(id)) return id;
  }
}

/** A line of its own where the tag's attributes have theirs, and else a space. */
function gapAt({ attributes, slot, start }: Tag, text: string): string {
  const neighbour = attributes.findLast(({ end }) => end <= slot) ?? attributes[0];
  return /(\r\n|\r|\n)[ \t]*$/.exec(text.slice(start, neighbour?.start ?? start))?.[0] ?? " ";
}

function usualQuoteOf(tags: readonly Tag[], text: string): string {
  const ends = tags.flatMap(({ attributes }) => attributes.map(({ end }) => text[end - 1]));
  const count = (quote: string) => ends.filter((last) => last === quote).length;
  return count("'") > count('"') ? "'" : '"';
}
