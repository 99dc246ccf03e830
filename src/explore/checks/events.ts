import { quote, truncate } from "../../support/text.ts";
import { whyUnreachable } from "../browser/errors.ts";
import { shortAddress } from "../crawl/addresses.ts";
import type { FailedRequest, Recorder } from "../crawl/recorder.ts";
import { type Fault, gist } from "./fault.ts";

/** The browser's own words for a request that failed, which has its own finding. */
const ECHO = /^(Failed to load resource|Access to .* has been blocked by CORS policy)/;
/** The page gave it up, or Assay stopped it. */
const CANCELLED = /ERR_ABORTED|ERR_BLOCKED_BY_CLIENT/;
/** How a script learns that a request never got an answer, from `fetch` and from axios. */
const NO_ANSWER = /Failed to fetch|Network ?Error/;
const STACK_LINES = 6;

export interface Viewer {
  origin: string;
  isSignedIn: boolean;
  blocksThirdParty: boolean;
}

/** `page-error`, `console-error` and `failed-request`. */
export function eventFaults({ errors, logged, failed, wasDenied }: Recorder, viewer: Viewer): Fault[] {
  const requests = failed.filter((request) => isFault(request, viewer));
  const isEcho = ({ text, isFromScript }: Recorder["logged"][number]) =>
    !isFromScript &&
    (ECHO.test(text) ||
      requests.some(({ url }) => text.includes(url)) ||
      (viewer.blocksThirdParty && text.includes("ERR_NAME_NOT_RESOLVED")));
  const isOurDoing = (text: string) => wasDenied && NO_ANSWER.test(text);
  return [
    ...errors.filter(({ message }) => !isOurDoing(message)).map((error) => pageError(error, viewer)),
    ...logged.filter((line) => !isEcho(line) && !isOurDoing(line.text)).map((line) => consoleError(line, viewer)),
    ...requests.map((request) => failedRequest(request, viewer)),
  ];
}

function isFault({ url, status, error = "", type }: FailedRequest, { origin, isSignedIn }: Viewer) {
  if (CANCELLED.test(error) || !url.startsWith("http")) return false;
  // The browser asks for this icon unbidden, and an app asks who is signed in to learn that nobody is.
  if (type === "other" && url === `${origin}/favicon.ico`) return false;
  return isSignedIn || status !== 401 || !["fetch", "xhr"].includes(type);
}

function pageError({ name, message, stack = "" }: Error, { origin }: Viewer): Fault {
  const said = [name, message].filter(Boolean).join(": ") || "an empty value";
  const frames = stack.split("\n").filter((line) => /^\s+at /.test(line));
  // An inline script is at another address on each page, so only a file tells two faults of one wording apart.
  const [, file = ""] = /\/([\w-]+?)(?:[.-][\w-]{8,})?\.[cm]?[jt]sx?\b/.exec(frames[0] ?? "") ?? [];
  return {
    rule: "page-error",
    key: `${gist(said)} ${file}`,
    severity: "high",
    message: `The page throws ${quote(said, 200)}, and nothing catches it.`,
    evidence: [truncate(said, 1000), ...frames.slice(0, STACK_LINES)].join("\n").replaceAll(origin, ""),
    look: "See the exception in the browser's console.",
  };
}

function consoleError({ text, source, line }: Recorder["logged"][number], { origin }: Viewer): Fault {
  const [first = ""] = text.trim().split("\n");
  const rest = text.trim().split("\n").slice(0, STACK_LINES).join("\n");
  const place = source ? [`    at ${source}:${line}`] : [];
  return {
    rule: "console-error",
    key: gist(first),
    severity: source.startsWith("http") && !source.startsWith(`${origin}/`) ? "low" : "medium",
    message: `The page logs the error ${quote(first, 200)}.`,
    evidence: [truncate(rest, 1000), ...place].join("\n").replaceAll(origin, ""),
    look: "See the error in the browser's console.",
  };
}

function failedRequest({ url, method, type, status, error }: FailedRequest, { origin }: Viewer): Fault {
  const address = shortAddress(url, origin);
  const outcome = status ? `answers ${status}` : `fails: ${whyUnreachable(error)}`;
  const isVital = (status ?? 0) >= 500 || type === "script" || type === "stylesheet";
  const route = address.replace(/[?#].*/, "").replace(/(?<=\/)(\d+|[\da-f-]{16,})(?=\/|$)/gi, "N");
  return {
    rule: "failed-request",
    key: `${method} ${route}`,
    severity: address === url && !isVital ? "low" : address !== url && isVital ? "high" : "medium",
    message: `The page requests ${quote(`${method} ${address}`, 200)}, which ${outcome}.`,
    evidence: `${method} ${truncate(url, 500)} (${type}): ${status ?? error ?? "failed"}`,
    look: "See the request in the browser's network panel.",
  };
}
