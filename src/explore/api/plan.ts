// Which operations are called, in what order, and below which path.
import { UsageError } from "../../support/errors.ts";
import { matchPaths } from "../../support/globs.ts";
import type { Client } from "./client.ts";
import type { Credentials } from "./credentials.ts";
import { isSafe, type Operation } from "./operation.ts";
import { urlOf } from "./request.ts";

/** A path that acts, whatever its method says. */
const ACTS =
  /\/(log-?_?(out|off)|sign-?_?out|delete|destroy|remove|revoke|reset|unsubscribe|shutdown|quit)(\/|\.\w+$|$)/i;

/** Says why an operation is not to be called, if it is not. */
export type Skipper = (operation: Operation) => string | undefined;

export function skipper({
  allowWrites,
  exclude,
  follow,
}: {
  allowWrites: boolean;
  exclude: string[];
  follow: string[];
}): Skipper {
  const [isExcluded, isHarmless] = [matchPaths(exclude), matchPaths(follow)];
  return ({ method, path, basePath }) => {
    const forms = [path, basePath + path].map((form) => form.slice(1)).filter(Boolean);
    if (forms.some((form) => isExcluded(form)) || exclude.includes(path)) return "`explore.exclude` names it";
    if (allowWrites) return undefined;
    if (!isSafe(method)) return "it writes; allow that with --allow-writes";
    const acts = ACTS.test(path) && !forms.some((form) => isHarmless(form));
    return acts ? "its path says that it acts; list it in `explore.follow` if it is safe" : undefined;
  };
}

/** Lists and creations come before the operations that need their ids. Deletions come last, the innermost first. */
export function inOrder(operations: readonly Operation[]): Operation[] {
  const rank = ({ method, path }: Operation) => {
    const depth = path.split("{").length;
    if (ACTS.test(path)) return 2000;
    return method === "DELETE" ? 1000 - depth : depth * 2 + Number(!isSafe(method));
  };
  return operations.toSorted((a, b) => rank(a) - rank(b));
}

/**
 * A URL with a path says where the API is. Otherwise the spec's base path does, unless the API is not there and is at
 * the root, as it often is without its gateway.
 */
export async function locate(
  url: URL,
  callable: readonly Operation[],
  client: Client,
  credentials: Credentials,
): Promise<(operation: Operation) => URL> {
  const asGiven = () => url;
  const asSpecified = url.pathname === "/" ? ({ basePath }: Operation) => urlOf(url, basePath) : asGiven;
  const probe = callable.find(({ method, path }) => method === "GET" && !path.includes("{") && !ACTS.test(path));
  const statusBelow = async (base: URL) => {
    const secrets = credentials.anonymous({ security: [] });
    const answer = await client.send({ method: "GET", url: urlOf(base, probe?.path ?? ""), headers: {}, secrets });
    if (answer.problem === "unreachable") throw cannotTest(url, answer.reason);
    return answer.problem ? undefined : answer.status;
  };
  if (!probe?.basePath || asSpecified === asGiven) return asSpecified;
  return (await statusBelow(asSpecified(probe))) === 404 && (await statusBelow(url)) !== 404 ? asGiven : asSpecified;
}

export function cannotTest(url: URL, reason: string): UsageError {
  return new UsageError(
    `Cannot test the API at ${url.href}: ${reason}`,
    "Check the URL, and that the server is running",
  );
}
