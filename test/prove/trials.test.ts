import fs from "node:fs";
import { createRequire } from "node:module";
import { expect, onTestFinished, test, vi } from "vitest";
import { readJournal, verdictsIn } from "../../src/prove/mutation/switching/journal.ts";
import { PATIENCE } from "../../src/prove/mutation/verdict.ts";
import { tempFolder } from "../support/files.ts";

const MINUTE = 60_000;

test("a slow test file is closed before its runner is stopped, so that the survivors so far count", async () => {
  const folder = tempFolder();
  const [count, deadline] = [20, 10 * MINUTE];
  fs.copyFileSync("src/prove/mutation/switching/assets/trials.cjs", `${folder}/trials.cjs`);
  fs.writeFileSync(`${folder}/plan.json`, JSON.stringify({ count, deadline, patience: PATIENCE }));
  fs.writeFileSync(`${folder}/journal.jsonl`, "");
  vi.useFakeTimers({ now: 0, toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  const { tryMutants } = createRequire(import.meta.url)(`${folder}/trials.cjs`);

  await tryMutants("slow.test.js", (trial) => {
    trial.begin("slow");
    const active = Array.from({ length: count }, (_, mutant) => mutant).filter(trial.isOn);
    vi.setSystemTime(Date.now() + MINUTE);
    trial.end("slow", active.includes(0) ? { failure: "slow" } : { passed: true });
  });

  expect(Date.now()).toBeLessThanOrEqual(deadline + PATIENCE.slackMs);
  const verdicts = [...verdictsIn(await readJournal(folder), true).values()];
  expect(verdicts.map(({ status }) => status)).toEqual(["killed", ...Array(6).fill("survived")]);
});
