import path from "node:path";
import { expect, test } from "vitest";
import { runWithCoverage } from "../../../src/runners/coverage/measure.ts";
import { tempFolder, writeFiles } from "../../support/files.ts";
import { hasTool } from "../../support/toolchains.ts";

/** Debian's packages are for its own interpreter, which may not be the first on the path. */
const SYSTEM = "/usr/bin/python3";
const hasPython = hasTool(SYSTEM, "-c", "import pytest_cov");
const PYTHON = {
  "fee.py": "def fee(total):\n    if total > 9:\n        return 0\n    return 5\n",
  "test_fee.py":
    "import unittest, fee\nclass T(unittest.TestCase):\n    def test_low(self): self.assertEqual(fee.fee(1), 5)\n",
};
const RUBY = {
  "lib/fee.rb": "def fee(total)\n  if total > 9\n    return 0\n  end\n  5\nend\n",
  "test/fee_test.rb":
    'require "minitest/autorun"\nrequire "fee"\nclass T < Minitest::Test\n  def test_low = assert_equal(5, fee(1))\nend\n',
};
const SCRIPT = "printf 'SF:fee.c\\nDA:2,1\\nDA:3,0\\nBRDA:2,0,0,1\\nBRDA:2,0,1,0\\n' > lcov.info";

test.for([
  ["pytest", ["pytest"], PYTHON, hasPython],
  ["unittest", ["python3", "-m", "unittest"], PYTHON, hasPython],
  ["minitest", ["ruby"], RUBY, hasTool("ruby", "-rminitest", "-e", "")],
  ["command", ["sh", "-c", SCRIPT], { "fee.c": "" }, true],
])("%s is measured by line and by branch", async ([runner, argv, files, isInstalled], { skip }) => {
  skip(!isInstalled);
  const root = tempFolder();
  writeFiles(root, files);
  const paths = Object.keys(files);
  const place = { root, env: { PATH: [path.dirname(SYSTEM), process.env.PATH].join(path.delimiter) } };
  const command = { runner, argv, folder: "", targets: [], before: [], evidence: [] };

  const { run, coverage } = await runWithCoverage(
    { command, place, options: {}, sources: [paths[0]], out: tempFolder() },
    paths,
  );
  expect(run.outcome).toBe("passed");
  const { lines, branches } = coverage.get(paths[0]);
  expect([lines.get(2), lines.get(3), branches.get(2)]).toEqual([true, false, { taken: 1, total: 2 }]);
});
