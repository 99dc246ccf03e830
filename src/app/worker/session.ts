import type { Session } from "../../bot/session.ts";
import { GitHub } from "../../github/client.ts";
import type { EntryKind } from "../store/entries.ts";
import type { Channel } from "./channel.ts";
import type { Assignment, ServerMethods } from "./protocol.ts";

/** A longer rate-limit pause is spent in the queue, where it holds no place. */
const MAX_PAUSE_SECONDS = 5;

const ignore = () => undefined;

export function sessionFor(assignment: Assignment, server: Channel<ServerMethods>, signal: AbortSignal): Session {
  const { claim, task, apiUrl, identity, gitFolder } = assignment;

  async function read(kind: EntryKind, key: string): Promise<unknown> {
    const json = await server.call("read", claim, kind, key);
    return json === undefined ? undefined : JSON.parse(json);
  }

  async function write(kind: EntryKind, key: string, value: unknown): Promise<void> {
    await server.call("write", claim, kind, key, JSON.stringify(value));
  }

  const github = new GitHub(
    {
      apiUrl,
      signal,
      maxPauseSeconds: MAX_PAUSE_SECONDS,
      token: () => server.call("token", claim),
      onCall: ({ status }) => void server.call("called", claim, status).catch(ignore),
    },
    task.repo,
  );

  return {
    door: "app",
    github,
    identity: () => Promise.resolve(identity),
    gitFolder,
    cache: {
      get: async (key, schema) => {
        const value = await read("cache", key).catch(ignore);
        return value === undefined ? undefined : schema.safeParse(value).data;
      },
      set: (key, value) => write("cache", key, value).catch(ignore),
    },
    records: { get: (key) => read("record", key), set: (key, value) => write("record", key, value) },
    env: process.env,
    log: (message) => void server.call("log", claim, message).catch(ignore),
    signal,
  };
}
