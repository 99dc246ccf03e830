import { isDeepStrictEqual } from "node:util";
import * as z from "zod";
import { truncate } from "../support/text.ts";
import type { Annotation } from "./annotations.ts";
import { type CheckId, externalId, parseExternalId } from "./check-id.ts";
import { NOT_REPEATED } from "./client.ts";
import type { Conversation } from "./comments.ts";
import { optional } from "./errors.ts";
import { marked, readMarker, type Results, unpackResults } from "./markers.ts";
import { ACTIONS_BOT, isSameName } from "./people.ts";

const CheckRun = z.object({
  id: z.int(),
  status: z.string(),
  external_id: z.string().nullish(),
  app: z.object({ slug: z.string().optional() }).nullish(),
  output: z.object({ text: z.string().nullish(), annotations_count: z.int().nullish() }).nullish(),
});

interface Check extends CheckId {
  id: number;
  isDone: boolean;
  isAnnotated: boolean;
  login?: string;
  results: Results;
  /** The request that it waits for, as `start` was given it. */
  awaited?: string;
}

export interface Ending {
  conclusion: "success" | "neutral" | "failure" | "skipped";
  title: string;
  /** Markdown. */
  summary: string;
  /** Where a result is kept. */
  text?: string;
  annotations?: Annotation[];
}

/** What a check run shows, and remembers, while it waits for a workflow run. */
interface Wait {
  title: string;
  /** Markdown. */
  summary: string;
  request: string;
}

interface State {
  status: "queued" | "in_progress" | "completed";
  conclusion?: Ending["conclusion"];
  output?: { title: string; summary: string; text: string; annotations?: Annotation[] };
  actions?: typeof BUTTONS;
}

/** What the App's check runs offer. Each identifier is a command. GitHub adds its own "Re-run". */
const BUTTONS = [
  { identifier: "fix", label: "Open a draft fix", description: "Fix what fails, and prove the fix" },
  { identifier: "prove", label: "Prove the tests", description: "Run them against broken code" },
  { identifier: "rerun", label: "Rerun failed jobs", description: "Run the failed CI jobs again" },
];

function checkName(producer: string): string {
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

  /** The requests that our unfinished check runs wait for. */
  async awaited(): Promise<string[]> {
    return (await this.#own()).flatMap(({ isDone, awaited }) => (!isDone && awaited ? [awaited] : []));
  }

  /** Shows that work is under way, where the token may. A finished check run cannot be opened again. */
  async start(producer: string, wait?: Wait): Promise<void> {
    if ((await this.state(producer)) === "pending") return;
    const output = wait && {
      title: wait.title,
      summary: wait.summary,
      text: marked("request", { json: wait.request }, ""),
    };
    await optional(this.#create(producer, { status: wait ? "queued" : "in_progress", output }));
  }

  /** Whether the token may write check runs, and so whether this one was written. */
  async finish(
    producer: string,
    { conclusion, title, summary, text = "", annotations = [] }: Ending,
  ): Promise<boolean> {
    const known = await this.#latest(producer);
    const results = resultsIn(text);
    const isRepeat = known?.isDone && isDeepStrictEqual(known.results, results);
    // Annotations can be added and never removed, so a result that changes them needs a new check run.
    const isOutdated = known?.isDone && !isRepeat && (known.isAnnotated || annotations.length > 0);
    const buttons = this.byApp && this.conversation.number > 0 && { actions: BUTTONS };
    const stateWith = (added: Annotation[]): State => {
      const output = { title: truncate(title, 255), summary, text, annotations: added };
      return { status: "completed", conclusion, output, ...buttons };
    };

    const updated =
      known && !isOutdated && (await optional(this.#update(known, stateWith(isRepeat ? [] : annotations))));
    const check = updated || (await optional(this.#create(producer, stateWith(annotations))));
    if (check) Object.assign(check, { isDone: true, isAnnotated: annotations.length > 0, results });
    return check !== undefined;
  }

  #update(check: Check, state: State): Promise<Check> {
    const { github } = this.conversation;
    const request = state.output?.annotations?.length ? NOT_REPEATED : {};
    const update = async () => {
      await github.octokit.checks.update({ ...github.repo, check_run_id: check.id, ...state, request });
      return check;
    };
    return github.createOnce(update, async () => {
      this.refresh();
      const latest = await this.#latest(check.producer);
      return request === NOT_REPEATED && latest?.isDone ? latest : undefined;
    });
  }

  async #create(producer: string, state: State): Promise<Check> {
    const { github, number } = this.conversation;
    const id = { producer, number, byApp: this.byApp };
    const before = await this.#latest(producer);
    const create = async () => {
      const identity = { name: checkName(producer), head_sha: this.head, external_id: externalId(id) };
      const { data } = await github.octokit.checks.create({ ...github.repo, ...identity, ...state });
      const check = { ...id, id: data.id, isDone: false, isAnnotated: false, results: {} };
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
  const isAnnotated = Boolean(output?.annotations_count);
  const text = output?.text ?? "";
  const held = { results: resultsIn(text), awaited: readMarker(text, "request")?.json };
  return [{ ...checkId, ...held, id, isDone: status === "completed", isAnnotated, login }];
}

function resultsIn(text: string): Results {
  return unpackResults(readMarker(text, "result")?.results);
}
