import { localContext } from "../../../src/cli/local-context.ts";
import { parseArguments } from "../../../src/commands/arguments.ts";
import { explore } from "../../../src/commands/explore.ts";
import { Config } from "../../../src/config/schema.ts";
import { loadSpec } from "../../../src/explore/api/spec/load.ts";
import { specOnDisk } from "../../../src/explore/api/spec/sources.ts";
import { type Files, tempFolder, writeFiles } from "../../support/files.ts";

export function folderWith(files: Files): string {
  const folder = tempFolder();
  writeFiles(folder, files);
  return folder;
}

/** Runs `assay explore` in this process. */
export async function exploreIn(directory: string, words: string[], { env = {}, config = {} } = {}) {
  const live = { progress: () => {}, signal: new AbortController().signal };
  const context = await localContext({ directory } as never, live);
  return explore.run(parseArguments(explore, words), { ...context, env, config: Config.parse(config) });
}

export const specOf = (paths: object, rest: object = {}) =>
  JSON.stringify({ openapi: "3.1.0", info: {}, paths, ...rest });

export const answering = (schema: object = {}) => ({
  responses: { 200: { description: "", content: { "application/json": { schema } } } },
});

/** Tests a server against a spec of these paths. */
export function exploreSpec(
  url: string,
  paths: object,
  { words = [], rest = {}, ...options }: { words?: string[]; rest?: object; env?: object; config?: object } = {},
) {
  return exploreIn(folderWith({ "api.json": specOf(paths, rest) }), [url, "--openapi", "api.json", ...words], options);
}

export const operationsIn = (text: string | Uint8Array, others: Files = {}) =>
  loadSpec(specOnDisk("spec", folderWith({ spec: text, ...others })));

export const failedSteps = ({ steps }) =>
  steps.filter(({ status }) => status === "failed").map(({ name, reason }) => `${name}: ${reason}`);
