import { unescape } from "node:querystring";
import { UsageError } from "../../support/errors.ts";
import { quote } from "../../support/text.ts";
import type { ExploreContext } from "../context.ts";
import { isAllowed } from "./allow.ts";
import { previewUrl } from "./preview.ts";
import { startApp } from "./start.ts";

/** The running product. */
export interface Target {
  /** It holds no user name or password. */
  url: URL;
  source: "argument" | "config" | "preview";
  /** What the URL gave for HTTP basic authentication. */
  credentials?: { username: string; password: string };
}

/** Finds the product, starts it if the config says how, and stops it after `use`. */
export async function withTarget<Value>(
  operand: string | undefined,
  context: ExploreContext,
  use: (target: Target) => Promise<Value>,
): Promise<Value> {
  const target = await findTarget(operand, context);
  const { url, start } = context.config.explore;
  const own = url === undefined ? undefined : parseTarget(url, "config").url;
  const stop = start && own?.origin === target.url.origin ? await startApp(start, own, context) : undefined;
  try {
    return await use(target);
  } finally {
    await stop?.();
  }
}

/** Whatever runs the change's own code comes before a fixed address. */
export async function findTarget(operand: string | undefined, context: ExploreContext): Promise<Target> {
  const { url, start } = context.config.explore;
  if (operand !== undefined) return givenTarget(operand, context);
  const preview = start ? undefined : await previewUrl(context);
  if (preview) return parseTarget(preview, "preview");
  if (url) return parseTarget(url, "config");
  throw new UsageError(
    context.pullRequest ? "No URL was given, and the commit has no preview deployment" : "No URL was given",
    `Give one, or set \`explore.url\` in the config${context.pullRequest ? ". Finding a preview needs `deployments: read`" : ""}`,
  );
}

function givenTarget(operand: string, { github, fromWorkflow, config }: ExploreContext): Target {
  const target = parseTarget(operand, "argument");
  if (!github || fromWorkflow || (!target.credentials && isAllowed(target.url, config.explore))) return target;
  throw new UsageError(
    `The config does not allow exploring ${quote(target.url.href)}${target.credentials ? " with a password" : ""}`,
    "Add it to `explore.allow` on the default branch",
  );
}

function parseTarget(text: string, source: Target["source"]): Target {
  const isLocal = /^(localhost|127(\.\d+){3}|\[::1\])(:\d+)?(\/|$)/.test(text);
  const url = URL.parse(isLocal ? `http://${text}` : text);
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new UsageError(`${quote(text)} is not an http or https URL`, "Write it as `http://localhost:3000`");
  }
  const credentials = { username: unescape(url.username), password: unescape(url.password) };
  url.username = url.password = "";
  return { url, source, ...((credentials.username || credentials.password) && { credentials }) };
}
