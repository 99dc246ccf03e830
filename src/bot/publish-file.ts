import fs from "node:fs/promises";
import path from "node:path";
import * as z from "zod";
import { findByName } from "../commands/arguments.ts";
import { COMMANDS } from "../commands/table.ts";
import { GitHub } from "../github/client.ts";
import { identityOf } from "../github/people.ts";
import { CommitId } from "../github/pulls.ts";
import { temporaryFolder } from "../repo/janitor.ts";
import type { Report } from "../report/report.ts";
import { folderCache } from "../support/cache.ts";
import { UsageError } from "../support/errors.ts";
import { lazy } from "../support/memo.ts";
import { quote } from "../support/text.ts";
import { conclude } from "./carry-out.ts";
import { deliverAdvisory } from "./fork-run.ts";
import { MAX_REPORT_BYTES, parseReport } from "./intake.ts";
import type { Session } from "./session.ts";
import { pullSubject } from "./subject.ts";
import { parseRepoName } from "./task.ts";
import { withWorkspace } from "./workspace.ts";

interface Input {
  file?: string;
  repo?: string;
  pr?: number;
  commit?: string;
  testIds?: boolean;
}

const Event = z.object({
  pull_request: z.object({ number: z.int(), head: z.object({ sha: CommitId }) }).optional(),
  issue: z.object({ number: z.int() }).optional(),
});

/** Publishes a report from a file. Where it goes comes from the flags and the workflow's event, never from the file. */
export async function publishFile(input: Input, env: NodeJS.ProcessEnv): Promise<{ message: string; fails: boolean }> {
  const report = await readReport(input.file);
  findByName(COMMANDS, report.command);
  const { number, commit } = await destination(input, env);
  const github = connect(input, env);
  const { path: gitFolder, remove } = await temporaryFolder();
  const session: Session = {
    door: "cli",
    github,
    identity: lazy(() => identityOf(github)),
    gitFolder,
    cache: folderCache(path.join(gitFolder, "results")),
    env,
    log: () => undefined,
    signal: new AbortController().signal,
  };
  try {
    const subject = await pullSubject(session, number, commit);
    const words = input.testIds ? ["--test-ids"] : [];
    const { fails, unposted } = await withWorkspace(session, subject, (workspace) =>
      subject.isFork ? deliverAdvisory(workspace, report) : conclude(workspace, { words }, { report }),
    );
    if (unposted) throw new UsageError(unposted, "Use a token with the permission `pull-requests: write`");
    const stale = subject.head === subject.pull.head.sha ? "" : " It is no longer the head, so no comment was posted.";
    const where = `${github.fullName}#${number} at ${subject.head.slice(0, 7)}`;
    return { message: `Published ${report.command} on ${where}.${stale}`, fails };
  } finally {
    await remove();
  }
}

async function readReport(file: string | undefined): Promise<Report> {
  if (!file) throw new UsageError("publish needs a report", "Name a file written with `--format json`");
  const stats = await fs.stat(file).catch(() => undefined);
  if (!stats?.isFile()) throw new UsageError(`Cannot read the report ${quote(file)}`, "Check its path");
  if (stats.size > MAX_REPORT_BYTES) {
    throw new UsageError(`The report is over ${MAX_REPORT_BYTES / 2 ** 20} MB`, "Report on fewer paths");
  }
  return parseReport(await fs.readFile(file));
}

async function destination({ pr, commit }: Input, env: NodeJS.ProcessEnv) {
  const { pull_request: pull, issue } = await fs
    .readFile(env.GITHUB_EVENT_PATH ?? "", "utf8")
    .then((json) => Event.parse(JSON.parse(json)))
    .catch((): z.infer<typeof Event> => ({}));
  const number = pr ?? pull?.number ?? issue?.number;
  if (!number) throw new UsageError("No pull request is named", "Give --pr N");
  if (commit !== undefined && !CommitId.safeParse(commit).success) {
    throw new UsageError(`${quote(commit)} is not a commit id`, "Give all 40 characters to --commit");
  }
  return { number, commit: commit ?? (number === pull?.number ? pull.head.sha : undefined) };
}

function connect({ repo }: Input, env: NodeJS.ProcessEnv): GitHub {
  const name = repo ?? env.GITHUB_REPOSITORY;
  if (!name) throw new UsageError("No repository is named", "Give --repo OWNER/REPO");
  const token = env.GITHUB_TOKEN || env.GH_TOKEN;
  if (!token) throw new UsageError("There is no token", "Set GITHUB_TOKEN or GH_TOKEN");
  return new GitHub({ apiUrl: env.GITHUB_API_URL, token: () => token }, parseRepoName(name));
}
