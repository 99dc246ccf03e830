import fs from "node:fs";
import path from "node:path";
import * as z from "zod";
import type { PersonaSettings } from "../../config/explore.ts";
import { decodeText } from "../../support/decode.ts";
import { describeError, UsageError } from "../../support/errors.ts";
import { quote } from "../../support/text.ts";
import { type ExploreContext, rootOf } from "../context.ts";
import type { Keystroke } from "./keystrokes.ts";
import type { SiteBrowser, StorageState } from "./launch.ts";
import { logIn } from "./login.ts";

/** Someone who is signed in. */
export interface Persona {
  name: string;
  /** For `SiteBrowser.newContext`. */
  state: StorageState;
  /** What no report may hold: see `hiding`. */
  secrets: string[];
  /** Where signing in led. */
  home?: string;
  /** How the form was filled and sent. */
  keystrokes?: Keystroke[];
}

const SavedState = z
  .object({
    cookies: z
      .array(
        z.looseObject({
          name: z.string(),
          value: z.string(),
          domain: z.string(),
          path: z.string().default("/"),
          expires: z.number().default(-1),
          httpOnly: z.boolean().default(false),
          secure: z.boolean().default(false),
          sameSite: z.enum(["Strict", "Lax", "None"]).default("Lax"),
        }),
      )
      .default([]),
    origins: z
      .array(
        z.looseObject({ origin: z.string(), localStorage: z.array(z.object({ name: z.string(), value: z.string() })) }),
      )
      .default([]),
  })
  .refine(({ cookies, origins }) => cookies.length + origins.length > 0, "it holds no cookies and no storage");

/** Names that say nothing of anyone, and that stand in addresses such as `/admin`. */
const ROLE_NAME = /^(admin(istrator)?|root|user|test|demo|guest)$/i;

/** The environment variables that hold a persona's credentials. */
export function variablesOf(name: string, settings: PersonaSettings): { username: string; password: string } {
  const prefix = `ASSAY_${name.toUpperCase().replaceAll("-", "_")}`;
  return {
    username: settings["username-env"] ?? `${prefix}_USERNAME`,
    password: settings["password-env"] ?? `${prefix}_PASSWORD`,
  };
}

/** Throws a `UsageError`, which holds no secret, where that cannot be done. */
export async function signIn(
  browser: SiteBrowser,
  name: string,
  settings: PersonaSettings,
  context: Pick<ExploreContext, "env" | "cwd" | "repository">,
): Promise<Persona> {
  if (settings.state) {
    const state = readState(path.resolve(await rootOf(context), settings.state));
    return { name, state, secrets: tokensIn(state) };
  }
  const variables = variablesOf(name, settings);
  const [username, password] = [context.env[variables.username], context.env[variables.password]];
  if (!username || !password) {
    throw new UsageError(
      `The persona ${quote(name)} has no credentials`,
      `Set ${variables.username} and ${variables.password}, or give it a saved \`state\``,
    );
  }
  const signedIn = await logIn(browser, settings.login, { username, password });
  if (typeof signedIn === "string") {
    throw new UsageError(
      `Signing in as ${quote(name)} at ${quote(settings.login)} failed: ${signedIn}`,
      `Check that path, ${variables.username} and ${variables.password}, or use a saved state`,
    );
  }
  const secrets = [password, ...(ROLE_NAME.test(username) ? [] : [username]), ...tokensIn(signedIn.state)];
  return { name, ...signedIn, secrets };
}

function readState(file: string): StorageState {
  try {
    return SavedState.parse(JSON.parse(decodeText(fs.readFileSync(file)) ?? ""));
  } catch (error) {
    // A syntax error quotes the file, which is secret.
    const syntax = error instanceof SyntaxError ? "it is not JSON" : describeError(error);
    throw new UsageError(
      `${file} is not a saved browser state (${error instanceof z.ZodError ? (error.issues[0]?.message ?? "") : syntax})`,
      "Save one with `npx playwright open --save-storage FILE URL`",
    );
  }
}

/** Storage also holds settings such as `dark`, whose masking would garble a report. */
export function tokensIn({ cookies, origins }: StorageState): string[] {
  const entries = [...cookies, ...origins.flatMap(({ localStorage }) => localStorage)];
  return entries.flatMap(({ name, value }) => {
    const isCredential = /sess|sid|token|auth|jwt|key|secret/i.test(name) && value.length >= 8;
    const tokens = (value.match(/[\w.+~%=-]{16,}/g) ?? []).filter(
      (word) => /\d/.test(word) && /[a-z]{2}|[a-f]/i.test(word),
    );
    return isCredential ? [value, ...tokens] : tokens;
  });
}
