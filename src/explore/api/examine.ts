// Tries one operation: with no credentials, with valid input, and then at and beyond its limits.
import type { ApiDetails } from "../../report/details/explore-api.ts";
import { plural, quote } from "../../support/text.ts";
import { type Case, otherCases, validCase } from "./cases.ts";
import { type Answer, type Client, jsonOf, type Reply } from "./client.ts";
import { type Fault, faultsOf, misjudged, serverError } from "./contract.ts";
import type { Credentials, Secret } from "./credentials.ts";
import type { KnownValues } from "./known.ts";
import { isSecured, isSuccess, type Operation } from "./operation.ts";
import type { Problem } from "./problem.ts";
import { type Request, requestFor } from "./request.ts";
import { SchemaError, type Validator } from "./validator.ts";

/** What the checks of all operations share. */
export interface Bench {
  client: Client;
  credentials: Credentials;
  known: KnownValues;
  validators: Record<"request" | "response", Validator>;
  baseOf: (operation: Operation) => URL;
  /** How many boundary and invalid inputs one operation gets. */
  maxCases: number;
  hasTime: () => boolean;
}

export interface Examined {
  operation: Operation;
  status: ApiDetails["operations"][number]["status"];
  reason?: string;
  requests: number;
  problems: Problem[];
  /** The valid input, and what came of it. */
  valid?: { request: Request; answer: Answer };
}

/** Ends an operation's checks early. What they have found stands. */
class Halt extends Error {}

export class Examination {
  readonly #result: Examined;
  readonly #valid: Case;

  constructor(
    private readonly bench: Bench,
    private readonly operation: Operation,
  ) {
    this.#result = { operation, status: "checked", requests: 0, problems: [] };
    this.#valid = validCase(operation, (parameter) => bench.known.for(operation, parameter));
  }

  async run(): Promise<Examined> {
    try {
      const gap = await this.#check();
      return { ...this.#result, ...gap };
    } catch (error) {
      if (error instanceof Halt) return { ...this.#result, status: "failed", reason: error.message };
      if (!(error instanceof SchemaError)) throw error;
      return {
        ...this.#result,
        status: "failed",
        reason: `a schema of its response is invalid: ${quote(error.message)}`,
      };
    }
  }

  /** Says what was left out, if anything was. */
  async #check(): Promise<Pick<Examined, "status" | "reason"> | undefined> {
    const { operation, bench } = this;
    const given = bench.credentials.for(operation);
    const access = isSecured(operation) ? await this.#checkAccess() : undefined;
    const secrets = given ?? (access === "open" ? bench.credentials.anonymous(operation) : undefined);
    const wanted = bench.credentials.wantedBy(operation).join(" and ");
    if (!secrets)
      return {
        status: "access-only",
        reason: wanted ? `it needs credentials: set ${wanted}` : "Assay cannot supply its credentials",
      };

    const { request, answer } = await this.#send(this.#valid, secrets);
    this.#result.valid = { request, answer };
    if (answer.problem) return undefined;
    if (answer.status === 401 && isSecured(operation)) throw new Halt(`it refuses the credentials in ${wanted}`);
    if (answer.location && answer.location.origin !== bench.client.origin && !listsRedirect(operation, answer.status)) {
      throw new Halt(`it redirects off the origin, to ${quote(answer.location.origin)}, where Assay does not follow`);
    }
    if (isSuccess(answer.status)) bench.known.learn(operation, jsonOf(answer));

    const cases = otherCases(operation, this.#valid, bench.validators.request);
    for (const each of cases.slice(0, bench.maxCases)) await this.#try(each, secrets, isSuccess(answer.status));
    if (answer.status >= 400 && answer.status < 500) return { status: "partly", reason: unreached(operation, answer) };
    if (access === "unclear")
      return { status: "partly", reason: "a call with no credentials got neither 401 nor 403, nor was it served" };
    const isCut = cases.length > bench.maxCases;
    return isCut
      ? { status: "checked", reason: `${bench.maxCases} of its ${plural(cases.length, "input")} were tried` }
      : undefined;
  }

  async #checkAccess(): Promise<"open" | "closed" | "unclear"> {
    const { operation } = this;
    const { credentials } = this.bench;
    const attempts = [
      { name: "a call with no credentials", secrets: credentials.anonymous(operation) },
      { name: "a call with made-up credentials", secrets: credentials.madeUp(operation) },
    ];
    let isClosed = true;
    for (const [index, { name, secrets }] of attempts.entries()) {
      // A redirect to a login page is a refusal, and the page is not the operation's answer.
      const sent: Case = { ...this.#valid, kind: "odd", name };
      const { request, answer } = await this.#send(
        sent,
        secrets,
        (reply, asked) => isSamePlace(reply, asked) && !reply.location,
      );
      if (answer.problem) return "unclear";
      if (isSuccess(answer.status) && isSamePlace(answer, request)) {
        const schemes = operation.security.map((set) => set.map(({ id }) => quote(id)).join(" and ")).join(" or ");
        const message = `answers ${answer.status} to ${name}, though the spec demands ${schemes}. Refuse it with 401.`;
        this.#note({ rule: "missing-auth", severity: "critical", subject: "", message }, sent, request, answer);
        return index === 0 ? "open" : "closed";
      }
      isClosed &&= [401, 403].includes(answer.status) || answer.location !== undefined || !isSamePlace(answer, request);
    }
    return isClosed ? "closed" : "unclear";
  }

  async #try(sent: Case, secrets: Secret[], hasSucceeded: boolean): Promise<void> {
    const { request, answer } = await this.#send(sent, secrets);
    const fault = hasSucceeded && !answer.problem ? misjudged(this.operation, sent, answer) : undefined;
    if (!fault) return;
    if (sent.kind === "boundary") {
      // The refusal may be for something else, such as a name that the valid input has taken by now.
      const control = (await this.#send(this.#valid, secrets)).answer;
      if (control.problem || !isSuccess(control.status)) return;
    }
    this.#note(fault, sent, request, answer);
  }

  /** Sends an input and holds the answer against the contract, where `isOwn` says that it is the operation's. */
  async #send(sent: Case, secrets: Secret[], isOwn: (reply: Reply, request: Request) => boolean = () => true) {
    const { operation } = this;
    const { client, baseOf, hasTime, validators } = this.bench;
    if (!hasTime()) throw new Halt("the time ran out (--budget)");
    const request = requestFor(baseOf(operation), operation, sent.input, secrets);
    const answer = await client.send(request, { follows: (status) => !listsRedirect(operation, status) });
    this.#result.requests++;
    if (answer.problem === "dropped") {
      this.#note(serverError("breaks off the connection", sent.name), sent, request, answer);
    } else if (answer.problem) {
      throw new Halt(
        sent.kind === "valid" || this.#result.requests === 1 ? answer.reason : `${answer.reason} for ${sent.name}`,
      );
    } else if (answer.status === 429) {
      throw new Halt("it answers 429, so Assay stopped calling it");
    } else if (isOwn(answer, request) && (!answer.location || answer.location.origin === client.origin)) {
      for (const fault of faultsOf(operation, sent, answer, validators.response))
        this.#note(fault, sent, request, answer);
    }
    return { request, answer };
  }

  #note(fault: Fault, { name }: Case, request: Request, answer: Answer): void {
    this.#result.problems.push({ ...fault, request, answer, input: name });
  }
}

/** A redirect that the contract lists is the answer itself. */
function listsRedirect({ responses = {} }: Operation, status: number): boolean {
  return status in responses || "3XX" in responses;
}

function isSamePlace(reply: Reply, request: Request): boolean {
  return reply.url.pathname.replace(/\/$/, "") === request.url.pathname.replace(/\/$/, "");
}

function unreached({ parameters }: Operation, { status }: Reply): string {
  const names = parameters.filter(({ required }) => required).map(({ name }) => quote(name));
  const cure =
    names.length > 0 && status !== 401 && status !== 403 ? `: give ${names.join(", ")} in \`api.parameters\`` : "";
  return `valid input got ${status}, so no success was checked${cure}`;
}
