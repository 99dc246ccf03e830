import { audit } from "./audit.ts";
import type { Command } from "./command.ts";
import { resume } from "./continue.ts";
import { doctor } from "./doctor.ts";
import { explore } from "./explore.ts";
import { fix } from "./fix.ts";
import { generate } from "./generate.ts";
import { implement } from "./implement.ts";
import { init } from "./init.ts";
import { prove } from "./prove.ts";
import { refactor } from "./refactor.ts";
import { reproduce } from "./reproduce.ts";
import { review } from "./review.ts";
import { run } from "./run.ts";
import { triage } from "./triage.ts";

/** The one list behind the command line, `/qa`, the Action's `command` input, the help and the docs. */
export const COMMANDS: readonly Command[] = [
  review,
  triage,
  run,
  prove,
  fix,
  generate,
  reproduce,
  audit,
  init,
  doctor,
  implement,
  resume,
  refactor,
  explore,
];
