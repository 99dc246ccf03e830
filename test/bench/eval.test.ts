import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import { lineOf, readCases } from "../../bench/eval/cases.ts";
import { startAnthropic } from "../fakes/anthropic/server.ts";
import { claim, claiming } from "../review/model/setup.ts";

const evaluate = (env, ...args) =>
  promisify(execFile)(process.execPath, ["--import", "tsx", "bench/eval/run.ts", ...args], {
    env: { ...process.env, ...env },
  });

it("has labels that each name one line", () => {
  const lines = readCases().flatMap((sample) =>
    sample.labels.flatMap(({ at }) => Object.entries(at).map(([file, text]) => lineOf(sample, file, text))),
  );
  expect(lines.length).toBeGreaterThan(15);
});

it("gives precision, recall and cost", async () => {
  const right = claim({ path: "src/account.js", quote: "if (amount > balance)" });
  const claims = [right, { ...right, kind: "leaky-test" }];
  const api = await startAnthropic(claiming(claims, ({ prompt }) => (/leaky/.test(prompt) ? "unsure" : "confirmed")));
  const { stdout } = await evaluate(api.env, "untested-error", "untested-boundary", "well-tested");
  expect(stdout).toContain("Test review, likely: precision 100% (1 of 1), recall 50% (1 of 2)");
  expect(stdout).toContain("Test review, likely and suspected: precision 50% (1 of 2), recall 50% (1 of 2)");
  expect(stdout).toMatch(/Cost: \$0\.\d*[1-9]\d* for 3 cases/);
});

it("gives no figures without a key", async () => {
  await expect(evaluate({})).rejects.toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining("ANTHROPIC_API_KEY is not set"),
  });
});
