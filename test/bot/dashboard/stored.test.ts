import fc from "fast-check";
import { deflateRawSync } from "node:zlib";
import { expect, it } from "vitest";
import { packHistory, unpackHistory } from "../../../src/bot/dashboard/history.ts";
import { parseOwners } from "../../../src/bot/dashboard/owners.ts";
import { digest } from "../../../src/support/text.ts";

it("reads the newest whole copy of the history, and refuses a later release's", () => {
  const at = (ranAt: string) => packHistory({ ...unpackHistory(), ranAt });
  const [old, recent] = [at("2026-01-01T00:00:00Z"), at("2026-01-02T00:00:00Z")];

  expect(unpackHistory([old, recent]).ranAt).toContain("01-02");
  fc.assert(fc.property(fc.string(), (junk) => unpackHistory([junk, old]).ranAt === "2026-01-01T00:00:00Z"));
  expect(() => unpackHistory([deflateRawSync('{"version":2}').toString("base64url")])).toThrow("Upgrade");
});

it("drops the oldest entries of a history that outgrows a comment", () => {
  const samples = Array.from({ length: 5000 }, (_, id) => ({
    id,
    rule: digest(`${id}`),
    day: "2026-01-01",
    accepted: true,
  }));

  const packed = packHistory({ ...unpackHistory(), samples });

  expect(packed.length).toBeLessThanOrEqual(60_000);
  expect(unpackHistory([packed]).samples.at(-1)).toEqual(samples.at(-1));
});

it.each([
  ["a.py", ["@all"]],
  ["deep/a.js", ["@js", "js@example.com"]],
  ["docs/a.md", ["@docs"]],
  ["docs/deep/a.md", ["@all"]],
  ["app/[id]/my page/a.js", ["@page"]],
  ["src/vendor/a.js", []],
])("finds the owners of %s", (path, owners) => {
  const text =
    "# Owners\n* @all\n*.js @js js@example.com # scripts\ndocs/* @docs\n/app/[id]/my\\ page/ @page\nvendor/\n";
  expect(parseOwners(text)(path)).toEqual(owners);
});

it("reads any text as CODEOWNERS", () => {
  fc.assert(fc.property(fc.string(), (text) => Array.isArray(parseOwners(text)("src/a.js"))));
});
