import * as z from "zod";
import { plainText } from "../../model/plain-text.ts";
import { material } from "../../model/prompts.ts";
import { redact } from "../../support/redact.ts";
import { plural, quote } from "../../support/text.ts";
import { askModel } from "../agent.ts";
import type { CheckResult } from "../checks.ts";
import { evidenceOf, tryEdits } from "../fix/trial.ts";
import { inspect } from "../gate/gate.ts";
import { regressions } from "../gate/regressions.ts";
import type { Idle } from "../job.ts";
import type { Workshop } from "../workshop.ts";
import { improvementOf, relocate } from "./improvement.ts";
import { brokenInvariants, reachOf } from "./invariants.ts";
import { MEASURES } from "./measures.ts";
import { briefing, instructionsFor } from "./plan.ts";
import type { Refactoring, Work } from "./refactoring.ts";
import { weaknessOf } from "./safety-net.ts";
import { labelOf, type Target } from "./targets.ts";

const TRIES = 2;
const MAX_UNGUARDED = 40;

const Taken = z.object({ subject: z.string().describe("A commit subject in the imperative, without a prefix.") });

/** Takes each target's steps, with a commit for each that holds. */
export async function takeSteps(workshop: Workshop, refactoring: Refactoring): Promise<Idle | undefined> {
  const { open, generation } = refactoring;
  if (open.length === 0) return undefined;
  refactoring.guarded = workshop.tip;
  for (const work of open) {
    work.setback = weaknessOf(work.target.path, generation);
    if (work.setback) continue;
    const target = await relocate(work.target, await workshop.files());
    if (target) await new Rework(workshop, refactoring, work, target).run();
    else work.setback = "The steps for another target changed it.";
  }
  const improved = open.filter(({ done }) => done).length;
  return improved > 0
    ? { status: "ran", reason: `${improved} of ${plural(open.length, "target")} improved` }
    : { status: "failed", reason: open[0]?.setback ?? "" };
}

/** The work on one target. */
class Rework {
  readonly #from: string;
  /** What became of each step so far. */
  readonly #history: string[] = [];
  #lastObjection?: string;

  constructor(
    private readonly workshop: Workshop,
    private readonly refactoring: Refactoring,
    private readonly work: Work,
    private readonly target: Target,
  ) {
    this.#from = workshop.tip;
  }

  /** Also when the budget ends midway, the steps stay only if they add up to an improvement. */
  async run(): Promise<void> {
    try {
      for (const step of this.work.steps) {
        for (let tries = 0; tries < TRIES; tries++) if (await this.#attempt(step)) break;
      }
    } finally {
      await this.#settle();
    }
  }

  /** Whether the step is over with. */
  async #attempt(step: string): Promise<boolean> {
    const { workshop, target } = this;
    workshop.progress(`Refactoring ${labelOf(target)}: ${step}`);
    const before = await this.#survey();
    const { subject } = await askModel(workshop, {
      role: "patch",
      instructions: instructionsFor("step"),
      prompt: await this.#prompt(step),
      answer: Taken,
      mayEdit: reachOf(target, await workshop.repository.snapshot(this.#from)),
    });
    if ((await workshop.change(workshop.tip)).files.length === 0) return true;

    const objections = await this.#objections(before);
    if (objections.length > 0) {
      await workshop.revert();
      this.#lastObjection = objections[0];
      this.#history.push(`${step}\nIt was reverted: ${objections.slice(0, 5).join(" ")}`);
      workshop.dropped.push(`${step} Reverted: ${this.#lastObjection ?? ""}`);
      return false;
    }
    const { after } = await improvementOf(target, await workshop.change(this.#from));
    const measured = `The ${MEASURES[target.measure].label} of ${labelOf(target)} was ${target.value}, and is ${after}.`;
    await workshop.commit("refactor", {
      subject: plainText(subject, 80) || `Refactor ${target.name || target.path}`,
      evidence: [step, measured, evidenceOf(before, await this.#survey())].join("\n\n"),
    });
    this.#history.push(`${step}\nIt is done.`);
    return true;
  }

  async #objections(before: CheckResult[]): Promise<string[]> {
    const { workshop, target } = this;
    const broken = await brokenInvariants(target, await workshop.change(this.#from));
    // The gate reads the whole patch, which may pass a limit that no one step does.
    const read = broken.length > 0 ? broken : await inspect(workshop, await workshop.change());
    if (read.length > 0) return read;
    const { objections } = await tryEdits(workshop, before);
    if (objections.length > 0) return objections;
    return regressions(before, await this.#survey(), await workshop.change(workshop.tip));
  }

  /** The last commit's checks include a runner that was set up for the characterisation tests. */
  async #survey(): Promise<CheckResult[]> {
    return this.workshop.survey(await this.workshop.checksAt(this.#from));
  }

  async #settle(): Promise<void> {
    const { workshop, work, target } = this;
    const [from, to] = [this.#from, workshop.tip];
    if (from === to) {
      work.setback = this.#lastObjection ? `No step held. ${this.#lastObjection}` : "No step was taken.";
      return;
    }
    const { after, objection } = await improvementOf(target, await workshop.repository.commitChange(from, to));
    if (objection) {
      work.setback = objection;
      await workshop.revert(from);
    } else {
      work.done = { from, to, target, after };
    }
  }

  async #prompt(step: string): Promise<string> {
    const { workshop, refactoring, work, target } = this;
    const unguarded = refactoring.generation.missed
      .filter(({ path }) => path === target.path)
      .slice(0, MAX_UNGUARDED)
      .map(({ node, line, description }) => `In ${quote(node.source.line(line))}: ${description}`);
    const parts = {
      "the plan": work.steps.join("\n"),
      "what has happened": this.#history.join("\n\n"),
      "mistakes that no test would notice": redact(unguarded.join("\n")),
      "the step to take now": step,
    };
    const given = Object.entries(parts).flatMap(([label, text]) => (text ? material(label, text) : []));
    return [await briefing(workshop, refactoring, target), ...given].join("\n\n");
  }
}
