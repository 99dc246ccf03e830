import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { UsageError } from "../../src/support/errors.ts";
import { damaged, flooded, floods } from "./inputs.ts";
import { PARSERS } from "./parsers.ts";

const { numRuns } = fc.readConfigureGlobal();
/** About the longest comment or issue that GitHub accepts. */
const FLOOD_LENGTH = Number(process.env.FUZZ_LENGTH ?? 65_000);
const HANG_CPU_SECONDS = 10;

function unlessRefused(error: unknown) {
  if (!(error instanceof UsageError) || /Cannot read properties|is not a function/.test(error.message)) throw error;
}

describe.each(PARSERS)("the parser of $name", { timeout: numRuns * 3000 }, ({ samples, check }) => {
  const readOrRefuse = (text: string) => (async () => check(text))().then(() => undefined, unlessRefused);

  it("reads its samples", async () => {
    await expect(Promise.all(samples.map(check))).resolves.toHaveLength(samples.length);
  });

  it("reads a damaged sample, or refuses it clearly", async () => {
    await fc.assert(fc.asyncProperty(damaged(samples), readOrRefuse));
  });

  it("does not hang on a long repetition", async () => {
    const property = fc.asyncProperty(floods(samples), async (flood) => {
      const start = process.cpuUsage();
      await readOrRefuse(flooded(flood, FLOOD_LENGTH));
      expect(process.cpuUsage(start).user / 1e6).toBeLessThan(HANG_CPU_SECONDS);
    });
    await fc.assert(property, { numRuns: Math.ceil(numRuns / 25), endOnFailure: true });
  });
});
