import type { Adapter } from "./adapter.ts";
import { cargo } from "./adapters/cargo.ts";
import { cypress } from "./adapters/cypress.ts";
import { go } from "./adapters/go.ts";
import { jest } from "./adapters/jest.ts";
import { gradle, maven } from "./adapters/jvm.ts";
import { mocha } from "./adapters/mocha.ts";
import { nodeTest } from "./adapters/node-test.ts";
import { dotnet, plain, swift } from "./adapters/plain.ts";
import { playwright } from "./adapters/playwright.ts";
import { pytest, unittest } from "./adapters/python.ts";
import { minitest, rspec } from "./adapters/ruby.ts";
import { vitest } from "./adapters/vitest.ts";
import type { RunnerName } from "./types.ts";

export const ADAPTERS: Record<RunnerName, Adapter> = {
  vitest,
  jest,
  mocha,
  "node:test": nodeTest,
  playwright,
  cypress,
  pytest,
  unittest,
  go,
  cargo,
  rspec,
  minitest,
  maven,
  gradle,
  swift,
  dotnet,
  command: plain,
};
