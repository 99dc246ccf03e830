import * as z from "zod";
import { truncate } from "../support/text.ts";
import { type CheckId, externalId, parseExternalId } from "./check-id.ts";
import type { Conversation } from "./comments.ts";
import { optional } from "./errors.ts";
import { readMarker, type Results, unpackResults } from "./markers.ts";
import { ACTIONS_BOT, isSameName } from "./people.ts";

const CheckRun = z.object({
  id: z.int(),
  status: z.string(),
  external_id: z.string().nullish(),
  app: z.object({ slug: z.string().optional() }).nullish(),
  output: z.object({ text: z.string().nullish() }).nullish(),
});

interface Check extends CheckId {
  id: number;
  isDone: boolean;
  login?: string;
  results: Results;
}

export interface Ending {
  conclusion: "success" | "neutral" | "failure" | "skipped";
  title: string;
  /** Markdown. */
  summary: string;
  /** Where a result is kept. */
  text?: string;
}

/** What the App's check runs offer. Each identifier is a command. */
const BUTTONS = [
  { identifier: "review", label: "Review again", description: "Review the tests in this change" },
  { identifier: "prove", label: "Prove the tests", description: "Run them against broken code" },
  { identifier: "rerun", label: "Rerun failed jobs", description: "Run the failed CI jobs again" },
];

export function checkName(producer: string): string {
  return `Assay ${producer.replace(/-fork$/, " (fork)")}`;
}

/** Our check runs on one commit of a pull request: one for each producer, which also keeps its latest result. */
export class Checks {
  #seen?: Check[];

  constructor(
    private readonly conversation: Conversation,
    private readonly head: string,
    private readonly byApp: boolean,
  ) {}

  /** Forgets what was read, so that the next question sees what parallel runs have written. */
  refresh(): void {
    this.#seen = undefined;
  }

  async results(): Promise<Results> {
    return Object.fromEntries((await this.#own()).flatMap(({ results }) => Object.entries(results)));
  }

  /** Whether the App looks after this commit. A workflow cannot pass for it, as its checks belong to Actions. */
  async isAppAtWork(): Promise<boolean> {
    return (await this.#all()).some(({ byApp, login }) => byApp && login !== ACTIONS_BOT);
  }

  async state(producer: string): Promise<"none" | "pending" | "done"> {
    const check = await this.#latest(producer);
    return check ? (check.isDone ? "done" : "pending") : "none";
  }

  /** Shows that work is under way, where the token may. A finished check run cannot be opened again. */
  async start(producer: string, status: "queued" | "in_progress"): Promise<void> {
    if ((await this.state(producer)) !== "pending") await optional(this.#create(producer, { status }));
  }

  /** Whether the token may write check runs, and so whether this one was written. */
  async finish(producer: string, { conclusion, title, summary, text = "" }: Ending): Promise<boolean> {
    const { github, number } = this.conversation;
    const output = { title: truncate(title, 255), summary, text };
    const state = {
      status: "completed",
      conclusion,
      output,
      ...(this.byApp && number && { actions: BUTTONS }),
    } as const;
    const known = await this.#latest(producer);
    const isUpdated =
      known && (await optional(github.octokit.checks.update({ ...github.repo, check_run_id: known.id, ...state })));
    const check = isUpdated ? known : await optional(this.#create(producer, state));
    if (check) Object.assign(check, { isDone: true, results: resultsIn(text) });
    return check !== undefined;
  }

  async #create(producer: string, state: { status: "queued" | "in_progress" | "completed" }): Promise<Check> {
    const { github, number } = this.conversation;
    const id = { producer, number, byApp: this.byApp };
    const before = await this.#latest(producer);
    const create = async () => {
      const identity = { name: checkName(producer), head_sha: this.head, external_id: externalId(id) };
      const { data } = await github.octokit.request("POST /repos/{owner}/{repo}/check-runs", {
        ...github.repo,
        ...identity,
        ...(state as { status: "queued" }),
      });
      const check = { ...id, id: Number(data.id), isDone: false, results: {} };
      this.#seen?.push(check);
      return check;
    };
    return github.createOnce<Check>(create, async () => {
      this.refresh();
      const latest = await this.#latest(producer);
      return latest?.id === before?.id ? undefined : latest;
    });
  }

  async #latest(producer: string): Promise<Check | undefined> {
    return (await this.#own()).findLast((check) => check.producer === producer);
  }

  async #own(): Promise<Check[]> {
    const { number, identity } = this.conversation;
    const own: Check[] = [];
    for (const check of await this.#all()) {
      if (check.number !== number || check.byApp !== this.byApp) continue;
      if (!check.login || isSameName(check.login, await identity())) own.push(check);
    }
    return own;
  }

  async #all(): Promise<Check[]> {
    if (this.#seen) return this.#seen;
    const { octokit, repo } = this.conversation.github;
    const query = { ...repo, ref: this.head, filter: "all", per_page: 100 } as const;
    const runs = z.array(CheckRun).parse((await optional(octokit.paginate(octokit.checks.listForRef, query))) ?? []);
    this.#seen = runs.sort((a, b) => a.id - b.id).flatMap(toCheck);
    return this.#seen;
  }
}

function toCheck({ id, status, external_id, app, output }: z.infer<typeof CheckRun>): Check[] {
  const checkId = parseExternalId(external_id);
  if (!checkId) return [];
  const login = app?.slug && `${app.slug}[bot]`;
  return [{ ...checkId, id, isDone: status === "completed", login, results: resultsIn(output?.text ?? "") }];
}

function resultsIn(text: string): Results {
  return unpackResults(readMarker(text, "result")?.results);
}
