import type { Audit } from "../../report/details/audit.ts";
import type { Failure } from "../../report/failure.ts";
import type { Step } from "../../report/report.ts";
import type { Coverage } from "../../runners/coverage/coverage.ts";
import type { Advisory } from "../security/advisories.ts";

/** Something that only a run can tell. */
export interface Known<Value> {
  value?: Value;
  /** Where it came from, or why it is not there. */
  origin: string;
}

/** The result of a linter or a type checker. */
export interface CheckRun {
  kind: "lint" | "types";
  name: string;
  /** Its report, or the folder that it ran in. */
  path: string;
  problems: number;
  evidence?: string;
}

/** What runs have shown: the audit's own under `--run`, else earlier ones that left reports. */
export interface Evidence {
  coverage: Known<Coverage>;
  flaky: Known<Audit["flaky"]>;
  advisories: Known<Advisory[]>;
  checks: Known<CheckRun[]>;
  /** Each command that ran, and each report that could not be read. */
  steps: Step[];
  /** Of the tests that the audit ran. */
  failures: Failure[];
}

/** Each fact from `fresh` where it has it. Where neither has, `fresh` says why. */
export function preferring(fresh: Evidence, saved: Evidence): Evidence {
  const pick = <Value>(a: Known<Value>, b: Known<Value>) => (a.value || !b.value ? a : b);
  return {
    coverage: pick(fresh.coverage, saved.coverage),
    flaky: pick(fresh.flaky, saved.flaky),
    advisories: pick(fresh.advisories, saved.advisories),
    checks: pick(fresh.checks, saved.checks),
    steps: [...fresh.steps, ...saved.steps],
    failures: fresh.failures,
  };
}

const MANIFESTS = ["package.json", "pyproject.toml", "requirements.txt", "Cargo.toml", "Gemfile"];

/** The manifest in `folder`, to hang a dependency's finding on. */
export function manifestIn(folder: string, has: (path: string) => boolean): string | undefined {
  return MANIFESTS.map((name) => (folder ? `${folder}/${name}` : name)).find(has);
}
