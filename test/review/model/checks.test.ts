import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { locate } from "../../../src/review/model/checks/locate.ts";
import { CART, CART_TEST, claim, claiming, isRefuter, setUp } from "./setup.ts";

const filler = (count) => Array.from({ length: count }, (_, index) => `export const value${index} = 1;\n`).join("");

describe("a claim", () => {
  it("that survives a second call is likely, with the file's own lines as evidence", async () => {
    const { api, review } = await setUp(
      claiming([claim({ quote: '+2 | if (discount>100)\n throw new RangeError("discount")' })]),
    );
    const { findings, modelChecks, usage } = await review();
    expect(findings).toEqual([
      {
        rule: "missing-case",
        severity: "medium",
        confidence: "likely",
        path: "src/cart.js",
        line: 2,
        message: "No test passes a discount over 100. Input: `total([], 101)`. Expected: a `RangeError`. Add one.",
        evidence: '  if (discount > 100) throw new RangeError("discount");',
        fingerprint: expect.any(String),
      },
    ]);
    expect(modelChecks).toEqual({ claimed: 1, kept: 1, moved: 0, dropped: {} });
    expect(usage).toMatchObject({ calls: 2, models: ["claude-opus-5-5", "claude-sonnet-5-5"] });
    expect(api.calls[1].body.messages).toHaveLength(1);
  });

  it.each([
    ["the wrong line", { line: 40 }],
    ["the wrong file", { path: "test/cart.test.js" }],
    ["a file that does not exist", { path: "../cart.js" }],
  ])("at %s is moved to the code that it quotes", async (_, fields) => {
    const { findings, modelChecks } = await (await setUp(claiming([claim(fields)]))).review();
    expect(findings).toMatchObject([{ path: "src/cart.js", line: 2 }]);
    expect(modelChecks.moved).toBe(1);
  });

  it.each([
    ["invents code", { quote: "if (items === null) return 0;" }, "quote-not-found"],
    ["adds a line to real code", { quote: `${claim().quote}\nlog(discount);` }, "quote-not-found"],
    ["quotes nothing", { quote: " " }, "quote-not-found"],
    ["quotes a brace", { quote: "}", line: 5 }, "quote-not-found"],
    ["quotes code that is in many places, far from all", { quote: "discount", line: 90 }, "quote-not-found"],
    ["is about an unchanged file", { path: "src/old.js", quote: "export const old = 1;" }, "outside-scope"],
    ["is far from the change", { path: "src/long.js", line: 1, quote: "const value0 = 1;" }, "outside-scope"],
    ["names no input", { input: "" }, "unsupported"],
    ["invents a standard", { kind: "standard-departure", standard: "Never throw errors." }, "unsupported"],
    ["speaks of a scope that nobody stated", { kind: "scope-mismatch" }, "unsupported"],
    ["is of a rule that is off", { kind: "leaky-test" }, "silenced"],
    ["is on an ignored line", { path: "src/long.js", line: 42, quote: "export const fresh" }, "silenced"],
  ])("that %s is dropped, and costs no second call", async (_, fields, reason) => {
    const { api, review } = await setUp(claiming([claim(fields)]), {
      before: { "src/old.js": "export const old = 1;\n", "src/long.js": filler(40), "CLAUDE.md": "Use tabs.\n" },
      after: {
        "src/cart.js": CART,
        "src/long.js": `${filler(40)}// assay-ignore missing-case: a constant\nexport const fresh = 2;\n`,
      },
      config: { rules: { "leaky-test": "off" } },
    });
    const { findings, modelChecks } = await review();
    expect(findings).toEqual([]);
    expect(modelChecks.dropped).toEqual({ [reason]: 1 });
    expect(api.calls.filter(isRefuter)).toEqual([]);
  });

  it("is dropped when refuted or repeated, stays suspected when in doubt, and all are counted", async () => {
    const onTest = { path: "test/cart.test.js", quote: 'test("applies the discount"' };
    const claims = [
      claim(),
      claim({ line: 4, quote: "return sum - (sum * discount) / 100;", severity: "low" }),
      claim({ kind: "coupled-test", message: "Wrong.", ...onTest, line: 3, quote: "expect(total([" }),
      claim({ kind: "misleading-test", ...onTest }),
    ];
    const { review } = await setUp(
      claiming(claims, ({ prompt }) => (prompt.includes("Wrong.") ? "Refuted" : "unsure")),
    );
    const ruleFindings = [{ rule: "vague-name", path: "test/cart.test.js", line: 2, message: "Vague." }];
    const { findings, sections } = await review({ ruleFindings });
    expect(findings).toMatchObject([{ line: 2, severity: "medium", confidence: "suspected" }]);
    expect(sections[0].items).toEqual([
      "Kept 1 of 4 claims.",
      "Dropped 2: already said.",
      "Dropped 1: refuted by a second call.",
    ]);
  });

  it("stays suspected when the second call fails, and the report says so", async () => {
    const { review } = await setUp((call) =>
      isRefuter(call) ? { stop: "refusal" } : { json: { findings: [claim()] } },
    );
    const { findings, steps } = await review();
    expect(findings).toMatchObject([{ confidence: "suspected" }]);
    expect(steps[1]).toMatchObject({ status: "failed", reason: expect.stringContaining("refused") });
  });

  it("takes the configured severity, and keeps its fingerprint when lines move and words differ", async () => {
    let message = "One way.";
    const { repo, review } = await setUp((call) => claiming([claim({ message })])(call), {
      config: { rules: { "missing-case": "high" } },
    });
    const [first] = (await review()).findings;
    message = "Another way.";
    repo.commit({ "src/cart.js": `// Prices.\n\n${CART}`, "test/cart.test.js": CART_TEST });
    const [second] = (await review()).findings;
    expect(second).toMatchObject({ line: 4, severity: "high", fingerprint: first.fingerprint });
  });
});

it("any run of lines is located where it stands, however it is spaced", () => {
  const lines = fc.array(fc.stringMatching(/^[a-z]{6}[ -~]{0,20}$/), { minLength: 1, maxLength: 20 });
  fc.assert(
    fc.property(lines, fc.nat(), fc.nat(3), (words, seed, extra) => {
      const source = words.map((word, index) => `  ${word} // ${index}.`);
      const start = seed % source.length;
      const quoted = source.slice(start, start + extra + 1);
      expect(locate(quoted.join(" "), source.join("\n"))).toEqual([{ first: start + 1, last: start + quoted.length }]);
    }),
  );
});
