import { terminalText } from "../report/terminal.ts";
import { oneLine, truncate } from "../support/text.ts";

const CLEAR_LINE = "\r\x1b[2K";

type Terminal = Pick<NodeJS.WriteStream, "isTTY" | "columns" | "write">;

/**
 * While `work` runs, one line says what it is doing and for how long it has run, so that a step with nothing to say
 * does not look like a hang. A pipe or a file gets nothing.
 */
export async function withProgress<Result>(
  stream: Terminal,
  title: string,
  work: (progress: (message: string) => void) => Promise<Result>,
): Promise<Result> {
  if (!stream.isTTY || process.env.TERM === "dumb") return work(() => undefined);
  const start = Date.now();
  let latest = title;
  function show(message = latest) {
    latest = message;
    const seconds = Math.floor((Date.now() - start) / 1000);
    const clock = seconds > 0 ? `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")} ` : "";
    stream.write(CLEAR_LINE + fitted(clock + terminalText(oneLine(message)), (stream.columns || 80) - 1));
  }
  const timer = setInterval(show, 1000).unref();
  try {
    return await work(show);
  } finally {
    clearInterval(timer);
    stream.write(CLEAR_LINE);
  }
}

/** A line that wraps cannot be rewritten, and a character beyond the European scripts may take two columns. */
function fitted(text: string, columns: number): string {
  const wide = text.slice(0, columns).match(/[\u1100-\uffff]/g)?.length ?? 0;
  return truncate(text, Math.max(columns - wide, Math.floor(columns / 2)));
}
