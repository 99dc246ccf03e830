import { expect, it } from "vitest";
import { withoutWorkspace } from "../../src/triage/paths.ts";
import { failuresOf } from "./logs.ts";

it("leaves the runner's checkout folder out of a message", async () => {
  const [failure] = await failuresOf("Error: Cannot find module '/home/runner/work/shop/shop/src/cart.js'");
  expect(failure.message).toBe("Error: Cannot find module 'src/cart.js'");
});

it.each(["in /home/runner/work/shop/shop", "/backup/github/workspace/a.js", "/home/runner/work/_temp/x/a.sh"])(
  "keeps %s",
  (text) => expect(withoutWorkspace(text)).toBe(text),
);
