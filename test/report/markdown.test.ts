import fc from "fast-check";
import { fromMarkdown } from "mdast-util-from-markdown";
import { describe, expect, it } from "vitest";
import { renderMarkdown } from "../../src/report/markdown.ts";
import { cell, inline } from "../../src/report/markdown/escape.ts";
import { inlineComment } from "../../src/report/markdown/findings.ts";
import { headline, renderSummary } from "../../src/report/markdown/summary.ts";
import { failure, finding, report } from "../github/samples.ts";

const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)];
const parse = (markdown: string) => nodesOf(fromMarkdown(markdown));

const MARKUP = [
  ..."@someone #12 ![x](y) [a](b) <img <!-- --> </details> ` `` ``` ~~~ \\ | * _ & < > # - 1. x".split(" "),
  ...["\n", "\r", " ", "\n::error::x", "##[error]", "\n/qa run", "https://example.com/a", "www.example.com", "\x1b[2J"],
];
const markup = fc.array(fc.constantFrom(...MARKUP), { maxLength: 12 }).map((parts) => parts.join(""));

function everywhere(text: string) {
  const section = { title: text, text, items: [text], table: { columns: [text], rows: [[text]] } };
  const fields = { path: text, rule: text, message: text, evidence: text, suggestion: text };
  return report([finding(fields), finding({ ...fields, severity: "low", line: 2 })], {
    failures: [
      failure({ test: text, path: text, message: text, excerpt: text, reasons: [text], rerun: text, jobs: [text] }),
      failure({ test: text }),
      failure({ group: "other", expected: text, actual: text }),
    ],
    steps: [{ name: text, status: "failed", reason: text }],
    sections: [section, { ...section, folded: true, code: { language: text, text } }],
    notReviewed: [{ path: text, reason: text }],
    ignores: [{ path: text, line: 1, rule: text, reason: text }],
  });
}

describe("someone's text", () => {
  it("never becomes a mention, image, link, marker or workflow command, in any field", () => {
    const OWN_HTML = /^(<\/?(sub|code|details)>|<details><summary>([^<>@]|@&#8203;|<\/?code>)*<\/summary>)$/;
    const isLive = ({ type, value }) =>
      ["image", "link", "definition", "heading", "blockquote"].includes(type) ||
      (type === "html" && !OWN_HTML.test(value)) ||
      (type === "text" && /@\w|#\d/.test(value));
    fc.assert(
      fc.property(markup, (text) => {
        const comment = inlineComment(finding({ rule: text, message: text, evidence: text }), { canApply: false });
        for (const markdown of [renderMarkdown(everywhere(text)), comment]) {
          expect(markdown).not.toMatch(/^\s*::|##\[/m);
          expect(parse(markdown).filter(isLive)).toEqual([]);
        }
      }),
      { numRuns: 60 },
    );
  });

  it("reads the same once rendered", () => {
    const text = "1. a_b *c* [d](e) <f> & ~g~ $h$ \\i";
    expect(parse(inline(text)).at(-1)).toMatchObject({ type: "text", value: text });
  });

  it("shows backticked parts and addresses as code", () => {
    expect(inline("Use `a<b>` as in https://example.com/x.")).toBe("Use `a<b>` as in `https://example.com/x`.");
  });

  it("cannot end a table's cell", () => {
    expect(cell("a | `b || c`")).not.toContain("|");
  });
});

describe("the summary", () => {
  it("tells a failure, its cause and a finding", () => {
    const test = {
      test: "cart › applies the discount",
      path: "test/cart.test.ts",
      line: 41,
      expected: "90",
      actual: "100",
    };
    const failures = [failure({ ...test, jobs: ["test (22)"], reasons: ["It passes on `main`."], excerpt: "FAIL" })];
    const findings = [finding({ evidence: "- toBe(19)\n+ toBeDefined()" }), finding({ severity: "low", line: 9 })];
    const results = [{ report: report(findings) }, { report: report([], { failures }, "triage") }];

    const text = renderSummary(results, { commit: "a1b2c3d4e5", maxBytes: 60_000 });

    expect(text).toContain("**Assay: 2 things to look at** (commit `a1b2c3d`)");
    expect(text).toContain(
      "**CI: `test (22)` fails because of this change.** `cart › applies the discount` expected `90` and got `100` (`test/cart.test.ts:41`). It passes on `main`.",
    );
    expect(text).toContain("```diff\n- toBe(19)\n+ toBeDefined()\n```");
    expect(text.match(/(?<=<summary>).*(?=<\/summary>)/g)).toEqual(["Log excerpt", "1 minor note", "What ran"]);
  });

  it.each([
    [{}, "nothing to look at"],
    [{ steps: [{ name: "model", status: "failed" as const }] }, "not everything ran"],
    [{ notReviewed: [{ path: "a", reason: "too large" }] }, "1 file not reviewed"],
    [{ failures: [failure(), failure()] }, "1 thing to look at"],
  ])("heads %j with %j", (parts, expected) => {
    expect(headline([{ report: report([], parts) }])).toBe(expected);
  });

  it("links a place, whatever its path holds", () => {
    const results = [{ report: report([finding({ path: "é (1)/a b.js", line: 3 })]) }];
    const links = parse(renderSummary(results, { filesUrl: "https://host/blob/c", maxBytes: 9999 })).flatMap(
      ({ url }) => url ?? [],
    );
    expect(links).toEqual(["https://host/blob/c/%C3%A9%20%281%29/a%20b.js#L3"]);
  });

  it("links the repository's own runs, and no other address", () => {
    const reasons = ["It passed in https://host/o/r/actions/runs/7, not in https://else/o/r/actions/runs/8."];
    const results = [{ report: report([], { failures: [failure({ reasons })] }) }];
    expect(renderSummary(results, { filesUrl: "https://host/o/r/blob/c", maxBytes: 9999 })).toContain(
      "It passed in [run 7](https://host/o/r/actions/runs/7), not in `https://else/o/r/actions/runs/8`.",
    );
  });

  it("keeps the worst findings within its bytes, and counts the rest", () => {
    const many = Array.from({ length: 3000 }, (_, line) =>
      finding({ line, severity: "medium", evidence: "é".repeat(900) }),
    );
    const worst = finding({ path: "z.js", severity: "critical" });

    const text = renderSummary([{ report: report([...many, worst]) }], { maxBytes: 60_000 });

    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(60_000);
    expect(text).toContain("3,001 things to look at");
    expect(text).toContain("z.js:1");
    const shown = text.match(/Problem at/g).length;
    expect(text).toContain(`${(3001 - shown).toLocaleString("en")} more are not shown`);
  });
});

it("offers a suggestion exactly as it is, even one that holds a fence", () => {
  const suggestion = "  const a = `\n```\n`;";
  const blocks = parse(inlineComment(finding({ suggestion }), { canApply: true })).filter(
    ({ type }) => type === "code",
  );
  expect(blocks).toMatchObject([{ lang: "suggestion", value: suggestion }]);
});
