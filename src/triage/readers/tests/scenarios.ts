import { headedTests } from "../reader.ts";
import { shellWords } from "../rerun.ts";

export const cucumber = headedTests({
  tool: "cucumber",
  cue: /^\d+ scenarios? \(.*failed/m,
  start: /^\d+\) Scenario: (?<test>.+?) # (?<file>\S+):(?<line>\d+)$/,
  end: /^\S/,
  rerun: ({ file = "", line = "" }) => shellWords("npx", "cucumber-js", `${file}:${line}`),
});

export const behave = headedTests({
  tool: "behave",
  cue: /^(?:Failing|Errored) scenarios:/m,
  start: /^ {2}(?<file>\S+\.feature):(?<line>\d+) {2}(?<test>.+)/,
  end: /^/,
  rerun: ({ file = "", line = "" }) => shellWords("behave", `${file}:${line}`),
});

export const robot = headedTests({
  tool: "robot",
  cue: /\| FAIL \|$/m,
  start: /^(?<test>\S(?:.*\S)?) +\| FAIL \|$/,
  end: /^[-=]{20}/,
  isTest: ({ body }) => !body.some(({ text }) => /^\d+ (?:critical )?tests?, \d+ passed/.test(text)),
  rerun: ({ test }) => shellWords("robot", "--test", test, "."),
});
