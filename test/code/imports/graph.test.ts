import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { importGraph } from "../../../src/code/imports/graph.ts";
import { Snapshot } from "../../../src/repo/snapshot.ts";

function graphOf(files: Record<string, string | object>, reads: string[] = []) {
  const load = (path: string) => {
    reads.push(path);
    return Buffer.from(typeof files[path] === "string" ? files[path] : JSON.stringify(files[path]));
  };
  return importGraph(new Snapshot(undefined, Object.keys(files), load));
}

const empty = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, ""]));

describe("JavaScript", () => {
  const graph = graphOf({
    ...empty("src/a.ts", "src/ui/index.tsx", "src/lib/b.ts", "shared/c.ts", "src/main.ts", "tools/d.js", "mapped/e.js"),
    ...empty("packages/core/src/index.ts", "packages/core/src/parts/f.ts", "packages/old/lib/entry.js"),
    "tsconfig.json": '{ // comment\n "extends": "./config/base", }',
    "config/base.json": { compilerOptions: { baseUrl: "..", paths: { "@lib/*": ["nowhere/*", "src/lib/*"] } } },
    "package.json": { name: "app", exports: { import: "./dist/main.js" }, imports: { "#a": "./src/a.js" } },
    "vite.config.ts": "export default { resolve: { alias: { '~tools': path.resolve(__dirname, './tools') } } }",
    "jest.config.js": "module.exports = { moduleNameMapper: { '^@m/(.*)$': '<rootDir>/mapped/$1' } }",
    "packages/core/package.json": {
      name: "@x/core",
      exports: { ".": { types: "./dist/index.d.ts", default: "./dist/esm/index.mjs" }, "./*": "./dist/parts/*.js" },
    },
    "packages/old/package.json": { name: "old", main: "lib/entry" },
  });

  it.each([
    ["../src/a", "src/a.ts"],
    ["../src/a.js", "src/a.ts"],
    ["../dist/a.js", "src/a.ts"],
    ["../src/ui", "src/ui/index.tsx"],
    ["..", "src/main.ts"],
    ["@lib/b", "src/lib/b.ts"],
    ["shared/c", "shared/c.ts"],
    ["@/a", "src/a.ts"],
    ["#a", "src/a.ts"],
    ["app", "src/main.ts"],
    ["~tools/d", "tools/d.js"],
    ["@m/e", "mapped/e.js"],
    ["@x/core", "packages/core/src/index.ts"],
    ["@x/core/f", "packages/core/src/parts/f.ts"],
    ["old", "packages/old/lib/entry.js"],
  ])("resolves %s", async (specifier, file) => {
    expect(await graph.resolve("test/a.test.ts", specifier)).toEqual([file]);
  });

  it.each(["react", "node:fs", "./missing", "../../outside"])("finds no file for %s", async (specifier) => {
    expect(await graph.resolve("test/a.test.ts", specifier)).toEqual([]);
  });

  it.each([
    ["import x, {\n  y, // it's y\n} from './a'", true],
    ["import './a'", true],
    ["export * as a from './a'", true],
    ["const tick = /`/; const a = require('./a'); const t = `x`", true],
    ["await import(`./${name}.js`)", true],
    ["import type from './a'", true],
    ["import type { A } from './a'", false],
    ["import { type A, type B } from './a'", false],
    [`import { ${"type a ".repeat(40)}, b } from './a'`, true],
    ["// import './a'\n/* require('./a') */", false],
    ["const code = `import './a'`, more = \"require('./a')\"", false],
  ])("reads %j", async (code, isLoaded) => {
    expect(await graphOf({ "a.js": "", "b.ts": code }).importsOf("b.ts")).toEqual(isLoaded ? ["a.js"] : []);
  });

  it.each([
    ["vi.mock('./b')", ["a.ts"]],
    ["jest.mock('./b', () => ({ b: jest.fn() }))", ["a.ts"]],
    ["vi.mock(import('./b'), async () => ({}))", ["a.ts"]],
    ["vi.mock('./b', async (original) => original())", ["a.ts", "b.ts", "c.ts"]],
    ["vi.mock('./b', { spy: true })", ["a.ts", "b.ts", "c.ts"]],
    ["jest.mock('./b', () => jest.requireActual('./b'))", ["a.ts", "b.ts", "c.ts"]],
  ])("stops at what %s replaces", async (mock, reached) => {
    const files = { "a.test.ts": `import './a'; ${mock}`, "a.ts": "import './b'", "b.ts": "import './c'", "c.ts": "" };
    expect([...(await graphOf(files).reachedFrom("a.test.ts"))]).toEqual(reached);
    expect(await graphOf(files).isTested("c.ts")).toBe(reached.includes("c.ts"));
  });
});

describe("other languages", () => {
  it("follows Python packages, relative imports and conftest", async () => {
    const graph = graphOf({
      ...empty("src/app/__init__.py", "src/app/b.py", "src/app/json.py", "src/app/sub/c.py", "tests/conftest.py"),
      "src/app/sub/a.py": "import json\nfrom .. import (\n  b,  # why\n)\nfrom .c import x\n'''import app.json'''",
      "tests/unit/test_a.py": "from app.sub import a as subject",
    });
    expect([...(await graph.reachedFrom("tests/unit/test_a.py"))].sort()).toEqual([
      "src/app/__init__.py",
      "src/app/b.py",
      "src/app/sub/a.py",
      "src/app/sub/c.py",
      "tests/conftest.py",
    ]);
  });

  it("follows Go modules and a test's own package", async () => {
    const graph = graphOf({
      ...empty("svc/b/one.go", "svc/b/two.go", "svc/b/b_test.go", "svc/c/c.go"),
      "svc/go.mod": "module example.com/svc\n",
      "svc/a/a.go": 'package a\nimport (\n"fmt" // (x)\nbee "example.com/svc/b"\n// "example.com/svc/c"\n)',
      "svc/a/a_test.go": "package a",
    });
    expect([...(await graph.reachedFrom("svc/a/a_test.go"))]).toEqual(["svc/a/a.go", "svc/b/one.go", "svc/b/two.go"]);
  });

  it("follows the Java classes that a file names, but not its mocks", async () => {
    const main = (name: string) => `src/main/java/x/${name}.java`;
    const graph = graphOf({
      ...empty(main("Unused"), main("Gateway"), main("y/B"), main("z/C"), main("z/D")),
      [main("A")]: "package x; import static x.y.B.b; import x.z.*; class A { C c; Gateway g; /* Unused */ }",
      "src/test/java/x/ATest.java": "package x; class ATest { @Mock private Gateway g; A a; }",
    });
    expect([...(await graph.reachedFrom("src/test/java/x/ATest.java"))]).toEqual(["A", "y/B", "z/C"].map(main));
  });

  it("follows a Java class that is loaded by its name", async () => {
    const graph = graphOf({
      "x/A.java": 'package x; class A { Object b = Class.forName("x.y.B"); }',
      "x/y/B.java": "",
    });
    expect(await graph.importsOf("x/A.java")).toEqual(["x/y/B.java"]);
  });

  it("follows Ruby requires and autoloaded constants", async () => {
    const graph = graphOf({
      ...empty("lib/shop/b.rb", "app/models/billing/http_client.rb", "app/models/unused.rb", "spec/spec_helper.rb"),
      ".rspec": "--require spec_helper",
      "lib/shop/a.rb": "require_relative 'b'\nBilling::HTTPClient::LIMIT # Unused",
      "spec/a_spec.rb": "require 'shop/a'\ninstance_double(Unused)",
    });
    expect([...(await graph.reachedFrom("spec/a_spec.rb"))]).toEqual([
      "lib/shop/a.rb",
      "spec/spec_helper.rb",
      "lib/shop/b.rb",
      "app/models/billing/http_client.rb",
    ]);
  });

  it("follows a Rust module that is placed by its path", async () => {
    const graph = graphOf({ "src/a.rs": '#[path = "a_parse.rs"]\nmod parse;', "src/a_parse.rs": "" });
    expect(await graph.importsOf("src/a.rs")).toEqual(["src/a_parse.rs"]);
  });

  it("follows Rust paths from inline and integration tests", async () => {
    const graph = graphOf({
      ...empty("core/src/a/b.rs", "core/src/c.rs", "core/src/unused.rs"),
      "core/Cargo.toml": '[package]\nname = "my-core"',
      "core/src/lib.rs": "pub mod a; pub mod c; pub mod d; pub mod unused;",
      "core/src/a/mod.rs": "mod b; pub fn f() { b::g() }",
      "core/src/d.rs": "use crate::{c::{self, X}};\n#[cfg(test)] mod tests { use super::*; #[test] fn t() {} }",
      "core/tests/it.rs": "use my_core::a::f;",
    });
    const paths = ["a/b", "c", "d", "unused"].map((name) => `core/src/${name}.rs`);
    const tests = [["core/tests/it.rs"], ["core/src/d.rs"], ["core/src/d.rs"], []];
    expect([...(await graph.testsReaching(paths)).values()]).toEqual(tests);
  });
});

describe("the graph", () => {
  const files = {
    "a.ts": "import './b'",
    "b.ts": "import './a'",
    "a.test.ts": "import './a'",
    "all.test.ts": "import './b'",
    "b.test.ts": "import './b'",
  };

  it("lists the nearest tests first, through cycles", async () => {
    const tests = await graphOf(files).testsReaching(["b.ts"]);
    expect(tests.get("b.ts")).toEqual(["b.test.ts", "all.test.ts", "a.test.ts"]);
  });

  it("reads no further when the test of the same name reaches the file", async () => {
    const reads: string[] = [];
    expect(await graphOf(files, reads).isTested("b.ts")).toBe(true);
    expect(reads).toEqual(["b.test.ts"]);
  });

  it("gives only files of the repository, whatever the text", async () => {
    const pieces = ["import ", "from ", "use ", "require ", "a", "A", "./", "::", ".", "*", ..."'\"`{}();,#/\\\n"];
    const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 60 });
    await fc.assert(
      fc.asyncProperty(fc.constantFrom("ts", "py", "go", "java", "rb", "rs"), text, async (extension, code) => {
        const graph = graphOf({ [`a.${extension}`]: "", [`b.${extension}`]: code, "tsconfig.json": code });
        expect([[], [`a.${extension}`], ["tsconfig.json"], [`a.${extension}`, "tsconfig.json"]]).toContainEqual(
          (await graph.importsOf(`b.${extension}`)).toSorted(),
        );
      }),
    );
  });
});
