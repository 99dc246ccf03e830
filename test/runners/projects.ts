// One small project a runner. In each, `adds` passes, `subtracts` fails and `later` is skipped.
import fs from "node:fs";
import path from "node:path";
import { parseConfig } from "../../src/config/load.ts";
import { Repository } from "../../src/repo/repository.ts";
import { discover } from "../../src/runners/discover.ts";
import type { Files } from "../support/files.ts";
import { createRepo } from "../support/repo.ts";
import { hasTool } from "../support/toolchains.ts";

/** A repository that has this project's own `node_modules`. */
export function installedRepo(files: Files) {
  const repo = createRepo({ ".gitignore": "node_modules\ntarget\nCargo.lock\n", ...files });
  fs.symlinkSync(fs.realpathSync("node_modules"), path.join(repo.root, "node_modules"));
  return repo;
}

export async function discovered({ root }, config = "") {
  return discover(await new Repository(root).workingTree(), await parseConfig(config));
}

export const manifest = (scripts, rest = {}) => JSON.stringify({ name: "shop", scripts, ...rest });

function javascript(script: string, header: string, extension = "js") {
  const file = `test/math.test.${extension}`;
  const body = `${header}
describe("math", () => {
  it("adds (1+1)", () => assert.equal(1 + 1, 2));
  it("subtracts", () => assert.equal(3 - 1, 1));
  it.skip("later", () => {});
});
`;
  const other = `${header}\nit("other", () => {});\n`;
  const files = { "package.json": manifest({ test: script }), [file]: body, [`test/other.test.${extension}`]: other };
  return { file, files, line: 4, works: true };
}

// The system's Python is the one known to have pytest.
export const SYSTEM_FIRST = { PATH: `${path.dirname(process.execPath)}:/usr/bin:${process.env.PATH}` };

const ASSERT = 'const assert = require("node:assert");';
const PYTHON = hasTool("/usr/bin/python3", "-m", "pytest", "--version");

export const PROJECTS = {
  vitest: javascript(
    "vitest --coverage",
    'import assert from "node:assert"; import { describe, it } from "vitest";',
    "mjs",
  ),
  jest: javascript("jest --watchAll", ASSERT),
  mocha: javascript("mocha --reporter dot --watch 'test/**/*.js'", ASSERT),
  "node:test": javascript("node --test test/*.js", `${ASSERT} const { describe, it } = require("node:test");`),
  pytest: {
    works: PYTHON,
    file: "tests/test_math.py",
    line: 5,
    files: {
      "pyproject.toml": "[tool.pytest.ini_options]\n",
      "tests/test_math.py":
        "import pytest\ndef test_adds():\n    assert 1 + 1 == 2\ndef test_subtracts():\n    assert 3 - 1 == 1\n@pytest.mark.skip\ndef test_later():\n    pass\n",
      "tests/test_other.py": "def test_other():\n    pass\n",
    },
  },
  unittest: {
    works: PYTHON,
    file: "tests/test_math.py",
    line: 6,
    files: {
      Makefile: "test:\n\tpython3 -m unittest discover -s tests\n",
      "tests/test_math.py":
        "import unittest\nclass Math(unittest.TestCase):\n  def test_adds(self):\n    self.assertEqual(1 + 1, 2)\n  def test_subtracts(self):\n    self.assertEqual(3 - 1, 1)\n  @unittest.skip('')\n  def test_later(self):\n    pass\n",
      "tests/test_other.py": "import unittest\nclass Other(unittest.TestCase):\n  def test_other(self):\n    pass\n",
    },
  },
  go: {
    works: hasTool("go", "version"),
    file: "math/math_test.go",
    line: 5,
    files: {
      "go.mod": "module example.com/shop\n\ngo 1.19\n",
      "math/math_test.go":
        'package math\nimport "testing"\nfunc Test_adds(t *testing.T) {}\nfunc TestGroup(t *testing.T) {\n\tt.Run("subtracts", func(t *testing.T) { t.Errorf("got 2") })\n\tt.Run("later", func(t *testing.T) { t.Skip() })\n}\n',
      "other/other_test.go": 'package other\nimport "testing"\nfunc TestOther(t *testing.T) {}\n',
    },
  },
  cargo: {
    works: hasTool("cargo", "--version"),
    file: "math/src/lib.rs",
    line: 2,
    files: {
      "Cargo.toml": '[workspace]\nmembers = ["math", "other"]\nresolver = "2"\n',
      "math/Cargo.toml": '[package]\nname = "math"\nversion = "0.1.0"\nedition = "2021"\n[lib]\ndoctest = false\n',
      "math/src/lib.rs":
        "#[test] fn adds() { assert_eq!(1 + 1, 2); }\n#[test] fn subtracts() { assert_eq!(3 - 1, 1); }\n#[test] #[ignore] fn later() {}\n",
      "other/Cargo.toml": '[package]\nname = "other"\nversion = "0.1.0"\nedition = "2021"\n[lib]\ndoctest = false\n',
      "other/src/lib.rs": "#[test] fn other() {}\n",
    },
  },
  rspec: {
    works: hasTool("rspec", "--version"),
    file: "spec/math_spec.rb",
    line: 3,
    files: {
      ".rspec": "",
      "spec/math_spec.rb":
        'RSpec.describe "math" do\n  it("adds (1+1)") { expect(1 + 1).to eq(2) }\n  it("subtracts") { expect(3 - 1).to eq(1) }\n  xit("later") {}\nend\n',
      "spec/other_spec.rb": 'RSpec.describe("other") { it("works") {} }\n',
    },
  },
  minitest: {
    works: hasTool("ruby", "-rminitest", "-e", "1"),
    file: "test/math_test.rb",
    line: 4,
    files: {
      "test/math_test.rb":
        'require "minitest/autorun"\nclass MathTest < Minitest::Test\n  def test_adds; assert_equal 2, 1 + 1; end\n  def test_subtracts; assert_equal 1, 3 - 1; end\n  def test_later; skip; end\nend\n',
      "test/other_test.rb":
        'require "minitest/autorun"\nclass OtherTest < Minitest::Test\n  def test_other; end\nend\n',
    },
  },
};
