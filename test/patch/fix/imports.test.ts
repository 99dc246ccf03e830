import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parse } from "../../../src/code/parse.ts";
import { mendGo } from "../../../src/patch/fix/imports/go.ts";
import { mendJavascript } from "../../../src/patch/fix/imports/javascript.ts";
import { Moves } from "../../../src/patch/fix/imports/moves.ts";
import { mendPython } from "../../../src/patch/fix/imports/python.ts";
import { edited } from "../../../src/patch/fix/rewrite.ts";
import { changeBetween } from "../changes.ts";

const AROUND = {
  "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
  "shop/__init__.py": "",
  "shop/tax.py": "",
  "src/tax.ts": "",
  "go.mod": "module example.com/shop\n",
};

async function mended(from: string, to: string, importer: string, text: string) {
  const packaged = (path: string) => `package ${path.split("/").at(-2)}\n`;
  const before = { ...AROUND, [from]: packaged(from), ...(importer !== to && { [importer]: text }) };
  const change = changeBetween(before, { ...AROUND, [to]: packaged(to), [importer]: text }, { [to]: from });
  const mend = { py: mendPython, go: mendGo }[importer.split(".").at(-1)] ?? mendJavascript;
  return Buffer.from(edited(Buffer.from(text), await mend(await parse(importer, text), new Moves(change)))).toString();
}

describe("following a file that moved", () => {
  it.each([
    [
      "src/cart.ts",
      "src/shop/basket.ts",
      "test/a.ts",
      "import { a } from '../src/cart';",
      "import { a } from '../src/shop/basket';",
    ],
    ["src/cart.ts", "src/basket.ts", "src/a.ts", 'export * from "./cart.js";', 'export * from "./basket.js";'],
    [
      "src/cart.ts",
      "src/basket.ts",
      "src/a.ts",
      'import "./cart.ts"; log("./cart.ts");',
      'import "./basket.ts"; log("./cart.ts");',
    ],
    ["src/cart.ts", "src/basket/index.ts", "src/a.ts", 'vi.mock("@/cart");', 'vi.mock("@/basket");'],
    ["src/cart.js", "src/cart.mjs", "src/a.js", 'await import("./cart.js");', 'await import("./cart.mjs");'],
    [
      "src/cart.js",
      "lib/cart.js",
      "src/a.js",
      'require("./cart"); require("./tax");',
      'require("../lib/cart"); require("./tax");',
    ],
    ["src/cart.ts", "src/shop/cart.ts", "src/shop/cart.ts", 'import "./tax";', 'import "../tax";'],
    ["shop/cart.py", "shop/basket.py", "shop/a.py", "from .cart import total", "from .basket import total"],
    [
      "shop/cart.py",
      "shop/basket.py",
      "test_a.py",
      "from shop import cart, tax",
      "from shop import basket as cart, tax",
    ],
    [
      "shop/cart.py",
      "shop/basket.py",
      "test_a.py",
      "import shop.cart\nshop.cart.total()",
      "import shop.basket\nshop.basket.total()",
    ],
    ["shop/cart.py", "shop/basket.py", "test_a.py", 'patch("shop.cart.total")', 'patch("shop.basket.total")'],
    ["cart.py", "basket.py", "test_a.py", "import cart", "import basket as cart"],
    ["shop/cart.py", "shop/core/cart.py", "shop/core/cart.py", "from .tax import rate", "from ..tax import rate"],
    [
      "cart/a.go",
      "basket/a.go",
      "main.go",
      'package main\nimport "example.com/shop/cart"',
      'package main\nimport cart "example.com/shop/basket"',
    ],
  ])("%s to %s, in %s: %j", async (from, to, importer, before, after) =>
    expect(await mended(from, to, importer, before)).toBe(after),
  );
});

describe("editing a file", () => {
  it("changes no byte outside the edit, in any encoding and with mixed line ends", () => {
    const encodings = [
      (text) => Buffer.from(text),
      (text) => Buffer.from(`\ufeff${text}`),
      (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
      (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
      (text) => Buffer.from(text, "latin1"),
    ];
    const texts = fc.array(fc.constantFrom("a", "é", " ", "\n", "\r\n")).map((parts) => parts.join(""));
    fc.assert(
      fc.property(texts, fc.constantFrom(...encodings), (text, encode) => {
        const result = edited(encode(`old${text}`), [{ start: 0, end: 3, text: "fresh" }]);
        expect(Buffer.from(result)).toEqual(encode(`fresh${text}`));
      }),
    );
  });
});
