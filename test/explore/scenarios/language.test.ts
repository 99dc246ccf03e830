import fc from "fast-check";
import { expect, it } from "vitest";
import { flawOf, flawOfActions } from "../../../src/explore/scenarios/language.ts";
import { click, open, role, scenario, see } from "./support.ts";

it("accepts no path that a browser takes to another origin", () => {
  const path = fc.string({ unit: fc.constantFrom("/", "\\", "\t", "\n", " ", ".", "@", ":", "site", "http:") });
  fc.assert(
    fc.property(path, (rest) => {
      const isAccepted = flawOfActions([open(`/${rest}`)]) === undefined;
      if (isAccepted) expect(new URL(`/${rest}`, "https://shop.test").origin).toBe("https://shop.test");
    }),
  );
  expect(flawOfActions([open("/search?q=a//b#top")])).toBeUndefined();
});

const [PAY, PAID] = [click(role("button", "Pay")), see("visible", role("status"))];

it.each([
  [[], [PAY], [PAID], /must open a page/],
  [[open("/")], [], [PAID], /no action/],
  [[open("/")], [PAY], [], /no outcome/],
  [[open("/")], [click()], [PAID], /needs a role or a test id/],
  [[open("/")], [PAY], [see("text", role("main"), " ")], /empty text/],
  [[open("/")], [PAY], [see("count", role("row"), "1); run(")], /is not a count/],
  [[open("/")], Array(30).fill(PAY), [PAID], /more than 25/],
])("refuses the unfit scenario %#", (given, when, outcomes, flaw) => {
  expect(flawOf(scenario("pays", given, when, outcomes))).toMatch(flaw);
});
