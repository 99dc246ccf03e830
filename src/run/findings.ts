import { findIgnores } from "../code/ignores.ts";
import type { Config } from "../config/schema.ts";
import { applyPolicy } from "../config/policy.ts";
import type { Snapshot } from "../repo/snapshot.ts";
import { type Finding, fingerprint } from "../report/finding.ts";
import { SEPARATOR } from "../runners/adapter.ts";
import { suiteFinder } from "../runners/suites.ts";
import type { TestResult } from "../runners/types.ts";
import { redact } from "../support/redact.ts";
import { plural, quote, truncate } from "../support/text.ts";
import { type Execution, isFlaky, type TestRecord } from "./execute.ts";
import { isExcused } from "./quarantine.ts";

export function seconds(milliseconds: number): string {
  return `${(milliseconds / 1000).toFixed(milliseconds < 10_000 ? 2 : 0)} s`;
}

/** How a flaky test behaved, as the end of a sentence about it. */
export function flakiness({ failedIn, passedIn, retries, failingOrder }: TestRecord): string {
  if (failedIn.length === 0) return `passed only on a retry, after ${plural(retries, "failed attempt")}`;
  const count = `failed ${failedIn.length} of ${failedIn.length + passedIn.length} runs`;
  if (!failingOrder) return `${count} with no change to the code`;
  const order = failingOrder.seed === undefined ? "the usual order" : `the order of seed ${failingOrder.seed}`;
  return `${count} and depends on the order of tests: it fails every time in ${order}`;
}

/** The `flaky-test` and `slow-test` findings of some runs. */
export async function findingsOf(executions: Execution[], head: Snapshot, config: Config): Promise<Finding[]> {
  const suiteOf = suiteFinder(config);
  const findings = executions.flatMap(({ command, records }) =>
    records.flatMap((record) => {
      const { test, durationMs = 0 } = record;
      const name = quote(test.name, 200);
      const suite = suiteOf(test.file, command);
      const limit = config.tests.slow[suite];
      const found: Pick<Finding, "rule" | "severity" | "message" | "evidence">[] = [];
      if (isFlaky(record)) {
        const cure = record.failingOrder
          ? "Make each test set up the state that it needs."
          : "Look for what varies, such as time, chance or a race.";
        const evidence = test.message && truncate(redact(test.message), 500);
        found.push({
          rule: "flaky-test",
          severity: isExcused(config, test) ? "low" : "medium",
          message: `${name} ${flakiness(record)}. ${cure}`,
          evidence,
        });
      }
      // A failure's time is often that of a timeout, which the failure already tells.
      if (durationMs > limit * 1000 && record.passedIn.length > 0) {
        const message = `${name} took ${seconds(durationMs)}, and the limit for ${suite} tests is ${limit} s. Make it faster, or move it to a slower suite.`;
        found.push({ rule: "slow-test", severity: "low", message });
      }
      return found.map(async (facts): Promise<Finding[]> => {
        const path = test.file ?? (command.folder || ".");
        const source = (await head.text(path)) ?? "";
        const line = test.line ?? lineOf(test, source);
        if (findIgnores(source).some(({ rule, target }) => rule === facts.rule && target === line)) return [];
        return [
          {
            ...facts,
            message: redact(facts.message),
            confidence: "proven",
            path,
            line,
            fingerprint: fingerprint(facts.rule, path, test.name),
          },
        ];
      });
    }),
  );
  return applyPolicy((await Promise.all(findings)).flat(), config);
}

/** For the runners that name a test's file and not its line. */
function lineOf({ name }: TestResult, source: string): number {
  const title = name.split(SEPARATOR).at(-1) ?? name;
  const forms = [`"${title}"`, `'${title}'`, `\`${title}\``, ` ${title}(`];
  return source.split("\n").findIndex((line) => forms.some((form) => line.includes(form))) + 1;
}
