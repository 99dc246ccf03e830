// Reports the events of node:test to Assay, and passes on what the tests print.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const request = JSON.parse(fs.readFileSync(process.env.ASSAY_REQUEST, "utf8"));
const emit = (event) => fs.appendFileSync(request.events, `${JSON.stringify(event)}\n`);
const MAX_PRINTED = 20_000;

/** The event for a test that ended, if it is news. `parent` says that it had tests of its own. */
function eventOf(type, data, { titles, parent, printed }) {
  const file = data.file?.startsWith("file:") ? fileURLToPath(data.file) : data.file;
  const { error, duration_ms: durationMs } = data.details;
  const cause = error?.cause ?? error;
  const message = cause && String(cause.message ?? cause);
  // A file stands as a test of its own when it has none, or when it fails outside them.
  if (data.nesting === 0 && path.resolve(data.name) === file) {
    if (!error) return undefined;
    return { event: "error", file, message: /^\w*Error\b.*/m.exec(printed)?.[0] ?? message, details: printed };
  }
  const isGroup = parent || data.details.type === "suite";
  if (isGroup && (!error || error.failureType === "subtestsFailed")) return undefined;
  const event = data.skip || data.todo ? "skipped" : type === "test:pass" ? "passed" : "failed";
  return { event, titles, id: data.name, file, line: data.line, durationMs, message, details: cause?.stack ?? message };
}

export default async function* report(events) {
  emit({ event: "ready" });
  const open = [];
  const printed = new Map();
  const held = [];
  for await (const { type, data } of events) {
    if (type === "test:stdout" || type === "test:stderr") {
      const file = path.resolve(data.file ?? "");
      printed.set(file, ((printed.get(file) ?? "") + data.message).slice(-MAX_PRINTED));
      yield data.message;
    } else if (type === "test:start") {
      open.length = data.nesting;
      if (open.at(-1)) open.at(-1).parent = true;
      open.push({ name: data.name, firstHeld: held.length });
    } else if (type === "test:pass" || type === "test:fail") {
      const titles = [...open.slice(0, data.nesting).map((entry) => entry?.name), data.name];
      const context = { titles, parent: open[data.nesting]?.parent, printed: printed.get(data.file) ?? "" };
      const event = eventOf(type, data, context);
      // A subtest can be selected only through its test, and only its end tells a test from a suite.
      const subtests = data.details.type === "suite" ? [] : held.slice(open[data.nesting]?.firstHeld ?? held.length);
      for (const subtest of subtests) subtest.id = data.name;
      if (event) held.push(event);
      const stops = request.bail && event?.event === "failed";
      if (data.nesting === 0 || stops) held.splice(0).forEach(emit);
      if (stops) process.exit(1);
    }
  }
}
