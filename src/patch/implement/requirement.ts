import fs from "node:fs";
import path from "node:path";
import { featuresDone } from "../../audit/requirements/feature-status.ts";
import { readNamedFile } from "../../audit/requirements/given.ts";
import { parseRequirements } from "../../audit/requirements/read.ts";
import { stemOf } from "../../code/imports/locations.ts";
import { isInside } from "../../repo/disk.ts";
import { Report } from "../../report/report.ts";
import { fixSpec } from "../../review/model/swarm/documents.ts";
import { parseJson } from "../../runners/reports.ts";
import { UsageError } from "../../support/errors.ts";
import { redact } from "../../support/redact.ts";
import { digest, oneLine, quote, truncate } from "../../support/text.ts";
import { slugOf } from "../branch.ts";
import { type Origin, readBugReport } from "../reproduce/bug-report.ts";
import { listCriteria, ofFeature, textOf, type Wanted, withTags } from "./criteria.ts";
import { type FixItem, readFixSpec } from "./fix-spec.ts";

/** What someone asked for. Anyone may have written it. */
export interface Requirement {
  title: string;
  /** For the names of the branch and of the documents' folder. */
  topic: string;
  text: string;
  /** Those that it states in so many words. */
  criteria: Wanted[];
  /** Set for the swarm's fix spec. */
  findings?: FixItem[];
  /** Set for a `features.json` in the repository: its path there. */
  features?: string;
  /** Why it asks for no work. */
  isMet?: string;
}

const MAX_CHARACTERS = 100_000;
const ISSUE = /^https?:\/\/|^#?\d+$/i;

/** Reads an issue, a document, `features.json` or a fix spec. With no operand, it is the issue that was commented on. */
export async function readRequirement(
  operand: string | undefined,
  feature: string | undefined,
  origin: Origin,
): Promise<Requirement> {
  const { source, title, name, text } = await readSource(operand, origin);
  const topic = slugOf([name, feature].filter(Boolean).join("-")) || digest(name).slice(0, 8);
  const isJson = /\.json$/i.test(source);
  const report = isJson ? parseJson(text, Report) : undefined;
  const all = readFixSpec(report ? fixSpec(report) : text);
  if (all) return { ...ofFindings(all, feature), topic };

  const stated = withTags(await parseRequirements(text, source));
  const done = isJson ? featuresDone(text) : undefined;
  const chosen = feature ? ofFeature(stated, feature) : stated.filter((one) => !done?.(one));
  const criteria = chosen.map((one) => ({ id: one.tag, text: redact(textOf(one)) }));
  const scope = feature || chosen.length < stated.length ? `Only these are wanted:\n${listCriteria(criteria)}\n\n` : "";
  if (!scope && text.length > MAX_CHARACTERS) {
    throw new UsageError(`${quote(source)} is too long for one change`, "Split it, or name one part with --feature");
  }
  return {
    title: feature ?? title,
    topic,
    text: truncate(scope + redact(text), MAX_CHARACTERS).trim(),
    criteria,
    features: isJson && stated.length > 0 ? pathInRepository(source, origin) : undefined,
    isMet: stated.length > 0 && chosen.length === 0 ? `each feature in ${quote(source)} is marked as done` : undefined,
  };
}

function pathInRepository(typed: string, { cwd, repository }: Origin): string | undefined {
  const isOwn = isInside(fs.realpathSync(repository.root), fs.realpathSync(path.resolve(cwd, typed)));
  return isOwn ? repository.relativePath(typed, cwd) : undefined;
}

function ofFindings(all: FixItem[], only: string | undefined): Omit<Requirement, "topic"> {
  const findings = all.filter(({ id }) => !only || id.toLowerCase() === only.toLowerCase());
  if (only && findings.length === 0) {
    throw new UsageError(`The fix spec has no finding ${quote(only)}`, "Name one by its number, such as F1");
  }
  const criteria = findings.map(({ id, priority, fields }) => ({
    id,
    text: redact(`(${priority}) ${oneLine(fields.get("Acceptance") || (fields.get("Problem") ?? ""))}`),
  }));
  const isMet = findings.length === 0 ? "the fix spec lists no finding" : undefined;
  return { title: "Fix the swarm's findings", text: listCriteria(criteria), criteria, findings, isMet };
}

async function readSource(operand: string | undefined, origin: Origin) {
  const { github, issue, cwd } = origin;
  if (operand === undefined && !issue) {
    throw new UsageError("No requirement was named", "Give an issue's number or URL, or a file");
  }
  if (operand !== undefined && (!ISSUE.test(operand) || (!github && fs.existsSync(path.resolve(cwd, operand))))) {
    const text = await readNamedFile(operand, origin);
    const name = stemOf(operand);
    return { source: operand, name, text, title: redact(/^#+ +(.+)/m.exec(text)?.[1] ?? name) };
  }
  if (github && operand !== undefined && operand.replace("#", "") !== String(issue?.number)) {
    throw new UsageError("Here the requirement is this issue, or a file", "Comment `/qa implement` on the other issue");
  }
  const { title, text, topic } = await readBugReport(operand, origin);
  return { source: `#${topic}`, name: topic, title, text: text.replace(/\r\n?/g, "\n") };
}
