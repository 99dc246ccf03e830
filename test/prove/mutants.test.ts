import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse } from "../../src/code/parse.ts";
import { findMutants } from "../../src/prove/mutants/find.ts";
import { diffOf, mutatedText } from "../../src/prove/mutants/mutant.ts";
import { instrument } from "../../src/prove/mutation/instrument.ts";
import { encodeLike } from "../../src/prove/mutation/rewrite.ts";

const FRAMES = {
  js: "function f(a, b) {\nBODY\n}",
  ts: "function f(a: number, b: number) {\nBODY\n}",
  py: "def f(a, b):\n BODY\n",
  go: "package p; func f(a, b int) (int, error) {\nBODY\n}",
  java: "class A { int f(int a, int b) {\nBODY\n} }",
  rb: "def f(a, b)\nBODY\nend",
  rs: "fn f(a: i32, b: i32) -> i32 {\nBODY\n}",
};

const everyLine = (text) => new Set(text.split("\n").map((_, index) => index + 1));
const mutantsOf = (path, text) => findMutants(path, text, everyLine(text));

/** Each way in which the one-line body of a function is broken. */
async function broken(extension, body) {
  const mutants = await mutantsOf(
    `a.${extension}`,
    FRAMES[extension].replace("BODY", () => body),
  );
  for (const mutant of mutants) expect((await parse(mutant.path, mutatedText(mutant))).errors).toEqual([]);
  return mutants.map((mutant) => mutatedText(mutant).split("\n")[1].trim());
}

describe("mutants", () => {
  test.each([
    ["js", "if (a >= b) g();", ["if (a > b) g();", "if (true) g();", "if (false) g();", "if (a >= b) ;"]],
    ["js", "return a ?? b;", ["return a;", "return b;", "return undefined;"]],
    ["js", "a?.[b].trim();", ["", "a?.[b];", "a[b].trim();"]],
    ["ts", "a?.[b].trim();", ["", "a?.[b];", "a[b].trim();"]],
    [
      "js",
      "const r = /^\\d+$/;",
      ["const r = /\\d+$/;", "const r = /^\\D+$/;", "const r = /^\\d$/;", "const r = /^\\d+/;"],
    ],
    ["js", "const c = a * 1;", ["const c = a * 2;"]],
    ["js", "const c = [a+-b];", ["const c = [a- -b];", "const c = [a+b];", "const c = [];"]],
    ["ts", 'const c: "on" = "on";', ['const c: "on" = "";']],
    ["py", "return a < b <= 3", ["return a <= b <= 3", "return a < b < 3", "return True", "return False"]],
    ["py", "c = a and not b", ["c = a or not b", "c = a and b", "c = not b", "c = a"]],
    ["py", "a.total += 1", ["a.total -= 1", "pass", "a.total += 2"]],
    ["go", "return a % b, g()", ["return a * b, g()", "return 0, g()", "return a % b, nil"]],
    ["go", "if ok { c := a }", ["if true || (ok) { c := a }", "if false && (ok) { c := a }"]],
    ["java", "return Math.max(a, 2L);", ["return 0;", "return Math.min(a, 2L);", "return Math.max(a, 3L);"]],
    ["java", "while (a < b) a++;", ["while (a <= b) a++;", "while (a < b) a--;", "while (false && (a < b)) a++;"]],
    [
      "rb",
      "save(true) unless a",
      ["save(true) unless true", "save(true) unless false", "nil unless a", "save(false) unless a"],
    ],
    ["rb", "c = (a..b)", ["c = (a...b)"]],
    ["rs", "a * b", ["a / b", "0"]],
    ["rs", "g(a..b);", ["g(a..=b);", ""]],
  ])("%s: %s", async (extension, body, expected) => {
    expect((await broken(extension, body)).sort()).toEqual(expected.sort());
  });

  test.each([
    ["js", 'console.log("sum", a + b);'],
    ["js", 'if (a > 1) this.logger.debug("large");'],
    ["js", 'const c = require("c"), e = new TypeError("not " + a), t = setTimeout(a, 50);'],
    ["js", "return a > b; // assay-ignore surviving-mutant: any order will do"],
    ["py", '"""Says what it does."""'],
    ["py", 'logging.getLogger("a").info("%d", a + 1)'],
    ["py", "assert a > 0"],
    ["go", 'log.Printf("%d", a+1)'],
    ["java", 'LOGGER.warn("a" + a); System.out.println(a + 1);'],
    ["rb", 'Rails.logger.info("a#{a + 1}")'],
    ["rs", 'println!("{}", a + 1);'],
  ])("%s: leaves alone %s", async (extension, body) => {
    expect(await broken(extension, body)).toEqual([]);
  });

  test.each([
    ["js", "return a > b ? a : b;"],
    ["js", "if (a > b) b = a;"],
    ["js", "if (a < 0) return -a; return a;"],
    ["py", "return a if a > b else b"],
    ["rs", "if a > b { a } else { b }"],
  ])("%s: does not move the boundary of %s, where it makes no difference", async (extension, body) => {
    const variants = await broken(extension, body);
    expect(variants.length).toBeGreaterThan(0);
    expect(variants.filter((variant) => /[<>]=/.test(variant))).toEqual([]);
  });

  test("leaves Rust's inline tests alone", async () => {
    expect(await mutantsOf("a.rs", "#[cfg(test)]\nmod tests {\n fn g() -> bool { 1 > 2 }\n}")).toEqual([]);
  });

  test("keeps to the given lines, and shows a diff of whole lines", async () => {
    const [first, ...others] = await findMutants("a.js", "const a = b < c;\nconst d = e >= f;\n", new Set([2]));
    expect(first.description).toBe("`>=` changed to `>`");
    expect(diffOf(first)).toBe("- const d = e >= f;\n+ const d = e > f;");
    expect(others.map(({ line }) => line)).toEqual([2, 2]);
  });

  test("ids differ, also on twin lines, and survive a move", async () => {
    const text = "function f(a) {\n  g(a + 1);\n  g(a + 1);\n}\nfunction h(a) {\n  g(a + 1);\n}\n";
    const ids = (await mutantsOf("a.js", text)).map(({ id }) => id);
    expect(new Set(ids).size).toBe(9);
    expect((await mutantsOf("a.js", `// Moved.\n\n${text}`)).map(({ id }) => id)).toEqual(ids);
  });
});

describe("switches", () => {
  const { statement } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        "a",
        "b",
        "2",
        "true",
        '" x "',
        "o?.n",
        "o?.m()",
        "o?.[b]",
        "[a].length",
        '" y".trim()',
        "/^a+/.test(b)",
      ),
      fc
        .tuple(tie("value"), fc.constantFrom("+", "-", "*", "<", ">=", "===", "&&", "||"), tie("value"))
        .map((parts) => parts.join(" ")),
      tie("value").map((value) => `!(${value})`),
      fc.tuple(tie("value"), tie("value")).map(([x, y]) => `(${x} ? ${y} : b)`),
    ),
    statement: fc
      .tuple(
        tie("value"),
        fc.constantFrom("out.push($)", "a += $", "b && out.push($)", "if ($) a++\nelse out.push(a)", "if (b) return $"),
      )
      .map(([value, frame]) => frame.replace("$", () => value)),
  }));

  function outcome(text, isOn, input) {
    const out = [];
    try {
      return [new Function("globalThis", `${text}\nreturn f`)({ __assayIsOn: isOn })(out, ...input), out];
    } catch (error) {
      return [error.name, out];
    }
  }

  test.each(["a.js", "a.ts"])(
    "in %s, one that is on does what its mutant does, and none changes anything when off",
    async (file) => {
      const inputs = [
        [1, 0, undefined],
        [
          2,
          "aa",
          {
            n: 3,
            m() {
              return this.n;
            },
          },
        ],
      ];
      await fc.assert(
        fc.asyncProperty(fc.array(statement, { minLength: 1, maxLength: 3 }), async (statements) => {
          const text = `function f(out, a, b, o) {\n${statements.join("\n")}\nreturn a\n}`;
          const mutants = await mutantsOf(file, text);
          const switched = instrument(mutants, "unused").texts.get(file);
          for (const input of inputs) {
            expect(outcome(switched, () => false, input)).toEqual(outcome(text, undefined, input));
            for (const [index, mutant] of mutants.entries()) {
              const expected = outcome(mutatedText(mutant), undefined, input);
              expect(
                outcome(switched, (mark) => mark === index, input),
                mutatedText(mutant),
              ).toEqual(expected);
            }
          }
        }),
      );
    },
  );
});

test.each([
  ["CRLF with a byte-order mark", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
  ["Latin-1", (text) => Buffer.from(text, "latin1")],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
])("a mutant is written as its file was: %s", (_, encode) => {
  expect(encodeLike(encode("é >= 1\n"), "é > 1\n")).toEqual(encode("é > 1\n"));
});
