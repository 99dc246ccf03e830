import { describe, expect, it } from "vitest";
import { addedMarkers, FORBIDDEN } from "../../../src/patch/gate/markers.ts";
import { swallowedErrors } from "../../../src/patch/gate/swallowed.ts";
import { improvementOf } from "../../../src/patch/refactor/improvement.ts";
import { brokenInvariants } from "../../../src/patch/refactor/invariants.ts";
import { readPieces } from "../../../src/patch/refactor/measures.ts";
import { weaknessOf } from "../../../src/patch/refactor/safety-net.ts";
import { changeBetween } from "../changes.ts";

async function judged(judge, measure, before, after, name = "") {
  const change = changeBetween(before, { ...before, ...after });
  const pieces = await readPieces(change.base, Object.keys(before)[0], measure);
  return judge({ ...pieces.find((piece) => piece.name === name), measure, limit: 1 }, change);
}

describe("exported names", () => {
  const objections = async (path, before, after, others = {}) =>
    (await judged(brokenInvariants, "file-size", { [path]: before }, { [path]: after, ...others })).join("\n");

  it.each([
    ["a.js", "export function a() {}", "export function b() {}", "a"],
    ["a.js", "export const { a, b: c } = x;", "export const { a } = x;", "c"],
    ["a.js", "export default 1;", "const a = 1;", "default"],
    ["a.js", "export * from './b.js';", "1;", "* ./b.js"],
    ["a.js", "module.exports = { a, b() {} };", "module.exports = { a };", "b"],
    ["a.js", "exports.a = exports.b = 1;", "exports.a = 1;", "b"],
    ["a.js", "class A { b() {} }\nmodule.exports = A;", "class A { #b() {} }\nmodule.exports = A;", "A.b"],
    ["a.ts", "export class A { b() {} }", "export class A { private b() {} }", "A.b"],
    ["a.ts", "export class A { b = () => 1 }", "export class A { c = 1 }", "A.b"],
    ["a.js", "module.exports = A;\nA.prototype.b = function () {};", "module.exports = A;", "A.b"],
    ["a.ts", "export interface A {}\nexport type B = 1;", "export type B = 1;", "A"],
    ["a.py", "class A:\n  @property\n  def b(self): pass", "class A:\n  def _b(self): pass", "A.b"],
    ["a.py", "__all__ = ['a', 'b']", "__all__ = ['a']", "__all__.b"],
    ["a.go", "package a\nfunc (c *Cart) Total() {}\n", "package a\nfunc (c *Cart) total() {}\n", "Cart.Total"],
    ["a.go", "package a\nvar (\n A = 1\n B = 2\n)\n", "package a\nvar A = 1\n", "B"],
    ["A.java", "public class A { public void b() {} }", "public class A { void b() {} }", "A.b"],
    ["a.rb", "class A\n  def b; end\nend", "class A\n  private\n  def b; end\nend", "b"],
    ["a.rs", "impl A { pub fn b() {} }", "impl A { fn b() {} }", "A.b"],
  ])("in %s, misses nothing of %j", async (path, before, after, name) => {
    expect(await objections(path, before, after)).toContain(`no longer exports \`${name}\``);
  });

  it.each([
    ["a.js", "export class A { b() {} }", "export { A } from './b.js';", { "b.js": "export class A { b() {} }" }],
    ["a.js", "export const a = 1;", "export * from './part.js';", { "part.js": "export const a = 1;" }],
    ["a.py", "def a(): pass", "from .b import a\ndef _c(): pass", { "b.py": "def a(): pass" }],
    ["a.go", "package a\nfunc A() {}\n", "package a\nfunc b() {}\n", { "b.go": "package a\nfunc A() {}\n" }],
    ["A.java", "public class A {}", "public class A { private int b() { return 1; } }", {}],
    ["a.rb", "class A\n  def b; end\nend", "class A\n  include B\nend", { "b.rb": "module B\n  def b; end\nend" }],
    ["a.rs", "pub fn a() {}", "mod b;\npub use b::{a};", { "a/b.rs": "pub fn a() {}" }],
  ])("in %s, lets %j move", async (path, before, after, others) => {
    expect(await objections(path, before, after, others)).toBe("");
  });

  it.each([
    ["a.js", "export function f(a, b = 1) {}", "b = 1", "b = 2"],
    ["a.js", "export const f = (a, b) => 1;", "a, b", "b, a"],
    ["a.js", "export default function (a) {}", "function", "async function"],
    ["a.js", "module.exports = f;\nfunction f(a, b) {}", "a, b", "a"],
    ["a.js", "exports.g = function f(a) {};", "(a)", "(a, b)"],
    ["a.js", "function f(a) {}\nexport { f as g };", "(a)", "(...a)"],
    ["a.js", "export class A { get b() {} }", "get ", ""],
    ["a.ts", "export function f(a?: string): number {}", "a?", "a"],
    ["a.ts", "export class A { b(): string {} }", "string", "string | undefined"],
    ["a.py", "def f(total, member=False): pass", "member", "is_member"],
    ["a.py", "class A:\n  def __init__(self, a): pass", "a)", "*, a)"],
    ["a.go", "package a\nfunc F(a int) int { return a }\n", ") int", ") int64"],
    ["A.java", "public class A { public static int b(int c) { return c; } }", "static ", ""],
    ["a.rb", "class A\n  def b; end\nend", "def b", "def b(c)"],
    ["a.rs", "pub fn f(a: &str) {}", "&str", "String"],
  ])("in %s, holds the signature of %j", async (path, before, from, to) => {
    expect(await objections(path, before, before.replace(from, to))).toMatch(
      /^The signature of `\w+` was `.+`, and is/,
    );
  });

  it.each([
    ["a.js", "export function f(a, b = 'x') {}", 'export const f = (\n  a, // first\n  b = "x",\n) => {};'],
    ["a.js", "export default function f(a) {}", "function f(a) {}\nexport default f;"],
    ["a.js", "export function f() { function f(a) {} }\nfunction g(a) {}", "export function f() {}\nfunction g(b) {}"],
    ["a.py", "def f(): pass\ndef _g(a): pass", "def f(): pass\ndef _g(a, b): pass"],
  ])("in %s, leaves the layout and the private functions of %j free", async (path, before, after) => {
    expect(await objections(path, before, after)).toBe("");
  });

  it("holds the tests in a Rust source file still", async () => {
    const rust = (n) => `fn a() -> u8 { ${n} }\n#[test]\nfn t() { assert_eq!(a(), ${n}); }\n`;
    expect(await objections("src/a.rs", rust(1), rust(2))).toContain("existing test `t` was changed");
  });
});

describe("the rest of a function's file", () => {
  const before = {
    "a.js": "import { x } from './x.js';\nconst RATE = 2; // net\nfunction f() {\n  return RATE * x;\n}\n",
  };
  const objections = (after) => judged(brokenInvariants, "complexity", before, after, "f");

  it("may move, but not change", async () => {
    const moved = { "a.js": "import { g } from './b.js';\nfunction f() {\n  return g();\n}\n" };
    expect(await objections({ ...moved, "b.js": "export const RATE = 2;\n" })).toEqual([]);
    expect(await objections({ ...moved, "b.js": "export const RATE = 3;\n" })).toEqual([
      "It changes `a.js:2`, which is no part of `f` in `a.js`.",
    ]);
  });
});

describe("an improvement", () => {
  const fn = (name, count, joint = "\n") => `function ${name}(n) {\n${`if (n) n--;${joint}`.repeat(count)}}\n`;
  const BEFORE = { "a.js": fn("f", 20) + fn("big", 30) + fn("small", 1) };
  const REST = fn("big", 30) + fn("small", 1);

  it.each([
    ["complexity", "a split", { "a.js": fn("f", 10) + fn("g", 10) + REST }, 11, undefined],
    ["complexity", "a move to a new file", { "a.js": fn("f", 0) + REST, "b.js": fn("g", 20) }, 21, /no real/],
    ["complexity", "a move to a neighbour", { "a.js": fn("f", 0) + fn("big", 30) + fn("small", 21) }, 22, /no real/],
    ["complexity", "one branch of many", { "a.js": fn("f", 19) + REST }, 20, /no real/],
    ["function-length", "a split", { "a.js": fn("f", 10) + fn("g", 10) + REST }, 12, undefined],
    ["function-length", "joined lines", { "a.js": fn("f", 20, " ") + REST }, 2, /only by its layout/],
    ["file-size", "a split", { "a.js": fn("f", 20) + fn("small", 1), "b.js": fn("big", 30) }, 32, undefined],
    ["file-size", "a move of it all", { "a.js": "import './b.js';\n", "b.js": BEFORE["a.js"] }, 57, /no real/],
  ])("of %s by %s", async (measure, _, after, value, objection) => {
    const result = await judged(improvementOf, measure, BEFORE, after, measure === "file-size" ? "" : "f");
    expect(result).toEqual({ after: value, objection: objection && expect.stringMatching(objection) });
  });
});

it("the gate takes what moves to a new file for old, and a copy of it for new", async () => {
  const code = "// @ts-ignore\ntry { a(); } catch {}\n";
  const objections = async (left) => {
    const change = changeBetween({ "a.js": code }, { "a.js": left, "b.js": code });
    return [...(await addedMarkers(change, FORBIDDEN)), ...(await swallowedErrors(change))];
  };
  expect(await objections("b();\n")).toEqual([]);
  expect(await objections(`${code}b();\n`)).toHaveLength(2);
});

it("takes a handful of judged mutants for no sign that the tests are good", () => {
  const weakness = (unknown) => weaknessOf("a.js", { scanned: [{ path: "a.js", mutants: 200, unknown }], missed: [] });
  expect(weakness(195)).toContain("prove.mutation-seconds");
  expect(weakness(150)).toBeUndefined();
});
