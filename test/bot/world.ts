import { tasksFor } from "../../src/bot/events.ts";
import { perform } from "../../src/bot/perform.ts";
import type { Session } from "../../src/bot/session.ts";
import { Task } from "../../src/bot/task.ts";
import { GitHub } from "../../src/github/client.ts";
import { folderCache } from "../../src/support/cache.ts";
import { events, fakeGitHub } from "../fakes/github/index.ts";
import { type Files, tempFolder } from "../support/files.ts";

export const GOOD_TEST = `import { add } from "./add.js";\ntest("adds two numbers", () => {\n  expect(add(1, 2)).toBe(3);\n});\n`;
export const FOCUSED_TEST = GOOD_TEST.replace("test(", "test.only(");
export const PROJECT = { "add.js": "export const add = (a, b) => a + b;\n", "add.test.js": GOOD_TEST };

/** A repository, and the bot as the App runs it, with a list in place of the queue. */
export async function createWorld(files: Files = {}) {
  const fake = await fakeGitHub();
  const repo = fake.createRepository({ ...PROJECT, ...files });
  const records = new Map<string, unknown>();
  const connection = { apiUrl: fake.url, token: () => fake.installationToken(), backoffMs: 1 };
  const session: Session = {
    door: "app",
    github: new GitHub(connection, { owner: repo.owner, repo: repo.name }),
    identity: async () => "assay[bot]",
    gitFolder: tempFolder(),
    cache: folderCache(tempFolder()),
    records: { get: async (key) => records.get(key), set: async (key, value) => void records.set(key, value) },
    env: {},
    log: () => {},
    signal: new AbortController().signal,
  };

  const delayed: Task[] = [];
  async function work(tasks: Task[]) {
    for (const task of tasks) {
      const { followUps = [] } = await perform(Task.parse(JSON.parse(JSON.stringify(task))), session);
      for (const next of followUps) {
        if (next.delaySeconds > 0) delayed.push(next.task);
        else await work([next.task]);
      }
    }
  }
  const send = ({ name, payload }, delivery = String(fake.nextId())) => work(tasksFor(name, payload, delivery));

  return {
    fake,
    repo,
    session,
    send,
    runDelayed: () => work(delayed.splice(0)),
    /** Comments, and gives the text of Assay's answer if there is one yet. */
    async say(issue, body: string, login = "maintainer") {
      const comment = issue.comment(body, login);
      await send(events.issueComment(issue, comment));
      return answerTo(issue, comment);
    },
  };
}

export function answerTo(issue, { id }): string | undefined {
  const comments = [...issue.comments, ...(issue.reviewComments ?? [])];
  return comments.find(({ body }) => body.startsWith(`<!-- assay:1 reply to=comment-${id} `))?.body;
}

export const summariesOf = (pull): string[] =>
  pull.comments.map(({ body }) => body).filter((body) => body.startsWith("<!-- assay:1 summary"));
