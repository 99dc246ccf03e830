import path from "node:path";
import { uniqueBy } from "../../support/collections.ts";
import type { Check } from "../types.ts";
import { commandLine } from "../words.ts";
import { CHECK_TOOLS, checkToolOf } from "./check-tools.ts";
import { type Entry, evidenceOf } from "./commands.ts";
import { UNKNOWN } from "./shell.ts";
import { type Sources, within } from "./sources.ts";
import { type Step, stepsOf } from "./steps.ts";

const KIND_BY_NAME = [
  ["types", /^(test:|lint:|check:)?(type-?check\w*|types|check-?types|tsc)$/],
  ["lint", /^lint$/],
  ["format", /^(format|fmt|prettier)[:-]check$|^check[:-](format|fmt)$/],
] as const;

/** The names of scripts and targets that may hold a check. */
export const CHECK_NAME = /lint|format|fmt|prettier|type|tsc|check|vet|style|^test$/;

/** A folder's checks, one a tool: from the entries that run them, or else from the tools' own settings. */
export function checksOf(folder: string, entries: Entry[], files: string[], sources: Sources): Check[] {
  const written = entries.flatMap((entry) =>
    stepsOf(entry.script, sources, entry.folder)
      .filter((step) => step.folder === folder && !step.argv.join().includes(UNKNOWN))
      .flatMap((step) =>
        step.role === "check" ? toCheck(folder, step.argv, evidenceOf(step, entry)) : byName(step, entry),
      ),
  );
  const usual = CHECK_TOOLS.flatMap(({ file, manifest, usual: line }) => {
    const says = (name: string) => manifest?.test(sources.text(folder, name) ?? "");
    const name = files.find((one) => file?.test(one)) ?? ["pyproject.toml", "setup.cfg", "tox.ini"].find(says);
    return name && line ? toCheck(folder, line.split(" "), [`${within(folder, name)} suggests it`]) : [];
  });
  return uniqueBy([...written, ...usual], ({ kind, tool }) => `${kind} ${tool ?? ""}`);
}

function toCheck(folder: string, argv: string[], evidence: string[]): Check[] {
  const found = checkToolOf(argv);
  if (!found) return [];
  const { tool, length } = found;
  const rest = argv.slice(length).filter((word) => !tool.modes?.test(word));
  const withFlags = (flags: string[]) => [...argv.slice(0, length), ...flags, ...rest];
  const check = withFlags(tool.check ?? []);
  return [
    {
      kind: tool.kind,
      tool: tool.name ?? argv.slice(0, length).join(" "),
      folder,
      // gofmt lists the files that differ, and succeeds all the same.
      argv: tool.name === "gofmt" ? ["sh", "-c", `! ${commandLine({ argv: check })} | grep .`] : check,
      write: tool.write && withFlags(tool.write),
      evidence,
    },
  ];
}

/** A tool that is not known is taken for what its script's name says, unless it would write. */
function byName(step: Step, entry: Entry): Check[] {
  const kind = KIND_BY_NAME.find(([, name]) => name.test(step.via.at(-1)?.name ?? ""))?.[0];
  if (!kind || step.role !== "other" || step.script || step.argv.some((word) => /^-*(fix|write)$/.test(word)))
    return [];
  const tool = path.posix.basename(step.argv[0] ?? "");
  return [{ kind, tool, folder: step.folder, argv: step.argv, evidence: evidenceOf(step, entry) }];
}
