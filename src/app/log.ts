import { redact } from "../support/redact.ts";

export const LOG_LEVELS = ["trace", "debug", "info", "warn", "error", "fatal"] as const;
type Level = (typeof LOG_LEVELS)[number];
export type Fields = Record<string, string | number | undefined>;

export type Log = (level: Level, message: string, fields?: Fields) => void;

/** Writes one line of JSON for each entry, with tokens and keys masked. */
export function createLog(threshold: Level, write = (line: string): unknown => process.stdout.write(line)): Log {
  return (level, msg, fields) => {
    if (LOG_LEVELS.indexOf(level) < LOG_LEVELS.indexOf(threshold)) return;
    const entry = { time: new Date().toISOString(), level, msg, ...fields };
    const line = JSON.stringify(entry, (_, value: unknown) => (typeof value === "string" ? redact(value) : value));
    write(`${line}\n`);
  };
}
