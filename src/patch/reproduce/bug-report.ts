import fs from "node:fs";
import path from "node:path";
import { GitHub, type RepoName } from "../../github/client.ts";
import { readIssue } from "../../github/issue-text.ts";
import type { Repository } from "../../repo/repository.ts";
import { decodeText } from "../../support/decode.ts";
import { UsageError } from "../../support/errors.ts";
import { redact } from "../../support/redact.ts";
import { oneLine, quote, truncate } from "../../support/text.ts";
import { connectionFor, isUrl, parseUrl } from "../../triage/ci/address.ts";

/** What someone wrote of a bug. Anyone may have written it. */
export interface BugReport {
  title: string;
  /** The title, the body and any comments. */
  text: string;
  /** The issue's number or the file's name. */
  topic: string;
}

export interface Origin {
  cwd: string;
  env: NodeJS.ProcessEnv;
  repository: Repository;
  github?: GitHub;
  issue?: { number: number };
  signal: AbortSignal;
}

const MAX_FILE_BYTES = 2 ** 20;
const MAX_CHARACTERS = 60_000;
const NUMBER = /^#?([1-9]\d{0,9})$/;

/** Reads an issue, by its number or its URL, or a file. With no operand, it is the issue that the command was given on. */
export async function readBugReport(operand: string | undefined, origin: Origin): Promise<BugReport> {
  const { cwd, github, issue } = origin;
  const number = Number(NUMBER.exec(operand ?? "")?.[1] ?? 0);
  if (github) {
    if (issue && (operand === undefined || number === issue.number)) return fromIssue(github, issue.number);
    throw new UsageError("Here the report is the issue that the command is given on", "Comment `/qa reproduce` on it");
  }
  if (operand === undefined)
    throw new UsageError("No bug report was named", "Give an issue's number or URL, or a file");
  if (isUrl(operand)) return fromUrl(parseUrl(operand), origin);
  const file = path.resolve(cwd, operand);
  if (number === 0 || fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return fromFile(file, operand);
  const home = await homeOf(origin);
  return fromIssue(clientFor(home.origin, home.repo, origin), number);
}

function fromFile(file: string, typed: string): BugReport {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile())
    throw new UsageError(`${quote(typed)} is not a file`, "Give an issue's number or URL, or a file");
  if (stats.size > MAX_FILE_BYTES) throw new UsageError(`${quote(typed)} is over 1 MB`, "Cut it down to the bug");
  const text = decodeText(fs.readFileSync(file))?.trim();
  if (!text) {
    throw new UsageError(`${quote(typed)} holds no text`, "Write what was done, what was expected and what happened");
  }
  return reportOf(text.split("\n", 1).join().replace(/^#+/, ""), text, path.parse(file).name);
}

function fromUrl(url: URL, origin: Origin): Promise<BugReport> {
  const [, owner, repo, number] = /^\/([\w.-]+)\/([\w.-]+)\/issues\/(\d{1,10})\/?$/.exec(url.pathname) ?? [];
  if (!owner || !repo)
    throw new UsageError("The URL is not that of a GitHub issue", "Give one that ends in /issues/NUMBER");
  return fromIssue(clientFor(url.origin, { owner, repo }, origin), Number(number));
}

async function fromIssue(github: GitHub, number: number): Promise<BugReport> {
  const { title, body, comments } = await readIssue(github, number);
  const text = [title, body, ...comments.map((comment) => `A comment:\n${comment}`)].filter(Boolean).join("\n\n");
  return reportOf(title, text, String(number));
}

function reportOf(title: string, text: string, topic: string): BugReport {
  return { title: truncate(oneLine(redact(title)), 80), text: truncate(redact(text), MAX_CHARACTERS), topic };
}

/** The repository on GitHub that this checkout is of. */
async function homeOf({ repository, env }: Origin): Promise<{ origin: string; repo: RepoName }> {
  const remote = (await repository.git.ask(["config", "--get", "remote.origin.url"])) ?? "";
  const named = env.GITHUB_REPOSITORY && `${env.GITHUB_SERVER_URL ?? "https://github.com"}/${env.GITHUB_REPOSITORY}`;
  const address = named || remote.replace(/^(?:ssh:\/\/)?[\w.-]+@([\w.-]+)(?::\d+\/|[:/])/, "https://$1/");
  const url = isUrl(address) && URL.canParse(address) ? new URL(address) : undefined;
  const [, owner, repo] = /^\/([\w.-]+)\/([\w.-]+?)(?:\.git)?\/?$/.exec(url?.pathname ?? "") ?? [];
  if (url && owner && repo) return { origin: url.origin, repo: { owner, repo } };
  throw new UsageError("This checkout has no `origin` on GitHub to look for the issue in", "Give the issue's URL");
}

function clientFor(origin: string, repo: RepoName, { env, signal }: Origin): GitHub {
  return new GitHub({ ...connectionFor({ origin, repo }, env), signal }, repo);
}
