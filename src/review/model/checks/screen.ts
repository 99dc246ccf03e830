import { posix } from "node:path";
import { findIgnores } from "../../../code/ignores.ts";
import { applyPolicy } from "../../../config/policy.ts";
import type { Config } from "../../../config/schema.ts";
import { plainText, withoutLinks } from "../../../model/plain-text.ts";
import type { DropReason } from "../../../report/details/model.ts";
import { type Finding, fingerprint } from "../../../report/finding.ts";
import { truncate } from "../../../support/text.ts";
import type { Claim } from "../claim.ts";
import { standardsFor } from "../standards.ts";
import type { Grounds } from "../test-reviewer.ts";
import { type Anchor, anchor } from "./anchor.ts";
import { distance, locate, squeezed } from "./locate.ts";

/** A claim that plain code could not fault. Its finding is `suspected` until a second call has tried to refute it. */
export interface Candidate extends Anchor {
  claim: Claim;
  finding: Finding;
  /** Those who made the claim, each on its own. */
  reviewers: string[];
}

/** A claim further than this from every changed line is about code that the change left alone. */
const NEAR_CHANGE = 15;
const EVIDENCE_LINES = 8;
/** On a line where a rule has spoken, these only say it again. */
const ABOUT_A_TEST = new Set(["misleading-test", "coupled-test", "leaky-test"]);

/** Applies every check that needs no second call. */
export async function screen(
  claim: Claim,
  reviewer: string,
  grounds: Grounds,
  config: Config,
): Promise<Candidate | DropReason> {
  const place = anchor(claim, grounds.subjects);
  if (!place) return whyUnplaced(claim, grounds);
  const { subject, lines } = place;
  if (subject.touched?.every((line) => distance(lines, line) > NEAR_CHANGE)) return "outside-scope";

  const support = supportFor(claim, subject.path, grounds);
  if (support === undefined || !plainText(claim.message)) return "unsupported";

  const isHere = ({ path, line }: Finding) => path === subject.path && distance(lines, line) === 0;
  if (ABOUT_A_TEST.has(claim.kind) && grounds.ruleFindings.some(isHere)) return "duplicate";

  const [finding] = applyPolicy([findingOf(claim, place, support)], config);
  const isIgnored = findIgnores(subject.text).some(
    ({ rule, target }) => rule === claim.kind && distance(lines, target) === 0,
  );
  return finding && !isIgnored ? { ...place, claim, finding, reviewers: [reviewer] } : "silenced";
}

async function whyUnplaced({ path, quote }: Claim, { files, subjects }: Grounds): Promise<DropReason> {
  const named = posix.normalize(path);
  const text = subjects.some((subject) => subject.path === named) ? undefined : await files.text(named);
  return text && locate(quote, text).length > 0 ? "outside-scope" : "quote-not-found";
}

/** What a claim of its kind must bring, as a sentence for its message. Nothing if it does not bring it. */
function supportFor(claim: Claim, path: string, { standards, pullRequest }: Grounds): string | undefined {
  switch (claim.kind) {
    case "missing-case": {
      const [input, expected] = [claim.input, claim.expected].map((text = "") =>
        plainText(text, 200).replace(/\.$/, ""),
      );
      return input && expected ? `Input: ${input}. Expected: ${expected}.` : undefined;
    }
    case "standard-departure": {
      const { standard = "" } = claim;
      const [source] = standardsFor(path, standards).flatMap((file) =>
        locate(standard, file.text).map(({ first }) => `${file.path}:${first}`),
      );
      return source && `${source} says: "${plainText(standard, 300)}"`;
    }
    case "scope-mismatch":
      return pullRequest && "";
    default:
      return "";
  }
}

function findingOf(claim: Claim, { subject, lines }: Anchor, support: string): Finding {
  const source = subject.text.split("\n");
  const last = Math.min(lines.last, lines.first + EVIDENCE_LINES - 1);
  const quoted = source.slice(lines.first - 1, last);
  const opening = squeezed(quoted[0] ?? "");
  const twinsAbove = source.slice(0, lines.first - 1).filter((line) => squeezed(line) === opening).length;
  return {
    rule: claim.kind,
    severity: claim.severity,
    confidence: "suspected",
    path: subject.path,
    line: lines.first,
    ...(last > lines.first && { endLine: last }),
    message: [plainText(claim.message), support, plainText(claim.fix, 300)].filter(Boolean).join(" "),
    evidence: withoutLinks(quoted.map((line) => truncate(line, 200)).join("\n")),
    // From the code and not the model's words, which differ from run to run.
    fingerprint: fingerprint(claim.kind, subject.path, opening, String(twinsAbove)),
  };
}
