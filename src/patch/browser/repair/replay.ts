import fs from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import { folderOf, joinPath } from "../../../code/imports/locations.ts";
import { withTexts } from "../../../prove/mutation/rewrite.ts";
import type { Fault } from "../../../run/failures.ts";
import { readJson } from "../../../runners/reports.ts";
import type { Selection, TestResult } from "../../../runners/types.ts";
import { assetPath } from "../../../support/assets.ts";
import type { Check } from "../../checks.ts";
import { testKey } from "../../gate/regressions.ts";
import type { Workshop } from "../../workshop.ts";
import type { Link } from "../locator.ts";

/** A Playwright test that fails. */
export interface Patient {
  check: Check;
  test: TestResult;
  path: string;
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

/** What runs these tests. One of a serial group needs those before it, so its whole file is run. */
export async function selectionOf(workshop: Workshop, tests: readonly TestResult[]): Promise<Selection> {
  const snapshot = await workshop.files();
  const files = [...new Set(tests.flatMap(({ file }) => file ?? []))];
  const texts = await Promise.all(files.map((file) => snapshot.text(file)));
  const isSerial = texts.some((text = "") => /describe\.serial\b|mode:\s*["']serial/.test(text));
  return { files, names: isSerial ? undefined : tests.map(({ id }) => id) };
}

/** Runs the one test again, on the files as they are. */
export async function replay(workshop: Workshop, { check, test }: Patient): Promise<Replay> {
  const { tests, faults } = await workshop.run(check, await selectionOf(workshop, [test]));
  const fault = faults.find((one) => one.test && testKey(one.test) === testKey(test));
  if (fault?.test) return { status: "failed", fault, test: fault.test };
  return {
    status: tests.some((one) => testKey(one) === testKey(test) && one.status === "passed") ? "passed" : "absent",
  };
}

/** Runs it with a probe that looks, when it fails, at what the locator meets. */
export async function replayWatched(
  workshop: Workshop,
  patient: Patient,
  links: readonly Link[],
): Promise<Replay & { scene?: Scene }> {
  const { worktree } = workshop;
  const beside = (name: string) => joinPath(folderOf(patient.path), name);
  const [probe, notes] = [beside(".assay-probe.cjs"), beside(".assay-scene.json")];
  // On the first line, so that its hooks come before the test's own and no line moves.
  const hook =
    'import { test as assayTest } from "@playwright/test"; import assayProbe from "./.assay-probe.cjs"; ' +
    `assayProbe(assayTest, ${JSON.stringify({ name: patient.test.name, links })}); `;
  const text = (await (await workshop.files()).text(patient.path)) ?? "";
  worktree.write(probe, fs.readFileSync(assetPath("patch/browser/assets/probe.cjs")));
  try {
    const result = await withTexts(worktree, new Map([[patient.path, hook + text]]), () => replay(workshop, patient));
    return { ...result, scene: readJson(join(worktree.root, notes), Scene) };
  } finally {
    for (const file of [probe, notes]) worktree.write(file, null);
  }
}
