import fc from "fast-check";
import { expect, it } from "vitest";
import { plainText } from "../../src/model/plain-text.ts";

it.each([
  ["See [the docs](https://example.com/a).", "See the docs."],
  ["![x](//example.com/a.png) done", "x done"],
  ['<a href="//example.com">here</a><!-- marker -->', "here marker"],
  ["Go to HTTPS://example.com or www.example.com now", "Go to (link removed) or (link removed) now"],
  ["cc @octocat, @org/team and @\u200bhidden", "cc octocat, org/team and hidden"],
  ["Try `a@example.com` and `#000`", "Try `a@example.com` and `#000`"],
  ["Closes #12, mail a@example.com", "Closes no. 12, mail a at example.com"],
  [
    "`handlers[kind](event)` needs `Array<string>`\nand `a < b`",
    "`handlers[kind](event)` needs `Array<string>` and `a < b`",
  ],
])("turns %j into %j", (text, plain) => {
  expect(plainText(text)).toBe(plain);
});

it("leaves no link or mention, however the pieces are nested", () => {
  const piece = fc.constantFrom(
    "ht",
    "tp",
    "http",
    "://",
    "www",
    ".",
    "x",
    "@",
    "[",
    "](",
    ")",
    "<a>",
    "\u200b",
    " ",
    "\n",
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30, size: "max" }), (pieces) => {
      expect(plainText(pieces.join(""))).not.toMatch(/http:\/\/\w|www\.\w|(?<!\w)@\w|\n/);
    }),
    { numRuns: 2000 },
  );
});
