import * as z from "zod";
import { attempt, ModelError } from "../../model/error.ts";
import type { Model } from "../../model/model.ts";
import { plainText } from "../../model/plain-text.ts";
import { instructions, material, readPrompt } from "../../model/prompts.ts";
import { choice } from "../../model/question.ts";
import type { Link } from "../../patch/browser/locator.ts";
import type { Finding } from "../../report/finding.ts";
import { oneLine } from "../../support/text.ts";
import type { Driver } from "./driver.ts";
import { flawOf, Scenario } from "./language.ts";
import { instructionsFor, lookTool } from "./plan.ts";
import { type Failed, type Footprint, tryScenario } from "./trial.ts";

const MAX_REVISIONS = 2;
const SHORTEST_QUOTE = 4;

const Revision = z.object({
  fault: choice(["mistake", "bug", "unworkable"]),
  explanation: z.string().describe("One or two sentences."),
  scenario: Scenario,
});

const Ruling = z.object({ ruling: choice(["bug", "mistake", "unsure"]), quote: z.string(), reason: z.string() });

/** What became of a scenario, as it was last written. */
export type Result = { scenario: Scenario; account: string } & (
  | { status: "passed"; footprints: Footprint[] }
  | { status: "failed"; trial: Failed; explanation: string; confidence: Finding["confidence"] }
  /** `refused` needs the user's leave, or leaves the site. `dropped` is the model's own mistake. */
  | { status: "refused" | "dropped"; reason: string }
);

/** Tries scenarios, has the model mend its own mistakes, and blames the product only for what is left. */
export class Audition {
  /** The first call that failed. */
  modelFault?: ModelError;

  constructor(
    private readonly model: Model,
    private readonly driver: Driver,
    private readonly known: Link[][],
  ) {}

  async hear(written: Scenario, account: string, revisions = 0): Promise<Result> {
    const scenario = tidied(written);
    const drop = (reason: string): Result => ({ scenario, account, status: "dropped", reason });
    const flaw = flawOf(scenario);
    const trial =
      flaw === undefined ? await tryScenario(this.driver, account, scenario, { known: this.known }) : undefined;
    if (trial?.status === "passed" || trial?.status === "refused") return { scenario, account, ...trial };
    const reason = trial?.reason ?? flaw ?? "";

    const revision = await this.#ask(this.#revise(scenario, account, reason, trial));
    if (trial?.status === "failed" && (!revision || revision.fault === "bug")) {
      return this.#accuse(scenario, account, trial, revision?.explanation);
    }
    if (revision?.fault !== "mistake" || revisions === MAX_REVISIONS) return drop(reason);
    const { feature, persona } = scenario;
    return this.hear({ ...revision.scenario, feature, persona }, account, revisions + 1);
  }

  /** It must fail again in the same way, and convince a second model that has not heard the first one's reasons. */
  async #accuse(scenario: Scenario, account: string, trial: Failed, claim = ""): Promise<Result> {
    const drop = (reason: string): Result => ({ scenario, account, status: "dropped", reason });
    const again = await tryScenario(this.driver, account, scenario, { isPictured: true });
    const stepOf = ({ reason }: Failed) => reason.split(/, but |: /, 1)[0];
    if (again.status !== "failed" || stepOf(again) !== stepOf(trial)) {
      return drop(`It failed once, and not in that way again. ${trial.reason}`);
    }
    const ruling = claim ? await this.#ask(this.#verify(scenario, trial)) : undefined;
    if (ruling?.ruling === "mistake")
      return drop(`${trial.reason} A second model blames the scenario: ${plainText(ruling.reason)}`);

    const quoted = oneLine(ruling?.quote ?? "");
    const shown = oneLine(this.driver.hide([trial.before, trial.after, ...trial.faults].join("\n")));
    const isUpheld = ruling?.ruling === "bug" && quoted.length >= SHORTEST_QUOTE && shown.includes(quoted);
    const faults = trial.faults.filter((fault) => again.faults.includes(fault));
    const confidence = !isUpheld ? "suspected" : faults.length > 0 ? "proven" : "likely";
    return {
      scenario,
      account,
      status: "failed",
      trial: { ...trial, faults, screenshot: again.screenshot },
      explanation: plainText(claim),
      confidence,
    };
  }

  #revise(scenario: Scenario, account: string, reason: string, trial: Failed | undefined) {
    return this.model.ask({
      role: "patch",
      instructions: instructionsFor("revise"),
      prompt: `The account is \`${account}\`.\n\n${this.#brief(scenario, reason, trial)}`,
      answer: Revision,
      tools: [lookTool(this.driver)],
      maxToolRounds: 3,
    });
  }

  #verify(scenario: Scenario, trial: Failed) {
    return this.model.ask({
      role: "verify",
      instructions: instructions(readPrompt("explore/scenarios/assets/verify.md")),
      prompt: this.#brief(scenario, trial.reason, trial),
      answer: Ruling,
    });
  }

  #brief(scenario: Scenario, reason: string, trial: Failed | undefined): string {
    const parts = {
      "the scenario": JSON.stringify(scenario),
      "what went wrong": [reason, ...(trial?.faults ?? [])].join("\n"),
      "the page before the key action": trial?.before,
      "the page at the end": trial?.after,
    };
    const given = Object.entries(parts).flatMap(([label, text]) =>
      text ? material(label, this.driver.hide(text)) : [],
    );
    return given.join("\n\n");
  }

  async #ask<Answer>(asked: Promise<Answer>): Promise<Answer | undefined> {
    const answer = await attempt(asked);
    if (!(answer instanceof ModelError)) return answer;
    this.modelFault ??= answer;
    return undefined;
  }
}

/** Its sentences go into reports and comments. */
export function tidied({ feature, persona, title, given, when, then }: Scenario): Scenario {
  const sentence = (text: string) => plainText(text, 200).replace(/^(given|when|then) |\.$/gi, "");
  return {
    feature: plainText(feature, 60),
    persona: plainText(persona, 60),
    title: plainText(title, 120),
    given: { ...given, text: sentence(given.text) },
    when: { ...when, text: sentence(when.text) },
    then: { ...then, text: sentence(then.text) },
  };
}
