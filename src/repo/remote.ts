import fs from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { deadline } from "../support/deadline.ts";
import { UsageError } from "../support/errors.ts";
import { Git, GitError } from "./git.ts";
import { Repository } from "./repository.ts";

const FETCH_ATTEMPTS = 3;
const TRANSIENT = /returned error: (5\d\d|429)|RPC failed|early EOF|Empty reply|Connection reset/;
const FETCH_TIMEOUT_MS = 10 * 60_000;
/** How far back to look for a merge base, step by step. The last is git's way to say "all". */
const DEPTHS = [50, 1000, 2 ** 31 - 1];

/** A commit to fetch, and a ref that leads to it on a server that gives out no commit by its id. */
export interface Wanted {
  commit: string;
  ref: string;
}

/** A repository on a server. The token reaches git through its environment, so it is in no file and no argument. */
export class Remote {
  constructor(
    private readonly url: string,
    private readonly token: () => Promise<string> | string,
    private readonly signal: AbortSignal,
  ) {}

  /** Brings in the commits that are missing, and the tip of `branch`, which it gives. */
  async fetchWithBranch(repository: Repository, wanted: readonly Wanted[], branch: string): Promise<string> {
    const tip = "refs/assay/default";
    await this.fetch(repository, wanted, [`+refs/heads/${branch}:${tip}`]);
    return repository.git.text(["rev-parse", tip]);
  }

  /** Brings in the commits that are missing. A clone that has its history stays whole; any other gets none. */
  async fetch(repository: Repository, wanted: readonly Wanted[], refspecs: string[] = []): Promise<void> {
    const missing = await missingFrom(repository, wanted);
    if (missing.length + refspecs.length === 0) return;
    const depth = (await hasWholeHistory(repository)) ? [] : ["--depth=1"];
    try {
      await this.#fetch(repository, depth, [...refspecs, ...missing.map(({ commit }) => commit)]);
    } catch (error) {
      if (!(error instanceof GitError) || !/unadvertised|not our ref|dumb http/.test(error.message)) throw error;
      const whole = (await isShallow(repository)) ? ["--unshallow"] : [];
      await this.#fetch(repository, whole, [...refspecs, ...new Set(missing.map(({ ref }) => ref))]);
      const [lost] = await missingFrom(repository, missing);
      if (lost) throw new UsageError(`The commit ${lost.commit.slice(0, 7)} is gone`, "Ask again for the newest one");
    }
  }

  /** Finds where two commits part by fetching ever more of their history. */
  async mergeBase(repository: Repository, base: Wanted, head: Wanted): Promise<string | undefined> {
    await this.fetch(repository, [base, head]);
    const ask = () => repository.git.ask(["merge-base", base.commit, head.commit]);
    for (const depth of DEPTHS) {
      if ((await ask()) || !(await isShallow(repository))) break;
      await this.#fetch(repository, [`--depth=${depth}`], [base.commit, head.commit]);
    }
    return ask();
  }

  async #fetch({ git }: Repository, flags: string[], refspecs: string[]): Promise<void> {
    const quiet = ["--quiet", "--no-tags", "--no-recurse-submodules", "--no-auto-gc", "--no-write-fetch-head"];
    for (let attempt = 1; ; attempt++) {
      try {
        await git.text(["fetch", ...quiet, ...flags, "--", this.url, ...refspecs], {
          env: await this.#credentials(),
          signal: deadline(FETCH_TIMEOUT_MS, this.signal),
        });
        return;
      } catch (error) {
        if (attempt === FETCH_ATTEMPTS || !(error instanceof GitError) || !TRANSIENT.test(error.message)) throw error;
        await sleep(attempt * 500, undefined, { signal: this.signal });
      }
    }
  }

  async #credentials(): Promise<NodeJS.ProcessEnv> {
    const token = await this.token();
    if (!token || !/^https?:\/\//.test(this.url)) return {};
    const key = `http.${this.url}.extraheader`;
    const header = `Authorization: Basic ${Buffer.from(`x-access-token:${token}`).toString("base64")}`;
    const first = Number(process.env.GIT_CONFIG_COUNT ?? 0);
    return {
      GIT_CONFIG_COUNT: String(first + 2),
      // The empty value drops the header that actions/checkout leaves behind, as GitHub refuses two.
      [`GIT_CONFIG_KEY_${first}`]: key,
      [`GIT_CONFIG_VALUE_${first}`]: "",
      [`GIT_CONFIG_KEY_${first + 1}`]: key,
      [`GIT_CONFIG_VALUE_${first + 1}`]: header,
    };
  }
}

async function missingFrom(repository: Repository, wanted: readonly Wanted[]): Promise<Wanted[]> {
  // Listing a commit's objects fails unless all are there, which a fetch that was cut short does not ensure.
  const isWhole = ({ commit }: Wanted) => repository.git.ask(["rev-list", "--quiet", "--objects", "--no-walk", commit]);
  const answers = await Promise.all(wanted.map(isWhole));
  return wanted.filter((_, index) => answers[index] === undefined);
}

async function isShallow({ git }: Repository): Promise<boolean> {
  return (await git.text(["rev-parse", "--is-shallow-repository"])) === "true";
}

async function hasWholeHistory({ git }: Repository): Promise<boolean> {
  return Boolean((await git.ask(["rev-parse", "--is-shallow-repository", "HEAD", "--"]))?.startsWith("false"));
}

export async function initRepository(folder: string, flags: string[] = []): Promise<Repository> {
  await fs.mkdir(folder, { recursive: true });
  await new Git(folder).text(["init", "--quiet", "--template=", ...flags]);
  return new Repository(folder);
}

export function removeFolder(folder: string): Promise<void> {
  return fs.rm(folder, { recursive: true, force: true, maxRetries: 3 });
}
