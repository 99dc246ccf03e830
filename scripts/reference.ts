import fs from "node:fs/promises";
import { format } from "prettier";
import type * as z from "zod";
import { CommonOptions } from "../src/cli/common-options.ts";
import { flagRows } from "../src/cli/help.ts";
import { ENTRIES } from "../src/cli/main.ts";
import { configJsonSchema } from "../src/config/load.ts";

type Schema = z.core.JSONSchema.JSONSchema;

/** All that follows this line in a page is generated. */
const MARKER = "<!-- Generated from the code by `npm run docs`. -->";

/** What each generated file should hold, by its path. */
export async function generatedFiles(): Promise<Record<string, string>> {
  return {
    "schema/qa.schema.json": `${JSON.stringify(configJsonSchema(), null, 2)}\n`,
    "docs/commands.md": await page("docs/commands.md", commandReference()),
    "docs/config.md": await page(
      "docs/config.md",
      table(["Key", "Value", "Default", "Meaning"], keyRows(configJsonSchema(), "")),
    ),
  };
}

async function page(file: string, reference: string): Promise<string> {
  const [written = ""] = (await fs.readFile(file, "utf8")).split(MARKER);
  return format(`${written}${MARKER}\n\n${reference}\n`, { parser: "markdown" });
}

function commandReference(): string {
  const flags = (options: z.ZodObject) => flagRows(options).map(([flag, meaning]) => [`\`${flag}\``, meaning]);
  const sections = ENTRIES.map((entry) => {
    const { name, summary, operands, options, examples } = entry;
    const rows = [...(operands ? [[`\`${operands.label}\``, operands.description]] : []), ...flags(options)];
    const places = "on" in entry ? entry.on.map((place) => (place === "issue" ? "an issue" : "a pull request")) : [];
    const asComment =
      "on" in entry && places.length > 0
        ? ` \`/qa ${name}\` works on ${places.join(" or ")}, with ${entry.permission} access.`
        : "";
    return [
      `## assay ${name}`,
      summary + asComment,
      ["```sh", ...examples, "```"].join("\n"),
      table(["Argument", "Meaning"], rows),
    ];
  });
  return [["## Common flags", table(["Flag", "Meaning"], flags(CommonOptions))], ...sections].flat().join("\n\n");
}

function keyRows(schema: Schema, prefix: string): string[][] {
  return Object.entries(schema.properties ?? {}).flatMap(([key, value]) => {
    if (typeof value !== "object") return [];
    const item = typeof value.items === "object" && !Array.isArray(value.items) ? value.items : undefined;
    const inner = item?.properties ? keyRows(item, `${prefix}${key}[].`) : keyRows(value, `${prefix}${key}.`);
    const shown =
      value.default === undefined || /^(\{\}|\[\])$/.test(JSON.stringify(value.default)) || inner.length > 0
        ? ""
        : `\`${JSON.stringify(value.default)}\``;
    const row = [`\`${prefix}${key}\``, typeName(value), shown, value.description ?? ""];
    return inner.length > 0 && !value.description ? inner : [row, ...inner];
  });
}

function typeName({ enum: choices, type, anyOf }: Schema): string {
  if (choices) return choices.map((choice) => `\`${String(choice)}\``).join(", ");
  if (anyOf) return [...new Set(anyOf.map(typeName))].join(" or ");
  return type === "array" ? "list" : type === "object" ? "mapping" : String(type ?? "any");
}

function table(columns: string[], rows: string[][]): string {
  const line = (cells: string[]) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return rows.length === 0 ? "" : [columns, columns.map(() => "---"), ...rows].map(line).join("\n");
}
