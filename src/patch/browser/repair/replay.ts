import fs from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import { folderOf, joinPath } from "../../../code/imports/locations.ts";
import { withTexts } from "../../../prove/mutation/rewrite.ts";
import type { Fault } from "../../../run/failures.ts";
import { readJson } from "../../../runners/reports.ts";
import type { Selection, TestResult } from "../../../runners/types.ts";
import { assetPath } from "../../../support/assets.ts";
import { groupBy } from "../../../support/collections.ts";
import type { Check, CheckResult } from "../../checks.ts";
import { testKey } from "../../gate/regressions.ts";
import type { Workshop } from "../../workshop.ts";
import type { Link } from "../locator.ts";

const PROBE = ".assay-probe.cjs";
const SERIAL = /describe\.serial\b|mode:\s*["']serial/;

/** A Playwright test that fails. */
export interface Patient {
  check: Check;
  test: TestResult;
  path: string;
  /** Every test of its check. */
  peers: readonly TestResult[];
}

const Way = z.object({
  link: z.object({
    method: z.enum(["getByRole", "getByTestId"]),
    args: z.array(z.union([z.string(), z.strictObject({ name: z.string(), exact: z.literal(true) })])),
  }),
  /** How many elements the test's locator finds on the live page with this link in it. */
  matches: z.int(),
});

const Element = z.object({
  role: z.string(),
  name: z.string(),
  testId: z.string(),
  text: z.string(),
  /** Its id, classes and the like. */
  marks: z.array(z.string()),
  ways: z.array(Way),
});
export type Element = z.infer<typeof Element>;

/** The live page at the moment that a test fails. */
const Scene = z.object({
  url: z.string(),
  text: z.string(),
  /** Uncaught exceptions and failed responses, since the test began. */
  faults: z.array(z.string()),
  /** How many elements the locator finds, and the index of the link at which it goes wrong. */
  matches: z.int(),
  at: z.int(),
  elements: z.array(Element),
});
export type Scene = z.infer<typeof Scene>;

export type Replay = { status: "passed" } | { status: "absent" } | { status: "failed"; fault: Fault; test: TestResult };

export type Watched = Replay & { scene?: Scene };

/** A test to watch, and the locator that it lost, if any. */
export interface Case {
  patient: Patient;
  links: readonly Link[];
}

/** What runs these tests. One of a serial group needs those of `all` that stand before it in its file. */
export async function selectionOf(
  workshop: Workshop,
  tests: readonly TestResult[],
  all: readonly TestResult[],
): Promise<Selection> {
  const snapshot = await workshop.files();
  const names = new Set(tests.map(({ id }) => id));
  for (const { file = "", line = Infinity } of tests) {
    if (!SERIAL.test((await snapshot.text(file)) ?? "")) continue;
    for (const other of all) if (other.file === file && (other.line ?? 0) <= line) names.add(other.id);
  }
  return { files: [...new Set(tests.flatMap(({ file }) => file ?? []))], names: [...names] };
}

/** Runs the one test again, on the files as they are. */
export async function replay(workshop: Workshop, { check, test, peers }: Patient): Promise<Replay> {
  return replayOf(test, await workshop.run(check, await selectionOf(workshop, [test], peers)));
}

/** Runs tests of one check together, with a probe that looks, when one fails, at what its locator meets. */
export async function replayWatched(workshop: Workshop, check: Check, cases: readonly Case[]): Promise<Watched[]> {
  const { worktree } = workshop;
  const files = await workshop.files();
  const beside = (path: string, name: string) => joinPath(folderOf(path), name);
  const watched = cases.map(({ patient: { test, path }, links }, index) => {
    return { test, path, links, notes: `.assay-scene-${index}.json` };
  });
  const texts = new Map<string, string>();
  for (const [path, own] of groupBy(watched, (one) => one.path)) {
    const wanted = own.map(({ test: { name }, links, notes }) => ({ name, links, notes }));
    // On the first line, so that its hooks come before the test's own and no line moves.
    const hook =
      `import { test as assayTest } from "@playwright/test"; import assayProbe from "./${PROBE}"; ` +
      `assayProbe(assayTest, ${JSON.stringify(wanted)}); `;
    texts.set(path, hook + ((await files.text(path)) ?? ""));
    worktree.write(beside(path, PROBE), fs.readFileSync(assetPath("patch/browser/assets/probe.cjs")));
  }
  try {
    const tests = watched.map(({ test }) => test);
    const selection = await selectionOf(workshop, tests, cases[0]?.patient.peers ?? []);
    const result = await withTexts(worktree, texts, () => workshop.run(check, selection));
    return watched.map(({ test, path, notes }) => ({
      ...replayOf(test, result),
      scene: readJson(join(worktree.root, beside(path, notes)), Scene),
    }));
  } finally {
    for (const { path, notes } of watched) for (const name of [PROBE, notes]) worktree.write(beside(path, name), null);
  }
}

function replayOf(test: TestResult, { tests, faults }: CheckResult): Replay {
  const fault = faults.find((one) => one.test && testKey(one.test) === testKey(test));
  if (fault?.test) return { status: "failed", fault, test: fault.test };
  return {
    status: tests.some((one) => testKey(one) === testKey(test) && one.status === "passed") ? "passed" : "absent",
  };
}
