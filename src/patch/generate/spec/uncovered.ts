import { testsAbout } from "../../../audit/closed-issues.ts";
import { givenCriteria, isNamedSource } from "../../../audit/requirements/given.ts";
import { findRequirements } from "../../../audit/requirements/read.ts";
import { trace } from "../../../audit/tracing/trace.ts";
import { isTestFile } from "../../../code/paths.ts";
import type { CriterionResult } from "../../../report/details/implement.ts";
import { UsageError } from "../../../support/errors.ts";
import { redact } from "../../../support/redact.ts";
import { ofFeature, type Tagged, textOf, withTags } from "../../implement/criteria.ts";
import type { PatchContext } from "../../job.ts";
import type { Origin } from "../../reproduce/bug-report.ts";

export type SpecContext = PatchContext & Origin;

export interface Traced {
  criterion: Tagged;
  /** As the existing tests leave it. */
  result: CriterionResult;
}

/** The criteria that were asked for: in the named files and issues, or else in the repository's own requirements. */
export async function traceRequirements(operands: string[], feature: string | undefined, context: SpecContext) {
  const id = operands.find((operand) => !feature && !isNamedSource(operand, context));
  const given = await givenCriteria(
    operands.filter((operand) => operand !== id),
    context,
  );
  const { criteria: stated, problems } = given ? { criteria: given, problems: [] } : await findRequirements(context);
  if (stated.length === 0) {
    const cure = "Name a features.json, a document or an issue that lists some";
    throw new UsageError(problems[0]?.replace(/\.$/, "") ?? "Found no acceptance criteria in this repository", cure);
  }
  const all = withTags(stated);
  const only = feature ?? id;
  const asked = only ? ofFeature(all, only) : all;
  // A feature's status depends on all of its criteria, also where only one was asked for.
  const isSibling = ({ source, featureAt }: Tagged) =>
    featureAt !== undefined && asked.some((one) => one.source === source && one.featureAt === featureAt);
  const traced = await traceAll(
    all.filter((one) => asked.includes(one) || isSibling(one)),
    context,
  );
  return { traced, asked: traced.filter(({ criterion }) => asked.includes(criterion)), only, problems };
}

/** A test may carry the id that the requirement gives, or the tag that an earlier call made. */
export async function traceAll(
  criteria: Tagged[],
  { head, config }: Pick<PatchContext, "head" | "config">,
): Promise<Traced[]> {
  const tests = await testsAbout(criteria, head.paths.filter(isTestFile), { head }, config);
  const isOfIssue = criteria.some(({ source }) => source.startsWith("#"));
  const plainly = trace(criteria, tests, { isOwn: () => !isOfIssue });
  const byTag = trace(
    criteria.map((one) => ({ ...one, id: one.tag, parentId: undefined })),
    tests,
  );
  return criteria.map((criterion, index) => {
    const matches = [byTag[index] ?? [], plainly[index] ?? []].flat();
    const covered = matches.find(({ status }) => status === "covered");
    const isSkipped = ({ path, line }: { path: string; line: number }) =>
      tests.some((test) => test.isSkipped && test.path === path && test.line === line);
    const own = byTag[index];
    const pending = own?.matchedBy === "id" && own.tests.every(isSkipped) ? own : undefined;
    const result = pending ? "pending" : covered ? "covered" : "untested";
    const text = redact(textOf(criterion));
    return { criterion, result: { id: criterion.tag, text, result, tests: (pending ?? covered)?.tests ?? [] } };
  });
}
