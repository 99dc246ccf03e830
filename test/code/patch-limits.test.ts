import { describe, expect, it } from "vitest";
import { editablePaths, limitBreaches } from "../../src/code/patch-limits.ts";
import { Config } from "../../src/config/schema.ts";

const config = Config.parse({ patch: { protected: ["src/billing/"], "max-files": 2 } });
const file = (path: string, more = {}) => ({ path, mode: "100644", base64: "", ...more });
const breaches = (...files) => limitBreaches("fix", [{ subject: "", body: "", files }], config);

describe("a patch's paths", () => {
  it.each([
    ...[
      "../a.js",
      "/a.js",
      "a/./b.js",
      ".git/config",
      ".GIT. /config",
      "git~1/config",
      "git~12/config",
      "a/node_modules/b.js",
    ],
    ...["a\\b.js", "c:a.js", "a\n.js", "a\u200c.js", "src/billing/fee.js"],
    ...[".github/qa.yml", ".github/Workflows/ci.yml", ".github/actions/a/action.yml", ".circleci/config.yml"],
    ...[".gitlab-ci.yml", "azure-pipelines.yaml", "Jenkinsfile", "docs/CODEOWNERS", ".gitattributes"],
  ])("never include %j", (path) => {
    expect(editablePaths("fix", config)(path)).toBe(false);
  });

  it.each(["src/cart.js", ".gitignore", "a.git/b.js", "my_node_modules/a.js"])("of a fix may include %s", (path) => {
    expect(editablePaths("fix", config)(path)).toBe(true);
  });

  it.each(["generate", "reproduce"])("of %s are tests and what sets them up", (command) => {
    const allowed = ["test/a.test.js", "docs/test-plan.md", "package.json", "vitest.config.ts", "pytest.ini"];

    expect([...allowed, "src/cart.js", "page.html"].filter(editablePaths(command, config))).toEqual(allowed);
  });

  it("of test ids are also those that may hold markup", () => {
    const markup = ["page.html", "page.htm", "Cart.vue", "Cart.tsx", "cart.js"];

    expect([...markup, "cart.py", "cart.json"].filter(editablePaths("generate", config, true))).toEqual(markup);
  });
});

describe("a patch's files", () => {
  it("may be as many as the limit, executable, or deleted", () => {
    expect(breaches(file("a", { mode: "100755" }), file("b", { mode: "0", base64: null }), file("a"))).toEqual([]);
  });

  it.each([
    [[file("a"), file("b"), file("c")], "It changes 3 files, and `patch.max-files` is 2."],
    [[file("a", { mode: "120000" })], "`a` is not a regular file."],
    [[file("../a")], "`fix` may not change `../a`."],
  ])("are refused past a limit (%#)", (files, breach) => {
    expect(breaches(...files)).toEqual([breach]);
  });

  it("of generate are no markup, unless it adds test ids", () => {
    const commits = [{ subject: "", body: "", files: [file("page.html")] }];

    expect(limitBreaches("generate", commits, config)).toEqual(["`generate` may not change `page.html`."]);
    expect(limitBreaches("generate", commits, config, true)).toEqual([]);
  });

  it("may hold 10 MB, and no more", () => {
    const sized = (bytes: number) => file("a", { base64: Buffer.alloc(bytes).toString("base64") });

    expect(breaches(sized(10 * 2 ** 20))).toEqual([]);
    expect(breaches(sized(10 * 2 ** 20), sized(1))).toEqual(["Its files are over 10 MB."]);
  });
});
