import path from "node:path";
import type { PersonaSettings } from "../config/explore.ts";
import { UsageError } from "../support/errors.ts";
import { quote } from "../support/text.ts";
import type { ExploreContext } from "./context.ts";
import { VISITOR } from "./crawl/visit.ts";

export interface CastRequest {
  persona: string[];
  login?: string;
  storageState?: string;
}

/** Someone to crawl as. The visitor has no settings. */
export interface Role {
  name: string;
  settings?: PersonaSettings;
  /** The command line names it, so the run is pointless without it. */
  isAsked: boolean;
}

/** Those whom the flags name, or else the visitor and every persona of the config. */
export function castOf({ persona, login, storageState }: CastRequest, { config, cwd }: ExploreContext): Role[] {
  const roles = new Map<string, PersonaSettings | undefined>([
    [VISITOR, undefined],
    ...Object.entries(config.explore.personas),
  ]);
  const asked = [...new Set(persona)].map((name): Role => {
    if (roles.has(name)) return { name, settings: roles.get(name), isAsked: true };
    const names = [...roles.keys()].join(", ");
    throw new UsageError(
      `There is no persona ${quote(name)}`,
      `Use one of ${names}, or add it to \`explore.personas\``,
    );
  });
  if (login !== undefined || storageState !== undefined) {
    const variables = { "username-env": "ASSAY_USERNAME", "password-env": "ASSAY_PASSWORD" };
    const settings = { login: login ?? "/", state: storageState && path.resolve(cwd, storageState), ...variables };
    asked.push({ name: "user", settings, isAsked: true });
  }
  return asked.length > 0 ? asked : [...roles].map(([name, settings]) => ({ name, settings, isAsked: false }));
}
