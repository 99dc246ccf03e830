import type { Config } from "../config/schema.ts";
import type { Step } from "../report/report.ts";
import type { Model } from "./model.ts";

/** The part of a command's context that decides whether a model is called, and how. */
export interface ModelAccess {
  env: NodeJS.ProcessEnv;
  config: Config;
  modelRefusal?: string;
  signal: AbortSignal;
}

/** Why there is no model, as the status and reason of the step that needed one. */
export type NoModel = Required<Omit<Step, "name">>;

/** Call it once a run. It loads the SDK only when there is a key that may be used. */
export async function openModel({ env, config, modelRefusal, signal }: ModelAccess): Promise<Model | NoModel> {
  const apiKey = env.ANTHROPIC_API_KEY?.trim();
  const baseUrl = env.ANTHROPIC_BASE_URL?.trim() || undefined;
  if (modelRefusal) return { status: "skipped", reason: modelRefusal };
  if (!apiKey) return { status: "skipped", reason: "ANTHROPIC_API_KEY is not set" };
  // `fetch` would reject such a header with an error that quotes it.
  if (/[^!-~]/.test(apiKey)) {
    return { status: "failed", reason: "ANTHROPIC_API_KEY holds a character that no key has. Copy the key again." };
  }
  if (baseUrl && !(/^https?:\/\//i.test(baseUrl) && URL.canParse(baseUrl))) {
    return { status: "failed", reason: "ANTHROPIC_BASE_URL is not an http or https URL. Correct it, or unset it." };
  }
  const { Model } = await import("./model.ts");
  return new Model({ apiKey, baseUrl, silenceSeconds: config.model["silence-seconds"] }, config.model, signal);
}
