import type { Chain } from "./ast/chain.ts";
import type { Block, Class, Expr, Routine } from "./ast/expr.ts";
import type { Lowerer } from "./ast/lowering.ts";
import type { Check } from "./checks/check.ts";
import type { Language } from "./languages.ts";
import type { Source, Span } from "./source.ts";
import type { SyntaxNode } from "./syntax.ts";

/** A source file in the language-neutral form, before its tests are found. */
export interface Module {
  path: string;
  language: Language;
  adapter: Adapter;
  source: Source;
  root: Block;
  imports: Import[];
  /** Functions and methods at any depth, by name. */
  routines: ReadonlyMap<string, Routine[]>;
  classes: Class[];
  comments: Span[];
}

export interface CodeFile extends Module {
  tests: Test[];
  /** The first line that the grammar could not read. */
  errorLine?: number;
}

export interface Import {
  /** The module, as written. */
  from: string;
  /** What it is called there: `*` for the module as a whole. */
  name: string;
  /** What it is called here: `*` where all of the module's names come in. */
  local: string;
}

/** A `describe` block or a test class. The file itself is the outermost one. */
export interface Suite {
  name: string;
  parent?: Suite;
  at: Span;
  hooks: Hook[];
  skip?: Skip;
  focus?: Focus;
  /** Its tests are declared to run in order and build on each other. */
  isOrdered?: boolean;
}

export interface Hook {
  when: "before" | "after" | "around";
  /** It runs for each test, not once for all. */
  isEach: boolean;
  body: Expr;
}

export interface Test {
  name: string;
  suite: Suite;
  /** The whole test, with its decorators. */
  at: Span;
  /** Where its name is. */
  title: Span;
  /** Nothing where the test has no body of its own, as for a to-do or one built by a helper. */
  routine?: Routine;
  /** Checks that its declaration makes, such as `#[should_panic]`. */
  declaredChecks?: Check[];
  /** The cases that it runs for, or `true` where they are somewhere else or its name is computed. */
  cases?: Expr | true;
  skip?: Skip;
  focus?: Focus;
  /** A later test of its name replaces it. */
  canBeHidden?: boolean;
}

export interface Skip {
  at: Span;
  kind: "skipped" | "expected to fail";
  /** It depends on a platform, a version or the like. */
  isConditional: boolean;
}

export interface Focus {
  at: Span;
  /** The text to delete to lift it. */
  remove?: Span;
}

/** A test double's canned answer. */
export interface Stub {
  /** The dotted name of what is stubbed. */
  target: string;
  value: Expr;
}

export interface Sleep {
  duration: Expr;
  /** Milliseconds in one unit of the duration. */
  unit: number;
}

/** How a language's tests reach outside themselves. The patterns for calls match a dotted name with imports resolved. */
export interface Effects {
  sleep(chain: Chain, path: string): Sleep | undefined;
  random: RegExp;
  clock: RegExp;
  request: RegExp;
  /** Its first group is the variable, where the name is part of the chain and not an argument. */
  environment: RegExp;
  /** Patterns for source text that puts each of the above under the test's control. */
  fakeTimers: RegExp;
  frozenClock: RegExp;
  seeded: RegExp;
  intercepted: RegExp;
  stubs?(chain: Chain): Stub[];
  /** The module that this call replaces with a mock. */
  mockedModule?(chain: Chain): string | undefined;
  privateName?: RegExp;
}

/** All that Assay knows of one language. */
export interface Adapter {
  lowerer: Lowerer;
  imports(root: SyntaxNode): Import[];
  tests(module: Module): Test[];
  /** The checks that a whole chain of calls makes. */
  checks(chain: Chain, module: Module): Check[];
  /** Whether a handler for these types of error would catch a failed assertion. */
  catchesFailure(types: string[]): boolean;
  /** Whether other files get this one's helpers and set-up without importing it. */
  isCompanion(path: string): boolean;
  /** Whether the files of `folder` get a companion in `home`. Without this, all files do. */
  sharesCompanions?(folder: string, home: string): boolean;
  /** The file that holds a class which `path` can use without importing it. */
  neighbour?(path: string, className: string): string;
  effects: Effects;
  /** Text that a file must have to hold each thing. Looking for it first spares most files a search of their code. */
  traces?: Partial<Record<Trace, RegExp>>;
}

/** A wait; a draw, a reading of the clock or a request; code that takes an error; a module that is mocked. */
export type Trace = "sleep" | "chance" | "handler" | "mockedModule";
