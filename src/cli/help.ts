import type * as z from "zod";
import { flagsOf } from "../commands/arguments.ts";
import type { Usage } from "../commands/command.ts";
import { CommonOptions } from "./common-options.ts";

type Row = [term: string, meaning: string];

export function overview(entries: readonly Usage[]): string {
  return [
    "Assay reviews tests, explains failed CI, and proves that tests can fail.",
    "Usage: assay COMMAND [FLAGS]",
    block(
      "Commands",
      entries.map(({ name, summary }) => [name, summary]),
    ),
    "Example:\n  assay review --base main",
    "`assay COMMAND --help` shows a command's flags.\n",
  ].join("\n\n");
}

export function commandHelp({ name, summary, operands, options, examples }: Usage, takesCommonFlags: boolean): string {
  const parts = [
    summary,
    `Usage: assay ${name} [FLAGS]${operands ? ` ${operands.label}` : ""}`,
    block("Arguments", operands ? [[operands.label, operands.description]] : []),
    block("Flags", flagRows(options)),
    block("Common flags", takesCommonFlags ? flagRows(CommonOptions) : []),
    `Examples:\n${examples.map((example) => `  ${example}\n`).join("")}`,
  ];
  return parts.filter(Boolean).join("\n\n");
}

export function flagRows(options: z.ZodObject): Row[] {
  return flagsOf(options).map(({ name, short, value, description }) => [
    `${short ? `-${short}, ` : ""}--${name}${value ? ` ${value}` : ""}`,
    description,
  ]);
}

function block(title: string, rows: Row[]): string {
  if (rows.length === 0) return "";
  const width = Math.max(...rows.map(([term]) => term.length));
  return [`${title}:`, ...rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`)].join("\n");
}
