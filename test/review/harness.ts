import { describe, expect, it } from "vitest";
import { Config } from "../../src/config/schema.ts";
import { Repository } from "../../src/repo/repository.ts";
import { Snapshot } from "../../src/repo/snapshot.ts";
import { reviewAll, reviewChange } from "../../src/review/review.ts";
import type { Files } from "../support/files.ts";
import { createChange } from "../support/repo.ts";

type Project = Record<string, string>;

/** Put it on a line, in a comment, to say that the rule must report there. */
const HERE = "<--";

// Each gives a project whose one test has the given body. `top` goes before the test.
export const js = (body: string, top = "", name = "totals the cart") => ({
  "test/cart.test.ts": `${top}\nit("${name}", async () => {\n${body}\n});\n`,
});
export const py = (body: string, top = "", signature = "test_totals_the_cart()") => ({
  "tests/test_cart.py": `${top}\ndef ${signature}:\n${body.replace(/^/gm, "    ")}\n`,
});
export const go = (body: string, top = "") => ({
  "cart_test.go": `package cart\n${top}\nfunc TestTotalsTheCart(t *testing.T) {\n${body}\n}\n`,
});
export const java = (body: string, members = "", annotations = "@Test") => ({
  "src/test/java/CartTest.java": `import static org.mockito.Mockito.*;\nclass CartTest {\n${members}\n${annotations}\nvoid totalsTheCart() {\n${body}\n}\n}\n`,
});
export const rspec = (body: string, top = "") => ({
  "spec/cart_spec.rb": `RSpec.describe Cart do\n${top}\nit "totals the cart" do\n${body}\nend\nend\n`,
});
export const minitest = (body: string, top = "") => ({
  "test/cart_test.rb": `class CartTest < Minitest::Test\n${top}\ndef test_totals_the_cart\n${body}\nend\nend\n`,
});
export const rust = (body: string, top = "") => ({
  "tests/cart.rs": `${top}\n#[test]\nfn totals_the_cart() {\n${body}\n}\n`,
});

export async function findingsIn(files: Project, config = {}) {
  const snapshot = new Snapshot(undefined, Object.keys(files), (path) => Buffer.from(files[path]));
  const { findings, notReviewed } = await reviewAll(snapshot, { config: Config.parse(config) });
  expect(notReviewed).toBeUndefined();
  return findings;
}

export async function findingsOfChange(before: Files, after: Files, config = {}) {
  const change = await new Repository(createChange(before, after).root).commitChange("main", "change");
  const { findings, notReviewed } = await reviewChange(change, { config: Config.parse(config) });
  expect(notReviewed).toBeUndefined();
  return findings;
}

type Case = Project | [before: Files, after: Files];

function markedLines(files: Files) {
  return Object.entries(files).flatMap(([path, text]) =>
    String(text)
      .split("\n")
      .flatMap((line, index) => (line.includes(HERE) ? [`${path}:${index + 1}`] : [])),
  );
}

/** A rule's table. A case is a project, or a project before and after a change. */
export function describeRule(rule: string, cases: Partial<Record<"flags" | "notes" | "quiet", Record<string, Case>>>) {
  const run = async (item: Case) =>
    (await (Array.isArray(item) ? findingsOfChange(...item) : findingsIn(item))).filter((found) => found.rule === rule);

  describe(rule, () => {
    it.each(Object.entries(cases.flags ?? {}))("flags %s", async (_, item) => {
      const findings = await run(item);
      const marked = [item].flat().flatMap(markedLines);
      expect(findings.map(({ severity }) => severity !== "low")).toEqual(Array(marked.length || 1).fill(true));
      expect(findings.map(({ path, line }) => `${path}:${line}`)).toEqual(expect.arrayContaining(marked));
    });
    it.each(Object.entries(cases.notes ?? {}))("gives a low note on %s", async (_, item) => {
      expect((await run(item)).map(({ severity }) => severity)).toEqual(["low"]);
    });
    it.each(Object.entries(cases.quiet ?? {}))("stays quiet on %s", async (_, item) => {
      expect(await run(item)).toEqual([]);
    });
  });
}
