import type { Change, ChangedFile } from "../../repo/change.ts";
import { quote } from "../../support/text.ts";
import { idsIn } from "./add.ts";
import { idAttributeOf, TEST_ID } from "./markup.ts";
import { RawText } from "./raw-text.ts";
import { readMarkup } from "./read.ts";

/** Each way in which a change is more than new, unique ids on elements that had none. */
export async function beyondTestIds(change: Change): Promise<string[]> {
  const flaws = change.files.map(async (file) => {
    const flaw = await flawOf(file, change);
    return flaw ? `${quote(file.path)} ${flaw}.` : [];
  });
  return (await Promise.all(flaws)).flat();
}

/** It parses the result, cuts out the attributes that are new, and must then have the old bytes. */
async function flawOf({ path }: ChangedFile, { base, head }: Change): Promise<string | undefined> {
  const sides = await Promise.all([base.bytes(path), head.bytes(path)]);
  const [before, after] = sides.map((bytes) => (typeof bytes === "string" ? undefined : RawText.of(bytes)));
  if (!before || !after) return "is not a text file on both sides";
  const [{ tags: old }, { tags }] = [await readMarkup(path, before.text), await readMarkup(path, after.text)];
  if (!old || old.length !== tags?.length) return "no longer has the same elements";

  const added = tags.flatMap((tag, index) => {
    const isNew = old[index] && !idAttributeOf(old[index]);
    return (isNew && tag.attributes.find(({ name, text }) => name === TEST_ID && text)) || [];
  });
  const ids = tags.flatMap(idsIn);
  const repeated = added.find(({ text = "" }) => ids.indexOf(text) !== ids.lastIndexOf(text));
  if (repeated) return `has the id ${quote(repeated.text ?? "")} twice`;
  const cuts = added.map(({ start, end }) => ({ start: after.text.slice(0, start).trimEnd().length, end, text: "" }));
  return after.edited(cuts).equals(before.bytes) ? undefined : `changes in more than its ${quote(TEST_ID)} attributes`;
}
