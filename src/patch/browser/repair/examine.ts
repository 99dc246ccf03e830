import fs from "node:fs";
import type { SyntaxNode } from "../../../code/syntax.ts";
import { encodeLike, withTexts } from "../../../prove/mutation/rewrite.ts";
import type { Snapshot } from "../../../repo/snapshot.ts";
import type { Fault } from "../../../run/failures.ts";
import { quote } from "../../../support/text.ts";
import { placeOf } from "../../gate/syntax.ts";
import type { Workshop } from "../../workshop.ts";
import { type Link, printLocator } from "../locator.ts";
import { withoutStatements } from "../source.ts";
import { type Candidate, candidatesFor, fewOfKind, isAlike, MAX_TRIED, readsContent } from "./candidates.ts";
import { failingStatement, findOrigin, isInAssertion, rewrite } from "./origin.ts";
import { type Patient, type Replay, replay, replayWatched, type Scene, type Watched } from "./replay.ts";
import { isLost, isSame, lostLinks, type Symptom, symptomOf } from "./symptom.ts";

/** Of one test, in all. */
const MAX_REPLAYS = 16;
/** These check only that something is there, so to change their locator is to change what they expect. */
const CHECKS_PRESENCE = /^toBe(Visible|Attached|InViewport)$/;

export type Diagnosis =
  /** The test passes on the files as they now are. With no repairs, it did so unaided. */
  | { verdict: "passes"; repairs: string[] }
  /** The files are as they were. */
  | { verdict: "product-bug" | "stale-locator" | "environment" | "unknown"; reasons: string[]; fault: Fault };

export interface Helpers {
  /** Gives nothing where no model answers. */
  choose: (symptom: Symptom, candidates: Candidate[], title: string) => Promise<Candidate[] | undefined>;
  /** Masks credentials. */
  mask: (text: string) => string;
}

type Failed = Extract<Replay, { status: "failed" }>;
type Unmended = Exclude<Diagnosis, { verdict: "passes" }>;

/** Replays one failing test against the live site, and repairs its locators if they are all that is wrong. */
export class Examination {
  #replays = 0;

  constructor(
    private readonly workshop: Workshop,
    private readonly patient: Patient,
    private readonly helpers: Helpers,
  ) {}

  /** `replayed` is a watched replay of this failure that has been made already. */
  async diagnose(failed: Failed, replayed?: Watched): Promise<Diagnosis> {
    const { fault } = failed;
    const symptom = await this.#symptomOf(failed);
    if (symptom.kind === "unreachable") return found("environment", fault, "It could not reach a page.");
    if (this.#replays++ >= MAX_REPLAYS) return found("unknown", fault, `${MAX_REPLAYS} replays did not settle it.`);

    const { workshop, patient } = this;
    const [again] = replayed
      ? [replayed]
      : await replayWatched(workshop, patient.check, [{ patient, links: lostLinks(symptom) }]);
    if (again?.status === "passed") return { verdict: "passes", repairs: [] };
    if (again?.status !== "failed") return found("unknown", fault, "It could not be replayed by itself.");
    if (!isSame(symptom, await this.#symptomOf(again))) return this.diagnose(again);
    const { scene } = again;
    if (!scene) return found("unknown", fault, "The page could not be read when it failed.");
    if (!isLost(symptom)) return judgeFound(symptom, scene, fault);
    if (symptom.links.length === 0) return found("unknown", fault, "Its locator is of a form that is not read.");
    if (scene.matches === 1) return found("unknown", fault, "Its element appears, but later than the test waits.");
    return this.#relocate(symptom, scene, fault);
  }

  async #relocate(symptom: Symptom, scene: Scene, fault: Fault): Promise<Diagnosis> {
    const stale = symptom.links[scene.at];
    if (!stale) return judgeLost(symptom, scene, fault);
    const origin = await findOrigin(await this.workshop.files(), stale, symptom);
    let furthest: Unmended | undefined;
    for await (const candidate of this.#candidates(symptom, scene, stale)) {
      if (!origin || !this.workshop.mayEdit(origin.source.path)) {
        const reason = `${nameOf([stale])} is computed, or lies where no patch may go. The page has ${nameOf([candidate.link])}.`;
        return found(candidate.isEvident ? "stale-locator" : "unknown", fault, reason);
      }
      const outcome = await this.#attempt(symptom, origin, stale, candidate, fault);
      if (outcome?.verdict === "passes") return outcome;
      furthest ??= outcome;
      if (furthest && candidate.isEvident) break;
    }
    return furthest ?? judgeLost(symptom, scene, fault);
  }

  /** Those that are alike, and then the model's choice, or without a model the few controls of the right kind. */
  async *#candidates(symptom: Symptom, scene: Scene, stale: Link): AsyncGenerator<Candidate> {
    const isExpectation = symptom.isAssertion && symptom.kind === "missing" && readsContent(stale);
    // A menu may be named after whoever is signed in.
    const isPublic = ({ link }: Candidate) => this.helpers.mask(printLocator([link])) === printLocator([link]);
    const all = isExpectation ? [] : candidatesFor(symptom, scene).filter(isPublic);
    // A page that is broken, or an outcome that is absent, is no occasion to guess.
    const mayGuess = !symptom.isAssertion && scene.faults.length === 0;
    const alike = all.filter((one) => one.isEvident || (mayGuess && isAlike(one))).slice(0, MAX_TRIED);
    yield* alike;
    const others = all.filter((one) => !alike.includes(one));
    if (!mayGuess || others.length === 0) return;
    yield* (await this.helpers.choose(symptom, others, this.patient.test.name)) ?? fewOfKind(others, symptom, scene);
  }

  /** Leaves its edit in place only if the test then passes. Nothing if the candidate changes nothing. */
  async #attempt(symptom: Symptom, origin: SyntaxNode, stale: Link, candidate: Candidate, fault: Fault) {
    const { workshop } = this;
    const files = await workshop.files();
    const bytes = await files.bytes(origin.source.path);
    if (typeof bytes === "string") return undefined;
    workshop.worktree.write(origin.source.path, encodeLike(bytes, rewrite(origin, candidate.link)));
    const swap = `${nameOf([stale])} at ${quote(placeOf(origin))} is now ${nameOf([candidate.link])}`;
    let outcome = await this.#goOn(symptom, candidate);

    if (outcome?.verdict === "passes") {
      if (isInAssertion(origin) || CHECKS_PRESENCE.test(symptom.verb)) {
        const reason = `The test passes if ${swap}. That would change an assertion, which is for a person to do.`;
        outcome = found("stale-locator", fault, reason);
      } else if (candidate.isEvident || (await this.#needsStep(symptom))) {
        return { ...outcome, repairs: [`${swap}.`, ...outcome.repairs] };
      } else {
        outcome = found(
          "unknown",
          fault,
          `The test passes if ${swap}, but also without that step, so that is a guess.`,
        );
      }
    } else if (outcome) {
      outcome.reasons.unshift(`It seems that ${swap}, and with that the test fails further on.`);
    }
    await putBack(workshop, files);
    return outcome;
  }

  async #goOn(earlier: Symptom, candidate: Candidate): Promise<Diagnosis | undefined> {
    this.#replays++;
    const result = await replay(this.workshop, this.patient);
    if (result.status === "passed") return { verdict: "passes", repairs: [] };
    if (result.status === "absent") return undefined;
    const symptom = await this.#symptomOf(result);
    if (isSame(earlier, symptom) || (!isAlike(candidate) && symptom.isAssertion)) return undefined;
    // After a guess, whatever else goes wrong is the guess's fault.
    const further = await this.diagnose(result);
    return further.verdict === "passes" || isAlike(candidate) ? further : undefined;
  }

  /** If the test passes without the step, its passing says nothing of the element that the step was given. */
  async #needsStep(symptom: Symptom): Promise<boolean> {
    const statement = await failingStatement(await this.workshop.files(), symptom);
    if (!statement) return false;
    const texts = new Map([[statement.source.path, withoutStatements(statement.source.text, [statement])]]);
    const result = await withTexts(this.workshop.worktree, texts, () => replay(this.workshop, this.patient));
    return result.status === "failed";
  }

  #symptomOf({ test }: Failed): Promise<Symptom> {
    return symptomOf(test, fs.realpathSync(this.workshop.worktree.root));
  }
}

async function putBack(workshop: Workshop, earlier: Snapshot): Promise<void> {
  for (const { path } of (await workshop.change(earlier.commit)).files) {
    const bytes = await earlier.bytes(path);
    if (typeof bytes !== "string") workshop.worktree.write(path, bytes);
  }
}

function judgeFound({ kind, links, verb }: Symptom, scene: Scene, fault: Fault): Unmended {
  if (kind === "other") {
    const verdict = scene.faults.length > 0 ? "product-bug" : "unknown";
    return found(verdict, fault, "It does not fail at a locator.", ...troubles(scene));
  }
  const subject = links.length > 0 ? `${nameOf(links)} finds its element` : "Each step finds its element";
  const flaw = kind === "blocked" ? "the element cannot be used" : `${quote(verb)} does not hold`;
  return found("product-bug", fault, `${subject}, and ${flaw}.`, ...troubles(scene));
}

function judgeLost({ links, isAssertion }: Symptom, scene: Scene, fault: Fault): Unmended {
  const where = quote(URL.canParse(scene.url) ? new URL(scene.url).pathname : scene.url);
  if (scene.matches > 1) {
    const reason = `${nameOf(links)} finds ${scene.matches} elements on ${where}, and none is plainly the one meant.`;
    return found("unknown", fault, reason, ...troubles(scene));
  }
  const reason = isAssertion
    ? `The test expects ${nameOf(links)}, and ${where} does not show it.`
    : `${nameOf(links)} is gone from ${where}, and nothing found there takes its place.`;
  return found("product-bug", fault, reason, ...troubles(scene));
}

function troubles({ faults }: Scene): string[] {
  return [...new Set(faults)].slice(0, 3).map((fault) => `During the test: ${quote(fault, 200)}.`);
}

function found(verdict: Unmended["verdict"], fault: Fault, ...reasons: string[]): Unmended {
  return { verdict, fault, reasons };
}

function nameOf(links: readonly Link[]): string {
  return quote(printLocator(links), 200);
}
