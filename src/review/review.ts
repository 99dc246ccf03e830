import { CheckFinder } from "../code/checks/helpers.ts";
import type { CodeFile, Test } from "../code/model.ts";
import { Project } from "../code/project.ts";
import { applyPolicy } from "../config/policy.ts";
import type { Config } from "../config/schema.ts";
import type { Change, ChangedFile } from "../repo/change.ts";
import type { Snapshot } from "../repo/snapshot.ts";
import type { Finding } from "../report/finding.ts";
import type { Report, Step } from "../report/report.ts";
import { sum } from "../support/collections.ts";
import { matchPaths, type PathMatcher } from "../support/globs.ts";
import { plural } from "../support/text.ts";
import { applyRules } from "./apply-rules.ts";
import { distinct, place, type Placed, type Reported } from "./findings.ts";
import { addedIgnores, withoutIgnored } from "./ignoring.ts";
import { type FilePair, pairTests } from "./pairing/pair-tests.ts";
import type { Rule, Version } from "./rule.ts";
import { RULES } from "./rules.ts";
import { isForeignLanguageTest, openEach, openTests, type Unreadable } from "./test-files.ts";

export interface ReviewOptions {
  config: Config;
  /** Narrows the review to some paths. */
  includes?: PathMatcher;
  progress?: (message: string) => void;
  /** Sees each test file of `reviewAll` while it is parsed. */
  visit?: (file: CodeFile, version: Version) => Promise<void>;
}

export type Review = Pick<Report, "findings" | "steps" | "notReviewed" | "ignores">;

/** Reviews every test in a snapshot. */
export async function reviewAll(head: Snapshot, options: ReviewOptions): Promise<Review> {
  const { config, progress } = options;
  const rules = rulesOf(config);
  const version = versionOf(head, config);
  const paths = head.paths.filter(scopeOf(options));
  const placed: Placed[] = [];
  const unreadable: Unreadable[] = [];
  const testCounts: number[] = [];

  for await (const file of openEach(version.project, paths)) {
    if ("reason" in file) unreadable.push(file);
    if ("reason" in file || file.tests.length === 0) continue;
    progress?.(`Reviewing ${file.path}`);
    const everything = { ...version, file, isTouched: () => true, isAdded: () => true, earlier: () => undefined };
    placed.push(...place(await applyRules(rules, everything)));
    testCounts.push(file.tests.length);
    await options.visit?.(file, version);
    version.project.release(file.path);
  }
  const steps: Step[] = [
    testRulesStep(testCounts),
    { name: "change rules", status: "skipped", reason: "--all has no change to compare" },
  ];
  return { findings: await settle(placed, head, options), ...withGaps(steps, unreadable, paths) };
}

/** Reviews what a change added, edited or took away. */
export async function reviewChange(change: Change, options: ReviewOptions): Promise<Review> {
  const { config } = options;
  const rules = rulesOf(config);
  const [base, head] = [versionOf(change.base, config), versionOf(change.head, config)];
  const [ofOtherFiles, ignores, opened] = await Promise.all([
    Promise.all(rules.map(async (rule) => (await rule.onFiles?.(change, config)) ?? [])),
    addedIgnores(change),
    Promise.all(change.files.map((changed) => openBoth(changed, base, head))),
  ]);

  // All files are paired, also those out of scope, so that a test moved to one of them does not count as removed.
  const pairing = pairTests(opened.filter((entry) => "changed" in entry));
  const inScope = scopeOf(options);
  const problems: Reported[] = [];
  const testCounts: number[] = [];
  for (const { changed, before, after: file } of pairing.files) {
    if (!file || !inScope(file.path)) continue;
    const { added } = await change.lines(changed);
    // Where the old version does not parse, no test has a pair, and only the diff can tell which ones are edited.
    const hasAddedLine = ({ at }: Test) =>
      [...added].some((line) => line >= file.source.lineAt(at.start) && line <= file.source.lineAt(at.end));
    const isTouched = (test: Test) =>
      pairing.pairOf(test)?.isEdited ?? (before !== undefined || changed.status === "added" || hasAddedLine(test));
    const earlier = (test: Test) => pairing.pairOf(test)?.before.test;
    const isAdded = ({ start }: { start: number }) => added.has(file.source.lineAt(start));
    problems.push(...(await applyRules(rules, { ...head, file, isTouched, isAdded, earlier })));
    testCounts.push(file.tests.filter(isTouched).length);
  }
  for (const rule of rules) {
    const found = (await rule.onChange?.({ change, config, base, head, pairing })) ?? [];
    problems.push(...found.map((problem) => ({ ...problem, rule })));
  }

  const placed = [...place(problems), ...ofOtherFiles.flat().map((finding) => ({ finding }))];
  const paths = change.files.map(({ path }) => path).filter(inScope);
  const against = change.base.commit ? ` against ${change.base.commit.slice(0, 7)}` : "";
  const steps: Step[] = [
    testRulesStep(testCounts),
    { name: "change rules", status: "ran", reason: plural(paths.length, "changed file") + against },
  ];
  const unreadable = opened.filter((entry) => "reason" in entry).filter(({ path }) => inScope(path));
  return {
    findings: await settle(placed, change.head, options),
    ...withGaps(steps, unreadable, paths),
    ...(ignores.length > 0 && { ignores }),
  };
}

async function openBoth(changed: ChangedFile, base: Version, head: Version): Promise<FilePair | Unreadable> {
  const [before, after] = await Promise.all([
    openTests(base.project, changed.oldPath),
    openTests(head.project, changed.path),
  ]);
  const readable = (file: CodeFile | Unreadable | undefined) => (file && "tests" in file ? file : undefined);
  return after && "reason" in after ? after : { changed, before: readable(before), after };
}

function versionOf(snapshot: Snapshot, config: Config): Version {
  const project = new Project(snapshot);
  return { project, finder: new CheckFinder(project, config["assertion-names"]) };
}

function rulesOf(config: Config): Rule[] {
  return RULES.filter(({ id }) => config.rules[id] !== "off");
}

function scopeOf({ config, includes = () => true }: ReviewOptions): PathMatcher {
  const isIgnored = matchPaths(config.ignore);
  return (path) => includes(path) && !isIgnored(path);
}

async function settle(placed: Placed[], head: Snapshot, options: ReviewOptions): Promise<Finding[]> {
  const inScope = scopeOf(options);
  const findings = await withoutIgnored(
    placed.filter(({ finding }) => inScope(finding.path)),
    head,
  );
  return distinct(applyPolicy(findings, options.config));
}

function testRulesStep(testCounts: number[]): Step {
  const files = testCounts.filter((count) => count > 0).length;
  return {
    name: "test rules",
    status: "ran",
    reason: `${plural(sum(testCounts), "test")} in ${plural(files, "file")}`,
  };
}

/** Adds what was not reviewed, so that it never looks clean. */
function withGaps(steps: Step[], unreadable: Unreadable[], paths: string[]): Pick<Review, "steps" | "notReviewed"> {
  const unknown = paths
    .filter(isForeignLanguageTest)
    .map((path) => ({ path, reason: "Assay does not read its language" }));
  const gap = (name: string, status: Step["status"], [first, ...rest]: Unreadable[]): Step[] =>
    first
      ? [
          {
            name,
            status,
            reason: `${first.path}${rest.length > 0 ? ` and ${rest.length} more` : ""} not reviewed: ${first.reason}`,
          },
        ]
      : [];
  const notReviewed = [...unreadable, ...unknown];
  return {
    steps: [...steps, ...gap("reading files", "failed", unreadable), ...gap("other languages", "skipped", unknown)],
    ...(notReviewed.length > 0 && { notReviewed }),
  };
}
