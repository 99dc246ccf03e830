import { setTimeout as sleep } from "node:timers/promises";
import * as z from "zod";
import { quote } from "../../support/text.ts";
import { REDIRECT_LOOP, wantsBasic, whyUnreachable } from "../browser/errors.ts";
import type { OriginGuard } from "../browser/guard.ts";
import { OutOfTime, within } from "./deadline.ts";
import { Recorder } from "./recorder.ts";
import type { Tab } from "./tab.ts";

const POLL_MS = 50;
const STILL_MS = 100;
/** How long after it has loaded a page may go on asking the server, or changing, before it is taken as it is. */
const PATIENCE_MS = { requests: 5000, changes: 2000 };
/** On a busy machine one look can take that long, so a page also gets this many looks to come to rest. */
const MIN_LOOKS = 5;
/** What a page gets to answer one question, however little of its time is left. */
const MIN_ANSWER_MS = 5000;
const MAX_DOCUMENTS = 25;

const Progress = z.object({
  state: z.string(),
  stillMs: z.number(),
  timerMs: z.number(),
  shows: z.enum(["nothing", "part", "all"]),
});

export type Loaded =
  /** `unsettled` says what the page was still doing when it was taken as it stood. */
  | { kind: "page"; url: string; status: number; events: Recorder; unsettled?: string; leadsTo?: Stopped }
  | { kind: "file"; type: string }
  | { kind: "refused"; status: number; wantsBasic: boolean }
  | { kind: "stopped"; leadsTo: Stopped }
  | { kind: "unreachable"; reason: string }
  | { kind: "stuck"; reason: string };

interface Stopped {
  url: string;
  reason: string;
}

/** Opens an address and waits until its page has nothing more to do. */
export async function load(tab: Tab, url: string, guard: OriginGuard, timeoutMs: number): Promise<Loaded> {
  const deadline = Date.now() + timeoutMs;
  // Going from one fragment to another would keep the document.
  if (url.includes("#")) await tab.page.goto("about:blank");
  const events = new Recorder(tab.page, (address) => guard.blocks(address));
  const before = guard.stopped.length;
  const stopped = () => guard.stopped.slice(before).find(({ frame }) => frame === tab.id);
  const limit = `${timeoutMs / 1000} s`;
  try {
    await tab.page.goto(url, { waitUntil: "commit", timeout: timeoutMs });
    const unsettled = answerOf(events) ? undefined : await settle(tab, events, deadline, stopped);
    if (unsettled !== undefined) tab.isSpent = true;
    if (events.documents.length > MAX_DOCUMENTS) return { kind: "unreachable", reason: REDIRECT_LOOP };
    const status = events.documents.at(-1)?.status() ?? 200;
    return answerOf(events) ?? { kind: "page", url: tab.page.url(), status, events, unsettled, leadsTo: stopped() };
  } catch (error) {
    tab.isSpent = true;
    const leadsTo = stopped();
    if (error instanceof OutOfTime)
      return { kind: "stuck", reason: `it never settled: it was busy or loading for ${limit}` };
    if (leadsTo) return { kind: "stopped", leadsTo };
    if (error instanceof Error && error.name === "TimeoutError") {
      return { kind: "stuck", reason: `it did not answer within ${limit}` };
    }
    return answerOf(events) ?? { kind: "unreachable", reason: whyUnreachable(error) };
  } finally {
    events.stop();
  }
}

/** What the server's last answer was, unless it is a page or a redirect. */
function answerOf({ documents }: Recorder): Loaded | undefined {
  const response = documents.at(-1);
  const status = response?.status() ?? 0;
  if (!response || (status >= 300 && status < 400)) return undefined;
  if (status >= 400) return { kind: "refused", status, wantsBasic: wantsBasic(response) };
  const { "content-type": header = "text/html", "content-disposition": disposition = "" } = response.headers();
  const type = status === 204 ? "no content" : (header.split(";")[0]?.toLowerCase() ?? "");
  return type.includes("html") && !disposition.startsWith("attachment") ? undefined : { kind: "file", type };
}

/** Gives what the page was still doing, if it never came to rest. */
async function settle(
  tab: Tab,
  events: Recorder,
  deadline: number,
  stopped: () => Stopped | undefined,
): Promise<string | undefined> {
  const answer = <Value>(call: Promise<Value>) => within(Math.max(deadline - Date.now(), MIN_ANSWER_MS), call);
  let loadedAt: number | undefined;
  let busy = { at: 0, polls: 0 };
  let wasIdle = false;
  let documents = events.documents.length;
  for (let polls = 0; events.documents.length <= MAX_DOCUMENTS; polls++) {
    if (polls > 0) await sleep(POLL_MS + 5 * (polls - 1));
    const progress = await answer(progressOf(tab));
    if (documents < events.documents.length) [documents, loadedAt] = [events.documents.length, undefined];
    if (answerOf(events)) return undefined;
    if (progress.state === "complete") loadedAt ??= Date.now();

    const [request] = events.awaited;
    // A page that threw, or was kept from leaving, will show no more.
    const isUnfinished = progress.shows !== "all" && events.errors.length === 0 && !stopped();
    const isShell = isUnfinished && progress.shows === "nothing" && request !== undefined;
    // An app that fetches its code or its first view after the load event has not loaded yet.
    if ((isShell || events.awaitsCode) && loadedAt !== undefined) loadedAt = Date.now();
    const isIdle = progress.state === "complete" && !request && !isUnfinished && progress.timerMs < -POLL_MS;
    const isAtRest = isIdle && wasIdle && progress.stillMs >= STILL_MS;
    const isLate = Date.now() > deadline;
    const isBusy = request !== undefined || isUnfinished || loadedAt === undefined;
    if (isBusy) busy = { at: Date.now(), polls };
    const isRestless =
      loadedAt !== undefined &&
      (isBusy
        ? Date.now() - loadedAt > PATIENCE_MS.requests
        : Date.now() - Math.max(loadedAt, busy.at) > PATIENCE_MS.changes && polls - busy.polls > MIN_LOOKS);
    wasIdle = isIdle;
    if (!isAtRest && !isLate && !isRestless) continue;
    if (progress.state === "loading" || isShell) {
      if (isLate) throw new OutOfTime();
      continue;
    }

    const hasMore = await answer(tab.enter().then(() => tab.ask(z.boolean(), "loadImages")));
    if (hasMore && !isLate && !request) [loadedAt, wasIdle] = [undefined, false];
    else if (request) return `it kept waiting for ${quote(request.url())}`;
    else if (isUnfinished) return progress.shows === "nothing" ? "it showed nothing" : "it stayed marked as busy";
    else return !isAtRest && progress.stillMs < PATIENCE_MS.changes / 2 ? "it kept changing" : undefined;
  }
  return REDIRECT_LOOP;
}

/** Asks `assets/watch.js`. Between two documents there is nobody to ask. */
async function progressOf(tab: Tab): Promise<z.infer<typeof Progress>> {
  const answer = await tab.inPage(`window[Symbol.for("assay.progress")]()`).catch(() => undefined);
  if (tab.page.isClosed()) throw new Error("its tab was closed");
  return Progress.safeParse(answer).data ?? { state: "loading", stillMs: 0, timerMs: 0, shows: "nothing" };
}
