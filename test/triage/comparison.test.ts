import { expect, it } from "vitest";
import { comparisonIn } from "../../src/triage/detail/comparison.ts";

it("does not take Playwright's call log for a part of the diff above it", () => {
  const diff = ["- Expected  - 1", "+ Received  + 1", "", "- Total: 90", "+ Total: 100"];
  const callLog = ["", "Call log:", "  - waiting for getByRole('status')"];

  expect(comparisonIn([...diff, ...callLog])).toEqual({ expected: "Total: 90", actual: "Total: 100" });
});
