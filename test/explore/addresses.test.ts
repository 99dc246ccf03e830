import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { hiding } from "../../src/explore/browser/secrets.ts";
import { gist } from "../../src/explore/checks/fault.ts";
import { dangerOf, pageAddress } from "../../src/explore/crawl/addresses.ts";
import { Frontier } from "../../src/explore/crawl/frontier.ts";

describe("a page's address", () => {
  it("has one spelling", () => {
    fc.assert(
      fc.property(fc.webUrl({ withQueryParameters: true, withFragments: true }), (url) => {
        const address = pageAddress(url);
        expect(address && pageAddress(address)).toBe(address);
      }),
    );
    expect(pageAddress("http://shop/a?utm_source=x#top")).toBe("http://shop/a");
    expect(pageAddress("javascript:void(0)")).toBeUndefined();
  });
});

describe("a link", () => {
  it.each([
    ["/users/sign_out", ""],
    ["/wiki?do=logout&token=1", ""],
    ["/api/signOut", ""],
    ["/s/9", "Abmelden"],
    ["/posts/1/deleteComment", ""],
    ["/posts?action=del&id=1", ""],
    ["/orders/1/cancel", ""],
    ["/c/1", "Empty the cart"],
  ])("to %s %s is not followed", (path, text) => {
    expect(dangerOf({ url: `http://shop${path}`, text })).toBeDefined();
  });

  it.each([
    ["/blog/outdoors", "Catalog outlet"],
    ["/products/clear-glass-teapot", "A clear teapot"],
    ["/delivery", "Cancellation policy"],
  ])("to %s %s is followed", (path, text) => {
    expect(dangerOf({ url: `http://shop${path}`, text })).toBeUndefined();
  });
});

describe("the frontier", () => {
  it("opens plain pages before the many views of one", () => {
    const frontier = new Frontier("http://shop", [], { exclude: [], follow: [] });
    const paths = ["/?a=1&b=2&c=3", "/?a=1&b=2&d=4", "/?id=x", "/?id=y", "/about"];
    frontier.add(paths.map((path) => ({ url: `http://shop${path}`, text: "", acts: false })));
    expect(paths.map(() => frontier.next().url.slice(11))).toEqual([
      "/about",
      "/?id=x",
      "/?id=y",
      ...paths.slice(0, 2),
    ]);
  });

  it("does so too where an app keeps its routes in the fragment", () => {
    const frontier = new Frontier("http://shop", [], { exclude: [], follow: [] });
    const paths = ["/#/list?state=open", "/#/list?state=done", "/#/about"];
    frontier.add(paths.map((path) => ({ url: `http://shop${path}`, text: "", acts: false })));
    expect(frontier.next().url).toBe("http://shop/#/about");
  });
});

describe("a message", () => {
  it("is the same fault whatever its ids, and another with other words", () => {
    expect(gist("No order 17 (a81f09bc77) at /orders/x")).toBe(gist("No order 4 (0c1d22e9fa) at /cart"));
    expect(gist("No order 17")).not.toBe(gist("No user 17"));
  });
});

describe("a secret", () => {
  it("is hidden as typed, in a URL and in JSON", () => {
    fc.assert(
      fc.property(fc.string({ minLength: 6, unit: "grapheme" }), (tail) => {
        const secret = `s3${tail}`;
        const spellings = [secret, encodeURIComponent(secret), JSON.stringify(secret).slice(1, -1)];
        expect(spellings.map(hiding([secret]))).toEqual(["***", "***", "***"]);
      }),
    );
  });

  it("in a link is hidden without being known", () => {
    expect(hiding([])("/wiki?do=logout&sectok=6d3d3aa1714de8f6&id=1")).toBe("/wiki?do=logout&sectok=***&id=1");
  });

  it("that is short leaves longer words whole", () => {
    expect(hiding(["ann"])("ann cannot")).toBe("*** cannot");
  });
});
