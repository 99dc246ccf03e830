import pLimit from "p-limit";
import { type Artifact, artifactsOf, openArtifact } from "../../github/ci/downloads.ts";
import type { CiJob } from "../../github/ci/runs.ts";
import type { Step } from "../../report/report.ts";
import { UsageError } from "../../support/errors.ts";
import { plural, quote } from "../../support/text.ts";
import { readEvidence } from "../inputs.ts";
import { withoutLogged } from "../read-junit.ts";
import type { JobResult, RetriedTest } from "../types.ts";
import { AT_ONCE, type CiAccess } from "./access.ts";
import type { JobReading } from "./job-log.ts";

const MAX_ARTIFACTS = 10;
const MAX_BYTES = { likely: 25 * 2 ** 20, other: 2 ** 20 };
const LIKELY = /junit|xunit|test|spec|result|report|surefire|xml/i;

const isLikely = ({ name }: Artifact) => LIKELY.test(name);
const wordsOf = (name: string): string[] => name.toLowerCase().match(/[a-z]+|\d+/g) ?? [];
const namesTests = ({ failures }: JobResult) => failures.some(({ test }) => test);

/** The failed jobs of a run, with the failed tests that only its JUnit artifacts name. */
export async function withReports(
  { github }: CiAccess,
  failed: readonly CiJob[],
  jobs: readonly JobReading[],
): Promise<{ jobs: JobReading[]; retried: RetriedTest[]; steps: Step[] }> {
  const result = { jobs: [...jobs], retried: [] as RetriedTest[], steps: [] as Step[] };
  if (!failed[0]) return result;
  // An artifact of an earlier attempt stays listed.
  const start = Math.min(...failed.map((job) => Date.parse(job.started_at ?? "")));
  const chosen = (await artifactsOf(github, failed[0].run_id))
    .filter(({ name, created_at: created }) => name !== "assay-report" && !(Date.parse(created ?? "") < start))
    .filter((artifact) => artifact.size_in_bytes <= MAX_BYTES[isLikely(artifact) ? "likely" : "other"])
    .sort((a, b) => Number(isLikely(b)) - Number(isLikely(a)))
    .slice(0, MAX_ARTIFACTS);

  const contents = await pLimit(AT_ONCE).map(chosen, async (artifact) => {
    const zip = await openArtifact(github, artifact);
    const reports = zip ? await readEvidence(zip, "It").then((evidence) => evidence.reports, refusal) : [];
    return { artifact, reports };
  });
  for (const { artifact, reports } of contents) {
    const name = `read the artifact ${quote(artifact.name)}`;
    if (typeof reports === "string") result.steps.push({ name, status: "skipped", reason: reports });
    if (typeof reports === "string" || reports.length === 0) continue;
    result.steps.push({ name, status: "ran", reason: plural(reports.length, "JUnit report") });
    result.retried.push(...reports.flatMap(({ passedOnRetry }) => passedOnRetry));
    const owner = ownerOf(artifact, jobs);
    const unlogged = withoutLogged(reports, jobs);
    result.jobs = result.jobs.map((job, at) => (jobs[at] === owner ? joined(job, unlogged) : job));
  }
  return result;
}

function refusal(error: unknown): string {
  if (error instanceof UsageError) return error.message;
  throw error;
}

/** GitHub does not say which job made an artifact. It is taken to be the one that is named most like it. */
function ownerOf(artifact: Artifact, jobs: readonly JobReading[]): JobReading | undefined {
  const words = wordsOf(artifact.name);
  const fit = (job: JobReading) =>
    wordsOf(job.name).filter((word) => words.includes(word)).length + (namesTests(job) ? 0 : 0.5);
  return jobs.toSorted((a, b) => fit(b) - fit(a))[0];
}

/** Once its tests are named, a log's bare word that something failed adds nothing. */
function joined(job: JobReading, reports: JobResult[]): JobReading {
  const reported = reports.flatMap(({ failures }) => failures);
  if (reported.length === 0) return job;
  const telling = job.failures.filter(
    ({ kind, test, path }) => (test ?? path) || (kind !== "test" && kind !== "other"),
  );
  const omitted = reports.reduce((count, report) => count + report.omitted, job.omitted);
  return { ...job, failures: [...telling, ...reported], omitted };
}
