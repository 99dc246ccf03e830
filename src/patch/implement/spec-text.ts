// The spec is a person's to edit, so it is read as any list of acceptance criteria is.
import { parseRequirements } from "../../audit/requirements/read.ts";
import { redact } from "../../support/redact.ts";
import { oneLine } from "../../support/text.ts";
import { textOf, type Wanted } from "./criteria.ts";

export interface Spec {
  title: string;
  criteria: Wanted[];
  questions: string[];
  /** The whole document. */
  text: string;
}

interface Outline {
  title: string;
  summary?: string;
  criteria: (Wanted & { details?: string[] })[];
  assumptions?: string[];
  questions?: string[];
}

export const line = (text: string) => oneLine(redact(text));

/** A title and lists under headings. An empty list is left out. */
export function documentOf(title: string, summary: string | undefined, lists: Record<string, string[]>): string {
  const sections = Object.entries(lists)
    .filter(([, items]) => items.length > 0)
    .map(([heading, items]) => `## ${heading}\n\n${items.map((item) => `- ${item}`).join("\n")}`);
  return `${[`# ${line(title)}`, ...(summary ? [line(summary)] : []), ...sections].join("\n\n")}\n`;
}

export function specText({ title, summary, criteria, assumptions = [], questions = [] }: Outline): string {
  return documentOf(title, summary, {
    "Acceptance criteria": criteria.map(({ id, text, details = [] }) =>
      [`${id}: ${line(text)}`, ...details.map((detail) => `  - ${line(detail)}`)].join("\n"),
    ),
    Assumptions: assumptions.map(line),
    "Open questions": questions.map(line),
  });
}

export async function readSpec(text: string): Promise<Spec> {
  const listed = sectionOf(text, "acceptance criteria");
  const stated = await parseRequirements(listed === undefined ? text : `## Acceptance criteria\n${listed}`, "spec.md");
  return {
    title: /^# +(.+)/m.exec(text)?.[1] ?? "",
    criteria: numbered(stated.map((one) => ({ id: one.id, text: textOf(one) }))),
    questions: itemsUnder(text, "open questions"),
    text,
  };
}

/** One that has no id, or has another's, takes the next free number. */
export function numbered(criteria: readonly { id?: string; text: string }[]): Wanted[] {
  const taken = new Set(criteria.map(({ id }) => id?.toUpperCase()));
  let count = 0;
  return criteria.map(({ id, text }, index) => {
    if (id && criteria.findIndex((other) => other.id?.toUpperCase() === id.toUpperCase()) === index)
      return { id, text };
    while (taken.has(`AC-${++count}`));
    return { id: `AC-${count}`, text };
  });
}

export function itemsUnder(text: string, heading: string): string[] {
  const items = sectionOf(text, heading)?.split(/^(?:[-*+]|\d+[.)]) /m) ?? [];
  return items.slice(1).map(oneLine).filter(Boolean);
}

function sectionOf(text: string, heading: string): string | undefined {
  const section = text.split(/^## +/m).find((part, index) => index > 0 && part.toLowerCase().startsWith(heading));
  return section?.replace(/^.*/, "");
}
