import * as core from "@actions/core";
import fs from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import * as z from "zod";
import { parseRepoName } from "../bot/task.ts";
import type { Session } from "../bot/session.ts";
import { GitHub } from "../github/client.ts";
import { identityOf } from "../github/people.ts";
import { Home, Pull } from "../github/pulls.ts";
import { terminalText } from "../report/terminal.ts";
import { FAIL_ON } from "../report/verdict.ts";
import { folderCache } from "../support/cache.ts";
import { UsageError } from "../support/errors.ts";
import { lazy } from "../support/memo.ts";
import { redact } from "../support/redact.ts";
import { oneLine, quote } from "../support/text.ts";

/** The step that the runner started: its event, its inputs, and a session made from them. */
export interface Job {
  event: string;
  payload: Record<string, unknown>;
  runId: number;
  command: string;
  request: string;
  heartbeatUrl: string;
  session: Session;
}

export function temporaryRoot(): string {
  return process.env.RUNNER_TEMP || os.tmpdir();
}

/** Where `explore` puts its screenshots in a workflow. */
export function screenshotFolder(): string {
  return path.join(temporaryRoot(), "assay-explore");
}

export async function readJob(gitFolder: string): Promise<Job> {
  const { env } = process;
  const { GITHUB_EVENT_NAME: event, GITHUB_EVENT_PATH: eventPath, GITHUB_REPOSITORY: repository } = env;
  if (!event || !eventPath || !repository) {
    throw new UsageError("This is not a step of a GitHub workflow", "Use the command line, `assay`, here");
  }
  const payload = await readPayload(eventPath);
  const token = takeSecret("github-token");
  if (!token) throw new UsageError("The input `github-token` is empty", "Leave it out to use the workflow's token");
  const apiKey = takeSecret("anthropic-api-key");
  const heartbeatUrl = takeSecret("heartbeat-url");

  const github = new GitHub({ apiUrl: env.GITHUB_API_URL, token: () => token }, parseRepoName(repository));
  const page = `${env.GITHUB_SERVER_URL ?? "https://github.com"}/${repository}`;
  const told = z.looseObject({}).safeParse(payload.repository).data;
  const session: Session = {
    door: "action",
    github,
    home: Home.safeParse({ clone_url: `${page}.git`, html_url: page, ...told }).data,
    pull: Pull.safeParse(payload.pull_request).data,
    identity: lazy(() => identityOf(github)),
    gitFolder,
    cache: folderCache(path.join(env.ASSAY_CACHE_DIR ?? path.join(temporaryRoot(), "assay-cache"), "results")),
    env: { ...env, RUNNER_TEMP: temporaryRoot(), ...(apiKey && { ANTHROPIC_API_KEY: apiKey }) },
    failOn: failOnInput(),
    runUrl: env.GITHUB_RUN_ID && `${page}/actions/runs/${env.GITHUB_RUN_ID}`,
    log: (message) => core.info(terminalText(redact(oneLine(message)))),
    signal: new AbortController().signal,
  };
  const [command, request] = [core.getInput("command"), core.getInput("request")];
  return { event, payload, runId: Number(env.GITHUB_RUN_ID), command, request, heartbeatUrl, session };
}

async function readPayload(file: string): Promise<Record<string, unknown>> {
  try {
    return z.looseObject({}).parse(JSON.parse(await fs.readFile(file, "utf8")));
  } catch {
    throw new UsageError(`Cannot read the event in ${file}`, "Check GITHUB_EVENT_PATH");
  }
}

/** Reads an input and removes it from the environment, which every process that we start would inherit. */
function takeSecret(name: string): string {
  const value = core.getInput(name);
  Reflect.deleteProperty(process.env, `INPUT_${name.toUpperCase()}`);
  return value;
}

function failOnInput(): Session["failOn"] {
  const value = core.getInput("fail-on");
  const known = FAIL_ON.find((each) => each === value);
  if (value && !known)
    throw new UsageError(`The input \`fail-on\` is ${quote(value)}`, `Use one of ${FAIL_ON.join(", ")}`);
  return known;
}
