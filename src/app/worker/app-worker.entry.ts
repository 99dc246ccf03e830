// The process that does the server's tasks. Parsing a large change here delays no webhook, and a crash loses none.
import { perform, reportFailure } from "../../bot/perform.ts";
import type { Session } from "../../bot/session.ts";
import { Channel, type Message } from "./channel.ts";
import type { Assignment, ServerMethods, WorkerMethods } from "./protocol.ts";
import { sessionFor } from "./session.ts";

const running = new Map<string, AbortController>();

async function withSession<Value>(assignment: Assignment, work: (session: Session) => Promise<Value>): Promise<Value> {
  const controller = new AbortController();
  running.set(assignment.claim, controller);
  try {
    const value = await work(sessionFor(assignment, server, controller.signal));
    // Work that was cut short may have taken its own abort for a step that failed.
    controller.signal.throwIfAborted();
    return value;
  } finally {
    running.delete(assignment.claim);
  }
}

const methods: WorkerMethods = {
  perform: (assignment) =>
    withSession(assignment, async (session) => (await perform(assignment.task, session)).followUps ?? []),
  reportFailure: (assignment, message) =>
    withSession(assignment, (session) => reportFailure(assignment.task, session, new Error(message))),
  abort: (claim) => running.get(claim)?.abort(),
};

const server = new Channel<ServerMethods>((message) => process.send?.(message, undefined, {}, () => {}), methods);
process.on("message", (message: Message) => server.receive(message));

// It lives as long as the server does, however that ends. A signal sent to both is the server's to act on.
for (const name of ["SIGTERM", "SIGINT"]) process.on(name, () => {});
process.on("disconnect", () => {
  for (const controller of running.values()) controller.abort();
  process.exit();
});
