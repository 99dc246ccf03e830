import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { closedIssues } from "../../src/audit/requirements/closing.ts";
import { parseRequirements } from "../../src/audit/requirements/read.ts";
import { UsageError } from "../../src/support/errors.ts";
import { createWorld, summariesOf } from "../bot/world.ts";
import { startAnthropic } from "../fakes/anthropic/server.ts";
import { events } from "../fakes/github/index.ts";
import { createRepo } from "../support/repo.ts";
import { auditOf, runIn, SMALL, utf16 } from "./harness.ts";

const read = async (text: string, source = "prd.md") =>
  (await parseRequirements(text, source)).map(({ id, text: words }) => (id ? `${id}=${words}` : words));

describe("reading", () => {
  it.each(["- ", "* ", "+ ", "1. ", "1) ", "• ", "•\t", "– ", "a) ", "- [ ] ", "- [X] ", "☐ "])(
    "takes %j for a bullet",
    async (bullet) => {
      for (const title of ["## Acceptance criteria", "**ACCEPTANCE CRITERIA**", "acceptance criteria:"]) {
        const text = `\ufeff- Not this\r\n\r\n${title}\r\n${bullet}AC-1: Pays\r\n${bullet}Ships\r\n\r\n## Notes\r\n- Nor this\r\n`;
        expect(await read(text)).toEqual(["AC-1=Pays", "Ships"]);
      }
    },
  );

  it.each([
    ["a table", "prd.md", "| Id | Text |\n|---|---|\n| FR-1 | Pays by card |", ["FR-1=Pays by card"]],
    [
      "stories",
      "prd.md",
      "## US-1: Pay\nAs a buyer, I want to pay.\n### Acceptance criteria\n- Takes cards\n## US-2: Ship\nAs a buyer, I want a parcel.",
      ["Takes cards", "US-2=As a buyer, I want a parcel."],
    ],
    [
      "steps",
      "prd.md",
      "## Acceptance criteria\n- Given a cart\n- When I pay\n- Then it ships\n## Out of scope\n- FR-9: Flies",
      ["Given a cart When I pay Then it ships"],
    ],
    ["a task list", "#1", "Please:\n\n- [ ] Pays\n- plain", ["Pays"]],
    [
      "Gherkin",
      "a.feature",
      "FEATURE: Pay\n @smoke @AC-2\n scenario: By card\n  given a cart\n Rule: R\n  Scenario Outline: By cash\n   Then <x>",
      ["AC-2=By card", "By cash"],
    ],
    [
      "features",
      "features.json",
      `{"Features":[{"id":"F-1","title":"Pay","acceptance_criteria":["AC-1: Cards",{"id":"AC-2","text":"Cash"}]},{"id":"F-2","description":"Ship"},]}`,
      ["AC-1=Cards", "AC-2=Cash", "F-2=Ship"],
    ],
  ])("reads %s", async (_, source, text, criteria) => {
    expect(await read(text, source)).toEqual(criteria);
  });

  it("reads any text, or says why not", async () => {
    const line = fc.oneof(
      fc.string(),
      fc.constantFrom("## Acceptance criteria", "- a", "Scenario: a", "Given a", "[", "{}", "| AC-1 |"),
    );
    const property = fc.asyncProperty(
      fc.array(line),
      fc.constantFrom("a.md", "a.feature", "a.json"),
      async (lines, source) => {
        const result = await parseRequirements(lines.join("\n"), source).catch((error) => error);
        expect(result instanceof UsageError ? source !== "a.md" : result.every(({ text }) => text !== "")).toBe(true);
      },
    );
    await fc.assert(property, { numRuns: 60 });
  });

  it("names a broken file and goes on with the others", async () => {
    const report = await auditOf({ ...SMALL, "features.json": "{", "docs/PRD.md": utf16("- AC-1: Sums\n") });
    expect(report.criteria).toMatchObject([{ id: "AC-1", status: "covered" }]);
    expect(report.steps).toContainEqual({
      name: "read requirements",
      status: "failed",
      reason: expect.stringContaining("features.json"),
    });
  });

  it("finds the issues that a description closes", () => {
    const description =
      "Fixes #1, closes: A/b#2, see #3, `fixes #4`, fixes c/d#5, Resolved https://github.com/a/b/issues/6";
    expect(closedIssues(description, "a/b")).toEqual([1, 2, 6]);
  });
});

describe("tracing", () => {
  it("goes by id, then by name, and trusts no test that is skipped or checks nothing", async () => {
    const criteria = [
      "AC-1: Sums",
      "AC-10: Flies",
      "AC-2: Rounds",
      "An empty cart is refused",
      "Discounts are applied",
      "Ships abroad",
      "Locks the account after 5 attempts",
    ];
    const { criteria: traced } = await auditOf({
      ...SMALL,
      "prd.md": `## Acceptance criteria\n${criteria.map((text) => `- ${text}\n`).join("")}`,
      "test_shop.py": `def test_ac_2():\n    assert round(1) == 1\ndef test_applies_discount():\n    pay()\n@pytest.mark.skip\ndef test_ships_abroad():\n    assert ship()\ndef test_locks_account_after_3_attempts():\n    assert lock() == 3\n`,
    });
    expect(traced.map(({ status, matchedBy = "" }) => `${status} ${matchedBy}`.trim())).toEqual([
      "covered id",
      "missing",
      "covered id",
      "covered name",
      "partial name",
      "partial name",
      "partial name",
    ]);
  });

  it("takes a scenario whose steps are defined for a test", async () => {
    const { criteria } = await auditOf({
      "features/pay.feature":
        "Feature: Pay\n Scenario: One\n  Given 3 apples\n Scenario: Two\n  Given 4 apples\n  Then it rains\n",
      "features/steps/pay.js": `Given("{int} apple(s)", function (count) {});`,
    });
    expect(criteria.map(({ status }) => status)).toEqual(["covered", "partial"]);
  });

  it("asks the model about the rest, and drops a match whose quote is not in the test", async () => {
    const match = (criterion, quote) => ({ criterion, test: 1, status: "covered", quote });
    const model = await startAnthropic([
      { json: { matches: [match(1, "assert.equal(sum, 3)"), match(2, "assert.ok(flies)")] } },
    ]);
    const { root } = createRepo({
      ...SMALL,
      "notes.txt": "Done when:\n- AC-1: Sums\n- Baskets are reckoned\n- It flies\n",
    });

    const { criteria } = await runIn(root, { requirements: ["notes.txt"] }, { env: model.env });
    expect(criteria.map(({ matchedBy }) => matchedBy)).toEqual(["id", "model", undefined]);
    expect(model.calls[0].prompt).not.toContain("Sums");
  });

  it("reviews a pull request against the issue that it closes", async () => {
    const { repo, send } = await createWorld();
    const issue = repo.openIssue({ body: "## Acceptance criteria\r\n- Adds two numbers\r\n- Overflow is reported" });
    const pull = repo.openPull(
      { "add.js": "export const add = (a, b) => b + a;\n" },
      { body: `Closes #${issue.number}` },
    );

    await send(events.pullRequest(pull));
    expect(summariesOf(pull)).toEqual([
      expect.stringMatching(/Overflow is reported[^]*1 covered, 0 partial, 1 missing/),
    ]);
  });
});
