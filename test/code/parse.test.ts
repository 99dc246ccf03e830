import fc from "fast-check";
import fs from "node:fs";
import { expect, it } from "vitest";
import { Language, Parser } from "web-tree-sitter";
import { grammarPath } from "../../src/code/grammars.ts";
import { parse } from "../../src/code/parse.ts";
import { findingsIn } from "../review/harness.ts";

it("copies the same named nodes that the library's own interface gives", async () => {
  const text = `// é 😀\n${fs.readFileSync("src/code/project.ts", "utf8")}`;
  const ours = [];
  (await parse("a.ts", text))!.root.walk(
    (node) => (node.parent && node.isNamed && ours.push([node.type, node.role ?? null, node.start, node.end])) || true,
  );

  const theirs = [];
  const visit = (parent) =>
    parent.children.forEach((node, index) => {
      if (node.isNamed) theirs.push([node.type, parent.fieldNameForChild(index), node.startIndex, node.endIndex]);
      visit(node);
    });
  visit(new Parser().setLanguage(await Language.load(grammarPath("typescript"))).parse(text)!.rootNode);
  expect(ours).toEqual(theirs);
});

it.each([
  ["a.ts", 'const cart = await load<typeof import("./cart")>();'],
  ["a.ts", 'let carts: import("./cart").Cart[];'],
  ["a.ts", 'export type * from "./cart";'],
  ["a.ts", 'import defer * as cart from "./cart";'],
  ["a.ts", 'export * from "./a.json" with { type: "json" };'],
  ["a.js", 'import a from "./a.json" assert { type: "json" };'],
  ["a.ts", "for (await using cart of carts) {}"],
  ["a.ts", "interface Box<in out T, out U> {}"],
  ["a.ts", "const rows = sql<Row[]>`select 1`;"],
  ["a.tsx", 'const link: A & B = <a href="?a=1&b=2">Q&A &amp; more</a>;'],
  ["a.jsx", 'const label = <label class="a" for="b" />;'],
  ["a.go", "package a\nvar count = new(3)"],
  ["A.java", "import module java.base;"],
  ["a.rs", 'fn f() { check(str![["a"]]); }'],
])("reads what its grammar lacks: %s %s", async (path, text) => {
  const { errors, root } = (await parse(path, `${text}\n`))!;
  expect(errors).toEqual([]);
  expect(root.parts.map((part) => part.text).join("\n")).toBe(text);
});

it("still finds a real error beside such code", async () => {
  const { errors } = (await parse("a.ts", 'export type * from "./cart";\nconst = 1;\n'))!;
  expect(errors.map(({ line }) => line)).toEqual([2]);
});

it("reviews any nesting of test vocabulary without a crash", async () => {
  const name = fc.constantFrom(
    "expect",
    "assert",
    "it",
    "should",
    "toBe",
    "not",
    "then",
    "rejects",
    "sleep",
    "t",
    "mock",
    "a",
  );
  const { expr } = fc.letrec((tie) => ({
    expr: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(name, fc.constantFrom("1", '"a"')),
      fc.tuple(name, fc.array(tie("expr"), { maxLength: 2 })).map(([callee, args]) => `${callee}(${args})`),
      fc
        .tuple(name, tie("expr"), name, fc.array(tie("expr"), { maxLength: 2 }))
        .map(([a, b, c, d]) => `${a}(${b}).${c}(${d})`),
      fc.tuple(tie("expr"), tie("expr")).map(([a, b]) => `(${a} == ${b})`),
    ),
  }));
  await fc.assert(
    fc.asyncProperty(expr, async (code) => {
      const findings = await findingsIn({
        "a.test.js": `it("sums", () => {\n${code};\n});`,
        "a_test.go": `package a\nfunc TestSums(t *testing.T) {\nf(${code})\n}`,
        "a_spec.rb": `describe A do; it "sums" do\nf(${code})\nend; end`.replace(/\b(then|not)\b/g, "a"),
      });
      expect(findings.filter(({ line }) => line < 1 || line > 3)).toEqual([]);
    }),
  );
});
