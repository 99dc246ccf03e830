import { type Language, languageOf } from "../../code/languages.ts";
import { Source } from "../../code/source.ts";
import { criticalPaths } from "../../config/policy.ts";
import type { Config } from "../../config/schema.ts";
import type { Change, ChangedFile } from "../../repo/change.ts";
import { type Finding, fingerprint } from "../../report/finding.ts";
import { groupBy } from "../../support/collections.ts";
import { matchPaths } from "../../support/globs.ts";
import { plural, quote, truncate } from "../../support/text.ts";
import { type LogicEdit, logicEdits } from "./logic.ts";
import { testReach } from "./reach.ts";
import { isProductCode, isScript } from "./scope.ts";

const RULE = "untested-change";
const EVIDENCE_LINES = 5;
const MIGRATION = /(^|\/)(migrat(e|ions?)|alembic)\//;
const EDITS_SCHEMA =
  /(create|add|drop|remove|alter|change|rename)[_ ]?(table|column|index|reference|foreign|constraint)/i;
const MOVES_DATA = /\b(for|while|\w*each|map|update(_all)?|delete(_all)?|insert)\b/i;

const LANGUAGE_NAMES: Record<Language, string> = {
  javascript: "JavaScript or TypeScript",
  python: "Python",
  go: "Go",
  java: "Java",
  ruby: "Ruby",
  rust: "Rust",
};

interface Untested {
  path: string;
  language: Language;
  edits: LogicEdit[];
  line: number;
  /** The lines of logic that changed. */
  code: string[];
  isCritical: boolean;
}

/** Finds new or changed logic that no test reaches. */
export async function findUntestedChanges(change: Change, config: Config): Promise<Finding[]> {
  const reach = testReach(change.head);
  const [isIgnored, isCritical] = [matchPaths(config.ignore), criticalPaths(config)];

  async function examine(file: ChangedFile): Promise<Untested[]> {
    const { path } = file;
    const language = languageOf(path);
    if (!language || file.status === "deleted" || !isProductCode(path) || isIgnored(path)) return [];
    if (await reach.byName(path)) return [];
    const edits = await logicEdits(change, file);
    const lines = [...new Set(edits.flatMap((edit) => edit.lines))];
    const [line] = lines;
    if (line === undefined) return [];
    const source = new Source(path, (await change.head.text(path)) ?? "");
    const code = lines.map((number) => source.line(number));
    if (isScript(path, source.text) || onlyEditsSchema(path, code.join("\n")) || (await reach.byCode(path, language)))
      return [];
    return [{ path, language, edits, line, code, isCritical: isCritical(path) }];
  }

  const untested = (await Promise.all(change.files.map(examine))).flat();
  untested.sort((a, b) => Number(b.isCritical) - Number(a.isCritical));
  const [worst] = untested;
  if (!worst) return [];
  if (!(await reach.hasTests())) return [noTests(worst, untested.length, "tests")];

  const findings = [...groupBy(untested, ({ language }) => language)].map(async ([language, files]) =>
    (await reach.hasTests(language))
      ? files.map(unreached)
      : [noTests(files[0], files.length, `${LANGUAGE_NAMES[language]} tests`)],
  );
  return (await Promise.all(findings)).flat();
}

/** Such a migration is configuration. */
function onlyEditsSchema(path: string, code: string): boolean {
  return MIGRATION.test(path) && EDITS_SCHEMA.test(code) && !MOVES_DATA.test(code);
}

function unreached(file: Untested): Finding {
  const message = `No test reaches ${describe(file.edits)}: none imports this file, directly or through other files, and none is named for it. Add a test that calls it and checks the result.`;
  return { ...findingAt(file), message, fingerprint: fingerprint(RULE, file.path) };
}

function noTests(first: Untested, count: number, tests: string): Finding {
  const message = `This repository has no ${tests}, so nothing checks the logic that changed in ${plural(count, "file")}. Start with a test of ${describe(first.edits)}.`;
  return { ...findingAt(first), message, fingerprint: fingerprint(RULE, "", tests) };
}

function findingAt({ path, line, code, isCritical }: Untested): Omit<Finding, "message" | "fingerprint"> {
  const evidence = code
    .slice(0, EVIDENCE_LINES)
    .map((text) => `+ ${truncate(text, 160)}`)
    .join("\n");
  return { rule: RULE, severity: isCritical ? "high" : "medium", confidence: "confirmed", path, line, evidence };
}

function describe(edits: LogicEdit[]): string {
  const logic = `the ${edits.every(({ isNew }) => isNew) ? "new" : "changed"} logic`;
  const names = [...new Set(edits.flatMap(({ name }) => (name ? quote(name, 60) : [])))];
  if (names.length === 0) return `${logic} here`;
  const listed = names.length > 2 ? [names[0], plural(names.length - 1, "other function")] : names;
  return `${logic} in ${listed.join(" and ")}`;
}
