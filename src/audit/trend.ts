import fs from "node:fs";
import path from "node:path";
import { DIMENSIONS, TrendPoint } from "../report/details/audit.ts";
import type { Step } from "../report/report.ts";
import { decodeText, detectEncoding, type Encoding } from "../support/decode.ts";
import { encodeText } from "../support/encode.ts";
import { describeError, UsageError } from "../support/errors.ts";

/** Users keep this file, so columns are found by name, and a later release may only add some. */
const COLUMNS = ["date", "commit", "branch", "score", ...DIMENSIONS, "line coverage"];
const MAX_BYTES = 16 * 2 ** 20;
/** How many runs a report carries. */
const POINTS_KEPT = 200;

/** A trend's file as it was found. A spreadsheet may have saved it in its own way, and new rows follow that. */
export interface Trend {
  file: string;
  points: TrendPoint[];
  /** Empty for a file that has no header yet. */
  columns: string[];
  style: { separator: string; lineEnd: string; encoding: Encoding; endsOpen: boolean };
}

export function readTrend(file: string): Trend {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  const refusal = (cause: string) => new UsageError(`${file} ${cause}`, "Name another file with --trend");
  if (stats && !stats.isFile()) throw refusal("is not a file");
  if (stats && stats.size > MAX_BYTES) throw refusal(`is over ${MAX_BYTES / 2 ** 20} MB`);
  const bytes = stats ? fs.readFileSync(file) : Buffer.alloc(0);
  const text = decodeText(bytes) ?? "\0";
  const separator = /^\s*"?[^",;\t\n]*"?([;\t])/.exec(text)?.[1] ?? ",";
  const [header = [], ...rows] = rowsOf(text, separator);
  const columns = header.map((name) => name.trim().toLowerCase());
  if (text.trim() && !(columns.includes("date") && columns.includes("score")))
    throw refusal("is not a trend: it has no `date` and `score` columns");

  const points = rows
    .flatMap((row) => pointOf((name) => row[columns.indexOf(name)]?.trim() ?? ""))
    .slice(1 - POINTS_KEPT);
  const style = {
    separator,
    lineEnd: bytes.includes(13) ? "\r\n" : "\n",
    encoding: detectEncoding(bytes) ?? "utf-8",
    endsOpen: /[^\n]$/.test(text),
  };
  return { file, points, columns, style };
}

function rowsOf(text: string, separator: string): string[][] {
  const rows: string[][] = [[]];
  const cell = new RegExp(`(?:"((?:[^"]|"")*)"|([^${separator}\n]*))(${separator}|\n|$)`, "g");
  for (const [, quoted, bare = "", end] of text.matchAll(cell)) {
    rows.at(-1)?.push(quoted?.replaceAll('""', '"') ?? bare);
    if (end !== separator) rows.push([]);
  }
  return rows.filter((row) => row.some((value) => value.trim()));
}

/** A row that is not a run, such as a note, stays in the file and out of the chart. */
function pointOf(cell: (name: string) => string): TrendPoint[] {
  const number = (name: string) => (cell(name) ? Number(cell(name).replace(",", ".")) : undefined);
  const dimensions = Object.fromEntries(DIMENSIONS.filter(cell).map((name) => [name, number(name)]));
  const time = Date.parse(cell("date"));
  const point = TrendPoint.safeParse({
    date: Number.isNaN(time) ? undefined : new Date(time).toISOString(),
    commit: cell("commit").replace(/^'/, "") || undefined,
    score: number("score"),
    dimensions,
    lineCoverage: number("line coverage"),
  });
  return point.success ? [point.data] : [];
}

/** Only ever appends, so nothing that is in the file can be lost. */
export function appendToTrend({ file, columns, style }: Trend, point: TrendPoint, branch: string | undefined): Step {
  const values: Partial<Record<string, string | number>> = {
    ...point.dimensions,
    date: point.date,
    commit: point.commit,
    branch,
    score: point.score,
    "line coverage": point.lineCoverage,
  };
  const row = (columns.length > 0 ? columns : COLUMNS).map((name) =>
    cellOf(Object.hasOwn(values, name) ? values[name] : undefined),
  );
  const lines = [...(style.endsOpen ? [[]] : []), ...(columns.length > 0 ? [] : [COLUMNS]), row];
  const text = lines.map((cells) => cells.join(style.separator) + style.lineEnd).join("");
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.appendFileSync(file, encodeText(text, style.encoding));
    return { name: "trend", status: "ran", reason: `added a row to ${path.basename(file)}` };
  } catch (error) {
    return { name: "trend", status: "failed", reason: describeError(error) };
  }
}

/** A spreadsheet takes text that starts with one of `=+-@` for a formula. */
function cellOf(value: string | number = ""): string {
  const text = typeof value === "string" ? value.replace(/^[=+\-@\t\r]/, "'$&") : String(value);
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
