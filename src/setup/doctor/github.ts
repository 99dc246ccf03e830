import { type Access, accessOf } from "../../github/access.ts";
import { GitHub, type RepoName } from "../../github/client.ts";
import { hasStatus } from "../../github/errors.ts";
import { describeError } from "../../support/errors.ts";
import { quote } from "../../support/text.ts";
import type { Diagnosis, Patient } from "./check.ts";

type Diagnoses = Record<"token" | "permissions", Diagnosis>;

const NO_TOKEN = { skipped: "there is no working token" };
const REMOTE = /^(?:\w+:\/\/)?(?:[^@/]+@)?([^:/]+)(?::\d+)?[:/]([\w.-]+)\/([\w.-]+?)(?:\.git)?\/?$/;

export async function checkAccess(patient: Patient): Promise<Diagnoses> {
  const { env, signal } = patient;
  const place = env.GITHUB_TOKEN ? "GITHUB_TOKEN" : "GH_TOKEN";
  const token = env[place]?.trim();
  const unchecked = (skipped: string) => ({ token: { skipped }, permissions: NO_TOKEN });
  const broken = (message: string) => ({ token: { saw: place, faults: [{ place, message }] }, permissions: NO_TOKEN });
  if (!token) return unchecked("GITHUB_TOKEN and GH_TOKEN are not set; only `publish` and a run's URL need one here");
  // `fetch` would reject such a header with an error that quotes it.
  if (/[^!-~]/.test(token)) return broken("The token holds a character that no token has. Copy it again.");
  const repo = await repositoryOf(patient);
  if (typeof repo === "string") return unchecked(repo);

  const github = new GitHub({ apiUrl: env.GITHUB_API_URL, token: () => token, signal, maxPauseSeconds: 0 }, repo);
  try {
    const access = await accessOf(github);
    return { token: { saw: `it reaches ${github.fullName}`, faults: [] }, permissions: permissionsOf(access, place) };
  } catch (error) {
    return broken(explain(error, quote(github.fullName)));
  }
}

/** The repository on GitHub, or why it is not known. */
async function repositoryOf({ env, repository }: Patient): Promise<RepoName | string> {
  const [, namedOwner, named] = /^([\w.-]+)\/([\w.-]+)$/.exec(env.GITHUB_REPOSITORY ?? "") ?? [];
  if (namedOwner && named) return { owner: namedOwner, repo: named };
  const [, host, owner, repo] = REMOTE.exec((await repository.git.ask(["config", "remote.origin.url"])) ?? "") ?? [];
  if (!owner || !repo) return "the remote `origin` names no repository; set GITHUB_REPOSITORY to OWNER/REPO";
  // Another server's token must not be sent to github.com.
  return host === "github.com" || env.GITHUB_API_URL
    ? { owner, repo }
    : "`origin` is not on github.com; set GITHUB_API_URL";
}

function explain(error: unknown, name: string): string {
  if (hasStatus(error, 401)) return "GitHub refused the token (401): it is wrong or has expired. Make a new one.";
  if (hasStatus(error, 403, 404)) return `The token cannot see ${name}. Give it access to that repository.`;
  return `Cannot reach GitHub (${describeError(error)}). Check the network and GITHUB_API_URL, and try again.`;
}

function permissionsOf({ unreadable, canPush }: Access, place: string): Diagnosis {
  const faults = unreadable.map((scope) => ({
    place,
    message: `The token cannot read ${scope}. Give it the permission \`${scope}: read\`.`,
  }));
  const message = "The token's owner cannot write to this repository, so `publish` may fail. Ask for write access.";
  return {
    saw: "it can read all that Assay reads; no write was tried",
    faults: canPush === false ? [...faults, { place, message, isMinor: true }] : faults,
  };
}
