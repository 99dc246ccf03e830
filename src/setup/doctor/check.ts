import type { ModelAccess } from "../../model/open.ts";
import type { Repository } from "../../repo/repository.ts";
import type { Snapshot } from "../../repo/snapshot.ts";

/** What is examined. */
export interface Patient extends ModelAccess {
  repository: Repository;
  head: Snapshot;
  /** Why the config could not be read. `config` then holds the defaults. */
  configFault?: string;
}

export interface Fault {
  /** The file to mend, or the variable to set. */
  place: string;
  /** The cause, then the cure. */
  message: string;
  /** Assay works in spite of it. */
  isMinor?: boolean;
}

/** What one check found, or why it could not look. */
export type Diagnosis = { saw: string; faults: Fault[] } | { skipped: string };
