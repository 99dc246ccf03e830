import { chainsIn, pathOf } from "../../code/ast/chain.ts";
import type { Expr } from "../../code/ast/expr.ts";
import { closest, hasPart, isOperation, walk } from "../../code/ast/walk.ts";
import { importGraph } from "../../code/imports/graph.ts";
import type { CodeFile } from "../../code/model.ts";
import type { ChangedFile } from "../../repo/change.ts";
import { uniqueBy } from "../../support/collections.ts";
import { quote } from "../../support/text.ts";
import type { ChangeProblem, ChangeSubject, Rule } from "../rule.ts";
import { isProductCode } from "../untested/scope.ts";

const MAY_FAIL = /\b(throw|raise)\b|errors\.New|fmt\.Errorf|\bErr\(/;
/** Any sign at all that a test file is ready for an error. */
const EXPECTS_ERROR =
  /throw|raise|reject|panic|catch|except\b|rescue|want_?err|is_err|unwrap_err|Err\(|err == nil|\.(Equal)?Error(Is|As|Contains)?\(t|errors\.(Is|As)|\b[45]\d\d\b/i;

export const happyPathOnly: Rule = {
  id: "happy-path-only",
  severity: "low",

  async onChange(subject) {
    const files = subject.change.files.filter(({ path, status }) => status !== "deleted" && isProductCode(path));
    return (await Promise.all(files.map((file) => untriedErrors(file, subject)))).flat();
  },
};

async function untriedErrors(changed: ChangedFile, { change, head }: ChangeSubject): Promise<ChangeProblem[]> {
  const [text = "", { added }] = await Promise.all([change.head.text(changed.path), change.lines(changed)]);
  const hasNewError = text.split("\n").some((line, index) => added.has(index + 1) && MAY_FAIL.test(line));
  const file = hasNewError ? await head.project.file(changed.path) : undefined;
  if (!file) return [];

  const errors = errorsIn(file).filter(({ at }) => added.has(file.source.lineAt(at.start)));
  const paths =
    errors.length > 0 ? (await importGraph(change.head).testsReaching([file.path])).get(file.path) : undefined;
  const tests = await Promise.all(
    (paths ?? []).map(async (path) => ({ path, text: (await change.head.text(path)) ?? "" })),
  );

  const problems: ChangeProblem[] = [];
  for (const { at, name } of uniqueBy(errors, (error) => error.name)) {
    const users = await Promise.all(
      tests.filter((test) => test.text.includes(name)).map(({ path }) => head.project.file(path)),
    );
    const callers = users.flatMap((user) => (user ? testsCalling(name, user) : []));
    if (callers.length === 0 || callers.some((caller) => EXPECTS_ERROR.test(caller))) continue;
    problems.push({
      file,
      at,
      message: `${quote(name)} can now fail here, and none of its tests expects an error. Add one that takes this path.`,
    });
  }
  return problems;
}

function errorsIn({ root }: CodeFile): { at: Expr; name: string }[] {
  const errors: { at: Expr; name: string }[] = [];
  walk(root, (at) => {
    const makesError = (part: Expr) => part.kind === "call" && /^(errors\.New|fmt\.Errorf|Err)$/.test(pathOf(part));
    const name =
      isOperation(at, "throw") || (isOperation(at, "return") && hasPart(at, makesError))
        ? closest(at, "function")?.name
        : undefined;
    if (name) errors.push({ at, name });
  });
  return errors;
}

/** The text of each test in the file that calls `name`. */
function testsCalling(name: string, { tests, source }: CodeFile): string[] {
  const calls = (body: Expr) => chainsIn(body).some(({ links }) => links.some((link) => link.name === name));
  return tests.filter(({ routine }) => routine && calls(routine)).map(({ at }) => source.slice(at));
}
