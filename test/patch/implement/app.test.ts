import { expect, it } from "vitest";
import { draftText } from "../../../src/bot/draft-text.ts";
import { issueWithApp } from "../app.ts";
import { hasSandbox, scriptedModel, SHOP } from "../generate/support.ts";
import { COUPONS } from "./support.ts";

it.skipIf(!hasSandbox)("through the App, `/qa implement` ends in a draft that closes its issue", async () => {
  const { repo, ask } = await issueWithApp(
    { ...SHOP, ".github/qa.yml": "patch:\n  implement: auto\nprove:\n  mutation-seconds: 0.001\n" },
    { title: "Coupons", body: "A coupon takes its percentage off the total." },
  );
  const { answer } = await ask("/qa implement", await scriptedModel(COUPONS));

  expect(answer).toContain("opened the draft");
  const [draft] = repo.pulls;
  expect(draft).toMatchObject({ draft: true, base: "main", title: "qa(implement): Coupons" });
  const subjects = repo.git.run("log", "--reverse", "--format=%s", `main..${draft.branch}`);
  expect(subjects.match(/(?<=^qa\()\w+/gm)).toEqual(["spec", "research", "plan", "test", "implement"]);
  expect(draft.body).toMatch(/\| AC-1: Given .* \| `AC-1: takes the percentage off` .* \| passes/);
  expect(draft.body).toContain("\nCloses #1.\n");
});

it.each([
  ["is unfinished", { closesIssue: true, unfinished: "the budget ended" }, 1],
  ["does not settle the issue", {}, 1],
  ["is for no issue of its repository", { closesIssue: true }, undefined],
])("a draft that %s closes nothing", (_, draft, issue) => {
  const circumstances = { origin: "#1", issue, head: "0123456", identity: "assay[bot]", details: "" };
  expect(draftText({ command: "implement", draft: { title: "T", ...draft } }, circumstances).body).not.toMatch(
    /Closes/,
  );
});
