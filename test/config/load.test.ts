import { describe, expect, it } from "vitest";
import { defaultConfig, parseConfig } from "../../src/config/load.ts";
import { criticalPaths } from "../../src/config/policy.ts";

describe("parseConfig", () => {
  it.each(["", "# nothing yet", "rules:\nignore:\n"])("takes %j for the defaults", async (text) => {
    expect(await parseConfig(text)).toEqual(defaultConfig());
  });

  it.each([
    ["failon: warn", "unknown key `failon`. Write `fail-on`."],
    ["rules: { no-asertion: off }", "unknown key `rules.no-asertion`. Write `no-assertion`."],
    ["fail-on: always", "is wrong at `fail-on`"],
    ["ignore: legacy", "is wrong at `ignore`"],
    ["- a", "is wrong at the top level"],
    ["rules: [", "is not valid YAML"],
    ["fail-on: warn\nfail-on: block", "at line 2, column 1"],
    ["ignore: &all [*all]", "An alias stands inside what it names"],
  ])("explains %j in one line", async (text, message) => {
    const error = await parseConfig(text).catch((thrown) => thrown);
    expect(error.message).toContain(message);
    expect(error.message).not.toContain("\n");
  });

  it("refuses a config of over 128 KB", async () => {
    await expect(parseConfig("#".repeat(128 * 1024 + 1))).rejects.toThrow("is over 128 KB");
  });
});

describe("criticalPaths", () => {
  it("goes by whole words of the path", () => {
    const paths = ["src/auth/a.ts", "src/PaymentService.java", "db/migrations/1.py", "src/author.ts"];
    expect(paths.map(criticalPaths(defaultConfig()))).toEqual([true, true, true, false]);
  });

  it("uses the configured globs instead", async () => {
    const isCritical = criticalPaths(await parseConfig("critical-paths: [checkout/]"));
    expect(["src/checkout/a.ts", "src/auth/a.ts"].map(isCritical)).toEqual([true, false]);
  });
});
