// From evidence to a cause. `flaky`, `environment` and `pre-existing` excuse the change, so each needs positive
// evidence and gives way to any sign that the change is involved.
import { isTestCode } from "../../code/paths.ts";
import type { Failure } from "../../report/failure.ts";
import { plural, quote } from "../../support/text.ts";
import type { LoggedFailure } from "../types.ts";
import type { Contact } from "./contact.ts";
import type { Past } from "./history.ts";
import * as say from "./reasons.ts";
import * as symptoms from "./symptoms.ts";

export interface Evidence {
  failure: LoggedFailure;
  /** Unset where the change is not known. */
  contact?: Contact;
  /** Unset where other runs are not known. */
  past?: Past;
  /** The same job ran the test again, and it passed. */
  passedOnRetry?: boolean;
  /** The run had no secrets. */
  isFork?: boolean;
}

export type Judgement = Pick<Failure, "cause" | "reasons">;
type Rule = (evidence: Evidence) => Judgement | undefined;

/** This many passes in a row on the base, and no flake, make a new failure unlikely to be chance. */
const STEADY_RUNS = 3;

const because = (cause: Failure["cause"], ...reasons: (string | false | undefined)[]): Judgement => ({
  cause,
  reasons: reasons.filter((reason) => typeof reason === "string"),
});

const passesOnBase = (past?: Past) => past?.base?.outcome === "passed" || past?.base?.outcome === "narrower";
const isRepeated = (past?: Past) => (past?.failedAttempts ?? 0) > 1;
const isLasting = ({ streak }: Past) => streak?.first !== streak?.latest;
const isUntouched = (contact?: Contact) => contact?.isApart === true && !contact.test && !contact.helper;

const passedUnchanged: Rule = ({ failure, contact, past, passedOnRetry }) => {
  const attempt = past?.passedInAttempt;
  if (attempt === undefined && !passedOnRetry) return undefined;
  const reason = attempt ? `The same commit passed in attempt ${attempt}.` : "The same commit passed it on a retry.";
  if (failure.kind === "test") return because("flaky", reason, say.flakeRecord(past), say.testEdited(contact));
  return because(failure.kind === "other" || failure.kind === "timeout" ? "flaky" : "environment", reason);
};

const objectsToChangedLine: Rule = ({ failure, contact, past }) => {
  if (!symptoms.isStatic(failure) || !contact?.changedLine || symptoms.lacksPackage(failure)) return undefined;
  return because("this-change", say.touch(contact, false), passesOnBase(past) && say.onBase(past));
};

const knownFlake: Rule = ({ failure, contact, past }) => {
  if (!past?.flakes.length || symptoms.isStatic(failure) || failure.kind === "infrastructure") return undefined;
  if (isRepeated(past) || !isUntouched(contact) || isLasting(past)) return undefined;
  return because("flaky", say.flakeRecord(past), "Nothing that this change edits can reach it.");
};

const outage: Rule = ({ failure, contact, past }) => {
  const isOutside = failure.test
    ? symptoms.cannotReachService(failure) && isUntouched(contact)
    : failure.kind === "infrastructure" && (!symptoms.isAboutLocalServer(failure) || isUntouched(contact));
  const isFull = failure.kind === "resource" && symptoms.lacksDiskSpace(failure);
  if (!isOutside && !isFull) return undefined;
  const setsItUp = contact?.ciSetup ?? contact?.dependencies;
  const isSuspect = contact?.name ?? contact?.reached ?? (setsItUp && !symptoms.isOutage(failure));
  if (isSuspect || (isRepeated(past) && passesOnBase(past) && !isUntouched(contact))) return undefined;
  return because(
    "environment",
    isFull ? "The runner's disk is full." : "The runner, the network or an outside service failed.",
    past?.base?.outcome === "same" && say.onBase(past),
    contact && "The error names nothing that this change brings in.",
  );
};

const failsOnBase: Rule = ({ failure, contact, past }) => {
  // One failure of a known flake does not show that the base is broken.
  if (!past?.streak || (past.flakes.length > 0 && !isLasting(past))) return undefined;
  if (failure.test && symptoms.isVague(failure) && contact?.reached) {
    const doubt = "But its message is too vague to show that the reason is the same. To settle it, compare the logs.";
    return because("inconclusive", say.onBase(past), say.touch(contact, true), doubt);
  }
  return because("pre-existing", ...say.sinceWhen(past));
};

const missingDependency: Rule = ({ failure, contact, past }) => {
  const isMissing = symptoms.lacksPackage(failure);
  if (!isMissing && failure.kind !== "dependency") return undefined;
  const base = past?.base && say.onBase(past);
  const isOwnModule = contact?.name?.verb === "removes" && contact.name.path !== contact.dependencies;
  if (isMissing && isOwnModule) return because("this-change", say.nameEdited(contact), base);
  if (isMissing) {
    return because("missing-dependency", "It needs something that is not installed.", say.nameEdited(contact), base);
  }
  if (symptoms.isAdvisory(failure)) return undefined;
  if (contact?.dependencies ?? contact?.name) {
    return because("this-change", say.nameEdited(contact) ?? say.fileEdited(contact.dependencies), base);
  }
  const unchanged = contact && !contact.ciSetup && "This change edits no list of dependencies.";
  return because("missing-dependency", "A dependency could not be installed.", unchanged, base);
};

const brokenSetup: Rule = ({ failure, contact, past, isFork }) => {
  if (failure.kind !== "configuration" && failure.kind !== "infrastructure") return undefined;
  if (contact?.name && !symptoms.isOutage(failure)) {
    return because("this-change", say.nameEdited(contact), past?.base && say.onBase(past));
  }
  if (failure.kind === "infrastructure") return undefined;
  const isRefused = symptoms.lacksCredentials(failure);
  if (isRefused && isFork && !contact?.ciSetup) {
    return because("environment", "A run for a fork gets no secrets, and a token that can only read.");
  }
  if (contact?.ciSetup) {
    return passesOnBase(past) || !isRefused
      ? because("this-change", say.fileEdited(contact.ciSetup), say.onBase(past))
      : undefined;
  }
  if (!isRefused || !contact || contact.reached) return undefined;
  return because("environment", "A secret or a permission is missing, and this change edits no workflow.");
};

const outdatedTest: Rule = ({ contact, past }) => {
  if (!contact?.value || contact.test) return undefined;
  const { path, line, from, to } = contact.value;
  return because(
    "outdated-test",
    `This change turns ${quote(from)} into ${quote(to)} (${quote(`${path}:${line}`)}), and the test still expects the old value.`,
    "If that is meant, update the test.",
    past?.base && say.onBase(past),
  );
};

const testBug: Rule = ({ failure, contact }) => {
  if (failure.kind !== "test" || !contact || !(contact.test ?? contact.helper)) return undefined;
  const thrownIn = failure.frames[0]?.path ?? failure.path ?? "";
  if (symptoms.usesUndefinedName(failure) && isTestCode(thrownIn)) {
    return because("test-bug", say.testEdited(contact), "The test's own code uses a name that is not defined.");
  }
  if (!contact.isApart) return undefined;
  const advice = "The code that it tests is unchanged: the test is wrong, or it has found an old bug.";
  return because("test-bug", say.testEdited(contact), advice);
};

const reachesChange: Rule = ({ failure, contact, past }) => {
  if (!contact || !(contact.reached ?? contact.test)) return undefined;
  const isProven = contact.changedLine ?? contact.test ?? (isRepeated(past) && passesOnBase(past));
  const mayBeChance =
    Boolean(past?.flakes.length) ||
    symptoms.dependsOnTiming(failure) ||
    (symptoms.cannotReachService(failure) && !contact.name);
  const isFar = contact.reached?.how === "distant import" && !passesOnBase(past);
  if (!isProven && (mayBeChance || isFar)) return undefined;
  return because(
    "this-change",
    say.onBase(past),
    say.touch(contact, failure.kind === "test"),
    say.testEdited(contact),
    say.repetition(past),
    say.flakeRecord(past),
  );
};

/** The change reaches the failure in no way that can be traced, yet nothing else is different. */
const onlyDifference: Rule = ({ failure, contact, past }) => {
  if (!past || !contact || !passesOnBase(past) || symptoms.isAdvisory(failure)) return undefined;
  const edited = say.fileEdited(contact.dependencies ?? contact.ciSetup);
  if (contact.isApart || failure.kind === "infrastructure") return undefined;
  if (symptoms.isStatic(failure)) {
    return because("this-change", say.onBase(past), "This check gives the same result for the same files.", edited);
  }
  if (isRepeated(past)) return because("this-change", say.onBase(past), say.repetition(past), edited);
  const { observations } = past;
  const isSteady = !past.isUnsteady && past.flakes.length === 0 && observations.every((o) => o.outcome === "passed");
  if (failure.kind !== "test" || !isSteady || symptoms.dependsOnTiming(failure)) return undefined;
  if (!edited && observations.length < STEADY_RUNS) return undefined;
  const record = observations.length > 1 && `It passed in all of the last ${plural(observations.length, "run")} there.`;
  return because("this-change", say.onBase(past), record, edited);
};

function inconclusive({ failure, contact, past }: Evidence): Judgement {
  const untraced = isUntouched(contact) ? "Nothing that this change edits is seen to reach it." : undefined;
  return because(
    "inconclusive",
    !past && !contact && "A log alone does not show whose fault it is.",
    say.onBase(past),
    (contact && say.touch(contact, failure.kind === "test")) ?? untraced,
    say.repetition(past),
    say.flakeRecord(past),
    whatWouldSettle({ failure, contact, past }),
  );
}

function whatWouldSettle({ contact, past }: Evidence): string {
  if (!past) {
    return contact
      ? "To settle it, run it on the base, or give the run's URL so that other runs can be compared."
      : "To settle it, give the run's URL, or --base REF in a checkout of the change.";
  }
  if (passesOnBase(past) && !isRepeated(past)) return "To settle it, rerun the job and see whether it fails again.";
  const branch = quote(past.branch);
  return past.base?.outcome === "different"
    ? `To settle it, mend ${branch} first and run this again.`
    : `To settle it, run the same job on ${branch} now.`;
}

/** The first that applies decides. */
const RULES = [
  passedUnchanged,
  objectsToChangedLine,
  knownFlake,
  outage,
  failsOnBase,
  missingDependency,
  brokenSetup,
  outdatedTest,
  testBug,
  reachesChange,
  onlyDifference,
];

export function judge(evidence: Evidence): Judgement {
  for (const rule of RULES) {
    const judgement = rule(evidence);
    if (judgement) return judgement;
  }
  return inconclusive(evidence);
}
