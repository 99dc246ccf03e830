import { describe, expect, it } from "vitest";
import { defaultConfig } from "../../src/config/load.ts";
import { Repository } from "../../src/repo/repository.ts";
import { reviewChange } from "../../src/review/review.ts";
import { createChange } from "../support/repo.ts";
import { findingsIn, findingsOfChange, js } from "./harness.ts";

const empty = 'it("totals the cart", () => { total([1, "a"]); });\n';
const rules = (findings) => findings.map(({ rule }) => rule);

describe("an old fault", () => {
  it("is left alone when its test is moved, renamed or reformatted", async () => {
    const moved = `describe("cart", () => {\n  it('sums the cart', () => {\n    // Nothing yet\n    total([\n1,\n'a',\n])\n  })\n})\n`;
    expect(await findingsOfChange({ "a.test.js": empty }, { "a.test.js": null, "test/b.js": moved })).toEqual([]);
  });

  it("is left alone when the change only mends the file's syntax", async () => {
    expect(
      await findingsOfChange({ "a.test.js": `${empty}function f() {\n` }, { "a.test.js": `${empty}function f() {}\n` }),
    ).toEqual([]);
  });

  it("is reported when its test is edited", async () => {
    expect(rules(await findingsOfChange({ "a.test.js": empty }, { "a.test.js": empty.replace("1", "2") }))).toEqual([
      "no-assertion",
    ]);
  });
});

describe("a fingerprint", () => {
  it("survives moved lines", async () => {
    const [[before], [after]] = await Promise.all(
      [empty, `\n\n// Cart\n  ${empty}`].map((text) => findingsIn({ "a.test.js": text })),
    );
    expect([after.line, after.fingerprint]).toEqual([before.line + 3, before.fingerprint]);
  });

  it("differs for two findings that read alike", async () => {
    const findings = await findingsIn(js("expect(total());\nexpect(total());"));
    expect(new Set(findings.map(({ fingerprint }) => fingerprint)).size).toBe(2);
  });
});

describe("assay-ignore", () => {
  it.each([
    ["above the test", js("total();", "// assay-ignore no-assertion: it only warms the cache"), []],
    ["inside the test", js("total(); /* assay-ignore tautology, no-assertion: it only warms the cache */"), []],
    ["with no reason", js("total();", "// assay-ignore no-assertion:"), ["no-assertion"]],
    ["for another rule", js("total();", "// assay-ignore tautology: fine"), ["no-assertion"]],
    ["above other code", js("total();", "// assay-ignore no-assertion: fine\nconst a = 1;"), ["no-assertion"]],
    ["in a string", js('total("// assay-ignore no-assertion: fine");'), ["no-assertion"]],
  ])("%s", async (_, project, expected) => {
    expect(rules(await findingsIn(project))).toEqual(expected);
  });

  it("is listed when the change adds it", async () => {
    const repo = createChange({}, js("total();", "// assay-ignore no-assertion: it only warms the cache"));
    const review = await reviewChange(await new Repository(repo.root).workingChange(), { config: defaultConfig() });
    expect(review.ignores).toEqual([
      { path: "test/cart.test.ts", line: 1, rule: "no-assertion", reason: "it only warms the cache" },
    ]);
  });
});
