import type { Rule } from "./rule.ts";
import { deadAssertion } from "./rules/dead-assertion.ts";
import { duplicateTest } from "./rules/duplicate-test.ts";
import { fixedSleep } from "./rules/fixed-sleep.ts";
import { focusedTest } from "./rules/focused-test.ts";
import { gateLowered } from "./rules/gate-lowered.ts";
import { happyPathOnly } from "./rules/happy-path-only.ts";
import { implementationDetail } from "./rules/implementation-detail.ts";
import { lowAssertionDensity } from "./rules/low-assertion-density.ts";
import { mockOnly } from "./rules/mock-only.ts";
import { noAssertion } from "./rules/no-assertion.ts";
import { nondeterministic } from "./rules/nondeterministic.ts";
import { overMocking } from "./rules/over-mocking.ts";
import { removedTest } from "./rules/removed-test.ts";
import { sharedState } from "./rules/shared-state.ts";
import { skippedTest } from "./rules/skipped-test.ts";
import { snapshotOnly } from "./rules/snapshot-only.ts";
import { swallowedError } from "./rules/swallowed-error.ts";
import { tautology } from "./rules/tautology.ts";
import { unguardedCatch } from "./rules/unguarded-catch.ts";
import { untestedChange } from "./rules/untested-change.ts";
import { vacuousAssertion } from "./rules/vacuous-assertion.ts";
import { vagueName } from "./rules/vague-name.ts";
import { weakenedAssertion } from "./rules/weakened-assertion.ts";

export const RULES: readonly Rule[] = [
  noAssertion,
  tautology,
  focusedTest,
  deadAssertion,
  swallowedError,
  duplicateTest,
  unguardedCatch,
  vacuousAssertion,
  mockOnly,
  fixedSleep,
  nondeterministic,
  sharedState,
  implementationDetail,
  overMocking,
  snapshotOnly,
  vagueName,
  lowAssertionDensity,
  happyPathOnly,
  weakenedAssertion,
  skippedTest,
  removedTest,
  gateLowered,
  untestedChange,
];
