import { createHash, randomUUID } from "node:crypto";
import * as z from "zod";
import { schedulingOf, Task } from "../../bot/task.ts";
import { hasCode } from "../../support/errors.ts";
import type { Fields } from "../log.ts";
import { CLAIM } from "./claim.ts";
import type { Database } from "./database.ts";
import { ENQUEUE } from "./enqueue.ts";
import { TAKE_TURNS } from "./schema.ts";

export const LEASE_SECONDS = 15;

const QUEUE = "assay";
/** Pauses double from a second or two, so the last retry comes after one to two days. */
const POLICY = {
  policy: "singleton",
  retryLimit: 16,
  retryDelay: 1,
  retryBackoff: true,
  expireInSeconds: LEASE_SECONDS,
} as const;
const UNIQUE_VIOLATION = "23505";

const IS_OURS = "name = 'assay' AND id = $1 AND state = 'active' AND output->>'claim' = $2";
const AS_IF_UNCLAIMED = "state = 'retry', started_on = NULL";

/** The task is JSON in a string, because `jsonb` refuses some characters that a comment can hold. */
const Stored = z.object({ installation: z.int(), repository: z.string(), delivery: z.string(), task: z.string() });
const Claimed = z.array(z.object({ id: z.string(), data: Stored, attempt: z.int(), hasRetries: z.boolean() }));
const Sizes = z.tuple([z.object({ waiting: z.int(), delayed: z.int(), running: z.int(), lag: z.number() })]);

/** What asked for some tasks: a delivery, or an earlier job. */
interface Source {
  id: string;
  delivery: string;
  installation: number;
}

interface Timed {
  task: Task;
  delaySeconds: number;
}

export interface Job extends Source {
  repository: string;
  /** Unset when a newer release, running beside this one, queued a kind that this one does not know. */
  task?: Task;
  /** Tells this attempt from any other at the same job. */
  claim: string;
  attempt: number;
  hasRetries: boolean;
}

export function describeJob({ delivery, installation, repository, task, attempt }: Job): Fields {
  return {
    delivery,
    installation,
    repository,
    task: task?.kind,
    number: task && "number" in task ? task.number : undefined,
    attempt,
  };
}

/** The tasks, in pg-boss. Its singleton policy is what keeps two jobs with one serial key from running at once. */
export class Queue {
  private constructor(private readonly database: Database) {}

  static async open(database: Database): Promise<Queue> {
    await database.query(`${TAKE_TURNS} SELECT pgboss.create_queue('${QUEUE}', '${JSON.stringify(POLICY)}')`);
    // With no other process, a job that is marked as running was cut short.
    if (database.isExclusive) await database.query(`UPDATE pgboss.job SET ${AS_IF_UNCLAIMED} WHERE state = 'active'`);
    const queue = new Queue(database);
    // A new connection is a new process that has yet to read the catalog. No delivery should wait for that.
    await Promise.all(Array.from({ length: database.standingConnections }, () => queue.#enqueue(null, [])));
    return queue;
  }

  /** Adding the same tasks from the same source again adds nothing while they wait. */
  async add(source: Source, tasks: Timed[]): Promise<void> {
    if (tasks.length > 0) await this.#enqueue(null, jobsFor(source, tasks));
  }

  /** Notes a delivery and adds its tasks, as one step. Gives false, and adds nothing, if it was noted before. */
  async accept(delivery: string, installation: number, tasks: Task[]): Promise<boolean> {
    const timed = tasks.map((task) => ({ task, delaySeconds: 0 }));
    return (await this.#enqueue(delivery, jobsFor({ id: delivery, delivery, installation }, timed))).length > 0;
  }

  #enqueue(delivery: string | null, jobs: object[]): Promise<unknown[]> {
    return this.database.query(ENQUEUE, [delivery, JSON.stringify(jobs)]);
  }

  async claim(exceptInstallations: number[]): Promise<Job | undefined> {
    const claim = randomUUID();
    try {
      const [row] = Claimed.parse(await this.database.query(CLAIM, [claim, exceptInstallations]));
      if (!row) return undefined;
      const { data, ...job } = row;
      return { ...job, ...data, claim, task: Task.safeParse(JSON.parse(data.task)).data };
    } catch (error) {
      // Another process took a job with the same key at the same moment.
      if (hasCode(error, UNIQUE_VIOLATION)) return this.claim(exceptInstallations);
      throw error;
    }
  }

  /** Extends the lease, if the job is still under this claim. */
  async renew({ id, claim }: Job): Promise<boolean> {
    const sql = `UPDATE pgboss.job SET started_on = now() WHERE ${IS_OURS} RETURNING id`;
    return (await this.database.query(sql, [id, claim])).length > 0;
  }

  async remove({ id, claim }: Job): Promise<void> {
    await this.database.query(`DELETE FROM pgboss.job WHERE ${IS_OURS}`, [id, claim]);
  }

  async retryLater({ id }: Job, message: string): Promise<void> {
    await this.database.boss.fail(QUEUE, id, { error: JSON.stringify(message) });
  }

  /** Puts the job back without counting the attempt. */
  async handBack({ id, claim }: Job): Promise<void> {
    await this.database.query(`UPDATE pgboss.job SET ${AS_IF_UNCLAIMED} WHERE ${IS_OURS}`, [id, claim]);
  }

  /** Retries the jobs whose lease has run out. */
  async recoverAbandoned(): Promise<void> {
    await this.database.boss.expire();
  }

  async measure() {
    const rows = await this.database.query(`
      SELECT count(*) FILTER (WHERE state < 'active' AND start_after <= now())::int AS waiting,
        count(*) FILTER (WHERE state < 'active' AND start_after > now())::int AS delayed,
        count(*) FILTER (WHERE state = 'active')::int AS running,
        GREATEST(extract(epoch FROM now() - min(start_after) FILTER (WHERE state < 'active')), 0)::float8 AS lag
      FROM pgboss.job WHERE name = 'assay'`);
    return Sizes.parse(rows)[0];
  }
}

function jobsFor({ id, delivery, installation }: Source, tasks: Timed[]) {
  return tasks.map(({ task, delaySeconds: delay }, index) => {
    const { serial, supersedes, priority } = schedulingOf(task);
    const repository = `${task.repo.owner}/${task.repo.repo}`.toLowerCase();
    const data = {
      installation,
      repository,
      delivery,
      task: JSON.stringify(task),
      supersedes: supersedes && hash(supersedes),
    };
    return { id: hash(`${id} ${index}`), data, serial, priority, delay };
  });
}

/** 128 bits, which PostgreSQL also takes as a UUID. */
function hash(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 32);
}
