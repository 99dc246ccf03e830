import { statSync } from "node:fs";
import path from "node:path";
import type { Context } from "../commands/context.ts";
import { defaultConfig, loadConfig, loadConfigFile } from "../config/load.ts";
import { Repository } from "../repo/repository.ts";
import { cacheFolder, folderCache } from "../support/cache.ts";
import { UsageError } from "../support/errors.ts";
import { lazy } from "../support/memo.ts";
import { digest } from "../support/text.ts";
import type { CommonOptions } from "./common-options.ts";

/** The context of a command typed in a terminal. Some commands need no repository, so its absence is no error yet. */
export async function localContext(
  options: CommonOptions,
  live: Pick<Context, "progress" | "signal">,
  { checksConfig = false } = {},
): Promise<Context> {
  const cwd = path.resolve(options.directory ?? ".");
  if (!statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`${cwd} is not a folder`, "Check the path given to -C");
  }
  const repository = lazy(() => Repository.open(cwd));
  const head = async () => (await repository()).workingTree();
  const found = await repository().catch(() => undefined);

  async function config() {
    if (options.config) return loadConfigFile(path.resolve(cwd, options.config));
    return found ? loadConfig(await head()) : defaultConfig();
  }

  function withoutConfig(error: unknown) {
    if (!checksConfig || !(error instanceof UsageError)) throw error;
    return { config: defaultConfig(), configFault: error.message };
  }

  return {
    cwd,
    env: process.env,
    ...(await config().then((loaded) => ({ config: loaded }), withoutConfig)),
    repository,
    head,
    trusted: head,
    change: async ({ base, staged } = {}) =>
      staged ? (await repository()).stagedChange() : (await repository()).workingChange(base),
    modelRefusal: options.noModel ? "--no-model was given" : undefined,
    cache: folderCache(path.join(cacheFolder(process.env), "results", digest(found?.root ?? cwd))),
    ...live,
  };
}
