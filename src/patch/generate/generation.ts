import type { Mutant } from "../../prove/mutants/mutant.ts";
import type { Change } from "../../repo/change.ts";
import type { Finding } from "../../report/finding.ts";
import type { Standard } from "../../review/model/standards.ts";
import type { NewTest } from "./new-tests.ts";
import type { Plan } from "./plan.ts";
import type { Scanned } from "./scan.ts";
import type { Witness } from "./witness.ts";

/** A test that earned its place. */
export interface Kept {
  path: string;
  name: string;
  witness: Witness;
  /** The ids of the mutants that it was the first to kill. */
  kills: string[];
}

/** What one run of `generate` has learned so far. Each stage adds to it. */
export class Generation {
  scanned: Scanned[] = [];
  plan?: Plan;
  kept: Kept[] = [];
  readonly bugs: Finding[] = [];
  /** By path, with the new tests. */
  coverage = new Map<string, string>();

  constructor(
    /** The change that the tests are for, if they are for one. */
    readonly change: Change | undefined,
    readonly standards: readonly Standard[],
    /** The tests go to another repository, so they must all be in new files. */
    readonly addsFilesOnly: boolean,
  ) {}

  /** The files in which a new test could earn its place: they have a missed mutant, or changed while their tests did not. */
  get gaps(): Scanned[] {
    const changed = new Set(this.change?.files.map(({ path }) => path));
    return this.scanned.filter(
      ({ path, missed, testFiles }) =>
        missed.length > 0 || (changed.has(path) && !testFiles.some((file) => changed.has(file))),
    );
  }

  /** The mutants that neither the existing tests nor the kept ones notice. */
  get missed(): Mutant[] {
    const killed = new Set(this.kept.flatMap(({ kills }) => kills));
    return this.scanned.flatMap(({ missed }) => missed).filter(({ id }) => !killed.has(id));
  }

  recordOf({ path, name }: NewTest): Kept | undefined {
    return this.kept.find((kept) => kept.path === path && kept.name === name);
  }
}
