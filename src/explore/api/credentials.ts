import type { ApiSettings } from "../../config/explore-api.ts";
import { uniqueBy } from "../../support/collections.ts";
import { UsageError } from "../../support/errors.ts";
import { redact } from "../../support/redact.ts";
import type { Target } from "../target/target.ts";
import { isSecured, type Operation, type Scheme } from "./operation.ts";

export interface Secret {
  /** `user` is the `name:password` of basic authentication. */
  in: "header" | "query" | "cookie" | "user";
  name: string;
  prefix?: string;
  value: string;
  /** What stands for the value in a shell's double quotes. */
  shell: string;
}

const USUAL_VARIABLES = { bearer: "ASSAY_API_TOKEN", key: "ASSAY_API_KEY", basic: "ASSAY_API_BASIC_SECRET" };
const MADE_UP = "made-up";
/** Masking anything shorter would garble the report, and hide nothing. */
const SHORTEST_MASKED = 4;

/** The secrets in the environment: which an operation gets, and how to keep them out of what is shown. */
export class Credentials {
  readonly #forms: string[];

  readonly #env: NodeJS.ProcessEnv;

  /** `login` is what the URL gave for basic authentication. */
  constructor(
    env: NodeJS.ProcessEnv,
    private readonly settings: Pick<ApiSettings, "credentials" | "headers">,
    private readonly login?: Target["credentials"],
  ) {
    this.#env = { ...env, ...(login && { [USUAL_VARIABLES.basic]: `${login.username}:${login.password}` }) };
    const variables = [USUAL_VARIABLES, settings.credentials, settings.headers].flatMap((each) =>
      Object.values<string>(each),
    );
    const values = variables.flatMap((variable) => this.#read(variable) ?? []);
    this.#forms = [...new Set(values.flatMap(formsOf))]
      .filter((form) => form.length >= SHORTEST_MASKED)
      .sort((a, b) => b.length - a.length);
  }

  /** What opens the operation, or nothing where the environment lacks it. */
  for(operation: Operation): Secret[] | undefined {
    // With no contract, nothing says what a route wants, so it gets the token if there is one.
    const sets: Scheme[][] =
      operation.responses || isSecured(operation) ? operation.security : [[{ id: "", kind: "bearer" }]];
    const found = sets
      .map((set) => set.map((scheme) => this.#secretFor(scheme)))
      .find((set) => set.length > 0 && set.every(Boolean));
    if (!found && isSecured(operation)) return undefined;
    return [...(found ?? []).filter((secret) => secret !== undefined), ...this.anonymous(operation)];
  }

  /** The config's headers, such as the one that lets a request into a preview, less those that are the operation's own. */
  anonymous({ security }: Pick<Operation, "security">): Secret[] {
    const own = security
      .flat()
      .map((scheme) =>
        scheme.kind !== "key" ? "authorization" : scheme.in === "cookie" ? "cookie" : scheme.name.toLowerCase(),
      );
    const headers = Object.entries(this.settings.headers).flatMap(([name, variable]): Secret[] => {
      const value = this.#read(variable);
      return value ? [{ in: "header", name, value, shell: `$${variable}` }] : [];
    });
    const basic = this.login && this.#secretFor({ id: "", kind: "basic" });
    return [...headers, ...(basic ? [basic] : [])].filter(({ name }) => !own.includes(name.toLowerCase()));
  }

  /** Credentials of the right form that no server has issued. */
  madeUp(operation: Operation): Secret[] {
    const secrets = (operation.security[0] ?? []).flatMap((scheme) => {
      const value = scheme.kind === "basic" ? `${MADE_UP}:${MADE_UP}` : MADE_UP;
      return placed(scheme, value, value) ?? [];
    });
    return [...secrets, ...this.anonymous(operation)];
  }

  /** The variables that would open the operation. */
  wantedBy({ security }: Operation): string[] {
    return uniqueBy(
      (security[0] ?? []).flatMap((scheme) => this.#variableFor(scheme) ?? []),
      String,
    );
  }

  /** Servers echo what they were sent, so everything that came from one goes through here. */
  readonly mask = (text: string): string =>
    redact(this.#forms.reduce((rest, form) => withoutStart(rest.replaceAll(form, "***"), form), text));

  #variableFor({ id, kind }: Scheme): string | undefined {
    return kind === "other" ? undefined : (this.settings.credentials[id] ?? USUAL_VARIABLES[kind]);
  }

  #secretFor(scheme: Scheme): Secret | undefined {
    const variable = this.#variableFor(scheme);
    const value = variable && this.#read(variable);
    return value ? placed(scheme, value, `$${variable}`) : undefined;
  }

  #read(variable: string): string | undefined {
    const value = this.#env[variable]?.trim();
    if (value && /\p{Cc}/u.test(value))
      throw new UsageError(`${variable} holds a line break or a control character`, "Set it to the secret alone");
    return value || undefined;
  }
}

/** A text that was cut short may end in the start of a secret. */
function withoutStart(text: string, form: string): string {
  return text
    .split("…")
    .map((piece, index, pieces) => {
      const longest = index < pieces.length - 1 ? Math.min(form.length, piece.length) : 0;
      for (let length = longest; length >= SHORTEST_MASKED; length--) {
        if (piece.endsWith(form.slice(0, length))) return `${piece.slice(0, -length)}***`;
      }
      return piece;
    })
    .join("…");
}

function placed(scheme: Scheme, value: string, shell: string): Secret | undefined {
  if (scheme.kind === "key") return { in: scheme.in, name: scheme.name, value, shell };
  if (scheme.kind === "basic") return { in: "user", name: "Authorization", value, shell };
  return scheme.kind === "bearer"
    ? { in: "header", name: "Authorization", prefix: "Bearer ", value, shell }
    : undefined;
}

/** A secret as it may come back: whole or as its password or token alone, and plain or encoded. */
function formsOf(value: string): string[] {
  const parts = [value, value.slice(value.indexOf(":") + 1), value.replace(/^\w+ /, "")];
  return parts.flatMap((part) => [
    part,
    encodeURIComponent(part),
    new URLSearchParams({ "": part }).toString().slice(1),
    JSON.stringify(part).slice(1, -1),
    Buffer.from(part).toString("base64").replace(/=+$/, ""),
  ]);
}
