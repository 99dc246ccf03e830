import type { Standard } from "../../review/model/standards.ts";
import { Generation } from "../generate/generation.ts";
import type { Target } from "./targets.ts";

/** A target, and how far the work on it has come. */
export interface Work {
  target: Target;
  /** What the model means to do, in order. */
  steps: string[];
  /** Why it is left as it is. */
  setback?: string;
  /** The commits between which it was refactored, and where it stood in the first. */
  done?: { from: string; to: string; target: Target; after: number };
}

/** What one run of `refactor` has learned so far. Each stage adds to it. */
export class Refactoring {
  readonly works: Work[];
  /** What the tests would miss, and the characterisation tests. */
  readonly generation: Generation;
  /** The last commit with the code as it was, which holds all the tests that judge the steps. */
  guarded?: string;

  constructor(
    targets: readonly Target[],
    readonly standards: readonly Standard[],
  ) {
    this.works = targets.map((target) => ({ target, steps: [] }));
    this.generation = new Generation(undefined, standards, false);
  }

  /** Those that are planned, and neither done nor given up. */
  get open(): Work[] {
    return this.works.filter(({ steps, setback, done }) => steps.length > 0 && !setback && !done);
  }
}
