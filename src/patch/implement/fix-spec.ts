import { UsageError } from "../../support/errors.ts";
import { quote } from "../../support/text.ts";

/** One finding of the swarm, as its fix spec gives it. */
export interface FixItem {
  id: string;
  priority: string;
  /** By name, such as `Problem` and `Acceptance`. */
  fields: Map<string, string>;
}

const FRONT_MATTER = /^---[ \t]*\nassay: fix-spec[ \t]*\nversion: (.*)\n/m;
const HEADING = /^(F\d+):\s+(P[0-3])\b/;

/** The findings, most urgent first. Nothing if the text, which may be an issue that quotes one, is no fix spec. */
export function readFixSpec(text: string): FixItem[] | undefined {
  const version = FRONT_MATTER.exec(text)?.[1]?.trim();
  if (version === undefined) return undefined;
  if (version !== "1") throw new UsageError(`The fix spec is of version ${quote(version)}`, "Update Assay");
  const items = text.split(/^## /m).flatMap((block, index) => {
    if (index === 0) return [];
    const [, id, priority] = HEADING.exec(block) ?? [];
    if (id && priority) return [{ id, priority, fields: fieldsOf(block) }];
    if (!/^F\d/.test(block)) return [];
    const heading = quote(block.split("\n", 1).join());
    throw new UsageError(`The fix spec's heading ${heading} cannot be read`, "Write it as `## F1: P0 rule`");
  });
  const twice = items.find((item, index) => items.findIndex(({ id }) => id === item.id) !== index);
  if (twice) throw new UsageError(`The fix spec has two findings named ${twice.id}`, "Give each its own number");
  return items.sort((a, b) => a.priority.localeCompare(b.priority));
}

function fieldsOf(block: string): Map<string, string> {
  const lines = block.matchAll(/^[-*] (\w+):[ \t]*(.*(?:\n[ \t]+\S.*)*)/gm);
  return new Map([...lines].map(([, name = "", value = ""]) => [name, value.trim()]));
}
