import { plural, truncate } from "../../support/text.ts";
import type { Failure } from "../failure.ts";
import { blocks, bullets, code, codeBlock, folded, inline, link } from "./escape.ts";
import { place } from "./findings.ts";

const JOBS_NAMED = 3;
const TESTS_NAMED = 20;

const CAUSES: Record<Failure["cause"], string> = {
  "this-change": " because of this change",
  "outdated-test": " because a test expects the old behaviour",
  "test-bug": " because of a bug in a test",
  "pre-existing": " without this change too",
  "missing-dependency": " for want of a dependency",
  environment: " because of the environment",
  flaky: " at random",
  inconclusive: "",
};

/** Whether a change to the code or the tests could be the cure. */
export function isFixable({ cause }: Failure): boolean {
  return ["this-change", "outdated-test", "test-bug", "missing-dependency"].includes(cause);
}

/** The failures of one cause, told through the first of them. */
export function failureBlock(group: [Failure, ...Failure[]], filesUrl?: string): string {
  const [first, ...others] = group;
  const sentences = [
    `**${subject(group)}${CAUSES[first.cause]}.**`,
    whatHappened(first, filesUrl),
    ...first.reasons.map((reason) => withRunLinks(reason, filesUrl)),
    first.rerun && `Run it: ${code(first.rerun)}`,
  ];
  const names = others.slice(0, TESTS_NAMED).map((other) => code(other.test ?? other.path ?? other.message));
  if (others.length > names.length) names.push("…");
  return blocks(
    sentences.filter(Boolean).join(" "),
    first.excerpt && folded("Log excerpt", codeBlock(first.excerpt)),
    others.length > 0 && folded(`${plural(others.length, "more failure")} with this cause`, bullets(names)),
  );
}

/** The repository's own workflow runs are the only addresses that become links. */
function withRunLinks(reason: string, filesUrl?: string): string {
  const runs = filesUrl?.replace(/\/blob\/\w+$/, "/actions/runs/");
  return inline(reason).replace(
    /(?<=^|[ (])`(https?:[^\s`]+\/runs\/(\d+)(?:\/(?:job|attempts)\/\d+)?)`(?!`)/g,
    (shown, url: string, id: string) =>
      runs && url.startsWith(runs + id) && !url.includes("..") ? link(`run ${id}`, url) : shown,
  );
}

function subject(group: [Failure, ...Failure[]]): string {
  const jobs = [...new Set(group.flatMap((failure) => failure.jobs ?? []))];
  if (jobs.length > 0) {
    const rest = jobs.length > JOBS_NAMED ? ` and ${jobs.length - JOBS_NAMED} more` : "";
    return `CI: ${jobs.slice(0, JOBS_NAMED).map(code).join(", ")}${rest} ${jobs.length === 1 ? "fails" : "fail"}`;
  }
  const [{ kind, tool }] = group;
  if (kind === "test") return group.length === 1 ? "A test fails" : `${group.length} tests fail`;
  return `${tool ? code(tool) : "A step"} fails`;
}

function whatHappened({ test, message, expected, actual, path, line }: Failure, filesUrl?: string): string {
  const name = test ? code(test) : "";
  const where = path ? ` (${place({ path, line }, filesUrl)})` : "";
  if (expected !== undefined && actual !== undefined && expected.length + actual.length < 200) {
    return `${name || "It"} expected ${code(expected)} and got ${code(actual)}${where}.`;
  }
  return `${name && `${name}: `}${inline(truncate(message.trim().replace(/\.$/, ""), 500))}${where}.`;
}
