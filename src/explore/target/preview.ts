import { setTimeout as sleep } from "node:timers/promises";
import { deploymentsOf } from "../../github/deployments.ts";
import { UsageError } from "../../support/errors.ts";
import { quote } from "../../support/text.ts";
import type { ExploreContext } from "../context.ts";

const POLL_MS = 3000;
const UNDER_WAY = ["pending", "queued", "in_progress"];

/** The address of the head commit's preview deployment, if it has one. One that is under way is waited for. */
export async function previewUrl(context: ExploreContext): Promise<string | undefined> {
  const { github, pullRequest, signal } = context;
  const { preview, "start-timeout": seconds } = context.config.explore;
  const commit = github && pullRequest && preview && (await context.head()).commit;
  if (!commit) return undefined;

  for (const deadline = Date.now() + seconds * 1000; ;) {
    const previews = (await deploymentsOf(github, commit)).filter(({ environment, isProduction }) =>
      preview === true ? !isProduction : environment.toLowerCase() === preview.toLowerCase(),
    );
    const ready = previews.find(({ state, url }) => state === "success" && url);
    const awaited = previews.find(({ state }) => UNDER_WAY.includes(state));
    const failed = previews.find(({ state }) => state === "failure" || state === "error");
    if (ready) return ready.url;
    if (!awaited && !failed) return undefined;
    // Falling back on another address would pass a change that was never looked at.
    const name = `The preview deployment ${quote((awaited ?? failed)?.environment ?? "")}`;
    if (!awaited) throw new UsageError(`${name} failed`, "Deploy it again, or give a URL");
    if (Date.now() >= deadline) {
      throw new UsageError(`${name} was not ready in ${seconds} s`, "Ask again, or raise `explore.start-timeout`");
    }
    context.progress("Waiting for the preview deployment");
    await sleep(Math.min(POLL_MS, deadline - Date.now()), undefined, { signal });
  }
}
