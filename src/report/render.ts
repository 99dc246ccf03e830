import type { Report } from "./report.ts";

export const FORMATS = ["text", "json", "markdown", "sarif", "html"] as const;
export type Format = (typeof FORMATS)[number];

export async function render(report: Report, format: Format, { colour = false } = {}): Promise<string> {
  switch (format) {
    case "text":
      return (await import("./text.ts")).renderText(report, colour);
    case "markdown":
      return (await import("./markdown.ts")).renderMarkdown(report);
    case "sarif":
      return toJson((await import("./sarif.ts")).toSarif(report));
    case "html":
      return (await import("./html.ts")).renderHtml(report);
    case "json":
      return toJson(report);
  }
}

/** A runner reads `##[` anywhere in a line as a command, so it is written as an escape that means the same. */
function toJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2).replaceAll("##[", "#\\u0023[")}\n`;
}
