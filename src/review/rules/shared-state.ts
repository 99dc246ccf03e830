import { chainsIn, lastName } from "../../code/ast/chain.ts";
import type { Variable } from "../../code/ast/variables.ts";
import { ancestors, closest, contains, isOperation } from "../../code/ast/walk.ts";
import { importGraph } from "../../code/imports/graph.ts";
import type { Test } from "../../code/model.ts";
import { isTestCode } from "../../code/paths.ts";
import { hooksOf, outrightSkip, suitesOf } from "../../code/suites.ts";
import { groupBy, uniqueBy } from "../../support/collections.ts";
import { quote } from "../../support/text.ts";
import type { FileSubject, Problem, Rule } from "../rule.ts";
import { type Access, accessesIn, writesIn } from "../state.ts";
import { nameOf } from "../wording.ts";

type Use = Access & { test: Test };

const RESTORES_ENVIRONMENT =
  /process\.env\s*=[^=]|unstubAllEnvs|patch\.dict\(|environ\.(clear|copy)\(|ENV\.(replace|to_h)|ClimateControl|setProperties|Clearenv/;

export const sharedState: Rule = {
  id: "shared-state",
  severity: "medium",

  async onFile(subject) {
    const { file, isTouched } = subject;
    if (!file.tests.some(({ routine }) => routine && writesIn(routine.body, file).length > 0)) return [];
    const tests = file.tests.filter(
      (test) => !outrightSkip(test) && !suitesOf(test).some(({ isOrdered }) => isOrdered),
    );
    const uses = tests.flatMap((test) =>
      test.routine ? accessesIn(test.routine.body, file).map((access): Use => ({ ...access, test })) : [],
    );

    const problems: Problem[] = [];
    for (const group of groupBy(uses, ({ state }) => state).values()) {
      const byTest = [...groupBy(group, ({ test }) => test).values()];
      for (const write of byTest.flatMap((own) => lastingWrite(own) ?? [])) {
        const reads = [
          ...byTest.map((own) => dependentRead(own, write, subject)),
          await readByProduct(write, group, subject),
        ];
        const read = reads.find((found) => found && (isTouched(found.test) || isTouched(write.test)));
        if (!read || isRefused(write, subject) || (await isReset(write, read, subject))) continue;
        problems.push({
          test: write.test,
          at: write.at,
          message: `${nameOf(write.test)} changes ${quote(write.name)}, which ${nameOf(read.test)} reads, and nothing resets it, so the result depends on their order. Reset it in a hook, or give each test its own.`,
        });
        break;
      }
    }
    return uniqueBy(problems, ({ test }) => test);
  },
};

/** The test's first write, unless it tidies up after itself. */
function lastingWrite(uses: Use[]): Use | undefined {
  const writes = uses.filter(({ kind }) => kind !== "read");
  const [first] = writes;
  const last = writes.at(-1);
  if (!first || !last || first.kind === "remove") return undefined;
  const isCleanUp = ({ at }: Use) =>
    ancestors(at, first.test.routine).some(
      (outer) =>
        (outer.kind === "try" && contains(outer.cleanup, at)) ||
        isOperation(outer, "defer") ||
        /clean_?up|finalizer|onTestFinished|^after$|teardown/i.test(lastName(outer)),
    );
  const isUndone = last !== first && (last.kind === "remove" || (last.kind === "replace" && uses.at(-1) === last));
  return isUndone || writes.some(isCleanUp) ? undefined : first;
}

/** A write that the test expects to throw changes nothing. */
function isRefused({ at, test }: Use, { file, finder }: FileSubject): boolean {
  const attempt = closest(at, "try", test.routine)?.body;
  return finder
    .own(test, file)
    .some((check) =>
      check.kind === "throws"
        ? contains(check.at.parent?.kind === "with" ? check.at.parent : check.at, at)
        : check.kind === "fail" && attempt?.statements.at(-1) === check.at && contains(attempt.statements.at(-2), at),
    );
}

/** Another test's read of what was written, unless that test has set it for itself first. */
function dependentRead(uses: Use[], write: Use, { file, finder }: FileSubject): Use | undefined {
  const [{ test } = write] = uses;
  if (contains(test.at, write.at) || contains(write.test.at, test.at)) return undefined;
  const overlaps = ({ key }: Use) => key === undefined || write.key === undefined || key === write.key;
  const related = uses.filter(overlaps);
  const read = related.find(({ kind }) => kind === "read");
  const prepares = related.some(
    ({ kind, at, key }) =>
      at.start < (read?.at.start ?? 0) &&
      (kind === "replace" || kind === "remove" || (kind === "change" && key !== undefined)),
  );
  if (!read || prepares) return undefined;
  if (write.kind === "replace" && write.key === undefined) return read;

  // For a change in place, the object has to be one whose contents the reader's assertions depend on.
  const isChecked = related.some(
    ({ at, kind }) => kind === "read" && finder.own(test, file).some((check) => contains(check.at, at)),
  );
  if (isCollection(write.state)) return read;
  return isChecked && test.at.start > write.at.start && !related.some(({ kind }) => kind === "change")
    ? read
    : undefined;
}

/** A later test that calls the same code, which reads the environment variable, and does not set it for itself. */
async function readByProduct(write: Use, uses: Use[], { file, project }: FileSubject): Promise<Use | undefined> {
  if (write.state !== `environment ${write.name}`) return undefined;
  const imported = (await importGraph(project.snapshot).importsOf(file.path)).filter((path) => !isTestCode(path));
  const readers: string[] = [];
  for (const path of imported) {
    const source = (await project.snapshot.text(path))?.includes(write.name) ? await project.file(path) : undefined;
    for (const [name, routines] of source?.routines ?? []) {
      if (routines.some((routine) => source?.source.slice(routine).includes(write.name))) readers.push(name);
    }
  }
  const callsReader = ({ routine }: Test) =>
    routine && chainsIn(routine.body).some(({ links }) => links.some(({ name }) => readers.includes(name)));
  const setsIt = (test: Test) =>
    uses.some((use) => use.test === test) || file.source.slice(test.at).includes(write.name);
  const test = file.tests.find((other) => other.at.start >= write.test.at.end && callsReader(other) && !setsIt(other));
  return test && { ...write, test, kind: "read" };
}

function isCollection(state: Variable | string): boolean {
  if (typeof state === "string") return true;
  const value = state.writes[0]?.value;
  return (
    !value ||
    value.kind === "collection" ||
    value.kind === "literal" ||
    /^(\w*(Map|Set|List|Array)|list|dict|set|defaultdict|make)$/.test(lastName(value))
  );
}

async function isReset(write: Use, read: Use, { file, project }: FileSubject): Promise<boolean> {
  const hooks = [...hooksOf(write.test), ...hooksOf(read.test)].filter(
    (hook) => hook.isEach || !hooksOf(read.test).includes(hook) || !hooksOf(write.test).includes(hook),
  );
  const helpers = [...file.routines.values()]
    .flat()
    .filter((routine) => !file.tests.some(({ at }) => contains(at, routine)));
  const mentions = (text: string) => text.includes(write.name);
  if (hooks.some(({ body }) => mentions(file.source.slice(body)))) return true;
  if (
    helpers.some(({ body }) =>
      writesIn(body, file).some(
        ({ state, kind }) => state === write.state && (kind === "replace" || kind === "remove"),
      ),
    )
  )
    return true;
  // A Go test that defers a call is tidying up, if only through a helper.
  if (typeof write.state === "string" && /\bdefer |\.Cleanup\(/.test(file.source.slice(write.test.at))) return true;
  const setUp = await project.setUpText(file);
  return (
    typeof write.state === "string" &&
    (RESTORES_ENVIRONMENT.test(file.source.text + setUp) || (file.language !== "go" && mentions(setUp)))
  );
}
