import type { Adapter } from "../../model.ts";
import { isSetUpFile } from "../../paths.ts";
import { checks } from "./checks.ts";
import { effects, traces } from "./effects.ts";
import { imports } from "./imports.ts";
import { lowerer } from "./lower.ts";
import { tests } from "./tests.ts";

/** JavaScript and TypeScript: Vitest, Jest, Mocha and Chai, node:test, AVA, Playwright, Cypress, Testing Library, supertest. */
export const javascript: Adapter = {
  lowerer,
  imports,
  tests,
  checks,
  catchesFailure: () => true,
  isCompanion: isSetUpFile,
  effects,
  traces,
};
