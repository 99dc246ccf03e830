import type { Adapter } from "../../model.ts";
import { checks } from "./checks.ts";
import { effects } from "./effects.ts";
import { imports } from "./imports.ts";
import { lowerer } from "./lower.ts";
import { tests } from "./tests.ts";

const SET_UP =
  /(^|\/)((vitest|jest|tests?)[.-]setup|setup[-.]?(tests?|vitest|jest)|(tests?|__tests__)\/setup|cypress\/support\/[^/]+)\.\w+$/i;

/** JavaScript and TypeScript: Vitest, Jest, Mocha and Chai, node:test, AVA, Playwright, Cypress, Testing Library, supertest. */
export const javascript: Adapter = {
  lowerer,
  imports,
  tests,
  checks,
  catchesFailure: () => true,
  companions: (_, paths) => paths.filter((path) => SET_UP.test(path)),
  effects,
};
