import type { Connection, RepoName } from "../../github/client.ts";
import { UsageError } from "../../support/errors.ts";
import type { Focus } from "./run.ts";

/** A run, or one job or attempt of it. Only a job's older address leaves the run out. */
export interface RunAddress extends Focus {
  origin: string;
  repo: RepoName;
  runId?: number;
}

const ID = String.raw`\d{1,15}`;
const PAGE = new RegExp(
  String.raw`^(?:/api/v3)?(?:/repos)?/(?<owner>[\w.-]+)/(?<repo>[\w.-]+)/` +
    String.raw`(?:actions/runs/(?<run>${ID})(?:/attempts/(?<attempt>${ID}))?(?:/jobs?/(?<job>${ID}))?` +
    String.raw`|(?:actions/jobs|runs)/(?<jobAlone>${ID}))(?:/(?:logs|workflow|usage)?)?$`,
);

export const isUrl = (operand: string) => /^https?:\/\//i.test(operand);

/** No error repeats the text, which may hold a signature. */
export function parseUrl(text: string): URL {
  if (URL.canParse(text)) return new URL(text);
  throw new UsageError("One of the URLs is malformed", "Copy it whole, and put it in quotes");
}

export function runAddress({ origin, pathname }: URL): RunAddress | undefined {
  const { owner, repo, run, attempt, job, jobAlone } = PAGE.exec(pathname)?.groups ?? {};
  if (!owner || !repo) return undefined;
  const number = (digits?: string) => (digits ? Number(digits) : undefined);
  return {
    origin,
    repo: { owner, repo },
    runId: number(run),
    attempt: number(attempt),
    jobId: number(job ?? jobAlone),
  };
}

/** The API behind an address. A token goes only to the server that it is meant for, whatever an address says. */
export function connectionFor({ origin }: RunAddress, env: NodeJS.ProcessEnv): Connection {
  const { host } = new URL(origin);
  const isPublic = /^(?:www\.|api\.)?github\.com$/.test(host);
  const isConfigured = [env.GITHUB_API_URL, env.GITHUB_SERVER_URL].some((url) =>
    `${url ?? ""}/`.startsWith(`${origin}/`),
  );
  if (isPublic || (isConfigured && env.GITHUB_API_URL)) {
    return { apiUrl: env.GITHUB_API_URL, token: () => env.GITHUB_TOKEN || env.GH_TOKEN || "" };
  }
  const isTrusted = env.GH_HOST === host && origin.startsWith("https:");
  return { apiUrl: `${origin}/api/v3`, token: () => (isTrusted && env.GH_ENTERPRISE_TOKEN) || "" };
}
