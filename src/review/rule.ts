import type { Chain } from "../code/ast/chain.ts";
import type { Edit } from "../code/checks/check.ts";
import type { Handler } from "../code/checks/handlers.ts";
import type { CheckFinder, FoundCheck } from "../code/checks/helpers.ts";
import type { CodeFile, Test } from "../code/model.ts";
import type { Project } from "../code/project.ts";
import type { Span } from "../code/source.ts";
import type { RuleId } from "../config/rule-ids.ts";
import type { Config } from "../config/schema.ts";
import type { Change } from "../repo/change.ts";
import type { Finding, Severity } from "../report/finding.ts";
import type { Pairing } from "./pairing/pair-tests.ts";

/** One version of the repository, and the means to read its tests. */
export interface Version {
  project: Project;
  finder: CheckFinder;
}

export interface TestInFile {
  test: Test;
  file: CodeFile;
}

/** A test under review, with what several rules need of it. */
export interface Subject extends TestInFile, Version {
  /** The checks written in the test itself. */
  own: FoundCheck[];
  /** Those and the checks in its helpers. */
  checks: () => Promise<FoundCheck[]>;
  chains: () => Chain[];
  handlers: () => Handler[];
  isNew: boolean;
}

export interface FileSubject extends Version {
  file: CodeFile;
  /** Whether the change added or edited the test. Always true under `--all`. */
  isTouched: (test: Test) => boolean;
  /** The test as it was before the change, unless it is new. */
  earlier: (test: Test) => Test | undefined;
  isAdded: (span: Span) => boolean;
}

export interface ChangeSubject {
  change: Change;
  config: Config;
  base: Version;
  head: Version;
  pairing: Pairing;
}

/** What a rule found. The engine makes a `Finding` of it. */
export interface Problem {
  at: Span;
  message: string;
  /** In place of the rule's own. */
  severity?: Severity;
  /** In place of the offending lines. */
  evidence?: string;
  /** A mechanical cure. */
  edit?: Edit;
  test?: Test;
}

export interface ChangeProblem extends Problem {
  file: CodeFile;
  /** `file` is the base's version. */
  side?: "base";
}

type Found<Item> = Item[] | Promise<Item[]>;

export interface Rule {
  id: RuleId;
  severity: Severity;
  /** More specific rules. Where one of them reports on a test, this one does not. */
  yieldsTo?: RuleId[];
  /** An `assay-ignore` anywhere in the file speaks of it. */
  isAboutFile?: boolean;
  /** A quick look that clears most tests. `onTest` sees only the others. */
  suspects?(subject: Subject): boolean;
  /** For each test that the change touched and that runs. */
  onTest?(subject: Subject): Found<Problem>;
  /** For each changed file with tests. */
  onFile?(subject: FileSubject): Found<Problem>;
  /** Once, with the tests before and after. */
  onChange?(subject: ChangeSubject): Found<ChangeProblem>;
  /** Once, for a rule about files other than tests. */
  onFiles?(change: Change, config: Config): Promise<Finding[]>;
}
