import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, it } from "vitest";
import { deadline } from "../../src/support/deadline.ts";

it("fires after a garbage collection", async () => {
  setFlagsFromString("--expose-gc");
  const collectGarbage = runInNewContext("gc");
  const signal = deadline(200, new AbortController().signal);
  await setImmediate();
  collectGarbage();

  await expect.poll(() => signal.reason?.name, { timeout: 60_000 }).toBe("TimeoutError");
});
