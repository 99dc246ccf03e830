import fs from "node:fs";
import path from "node:path";
import { describe, expect, it, vi } from "vitest";
import { generate } from "../../../src/commands/generate.ts";
import { SYSTEM_FIRST } from "../../runners/projects.ts";
import { createRepo } from "../../support/repo.ts";
import { hasTool } from "../../support/toolchains.ts";
import { subjectsOf } from "../support.ts";
import { create, hasSandbox, planned, plans, run, scriptedModel, writes } from "./support.ts";

/** The patch's test file, once the model has written `text`. */
async function keptOf(repo, source, file, text) {
  const model = await scriptedModel({ cases: plans([planned(file, source)]), bugs: [writes(create(file, text))] });
  // The gate runs the whole suite as `validate` would.
  const report = await run(generate, [source, "--stop-after", "unit"], repo.root, model.env);
  expect(report.patch, JSON.stringify([report.steps, report.sections], null, 1)).toBeDefined();
  return { report, kept: `${repo.git("show", `${report.patch.branch}:${file}`)}\n` };
}

describe.skipIf(!hasSandbox)("generate with other runners", { timeout: 600_000 }, () => {
  it.skipIf(!hasTool("/usr/bin/python3", "-m", "pytest", "--version"))(
    "sets up pytest, and keeps a test with cases",
    async () => {
      vi.stubEnv("PATH", SYSTEM_FIRST.PATH);
      const repo = createRepo({ "cart.py": "def is_free(total):\n    return total >= 50\n" });
      const useful = `import pytest

from cart import is_free


@pytest.mark.parametrize("total, free", [(49, False), (50, True), (51, True)])
def test_free_from_fifty(total, free):
    assert is_free(total) is free
`;
      const idle =
        "\n\nclass TestLarge:\n    def test_infinity_is_free(self):\n        assert is_free(math.inf) is True\n";
      const { report, kept } = await keptOf(repo, "cart.py", "tests/test_cart.py", `import math\n${useful}${idle}`);
      expect(kept).toBe(useful);
      expect(subjectsOf(report)).toContain("qa(set-up): add a test runner");
    },
  );

  it.skipIf(!hasTool("go", "version"))(
    "keeps a Go test with subtests, and drops an idle one with its import",
    async () => {
      const repo = createRepo({
        "go.mod": "module shop\n\ngo 1.19\n",
        "cart.go": "package shop\n\nfunc IsFree(total int) bool {\n\treturn total >= 50\n}\n",
      });
      const useful = `package shop

import (
\t"testing"
)

func TestFreeFromFifty(t *testing.T) {
\tfor _, total := range []int{50, 51} {
\t\tt.Run("at or over", func(t *testing.T) {
\t\t\tif !IsFree(total) {
\t\t\t\tt.Errorf("%d is not free", total)
\t\t\t}
\t\t})
\t}
}
`;
      const idle =
        '\nfunc TestHugeIsFree(t *testing.T) {\n\tif !IsFree(math.MaxInt32) {\n\t\tt.Error("not free")\n\t}\n}\n';
      const { kept } = await keptOf(
        repo,
        "cart.go",
        "cart_test.go",
        useful.replace('\t"testing"', '\t"math"\n$&') + idle,
      );
      expect(kept).toBe(useful);
    },
  );

  it("tells apart Vitest tests of one title, in TypeScript", async () => {
    const repo = createRepo({
      ".gitignore": "node_modules\n",
      "package.json": JSON.stringify({ type: "module", scripts: { test: "vitest run --pool=threads" } }),
      "src/cart.ts": "export const isFree = (total: number) => total >= 50;\n",
    });
    fs.symlinkSync(
      fs.realpathSync(path.join(import.meta.dirname, "../../../node_modules")),
      path.join(repo.root, "node_modules"),
    );
    const header = 'import { describe, expect, it } from "vitest";\nimport { isFree } from "./cart.ts";\n';
    const suite = (name, total) =>
      `\ndescribe("${name}", () => {\n  it("ships for free", () => {\n    expect(isFree(${total})).toBe(true);\n  });\n});\n`;
    const useful = header + suite("a large order", 80) + suite("an order at the limit", 50);
    const { kept } = await keptOf(repo, "src/cart.ts", "src/cart.test.ts", useful + suite("a huge order", 900));
    expect(kept).toBe(useful);
  });
});
