import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
var RULE_IDS=["no-assertion","tautology","focused-test","dead-assertion","swallowed-error","duplicate-test","unguarded-catch","vacuous-assertion","mock-only","f\
ixed-sleep","nondeterministic","shared-state","implementation-detail","over-mocking","snapshot-only","vague-name","low-assertion-density","happy-path-only","wea\
kened-assertion","skipped-test","removed-test","gate-lowered","untested-change","slow-test","flaky-test","uncovered-change","passes-without-change","surviving-m\
utant","page-error","console-error","failed-request","broken-link","accessibility","layout-overflow","visual-change","failed-scenario","contract-violation","ser\
ver-error","missing-auth","response-change","breaking-change"];export{RULE_IDS};
