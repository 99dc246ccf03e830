import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { keyOf, parseLocator, printLocator, stringLiteral } from "../../../src/patch/browser/locator.ts";
import { candidatesFor, fewOfKind, isAlike } from "../../../src/patch/browser/repair/candidates.ts";
import { findOrigin, isInAssertion, rewrite } from "../../../src/patch/browser/repair/origin.ts";
import { symptomOf } from "../../../src/patch/browser/repair/symptom.ts";
import { Repository } from "../../../src/repo/repository.ts";
import { createRepo } from "../../support/repo.ts";

const anyText = fc.string({ unit: fc.constantFrom(..."a '\"`\\/\n\r\u2028\0${}é😀") });
const quoteMark = fc.constantFrom('"', "'");

describe("locators", () => {
  it("keep any text as text", () => {
    fc.assert(
      fc.property(anyText, quoteMark, (text, mark) => {
        expect(new Function(`return ${stringLiteral(text, mark)}`)()).toBe(text);
        expect(stringLiteral(text, mark)).toMatch(/^.*$/);
      }),
    );
  });

  it("are read back as they were printed", () =>
    fc.assert(
      fc.asyncProperty(anyText, quoteMark, async (name, mark) => {
        const links = [
          { method: "getByRole", args: ["row", { name, exact: true }] },
          { method: "filter", args: [{ hasText: { pattern: "a\\d", flags: "i" } }] },
          { method: "nth", args: [1] },
        ];
        expect(await parseLocator(printLocator(links, mark))).toEqual(links);
      }),
    ));

  it.each(["getByRole(role)", "getByText('a'); run()", "filter({ has: getByText('a') })", "getByText('a'"])(
    "are not read from %s",
    async (text) => expect(await parseLocator(text)).toBeUndefined(),
  );

  it("are equal however their options are written", async () => {
    const [a, b] = await parseLocator("getByText('a', { exact: false }).getByText(`a`)");
    expect(keyOf(a)).toBe(keyOf(b));
  });
});

const failing = (details) => symptomOf({ details: `${details}\n    at run (/repo/e2e/a.spec.ts:4:9)` }, "/repo");
const waiting = (verb, locator, more = "") =>
  failing(`TimeoutError: locator.${verb}: Timeout 10000ms exceeded.\nCall log:\n  - waiting for ${locator}\n${more}`);

describe("a failure's symptom", () => {
  it.each([
    [
      "missing",
      false,
      "Error: locator.click: Test timeout\nCall log:\n  - waiting for locator('#a')\n\n  5 | await expect(a).toBe(1)",
    ],
    [
      "blocked",
      false,
      "locator.click: Timeout\n  - waiting for locator('#a')\n    - locator resolved to <button disabled>",
    ],
    ["ambiguous", false, "Error: locator.click: Error: strict mode violation: locator('#a') resolved to 2 elements:"],
    ["missing", true, "Error: expect(locator).toHaveText(expected) failed\n  - waiting for locator('#a')"],
    [
      "missing",
      true,
      "Error: expect(locator).toHaveCount(expected) failed\n  - waiting for locator('#a')\n    4 × locator resolved to 0 elements",
    ],
    [
      "unmet",
      true,
      "Error: expect(locator).not.toBeVisible() failed\n  - waiting for locator('#a')\n    - locator resolved to <p>",
    ],
    ["unmet", true, "Error: expect(page).toHaveURL(expected) failed"],
    ["unreachable", false, "Error: page.goto: net::ERR_CONNECTION_REFUSED at http://localhost:1/"],
    ["other", false, "TypeError: a is not a function"],
  ])("is %s, assertion %s, for %j", async (kind, isAssertion, details) => {
    expect(await failing(details)).toMatchObject({ kind, isAssertion, frames: [{ path: "e2e/a.spec.ts", line: 4 }] });
  });
});

describe("the elements tried for a stale locator", () => {
  const element = (text) => {
    const [, role, name, testId = ""] = /^(\w*) ([^#]*?)(?: ?#(.*))?$/.exec(text);
    const links = [
      role && { method: "getByRole", args: [role, { name, exact: true }] },
      testId && { method: "getByTestId", args: [testId] },
    ];
    return {
      role,
      name,
      testId,
      text: name,
      marks: [],
      ways: links.filter(Boolean).map((link) => ({ link, matches: 1 })),
    };
  };
  const button = (name) => `getByRole('button', { name: '${name}' })`;

  it.each([
    ["a longer name", "fill", "getByLabel('Email')", ["textbox Email address", "textbox Name"], ["Email address!"]],
    ["another spelling", "click", button("Log in"), ["button Login", "button Help"], ["Login!"]],
    ["another role", "click", button("Check out"), ["link Check out"], ["Check out!"]],
    ["a renamed test id", "click", "getByTestId('pay-btn')", ["button Go #pay-now", "button Back"], ["Go!"]],
    ["an exchanged word", "click", button("Add to basket"), ["button Add to cart", "button Help"], ["Add to cart"]],
    ["the only button", "click", button("Submit"), ["button Place order", "link Home"], ["Place order"]],
    [
      "no guess among many",
      "click",
      button("Submit"),
      ["button Help", "button Print", "button Share", "button Go"],
      [],
    ],
    ["not another item's", "click", button("Add Mug"), ["button Add Kettle"], []],
    ["not another row's", "click", "getByTestId('edit-row-1')", ["button Edit #edit-row-2"], []],
    ["not one that destroys", "click", button("Edit account"), ["button Delete account"], []],
    ["not one that lost its role", "click", button("Pay"), [" Pay #pay"], []],
    ["not a link for a field", "fill", "getByLabel('Search')", ["link Search"], []],
  ])("%s", async (_, verb, locator, elements, tried) => {
    const symptom = await waiting(verb, locator);
    const scene = { at: 0, matches: 0, faults: [], text: "Mug\nKettle\nAdd Kettle", elements: elements.map(element) };
    const all = candidatesFor(symptom, scene);
    const chosen = all.some(isAlike) ? all.filter(isAlike) : fewOfKind(all, symptom, scene);
    expect(chosen.map(({ element: { name }, isEvident }) => name + (isEvident ? "!" : ""))).toEqual(tried);
  });
});

it("finds where a locator is written, and whether that is an assertion", async () => {
  const spec = `test("a", async ({ page }) => {
  const row = page.getByTestId("row");
  await page.fill("#q", "other");
  await page.fill("#q", "mug", { force: true }); await expect(row.getByTestId("sum")).toHaveText("1");
});
`;
  const files = await (await Repository.open(createRepo({ "e2e/a.spec.ts": spec }).root)).workingTree();
  const originOf = async (locator) => {
    const symptom = await waiting("fill", locator);
    return findOrigin(files, symptom.links[0], symptom);
  };
  const box = { method: "getByRole", args: ["searchbox"] };

  expect(rewrite(await originOf("locator('#q')"), box)).toBe(
    spec.replace('fill("#q", "mug"', 'getByRole("searchbox").fill("mug"'),
  );
  expect(await originOf("getByTestId('row')")).toMatchObject({ line: 2 });
  expect(isInAssertion(await originOf("getByTestId('row')"))).toBe(false);
  expect(isInAssertion(await originOf("getByTestId('sum')"))).toBe(true);
  expect(await originOf("getByTestId('computed')")).toBeUndefined();
});
