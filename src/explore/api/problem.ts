import type { RuleId } from "../../config/rule-ids.ts";
import { type Finding, fingerprint, type Severity } from "../../report/finding.ts";
import { groupBy } from "../../support/collections.ts";
import { oneLine, plural, truncate } from "../../support/text.ts";
import type { Answer } from "./client.ts";
import { curlLine, type Request } from "./request.ts";

/** One fault of one operation, as one request showed it. */
export interface Problem {
  rule: RuleId;
  severity: Severity;
  /** Problems with the same subject are one finding. It holds nothing that changes between runs. */
  subject: string;
  /** What follows the operation's name. */
  message: string;
  details?: string[];
  request: Request;
  /** Unset where the spec alone shows the problem. */
  answer?: Answer;
  /** The input that showed it. */
  input?: string;
}

const MOST_DETAILS = 8;

/** `label` names the operation, and the fingerprint leaves out its URL, which differs from one preview to the next. */
export function findingsOf(
  problems: readonly Problem[],
  label: string,
  url: string,
  mask: (text: string) => string,
): Finding[] {
  return [...groupBy(problems, ({ rule, subject }) => `${rule} ${subject}`).values()].map(([first, ...rest]) => {
    const { rule, severity, subject, message, details = [], request, answer } = first;
    const others = [...new Set(rest.flatMap(({ input }) => (input && input !== first.input ? input : [])))];
    const evidence = [
      curlLine(request),
      ...(answer ? [answerLine(answer, mask)] : []),
      ...atMost(details),
      ...(others.length > 0 ? [`Also for ${atMost(others).join("; ").replaceAll("`", "")}`] : []),
    ];
    return {
      rule,
      severity,
      confidence: answer ? "proven" : "confirmed",
      path: url,
      line: 0,
      message: mask(`\`${label}\` ${message}`),
      evidence: mask(evidence.join("\n")),
      fingerprint: fingerprint(rule, label, subject),
    };
  });
}

function atMost(lines: string[]): string[] {
  const more = lines.length - MOST_DETAILS;
  return more > 0 ? [...lines.slice(0, MOST_DETAILS), `and ${more} more`] : lines;
}

/** Masked before it is cut, so that no half of a secret is left. */
function answerLine(answer: Answer, mask: (text: string) => string): string {
  if (answer.problem) return `→ ${answer.reason}`;
  const { status, contentType, body } = answer;
  const isText = !body.subarray(0, 1000).includes(0);
  const shown = isText ? truncate(oneLine(mask(body.toString("utf8", 0, 20_000))), 300) : plural(body.length, "byte");
  return `→ ${[status, contentType, shown].filter(Boolean).join(" ")}`;
}
