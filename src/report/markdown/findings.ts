import { truncate } from "../../support/text.ts";
import { type Finding, isEstablished, picturesOf } from "../finding.ts";
import { blocks, code, codeBlock, inline, link, suggestionBlock } from "./escape.ts";

const MAX_TEXT = 3000;
const MAX_STEPS = 20;

/** `path:line` as code, and as a link where `filesUrl` says where the commit's files are shown. */
export function place({ path, line, side }: { path: string; line?: number; side?: "base" }, filesUrl?: string): string {
  const label = code(line ? `${path}:${line}` : path);
  const segments = path.split("/");
  if (!filesUrl || side || segments.some((segment) => /^\.{0,2}$/.test(segment))) return label;
  // Going through bytes mends half a surrogate pair, which cannot be encoded.
  const encoded = segments.map((segment) => encodeURIComponent(Buffer.from(segment).toString())).join("/");
  return link(label, `${filesUrl}/${encoded}${line ? `#L${line}` : ""}`);
}

/** A low finding, or one that the model gave once and did not confirm, is only listed, folded, in the summary. */
export function isMinor({ severity, confidence }: Finding): boolean {
  return severity === "low" || confidence === "suspected";
}

function tags(finding: Finding): string {
  const doubt = isEstablished(finding) ? "" : `, ${finding.confidence} by the model`;
  return `${finding.severity}, ${code(truncate(finding.rule, 100))}${doubt}`;
}

function evidenceBlock(evidence: string): string {
  const isComparison = evidence.split("\n").every((line) => /^([-+ ] |[-+]?$)/.test(line)) && /^[-+] /m.test(evidence);
  return codeBlock(truncate(evidence, MAX_TEXT), isComparison ? "diff" : "");
}

export function findingLine(finding: Finding, filesUrl?: string): string {
  return `**${place(finding, filesUrl)}** ${inline(finding.message)} <sub>${tags(finding)}</sub>`;
}

export function findingBlock(finding: Finding, filesUrl?: string): string {
  const { evidence, suggestion, steps = [] } = finding;
  // GitHub has no API for attaching a picture, so each is named as it is in the output folder or the run's artifact.
  const pictures = picturesOf(finding).map(
    ({ label, file }) => `${label}: ${code(file.split(/[/\\]/).at(-1) ?? file)}`,
  );
  return blocks(
    findingLine(finding, filesUrl),
    evidence && evidenceBlock(evidence),
    steps
      .slice(0, MAX_STEPS)
      .map((step, index) => `${index + 1}. ${inline(step)}`)
      .join("\n"),
    pictures.join(", "),
    suggestion && blocks("Suggestion:", codeBlock(suggestion)),
  );
}

/** The comment on a finding's line. GitHub can apply its suggestion only if the comment spans all the lines. */
export function inlineComment(finding: Finding, { canApply }: { canApply: boolean }): string {
  const { message, evidence, suggestion } = finding;
  const isOffered = suggestion !== undefined && suggestion.length <= MAX_TEXT;
  return blocks(
    inline(truncate(message, MAX_TEXT)),
    evidence && evidenceBlock(evidence),
    isOffered && (canApply ? suggestionBlock(suggestion) : suggestion && blocks("Suggestion:", codeBlock(suggestion))),
    `<sub>${tags(finding)}. Reply \`/qa dismiss\` if this is wrong.</sub>`,
  );
}
