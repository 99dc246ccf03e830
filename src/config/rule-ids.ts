/** Every rule id that a config or an `assay-ignore` comment may name. Ids are public: never rename one. */
export const RULE_IDS = [
  // review
  "no-assertion",
  "tautology",
  "focused-test",
  "dead-assertion",
  "swallowed-error",
  "duplicate-test",
  "unguarded-catch",
  "vacuous-assertion",
  "mock-only",
  "fixed-sleep",
  "nondeterministic",
  "shared-state",
  "implementation-detail",
  "over-mocking",
  "snapshot-only",
  "vague-name",
  "low-assertion-density",
  "happy-path-only",
  "weakened-assertion",
  "skipped-test",
  "removed-test",
  "gate-lowered",
  "untested-change",
  // run
  "slow-test",
  "flaky-test",
  // prove
  "uncovered-change",
  "passes-without-change",
  "surviving-mutant",
] as const;

export type RuleId = (typeof RULE_IDS)[number];
