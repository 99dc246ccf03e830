import { applyPolicy } from "../../../config/policy.ts";
import type { Config } from "../../../config/schema.ts";
import type { Failure } from "../../../report/failure.ts";
import { type Finding, fingerprint } from "../../../report/finding.ts";
import type { Step } from "../../../report/report.ts";
import type { ReportParts } from "../../../report/verdict.ts";
import type { TestResult } from "../../../runners/types.ts";
import { groupBy } from "../../../support/collections.ts";
import { plural } from "../../../support/text.ts";
import { type CheckResult, resultOf } from "../../checks.ts";
import type { Brief } from "../../fix/brief.ts";
import { changedExpectations } from "../../fix/model/expectations.ts";
import { isFailing, isMended, namesakes, reproduces, type Target, targetsOf } from "../../fix/targets.ts";
import { testKey } from "../../gate/regressions.ts";
import { RUNS } from "../../generate/trials.ts";
import type { Evidence, Idle, Proof, Proposal } from "../../job.ts";
import { listSection } from "../../sections.ts";
import type { Workshop } from "../../workshop.ts";
import type { Diagnosis, Helpers } from "./examine.ts";
import { selectionOf } from "./replay.ts";
import { examineAll } from "./rounds.ts";

const CAUSES = {
  "stale-locator": { cause: "outdated-test", label: "A stale locator." },
  "product-bug": { cause: "inconclusive", label: "A product bug, unless the behaviour was changed on purpose." },
  environment: { cause: "environment", label: "The environment." },
  unknown: { cause: "inconclusive", label: "The cause is not known." },
} as const;

/** The failing browser tests of one `fix`, and what became of each. */
export class Ward {
  readonly steps: Step[] = [];
  #before: CheckResult[] = [];
  #targets: Target[] = [];
  readonly #diagnoses = new Map<Target, Diagnosis>();
  readonly #proven = new Set<Target>();

  constructor(
    private readonly brief: Brief,
    private readonly helpers: Helpers,
  ) {}

  async admit(workshop: Workshop): Promise<Idle> {
    const checks = (await workshop.checksAt(workshop.start)).filter(({ command }) => command?.runner === "playwright");
    if (checks.length === 0) {
      return { status: "failed", reason: "no Playwright tests were found: name their command under tests.commands" };
    }
    const results = await workshop.survey(checks);
    this.#before = results;
    const { keepsToLogs, reported } = this.brief;
    const isAsked = (target: Target) => !keepsToLogs || reported.some((one) => reproduces(target, one, results));
    this.#targets = targetsOf(results).filter(isAsked);
    if (this.#targets.length > 0) return { status: "ran", reason: plural(this.#targets.length, "failure") };
    const idle = results.find(({ outcome }) => outcome === "unavailable" || outcome === "empty");
    if (idle) return { status: "failed", reason: `the tests cannot run here: ${idle.reason ?? ""}` };
    return { status: "ran", reason: `no browser test ${keepsToLogs ? "of the log " : ""}fails against the site` };
  }

  async treat(workshop: Workshop): Promise<Proposal | Idle | undefined> {
    for (let open = [...this.#targets]; open.length > 0; open = await this.#admitRevealed(workshop)) {
      const diagnoses = await examineAll(workshop, open, this.#before, this.helpers);
      for (const [target, diagnosis] of diagnoses) this.#diagnoses.set(target, diagnosis);
    }
    const repairs = this.#repairs;
    if (repairs.length === 0) return this.#targets[0] && { status: "ran", reason: "no locator could be repaired" };
    return {
      subject: `repair ${plural(repairs.length, "stale locator")}`,
      evidence: ["Each was checked against the live page.", "", ...repairs.map((repair) => `- ${repair}`)].join("\n"),
    };
  }

  /** Takes in the tests that fail now that they get to run, as after a repaired sign-in. */
  async #admitRevealed(workshop: Workshop): Promise<Target[]> {
    if (this.#repairs.length === 0) return [];
    const known = new Set(this.#targets.map(({ fault: { test } }) => test && testKey(test)));
    const now = targetsOf(await workshop.survey(this.#before.map(({ check }) => check)));
    const revealed = now.filter(({ fault: { test } }) => test && this.wasSkipped(test) && !known.has(testKey(test)));
    this.#targets.push(...revealed);
    return revealed;
  }

  /** Whether a test did not get to run before the repairs, so that its failure is not their doing. */
  wasSkipped(test: TestResult): boolean {
    return this.#before.some((result) => namesakes(test, result).some(({ status }) => status === "skipped"));
  }

  /** A test failed before and passes three times after, and no assertion differs. */
  async prove({ workshop, change, before, after }: Evidence): Promise<Proof> {
    const mended = this.#targets.filter((target) => isMended(target, after));
    const objections = (await changedExpectations(change, { assertionsOnly: true })).map(
      (what) => `It changes an assertion. ${what}`,
    );
    if (!mended.some((target) => isFailing(target, before)))
      objections.push("Nothing that failed before passes after it.");
    for (const [check, targets] of groupBy(mended, (target) => target.check)) {
      const tests = targets.flatMap(({ fault }) => fault.test ?? []);
      const selection = await selectionOf(workshop, tests, resultOf(before, check)?.tests ?? []);
      const again = await workshop.run(check, { ...selection, args: [`--repeat-each=${RUNS - 1}`] });
      for (const target of targets) {
        if (isMended(target, [again])) this.#proven.add(target);
        else objections.push(`${target.name} does not pass ${RUNS} times in a row.`);
      }
    }
    const shown = mended.map(({ name }) => `${name} failed before, and passes ${RUNS} times after.`);
    return { shown: [...shown, "No assertion was changed."], objections };
  }

  parts(isAccepted: boolean, config: Config): ReportParts {
    const left = this.#targets.filter((target) => !isAccepted || !this.#proven.has(target));
    const failures = left.map((target) => this.#failureOf(target));
    const bugs = left.flatMap((target) => bugOf(this.#diagnoses.get(target)) ?? []);
    const reason = isAccepted ? `it leaves ${plural(left.length, "failure")}` : "no patch could be proven";
    return {
      failures,
      findings: applyPolicy(bugs, config),
      steps: [
        ...this.brief.steps,
        ...this.steps.slice(0, 1),
        ...(left.length > 0 ? [{ name: "patch", status: "failed", reason } as const] : []),
      ],
      sections: isAccepted ? listSection("Stale locators", this.#repairs) : [],
    };
  }

  get #repairs(): string[] {
    return [...this.#diagnoses.values()].flatMap((diagnosis) => ("repairs" in diagnosis ? diagnosis.repairs : []));
  }

  #failureOf(target: Target): Failure {
    const { failure } = target.fault;
    const diagnosis = this.#diagnoses.get(target);
    if (!diagnosis) return failure;
    if (diagnosis.verdict !== "passes") {
      const { cause, label } = CAUSES[diagnosis.verdict];
      return { ...failure, cause, reasons: [label, ...diagnosis.reasons] };
    }
    if (this.#repairs.length === 0) return { ...failure, cause: "flaky", reasons: ["It passed when it was replayed."] };
    const reasons = [
      "It passed by itself with the repairs, and the gate could not confirm that.",
      ...diagnosis.repairs,
    ];
    return { ...failure, cause: diagnosis.repairs.length > 0 ? "outdated-test" : "inconclusive", reasons };
  }
}

function bugOf(diagnosis: Diagnosis | undefined): Finding | undefined {
  if (diagnosis?.verdict !== "product-bug") return undefined;
  const { test, file = "", failure } = diagnosis.fault;
  return {
    rule: "exposed-bug",
    severity: "high",
    // The runs show that the test and the site disagree, and not at a locator. They cannot show which is right.
    confidence: "likely",
    path: failure.path ?? file,
    line: failure.line ?? test?.line ?? 1,
    message: `${CAUSES["product-bug"].label} ${diagnosis.reasons.join(" ")} The test is left as it is.`,
    evidence: failure.excerpt,
    fingerprint: fingerprint("exposed-bug", file, test?.name ?? ""),
  };
}
