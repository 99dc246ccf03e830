import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, it } from "vitest";

it("shows a review, a failed check and a draft fix, and ignores the user's key", { timeout: 600_000 }, async () => {
  const env = { ...process.env, ANTHROPIC_API_KEY: "not-for-the-demo" };

  const { stdout } = await promisify(execFile)(process.execPath, ["--import", "tsx", "demo/run.ts"], { env });

  const inOrder = [
    "GitHub is simulated",
    "Review comment on test/tax.test.js:6",
    "CI: `test` fails because of this change",
    "Assay opened the draft #2",
    "failed before and passes after",
    'import { total } from "../src/basket.js"',
  ];
  expect(inOrder.map((text) => stdout.includes(text) && text)).toEqual(inOrder);
  expect(inOrder.toSorted((a, b) => stdout.indexOf(a) - stdout.indexOf(b))).toEqual(inOrder);
  expect(stdout).not.toMatch(/Model cost|<!--|<details>/);
});
