import { stemOf } from "../../code/imports/locations.ts";
import type { Criterion } from "../../audit/requirements/criterion.ts";
import { idPattern } from "../../audit/tracing/words.ts";
import { groupBy } from "../../support/collections.ts";
import { UsageError } from "../../support/errors.ts";
import { nearest, quote } from "../../support/text.ts";
import { slugOf } from "../branch.ts";

/** A criterion, and the id that its tests carry. */
export interface Wanted {
  id: string;
  text: string;
}

export type Tagged = Criterion & { tag: string };

/** Gives each criterion a tag that no other has, and that names its feature too. */
export function withTags(criteria: readonly Criterion[]): Tagged[] {
  const siblings = groupBy(criteria, ({ source, parentId = "" }) => `${source}\0${parentId}`);
  const places = new Map([...siblings.values()].flatMap((group) => group.map((one, index) => [one, index + 1])));
  const tagged = criteria.map((one) => ({ ...one, tag: tagOf(one, places.get(one) ?? 1) }));
  const namesakes = groupBy(tagged, ({ tag }) => tag.toLowerCase());
  return tagged.map((one) => {
    const alike = namesakes.get(one.tag.toLowerCase()) ?? [one];
    return alike.length > 1 ? { ...one, tag: `${one.tag}-${alike.indexOf(one) + 1}` } : one;
  });
}

function tagOf({ id, parentId, source }: Criterion, place: number): string {
  const parent = parentId && traceable(parentId, "feature");
  if (id && !parent) return traceable(id, "feature");
  if (id && parentId && id.startsWith(parentId)) return traceable(id, "feature");
  const owner = parent ?? (source.startsWith("#") ? `issue-${source.slice(1)}` : slugOf(stemOf(source)) || "spec");
  return `${owner}-${id ? traceable(id, "AC") : `AC-${place}`}`;
}

/** A bare number or a plain word would be found in any test's name. */
function traceable(id: string, prefix: string): string {
  const word = id.replace(/[^A-Za-z\d.]+/g, "-").replace(/^-|-$/g, "");
  return idPattern(word) ? word : `${prefix}-${word || "1"}`;
}

/** The criteria of one feature or story, or the one criterion of that id. */
export function ofFeature(criteria: readonly Tagged[], feature: string): Tagged[] {
  const namesOf = ({ id, parentId, tag }: Tagged) => [parentId ?? [], id ?? [], tag].flat();
  const own = criteria.filter((one) => namesOf(one).some((name) => name.toLowerCase() === feature.toLowerCase()));
  if (own.length > 0) return own;
  const known = [...new Set(criteria.flatMap((one) => namesOf(one)[0] ?? []))];
  const meant = nearest(feature, known);
  const some = known.slice(0, 10).map((id) => quote(id));
  throw new UsageError(
    `The requirements have no feature ${quote(feature)}`,
    meant ? `Write ${quote(meant)}` : some.length > 0 ? `Name one such as ${some.join(", ")}` : "Name their file",
  );
}

export function textOf({ text, steps = [] }: Criterion): string {
  return steps.length > 0 ? `${text}: ${steps.join("; ")}` : text;
}

export function listCriteria(criteria: readonly Wanted[]): string {
  return criteria.map(({ id, text }) => `${id}: ${text}`).join("\n");
}
