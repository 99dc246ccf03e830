import { type Node, parseTree } from "jsonc-parser";
import { groupBy } from "../../support/collections.ts";
import type { Criterion } from "./criterion.ts";
import { featureFields } from "./features.ts";

/** `tested`: each criterion has a test that runs. `pending`: one waits for its behaviour. `partial`: one has none. */
export type FeatureStatus = "tested" | "pending" | "partial";

/** The fields that may hold a status, the most specific first. */
const FIELDS = ["teststatus", "tested", "passes", "status"];
const DONE = /^(true|done|tested|implemented|complete(d)?|shipped|released|pass(es|ed|ing))$/i;

/** Tells whether `features.json` marks a criterion's feature as done. */
export function featuresDone(text: string): (criterion: Criterion) => boolean {
  const features = objectsOf(text);
  return ({ featureAt }) => {
    const feature = features.get(featureAt);
    return FIELDS.some((name) => feature && DONE.test(String(featureFields(feature).get(name)?.value)));
  };
}

/** Sets the status of each criterion's feature to the worst of its criteria. No other character changes. */
export function withStatuses(text: string, criteria: readonly (Criterion & { status: FeatureStatus })[]): string {
  const features = objectsOf(text);
  const edits = [...groupBy(criteria, ({ featureAt }) => featureAt)].flatMap(([at, own]) => {
    const feature = features.get(at);
    const worst = (["pending", "partial"] as const).find((one) => own.some(({ status }) => status === one));
    return (feature && editFor(feature, worst ?? "tested", text)) ?? [];
  });
  return edits
    .sort((a, b) => b.offset - a.offset)
    .reduce(
      (edited, { offset, length, content }) => edited.slice(0, offset) + content + edited.slice(offset + length),
      text,
    );
}

function editFor(feature: Node, status: FeatureStatus, text: string) {
  const fields = featureFields(feature);
  const field = FIELDS.map((name) => fields.get(name)).find((node) => node && !node.children);
  if (field) {
    const value = field.type === "boolean" ? status === "tested" : status;
    return { offset: field.offset, length: field.length, content: JSON.stringify(value) };
  }
  const [first] = feature.children ?? [];
  const [key, value] = first?.children ?? [];
  if (!first || !key || !value) return undefined;
  const colon = text.slice(key.offset + key.length, value.offset).includes(" ") ? ": " : ":";
  const gap = /\s*$/.exec(text.slice(feature.offset, first.offset))?.[0] || colon.slice(1);
  const name = fields.has("status") ? "testStatus" : "status";
  return { offset: first.offset + first.length, length: 0, content: `,${gap}"${name}"${colon}"${status}"` };
}

function objectsOf(text: string): Map<number | undefined, Node> {
  const within = (node: Node): Node[] => [
    ...(node.type === "object" ? [node] : []),
    ...(node.children ?? []).flatMap(within),
  ];
  const root = parseTree(text, [], { allowTrailingComma: true });
  return new Map((root ? within(root) : []).map((node) => [node.offset, node]));
}
