import { ANALYZERS } from "./checks/analyzers.ts";
import { COMPILERS } from "./checks/compilers.ts";
import { FORMATTERS } from "./checks/formatters.ts";
import { LINTERS } from "./checks/linters.ts";
import type { Reader } from "./reader.ts";
import { swiftTesting, xctest } from "./tests/apple.ts";
import { bun } from "./tests/bun.ts";
import { cargo } from "./tests/cargo.ts";
import { ginkgo, go } from "./tests/go.ts";
import { jest } from "./tests/jest.ts";
import { gradle, maven, munit, scalatest } from "./tests/jvm.ts";
import { mocha } from "./tests/mocha.ts";
import { catch2, doctest, native } from "./tests/native.ts";
import { nodeTest } from "./tests/node-test.ts";
import { ava, deno, jasmine, karma } from "./tests/other-javascript.ts";
import { bazel, clojure, dart, dartOnGitHub, dotnet, exunit, foundry, pester, testthat } from "./tests/other.ts";
import { pest, phpunit } from "./tests/php.ts";
import { playwright } from "./tests/playwright.ts";
import { pytest } from "./tests/pytest.ts";
import { minitest, rspec } from "./tests/ruby.ts";
import { behave, cucumber, robot } from "./tests/scenarios.ts";
import { tap } from "./tests/tap.ts";
import { pythonCrash, unittest } from "./tests/unittest.ts";
import { vitest } from "./tests/vitest.ts";

/** They see all of a step's output. */
export const TEST_READERS: Reader[] = [
  ...[vitest, jest, mocha, nodeTest, tap, playwright, bun, deno, ava, jasmine, karma],
  ...[pytest, unittest, pythonCrash, go, ginkgo, cargo, maven, gradle, scalatest, munit, rspec, minitest],
  ...[dotnet, phpunit, pest, xctest, swiftTesting, catch2, doctest, native, exunit, dart, dartOnGitHub],
  ...[cucumber, behave, robot, foundry, pester, testthat, clojure, bazel],
];

/** They see only what no test printed. Where two find a diagnostic on one line, the first one's stands. */
export const CHECK_READERS: Reader[] = [...FORMATTERS, ...LINTERS, ...ANALYZERS, ...COMPILERS];
