import type { GitHub } from "../../github/client.ts";
import { optional } from "../../github/errors.ts";
import { getIssue } from "../../github/pulls.ts";
import { UsageError } from "../../support/errors.ts";
import type { Criterion } from "./criterion.ts";
import { parseRequirements } from "./read.ts";

export async function readIssueCriteria(github: GitHub, number: number): Promise<Criterion[]> {
  const issue = await optional(getIssue(github, number));
  if (issue) return parseRequirements(issue.body, `#${number}`);
  throw new UsageError(
    `Cannot read issue ${number} of ${github.fullName}`,
    "Check the number, and that the token has the permission `issues: read`",
  );
}
