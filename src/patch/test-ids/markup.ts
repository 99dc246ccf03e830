import type { Span } from "../../code/source.ts";

export const TEST_ID = "data-testid";

export interface Attribute extends Span {
  /** As written, such as `@click.stop` or `[attr.title]`. Empty for a spread. */
  name: string;
  /** Its value, where that is plain text. */
  text?: string;
  /** Its value, where that is computed. */
  code?: string;
}

/** An element of any dialect. Its offsets are into the whole file. */
export interface Tag {
  name: string;
  start: number;
  /** It is made by other code, which decides what becomes of its attributes. */
  isComponent: boolean;
  attributes: Attribute[];
  /** Where a new attribute can go. It is before any spread, so that an id which is passed in still wins. */
  slot: number;
  /** The quote that an attribute must have, where the markup is itself in quotes. */
  quote?: string;
  /** Its own words, and the computed parts among them. */
  content: { text?: string; code?: string }[];
  parent?: Tag;
  children: Tag[];
  /** The component whose code holds it. */
  owner?: string;
  /** It is rendered once for each item of a list. */
  isRepeated: boolean;
}

/** A file's tags in order, or why they cannot be known. */
export type Markup = { tags: Tag[]; problem?: undefined } | { problem: string; tags?: undefined };

/** An attribute's name without the signs of its dialect: `:aria-label`, `[attr.aria-label]` and `ariaLabel` are alike. */
function plainName({ name }: Attribute): string {
  const bare = name
    .replace(/^(@|v-on:|x-on:)|^\((?=\w)/, "on")
    .replace(/^\[\(?|\)?\]$|\)$/g, "")
    .replace(/^(v-bind:|x-bind:|th:|:|attr\.)/, "");
  return bare.replace(/\..*/, "").replaceAll("-", "").toLowerCase();
}

/** The first of these plain names that the tag has. */
export function attributeOf({ attributes }: Tag, ...names: string[]): Attribute | undefined {
  return names.flatMap((name) => attributes.find((attribute) => plainName(attribute) === name) ?? [])[0];
}

/** The attribute that gives a tag its id, be it written out, bound, a component's prop or part of a spread. */
export function idAttributeOf(tag: Tag): Attribute | undefined {
  const isProp = (attribute: Attribute) => tag.isComponent && plainName(attribute) === "testid";
  return tag.attributes.find(
    (attribute) =>
      /(^|[:.[])data-testid\b/i.test(attribute.name) ||
      isProp(attribute) ||
      (attribute.name === "" && attribute.code?.includes(TEST_ID)),
  );
}

export function descendantsOf({ children }: Tag): Tag[] {
  return children.flatMap((child) => [child, ...descendantsOf(child)]);
}

export function ancestorsOf({ parent }: Tag): Tag[] {
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}
