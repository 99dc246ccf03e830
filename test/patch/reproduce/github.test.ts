import { expect, it } from "vitest";
import { issueWithApp } from "../app.ts";
import { create, hasSandbox, HEADER, replace, scriptedModel, SHOP, testOf } from "../generate/support.ts";

it.skipIf(!hasSandbox)("answers /qa reproduce with a red draft, which closes the issue once it is fixed", async () => {
  const bug = { title: "An empty cart is charged", body: "Shipping for 0 is 5, and should be 0." };
  const { repo, ask } = await issueWithApp(SHOP, bug);
  const test = HEADER + testOf("ships an empty cart for free", "assert.equal(shipping(0), 0);");
  const cure = {
    hypothesis: "Zero is not free.",
    wrong: "code",
    reason: "The report.",
    intent: "",
    subject: "Waive it",
  };
  const model = await scriptedModel({
    reproduced: [{ tools: [create("test/empty.test.js", test)], json: { reproduced: true, tried: [], missing: [] } }],
    showsTheBug: [{ json: { showsTheBug: true, line: "5 !== 0", reasoning: "It is charged." } }],
    hypothesis: [{ tools: [replace("src/cart.js", "total >= 50", "total === 0 || total >= 50")], json: cure }],
  });

  const { answer } = await ask("/qa reproduce", model);
  expect(model.calls[0].prompt).toContain("Shipping for 0 is 5");
  expect(repo.pulls).toMatchObject([{ draft: true, base: "main", body: expect.stringContaining("red on purpose") }]);
  const [draft] = repo.pulls;
  expect(repo.git.run("show", `${draft.branch}:test/empty.test.js`).trim()).toBe(test.trim());
  expect(answer).toContain(String(draft.number));
  expect(draft.body).not.toContain("Closes");

  await ask("/qa fix", model);
  expect(draft.body).toContain("\nCloses #1.\n");
});
