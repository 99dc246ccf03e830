import fs from "node:fs";
import path from "node:path";
import { type Origin as Place, readBugReport } from "../../patch/reproduce/bug-report.ts";
import { decodeText } from "../../support/decode.ts";
import { UsageError } from "../../support/errors.ts";
import { quote } from "../../support/text.ts";
import type { Criterion } from "./criterion.ts";
import { MAX_REQUIREMENTS_LENGTH, parseRequirements } from "./read.ts";

type Origin = Place & { issue?: { body: string } };

const ISSUE = /^https?:\/\/|^#?\d+$/i;

/** The criteria in the files and issues that the user named, or else in the issue that the command was given on. */
export async function givenCriteria(operands: string[], origin: Origin): Promise<Criterion[] | undefined> {
  const { issue } = origin;
  const ofIssue = issue && operands.length === 0 ? await parseRequirements(issue.body, `#${issue.number}`) : [];
  const criteria = [...ofIssue, ...(await Promise.all(operands.map((one) => criteriaOf(one, origin)))).flat()];
  return criteria.length > 0 ? criteria : undefined;
}

async function criteriaOf(operand: string, origin: Origin): Promise<Criterion[]> {
  const file = path.resolve(origin.cwd, operand);
  const issue = ISSUE.test(operand) && !fs.existsSync(file) ? await readBugReport(operand, origin) : undefined;
  const source = issue ? `#${issue.topic}` : path.relative(origin.repository.root, file).replaceAll(path.sep, "/");
  const criteria = await parseRequirements(issue?.text ?? (await readNamedFile(operand, origin)), source);
  if (criteria.length > 0) return criteria;
  throw new UsageError(
    `Found no acceptance criteria in ${quote(source)}`,
    'List them under a heading "Acceptance criteria"',
  );
}

/** Whether an operand is meant as an issue or a file, though it may be a mistyped one. */
export function isNamedSource(operand: string, { cwd }: Place): boolean {
  return ISSUE.test(operand) || /[/\\]|\.[a-z]{2,8}$/i.test(operand) || isFile(path.resolve(cwd, operand));
}

const isFile = (file: string) => fs.statSync(file, { throwIfNoEntry: false })?.isFile() === true;

/** On GitHub a comment names it, so it must be a regular file of the repository. */
export async function readNamedFile(typed: string, { cwd, github, repository }: Place): Promise<string> {
  const cure = "Name a Markdown or Gherkin file, a features.json, or an issue";
  const file = path.resolve(cwd, typed);
  const isOutside =
    Boolean(github) && isFile(file) && !(await repository.workingTree()).has(path.posix.normalize(typed));
  if (!isFile(file) || isOutside) throw new UsageError(`${quote(typed)} is not a file`, cure);
  // UTF-16 takes two bytes a character.
  if (fs.statSync(file).size > 2 * MAX_REQUIREMENTS_LENGTH)
    throw new UsageError(`${quote(typed)} is over ${MAX_REQUIREMENTS_LENGTH / 1024} KB`, "Split it");
  const text = decodeText(fs.readFileSync(file));
  if (text === undefined) throw new UsageError(`${quote(typed)} is not text`, cure);
  return text;
}
